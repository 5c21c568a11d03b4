// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqdmulh vN.4h, vN.4h, vN.4h`: branch strategy. */
function sqdmulh_v4h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = Math.imul(i16[n16], i16[m16]) >> 15;
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = Math.imul(i16[n16 + 1], i16[m16 + 1]) >> 15;
  const t3 = t2 > 32767 ? 32767 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = Math.imul(i16[n16 + 2], i16[m16 + 2]) >> 15;
  const t5 = t4 > 32767 ? 32767 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = Math.imul(i16[n16 + 3], i16[m16 + 3]) >> 15;
  const t7 = t6 > 32767 ? 32767 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmulh vN.8h, vN.8h, vN.8h`: branch strategy. */
function sqdmulh_v8h({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = Math.imul(i16[n16], i16[m16]) >> 15;
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = Math.imul(i16[n16 + 1], i16[m16 + 1]) >> 15;
  const t3 = t2 > 32767 ? 32767 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = Math.imul(i16[n16 + 2], i16[m16 + 2]) >> 15;
  const t5 = t4 > 32767 ? 32767 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = Math.imul(i16[n16 + 3], i16[m16 + 3]) >> 15;
  const t7 = t6 > 32767 ? 32767 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  const t8 = Math.imul(i16[n16 + 4], i16[m16 + 4]) >> 15;
  const t9 = t8 > 32767 ? 32767 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 4] = t9;
  const t10 = Math.imul(i16[n16 + 5], i16[m16 + 5]) >> 15;
  const t11 = t10 > 32767 ? 32767 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 5] = t11;
  const t12 = Math.imul(i16[n16 + 6], i16[m16 + 6]) >> 15;
  const t13 = t12 > 32767 ? 32767 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 6] = t13;
  const t14 = Math.imul(i16[n16 + 7], i16[m16 + 7]) >> 15;
  const t15 = t14 > 32767 ? 32767 : t14;
  saturated |= t15 ^ t14;
  i16[d16 + 7] = t15;
  return saturated;
}

/** `sqdmulh hN, hN, hN`: branch strategy. */
function sqdmulh_h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = Math.imul(i16[n16], i16[m16]) >> 15;
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmulh vN.4h, vN.4h, vN.4h`: branch strategy. */
function sqrdmulh_v4h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = (Math.imul(i16[n16], i16[m16]) + 16384) >> 15;
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = (Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15;
  const t3 = t2 > 32767 ? 32767 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = (Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15;
  const t5 = t4 > 32767 ? 32767 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = (Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15;
  const t7 = t6 > 32767 ? 32767 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmulh vN.8h, vN.8h, vN.8h`: branch strategy. */
function sqrdmulh_v8h({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = (Math.imul(i16[n16], i16[m16]) + 16384) >> 15;
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = (Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15;
  const t3 = t2 > 32767 ? 32767 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = (Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15;
  const t5 = t4 > 32767 ? 32767 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = (Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15;
  const t7 = t6 > 32767 ? 32767 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  const t8 = (Math.imul(i16[n16 + 4], i16[m16 + 4]) + 16384) >> 15;
  const t9 = t8 > 32767 ? 32767 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 4] = t9;
  const t10 = (Math.imul(i16[n16 + 5], i16[m16 + 5]) + 16384) >> 15;
  const t11 = t10 > 32767 ? 32767 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 5] = t11;
  const t12 = (Math.imul(i16[n16 + 6], i16[m16 + 6]) + 16384) >> 15;
  const t13 = t12 > 32767 ? 32767 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 6] = t13;
  const t14 = (Math.imul(i16[n16 + 7], i16[m16 + 7]) + 16384) >> 15;
  const t15 = t14 > 32767 ? 32767 : t14;
  saturated |= t15 ^ t14;
  i16[d16 + 7] = t15;
  return saturated;
}

/** `sqrdmulh hN, hN, hN`: branch strategy. */
function sqrdmulh_h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = (Math.imul(i16[n16], i16[m16]) + 16384) >> 15;
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlah vN.4h, vN.4h, vN.4h`: branch strategy. */
function sqrdmlah_v4h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[d16] + ((Math.imul(i16[n16], i16[m16]) + 16384) >> 15);
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15);
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15);
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15);
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlah vN.8h, vN.8h, vN.8h`: branch strategy. */
function sqrdmlah_v8h({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[d16] + ((Math.imul(i16[n16], i16[m16]) + 16384) >> 15);
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15);
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15);
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15);
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  const t8 = i16[d16 + 4] + ((Math.imul(i16[n16 + 4], i16[m16 + 4]) + 16384) >> 15);
  const t9 = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 4] = t9;
  const t10 = i16[d16 + 5] + ((Math.imul(i16[n16 + 5], i16[m16 + 5]) + 16384) >> 15);
  const t11 = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 5] = t11;
  const t12 = i16[d16 + 6] + ((Math.imul(i16[n16 + 6], i16[m16 + 6]) + 16384) >> 15);
  const t13 = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 6] = t13;
  const t14 = i16[d16 + 7] + ((Math.imul(i16[n16 + 7], i16[m16 + 7]) + 16384) >> 15);
  const t15 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  saturated |= t15 ^ t14;
  i16[d16 + 7] = t15;
  return saturated;
}

/** `sqrdmlah hN, hN, hN`: branch strategy. */
function sqrdmlah_h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[d16] + ((Math.imul(i16[n16], i16[m16]) + 16384) >> 15);
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlsh vN.4h, vN.4h, vN.4h`: branch strategy. */
function sqrdmlsh_v4h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[d16] + ((16384 - Math.imul(i16[n16], i16[m16])) >> 15);
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], i16[m16 + 1])) >> 15);
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], i16[m16 + 2])) >> 15);
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], i16[m16 + 3])) >> 15);
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlsh vN.8h, vN.8h, vN.8h`: branch strategy. */
function sqrdmlsh_v8h({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[d16] + ((16384 - Math.imul(i16[n16], i16[m16])) >> 15);
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  const t2 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], i16[m16 + 1])) >> 15);
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  saturated |= t3 ^ t2;
  i16[d16 + 1] = t3;
  const t4 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], i16[m16 + 2])) >> 15);
  const t5 = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  saturated |= t5 ^ t4;
  i16[d16 + 2] = t5;
  const t6 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], i16[m16 + 3])) >> 15);
  const t7 = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  saturated |= t7 ^ t6;
  i16[d16 + 3] = t7;
  const t8 = i16[d16 + 4] + ((16384 - Math.imul(i16[n16 + 4], i16[m16 + 4])) >> 15);
  const t9 = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  saturated |= t9 ^ t8;
  i16[d16 + 4] = t9;
  const t10 = i16[d16 + 5] + ((16384 - Math.imul(i16[n16 + 5], i16[m16 + 5])) >> 15);
  const t11 = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  saturated |= t11 ^ t10;
  i16[d16 + 5] = t11;
  const t12 = i16[d16 + 6] + ((16384 - Math.imul(i16[n16 + 6], i16[m16 + 6])) >> 15);
  const t13 = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  saturated |= t13 ^ t12;
  i16[d16 + 6] = t13;
  const t14 = i16[d16 + 7] + ((16384 - Math.imul(i16[n16 + 7], i16[m16 + 7])) >> 15);
  const t15 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  saturated |= t15 ^ t14;
  i16[d16 + 7] = t15;
  return saturated;
}

/** `sqrdmlsh hN, hN, hN`: branch strategy. */
function sqrdmlsh_h({ i16, i32 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  const m16 = m >> 1;
  let saturated = 0;
  const t0 = i16[d16] + ((16384 - Math.imul(i16[n16], i16[m16])) >> 15);
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmulh vN.4h, vN.4h, vN.h[I]`: branch strategy. */
function sqdmulh_v4h_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = Math.imul(i16[n16], t0) >> 15;
  const t2 = t1 > 32767 ? 32767 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = Math.imul(i16[n16 + 1], t0) >> 15;
  const t4 = t3 > 32767 ? 32767 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 1] = t4;
  const t5 = Math.imul(i16[n16 + 2], t0) >> 15;
  const t6 = t5 > 32767 ? 32767 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 2] = t6;
  const t7 = Math.imul(i16[n16 + 3], t0) >> 15;
  const t8 = t7 > 32767 ? 32767 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 3] = t8;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmulh vN.8h, vN.8h, vN.h[I]`: branch strategy. */
function sqdmulh_v8h_indexed({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = Math.imul(i16[n16], t0) >> 15;
  const t2 = t1 > 32767 ? 32767 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = Math.imul(i16[n16 + 1], t0) >> 15;
  const t4 = t3 > 32767 ? 32767 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 1] = t4;
  const t5 = Math.imul(i16[n16 + 2], t0) >> 15;
  const t6 = t5 > 32767 ? 32767 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 2] = t6;
  const t7 = Math.imul(i16[n16 + 3], t0) >> 15;
  const t8 = t7 > 32767 ? 32767 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 3] = t8;
  const t9 = Math.imul(i16[n16 + 4], t0) >> 15;
  const t10 = t9 > 32767 ? 32767 : t9;
  saturated |= t10 ^ t9;
  i16[d16 + 4] = t10;
  const t11 = Math.imul(i16[n16 + 5], t0) >> 15;
  const t12 = t11 > 32767 ? 32767 : t11;
  saturated |= t12 ^ t11;
  i16[d16 + 5] = t12;
  const t13 = Math.imul(i16[n16 + 6], t0) >> 15;
  const t14 = t13 > 32767 ? 32767 : t13;
  saturated |= t14 ^ t13;
  i16[d16 + 6] = t14;
  const t15 = Math.imul(i16[n16 + 7], t0) >> 15;
  const t16 = t15 > 32767 ? 32767 : t15;
  saturated |= t16 ^ t15;
  i16[d16 + 7] = t16;
  return saturated;
}

/** `sqdmulh hN, hN, vN.h[I]`: branch strategy. */
function sqdmulh_h_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = Math.imul(i16[n16], i16[((m + (imm << 1)) | 0) >> 1]) >> 15;
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmulh vN.4h, vN.4h, vN.h[I]`: branch strategy. */
function sqrdmulh_v4h_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = (Math.imul(i16[n16], t0) + 16384) >> 15;
  const t2 = t1 > 32767 ? 32767 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = (Math.imul(i16[n16 + 1], t0) + 16384) >> 15;
  const t4 = t3 > 32767 ? 32767 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 1] = t4;
  const t5 = (Math.imul(i16[n16 + 2], t0) + 16384) >> 15;
  const t6 = t5 > 32767 ? 32767 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 2] = t6;
  const t7 = (Math.imul(i16[n16 + 3], t0) + 16384) >> 15;
  const t8 = t7 > 32767 ? 32767 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 3] = t8;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmulh vN.8h, vN.8h, vN.h[I]`: branch strategy. */
function sqrdmulh_v8h_indexed({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = (Math.imul(i16[n16], t0) + 16384) >> 15;
  const t2 = t1 > 32767 ? 32767 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = (Math.imul(i16[n16 + 1], t0) + 16384) >> 15;
  const t4 = t3 > 32767 ? 32767 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 1] = t4;
  const t5 = (Math.imul(i16[n16 + 2], t0) + 16384) >> 15;
  const t6 = t5 > 32767 ? 32767 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 2] = t6;
  const t7 = (Math.imul(i16[n16 + 3], t0) + 16384) >> 15;
  const t8 = t7 > 32767 ? 32767 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 3] = t8;
  const t9 = (Math.imul(i16[n16 + 4], t0) + 16384) >> 15;
  const t10 = t9 > 32767 ? 32767 : t9;
  saturated |= t10 ^ t9;
  i16[d16 + 4] = t10;
  const t11 = (Math.imul(i16[n16 + 5], t0) + 16384) >> 15;
  const t12 = t11 > 32767 ? 32767 : t11;
  saturated |= t12 ^ t11;
  i16[d16 + 5] = t12;
  const t13 = (Math.imul(i16[n16 + 6], t0) + 16384) >> 15;
  const t14 = t13 > 32767 ? 32767 : t13;
  saturated |= t14 ^ t13;
  i16[d16 + 6] = t14;
  const t15 = (Math.imul(i16[n16 + 7], t0) + 16384) >> 15;
  const t16 = t15 > 32767 ? 32767 : t15;
  saturated |= t16 ^ t15;
  i16[d16 + 7] = t16;
  return saturated;
}

/** `sqrdmulh hN, hN, vN.h[I]`: branch strategy. */
function sqrdmulh_h_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = (Math.imul(i16[n16], i16[((m + (imm << 1)) | 0) >> 1]) + 16384) >> 15;
  const t1 = t0 > 32767 ? 32767 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlah vN.4h, vN.4h, vN.h[I]`: branch strategy. */
