// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqneg vN.8b, vN.8b`: packed strategy. */
function sqneg_v8b({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 ^ -1;
  const t2 = ((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80);
  const t3 = t0 & t2 & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = (t2 - (t3 >>> 7)) | 0;
  const t4 = i32[n32 + 1];
  const t5 = t4 ^ -1;
  const t6 = ((t5 & 0x7f7f7f7f) + 0x1010101) ^ (t5 & -0x7f7f7f80);
  const t7 = t4 & t6 & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = (t6 - (t7 >>> 7)) | 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqneg vN.16b, vN.16b`: packed strategy. */
function sqneg_v16b({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 ^ -1;
  const t2 = ((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80);
  const t3 = t0 & t2 & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = (t2 - (t3 >>> 7)) | 0;
  const t4 = i32[n32 + 1];
  const t5 = t4 ^ -1;
  const t6 = ((t5 & 0x7f7f7f7f) + 0x1010101) ^ (t5 & -0x7f7f7f80);
  const t7 = t4 & t6 & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = (t6 - (t7 >>> 7)) | 0;
  const t8 = i32[n32 + 2];
  const t9 = t8 ^ -1;
  const t10 = ((t9 & 0x7f7f7f7f) + 0x1010101) ^ (t9 & -0x7f7f7f80);
  const t11 = t8 & t10 & -0x7f7f7f80;
  saturated |= t11;
  i32[d32 + 2] = (t10 - (t11 >>> 7)) | 0;
  const t12 = i32[n32 + 3];
  const t13 = t12 ^ -1;
  const t14 = ((t13 & 0x7f7f7f7f) + 0x1010101) ^ (t13 & -0x7f7f7f80);
  const t15 = t12 & t14 & -0x7f7f7f80;
  saturated |= t15;
  i32[d32 + 3] = (t14 - (t15 >>> 7)) | 0;
  return saturated;
}

/** `sqneg bN, bN`: branch strategy. */
function sqneg_b({ i8, i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = 0 - i8[n];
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

/** `neg vN.8b, vN.8b`: packed strategy. */
function neg_v8b({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32] ^ -1;
  i32[d32] = ((t0 & 0x7f7f7f7f) + 0x1010101) ^ (t0 & -0x7f7f7f80);
  const t1 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] = ((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80);
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return 0;
}

/** `neg vN.16b, vN.16b`: packed strategy. */
function neg_v16b({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32] ^ -1;
  i32[d32] = ((t0 & 0x7f7f7f7f) + 0x1010101) ^ (t0 & -0x7f7f7f80);
  const t1 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] = ((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80);
  const t2 = i32[n32 + 2] ^ -1;
  i32[d32 + 2] = ((t2 & 0x7f7f7f7f) + 0x1010101) ^ (t2 & -0x7f7f7f80);
  const t3 = i32[n32 + 3] ^ -1;
  i32[d32 + 3] = ((t3 & 0x7f7f7f7f) + 0x1010101) ^ (t3 & -0x7f7f7f80);
  return 0;
}

/** `sqneg vN.4h, vN.4h`: packed strategy. */
function sqneg_v4h({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 ^ -1;
  const t2 = ((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000);
  const t3 = t0 & t2 & -0x7fff8000;
  saturated |= t3;
  i32[d32] = (t2 - (t3 >>> 15)) | 0;
  const t4 = i32[n32 + 1];
  const t5 = t4 ^ -1;
  const t6 = ((t5 & 0x7fff7fff) + 0x10001) ^ (t5 & -0x7fff8000);
  const t7 = t4 & t6 & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = (t6 - (t7 >>> 15)) | 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqneg vN.8h, vN.8h`: packed strategy. */
function sqneg_v8h({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 ^ -1;
  const t2 = ((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000);
  const t3 = t0 & t2 & -0x7fff8000;
  saturated |= t3;
  i32[d32] = (t2 - (t3 >>> 15)) | 0;
  const t4 = i32[n32 + 1];
  const t5 = t4 ^ -1;
  const t6 = ((t5 & 0x7fff7fff) + 0x10001) ^ (t5 & -0x7fff8000);
  const t7 = t4 & t6 & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = (t6 - (t7 >>> 15)) | 0;
  const t8 = i32[n32 + 2];
  const t9 = t8 ^ -1;
  const t10 = ((t9 & 0x7fff7fff) + 0x10001) ^ (t9 & -0x7fff8000);
  const t11 = t8 & t10 & -0x7fff8000;
  saturated |= t11;
  i32[d32 + 2] = (t10 - (t11 >>> 15)) | 0;
  const t12 = i32[n32 + 3];
  const t13 = t12 ^ -1;
  const t14 = ((t13 & 0x7fff7fff) + 0x10001) ^ (t13 & -0x7fff8000);
  const t15 = t12 & t14 & -0x7fff8000;
  saturated |= t15;
  i32[d32 + 3] = (t14 - (t15 >>> 15)) | 0;
  return saturated;
}

/** `sqneg hN, hN`: branch strategy. */
function sqneg_h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = 0 - i16[n16];
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `neg vN.4h, vN.4h`: packed strategy. */
function neg_v4h({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32] ^ -1;
  i32[d32] = ((t0 & 0x7fff7fff) + 0x10001) ^ (t0 & -0x7fff8000);
  const t1 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] = ((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000);
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return 0;
}

/** `neg vN.8h, vN.8h`: packed strategy. */
function neg_v8h({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32] ^ -1;
  i32[d32] = ((t0 & 0x7fff7fff) + 0x10001) ^ (t0 & -0x7fff8000);
  const t1 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] = ((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000);
  const t2 = i32[n32 + 2] ^ -1;
  i32[d32 + 2] = ((t2 & 0x7fff7fff) + 0x10001) ^ (t2 & -0x7fff8000);
  const t3 = i32[n32 + 3] ^ -1;
  i32[d32 + 3] = ((t3 & 0x7fff7fff) + 0x10001) ^ (t3 & -0x7fff8000);
  return 0;
}

/** `sqneg vN.2s, vN.2s`: branch strategy. */
function sqneg_v2s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = (0 - i32[n32]) | 0;
  const t1 = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  saturated |= t1 ^ t0;
  i32[d32] = t1;
  const t2 = (0 - i32[n32 + 1]) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32 + 1] = t3;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqneg vN.4s, vN.4s`: branch strategy. */
function sqneg_v4s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = (0 - i32[n32]) | 0;
  const t1 = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  saturated |= t1 ^ t0;
  i32[d32] = t1;
  const t2 = (0 - i32[n32 + 1]) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32 + 1] = t3;
  const t4 = (0 - i32[n32 + 2]) | 0;
  const t5 = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  saturated |= t5 ^ t4;
  i32[d32 + 2] = t5;
  const t6 = (0 - i32[n32 + 3]) | 0;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  saturated |= t7 ^ t6;
  i32[d32 + 3] = t7;
  return saturated;
}

/** `sqneg sN, sN`: branch strategy. */
function sqneg_s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = (0 - i32[n32]) | 0;
  const t1 = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  saturated |= t1 ^ t0;
  i32[d32] = t1;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `neg vN.2s, vN.2s`: branch strategy. */
function neg_v2s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  i32[d32] = (0 - i32[n32]) | 0;
  i32[d32 + 1] = (0 - i32[n32 + 1]) | 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return 0;
}

/** `neg vN.4s, vN.4s`: branch strategy. */
function neg_v4s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  i32[d32] = (0 - i32[n32]) | 0;
  i32[d32 + 1] = (0 - i32[n32 + 1]) | 0;
  i32[d32 + 2] = (0 - i32[n32 + 2]) | 0;
  i32[d32 + 3] = (0 - i32[n32 + 3]) | 0;
  return 0;
}

/** `sqneg vN.2d, vN.2d`: pairs strategy. */
function sqneg_v2d({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = (0 - t0) | 0;
  const t2 = (((0 - i32[n32 + 1]) | 0) - +(0 < t0 >>> 0)) | 0;
  const t3 = t1 | (t2 ^ -0x80000000);
  const t4 = t3 ? t2 : 0x7fffffff;
  saturated |= t4 ^ t2;
  i32[d32] = t3 ? t1 : -1;
  i32[d32 + 1] = t4;
  const t5 = i32[n32 + 2];
  const t6 = (0 - t5) | 0;
  const t7 = (((0 - i32[n32 + 3]) | 0) - +(0 < t5 >>> 0)) | 0;
  const t8 = t6 | (t7 ^ -0x80000000);
  const t9 = t8 ? t7 : 0x7fffffff;
  saturated |= t9 ^ t7;
  i32[d32 + 2] = t8 ? t6 : -1;
  i32[d32 + 3] = t9;
  return saturated;
}

/** `sqneg dN, dN`: pairs strategy. */
function sqneg_d({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = (0 - t0) | 0;
  const t2 = (((0 - i32[n32 + 1]) | 0) - +(0 < t0 >>> 0)) | 0;
  const t3 = t1 | (t2 ^ -0x80000000);
  const t4 = t3 ? t2 : 0x7fffffff;
  saturated |= t4 ^ t2;
  i32[d32] = t3 ? t1 : -1;
  i32[d32 + 1] = t4;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `neg vN.2d, vN.2d`: pairs strategy. */
function neg_v2d({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i32[d32] = (0 - t0) | 0;
  i32[d32 + 1] = (((0 - i32[n32 + 1]) | 0) - +(0 < t0 >>> 0)) | 0;
  const t1 = i32[n32 + 2];
  i32[d32 + 2] = (0 - t1) | 0;
  i32[d32 + 3] = (((0 - i32[n32 + 3]) | 0) - +(0 < t1 >>> 0)) | 0;
  return 0;
}

/** `neg dN, dN`: pairs strategy. */
function neg_d({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i32[d32] = (0 - t0) | 0;
  i32[d32 + 1] = (((0 - i32[n32 + 1]) | 0) - +(0 < t0 >>> 0)) | 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqneg_v8b,
  sqneg_v16b,
  sqneg_b,
  neg_v8b,
  neg_v16b,
  sqneg_v4h,
  sqneg_v8h,
  sqneg_h,
  neg_v4h,
  neg_v8h,
  sqneg_v2s,
  sqneg_v4s,
  sqneg_s,
  neg_v2s,
  neg_v4s,
  sqneg_v2d,
  sqneg_d,
  neg_v2d,
  neg_d,
};
