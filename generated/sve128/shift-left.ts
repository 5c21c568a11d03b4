// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqshl zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function sqshl_zb_immediate_merging_vl128(
  { i8, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  if (alwaysActive === 65535) {
    const t0 = i8[d] << imm;
    i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
    const t1 = i8[d + 1] << imm;
    i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
    const t2 = i8[d + 2] << imm;
    i8[d + 2] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
    const t3 = i8[d + 3] << imm;
    i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
    const t4 = i8[d + 4] << imm;
    i8[d + 4] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
    const t5 = i8[d + 5] << imm;
    i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
    const t6 = i8[d + 6] << imm;
    i8[d + 6] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
    const t7 = i8[d + 7] << imm;
    i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
    const t8 = i8[d + 8] << imm;
    i8[d + 8] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
    const t9 = i8[d + 9] << imm;
    i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
    const t10 = i8[d + 10] << imm;
    i8[d + 10] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
    const t11 = i8[d + 11] << imm;
    i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
    const t12 = i8[d + 12] << imm;
    i8[d + 12] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
    const t13 = i8[d + 13] << imm;
    i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
    const t14 = i8[d + 14] << imm;
    i8[d + 14] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
    const t15 = i8[d + 15] << imm;
    i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  } else {
    const t16 = i8[d];
    const t17 = t16 << imm;
    i8[d] = p0 & 1 ? (t17 > 127 ? 127 : t17 < -128 ? -128 : t17) : t16;
    const t18 = i8[d + 1];
    const t19 = t18 << imm;
    i8[d + 1] = p0 & 2 ? (t19 > 127 ? 127 : t19 < -128 ? -128 : t19) : t18;
    const t20 = i8[d + 2];
    const t21 = t20 << imm;
    i8[d + 2] = p0 & 4 ? (t21 > 127 ? 127 : t21 < -128 ? -128 : t21) : t20;
    const t22 = i8[d + 3];
    const t23 = t22 << imm;
    i8[d + 3] = p0 & 8 ? (t23 > 127 ? 127 : t23 < -128 ? -128 : t23) : t22;
    const t24 = i8[d + 4];
    const t25 = t24 << imm;
    i8[d + 4] = p0 & 16 ? (t25 > 127 ? 127 : t25 < -128 ? -128 : t25) : t24;
    const t26 = i8[d + 5];
    const t27 = t26 << imm;
    i8[d + 5] = p0 & 32 ? (t27 > 127 ? 127 : t27 < -128 ? -128 : t27) : t26;
    const t28 = i8[d + 6];
    const t29 = t28 << imm;
    i8[d + 6] = p0 & 64 ? (t29 > 127 ? 127 : t29 < -128 ? -128 : t29) : t28;
    const t30 = i8[d + 7];
    const t31 = t30 << imm;
    i8[d + 7] = p0 & 128 ? (t31 > 127 ? 127 : t31 < -128 ? -128 : t31) : t30;
    const t32 = i8[d + 8];
    const t33 = t32 << imm;
    i8[d + 8] = p0 & 256 ? (t33 > 127 ? 127 : t33 < -128 ? -128 : t33) : t32;
    const t34 = i8[d + 9];
    const t35 = t34 << imm;
    i8[d + 9] = p0 & 512 ? (t35 > 127 ? 127 : t35 < -128 ? -128 : t35) : t34;
    const t36 = i8[d + 10];
    const t37 = t36 << imm;
    i8[d + 10] = p0 & 1024 ? (t37 > 127 ? 127 : t37 < -128 ? -128 : t37) : t36;
    const t38 = i8[d + 11];
    const t39 = t38 << imm;
    i8[d + 11] = p0 & 2048 ? (t39 > 127 ? 127 : t39 < -128 ? -128 : t39) : t38;
    const t40 = i8[d + 12];
    const t41 = t40 << imm;
    i8[d + 12] = p0 & 4096 ? (t41 > 127 ? 127 : t41 < -128 ? -128 : t41) : t40;
    const t42 = i8[d + 13];
    const t43 = t42 << imm;
    i8[d + 13] = p0 & 8192 ? (t43 > 127 ? 127 : t43 < -128 ? -128 : t43) : t42;
    const t44 = i8[d + 14];
    const t45 = t44 << imm;
    i8[d + 14] = p0 & 16384 ? (t45 > 127 ? 127 : t45 < -128 ? -128 : t45) : t44;
    const t46 = i8[d + 15];
    const t47 = t46 << imm;
    i8[d + 15] = p0 & 32768 ? (t47 > 127 ? 127 : t47 < -128 ? -128 : t47) : t46;
  }
  return 0;
}

