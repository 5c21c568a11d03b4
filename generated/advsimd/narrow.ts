// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqxtn vN.8b, vN.8h`: branch strategy. */
function sqxtn_v8b({ i8, i16, i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16];
  const t1 = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = i16[n16 + 1];
  const t3 = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = i16[n16 + 2];
  const t5 = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = i16[n16 + 3];
  const t7 = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = i16[n16 + 4];
  const t9 = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = i16[n16 + 5];
  const t11 = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = i16[n16 + 6];
  const t13 = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = i16[n16 + 7];
  const t15 = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtn2 vN.16b, vN.8h`: branch strategy. */
function sqxtn2_v16b({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16];
  const t1 = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  saturated |= t1 ^ t0;
  const t2 = i16[n16 + 4];
  i8[d + 8] = t1;
  const t3 = i16[n16 + 1];
  const t4 = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  saturated |= t4 ^ t3;
  i8[d + 9] = t4;
  const t5 = i16[n16 + 2];
  const t6 = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  saturated |= t6 ^ t5;
  const t7 = i16[n16 + 5];
  i8[d + 10] = t6;
  const t8 = i16[n16 + 3];
  const t9 = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  saturated |= t9 ^ t8;
  i8[d + 11] = t9;
  const t10 = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  saturated |= t10 ^ t2;
  const t11 = i16[n16 + 6];
  i8[d + 12] = t10;
  const t12 = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  saturated |= t12 ^ t7;
  i8[d + 13] = t12;
  const t13 = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  saturated |= t13 ^ t11;
  const t14 = i16[n16 + 7];
  i8[d + 14] = t13;
  const t15 = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  saturated |= t15 ^ t14;
  i8[d + 15] = t15;
  return saturated;
}

/** `sqxtn bN, hN`: branch strategy. */
function sqxtn_b({ i8, i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16];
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

/** `uqxtn vN.8b, vN.8h`: branch strategy. */
function uqxtn_v8b({ i8, u16, i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16];
  const t1 = t0 > 255 ? 255 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = u16[n16 + 1];
  const t3 = t2 > 255 ? 255 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = u16[n16 + 2];
  const t5 = t4 > 255 ? 255 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = u16[n16 + 3];
  const t7 = t6 > 255 ? 255 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = u16[n16 + 4];
  const t9 = t8 > 255 ? 255 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = u16[n16 + 5];
  const t11 = t10 > 255 ? 255 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = u16[n16 + 6];
  const t13 = t12 > 255 ? 255 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = u16[n16 + 7];
  const t15 = t14 > 255 ? 255 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqxtn2 vN.16b, vN.8h`: branch strategy. */
function uqxtn2_v16b({ i8, u16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16];
  const t1 = t0 > 255 ? 255 : t0;
  saturated |= t1 ^ t0;
  const t2 = u16[n16 + 4];
  i8[d + 8] = t1;
  const t3 = u16[n16 + 1];
  const t4 = t3 > 255 ? 255 : t3;
  saturated |= t4 ^ t3;
  i8[d + 9] = t4;
  const t5 = u16[n16 + 2];
  const t6 = t5 > 255 ? 255 : t5;
  saturated |= t6 ^ t5;
  const t7 = u16[n16 + 5];
  i8[d + 10] = t6;
  const t8 = u16[n16 + 3];
  const t9 = t8 > 255 ? 255 : t8;
  saturated |= t9 ^ t8;
  i8[d + 11] = t9;
  const t10 = t2 > 255 ? 255 : t2;
  saturated |= t10 ^ t2;
  const t11 = u16[n16 + 6];
  i8[d + 12] = t10;
  const t12 = t7 > 255 ? 255 : t7;
  saturated |= t12 ^ t7;
  i8[d + 13] = t12;
  const t13 = t11 > 255 ? 255 : t11;
  saturated |= t13 ^ t11;
  const t14 = u16[n16 + 7];
  i8[d + 14] = t13;
  const t15 = t14 > 255 ? 255 : t14;
  saturated |= t15 ^ t14;
  i8[d + 15] = t15;
  return saturated;
}

/** `uqxtn bN, hN`: branch strategy. */
function uqxtn_b({ i8, i16, u16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16];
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

/** `sqxtun vN.8b, vN.8h`: branch strategy. */
function sqxtun_v8b({ i8, i16, i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16];
  const t1 = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = i16[n16 + 1];
  const t3 = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = i16[n16 + 2];
  const t5 = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = i16[n16 + 3];
  const t7 = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = i16[n16 + 4];
  const t9 = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = i16[n16 + 5];
  const t11 = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = i16[n16 + 6];
  const t13 = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = i16[n16 + 7];
  const t15 = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtun2 vN.16b, vN.8h`: branch strategy. */
function sqxtun2_v16b({ i8, i16 }: Views, d: number, n: number): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16];
  const t1 = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  const t2 = i16[n16 + 4];
  i8[d + 8] = t1;
  const t3 = i16[n16 + 1];
  const t4 = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  saturated |= t4 ^ t3;
  i8[d + 9] = t4;
  const t5 = i16[n16 + 2];
  const t6 = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  saturated |= t6 ^ t5;
  const t7 = i16[n16 + 5];
  i8[d + 10] = t6;
  const t8 = i16[n16 + 3];
  const t9 = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  i8[d + 11] = t9;
  const t10 = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  saturated |= t10 ^ t2;
  const t11 = i16[n16 + 6];
  i8[d + 12] = t10;
  const t12 = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  saturated |= t12 ^ t7;
  i8[d + 13] = t12;
  const t13 = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  saturated |= t13 ^ t11;
  const t14 = i16[n16 + 7];
  i8[d + 14] = t13;
  const t15 = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  saturated |= t15 ^ t14;
  i8[d + 15] = t15;
  return saturated;
}

/** `sqxtun bN, hN`: branch strategy. */
function sqxtun_b({ i8, i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16];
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

/** `sqshrn vN.8b, vN.8h, #I`: branch strategy. */
function sqshrn_v8b_immediate(
  { i8, i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] >> imm;
  const t1 = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = i16[n16 + 1] >> imm;
  const t3 = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = i16[n16 + 2] >> imm;
  const t5 = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = i16[n16 + 3] >> imm;
  const t7 = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = i16[n16 + 4] >> imm;
  const t9 = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = i16[n16 + 5] >> imm;
  const t11 = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = i16[n16 + 6] >> imm;
  const t13 = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = i16[n16 + 7] >> imm;
  const t15 = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrn2 vN.16b, vN.8h, #I`: branch strategy. */
function sqshrn2_v16b_immediate({ i8, i16 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] >> imm;
  const t1 = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  saturated |= t1 ^ t0;
  const t2 = i16[n16 + 4];
  i8[d + 8] = t1;
  const t3 = i16[n16 + 1] >> imm;
  const t4 = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  saturated |= t4 ^ t3;
  i8[d + 9] = t4;
  const t5 = i16[n16 + 2] >> imm;
  const t6 = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  saturated |= t6 ^ t5;
  const t7 = i16[n16 + 5];
  i8[d + 10] = t6;
  const t8 = i16[n16 + 3] >> imm;
  const t9 = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  saturated |= t9 ^ t8;
  i8[d + 11] = t9;
  const t10 = t2 >> imm;
  const t11 = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  saturated |= t11 ^ t10;
  const t12 = i16[n16 + 6];
  i8[d + 12] = t11;
  const t13 = t7 >> imm;
  const t14 = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  saturated |= t14 ^ t13;
  i8[d + 13] = t14;
  const t15 = t12 >> imm;
  const t16 = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  saturated |= t16 ^ t15;
  const t17 = i16[n16 + 7];
  i8[d + 14] = t16;
  const t18 = t17 >> imm;
  const t19 = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  saturated |= t19 ^ t18;
  i8[d + 15] = t19;
  return saturated;
}

/** `sqshrn bN, hN, #I`: branch strategy. */
function sqshrn_b_immediate(
  { i8, i16, i32 }: Views,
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
  const t0 = i16[n16] >> imm;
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

/** `uqshrn vN.8b, vN.8h, #I`: branch strategy. */
function uqshrn_v8b_immediate(
  { i8, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16] >> imm;
  const t1 = t0 > 255 ? 255 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = u16[n16 + 1] >> imm;
  const t3 = t2 > 255 ? 255 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = u16[n16 + 2] >> imm;
  const t5 = t4 > 255 ? 255 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = u16[n16 + 3] >> imm;
  const t7 = t6 > 255 ? 255 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = u16[n16 + 4] >> imm;
  const t9 = t8 > 255 ? 255 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = u16[n16 + 5] >> imm;
  const t11 = t10 > 255 ? 255 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = u16[n16 + 6] >> imm;
  const t13 = t12 > 255 ? 255 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = u16[n16 + 7] >> imm;
  const t15 = t14 > 255 ? 255 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshrn2 vN.16b, vN.8h, #I`: branch strategy. */
function uqshrn2_v16b_immediate({ i8, u16 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16] >> imm;
  const t1 = t0 > 255 ? 255 : t0;
  saturated |= t1 ^ t0;
  const t2 = u16[n16 + 4];
  i8[d + 8] = t1;
  const t3 = u16[n16 + 1] >> imm;
  const t4 = t3 > 255 ? 255 : t3;
  saturated |= t4 ^ t3;
  i8[d + 9] = t4;
  const t5 = u16[n16 + 2] >> imm;
  const t6 = t5 > 255 ? 255 : t5;
  saturated |= t6 ^ t5;
  const t7 = u16[n16 + 5];
  i8[d + 10] = t6;
  const t8 = u16[n16 + 3] >> imm;
  const t9 = t8 > 255 ? 255 : t8;
  saturated |= t9 ^ t8;
  i8[d + 11] = t9;
  const t10 = t2 >> imm;
  const t11 = t10 > 255 ? 255 : t10;
  saturated |= t11 ^ t10;
  const t12 = u16[n16 + 6];
  i8[d + 12] = t11;
  const t13 = t7 >> imm;
  const t14 = t13 > 255 ? 255 : t13;
  saturated |= t14 ^ t13;
  i8[d + 13] = t14;
  const t15 = t12 >> imm;
  const t16 = t15 > 255 ? 255 : t15;
  saturated |= t16 ^ t15;
  const t17 = u16[n16 + 7];
  i8[d + 14] = t16;
  const t18 = t17 >> imm;
  const t19 = t18 > 255 ? 255 : t18;
  saturated |= t19 ^ t18;
  i8[d + 15] = t19;
  return saturated;
}

/** `uqshrn bN, hN, #I`: branch strategy. */
function uqshrn_b_immediate(
  { i8, i16, u16, i32 }: Views,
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
  const t0 = u16[n16] >> imm;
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

/** `sqshrun vN.8b, vN.8h, #I`: branch strategy. */
function sqshrun_v8b_immediate(
  { i8, i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] >> imm;
  const t1 = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  const t2 = i16[n16 + 1] >> imm;
  const t3 = t2 > 255 ? 255 : t2 < 0 ? 0 : t2;
  saturated |= t3 ^ t2;
  i8[d + 1] = t3;
  const t4 = i16[n16 + 2] >> imm;
  const t5 = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i8[d + 2] = t5;
  const t6 = i16[n16 + 3] >> imm;
  const t7 = t6 > 255 ? 255 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i8[d + 3] = t7;
  const t8 = i16[n16 + 4] >> imm;
  const t9 = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  i8[d + 4] = t9;
  const t10 = i16[n16 + 5] >> imm;
  const t11 = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  i8[d + 5] = t11;
  const t12 = i16[n16 + 6] >> imm;
  const t13 = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  saturated |= t13 ^ t12;
  i8[d + 6] = t13;
  const t14 = i16[n16 + 7] >> imm;
  const t15 = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  saturated |= t15 ^ t14;
  i8[d + 7] = t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrun2 vN.16b, vN.8h, #I`: branch strategy. */
function sqshrun2_v16b_immediate(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] >> imm;
  const t1 = t0 > 255 ? 255 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  const t2 = i16[n16 + 4];
  i8[d + 8] = t1;
  const t3 = i16[n16 + 1] >> imm;
  const t4 = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  saturated |= t4 ^ t3;
  i8[d + 9] = t4;
  const t5 = i16[n16 + 2] >> imm;
  const t6 = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  saturated |= t6 ^ t5;
  const t7 = i16[n16 + 5];
  i8[d + 10] = t6;
  const t8 = i16[n16 + 3] >> imm;
  const t9 = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  i8[d + 11] = t9;
  const t10 = t2 >> imm;
  const t11 = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  const t12 = i16[n16 + 6];
  i8[d + 12] = t11;
  const t13 = t7 >> imm;
  const t14 = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  saturated |= t14 ^ t13;
  i8[d + 13] = t14;
  const t15 = t12 >> imm;
  const t16 = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  saturated |= t16 ^ t15;
  const t17 = i16[n16 + 7];
  i8[d + 14] = t16;
  const t18 = t17 >> imm;
  const t19 = t18 > 255 ? 255 : t18 < 0 ? 0 : t18;
  saturated |= t19 ^ t18;
  i8[d + 15] = t19;
  return saturated;
}

/** `sqshrun bN, hN, #I`: branch strategy. */
function sqshrun_b_immediate(
  { i8, i16, i32 }: Views,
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
  const t0 = i16[n16] >> imm;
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

/** `sqrshrn vN.8b, vN.8h, #I`: branch strategy. */
function sqrshrn_v8b_immediate(
  { i8, i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  saturated |= t2 ^ t1;
  i8[d] = t2;
  const t3 = i16[n16 + 1] >> (imm - 1);
  const t4 = t3 - (t3 >> 1);
  const t5 = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  saturated |= t5 ^ t4;
  i8[d + 1] = t5;
  const t6 = i16[n16 + 2] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  const t8 = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  saturated |= t8 ^ t7;
  i8[d + 2] = t8;
  const t9 = i16[n16 + 3] >> (imm - 1);
  const t10 = t9 - (t9 >> 1);
  const t11 = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  saturated |= t11 ^ t10;
  i8[d + 3] = t11;
  const t12 = i16[n16 + 4] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  const t14 = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  saturated |= t14 ^ t13;
  i8[d + 4] = t14;
  const t15 = i16[n16 + 5] >> (imm - 1);
  const t16 = t15 - (t15 >> 1);
  const t17 = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  saturated |= t17 ^ t16;
  i8[d + 5] = t17;
  const t18 = i16[n16 + 6] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  const t20 = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  saturated |= t20 ^ t19;
  i8[d + 6] = t20;
  const t21 = i16[n16 + 7] >> (imm - 1);
  const t22 = t21 - (t21 >> 1);
  const t23 = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  saturated |= t23 ^ t22;
  i8[d + 7] = t23;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrn2 vN.16b, vN.8h, #I`: branch strategy. */
function sqrshrn2_v16b_immediate(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  saturated |= t2 ^ t1;
  const t3 = i16[n16 + 4];
  i8[d + 8] = t2;
  const t4 = i16[n16 + 1] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  const t6 = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  saturated |= t6 ^ t5;
  i8[d + 9] = t6;
  const t7 = i16[n16 + 2] >> (imm - 1);
  const t8 = t7 - (t7 >> 1);
  const t9 = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  saturated |= t9 ^ t8;
  const t10 = i16[n16 + 5];
  i8[d + 10] = t9;
  const t11 = i16[n16 + 3] >> (imm - 1);
  const t12 = t11 - (t11 >> 1);
  const t13 = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  saturated |= t13 ^ t12;
  i8[d + 11] = t13;
  const t14 = t3 >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  const t16 = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  saturated |= t16 ^ t15;
  const t17 = i16[n16 + 6];
  i8[d + 12] = t16;
  const t18 = t10 >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  const t20 = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  saturated |= t20 ^ t19;
  i8[d + 13] = t20;
  const t21 = t17 >> (imm - 1);
  const t22 = t21 - (t21 >> 1);
  const t23 = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  saturated |= t23 ^ t22;
  const t24 = i16[n16 + 7];
  i8[d + 14] = t23;
  const t25 = t24 >> (imm - 1);
  const t26 = t25 - (t25 >> 1);
  const t27 = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  saturated |= t27 ^ t26;
  i8[d + 15] = t27;
  return saturated;
}

/** `sqrshrn bN, hN, #I`: branch strategy. */
function sqrshrn_b_immediate(
  { i8, i16, i32 }: Views,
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
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  saturated |= t2 ^ t1;
  i8[d] = t2;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqrshrn vN.8b, vN.8h, #I`: branch strategy. */
function uqrshrn_v8b_immediate(
  { i8, u16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  i8[d] = t2;
  const t3 = u16[n16 + 1] >> (imm - 1);
  const t4 = t3 - (t3 >> 1);
  const t5 = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i8[d + 1] = t5;
  const t6 = u16[n16 + 2] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  const t8 = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  saturated |= t8 ^ t7;
  i8[d + 2] = t8;
  const t9 = u16[n16 + 3] >> (imm - 1);
  const t10 = t9 - (t9 >> 1);
  const t11 = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  i8[d + 3] = t11;
  const t12 = u16[n16 + 4] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  const t14 = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  saturated |= t14 ^ t13;
  i8[d + 4] = t14;
  const t15 = u16[n16 + 5] >> (imm - 1);
  const t16 = t15 - (t15 >> 1);
  const t17 = t16 > 255 ? 255 : t16 < 0 ? 0 : t16;
  saturated |= t17 ^ t16;
  i8[d + 5] = t17;
  const t18 = u16[n16 + 6] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  const t20 = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  saturated |= t20 ^ t19;
  i8[d + 6] = t20;
  const t21 = u16[n16 + 7] >> (imm - 1);
  const t22 = t21 - (t21 >> 1);
  const t23 = t22 > 255 ? 255 : t22 < 0 ? 0 : t22;
  saturated |= t23 ^ t22;
  i8[d + 7] = t23;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqrshrn2 vN.16b, vN.8h, #I`: branch strategy. */
function uqrshrn2_v16b_immediate(
  { i8, u16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = u16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  const t3 = u16[n16 + 4];
  i8[d + 8] = t2;
  const t4 = u16[n16 + 1] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  const t6 = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  saturated |= t6 ^ t5;
  i8[d + 9] = t6;
  const t7 = u16[n16 + 2] >> (imm - 1);
  const t8 = t7 - (t7 >> 1);
  const t9 = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  const t10 = u16[n16 + 5];
  i8[d + 10] = t9;
  const t11 = u16[n16 + 3] >> (imm - 1);
  const t12 = t11 - (t11 >> 1);
  const t13 = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  saturated |= t13 ^ t12;
  i8[d + 11] = t13;
  const t14 = t3 >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  const t16 = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  saturated |= t16 ^ t15;
  const t17 = u16[n16 + 6];
  i8[d + 12] = t16;
  const t18 = t10 >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  const t20 = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  saturated |= t20 ^ t19;
  i8[d + 13] = t20;
  const t21 = t17 >> (imm - 1);
  const t22 = t21 - (t21 >> 1);
  const t23 = t22 > 255 ? 255 : t22 < 0 ? 0 : t22;
  saturated |= t23 ^ t22;
  const t24 = u16[n16 + 7];
  i8[d + 14] = t23;
  const t25 = t24 >> (imm - 1);
  const t26 = t25 - (t25 >> 1);
  const t27 = t26 > 255 ? 255 : t26 < 0 ? 0 : t26;
  saturated |= t27 ^ t26;
  i8[d + 15] = t27;
  return saturated;
}

/** `uqrshrn bN, hN, #I`: branch strategy. */
function uqrshrn_b_immediate(
  { i8, i16, u16, i32 }: Views,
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
  const t0 = u16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  i8[d] = t2;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrun vN.8b, vN.8h, #I`: branch strategy. */
function sqrshrun_v8b_immediate(
  { i8, i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  i8[d] = t2;
  const t3 = i16[n16 + 1] >> (imm - 1);
  const t4 = t3 - (t3 >> 1);
  const t5 = t4 > 255 ? 255 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i8[d + 1] = t5;
  const t6 = i16[n16 + 2] >> (imm - 1);
  const t7 = t6 - (t6 >> 1);
  const t8 = t7 > 255 ? 255 : t7 < 0 ? 0 : t7;
  saturated |= t8 ^ t7;
  i8[d + 2] = t8;
  const t9 = i16[n16 + 3] >> (imm - 1);
  const t10 = t9 - (t9 >> 1);
  const t11 = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  i8[d + 3] = t11;
  const t12 = i16[n16 + 4] >> (imm - 1);
  const t13 = t12 - (t12 >> 1);
  const t14 = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  saturated |= t14 ^ t13;
  i8[d + 4] = t14;
  const t15 = i16[n16 + 5] >> (imm - 1);
  const t16 = t15 - (t15 >> 1);
  const t17 = t16 > 255 ? 255 : t16 < 0 ? 0 : t16;
  saturated |= t17 ^ t16;
  i8[d + 5] = t17;
  const t18 = i16[n16 + 6] >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  const t20 = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  saturated |= t20 ^ t19;
  i8[d + 6] = t20;
  const t21 = i16[n16 + 7] >> (imm - 1);
  const t22 = t21 - (t21 >> 1);
  const t23 = t22 > 255 ? 255 : t22 < 0 ? 0 : t22;
  saturated |= t23 ^ t22;
  i8[d + 7] = t23;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrun2 vN.16b, vN.8h, #I`: branch strategy. */
function sqrshrun2_v16b_immediate(
  { i8, i16 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  const t3 = i16[n16 + 4];
  i8[d + 8] = t2;
  const t4 = i16[n16 + 1] >> (imm - 1);
  const t5 = t4 - (t4 >> 1);
  const t6 = t5 > 255 ? 255 : t5 < 0 ? 0 : t5;
  saturated |= t6 ^ t5;
  i8[d + 9] = t6;
  const t7 = i16[n16 + 2] >> (imm - 1);
  const t8 = t7 - (t7 >> 1);
  const t9 = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  const t10 = i16[n16 + 5];
  i8[d + 10] = t9;
  const t11 = i16[n16 + 3] >> (imm - 1);
  const t12 = t11 - (t11 >> 1);
  const t13 = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  saturated |= t13 ^ t12;
  i8[d + 11] = t13;
  const t14 = t3 >> (imm - 1);
  const t15 = t14 - (t14 >> 1);
  const t16 = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  saturated |= t16 ^ t15;
  const t17 = i16[n16 + 6];
  i8[d + 12] = t16;
  const t18 = t10 >> (imm - 1);
  const t19 = t18 - (t18 >> 1);
  const t20 = t19 > 255 ? 255 : t19 < 0 ? 0 : t19;
  saturated |= t20 ^ t19;
  i8[d + 13] = t20;
  const t21 = t17 >> (imm - 1);
  const t22 = t21 - (t21 >> 1);
  const t23 = t22 > 255 ? 255 : t22 < 0 ? 0 : t22;
  saturated |= t23 ^ t22;
  const t24 = i16[n16 + 7];
  i8[d + 14] = t23;
  const t25 = t24 >> (imm - 1);
  const t26 = t25 - (t25 >> 1);
  const t27 = t26 > 255 ? 255 : t26 < 0 ? 0 : t26;
  saturated |= t27 ^ t26;
  i8[d + 15] = t27;
  return saturated;
}

/** `sqrshrun bN, hN, #I`: branch strategy. */
function sqrshrun_b_immediate(
  { i8, i16, i32 }: Views,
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
  const t0 = i16[n16] >> (imm - 1);
  const t1 = t0 - (t0 >> 1);
  const t2 = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  i8[d] = t2;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtn vN.4h, vN.4s`: branch strategy. */
function sqxtn_v4h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i32[n32 + 1];
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i32[n32 + 2];
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i32[n32 + 3];
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtn2 vN.8h, vN.4s`: branch strategy. */
function sqxtn2_v8h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t1;
  const t3 = i32[n32 + 1];
  const t4 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 5] = t4;
  const t5 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t5 ^ t2;
  const t6 = i32[n32 + 3];
  i16[d16 + 6] = t5;
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 7] = t7;
  return saturated;
}

/** `sqxtn hN, sN`: branch strategy. */
function sqxtn_h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqxtn vN.4h, vN.4s`: branch strategy. */
function uqxtn_v4h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >>> 16;
  saturated |= t1;
  i16[d16] = t1 ? 65535 : t0;
  const t2 = i32[n32 + 1];
  const t3 = t2 >>> 16;
  saturated |= t3;
  i16[d16 + 1] = t3 ? 65535 : t2;
  const t4 = i32[n32 + 2];
  const t5 = t4 >>> 16;
  saturated |= t5;
  i16[d16 + 2] = t5 ? 65535 : t4;
  const t6 = i32[n32 + 3];
  const t7 = t6 >>> 16;
  saturated |= t7;
  i16[d16 + 3] = t7 ? 65535 : t6;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqxtn2 vN.8h, vN.4s`: branch strategy. */
function uqxtn2_v8h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >>> 16;
  saturated |= t1;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t1 ? 65535 : t0;
  const t3 = i32[n32 + 1];
  const t4 = t3 >>> 16;
  saturated |= t4;
  i16[d16 + 5] = t4 ? 65535 : t3;
  const t5 = t2 >>> 16;
  saturated |= t5;
  const t6 = i32[n32 + 3];
  i16[d16 + 6] = t5 ? 65535 : t2;
  const t7 = t6 >>> 16;
  saturated |= t7;
  i16[d16 + 7] = t7 ? 65535 : t6;
  return saturated;
}

/** `uqxtn hN, sN`: branch strategy. */
function uqxtn_h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >>> 16;
  saturated |= t1;
  i16[d16] = t1 ? 65535 : t0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtun vN.4h, vN.4s`: branch strategy. */
function sqxtun_v4h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i32[n32 + 1];
  const t3 = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i32[n32 + 2];
  const t5 = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i32[n32 + 3];
  const t7 = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtun2 vN.8h, vN.4s`: branch strategy. */
function sqxtun2_v8h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t1;
  const t3 = i32[n32 + 1];
  const t4 = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 5] = t4;
  const t5 = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  saturated |= t5 ^ t2;
  const t6 = i32[n32 + 3];
  i16[d16 + 6] = t5;
  const t7 = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 7] = t7;
  return saturated;
}

/** `sqxtun hN, sN`: branch strategy. */
function sqxtun_h({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrn vN.4h, vN.4s, #I`: branch strategy. */
function sqshrn_v4h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> imm;
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i32[n32 + 1] >> imm;
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i32[n32 + 2] >> imm;
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i32[n32 + 3] >> imm;
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrn2 vN.8h, vN.4s, #I`: branch strategy. */
function sqshrn2_v8h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> imm;
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t1;
  const t3 = i32[n32 + 1] >> imm;
  const t4 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 5] = t4;
  const t5 = t2 >> imm;
  const t6 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  saturated |= t6 ^ t5;
  const t7 = i32[n32 + 3];
  i16[d16 + 6] = t6;
  const t8 = t7 >> imm;
  const t9 = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 7] = t9;
  return saturated;
}

/** `sqshrn hN, sN, #I`: branch strategy. */
function sqshrn_h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> imm;
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshrn vN.4h, vN.4s, #I`: branch strategy. */
function uqshrn_v4h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >>> imm;
  const t1 = t0 >>> 16;
  saturated |= t1;
  i16[d16] = t1 ? 65535 : t0;
  const t2 = i32[n32 + 1] >>> imm;
  const t3 = t2 >>> 16;
  saturated |= t3;
  i16[d16 + 1] = t3 ? 65535 : t2;
  const t4 = i32[n32 + 2] >>> imm;
  const t5 = t4 >>> 16;
  saturated |= t5;
  i16[d16 + 2] = t5 ? 65535 : t4;
  const t6 = i32[n32 + 3] >>> imm;
  const t7 = t6 >>> 16;
  saturated |= t7;
  i16[d16 + 3] = t7 ? 65535 : t6;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshrn2 vN.8h, vN.4s, #I`: branch strategy. */
function uqshrn2_v8h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >>> imm;
  const t1 = t0 >>> 16;
  saturated |= t1;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t1 ? 65535 : t0;
  const t3 = i32[n32 + 1] >>> imm;
  const t4 = t3 >>> 16;
  saturated |= t4;
  i16[d16 + 5] = t4 ? 65535 : t3;
  const t5 = t2 >>> imm;
  const t6 = t5 >>> 16;
  saturated |= t6;
  const t7 = i32[n32 + 3];
  i16[d16 + 6] = t6 ? 65535 : t5;
  const t8 = t7 >>> imm;
  const t9 = t8 >>> 16;
  saturated |= t9;
  i16[d16 + 7] = t9 ? 65535 : t8;
  return saturated;
}

/** `uqshrn hN, sN, #I`: branch strategy. */
function uqshrn_h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >>> imm;
  const t1 = t0 >>> 16;
  saturated |= t1;
  i16[d16] = t1 ? 65535 : t0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrun vN.4h, vN.4s, #I`: branch strategy. */
function sqshrun_v4h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> imm;
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i32[n32 + 1] >> imm;
  const t3 = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i32[n32 + 2] >> imm;
  const t5 = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i32[n32 + 3] >> imm;
  const t7 = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrun2 vN.8h, vN.4s, #I`: branch strategy. */
function sqshrun2_v8h_immediate(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> imm;
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  const t2 = i32[n32 + 2];
  i16[d16 + 4] = t1;
  const t3 = i32[n32 + 1] >> imm;
  const t4 = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 5] = t4;
  const t5 = t2 >> imm;
  const t6 = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  saturated |= t6 ^ t5;
  const t7 = i32[n32 + 3];
  i16[d16 + 6] = t6;
  const t8 = t7 >> imm;
  const t9 = t8 > 65535 ? 65535 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 7] = t9;
  return saturated;
}

/** `sqshrun hN, sN, #I`: branch strategy. */
function sqshrun_h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> imm;
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrn vN.4h, vN.4s, #I`: branch strategy. */
function sqrshrn_v4h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = i32[n32 + 1] >> (imm - 1);
  const t4 = (t3 - (t3 >> 1)) | 0;
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 1] = t5;
  const t6 = i32[n32 + 2] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  const t8 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 2] = t8;
  const t9 = i32[n32 + 3] >> (imm - 1);
  const t10 = (t9 - (t9 >> 1)) | 0;
  const t11 = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 3] = t11;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrn2 vN.8h, vN.4s, #I`: branch strategy. */
function sqrshrn2_v8h_immediate(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  saturated |= t2 ^ t1;
  const t3 = i32[n32 + 2];
  i16[d16 + 4] = t2;
  const t4 = i32[n32 + 1] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  const t6 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 5] = t6;
  const t7 = t3 >> (imm - 1);
  const t8 = (t7 - (t7 >> 1)) | 0;
  const t9 = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  saturated |= t9 ^ t8;
  const t10 = i32[n32 + 3];
  i16[d16 + 6] = t9;
  const t11 = t10 >> (imm - 1);
  const t12 = (t11 - (t11 >> 1)) | 0;
  const t13 = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 7] = t13;
  return saturated;
}

/** `sqrshrn hN, sN, #I`: branch strategy. */
function sqrshrn_h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqrshrn vN.4h, vN.4s, #I`: branch strategy. */
function uqrshrn_v4h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  const t2 = t1 >>> 16;
  saturated |= t2;
  i16[d16] = t2 ? 65535 : t1;
  const t3 = (i32[n32 + 1] >>> (imm - 1)) | 0;
  const t4 = (t3 - (t3 >>> 1)) | 0;
  const t5 = t4 >>> 16;
  saturated |= t5;
  i16[d16 + 1] = t5 ? 65535 : t4;
  const t6 = (i32[n32 + 2] >>> (imm - 1)) | 0;
  const t7 = (t6 - (t6 >>> 1)) | 0;
  const t8 = t7 >>> 16;
  saturated |= t8;
  i16[d16 + 2] = t8 ? 65535 : t7;
  const t9 = (i32[n32 + 3] >>> (imm - 1)) | 0;
  const t10 = (t9 - (t9 >>> 1)) | 0;
  const t11 = t10 >>> 16;
  saturated |= t11;
  i16[d16 + 3] = t11 ? 65535 : t10;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqrshrn2 vN.8h, vN.4s, #I`: branch strategy. */
function uqrshrn2_v8h_immediate(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  const t2 = t1 >>> 16;
  saturated |= t2;
  const t3 = i32[n32 + 2];
  i16[d16 + 4] = t2 ? 65535 : t1;
  const t4 = (i32[n32 + 1] >>> (imm - 1)) | 0;
  const t5 = (t4 - (t4 >>> 1)) | 0;
  const t6 = t5 >>> 16;
  saturated |= t6;
  i16[d16 + 5] = t6 ? 65535 : t5;
  const t7 = (t3 >>> (imm - 1)) | 0;
  const t8 = (t7 - (t7 >>> 1)) | 0;
  const t9 = t8 >>> 16;
  saturated |= t9;
  const t10 = i32[n32 + 3];
  i16[d16 + 6] = t9 ? 65535 : t8;
  const t11 = (t10 >>> (imm - 1)) | 0;
  const t12 = (t11 - (t11 >>> 1)) | 0;
  const t13 = t12 >>> 16;
  saturated |= t13;
  i16[d16 + 7] = t13 ? 65535 : t12;
  return saturated;
}

/** `uqrshrn hN, sN, #I`: branch strategy. */
function uqrshrn_h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  const t2 = t1 >>> 16;
  saturated |= t2;
  i16[d16] = t2 ? 65535 : t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrun vN.4h, vN.4s, #I`: branch strategy. */
function sqrshrun_v4h_immediate(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = i32[n32 + 1] >> (imm - 1);
  const t4 = (t3 - (t3 >> 1)) | 0;
  const t5 = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 1] = t5;
  const t6 = i32[n32 + 2] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  const t8 = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 2] = t8;
  const t9 = i32[n32 + 3] >> (imm - 1);
  const t10 = (t9 - (t9 >> 1)) | 0;
  const t11 = t10 > 65535 ? 65535 : t10 < 0 ? 0 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 3] = t11;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrun2 vN.8h, vN.4s, #I`: branch strategy. */
function sqrshrun2_v8h_immediate(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  const t3 = i32[n32 + 2];
  i16[d16 + 4] = t2;
  const t4 = i32[n32 + 1] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  const t6 = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 5] = t6;
  const t7 = t3 >> (imm - 1);
  const t8 = (t7 - (t7 >> 1)) | 0;
  const t9 = t8 > 65535 ? 65535 : t8 < 0 ? 0 : t8;
  saturated |= t9 ^ t8;
  const t10 = i32[n32 + 3];
  i16[d16 + 6] = t9;
  const t11 = t10 >> (imm - 1);
  const t12 = (t11 - (t11 >> 1)) | 0;
  const t13 = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 7] = t13;
  return saturated;
}

