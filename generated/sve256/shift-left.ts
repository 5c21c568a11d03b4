// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqshl zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function sqshl_zb_immediate_merging_vl256(
  { i8, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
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
    const t16 = i8[d + 16] << imm;
    i8[d + 16] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
    const t17 = i8[d + 17] << imm;
    i8[d + 17] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
    const t18 = i8[d + 18] << imm;
    i8[d + 18] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
    const t19 = i8[d + 19] << imm;
    i8[d + 19] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
    const t20 = i8[d + 20] << imm;
    i8[d + 20] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
    const t21 = i8[d + 21] << imm;
    i8[d + 21] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
    const t22 = i8[d + 22] << imm;
    i8[d + 22] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
    const t23 = i8[d + 23] << imm;
    i8[d + 23] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
    const t24 = i8[d + 24] << imm;
    i8[d + 24] = t24 > 127 ? 127 : t24 < -128 ? -128 : t24;
    const t25 = i8[d + 25] << imm;
    i8[d + 25] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
    const t26 = i8[d + 26] << imm;
    i8[d + 26] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
    const t27 = i8[d + 27] << imm;
    i8[d + 27] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
    const t28 = i8[d + 28] << imm;
    i8[d + 28] = t28 > 127 ? 127 : t28 < -128 ? -128 : t28;
    const t29 = i8[d + 29] << imm;
    i8[d + 29] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
    const t30 = i8[d + 30] << imm;
    i8[d + 30] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
    const t31 = i8[d + 31] << imm;
    i8[d + 31] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  } else {
    const t32 = i8[d];
    const t33 = t32 << imm;
    i8[d] = p0 & 1 ? (t33 > 127 ? 127 : t33 < -128 ? -128 : t33) : t32;
    const t34 = i8[d + 1];
    const t35 = t34 << imm;
    i8[d + 1] = p0 & 2 ? (t35 > 127 ? 127 : t35 < -128 ? -128 : t35) : t34;
    const t36 = i8[d + 2];
    const t37 = t36 << imm;
    i8[d + 2] = p0 & 4 ? (t37 > 127 ? 127 : t37 < -128 ? -128 : t37) : t36;
    const t38 = i8[d + 3];
    const t39 = t38 << imm;
    i8[d + 3] = p0 & 8 ? (t39 > 127 ? 127 : t39 < -128 ? -128 : t39) : t38;
    const t40 = i8[d + 4];
    const t41 = t40 << imm;
    i8[d + 4] = p0 & 16 ? (t41 > 127 ? 127 : t41 < -128 ? -128 : t41) : t40;
    const t42 = i8[d + 5];
    const t43 = t42 << imm;
    i8[d + 5] = p0 & 32 ? (t43 > 127 ? 127 : t43 < -128 ? -128 : t43) : t42;
    const t44 = i8[d + 6];
    const t45 = t44 << imm;
    i8[d + 6] = p0 & 64 ? (t45 > 127 ? 127 : t45 < -128 ? -128 : t45) : t44;
    const t46 = i8[d + 7];
    const t47 = t46 << imm;
    i8[d + 7] = p0 & 128 ? (t47 > 127 ? 127 : t47 < -128 ? -128 : t47) : t46;
    const t48 = i8[d + 8];
    const t49 = t48 << imm;
    i8[d + 8] = p0 & 256 ? (t49 > 127 ? 127 : t49 < -128 ? -128 : t49) : t48;
    const t50 = i8[d + 9];
    const t51 = t50 << imm;
    i8[d + 9] = p0 & 512 ? (t51 > 127 ? 127 : t51 < -128 ? -128 : t51) : t50;
    const t52 = i8[d + 10];
    const t53 = t52 << imm;
    i8[d + 10] = p0 & 1024 ? (t53 > 127 ? 127 : t53 < -128 ? -128 : t53) : t52;
    const t54 = i8[d + 11];
    const t55 = t54 << imm;
    i8[d + 11] = p0 & 2048 ? (t55 > 127 ? 127 : t55 < -128 ? -128 : t55) : t54;
    const t56 = i8[d + 12];
    const t57 = t56 << imm;
    i8[d + 12] = p0 & 4096 ? (t57 > 127 ? 127 : t57 < -128 ? -128 : t57) : t56;
    const t58 = i8[d + 13];
    const t59 = t58 << imm;
    i8[d + 13] = p0 & 8192 ? (t59 > 127 ? 127 : t59 < -128 ? -128 : t59) : t58;
    const t60 = i8[d + 14];
    const t61 = t60 << imm;
    i8[d + 14] = p0 & 16384 ? (t61 > 127 ? 127 : t61 < -128 ? -128 : t61) : t60;
    const t62 = i8[d + 15];
    const t63 = t62 << imm;
    i8[d + 15] = p0 & 32768 ? (t63 > 127 ? 127 : t63 < -128 ? -128 : t63) : t62;
    const t64 = i8[d + 16];
    const t65 = t64 << imm;
    i8[d + 16] = p1 & 1 ? (t65 > 127 ? 127 : t65 < -128 ? -128 : t65) : t64;
    const t66 = i8[d + 17];
    const t67 = t66 << imm;
    i8[d + 17] = p1 & 2 ? (t67 > 127 ? 127 : t67 < -128 ? -128 : t67) : t66;
    const t68 = i8[d + 18];
    const t69 = t68 << imm;
    i8[d + 18] = p1 & 4 ? (t69 > 127 ? 127 : t69 < -128 ? -128 : t69) : t68;
    const t70 = i8[d + 19];
    const t71 = t70 << imm;
    i8[d + 19] = p1 & 8 ? (t71 > 127 ? 127 : t71 < -128 ? -128 : t71) : t70;
    const t72 = i8[d + 20];
    const t73 = t72 << imm;
    i8[d + 20] = p1 & 16 ? (t73 > 127 ? 127 : t73 < -128 ? -128 : t73) : t72;
    const t74 = i8[d + 21];
    const t75 = t74 << imm;
    i8[d + 21] = p1 & 32 ? (t75 > 127 ? 127 : t75 < -128 ? -128 : t75) : t74;
    const t76 = i8[d + 22];
    const t77 = t76 << imm;
    i8[d + 22] = p1 & 64 ? (t77 > 127 ? 127 : t77 < -128 ? -128 : t77) : t76;
    const t78 = i8[d + 23];
    const t79 = t78 << imm;
    i8[d + 23] = p1 & 128 ? (t79 > 127 ? 127 : t79 < -128 ? -128 : t79) : t78;
    const t80 = i8[d + 24];
    const t81 = t80 << imm;
    i8[d + 24] = p1 & 256 ? (t81 > 127 ? 127 : t81 < -128 ? -128 : t81) : t80;
    const t82 = i8[d + 25];
    const t83 = t82 << imm;
    i8[d + 25] = p1 & 512 ? (t83 > 127 ? 127 : t83 < -128 ? -128 : t83) : t82;
    const t84 = i8[d + 26];
    const t85 = t84 << imm;
    i8[d + 26] = p1 & 1024 ? (t85 > 127 ? 127 : t85 < -128 ? -128 : t85) : t84;
    const t86 = i8[d + 27];
    const t87 = t86 << imm;
    i8[d + 27] = p1 & 2048 ? (t87 > 127 ? 127 : t87 < -128 ? -128 : t87) : t86;
    const t88 = i8[d + 28];
    const t89 = t88 << imm;
    i8[d + 28] = p1 & 4096 ? (t89 > 127 ? 127 : t89 < -128 ? -128 : t89) : t88;
    const t90 = i8[d + 29];
    const t91 = t90 << imm;
    i8[d + 29] = p1 & 8192 ? (t91 > 127 ? 127 : t91 < -128 ? -128 : t91) : t90;
    const t92 = i8[d + 30];
    const t93 = t92 << imm;
    i8[d + 30] = p1 & 16384 ? (t93 > 127 ? 127 : t93 < -128 ? -128 : t93) : t92;
    const t94 = i8[d + 31];
    const t95 = t94 << imm;
    i8[d + 31] = p1 & 32768 ? (t95 > 127 ? 127 : t95 < -128 ? -128 : t95) : t94;
  }
  return 0;
}

