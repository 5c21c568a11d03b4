// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqxtnb zN.b, zN.h`: VL 128, branch strategy. */
function sqxtnb_zb_vl128({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = i16[n16];
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  i8[d + 1] = 0;
  const t1 = i16[n16 + 1];
  i8[d + 2] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  i8[d + 3] = 0;
  const t2 = i16[n16 + 2];
  i8[d + 4] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  i8[d + 5] = 0;
  const t3 = i16[n16 + 3];
  i8[d + 6] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  i8[d + 7] = 0;
  const t4 = i16[n16 + 4];
  i8[d + 8] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  i8[d + 9] = 0;
  const t5 = i16[n16 + 5];
  i8[d + 10] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  i8[d + 11] = 0;
  const t6 = i16[n16 + 6];
  i8[d + 12] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  i8[d + 13] = 0;
  const t7 = i16[n16 + 7];
  i8[d + 14] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  i8[d + 15] = 0;
  return 0;
}

/** `sqxtnb zN.b, zN.h`: VL 256, branch strategy. */
function sqxtnb_zb_vl256({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = i16[n16];
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  i8[d + 1] = 0;
  const t1 = i16[n16 + 1];
  i8[d + 2] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  i8[d + 3] = 0;
  const t2 = i16[n16 + 2];
  i8[d + 4] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  i8[d + 5] = 0;
  const t3 = i16[n16 + 3];
  i8[d + 6] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  i8[d + 7] = 0;
  const t4 = i16[n16 + 4];
  i8[d + 8] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  i8[d + 9] = 0;
  const t5 = i16[n16 + 5];
  i8[d + 10] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  i8[d + 11] = 0;
  const t6 = i16[n16 + 6];
  i8[d + 12] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  i8[d + 13] = 0;
  const t7 = i16[n16 + 7];
  i8[d + 14] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  i8[d + 15] = 0;
  const t8 = i16[n16 + 8];
  i8[d + 16] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  i8[d + 17] = 0;
  const t9 = i16[n16 + 9];
  i8[d + 18] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  i8[d + 19] = 0;
  const t10 = i16[n16 + 10];
  i8[d + 20] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  i8[d + 21] = 0;
  const t11 = i16[n16 + 11];
  i8[d + 22] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  i8[d + 23] = 0;
  const t12 = i16[n16 + 12];
  i8[d + 24] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  i8[d + 25] = 0;
  const t13 = i16[n16 + 13];
  i8[d + 26] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  i8[d + 27] = 0;
  const t14 = i16[n16 + 14];
  i8[d + 28] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  i8[d + 29] = 0;
  const t15 = i16[n16 + 15];
  i8[d + 30] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  i8[d + 31] = 0;
  return 0;
}

/** `sqxtnt zN.b, zN.h`: VL 128, branch strategy. */
function sqxtnt_zb_vl128({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = i16[n16];
  i8[d + 1] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i16[n16 + 1];
  i8[d + 3] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i16[n16 + 2];
  i8[d + 5] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i16[n16 + 3];
  i8[d + 7] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i16[n16 + 4];
  i8[d + 9] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i16[n16 + 5];
  i8[d + 11] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i16[n16 + 6];
  i8[d + 13] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i16[n16 + 7];
  i8[d + 15] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  return 0;
}

/** `sqxtnt zN.b, zN.h`: VL 256, branch strategy. */
function sqxtnt_zb_vl256({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = i16[n16];
  i8[d + 1] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i16[n16 + 1];
  i8[d + 3] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i16[n16 + 2];
  i8[d + 5] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i16[n16 + 3];
  i8[d + 7] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i16[n16 + 4];
  i8[d + 9] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i16[n16 + 5];
  i8[d + 11] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i16[n16 + 6];
  i8[d + 13] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i16[n16 + 7];
  i8[d + 15] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i16[n16 + 8];
  i8[d + 17] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i16[n16 + 9];
  i8[d + 19] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i16[n16 + 10];
  i8[d + 21] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i16[n16 + 11];
  i8[d + 23] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i16[n16 + 12];
  i8[d + 25] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i16[n16 + 13];
  i8[d + 27] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i16[n16 + 14];
  i8[d + 29] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i16[n16 + 15];
  i8[d + 31] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  return 0;
}

/** `uqxtnb zN.b, zN.h`: VL 128, branch strategy. */
function uqxtnb_zb_vl128({ i8, u16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = u16[n16];
  i8[d] = t0 > 255 ? 255 : t0;
  i8[d + 1] = 0;
  const t1 = u16[n16 + 1];
  i8[d + 2] = t1 > 255 ? 255 : t1;
  i8[d + 3] = 0;
  const t2 = u16[n16 + 2];
  i8[d + 4] = t2 > 255 ? 255 : t2;
  i8[d + 5] = 0;
  const t3 = u16[n16 + 3];
  i8[d + 6] = t3 > 255 ? 255 : t3;
  i8[d + 7] = 0;
  const t4 = u16[n16 + 4];
  i8[d + 8] = t4 > 255 ? 255 : t4;
  i8[d + 9] = 0;
  const t5 = u16[n16 + 5];
  i8[d + 10] = t5 > 255 ? 255 : t5;
  i8[d + 11] = 0;
  const t6 = u16[n16 + 6];
  i8[d + 12] = t6 > 255 ? 255 : t6;
  i8[d + 13] = 0;
  const t7 = u16[n16 + 7];
  i8[d + 14] = t7 > 255 ? 255 : t7;
  i8[d + 15] = 0;
  return 0;
}

/** `uqxtnb zN.b, zN.h`: VL 256, branch strategy. */
function uqxtnb_zb_vl256({ i8, u16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = u16[n16];
  i8[d] = t0 > 255 ? 255 : t0;
  i8[d + 1] = 0;
  const t1 = u16[n16 + 1];
  i8[d + 2] = t1 > 255 ? 255 : t1;
  i8[d + 3] = 0;
  const t2 = u16[n16 + 2];
  i8[d + 4] = t2 > 255 ? 255 : t2;
  i8[d + 5] = 0;
  const t3 = u16[n16 + 3];
  i8[d + 6] = t3 > 255 ? 255 : t3;
  i8[d + 7] = 0;
  const t4 = u16[n16 + 4];
  i8[d + 8] = t4 > 255 ? 255 : t4;
  i8[d + 9] = 0;
  const t5 = u16[n16 + 5];
  i8[d + 10] = t5 > 255 ? 255 : t5;
  i8[d + 11] = 0;
  const t6 = u16[n16 + 6];
  i8[d + 12] = t6 > 255 ? 255 : t6;
  i8[d + 13] = 0;
  const t7 = u16[n16 + 7];
  i8[d + 14] = t7 > 255 ? 255 : t7;
  i8[d + 15] = 0;
  const t8 = u16[n16 + 8];
  i8[d + 16] = t8 > 255 ? 255 : t8;
  i8[d + 17] = 0;
  const t9 = u16[n16 + 9];
  i8[d + 18] = t9 > 255 ? 255 : t9;
  i8[d + 19] = 0;
  const t10 = u16[n16 + 10];
  i8[d + 20] = t10 > 255 ? 255 : t10;
  i8[d + 21] = 0;
  const t11 = u16[n16 + 11];
  i8[d + 22] = t11 > 255 ? 255 : t11;
  i8[d + 23] = 0;
  const t12 = u16[n16 + 12];
  i8[d + 24] = t12 > 255 ? 255 : t12;
  i8[d + 25] = 0;
  const t13 = u16[n16 + 13];
  i8[d + 26] = t13 > 255 ? 255 : t13;
  i8[d + 27] = 0;
  const t14 = u16[n16 + 14];
  i8[d + 28] = t14 > 255 ? 255 : t14;
  i8[d + 29] = 0;
  const t15 = u16[n16 + 15];
  i8[d + 30] = t15 > 255 ? 255 : t15;
  i8[d + 31] = 0;
  return 0;
}

/** `uqxtnt zN.b, zN.h`: VL 128, branch strategy. */
function uqxtnt_zb_vl128({ i8, u16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = u16[n16];
  i8[d + 1] = t0 > 255 ? 255 : t0;
  const t1 = u16[n16 + 1];
  i8[d + 3] = t1 > 255 ? 255 : t1;
  const t2 = u16[n16 + 2];
  i8[d + 5] = t2 > 255 ? 255 : t2;
  const t3 = u16[n16 + 3];
  i8[d + 7] = t3 > 255 ? 255 : t3;
  const t4 = u16[n16 + 4];
  i8[d + 9] = t4 > 255 ? 255 : t4;
  const t5 = u16[n16 + 5];
  i8[d + 11] = t5 > 255 ? 255 : t5;
  const t6 = u16[n16 + 6];
  i8[d + 13] = t6 > 255 ? 255 : t6;
  const t7 = u16[n16 + 7];
  i8[d + 15] = t7 > 255 ? 255 : t7;
  return 0;
}

/** `uqxtnt zN.b, zN.h`: VL 256, branch strategy. */
function uqxtnt_zb_vl256({ i8, u16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = u16[n16];
  i8[d + 1] = t0 > 255 ? 255 : t0;
  const t1 = u16[n16 + 1];
  i8[d + 3] = t1 > 255 ? 255 : t1;
  const t2 = u16[n16 + 2];
  i8[d + 5] = t2 > 255 ? 255 : t2;
  const t3 = u16[n16 + 3];
  i8[d + 7] = t3 > 255 ? 255 : t3;
  const t4 = u16[n16 + 4];
  i8[d + 9] = t4 > 255 ? 255 : t4;
  const t5 = u16[n16 + 5];
  i8[d + 11] = t5 > 255 ? 255 : t5;
  const t6 = u16[n16 + 6];
  i8[d + 13] = t6 > 255 ? 255 : t6;
  const t7 = u16[n16 + 7];
  i8[d + 15] = t7 > 255 ? 255 : t7;
  const t8 = u16[n16 + 8];
  i8[d + 17] = t8 > 255 ? 255 : t8;
  const t9 = u16[n16 + 9];
  i8[d + 19] = t9 > 255 ? 255 : t9;
  const t10 = u16[n16 + 10];
  i8[d + 21] = t10 > 255 ? 255 : t10;
  const t11 = u16[n16 + 11];
  i8[d + 23] = t11 > 255 ? 255 : t11;
  const t12 = u16[n16 + 12];
  i8[d + 25] = t12 > 255 ? 255 : t12;
  const t13 = u16[n16 + 13];
  i8[d + 27] = t13 > 255 ? 255 : t13;
  const t14 = u16[n16 + 14];
  i8[d + 29] = t14 > 255 ? 255 : t14;
  const t15 = u16[n16 + 15];
  i8[d + 31] = t15 > 255 ? 255 : t15;
  return 0;
}

/** `sqxtunb zN.b, zN.h`: VL 128, branch strategy. */
function sqxtunb_zb_vl128({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = i16[n16];
  i8[d] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  i8[d + 1] = 0;
  const t1 = i16[n16 + 1];
  i8[d + 2] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  i8[d + 3] = 0;
  const t2 = i16[n16 + 2];
  i8[d + 4] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  i8[d + 5] = 0;
  const t3 = i16[n16 + 3];
  i8[d + 6] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  i8[d + 7] = 0;
  const t4 = i16[n16 + 4];
  i8[d + 8] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  i8[d + 9] = 0;
  const t5 = i16[n16 + 5];
  i8[d + 10] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  i8[d + 11] = 0;
  const t6 = i16[n16 + 6];
  i8[d + 12] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  i8[d + 13] = 0;
  const t7 = i16[n16 + 7];
  i8[d + 14] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  i8[d + 15] = 0;
  return 0;
}

/** `sqxtunb zN.b, zN.h`: VL 256, branch strategy. */
function sqxtunb_zb_vl256({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = i16[n16];
  i8[d] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  i8[d + 1] = 0;
  const t1 = i16[n16 + 1];
  i8[d + 2] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  i8[d + 3] = 0;
  const t2 = i16[n16 + 2];
  i8[d + 4] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  i8[d + 5] = 0;
  const t3 = i16[n16 + 3];
  i8[d + 6] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  i8[d + 7] = 0;
  const t4 = i16[n16 + 4];
  i8[d + 8] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  i8[d + 9] = 0;
  const t5 = i16[n16 + 5];
  i8[d + 10] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  i8[d + 11] = 0;
  const t6 = i16[n16 + 6];
  i8[d + 12] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  i8[d + 13] = 0;
  const t7 = i16[n16 + 7];
  i8[d + 14] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  i8[d + 15] = 0;
  const t8 = i16[n16 + 8];
  i8[d + 16] = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  i8[d + 17] = 0;
  const t9 = i16[n16 + 9];
  i8[d + 18] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  i8[d + 19] = 0;
  const t10 = i16[n16 + 10];
  i8[d + 20] = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  i8[d + 21] = 0;
  const t11 = i16[n16 + 11];
  i8[d + 22] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  i8[d + 23] = 0;
  const t12 = i16[n16 + 12];
  i8[d + 24] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  i8[d + 25] = 0;
  const t13 = i16[n16 + 13];
  i8[d + 26] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  i8[d + 27] = 0;
  const t14 = i16[n16 + 14];
  i8[d + 28] = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  i8[d + 29] = 0;
  const t15 = i16[n16 + 15];
  i8[d + 30] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  i8[d + 31] = 0;
  return 0;
}

/** `sqxtunt zN.b, zN.h`: VL 128, branch strategy. */
function sqxtunt_zb_vl128({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = i16[n16];
  i8[d + 1] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  const t1 = i16[n16 + 1];
  i8[d + 3] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = i16[n16 + 2];
  i8[d + 5] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  const t3 = i16[n16 + 3];
  i8[d + 7] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = i16[n16 + 4];
  i8[d + 9] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  const t5 = i16[n16 + 5];
  i8[d + 11] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = i16[n16 + 6];
  i8[d + 13] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  const t7 = i16[n16 + 7];
  i8[d + 15] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  return 0;
}

/** `sqxtunt zN.b, zN.h`: VL 256, branch strategy. */
function sqxtunt_zb_vl256({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  const t0 = i16[n16];
  i8[d + 1] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  const t1 = i16[n16 + 1];
  i8[d + 3] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = i16[n16 + 2];
  i8[d + 5] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  const t3 = i16[n16 + 3];
  i8[d + 7] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = i16[n16 + 4];
  i8[d + 9] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  const t5 = i16[n16 + 5];
  i8[d + 11] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = i16[n16 + 6];
  i8[d + 13] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  const t7 = i16[n16 + 7];
  i8[d + 15] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  const t8 = i16[n16 + 8];
  i8[d + 17] = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  const t9 = i16[n16 + 9];
  i8[d + 19] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = i16[n16 + 10];
  i8[d + 21] = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  const t11 = i16[n16 + 11];
  i8[d + 23] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  const t12 = i16[n16 + 12];
  i8[d + 25] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  const t13 = i16[n16 + 13];
  i8[d + 27] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  const t14 = i16[n16 + 14];
  i8[d + 29] = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  const t15 = i16[n16 + 15];
  i8[d + 31] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  return 0;
}

/** `sqshrnb zN.b, zN.h, #I`: VL 128, branch strategy. */
function sqshrnb_zb_immediate_vl128(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> imm;
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  i8[d + 1] = 0;
  const t1 = i16[n16 + 1] >> imm;
  i8[d + 2] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  i8[d + 3] = 0;
  const t2 = i16[n16 + 2] >> imm;
  i8[d + 4] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  i8[d + 5] = 0;
  const t3 = i16[n16 + 3] >> imm;
  i8[d + 6] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  i8[d + 7] = 0;
  const t4 = i16[n16 + 4] >> imm;
  i8[d + 8] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  i8[d + 9] = 0;
  const t5 = i16[n16 + 5] >> imm;
  i8[d + 10] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  i8[d + 11] = 0;
  const t6 = i16[n16 + 6] >> imm;
  i8[d + 12] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  i8[d + 13] = 0;
  const t7 = i16[n16 + 7] >> imm;
  i8[d + 14] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  i8[d + 15] = 0;
  return 0;
}

/** `sqshrnb zN.b, zN.h, #I`: VL 256, branch strategy. */
function sqshrnb_zb_immediate_vl256(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> imm;
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  i8[d + 1] = 0;
  const t1 = i16[n16 + 1] >> imm;
  i8[d + 2] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  i8[d + 3] = 0;
  const t2 = i16[n16 + 2] >> imm;
  i8[d + 4] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  i8[d + 5] = 0;
  const t3 = i16[n16 + 3] >> imm;
  i8[d + 6] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  i8[d + 7] = 0;
  const t4 = i16[n16 + 4] >> imm;
  i8[d + 8] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  i8[d + 9] = 0;
  const t5 = i16[n16 + 5] >> imm;
  i8[d + 10] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  i8[d + 11] = 0;
  const t6 = i16[n16 + 6] >> imm;
  i8[d + 12] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  i8[d + 13] = 0;
  const t7 = i16[n16 + 7] >> imm;
  i8[d + 14] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  i8[d + 15] = 0;
  const t8 = i16[n16 + 8] >> imm;
  i8[d + 16] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  i8[d + 17] = 0;
  const t9 = i16[n16 + 9] >> imm;
  i8[d + 18] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  i8[d + 19] = 0;
  const t10 = i16[n16 + 10] >> imm;
  i8[d + 20] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  i8[d + 21] = 0;
  const t11 = i16[n16 + 11] >> imm;
  i8[d + 22] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  i8[d + 23] = 0;
  const t12 = i16[n16 + 12] >> imm;
  i8[d + 24] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  i8[d + 25] = 0;
  const t13 = i16[n16 + 13] >> imm;
  i8[d + 26] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  i8[d + 27] = 0;
  const t14 = i16[n16 + 14] >> imm;
  i8[d + 28] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  i8[d + 29] = 0;
  const t15 = i16[n16 + 15] >> imm;
  i8[d + 30] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  i8[d + 31] = 0;
  return 0;
}

/** `sqshrnt zN.b, zN.h, #I`: VL 128, branch strategy. */
function sqshrnt_zb_immediate_vl128(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> imm;
  i8[d + 1] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i16[n16 + 1] >> imm;
  i8[d + 3] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i16[n16 + 2] >> imm;
  i8[d + 5] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i16[n16 + 3] >> imm;
  i8[d + 7] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i16[n16 + 4] >> imm;
  i8[d + 9] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i16[n16 + 5] >> imm;
  i8[d + 11] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i16[n16 + 6] >> imm;
  i8[d + 13] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i16[n16 + 7] >> imm;
  i8[d + 15] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  return 0;
}

/** `sqshrnt zN.b, zN.h, #I`: VL 256, branch strategy. */
function sqshrnt_zb_immediate_vl256(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> imm;
  i8[d + 1] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i16[n16 + 1] >> imm;
  i8[d + 3] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i16[n16 + 2] >> imm;
  i8[d + 5] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i16[n16 + 3] >> imm;
  i8[d + 7] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i16[n16 + 4] >> imm;
  i8[d + 9] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i16[n16 + 5] >> imm;
  i8[d + 11] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i16[n16 + 6] >> imm;
  i8[d + 13] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i16[n16 + 7] >> imm;
  i8[d + 15] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i16[n16 + 8] >> imm;
  i8[d + 17] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i16[n16 + 9] >> imm;
  i8[d + 19] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i16[n16 + 10] >> imm;
  i8[d + 21] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i16[n16 + 11] >> imm;
  i8[d + 23] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i16[n16 + 12] >> imm;
  i8[d + 25] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i16[n16 + 13] >> imm;
  i8[d + 27] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i16[n16 + 14] >> imm;
  i8[d + 29] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i16[n16 + 15] >> imm;
  i8[d + 31] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  return 0;
}

/** `uqshrnb zN.b, zN.h, #I`: VL 128, branch strategy. */
function uqshrnb_zb_immediate_vl128(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = u16[n16] >> imm;
  i8[d] = t0 > 255 ? 255 : t0;
  i8[d + 1] = 0;
  const t1 = u16[n16 + 1] >> imm;
  i8[d + 2] = t1 > 255 ? 255 : t1;
  i8[d + 3] = 0;
  const t2 = u16[n16 + 2] >> imm;
  i8[d + 4] = t2 > 255 ? 255 : t2;
  i8[d + 5] = 0;
  const t3 = u16[n16 + 3] >> imm;
  i8[d + 6] = t3 > 255 ? 255 : t3;
  i8[d + 7] = 0;
  const t4 = u16[n16 + 4] >> imm;
  i8[d + 8] = t4 > 255 ? 255 : t4;
  i8[d + 9] = 0;
  const t5 = u16[n16 + 5] >> imm;
  i8[d + 10] = t5 > 255 ? 255 : t5;
  i8[d + 11] = 0;
  const t6 = u16[n16 + 6] >> imm;
  i8[d + 12] = t6 > 255 ? 255 : t6;
  i8[d + 13] = 0;
  const t7 = u16[n16 + 7] >> imm;
  i8[d + 14] = t7 > 255 ? 255 : t7;
  i8[d + 15] = 0;
  return 0;
}

/** `uqshrnb zN.b, zN.h, #I`: VL 256, branch strategy. */
function uqshrnb_zb_immediate_vl256(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = u16[n16] >> imm;
  i8[d] = t0 > 255 ? 255 : t0;
  i8[d + 1] = 0;
  const t1 = u16[n16 + 1] >> imm;
  i8[d + 2] = t1 > 255 ? 255 : t1;
  i8[d + 3] = 0;
  const t2 = u16[n16 + 2] >> imm;
  i8[d + 4] = t2 > 255 ? 255 : t2;
  i8[d + 5] = 0;
  const t3 = u16[n16 + 3] >> imm;
  i8[d + 6] = t3 > 255 ? 255 : t3;
  i8[d + 7] = 0;
  const t4 = u16[n16 + 4] >> imm;
  i8[d + 8] = t4 > 255 ? 255 : t4;
  i8[d + 9] = 0;
  const t5 = u16[n16 + 5] >> imm;
  i8[d + 10] = t5 > 255 ? 255 : t5;
  i8[d + 11] = 0;
  const t6 = u16[n16 + 6] >> imm;
  i8[d + 12] = t6 > 255 ? 255 : t6;
  i8[d + 13] = 0;
  const t7 = u16[n16 + 7] >> imm;
  i8[d + 14] = t7 > 255 ? 255 : t7;
  i8[d + 15] = 0;
  const t8 = u16[n16 + 8] >> imm;
  i8[d + 16] = t8 > 255 ? 255 : t8;
  i8[d + 17] = 0;
  const t9 = u16[n16 + 9] >> imm;
  i8[d + 18] = t9 > 255 ? 255 : t9;
  i8[d + 19] = 0;
  const t10 = u16[n16 + 10] >> imm;
  i8[d + 20] = t10 > 255 ? 255 : t10;
  i8[d + 21] = 0;
  const t11 = u16[n16 + 11] >> imm;
  i8[d + 22] = t11 > 255 ? 255 : t11;
  i8[d + 23] = 0;
  const t12 = u16[n16 + 12] >> imm;
  i8[d + 24] = t12 > 255 ? 255 : t12;
  i8[d + 25] = 0;
  const t13 = u16[n16 + 13] >> imm;
  i8[d + 26] = t13 > 255 ? 255 : t13;
  i8[d + 27] = 0;
  const t14 = u16[n16 + 14] >> imm;
  i8[d + 28] = t14 > 255 ? 255 : t14;
  i8[d + 29] = 0;
  const t15 = u16[n16 + 15] >> imm;
  i8[d + 30] = t15 > 255 ? 255 : t15;
  i8[d + 31] = 0;
  return 0;
}

/** `uqshrnt zN.b, zN.h, #I`: VL 128, branch strategy. */
function uqshrnt_zb_immediate_vl128(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = u16[n16] >> imm;
  i8[d + 1] = t0 > 255 ? 255 : t0;
  const t1 = u16[n16 + 1] >> imm;
  i8[d + 3] = t1 > 255 ? 255 : t1;
  const t2 = u16[n16 + 2] >> imm;
  i8[d + 5] = t2 > 255 ? 255 : t2;
  const t3 = u16[n16 + 3] >> imm;
  i8[d + 7] = t3 > 255 ? 255 : t3;
  const t4 = u16[n16 + 4] >> imm;
  i8[d + 9] = t4 > 255 ? 255 : t4;
  const t5 = u16[n16 + 5] >> imm;
  i8[d + 11] = t5 > 255 ? 255 : t5;
  const t6 = u16[n16 + 6] >> imm;
  i8[d + 13] = t6 > 255 ? 255 : t6;
  const t7 = u16[n16 + 7] >> imm;
  i8[d + 15] = t7 > 255 ? 255 : t7;
  return 0;
}

/** `uqshrnt zN.b, zN.h, #I`: VL 256, branch strategy. */
function uqshrnt_zb_immediate_vl256(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = u16[n16] >> imm;
  i8[d + 1] = t0 > 255 ? 255 : t0;
  const t1 = u16[n16 + 1] >> imm;
  i8[d + 3] = t1 > 255 ? 255 : t1;
  const t2 = u16[n16 + 2] >> imm;
  i8[d + 5] = t2 > 255 ? 255 : t2;
  const t3 = u16[n16 + 3] >> imm;
  i8[d + 7] = t3 > 255 ? 255 : t3;
  const t4 = u16[n16 + 4] >> imm;
  i8[d + 9] = t4 > 255 ? 255 : t4;
  const t5 = u16[n16 + 5] >> imm;
  i8[d + 11] = t5 > 255 ? 255 : t5;
  const t6 = u16[n16 + 6] >> imm;
  i8[d + 13] = t6 > 255 ? 255 : t6;
  const t7 = u16[n16 + 7] >> imm;
  i8[d + 15] = t7 > 255 ? 255 : t7;
  const t8 = u16[n16 + 8] >> imm;
  i8[d + 17] = t8 > 255 ? 255 : t8;
  const t9 = u16[n16 + 9] >> imm;
  i8[d + 19] = t9 > 255 ? 255 : t9;
  const t10 = u16[n16 + 10] >> imm;
  i8[d + 21] = t10 > 255 ? 255 : t10;
  const t11 = u16[n16 + 11] >> imm;
  i8[d + 23] = t11 > 255 ? 255 : t11;
  const t12 = u16[n16 + 12] >> imm;
  i8[d + 25] = t12 > 255 ? 255 : t12;
  const t13 = u16[n16 + 13] >> imm;
  i8[d + 27] = t13 > 255 ? 255 : t13;
  const t14 = u16[n16 + 14] >> imm;
  i8[d + 29] = t14 > 255 ? 255 : t14;
  const t15 = u16[n16 + 15] >> imm;
  i8[d + 31] = t15 > 255 ? 255 : t15;
  return 0;
}

/** `sqshrunb zN.b, zN.h, #I`: VL 128, branch strategy. */
function sqshrunb_zb_immediate_vl128(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> imm;
  i8[d] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  i8[d + 1] = 0;
  const t1 = i16[n16 + 1] >> imm;
  i8[d + 2] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  i8[d + 3] = 0;
  const t2 = i16[n16 + 2] >> imm;
  i8[d + 4] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  i8[d + 5] = 0;
  const t3 = i16[n16 + 3] >> imm;
  i8[d + 6] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  i8[d + 7] = 0;
  const t4 = i16[n16 + 4] >> imm;
  i8[d + 8] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  i8[d + 9] = 0;
  const t5 = i16[n16 + 5] >> imm;
  i8[d + 10] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  i8[d + 11] = 0;
  const t6 = i16[n16 + 6] >> imm;
  i8[d + 12] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  i8[d + 13] = 0;
  const t7 = i16[n16 + 7] >> imm;
  i8[d + 14] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  i8[d + 15] = 0;
  return 0;
}

/** `sqshrunb zN.b, zN.h, #I`: VL 256, branch strategy. */
function sqshrunb_zb_immediate_vl256(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> imm;
  i8[d] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  i8[d + 1] = 0;
  const t1 = i16[n16 + 1] >> imm;
  i8[d + 2] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  i8[d + 3] = 0;
  const t2 = i16[n16 + 2] >> imm;
  i8[d + 4] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  i8[d + 5] = 0;
  const t3 = i16[n16 + 3] >> imm;
  i8[d + 6] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  i8[d + 7] = 0;
  const t4 = i16[n16 + 4] >> imm;
  i8[d + 8] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  i8[d + 9] = 0;
  const t5 = i16[n16 + 5] >> imm;
  i8[d + 10] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  i8[d + 11] = 0;
  const t6 = i16[n16 + 6] >> imm;
  i8[d + 12] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  i8[d + 13] = 0;
  const t7 = i16[n16 + 7] >> imm;
  i8[d + 14] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  i8[d + 15] = 0;
  const t8 = i16[n16 + 8] >> imm;
  i8[d + 16] = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  i8[d + 17] = 0;
  const t9 = i16[n16 + 9] >> imm;
  i8[d + 18] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  i8[d + 19] = 0;
  const t10 = i16[n16 + 10] >> imm;
  i8[d + 20] = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  i8[d + 21] = 0;
  const t11 = i16[n16 + 11] >> imm;
  i8[d + 22] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  i8[d + 23] = 0;
  const t12 = i16[n16 + 12] >> imm;
  i8[d + 24] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  i8[d + 25] = 0;
  const t13 = i16[n16 + 13] >> imm;
  i8[d + 26] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  i8[d + 27] = 0;
  const t14 = i16[n16 + 14] >> imm;
  i8[d + 28] = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  i8[d + 29] = 0;
  const t15 = i16[n16 + 15] >> imm;
  i8[d + 30] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  i8[d + 31] = 0;
  return 0;
}

/** `sqshrunt zN.b, zN.h, #I`: VL 128, branch strategy. */
function sqshrunt_zb_immediate_vl128(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> imm;
  i8[d + 1] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  const t1 = i16[n16 + 1] >> imm;
  i8[d + 3] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = i16[n16 + 2] >> imm;
  i8[d + 5] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  const t3 = i16[n16 + 3] >> imm;
  i8[d + 7] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = i16[n16 + 4] >> imm;
  i8[d + 9] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  const t5 = i16[n16 + 5] >> imm;
  i8[d + 11] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = i16[n16 + 6] >> imm;
  i8[d + 13] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  const t7 = i16[n16 + 7] >> imm;
  i8[d + 15] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  return 0;
}

/** `sqshrunt zN.b, zN.h, #I`: VL 256, branch strategy. */
function sqshrunt_zb_immediate_vl256(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> imm;
  i8[d + 1] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  const t1 = i16[n16 + 1] >> imm;
  i8[d + 3] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = i16[n16 + 2] >> imm;
  i8[d + 5] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  const t3 = i16[n16 + 3] >> imm;
  i8[d + 7] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = i16[n16 + 4] >> imm;
  i8[d + 9] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  const t5 = i16[n16 + 5] >> imm;
  i8[d + 11] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = i16[n16 + 6] >> imm;
  i8[d + 13] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  const t7 = i16[n16 + 7] >> imm;
  i8[d + 15] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  const t8 = i16[n16 + 8] >> imm;
  i8[d + 17] = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  const t9 = i16[n16 + 9] >> imm;
  i8[d + 19] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = i16[n16 + 10] >> imm;
  i8[d + 21] = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  const t11 = i16[n16 + 11] >> imm;
  i8[d + 23] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  const t12 = i16[n16 + 12] >> imm;
  i8[d + 25] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  const t13 = i16[n16 + 13] >> imm;
  i8[d + 27] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  const t14 = i16[n16 + 14] >> imm;
  i8[d + 29] = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  const t15 = i16[n16 + 15] >> imm;
  i8[d + 31] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  return 0;
}

/** `sqrshrnb zN.b, zN.h, #I`: VL 128, branch strategy. */
function sqrshrnb_zb_immediate_vl128(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  i8[d + 1] = 0;
  const t2 = i16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 2] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  i8[d + 3] = 0;
  const t4 = i16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 4] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  i8[d + 5] = 0;
  const t6 = i16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 6] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  i8[d + 7] = 0;
  const t8 = i16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 8] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  i8[d + 9] = 0;
  const t10 = i16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 10] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  i8[d + 11] = 0;
  const t12 = i16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 12] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  i8[d + 13] = 0;
  const t14 = i16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 14] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  i8[d + 15] = 0;
  return 0;
}

/** `sqrshrnb zN.b, zN.h, #I`: VL 256, branch strategy. */
function sqrshrnb_zb_immediate_vl256(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  i8[d + 1] = 0;
  const t2 = i16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 2] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  i8[d + 3] = 0;
  const t4 = i16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 4] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  i8[d + 5] = 0;
  const t6 = i16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 6] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  i8[d + 7] = 0;
  const t8 = i16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 8] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  i8[d + 9] = 0;
  const t10 = i16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 10] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  i8[d + 11] = 0;
  const t12 = i16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 12] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  i8[d + 13] = 0;
  const t14 = i16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 14] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  i8[d + 15] = 0;
  const t16 = i16[n16 + 8] >> (imm - 1);
  const t17 = t16 - (t16 >> 1);
  i8[d + 16] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  i8[d + 17] = 0;
  const t18 = i16[n16 + 9] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  i8[d + 18] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  i8[d + 19] = 0;
  const t20 = i16[n16 + 10] >> (imm - 1);
  const t21 = t20 - (t20 >> 1);
  i8[d + 20] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  i8[d + 21] = 0;
  const t22 = i16[n16 + 11] >> (imm - 1);
  const t23 = t22 - (t22 >> 1);
  i8[d + 22] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  i8[d + 23] = 0;
  const t24 = i16[n16 + 12] >> (imm - 1);
  const t25 = t24 - (t24 >> 1);
  i8[d + 24] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  i8[d + 25] = 0;
  const t26 = i16[n16 + 13] >> (imm - 1);
  const t27 = t26 - (t26 >> 1);
  i8[d + 26] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  i8[d + 27] = 0;
  const t28 = i16[n16 + 14] >> (imm - 1);
  const t29 = t28 - (t28 >> 1);
  i8[d + 28] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  i8[d + 29] = 0;
  const t30 = i16[n16 + 15] >> (imm - 1);
  const t31 = t30 - (t30 >> 1);
  i8[d + 30] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  i8[d + 31] = 0;
  return 0;
}

