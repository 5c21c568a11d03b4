// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqshl zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function sqshl_zb_immediate_merging_vl128(
  { i8, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i8[n] << imm;
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i8[n + 1] << imm;
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[n + 2] << imm;
  i8[d + 2] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 3] << imm;
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[n + 4] << imm;
  i8[d + 4] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[n + 5] << imm;
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 6] << imm;
  i8[d + 6] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i8[n + 7] << imm;
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[n + 8] << imm;
  i8[d + 8] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 9] << imm;
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i8[n + 10] << imm;
  i8[d + 10] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[n + 11] << imm;
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 12] << imm;
  i8[d + 12] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i8[n + 13] << imm;
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[n + 14] << imm;
  i8[d + 14] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 15] << imm;
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqshl zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function sqshl_zh_immediate_merging_vl128(
  { i16, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i16[n16] << imm;
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i16[n16 + 1] << imm;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[n16 + 2] << imm;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 3] << imm;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[n16 + 4] << imm;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[n16 + 5] << imm;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 6] << imm;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[n16 + 7] << imm;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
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
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i32[n32];
  const t1 = t0 << imm;
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = (t1 >> imm) ^ t0 ? t2 : t1;
  const t3 = i32[n32 + 1];
  const t4 = t3 << imm;
  const t5 = (t3 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = (t4 >> imm) ^ t3 ? t5 : t4;
  const t6 = i32[n32 + 2];
  const t7 = t6 << imm;
  const t8 = (t6 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = (t7 >> imm) ^ t6 ? t8 : t7;
  const t9 = i32[n32 + 3];
  const t10 = t9 << imm;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = (t10 >> imm) ^ t9 ? t11 : t10;
  if (alwaysActive === 4369) return 0;
  const t12 = i32[d32];
  i32[d32] = p0 & 1 ? t12 : old0;
  const t13 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t13 : old1;
  const t14 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t14 : old2;
  const t15 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t15 : old3;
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
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = imm & 32;
  const t1 = imm & 32;
  const t2 = i32[n32];
  const t3 = t2 << imm;
  const t4 = i32[n32 + 1];
  const t5 = (t4 << imm) | ((t2 >>> 1) >>> ~imm);
  const t6 = t1 ? t3 : t5;
  const t7 = t6 >> imm;
  const t8 = t1 ? 0 : t3;
  const t9 = (t8 >>> imm) | ((t6 << 1) << ~imm);
  const t10 = t6 >> 31;
  const t11 = ((t0 ? t7 : t9) ^ t2) | ((t0 ? t10 : t7) ^ t4);
  const t12 = t4 >> 31;
  const t13 = ~t12;
  i32[d32] = t11 ? t13 : t8;
  const t14 = t12 ^ 0x7fffffff;
  i32[d32 + 1] = t11 ? t14 : t6;
  const t15 = imm & 32;
  const t16 = imm & 32;
  const t17 = i32[n32 + 2];
  const t18 = t17 << imm;
  const t19 = i32[n32 + 3];
  const t20 = (t19 << imm) | ((t17 >>> 1) >>> ~imm);
  const t21 = t16 ? t18 : t20;
  const t22 = t21 >> imm;
  const t23 = t16 ? 0 : t18;
  const t24 = (t23 >>> imm) | ((t21 << 1) << ~imm);
  const t25 = t21 >> 31;
  const t26 = ((t15 ? t22 : t24) ^ t17) | ((t15 ? t25 : t22) ^ t19);
  const t27 = t19 >> 31;
  const t28 = ~t27;
  i32[d32 + 2] = t26 ? t28 : t23;
  const t29 = t27 ^ 0x7fffffff;
  i32[d32 + 3] = t26 ? t29 : t21;
  if (alwaysActive === 257) return 0;
  const t30 = i32[d32];
  i32[d32] = p0 & 1 ? t30 : old0;
  const t31 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t31 : old1;
  const t32 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t32 : old2;
  const t33 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t33 : old3;
  return 0;
}

/** `uqshl zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function uqshl_zb_immediate_merging_vl128(
  { i8, u8, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = u8[n] << imm;
  i8[d] = t0 > 255 ? 255 : t0;
  const t1 = u8[n + 1] << imm;
  i8[d + 1] = t1 > 255 ? 255 : t1;
  const t2 = u8[n + 2] << imm;
  i8[d + 2] = t2 > 255 ? 255 : t2;
  const t3 = u8[n + 3] << imm;
  i8[d + 3] = t3 > 255 ? 255 : t3;
  const t4 = u8[n + 4] << imm;
  i8[d + 4] = t4 > 255 ? 255 : t4;
  const t5 = u8[n + 5] << imm;
  i8[d + 5] = t5 > 255 ? 255 : t5;
  const t6 = u8[n + 6] << imm;
  i8[d + 6] = t6 > 255 ? 255 : t6;
  const t7 = u8[n + 7] << imm;
  i8[d + 7] = t7 > 255 ? 255 : t7;
  const t8 = u8[n + 8] << imm;
  i8[d + 8] = t8 > 255 ? 255 : t8;
  const t9 = u8[n + 9] << imm;
  i8[d + 9] = t9 > 255 ? 255 : t9;
  const t10 = u8[n + 10] << imm;
  i8[d + 10] = t10 > 255 ? 255 : t10;
  const t11 = u8[n + 11] << imm;
  i8[d + 11] = t11 > 255 ? 255 : t11;
  const t12 = u8[n + 12] << imm;
  i8[d + 12] = t12 > 255 ? 255 : t12;
  const t13 = u8[n + 13] << imm;
  i8[d + 13] = t13 > 255 ? 255 : t13;
  const t14 = u8[n + 14] << imm;
  i8[d + 14] = t14 > 255 ? 255 : t14;
  const t15 = u8[n + 15] << imm;
  i8[d + 15] = t15 > 255 ? 255 : t15;
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `uqshl zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function uqshl_zh_immediate_merging_vl128(
  { i16, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = u16[n16] << imm;
  i16[d16] = t0 > 65535 ? 65535 : t0;
  const t1 = u16[n16 + 1] << imm;
  i16[d16 + 1] = t1 > 65535 ? 65535 : t1;
  const t2 = u16[n16 + 2] << imm;
  i16[d16 + 2] = t2 > 65535 ? 65535 : t2;
  const t3 = u16[n16 + 3] << imm;
  i16[d16 + 3] = t3 > 65535 ? 65535 : t3;
  const t4 = u16[n16 + 4] << imm;
  i16[d16 + 4] = t4 > 65535 ? 65535 : t4;
  const t5 = u16[n16 + 5] << imm;
  i16[d16 + 5] = t5 > 65535 ? 65535 : t5;
  const t6 = u16[n16 + 6] << imm;
  i16[d16 + 6] = t6 > 65535 ? 65535 : t6;
  const t7 = u16[n16 + 7] << imm;
  i16[d16 + 7] = t7 > 65535 ? 65535 : t7;
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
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
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i32[n32];
  const t1 = t0 << imm;
  i32[d32] = ((t1 >>> imm) | 0) ^ t0 ? -1 : t1;
  const t2 = i32[n32 + 1];
  const t3 = t2 << imm;
  i32[d32 + 1] = ((t3 >>> imm) | 0) ^ t2 ? -1 : t3;
  const t4 = i32[n32 + 2];
  const t5 = t4 << imm;
  i32[d32 + 2] = ((t5 >>> imm) | 0) ^ t4 ? -1 : t5;
  const t6 = i32[n32 + 3];
  const t7 = t6 << imm;
  i32[d32 + 3] = ((t7 >>> imm) | 0) ^ t6 ? -1 : t7;
  if (alwaysActive === 4369) return 0;
  const t8 = i32[d32];
  i32[d32] = p0 & 1 ? t8 : old0;
  const t9 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t9 : old1;
  const t10 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t10 : old2;
  const t11 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t11 : old3;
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
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = imm & 32;
  const t1 = imm & 32;
  const t2 = i32[n32];
  const t3 = t2 << imm;
  const t4 = i32[n32 + 1];
  const t5 = (t4 << imm) | ((t2 >>> 1) >>> ~imm);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> imm) | 0;
  const t8 = t1 ? 0 : t3;
  const t9 = (t8 >>> imm) | ((t6 << 1) << ~imm);
  const t10 = ((t0 ? t7 : t9) ^ t2) | ((t0 ? 0 : t7) ^ t4);
  i32[d32] = t10 ? -1 : t8;
  i32[d32 + 1] = t10 ? -1 : t6;
  const t11 = imm & 32;
  const t12 = imm & 32;
  const t13 = i32[n32 + 2];
  const t14 = t13 << imm;
  const t15 = i32[n32 + 3];
  const t16 = (t15 << imm) | ((t13 >>> 1) >>> ~imm);
  const t17 = t12 ? t14 : t16;
  const t18 = (t17 >>> imm) | 0;
  const t19 = t12 ? 0 : t14;
  const t20 = (t19 >>> imm) | ((t17 << 1) << ~imm);
  const t21 = ((t11 ? t18 : t20) ^ t13) | ((t11 ? 0 : t18) ^ t15);
  i32[d32 + 2] = t21 ? -1 : t19;
  i32[d32 + 3] = t21 ? -1 : t17;
  if (alwaysActive === 257) return 0;
  const t22 = i32[d32];
  i32[d32] = p0 & 1 ? t22 : old0;
  const t23 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t23 : old1;
  const t24 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t24 : old2;
  const t25 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t25 : old3;
  return 0;
}

/** `sqshlu zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function sqshlu_zb_immediate_merging_vl128(
  { i8, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i8[n] << imm;
  i8[d] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  const t1 = i8[n + 1] << imm;
  i8[d + 1] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t2 = i8[n + 2] << imm;
  i8[d + 2] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  const t3 = i8[n + 3] << imm;
  i8[d + 3] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t4 = i8[n + 4] << imm;
  i8[d + 4] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  const t5 = i8[n + 5] << imm;
  i8[d + 5] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  const t6 = i8[n + 6] << imm;
  i8[d + 6] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  const t7 = i8[n + 7] << imm;
  i8[d + 7] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  const t8 = i8[n + 8] << imm;
  i8[d + 8] = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  const t9 = i8[n + 9] << imm;
  i8[d + 9] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = i8[n + 10] << imm;
  i8[d + 10] = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  const t11 = i8[n + 11] << imm;
  i8[d + 11] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  const t12 = i8[n + 12] << imm;
  i8[d + 12] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  const t13 = i8[n + 13] << imm;
  i8[d + 13] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  const t14 = i8[n + 14] << imm;
  i8[d + 14] = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  const t15 = i8[n + 15] << imm;
  i8[d + 15] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqshlu zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function sqshlu_zh_immediate_merging_vl128(
  { i16, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i16[n16] << imm;
  i16[d16] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  const t1 = i16[n16 + 1] << imm;
  i16[d16 + 1] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t2 = i16[n16 + 2] << imm;
  i16[d16 + 2] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  const t3 = i16[n16 + 3] << imm;
  i16[d16 + 3] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  const t4 = i16[n16 + 4] << imm;
  i16[d16 + 4] = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  const t5 = i16[n16 + 5] << imm;
  i16[d16 + 5] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  const t6 = i16[n16 + 6] << imm;
  i16[d16 + 6] = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  const t7 = i16[n16 + 7] << imm;
  i16[d16 + 7] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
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
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i32[n32];
  const t1 = t0 & ~(t0 >> 31);
  const t2 = t1 << imm;
  i32[d32] = ((t2 >>> imm) | 0) ^ t1 ? -1 : t2;
  const t3 = i32[n32 + 1];
  const t4 = t3 & ~(t3 >> 31);
  const t5 = t4 << imm;
  i32[d32 + 1] = ((t5 >>> imm) | 0) ^ t4 ? -1 : t5;
  const t6 = i32[n32 + 2];
  const t7 = t6 & ~(t6 >> 31);
  const t8 = t7 << imm;
  i32[d32 + 2] = ((t8 >>> imm) | 0) ^ t7 ? -1 : t8;
  const t9 = i32[n32 + 3];
  const t10 = t9 & ~(t9 >> 31);
  const t11 = t10 << imm;
  i32[d32 + 3] = ((t11 >>> imm) | 0) ^ t10 ? -1 : t11;
  if (alwaysActive === 4369) return 0;
  const t12 = i32[d32];
  i32[d32] = p0 & 1 ? t12 : old0;
  const t13 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t13 : old1;
  const t14 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t14 : old2;
  const t15 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t15 : old3;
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
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = imm & 32;
  const t1 = imm & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = i32[n32] & ~t3;
  const t5 = t4 << imm;
  const t6 = t2 & ~t3;
  const t7 = (t6 << imm) | ((t4 >>> 1) >>> ~imm);
  const t8 = t1 ? t5 : t7;
  const t9 = (t8 >>> imm) | 0;
  const t10 = t1 ? 0 : t5;
  const t11 = (t10 >>> imm) | ((t8 << 1) << ~imm);
  const t12 = ((t0 ? t9 : t11) ^ t4) | ((t0 ? 0 : t9) ^ t6);
  i32[d32] = t12 ? -1 : t10;
  i32[d32 + 1] = t12 ? -1 : t8;
  const t13 = imm & 32;
  const t14 = imm & 32;
  const t15 = i32[n32 + 3];
  const t16 = t15 >> 31;
  const t17 = i32[n32 + 2] & ~t16;
  const t18 = t17 << imm;
  const t19 = t15 & ~t16;
  const t20 = (t19 << imm) | ((t17 >>> 1) >>> ~imm);
  const t21 = t14 ? t18 : t20;
  const t22 = (t21 >>> imm) | 0;
  const t23 = t14 ? 0 : t18;
  const t24 = (t23 >>> imm) | ((t21 << 1) << ~imm);
  const t25 = ((t13 ? t22 : t24) ^ t17) | ((t13 ? 0 : t22) ^ t19);
  i32[d32 + 2] = t25 ? -1 : t23;
  i32[d32 + 3] = t25 ? -1 : t21;
  if (alwaysActive === 257) return 0;
  const t26 = i32[d32];
  i32[d32] = p0 & 1 ? t26 : old0;
  const t27 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t27 : old1;
  const t28 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t28 : old2;
  const t29 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t29 : old3;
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
