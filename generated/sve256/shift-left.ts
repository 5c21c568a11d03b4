// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqshl zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function sqshl_zb_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t16 = i8[n + 16] << imm;
  i8[d + 16] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[n + 17] << imm;
  i8[d + 17] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 18] << imm;
  i8[d + 18] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t19 = i8[n + 19] << imm;
  i8[d + 19] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[n + 20] << imm;
  i8[d + 20] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 21] << imm;
  i8[d + 21] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t22 = i8[n + 22] << imm;
  i8[d + 22] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[n + 23] << imm;
  i8[d + 23] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 24] << imm;
  i8[d + 24] = t24 > 127 ? 127 : t24 < -128 ? -128 : t24;
  const t25 = i8[n + 25] << imm;
  i8[d + 25] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t26 = i8[n + 26] << imm;
  i8[d + 26] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = i8[n + 27] << imm;
  i8[d + 27] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[n + 28] << imm;
  i8[d + 28] = t28 > 127 ? 127 : t28 < -128 ? -128 : t28;
  const t29 = i8[n + 29] << imm;
  i8[d + 29] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = i8[n + 30] << imm;
  i8[d + 30] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  const t31 = i8[n + 31] << imm;
  i8[d + 31] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqshl zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function sqshl_zh_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t8 = i16[n16 + 8] << imm;
  i16[d16 + 8] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 9] << imm;
  i16[d16 + 9] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t10 = i16[n16 + 10] << imm;
  i16[d16 + 10] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[n16 + 11] << imm;
  i16[d16 + 11] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 12] << imm;
  i16[d16 + 12] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t13 = i16[n16 + 13] << imm;
  i16[d16 + 13] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[n16 + 14] << imm;
  i16[d16 + 14] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 15] << imm;
  i16[d16 + 15] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqshl zN.s, pN/m, zN.s, #I`: VL 256, branch strategy. */
function sqshl_zs_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t12 = i32[n32 + 4];
  const t13 = t12 << imm;
  const t14 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = (t13 >> imm) ^ t12 ? t14 : t13;
  const t15 = i32[n32 + 5];
  const t16 = t15 << imm;
  const t17 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = (t16 >> imm) ^ t15 ? t17 : t16;
  const t18 = i32[n32 + 6];
  const t19 = t18 << imm;
  const t20 = (t18 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = (t19 >> imm) ^ t18 ? t20 : t19;
  const t21 = i32[n32 + 7];
  const t22 = t21 << imm;
  const t23 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = (t22 >> imm) ^ t21 ? t23 : t22;
  if (alwaysActive === 4369) return 0;
  const t24 = i32[d32];
  i32[d32] = p0 & 1 ? t24 : old0;
  const t25 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t25 : old1;
  const t26 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t26 : old2;
  const t27 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t27 : old3;
  const t28 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t28 : old4;
  const t29 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 16 ? t29 : old5;
  const t30 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t30 : old6;
  const t31 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 4096 ? t31 : old7;
  return 0;
}

