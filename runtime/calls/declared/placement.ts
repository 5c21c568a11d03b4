// Where AAPCS64, or Apple's variant of it, puts each argument of a call and its result.

import { pAddress, xAddress, zAddress } from '../../../codegen/register-file.js';
import {
  isScalable,
  isStruct,
  naturalAlignmentOf,
  pointerTo,
  sizeOf,
  VOID,
  type CType,
} from '../../declarations/types.js';
import type { CallingConvention } from '../../support/conventions.js';
import { countTo } from '../../support/lists.js';
import { alignUp } from '../../support/numbers.js';

/** Some bytes of a value, and where they lie. */
export interface Piece {
  readonly bank: 'x' | 'z' | 'p' | 'stack';
  /** The number of the register, or the offset from the stack pointer. */
  readonly at: number;
  /** In the value. */
  readonly offset: number;
  readonly bytes: number;
  /** What it takes up there. The caller need not set the rest. */
  readonly room: number;
}

export interface Placement {
  readonly pieces: readonly Piece[];
  /** The value lies on the stack at this offset, and the pieces hold its address. */
  readonly copyAt?: number;
}

export interface CallFrame {
  readonly arguments: readonly Placement[];
  readonly result: Placement;
  /** Of the stack: the arguments there, then the copies, then room for the result. */
  readonly bytes: number;
}

const REGISTER_COUNTS = { x: 8, z: 8, p: 4 };
const RESULT_ADDRESS_REGISTER = 8;
const MOST_HOMOGENEOUS_MEMBERS = 4;
const POINTER = pointerTo(VOID);

/** A value whose equal members each take a register of one bank. */
interface Homogeneous {
  /** Members are alike where this is. Vectors need only be of one size. */
  readonly sort: string;
  readonly memberBytes: number;
  readonly count: number;
}

function homogeneous(type: CType): Homogeneous | undefined {
  const bytes = sizeOf(type);
  if (type.kind === 'float' || (type.kind === 'vector' && bytes <= 16))
    return { sort: `${type.kind} ${bytes}`, memberBytes: bytes, count: 1 };
  const members = isStruct(type)
    ? type.members.map((each) => homogeneous(each.type))
    : 'of' in type && type.kind !== 'vector'
      ? [homogeneous(type.of)]
      : [];
  const [first] = members;
  if (!first || members.some((each) => each?.sort !== first.sort)) return undefined;
  const counts = members.map((each) => each?.count ?? 0);
  const count =
    type.kind === 'struct'
      ? counts.reduce((a, b) => a + b)
      : type.kind === 'union'
        ? Math.max(...counts)
        : bytes / first.memberBytes;
  // Padding spoils it.
  return count <= MOST_HOMOGENEOUS_MEMBERS && count * first.memberBytes === bytes ? { ...first, count } : undefined;
}

class Allocator {
  readonly next = { x: 0, z: 0, p: 0, stack: 0 };

  constructor(
    private readonly convention: CallingConvention,
    private readonly vl: number,
  ) {}

  /** Undefined for a value that is passed as the address of a copy. */
  place(type: CType, isNamed: boolean): Piece[] | undefined {
    const { next, convention, vl } = this;
    const bytes = sizeOf(type, vl);
    if (isScalable(type)) {
      const member = type.kind === 'tuple' ? type.of : type;
      return this.inRegisters(sizeOf(member) < 16 ? 'p' : 'z', bytes, sizeOf(member, vl));
    }
    const members = homogeneous(type);
    if (!members && bytes > 16) return undefined;
    const bank = members ? 'z' : 'x';
    const alignment = Math.min(naturalAlignmentOf(type), 16);
    if (isNamed || !convention.hasVariadicsOnStack) {
      if (!members && alignment === 16 && convention.alignsRegisterPairs) next.x = alignUp(next.x, 2);
      const pieces = this.inRegisters(bank, bytes, members?.memberBytes ?? 8);
      if (pieces) return pieces;
      // No later argument takes a register that this one has passed over.
      next[bank] = REGISTER_COUNTS[bank];
    }
    const isPacked = convention.packsStack && isNamed && (members !== undefined || !isStruct(type));
    const at = alignUp(next.stack, isPacked ? alignment : Math.max(alignment, 8));
    const room = isPacked ? bytes : alignUp(bytes, 8);
    next.stack = at + room;
    return [{ bank: 'stack', at, offset: 0, bytes, room }];
  }

  private inRegisters(bank: 'x' | 'z' | 'p', bytes: number, each: number): Piece[] | undefined {
    const count = Math.ceil(bytes / each);
    if (this.next[bank] + count > REGISTER_COUNTS[bank]) return undefined;
    const room = bank === 'z' ? this.vl / 8 : each;
    return countTo(count).map((index) => ({
      bank,
      at: this.next[bank]++,
      offset: index * each,
      bytes: Math.min(each, bytes - index * each),
      room,
    }));
  }
}

/** Of `types`, the first `named` come before any `...`. */
export function layOutCall(
  types: readonly CType[],
  named: number,
  resultType: CType,
  convention: CallingConvention,
  vl: number,
): CallFrame {
  const allocator = new Allocator(convention, vl);
  const placed = types.map((type, number) => {
    const pieces = allocator.place(type, number < named);
    return { isCopied: !pieces, pieces: pieces ?? (allocator.place(POINTER, number < named) as Piece[]) };
  });
  let bytes = alignUp(allocator.next.stack, 8);
  const roomFor = (type: CType): number => {
    const start = alignUp(bytes, 16);
    bytes = start + sizeOf(type, vl);
    return start;
  };
  const args = placed.map(({ isCopied, pieces }, number) => ({
    pieces,
    copyAt: isCopied ? roomFor(types[number]) : undefined,
  }));
  // A result comes back where it would go as the first argument.
  const pieces = new Allocator(convention, vl).place(resultType, true);
  const address: Piece = { bank: 'x', at: RESULT_ADDRESS_REGISTER, offset: 0, bytes: 8, room: 8 };
  const result = pieces ? { pieces } : { pieces: [address], copyAt: roomFor(resultType) };
  return { arguments: args, result, bytes };
}

/** In the machine's buffer. */
export const addressOfPiece = ({ bank, at }: Piece, stackPointer: number): number =>
  bank === 'stack' ? stackPointer + at : (bank === 'x' ? xAddress : bank === 'z' ? zAddress : pAddress)(at);