/** `sqrshrnt zN.b, zN.h, #I`: VL 128, branch strategy. */
function sqrshrnt_zb_immediate_vl128(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  return 0;
}

/** `sqrshrnt zN.b, zN.h, #I`: VL 256, branch strategy. */
function sqrshrnt_zb_immediate_vl256(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i16[n16 + 8] >> (imm - 1);
  const t17 = t16 - (t16 >> 1);
  i8[d + 17] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i16[n16 + 9] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  i8[d + 19] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i16[n16 + 10] >> (imm - 1);
  const t21 = t20 - (t20 >> 1);
  i8[d + 21] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t22 = i16[n16 + 11] >> (imm - 1);
  const t23 = t22 - (t22 >> 1);
  i8[d + 23] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i16[n16 + 12] >> (imm - 1);
  const t25 = t24 - (t24 >> 1);
  i8[d + 25] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t26 = i16[n16 + 13] >> (imm - 1);
  const t27 = t26 - (t26 >> 1);
  i8[d + 27] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i16[n16 + 14] >> (imm - 1);
  const t29 = t28 - (t28 >> 1);
  i8[d + 29] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = i16[n16 + 15] >> (imm - 1);
  const t31 = t30 - (t30 >> 1);
  i8[d + 31] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  return 0;
}

