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

/** `sqdmullb zN.h, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmullb_zh_vl256({ i8, i16 }: Views, d: number, n: number, m: number): number {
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
  const t8 = Math.imul(i8[n + 16], i8[m + 16]) << 1;
  i16[d16 + 8] = t8 > 32767 ? 32767 : t8;
  const t9 = Math.imul(i8[n + 18], i8[m + 18]) << 1;
  i16[d16 + 9] = t9 > 32767 ? 32767 : t9;
  const t10 = Math.imul(i8[n + 20], i8[m + 20]) << 1;
  i16[d16 + 10] = t10 > 32767 ? 32767 : t10;
  const t11 = Math.imul(i8[n + 22], i8[m + 22]) << 1;
  i16[d16 + 11] = t11 > 32767 ? 32767 : t11;
  const t12 = Math.imul(i8[n + 24], i8[m + 24]) << 1;
  i16[d16 + 12] = t12 > 32767 ? 32767 : t12;
  const t13 = Math.imul(i8[n + 26], i8[m + 26]) << 1;
  i16[d16 + 13] = t13 > 32767 ? 32767 : t13;
  const t14 = Math.imul(i8[n + 28], i8[m + 28]) << 1;
  i16[d16 + 14] = t14 > 32767 ? 32767 : t14;
  const t15 = Math.imul(i8[n + 30], i8[m + 30]) << 1;
  i16[d16 + 15] = t15 > 32767 ? 32767 : t15;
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

/** `sqdmullt zN.h, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmullt_zh_vl256({ i8, i16 }: Views, d: number, n: number, m: number): number {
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
  const t8 = Math.imul(i8[n + 17], i8[m + 17]) << 1;
  i16[d16 + 8] = t8 > 32767 ? 32767 : t8;
  const t9 = Math.imul(i8[n + 19], i8[m + 19]) << 1;
  i16[d16 + 9] = t9 > 32767 ? 32767 : t9;
  const t10 = Math.imul(i8[n + 21], i8[m + 21]) << 1;
  i16[d16 + 10] = t10 > 32767 ? 32767 : t10;
  const t11 = Math.imul(i8[n + 23], i8[m + 23]) << 1;
  i16[d16 + 11] = t11 > 32767 ? 32767 : t11;
  const t12 = Math.imul(i8[n + 25], i8[m + 25]) << 1;
  i16[d16 + 12] = t12 > 32767 ? 32767 : t12;
  const t13 = Math.imul(i8[n + 27], i8[m + 27]) << 1;
  i16[d16 + 13] = t13 > 32767 ? 32767 : t13;
  const t14 = Math.imul(i8[n + 29], i8[m + 29]) << 1;
  i16[d16 + 14] = t14 > 32767 ? 32767 : t14;
  const t15 = Math.imul(i8[n + 31], i8[m + 31]) << 1;
  i16[d16 + 15] = t15 > 32767 ? 32767 : t15;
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

/** `sqdmlalb zN.h, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmlalb_zh_vl256({ i8, i16 }: Views, d: number, n: number, m: number): number {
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
  const t16 = Math.imul(i8[n + 16], i8[m + 16]) << 1;
  const t17 = i16[d16 + 8] + (t16 > 32767 ? 32767 : t16);
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = Math.imul(i8[n + 18], i8[m + 18]) << 1;
  const t19 = i16[d16 + 9] + (t18 > 32767 ? 32767 : t18);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = Math.imul(i8[n + 20], i8[m + 20]) << 1;
  const t21 = i16[d16 + 10] + (t20 > 32767 ? 32767 : t20);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = Math.imul(i8[n + 22], i8[m + 22]) << 1;
  const t23 = i16[d16 + 11] + (t22 > 32767 ? 32767 : t22);
  i16[d16 + 11] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  const t24 = Math.imul(i8[n + 24], i8[m + 24]) << 1;
  const t25 = i16[d16 + 12] + (t24 > 32767 ? 32767 : t24);
  i16[d16 + 12] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = Math.imul(i8[n + 26], i8[m + 26]) << 1;
  const t27 = i16[d16 + 13] + (t26 > 32767 ? 32767 : t26);
  i16[d16 + 13] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = Math.imul(i8[n + 28], i8[m + 28]) << 1;
  const t29 = i16[d16 + 14] + (t28 > 32767 ? 32767 : t28);
  i16[d16 + 14] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t30 = Math.imul(i8[n + 30], i8[m + 30]) << 1;
  const t31 = i16[d16 + 15] + (t30 > 32767 ? 32767 : t30);
  i16[d16 + 15] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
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

/** `sqdmlalt zN.h, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmlalt_zh_vl256({ i8, i16 }: Views, d: number, n: number, m: number): number {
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
  const t16 = Math.imul(i8[n + 17], i8[m + 17]) << 1;
  const t17 = i16[d16 + 8] + (t16 > 32767 ? 32767 : t16);
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = Math.imul(i8[n + 19], i8[m + 19]) << 1;
  const t19 = i16[d16 + 9] + (t18 > 32767 ? 32767 : t18);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = Math.imul(i8[n + 21], i8[m + 21]) << 1;
  const t21 = i16[d16 + 10] + (t20 > 32767 ? 32767 : t20);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = Math.imul(i8[n + 23], i8[m + 23]) << 1;
  const t23 = i16[d16 + 11] + (t22 > 32767 ? 32767 : t22);
  i16[d16 + 11] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  const t24 = Math.imul(i8[n + 25], i8[m + 25]) << 1;
  const t25 = i16[d16 + 12] + (t24 > 32767 ? 32767 : t24);
  i16[d16 + 12] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = Math.imul(i8[n + 27], i8[m + 27]) << 1;
  const t27 = i16[d16 + 13] + (t26 > 32767 ? 32767 : t26);
  i16[d16 + 13] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = Math.imul(i8[n + 29], i8[m + 29]) << 1;
  const t29 = i16[d16 + 14] + (t28 > 32767 ? 32767 : t28);
  i16[d16 + 14] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t30 = Math.imul(i8[n + 31], i8[m + 31]) << 1;
  const t31 = i16[d16 + 15] + (t30 > 32767 ? 32767 : t30);
  i16[d16 + 15] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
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

/** `sqdmlslb zN.h, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmlslb_zh_vl256({ i8, i16 }: Views, d: number, n: number, m: number): number {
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
  const t16 = Math.imul(i8[n + 16], i8[m + 16]) << 1;
  const t17 = i16[d16 + 8] - (t16 > 32767 ? 32767 : t16);
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = Math.imul(i8[n + 18], i8[m + 18]) << 1;
  const t19 = i16[d16 + 9] - (t18 > 32767 ? 32767 : t18);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = Math.imul(i8[n + 20], i8[m + 20]) << 1;
  const t21 = i16[d16 + 10] - (t20 > 32767 ? 32767 : t20);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = Math.imul(i8[n + 22], i8[m + 22]) << 1;
  const t23 = i16[d16 + 11] - (t22 > 32767 ? 32767 : t22);
  i16[d16 + 11] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  const t24 = Math.imul(i8[n + 24], i8[m + 24]) << 1;
  const t25 = i16[d16 + 12] - (t24 > 32767 ? 32767 : t24);
  i16[d16 + 12] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = Math.imul(i8[n + 26], i8[m + 26]) << 1;
  const t27 = i16[d16 + 13] - (t26 > 32767 ? 32767 : t26);
  i16[d16 + 13] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = Math.imul(i8[n + 28], i8[m + 28]) << 1;
  const t29 = i16[d16 + 14] - (t28 > 32767 ? 32767 : t28);
  i16[d16 + 14] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t30 = Math.imul(i8[n + 30], i8[m + 30]) << 1;
  const t31 = i16[d16 + 15] - (t30 > 32767 ? 32767 : t30);
  i16[d16 + 15] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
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

/** `sqdmlslt zN.h, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmlslt_zh_vl256({ i8, i16 }: Views, d: number, n: number, m: number): number {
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
  const t16 = Math.imul(i8[n + 17], i8[m + 17]) << 1;
  const t17 = i16[d16 + 8] - (t16 > 32767 ? 32767 : t16);
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = Math.imul(i8[n + 19], i8[m + 19]) << 1;
  const t19 = i16[d16 + 9] - (t18 > 32767 ? 32767 : t18);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = Math.imul(i8[n + 21], i8[m + 21]) << 1;
  const t21 = i16[d16 + 10] - (t20 > 32767 ? 32767 : t20);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = Math.imul(i8[n + 23], i8[m + 23]) << 1;
  const t23 = i16[d16 + 11] - (t22 > 32767 ? 32767 : t22);
  i16[d16 + 11] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  const t24 = Math.imul(i8[n + 25], i8[m + 25]) << 1;
  const t25 = i16[d16 + 12] - (t24 > 32767 ? 32767 : t24);
  i16[d16 + 12] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = Math.imul(i8[n + 27], i8[m + 27]) << 1;
  const t27 = i16[d16 + 13] - (t26 > 32767 ? 32767 : t26);
  i16[d16 + 13] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = Math.imul(i8[n + 29], i8[m + 29]) << 1;
  const t29 = i16[d16 + 14] - (t28 > 32767 ? 32767 : t28);
  i16[d16 + 14] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t30 = Math.imul(i8[n + 31], i8[m + 31]) << 1;
  const t31 = i16[d16 + 15] - (t30 > 32767 ? 32767 : t30);
  i16[d16 + 15] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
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

/** `sqdmlalbt zN.h, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmlalbt_zh_vl256({ i8, i16 }: Views, d: number, n: number, m: number): number {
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
  const t16 = Math.imul(i8[n + 16], i8[m + 17]) << 1;
  const t17 = i16[d16 + 8] + (t16 > 32767 ? 32767 : t16);
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = Math.imul(i8[n + 18], i8[m + 19]) << 1;
  const t19 = i16[d16 + 9] + (t18 > 32767 ? 32767 : t18);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = Math.imul(i8[n + 20], i8[m + 21]) << 1;
  const t21 = i16[d16 + 10] + (t20 > 32767 ? 32767 : t20);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = Math.imul(i8[n + 22], i8[m + 23]) << 1;
  const t23 = i16[d16 + 11] + (t22 > 32767 ? 32767 : t22);
  i16[d16 + 11] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  const t24 = Math.imul(i8[n + 24], i8[m + 25]) << 1;
  const t25 = i16[d16 + 12] + (t24 > 32767 ? 32767 : t24);
  i16[d16 + 12] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = Math.imul(i8[n + 26], i8[m + 27]) << 1;
  const t27 = i16[d16 + 13] + (t26 > 32767 ? 32767 : t26);
  i16[d16 + 13] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = Math.imul(i8[n + 28], i8[m + 29]) << 1;
  const t29 = i16[d16 + 14] + (t28 > 32767 ? 32767 : t28);
  i16[d16 + 14] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t30 = Math.imul(i8[n + 30], i8[m + 31]) << 1;
  const t31 = i16[d16 + 15] + (t30 > 32767 ? 32767 : t30);
  i16[d16 + 15] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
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

/** `sqdmlslbt zN.h, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmlslbt_zh_vl256({ i8, i16 }: Views, d: number, n: number, m: number): number {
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
  const t16 = Math.imul(i8[n + 16], i8[m + 17]) << 1;
  const t17 = i16[d16 + 8] - (t16 > 32767 ? 32767 : t16);
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = Math.imul(i8[n + 18], i8[m + 19]) << 1;
  const t19 = i16[d16 + 9] - (t18 > 32767 ? 32767 : t18);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = Math.imul(i8[n + 20], i8[m + 21]) << 1;
  const t21 = i16[d16 + 10] - (t20 > 32767 ? 32767 : t20);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = Math.imul(i8[n + 22], i8[m + 23]) << 1;
  const t23 = i16[d16 + 11] - (t22 > 32767 ? 32767 : t22);
  i16[d16 + 11] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  const t24 = Math.imul(i8[n + 24], i8[m + 25]) << 1;
  const t25 = i16[d16 + 12] - (t24 > 32767 ? 32767 : t24);
  i16[d16 + 12] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = Math.imul(i8[n + 26], i8[m + 27]) << 1;
  const t27 = i16[d16 + 13] - (t26 > 32767 ? 32767 : t26);
  i16[d16 + 13] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = Math.imul(i8[n + 28], i8[m + 29]) << 1;
  const t29 = i16[d16 + 14] - (t28 > 32767 ? 32767 : t28);
  i16[d16 + 14] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t30 = Math.imul(i8[n + 30], i8[m + 31]) << 1;
  const t31 = i16[d16 + 15] - (t30 > 32767 ? 32767 : t30);
  i16[d16 + 15] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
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

/** `sqdmullb zN.s, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmullb_zs_vl256({ i16, i32 }: Views, d: number, n: number, m: number): number {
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
  const t4 = Math.imul(i16[n16 + 8], i16[m16 + 8]) << 1;
  i32[d32 + 4] = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  const t5 = Math.imul(i16[n16 + 10], i16[m16 + 10]) << 1;
  i32[d32 + 5] = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  const t6 = Math.imul(i16[n16 + 12], i16[m16 + 12]) << 1;
  i32[d32 + 6] = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  const t7 = Math.imul(i16[n16 + 14], i16[m16 + 14]) << 1;
  i32[d32 + 7] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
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

/** `sqdmullt zN.s, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmullt_zs_vl256({ i16, i32 }: Views, d: number, n: number, m: number): number {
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
  const t4 = Math.imul(i16[n16 + 9], i16[m16 + 9]) << 1;
  i32[d32 + 4] = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  const t5 = Math.imul(i16[n16 + 11], i16[m16 + 11]) << 1;
  i32[d32 + 5] = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  const t6 = Math.imul(i16[n16 + 13], i16[m16 + 13]) << 1;
  i32[d32 + 6] = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  const t7 = Math.imul(i16[n16 + 15], i16[m16 + 15]) << 1;
  i32[d32 + 7] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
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

/** `sqdmlalb zN.s, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmlalb_zs_vl256({ i16, i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[d32 + 4];
  const t21 = Math.imul(i16[n16 + 8], i16[m16 + 8]) << 1;
  const t22 = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t23 = (t20 + t22) | 0;
  const t24 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t20 ^ t23) & (t22 ^ t23)) < 0 ? t24 : t23;
  const t25 = i32[d32 + 5];
  const t26 = Math.imul(i16[n16 + 10], i16[m16 + 10]) << 1;
  const t27 = t26 !== -0x80000000 ? t26 : 0x7fffffff;
  const t28 = (t25 + t27) | 0;
  const t29 = (t25 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t25 ^ t28) & (t27 ^ t28)) < 0 ? t29 : t28;
  const t30 = i32[d32 + 6];
  const t31 = Math.imul(i16[n16 + 12], i16[m16 + 12]) << 1;
  const t32 = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  const t33 = (t30 + t32) | 0;
  const t34 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t30 ^ t33) & (t32 ^ t33)) < 0 ? t34 : t33;
  const t35 = i32[d32 + 7];
  const t36 = Math.imul(i16[n16 + 14], i16[m16 + 14]) << 1;
  const t37 = t36 !== -0x80000000 ? t36 : 0x7fffffff;
  const t38 = (t35 + t37) | 0;
  const t39 = (t35 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t35 ^ t38) & (t37 ^ t38)) < 0 ? t39 : t38;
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

/** `sqdmlalt zN.s, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmlalt_zs_vl256({ i16, i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[d32 + 4];
  const t21 = Math.imul(i16[n16 + 9], i16[m16 + 9]) << 1;
  const t22 = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t23 = (t20 + t22) | 0;
  const t24 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t20 ^ t23) & (t22 ^ t23)) < 0 ? t24 : t23;
  const t25 = i32[d32 + 5];
  const t26 = Math.imul(i16[n16 + 11], i16[m16 + 11]) << 1;
  const t27 = t26 !== -0x80000000 ? t26 : 0x7fffffff;
  const t28 = (t25 + t27) | 0;
  const t29 = (t25 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t25 ^ t28) & (t27 ^ t28)) < 0 ? t29 : t28;
  const t30 = i32[d32 + 6];
  const t31 = Math.imul(i16[n16 + 13], i16[m16 + 13]) << 1;
  const t32 = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  const t33 = (t30 + t32) | 0;
  const t34 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t30 ^ t33) & (t32 ^ t33)) < 0 ? t34 : t33;
  const t35 = i32[d32 + 7];
  const t36 = Math.imul(i16[n16 + 15], i16[m16 + 15]) << 1;
  const t37 = t36 !== -0x80000000 ? t36 : 0x7fffffff;
  const t38 = (t35 + t37) | 0;
  const t39 = (t35 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t35 ^ t38) & (t37 ^ t38)) < 0 ? t39 : t38;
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

/** `sqdmlslb zN.s, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmlslb_zs_vl256({ i16, i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[d32 + 4];
  const t21 = Math.imul(i16[n16 + 8], i16[m16 + 8]) << 1;
  const t22 = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t23 = (t20 - t22) | 0;
  const t24 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t20 ^ t23) & (t22 ^ t20)) < 0 ? t24 : t23;
  const t25 = i32[d32 + 5];
  const t26 = Math.imul(i16[n16 + 10], i16[m16 + 10]) << 1;
  const t27 = t26 !== -0x80000000 ? t26 : 0x7fffffff;
  const t28 = (t25 - t27) | 0;
  const t29 = (t25 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t25 ^ t28) & (t27 ^ t25)) < 0 ? t29 : t28;
  const t30 = i32[d32 + 6];
  const t31 = Math.imul(i16[n16 + 12], i16[m16 + 12]) << 1;
  const t32 = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  const t33 = (t30 - t32) | 0;
  const t34 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t30 ^ t33) & (t32 ^ t30)) < 0 ? t34 : t33;
  const t35 = i32[d32 + 7];
  const t36 = Math.imul(i16[n16 + 14], i16[m16 + 14]) << 1;
  const t37 = t36 !== -0x80000000 ? t36 : 0x7fffffff;
  const t38 = (t35 - t37) | 0;
  const t39 = (t35 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t35 ^ t38) & (t37 ^ t35)) < 0 ? t39 : t38;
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

/** `sqdmlslt zN.s, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmlslt_zs_vl256({ i16, i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[d32 + 4];
  const t21 = Math.imul(i16[n16 + 9], i16[m16 + 9]) << 1;
  const t22 = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t23 = (t20 - t22) | 0;
  const t24 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t20 ^ t23) & (t22 ^ t20)) < 0 ? t24 : t23;
  const t25 = i32[d32 + 5];
  const t26 = Math.imul(i16[n16 + 11], i16[m16 + 11]) << 1;
  const t27 = t26 !== -0x80000000 ? t26 : 0x7fffffff;
  const t28 = (t25 - t27) | 0;
  const t29 = (t25 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t25 ^ t28) & (t27 ^ t25)) < 0 ? t29 : t28;
  const t30 = i32[d32 + 6];
  const t31 = Math.imul(i16[n16 + 13], i16[m16 + 13]) << 1;
  const t32 = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  const t33 = (t30 - t32) | 0;
  const t34 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t30 ^ t33) & (t32 ^ t30)) < 0 ? t34 : t33;
  const t35 = i32[d32 + 7];
  const t36 = Math.imul(i16[n16 + 15], i16[m16 + 15]) << 1;
  const t37 = t36 !== -0x80000000 ? t36 : 0x7fffffff;
  const t38 = (t35 - t37) | 0;
  const t39 = (t35 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t35 ^ t38) & (t37 ^ t35)) < 0 ? t39 : t38;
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

/** `sqdmullb zN.s, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqdmullb_zs_indexed_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const t0 = ((m + (imm << 1)) | 0) >> 1;
  const t1 = i16[t0];
  const t2 = Math.imul(i16[n16], t1) << 1;
  i32[d32] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t3 = Math.imul(i16[n16 + 2], t1) << 1;
  i32[d32 + 1] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  const t4 = Math.imul(i16[n16 + 4], t1) << 1;
  i32[d32 + 2] = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  const t5 = Math.imul(i16[n16 + 6], t1) << 1;
  i32[d32 + 3] = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  const t6 = i16[t0 + 8];
  const t7 = Math.imul(i16[n16 + 8], t6) << 1;
  i32[d32 + 4] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = Math.imul(i16[n16 + 10], t6) << 1;
  i32[d32 + 5] = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t9 = Math.imul(i16[n16 + 12], t6) << 1;
  i32[d32 + 6] = t9 !== -0x80000000 ? t9 : 0x7fffffff;
  const t10 = Math.imul(i16[n16 + 14], t6) << 1;
  i32[d32 + 7] = t10 !== -0x80000000 ? t10 : 0x7fffffff;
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

/** `sqdmullt zN.s, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqdmullt_zs_indexed_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  const t0 = ((m + (imm << 1)) | 0) >> 1;
  const t1 = i16[t0];
  const t2 = Math.imul(i16[n16 + 1], t1) << 1;
  i32[d32] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t3 = Math.imul(i16[n16 + 3], t1) << 1;
  i32[d32 + 1] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  const t4 = Math.imul(i16[n16 + 5], t1) << 1;
  i32[d32 + 2] = t4 !== -0x80000000 ? t4 : 0x7fffffff;
  const t5 = Math.imul(i16[n16 + 7], t1) << 1;
  i32[d32 + 3] = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  const t6 = i16[t0 + 8];
  const t7 = Math.imul(i16[n16 + 9], t6) << 1;
  i32[d32 + 4] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = Math.imul(i16[n16 + 11], t6) << 1;
  i32[d32 + 5] = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t9 = Math.imul(i16[n16 + 13], t6) << 1;
  i32[d32 + 6] = t9 !== -0x80000000 ? t9 : 0x7fffffff;
  const t10 = Math.imul(i16[n16 + 15], t6) << 1;
  i32[d32 + 7] = t10 !== -0x80000000 ? t10 : 0x7fffffff;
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

/** `sqdmlalb zN.s, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqdmlalb_zs_indexed_vl256(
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
  const t1 = ((m + (imm << 1)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = Math.imul(i16[n16], t2) << 1;
  const t4 = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  const t5 = (t0 + t4) | 0;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t5) & (t4 ^ t5)) < 0 ? t6 : t5;
  const t7 = i32[d32 + 1];
  const t8 = Math.imul(i16[n16 + 2], t2) << 1;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t10 = (t7 + t9) | 0;
  const t11 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t7 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t12 = i32[d32 + 2];
  const t13 = Math.imul(i16[n16 + 4], t2) << 1;
  const t14 = t13 !== -0x80000000 ? t13 : 0x7fffffff;
  const t15 = (t12 + t14) | 0;
  const t16 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t12 ^ t15) & (t14 ^ t15)) < 0 ? t16 : t15;
  const t17 = i32[d32 + 3];
  const t18 = Math.imul(i16[n16 + 6], t2) << 1;
  const t19 = t18 !== -0x80000000 ? t18 : 0x7fffffff;
  const t20 = (t17 + t19) | 0;
  const t21 = (t17 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t17 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 4];
  const t23 = i16[t1 + 8];
  const t24 = Math.imul(i16[n16 + 8], t23) << 1;
  const t25 = t24 !== -0x80000000 ? t24 : 0x7fffffff;
  const t26 = (t22 + t25) | 0;
  const t27 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t22 ^ t26) & (t25 ^ t26)) < 0 ? t27 : t26;
  const t28 = i32[d32 + 5];
  const t29 = Math.imul(i16[n16 + 10], t23) << 1;
  const t30 = t29 !== -0x80000000 ? t29 : 0x7fffffff;
  const t31 = (t28 + t30) | 0;
  const t32 = (t28 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t28 ^ t31) & (t30 ^ t31)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 6];
  const t34 = Math.imul(i16[n16 + 12], t23) << 1;
  const t35 = t34 !== -0x80000000 ? t34 : 0x7fffffff;
  const t36 = (t33 + t35) | 0;
  const t37 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t33 ^ t36) & (t35 ^ t36)) < 0 ? t37 : t36;
  const t38 = i32[d32 + 7];
  const t39 = Math.imul(i16[n16 + 14], t23) << 1;
  const t40 = t39 !== -0x80000000 ? t39 : 0x7fffffff;
  const t41 = (t38 + t40) | 0;
  const t42 = (t38 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t38 ^ t41) & (t40 ^ t41)) < 0 ? t42 : t41;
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

/** `sqdmlalt zN.s, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqdmlalt_zs_indexed_vl256(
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
  const t1 = ((m + (imm << 1)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = Math.imul(i16[n16 + 1], t2) << 1;
  const t4 = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  const t5 = (t0 + t4) | 0;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t5) & (t4 ^ t5)) < 0 ? t6 : t5;
  const t7 = i32[d32 + 1];
  const t8 = Math.imul(i16[n16 + 3], t2) << 1;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t10 = (t7 + t9) | 0;
  const t11 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t7 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t12 = i32[d32 + 2];
  const t13 = Math.imul(i16[n16 + 5], t2) << 1;
  const t14 = t13 !== -0x80000000 ? t13 : 0x7fffffff;
  const t15 = (t12 + t14) | 0;
  const t16 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t12 ^ t15) & (t14 ^ t15)) < 0 ? t16 : t15;
  const t17 = i32[d32 + 3];
  const t18 = Math.imul(i16[n16 + 7], t2) << 1;
  const t19 = t18 !== -0x80000000 ? t18 : 0x7fffffff;
  const t20 = (t17 + t19) | 0;
  const t21 = (t17 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t17 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 4];
  const t23 = i16[t1 + 8];
  const t24 = Math.imul(i16[n16 + 9], t23) << 1;
  const t25 = t24 !== -0x80000000 ? t24 : 0x7fffffff;
  const t26 = (t22 + t25) | 0;
  const t27 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t22 ^ t26) & (t25 ^ t26)) < 0 ? t27 : t26;
  const t28 = i32[d32 + 5];
  const t29 = Math.imul(i16[n16 + 11], t23) << 1;
  const t30 = t29 !== -0x80000000 ? t29 : 0x7fffffff;
  const t31 = (t28 + t30) | 0;
  const t32 = (t28 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t28 ^ t31) & (t30 ^ t31)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 6];
  const t34 = Math.imul(i16[n16 + 13], t23) << 1;
  const t35 = t34 !== -0x80000000 ? t34 : 0x7fffffff;
  const t36 = (t33 + t35) | 0;
  const t37 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t33 ^ t36) & (t35 ^ t36)) < 0 ? t37 : t36;
  const t38 = i32[d32 + 7];
  const t39 = Math.imul(i16[n16 + 15], t23) << 1;
  const t40 = t39 !== -0x80000000 ? t39 : 0x7fffffff;
  const t41 = (t38 + t40) | 0;
  const t42 = (t38 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t38 ^ t41) & (t40 ^ t41)) < 0 ? t42 : t41;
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

/** `sqdmlslb zN.s, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqdmlslb_zs_indexed_vl256(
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
  const t1 = ((m + (imm << 1)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = Math.imul(i16[n16], t2) << 1;
  const t4 = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  const t5 = (t0 - t4) | 0;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t5) & (t4 ^ t0)) < 0 ? t6 : t5;
  const t7 = i32[d32 + 1];
  const t8 = Math.imul(i16[n16 + 2], t2) << 1;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t10 = (t7 - t9) | 0;
  const t11 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t7 ^ t10) & (t9 ^ t7)) < 0 ? t11 : t10;
  const t12 = i32[d32 + 2];
  const t13 = Math.imul(i16[n16 + 4], t2) << 1;
  const t14 = t13 !== -0x80000000 ? t13 : 0x7fffffff;
  const t15 = (t12 - t14) | 0;
  const t16 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t12 ^ t15) & (t14 ^ t12)) < 0 ? t16 : t15;
  const t17 = i32[d32 + 3];
  const t18 = Math.imul(i16[n16 + 6], t2) << 1;
  const t19 = t18 !== -0x80000000 ? t18 : 0x7fffffff;
  const t20 = (t17 - t19) | 0;
  const t21 = (t17 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t17 ^ t20) & (t19 ^ t17)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 4];
  const t23 = i16[t1 + 8];
  const t24 = Math.imul(i16[n16 + 8], t23) << 1;
  const t25 = t24 !== -0x80000000 ? t24 : 0x7fffffff;
  const t26 = (t22 - t25) | 0;
  const t27 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t22 ^ t26) & (t25 ^ t22)) < 0 ? t27 : t26;
  const t28 = i32[d32 + 5];
  const t29 = Math.imul(i16[n16 + 10], t23) << 1;
  const t30 = t29 !== -0x80000000 ? t29 : 0x7fffffff;
  const t31 = (t28 - t30) | 0;
  const t32 = (t28 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t28 ^ t31) & (t30 ^ t28)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 6];
  const t34 = Math.imul(i16[n16 + 12], t23) << 1;
  const t35 = t34 !== -0x80000000 ? t34 : 0x7fffffff;
  const t36 = (t33 - t35) | 0;
  const t37 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t33 ^ t36) & (t35 ^ t33)) < 0 ? t37 : t36;
  const t38 = i32[d32 + 7];
  const t39 = Math.imul(i16[n16 + 14], t23) << 1;
  const t40 = t39 !== -0x80000000 ? t39 : 0x7fffffff;
  const t41 = (t38 - t40) | 0;
  const t42 = (t38 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t38 ^ t41) & (t40 ^ t38)) < 0 ? t42 : t41;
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

/** `sqdmlslt zN.s, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqdmlslt_zs_indexed_vl256(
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
  const t1 = ((m + (imm << 1)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = Math.imul(i16[n16 + 1], t2) << 1;
  const t4 = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  const t5 = (t0 - t4) | 0;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t5) & (t4 ^ t0)) < 0 ? t6 : t5;
  const t7 = i32[d32 + 1];
  const t8 = Math.imul(i16[n16 + 3], t2) << 1;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t10 = (t7 - t9) | 0;
  const t11 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t7 ^ t10) & (t9 ^ t7)) < 0 ? t11 : t10;
  const t12 = i32[d32 + 2];
  const t13 = Math.imul(i16[n16 + 5], t2) << 1;
  const t14 = t13 !== -0x80000000 ? t13 : 0x7fffffff;
  const t15 = (t12 - t14) | 0;
  const t16 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t12 ^ t15) & (t14 ^ t12)) < 0 ? t16 : t15;
  const t17 = i32[d32 + 3];
  const t18 = Math.imul(i16[n16 + 7], t2) << 1;
  const t19 = t18 !== -0x80000000 ? t18 : 0x7fffffff;
  const t20 = (t17 - t19) | 0;
  const t21 = (t17 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t17 ^ t20) & (t19 ^ t17)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 4];
  const t23 = i16[t1 + 8];
  const t24 = Math.imul(i16[n16 + 9], t23) << 1;
  const t25 = t24 !== -0x80000000 ? t24 : 0x7fffffff;
  const t26 = (t22 - t25) | 0;
  const t27 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t22 ^ t26) & (t25 ^ t22)) < 0 ? t27 : t26;
  const t28 = i32[d32 + 5];
  const t29 = Math.imul(i16[n16 + 11], t23) << 1;
  const t30 = t29 !== -0x80000000 ? t29 : 0x7fffffff;
  const t31 = (t28 - t30) | 0;
  const t32 = (t28 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t28 ^ t31) & (t30 ^ t28)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 6];
  const t34 = Math.imul(i16[n16 + 13], t23) << 1;
  const t35 = t34 !== -0x80000000 ? t34 : 0x7fffffff;
  const t36 = (t33 - t35) | 0;
  const t37 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t33 ^ t36) & (t35 ^ t33)) < 0 ? t37 : t36;
  const t38 = i32[d32 + 7];
  const t39 = Math.imul(i16[n16 + 15], t23) << 1;
  const t40 = t39 !== -0x80000000 ? t39 : 0x7fffffff;
  const t41 = (t38 - t40) | 0;
  const t42 = (t38 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t38 ^ t41) & (t40 ^ t38)) < 0 ? t42 : t41;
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

/** `sqdmlalbt zN.s, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmlalbt_zs_vl256({ i16, i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[d32 + 4];
  const t21 = Math.imul(i16[n16 + 8], i16[m16 + 9]) << 1;
  const t22 = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t23 = (t20 + t22) | 0;
  const t24 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t20 ^ t23) & (t22 ^ t23)) < 0 ? t24 : t23;
  const t25 = i32[d32 + 5];
  const t26 = Math.imul(i16[n16 + 10], i16[m16 + 11]) << 1;
  const t27 = t26 !== -0x80000000 ? t26 : 0x7fffffff;
  const t28 = (t25 + t27) | 0;
  const t29 = (t25 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t25 ^ t28) & (t27 ^ t28)) < 0 ? t29 : t28;
  const t30 = i32[d32 + 6];
  const t31 = Math.imul(i16[n16 + 12], i16[m16 + 13]) << 1;
  const t32 = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  const t33 = (t30 + t32) | 0;
  const t34 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t30 ^ t33) & (t32 ^ t33)) < 0 ? t34 : t33;
  const t35 = i32[d32 + 7];
  const t36 = Math.imul(i16[n16 + 14], i16[m16 + 15]) << 1;
  const t37 = t36 !== -0x80000000 ? t36 : 0x7fffffff;
  const t38 = (t35 + t37) | 0;
  const t39 = (t35 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t35 ^ t38) & (t37 ^ t38)) < 0 ? t39 : t38;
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

/** `sqdmlslbt zN.s, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmlslbt_zs_vl256({ i16, i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[d32 + 4];
  const t21 = Math.imul(i16[n16 + 8], i16[m16 + 9]) << 1;
  const t22 = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t23 = (t20 - t22) | 0;
  const t24 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t20 ^ t23) & (t22 ^ t20)) < 0 ? t24 : t23;
  const t25 = i32[d32 + 5];
  const t26 = Math.imul(i16[n16 + 10], i16[m16 + 11]) << 1;
  const t27 = t26 !== -0x80000000 ? t26 : 0x7fffffff;
  const t28 = (t25 - t27) | 0;
  const t29 = (t25 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t25 ^ t28) & (t27 ^ t25)) < 0 ? t29 : t28;
  const t30 = i32[d32 + 6];
  const t31 = Math.imul(i16[n16 + 12], i16[m16 + 13]) << 1;
  const t32 = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  const t33 = (t30 - t32) | 0;
  const t34 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t30 ^ t33) & (t32 ^ t30)) < 0 ? t34 : t33;
  const t35 = i32[d32 + 7];
  const t36 = Math.imul(i16[n16 + 14], i16[m16 + 15]) << 1;
  const t37 = t36 !== -0x80000000 ? t36 : 0x7fffffff;
  const t38 = (t35 - t37) | 0;
  const t39 = (t35 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t35 ^ t38) & (t37 ^ t35)) < 0 ? t39 : t38;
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

/** `sqdmullb zN.d, zN.s, zN.s`: VL 256, pairs strategy. */
function sqdmullb_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[n32 + 4];
  const t21 = i32[m32 + 4];
  const t22 = Math.imul(t20, t21) << 1;
  const t23 = t20 >> 16;
  const t24 = t21 >> 16;
  const t25 = t21 & 65535;
  const t26 = t20 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  i32[d32 + 4] = t29 ? t22 : -1;
  i32[d32 + 5] = t29 ? t28 : 0x7fffffff;
  const t30 = i32[n32 + 6];
  const t31 = i32[m32 + 6];
  const t32 = Math.imul(t30, t31) << 1;
  const t33 = t30 >> 16;
  const t34 = t31 >> 16;
  const t35 = t31 & 65535;
  const t36 = t30 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 = (((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + (t37 & 65535)) >> 15)) | 0;
  const t39 = t32 | (t38 ^ -0x80000000);
  i32[d32 + 6] = t39 ? t32 : -1;
  i32[d32 + 7] = t39 ? t38 : 0x7fffffff;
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

