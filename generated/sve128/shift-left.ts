// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqshl zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function sqshl_zb_immediate_merging_vl128(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i8[n] << imm;
  const t2 = i8[n];
  i8[d] = t0 & 1 ? (t1 > 127 ? 127 : t1 < -128 ? -128 : t1) : t2;
  const t3 = i8[n + 1] << imm;
  const t4 = i8[n + 1];
  i8[d + 1] = t0 & 2 ? (t3 > 127 ? 127 : t3 < -128 ? -128 : t3) : t4;
  const t5 = i8[n + 2] << imm;
  const t6 = i8[n + 2];
  i8[d + 2] = t0 & 4 ? (t5 > 127 ? 127 : t5 < -128 ? -128 : t5) : t6;
  const t7 = i8[n + 3] << imm;
  const t8 = i8[n + 3];
  i8[d + 3] = t0 & 8 ? (t7 > 127 ? 127 : t7 < -128 ? -128 : t7) : t8;
  const t9 = i8[n + 4] << imm;
  const t10 = i8[n + 4];
  i8[d + 4] = t0 & 16 ? (t9 > 127 ? 127 : t9 < -128 ? -128 : t9) : t10;
  const t11 = i8[n + 5] << imm;
  const t12 = i8[n + 5];
  i8[d + 5] = t0 & 32 ? (t11 > 127 ? 127 : t11 < -128 ? -128 : t11) : t12;
  const t13 = i8[n + 6] << imm;
  const t14 = i8[n + 6];
  i8[d + 6] = t0 & 64 ? (t13 > 127 ? 127 : t13 < -128 ? -128 : t13) : t14;
  const t15 = i8[n + 7] << imm;
  const t16 = i8[n + 7];
  i8[d + 7] = t0 & 128 ? (t15 > 127 ? 127 : t15 < -128 ? -128 : t15) : t16;
  const t17 = i8[n + 8] << imm;
  const t18 = i8[n + 8];
  i8[d + 8] = t0 & 256 ? (t17 > 127 ? 127 : t17 < -128 ? -128 : t17) : t18;
  const t19 = i8[n + 9] << imm;
  const t20 = i8[n + 9];
  i8[d + 9] = t0 & 512 ? (t19 > 127 ? 127 : t19 < -128 ? -128 : t19) : t20;
  const t21 = i8[n + 10] << imm;
  const t22 = i8[n + 10];
  i8[d + 10] = t0 & 1024 ? (t21 > 127 ? 127 : t21 < -128 ? -128 : t21) : t22;
  const t23 = i8[n + 11] << imm;
  const t24 = i8[n + 11];
  i8[d + 11] = t0 & 2048 ? (t23 > 127 ? 127 : t23 < -128 ? -128 : t23) : t24;
  const t25 = i8[n + 12] << imm;
  const t26 = i8[n + 12];
  i8[d + 12] = t0 & 4096 ? (t25 > 127 ? 127 : t25 < -128 ? -128 : t25) : t26;
  const t27 = i8[n + 13] << imm;
  const t28 = i8[n + 13];
  i8[d + 13] = t0 & 8192 ? (t27 > 127 ? 127 : t27 < -128 ? -128 : t27) : t28;
  const t29 = i8[n + 14] << imm;
  const t30 = i8[n + 14];
  i8[d + 14] = t0 & 16384 ? (t29 > 127 ? 127 : t29 < -128 ? -128 : t29) : t30;
  const t31 = i8[n + 15] << imm;
  const t32 = i8[n + 15];
  i8[d + 15] = t0 & 32768 ? (t31 > 127 ? 127 : t31 < -128 ? -128 : t31) : t32;
  return 0;
}