/** `sqshl zN.d, pN/m, zN.d, #I`: VL 256, pairs strategy. */
function sqshl_zd_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t30 = imm & 32;
  const t31 = imm & 32;
  const t32 = i32[n32 + 4];
  const t33 = t32 << imm;
  const t34 = i32[n32 + 5];
  const t35 = (t34 << imm) | ((t32 >>> 1) >>> ~imm);
  const t36 = t31 ? t33 : t35;
  const t37 = t36 >> imm;
  const t38 = t31 ? 0 : t33;
  const t39 = (t38 >>> imm) | ((t36 << 1) << ~imm);
  const t40 = t36 >> 31;
  const t41 = ((t30 ? t37 : t39) ^ t32) | ((t30 ? t40 : t37) ^ t34);
  const t42 = t34 >> 31;
  const t43 = ~t42;
  i32[d32 + 4] = t41 ? t43 : t38;
  const t44 = t42 ^ 0x7fffffff;
  i32[d32 + 5] = t41 ? t44 : t36;
  const t45 = imm & 32;
  const t46 = imm & 32;
  const t47 = i32[n32 + 6];
  const t48 = t47 << imm;
  const t49 = i32[n32 + 7];
  const t50 = (t49 << imm) | ((t47 >>> 1) >>> ~imm);
  const t51 = t46 ? t48 : t50;
  const t52 = t51 >> imm;
  const t53 = t46 ? 0 : t48;
  const t54 = (t53 >>> imm) | ((t51 << 1) << ~imm);
  const t55 = t51 >> 31;
  const t56 = ((t45 ? t52 : t54) ^ t47) | ((t45 ? t55 : t52) ^ t49);
  const t57 = t49 >> 31;
  const t58 = ~t57;
  i32[d32 + 6] = t56 ? t58 : t53;
  const t59 = t57 ^ 0x7fffffff;
  i32[d32 + 7] = t56 ? t59 : t51;
  if (alwaysActive === 257) return 0;
  const t60 = i32[d32];
  i32[d32] = p0 & 1 ? t60 : old0;
  const t61 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t61 : old1;
  const t62 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t62 : old2;
  const t63 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t63 : old3;
  const t64 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t64 : old4;
  const t65 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 1 ? t65 : old5;
  const t66 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t66 : old6;
  const t67 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 256 ? t67 : old7;
  return 0;
}

/** `uqshl zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function uqshl_zb_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t16 = u8[n + 16] << imm;
  i8[d + 16] = t16 > 255 ? 255 : t16;
  const t17 = u8[n + 17] << imm;
  i8[d + 17] = t17 > 255 ? 255 : t17;
  const t18 = u8[n + 18] << imm;
  i8[d + 18] = t18 > 255 ? 255 : t18;
  const t19 = u8[n + 19] << imm;
  i8[d + 19] = t19 > 255 ? 255 : t19;
  const t20 = u8[n + 20] << imm;
  i8[d + 20] = t20 > 255 ? 255 : t20;
  const t21 = u8[n + 21] << imm;
  i8[d + 21] = t21 > 255 ? 255 : t21;
  const t22 = u8[n + 22] << imm;
  i8[d + 22] = t22 > 255 ? 255 : t22;
  const t23 = u8[n + 23] << imm;
  i8[d + 23] = t23 > 255 ? 255 : t23;
  const t24 = u8[n + 24] << imm;
  i8[d + 24] = t24 > 255 ? 255 : t24;
  const t25 = u8[n + 25] << imm;
  i8[d + 25] = t25 > 255 ? 255 : t25;
  const t26 = u8[n + 26] << imm;
  i8[d + 26] = t26 > 255 ? 255 : t26;
  const t27 = u8[n + 27] << imm;
  i8[d + 27] = t27 > 255 ? 255 : t27;
  const t28 = u8[n + 28] << imm;
  i8[d + 28] = t28 > 255 ? 255 : t28;
  const t29 = u8[n + 29] << imm;
  i8[d + 29] = t29 > 255 ? 255 : t29;
  const t30 = u8[n + 30] << imm;
  i8[d + 30] = t30 > 255 ? 255 : t30;
  const t31 = u8[n + 31] << imm;
  i8[d + 31] = t31 > 255 ? 255 : t31;
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `uqshl zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function uqshl_zh_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t8 = u16[n16 + 8] << imm;
  i16[d16 + 8] = t8 > 65535 ? 65535 : t8;
  const t9 = u16[n16 + 9] << imm;
  i16[d16 + 9] = t9 > 65535 ? 65535 : t9;
  const t10 = u16[n16 + 10] << imm;
  i16[d16 + 10] = t10 > 65535 ? 65535 : t10;
  const t11 = u16[n16 + 11] << imm;
  i16[d16 + 11] = t11 > 65535 ? 65535 : t11;
  const t12 = u16[n16 + 12] << imm;
  i16[d16 + 12] = t12 > 65535 ? 65535 : t12;
  const t13 = u16[n16 + 13] << imm;
  i16[d16 + 13] = t13 > 65535 ? 65535 : t13;
  const t14 = u16[n16 + 14] << imm;
  i16[d16 + 14] = t14 > 65535 ? 65535 : t14;
  const t15 = u16[n16 + 15] << imm;
  i16[d16 + 15] = t15 > 65535 ? 65535 : t15;
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `uqshl zN.s, pN/m, zN.s, #I`: VL 256, branch strategy. */
function uqshl_zs_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t8 = i32[n32 + 4];
  const t9 = t8 << imm;
  i32[d32 + 4] = ((t9 >>> imm) | 0) ^ t8 ? -1 : t9;
  const t10 = i32[n32 + 5];
  const t11 = t10 << imm;
  i32[d32 + 5] = ((t11 >>> imm) | 0) ^ t10 ? -1 : t11;
  const t12 = i32[n32 + 6];
  const t13 = t12 << imm;
  i32[d32 + 6] = ((t13 >>> imm) | 0) ^ t12 ? -1 : t13;
  const t14 = i32[n32 + 7];
  const t15 = t14 << imm;
  i32[d32 + 7] = ((t15 >>> imm) | 0) ^ t14 ? -1 : t15;
  if (alwaysActive === 4369) return 0;
  const t16 = i32[d32];
  i32[d32] = p0 & 1 ? t16 : old0;
  const t17 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t17 : old1;
  const t18 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t18 : old2;
  const t19 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t19 : old3;
  const t20 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t20 : old4;
  const t21 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 16 ? t21 : old5;
  const t22 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t22 : old6;
  const t23 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 4096 ? t23 : old7;
  return 0;
}

