// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqdmull vN.4s, vN.4h, vN.4h`: branch strategy. */
function sqdmull_v4s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = Math.imul(i16[n16], i16[m16]) << 1;
  const t1 = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  saturated |= t1 ^ t0;
  const t2 = i16[n16 + 1];
  const t3 = i16[m16 + 1];
  i32[d32] = t1;
  const t4 = Math.imul(t2, t3) << 1;
  const t5 = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  saturated |= t5 ^ t4;
  const t6 = i16[n16 + 2];
  const t7 = i16[n16 + 3];
  const t8 = i16[m16 + 2];
  const t9 = i16[m16 + 3];
  i32[d32 + 1] = t5;
  const t10 = Math.imul(t6, t8) << 1;
  const t11 = t10 !== -0x80000000 ? t10 : 0x7fffffff;
  saturated |= t11 ^ t10;
  i32[d32 + 2] = t11;
  const t12 = Math.imul(t7, t9) << 1;
  const t13 = t12 !== -0x80000000 ? t12 : 0x7fffffff;
  saturated |= t13 ^ t12;
  i32[d32 + 3] = t13;
  return saturated;
}

/** `sqdmull2 vN.4s, vN.8h, vN.8h`: branch strategy. */
function sqdmull2_v4s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = Math.imul(i16[n16 + 4], i16[m16 + 4]) << 1;
  const t1 = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  saturated |= t1 ^ t0;
  i32[d32] = t1;
  const t2 = Math.imul(i16[n16 + 5], i16[m16 + 5]) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32 + 1] = t3;
  const t4 = Math.imul(i16[n16 + 6], i16[m16 + 6]) << 1;
  const t5 = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  saturated |= t5 ^ t4;
  i32[d32 + 2] = t5;
  const t6 = Math.imul(i16[n16 + 7], i16[m16 + 7]) << 1;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  saturated |= t7 ^ t6;
  i32[d32 + 3] = t7;
  return saturated;
}