/** `sqrshrun hN, sN, #I`: branch strategy. */
function sqrshrun_h_immediate({ i16, i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtn vN.2s, vN.2d`: pairs strategy. */
function sqxtn_v2s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = t0 ^ (t1 >> 31);
  saturated |= t2;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t2 ? t3 : t1;
  const t4 = i32[n32 + 3];
  const t5 = i32[n32 + 2];
  const t6 = t4 ^ (t5 >> 31);
  saturated |= t6;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t6 ? t7 : t5;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtn2 vN.4s, vN.2d`: pairs strategy. */
function sqxtn2_v4s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = t0 ^ (t1 >> 31);
  saturated |= t2;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  const t4 = i32[n32 + 2];
  i32[d32 + 2] = t2 ? t3 : t1;
  const t5 = i32[n32 + 3];
  const t6 = t5 ^ (t4 >> 31);
  saturated |= t6;
  const t7 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t6 ? t7 : t4;
  return saturated;
}

/** `sqxtn sN, dN`: pairs strategy. */
function sqxtn_s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = t0 ^ (t1 >> 31);
  saturated |= t2;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t2 ? t3 : t1;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqxtn vN.2s, vN.2d`: pairs strategy. */
function uqxtn_v2s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  saturated |= t0;
  const t1 = i32[n32];
  i32[d32] = t0 ? -1 : t1;
  const t2 = i32[n32 + 3];
  saturated |= t2;
  const t3 = i32[n32 + 2];
  i32[d32 + 1] = t2 ? -1 : t3;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqxtn2 vN.4s, vN.2d`: pairs strategy. */
function uqxtn2_v4s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  saturated |= t0;
  const t1 = i32[n32];
  const t2 = i32[n32 + 2];
  i32[d32 + 2] = t0 ? -1 : t1;
  const t3 = i32[n32 + 3];
  saturated |= t3;
  i32[d32 + 3] = t3 ? -1 : t2;
  return saturated;
}

