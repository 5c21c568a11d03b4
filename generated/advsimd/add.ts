// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqadd vN.8b, vN.8b, vN.8b`: packed strategy. */
function sqadd_v8b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t7 << 1) - (t7 >>> 7)) | 0));
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqadd vN.16b, vN.16b, vN.16b`: packed strategy. */
function sqadd_v16b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t7 << 1) - (t7 >>> 7)) | 0));
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7f7f7f7f) + (t9 & 0x7f7f7f7f)) ^ ((t8 ^ t9) & -0x7f7f7f80);
  const t11 = (t8 ^ t10) & (t9 ^ t10) & -0x7f7f7f80;
  saturated |= t11;
  i32[d32 + 2] = t10 ^ ((t10 ^ ((((t8 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t11 << 1) - (t11 >>> 7)) | 0));
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7f7f7f7f) + (t13 & 0x7f7f7f7f)) ^ ((t12 ^ t13) & -0x7f7f7f80);
  const t15 = (t12 ^ t14) & (t13 ^ t14) & -0x7f7f7f80;
  saturated |= t15;
  i32[d32 + 3] = t14 ^ ((t14 ^ ((((t12 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t15 << 1) - (t15 >>> 7)) | 0));
  return saturated;
}

/** `sqadd bN, bN, bN`: branch strategy. */
function sqadd_b({ i8, i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = i8[n] + i8[m];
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

/** `uqadd vN.8b, vN.8b, vN.8b`: packed strategy. */
function uqadd_v8b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = t2 | (((t3 << 1) - (t3 >>> 7)) | 0);
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = t6 | (((t7 << 1) - (t7 >>> 7)) | 0);
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqadd vN.16b, vN.16b, vN.16b`: packed strategy. */
function uqadd_v16b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = t2 | (((t3 << 1) - (t3 >>> 7)) | 0);
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = t6 | (((t7 << 1) - (t7 >>> 7)) | 0);
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7f7f7f7f) + (t9 & 0x7f7f7f7f)) ^ ((t8 ^ t9) & -0x7f7f7f80);
  const t11 = ((t8 & t9) | ((t8 | t9) & ~t10)) & -0x7f7f7f80;
  saturated |= t11;
  i32[d32 + 2] = t10 | (((t11 << 1) - (t11 >>> 7)) | 0);
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7f7f7f7f) + (t13 & 0x7f7f7f7f)) ^ ((t12 ^ t13) & -0x7f7f7f80);
  const t15 = ((t12 & t13) | ((t12 | t13) & ~t14)) & -0x7f7f7f80;
  saturated |= t15;
  i32[d32 + 3] = t14 | (((t15 << 1) - (t15 >>> 7)) | 0);
  return saturated;
}

/** `uqadd bN, bN, bN`: branch strategy. */
function uqadd_b({ i8, u8, i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = u8[n] + u8[m];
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

/** `sqsub vN.8b, vN.8b, vN.8b`: packed strategy. */
function sqsub_v8b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t0) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 | -0x7f7f7f80) - (t5 & 0x7f7f7f7f)) ^ (~(t4 ^ t5) & -0x7f7f7f80);
  const t7 = (t4 ^ t6) & (t5 ^ t4) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t7 << 1) - (t7 >>> 7)) | 0));
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqsub vN.16b, vN.16b, vN.16b`: packed strategy. */
function sqsub_v16b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t0) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 | -0x7f7f7f80) - (t5 & 0x7f7f7f7f)) ^ (~(t4 ^ t5) & -0x7f7f7f80);
  const t7 = (t4 ^ t6) & (t5 ^ t4) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t7 << 1) - (t7 >>> 7)) | 0));
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 | -0x7f7f7f80) - (t9 & 0x7f7f7f7f)) ^ (~(t8 ^ t9) & -0x7f7f7f80);
  const t11 = (t8 ^ t10) & (t9 ^ t8) & -0x7f7f7f80;
  saturated |= t11;
  i32[d32 + 2] = t10 ^ ((t10 ^ ((((t8 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t11 << 1) - (t11 >>> 7)) | 0));
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 | -0x7f7f7f80) - (t13 & 0x7f7f7f7f)) ^ (~(t12 ^ t13) & -0x7f7f7f80);
  const t15 = (t12 ^ t14) & (t13 ^ t12) & -0x7f7f7f80;
  saturated |= t15;
  i32[d32 + 3] = t14 ^ ((t14 ^ ((((t12 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t15 << 1) - (t15 >>> 7)) | 0));
  return saturated;
}

/** `sqsub bN, bN, bN`: branch strategy. */
function sqsub_b({ i8, i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = i8[n] - i8[m];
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

/** `uqsub vN.8b, vN.8b, vN.8b`: packed strategy. */
function uqsub_v8b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = i32[m32];
  const t3 = ((t0 | -0x7f7f7f80) - (t2 & 0x7f7f7f7f)) ^ (~(t0 ^ t2) & -0x7f7f7f80);
  const t4 = ((t1 & t2) | ((t1 | t2) & t3)) & -0x7f7f7f80;
  saturated |= t4;
  i32[d32] = t3 & ~(((t4 << 1) - (t4 >>> 7)) | 0);
  const t5 = i32[n32 + 1];
  const t6 = ~t5;
  const t7 = i32[m32 + 1];
  const t8 = ((t5 | -0x7f7f7f80) - (t7 & 0x7f7f7f7f)) ^ (~(t5 ^ t7) & -0x7f7f7f80);
  const t9 = ((t6 & t7) | ((t6 | t7) & t8)) & -0x7f7f7f80;
  saturated |= t9;
  i32[d32 + 1] = t8 & ~(((t9 << 1) - (t9 >>> 7)) | 0);
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqsub vN.16b, vN.16b, vN.16b`: packed strategy. */
function uqsub_v16b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = i32[m32];
  const t3 = ((t0 | -0x7f7f7f80) - (t2 & 0x7f7f7f7f)) ^ (~(t0 ^ t2) & -0x7f7f7f80);
  const t4 = ((t1 & t2) | ((t1 | t2) & t3)) & -0x7f7f7f80;
  saturated |= t4;
  i32[d32] = t3 & ~(((t4 << 1) - (t4 >>> 7)) | 0);
  const t5 = i32[n32 + 1];
  const t6 = ~t5;
  const t7 = i32[m32 + 1];
  const t8 = ((t5 | -0x7f7f7f80) - (t7 & 0x7f7f7f7f)) ^ (~(t5 ^ t7) & -0x7f7f7f80);
  const t9 = ((t6 & t7) | ((t6 | t7) & t8)) & -0x7f7f7f80;
  saturated |= t9;
  i32[d32 + 1] = t8 & ~(((t9 << 1) - (t9 >>> 7)) | 0);
  const t10 = i32[n32 + 2];
  const t11 = ~t10;
  const t12 = i32[m32 + 2];
  const t13 = ((t10 | -0x7f7f7f80) - (t12 & 0x7f7f7f7f)) ^ (~(t10 ^ t12) & -0x7f7f7f80);
  const t14 = ((t11 & t12) | ((t11 | t12) & t13)) & -0x7f7f7f80;
  saturated |= t14;
  i32[d32 + 2] = t13 & ~(((t14 << 1) - (t14 >>> 7)) | 0);
  const t15 = i32[n32 + 3];
  const t16 = ~t15;
  const t17 = i32[m32 + 3];
  const t18 = ((t15 | -0x7f7f7f80) - (t17 & 0x7f7f7f7f)) ^ (~(t15 ^ t17) & -0x7f7f7f80);
  const t19 = ((t16 & t17) | ((t16 | t17) & t18)) & -0x7f7f7f80;
  saturated |= t19;
  i32[d32 + 3] = t18 & ~(((t19 << 1) - (t19 >>> 7)) | 0);
  return saturated;
}