/** `sqdmull sN, hN, hN`: branch strategy. */
function sqdmull_s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = Math.imul(i16[n16], i16[m16]) << 1;
  const t1 = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  saturated |= t1 ^ t0;
  i32[d32] = t1;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmlal vN.4s, vN.4h, vN.4h`: branch strategy. */
function sqdmlal_v4s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[m16]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 + t2) | 0;
  const t4 = (t0 ^ t3) & (t2 ^ t3);
  saturated |= (t4 >>> 31) | (t2 ^ t1);
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  const t6 = i16[n16 + 1];
  const t7 = i16[m16 + 1];
  i32[d32] = t4 < 0 ? t5 : t3;
  const t8 = i32[d32 + 1];
  const t9 = Math.imul(t6, t7) << 1;
  const t10 = t9 !== -0x80000000 ? t9 : 0x7fffffff;
  const t11 = (t8 + t10) | 0;
  const t12 = (t8 ^ t11) & (t10 ^ t11);
  saturated |= (t12 >>> 31) | (t10 ^ t9);
  const t13 = (t8 >> 31) ^ 0x7fffffff;
  const t14 = i16[n16 + 2];
  const t15 = i16[n16 + 3];
  const t16 = i16[m16 + 2];
  const t17 = i16[m16 + 3];
  i32[d32 + 1] = t12 < 0 ? t13 : t11;
  const t18 = i32[d32 + 2];
  const t19 = Math.imul(t14, t16) << 1;
  const t20 = t19 !== -0x80000000 ? t19 : 0x7fffffff;
  const t21 = (t18 + t20) | 0;
  const t22 = (t18 ^ t21) & (t20 ^ t21);
  saturated |= (t22 >>> 31) | (t20 ^ t19);
  const t23 = (t18 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t22 < 0 ? t23 : t21;
  const t24 = i32[d32 + 3];
  const t25 = Math.imul(t15, t17) << 1;
  const t26 = t25 !== -0x80000000 ? t25 : 0x7fffffff;
  const t27 = (t24 + t26) | 0;
  const t28 = (t24 ^ t27) & (t26 ^ t27);
  saturated |= (t28 >>> 31) | (t26 ^ t25);
  const t29 = (t24 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t28 < 0 ? t29 : t27;
  return saturated;
}

/** `sqdmlal2 vN.4s, vN.8h, vN.8h`: branch strategy. */
function sqdmlal2_v4s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16 + 4], i16[m16 + 4]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 + t2) | 0;
  const t4 = (t0 ^ t3) & (t2 ^ t3);
  saturated |= (t4 >>> 31) | (t2 ^ t1);
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t4 < 0 ? t5 : t3;
  const t6 = i32[d32 + 1];
  const t7 = Math.imul(i16[n16 + 5], i16[m16 + 5]) << 1;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t9 = (t6 + t8) | 0;
  const t10 = (t6 ^ t9) & (t8 ^ t9);
  saturated |= (t10 >>> 31) | (t8 ^ t7);
  const t11 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 2];
  const t13 = Math.imul(i16[n16 + 6], i16[m16 + 6]) << 1;
  const t14 = t13 !== -0x80000000 ? t13 : 0x7fffffff;
  const t15 = (t12 + t14) | 0;
  const t16 = (t12 ^ t15) & (t14 ^ t15);
  saturated |= (t16 >>> 31) | (t14 ^ t13);
  const t17 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t16 < 0 ? t17 : t15;
  const t18 = i32[d32 + 3];
  const t19 = Math.imul(i16[n16 + 7], i16[m16 + 7]) << 1;
  const t20 = t19 !== -0x80000000 ? t19 : 0x7fffffff;
  const t21 = (t18 + t20) | 0;
  const t22 = (t18 ^ t21) & (t20 ^ t21);
  saturated |= (t22 >>> 31) | (t20 ^ t19);
  const t23 = (t18 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t22 < 0 ? t23 : t21;
  return saturated;
}

/** `sqdmlal sN, hN, hN`: branch strategy. */
function sqdmlal_s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[m16]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 + t2) | 0;
  const t4 = (t0 ^ t3) & (t2 ^ t3);
  saturated |= (t4 >>> 31) | (t2 ^ t1);
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t4 < 0 ? t5 : t3;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmlsl vN.4s, vN.4h, vN.4h`: branch strategy. */
function sqdmlsl_v4s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[m16]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 - t2) | 0;
  const t4 = (t0 ^ t3) & (t2 ^ t0);
  saturated |= (t4 >>> 31) | (t2 ^ t1);
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  const t6 = i16[n16 + 1];
  const t7 = i16[m16 + 1];
  i32[d32] = t4 < 0 ? t5 : t3;
  const t8 = i32[d32 + 1];
  const t9 = Math.imul(t6, t7) << 1;
  const t10 = t9 !== -0x80000000 ? t9 : 0x7fffffff;
  const t11 = (t8 - t10) | 0;
  const t12 = (t8 ^ t11) & (t10 ^ t8);
  saturated |= (t12 >>> 31) | (t10 ^ t9);
  const t13 = (t8 >> 31) ^ 0x7fffffff;
  const t14 = i16[n16 + 2];
  const t15 = i16[n16 + 3];
  const t16 = i16[m16 + 2];
  const t17 = i16[m16 + 3];
  i32[d32 + 1] = t12 < 0 ? t13 : t11;
  const t18 = i32[d32 + 2];
  const t19 = Math.imul(t14, t16) << 1;
  const t20 = t19 !== -0x80000000 ? t19 : 0x7fffffff;
  const t21 = (t18 - t20) | 0;
  const t22 = (t18 ^ t21) & (t20 ^ t18);
  saturated |= (t22 >>> 31) | (t20 ^ t19);
  const t23 = (t18 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t22 < 0 ? t23 : t21;
  const t24 = i32[d32 + 3];
  const t25 = Math.imul(t15, t17) << 1;
  const t26 = t25 !== -0x80000000 ? t25 : 0x7fffffff;
  const t27 = (t24 - t26) | 0;
  const t28 = (t24 ^ t27) & (t26 ^ t24);
  saturated |= (t28 >>> 31) | (t26 ^ t25);
  const t29 = (t24 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t28 < 0 ? t29 : t27;
  return saturated;
}

/** `sqdmlsl2 vN.4s, vN.8h, vN.8h`: branch strategy. */
function sqdmlsl2_v4s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16 + 4], i16[m16 + 4]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 - t2) | 0;
  const t4 = (t0 ^ t3) & (t2 ^ t0);
  saturated |= (t4 >>> 31) | (t2 ^ t1);
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t4 < 0 ? t5 : t3;
  const t6 = i32[d32 + 1];
  const t7 = Math.imul(i16[n16 + 5], i16[m16 + 5]) << 1;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t9 = (t6 - t8) | 0;
  const t10 = (t6 ^ t9) & (t8 ^ t6);
  saturated |= (t10 >>> 31) | (t8 ^ t7);
  const t11 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 2];
  const t13 = Math.imul(i16[n16 + 6], i16[m16 + 6]) << 1;
  const t14 = t13 !== -0x80000000 ? t13 : 0x7fffffff;
  const t15 = (t12 - t14) | 0;
  const t16 = (t12 ^ t15) & (t14 ^ t12);
  saturated |= (t16 >>> 31) | (t14 ^ t13);
  const t17 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t16 < 0 ? t17 : t15;
  const t18 = i32[d32 + 3];
  const t19 = Math.imul(i16[n16 + 7], i16[m16 + 7]) << 1;
  const t20 = t19 !== -0x80000000 ? t19 : 0x7fffffff;
  const t21 = (t18 - t20) | 0;
  const t22 = (t18 ^ t21) & (t20 ^ t18);
  saturated |= (t22 >>> 31) | (t20 ^ t19);
  const t23 = (t18 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t22 < 0 ? t23 : t21;
  return saturated;
}