/** `sqshl zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function sqshl_zh_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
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
    const t8 = i16[d16 + 8] << imm;
    i16[d16 + 8] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
    const t9 = i16[d16 + 9] << imm;
    i16[d16 + 9] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
    const t10 = i16[d16 + 10] << imm;
    i16[d16 + 10] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
    const t11 = i16[d16 + 11] << imm;
    i16[d16 + 11] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
    const t12 = i16[d16 + 12] << imm;
    i16[d16 + 12] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
    const t13 = i16[d16 + 13] << imm;
    i16[d16 + 13] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
    const t14 = i16[d16 + 14] << imm;
    i16[d16 + 14] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
    const t15 = i16[d16 + 15] << imm;
    i16[d16 + 15] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  } else {
    const t16 = i16[d16];
    const t17 = t16 << imm;
    i16[d16] = p0 & 1 ? (t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17) : t16;
    const t18 = i16[d16 + 1];
    const t19 = t18 << imm;
    i16[d16 + 1] = p0 & 4 ? (t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19) : t18;
    const t20 = i16[d16 + 2];
    const t21 = t20 << imm;
    i16[d16 + 2] = p0 & 16 ? (t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21) : t20;
    const t22 = i16[d16 + 3];
    const t23 = t22 << imm;
    i16[d16 + 3] = p0 & 64 ? (t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23) : t22;
    const t24 = i16[d16 + 4];
    const t25 = t24 << imm;
    i16[d16 + 4] = p0 & 256 ? (t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25) : t24;
    const t26 = i16[d16 + 5];
    const t27 = t26 << imm;
    i16[d16 + 5] = p0 & 1024 ? (t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27) : t26;
    const t28 = i16[d16 + 6];
    const t29 = t28 << imm;
    i16[d16 + 6] = p0 & 4096 ? (t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29) : t28;
    const t30 = i16[d16 + 7];
    const t31 = t30 << imm;
    i16[d16 + 7] = p0 & 16384 ? (t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31) : t30;
    const t32 = i16[d16 + 8];
    const t33 = t32 << imm;
    i16[d16 + 8] = p1 & 1 ? (t33 > 32767 ? 32767 : t33 < -32768 ? -32768 : t33) : t32;
    const t34 = i16[d16 + 9];
    const t35 = t34 << imm;
    i16[d16 + 9] = p1 & 4 ? (t35 > 32767 ? 32767 : t35 < -32768 ? -32768 : t35) : t34;
    const t36 = i16[d16 + 10];
    const t37 = t36 << imm;
    i16[d16 + 10] = p1 & 16 ? (t37 > 32767 ? 32767 : t37 < -32768 ? -32768 : t37) : t36;
    const t38 = i16[d16 + 11];
    const t39 = t38 << imm;
    i16[d16 + 11] = p1 & 64 ? (t39 > 32767 ? 32767 : t39 < -32768 ? -32768 : t39) : t38;
    const t40 = i16[d16 + 12];
    const t41 = t40 << imm;
    i16[d16 + 12] = p1 & 256 ? (t41 > 32767 ? 32767 : t41 < -32768 ? -32768 : t41) : t40;
    const t42 = i16[d16 + 13];
    const t43 = t42 << imm;
    i16[d16 + 13] = p1 & 1024 ? (t43 > 32767 ? 32767 : t43 < -32768 ? -32768 : t43) : t42;
    const t44 = i16[d16 + 14];
    const t45 = t44 << imm;
    i16[d16 + 14] = p1 & 4096 ? (t45 > 32767 ? 32767 : t45 < -32768 ? -32768 : t45) : t44;
    const t46 = i16[d16 + 15];
    const t47 = t46 << imm;
    i16[d16 + 15] = p1 & 16384 ? (t47 > 32767 ? 32767 : t47 < -32768 ? -32768 : t47) : t46;
  }
  return 0;
}

/** `sqshl zN.s, pN/m, zN.s, #I`: VL 256, branch strategy. */
function sqshl_zs_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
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
    const t12 = i32[d32 + 4];
    const t13 = t12 << imm;
    const t14 = (t12 >> 31) ^ 0x7fffffff;
    i32[d32 + 4] = (t13 >> imm) ^ t12 ? t14 : t13;
    const t15 = i32[d32 + 5];
    const t16 = t15 << imm;
    const t17 = (t15 >> 31) ^ 0x7fffffff;
    i32[d32 + 5] = (t16 >> imm) ^ t15 ? t17 : t16;
    const t18 = i32[d32 + 6];
    const t19 = t18 << imm;
    const t20 = (t18 >> 31) ^ 0x7fffffff;
    i32[d32 + 6] = (t19 >> imm) ^ t18 ? t20 : t19;
    const t21 = i32[d32 + 7];
    const t22 = t21 << imm;
    const t23 = (t21 >> 31) ^ 0x7fffffff;
    i32[d32 + 7] = (t22 >> imm) ^ t21 ? t23 : t22;
  } else {
    const t24 = i32[d32];
    const t25 = t24 << imm;
    const t26 = (t24 >> 31) ^ 0x7fffffff;
    i32[d32] = p0 & 1 ? ((t25 >> imm) ^ t24 ? t26 : t25) : t24;
    const t27 = i32[d32 + 1];
    const t28 = t27 << imm;
    const t29 = (t27 >> 31) ^ 0x7fffffff;
    i32[d32 + 1] = p0 & 16 ? ((t28 >> imm) ^ t27 ? t29 : t28) : t27;
    const t30 = i32[d32 + 2];
    const t31 = t30 << imm;
    const t32 = (t30 >> 31) ^ 0x7fffffff;
    i32[d32 + 2] = p0 & 256 ? ((t31 >> imm) ^ t30 ? t32 : t31) : t30;
    const t33 = i32[d32 + 3];
    const t34 = t33 << imm;
    const t35 = (t33 >> 31) ^ 0x7fffffff;
    i32[d32 + 3] = p0 & 4096 ? ((t34 >> imm) ^ t33 ? t35 : t34) : t33;
    const t36 = i32[d32 + 4];
    const t37 = t36 << imm;
    const t38 = (t36 >> 31) ^ 0x7fffffff;
    i32[d32 + 4] = p1 & 1 ? ((t37 >> imm) ^ t36 ? t38 : t37) : t36;
    const t39 = i32[d32 + 5];
    const t40 = t39 << imm;
    const t41 = (t39 >> 31) ^ 0x7fffffff;
    i32[d32 + 5] = p1 & 16 ? ((t40 >> imm) ^ t39 ? t41 : t40) : t39;
    const t42 = i32[d32 + 6];
    const t43 = t42 << imm;
    const t44 = (t42 >> 31) ^ 0x7fffffff;
    i32[d32 + 6] = p1 & 256 ? ((t43 >> imm) ^ t42 ? t44 : t43) : t42;
    const t45 = i32[d32 + 7];
    const t46 = t45 << imm;
    const t47 = (t45 >> 31) ^ 0x7fffffff;
    i32[d32 + 7] = p1 & 4096 ? ((t46 >> imm) ^ t45 ? t47 : t46) : t45;
  }
  return 0;
}