/** `uqsub bN, bN, bN`: branch strategy. */
function uqsub_b({ i8, u8, i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = u8[n] - u8[m];
  const t1 = t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `suqadd vN.8b, vN.8b`: packed strategy. */
function suqadd_v8b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x7f7f7f80;
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = (t2 | (((t3 << 1) - (t3 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t4 = i32[n32 + 1] ^ -0x7f7f7f80;
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = (t6 | (((t7 << 1) - (t7 >>> 7)) | 0)) ^ -0x7f7f7f80;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `suqadd vN.16b, vN.16b`: packed strategy. */
function suqadd_v16b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x7f7f7f80;
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] = (t2 | (((t3 << 1) - (t3 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t4 = i32[n32 + 1] ^ -0x7f7f7f80;
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] = (t6 | (((t7 << 1) - (t7 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t8 = i32[n32 + 2] ^ -0x7f7f7f80;
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7f7f7f7f) + (t9 & 0x7f7f7f7f)) ^ ((t8 ^ t9) & -0x7f7f7f80);
  const t11 = ((t8 & t9) | ((t8 | t9) & ~t10)) & -0x7f7f7f80;
  saturated |= t11;
  i32[d32 + 2] = (t10 | (((t11 << 1) - (t11 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t12 = i32[n32 + 3] ^ -0x7f7f7f80;
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7f7f7f7f) + (t13 & 0x7f7f7f7f)) ^ ((t12 ^ t13) & -0x7f7f7f80);
  const t15 = ((t12 & t13) | ((t12 | t13) & ~t14)) & -0x7f7f7f80;
  saturated |= t15;
  i32[d32 + 3] = (t14 | (((t15 << 1) - (t15 >>> 7)) | 0)) ^ -0x7f7f7f80;
  return saturated;
}

/** `suqadd bN, bN`: branch strategy. */
function suqadd_b({ i8, u8, i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = i8[n] + u8[m];
  const t1 = t0 > 127 ? 127 : t0;
  saturated |= t1 ^ t0;
  i8[d] = t1;
  i8[d + 1] = 0;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `usqadd vN.8b, vN.8b`: packed strategy. */
function usqadd_v8b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x7f7f7f80;
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] =
    t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t4 = i32[n32 + 1] ^ -0x7f7f7f80;
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] =
    t6 ^ ((t6 ^ ((((t4 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t7 << 1) - (t7 >>> 7)) | 0)) ^ -0x7f7f7f80;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `usqadd vN.16b, vN.16b`: packed strategy. */
function usqadd_v16b({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x7f7f7f80;
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7f7f7f80;
  saturated |= t3;
  i32[d32] =
    t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t4 = i32[n32 + 1] ^ -0x7f7f7f80;
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7f7f7f80;
  saturated |= t7;
  i32[d32 + 1] =
    t6 ^ ((t6 ^ ((((t4 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t7 << 1) - (t7 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t8 = i32[n32 + 2] ^ -0x7f7f7f80;
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7f7f7f7f) + (t9 & 0x7f7f7f7f)) ^ ((t8 ^ t9) & -0x7f7f7f80);
  const t11 = (t8 ^ t10) & (t9 ^ t10) & -0x7f7f7f80;
  saturated |= t11;
  i32[d32 + 2] =
    t10 ^ ((t10 ^ ((((t8 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t11 << 1) - (t11 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t12 = i32[n32 + 3] ^ -0x7f7f7f80;
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7f7f7f7f) + (t13 & 0x7f7f7f7f)) ^ ((t12 ^ t13) & -0x7f7f7f80);
  const t15 = (t12 ^ t14) & (t13 ^ t14) & -0x7f7f7f80;
  saturated |= t15;
  i32[d32 + 3] =
    t14 ^ ((t14 ^ ((((t12 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t15 << 1) - (t15 >>> 7)) | 0)) ^ -0x7f7f7f80;
  return saturated;
}

/** `usqadd bN, bN`: branch strategy. */
function usqadd_b({ i8, u8, i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  let saturated = 0;
  const t0 = u8[n] + i8[m];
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

/** `sqadd vN.4h, vN.4h, vN.4h`: packed strategy. */
function sqadd_v4h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7fff8000;
  saturated |= t3;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t7 << 1) - (t7 >>> 15)) | 0));
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqadd vN.8h, vN.8h, vN.8h`: packed strategy. */
function sqadd_v8h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7fff8000;
  saturated |= t3;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t7 << 1) - (t7 >>> 15)) | 0));
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7fff7fff) + (t9 & 0x7fff7fff)) ^ ((t8 ^ t9) & -0x7fff8000);
  const t11 = (t8 ^ t10) & (t9 ^ t10) & -0x7fff8000;
  saturated |= t11;
  i32[d32 + 2] = t10 ^ ((t10 ^ ((((t8 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t11 << 1) - (t11 >>> 15)) | 0));
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7fff7fff) + (t13 & 0x7fff7fff)) ^ ((t12 ^ t13) & -0x7fff8000);
  const t15 = (t12 ^ t14) & (t13 ^ t14) & -0x7fff8000;
  saturated |= t15;
  i32[d32 + 3] = t14 ^ ((t14 ^ ((((t12 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t15 << 1) - (t15 >>> 15)) | 0));
  return saturated;
}

/** `sqadd hN, hN, hN`: branch strategy. */
function sqadd_h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[n16] + i16[m16];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqadd vN.4h, vN.4h, vN.4h`: packed strategy. */
function uqadd_v4h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7fff8000;
  saturated |= t3;
  i32[d32] = t2 | (((t3 << 1) - (t3 >>> 15)) | 0);
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = t6 | (((t7 << 1) - (t7 >>> 15)) | 0);
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqadd vN.8h, vN.8h, vN.8h`: packed strategy. */
function uqadd_v8h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7fff8000;
  saturated |= t3;
  i32[d32] = t2 | (((t3 << 1) - (t3 >>> 15)) | 0);
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = t6 | (((t7 << 1) - (t7 >>> 15)) | 0);
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7fff7fff) + (t9 & 0x7fff7fff)) ^ ((t8 ^ t9) & -0x7fff8000);
  const t11 = ((t8 & t9) | ((t8 | t9) & ~t10)) & -0x7fff8000;
  saturated |= t11;
  i32[d32 + 2] = t10 | (((t11 << 1) - (t11 >>> 15)) | 0);
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7fff7fff) + (t13 & 0x7fff7fff)) ^ ((t12 ^ t13) & -0x7fff8000);
  const t15 = ((t12 & t13) | ((t12 | t13) & ~t14)) & -0x7fff8000;
  saturated |= t15;
  i32[d32 + 3] = t14 | (((t15 << 1) - (t15 >>> 15)) | 0);
  return saturated;
}

/** `uqadd hN, hN, hN`: branch strategy. */
function uqadd_h({ i16, u16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = u16[n16] + u16[m16];
  const t1 = t0 > 65535 ? 65535 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqsub vN.4h, vN.4h, vN.4h`: packed strategy. */
function sqsub_v4h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t0) & -0x7fff8000;
  saturated |= t3;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 | -0x7fff8000) - (t5 & 0x7fff7fff)) ^ (~(t4 ^ t5) & -0x7fff8000);
  const t7 = (t4 ^ t6) & (t5 ^ t4) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t7 << 1) - (t7 >>> 15)) | 0));
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqsub vN.8h, vN.8h, vN.8h`: packed strategy. */
function sqsub_v8h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t0) & -0x7fff8000;
  saturated |= t3;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 | -0x7fff8000) - (t5 & 0x7fff7fff)) ^ (~(t4 ^ t5) & -0x7fff8000);
  const t7 = (t4 ^ t6) & (t5 ^ t4) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t7 << 1) - (t7 >>> 15)) | 0));
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 | -0x7fff8000) - (t9 & 0x7fff7fff)) ^ (~(t8 ^ t9) & -0x7fff8000);
  const t11 = (t8 ^ t10) & (t9 ^ t8) & -0x7fff8000;
  saturated |= t11;
  i32[d32 + 2] = t10 ^ ((t10 ^ ((((t8 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t11 << 1) - (t11 >>> 15)) | 0));
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 | -0x7fff8000) - (t13 & 0x7fff7fff)) ^ (~(t12 ^ t13) & -0x7fff8000);
  const t15 = (t12 ^ t14) & (t13 ^ t12) & -0x7fff8000;
  saturated |= t15;
  i32[d32 + 3] = t14 ^ ((t14 ^ ((((t12 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t15 << 1) - (t15 >>> 15)) | 0));
  return saturated;
}

/** `sqsub hN, hN, hN`: branch strategy. */
function sqsub_h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[n16] - i16[m16];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqsub vN.4h, vN.4h, vN.4h`: packed strategy. */
function uqsub_v4h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = i32[m32];
  const t3 = ((t0 | -0x7fff8000) - (t2 & 0x7fff7fff)) ^ (~(t0 ^ t2) & -0x7fff8000);
  const t4 = ((t1 & t2) | ((t1 | t2) & t3)) & -0x7fff8000;
  saturated |= t4;
  i32[d32] = t3 & ~(((t4 << 1) - (t4 >>> 15)) | 0);
  const t5 = i32[n32 + 1];
  const t6 = ~t5;
  const t7 = i32[m32 + 1];
  const t8 = ((t5 | -0x7fff8000) - (t7 & 0x7fff7fff)) ^ (~(t5 ^ t7) & -0x7fff8000);
  const t9 = ((t6 & t7) | ((t6 | t7) & t8)) & -0x7fff8000;
  saturated |= t9;
  i32[d32 + 1] = t8 & ~(((t9 << 1) - (t9 >>> 15)) | 0);
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqsub vN.8h, vN.8h, vN.8h`: packed strategy. */
function uqsub_v8h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = i32[m32];
  const t3 = ((t0 | -0x7fff8000) - (t2 & 0x7fff7fff)) ^ (~(t0 ^ t2) & -0x7fff8000);
  const t4 = ((t1 & t2) | ((t1 | t2) & t3)) & -0x7fff8000;
  saturated |= t4;
  i32[d32] = t3 & ~(((t4 << 1) - (t4 >>> 15)) | 0);
  const t5 = i32[n32 + 1];
  const t6 = ~t5;
  const t7 = i32[m32 + 1];
  const t8 = ((t5 | -0x7fff8000) - (t7 & 0x7fff7fff)) ^ (~(t5 ^ t7) & -0x7fff8000);
  const t9 = ((t6 & t7) | ((t6 | t7) & t8)) & -0x7fff8000;
  saturated |= t9;
  i32[d32 + 1] = t8 & ~(((t9 << 1) - (t9 >>> 15)) | 0);
  const t10 = i32[n32 + 2];
  const t11 = ~t10;
  const t12 = i32[m32 + 2];
  const t13 = ((t10 | -0x7fff8000) - (t12 & 0x7fff7fff)) ^ (~(t10 ^ t12) & -0x7fff8000);
  const t14 = ((t11 & t12) | ((t11 | t12) & t13)) & -0x7fff8000;
  saturated |= t14;
  i32[d32 + 2] = t13 & ~(((t14 << 1) - (t14 >>> 15)) | 0);
  const t15 = i32[n32 + 3];
  const t16 = ~t15;
  const t17 = i32[m32 + 3];
  const t18 = ((t15 | -0x7fff8000) - (t17 & 0x7fff7fff)) ^ (~(t15 ^ t17) & -0x7fff8000);
  const t19 = ((t16 & t17) | ((t16 | t17) & t18)) & -0x7fff8000;
  saturated |= t19;
  i32[d32 + 3] = t18 & ~(((t19 << 1) - (t19 >>> 15)) | 0);
  return saturated;
}

/** `uqsub hN, hN, hN`: branch strategy. */
function uqsub_h({ i16, u16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = u16[n16] - u16[m16];
  const t1 = t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `suqadd vN.4h, vN.4h`: packed strategy. */
function suqadd_v4h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x7fff8000;
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7fff8000;
  saturated |= t3;
  i32[d32] = (t2 | (((t3 << 1) - (t3 >>> 15)) | 0)) ^ -0x7fff8000;
  const t4 = i32[n32 + 1] ^ -0x7fff8000;
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = (t6 | (((t7 << 1) - (t7 >>> 15)) | 0)) ^ -0x7fff8000;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `suqadd vN.8h, vN.8h`: packed strategy. */
function suqadd_v8h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x7fff8000;
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7fff8000;
  saturated |= t3;
  i32[d32] = (t2 | (((t3 << 1) - (t3 >>> 15)) | 0)) ^ -0x7fff8000;
  const t4 = i32[n32 + 1] ^ -0x7fff8000;
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] = (t6 | (((t7 << 1) - (t7 >>> 15)) | 0)) ^ -0x7fff8000;
  const t8 = i32[n32 + 2] ^ -0x7fff8000;
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7fff7fff) + (t9 & 0x7fff7fff)) ^ ((t8 ^ t9) & -0x7fff8000);
  const t11 = ((t8 & t9) | ((t8 | t9) & ~t10)) & -0x7fff8000;
  saturated |= t11;
  i32[d32 + 2] = (t10 | (((t11 << 1) - (t11 >>> 15)) | 0)) ^ -0x7fff8000;
  const t12 = i32[n32 + 3] ^ -0x7fff8000;
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7fff7fff) + (t13 & 0x7fff7fff)) ^ ((t12 ^ t13) & -0x7fff8000);
  const t15 = ((t12 & t13) | ((t12 | t13) & ~t14)) & -0x7fff8000;
  saturated |= t15;
  i32[d32 + 3] = (t14 | (((t15 << 1) - (t15 >>> 15)) | 0)) ^ -0x7fff8000;
  return saturated;
}

/** `suqadd hN, hN`: branch strategy. */
function suqadd_h({ i16, u16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[n16] + u16[m16];
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `usqadd vN.4h, vN.4h`: packed strategy. */
function usqadd_v4h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x7fff8000;
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7fff8000;
  saturated |= t3;
  i32[d32] =
    t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0)) ^ -0x7fff8000;
  const t4 = i32[n32 + 1] ^ -0x7fff8000;
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] =
    t6 ^ ((t6 ^ ((((t4 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t7 << 1) - (t7 >>> 15)) | 0)) ^ -0x7fff8000;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `usqadd vN.8h, vN.8h`: packed strategy. */
function usqadd_v8h({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x7fff8000;
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7fff8000;
  saturated |= t3;
  i32[d32] =
    t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0)) ^ -0x7fff8000;
  const t4 = i32[n32 + 1] ^ -0x7fff8000;
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7fff8000;
  saturated |= t7;
  i32[d32 + 1] =
    t6 ^ ((t6 ^ ((((t4 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t7 << 1) - (t7 >>> 15)) | 0)) ^ -0x7fff8000;
  const t8 = i32[n32 + 2] ^ -0x7fff8000;
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7fff7fff) + (t9 & 0x7fff7fff)) ^ ((t8 ^ t9) & -0x7fff8000);
  const t11 = (t8 ^ t10) & (t9 ^ t10) & -0x7fff8000;
  saturated |= t11;
  i32[d32 + 2] =
    t10 ^ ((t10 ^ ((((t8 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t11 << 1) - (t11 >>> 15)) | 0)) ^ -0x7fff8000;
  const t12 = i32[n32 + 3] ^ -0x7fff8000;
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7fff7fff) + (t13 & 0x7fff7fff)) ^ ((t12 ^ t13) & -0x7fff8000);
  const t15 = (t12 ^ t14) & (t13 ^ t14) & -0x7fff8000;
  saturated |= t15;
  i32[d32 + 3] =
    t14 ^ ((t14 ^ ((((t12 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t15 << 1) - (t15 >>> 15)) | 0)) ^ -0x7fff8000;
  return saturated;
}

/** `usqadd hN, hN`: branch strategy. */
function usqadd_h({ i16, u16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = u16[n16] + i16[m16];
  const t1 = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqadd vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqadd_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t2);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t3 < 0 ? t4 : t2;
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = (t5 + t6) | 0;
  const t8 = (t5 ^ t7) & (t6 ^ t7);
  saturated |= t8 >>> 31;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t8 < 0 ? t9 : t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqadd vN.4s, vN.4s, vN.4s`: branch strategy. */
function sqadd_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t2);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t3 < 0 ? t4 : t2;
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = (t5 + t6) | 0;
  const t8 = (t5 ^ t7) & (t6 ^ t7);
  saturated |= t8 >>> 31;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t8 < 0 ? t9 : t7;
  const t10 = i32[n32 + 2];
  const t11 = i32[m32 + 2];
  const t12 = (t10 + t11) | 0;
  const t13 = (t10 ^ t12) & (t11 ^ t12);
  saturated |= t13 >>> 31;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t13 < 0 ? t14 : t12;
  const t15 = i32[n32 + 3];
  const t16 = i32[m32 + 3];
  const t17 = (t15 + t16) | 0;
  const t18 = (t15 ^ t17) & (t16 ^ t17);
  saturated |= t18 >>> 31;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t18 < 0 ? t19 : t17;
  return saturated;
}

/** `sqadd sN, sN, sN`: branch strategy. */
function sqadd_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t2);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t3 < 0 ? t4 : t2;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqadd vN.2s, vN.2s, vN.2s`: branch strategy. */
function uqadd_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 & t1) | ((t0 | t1) & ~t2);
  saturated |= t3 >>> 31;
  i32[d32] = t3 < 0 ? -1 : t2;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = (t4 + t5) | 0;
  const t7 = (t4 & t5) | ((t4 | t5) & ~t6);
  saturated |= t7 >>> 31;
  i32[d32 + 1] = t7 < 0 ? -1 : t6;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqadd vN.4s, vN.4s, vN.4s`: branch strategy. */
function uqadd_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 & t1) | ((t0 | t1) & ~t2);
  saturated |= t3 >>> 31;
  i32[d32] = t3 < 0 ? -1 : t2;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = (t4 + t5) | 0;
  const t7 = (t4 & t5) | ((t4 | t5) & ~t6);
  saturated |= t7 >>> 31;
  i32[d32 + 1] = t7 < 0 ? -1 : t6;
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = (t8 + t9) | 0;
  const t11 = (t8 & t9) | ((t8 | t9) & ~t10);
  saturated |= t11 >>> 31;
  i32[d32 + 2] = t11 < 0 ? -1 : t10;
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = (t12 + t13) | 0;
  const t15 = (t12 & t13) | ((t12 | t13) & ~t14);
  saturated |= t15 >>> 31;
  i32[d32 + 3] = t15 < 0 ? -1 : t14;
  return saturated;
}

/** `uqadd sN, sN, sN`: branch strategy. */
function uqadd_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 & t1) | ((t0 | t1) & ~t2);
  saturated |= t3 >>> 31;
  i32[d32] = t3 < 0 ? -1 : t2;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqsub vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqsub_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 - t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t0);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t3 < 0 ? t4 : t2;
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = (t5 - t6) | 0;
  const t8 = (t5 ^ t7) & (t6 ^ t5);
  saturated |= t8 >>> 31;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t8 < 0 ? t9 : t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqsub vN.4s, vN.4s, vN.4s`: branch strategy. */
function sqsub_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 - t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t0);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t3 < 0 ? t4 : t2;
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = (t5 - t6) | 0;
  const t8 = (t5 ^ t7) & (t6 ^ t5);
  saturated |= t8 >>> 31;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t8 < 0 ? t9 : t7;
  const t10 = i32[n32 + 2];
  const t11 = i32[m32 + 2];
  const t12 = (t10 - t11) | 0;
  const t13 = (t10 ^ t12) & (t11 ^ t10);
  saturated |= t13 >>> 31;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t13 < 0 ? t14 : t12;
  const t15 = i32[n32 + 3];
  const t16 = i32[m32 + 3];
  const t17 = (t15 - t16) | 0;
  const t18 = (t15 ^ t17) & (t16 ^ t15);
  saturated |= t18 >>> 31;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t18 < 0 ? t19 : t17;
  return saturated;
}

/** `sqsub sN, sN, sN`: branch strategy. */
function sqsub_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 - t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t0);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t3 < 0 ? t4 : t2;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqsub vN.2s, vN.2s, vN.2s`: branch strategy. */
function uqsub_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = i32[m32];
  const t3 = (t0 - t2) | 0;
  const t4 = (t1 & t2) | ((t1 | t2) & t3);
  saturated |= t4 >>> 31;
  i32[d32] = t4 < 0 ? 0 : t3;
  const t5 = i32[n32 + 1];
  const t6 = ~t5;
  const t7 = i32[m32 + 1];
  const t8 = (t5 - t7) | 0;
  const t9 = (t6 & t7) | ((t6 | t7) & t8);
  saturated |= t9 >>> 31;
  i32[d32 + 1] = t9 < 0 ? 0 : t8;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqsub vN.4s, vN.4s, vN.4s`: branch strategy. */
function uqsub_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = i32[m32];
  const t3 = (t0 - t2) | 0;
  const t4 = (t1 & t2) | ((t1 | t2) & t3);
  saturated |= t4 >>> 31;
  i32[d32] = t4 < 0 ? 0 : t3;
  const t5 = i32[n32 + 1];
  const t6 = ~t5;
  const t7 = i32[m32 + 1];
  const t8 = (t5 - t7) | 0;
  const t9 = (t6 & t7) | ((t6 | t7) & t8);
  saturated |= t9 >>> 31;
  i32[d32 + 1] = t9 < 0 ? 0 : t8;
  const t10 = i32[n32 + 2];
  const t11 = ~t10;
  const t12 = i32[m32 + 2];
  const t13 = (t10 - t12) | 0;
  const t14 = (t11 & t12) | ((t11 | t12) & t13);
  saturated |= t14 >>> 31;
  i32[d32 + 2] = t14 < 0 ? 0 : t13;
  const t15 = i32[n32 + 3];
  const t16 = ~t15;
  const t17 = i32[m32 + 3];
  const t18 = (t15 - t17) | 0;
  const t19 = (t16 & t17) | ((t16 | t17) & t18);
  saturated |= t19 >>> 31;
  i32[d32 + 3] = t19 < 0 ? 0 : t18;
  return saturated;
}

/** `uqsub sN, sN, sN`: branch strategy. */
function uqsub_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = i32[m32];
  const t3 = (t0 - t2) | 0;
  const t4 = (t1 & t2) | ((t1 | t2) & t3);
  saturated |= t4 >>> 31;
  i32[d32] = t4 < 0 ? 0 : t3;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `suqadd vN.2s, vN.2s`: branch strategy. */
function suqadd_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x80000000;
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 & t1) | ((t0 | t1) & ~t2);
  saturated |= t3 >>> 31;
  i32[d32] = (t3 < 0 ? -1 : t2) ^ -0x80000000;
  const t4 = i32[n32 + 1] ^ -0x80000000;
  const t5 = i32[m32 + 1];
  const t6 = (t4 + t5) | 0;
  const t7 = (t4 & t5) | ((t4 | t5) & ~t6);
  saturated |= t7 >>> 31;
  i32[d32 + 1] = (t7 < 0 ? -1 : t6) ^ -0x80000000;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `suqadd vN.4s, vN.4s`: branch strategy. */
function suqadd_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x80000000;
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 & t1) | ((t0 | t1) & ~t2);
  saturated |= t3 >>> 31;
  i32[d32] = (t3 < 0 ? -1 : t2) ^ -0x80000000;
  const t4 = i32[n32 + 1] ^ -0x80000000;
  const t5 = i32[m32 + 1];
  const t6 = (t4 + t5) | 0;
  const t7 = (t4 & t5) | ((t4 | t5) & ~t6);
  saturated |= t7 >>> 31;
  i32[d32 + 1] = (t7 < 0 ? -1 : t6) ^ -0x80000000;
  const t8 = i32[n32 + 2] ^ -0x80000000;
  const t9 = i32[m32 + 2];
  const t10 = (t8 + t9) | 0;
  const t11 = (t8 & t9) | ((t8 | t9) & ~t10);
  saturated |= t11 >>> 31;
  i32[d32 + 2] = (t11 < 0 ? -1 : t10) ^ -0x80000000;
  const t12 = i32[n32 + 3] ^ -0x80000000;
  const t13 = i32[m32 + 3];
  const t14 = (t12 + t13) | 0;
  const t15 = (t12 & t13) | ((t12 | t13) & ~t14);
  saturated |= t15 >>> 31;
  i32[d32 + 3] = (t15 < 0 ? -1 : t14) ^ -0x80000000;
  return saturated;
}

/** `suqadd sN, sN`: branch strategy. */
function suqadd_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x80000000;
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 & t1) | ((t0 | t1) & ~t2);
  saturated |= t3 >>> 31;
  i32[d32] = (t3 < 0 ? -1 : t2) ^ -0x80000000;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `usqadd vN.2s, vN.2s`: branch strategy. */
function usqadd_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x80000000;
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t2);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = (t3 < 0 ? t4 : t2) ^ -0x80000000;
  const t5 = i32[n32 + 1] ^ -0x80000000;
  const t6 = i32[m32 + 1];
  const t7 = (t5 + t6) | 0;
  const t8 = (t5 ^ t7) & (t6 ^ t7);
  saturated |= t8 >>> 31;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = (t8 < 0 ? t9 : t7) ^ -0x80000000;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `usqadd vN.4s, vN.4s`: branch strategy. */
function usqadd_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x80000000;
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t2);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = (t3 < 0 ? t4 : t2) ^ -0x80000000;
  const t5 = i32[n32 + 1] ^ -0x80000000;
  const t6 = i32[m32 + 1];
  const t7 = (t5 + t6) | 0;
  const t8 = (t5 ^ t7) & (t6 ^ t7);
  saturated |= t8 >>> 31;
  const t9 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = (t8 < 0 ? t9 : t7) ^ -0x80000000;
  const t10 = i32[n32 + 2] ^ -0x80000000;
  const t11 = i32[m32 + 2];
  const t12 = (t10 + t11) | 0;
  const t13 = (t10 ^ t12) & (t11 ^ t12);
  saturated |= t13 >>> 31;
  const t14 = (t10 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = (t13 < 0 ? t14 : t12) ^ -0x80000000;
  const t15 = i32[n32 + 3] ^ -0x80000000;
  const t16 = i32[m32 + 3];
  const t17 = (t15 + t16) | 0;
  const t18 = (t15 ^ t17) & (t16 ^ t17);
  saturated |= t18 >>> 31;
  const t19 = (t15 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = (t18 < 0 ? t19 : t17) ^ -0x80000000;
  return saturated;
}

/** `usqadd sN, sN`: branch strategy. */
function usqadd_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32] ^ -0x80000000;
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 ^ t2) & (t1 ^ t2);
  saturated |= t3 >>> 31;
  const t4 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = (t3 < 0 ? t4 : t2) ^ -0x80000000;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqadd vN.2d, vN.2d, vN.2d`: pairs strategy. */
function sqadd_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = t0 >> 31;
  const t7 = ~t6;
  i32[d32] = t5 < 0 ? t7 : t3;
  const t8 = t6 ^ 0x7fffffff;
  i32[d32 + 1] = t5 < 0 ? t8 : t4;
  const t9 = i32[n32 + 3];
  const t10 = i32[m32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = (t11 + i32[m32 + 2]) | 0;
  const t13 = (((t9 + t10) | 0) + +(t12 >>> 0 < t11 >>> 0)) | 0;
  const t14 = (t9 ^ t13) & (t10 ^ t13);
  saturated |= t14 >>> 31;
  const t15 = t9 >> 31;
  const t16 = ~t15;
  i32[d32 + 2] = t14 < 0 ? t16 : t12;
  const t17 = t15 ^ 0x7fffffff;
  i32[d32 + 3] = t14 < 0 ? t17 : t13;
  return saturated;
}

/** `sqadd dN, dN, dN`: pairs strategy. */
function sqadd_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = t0 >> 31;
  const t7 = ~t6;
  i32[d32] = t5 < 0 ? t7 : t3;
  const t8 = t6 ^ 0x7fffffff;
  i32[d32 + 1] = t5 < 0 ? t8 : t4;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqadd vN.2d, vN.2d, vN.2d`: pairs strategy. */
function uqadd_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 & t1) | ((t0 | t1) & ~t4);
  saturated |= t5 >>> 31;
  i32[d32] = t5 < 0 ? -1 : t3;
  i32[d32 + 1] = t5 < 0 ? -1 : t4;
  const t6 = i32[n32 + 3];
  const t7 = i32[m32 + 3];
  const t8 = i32[n32 + 2];
  const t9 = (t8 + i32[m32 + 2]) | 0;
  const t10 = (((t6 + t7) | 0) + +(t9 >>> 0 < t8 >>> 0)) | 0;
  const t11 = (t6 & t7) | ((t6 | t7) & ~t10);
  saturated |= t11 >>> 31;
  i32[d32 + 2] = t11 < 0 ? -1 : t9;
  i32[d32 + 3] = t11 < 0 ? -1 : t10;
  return saturated;
}

/** `uqadd dN, dN, dN`: pairs strategy. */
function uqadd_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 & t1) | ((t0 | t1) & ~t4);
  saturated |= t5 >>> 31;
  i32[d32] = t5 < 0 ? -1 : t3;
  i32[d32 + 1] = t5 < 0 ? -1 : t4;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqsub vN.2d, vN.2d, vN.2d`: pairs strategy. */
function sqsub_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = i32[m32];
  const t4 = (((t0 - t1) | 0) - +(t2 >>> 0 < t3 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t0);
  saturated |= t5 >>> 31;
  const t6 = t0 >> 31;
  const t7 = ~t6;
  const t8 = (t2 - t3) | 0;
  i32[d32] = t5 < 0 ? t7 : t8;
  const t9 = t6 ^ 0x7fffffff;
  i32[d32 + 1] = t5 < 0 ? t9 : t4;
  const t10 = i32[n32 + 3];
  const t11 = i32[m32 + 3];
  const t12 = i32[n32 + 2];
  const t13 = i32[m32 + 2];
  const t14 = (((t10 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t10 ^ t14) & (t11 ^ t10);
  saturated |= t15 >>> 31;
  const t16 = t10 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32 + 2] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 3] = t15 < 0 ? t19 : t14;
  return saturated;
}

/** `sqsub dN, dN, dN`: pairs strategy. */
function sqsub_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = i32[m32];
  const t4 = (((t0 - t1) | 0) - +(t2 >>> 0 < t3 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t0);
  saturated |= t5 >>> 31;
  const t6 = t0 >> 31;
  const t7 = ~t6;
  const t8 = (t2 - t3) | 0;
  i32[d32] = t5 < 0 ? t7 : t8;
  const t9 = t6 ^ 0x7fffffff;
  i32[d32 + 1] = t5 < 0 ? t9 : t4;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `uqsub vN.2d, vN.2d, vN.2d`: pairs strategy. */
function uqsub_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = ~t0;
  const t2 = i32[m32 + 1];
  const t3 = i32[n32];
  const t4 = i32[m32];
  const t5 = (((t0 - t2) | 0) - +(t3 >>> 0 < t4 >>> 0)) | 0;
  const t6 = (t1 & t2) | ((t1 | t2) & t5);
  saturated |= t6 >>> 31;
  const t7 = (t3 - t4) | 0;
  i32[d32] = t6 < 0 ? 0 : t7;
  i32[d32 + 1] = t6 < 0 ? 0 : t5;
  const t8 = i32[n32 + 3];
  const t9 = ~t8;
  const t10 = i32[m32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = i32[m32 + 2];
  const t13 = (((t8 - t10) | 0) - +(t11 >>> 0 < t12 >>> 0)) | 0;
  const t14 = (t9 & t10) | ((t9 | t10) & t13);
  saturated |= t14 >>> 31;
  const t15 = (t11 - t12) | 0;
  i32[d32 + 2] = t14 < 0 ? 0 : t15;
  i32[d32 + 3] = t14 < 0 ? 0 : t13;
  return saturated;
}

/** `uqsub dN, dN, dN`: pairs strategy. */
function uqsub_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1];
  const t1 = ~t0;
  const t2 = i32[m32 + 1];
  const t3 = i32[n32];
  const t4 = i32[m32];
  const t5 = (((t0 - t2) | 0) - +(t3 >>> 0 < t4 >>> 0)) | 0;
  const t6 = (t1 & t2) | ((t1 | t2) & t5);
  saturated |= t6 >>> 31;
  const t7 = (t3 - t4) | 0;
  i32[d32] = t6 < 0 ? 0 : t7;
  i32[d32 + 1] = t6 < 0 ? 0 : t5;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `suqadd vN.2d, vN.2d`: pairs strategy. */
function suqadd_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1] ^ -0x80000000;
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 & t1) | ((t0 | t1) & ~t4);
  saturated |= t5 >>> 31;
  i32[d32] = t5 < 0 ? -1 : t3;
  i32[d32 + 1] = (t5 < 0 ? -1 : t4) ^ -0x80000000;
  const t6 = i32[n32 + 3] ^ -0x80000000;
  const t7 = i32[m32 + 3];
  const t8 = i32[n32 + 2];
  const t9 = (t8 + i32[m32 + 2]) | 0;
  const t10 = (((t6 + t7) | 0) + +(t9 >>> 0 < t8 >>> 0)) | 0;
  const t11 = (t6 & t7) | ((t6 | t7) & ~t10);
  saturated |= t11 >>> 31;
  i32[d32 + 2] = t11 < 0 ? -1 : t9;
  i32[d32 + 3] = (t11 < 0 ? -1 : t10) ^ -0x80000000;
  return saturated;
}

/** `suqadd dN, dN`: pairs strategy. */
function suqadd_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1] ^ -0x80000000;
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 & t1) | ((t0 | t1) & ~t4);
  saturated |= t5 >>> 31;
  i32[d32] = t5 < 0 ? -1 : t3;
  i32[d32 + 1] = (t5 < 0 ? -1 : t4) ^ -0x80000000;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `usqadd vN.2d, vN.2d`: pairs strategy. */
function usqadd_v2d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1] ^ -0x80000000;
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = t0 >> 31;
  const t7 = ~t6;
  i32[d32] = t5 < 0 ? t7 : t3;
  const t8 = t6 ^ 0x7fffffff;
  i32[d32 + 1] = (t5 < 0 ? t8 : t4) ^ -0x80000000;
  const t9 = i32[n32 + 3] ^ -0x80000000;
  const t10 = i32[m32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = (t11 + i32[m32 + 2]) | 0;
  const t13 = (((t9 + t10) | 0) + +(t12 >>> 0 < t11 >>> 0)) | 0;
  const t14 = (t9 ^ t13) & (t10 ^ t13);
  saturated |= t14 >>> 31;
  const t15 = t9 >> 31;
  const t16 = ~t15;
  i32[d32 + 2] = t14 < 0 ? t16 : t12;
  const t17 = t15 ^ 0x7fffffff;
  i32[d32 + 3] = (t14 < 0 ? t17 : t13) ^ -0x80000000;
  return saturated;
}

/** `usqadd dN, dN`: pairs strategy. */
function usqadd_d({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32 + 1] ^ -0x80000000;
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = t0 >> 31;
  const t7 = ~t6;
  i32[d32] = t5 < 0 ? t7 : t3;
  const t8 = t6 ^ 0x7fffffff;
  i32[d32 + 1] = (t5 < 0 ? t8 : t4) ^ -0x80000000;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

export const kernels: Record<string, Kernel> = {
  sqadd_v8b,
  sqadd_v16b,
  sqadd_b,
  uqadd_v8b,
  uqadd_v16b,
  uqadd_b,
  sqsub_v8b,
  sqsub_v16b,
  sqsub_b,
  uqsub_v8b,
  uqsub_v16b,
  uqsub_b,
  suqadd_v8b,
  suqadd_v16b,
  suqadd_b,
  usqadd_v8b,
  usqadd_v16b,
  usqadd_b,
  sqadd_v4h,
  sqadd_v8h,
  sqadd_h,
  uqadd_v4h,
  uqadd_v8h,
  uqadd_h,
  sqsub_v4h,
  sqsub_v8h,
  sqsub_h,
  uqsub_v4h,
  uqsub_v8h,
  uqsub_h,
  suqadd_v4h,
  suqadd_v8h,
  suqadd_h,
  usqadd_v4h,
  usqadd_v8h,
  usqadd_h,
  sqadd_v2s,
  sqadd_v4s,
  sqadd_s,
  uqadd_v2s,
  uqadd_v4s,
  uqadd_s,
  sqsub_v2s,
  sqsub_v4s,
  sqsub_s,
  uqsub_v2s,
  uqsub_v4s,
  uqsub_s,
  suqadd_v2s,
  suqadd_v4s,
  suqadd_s,
  usqadd_v2s,
  usqadd_v4s,
  usqadd_s,
  sqadd_v2d,
  sqadd_d,
  uqadd_v2d,
  uqadd_d,
  sqsub_v2d,
  sqsub_d,
  uqsub_v2d,
  uqsub_d,
  suqadd_v2d,
  suqadd_d,
  usqadd_v2d,
  usqadd_d,
};