/** `sqdmullt zN.d, zN.s, zN.s`: VL 256, pairs strategy. */
function sqdmullt_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = Math.imul(t20, t21) << 1;
  const t23 = t20 >> 16;
  const t24 = t21 >> 16;
  const t25 = t21 & 65535;
  const t26 = t20 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  i32[d32 + 4] = t29 ? t22 : -1;
  i32[d32 + 5] = t29 ? t28 : 0x7fffffff;
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = Math.imul(t30, t31) << 1;
  const t33 = t30 >> 16;
  const t34 = t31 >> 16;
  const t35 = t31 & 65535;
  const t36 = t30 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 = (((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + (t37 & 65535)) >> 15)) | 0;
  const t39 = t32 | (t38 ^ -0x80000000);
  i32[d32 + 6] = t39 ? t32 : -1;
  i32[d32 + 7] = t39 ? t38 : 0x7fffffff;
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

/** `sqdmlalb zN.d, zN.s, zN.s`: VL 256, pairs strategy. */
function sqdmlalb_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t38 = i32[d32 + 5];
  const t39 = i32[n32 + 4];
  const t40 = i32[m32 + 4];
  const t41 = Math.imul(t39, t40) << 1;
  const t42 = t39 >> 16;
  const t43 = t40 >> 16;
  const t44 = t40 & 65535;
  const t45 = t39 & 65535;
  const t46 = Math.imul(t42, t44) + (Math.imul(t45, t44) >>> 16);
  const t47 = (((Math.imul(t42, t43) + (t46 >> 16)) << 1) + ((Math.imul(t45, t43) + (t46 & 65535)) >> 15)) | 0;
  const t48 = t41 | (t47 ^ -0x80000000);
  const t49 = t48 ? t47 : 0x7fffffff;
  const t50 = i32[d32 + 4];
  const t51 = (t50 + (t48 ? t41 : -1)) | 0;
  const t52 = (((t38 + t49) | 0) + +(t51 >>> 0 < t50 >>> 0)) | 0;
  const t53 = (t38 ^ t52) & (t49 ^ t52);
  const t54 = t38 >> 31;
  const t55 = ~t54;
  i32[d32 + 4] = t53 < 0 ? t55 : t51;
  const t56 = t54 ^ 0x7fffffff;
  i32[d32 + 5] = t53 < 0 ? t56 : t52;
  const t57 = i32[d32 + 7];
  const t58 = i32[n32 + 6];
  const t59 = i32[m32 + 6];
  const t60 = Math.imul(t58, t59) << 1;
  const t61 = t58 >> 16;
  const t62 = t59 >> 16;
  const t63 = t59 & 65535;
  const t64 = t58 & 65535;
  const t65 = Math.imul(t61, t63) + (Math.imul(t64, t63) >>> 16);
  const t66 = (((Math.imul(t61, t62) + (t65 >> 16)) << 1) + ((Math.imul(t64, t62) + (t65 & 65535)) >> 15)) | 0;
  const t67 = t60 | (t66 ^ -0x80000000);
  const t68 = t67 ? t66 : 0x7fffffff;
  const t69 = i32[d32 + 6];
  const t70 = (t69 + (t67 ? t60 : -1)) | 0;
  const t71 = (((t57 + t68) | 0) + +(t70 >>> 0 < t69 >>> 0)) | 0;
  const t72 = (t57 ^ t71) & (t68 ^ t71);
  const t73 = t57 >> 31;
  const t74 = ~t73;
  i32[d32 + 6] = t72 < 0 ? t74 : t70;
  const t75 = t73 ^ 0x7fffffff;
  i32[d32 + 7] = t72 < 0 ? t75 : t71;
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