/** `sqshl zN.d, pN/m, zN.d, #I`: VL 256, pairs strategy. */
function sqshl_zd_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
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
    const t30 = imm & 32;
    const t31 = imm & 32;
    const t32 = i32[d32 + 4];
    const t33 = t32 << imm;
    const t34 = i32[d32 + 5];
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
    const t47 = i32[d32 + 6];
    const t48 = t47 << imm;
    const t49 = i32[d32 + 7];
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
  } else {
    const t60 = p0 & 1;
    const t61 = imm & 32;
    const t62 = imm & 32;
    const t63 = i32[d32];
    const t64 = t63 << imm;
    const t65 = i32[d32 + 1];
    const t66 = (t65 << imm) | ((t63 >>> 1) >>> ~imm);
    const t67 = t62 ? t64 : t66;
    const t68 = t67 >> imm;
    const t69 = t62 ? 0 : t64;
    const t70 = (t69 >>> imm) | ((t67 << 1) << ~imm);
    const t71 = t67 >> 31;
    const t72 = ((t61 ? t68 : t70) ^ t63) | ((t61 ? t71 : t68) ^ t65);
    const t73 = t65 >> 31;
    const t74 = ~t73;
    i32[d32] = t60 ? (t72 ? t74 : t69) : t63;
    const t75 = t73 ^ 0x7fffffff;
    i32[d32 + 1] = t60 ? (t72 ? t75 : t67) : t65;
    const t76 = p0 & 256;
    const t77 = imm & 32;
    const t78 = imm & 32;
    const t79 = i32[d32 + 2];
    const t80 = t79 << imm;
    const t81 = i32[d32 + 3];
    const t82 = (t81 << imm) | ((t79 >>> 1) >>> ~imm);
    const t83 = t78 ? t80 : t82;
    const t84 = t83 >> imm;
    const t85 = t78 ? 0 : t80;
    const t86 = (t85 >>> imm) | ((t83 << 1) << ~imm);
    const t87 = t83 >> 31;
    const t88 = ((t77 ? t84 : t86) ^ t79) | ((t77 ? t87 : t84) ^ t81);
    const t89 = t81 >> 31;
    const t90 = ~t89;
    i32[d32 + 2] = t76 ? (t88 ? t90 : t85) : t79;
    const t91 = t89 ^ 0x7fffffff;
    i32[d32 + 3] = t76 ? (t88 ? t91 : t83) : t81;
    const t92 = p1 & 1;
    const t93 = imm & 32;
    const t94 = imm & 32;
    const t95 = i32[d32 + 4];
    const t96 = t95 << imm;
    const t97 = i32[d32 + 5];
    const t98 = (t97 << imm) | ((t95 >>> 1) >>> ~imm);
    const t99 = t94 ? t96 : t98;
    const t100 = t99 >> imm;
    const t101 = t94 ? 0 : t96;
    const t102 = (t101 >>> imm) | ((t99 << 1) << ~imm);
    const t103 = t99 >> 31;
    const t104 = ((t93 ? t100 : t102) ^ t95) | ((t93 ? t103 : t100) ^ t97);
    const t105 = t97 >> 31;
    const t106 = ~t105;
    i32[d32 + 4] = t92 ? (t104 ? t106 : t101) : t95;
    const t107 = t105 ^ 0x7fffffff;
    i32[d32 + 5] = t92 ? (t104 ? t107 : t99) : t97;
    const t108 = p1 & 256;
    const t109 = imm & 32;
    const t110 = imm & 32;
    const t111 = i32[d32 + 6];
    const t112 = t111 << imm;
    const t113 = i32[d32 + 7];
    const t114 = (t113 << imm) | ((t111 >>> 1) >>> ~imm);
    const t115 = t110 ? t112 : t114;
    const t116 = t115 >> imm;
    const t117 = t110 ? 0 : t112;
    const t118 = (t117 >>> imm) | ((t115 << 1) << ~imm);
    const t119 = t115 >> 31;
    const t120 = ((t109 ? t116 : t118) ^ t111) | ((t109 ? t119 : t116) ^ t113);
    const t121 = t113 >> 31;
    const t122 = ~t121;
    i32[d32 + 6] = t108 ? (t120 ? t122 : t117) : t111;
    const t123 = t121 ^ 0x7fffffff;
    i32[d32 + 7] = t108 ? (t120 ? t123 : t115) : t113;
  }
  return 0;
}