/** `sqshl zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function sqshl_zh_immediate_merging_vl128(
  { i16, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  if (alwaysActive === 21845) {
    const t0 = i16[d16] << imm;
    i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
    const t1 = i16[d16 + 1] << imm;
    i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
    const t2 = i16[d16 + 2] << imm;
    i16[d16 + 2] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
    const t3 = i16[d16 + 3] << imm;
    i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
    const t4 = i16[d16 + 4] << imm;
    i16[d16 + 4] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
    const t5 = i16[d16 + 5] << imm;
    i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
    const t6 = i16[d16 + 6] << imm;
    i16[d16 + 6] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
    const t7 = i16[d16 + 7] << imm;
    i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  } else {
    const t8 = i16[d16];
    const t9 = t8 << imm;
    i16[d16] = p0 & 1 ? (t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9) : t8;
    const t10 = i16[d16 + 1];
    const t11 = t10 << imm;
    i16[d16 + 1] = p0 & 4 ? (t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11) : t10;
    const t12 = i16[d16 + 2];
    const t13 = t12 << imm;
    i16[d16 + 2] = p0 & 16 ? (t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13) : t12;
    const t14 = i16[d16 + 3];
    const t15 = t14 << imm;
    i16[d16 + 3] = p0 & 64 ? (t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15) : t14;
    const t16 = i16[d16 + 4];
    const t17 = t16 << imm;
    i16[d16 + 4] = p0 & 256 ? (t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17) : t16;
    const t18 = i16[d16 + 5];
    const t19 = t18 << imm;
    i16[d16 + 5] = p0 & 1024 ? (t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19) : t18;
    const t20 = i16[d16 + 6];
    const t21 = t20 << imm;
    i16[d16 + 6] = p0 & 4096 ? (t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21) : t20;
    const t22 = i16[d16 + 7];
    const t23 = t22 << imm;
    i16[d16 + 7] = p0 & 16384 ? (t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23) : t22;
  }
  return 0;
}

/** `sqshl zN.s, pN/m, zN.s, #I`: VL 128, branch strategy. */
function sqshl_zs_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  if (alwaysActive === 4369) {
    const t0 = i32[d32];
    const t1 = t0 << imm;
    const t2 = (t0 >> 31) ^ 0x7fffffff;
    i32[d32] = (t1 >> imm) ^ t0 ? t2 : t1;
    const t3 = i32[d32 + 1];
    const t4 = t3 << imm;
    const t5 = (t3 >> 31) ^ 0x7fffffff;
    i32[d32 + 1] = (t4 >> imm) ^ t3 ? t5 : t4;
    const t6 = i32[d32 + 2];
    const t7 = t6 << imm;
    const t8 = (t6 >> 31) ^ 0x7fffffff;
    i32[d32 + 2] = (t7 >> imm) ^ t6 ? t8 : t7;
    const t9 = i32[d32 + 3];
    const t10 = t9 << imm;
    const t11 = (t9 >> 31) ^ 0x7fffffff;
    i32[d32 + 3] = (t10 >> imm) ^ t9 ? t11 : t10;
  } else {
    const t12 = i32[d32];
    const t13 = t12 << imm;
    const t14 = (t12 >> 31) ^ 0x7fffffff;
    i32[d32] = p0 & 1 ? ((t13 >> imm) ^ t12 ? t14 : t13) : t12;
    const t15 = i32[d32 + 1];
    const t16 = t15 << imm;
    const t17 = (t15 >> 31) ^ 0x7fffffff;
    i32[d32 + 1] = p0 & 16 ? ((t16 >> imm) ^ t15 ? t17 : t16) : t15;
    const t18 = i32[d32 + 2];
    const t19 = t18 << imm;
    const t20 = (t18 >> 31) ^ 0x7fffffff;
    i32[d32 + 2] = p0 & 256 ? ((t19 >> imm) ^ t18 ? t20 : t19) : t18;
    const t21 = i32[d32 + 3];
    const t22 = t21 << imm;
    const t23 = (t21 >> 31) ^ 0x7fffffff;
    i32[d32 + 3] = p0 & 4096 ? ((t22 >> imm) ^ t21 ? t23 : t22) : t21;
  }
  return 0;
}

