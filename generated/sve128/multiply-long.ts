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
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  i32[d32] = t9 ? t2 : -1;
  i32[d32 + 1] = t9 ? t8 : 0x7fffffff;
  const t10 = i32[n32 + 2];
  const t11 = i32[m32 + 2];
  const t12 = Math.imul(t10, t11) << 1;
  const t13 = t10 >> 16;
  const t14 = t11 >> 16;
  const t15 = t11 & 65535;
  const t16 = t10 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 = (((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + (t17 & 65535)) >> 15)) | 0;
  const t19 = t12 | (t18 ^ -0x80000000);
  i32[d32 + 2] = t19 ? t12 : -1;
  i32[d32 + 3] = t19 ? t18 : 0x7fffffff;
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
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  i32[d32] = t9 ? t2 : -1;
  i32[d32 + 1] = t9 ? t8 : 0x7fffffff;
  const t10 = i32[n32 + 3];
  const t11 = i32[m32 + 3];
  const t12 = Math.imul(t10, t11) << 1;
  const t13 = t10 >> 16;
  const t14 = t11 >> 16;
  const t15 = t11 & 65535;
  const t16 = t10 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 = (((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + (t17 & 65535)) >> 15)) | 0;
  const t19 = t12 | (t18 ^ -0x80000000);
  i32[d32 + 2] = t19 ? t12 : -1;
  i32[d32 + 3] = t19 ? t18 : 0x7fffffff;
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
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  const t19 = i32[d32 + 3];
  const t20 = i32[n32 + 2];
  const t21 = i32[m32 + 2];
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
  const t35 = t19 >> 31;
  const t36 = ~t35;
  i32[d32 + 2] = t34 < 0 ? t36 : t32;
  const t37 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t37 : t33;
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
  const t35 = t19 >> 31;
  const t36 = ~t35;
  i32[d32 + 2] = t34 < 0 ? t36 : t32;
  const t37 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t37 : t33;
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
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  const t20 = i32[d32 + 3];
  const t21 = i32[n32 + 2];
  const t22 = i32[m32 + 2];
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
  const t36 = t20 >> 31;
  const t37 = ~t36;
  const t38 = (t32 - t33) | 0;
  i32[d32 + 2] = t35 < 0 ? t37 : t38;
  const t39 = t36 ^ 0x7fffffff;
  i32[d32 + 3] = t35 < 0 ? t39 : t34;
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
  const t36 = t20 >> 31;
  const t37 = ~t36;
  const t38 = (t32 - t33) | 0;
  i32[d32 + 2] = t35 < 0 ? t37 : t38;
  const t39 = t36 ^ 0x7fffffff;
  i32[d32 + 3] = t35 < 0 ? t39 : t34;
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
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  i32[d32] = t9 ? t2 : -1;
  i32[d32 + 1] = t9 ? t8 : 0x7fffffff;
  const t10 = i32[n32 + 2];
  const t11 = Math.imul(t10, t1) << 1;
  const t12 = t10 >> 16;
  const t13 = t1 >> 16;
  const t14 = t1 & 65535;
  const t15 = t10 & 65535;
  const t16 = Math.imul(t12, t14) + (Math.imul(t15, t14) >>> 16);
  const t17 = (((Math.imul(t12, t13) + (t16 >> 16)) << 1) + ((Math.imul(t15, t13) + (t16 & 65535)) >> 15)) | 0;
  const t18 = t11 | (t17 ^ -0x80000000);
  i32[d32 + 2] = t18 ? t11 : -1;
  i32[d32 + 3] = t18 ? t17 : 0x7fffffff;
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
  const t3 = t0 >> 16;
  const t4 = t1 >> 16;
  const t5 = t1 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t3, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t3, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  const t9 = t2 | (t8 ^ -0x80000000);
  i32[d32] = t9 ? t2 : -1;
  i32[d32 + 1] = t9 ? t8 : 0x7fffffff;
  const t10 = i32[n32 + 3];
  const t11 = Math.imul(t10, t1) << 1;
  const t12 = t10 >> 16;
  const t13 = t1 >> 16;
  const t14 = t1 & 65535;
  const t15 = t10 & 65535;
  const t16 = Math.imul(t12, t14) + (Math.imul(t15, t14) >>> 16);
  const t17 = (((Math.imul(t12, t13) + (t16 >> 16)) << 1) + ((Math.imul(t15, t13) + (t16 & 65535)) >> 15)) | 0;
  const t18 = t11 | (t17 ^ -0x80000000);
  i32[d32 + 2] = t18 ? t11 : -1;
  i32[d32 + 3] = t18 ? t17 : 0x7fffffff;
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
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  const t19 = i32[d32 + 3];
  const t20 = i32[n32 + 2];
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
  const t34 = t19 >> 31;
  const t35 = ~t34;
  i32[d32 + 2] = t33 < 0 ? t35 : t31;
  const t36 = t34 ^ 0x7fffffff;
  i32[d32 + 3] = t33 < 0 ? t36 : t32;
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
  const t34 = t19 >> 31;
  const t35 = ~t34;
  i32[d32 + 2] = t33 < 0 ? t35 : t31;
  const t36 = t34 ^ 0x7fffffff;
  i32[d32 + 3] = t33 < 0 ? t36 : t32;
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
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  const t20 = i32[d32 + 3];
  const t21 = i32[n32 + 2];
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
  const t35 = t20 >> 31;
  const t36 = ~t35;
  const t37 = (t31 - t32) | 0;
  i32[d32 + 2] = t34 < 0 ? t36 : t37;
  const t38 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t38 : t33;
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
  const t35 = t20 >> 31;
  const t36 = ~t35;
  const t37 = (t31 - t32) | 0;
  i32[d32 + 2] = t34 < 0 ? t36 : t37;
  const t38 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t38 : t33;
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
  const t16 = t0 >> 31;
  const t17 = ~t16;
  i32[d32] = t15 < 0 ? t17 : t13;
  const t18 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t18 : t14;
  const t19 = i32[d32 + 3];
  const t20 = i32[n32 + 2];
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
  const t35 = t19 >> 31;
  const t36 = ~t35;
  i32[d32 + 2] = t34 < 0 ? t36 : t32;
  const t37 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t37 : t33;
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
  const t16 = t0 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 1] = t15 < 0 ? t19 : t14;
  const t20 = i32[d32 + 3];
  const t21 = i32[n32 + 2];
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
  const t36 = t20 >> 31;
  const t37 = ~t36;
  const t38 = (t32 - t33) | 0;
  i32[d32 + 2] = t35 < 0 ? t37 : t38;
  const t39 = t36 ^ 0x7fffffff;
  i32[d32 + 3] = t35 < 0 ? t39 : t34;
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