/** `uqrshrnb zN.b, zN.h, #I`: VL 128, branch strategy. */
function uqrshrnb_zb_immediate_vl128(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = u16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  i8[d + 1] = 0;
  const t2 = u16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 2] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  i8[d + 3] = 0;
  const t4 = u16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 4] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  i8[d + 5] = 0;
  const t6 = u16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 6] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  i8[d + 7] = 0;
  const t8 = u16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 8] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  i8[d + 9] = 0;
  const t10 = u16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 10] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  i8[d + 11] = 0;
  const t12 = u16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 12] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  i8[d + 13] = 0;
  const t14 = u16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 14] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  i8[d + 15] = 0;
  return 0;
}

/** `uqrshrnb zN.b, zN.h, #I`: VL 256, branch strategy. */
function uqrshrnb_zb_immediate_vl256(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = u16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  i8[d + 1] = 0;
  const t2 = u16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 2] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  i8[d + 3] = 0;
  const t4 = u16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 4] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  i8[d + 5] = 0;
  const t6 = u16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 6] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  i8[d + 7] = 0;
  const t8 = u16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 8] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  i8[d + 9] = 0;
  const t10 = u16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 10] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  i8[d + 11] = 0;
  const t12 = u16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 12] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  i8[d + 13] = 0;
  const t14 = u16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 14] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  i8[d + 15] = 0;
  const t16 = u16[n16 + 8] >> (imm - 1);
  const t17 = t16 - (t16 >> 1);
  i8[d + 16] = t17 > 255 ? 255 : t17 < 0 ? 0 : t17;
  i8[d + 17] = 0;
  const t18 = u16[n16 + 9] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  i8[d + 18] = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  i8[d + 19] = 0;
  const t20 = u16[n16 + 10] >> (imm - 1);
  const t21 = t20 - (t20 >> 1);
  i8[d + 20] = t21 > 255 ? 255 : t21 < 0 ? 0 : t21;
  i8[d + 21] = 0;
  const t22 = u16[n16 + 11] >> (imm - 1);
  const t23 = t22 - (t22 >> 1);
  i8[d + 22] = t23 > 255 ? 255 : t23 < 0 ? 0 : t23;
  i8[d + 23] = 0;
  const t24 = u16[n16 + 12] >> (imm - 1);
  const t25 = t24 - (t24 >> 1);
  i8[d + 24] = t25 > 255 ? 255 : t25 < 0 ? 0 : t25;
  i8[d + 25] = 0;
  const t26 = u16[n16 + 13] >> (imm - 1);
  const t27 = t26 - (t26 >> 1);
  i8[d + 26] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
  i8[d + 27] = 0;
  const t28 = u16[n16 + 14] >> (imm - 1);
  const t29 = t28 - (t28 >> 1);
  i8[d + 28] = t29 > 255 ? 255 : t29 < 0 ? 0 : t29;
  i8[d + 29] = 0;
  const t30 = u16[n16 + 15] >> (imm - 1);
  const t31 = t30 - (t30 >> 1);
  i8[d + 30] = t31 > 255 ? 255 : t31 < 0 ? 0 : t31;
  i8[d + 31] = 0;
  return 0;
}

/** `uqrshrnt zN.b, zN.h, #I`: VL 128, branch strategy. */
function uqrshrnt_zb_immediate_vl128(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = u16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d + 1] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = u16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 3] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = u16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 5] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = u16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 7] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  const t8 = u16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 9] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = u16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 11] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  const t12 = u16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 13] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  const t14 = u16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 15] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  return 0;
}

/** `uqrshrnt zN.b, zN.h, #I`: VL 256, branch strategy. */
function uqrshrnt_zb_immediate_vl256(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = u16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d + 1] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = u16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 3] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = u16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 5] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = u16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 7] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  const t8 = u16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 9] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = u16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 11] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  const t12 = u16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 13] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  const t14 = u16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 15] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  const t16 = u16[n16 + 8] >> (imm - 1);
  const t17 = t16 - (t16 >> 1);
  i8[d + 17] = t17 > 255 ? 255 : t17 < 0 ? 0 : t17;
  const t18 = u16[n16 + 9] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  i8[d + 19] = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  const t20 = u16[n16 + 10] >> (imm - 1);
  const t21 = t20 - (t20 >> 1);
  i8[d + 21] = t21 > 255 ? 255 : t21 < 0 ? 0 : t21;
  const t22 = u16[n16 + 11] >> (imm - 1);
  const t23 = t22 - (t22 >> 1);
  i8[d + 23] = t23 > 255 ? 255 : t23 < 0 ? 0 : t23;
  const t24 = u16[n16 + 12] >> (imm - 1);
  const t25 = t24 - (t24 >> 1);
  i8[d + 25] = t25 > 255 ? 255 : t25 < 0 ? 0 : t25;
  const t26 = u16[n16 + 13] >> (imm - 1);
  const t27 = t26 - (t26 >> 1);
  i8[d + 27] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
  const t28 = u16[n16 + 14] >> (imm - 1);
  const t29 = t28 - (t28 >> 1);
  i8[d + 29] = t29 > 255 ? 255 : t29 < 0 ? 0 : t29;
  const t30 = u16[n16 + 15] >> (imm - 1);
  const t31 = t30 - (t30 >> 1);
  i8[d + 31] = t31 > 255 ? 255 : t31 < 0 ? 0 : t31;
  return 0;
}

/** `sqrshrunb zN.b, zN.h, #I`: VL 128, branch strategy. */
function sqrshrunb_zb_immediate_vl128(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  i8[d + 1] = 0;
  const t2 = i16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 2] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  i8[d + 3] = 0;
  const t4 = i16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 4] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  i8[d + 5] = 0;
  const t6 = i16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 6] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  i8[d + 7] = 0;
  const t8 = i16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 8] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  i8[d + 9] = 0;
  const t10 = i16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 10] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  i8[d + 11] = 0;
  const t12 = i16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 12] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  i8[d + 13] = 0;
  const t14 = i16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 14] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  i8[d + 15] = 0;
  return 0;
}

/** `sqrshrunb zN.b, zN.h, #I`: VL 256, branch strategy. */
function sqrshrunb_zb_immediate_vl256(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  i8[d + 1] = 0;
  const t2 = i16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 2] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  i8[d + 3] = 0;
  const t4 = i16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 4] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  i8[d + 5] = 0;
  const t6 = i16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 6] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  i8[d + 7] = 0;
  const t8 = i16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 8] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  i8[d + 9] = 0;
  const t10 = i16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 10] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  i8[d + 11] = 0;
  const t12 = i16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 12] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  i8[d + 13] = 0;
  const t14 = i16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 14] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  i8[d + 15] = 0;
  const t16 = i16[n16 + 8] >> (imm - 1);
  const t17 = t16 - (t16 >> 1);
  i8[d + 16] = t17 > 255 ? 255 : t17 < 0 ? 0 : t17;
  i8[d + 17] = 0;
  const t18 = i16[n16 + 9] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  i8[d + 18] = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  i8[d + 19] = 0;
  const t20 = i16[n16 + 10] >> (imm - 1);
  const t21 = t20 - (t20 >> 1);
  i8[d + 20] = t21 > 255 ? 255 : t21 < 0 ? 0 : t21;
  i8[d + 21] = 0;
  const t22 = i16[n16 + 11] >> (imm - 1);
  const t23 = t22 - (t22 >> 1);
  i8[d + 22] = t23 > 255 ? 255 : t23 < 0 ? 0 : t23;
  i8[d + 23] = 0;
  const t24 = i16[n16 + 12] >> (imm - 1);
  const t25 = t24 - (t24 >> 1);
  i8[d + 24] = t25 > 255 ? 255 : t25 < 0 ? 0 : t25;
  i8[d + 25] = 0;
  const t26 = i16[n16 + 13] >> (imm - 1);
  const t27 = t26 - (t26 >> 1);
  i8[d + 26] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
  i8[d + 27] = 0;
  const t28 = i16[n16 + 14] >> (imm - 1);
  const t29 = t28 - (t28 >> 1);
  i8[d + 28] = t29 > 255 ? 255 : t29 < 0 ? 0 : t29;
  i8[d + 29] = 0;
  const t30 = i16[n16 + 15] >> (imm - 1);
  const t31 = t30 - (t30 >> 1);
  i8[d + 30] = t31 > 255 ? 255 : t31 < 0 ? 0 : t31;
  i8[d + 31] = 0;
  return 0;
}

/** `sqrshrunt zN.b, zN.h, #I`: VL 128, branch strategy. */
function sqrshrunt_zb_immediate_vl128(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d + 1] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = i16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 3] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = i16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 5] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = i16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 7] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  const t8 = i16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 9] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = i16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 11] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  const t12 = i16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 13] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  const t14 = i16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 15] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  return 0;
}

