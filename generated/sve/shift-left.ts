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

/** `sqshl zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function sqshl_zb_immediate_merging_vl256(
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
  const t33 = u16[g16 + 1];
  const t34 = i8[n + 16] << imm;
  const t35 = i8[n + 16];
  i8[d + 16] = t33 & 1 ? (t34 > 127 ? 127 : t34 < -128 ? -128 : t34) : t35;
  const t36 = i8[n + 17] << imm;
  const t37 = i8[n + 17];
  i8[d + 17] = t33 & 2 ? (t36 > 127 ? 127 : t36 < -128 ? -128 : t36) : t37;
  const t38 = i8[n + 18] << imm;
  const t39 = i8[n + 18];
  i8[d + 18] = t33 & 4 ? (t38 > 127 ? 127 : t38 < -128 ? -128 : t38) : t39;
  const t40 = i8[n + 19] << imm;
  const t41 = i8[n + 19];
  i8[d + 19] = t33 & 8 ? (t40 > 127 ? 127 : t40 < -128 ? -128 : t40) : t41;
  const t42 = i8[n + 20] << imm;
  const t43 = i8[n + 20];
  i8[d + 20] = t33 & 16 ? (t42 > 127 ? 127 : t42 < -128 ? -128 : t42) : t43;
  const t44 = i8[n + 21] << imm;
  const t45 = i8[n + 21];
  i8[d + 21] = t33 & 32 ? (t44 > 127 ? 127 : t44 < -128 ? -128 : t44) : t45;
  const t46 = i8[n + 22] << imm;
  const t47 = i8[n + 22];
  i8[d + 22] = t33 & 64 ? (t46 > 127 ? 127 : t46 < -128 ? -128 : t46) : t47;
  const t48 = i8[n + 23] << imm;
  const t49 = i8[n + 23];
  i8[d + 23] = t33 & 128 ? (t48 > 127 ? 127 : t48 < -128 ? -128 : t48) : t49;
  const t50 = i8[n + 24] << imm;
  const t51 = i8[n + 24];
  i8[d + 24] = t33 & 256 ? (t50 > 127 ? 127 : t50 < -128 ? -128 : t50) : t51;
  const t52 = i8[n + 25] << imm;
  const t53 = i8[n + 25];
  i8[d + 25] = t33 & 512 ? (t52 > 127 ? 127 : t52 < -128 ? -128 : t52) : t53;
  const t54 = i8[n + 26] << imm;
  const t55 = i8[n + 26];
  i8[d + 26] = t33 & 1024 ? (t54 > 127 ? 127 : t54 < -128 ? -128 : t54) : t55;
  const t56 = i8[n + 27] << imm;
  const t57 = i8[n + 27];
  i8[d + 27] = t33 & 2048 ? (t56 > 127 ? 127 : t56 < -128 ? -128 : t56) : t57;
  const t58 = i8[n + 28] << imm;
  const t59 = i8[n + 28];
  i8[d + 28] = t33 & 4096 ? (t58 > 127 ? 127 : t58 < -128 ? -128 : t58) : t59;
  const t60 = i8[n + 29] << imm;
  const t61 = i8[n + 29];
  i8[d + 29] = t33 & 8192 ? (t60 > 127 ? 127 : t60 < -128 ? -128 : t60) : t61;
  const t62 = i8[n + 30] << imm;
  const t63 = i8[n + 30];
  i8[d + 30] = t33 & 16384 ? (t62 > 127 ? 127 : t62 < -128 ? -128 : t62) : t63;
  const t64 = i8[n + 31] << imm;
  const t65 = i8[n + 31];
  i8[d + 31] = t33 & 32768 ? (t64 > 127 ? 127 : t64 < -128 ? -128 : t64) : t65;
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

/** `uqshl zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function uqshl_zb_immediate_merging_vl256(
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
  const t33 = u16[g16 + 1];
  const t34 = u8[n + 16] << imm;
  const t35 = i8[n + 16];
  i8[d + 16] = t33 & 1 ? (t34 > 255 ? 255 : t34) : t35;
  const t36 = u8[n + 17] << imm;
  const t37 = i8[n + 17];
  i8[d + 17] = t33 & 2 ? (t36 > 255 ? 255 : t36) : t37;
  const t38 = u8[n + 18] << imm;
  const t39 = i8[n + 18];
  i8[d + 18] = t33 & 4 ? (t38 > 255 ? 255 : t38) : t39;
  const t40 = u8[n + 19] << imm;
  const t41 = i8[n + 19];
  i8[d + 19] = t33 & 8 ? (t40 > 255 ? 255 : t40) : t41;
  const t42 = u8[n + 20] << imm;
  const t43 = i8[n + 20];
  i8[d + 20] = t33 & 16 ? (t42 > 255 ? 255 : t42) : t43;
  const t44 = u8[n + 21] << imm;
  const t45 = i8[n + 21];
  i8[d + 21] = t33 & 32 ? (t44 > 255 ? 255 : t44) : t45;
  const t46 = u8[n + 22] << imm;
  const t47 = i8[n + 22];
  i8[d + 22] = t33 & 64 ? (t46 > 255 ? 255 : t46) : t47;
  const t48 = u8[n + 23] << imm;
  const t49 = i8[n + 23];
  i8[d + 23] = t33 & 128 ? (t48 > 255 ? 255 : t48) : t49;
  const t50 = u8[n + 24] << imm;
  const t51 = i8[n + 24];
  i8[d + 24] = t33 & 256 ? (t50 > 255 ? 255 : t50) : t51;
  const t52 = u8[n + 25] << imm;
  const t53 = i8[n + 25];
  i8[d + 25] = t33 & 512 ? (t52 > 255 ? 255 : t52) : t53;
  const t54 = u8[n + 26] << imm;
  const t55 = i8[n + 26];
  i8[d + 26] = t33 & 1024 ? (t54 > 255 ? 255 : t54) : t55;
  const t56 = u8[n + 27] << imm;
  const t57 = i8[n + 27];
  i8[d + 27] = t33 & 2048 ? (t56 > 255 ? 255 : t56) : t57;
  const t58 = u8[n + 28] << imm;
  const t59 = i8[n + 28];
  i8[d + 28] = t33 & 4096 ? (t58 > 255 ? 255 : t58) : t59;
  const t60 = u8[n + 29] << imm;
  const t61 = i8[n + 29];
  i8[d + 29] = t33 & 8192 ? (t60 > 255 ? 255 : t60) : t61;
  const t62 = u8[n + 30] << imm;
  const t63 = i8[n + 30];
  i8[d + 30] = t33 & 16384 ? (t62 > 255 ? 255 : t62) : t63;
  const t64 = u8[n + 31] << imm;
  const t65 = i8[n + 31];
  i8[d + 31] = t33 & 32768 ? (t64 > 255 ? 255 : t64) : t65;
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

/** `sqshlu zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function sqshlu_zb_immediate_merging_vl256(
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
  const t33 = u16[g16 + 1];
  const t34 = i8[n + 16] << imm;
  const t35 = i8[n + 16];
  i8[d + 16] = t33 & 1 ? (t34 > 255 ? 255 : t34 < 0 ? 0 : t34) : t35;
  const t36 = i8[n + 17] << imm;
  const t37 = i8[n + 17];
  i8[d + 17] = t33 & 2 ? (t36 > 255 ? 255 : t36 < 0 ? 0 : t36) : t37;
  const t38 = i8[n + 18] << imm;
  const t39 = i8[n + 18];
  i8[d + 18] = t33 & 4 ? (t38 > 255 ? 255 : t38 < 0 ? 0 : t38) : t39;
  const t40 = i8[n + 19] << imm;
  const t41 = i8[n + 19];
  i8[d + 19] = t33 & 8 ? (t40 > 255 ? 255 : t40 < 0 ? 0 : t40) : t41;
  const t42 = i8[n + 20] << imm;
  const t43 = i8[n + 20];
  i8[d + 20] = t33 & 16 ? (t42 > 255 ? 255 : t42 < 0 ? 0 : t42) : t43;
  const t44 = i8[n + 21] << imm;
  const t45 = i8[n + 21];
  i8[d + 21] = t33 & 32 ? (t44 > 255 ? 255 : t44 < 0 ? 0 : t44) : t45;
  const t46 = i8[n + 22] << imm;
  const t47 = i8[n + 22];
  i8[d + 22] = t33 & 64 ? (t46 > 255 ? 255 : t46 < 0 ? 0 : t46) : t47;
  const t48 = i8[n + 23] << imm;
  const t49 = i8[n + 23];
  i8[d + 23] = t33 & 128 ? (t48 > 255 ? 255 : t48 < 0 ? 0 : t48) : t49;
  const t50 = i8[n + 24] << imm;
  const t51 = i8[n + 24];
  i8[d + 24] = t33 & 256 ? (t50 > 255 ? 255 : t50 < 0 ? 0 : t50) : t51;
  const t52 = i8[n + 25] << imm;
  const t53 = i8[n + 25];
  i8[d + 25] = t33 & 512 ? (t52 > 255 ? 255 : t52 < 0 ? 0 : t52) : t53;
  const t54 = i8[n + 26] << imm;
  const t55 = i8[n + 26];
  i8[d + 26] = t33 & 1024 ? (t54 > 255 ? 255 : t54 < 0 ? 0 : t54) : t55;
  const t56 = i8[n + 27] << imm;
  const t57 = i8[n + 27];
  i8[d + 27] = t33 & 2048 ? (t56 > 255 ? 255 : t56 < 0 ? 0 : t56) : t57;
  const t58 = i8[n + 28] << imm;
  const t59 = i8[n + 28];
  i8[d + 28] = t33 & 4096 ? (t58 > 255 ? 255 : t58 < 0 ? 0 : t58) : t59;
  const t60 = i8[n + 29] << imm;
  const t61 = i8[n + 29];
  i8[d + 29] = t33 & 8192 ? (t60 > 255 ? 255 : t60 < 0 ? 0 : t60) : t61;
  const t62 = i8[n + 30] << imm;
  const t63 = i8[n + 30];
  i8[d + 30] = t33 & 16384 ? (t62 > 255 ? 255 : t62 < 0 ? 0 : t62) : t63;
  const t64 = i8[n + 31] << imm;
  const t65 = i8[n + 31];
  i8[d + 31] = t33 & 32768 ? (t64 > 255 ? 255 : t64 < 0 ? 0 : t64) : t65;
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

/** `sqshl zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function sqshl_zh_immediate_merging_vl256(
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
  const t17 = u16[g16 + 1];
  const t18 = i16[n16 + 8] << imm;
  const t19 = i16[n16 + 8];
  i16[d16 + 8] = t17 & 1 ? (t18 > 32767 ? 32767 : t18 < -32768 ? -32768 : t18) : t19;
  const t20 = i16[n16 + 9] << imm;
  const t21 = i16[n16 + 9];
  i16[d16 + 9] = t17 & 4 ? (t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20) : t21;
  const t22 = i16[n16 + 10] << imm;
  const t23 = i16[n16 + 10];
  i16[d16 + 10] = t17 & 16 ? (t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22) : t23;
  const t24 = i16[n16 + 11] << imm;
  const t25 = i16[n16 + 11];
  i16[d16 + 11] = t17 & 64 ? (t24 > 32767 ? 32767 : t24 < -32768 ? -32768 : t24) : t25;
  const t26 = i16[n16 + 12] << imm;
  const t27 = i16[n16 + 12];
  i16[d16 + 12] = t17 & 256 ? (t26 > 32767 ? 32767 : t26 < -32768 ? -32768 : t26) : t27;
  const t28 = i16[n16 + 13] << imm;
  const t29 = i16[n16 + 13];
  i16[d16 + 13] = t17 & 1024 ? (t28 > 32767 ? 32767 : t28 < -32768 ? -32768 : t28) : t29;
  const t30 = i16[n16 + 14] << imm;
  const t31 = i16[n16 + 14];
  i16[d16 + 14] = t17 & 4096 ? (t30 > 32767 ? 32767 : t30 < -32768 ? -32768 : t30) : t31;
  const t32 = i16[n16 + 15] << imm;
  const t33 = i16[n16 + 15];
  i16[d16 + 15] = t17 & 16384 ? (t32 > 32767 ? 32767 : t32 < -32768 ? -32768 : t32) : t33;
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

/** `uqshl zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function uqshl_zh_immediate_merging_vl256(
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
  const t17 = u16[g16 + 1];
  const t18 = u16[n16 + 8] << imm;
  const t19 = i16[n16 + 8];
  i16[d16 + 8] = t17 & 1 ? (t18 > 65535 ? 65535 : t18) : t19;
  const t20 = u16[n16 + 9] << imm;
  const t21 = i16[n16 + 9];
  i16[d16 + 9] = t17 & 4 ? (t20 > 65535 ? 65535 : t20) : t21;
  const t22 = u16[n16 + 10] << imm;
  const t23 = i16[n16 + 10];
  i16[d16 + 10] = t17 & 16 ? (t22 > 65535 ? 65535 : t22) : t23;
  const t24 = u16[n16 + 11] << imm;
  const t25 = i16[n16 + 11];
  i16[d16 + 11] = t17 & 64 ? (t24 > 65535 ? 65535 : t24) : t25;
  const t26 = u16[n16 + 12] << imm;
  const t27 = i16[n16 + 12];
  i16[d16 + 12] = t17 & 256 ? (t26 > 65535 ? 65535 : t26) : t27;
  const t28 = u16[n16 + 13] << imm;
  const t29 = i16[n16 + 13];
  i16[d16 + 13] = t17 & 1024 ? (t28 > 65535 ? 65535 : t28) : t29;
  const t30 = u16[n16 + 14] << imm;
  const t31 = i16[n16 + 14];
  i16[d16 + 14] = t17 & 4096 ? (t30 > 65535 ? 65535 : t30) : t31;
  const t32 = u16[n16 + 15] << imm;
  const t33 = i16[n16 + 15];
  i16[d16 + 15] = t17 & 16384 ? (t32 > 65535 ? 65535 : t32) : t33;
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

/** `sqshlu zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function sqshlu_zh_immediate_merging_vl256(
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
  const t17 = u16[g16 + 1];
  const t18 = i16[n16 + 8] << imm;
  const t19 = i16[n16 + 8];
  i16[d16 + 8] = t17 & 1 ? (t18 > 65535 ? 65535 : t18 < 0 ? 0 : t18) : t19;
  const t20 = i16[n16 + 9] << imm;
  const t21 = i16[n16 + 9];
  i16[d16 + 9] = t17 & 4 ? (t20 > 65535 ? 65535 : t20 < 0 ? 0 : t20) : t21;
  const t22 = i16[n16 + 10] << imm;
  const t23 = i16[n16 + 10];
  i16[d16 + 10] = t17 & 16 ? (t22 > 65535 ? 65535 : t22 < 0 ? 0 : t22) : t23;
  const t24 = i16[n16 + 11] << imm;
  const t25 = i16[n16 + 11];
  i16[d16 + 11] = t17 & 64 ? (t24 > 65535 ? 65535 : t24 < 0 ? 0 : t24) : t25;
  const t26 = i16[n16 + 12] << imm;
  const t27 = i16[n16 + 12];
  i16[d16 + 12] = t17 & 256 ? (t26 > 65535 ? 65535 : t26 < 0 ? 0 : t26) : t27;
  const t28 = i16[n16 + 13] << imm;
  const t29 = i16[n16 + 13];
  i16[d16 + 13] = t17 & 1024 ? (t28 > 65535 ? 65535 : t28 < 0 ? 0 : t28) : t29;
  const t30 = i16[n16 + 14] << imm;
  const t31 = i16[n16 + 14];
  i16[d16 + 14] = t17 & 4096 ? (t30 > 65535 ? 65535 : t30 < 0 ? 0 : t30) : t31;
  const t32 = i16[n16 + 15] << imm;
  const t33 = i16[n16 + 15];
  i16[d16 + 15] = t17 & 16384 ? (t32 > 65535 ? 65535 : t32 < 0 ? 0 : t32) : t33;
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
  const t13 = u16[g16 + 1];
  const t14 = i32[n32 + 4];
  const t15 = t14 << imm;
  const t16 = (t14 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = t13 & 1 ? ((t15 >> imm) ^ t14 ? t16 : t15) : t14;
  const t17 = i32[n32 + 5];
  const t18 = t17 << imm;
  const t19 = (t17 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = t13 & 16 ? ((t18 >> imm) ^ t17 ? t19 : t18) : t17;
  const t20 = i32[n32 + 6];
  const t21 = t20 << imm;
  const t22 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = t13 & 256 ? ((t21 >> imm) ^ t20 ? t22 : t21) : t20;
  const t23 = i32[n32 + 7];
  const t24 = t23 << imm;
  const t25 = (t23 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = t13 & 4096 ? ((t24 >> imm) ^ t23 ? t25 : t24) : t23;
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
  const t9 = u16[g16 + 1];
  const t10 = i32[n32 + 4];
  const t11 = t10 << imm;
  i32[d32 + 4] = t9 & 1 ? (((t11 >>> imm) | 0) ^ t10 ? -1 : t11) : t10;
  const t12 = i32[n32 + 5];
  const t13 = t12 << imm;
  i32[d32 + 5] = t9 & 16 ? (((t13 >>> imm) | 0) ^ t12 ? -1 : t13) : t12;
  const t14 = i32[n32 + 6];
  const t15 = t14 << imm;
  i32[d32 + 6] = t9 & 256 ? (((t15 >>> imm) | 0) ^ t14 ? -1 : t15) : t14;
  const t16 = i32[n32 + 7];
  const t17 = t16 << imm;
  i32[d32 + 7] = t9 & 4096 ? (((t17 >>> imm) | 0) ^ t16 ? -1 : t17) : t16;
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
  const t13 = u16[g16 + 1];
  const t14 = i32[n32 + 4];
  const t15 = t14 & ~(t14 >> 31);
  const t16 = t15 << imm;
  i32[d32 + 4] = t13 & 1 ? (((t16 >>> imm) | 0) ^ t15 ? -1 : t16) : t14;
  const t17 = i32[n32 + 5];
  const t18 = t17 & ~(t17 >> 31);
  const t19 = t18 << imm;
  i32[d32 + 5] = t13 & 16 ? (((t19 >>> imm) | 0) ^ t18 ? -1 : t19) : t17;
  const t20 = i32[n32 + 6];
  const t21 = t20 & ~(t20 >> 31);
  const t22 = t21 << imm;
  i32[d32 + 6] = t13 & 256 ? (((t22 >>> imm) | 0) ^ t21 ? -1 : t22) : t20;
  const t23 = i32[n32 + 7];
  const t24 = t23 & ~(t23 >> 31);
  const t25 = t24 << imm;
  i32[d32 + 7] = t13 & 4096 ? (((t25 >>> imm) | 0) ^ t24 ? -1 : t25) : t23;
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
  const t31 = u16[g16 + 1];
  const t32 = imm & 32;
  const t33 = imm & 32;
  const t34 = i32[n32 + 4];
  const t35 = t34 << imm;
  const t36 = i32[n32 + 5];
  const t37 = (t36 << imm) | ((t34 >>> 1) >>> ~imm);
  const t38 = t33 ? t35 : t37;
  const t39 = t38 >> imm;
  const t40 = t33 ? 0 : t35;
  const t41 = (t40 >>> imm) | ((t38 << 1) << ~imm);
  const t42 = t38 >> 31;
  const t43 = ((t32 ? t39 : t41) ^ t34) | ((t32 ? t42 : t39) ^ t36);
  const t44 = t36 >> 31;
  const t45 = ~t44;
  i32[d32 + 4] = t31 & 1 ? (t43 ? t45 : t40) : t34;
  const t46 = t44 ^ 0x7fffffff;
  i32[d32 + 5] = t31 & 1 ? (t43 ? t46 : t38) : t36;
  const t47 = imm & 32;
  const t48 = imm & 32;
  const t49 = i32[n32 + 6];
  const t50 = t49 << imm;
  const t51 = i32[n32 + 7];
  const t52 = (t51 << imm) | ((t49 >>> 1) >>> ~imm);
  const t53 = t48 ? t50 : t52;
  const t54 = t53 >> imm;
  const t55 = t48 ? 0 : t50;
  const t56 = (t55 >>> imm) | ((t53 << 1) << ~imm);
  const t57 = t53 >> 31;
  const t58 = ((t47 ? t54 : t56) ^ t49) | ((t47 ? t57 : t54) ^ t51);
  const t59 = t51 >> 31;
  const t60 = ~t59;
  i32[d32 + 6] = t31 & 256 ? (t58 ? t60 : t55) : t49;
  const t61 = t59 ^ 0x7fffffff;
  i32[d32 + 7] = t31 & 256 ? (t58 ? t61 : t53) : t51;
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
  const t23 = u16[g16 + 1];
  const t24 = imm & 32;
  const t25 = imm & 32;
  const t26 = i32[n32 + 4];
  const t27 = t26 << imm;
  const t28 = i32[n32 + 5];
  const t29 = (t28 << imm) | ((t26 >>> 1) >>> ~imm);
  const t30 = t25 ? t27 : t29;
  const t31 = (t30 >>> imm) | 0;
  const t32 = t25 ? 0 : t27;
  const t33 = (t32 >>> imm) | ((t30 << 1) << ~imm);
  const t34 = ((t24 ? t31 : t33) ^ t26) | ((t24 ? 0 : t31) ^ t28);
  i32[d32 + 4] = t23 & 1 ? (t34 ? -1 : t32) : t26;
  i32[d32 + 5] = t23 & 1 ? (t34 ? -1 : t30) : t28;
  const t35 = imm & 32;
  const t36 = imm & 32;
  const t37 = i32[n32 + 6];
  const t38 = t37 << imm;
  const t39 = i32[n32 + 7];
  const t40 = (t39 << imm) | ((t37 >>> 1) >>> ~imm);
  const t41 = t36 ? t38 : t40;
  const t42 = (t41 >>> imm) | 0;
  const t43 = t36 ? 0 : t38;
  const t44 = (t43 >>> imm) | ((t41 << 1) << ~imm);
  const t45 = ((t35 ? t42 : t44) ^ t37) | ((t35 ? 0 : t42) ^ t39);
  i32[d32 + 6] = t23 & 256 ? (t45 ? -1 : t43) : t37;
  i32[d32 + 7] = t23 & 256 ? (t45 ? -1 : t41) : t39;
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
  const t29 = u16[g16 + 1];
  const t30 = imm & 32;
  const t31 = imm & 32;
  const t32 = i32[n32 + 4];
  const t33 = i32[n32 + 5];
  const t34 = t33 >> 31;
  const t35 = t32 & ~t34;
  const t36 = t35 << imm;
  const t37 = t33 & ~t34;
  const t38 = (t37 << imm) | ((t35 >>> 1) >>> ~imm);
  const t39 = t31 ? t36 : t38;
  const t40 = (t39 >>> imm) | 0;
  const t41 = t31 ? 0 : t36;
  const t42 = (t41 >>> imm) | ((t39 << 1) << ~imm);
  const t43 = ((t30 ? t40 : t42) ^ t35) | ((t30 ? 0 : t40) ^ t37);
  i32[d32 + 4] = t29 & 1 ? (t43 ? -1 : t41) : t32;
  i32[d32 + 5] = t29 & 1 ? (t43 ? -1 : t39) : t33;
  const t44 = imm & 32;
  const t45 = imm & 32;
  const t46 = i32[n32 + 6];
  const t47 = i32[n32 + 7];
  const t48 = t47 >> 31;
  const t49 = t46 & ~t48;
  const t50 = t49 << imm;
  const t51 = t47 & ~t48;
  const t52 = (t51 << imm) | ((t49 >>> 1) >>> ~imm);
  const t53 = t45 ? t50 : t52;
  const t54 = (t53 >>> imm) | 0;
  const t55 = t45 ? 0 : t50;
  const t56 = (t55 >>> imm) | ((t53 << 1) << ~imm);
  const t57 = ((t44 ? t54 : t56) ^ t49) | ((t44 ? 0 : t54) ^ t51);
  i32[d32 + 6] = t29 & 256 ? (t57 ? -1 : t55) : t46;
  i32[d32 + 7] = t29 & 256 ? (t57 ? -1 : t53) : t47;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqshl_zb_immediate_merging_vl128,
  sqshl_zb_immediate_merging_vl256,
  uqshl_zb_immediate_merging_vl128,
  uqshl_zb_immediate_merging_vl256,
  sqshlu_zb_immediate_merging_vl128,
  sqshlu_zb_immediate_merging_vl256,
  sqshl_zh_immediate_merging_vl128,
  sqshl_zh_immediate_merging_vl256,
  uqshl_zh_immediate_merging_vl128,
  uqshl_zh_immediate_merging_vl256,
  sqshlu_zh_immediate_merging_vl128,
  sqshlu_zh_immediate_merging_vl256,
  sqshl_zs_immediate_merging_vl128,
  sqshl_zs_immediate_merging_vl256,
  uqshl_zs_immediate_merging_vl128,
  uqshl_zs_immediate_merging_vl256,
  sqshlu_zs_immediate_merging_vl128,
  sqshlu_zs_immediate_merging_vl256,
  sqshl_zd_immediate_merging_vl128,
  sqshl_zd_immediate_merging_vl256,
  uqshl_zd_immediate_merging_vl128,
  uqshl_zd_immediate_merging_vl256,
  sqshlu_zd_immediate_merging_vl128,
  sqshlu_zd_immediate_merging_vl256,
};