/** `sqdmlsl sN, hN, hN`: branch strategy. */
function sqdmlsl_s({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[m16]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 - t2) | 0;
  const t4 = (t0 ^ t3) & (t2 ^ t0);
  saturated |= (t4 >>> 31) | (t2 ^ t1);
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t4 < 0 ? t5 : t3;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmull vN.4s, vN.4h, vN.h[I]`: branch strategy. */
function sqdmull_v4s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = Math.imul(i16[n16], t0) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  saturated |= t2 ^ t1;
  const t3 = i16[n16 + 1];
  i32[d32] = t2;
  const t4 = Math.imul(t3, t0) << 1;
  const t5 = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  saturated |= t5 ^ t4;
  const t6 = i16[n16 + 2];
  const t7 = i16[n16 + 3];
  i32[d32 + 1] = t5;
  const t8 = Math.imul(t6, t0) << 1;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  saturated |= t9 ^ t8;
  i32[d32 + 2] = t9;
  const t10 = Math.imul(t7, t0) << 1;
  const t11 = t10 !== -0x80000000 ? t10 : 0x7fffffff;
  saturated |= t11 ^ t10;
  i32[d32 + 3] = t11;
  return saturated;
}

/** `sqdmull2 vN.4s, vN.8h, vN.h[I]`: branch strategy. */
function sqdmull2_v4s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = Math.imul(i16[n16 + 4], t0) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  saturated |= t2 ^ t1;
  i32[d32] = t2;
  const t3 = Math.imul(i16[n16 + 5], t0) << 1;
  const t4 = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  saturated |= t4 ^ t3;
  i32[d32 + 1] = t4;
  const t5 = Math.imul(i16[n16 + 6], t0) << 1;
  const t6 = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  saturated |= t6 ^ t5;
  i32[d32 + 2] = t6;
  const t7 = Math.imul(i16[n16 + 7], t0) << 1;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32 + 3] = t8;
  return saturated;
}

/** `sqdmull sN, hN, vN.h[I]`: branch strategy. */
function sqdmull_s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = Math.imul(i16[n16], i16[((m + (imm << 1)) | 0) >> 1]) << 1;
  const t1 = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  saturated |= t1 ^ t0;
  i32[d32] = t1;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmlal vN.4s, vN.4h, vN.h[I]`: branch strategy. */
function sqdmlal_v4s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i16[((m + (imm << 1)) | 0) >> 1];
  const t2 = Math.imul(i16[n16], t1) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t4);
  saturated |= (t5 >>> 31) | (t3 ^ t2);
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  const t7 = i16[n16 + 1];
  i32[d32] = t5 < 0 ? t6 : t4;
  const t8 = i32[d32 + 1];
  const t9 = Math.imul(t7, t1) << 1;
  const t10 = t9 !== -0x80000000 ? t9 : 0x7fffffff;
  const t11 = (t8 + t10) | 0;
  const t12 = (t8 ^ t11) & (t10 ^ t11);
  saturated |= (t12 >>> 31) | (t10 ^ t9);
  const t13 = (t8 >> 31) ^ 0x7fffffff;
  const t14 = i16[n16 + 2];
  const t15 = i16[n16 + 3];
  i32[d32 + 1] = t12 < 0 ? t13 : t11;
  const t16 = i32[d32 + 2];
  const t17 = Math.imul(t14, t1) << 1;
  const t18 = t17 !== -0x80000000 ? t17 : 0x7fffffff;
  const t19 = (t16 + t18) | 0;
  const t20 = (t16 ^ t19) & (t18 ^ t19);
  saturated |= (t20 >>> 31) | (t18 ^ t17);
  const t21 = (t16 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t20 < 0 ? t21 : t19;
  const t22 = i32[d32 + 3];
  const t23 = Math.imul(t15, t1) << 1;
  const t24 = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  const t25 = (t22 + t24) | 0;
  const t26 = (t22 ^ t25) & (t24 ^ t25);
  saturated |= (t26 >>> 31) | (t24 ^ t23);
  const t27 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t26 < 0 ? t27 : t25;
  return saturated;
}

