// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqshl vN.8b, vN.8b, #I`: branch strategy. */
function sqshl_v8b_immediate({ i8, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = i8[n] << imm;
  const t1 = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = i8[n + 1] << imm;
  const t3 = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = i8[n + 2] << imm;
  const t5 = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = i8[n + 3] << imm;
  const t7 = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = i8[n + 4] << imm;
  const t9 = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = i8[n + 5] << imm;
  const t11 = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = i8[n + 6] << imm;
  const t13 = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = i8[n + 7] << imm;
  const t15 = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshl vN.16b, vN.16b, #I`: branch strategy. */
function sqshl_v16b_immediate({ i8 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  let saturated = 0;
  const t0 = i8[n] << imm;
  const t1 = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = i8[n + 1] << imm;
  const t3 = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = i8[n + 2] << imm;
  const t5 = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = i8[n + 3] << imm;
  const t7 = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = i8[n + 4] << imm;
  const t9 = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = i8[n + 5] << imm;
  const t11 = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = i8[n + 6] << imm;
  const t13 = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = i8[n + 7] << imm;
  const t15 = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  const t16 = i8[n + 8] << imm;
  const t17 = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  saturated |= t17 ^ t16;
  i8[d + 8] = t17;
  const t18 = i8[n + 9] << imm;
  const t19 = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  saturated |= t19 ^ t18;
  i8[d + 9] = t19;
  const t20 = i8[n + 10] << imm;
  const t21 = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  saturated |= t21 ^ t20;
  i8[d + 10] = t21;
  const t22 = i8[n + 11] << imm;
  const t23 = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  saturated |= t23 ^ t22;
  i8[d + 11] = t23;
  const t24 = i8[n + 12] << imm;
  const t25 = t24 > 127 ? 127 : t24 < -128 ? -128 : t24;
  saturated |= t25 ^ t24;
  i8[d + 12] = t25;
  const t26 = i8[n + 13] << imm;
  const t27 = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  saturated |= t27 ^ t26;
  i8[d + 13] = t27;
  const t28 = i8[n + 14] << imm;
  const t29 = t28 > 127 ? 127 : t28 < -128 ? -128 : t28;
  saturated |= t29 ^ t28;
  i8[d + 14] = t29;
  const t30 = i8[n + 15] << imm;
  const t31 = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  saturated |= t31 ^ t30;
  i8[d + 15] = t31;
  return saturated;
}

/** `sqshl bN, bN, #I`: branch strategy. */
function sqshl_b_immediate({ i8, i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = i8[n] << imm;
  const t1 = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshl vN.8b, vN.8b, #I`: branch strategy. */
function uqshl_v8b_immediate(
  { i8, u8, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = u8[n] << imm;
  const t1 = t0 > 255 ? 255 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = u8[n + 1] << imm;
  const t3 = t2 > 255 ? 255 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = u8[n + 2] << imm;
  const t5 = t4 > 255 ? 255 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = u8[n + 3] << imm;
  const t7 = t6 > 255 ? 255 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = u8[n + 4] << imm;
  const t9 = t8 > 255 ? 255 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = u8[n + 5] << imm;
  const t11 = t10 > 255 ? 255 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = u8[n + 6] << imm;
  const t13 = t12 > 255 ? 255 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = u8[n + 7] << imm;
  const t15 = t14 > 255 ? 255 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshl vN.16b, vN.16b, #I`: branch strategy. */
function uqshl_v16b_immediate({ i8, u8 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  let saturated = 0;
  const t0 = u8[n] << imm;
  const t1 = t0 > 255 ? 255 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = u8[n + 1] << imm;
  const t3 = t2 > 255 ? 255 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = u8[n + 2] << imm;
  const t5 = t4 > 255 ? 255 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = u8[n + 3] << imm;
  const t7 = t6 > 255 ? 255 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = u8[n + 4] << imm;
  const t9 = t8 > 255 ? 255 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = u8[n + 5] << imm;
  const t11 = t10 > 255 ? 255 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = u8[n + 6] << imm;
  const t13 = t12 > 255 ? 255 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = u8[n + 7] << imm;
  const t15 = t14 > 255 ? 255 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  const t16 = u8[n + 8] << imm;
  const t17 = t16 > 255 ? 255 : t16;
  saturated |= t17 ^ t16;
  i8[d + 8] = t17;
  const t18 = u8[n + 9] << imm;
  const t19 = t18 > 255 ? 255 : t18;
  saturated |= t19 ^ t18;
  i8[d + 9] = t19;
  const t20 = u8[n + 10] << imm;
  const t21 = t20 > 255 ? 255 : t20;
  saturated |= t21 ^ t20;
  i8[d + 10] = t21;
  const t22 = u8[n + 11] << imm;
  const t23 = t22 > 255 ? 255 : t22;
  saturated |= t23 ^ t22;
  i8[d + 11] = t23;
  const t24 = u8[n + 12] << imm;
  const t25 = t24 > 255 ? 255 : t24;
  saturated |= t25 ^ t24;
  i8[d + 12] = t25;
  const t26 = u8[n + 13] << imm;
  const t27 = t26 > 255 ? 255 : t26;
  saturated |= t27 ^ t26;
  i8[d + 13] = t27;
  const t28 = u8[n + 14] << imm;
  const t29 = t28 > 255 ? 255 : t28;
  saturated |= t29 ^ t28;
  i8[d + 14] = t29;
  const t30 = u8[n + 15] << imm;
  const t31 = t30 > 255 ? 255 : t30;
  saturated |= t31 ^ t30;
  i8[d + 15] = t31;
  return saturated;
}

/** `uqshl bN, bN, #I`: branch strategy. */
function uqshl_b_immediate(
  { i8, u8, i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = u8[n] << imm;
  const t1 = t0 > 255 ? 255 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshlu vN.8b, vN.8b, #I`: branch strategy. */
function sqshlu_v8b_immediate({ i8, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = i8[n] << imm;
  const t1 = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = i8[n + 1] << imm;
  const t3 = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = i8[n + 2] << imm;
  const t5 = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = i8[n + 3] << imm;
  const t7 = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = i8[n + 4] << imm;
  const t9 = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = i8[n + 5] << imm;
  const t11 = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = i8[n + 6] << imm;
  const t13 = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = i8[n + 7] << imm;
  const t15 = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshlu vN.16b, vN.16b, #I`: branch strategy. */
function sqshlu_v16b_immediate({ i8 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  let saturated = 0;
  const t0 = i8[n] << imm;
  const t1 = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = i8[n + 1] << imm;
  const t3 = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = i8[n + 2] << imm;
  const t5 = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = i8[n + 3] << imm;
  const t7 = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = i8[n + 4] << imm;
  const t9 = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = i8[n + 5] << imm;
  const t11 = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = i8[n + 6] << imm;
  const t13 = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = i8[n + 7] << imm;
  const t15 = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  const t16 = i8[n + 8] << imm;
  const t17 = t16 > 255 ? 255 : t16 < 0 ? 0 : t16;
  saturated |= t17 ^ t16;
  i8[d + 8] = t17;
  const t18 = i8[n + 9] << imm;
  const t19 = t18 > 255 ? 255 : t18 < 0 ? 0 : t18;
  saturated |= t19 ^ t18;
  i8[d + 9] = t19;
  const t20 = i8[n + 10] << imm;
  const t21 = t20 > 255 ? 255 : t20 < 0 ? 0 : t20;
  saturated |= t21 ^ t20;
  i8[d + 10] = t21;
  const t22 = i8[n + 11] << imm;
  const t23 = t22 > 255 ? 255 : t22 < 0 ? 0 : t22;
  saturated |= t23 ^ t22;
  i8[d + 11] = t23;
  const t24 = i8[n + 12] << imm;
  const t25 = t24 > 255 ? 255 : t24 < 0 ? 0 : t24;
  saturated |= t25 ^ t24;
  i8[d + 12] = t25;
  const t26 = i8[n + 13] << imm;
  const t27 = t26 > 255 ? 255 : t26 < 0 ? 0 : t26;
  saturated |= t27 ^ t26;
  i8[d + 13] = t27;
  const t28 = i8[n + 14] << imm;
  const t29 = t28 > 255 ? 255 : t28 < 0 ? 0 : t28;
  saturated |= t29 ^ t28;
  i8[d + 14] = t29;
  const t30 = i8[n + 15] << imm;
  const t31 = t30 > 255 ? 255 : t30 < 0 ? 0 : t30;
  saturated |= t31 ^ t30;
  i8[d + 15] = t31;
  return saturated;
}

/** `sqshlu bN, bN, #I`: branch strategy. */
function sqshlu_b_immediate(
  { i8, i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = i8[n] << imm;
  const t1 = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshl vN.4h, vN.4h, #I`: branch strategy. */
function sqshl_v4h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] << imm;
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i16[n16 + 1] << imm;
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i16[n16 + 2] << imm;
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i16[n16 + 3] << imm;
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshl vN.8h, vN.8h, #I`: branch strategy. */
function sqshl_v8h_immediate({ i16 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] << imm;
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i16[n16 + 1] << imm;
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i16[n16 + 2] << imm;
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i16[n16 + 3] << imm;
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  const t8 = i16[n16 + 4] << imm;
  const t9 = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 4] = t9;
  const t10 = i16[n16 + 5] << imm;
  const t11 = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 5] = t11;
  const t12 = i16[n16 + 6] << imm;
  const t13 = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 6] = t13;
  const t14 = i16[n16 + 7] << imm;
  const t15 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  saturated |= t15 ^ t14;
  i16[d16 + 7] = t15;
  return saturated;
}

/** `sqshl hN, hN, #I`: branch strategy. */
function sqshl_h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] << imm;
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshl vN.4h, vN.4h, #I`: branch strategy. */
function uqshl_v4h_immediate(
  { i16, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16] << imm;
  const t1 = t0 > 65535 ? 65535 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = u16[n16 + 1] << imm;
  const t3 = t2 > 65535 ? 65535 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = u16[n16 + 2] << imm;
  const t5 = t4 > 65535 ? 65535 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = u16[n16 + 3] << imm;
  const t7 = t6 > 65535 ? 65535 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshl vN.8h, vN.8h, #I`: branch strategy. */
function uqshl_v8h_immediate({ i16, u16 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16] << imm;
  const t1 = t0 > 65535 ? 65535 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = u16[n16 + 1] << imm;
  const t3 = t2 > 65535 ? 65535 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = u16[n16 + 2] << imm;
  const t5 = t4 > 65535 ? 65535 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = u16[n16 + 3] << imm;
  const t7 = t6 > 65535 ? 65535 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  const t8 = u16[n16 + 4] << imm;
  const t9 = t8 > 65535 ? 65535 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 4] = t9;
  const t10 = u16[n16 + 5] << imm;
  const t11 = t10 > 65535 ? 65535 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 5] = t11;
  const t12 = u16[n16 + 6] << imm;
  const t13 = t12 > 65535 ? 65535 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 6] = t13;
  const t14 = u16[n16 + 7] << imm;
  const t15 = t14 > 65535 ? 65535 : t14;
  saturated |= t15 ^ t14;
  i16[d16 + 7] = t15;
  return saturated;
}

/** `uqshl hN, hN, #I`: branch strategy. */
function uqshl_h_immediate(
  { i16, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16] << imm;
  const t1 = t0 > 65535 ? 65535 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshlu vN.4h, vN.4h, #I`: branch strategy. */
function sqshlu_v4h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] << imm;
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i16[n16 + 1] << imm;
  const t3 = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i16[n16 + 2] << imm;
  const t5 = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i16[n16 + 3] << imm;
  const t7 = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshlu vN.8h, vN.8h, #I`: branch strategy. */
function sqshlu_v8h_immediate({ i16 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] << imm;
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i16[n16 + 1] << imm;
  const t3 = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i16[n16 + 2] << imm;
  const t5 = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i16[n16 + 3] << imm;
  const t7 = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  const t8 = i16[n16 + 4] << imm;
  const t9 = t8 > 65535 ? 65535 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 4] = t9;
  const t10 = i16[n16 + 5] << imm;
  const t11 = t10 > 65535 ? 65535 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 5] = t11;
  const t12 = i16[n16 + 6] << imm;
  const t13 = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 6] = t13;
  const t14 = i16[n16 + 7] << imm;
  const t15 = t14 > 65535 ? 65535 : t14 < 0 ? 0 : t14;
  saturated |= t15 ^ t14;
  i16[d16 + 7] = t15;
  return saturated;
}

/** `sqshlu hN, hN, #I`: branch strategy. */
function sqshlu_h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] << imm;
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshl vN.2s, vN.2s, #I`: branch strategy. */
function sqshl_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 << imm;
  const t2 = (t1 >> imm) ^ t0;
  saturated |= t2;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t2 ? t3 : t1;
  const t4 = i32[n32 + 1];
  const t5 = t4 << imm;
  const t6 = (t5 >> imm) ^ t4;
  saturated |= t6;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t6 ? t7 : t5;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshl vN.4s, vN.4s, #I`: branch strategy. */
function sqshl_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 << imm;
  const t2 = (t1 >> imm) ^ t0;
  saturated |= t2;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t2 ? t3 : t1;
  const t4 = i32[n32 + 1];
  const t5 = t4 << imm;
  const t6 = (t5 >> imm) ^ t4;
  saturated |= t6;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t6 ? t7 : t5;
  const t8 = i32[n32 + 2];
  const t9 = t8 << imm;
  const t10 = (t9 >> imm) ^ t8;
  saturated |= t10;
  const t11 = (t8 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t10 ? t11 : t9;
  const t12 = i32[n32 + 3];
  const t13 = t12 << imm;
  const t14 = (t13 >> imm) ^ t12;
  saturated |= t14;
  const t15 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t14 ? t15 : t13;
  return saturated;
}

/** `sqshl sN, sN, #I`: branch strategy. */
function sqshl_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 << imm;
  const t2 = (t1 >> imm) ^ t0;
  saturated |= t2;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t2 ? t3 : t1;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshl vN.2s, vN.2s, #I`: branch strategy. */
function uqshl_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 << imm;
  const t2 = ((t1 >>> imm) | 0) ^ t0;
  saturated |= t2;
  i32[d32] = t2 ? -1 : t1;
  const t3 = i32[n32 + 1];
  const t4 = t3 << imm;
  const t5 = ((t4 >>> imm) | 0) ^ t3;
  saturated |= t5;
  i32[d32 + 1] = t5 ? -1 : t4;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshl vN.4s, vN.4s, #I`: branch strategy. */
function uqshl_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 << imm;
  const t2 = ((t1 >>> imm) | 0) ^ t0;
  saturated |= t2;
  i32[d32] = t2 ? -1 : t1;
  const t3 = i32[n32 + 1];
  const t4 = t3 << imm;
  const t5 = ((t4 >>> imm) | 0) ^ t3;
  saturated |= t5;
  i32[d32 + 1] = t5 ? -1 : t4;
  const t6 = i32[n32 + 2];
  const t7 = t6 << imm;
  const t8 = ((t7 >>> imm) | 0) ^ t6;
  saturated |= t8;
  i32[d32 + 2] = t8 ? -1 : t7;
  const t9 = i32[n32 + 3];
  const t10 = t9 << imm;
  const t11 = ((t10 >>> imm) | 0) ^ t9;
  saturated |= t11;
  i32[d32 + 3] = t11 ? -1 : t10;
  return saturated;
}

/** `uqshl sN, sN, #I`: branch strategy. */
function uqshl_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 << imm;
  const t2 = ((t1 >>> imm) | 0) ^ t0;
  saturated |= t2;
  i32[d32] = t2 ? -1 : t1;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshlu vN.2s, vN.2s, #I`: branch strategy. */
function sqshlu_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 31;
  const t2 = t0 & ~t1;
  const t3 = t2 << imm;
  const t4 = ((t3 >>> imm) | 0) ^ t2;
  saturated |= t4 | t1;
  i32[d32] = t4 ? -1 : t3;
  const t5 = i32[n32 + 1];
  const t6 = t5 >> 31;
  const t7 = t5 & ~t6;
  const t8 = t7 << imm;
  const t9 = ((t8 >>> imm) | 0) ^ t7;
  saturated |= t9 | t6;
  i32[d32 + 1] = t9 ? -1 : t8;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshlu vN.4s, vN.4s, #I`: branch strategy. */
function sqshlu_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 31;
  const t2 = t0 & ~t1;
  const t3 = t2 << imm;
  const t4 = ((t3 >>> imm) | 0) ^ t2;
  saturated |= t4 | t1;
  i32[d32] = t4 ? -1 : t3;
  const t5 = i32[n32 + 1];
  const t6 = t5 >> 31;
  const t7 = t5 & ~t6;
  const t8 = t7 << imm;
  const t9 = ((t8 >>> imm) | 0) ^ t7;
  saturated |= t9 | t6;
  i32[d32 + 1] = t9 ? -1 : t8;
  const t10 = i32[n32 + 2];
  const t11 = t10 >> 31;
  const t12 = t10 & ~t11;
  const t13 = t12 << imm;
  const t14 = ((t13 >>> imm) | 0) ^ t12;
  saturated |= t14 | t11;
  i32[d32 + 2] = t14 ? -1 : t13;
  const t15 = i32[n32 + 3];
  const t16 = t15 >> 31;
  const t17 = t15 & ~t16;
  const t18 = t17 << imm;
  const t19 = ((t18 >>> imm) | 0) ^ t17;
  saturated |= t19 | t16;
  i32[d32 + 3] = t19 ? -1 : t18;
  return saturated;
}

/** `sqshlu sN, sN, #I`: branch strategy. */
function sqshlu_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 31;
  const t2 = t0 & ~t1;
  const t3 = t2 << imm;
  const t4 = ((t3 >>> imm) | 0) ^ t2;
  saturated |= t4 | t1;
  i32[d32] = t4 ? -1 : t3;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshl vN.2d, vN.2d, #I`: pairs strategy. */
function sqshl_v2d_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t11;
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
  saturated |= t26;
  const t27 = t19 >> 31;
  const t28 = ~t27;
  i32[d32 + 2] = t26 ? t28 : t23;
  const t29 = t27 ^ 0x7fffffff;
  i32[d32 + 3] = t26 ? t29 : t21;
  return saturated;
}

/** `sqshl dN, dN, #I`: pairs strategy. */
function sqshl_d_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t11;
  const t12 = t4 >> 31;
  const t13 = ~t12;
  i32[d32] = t11 ? t13 : t8;
  const t14 = t12 ^ 0x7fffffff;
  i32[d32 + 1] = t11 ? t14 : t6;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshl vN.2d, vN.2d, #I`: pairs strategy. */
function uqshl_v2d_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t10;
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
  saturated |= t21;
  i32[d32 + 2] = t21 ? -1 : t19;
  i32[d32 + 3] = t21 ? -1 : t17;
  return saturated;
}

