// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqdmulh zN.b, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmulh_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = Math.imul(i8[n], i8[m]) >> 7;
  i8[d] = t0 > 127 ? 127 : t0;
  const t1 = Math.imul(i8[n + 1], i8[m + 1]) >> 7;
  i8[d + 1] = t1 > 127 ? 127 : t1;
  const t2 = Math.imul(i8[n + 2], i8[m + 2]) >> 7;
  i8[d + 2] = t2 > 127 ? 127 : t2;
  const t3 = Math.imul(i8[n + 3], i8[m + 3]) >> 7;
  i8[d + 3] = t3 > 127 ? 127 : t3;
  const t4 = Math.imul(i8[n + 4], i8[m + 4]) >> 7;
  i8[d + 4] = t4 > 127 ? 127 : t4;
  const t5 = Math.imul(i8[n + 5], i8[m + 5]) >> 7;
  i8[d + 5] = t5 > 127 ? 127 : t5;
  const t6 = Math.imul(i8[n + 6], i8[m + 6]) >> 7;
  i8[d + 6] = t6 > 127 ? 127 : t6;
  const t7 = Math.imul(i8[n + 7], i8[m + 7]) >> 7;
  i8[d + 7] = t7 > 127 ? 127 : t7;
  const t8 = Math.imul(i8[n + 8], i8[m + 8]) >> 7;
  i8[d + 8] = t8 > 127 ? 127 : t8;
  const t9 = Math.imul(i8[n + 9], i8[m + 9]) >> 7;
  i8[d + 9] = t9 > 127 ? 127 : t9;
  const t10 = Math.imul(i8[n + 10], i8[m + 10]) >> 7;
  i8[d + 10] = t10 > 127 ? 127 : t10;
  const t11 = Math.imul(i8[n + 11], i8[m + 11]) >> 7;
  i8[d + 11] = t11 > 127 ? 127 : t11;
  const t12 = Math.imul(i8[n + 12], i8[m + 12]) >> 7;
  i8[d + 12] = t12 > 127 ? 127 : t12;
  const t13 = Math.imul(i8[n + 13], i8[m + 13]) >> 7;
  i8[d + 13] = t13 > 127 ? 127 : t13;
  const t14 = Math.imul(i8[n + 14], i8[m + 14]) >> 7;
  i8[d + 14] = t14 > 127 ? 127 : t14;
  const t15 = Math.imul(i8[n + 15], i8[m + 15]) >> 7;
  i8[d + 15] = t15 > 127 ? 127 : t15;
  return 0;
}

/** `sqdmulh zN.b, zN.b, zN.b`: VL 256, branch strategy. */
function sqdmulh_zb_vl256({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = Math.imul(i8[n], i8[m]) >> 7;
  i8[d] = t0 > 127 ? 127 : t0;
  const t1 = Math.imul(i8[n + 1], i8[m + 1]) >> 7;
  i8[d + 1] = t1 > 127 ? 127 : t1;
  const t2 = Math.imul(i8[n + 2], i8[m + 2]) >> 7;
  i8[d + 2] = t2 > 127 ? 127 : t2;
  const t3 = Math.imul(i8[n + 3], i8[m + 3]) >> 7;
  i8[d + 3] = t3 > 127 ? 127 : t3;
  const t4 = Math.imul(i8[n + 4], i8[m + 4]) >> 7;
  i8[d + 4] = t4 > 127 ? 127 : t4;
  const t5 = Math.imul(i8[n + 5], i8[m + 5]) >> 7;
  i8[d + 5] = t5 > 127 ? 127 : t5;
  const t6 = Math.imul(i8[n + 6], i8[m + 6]) >> 7;
  i8[d + 6] = t6 > 127 ? 127 : t6;
  const t7 = Math.imul(i8[n + 7], i8[m + 7]) >> 7;
  i8[d + 7] = t7 > 127 ? 127 : t7;
  const t8 = Math.imul(i8[n + 8], i8[m + 8]) >> 7;
  i8[d + 8] = t8 > 127 ? 127 : t8;
  const t9 = Math.imul(i8[n + 9], i8[m + 9]) >> 7;
  i8[d + 9] = t9 > 127 ? 127 : t9;
  const t10 = Math.imul(i8[n + 10], i8[m + 10]) >> 7;
  i8[d + 10] = t10 > 127 ? 127 : t10;
  const t11 = Math.imul(i8[n + 11], i8[m + 11]) >> 7;
  i8[d + 11] = t11 > 127 ? 127 : t11;
  const t12 = Math.imul(i8[n + 12], i8[m + 12]) >> 7;
  i8[d + 12] = t12 > 127 ? 127 : t12;
  const t13 = Math.imul(i8[n + 13], i8[m + 13]) >> 7;
  i8[d + 13] = t13 > 127 ? 127 : t13;
  const t14 = Math.imul(i8[n + 14], i8[m + 14]) >> 7;
  i8[d + 14] = t14 > 127 ? 127 : t14;
  const t15 = Math.imul(i8[n + 15], i8[m + 15]) >> 7;
  i8[d + 15] = t15 > 127 ? 127 : t15;
  const t16 = Math.imul(i8[n + 16], i8[m + 16]) >> 7;
  i8[d + 16] = t16 > 127 ? 127 : t16;
  const t17 = Math.imul(i8[n + 17], i8[m + 17]) >> 7;
  i8[d + 17] = t17 > 127 ? 127 : t17;
  const t18 = Math.imul(i8[n + 18], i8[m + 18]) >> 7;
  i8[d + 18] = t18 > 127 ? 127 : t18;
  const t19 = Math.imul(i8[n + 19], i8[m + 19]) >> 7;
  i8[d + 19] = t19 > 127 ? 127 : t19;
  const t20 = Math.imul(i8[n + 20], i8[m + 20]) >> 7;
  i8[d + 20] = t20 > 127 ? 127 : t20;
  const t21 = Math.imul(i8[n + 21], i8[m + 21]) >> 7;
  i8[d + 21] = t21 > 127 ? 127 : t21;
  const t22 = Math.imul(i8[n + 22], i8[m + 22]) >> 7;
  i8[d + 22] = t22 > 127 ? 127 : t22;
  const t23 = Math.imul(i8[n + 23], i8[m + 23]) >> 7;
  i8[d + 23] = t23 > 127 ? 127 : t23;
  const t24 = Math.imul(i8[n + 24], i8[m + 24]) >> 7;
  i8[d + 24] = t24 > 127 ? 127 : t24;
  const t25 = Math.imul(i8[n + 25], i8[m + 25]) >> 7;
  i8[d + 25] = t25 > 127 ? 127 : t25;
  const t26 = Math.imul(i8[n + 26], i8[m + 26]) >> 7;
  i8[d + 26] = t26 > 127 ? 127 : t26;
  const t27 = Math.imul(i8[n + 27], i8[m + 27]) >> 7;
  i8[d + 27] = t27 > 127 ? 127 : t27;
  const t28 = Math.imul(i8[n + 28], i8[m + 28]) >> 7;
  i8[d + 28] = t28 > 127 ? 127 : t28;
  const t29 = Math.imul(i8[n + 29], i8[m + 29]) >> 7;
  i8[d + 29] = t29 > 127 ? 127 : t29;
  const t30 = Math.imul(i8[n + 30], i8[m + 30]) >> 7;
  i8[d + 30] = t30 > 127 ? 127 : t30;
  const t31 = Math.imul(i8[n + 31], i8[m + 31]) >> 7;
  i8[d + 31] = t31 > 127 ? 127 : t31;
  return 0;
}

/** `sqrdmulh zN.b, zN.b, zN.b`: VL 128, branch strategy. */
function sqrdmulh_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = (Math.imul(i8[n], i8[m]) + 64) >> 7;
  i8[d] = t0 > 127 ? 127 : t0;
  const t1 = (Math.imul(i8[n + 1], i8[m + 1]) + 64) >> 7;
  i8[d + 1] = t1 > 127 ? 127 : t1;
  const t2 = (Math.imul(i8[n + 2], i8[m + 2]) + 64) >> 7;
  i8[d + 2] = t2 > 127 ? 127 : t2;
  const t3 = (Math.imul(i8[n + 3], i8[m + 3]) + 64) >> 7;
  i8[d + 3] = t3 > 127 ? 127 : t3;
  const t4 = (Math.imul(i8[n + 4], i8[m + 4]) + 64) >> 7;
  i8[d + 4] = t4 > 127 ? 127 : t4;
  const t5 = (Math.imul(i8[n + 5], i8[m + 5]) + 64) >> 7;
  i8[d + 5] = t5 > 127 ? 127 : t5;
  const t6 = (Math.imul(i8[n + 6], i8[m + 6]) + 64) >> 7;
  i8[d + 6] = t6 > 127 ? 127 : t6;
  const t7 = (Math.imul(i8[n + 7], i8[m + 7]) + 64) >> 7;
  i8[d + 7] = t7 > 127 ? 127 : t7;
  const t8 = (Math.imul(i8[n + 8], i8[m + 8]) + 64) >> 7;
  i8[d + 8] = t8 > 127 ? 127 : t8;
  const t9 = (Math.imul(i8[n + 9], i8[m + 9]) + 64) >> 7;
  i8[d + 9] = t9 > 127 ? 127 : t9;
  const t10 = (Math.imul(i8[n + 10], i8[m + 10]) + 64) >> 7;
  i8[d + 10] = t10 > 127 ? 127 : t10;
  const t11 = (Math.imul(i8[n + 11], i8[m + 11]) + 64) >> 7;
  i8[d + 11] = t11 > 127 ? 127 : t11;
  const t12 = (Math.imul(i8[n + 12], i8[m + 12]) + 64) >> 7;
  i8[d + 12] = t12 > 127 ? 127 : t12;
  const t13 = (Math.imul(i8[n + 13], i8[m + 13]) + 64) >> 7;
  i8[d + 13] = t13 > 127 ? 127 : t13;
  const t14 = (Math.imul(i8[n + 14], i8[m + 14]) + 64) >> 7;
  i8[d + 14] = t14 > 127 ? 127 : t14;
  const t15 = (Math.imul(i8[n + 15], i8[m + 15]) + 64) >> 7;
  i8[d + 15] = t15 > 127 ? 127 : t15;
  return 0;
}

/** `sqrdmulh zN.b, zN.b, zN.b`: VL 256, branch strategy. */
function sqrdmulh_zb_vl256({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = (Math.imul(i8[n], i8[m]) + 64) >> 7;
  i8[d] = t0 > 127 ? 127 : t0;
  const t1 = (Math.imul(i8[n + 1], i8[m + 1]) + 64) >> 7;
  i8[d + 1] = t1 > 127 ? 127 : t1;
  const t2 = (Math.imul(i8[n + 2], i8[m + 2]) + 64) >> 7;
  i8[d + 2] = t2 > 127 ? 127 : t2;
  const t3 = (Math.imul(i8[n + 3], i8[m + 3]) + 64) >> 7;
  i8[d + 3] = t3 > 127 ? 127 : t3;
  const t4 = (Math.imul(i8[n + 4], i8[m + 4]) + 64) >> 7;
  i8[d + 4] = t4 > 127 ? 127 : t4;
  const t5 = (Math.imul(i8[n + 5], i8[m + 5]) + 64) >> 7;
  i8[d + 5] = t5 > 127 ? 127 : t5;
  const t6 = (Math.imul(i8[n + 6], i8[m + 6]) + 64) >> 7;
  i8[d + 6] = t6 > 127 ? 127 : t6;
  const t7 = (Math.imul(i8[n + 7], i8[m + 7]) + 64) >> 7;
  i8[d + 7] = t7 > 127 ? 127 : t7;
  const t8 = (Math.imul(i8[n + 8], i8[m + 8]) + 64) >> 7;
  i8[d + 8] = t8 > 127 ? 127 : t8;
  const t9 = (Math.imul(i8[n + 9], i8[m + 9]) + 64) >> 7;
  i8[d + 9] = t9 > 127 ? 127 : t9;
  const t10 = (Math.imul(i8[n + 10], i8[m + 10]) + 64) >> 7;
  i8[d + 10] = t10 > 127 ? 127 : t10;
  const t11 = (Math.imul(i8[n + 11], i8[m + 11]) + 64) >> 7;
  i8[d + 11] = t11 > 127 ? 127 : t11;
  const t12 = (Math.imul(i8[n + 12], i8[m + 12]) + 64) >> 7;
  i8[d + 12] = t12 > 127 ? 127 : t12;
  const t13 = (Math.imul(i8[n + 13], i8[m + 13]) + 64) >> 7;
  i8[d + 13] = t13 > 127 ? 127 : t13;
  const t14 = (Math.imul(i8[n + 14], i8[m + 14]) + 64) >> 7;
  i8[d + 14] = t14 > 127 ? 127 : t14;
  const t15 = (Math.imul(i8[n + 15], i8[m + 15]) + 64) >> 7;
  i8[d + 15] = t15 > 127 ? 127 : t15;
  const t16 = (Math.imul(i8[n + 16], i8[m + 16]) + 64) >> 7;
  i8[d + 16] = t16 > 127 ? 127 : t16;
  const t17 = (Math.imul(i8[n + 17], i8[m + 17]) + 64) >> 7;
  i8[d + 17] = t17 > 127 ? 127 : t17;
  const t18 = (Math.imul(i8[n + 18], i8[m + 18]) + 64) >> 7;
  i8[d + 18] = t18 > 127 ? 127 : t18;
  const t19 = (Math.imul(i8[n + 19], i8[m + 19]) + 64) >> 7;
  i8[d + 19] = t19 > 127 ? 127 : t19;
  const t20 = (Math.imul(i8[n + 20], i8[m + 20]) + 64) >> 7;
  i8[d + 20] = t20 > 127 ? 127 : t20;
  const t21 = (Math.imul(i8[n + 21], i8[m + 21]) + 64) >> 7;
  i8[d + 21] = t21 > 127 ? 127 : t21;
  const t22 = (Math.imul(i8[n + 22], i8[m + 22]) + 64) >> 7;
  i8[d + 22] = t22 > 127 ? 127 : t22;
  const t23 = (Math.imul(i8[n + 23], i8[m + 23]) + 64) >> 7;
  i8[d + 23] = t23 > 127 ? 127 : t23;
  const t24 = (Math.imul(i8[n + 24], i8[m + 24]) + 64) >> 7;
  i8[d + 24] = t24 > 127 ? 127 : t24;
  const t25 = (Math.imul(i8[n + 25], i8[m + 25]) + 64) >> 7;
  i8[d + 25] = t25 > 127 ? 127 : t25;
  const t26 = (Math.imul(i8[n + 26], i8[m + 26]) + 64) >> 7;
  i8[d + 26] = t26 > 127 ? 127 : t26;
  const t27 = (Math.imul(i8[n + 27], i8[m + 27]) + 64) >> 7;
  i8[d + 27] = t27 > 127 ? 127 : t27;
  const t28 = (Math.imul(i8[n + 28], i8[m + 28]) + 64) >> 7;
  i8[d + 28] = t28 > 127 ? 127 : t28;
  const t29 = (Math.imul(i8[n + 29], i8[m + 29]) + 64) >> 7;
  i8[d + 29] = t29 > 127 ? 127 : t29;
  const t30 = (Math.imul(i8[n + 30], i8[m + 30]) + 64) >> 7;
  i8[d + 30] = t30 > 127 ? 127 : t30;
  const t31 = (Math.imul(i8[n + 31], i8[m + 31]) + 64) >> 7;
  i8[d + 31] = t31 > 127 ? 127 : t31;
  return 0;
}

/** `sqrdmlah zN.b, zN.b, zN.b`: VL 128, branch strategy. */
function sqrdmlah_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[d] + ((Math.imul(i8[n], i8[m]) + 64) >> 7);
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i8[d + 1] + ((Math.imul(i8[n + 1], i8[m + 1]) + 64) >> 7);
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 2] + ((Math.imul(i8[n + 2], i8[m + 2]) + 64) >> 7);
  i8[d + 2] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[d + 3] + ((Math.imul(i8[n + 3], i8[m + 3]) + 64) >> 7);
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[d + 4] + ((Math.imul(i8[n + 4], i8[m + 4]) + 64) >> 7);
  i8[d + 4] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 5] + ((Math.imul(i8[n + 5], i8[m + 5]) + 64) >> 7);
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[d + 6] + ((Math.imul(i8[n + 6], i8[m + 6]) + 64) >> 7);
  i8[d + 6] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i8[d + 7] + ((Math.imul(i8[n + 7], i8[m + 7]) + 64) >> 7);
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 8] + ((Math.imul(i8[n + 8], i8[m + 8]) + 64) >> 7);
  i8[d + 8] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[d + 9] + ((Math.imul(i8[n + 9], i8[m + 9]) + 64) >> 7);
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i8[d + 10] + ((Math.imul(i8[n + 10], i8[m + 10]) + 64) >> 7);
  i8[d + 10] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 11] + ((Math.imul(i8[n + 11], i8[m + 11]) + 64) >> 7);
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[d + 12] + ((Math.imul(i8[n + 12], i8[m + 12]) + 64) >> 7);
  i8[d + 12] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i8[d + 13] + ((Math.imul(i8[n + 13], i8[m + 13]) + 64) >> 7);
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 14] + ((Math.imul(i8[n + 14], i8[m + 14]) + 64) >> 7);
  i8[d + 14] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[d + 15] + ((Math.imul(i8[n + 15], i8[m + 15]) + 64) >> 7);
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  return 0;
}

/** `sqrdmlah zN.b, zN.b, zN.b`: VL 256, branch strategy. */
function sqrdmlah_zb_vl256({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[d] + ((Math.imul(i8[n], i8[m]) + 64) >> 7);
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i8[d + 1] + ((Math.imul(i8[n + 1], i8[m + 1]) + 64) >> 7);
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 2] + ((Math.imul(i8[n + 2], i8[m + 2]) + 64) >> 7);
  i8[d + 2] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[d + 3] + ((Math.imul(i8[n + 3], i8[m + 3]) + 64) >> 7);
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[d + 4] + ((Math.imul(i8[n + 4], i8[m + 4]) + 64) >> 7);
  i8[d + 4] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 5] + ((Math.imul(i8[n + 5], i8[m + 5]) + 64) >> 7);
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[d + 6] + ((Math.imul(i8[n + 6], i8[m + 6]) + 64) >> 7);
  i8[d + 6] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i8[d + 7] + ((Math.imul(i8[n + 7], i8[m + 7]) + 64) >> 7);
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 8] + ((Math.imul(i8[n + 8], i8[m + 8]) + 64) >> 7);
  i8[d + 8] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[d + 9] + ((Math.imul(i8[n + 9], i8[m + 9]) + 64) >> 7);
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i8[d + 10] + ((Math.imul(i8[n + 10], i8[m + 10]) + 64) >> 7);
  i8[d + 10] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 11] + ((Math.imul(i8[n + 11], i8[m + 11]) + 64) >> 7);
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[d + 12] + ((Math.imul(i8[n + 12], i8[m + 12]) + 64) >> 7);
  i8[d + 12] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i8[d + 13] + ((Math.imul(i8[n + 13], i8[m + 13]) + 64) >> 7);
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 14] + ((Math.imul(i8[n + 14], i8[m + 14]) + 64) >> 7);
  i8[d + 14] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[d + 15] + ((Math.imul(i8[n + 15], i8[m + 15]) + 64) >> 7);
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i8[d + 16] + ((Math.imul(i8[n + 16], i8[m + 16]) + 64) >> 7);
  i8[d + 16] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[d + 17] + ((Math.imul(i8[n + 17], i8[m + 17]) + 64) >> 7);
  i8[d + 17] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[d + 18] + ((Math.imul(i8[n + 18], i8[m + 18]) + 64) >> 7);
  i8[d + 18] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t19 = i8[d + 19] + ((Math.imul(i8[n + 19], i8[m + 19]) + 64) >> 7);
  i8[d + 19] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[d + 20] + ((Math.imul(i8[n + 20], i8[m + 20]) + 64) >> 7);
  i8[d + 20] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[d + 21] + ((Math.imul(i8[n + 21], i8[m + 21]) + 64) >> 7);
  i8[d + 21] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t22 = i8[d + 22] + ((Math.imul(i8[n + 22], i8[m + 22]) + 64) >> 7);
  i8[d + 22] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[d + 23] + ((Math.imul(i8[n + 23], i8[m + 23]) + 64) >> 7);
  i8[d + 23] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[d + 24] + ((Math.imul(i8[n + 24], i8[m + 24]) + 64) >> 7);
  i8[d + 24] = t24 > 127 ? 127 : t24 < -128 ? -128 : t24;
  const t25 = i8[d + 25] + ((Math.imul(i8[n + 25], i8[m + 25]) + 64) >> 7);
  i8[d + 25] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t26 = i8[d + 26] + ((Math.imul(i8[n + 26], i8[m + 26]) + 64) >> 7);
  i8[d + 26] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = i8[d + 27] + ((Math.imul(i8[n + 27], i8[m + 27]) + 64) >> 7);
  i8[d + 27] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[d + 28] + ((Math.imul(i8[n + 28], i8[m + 28]) + 64) >> 7);
  i8[d + 28] = t28 > 127 ? 127 : t28 < -128 ? -128 : t28;
  const t29 = i8[d + 29] + ((Math.imul(i8[n + 29], i8[m + 29]) + 64) >> 7);
  i8[d + 29] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = i8[d + 30] + ((Math.imul(i8[n + 30], i8[m + 30]) + 64) >> 7);
  i8[d + 30] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  const t31 = i8[d + 31] + ((Math.imul(i8[n + 31], i8[m + 31]) + 64) >> 7);
  i8[d + 31] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  return 0;
}

/** `sqrdmlsh zN.b, zN.b, zN.b`: VL 128, branch strategy. */
function sqrdmlsh_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[d] + ((64 - Math.imul(i8[n], i8[m])) >> 7);
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i8[d + 1] + ((64 - Math.imul(i8[n + 1], i8[m + 1])) >> 7);
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 2] + ((64 - Math.imul(i8[n + 2], i8[m + 2])) >> 7);
  i8[d + 2] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[d + 3] + ((64 - Math.imul(i8[n + 3], i8[m + 3])) >> 7);
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[d + 4] + ((64 - Math.imul(i8[n + 4], i8[m + 4])) >> 7);
  i8[d + 4] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 5] + ((64 - Math.imul(i8[n + 5], i8[m + 5])) >> 7);
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[d + 6] + ((64 - Math.imul(i8[n + 6], i8[m + 6])) >> 7);
  i8[d + 6] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i8[d + 7] + ((64 - Math.imul(i8[n + 7], i8[m + 7])) >> 7);
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 8] + ((64 - Math.imul(i8[n + 8], i8[m + 8])) >> 7);
  i8[d + 8] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[d + 9] + ((64 - Math.imul(i8[n + 9], i8[m + 9])) >> 7);
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i8[d + 10] + ((64 - Math.imul(i8[n + 10], i8[m + 10])) >> 7);
  i8[d + 10] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 11] + ((64 - Math.imul(i8[n + 11], i8[m + 11])) >> 7);
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[d + 12] + ((64 - Math.imul(i8[n + 12], i8[m + 12])) >> 7);
  i8[d + 12] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i8[d + 13] + ((64 - Math.imul(i8[n + 13], i8[m + 13])) >> 7);
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 14] + ((64 - Math.imul(i8[n + 14], i8[m + 14])) >> 7);
  i8[d + 14] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[d + 15] + ((64 - Math.imul(i8[n + 15], i8[m + 15])) >> 7);
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  return 0;
}

/** `sqrdmlsh zN.b, zN.b, zN.b`: VL 256, branch strategy. */
function sqrdmlsh_zb_vl256({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[d] + ((64 - Math.imul(i8[n], i8[m])) >> 7);
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i8[d + 1] + ((64 - Math.imul(i8[n + 1], i8[m + 1])) >> 7);
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 2] + ((64 - Math.imul(i8[n + 2], i8[m + 2])) >> 7);
  i8[d + 2] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[d + 3] + ((64 - Math.imul(i8[n + 3], i8[m + 3])) >> 7);
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[d + 4] + ((64 - Math.imul(i8[n + 4], i8[m + 4])) >> 7);
  i8[d + 4] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 5] + ((64 - Math.imul(i8[n + 5], i8[m + 5])) >> 7);
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[d + 6] + ((64 - Math.imul(i8[n + 6], i8[m + 6])) >> 7);
  i8[d + 6] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i8[d + 7] + ((64 - Math.imul(i8[n + 7], i8[m + 7])) >> 7);
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 8] + ((64 - Math.imul(i8[n + 8], i8[m + 8])) >> 7);
  i8[d + 8] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[d + 9] + ((64 - Math.imul(i8[n + 9], i8[m + 9])) >> 7);
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i8[d + 10] + ((64 - Math.imul(i8[n + 10], i8[m + 10])) >> 7);
  i8[d + 10] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 11] + ((64 - Math.imul(i8[n + 11], i8[m + 11])) >> 7);
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[d + 12] + ((64 - Math.imul(i8[n + 12], i8[m + 12])) >> 7);
  i8[d + 12] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i8[d + 13] + ((64 - Math.imul(i8[n + 13], i8[m + 13])) >> 7);
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 14] + ((64 - Math.imul(i8[n + 14], i8[m + 14])) >> 7);
  i8[d + 14] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[d + 15] + ((64 - Math.imul(i8[n + 15], i8[m + 15])) >> 7);
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i8[d + 16] + ((64 - Math.imul(i8[n + 16], i8[m + 16])) >> 7);
  i8[d + 16] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[d + 17] + ((64 - Math.imul(i8[n + 17], i8[m + 17])) >> 7);
  i8[d + 17] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[d + 18] + ((64 - Math.imul(i8[n + 18], i8[m + 18])) >> 7);
  i8[d + 18] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t19 = i8[d + 19] + ((64 - Math.imul(i8[n + 19], i8[m + 19])) >> 7);
  i8[d + 19] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[d + 20] + ((64 - Math.imul(i8[n + 20], i8[m + 20])) >> 7);
  i8[d + 20] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[d + 21] + ((64 - Math.imul(i8[n + 21], i8[m + 21])) >> 7);
  i8[d + 21] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t22 = i8[d + 22] + ((64 - Math.imul(i8[n + 22], i8[m + 22])) >> 7);
  i8[d + 22] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[d + 23] + ((64 - Math.imul(i8[n + 23], i8[m + 23])) >> 7);
  i8[d + 23] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[d + 24] + ((64 - Math.imul(i8[n + 24], i8[m + 24])) >> 7);
  i8[d + 24] = t24 > 127 ? 127 : t24 < -128 ? -128 : t24;
  const t25 = i8[d + 25] + ((64 - Math.imul(i8[n + 25], i8[m + 25])) >> 7);
  i8[d + 25] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t26 = i8[d + 26] + ((64 - Math.imul(i8[n + 26], i8[m + 26])) >> 7);
  i8[d + 26] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = i8[d + 27] + ((64 - Math.imul(i8[n + 27], i8[m + 27])) >> 7);
  i8[d + 27] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[d + 28] + ((64 - Math.imul(i8[n + 28], i8[m + 28])) >> 7);
  i8[d + 28] = t28 > 127 ? 127 : t28 < -128 ? -128 : t28;
  const t29 = i8[d + 29] + ((64 - Math.imul(i8[n + 29], i8[m + 29])) >> 7);
  i8[d + 29] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = i8[d + 30] + ((64 - Math.imul(i8[n + 30], i8[m + 30])) >> 7);
  i8[d + 30] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  const t31 = i8[d + 31] + ((64 - Math.imul(i8[n + 31], i8[m + 31])) >> 7);
  i8[d + 31] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zb_rot0_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n];
  const t1 = i8[d] + ((Math.imul(t0, i8[m]) + 64) >> 7);
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 1] + ((Math.imul(t0, i8[m + 1]) + 64) >> 7);
  i8[d + 1] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 2];
  const t4 = i8[d + 2] + ((Math.imul(t3, i8[m + 2]) + 64) >> 7);
  i8[d + 2] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 3] + ((Math.imul(t3, i8[m + 3]) + 64) >> 7);
  i8[d + 3] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 4];
  const t7 = i8[d + 4] + ((Math.imul(t6, i8[m + 4]) + 64) >> 7);
  i8[d + 4] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 5] + ((Math.imul(t6, i8[m + 5]) + 64) >> 7);
  i8[d + 5] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 6];
  const t10 = i8[d + 6] + ((Math.imul(t9, i8[m + 6]) + 64) >> 7);
  i8[d + 6] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 7] + ((Math.imul(t9, i8[m + 7]) + 64) >> 7);
  i8[d + 7] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 8];
  const t13 = i8[d + 8] + ((Math.imul(t12, i8[m + 8]) + 64) >> 7);
  i8[d + 8] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 9] + ((Math.imul(t12, i8[m + 9]) + 64) >> 7);
  i8[d + 9] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 10];
  const t16 = i8[d + 10] + ((Math.imul(t15, i8[m + 10]) + 64) >> 7);
  i8[d + 10] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[d + 11] + ((Math.imul(t15, i8[m + 11]) + 64) >> 7);
  i8[d + 11] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 12];
  const t19 = i8[d + 12] + ((Math.imul(t18, i8[m + 12]) + 64) >> 7);
  i8[d + 12] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[d + 13] + ((Math.imul(t18, i8[m + 13]) + 64) >> 7);
  i8[d + 13] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 14];
  const t22 = i8[d + 14] + ((Math.imul(t21, i8[m + 14]) + 64) >> 7);
  i8[d + 14] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[d + 15] + ((Math.imul(t21, i8[m + 15]) + 64) >> 7);
  i8[d + 15] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zb_rot90_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n + 1];
  const t1 = i8[d] + ((64 - Math.imul(t0, i8[m + 1])) >> 7);
  const t2 = i8[m];
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t3 = i8[d + 1] + ((Math.imul(t0, t2) + 64) >> 7);
  i8[d + 1] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[n + 3];
  const t5 = i8[d + 2] + ((64 - Math.imul(t4, i8[m + 3])) >> 7);
  const t6 = i8[m + 2];
  i8[d + 2] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t7 = i8[d + 3] + ((Math.imul(t4, t6) + 64) >> 7);
  i8[d + 3] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[n + 5];
  const t9 = i8[d + 4] + ((64 - Math.imul(t8, i8[m + 5])) >> 7);
  const t10 = i8[m + 4];
  i8[d + 4] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t11 = i8[d + 5] + ((Math.imul(t8, t10) + 64) >> 7);
  i8[d + 5] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 7];
  const t13 = i8[d + 6] + ((64 - Math.imul(t12, i8[m + 7])) >> 7);
  const t14 = i8[m + 6];
  i8[d + 6] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t15 = i8[d + 7] + ((Math.imul(t12, t14) + 64) >> 7);
  i8[d + 7] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i8[n + 9];
  const t17 = i8[d + 8] + ((64 - Math.imul(t16, i8[m + 9])) >> 7);
  const t18 = i8[m + 8];
  i8[d + 8] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t19 = i8[d + 9] + ((Math.imul(t16, t18) + 64) >> 7);
  i8[d + 9] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[n + 11];
  const t21 = i8[d + 10] + ((64 - Math.imul(t20, i8[m + 11])) >> 7);
  const t22 = i8[m + 10];
  i8[d + 10] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t23 = i8[d + 11] + ((Math.imul(t20, t22) + 64) >> 7);
  i8[d + 11] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 13];
  const t25 = i8[d + 12] + ((64 - Math.imul(t24, i8[m + 13])) >> 7);
  const t26 = i8[m + 12];
  i8[d + 12] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t27 = i8[d + 13] + ((Math.imul(t24, t26) + 64) >> 7);
  i8[d + 13] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[n + 15];
  const t29 = i8[d + 14] + ((64 - Math.imul(t28, i8[m + 15])) >> 7);
  const t30 = i8[m + 14];
  i8[d + 14] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t31 = i8[d + 15] + ((Math.imul(t28, t30) + 64) >> 7);
  i8[d + 15] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zb_rot180_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n];
  const t1 = i8[d] + ((64 - Math.imul(t0, i8[m])) >> 7);
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 1] + ((64 - Math.imul(t0, i8[m + 1])) >> 7);
  i8[d + 1] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 2];
  const t4 = i8[d + 2] + ((64 - Math.imul(t3, i8[m + 2])) >> 7);
  i8[d + 2] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 3] + ((64 - Math.imul(t3, i8[m + 3])) >> 7);
  i8[d + 3] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 4];
  const t7 = i8[d + 4] + ((64 - Math.imul(t6, i8[m + 4])) >> 7);
  i8[d + 4] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 5] + ((64 - Math.imul(t6, i8[m + 5])) >> 7);
  i8[d + 5] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 6];
  const t10 = i8[d + 6] + ((64 - Math.imul(t9, i8[m + 6])) >> 7);
  i8[d + 6] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 7] + ((64 - Math.imul(t9, i8[m + 7])) >> 7);
  i8[d + 7] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 8];
  const t13 = i8[d + 8] + ((64 - Math.imul(t12, i8[m + 8])) >> 7);
  i8[d + 8] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 9] + ((64 - Math.imul(t12, i8[m + 9])) >> 7);
  i8[d + 9] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 10];
  const t16 = i8[d + 10] + ((64 - Math.imul(t15, i8[m + 10])) >> 7);
  i8[d + 10] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[d + 11] + ((64 - Math.imul(t15, i8[m + 11])) >> 7);
  i8[d + 11] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 12];
  const t19 = i8[d + 12] + ((64 - Math.imul(t18, i8[m + 12])) >> 7);
  i8[d + 12] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[d + 13] + ((64 - Math.imul(t18, i8[m + 13])) >> 7);
  i8[d + 13] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 14];
  const t22 = i8[d + 14] + ((64 - Math.imul(t21, i8[m + 14])) >> 7);
  i8[d + 14] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[d + 15] + ((64 - Math.imul(t21, i8[m + 15])) >> 7);
  i8[d + 15] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zb_rot270_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n + 1];
  const t1 = i8[d] + ((Math.imul(t0, i8[m + 1]) + 64) >> 7);
  const t2 = i8[m];
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t3 = i8[d + 1] + ((64 - Math.imul(t0, t2)) >> 7);
  i8[d + 1] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[n + 3];
  const t5 = i8[d + 2] + ((Math.imul(t4, i8[m + 3]) + 64) >> 7);
  const t6 = i8[m + 2];
  i8[d + 2] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t7 = i8[d + 3] + ((64 - Math.imul(t4, t6)) >> 7);
  i8[d + 3] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[n + 5];
  const t9 = i8[d + 4] + ((Math.imul(t8, i8[m + 5]) + 64) >> 7);
  const t10 = i8[m + 4];
  i8[d + 4] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t11 = i8[d + 5] + ((64 - Math.imul(t8, t10)) >> 7);
  i8[d + 5] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 7];
  const t13 = i8[d + 6] + ((Math.imul(t12, i8[m + 7]) + 64) >> 7);
  const t14 = i8[m + 6];
  i8[d + 6] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t15 = i8[d + 7] + ((64 - Math.imul(t12, t14)) >> 7);
  i8[d + 7] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i8[n + 9];
  const t17 = i8[d + 8] + ((Math.imul(t16, i8[m + 9]) + 64) >> 7);
  const t18 = i8[m + 8];
  i8[d + 8] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t19 = i8[d + 9] + ((64 - Math.imul(t16, t18)) >> 7);
  i8[d + 9] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[n + 11];
  const t21 = i8[d + 10] + ((Math.imul(t20, i8[m + 11]) + 64) >> 7);
  const t22 = i8[m + 10];
  i8[d + 10] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t23 = i8[d + 11] + ((64 - Math.imul(t20, t22)) >> 7);
  i8[d + 11] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 13];
  const t25 = i8[d + 12] + ((Math.imul(t24, i8[m + 13]) + 64) >> 7);
  const t26 = i8[m + 12];
  i8[d + 12] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t27 = i8[d + 13] + ((64 - Math.imul(t24, t26)) >> 7);
  i8[d + 13] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[n + 15];
  const t29 = i8[d + 14] + ((Math.imul(t28, i8[m + 15]) + 64) >> 7);
  const t30 = i8[m + 14];
  i8[d + 14] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t31 = i8[d + 15] + ((64 - Math.imul(t28, t30)) >> 7);
  i8[d + 15] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 256, rotation 0, branch strategy. */
