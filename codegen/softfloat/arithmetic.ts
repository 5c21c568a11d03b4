// Arithmetic that rounds once, from the error-free sums of Knuth and products of Dekker. Operands are first scaled to
// lie from 1 to 2 where their size could overflow those. A NaN in or an invalid operation gives NaN, as in JavaScript.

import { FPSR } from '../register-file.js';
import { current, DOWN, exponentOf, isOrdinary, powerOfTwo, round, roundAny, scaled } from './rounding.js';

const SPLITTER = 2 ** 27 + 1;
/** An addend this many binades below the other only says to which side the sum lies. */
const NEGLIGIBLE = 200;

const significandOf = (value: number, exponent: number): number => scaled(value, -exponent);

/** `a + b - sum`, exactly. */
const errorOfSum = (a: number, b: number, sum: number): number =>
  Math.abs(a) > Math.abs(b) ? b - (sum - a) : a - (sum - b);

/** `a * b - product`, exactly. */
function errorOfProduct(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** Terms that cancel give -0 only when rounding down. */
const zeroSum = (a: number, b: number): number => (current.mode === DOWN ? -(-a - b) : a + b);

export function add(a: number, b: number, scale = 0): number {
  const sum = a + b;
  if (isOrdinary(sum)) return round(sum, errorOfSum(a, b, sum), scale);
  if (sum === 0) return zeroSum(a, b);
  return isOrdinary(a) && isOrdinary(b) ? add(a / 2, b / 2, scale + 1) : sum;
}

export function multiply(a: number, b: number): number {
  // Products of narrower formats are exact as doubles.
  if (current.format.bits < 64 || !isOrdinary(a) || !isOrdinary(b)) return roundAny(a * b);
  const aExponent = exponentOf(a);
  const bExponent = exponentOf(b);
  const x = significandOf(a, aExponent);
  const y = significandOf(b, bExponent);
  return round(x * y, errorOfProduct(x, y, x * y), aExponent + bExponent);
}

export function divide(a: number, b: number): number {
  if (isOrdinary(a) && b === 0) current.raised |= FPSR.DZC;
  if (!isOrdinary(a) || !isOrdinary(b)) return a / b;
  const aExponent = exponentOf(a);
  const bExponent = exponentOf(b);
  const x = significandOf(a, aExponent);
  const y = significandOf(b, bExponent);
  const quotient = x / y;
  const remainder = x - quotient * y - errorOfProduct(quotient, y, quotient * y);
  return round(quotient, remainder * y, aExponent - bExponent);
}

export function squareRoot(a: number): number {
  if (!isOrdinary(a) || a < 0) return Math.sqrt(a);
  const half = exponentOf(a) >> 1;
  const x = significandOf(a, 2 * half);
  const root = Math.sqrt(x);
  return round(root, x - root * root - errorOfProduct(root, root, root * root), half);
}

const double = new Float64Array(1);
const doubleWords = new Int32Array(double.buffer);

/** An inexact sum gets an odd last bit, so that rounding it again does no harm. This is Boldo and Melquiond's method. */
function sumToOdd(a: number, b: number): number {
  const sum = a + b;
  const error = errorOfSum(a, b, sum);
  double[0] = sum;
  if (error === 0 || doubleWords[0] & 1) return sum;
  if (error < 0 === sum < 0) doubleWords[0] |= 1;
  else if (doubleWords[0]-- === 0) doubleWords[1]--;
  return double[0];
}

/** `(a * b + c) * 2 ** scale` */
export function multiplyAdd(a: number, b: number, c: number, scale: number): number {
  if (current.format.bits < 64 || !isOrdinary(a) || !isOrdinary(b)) return add(a * b, c, scale);
  if (c - c !== 0) return c;
  const exponent = exponentOf(a) + exponentOf(b);
  const x = significandOf(a, exponentOf(a));
  const y = significandOf(b, exponentOf(b));
  const product = x * y;
  const distance = c === 0 ? 0 : exponentOf(c) - exponent;
  if (distance > NEGLIGIBLE) return round(c, product, scale);
  const addend = c === 0 ? 0 : significandOf(c, exponentOf(c)) * powerOfTwo(Math.max(distance, -NEGLIGIBLE));
  const high = product + addend;
  const low = sumToOdd(errorOfSum(product, addend, high), errorOfProduct(x, y, product));
  return high + low === 0 ? zeroSum(1, -1) : add(high, low, exponent + scale);
}

/** It is a step of its own, with flags that nothing sees, and an overflow is always infinite. */
function bfStep(result: number): number {
  const overflows = current.raised & FPSR.OFC;
  current.raised = 0;
  return overflows ? result * Infinity : result;
}

/** `a * b + c * d + addend`, where each step rounds to odd and flushes. */
export function bfDot(a: number, b: number, c: number, d: number, addend: number): number {
  return bfStep(add(addend, bfStep(add(bfStep(multiply(a, b)), bfStep(multiply(c, d))))));
}