/** `sqdmlal2 vN.4s, vN.8h, vN.h[I]`: branch strategy. */
function sqdmlal2_v4s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i16[((m + (imm << 1)) | 0) >> 1];
  const t2 = Math.imul(i16[n16 + 4], t1) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t4);
  saturated |= (t5 >>> 31) | (t3 ^ t2);
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = Math.imul(i16[n16 + 5], t1) << 1;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t10 = (t7 + t9) | 0;
  const t11 = (t7 ^ t10) & (t9 ^ t10);
  saturated |= (t11 >>> 31) | (t9 ^ t8);
  const t12 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t11 < 0 ? t12 : t10;
  const t13 = i32[d32 + 2];
  const t14 = Math.imul(i16[n16 + 6], t1) << 1;
  const t15 = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  const t16 = (t13 + t15) | 0;
  const t17 = (t13 ^ t16) & (t15 ^ t16);
  saturated |= (t17 >>> 31) | (t15 ^ t14);
  const t18 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t17 < 0 ? t18 : t16;
  const t19 = i32[d32 + 3];
  const t20 = Math.imul(i16[n16 + 7], t1) << 1;
  const t21 = t20 !== -0x80000000 ? t20 : 0x7fffffff;
  const t22 = (t19 + t21) | 0;
  const t23 = (t19 ^ t22) & (t21 ^ t22);
  saturated |= (t23 >>> 31) | (t21 ^ t20);
  const t24 = (t19 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t23 < 0 ? t24 : t22;
  return saturated;
}

/** `sqdmlal sN, hN, vN.h[I]`: branch strategy. */
function sqdmlal_s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[((m + (imm << 1)) | 0) >> 1]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 + t2) | 0;
  const t4 = (t0 ^ t3) & (t2 ^ t3);
  saturated |= (t4 >>> 31) | (t2 ^ t1);
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t4 < 0 ? t5 : t3;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmlsl vN.4s, vN.4h, vN.h[I]`: branch strategy. */
function sqdmlsl_v4s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i16[((m + (imm << 1)) | 0) >> 1];
  const t2 = Math.imul(i16[n16], t1) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t0);
  saturated |= (t5 >>> 31) | (t3 ^ t2);
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  const t7 = i16[n16 + 1];
  i32[d32] = t5 < 0 ? t6 : t4;
  const t8 = i32[d32 + 1];
  const t9 = Math.imul(t7, t1) << 1;
  const t10 = t9 !== -0x80000000 ? t9 : 0x7fffffff;
  const t11 = (t8 - t10) | 0;
  const t12 = (t8 ^ t11) & (t10 ^ t8);
  saturated |= (t12 >>> 31) | (t10 ^ t9);
  const t13 = (t8 >> 31) ^ 0x7fffffff;
  const t14 = i16[n16 + 2];
  const t15 = i16[n16 + 3];
  i32[d32 + 1] = t12 < 0 ? t13 : t11;
  const t16 = i32[d32 + 2];
  const t17 = Math.imul(t14, t1) << 1;
  const t18 = t17 !== -0x80000000 ? t17 : 0x7fffffff;
  const t19 = (t16 - t18) | 0;
  const t20 = (t16 ^ t19) & (t18 ^ t16);
  saturated |= (t20 >>> 31) | (t18 ^ t17);
  const t21 = (t16 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t20 < 0 ? t21 : t19;
  const t22 = i32[d32 + 3];
  const t23 = Math.imul(t15, t1) << 1;
  const t24 = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  const t25 = (t22 - t24) | 0;
  const t26 = (t22 ^ t25) & (t24 ^ t22);
  saturated |= (t26 >>> 31) | (t24 ^ t23);
  const t27 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t26 < 0 ? t27 : t25;
  return saturated;
}

/** `sqdmlsl2 vN.4s, vN.8h, vN.h[I]`: branch strategy. */
function sqdmlsl2_v4s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i16[((m + (imm << 1)) | 0) >> 1];
  const t2 = Math.imul(i16[n16 + 4], t1) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t0);
  saturated |= (t5 >>> 31) | (t3 ^ t2);
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = Math.imul(i16[n16 + 5], t1) << 1;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t10 = (t7 - t9) | 0;
  const t11 = (t7 ^ t10) & (t9 ^ t7);
  saturated |= (t11 >>> 31) | (t9 ^ t8);
  const t12 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t11 < 0 ? t12 : t10;
  const t13 = i32[d32 + 2];
  const t14 = Math.imul(i16[n16 + 6], t1) << 1;
  const t15 = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  const t16 = (t13 - t15) | 0;
  const t17 = (t13 ^ t16) & (t15 ^ t13);
  saturated |= (t17 >>> 31) | (t15 ^ t14);
  const t18 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t17 < 0 ? t18 : t16;
  const t19 = i32[d32 + 3];
  const t20 = Math.imul(i16[n16 + 7], t1) << 1;
  const t21 = t20 !== -0x80000000 ? t20 : 0x7fffffff;
  const t22 = (t19 - t21) | 0;
  const t23 = (t19 ^ t22) & (t21 ^ t19);
  saturated |= (t23 >>> 31) | (t21 ^ t20);
  const t24 = (t19 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t23 < 0 ? t24 : t22;
  return saturated;
}

/** `sqdmlsl sN, hN, vN.h[I]`: branch strategy. */
function sqdmlsl_s_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[((m + (imm << 1)) | 0) >> 1]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 - t2) | 0;
  const t4 = (t0 ^ t3) & (t2 ^ t0);
  saturated |= (t4 >>> 31) | (t2 ^ t1);
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t4 < 0 ? t5 : t3;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmull vN.2d, vN.2s, vN.2s`: pairs strategy. */
function sqdmull_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  const t10 = t9 ? t8 : 0x7fffffff;
  saturated |= t10 ^ t8;
  i32[d32] = t9 ? t2 : -1;
  const t11 = i32[n32 + 1];
  const t12 = i32[m32 + 1];
  i32[d32 + 1] = t10;
  const t13 = Math.imul(t11, t12) << 1;
  const t14 = t11 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t11 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 = (((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + (t18 & 65535)) >> 15)) | 0;
  const t20 = t13 | (t19 ^ -0x80000000);
  const t21 = t20 ? t19 : 0x7fffffff;
  saturated |= t21 ^ t19;
  i32[d32 + 2] = t20 ? t13 : -1;
  i32[d32 + 3] = t21;
  return saturated;
}