/** `uqxtn sN, dN`: pairs strategy. */
function uqxtn_s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  saturated |= t0;
  const t1 = i32[n32];
  i32[d32] = t0 ? -1 : t1;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtun vN.2s, vN.2d`: pairs strategy. */
function sqxtun_v2s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  saturated |= t0;
  const t1 = ~(t0 >> 31);
  const t2 = i32[n32];
  i32[d32] = t0 ? t1 : t2;
  const t3 = i32[n32 + 3];
  saturated |= t3;
  const t4 = ~(t3 >> 31);
  const t5 = i32[n32 + 2];
  i32[d32 + 1] = t3 ? t4 : t5;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqxtun2 vN.4s, vN.2d`: pairs strategy. */
function sqxtun2_v4s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  saturated |= t0;
  const t1 = ~(t0 >> 31);
  const t2 = i32[n32];
  const t3 = i32[n32 + 2];
  i32[d32 + 2] = t0 ? t1 : t2;
  const t4 = i32[n32 + 3];
  saturated |= t4;
  const t5 = ~(t4 >> 31);
  i32[d32 + 3] = t4 ? t5 : t3;
  return saturated;
}

/** `sqxtun sN, dN`: pairs strategy. */
function sqxtun_s({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  saturated |= t0;
  const t1 = ~(t0 >> 31);
  const t2 = i32[n32];
  i32[d32] = t0 ? t1 : t2;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrn vN.2s, vN.2d, #I`: pairs strategy. */
function sqshrn_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t6 = t0 ? t3 : t5;
  const t7 = t4 ^ (t6 >> 31);
  saturated |= t7;
  const t8 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32] = t7 ? t8 : t6;
  const t9 = imm & 32;
  const t10 = i32[n32 + 3];
  const t11 = t10 >> 31;
  const t12 = t10 >> imm;
  const t13 = t9 ? t11 : t12;
  const t14 = (i32[n32 + 2] >>> imm) | ((t10 << 1) << ~imm);
  const t15 = t9 ? t12 : t14;
  const t16 = t13 ^ (t15 >> 31);
  saturated |= t16;
  const t17 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t16 ? t17 : t15;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrn2 vN.4s, vN.2d, #I`: pairs strategy. */
function sqshrn2_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t6 = t0 ? t3 : t5;
  const t7 = t4 ^ (t6 >> 31);
  saturated |= t7;
  const t8 = (t4 >> 31) ^ 0x7fffffff;
  const t9 = i32[n32 + 2];
  i32[d32 + 2] = t7 ? t8 : t6;
  const t10 = imm & 32;
  const t11 = i32[n32 + 3];
  const t12 = t11 >> 31;
  const t13 = t11 >> imm;
  const t14 = t10 ? t12 : t13;
  const t15 = (t9 >>> imm) | ((t11 << 1) << ~imm);
  const t16 = t10 ? t13 : t15;
  const t17 = t14 ^ (t16 >> 31);
  saturated |= t17;
  const t18 = (t14 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t17 ? t18 : t16;
  return saturated;
}

/** `sqshrn sN, dN, #I`: pairs strategy. */
function sqshrn_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  const t5 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t6 = t0 ? t3 : t5;
  const t7 = t4 ^ (t6 >> 31);
  saturated |= t7;
  const t8 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32] = t7 ? t8 : t6;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshrn vN.2s, vN.2d, #I`: pairs strategy. */