/** `sqshl zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function sqshl_zh_immediate_merging_vl128(
  { i16, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i16[n16] << imm;
  const t2 = i16[n16];
  i16[d16] = t0 & 1 ? (t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1) : t2;
  const t3 = i16[n16 + 1] << imm;
  const t4 = i16[n16 + 1];
  i16[d16 + 1] = t0 & 4 ? (t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3) : t4;
  const t5 = i16[n16 + 2] << imm;
  const t6 = i16[n16 + 2];
  i16[d16 + 2] = t0 & 16 ? (t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5) : t6;
  const t7 = i16[n16 + 3] << imm;
  const t8 = i16[n16 + 3];
  i16[d16 + 3] = t0 & 64 ? (t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7) : t8;
  const t9 = i16[n16 + 4] << imm;
  const t10 = i16[n16 + 4];
  i16[d16 + 4] = t0 & 256 ? (t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9) : t10;
  const t11 = i16[n16 + 5] << imm;
  const t12 = i16[n16 + 5];
  i16[d16 + 5] = t0 & 1024 ? (t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11) : t12;
  const t13 = i16[n16 + 6] << imm;
  const t14 = i16[n16 + 6];
  i16[d16 + 6] = t0 & 4096 ? (t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13) : t14;
  const t15 = i16[n16 + 7] << imm;
  const t16 = i16[n16 + 7];
  i16[d16 + 7] = t0 & 16384 ? (t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15) : t16;
  return 0;
}

/** `sqshl zN.s, pN/m, zN.s, #I`: VL 128, branch strategy. */
function sqshl_zs_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 << imm;
  const t3 = (t1 >> 31) ^ 0x7fffffff;
  i32[d32] = t0 & 1 ? ((t2 >> imm) ^ t1 ? t3 : t2) : t1;
  const t4 = i32[n32 + 1];
  const t5 = t4 << imm;
  const t6 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t0 & 16 ? ((t5 >> imm) ^ t4 ? t6 : t5) : t4;
  const t7 = i32[n32 + 2];
  const t8 = t7 << imm;
  const t9 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t0 & 256 ? ((t8 >> imm) ^ t7 ? t9 : t8) : t7;
  const t10 = i32[n32 + 3];
  const t11 = t10 << imm;
  const t12 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t0 & 4096 ? ((t11 >> imm) ^ t10 ? t12 : t11) : t10;
  return 0;
}

/** `sqshl zN.d, pN/m, zN.d, #I`: VL 128, pairs strategy. */
function sqshl_zd_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = imm & 32;
  const t2 = imm & 32;
  const t3 = i32[n32];
  const t4 = t3 << imm;
  const t5 = i32[n32 + 1];
  const t6 = (t5 << imm) | ((t3 >>> 1) >>> ~imm);
  const t7 = t2 ? t4 : t6;
  const t8 = t7 >> imm;
  const t9 = t2 ? 0 : t4;
  const t10 = (t9 >>> imm) | ((t7 << 1) << ~imm);
  const t11 = t7 >> 31;
  const t12 = ((t1 ? t8 : t10) ^ t3) | ((t1 ? t11 : t8) ^ t5);
  const t13 = t5 >> 31;
  const t14 = ~t13;
  i32[d32] = t0 & 1 ? (t12 ? t14 : t9) : t3;
  const t15 = t13 ^ 0x7fffffff;
  i32[d32 + 1] = t0 & 1 ? (t12 ? t15 : t7) : t5;
  const t16 = imm & 32;
  const t17 = imm & 32;
  const t18 = i32[n32 + 2];
  const t19 = t18 << imm;
  const t20 = i32[n32 + 3];
  const t21 = (t20 << imm) | ((t18 >>> 1) >>> ~imm);
  const t22 = t17 ? t19 : t21;
  const t23 = t22 >> imm;
  const t24 = t17 ? 0 : t19;
  const t25 = (t24 >>> imm) | ((t22 << 1) << ~imm);
  const t26 = t22 >> 31;
  const t27 = ((t16 ? t23 : t25) ^ t18) | ((t16 ? t26 : t23) ^ t20);
  const t28 = t20 >> 31;
  const t29 = ~t28;
  i32[d32 + 2] = t0 & 256 ? (t27 ? t29 : t24) : t18;
  const t30 = t28 ^ 0x7fffffff;
  i32[d32 + 3] = t0 & 256 ? (t27 ? t30 : t22) : t20;
  return 0;
}

