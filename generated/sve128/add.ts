// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqadd zN.b, zN.b, zN.b`: VL 128, packed strategy. */
function sqadd_zb_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7f7f7f80;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7f7f7f80;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t7 << 1) - (t7 >>> 7)) | 0));
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7f7f7f7f) + (t9 & 0x7f7f7f7f)) ^ ((t8 ^ t9) & -0x7f7f7f80);
  const t11 = (t8 ^ t10) & (t9 ^ t10) & -0x7f7f7f80;
  i32[d32 + 2] = t10 ^ ((t10 ^ ((((t8 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t11 << 1) - (t11 >>> 7)) | 0));
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7f7f7f7f) + (t13 & 0x7f7f7f7f)) ^ ((t12 ^ t13) & -0x7f7f7f80);
  const t15 = (t12 ^ t14) & (t13 ^ t14) & -0x7f7f7f80;
  i32[d32 + 3] = t14 ^ ((t14 ^ ((((t12 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t15 << 1) - (t15 >>> 7)) | 0));
  return 0;
}

/** `sqadd zN.h, zN.h, zN.h`: VL 128, packed strategy. */
function sqadd_zh_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7fff8000;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = (t4 ^ t6) & (t5 ^ t6) & -0x7fff8000;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t7 << 1) - (t7 >>> 15)) | 0));
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7fff7fff) + (t9 & 0x7fff7fff)) ^ ((t8 ^ t9) & -0x7fff8000);
  const t11 = (t8 ^ t10) & (t9 ^ t10) & -0x7fff8000;
  i32[d32 + 2] = t10 ^ ((t10 ^ ((((t8 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t11 << 1) - (t11 >>> 15)) | 0));
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7fff7fff) + (t13 & 0x7fff7fff)) ^ ((t12 ^ t13) & -0x7fff8000);
  const t15 = (t12 ^ t14) & (t13 ^ t14) & -0x7fff8000;
  i32[d32 + 3] = t14 ^ ((t14 ^ ((((t12 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t15 << 1) - (t15 >>> 15)) | 0));
  return 0;
}

/** `sqadd zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqadd_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t2) & (t1 ^ t2)) < 0 ? t3 : t2;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = (t4 + t5) | 0;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t4 ^ t6) & (t5 ^ t6)) < 0 ? t7 : t6;
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = (t8 + t9) | 0;
  const t11 = (t8 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t8 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = (t12 + t13) | 0;
  const t15 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t12 ^ t14) & (t13 ^ t14)) < 0 ? t15 : t14;
  return 0;
}

/** `sqadd zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqadd_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t4);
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
  const t15 = t9 >> 31;
  const t16 = ~t15;
  i32[d32 + 2] = t14 < 0 ? t16 : t12;
  const t17 = t15 ^ 0x7fffffff;
  i32[d32 + 3] = t14 < 0 ? t17 : t13;
  return 0;
}

/** `uqadd zN.b, zN.b, zN.b`: VL 128, packed strategy. */
function uqadd_zb_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7f7f7f80;
  i32[d32] = t2 | (((t3 << 1) - (t3 >>> 7)) | 0);
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7f7f7f7f) + (t5 & 0x7f7f7f7f)) ^ ((t4 ^ t5) & -0x7f7f7f80);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7f7f7f80;
  i32[d32 + 1] = t6 | (((t7 << 1) - (t7 >>> 7)) | 0);
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7f7f7f7f) + (t9 & 0x7f7f7f7f)) ^ ((t8 ^ t9) & -0x7f7f7f80);
  const t11 = ((t8 & t9) | ((t8 | t9) & ~t10)) & -0x7f7f7f80;
  i32[d32 + 2] = t10 | (((t11 << 1) - (t11 >>> 7)) | 0);
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7f7f7f7f) + (t13 & 0x7f7f7f7f)) ^ ((t12 ^ t13) & -0x7f7f7f80);
  const t15 = ((t12 & t13) | ((t12 | t13) & ~t14)) & -0x7f7f7f80;
  i32[d32 + 3] = t14 | (((t15 << 1) - (t15 >>> 7)) | 0);
  return 0;
}

/** `uqadd zN.h, zN.h, zN.h`: VL 128, packed strategy. */
function uqadd_zh_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7fff8000;
  i32[d32] = t2 | (((t3 << 1) - (t3 >>> 15)) | 0);
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t4 ^ t5) & -0x7fff8000);
  const t7 = ((t4 & t5) | ((t4 | t5) & ~t6)) & -0x7fff8000;
  i32[d32 + 1] = t6 | (((t7 << 1) - (t7 >>> 15)) | 0);
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 & 0x7fff7fff) + (t9 & 0x7fff7fff)) ^ ((t8 ^ t9) & -0x7fff8000);
  const t11 = ((t8 & t9) | ((t8 | t9) & ~t10)) & -0x7fff8000;
  i32[d32 + 2] = t10 | (((t11 << 1) - (t11 >>> 15)) | 0);
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 & 0x7fff7fff) + (t13 & 0x7fff7fff)) ^ ((t12 ^ t13) & -0x7fff8000);
  const t15 = ((t12 & t13) | ((t12 | t13) & ~t14)) & -0x7fff8000;
  i32[d32 + 3] = t14 | (((t15 << 1) - (t15 >>> 15)) | 0);
  return 0;
}

/** `uqadd zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function uqadd_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 + t1) | 0;
  i32[d32] = ((t0 & t1) | ((t0 | t1) & ~t2)) < 0 ? -1 : t2;
  const t3 = i32[n32 + 1];
  const t4 = i32[m32 + 1];
  const t5 = (t3 + t4) | 0;
  i32[d32 + 1] = ((t3 & t4) | ((t3 | t4) & ~t5)) < 0 ? -1 : t5;
  const t6 = i32[n32 + 2];
  const t7 = i32[m32 + 2];
  const t8 = (t6 + t7) | 0;
  i32[d32 + 2] = ((t6 & t7) | ((t6 | t7) & ~t8)) < 0 ? -1 : t8;
  const t9 = i32[n32 + 3];
  const t10 = i32[m32 + 3];
  const t11 = (t9 + t10) | 0;
  i32[d32 + 3] = ((t9 & t10) | ((t9 | t10) & ~t11)) < 0 ? -1 : t11;
  return 0;
}

/** `uqadd zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function uqadd_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 & t1) | ((t0 | t1) & ~t4);
  i32[d32] = t5 < 0 ? -1 : t3;
  i32[d32 + 1] = t5 < 0 ? -1 : t4;
  const t6 = i32[n32 + 3];
  const t7 = i32[m32 + 3];
  const t8 = i32[n32 + 2];
  const t9 = (t8 + i32[m32 + 2]) | 0;
  const t10 = (((t6 + t7) | 0) + +(t9 >>> 0 < t8 >>> 0)) | 0;
  const t11 = (t6 & t7) | ((t6 | t7) & ~t10);
  i32[d32 + 2] = t11 < 0 ? -1 : t9;
  i32[d32 + 3] = t11 < 0 ? -1 : t10;
  return 0;
}

/** `sqsub zN.b, zN.b, zN.b`: VL 128, packed strategy. */
function sqsub_zb_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t0) & -0x7f7f7f80;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 | -0x7f7f7f80) - (t5 & 0x7f7f7f7f)) ^ (~(t4 ^ t5) & -0x7f7f7f80);
  const t7 = (t4 ^ t6) & (t5 ^ t4) & -0x7f7f7f80;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t7 << 1) - (t7 >>> 7)) | 0));
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 | -0x7f7f7f80) - (t9 & 0x7f7f7f7f)) ^ (~(t8 ^ t9) & -0x7f7f7f80);
  const t11 = (t8 ^ t10) & (t9 ^ t8) & -0x7f7f7f80;
  i32[d32 + 2] = t10 ^ ((t10 ^ ((((t8 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t11 << 1) - (t11 >>> 7)) | 0));
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 | -0x7f7f7f80) - (t13 & 0x7f7f7f7f)) ^ (~(t12 ^ t13) & -0x7f7f7f80);
  const t15 = (t12 ^ t14) & (t13 ^ t12) & -0x7f7f7f80;
  i32[d32 + 3] = t14 ^ ((t14 ^ ((((t12 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t15 << 1) - (t15 >>> 7)) | 0));
  return 0;
}

/** `sqsub zN.h, zN.h, zN.h`: VL 128, packed strategy. */
function sqsub_zh_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t0) & -0x7fff8000;
  i32[d32] = t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0));
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = ((t4 | -0x7fff8000) - (t5 & 0x7fff7fff)) ^ (~(t4 ^ t5) & -0x7fff8000);
  const t7 = (t4 ^ t6) & (t5 ^ t4) & -0x7fff8000;
  i32[d32 + 1] = t6 ^ ((t6 ^ ((((t4 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t7 << 1) - (t7 >>> 15)) | 0));
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = ((t8 | -0x7fff8000) - (t9 & 0x7fff7fff)) ^ (~(t8 ^ t9) & -0x7fff8000);
  const t11 = (t8 ^ t10) & (t9 ^ t8) & -0x7fff8000;
  i32[d32 + 2] = t10 ^ ((t10 ^ ((((t8 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t11 << 1) - (t11 >>> 15)) | 0));
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = ((t12 | -0x7fff8000) - (t13 & 0x7fff7fff)) ^ (~(t12 ^ t13) & -0x7fff8000);
  const t15 = (t12 ^ t14) & (t13 ^ t12) & -0x7fff8000;
  i32[d32 + 3] = t14 ^ ((t14 ^ ((((t12 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t15 << 1) - (t15 >>> 15)) | 0));
  return 0;
}

/** `sqsub zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqsub_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = (t0 - t1) | 0;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t2) & (t1 ^ t0)) < 0 ? t3 : t2;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = (t4 - t5) | 0;
  const t7 = (t4 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t4 ^ t6) & (t5 ^ t4)) < 0 ? t7 : t6;
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 2];
  const t10 = (t8 - t9) | 0;
  const t11 = (t8 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t8 ^ t10) & (t9 ^ t8)) < 0 ? t11 : t10;
  const t12 = i32[n32 + 3];
  const t13 = i32[m32 + 3];
  const t14 = (t12 - t13) | 0;
  const t15 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t12 ^ t14) & (t13 ^ t12)) < 0 ? t15 : t14;
  return 0;
}

/** `sqsub zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqsub_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 1];
  const t2 = i32[n32];
  const t3 = i32[m32];
  const t4 = (((t0 - t1) | 0) - +(t2 >>> 0 < t3 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t0);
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
  const t16 = t10 >> 31;
  const t17 = ~t16;
  const t18 = (t12 - t13) | 0;
  i32[d32 + 2] = t15 < 0 ? t17 : t18;
  const t19 = t16 ^ 0x7fffffff;
  i32[d32 + 3] = t15 < 0 ? t19 : t14;
  return 0;
}

/** `uqsub zN.b, zN.b, zN.b`: VL 128, packed strategy. */
function uqsub_zb_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t0 ^ t1) & -0x7f7f7f80);
  const t3 = ~t0;
  const t4 = ((t3 & t1) | ((t3 | t1) & t2)) & -0x7f7f7f80;
  i32[d32] = t2 & ~(((t4 << 1) - (t4 >>> 7)) | 0);
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = ((t5 | -0x7f7f7f80) - (t6 & 0x7f7f7f7f)) ^ (~(t5 ^ t6) & -0x7f7f7f80);
  const t8 = ~t5;
  const t9 = ((t8 & t6) | ((t8 | t6) & t7)) & -0x7f7f7f80;
  i32[d32 + 1] = t7 & ~(((t9 << 1) - (t9 >>> 7)) | 0);
  const t10 = i32[n32 + 2];
  const t11 = i32[m32 + 2];
  const t12 = ((t10 | -0x7f7f7f80) - (t11 & 0x7f7f7f7f)) ^ (~(t10 ^ t11) & -0x7f7f7f80);
  const t13 = ~t10;
  const t14 = ((t13 & t11) | ((t13 | t11) & t12)) & -0x7f7f7f80;
  i32[d32 + 2] = t12 & ~(((t14 << 1) - (t14 >>> 7)) | 0);
  const t15 = i32[n32 + 3];
  const t16 = i32[m32 + 3];
  const t17 = ((t15 | -0x7f7f7f80) - (t16 & 0x7f7f7f7f)) ^ (~(t15 ^ t16) & -0x7f7f7f80);
  const t18 = ~t15;
  const t19 = ((t18 & t16) | ((t18 | t16) & t17)) & -0x7f7f7f80;
  i32[d32 + 3] = t17 & ~(((t19 << 1) - (t19 >>> 7)) | 0);
  return 0;
}

/** `uqsub zN.h, zN.h, zN.h`: VL 128, packed strategy. */
function uqsub_zh_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t0 ^ t1) & -0x7fff8000);
  const t3 = ~t0;
  const t4 = ((t3 & t1) | ((t3 | t1) & t2)) & -0x7fff8000;
  i32[d32] = t2 & ~(((t4 << 1) - (t4 >>> 15)) | 0);
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = ((t5 | -0x7fff8000) - (t6 & 0x7fff7fff)) ^ (~(t5 ^ t6) & -0x7fff8000);
  const t8 = ~t5;
  const t9 = ((t8 & t6) | ((t8 | t6) & t7)) & -0x7fff8000;
  i32[d32 + 1] = t7 & ~(((t9 << 1) - (t9 >>> 15)) | 0);
  const t10 = i32[n32 + 2];
  const t11 = i32[m32 + 2];
  const t12 = ((t10 | -0x7fff8000) - (t11 & 0x7fff7fff)) ^ (~(t10 ^ t11) & -0x7fff8000);
  const t13 = ~t10;
  const t14 = ((t13 & t11) | ((t13 | t11) & t12)) & -0x7fff8000;
  i32[d32 + 2] = t12 & ~(((t14 << 1) - (t14 >>> 15)) | 0);
  const t15 = i32[n32 + 3];
  const t16 = i32[m32 + 3];
  const t17 = ((t15 | -0x7fff8000) - (t16 & 0x7fff7fff)) ^ (~(t15 ^ t16) & -0x7fff8000);
  const t18 = ~t15;
  const t19 = ((t18 & t16) | ((t18 | t16) & t17)) & -0x7fff8000;
  i32[d32 + 3] = t17 & ~(((t19 << 1) - (t19 >>> 15)) | 0);
  return 0;
}

