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

/** `sqdmulh vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqdmulh_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 =
    (t4 * (t5 * 4.656612873077393e-10) - (Math.imul(t4, t5) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  saturated |= t7 ^ t6;
  i32[d32 + 1] = t7;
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
  const t1 = i32[m32];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 =
    (t4 * (t5 * 4.656612873077393e-10) - (Math.imul(t4, t5) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  saturated |= t7 ^ t6;
  i32[d32 + 1] = t7;
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 =
    (t8 * (t9 * 4.656612873077393e-10) - (Math.imul(t8, t9) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t11 = t10 !== -0x80000000 ? t10 : 0x7fffffff;
  saturated |= t11 ^ t10;
  i32[d32 + 2] = t11;
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 =
    (t12 * (t13 * 4.656612873077393e-10) - (Math.imul(t12, t13) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) |
    0;
  const t15 = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  saturated |= t15 ^ t14;
  i32[d32 + 3] = t15;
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

/** `sqdmulh sN, sN, sN`: branch strategy. */
function sqdmulh_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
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

/** `sqrdmulh vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqrdmulh_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t0, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 =
    (t4 * (t5 * 4.656612873077393e-10) -
      ((Math.imul(t4, t5) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  saturated |= t7 ^ t6;
  i32[d32 + 1] = t7;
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
  const t1 = i32[m32];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t0, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 =
    (t4 * (t5 * 4.656612873077393e-10) -
      ((Math.imul(t4, t5) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t7 = t6 !== -0x80000000 ? t6 : 0x7fffffff;
  saturated |= t7 ^ t6;
  i32[d32 + 1] = t7;
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 =
    (t8 * (t9 * 4.656612873077393e-10) -
      ((Math.imul(t8, t9) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t11 = t10 !== -0x80000000 ? t10 : 0x7fffffff;
  saturated |= t11 ^ t10;
  i32[d32 + 2] = t11;
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 =
    (t12 * (t13 * 4.656612873077393e-10) -
      ((Math.imul(t12, t13) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t15 = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  saturated |= t15 ^ t14;
  i32[d32 + 3] = t15;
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

/** `sqrdmulh sN, sN, sN`: branch strategy. */
function sqrdmulh_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t0, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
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

/** `sqrdmlah vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqrdmlah_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t0);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = i32[n32 + 1];
  const t9 = i32[m32 + 1];
  const t10 =
    (0 -
      ((t8 * (t9 * 4.656612873077393e-10) -
        ((Math.imul(t8, t9) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t11 = (t7 - t10) | 0;
  const t12 = (t7 ^ t11) & (t10 ^ t7);
  saturated |= t12 >>> 31;
  const t13 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t12 < 0 ? t13 : t11;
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
  const t2 = i32[m32];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t0);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = i32[n32 + 1];
  const t9 = i32[m32 + 1];
  const t10 =
    (0 -
      ((t8 * (t9 * 4.656612873077393e-10) -
        ((Math.imul(t8, t9) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t11 = (t7 - t10) | 0;
  const t12 = (t7 ^ t11) & (t10 ^ t7);
  saturated |= t12 >>> 31;
  const t13 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t12 < 0 ? t13 : t11;
  const t14 = i32[d32 + 2];
  const t15 = i32[n32 + 2];
  const t16 = i32[m32 + 2];
  const t17 =
    (0 -
      ((t15 * (t16 * 4.656612873077393e-10) -
        ((Math.imul(t15, t16) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t18 = (t14 - t17) | 0;
  const t19 = (t14 ^ t18) & (t17 ^ t14);
  saturated |= t19 >>> 31;
  const t20 = (t14 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t19 < 0 ? t20 : t18;
  const t21 = i32[d32 + 3];
  const t22 = i32[n32 + 3];
  const t23 = i32[m32 + 3];
  const t24 =
    (0 -
      ((t22 * (t23 * 4.656612873077393e-10) -
        ((Math.imul(t22, t23) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t25 = (t21 - t24) | 0;
  const t26 = (t21 ^ t25) & (t24 ^ t21);
  saturated |= t26 >>> 31;
  const t27 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t26 < 0 ? t27 : t25;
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

/** `sqrdmlah sN, sN, sN`: branch strategy. */
function sqrdmlah_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t0);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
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