function sqrdcmlah_zb_rot0_vl256({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n];
  const t1 = i8[d] + ((Math.imul(t0, i8[m]) + 64) >> 7);
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 1] + ((Math.imul(t0, i8[m + 1]) + 64) >> 7);
  i8[d + 1] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 2];
  const t4 = i8[d + 2] + ((Math.imul(t3, i8[m + 2]) + 64) >> 7);
  i8[d + 2] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 3] + ((Math.imul(t3, i8[m + 3]) + 64) >> 7);
  i8[d + 3] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 4];
  const t7 = i8[d + 4] + ((Math.imul(t6, i8[m + 4]) + 64) >> 7);
  i8[d + 4] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 5] + ((Math.imul(t6, i8[m + 5]) + 64) >> 7);
  i8[d + 5] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 6];
  const t10 = i8[d + 6] + ((Math.imul(t9, i8[m + 6]) + 64) >> 7);
  i8[d + 6] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 7] + ((Math.imul(t9, i8[m + 7]) + 64) >> 7);
  i8[d + 7] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 8];
  const t13 = i8[d + 8] + ((Math.imul(t12, i8[m + 8]) + 64) >> 7);
  i8[d + 8] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 9] + ((Math.imul(t12, i8[m + 9]) + 64) >> 7);
  i8[d + 9] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 10];
  const t16 = i8[d + 10] + ((Math.imul(t15, i8[m + 10]) + 64) >> 7);
  i8[d + 10] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[d + 11] + ((Math.imul(t15, i8[m + 11]) + 64) >> 7);
  i8[d + 11] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 12];
  const t19 = i8[d + 12] + ((Math.imul(t18, i8[m + 12]) + 64) >> 7);
  i8[d + 12] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[d + 13] + ((Math.imul(t18, i8[m + 13]) + 64) >> 7);
  i8[d + 13] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 14];
  const t22 = i8[d + 14] + ((Math.imul(t21, i8[m + 14]) + 64) >> 7);
  i8[d + 14] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[d + 15] + ((Math.imul(t21, i8[m + 15]) + 64) >> 7);
  i8[d + 15] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 16];
  const t25 = i8[d + 16] + ((Math.imul(t24, i8[m + 16]) + 64) >> 7);
  i8[d + 16] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t26 = i8[d + 17] + ((Math.imul(t24, i8[m + 17]) + 64) >> 7);
  i8[d + 17] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = i8[n + 18];
  const t28 = i8[d + 18] + ((Math.imul(t27, i8[m + 18]) + 64) >> 7);
  i8[d + 18] = t28 > 127 ? 127 : t28 < -128 ? -128 : t28;
  const t29 = i8[d + 19] + ((Math.imul(t27, i8[m + 19]) + 64) >> 7);
  i8[d + 19] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = i8[n + 20];
  const t31 = i8[d + 20] + ((Math.imul(t30, i8[m + 20]) + 64) >> 7);
  i8[d + 20] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  const t32 = i8[d + 21] + ((Math.imul(t30, i8[m + 21]) + 64) >> 7);
  i8[d + 21] = t32 > 127 ? 127 : t32 < -128 ? -128 : t32;
  const t33 = i8[n + 22];
  const t34 = i8[d + 22] + ((Math.imul(t33, i8[m + 22]) + 64) >> 7);
  i8[d + 22] = t34 > 127 ? 127 : t34 < -128 ? -128 : t34;
  const t35 = i8[d + 23] + ((Math.imul(t33, i8[m + 23]) + 64) >> 7);
  i8[d + 23] = t35 > 127 ? 127 : t35 < -128 ? -128 : t35;
  const t36 = i8[n + 24];
  const t37 = i8[d + 24] + ((Math.imul(t36, i8[m + 24]) + 64) >> 7);
  i8[d + 24] = t37 > 127 ? 127 : t37 < -128 ? -128 : t37;
  const t38 = i8[d + 25] + ((Math.imul(t36, i8[m + 25]) + 64) >> 7);
  i8[d + 25] = t38 > 127 ? 127 : t38 < -128 ? -128 : t38;
  const t39 = i8[n + 26];
  const t40 = i8[d + 26] + ((Math.imul(t39, i8[m + 26]) + 64) >> 7);
  i8[d + 26] = t40 > 127 ? 127 : t40 < -128 ? -128 : t40;
  const t41 = i8[d + 27] + ((Math.imul(t39, i8[m + 27]) + 64) >> 7);
  i8[d + 27] = t41 > 127 ? 127 : t41 < -128 ? -128 : t41;
  const t42 = i8[n + 28];
  const t43 = i8[d + 28] + ((Math.imul(t42, i8[m + 28]) + 64) >> 7);
  i8[d + 28] = t43 > 127 ? 127 : t43 < -128 ? -128 : t43;
  const t44 = i8[d + 29] + ((Math.imul(t42, i8[m + 29]) + 64) >> 7);
  i8[d + 29] = t44 > 127 ? 127 : t44 < -128 ? -128 : t44;
  const t45 = i8[n + 30];
  const t46 = i8[d + 30] + ((Math.imul(t45, i8[m + 30]) + 64) >> 7);
  i8[d + 30] = t46 > 127 ? 127 : t46 < -128 ? -128 : t46;
  const t47 = i8[d + 31] + ((Math.imul(t45, i8[m + 31]) + 64) >> 7);
  i8[d + 31] = t47 > 127 ? 127 : t47 < -128 ? -128 : t47;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 256, rotation 90, branch strategy. */
function sqrdcmlah_zb_rot90_vl256({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n + 1];
  const t1 = i8[d] + ((64 - Math.imul(t0, i8[m + 1])) >> 7);
  const t2 = i8[m];
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t3 = i8[d + 1] + ((Math.imul(t0, t2) + 64) >> 7);
  i8[d + 1] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[n + 3];
  const t5 = i8[d + 2] + ((64 - Math.imul(t4, i8[m + 3])) >> 7);
  const t6 = i8[m + 2];
  i8[d + 2] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t7 = i8[d + 3] + ((Math.imul(t4, t6) + 64) >> 7);
  i8[d + 3] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[n + 5];
  const t9 = i8[d + 4] + ((64 - Math.imul(t8, i8[m + 5])) >> 7);
  const t10 = i8[m + 4];
  i8[d + 4] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t11 = i8[d + 5] + ((Math.imul(t8, t10) + 64) >> 7);
  i8[d + 5] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 7];
  const t13 = i8[d + 6] + ((64 - Math.imul(t12, i8[m + 7])) >> 7);
  const t14 = i8[m + 6];
  i8[d + 6] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t15 = i8[d + 7] + ((Math.imul(t12, t14) + 64) >> 7);
  i8[d + 7] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i8[n + 9];
  const t17 = i8[d + 8] + ((64 - Math.imul(t16, i8[m + 9])) >> 7);
  const t18 = i8[m + 8];
  i8[d + 8] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t19 = i8[d + 9] + ((Math.imul(t16, t18) + 64) >> 7);
  i8[d + 9] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[n + 11];
  const t21 = i8[d + 10] + ((64 - Math.imul(t20, i8[m + 11])) >> 7);
  const t22 = i8[m + 10];
  i8[d + 10] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t23 = i8[d + 11] + ((Math.imul(t20, t22) + 64) >> 7);
  i8[d + 11] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 13];
  const t25 = i8[d + 12] + ((64 - Math.imul(t24, i8[m + 13])) >> 7);
  const t26 = i8[m + 12];
  i8[d + 12] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t27 = i8[d + 13] + ((Math.imul(t24, t26) + 64) >> 7);
  i8[d + 13] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[n + 15];
  const t29 = i8[d + 14] + ((64 - Math.imul(t28, i8[m + 15])) >> 7);
  const t30 = i8[m + 14];
  i8[d + 14] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t31 = i8[d + 15] + ((Math.imul(t28, t30) + 64) >> 7);
  i8[d + 15] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  const t32 = i8[n + 17];
  const t33 = i8[d + 16] + ((64 - Math.imul(t32, i8[m + 17])) >> 7);
  const t34 = i8[m + 16];
  i8[d + 16] = t33 > 127 ? 127 : t33 < -128 ? -128 : t33;
  const t35 = i8[d + 17] + ((Math.imul(t32, t34) + 64) >> 7);
  i8[d + 17] = t35 > 127 ? 127 : t35 < -128 ? -128 : t35;
  const t36 = i8[n + 19];
  const t37 = i8[d + 18] + ((64 - Math.imul(t36, i8[m + 19])) >> 7);
  const t38 = i8[m + 18];
  i8[d + 18] = t37 > 127 ? 127 : t37 < -128 ? -128 : t37;
  const t39 = i8[d + 19] + ((Math.imul(t36, t38) + 64) >> 7);
  i8[d + 19] = t39 > 127 ? 127 : t39 < -128 ? -128 : t39;
  const t40 = i8[n + 21];
  const t41 = i8[d + 20] + ((64 - Math.imul(t40, i8[m + 21])) >> 7);
  const t42 = i8[m + 20];
  i8[d + 20] = t41 > 127 ? 127 : t41 < -128 ? -128 : t41;
  const t43 = i8[d + 21] + ((Math.imul(t40, t42) + 64) >> 7);
  i8[d + 21] = t43 > 127 ? 127 : t43 < -128 ? -128 : t43;
  const t44 = i8[n + 23];
  const t45 = i8[d + 22] + ((64 - Math.imul(t44, i8[m + 23])) >> 7);
  const t46 = i8[m + 22];
  i8[d + 22] = t45 > 127 ? 127 : t45 < -128 ? -128 : t45;
  const t47 = i8[d + 23] + ((Math.imul(t44, t46) + 64) >> 7);
  i8[d + 23] = t47 > 127 ? 127 : t47 < -128 ? -128 : t47;
  const t48 = i8[n + 25];
  const t49 = i8[d + 24] + ((64 - Math.imul(t48, i8[m + 25])) >> 7);
  const t50 = i8[m + 24];
  i8[d + 24] = t49 > 127 ? 127 : t49 < -128 ? -128 : t49;
  const t51 = i8[d + 25] + ((Math.imul(t48, t50) + 64) >> 7);
  i8[d + 25] = t51 > 127 ? 127 : t51 < -128 ? -128 : t51;
  const t52 = i8[n + 27];
  const t53 = i8[d + 26] + ((64 - Math.imul(t52, i8[m + 27])) >> 7);
  const t54 = i8[m + 26];
  i8[d + 26] = t53 > 127 ? 127 : t53 < -128 ? -128 : t53;
  const t55 = i8[d + 27] + ((Math.imul(t52, t54) + 64) >> 7);
  i8[d + 27] = t55 > 127 ? 127 : t55 < -128 ? -128 : t55;
  const t56 = i8[n + 29];
  const t57 = i8[d + 28] + ((64 - Math.imul(t56, i8[m + 29])) >> 7);
  const t58 = i8[m + 28];
  i8[d + 28] = t57 > 127 ? 127 : t57 < -128 ? -128 : t57;
  const t59 = i8[d + 29] + ((Math.imul(t56, t58) + 64) >> 7);
  i8[d + 29] = t59 > 127 ? 127 : t59 < -128 ? -128 : t59;
  const t60 = i8[n + 31];
  const t61 = i8[d + 30] + ((64 - Math.imul(t60, i8[m + 31])) >> 7);
  const t62 = i8[m + 30];
  i8[d + 30] = t61 > 127 ? 127 : t61 < -128 ? -128 : t61;
  const t63 = i8[d + 31] + ((Math.imul(t60, t62) + 64) >> 7);
  i8[d + 31] = t63 > 127 ? 127 : t63 < -128 ? -128 : t63;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 256, rotation 180, branch strategy. */
function sqrdcmlah_zb_rot180_vl256({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n];
  const t1 = i8[d] + ((64 - Math.imul(t0, i8[m])) >> 7);
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 1] + ((64 - Math.imul(t0, i8[m + 1])) >> 7);
  i8[d + 1] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 2];
  const t4 = i8[d + 2] + ((64 - Math.imul(t3, i8[m + 2])) >> 7);
  i8[d + 2] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 3] + ((64 - Math.imul(t3, i8[m + 3])) >> 7);
  i8[d + 3] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 4];
  const t7 = i8[d + 4] + ((64 - Math.imul(t6, i8[m + 4])) >> 7);
  i8[d + 4] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 5] + ((64 - Math.imul(t6, i8[m + 5])) >> 7);
  i8[d + 5] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 6];
  const t10 = i8[d + 6] + ((64 - Math.imul(t9, i8[m + 6])) >> 7);
  i8[d + 6] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 7] + ((64 - Math.imul(t9, i8[m + 7])) >> 7);
  i8[d + 7] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 8];
  const t13 = i8[d + 8] + ((64 - Math.imul(t12, i8[m + 8])) >> 7);
  i8[d + 8] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 9] + ((64 - Math.imul(t12, i8[m + 9])) >> 7);
  i8[d + 9] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 10];
  const t16 = i8[d + 10] + ((64 - Math.imul(t15, i8[m + 10])) >> 7);
  i8[d + 10] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[d + 11] + ((64 - Math.imul(t15, i8[m + 11])) >> 7);
  i8[d + 11] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 12];
  const t19 = i8[d + 12] + ((64 - Math.imul(t18, i8[m + 12])) >> 7);
  i8[d + 12] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[d + 13] + ((64 - Math.imul(t18, i8[m + 13])) >> 7);
  i8[d + 13] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 14];
  const t22 = i8[d + 14] + ((64 - Math.imul(t21, i8[m + 14])) >> 7);
  i8[d + 14] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[d + 15] + ((64 - Math.imul(t21, i8[m + 15])) >> 7);
  i8[d + 15] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 16];
  const t25 = i8[d + 16] + ((64 - Math.imul(t24, i8[m + 16])) >> 7);
  i8[d + 16] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t26 = i8[d + 17] + ((64 - Math.imul(t24, i8[m + 17])) >> 7);
  i8[d + 17] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = i8[n + 18];
  const t28 = i8[d + 18] + ((64 - Math.imul(t27, i8[m + 18])) >> 7);
  i8[d + 18] = t28 > 127 ? 127 : t28 < -128 ? -128 : t28;
  const t29 = i8[d + 19] + ((64 - Math.imul(t27, i8[m + 19])) >> 7);
  i8[d + 19] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = i8[n + 20];
  const t31 = i8[d + 20] + ((64 - Math.imul(t30, i8[m + 20])) >> 7);
  i8[d + 20] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  const t32 = i8[d + 21] + ((64 - Math.imul(t30, i8[m + 21])) >> 7);
  i8[d + 21] = t32 > 127 ? 127 : t32 < -128 ? -128 : t32;
  const t33 = i8[n + 22];
  const t34 = i8[d + 22] + ((64 - Math.imul(t33, i8[m + 22])) >> 7);
  i8[d + 22] = t34 > 127 ? 127 : t34 < -128 ? -128 : t34;
  const t35 = i8[d + 23] + ((64 - Math.imul(t33, i8[m + 23])) >> 7);
  i8[d + 23] = t35 > 127 ? 127 : t35 < -128 ? -128 : t35;
  const t36 = i8[n + 24];
  const t37 = i8[d + 24] + ((64 - Math.imul(t36, i8[m + 24])) >> 7);
  i8[d + 24] = t37 > 127 ? 127 : t37 < -128 ? -128 : t37;
  const t38 = i8[d + 25] + ((64 - Math.imul(t36, i8[m + 25])) >> 7);
  i8[d + 25] = t38 > 127 ? 127 : t38 < -128 ? -128 : t38;
  const t39 = i8[n + 26];
  const t40 = i8[d + 26] + ((64 - Math.imul(t39, i8[m + 26])) >> 7);
  i8[d + 26] = t40 > 127 ? 127 : t40 < -128 ? -128 : t40;
  const t41 = i8[d + 27] + ((64 - Math.imul(t39, i8[m + 27])) >> 7);
  i8[d + 27] = t41 > 127 ? 127 : t41 < -128 ? -128 : t41;
  const t42 = i8[n + 28];
  const t43 = i8[d + 28] + ((64 - Math.imul(t42, i8[m + 28])) >> 7);
  i8[d + 28] = t43 > 127 ? 127 : t43 < -128 ? -128 : t43;
  const t44 = i8[d + 29] + ((64 - Math.imul(t42, i8[m + 29])) >> 7);
  i8[d + 29] = t44 > 127 ? 127 : t44 < -128 ? -128 : t44;
  const t45 = i8[n + 30];
  const t46 = i8[d + 30] + ((64 - Math.imul(t45, i8[m + 30])) >> 7);
  i8[d + 30] = t46 > 127 ? 127 : t46 < -128 ? -128 : t46;
  const t47 = i8[d + 31] + ((64 - Math.imul(t45, i8[m + 31])) >> 7);
  i8[d + 31] = t47 > 127 ? 127 : t47 < -128 ? -128 : t47;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 256, rotation 270, branch strategy. */
function sqrdcmlah_zb_rot270_vl256({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n + 1];
  const t1 = i8[d] + ((Math.imul(t0, i8[m + 1]) + 64) >> 7);
  const t2 = i8[m];
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t3 = i8[d + 1] + ((64 - Math.imul(t0, t2)) >> 7);
  i8[d + 1] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[n + 3];
  const t5 = i8[d + 2] + ((Math.imul(t4, i8[m + 3]) + 64) >> 7);
  const t6 = i8[m + 2];
  i8[d + 2] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t7 = i8[d + 3] + ((64 - Math.imul(t4, t6)) >> 7);
  i8[d + 3] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[n + 5];
  const t9 = i8[d + 4] + ((Math.imul(t8, i8[m + 5]) + 64) >> 7);
  const t10 = i8[m + 4];
  i8[d + 4] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t11 = i8[d + 5] + ((64 - Math.imul(t8, t10)) >> 7);
  i8[d + 5] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 7];
  const t13 = i8[d + 6] + ((Math.imul(t12, i8[m + 7]) + 64) >> 7);
  const t14 = i8[m + 6];
  i8[d + 6] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t15 = i8[d + 7] + ((64 - Math.imul(t12, t14)) >> 7);
  i8[d + 7] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i8[n + 9];
  const t17 = i8[d + 8] + ((Math.imul(t16, i8[m + 9]) + 64) >> 7);
  const t18 = i8[m + 8];
  i8[d + 8] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t19 = i8[d + 9] + ((64 - Math.imul(t16, t18)) >> 7);
  i8[d + 9] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[n + 11];
  const t21 = i8[d + 10] + ((Math.imul(t20, i8[m + 11]) + 64) >> 7);
  const t22 = i8[m + 10];
  i8[d + 10] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t23 = i8[d + 11] + ((64 - Math.imul(t20, t22)) >> 7);
  i8[d + 11] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 13];
  const t25 = i8[d + 12] + ((Math.imul(t24, i8[m + 13]) + 64) >> 7);
  const t26 = i8[m + 12];
  i8[d + 12] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t27 = i8[d + 13] + ((64 - Math.imul(t24, t26)) >> 7);
  i8[d + 13] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[n + 15];
  const t29 = i8[d + 14] + ((Math.imul(t28, i8[m + 15]) + 64) >> 7);
  const t30 = i8[m + 14];
  i8[d + 14] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t31 = i8[d + 15] + ((64 - Math.imul(t28, t30)) >> 7);
  i8[d + 15] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  const t32 = i8[n + 17];
  const t33 = i8[d + 16] + ((Math.imul(t32, i8[m + 17]) + 64) >> 7);
  const t34 = i8[m + 16];
  i8[d + 16] = t33 > 127 ? 127 : t33 < -128 ? -128 : t33;
  const t35 = i8[d + 17] + ((64 - Math.imul(t32, t34)) >> 7);
  i8[d + 17] = t35 > 127 ? 127 : t35 < -128 ? -128 : t35;
  const t36 = i8[n + 19];
  const t37 = i8[d + 18] + ((Math.imul(t36, i8[m + 19]) + 64) >> 7);
  const t38 = i8[m + 18];
  i8[d + 18] = t37 > 127 ? 127 : t37 < -128 ? -128 : t37;
  const t39 = i8[d + 19] + ((64 - Math.imul(t36, t38)) >> 7);
  i8[d + 19] = t39 > 127 ? 127 : t39 < -128 ? -128 : t39;
  const t40 = i8[n + 21];
  const t41 = i8[d + 20] + ((Math.imul(t40, i8[m + 21]) + 64) >> 7);
  const t42 = i8[m + 20];
  i8[d + 20] = t41 > 127 ? 127 : t41 < -128 ? -128 : t41;
  const t43 = i8[d + 21] + ((64 - Math.imul(t40, t42)) >> 7);
  i8[d + 21] = t43 > 127 ? 127 : t43 < -128 ? -128 : t43;
  const t44 = i8[n + 23];
  const t45 = i8[d + 22] + ((Math.imul(t44, i8[m + 23]) + 64) >> 7);
  const t46 = i8[m + 22];
  i8[d + 22] = t45 > 127 ? 127 : t45 < -128 ? -128 : t45;
  const t47 = i8[d + 23] + ((64 - Math.imul(t44, t46)) >> 7);
  i8[d + 23] = t47 > 127 ? 127 : t47 < -128 ? -128 : t47;
  const t48 = i8[n + 25];
  const t49 = i8[d + 24] + ((Math.imul(t48, i8[m + 25]) + 64) >> 7);
  const t50 = i8[m + 24];
  i8[d + 24] = t49 > 127 ? 127 : t49 < -128 ? -128 : t49;
  const t51 = i8[d + 25] + ((64 - Math.imul(t48, t50)) >> 7);
  i8[d + 25] = t51 > 127 ? 127 : t51 < -128 ? -128 : t51;
  const t52 = i8[n + 27];
  const t53 = i8[d + 26] + ((Math.imul(t52, i8[m + 27]) + 64) >> 7);
  const t54 = i8[m + 26];
  i8[d + 26] = t53 > 127 ? 127 : t53 < -128 ? -128 : t53;
  const t55 = i8[d + 27] + ((64 - Math.imul(t52, t54)) >> 7);
  i8[d + 27] = t55 > 127 ? 127 : t55 < -128 ? -128 : t55;
  const t56 = i8[n + 29];
  const t57 = i8[d + 28] + ((Math.imul(t56, i8[m + 29]) + 64) >> 7);
  const t58 = i8[m + 28];
  i8[d + 28] = t57 > 127 ? 127 : t57 < -128 ? -128 : t57;
  const t59 = i8[d + 29] + ((64 - Math.imul(t56, t58)) >> 7);
  i8[d + 29] = t59 > 127 ? 127 : t59 < -128 ? -128 : t59;
  const t60 = i8[n + 31];
  const t61 = i8[d + 30] + ((Math.imul(t60, i8[m + 31]) + 64) >> 7);
  const t62 = i8[m + 30];
  i8[d + 30] = t61 > 127 ? 127 : t61 < -128 ? -128 : t61;
  const t63 = i8[d + 31] + ((64 - Math.imul(t60, t62)) >> 7);
  i8[d + 31] = t63 > 127 ? 127 : t63 < -128 ? -128 : t63;
  return 0;
}

/** `sqdmulh zN.h, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmulh_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = Math.imul(i16[n16], i16[m16]) >> 15;
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t1 = Math.imul(i16[n16 + 1], i16[m16 + 1]) >> 15;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1;
  const t2 = Math.imul(i16[n16 + 2], i16[m16 + 2]) >> 15;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2;
  const t3 = Math.imul(i16[n16 + 3], i16[m16 + 3]) >> 15;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3;
  const t4 = Math.imul(i16[n16 + 4], i16[m16 + 4]) >> 15;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4;
  const t5 = Math.imul(i16[n16 + 5], i16[m16 + 5]) >> 15;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5;
  const t6 = Math.imul(i16[n16 + 6], i16[m16 + 6]) >> 15;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6;
  const t7 = Math.imul(i16[n16 + 7], i16[m16 + 7]) >> 15;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7;
  return 0;
}

/** `sqdmulh zN.h, zN.h, zN.h`: VL 256, branch strategy. */
function sqdmulh_zh_vl256({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = Math.imul(i16[n16], i16[m16]) >> 15;
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t1 = Math.imul(i16[n16 + 1], i16[m16 + 1]) >> 15;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1;
  const t2 = Math.imul(i16[n16 + 2], i16[m16 + 2]) >> 15;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2;
  const t3 = Math.imul(i16[n16 + 3], i16[m16 + 3]) >> 15;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3;
  const t4 = Math.imul(i16[n16 + 4], i16[m16 + 4]) >> 15;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4;
  const t5 = Math.imul(i16[n16 + 5], i16[m16 + 5]) >> 15;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5;
  const t6 = Math.imul(i16[n16 + 6], i16[m16 + 6]) >> 15;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6;
  const t7 = Math.imul(i16[n16 + 7], i16[m16 + 7]) >> 15;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7;
  const t8 = Math.imul(i16[n16 + 8], i16[m16 + 8]) >> 15;
  i16[d16 + 8] = t8 > 32767 ? 32767 : t8;
  const t9 = Math.imul(i16[n16 + 9], i16[m16 + 9]) >> 15;
  i16[d16 + 9] = t9 > 32767 ? 32767 : t9;
  const t10 = Math.imul(i16[n16 + 10], i16[m16 + 10]) >> 15;
  i16[d16 + 10] = t10 > 32767 ? 32767 : t10;
  const t11 = Math.imul(i16[n16 + 11], i16[m16 + 11]) >> 15;
  i16[d16 + 11] = t11 > 32767 ? 32767 : t11;
  const t12 = Math.imul(i16[n16 + 12], i16[m16 + 12]) >> 15;
  i16[d16 + 12] = t12 > 32767 ? 32767 : t12;
  const t13 = Math.imul(i16[n16 + 13], i16[m16 + 13]) >> 15;
  i16[d16 + 13] = t13 > 32767 ? 32767 : t13;
  const t14 = Math.imul(i16[n16 + 14], i16[m16 + 14]) >> 15;
  i16[d16 + 14] = t14 > 32767 ? 32767 : t14;
  const t15 = Math.imul(i16[n16 + 15], i16[m16 + 15]) >> 15;
  i16[d16 + 15] = t15 > 32767 ? 32767 : t15;
  return 0;
}

/** `sqrdmulh zN.h, zN.h, zN.h`: VL 128, branch strategy. */
function sqrdmulh_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = (Math.imul(i16[n16], i16[m16]) + 16384) >> 15;
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t1 = (Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1;
  const t2 = (Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2;
  const t3 = (Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3;
  const t4 = (Math.imul(i16[n16 + 4], i16[m16 + 4]) + 16384) >> 15;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4;
  const t5 = (Math.imul(i16[n16 + 5], i16[m16 + 5]) + 16384) >> 15;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5;
  const t6 = (Math.imul(i16[n16 + 6], i16[m16 + 6]) + 16384) >> 15;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6;
  const t7 = (Math.imul(i16[n16 + 7], i16[m16 + 7]) + 16384) >> 15;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7;
  return 0;
}

/** `sqrdmulh zN.h, zN.h, zN.h`: VL 256, branch strategy. */
function sqrdmulh_zh_vl256({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = (Math.imul(i16[n16], i16[m16]) + 16384) >> 15;
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t1 = (Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1;
  const t2 = (Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2;
  const t3 = (Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3;
  const t4 = (Math.imul(i16[n16 + 4], i16[m16 + 4]) + 16384) >> 15;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4;
  const t5 = (Math.imul(i16[n16 + 5], i16[m16 + 5]) + 16384) >> 15;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5;
  const t6 = (Math.imul(i16[n16 + 6], i16[m16 + 6]) + 16384) >> 15;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6;
  const t7 = (Math.imul(i16[n16 + 7], i16[m16 + 7]) + 16384) >> 15;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7;
  const t8 = (Math.imul(i16[n16 + 8], i16[m16 + 8]) + 16384) >> 15;
  i16[d16 + 8] = t8 > 32767 ? 32767 : t8;
  const t9 = (Math.imul(i16[n16 + 9], i16[m16 + 9]) + 16384) >> 15;
  i16[d16 + 9] = t9 > 32767 ? 32767 : t9;
  const t10 = (Math.imul(i16[n16 + 10], i16[m16 + 10]) + 16384) >> 15;
  i16[d16 + 10] = t10 > 32767 ? 32767 : t10;
  const t11 = (Math.imul(i16[n16 + 11], i16[m16 + 11]) + 16384) >> 15;
  i16[d16 + 11] = t11 > 32767 ? 32767 : t11;
  const t12 = (Math.imul(i16[n16 + 12], i16[m16 + 12]) + 16384) >> 15;
  i16[d16 + 12] = t12 > 32767 ? 32767 : t12;
  const t13 = (Math.imul(i16[n16 + 13], i16[m16 + 13]) + 16384) >> 15;
  i16[d16 + 13] = t13 > 32767 ? 32767 : t13;
  const t14 = (Math.imul(i16[n16 + 14], i16[m16 + 14]) + 16384) >> 15;
  i16[d16 + 14] = t14 > 32767 ? 32767 : t14;
  const t15 = (Math.imul(i16[n16 + 15], i16[m16 + 15]) + 16384) >> 15;
  i16[d16 + 15] = t15 > 32767 ? 32767 : t15;
  return 0;
}

/** `sqrdmlah zN.h, zN.h, zN.h`: VL 128, branch strategy. */
function sqrdmlah_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[d16] + ((Math.imul(i16[n16], i16[m16]) + 16384) >> 15);
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15);
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15);
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15);
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 4] + ((Math.imul(i16[n16 + 4], i16[m16 + 4]) + 16384) >> 15);
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 5] + ((Math.imul(i16[n16 + 5], i16[m16 + 5]) + 16384) >> 15);
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 6] + ((Math.imul(i16[n16 + 6], i16[m16 + 6]) + 16384) >> 15);
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 7] + ((Math.imul(i16[n16 + 7], i16[m16 + 7]) + 16384) >> 15);
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  return 0;
}

