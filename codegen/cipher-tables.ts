// The substitution boxes of AES and SM4. Each is an inverse in a field of 256 elements, between affine maps.

import { once } from './caches.js';

/** In the field whose polynomial has these bits. */
export function fieldProduct(a: number, b: number, polynomial: number): number {
  let product = 0;
  for (; b > 0; b >>= 1, a = (a << 1) ^ (a & 0x80 ? polynomial : 0)) product ^= b & 1 ? a : 0;
  return product;
}

export const AES_POLYNOMIAL = 0x11b;
const SM4_POLYNOMIAL = 0x1f5;

/** It is the 254th power, which leaves 0 as it is. */
function inverse(a: number, polynomial: number): number {
  let power = a;
  for (let step = 0; step < 6; step++) power = fieldProduct(fieldProduct(power, power, polynomial), a, polynomial);
  return fieldProduct(power, power, polynomial);
}

/** A matrix whose rows are rotations of one another multiplies modulo x^8 + 1. */
const affine = (a: number, factor: number, addend: number): number => fieldProduct(a, factor, 0x101) ^ addend;
const boxOf = (entry: (byte: number) => number): number[] => Array.from({ length: 256 }, (_, byte) => entry(byte));

export const aesBox = once(() => boxOf((byte) => affine(inverse(byte, AES_POLYNOMIAL), 0x1f, 0x63)));
export const inverseAesBox = once(() => boxOf((byte) => aesBox().indexOf(byte)));
export const sm4Box = once(() =>
  boxOf((byte) => affine(inverse(affine(byte, 0xcb, 0xd3), SM4_POLYNOMIAL), 0xcb, 0xd3)),
);
