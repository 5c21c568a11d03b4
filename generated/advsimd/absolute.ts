// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqabs vN.8b, vN.8b`: packed strategy. */
function sqabs_v8b({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 & -0x7f7f7f80;
  const t2 = t0 ^ (((t1 << 1) - (t1 >>> 7)) | 0);
  const t3 = ((t2 & 0x7f7f7f7f) + (t1 >>> 7)) ^ (t2 & -0x7f7f7f80);
  const t4 = t0 & t3 & -0x7f7f7f80;
  saturated |= t4;
  i32[d32] = (t3 - (t4 >>> 7)) | 0;
  const t5 = i32[n32 + 1];
  const t6 = t5 & -0x7f7f7f80;
  const t7 = t5 ^ (((t6 << 1) - (t6 >>> 7)) | 0);
  const t8 = ((t7 & 0x7f7f7f7f) + (t6 >>> 7)) ^ (t7 & -0x7f7f7f80);
  const t9 = t5 & t8 & -0x7f7f7f80;
  saturated |= t9;
  i32[d32 + 1] = (t8 - (t9 >>> 7)) | 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqabs vN.16b, vN.16b`: packed strategy. */
function sqabs_v16b({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 & -0x7f7f7f80;
  const t2 = t0 ^ (((t1 << 1) - (t1 >>> 7)) | 0);
  const t3 = ((t2 & 0x7f7f7f7f) + (t1 >>> 7)) ^ (t2 & -0x7f7f7f80);
  const t4 = t0 & t3 & -0x7f7f7f80;
  saturated |= t4;
  i32[d32] = (t3 - (t4 >>> 7)) | 0;
  const t5 = i32[n32 + 1];
  const t6 = t5 & -0x7f7f7f80;
  const t7 = t5 ^ (((t6 << 1) - (t6 >>> 7)) | 0);
  const t8 = ((t7 & 0x7f7f7f7f) + (t6 >>> 7)) ^ (t7 & -0x7f7f7f80);
  const t9 = t5 & t8 & -0x7f7f7f80;
  saturated |= t9;
  i32[d32 + 1] = (t8 - (t9 >>> 7)) | 0;
  const t10 = i32[n32 + 2];
  const t11 = t10 & -0x7f7f7f80;
  const t12 = t10 ^ (((t11 << 1) - (t11 >>> 7)) | 0);
  const t13 = ((t12 & 0x7f7f7f7f) + (t11 >>> 7)) ^ (t12 & -0x7f7f7f80);
  const t14 = t10 & t13 & -0x7f7f7f80;
  saturated |= t14;
  i32[d32 + 2] = (t13 - (t14 >>> 7)) | 0;
  const t15 = i32[n32 + 3];
  const t16 = t15 & -0x7f7f7f80;
  const t17 = t15 ^ (((t16 << 1) - (t16 >>> 7)) | 0);
  const t18 = ((t17 & 0x7f7f7f7f) + (t16 >>> 7)) ^ (t17 & -0x7f7f7f80);
  const t19 = t15 & t18 & -0x7f7f7f80;
  saturated |= t19;
  i32[d32 + 3] = (t18 - (t19 >>> 7)) | 0;
  return saturated;
}

/** `sqabs bN, bN`: branch strategy. */
function sqabs_b({ i8, i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = Math.abs(i8[n]);
  const t1 = t0 > 127 ? 127 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `abs vN.8b, vN.8b`: packed strategy. */
function abs_v8b({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 & -0x7f7f7f80;
  const t2 = t0 ^ (((t1 << 1) - (t1 >>> 7)) | 0);
  i32[d32] = ((t2 & 0x7f7f7f7f) + (t1 >>> 7)) ^ (t2 & -0x7f7f7f80);
  const t3 = i32[n32 + 1];
  const t4 = t3 & -0x7f7f7f80;
  const t5 = t3 ^ (((t4 << 1) - (t4 >>> 7)) | 0);
  i32[d32 + 1] = ((t5 & 0x7f7f7f7f) + (t4 >>> 7)) ^ (t5 & -0x7f7f7f80);
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return 0;
}

/** `abs vN.16b, vN.16b`: packed strategy. */
function abs_v16b({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 & -0x7f7f7f80;
  const t2 = t0 ^ (((t1 << 1) - (t1 >>> 7)) | 0);
  i32[d32] = ((t2 & 0x7f7f7f7f) + (t1 >>> 7)) ^ (t2 & -0x7f7f7f80);
  const t3 = i32[n32 + 1];
  const t4 = t3 & -0x7f7f7f80;
  const t5 = t3 ^ (((t4 << 1) - (t4 >>> 7)) | 0);
  i32[d32 + 1] = ((t5 & 0x7f7f7f7f) + (t4 >>> 7)) ^ (t5 & -0x7f7f7f80);
  const t6 = i32[n32 + 2];
  const t7 = t6 & -0x7f7f7f80;
  const t8 = t6 ^ (((t7 << 1) - (t7 >>> 7)) | 0);
  i32[d32 + 2] = ((t8 & 0x7f7f7f7f) + (t7 >>> 7)) ^ (t8 & -0x7f7f7f80);
  const t9 = i32[n32 + 3];
  const t10 = t9 & -0x7f7f7f80;
  const t11 = t9 ^ (((t10 << 1) - (t10 >>> 7)) | 0);
  i32[d32 + 3] = ((t11 & 0x7f7f7f7f) + (t10 >>> 7)) ^ (t11 & -0x7f7f7f80);
  return 0;
}

/** `sqabs vN.4h, vN.4h`: packed strategy. */
function sqabs_v4h({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 & -0x7fff8000;
  const t2 = t0 ^ (((t1 << 1) - (t1 >>> 15)) | 0);
  const t3 = ((t2 & 0x7fff7fff) + (t1 >>> 15)) ^ (t2 & -0x7fff8000);
  const t4 = t0 & t3 & -0x7fff8000;
  saturated |= t4;
  i32[d32] = (t3 - (t4 >>> 15)) | 0;
  const t5 = i32[n32 + 1];
  const t6 = t5 & -0x7fff8000;
  const t7 = t5 ^ (((t6 << 1) - (t6 >>> 15)) | 0);
  const t8 = ((t7 & 0x7fff7fff) + (t6 >>> 15)) ^ (t7 & -0x7fff8000);
  const t9 = t5 & t8 & -0x7fff8000;
  saturated |= t9;
  i32[d32 + 1] = (t8 - (t9 >>> 15)) | 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqabs vN.8h, vN.8h`: packed strategy. */
function sqabs_v8h({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 & -0x7fff8000;
  const t2 = t0 ^ (((t1 << 1) - (t1 >>> 15)) | 0);
  const t3 = ((t2 & 0x7fff7fff) + (t1 >>> 15)) ^ (t2 & -0x7fff8000);
  const t4 = t0 & t3 & -0x7fff8000;
  saturated |= t4;
  i32[d32] = (t3 - (t4 >>> 15)) | 0;
  const t5 = i32[n32 + 1];
  const t6 = t5 & -0x7fff8000;
  const t7 = t5 ^ (((t6 << 1) - (t6 >>> 15)) | 0);
  const t8 = ((t7 & 0x7fff7fff) + (t6 >>> 15)) ^ (t7 & -0x7fff8000);
  const t9 = t5 & t8 & -0x7fff8000;
  saturated |= t9;
  i32[d32 + 1] = (t8 - (t9 >>> 15)) | 0;
  const t10 = i32[n32 + 2];
  const t11 = t10 & -0x7fff8000;
  const t12 = t10 ^ (((t11 << 1) - (t11 >>> 15)) | 0);
  const t13 = ((t12 & 0x7fff7fff) + (t11 >>> 15)) ^ (t12 & -0x7fff8000);
  const t14 = t10 & t13 & -0x7fff8000;
  saturated |= t14;
  i32[d32 + 2] = (t13 - (t14 >>> 15)) | 0;
  const t15 = i32[n32 + 3];
  const t16 = t15 & -0x7fff8000;
  const t17 = t15 ^ (((t16 << 1) - (t16 >>> 15)) | 0);
  const t18 = ((t17 & 0x7fff7fff) + (t16 >>> 15)) ^ (t17 & -0x7fff8000);
  const t19 = t15 & t18 & -0x7fff8000;
  saturated |= t19;
  i32[d32 + 3] = (t18 - (t19 >>> 15)) | 0;
  return saturated;
}

/** `sqabs hN, hN`: branch strategy. */
function sqabs_h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = Math.abs(i16[n16]);
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `abs vN.4h, vN.4h`: packed strategy. */
function abs_v4h({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 & -0x7fff8000;
  const t2 = t0 ^ (((t1 << 1) - (t1 >>> 15)) | 0);
  i32[d32] = ((t2 & 0x7fff7fff) + (t1 >>> 15)) ^ (t2 & -0x7fff8000);
  const t3 = i32[n32 + 1];
  const t4 = t3 & -0x7fff8000;
  const t5 = t3 ^ (((t4 << 1) - (t4 >>> 15)) | 0);
  i32[d32 + 1] = ((t5 & 0x7fff7fff) + (t4 >>> 15)) ^ (t5 & -0x7fff8000);
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return 0;
}

/** `abs vN.8h, vN.8h`: packed strategy. */
function abs_v8h({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 & -0x7fff8000;
  const t2 = t0 ^ (((t1 << 1) - (t1 >>> 15)) | 0);
  i32[d32] = ((t2 & 0x7fff7fff) + (t1 >>> 15)) ^ (t2 & -0x7fff8000);
  const t3 = i32[n32 + 1];
  const t4 = t3 & -0x7fff8000;
  const t5 = t3 ^ (((t4 << 1) - (t4 >>> 15)) | 0);
  i32[d32 + 1] = ((t5 & 0x7fff7fff) + (t4 >>> 15)) ^ (t5 & -0x7fff8000);
  const t6 = i32[n32 + 2];
  const t7 = t6 & -0x7fff8000;
  const t8 = t6 ^ (((t7 << 1) - (t7 >>> 15)) | 0);
  i32[d32 + 2] = ((t8 & 0x7fff7fff) + (t7 >>> 15)) ^ (t8 & -0x7fff8000);
  const t9 = i32[n32 + 3];
  const t10 = t9 & -0x7fff8000;
  const t11 = t9 ^ (((t10 << 1) - (t10 >>> 15)) | 0);
  i32[d32 + 3] = ((t11 & 0x7fff7fff) + (t10 >>> 15)) ^ (t11 & -0x7fff8000);
  return 0;
}

/** `sqabs vN.2s, vN.2s`: branch strategy. */
function sqabs_v2s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 31;
  const t2 = ((t0 ^ t1) - t1) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 = t4 >> 31;
  const t6 = ((t4 ^ t5) - t5) | 0;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  saturated |= t7 ^ t6;
  i32[d32 + 1] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqabs vN.4s, vN.4s`: branch strategy. */
function sqabs_v4s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 31;
  const t2 = ((t0 ^ t1) - t1) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 = t4 >> 31;
  const t6 = ((t4 ^ t5) - t5) | 0;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  saturated |= t7 ^ t6;
  i32[d32 + 1] = t7;
  const t8 = i32[n32 + 2];
  const t9 = t8 >> 31;
  const t10 = ((t8 ^ t9) - t9) | 0;
  const t11 = t10 !== -0x80000000 ? t10 : 0x7fffffff;
  saturated |= t11 ^ t10;
  i32[d32 + 2] = t11;
  const t12 = i32[n32 + 3];
  const t13 = t12 >> 31;
  const t14 = ((t12 ^ t13) - t13) | 0;
  const t15 = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  saturated |= t15 ^ t14;
  i32[d32 + 3] = t15;
  return saturated;
}

/** `sqabs sN, sN`: branch strategy. */
function sqabs_s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 31;
  const t2 = ((t0 ^ t1) - t1) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `abs vN.2s, vN.2s`: branch strategy. */
function abs_v2s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 31;
  i32[d32] = ((t0 ^ t1) - t1) | 0;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  i32[d32 + 1] = ((t2 ^ t3) - t3) | 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return 0;
}

/** `abs vN.4s, vN.4s`: branch strategy. */
function abs_v4s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 31;
  i32[d32] = ((t0 ^ t1) - t1) | 0;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  i32[d32 + 1] = ((t2 ^ t3) - t3) | 0;
  const t4 = i32[n32 + 2];
  const t5 = t4 >> 31;
  i32[d32 + 2] = ((t4 ^ t5) - t5) | 0;
  const t6 = i32[n32 + 3];
  const t7 = t6 >> 31;
  i32[d32 + 3] = ((t6 ^ t7) - t7) | 0;
  return 0;
}

/** `sqabs vN.2d, vN.2d`: pairs strategy. */
function sqabs_v2d({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = t0 >> 31;
  const t2 = i32[n32] ^ t1;
  const t3 = (t2 - t1) | 0;
  const t4 = ((((t0 ^ t1) - t1) | 0) - +(t2 >>> 0 < t1 >>> 0)) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  saturated |= t6 ^ t4;
  i32[d32] = t5 ? t3 : -1;
  i32[d32 + 1] = t6;
  const t7 = i32[n32 + 3];
  const t8 = t7 >> 31;
  const t9 = i32[n32 + 2] ^ t8;
  const t10 = (t9 - t8) | 0;
  const t11 = ((((t7 ^ t8) - t8) | 0) - +(t9 >>> 0 < t8 >>> 0)) | 0;
  const t12 = t10 | (t11 ^ -0x80000000);
  const t13 = t12 ? t11 : 0x7fffffff;
  saturated |= t13 ^ t11;
  i32[d32 + 2] = t12 ? t10 : -1;
  i32[d32 + 3] = t13;
  return saturated;
}

/** `sqabs dN, dN`: pairs strategy. */
function sqabs_d({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = t0 >> 31;
  const t2 = i32[n32] ^ t1;
  const t3 = (t2 - t1) | 0;
  const t4 = ((((t0 ^ t1) - t1) | 0) - +(t2 >>> 0 < t1 >>> 0)) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  saturated |= t6 ^ t4;
  i32[d32] = t5 ? t3 : -1;
  i32[d32 + 1] = t6;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `abs vN.2d, vN.2d`: pairs strategy. */
function abs_v2d({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = t0 >> 31;
  const t2 = i32[n32] ^ t1;
  i32[d32] = (t2 - t1) | 0;
  i32[d32 + 1] = ((((t0 ^ t1) - t1) | 0) - +(t2 >>> 0 < t1 >>> 0)) | 0;
  const t3 = i32[n32 + 3];
  const t4 = t3 >> 31;
  const t5 = i32[n32 + 2] ^ t4;
  i32[d32 + 2] = (t5 - t4) | 0;
  i32[d32 + 3] = ((((t3 ^ t4) - t4) | 0) - +(t5 >>> 0 < t4 >>> 0)) | 0;
  return 0;
}

/** `abs dN, dN`: pairs strategy. */
function abs_d({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = t0 >> 31;
  const t2 = i32[n32] ^ t1;
  i32[d32] = (t2 - t1) | 0;
  i32[d32 + 1] = ((((t0 ^ t1) - t1) | 0) - +(t2 >>> 0 < t1 >>> 0)) | 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqabs_v8b,
  sqabs_v16b,
  sqabs_b,
  abs_v8b,
  abs_v16b,
  sqabs_v4h,
  sqabs_v8h,
  sqabs_h,
  abs_v4h,
  abs_v8h,
  sqabs_v2s,
  sqabs_v4s,
  sqabs_s,
  abs_v2s,
  abs_v4s,
  sqabs_v2d,
  sqabs_d,
  abs_v2d,
  abs_d,
};