/** `sqrshrunt zN.b, zN.h, #I`: VL 256, branch strategy. */
function sqrshrunt_zb_immediate_vl256(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  i8[d + 1] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = i16[n16 + 1] >> (imm - 1);
  const t3 = t2 - (t2 >> 1);
  i8[d + 3] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = i16[n16 + 2] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  i8[d + 5] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = i16[n16 + 3] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  i8[d + 7] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  const t8 = i16[n16 + 4] >> (imm - 1);
  const t9 = t8 - (t8 >> 1);
  i8[d + 9] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = i16[n16 + 5] >> (imm - 1);
  const t11 = t10 - (t10 >> 1);
  i8[d + 11] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  const t12 = i16[n16 + 6] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  i8[d + 13] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  const t14 = i16[n16 + 7] >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  i8[d + 15] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  const t16 = i16[n16 + 8] >> (imm - 1);
  const t17 = t16 - (t16 >> 1);
  i8[d + 17] = t17 > 255 ? 255 : t17 < 0 ? 0 : t17;
  const t18 = i16[n16 + 9] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  i8[d + 19] = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  const t20 = i16[n16 + 10] >> (imm - 1);
  const t21 = t20 - (t20 >> 1);
  i8[d + 21] = t21 > 255 ? 255 : t21 < 0 ? 0 : t21;
  const t22 = i16[n16 + 11] >> (imm - 1);
  const t23 = t22 - (t22 >> 1);
  i8[d + 23] = t23 > 255 ? 255 : t23 < 0 ? 0 : t23;
  const t24 = i16[n16 + 12] >> (imm - 1);
  const t25 = t24 - (t24 >> 1);
  i8[d + 25] = t25 > 255 ? 255 : t25 < 0 ? 0 : t25;
  const t26 = i16[n16 + 13] >> (imm - 1);
  const t27 = t26 - (t26 >> 1);
  i8[d + 27] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
  const t28 = i16[n16 + 14] >> (imm - 1);
  const t29 = t28 - (t28 >> 1);
  i8[d + 29] = t29 > 255 ? 255 : t29 < 0 ? 0 : t29;
  const t30 = i16[n16 + 15] >> (imm - 1);
  const t31 = t30 - (t30 >> 1);
  i8[d + 31] = t31 > 255 ? 255 : t31 < 0 ? 0 : t31;
  return 0;
}

/** `sqxtnb zN.h, zN.s`: VL 128, branch strategy. */
function sqxtnb_zh_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1];
  i16[d16 + 2] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3];
  i16[d16 + 6] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i16[d16 + 7] = 0;
  return 0;
}

/** `sqxtnb zN.h, zN.s`: VL 256, branch strategy. */
function sqxtnb_zh_vl256({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1];
  i16[d16 + 2] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3];
  i16[d16 + 6] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i16[d16 + 7] = 0;
  const t4 = i32[n32 + 4];
  i16[d16 + 8] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  i16[d16 + 9] = 0;
  const t5 = i32[n32 + 5];
  i16[d16 + 10] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  i16[d16 + 11] = 0;
  const t6 = i32[n32 + 6];
  i16[d16 + 12] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  i16[d16 + 13] = 0;
  const t7 = i32[n32 + 7];
  i16[d16 + 14] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  i16[d16 + 15] = 0;
  return 0;
}

/** `sqxtnt zN.h, zN.s`: VL 128, branch strategy. */
function sqxtnt_zh_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16 + 1] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i32[n32 + 1];
  i16[d16 + 3] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i32[n32 + 2];
  i16[d16 + 5] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i32[n32 + 3];
  i16[d16 + 7] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  return 0;
}

/** `sqxtnt zN.h, zN.s`: VL 256, branch strategy. */
function sqxtnt_zh_vl256({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16 + 1] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i32[n32 + 1];
  i16[d16 + 3] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i32[n32 + 2];
  i16[d16 + 5] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i32[n32 + 3];
  i16[d16 + 7] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i32[n32 + 4];
  i16[d16 + 9] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i32[n32 + 5];
  i16[d16 + 11] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i32[n32 + 6];
  i16[d16 + 13] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i32[n32 + 7];
  i16[d16 + 15] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  return 0;
}

/** `uqxtnb zN.h, zN.s`: VL 128, branch strategy. */
function uqxtnb_zh_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16] = t0 >>> 16 ? 65535 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1];
  i16[d16 + 2] = t1 >>> 16 ? 65535 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t2 >>> 16 ? 65535 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3];
  i16[d16 + 6] = t3 >>> 16 ? 65535 : t3;
  i16[d16 + 7] = 0;
  return 0;
}

/** `uqxtnb zN.h, zN.s`: VL 256, branch strategy. */
function uqxtnb_zh_vl256({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16] = t0 >>> 16 ? 65535 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1];
  i16[d16 + 2] = t1 >>> 16 ? 65535 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t2 >>> 16 ? 65535 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3];
  i16[d16 + 6] = t3 >>> 16 ? 65535 : t3;
  i16[d16 + 7] = 0;
  const t4 = i32[n32 + 4];
  i16[d16 + 8] = t4 >>> 16 ? 65535 : t4;
  i16[d16 + 9] = 0;
  const t5 = i32[n32 + 5];
  i16[d16 + 10] = t5 >>> 16 ? 65535 : t5;
  i16[d16 + 11] = 0;
  const t6 = i32[n32 + 6];
  i16[d16 + 12] = t6 >>> 16 ? 65535 : t6;
  i16[d16 + 13] = 0;
  const t7 = i32[n32 + 7];
  i16[d16 + 14] = t7 >>> 16 ? 65535 : t7;
  i16[d16 + 15] = 0;
  return 0;
}

/** `uqxtnt zN.h, zN.s`: VL 128, branch strategy. */
function uqxtnt_zh_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16 + 1] = t0 >>> 16 ? 65535 : t0;
  const t1 = i32[n32 + 1];
  i16[d16 + 3] = t1 >>> 16 ? 65535 : t1;
  const t2 = i32[n32 + 2];
  i16[d16 + 5] = t2 >>> 16 ? 65535 : t2;
  const t3 = i32[n32 + 3];
  i16[d16 + 7] = t3 >>> 16 ? 65535 : t3;
  return 0;
}

/** `uqxtnt zN.h, zN.s`: VL 256, branch strategy. */
function uqxtnt_zh_vl256({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16 + 1] = t0 >>> 16 ? 65535 : t0;
  const t1 = i32[n32 + 1];
  i16[d16 + 3] = t1 >>> 16 ? 65535 : t1;
  const t2 = i32[n32 + 2];
  i16[d16 + 5] = t2 >>> 16 ? 65535 : t2;
  const t3 = i32[n32 + 3];
  i16[d16 + 7] = t3 >>> 16 ? 65535 : t3;
  const t4 = i32[n32 + 4];
  i16[d16 + 9] = t4 >>> 16 ? 65535 : t4;
  const t5 = i32[n32 + 5];
  i16[d16 + 11] = t5 >>> 16 ? 65535 : t5;
  const t6 = i32[n32 + 6];
  i16[d16 + 13] = t6 >>> 16 ? 65535 : t6;
  const t7 = i32[n32 + 7];
  i16[d16 + 15] = t7 >>> 16 ? 65535 : t7;
  return 0;
}

/** `sqxtunb zN.h, zN.s`: VL 128, branch strategy. */
function sqxtunb_zh_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1];
  i16[d16 + 2] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3];
  i16[d16 + 6] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  i16[d16 + 7] = 0;
  return 0;
}

/** `sqxtunb zN.h, zN.s`: VL 256, branch strategy. */
function sqxtunb_zh_vl256({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1];
  i16[d16 + 2] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3];
  i16[d16 + 6] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  i16[d16 + 7] = 0;
  const t4 = i32[n32 + 4];
  i16[d16 + 8] = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  i16[d16 + 9] = 0;
  const t5 = i32[n32 + 5];
  i16[d16 + 10] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  i16[d16 + 11] = 0;
  const t6 = i32[n32 + 6];
  i16[d16 + 12] = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  i16[d16 + 13] = 0;
  const t7 = i32[n32 + 7];
  i16[d16 + 14] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  i16[d16 + 15] = 0;
  return 0;
}

/** `sqxtunt zN.h, zN.s`: VL 128, branch strategy. */
function sqxtunt_zh_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16 + 1] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  const t1 = i32[n32 + 1];
  i16[d16 + 3] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t2 = i32[n32 + 2];
  i16[d16 + 5] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  const t3 = i32[n32 + 3];
  i16[d16 + 7] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  return 0;
}

/** `sqxtunt zN.h, zN.s`: VL 256, branch strategy. */
function sqxtunt_zh_vl256({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i16[d16 + 1] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  const t1 = i32[n32 + 1];
  i16[d16 + 3] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t2 = i32[n32 + 2];
  i16[d16 + 5] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  const t3 = i32[n32 + 3];
  i16[d16 + 7] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  const t4 = i32[n32 + 4];
  i16[d16 + 9] = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  const t5 = i32[n32 + 5];
  i16[d16 + 11] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  const t6 = i32[n32 + 6];
  i16[d16 + 13] = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  const t7 = i32[n32 + 7];
  i16[d16 + 15] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  return 0;
}

/** `sqshrnb zN.h, zN.s, #I`: VL 128, branch strategy. */
function sqshrnb_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> imm;
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1] >> imm;
  i16[d16 + 2] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2] >> imm;
  i16[d16 + 4] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3] >> imm;
  i16[d16 + 6] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i16[d16 + 7] = 0;
  return 0;
}

/** `sqshrnb zN.h, zN.s, #I`: VL 256, branch strategy. */
function sqshrnb_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> imm;
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1] >> imm;
  i16[d16 + 2] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2] >> imm;
  i16[d16 + 4] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3] >> imm;
  i16[d16 + 6] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i16[d16 + 7] = 0;
  const t4 = i32[n32 + 4] >> imm;
  i16[d16 + 8] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  i16[d16 + 9] = 0;
  const t5 = i32[n32 + 5] >> imm;
  i16[d16 + 10] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  i16[d16 + 11] = 0;
  const t6 = i32[n32 + 6] >> imm;
  i16[d16 + 12] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  i16[d16 + 13] = 0;
  const t7 = i32[n32 + 7] >> imm;
  i16[d16 + 14] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  i16[d16 + 15] = 0;
  return 0;
}

/** `sqshrnt zN.h, zN.s, #I`: VL 128, branch strategy. */
function sqshrnt_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> imm;
  i16[d16 + 1] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i32[n32 + 1] >> imm;
  i16[d16 + 3] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i32[n32 + 2] >> imm;
  i16[d16 + 5] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i32[n32 + 3] >> imm;
  i16[d16 + 7] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  return 0;
}

/** `sqshrnt zN.h, zN.s, #I`: VL 256, branch strategy. */
function sqshrnt_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> imm;
  i16[d16 + 1] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i32[n32 + 1] >> imm;
  i16[d16 + 3] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i32[n32 + 2] >> imm;
  i16[d16 + 5] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i32[n32 + 3] >> imm;
  i16[d16 + 7] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i32[n32 + 4] >> imm;
  i16[d16 + 9] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i32[n32 + 5] >> imm;
  i16[d16 + 11] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i32[n32 + 6] >> imm;
  i16[d16 + 13] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i32[n32 + 7] >> imm;
  i16[d16 + 15] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  return 0;
}

/** `uqshrnb zN.h, zN.s, #I`: VL 128, branch strategy. */
function uqshrnb_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >>> imm;
  i16[d16] = t0 >>> 16 ? 65535 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1] >>> imm;
  i16[d16 + 2] = t1 >>> 16 ? 65535 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2] >>> imm;
  i16[d16 + 4] = t2 >>> 16 ? 65535 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3] >>> imm;
  i16[d16 + 6] = t3 >>> 16 ? 65535 : t3;
  i16[d16 + 7] = 0;
  return 0;
}

/** `uqshrnb zN.h, zN.s, #I`: VL 256, branch strategy. */
function uqshrnb_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >>> imm;
  i16[d16] = t0 >>> 16 ? 65535 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1] >>> imm;
  i16[d16 + 2] = t1 >>> 16 ? 65535 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2] >>> imm;
  i16[d16 + 4] = t2 >>> 16 ? 65535 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3] >>> imm;
  i16[d16 + 6] = t3 >>> 16 ? 65535 : t3;
  i16[d16 + 7] = 0;
  const t4 = i32[n32 + 4] >>> imm;
  i16[d16 + 8] = t4 >>> 16 ? 65535 : t4;
  i16[d16 + 9] = 0;
  const t5 = i32[n32 + 5] >>> imm;
  i16[d16 + 10] = t5 >>> 16 ? 65535 : t5;
  i16[d16 + 11] = 0;
  const t6 = i32[n32 + 6] >>> imm;
  i16[d16 + 12] = t6 >>> 16 ? 65535 : t6;
  i16[d16 + 13] = 0;
  const t7 = i32[n32 + 7] >>> imm;
  i16[d16 + 14] = t7 >>> 16 ? 65535 : t7;
  i16[d16 + 15] = 0;
  return 0;
}

/** `uqshrnt zN.h, zN.s, #I`: VL 128, branch strategy. */
function uqshrnt_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >>> imm;
  i16[d16 + 1] = t0 >>> 16 ? 65535 : t0;
  const t1 = i32[n32 + 1] >>> imm;
  i16[d16 + 3] = t1 >>> 16 ? 65535 : t1;
  const t2 = i32[n32 + 2] >>> imm;
  i16[d16 + 5] = t2 >>> 16 ? 65535 : t2;
  const t3 = i32[n32 + 3] >>> imm;
  i16[d16 + 7] = t3 >>> 16 ? 65535 : t3;
  return 0;
}

/** `uqshrnt zN.h, zN.s, #I`: VL 256, branch strategy. */
function uqshrnt_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >>> imm;
  i16[d16 + 1] = t0 >>> 16 ? 65535 : t0;
  const t1 = i32[n32 + 1] >>> imm;
  i16[d16 + 3] = t1 >>> 16 ? 65535 : t1;
  const t2 = i32[n32 + 2] >>> imm;
  i16[d16 + 5] = t2 >>> 16 ? 65535 : t2;
  const t3 = i32[n32 + 3] >>> imm;
  i16[d16 + 7] = t3 >>> 16 ? 65535 : t3;
  const t4 = i32[n32 + 4] >>> imm;
  i16[d16 + 9] = t4 >>> 16 ? 65535 : t4;
  const t5 = i32[n32 + 5] >>> imm;
  i16[d16 + 11] = t5 >>> 16 ? 65535 : t5;
  const t6 = i32[n32 + 6] >>> imm;
  i16[d16 + 13] = t6 >>> 16 ? 65535 : t6;
  const t7 = i32[n32 + 7] >>> imm;
  i16[d16 + 15] = t7 >>> 16 ? 65535 : t7;
  return 0;
}

/** `sqshrunb zN.h, zN.s, #I`: VL 128, branch strategy. */
function sqshrunb_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> imm;
  i16[d16] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1] >> imm;
  i16[d16 + 2] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2] >> imm;
  i16[d16 + 4] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3] >> imm;
  i16[d16 + 6] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  i16[d16 + 7] = 0;
  return 0;
}