/** `sqdmull2 vN.2d, vN.4s, vN.4s`: pairs strategy. */
function sqdmull2_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 2];
  const t1 = i32[m32 + 2];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  const t10 = t9 ? t8 : 0x7fffffff;
  saturated |= t10 ^ t8;
  i32[d32] = t9 ? t2 : -1;
  i32[d32 + 1] = t10;
  const t11 = i32[n32 + 3];
  const t12 = i32[m32 + 3];
  const t13 = Math.imul(t11, t12) << 1;
  const t14 = t11 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t11 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 = (((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + (t18 & 65535)) >> 15)) | 0;
  const t20 = t13 | (t19 ^ -0x80000000);
  const t21 = t20 ? t19 : 0x7fffffff;
  saturated |= t21 ^ t19;
  i32[d32 + 2] = t20 ? t13 : -1;
  i32[d32 + 3] = t21;
  return saturated;
}

/** `sqdmull dN, sN, sN`: pairs strategy. */
function sqdmull_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  const t10 = t9 ? t8 : 0x7fffffff;
  saturated |= t10 ^ t8;
  i32[d32] = t9 ? t2 : -1;
  i32[d32 + 1] = t10;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmlal vN.2d, vN.2s, vN.2s`: pairs strategy. */
function sqdmlal_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = (t12 + (t10 ? t3 : -1)) | 0;
  const t14 = (((t0 + t11) | 0) + +(t13 >>> 0 < t12 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t14);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  const t19 = i32[n32 + 1];
  const t20 = i32[m32 + 1];
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  const t21 = i32[d32 + 3];
  const t22 = Math.imul(t19, t20) << 1;
  const t23 = t19 >> 16;
  const t24 = t20 >> 16;
  const t25 = t20 & 65535;
  const t26 = t19 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  const t30 = t29 ? t28 : 0x7fffffff;
  const t31 = i32[d32 + 2];
  const t32 = (t31 + (t29 ? t22 : -1)) | 0;
  const t33 = (((t21 + t30) | 0) + +(t32 >>> 0 < t31 >>> 0)) | 0;
  const t34 = (t21 ^ t33) & (t30 ^ t33);
  saturated |= (t34 >>> 31) | (t30 ^ t28);
  const t35 = t21 >> 31;
  const t36 = ~t35;
  i32[d32 + 2] = t34 < 0 ? t36 : t32;
  const t37 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t37 : t33;
  return saturated;
}

/** `sqdmlal2 vN.2d, vN.4s, vN.4s`: pairs strategy. */
function sqdmlal2_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 2];
  const t2 = i32[m32 + 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = (t12 + (t10 ? t3 : -1)) | 0;
  const t14 = (((t0 + t11) | 0) + +(t13 >>> 0 < t12 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t14);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  const t19 = i32[d32 + 3];
  const t20 = i32[n32 + 3];
  const t21 = i32[m32 + 3];
  const t22 = Math.imul(t20, t21) << 1;
  const t23 = t20 >> 16;
  const t24 = t21 >> 16;
  const t25 = t21 & 65535;
  const t26 = t20 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  const t30 = t29 ? t28 : 0x7fffffff;
  const t31 = i32[d32 + 2];
  const t32 = (t31 + (t29 ? t22 : -1)) | 0;
  const t33 = (((t19 + t30) | 0) + +(t32 >>> 0 < t31 >>> 0)) | 0;
  const t34 = (t19 ^ t33) & (t30 ^ t33);
  saturated |= (t34 >>> 31) | (t30 ^ t28);
  const t35 = t19 >> 31;
  const t36 = ~t35;
  i32[d32 + 2] = t34 < 0 ? t36 : t32;
  const t37 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t37 : t33;
  return saturated;
}

/** `sqdmlal dN, sN, sN`: pairs strategy. */
function sqdmlal_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = (t12 + (t10 ? t3 : -1)) | 0;
  const t14 = (((t0 + t11) | 0) + +(t13 >>> 0 < t12 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t14);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmlsl vN.2d, vN.2s, vN.2s`: pairs strategy. */