function uqshrn_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = (t1 >>> imm) | 0;
  const t3 = t0 ? 0 : t2;
  saturated |= t3;
  const t4 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32] = t3 ? -1 : t0 ? t2 : t4;
  const t5 = imm & 32;
  const t6 = i32[n32 + 3];
  const t7 = (t6 >>> imm) | 0;
  const t8 = t5 ? 0 : t7;
  saturated |= t8;
  const t9 = (i32[n32 + 2] >>> imm) | ((t6 << 1) << ~imm);
  i32[d32 + 1] = t8 ? -1 : t5 ? t7 : t9;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqshrn2 vN.4s, vN.2d, #I`: pairs strategy. */
function uqshrn2_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = (t1 >>> imm) | 0;
  const t3 = t0 ? 0 : t2;
  saturated |= t3;
  const t4 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t5 = i32[n32 + 2];
  i32[d32 + 2] = t3 ? -1 : t0 ? t2 : t4;
  const t6 = imm & 32;
  const t7 = i32[n32 + 3];
  const t8 = (t7 >>> imm) | 0;
  const t9 = t6 ? 0 : t8;
  saturated |= t9;
  const t10 = (t5 >>> imm) | ((t7 << 1) << ~imm);
  i32[d32 + 3] = t9 ? -1 : t6 ? t8 : t10;
  return saturated;
}