/** `sqshrunb zN.h, zN.s, #I`: VL 256, branch strategy. */
function sqshrunb_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> imm;
  i16[d16] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  i16[d16 + 1] = 0;
  const t1 = i32[n32 + 1] >> imm;
  i16[d16 + 2] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  i16[d16 + 3] = 0;
  const t2 = i32[n32 + 2] >> imm;
  i16[d16 + 4] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  i16[d16 + 5] = 0;
  const t3 = i32[n32 + 3] >> imm;
  i16[d16 + 6] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  i16[d16 + 7] = 0;
  const t4 = i32[n32 + 4] >> imm;
  i16[d16 + 8] = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  i16[d16 + 9] = 0;
  const t5 = i32[n32 + 5] >> imm;
  i16[d16 + 10] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  i16[d16 + 11] = 0;
  const t6 = i32[n32 + 6] >> imm;
  i16[d16 + 12] = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  i16[d16 + 13] = 0;
  const t7 = i32[n32 + 7] >> imm;
  i16[d16 + 14] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  i16[d16 + 15] = 0;
  return 0;
}

/** `sqshrunt zN.h, zN.s, #I`: VL 128, branch strategy. */
function sqshrunt_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> imm;
  i16[d16 + 1] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  const t1 = i32[n32 + 1] >> imm;
  i16[d16 + 3] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t2 = i32[n32 + 2] >> imm;
  i16[d16 + 5] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  const t3 = i32[n32 + 3] >> imm;
  i16[d16 + 7] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  return 0;
}

/** `sqshrunt zN.h, zN.s, #I`: VL 256, branch strategy. */
function sqshrunt_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> imm;
  i16[d16 + 1] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  const t1 = i32[n32 + 1] >> imm;
  i16[d16 + 3] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t2 = i32[n32 + 2] >> imm;
  i16[d16 + 5] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  const t3 = i32[n32 + 3] >> imm;
  i16[d16 + 7] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  const t4 = i32[n32 + 4] >> imm;
  i16[d16 + 9] = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  const t5 = i32[n32 + 5] >> imm;
  i16[d16 + 11] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  const t6 = i32[n32 + 6] >> imm;
  i16[d16 + 13] = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  const t7 = i32[n32 + 7] >> imm;
  i16[d16 + 15] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  return 0;
}

/** `sqrshrnb zN.h, zN.s, #I`: VL 128, branch strategy. */
function sqrshrnb_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  i16[d16 + 1] = 0;
  const t2 = i32[n32 + 1] >> (imm - 1);
  const t3 = (t2 - (t2 >> 1)) | 0;
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i16[d16 + 3] = 0;
  const t4 = i32[n32 + 2] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  i16[d16 + 5] = 0;
  const t6 = i32[n32 + 3] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  i16[d16 + 7] = 0;
  return 0;
}

/** `sqrshrnb zN.h, zN.s, #I`: VL 256, branch strategy. */
function sqrshrnb_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  i16[d16 + 1] = 0;
  const t2 = i32[n32 + 1] >> (imm - 1);
  const t3 = (t2 - (t2 >> 1)) | 0;
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i16[d16 + 3] = 0;
  const t4 = i32[n32 + 2] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  i16[d16 + 5] = 0;
  const t6 = i32[n32 + 3] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  i16[d16 + 7] = 0;
  const t8 = i32[n32 + 4] >> (imm - 1);
  const t9 = (t8 - (t8 >> 1)) | 0;
  i16[d16 + 8] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  i16[d16 + 9] = 0;
  const t10 = i32[n32 + 5] >> (imm - 1);
  const t11 = (t10 - (t10 >> 1)) | 0;
  i16[d16 + 10] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  i16[d16 + 11] = 0;
  const t12 = i32[n32 + 6] >> (imm - 1);
  const t13 = (t12 - (t12 >> 1)) | 0;
  i16[d16 + 12] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  i16[d16 + 13] = 0;
  const t14 = i32[n32 + 7] >> (imm - 1);
  const t15 = (t14 - (t14 >> 1)) | 0;
  i16[d16 + 14] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  i16[d16 + 15] = 0;
  return 0;
}

/** `sqrshrnt zN.h, zN.s, #I`: VL 128, branch strategy. */
function sqrshrnt_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i32[n32 + 1] >> (imm - 1);
  const t3 = (t2 - (t2 >> 1)) | 0;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i32[n32 + 2] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i32[n32 + 3] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  return 0;
}

/** `sqrshrnt zN.h, zN.s, #I`: VL 256, branch strategy. */
function sqrshrnt_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i32[n32 + 1] >> (imm - 1);
  const t3 = (t2 - (t2 >> 1)) | 0;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i32[n32 + 2] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i32[n32 + 3] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i32[n32 + 4] >> (imm - 1);
  const t9 = (t8 - (t8 >> 1)) | 0;
  i16[d16 + 9] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = i32[n32 + 5] >> (imm - 1);
  const t11 = (t10 - (t10 >> 1)) | 0;
  i16[d16 + 11] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i32[n32 + 6] >> (imm - 1);
  const t13 = (t12 - (t12 >> 1)) | 0;
  i16[d16 + 13] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i32[n32 + 7] >> (imm - 1);
  const t15 = (t14 - (t14 >> 1)) | 0;
  i16[d16 + 15] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `uqrshrnb zN.h, zN.s, #I`: VL 128, branch strategy. */
function uqrshrnb_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  i16[d16] = t1 >>> 16 ? 65535 : t1;
  i16[d16 + 1] = 0;
  const t2 = (i32[n32 + 1] >>> (imm - 1)) | 0;
  const t3 = (t2 - (t2 >>> 1)) | 0;
  i16[d16 + 2] = t3 >>> 16 ? 65535 : t3;
  i16[d16 + 3] = 0;
  const t4 = (i32[n32 + 2] >>> (imm - 1)) | 0;
  const t5 = (t4 - (t4 >>> 1)) | 0;
  i16[d16 + 4] = t5 >>> 16 ? 65535 : t5;
  i16[d16 + 5] = 0;
  const t6 = (i32[n32 + 3] >>> (imm - 1)) | 0;
  const t7 = (t6 - (t6 >>> 1)) | 0;
  i16[d16 + 6] = t7 >>> 16 ? 65535 : t7;
  i16[d16 + 7] = 0;
  return 0;
}

/** `uqrshrnb zN.h, zN.s, #I`: VL 256, branch strategy. */
function uqrshrnb_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  i16[d16] = t1 >>> 16 ? 65535 : t1;
  i16[d16 + 1] = 0;
  const t2 = (i32[n32 + 1] >>> (imm - 1)) | 0;
  const t3 = (t2 - (t2 >>> 1)) | 0;
  i16[d16 + 2] = t3 >>> 16 ? 65535 : t3;
  i16[d16 + 3] = 0;
  const t4 = (i32[n32 + 2] >>> (imm - 1)) | 0;
  const t5 = (t4 - (t4 >>> 1)) | 0;
  i16[d16 + 4] = t5 >>> 16 ? 65535 : t5;
  i16[d16 + 5] = 0;
  const t6 = (i32[n32 + 3] >>> (imm - 1)) | 0;
  const t7 = (t6 - (t6 >>> 1)) | 0;
  i16[d16 + 6] = t7 >>> 16 ? 65535 : t7;
  i16[d16 + 7] = 0;
  const t8 = (i32[n32 + 4] >>> (imm - 1)) | 0;
  const t9 = (t8 - (t8 >>> 1)) | 0;
  i16[d16 + 8] = t9 >>> 16 ? 65535 : t9;
  i16[d16 + 9] = 0;
  const t10 = (i32[n32 + 5] >>> (imm - 1)) | 0;
  const t11 = (t10 - (t10 >>> 1)) | 0;
  i16[d16 + 10] = t11 >>> 16 ? 65535 : t11;
  i16[d16 + 11] = 0;
  const t12 = (i32[n32 + 6] >>> (imm - 1)) | 0;
  const t13 = (t12 - (t12 >>> 1)) | 0;
  i16[d16 + 12] = t13 >>> 16 ? 65535 : t13;
  i16[d16 + 13] = 0;
  const t14 = (i32[n32 + 7] >>> (imm - 1)) | 0;
  const t15 = (t14 - (t14 >>> 1)) | 0;
  i16[d16 + 14] = t15 >>> 16 ? 65535 : t15;
  i16[d16 + 15] = 0;
  return 0;
}

/** `uqrshrnt zN.h, zN.s, #I`: VL 128, branch strategy. */
function uqrshrnt_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  i16[d16 + 1] = t1 >>> 16 ? 65535 : t1;
  const t2 = (i32[n32 + 1] >>> (imm - 1)) | 0;
  const t3 = (t2 - (t2 >>> 1)) | 0;
  i16[d16 + 3] = t3 >>> 16 ? 65535 : t3;
  const t4 = (i32[n32 + 2] >>> (imm - 1)) | 0;
  const t5 = (t4 - (t4 >>> 1)) | 0;
  i16[d16 + 5] = t5 >>> 16 ? 65535 : t5;
  const t6 = (i32[n32 + 3] >>> (imm - 1)) | 0;
  const t7 = (t6 - (t6 >>> 1)) | 0;
  i16[d16 + 7] = t7 >>> 16 ? 65535 : t7;
  return 0;
}

/** `uqrshrnt zN.h, zN.s, #I`: VL 256, branch strategy. */
function uqrshrnt_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  i16[d16 + 1] = t1 >>> 16 ? 65535 : t1;
  const t2 = (i32[n32 + 1] >>> (imm - 1)) | 0;
  const t3 = (t2 - (t2 >>> 1)) | 0;
  i16[d16 + 3] = t3 >>> 16 ? 65535 : t3;
  const t4 = (i32[n32 + 2] >>> (imm - 1)) | 0;
  const t5 = (t4 - (t4 >>> 1)) | 0;
  i16[d16 + 5] = t5 >>> 16 ? 65535 : t5;
  const t6 = (i32[n32 + 3] >>> (imm - 1)) | 0;
  const t7 = (t6 - (t6 >>> 1)) | 0;
  i16[d16 + 7] = t7 >>> 16 ? 65535 : t7;
  const t8 = (i32[n32 + 4] >>> (imm - 1)) | 0;
  const t9 = (t8 - (t8 >>> 1)) | 0;
  i16[d16 + 9] = t9 >>> 16 ? 65535 : t9;
  const t10 = (i32[n32 + 5] >>> (imm - 1)) | 0;
  const t11 = (t10 - (t10 >>> 1)) | 0;
  i16[d16 + 11] = t11 >>> 16 ? 65535 : t11;
  const t12 = (i32[n32 + 6] >>> (imm - 1)) | 0;
  const t13 = (t12 - (t12 >>> 1)) | 0;
  i16[d16 + 13] = t13 >>> 16 ? 65535 : t13;
  const t14 = (i32[n32 + 7] >>> (imm - 1)) | 0;
  const t15 = (t14 - (t14 >>> 1)) | 0;
  i16[d16 + 15] = t15 >>> 16 ? 65535 : t15;
  return 0;
}

/** `sqrshrunb zN.h, zN.s, #I`: VL 128, branch strategy. */
function sqrshrunb_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  i16[d16] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  i16[d16 + 1] = 0;
  const t2 = i32[n32 + 1] >> (imm - 1);
  const t3 = (t2 - (t2 >> 1)) | 0;
  i16[d16 + 2] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  i16[d16 + 3] = 0;
  const t4 = i32[n32 + 2] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 4] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  i16[d16 + 5] = 0;
  const t6 = i32[n32 + 3] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  i16[d16 + 6] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  i16[d16 + 7] = 0;
  return 0;
}

/** `sqrshrunb zN.h, zN.s, #I`: VL 256, branch strategy. */
function sqrshrunb_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  i16[d16] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  i16[d16 + 1] = 0;
  const t2 = i32[n32 + 1] >> (imm - 1);
  const t3 = (t2 - (t2 >> 1)) | 0;
  i16[d16 + 2] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  i16[d16 + 3] = 0;
  const t4 = i32[n32 + 2] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 4] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  i16[d16 + 5] = 0;
  const t6 = i32[n32 + 3] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  i16[d16 + 6] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  i16[d16 + 7] = 0;
  const t8 = i32[n32 + 4] >> (imm - 1);
  const t9 = (t8 - (t8 >> 1)) | 0;
  i16[d16 + 8] = t9 > 65535 ? 65535 : t9 < 0 ? 0 : t9;
  i16[d16 + 9] = 0;
  const t10 = i32[n32 + 5] >> (imm - 1);
  const t11 = (t10 - (t10 >> 1)) | 0;
  i16[d16 + 10] = t11 > 65535 ? 65535 : t11 < 0 ? 0 : t11;
  i16[d16 + 11] = 0;
  const t12 = i32[n32 + 6] >> (imm - 1);
  const t13 = (t12 - (t12 >> 1)) | 0;
  i16[d16 + 12] = t13 > 65535 ? 65535 : t13 < 0 ? 0 : t13;
  i16[d16 + 13] = 0;
  const t14 = i32[n32 + 7] >> (imm - 1);
  const t15 = (t14 - (t14 >> 1)) | 0;
  i16[d16 + 14] = t15 > 65535 ? 65535 : t15 < 0 ? 0 : t15;
  i16[d16 + 15] = 0;
  return 0;
}

/** `sqrshrunt zN.h, zN.s, #I`: VL 128, branch strategy. */
function sqrshrunt_zh_immediate_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  i16[d16 + 1] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t2 = i32[n32 + 1] >> (imm - 1);
  const t3 = (t2 - (t2 >> 1)) | 0;
  i16[d16 + 3] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  const t4 = i32[n32 + 2] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 5] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  const t6 = i32[n32 + 3] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  i16[d16 + 7] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  return 0;
}

/** `sqrshrunt zN.h, zN.s, #I`: VL 256, branch strategy. */
function sqrshrunt_zh_immediate_vl256(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  i16[d16 + 1] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t2 = i32[n32 + 1] >> (imm - 1);
  const t3 = (t2 - (t2 >> 1)) | 0;
  i16[d16 + 3] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  const t4 = i32[n32 + 2] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 5] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  const t6 = i32[n32 + 3] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  i16[d16 + 7] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  const t8 = i32[n32 + 4] >> (imm - 1);
  const t9 = (t8 - (t8 >> 1)) | 0;
  i16[d16 + 9] = t9 > 65535 ? 65535 : t9 < 0 ? 0 : t9;
  const t10 = i32[n32 + 5] >> (imm - 1);
  const t11 = (t10 - (t10 >> 1)) | 0;
  i16[d16 + 11] = t11 > 65535 ? 65535 : t11 < 0 ? 0 : t11;
  const t12 = i32[n32 + 6] >> (imm - 1);
  const t13 = (t12 - (t12 >> 1)) | 0;
  i16[d16 + 13] = t13 > 65535 ? 65535 : t13 < 0 ? 0 : t13;
  const t14 = i32[n32 + 7] >> (imm - 1);
  const t15 = (t14 - (t14 >> 1)) | 0;
  i16[d16 + 15] = t15 > 65535 ? 65535 : t15 < 0 ? 0 : t15;
  return 0;
}

