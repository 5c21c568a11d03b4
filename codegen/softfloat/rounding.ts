// Rounds exactly in any format and mode, with doubles alone. A value comes as the nearest double and the sign of what
// that leaves out, which is all that rounding to 53 bits or fewer needs.

import { FLOAT_FORMATS, type FloatFormat, type FloatType } from '../float-formats.js';
import { FPCR, FPSR } from '../register-file.js';

export interface Format extends FloatFormat {
  readonly smallestNormal: number;
  readonly largest: number;
  /** The bit of FPCR that flushes its subnormals, or 0. */
  readonly flushedBy: number;
  /** Halves with no infinities or NaNs. */
  readonly isAlternative: boolean;
}

/** By their indices in `ROUNDINGS`. */
const NEAREST = 0;
const UP = 1;
export const DOWN = 2;
export const TOWARD_ZERO = 3;
const AWAY = 4;
export const ODD = 5;

const LEAST_POWER = -1074;
const POWERS = new Float64Array(1024 - LEAST_POWER);
for (let index = 0, power = Number.MIN_VALUE; index < POWERS.length; index++, power *= 2) POWERS[index] = power;

export const powerOfTwo = (exponent: number): number => POWERS[exponent - LEAST_POWER];

/** In two steps, since the power itself may be no double. */
export const scaled = (value: number, exponent: number): number =>
  value * powerOfTwo(exponent >> 1) * powerOfTwo(exponent - (exponent >> 1));

export function formatOf(type: FloatType, flushedBy: number, isAlternative = false): Format {
  const { bits, fractionBits, bias } = FLOAT_FORMATS[type];
  const largest = scaled(2 - powerOfTwo(-fractionBits), bias + Number(isAlternative));
  return { bits, fractionBits, bias, smallestNormal: powerOfTwo(1 - bias), largest, flushedBy, isAlternative };
}

export const SINGLE = formatOf('f32', FPCR.FZ);

/** What the operation under way obeys, and the flags that it has raised. */
export const current = { fpcr: 0, mode: NEAREST, format: SINGLE, raised: 0 };

const double = new Float64Array(1);
const doubleWords = new Int32Array(double.buffer);

/** Of a finite number that is not zero. */
export function exponentOf(value: number): number {
  double[0] = value;
  const biased = (doubleWords[1] >>> 20) & 0x7ff;
  return biased > 0 ? biased - 1023 : exponentOf(value * 2 ** 64) - 64;
}

/** A magnitude, as a whole number and a fraction that is not zero. Gives 1 where it goes to the next, and else 0. */
export function increment(whole: number, fraction: number, isNegative: boolean, mode: number): number {
  if (mode === NEAREST) return fraction > 0.5 ? 1 : fraction === 0.5 ? whole & 1 : 0;
  if (mode === AWAY) return fraction >= 0.5 ? 1 : 0;
  if (mode === ODD) return ~whole & 1;
  return mode === (isNegative ? DOWN : UP) ? 1 : 0;
}

function overflow(isNegative: boolean): number {
  const { format, mode } = current;
  current.raised |= format.isAlternative ? FPSR.IOC : FPSR.OFC | FPSR.IXC;
  return !format.isAlternative && (mode === NEAREST || mode === (isNegative ? DOWN : UP)) ? Infinity : format.largest;
}

/** `(value + residue) * 2 ** scale`, for a finite value that is not zero. Only the sign of the residue counts. */
export function round(value: number, residue: number, scale: number): number {
  const { format } = current;
  const isNegative = value < 0;
  const sign = isNegative ? -1 : 1;
  const size = sign * value;
  const outward = sign * residue;
  let exponent = exponentOf(size);
  if (outward < 0 && size === powerOfTwo(exponent)) exponent--;
  if (exponent + scale > format.bias + 1) return sign * overflow(isNegative);
  const isTiny = exponent + scale < 1 - format.bias;
  if (isTiny && current.fpcr & format.flushedBy) {
    current.raised |= FPSR.UFC;
    return sign * 0;
  }

  const unit = (isTiny ? 1 - format.bias : exponent + scale) - format.fractionBits;
  // All that lies far below the last place rounds alike.
  const units = scaled(size, Math.max(scale - unit, -4 - exponent));
  let whole = Math.floor(units);
  let fraction = units - whole;
  if (outward !== 0 && (fraction === 0 || fraction === 0.5)) fraction += outward > 0 ? 0.25 : -0.25;
  if (fraction < 0) {
    whole--;
    fraction++;
  }
  if (fraction !== 0) whole += increment(whole, fraction, isNegative, current.mode);
  const result = whole * powerOfTwo(unit);
  if (result > format.largest) return sign * overflow(isNegative);
  if (fraction !== 0) current.raised |= isTiny ? FPSR.IXC | FPSR.UFC : FPSR.IXC;
  return sign * result;
}

export const isOrdinary = (value: number): boolean => value !== 0 && value - value === 0;

/** For an exact value, which may also be zero, infinite or NaN. */
export const roundAny = (value: number): number => (isOrdinary(value) ? round(value, 0, 0) : value);