function sqrdmlah_v4h_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = i16[d16] + ((Math.imul(i16[n16], t0) + 16384) >> 15);
  const t2 = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], t0) + 16384) >> 15);
  const t4 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 1] = t4;
  const t5 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], t0) + 16384) >> 15);
  const t6 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 2] = t6;
  const t7 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], t0) + 16384) >> 15);
  const t8 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 3] = t8;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlah vN.8h, vN.8h, vN.h[I]`: branch strategy. */
function sqrdmlah_v8h_indexed({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = i16[d16] + ((Math.imul(i16[n16], t0) + 16384) >> 15);
  const t2 = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], t0) + 16384) >> 15);
  const t4 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 1] = t4;
  const t5 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], t0) + 16384) >> 15);
  const t6 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 2] = t6;
  const t7 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], t0) + 16384) >> 15);
  const t8 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 3] = t8;
  const t9 = i16[d16 + 4] + ((Math.imul(i16[n16 + 4], t0) + 16384) >> 15);
  const t10 = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  saturated |= t10 ^ t9;
  i16[d16 + 4] = t10;
  const t11 = i16[d16 + 5] + ((Math.imul(i16[n16 + 5], t0) + 16384) >> 15);
  const t12 = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  saturated |= t12 ^ t11;
  i16[d16 + 5] = t12;
  const t13 = i16[d16 + 6] + ((Math.imul(i16[n16 + 6], t0) + 16384) >> 15);
  const t14 = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  saturated |= t14 ^ t13;
  i16[d16 + 6] = t14;
  const t15 = i16[d16 + 7] + ((Math.imul(i16[n16 + 7], t0) + 16384) >> 15);
  const t16 = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  saturated |= t16 ^ t15;
  i16[d16 + 7] = t16;
  return saturated;
}

/** `sqrdmlah hN, hN, vN.h[I]`: branch strategy. */
function sqrdmlah_h_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[d16] + ((Math.imul(i16[n16], i16[((m + (imm << 1)) | 0) >> 1]) + 16384) >> 15);
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlsh vN.4h, vN.4h, vN.h[I]`: branch strategy. */
function sqrdmlsh_v4h_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = i16[d16] + ((16384 - Math.imul(i16[n16], t0)) >> 15);
  const t2 = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], t0)) >> 15);
  const t4 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 1] = t4;
  const t5 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], t0)) >> 15);
  const t6 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 2] = t6;
  const t7 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], t0)) >> 15);
  const t8 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 3] = t8;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlsh vN.8h, vN.8h, vN.h[I]`: branch strategy. */
function sqrdmlsh_v8h_indexed({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = i16[d16] + ((16384 - Math.imul(i16[n16], t0)) >> 15);
  const t2 = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  saturated |= t2 ^ t1;
  i16[d16] = t2;
  const t3 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], t0)) >> 15);
  const t4 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  saturated |= t4 ^ t3;
  i16[d16 + 1] = t4;
  const t5 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], t0)) >> 15);
  const t6 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  saturated |= t6 ^ t5;
  i16[d16 + 2] = t6;
  const t7 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], t0)) >> 15);
  const t8 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  saturated |= t8 ^ t7;
  i16[d16 + 3] = t8;
  const t9 = i16[d16 + 4] + ((16384 - Math.imul(i16[n16 + 4], t0)) >> 15);
  const t10 = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  saturated |= t10 ^ t9;
  i16[d16 + 4] = t10;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(i16[n16 + 5], t0)) >> 15);
  const t12 = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  saturated |= t12 ^ t11;
  i16[d16 + 5] = t12;
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(i16[n16 + 6], t0)) >> 15);
  const t14 = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  saturated |= t14 ^ t13;
  i16[d16 + 6] = t14;
  const t15 = i16[d16 + 7] + ((16384 - Math.imul(i16[n16 + 7], t0)) >> 15);
  const t16 = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  saturated |= t16 ^ t15;
  i16[d16 + 7] = t16;
  return saturated;
}

/** `sqrdmlsh hN, hN, vN.h[I]`: branch strategy. */
function sqrdmlsh_h_indexed({ i16, i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const d32 = d >> 2;
  const n16 = n >> 1;
  let saturated = 0;
  const t0 = i16[d16] + ((16384 - Math.imul(i16[n16], i16[((m + (imm << 1)) | 0) >> 1])) >> 15);
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  saturated |= t1 ^ t0;
  i16[d16] = t1;
  i16[d16 + 1] = 0;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmulh vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqdmulh_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = i32[m32 + 1];
  const t12 = t11 >> 16;
  const t13 = t11 & 65535;
  const t14 = t9 & 65535;
  const t15 = Math.imul(t10, t13) + (Math.imul(t14, t13) >>> 16);
  const t16 = (((Math.imul(t10, t12) + (t15 >> 16)) << 1) + ((Math.imul(t14, t12) + (t15 & 65535)) >> 15)) | 0;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  saturated |= t17 ^ t16;
  i32[d32 + 1] = t17;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmulh vN.4s, vN.4s, vN.4s`: branch strategy. */