/** `sqxtnb zN.s, zN.d`: VL 128, pairs strategy. */
function sqxtnb_zs_vl128({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t0 ^ (t1 >> 31) ? t2 : t1;
  i32[d32 + 1] = 0;
  const t3 = i32[n32 + 3];
  const t4 = i32[n32 + 2];
  const t5 = (t3 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t3 ^ (t4 >> 31) ? t5 : t4;
  i32[d32 + 3] = 0;
  return 0;
}

/** `sqxtnb zN.s, zN.d`: VL 256, pairs strategy. */
function sqxtnb_zs_vl256({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t0 ^ (t1 >> 31) ? t2 : t1;
  i32[d32 + 1] = 0;
  const t3 = i32[n32 + 3];
  const t4 = i32[n32 + 2];
  const t5 = (t3 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t3 ^ (t4 >> 31) ? t5 : t4;
  i32[d32 + 3] = 0;
  const t6 = i32[n32 + 5];
  const t7 = i32[n32 + 4];
  const t8 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = t6 ^ (t7 >> 31) ? t8 : t7;
  i32[d32 + 5] = 0;
  const t9 = i32[n32 + 7];
  const t10 = i32[n32 + 6];
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = t9 ^ (t10 >> 31) ? t11 : t10;
  i32[d32 + 7] = 0;
  return 0;
}

/** `sqxtnt zN.s, zN.d`: VL 128, pairs strategy. */
function sqxtnt_zs_vl128({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t0 ^ (t1 >> 31) ? t2 : t1;
  const t3 = i32[n32 + 3];
  const t4 = i32[n32 + 2];
  const t5 = (t3 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t3 ^ (t4 >> 31) ? t5 : t4;
  return 0;
}

/** `sqxtnt zN.s, zN.d`: VL 256, pairs strategy. */
function sqxtnt_zs_vl256({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t0 ^ (t1 >> 31) ? t2 : t1;
  const t3 = i32[n32 + 3];
  const t4 = i32[n32 + 2];
  const t5 = (t3 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t3 ^ (t4 >> 31) ? t5 : t4;
  const t6 = i32[n32 + 5];
  const t7 = i32[n32 + 4];
  const t8 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = t6 ^ (t7 >> 31) ? t8 : t7;
  const t9 = i32[n32 + 7];
  const t10 = i32[n32 + 6];
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = t9 ^ (t10 >> 31) ? t11 : t10;
  return 0;
}

/** `uqxtnb zN.s, zN.d`: VL 128, pairs strategy. */
function uqxtnb_zs_vl128({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i32[d32] = i32[n32 + 1] ? -1 : t0;
  i32[d32 + 1] = 0;
  const t1 = i32[n32 + 2];
  i32[d32 + 2] = i32[n32 + 3] ? -1 : t1;
  i32[d32 + 3] = 0;
  return 0;
}

/** `uqxtnb zN.s, zN.d`: VL 256, pairs strategy. */
function uqxtnb_zs_vl256({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i32[d32] = i32[n32 + 1] ? -1 : t0;
  i32[d32 + 1] = 0;
  const t1 = i32[n32 + 2];
  i32[d32 + 2] = i32[n32 + 3] ? -1 : t1;
  i32[d32 + 3] = 0;
  const t2 = i32[n32 + 4];
  i32[d32 + 4] = i32[n32 + 5] ? -1 : t2;
  i32[d32 + 5] = 0;
  const t3 = i32[n32 + 6];
  i32[d32 + 6] = i32[n32 + 7] ? -1 : t3;
  i32[d32 + 7] = 0;
  return 0;
}

/** `uqxtnt zN.s, zN.d`: VL 128, pairs strategy. */
function uqxtnt_zs_vl128({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i32[d32 + 1] = i32[n32 + 1] ? -1 : t0;
  const t1 = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3] ? -1 : t1;
  return 0;
}

/** `uqxtnt zN.s, zN.d`: VL 256, pairs strategy. */
function uqxtnt_zs_vl256({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  i32[d32 + 1] = i32[n32 + 1] ? -1 : t0;
  const t1 = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3] ? -1 : t1;
  const t2 = i32[n32 + 4];
  i32[d32 + 5] = i32[n32 + 5] ? -1 : t2;
  const t3 = i32[n32 + 6];
  i32[d32 + 7] = i32[n32 + 7] ? -1 : t3;
  return 0;
}

/** `sqxtunb zN.s, zN.d`: VL 128, pairs strategy. */
function sqxtunb_zs_vl128({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = ~(t0 >> 31);
  const t2 = i32[n32];
  i32[d32] = t0 ? t1 : t2;
  i32[d32 + 1] = 0;
  const t3 = i32[n32 + 3];
  const t4 = ~(t3 >> 31);
  const t5 = i32[n32 + 2];
  i32[d32 + 2] = t3 ? t4 : t5;
  i32[d32 + 3] = 0;
  return 0;
}

/** `sqxtunb zN.s, zN.d`: VL 256, pairs strategy. */
function sqxtunb_zs_vl256({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = ~(t0 >> 31);
  const t2 = i32[n32];
  i32[d32] = t0 ? t1 : t2;
  i32[d32 + 1] = 0;
  const t3 = i32[n32 + 3];
  const t4 = ~(t3 >> 31);
  const t5 = i32[n32 + 2];
  i32[d32 + 2] = t3 ? t4 : t5;
  i32[d32 + 3] = 0;
  const t6 = i32[n32 + 5];
  const t7 = ~(t6 >> 31);
  const t8 = i32[n32 + 4];
  i32[d32 + 4] = t6 ? t7 : t8;
  i32[d32 + 5] = 0;
  const t9 = i32[n32 + 7];
  const t10 = ~(t9 >> 31);
  const t11 = i32[n32 + 6];
  i32[d32 + 6] = t9 ? t10 : t11;
  i32[d32 + 7] = 0;
  return 0;
}

/** `sqxtunt zN.s, zN.d`: VL 128, pairs strategy. */
function sqxtunt_zs_vl128({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = ~(t0 >> 31);
  const t2 = i32[n32];
  i32[d32 + 1] = t0 ? t1 : t2;
  const t3 = i32[n32 + 3];
  const t4 = ~(t3 >> 31);
  const t5 = i32[n32 + 2];
  i32[d32 + 3] = t3 ? t4 : t5;
  return 0;
}

/** `sqxtunt zN.s, zN.d`: VL 256, pairs strategy. */
function sqxtunt_zs_vl256({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = ~(t0 >> 31);
  const t2 = i32[n32];
  i32[d32 + 1] = t0 ? t1 : t2;
  const t3 = i32[n32 + 3];
  const t4 = ~(t3 >> 31);
  const t5 = i32[n32 + 2];
  i32[d32 + 3] = t3 ? t4 : t5;
  const t6 = i32[n32 + 5];
  const t7 = ~(t6 >> 31);
  const t8 = i32[n32 + 4];
  i32[d32 + 5] = t6 ? t7 : t8;
  const t9 = i32[n32 + 7];
  const t10 = ~(t9 >> 31);
  const t11 = i32[n32 + 6];
  i32[d32 + 7] = t9 ? t10 : t11;
  return 0;
}

/** `sqshrnb zN.s, zN.d, #I`: VL 128, pairs strategy. */
function sqshrnb_zs_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t6 = t0 ? t3 : t5;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32] = t4 ^ (t6 >> 31) ? t7 : t6;
  i32[d32 + 1] = 0;
  const t8 = imm & 32;
  const t9 = i32[n32 + 3];
  const t10 = t9 >> 31;
  const t11 = t9 >> imm;
  const t12 = t8 ? t10 : t11;
  const t13 = (i32[n32 + 2] >>> imm) | ((t9 << 1) << ~imm);
  const t14 = t8 ? t11 : t13;
  const t15 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t12 ^ (t14 >> 31) ? t15 : t14;
  i32[d32 + 3] = 0;
  return 0;
}

/** `sqshrnb zN.s, zN.d, #I`: VL 256, pairs strategy. */
function sqshrnb_zs_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t6 = t0 ? t3 : t5;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32] = t4 ^ (t6 >> 31) ? t7 : t6;
  i32[d32 + 1] = 0;
  const t8 = imm & 32;
  const t9 = i32[n32 + 3];
  const t10 = t9 >> 31;
  const t11 = t9 >> imm;
  const t12 = t8 ? t10 : t11;
  const t13 = (i32[n32 + 2] >>> imm) | ((t9 << 1) << ~imm);
  const t14 = t8 ? t11 : t13;
  const t15 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t12 ^ (t14 >> 31) ? t15 : t14;
  i32[d32 + 3] = 0;
  const t16 = imm & 32;
  const t17 = i32[n32 + 5];
  const t18 = t17 >> 31;
  const t19 = t17 >> imm;
  const t20 = t16 ? t18 : t19;
  const t21 = (i32[n32 + 4] >>> imm) | ((t17 << 1) << ~imm);
  const t22 = t16 ? t19 : t21;
  const t23 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = t20 ^ (t22 >> 31) ? t23 : t22;
  i32[d32 + 5] = 0;
  const t24 = imm & 32;
  const t25 = i32[n32 + 7];
  const t26 = t25 >> 31;
  const t27 = t25 >> imm;
  const t28 = t24 ? t26 : t27;
  const t29 = (i32[n32 + 6] >>> imm) | ((t25 << 1) << ~imm);
  const t30 = t24 ? t27 : t29;
  const t31 = (t28 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = t28 ^ (t30 >> 31) ? t31 : t30;
  i32[d32 + 7] = 0;
  return 0;
}

/** `sqshrnt zN.s, zN.d, #I`: VL 128, pairs strategy. */
function sqshrnt_zs_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t6 = t0 ? t3 : t5;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t4 ^ (t6 >> 31) ? t7 : t6;
  const t8 = imm & 32;
  const t9 = i32[n32 + 3];
  const t10 = t9 >> 31;
  const t11 = t9 >> imm;
  const t12 = t8 ? t10 : t11;
  const t13 = (i32[n32 + 2] >>> imm) | ((t9 << 1) << ~imm);
  const t14 = t8 ? t11 : t13;
  const t15 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t12 ^ (t14 >> 31) ? t15 : t14;
  return 0;
}

/** `sqshrnt zN.s, zN.d, #I`: VL 256, pairs strategy. */
function sqshrnt_zs_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t6 = t0 ? t3 : t5;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t4 ^ (t6 >> 31) ? t7 : t6;
  const t8 = imm & 32;
  const t9 = i32[n32 + 3];
  const t10 = t9 >> 31;
  const t11 = t9 >> imm;
  const t12 = t8 ? t10 : t11;
  const t13 = (i32[n32 + 2] >>> imm) | ((t9 << 1) << ~imm);
  const t14 = t8 ? t11 : t13;
  const t15 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t12 ^ (t14 >> 31) ? t15 : t14;
  const t16 = imm & 32;
  const t17 = i32[n32 + 5];
  const t18 = t17 >> 31;
  const t19 = t17 >> imm;
  const t20 = t16 ? t18 : t19;
  const t21 = (i32[n32 + 4] >>> imm) | ((t17 << 1) << ~imm);
  const t22 = t16 ? t19 : t21;
  const t23 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = t20 ^ (t22 >> 31) ? t23 : t22;
  const t24 = imm & 32;
  const t25 = i32[n32 + 7];
  const t26 = t25 >> 31;
  const t27 = t25 >> imm;
  const t28 = t24 ? t26 : t27;
  const t29 = (i32[n32 + 6] >>> imm) | ((t25 << 1) << ~imm);
  const t30 = t24 ? t27 : t29;
  const t31 = (t28 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = t28 ^ (t30 >> 31) ? t31 : t30;
  return 0;
}

/** `uqshrnb zN.s, zN.d, #I`: VL 128, pairs strategy. */
function uqshrnb_zs_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = (t1 >>> imm) | 0;
  const t3 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32] = (t0 ? 0 : t2) ? -1 : t0 ? t2 : t3;
  i32[d32 + 1] = 0;
  const t4 = imm & 32;
  const t5 = i32[n32 + 3];
  const t6 = (t5 >>> imm) | 0;
  const t7 = (i32[n32 + 2] >>> imm) | ((t5 << 1) << ~imm);
  i32[d32 + 2] = (t4 ? 0 : t6) ? -1 : t4 ? t6 : t7;
  i32[d32 + 3] = 0;
  return 0;
}

/** `uqshrnb zN.s, zN.d, #I`: VL 256, pairs strategy. */
function uqshrnb_zs_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = (t1 >>> imm) | 0;
  const t3 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32] = (t0 ? 0 : t2) ? -1 : t0 ? t2 : t3;
  i32[d32 + 1] = 0;
  const t4 = imm & 32;
  const t5 = i32[n32 + 3];
  const t6 = (t5 >>> imm) | 0;
  const t7 = (i32[n32 + 2] >>> imm) | ((t5 << 1) << ~imm);
  i32[d32 + 2] = (t4 ? 0 : t6) ? -1 : t4 ? t6 : t7;
  i32[d32 + 3] = 0;
  const t8 = imm & 32;
  const t9 = i32[n32 + 5];
  const t10 = (t9 >>> imm) | 0;
  const t11 = (i32[n32 + 4] >>> imm) | ((t9 << 1) << ~imm);
  i32[d32 + 4] = (t8 ? 0 : t10) ? -1 : t8 ? t10 : t11;
  i32[d32 + 5] = 0;
  const t12 = imm & 32;
  const t13 = i32[n32 + 7];
  const t14 = (t13 >>> imm) | 0;
  const t15 = (i32[n32 + 6] >>> imm) | ((t13 << 1) << ~imm);
  i32[d32 + 6] = (t12 ? 0 : t14) ? -1 : t12 ? t14 : t15;
  i32[d32 + 7] = 0;
  return 0;
}

/** `uqshrnt zN.s, zN.d, #I`: VL 128, pairs strategy. */
function uqshrnt_zs_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = (t1 >>> imm) | 0;
  const t3 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32 + 1] = (t0 ? 0 : t2) ? -1 : t0 ? t2 : t3;
  const t4 = imm & 32;
  const t5 = i32[n32 + 3];
  const t6 = (t5 >>> imm) | 0;
  const t7 = (i32[n32 + 2] >>> imm) | ((t5 << 1) << ~imm);
  i32[d32 + 3] = (t4 ? 0 : t6) ? -1 : t4 ? t6 : t7;
  return 0;
}

/** `uqshrnt zN.s, zN.d, #I`: VL 256, pairs strategy. */
function uqshrnt_zs_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = (t1 >>> imm) | 0;
  const t3 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32 + 1] = (t0 ? 0 : t2) ? -1 : t0 ? t2 : t3;
  const t4 = imm & 32;
  const t5 = i32[n32 + 3];
  const t6 = (t5 >>> imm) | 0;
  const t7 = (i32[n32 + 2] >>> imm) | ((t5 << 1) << ~imm);
  i32[d32 + 3] = (t4 ? 0 : t6) ? -1 : t4 ? t6 : t7;
  const t8 = imm & 32;
  const t9 = i32[n32 + 5];
  const t10 = (t9 >>> imm) | 0;
  const t11 = (i32[n32 + 4] >>> imm) | ((t9 << 1) << ~imm);
  i32[d32 + 5] = (t8 ? 0 : t10) ? -1 : t8 ? t10 : t11;
  const t12 = imm & 32;
  const t13 = i32[n32 + 7];
  const t14 = (t13 >>> imm) | 0;
  const t15 = (i32[n32 + 6] >>> imm) | ((t13 << 1) << ~imm);
  i32[d32 + 7] = (t12 ? 0 : t14) ? -1 : t12 ? t14 : t15;
  return 0;
}

/** `sqshrunb zN.s, zN.d, #I`: VL 128, pairs strategy. */
function sqshrunb_zs_immediate_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = ~(t4 >> 31);
  const t6 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32] = t4 ? t5 : t0 ? t3 : t6;
  i32[d32 + 1] = 0;
  const t7 = imm & 32;
  const t8 = i32[n32 + 3];
  const t9 = t8 >> 31;
  const t10 = t8 >> imm;
  const t11 = t7 ? t9 : t10;
  const t12 = ~(t11 >> 31);
  const t13 = (i32[n32 + 2] >>> imm) | ((t8 << 1) << ~imm);
  i32[d32 + 2] = t11 ? t12 : t7 ? t10 : t13;
  i32[d32 + 3] = 0;
  return 0;
}

