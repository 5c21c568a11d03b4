// The host's arithmetic on singles or doubles, which rounds to the nearest, and what can be learnt from its results.
// A test gives all ones in the lanes where it holds.

import { FLOAT_FORMATS, floatTypeOf, infinityIn, type FloatFormat } from '../../float-formats.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { lanewiseNative, simd } from '../native.js';

type Binary = (a: Value, b: Value) => Value;

export class HostFloats {
  readonly format: FloatFormat;

  constructor(
    readonly bits: 32 | 64,
    readonly canFuse: boolean,
  ) {
    this.format = FLOAT_FORMATS[floatTypeOf(bits)];
  }

  readonly add: Binary = (a, b) => this.apply('add', a, b);
  readonly subtract: Binary = (a, b) => this.apply('sub', a, b);
  readonly multiply: Binary = (a, b) => this.apply('mul', a, b);
  readonly equal: Binary = (a, b) => this.apply('eq', a, b);
  /** It holds for a NaN too. */
  readonly differs: Binary = (a, b) => this.apply('ne', a, b);
  readonly less: Binary = (a, b) => this.apply('lt', a, b);

  apply(stem: string, ...args: Value[]): Value {
    return lanewiseNative(`${this.bits === 32 ? 'f32x4' : 'f64x2'}.${stem}`, this.bits, ...args);
  }

  constant(value: number): Value {
    const { buffer } = (this.bits === 32 ? Float32Array : Float64Array).of(value);
    return v.lanes(this.bits, new (this.bits === 32 ? Uint32Array : BigUint64Array)(buffer)[0]);
  }

  /** 2 to the power of each lane, which must give a normal number. */
  powerOfTwo(exponents: Value): Value {
    return v.shiftLeft(
      this.bits,
      v.add(this.bits, exponents, v.lanes(this.bits, this.format.bias)),
      this.format.fractionBits,
    );
  }

  magnitude(a: Value): Value {
    return v.and(a, v.maximumOf(this.bits));
  }

  negate(a: Value): Value {
    return v.xor(a, v.minimumOf(this.bits));
  }

  isNan(a: Value): Value {
    return this.differs(a, a);
  }

  isNonzero(a: Value): Value {
    return this.differs(a, v.zero());
  }

  /** Not a mask: it is only not zero in those lanes. */
  notFinite(a: Value): Value {
    return this.subtract(a, a);
  }

  /** Whether the exponent's field is all ones, or under 3: a NaN, an infinity, or what is or was nearly subnormal. */
  isExtreme(a: Value): Value {
    const { bits, format } = this;
    const step = 1n << BigInt(format.fractionBits);
    return v.equal(
      bits,
      v.and(v.add(bits, a, v.lanes(bits, step)), v.lanes(bits, infinityIn(format) - 3n * step)),
      v.zero(),
    );
  }

  /** Taking the larger term from their sum is exact, and gives the other just when the sum was. */
  sumIsInexact(a: Value, b: Value, sum = this.add(a, b)): Value {
    return v.or(this.differs(this.subtract(sum, a), b), this.differs(this.subtract(sum, b), a));
  }

  /** What rounding `a + b` leaves out, by Knuth's method. */
  errorOfSum(a: Value, b: Value): Value {
    const { add, subtract } = this;
    const part = subtract(add(a, b), a);
    return add(subtract(a, subtract(add(a, b), part)), subtract(b, part));
  }

  /** What rounding `a * b` leaves out, unless the product `isTiny`. Dekker's splitting gives NaN where it overflows. */
  errorOfProduct(a: Value, b: Value): Value {
    const { add, subtract, multiply } = this;
    if (this.canFuse) return this.apply('relaxed_madd', a, b, this.negate(multiply(a, b)));
    const splitter = this.constant(2 ** Math.ceil((this.format.fractionBits + 1) / 2) + 1);
    const [aHigh, bHigh] = [a, b].map((each) =>
      subtract(multiply(each, splitter), subtract(multiply(each, splitter), each)),
    );
    const aLow = subtract(a, aHigh);
    const bLow = subtract(b, bHigh);
    return [multiply(aHigh, bLow), multiply(aLow, bHigh), multiply(aLow, bLow)].reduce(
      (sum, term) => add(sum, term),
      subtract(multiply(aHigh, bHigh), multiply(a, b)),
    );
  }

  /** Whether `a * b` may have bits below the least subnormal. Any other product leaves a subnormal sum exact. */
  productIsTiny(a: Value, b: Value): Value {
    const { bias, fractionBits } = this.format;
    const isSmall = this.less(this.magnitude(this.multiply(a, b)), this.constant(2 ** (3 - bias + 2 * fractionBits)));
    return v.and(isSmall, v.and(this.isNonzero(a), this.isNonzero(b)));
  }

  productMayBeInexact(a: Value, b: Value): Value {
    return v.or(this.isNonzero(this.errorOfProduct(a, b)), this.productIsTiny(a, b));
  }

  /** Two terms whose sum rounds as `a * b + addend` does, unless the product `isTiny`. This is Boldo and Melquiond's method. */
  fusedTerms(a: Value, b: Value, addend: Value): [high: Value, low: Value] {
    const product = this.multiply(a, b);
    return [this.add(product, addend), this.sumToOdd(this.errorOfSum(product, addend), this.errorOfProduct(a, b))];
  }

  /** Their sum, which keeps the sign of `high` where both are zero. */
  addKeepingZero(high: Value, low: Value): Value {
    return this.subtract(high, this.subtract(v.zero(), low));
  }

  /** An inexact sum is cut towards zero and gets an odd last bit, so that rounding it again to fewer bits does no harm. */
  sumToOdd(a: Value, b: Value): Value {
    const { bits } = this;
    const sum = this.add(a, b);
    const error = this.errorOfSum(a, b);
    const isInexact = this.less(v.zero(), this.magnitude(error));
    const wentOutward = v.and(isInexact, v.isNegative(bits, v.xor(sum, error)));
    return v.or(v.add(bits, sum, wentOutward), v.shiftRight(bits, false, isInexact, bits - 1));
  }
}

/** Lanes 0 and 1 as doubles. */
export const promote = (singles: Value): Value => simd('f64x2.promote_low_f32x4', singles);
/** Into lanes 0 and 1. */
export const demote = (doubles: Value): Value => simd('f32x4.demote_f64x2_zero', doubles);