/** `sqrdmlsh vN.2s, vN.2s, vN.2s`: branch strategy. */
function sqrdmlsh_v2s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = i32[n32 + 1];
  const t9 = i32[m32 + 1];
  const t10 =
    (0 -
      ((t8 * (t9 * 4.656612873077393e-10) -
        ((Math.imul(t8, t9) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t11 = (t7 + t10) | 0;
  const t12 = (t7 ^ t11) & (t10 ^ t11);
  saturated |= t12 >>> 31;
  const t13 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t12 < 0 ? t13 : t11;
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
  const t2 = i32[m32];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = i32[n32 + 1];
  const t9 = i32[m32 + 1];
  const t10 =
    (0 -
      ((t8 * (t9 * 4.656612873077393e-10) -
        ((Math.imul(t8, t9) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t11 = (t7 + t10) | 0;
  const t12 = (t7 ^ t11) & (t10 ^ t11);
  saturated |= t12 >>> 31;
  const t13 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t12 < 0 ? t13 : t11;
  const t14 = i32[d32 + 2];
  const t15 = i32[n32 + 2];
  const t16 = i32[m32 + 2];
  const t17 =
    (0 -
      ((t15 * (t16 * 4.656612873077393e-10) -
        ((Math.imul(t15, t16) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t18 = (t14 + t17) | 0;
  const t19 = (t14 ^ t18) & (t17 ^ t18);
  saturated |= t19 >>> 31;
  const t20 = (t14 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t19 < 0 ? t20 : t18;
  const t21 = i32[d32 + 3];
  const t22 = i32[n32 + 3];
  const t23 = i32[m32 + 3];
  const t24 =
    (0 -
      ((t22 * (t23 * 4.656612873077393e-10) -
        ((Math.imul(t22, t23) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t25 = (t21 + t24) | 0;
  const t26 = (t21 ^ t25) & (t24 ^ t25);
  saturated |= t26 >>> 31;
  const t27 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t26 < 0 ? t27 : t25;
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

/** `sqrdmlsh sN, sN, sN`: branch strategy. */
function sqrdmlsh_s({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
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

/** `sqdmulh vN.2s, vN.2s, vN.s[I]`: branch strategy. */
function sqdmulh_v2s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 =
    (t4 * (t1 * 4.656612873077393e-10) - (Math.imul(t4, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t6 = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  saturated |= t6 ^ t5;
  i32[d32 + 1] = t6;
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
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 =
    (t4 * (t1 * 4.656612873077393e-10) - (Math.imul(t4, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t6 = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  saturated |= t6 ^ t5;
  i32[d32 + 1] = t6;
  const t7 = i32[n32 + 2];
  const t8 =
    (t7 * (t1 * 4.656612873077393e-10) - (Math.imul(t7, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  saturated |= t9 ^ t8;
  i32[d32 + 2] = t9;
  const t10 = i32[n32 + 3];
  const t11 =
    (t10 * (t1 * 4.656612873077393e-10) - (Math.imul(t10, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t12 = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  saturated |= t12 ^ t11;
  i32[d32 + 3] = t12;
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

/** `sqdmulh sN, sN, vN.s[I]`: branch strategy. */
function sqdmulh_s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) - (Math.imul(t0, t1) & 0x7fffffff) * 4.656612873077393e-10 + 4294967296.5) | 0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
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

/** `sqrdmulh vN.2s, vN.2s, vN.s[I]`: branch strategy. */
function sqrdmulh_v2s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t0, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 =
    (t4 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t4, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t6 = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  saturated |= t6 ^ t5;
  i32[d32 + 1] = t6;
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
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t0, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
  const t4 = i32[n32 + 1];
  const t5 =
    (t4 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t4, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t6 = t5 !== -0x80000000 ? t5 : 0x7fffffff;
  saturated |= t6 ^ t5;
  i32[d32 + 1] = t6;
  const t7 = i32[n32 + 2];
  const t8 =
    (t7 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t7, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t9 = t8 !== -0x80000000 ? t8 : 0x7fffffff;
  saturated |= t9 ^ t8;
  i32[d32 + 2] = t9;
  const t10 = i32[n32 + 3];
  const t11 =
    (t10 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t10, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t12 = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  saturated |= t12 ^ t11;
  i32[d32 + 3] = t12;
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

/** `sqrdmulh sN, sN, vN.s[I]`: branch strategy. */
function sqrdmulh_s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[n32];
  const t1 = i32[((m + (imm << 2)) | 0) >> 2];
  const t2 =
    (t0 * (t1 * 4.656612873077393e-10) -
      ((Math.imul(t0, t1) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
      0x100000001) |
    0;
  const t3 = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  saturated |= t3 ^ t2;
  i32[d32] = t3;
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

/** `sqrdmlah vN.2s, vN.2s, vN.s[I]`: branch strategy. */
function sqrdmlah_v2s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t0);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = i32[n32 + 1];
  const t9 =
    (0 -
      ((t8 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t8, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t10 = (t7 - t9) | 0;
  const t11 = (t7 ^ t10) & (t9 ^ t7);
  saturated |= t11 >>> 31;
  const t12 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t11 < 0 ? t12 : t10;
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
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t0);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = i32[n32 + 1];
  const t9 =
    (0 -
      ((t8 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t8, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t10 = (t7 - t9) | 0;
  const t11 = (t7 ^ t10) & (t9 ^ t7);
  saturated |= t11 >>> 31;
  const t12 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t11 < 0 ? t12 : t10;
  const t13 = i32[d32 + 2];
  const t14 = i32[n32 + 2];
  const t15 =
    (0 -
      ((t14 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t14, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t16 = (t13 - t15) | 0;
  const t17 = (t13 ^ t16) & (t15 ^ t13);
  saturated |= t17 >>> 31;
  const t18 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t17 < 0 ? t18 : t16;
  const t19 = i32[d32 + 3];
  const t20 = i32[n32 + 3];
  const t21 =
    (0 -
      ((t20 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t20, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t22 = (t19 - t21) | 0;
  const t23 = (t19 ^ t22) & (t21 ^ t19);
  saturated |= t23 >>> 31;
  const t24 = (t19 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t23 < 0 ? t24 : t22;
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

/** `sqrdmlah sN, sN, vN.s[I]`: branch strategy. */
function sqrdmlah_s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x40000000) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 - t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t0);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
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

/** `sqrdmlsh vN.2s, vN.2s, vN.s[I]`: branch strategy. */
function sqrdmlsh_v2s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = i32[n32 + 1];
  const t9 =
    (0 -
      ((t8 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t8, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t10 = (t7 + t9) | 0;
  const t11 = (t7 ^ t10) & (t9 ^ t10);
  saturated |= t11 >>> 31;
  const t12 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t11 < 0 ? t12 : t10;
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
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  const t7 = i32[d32 + 1];
  const t8 = i32[n32 + 1];
  const t9 =
    (0 -
      ((t8 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t8, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t10 = (t7 + t9) | 0;
  const t11 = (t7 ^ t10) & (t9 ^ t10);
  saturated |= t11 >>> 31;
  const t12 = (t7 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t11 < 0 ? t12 : t10;
  const t13 = i32[d32 + 2];
  const t14 = i32[n32 + 2];
  const t15 =
    (0 -
      ((t14 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t14, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t16 = (t13 + t15) | 0;
  const t17 = (t13 ^ t16) & (t15 ^ t16);
  saturated |= t17 >>> 31;
  const t18 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t17 < 0 ? t18 : t16;
  const t19 = i32[d32 + 3];
  const t20 = i32[n32 + 3];
  const t21 =
    (0 -
      ((t20 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t20, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t22 = (t19 + t21) | 0;
  const t23 = (t19 ^ t22) & (t21 ^ t22);
  saturated |= t23 >>> 31;
  const t24 = (t19 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t23 < 0 ? t24 : t22;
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

/** `sqrdmlsh sN, sN, vN.s[I]`: branch strategy. */
function sqrdmlsh_s_indexed({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  let saturated = 0;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 =
    (0 -
      ((t1 * (t2 * 4.656612873077393e-10) -
        ((Math.imul(t1, t2) + 0x3fffffff) & 0x7fffffff) * 4.656612873077393e-10 +
        0x100000001) |
        0)) |
    0;
  const t4 = (t0 + t3) | 0;
  const t5 = (t0 ^ t4) & (t3 ^ t4);
  saturated |= t5 >>> 31;
  const t6 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = t5 < 0 ? t6 : t4;
  i32[d32 + 1] = 0;
  i32[d32 + 2] = 0;
  i32[d32 + 3] = 0;
  return saturated;
}

export const kernels: Record<string, Kernel> = {
  sqdmulh_v4h,
  sqdmulh_v8h,
  sqdmulh_v2s,
  sqdmulh_v4s,
  sqdmulh_h,
  sqdmulh_s,
  sqrdmulh_v4h,
  sqrdmulh_v8h,
  sqrdmulh_v2s,
  sqrdmulh_v4s,
  sqrdmulh_h,
  sqrdmulh_s,
  sqrdmlah_v4h,
  sqrdmlah_v8h,
  sqrdmlah_v2s,
  sqrdmlah_v4s,
  sqrdmlah_h,
  sqrdmlah_s,
  sqrdmlsh_v4h,
  sqrdmlsh_v8h,
  sqrdmlsh_v2s,
  sqrdmlsh_v4s,
  sqrdmlsh_h,
  sqrdmlsh_s,
  sqdmulh_v4h_indexed,
  sqdmulh_v8h_indexed,
  sqdmulh_v2s_indexed,
  sqdmulh_v4s_indexed,
  sqdmulh_h_indexed,
  sqdmulh_s_indexed,
  sqrdmulh_v4h_indexed,
  sqrdmulh_v8h_indexed,
  sqrdmulh_v2s_indexed,
  sqrdmulh_v4s_indexed,
  sqrdmulh_h_indexed,
  sqrdmulh_s_indexed,
  sqrdmlah_v4h_indexed,
  sqrdmlah_v8h_indexed,
  sqrdmlah_v2s_indexed,
  sqrdmlah_v4s_indexed,
  sqrdmlah_h_indexed,
  sqrdmlah_s_indexed,
  sqrdmlsh_v4h_indexed,
  sqrdmlsh_v8h_indexed,
  sqrdmlsh_v2s_indexed,
  sqrdmlsh_v4s_indexed,
  sqrdmlsh_h_indexed,
  sqrdmlsh_s_indexed,
};