/** `uqshl zN.d, pN/m, zN.d, #I`: VL 256, pairs strategy. */
function uqshl_zd_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t22 = imm & 32;
  const t23 = imm & 32;
  const t24 = i32[n32 + 4];
  const t25 = t24 << imm;
  const t26 = i32[n32 + 5];
  const t27 = (t26 << imm) | ((t24 >>> 1) >>> ~imm);
  const t28 = t23 ? t25 : t27;
  const t29 = (t28 >>> imm) | 0;
  const t30 = t23 ? 0 : t25;
  const t31 = (t30 >>> imm) | ((t28 << 1) << ~imm);
  const t32 = ((t22 ? t29 : t31) ^ t24) | ((t22 ? 0 : t29) ^ t26);
  i32[d32 + 4] = t32 ? -1 : t30;
  i32[d32 + 5] = t32 ? -1 : t28;
  const t33 = imm & 32;
  const t34 = imm & 32;
  const t35 = i32[n32 + 6];
  const t36 = t35 << imm;
  const t37 = i32[n32 + 7];
  const t38 = (t37 << imm) | ((t35 >>> 1) >>> ~imm);
  const t39 = t34 ? t36 : t38;
  const t40 = (t39 >>> imm) | 0;
  const t41 = t34 ? 0 : t36;
  const t42 = (t41 >>> imm) | ((t39 << 1) << ~imm);
  const t43 = ((t33 ? t40 : t42) ^ t35) | ((t33 ? 0 : t40) ^ t37);
  i32[d32 + 6] = t43 ? -1 : t41;
  i32[d32 + 7] = t43 ? -1 : t39;
  if (alwaysActive === 257) return 0;
  const t44 = i32[d32];
  i32[d32] = p0 & 1 ? t44 : old0;
  const t45 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t45 : old1;
  const t46 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t46 : old2;
  const t47 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t47 : old3;
  const t48 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t48 : old4;
  const t49 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 1 ? t49 : old5;
  const t50 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t50 : old6;
  const t51 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 256 ? t51 : old7;
  return 0;
}