/** `uqshl zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function uqshl_zb_immediate_merging_vl128(
  { i8, u8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = u8[n] << imm;
  const t2 = i8[n];
  i8[d] = t0 & 1 ? (t1 > 255 ? 255 : t1) : t2;
  const t3 = u8[n + 1] << imm;
  const t4 = i8[n + 1];
  i8[d + 1] = t0 & 2 ? (t3 > 255 ? 255 : t3) : t4;
  const t5 = u8[n + 2] << imm;
  const t6 = i8[n + 2];
  i8[d + 2] = t0 & 4 ? (t5 > 255 ? 255 : t5) : t6;
  const t7 = u8[n + 3] << imm;
  const t8 = i8[n + 3];
  i8[d + 3] = t0 & 8 ? (t7 > 255 ? 255 : t7) : t8;
  const t9 = u8[n + 4] << imm;
  const t10 = i8[n + 4];
  i8[d + 4] = t0 & 16 ? (t9 > 255 ? 255 : t9) : t10;
  const t11 = u8[n + 5] << imm;
  const t12 = i8[n + 5];
  i8[d + 5] = t0 & 32 ? (t11 > 255 ? 255 : t11) : t12;
  const t13 = u8[n + 6] << imm;
  const t14 = i8[n + 6];
  i8[d + 6] = t0 & 64 ? (t13 > 255 ? 255 : t13) : t14;
  const t15 = u8[n + 7] << imm;
  const t16 = i8[n + 7];
  i8[d + 7] = t0 & 128 ? (t15 > 255 ? 255 : t15) : t16;
  const t17 = u8[n + 8] << imm;
  const t18 = i8[n + 8];
  i8[d + 8] = t0 & 256 ? (t17 > 255 ? 255 : t17) : t18;
  const t19 = u8[n + 9] << imm;
  const t20 = i8[n + 9];
  i8[d + 9] = t0 & 512 ? (t19 > 255 ? 255 : t19) : t20;
  const t21 = u8[n + 10] << imm;
  const t22 = i8[n + 10];
  i8[d + 10] = t0 & 1024 ? (t21 > 255 ? 255 : t21) : t22;
  const t23 = u8[n + 11] << imm;
  const t24 = i8[n + 11];
  i8[d + 11] = t0 & 2048 ? (t23 > 255 ? 255 : t23) : t24;
  const t25 = u8[n + 12] << imm;
  const t26 = i8[n + 12];
  i8[d + 12] = t0 & 4096 ? (t25 > 255 ? 255 : t25) : t26;
  const t27 = u8[n + 13] << imm;
  const t28 = i8[n + 13];
  i8[d + 13] = t0 & 8192 ? (t27 > 255 ? 255 : t27) : t28;
  const t29 = u8[n + 14] << imm;
  const t30 = i8[n + 14];
  i8[d + 14] = t0 & 16384 ? (t29 > 255 ? 255 : t29) : t30;
  const t31 = u8[n + 15] << imm;
  const t32 = i8[n + 15];
  i8[d + 15] = t0 & 32768 ? (t31 > 255 ? 255 : t31) : t32;
  return 0;
}

/** `uqshl zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function uqshl_zh_immediate_merging_vl128(
  { i16, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = u16[n16] << imm;
  const t2 = i16[n16];
  i16[d16] = t0 & 1 ? (t1 > 65535 ? 65535 : t1) : t2;
  const t3 = u16[n16 + 1] << imm;
  const t4 = i16[n16 + 1];
  i16[d16 + 1] = t0 & 4 ? (t3 > 65535 ? 65535 : t3) : t4;
  const t5 = u16[n16 + 2] << imm;
  const t6 = i16[n16 + 2];
  i16[d16 + 2] = t0 & 16 ? (t5 > 65535 ? 65535 : t5) : t6;
  const t7 = u16[n16 + 3] << imm;
  const t8 = i16[n16 + 3];
  i16[d16 + 3] = t0 & 64 ? (t7 > 65535 ? 65535 : t7) : t8;
  const t9 = u16[n16 + 4] << imm;
  const t10 = i16[n16 + 4];
  i16[d16 + 4] = t0 & 256 ? (t9 > 65535 ? 65535 : t9) : t10;
  const t11 = u16[n16 + 5] << imm;
  const t12 = i16[n16 + 5];
  i16[d16 + 5] = t0 & 1024 ? (t11 > 65535 ? 65535 : t11) : t12;
  const t13 = u16[n16 + 6] << imm;
  const t14 = i16[n16 + 6];
  i16[d16 + 6] = t0 & 4096 ? (t13 > 65535 ? 65535 : t13) : t14;
  const t15 = u16[n16 + 7] << imm;
  const t16 = i16[n16 + 7];
  i16[d16 + 7] = t0 & 16384 ? (t15 > 65535 ? 65535 : t15) : t16;
  return 0;
}

/** `uqshl zN.s, pN/m, zN.s, #I`: VL 128, branch strategy. */
function uqshl_zs_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 << imm;
  i32[d32] = t0 & 1 ? (((t2 >>> imm) | 0) ^ t1 ? -1 : t2) : t1;
  const t3 = i32[n32 + 1];
  const t4 = t3 << imm;
  i32[d32 + 1] = t0 & 16 ? (((t4 >>> imm) | 0) ^ t3 ? -1 : t4) : t3;
  const t5 = i32[n32 + 2];
  const t6 = t5 << imm;
  i32[d32 + 2] = t0 & 256 ? (((t6 >>> imm) | 0) ^ t5 ? -1 : t6) : t5;
  const t7 = i32[n32 + 3];
  const t8 = t7 << imm;
  i32[d32 + 3] = t0 & 4096 ? (((t8 >>> imm) | 0) ^ t7 ? -1 : t8) : t7;
  return 0;
}