/** `sqshrunb zN.s, zN.d, #I`: VL 256, pairs strategy. */
function sqshrunb_zs_immediate_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = ~(t4 >> 31);
  const t6 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32] = t4 ? t5 : t0 ? t3 : t6;
  i32[d32 + 1] = 0;
  const t7 = imm & 32;
  const t8 = i32[n32 + 3];
  const t9 = t8 >> 31;
  const t10 = t8 >> imm;
  const t11 = t7 ? t9 : t10;
  const t12 = ~(t11 >> 31);
  const t13 = (i32[n32 + 2] >>> imm) | ((t8 << 1) << ~imm);
  i32[d32 + 2] = t11 ? t12 : t7 ? t10 : t13;
  i32[d32 + 3] = 0;
  const t14 = imm & 32;
  const t15 = i32[n32 + 5];
  const t16 = t15 >> 31;
  const t17 = t15 >> imm;
  const t18 = t14 ? t16 : t17;
  const t19 = ~(t18 >> 31);
  const t20 = (i32[n32 + 4] >>> imm) | ((t15 << 1) << ~imm);
  i32[d32 + 4] = t18 ? t19 : t14 ? t17 : t20;
  i32[d32 + 5] = 0;
  const t21 = imm & 32;
  const t22 = i32[n32 + 7];
  const t23 = t22 >> 31;
  const t24 = t22 >> imm;
  const t25 = t21 ? t23 : t24;
  const t26 = ~(t25 >> 31);
  const t27 = (i32[n32 + 6] >>> imm) | ((t22 << 1) << ~imm);
  i32[d32 + 6] = t25 ? t26 : t21 ? t24 : t27;
  i32[d32 + 7] = 0;
  return 0;
}

/** `sqshrunt zN.s, zN.d, #I`: VL 128, pairs strategy. */
function sqshrunt_zs_immediate_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = ~(t4 >> 31);
  const t6 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32 + 1] = t4 ? t5 : t0 ? t3 : t6;
  const t7 = imm & 32;
  const t8 = i32[n32 + 3];
  const t9 = t8 >> 31;
  const t10 = t8 >> imm;
  const t11 = t7 ? t9 : t10;
  const t12 = ~(t11 >> 31);
  const t13 = (i32[n32 + 2] >>> imm) | ((t8 << 1) << ~imm);
  i32[d32 + 3] = t11 ? t12 : t7 ? t10 : t13;
  return 0;
}

/** `sqshrunt zN.s, zN.d, #I`: VL 256, pairs strategy. */
function sqshrunt_zs_immediate_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = ~(t4 >> 31);
  const t6 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32 + 1] = t4 ? t5 : t0 ? t3 : t6;
  const t7 = imm & 32;
  const t8 = i32[n32 + 3];
  const t9 = t8 >> 31;
  const t10 = t8 >> imm;
  const t11 = t7 ? t9 : t10;
  const t12 = ~(t11 >> 31);
  const t13 = (i32[n32 + 2] >>> imm) | ((t8 << 1) << ~imm);
  i32[d32 + 3] = t11 ? t12 : t7 ? t10 : t13;
  const t14 = imm & 32;
  const t15 = i32[n32 + 5];
  const t16 = t15 >> 31;
  const t17 = t15 >> imm;
  const t18 = t14 ? t16 : t17;
  const t19 = ~(t18 >> 31);
  const t20 = (i32[n32 + 4] >>> imm) | ((t15 << 1) << ~imm);
  i32[d32 + 5] = t18 ? t19 : t14 ? t17 : t20;
  const t21 = imm & 32;
  const t22 = i32[n32 + 7];
  const t23 = t22 >> 31;
  const t24 = t22 >> imm;
  const t25 = t21 ? t23 : t24;
  const t26 = ~(t25 >> 31);
  const t27 = (i32[n32 + 6] >>> imm) | ((t22 << 1) << ~imm);
  i32[d32 + 7] = t25 ? t26 : t21 ? t24 : t27;
  return 0;
}

