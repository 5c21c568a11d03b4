// From floats to whole numbers.

import { FPSR } from '../register-file.js';
import { current, increment, powerOfTwo, TOWARD_ZERO } from './rounding.js';

/** The sign stays, also on a zero. */
export function roundToIntegral(value: number): number {
  const size = Math.abs(value);
  const whole = Math.floor(size);
  if (whole === size || value !== value) return value;
  const rounded = whole + increment(whole, size - whole, value < 0, current.mode);
  return value < 0 ? -rounded : rounded;
}

/** It is invalid below `least` and from `end` up, and else may be inexact. The result is not clamped. */
export function roundWithin(value: number, least: number, end: number): number {
  const rounded = roundToIntegral(value);
  current.raised |= !(rounded >= least && rounded < end) ? FPSR.IOC : rounded !== value ? FPSR.IXC : 0;
  return rounded;
}

/** What a signed integer of some bits cannot hold becomes its least value. */
export function roundToSize(value: number, bits: number): number {
  const end = powerOfTwo(bits - 1);
  const rounded = roundWithin(value, -end, end);
  return rounded >= -end && rounded < end ? rounded : -end;
}

/** The low word of the whole part, plus 2^32 where that is just the number. */
export function toJavaScript(value: number): number {
  current.mode = TOWARD_ZERO;
  roundWithin(value, -(2 ** 31), 2 ** 31);
  const isSame = current.raised === 0 && !Object.is(value, -0);
  return (value >>> 0) + (isSame ? 2 ** 32 : 0);
}