/** `sqrdmlah zN.h, zN.h, zN.h`: VL 256, branch strategy. */
function sqrdmlah_zh_vl256({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[d16] + ((Math.imul(i16[n16], i16[m16]) + 16384) >> 15);
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15);
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15);
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15);
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 4] + ((Math.imul(i16[n16 + 4], i16[m16 + 4]) + 16384) >> 15);
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 5] + ((Math.imul(i16[n16 + 5], i16[m16 + 5]) + 16384) >> 15);
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 6] + ((Math.imul(i16[n16 + 6], i16[m16 + 6]) + 16384) >> 15);
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 7] + ((Math.imul(i16[n16 + 7], i16[m16 + 7]) + 16384) >> 15);
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 8] + ((Math.imul(i16[n16 + 8], i16[m16 + 8]) + 16384) >> 15);
  i16[d16 + 8] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[d16 + 9] + ((Math.imul(i16[n16 + 9], i16[m16 + 9]) + 16384) >> 15);
  i16[d16 + 9] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = i16[d16 + 10] + ((Math.imul(i16[n16 + 10], i16[m16 + 10]) + 16384) >> 15);
  i16[d16 + 10] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 11] + ((Math.imul(i16[n16 + 11], i16[m16 + 11]) + 16384) >> 15);
  i16[d16 + 11] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[d16 + 12] + ((Math.imul(i16[n16 + 12], i16[m16 + 12]) + 16384) >> 15);
  i16[d16 + 12] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t13 = i16[d16 + 13] + ((Math.imul(i16[n16 + 13], i16[m16 + 13]) + 16384) >> 15);
  i16[d16 + 13] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 14] + ((Math.imul(i16[n16 + 14], i16[m16 + 14]) + 16384) >> 15);
  i16[d16 + 14] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[d16 + 15] + ((Math.imul(i16[n16 + 15], i16[m16 + 15]) + 16384) >> 15);
  i16[d16 + 15] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqrdmlsh zN.h, zN.h, zN.h`: VL 128, branch strategy. */
function sqrdmlsh_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[d16] + ((16384 - Math.imul(i16[n16], i16[m16])) >> 15);
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], i16[m16 + 1])) >> 15);
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], i16[m16 + 2])) >> 15);
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], i16[m16 + 3])) >> 15);
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 4] + ((16384 - Math.imul(i16[n16 + 4], i16[m16 + 4])) >> 15);
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 5] + ((16384 - Math.imul(i16[n16 + 5], i16[m16 + 5])) >> 15);
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 6] + ((16384 - Math.imul(i16[n16 + 6], i16[m16 + 6])) >> 15);
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 7] + ((16384 - Math.imul(i16[n16 + 7], i16[m16 + 7])) >> 15);
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  return 0;
}

/** `sqrdmlsh zN.h, zN.h, zN.h`: VL 256, branch strategy. */
function sqrdmlsh_zh_vl256({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[d16] + ((16384 - Math.imul(i16[n16], i16[m16])) >> 15);
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], i16[m16 + 1])) >> 15);
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], i16[m16 + 2])) >> 15);
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], i16[m16 + 3])) >> 15);
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 4] + ((16384 - Math.imul(i16[n16 + 4], i16[m16 + 4])) >> 15);
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 5] + ((16384 - Math.imul(i16[n16 + 5], i16[m16 + 5])) >> 15);
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 6] + ((16384 - Math.imul(i16[n16 + 6], i16[m16 + 6])) >> 15);
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 7] + ((16384 - Math.imul(i16[n16 + 7], i16[m16 + 7])) >> 15);
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 8] + ((16384 - Math.imul(i16[n16 + 8], i16[m16 + 8])) >> 15);
  i16[d16 + 8] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[d16 + 9] + ((16384 - Math.imul(i16[n16 + 9], i16[m16 + 9])) >> 15);
  i16[d16 + 9] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = i16[d16 + 10] + ((16384 - Math.imul(i16[n16 + 10], i16[m16 + 10])) >> 15);
  i16[d16 + 10] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 11] + ((16384 - Math.imul(i16[n16 + 11], i16[m16 + 11])) >> 15);
  i16[d16 + 11] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[d16 + 12] + ((16384 - Math.imul(i16[n16 + 12], i16[m16 + 12])) >> 15);
  i16[d16 + 12] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t13 = i16[d16 + 13] + ((16384 - Math.imul(i16[n16 + 13], i16[m16 + 13])) >> 15);
  i16[d16 + 13] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 14] + ((16384 - Math.imul(i16[n16 + 14], i16[m16 + 14])) >> 15);
  i16[d16 + 14] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[d16 + 15] + ((16384 - Math.imul(i16[n16 + 15], i16[m16 + 15])) >> 15);
  i16[d16 + 15] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqdmulh zN.h, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqdmulh_zh_indexed_vl128({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = Math.imul(i16[n16], t0) >> 15;
  i16[d16] = t1 > 32767 ? 32767 : t1;
  const t2 = Math.imul(i16[n16 + 1], t0) >> 15;
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2;
  const t3 = Math.imul(i16[n16 + 2], t0) >> 15;
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3;
  const t4 = Math.imul(i16[n16 + 3], t0) >> 15;
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4;
  const t5 = Math.imul(i16[n16 + 4], t0) >> 15;
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5;
  const t6 = Math.imul(i16[n16 + 5], t0) >> 15;
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6;
  const t7 = Math.imul(i16[n16 + 6], t0) >> 15;
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7;
  const t8 = Math.imul(i16[n16 + 7], t0) >> 15;
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8;
  return 0;
}

/** `sqdmulh zN.h, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqdmulh_zh_indexed_vl256({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = ((m + (imm << 1)) | 0) >> 1;
  const t1 = i16[t0];
  const t2 = Math.imul(i16[n16], t1) >> 15;
  i16[d16] = t2 > 32767 ? 32767 : t2;
  const t3 = Math.imul(i16[n16 + 1], t1) >> 15;
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3;
  const t4 = Math.imul(i16[n16 + 2], t1) >> 15;
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4;
  const t5 = Math.imul(i16[n16 + 3], t1) >> 15;
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5;
  const t6 = Math.imul(i16[n16 + 4], t1) >> 15;
  i16[d16 + 4] = t6 > 32767 ? 32767 : t6;
  const t7 = Math.imul(i16[n16 + 5], t1) >> 15;
  i16[d16 + 5] = t7 > 32767 ? 32767 : t7;
  const t8 = Math.imul(i16[n16 + 6], t1) >> 15;
  i16[d16 + 6] = t8 > 32767 ? 32767 : t8;
  const t9 = Math.imul(i16[n16 + 7], t1) >> 15;
  i16[d16 + 7] = t9 > 32767 ? 32767 : t9;
  const t10 = i16[t0 + 8];
  const t11 = Math.imul(i16[n16 + 8], t10) >> 15;
  i16[d16 + 8] = t11 > 32767 ? 32767 : t11;
  const t12 = Math.imul(i16[n16 + 9], t10) >> 15;
  i16[d16 + 9] = t12 > 32767 ? 32767 : t12;
  const t13 = Math.imul(i16[n16 + 10], t10) >> 15;
  i16[d16 + 10] = t13 > 32767 ? 32767 : t13;
  const t14 = Math.imul(i16[n16 + 11], t10) >> 15;
  i16[d16 + 11] = t14 > 32767 ? 32767 : t14;
  const t15 = Math.imul(i16[n16 + 12], t10) >> 15;
  i16[d16 + 12] = t15 > 32767 ? 32767 : t15;
  const t16 = Math.imul(i16[n16 + 13], t10) >> 15;
  i16[d16 + 13] = t16 > 32767 ? 32767 : t16;
  const t17 = Math.imul(i16[n16 + 14], t10) >> 15;
  i16[d16 + 14] = t17 > 32767 ? 32767 : t17;
  const t18 = Math.imul(i16[n16 + 15], t10) >> 15;
  i16[d16 + 15] = t18 > 32767 ? 32767 : t18;
  return 0;
}

/** `sqrdmulh zN.h, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqrdmulh_zh_indexed_vl128({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = (Math.imul(i16[n16], t0) + 16384) >> 15;
  i16[d16] = t1 > 32767 ? 32767 : t1;
  const t2 = (Math.imul(i16[n16 + 1], t0) + 16384) >> 15;
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2;
  const t3 = (Math.imul(i16[n16 + 2], t0) + 16384) >> 15;
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3;
  const t4 = (Math.imul(i16[n16 + 3], t0) + 16384) >> 15;
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4;
  const t5 = (Math.imul(i16[n16 + 4], t0) + 16384) >> 15;
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5;
  const t6 = (Math.imul(i16[n16 + 5], t0) + 16384) >> 15;
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6;
  const t7 = (Math.imul(i16[n16 + 6], t0) + 16384) >> 15;
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7;
  const t8 = (Math.imul(i16[n16 + 7], t0) + 16384) >> 15;
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8;
  return 0;
}

/** `sqrdmulh zN.h, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqrdmulh_zh_indexed_vl256({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = ((m + (imm << 1)) | 0) >> 1;
  const t1 = i16[t0];
  const t2 = (Math.imul(i16[n16], t1) + 16384) >> 15;
  i16[d16] = t2 > 32767 ? 32767 : t2;
  const t3 = (Math.imul(i16[n16 + 1], t1) + 16384) >> 15;
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3;
  const t4 = (Math.imul(i16[n16 + 2], t1) + 16384) >> 15;
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4;
  const t5 = (Math.imul(i16[n16 + 3], t1) + 16384) >> 15;
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5;
  const t6 = (Math.imul(i16[n16 + 4], t1) + 16384) >> 15;
  i16[d16 + 4] = t6 > 32767 ? 32767 : t6;
  const t7 = (Math.imul(i16[n16 + 5], t1) + 16384) >> 15;
  i16[d16 + 5] = t7 > 32767 ? 32767 : t7;
  const t8 = (Math.imul(i16[n16 + 6], t1) + 16384) >> 15;
  i16[d16 + 6] = t8 > 32767 ? 32767 : t8;
  const t9 = (Math.imul(i16[n16 + 7], t1) + 16384) >> 15;
  i16[d16 + 7] = t9 > 32767 ? 32767 : t9;
  const t10 = i16[t0 + 8];
  const t11 = (Math.imul(i16[n16 + 8], t10) + 16384) >> 15;
  i16[d16 + 8] = t11 > 32767 ? 32767 : t11;
  const t12 = (Math.imul(i16[n16 + 9], t10) + 16384) >> 15;
  i16[d16 + 9] = t12 > 32767 ? 32767 : t12;
  const t13 = (Math.imul(i16[n16 + 10], t10) + 16384) >> 15;
  i16[d16 + 10] = t13 > 32767 ? 32767 : t13;
  const t14 = (Math.imul(i16[n16 + 11], t10) + 16384) >> 15;
  i16[d16 + 11] = t14 > 32767 ? 32767 : t14;
  const t15 = (Math.imul(i16[n16 + 12], t10) + 16384) >> 15;
  i16[d16 + 12] = t15 > 32767 ? 32767 : t15;
  const t16 = (Math.imul(i16[n16 + 13], t10) + 16384) >> 15;
  i16[d16 + 13] = t16 > 32767 ? 32767 : t16;
  const t17 = (Math.imul(i16[n16 + 14], t10) + 16384) >> 15;
  i16[d16 + 14] = t17 > 32767 ? 32767 : t17;
  const t18 = (Math.imul(i16[n16 + 15], t10) + 16384) >> 15;
  i16[d16 + 15] = t18 > 32767 ? 32767 : t18;
  return 0;
}

/** `sqrdmlah zN.h, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqrdmlah_zh_indexed_vl128({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = i16[d16] + ((Math.imul(i16[n16], t0) + 16384) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], t0) + 16384) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], t0) + 16384) >> 15);
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], t0) + 16384) >> 15);
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 4] + ((Math.imul(i16[n16 + 4], t0) + 16384) >> 15);
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 5] + ((Math.imul(i16[n16 + 5], t0) + 16384) >> 15);
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 6] + ((Math.imul(i16[n16 + 6], t0) + 16384) >> 15);
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 7] + ((Math.imul(i16[n16 + 7], t0) + 16384) >> 15);
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  return 0;
}

/** `sqrdmlah zN.h, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqrdmlah_zh_indexed_vl256({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = ((m + (imm << 1)) | 0) >> 1;
  const t1 = i16[t0];
  const t2 = i16[d16] + ((Math.imul(i16[n16], t1) + 16384) >> 15);
  i16[d16] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], t1) + 16384) >> 15);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], t1) + 16384) >> 15);
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], t1) + 16384) >> 15);
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 4] + ((Math.imul(i16[n16 + 4], t1) + 16384) >> 15);
  i16[d16 + 4] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 5] + ((Math.imul(i16[n16 + 5], t1) + 16384) >> 15);
  i16[d16 + 5] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 6] + ((Math.imul(i16[n16 + 6], t1) + 16384) >> 15);
  i16[d16 + 6] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[d16 + 7] + ((Math.imul(i16[n16 + 7], t1) + 16384) >> 15);
  i16[d16 + 7] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = i16[t0 + 8];
  const t11 = i16[d16 + 8] + ((Math.imul(i16[n16 + 8], t10) + 16384) >> 15);
  i16[d16 + 8] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[d16 + 9] + ((Math.imul(i16[n16 + 9], t10) + 16384) >> 15);
  i16[d16 + 9] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t13 = i16[d16 + 10] + ((Math.imul(i16[n16 + 10], t10) + 16384) >> 15);
  i16[d16 + 10] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 11] + ((Math.imul(i16[n16 + 11], t10) + 16384) >> 15);
  i16[d16 + 11] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[d16 + 12] + ((Math.imul(i16[n16 + 12], t10) + 16384) >> 15);
  i16[d16 + 12] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t16 = i16[d16 + 13] + ((Math.imul(i16[n16 + 13], t10) + 16384) >> 15);
  i16[d16 + 13] = t16 > 32767 ? 32767 : t16 < -32768 ? -32768 : t16;
  const t17 = i16[d16 + 14] + ((Math.imul(i16[n16 + 14], t10) + 16384) >> 15);
  i16[d16 + 14] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = i16[d16 + 15] + ((Math.imul(i16[n16 + 15], t10) + 16384) >> 15);
  i16[d16 + 15] = t18 > 32767 ? 32767 : t18 < -32768 ? -32768 : t18;
  return 0;
}

/** `sqrdmlsh zN.h, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqrdmlsh_zh_indexed_vl128({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = i16[d16] + ((16384 - Math.imul(i16[n16], t0)) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], t0)) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], t0)) >> 15);
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], t0)) >> 15);
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 4] + ((16384 - Math.imul(i16[n16 + 4], t0)) >> 15);
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 5] + ((16384 - Math.imul(i16[n16 + 5], t0)) >> 15);
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 6] + ((16384 - Math.imul(i16[n16 + 6], t0)) >> 15);
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 7] + ((16384 - Math.imul(i16[n16 + 7], t0)) >> 15);
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  return 0;
}

/** `sqrdmlsh zN.h, zN.h, zN.h[I]`: VL 256, branch strategy. */
function sqrdmlsh_zh_indexed_vl256({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = ((m + (imm << 1)) | 0) >> 1;
  const t1 = i16[t0];
  const t2 = i16[d16] + ((16384 - Math.imul(i16[n16], t1)) >> 15);
  i16[d16] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], t1)) >> 15);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], t1)) >> 15);
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], t1)) >> 15);
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 4] + ((16384 - Math.imul(i16[n16 + 4], t1)) >> 15);
  i16[d16 + 4] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 5] + ((16384 - Math.imul(i16[n16 + 5], t1)) >> 15);
  i16[d16 + 5] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 6] + ((16384 - Math.imul(i16[n16 + 6], t1)) >> 15);
  i16[d16 + 6] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[d16 + 7] + ((16384 - Math.imul(i16[n16 + 7], t1)) >> 15);
  i16[d16 + 7] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = i16[t0 + 8];
  const t11 = i16[d16 + 8] + ((16384 - Math.imul(i16[n16 + 8], t10)) >> 15);
  i16[d16 + 8] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[d16 + 9] + ((16384 - Math.imul(i16[n16 + 9], t10)) >> 15);
  i16[d16 + 9] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t13 = i16[d16 + 10] + ((16384 - Math.imul(i16[n16 + 10], t10)) >> 15);
  i16[d16 + 10] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 11] + ((16384 - Math.imul(i16[n16 + 11], t10)) >> 15);
  i16[d16 + 11] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[d16 + 12] + ((16384 - Math.imul(i16[n16 + 12], t10)) >> 15);
  i16[d16 + 12] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t16 = i16[d16 + 13] + ((16384 - Math.imul(i16[n16 + 13], t10)) >> 15);
  i16[d16 + 13] = t16 > 32767 ? 32767 : t16 < -32768 ? -32768 : t16;
  const t17 = i16[d16 + 14] + ((16384 - Math.imul(i16[n16 + 14], t10)) >> 15);
  i16[d16 + 14] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = i16[d16 + 15] + ((16384 - Math.imul(i16[n16 + 15], t10)) >> 15);
  i16[d16 + 15] = t18 > 32767 ? 32767 : t18 < -32768 ? -32768 : t18;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zh_rot0_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16];
  const t1 = i16[d16] + ((Math.imul(t0, i16[m16]) + 16384) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((Math.imul(t0, i16[m16 + 1]) + 16384) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 2];
  const t4 = i16[d16 + 2] + ((Math.imul(t3, i16[m16 + 2]) + 16384) >> 15);
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 3] + ((Math.imul(t3, i16[m16 + 3]) + 16384) >> 15);
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 4];
  const t7 = i16[d16 + 4] + ((Math.imul(t6, i16[m16 + 4]) + 16384) >> 15);
  i16[d16 + 4] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 5] + ((Math.imul(t6, i16[m16 + 5]) + 16384) >> 15);
  i16[d16 + 5] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 6];
  const t10 = i16[d16 + 6] + ((Math.imul(t9, i16[m16 + 6]) + 16384) >> 15);
  i16[d16 + 6] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 7] + ((Math.imul(t9, i16[m16 + 7]) + 16384) >> 15);
  i16[d16 + 7] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zh_rot90_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16 + 1];
  const t1 = i16[d16] + ((16384 - Math.imul(t0, i16[m16 + 1])) >> 15);
  const t2 = i16[m16];
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t3 = i16[d16 + 1] + ((Math.imul(t0, t2) + 16384) >> 15);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[n16 + 3];
  const t5 = i16[d16 + 2] + ((16384 - Math.imul(t4, i16[m16 + 3])) >> 15);
  const t6 = i16[m16 + 2];
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t7 = i16[d16 + 3] + ((Math.imul(t4, t6) + 16384) >> 15);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[n16 + 5];
  const t9 = i16[d16 + 4] + ((16384 - Math.imul(t8, i16[m16 + 5])) >> 15);
  const t10 = i16[m16 + 4];
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t11 = i16[d16 + 5] + ((Math.imul(t8, t10) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, i16[m16 + 7])) >> 15);
  const t14 = i16[m16 + 6];
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t15 = i16[d16 + 7] + ((Math.imul(t12, t14) + 16384) >> 15);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zh_rot180_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16];
  const t1 = i16[d16] + ((16384 - Math.imul(t0, i16[m16])) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((16384 - Math.imul(t0, i16[m16 + 1])) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 2];
  const t4 = i16[d16 + 2] + ((16384 - Math.imul(t3, i16[m16 + 2])) >> 15);
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 3] + ((16384 - Math.imul(t3, i16[m16 + 3])) >> 15);
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 4];
  const t7 = i16[d16 + 4] + ((16384 - Math.imul(t6, i16[m16 + 4])) >> 15);
  i16[d16 + 4] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 5] + ((16384 - Math.imul(t6, i16[m16 + 5])) >> 15);
  i16[d16 + 5] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 6];
  const t10 = i16[d16 + 6] + ((16384 - Math.imul(t9, i16[m16 + 6])) >> 15);
  i16[d16 + 6] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 7] + ((16384 - Math.imul(t9, i16[m16 + 7])) >> 15);
  i16[d16 + 7] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zh_rot270_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16 + 1];
  const t1 = i16[d16] + ((Math.imul(t0, i16[m16 + 1]) + 16384) >> 15);
  const t2 = i16[m16];
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t3 = i16[d16 + 1] + ((16384 - Math.imul(t0, t2)) >> 15);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[n16 + 3];
  const t5 = i16[d16 + 2] + ((Math.imul(t4, i16[m16 + 3]) + 16384) >> 15);
  const t6 = i16[m16 + 2];
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t7 = i16[d16 + 3] + ((16384 - Math.imul(t4, t6)) >> 15);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[n16 + 5];
  const t9 = i16[d16 + 4] + ((Math.imul(t8, i16[m16 + 5]) + 16384) >> 15);
  const t10 = i16[m16 + 4];
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t8, t10)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, i16[m16 + 7]) + 16384) >> 15);
  const t14 = i16[m16 + 6];
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t15 = i16[d16 + 7] + ((16384 - Math.imul(t12, t14)) >> 15);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 256, rotation 0, branch strategy. */
function sqrdcmlah_zh_rot0_vl256({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16];
  const t1 = i16[d16] + ((Math.imul(t0, i16[m16]) + 16384) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((Math.imul(t0, i16[m16 + 1]) + 16384) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 2];
  const t4 = i16[d16 + 2] + ((Math.imul(t3, i16[m16 + 2]) + 16384) >> 15);
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 3] + ((Math.imul(t3, i16[m16 + 3]) + 16384) >> 15);
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 4];
  const t7 = i16[d16 + 4] + ((Math.imul(t6, i16[m16 + 4]) + 16384) >> 15);
  i16[d16 + 4] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 5] + ((Math.imul(t6, i16[m16 + 5]) + 16384) >> 15);
  i16[d16 + 5] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 6];
  const t10 = i16[d16 + 6] + ((Math.imul(t9, i16[m16 + 6]) + 16384) >> 15);
  i16[d16 + 6] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 7] + ((Math.imul(t9, i16[m16 + 7]) + 16384) >> 15);
  i16[d16 + 7] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 8];
  const t13 = i16[d16 + 8] + ((Math.imul(t12, i16[m16 + 8]) + 16384) >> 15);
  i16[d16 + 8] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 9] + ((Math.imul(t12, i16[m16 + 9]) + 16384) >> 15);
  i16[d16 + 9] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 10];
  const t16 = i16[d16 + 10] + ((Math.imul(t15, i16[m16 + 10]) + 16384) >> 15);
  i16[d16 + 10] = t16 > 32767 ? 32767 : t16 < -32768 ? -32768 : t16;
  const t17 = i16[d16 + 11] + ((Math.imul(t15, i16[m16 + 11]) + 16384) >> 15);
  i16[d16 + 11] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = i16[n16 + 12];
  const t19 = i16[d16 + 12] + ((Math.imul(t18, i16[m16 + 12]) + 16384) >> 15);
  i16[d16 + 12] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = i16[d16 + 13] + ((Math.imul(t18, i16[m16 + 13]) + 16384) >> 15);
  i16[d16 + 13] = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  const t21 = i16[n16 + 14];
  const t22 = i16[d16 + 14] + ((Math.imul(t21, i16[m16 + 14]) + 16384) >> 15);
  i16[d16 + 14] = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  const t23 = i16[d16 + 15] + ((Math.imul(t21, i16[m16 + 15]) + 16384) >> 15);
  i16[d16 + 15] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 256, rotation 90, branch strategy. */
function sqrdcmlah_zh_rot90_vl256({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16 + 1];
  const t1 = i16[d16] + ((16384 - Math.imul(t0, i16[m16 + 1])) >> 15);
  const t2 = i16[m16];
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t3 = i16[d16 + 1] + ((Math.imul(t0, t2) + 16384) >> 15);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[n16 + 3];
  const t5 = i16[d16 + 2] + ((16384 - Math.imul(t4, i16[m16 + 3])) >> 15);
  const t6 = i16[m16 + 2];
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t7 = i16[d16 + 3] + ((Math.imul(t4, t6) + 16384) >> 15);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[n16 + 5];
  const t9 = i16[d16 + 4] + ((16384 - Math.imul(t8, i16[m16 + 5])) >> 15);
  const t10 = i16[m16 + 4];
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t11 = i16[d16 + 5] + ((Math.imul(t8, t10) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, i16[m16 + 7])) >> 15);
  const t14 = i16[m16 + 6];
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t15 = i16[d16 + 7] + ((Math.imul(t12, t14) + 16384) >> 15);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t16 = i16[n16 + 9];
  const t17 = i16[d16 + 8] + ((16384 - Math.imul(t16, i16[m16 + 9])) >> 15);
  const t18 = i16[m16 + 8];
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t19 = i16[d16 + 9] + ((Math.imul(t16, t18) + 16384) >> 15);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = i16[n16 + 11];
  const t21 = i16[d16 + 10] + ((16384 - Math.imul(t20, i16[m16 + 11])) >> 15);
  const t22 = i16[m16 + 10];
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t23 = i16[d16 + 11] + ((Math.imul(t20, t22) + 16384) >> 15);
  i16[d16 + 11] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  const t24 = i16[n16 + 13];
  const t25 = i16[d16 + 12] + ((16384 - Math.imul(t24, i16[m16 + 13])) >> 15);
  const t26 = i16[m16 + 12];
  i16[d16 + 12] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t27 = i16[d16 + 13] + ((Math.imul(t24, t26) + 16384) >> 15);
  i16[d16 + 13] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = i16[n16 + 15];
  const t29 = i16[d16 + 14] + ((16384 - Math.imul(t28, i16[m16 + 15])) >> 15);
  const t30 = i16[m16 + 14];
  i16[d16 + 14] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t31 = i16[d16 + 15] + ((Math.imul(t28, t30) + 16384) >> 15);
  i16[d16 + 15] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 256, rotation 180, branch strategy. */
function sqrdcmlah_zh_rot180_vl256({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16];
  const t1 = i16[d16] + ((16384 - Math.imul(t0, i16[m16])) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((16384 - Math.imul(t0, i16[m16 + 1])) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 2];
  const t4 = i16[d16 + 2] + ((16384 - Math.imul(t3, i16[m16 + 2])) >> 15);
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 3] + ((16384 - Math.imul(t3, i16[m16 + 3])) >> 15);
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 4];
  const t7 = i16[d16 + 4] + ((16384 - Math.imul(t6, i16[m16 + 4])) >> 15);
  i16[d16 + 4] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 5] + ((16384 - Math.imul(t6, i16[m16 + 5])) >> 15);
  i16[d16 + 5] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 6];
  const t10 = i16[d16 + 6] + ((16384 - Math.imul(t9, i16[m16 + 6])) >> 15);
  i16[d16 + 6] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 7] + ((16384 - Math.imul(t9, i16[m16 + 7])) >> 15);
  i16[d16 + 7] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 8];
  const t13 = i16[d16 + 8] + ((16384 - Math.imul(t12, i16[m16 + 8])) >> 15);
  i16[d16 + 8] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 9] + ((16384 - Math.imul(t12, i16[m16 + 9])) >> 15);
  i16[d16 + 9] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 10];
  const t16 = i16[d16 + 10] + ((16384 - Math.imul(t15, i16[m16 + 10])) >> 15);
  i16[d16 + 10] = t16 > 32767 ? 32767 : t16 < -32768 ? -32768 : t16;
  const t17 = i16[d16 + 11] + ((16384 - Math.imul(t15, i16[m16 + 11])) >> 15);
  i16[d16 + 11] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = i16[n16 + 12];
  const t19 = i16[d16 + 12] + ((16384 - Math.imul(t18, i16[m16 + 12])) >> 15);
  i16[d16 + 12] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = i16[d16 + 13] + ((16384 - Math.imul(t18, i16[m16 + 13])) >> 15);
  i16[d16 + 13] = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  const t21 = i16[n16 + 14];
  const t22 = i16[d16 + 14] + ((16384 - Math.imul(t21, i16[m16 + 14])) >> 15);
  i16[d16 + 14] = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  const t23 = i16[d16 + 15] + ((16384 - Math.imul(t21, i16[m16 + 15])) >> 15);
  i16[d16 + 15] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 256, rotation 270, branch strategy. */