/** `uqshrn sN, dN, #I`: pairs strategy. */
function uqshrn_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = (t1 >>> imm) | 0;
  const t3 = t0 ? 0 : t2;
  saturated |= t3;
  const t4 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32] = t3 ? -1 : t0 ? t2 : t4;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrun vN.2s, vN.2d, #I`: pairs strategy. */
function sqshrun_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  saturated |= t4;
  const t5 = ~(t4 >> 31);
  const t6 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32] = t4 ? t5 : t0 ? t3 : t6;
  const t7 = imm & 32;
  const t8 = i32[n32 + 3];
  const t9 = t8 >> 31;
  const t10 = t8 >> imm;
  const t11 = t7 ? t9 : t10;
  saturated |= t11;
  const t12 = ~(t11 >> 31);
  const t13 = (i32[n32 + 2] >>> imm) | ((t8 << 1) << ~imm);
  i32[d32 + 1] = t11 ? t12 : t7 ? t10 : t13;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqshrun2 vN.4s, vN.2d, #I`: pairs strategy. */
function sqshrun2_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  saturated |= t4;
  const t5 = ~(t4 >> 31);
  const t6 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  const t7 = i32[n32 + 2];
  i32[d32 + 2] = t4 ? t5 : t0 ? t3 : t6;
  const t8 = imm & 32;
  const t9 = i32[n32 + 3];
  const t10 = t9 >> 31;
  const t11 = t9 >> imm;
  const t12 = t8 ? t10 : t11;
  saturated |= t12;
  const t13 = ~(t12 >> 31);
  const t14 = (t7 >>> imm) | ((t9 << 1) << ~imm);
  i32[d32 + 3] = t12 ? t13 : t8 ? t11 : t14;
  return saturated;
}