/** `sqshl zN.d, pN/m, zN.d, #I`: VL 128, pairs strategy. */
function sqshl_zd_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  if (alwaysActive === 257) {
    const t0 = imm & 32;
    const t1 = imm & 32;
    const t2 = i32[d32];
    const t3 = t2 << imm;
    const t4 = i32[d32 + 1];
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
    const t17 = i32[d32 + 2];
    const t18 = t17 << imm;
    const t19 = i32[d32 + 3];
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
  } else {
    const t30 = p0 & 1;
    const t31 = imm & 32;
    const t32 = imm & 32;
    const t33 = i32[d32];
    const t34 = t33 << imm;
    const t35 = i32[d32 + 1];
    const t36 = (t35 << imm) | ((t33 >>> 1) >>> ~imm);
    const t37 = t32 ? t34 : t36;
    const t38 = t37 >> imm;
    const t39 = t32 ? 0 : t34;
    const t40 = (t39 >>> imm) | ((t37 << 1) << ~imm);
    const t41 = t37 >> 31;
    const t42 = ((t31 ? t38 : t40) ^ t33) | ((t31 ? t41 : t38) ^ t35);
    const t43 = t35 >> 31;
    const t44 = ~t43;
    i32[d32] = t30 ? (t42 ? t44 : t39) : t33;
    const t45 = t43 ^ 0x7fffffff;
    i32[d32 + 1] = t30 ? (t42 ? t45 : t37) : t35;
    const t46 = p0 & 256;
    const t47 = imm & 32;
    const t48 = imm & 32;
    const t49 = i32[d32 + 2];
    const t50 = t49 << imm;
    const t51 = i32[d32 + 3];
    const t52 = (t51 << imm) | ((t49 >>> 1) >>> ~imm);
    const t53 = t48 ? t50 : t52;
    const t54 = t53 >> imm;
    const t55 = t48 ? 0 : t50;
    const t56 = (t55 >>> imm) | ((t53 << 1) << ~imm);
    const t57 = t53 >> 31;
    const t58 = ((t47 ? t54 : t56) ^ t49) | ((t47 ? t57 : t54) ^ t51);
    const t59 = t51 >> 31;
    const t60 = ~t59;
    i32[d32 + 2] = t46 ? (t58 ? t60 : t55) : t49;
    const t61 = t59 ^ 0x7fffffff;
    i32[d32 + 3] = t46 ? (t58 ? t61 : t53) : t51;
  }
  return 0;
}