function sqdmulh_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = i32[m32 + 1];
  const t12 = t11 >> 16;
  const t13 = t11 & 65535;
  const t14 = t9 & 65535;
  const t15 = Math.imul(t10, t13) + (Math.imul(t14, t13) >>> 16);
  const t16 = (((Math.imul(t10, t12) + (t15 >> 16)) << 1) + ((Math.imul(t14, t12) + (t15 & 65535)) >> 15)) | 0;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  saturated |= t17 ^ t16;
  i32[d32 + 1] = t17;
  const t18 = i32[n32 + 2];
  const t19 = t18 >> 16;
  const t20 = i32[m32 + 2];
  const t21 = t20 >> 16;
  const t22 = t20 & 65535;
  const t23 = t18 & 65535;
  const t24 = Math.imul(t19, t22) + (Math.imul(t23, t22) >>> 16);
  const t25 = (((Math.imul(t19, t21) + (t24 >> 16)) << 1) + ((Math.imul(t23, t21) + (t24 & 65535)) >> 15)) | 0;
  const t26 = t25 !== -0x80000000 ? t25 : 0x7fffffff;
  saturated |= t26 ^ t25;
  i32[d32 + 2] = t26;
  const t27 = i32[n32 + 3];
  const t28 = t27 >> 16;
  const t29 = i32[m32 + 3];
  const t30 = t29 >> 16;
  const t31 = t29 & 65535;
  const t32 = t27 & 65535;
  const t33 = Math.imul(t28, t31) + (Math.imul(t32, t31) >>> 16);
  const t34 = (((Math.imul(t28, t30) + (t33 >> 16)) << 1) + ((Math.imul(t32, t30) + (t33 & 65535)) >> 15)) | 0;
  const t35 = t34 !== -0x80000000 ? t34 : 0x7fffffff;
  saturated |= t35 ^ t34;
  i32[d32 + 3] = t35;
  return saturated;
}