/** `uqshl zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function uqshl_zb_immediate_merging_vl256(
  { i8, u8, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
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
    const t16 = u8[d + 16] << imm;
    i8[d + 16] = t16 > 255 ? 255 : t16;
    const t17 = u8[d + 17] << imm;
    i8[d + 17] = t17 > 255 ? 255 : t17;
    const t18 = u8[d + 18] << imm;
    i8[d + 18] = t18 > 255 ? 255 : t18;
    const t19 = u8[d + 19] << imm;
    i8[d + 19] = t19 > 255 ? 255 : t19;
    const t20 = u8[d + 20] << imm;
    i8[d + 20] = t20 > 255 ? 255 : t20;
    const t21 = u8[d + 21] << imm;
    i8[d + 21] = t21 > 255 ? 255 : t21;
    const t22 = u8[d + 22] << imm;
    i8[d + 22] = t22 > 255 ? 255 : t22;
    const t23 = u8[d + 23] << imm;
    i8[d + 23] = t23 > 255 ? 255 : t23;
    const t24 = u8[d + 24] << imm;
    i8[d + 24] = t24 > 255 ? 255 : t24;
    const t25 = u8[d + 25] << imm;
    i8[d + 25] = t25 > 255 ? 255 : t25;
    const t26 = u8[d + 26] << imm;
    i8[d + 26] = t26 > 255 ? 255 : t26;
    const t27 = u8[d + 27] << imm;
    i8[d + 27] = t27 > 255 ? 255 : t27;
    const t28 = u8[d + 28] << imm;
    i8[d + 28] = t28 > 255 ? 255 : t28;
    const t29 = u8[d + 29] << imm;
    i8[d + 29] = t29 > 255 ? 255 : t29;
    const t30 = u8[d + 30] << imm;
    i8[d + 30] = t30 > 255 ? 255 : t30;
    const t31 = u8[d + 31] << imm;
    i8[d + 31] = t31 > 255 ? 255 : t31;
  } else {
    const t32 = u8[d];
    const t33 = t32 << imm;
    i8[d] = p0 & 1 ? (t33 > 255 ? 255 : t33) : t32;
    const t34 = u8[d + 1];
    const t35 = t34 << imm;
    i8[d + 1] = p0 & 2 ? (t35 > 255 ? 255 : t35) : t34;
    const t36 = u8[d + 2];
    const t37 = t36 << imm;
    i8[d + 2] = p0 & 4 ? (t37 > 255 ? 255 : t37) : t36;
    const t38 = u8[d + 3];
    const t39 = t38 << imm;
    i8[d + 3] = p0 & 8 ? (t39 > 255 ? 255 : t39) : t38;
    const t40 = u8[d + 4];
    const t41 = t40 << imm;
    i8[d + 4] = p0 & 16 ? (t41 > 255 ? 255 : t41) : t40;
    const t42 = u8[d + 5];
    const t43 = t42 << imm;
    i8[d + 5] = p0 & 32 ? (t43 > 255 ? 255 : t43) : t42;
    const t44 = u8[d + 6];
    const t45 = t44 << imm;
    i8[d + 6] = p0 & 64 ? (t45 > 255 ? 255 : t45) : t44;
    const t46 = u8[d + 7];
    const t47 = t46 << imm;
    i8[d + 7] = p0 & 128 ? (t47 > 255 ? 255 : t47) : t46;
    const t48 = u8[d + 8];
    const t49 = t48 << imm;
    i8[d + 8] = p0 & 256 ? (t49 > 255 ? 255 : t49) : t48;
    const t50 = u8[d + 9];
    const t51 = t50 << imm;
    i8[d + 9] = p0 & 512 ? (t51 > 255 ? 255 : t51) : t50;
    const t52 = u8[d + 10];
    const t53 = t52 << imm;
    i8[d + 10] = p0 & 1024 ? (t53 > 255 ? 255 : t53) : t52;
    const t54 = u8[d + 11];
    const t55 = t54 << imm;
    i8[d + 11] = p0 & 2048 ? (t55 > 255 ? 255 : t55) : t54;
    const t56 = u8[d + 12];
    const t57 = t56 << imm;
    i8[d + 12] = p0 & 4096 ? (t57 > 255 ? 255 : t57) : t56;
    const t58 = u8[d + 13];
    const t59 = t58 << imm;
    i8[d + 13] = p0 & 8192 ? (t59 > 255 ? 255 : t59) : t58;
    const t60 = u8[d + 14];
    const t61 = t60 << imm;
    i8[d + 14] = p0 & 16384 ? (t61 > 255 ? 255 : t61) : t60;
    const t62 = u8[d + 15];
    const t63 = t62 << imm;
    i8[d + 15] = p0 & 32768 ? (t63 > 255 ? 255 : t63) : t62;
    const t64 = u8[d + 16];
    const t65 = t64 << imm;
    i8[d + 16] = p1 & 1 ? (t65 > 255 ? 255 : t65) : t64;
    const t66 = u8[d + 17];
    const t67 = t66 << imm;
    i8[d + 17] = p1 & 2 ? (t67 > 255 ? 255 : t67) : t66;
    const t68 = u8[d + 18];
    const t69 = t68 << imm;
    i8[d + 18] = p1 & 4 ? (t69 > 255 ? 255 : t69) : t68;
    const t70 = u8[d + 19];
    const t71 = t70 << imm;
    i8[d + 19] = p1 & 8 ? (t71 > 255 ? 255 : t71) : t70;
    const t72 = u8[d + 20];
    const t73 = t72 << imm;
    i8[d + 20] = p1 & 16 ? (t73 > 255 ? 255 : t73) : t72;
    const t74 = u8[d + 21];
    const t75 = t74 << imm;
    i8[d + 21] = p1 & 32 ? (t75 > 255 ? 255 : t75) : t74;
    const t76 = u8[d + 22];
    const t77 = t76 << imm;
    i8[d + 22] = p1 & 64 ? (t77 > 255 ? 255 : t77) : t76;
    const t78 = u8[d + 23];
    const t79 = t78 << imm;
    i8[d + 23] = p1 & 128 ? (t79 > 255 ? 255 : t79) : t78;
    const t80 = u8[d + 24];
    const t81 = t80 << imm;
    i8[d + 24] = p1 & 256 ? (t81 > 255 ? 255 : t81) : t80;
    const t82 = u8[d + 25];
    const t83 = t82 << imm;
    i8[d + 25] = p1 & 512 ? (t83 > 255 ? 255 : t83) : t82;
    const t84 = u8[d + 26];
    const t85 = t84 << imm;
    i8[d + 26] = p1 & 1024 ? (t85 > 255 ? 255 : t85) : t84;
    const t86 = u8[d + 27];
    const t87 = t86 << imm;
    i8[d + 27] = p1 & 2048 ? (t87 > 255 ? 255 : t87) : t86;
    const t88 = u8[d + 28];
    const t89 = t88 << imm;
    i8[d + 28] = p1 & 4096 ? (t89 > 255 ? 255 : t89) : t88;
    const t90 = u8[d + 29];
    const t91 = t90 << imm;
    i8[d + 29] = p1 & 8192 ? (t91 > 255 ? 255 : t91) : t90;
    const t92 = u8[d + 30];
    const t93 = t92 << imm;
    i8[d + 30] = p1 & 16384 ? (t93 > 255 ? 255 : t93) : t92;
    const t94 = u8[d + 31];
    const t95 = t94 << imm;
    i8[d + 31] = p1 & 32768 ? (t95 > 255 ? 255 : t95) : t94;
  }
  return 0;
}

/** `uqshl zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function uqshl_zh_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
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
    const t8 = u16[d16 + 8] << imm;
    i16[d16 + 8] = t8 > 65535 ? 65535 : t8;
    const t9 = u16[d16 + 9] << imm;
    i16[d16 + 9] = t9 > 65535 ? 65535 : t9;
    const t10 = u16[d16 + 10] << imm;
    i16[d16 + 10] = t10 > 65535 ? 65535 : t10;
    const t11 = u16[d16 + 11] << imm;
    i16[d16 + 11] = t11 > 65535 ? 65535 : t11;
    const t12 = u16[d16 + 12] << imm;
    i16[d16 + 12] = t12 > 65535 ? 65535 : t12;
    const t13 = u16[d16 + 13] << imm;
    i16[d16 + 13] = t13 > 65535 ? 65535 : t13;
    const t14 = u16[d16 + 14] << imm;
    i16[d16 + 14] = t14 > 65535 ? 65535 : t14;
    const t15 = u16[d16 + 15] << imm;
    i16[d16 + 15] = t15 > 65535 ? 65535 : t15;
  } else {
    const t16 = u16[d16];
    const t17 = t16 << imm;
    i16[d16] = p0 & 1 ? (t17 > 65535 ? 65535 : t17) : t16;
    const t18 = u16[d16 + 1];
    const t19 = t18 << imm;
    i16[d16 + 1] = p0 & 4 ? (t19 > 65535 ? 65535 : t19) : t18;
    const t20 = u16[d16 + 2];
    const t21 = t20 << imm;
    i16[d16 + 2] = p0 & 16 ? (t21 > 65535 ? 65535 : t21) : t20;
    const t22 = u16[d16 + 3];
    const t23 = t22 << imm;
    i16[d16 + 3] = p0 & 64 ? (t23 > 65535 ? 65535 : t23) : t22;
    const t24 = u16[d16 + 4];
    const t25 = t24 << imm;
    i16[d16 + 4] = p0 & 256 ? (t25 > 65535 ? 65535 : t25) : t24;
    const t26 = u16[d16 + 5];
    const t27 = t26 << imm;
    i16[d16 + 5] = p0 & 1024 ? (t27 > 65535 ? 65535 : t27) : t26;
    const t28 = u16[d16 + 6];
    const t29 = t28 << imm;
    i16[d16 + 6] = p0 & 4096 ? (t29 > 65535 ? 65535 : t29) : t28;
    const t30 = u16[d16 + 7];
    const t31 = t30 << imm;
    i16[d16 + 7] = p0 & 16384 ? (t31 > 65535 ? 65535 : t31) : t30;
    const t32 = u16[d16 + 8];
    const t33 = t32 << imm;
    i16[d16 + 8] = p1 & 1 ? (t33 > 65535 ? 65535 : t33) : t32;
    const t34 = u16[d16 + 9];
    const t35 = t34 << imm;
    i16[d16 + 9] = p1 & 4 ? (t35 > 65535 ? 65535 : t35) : t34;
    const t36 = u16[d16 + 10];
    const t37 = t36 << imm;
    i16[d16 + 10] = p1 & 16 ? (t37 > 65535 ? 65535 : t37) : t36;
    const t38 = u16[d16 + 11];
    const t39 = t38 << imm;
    i16[d16 + 11] = p1 & 64 ? (t39 > 65535 ? 65535 : t39) : t38;
    const t40 = u16[d16 + 12];
    const t41 = t40 << imm;
    i16[d16 + 12] = p1 & 256 ? (t41 > 65535 ? 65535 : t41) : t40;
    const t42 = u16[d16 + 13];
    const t43 = t42 << imm;
    i16[d16 + 13] = p1 & 1024 ? (t43 > 65535 ? 65535 : t43) : t42;
    const t44 = u16[d16 + 14];
    const t45 = t44 << imm;
    i16[d16 + 14] = p1 & 4096 ? (t45 > 65535 ? 65535 : t45) : t44;
    const t46 = u16[d16 + 15];
    const t47 = t46 << imm;
    i16[d16 + 15] = p1 & 16384 ? (t47 > 65535 ? 65535 : t47) : t46;
  }
  return 0;
}

/** `uqshl zN.s, pN/m, zN.s, #I`: VL 256, branch strategy. */
function uqshl_zs_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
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
    const t8 = i32[d32 + 4];
    const t9 = t8 << imm;
    i32[d32 + 4] = ((t9 >>> imm) | 0) ^ t8 ? -1 : t9;
    const t10 = i32[d32 + 5];
    const t11 = t10 << imm;
    i32[d32 + 5] = ((t11 >>> imm) | 0) ^ t10 ? -1 : t11;
    const t12 = i32[d32 + 6];
    const t13 = t12 << imm;
    i32[d32 + 6] = ((t13 >>> imm) | 0) ^ t12 ? -1 : t13;
    const t14 = i32[d32 + 7];
    const t15 = t14 << imm;
    i32[d32 + 7] = ((t15 >>> imm) | 0) ^ t14 ? -1 : t15;
  } else {
    const t16 = i32[d32];
    const t17 = t16 << imm;
    i32[d32] = p0 & 1 ? (((t17 >>> imm) | 0) ^ t16 ? -1 : t17) : t16;
    const t18 = i32[d32 + 1];
    const t19 = t18 << imm;
    i32[d32 + 1] = p0 & 16 ? (((t19 >>> imm) | 0) ^ t18 ? -1 : t19) : t18;
    const t20 = i32[d32 + 2];
    const t21 = t20 << imm;
    i32[d32 + 2] = p0 & 256 ? (((t21 >>> imm) | 0) ^ t20 ? -1 : t21) : t20;
    const t22 = i32[d32 + 3];
    const t23 = t22 << imm;
    i32[d32 + 3] = p0 & 4096 ? (((t23 >>> imm) | 0) ^ t22 ? -1 : t23) : t22;
    const t24 = i32[d32 + 4];
    const t25 = t24 << imm;
    i32[d32 + 4] = p1 & 1 ? (((t25 >>> imm) | 0) ^ t24 ? -1 : t25) : t24;
    const t26 = i32[d32 + 5];
    const t27 = t26 << imm;
    i32[d32 + 5] = p1 & 16 ? (((t27 >>> imm) | 0) ^ t26 ? -1 : t27) : t26;
    const t28 = i32[d32 + 6];
    const t29 = t28 << imm;
    i32[d32 + 6] = p1 & 256 ? (((t29 >>> imm) | 0) ^ t28 ? -1 : t29) : t28;
    const t30 = i32[d32 + 7];
    const t31 = t30 << imm;
    i32[d32 + 7] = p1 & 4096 ? (((t31 >>> imm) | 0) ^ t30 ? -1 : t31) : t30;
  }
  return 0;
}