/** `sqrshrnb zN.s, zN.d, #I`: VL 128, pairs strategy. */
function sqrshrnb_zs_immediate_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t7 - t8) | 0;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32] = t9 ^ (t10 >> 31) ? t11 : t10;
  i32[d32 + 1] = 0;
  const t12 = imm - 1;
  const t13 = t12 & 32;
  const t14 = i32[n32 + 3];
  const t15 = t14 >> 31;
  const t16 = t14 >> t12;
  const t17 = t13 ? t15 : t16;
  const t18 = (i32[n32 + 2] >>> t12) | ((t14 << 1) << ~t12);
  const t19 = t13 ? t16 : t18;
  const t20 = (t19 >>> 1) | ((t17 << 1) << -2);
  const t21 = (((t17 - (t17 >> 1)) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = (t19 - t20) | 0;
  const t23 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t21 ^ (t22 >> 31) ? t23 : t22;
  i32[d32 + 3] = 0;
  return 0;
}

/** `sqrshrnb zN.s, zN.d, #I`: VL 256, pairs strategy. */
function sqrshrnb_zs_immediate_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t7 - t8) | 0;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32] = t9 ^ (t10 >> 31) ? t11 : t10;
  i32[d32 + 1] = 0;
  const t12 = imm - 1;
  const t13 = t12 & 32;
  const t14 = i32[n32 + 3];
  const t15 = t14 >> 31;
  const t16 = t14 >> t12;
  const t17 = t13 ? t15 : t16;
  const t18 = (i32[n32 + 2] >>> t12) | ((t14 << 1) << ~t12);
  const t19 = t13 ? t16 : t18;
  const t20 = (t19 >>> 1) | ((t17 << 1) << -2);
  const t21 = (((t17 - (t17 >> 1)) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = (t19 - t20) | 0;
  const t23 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t21 ^ (t22 >> 31) ? t23 : t22;
  i32[d32 + 3] = 0;
  const t24 = imm - 1;
  const t25 = t24 & 32;
  const t26 = i32[n32 + 5];
  const t27 = t26 >> 31;
  const t28 = t26 >> t24;
  const t29 = t25 ? t27 : t28;
  const t30 = (i32[n32 + 4] >>> t24) | ((t26 << 1) << ~t24);
  const t31 = t25 ? t28 : t30;
  const t32 = (t31 >>> 1) | ((t29 << 1) << -2);
  const t33 = (((t29 - (t29 >> 1)) | 0) - +(t31 >>> 0 < t32 >>> 0)) | 0;
  const t34 = (t31 - t32) | 0;
  const t35 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = t33 ^ (t34 >> 31) ? t35 : t34;
  i32[d32 + 5] = 0;
  const t36 = imm - 1;
  const t37 = t36 & 32;
  const t38 = i32[n32 + 7];
  const t39 = t38 >> 31;
  const t40 = t38 >> t36;
  const t41 = t37 ? t39 : t40;
  const t42 = (i32[n32 + 6] >>> t36) | ((t38 << 1) << ~t36);
  const t43 = t37 ? t40 : t42;
  const t44 = (t43 >>> 1) | ((t41 << 1) << -2);
  const t45 = (((t41 - (t41 >> 1)) | 0) - +(t43 >>> 0 < t44 >>> 0)) | 0;
  const t46 = (t43 - t44) | 0;
  const t47 = (t45 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = t45 ^ (t46 >> 31) ? t47 : t46;
  i32[d32 + 7] = 0;
  return 0;
}

/** `sqrshrnt zN.s, zN.d, #I`: VL 128, pairs strategy. */
function sqrshrnt_zs_immediate_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t7 - t8) | 0;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t9 ^ (t10 >> 31) ? t11 : t10;
  const t12 = imm - 1;
  const t13 = t12 & 32;
  const t14 = i32[n32 + 3];
  const t15 = t14 >> 31;
  const t16 = t14 >> t12;
  const t17 = t13 ? t15 : t16;
  const t18 = (i32[n32 + 2] >>> t12) | ((t14 << 1) << ~t12);
  const t19 = t13 ? t16 : t18;
  const t20 = (t19 >>> 1) | ((t17 << 1) << -2);
  const t21 = (((t17 - (t17 >> 1)) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = (t19 - t20) | 0;
  const t23 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t21 ^ (t22 >> 31) ? t23 : t22;
  return 0;
}

/** `sqrshrnt zN.s, zN.d, #I`: VL 256, pairs strategy. */
function sqrshrnt_zs_immediate_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t7 - t8) | 0;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t9 ^ (t10 >> 31) ? t11 : t10;
  const t12 = imm - 1;
  const t13 = t12 & 32;
  const t14 = i32[n32 + 3];
  const t15 = t14 >> 31;
  const t16 = t14 >> t12;
  const t17 = t13 ? t15 : t16;
  const t18 = (i32[n32 + 2] >>> t12) | ((t14 << 1) << ~t12);
  const t19 = t13 ? t16 : t18;
  const t20 = (t19 >>> 1) | ((t17 << 1) << -2);
  const t21 = (((t17 - (t17 >> 1)) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = (t19 - t20) | 0;
  const t23 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t21 ^ (t22 >> 31) ? t23 : t22;
  const t24 = imm - 1;
  const t25 = t24 & 32;
  const t26 = i32[n32 + 5];
  const t27 = t26 >> 31;
  const t28 = t26 >> t24;
  const t29 = t25 ? t27 : t28;
  const t30 = (i32[n32 + 4] >>> t24) | ((t26 << 1) << ~t24);
  const t31 = t25 ? t28 : t30;
  const t32 = (t31 >>> 1) | ((t29 << 1) << -2);
  const t33 = (((t29 - (t29 >> 1)) | 0) - +(t31 >>> 0 < t32 >>> 0)) | 0;
  const t34 = (t31 - t32) | 0;
  const t35 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = t33 ^ (t34 >> 31) ? t35 : t34;
  const t36 = imm - 1;
  const t37 = t36 & 32;
  const t38 = i32[n32 + 7];
  const t39 = t38 >> 31;
  const t40 = t38 >> t36;
  const t41 = t37 ? t39 : t40;
  const t42 = (i32[n32 + 6] >>> t36) | ((t38 << 1) << ~t36);
  const t43 = t37 ? t40 : t42;
  const t44 = (t43 >>> 1) | ((t41 << 1) << -2);
  const t45 = (((t41 - (t41 >> 1)) | 0) - +(t43 >>> 0 < t44 >>> 0)) | 0;
  const t46 = (t43 - t44) | 0;
  const t47 = (t45 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = t45 ^ (t46 >> 31) ? t47 : t46;
  return 0;
}

/** `uqrshrnb zN.s, zN.d, #I`: VL 128, pairs strategy. */
function uqrshrnb_zs_immediate_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (t6 - t7) | 0;
  i32[d32] = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0 ? -1 : t8;
  i32[d32 + 1] = 0;
  const t9 = imm - 1;
  const t10 = t9 & 32;
  const t11 = i32[n32 + 3];
  const t12 = (t11 >>> t9) | 0;
  const t13 = t10 ? 0 : t12;
  const t14 = (i32[n32 + 2] >>> t9) | ((t11 << 1) << ~t9);
  const t15 = t10 ? t12 : t14;
  const t16 = (t15 >>> 1) | ((t13 << 1) << -2);
  const t17 = (t15 - t16) | 0;
  i32[d32 + 2] = (((t13 - (t13 >>> 1)) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0 ? -1 : t17;
  i32[d32 + 3] = 0;
  return 0;
}

/** `uqrshrnb zN.s, zN.d, #I`: VL 256, pairs strategy. */
function uqrshrnb_zs_immediate_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (t6 - t7) | 0;
  i32[d32] = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0 ? -1 : t8;
  i32[d32 + 1] = 0;
  const t9 = imm - 1;
  const t10 = t9 & 32;
  const t11 = i32[n32 + 3];
  const t12 = (t11 >>> t9) | 0;
  const t13 = t10 ? 0 : t12;
  const t14 = (i32[n32 + 2] >>> t9) | ((t11 << 1) << ~t9);
  const t15 = t10 ? t12 : t14;
  const t16 = (t15 >>> 1) | ((t13 << 1) << -2);
  const t17 = (t15 - t16) | 0;
  i32[d32 + 2] = (((t13 - (t13 >>> 1)) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0 ? -1 : t17;
  i32[d32 + 3] = 0;
  const t18 = imm - 1;
  const t19 = t18 & 32;
  const t20 = i32[n32 + 5];
  const t21 = (t20 >>> t18) | 0;
  const t22 = t19 ? 0 : t21;
  const t23 = (i32[n32 + 4] >>> t18) | ((t20 << 1) << ~t18);
  const t24 = t19 ? t21 : t23;
  const t25 = (t24 >>> 1) | ((t22 << 1) << -2);
  const t26 = (t24 - t25) | 0;
  i32[d32 + 4] = (((t22 - (t22 >>> 1)) | 0) - +(t24 >>> 0 < t25 >>> 0)) | 0 ? -1 : t26;
  i32[d32 + 5] = 0;
  const t27 = imm - 1;
  const t28 = t27 & 32;
  const t29 = i32[n32 + 7];
  const t30 = (t29 >>> t27) | 0;
  const t31 = t28 ? 0 : t30;
  const t32 = (i32[n32 + 6] >>> t27) | ((t29 << 1) << ~t27);
  const t33 = t28 ? t30 : t32;
  const t34 = (t33 >>> 1) | ((t31 << 1) << -2);
  const t35 = (t33 - t34) | 0;
  i32[d32 + 6] = (((t31 - (t31 >>> 1)) | 0) - +(t33 >>> 0 < t34 >>> 0)) | 0 ? -1 : t35;
  i32[d32 + 7] = 0;
  return 0;
}

/** `uqrshrnt zN.s, zN.d, #I`: VL 128, pairs strategy. */
function uqrshrnt_zs_immediate_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (t6 - t7) | 0;
  i32[d32 + 1] = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0 ? -1 : t8;
  const t9 = imm - 1;
  const t10 = t9 & 32;
  const t11 = i32[n32 + 3];
  const t12 = (t11 >>> t9) | 0;
  const t13 = t10 ? 0 : t12;
  const t14 = (i32[n32 + 2] >>> t9) | ((t11 << 1) << ~t9);
  const t15 = t10 ? t12 : t14;
  const t16 = (t15 >>> 1) | ((t13 << 1) << -2);
  const t17 = (t15 - t16) | 0;
  i32[d32 + 3] = (((t13 - (t13 >>> 1)) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0 ? -1 : t17;
  return 0;
}

/** `uqrshrnt zN.s, zN.d, #I`: VL 256, pairs strategy. */
function uqrshrnt_zs_immediate_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (t6 - t7) | 0;
  i32[d32 + 1] = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0 ? -1 : t8;
  const t9 = imm - 1;
  const t10 = t9 & 32;
  const t11 = i32[n32 + 3];
  const t12 = (t11 >>> t9) | 0;
  const t13 = t10 ? 0 : t12;
  const t14 = (i32[n32 + 2] >>> t9) | ((t11 << 1) << ~t9);
  const t15 = t10 ? t12 : t14;
  const t16 = (t15 >>> 1) | ((t13 << 1) << -2);
  const t17 = (t15 - t16) | 0;
  i32[d32 + 3] = (((t13 - (t13 >>> 1)) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0 ? -1 : t17;
  const t18 = imm - 1;
  const t19 = t18 & 32;
  const t20 = i32[n32 + 5];
  const t21 = (t20 >>> t18) | 0;
  const t22 = t19 ? 0 : t21;
  const t23 = (i32[n32 + 4] >>> t18) | ((t20 << 1) << ~t18);
  const t24 = t19 ? t21 : t23;
  const t25 = (t24 >>> 1) | ((t22 << 1) << -2);
  const t26 = (t24 - t25) | 0;
  i32[d32 + 5] = (((t22 - (t22 >>> 1)) | 0) - +(t24 >>> 0 < t25 >>> 0)) | 0 ? -1 : t26;
  const t27 = imm - 1;
  const t28 = t27 & 32;
  const t29 = i32[n32 + 7];
  const t30 = (t29 >>> t27) | 0;
  const t31 = t28 ? 0 : t30;
  const t32 = (i32[n32 + 6] >>> t27) | ((t29 << 1) << ~t27);
  const t33 = t28 ? t30 : t32;
  const t34 = (t33 >>> 1) | ((t31 << 1) << -2);
  const t35 = (t33 - t34) | 0;
  i32[d32 + 7] = (((t31 - (t31 >>> 1)) | 0) - +(t33 >>> 0 < t34 >>> 0)) | 0 ? -1 : t35;
  return 0;
}

/** `sqrshrunb zN.s, zN.d, #I`: VL 128, pairs strategy. */
function sqrshrunb_zs_immediate_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = ~(t9 >> 31);
  const t11 = (t7 - t8) | 0;
  i32[d32] = t9 ? t10 : t11;
  i32[d32 + 1] = 0;
  const t12 = imm - 1;
  const t13 = t12 & 32;
  const t14 = i32[n32 + 3];
  const t15 = t14 >> 31;
  const t16 = t14 >> t12;
  const t17 = t13 ? t15 : t16;
  const t18 = (i32[n32 + 2] >>> t12) | ((t14 << 1) << ~t12);
  const t19 = t13 ? t16 : t18;
  const t20 = (t19 >>> 1) | ((t17 << 1) << -2);
  const t21 = (((t17 - (t17 >> 1)) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = ~(t21 >> 31);
  const t23 = (t19 - t20) | 0;
  i32[d32 + 2] = t21 ? t22 : t23;
  i32[d32 + 3] = 0;
  return 0;
}

/** `sqrshrunb zN.s, zN.d, #I`: VL 256, pairs strategy. */
function sqrshrunb_zs_immediate_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = ~(t9 >> 31);
  const t11 = (t7 - t8) | 0;
  i32[d32] = t9 ? t10 : t11;
  i32[d32 + 1] = 0;
  const t12 = imm - 1;
  const t13 = t12 & 32;
  const t14 = i32[n32 + 3];
  const t15 = t14 >> 31;
  const t16 = t14 >> t12;
  const t17 = t13 ? t15 : t16;
  const t18 = (i32[n32 + 2] >>> t12) | ((t14 << 1) << ~t12);
  const t19 = t13 ? t16 : t18;
  const t20 = (t19 >>> 1) | ((t17 << 1) << -2);
  const t21 = (((t17 - (t17 >> 1)) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = ~(t21 >> 31);
  const t23 = (t19 - t20) | 0;
  i32[d32 + 2] = t21 ? t22 : t23;
  i32[d32 + 3] = 0;
  const t24 = imm - 1;
  const t25 = t24 & 32;
  const t26 = i32[n32 + 5];
  const t27 = t26 >> 31;
  const t28 = t26 >> t24;
  const t29 = t25 ? t27 : t28;
  const t30 = (i32[n32 + 4] >>> t24) | ((t26 << 1) << ~t24);
  const t31 = t25 ? t28 : t30;
  const t32 = (t31 >>> 1) | ((t29 << 1) << -2);
  const t33 = (((t29 - (t29 >> 1)) | 0) - +(t31 >>> 0 < t32 >>> 0)) | 0;
  const t34 = ~(t33 >> 31);
  const t35 = (t31 - t32) | 0;
  i32[d32 + 4] = t33 ? t34 : t35;
  i32[d32 + 5] = 0;
  const t36 = imm - 1;
  const t37 = t36 & 32;
  const t38 = i32[n32 + 7];
  const t39 = t38 >> 31;
  const t40 = t38 >> t36;
  const t41 = t37 ? t39 : t40;
  const t42 = (i32[n32 + 6] >>> t36) | ((t38 << 1) << ~t36);
  const t43 = t37 ? t40 : t42;
  const t44 = (t43 >>> 1) | ((t41 << 1) << -2);
  const t45 = (((t41 - (t41 >> 1)) | 0) - +(t43 >>> 0 < t44 >>> 0)) | 0;
  const t46 = ~(t45 >> 31);
  const t47 = (t43 - t44) | 0;
  i32[d32 + 6] = t45 ? t46 : t47;
  i32[d32 + 7] = 0;
  return 0;
}

/** `sqrshrunt zN.s, zN.d, #I`: VL 128, pairs strategy. */
function sqrshrunt_zs_immediate_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = ~(t9 >> 31);
  const t11 = (t7 - t8) | 0;
  i32[d32 + 1] = t9 ? t10 : t11;
  const t12 = imm - 1;
  const t13 = t12 & 32;
  const t14 = i32[n32 + 3];
  const t15 = t14 >> 31;
  const t16 = t14 >> t12;
  const t17 = t13 ? t15 : t16;
  const t18 = (i32[n32 + 2] >>> t12) | ((t14 << 1) << ~t12);
  const t19 = t13 ? t16 : t18;
  const t20 = (t19 >>> 1) | ((t17 << 1) << -2);
  const t21 = (((t17 - (t17 >> 1)) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = ~(t21 >> 31);
  const t23 = (t19 - t20) | 0;
  i32[d32 + 3] = t21 ? t22 : t23;
  return 0;
}

/** `sqrshrunt zN.s, zN.d, #I`: VL 256, pairs strategy. */
function sqrshrunt_zs_immediate_vl256(
  { i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = ~(t9 >> 31);
  const t11 = (t7 - t8) | 0;
  i32[d32 + 1] = t9 ? t10 : t11;
  const t12 = imm - 1;
  const t13 = t12 & 32;
  const t14 = i32[n32 + 3];
  const t15 = t14 >> 31;
  const t16 = t14 >> t12;
  const t17 = t13 ? t15 : t16;
  const t18 = (i32[n32 + 2] >>> t12) | ((t14 << 1) << ~t12);
  const t19 = t13 ? t16 : t18;
  const t20 = (t19 >>> 1) | ((t17 << 1) << -2);
  const t21 = (((t17 - (t17 >> 1)) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = ~(t21 >> 31);
  const t23 = (t19 - t20) | 0;
  i32[d32 + 3] = t21 ? t22 : t23;
  const t24 = imm - 1;
  const t25 = t24 & 32;
  const t26 = i32[n32 + 5];
  const t27 = t26 >> 31;
  const t28 = t26 >> t24;
  const t29 = t25 ? t27 : t28;
  const t30 = (i32[n32 + 4] >>> t24) | ((t26 << 1) << ~t24);
  const t31 = t25 ? t28 : t30;
  const t32 = (t31 >>> 1) | ((t29 << 1) << -2);
  const t33 = (((t29 - (t29 >> 1)) | 0) - +(t31 >>> 0 < t32 >>> 0)) | 0;
  const t34 = ~(t33 >> 31);
  const t35 = (t31 - t32) | 0;
  i32[d32 + 5] = t33 ? t34 : t35;
  const t36 = imm - 1;
  const t37 = t36 & 32;
  const t38 = i32[n32 + 7];
  const t39 = t38 >> 31;
  const t40 = t38 >> t36;
  const t41 = t37 ? t39 : t40;
  const t42 = (i32[n32 + 6] >>> t36) | ((t38 << 1) << ~t36);
  const t43 = t37 ? t40 : t42;
  const t44 = (t43 >>> 1) | ((t41 << 1) << -2);
  const t45 = (((t41 - (t41 >> 1)) | 0) - +(t43 >>> 0 < t44 >>> 0)) | 0;
  const t46 = ~(t45 >> 31);
  const t47 = (t43 - t44) | 0;
  i32[d32 + 7] = t45 ? t46 : t47;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqxtnb_zb_vl128,
  sqxtnb_zb_vl256,
  sqxtnt_zb_vl128,
  sqxtnt_zb_vl256,
  uqxtnb_zb_vl128,
  uqxtnb_zb_vl256,
  uqxtnt_zb_vl128,
  uqxtnt_zb_vl256,
  sqxtunb_zb_vl128,
  sqxtunb_zb_vl256,
  sqxtunt_zb_vl128,
  sqxtunt_zb_vl256,
  sqshrnb_zb_immediate_vl128,
  sqshrnb_zb_immediate_vl256,
  sqshrnt_zb_immediate_vl128,
  sqshrnt_zb_immediate_vl256,
  uqshrnb_zb_immediate_vl128,
  uqshrnb_zb_immediate_vl256,
  uqshrnt_zb_immediate_vl128,
  uqshrnt_zb_immediate_vl256,
  sqshrunb_zb_immediate_vl128,
  sqshrunb_zb_immediate_vl256,
  sqshrunt_zb_immediate_vl128,
  sqshrunt_zb_immediate_vl256,
  sqrshrnb_zb_immediate_vl128,
  sqrshrnb_zb_immediate_vl256,
  sqrshrnt_zb_immediate_vl128,
  sqrshrnt_zb_immediate_vl256,
  uqrshrnb_zb_immediate_vl128,
  uqrshrnb_zb_immediate_vl256,
  uqrshrnt_zb_immediate_vl128,
  uqrshrnt_zb_immediate_vl256,
  sqrshrunb_zb_immediate_vl128,
  sqrshrunb_zb_immediate_vl256,
  sqrshrunt_zb_immediate_vl128,
  sqrshrunt_zb_immediate_vl256,
  sqxtnb_zh_vl128,
  sqxtnb_zh_vl256,
  sqxtnt_zh_vl128,
  sqxtnt_zh_vl256,
  uqxtnb_zh_vl128,
  uqxtnb_zh_vl256,
  uqxtnt_zh_vl128,
  uqxtnt_zh_vl256,
  sqxtunb_zh_vl128,
  sqxtunb_zh_vl256,
  sqxtunt_zh_vl128,
  sqxtunt_zh_vl256,
  sqshrnb_zh_immediate_vl128,
  sqshrnb_zh_immediate_vl256,
  sqshrnt_zh_immediate_vl128,
  sqshrnt_zh_immediate_vl256,
  uqshrnb_zh_immediate_vl128,
  uqshrnb_zh_immediate_vl256,
  uqshrnt_zh_immediate_vl128,
  uqshrnt_zh_immediate_vl256,
  sqshrunb_zh_immediate_vl128,
  sqshrunb_zh_immediate_vl256,
  sqshrunt_zh_immediate_vl128,
  sqshrunt_zh_immediate_vl256,
  sqrshrnb_zh_immediate_vl128,
  sqrshrnb_zh_immediate_vl256,
  sqrshrnt_zh_immediate_vl128,
  sqrshrnt_zh_immediate_vl256,
  uqrshrnb_zh_immediate_vl128,
  uqrshrnb_zh_immediate_vl256,
  uqrshrnt_zh_immediate_vl128,
  uqrshrnt_zh_immediate_vl256,
  sqrshrunb_zh_immediate_vl128,
  sqrshrunb_zh_immediate_vl256,
  sqrshrunt_zh_immediate_vl128,
  sqrshrunt_zh_immediate_vl256,
  sqxtnb_zs_vl128,
  sqxtnb_zs_vl256,
  sqxtnt_zs_vl128,
  sqxtnt_zs_vl256,
  uqxtnb_zs_vl128,
  uqxtnb_zs_vl256,
  uqxtnt_zs_vl128,
  uqxtnt_zs_vl256,
  sqxtunb_zs_vl128,
  sqxtunb_zs_vl256,
  sqxtunt_zs_vl128,
  sqxtunt_zs_vl256,
  sqshrnb_zs_immediate_vl128,
  sqshrnb_zs_immediate_vl256,
  sqshrnt_zs_immediate_vl128,
  sqshrnt_zs_immediate_vl256,
  uqshrnb_zs_immediate_vl128,
  uqshrnb_zs_immediate_vl256,
  uqshrnt_zs_immediate_vl128,
  uqshrnt_zs_immediate_vl256,
  sqshrunb_zs_immediate_vl128,
  sqshrunb_zs_immediate_vl256,
  sqshrunt_zs_immediate_vl128,
  sqshrunt_zs_immediate_vl256,
  sqrshrnb_zs_immediate_vl128,
  sqrshrnb_zs_immediate_vl256,
  sqrshrnt_zs_immediate_vl128,
  sqrshrnt_zs_immediate_vl256,
  uqrshrnb_zs_immediate_vl128,
  uqrshrnb_zs_immediate_vl256,
  uqrshrnt_zs_immediate_vl128,
  uqrshrnt_zs_immediate_vl256,
  sqrshrunb_zs_immediate_vl128,
  sqrshrunb_zs_immediate_vl256,
  sqrshrunt_zs_immediate_vl128,
  sqrshrunt_zs_immediate_vl256,
};