/** `sqshlu zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function sqshlu_zb_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t16 = i8[n + 16] << imm;
  i8[d + 16] = t16 > 255 ? 255 : t16 < 0 ? 0 : t16;
  const t17 = i8[n + 17] << imm;
  i8[d + 17] = t17 > 255 ? 255 : t17 < 0 ? 0 : t17;
  const t18 = i8[n + 18] << imm;
  i8[d + 18] = t18 > 255 ? 255 : t18 < 0 ? 0 : t18;
  const t19 = i8[n + 19] << imm;
  i8[d + 19] = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  const t20 = i8[n + 20] << imm;
  i8[d + 20] = t20 > 255 ? 255 : t20 < 0 ? 0 : t20;
  const t21 = i8[n + 21] << imm;
  i8[d + 21] = t21 > 255 ? 255 : t21 < 0 ? 0 : t21;
  const t22 = i8[n + 22] << imm;
  i8[d + 22] = t22 > 255 ? 255 : t22 < 0 ? 0 : t22;
  const t23 = i8[n + 23] << imm;
  i8[d + 23] = t23 > 255 ? 255 : t23 < 0 ? 0 : t23;
  const t24 = i8[n + 24] << imm;
  i8[d + 24] = t24 > 255 ? 255 : t24 < 0 ? 0 : t24;
  const t25 = i8[n + 25] << imm;
  i8[d + 25] = t25 > 255 ? 255 : t25 < 0 ? 0 : t25;
  const t26 = i8[n + 26] << imm;
  i8[d + 26] = t26 > 255 ? 255 : t26 < 0 ? 0 : t26;
  const t27 = i8[n + 27] << imm;
  i8[d + 27] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
  const t28 = i8[n + 28] << imm;
  i8[d + 28] = t28 > 255 ? 255 : t28 < 0 ? 0 : t28;
  const t29 = i8[n + 29] << imm;
  i8[d + 29] = t29 > 255 ? 255 : t29 < 0 ? 0 : t29;
  const t30 = i8[n + 30] << imm;
  i8[d + 30] = t30 > 255 ? 255 : t30 < 0 ? 0 : t30;
  const t31 = i8[n + 31] << imm;
  i8[d + 31] = t31 > 255 ? 255 : t31 < 0 ? 0 : t31;
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqshlu zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function sqshlu_zh_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t8 = i16[n16 + 8] << imm;
  i16[d16 + 8] = t8 > 65535 ? 65535 : t8 < 0 ? 0 : t8;
  const t9 = i16[n16 + 9] << imm;
  i16[d16 + 9] = t9 > 65535 ? 65535 : t9 < 0 ? 0 : t9;
  const t10 = i16[n16 + 10] << imm;
  i16[d16 + 10] = t10 > 65535 ? 65535 : t10 < 0 ? 0 : t10;
  const t11 = i16[n16 + 11] << imm;
  i16[d16 + 11] = t11 > 65535 ? 65535 : t11 < 0 ? 0 : t11;
  const t12 = i16[n16 + 12] << imm;
  i16[d16 + 12] = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
  const t13 = i16[n16 + 13] << imm;
  i16[d16 + 13] = t13 > 65535 ? 65535 : t13 < 0 ? 0 : t13;
  const t14 = i16[n16 + 14] << imm;
  i16[d16 + 14] = t14 > 65535 ? 65535 : t14 < 0 ? 0 : t14;
  const t15 = i16[n16 + 15] << imm;
  i16[d16 + 15] = t15 > 65535 ? 65535 : t15 < 0 ? 0 : t15;
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqshlu zN.s, pN/m, zN.s, #I`: VL 256, branch strategy. */
function sqshlu_zs_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t12 = i32[n32 + 4];
  const t13 = t12 & ~(t12 >> 31);
  const t14 = t13 << imm;
  i32[d32 + 4] = ((t14 >>> imm) | 0) ^ t13 ? -1 : t14;
  const t15 = i32[n32 + 5];
  const t16 = t15 & ~(t15 >> 31);
  const t17 = t16 << imm;
  i32[d32 + 5] = ((t17 >>> imm) | 0) ^ t16 ? -1 : t17;
  const t18 = i32[n32 + 6];
  const t19 = t18 & ~(t18 >> 31);
  const t20 = t19 << imm;
  i32[d32 + 6] = ((t20 >>> imm) | 0) ^ t19 ? -1 : t20;
  const t21 = i32[n32 + 7];
  const t22 = t21 & ~(t21 >> 31);
  const t23 = t22 << imm;
  i32[d32 + 7] = ((t23 >>> imm) | 0) ^ t22 ? -1 : t23;
  if (alwaysActive === 4369) return 0;
  const t24 = i32[d32];
  i32[d32] = p0 & 1 ? t24 : old0;
  const t25 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t25 : old1;
  const t26 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t26 : old2;
  const t27 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t27 : old3;
  const t28 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t28 : old4;
  const t29 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 16 ? t29 : old5;
  const t30 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t30 : old6;
  const t31 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 4096 ? t31 : old7;
  return 0;
}

