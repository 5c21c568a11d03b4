import { LANE_SIZES } from '../../codegen/isa/lanes.js';
import type { LaneBits } from '../../codegen/isa/types.js';
import { badArgument, checkChoice, typedArrayName } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';

/** Live views of one vector register, lane 0 first. */
export interface VectorRegister {
  /** Signed bytes: the lanes of `.b`. */
  readonly i8: Int8Array;
  /** Unsigned bytes: the lanes of `.b`. */
  readonly u8: Uint8Array;
  /** Signed halfwords: the lanes of `.h`. */
  readonly i16: Int16Array;
  /** Unsigned halfwords: the lanes of `.h`. */
  readonly u16: Uint16Array;
  /** Signed words: the lanes of `.s`. */
  readonly i32: Int32Array;
  /** Unsigned words: the lanes of `.s`. */
  readonly u32: Uint32Array;
  /** Signed doublewords: the lanes of `.d`. */
  readonly i64: BigInt64Array;
  /** Unsigned doublewords: the lanes of `.d`. */
  readonly u64: BigUint64Array;
  /** Singles: the lanes of `.s`. The payload of a NaN shows only in `u32`. */
  readonly f32: Float32Array;
  /** Doubles: the lanes of `.d`. */
  readonly f64: Float64Array;
}

/** One of SVE's predicates, which says for each lane whether an instruction acts on it. */
export interface PredicateRegister {
  /** Live, in Arm's layout: one bit for each byte of a vector. A lane is active when its lowest bit is set. */
  readonly bytes: Uint8Array;
  /** Sets every lane of this size and clears the bits between them. One value or a short list repeats. */
  setLanes(bits: LaneBits, active: boolean | ArrayLike<boolean | number>): void;
  /** Whether each lane of this size is active, lane 0 first. */
  getLanes(bits: LaneBits): boolean[];
}

/** @internal Views are made on first use: a machine has hundreds, and most programs touch a few. */
export class VectorViews implements VectorRegister {
  readonly #start: readonly [buffer: ArrayBuffer, address: number];
  readonly #bytes: number;
  readonly #made: { -readonly [View in keyof VectorRegister]?: VectorRegister[View] } = {};

  constructor(buffer: ArrayBuffer, address: number, bytes: number) {
    this.#start = [buffer, address];
    this.#bytes = bytes;
  }

  /** What Node's `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): VectorRegister {
    const { i8, u8, i16, u16, i32, u32, i64, u64, f32, f64 } = this;
    return { i8, u8, i16, u16, i32, u32, i64, u64, f32, f64 };
  }

  get i8(): Int8Array {
    return (this.#made.i8 ??= new Int8Array(...this.#start, this.#bytes));
  }
  get u8(): Uint8Array {
    return (this.#made.u8 ??= new Uint8Array(...this.#start, this.#bytes));
  }
  get i16(): Int16Array {
    return (this.#made.i16 ??= new Int16Array(...this.#start, this.#bytes / 2));
  }
  get u16(): Uint16Array {
    return (this.#made.u16 ??= new Uint16Array(...this.#start, this.#bytes / 2));
  }
  get i32(): Int32Array {
    return (this.#made.i32 ??= new Int32Array(...this.#start, this.#bytes / 4));
  }
  get u32(): Uint32Array {
    return (this.#made.u32 ??= new Uint32Array(...this.#start, this.#bytes / 4));
  }
  get i64(): BigInt64Array {
    return (this.#made.i64 ??= new BigInt64Array(...this.#start, this.#bytes / 8));
  }
  get u64(): BigUint64Array {
    return (this.#made.u64 ??= new BigUint64Array(...this.#start, this.#bytes / 8));
  }

  get f32(): Float32Array {
    return (this.#made.f32 ??= new Float32Array(...this.#start, this.#bytes / 4));
  }

  get f64(): Float64Array {
    return (this.#made.f64 ??= new Float64Array(...this.#start, this.#bytes / 8));
  }
}

/** @internal */
export class PredicateView implements PredicateRegister {
  readonly bytes: Uint8Array;

  constructor(buffer: ArrayBuffer, address: number, bytes: number) {
    this.bytes = new Uint8Array(buffer, address, bytes);
  }

  setLanes(bits: LaneBits, active: boolean | ArrayLike<boolean | number>): void {
    const lanes = this.#laneCount(bits);
    const isList = Array.isArray(active) || typedArrayName(active) !== undefined;
    const list = isList ? Array.from(active as ArrayLike<unknown>) : [active];
    const bad = list.findIndex((value) => ![true, false, 1, 0].includes(value as boolean));
    if (bad >= 0) throw badArgument('a predicate lane', 'true, false, 1 or 0', list[bad]);
    if (list.length === 0 || list.length > lanes) {
      throw new SatlaneError(
        'ARGUMENT',
        `the predicate has ${lanes} lanes of ${bits} bits: give 1 to ${lanes} values, not ${list.length}`,
      );
    }
    this.bytes.fill(0);
    for (let lane = 0; lane < lanes; lane++) {
      const bit = (lane * bits) / 8;
      if (list[lane % list.length]) this.bytes[bit >> 3] |= 1 << (bit & 7);
    }
  }

  getLanes(bits: LaneBits): boolean[] {
    return Array.from({ length: this.#laneCount(bits) }, (_, lane) => {
      const bit = (lane * bits) / 8;
      return ((this.bytes[bit >> 3] >> (bit & 7)) & 1) === 1;
    });
  }

  #laneCount(bits: LaneBits): number {
    return (this.bytes.length * 64) / checkChoice('the lane size', bits, LANE_SIZES);
  }
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
export type PredicateNumber = `${Digit}` | `1${0 | 1 | 2 | 3 | 4 | 5}`;
export type VectorNumber = `${'' | 1 | 2}${Digit}` | '30' | '31';

/** An array whose literal indices are known to exist, also under `noUncheckedIndexedAccess`. */
export type RegisterList<Register, Index extends string> = readonly Register[] & Readonly<Record<Index, Register>>;

/** @internal */
export function bank<Register, Index extends string>(
  length: number,
  create: (number: number) => Register,
): RegisterList<Register, Index> {
  return Object.freeze(Array.from({ length }, (_, number) => create(number))) as RegisterList<Register, Index>;
}