/** `uqshl zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function uqshl_zb_immediate_merging_vl128(
  { i8, u8, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  if (alwaysActive === 65535) {
    const t0 = u8[d] << imm;
    i8[d] = t0 > 255 ? 255 : t0;
    const t1 = u8[d + 1] << imm;
    i8[d + 1] = t1 > 255 ? 255 : t1;
    const t2 = u8[d + 2] << imm;
    i8[d + 2] = t2 > 255 ? 255 : t2;
    const t3 = u8[d + 3] << imm;
    i8[d + 3] = t3 > 255 ? 255 : t3;
    const t4 = u8[d + 4] << imm;
    i8[d + 4] = t4 > 255 ? 255 : t4;
    const t5 = u8[d + 5] << imm;
    i8[d + 5] = t5 > 255 ? 255 : t5;
    const t6 = u8[d + 6] << imm;
    i8[d + 6] = t6 > 255 ? 255 : t6;
    const t7 = u8[d + 7] << imm;
    i8[d + 7] = t7 > 255 ? 255 : t7;
    const t8 = u8[d + 8] << imm;
    i8[d + 8] = t8 > 255 ? 255 : t8;
    const t9 = u8[d + 9] << imm;
    i8[d + 9] = t9 > 255 ? 255 : t9;
    const t10 = u8[d + 10] << imm;
    i8[d + 10] = t10 > 255 ? 255 : t10;
    const t11 = u8[d + 11] << imm;
    i8[d + 11] = t11 > 255 ? 255 : t11;
    const t12 = u8[d + 12] << imm;
    i8[d + 12] = t12 > 255 ? 255 : t12;
    const t13 = u8[d + 13] << imm;
    i8[d + 13] = t13 > 255 ? 255 : t13;
    const t14 = u8[d + 14] << imm;
    i8[d + 14] = t14 > 255 ? 255 : t14;
    const t15 = u8[d + 15] << imm;
    i8[d + 15] = t15 > 255 ? 255 : t15;
  } else {
    const t16 = u8[d];
    const t17 = t16 << imm;
    i8[d] = p0 & 1 ? (t17 > 255 ? 255 : t17) : t16;
    const t18 = u8[d + 1];
    const t19 = t18 << imm;
    i8[d + 1] = p0 & 2 ? (t19 > 255 ? 255 : t19) : t18;
    const t20 = u8[d + 2];
    const t21 = t20 << imm;
    i8[d + 2] = p0 & 4 ? (t21 > 255 ? 255 : t21) : t20;
    const t22 = u8[d + 3];
    const t23 = t22 << imm;
    i8[d + 3] = p0 & 8 ? (t23 > 255 ? 255 : t23) : t22;
    const t24 = u8[d + 4];
    const t25 = t24 << imm;
    i8[d + 4] = p0 & 16 ? (t25 > 255 ? 255 : t25) : t24;
    const t26 = u8[d + 5];
    const t27 = t26 << imm;
    i8[d + 5] = p0 & 32 ? (t27 > 255 ? 255 : t27) : t26;
    const t28 = u8[d + 6];
    const t29 = t28 << imm;
    i8[d + 6] = p0 & 64 ? (t29 > 255 ? 255 : t29) : t28;
    const t30 = u8[d + 7];
    const t31 = t30 << imm;
    i8[d + 7] = p0 & 128 ? (t31 > 255 ? 255 : t31) : t30;
    const t32 = u8[d + 8];
    const t33 = t32 << imm;
    i8[d + 8] = p0 & 256 ? (t33 > 255 ? 255 : t33) : t32;
    const t34 = u8[d + 9];
    const t35 = t34 << imm;
    i8[d + 9] = p0 & 512 ? (t35 > 255 ? 255 : t35) : t34;
    const t36 = u8[d + 10];
    const t37 = t36 << imm;
    i8[d + 10] = p0 & 1024 ? (t37 > 255 ? 255 : t37) : t36;
    const t38 = u8[d + 11];
    const t39 = t38 << imm;
    i8[d + 11] = p0 & 2048 ? (t39 > 255 ? 255 : t39) : t38;
    const t40 = u8[d + 12];
    const t41 = t40 << imm;
    i8[d + 12] = p0 & 4096 ? (t41 > 255 ? 255 : t41) : t40;
    const t42 = u8[d + 13];
    const t43 = t42 << imm;
    i8[d + 13] = p0 & 8192 ? (t43 > 255 ? 255 : t43) : t42;
    const t44 = u8[d + 14];
    const t45 = t44 << imm;
    i8[d + 14] = p0 & 16384 ? (t45 > 255 ? 255 : t45) : t44;
    const t46 = u8[d + 15];
    const t47 = t46 << imm;
    i8[d + 15] = p0 & 32768 ? (t47 > 255 ? 255 : t47) : t46;
  }
  return 0;
}

/** `uqshl zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function uqshl_zh_immediate_merging_vl128(
  { i16, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  if (alwaysActive === 21845) {
    const t0 = u16[d16] << imm;
    i16[d16] = t0 > 65535 ? 65535 : t0;
    const t1 = u16[d16 + 1] << imm;
    i16[d16 + 1] = t1 > 65535 ? 65535 : t1;
    const t2 = u16[d16 + 2] << imm;
    i16[d16 + 2] = t2 > 65535 ? 65535 : t2;
    const t3 = u16[d16 + 3] << imm;
    i16[d16 + 3] = t3 > 65535 ? 65535 : t3;
    const t4 = u16[d16 + 4] << imm;
    i16[d16 + 4] = t4 > 65535 ? 65535 : t4;
    const t5 = u16[d16 + 5] << imm;
    i16[d16 + 5] = t5 > 65535 ? 65535 : t5;
    const t6 = u16[d16 + 6] << imm;
    i16[d16 + 6] = t6 > 65535 ? 65535 : t6;
    const t7 = u16[d16 + 7] << imm;
    i16[d16 + 7] = t7 > 65535 ? 65535 : t7;
  } else {
    const t8 = u16[d16];
    const t9 = t8 << imm;
    i16[d16] = p0 & 1 ? (t9 > 65535 ? 65535 : t9) : t8;
    const t10 = u16[d16 + 1];
    const t11 = t10 << imm;
    i16[d16 + 1] = p0 & 4 ? (t11 > 65535 ? 65535 : t11) : t10;
    const t12 = u16[d16 + 2];
    const t13 = t12 << imm;
    i16[d16 + 2] = p0 & 16 ? (t13 > 65535 ? 65535 : t13) : t12;
    const t14 = u16[d16 + 3];
    const t15 = t14 << imm;
    i16[d16 + 3] = p0 & 64 ? (t15 > 65535 ? 65535 : t15) : t14;
    const t16 = u16[d16 + 4];
    const t17 = t16 << imm;
    i16[d16 + 4] = p0 & 256 ? (t17 > 65535 ? 65535 : t17) : t16;
    const t18 = u16[d16 + 5];
    const t19 = t18 << imm;
    i16[d16 + 5] = p0 & 1024 ? (t19 > 65535 ? 65535 : t19) : t18;
    const t20 = u16[d16 + 6];
    const t21 = t20 << imm;
    i16[d16 + 6] = p0 & 4096 ? (t21 > 65535 ? 65535 : t21) : t20;
    const t22 = u16[d16 + 7];
    const t23 = t22 << imm;
    i16[d16 + 7] = p0 & 16384 ? (t23 > 65535 ? 65535 : t23) : t22;
  }
  return 0;
}

/** `uqshl zN.s, pN/m, zN.s, #I`: VL 128, branch strategy. */
function uqshl_zs_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  if (alwaysActive === 4369) {
    const t0 = i32[d32];
    const t1 = t0 << imm;
    i32[d32] = ((t1 >>> imm) | 0) ^ t0 ? -1 : t1;
    const t2 = i32[d32 + 1];
    const t3 = t2 << imm;
    i32[d32 + 1] = ((t3 >>> imm) | 0) ^ t2 ? -1 : t3;
    const t4 = i32[d32 + 2];
    const t5 = t4 << imm;
    i32[d32 + 2] = ((t5 >>> imm) | 0) ^ t4 ? -1 : t5;
    const t6 = i32[d32 + 3];
    const t7 = t6 << imm;
    i32[d32 + 3] = ((t7 >>> imm) | 0) ^ t6 ? -1 : t7;
  } else {
    const t8 = i32[d32];
    const t9 = t8 << imm;
    i32[d32] = p0 & 1 ? (((t9 >>> imm) | 0) ^ t8 ? -1 : t9) : t8;
    const t10 = i32[d32 + 1];
    const t11 = t10 << imm;
    i32[d32 + 1] = p0 & 16 ? (((t11 >>> imm) | 0) ^ t10 ? -1 : t11) : t10;
    const t12 = i32[d32 + 2];
    const t13 = t12 << imm;
    i32[d32 + 2] = p0 & 256 ? (((t13 >>> imm) | 0) ^ t12 ? -1 : t13) : t12;
    const t14 = i32[d32 + 3];
    const t15 = t14 << imm;
    i32[d32 + 3] = p0 & 4096 ? (((t15 >>> imm) | 0) ^ t14 ? -1 : t15) : t14;
  }
  return 0;
}