/** `uqshl zN.d, pN/m, zN.d, #I`: VL 128, pairs strategy. */
function uqshl_zd_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = imm & 32;
  const t2 = imm & 32;
  const t3 = i32[n32];
  const t4 = t3 << imm;
  const t5 = i32[n32 + 1];
  const t6 = (t5 << imm) | ((t3 >>> 1) >>> ~imm);
  const t7 = t2 ? t4 : t6;
  const t8 = (t7 >>> imm) | 0;
  const t9 = t2 ? 0 : t4;
  const t10 = (t9 >>> imm) | ((t7 << 1) << ~imm);
  const t11 = ((t1 ? t8 : t10) ^ t3) | ((t1 ? 0 : t8) ^ t5);
  i32[d32] = t0 & 1 ? (t11 ? -1 : t9) : t3;
  i32[d32 + 1] = t0 & 1 ? (t11 ? -1 : t7) : t5;
  const t12 = imm & 32;
  const t13 = imm & 32;
  const t14 = i32[n32 + 2];
  const t15 = t14 << imm;
  const t16 = i32[n32 + 3];
  const t17 = (t16 << imm) | ((t14 >>> 1) >>> ~imm);
  const t18 = t13 ? t15 : t17;
  const t19 = (t18 >>> imm) | 0;
  const t20 = t13 ? 0 : t15;
  const t21 = (t20 >>> imm) | ((t18 << 1) << ~imm);
  const t22 = ((t12 ? t19 : t21) ^ t14) | ((t12 ? 0 : t19) ^ t16);
  i32[d32 + 2] = t0 & 256 ? (t22 ? -1 : t20) : t14;
  i32[d32 + 3] = t0 & 256 ? (t22 ? -1 : t18) : t16;
  return 0;
}

