// The short way into a declared call, for numbers and arrays of the heap in registers. It takes only what it is sure
// of. Anything else goes the long way, which also says what is wrong with it.

import { ENTRY_ARGUMENTS } from '../../../codegen/interpreter/abi.js';
import { zAddress } from '../../../codegen/register-file.js';
import type { CType, Declaration } from '../../declarations/types.js';
import type { Heap } from '../../memory/heap.js';
import { resultReaders, type DeclaredResult, type Returns } from '../results.js';
import { isText } from './decoding.js';
import type { CallFrame, Piece } from './placement.js';

interface DirectParameter {
  readonly piece: Piece;
  /** Of a float, or else 0. */
  readonly floatBits: number;
  readonly least: number;
  readonly most: number;
  /** The array of the heap that the long way last accepted here. */
  array: unknown;
  address: number;
}

const NO_ARRAY = Symbol();
const LARGEST_SINGLE = 3.4028234663852886e38;

const isPlain = (type: CType): boolean =>
  type.kind === 'pointer' ||
  type.kind === 'bool' ||
  (type.kind === 'integer' && type.bits <= 64) ||
  (type.kind === 'float' && type.bits >= 32);

/** The numbers that fit the type, and that are the same extended from an int32. */
function directRange(type: CType): [least: number, most: number] {
  if (type.kind === 'float') return type.bits === 32 ? [-LARGEST_SINGLE, LARGEST_SINGLE] : [-Infinity, Infinity];
  if (type.kind !== 'integer') return [0, type.kind === 'bool' ? 1 : 2 ** 31 - 1];
  const size = 2 ** Math.min(type.bits - Number(type.signed), 31);
  return [type.signed ? -size : 0, size - 1];
}

/** Undefined where the result needs more than one register to be read. */
export function directResult(type: CType, x: BigUint64Array): (() => DeclaredResult) | undefined {
  const readers = resultReaders(x);
  if (type.kind === 'void' || type.kind === 'bool') return readers[type.kind];
  // A presumed enum may need a warning.
  if (!isPlain(type) || isText(type) || (type.kind === 'integer' && type.role === 'enum' && type.isPresumed))
    return undefined;
  if (type.kind !== 'float')
    return type.kind === 'integer' ? readers[`${type.signed ? 'i' : 'u'}${type.bits}` as Returns] : readers.u64;
  const lanes = new (type.bits === 32 ? Float32Array : Float64Array)(x.buffer as ArrayBuffer, zAddress(0), 1);
  return () => lanes[0];
}

export const canPassDirectly = ({ parameters, isVariadic }: Declaration, frame: CallFrame): boolean =>
  !isVariadic && frame.bytes === 0 && parameters.every(({ type }) => isPlain(type));

export class DirectArguments {
  /** For X0 and on. */
  readonly values = new Int32Array(ENTRY_ARGUMENTS);
  readonly count: number;
  private readonly parameters: readonly DirectParameter[];
  private readonly hasFloats: boolean;
  private readonly view: DataView;
  private knownSince: Heap['known'] | undefined;

  constructor(
    declaration: Declaration,
    frame: CallFrame,
    buffer: ArrayBuffer,
    private readonly heap: Heap,
  ) {
    this.view = new DataView(buffer);
    this.parameters = declaration.parameters.map(({ type }, number) => {
      const [least, most] = directRange(type);
      const floatBits = type.kind === 'float' ? type.bits : 0;
      return { piece: frame.arguments[number].pieces[0], floatBits, least, most, array: NO_ARRAY, address: 0 };
    });
    this.count = this.parameters.filter(({ floatBits }) => floatBits === 0).length;
    this.hasFloats = this.count < this.parameters.length;
  }

  /** Gives false, with no register changed, unless all of them can go this way. */
  take(args: readonly unknown[]): boolean {
    const { parameters, values } = this;
    if (args.length !== parameters.length || this.knownSince !== this.heap.known) return false;
    for (let number = 0; number < parameters.length; number++) {
      const parameter = parameters[number];
      const argument = args[number];
      if (argument === parameter.array) values[parameter.piece.at] = parameter.address;
      else if (typeof argument !== 'number' || !(argument >= parameter.least && argument <= parameter.most))
        return false;
      else if (parameter.floatBits === 0 && (values[parameter.piece.at] = argument) !== (argument | 0)) return false;
    }
    if (this.hasFloats) this.putFloats(args as readonly number[]);
    return true;
  }

  /** For arguments that the long way has accepted, while the heap's known views were these. */
  remember(args: readonly unknown[], known: Heap['known']): void {
    this.knownSince = known;
    this.parameters.forEach((parameter, number) => {
      const argument = args[number];
      const isOwn = ArrayBuffer.isView(argument) && argument.buffer === this.view.buffer;
      parameter.array = isOwn ? argument : NO_ARRAY;
      parameter.address = isOwn ? argument.byteOffset : 0;
    });
  }

  private putFloats(args: readonly number[]): void {
    const { parameters, view } = this;
    for (let number = 0; number < parameters.length; number++) {
      const { floatBits, piece } = parameters[number];
      if (floatBits === 0) continue;
      const address = zAddress(piece.at);
      for (let offset = 0; offset < piece.room; offset += 4) view.setInt32(address + offset, 0);
      if (floatBits === 32) view.setFloat32(address, args[number], true);
      else view.setFloat64(address, args[number], true);
    }
  }
}
