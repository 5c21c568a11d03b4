// Calls a function as its declaration says.

import { sizeOf, type Declaration, type Parameter } from '../../declarations/types.js';
import { SatlaneError } from '../../errors/error.js';
import type { CallingConvention } from '../../support/conventions.js';
import { checkCountOfArguments, type Extent } from '../arguments.js';
import type { Process } from '../process.js';
import { withoutPadding } from './decoding.js';
import { canPassDirectly, DirectArguments } from './direct.js';
import { encode, variadicType } from './encoding.js';
import { addressOfPiece, layOutCall, type CallFrame, type Piece, type Placement } from './placement.js';
import { PointedArrays } from './pointers.js';

export function checkArgumentCount({ name, parameters, isVariadic }: Declaration, count: number): void {
  const { length } = parameters;
  if (count === length || (isVariadic && count > length)) return;
  const missing = count < length ? `, so ${parameters[count].name} is missing` : '';
  throw new SatlaneError(
    'ARGUMENT',
    `${name} takes ${length} argument${length === 1 ? '' : 's'}${isVariadic ? ' or more' : ''}, not ${count}${missing}`,
  );
}

/** A piece of an argument, with its parameter's name. */
export interface ArgumentPiece extends Piece {
  readonly name: string;
}

/** What is known of a call while it runs. */
export interface PassedArguments {
  /** Only a declaration tells. */
  pieces?(): ArgumentPiece[];
  /** How much of the stack belongs to the arguments. */
  readonly frameBytes: number;
  extents(): Extent[];
  /** A copy of the declared result's bytes as they are now. */
  resultBytes?(): Uint8Array;
}

export class DeclaredCall {
  private readonly memory: Uint8Array;
  private readonly fixedFrame: CallFrame;

  constructor(
    private readonly process: Pick<Process, 'backend' | 'heap' | 'caller'>,
    readonly declaration: Declaration,
    private readonly convention: CallingConvention,
  ) {
    this.memory = new Uint8Array(process.backend.buffer);
    this.fixedFrame = this.frameFor(declaration.parameters);
  }

  /** The first X register that holds no argument. */
  get firstFreeRegister(): number {
    return (
      1 +
      Math.max(
        -1,
        ...this.fixedFrame.arguments.flatMap(({ pieces }) =>
          pieces.flatMap(({ bank, at }) => (bank === 'x' ? at : [])),
        ),
      )
    );
  }

  /** Undefined where some argument always needs the long way. */
  directArguments(): DirectArguments | undefined {
    const { declaration, fixedFrame, process } = this;
    return canPassDirectly(declaration, fixedFrame)
      ? new DirectArguments(declaration, fixedFrame, process.backend.buffer, process.heap)
      : undefined;
  }

  /** Passes the arguments and lets `run` execute the function. Copies last until that has returned. */
  with<Result>(args: readonly unknown[], run: (passed: PassedArguments) => Result, gap = 0): Result {
    const { declaration } = this;
    const { heap, caller, backend } = this.process;
    checkArgumentCount(declaration, args.length);
    checkCountOfArguments(args.length);
    const parameters = args.map(
      (value, number) => declaration.parameters[number] ?? { name: `argument ${number}`, type: variadicType(value) },
    );
    const frame = declaration.isVariadic ? this.frameFor(parameters) : this.fixedFrame;
    const values = parameters.map((parameter, number) => encode(parameter, number, args[number], backend.vl));
    const arrays = new PointedArrays(values, parameters, backend.buffer, heap);
    const runOn = (stackPointer: number): Result => {
      frame.arguments.forEach((placement, number) => this.put(placement, values[number].bytes, stackPointer));
      if (frame.result.copyAt !== undefined)
        this.put(frame.result, new Uint8Array(sizeOf(declaration.result)), stackPointer);
      return run({
        frameBytes: frame.bytes,
        pieces: () => [
          ...frame.arguments.flatMap(({ pieces }, number) =>
            pieces.map((piece) => ({ ...piece, name: parameters[number].name })),
          ),
          ...(frame.result.copyAt === undefined
            ? []
            : frame.result.pieces.map((piece) => ({ ...piece, name: 'the result' }))),
        ],
        extents: () => arrays.extents((number, offset) => locationOf(frame.arguments[number], offset, stackPointer)),
        resultBytes: () => this.take(frame.result, stackPointer),
      });
    };
    try {
      const result = caller.onFrame(frame.bytes, gap, runOn);
      arrays.copies?.copyBack();
      return result;
    } finally {
      arrays.copies?.release();
    }
  }

  private frameFor(parameters: readonly Parameter[]): CallFrame {
    const { declaration, convention, process } = this;
    return layOutCall(
      parameters.map(({ type }) => type),
      declaration.parameters.length,
      declaration.result,
      convention,
      process.backend.vl,
    );
  }

  private put({ pieces, copyAt }: Placement, value: Uint8Array, stackPointer: number): void {
    const { memory } = this;
    const bytes =
      copyAt === undefined ? value : new Uint8Array(BigUint64Array.of(BigInt(stackPointer + copyAt)).buffer);
    if (copyAt !== undefined) memory.set(value, stackPointer + copyAt);
    for (const piece of pieces) {
      const address = addressOfPiece(piece, stackPointer);
      const length = piece.bank === 'x' ? piece.room : piece.bytes;
      memory
        .fill(0, address + length, address + piece.room)
        .set(bytes.subarray(piece.offset, piece.offset + length), address);
    }
  }

  private take({ pieces, copyAt }: Placement, stackPointer: number): Uint8Array {
    const { memory, declaration } = this;
    const { vl } = this.process.backend;
    const bytes = new Uint8Array(sizeOf(declaration.result, vl));
    if (copyAt !== undefined) bytes.set(memory.subarray(stackPointer + copyAt, stackPointer + copyAt + bytes.length));
    for (const piece of copyAt === undefined ? pieces : []) {
      const address = addressOfPiece(piece, stackPointer);
      bytes.set(memory.subarray(address, address + piece.bytes), piece.offset);
    }
    return withoutPadding(declaration.result, bytes, vl);
  }
}

/** Where the pointer at an offset of an argument lies. */
function locationOf(
  { pieces, copyAt }: Placement,
  offset: number,
  stackPointer: number,
): Pick<Extent, 'register' | 'slot'> {
  const [{ bank, at }] = pieces;
  if (copyAt !== undefined || bank === 'stack') return { slot: stackPointer + (copyAt ?? at) + offset };
  return { register: at + (offset >> 3) };
}