/** `uqshl zN.d, pN/m, zN.d, #I`: VL 256, pairs strategy. */
function uqshl_zd_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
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
    const t22 = imm & 32;
    const t23 = imm & 32;
    const t24 = i32[d32 + 4];
    const t25 = t24 << imm;
    const t26 = i32[d32 + 5];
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
    const t35 = i32[d32 + 6];
    const t36 = t35 << imm;
    const t37 = i32[d32 + 7];
    const t38 = (t37 << imm) | ((t35 >>> 1) >>> ~imm);
    const t39 = t34 ? t36 : t38;
    const t40 = (t39 >>> imm) | 0;
    const t41 = t34 ? 0 : t36;
    const t42 = (t41 >>> imm) | ((t39 << 1) << ~imm);
    const t43 = ((t33 ? t40 : t42) ^ t35) | ((t33 ? 0 : t40) ^ t37);
    i32[d32 + 6] = t43 ? -1 : t41;
    i32[d32 + 7] = t43 ? -1 : t39;
  } else {
    const t44 = p0 & 1;
    const t45 = imm & 32;
    const t46 = imm & 32;
    const t47 = i32[d32];
    const t48 = t47 << imm;
    const t49 = i32[d32 + 1];
    const t50 = (t49 << imm) | ((t47 >>> 1) >>> ~imm);
    const t51 = t46 ? t48 : t50;
    const t52 = (t51 >>> imm) | 0;
    const t53 = t46 ? 0 : t48;
    const t54 = (t53 >>> imm) | ((t51 << 1) << ~imm);
    const t55 = ((t45 ? t52 : t54) ^ t47) | ((t45 ? 0 : t52) ^ t49);
    i32[d32] = t44 ? (t55 ? -1 : t53) : t47;
    i32[d32 + 1] = t44 ? (t55 ? -1 : t51) : t49;
    const t56 = p0 & 256;
    const t57 = imm & 32;
    const t58 = imm & 32;
    const t59 = i32[d32 + 2];
    const t60 = t59 << imm;
    const t61 = i32[d32 + 3];
    const t62 = (t61 << imm) | ((t59 >>> 1) >>> ~imm);
    const t63 = t58 ? t60 : t62;
    const t64 = (t63 >>> imm) | 0;
    const t65 = t58 ? 0 : t60;
    const t66 = (t65 >>> imm) | ((t63 << 1) << ~imm);
    const t67 = ((t57 ? t64 : t66) ^ t59) | ((t57 ? 0 : t64) ^ t61);
    i32[d32 + 2] = t56 ? (t67 ? -1 : t65) : t59;
    i32[d32 + 3] = t56 ? (t67 ? -1 : t63) : t61;
    const t68 = p1 & 1;
    const t69 = imm & 32;
    const t70 = imm & 32;
    const t71 = i32[d32 + 4];
    const t72 = t71 << imm;
    const t73 = i32[d32 + 5];
    const t74 = (t73 << imm) | ((t71 >>> 1) >>> ~imm);
    const t75 = t70 ? t72 : t74;
    const t76 = (t75 >>> imm) | 0;
    const t77 = t70 ? 0 : t72;
    const t78 = (t77 >>> imm) | ((t75 << 1) << ~imm);
    const t79 = ((t69 ? t76 : t78) ^ t71) | ((t69 ? 0 : t76) ^ t73);
    i32[d32 + 4] = t68 ? (t79 ? -1 : t77) : t71;
    i32[d32 + 5] = t68 ? (t79 ? -1 : t75) : t73;
    const t80 = p1 & 256;
    const t81 = imm & 32;
    const t82 = imm & 32;
    const t83 = i32[d32 + 6];
    const t84 = t83 << imm;
    const t85 = i32[d32 + 7];
    const t86 = (t85 << imm) | ((t83 >>> 1) >>> ~imm);
    const t87 = t82 ? t84 : t86;
    const t88 = (t87 >>> imm) | 0;
    const t89 = t82 ? 0 : t84;
    const t90 = (t89 >>> imm) | ((t87 << 1) << ~imm);
    const t91 = ((t81 ? t88 : t90) ^ t83) | ((t81 ? 0 : t88) ^ t85);
    i32[d32 + 6] = t80 ? (t91 ? -1 : t89) : t83;
    i32[d32 + 7] = t80 ? (t91 ? -1 : t87) : t85;
  }
  return 0;
}