/** `sqdmulh sN, sN, sN`: branch strategy. */
function sqdmulh_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmulh vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqrdmulh_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = i32[m32 + 1];
  const t12 = t11 >> 16;
  const t13 = t11 & 65535;
  const t14 = t9 & 65535;
  const t15 = Math.imul(t10, t13) + (Math.imul(t14, t13) >>> 16);
  const t16 = (((Math.imul(t10, t12) + (t15 >> 16)) << 1) + ((Math.imul(t14, t12) + 16384 + (t15 & 65535)) >> 15)) | 0;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  saturated |= t17 ^ t16;
  i32[d32 + 1] = t17;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmulh vN.4s, vN.4s, vN.4s`: branch strategy. */
function sqrdmulh_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = i32[m32 + 1];
  const t12 = t11 >> 16;
  const t13 = t11 & 65535;
  const t14 = t9 & 65535;
  const t15 = Math.imul(t10, t13) + (Math.imul(t14, t13) >>> 16);
  const t16 = (((Math.imul(t10, t12) + (t15 >> 16)) << 1) + ((Math.imul(t14, t12) + 16384 + (t15 & 65535)) >> 15)) | 0;
  const t17 = t16 !== -0x80000000 ? t16 : 0x7fffffff;
  saturated |= t17 ^ t16;
  i32[d32 + 1] = t17;
  const t18 = i32[n32 + 2];
  const t19 = t18 >> 16;
  const t20 = i32[m32 + 2];
  const t21 = t20 >> 16;
  const t22 = t20 & 65535;
  const t23 = t18 & 65535;
  const t24 = Math.imul(t19, t22) + (Math.imul(t23, t22) >>> 16);
  const t25 = (((Math.imul(t19, t21) + (t24 >> 16)) << 1) + ((Math.imul(t23, t21) + 16384 + (t24 & 65535)) >> 15)) | 0;
  const t26 = t25 !== -0x80000000 ? t25 : 0x7fffffff;
  saturated |= t26 ^ t25;
  i32[d32 + 2] = t26;
  const t27 = i32[n32 + 3];
  const t28 = t27 >> 16;
  const t29 = i32[m32 + 3];
  const t30 = t29 >> 16;
  const t31 = t29 & 65535;
  const t32 = t27 & 65535;
  const t33 = Math.imul(t28, t31) + (Math.imul(t32, t31) >>> 16);
  const t34 = (((Math.imul(t28, t30) + (t33 >> 16)) << 1) + ((Math.imul(t32, t30) + 16384 + (t33 & 65535)) >> 15)) | 0;
  const t35 = t34 !== -0x80000000 ? t34 : 0x7fffffff;
  saturated |= t35 ^ t34;
  i32[d32 + 3] = t35;
  return saturated;
}

/** `sqrdmulh sN, sN, sN`: branch strategy. */
function sqrdmulh_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlah vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqrdmlah_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t0);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = i32[m32 + 1];
  const t16 = t15 >> 16;
  const t17 = t15 & 65535;
  const t18 = t13 & 65535;
  const t19 = Math.imul(t14, t17) + (Math.imul(t18, t17) >>> 16);
  const t20 =
    (0 - ((((Math.imul(t14, t16) + (t19 >> 16)) << 1) + ((Math.imul(t18, t16) + 16384 + (t19 & 65535)) >> 15)) | 0)) |
    0;
  const t21 = (t12 - t20) | 0;
  const t22 = (t12 ^ t21) & (t20 ^ t12);
  saturated |= t22 >>> 31;
  const t23 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t22 < 0 ? t23 : t21;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlah vN.4s, vN.4s, vN.4s`: branch strategy. */