function sqrdcmlah_zh_rot270_vl256({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16 + 1];
  const t1 = i16[d16] + ((Math.imul(t0, i16[m16 + 1]) + 16384) >> 15);
  const t2 = i16[m16];
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t3 = i16[d16 + 1] + ((16384 - Math.imul(t0, t2)) >> 15);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[n16 + 3];
  const t5 = i16[d16 + 2] + ((Math.imul(t4, i16[m16 + 3]) + 16384) >> 15);
  const t6 = i16[m16 + 2];
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t7 = i16[d16 + 3] + ((16384 - Math.imul(t4, t6)) >> 15);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[n16 + 5];
  const t9 = i16[d16 + 4] + ((Math.imul(t8, i16[m16 + 5]) + 16384) >> 15);
  const t10 = i16[m16 + 4];
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t8, t10)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, i16[m16 + 7]) + 16384) >> 15);
  const t14 = i16[m16 + 6];
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t15 = i16[d16 + 7] + ((16384 - Math.imul(t12, t14)) >> 15);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t16 = i16[n16 + 9];
  const t17 = i16[d16 + 8] + ((Math.imul(t16, i16[m16 + 9]) + 16384) >> 15);
  const t18 = i16[m16 + 8];
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t19 = i16[d16 + 9] + ((16384 - Math.imul(t16, t18)) >> 15);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = i16[n16 + 11];
  const t21 = i16[d16 + 10] + ((Math.imul(t20, i16[m16 + 11]) + 16384) >> 15);
  const t22 = i16[m16 + 10];
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t23 = i16[d16 + 11] + ((16384 - Math.imul(t20, t22)) >> 15);
  i16[d16 + 11] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  const t24 = i16[n16 + 13];
  const t25 = i16[d16 + 12] + ((Math.imul(t24, i16[m16 + 13]) + 16384) >> 15);
  const t26 = i16[m16 + 12];
  i16[d16 + 12] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t27 = i16[d16 + 13] + ((16384 - Math.imul(t24, t26)) >> 15);
  i16[d16 + 13] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = i16[n16 + 15];
  const t29 = i16[d16 + 14] + ((Math.imul(t28, i16[m16 + 15]) + 16384) >> 15);
  const t30 = i16[m16 + 14];
  i16[d16 + 14] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t31 = i16[d16 + 15] + ((16384 - Math.imul(t28, t30)) >> 15);
  i16[d16 + 15] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zh_indexed_rot0_vl128(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = i16[d16] + ((Math.imul(t0, t2) + 16384) >> 15);
  const t4 = i16[t1 + 1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((Math.imul(t0, t4) + 16384) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 2];
  const t7 = i16[d16 + 2] + ((Math.imul(t6, t2) + 16384) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((Math.imul(t6, t4) + 16384) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 4];
  const t10 = i16[d16 + 4] + ((Math.imul(t9, t2) + 16384) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((Math.imul(t9, t4) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 6];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, t2) + 16384) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((Math.imul(t12, t4) + 16384) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zh_indexed_rot90_vl128(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16 + 1];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1 + 1];
  const t3 = i16[d16] + ((16384 - Math.imul(t0, t2)) >> 15);
  const t4 = i16[t1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((Math.imul(t0, t4) + 16384) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 3];
  const t7 = i16[d16 + 2] + ((16384 - Math.imul(t6, t2)) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((Math.imul(t6, t4) + 16384) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 5];
  const t10 = i16[d16 + 4] + ((16384 - Math.imul(t9, t2)) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((Math.imul(t9, t4) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, t2)) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((Math.imul(t12, t4) + 16384) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zh_indexed_rot180_vl128(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = i16[d16] + ((16384 - Math.imul(t0, t2)) >> 15);
  const t4 = i16[t1 + 1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((16384 - Math.imul(t0, t4)) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 2];
  const t7 = i16[d16 + 2] + ((16384 - Math.imul(t6, t2)) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((16384 - Math.imul(t6, t4)) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 4];
  const t10 = i16[d16 + 4] + ((16384 - Math.imul(t9, t2)) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t9, t4)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 6];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, t2)) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((16384 - Math.imul(t12, t4)) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zh_indexed_rot270_vl128(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16 + 1];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1 + 1];
  const t3 = i16[d16] + ((Math.imul(t0, t2) + 16384) >> 15);
  const t4 = i16[t1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((16384 - Math.imul(t0, t4)) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 3];
  const t7 = i16[d16 + 2] + ((Math.imul(t6, t2) + 16384) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((16384 - Math.imul(t6, t4)) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 5];
  const t10 = i16[d16 + 4] + ((Math.imul(t9, t2) + 16384) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t9, t4)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, t2) + 16384) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((16384 - Math.imul(t12, t4)) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 256, rotation 0, branch strategy. */
function sqrdcmlah_zh_indexed_rot0_vl256(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = i16[d16] + ((Math.imul(t0, t2) + 16384) >> 15);
  const t4 = i16[t1 + 1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((Math.imul(t0, t4) + 16384) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 2];
  const t7 = i16[d16 + 2] + ((Math.imul(t6, t2) + 16384) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((Math.imul(t6, t4) + 16384) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 4];
  const t10 = i16[d16 + 4] + ((Math.imul(t9, t2) + 16384) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((Math.imul(t9, t4) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 6];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, t2) + 16384) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((Math.imul(t12, t4) + 16384) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 8];
  const t16 = i16[t1 + 8];
  const t17 = i16[d16 + 8] + ((Math.imul(t15, t16) + 16384) >> 15);
  const t18 = i16[t1 + 9];
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t19 = i16[d16 + 9] + ((Math.imul(t15, t18) + 16384) >> 15);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = i16[n16 + 10];
  const t21 = i16[d16 + 10] + ((Math.imul(t20, t16) + 16384) >> 15);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = i16[d16 + 11] + ((Math.imul(t20, t18) + 16384) >> 15);
  i16[d16 + 11] = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  const t23 = i16[n16 + 12];
  const t24 = i16[d16 + 12] + ((Math.imul(t23, t16) + 16384) >> 15);
  i16[d16 + 12] = t24 > 32767 ? 32767 : t24 < -32768 ? -32768 : t24;
  const t25 = i16[d16 + 13] + ((Math.imul(t23, t18) + 16384) >> 15);
  i16[d16 + 13] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = i16[n16 + 14];
  const t27 = i16[d16 + 14] + ((Math.imul(t26, t16) + 16384) >> 15);
  i16[d16 + 14] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = i16[d16 + 15] + ((Math.imul(t26, t18) + 16384) >> 15);
  i16[d16 + 15] = t28 > 32767 ? 32767 : t28 < -32768 ? -32768 : t28;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 256, rotation 90, branch strategy. */
function sqrdcmlah_zh_indexed_rot90_vl256(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16 + 1];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1 + 1];
  const t3 = i16[d16] + ((16384 - Math.imul(t0, t2)) >> 15);
  const t4 = i16[t1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((Math.imul(t0, t4) + 16384) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 3];
  const t7 = i16[d16 + 2] + ((16384 - Math.imul(t6, t2)) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((Math.imul(t6, t4) + 16384) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 5];
  const t10 = i16[d16 + 4] + ((16384 - Math.imul(t9, t2)) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((Math.imul(t9, t4) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, t2)) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((Math.imul(t12, t4) + 16384) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 9];
  const t16 = i16[t1 + 9];
  const t17 = i16[d16 + 8] + ((16384 - Math.imul(t15, t16)) >> 15);
  const t18 = i16[t1 + 8];
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t19 = i16[d16 + 9] + ((Math.imul(t15, t18) + 16384) >> 15);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = i16[n16 + 11];
  const t21 = i16[d16 + 10] + ((16384 - Math.imul(t20, t16)) >> 15);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = i16[d16 + 11] + ((Math.imul(t20, t18) + 16384) >> 15);
  i16[d16 + 11] = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  const t23 = i16[n16 + 13];
  const t24 = i16[d16 + 12] + ((16384 - Math.imul(t23, t16)) >> 15);
  i16[d16 + 12] = t24 > 32767 ? 32767 : t24 < -32768 ? -32768 : t24;
  const t25 = i16[d16 + 13] + ((Math.imul(t23, t18) + 16384) >> 15);
  i16[d16 + 13] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = i16[n16 + 15];
  const t27 = i16[d16 + 14] + ((16384 - Math.imul(t26, t16)) >> 15);
  i16[d16 + 14] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = i16[d16 + 15] + ((Math.imul(t26, t18) + 16384) >> 15);
  i16[d16 + 15] = t28 > 32767 ? 32767 : t28 < -32768 ? -32768 : t28;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 256, rotation 180, branch strategy. */
function sqrdcmlah_zh_indexed_rot180_vl256(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = i16[d16] + ((16384 - Math.imul(t0, t2)) >> 15);
  const t4 = i16[t1 + 1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((16384 - Math.imul(t0, t4)) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 2];
  const t7 = i16[d16 + 2] + ((16384 - Math.imul(t6, t2)) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((16384 - Math.imul(t6, t4)) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 4];
  const t10 = i16[d16 + 4] + ((16384 - Math.imul(t9, t2)) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t9, t4)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 6];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, t2)) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((16384 - Math.imul(t12, t4)) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 8];
  const t16 = i16[t1 + 8];
  const t17 = i16[d16 + 8] + ((16384 - Math.imul(t15, t16)) >> 15);
  const t18 = i16[t1 + 9];
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t19 = i16[d16 + 9] + ((16384 - Math.imul(t15, t18)) >> 15);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = i16[n16 + 10];
  const t21 = i16[d16 + 10] + ((16384 - Math.imul(t20, t16)) >> 15);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = i16[d16 + 11] + ((16384 - Math.imul(t20, t18)) >> 15);
  i16[d16 + 11] = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  const t23 = i16[n16 + 12];
  const t24 = i16[d16 + 12] + ((16384 - Math.imul(t23, t16)) >> 15);
  i16[d16 + 12] = t24 > 32767 ? 32767 : t24 < -32768 ? -32768 : t24;
  const t25 = i16[d16 + 13] + ((16384 - Math.imul(t23, t18)) >> 15);
  i16[d16 + 13] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = i16[n16 + 14];
  const t27 = i16[d16 + 14] + ((16384 - Math.imul(t26, t16)) >> 15);
  i16[d16 + 14] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = i16[d16 + 15] + ((16384 - Math.imul(t26, t18)) >> 15);
  i16[d16 + 15] = t28 > 32767 ? 32767 : t28 < -32768 ? -32768 : t28;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 256, rotation 270, branch strategy. */
function sqrdcmlah_zh_indexed_rot270_vl256(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16 + 1];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1 + 1];
  const t3 = i16[d16] + ((Math.imul(t0, t2) + 16384) >> 15);
  const t4 = i16[t1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((16384 - Math.imul(t0, t4)) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 3];
  const t7 = i16[d16 + 2] + ((Math.imul(t6, t2) + 16384) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((16384 - Math.imul(t6, t4)) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 5];
  const t10 = i16[d16 + 4] + ((Math.imul(t9, t2) + 16384) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t9, t4)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, t2) + 16384) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((16384 - Math.imul(t12, t4)) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 9];
  const t16 = i16[t1 + 9];
  const t17 = i16[d16 + 8] + ((Math.imul(t15, t16) + 16384) >> 15);
  const t18 = i16[t1 + 8];
  i16[d16 + 8] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t19 = i16[d16 + 9] + ((16384 - Math.imul(t15, t18)) >> 15);
  i16[d16 + 9] = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t20 = i16[n16 + 11];
  const t21 = i16[d16 + 10] + ((Math.imul(t20, t16) + 16384) >> 15);
  i16[d16 + 10] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t22 = i16[d16 + 11] + ((16384 - Math.imul(t20, t18)) >> 15);
  i16[d16 + 11] = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  const t23 = i16[n16 + 13];
  const t24 = i16[d16 + 12] + ((Math.imul(t23, t16) + 16384) >> 15);
  i16[d16 + 12] = t24 > 32767 ? 32767 : t24 < -32768 ? -32768 : t24;
  const t25 = i16[d16 + 13] + ((16384 - Math.imul(t23, t18)) >> 15);
  i16[d16 + 13] = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  const t26 = i16[n16 + 15];
  const t27 = i16[d16 + 14] + ((Math.imul(t26, t16) + 16384) >> 15);
  i16[d16 + 14] = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t28 = i16[d16 + 15] + ((16384 - Math.imul(t26, t18)) >> 15);
  i16[d16 + 15] = t28 > 32767 ? 32767 : t28 < -32768 ? -32768 : t28;
  return 0;
}

/** `sqdmulh zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqdmulh_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = i32[m32 + 1];
  const t11 = t10 >> 16;
  const t12 = t10 & 65535;
  const t13 = t8 & 65535;
  const t14 = Math.imul(t9, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t9, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + (t14 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = t16 >> 16;
  const t18 = i32[m32 + 2];
  const t19 = t18 >> 16;
  const t20 = t18 & 65535;
  const t21 = t16 & 65535;
  const t22 = Math.imul(t17, t20) + (Math.imul(t21, t20) >>> 16);
  const t23 = (((Math.imul(t17, t19) + (t22 >> 16)) << 1) + ((Math.imul(t21, t19) + (t22 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 16;
  const t26 = i32[m32 + 3];
  const t27 = t26 >> 16;
  const t28 = t26 & 65535;
  const t29 = t24 & 65535;
  const t30 = Math.imul(t25, t28) + (Math.imul(t29, t28) >>> 16);
  const t31 = (((Math.imul(t25, t27) + (t30 >> 16)) << 1) + ((Math.imul(t29, t27) + (t30 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  return 0;
}

/** `sqdmulh zN.s, zN.s, zN.s`: VL 256, branch strategy. */
function sqdmulh_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = i32[m32 + 1];
  const t11 = t10 >> 16;
  const t12 = t10 & 65535;
  const t13 = t8 & 65535;
  const t14 = Math.imul(t9, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t9, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + (t14 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = t16 >> 16;
  const t18 = i32[m32 + 2];
  const t19 = t18 >> 16;
  const t20 = t18 & 65535;
  const t21 = t16 & 65535;
  const t22 = Math.imul(t17, t20) + (Math.imul(t21, t20) >>> 16);
  const t23 = (((Math.imul(t17, t19) + (t22 >> 16)) << 1) + ((Math.imul(t21, t19) + (t22 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 16;
  const t26 = i32[m32 + 3];
  const t27 = t26 >> 16;
  const t28 = t26 & 65535;
  const t29 = t24 & 65535;
  const t30 = Math.imul(t25, t28) + (Math.imul(t29, t28) >>> 16);
  const t31 = (((Math.imul(t25, t27) + (t30 >> 16)) << 1) + ((Math.imul(t29, t27) + (t30 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  const t32 = i32[n32 + 4];
  const t33 = t32 >> 16;
  const t34 = i32[m32 + 4];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t32 & 65535;
  const t38 = Math.imul(t33, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 = (((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + (t38 & 65535)) >> 15)) | 0;
  i32[d32 + 4] = t39 !== -0x80000000 ? t39 : 0x7fffffff;
  const t40 = i32[n32 + 5];
  const t41 = t40 >> 16;
  const t42 = i32[m32 + 5];
  const t43 = t42 >> 16;
  const t44 = t42 & 65535;
  const t45 = t40 & 65535;
  const t46 = Math.imul(t41, t44) + (Math.imul(t45, t44) >>> 16);
  const t47 = (((Math.imul(t41, t43) + (t46 >> 16)) << 1) + ((Math.imul(t45, t43) + (t46 & 65535)) >> 15)) | 0;
  i32[d32 + 5] = t47 !== -0x80000000 ? t47 : 0x7fffffff;
  const t48 = i32[n32 + 6];
  const t49 = t48 >> 16;
  const t50 = i32[m32 + 6];
  const t51 = t50 >> 16;
  const t52 = t50 & 65535;
  const t53 = t48 & 65535;
  const t54 = Math.imul(t49, t52) + (Math.imul(t53, t52) >>> 16);
  const t55 = (((Math.imul(t49, t51) + (t54 >> 16)) << 1) + ((Math.imul(t53, t51) + (t54 & 65535)) >> 15)) | 0;
  i32[d32 + 6] = t55 !== -0x80000000 ? t55 : 0x7fffffff;
  const t56 = i32[n32 + 7];
  const t57 = t56 >> 16;
  const t58 = i32[m32 + 7];
  const t59 = t58 >> 16;
  const t60 = t58 & 65535;
  const t61 = t56 & 65535;
  const t62 = Math.imul(t57, t60) + (Math.imul(t61, t60) >>> 16);
  const t63 = (((Math.imul(t57, t59) + (t62 >> 16)) << 1) + ((Math.imul(t61, t59) + (t62 & 65535)) >> 15)) | 0;
  i32[d32 + 7] = t63 !== -0x80000000 ? t63 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqrdmulh_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = i32[m32 + 1];
  const t11 = t10 >> 16;
  const t12 = t10 & 65535;
  const t13 = t8 & 65535;
  const t14 = Math.imul(t9, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t9, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + 16384 + (t14 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = t16 >> 16;
  const t18 = i32[m32 + 2];
  const t19 = t18 >> 16;
  const t20 = t18 & 65535;
  const t21 = t16 & 65535;
  const t22 = Math.imul(t17, t20) + (Math.imul(t21, t20) >>> 16);
  const t23 = (((Math.imul(t17, t19) + (t22 >> 16)) << 1) + ((Math.imul(t21, t19) + 16384 + (t22 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 16;
  const t26 = i32[m32 + 3];
  const t27 = t26 >> 16;
  const t28 = t26 & 65535;
  const t29 = t24 & 65535;
  const t30 = Math.imul(t25, t28) + (Math.imul(t29, t28) >>> 16);
  const t31 = (((Math.imul(t25, t27) + (t30 >> 16)) << 1) + ((Math.imul(t29, t27) + 16384 + (t30 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.s, zN.s, zN.s`: VL 256, branch strategy. */
function sqrdmulh_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = i32[m32 + 1];
  const t11 = t10 >> 16;
  const t12 = t10 & 65535;
  const t13 = t8 & 65535;
  const t14 = Math.imul(t9, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t9, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + 16384 + (t14 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = t16 >> 16;
  const t18 = i32[m32 + 2];
  const t19 = t18 >> 16;
  const t20 = t18 & 65535;
  const t21 = t16 & 65535;
  const t22 = Math.imul(t17, t20) + (Math.imul(t21, t20) >>> 16);
  const t23 = (((Math.imul(t17, t19) + (t22 >> 16)) << 1) + ((Math.imul(t21, t19) + 16384 + (t22 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 16;
  const t26 = i32[m32 + 3];
  const t27 = t26 >> 16;
  const t28 = t26 & 65535;
  const t29 = t24 & 65535;
  const t30 = Math.imul(t25, t28) + (Math.imul(t29, t28) >>> 16);
  const t31 = (((Math.imul(t25, t27) + (t30 >> 16)) << 1) + ((Math.imul(t29, t27) + 16384 + (t30 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  const t32 = i32[n32 + 4];
  const t33 = t32 >> 16;
  const t34 = i32[m32 + 4];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t32 & 65535;
  const t38 = Math.imul(t33, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 = (((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16384 + (t38 & 65535)) >> 15)) | 0;
  i32[d32 + 4] = t39 !== -0x80000000 ? t39 : 0x7fffffff;
  const t40 = i32[n32 + 5];
  const t41 = t40 >> 16;
  const t42 = i32[m32 + 5];
  const t43 = t42 >> 16;
  const t44 = t42 & 65535;
  const t45 = t40 & 65535;
  const t46 = Math.imul(t41, t44) + (Math.imul(t45, t44) >>> 16);
  const t47 = (((Math.imul(t41, t43) + (t46 >> 16)) << 1) + ((Math.imul(t45, t43) + 16384 + (t46 & 65535)) >> 15)) | 0;
  i32[d32 + 5] = t47 !== -0x80000000 ? t47 : 0x7fffffff;
  const t48 = i32[n32 + 6];
  const t49 = t48 >> 16;
  const t50 = i32[m32 + 6];
  const t51 = t50 >> 16;
  const t52 = t50 & 65535;
  const t53 = t48 & 65535;
  const t54 = Math.imul(t49, t52) + (Math.imul(t53, t52) >>> 16);
  const t55 = (((Math.imul(t49, t51) + (t54 >> 16)) << 1) + ((Math.imul(t53, t51) + 16384 + (t54 & 65535)) >> 15)) | 0;
  i32[d32 + 6] = t55 !== -0x80000000 ? t55 : 0x7fffffff;
  const t56 = i32[n32 + 7];
  const t57 = t56 >> 16;
  const t58 = i32[m32 + 7];
  const t59 = t58 >> 16;
  const t60 = t58 & 65535;
  const t61 = t56 & 65535;
  const t62 = Math.imul(t57, t60) + (Math.imul(t61, t60) >>> 16);
  const t63 = (((Math.imul(t57, t59) + (t62 >> 16)) << 1) + ((Math.imul(t61, t59) + 16384 + (t62 & 65535)) >> 15)) | 0;
  i32[d32 + 7] = t63 !== -0x80000000 ? t63 : 0x7fffffff;
  return 0;
}

/** `sqrdmlah zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqrdmlah_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = i32[m32 + 1];
  const t15 = t14 >> 16;
  const t16 = t14 & 65535;
  const t17 = t12 & 65535;
  const t18 = Math.imul(t13, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t13, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t11 - t19) | 0;
  const t21 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t20) & (t19 ^ t11)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = i32[m32 + 2];
  const t26 = t25 >> 16;
  const t27 = t25 & 65535;
  const t28 = t23 & 65535;
  const t29 = Math.imul(t24, t27) + (Math.imul(t28, t27) >>> 16);
  const t30 =
    (0 - ((((Math.imul(t24, t26) + (t29 >> 16)) << 1) + ((Math.imul(t28, t26) + 16384 + (t29 & 65535)) >> 15)) | 0)) |
    0;
  const t31 = (t22 - t30) | 0;
  const t32 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t31) & (t30 ^ t22)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 3];
  const t34 = i32[n32 + 3];
  const t35 = t34 >> 16;
  const t36 = i32[m32 + 3];
  const t37 = t36 >> 16;
  const t38 = t36 & 65535;
  const t39 = t34 & 65535;
  const t40 = Math.imul(t35, t38) + (Math.imul(t39, t38) >>> 16);
  const t41 =
    (0 - ((((Math.imul(t35, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + 16384 + (t40 & 65535)) >> 15)) | 0)) |
    0;
  const t42 = (t33 - t41) | 0;
  const t43 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t42) & (t41 ^ t33)) < 0 ? t43 : t42;
  return 0;
}

/** `sqrdmlah zN.s, zN.s, zN.s`: VL 256, branch strategy. */
function sqrdmlah_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = i32[m32 + 1];
  const t15 = t14 >> 16;
  const t16 = t14 & 65535;
  const t17 = t12 & 65535;
  const t18 = Math.imul(t13, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t13, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t11 - t19) | 0;
  const t21 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t20) & (t19 ^ t11)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = i32[m32 + 2];
  const t26 = t25 >> 16;
  const t27 = t25 & 65535;
  const t28 = t23 & 65535;
  const t29 = Math.imul(t24, t27) + (Math.imul(t28, t27) >>> 16);
  const t30 =
    (0 - ((((Math.imul(t24, t26) + (t29 >> 16)) << 1) + ((Math.imul(t28, t26) + 16384 + (t29 & 65535)) >> 15)) | 0)) |
    0;
  const t31 = (t22 - t30) | 0;
  const t32 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t31) & (t30 ^ t22)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 3];
  const t34 = i32[n32 + 3];
  const t35 = t34 >> 16;
  const t36 = i32[m32 + 3];
  const t37 = t36 >> 16;
  const t38 = t36 & 65535;
  const t39 = t34 & 65535;
  const t40 = Math.imul(t35, t38) + (Math.imul(t39, t38) >>> 16);
  const t41 =
    (0 - ((((Math.imul(t35, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + 16384 + (t40 & 65535)) >> 15)) | 0)) |
    0;
  const t42 = (t33 - t41) | 0;
  const t43 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t42) & (t41 ^ t33)) < 0 ? t43 : t42;
  const t44 = i32[d32 + 4];
  const t45 = i32[n32 + 4];
  const t46 = t45 >> 16;
  const t47 = i32[m32 + 4];
  const t48 = t47 >> 16;
  const t49 = t47 & 65535;
  const t50 = t45 & 65535;
  const t51 = Math.imul(t46, t49) + (Math.imul(t50, t49) >>> 16);
  const t52 =
    (0 - ((((Math.imul(t46, t48) + (t51 >> 16)) << 1) + ((Math.imul(t50, t48) + 16384 + (t51 & 65535)) >> 15)) | 0)) |
    0;
  const t53 = (t44 - t52) | 0;
  const t54 = (t44 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t44 ^ t53) & (t52 ^ t44)) < 0 ? t54 : t53;
  const t55 = i32[d32 + 5];
  const t56 = i32[n32 + 5];
  const t57 = t56 >> 16;
  const t58 = i32[m32 + 5];
  const t59 = t58 >> 16;
  const t60 = t58 & 65535;
  const t61 = t56 & 65535;
  const t62 = Math.imul(t57, t60) + (Math.imul(t61, t60) >>> 16);
  const t63 =
    (0 - ((((Math.imul(t57, t59) + (t62 >> 16)) << 1) + ((Math.imul(t61, t59) + 16384 + (t62 & 65535)) >> 15)) | 0)) |
    0;
  const t64 = (t55 - t63) | 0;
  const t65 = (t55 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t55 ^ t64) & (t63 ^ t55)) < 0 ? t65 : t64;
  const t66 = i32[d32 + 6];
  const t67 = i32[n32 + 6];
  const t68 = t67 >> 16;
  const t69 = i32[m32 + 6];
  const t70 = t69 >> 16;
  const t71 = t69 & 65535;
  const t72 = t67 & 65535;
  const t73 = Math.imul(t68, t71) + (Math.imul(t72, t71) >>> 16);
  const t74 =
    (0 - ((((Math.imul(t68, t70) + (t73 >> 16)) << 1) + ((Math.imul(t72, t70) + 16384 + (t73 & 65535)) >> 15)) | 0)) |
    0;
  const t75 = (t66 - t74) | 0;
  const t76 = (t66 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t66 ^ t75) & (t74 ^ t66)) < 0 ? t76 : t75;
  const t77 = i32[d32 + 7];
  const t78 = i32[n32 + 7];
  const t79 = t78 >> 16;
  const t80 = i32[m32 + 7];
  const t81 = t80 >> 16;
  const t82 = t80 & 65535;
  const t83 = t78 & 65535;
  const t84 = Math.imul(t79, t82) + (Math.imul(t83, t82) >>> 16);
  const t85 =
    (0 - ((((Math.imul(t79, t81) + (t84 >> 16)) << 1) + ((Math.imul(t83, t81) + 16384 + (t84 & 65535)) >> 15)) | 0)) |
    0;
  const t86 = (t77 - t85) | 0;
  const t87 = (t77 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t77 ^ t86) & (t85 ^ t77)) < 0 ? t87 : t86;
  return 0;
}

/** `sqrdmlsh zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqrdmlsh_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = i32[m32 + 1];
  const t15 = t14 >> 16;
  const t16 = t14 & 65535;
  const t17 = t12 & 65535;
  const t18 = Math.imul(t13, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t13, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t11 + t19) | 0;
  const t21 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = i32[m32 + 2];
  const t26 = t25 >> 16;
  const t27 = t25 & 65535;
  const t28 = t23 & 65535;
  const t29 = Math.imul(t24, t27) + ((Math.imul(t28, t27) + 65535) >>> 16);
  const t30 =
    (0 - ((((Math.imul(t24, t26) + (t29 >> 16)) << 1) + ((Math.imul(t28, t26) + 16383 + (t29 & 65535)) >> 15)) | 0)) |
    0;
  const t31 = (t22 + t30) | 0;
  const t32 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t31) & (t30 ^ t31)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 3];
  const t34 = i32[n32 + 3];
  const t35 = t34 >> 16;
  const t36 = i32[m32 + 3];
  const t37 = t36 >> 16;
  const t38 = t36 & 65535;
  const t39 = t34 & 65535;
  const t40 = Math.imul(t35, t38) + ((Math.imul(t39, t38) + 65535) >>> 16);
  const t41 =
    (0 - ((((Math.imul(t35, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + 16383 + (t40 & 65535)) >> 15)) | 0)) |
    0;
  const t42 = (t33 + t41) | 0;
  const t43 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t42) & (t41 ^ t42)) < 0 ? t43 : t42;
  return 0;
}

/** `sqrdmlsh zN.s, zN.s, zN.s`: VL 256, branch strategy. */
function sqrdmlsh_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = i32[m32 + 1];
  const t15 = t14 >> 16;
  const t16 = t14 & 65535;
  const t17 = t12 & 65535;
  const t18 = Math.imul(t13, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t13, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t11 + t19) | 0;
  const t21 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = i32[m32 + 2];
  const t26 = t25 >> 16;
  const t27 = t25 & 65535;
  const t28 = t23 & 65535;
  const t29 = Math.imul(t24, t27) + ((Math.imul(t28, t27) + 65535) >>> 16);
  const t30 =
    (0 - ((((Math.imul(t24, t26) + (t29 >> 16)) << 1) + ((Math.imul(t28, t26) + 16383 + (t29 & 65535)) >> 15)) | 0)) |
    0;
  const t31 = (t22 + t30) | 0;
  const t32 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t31) & (t30 ^ t31)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 3];
  const t34 = i32[n32 + 3];
  const t35 = t34 >> 16;
  const t36 = i32[m32 + 3];
  const t37 = t36 >> 16;
  const t38 = t36 & 65535;
  const t39 = t34 & 65535;
  const t40 = Math.imul(t35, t38) + ((Math.imul(t39, t38) + 65535) >>> 16);
  const t41 =
    (0 - ((((Math.imul(t35, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + 16383 + (t40 & 65535)) >> 15)) | 0)) |
    0;
  const t42 = (t33 + t41) | 0;
  const t43 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t42) & (t41 ^ t42)) < 0 ? t43 : t42;
  const t44 = i32[d32 + 4];
  const t45 = i32[n32 + 4];
  const t46 = t45 >> 16;
  const t47 = i32[m32 + 4];
  const t48 = t47 >> 16;
  const t49 = t47 & 65535;
  const t50 = t45 & 65535;
  const t51 = Math.imul(t46, t49) + ((Math.imul(t50, t49) + 65535) >>> 16);
  const t52 =
    (0 - ((((Math.imul(t46, t48) + (t51 >> 16)) << 1) + ((Math.imul(t50, t48) + 16383 + (t51 & 65535)) >> 15)) | 0)) |
    0;
  const t53 = (t44 + t52) | 0;
  const t54 = (t44 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t44 ^ t53) & (t52 ^ t53)) < 0 ? t54 : t53;
  const t55 = i32[d32 + 5];
  const t56 = i32[n32 + 5];
  const t57 = t56 >> 16;
  const t58 = i32[m32 + 5];
  const t59 = t58 >> 16;
  const t60 = t58 & 65535;
  const t61 = t56 & 65535;
  const t62 = Math.imul(t57, t60) + ((Math.imul(t61, t60) + 65535) >>> 16);
  const t63 =
    (0 - ((((Math.imul(t57, t59) + (t62 >> 16)) << 1) + ((Math.imul(t61, t59) + 16383 + (t62 & 65535)) >> 15)) | 0)) |
    0;
  const t64 = (t55 + t63) | 0;
  const t65 = (t55 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t55 ^ t64) & (t63 ^ t64)) < 0 ? t65 : t64;
  const t66 = i32[d32 + 6];
  const t67 = i32[n32 + 6];
  const t68 = t67 >> 16;
  const t69 = i32[m32 + 6];
  const t70 = t69 >> 16;
  const t71 = t69 & 65535;
  const t72 = t67 & 65535;
  const t73 = Math.imul(t68, t71) + ((Math.imul(t72, t71) + 65535) >>> 16);
  const t74 =
    (0 - ((((Math.imul(t68, t70) + (t73 >> 16)) << 1) + ((Math.imul(t72, t70) + 16383 + (t73 & 65535)) >> 15)) | 0)) |
    0;
  const t75 = (t66 + t74) | 0;
  const t76 = (t66 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t66 ^ t75) & (t74 ^ t75)) < 0 ? t76 : t75;
  const t77 = i32[d32 + 7];
  const t78 = i32[n32 + 7];
  const t79 = t78 >> 16;
  const t80 = i32[m32 + 7];
  const t81 = t80 >> 16;
  const t82 = t80 & 65535;
  const t83 = t78 & 65535;
  const t84 = Math.imul(t79, t82) + ((Math.imul(t83, t82) + 65535) >>> 16);
  const t85 =
    (0 - ((((Math.imul(t79, t81) + (t84 >> 16)) << 1) + ((Math.imul(t83, t81) + 16383 + (t84 & 65535)) >> 15)) | 0)) |
    0;
  const t86 = (t77 + t85) | 0;
  const t87 = (t77 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t77 ^ t86) & (t85 ^ t86)) < 0 ? t87 : t86;
  return 0;
}

/** `sqdmulh zN.s, zN.s, zN.s[I]`: VL 128, branch strategy. */
function sqdmulh_zs_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = t2 >> 16;
  const t11 = t2 & 65535;
  const t12 = t8 & 65535;
  const t13 = Math.imul(t9, t11) + (Math.imul(t12, t11) >>> 16);
  const t14 = (((Math.imul(t9, t10) + (t13 >> 16)) << 1) + ((Math.imul(t12, t10) + (t13 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = t15 >> 16;
  const t17 = t2 >> 16;
  const t18 = t2 & 65535;
  const t19 = t15 & 65535;
  const t20 = Math.imul(t16, t18) + (Math.imul(t19, t18) >>> 16);
  const t21 = (((Math.imul(t16, t17) + (t20 >> 16)) << 1) + ((Math.imul(t19, t17) + (t20 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = t2 >> 16;
  const t25 = t2 & 65535;
  const t26 = t22 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t28 !== -0x80000000 ? t28 : 0x7fffffff;
  return 0;
}

/** `sqdmulh zN.s, zN.s, zN.s[I]`: VL 256, branch strategy. */
function sqdmulh_zs_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = ((m + (imm << 2)) | 0) >> 2;
  const t3 = i32[t2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t1, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t1, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + (t7 & 65535)) >> 15)) | 0;
  i32[d32] = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = t3 >> 16;
  const t12 = t3 & 65535;
  const t13 = t9 & 65535;
  const t14 = Math.imul(t10, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t10, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + (t14 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = t16 >> 16;
  const t18 = t3 >> 16;
  const t19 = t3 & 65535;
  const t20 = t16 & 65535;
  const t21 = Math.imul(t17, t19) + (Math.imul(t20, t19) >>> 16);
  const t22 = (((Math.imul(t17, t18) + (t21 >> 16)) << 1) + ((Math.imul(t20, t18) + (t21 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t22 !== -0x80000000 ? t22 : 0x7fffffff;
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 16;
  const t25 = t3 >> 16;
  const t26 = t3 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 = (((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + (t28 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t29 !== -0x80000000 ? t29 : 0x7fffffff;
  const t30 = i32[n32 + 4];
  const t31 = t30 >> 16;
  const t32 = i32[t2 + 4];
  const t33 = t32 >> 16;
  const t34 = t32 & 65535;
  const t35 = t30 & 65535;
  const t36 = Math.imul(t31, t34) + (Math.imul(t35, t34) >>> 16);
  const t37 = (((Math.imul(t31, t33) + (t36 >> 16)) << 1) + ((Math.imul(t35, t33) + (t36 & 65535)) >> 15)) | 0;
  i32[d32 + 4] = t37 !== -0x80000000 ? t37 : 0x7fffffff;
  const t38 = i32[n32 + 5];
  const t39 = t38 >> 16;
  const t40 = t32 >> 16;
  const t41 = t32 & 65535;
  const t42 = t38 & 65535;
  const t43 = Math.imul(t39, t41) + (Math.imul(t42, t41) >>> 16);
  const t44 = (((Math.imul(t39, t40) + (t43 >> 16)) << 1) + ((Math.imul(t42, t40) + (t43 & 65535)) >> 15)) | 0;
  i32[d32 + 5] = t44 !== -0x80000000 ? t44 : 0x7fffffff;
  const t45 = i32[n32 + 6];
  const t46 = t45 >> 16;
  const t47 = t32 >> 16;
  const t48 = t32 & 65535;
  const t49 = t45 & 65535;
  const t50 = Math.imul(t46, t48) + (Math.imul(t49, t48) >>> 16);
  const t51 = (((Math.imul(t46, t47) + (t50 >> 16)) << 1) + ((Math.imul(t49, t47) + (t50 & 65535)) >> 15)) | 0;
  i32[d32 + 6] = t51 !== -0x80000000 ? t51 : 0x7fffffff;
  const t52 = i32[n32 + 7];
  const t53 = t52 >> 16;
  const t54 = t32 >> 16;
  const t55 = t32 & 65535;
  const t56 = t52 & 65535;
  const t57 = Math.imul(t53, t55) + (Math.imul(t56, t55) >>> 16);
  const t58 = (((Math.imul(t53, t54) + (t57 >> 16)) << 1) + ((Math.imul(t56, t54) + (t57 & 65535)) >> 15)) | 0;
  i32[d32 + 7] = t58 !== -0x80000000 ? t58 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.s, zN.s, zN.s[I]`: VL 128, branch strategy. */
function sqrdmulh_zs_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = t2 >> 16;
  const t11 = t2 & 65535;
  const t12 = t8 & 65535;
  const t13 = Math.imul(t9, t11) + (Math.imul(t12, t11) >>> 16);
  const t14 = (((Math.imul(t9, t10) + (t13 >> 16)) << 1) + ((Math.imul(t12, t10) + 16384 + (t13 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = t15 >> 16;
  const t17 = t2 >> 16;
  const t18 = t2 & 65535;
  const t19 = t15 & 65535;
  const t20 = Math.imul(t16, t18) + (Math.imul(t19, t18) >>> 16);
  const t21 = (((Math.imul(t16, t17) + (t20 >> 16)) << 1) + ((Math.imul(t19, t17) + 16384 + (t20 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = t2 >> 16;
  const t25 = t2 & 65535;
  const t26 = t22 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + 16384 + (t27 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t28 !== -0x80000000 ? t28 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.s, zN.s, zN.s[I]`: VL 256, branch strategy. */
function sqrdmulh_zs_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = ((m + (imm << 2)) | 0) >> 2;
  const t3 = i32[t2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t0 & 65535;
  const t7 = Math.imul(t1, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 = (((Math.imul(t1, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0;
  i32[d32] = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = t3 >> 16;
  const t12 = t3 & 65535;
  const t13 = t9 & 65535;
  const t14 = Math.imul(t10, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t10, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + 16384 + (t14 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = t16 >> 16;
  const t18 = t3 >> 16;
  const t19 = t3 & 65535;
  const t20 = t16 & 65535;
  const t21 = Math.imul(t17, t19) + (Math.imul(t20, t19) >>> 16);
  const t22 = (((Math.imul(t17, t18) + (t21 >> 16)) << 1) + ((Math.imul(t20, t18) + 16384 + (t21 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t22 !== -0x80000000 ? t22 : 0x7fffffff;
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 16;
  const t25 = t3 >> 16;
  const t26 = t3 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 = (((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t29 !== -0x80000000 ? t29 : 0x7fffffff;
  const t30 = i32[n32 + 4];
  const t31 = t30 >> 16;
  const t32 = i32[t2 + 4];
  const t33 = t32 >> 16;
  const t34 = t32 & 65535;
  const t35 = t30 & 65535;
  const t36 = Math.imul(t31, t34) + (Math.imul(t35, t34) >>> 16);
  const t37 = (((Math.imul(t31, t33) + (t36 >> 16)) << 1) + ((Math.imul(t35, t33) + 16384 + (t36 & 65535)) >> 15)) | 0;
  i32[d32 + 4] = t37 !== -0x80000000 ? t37 : 0x7fffffff;
  const t38 = i32[n32 + 5];
  const t39 = t38 >> 16;
  const t40 = t32 >> 16;
  const t41 = t32 & 65535;
  const t42 = t38 & 65535;
  const t43 = Math.imul(t39, t41) + (Math.imul(t42, t41) >>> 16);
  const t44 = (((Math.imul(t39, t40) + (t43 >> 16)) << 1) + ((Math.imul(t42, t40) + 16384 + (t43 & 65535)) >> 15)) | 0;
  i32[d32 + 5] = t44 !== -0x80000000 ? t44 : 0x7fffffff;
  const t45 = i32[n32 + 6];
  const t46 = t45 >> 16;
  const t47 = t32 >> 16;
  const t48 = t32 & 65535;
  const t49 = t45 & 65535;
  const t50 = Math.imul(t46, t48) + (Math.imul(t49, t48) >>> 16);
  const t51 = (((Math.imul(t46, t47) + (t50 >> 16)) << 1) + ((Math.imul(t49, t47) + 16384 + (t50 & 65535)) >> 15)) | 0;
  i32[d32 + 6] = t51 !== -0x80000000 ? t51 : 0x7fffffff;
  const t52 = i32[n32 + 7];
  const t53 = t52 >> 16;
  const t54 = t32 >> 16;
  const t55 = t32 & 65535;
  const t56 = t52 & 65535;
  const t57 = Math.imul(t53, t55) + (Math.imul(t56, t55) >>> 16);
  const t58 = (((Math.imul(t53, t54) + (t57 >> 16)) << 1) + ((Math.imul(t56, t54) + 16384 + (t57 & 65535)) >> 15)) | 0;
  i32[d32 + 7] = t58 !== -0x80000000 ? t58 : 0x7fffffff;
  return 0;
}

/** `sqrdmlah zN.s, zN.s, zN.s[I]`: VL 128, branch strategy. */
function sqrdmlah_zs_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = t3 >> 16;
  const t15 = t3 & 65535;
  const t16 = t12 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16384 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 - t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t11)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = t3 >> 16;
  const t25 = t3 & 65535;
  const t26 = t22 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 =
    (0 - ((((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + 16384 + (t27 & 65535)) >> 15)) | 0)) |
    0;
  const t29 = (t21 - t28) | 0;
  const t30 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t29) & (t28 ^ t21)) < 0 ? t30 : t29;
  const t31 = i32[d32 + 3];
  const t32 = i32[n32 + 3];
  const t33 = t32 >> 16;
  const t34 = t3 >> 16;
  const t35 = t3 & 65535;
  const t36 = t32 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16384 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t31 - t38) | 0;
  const t40 = (t31 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t31 ^ t39) & (t38 ^ t31)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdmlah zN.s, zN.s, zN.s[I]`: VL 256, branch strategy. */
function sqrdmlah_zs_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 2)) | 0) >> 2;
  const t4 = i32[t3];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16384 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 - t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t10) & (t9 ^ t0)) < 0 ? t11 : t10;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = t4 >> 16;
  const t16 = t4 & 65535;
  const t17 = t13 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t12 - t19) | 0;
  const t21 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t12 ^ t20) & (t19 ^ t12)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 - t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t22)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = i32[n32 + 3];
  const t34 = t33 >> 16;
  const t35 = t4 >> 16;
  const t36 = t4 & 65535;
  const t37 = t33 & 65535;
  const t38 = Math.imul(t34, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t34, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16384 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t32 - t39) | 0;
  const t41 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t40) & (t39 ^ t32)) < 0 ? t41 : t40;
  const t42 = i32[d32 + 4];
  const t43 = i32[n32 + 4];
  const t44 = t43 >> 16;
  const t45 = i32[t3 + 4];
  const t46 = t45 >> 16;
  const t47 = t45 & 65535;
  const t48 = t43 & 65535;
  const t49 = Math.imul(t44, t47) + (Math.imul(t48, t47) >>> 16);
  const t50 =
    (0 - ((((Math.imul(t44, t46) + (t49 >> 16)) << 1) + ((Math.imul(t48, t46) + 16384 + (t49 & 65535)) >> 15)) | 0)) |
    0;
  const t51 = (t42 - t50) | 0;
  const t52 = (t42 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t42 ^ t51) & (t50 ^ t42)) < 0 ? t52 : t51;
  const t53 = i32[d32 + 5];
  const t54 = i32[n32 + 5];
  const t55 = t54 >> 16;
  const t56 = t45 >> 16;
  const t57 = t45 & 65535;
  const t58 = t54 & 65535;
  const t59 = Math.imul(t55, t57) + (Math.imul(t58, t57) >>> 16);
  const t60 =
    (0 - ((((Math.imul(t55, t56) + (t59 >> 16)) << 1) + ((Math.imul(t58, t56) + 16384 + (t59 & 65535)) >> 15)) | 0)) |
    0;
  const t61 = (t53 - t60) | 0;
  const t62 = (t53 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t53 ^ t61) & (t60 ^ t53)) < 0 ? t62 : t61;
  const t63 = i32[d32 + 6];
  const t64 = i32[n32 + 6];
  const t65 = t64 >> 16;
  const t66 = t45 >> 16;
  const t67 = t45 & 65535;
  const t68 = t64 & 65535;
  const t69 = Math.imul(t65, t67) + (Math.imul(t68, t67) >>> 16);
  const t70 =
    (0 - ((((Math.imul(t65, t66) + (t69 >> 16)) << 1) + ((Math.imul(t68, t66) + 16384 + (t69 & 65535)) >> 15)) | 0)) |
    0;
  const t71 = (t63 - t70) | 0;
  const t72 = (t63 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t63 ^ t71) & (t70 ^ t63)) < 0 ? t72 : t71;
  const t73 = i32[d32 + 7];
  const t74 = i32[n32 + 7];
  const t75 = t74 >> 16;
  const t76 = t45 >> 16;
  const t77 = t45 & 65535;
  const t78 = t74 & 65535;
  const t79 = Math.imul(t75, t77) + (Math.imul(t78, t77) >>> 16);
  const t80 =
    (0 - ((((Math.imul(t75, t76) + (t79 >> 16)) << 1) + ((Math.imul(t78, t76) + 16384 + (t79 & 65535)) >> 15)) | 0)) |
    0;
  const t81 = (t73 - t80) | 0;
  const t82 = (t73 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t73 ^ t81) & (t80 ^ t73)) < 0 ? t82 : t81;
  return 0;
}

/** `sqrdmlsh zN.s, zN.s, zN.s[I]`: VL 128, branch strategy. */
function sqrdmlsh_zs_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = t3 >> 16;
  const t15 = t3 & 65535;
  const t16 = t12 & 65535;
  const t17 = Math.imul(t13, t15) + ((Math.imul(t16, t15) + 65535) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16383 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 + t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = t3 >> 16;
  const t25 = t3 & 65535;
  const t26 = t22 & 65535;
  const t27 = Math.imul(t23, t25) + ((Math.imul(t26, t25) + 65535) >>> 16);
  const t28 =
    (0 - ((((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + 16383 + (t27 & 65535)) >> 15)) | 0)) |
    0;
  const t29 = (t21 + t28) | 0;
  const t30 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t29) & (t28 ^ t29)) < 0 ? t30 : t29;
  const t31 = i32[d32 + 3];
  const t32 = i32[n32 + 3];
  const t33 = t32 >> 16;
  const t34 = t3 >> 16;
  const t35 = t3 & 65535;
  const t36 = t32 & 65535;
  const t37 = Math.imul(t33, t35) + ((Math.imul(t36, t35) + 65535) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16383 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t31 + t38) | 0;
  const t40 = (t31 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t31 ^ t39) & (t38 ^ t39)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdmlsh zN.s, zN.s, zN.s[I]`: VL 256, branch strategy. */
function sqrdmlsh_zs_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 2)) | 0) >> 2;
  const t4 = i32[t3];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + ((Math.imul(t7, t6) + 65535) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16383 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 + t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = t4 >> 16;
  const t16 = t4 & 65535;
  const t17 = t13 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t12 + t19) | 0;
  const t21 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t12 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 + t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = i32[n32 + 3];
  const t34 = t33 >> 16;
  const t35 = t4 >> 16;
  const t36 = t4 & 65535;
  const t37 = t33 & 65535;
  const t38 = Math.imul(t34, t36) + ((Math.imul(t37, t36) + 65535) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t34, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16383 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t32 + t39) | 0;
  const t41 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t40) & (t39 ^ t40)) < 0 ? t41 : t40;
  const t42 = i32[d32 + 4];
  const t43 = i32[n32 + 4];
  const t44 = t43 >> 16;
  const t45 = i32[t3 + 4];
  const t46 = t45 >> 16;
  const t47 = t45 & 65535;
  const t48 = t43 & 65535;
  const t49 = Math.imul(t44, t47) + ((Math.imul(t48, t47) + 65535) >>> 16);
  const t50 =
    (0 - ((((Math.imul(t44, t46) + (t49 >> 16)) << 1) + ((Math.imul(t48, t46) + 16383 + (t49 & 65535)) >> 15)) | 0)) |
    0;
  const t51 = (t42 + t50) | 0;
  const t52 = (t42 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t42 ^ t51) & (t50 ^ t51)) < 0 ? t52 : t51;
  const t53 = i32[d32 + 5];
  const t54 = i32[n32 + 5];
  const t55 = t54 >> 16;
  const t56 = t45 >> 16;
  const t57 = t45 & 65535;
  const t58 = t54 & 65535;
  const t59 = Math.imul(t55, t57) + ((Math.imul(t58, t57) + 65535) >>> 16);
  const t60 =
    (0 - ((((Math.imul(t55, t56) + (t59 >> 16)) << 1) + ((Math.imul(t58, t56) + 16383 + (t59 & 65535)) >> 15)) | 0)) |
    0;
  const t61 = (t53 + t60) | 0;
  const t62 = (t53 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t53 ^ t61) & (t60 ^ t61)) < 0 ? t62 : t61;
  const t63 = i32[d32 + 6];
  const t64 = i32[n32 + 6];
  const t65 = t64 >> 16;
  const t66 = t45 >> 16;
  const t67 = t45 & 65535;
  const t68 = t64 & 65535;
  const t69 = Math.imul(t65, t67) + ((Math.imul(t68, t67) + 65535) >>> 16);
  const t70 =
    (0 - ((((Math.imul(t65, t66) + (t69 >> 16)) << 1) + ((Math.imul(t68, t66) + 16383 + (t69 & 65535)) >> 15)) | 0)) |
    0;
  const t71 = (t63 + t70) | 0;
  const t72 = (t63 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t63 ^ t71) & (t70 ^ t71)) < 0 ? t72 : t71;
  const t73 = i32[d32 + 7];
  const t74 = i32[n32 + 7];
  const t75 = t74 >> 16;
  const t76 = t45 >> 16;
  const t77 = t45 & 65535;
  const t78 = t74 & 65535;
  const t79 = Math.imul(t75, t77) + ((Math.imul(t78, t77) + 65535) >>> 16);
  const t80 =
    (0 - ((((Math.imul(t75, t76) + (t79 >> 16)) << 1) + ((Math.imul(t78, t76) + 16383 + (t79 & 65535)) >> 15)) | 0)) |
    0;
  const t81 = (t73 + t80) | 0;
  const t82 = (t73 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t73 ^ t81) & (t80 ^ t81)) < 0 ? t82 : t81;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zs_rot0_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = t1 >> 16;
  const t13 = i32[m32 + 1];
  const t14 = t13 >> 16;
  const t15 = t13 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t12, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t12, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16384 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 - t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t11)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 2];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 - t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t21)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t22 >> 16;
  const t34 = i32[m32 + 3];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t33, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16384 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t32 - t39) | 0;
  const t41 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t40) & (t39 ^ t32)) < 0 ? t41 : t40;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zs_rot90_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = i32[m32 + 1];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  const t11 = i32[m32];
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t12 = i32[d32 + 1];
  const t13 = t1 >> 16;
  const t14 = t11 >> 16;
  const t15 = t11 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16384 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t12 - t18) | 0;
  const t20 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t12 ^ t19) & (t18 ^ t12)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 3];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 + t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  const t32 = i32[m32 + 2];
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t33 = i32[d32 + 3];
  const t34 = t22 >> 16;
  const t35 = t32 >> 16;
  const t36 = t32 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t34, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t34, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16384 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t33 - t39) | 0;
  const t41 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t40) & (t39 ^ t33)) < 0 ? t41 : t40;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zs_rot180_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = t1 >> 16;
  const t13 = i32[m32 + 1];
  const t14 = t13 >> 16;
  const t15 = t13 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t12, t15) + ((Math.imul(t16, t15) + 65535) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t12, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16383 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 + t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 2];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 + t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t22 >> 16;
  const t34 = i32[m32 + 3];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t33, t36) + ((Math.imul(t37, t36) + 65535) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16383 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t32 + t39) | 0;
  const t41 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t40) & (t39 ^ t40)) < 0 ? t41 : t40;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zs_rot270_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = i32[m32 + 1];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  const t11 = i32[m32];
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t12 = i32[d32 + 1];
  const t13 = t1 >> 16;
  const t14 = t11 >> 16;
  const t15 = t11 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t13, t15) + ((Math.imul(t16, t15) + 65535) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16383 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t12 + t18) | 0;
  const t20 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t12 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 3];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 - t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  const t32 = i32[m32 + 2];
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t21)) < 0 ? t31 : t30;
  const t33 = i32[d32 + 3];
  const t34 = t22 >> 16;
  const t35 = t32 >> 16;
  const t36 = t32 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t34, t36) + ((Math.imul(t37, t36) + 65535) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t34, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16383 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t33 + t39) | 0;
  const t41 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t40) & (t39 ^ t40)) < 0 ? t41 : t40;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 256, rotation 0, branch strategy. */
function sqrdcmlah_zs_rot0_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = t1 >> 16;
  const t13 = i32[m32 + 1];
  const t14 = t13 >> 16;
  const t15 = t13 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t12, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t12, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16384 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 - t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t11)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 2];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 - t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t21)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t22 >> 16;
  const t34 = i32[m32 + 3];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t33, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16384 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t32 - t39) | 0;
  const t41 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t40) & (t39 ^ t32)) < 0 ? t41 : t40;
  const t42 = i32[d32 + 4];
  const t43 = i32[n32 + 4];
  const t44 = t43 >> 16;
  const t45 = i32[m32 + 4];
  const t46 = t45 >> 16;
  const t47 = t45 & 65535;
  const t48 = t43 & 65535;
  const t49 = Math.imul(t44, t47) + (Math.imul(t48, t47) >>> 16);
  const t50 =
    (0 - ((((Math.imul(t44, t46) + (t49 >> 16)) << 1) + ((Math.imul(t48, t46) + 16384 + (t49 & 65535)) >> 15)) | 0)) |
    0;
  const t51 = (t42 - t50) | 0;
  const t52 = (t42 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t42 ^ t51) & (t50 ^ t42)) < 0 ? t52 : t51;
  const t53 = i32[d32 + 5];
  const t54 = t43 >> 16;
  const t55 = i32[m32 + 5];
  const t56 = t55 >> 16;
  const t57 = t55 & 65535;
  const t58 = t43 & 65535;
  const t59 = Math.imul(t54, t57) + (Math.imul(t58, t57) >>> 16);
  const t60 =
    (0 - ((((Math.imul(t54, t56) + (t59 >> 16)) << 1) + ((Math.imul(t58, t56) + 16384 + (t59 & 65535)) >> 15)) | 0)) |
    0;
  const t61 = (t53 - t60) | 0;
  const t62 = (t53 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t53 ^ t61) & (t60 ^ t53)) < 0 ? t62 : t61;
  const t63 = i32[d32 + 6];
  const t64 = i32[n32 + 6];
  const t65 = t64 >> 16;
  const t66 = i32[m32 + 6];
  const t67 = t66 >> 16;
  const t68 = t66 & 65535;
  const t69 = t64 & 65535;
  const t70 = Math.imul(t65, t68) + (Math.imul(t69, t68) >>> 16);
  const t71 =
    (0 - ((((Math.imul(t65, t67) + (t70 >> 16)) << 1) + ((Math.imul(t69, t67) + 16384 + (t70 & 65535)) >> 15)) | 0)) |
    0;
  const t72 = (t63 - t71) | 0;
  const t73 = (t63 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t63 ^ t72) & (t71 ^ t63)) < 0 ? t73 : t72;
  const t74 = i32[d32 + 7];
  const t75 = t64 >> 16;
  const t76 = i32[m32 + 7];
  const t77 = t76 >> 16;
  const t78 = t76 & 65535;
  const t79 = t64 & 65535;
  const t80 = Math.imul(t75, t78) + (Math.imul(t79, t78) >>> 16);
  const t81 =
    (0 - ((((Math.imul(t75, t77) + (t80 >> 16)) << 1) + ((Math.imul(t79, t77) + 16384 + (t80 & 65535)) >> 15)) | 0)) |
    0;
  const t82 = (t74 - t81) | 0;
  const t83 = (t74 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t74 ^ t82) & (t81 ^ t74)) < 0 ? t83 : t82;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 256, rotation 90, branch strategy. */