/** `sqshlu zN.d, pN/m, zN.d, #I`: VL 256, pairs strategy. */
function sqshlu_zd_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  const t26 = imm & 32;
  const t27 = imm & 32;
  const t28 = i32[n32 + 5];
  const t29 = t28 >> 31;
  const t30 = i32[n32 + 4] & ~t29;
  const t31 = t30 << imm;
  const t32 = t28 & ~t29;
  const t33 = (t32 << imm) | ((t30 >>> 1) >>> ~imm);
  const t34 = t27 ? t31 : t33;
  const t35 = (t34 >>> imm) | 0;
  const t36 = t27 ? 0 : t31;
  const t37 = (t36 >>> imm) | ((t34 << 1) << ~imm);
  const t38 = ((t26 ? t35 : t37) ^ t30) | ((t26 ? 0 : t35) ^ t32);
  i32[d32 + 4] = t38 ? -1 : t36;
  i32[d32 + 5] = t38 ? -1 : t34;
  const t39 = imm & 32;
  const t40 = imm & 32;
  const t41 = i32[n32 + 7];
  const t42 = t41 >> 31;
  const t43 = i32[n32 + 6] & ~t42;
  const t44 = t43 << imm;
  const t45 = t41 & ~t42;
  const t46 = (t45 << imm) | ((t43 >>> 1) >>> ~imm);
  const t47 = t40 ? t44 : t46;
  const t48 = (t47 >>> imm) | 0;
  const t49 = t40 ? 0 : t44;
  const t50 = (t49 >>> imm) | ((t47 << 1) << ~imm);
  const t51 = ((t39 ? t48 : t50) ^ t43) | ((t39 ? 0 : t48) ^ t45);
  i32[d32 + 6] = t51 ? -1 : t49;
  i32[d32 + 7] = t51 ? -1 : t47;
  if (alwaysActive === 257) return 0;
  const t52 = i32[d32];
  i32[d32] = p0 & 1 ? t52 : old0;
  const t53 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t53 : old1;
  const t54 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t54 : old2;
  const t55 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t55 : old3;
  const t56 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t56 : old4;
  const t57 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 1 ? t57 : old5;
  const t58 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t58 : old6;
  const t59 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 256 ? t59 : old7;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqshl_zb_immediate_merging_vl256,
  sqshl_zh_immediate_merging_vl256,
  sqshl_zs_immediate_merging_vl256,
  sqshl_zd_immediate_merging_vl256,
  uqshl_zb_immediate_merging_vl256,
  uqshl_zh_immediate_merging_vl256,
  uqshl_zs_immediate_merging_vl256,
  uqshl_zd_immediate_merging_vl256,
  sqshlu_zb_immediate_merging_vl256,
  sqshlu_zh_immediate_merging_vl256,
  sqshlu_zs_immediate_merging_vl256,
  sqshlu_zd_immediate_merging_vl256,
};