function sqrdmlah_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t0);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = i32[m32 + 1];
  const t16 = t15 >> 16;
  const t17 = t15 & 65535;
  const t18 = t13 & 65535;
  const t19 = Math.imul(t14, t17) + (Math.imul(t18, t17) >>> 16);
  const t20 =
    (0 - ((((Math.imul(t14, t16) + (t19 >> 16)) << 1) + ((Math.imul(t18, t16) + 16384 + (t19 & 65535)) >> 15)) | 0)) |
    0;
  const t21 = (t12 - t20) | 0;
  const t22 = (t12 ^ t21) & (t20 ^ t12);
  saturated |= t22 >>> 31;
  const t23 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t22 < 0 ? t23 : t21;
  const t24 = i32[d32 + 2];
  const t25 = i32[n32 + 2];
  const t26 = t25 >> 16;
  const t27 = i32[m32 + 2];
  const t28 = t27 >> 16;
  const t29 = t27 & 65535;
  const t30 = t25 & 65535;
  const t31 = Math.imul(t26, t29) + (Math.imul(t30, t29) >>> 16);
  const t32 =
    (0 - ((((Math.imul(t26, t28) + (t31 >> 16)) << 1) + ((Math.imul(t30, t28) + 16384 + (t31 & 65535)) >> 15)) | 0)) |
    0;
  const t33 = (t24 - t32) | 0;
  const t34 = (t24 ^ t33) & (t32 ^ t24);
  saturated |= t34 >>> 31;
  const t35 = (t24 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t34 < 0 ? t35 : t33;
  const t36 = i32[d32 + 3];
  const t37 = i32[n32 + 3];
  const t38 = t37 >> 16;
  const t39 = i32[m32 + 3];
  const t40 = t39 >> 16;
  const t41 = t39 & 65535;
  const t42 = t37 & 65535;
  const t43 = Math.imul(t38, t41) + (Math.imul(t42, t41) >>> 16);
  const t44 =
    (0 - ((((Math.imul(t38, t40) + (t43 >> 16)) << 1) + ((Math.imul(t42, t40) + 16384 + (t43 & 65535)) >> 15)) | 0)) |
    0;
  const t45 = (t36 - t44) | 0;
  const t46 = (t36 ^ t45) & (t44 ^ t36);
  saturated |= t46 >>> 31;
  const t47 = (t36 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t46 < 0 ? t47 : t45;
  return saturated;
}

/** `sqrdmlah sN, sN, sN`: branch strategy. */
function sqrdmlah_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t0);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlsh vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqrdmlsh_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t9);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = i32[m32 + 1];
  const t16 = t15 >> 16;
  const t17 = t15 & 65535;
  const t18 = t13 & 65535;
  const t19 = Math.imul(t14, t17) + ((Math.imul(t18, t17) + 65535) >>> 16);
  const t20 =
    (0 - ((((Math.imul(t14, t16) + (t19 >> 16)) << 1) + ((Math.imul(t18, t16) + 16383 + (t19 & 65535)) >> 15)) | 0)) |
    0;
  const t21 = (t12 + t20) | 0;
  const t22 = (t12 ^ t21) & (t20 ^ t21);
  saturated |= t22 >>> 31;
  const t23 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t22 < 0 ? t23 : t21;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlsh vN.4s, vN.4s, vN.4s`: branch strategy. */
function sqrdmlsh_v4s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t9);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = i32[m32 + 1];
  const t16 = t15 >> 16;
  const t17 = t15 & 65535;
  const t18 = t13 & 65535;
  const t19 = Math.imul(t14, t17) + ((Math.imul(t18, t17) + 65535) >>> 16);
  const t20 =
    (0 - ((((Math.imul(t14, t16) + (t19 >> 16)) << 1) + ((Math.imul(t18, t16) + 16383 + (t19 & 65535)) >> 15)) | 0)) |
    0;
  const t21 = (t12 + t20) | 0;
  const t22 = (t12 ^ t21) & (t20 ^ t21);
  saturated |= t22 >>> 31;
  const t23 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t22 < 0 ? t23 : t21;
  const t24 = i32[d32 + 2];
  const t25 = i32[n32 + 2];
  const t26 = t25 >> 16;
  const t27 = i32[m32 + 2];
  const t28 = t27 >> 16;
  const t29 = t27 & 65535;
  const t30 = t25 & 65535;
  const t31 = Math.imul(t26, t29) + ((Math.imul(t30, t29) + 65535) >>> 16);
  const t32 =
    (0 - ((((Math.imul(t26, t28) + (t31 >> 16)) << 1) + ((Math.imul(t30, t28) + 16383 + (t31 & 65535)) >> 15)) | 0)) |
    0;
  const t33 = (t24 + t32) | 0;
  const t34 = (t24 ^ t33) & (t32 ^ t33);
  saturated |= t34 >>> 31;
  const t35 = (t24 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t34 < 0 ? t35 : t33;
  const t36 = i32[d32 + 3];
  const t37 = i32[n32 + 3];
  const t38 = t37 >> 16;
  const t39 = i32[m32 + 3];
  const t40 = t39 >> 16;
  const t41 = t39 & 65535;
  const t42 = t37 & 65535;
  const t43 = Math.imul(t38, t41) + ((Math.imul(t42, t41) + 65535) >>> 16);
  const t44 =
    (0 - ((((Math.imul(t38, t40) + (t43 >> 16)) << 1) + ((Math.imul(t42, t40) + 16383 + (t43 & 65535)) >> 15)) | 0)) |
    0;
  const t45 = (t36 + t44) | 0;
  const t46 = (t36 ^ t45) & (t44 ^ t45);
  saturated |= t46 >>> 31;
  const t47 = (t36 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t46 < 0 ? t47 : t45;
  return saturated;
}

/** `sqrdmlsh sN, sN, sN`: branch strategy. */
function sqrdmlsh_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t9);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmulh vN.2s, vN.2s, vN.s[I]`: branch strategy. */
function sqdmulh_v2s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = t2 >> 16;
  const t12 = t2 & 65535;
  const t13 = t9 & 65535;
  const t14 = Math.imul(t10, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t10, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + (t14 & 65535)) >> 15)) | 0;
  const t16 = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  saturated |= t16 ^ t15;
  i32[d32 + 1] = t16;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqdmulh vN.4s, vN.4s, vN.s[I]`: branch strategy. */
function sqdmulh_v4s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = t2 >> 16;
  const t12 = t2 & 65535;
  const t13 = t9 & 65535;
  const t14 = Math.imul(t10, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t10, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + (t14 & 65535)) >> 15)) | 0;
  const t16 = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  saturated |= t16 ^ t15;
  i32[d32 + 1] = t16;
  const t17 = i32[n32 + 2];
  const t18 = t17 >> 16;
  const t19 = t2 >> 16;
  const t20 = t2 & 65535;
  const t21 = t17 & 65535;
  const t22 = Math.imul(t18, t20) + (Math.imul(t21, t20) >>> 16);
  const t23 = (((Math.imul(t18, t19) + (t22 >> 16)) << 1) + ((Math.imul(t21, t19) + (t22 & 65535)) >> 15)) | 0;
  const t24 = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  saturated |= t24 ^ t23;
  i32[d32 + 2] = t24;
  const t25 = i32[n32 + 3];
  const t26 = t25 >> 16;
  const t27 = t2 >> 16;
  const t28 = t2 & 65535;
  const t29 = t25 & 65535;
  const t30 = Math.imul(t26, t28) + (Math.imul(t29, t28) >>> 16);
  const t31 = (((Math.imul(t26, t27) + (t30 >> 16)) << 1) + ((Math.imul(t29, t27) + (t30 & 65535)) >> 15)) | 0;
  const t32 = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  saturated |= t32 ^ t31;
  i32[d32 + 3] = t32;
  return saturated;
}

/** `sqdmulh sN, sN, vN.s[I]`: branch strategy. */
function sqdmulh_s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmulh vN.2s, vN.2s, vN.s[I]`: branch strategy. */
function sqrdmulh_v2s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = t2 >> 16;
  const t12 = t2 & 65535;
  const t13 = t9 & 65535;
  const t14 = Math.imul(t10, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t10, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + 16384 + (t14 & 65535)) >> 15)) | 0;
  const t16 = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  saturated |= t16 ^ t15;
  i32[d32 + 1] = t16;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmulh vN.4s, vN.4s, vN.s[I]`: branch strategy. */
function sqrdmulh_v4s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  const t9 = i32[n32 + 1];
  const t10 = t9 >> 16;
  const t11 = t2 >> 16;
  const t12 = t2 & 65535;
  const t13 = t9 & 65535;
  const t14 = Math.imul(t10, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t10, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + 16384 + (t14 & 65535)) >> 15)) | 0;
  const t16 = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  saturated |= t16 ^ t15;
  i32[d32 + 1] = t16;
  const t17 = i32[n32 + 2];
  const t18 = t17 >> 16;
  const t19 = t2 >> 16;
  const t20 = t2 & 65535;
  const t21 = t17 & 65535;
  const t22 = Math.imul(t18, t20) + (Math.imul(t21, t20) >>> 16);
  const t23 = (((Math.imul(t18, t19) + (t22 >> 16)) << 1) + ((Math.imul(t21, t19) + 16384 + (t22 & 65535)) >> 15)) | 0;
  const t24 = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  saturated |= t24 ^ t23;
  i32[d32 + 2] = t24;
  const t25 = i32[n32 + 3];
  const t26 = t25 >> 16;
  const t27 = t2 >> 16;
  const t28 = t2 & 65535;
  const t29 = t25 & 65535;
  const t30 = Math.imul(t26, t28) + (Math.imul(t29, t28) >>> 16);
  const t31 = (((Math.imul(t26, t27) + (t30 >> 16)) << 1) + ((Math.imul(t29, t27) + 16384 + (t30 & 65535)) >> 15)) | 0;
  const t32 = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  saturated |= t32 ^ t31;
  i32[d32 + 3] = t32;
  return saturated;
}

/** `sqrdmulh sN, sN, vN.s[I]`: branch strategy. */
function sqrdmulh_s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  const t8 = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  saturated |= t8 ^ t7;
  i32[d32] = t8;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlah vN.2s, vN.2s, vN.s[I]`: branch strategy. */