/** `sqdmlalt zN.d, zN.s, zN.s`: VL 256, pairs strategy. */
function sqdmlalt_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t38 = i32[d32 + 5];
  const t39 = i32[n32 + 5];
  const t40 = i32[m32 + 5];
  const t41 = Math.imul(t39, t40) << 1;
  const t42 = t39 >> 16;
  const t43 = t40 >> 16;
  const t44 = t40 & 65535;
  const t45 = t39 & 65535;
  const t46 = Math.imul(t42, t44) + (Math.imul(t45, t44) >>> 16);
  const t47 = (((Math.imul(t42, t43) + (t46 >> 16)) << 1) + ((Math.imul(t45, t43) + (t46 & 65535)) >> 15)) | 0;
  const t48 = t41 | (t47 ^ -0x80000000);
  const t49 = t48 ? t47 : 0x7fffffff;
  const t50 = i32[d32 + 4];
  const t51 = (t50 + (t48 ? t41 : -1)) | 0;
  const t52 = (((t38 + t49) | 0) + +(t51 >>> 0 < t50 >>> 0)) | 0;
  const t53 = (t38 ^ t52) & (t49 ^ t52);
  const t54 = t38 >> 31;
  const t55 = ~t54;
  i32[d32 + 4] = t53 < 0 ? t55 : t51;
  const t56 = t54 ^ 0x7fffffff;
  i32[d32 + 5] = t53 < 0 ? t56 : t52;
  const t57 = i32[d32 + 7];
  const t58 = i32[n32 + 7];
  const t59 = i32[m32 + 7];
  const t60 = Math.imul(t58, t59) << 1;
  const t61 = t58 >> 16;
  const t62 = t59 >> 16;
  const t63 = t59 & 65535;
  const t64 = t58 & 65535;
  const t65 = Math.imul(t61, t63) + (Math.imul(t64, t63) >>> 16);
  const t66 = (((Math.imul(t61, t62) + (t65 >> 16)) << 1) + ((Math.imul(t64, t62) + (t65 & 65535)) >> 15)) | 0;
  const t67 = t60 | (t66 ^ -0x80000000);
  const t68 = t67 ? t66 : 0x7fffffff;
  const t69 = i32[d32 + 6];
  const t70 = (t69 + (t67 ? t60 : -1)) | 0;
  const t71 = (((t57 + t68) | 0) + +(t70 >>> 0 < t69 >>> 0)) | 0;
  const t72 = (t57 ^ t71) & (t68 ^ t71);
  const t73 = t57 >> 31;
  const t74 = ~t73;
  i32[d32 + 6] = t72 < 0 ? t74 : t70;
  const t75 = t73 ^ 0x7fffffff;
  i32[d32 + 7] = t72 < 0 ? t75 : t71;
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