function sqrdcmlah_zs_rot90_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = i32[m32 + 1];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  const t11 = i32[m32];
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t12 = i32[d32 + 1];
  const t13 = t1 >> 16;
  const t14 = t11 >> 16;
  const t15 = t11 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16384 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t12 - t18) | 0;
  const t20 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t12 ^ t19) & (t18 ^ t12)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 3];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 + t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  const t32 = i32[m32 + 2];
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t33 = i32[d32 + 3];
  const t34 = t22 >> 16;
  const t35 = t32 >> 16;
  const t36 = t32 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t34, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t34, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16384 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t33 - t39) | 0;
  const t41 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t40) & (t39 ^ t33)) < 0 ? t41 : t40;
  const t42 = i32[d32 + 4];
  const t43 = i32[n32 + 5];
  const t44 = t43 >> 16;
  const t45 = i32[m32 + 5];
  const t46 = t45 >> 16;
  const t47 = t45 & 65535;
  const t48 = t43 & 65535;
  const t49 = Math.imul(t44, t47) + ((Math.imul(t48, t47) + 65535) >>> 16);
  const t50 =
    (0 - ((((Math.imul(t44, t46) + (t49 >> 16)) << 1) + ((Math.imul(t48, t46) + 16383 + (t49 & 65535)) >> 15)) | 0)) |
    0;
  const t51 = (t42 + t50) | 0;
  const t52 = (t42 >> 31) ^ 0x7fffffff;
  const t53 = i32[m32 + 4];
  i32[d32 + 4] = ((t42 ^ t51) & (t50 ^ t51)) < 0 ? t52 : t51;
  const t54 = i32[d32 + 5];
  const t55 = t43 >> 16;
  const t56 = t53 >> 16;
  const t57 = t53 & 65535;
  const t58 = t43 & 65535;
  const t59 = Math.imul(t55, t57) + (Math.imul(t58, t57) >>> 16);
  const t60 =
    (0 - ((((Math.imul(t55, t56) + (t59 >> 16)) << 1) + ((Math.imul(t58, t56) + 16384 + (t59 & 65535)) >> 15)) | 0)) |
    0;
  const t61 = (t54 - t60) | 0;
  const t62 = (t54 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t54 ^ t61) & (t60 ^ t54)) < 0 ? t62 : t61;
  const t63 = i32[d32 + 6];
  const t64 = i32[n32 + 7];
  const t65 = t64 >> 16;
  const t66 = i32[m32 + 7];
  const t67 = t66 >> 16;
  const t68 = t66 & 65535;
  const t69 = t64 & 65535;
  const t70 = Math.imul(t65, t68) + ((Math.imul(t69, t68) + 65535) >>> 16);
  const t71 =
    (0 - ((((Math.imul(t65, t67) + (t70 >> 16)) << 1) + ((Math.imul(t69, t67) + 16383 + (t70 & 65535)) >> 15)) | 0)) |
    0;
  const t72 = (t63 + t71) | 0;
  const t73 = (t63 >> 31) ^ 0x7fffffff;
  const t74 = i32[m32 + 6];
  i32[d32 + 6] = ((t63 ^ t72) & (t71 ^ t72)) < 0 ? t73 : t72;
  const t75 = i32[d32 + 7];
  const t76 = t64 >> 16;
  const t77 = t74 >> 16;
  const t78 = t74 & 65535;
  const t79 = t64 & 65535;
  const t80 = Math.imul(t76, t78) + (Math.imul(t79, t78) >>> 16);
  const t81 =
    (0 - ((((Math.imul(t76, t77) + (t80 >> 16)) << 1) + ((Math.imul(t79, t77) + 16384 + (t80 & 65535)) >> 15)) | 0)) |
    0;
  const t82 = (t75 - t81) | 0;
  const t83 = (t75 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t75 ^ t82) & (t81 ^ t75)) < 0 ? t83 : t82;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 256, rotation 180, branch strategy. */
function sqrdcmlah_zs_rot180_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = t1 >> 16;
  const t13 = i32[m32 + 1];
  const t14 = t13 >> 16;
  const t15 = t13 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t12, t15) + ((Math.imul(t16, t15) + 65535) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t12, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16383 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 + t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 2];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 + t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t22 >> 16;
  const t34 = i32[m32 + 3];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t33, t36) + ((Math.imul(t37, t36) + 65535) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16383 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t32 + t39) | 0;
  const t41 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t40) & (t39 ^ t40)) < 0 ? t41 : t40;
  const t42 = i32[d32 + 4];
  const t43 = i32[n32 + 4];
  const t44 = t43 >> 16;
  const t45 = i32[m32 + 4];
  const t46 = t45 >> 16;
  const t47 = t45 & 65535;
  const t48 = t43 & 65535;
  const t49 = Math.imul(t44, t47) + ((Math.imul(t48, t47) + 65535) >>> 16);
  const t50 =
    (0 - ((((Math.imul(t44, t46) + (t49 >> 16)) << 1) + ((Math.imul(t48, t46) + 16383 + (t49 & 65535)) >> 15)) | 0)) |
    0;
  const t51 = (t42 + t50) | 0;
  const t52 = (t42 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t42 ^ t51) & (t50 ^ t51)) < 0 ? t52 : t51;
  const t53 = i32[d32 + 5];
  const t54 = t43 >> 16;
  const t55 = i32[m32 + 5];
  const t56 = t55 >> 16;
  const t57 = t55 & 65535;
  const t58 = t43 & 65535;
  const t59 = Math.imul(t54, t57) + ((Math.imul(t58, t57) + 65535) >>> 16);
  const t60 =
    (0 - ((((Math.imul(t54, t56) + (t59 >> 16)) << 1) + ((Math.imul(t58, t56) + 16383 + (t59 & 65535)) >> 15)) | 0)) |
    0;
  const t61 = (t53 + t60) | 0;
  const t62 = (t53 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t53 ^ t61) & (t60 ^ t61)) < 0 ? t62 : t61;
  const t63 = i32[d32 + 6];
  const t64 = i32[n32 + 6];
  const t65 = t64 >> 16;
  const t66 = i32[m32 + 6];
  const t67 = t66 >> 16;
  const t68 = t66 & 65535;
  const t69 = t64 & 65535;
  const t70 = Math.imul(t65, t68) + ((Math.imul(t69, t68) + 65535) >>> 16);
  const t71 =
    (0 - ((((Math.imul(t65, t67) + (t70 >> 16)) << 1) + ((Math.imul(t69, t67) + 16383 + (t70 & 65535)) >> 15)) | 0)) |
    0;
  const t72 = (t63 + t71) | 0;
  const t73 = (t63 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t63 ^ t72) & (t71 ^ t72)) < 0 ? t73 : t72;
  const t74 = i32[d32 + 7];
  const t75 = t64 >> 16;
  const t76 = i32[m32 + 7];
  const t77 = t76 >> 16;
  const t78 = t76 & 65535;
  const t79 = t64 & 65535;
  const t80 = Math.imul(t75, t78) + ((Math.imul(t79, t78) + 65535) >>> 16);
  const t81 =
    (0 - ((((Math.imul(t75, t77) + (t80 >> 16)) << 1) + ((Math.imul(t79, t77) + 16383 + (t80 & 65535)) >> 15)) | 0)) |
    0;
  const t82 = (t74 + t81) | 0;
  const t83 = (t74 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t74 ^ t82) & (t81 ^ t82)) < 0 ? t83 : t82;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 256, rotation 270, branch strategy. */
function sqrdcmlah_zs_rot270_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = i32[m32 + 1];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  const t11 = i32[m32];
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t12 = i32[d32 + 1];
  const t13 = t1 >> 16;
  const t14 = t11 >> 16;
  const t15 = t11 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t13, t15) + ((Math.imul(t16, t15) + 65535) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16383 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t12 + t18) | 0;
  const t20 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t12 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 3];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 - t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  const t32 = i32[m32 + 2];
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t21)) < 0 ? t31 : t30;
  const t33 = i32[d32 + 3];
  const t34 = t22 >> 16;
  const t35 = t32 >> 16;
  const t36 = t32 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t34, t36) + ((Math.imul(t37, t36) + 65535) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t34, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16383 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t33 + t39) | 0;
  const t41 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t40) & (t39 ^ t40)) < 0 ? t41 : t40;
  const t42 = i32[d32 + 4];
  const t43 = i32[n32 + 5];
  const t44 = t43 >> 16;
  const t45 = i32[m32 + 5];
  const t46 = t45 >> 16;
  const t47 = t45 & 65535;
  const t48 = t43 & 65535;
  const t49 = Math.imul(t44, t47) + (Math.imul(t48, t47) >>> 16);
  const t50 =
    (0 - ((((Math.imul(t44, t46) + (t49 >> 16)) << 1) + ((Math.imul(t48, t46) + 16384 + (t49 & 65535)) >> 15)) | 0)) |
    0;
  const t51 = (t42 - t50) | 0;
  const t52 = (t42 >> 31) ^ 0x7fffffff;
  const t53 = i32[m32 + 4];
  i32[d32 + 4] = ((t42 ^ t51) & (t50 ^ t42)) < 0 ? t52 : t51;
  const t54 = i32[d32 + 5];
  const t55 = t43 >> 16;
  const t56 = t53 >> 16;
  const t57 = t53 & 65535;
  const t58 = t43 & 65535;
  const t59 = Math.imul(t55, t57) + ((Math.imul(t58, t57) + 65535) >>> 16);
  const t60 =
    (0 - ((((Math.imul(t55, t56) + (t59 >> 16)) << 1) + ((Math.imul(t58, t56) + 16383 + (t59 & 65535)) >> 15)) | 0)) |
    0;
  const t61 = (t54 + t60) | 0;
  const t62 = (t54 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t54 ^ t61) & (t60 ^ t61)) < 0 ? t62 : t61;
  const t63 = i32[d32 + 6];
  const t64 = i32[n32 + 7];
  const t65 = t64 >> 16;
  const t66 = i32[m32 + 7];
  const t67 = t66 >> 16;
  const t68 = t66 & 65535;
  const t69 = t64 & 65535;
  const t70 = Math.imul(t65, t68) + (Math.imul(t69, t68) >>> 16);
  const t71 =
    (0 - ((((Math.imul(t65, t67) + (t70 >> 16)) << 1) + ((Math.imul(t69, t67) + 16384 + (t70 & 65535)) >> 15)) | 0)) |
    0;
  const t72 = (t63 - t71) | 0;
  const t73 = (t63 >> 31) ^ 0x7fffffff;
  const t74 = i32[m32 + 6];
  i32[d32 + 6] = ((t63 ^ t72) & (t71 ^ t63)) < 0 ? t73 : t72;
  const t75 = i32[d32 + 7];
  const t76 = t64 >> 16;
  const t77 = t74 >> 16;
  const t78 = t74 & 65535;
  const t79 = t64 & 65535;
  const t80 = Math.imul(t76, t78) + ((Math.imul(t79, t78) + 65535) >>> 16);
  const t81 =
    (0 - ((((Math.imul(t76, t77) + (t80 >> 16)) << 1) + ((Math.imul(t79, t77) + 16383 + (t80 & 65535)) >> 15)) | 0)) |
    0;
  const t82 = (t75 + t81) | 0;
  const t83 = (t75 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t75 ^ t82) & (t81 ^ t82)) < 0 ? t83 : t82;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zs_indexed_rot0_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16384 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 - t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3 + 1];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t0)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 - t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t13)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 - t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t22)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16384 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 - t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t32)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zs_indexed_rot90_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + ((Math.imul(t7, t6) + 65535) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16383 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 + t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 - t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t13)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 + t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16384 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 - t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t32)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zs_indexed_rot180_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + ((Math.imul(t7, t6) + 65535) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16383 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 + t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3 + 1];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 + t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 + t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + ((Math.imul(t36, t35) + 65535) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16383 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 + t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t39)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zs_indexed_rot270_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16384 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 - t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t0)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 + t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 - t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t22)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + ((Math.imul(t36, t35) + 65535) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16383 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 + t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t39)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 256, rotation 0, branch strategy. */