/** `sqshlu zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function sqshlu_zb_immediate_merging_vl128(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i8[n] << imm;
  const t2 = i8[n];
  i8[d] = t0 & 1 ? (t1 > 255 ? 255 : t1 < 0 ? 0 : t1) : t2;
  const t3 = i8[n + 1] << imm;
  const t4 = i8[n + 1];
  i8[d + 1] = t0 & 2 ? (t3 > 255 ? 255 : t3 < 0 ? 0 : t3) : t4;
  const t5 = i8[n + 2] << imm;
  const t6 = i8[n + 2];
  i8[d + 2] = t0 & 4 ? (t5 > 255 ? 255 : t5 < 0 ? 0 : t5) : t6;
  const t7 = i8[n + 3] << imm;
  const t8 = i8[n + 3];
  i8[d + 3] = t0 & 8 ? (t7 > 255 ? 255 : t7 < 0 ? 0 : t7) : t8;
  const t9 = i8[n + 4] << imm;
  const t10 = i8[n + 4];
  i8[d + 4] = t0 & 16 ? (t9 > 255 ? 255 : t9 < 0 ? 0 : t9) : t10;
  const t11 = i8[n + 5] << imm;
  const t12 = i8[n + 5];
  i8[d + 5] = t0 & 32 ? (t11 > 255 ? 255 : t11 < 0 ? 0 : t11) : t12;
  const t13 = i8[n + 6] << imm;
  const t14 = i8[n + 6];
  i8[d + 6] = t0 & 64 ? (t13 > 255 ? 255 : t13 < 0 ? 0 : t13) : t14;
  const t15 = i8[n + 7] << imm;
  const t16 = i8[n + 7];
  i8[d + 7] = t0 & 128 ? (t15 > 255 ? 255 : t15 < 0 ? 0 : t15) : t16;
  const t17 = i8[n + 8] << imm;
  const t18 = i8[n + 8];
  i8[d + 8] = t0 & 256 ? (t17 > 255 ? 255 : t17 < 0 ? 0 : t17) : t18;
  const t19 = i8[n + 9] << imm;
  const t20 = i8[n + 9];
  i8[d + 9] = t0 & 512 ? (t19 > 255 ? 255 : t19 < 0 ? 0 : t19) : t20;
  const t21 = i8[n + 10] << imm;
  const t22 = i8[n + 10];
  i8[d + 10] = t0 & 1024 ? (t21 > 255 ? 255 : t21 < 0 ? 0 : t21) : t22;
  const t23 = i8[n + 11] << imm;
  const t24 = i8[n + 11];
  i8[d + 11] = t0 & 2048 ? (t23 > 255 ? 255 : t23 < 0 ? 0 : t23) : t24;
  const t25 = i8[n + 12] << imm;
  const t26 = i8[n + 12];
  i8[d + 12] = t0 & 4096 ? (t25 > 255 ? 255 : t25 < 0 ? 0 : t25) : t26;
  const t27 = i8[n + 13] << imm;
  const t28 = i8[n + 13];
  i8[d + 13] = t0 & 8192 ? (t27 > 255 ? 255 : t27 < 0 ? 0 : t27) : t28;
  const t29 = i8[n + 14] << imm;
  const t30 = i8[n + 14];
  i8[d + 14] = t0 & 16384 ? (t29 > 255 ? 255 : t29 < 0 ? 0 : t29) : t30;
  const t31 = i8[n + 15] << imm;
  const t32 = i8[n + 15];
  i8[d + 15] = t0 & 32768 ? (t31 > 255 ? 255 : t31 < 0 ? 0 : t31) : t32;
  return 0;
}

/** `sqshlu zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function sqshlu_zh_immediate_merging_vl128(
  { i16, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i16[n16] << imm;
  const t2 = i16[n16];
  i16[d16] = t0 & 1 ? (t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1) : t2;
  const t3 = i16[n16 + 1] << imm;
  const t4 = i16[n16 + 1];
  i16[d16 + 1] = t0 & 4 ? (t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3) : t4;
  const t5 = i16[n16 + 2] << imm;
  const t6 = i16[n16 + 2];
  i16[d16 + 2] = t0 & 16 ? (t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5) : t6;
  const t7 = i16[n16 + 3] << imm;
  const t8 = i16[n16 + 3];
  i16[d16 + 3] = t0 & 64 ? (t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7) : t8;
  const t9 = i16[n16 + 4] << imm;
  const t10 = i16[n16 + 4];
  i16[d16 + 4] = t0 & 256 ? (t9 > 65535 ? 65535 : t9 < 0 ? 0 : t9) : t10;
  const t11 = i16[n16 + 5] << imm;
  const t12 = i16[n16 + 5];
  i16[d16 + 5] = t0 & 1024 ? (t11 > 65535 ? 65535 : t11 < 0 ? 0 : t11) : t12;
  const t13 = i16[n16 + 6] << imm;
  const t14 = i16[n16 + 6];
  i16[d16 + 6] = t0 & 4096 ? (t13 > 65535 ? 65535 : t13 < 0 ? 0 : t13) : t14;
  const t15 = i16[n16 + 7] << imm;
  const t16 = i16[n16 + 7];
  i16[d16 + 7] = t0 & 16384 ? (t15 > 65535 ? 65535 : t15 < 0 ? 0 : t15) : t16;
  return 0;
}

/** `sqshlu zN.s, pN/m, zN.s, #I`: VL 128, branch strategy. */
function sqshlu_zs_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 & ~(t1 >> 31);
  const t3 = t2 << imm;
  i32[d32] = t0 & 1 ? (((t3 >>> imm) | 0) ^ t2 ? -1 : t3) : t1;
  const t4 = i32[n32 + 1];
  const t5 = t4 & ~(t4 >> 31);
  const t6 = t5 << imm;
  i32[d32 + 1] = t0 & 16 ? (((t6 >>> imm) | 0) ^ t5 ? -1 : t6) : t4;
  const t7 = i32[n32 + 2];
  const t8 = t7 & ~(t7 >> 31);
  const t9 = t8 << imm;
  i32[d32 + 2] = t0 & 256 ? (((t9 >>> imm) | 0) ^ t8 ? -1 : t9) : t7;
  const t10 = i32[n32 + 3];
  const t11 = t10 & ~(t10 >> 31);
  const t12 = t11 << imm;
  i32[d32 + 3] = t0 & 4096 ? (((t12 >>> imm) | 0) ^ t11 ? -1 : t12) : t10;
  return 0;
}