/** `sqshrun sN, dN, #I`: pairs strategy. */
function sqshrun_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm & 32;
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = t1 >> imm;
  const t4 = t0 ? t2 : t3;
  saturated |= t4;
  const t5 = ~(t4 >> 31);
  const t6 = (i32[n32] >>> imm) | ((t1 << 1) << ~imm);
  i32[d32] = t4 ? t5 : t0 ? t3 : t6;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrn vN.2s, vN.2d, #I`: pairs strategy. */
function sqrshrn_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  const t11 = t9 ^ (t10 >> 31);
  saturated |= t11;
  const t12 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32] = t11 ? t12 : t10;
  const t13 = imm - 1;
  const t14 = t13 & 32;
  const t15 = i32[n32 + 3];
  const t16 = t15 >> 31;
  const t17 = t15 >> t13;
  const t18 = t14 ? t16 : t17;
  const t19 = (i32[n32 + 2] >>> t13) | ((t15 << 1) << ~t13);
  const t20 = t14 ? t17 : t19;
  const t21 = (t20 >>> 1) | ((t18 << 1) << -2);
  const t22 = (((t18 - (t18 >> 1)) | 0) - +(t20 >>> 0 < t21 >>> 0)) | 0;
  const t23 = (t20 - t21) | 0;
  const t24 = t22 ^ (t23 >> 31);
  saturated |= t24;
  const t25 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t24 ? t25 : t23;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrn2 vN.4s, vN.2d, #I`: pairs strategy. */