function sqrdcmlah_zs_indexed_rot0_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16384 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 - t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3 + 1];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t0)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 - t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t13)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 - t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t22)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16384 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 - t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t32)) < 0 ? t40 : t39;
  const t41 = i32[d32 + 4];
  const t42 = i32[n32 + 4];
  const t43 = t42 >> 16;
  const t44 = i32[t3 + 4];
  const t45 = t44 >> 16;
  const t46 = t44 & 65535;
  const t47 = t42 & 65535;
  const t48 = Math.imul(t43, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 =
    (0 - ((((Math.imul(t43, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + 16384 + (t48 & 65535)) >> 15)) | 0)) |
    0;
  const t50 = (t41 - t49) | 0;
  const t51 = (t41 >> 31) ^ 0x7fffffff;
  const t52 = i32[t3 + 5];
  i32[d32 + 4] = ((t41 ^ t50) & (t49 ^ t41)) < 0 ? t51 : t50;
  const t53 = i32[d32 + 5];
  const t54 = t42 >> 16;
  const t55 = t52 >> 16;
  const t56 = t52 & 65535;
  const t57 = t42 & 65535;
  const t58 = Math.imul(t54, t56) + (Math.imul(t57, t56) >>> 16);
  const t59 =
    (0 - ((((Math.imul(t54, t55) + (t58 >> 16)) << 1) + ((Math.imul(t57, t55) + 16384 + (t58 & 65535)) >> 15)) | 0)) |
    0;
  const t60 = (t53 - t59) | 0;
  const t61 = (t53 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t53 ^ t60) & (t59 ^ t53)) < 0 ? t61 : t60;
  const t62 = i32[d32 + 6];
  const t63 = i32[n32 + 6];
  const t64 = t63 >> 16;
  const t65 = t44 >> 16;
  const t66 = t44 & 65535;
  const t67 = t63 & 65535;
  const t68 = Math.imul(t64, t66) + (Math.imul(t67, t66) >>> 16);
  const t69 =
    (0 - ((((Math.imul(t64, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + 16384 + (t68 & 65535)) >> 15)) | 0)) |
    0;
  const t70 = (t62 - t69) | 0;
  const t71 = (t62 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t62 ^ t70) & (t69 ^ t62)) < 0 ? t71 : t70;
  const t72 = i32[d32 + 7];
  const t73 = t63 >> 16;
  const t74 = t52 >> 16;
  const t75 = t52 & 65535;
  const t76 = t63 & 65535;
  const t77 = Math.imul(t73, t75) + (Math.imul(t76, t75) >>> 16);
  const t78 =
    (0 - ((((Math.imul(t73, t74) + (t77 >> 16)) << 1) + ((Math.imul(t76, t74) + 16384 + (t77 & 65535)) >> 15)) | 0)) |
    0;
  const t79 = (t72 - t78) | 0;
  const t80 = (t72 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t72 ^ t79) & (t78 ^ t72)) < 0 ? t80 : t79;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 256, rotation 90, branch strategy. */
function sqrdcmlah_zs_indexed_rot90_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + ((Math.imul(t7, t6) + 65535) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16383 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 + t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 - t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t13)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 + t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16384 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 - t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t32)) < 0 ? t40 : t39;
  const t41 = i32[d32 + 4];
  const t42 = i32[n32 + 5];
  const t43 = t42 >> 16;
  const t44 = i32[t3 + 5];
  const t45 = t44 >> 16;
  const t46 = t44 & 65535;
  const t47 = t42 & 65535;
  const t48 = Math.imul(t43, t46) + ((Math.imul(t47, t46) + 65535) >>> 16);
  const t49 =
    (0 - ((((Math.imul(t43, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + 16383 + (t48 & 65535)) >> 15)) | 0)) |
    0;
  const t50 = (t41 + t49) | 0;
  const t51 = (t41 >> 31) ^ 0x7fffffff;
  const t52 = i32[t3 + 4];
  i32[d32 + 4] = ((t41 ^ t50) & (t49 ^ t50)) < 0 ? t51 : t50;
  const t53 = i32[d32 + 5];
  const t54 = t42 >> 16;
  const t55 = t52 >> 16;
  const t56 = t52 & 65535;
  const t57 = t42 & 65535;
  const t58 = Math.imul(t54, t56) + (Math.imul(t57, t56) >>> 16);
  const t59 =
    (0 - ((((Math.imul(t54, t55) + (t58 >> 16)) << 1) + ((Math.imul(t57, t55) + 16384 + (t58 & 65535)) >> 15)) | 0)) |
    0;
  const t60 = (t53 - t59) | 0;
  const t61 = (t53 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t53 ^ t60) & (t59 ^ t53)) < 0 ? t61 : t60;
  const t62 = i32[d32 + 6];
  const t63 = i32[n32 + 7];
  const t64 = t63 >> 16;
  const t65 = t44 >> 16;
  const t66 = t44 & 65535;
  const t67 = t63 & 65535;
  const t68 = Math.imul(t64, t66) + ((Math.imul(t67, t66) + 65535) >>> 16);
  const t69 =
    (0 - ((((Math.imul(t64, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + 16383 + (t68 & 65535)) >> 15)) | 0)) |
    0;
  const t70 = (t62 + t69) | 0;
  const t71 = (t62 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t62 ^ t70) & (t69 ^ t70)) < 0 ? t71 : t70;
  const t72 = i32[d32 + 7];
  const t73 = t63 >> 16;
  const t74 = t52 >> 16;
  const t75 = t52 & 65535;
  const t76 = t63 & 65535;
  const t77 = Math.imul(t73, t75) + (Math.imul(t76, t75) >>> 16);
  const t78 =
    (0 - ((((Math.imul(t73, t74) + (t77 >> 16)) << 1) + ((Math.imul(t76, t74) + 16384 + (t77 & 65535)) >> 15)) | 0)) |
    0;
  const t79 = (t72 - t78) | 0;
  const t80 = (t72 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t72 ^ t79) & (t78 ^ t72)) < 0 ? t80 : t79;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 256, rotation 180, branch strategy. */
function sqrdcmlah_zs_indexed_rot180_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + ((Math.imul(t7, t6) + 65535) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16383 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 + t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3 + 1];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 + t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 + t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + ((Math.imul(t36, t35) + 65535) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16383 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 + t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t39)) < 0 ? t40 : t39;
  const t41 = i32[d32 + 4];
  const t42 = i32[n32 + 4];
  const t43 = t42 >> 16;
  const t44 = i32[t3 + 4];
  const t45 = t44 >> 16;
  const t46 = t44 & 65535;
  const t47 = t42 & 65535;
  const t48 = Math.imul(t43, t46) + ((Math.imul(t47, t46) + 65535) >>> 16);
  const t49 =
    (0 - ((((Math.imul(t43, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + 16383 + (t48 & 65535)) >> 15)) | 0)) |
    0;
  const t50 = (t41 + t49) | 0;
  const t51 = (t41 >> 31) ^ 0x7fffffff;
  const t52 = i32[t3 + 5];
  i32[d32 + 4] = ((t41 ^ t50) & (t49 ^ t50)) < 0 ? t51 : t50;
  const t53 = i32[d32 + 5];
  const t54 = t42 >> 16;
  const t55 = t52 >> 16;
  const t56 = t52 & 65535;
  const t57 = t42 & 65535;
  const t58 = Math.imul(t54, t56) + ((Math.imul(t57, t56) + 65535) >>> 16);
  const t59 =
    (0 - ((((Math.imul(t54, t55) + (t58 >> 16)) << 1) + ((Math.imul(t57, t55) + 16383 + (t58 & 65535)) >> 15)) | 0)) |
    0;
  const t60 = (t53 + t59) | 0;
  const t61 = (t53 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t53 ^ t60) & (t59 ^ t60)) < 0 ? t61 : t60;
  const t62 = i32[d32 + 6];
  const t63 = i32[n32 + 6];
  const t64 = t63 >> 16;
  const t65 = t44 >> 16;
  const t66 = t44 & 65535;
  const t67 = t63 & 65535;
  const t68 = Math.imul(t64, t66) + ((Math.imul(t67, t66) + 65535) >>> 16);
  const t69 =
    (0 - ((((Math.imul(t64, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + 16383 + (t68 & 65535)) >> 15)) | 0)) |
    0;
  const t70 = (t62 + t69) | 0;
  const t71 = (t62 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t62 ^ t70) & (t69 ^ t70)) < 0 ? t71 : t70;
  const t72 = i32[d32 + 7];
  const t73 = t63 >> 16;
  const t74 = t52 >> 16;
  const t75 = t52 & 65535;
  const t76 = t63 & 65535;
  const t77 = Math.imul(t73, t75) + ((Math.imul(t76, t75) + 65535) >>> 16);
  const t78 =
    (0 - ((((Math.imul(t73, t74) + (t77 >> 16)) << 1) + ((Math.imul(t76, t74) + 16383 + (t77 & 65535)) >> 15)) | 0)) |
    0;
  const t79 = (t72 + t78) | 0;
  const t80 = (t72 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t72 ^ t79) & (t78 ^ t79)) < 0 ? t80 : t79;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 256, rotation 270, branch strategy. */
function sqrdcmlah_zs_indexed_rot270_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16384 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 - t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t0)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 + t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 - t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t22)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + ((Math.imul(t36, t35) + 65535) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16383 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 + t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t39)) < 0 ? t40 : t39;
  const t41 = i32[d32 + 4];
  const t42 = i32[n32 + 5];
  const t43 = t42 >> 16;
  const t44 = i32[t3 + 5];
  const t45 = t44 >> 16;
  const t46 = t44 & 65535;
  const t47 = t42 & 65535;
  const t48 = Math.imul(t43, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 =
    (0 - ((((Math.imul(t43, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + 16384 + (t48 & 65535)) >> 15)) | 0)) |
    0;
  const t50 = (t41 - t49) | 0;
  const t51 = (t41 >> 31) ^ 0x7fffffff;
  const t52 = i32[t3 + 4];
  i32[d32 + 4] = ((t41 ^ t50) & (t49 ^ t41)) < 0 ? t51 : t50;
  const t53 = i32[d32 + 5];
  const t54 = t42 >> 16;
  const t55 = t52 >> 16;
  const t56 = t52 & 65535;
  const t57 = t42 & 65535;
  const t58 = Math.imul(t54, t56) + ((Math.imul(t57, t56) + 65535) >>> 16);
  const t59 =
    (0 - ((((Math.imul(t54, t55) + (t58 >> 16)) << 1) + ((Math.imul(t57, t55) + 16383 + (t58 & 65535)) >> 15)) | 0)) |
    0;
  const t60 = (t53 + t59) | 0;
  const t61 = (t53 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t53 ^ t60) & (t59 ^ t60)) < 0 ? t61 : t60;
  const t62 = i32[d32 + 6];
  const t63 = i32[n32 + 7];
  const t64 = t63 >> 16;
  const t65 = t44 >> 16;
  const t66 = t44 & 65535;
  const t67 = t63 & 65535;
  const t68 = Math.imul(t64, t66) + (Math.imul(t67, t66) >>> 16);
  const t69 =
    (0 - ((((Math.imul(t64, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + 16384 + (t68 & 65535)) >> 15)) | 0)) |
    0;
  const t70 = (t62 - t69) | 0;
  const t71 = (t62 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t62 ^ t70) & (t69 ^ t62)) < 0 ? t71 : t70;
  const t72 = i32[d32 + 7];
  const t73 = t63 >> 16;
  const t74 = t52 >> 16;
  const t75 = t52 & 65535;
  const t76 = t63 & 65535;
  const t77 = Math.imul(t73, t75) + ((Math.imul(t76, t75) + 65535) >>> 16);
  const t78 =
    (0 - ((((Math.imul(t73, t74) + (t77 >> 16)) << 1) + ((Math.imul(t76, t74) + 16383 + (t77 & 65535)) >> 15)) | 0)) |
    0;
  const t79 = (t72 + t78) | 0;
  const t80 = (t72 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t72 ^ t79) & (t78 ^ t79)) < 0 ? t80 : t79;
  return 0;
}