/** `uqshl dN, dN, #I`: pairs strategy. */
function uqshl_d_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t10;
  i32[d32] = t10 ? -1 : t8;
  i32[d32 + 1] = t10 ? -1 : t6;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshlu vN.2d, vN.2d, #I`: pairs strategy. */
function sqshlu_v2d_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t12 | t3;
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
  saturated |= t25 | t16;
  i32[d32 + 2] = t25 ? -1 : t23;
  i32[d32 + 3] = t25 ? -1 : t21;
  return saturated;
}

/** `sqshlu dN, dN, #I`: pairs strategy. */
function sqshlu_d_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t12 | t3;
  i32[d32] = t12 ? -1 : t10;
  i32[d32 + 1] = t12 ? -1 : t8;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

export const kernels: Record<string, Kernel> = {
  sqshl_v8b_immediate,
  sqshl_v16b_immediate,
  sqshl_b_immediate,
  uqshl_v8b_immediate,
  uqshl_v16b_immediate,
  uqshl_b_immediate,
  sqshlu_v8b_immediate,
  sqshlu_v16b_immediate,
  sqshlu_b_immediate,
  sqshl_v4h_immediate,
  sqshl_v8h_immediate,
  sqshl_h_immediate,
  uqshl_v4h_immediate,
  uqshl_v8h_immediate,
  uqshl_h_immediate,
  sqshlu_v4h_immediate,
  sqshlu_v8h_immediate,
  sqshlu_h_immediate,
  sqshl_v2s_immediate,
  sqshl_v4s_immediate,
  sqshl_s_immediate,
  uqshl_v2s_immediate,
  uqshl_v4s_immediate,
  uqshl_s_immediate,
  sqshlu_v2s_immediate,
  sqshlu_v4s_immediate,
  sqshlu_s_immediate,
  sqshl_v2d_immediate,
  sqshl_d_immediate,
  uqshl_v2d_immediate,
  uqshl_d_immediate,
  sqshlu_v2d_immediate,
  sqshlu_d_immediate,
};