function sqdmlsl_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = t10 ? t3 : -1;
  const t14 = (((t0 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t0);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  const t20 = i32[n32 + 1];
  const t21 = i32[m32 + 1];
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  const t22 = i32[d32 + 3];
  const t23 = Math.imul(t20, t21) << 1;
  const t24 = t20 >> 16;
  const t25 = t21 >> 16;
  const t26 = t21 & 65535;
  const t27 = t20 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 = (((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + (t28 & 65535)) >> 15)) | 0;
  const t30 = t23 | (t29 ^ -0x80000000);
  const t31 = t30 ? t29 : 0x7fffffff;
  const t32 = i32[d32 + 2];
  const t33 = t30 ? t23 : -1;
  const t34 = (((t22 - t31) | 0) - +(t32 >>> 0 < t33 >>> 0)) | 0;
  const t35 = (t22 ^ t34) & (t31 ^ t22);
  saturated |= (t35 >>> 31) | (t31 ^ t29);
  const t36 = t22 >> 31;
  const t37 = ~t36;
  const t38 = (t32 - t33) | 0;
  i32[d32 + 2] = t35 < 0 ? t37 : t38;
  const t39 = t36 ^ 0x7fffffff;
  i32[d32 + 3] = t35 < 0 ? t39 : t34;
  return saturated;
}

/** `sqdmlsl2 vN.2d, vN.4s, vN.4s`: pairs strategy. */
function sqdmlsl2_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 2];
  const t2 = i32[m32 + 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = t10 ? t3 : -1;
  const t14 = (((t0 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t0);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  const t20 = i32[d32 + 3];
  const t21 = i32[n32 + 3];
  const t22 = i32[m32 + 3];
  const t23 = Math.imul(t21, t22) << 1;
  const t24 = t21 >> 16;
  const t25 = t22 >> 16;
  const t26 = t22 & 65535;
  const t27 = t21 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 = (((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + (t28 & 65535)) >> 15)) | 0;
  const t30 = t23 | (t29 ^ -0x80000000);
  const t31 = t30 ? t29 : 0x7fffffff;
  const t32 = i32[d32 + 2];
  const t33 = t30 ? t23 : -1;
  const t34 = (((t20 - t31) | 0) - +(t32 >>> 0 < t33 >>> 0)) | 0;
  const t35 = (t20 ^ t34) & (t31 ^ t20);
  saturated |= (t35 >>> 31) | (t31 ^ t29);
  const t36 = t20 >> 31;
  const t37 = ~t36;
  const t38 = (t32 - t33) | 0;
  i32[d32 + 2] = t35 < 0 ? t37 : t38;
  const t39 = t36 ^ 0x7fffffff;
  i32[d32 + 3] = t35 < 0 ? t39 : t34;
  return saturated;
}

/** `sqdmlsl dN, sN, sN`: pairs strategy. */
function sqdmlsl_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = t10 ? t3 : -1;
  const t14 = (((t0 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t0);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmull vN.2d, vN.2s, vN.s[I]`: pairs strategy. */
function sqdmull_v2d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  const t10 = t9 ? t8 : 0x7fffffff;
  saturated |= t10 ^ t8;
  i32[d32] = t9 ? t2 : -1;
  const t11 = i32[n32 + 1];
  i32[d32 + 1] = t10;
  const t12 = Math.imul(t11, t1) << 1;
  const t13 = t11 >> 16;
  const t14 = t1 >> 16;
  const t15 = t1 & 65535;
  const t16 = t11 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 = (((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + (t17 & 65535)) >> 15)) | 0;
  const t19 = t12 | (t18 ^ -0x80000000);
  const t20 = t19 ? t18 : 0x7fffffff;
  saturated |= t20 ^ t18;
  i32[d32 + 2] = t19 ? t12 : -1;
  i32[d32 + 3] = t20;
  return saturated;
}

/** `sqdmull2 vN.2d, vN.4s, vN.s[I]`: pairs strategy. */
function sqdmull2_v2d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 2];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  const t10 = t9 ? t8 : 0x7fffffff;
  saturated |= t10 ^ t8;
  i32[d32] = t9 ? t2 : -1;
  i32[d32 + 1] = t10;
  const t11 = i32[n32 + 3];
  const t12 = Math.imul(t11, t1) << 1;
  const t13 = t11 >> 16;
  const t14 = t1 >> 16;
  const t15 = t1 & 65535;
  const t16 = t11 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 = (((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + (t17 & 65535)) >> 15)) | 0;
  const t19 = t12 | (t18 ^ -0x80000000);
  const t20 = t19 ? t18 : 0x7fffffff;
  saturated |= t20 ^ t18;
  i32[d32 + 2] = t19 ? t12 : -1;
  i32[d32 + 3] = t20;
  return saturated;
}

/** `sqdmull dN, sN, vN.s[I]`: pairs strategy. */
function sqdmull_d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  const t10 = t9 ? t8 : 0x7fffffff;
  saturated |= t10 ^ t8;
  i32[d32] = t9 ? t2 : -1;
  i32[d32 + 1] = t10;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmlal vN.2d, vN.2s, vN.s[I]`: pairs strategy. */
function sqdmlal_v2d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = (t12 + (t10 ? t3 : -1)) | 0;
  const t14 = (((t0 + t11) | 0) + +(t13 >>> 0 < t12 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t14);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  const t19 = i32[n32 + 1];
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  const t20 = i32[d32 + 3];
  const t21 = Math.imul(t19, t2) << 1;
  const t22 = t19 >> 16;
  const t23 = t2 >> 16;
  const t24 = t2 & 65535;
  const t25 = t19 & 65535;
  const t26 = Math.imul(t22, t24) + (Math.imul(t25, t24) >>> 16);
  const t27 = (((Math.imul(t22, t23) + (t26 >> 16)) << 1) + ((Math.imul(t25, t23) + (t26 & 65535)) >> 15)) | 0;
  const t28 = t21 | (t27 ^ -0x80000000);
  const t29 = t28 ? t27 : 0x7fffffff;
  const t30 = i32[d32 + 2];
  const t31 = (t30 + (t28 ? t21 : -1)) | 0;
  const t32 = (((t20 + t29) | 0) + +(t31 >>> 0 < t30 >>> 0)) | 0;
  const t33 = (t20 ^ t32) & (t29 ^ t32);
  saturated |= (t33 >>> 31) | (t29 ^ t27);
  const t34 = t20 >> 31;
  const t35 = ~t34;
  i32[d32 + 2] = t33 < 0 ? t35 : t31;
  const t36 = t34 ^ 0x7fffffff;
  i32[d32 + 3] = t33 < 0 ? t36 : t32;
  return saturated;
}

/** `sqdmlal2 vN.2d, vN.4s, vN.s[I]`: pairs strategy. */
function sqdmlal2_v2d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 2];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = (t12 + (t10 ? t3 : -1)) | 0;
  const t14 = (((t0 + t11) | 0) + +(t13 >>> 0 < t12 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t14);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  const t19 = i32[d32 + 3];
  const t20 = i32[n32 + 3];
  const t21 = Math.imul(t20, t2) << 1;
  const t22 = t20 >> 16;
  const t23 = t2 >> 16;
  const t24 = t2 & 65535;
  const t25 = t20 & 65535;
  const t26 = Math.imul(t22, t24) + (Math.imul(t25, t24) >>> 16);
  const t27 = (((Math.imul(t22, t23) + (t26 >> 16)) << 1) + ((Math.imul(t25, t23) + (t26 & 65535)) >> 15)) | 0;
  const t28 = t21 | (t27 ^ -0x80000000);
  const t29 = t28 ? t27 : 0x7fffffff;
  const t30 = i32[d32 + 2];
  const t31 = (t30 + (t28 ? t21 : -1)) | 0;
  const t32 = (((t19 + t29) | 0) + +(t31 >>> 0 < t30 >>> 0)) | 0;
  const t33 = (t19 ^ t32) & (t29 ^ t32);
  saturated |= (t33 >>> 31) | (t29 ^ t27);
  const t34 = t19 >> 31;
  const t35 = ~t34;
  i32[d32 + 2] = t33 < 0 ? t35 : t31;
  const t36 = t34 ^ 0x7fffffff;
  i32[d32 + 3] = t33 < 0 ? t36 : t32;
  return saturated;
}

/** `sqdmlal dN, sN, vN.s[I]`: pairs strategy. */
function sqdmlal_d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = (t12 + (t10 ? t3 : -1)) | 0;
  const t14 = (((t0 + t11) | 0) + +(t13 >>> 0 < t12 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t14);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmlsl vN.2d, vN.2s, vN.s[I]`: pairs strategy. */
function sqdmlsl_v2d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = t10 ? t3 : -1;
  const t14 = (((t0 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t0);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  const t20 = i32[n32 + 1];
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  const t21 = i32[d32 + 3];
  const t22 = Math.imul(t20, t2) << 1;
  const t23 = t20 >> 16;
  const t24 = t2 >> 16;
  const t25 = t2 & 65535;
  const t26 = t20 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  const t30 = t29 ? t28 : 0x7fffffff;
  const t31 = i32[d32 + 2];
  const t32 = t29 ? t22 : -1;
  const t33 = (((t21 - t30) | 0) - +(t31 >>> 0 < t32 >>> 0)) | 0;
  const t34 = (t21 ^ t33) & (t30 ^ t21);
  saturated |= (t34 >>> 31) | (t30 ^ t28);
  const t35 = t21 >> 31;
  const t36 = ~t35;
  const t37 = (t31 - t32) | 0;
  i32[d32 + 2] = t34 < 0 ? t36 : t37;
  const t38 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t38 : t33;
  return saturated;
}

/** `sqdmlsl2 vN.2d, vN.4s, vN.s[I]`: pairs strategy. */
function sqdmlsl2_v2d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 2];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = t10 ? t3 : -1;
  const t14 = (((t0 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t0);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  const t20 = i32[d32 + 3];
  const t21 = i32[n32 + 3];
  const t22 = Math.imul(t21, t2) << 1;
  const t23 = t21 >> 16;
  const t24 = t2 >> 16;
  const t25 = t2 & 65535;
  const t26 = t21 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  const t30 = t29 ? t28 : 0x7fffffff;
  const t31 = i32[d32 + 2];
  const t32 = t29 ? t22 : -1;
  const t33 = (((t20 - t30) | 0) - +(t31 >>> 0 < t32 >>> 0)) | 0;
  const t34 = (t20 ^ t33) & (t30 ^ t20);
  saturated |= (t34 >>> 31) | (t30 ^ t28);
  const t35 = t20 >> 31;
  const t36 = ~t35;
  const t37 = (t31 - t32) | 0;
  i32[d32 + 2] = t34 < 0 ? t36 : t37;
  const t38 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t38 : t33;
  return saturated;
}

/** `sqdmlsl dN, sN, vN.s[I]`: pairs strategy. */
function sqdmlsl_d_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 = t1 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  const t11 = t10 ? t9 : 0x7fffffff;
  const t12 = i32[d32];
  const t13 = t10 ? t3 : -1;
  const t14 = (((t0 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t0 ^ t14) & (t11 ^ t0);
  saturated |= (t15 >>> 31) | (t11 ^ t9);
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

export const kernels: Record<string, Kernel> = {
  sqdmull_v4s,
  sqdmull2_v4s,
  sqdmull_s,
  sqdmlal_v4s,
  sqdmlal2_v4s,
  sqdmlal_s,
  sqdmlsl_v4s,
  sqdmlsl2_v4s,
  sqdmlsl_s,
  sqdmull_v4s_indexed,
  sqdmull2_v4s_indexed,
  sqdmull_s_indexed,
  sqdmlal_v4s_indexed,
  sqdmlal2_v4s_indexed,
  sqdmlal_s_indexed,
  sqdmlsl_v4s_indexed,
  sqdmlsl2_v4s_indexed,
  sqdmlsl_s_indexed,
  sqdmull_v2d,
  sqdmull2_v2d,
  sqdmull_d,
  sqdmlal_v2d,
  sqdmlal2_v2d,
  sqdmlal_d,
  sqdmlsl_v2d,
  sqdmlsl2_v2d,
  sqdmlsl_d,
  sqdmull_v2d_indexed,
  sqdmull2_v2d_indexed,
  sqdmull_d_indexed,
  sqdmlal_v2d_indexed,
  sqdmlal2_v2d_indexed,
  sqdmlal_d_indexed,
  sqdmlsl_v2d_indexed,
  sqdmlsl2_v2d_indexed,
  sqdmlsl_d_indexed,
};