/** `sqdmulh zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqdmulh_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = t1 >> 10;
  const t6 = i32[m32];
  const t7 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t8 = t0 & 0x1fffff;
  const t9 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t10 =
    t2 * t4 +
    t5 * t7 +
    Math.floor(
      t8 * t4 +
        t2 * t7 +
        t5 * t9 +
        Math.floor(t8 * t7 + t2 * t9 + Math.floor(t8 * t9) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t11 = t5 * t4 * 0x200000 + Math.floor(t10);
  const t12 = ((t10 * 0x200000) & 0x1fffff) | (t11 << 21);
  const t13 = Math.floor(t11 * 0.00048828125) | 0;
  const t14 = t12 | (t13 ^ -0x80000000);
  i32[d32] = t14 ? t12 : -1;
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = i32[n32 + 3];
  const t17 = ((t15 >>> 21) | (t16 << 11)) & 0x1fffff;
  const t18 = i32[m32 + 3];
  const t19 = (t18 >> 10) * 4.76837158203125e-7;
  const t20 = t16 >> 10;
  const t21 = i32[m32 + 2];
  const t22 = (((t21 >>> 21) | (t18 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t23 = t15 & 0x1fffff;
  const t24 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t25 =
    t17 * t19 +
    t20 * t22 +
    Math.floor(
      t23 * t19 +
        t17 * t22 +
        t20 * t24 +
        Math.floor(t23 * t22 + t17 * t24 + Math.floor(t23 * t24) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t26 = t20 * t19 * 0x200000 + Math.floor(t25);
  const t27 = ((t25 * 0x200000) & 0x1fffff) | (t26 << 21);
  const t28 = Math.floor(t26 * 0.00048828125) | 0;
  const t29 = t27 | (t28 ^ -0x80000000);
  i32[d32 + 2] = t29 ? t27 : -1;
  i32[d32 + 3] = t29 ? t28 : 0x7fffffff;
  return 0;
}

/** `sqdmulh zN.d, zN.d, zN.d`: VL 256, pairs strategy. */
function sqdmulh_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = t1 >> 10;
  const t6 = i32[m32];
  const t7 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t8 = t0 & 0x1fffff;
  const t9 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t10 =
    t2 * t4 +
    t5 * t7 +
    Math.floor(
      t8 * t4 +
        t2 * t7 +
        t5 * t9 +
        Math.floor(t8 * t7 + t2 * t9 + Math.floor(t8 * t9) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t11 = t5 * t4 * 0x200000 + Math.floor(t10);
  const t12 = ((t10 * 0x200000) & 0x1fffff) | (t11 << 21);
  const t13 = Math.floor(t11 * 0.00048828125) | 0;
  const t14 = t12 | (t13 ^ -0x80000000);
  i32[d32] = t14 ? t12 : -1;
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = i32[n32 + 3];
  const t17 = ((t15 >>> 21) | (t16 << 11)) & 0x1fffff;
  const t18 = i32[m32 + 3];
  const t19 = (t18 >> 10) * 4.76837158203125e-7;
  const t20 = t16 >> 10;
  const t21 = i32[m32 + 2];
  const t22 = (((t21 >>> 21) | (t18 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t23 = t15 & 0x1fffff;
  const t24 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t25 =
    t17 * t19 +
    t20 * t22 +
    Math.floor(
      t23 * t19 +
        t17 * t22 +
        t20 * t24 +
        Math.floor(t23 * t22 + t17 * t24 + Math.floor(t23 * t24) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t26 = t20 * t19 * 0x200000 + Math.floor(t25);
  const t27 = ((t25 * 0x200000) & 0x1fffff) | (t26 << 21);
  const t28 = Math.floor(t26 * 0.00048828125) | 0;
  const t29 = t27 | (t28 ^ -0x80000000);
  i32[d32 + 2] = t29 ? t27 : -1;
  i32[d32 + 3] = t29 ? t28 : 0x7fffffff;
  const t30 = i32[n32 + 4];
  const t31 = i32[n32 + 5];
  const t32 = ((t30 >>> 21) | (t31 << 11)) & 0x1fffff;
  const t33 = i32[m32 + 5];
  const t34 = (t33 >> 10) * 4.76837158203125e-7;
  const t35 = t31 >> 10;
  const t36 = i32[m32 + 4];
  const t37 = (((t36 >>> 21) | (t33 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t38 = t30 & 0x1fffff;
  const t39 = (t36 & 0x1fffff) * 4.76837158203125e-7;
  const t40 =
    t32 * t34 +
    t35 * t37 +
    Math.floor(
      t38 * t34 +
        t32 * t37 +
        t35 * t39 +
        Math.floor(t38 * t37 + t32 * t39 + Math.floor(t38 * t39) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t41 = t35 * t34 * 0x200000 + Math.floor(t40);
  const t42 = ((t40 * 0x200000) & 0x1fffff) | (t41 << 21);
  const t43 = Math.floor(t41 * 0.00048828125) | 0;
  const t44 = t42 | (t43 ^ -0x80000000);
  i32[d32 + 4] = t44 ? t42 : -1;
  i32[d32 + 5] = t44 ? t43 : 0x7fffffff;
  const t45 = i32[n32 + 6];
  const t46 = i32[n32 + 7];
  const t47 = ((t45 >>> 21) | (t46 << 11)) & 0x1fffff;
  const t48 = i32[m32 + 7];
  const t49 = (t48 >> 10) * 4.76837158203125e-7;
  const t50 = t46 >> 10;
  const t51 = i32[m32 + 6];
  const t52 = (((t51 >>> 21) | (t48 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t53 = t45 & 0x1fffff;
  const t54 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t55 =
    t47 * t49 +
    t50 * t52 +
    Math.floor(
      t53 * t49 +
        t47 * t52 +
        t50 * t54 +
        Math.floor(t53 * t52 + t47 * t54 + Math.floor(t53 * t54) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t56 = t50 * t49 * 0x200000 + Math.floor(t55);
  const t57 = ((t55 * 0x200000) & 0x1fffff) | (t56 << 21);
  const t58 = Math.floor(t56 * 0.00048828125) | 0;
  const t59 = t57 | (t58 ^ -0x80000000);
  i32[d32 + 6] = t59 ? t57 : -1;
  i32[d32 + 7] = t59 ? t58 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqrdmulh_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = t1 >> 10;
  const t6 = i32[m32];
  const t7 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t8 = t0 & 0x1fffff;
  const t9 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t10 =
    t2 * t4 +
    t5 * t7 +
    Math.floor(
      t8 * t4 +
        t2 * t7 +
        t5 * t9 +
        0.5 +
        Math.floor(t8 * t7 + t2 * t9 + Math.floor(t8 * t9) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t11 = t5 * t4 * 0x200000 + Math.floor(t10);
  const t12 = ((t10 * 0x200000) & 0x1fffff) | (t11 << 21);
  const t13 = Math.floor(t11 * 0.00048828125) | 0;
  const t14 = t12 | (t13 ^ -0x80000000);
  i32[d32] = t14 ? t12 : -1;
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = i32[n32 + 3];
  const t17 = ((t15 >>> 21) | (t16 << 11)) & 0x1fffff;
  const t18 = i32[m32 + 3];
  const t19 = (t18 >> 10) * 4.76837158203125e-7;
  const t20 = t16 >> 10;
  const t21 = i32[m32 + 2];
  const t22 = (((t21 >>> 21) | (t18 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t23 = t15 & 0x1fffff;
  const t24 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t25 =
    t17 * t19 +
    t20 * t22 +
    Math.floor(
      t23 * t19 +
        t17 * t22 +
        t20 * t24 +
        0.5 +
        Math.floor(t23 * t22 + t17 * t24 + Math.floor(t23 * t24) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t26 = t20 * t19 * 0x200000 + Math.floor(t25);
  const t27 = ((t25 * 0x200000) & 0x1fffff) | (t26 << 21);
  const t28 = Math.floor(t26 * 0.00048828125) | 0;
  const t29 = t27 | (t28 ^ -0x80000000);
  i32[d32 + 2] = t29 ? t27 : -1;
  i32[d32 + 3] = t29 ? t28 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.d, zN.d, zN.d`: VL 256, pairs strategy. */
function sqrdmulh_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = t1 >> 10;
  const t6 = i32[m32];
  const t7 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t8 = t0 & 0x1fffff;
  const t9 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t10 =
    t2 * t4 +
    t5 * t7 +
    Math.floor(
      t8 * t4 +
        t2 * t7 +
        t5 * t9 +
        0.5 +
        Math.floor(t8 * t7 + t2 * t9 + Math.floor(t8 * t9) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t11 = t5 * t4 * 0x200000 + Math.floor(t10);
  const t12 = ((t10 * 0x200000) & 0x1fffff) | (t11 << 21);
  const t13 = Math.floor(t11 * 0.00048828125) | 0;
  const t14 = t12 | (t13 ^ -0x80000000);
  i32[d32] = t14 ? t12 : -1;
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = i32[n32 + 3];
  const t17 = ((t15 >>> 21) | (t16 << 11)) & 0x1fffff;
  const t18 = i32[m32 + 3];
  const t19 = (t18 >> 10) * 4.76837158203125e-7;
  const t20 = t16 >> 10;
  const t21 = i32[m32 + 2];
  const t22 = (((t21 >>> 21) | (t18 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t23 = t15 & 0x1fffff;
  const t24 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t25 =
    t17 * t19 +
    t20 * t22 +
    Math.floor(
      t23 * t19 +
        t17 * t22 +
        t20 * t24 +
        0.5 +
        Math.floor(t23 * t22 + t17 * t24 + Math.floor(t23 * t24) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t26 = t20 * t19 * 0x200000 + Math.floor(t25);
  const t27 = ((t25 * 0x200000) & 0x1fffff) | (t26 << 21);
  const t28 = Math.floor(t26 * 0.00048828125) | 0;
  const t29 = t27 | (t28 ^ -0x80000000);
  i32[d32 + 2] = t29 ? t27 : -1;
  i32[d32 + 3] = t29 ? t28 : 0x7fffffff;
  const t30 = i32[n32 + 4];
  const t31 = i32[n32 + 5];
  const t32 = ((t30 >>> 21) | (t31 << 11)) & 0x1fffff;
  const t33 = i32[m32 + 5];
  const t34 = (t33 >> 10) * 4.76837158203125e-7;
  const t35 = t31 >> 10;
  const t36 = i32[m32 + 4];
  const t37 = (((t36 >>> 21) | (t33 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t38 = t30 & 0x1fffff;
  const t39 = (t36 & 0x1fffff) * 4.76837158203125e-7;
  const t40 =
    t32 * t34 +
    t35 * t37 +
    Math.floor(
      t38 * t34 +
        t32 * t37 +
        t35 * t39 +
        0.5 +
        Math.floor(t38 * t37 + t32 * t39 + Math.floor(t38 * t39) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t41 = t35 * t34 * 0x200000 + Math.floor(t40);
  const t42 = ((t40 * 0x200000) & 0x1fffff) | (t41 << 21);
  const t43 = Math.floor(t41 * 0.00048828125) | 0;
  const t44 = t42 | (t43 ^ -0x80000000);
  i32[d32 + 4] = t44 ? t42 : -1;
  i32[d32 + 5] = t44 ? t43 : 0x7fffffff;
  const t45 = i32[n32 + 6];
  const t46 = i32[n32 + 7];
  const t47 = ((t45 >>> 21) | (t46 << 11)) & 0x1fffff;
  const t48 = i32[m32 + 7];
  const t49 = (t48 >> 10) * 4.76837158203125e-7;
  const t50 = t46 >> 10;
  const t51 = i32[m32 + 6];
  const t52 = (((t51 >>> 21) | (t48 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t53 = t45 & 0x1fffff;
  const t54 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t55 =
    t47 * t49 +
    t50 * t52 +
    Math.floor(
      t53 * t49 +
        t47 * t52 +
        t50 * t54 +
        0.5 +
        Math.floor(t53 * t52 + t47 * t54 + Math.floor(t53 * t54) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t56 = t50 * t49 * 0x200000 + Math.floor(t55);
  const t57 = ((t55 * 0x200000) & 0x1fffff) | (t56 << 21);
  const t58 = Math.floor(t56 * 0.00048828125) | 0;
  const t59 = t57 | (t58 ^ -0x80000000);
  i32[d32 + 6] = t59 ? t57 : -1;
  i32[d32 + 7] = t59 ? t58 : 0x7fffffff;
  return 0;
}

/** `sqrdmlah zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqrdmlah_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  i32[d32] = t18 < 0 ? t20 : t21;
  const t22 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t23 = i32[d32 + 3];
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 10;
  const t26 = i32[m32 + 3];
  const t27 = (t26 >> 10) * 4.76837158203125e-7;
  const t28 = i32[n32 + 2];
  const t29 = ((t28 >>> 21) | (t24 << 11)) & 0x1fffff;
  const t30 = i32[m32 + 2];
  const t31 = (((t30 >>> 21) | (t26 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t32 = t28 & 0x1fffff;
  const t33 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t34 =
    t29 * t27 +
    t25 * t31 +
    Math.floor(
      t32 * t27 +
        t29 * t31 +
        t25 * t33 +
        0.5 +
        Math.floor(t32 * t31 + t29 * t33 + Math.floor(t32 * t33) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t35 = t25 * t27 * 0x200000 + Math.floor(t34);
  const t36 = ((t34 * 0x200000) & 0x1fffff) | (t35 << 21);
  const t37 = (((0 - (Math.floor(t35 * 0.00048828125) | 0)) | 0) - +(0 < t36 >>> 0)) | 0;
  const t38 = i32[d32 + 2];
  const t39 = (0 - t36) | 0;
  const t40 = (((t23 - t37) | 0) - +(t38 >>> 0 < t39 >>> 0)) | 0;
  const t41 = (t23 ^ t40) & (t37 ^ t23);
  const t42 = t23 >> 31;
  const t43 = ~t42;
  const t44 = (t38 - t39) | 0;
  i32[d32 + 2] = t41 < 0 ? t43 : t44;
  const t45 = t42 ^ 0x7fffffff;
  i32[d32 + 3] = t41 < 0 ? t45 : t40;
  return 0;
}

/** `sqrdmlah zN.d, zN.d, zN.d`: VL 256, pairs strategy. */
function sqrdmlah_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  i32[d32] = t18 < 0 ? t20 : t21;
  const t22 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t23 = i32[d32 + 3];
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 10;
  const t26 = i32[m32 + 3];
  const t27 = (t26 >> 10) * 4.76837158203125e-7;
  const t28 = i32[n32 + 2];
  const t29 = ((t28 >>> 21) | (t24 << 11)) & 0x1fffff;
  const t30 = i32[m32 + 2];
  const t31 = (((t30 >>> 21) | (t26 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t32 = t28 & 0x1fffff;
  const t33 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t34 =
    t29 * t27 +
    t25 * t31 +
    Math.floor(
      t32 * t27 +
        t29 * t31 +
        t25 * t33 +
        0.5 +
        Math.floor(t32 * t31 + t29 * t33 + Math.floor(t32 * t33) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t35 = t25 * t27 * 0x200000 + Math.floor(t34);
  const t36 = ((t34 * 0x200000) & 0x1fffff) | (t35 << 21);
  const t37 = (((0 - (Math.floor(t35 * 0.00048828125) | 0)) | 0) - +(0 < t36 >>> 0)) | 0;
  const t38 = i32[d32 + 2];
  const t39 = (0 - t36) | 0;
  const t40 = (((t23 - t37) | 0) - +(t38 >>> 0 < t39 >>> 0)) | 0;
  const t41 = (t23 ^ t40) & (t37 ^ t23);
  const t42 = t23 >> 31;
  const t43 = ~t42;
  const t44 = (t38 - t39) | 0;
  i32[d32 + 2] = t41 < 0 ? t43 : t44;
  const t45 = t42 ^ 0x7fffffff;
  i32[d32 + 3] = t41 < 0 ? t45 : t40;
  const t46 = i32[d32 + 5];
  const t47 = i32[n32 + 5];
  const t48 = t47 >> 10;
  const t49 = i32[m32 + 5];
  const t50 = (t49 >> 10) * 4.76837158203125e-7;
  const t51 = i32[n32 + 4];
  const t52 = ((t51 >>> 21) | (t47 << 11)) & 0x1fffff;
  const t53 = i32[m32 + 4];
  const t54 = (((t53 >>> 21) | (t49 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t55 = t51 & 0x1fffff;
  const t56 = (t53 & 0x1fffff) * 4.76837158203125e-7;
  const t57 =
    t52 * t50 +
    t48 * t54 +
    Math.floor(
      t55 * t50 +
        t52 * t54 +
        t48 * t56 +
        0.5 +
        Math.floor(t55 * t54 + t52 * t56 + Math.floor(t55 * t56) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t58 = t48 * t50 * 0x200000 + Math.floor(t57);
  const t59 = ((t57 * 0x200000) & 0x1fffff) | (t58 << 21);
  const t60 = (((0 - (Math.floor(t58 * 0.00048828125) | 0)) | 0) - +(0 < t59 >>> 0)) | 0;
  const t61 = i32[d32 + 4];
  const t62 = (0 - t59) | 0;
  const t63 = (((t46 - t60) | 0) - +(t61 >>> 0 < t62 >>> 0)) | 0;
  const t64 = (t46 ^ t63) & (t60 ^ t46);
  const t65 = t46 >> 31;
  const t66 = ~t65;
  const t67 = (t61 - t62) | 0;
  i32[d32 + 4] = t64 < 0 ? t66 : t67;
  const t68 = t65 ^ 0x7fffffff;
  i32[d32 + 5] = t64 < 0 ? t68 : t63;
  const t69 = i32[d32 + 7];
  const t70 = i32[n32 + 7];
  const t71 = t70 >> 10;
  const t72 = i32[m32 + 7];
  const t73 = (t72 >> 10) * 4.76837158203125e-7;
  const t74 = i32[n32 + 6];
  const t75 = ((t74 >>> 21) | (t70 << 11)) & 0x1fffff;
  const t76 = i32[m32 + 6];
  const t77 = (((t76 >>> 21) | (t72 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t78 = t74 & 0x1fffff;
  const t79 = (t76 & 0x1fffff) * 4.76837158203125e-7;
  const t80 =
    t75 * t73 +
    t71 * t77 +
    Math.floor(
      t78 * t73 +
        t75 * t77 +
        t71 * t79 +
        0.5 +
        Math.floor(t78 * t77 + t75 * t79 + Math.floor(t78 * t79) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t81 = t71 * t73 * 0x200000 + Math.floor(t80);
  const t82 = ((t80 * 0x200000) & 0x1fffff) | (t81 << 21);
  const t83 = (((0 - (Math.floor(t81 * 0.00048828125) | 0)) | 0) - +(0 < t82 >>> 0)) | 0;
  const t84 = i32[d32 + 6];
  const t85 = (0 - t82) | 0;
  const t86 = (((t69 - t83) | 0) - +(t84 >>> 0 < t85 >>> 0)) | 0;
  const t87 = (t69 ^ t86) & (t83 ^ t69);
  const t88 = t69 >> 31;
  const t89 = ~t88;
  const t90 = (t84 - t85) | 0;
  i32[d32 + 6] = t87 < 0 ? t89 : t90;
  const t91 = t88 ^ 0x7fffffff;
  i32[d32 + 7] = t87 < 0 ? t91 : t86;
  return 0;
}

/** `sqrdmlsh zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqrdmlsh_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  i32[d32] = t18 < 0 ? t20 : t16;
  const t21 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t21 : t17;
  const t22 = i32[d32 + 3];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 10;
  const t25 = i32[m32 + 3];
  const t26 = (t25 >> 10) * 4.76837158203125e-7;
  const t27 = i32[n32 + 2];
  const t28 = ((t27 >>> 21) | (t23 << 11)) & 0x1fffff;
  const t29 = i32[m32 + 2];
  const t30 = (((t29 >>> 21) | (t25 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t31 = t27 & 0x1fffff;
  const t32 = (t29 & 0x1fffff) * 4.76837158203125e-7;
  const t33 =
    t28 * t26 +
    t24 * t30 +
    Math.floor(
      t31 * t26 +
        t28 * t30 +
        t24 * t32 +
        0.5 +
        Math.floor(t31 * t30 + t28 * t32 + Math.floor(t31 * t32 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t34 = t24 * t26 * 0x200000 + Math.floor(t33);
  const t35 = ((t33 * 0x200000) & 0x1fffff) | (t34 << 21);
  const t36 = (((0 - (Math.floor(t34 * 0.00048828125) | 0)) | 0) - +(0 < t35 >>> 0)) | 0;
  const t37 = i32[d32 + 2];
  const t38 = (t37 + ((0 - t35) | 0)) | 0;
  const t39 = (((t22 + t36) | 0) + +(t38 >>> 0 < t37 >>> 0)) | 0;
  const t40 = (t22 ^ t39) & (t36 ^ t39);
  const t41 = t22 >> 31;
  const t42 = ~t41;
  i32[d32 + 2] = t40 < 0 ? t42 : t38;
  const t43 = t41 ^ 0x7fffffff;
  i32[d32 + 3] = t40 < 0 ? t43 : t39;
  return 0;
}

/** `sqrdmlsh zN.d, zN.d, zN.d`: VL 256, pairs strategy. */
function sqrdmlsh_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  i32[d32] = t18 < 0 ? t20 : t16;
  const t21 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t21 : t17;
  const t22 = i32[d32 + 3];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 10;
  const t25 = i32[m32 + 3];
  const t26 = (t25 >> 10) * 4.76837158203125e-7;
  const t27 = i32[n32 + 2];
  const t28 = ((t27 >>> 21) | (t23 << 11)) & 0x1fffff;
  const t29 = i32[m32 + 2];
  const t30 = (((t29 >>> 21) | (t25 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t31 = t27 & 0x1fffff;
  const t32 = (t29 & 0x1fffff) * 4.76837158203125e-7;
  const t33 =
    t28 * t26 +
    t24 * t30 +
    Math.floor(
      t31 * t26 +
        t28 * t30 +
        t24 * t32 +
        0.5 +
        Math.floor(t31 * t30 + t28 * t32 + Math.floor(t31 * t32 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t34 = t24 * t26 * 0x200000 + Math.floor(t33);
  const t35 = ((t33 * 0x200000) & 0x1fffff) | (t34 << 21);
  const t36 = (((0 - (Math.floor(t34 * 0.00048828125) | 0)) | 0) - +(0 < t35 >>> 0)) | 0;
  const t37 = i32[d32 + 2];
  const t38 = (t37 + ((0 - t35) | 0)) | 0;
  const t39 = (((t22 + t36) | 0) + +(t38 >>> 0 < t37 >>> 0)) | 0;
  const t40 = (t22 ^ t39) & (t36 ^ t39);
  const t41 = t22 >> 31;
  const t42 = ~t41;
  i32[d32 + 2] = t40 < 0 ? t42 : t38;
  const t43 = t41 ^ 0x7fffffff;
  i32[d32 + 3] = t40 < 0 ? t43 : t39;
  const t44 = i32[d32 + 5];
  const t45 = i32[n32 + 5];
  const t46 = t45 >> 10;
  const t47 = i32[m32 + 5];
  const t48 = (t47 >> 10) * 4.76837158203125e-7;
  const t49 = i32[n32 + 4];
  const t50 = ((t49 >>> 21) | (t45 << 11)) & 0x1fffff;
  const t51 = i32[m32 + 4];
  const t52 = (((t51 >>> 21) | (t47 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t53 = t49 & 0x1fffff;
  const t54 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t55 =
    t50 * t48 +
    t46 * t52 +
    Math.floor(
      t53 * t48 +
        t50 * t52 +
        t46 * t54 +
        0.5 +
        Math.floor(t53 * t52 + t50 * t54 + Math.floor(t53 * t54 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t56 = t46 * t48 * 0x200000 + Math.floor(t55);
  const t57 = ((t55 * 0x200000) & 0x1fffff) | (t56 << 21);
  const t58 = (((0 - (Math.floor(t56 * 0.00048828125) | 0)) | 0) - +(0 < t57 >>> 0)) | 0;
  const t59 = i32[d32 + 4];
  const t60 = (t59 + ((0 - t57) | 0)) | 0;
  const t61 = (((t44 + t58) | 0) + +(t60 >>> 0 < t59 >>> 0)) | 0;
  const t62 = (t44 ^ t61) & (t58 ^ t61);
  const t63 = t44 >> 31;
  const t64 = ~t63;
  i32[d32 + 4] = t62 < 0 ? t64 : t60;
  const t65 = t63 ^ 0x7fffffff;
  i32[d32 + 5] = t62 < 0 ? t65 : t61;
  const t66 = i32[d32 + 7];
  const t67 = i32[n32 + 7];
  const t68 = t67 >> 10;
  const t69 = i32[m32 + 7];
  const t70 = (t69 >> 10) * 4.76837158203125e-7;
  const t71 = i32[n32 + 6];
  const t72 = ((t71 >>> 21) | (t67 << 11)) & 0x1fffff;
  const t73 = i32[m32 + 6];
  const t74 = (((t73 >>> 21) | (t69 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t75 = t71 & 0x1fffff;
  const t76 = (t73 & 0x1fffff) * 4.76837158203125e-7;
  const t77 =
    t72 * t70 +
    t68 * t74 +
    Math.floor(
      t75 * t70 +
        t72 * t74 +
        t68 * t76 +
        0.5 +
        Math.floor(t75 * t74 + t72 * t76 + Math.floor(t75 * t76 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t78 = t68 * t70 * 0x200000 + Math.floor(t77);
  const t79 = ((t77 * 0x200000) & 0x1fffff) | (t78 << 21);
  const t80 = (((0 - (Math.floor(t78 * 0.00048828125) | 0)) | 0) - +(0 < t79 >>> 0)) | 0;
  const t81 = i32[d32 + 6];
  const t82 = (t81 + ((0 - t79) | 0)) | 0;
  const t83 = (((t66 + t80) | 0) + +(t82 >>> 0 < t81 >>> 0)) | 0;
  const t84 = (t66 ^ t83) & (t80 ^ t83);
  const t85 = t66 >> 31;
  const t86 = ~t85;
  i32[d32 + 6] = t84 < 0 ? t86 : t82;
  const t87 = t85 ^ 0x7fffffff;
  i32[d32 + 7] = t84 < 0 ? t87 : t83;
  return 0;
}

/** `sqdmulh zN.d, zN.d, zN.d[I]`: VL 128, pairs strategy. */
function sqdmulh_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = t1 >> 10;
  const t7 = i32[t3];
  const t8 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t0 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t2 * t5 +
    t6 * t8 +
    Math.floor(
      t9 * t5 +
        t2 * t8 +
        t6 * t10 +
        Math.floor(t9 * t8 + t2 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t6 * t5 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = Math.floor(t12 * 0.00048828125) | 0;
  const t15 = t13 | (t14 ^ -0x80000000);
  i32[d32] = t15 ? t13 : -1;
  i32[d32 + 1] = t15 ? t14 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = i32[n32 + 3];
  const t18 = ((t16 >>> 21) | (t17 << 11)) & 0x1fffff;
  const t19 = (t4 >> 10) * 4.76837158203125e-7;
  const t20 = t17 >> 10;
  const t21 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t22 = t16 & 0x1fffff;
  const t23 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t24 =
    t18 * t19 +
    t20 * t21 +
    Math.floor(
      t22 * t19 +
        t18 * t21 +
        t20 * t23 +
        Math.floor(t22 * t21 + t18 * t23 + Math.floor(t22 * t23) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t25 = t20 * t19 * 0x200000 + Math.floor(t24);
  const t26 = ((t24 * 0x200000) & 0x1fffff) | (t25 << 21);
  const t27 = Math.floor(t25 * 0.00048828125) | 0;
  const t28 = t26 | (t27 ^ -0x80000000);
  i32[d32 + 2] = t28 ? t26 : -1;
  i32[d32 + 3] = t28 ? t27 : 0x7fffffff;
  return 0;
}

/** `sqdmulh zN.d, zN.d, zN.d[I]`: VL 256, pairs strategy. */
function sqdmulh_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = t1 >> 10;
  const t7 = i32[t3];
  const t8 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t0 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t2 * t5 +
    t6 * t8 +
    Math.floor(
      t9 * t5 +
        t2 * t8 +
        t6 * t10 +
        Math.floor(t9 * t8 + t2 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t6 * t5 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = Math.floor(t12 * 0.00048828125) | 0;
  const t15 = t13 | (t14 ^ -0x80000000);
  i32[d32] = t15 ? t13 : -1;
  i32[d32 + 1] = t15 ? t14 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = i32[n32 + 3];
  const t18 = ((t16 >>> 21) | (t17 << 11)) & 0x1fffff;
  const t19 = (t4 >> 10) * 4.76837158203125e-7;
  const t20 = t17 >> 10;
  const t21 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t22 = t16 & 0x1fffff;
  const t23 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t24 =
    t18 * t19 +
    t20 * t21 +
    Math.floor(
      t22 * t19 +
        t18 * t21 +
        t20 * t23 +
        Math.floor(t22 * t21 + t18 * t23 + Math.floor(t22 * t23) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t25 = t20 * t19 * 0x200000 + Math.floor(t24);
  const t26 = ((t24 * 0x200000) & 0x1fffff) | (t25 << 21);
  const t27 = Math.floor(t25 * 0.00048828125) | 0;
  const t28 = t26 | (t27 ^ -0x80000000);
  i32[d32 + 2] = t28 ? t26 : -1;
  i32[d32 + 3] = t28 ? t27 : 0x7fffffff;
  const t29 = i32[n32 + 4];
  const t30 = i32[n32 + 5];
  const t31 = ((t29 >>> 21) | (t30 << 11)) & 0x1fffff;
  const t32 = i32[t3 + 5];
  const t33 = (t32 >> 10) * 4.76837158203125e-7;
  const t34 = t30 >> 10;
  const t35 = i32[t3 + 4];
  const t36 = (((t35 >>> 21) | (t32 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t37 = t29 & 0x1fffff;
  const t38 = (t35 & 0x1fffff) * 4.76837158203125e-7;
  const t39 =
    t31 * t33 +
    t34 * t36 +
    Math.floor(
      t37 * t33 +
        t31 * t36 +
        t34 * t38 +
        Math.floor(t37 * t36 + t31 * t38 + Math.floor(t37 * t38) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t40 = t34 * t33 * 0x200000 + Math.floor(t39);
  const t41 = ((t39 * 0x200000) & 0x1fffff) | (t40 << 21);
  const t42 = Math.floor(t40 * 0.00048828125) | 0;
  const t43 = t41 | (t42 ^ -0x80000000);
  i32[d32 + 4] = t43 ? t41 : -1;
  i32[d32 + 5] = t43 ? t42 : 0x7fffffff;
  const t44 = i32[n32 + 6];
  const t45 = i32[n32 + 7];
  const t46 = ((t44 >>> 21) | (t45 << 11)) & 0x1fffff;
  const t47 = (t32 >> 10) * 4.76837158203125e-7;
  const t48 = t45 >> 10;
  const t49 = (((t35 >>> 21) | (t32 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t50 = t44 & 0x1fffff;
  const t51 = (t35 & 0x1fffff) * 4.76837158203125e-7;
  const t52 =
    t46 * t47 +
    t48 * t49 +
    Math.floor(
      t50 * t47 +
        t46 * t49 +
        t48 * t51 +
        Math.floor(t50 * t49 + t46 * t51 + Math.floor(t50 * t51) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t53 = t48 * t47 * 0x200000 + Math.floor(t52);
  const t54 = ((t52 * 0x200000) & 0x1fffff) | (t53 << 21);
  const t55 = Math.floor(t53 * 0.00048828125) | 0;
  const t56 = t54 | (t55 ^ -0x80000000);
  i32[d32 + 6] = t56 ? t54 : -1;
  i32[d32 + 7] = t56 ? t55 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.d, zN.d, zN.d[I]`: VL 128, pairs strategy. */
function sqrdmulh_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = t1 >> 10;
  const t7 = i32[t3];
  const t8 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t0 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t2 * t5 +
    t6 * t8 +
    Math.floor(
      t9 * t5 +
        t2 * t8 +
        t6 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t2 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t6 * t5 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = Math.floor(t12 * 0.00048828125) | 0;
  const t15 = t13 | (t14 ^ -0x80000000);
  i32[d32] = t15 ? t13 : -1;
  i32[d32 + 1] = t15 ? t14 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = i32[n32 + 3];
  const t18 = ((t16 >>> 21) | (t17 << 11)) & 0x1fffff;
  const t19 = (t4 >> 10) * 4.76837158203125e-7;
  const t20 = t17 >> 10;
  const t21 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t22 = t16 & 0x1fffff;
  const t23 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t24 =
    t18 * t19 +
    t20 * t21 +
    Math.floor(
      t22 * t19 +
        t18 * t21 +
        t20 * t23 +
        0.5 +
        Math.floor(t22 * t21 + t18 * t23 + Math.floor(t22 * t23) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t25 = t20 * t19 * 0x200000 + Math.floor(t24);
  const t26 = ((t24 * 0x200000) & 0x1fffff) | (t25 << 21);
  const t27 = Math.floor(t25 * 0.00048828125) | 0;
  const t28 = t26 | (t27 ^ -0x80000000);
  i32[d32 + 2] = t28 ? t26 : -1;
  i32[d32 + 3] = t28 ? t27 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.d, zN.d, zN.d[I]`: VL 256, pairs strategy. */
function sqrdmulh_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = t1 >> 10;
  const t7 = i32[t3];
  const t8 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t0 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t2 * t5 +
    t6 * t8 +
    Math.floor(
      t9 * t5 +
        t2 * t8 +
        t6 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t2 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t6 * t5 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = Math.floor(t12 * 0.00048828125) | 0;
  const t15 = t13 | (t14 ^ -0x80000000);
  i32[d32] = t15 ? t13 : -1;
  i32[d32 + 1] = t15 ? t14 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = i32[n32 + 3];
  const t18 = ((t16 >>> 21) | (t17 << 11)) & 0x1fffff;
  const t19 = (t4 >> 10) * 4.76837158203125e-7;
  const t20 = t17 >> 10;
  const t21 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t22 = t16 & 0x1fffff;
  const t23 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t24 =
    t18 * t19 +
    t20 * t21 +
    Math.floor(
      t22 * t19 +
        t18 * t21 +
        t20 * t23 +
        0.5 +
        Math.floor(t22 * t21 + t18 * t23 + Math.floor(t22 * t23) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t25 = t20 * t19 * 0x200000 + Math.floor(t24);
  const t26 = ((t24 * 0x200000) & 0x1fffff) | (t25 << 21);
  const t27 = Math.floor(t25 * 0.00048828125) | 0;
  const t28 = t26 | (t27 ^ -0x80000000);
  i32[d32 + 2] = t28 ? t26 : -1;
  i32[d32 + 3] = t28 ? t27 : 0x7fffffff;
  const t29 = i32[n32 + 4];
  const t30 = i32[n32 + 5];
  const t31 = ((t29 >>> 21) | (t30 << 11)) & 0x1fffff;
  const t32 = i32[t3 + 5];
  const t33 = (t32 >> 10) * 4.76837158203125e-7;
  const t34 = t30 >> 10;
  const t35 = i32[t3 + 4];
  const t36 = (((t35 >>> 21) | (t32 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t37 = t29 & 0x1fffff;
  const t38 = (t35 & 0x1fffff) * 4.76837158203125e-7;
  const t39 =
    t31 * t33 +
    t34 * t36 +
    Math.floor(
      t37 * t33 +
        t31 * t36 +
        t34 * t38 +
        0.5 +
        Math.floor(t37 * t36 + t31 * t38 + Math.floor(t37 * t38) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t40 = t34 * t33 * 0x200000 + Math.floor(t39);
  const t41 = ((t39 * 0x200000) & 0x1fffff) | (t40 << 21);
  const t42 = Math.floor(t40 * 0.00048828125) | 0;
  const t43 = t41 | (t42 ^ -0x80000000);
  i32[d32 + 4] = t43 ? t41 : -1;
  i32[d32 + 5] = t43 ? t42 : 0x7fffffff;
  const t44 = i32[n32 + 6];
  const t45 = i32[n32 + 7];
  const t46 = ((t44 >>> 21) | (t45 << 11)) & 0x1fffff;
  const t47 = (t32 >> 10) * 4.76837158203125e-7;
  const t48 = t45 >> 10;
  const t49 = (((t35 >>> 21) | (t32 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t50 = t44 & 0x1fffff;
  const t51 = (t35 & 0x1fffff) * 4.76837158203125e-7;
  const t52 =
    t46 * t47 +
    t48 * t49 +
    Math.floor(
      t50 * t47 +
        t46 * t49 +
        t48 * t51 +
        0.5 +
        Math.floor(t50 * t49 + t46 * t51 + Math.floor(t50 * t51) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t53 = t48 * t47 * 0x200000 + Math.floor(t52);
  const t54 = ((t52 * 0x200000) & 0x1fffff) | (t53 << 21);
  const t55 = Math.floor(t53 * 0.00048828125) | 0;
  const t56 = t54 | (t55 ^ -0x80000000);
  i32[d32 + 6] = t56 ? t54 : -1;
  i32[d32 + 7] = t56 ? t55 : 0x7fffffff;
  return 0;
}

/** `sqrdmlah zN.d, zN.d, zN.d[I]`: VL 128, pairs strategy. */
function sqrdmlah_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = i32[n32];
  const t7 = ((t6 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t8 = i32[t3];
  const t9 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t10 = t6 & 0x1fffff;
  const t11 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t12 =
    t7 * t5 +
    t2 * t9 +
    Math.floor(
      t10 * t5 +
        t7 * t9 +
        t2 * t11 +
        0.5 +
        Math.floor(t10 * t9 + t7 * t11 + Math.floor(t10 * t11) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t13 = t2 * t5 * 0x200000 + Math.floor(t12);
  const t14 = ((t12 * 0x200000) & 0x1fffff) | (t13 << 21);
  const t15 = (((0 - (Math.floor(t13 * 0.00048828125) | 0)) | 0) - +(0 < t14 >>> 0)) | 0;
  const t16 = i32[d32];
  const t17 = (0 - t14) | 0;
  const t18 = (((t0 - t15) | 0) - +(t16 >>> 0 < t17 >>> 0)) | 0;
  const t19 = (t0 ^ t18) & (t15 ^ t0);
  const t20 = t0 >> 31;
  const t21 = ~t20;
  const t22 = (t16 - t17) | 0;
  i32[d32] = t19 < 0 ? t21 : t22;
  const t23 = t20 ^ 0x7fffffff;
  i32[d32 + 1] = t19 < 0 ? t23 : t18;
  const t24 = i32[d32 + 3];
  const t25 = i32[n32 + 3];
  const t26 = t25 >> 10;
  const t27 = (t4 >> 10) * 4.76837158203125e-7;
  const t28 = i32[n32 + 2];
  const t29 = ((t28 >>> 21) | (t25 << 11)) & 0x1fffff;
  const t30 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t31 = t28 & 0x1fffff;
  const t32 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t33 =
    t29 * t27 +
    t26 * t30 +
    Math.floor(
      t31 * t27 +
        t29 * t30 +
        t26 * t32 +
        0.5 +
        Math.floor(t31 * t30 + t29 * t32 + Math.floor(t31 * t32) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t34 = t26 * t27 * 0x200000 + Math.floor(t33);
  const t35 = ((t33 * 0x200000) & 0x1fffff) | (t34 << 21);
  const t36 = (((0 - (Math.floor(t34 * 0.00048828125) | 0)) | 0) - +(0 < t35 >>> 0)) | 0;
  const t37 = i32[d32 + 2];
  const t38 = (0 - t35) | 0;
  const t39 = (((t24 - t36) | 0) - +(t37 >>> 0 < t38 >>> 0)) | 0;
  const t40 = (t24 ^ t39) & (t36 ^ t24);
  const t41 = t24 >> 31;
  const t42 = ~t41;
  const t43 = (t37 - t38) | 0;
  i32[d32 + 2] = t40 < 0 ? t42 : t43;
  const t44 = t41 ^ 0x7fffffff;
  i32[d32 + 3] = t40 < 0 ? t44 : t39;
  return 0;
}

/** `sqrdmlah zN.d, zN.d, zN.d[I]`: VL 256, pairs strategy. */
function sqrdmlah_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = i32[n32];
  const t7 = ((t6 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t8 = i32[t3];
  const t9 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t10 = t6 & 0x1fffff;
  const t11 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t12 =
    t7 * t5 +
    t2 * t9 +
    Math.floor(
      t10 * t5 +
        t7 * t9 +
        t2 * t11 +
        0.5 +
        Math.floor(t10 * t9 + t7 * t11 + Math.floor(t10 * t11) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t13 = t2 * t5 * 0x200000 + Math.floor(t12);
  const t14 = ((t12 * 0x200000) & 0x1fffff) | (t13 << 21);
  const t15 = (((0 - (Math.floor(t13 * 0.00048828125) | 0)) | 0) - +(0 < t14 >>> 0)) | 0;
  const t16 = i32[d32];
  const t17 = (0 - t14) | 0;
  const t18 = (((t0 - t15) | 0) - +(t16 >>> 0 < t17 >>> 0)) | 0;
  const t19 = (t0 ^ t18) & (t15 ^ t0);
  const t20 = t0 >> 31;
  const t21 = ~t20;
  const t22 = (t16 - t17) | 0;
  i32[d32] = t19 < 0 ? t21 : t22;
  const t23 = t20 ^ 0x7fffffff;
  i32[d32 + 1] = t19 < 0 ? t23 : t18;
  const t24 = i32[d32 + 3];
  const t25 = i32[n32 + 3];
  const t26 = t25 >> 10;
  const t27 = (t4 >> 10) * 4.76837158203125e-7;
  const t28 = i32[n32 + 2];
  const t29 = ((t28 >>> 21) | (t25 << 11)) & 0x1fffff;
  const t30 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t31 = t28 & 0x1fffff;
  const t32 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t33 =
    t29 * t27 +
    t26 * t30 +
    Math.floor(
      t31 * t27 +
        t29 * t30 +
        t26 * t32 +
        0.5 +
        Math.floor(t31 * t30 + t29 * t32 + Math.floor(t31 * t32) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t34 = t26 * t27 * 0x200000 + Math.floor(t33);
  const t35 = ((t33 * 0x200000) & 0x1fffff) | (t34 << 21);
  const t36 = (((0 - (Math.floor(t34 * 0.00048828125) | 0)) | 0) - +(0 < t35 >>> 0)) | 0;
  const t37 = i32[d32 + 2];
  const t38 = (0 - t35) | 0;
  const t39 = (((t24 - t36) | 0) - +(t37 >>> 0 < t38 >>> 0)) | 0;
  const t40 = (t24 ^ t39) & (t36 ^ t24);
  const t41 = t24 >> 31;
  const t42 = ~t41;
  const t43 = (t37 - t38) | 0;
  i32[d32 + 2] = t40 < 0 ? t42 : t43;
  const t44 = t41 ^ 0x7fffffff;
  i32[d32 + 3] = t40 < 0 ? t44 : t39;
  const t45 = i32[d32 + 5];
  const t46 = i32[n32 + 5];
  const t47 = t46 >> 10;
  const t48 = i32[t3 + 5];
  const t49 = (t48 >> 10) * 4.76837158203125e-7;
  const t50 = i32[n32 + 4];
  const t51 = ((t50 >>> 21) | (t46 << 11)) & 0x1fffff;
  const t52 = i32[t3 + 4];
  const t53 = (((t52 >>> 21) | (t48 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t54 = t50 & 0x1fffff;
  const t55 = (t52 & 0x1fffff) * 4.76837158203125e-7;
  const t56 =
    t51 * t49 +
    t47 * t53 +
    Math.floor(
      t54 * t49 +
        t51 * t53 +
        t47 * t55 +
        0.5 +
        Math.floor(t54 * t53 + t51 * t55 + Math.floor(t54 * t55) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t57 = t47 * t49 * 0x200000 + Math.floor(t56);
  const t58 = ((t56 * 0x200000) & 0x1fffff) | (t57 << 21);
  const t59 = (((0 - (Math.floor(t57 * 0.00048828125) | 0)) | 0) - +(0 < t58 >>> 0)) | 0;
  const t60 = i32[d32 + 4];
  const t61 = (0 - t58) | 0;
  const t62 = (((t45 - t59) | 0) - +(t60 >>> 0 < t61 >>> 0)) | 0;
  const t63 = (t45 ^ t62) & (t59 ^ t45);
  const t64 = t45 >> 31;
  const t65 = ~t64;
  const t66 = (t60 - t61) | 0;
  i32[d32 + 4] = t63 < 0 ? t65 : t66;
  const t67 = t64 ^ 0x7fffffff;
  i32[d32 + 5] = t63 < 0 ? t67 : t62;
  const t68 = i32[d32 + 7];
  const t69 = i32[n32 + 7];
  const t70 = t69 >> 10;
  const t71 = (t48 >> 10) * 4.76837158203125e-7;
  const t72 = i32[n32 + 6];
  const t73 = ((t72 >>> 21) | (t69 << 11)) & 0x1fffff;
  const t74 = (((t52 >>> 21) | (t48 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t75 = t72 & 0x1fffff;
  const t76 = (t52 & 0x1fffff) * 4.76837158203125e-7;
  const t77 =
    t73 * t71 +
    t70 * t74 +
    Math.floor(
      t75 * t71 +
        t73 * t74 +
        t70 * t76 +
        0.5 +
        Math.floor(t75 * t74 + t73 * t76 + Math.floor(t75 * t76) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t78 = t70 * t71 * 0x200000 + Math.floor(t77);
  const t79 = ((t77 * 0x200000) & 0x1fffff) | (t78 << 21);
  const t80 = (((0 - (Math.floor(t78 * 0.00048828125) | 0)) | 0) - +(0 < t79 >>> 0)) | 0;
  const t81 = i32[d32 + 6];
  const t82 = (0 - t79) | 0;
  const t83 = (((t68 - t80) | 0) - +(t81 >>> 0 < t82 >>> 0)) | 0;
  const t84 = (t68 ^ t83) & (t80 ^ t68);
  const t85 = t68 >> 31;
  const t86 = ~t85;
  const t87 = (t81 - t82) | 0;
  i32[d32 + 6] = t84 < 0 ? t86 : t87;
  const t88 = t85 ^ 0x7fffffff;
  i32[d32 + 7] = t84 < 0 ? t88 : t83;
  return 0;
}

/** `sqrdmlsh zN.d, zN.d, zN.d[I]`: VL 128, pairs strategy. */
function sqrdmlsh_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = i32[n32];
  const t7 = ((t6 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t8 = i32[t3];
  const t9 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t10 = t6 & 0x1fffff;
  const t11 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t12 =
    t7 * t5 +
    t2 * t9 +
    Math.floor(
      t10 * t5 +
        t7 * t9 +
        t2 * t11 +
        0.5 +
        Math.floor(t10 * t9 + t7 * t11 + Math.floor(t10 * t11 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t13 = t2 * t5 * 0x200000 + Math.floor(t12);
  const t14 = ((t12 * 0x200000) & 0x1fffff) | (t13 << 21);
  const t15 = (((0 - (Math.floor(t13 * 0.00048828125) | 0)) | 0) - +(0 < t14 >>> 0)) | 0;
  const t16 = i32[d32];
  const t17 = (t16 + ((0 - t14) | 0)) | 0;
  const t18 = (((t0 + t15) | 0) + +(t17 >>> 0 < t16 >>> 0)) | 0;
  const t19 = (t0 ^ t18) & (t15 ^ t18);
  const t20 = t0 >> 31;
  const t21 = ~t20;
  i32[d32] = t19 < 0 ? t21 : t17;
  const t22 = t20 ^ 0x7fffffff;
  i32[d32 + 1] = t19 < 0 ? t22 : t18;
  const t23 = i32[d32 + 3];
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 10;
  const t26 = (t4 >> 10) * 4.76837158203125e-7;
  const t27 = i32[n32 + 2];
  const t28 = ((t27 >>> 21) | (t24 << 11)) & 0x1fffff;
  const t29 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t27 & 0x1fffff;
  const t31 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t28 * t26 +
    t25 * t29 +
    Math.floor(
      t30 * t26 +
        t28 * t29 +
        t25 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t28 * t31 + Math.floor(t30 * t31 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t25 * t26 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (t36 + ((0 - t34) | 0)) | 0;
  const t38 = (((t23 + t35) | 0) + +(t37 >>> 0 < t36 >>> 0)) | 0;
  const t39 = (t23 ^ t38) & (t35 ^ t38);
  const t40 = t23 >> 31;
  const t41 = ~t40;
  i32[d32 + 2] = t39 < 0 ? t41 : t37;
  const t42 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t42 : t38;
  return 0;
}

/** `sqrdmlsh zN.d, zN.d, zN.d[I]`: VL 256, pairs strategy. */
function sqrdmlsh_zd_indexed_vl256({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = i32[n32];
  const t7 = ((t6 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t8 = i32[t3];
  const t9 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t10 = t6 & 0x1fffff;
  const t11 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t12 =
    t7 * t5 +
    t2 * t9 +
    Math.floor(
      t10 * t5 +
        t7 * t9 +
        t2 * t11 +
        0.5 +
        Math.floor(t10 * t9 + t7 * t11 + Math.floor(t10 * t11 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t13 = t2 * t5 * 0x200000 + Math.floor(t12);
  const t14 = ((t12 * 0x200000) & 0x1fffff) | (t13 << 21);
  const t15 = (((0 - (Math.floor(t13 * 0.00048828125) | 0)) | 0) - +(0 < t14 >>> 0)) | 0;
  const t16 = i32[d32];
  const t17 = (t16 + ((0 - t14) | 0)) | 0;
  const t18 = (((t0 + t15) | 0) + +(t17 >>> 0 < t16 >>> 0)) | 0;
  const t19 = (t0 ^ t18) & (t15 ^ t18);
  const t20 = t0 >> 31;
  const t21 = ~t20;
  i32[d32] = t19 < 0 ? t21 : t17;
  const t22 = t20 ^ 0x7fffffff;
  i32[d32 + 1] = t19 < 0 ? t22 : t18;
  const t23 = i32[d32 + 3];
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 10;
  const t26 = (t4 >> 10) * 4.76837158203125e-7;
  const t27 = i32[n32 + 2];
  const t28 = ((t27 >>> 21) | (t24 << 11)) & 0x1fffff;
  const t29 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t27 & 0x1fffff;
  const t31 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t28 * t26 +
    t25 * t29 +
    Math.floor(
      t30 * t26 +
        t28 * t29 +
        t25 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t28 * t31 + Math.floor(t30 * t31 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t25 * t26 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (t36 + ((0 - t34) | 0)) | 0;
  const t38 = (((t23 + t35) | 0) + +(t37 >>> 0 < t36 >>> 0)) | 0;
  const t39 = (t23 ^ t38) & (t35 ^ t38);
  const t40 = t23 >> 31;
  const t41 = ~t40;
  i32[d32 + 2] = t39 < 0 ? t41 : t37;
  const t42 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t42 : t38;
  const t43 = i32[d32 + 5];
  const t44 = i32[n32 + 5];
  const t45 = t44 >> 10;
  const t46 = i32[t3 + 5];
  const t47 = (t46 >> 10) * 4.76837158203125e-7;
  const t48 = i32[n32 + 4];
  const t49 = ((t48 >>> 21) | (t44 << 11)) & 0x1fffff;
  const t50 = i32[t3 + 4];
  const t51 = (((t50 >>> 21) | (t46 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t52 = t48 & 0x1fffff;
  const t53 = (t50 & 0x1fffff) * 4.76837158203125e-7;
  const t54 =
    t49 * t47 +
    t45 * t51 +
    Math.floor(
      t52 * t47 +
        t49 * t51 +
        t45 * t53 +
        0.5 +
        Math.floor(t52 * t51 + t49 * t53 + Math.floor(t52 * t53 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t55 = t45 * t47 * 0x200000 + Math.floor(t54);
  const t56 = ((t54 * 0x200000) & 0x1fffff) | (t55 << 21);
  const t57 = (((0 - (Math.floor(t55 * 0.00048828125) | 0)) | 0) - +(0 < t56 >>> 0)) | 0;
  const t58 = i32[d32 + 4];
  const t59 = (t58 + ((0 - t56) | 0)) | 0;
  const t60 = (((t43 + t57) | 0) + +(t59 >>> 0 < t58 >>> 0)) | 0;
  const t61 = (t43 ^ t60) & (t57 ^ t60);
  const t62 = t43 >> 31;
  const t63 = ~t62;
  i32[d32 + 4] = t61 < 0 ? t63 : t59;
  const t64 = t62 ^ 0x7fffffff;
  i32[d32 + 5] = t61 < 0 ? t64 : t60;
  const t65 = i32[d32 + 7];
  const t66 = i32[n32 + 7];
  const t67 = t66 >> 10;
  const t68 = (t46 >> 10) * 4.76837158203125e-7;
  const t69 = i32[n32 + 6];
  const t70 = ((t69 >>> 21) | (t66 << 11)) & 0x1fffff;
  const t71 = (((t50 >>> 21) | (t46 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t72 = t69 & 0x1fffff;
  const t73 = (t50 & 0x1fffff) * 4.76837158203125e-7;
  const t74 =
    t70 * t68 +
    t67 * t71 +
    Math.floor(
      t72 * t68 +
        t70 * t71 +
        t67 * t73 +
        0.5 +
        Math.floor(t72 * t71 + t70 * t73 + Math.floor(t72 * t73 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t75 = t67 * t68 * 0x200000 + Math.floor(t74);
  const t76 = ((t74 * 0x200000) & 0x1fffff) | (t75 << 21);
  const t77 = (((0 - (Math.floor(t75 * 0.00048828125) | 0)) | 0) - +(0 < t76 >>> 0)) | 0;
  const t78 = i32[d32 + 6];
  const t79 = (t78 + ((0 - t76) | 0)) | 0;
  const t80 = (((t65 + t77) | 0) + +(t79 >>> 0 < t78 >>> 0)) | 0;
  const t81 = (t65 ^ t80) & (t77 ^ t80);
  const t82 = t65 >> 31;
  const t83 = ~t82;
  i32[d32 + 6] = t81 < 0 ? t83 : t79;
  const t84 = t82 ^ 0x7fffffff;
  i32[d32 + 7] = t81 < 0 ? t84 : t80;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 128, rotation 0, pairs strategy. */
function sqrdcmlah_zd_rot0_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  i32[d32] = t18 < 0 ? t20 : t21;
  const t22 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t23 = i32[d32 + 3];
  const t24 = t1 >> 10;
  const t25 = i32[m32 + 3];
  const t26 = (t25 >> 10) * 4.76837158203125e-7;
  const t27 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t28 = i32[m32 + 2];
  const t29 = (((t28 >>> 21) | (t25 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t5 & 0x1fffff;
  const t31 = (t28 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t27 * t26 +
    t24 * t29 +
    Math.floor(
      t30 * t26 +
        t27 * t29 +
        t24 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t27 * t31 + Math.floor(t30 * t31) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t24 * t26 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (0 - t34) | 0;
  const t38 = (((t23 - t35) | 0) - +(t36 >>> 0 < t37 >>> 0)) | 0;
  const t39 = (t23 ^ t38) & (t35 ^ t23);
  const t40 = t23 >> 31;
  const t41 = ~t40;
  const t42 = (t36 - t37) | 0;
  i32[d32 + 2] = t39 < 0 ? t41 : t42;
  const t43 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t43 : t38;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 128, rotation 90, pairs strategy. */
function sqrdcmlah_zd_rot90_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 3];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 3];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32 + 2];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32 + 2];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = i32[m32];
  i32[d32] = t18 < 0 ? t20 : t16;
  const t22 = t19 ^ 0x7fffffff;
  const t23 = i32[m32 + 1];
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t24 = i32[d32 + 3];
  const t25 = t1 >> 10;
  const t26 = (t23 >> 10) * 4.76837158203125e-7;
  const t27 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t28 = (((t21 >>> 21) | (t23 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t29 = t5 & 0x1fffff;
  const t30 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t31 =
    t27 * t26 +
    t25 * t28 +
    Math.floor(
      t29 * t26 +
        t27 * t28 +
        t25 * t30 +
        0.5 +
        Math.floor(t29 * t28 + t27 * t30 + Math.floor(t29 * t30) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t32 = t25 * t26 * 0x200000 + Math.floor(t31);
  const t33 = ((t31 * 0x200000) & 0x1fffff) | (t32 << 21);
  const t34 = (((0 - (Math.floor(t32 * 0.00048828125) | 0)) | 0) - +(0 < t33 >>> 0)) | 0;
  const t35 = i32[d32 + 2];
  const t36 = (0 - t33) | 0;
  const t37 = (((t24 - t34) | 0) - +(t35 >>> 0 < t36 >>> 0)) | 0;
  const t38 = (t24 ^ t37) & (t34 ^ t24);
  const t39 = t24 >> 31;
  const t40 = ~t39;
  const t41 = (t35 - t36) | 0;
  i32[d32 + 2] = t38 < 0 ? t40 : t41;
  const t42 = t39 ^ 0x7fffffff;
  i32[d32 + 3] = t38 < 0 ? t42 : t37;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 128, rotation 180, pairs strategy. */
function sqrdcmlah_zd_rot180_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  i32[d32] = t18 < 0 ? t20 : t16;
  const t21 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t21 : t17;
  const t22 = i32[d32 + 3];
  const t23 = t1 >> 10;
  const t24 = i32[m32 + 3];
  const t25 = (t24 >> 10) * 4.76837158203125e-7;
  const t26 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t27 = i32[m32 + 2];
  const t28 = (((t27 >>> 21) | (t24 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t29 = t5 & 0x1fffff;
  const t30 = (t27 & 0x1fffff) * 4.76837158203125e-7;
  const t31 =
    t26 * t25 +
    t23 * t28 +
    Math.floor(
      t29 * t25 +
        t26 * t28 +
        t23 * t30 +
        0.5 +
        Math.floor(t29 * t28 + t26 * t30 + Math.floor(t29 * t30 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t32 = t23 * t25 * 0x200000 + Math.floor(t31);
  const t33 = ((t31 * 0x200000) & 0x1fffff) | (t32 << 21);
  const t34 = (((0 - (Math.floor(t32 * 0.00048828125) | 0)) | 0) - +(0 < t33 >>> 0)) | 0;
  const t35 = i32[d32 + 2];
  const t36 = (t35 + ((0 - t33) | 0)) | 0;
  const t37 = (((t22 + t34) | 0) + +(t36 >>> 0 < t35 >>> 0)) | 0;
  const t38 = (t22 ^ t37) & (t34 ^ t37);
  const t39 = t22 >> 31;
  const t40 = ~t39;
  i32[d32 + 2] = t38 < 0 ? t40 : t36;
  const t41 = t39 ^ 0x7fffffff;
  i32[d32 + 3] = t38 < 0 ? t41 : t37;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 128, rotation 270, pairs strategy. */
function sqrdcmlah_zd_rot270_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 3];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 3];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32 + 2];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32 + 2];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  const t22 = i32[m32];
  i32[d32] = t18 < 0 ? t20 : t21;
  const t23 = t19 ^ 0x7fffffff;
  const t24 = i32[m32 + 1];
  i32[d32 + 1] = t18 < 0 ? t23 : t17;
  const t25 = i32[d32 + 3];
  const t26 = t1 >> 10;
  const t27 = (t24 >> 10) * 4.76837158203125e-7;
  const t28 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t29 = (((t22 >>> 21) | (t24 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t5 & 0x1fffff;
  const t31 = (t22 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t28 * t27 +
    t26 * t29 +
    Math.floor(
      t30 * t27 +
        t28 * t29 +
        t26 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t28 * t31 + Math.floor(t30 * t31 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t26 * t27 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (t36 + ((0 - t34) | 0)) | 0;
  const t38 = (((t25 + t35) | 0) + +(t37 >>> 0 < t36 >>> 0)) | 0;
  const t39 = (t25 ^ t38) & (t35 ^ t38);
  const t40 = t25 >> 31;
  const t41 = ~t40;
  i32[d32 + 2] = t39 < 0 ? t41 : t37;
  const t42 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t42 : t38;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 256, rotation 0, pairs strategy. */
function sqrdcmlah_zd_rot0_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  i32[d32] = t18 < 0 ? t20 : t21;
  const t22 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t23 = i32[d32 + 3];
  const t24 = t1 >> 10;
  const t25 = i32[m32 + 3];
  const t26 = (t25 >> 10) * 4.76837158203125e-7;
  const t27 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t28 = i32[m32 + 2];
  const t29 = (((t28 >>> 21) | (t25 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t5 & 0x1fffff;
  const t31 = (t28 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t27 * t26 +
    t24 * t29 +
    Math.floor(
      t30 * t26 +
        t27 * t29 +
        t24 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t27 * t31 + Math.floor(t30 * t31) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t24 * t26 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (0 - t34) | 0;
  const t38 = (((t23 - t35) | 0) - +(t36 >>> 0 < t37 >>> 0)) | 0;
  const t39 = (t23 ^ t38) & (t35 ^ t23);
  const t40 = t23 >> 31;
  const t41 = ~t40;
  const t42 = (t36 - t37) | 0;
  i32[d32 + 2] = t39 < 0 ? t41 : t42;
  const t43 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t43 : t38;
  const t44 = i32[d32 + 5];
  const t45 = i32[n32 + 5];
  const t46 = t45 >> 10;
  const t47 = i32[m32 + 5];
  const t48 = (t47 >> 10) * 4.76837158203125e-7;
  const t49 = i32[n32 + 4];
  const t50 = ((t49 >>> 21) | (t45 << 11)) & 0x1fffff;
  const t51 = i32[m32 + 4];
  const t52 = (((t51 >>> 21) | (t47 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t53 = t49 & 0x1fffff;
  const t54 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t55 =
    t50 * t48 +
    t46 * t52 +
    Math.floor(
      t53 * t48 +
        t50 * t52 +
        t46 * t54 +
        0.5 +
        Math.floor(t53 * t52 + t50 * t54 + Math.floor(t53 * t54) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t56 = t46 * t48 * 0x200000 + Math.floor(t55);
  const t57 = ((t55 * 0x200000) & 0x1fffff) | (t56 << 21);
  const t58 = (((0 - (Math.floor(t56 * 0.00048828125) | 0)) | 0) - +(0 < t57 >>> 0)) | 0;
  const t59 = i32[d32 + 4];
  const t60 = (0 - t57) | 0;
  const t61 = (((t44 - t58) | 0) - +(t59 >>> 0 < t60 >>> 0)) | 0;
  const t62 = (t44 ^ t61) & (t58 ^ t44);
  const t63 = t44 >> 31;
  const t64 = ~t63;
  const t65 = (t59 - t60) | 0;
  i32[d32 + 4] = t62 < 0 ? t64 : t65;
  const t66 = t63 ^ 0x7fffffff;
  i32[d32 + 5] = t62 < 0 ? t66 : t61;
  const t67 = i32[d32 + 7];
  const t68 = t45 >> 10;
  const t69 = i32[m32 + 7];
  const t70 = (t69 >> 10) * 4.76837158203125e-7;
  const t71 = ((t49 >>> 21) | (t45 << 11)) & 0x1fffff;
  const t72 = i32[m32 + 6];
  const t73 = (((t72 >>> 21) | (t69 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t74 = t49 & 0x1fffff;
  const t75 = (t72 & 0x1fffff) * 4.76837158203125e-7;
  const t76 =
    t71 * t70 +
    t68 * t73 +
    Math.floor(
      t74 * t70 +
        t71 * t73 +
        t68 * t75 +
        0.5 +
        Math.floor(t74 * t73 + t71 * t75 + Math.floor(t74 * t75) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t77 = t68 * t70 * 0x200000 + Math.floor(t76);
  const t78 = ((t76 * 0x200000) & 0x1fffff) | (t77 << 21);
  const t79 = (((0 - (Math.floor(t77 * 0.00048828125) | 0)) | 0) - +(0 < t78 >>> 0)) | 0;
  const t80 = i32[d32 + 6];
  const t81 = (0 - t78) | 0;
  const t82 = (((t67 - t79) | 0) - +(t80 >>> 0 < t81 >>> 0)) | 0;
  const t83 = (t67 ^ t82) & (t79 ^ t67);
  const t84 = t67 >> 31;
  const t85 = ~t84;
  const t86 = (t80 - t81) | 0;
  i32[d32 + 6] = t83 < 0 ? t85 : t86;
  const t87 = t84 ^ 0x7fffffff;
  i32[d32 + 7] = t83 < 0 ? t87 : t82;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 256, rotation 90, pairs strategy. */
function sqrdcmlah_zd_rot90_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 3];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 3];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32 + 2];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32 + 2];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = i32[m32];
  i32[d32] = t18 < 0 ? t20 : t16;
  const t22 = t19 ^ 0x7fffffff;
  const t23 = i32[m32 + 1];
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t24 = i32[d32 + 3];
  const t25 = t1 >> 10;
  const t26 = (t23 >> 10) * 4.76837158203125e-7;
  const t27 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t28 = (((t21 >>> 21) | (t23 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t29 = t5 & 0x1fffff;
  const t30 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t31 =
    t27 * t26 +
    t25 * t28 +
    Math.floor(
      t29 * t26 +
        t27 * t28 +
        t25 * t30 +
        0.5 +
        Math.floor(t29 * t28 + t27 * t30 + Math.floor(t29 * t30) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t32 = t25 * t26 * 0x200000 + Math.floor(t31);
  const t33 = ((t31 * 0x200000) & 0x1fffff) | (t32 << 21);
  const t34 = (((0 - (Math.floor(t32 * 0.00048828125) | 0)) | 0) - +(0 < t33 >>> 0)) | 0;
  const t35 = i32[d32 + 2];
  const t36 = (0 - t33) | 0;
  const t37 = (((t24 - t34) | 0) - +(t35 >>> 0 < t36 >>> 0)) | 0;
  const t38 = (t24 ^ t37) & (t34 ^ t24);
  const t39 = t24 >> 31;
  const t40 = ~t39;
  const t41 = (t35 - t36) | 0;
  i32[d32 + 2] = t38 < 0 ? t40 : t41;
  const t42 = t39 ^ 0x7fffffff;
  i32[d32 + 3] = t38 < 0 ? t42 : t37;
  const t43 = i32[d32 + 5];
  const t44 = i32[n32 + 7];
  const t45 = t44 >> 10;
  const t46 = i32[m32 + 7];
  const t47 = (t46 >> 10) * 4.76837158203125e-7;
  const t48 = i32[n32 + 6];
  const t49 = ((t48 >>> 21) | (t44 << 11)) & 0x1fffff;
  const t50 = i32[m32 + 6];
  const t51 = (((t50 >>> 21) | (t46 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t52 = t48 & 0x1fffff;
  const t53 = (t50 & 0x1fffff) * 4.76837158203125e-7;
  const t54 =
    t49 * t47 +
    t45 * t51 +
    Math.floor(
      t52 * t47 +
        t49 * t51 +
        t45 * t53 +
        0.5 +
        Math.floor(t52 * t51 + t49 * t53 + Math.floor(t52 * t53 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t55 = t45 * t47 * 0x200000 + Math.floor(t54);
  const t56 = ((t54 * 0x200000) & 0x1fffff) | (t55 << 21);
  const t57 = (((0 - (Math.floor(t55 * 0.00048828125) | 0)) | 0) - +(0 < t56 >>> 0)) | 0;
  const t58 = i32[d32 + 4];
  const t59 = (t58 + ((0 - t56) | 0)) | 0;
  const t60 = (((t43 + t57) | 0) + +(t59 >>> 0 < t58 >>> 0)) | 0;
  const t61 = (t43 ^ t60) & (t57 ^ t60);
  const t62 = t43 >> 31;
  const t63 = ~t62;
  const t64 = i32[m32 + 4];
  i32[d32 + 4] = t61 < 0 ? t63 : t59;
  const t65 = t62 ^ 0x7fffffff;
  const t66 = i32[m32 + 5];
  i32[d32 + 5] = t61 < 0 ? t65 : t60;
  const t67 = i32[d32 + 7];
  const t68 = t44 >> 10;
  const t69 = (t66 >> 10) * 4.76837158203125e-7;
  const t70 = ((t48 >>> 21) | (t44 << 11)) & 0x1fffff;
  const t71 = (((t64 >>> 21) | (t66 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t72 = t48 & 0x1fffff;
  const t73 = (t64 & 0x1fffff) * 4.76837158203125e-7;
  const t74 =
    t70 * t69 +
    t68 * t71 +
    Math.floor(
      t72 * t69 +
        t70 * t71 +
        t68 * t73 +
        0.5 +
        Math.floor(t72 * t71 + t70 * t73 + Math.floor(t72 * t73) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t75 = t68 * t69 * 0x200000 + Math.floor(t74);
  const t76 = ((t74 * 0x200000) & 0x1fffff) | (t75 << 21);
  const t77 = (((0 - (Math.floor(t75 * 0.00048828125) | 0)) | 0) - +(0 < t76 >>> 0)) | 0;
  const t78 = i32[d32 + 6];
  const t79 = (0 - t76) | 0;
  const t80 = (((t67 - t77) | 0) - +(t78 >>> 0 < t79 >>> 0)) | 0;
  const t81 = (t67 ^ t80) & (t77 ^ t67);
  const t82 = t67 >> 31;
  const t83 = ~t82;
  const t84 = (t78 - t79) | 0;
  i32[d32 + 6] = t81 < 0 ? t83 : t84;
  const t85 = t82 ^ 0x7fffffff;
  i32[d32 + 7] = t81 < 0 ? t85 : t80;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 256, rotation 180, pairs strategy. */
function sqrdcmlah_zd_rot180_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  i32[d32] = t18 < 0 ? t20 : t16;
  const t21 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t21 : t17;
  const t22 = i32[d32 + 3];
  const t23 = t1 >> 10;
  const t24 = i32[m32 + 3];
  const t25 = (t24 >> 10) * 4.76837158203125e-7;
  const t26 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t27 = i32[m32 + 2];
  const t28 = (((t27 >>> 21) | (t24 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t29 = t5 & 0x1fffff;
  const t30 = (t27 & 0x1fffff) * 4.76837158203125e-7;
  const t31 =
    t26 * t25 +
    t23 * t28 +
    Math.floor(
      t29 * t25 +
        t26 * t28 +
        t23 * t30 +
        0.5 +
        Math.floor(t29 * t28 + t26 * t30 + Math.floor(t29 * t30 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t32 = t23 * t25 * 0x200000 + Math.floor(t31);
  const t33 = ((t31 * 0x200000) & 0x1fffff) | (t32 << 21);
  const t34 = (((0 - (Math.floor(t32 * 0.00048828125) | 0)) | 0) - +(0 < t33 >>> 0)) | 0;
  const t35 = i32[d32 + 2];
  const t36 = (t35 + ((0 - t33) | 0)) | 0;
  const t37 = (((t22 + t34) | 0) + +(t36 >>> 0 < t35 >>> 0)) | 0;
  const t38 = (t22 ^ t37) & (t34 ^ t37);
  const t39 = t22 >> 31;
  const t40 = ~t39;
  i32[d32 + 2] = t38 < 0 ? t40 : t36;
  const t41 = t39 ^ 0x7fffffff;
  i32[d32 + 3] = t38 < 0 ? t41 : t37;
  const t42 = i32[d32 + 5];
  const t43 = i32[n32 + 5];
  const t44 = t43 >> 10;
  const t45 = i32[m32 + 5];
  const t46 = (t45 >> 10) * 4.76837158203125e-7;
  const t47 = i32[n32 + 4];
  const t48 = ((t47 >>> 21) | (t43 << 11)) & 0x1fffff;
  const t49 = i32[m32 + 4];
  const t50 = (((t49 >>> 21) | (t45 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t51 = t47 & 0x1fffff;
  const t52 = (t49 & 0x1fffff) * 4.76837158203125e-7;
  const t53 =
    t48 * t46 +
    t44 * t50 +
    Math.floor(
      t51 * t46 +
        t48 * t50 +
        t44 * t52 +
        0.5 +
        Math.floor(t51 * t50 + t48 * t52 + Math.floor(t51 * t52 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t54 = t44 * t46 * 0x200000 + Math.floor(t53);
  const t55 = ((t53 * 0x200000) & 0x1fffff) | (t54 << 21);
  const t56 = (((0 - (Math.floor(t54 * 0.00048828125) | 0)) | 0) - +(0 < t55 >>> 0)) | 0;
  const t57 = i32[d32 + 4];
  const t58 = (t57 + ((0 - t55) | 0)) | 0;
  const t59 = (((t42 + t56) | 0) + +(t58 >>> 0 < t57 >>> 0)) | 0;
  const t60 = (t42 ^ t59) & (t56 ^ t59);
  const t61 = t42 >> 31;
  const t62 = ~t61;
  i32[d32 + 4] = t60 < 0 ? t62 : t58;
  const t63 = t61 ^ 0x7fffffff;
  i32[d32 + 5] = t60 < 0 ? t63 : t59;
  const t64 = i32[d32 + 7];
  const t65 = t43 >> 10;
  const t66 = i32[m32 + 7];
  const t67 = (t66 >> 10) * 4.76837158203125e-7;
  const t68 = ((t47 >>> 21) | (t43 << 11)) & 0x1fffff;
  const t69 = i32[m32 + 6];
  const t70 = (((t69 >>> 21) | (t66 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t71 = t47 & 0x1fffff;
  const t72 = (t69 & 0x1fffff) * 4.76837158203125e-7;
  const t73 =
    t68 * t67 +
    t65 * t70 +
    Math.floor(
      t71 * t67 +
        t68 * t70 +
        t65 * t72 +
        0.5 +
        Math.floor(t71 * t70 + t68 * t72 + Math.floor(t71 * t72 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t74 = t65 * t67 * 0x200000 + Math.floor(t73);
  const t75 = ((t73 * 0x200000) & 0x1fffff) | (t74 << 21);
  const t76 = (((0 - (Math.floor(t74 * 0.00048828125) | 0)) | 0) - +(0 < t75 >>> 0)) | 0;
  const t77 = i32[d32 + 6];
  const t78 = (t77 + ((0 - t75) | 0)) | 0;
  const t79 = (((t64 + t76) | 0) + +(t78 >>> 0 < t77 >>> 0)) | 0;
  const t80 = (t64 ^ t79) & (t76 ^ t79);
  const t81 = t64 >> 31;
  const t82 = ~t81;
  i32[d32 + 6] = t80 < 0 ? t82 : t78;
  const t83 = t81 ^ 0x7fffffff;
  i32[d32 + 7] = t80 < 0 ? t83 : t79;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 256, rotation 270, pairs strategy. */
function sqrdcmlah_zd_rot270_vl256({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 3];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 3];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32 + 2];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32 + 2];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  const t22 = i32[m32];
  i32[d32] = t18 < 0 ? t20 : t21;
  const t23 = t19 ^ 0x7fffffff;
  const t24 = i32[m32 + 1];
  i32[d32 + 1] = t18 < 0 ? t23 : t17;
  const t25 = i32[d32 + 3];
  const t26 = t1 >> 10;
  const t27 = (t24 >> 10) * 4.76837158203125e-7;
  const t28 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t29 = (((t22 >>> 21) | (t24 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t5 & 0x1fffff;
  const t31 = (t22 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t28 * t27 +
    t26 * t29 +
    Math.floor(
      t30 * t27 +
        t28 * t29 +
        t26 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t28 * t31 + Math.floor(t30 * t31 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t26 * t27 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (t36 + ((0 - t34) | 0)) | 0;
  const t38 = (((t25 + t35) | 0) + +(t37 >>> 0 < t36 >>> 0)) | 0;
  const t39 = (t25 ^ t38) & (t35 ^ t38);
  const t40 = t25 >> 31;
  const t41 = ~t40;
  i32[d32 + 2] = t39 < 0 ? t41 : t37;
  const t42 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t42 : t38;
  const t43 = i32[d32 + 5];
  const t44 = i32[n32 + 7];
  const t45 = t44 >> 10;
  const t46 = i32[m32 + 7];
  const t47 = (t46 >> 10) * 4.76837158203125e-7;
  const t48 = i32[n32 + 6];
  const t49 = ((t48 >>> 21) | (t44 << 11)) & 0x1fffff;
  const t50 = i32[m32 + 6];
  const t51 = (((t50 >>> 21) | (t46 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t52 = t48 & 0x1fffff;
  const t53 = (t50 & 0x1fffff) * 4.76837158203125e-7;
  const t54 =
    t49 * t47 +
    t45 * t51 +
    Math.floor(
      t52 * t47 +
        t49 * t51 +
        t45 * t53 +
        0.5 +
        Math.floor(t52 * t51 + t49 * t53 + Math.floor(t52 * t53) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t55 = t45 * t47 * 0x200000 + Math.floor(t54);
  const t56 = ((t54 * 0x200000) & 0x1fffff) | (t55 << 21);
  const t57 = (((0 - (Math.floor(t55 * 0.00048828125) | 0)) | 0) - +(0 < t56 >>> 0)) | 0;
  const t58 = i32[d32 + 4];
  const t59 = (0 - t56) | 0;
  const t60 = (((t43 - t57) | 0) - +(t58 >>> 0 < t59 >>> 0)) | 0;
  const t61 = (t43 ^ t60) & (t57 ^ t43);
  const t62 = t43 >> 31;
  const t63 = ~t62;
  const t64 = (t58 - t59) | 0;
  const t65 = i32[m32 + 4];
  i32[d32 + 4] = t61 < 0 ? t63 : t64;
  const t66 = t62 ^ 0x7fffffff;
  const t67 = i32[m32 + 5];
  i32[d32 + 5] = t61 < 0 ? t66 : t60;
  const t68 = i32[d32 + 7];
  const t69 = t44 >> 10;
  const t70 = (t67 >> 10) * 4.76837158203125e-7;
  const t71 = ((t48 >>> 21) | (t44 << 11)) & 0x1fffff;
  const t72 = (((t65 >>> 21) | (t67 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t73 = t48 & 0x1fffff;
  const t74 = (t65 & 0x1fffff) * 4.76837158203125e-7;
  const t75 =
    t71 * t70 +
    t69 * t72 +
    Math.floor(
      t73 * t70 +
        t71 * t72 +
        t69 * t74 +
        0.5 +
        Math.floor(t73 * t72 + t71 * t74 + Math.floor(t73 * t74 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t76 = t69 * t70 * 0x200000 + Math.floor(t75);
  const t77 = ((t75 * 0x200000) & 0x1fffff) | (t76 << 21);
  const t78 = (((0 - (Math.floor(t76 * 0.00048828125) | 0)) | 0) - +(0 < t77 >>> 0)) | 0;
  const t79 = i32[d32 + 6];
  const t80 = (t79 + ((0 - t77) | 0)) | 0;
  const t81 = (((t68 + t78) | 0) + +(t80 >>> 0 < t79 >>> 0)) | 0;
  const t82 = (t68 ^ t81) & (t78 ^ t81);
  const t83 = t68 >> 31;
  const t84 = ~t83;
  i32[d32 + 6] = t82 < 0 ? t84 : t80;
  const t85 = t83 ^ 0x7fffffff;
  i32[d32 + 7] = t82 < 0 ? t85 : t81;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqdmulh_zb_vl128,
  sqdmulh_zb_vl256,
  sqrdmulh_zb_vl128,
  sqrdmulh_zb_vl256,
  sqrdmlah_zb_vl128,
  sqrdmlah_zb_vl256,
  sqrdmlsh_zb_vl128,
  sqrdmlsh_zb_vl256,
  sqrdcmlah_zb_rot0_vl128,
  sqrdcmlah_zb_rot90_vl128,
  sqrdcmlah_zb_rot180_vl128,
  sqrdcmlah_zb_rot270_vl128,
  sqrdcmlah_zb_rot0_vl256,
  sqrdcmlah_zb_rot90_vl256,
  sqrdcmlah_zb_rot180_vl256,
  sqrdcmlah_zb_rot270_vl256,
  sqdmulh_zh_vl128,
  sqdmulh_zh_vl256,
  sqrdmulh_zh_vl128,
  sqrdmulh_zh_vl256,
  sqrdmlah_zh_vl128,
  sqrdmlah_zh_vl256,
  sqrdmlsh_zh_vl128,
  sqrdmlsh_zh_vl256,
  sqdmulh_zh_indexed_vl128,
  sqdmulh_zh_indexed_vl256,
  sqrdmulh_zh_indexed_vl128,
  sqrdmulh_zh_indexed_vl256,
  sqrdmlah_zh_indexed_vl128,
  sqrdmlah_zh_indexed_vl256,
  sqrdmlsh_zh_indexed_vl128,
  sqrdmlsh_zh_indexed_vl256,
  sqrdcmlah_zh_rot0_vl128,
  sqrdcmlah_zh_rot90_vl128,
  sqrdcmlah_zh_rot180_vl128,
  sqrdcmlah_zh_rot270_vl128,
  sqrdcmlah_zh_rot0_vl256,
  sqrdcmlah_zh_rot90_vl256,
  sqrdcmlah_zh_rot180_vl256,
  sqrdcmlah_zh_rot270_vl256,
  sqrdcmlah_zh_indexed_rot0_vl128,
  sqrdcmlah_zh_indexed_rot90_vl128,
  sqrdcmlah_zh_indexed_rot180_vl128,
  sqrdcmlah_zh_indexed_rot270_vl128,
  sqrdcmlah_zh_indexed_rot0_vl256,
  sqrdcmlah_zh_indexed_rot90_vl256,
  sqrdcmlah_zh_indexed_rot180_vl256,
  sqrdcmlah_zh_indexed_rot270_vl256,
  sqdmulh_zs_vl128,
  sqdmulh_zs_vl256,
  sqrdmulh_zs_vl128,
  sqrdmulh_zs_vl256,
  sqrdmlah_zs_vl128,
  sqrdmlah_zs_vl256,
  sqrdmlsh_zs_vl128,
  sqrdmlsh_zs_vl256,
  sqdmulh_zs_indexed_vl128,
  sqdmulh_zs_indexed_vl256,
  sqrdmulh_zs_indexed_vl128,
  sqrdmulh_zs_indexed_vl256,
  sqrdmlah_zs_indexed_vl128,
  sqrdmlah_zs_indexed_vl256,
  sqrdmlsh_zs_indexed_vl128,
  sqrdmlsh_zs_indexed_vl256,
  sqrdcmlah_zs_rot0_vl128,
  sqrdcmlah_zs_rot90_vl128,
  sqrdcmlah_zs_rot180_vl128,
  sqrdcmlah_zs_rot270_vl128,
  sqrdcmlah_zs_rot0_vl256,
  sqrdcmlah_zs_rot90_vl256,
  sqrdcmlah_zs_rot180_vl256,
  sqrdcmlah_zs_rot270_vl256,
  sqrdcmlah_zs_indexed_rot0_vl128,
  sqrdcmlah_zs_indexed_rot90_vl128,
  sqrdcmlah_zs_indexed_rot180_vl128,
  sqrdcmlah_zs_indexed_rot270_vl128,
  sqrdcmlah_zs_indexed_rot0_vl256,
  sqrdcmlah_zs_indexed_rot90_vl256,
  sqrdcmlah_zs_indexed_rot180_vl256,
  sqrdcmlah_zs_indexed_rot270_vl256,
  sqdmulh_zd_vl128,
  sqdmulh_zd_vl256,
  sqrdmulh_zd_vl128,
  sqrdmulh_zd_vl256,
  sqrdmlah_zd_vl128,
  sqrdmlah_zd_vl256,
  sqrdmlsh_zd_vl128,
  sqrdmlsh_zd_vl256,
  sqdmulh_zd_indexed_vl128,
  sqdmulh_zd_indexed_vl256,
  sqrdmulh_zd_indexed_vl128,
  sqrdmulh_zd_indexed_vl256,
  sqrdmlah_zd_indexed_vl128,
  sqrdmlah_zd_indexed_vl256,
  sqrdmlsh_zd_indexed_vl128,
  sqrdmlsh_zd_indexed_vl256,
  sqrdcmlah_zd_rot0_vl128,
  sqrdcmlah_zd_rot90_vl128,
  sqrdcmlah_zd_rot180_vl128,
  sqrdcmlah_zd_rot270_vl128,
  sqrdcmlah_zd_rot0_vl256,
  sqrdcmlah_zd_rot90_vl256,
  sqrdcmlah_zd_rot180_vl256,
  sqrdcmlah_zd_rot270_vl256,
};