function sqrshrn2_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  const t11 = t9 ^ (t10 >> 31);
  saturated |= t11;
  const t12 = (t9 >> 31) ^ 0x7fffffff;
  const t13 = i32[n32 + 2];
  i32[d32 + 2] = t11 ? t12 : t10;
  const t14 = imm - 1;
  const t15 = t14 & 32;
  const t16 = i32[n32 + 3];
  const t17 = t16 >> 31;
  const t18 = t16 >> t14;
  const t19 = t15 ? t17 : t18;
  const t20 = (t13 >>> t14) | ((t16 << 1) << ~t14);
  const t21 = t15 ? t18 : t20;
  const t22 = (t21 >>> 1) | ((t19 << 1) << -2);
  const t23 = (((t19 - (t19 >> 1)) | 0) - +(t21 >>> 0 < t22 >>> 0)) | 0;
  const t24 = (t21 - t22) | 0;
  const t25 = t23 ^ (t24 >> 31);
  saturated |= t25;
  const t26 = (t23 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t25 ? t26 : t24;
  return saturated;
}

/** `sqrshrn sN, dN, #I`: pairs strategy. */
function sqrshrn_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  const t11 = t9 ^ (t10 >> 31);
  saturated |= t11;
  const t12 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32] = t11 ? t12 : t10;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqrshrn vN.2s, vN.2d, #I`: pairs strategy. */