/** `sqshlu zN.b, pN/m, zN.b, #I`: VL 256, branch strategy. */
function sqshlu_zb_immediate_merging_vl256(
  { i8, u8, u16 }: Views,
  d: number,
  _n: number,
  _m: number,
  g: number,
  imm: number,
): number {
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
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
    const t16 = i8[d + 16] << imm;
    i8[d + 16] = t16 > 255 ? 255 : t16 < 0 ? 0 : t16;
    const t17 = i8[d + 17] << imm;
    i8[d + 17] = t17 > 255 ? 255 : t17 < 0 ? 0 : t17;
    const t18 = i8[d + 18] << imm;
    i8[d + 18] = t18 > 255 ? 255 : t18 < 0 ? 0 : t18;
    const t19 = i8[d + 19] << imm;
    i8[d + 19] = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
    const t20 = i8[d + 20] << imm;
    i8[d + 20] = t20 > 255 ? 255 : t20 < 0 ? 0 : t20;
    const t21 = i8[d + 21] << imm;
    i8[d + 21] = t21 > 255 ? 255 : t21 < 0 ? 0 : t21;
    const t22 = i8[d + 22] << imm;
    i8[d + 22] = t22 > 255 ? 255 : t22 < 0 ? 0 : t22;
    const t23 = i8[d + 23] << imm;
    i8[d + 23] = t23 > 255 ? 255 : t23 < 0 ? 0 : t23;
    const t24 = i8[d + 24] << imm;
    i8[d + 24] = t24 > 255 ? 255 : t24 < 0 ? 0 : t24;
    const t25 = i8[d + 25] << imm;
    i8[d + 25] = t25 > 255 ? 255 : t25 < 0 ? 0 : t25;
    const t26 = i8[d + 26] << imm;
    i8[d + 26] = t26 > 255 ? 255 : t26 < 0 ? 0 : t26;
    const t27 = i8[d + 27] << imm;
    i8[d + 27] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
    const t28 = i8[d + 28] << imm;
    i8[d + 28] = t28 > 255 ? 255 : t28 < 0 ? 0 : t28;
    const t29 = i8[d + 29] << imm;
    i8[d + 29] = t29 > 255 ? 255 : t29 < 0 ? 0 : t29;
    const t30 = i8[d + 30] << imm;
    i8[d + 30] = t30 > 255 ? 255 : t30 < 0 ? 0 : t30;
    const t31 = i8[d + 31] << imm;
    i8[d + 31] = t31 > 255 ? 255 : t31 < 0 ? 0 : t31;
  } else {
    const t32 = i8[d] << imm;
    const t33 = u8[d];
    i8[d] = p0 & 1 ? (t32 > 255 ? 255 : t32 < 0 ? 0 : t32) : t33;
    const t34 = i8[d + 1] << imm;
    const t35 = u8[d + 1];
    i8[d + 1] = p0 & 2 ? (t34 > 255 ? 255 : t34 < 0 ? 0 : t34) : t35;
    const t36 = i8[d + 2] << imm;
    const t37 = u8[d + 2];
    i8[d + 2] = p0 & 4 ? (t36 > 255 ? 255 : t36 < 0 ? 0 : t36) : t37;
    const t38 = i8[d + 3] << imm;
    const t39 = u8[d + 3];
    i8[d + 3] = p0 & 8 ? (t38 > 255 ? 255 : t38 < 0 ? 0 : t38) : t39;
    const t40 = i8[d + 4] << imm;
    const t41 = u8[d + 4];
    i8[d + 4] = p0 & 16 ? (t40 > 255 ? 255 : t40 < 0 ? 0 : t40) : t41;
    const t42 = i8[d + 5] << imm;
    const t43 = u8[d + 5];
    i8[d + 5] = p0 & 32 ? (t42 > 255 ? 255 : t42 < 0 ? 0 : t42) : t43;
    const t44 = i8[d + 6] << imm;
    const t45 = u8[d + 6];
    i8[d + 6] = p0 & 64 ? (t44 > 255 ? 255 : t44 < 0 ? 0 : t44) : t45;
    const t46 = i8[d + 7] << imm;
    const t47 = u8[d + 7];
    i8[d + 7] = p0 & 128 ? (t46 > 255 ? 255 : t46 < 0 ? 0 : t46) : t47;
    const t48 = i8[d + 8] << imm;
    const t49 = u8[d + 8];
    i8[d + 8] = p0 & 256 ? (t48 > 255 ? 255 : t48 < 0 ? 0 : t48) : t49;
    const t50 = i8[d + 9] << imm;
    const t51 = u8[d + 9];
    i8[d + 9] = p0 & 512 ? (t50 > 255 ? 255 : t50 < 0 ? 0 : t50) : t51;
    const t52 = i8[d + 10] << imm;
    const t53 = u8[d + 10];
    i8[d + 10] = p0 & 1024 ? (t52 > 255 ? 255 : t52 < 0 ? 0 : t52) : t53;
    const t54 = i8[d + 11] << imm;
    const t55 = u8[d + 11];
    i8[d + 11] = p0 & 2048 ? (t54 > 255 ? 255 : t54 < 0 ? 0 : t54) : t55;
    const t56 = i8[d + 12] << imm;
    const t57 = u8[d + 12];
    i8[d + 12] = p0 & 4096 ? (t56 > 255 ? 255 : t56 < 0 ? 0 : t56) : t57;
    const t58 = i8[d + 13] << imm;
    const t59 = u8[d + 13];
    i8[d + 13] = p0 & 8192 ? (t58 > 255 ? 255 : t58 < 0 ? 0 : t58) : t59;
    const t60 = i8[d + 14] << imm;
    const t61 = u8[d + 14];
    i8[d + 14] = p0 & 16384 ? (t60 > 255 ? 255 : t60 < 0 ? 0 : t60) : t61;
    const t62 = i8[d + 15] << imm;
    const t63 = u8[d + 15];
    i8[d + 15] = p0 & 32768 ? (t62 > 255 ? 255 : t62 < 0 ? 0 : t62) : t63;
    const t64 = i8[d + 16] << imm;
    const t65 = u8[d + 16];
    i8[d + 16] = p1 & 1 ? (t64 > 255 ? 255 : t64 < 0 ? 0 : t64) : t65;
    const t66 = i8[d + 17] << imm;
    const t67 = u8[d + 17];
    i8[d + 17] = p1 & 2 ? (t66 > 255 ? 255 : t66 < 0 ? 0 : t66) : t67;
    const t68 = i8[d + 18] << imm;
    const t69 = u8[d + 18];
    i8[d + 18] = p1 & 4 ? (t68 > 255 ? 255 : t68 < 0 ? 0 : t68) : t69;
    const t70 = i8[d + 19] << imm;
    const t71 = u8[d + 19];
    i8[d + 19] = p1 & 8 ? (t70 > 255 ? 255 : t70 < 0 ? 0 : t70) : t71;
    const t72 = i8[d + 20] << imm;
    const t73 = u8[d + 20];
    i8[d + 20] = p1 & 16 ? (t72 > 255 ? 255 : t72 < 0 ? 0 : t72) : t73;
    const t74 = i8[d + 21] << imm;
    const t75 = u8[d + 21];
    i8[d + 21] = p1 & 32 ? (t74 > 255 ? 255 : t74 < 0 ? 0 : t74) : t75;
    const t76 = i8[d + 22] << imm;
    const t77 = u8[d + 22];
    i8[d + 22] = p1 & 64 ? (t76 > 255 ? 255 : t76 < 0 ? 0 : t76) : t77;
    const t78 = i8[d + 23] << imm;
    const t79 = u8[d + 23];
    i8[d + 23] = p1 & 128 ? (t78 > 255 ? 255 : t78 < 0 ? 0 : t78) : t79;
    const t80 = i8[d + 24] << imm;
    const t81 = u8[d + 24];
    i8[d + 24] = p1 & 256 ? (t80 > 255 ? 255 : t80 < 0 ? 0 : t80) : t81;
    const t82 = i8[d + 25] << imm;
    const t83 = u8[d + 25];
    i8[d + 25] = p1 & 512 ? (t82 > 255 ? 255 : t82 < 0 ? 0 : t82) : t83;
    const t84 = i8[d + 26] << imm;
    const t85 = u8[d + 26];
    i8[d + 26] = p1 & 1024 ? (t84 > 255 ? 255 : t84 < 0 ? 0 : t84) : t85;
    const t86 = i8[d + 27] << imm;
    const t87 = u8[d + 27];
    i8[d + 27] = p1 & 2048 ? (t86 > 255 ? 255 : t86 < 0 ? 0 : t86) : t87;
    const t88 = i8[d + 28] << imm;
    const t89 = u8[d + 28];
    i8[d + 28] = p1 & 4096 ? (t88 > 255 ? 255 : t88 < 0 ? 0 : t88) : t89;
    const t90 = i8[d + 29] << imm;
    const t91 = u8[d + 29];
    i8[d + 29] = p1 & 8192 ? (t90 > 255 ? 255 : t90 < 0 ? 0 : t90) : t91;
    const t92 = i8[d + 30] << imm;
    const t93 = u8[d + 30];
    i8[d + 30] = p1 & 16384 ? (t92 > 255 ? 255 : t92 < 0 ? 0 : t92) : t93;
    const t94 = i8[d + 31] << imm;
    const t95 = u8[d + 31];
    i8[d + 31] = p1 & 32768 ? (t94 > 255 ? 255 : t94 < 0 ? 0 : t94) : t95;
  }
  return 0;
}