function sqrdmlah_v2s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t0);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = t3 >> 16;
  const t16 = t3 & 65535;
  const t17 = t13 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t12 - t19) | 0;
  const t21 = (t12 ^ t20) & (t19 ^ t12);
  saturated |= t21 >>> 31;
  const t22 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t21 < 0 ? t22 : t20;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlah vN.4s, vN.4s, vN.s[I]`: branch strategy. */
function sqrdmlah_v4s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t0);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = t3 >> 16;
  const t16 = t3 & 65535;
  const t17 = t13 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t12 - t19) | 0;
  const t21 = (t12 ^ t20) & (t19 ^ t12);
  saturated |= t21 >>> 31;
  const t22 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t21 < 0 ? t22 : t20;
  const t23 = i32[d32 + 2];
  const t24 = i32[n32 + 2];
  const t25 = t24 >> 16;
  const t26 = t3 >> 16;
  const t27 = t3 & 65535;
  const t28 = t24 & 65535;
  const t29 = Math.imul(t25, t27) + (Math.imul(t28, t27) >>> 16);
  const t30 =
    (0 - ((((Math.imul(t25, t26) + (t29 >> 16)) << 1) + ((Math.imul(t28, t26) + 16384 + (t29 & 65535)) >> 15)) | 0)) |
    0;
  const t31 = (t23 - t30) | 0;
  const t32 = (t23 ^ t31) & (t30 ^ t23);
  saturated |= t32 >>> 31;
  const t33 = (t23 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t32 < 0 ? t33 : t31;
  const t34 = i32[d32 + 3];
  const t35 = i32[n32 + 3];
  const t36 = t35 >> 16;
  const t37 = t3 >> 16;
  const t38 = t3 & 65535;
  const t39 = t35 & 65535;
  const t40 = Math.imul(t36, t38) + (Math.imul(t39, t38) >>> 16);
  const t41 =
    (0 - ((((Math.imul(t36, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + 16384 + (t40 & 65535)) >> 15)) | 0)) |
    0;
  const t42 = (t34 - t41) | 0;
  const t43 = (t34 ^ t42) & (t41 ^ t34);
  saturated |= t43 >>> 31;
  const t44 = (t34 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t43 < 0 ? t44 : t42;
  return saturated;
}

/** `sqrdmlah sN, sN, vN.s[I]`: branch strategy. */
function sqrdmlah_s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t0);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlsh vN.2s, vN.2s, vN.s[I]`: branch strategy. */
function sqrdmlsh_v2s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t9);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = t3 >> 16;
  const t16 = t3 & 65535;
  const t17 = t13 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t12 + t19) | 0;
  const t21 = (t12 ^ t20) & (t19 ^ t20);
  saturated |= t21 >>> 31;
  const t22 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t21 < 0 ? t22 : t20;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