function uqrshrn_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0;
  saturated |= t8;
  const t9 = (t6 - t7) | 0;
  i32[d32] = t8 ? -1 : t9;
  const t10 = imm - 1;
  const t11 = t10 & 32;
  const t12 = i32[n32 + 3];
  const t13 = (t12 >>> t10) | 0;
  const t14 = t11 ? 0 : t13;
  const t15 = (i32[n32 + 2] >>> t10) | ((t12 << 1) << ~t10);
  const t16 = t11 ? t13 : t15;
  const t17 = (t16 >>> 1) | ((t14 << 1) << -2);
  const t18 = (((t14 - (t14 >>> 1)) | 0) - +(t16 >>> 0 < t17 >>> 0)) | 0;
  saturated |= t18;
  const t19 = (t16 - t17) | 0;
  i32[d32 + 1] = t18 ? -1 : t19;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqrshrn2 vN.4s, vN.2d, #I`: pairs strategy. */
function uqrshrn2_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0;
  saturated |= t8;
  const t9 = (t6 - t7) | 0;
  const t10 = i32[n32 + 2];
  i32[d32 + 2] = t8 ? -1 : t9;
  const t11 = imm - 1;
  const t12 = t11 & 32;
  const t13 = i32[n32 + 3];
  const t14 = (t13 >>> t11) | 0;
  const t15 = t12 ? 0 : t14;
  const t16 = (t10 >>> t11) | ((t13 << 1) << ~t11);
  const t17 = t12 ? t14 : t16;
  const t18 = (t17 >>> 1) | ((t15 << 1) << -2);
  const t19 = (((t15 - (t15 >>> 1)) | 0) - +(t17 >>> 0 < t18 >>> 0)) | 0;
  saturated |= t19;
  const t20 = (t17 - t18) | 0;
  i32[d32 + 3] = t19 ? -1 : t20;
  return saturated;
}

/** `uqrshrn sN, dN, #I`: pairs strategy. */
function uqrshrn_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = imm - 1;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0;
  saturated |= t8;
  const t9 = (t6 - t7) | 0;
  i32[d32] = t8 ? -1 : t9;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrun vN.2s, vN.2d, #I`: pairs strategy. */
function sqrshrun_v2s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t9;
  const t10 = ~(t9 >> 31);
  const t11 = (t7 - t8) | 0;
  i32[d32] = t9 ? t10 : t11;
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
  saturated |= t21;
  const t22 = ~(t21 >> 31);
  const t23 = (t19 - t20) | 0;
  i32[d32 + 1] = t21 ? t22 : t23;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrshrun2 vN.4s, vN.2d, #I`: pairs strategy. */
function sqrshrun2_v4s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t9;
  const t10 = ~(t9 >> 31);
  const t11 = (t7 - t8) | 0;
  const t12 = i32[n32 + 2];
  i32[d32 + 2] = t9 ? t10 : t11;
  const t13 = imm - 1;
  const t14 = t13 & 32;
  const t15 = i32[n32 + 3];
  const t16 = t15 >> 31;
  const t17 = t15 >> t13;
  const t18 = t14 ? t16 : t17;
  const t19 = (t12 >>> t13) | ((t15 << 1) << ~t13);
  const t20 = t14 ? t17 : t19;
  const t21 = (t20 >>> 1) | ((t18 << 1) << -2);
  const t22 = (((t18 - (t18 >> 1)) | 0) - +(t20 >>> 0 < t21 >>> 0)) | 0;
  saturated |= t22;
  const t23 = ~(t22 >> 31);
  const t24 = (t20 - t21) | 0;
  i32[d32 + 3] = t22 ? t23 : t24;
  return saturated;
}

/** `sqrshrun sN, dN, #I`: pairs strategy. */
function sqrshrun_s_immediate({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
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
  saturated |= t9;
  const t10 = ~(t9 >> 31);
  const t11 = (t7 - t8) | 0;
  i32[d32] = t9 ? t10 : t11;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

export const kernels: Record<string, Kernel> = {
  sqxtn_v8b,
  sqxtn2_v16b,
  sqxtn_b,
  uqxtn_v8b,
  uqxtn2_v16b,
  uqxtn_b,
  sqxtun_v8b,
  sqxtun2_v16b,
  sqxtun_b,
  sqshrn_v8b_immediate,
  sqshrn2_v16b_immediate,
  sqshrn_b_immediate,
  uqshrn_v8b_immediate,
  uqshrn2_v16b_immediate,
  uqshrn_b_immediate,
  sqshrun_v8b_immediate,
  sqshrun2_v16b_immediate,
  sqshrun_b_immediate,
  sqrshrn_v8b_immediate,
  sqrshrn2_v16b_immediate,
  sqrshrn_b_immediate,
  uqrshrn_v8b_immediate,
  uqrshrn2_v16b_immediate,
  uqrshrn_b_immediate,
  sqrshrun_v8b_immediate,
  sqrshrun2_v16b_immediate,
  sqrshrun_b_immediate,
  sqxtn_v4h,
  sqxtn2_v8h,
  sqxtn_h,
  uqxtn_v4h,
  uqxtn2_v8h,
  uqxtn_h,
  sqxtun_v4h,
  sqxtun2_v8h,
  sqxtun_h,
  sqshrn_v4h_immediate,
  sqshrn2_v8h_immediate,
  sqshrn_h_immediate,
  uqshrn_v4h_immediate,
  uqshrn2_v8h_immediate,
  uqshrn_h_immediate,
  sqshrun_v4h_immediate,
  sqshrun2_v8h_immediate,
  sqshrun_h_immediate,
  sqrshrn_v4h_immediate,
  sqrshrn2_v8h_immediate,
  sqrshrn_h_immediate,
  uqrshrn_v4h_immediate,
  uqrshrn2_v8h_immediate,
  uqrshrn_h_immediate,
  sqrshrun_v4h_immediate,
  sqrshrun2_v8h_immediate,
  sqrshrun_h_immediate,
  sqxtn_v2s,
  sqxtn2_v4s,
  sqxtn_s,
  uqxtn_v2s,
  uqxtn2_v4s,
  uqxtn_s,
  sqxtun_v2s,
  sqxtun2_v4s,
  sqxtun_s,
  sqshrn_v2s_immediate,
  sqshrn2_v4s_immediate,
  sqshrn_s_immediate,
  uqshrn_v2s_immediate,
  uqshrn2_v4s_immediate,
  uqshrn_s_immediate,
  sqshrun_v2s_immediate,
  sqshrun2_v4s_immediate,
  sqshrun_s_immediate,
  sqrshrn_v2s_immediate,
  sqrshrn2_v4s_immediate,
  sqrshrn_s_immediate,
  uqrshrn_v2s_immediate,
  uqrshrn2_v4s_immediate,
  uqrshrn_s_immediate,
  sqrshrun_v2s_immediate,
  sqrshrun2_v4s_immediate,
  sqrshrun_s_immediate,
};