/** `uqshl zN.d, pN/m, zN.d, #I`: VL 128, pairs strategy. */
function uqshl_zd_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  if (alwaysActive === 257) {
    const t0 = imm & 32;
    const t1 = imm & 32;
    const t2 = i32[d32];
    const t3 = t2 << imm;
    const t4 = i32[d32 + 1];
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
    const t13 = i32[d32 + 2];
    const t14 = t13 << imm;
    const t15 = i32[d32 + 3];
    const t16 = (t15 << imm) | ((t13 >>> 1) >>> ~imm);
    const t17 = t12 ? t14 : t16;
    const t18 = (t17 >>> imm) | 0;
    const t19 = t12 ? 0 : t14;
    const t20 = (t19 >>> imm) | ((t17 << 1) << ~imm);
    const t21 = ((t11 ? t18 : t20) ^ t13) | ((t11 ? 0 : t18) ^ t15);
    i32[d32 + 2] = t21 ? -1 : t19;
    i32[d32 + 3] = t21 ? -1 : t17;
  } else {
    const t22 = p0 & 1;
    const t23 = imm & 32;
    const t24 = imm & 32;
    const t25 = i32[d32];
    const t26 = t25 << imm;
    const t27 = i32[d32 + 1];
    const t28 = (t27 << imm) | ((t25 >>> 1) >>> ~imm);
    const t29 = t24 ? t26 : t28;
    const t30 = (t29 >>> imm) | 0;
    const t31 = t24 ? 0 : t26;
    const t32 = (t31 >>> imm) | ((t29 << 1) << ~imm);
    const t33 = ((t23 ? t30 : t32) ^ t25) | ((t23 ? 0 : t30) ^ t27);
    i32[d32] = t22 ? (t33 ? -1 : t31) : t25;
    i32[d32 + 1] = t22 ? (t33 ? -1 : t29) : t27;
    const t34 = p0 & 256;
    const t35 = imm & 32;
    const t36 = imm & 32;
    const t37 = i32[d32 + 2];
    const t38 = t37 << imm;
    const t39 = i32[d32 + 3];
    const t40 = (t39 << imm) | ((t37 >>> 1) >>> ~imm);
    const t41 = t36 ? t38 : t40;
    const t42 = (t41 >>> imm) | 0;
    const t43 = t36 ? 0 : t38;
    const t44 = (t43 >>> imm) | ((t41 << 1) << ~imm);
    const t45 = ((t35 ? t42 : t44) ^ t37) | ((t35 ? 0 : t42) ^ t39);
    i32[d32 + 2] = t34 ? (t45 ? -1 : t43) : t37;
    i32[d32 + 3] = t34 ? (t45 ? -1 : t41) : t39;
  }
  return 0;
}