/** `uqsub zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function uqsub_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = i32[m32];
  const t3 = (t0 - t2) | 0;
  i32[d32] = ((t1 & t2) | ((t1 | t2) & t3)) < 0 ? 0 : t3;
  const t4 = i32[n32 + 1];
  const t5 = ~t4;
  const t6 = i32[m32 + 1];
  const t7 = (t4 - t6) | 0;
  i32[d32 + 1] = ((t5 & t6) | ((t5 | t6) & t7)) < 0 ? 0 : t7;
  const t8 = i32[n32 + 2];
  const t9 = ~t8;
  const t10 = i32[m32 + 2];
  const t11 = (t8 - t10) | 0;
  i32[d32 + 2] = ((t9 & t10) | ((t9 | t10) & t11)) < 0 ? 0 : t11;
  const t12 = i32[n32 + 3];
  const t13 = ~t12;
  const t14 = i32[m32 + 3];
  const t15 = (t12 - t14) | 0;
  i32[d32 + 3] = ((t13 & t14) | ((t13 | t14) & t15)) < 0 ? 0 : t15;
  return 0;
}

/** `uqsub zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function uqsub_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32 + 1];
  const t1 = ~t0;
  const t2 = i32[m32 + 1];
  const t3 = i32[n32];
  const t4 = i32[m32];
  const t5 = (((t0 - t2) | 0) - +(t3 >>> 0 < t4 >>> 0)) | 0;
  const t6 = (t1 & t2) | ((t1 | t2) & t5);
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
  const t15 = (t11 - t12) | 0;
  i32[d32 + 2] = t14 < 0 ? 0 : t15;
  i32[d32 + 3] = t14 < 0 ? 0 : t13;
  return 0;
}

/** `sqadd zN.b, zN.b, #I`: VL 128, packed strategy. */
function sqadd_zb_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32] ^ -0x7f7f7f80;
  const t1 = Math.imul(imm, 0x1010101);
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7f7f7f80;
  i32[d32] = (t2 | (((t3 << 1) - (t3 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t4 = i32[n32 + 1] ^ -0x7f7f7f80;
  const t5 = ((t4 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t4 ^ t1) & -0x7f7f7f80);
  const t6 = ((t4 & t1) | ((t4 | t1) & ~t5)) & -0x7f7f7f80;
  i32[d32 + 1] = (t5 | (((t6 << 1) - (t6 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t7 = i32[n32 + 2] ^ -0x7f7f7f80;
  const t8 = ((t7 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t7 ^ t1) & -0x7f7f7f80);
  const t9 = ((t7 & t1) | ((t7 | t1) & ~t8)) & -0x7f7f7f80;
  i32[d32 + 2] = (t8 | (((t9 << 1) - (t9 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t10 = i32[n32 + 3] ^ -0x7f7f7f80;
  const t11 = ((t10 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t10 ^ t1) & -0x7f7f7f80);
  const t12 = ((t10 & t1) | ((t10 | t1) & ~t11)) & -0x7f7f7f80;
  i32[d32 + 3] = (t11 | (((t12 << 1) - (t12 >>> 7)) | 0)) ^ -0x7f7f7f80;
  return 0;
}

/** `sqadd zN.h, zN.h, #I`: VL 128, packed strategy. */
function sqadd_zh_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32] ^ -0x7fff8000;
  const t1 = Math.imul(imm, 0x10001);
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7fff8000;
  i32[d32] = (t2 | (((t3 << 1) - (t3 >>> 15)) | 0)) ^ -0x7fff8000;
  const t4 = i32[n32 + 1] ^ -0x7fff8000;
  const t5 = ((t4 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t4 ^ t1) & -0x7fff8000);
  const t6 = ((t4 & t1) | ((t4 | t1) & ~t5)) & -0x7fff8000;
  i32[d32 + 1] = (t5 | (((t6 << 1) - (t6 >>> 15)) | 0)) ^ -0x7fff8000;
  const t7 = i32[n32 + 2] ^ -0x7fff8000;
  const t8 = ((t7 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t7 ^ t1) & -0x7fff8000);
  const t9 = ((t7 & t1) | ((t7 | t1) & ~t8)) & -0x7fff8000;
  i32[d32 + 2] = (t8 | (((t9 << 1) - (t9 >>> 15)) | 0)) ^ -0x7fff8000;
  const t10 = i32[n32 + 3] ^ -0x7fff8000;
  const t11 = ((t10 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t10 ^ t1) & -0x7fff8000);
  const t12 = ((t10 & t1) | ((t10 | t1) & ~t11)) & -0x7fff8000;
  i32[d32 + 3] = (t11 | (((t12 << 1) - (t12 >>> 15)) | 0)) ^ -0x7fff8000;
  return 0;
}

/** `sqadd zN.s, zN.s, #I`: VL 128, branch strategy. */
function sqadd_zs_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (t0 + imm) | 0;
  i32[d32] = (~t0 & t1) < 0 ? 0x7fffffff : t1;
  const t2 = i32[n32 + 1];
  const t3 = (t2 + imm) | 0;
  i32[d32 + 1] = (~t2 & t3) < 0 ? 0x7fffffff : t3;
  const t4 = i32[n32 + 2];
  const t5 = (t4 + imm) | 0;
  i32[d32 + 2] = (~t4 & t5) < 0 ? 0x7fffffff : t5;
  const t6 = i32[n32 + 3];
  const t7 = (t6 + imm) | 0;
  i32[d32 + 3] = (~t6 & t7) < 0 ? 0x7fffffff : t7;
  return 0;
}

/** `sqadd zN.d, zN.d, #I`: VL 128, pairs strategy. */
function sqadd_zd_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t1 + imm) | 0;
  const t3 = (t0 + +(t2 >>> 0 < t1 >>> 0)) | 0;
  const t4 = ~t0 & t3;
  i32[d32] = t4 < 0 ? -1 : t2;
  i32[d32 + 1] = t4 < 0 ? 0x7fffffff : t3;
  const t5 = i32[n32 + 3];
  const t6 = i32[n32 + 2];
  const t7 = (t6 + imm) | 0;
  const t8 = (t5 + +(t7 >>> 0 < t6 >>> 0)) | 0;
  const t9 = ~t5 & t8;
  i32[d32 + 2] = t9 < 0 ? -1 : t7;
  i32[d32 + 3] = t9 < 0 ? 0x7fffffff : t8;
  return 0;
}

/** `uqadd zN.b, zN.b, #I`: VL 128, packed strategy. */
function uqadd_zb_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = Math.imul(imm, 0x1010101);
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7f7f7f80;
  i32[d32] = t2 | (((t3 << 1) - (t3 >>> 7)) | 0);
  const t4 = i32[n32 + 1];
  const t5 = ((t4 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t4 ^ t1) & -0x7f7f7f80);
  const t6 = ((t4 & t1) | ((t4 | t1) & ~t5)) & -0x7f7f7f80;
  i32[d32 + 1] = t5 | (((t6 << 1) - (t6 >>> 7)) | 0);
  const t7 = i32[n32 + 2];
  const t8 = ((t7 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t7 ^ t1) & -0x7f7f7f80);
  const t9 = ((t7 & t1) | ((t7 | t1) & ~t8)) & -0x7f7f7f80;
  i32[d32 + 2] = t8 | (((t9 << 1) - (t9 >>> 7)) | 0);
  const t10 = i32[n32 + 3];
  const t11 = ((t10 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t10 ^ t1) & -0x7f7f7f80);
  const t12 = ((t10 & t1) | ((t10 | t1) & ~t11)) & -0x7f7f7f80;
  i32[d32 + 3] = t11 | (((t12 << 1) - (t12 >>> 7)) | 0);
  return 0;
}

/** `uqadd zN.h, zN.h, #I`: VL 128, packed strategy. */
function uqadd_zh_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = Math.imul(imm, 0x10001);
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7fff8000;
  i32[d32] = t2 | (((t3 << 1) - (t3 >>> 15)) | 0);
  const t4 = i32[n32 + 1];
  const t5 = ((t4 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t4 ^ t1) & -0x7fff8000);
  const t6 = ((t4 & t1) | ((t4 | t1) & ~t5)) & -0x7fff8000;
  i32[d32 + 1] = t5 | (((t6 << 1) - (t6 >>> 15)) | 0);
  const t7 = i32[n32 + 2];
  const t8 = ((t7 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t7 ^ t1) & -0x7fff8000);
  const t9 = ((t7 & t1) | ((t7 | t1) & ~t8)) & -0x7fff8000;
  i32[d32 + 2] = t8 | (((t9 << 1) - (t9 >>> 15)) | 0);
  const t10 = i32[n32 + 3];
  const t11 = ((t10 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t10 ^ t1) & -0x7fff8000);
  const t12 = ((t10 & t1) | ((t10 | t1) & ~t11)) & -0x7fff8000;
  i32[d32 + 3] = t11 | (((t12 << 1) - (t12 >>> 15)) | 0);
  return 0;
}

/** `uqadd zN.s, zN.s, #I`: VL 128, branch strategy. */
function uqadd_zs_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (t0 + imm) | 0;
  i32[d32] = ((t0 & imm) | ((t0 | imm) & ~t1)) < 0 ? -1 : t1;
  const t2 = i32[n32 + 1];
  const t3 = (t2 + imm) | 0;
  i32[d32 + 1] = ((t2 & imm) | ((t2 | imm) & ~t3)) < 0 ? -1 : t3;
  const t4 = i32[n32 + 2];
  const t5 = (t4 + imm) | 0;
  i32[d32 + 2] = ((t4 & imm) | ((t4 | imm) & ~t5)) < 0 ? -1 : t5;
  const t6 = i32[n32 + 3];
  const t7 = (t6 + imm) | 0;
  i32[d32 + 3] = ((t6 & imm) | ((t6 | imm) & ~t7)) < 0 ? -1 : t7;
  return 0;
}

/** `uqadd zN.d, zN.d, #I`: VL 128, pairs strategy. */
function uqadd_zd_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t1 + imm) | 0;
  const t3 = (t0 + +(t2 >>> 0 < t1 >>> 0)) | 0;
  const t4 = t0 & ~t3;
  i32[d32] = t4 < 0 ? -1 : t2;
  i32[d32 + 1] = t4 < 0 ? -1 : t3;
  const t5 = i32[n32 + 3];
  const t6 = i32[n32 + 2];
  const t7 = (t6 + imm) | 0;
  const t8 = (t5 + +(t7 >>> 0 < t6 >>> 0)) | 0;
  const t9 = t5 & ~t8;
  i32[d32 + 2] = t9 < 0 ? -1 : t7;
  i32[d32 + 3] = t9 < 0 ? -1 : t8;
  return 0;
}

/** `sqsub zN.b, zN.b, #I`: VL 128, packed strategy. */
function sqsub_zb_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32] ^ -0x7f7f7f80;
  const t1 = Math.imul(imm, 0x1010101);
  const t2 = ((t0 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t0 ^ t1) & -0x7f7f7f80);
  const t3 = ~t0;
  const t4 = ((t3 & t1) | ((t3 | t1) & t2)) & -0x7f7f7f80;
  i32[d32] = (t2 & ~(((t4 << 1) - (t4 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t5 = i32[n32 + 1] ^ -0x7f7f7f80;
  const t6 = ((t5 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t5 ^ t1) & -0x7f7f7f80);
  const t7 = ~t5;
  const t8 = ((t7 & t1) | ((t7 | t1) & t6)) & -0x7f7f7f80;
  i32[d32 + 1] = (t6 & ~(((t8 << 1) - (t8 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t9 = i32[n32 + 2] ^ -0x7f7f7f80;
  const t10 = ((t9 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t9 ^ t1) & -0x7f7f7f80);
  const t11 = ~t9;
  const t12 = ((t11 & t1) | ((t11 | t1) & t10)) & -0x7f7f7f80;
  i32[d32 + 2] = (t10 & ~(((t12 << 1) - (t12 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t13 = i32[n32 + 3] ^ -0x7f7f7f80;
  const t14 = ((t13 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t13 ^ t1) & -0x7f7f7f80);
  const t15 = ~t13;
  const t16 = ((t15 & t1) | ((t15 | t1) & t14)) & -0x7f7f7f80;
  i32[d32 + 3] = (t14 & ~(((t16 << 1) - (t16 >>> 7)) | 0)) ^ -0x7f7f7f80;
  return 0;
}

/** `sqsub zN.h, zN.h, #I`: VL 128, packed strategy. */
function sqsub_zh_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32] ^ -0x7fff8000;
  const t1 = Math.imul(imm, 0x10001);
  const t2 = ((t0 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t0 ^ t1) & -0x7fff8000);
  const t3 = ~t0;
  const t4 = ((t3 & t1) | ((t3 | t1) & t2)) & -0x7fff8000;
  i32[d32] = (t2 & ~(((t4 << 1) - (t4 >>> 15)) | 0)) ^ -0x7fff8000;
  const t5 = i32[n32 + 1] ^ -0x7fff8000;
  const t6 = ((t5 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t5 ^ t1) & -0x7fff8000);
  const t7 = ~t5;
  const t8 = ((t7 & t1) | ((t7 | t1) & t6)) & -0x7fff8000;
  i32[d32 + 1] = (t6 & ~(((t8 << 1) - (t8 >>> 15)) | 0)) ^ -0x7fff8000;
  const t9 = i32[n32 + 2] ^ -0x7fff8000;
  const t10 = ((t9 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t9 ^ t1) & -0x7fff8000);
  const t11 = ~t9;
  const t12 = ((t11 & t1) | ((t11 | t1) & t10)) & -0x7fff8000;
  i32[d32 + 2] = (t10 & ~(((t12 << 1) - (t12 >>> 15)) | 0)) ^ -0x7fff8000;
  const t13 = i32[n32 + 3] ^ -0x7fff8000;
  const t14 = ((t13 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t13 ^ t1) & -0x7fff8000);
  const t15 = ~t13;
  const t16 = ((t15 & t1) | ((t15 | t1) & t14)) & -0x7fff8000;
  i32[d32 + 3] = (t14 & ~(((t16 << 1) - (t16 >>> 15)) | 0)) ^ -0x7fff8000;
  return 0;
}

/** `sqsub zN.s, zN.s, #I`: VL 128, branch strategy. */
function sqsub_zs_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (t0 - imm) | 0;
  i32[d32] = (t0 & ~t1) < 0 ? -0x80000000 : t1;
  const t2 = i32[n32 + 1];
  const t3 = (t2 - imm) | 0;
  i32[d32 + 1] = (t2 & ~t3) < 0 ? -0x80000000 : t3;
  const t4 = i32[n32 + 2];
  const t5 = (t4 - imm) | 0;
  i32[d32 + 2] = (t4 & ~t5) < 0 ? -0x80000000 : t5;
  const t6 = i32[n32 + 3];
  const t7 = (t6 - imm) | 0;
  i32[d32 + 3] = (t6 & ~t7) < 0 ? -0x80000000 : t7;
  return 0;
}

/** `sqsub zN.d, zN.d, #I`: VL 128, pairs strategy. */
function sqsub_zd_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 - +(t1 >>> 0 < imm >>> 0)) | 0;
  const t3 = t0 & ~t2;
  const t4 = (t1 - imm) | 0;
  i32[d32] = t3 < 0 ? 0 : t4;
  i32[d32 + 1] = t3 < 0 ? -0x80000000 : t2;
  const t5 = i32[n32 + 3];
  const t6 = i32[n32 + 2];
  const t7 = (t5 - +(t6 >>> 0 < imm >>> 0)) | 0;
  const t8 = t5 & ~t7;
  const t9 = (t6 - imm) | 0;
  i32[d32 + 2] = t8 < 0 ? 0 : t9;
  i32[d32 + 3] = t8 < 0 ? -0x80000000 : t7;
  return 0;
}

/** `uqsub zN.b, zN.b, #I`: VL 128, packed strategy. */
function uqsub_zb_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = Math.imul(imm, 0x1010101);
  const t2 = ((t0 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t0 ^ t1) & -0x7f7f7f80);
  const t3 = ~t0;
  const t4 = ((t3 & t1) | ((t3 | t1) & t2)) & -0x7f7f7f80;
  i32[d32] = t2 & ~(((t4 << 1) - (t4 >>> 7)) | 0);
  const t5 = i32[n32 + 1];
  const t6 = ((t5 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t5 ^ t1) & -0x7f7f7f80);
  const t7 = ~t5;
  const t8 = ((t7 & t1) | ((t7 | t1) & t6)) & -0x7f7f7f80;
  i32[d32 + 1] = t6 & ~(((t8 << 1) - (t8 >>> 7)) | 0);
  const t9 = i32[n32 + 2];
  const t10 = ((t9 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t9 ^ t1) & -0x7f7f7f80);
  const t11 = ~t9;
  const t12 = ((t11 & t1) | ((t11 | t1) & t10)) & -0x7f7f7f80;
  i32[d32 + 2] = t10 & ~(((t12 << 1) - (t12 >>> 7)) | 0);
  const t13 = i32[n32 + 3];
  const t14 = ((t13 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t13 ^ t1) & -0x7f7f7f80);
  const t15 = ~t13;
  const t16 = ((t15 & t1) | ((t15 | t1) & t14)) & -0x7f7f7f80;
  i32[d32 + 3] = t14 & ~(((t16 << 1) - (t16 >>> 7)) | 0);
  return 0;
}

/** `uqsub zN.h, zN.h, #I`: VL 128, packed strategy. */
function uqsub_zh_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = Math.imul(imm, 0x10001);
  const t2 = ((t0 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t0 ^ t1) & -0x7fff8000);
  const t3 = ~t0;
  const t4 = ((t3 & t1) | ((t3 | t1) & t2)) & -0x7fff8000;
  i32[d32] = t2 & ~(((t4 << 1) - (t4 >>> 15)) | 0);
  const t5 = i32[n32 + 1];
  const t6 = ((t5 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t5 ^ t1) & -0x7fff8000);
  const t7 = ~t5;
  const t8 = ((t7 & t1) | ((t7 | t1) & t6)) & -0x7fff8000;
  i32[d32 + 1] = t6 & ~(((t8 << 1) - (t8 >>> 15)) | 0);
  const t9 = i32[n32 + 2];
  const t10 = ((t9 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t9 ^ t1) & -0x7fff8000);
  const t11 = ~t9;
  const t12 = ((t11 & t1) | ((t11 | t1) & t10)) & -0x7fff8000;
  i32[d32 + 2] = t10 & ~(((t12 << 1) - (t12 >>> 15)) | 0);
  const t13 = i32[n32 + 3];
  const t14 = ((t13 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t13 ^ t1) & -0x7fff8000);
  const t15 = ~t13;
  const t16 = ((t15 & t1) | ((t15 | t1) & t14)) & -0x7fff8000;
  i32[d32 + 3] = t14 & ~(((t16 << 1) - (t16 >>> 15)) | 0);
  return 0;
}

/** `uqsub zN.s, zN.s, #I`: VL 128, branch strategy. */
function uqsub_zs_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = (t0 - imm) | 0;
  i32[d32] = ((t1 & imm) | ((t1 | imm) & t2)) < 0 ? 0 : t2;
  const t3 = i32[n32 + 1];
  const t4 = ~t3;
  const t5 = (t3 - imm) | 0;
  i32[d32 + 1] = ((t4 & imm) | ((t4 | imm) & t5)) < 0 ? 0 : t5;
  const t6 = i32[n32 + 2];
  const t7 = ~t6;
  const t8 = (t6 - imm) | 0;
  i32[d32 + 2] = ((t7 & imm) | ((t7 | imm) & t8)) < 0 ? 0 : t8;
  const t9 = i32[n32 + 3];
  const t10 = ~t9;
  const t11 = (t9 - imm) | 0;
  i32[d32 + 3] = ((t10 & imm) | ((t10 | imm) & t11)) < 0 ? 0 : t11;
  return 0;
}

/** `uqsub zN.d, zN.d, #I`: VL 128, pairs strategy. */
function uqsub_zd_immediate_vl128({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 - +(t1 >>> 0 < imm >>> 0)) | 0;
  const t3 = ~t0 & t2;
  const t4 = (t1 - imm) | 0;
  i32[d32] = t3 < 0 ? 0 : t4;
  i32[d32 + 1] = t3 < 0 ? 0 : t2;
  const t5 = i32[n32 + 3];
  const t6 = i32[n32 + 2];
  const t7 = (t5 - +(t6 >>> 0 < imm >>> 0)) | 0;
  const t8 = ~t5 & t7;
  const t9 = (t6 - imm) | 0;
  i32[d32 + 2] = t8 < 0 ? 0 : t9;
  i32[d32 + 3] = t8 < 0 ? 0 : t7;
  return 0;
}

/** `sqadd zN.b, pN/m, zN.b, zN.b`: VL 128, packed strategy. */
function sqadd_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7f7f7f80;
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0)))) &
      Math.imul(Math.imul(t4 & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = ((t5 & 0x7f7f7f7f) + (t6 & 0x7f7f7f7f)) ^ ((t5 ^ t6) & -0x7f7f7f80);
  const t8 = (t5 ^ t7) & (t6 ^ t7) & -0x7f7f7f80;
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (t7 ^ ((t7 ^ ((((t5 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t8 << 1) - (t8 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = ((t9 & 0x7f7f7f7f) + (t10 & 0x7f7f7f7f)) ^ ((t9 ^ t10) & -0x7f7f7f80);
  const t12 = (t9 ^ t11) & (t10 ^ t11) & -0x7f7f7f80;
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (t11 ^ ((t11 ^ ((((t9 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t12 << 1) - (t12 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = ((t13 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t13 ^ t14) & -0x7f7f7f80);
  const t16 = (t13 ^ t15) & (t14 ^ t15) & -0x7f7f7f80;
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (t15 ^ ((t15 ^ ((((t13 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t16 << 1) - (t16 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqadd zN.h, pN/m, zN.h, zN.h`: VL 128, packed strategy. */
function sqadd_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t2) & -0x7fff8000;
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0)))) &
      Math.imul(Math.imul(t4 & 5, 16385) & 0x10001, 65535));
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = ((t5 & 0x7fff7fff) + (t6 & 0x7fff7fff)) ^ ((t5 ^ t6) & -0x7fff8000);
  const t8 = (t5 ^ t7) & (t6 ^ t7) & -0x7fff8000;
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (t7 ^ ((t7 ^ ((((t5 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t8 << 1) - (t8 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 4) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = ((t9 & 0x7fff7fff) + (t10 & 0x7fff7fff)) ^ ((t9 ^ t10) & -0x7fff8000);
  const t12 = (t9 ^ t11) & (t10 ^ t11) & -0x7fff8000;
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (t11 ^ ((t11 ^ ((((t9 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t12 << 1) - (t12 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 8) & 5, 16385) & 0x10001, 65535));
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = ((t13 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t13 ^ t14) & -0x7fff8000);
  const t16 = (t13 ^ t15) & (t14 ^ t15) & -0x7fff8000;
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (t15 ^ ((t15 ^ ((((t13 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t16 << 1) - (t16 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqadd zN.s, pN/m, zN.s, zN.s`: VL 128, branch strategy. */
function sqadd_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = (t1 + t2) | 0;
  const t4 = (t1 >> 31) ^ 0x7fffffff;
  i32[d32] = t0 & 1 ? (((t1 ^ t3) & (t2 ^ t3)) < 0 ? t4 : t3) : t1;
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = (t5 + t6) | 0;
  const t8 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t0 & 16 ? (((t5 ^ t7) & (t6 ^ t7)) < 0 ? t8 : t7) : t5;
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = (t9 + t10) | 0;
  const t12 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t0 & 256 ? (((t9 ^ t11) & (t10 ^ t11)) < 0 ? t12 : t11) : t9;
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = (t13 + t14) | 0;
  const t16 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t0 & 4096 ? (((t13 ^ t15) & (t14 ^ t15)) < 0 ? t16 : t15) : t13;
  return 0;
}

/** `sqadd zN.d, pN/m, zN.d, zN.d`: VL 128, pairs strategy. */
function sqadd_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = i32[m32 + 1];
  const t3 = i32[n32];
  const t4 = (t3 + i32[m32]) | 0;
  const t5 = (((t1 + t2) | 0) + +(t4 >>> 0 < t3 >>> 0)) | 0;
  const t6 = (t1 ^ t5) & (t2 ^ t5);
  const t7 = t1 >> 31;
  const t8 = ~t7;
  i32[d32] = t0 & 1 ? (t6 < 0 ? t8 : t4) : t3;
  const t9 = t7 ^ 0x7fffffff;
  i32[d32 + 1] = t0 & 1 ? (t6 < 0 ? t9 : t5) : t1;
  const t10 = i32[n32 + 3];
  const t11 = i32[m32 + 3];
  const t12 = i32[n32 + 2];
  const t13 = (t12 + i32[m32 + 2]) | 0;
  const t14 = (((t10 + t11) | 0) + +(t13 >>> 0 < t12 >>> 0)) | 0;
  const t15 = (t10 ^ t14) & (t11 ^ t14);
  const t16 = t10 >> 31;
  const t17 = ~t16;
  i32[d32 + 2] = t0 & 256 ? (t15 < 0 ? t17 : t13) : t12;
  const t18 = t16 ^ 0x7fffffff;
  i32[d32 + 3] = t0 & 256 ? (t15 < 0 ? t18 : t14) : t10;
  return 0;
}

/** `uqadd zN.b, pN/m, zN.b, zN.b`: VL 128, packed strategy. */
function uqadd_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7f7f7f7f) + (t1 & 0x7f7f7f7f)) ^ ((t0 ^ t1) & -0x7f7f7f80);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7f7f7f80;
  const t4 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ (t2 | (((t3 << 1) - (t3 >>> 7)) | 0))) & Math.imul(Math.imul(t4 & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = ((t5 & 0x7f7f7f7f) + (t6 & 0x7f7f7f7f)) ^ ((t5 ^ t6) & -0x7f7f7f80);
  const t8 = ((t5 & t6) | ((t5 | t6) & ~t7)) & -0x7f7f7f80;
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (t7 | (((t8 << 1) - (t8 >>> 7)) | 0))) & Math.imul(Math.imul((t4 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = ((t9 & 0x7f7f7f7f) + (t10 & 0x7f7f7f7f)) ^ ((t9 ^ t10) & -0x7f7f7f80);
  const t12 = ((t9 & t10) | ((t9 | t10) & ~t11)) & -0x7f7f7f80;
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (t11 | (((t12 << 1) - (t12 >>> 7)) | 0))) & Math.imul(Math.imul((t4 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = ((t13 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t13 ^ t14) & -0x7f7f7f80);
  const t16 = ((t13 & t14) | ((t13 | t14) & ~t15)) & -0x7f7f7f80;
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (t15 | (((t16 << 1) - (t16 >>> 7)) | 0))) &
      Math.imul(Math.imul((t4 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `uqadd zN.h, pN/m, zN.h, zN.h`: VL 128, packed strategy. */
function uqadd_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 & 0x7fff7fff) + (t1 & 0x7fff7fff)) ^ ((t0 ^ t1) & -0x7fff8000);
  const t3 = ((t0 & t1) | ((t0 | t1) & ~t2)) & -0x7fff8000;
  const t4 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ (t2 | (((t3 << 1) - (t3 >>> 15)) | 0))) & Math.imul(Math.imul(t4 & 5, 16385) & 0x10001, 65535));
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = ((t5 & 0x7fff7fff) + (t6 & 0x7fff7fff)) ^ ((t5 ^ t6) & -0x7fff8000);
  const t8 = ((t5 & t6) | ((t5 | t6) & ~t7)) & -0x7fff8000;
  i32[d32 + 1] =
    t5 ^ ((t5 ^ (t7 | (((t8 << 1) - (t8 >>> 15)) | 0))) & Math.imul(Math.imul((t4 >> 4) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = ((t9 & 0x7fff7fff) + (t10 & 0x7fff7fff)) ^ ((t9 ^ t10) & -0x7fff8000);
  const t12 = ((t9 & t10) | ((t9 | t10) & ~t11)) & -0x7fff8000;
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (t11 | (((t12 << 1) - (t12 >>> 15)) | 0))) & Math.imul(Math.imul((t4 >> 8) & 5, 16385) & 0x10001, 65535));
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = ((t13 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t13 ^ t14) & -0x7fff8000);
  const t16 = ((t13 & t14) | ((t13 | t14) & ~t15)) & -0x7fff8000;
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (t15 | (((t16 << 1) - (t16 >>> 15)) | 0))) & Math.imul(Math.imul((t4 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `uqadd zN.s, pN/m, zN.s, zN.s`: VL 128, branch strategy. */
function uqadd_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = (t1 + t2) | 0;
  i32[d32] = t0 & 1 ? (((t1 & t2) | ((t1 | t2) & ~t3)) < 0 ? -1 : t3) : t1;
  const t4 = i32[n32 + 1];
  const t5 = i32[m32 + 1];
  const t6 = (t4 + t5) | 0;
  i32[d32 + 1] = t0 & 16 ? (((t4 & t5) | ((t4 | t5) & ~t6)) < 0 ? -1 : t6) : t4;
  const t7 = i32[n32 + 2];
  const t8 = i32[m32 + 2];
  const t9 = (t7 + t8) | 0;
  i32[d32 + 2] = t0 & 256 ? (((t7 & t8) | ((t7 | t8) & ~t9)) < 0 ? -1 : t9) : t7;
  const t10 = i32[n32 + 3];
  const t11 = i32[m32 + 3];
  const t12 = (t10 + t11) | 0;
  i32[d32 + 3] = t0 & 4096 ? (((t10 & t11) | ((t10 | t11) & ~t12)) < 0 ? -1 : t12) : t10;
  return 0;
}

/** `uqadd zN.d, pN/m, zN.d, zN.d`: VL 128, pairs strategy. */
function uqadd_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = i32[m32 + 1];
  const t3 = i32[n32];
  const t4 = (t3 + i32[m32]) | 0;
  const t5 = (((t1 + t2) | 0) + +(t4 >>> 0 < t3 >>> 0)) | 0;
  const t6 = (t1 & t2) | ((t1 | t2) & ~t5);
  i32[d32] = t0 & 1 ? (t6 < 0 ? -1 : t4) : t3;
  i32[d32 + 1] = t0 & 1 ? (t6 < 0 ? -1 : t5) : t1;
  const t7 = i32[n32 + 3];
  const t8 = i32[m32 + 3];
  const t9 = i32[n32 + 2];
  const t10 = (t9 + i32[m32 + 2]) | 0;
  const t11 = (((t7 + t8) | 0) + +(t10 >>> 0 < t9 >>> 0)) | 0;
  const t12 = (t7 & t8) | ((t7 | t8) & ~t11);
  i32[d32 + 2] = t0 & 256 ? (t12 < 0 ? -1 : t10) : t9;
  i32[d32 + 3] = t0 & 256 ? (t12 < 0 ? -1 : t11) : t7;
  return 0;
}

/** `sqsub zN.b, pN/m, zN.b, zN.b`: VL 128, packed strategy. */
function sqsub_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t0 ^ t1) & -0x7f7f7f80);
  const t3 = (t0 ^ t2) & (t1 ^ t0) & -0x7f7f7f80;
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (t2 ^ ((t2 ^ ((((t0 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0)))) &
      Math.imul(Math.imul(t4 & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = ((t5 | -0x7f7f7f80) - (t6 & 0x7f7f7f7f)) ^ (~(t5 ^ t6) & -0x7f7f7f80);
  const t8 = (t5 ^ t7) & (t6 ^ t5) & -0x7f7f7f80;
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (t7 ^ ((t7 ^ ((((t5 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t8 << 1) - (t8 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = ((t9 | -0x7f7f7f80) - (t10 & 0x7f7f7f7f)) ^ (~(t9 ^ t10) & -0x7f7f7f80);
  const t12 = (t9 ^ t11) & (t10 ^ t9) & -0x7f7f7f80;
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (t11 ^ ((t11 ^ ((((t9 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t12 << 1) - (t12 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = ((t13 | -0x7f7f7f80) - (t14 & 0x7f7f7f7f)) ^ (~(t13 ^ t14) & -0x7f7f7f80);
  const t16 = (t13 ^ t15) & (t14 ^ t13) & -0x7f7f7f80;
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (t15 ^ ((t15 ^ ((((t13 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t16 << 1) - (t16 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqsub zN.h, pN/m, zN.h, zN.h`: VL 128, packed strategy. */
function sqsub_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t0 ^ t1) & -0x7fff8000);
  const t3 = (t0 ^ t2) & (t1 ^ t0) & -0x7fff8000;
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (t2 ^ ((t2 ^ ((((t0 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0)))) &
      Math.imul(Math.imul(t4 & 5, 16385) & 0x10001, 65535));
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = ((t5 | -0x7fff8000) - (t6 & 0x7fff7fff)) ^ (~(t5 ^ t6) & -0x7fff8000);
  const t8 = (t5 ^ t7) & (t6 ^ t5) & -0x7fff8000;
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (t7 ^ ((t7 ^ ((((t5 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t8 << 1) - (t8 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 4) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = ((t9 | -0x7fff8000) - (t10 & 0x7fff7fff)) ^ (~(t9 ^ t10) & -0x7fff8000);
  const t12 = (t9 ^ t11) & (t10 ^ t9) & -0x7fff8000;
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (t11 ^ ((t11 ^ ((((t9 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t12 << 1) - (t12 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 8) & 5, 16385) & 0x10001, 65535));
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = ((t13 | -0x7fff8000) - (t14 & 0x7fff7fff)) ^ (~(t13 ^ t14) & -0x7fff8000);
  const t16 = (t13 ^ t15) & (t14 ^ t13) & -0x7fff8000;
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (t15 ^ ((t15 ^ ((((t13 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t16 << 1) - (t16 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqsub zN.s, pN/m, zN.s, zN.s`: VL 128, branch strategy. */
function sqsub_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = (t1 - t2) | 0;
  const t4 = (t1 >> 31) ^ 0x7fffffff;
  i32[d32] = t0 & 1 ? (((t1 ^ t3) & (t2 ^ t1)) < 0 ? t4 : t3) : t1;
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = (t5 - t6) | 0;
  const t8 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t0 & 16 ? (((t5 ^ t7) & (t6 ^ t5)) < 0 ? t8 : t7) : t5;
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = (t9 - t10) | 0;
  const t12 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t0 & 256 ? (((t9 ^ t11) & (t10 ^ t9)) < 0 ? t12 : t11) : t9;
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = (t13 - t14) | 0;
  const t16 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t0 & 4096 ? (((t13 ^ t15) & (t14 ^ t13)) < 0 ? t16 : t15) : t13;
  return 0;
}

/** `sqsub zN.d, pN/m, zN.d, zN.d`: VL 128, pairs strategy. */
function sqsub_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = i32[m32 + 1];
  const t3 = i32[n32];
  const t4 = i32[m32];
  const t5 = (((t1 - t2) | 0) - +(t3 >>> 0 < t4 >>> 0)) | 0;
  const t6 = (t1 ^ t5) & (t2 ^ t1);
  const t7 = t1 >> 31;
  const t8 = ~t7;
  const t9 = (t3 - t4) | 0;
  i32[d32] = t0 & 1 ? (t6 < 0 ? t8 : t9) : t3;
  const t10 = t7 ^ 0x7fffffff;
  i32[d32 + 1] = t0 & 1 ? (t6 < 0 ? t10 : t5) : t1;
  const t11 = i32[n32 + 3];
  const t12 = i32[m32 + 3];
  const t13 = i32[n32 + 2];
  const t14 = i32[m32 + 2];
  const t15 = (((t11 - t12) | 0) - +(t13 >>> 0 < t14 >>> 0)) | 0;
  const t16 = (t11 ^ t15) & (t12 ^ t11);
  const t17 = t11 >> 31;
  const t18 = ~t17;
  const t19 = (t13 - t14) | 0;
  i32[d32 + 2] = t0 & 256 ? (t16 < 0 ? t18 : t19) : t13;
  const t20 = t17 ^ 0x7fffffff;
  i32[d32 + 3] = t0 & 256 ? (t16 < 0 ? t20 : t15) : t11;
  return 0;
}

/** `uqsub zN.b, pN/m, zN.b, zN.b`: VL 128, packed strategy. */
function uqsub_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7f7f7f80) - (t1 & 0x7f7f7f7f)) ^ (~(t0 ^ t1) & -0x7f7f7f80);
  const t3 = ~t0;
  const t4 = ((t3 & t1) | ((t3 | t1) & t2)) & -0x7f7f7f80;
  const t5 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ (t2 & ~(((t4 << 1) - (t4 >>> 7)) | 0))) & Math.imul(Math.imul(t5 & 15, 0x204081) & 0x1010101, 255));
  const t6 = i32[n32 + 1];
  const t7 = i32[m32 + 1];
  const t8 = ((t6 | -0x7f7f7f80) - (t7 & 0x7f7f7f7f)) ^ (~(t6 ^ t7) & -0x7f7f7f80);
  const t9 = ~t6;
  const t10 = ((t9 & t7) | ((t9 | t7) & t8)) & -0x7f7f7f80;
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ (t8 & ~(((t10 << 1) - (t10 >>> 7)) | 0))) & Math.imul(Math.imul((t5 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t11 = i32[n32 + 2];
  const t12 = i32[m32 + 2];
  const t13 = ((t11 | -0x7f7f7f80) - (t12 & 0x7f7f7f7f)) ^ (~(t11 ^ t12) & -0x7f7f7f80);
  const t14 = ~t11;
  const t15 = ((t14 & t12) | ((t14 | t12) & t13)) & -0x7f7f7f80;
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ (t13 & ~(((t15 << 1) - (t15 >>> 7)) | 0))) &
      Math.imul(Math.imul((t5 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t16 = i32[n32 + 3];
  const t17 = i32[m32 + 3];
  const t18 = ((t16 | -0x7f7f7f80) - (t17 & 0x7f7f7f7f)) ^ (~(t16 ^ t17) & -0x7f7f7f80);
  const t19 = ~t16;
  const t20 = ((t19 & t17) | ((t19 | t17) & t18)) & -0x7f7f7f80;
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ (t18 & ~(((t20 << 1) - (t20 >>> 7)) | 0))) &
      Math.imul(Math.imul((t5 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `uqsub zN.h, pN/m, zN.h, zN.h`: VL 128, packed strategy. */
function uqsub_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = i32[m32];
  const t2 = ((t0 | -0x7fff8000) - (t1 & 0x7fff7fff)) ^ (~(t0 ^ t1) & -0x7fff8000);
  const t3 = ~t0;
  const t4 = ((t3 & t1) | ((t3 | t1) & t2)) & -0x7fff8000;
  const t5 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ (t2 & ~(((t4 << 1) - (t4 >>> 15)) | 0))) & Math.imul(Math.imul(t5 & 5, 16385) & 0x10001, 65535));
  const t6 = i32[n32 + 1];
  const t7 = i32[m32 + 1];
  const t8 = ((t6 | -0x7fff8000) - (t7 & 0x7fff7fff)) ^ (~(t6 ^ t7) & -0x7fff8000);
  const t9 = ~t6;
  const t10 = ((t9 & t7) | ((t9 | t7) & t8)) & -0x7fff8000;
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ (t8 & ~(((t10 << 1) - (t10 >>> 15)) | 0))) & Math.imul(Math.imul((t5 >> 4) & 5, 16385) & 0x10001, 65535));
  const t11 = i32[n32 + 2];
  const t12 = i32[m32 + 2];
  const t13 = ((t11 | -0x7fff8000) - (t12 & 0x7fff7fff)) ^ (~(t11 ^ t12) & -0x7fff8000);
  const t14 = ~t11;
  const t15 = ((t14 & t12) | ((t14 | t12) & t13)) & -0x7fff8000;
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ (t13 & ~(((t15 << 1) - (t15 >>> 15)) | 0))) & Math.imul(Math.imul((t5 >> 8) & 5, 16385) & 0x10001, 65535));
  const t16 = i32[n32 + 3];
  const t17 = i32[m32 + 3];
  const t18 = ((t16 | -0x7fff8000) - (t17 & 0x7fff7fff)) ^ (~(t16 ^ t17) & -0x7fff8000);
  const t19 = ~t16;
  const t20 = ((t19 & t17) | ((t19 | t17) & t18)) & -0x7fff8000;
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ (t18 & ~(((t20 << 1) - (t20 >>> 15)) | 0))) & Math.imul(Math.imul((t5 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `uqsub zN.s, pN/m, zN.s, zN.s`: VL 128, branch strategy. */
function uqsub_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = ~t1;
  const t3 = i32[m32];
  const t4 = (t1 - t3) | 0;
  i32[d32] = t0 & 1 ? (((t2 & t3) | ((t2 | t3) & t4)) < 0 ? 0 : t4) : t1;
  const t5 = i32[n32 + 1];
  const t6 = ~t5;
  const t7 = i32[m32 + 1];
  const t8 = (t5 - t7) | 0;
  i32[d32 + 1] = t0 & 16 ? (((t6 & t7) | ((t6 | t7) & t8)) < 0 ? 0 : t8) : t5;
  const t9 = i32[n32 + 2];
  const t10 = ~t9;
  const t11 = i32[m32 + 2];
  const t12 = (t9 - t11) | 0;
  i32[d32 + 2] = t0 & 256 ? (((t10 & t11) | ((t10 | t11) & t12)) < 0 ? 0 : t12) : t9;
  const t13 = i32[n32 + 3];
  const t14 = ~t13;
  const t15 = i32[m32 + 3];
  const t16 = (t13 - t15) | 0;
  i32[d32 + 3] = t0 & 4096 ? (((t14 & t15) | ((t14 | t15) & t16)) < 0 ? 0 : t16) : t13;
  return 0;
}

/** `uqsub zN.d, pN/m, zN.d, zN.d`: VL 128, pairs strategy. */
function uqsub_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = ~t1;
  const t3 = i32[m32 + 1];
  const t4 = i32[n32];
  const t5 = i32[m32];
  const t6 = (((t1 - t3) | 0) - +(t4 >>> 0 < t5 >>> 0)) | 0;
  const t7 = (t2 & t3) | ((t2 | t3) & t6);
  const t8 = (t4 - t5) | 0;
  i32[d32] = t0 & 1 ? (t7 < 0 ? 0 : t8) : t4;
  i32[d32 + 1] = t0 & 1 ? (t7 < 0 ? 0 : t6) : t1;
  const t9 = i32[n32 + 3];
  const t10 = ~t9;
  const t11 = i32[m32 + 3];
  const t12 = i32[n32 + 2];
  const t13 = i32[m32 + 2];
  const t14 = (((t9 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t10 & t11) | ((t10 | t11) & t14);
  const t16 = (t12 - t13) | 0;
  i32[d32 + 2] = t0 & 256 ? (t15 < 0 ? 0 : t16) : t12;
  i32[d32 + 3] = t0 & 256 ? (t15 < 0 ? 0 : t14) : t9;
  return 0;
}

/** `suqadd zN.b, pN/m, zN.b, zN.b`: VL 128, packed strategy. */
function suqadd_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = t0 ^ -0x7f7f7f80;
  const t2 = i32[m32];
  const t3 = ((t1 & 0x7f7f7f7f) + (t2 & 0x7f7f7f7f)) ^ ((t1 ^ t2) & -0x7f7f7f80);
  const t4 = ((t1 & t2) | ((t1 | t2) & ~t3)) & -0x7f7f7f80;
  const t5 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ ((t3 | (((t4 << 1) - (t4 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul(t5 & 15, 0x204081) & 0x1010101, 255));
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -0x7f7f7f80;
  const t8 = i32[m32 + 1];
  const t9 = ((t7 & 0x7f7f7f7f) + (t8 & 0x7f7f7f7f)) ^ ((t7 ^ t8) & -0x7f7f7f80);
  const t10 = ((t7 & t8) | ((t7 | t8) & ~t9)) & -0x7f7f7f80;
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ ((t9 | (((t10 << 1) - (t10 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul((t5 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t11 = i32[n32 + 2];
  const t12 = t11 ^ -0x7f7f7f80;
  const t13 = i32[m32 + 2];
  const t14 = ((t12 & 0x7f7f7f7f) + (t13 & 0x7f7f7f7f)) ^ ((t12 ^ t13) & -0x7f7f7f80);
  const t15 = ((t12 & t13) | ((t12 | t13) & ~t14)) & -0x7f7f7f80;
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ ((t14 | (((t15 << 1) - (t15 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul((t5 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t16 = i32[n32 + 3];
  const t17 = t16 ^ -0x7f7f7f80;
  const t18 = i32[m32 + 3];
  const t19 = ((t17 & 0x7f7f7f7f) + (t18 & 0x7f7f7f7f)) ^ ((t17 ^ t18) & -0x7f7f7f80);
  const t20 = ((t17 & t18) | ((t17 | t18) & ~t19)) & -0x7f7f7f80;
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ ((t19 | (((t20 << 1) - (t20 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul((t5 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `suqadd zN.h, pN/m, zN.h, zN.h`: VL 128, packed strategy. */
function suqadd_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = t0 ^ -0x7fff8000;
  const t2 = i32[m32];
  const t3 = ((t1 & 0x7fff7fff) + (t2 & 0x7fff7fff)) ^ ((t1 ^ t2) & -0x7fff8000);
  const t4 = ((t1 & t2) | ((t1 | t2) & ~t3)) & -0x7fff8000;
  const t5 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ ((t3 | (((t4 << 1) - (t4 >>> 15)) | 0)) ^ -0x7fff8000)) &
      Math.imul(Math.imul(t5 & 5, 16385) & 0x10001, 65535));
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -0x7fff8000;
  const t8 = i32[m32 + 1];
  const t9 = ((t7 & 0x7fff7fff) + (t8 & 0x7fff7fff)) ^ ((t7 ^ t8) & -0x7fff8000);
  const t10 = ((t7 & t8) | ((t7 | t8) & ~t9)) & -0x7fff8000;
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ ((t9 | (((t10 << 1) - (t10 >>> 15)) | 0)) ^ -0x7fff8000)) &
      Math.imul(Math.imul((t5 >> 4) & 5, 16385) & 0x10001, 65535));
  const t11 = i32[n32 + 2];
  const t12 = t11 ^ -0x7fff8000;
  const t13 = i32[m32 + 2];
  const t14 = ((t12 & 0x7fff7fff) + (t13 & 0x7fff7fff)) ^ ((t12 ^ t13) & -0x7fff8000);
  const t15 = ((t12 & t13) | ((t12 | t13) & ~t14)) & -0x7fff8000;
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ ((t14 | (((t15 << 1) - (t15 >>> 15)) | 0)) ^ -0x7fff8000)) &
      Math.imul(Math.imul((t5 >> 8) & 5, 16385) & 0x10001, 65535));
  const t16 = i32[n32 + 3];
  const t17 = t16 ^ -0x7fff8000;
  const t18 = i32[m32 + 3];
  const t19 = ((t17 & 0x7fff7fff) + (t18 & 0x7fff7fff)) ^ ((t17 ^ t18) & -0x7fff8000);
  const t20 = ((t17 & t18) | ((t17 | t18) & ~t19)) & -0x7fff8000;
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ ((t19 | (((t20 << 1) - (t20 >>> 15)) | 0)) ^ -0x7fff8000)) &
      Math.imul(Math.imul((t5 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `suqadd zN.s, pN/m, zN.s, zN.s`: VL 128, branch strategy. */
function suqadd_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 ^ -0x80000000;
  const t3 = i32[m32];
  const t4 = (t2 + t3) | 0;
  const t5 = (((t2 & t3) | ((t2 | t3) & ~t4)) < 0 ? -1 : t4) ^ -0x80000000;
  i32[d32] = t0 & 1 ? t5 : t1;
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -0x80000000;
  const t8 = i32[m32 + 1];
  const t9 = (t7 + t8) | 0;
  const t10 = (((t7 & t8) | ((t7 | t8) & ~t9)) < 0 ? -1 : t9) ^ -0x80000000;
  i32[d32 + 1] = t0 & 16 ? t10 : t6;
  const t11 = i32[n32 + 2];
  const t12 = t11 ^ -0x80000000;
  const t13 = i32[m32 + 2];
  const t14 = (t12 + t13) | 0;
  const t15 = (((t12 & t13) | ((t12 | t13) & ~t14)) < 0 ? -1 : t14) ^ -0x80000000;
  i32[d32 + 2] = t0 & 256 ? t15 : t11;
  const t16 = i32[n32 + 3];
  const t17 = t16 ^ -0x80000000;
  const t18 = i32[m32 + 3];
  const t19 = (t17 + t18) | 0;
  const t20 = (((t17 & t18) | ((t17 | t18) & ~t19)) < 0 ? -1 : t19) ^ -0x80000000;
  i32[d32 + 3] = t0 & 4096 ? t20 : t16;
  return 0;
}

/** `suqadd zN.d, pN/m, zN.d, zN.d`: VL 128, pairs strategy. */
function suqadd_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = t1 ^ -0x80000000;
  const t3 = i32[m32 + 1];
  const t4 = i32[n32];
  const t5 = (t4 + i32[m32]) | 0;
  const t6 = (((t2 + t3) | 0) + +(t5 >>> 0 < t4 >>> 0)) | 0;
  const t7 = (t2 & t3) | ((t2 | t3) & ~t6);
  i32[d32] = t0 & 1 ? (t7 < 0 ? -1 : t5) : t4;
  const t8 = (t7 < 0 ? -1 : t6) ^ -0x80000000;
  i32[d32 + 1] = t0 & 1 ? t8 : t1;
  const t9 = i32[n32 + 3];
  const t10 = t9 ^ -0x80000000;
  const t11 = i32[m32 + 3];
  const t12 = i32[n32 + 2];
  const t13 = (t12 + i32[m32 + 2]) | 0;
  const t14 = (((t10 + t11) | 0) + +(t13 >>> 0 < t12 >>> 0)) | 0;
  const t15 = (t10 & t11) | ((t10 | t11) & ~t14);
  i32[d32 + 2] = t0 & 256 ? (t15 < 0 ? -1 : t13) : t12;
  const t16 = (t15 < 0 ? -1 : t14) ^ -0x80000000;
  i32[d32 + 3] = t0 & 256 ? t16 : t9;
  return 0;
}

/** `usqadd zN.b, pN/m, zN.b, zN.b`: VL 128, packed strategy. */
function usqadd_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = t0 ^ -0x7f7f7f80;
  const t2 = i32[m32];
  const t3 = ((t1 & 0x7f7f7f7f) + (t2 & 0x7f7f7f7f)) ^ ((t1 ^ t2) & -0x7f7f7f80);
  const t4 = (t1 ^ t3) & (t2 ^ t3) & -0x7f7f7f80;
  const t5 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^
      (t3 ^ ((t3 ^ ((((t1 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t4 << 1) - (t4 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul(t5 & 15, 0x204081) & 0x1010101, 255));
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -0x7f7f7f80;
  const t8 = i32[m32 + 1];
  const t9 = ((t7 & 0x7f7f7f7f) + (t8 & 0x7f7f7f7f)) ^ ((t7 ^ t8) & -0x7f7f7f80);
  const t10 = (t7 ^ t9) & (t8 ^ t9) & -0x7f7f7f80;
  i32[d32 + 1] =
    t6 ^
    ((t6 ^
      (t9 ^
        ((t9 ^ ((((t7 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t10 << 1) - (t10 >>> 7)) | 0)) ^
        -0x7f7f7f80)) &
      Math.imul(Math.imul((t5 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t11 = i32[n32 + 2];
  const t12 = t11 ^ -0x7f7f7f80;
  const t13 = i32[m32 + 2];
  const t14 = ((t12 & 0x7f7f7f7f) + (t13 & 0x7f7f7f7f)) ^ ((t12 ^ t13) & -0x7f7f7f80);
  const t15 = (t12 ^ t14) & (t13 ^ t14) & -0x7f7f7f80;
  i32[d32 + 2] =
    t11 ^
    ((t11 ^
      (t14 ^
        ((t14 ^ ((((t12 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t15 << 1) - (t15 >>> 7)) | 0)) ^
        -0x7f7f7f80)) &
      Math.imul(Math.imul((t5 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t16 = i32[n32 + 3];
  const t17 = t16 ^ -0x7f7f7f80;
  const t18 = i32[m32 + 3];
  const t19 = ((t17 & 0x7f7f7f7f) + (t18 & 0x7f7f7f7f)) ^ ((t17 ^ t18) & -0x7f7f7f80);
  const t20 = (t17 ^ t19) & (t18 ^ t19) & -0x7f7f7f80;
  i32[d32 + 3] =
    t16 ^
    ((t16 ^
      (t19 ^
        ((t19 ^ ((((t17 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t20 << 1) - (t20 >>> 7)) | 0)) ^
        -0x7f7f7f80)) &
      Math.imul(Math.imul((t5 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `usqadd zN.h, pN/m, zN.h, zN.h`: VL 128, packed strategy. */
function usqadd_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = t0 ^ -0x7fff8000;
  const t2 = i32[m32];
  const t3 = ((t1 & 0x7fff7fff) + (t2 & 0x7fff7fff)) ^ ((t1 ^ t2) & -0x7fff8000);
  const t4 = (t1 ^ t3) & (t2 ^ t3) & -0x7fff8000;
  const t5 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^
      (t3 ^
        ((t3 ^ ((((t1 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t4 << 1) - (t4 >>> 15)) | 0)) ^
        -0x7fff8000)) &
      Math.imul(Math.imul(t5 & 5, 16385) & 0x10001, 65535));
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -0x7fff8000;
  const t8 = i32[m32 + 1];
  const t9 = ((t7 & 0x7fff7fff) + (t8 & 0x7fff7fff)) ^ ((t7 ^ t8) & -0x7fff8000);
  const t10 = (t7 ^ t9) & (t8 ^ t9) & -0x7fff8000;
  i32[d32 + 1] =
    t6 ^
    ((t6 ^
      (t9 ^
        ((t9 ^ ((((t7 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t10 << 1) - (t10 >>> 15)) | 0)) ^
        -0x7fff8000)) &
      Math.imul(Math.imul((t5 >> 4) & 5, 16385) & 0x10001, 65535));
  const t11 = i32[n32 + 2];
  const t12 = t11 ^ -0x7fff8000;
  const t13 = i32[m32 + 2];
  const t14 = ((t12 & 0x7fff7fff) + (t13 & 0x7fff7fff)) ^ ((t12 ^ t13) & -0x7fff8000);
  const t15 = (t12 ^ t14) & (t13 ^ t14) & -0x7fff8000;
  i32[d32 + 2] =
    t11 ^
    ((t11 ^
      (t14 ^
        ((t14 ^ ((((t12 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t15 << 1) - (t15 >>> 15)) | 0)) ^
        -0x7fff8000)) &
      Math.imul(Math.imul((t5 >> 8) & 5, 16385) & 0x10001, 65535));
  const t16 = i32[n32 + 3];
  const t17 = t16 ^ -0x7fff8000;
  const t18 = i32[m32 + 3];
  const t19 = ((t17 & 0x7fff7fff) + (t18 & 0x7fff7fff)) ^ ((t17 ^ t18) & -0x7fff8000);
  const t20 = (t17 ^ t19) & (t18 ^ t19) & -0x7fff8000;
  i32[d32 + 3] =
    t16 ^
    ((t16 ^
      (t19 ^
        ((t19 ^ ((((t17 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t20 << 1) - (t20 >>> 15)) | 0)) ^
        -0x7fff8000)) &
      Math.imul(Math.imul((t5 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `usqadd zN.s, pN/m, zN.s, zN.s`: VL 128, branch strategy. */
function usqadd_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 ^ -0x80000000;
  const t3 = i32[m32];
  const t4 = (t2 + t3) | 0;
  const t5 = (t2 >> 31) ^ 0x7fffffff;
  const t6 = (((t2 ^ t4) & (t3 ^ t4)) < 0 ? t5 : t4) ^ -0x80000000;
  i32[d32] = t0 & 1 ? t6 : t1;
  const t7 = i32[n32 + 1];
  const t8 = t7 ^ -0x80000000;
  const t9 = i32[m32 + 1];
  const t10 = (t8 + t9) | 0;
  const t11 = (t8 >> 31) ^ 0x7fffffff;
  const t12 = (((t8 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10) ^ -0x80000000;
  i32[d32 + 1] = t0 & 16 ? t12 : t7;
  const t13 = i32[n32 + 2];
  const t14 = t13 ^ -0x80000000;
  const t15 = i32[m32 + 2];
  const t16 = (t14 + t15) | 0;
  const t17 = (t14 >> 31) ^ 0x7fffffff;
  const t18 = (((t14 ^ t16) & (t15 ^ t16)) < 0 ? t17 : t16) ^ -0x80000000;
  i32[d32 + 2] = t0 & 256 ? t18 : t13;
  const t19 = i32[n32 + 3];
  const t20 = t19 ^ -0x80000000;
  const t21 = i32[m32 + 3];
  const t22 = (t20 + t21) | 0;
  const t23 = (t20 >> 31) ^ 0x7fffffff;
  const t24 = (((t20 ^ t22) & (t21 ^ t22)) < 0 ? t23 : t22) ^ -0x80000000;
  i32[d32 + 3] = t0 & 4096 ? t24 : t19;
  return 0;
}

/** `usqadd zN.d, pN/m, zN.d, zN.d`: VL 128, pairs strategy. */
function usqadd_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = t1 ^ -0x80000000;
  const t3 = i32[m32 + 1];
  const t4 = i32[n32];
  const t5 = (t4 + i32[m32]) | 0;
  const t6 = (((t2 + t3) | 0) + +(t5 >>> 0 < t4 >>> 0)) | 0;
  const t7 = (t2 ^ t6) & (t3 ^ t6);
  const t8 = t2 >> 31;
  const t9 = ~t8;
  i32[d32] = t0 & 1 ? (t7 < 0 ? t9 : t5) : t4;
  const t10 = t8 ^ 0x7fffffff;
  const t11 = (t7 < 0 ? t10 : t6) ^ -0x80000000;
  i32[d32 + 1] = t0 & 1 ? t11 : t1;
  const t12 = i32[n32 + 3];
  const t13 = t12 ^ -0x80000000;
  const t14 = i32[m32 + 3];
  const t15 = i32[n32 + 2];
  const t16 = (t15 + i32[m32 + 2]) | 0;
  const t17 = (((t13 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t13 ^ t17) & (t14 ^ t17);
  const t19 = t13 >> 31;
  const t20 = ~t19;
  i32[d32 + 2] = t0 & 256 ? (t18 < 0 ? t20 : t16) : t15;
  const t21 = t19 ^ 0x7fffffff;
  const t22 = (t18 < 0 ? t21 : t17) ^ -0x80000000;
  i32[d32 + 3] = t0 & 256 ? t22 : t12;
  return 0;
}

/** `sqsubr zN.b, pN/m, zN.b, zN.b`: VL 128, packed strategy. */
function sqsubr_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[m32];
  const t1 = i32[n32];
  const t2 = ((t1 | -0x7f7f7f80) - (t0 & 0x7f7f7f7f)) ^ (~(t1 ^ t0) & -0x7f7f7f80);
  const t3 = (t1 ^ t2) & (t0 ^ t1) & -0x7f7f7f80;
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (t2 ^ ((t2 ^ ((((t1 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t3 << 1) - (t3 >>> 7)) | 0)))) &
      Math.imul(Math.imul(t4 & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[m32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = ((t6 | -0x7f7f7f80) - (t5 & 0x7f7f7f7f)) ^ (~(t6 ^ t5) & -0x7f7f7f80);
  const t8 = (t6 ^ t7) & (t5 ^ t6) & -0x7f7f7f80;
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (t7 ^ ((t7 ^ ((((t6 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t8 << 1) - (t8 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[m32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = ((t10 | -0x7f7f7f80) - (t9 & 0x7f7f7f7f)) ^ (~(t10 ^ t9) & -0x7f7f7f80);
  const t12 = (t10 ^ t11) & (t9 ^ t10) & -0x7f7f7f80;
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (t11 ^ ((t11 ^ ((((t10 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t12 << 1) - (t12 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t13 = i32[m32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = ((t14 | -0x7f7f7f80) - (t13 & 0x7f7f7f7f)) ^ (~(t14 ^ t13) & -0x7f7f7f80);
  const t16 = (t14 ^ t15) & (t13 ^ t14) & -0x7f7f7f80;
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (t15 ^ ((t15 ^ ((((t14 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t16 << 1) - (t16 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t4 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqsubr zN.h, pN/m, zN.h, zN.h`: VL 128, packed strategy. */
function sqsubr_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[m32];
  const t1 = i32[n32];
  const t2 = ((t1 | -0x7fff8000) - (t0 & 0x7fff7fff)) ^ (~(t1 ^ t0) & -0x7fff8000);
  const t3 = (t1 ^ t2) & (t0 ^ t1) & -0x7fff8000;
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (t2 ^ ((t2 ^ ((((t1 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t3 << 1) - (t3 >>> 15)) | 0)))) &
      Math.imul(Math.imul(t4 & 5, 16385) & 0x10001, 65535));
  const t5 = i32[m32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = ((t6 | -0x7fff8000) - (t5 & 0x7fff7fff)) ^ (~(t6 ^ t5) & -0x7fff8000);
  const t8 = (t6 ^ t7) & (t5 ^ t6) & -0x7fff8000;
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (t7 ^ ((t7 ^ ((((t6 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t8 << 1) - (t8 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 4) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[m32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = ((t10 | -0x7fff8000) - (t9 & 0x7fff7fff)) ^ (~(t10 ^ t9) & -0x7fff8000);
  const t12 = (t10 ^ t11) & (t9 ^ t10) & -0x7fff8000;
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (t11 ^ ((t11 ^ ((((t10 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t12 << 1) - (t12 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 8) & 5, 16385) & 0x10001, 65535));
  const t13 = i32[m32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = ((t14 | -0x7fff8000) - (t13 & 0x7fff7fff)) ^ (~(t14 ^ t13) & -0x7fff8000);
  const t16 = (t14 ^ t15) & (t13 ^ t14) & -0x7fff8000;
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (t15 ^ ((t15 ^ ((((t14 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t16 << 1) - (t16 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t4 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqsubr zN.s, pN/m, zN.s, zN.s`: VL 128, branch strategy. */
function sqsubr_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = i32[m32];
  const t3 = (t1 - t2) | 0;
  const t4 = (t1 >> 31) ^ 0x7fffffff;
  i32[d32] = t0 & 1 ? (((t1 ^ t3) & (t2 ^ t1)) < 0 ? t4 : t3) : t2;
  const t5 = i32[n32 + 1];
  const t6 = i32[m32 + 1];
  const t7 = (t5 - t6) | 0;
  const t8 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = t0 & 16 ? (((t5 ^ t7) & (t6 ^ t5)) < 0 ? t8 : t7) : t6;
  const t9 = i32[n32 + 2];
  const t10 = i32[m32 + 2];
  const t11 = (t9 - t10) | 0;
  const t12 = (t9 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = t0 & 256 ? (((t9 ^ t11) & (t10 ^ t9)) < 0 ? t12 : t11) : t10;
  const t13 = i32[n32 + 3];
  const t14 = i32[m32 + 3];
  const t15 = (t13 - t14) | 0;
  const t16 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = t0 & 4096 ? (((t13 ^ t15) & (t14 ^ t13)) < 0 ? t16 : t15) : t14;
  return 0;
}

/** `sqsubr zN.d, pN/m, zN.d, zN.d`: VL 128, pairs strategy. */
function sqsubr_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = i32[m32 + 1];
  const t3 = i32[n32];
  const t4 = i32[m32];
  const t5 = (((t1 - t2) | 0) - +(t3 >>> 0 < t4 >>> 0)) | 0;
  const t6 = (t1 ^ t5) & (t2 ^ t1);
  const t7 = t1 >> 31;
  const t8 = ~t7;
  const t9 = (t3 - t4) | 0;
  i32[d32] = t0 & 1 ? (t6 < 0 ? t8 : t9) : t4;
  const t10 = t7 ^ 0x7fffffff;
  i32[d32 + 1] = t0 & 1 ? (t6 < 0 ? t10 : t5) : t2;
  const t11 = i32[n32 + 3];
  const t12 = i32[m32 + 3];
  const t13 = i32[n32 + 2];
  const t14 = i32[m32 + 2];
  const t15 = (((t11 - t12) | 0) - +(t13 >>> 0 < t14 >>> 0)) | 0;
  const t16 = (t11 ^ t15) & (t12 ^ t11);
  const t17 = t11 >> 31;
  const t18 = ~t17;
  const t19 = (t13 - t14) | 0;
  i32[d32 + 2] = t0 & 256 ? (t16 < 0 ? t18 : t19) : t14;
  const t20 = t17 ^ 0x7fffffff;
  i32[d32 + 3] = t0 & 256 ? (t16 < 0 ? t20 : t15) : t12;
  return 0;
}

/** `uqsubr zN.b, pN/m, zN.b, zN.b`: VL 128, packed strategy. */
function uqsubr_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[m32];
  const t1 = i32[n32];
  const t2 = ((t1 | -0x7f7f7f80) - (t0 & 0x7f7f7f7f)) ^ (~(t1 ^ t0) & -0x7f7f7f80);
  const t3 = ~t1;
  const t4 = ((t3 & t0) | ((t3 | t0) & t2)) & -0x7f7f7f80;
  const t5 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ (t2 & ~(((t4 << 1) - (t4 >>> 7)) | 0))) & Math.imul(Math.imul(t5 & 15, 0x204081) & 0x1010101, 255));
  const t6 = i32[m32 + 1];
  const t7 = i32[n32 + 1];
  const t8 = ((t7 | -0x7f7f7f80) - (t6 & 0x7f7f7f7f)) ^ (~(t7 ^ t6) & -0x7f7f7f80);
  const t9 = ~t7;
  const t10 = ((t9 & t6) | ((t9 | t6) & t8)) & -0x7f7f7f80;
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ (t8 & ~(((t10 << 1) - (t10 >>> 7)) | 0))) & Math.imul(Math.imul((t5 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t11 = i32[m32 + 2];
  const t12 = i32[n32 + 2];
  const t13 = ((t12 | -0x7f7f7f80) - (t11 & 0x7f7f7f7f)) ^ (~(t12 ^ t11) & -0x7f7f7f80);
  const t14 = ~t12;
  const t15 = ((t14 & t11) | ((t14 | t11) & t13)) & -0x7f7f7f80;
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ (t13 & ~(((t15 << 1) - (t15 >>> 7)) | 0))) &
      Math.imul(Math.imul((t5 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t16 = i32[m32 + 3];
  const t17 = i32[n32 + 3];
  const t18 = ((t17 | -0x7f7f7f80) - (t16 & 0x7f7f7f7f)) ^ (~(t17 ^ t16) & -0x7f7f7f80);
  const t19 = ~t17;
  const t20 = ((t19 & t16) | ((t19 | t16) & t18)) & -0x7f7f7f80;
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ (t18 & ~(((t20 << 1) - (t20 >>> 7)) | 0))) &
      Math.imul(Math.imul((t5 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `uqsubr zN.h, pN/m, zN.h, zN.h`: VL 128, packed strategy. */
function uqsubr_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = i32[m32];
  const t1 = i32[n32];
  const t2 = ((t1 | -0x7fff8000) - (t0 & 0x7fff7fff)) ^ (~(t1 ^ t0) & -0x7fff8000);
  const t3 = ~t1;
  const t4 = ((t3 & t0) | ((t3 | t0) & t2)) & -0x7fff8000;
  const t5 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ (t2 & ~(((t4 << 1) - (t4 >>> 15)) | 0))) & Math.imul(Math.imul(t5 & 5, 16385) & 0x10001, 65535));
  const t6 = i32[m32 + 1];
  const t7 = i32[n32 + 1];
  const t8 = ((t7 | -0x7fff8000) - (t6 & 0x7fff7fff)) ^ (~(t7 ^ t6) & -0x7fff8000);
  const t9 = ~t7;
  const t10 = ((t9 & t6) | ((t9 | t6) & t8)) & -0x7fff8000;
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ (t8 & ~(((t10 << 1) - (t10 >>> 15)) | 0))) & Math.imul(Math.imul((t5 >> 4) & 5, 16385) & 0x10001, 65535));
  const t11 = i32[m32 + 2];
  const t12 = i32[n32 + 2];
  const t13 = ((t12 | -0x7fff8000) - (t11 & 0x7fff7fff)) ^ (~(t12 ^ t11) & -0x7fff8000);
  const t14 = ~t12;
  const t15 = ((t14 & t11) | ((t14 | t11) & t13)) & -0x7fff8000;
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ (t13 & ~(((t15 << 1) - (t15 >>> 15)) | 0))) & Math.imul(Math.imul((t5 >> 8) & 5, 16385) & 0x10001, 65535));
  const t16 = i32[m32 + 3];
  const t17 = i32[n32 + 3];
  const t18 = ((t17 | -0x7fff8000) - (t16 & 0x7fff7fff)) ^ (~(t17 ^ t16) & -0x7fff8000);
  const t19 = ~t17;
  const t20 = ((t19 & t16) | ((t19 | t16) & t18)) & -0x7fff8000;
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ (t18 & ~(((t20 << 1) - (t20 >>> 15)) | 0))) & Math.imul(Math.imul((t5 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `uqsubr zN.s, pN/m, zN.s, zN.s`: VL 128, branch strategy. */
function uqsubr_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = ~t1;
  const t3 = i32[m32];
  const t4 = (t1 - t3) | 0;
  i32[d32] = t0 & 1 ? (((t2 & t3) | ((t2 | t3) & t4)) < 0 ? 0 : t4) : t3;
  const t5 = i32[n32 + 1];
  const t6 = ~t5;
  const t7 = i32[m32 + 1];
  const t8 = (t5 - t7) | 0;
  i32[d32 + 1] = t0 & 16 ? (((t6 & t7) | ((t6 | t7) & t8)) < 0 ? 0 : t8) : t7;
  const t9 = i32[n32 + 2];
  const t10 = ~t9;
  const t11 = i32[m32 + 2];
  const t12 = (t9 - t11) | 0;
  i32[d32 + 2] = t0 & 256 ? (((t10 & t11) | ((t10 | t11) & t12)) < 0 ? 0 : t12) : t11;
  const t13 = i32[n32 + 3];
  const t14 = ~t13;
  const t15 = i32[m32 + 3];
  const t16 = (t13 - t15) | 0;
  i32[d32 + 3] = t0 & 4096 ? (((t14 & t15) | ((t14 | t15) & t16)) < 0 ? 0 : t16) : t15;
  return 0;
}

/** `uqsubr zN.d, pN/m, zN.d, zN.d`: VL 128, pairs strategy. */
function uqsubr_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = ~t1;
  const t3 = i32[m32 + 1];
  const t4 = i32[n32];
  const t5 = i32[m32];
  const t6 = (((t1 - t3) | 0) - +(t4 >>> 0 < t5 >>> 0)) | 0;
  const t7 = (t2 & t3) | ((t2 | t3) & t6);
  const t8 = (t4 - t5) | 0;
  i32[d32] = t0 & 1 ? (t7 < 0 ? 0 : t8) : t5;
  i32[d32 + 1] = t0 & 1 ? (t7 < 0 ? 0 : t6) : t3;
  const t9 = i32[n32 + 3];
  const t10 = ~t9;
  const t11 = i32[m32 + 3];
  const t12 = i32[n32 + 2];
  const t13 = i32[m32 + 2];
  const t14 = (((t9 - t11) | 0) - +(t12 >>> 0 < t13 >>> 0)) | 0;
  const t15 = (t10 & t11) | ((t10 | t11) & t14);
  const t16 = (t12 - t13) | 0;
  i32[d32 + 2] = t0 & 256 ? (t15 < 0 ? 0 : t16) : t13;
  i32[d32 + 3] = t0 & 256 ? (t15 < 0 ? 0 : t14) : t11;
  return 0;
}

/** `sqcadd zN.b, zN.b, zN.b, #I`: VL 128, rotation 90, branch strategy. */
function sqcadd_zb_rot90_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n] - i8[m + 1];
  const t1 = i8[m];
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t2 = i8[n + 1] + t1;
  i8[d + 1] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 2] - i8[m + 3];
  const t4 = i8[m + 2];
  i8[d + 2] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t5 = i8[n + 3] + t4;
  i8[d + 3] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 4] - i8[m + 5];
  const t7 = i8[m + 4];
  i8[d + 4] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t8 = i8[n + 5] + t7;
  i8[d + 5] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 6] - i8[m + 7];
  const t10 = i8[m + 6];
  i8[d + 6] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t11 = i8[n + 7] + t10;
  i8[d + 7] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 8] - i8[m + 9];
  const t13 = i8[m + 8];
  i8[d + 8] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t14 = i8[n + 9] + t13;
  i8[d + 9] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 10] - i8[m + 11];
  const t16 = i8[m + 10];
  i8[d + 10] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t17 = i8[n + 11] + t16;
  i8[d + 11] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 12] - i8[m + 13];
  const t19 = i8[m + 12];
  i8[d + 12] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t20 = i8[n + 13] + t19;
  i8[d + 13] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 14] - i8[m + 15];
  const t22 = i8[m + 14];
  i8[d + 14] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t23 = i8[n + 15] + t22;
  i8[d + 15] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  return 0;
}

/** `sqcadd zN.b, zN.b, zN.b, #I`: VL 128, rotation 270, branch strategy. */
function sqcadd_zb_rot270_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n] + i8[m + 1];
  const t1 = i8[m];
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t2 = i8[n + 1] - t1;
  i8[d + 1] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 2] + i8[m + 3];
  const t4 = i8[m + 2];
  i8[d + 2] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t5 = i8[n + 3] - t4;
  i8[d + 3] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 4] + i8[m + 5];
  const t7 = i8[m + 4];
  i8[d + 4] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t8 = i8[n + 5] - t7;
  i8[d + 5] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 6] + i8[m + 7];
  const t10 = i8[m + 6];
  i8[d + 6] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t11 = i8[n + 7] - t10;
  i8[d + 7] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 8] + i8[m + 9];
  const t13 = i8[m + 8];
  i8[d + 8] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t14 = i8[n + 9] - t13;
  i8[d + 9] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 10] + i8[m + 11];
  const t16 = i8[m + 10];
  i8[d + 10] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t17 = i8[n + 11] - t16;
  i8[d + 11] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 12] + i8[m + 13];
  const t19 = i8[m + 12];
  i8[d + 12] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t20 = i8[n + 13] - t19;
  i8[d + 13] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 14] + i8[m + 15];
  const t22 = i8[m + 14];
  i8[d + 14] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t23 = i8[n + 15] - t22;
  i8[d + 15] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  return 0;
}

/** `sqcadd zN.h, zN.h, zN.h, #I`: VL 128, rotation 90, branch strategy. */
function sqcadd_zh_rot90_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16] - i16[m16 + 1];
  const t1 = i16[m16];
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t2 = i16[n16 + 1] + t1;
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 2] - i16[m16 + 3];
  const t4 = i16[m16 + 2];
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[n16 + 3] + t4;
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 4] - i16[m16 + 5];
  const t7 = i16[m16 + 4];
  i16[d16 + 4] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t8 = i16[n16 + 5] + t7;
  i16[d16 + 5] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 6] - i16[m16 + 7];
  const t10 = i16[m16 + 6];
  i16[d16 + 6] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t11 = i16[n16 + 7] + t10;
  i16[d16 + 7] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  return 0;
}

/** `sqcadd zN.h, zN.h, zN.h, #I`: VL 128, rotation 270, branch strategy. */
function sqcadd_zh_rot270_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16] + i16[m16 + 1];
  const t1 = i16[m16];
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t2 = i16[n16 + 1] - t1;
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 2] + i16[m16 + 3];
  const t4 = i16[m16 + 2];
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[n16 + 3] - t4;
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 4] + i16[m16 + 5];
  const t7 = i16[m16 + 4];
  i16[d16 + 4] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t8 = i16[n16 + 5] - t7;
  i16[d16 + 5] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 6] + i16[m16 + 7];
  const t10 = i16[m16 + 6];
  i16[d16 + 6] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t11 = i16[n16 + 7] - t10;
  i16[d16 + 7] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  return 0;
}

/** `sqcadd zN.s, zN.s, zN.s, #I`: VL 128, rotation 90, branch strategy. */
function sqcadd_zs_rot90_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32 + 1];
  const t2 = (t0 - t1) | 0;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  const t4 = i32[m32];
  i32[d32] = ((t0 ^ t2) & (t1 ^ t0)) < 0 ? t3 : t2;
  const t5 = i32[n32 + 1];
  const t6 = (t5 + t4) | 0;
  const t7 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t5 ^ t6) & (t4 ^ t6)) < 0 ? t7 : t6;
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 3];
  const t10 = (t8 - t9) | 0;
  const t11 = (t8 >> 31) ^ 0x7fffffff;
  const t12 = i32[m32 + 2];
  i32[d32 + 2] = ((t8 ^ t10) & (t9 ^ t8)) < 0 ? t11 : t10;
  const t13 = i32[n32 + 3];
  const t14 = (t13 + t12) | 0;
  const t15 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t13 ^ t14) & (t12 ^ t14)) < 0 ? t15 : t14;
  return 0;
}

/** `sqcadd zN.s, zN.s, zN.s, #I`: VL 128, rotation 270, branch strategy. */
function sqcadd_zs_rot270_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[m32 + 1];
  const t2 = (t0 + t1) | 0;
  const t3 = (t0 >> 31) ^ 0x7fffffff;
  const t4 = i32[m32];
  i32[d32] = ((t0 ^ t2) & (t1 ^ t2)) < 0 ? t3 : t2;
  const t5 = i32[n32 + 1];
  const t6 = (t5 - t4) | 0;
  const t7 = (t5 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t5 ^ t6) & (t4 ^ t5)) < 0 ? t7 : t6;
  const t8 = i32[n32 + 2];
  const t9 = i32[m32 + 3];
  const t10 = (t8 + t9) | 0;
  const t11 = (t8 >> 31) ^ 0x7fffffff;
  const t12 = i32[m32 + 2];
  i32[d32 + 2] = ((t8 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t13 = i32[n32 + 3];
  const t14 = (t13 - t12) | 0;
  const t15 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t13 ^ t14) & (t12 ^ t13)) < 0 ? t15 : t14;
  return 0;
}

/** `sqcadd zN.d, zN.d, zN.d, #I`: VL 128, rotation 90, pairs strategy. */
function sqcadd_zd_rot90_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 3];
  const t2 = i32[n32];
  const t3 = i32[m32 + 2];
  const t4 = (((t0 - t1) | 0) - +(t2 >>> 0 < t3 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t0);
  const t6 = t0 >> 31;
  const t7 = ~t6;
  const t8 = (t2 - t3) | 0;
  const t9 = i32[m32];
  i32[d32] = t5 < 0 ? t7 : t8;
  const t10 = t6 ^ 0x7fffffff;
  const t11 = i32[m32 + 1];
  i32[d32 + 1] = t5 < 0 ? t10 : t4;
  const t12 = i32[n32 + 3];
  const t13 = i32[n32 + 2];
  const t14 = (t13 + t9) | 0;
  const t15 = (((t12 + t11) | 0) + +(t14 >>> 0 < t13 >>> 0)) | 0;
  const t16 = (t12 ^ t15) & (t11 ^ t15);
  const t17 = t12 >> 31;
  const t18 = ~t17;
  i32[d32 + 2] = t16 < 0 ? t18 : t14;
  const t19 = t17 ^ 0x7fffffff;
  i32[d32 + 3] = t16 < 0 ? t19 : t15;
  return 0;
}

/** `sqcadd zN.d, zN.d, zN.d, #I`: VL 128, rotation 270, pairs strategy. */
function sqcadd_zd_rot270_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[m32 + 3];
  const t2 = i32[n32];
  const t3 = (t2 + i32[m32 + 2]) | 0;
  const t4 = (((t0 + t1) | 0) + +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t5 = (t0 ^ t4) & (t1 ^ t4);
  const t6 = t0 >> 31;
  const t7 = ~t6;
  const t8 = i32[m32];
  i32[d32] = t5 < 0 ? t7 : t3;
  const t9 = t6 ^ 0x7fffffff;
  const t10 = i32[m32 + 1];
  i32[d32 + 1] = t5 < 0 ? t9 : t4;
  const t11 = i32[n32 + 3];
  const t12 = i32[n32 + 2];
  const t13 = (((t11 - t10) | 0) - +(t12 >>> 0 < t8 >>> 0)) | 0;
  const t14 = (t11 ^ t13) & (t10 ^ t11);
  const t15 = t11 >> 31;
  const t16 = ~t15;
  const t17 = (t12 - t8) | 0;
  i32[d32 + 2] = t14 < 0 ? t16 : t17;
  const t18 = t15 ^ 0x7fffffff;
  i32[d32 + 3] = t14 < 0 ? t18 : t13;
  return 0;
}

/** `sqinch zN.h{, pattern{, mul #I}}`: VL 128, packed strategy. */
const sqinch_zh_vl128 = sqadd_zh_immediate_vl128;

/** `uqinch zN.h{, pattern{, mul #I}}`: VL 128, packed strategy. */
const uqinch_zh_vl128 = uqadd_zh_immediate_vl128;

/** `sqdech zN.h{, pattern{, mul #I}}`: VL 128, packed strategy. */
const sqdech_zh_vl128 = sqsub_zh_immediate_vl128;

/** `uqdech zN.h{, pattern{, mul #I}}`: VL 128, packed strategy. */
const uqdech_zh_vl128 = uqsub_zh_immediate_vl128;

/** `sqincw zN.s{, pattern{, mul #I}}`: VL 128, branch strategy. */
const sqincw_zs_vl128 = sqadd_zs_immediate_vl128;

/** `uqincw zN.s{, pattern{, mul #I}}`: VL 128, branch strategy. */
const uqincw_zs_vl128 = uqadd_zs_immediate_vl128;

/** `sqdecw zN.s{, pattern{, mul #I}}`: VL 128, branch strategy. */
const sqdecw_zs_vl128 = sqsub_zs_immediate_vl128;

/** `uqdecw zN.s{, pattern{, mul #I}}`: VL 128, branch strategy. */
const uqdecw_zs_vl128 = uqsub_zs_immediate_vl128;

/** `sqincd zN.d{, pattern{, mul #I}}`: VL 128, pairs strategy. */
const sqincd_zd_vl128 = sqadd_zd_immediate_vl128;

/** `uqincd zN.d{, pattern{, mul #I}}`: VL 128, pairs strategy. */
const uqincd_zd_vl128 = uqadd_zd_immediate_vl128;

/** `sqdecd zN.d{, pattern{, mul #I}}`: VL 128, pairs strategy. */
const sqdecd_zd_vl128 = sqsub_zd_immediate_vl128;

/** `uqdecd zN.d{, pattern{, mul #I}}`: VL 128, pairs strategy. */
const uqdecd_zd_vl128 = uqsub_zd_immediate_vl128;

/** `sqincp zN.h, pN.h`: VL 128, packed strategy. */
function sqincp_zh_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 21845 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = Math.imul((t4 & 255) + ((t4 >> 8) & 255), 0x10001);
  const t6 = ((t0 & 0x7fff7fff) + t5) | 0;
  const t7 = t6 ^ (t0 & -0x7fff8000);
  const t8 = ~t0 & -0x7fff8000 & t6;
  i32[d32] = t7 ^ ((t7 ^ 0x7fff7fff) & (((t8 << 1) - (t8 >>> 15)) | 0));
  const t9 = i32[n32 + 1];
  const t10 = ((t9 & 0x7fff7fff) + t5) | 0;
  const t11 = t10 ^ (t9 & -0x7fff8000);
  const t12 = ~t9 & -0x7fff8000 & t10;
  i32[d32 + 1] = t11 ^ ((t11 ^ 0x7fff7fff) & (((t12 << 1) - (t12 >>> 15)) | 0));
  const t13 = i32[n32 + 2];
  const t14 = ((t13 & 0x7fff7fff) + t5) | 0;
  const t15 = t14 ^ (t13 & -0x7fff8000);
  const t16 = ~t13 & -0x7fff8000 & t14;
  i32[d32 + 2] = t15 ^ ((t15 ^ 0x7fff7fff) & (((t16 << 1) - (t16 >>> 15)) | 0));
  const t17 = i32[n32 + 3];
  const t18 = ((t17 & 0x7fff7fff) + t5) | 0;
  const t19 = t18 ^ (t17 & -0x7fff8000);
  const t20 = ~t17 & -0x7fff8000 & t18;
  i32[d32 + 3] = t19 ^ ((t19 ^ 0x7fff7fff) & (((t20 << 1) - (t20 >>> 15)) | 0));
  return 0;
}

/** `sqincp zN.s, pN.s`: VL 128, branch strategy. */
function sqincp_zs_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 4369 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = (t0 + t5) | 0;
  i32[d32] = (~t0 & t6) < 0 ? 0x7fffffff : t6;
  const t7 = i32[n32 + 1];
  const t8 = (t7 + t5) | 0;
  i32[d32 + 1] = (~t7 & t8) < 0 ? 0x7fffffff : t8;
  const t9 = i32[n32 + 2];
  const t10 = (t9 + t5) | 0;
  i32[d32 + 2] = (~t9 & t10) < 0 ? 0x7fffffff : t10;
  const t11 = i32[n32 + 3];
  const t12 = (t11 + t5) | 0;
  i32[d32 + 3] = (~t11 & t12) < 0 ? 0x7fffffff : t12;
  return 0;
}

/** `sqincp zN.d, pN.d`: VL 128, pairs strategy. */
function sqincp_zd_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = u16[g16] & 257 & 65535;
  const t3 = (t2 & 21845) + ((t2 >> 1) & 21845);
  const t4 = (t3 & 13107) + ((t3 >> 2) & 13107);
  const t5 = (t4 & 3855) + ((t4 >> 4) & 3855);
  const t6 = (t5 & 255) + ((t5 >> 8) & 255);
  const t7 = (t1 + t6) | 0;
  const t8 = (t0 + +(t7 >>> 0 < t1 >>> 0)) | 0;
  const t9 = ~t0 & t8;
  i32[d32] = t9 < 0 ? -1 : t7;
  i32[d32 + 1] = t9 < 0 ? 0x7fffffff : t8;
  const t10 = i32[n32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = (t11 + t6) | 0;
  const t13 = (t10 + +(t12 >>> 0 < t11 >>> 0)) | 0;
  const t14 = ~t10 & t13;
  i32[d32 + 2] = t14 < 0 ? -1 : t12;
  i32[d32 + 3] = t14 < 0 ? 0x7fffffff : t13;
  return 0;
}

/** `uqincp zN.h, pN.h`: VL 128, packed strategy. */
function uqincp_zh_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 21845 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = Math.imul((t4 & 255) + ((t4 >> 8) & 255), 0x10001);
  const t6 = ((t0 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t0 ^ t5) & -0x7fff8000);
  const t7 = ((t0 & t5) | ((t0 | t5) & ~t6)) & -0x7fff8000;
  i32[d32] = t6 | (((t7 << 1) - (t7 >>> 15)) | 0);
  const t8 = i32[n32 + 1];
  const t9 = ((t8 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t8 ^ t5) & -0x7fff8000);
  const t10 = ((t8 & t5) | ((t8 | t5) & ~t9)) & -0x7fff8000;
  i32[d32 + 1] = t9 | (((t10 << 1) - (t10 >>> 15)) | 0);
  const t11 = i32[n32 + 2];
  const t12 = ((t11 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t11 ^ t5) & -0x7fff8000);
  const t13 = ((t11 & t5) | ((t11 | t5) & ~t12)) & -0x7fff8000;
  i32[d32 + 2] = t12 | (((t13 << 1) - (t13 >>> 15)) | 0);
  const t14 = i32[n32 + 3];
  const t15 = ((t14 & 0x7fff7fff) + (t5 & 0x7fff7fff)) ^ ((t14 ^ t5) & -0x7fff8000);
  const t16 = ((t14 & t5) | ((t14 | t5) & ~t15)) & -0x7fff8000;
  i32[d32 + 3] = t15 | (((t16 << 1) - (t16 >>> 15)) | 0);
  return 0;
}

/** `uqincp zN.s, pN.s`: VL 128, branch strategy. */
function uqincp_zs_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 4369 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = (t0 + t5) | 0;
  i32[d32] = ((t0 & t5) | ((t0 | t5) & ~t6)) < 0 ? -1 : t6;
  const t7 = i32[n32 + 1];
  const t8 = (t7 + t5) | 0;
  i32[d32 + 1] = ((t7 & t5) | ((t7 | t5) & ~t8)) < 0 ? -1 : t8;
  const t9 = i32[n32 + 2];
  const t10 = (t9 + t5) | 0;
  i32[d32 + 2] = ((t9 & t5) | ((t9 | t5) & ~t10)) < 0 ? -1 : t10;
  const t11 = i32[n32 + 3];
  const t12 = (t11 + t5) | 0;
  i32[d32 + 3] = ((t11 & t5) | ((t11 | t5) & ~t12)) < 0 ? -1 : t12;
  return 0;
}

/** `uqincp zN.d, pN.d`: VL 128, pairs strategy. */
function uqincp_zd_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = u16[g16] & 257 & 65535;
  const t3 = (t2 & 21845) + ((t2 >> 1) & 21845);
  const t4 = (t3 & 13107) + ((t3 >> 2) & 13107);
  const t5 = (t4 & 3855) + ((t4 >> 4) & 3855);
  const t6 = (t5 & 255) + ((t5 >> 8) & 255);
  const t7 = (t1 + t6) | 0;
  const t8 = (t0 + +(t7 >>> 0 < t1 >>> 0)) | 0;
  const t9 = t0 & ~t8;
  i32[d32] = t9 < 0 ? -1 : t7;
  i32[d32 + 1] = t9 < 0 ? -1 : t8;
  const t10 = i32[n32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = (t11 + t6) | 0;
  const t13 = (t10 + +(t12 >>> 0 < t11 >>> 0)) | 0;
  const t14 = t10 & ~t13;
  i32[d32 + 2] = t14 < 0 ? -1 : t12;
  i32[d32 + 3] = t14 < 0 ? -1 : t13;
  return 0;
}

/** `sqdecp zN.h, pN.h`: VL 128, packed strategy. */
function sqdecp_zh_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 21845 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = Math.imul((t4 & 255) + ((t4 >> 8) & 255), 0x10001);
  const t6 = ((t0 | -0x7fff8000) - t5) | 0;
  const t7 = t6 ^ (~t0 & -0x7fff8000);
  const t8 = t0 & -0x7fff8000 & ~t6;
  i32[d32] = t7 ^ ((t7 ^ -0x7fff8000) & (((t8 << 1) - (t8 >>> 15)) | 0));
  const t9 = i32[n32 + 1];
  const t10 = ((t9 | -0x7fff8000) - t5) | 0;
  const t11 = t10 ^ (~t9 & -0x7fff8000);
  const t12 = t9 & -0x7fff8000 & ~t10;
  i32[d32 + 1] = t11 ^ ((t11 ^ -0x7fff8000) & (((t12 << 1) - (t12 >>> 15)) | 0));
  const t13 = i32[n32 + 2];
  const t14 = ((t13 | -0x7fff8000) - t5) | 0;
  const t15 = t14 ^ (~t13 & -0x7fff8000);
  const t16 = t13 & -0x7fff8000 & ~t14;
  i32[d32 + 2] = t15 ^ ((t15 ^ -0x7fff8000) & (((t16 << 1) - (t16 >>> 15)) | 0));
  const t17 = i32[n32 + 3];
  const t18 = ((t17 | -0x7fff8000) - t5) | 0;
  const t19 = t18 ^ (~t17 & -0x7fff8000);
  const t20 = t17 & -0x7fff8000 & ~t18;
  i32[d32 + 3] = t19 ^ ((t19 ^ -0x7fff8000) & (((t20 << 1) - (t20 >>> 15)) | 0));
  return 0;
}

/** `sqdecp zN.s, pN.s`: VL 128, branch strategy. */
function sqdecp_zs_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 4369 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = (t0 - t5) | 0;
  i32[d32] = (t0 & ~t6) < 0 ? -0x80000000 : t6;
  const t7 = i32[n32 + 1];
  const t8 = (t7 - t5) | 0;
  i32[d32 + 1] = (t7 & ~t8) < 0 ? -0x80000000 : t8;
  const t9 = i32[n32 + 2];
  const t10 = (t9 - t5) | 0;
  i32[d32 + 2] = (t9 & ~t10) < 0 ? -0x80000000 : t10;
  const t11 = i32[n32 + 3];
  const t12 = (t11 - t5) | 0;
  i32[d32 + 3] = (t11 & ~t12) < 0 ? -0x80000000 : t12;
  return 0;
}

/** `sqdecp zN.d, pN.d`: VL 128, pairs strategy. */
function sqdecp_zd_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = u16[g16] & 257 & 65535;
  const t3 = (t2 & 21845) + ((t2 >> 1) & 21845);
  const t4 = (t3 & 13107) + ((t3 >> 2) & 13107);
  const t5 = (t4 & 3855) + ((t4 >> 4) & 3855);
  const t6 = (t5 & 255) + ((t5 >> 8) & 255);
  const t7 = (t0 - +(t1 >>> 0 < t6 >>> 0)) | 0;
  const t8 = t0 & ~t7;
  const t9 = (t1 - t6) | 0;
  i32[d32] = t8 < 0 ? 0 : t9;
  i32[d32 + 1] = t8 < 0 ? -0x80000000 : t7;
  const t10 = i32[n32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = (t10 - +(t11 >>> 0 < t6 >>> 0)) | 0;
  const t13 = t10 & ~t12;
  const t14 = (t11 - t6) | 0;
  i32[d32 + 2] = t13 < 0 ? 0 : t14;
  i32[d32 + 3] = t13 < 0 ? -0x80000000 : t12;
  return 0;
}

/** `uqdecp zN.h, pN.h`: VL 128, packed strategy. */
function uqdecp_zh_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 21845 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = Math.imul((t4 & 255) + ((t4 >> 8) & 255), 0x10001);
  const t6 = ((t0 | -0x7fff8000) - (t5 & 0x7fff7fff)) ^ (~(t0 ^ t5) & -0x7fff8000);
  const t7 = ~t0;
  const t8 = ((t7 & t5) | ((t7 | t5) & t6)) & -0x7fff8000;
  i32[d32] = t6 & ~(((t8 << 1) - (t8 >>> 15)) | 0);
  const t9 = i32[n32 + 1];
  const t10 = ((t9 | -0x7fff8000) - (t5 & 0x7fff7fff)) ^ (~(t9 ^ t5) & -0x7fff8000);
  const t11 = ~t9;
  const t12 = ((t11 & t5) | ((t11 | t5) & t10)) & -0x7fff8000;
  i32[d32 + 1] = t10 & ~(((t12 << 1) - (t12 >>> 15)) | 0);
  const t13 = i32[n32 + 2];
  const t14 = ((t13 | -0x7fff8000) - (t5 & 0x7fff7fff)) ^ (~(t13 ^ t5) & -0x7fff8000);
  const t15 = ~t13;
  const t16 = ((t15 & t5) | ((t15 | t5) & t14)) & -0x7fff8000;
  i32[d32 + 2] = t14 & ~(((t16 << 1) - (t16 >>> 15)) | 0);
  const t17 = i32[n32 + 3];
  const t18 = ((t17 | -0x7fff8000) - (t5 & 0x7fff7fff)) ^ (~(t17 ^ t5) & -0x7fff8000);
  const t19 = ~t17;
  const t20 = ((t19 & t5) | ((t19 | t5) & t18)) & -0x7fff8000;
  i32[d32 + 3] = t18 & ~(((t20 << 1) - (t20 >>> 15)) | 0);
  return 0;
}

/** `uqdecp zN.s, pN.s`: VL 128, branch strategy. */
function uqdecp_zs_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = ~t0;
  const t2 = u16[g16] & 4369 & 65535;
  const t3 = (t2 & 21845) + ((t2 >> 1) & 21845);
  const t4 = (t3 & 13107) + ((t3 >> 2) & 13107);
  const t5 = (t4 & 3855) + ((t4 >> 4) & 3855);
  const t6 = (t5 & 255) + ((t5 >> 8) & 255);
  const t7 = (t0 - t6) | 0;
  i32[d32] = ((t1 & t6) | ((t1 | t6) & t7)) < 0 ? 0 : t7;
  const t8 = i32[n32 + 1];
  const t9 = ~t8;
  const t10 = (t8 - t6) | 0;
  i32[d32 + 1] = ((t9 & t6) | ((t9 | t6) & t10)) < 0 ? 0 : t10;
  const t11 = i32[n32 + 2];
  const t12 = ~t11;
  const t13 = (t11 - t6) | 0;
  i32[d32 + 2] = ((t12 & t6) | ((t12 | t6) & t13)) < 0 ? 0 : t13;
  const t14 = i32[n32 + 3];
  const t15 = ~t14;
  const t16 = (t14 - t6) | 0;
  i32[d32 + 3] = ((t15 & t6) | ((t15 | t6) & t16)) < 0 ? 0 : t16;
  return 0;
}

/** `uqdecp zN.d, pN.d`: VL 128, pairs strategy. */
function uqdecp_zd_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = u16[g16] & 257 & 65535;
  const t3 = (t2 & 21845) + ((t2 >> 1) & 21845);
  const t4 = (t3 & 13107) + ((t3 >> 2) & 13107);
  const t5 = (t4 & 3855) + ((t4 >> 4) & 3855);
  const t6 = (t5 & 255) + ((t5 >> 8) & 255);
  const t7 = (t0 - +(t1 >>> 0 < t6 >>> 0)) | 0;
  const t8 = ~t0 & t7;
  const t9 = (t1 - t6) | 0;
  i32[d32] = t8 < 0 ? 0 : t9;
  i32[d32 + 1] = t8 < 0 ? 0 : t7;
  const t10 = i32[n32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = (t10 - +(t11 >>> 0 < t6 >>> 0)) | 0;
  const t13 = ~t10 & t12;
  const t14 = (t11 - t6) | 0;
  i32[d32 + 2] = t13 < 0 ? 0 : t14;
  i32[d32 + 3] = t13 < 0 ? 0 : t12;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqadd_zb_vl128,
  sqadd_zh_vl128,
  sqadd_zs_vl128,
  sqadd_zd_vl128,
  uqadd_zb_vl128,
  uqadd_zh_vl128,
  uqadd_zs_vl128,
  uqadd_zd_vl128,
  sqsub_zb_vl128,
  sqsub_zh_vl128,
  sqsub_zs_vl128,
  sqsub_zd_vl128,
  uqsub_zb_vl128,
  uqsub_zh_vl128,
  uqsub_zs_vl128,
  uqsub_zd_vl128,
  sqadd_zb_immediate_vl128,
  sqadd_zh_immediate_vl128,
  sqadd_zs_immediate_vl128,
  sqadd_zd_immediate_vl128,
  uqadd_zb_immediate_vl128,
  uqadd_zh_immediate_vl128,
  uqadd_zs_immediate_vl128,
  uqadd_zd_immediate_vl128,
  sqsub_zb_immediate_vl128,
  sqsub_zh_immediate_vl128,
  sqsub_zs_immediate_vl128,
  sqsub_zd_immediate_vl128,
  uqsub_zb_immediate_vl128,
  uqsub_zh_immediate_vl128,
  uqsub_zs_immediate_vl128,
  uqsub_zd_immediate_vl128,
  sqadd_zb_merging_vl128,
  sqadd_zh_merging_vl128,
  sqadd_zs_merging_vl128,
  sqadd_zd_merging_vl128,
  uqadd_zb_merging_vl128,
  uqadd_zh_merging_vl128,
  uqadd_zs_merging_vl128,
  uqadd_zd_merging_vl128,
  sqsub_zb_merging_vl128,
  sqsub_zh_merging_vl128,
  sqsub_zs_merging_vl128,
  sqsub_zd_merging_vl128,
  uqsub_zb_merging_vl128,
  uqsub_zh_merging_vl128,
  uqsub_zs_merging_vl128,
  uqsub_zd_merging_vl128,
  suqadd_zb_merging_vl128,
  suqadd_zh_merging_vl128,
  suqadd_zs_merging_vl128,
  suqadd_zd_merging_vl128,
  usqadd_zb_merging_vl128,
  usqadd_zh_merging_vl128,
  usqadd_zs_merging_vl128,
  usqadd_zd_merging_vl128,
  sqsubr_zb_merging_vl128,
  sqsubr_zh_merging_vl128,
  sqsubr_zs_merging_vl128,
  sqsubr_zd_merging_vl128,
  uqsubr_zb_merging_vl128,
  uqsubr_zh_merging_vl128,
  uqsubr_zs_merging_vl128,
  uqsubr_zd_merging_vl128,
  sqcadd_zb_rot90_vl128,
  sqcadd_zb_rot270_vl128,
  sqcadd_zh_rot90_vl128,
  sqcadd_zh_rot270_vl128,
  sqcadd_zs_rot90_vl128,
  sqcadd_zs_rot270_vl128,
  sqcadd_zd_rot90_vl128,
  sqcadd_zd_rot270_vl128,
  sqinch_zh_vl128,
  uqinch_zh_vl128,
  sqdech_zh_vl128,
  uqdech_zh_vl128,
  sqincw_zs_vl128,
  uqincw_zs_vl128,
  sqdecw_zs_vl128,
  uqdecw_zs_vl128,
  sqincd_zd_vl128,
  uqincd_zd_vl128,
  sqdecd_zd_vl128,
  uqdecd_zd_vl128,
  sqincp_zh_vl128,
  sqincp_zs_vl128,
  sqincp_zd_vl128,
  uqincp_zh_vl128,
  uqincp_zs_vl128,
  uqincp_zd_vl128,
  sqdecp_zh_vl128,
  sqdecp_zs_vl128,
  sqdecp_zd_vl128,
  uqdecp_zh_vl128,
  uqdecp_zs_vl128,
  uqdecp_zd_vl128,
};