/** `sqshlu zN.d, pN/m, zN.d, #I`: VL 128, pairs strategy. */
function sqshlu_zd_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = imm & 32;
  const t2 = imm & 32;
  const t3 = i32[n32];
  const t4 = i32[n32 + 1];
  const t5 = t4 >> 31;
  const t6 = t3 & ~t5;
  const t7 = t6 << imm;
  const t8 = t4 & ~t5;
  const t9 = (t8 << imm) | ((t6 >>> 1) >>> ~imm);
  const t10 = t2 ? t7 : t9;
  const t11 = (t10 >>> imm) | 0;
  const t12 = t2 ? 0 : t7;
  const t13 = (t12 >>> imm) | ((t10 << 1) << ~imm);
  const t14 = ((t1 ? t11 : t13) ^ t6) | ((t1 ? 0 : t11) ^ t8);
  i32[d32] = t0 & 1 ? (t14 ? -1 : t12) : t3;
  i32[d32 + 1] = t0 & 1 ? (t14 ? -1 : t10) : t4;
  const t15 = imm & 32;
  const t16 = imm & 32;
  const t17 = i32[n32 + 2];
  const t18 = i32[n32 + 3];
  const t19 = t18 >> 31;
  const t20 = t17 & ~t19;
  const t21 = t20 << imm;
  const t22 = t18 & ~t19;
  const t23 = (t22 << imm) | ((t20 >>> 1) >>> ~imm);
  const t24 = t16 ? t21 : t23;
  const t25 = (t24 >>> imm) | 0;
  const t26 = t16 ? 0 : t21;
  const t27 = (t26 >>> imm) | ((t24 << 1) << ~imm);
  const t28 = ((t15 ? t25 : t27) ^ t20) | ((t15 ? 0 : t25) ^ t22);
  i32[d32 + 2] = t0 & 256 ? (t28 ? -1 : t26) : t17;
  i32[d32 + 3] = t0 & 256 ? (t28 ? -1 : t24) : t18;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqshl_zb_immediate_merging_vl128,
  sqshl_zh_immediate_merging_vl128,
  sqshl_zs_immediate_merging_vl128,
  sqshl_zd_immediate_merging_vl128,
  uqshl_zb_immediate_merging_vl128,
  uqshl_zh_immediate_merging_vl128,
  uqshl_zs_immediate_merging_vl128,
  uqshl_zd_immediate_merging_vl128,
  sqshlu_zb_immediate_merging_vl128,
  sqshlu_zh_immediate_merging_vl128,
  sqshlu_zs_immediate_merging_vl128,
  sqshlu_zd_immediate_merging_vl128,
};