/** `sqshlu zN.b, pN/m, zN.b, #I`: VL 128, branch strategy. */
function sqshlu_zb_immediate_merging_vl128(
  { i8, u8, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  if (alwaysActive === 65535) {
    const t0 = i8[d] << imm;
    i8[d] = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
    const t1 = i8[d + 1] << imm;
    i8[d + 1] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
    const t2 = i8[d + 2] << imm;
    i8[d + 2] = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
    const t3 = i8[d + 3] << imm;
    i8[d + 3] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
    const t4 = i8[d + 4] << imm;
    i8[d + 4] = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
    const t5 = i8[d + 5] << imm;
    i8[d + 5] = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
    const t6 = i8[d + 6] << imm;
    i8[d + 6] = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
    const t7 = i8[d + 7] << imm;
    i8[d + 7] = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
    const t8 = i8[d + 8] << imm;
    i8[d + 8] = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
    const t9 = i8[d + 9] << imm;
    i8[d + 9] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
    const t10 = i8[d + 10] << imm;
    i8[d + 10] = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
    const t11 = i8[d + 11] << imm;
    i8[d + 11] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
    const t12 = i8[d + 12] << imm;
    i8[d + 12] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
    const t13 = i8[d + 13] << imm;
    i8[d + 13] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
    const t14 = i8[d + 14] << imm;
    i8[d + 14] = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
    const t15 = i8[d + 15] << imm;
    i8[d + 15] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  } else {
    const t16 = i8[d] << imm;
    const t17 = u8[d];
    i8[d] = p0 & 1 ? (t16 > 255 ? 255 : t16 < 0 ? 0 : t16) : t17;
    const t18 = i8[d + 1] << imm;
    const t19 = u8[d + 1];
    i8[d + 1] = p0 & 2 ? (t18 > 255 ? 255 : t18 < 0 ? 0 : t18) : t19;
    const t20 = i8[d + 2] << imm;
    const t21 = u8[d + 2];
    i8[d + 2] = p0 & 4 ? (t20 > 255 ? 255 : t20 < 0 ? 0 : t20) : t21;
    const t22 = i8[d + 3] << imm;
    const t23 = u8[d + 3];
    i8[d + 3] = p0 & 8 ? (t22 > 255 ? 255 : t22 < 0 ? 0 : t22) : t23;
    const t24 = i8[d + 4] << imm;
    const t25 = u8[d + 4];
    i8[d + 4] = p0 & 16 ? (t24 > 255 ? 255 : t24 < 0 ? 0 : t24) : t25;
    const t26 = i8[d + 5] << imm;
    const t27 = u8[d + 5];
    i8[d + 5] = p0 & 32 ? (t26 > 255 ? 255 : t26 < 0 ? 0 : t26) : t27;
    const t28 = i8[d + 6] << imm;
    const t29 = u8[d + 6];
    i8[d + 6] = p0 & 64 ? (t28 > 255 ? 255 : t28 < 0 ? 0 : t28) : t29;
    const t30 = i8[d + 7] << imm;
    const t31 = u8[d + 7];
    i8[d + 7] = p0 & 128 ? (t30 > 255 ? 255 : t30 < 0 ? 0 : t30) : t31;
    const t32 = i8[d + 8] << imm;
    const t33 = u8[d + 8];
    i8[d + 8] = p0 & 256 ? (t32 > 255 ? 255 : t32 < 0 ? 0 : t32) : t33;
    const t34 = i8[d + 9] << imm;
    const t35 = u8[d + 9];
    i8[d + 9] = p0 & 512 ? (t34 > 255 ? 255 : t34 < 0 ? 0 : t34) : t35;
    const t36 = i8[d + 10] << imm;
    const t37 = u8[d + 10];
    i8[d + 10] = p0 & 1024 ? (t36 > 255 ? 255 : t36 < 0 ? 0 : t36) : t37;
    const t38 = i8[d + 11] << imm;
    const t39 = u8[d + 11];
    i8[d + 11] = p0 & 2048 ? (t38 > 255 ? 255 : t38 < 0 ? 0 : t38) : t39;
    const t40 = i8[d + 12] << imm;
    const t41 = u8[d + 12];
    i8[d + 12] = p0 & 4096 ? (t40 > 255 ? 255 : t40 < 0 ? 0 : t40) : t41;
    const t42 = i8[d + 13] << imm;
    const t43 = u8[d + 13];
    i8[d + 13] = p0 & 8192 ? (t42 > 255 ? 255 : t42 < 0 ? 0 : t42) : t43;
    const t44 = i8[d + 14] << imm;
    const t45 = u8[d + 14];
    i8[d + 14] = p0 & 16384 ? (t44 > 255 ? 255 : t44 < 0 ? 0 : t44) : t45;
    const t46 = i8[d + 15] << imm;
    const t47 = u8[d + 15];
    i8[d + 15] = p0 & 32768 ? (t46 > 255 ? 255 : t46 < 0 ? 0 : t46) : t47;
  }
  return 0;
}

/** `sqshlu zN.h, pN/m, zN.h, #I`: VL 128, branch strategy. */
function sqshlu_zh_immediate_merging_vl128(
  { i16, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  if (alwaysActive === 21845) {
    const t0 = i16[d16] << imm;
    i16[d16] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
    const t1 = i16[d16 + 1] << imm;
    i16[d16 + 1] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
    const t2 = i16[d16 + 2] << imm;
    i16[d16 + 2] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
    const t3 = i16[d16 + 3] << imm;
    i16[d16 + 3] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
    const t4 = i16[d16 + 4] << imm;
    i16[d16 + 4] = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
    const t5 = i16[d16 + 5] << imm;
    i16[d16 + 5] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
    const t6 = i16[d16 + 6] << imm;
    i16[d16 + 6] = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
    const t7 = i16[d16 + 7] << imm;
    i16[d16 + 7] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  } else {
    const t8 = i16[d16] << imm;
    const t9 = u16[d16];
    i16[d16] = p0 & 1 ? (t8 > 65535 ? 65535 : t8 < 0 ? 0 : t8) : t9;
    const t10 = i16[d16 + 1] << imm;
    const t11 = u16[d16 + 1];
    i16[d16 + 1] = p0 & 4 ? (t10 > 65535 ? 65535 : t10 < 0 ? 0 : t10) : t11;
    const t12 = i16[d16 + 2] << imm;
    const t13 = u16[d16 + 2];
    i16[d16 + 2] = p0 & 16 ? (t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12) : t13;
    const t14 = i16[d16 + 3] << imm;
    const t15 = u16[d16 + 3];
    i16[d16 + 3] = p0 & 64 ? (t14 > 65535 ? 65535 : t14 < 0 ? 0 : t14) : t15;
    const t16 = i16[d16 + 4] << imm;
    const t17 = u16[d16 + 4];
    i16[d16 + 4] = p0 & 256 ? (t16 > 65535 ? 65535 : t16 < 0 ? 0 : t16) : t17;
    const t18 = i16[d16 + 5] << imm;
    const t19 = u16[d16 + 5];
    i16[d16 + 5] = p0 & 1024 ? (t18 > 65535 ? 65535 : t18 < 0 ? 0 : t18) : t19;
    const t20 = i16[d16 + 6] << imm;
    const t21 = u16[d16 + 6];
    i16[d16 + 6] = p0 & 4096 ? (t20 > 65535 ? 65535 : t20 < 0 ? 0 : t20) : t21;
    const t22 = i16[d16 + 7] << imm;
    const t23 = u16[d16 + 7];
    i16[d16 + 7] = p0 & 16384 ? (t22 > 65535 ? 65535 : t22 < 0 ? 0 : t22) : t23;
  }
  return 0;
}

/** `sqshlu zN.s, pN/m, zN.s, #I`: VL 128, branch strategy. */
function sqshlu_zs_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  if (alwaysActive === 4369) {
    const t0 = i32[d32];
    const t1 = t0 & ~(t0 >> 31);
    const t2 = t1 << imm;
    i32[d32] = ((t2 >>> imm) | 0) ^ t1 ? -1 : t2;
    const t3 = i32[d32 + 1];
    const t4 = t3 & ~(t3 >> 31);
    const t5 = t4 << imm;
    i32[d32 + 1] = ((t5 >>> imm) | 0) ^ t4 ? -1 : t5;
    const t6 = i32[d32 + 2];
    const t7 = t6 & ~(t6 >> 31);
    const t8 = t7 << imm;
    i32[d32 + 2] = ((t8 >>> imm) | 0) ^ t7 ? -1 : t8;
    const t9 = i32[d32 + 3];
    const t10 = t9 & ~(t9 >> 31);
    const t11 = t10 << imm;
    i32[d32 + 3] = ((t11 >>> imm) | 0) ^ t10 ? -1 : t11;
  } else {
    const t12 = i32[d32];
    const t13 = t12 & ~(t12 >> 31);
    const t14 = t13 << imm;
    i32[d32] = p0 & 1 ? (((t14 >>> imm) | 0) ^ t13 ? -1 : t14) : t12;
    const t15 = i32[d32 + 1];
    const t16 = t15 & ~(t15 >> 31);
    const t17 = t16 << imm;
    i32[d32 + 1] = p0 & 16 ? (((t17 >>> imm) | 0) ^ t16 ? -1 : t17) : t15;
    const t18 = i32[d32 + 2];
    const t19 = t18 & ~(t18 >> 31);
    const t20 = t19 << imm;
    i32[d32 + 2] = p0 & 256 ? (((t20 >>> imm) | 0) ^ t19 ? -1 : t20) : t18;
    const t21 = i32[d32 + 3];
    const t22 = t21 & ~(t21 >> 31);
    const t23 = t22 << imm;
    i32[d32 + 3] = p0 & 4096 ? (((t23 >>> imm) | 0) ^ t22 ? -1 : t23) : t21;
  }
  return 0;
}

/** `sqshlu zN.d, pN/m, zN.d, #I`: VL 128, pairs strategy. */
function sqshlu_zd_immediate_merging_vl128(
  { u16, i32 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  if (alwaysActive === 257) {
    const t0 = imm & 32;
    const t1 = imm & 32;
    const t2 = i32[d32 + 1];
    const t3 = t2 >> 31;
    const t4 = i32[d32] & ~t3;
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
    const t15 = i32[d32 + 3];
    const t16 = t15 >> 31;
    const t17 = i32[d32 + 2] & ~t16;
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
  } else {
    const t26 = p0 & 1;
    const t27 = imm & 32;
    const t28 = imm & 32;
    const t29 = i32[d32];
    const t30 = i32[d32 + 1];
    const t31 = t30 >> 31;
    const t32 = t29 & ~t31;
    const t33 = t32 << imm;
    const t34 = t30 & ~t31;
    const t35 = (t34 << imm) | ((t32 >>> 1) >>> ~imm);
    const t36 = t28 ? t33 : t35;
    const t37 = (t36 >>> imm) | 0;
    const t38 = t28 ? 0 : t33;
    const t39 = (t38 >>> imm) | ((t36 << 1) << ~imm);
    const t40 = ((t27 ? t37 : t39) ^ t32) | ((t27 ? 0 : t37) ^ t34);
    i32[d32] = t26 ? (t40 ? -1 : t38) : t29;
    i32[d32 + 1] = t26 ? (t40 ? -1 : t36) : t30;
    const t41 = p0 & 256;
    const t42 = imm & 32;
    const t43 = imm & 32;
    const t44 = i32[d32 + 2];
    const t45 = i32[d32 + 3];
    const t46 = t45 >> 31;
    const t47 = t44 & ~t46;
    const t48 = t47 << imm;
    const t49 = t45 & ~t46;
    const t50 = (t49 << imm) | ((t47 >>> 1) >>> ~imm);
    const t51 = t43 ? t48 : t50;
    const t52 = (t51 >>> imm) | 0;
    const t53 = t43 ? 0 : t48;
    const t54 = (t53 >>> imm) | ((t51 << 1) << ~imm);
    const t55 = ((t42 ? t52 : t54) ^ t47) | ((t42 ? 0 : t52) ^ t49);
    i32[d32 + 2] = t41 ? (t55 ? -1 : t53) : t44;
    i32[d32 + 3] = t41 ? (t55 ? -1 : t51) : t45;
  }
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