/** `sqdmlslb zN.d, zN.s, zN.s`: VL 256, pairs strategy. */
function sqdmlslb_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t40 = i32[d32 + 5];
  const t41 = i32[n32 + 4];
  const t42 = i32[m32 + 4];
  const t43 = Math.imul(t41, t42) << 1;
  const t44 = t41 >> 16;
  const t45 = t42 >> 16;
  const t46 = t42 & 65535;
  const t47 = t41 & 65535;
  const t48 = Math.imul(t44, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 = (((Math.imul(t44, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + (t48 & 65535)) >> 15)) | 0;
  const t50 = t43 | (t49 ^ -0x80000000);
  const t51 = t50 ? t49 : 0x7fffffff;
  const t52 = i32[d32 + 4];
  const t53 = t50 ? t43 : -1;
  const t54 = (((t40 - t51) | 0) - +(t52 >>> 0 < t53 >>> 0)) | 0;
  const t55 = (t40 ^ t54) & (t51 ^ t40);
  const t56 = t40 >> 31;
  const t57 = ~t56;
  const t58 = (t52 - t53) | 0;
  i32[d32 + 4] = t55 < 0 ? t57 : t58;
  const t59 = t56 ^ 0x7fffffff;
  i32[d32 + 5] = t55 < 0 ? t59 : t54;
  const t60 = i32[d32 + 7];
  const t61 = i32[n32 + 6];
  const t62 = i32[m32 + 6];
  const t63 = Math.imul(t61, t62) << 1;
  const t64 = t61 >> 16;
  const t65 = t62 >> 16;
  const t66 = t62 & 65535;
  const t67 = t61 & 65535;
  const t68 = Math.imul(t64, t66) + (Math.imul(t67, t66) >>> 16);
  const t69 = (((Math.imul(t64, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + (t68 & 65535)) >> 15)) | 0;
  const t70 = t63 | (t69 ^ -0x80000000);
  const t71 = t70 ? t69 : 0x7fffffff;
  const t72 = i32[d32 + 6];
  const t73 = t70 ? t63 : -1;
  const t74 = (((t60 - t71) | 0) - +(t72 >>> 0 < t73 >>> 0)) | 0;
  const t75 = (t60 ^ t74) & (t71 ^ t60);
  const t76 = t60 >> 31;
  const t77 = ~t76;
  const t78 = (t72 - t73) | 0;
  i32[d32 + 6] = t75 < 0 ? t77 : t78;
  const t79 = t76 ^ 0x7fffffff;
  i32[d32 + 7] = t75 < 0 ? t79 : t74;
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

/** `sqdmlslt zN.d, zN.s, zN.s`: VL 256, pairs strategy. */
function sqdmlslt_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t40 = i32[d32 + 5];
  const t41 = i32[n32 + 5];
  const t42 = i32[m32 + 5];
  const t43 = Math.imul(t41, t42) << 1;
  const t44 = t41 >> 16;
  const t45 = t42 >> 16;
  const t46 = t42 & 65535;
  const t47 = t41 & 65535;
  const t48 = Math.imul(t44, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 = (((Math.imul(t44, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + (t48 & 65535)) >> 15)) | 0;
  const t50 = t43 | (t49 ^ -0x80000000);
  const t51 = t50 ? t49 : 0x7fffffff;
  const t52 = i32[d32 + 4];
  const t53 = t50 ? t43 : -1;
  const t54 = (((t40 - t51) | 0) - +(t52 >>> 0 < t53 >>> 0)) | 0;
  const t55 = (t40 ^ t54) & (t51 ^ t40);
  const t56 = t40 >> 31;
  const t57 = ~t56;
  const t58 = (t52 - t53) | 0;
  i32[d32 + 4] = t55 < 0 ? t57 : t58;
  const t59 = t56 ^ 0x7fffffff;
  i32[d32 + 5] = t55 < 0 ? t59 : t54;
  const t60 = i32[d32 + 7];
  const t61 = i32[n32 + 7];
  const t62 = i32[m32 + 7];
  const t63 = Math.imul(t61, t62) << 1;
  const t64 = t61 >> 16;
  const t65 = t62 >> 16;
  const t66 = t62 & 65535;
  const t67 = t61 & 65535;
  const t68 = Math.imul(t64, t66) + (Math.imul(t67, t66) >>> 16);
  const t69 = (((Math.imul(t64, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + (t68 & 65535)) >> 15)) | 0;
  const t70 = t63 | (t69 ^ -0x80000000);
  const t71 = t70 ? t69 : 0x7fffffff;
  const t72 = i32[d32 + 6];
  const t73 = t70 ? t63 : -1;
  const t74 = (((t60 - t71) | 0) - +(t72 >>> 0 < t73 >>> 0)) | 0;
  const t75 = (t60 ^ t74) & (t71 ^ t60);
  const t76 = t60 >> 31;
  const t77 = ~t76;
  const t78 = (t72 - t73) | 0;
  i32[d32 + 6] = t75 < 0 ? t77 : t78;
  const t79 = t76 ^ 0x7fffffff;
  i32[d32 + 7] = t75 < 0 ? t79 : t74;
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

/** `sqdmullb zN.d, zN.s, zN.s[I]`: VL 256, pairs strategy. */
function sqdmullb_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = ((m + (imm << 2)) | 0) >> 2;
  const t2 = i32[t1];
  const t3 = Math.imul(t0, t2) << 1;
  const t4 = t0 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t0 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  i32[d32] = t10 ? t3 : -1;
  i32[d32 + 1] = t10 ? t9 : 0x7fffffff;
  const t11 = i32[n32 + 2];
  const t12 = Math.imul(t11, t2) << 1;
  const t13 = t11 >> 16;
  const t14 = t2 >> 16;
  const t15 = t2 & 65535;
  const t16 = t11 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 = (((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + (t17 & 65535)) >> 15)) | 0;
  const t19 = t12 | (t18 ^ -0x80000000);
  i32[d32 + 2] = t19 ? t12 : -1;
  i32[d32 + 3] = t19 ? t18 : 0x7fffffff;
  const t20 = i32[n32 + 4];
  const t21 = i32[t1 + 4];
  const t22 = Math.imul(t20, t21) << 1;
  const t23 = t20 >> 16;
  const t24 = t21 >> 16;
  const t25 = t21 & 65535;
  const t26 = t20 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  i32[d32 + 4] = t29 ? t22 : -1;
  i32[d32 + 5] = t29 ? t28 : 0x7fffffff;
  const t30 = i32[n32 + 6];
  const t31 = Math.imul(t30, t21) << 1;
  const t32 = t30 >> 16;
  const t33 = t21 >> 16;
  const t34 = t21 & 65535;
  const t35 = t30 & 65535;
  const t36 = Math.imul(t32, t34) + (Math.imul(t35, t34) >>> 16);
  const t37 = (((Math.imul(t32, t33) + (t36 >> 16)) << 1) + ((Math.imul(t35, t33) + (t36 & 65535)) >> 15)) | 0;
  const t38 = t31 | (t37 ^ -0x80000000);
  i32[d32 + 6] = t38 ? t31 : -1;
  i32[d32 + 7] = t38 ? t37 : 0x7fffffff;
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

/** `sqdmullt zN.d, zN.s, zN.s[I]`: VL 256, pairs strategy. */
function sqdmullt_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = ((m + (imm << 2)) | 0) >> 2;
  const t2 = i32[t1];
  const t3 = Math.imul(t0, t2) << 1;
  const t4 = t0 >> 16;
  const t5 = t2 >> 16;
  const t6 = t2 & 65535;
  const t7 = t0 & 65535;
  const t8 = Math.imul(t4, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 = (((Math.imul(t4, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + (t8 & 65535)) >> 15)) | 0;
  const t10 = t3 | (t9 ^ -0x80000000);
  i32[d32] = t10 ? t3 : -1;
  i32[d32 + 1] = t10 ? t9 : 0x7fffffff;
  const t11 = i32[n32 + 3];
  const t12 = Math.imul(t11, t2) << 1;
  const t13 = t11 >> 16;
  const t14 = t2 >> 16;
  const t15 = t2 & 65535;
  const t16 = t11 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 = (((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + (t17 & 65535)) >> 15)) | 0;
  const t19 = t12 | (t18 ^ -0x80000000);
  i32[d32 + 2] = t19 ? t12 : -1;
  i32[d32 + 3] = t19 ? t18 : 0x7fffffff;
  const t20 = i32[n32 + 5];
  const t21 = i32[t1 + 4];
  const t22 = Math.imul(t20, t21) << 1;
  const t23 = t20 >> 16;
  const t24 = t21 >> 16;
  const t25 = t21 & 65535;
  const t26 = t20 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  i32[d32 + 4] = t29 ? t22 : -1;
  i32[d32 + 5] = t29 ? t28 : 0x7fffffff;
  const t30 = i32[n32 + 7];
  const t31 = Math.imul(t30, t21) << 1;
  const t32 = t30 >> 16;
  const t33 = t21 >> 16;
  const t34 = t21 & 65535;
  const t35 = t30 & 65535;
  const t36 = Math.imul(t32, t34) + (Math.imul(t35, t34) >>> 16);
  const t37 = (((Math.imul(t32, t33) + (t36 >> 16)) << 1) + ((Math.imul(t35, t33) + (t36 & 65535)) >> 15)) | 0;
  const t38 = t31 | (t37 ^ -0x80000000);
  i32[d32 + 6] = t38 ? t31 : -1;
  i32[d32 + 7] = t38 ? t37 : 0x7fffffff;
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

/** `sqdmlalb zN.d, zN.s, zN.s[I]`: VL 256, pairs strategy. */
function sqdmlalb_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = ((m + (imm << 2)) | 0) >> 2;
  const t3 = i32[t2];
  const t4 = Math.imul(t1, t3) << 1;
  const t5 = t1 >> 16;
  const t6 = t3 >> 16;
  const t7 = t3 & 65535;
  const t8 = t1 & 65535;
  const t9 = Math.imul(t5, t7) + (Math.imul(t8, t7) >>> 16);
  const t10 = (((Math.imul(t5, t6) + (t9 >> 16)) << 1) + ((Math.imul(t8, t6) + (t9 & 65535)) >> 15)) | 0;
  const t11 = t4 | (t10 ^ -0x80000000);
  const t12 = t11 ? t10 : 0x7fffffff;
  const t13 = i32[d32];
  const t14 = (t13 + (t11 ? t4 : -1)) | 0;
  const t15 = (((t0 + t12) | 0) + +(t14 >>> 0 < t13 >>> 0)) | 0;
  const t16 = (t0 ^ t15) & (t12 ^ t15);
  const t17 = t0 >> 31;
  const t18 = ~t17;
  i32[d32] = t16 < 0 ? t18 : t14;
  const t19 = t17 ^ 0x7fffffff;
  i32[d32 + 1] = t16 < 0 ? t19 : t15;
  const t20 = i32[d32 + 3];
  const t21 = i32[n32 + 2];
  const t22 = Math.imul(t21, t3) << 1;
  const t23 = t21 >> 16;
  const t24 = t3 >> 16;
  const t25 = t3 & 65535;
  const t26 = t21 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  const t30 = t29 ? t28 : 0x7fffffff;
  const t31 = i32[d32 + 2];
  const t32 = (t31 + (t29 ? t22 : -1)) | 0;
  const t33 = (((t20 + t30) | 0) + +(t32 >>> 0 < t31 >>> 0)) | 0;
  const t34 = (t20 ^ t33) & (t30 ^ t33);
  const t35 = t20 >> 31;
  const t36 = ~t35;
  i32[d32 + 2] = t34 < 0 ? t36 : t32;
  const t37 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t37 : t33;
  const t38 = i32[d32 + 5];
  const t39 = i32[n32 + 4];
  const t40 = i32[t2 + 4];
  const t41 = Math.imul(t39, t40) << 1;
  const t42 = t39 >> 16;
  const t43 = t40 >> 16;
  const t44 = t40 & 65535;
  const t45 = t39 & 65535;
  const t46 = Math.imul(t42, t44) + (Math.imul(t45, t44) >>> 16);
  const t47 = (((Math.imul(t42, t43) + (t46 >> 16)) << 1) + ((Math.imul(t45, t43) + (t46 & 65535)) >> 15)) | 0;
  const t48 = t41 | (t47 ^ -0x80000000);
  const t49 = t48 ? t47 : 0x7fffffff;
  const t50 = i32[d32 + 4];
  const t51 = (t50 + (t48 ? t41 : -1)) | 0;
  const t52 = (((t38 + t49) | 0) + +(t51 >>> 0 < t50 >>> 0)) | 0;
  const t53 = (t38 ^ t52) & (t49 ^ t52);
  const t54 = t38 >> 31;
  const t55 = ~t54;
  i32[d32 + 4] = t53 < 0 ? t55 : t51;
  const t56 = t54 ^ 0x7fffffff;
  i32[d32 + 5] = t53 < 0 ? t56 : t52;
  const t57 = i32[d32 + 7];
  const t58 = i32[n32 + 6];
  const t59 = Math.imul(t58, t40) << 1;
  const t60 = t58 >> 16;
  const t61 = t40 >> 16;
  const t62 = t40 & 65535;
  const t63 = t58 & 65535;
  const t64 = Math.imul(t60, t62) + (Math.imul(t63, t62) >>> 16);
  const t65 = (((Math.imul(t60, t61) + (t64 >> 16)) << 1) + ((Math.imul(t63, t61) + (t64 & 65535)) >> 15)) | 0;
  const t66 = t59 | (t65 ^ -0x80000000);
  const t67 = t66 ? t65 : 0x7fffffff;
  const t68 = i32[d32 + 6];
  const t69 = (t68 + (t66 ? t59 : -1)) | 0;
  const t70 = (((t57 + t67) | 0) + +(t69 >>> 0 < t68 >>> 0)) | 0;
  const t71 = (t57 ^ t70) & (t67 ^ t70);
  const t72 = t57 >> 31;
  const t73 = ~t72;
  i32[d32 + 6] = t71 < 0 ? t73 : t69;
  const t74 = t72 ^ 0x7fffffff;
  i32[d32 + 7] = t71 < 0 ? t74 : t70;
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

/** `sqdmlalt zN.d, zN.s, zN.s[I]`: VL 256, pairs strategy. */
function sqdmlalt_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = ((m + (imm << 2)) | 0) >> 2;
  const t3 = i32[t2];
  const t4 = Math.imul(t1, t3) << 1;
  const t5 = t1 >> 16;
  const t6 = t3 >> 16;
  const t7 = t3 & 65535;
  const t8 = t1 & 65535;
  const t9 = Math.imul(t5, t7) + (Math.imul(t8, t7) >>> 16);
  const t10 = (((Math.imul(t5, t6) + (t9 >> 16)) << 1) + ((Math.imul(t8, t6) + (t9 & 65535)) >> 15)) | 0;
  const t11 = t4 | (t10 ^ -0x80000000);
  const t12 = t11 ? t10 : 0x7fffffff;
  const t13 = i32[d32];
  const t14 = (t13 + (t11 ? t4 : -1)) | 0;
  const t15 = (((t0 + t12) | 0) + +(t14 >>> 0 < t13 >>> 0)) | 0;
  const t16 = (t0 ^ t15) & (t12 ^ t15);
  const t17 = t0 >> 31;
  const t18 = ~t17;
  i32[d32] = t16 < 0 ? t18 : t14;
  const t19 = t17 ^ 0x7fffffff;
  i32[d32 + 1] = t16 < 0 ? t19 : t15;
  const t20 = i32[d32 + 3];
  const t21 = i32[n32 + 3];
  const t22 = Math.imul(t21, t3) << 1;
  const t23 = t21 >> 16;
  const t24 = t3 >> 16;
  const t25 = t3 & 65535;
  const t26 = t21 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  const t29 = t22 | (t28 ^ -0x80000000);
  const t30 = t29 ? t28 : 0x7fffffff;
  const t31 = i32[d32 + 2];
  const t32 = (t31 + (t29 ? t22 : -1)) | 0;
  const t33 = (((t20 + t30) | 0) + +(t32 >>> 0 < t31 >>> 0)) | 0;
  const t34 = (t20 ^ t33) & (t30 ^ t33);
  const t35 = t20 >> 31;
  const t36 = ~t35;
  i32[d32 + 2] = t34 < 0 ? t36 : t32;
  const t37 = t35 ^ 0x7fffffff;
  i32[d32 + 3] = t34 < 0 ? t37 : t33;
  const t38 = i32[d32 + 5];
  const t39 = i32[n32 + 5];
  const t40 = i32[t2 + 4];
  const t41 = Math.imul(t39, t40) << 1;
  const t42 = t39 >> 16;
  const t43 = t40 >> 16;
  const t44 = t40 & 65535;
  const t45 = t39 & 65535;
  const t46 = Math.imul(t42, t44) + (Math.imul(t45, t44) >>> 16);
  const t47 = (((Math.imul(t42, t43) + (t46 >> 16)) << 1) + ((Math.imul(t45, t43) + (t46 & 65535)) >> 15)) | 0;
  const t48 = t41 | (t47 ^ -0x80000000);
  const t49 = t48 ? t47 : 0x7fffffff;
  const t50 = i32[d32 + 4];
  const t51 = (t50 + (t48 ? t41 : -1)) | 0;
  const t52 = (((t38 + t49) | 0) + +(t51 >>> 0 < t50 >>> 0)) | 0;
  const t53 = (t38 ^ t52) & (t49 ^ t52);
  const t54 = t38 >> 31;
  const t55 = ~t54;
  i32[d32 + 4] = t53 < 0 ? t55 : t51;
  const t56 = t54 ^ 0x7fffffff;
  i32[d32 + 5] = t53 < 0 ? t56 : t52;
  const t57 = i32[d32 + 7];
  const t58 = i32[n32 + 7];
  const t59 = Math.imul(t58, t40) << 1;
  const t60 = t58 >> 16;
  const t61 = t40 >> 16;
  const t62 = t40 & 65535;
  const t63 = t58 & 65535;
  const t64 = Math.imul(t60, t62) + (Math.imul(t63, t62) >>> 16);
  const t65 = (((Math.imul(t60, t61) + (t64 >> 16)) << 1) + ((Math.imul(t63, t61) + (t64 & 65535)) >> 15)) | 0;
  const t66 = t59 | (t65 ^ -0x80000000);
  const t67 = t66 ? t65 : 0x7fffffff;
  const t68 = i32[d32 + 6];
  const t69 = (t68 + (t66 ? t59 : -1)) | 0;
  const t70 = (((t57 + t67) | 0) + +(t69 >>> 0 < t68 >>> 0)) | 0;
  const t71 = (t57 ^ t70) & (t67 ^ t70);
  const t72 = t57 >> 31;
  const t73 = ~t72;
  i32[d32 + 6] = t71 < 0 ? t73 : t69;
  const t74 = t72 ^ 0x7fffffff;
  i32[d32 + 7] = t71 < 0 ? t74 : t70;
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

/** `sqdmlslb zN.d, zN.s, zN.s[I]`: VL 256, pairs strategy. */
function sqdmlslb_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32];
  const t2 = ((m + (imm << 2)) | 0) >> 2;
  const t3 = i32[t2];
  const t4 = Math.imul(t1, t3) << 1;
  const t5 = t1 >> 16;
  const t6 = t3 >> 16;
  const t7 = t3 & 65535;
  const t8 = t1 & 65535;
  const t9 = Math.imul(t5, t7) + (Math.imul(t8, t7) >>> 16);
  const t10 = (((Math.imul(t5, t6) + (t9 >> 16)) << 1) + ((Math.imul(t8, t6) + (t9 & 65535)) >> 15)) | 0;
  const t11 = t4 | (t10 ^ -0x80000000);
  const t12 = t11 ? t10 : 0x7fffffff;
  const t13 = i32[d32];
  const t14 = t11 ? t4 : -1;
  const t15 = (((t0 - t12) | 0) - +(t13 >>> 0 < t14 >>> 0)) | 0;
  const t16 = (t0 ^ t15) & (t12 ^ t0);
  const t17 = t0 >> 31;
  const t18 = ~t17;
  const t19 = (t13 - t14) | 0;
  i32[d32] = t16 < 0 ? t18 : t19;
  const t20 = t17 ^ 0x7fffffff;
  i32[d32 + 1] = t16 < 0 ? t20 : t15;
  const t21 = i32[d32 + 3];
  const t22 = i32[n32 + 2];
  const t23 = Math.imul(t22, t3) << 1;
  const t24 = t22 >> 16;
  const t25 = t3 >> 16;
  const t26 = t3 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 = (((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + (t28 & 65535)) >> 15)) | 0;
  const t30 = t23 | (t29 ^ -0x80000000);
  const t31 = t30 ? t29 : 0x7fffffff;
  const t32 = i32[d32 + 2];
  const t33 = t30 ? t23 : -1;
  const t34 = (((t21 - t31) | 0) - +(t32 >>> 0 < t33 >>> 0)) | 0;
  const t35 = (t21 ^ t34) & (t31 ^ t21);
  const t36 = t21 >> 31;
  const t37 = ~t36;
  const t38 = (t32 - t33) | 0;
  i32[d32 + 2] = t35 < 0 ? t37 : t38;
  const t39 = t36 ^ 0x7fffffff;
  i32[d32 + 3] = t35 < 0 ? t39 : t34;
  const t40 = i32[d32 + 5];
  const t41 = i32[n32 + 4];
  const t42 = i32[t2 + 4];
  const t43 = Math.imul(t41, t42) << 1;
  const t44 = t41 >> 16;
  const t45 = t42 >> 16;
  const t46 = t42 & 65535;
  const t47 = t41 & 65535;
  const t48 = Math.imul(t44, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 = (((Math.imul(t44, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + (t48 & 65535)) >> 15)) | 0;
  const t50 = t43 | (t49 ^ -0x80000000);
  const t51 = t50 ? t49 : 0x7fffffff;
  const t52 = i32[d32 + 4];
  const t53 = t50 ? t43 : -1;
  const t54 = (((t40 - t51) | 0) - +(t52 >>> 0 < t53 >>> 0)) | 0;
  const t55 = (t40 ^ t54) & (t51 ^ t40);
  const t56 = t40 >> 31;
  const t57 = ~t56;
  const t58 = (t52 - t53) | 0;
  i32[d32 + 4] = t55 < 0 ? t57 : t58;
  const t59 = t56 ^ 0x7fffffff;
  i32[d32 + 5] = t55 < 0 ? t59 : t54;
  const t60 = i32[d32 + 7];
  const t61 = i32[n32 + 6];
  const t62 = Math.imul(t61, t42) << 1;
  const t63 = t61 >> 16;
  const t64 = t42 >> 16;
  const t65 = t42 & 65535;
  const t66 = t61 & 65535;
  const t67 = Math.imul(t63, t65) + (Math.imul(t66, t65) >>> 16);
  const t68 = (((Math.imul(t63, t64) + (t67 >> 16)) << 1) + ((Math.imul(t66, t64) + (t67 & 65535)) >> 15)) | 0;
  const t69 = t62 | (t68 ^ -0x80000000);
  const t70 = t69 ? t68 : 0x7fffffff;
  const t71 = i32[d32 + 6];
  const t72 = t69 ? t62 : -1;
  const t73 = (((t60 - t70) | 0) - +(t71 >>> 0 < t72 >>> 0)) | 0;
  const t74 = (t60 ^ t73) & (t70 ^ t60);
  const t75 = t60 >> 31;
  const t76 = ~t75;
  const t77 = (t71 - t72) | 0;
  i32[d32 + 6] = t74 < 0 ? t76 : t77;
  const t78 = t75 ^ 0x7fffffff;
  i32[d32 + 7] = t74 < 0 ? t78 : t73;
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

/** `sqdmlslt zN.d, zN.s, zN.s[I]`: VL 256, pairs strategy. */
function sqdmlslt_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = ((m + (imm << 2)) | 0) >> 2;
  const t3 = i32[t2];
  const t4 = Math.imul(t1, t3) << 1;
  const t5 = t1 >> 16;
  const t6 = t3 >> 16;
  const t7 = t3 & 65535;
  const t8 = t1 & 65535;
  const t9 = Math.imul(t5, t7) + (Math.imul(t8, t7) >>> 16);
  const t10 = (((Math.imul(t5, t6) + (t9 >> 16)) << 1) + ((Math.imul(t8, t6) + (t9 & 65535)) >> 15)) | 0;
  const t11 = t4 | (t10 ^ -0x80000000);
  const t12 = t11 ? t10 : 0x7fffffff;
  const t13 = i32[d32];
  const t14 = t11 ? t4 : -1;
  const t15 = (((t0 - t12) | 0) - +(t13 >>> 0 < t14 >>> 0)) | 0;
  const t16 = (t0 ^ t15) & (t12 ^ t0);
  const t17 = t0 >> 31;
  const t18 = ~t17;
  const t19 = (t13 - t14) | 0;
  i32[d32] = t16 < 0 ? t18 : t19;
  const t20 = t17 ^ 0x7fffffff;
  i32[d32 + 1] = t16 < 0 ? t20 : t15;
  const t21 = i32[d32 + 3];
  const t22 = i32[n32 + 3];
  const t23 = Math.imul(t22, t3) << 1;
  const t24 = t22 >> 16;
  const t25 = t3 >> 16;
  const t26 = t3 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 = (((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + (t28 & 65535)) >> 15)) | 0;
  const t30 = t23 | (t29 ^ -0x80000000);
  const t31 = t30 ? t29 : 0x7fffffff;
  const t32 = i32[d32 + 2];
  const t33 = t30 ? t23 : -1;
  const t34 = (((t21 - t31) | 0) - +(t32 >>> 0 < t33 >>> 0)) | 0;
  const t35 = (t21 ^ t34) & (t31 ^ t21);
  const t36 = t21 >> 31;
  const t37 = ~t36;
  const t38 = (t32 - t33) | 0;
  i32[d32 + 2] = t35 < 0 ? t37 : t38;
  const t39 = t36 ^ 0x7fffffff;
  i32[d32 + 3] = t35 < 0 ? t39 : t34;
  const t40 = i32[d32 + 5];
  const t41 = i32[n32 + 5];
  const t42 = i32[t2 + 4];
  const t43 = Math.imul(t41, t42) << 1;
  const t44 = t41 >> 16;
  const t45 = t42 >> 16;
  const t46 = t42 & 65535;
  const t47 = t41 & 65535;
  const t48 = Math.imul(t44, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 = (((Math.imul(t44, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + (t48 & 65535)) >> 15)) | 0;
  const t50 = t43 | (t49 ^ -0x80000000);
  const t51 = t50 ? t49 : 0x7fffffff;
  const t52 = i32[d32 + 4];
  const t53 = t50 ? t43 : -1;
  const t54 = (((t40 - t51) | 0) - +(t52 >>> 0 < t53 >>> 0)) | 0;
  const t55 = (t40 ^ t54) & (t51 ^ t40);
  const t56 = t40 >> 31;
  const t57 = ~t56;
  const t58 = (t52 - t53) | 0;
  i32[d32 + 4] = t55 < 0 ? t57 : t58;
  const t59 = t56 ^ 0x7fffffff;
  i32[d32 + 5] = t55 < 0 ? t59 : t54;
  const t60 = i32[d32 + 7];
  const t61 = i32[n32 + 7];
  const t62 = Math.imul(t61, t42) << 1;
  const t63 = t61 >> 16;
  const t64 = t42 >> 16;
  const t65 = t42 & 65535;
  const t66 = t61 & 65535;
  const t67 = Math.imul(t63, t65) + (Math.imul(t66, t65) >>> 16);
  const t68 = (((Math.imul(t63, t64) + (t67 >> 16)) << 1) + ((Math.imul(t66, t64) + (t67 & 65535)) >> 15)) | 0;
  const t69 = t62 | (t68 ^ -0x80000000);
  const t70 = t69 ? t68 : 0x7fffffff;
  const t71 = i32[d32 + 6];
  const t72 = t69 ? t62 : -1;
  const t73 = (((t60 - t70) | 0) - +(t71 >>> 0 < t72 >>> 0)) | 0;
  const t74 = (t60 ^ t73) & (t70 ^ t60);
  const t75 = t60 >> 31;
  const t76 = ~t75;
  const t77 = (t71 - t72) | 0;
  i32[d32 + 6] = t74 < 0 ? t76 : t77;
  const t78 = t75 ^ 0x7fffffff;
  i32[d32 + 7] = t74 < 0 ? t78 : t73;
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

/** `sqdmlalbt zN.d, zN.s, zN.s`: VL 256, pairs strategy. */
function sqdmlalbt_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t38 = i32[d32 + 5];
  const t39 = i32[n32 + 4];
  const t40 = i32[m32 + 5];
  const t41 = Math.imul(t39, t40) << 1;
  const t42 = t39 >> 16;
  const t43 = t40 >> 16;
  const t44 = t40 & 65535;
  const t45 = t39 & 65535;
  const t46 = Math.imul(t42, t44) + (Math.imul(t45, t44) >>> 16);
  const t47 = (((Math.imul(t42, t43) + (t46 >> 16)) << 1) + ((Math.imul(t45, t43) + (t46 & 65535)) >> 15)) | 0;
  const t48 = t41 | (t47 ^ -0x80000000);
  const t49 = t48 ? t47 : 0x7fffffff;
  const t50 = i32[d32 + 4];
  const t51 = (t50 + (t48 ? t41 : -1)) | 0;
  const t52 = (((t38 + t49) | 0) + +(t51 >>> 0 < t50 >>> 0)) | 0;
  const t53 = (t38 ^ t52) & (t49 ^ t52);
  const t54 = t38 >> 31;
  const t55 = ~t54;
  i32[d32 + 4] = t53 < 0 ? t55 : t51;
  const t56 = t54 ^ 0x7fffffff;
  i32[d32 + 5] = t53 < 0 ? t56 : t52;
  const t57 = i32[d32 + 7];
  const t58 = i32[n32 + 6];
  const t59 = i32[m32 + 7];
  const t60 = Math.imul(t58, t59) << 1;
  const t61 = t58 >> 16;
  const t62 = t59 >> 16;
  const t63 = t59 & 65535;
  const t64 = t58 & 65535;
  const t65 = Math.imul(t61, t63) + (Math.imul(t64, t63) >>> 16);
  const t66 = (((Math.imul(t61, t62) + (t65 >> 16)) << 1) + ((Math.imul(t64, t62) + (t65 & 65535)) >> 15)) | 0;
  const t67 = t60 | (t66 ^ -0x80000000);
  const t68 = t67 ? t66 : 0x7fffffff;
  const t69 = i32[d32 + 6];
  const t70 = (t69 + (t67 ? t60 : -1)) | 0;
  const t71 = (((t57 + t68) | 0) + +(t70 >>> 0 < t69 >>> 0)) | 0;
  const t72 = (t57 ^ t71) & (t68 ^ t71);
  const t73 = t57 >> 31;
  const t74 = ~t73;
  i32[d32 + 6] = t72 < 0 ? t74 : t70;
  const t75 = t73 ^ 0x7fffffff;
  i32[d32 + 7] = t72 < 0 ? t75 : t71;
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

/** `sqdmlslbt zN.d, zN.s, zN.s`: VL 256, pairs strategy. */
function sqdmlslbt_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t40 = i32[d32 + 5];
  const t41 = i32[n32 + 4];
  const t42 = i32[m32 + 5];
  const t43 = Math.imul(t41, t42) << 1;
  const t44 = t41 >> 16;
  const t45 = t42 >> 16;
  const t46 = t42 & 65535;
  const t47 = t41 & 65535;
  const t48 = Math.imul(t44, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 = (((Math.imul(t44, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + (t48 & 65535)) >> 15)) | 0;
  const t50 = t43 | (t49 ^ -0x80000000);
  const t51 = t50 ? t49 : 0x7fffffff;
  const t52 = i32[d32 + 4];
  const t53 = t50 ? t43 : -1;
  const t54 = (((t40 - t51) | 0) - +(t52 >>> 0 < t53 >>> 0)) | 0;
  const t55 = (t40 ^ t54) & (t51 ^ t40);
  const t56 = t40 >> 31;
  const t57 = ~t56;
  const t58 = (t52 - t53) | 0;
  i32[d32 + 4] = t55 < 0 ? t57 : t58;
  const t59 = t56 ^ 0x7fffffff;
  i32[d32 + 5] = t55 < 0 ? t59 : t54;
  const t60 = i32[d32 + 7];
  const t61 = i32[n32 + 6];
  const t62 = i32[m32 + 7];
  const t63 = Math.imul(t61, t62) << 1;
  const t64 = t61 >> 16;
  const t65 = t62 >> 16;
  const t66 = t62 & 65535;
  const t67 = t61 & 65535;
  const t68 = Math.imul(t64, t66) + (Math.imul(t67, t66) >>> 16);
  const t69 = (((Math.imul(t64, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + (t68 & 65535)) >> 15)) | 0;
  const t70 = t63 | (t69 ^ -0x80000000);
  const t71 = t70 ? t69 : 0x7fffffff;
  const t72 = i32[d32 + 6];
  const t73 = t70 ? t63 : -1;
  const t74 = (((t60 - t71) | 0) - +(t72 >>> 0 < t73 >>> 0)) | 0;
  const t75 = (t60 ^ t74) & (t71 ^ t60);
  const t76 = t60 >> 31;
  const t77 = ~t76;
  const t78 = (t72 - t73) | 0;
  i32[d32 + 6] = t75 < 0 ? t77 : t78;
  const t79 = t76 ^ 0x7fffffff;
  i32[d32 + 7] = t75 < 0 ? t79 : t74;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqdmullb_zh_vl128,
  sqdmullb_zh_vl256,
  sqdmullt_zh_vl128,
  sqdmullt_zh_vl256,
  sqdmlalb_zh_vl128,
  sqdmlalb_zh_vl256,
  sqdmlalt_zh_vl128,
  sqdmlalt_zh_vl256,
  sqdmlslb_zh_vl128,
  sqdmlslb_zh_vl256,
  sqdmlslt_zh_vl128,
  sqdmlslt_zh_vl256,
  sqdmlalbt_zh_vl128,
  sqdmlalbt_zh_vl256,
  sqdmlslbt_zh_vl128,
  sqdmlslbt_zh_vl256,
  sqdmullb_zs_vl128,
  sqdmullb_zs_vl256,
  sqdmullt_zs_vl128,
  sqdmullt_zs_vl256,
  sqdmlalb_zs_vl128,
  sqdmlalb_zs_vl256,
  sqdmlalt_zs_vl128,
  sqdmlalt_zs_vl256,
  sqdmlslb_zs_vl128,
  sqdmlslb_zs_vl256,
  sqdmlslt_zs_vl128,
  sqdmlslt_zs_vl256,
  sqdmullb_zs_indexed_vl128,
  sqdmullb_zs_indexed_vl256,
  sqdmullt_zs_indexed_vl128,
  sqdmullt_zs_indexed_vl256,
  sqdmlalb_zs_indexed_vl128,
  sqdmlalb_zs_indexed_vl256,
  sqdmlalt_zs_indexed_vl128,
  sqdmlalt_zs_indexed_vl256,
  sqdmlslb_zs_indexed_vl128,
  sqdmlslb_zs_indexed_vl256,
  sqdmlslt_zs_indexed_vl128,
  sqdmlslt_zs_indexed_vl256,
  sqdmlalbt_zs_vl128,
  sqdmlalbt_zs_vl256,
  sqdmlslbt_zs_vl128,
  sqdmlslbt_zs_vl256,
  sqdmullb_zd_vl128,
  sqdmullb_zd_vl256,
  sqdmullt_zd_vl128,
  sqdmullt_zd_vl256,
  sqdmlalb_zd_vl128,
  sqdmlalb_zd_vl256,
  sqdmlalt_zd_vl128,
  sqdmlalt_zd_vl256,
  sqdmlslb_zd_vl128,
  sqdmlslb_zd_vl256,
  sqdmlslt_zd_vl128,
  sqdmlslt_zd_vl256,
  sqdmullb_zd_indexed_vl128,
  sqdmullb_zd_indexed_vl256,
  sqdmullt_zd_indexed_vl128,
  sqdmullt_zd_indexed_vl256,
  sqdmlalb_zd_indexed_vl128,
  sqdmlalb_zd_indexed_vl256,
  sqdmlalt_zd_indexed_vl128,
  sqdmlalt_zd_indexed_vl256,
  sqdmlslb_zd_indexed_vl128,
  sqdmlslb_zd_indexed_vl256,
  sqdmlslt_zd_indexed_vl128,
  sqdmlslt_zd_indexed_vl256,
  sqdmlalbt_zd_vl128,
  sqdmlalbt_zd_vl256,
  sqdmlslbt_zd_vl128,
  sqdmlslbt_zd_vl256,
};
