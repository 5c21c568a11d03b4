// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqdmullb zN.h, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmullb_zh_vl128({ i8, i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const t0 = Math.imul(i8[n], i8[m]) << 1;
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t1 = Math.imul(i8[n + 2], i8[m + 2]) << 1;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1;
  const t2 = Math.imul(i8[n + 4], i8[m + 4]) << 1;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2;
  const t3 = Math.imul(i8[n + 6], i8[m + 6]) << 1;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3;
  const t4 = Math.imul(i8[n + 8], i8[m + 8]) << 1;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4;
  const t5 = Math.imul(i8[n + 10], i8[m + 10]) << 1;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5;
  const t6 = Math.imul(i8[n + 12], i8[m + 12]) << 1;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6;
  const t7 = Math.imul(i8[n + 14], i8[m + 14]) << 1;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7;
  return 0;
}

/** `sqdmullb zN.s, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmullb_zs_vl128({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = Math.imul(i16[n16], i16[m16]) << 1;
  i32[d32] = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  const t1 = Math.imul(i16[n16 + 2], i16[m16 + 2]) << 1;
  i32[d32 + 1] = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t2 = Math.imul(i16[n16 + 4], i16[m16 + 4]) << 1;
  i32[d32 + 2] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t3 = Math.imul(i16[n16 + 6], i16[m16 + 6]) << 1;
  i32[d32 + 3] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  return 0;
}

/** `sqdmullb zN.d, zN.s, zN.s`: VL 128, pairs strategy. */
function sqdmullb_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t4 = t2 | (t3 ^ -0x80000000);
  i32[d32] = t4 ? t2 : -1;
  i32[d32 + 1] = t4 ? t3 : 0x7fffffff;
  const t5 = i32[n32 + 2];
  const t6 = i32[m32 + 2];
  const t7 = Math.imul(t5, t6) << 1;
  const t8 =
    (t5 * (t6 * 4.656612873077393e-10) - (Math.imul(t5, t6) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t9 = t7 | (t8 ^ -0x80000000);
  i32[d32 + 2] = t9 ? t7 : -1;
  i32[d32 + 3] = t9 ? t8 : 0x7fffffff;
  return 0;
}

/** `sqdmullt zN.h, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmullt_zh_vl128({ i8, i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const t0 = Math.imul(i8[n + 1], i8[m + 1]) << 1;
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t1 = Math.imul(i8[n + 3], i8[m + 3]) << 1;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1;
  const t2 = Math.imul(i8[n + 5], i8[m + 5]) << 1;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2;
  const t3 = Math.imul(i8[n + 7], i8[m + 7]) << 1;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3;
  const t4 = Math.imul(i8[n + 9], i8[m + 9]) << 1;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4;
  const t5 = Math.imul(i8[n + 11], i8[m + 11]) << 1;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5;
  const t6 = Math.imul(i8[n + 13], i8[m + 13]) << 1;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6;
  const t7 = Math.imul(i8[n + 15], i8[m + 15]) << 1;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7;
  return 0;
}

/** `sqdmullt zN.s, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmullt_zs_vl128({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = Math.imul(i16[n16 + 1], i16[m16 + 1]) << 1;
  i32[d32] = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  const t1 = Math.imul(i16[n16 + 3], i16[m16 + 3]) << 1;
  i32[d32 + 1] = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t2 = Math.imul(i16[n16 + 5], i16[m16 + 5]) << 1;
  i32[d32 + 2] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t3 = Math.imul(i16[n16 + 7], i16[m16 + 7]) << 1;
  i32[d32 + 3] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  return 0;
}

/** `sqdmullt zN.d, zN.s, zN.s`: VL 128, pairs strategy. */
function sqdmullt_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t4 = t2 | (t3 ^ -0x80000000);
  i32[d32] = t4 ? t2 : -1;
  i32[d32 + 1] = t4 ? t3 : 0x7fffffff;
  const t5 = i32[n32 + 3];
  const t6 = i32[m32 + 3];
  const t7 = Math.imul(t5, t6) << 1;
  const t8 =
    (t5 * (t6 * 4.656612873077393e-10) - (Math.imul(t5, t6) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t9 = t7 | (t8 ^ -0x80000000);
  i32[d32 + 2] = t9 ? t7 : -1;
  i32[d32 + 3] = t9 ? t8 : 0x7fffffff;
  return 0;
}

/** `sqdmlalb zN.h, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmlalb_zh_vl128({ i8, i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const t0 = Math.imul(i8[n], i8[m]) << 1;
  const t1 = i16[d16] + (t0 > 32767 ? 32767 : t0);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = Math.imul(i8[n + 2], i8[m + 2]) << 1;
  const t3 = i16[d16 + 1] + (t2 > 32767 ? 32767 : t2);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = Math.imul(i8[n + 4], i8[m + 4]) << 1;
  const t5 = i16[d16 + 2] + (t4 > 32767 ? 32767 : t4);
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = Math.imul(i8[n + 6], i8[m + 6]) << 1;
  const t7 = i16[d16 + 3] + (t6 > 32767 ? 32767 : t6);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = Math.imul(i8[n + 8], i8[m + 8]) << 1;
  const t9 = i16[d16 + 4] + (t8 > 32767 ? 32767 : t8);
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = Math.imul(i8[n + 10], i8[m + 10]) << 1;
  const t11 = i16[d16 + 5] + (t10 > 32767 ? 32767 : t10);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = Math.imul(i8[n + 12], i8[m + 12]) << 1;
  const t13 = i16[d16 + 6] + (t12 > 32767 ? 32767 : t12);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = Math.imul(i8[n + 14], i8[m + 14]) << 1;
  const t15 = i16[d16 + 7] + (t14 > 32767 ? 32767 : t14);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqdmlalb zN.s, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmlalb_zs_vl128({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[m16]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 + t2) | 0;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t3) & (t2 ^ t3)) < 0 ? t4 : t3;
  const t5 = i32[d32 + 1];
  const t6 = Math.imul(i16[n16 + 2], i16[m16 + 2]) << 1;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  const t8 = (t5 + t7) | 0;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t5 ^ t8) & (t7 ^ t8)) < 0 ? t9 : t8;
  const t10 = i32[d32 + 2];
  const t11 = Math.imul(i16[n16 + 4], i16[m16 + 4]) << 1;
  const t12 = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  const t13 = (t10 + t12) | 0;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t10 ^ t13) & (t12 ^ t13)) < 0 ? t14 : t13;
  const t15 = i32[d32 + 3];
  const t16 = Math.imul(i16[n16 + 6], i16[m16 + 6]) << 1;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  const t18 = (t15 + t17) | 0;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t15 ^ t18) & (t17 ^ t18)) < 0 ? t19 : t18;
  return 0;
}

/** `sqdmlalb zN.d, zN.s, zN.s`: VL 128, pairs strategy. */
function sqdmlalb_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = (t7 + (t5 ? t3 : -1)) | 0;
  const t9 = (((t0 + t6) | 0) + +(t8 >>> 0 < t7 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t9);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  i32[d32] = t10 < 0 ? t12 : t8;
  const t13 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t13 : t9;
  const t14 = i32[d32 + 3];
  const t15 = i32[n32 + 2];
  const t16 = i32[m32 + 2];
  const t17 = Math.imul(t15, t16) << 1;
  const t18 =
    (t15 * (t16 * 4.656612873077393e-10) - (Math.imul(t15, t16) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) |
    0;
  const t19 = t17 | (t18 ^ -0x80000000);
  const t20 = t19 ? t18 : 0x7fffffff;
  const t21 = i32[d32 + 2];
  const t22 = (t21 + (t19 ? t17 : -1)) | 0;
  const t23 = (((t14 + t20) | 0) + +(t22 >>> 0 < t21 >>> 0)) | 0;
  const t24 = (t14 ^ t23) & (t20 ^ t23);
  const t25 = t14 >> 31;
  const t26 = ~t25;
  i32[d32 + 2] = t24 < 0 ? t26 : t22;
  const t27 = t25 ^ 0x7fffffff;
  i32[d32 + 3] = t24 < 0 ? t27 : t23;
  return 0;
}

/** `sqdmlalt zN.h, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmlalt_zh_vl128({ i8, i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const t0 = Math.imul(i8[n + 1], i8[m + 1]) << 1;
  const t1 = i16[d16] + (t0 > 32767 ? 32767 : t0);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = Math.imul(i8[n + 3], i8[m + 3]) << 1;
  const t3 = i16[d16 + 1] + (t2 > 32767 ? 32767 : t2);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = Math.imul(i8[n + 5], i8[m + 5]) << 1;
  const t5 = i16[d16 + 2] + (t4 > 32767 ? 32767 : t4);
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = Math.imul(i8[n + 7], i8[m + 7]) << 1;
  const t7 = i16[d16 + 3] + (t6 > 32767 ? 32767 : t6);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = Math.imul(i8[n + 9], i8[m + 9]) << 1;
  const t9 = i16[d16 + 4] + (t8 > 32767 ? 32767 : t8);
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = Math.imul(i8[n + 11], i8[m + 11]) << 1;
  const t11 = i16[d16 + 5] + (t10 > 32767 ? 32767 : t10);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = Math.imul(i8[n + 13], i8[m + 13]) << 1;
  const t13 = i16[d16 + 6] + (t12 > 32767 ? 32767 : t12);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = Math.imul(i8[n + 15], i8[m + 15]) << 1;
  const t15 = i16[d16 + 7] + (t14 > 32767 ? 32767 : t14);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqdmlalt zN.s, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmlalt_zs_vl128({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16 + 1], i16[m16 + 1]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 + t2) | 0;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t3) & (t2 ^ t3)) < 0 ? t4 : t3;
  const t5 = i32[d32 + 1];
  const t6 = Math.imul(i16[n16 + 3], i16[m16 + 3]) << 1;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  const t8 = (t5 + t7) | 0;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t5 ^ t8) & (t7 ^ t8)) < 0 ? t9 : t8;
  const t10 = i32[d32 + 2];
  const t11 = Math.imul(i16[n16 + 5], i16[m16 + 5]) << 1;
  const t12 = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  const t13 = (t10 + t12) | 0;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t10 ^ t13) & (t12 ^ t13)) < 0 ? t14 : t13;
  const t15 = i32[d32 + 3];
  const t16 = Math.imul(i16[n16 + 7], i16[m16 + 7]) << 1;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  const t18 = (t15 + t17) | 0;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t15 ^ t18) & (t17 ^ t18)) < 0 ? t19 : t18;
  return 0;
}

/** `sqdmlalt zN.d, zN.s, zN.s`: VL 128, pairs strategy. */
function sqdmlalt_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = i32[m32 + 1];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = (t7 + (t5 ? t3 : -1)) | 0;
  const t9 = (((t0 + t6) | 0) + +(t8 >>> 0 < t7 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t9);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  i32[d32] = t10 < 0 ? t12 : t8;
  const t13 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t13 : t9;
  const t14 = i32[d32 + 3];
  const t15 = i32[n32 + 3];
  const t16 = i32[m32 + 3];
  const t17 = Math.imul(t15, t16) << 1;
  const t18 =
    (t15 * (t16 * 4.656612873077393e-10) - (Math.imul(t15, t16) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) |
    0;
  const t19 = t17 | (t18 ^ -0x80000000);
  const t20 = t19 ? t18 : 0x7fffffff;
  const t21 = i32[d32 + 2];
  const t22 = (t21 + (t19 ? t17 : -1)) | 0;
  const t23 = (((t14 + t20) | 0) + +(t22 >>> 0 < t21 >>> 0)) | 0;
  const t24 = (t14 ^ t23) & (t20 ^ t23);
  const t25 = t14 >> 31;
  const t26 = ~t25;
  i32[d32 + 2] = t24 < 0 ? t26 : t22;
  const t27 = t25 ^ 0x7fffffff;
  i32[d32 + 3] = t24 < 0 ? t27 : t23;
  return 0;
}

/** `sqdmlslb zN.h, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmlslb_zh_vl128({ i8, i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const t0 = Math.imul(i8[n], i8[m]) << 1;
  const t1 = i16[d16] - (t0 > 32767 ? 32767 : t0);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = Math.imul(i8[n + 2], i8[m + 2]) << 1;
  const t3 = i16[d16 + 1] - (t2 > 32767 ? 32767 : t2);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = Math.imul(i8[n + 4], i8[m + 4]) << 1;
  const t5 = i16[d16 + 2] - (t4 > 32767 ? 32767 : t4);
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = Math.imul(i8[n + 6], i8[m + 6]) << 1;
  const t7 = i16[d16 + 3] - (t6 > 32767 ? 32767 : t6);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = Math.imul(i8[n + 8], i8[m + 8]) << 1;
  const t9 = i16[d16 + 4] - (t8 > 32767 ? 32767 : t8);
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = Math.imul(i8[n + 10], i8[m + 10]) << 1;
  const t11 = i16[d16 + 5] - (t10 > 32767 ? 32767 : t10);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = Math.imul(i8[n + 12], i8[m + 12]) << 1;
  const t13 = i16[d16 + 6] - (t12 > 32767 ? 32767 : t12);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = Math.imul(i8[n + 14], i8[m + 14]) << 1;
  const t15 = i16[d16 + 7] - (t14 > 32767 ? 32767 : t14);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqdmlslb zN.s, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmlslb_zs_vl128({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[m16]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 - t2) | 0;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t3) & (t2 ^ t0)) < 0 ? t4 : t3;
  const t5 = i32[d32 + 1];
  const t6 = Math.imul(i16[n16 + 2], i16[m16 + 2]) << 1;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  const t8 = (t5 - t7) | 0;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t5 ^ t8) & (t7 ^ t5)) < 0 ? t9 : t8;
  const t10 = i32[d32 + 2];
  const t11 = Math.imul(i16[n16 + 4], i16[m16 + 4]) << 1;
  const t12 = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  const t13 = (t10 - t12) | 0;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t10 ^ t13) & (t12 ^ t10)) < 0 ? t14 : t13;
  const t15 = i32[d32 + 3];
  const t16 = Math.imul(i16[n16 + 6], i16[m16 + 6]) << 1;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  const t18 = (t15 - t17) | 0;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t15 ^ t18) & (t17 ^ t15)) < 0 ? t19 : t18;
  return 0;
}

/** `sqdmlslb zN.d, zN.s, zN.s`: VL 128, pairs strategy. */
function sqdmlslb_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = t5 ? t3 : -1;
  const t9 = (((t0 - t6) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t0);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  const t13 = (t7 - t8) | 0;
  i32[d32] = t10 < 0 ? t12 : t13;
  const t14 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t14 : t9;
  const t15 = i32[d32 + 3];
  const t16 = i32[n32 + 2];
  const t17 = i32[m32 + 2];
  const t18 = Math.imul(t16, t17) << 1;
  const t19 =
    (t16 * (t17 * 4.656612873077393e-10) - (Math.imul(t16, t17) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) |
    0;
  const t20 = t18 | (t19 ^ -0x80000000);
  const t21 = t20 ? t19 : 0x7fffffff;
  const t22 = i32[d32 + 2];
  const t23 = t20 ? t18 : -1;
  const t24 = (((t15 - t21) | 0) - +(t22 >>> 0 < t23 >>> 0)) | 0;
  const t25 = (t15 ^ t24) & (t21 ^ t15);
  const t26 = t15 >> 31;
  const t27 = ~t26;
  const t28 = (t22 - t23) | 0;
  i32[d32 + 2] = t25 < 0 ? t27 : t28;
  const t29 = t26 ^ 0x7fffffff;
  i32[d32 + 3] = t25 < 0 ? t29 : t24;
  return 0;
}

/** `sqdmlslt zN.h, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmlslt_zh_vl128({ i8, i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const t0 = Math.imul(i8[n + 1], i8[m + 1]) << 1;
  const t1 = i16[d16] - (t0 > 32767 ? 32767 : t0);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = Math.imul(i8[n + 3], i8[m + 3]) << 1;
  const t3 = i16[d16 + 1] - (t2 > 32767 ? 32767 : t2);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = Math.imul(i8[n + 5], i8[m + 5]) << 1;
  const t5 = i16[d16 + 2] - (t4 > 32767 ? 32767 : t4);
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = Math.imul(i8[n + 7], i8[m + 7]) << 1;
  const t7 = i16[d16 + 3] - (t6 > 32767 ? 32767 : t6);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = Math.imul(i8[n + 9], i8[m + 9]) << 1;
  const t9 = i16[d16 + 4] - (t8 > 32767 ? 32767 : t8);
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = Math.imul(i8[n + 11], i8[m + 11]) << 1;
  const t11 = i16[d16 + 5] - (t10 > 32767 ? 32767 : t10);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = Math.imul(i8[n + 13], i8[m + 13]) << 1;
  const t13 = i16[d16 + 6] - (t12 > 32767 ? 32767 : t12);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = Math.imul(i8[n + 15], i8[m + 15]) << 1;
  const t15 = i16[d16 + 7] - (t14 > 32767 ? 32767 : t14);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqdmlslt zN.s, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmlslt_zs_vl128({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16 + 1], i16[m16 + 1]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 - t2) | 0;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t3) & (t2 ^ t0)) < 0 ? t4 : t3;
  const t5 = i32[d32 + 1];
  const t6 = Math.imul(i16[n16 + 3], i16[m16 + 3]) << 1;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  const t8 = (t5 - t7) | 0;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t5 ^ t8) & (t7 ^ t5)) < 0 ? t9 : t8;
  const t10 = i32[d32 + 2];
  const t11 = Math.imul(i16[n16 + 5], i16[m16 + 5]) << 1;
  const t12 = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  const t13 = (t10 - t12) | 0;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t10 ^ t13) & (t12 ^ t10)) < 0 ? t14 : t13;
  const t15 = i32[d32 + 3];
  const t16 = Math.imul(i16[n16 + 7], i16[m16 + 7]) << 1;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  const t18 = (t15 - t17) | 0;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t15 ^ t18) & (t17 ^ t15)) < 0 ? t19 : t18;
  return 0;
}

/** `sqdmlslt zN.d, zN.s, zN.s`: VL 128, pairs strategy. */
function sqdmlslt_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = i32[m32 + 1];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = t5 ? t3 : -1;
  const t9 = (((t0 - t6) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t0);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  const t13 = (t7 - t8) | 0;
  i32[d32] = t10 < 0 ? t12 : t13;
  const t14 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t14 : t9;
  const t15 = i32[d32 + 3];
  const t16 = i32[n32 + 3];
  const t17 = i32[m32 + 3];
  const t18 = Math.imul(t16, t17) << 1;
  const t19 =
    (t16 * (t17 * 4.656612873077393e-10) - (Math.imul(t16, t17) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) |
    0;
  const t20 = t18 | (t19 ^ -0x80000000);
  const t21 = t20 ? t19 : 0x7fffffff;
  const t22 = i32[d32 + 2];
  const t23 = t20 ? t18 : -1;
  const t24 = (((t15 - t21) | 0) - +(t22 >>> 0 < t23 >>> 0)) | 0;
  const t25 = (t15 ^ t24) & (t21 ^ t15);
  const t26 = t15 >> 31;
  const t27 = ~t26;
  const t28 = (t22 - t23) | 0;
  i32[d32 + 2] = t25 < 0 ? t27 : t28;
  const t29 = t26 ^ 0x7fffffff;
  i32[d32 + 3] = t25 < 0 ? t29 : t24;
  return 0;
}

/** `sqdmullb zN.s, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqdmullb_zs_indexed_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = Math.imul(i16[n16], t0) << 1;
  i32[d32] = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t2 = Math.imul(i16[n16 + 2], t0) << 1;
  i32[d32 + 1] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t3 = Math.imul(i16[n16 + 4], t0) << 1;
  i32[d32 + 2] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  const t4 = Math.imul(i16[n16 + 6], t0) << 1;
  i32[d32 + 3] = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  return 0;
}

/** `sqdmullb zN.d, zN.s, zN.s[I]`: VL 128, pairs strategy. */
function sqdmullb_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t4 = t2 | (t3 ^ -0x80000000);
  i32[d32] = t4 ? t2 : -1;
  i32[d32 + 1] = t4 ? t3 : 0x7fffffff;
  const t5 = i32[n32 + 2];
  const t6 = Math.imul(t5, t1) << 1;
  const t7 =
    (t5 * (t1 * 4.656612873077393e-10) - (Math.imul(t5, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t8 = t6 | (t7 ^ -0x80000000);
  i32[d32 + 2] = t8 ? t6 : -1;
  i32[d32 + 3] = t8 ? t7 : 0x7fffffff;
  return 0;
}

/** `sqdmullt zN.s, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqdmullt_zs_indexed_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = Math.imul(i16[n16 + 1], t0) << 1;
  i32[d32] = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t2 = Math.imul(i16[n16 + 3], t0) << 1;
  i32[d32 + 1] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t3 = Math.imul(i16[n16 + 5], t0) << 1;
  i32[d32 + 2] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  const t4 = Math.imul(i16[n16 + 7], t0) << 1;
  i32[d32 + 3] = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  return 0;
}

/** `sqdmullt zN.d, zN.s, zN.s[I]`: VL 128, pairs strategy. */
function sqdmullt_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 = Math.imul(t0, t1) << 1;
  const t3 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t4 = t2 | (t3 ^ -0x80000000);
  i32[d32] = t4 ? t2 : -1;
  i32[d32 + 1] = t4 ? t3 : 0x7fffffff;
  const t5 = i32[n32 + 3];
  const t6 = Math.imul(t5, t1) << 1;
  const t7 =
    (t5 * (t1 * 4.656612873077393e-10) - (Math.imul(t5, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t8 = t6 | (t7 ^ -0x80000000);
  i32[d32 + 2] = t8 ? t6 : -1;
  i32[d32 + 3] = t8 ? t7 : 0x7fffffff;
  return 0;
}

/** `sqdmlalb zN.s, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqdmlalb_zs_indexed_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const t0 = i32[d32];
  const t1 = i16[((m + (imm << 1)) | 0) >> 1];
  const t2 = Math.imul(i16[n16], t1) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t4) & (t3 ^ t4)) < 0 ? t5 : t4;
  const t6 = i32[d32 + 1];
  const t7 = Math.imul(i16[n16 + 2], t1) << 1;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t9 = (t6 + t8) | 0;
  const t10 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t6 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 2];
  const t12 = Math.imul(i16[n16 + 4], t1) << 1;
  const t13 = t12 !== -0x80000000 ? t12 : 0x7fffffff;
  const t14 = (t11 + t13) | 0;
  const t15 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t11 ^ t14) & (t13 ^ t14)) < 0 ? t15 : t14;
  const t16 = i32[d32 + 3];
  const t17 = Math.imul(i16[n16 + 6], t1) << 1;
  const t18 = t17 !== -0x80000000 ? t17 : 0x7fffffff;
  const t19 = (t16 + t18) | 0;
  const t20 = (t16 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t16 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  return 0;
}

/** `sqdmlalb zN.d, zN.s, zN.s[I]`: VL 128, pairs strategy. */
function sqdmlalb_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = (t7 + (t5 ? t3 : -1)) | 0;
  const t9 = (((t0 + t6) | 0) + +(t8 >>> 0 < t7 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t9);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  i32[d32] = t10 < 0 ? t12 : t8;
  const t13 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t13 : t9;
  const t14 = i32[d32 + 3];
  const t15 = i32[n32 + 2];
  const t16 = Math.imul(t15, t2) << 1;
  const t17 =
    (t15 * (t2 * 4.656612873077393e-10) - (Math.imul(t15, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t18 = t16 | (t17 ^ -0x80000000);
  const t19 = t18 ? t17 : 0x7fffffff;
  const t20 = i32[d32 + 2];
  const t21 = (t20 + (t18 ? t16 : -1)) | 0;
  const t22 = (((t14 + t19) | 0) + +(t21 >>> 0 < t20 >>> 0)) | 0;
  const t23 = (t14 ^ t22) & (t19 ^ t22);
  const t24 = t14 >> 31;
  const t25 = ~t24;
  i32[d32 + 2] = t23 < 0 ? t25 : t21;
  const t26 = t24 ^ 0x7fffffff;
  i32[d32 + 3] = t23 < 0 ? t26 : t22;
  return 0;
}

/** `sqdmlalt zN.s, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqdmlalt_zs_indexed_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const t0 = i32[d32];
  const t1 = i16[((m + (imm << 1)) | 0) >> 1];
  const t2 = Math.imul(i16[n16 + 1], t1) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t4) & (t3 ^ t4)) < 0 ? t5 : t4;
  const t6 = i32[d32 + 1];
  const t7 = Math.imul(i16[n16 + 3], t1) << 1;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t9 = (t6 + t8) | 0;
  const t10 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t6 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 2];
  const t12 = Math.imul(i16[n16 + 5], t1) << 1;
  const t13 = t12 !== -0x80000000 ? t12 : 0x7fffffff;
  const t14 = (t11 + t13) | 0;
  const t15 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t11 ^ t14) & (t13 ^ t14)) < 0 ? t15 : t14;
  const t16 = i32[d32 + 3];
  const t17 = Math.imul(i16[n16 + 7], t1) << 1;
  const t18 = t17 !== -0x80000000 ? t17 : 0x7fffffff;
  const t19 = (t16 + t18) | 0;
  const t20 = (t16 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t16 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  return 0;
}

/** `sqdmlalt zN.d, zN.s, zN.s[I]`: VL 128, pairs strategy. */
function sqdmlalt_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = (t7 + (t5 ? t3 : -1)) | 0;
  const t9 = (((t0 + t6) | 0) + +(t8 >>> 0 < t7 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t9);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  i32[d32] = t10 < 0 ? t12 : t8;
  const t13 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t13 : t9;
  const t14 = i32[d32 + 3];
  const t15 = i32[n32 + 3];
  const t16 = Math.imul(t15, t2) << 1;
  const t17 =
    (t15 * (t2 * 4.656612873077393e-10) - (Math.imul(t15, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t18 = t16 | (t17 ^ -0x80000000);
  const t19 = t18 ? t17 : 0x7fffffff;
  const t20 = i32[d32 + 2];
  const t21 = (t20 + (t18 ? t16 : -1)) | 0;
  const t22 = (((t14 + t19) | 0) + +(t21 >>> 0 < t20 >>> 0)) | 0;
  const t23 = (t14 ^ t22) & (t19 ^ t22);
  const t24 = t14 >> 31;
  const t25 = ~t24;
  i32[d32 + 2] = t23 < 0 ? t25 : t21;
  const t26 = t24 ^ 0x7fffffff;
  i32[d32 + 3] = t23 < 0 ? t26 : t22;
  return 0;
}

/** `sqdmlslb zN.s, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqdmlslb_zs_indexed_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const t0 = i32[d32];
  const t1 = i16[((m + (imm << 1)) | 0) >> 1];
  const t2 = Math.imul(i16[n16], t1) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t4) & (t3 ^ t0)) < 0 ? t5 : t4;
  const t6 = i32[d32 + 1];
  const t7 = Math.imul(i16[n16 + 2], t1) << 1;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t9 = (t6 - t8) | 0;
  const t10 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t6 ^ t9) & (t8 ^ t6)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 2];
  const t12 = Math.imul(i16[n16 + 4], t1) << 1;
  const t13 = t12 !== -0x80000000 ? t12 : 0x7fffffff;
  const t14 = (t11 - t13) | 0;
  const t15 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t11 ^ t14) & (t13 ^ t11)) < 0 ? t15 : t14;
  const t16 = i32[d32 + 3];
  const t17 = Math.imul(i16[n16 + 6], t1) << 1;
  const t18 = t17 !== -0x80000000 ? t17 : 0x7fffffff;
  const t19 = (t16 - t18) | 0;
  const t20 = (t16 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t16 ^ t19) & (t18 ^ t16)) < 0 ? t20 : t19;
  return 0;
}

/** `sqdmlslb zN.d, zN.s, zN.s[I]`: VL 128, pairs strategy. */
function sqdmlslb_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = t5 ? t3 : -1;
  const t9 = (((t0 - t6) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t0);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  const t13 = (t7 - t8) | 0;
  i32[d32] = t10 < 0 ? t12 : t13;
  const t14 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t14 : t9;
  const t15 = i32[d32 + 3];
  const t16 = i32[n32 + 2];
  const t17 = Math.imul(t16, t2) << 1;
  const t18 =
    (t16 * (t2 * 4.656612873077393e-10) - (Math.imul(t16, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t19 = t17 | (t18 ^ -0x80000000);
  const t20 = t19 ? t18 : 0x7fffffff;
  const t21 = i32[d32 + 2];
  const t22 = t19 ? t17 : -1;
  const t23 = (((t15 - t20) | 0) - +(t21 >>> 0 < t22 >>> 0)) | 0;
  const t24 = (t15 ^ t23) & (t20 ^ t15);
  const t25 = t15 >> 31;
  const t26 = ~t25;
  const t27 = (t21 - t22) | 0;
  i32[d32 + 2] = t24 < 0 ? t26 : t27;
  const t28 = t25 ^ 0x7fffffff;
  i32[d32 + 3] = t24 < 0 ? t28 : t23;
  return 0;
}

/** `sqdmlslt zN.s, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqdmlslt_zs_indexed_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const t0 = i32[d32];
  const t1 = i16[((m + (imm << 1)) | 0) >> 1];
  const t2 = Math.imul(i16[n16 + 1], t1) << 1;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t4) & (t3 ^ t0)) < 0 ? t5 : t4;
  const t6 = i32[d32 + 1];
  const t7 = Math.imul(i16[n16 + 3], t1) << 1;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t9 = (t6 - t8) | 0;
  const t10 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t6 ^ t9) & (t8 ^ t6)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 2];
  const t12 = Math.imul(i16[n16 + 5], t1) << 1;
  const t13 = t12 !== -0x80000000 ? t12 : 0x7fffffff;
  const t14 = (t11 - t13) | 0;
  const t15 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t11 ^ t14) & (t13 ^ t11)) < 0 ? t15 : t14;
  const t16 = i32[d32 + 3];
  const t17 = Math.imul(i16[n16 + 7], t1) << 1;
  const t18 = t17 !== -0x80000000 ? t17 : 0x7fffffff;
  const t19 = (t16 - t18) | 0;
  const t20 = (t16 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t16 ^ t19) & (t18 ^ t16)) < 0 ? t20 : t19;
  return 0;
}

/** `sqdmlslt zN.d, zN.s, zN.s[I]`: VL 128, pairs strategy. */
function sqdmlslt_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = t5 ? t3 : -1;
  const t9 = (((t0 - t6) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t0);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  const t13 = (t7 - t8) | 0;
  i32[d32] = t10 < 0 ? t12 : t13;
  const t14 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t14 : t9;
  const t15 = i32[d32 + 3];
  const t16 = i32[n32 + 3];
  const t17 = Math.imul(t16, t2) << 1;
  const t18 =
    (t16 * (t2 * 4.656612873077393e-10) - (Math.imul(t16, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t19 = t17 | (t18 ^ -0x80000000);
  const t20 = t19 ? t18 : 0x7fffffff;
  const t21 = i32[d32 + 2];
  const t22 = t19 ? t17 : -1;
  const t23 = (((t15 - t20) | 0) - +(t21 >>> 0 < t22 >>> 0)) | 0;
  const t24 = (t15 ^ t23) & (t20 ^ t15);
  const t25 = t15 >> 31;
  const t26 = ~t25;
  const t27 = (t21 - t22) | 0;
  i32[d32 + 2] = t24 < 0 ? t26 : t27;
  const t28 = t25 ^ 0x7fffffff;
  i32[d32 + 3] = t24 < 0 ? t28 : t23;
  return 0;
}

/** `sqdmlalbt zN.h, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmlalbt_zh_vl128({ i8, i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const t0 = Math.imul(i8[n], i8[m + 1]) << 1;
  const t1 = i16[d16] + (t0 > 32767 ? 32767 : t0);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = Math.imul(i8[n + 2], i8[m + 3]) << 1;
  const t3 = i16[d16 + 1] + (t2 > 32767 ? 32767 : t2);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = Math.imul(i8[n + 4], i8[m + 5]) << 1;
  const t5 = i16[d16 + 2] + (t4 > 32767 ? 32767 : t4);
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = Math.imul(i8[n + 6], i8[m + 7]) << 1;
  const t7 = i16[d16 + 3] + (t6 > 32767 ? 32767 : t6);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = Math.imul(i8[n + 8], i8[m + 9]) << 1;
  const t9 = i16[d16 + 4] + (t8 > 32767 ? 32767 : t8);
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = Math.imul(i8[n + 10], i8[m + 11]) << 1;
  const t11 = i16[d16 + 5] + (t10 > 32767 ? 32767 : t10);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = Math.imul(i8[n + 12], i8[m + 13]) << 1;
  const t13 = i16[d16 + 6] + (t12 > 32767 ? 32767 : t12);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = Math.imul(i8[n + 14], i8[m + 15]) << 1;
  const t15 = i16[d16 + 7] + (t14 > 32767 ? 32767 : t14);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqdmlalbt zN.s, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmlalbt_zs_vl128({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[m16 + 1]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 + t2) | 0;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t3) & (t2 ^ t3)) < 0 ? t4 : t3;
  const t5 = i32[d32 + 1];
  const t6 = Math.imul(i16[n16 + 2], i16[m16 + 3]) << 1;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  const t8 = (t5 + t7) | 0;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t5 ^ t8) & (t7 ^ t8)) < 0 ? t9 : t8;
  const t10 = i32[d32 + 2];
  const t11 = Math.imul(i16[n16 + 4], i16[m16 + 5]) << 1;
  const t12 = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  const t13 = (t10 + t12) | 0;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t10 ^ t13) & (t12 ^ t13)) < 0 ? t14 : t13;
  const t15 = i32[d32 + 3];
  const t16 = Math.imul(i16[n16 + 6], i16[m16 + 7]) << 1;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  const t18 = (t15 + t17) | 0;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t15 ^ t18) & (t17 ^ t18)) < 0 ? t19 : t18;
  return 0;
}

/** `sqdmlalbt zN.d, zN.s, zN.s`: VL 128, pairs strategy. */
function sqdmlalbt_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[m32 + 1];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = (t7 + (t5 ? t3 : -1)) | 0;
  const t9 = (((t0 + t6) | 0) + +(t8 >>> 0 < t7 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t9);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  i32[d32] = t10 < 0 ? t12 : t8;
  const t13 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t13 : t9;
  const t14 = i32[d32 + 3];
  const t15 = i32[n32 + 2];
  const t16 = i32[m32 + 3];
  const t17 = Math.imul(t15, t16) << 1;
  const t18 =
    (t15 * (t16 * 4.656612873077393e-10) - (Math.imul(t15, t16) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) |
    0;
  const t19 = t17 | (t18 ^ -0x80000000);
  const t20 = t19 ? t18 : 0x7fffffff;
  const t21 = i32[d32 + 2];
  const t22 = (t21 + (t19 ? t17 : -1)) | 0;
  const t23 = (((t14 + t20) | 0) + +(t22 >>> 0 < t21 >>> 0)) | 0;
  const t24 = (t14 ^ t23) & (t20 ^ t23);
  const t25 = t14 >> 31;
  const t26 = ~t25;
  i32[d32 + 2] = t24 < 0 ? t26 : t22;
  const t27 = t25 ^ 0x7fffffff;
  i32[d32 + 3] = t24 < 0 ? t27 : t23;
  return 0;
}

/** `sqdmlslbt zN.h, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmlslbt_zh_vl128({ i8, i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const t0 = Math.imul(i8[n], i8[m + 1]) << 1;
  const t1 = i16[d16] - (t0 > 32767 ? 32767 : t0);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = Math.imul(i8[n + 2], i8[m + 3]) << 1;
  const t3 = i16[d16 + 1] - (t2 > 32767 ? 32767 : t2);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = Math.imul(i8[n + 4], i8[m + 5]) << 1;
  const t5 = i16[d16 + 2] - (t4 > 32767 ? 32767 : t4);
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = Math.imul(i8[n + 6], i8[m + 7]) << 1;
  const t7 = i16[d16 + 3] - (t6 > 32767 ? 32767 : t6);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = Math.imul(i8[n + 8], i8[m + 9]) << 1;
  const t9 = i16[d16 + 4] - (t8 > 32767 ? 32767 : t8);
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = Math.imul(i8[n + 10], i8[m + 11]) << 1;
  const t11 = i16[d16 + 5] - (t10 > 32767 ? 32767 : t10);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = Math.imul(i8[n + 12], i8[m + 13]) << 1;
  const t13 = i16[d16 + 6] - (t12 > 32767 ? 32767 : t12);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = Math.imul(i8[n + 14], i8[m + 15]) << 1;
  const t15 = i16[d16 + 7] - (t14 > 32767 ? 32767 : t14);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqdmlslbt zN.s, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmlslbt_zs_vl128({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i32[d32];
  const t1 = Math.imul(i16[n16], i16[m16 + 1]) << 1;
  const t2 = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t3 = (t0 - t2) | 0;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t3) & (t2 ^ t0)) < 0 ? t4 : t3;
  const t5 = i32[d32 + 1];
  const t6 = Math.imul(i16[n16 + 2], i16[m16 + 3]) << 1;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  const t8 = (t5 - t7) | 0;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t5 ^ t8) & (t7 ^ t5)) < 0 ? t9 : t8;
  const t10 = i32[d32 + 2];
  const t11 = Math.imul(i16[n16 + 4], i16[m16 + 5]) << 1;
  const t12 = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  const t13 = (t10 - t12) | 0;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t10 ^ t13) & (t12 ^ t10)) < 0 ? t14 : t13;
  const t15 = i32[d32 + 3];
  const t16 = Math.imul(i16[n16 + 6], i16[m16 + 7]) << 1;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  const t18 = (t15 - t17) | 0;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t15 ^ t18) & (t17 ^ t15)) < 0 ? t19 : t18;
  return 0;
}

/** `sqdmlslbt zN.d, zN.s, zN.s`: VL 128, pairs strategy. */
function sqdmlslbt_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = i32[m32 + 1];
  const t3 = Math.imul(t1, t2) << 1;
  const t4 =
    (t1 * (t2 * 4.656612873077393e-10) - (Math.imul(t1, t2) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t5 = t3 | (t4 ^ -0x80000000);
  const t6 = t5 ? t4 : 0x7fffffff;
  const t7 = i32[d32];
  const t8 = t5 ? t3 : -1;
  const t9 = (((t0 - t6) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t0 ^ t9) & (t6 ^ t0);
  const t11 = t0 >> 31;
  const t12 = ~t11;
  const t13 = (t7 - t8) | 0;
  i32[d32] = t10 < 0 ? t12 : t13;
  const t14 = t11 ^ 0x7fffffff;
  i32[d32 + 1] = t10 < 0 ? t14 : t9;
  const t15 = i32[d32 + 3];
  const t16 = i32[n32 + 2];
  const t17 = i32[m32 + 3];
  const t18 = Math.imul(t16, t17) << 1;
  const t19 =
    (t16 * (t17 * 4.656612873077393e-10) - (Math.imul(t16, t17) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) |
    0;
  const t20 = t18 | (t19 ^ -0x80000000);
  const t21 = t20 ? t19 : 0x7fffffff;
  const t22 = i32[d32 + 2];
  const t23 = t20 ? t18 : -1;
  const t24 = (((t15 - t21) | 0) - +(t22 >>> 0 < t23 >>> 0)) | 0;
  const t25 = (t15 ^ t24) & (t21 ^ t15);
  const t26 = t15 >> 31;
  const t27 = ~t26;
  const t28 = (t22 - t23) | 0;
  i32[d32 + 2] = t25 < 0 ? t27 : t28;
  const t29 = t26 ^ 0x7fffffff;
  i32[d32 + 3] = t25 < 0 ? t29 : t24;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqdmullb_zh_vl128,
  sqdmullb_zs_vl128,
  sqdmullb_zd_vl128,
  sqdmullt_zh_vl128,
  sqdmullt_zs_vl128,
  sqdmullt_zd_vl128,
  sqdmlalb_zh_vl128,
  sqdmlalb_zs_vl128,
  sqdmlalb_zd_vl128,
  sqdmlalt_zh_vl128,
  sqdmlalt_zs_vl128,
  sqdmlalt_zd_vl128,
  sqdmlslb_zh_vl128,
  sqdmlslb_zs_vl128,
  sqdmlslb_zd_vl128,
  sqdmlslt_zh_vl128,
  sqdmlslt_zs_vl128,
  sqdmlslt_zd_vl128,
  sqdmullb_zs_indexed_vl128,
  sqdmullb_zd_indexed_vl128,
  sqdmullt_zs_indexed_vl128,
  sqdmullt_zd_indexed_vl128,
  sqdmlalb_zs_indexed_vl128,
  sqdmlalb_zd_indexed_vl128,
  sqdmlalt_zs_indexed_vl128,
  sqdmlalt_zd_indexed_vl128,
  sqdmlslb_zs_indexed_vl128,
  sqdmlslb_zd_indexed_vl128,
  sqdmlslt_zs_indexed_vl128,
  sqdmlslt_zd_indexed_vl128,
  sqdmlalbt_zh_vl128,
  sqdmlalbt_zs_vl128,
  sqdmlalbt_zd_vl128,
  sqdmlslbt_zh_vl128,
  sqdmlslbt_zs_vl128,
  sqdmlslbt_zd_vl128,
};