/** `sqrdmlsh vN.4s, vN.4s, vN.s[I]`: branch strategy. */
function sqrdmlsh_v4s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t9);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  const t12 = i32[d32 + 1];
  const t13 = i32[n32 + 1];
  const t14 = t13 >> 16;
  const t15 = t3 >> 16;
  const t16 = t3 & 65535;
  const t17 = t13 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t12 + t19) | 0;
  const t21 = (t12 ^ t20) & (t19 ^ t20);
  saturated |= t21 >>> 31;
  const t22 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t21 < 0 ? t22 : t20;
  const t23 = i32[d32 + 2];
  const t24 = i32[n32 + 2];
  const t25 = t24 >> 16;
  const t26 = t3 >> 16;
  const t27 = t3 & 65535;
  const t28 = t24 & 65535;
  const t29 = Math.imul(t25, t27) + ((Math.imul(t28, t27) + 65535) >>> 16);
  const t30 =
    (0 - ((((Math.imul(t25, t26) + (t29 >> 16)) << 1) + ((Math.imul(t28, t26) + 16383 + (t29 & 65535)) >> 15)) | 0)) |
    0;
  const t31 = (t23 + t30) | 0;
  const t32 = (t23 ^ t31) & (t30 ^ t31);
  saturated |= t32 >>> 31;
  const t33 = (t23 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t32 < 0 ? t33 : t31;
  const t34 = i32[d32 + 3];
  const t35 = i32[n32 + 3];
  const t36 = t35 >> 16;
  const t37 = t3 >> 16;
  const t38 = t3 & 65535;
  const t39 = t35 & 65535;
  const t40 = Math.imul(t36, t38) + ((Math.imul(t39, t38) + 65535) >>> 16);
  const t41 =
    (0 - ((((Math.imul(t36, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + 16383 + (t40 & 65535)) >> 15)) | 0)) |
    0;
  const t42 = (t34 + t41) | 0;
  const t43 = (t34 ^ t42) & (t41 ^ t42);
  saturated |= t43 >>> 31;
  const t44 = (t34 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t43 < 0 ? t44 : t42;
  return saturated;
}

/** `sqrdmlsh sN, sN, vN.s[I]`: branch strategy. */
function sqrdmlsh_s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 ^ t9) & (t8 ^ t9);
  saturated |= t10 >>> 31;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t10 < 0 ? t11 : t9;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

export const kernels: Record<string, Kernel> = {
  sqdmulh_v4h,
  sqdmulh_v8h,
  sqdmulh_h,
  sqrdmulh_v4h,
  sqrdmulh_v8h,
  sqrdmulh_h,
  sqrdmlah_v4h,
  sqrdmlah_v8h,
  sqrdmlah_h,
  sqrdmlsh_v4h,
  sqrdmlsh_v8h,
  sqrdmlsh_h,
  sqdmulh_v4h_indexed,
  sqdmulh_v8h_indexed,
  sqdmulh_h_indexed,
  sqrdmulh_v4h_indexed,
  sqrdmulh_v8h_indexed,
  sqrdmulh_h_indexed,
  sqrdmlah_v4h_indexed,
  sqrdmlah_v8h_indexed,
  sqrdmlah_h_indexed,
  sqrdmlsh_v4h_indexed,
  sqrdmlsh_v8h_indexed,
  sqrdmlsh_h_indexed,
  sqdmulh_v2s,
  sqdmulh_v4s,
  sqdmulh_s,
  sqrdmulh_v2s,
  sqrdmulh_v4s,
  sqrdmulh_s,
  sqrdmlah_v2s,
  sqrdmlah_v4s,
  sqrdmlah_s,
  sqrdmlsh_v2s,
  sqrdmlsh_v4s,
  sqrdmlsh_s,
  sqdmulh_v2s_indexed,
  sqdmulh_v4s_indexed,
  sqdmulh_s_indexed,
  sqrdmulh_v2s_indexed,
  sqrdmulh_v4s_indexed,
  sqrdmulh_s_indexed,
  sqrdmlah_v2s_indexed,
  sqrdmlah_v4s_indexed,
  sqrdmlah_s_indexed,
  sqrdmlsh_v2s_indexed,
  sqrdmlsh_v4s_indexed,
  sqrdmlsh_s_indexed,
};