/** `sqshlu zN.h, pN/m, zN.h, #I`: VL 256, branch strategy. */
function sqshlu_zh_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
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
    const t8 = i16[d16 + 8] << imm;
    i16[d16 + 8] = t8 > 65535 ? 65535 : t8 < 0 ? 0 : t8;
    const t9 = i16[d16 + 9] << imm;
    i16[d16 + 9] = t9 > 65535 ? 65535 : t9 < 0 ? 0 : t9;
    const t10 = i16[d16 + 10] << imm;
    i16[d16 + 10] = t10 > 65535 ? 65535 : t10 < 0 ? 0 : t10;
    const t11 = i16[d16 + 11] << imm;
    i16[d16 + 11] = t11 > 65535 ? 65535 : t11 < 0 ? 0 : t11;
    const t12 = i16[d16 + 12] << imm;
    i16[d16 + 12] = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
    const t13 = i16[d16 + 13] << imm;
    i16[d16 + 13] = t13 > 65535 ? 65535 : t13 < 0 ? 0 : t13;
    const t14 = i16[d16 + 14] << imm;
    i16[d16 + 14] = t14 > 65535 ? 65535 : t14 < 0 ? 0 : t14;
    const t15 = i16[d16 + 15] << imm;
    i16[d16 + 15] = t15 > 65535 ? 65535 : t15 < 0 ? 0 : t15;
  } else {
    const t16 = i16[d16] << imm;
    const t17 = u16[d16];
    i16[d16] = p0 & 1 ? (t16 > 65535 ? 65535 : t16 < 0 ? 0 : t16) : t17;
    const t18 = i16[d16 + 1] << imm;
    const t19 = u16[d16 + 1];
    i16[d16 + 1] = p0 & 4 ? (t18 > 65535 ? 65535 : t18 < 0 ? 0 : t18) : t19;
    const t20 = i16[d16 + 2] << imm;
    const t21 = u16[d16 + 2];
    i16[d16 + 2] = p0 & 16 ? (t20 > 65535 ? 65535 : t20 < 0 ? 0 : t20) : t21;
    const t22 = i16[d16 + 3] << imm;
    const t23 = u16[d16 + 3];
    i16[d16 + 3] = p0 & 64 ? (t22 > 65535 ? 65535 : t22 < 0 ? 0 : t22) : t23;
    const t24 = i16[d16 + 4] << imm;
    const t25 = u16[d16 + 4];
    i16[d16 + 4] = p0 & 256 ? (t24 > 65535 ? 65535 : t24 < 0 ? 0 : t24) : t25;
    const t26 = i16[d16 + 5] << imm;
    const t27 = u16[d16 + 5];
    i16[d16 + 5] = p0 & 1024 ? (t26 > 65535 ? 65535 : t26 < 0 ? 0 : t26) : t27;
    const t28 = i16[d16 + 6] << imm;
    const t29 = u16[d16 + 6];
    i16[d16 + 6] = p0 & 4096 ? (t28 > 65535 ? 65535 : t28 < 0 ? 0 : t28) : t29;
    const t30 = i16[d16 + 7] << imm;
    const t31 = u16[d16 + 7];
    i16[d16 + 7] = p0 & 16384 ? (t30 > 65535 ? 65535 : t30 < 0 ? 0 : t30) : t31;
    const t32 = i16[d16 + 8] << imm;
    const t33 = u16[d16 + 8];
    i16[d16 + 8] = p1 & 1 ? (t32 > 65535 ? 65535 : t32 < 0 ? 0 : t32) : t33;
    const t34 = i16[d16 + 9] << imm;
    const t35 = u16[d16 + 9];
    i16[d16 + 9] = p1 & 4 ? (t34 > 65535 ? 65535 : t34 < 0 ? 0 : t34) : t35;
    const t36 = i16[d16 + 10] << imm;
    const t37 = u16[d16 + 10];
    i16[d16 + 10] = p1 & 16 ? (t36 > 65535 ? 65535 : t36 < 0 ? 0 : t36) : t37;
    const t38 = i16[d16 + 11] << imm;
    const t39 = u16[d16 + 11];
    i16[d16 + 11] = p1 & 64 ? (t38 > 65535 ? 65535 : t38 < 0 ? 0 : t38) : t39;
    const t40 = i16[d16 + 12] << imm;
    const t41 = u16[d16 + 12];
    i16[d16 + 12] = p1 & 256 ? (t40 > 65535 ? 65535 : t40 < 0 ? 0 : t40) : t41;
    const t42 = i16[d16 + 13] << imm;
    const t43 = u16[d16 + 13];
    i16[d16 + 13] = p1 & 1024 ? (t42 > 65535 ? 65535 : t42 < 0 ? 0 : t42) : t43;
    const t44 = i16[d16 + 14] << imm;
    const t45 = u16[d16 + 14];
    i16[d16 + 14] = p1 & 4096 ? (t44 > 65535 ? 65535 : t44 < 0 ? 0 : t44) : t45;
    const t46 = i16[d16 + 15] << imm;
    const t47 = u16[d16 + 15];
    i16[d16 + 15] = p1 & 16384 ? (t46 > 65535 ? 65535 : t46 < 0 ? 0 : t46) : t47;
  }
  return 0;
}

/** `sqshlu zN.s, pN/m, zN.s, #I`: VL 256, branch strategy. */
function sqshlu_zs_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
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
    const t12 = i32[d32 + 4];
    const t13 = t12 & ~(t12 >> 31);
    const t14 = t13 << imm;
    i32[d32 + 4] = ((t14 >>> imm) | 0) ^ t13 ? -1 : t14;
    const t15 = i32[d32 + 5];
    const t16 = t15 & ~(t15 >> 31);
    const t17 = t16 << imm;
    i32[d32 + 5] = ((t17 >>> imm) | 0) ^ t16 ? -1 : t17;
    const t18 = i32[d32 + 6];
    const t19 = t18 & ~(t18 >> 31);
    const t20 = t19 << imm;
    i32[d32 + 6] = ((t20 >>> imm) | 0) ^ t19 ? -1 : t20;
    const t21 = i32[d32 + 7];
    const t22 = t21 & ~(t21 >> 31);
    const t23 = t22 << imm;
    i32[d32 + 7] = ((t23 >>> imm) | 0) ^ t22 ? -1 : t23;
  } else {
    const t24 = i32[d32];
    const t25 = t24 & ~(t24 >> 31);
    const t26 = t25 << imm;
    i32[d32] = p0 & 1 ? (((t26 >>> imm) | 0) ^ t25 ? -1 : t26) : t24;
    const t27 = i32[d32 + 1];
    const t28 = t27 & ~(t27 >> 31);
    const t29 = t28 << imm;
    i32[d32 + 1] = p0 & 16 ? (((t29 >>> imm) | 0) ^ t28 ? -1 : t29) : t27;
    const t30 = i32[d32 + 2];
    const t31 = t30 & ~(t30 >> 31);
    const t32 = t31 << imm;
    i32[d32 + 2] = p0 & 256 ? (((t32 >>> imm) | 0) ^ t31 ? -1 : t32) : t30;
    const t33 = i32[d32 + 3];
    const t34 = t33 & ~(t33 >> 31);
    const t35 = t34 << imm;
    i32[d32 + 3] = p0 & 4096 ? (((t35 >>> imm) | 0) ^ t34 ? -1 : t35) : t33;
    const t36 = i32[d32 + 4];
    const t37 = t36 & ~(t36 >> 31);
    const t38 = t37 << imm;
    i32[d32 + 4] = p1 & 1 ? (((t38 >>> imm) | 0) ^ t37 ? -1 : t38) : t36;
    const t39 = i32[d32 + 5];
    const t40 = t39 & ~(t39 >> 31);
    const t41 = t40 << imm;
    i32[d32 + 5] = p1 & 16 ? (((t41 >>> imm) | 0) ^ t40 ? -1 : t41) : t39;
    const t42 = i32[d32 + 6];
    const t43 = t42 & ~(t42 >> 31);
    const t44 = t43 << imm;
    i32[d32 + 6] = p1 & 256 ? (((t44 >>> imm) | 0) ^ t43 ? -1 : t44) : t42;
    const t45 = i32[d32 + 7];
    const t46 = t45 & ~(t45 >> 31);
    const t47 = t46 << imm;
    i32[d32 + 7] = p1 & 4096 ? (((t47 >>> imm) | 0) ^ t46 ? -1 : t47) : t45;
  }
  return 0;
}

/** `sqshlu zN.d, pN/m, zN.d, #I`: VL 256, pairs strategy. */
function sqshlu_zd_immediate_merging_vl256(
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
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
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
    const t26 = imm & 32;
    const t27 = imm & 32;
    const t28 = i32[d32 + 5];
    const t29 = t28 >> 31;
    const t30 = i32[d32 + 4] & ~t29;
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
    const t41 = i32[d32 + 7];
    const t42 = t41 >> 31;
    const t43 = i32[d32 + 6] & ~t42;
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
  } else {
    const t52 = p0 & 1;
    const t53 = imm & 32;
    const t54 = imm & 32;
    const t55 = i32[d32];
    const t56 = i32[d32 + 1];
    const t57 = t56 >> 31;
    const t58 = t55 & ~t57;
    const t59 = t58 << imm;
    const t60 = t56 & ~t57;
    const t61 = (t60 << imm) | ((t58 >>> 1) >>> ~imm);
    const t62 = t54 ? t59 : t61;
    const t63 = (t62 >>> imm) | 0;
    const t64 = t54 ? 0 : t59;
    const t65 = (t64 >>> imm) | ((t62 << 1) << ~imm);
    const t66 = ((t53 ? t63 : t65) ^ t58) | ((t53 ? 0 : t63) ^ t60);
    i32[d32] = t52 ? (t66 ? -1 : t64) : t55;
    i32[d32 + 1] = t52 ? (t66 ? -1 : t62) : t56;
    const t67 = p0 & 256;
    const t68 = imm & 32;
    const t69 = imm & 32;
    const t70 = i32[d32 + 2];
    const t71 = i32[d32 + 3];
    const t72 = t71 >> 31;
    const t73 = t70 & ~t72;
    const t74 = t73 << imm;
    const t75 = t71 & ~t72;
    const t76 = (t75 << imm) | ((t73 >>> 1) >>> ~imm);
    const t77 = t69 ? t74 : t76;
    const t78 = (t77 >>> imm) | 0;
    const t79 = t69 ? 0 : t74;
    const t80 = (t79 >>> imm) | ((t77 << 1) << ~imm);
    const t81 = ((t68 ? t78 : t80) ^ t73) | ((t68 ? 0 : t78) ^ t75);
    i32[d32 + 2] = t67 ? (t81 ? -1 : t79) : t70;
    i32[d32 + 3] = t67 ? (t81 ? -1 : t77) : t71;
    const t82 = p1 & 1;
    const t83 = imm & 32;
    const t84 = imm & 32;
    const t85 = i32[d32 + 4];
    const t86 = i32[d32 + 5];
    const t87 = t86 >> 31;
    const t88 = t85 & ~t87;
    const t89 = t88 << imm;
    const t90 = t86 & ~t87;
    const t91 = (t90 << imm) | ((t88 >>> 1) >>> ~imm);
    const t92 = t84 ? t89 : t91;
    const t93 = (t92 >>> imm) | 0;
    const t94 = t84 ? 0 : t89;
    const t95 = (t94 >>> imm) | ((t92 << 1) << ~imm);
    const t96 = ((t83 ? t93 : t95) ^ t88) | ((t83 ? 0 : t93) ^ t90);
    i32[d32 + 4] = t82 ? (t96 ? -1 : t94) : t85;
    i32[d32 + 5] = t82 ? (t96 ? -1 : t92) : t86;
    const t97 = p1 & 256;
    const t98 = imm & 32;
    const t99 = imm & 32;
    const t100 = i32[d32 + 6];
    const t101 = i32[d32 + 7];
    const t102 = t101 >> 31;
    const t103 = t100 & ~t102;
    const t104 = t103 << imm;
    const t105 = t101 & ~t102;
    const t106 = (t105 << imm) | ((t103 >>> 1) >>> ~imm);
    const t107 = t99 ? t104 : t106;
    const t108 = (t107 >>> imm) | 0;
    const t109 = t99 ? 0 : t104;
    const t110 = (t109 >>> imm) | ((t107 << 1) << ~imm);
    const t111 = ((t98 ? t108 : t110) ^ t103) | ((t98 ? 0 : t108) ^ t105);
    i32[d32 + 6] = t97 ? (t111 ? -1 : t109) : t100;
    i32[d32 + 7] = t97 ? (t111 ? -1 : t107) : t101;
  }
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
