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

/** `sqadd zN.b, zN.b, zN.b`: VL 256, packed strategy. */
function sqadd_zb_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 4];
  const t18 = ((t16 & 0x7f7f7f7f) + (t17 & 0x7f7f7f7f)) ^ ((t16 ^ t17) & -0x7f7f7f80);
  const t19 = (t16 ^ t18) & (t17 ^ t18) & -0x7f7f7f80;
  i32[d32 + 4] = t18 ^ ((t18 ^ ((((t16 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t19 << 1) - (t19 >>> 7)) | 0));
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = ((t20 & 0x7f7f7f7f) + (t21 & 0x7f7f7f7f)) ^ ((t20 ^ t21) & -0x7f7f7f80);
  const t23 = (t20 ^ t22) & (t21 ^ t22) & -0x7f7f7f80;
  i32[d32 + 5] = t22 ^ ((t22 ^ ((((t20 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t23 << 1) - (t23 >>> 7)) | 0));
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 6];
  const t26 = ((t24 & 0x7f7f7f7f) + (t25 & 0x7f7f7f7f)) ^ ((t24 ^ t25) & -0x7f7f7f80);
  const t27 = (t24 ^ t26) & (t25 ^ t26) & -0x7f7f7f80;
  i32[d32 + 6] = t26 ^ ((t26 ^ ((((t24 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t27 << 1) - (t27 >>> 7)) | 0));
  const t28 = i32[n32 + 7];
  const t29 = i32[m32 + 7];
  const t30 = ((t28 & 0x7f7f7f7f) + (t29 & 0x7f7f7f7f)) ^ ((t28 ^ t29) & -0x7f7f7f80);
  const t31 = (t28 ^ t30) & (t29 ^ t30) & -0x7f7f7f80;
  i32[d32 + 7] = t30 ^ ((t30 ^ ((((t28 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t31 << 1) - (t31 >>> 7)) | 0));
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

/** `uqadd zN.b, zN.b, zN.b`: VL 256, packed strategy. */
function uqadd_zb_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 4];
  const t18 = ((t16 & 0x7f7f7f7f) + (t17 & 0x7f7f7f7f)) ^ ((t16 ^ t17) & -0x7f7f7f80);
  const t19 = ((t16 & t17) | ((t16 | t17) & ~t18)) & -0x7f7f7f80;
  i32[d32 + 4] = t18 | (((t19 << 1) - (t19 >>> 7)) | 0);
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = ((t20 & 0x7f7f7f7f) + (t21 & 0x7f7f7f7f)) ^ ((t20 ^ t21) & -0x7f7f7f80);
  const t23 = ((t20 & t21) | ((t20 | t21) & ~t22)) & -0x7f7f7f80;
  i32[d32 + 5] = t22 | (((t23 << 1) - (t23 >>> 7)) | 0);
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 6];
  const t26 = ((t24 & 0x7f7f7f7f) + (t25 & 0x7f7f7f7f)) ^ ((t24 ^ t25) & -0x7f7f7f80);
  const t27 = ((t24 & t25) | ((t24 | t25) & ~t26)) & -0x7f7f7f80;
  i32[d32 + 6] = t26 | (((t27 << 1) - (t27 >>> 7)) | 0);
  const t28 = i32[n32 + 7];
  const t29 = i32[m32 + 7];
  const t30 = ((t28 & 0x7f7f7f7f) + (t29 & 0x7f7f7f7f)) ^ ((t28 ^ t29) & -0x7f7f7f80);
  const t31 = ((t28 & t29) | ((t28 | t29) & ~t30)) & -0x7f7f7f80;
  i32[d32 + 7] = t30 | (((t31 << 1) - (t31 >>> 7)) | 0);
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

/** `sqsub zN.b, zN.b, zN.b`: VL 256, packed strategy. */
function sqsub_zb_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 4];
  const t18 = ((t16 | -0x7f7f7f80) - (t17 & 0x7f7f7f7f)) ^ (~(t16 ^ t17) & -0x7f7f7f80);
  const t19 = (t16 ^ t18) & (t17 ^ t16) & -0x7f7f7f80;
  i32[d32 + 4] = t18 ^ ((t18 ^ ((((t16 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t19 << 1) - (t19 >>> 7)) | 0));
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = ((t20 | -0x7f7f7f80) - (t21 & 0x7f7f7f7f)) ^ (~(t20 ^ t21) & -0x7f7f7f80);
  const t23 = (t20 ^ t22) & (t21 ^ t20) & -0x7f7f7f80;
  i32[d32 + 5] = t22 ^ ((t22 ^ ((((t20 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t23 << 1) - (t23 >>> 7)) | 0));
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 6];
  const t26 = ((t24 | -0x7f7f7f80) - (t25 & 0x7f7f7f7f)) ^ (~(t24 ^ t25) & -0x7f7f7f80);
  const t27 = (t24 ^ t26) & (t25 ^ t24) & -0x7f7f7f80;
  i32[d32 + 6] = t26 ^ ((t26 ^ ((((t24 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t27 << 1) - (t27 >>> 7)) | 0));
  const t28 = i32[n32 + 7];
  const t29 = i32[m32 + 7];
  const t30 = ((t28 | -0x7f7f7f80) - (t29 & 0x7f7f7f7f)) ^ (~(t28 ^ t29) & -0x7f7f7f80);
  const t31 = (t28 ^ t30) & (t29 ^ t28) & -0x7f7f7f80;
  i32[d32 + 7] = t30 ^ ((t30 ^ ((((t28 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t31 << 1) - (t31 >>> 7)) | 0));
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

/** `uqsub zN.b, zN.b, zN.b`: VL 256, packed strategy. */
function uqsub_zb_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[n32 + 4];
  const t21 = i32[m32 + 4];
  const t22 = ((t20 | -0x7f7f7f80) - (t21 & 0x7f7f7f7f)) ^ (~(t20 ^ t21) & -0x7f7f7f80);
  const t23 = ~t20;
  const t24 = ((t23 & t21) | ((t23 | t21) & t22)) & -0x7f7f7f80;
  i32[d32 + 4] = t22 & ~(((t24 << 1) - (t24 >>> 7)) | 0);
  const t25 = i32[n32 + 5];
  const t26 = i32[m32 + 5];
  const t27 = ((t25 | -0x7f7f7f80) - (t26 & 0x7f7f7f7f)) ^ (~(t25 ^ t26) & -0x7f7f7f80);
  const t28 = ~t25;
  const t29 = ((t28 & t26) | ((t28 | t26) & t27)) & -0x7f7f7f80;
  i32[d32 + 5] = t27 & ~(((t29 << 1) - (t29 >>> 7)) | 0);
  const t30 = i32[n32 + 6];
  const t31 = i32[m32 + 6];
  const t32 = ((t30 | -0x7f7f7f80) - (t31 & 0x7f7f7f7f)) ^ (~(t30 ^ t31) & -0x7f7f7f80);
  const t33 = ~t30;
  const t34 = ((t33 & t31) | ((t33 | t31) & t32)) & -0x7f7f7f80;
  i32[d32 + 6] = t32 & ~(((t34 << 1) - (t34 >>> 7)) | 0);
  const t35 = i32[n32 + 7];
  const t36 = i32[m32 + 7];
  const t37 = ((t35 | -0x7f7f7f80) - (t36 & 0x7f7f7f7f)) ^ (~(t35 ^ t36) & -0x7f7f7f80);
  const t38 = ~t35;
  const t39 = ((t38 & t36) | ((t38 | t36) & t37)) & -0x7f7f7f80;
  i32[d32 + 7] = t37 & ~(((t39 << 1) - (t39 >>> 7)) | 0);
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

/** `sqadd zN.b, zN.b, #I`: VL 256, packed strategy. */
function sqadd_zb_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t13 = i32[n32 + 4] ^ -0x7f7f7f80;
  const t14 = Math.imul(imm, 0x1010101);
  const t15 = ((t13 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t13 ^ t14) & -0x7f7f7f80);
  const t16 = ((t13 & t14) | ((t13 | t14) & ~t15)) & -0x7f7f7f80;
  i32[d32 + 4] = (t15 | (((t16 << 1) - (t16 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t17 = i32[n32 + 5] ^ -0x7f7f7f80;
  const t18 = ((t17 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t17 ^ t14) & -0x7f7f7f80);
  const t19 = ((t17 & t14) | ((t17 | t14) & ~t18)) & -0x7f7f7f80;
  i32[d32 + 5] = (t18 | (((t19 << 1) - (t19 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t20 = i32[n32 + 6] ^ -0x7f7f7f80;
  const t21 = ((t20 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t20 ^ t14) & -0x7f7f7f80);
  const t22 = ((t20 & t14) | ((t20 | t14) & ~t21)) & -0x7f7f7f80;
  i32[d32 + 6] = (t21 | (((t22 << 1) - (t22 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t23 = i32[n32 + 7] ^ -0x7f7f7f80;
  const t24 = ((t23 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t23 ^ t14) & -0x7f7f7f80);
  const t25 = ((t23 & t14) | ((t23 | t14) & ~t24)) & -0x7f7f7f80;
  i32[d32 + 7] = (t24 | (((t25 << 1) - (t25 >>> 7)) | 0)) ^ -0x7f7f7f80;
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

/** `uqadd zN.b, zN.b, #I`: VL 256, packed strategy. */
function uqadd_zb_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t13 = i32[n32 + 4];
  const t14 = Math.imul(imm, 0x1010101);
  const t15 = ((t13 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t13 ^ t14) & -0x7f7f7f80);
  const t16 = ((t13 & t14) | ((t13 | t14) & ~t15)) & -0x7f7f7f80;
  i32[d32 + 4] = t15 | (((t16 << 1) - (t16 >>> 7)) | 0);
  const t17 = i32[n32 + 5];
  const t18 = ((t17 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t17 ^ t14) & -0x7f7f7f80);
  const t19 = ((t17 & t14) | ((t17 | t14) & ~t18)) & -0x7f7f7f80;
  i32[d32 + 5] = t18 | (((t19 << 1) - (t19 >>> 7)) | 0);
  const t20 = i32[n32 + 6];
  const t21 = ((t20 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t20 ^ t14) & -0x7f7f7f80);
  const t22 = ((t20 & t14) | ((t20 | t14) & ~t21)) & -0x7f7f7f80;
  i32[d32 + 6] = t21 | (((t22 << 1) - (t22 >>> 7)) | 0);
  const t23 = i32[n32 + 7];
  const t24 = ((t23 & 0x7f7f7f7f) + (t14 & 0x7f7f7f7f)) ^ ((t23 ^ t14) & -0x7f7f7f80);
  const t25 = ((t23 & t14) | ((t23 | t14) & ~t24)) & -0x7f7f7f80;
  i32[d32 + 7] = t24 | (((t25 << 1) - (t25 >>> 7)) | 0);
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

/** `sqsub zN.b, zN.b, #I`: VL 256, packed strategy. */
function sqsub_zb_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t17 = i32[n32 + 4] ^ -0x7f7f7f80;
  const t18 = Math.imul(imm, 0x1010101);
  const t19 = ((t17 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t17 ^ t18) & -0x7f7f7f80);
  const t20 = ~t17;
  const t21 = ((t20 & t18) | ((t20 | t18) & t19)) & -0x7f7f7f80;
  i32[d32 + 4] = (t19 & ~(((t21 << 1) - (t21 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t22 = i32[n32 + 5] ^ -0x7f7f7f80;
  const t23 = ((t22 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t22 ^ t18) & -0x7f7f7f80);
  const t24 = ~t22;
  const t25 = ((t24 & t18) | ((t24 | t18) & t23)) & -0x7f7f7f80;
  i32[d32 + 5] = (t23 & ~(((t25 << 1) - (t25 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t26 = i32[n32 + 6] ^ -0x7f7f7f80;
  const t27 = ((t26 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t26 ^ t18) & -0x7f7f7f80);
  const t28 = ~t26;
  const t29 = ((t28 & t18) | ((t28 | t18) & t27)) & -0x7f7f7f80;
  i32[d32 + 6] = (t27 & ~(((t29 << 1) - (t29 >>> 7)) | 0)) ^ -0x7f7f7f80;
  const t30 = i32[n32 + 7] ^ -0x7f7f7f80;
  const t31 = ((t30 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t30 ^ t18) & -0x7f7f7f80);
  const t32 = ~t30;
  const t33 = ((t32 & t18) | ((t32 | t18) & t31)) & -0x7f7f7f80;
  i32[d32 + 7] = (t31 & ~(((t33 << 1) - (t33 >>> 7)) | 0)) ^ -0x7f7f7f80;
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

/** `uqsub zN.b, zN.b, #I`: VL 256, packed strategy. */
function uqsub_zb_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t17 = i32[n32 + 4];
  const t18 = Math.imul(imm, 0x1010101);
  const t19 = ((t17 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t17 ^ t18) & -0x7f7f7f80);
  const t20 = ~t17;
  const t21 = ((t20 & t18) | ((t20 | t18) & t19)) & -0x7f7f7f80;
  i32[d32 + 4] = t19 & ~(((t21 << 1) - (t21 >>> 7)) | 0);
  const t22 = i32[n32 + 5];
  const t23 = ((t22 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t22 ^ t18) & -0x7f7f7f80);
  const t24 = ~t22;
  const t25 = ((t24 & t18) | ((t24 | t18) & t23)) & -0x7f7f7f80;
  i32[d32 + 5] = t23 & ~(((t25 << 1) - (t25 >>> 7)) | 0);
  const t26 = i32[n32 + 6];
  const t27 = ((t26 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t26 ^ t18) & -0x7f7f7f80);
  const t28 = ~t26;
  const t29 = ((t28 & t18) | ((t28 | t18) & t27)) & -0x7f7f7f80;
  i32[d32 + 6] = t27 & ~(((t29 << 1) - (t29 >>> 7)) | 0);
  const t30 = i32[n32 + 7];
  const t31 = ((t30 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t30 ^ t18) & -0x7f7f7f80);
  const t32 = ~t30;
  const t33 = ((t32 & t18) | ((t32 | t18) & t31)) & -0x7f7f7f80;
  i32[d32 + 7] = t31 & ~(((t33 << 1) - (t33 >>> 7)) | 0);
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

/** `sqadd zN.b, pN/m, zN.b, zN.b`: VL 256, packed strategy. */
function sqadd_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = i32[n32 + 4];
  const t18 = i32[m32 + 4];
  const t19 = ((t17 & 0x7f7f7f7f) + (t18 & 0x7f7f7f7f)) ^ ((t17 ^ t18) & -0x7f7f7f80);
  const t20 = (t17 ^ t19) & (t18 ^ t19) & -0x7f7f7f80;
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (t19 ^ ((t19 ^ ((((t17 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t20 << 1) - (t20 >>> 7)) | 0)))) &
      Math.imul(Math.imul(t21 & 15, 0x204081) & 0x1010101, 255));
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = ((t22 & 0x7f7f7f7f) + (t23 & 0x7f7f7f7f)) ^ ((t22 ^ t23) & -0x7f7f7f80);
  const t25 = (t22 ^ t24) & (t23 ^ t24) & -0x7f7f7f80;
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (t24 ^ ((t24 ^ ((((t22 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t25 << 1) - (t25 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = ((t26 & 0x7f7f7f7f) + (t27 & 0x7f7f7f7f)) ^ ((t26 ^ t27) & -0x7f7f7f80);
  const t29 = (t26 ^ t28) & (t27 ^ t28) & -0x7f7f7f80;
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (t28 ^ ((t28 ^ ((((t26 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t29 << 1) - (t29 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = ((t30 & 0x7f7f7f7f) + (t31 & 0x7f7f7f7f)) ^ ((t30 ^ t31) & -0x7f7f7f80);
  const t33 = (t30 ^ t32) & (t31 ^ t32) & -0x7f7f7f80;
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (t32 ^ ((t32 ^ ((((t30 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t33 << 1) - (t33 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 12) & 15, 0x204081) & 0x1010101, 255));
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

/** `uqadd zN.b, pN/m, zN.b, zN.b`: VL 256, packed strategy. */
function uqadd_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = i32[n32 + 4];
  const t18 = i32[m32 + 4];
  const t19 = ((t17 & 0x7f7f7f7f) + (t18 & 0x7f7f7f7f)) ^ ((t17 ^ t18) & -0x7f7f7f80);
  const t20 = ((t17 & t18) | ((t17 | t18) & ~t19)) & -0x7f7f7f80;
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (t19 | (((t20 << 1) - (t20 >>> 7)) | 0))) & Math.imul(Math.imul(t21 & 15, 0x204081) & 0x1010101, 255));
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = ((t22 & 0x7f7f7f7f) + (t23 & 0x7f7f7f7f)) ^ ((t22 ^ t23) & -0x7f7f7f80);
  const t25 = ((t22 & t23) | ((t22 | t23) & ~t24)) & -0x7f7f7f80;
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (t24 | (((t25 << 1) - (t25 >>> 7)) | 0))) &
      Math.imul(Math.imul((t21 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = ((t26 & 0x7f7f7f7f) + (t27 & 0x7f7f7f7f)) ^ ((t26 ^ t27) & -0x7f7f7f80);
  const t29 = ((t26 & t27) | ((t26 | t27) & ~t28)) & -0x7f7f7f80;
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (t28 | (((t29 << 1) - (t29 >>> 7)) | 0))) &
      Math.imul(Math.imul((t21 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = ((t30 & 0x7f7f7f7f) + (t31 & 0x7f7f7f7f)) ^ ((t30 ^ t31) & -0x7f7f7f80);
  const t33 = ((t30 & t31) | ((t30 | t31) & ~t32)) & -0x7f7f7f80;
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (t32 | (((t33 << 1) - (t33 >>> 7)) | 0))) &
      Math.imul(Math.imul((t21 >> 12) & 15, 0x204081) & 0x1010101, 255));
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

/** `sqsub zN.b, pN/m, zN.b, zN.b`: VL 256, packed strategy. */
function sqsub_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = i32[n32 + 4];
  const t18 = i32[m32 + 4];
  const t19 = ((t17 | -0x7f7f7f80) - (t18 & 0x7f7f7f7f)) ^ (~(t17 ^ t18) & -0x7f7f7f80);
  const t20 = (t17 ^ t19) & (t18 ^ t17) & -0x7f7f7f80;
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (t19 ^ ((t19 ^ ((((t17 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t20 << 1) - (t20 >>> 7)) | 0)))) &
      Math.imul(Math.imul(t21 & 15, 0x204081) & 0x1010101, 255));
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = ((t22 | -0x7f7f7f80) - (t23 & 0x7f7f7f7f)) ^ (~(t22 ^ t23) & -0x7f7f7f80);
  const t25 = (t22 ^ t24) & (t23 ^ t22) & -0x7f7f7f80;
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (t24 ^ ((t24 ^ ((((t22 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t25 << 1) - (t25 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = ((t26 | -0x7f7f7f80) - (t27 & 0x7f7f7f7f)) ^ (~(t26 ^ t27) & -0x7f7f7f80);
  const t29 = (t26 ^ t28) & (t27 ^ t26) & -0x7f7f7f80;
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (t28 ^ ((t28 ^ ((((t26 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t29 << 1) - (t29 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = ((t30 | -0x7f7f7f80) - (t31 & 0x7f7f7f7f)) ^ (~(t30 ^ t31) & -0x7f7f7f80);
  const t33 = (t30 ^ t32) & (t31 ^ t30) & -0x7f7f7f80;
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (t32 ^ ((t32 ^ ((((t30 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t33 << 1) - (t33 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 12) & 15, 0x204081) & 0x1010101, 255));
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

/** `uqsub zN.b, pN/m, zN.b, zN.b`: VL 256, packed strategy. */
function uqsub_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = i32[n32 + 4];
  const t22 = i32[m32 + 4];
  const t23 = ((t21 | -0x7f7f7f80) - (t22 & 0x7f7f7f7f)) ^ (~(t21 ^ t22) & -0x7f7f7f80);
  const t24 = ~t21;
  const t25 = ((t24 & t22) | ((t24 | t22) & t23)) & -0x7f7f7f80;
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^
    ((t21 ^ (t23 & ~(((t25 << 1) - (t25 >>> 7)) | 0))) & Math.imul(Math.imul(t26 & 15, 0x204081) & 0x1010101, 255));
  const t27 = i32[n32 + 5];
  const t28 = i32[m32 + 5];
  const t29 = ((t27 | -0x7f7f7f80) - (t28 & 0x7f7f7f7f)) ^ (~(t27 ^ t28) & -0x7f7f7f80);
  const t30 = ~t27;
  const t31 = ((t30 & t28) | ((t30 | t28) & t29)) & -0x7f7f7f80;
  i32[d32 + 5] =
    t27 ^
    ((t27 ^ (t29 & ~(((t31 << 1) - (t31 >>> 7)) | 0))) &
      Math.imul(Math.imul((t26 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t32 = i32[n32 + 6];
  const t33 = i32[m32 + 6];
  const t34 = ((t32 | -0x7f7f7f80) - (t33 & 0x7f7f7f7f)) ^ (~(t32 ^ t33) & -0x7f7f7f80);
  const t35 = ~t32;
  const t36 = ((t35 & t33) | ((t35 | t33) & t34)) & -0x7f7f7f80;
  i32[d32 + 6] =
    t32 ^
    ((t32 ^ (t34 & ~(((t36 << 1) - (t36 >>> 7)) | 0))) &
      Math.imul(Math.imul((t26 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t37 = i32[n32 + 7];
  const t38 = i32[m32 + 7];
  const t39 = ((t37 | -0x7f7f7f80) - (t38 & 0x7f7f7f7f)) ^ (~(t37 ^ t38) & -0x7f7f7f80);
  const t40 = ~t37;
  const t41 = ((t40 & t38) | ((t40 | t38) & t39)) & -0x7f7f7f80;
  i32[d32 + 7] =
    t37 ^
    ((t37 ^ (t39 & ~(((t41 << 1) - (t41 >>> 7)) | 0))) &
      Math.imul(Math.imul((t26 >> 12) & 15, 0x204081) & 0x1010101, 255));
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

/** `suqadd zN.b, pN/m, zN.b, zN.b`: VL 256, packed strategy. */
function suqadd_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = i32[n32 + 4];
  const t22 = t21 ^ -0x7f7f7f80;
  const t23 = i32[m32 + 4];
  const t24 = ((t22 & 0x7f7f7f7f) + (t23 & 0x7f7f7f7f)) ^ ((t22 ^ t23) & -0x7f7f7f80);
  const t25 = ((t22 & t23) | ((t22 | t23) & ~t24)) & -0x7f7f7f80;
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^
    ((t21 ^ ((t24 | (((t25 << 1) - (t25 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul(t26 & 15, 0x204081) & 0x1010101, 255));
  const t27 = i32[n32 + 5];
  const t28 = t27 ^ -0x7f7f7f80;
  const t29 = i32[m32 + 5];
  const t30 = ((t28 & 0x7f7f7f7f) + (t29 & 0x7f7f7f7f)) ^ ((t28 ^ t29) & -0x7f7f7f80);
  const t31 = ((t28 & t29) | ((t28 | t29) & ~t30)) & -0x7f7f7f80;
  i32[d32 + 5] =
    t27 ^
    ((t27 ^ ((t30 | (((t31 << 1) - (t31 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul((t26 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t32 = i32[n32 + 6];
  const t33 = t32 ^ -0x7f7f7f80;
  const t34 = i32[m32 + 6];
  const t35 = ((t33 & 0x7f7f7f7f) + (t34 & 0x7f7f7f7f)) ^ ((t33 ^ t34) & -0x7f7f7f80);
  const t36 = ((t33 & t34) | ((t33 | t34) & ~t35)) & -0x7f7f7f80;
  i32[d32 + 6] =
    t32 ^
    ((t32 ^ ((t35 | (((t36 << 1) - (t36 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul((t26 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t37 = i32[n32 + 7];
  const t38 = t37 ^ -0x7f7f7f80;
  const t39 = i32[m32 + 7];
  const t40 = ((t38 & 0x7f7f7f7f) + (t39 & 0x7f7f7f7f)) ^ ((t38 ^ t39) & -0x7f7f7f80);
  const t41 = ((t38 & t39) | ((t38 | t39) & ~t40)) & -0x7f7f7f80;
  i32[d32 + 7] =
    t37 ^
    ((t37 ^ ((t40 | (((t41 << 1) - (t41 >>> 7)) | 0)) ^ -0x7f7f7f80)) &
      Math.imul(Math.imul((t26 >> 12) & 15, 0x204081) & 0x1010101, 255));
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

/** `usqadd zN.b, pN/m, zN.b, zN.b`: VL 256, packed strategy. */
function usqadd_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = i32[n32 + 4];
  const t22 = t21 ^ -0x7f7f7f80;
  const t23 = i32[m32 + 4];
  const t24 = ((t22 & 0x7f7f7f7f) + (t23 & 0x7f7f7f7f)) ^ ((t22 ^ t23) & -0x7f7f7f80);
  const t25 = (t22 ^ t24) & (t23 ^ t24) & -0x7f7f7f80;
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^
    ((t21 ^
      (t24 ^
        ((t24 ^ ((((t22 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t25 << 1) - (t25 >>> 7)) | 0)) ^
        -0x7f7f7f80)) &
      Math.imul(Math.imul(t26 & 15, 0x204081) & 0x1010101, 255));
  const t27 = i32[n32 + 5];
  const t28 = t27 ^ -0x7f7f7f80;
  const t29 = i32[m32 + 5];
  const t30 = ((t28 & 0x7f7f7f7f) + (t29 & 0x7f7f7f7f)) ^ ((t28 ^ t29) & -0x7f7f7f80);
  const t31 = (t28 ^ t30) & (t29 ^ t30) & -0x7f7f7f80;
  i32[d32 + 5] =
    t27 ^
    ((t27 ^
      (t30 ^
        ((t30 ^ ((((t28 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t31 << 1) - (t31 >>> 7)) | 0)) ^
        -0x7f7f7f80)) &
      Math.imul(Math.imul((t26 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t32 = i32[n32 + 6];
  const t33 = t32 ^ -0x7f7f7f80;
  const t34 = i32[m32 + 6];
  const t35 = ((t33 & 0x7f7f7f7f) + (t34 & 0x7f7f7f7f)) ^ ((t33 ^ t34) & -0x7f7f7f80);
  const t36 = (t33 ^ t35) & (t34 ^ t35) & -0x7f7f7f80;
  i32[d32 + 6] =
    t32 ^
    ((t32 ^
      (t35 ^
        ((t35 ^ ((((t33 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t36 << 1) - (t36 >>> 7)) | 0)) ^
        -0x7f7f7f80)) &
      Math.imul(Math.imul((t26 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t37 = i32[n32 + 7];
  const t38 = t37 ^ -0x7f7f7f80;
  const t39 = i32[m32 + 7];
  const t40 = ((t38 & 0x7f7f7f7f) + (t39 & 0x7f7f7f7f)) ^ ((t38 ^ t39) & -0x7f7f7f80);
  const t41 = (t38 ^ t40) & (t39 ^ t40) & -0x7f7f7f80;
  i32[d32 + 7] =
    t37 ^
    ((t37 ^
      (t40 ^
        ((t40 ^ ((((t38 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t41 << 1) - (t41 >>> 7)) | 0)) ^
        -0x7f7f7f80)) &
      Math.imul(Math.imul((t26 >> 12) & 15, 0x204081) & 0x1010101, 255));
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

/** `sqsubr zN.b, pN/m, zN.b, zN.b`: VL 256, packed strategy. */
function sqsubr_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = i32[m32 + 4];
  const t18 = i32[n32 + 4];
  const t19 = ((t18 | -0x7f7f7f80) - (t17 & 0x7f7f7f7f)) ^ (~(t18 ^ t17) & -0x7f7f7f80);
  const t20 = (t18 ^ t19) & (t17 ^ t18) & -0x7f7f7f80;
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (t19 ^ ((t19 ^ ((((t18 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t20 << 1) - (t20 >>> 7)) | 0)))) &
      Math.imul(Math.imul(t21 & 15, 0x204081) & 0x1010101, 255));
  const t22 = i32[m32 + 5];
  const t23 = i32[n32 + 5];
  const t24 = ((t23 | -0x7f7f7f80) - (t22 & 0x7f7f7f7f)) ^ (~(t23 ^ t22) & -0x7f7f7f80);
  const t25 = (t23 ^ t24) & (t22 ^ t23) & -0x7f7f7f80;
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (t24 ^ ((t24 ^ ((((t23 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t25 << 1) - (t25 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t26 = i32[m32 + 6];
  const t27 = i32[n32 + 6];
  const t28 = ((t27 | -0x7f7f7f80) - (t26 & 0x7f7f7f7f)) ^ (~(t27 ^ t26) & -0x7f7f7f80);
  const t29 = (t27 ^ t28) & (t26 ^ t27) & -0x7f7f7f80;
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (t28 ^ ((t28 ^ ((((t27 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t29 << 1) - (t29 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t30 = i32[m32 + 7];
  const t31 = i32[n32 + 7];
  const t32 = ((t31 | -0x7f7f7f80) - (t30 & 0x7f7f7f7f)) ^ (~(t31 ^ t30) & -0x7f7f7f80);
  const t33 = (t31 ^ t32) & (t30 ^ t31) & -0x7f7f7f80;
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (t32 ^ ((t32 ^ ((((t31 & -0x7f7f7f80) >>> 7) + 0x7f7f7f7f) | 0)) & (((t33 << 1) - (t33 >>> 7)) | 0)))) &
      Math.imul(Math.imul((t21 >> 12) & 15, 0x204081) & 0x1010101, 255));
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

/** `uqsubr zN.b, pN/m, zN.b, zN.b`: VL 256, packed strategy. */
function uqsubr_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = i32[m32 + 4];
  const t22 = i32[n32 + 4];
  const t23 = ((t22 | -0x7f7f7f80) - (t21 & 0x7f7f7f7f)) ^ (~(t22 ^ t21) & -0x7f7f7f80);
  const t24 = ~t22;
  const t25 = ((t24 & t21) | ((t24 | t21) & t23)) & -0x7f7f7f80;
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^
    ((t21 ^ (t23 & ~(((t25 << 1) - (t25 >>> 7)) | 0))) & Math.imul(Math.imul(t26 & 15, 0x204081) & 0x1010101, 255));
  const t27 = i32[m32 + 5];
  const t28 = i32[n32 + 5];
  const t29 = ((t28 | -0x7f7f7f80) - (t27 & 0x7f7f7f7f)) ^ (~(t28 ^ t27) & -0x7f7f7f80);
  const t30 = ~t28;
  const t31 = ((t30 & t27) | ((t30 | t27) & t29)) & -0x7f7f7f80;
  i32[d32 + 5] =
    t27 ^
    ((t27 ^ (t29 & ~(((t31 << 1) - (t31 >>> 7)) | 0))) &
      Math.imul(Math.imul((t26 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t32 = i32[m32 + 6];
  const t33 = i32[n32 + 6];
  const t34 = ((t33 | -0x7f7f7f80) - (t32 & 0x7f7f7f7f)) ^ (~(t33 ^ t32) & -0x7f7f7f80);
  const t35 = ~t33;
  const t36 = ((t35 & t32) | ((t35 | t32) & t34)) & -0x7f7f7f80;
  i32[d32 + 6] =
    t32 ^
    ((t32 ^ (t34 & ~(((t36 << 1) - (t36 >>> 7)) | 0))) &
      Math.imul(Math.imul((t26 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t37 = i32[m32 + 7];
  const t38 = i32[n32 + 7];
  const t39 = ((t38 | -0x7f7f7f80) - (t37 & 0x7f7f7f7f)) ^ (~(t38 ^ t37) & -0x7f7f7f80);
  const t40 = ~t38;
  const t41 = ((t40 & t37) | ((t40 | t37) & t39)) & -0x7f7f7f80;
  i32[d32 + 7] =
    t37 ^
    ((t37 ^ (t39 & ~(((t41 << 1) - (t41 >>> 7)) | 0))) &
      Math.imul(Math.imul((t26 >> 12) & 15, 0x204081) & 0x1010101, 255));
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

/** `sqcadd zN.b, zN.b, zN.b, #I`: VL 256, rotation 90, branch strategy. */
function sqcadd_zb_rot90_vl256({ i8 }: Views, d: number, n: number, m: number): number {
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
  const t24 = i8[n + 16] - i8[m + 17];
  const t25 = i8[m + 16];
  i8[d + 16] = t24 > 127 ? 127 : t24 < -128 ? -128 : t24;
  const t26 = i8[n + 17] + t25;
  i8[d + 17] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = i8[n + 18] - i8[m + 19];
  const t28 = i8[m + 18];
  i8[d + 18] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t29 = i8[n + 19] + t28;
  i8[d + 19] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = i8[n + 20] - i8[m + 21];
  const t31 = i8[m + 20];
  i8[d + 20] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  const t32 = i8[n + 21] + t31;
  i8[d + 21] = t32 > 127 ? 127 : t32 < -128 ? -128 : t32;
  const t33 = i8[n + 22] - i8[m + 23];
  const t34 = i8[m + 22];
  i8[d + 22] = t33 > 127 ? 127 : t33 < -128 ? -128 : t33;
  const t35 = i8[n + 23] + t34;
  i8[d + 23] = t35 > 127 ? 127 : t35 < -128 ? -128 : t35;
  const t36 = i8[n + 24] - i8[m + 25];
  const t37 = i8[m + 24];
  i8[d + 24] = t36 > 127 ? 127 : t36 < -128 ? -128 : t36;
  const t38 = i8[n + 25] + t37;
  i8[d + 25] = t38 > 127 ? 127 : t38 < -128 ? -128 : t38;
  const t39 = i8[n + 26] - i8[m + 27];
  const t40 = i8[m + 26];
  i8[d + 26] = t39 > 127 ? 127 : t39 < -128 ? -128 : t39;
  const t41 = i8[n + 27] + t40;
  i8[d + 27] = t41 > 127 ? 127 : t41 < -128 ? -128 : t41;
  const t42 = i8[n + 28] - i8[m + 29];
  const t43 = i8[m + 28];
  i8[d + 28] = t42 > 127 ? 127 : t42 < -128 ? -128 : t42;
  const t44 = i8[n + 29] + t43;
  i8[d + 29] = t44 > 127 ? 127 : t44 < -128 ? -128 : t44;
  const t45 = i8[n + 30] - i8[m + 31];
  const t46 = i8[m + 30];
  i8[d + 30] = t45 > 127 ? 127 : t45 < -128 ? -128 : t45;
  const t47 = i8[n + 31] + t46;
  i8[d + 31] = t47 > 127 ? 127 : t47 < -128 ? -128 : t47;
  return 0;
}

/** `sqcadd zN.b, zN.b, zN.b, #I`: VL 256, rotation 270, branch strategy. */
function sqcadd_zb_rot270_vl256({ i8 }: Views, d: number, n: number, m: number): number {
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
  const t24 = i8[n + 16] + i8[m + 17];
  const t25 = i8[m + 16];
  i8[d + 16] = t24 > 127 ? 127 : t24 < -128 ? -128 : t24;
  const t26 = i8[n + 17] - t25;
  i8[d + 17] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = i8[n + 18] + i8[m + 19];
  const t28 = i8[m + 18];
  i8[d + 18] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t29 = i8[n + 19] - t28;
  i8[d + 19] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = i8[n + 20] + i8[m + 21];
  const t31 = i8[m + 20];
  i8[d + 20] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  const t32 = i8[n + 21] - t31;
  i8[d + 21] = t32 > 127 ? 127 : t32 < -128 ? -128 : t32;
  const t33 = i8[n + 22] + i8[m + 23];
  const t34 = i8[m + 22];
  i8[d + 22] = t33 > 127 ? 127 : t33 < -128 ? -128 : t33;
  const t35 = i8[n + 23] - t34;
  i8[d + 23] = t35 > 127 ? 127 : t35 < -128 ? -128 : t35;
  const t36 = i8[n + 24] + i8[m + 25];
  const t37 = i8[m + 24];
  i8[d + 24] = t36 > 127 ? 127 : t36 < -128 ? -128 : t36;
  const t38 = i8[n + 25] - t37;
  i8[d + 25] = t38 > 127 ? 127 : t38 < -128 ? -128 : t38;
  const t39 = i8[n + 26] + i8[m + 27];
  const t40 = i8[m + 26];
  i8[d + 26] = t39 > 127 ? 127 : t39 < -128 ? -128 : t39;
  const t41 = i8[n + 27] - t40;
  i8[d + 27] = t41 > 127 ? 127 : t41 < -128 ? -128 : t41;
  const t42 = i8[n + 28] + i8[m + 29];
  const t43 = i8[m + 28];
  i8[d + 28] = t42 > 127 ? 127 : t42 < -128 ? -128 : t42;
  const t44 = i8[n + 29] - t43;
  i8[d + 29] = t44 > 127 ? 127 : t44 < -128 ? -128 : t44;
  const t45 = i8[n + 30] + i8[m + 31];
  const t46 = i8[m + 30];
  i8[d + 30] = t45 > 127 ? 127 : t45 < -128 ? -128 : t45;
  const t47 = i8[n + 31] - t46;
  i8[d + 31] = t47 > 127 ? 127 : t47 < -128 ? -128 : t47;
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

/** `sqadd zN.h, zN.h, zN.h`: VL 256, packed strategy. */
function sqadd_zh_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 4];
  const t18 = ((t16 & 0x7fff7fff) + (t17 & 0x7fff7fff)) ^ ((t16 ^ t17) & -0x7fff8000);
  const t19 = (t16 ^ t18) & (t17 ^ t18) & -0x7fff8000;
  i32[d32 + 4] = t18 ^ ((t18 ^ ((((t16 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t19 << 1) - (t19 >>> 15)) | 0));
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = ((t20 & 0x7fff7fff) + (t21 & 0x7fff7fff)) ^ ((t20 ^ t21) & -0x7fff8000);
  const t23 = (t20 ^ t22) & (t21 ^ t22) & -0x7fff8000;
  i32[d32 + 5] = t22 ^ ((t22 ^ ((((t20 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t23 << 1) - (t23 >>> 15)) | 0));
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 6];
  const t26 = ((t24 & 0x7fff7fff) + (t25 & 0x7fff7fff)) ^ ((t24 ^ t25) & -0x7fff8000);
  const t27 = (t24 ^ t26) & (t25 ^ t26) & -0x7fff8000;
  i32[d32 + 6] = t26 ^ ((t26 ^ ((((t24 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t27 << 1) - (t27 >>> 15)) | 0));
  const t28 = i32[n32 + 7];
  const t29 = i32[m32 + 7];
  const t30 = ((t28 & 0x7fff7fff) + (t29 & 0x7fff7fff)) ^ ((t28 ^ t29) & -0x7fff8000);
  const t31 = (t28 ^ t30) & (t29 ^ t30) & -0x7fff8000;
  i32[d32 + 7] = t30 ^ ((t30 ^ ((((t28 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t31 << 1) - (t31 >>> 15)) | 0));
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

/** `uqadd zN.h, zN.h, zN.h`: VL 256, packed strategy. */
function uqadd_zh_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 4];
  const t18 = ((t16 & 0x7fff7fff) + (t17 & 0x7fff7fff)) ^ ((t16 ^ t17) & -0x7fff8000);
  const t19 = ((t16 & t17) | ((t16 | t17) & ~t18)) & -0x7fff8000;
  i32[d32 + 4] = t18 | (((t19 << 1) - (t19 >>> 15)) | 0);
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = ((t20 & 0x7fff7fff) + (t21 & 0x7fff7fff)) ^ ((t20 ^ t21) & -0x7fff8000);
  const t23 = ((t20 & t21) | ((t20 | t21) & ~t22)) & -0x7fff8000;
  i32[d32 + 5] = t22 | (((t23 << 1) - (t23 >>> 15)) | 0);
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 6];
  const t26 = ((t24 & 0x7fff7fff) + (t25 & 0x7fff7fff)) ^ ((t24 ^ t25) & -0x7fff8000);
  const t27 = ((t24 & t25) | ((t24 | t25) & ~t26)) & -0x7fff8000;
  i32[d32 + 6] = t26 | (((t27 << 1) - (t27 >>> 15)) | 0);
  const t28 = i32[n32 + 7];
  const t29 = i32[m32 + 7];
  const t30 = ((t28 & 0x7fff7fff) + (t29 & 0x7fff7fff)) ^ ((t28 ^ t29) & -0x7fff8000);
  const t31 = ((t28 & t29) | ((t28 | t29) & ~t30)) & -0x7fff8000;
  i32[d32 + 7] = t30 | (((t31 << 1) - (t31 >>> 15)) | 0);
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

/** `sqsub zN.h, zN.h, zN.h`: VL 256, packed strategy. */
function sqsub_zh_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 4];
  const t18 = ((t16 | -0x7fff8000) - (t17 & 0x7fff7fff)) ^ (~(t16 ^ t17) & -0x7fff8000);
  const t19 = (t16 ^ t18) & (t17 ^ t16) & -0x7fff8000;
  i32[d32 + 4] = t18 ^ ((t18 ^ ((((t16 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t19 << 1) - (t19 >>> 15)) | 0));
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = ((t20 | -0x7fff8000) - (t21 & 0x7fff7fff)) ^ (~(t20 ^ t21) & -0x7fff8000);
  const t23 = (t20 ^ t22) & (t21 ^ t20) & -0x7fff8000;
  i32[d32 + 5] = t22 ^ ((t22 ^ ((((t20 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t23 << 1) - (t23 >>> 15)) | 0));
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 6];
  const t26 = ((t24 | -0x7fff8000) - (t25 & 0x7fff7fff)) ^ (~(t24 ^ t25) & -0x7fff8000);
  const t27 = (t24 ^ t26) & (t25 ^ t24) & -0x7fff8000;
  i32[d32 + 6] = t26 ^ ((t26 ^ ((((t24 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t27 << 1) - (t27 >>> 15)) | 0));
  const t28 = i32[n32 + 7];
  const t29 = i32[m32 + 7];
  const t30 = ((t28 | -0x7fff8000) - (t29 & 0x7fff7fff)) ^ (~(t28 ^ t29) & -0x7fff8000);
  const t31 = (t28 ^ t30) & (t29 ^ t28) & -0x7fff8000;
  i32[d32 + 7] = t30 ^ ((t30 ^ ((((t28 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t31 << 1) - (t31 >>> 15)) | 0));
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

/** `uqsub zN.h, zN.h, zN.h`: VL 256, packed strategy. */
function uqsub_zh_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[n32 + 4];
  const t21 = i32[m32 + 4];
  const t22 = ((t20 | -0x7fff8000) - (t21 & 0x7fff7fff)) ^ (~(t20 ^ t21) & -0x7fff8000);
  const t23 = ~t20;
  const t24 = ((t23 & t21) | ((t23 | t21) & t22)) & -0x7fff8000;
  i32[d32 + 4] = t22 & ~(((t24 << 1) - (t24 >>> 15)) | 0);
  const t25 = i32[n32 + 5];
  const t26 = i32[m32 + 5];
  const t27 = ((t25 | -0x7fff8000) - (t26 & 0x7fff7fff)) ^ (~(t25 ^ t26) & -0x7fff8000);
  const t28 = ~t25;
  const t29 = ((t28 & t26) | ((t28 | t26) & t27)) & -0x7fff8000;
  i32[d32 + 5] = t27 & ~(((t29 << 1) - (t29 >>> 15)) | 0);
  const t30 = i32[n32 + 6];
  const t31 = i32[m32 + 6];
  const t32 = ((t30 | -0x7fff8000) - (t31 & 0x7fff7fff)) ^ (~(t30 ^ t31) & -0x7fff8000);
  const t33 = ~t30;
  const t34 = ((t33 & t31) | ((t33 | t31) & t32)) & -0x7fff8000;
  i32[d32 + 6] = t32 & ~(((t34 << 1) - (t34 >>> 15)) | 0);
  const t35 = i32[n32 + 7];
  const t36 = i32[m32 + 7];
  const t37 = ((t35 | -0x7fff8000) - (t36 & 0x7fff7fff)) ^ (~(t35 ^ t36) & -0x7fff8000);
  const t38 = ~t35;
  const t39 = ((t38 & t36) | ((t38 | t36) & t37)) & -0x7fff8000;
  i32[d32 + 7] = t37 & ~(((t39 << 1) - (t39 >>> 15)) | 0);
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

/** `sqadd zN.h, zN.h, #I`: VL 256, packed strategy. */
function sqadd_zh_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t13 = i32[n32 + 4] ^ -0x7fff8000;
  const t14 = Math.imul(imm, 0x10001);
  const t15 = ((t13 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t13 ^ t14) & -0x7fff8000);
  const t16 = ((t13 & t14) | ((t13 | t14) & ~t15)) & -0x7fff8000;
  i32[d32 + 4] = (t15 | (((t16 << 1) - (t16 >>> 15)) | 0)) ^ -0x7fff8000;
  const t17 = i32[n32 + 5] ^ -0x7fff8000;
  const t18 = ((t17 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t17 ^ t14) & -0x7fff8000);
  const t19 = ((t17 & t14) | ((t17 | t14) & ~t18)) & -0x7fff8000;
  i32[d32 + 5] = (t18 | (((t19 << 1) - (t19 >>> 15)) | 0)) ^ -0x7fff8000;
  const t20 = i32[n32 + 6] ^ -0x7fff8000;
  const t21 = ((t20 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t20 ^ t14) & -0x7fff8000);
  const t22 = ((t20 & t14) | ((t20 | t14) & ~t21)) & -0x7fff8000;
  i32[d32 + 6] = (t21 | (((t22 << 1) - (t22 >>> 15)) | 0)) ^ -0x7fff8000;
  const t23 = i32[n32 + 7] ^ -0x7fff8000;
  const t24 = ((t23 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t23 ^ t14) & -0x7fff8000);
  const t25 = ((t23 & t14) | ((t23 | t14) & ~t24)) & -0x7fff8000;
  i32[d32 + 7] = (t24 | (((t25 << 1) - (t25 >>> 15)) | 0)) ^ -0x7fff8000;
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

/** `uqadd zN.h, zN.h, #I`: VL 256, packed strategy. */
function uqadd_zh_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t13 = i32[n32 + 4];
  const t14 = Math.imul(imm, 0x10001);
  const t15 = ((t13 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t13 ^ t14) & -0x7fff8000);
  const t16 = ((t13 & t14) | ((t13 | t14) & ~t15)) & -0x7fff8000;
  i32[d32 + 4] = t15 | (((t16 << 1) - (t16 >>> 15)) | 0);
  const t17 = i32[n32 + 5];
  const t18 = ((t17 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t17 ^ t14) & -0x7fff8000);
  const t19 = ((t17 & t14) | ((t17 | t14) & ~t18)) & -0x7fff8000;
  i32[d32 + 5] = t18 | (((t19 << 1) - (t19 >>> 15)) | 0);
  const t20 = i32[n32 + 6];
  const t21 = ((t20 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t20 ^ t14) & -0x7fff8000);
  const t22 = ((t20 & t14) | ((t20 | t14) & ~t21)) & -0x7fff8000;
  i32[d32 + 6] = t21 | (((t22 << 1) - (t22 >>> 15)) | 0);
  const t23 = i32[n32 + 7];
  const t24 = ((t23 & 0x7fff7fff) + (t14 & 0x7fff7fff)) ^ ((t23 ^ t14) & -0x7fff8000);
  const t25 = ((t23 & t14) | ((t23 | t14) & ~t24)) & -0x7fff8000;
  i32[d32 + 7] = t24 | (((t25 << 1) - (t25 >>> 15)) | 0);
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

/** `sqsub zN.h, zN.h, #I`: VL 256, packed strategy. */
function sqsub_zh_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t17 = i32[n32 + 4] ^ -0x7fff8000;
  const t18 = Math.imul(imm, 0x10001);
  const t19 = ((t17 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t17 ^ t18) & -0x7fff8000);
  const t20 = ~t17;
  const t21 = ((t20 & t18) | ((t20 | t18) & t19)) & -0x7fff8000;
  i32[d32 + 4] = (t19 & ~(((t21 << 1) - (t21 >>> 15)) | 0)) ^ -0x7fff8000;
  const t22 = i32[n32 + 5] ^ -0x7fff8000;
  const t23 = ((t22 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t22 ^ t18) & -0x7fff8000);
  const t24 = ~t22;
  const t25 = ((t24 & t18) | ((t24 | t18) & t23)) & -0x7fff8000;
  i32[d32 + 5] = (t23 & ~(((t25 << 1) - (t25 >>> 15)) | 0)) ^ -0x7fff8000;
  const t26 = i32[n32 + 6] ^ -0x7fff8000;
  const t27 = ((t26 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t26 ^ t18) & -0x7fff8000);
  const t28 = ~t26;
  const t29 = ((t28 & t18) | ((t28 | t18) & t27)) & -0x7fff8000;
  i32[d32 + 6] = (t27 & ~(((t29 << 1) - (t29 >>> 15)) | 0)) ^ -0x7fff8000;
  const t30 = i32[n32 + 7] ^ -0x7fff8000;
  const t31 = ((t30 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t30 ^ t18) & -0x7fff8000);
  const t32 = ~t30;
  const t33 = ((t32 & t18) | ((t32 | t18) & t31)) & -0x7fff8000;
  i32[d32 + 7] = (t31 & ~(((t33 << 1) - (t33 >>> 15)) | 0)) ^ -0x7fff8000;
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

/** `uqsub zN.h, zN.h, #I`: VL 256, packed strategy. */
function uqsub_zh_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t17 = i32[n32 + 4];
  const t18 = Math.imul(imm, 0x10001);
  const t19 = ((t17 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t17 ^ t18) & -0x7fff8000);
  const t20 = ~t17;
  const t21 = ((t20 & t18) | ((t20 | t18) & t19)) & -0x7fff8000;
  i32[d32 + 4] = t19 & ~(((t21 << 1) - (t21 >>> 15)) | 0);
  const t22 = i32[n32 + 5];
  const t23 = ((t22 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t22 ^ t18) & -0x7fff8000);
  const t24 = ~t22;
  const t25 = ((t24 & t18) | ((t24 | t18) & t23)) & -0x7fff8000;
  i32[d32 + 5] = t23 & ~(((t25 << 1) - (t25 >>> 15)) | 0);
  const t26 = i32[n32 + 6];
  const t27 = ((t26 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t26 ^ t18) & -0x7fff8000);
  const t28 = ~t26;
  const t29 = ((t28 & t18) | ((t28 | t18) & t27)) & -0x7fff8000;
  i32[d32 + 6] = t27 & ~(((t29 << 1) - (t29 >>> 15)) | 0);
  const t30 = i32[n32 + 7];
  const t31 = ((t30 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t30 ^ t18) & -0x7fff8000);
  const t32 = ~t30;
  const t33 = ((t32 & t18) | ((t32 | t18) & t31)) & -0x7fff8000;
  i32[d32 + 7] = t31 & ~(((t33 << 1) - (t33 >>> 15)) | 0);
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

/** `sqadd zN.h, pN/m, zN.h, zN.h`: VL 256, packed strategy. */
function sqadd_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = i32[n32 + 4];
  const t18 = i32[m32 + 4];
  const t19 = ((t17 & 0x7fff7fff) + (t18 & 0x7fff7fff)) ^ ((t17 ^ t18) & -0x7fff8000);
  const t20 = (t17 ^ t19) & (t18 ^ t19) & -0x7fff8000;
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (t19 ^ ((t19 ^ ((((t17 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t20 << 1) - (t20 >>> 15)) | 0)))) &
      Math.imul(Math.imul(t21 & 5, 16385) & 0x10001, 65535));
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = ((t22 & 0x7fff7fff) + (t23 & 0x7fff7fff)) ^ ((t22 ^ t23) & -0x7fff8000);
  const t25 = (t22 ^ t24) & (t23 ^ t24) & -0x7fff8000;
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (t24 ^ ((t24 ^ ((((t22 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t25 << 1) - (t25 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 4) & 5, 16385) & 0x10001, 65535));
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = ((t26 & 0x7fff7fff) + (t27 & 0x7fff7fff)) ^ ((t26 ^ t27) & -0x7fff8000);
  const t29 = (t26 ^ t28) & (t27 ^ t28) & -0x7fff8000;
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (t28 ^ ((t28 ^ ((((t26 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t29 << 1) - (t29 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 8) & 5, 16385) & 0x10001, 65535));
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = ((t30 & 0x7fff7fff) + (t31 & 0x7fff7fff)) ^ ((t30 ^ t31) & -0x7fff8000);
  const t33 = (t30 ^ t32) & (t31 ^ t32) & -0x7fff8000;
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (t32 ^ ((t32 ^ ((((t30 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t33 << 1) - (t33 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 12) & 5, 16385) & 0x10001, 65535));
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

/** `uqadd zN.h, pN/m, zN.h, zN.h`: VL 256, packed strategy. */
function uqadd_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = i32[n32 + 4];
  const t18 = i32[m32 + 4];
  const t19 = ((t17 & 0x7fff7fff) + (t18 & 0x7fff7fff)) ^ ((t17 ^ t18) & -0x7fff8000);
  const t20 = ((t17 & t18) | ((t17 | t18) & ~t19)) & -0x7fff8000;
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^ ((t17 ^ (t19 | (((t20 << 1) - (t20 >>> 15)) | 0))) & Math.imul(Math.imul(t21 & 5, 16385) & 0x10001, 65535));
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = ((t22 & 0x7fff7fff) + (t23 & 0x7fff7fff)) ^ ((t22 ^ t23) & -0x7fff8000);
  const t25 = ((t22 & t23) | ((t22 | t23) & ~t24)) & -0x7fff8000;
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (t24 | (((t25 << 1) - (t25 >>> 15)) | 0))) & Math.imul(Math.imul((t21 >> 4) & 5, 16385) & 0x10001, 65535));
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = ((t26 & 0x7fff7fff) + (t27 & 0x7fff7fff)) ^ ((t26 ^ t27) & -0x7fff8000);
  const t29 = ((t26 & t27) | ((t26 | t27) & ~t28)) & -0x7fff8000;
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (t28 | (((t29 << 1) - (t29 >>> 15)) | 0))) & Math.imul(Math.imul((t21 >> 8) & 5, 16385) & 0x10001, 65535));
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = ((t30 & 0x7fff7fff) + (t31 & 0x7fff7fff)) ^ ((t30 ^ t31) & -0x7fff8000);
  const t33 = ((t30 & t31) | ((t30 | t31) & ~t32)) & -0x7fff8000;
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (t32 | (((t33 << 1) - (t33 >>> 15)) | 0))) & Math.imul(Math.imul((t21 >> 12) & 5, 16385) & 0x10001, 65535));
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

/** `sqsub zN.h, pN/m, zN.h, zN.h`: VL 256, packed strategy. */
function sqsub_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = i32[n32 + 4];
  const t18 = i32[m32 + 4];
  const t19 = ((t17 | -0x7fff8000) - (t18 & 0x7fff7fff)) ^ (~(t17 ^ t18) & -0x7fff8000);
  const t20 = (t17 ^ t19) & (t18 ^ t17) & -0x7fff8000;
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (t19 ^ ((t19 ^ ((((t17 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t20 << 1) - (t20 >>> 15)) | 0)))) &
      Math.imul(Math.imul(t21 & 5, 16385) & 0x10001, 65535));
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = ((t22 | -0x7fff8000) - (t23 & 0x7fff7fff)) ^ (~(t22 ^ t23) & -0x7fff8000);
  const t25 = (t22 ^ t24) & (t23 ^ t22) & -0x7fff8000;
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (t24 ^ ((t24 ^ ((((t22 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t25 << 1) - (t25 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 4) & 5, 16385) & 0x10001, 65535));
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = ((t26 | -0x7fff8000) - (t27 & 0x7fff7fff)) ^ (~(t26 ^ t27) & -0x7fff8000);
  const t29 = (t26 ^ t28) & (t27 ^ t26) & -0x7fff8000;
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (t28 ^ ((t28 ^ ((((t26 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t29 << 1) - (t29 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 8) & 5, 16385) & 0x10001, 65535));
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = ((t30 | -0x7fff8000) - (t31 & 0x7fff7fff)) ^ (~(t30 ^ t31) & -0x7fff8000);
  const t33 = (t30 ^ t32) & (t31 ^ t30) & -0x7fff8000;
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (t32 ^ ((t32 ^ ((((t30 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t33 << 1) - (t33 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 12) & 5, 16385) & 0x10001, 65535));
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

/** `uqsub zN.h, pN/m, zN.h, zN.h`: VL 256, packed strategy. */
function uqsub_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = i32[n32 + 4];
  const t22 = i32[m32 + 4];
  const t23 = ((t21 | -0x7fff8000) - (t22 & 0x7fff7fff)) ^ (~(t21 ^ t22) & -0x7fff8000);
  const t24 = ~t21;
  const t25 = ((t24 & t22) | ((t24 | t22) & t23)) & -0x7fff8000;
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^ ((t21 ^ (t23 & ~(((t25 << 1) - (t25 >>> 15)) | 0))) & Math.imul(Math.imul(t26 & 5, 16385) & 0x10001, 65535));
  const t27 = i32[n32 + 5];
  const t28 = i32[m32 + 5];
  const t29 = ((t27 | -0x7fff8000) - (t28 & 0x7fff7fff)) ^ (~(t27 ^ t28) & -0x7fff8000);
  const t30 = ~t27;
  const t31 = ((t30 & t28) | ((t30 | t28) & t29)) & -0x7fff8000;
  i32[d32 + 5] =
    t27 ^
    ((t27 ^ (t29 & ~(((t31 << 1) - (t31 >>> 15)) | 0))) & Math.imul(Math.imul((t26 >> 4) & 5, 16385) & 0x10001, 65535));
  const t32 = i32[n32 + 6];
  const t33 = i32[m32 + 6];
  const t34 = ((t32 | -0x7fff8000) - (t33 & 0x7fff7fff)) ^ (~(t32 ^ t33) & -0x7fff8000);
  const t35 = ~t32;
  const t36 = ((t35 & t33) | ((t35 | t33) & t34)) & -0x7fff8000;
  i32[d32 + 6] =
    t32 ^
    ((t32 ^ (t34 & ~(((t36 << 1) - (t36 >>> 15)) | 0))) & Math.imul(Math.imul((t26 >> 8) & 5, 16385) & 0x10001, 65535));
  const t37 = i32[n32 + 7];
  const t38 = i32[m32 + 7];
  const t39 = ((t37 | -0x7fff8000) - (t38 & 0x7fff7fff)) ^ (~(t37 ^ t38) & -0x7fff8000);
  const t40 = ~t37;
  const t41 = ((t40 & t38) | ((t40 | t38) & t39)) & -0x7fff8000;
  i32[d32 + 7] =
    t37 ^
    ((t37 ^ (t39 & ~(((t41 << 1) - (t41 >>> 15)) | 0))) &
      Math.imul(Math.imul((t26 >> 12) & 5, 16385) & 0x10001, 65535));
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

/** `suqadd zN.h, pN/m, zN.h, zN.h`: VL 256, packed strategy. */
function suqadd_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = i32[n32 + 4];
  const t22 = t21 ^ -0x7fff8000;
  const t23 = i32[m32 + 4];
  const t24 = ((t22 & 0x7fff7fff) + (t23 & 0x7fff7fff)) ^ ((t22 ^ t23) & -0x7fff8000);
  const t25 = ((t22 & t23) | ((t22 | t23) & ~t24)) & -0x7fff8000;
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^
    ((t21 ^ ((t24 | (((t25 << 1) - (t25 >>> 15)) | 0)) ^ -0x7fff8000)) &
      Math.imul(Math.imul(t26 & 5, 16385) & 0x10001, 65535));
  const t27 = i32[n32 + 5];
  const t28 = t27 ^ -0x7fff8000;
  const t29 = i32[m32 + 5];
  const t30 = ((t28 & 0x7fff7fff) + (t29 & 0x7fff7fff)) ^ ((t28 ^ t29) & -0x7fff8000);
  const t31 = ((t28 & t29) | ((t28 | t29) & ~t30)) & -0x7fff8000;
  i32[d32 + 5] =
    t27 ^
    ((t27 ^ ((t30 | (((t31 << 1) - (t31 >>> 15)) | 0)) ^ -0x7fff8000)) &
      Math.imul(Math.imul((t26 >> 4) & 5, 16385) & 0x10001, 65535));
  const t32 = i32[n32 + 6];
  const t33 = t32 ^ -0x7fff8000;
  const t34 = i32[m32 + 6];
  const t35 = ((t33 & 0x7fff7fff) + (t34 & 0x7fff7fff)) ^ ((t33 ^ t34) & -0x7fff8000);
  const t36 = ((t33 & t34) | ((t33 | t34) & ~t35)) & -0x7fff8000;
  i32[d32 + 6] =
    t32 ^
    ((t32 ^ ((t35 | (((t36 << 1) - (t36 >>> 15)) | 0)) ^ -0x7fff8000)) &
      Math.imul(Math.imul((t26 >> 8) & 5, 16385) & 0x10001, 65535));
  const t37 = i32[n32 + 7];
  const t38 = t37 ^ -0x7fff8000;
  const t39 = i32[m32 + 7];
  const t40 = ((t38 & 0x7fff7fff) + (t39 & 0x7fff7fff)) ^ ((t38 ^ t39) & -0x7fff8000);
  const t41 = ((t38 & t39) | ((t38 | t39) & ~t40)) & -0x7fff8000;
  i32[d32 + 7] =
    t37 ^
    ((t37 ^ ((t40 | (((t41 << 1) - (t41 >>> 15)) | 0)) ^ -0x7fff8000)) &
      Math.imul(Math.imul((t26 >> 12) & 5, 16385) & 0x10001, 65535));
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

/** `usqadd zN.h, pN/m, zN.h, zN.h`: VL 256, packed strategy. */
function usqadd_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = i32[n32 + 4];
  const t22 = t21 ^ -0x7fff8000;
  const t23 = i32[m32 + 4];
  const t24 = ((t22 & 0x7fff7fff) + (t23 & 0x7fff7fff)) ^ ((t22 ^ t23) & -0x7fff8000);
  const t25 = (t22 ^ t24) & (t23 ^ t24) & -0x7fff8000;
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^
    ((t21 ^
      (t24 ^
        ((t24 ^ ((((t22 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t25 << 1) - (t25 >>> 15)) | 0)) ^
        -0x7fff8000)) &
      Math.imul(Math.imul(t26 & 5, 16385) & 0x10001, 65535));
  const t27 = i32[n32 + 5];
  const t28 = t27 ^ -0x7fff8000;
  const t29 = i32[m32 + 5];
  const t30 = ((t28 & 0x7fff7fff) + (t29 & 0x7fff7fff)) ^ ((t28 ^ t29) & -0x7fff8000);
  const t31 = (t28 ^ t30) & (t29 ^ t30) & -0x7fff8000;
  i32[d32 + 5] =
    t27 ^
    ((t27 ^
      (t30 ^
        ((t30 ^ ((((t28 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t31 << 1) - (t31 >>> 15)) | 0)) ^
        -0x7fff8000)) &
      Math.imul(Math.imul((t26 >> 4) & 5, 16385) & 0x10001, 65535));
  const t32 = i32[n32 + 6];
  const t33 = t32 ^ -0x7fff8000;
  const t34 = i32[m32 + 6];
  const t35 = ((t33 & 0x7fff7fff) + (t34 & 0x7fff7fff)) ^ ((t33 ^ t34) & -0x7fff8000);
  const t36 = (t33 ^ t35) & (t34 ^ t35) & -0x7fff8000;
  i32[d32 + 6] =
    t32 ^
    ((t32 ^
      (t35 ^
        ((t35 ^ ((((t33 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t36 << 1) - (t36 >>> 15)) | 0)) ^
        -0x7fff8000)) &
      Math.imul(Math.imul((t26 >> 8) & 5, 16385) & 0x10001, 65535));
  const t37 = i32[n32 + 7];
  const t38 = t37 ^ -0x7fff8000;
  const t39 = i32[m32 + 7];
  const t40 = ((t38 & 0x7fff7fff) + (t39 & 0x7fff7fff)) ^ ((t38 ^ t39) & -0x7fff8000);
  const t41 = (t38 ^ t40) & (t39 ^ t40) & -0x7fff8000;
  i32[d32 + 7] =
    t37 ^
    ((t37 ^
      (t40 ^
        ((t40 ^ ((((t38 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t41 << 1) - (t41 >>> 15)) | 0)) ^
        -0x7fff8000)) &
      Math.imul(Math.imul((t26 >> 12) & 5, 16385) & 0x10001, 65535));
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

/** `sqsubr zN.h, pN/m, zN.h, zN.h`: VL 256, packed strategy. */
function sqsubr_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = i32[m32 + 4];
  const t18 = i32[n32 + 4];
  const t19 = ((t18 | -0x7fff8000) - (t17 & 0x7fff7fff)) ^ (~(t18 ^ t17) & -0x7fff8000);
  const t20 = (t18 ^ t19) & (t17 ^ t18) & -0x7fff8000;
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (t19 ^ ((t19 ^ ((((t18 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t20 << 1) - (t20 >>> 15)) | 0)))) &
      Math.imul(Math.imul(t21 & 5, 16385) & 0x10001, 65535));
  const t22 = i32[m32 + 5];
  const t23 = i32[n32 + 5];
  const t24 = ((t23 | -0x7fff8000) - (t22 & 0x7fff7fff)) ^ (~(t23 ^ t22) & -0x7fff8000);
  const t25 = (t23 ^ t24) & (t22 ^ t23) & -0x7fff8000;
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (t24 ^ ((t24 ^ ((((t23 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t25 << 1) - (t25 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 4) & 5, 16385) & 0x10001, 65535));
  const t26 = i32[m32 + 6];
  const t27 = i32[n32 + 6];
  const t28 = ((t27 | -0x7fff8000) - (t26 & 0x7fff7fff)) ^ (~(t27 ^ t26) & -0x7fff8000);
  const t29 = (t27 ^ t28) & (t26 ^ t27) & -0x7fff8000;
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (t28 ^ ((t28 ^ ((((t27 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t29 << 1) - (t29 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 8) & 5, 16385) & 0x10001, 65535));
  const t30 = i32[m32 + 7];
  const t31 = i32[n32 + 7];
  const t32 = ((t31 | -0x7fff8000) - (t30 & 0x7fff7fff)) ^ (~(t31 ^ t30) & -0x7fff8000);
  const t33 = (t31 ^ t32) & (t30 ^ t31) & -0x7fff8000;
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (t32 ^ ((t32 ^ ((((t31 & -0x7fff8000) >>> 15) + 0x7fff7fff) | 0)) & (((t33 << 1) - (t33 >>> 15)) | 0)))) &
      Math.imul(Math.imul((t21 >> 12) & 5, 16385) & 0x10001, 65535));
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

/** `uqsubr zN.h, pN/m, zN.h, zN.h`: VL 256, packed strategy. */
function uqsubr_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = i32[m32 + 4];
  const t22 = i32[n32 + 4];
  const t23 = ((t22 | -0x7fff8000) - (t21 & 0x7fff7fff)) ^ (~(t22 ^ t21) & -0x7fff8000);
  const t24 = ~t22;
  const t25 = ((t24 & t21) | ((t24 | t21) & t23)) & -0x7fff8000;
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^ ((t21 ^ (t23 & ~(((t25 << 1) - (t25 >>> 15)) | 0))) & Math.imul(Math.imul(t26 & 5, 16385) & 0x10001, 65535));
  const t27 = i32[m32 + 5];
  const t28 = i32[n32 + 5];
  const t29 = ((t28 | -0x7fff8000) - (t27 & 0x7fff7fff)) ^ (~(t28 ^ t27) & -0x7fff8000);
  const t30 = ~t28;
  const t31 = ((t30 & t27) | ((t30 | t27) & t29)) & -0x7fff8000;
  i32[d32 + 5] =
    t27 ^
    ((t27 ^ (t29 & ~(((t31 << 1) - (t31 >>> 15)) | 0))) & Math.imul(Math.imul((t26 >> 4) & 5, 16385) & 0x10001, 65535));
  const t32 = i32[m32 + 6];
  const t33 = i32[n32 + 6];
  const t34 = ((t33 | -0x7fff8000) - (t32 & 0x7fff7fff)) ^ (~(t33 ^ t32) & -0x7fff8000);
  const t35 = ~t33;
  const t36 = ((t35 & t32) | ((t35 | t32) & t34)) & -0x7fff8000;
  i32[d32 + 6] =
    t32 ^
    ((t32 ^ (t34 & ~(((t36 << 1) - (t36 >>> 15)) | 0))) & Math.imul(Math.imul((t26 >> 8) & 5, 16385) & 0x10001, 65535));
  const t37 = i32[m32 + 7];
  const t38 = i32[n32 + 7];
  const t39 = ((t38 | -0x7fff8000) - (t37 & 0x7fff7fff)) ^ (~(t38 ^ t37) & -0x7fff8000);
  const t40 = ~t38;
  const t41 = ((t40 & t37) | ((t40 | t37) & t39)) & -0x7fff8000;
  i32[d32 + 7] =
    t37 ^
    ((t37 ^ (t39 & ~(((t41 << 1) - (t41 >>> 15)) | 0))) &
      Math.imul(Math.imul((t26 >> 12) & 5, 16385) & 0x10001, 65535));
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

/** `sqcadd zN.h, zN.h, zN.h, #I`: VL 256, rotation 90, branch strategy. */
function sqcadd_zh_rot90_vl256({ i16 }: Views, d: number, n: number, m: number): number {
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
  const t12 = i16[n16 + 8] - i16[m16 + 9];
  const t13 = i16[m16 + 8];
  i16[d16 + 8] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t14 = i16[n16 + 9] + t13;
  i16[d16 + 9] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 10] - i16[m16 + 11];
  const t16 = i16[m16 + 10];
  i16[d16 + 10] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t17 = i16[n16 + 11] + t16;
  i16[d16 + 11] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = i16[n16 + 12] - i16[m16 + 13];
  const t19 = i16[m16 + 12];
  i16[d16 + 12] = t18 > 32767 ? 32767 : t18 < -32768 ? -32768 : t18;
  const t20 = i16[n16 + 13] + t19;
  i16[d16 + 13] = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  const t21 = i16[n16 + 14] - i16[m16 + 15];
  const t22 = i16[m16 + 14];
  i16[d16 + 14] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t23 = i16[n16 + 15] + t22;
  i16[d16 + 15] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  return 0;
}

/** `sqcadd zN.h, zN.h, zN.h, #I`: VL 256, rotation 270, branch strategy. */
function sqcadd_zh_rot270_vl256({ i16 }: Views, d: number, n: number, m: number): number {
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
  const t12 = i16[n16 + 8] + i16[m16 + 9];
  const t13 = i16[m16 + 8];
  i16[d16 + 8] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t14 = i16[n16 + 9] - t13;
  i16[d16 + 9] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  const t15 = i16[n16 + 10] + i16[m16 + 11];
  const t16 = i16[m16 + 10];
  i16[d16 + 10] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t17 = i16[n16 + 11] - t16;
  i16[d16 + 11] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t18 = i16[n16 + 12] + i16[m16 + 13];
  const t19 = i16[m16 + 12];
  i16[d16 + 12] = t18 > 32767 ? 32767 : t18 < -32768 ? -32768 : t18;
  const t20 = i16[n16 + 13] - t19;
  i16[d16 + 13] = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  const t21 = i16[n16 + 14] + i16[m16 + 15];
  const t22 = i16[m16 + 14];
  i16[d16 + 14] = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  const t23 = i16[n16 + 15] - t22;
  i16[d16 + 15] = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  return 0;
}

/** `sqinch zN.h{, pattern{, mul #I}}`: VL 128, packed strategy. */
const sqinch_zh_vl128 = sqadd_zh_immediate_vl128;

/** `sqinch zN.h{, pattern{, mul #I}}`: VL 256, packed strategy. */
const sqinch_zh_vl256 = sqadd_zh_immediate_vl256;

/** `uqinch zN.h{, pattern{, mul #I}}`: VL 128, packed strategy. */
const uqinch_zh_vl128 = uqadd_zh_immediate_vl128;

/** `uqinch zN.h{, pattern{, mul #I}}`: VL 256, packed strategy. */
const uqinch_zh_vl256 = uqadd_zh_immediate_vl256;

/** `sqdech zN.h{, pattern{, mul #I}}`: VL 128, packed strategy. */
const sqdech_zh_vl128 = sqsub_zh_immediate_vl128;

/** `sqdech zN.h{, pattern{, mul #I}}`: VL 256, packed strategy. */
const sqdech_zh_vl256 = sqsub_zh_immediate_vl256;

/** `uqdech zN.h{, pattern{, mul #I}}`: VL 128, packed strategy. */
const uqdech_zh_vl128 = uqsub_zh_immediate_vl128;

/** `uqdech zN.h{, pattern{, mul #I}}`: VL 256, packed strategy. */
const uqdech_zh_vl256 = uqsub_zh_immediate_vl256;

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

/** `sqincp zN.h, pN.h`: VL 256, packed strategy. */
function sqincp_zh_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 21845 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = u16[g16 + 1] & 21845 & 65535;
  const t7 = (t6 & 21845) + ((t6 >> 1) & 21845);
  const t8 = (t7 & 13107) + ((t7 >> 2) & 13107);
  const t9 = (t8 & 3855) + ((t8 >> 4) & 3855);
  const t10 = (t9 & 255) + ((t9 >> 8) & 255);
  const t11 = Math.imul(t5 + t10, 0x10001);
  const t12 = ((t0 & 0x7fff7fff) + t11) | 0;
  const t13 = t12 ^ (t0 & -0x7fff8000);
  const t14 = ~t0 & -0x7fff8000 & t12;
  i32[d32] = t13 ^ ((t13 ^ 0x7fff7fff) & (((t14 << 1) - (t14 >>> 15)) | 0));
  const t15 = i32[n32 + 1];
  const t16 = ((t15 & 0x7fff7fff) + t11) | 0;
  const t17 = t16 ^ (t15 & -0x7fff8000);
  const t18 = ~t15 & -0x7fff8000 & t16;
  i32[d32 + 1] = t17 ^ ((t17 ^ 0x7fff7fff) & (((t18 << 1) - (t18 >>> 15)) | 0));
  const t19 = i32[n32 + 2];
  const t20 = ((t19 & 0x7fff7fff) + t11) | 0;
  const t21 = t20 ^ (t19 & -0x7fff8000);
  const t22 = ~t19 & -0x7fff8000 & t20;
  i32[d32 + 2] = t21 ^ ((t21 ^ 0x7fff7fff) & (((t22 << 1) - (t22 >>> 15)) | 0));
  const t23 = i32[n32 + 3];
  const t24 = ((t23 & 0x7fff7fff) + t11) | 0;
  const t25 = t24 ^ (t23 & -0x7fff8000);
  const t26 = ~t23 & -0x7fff8000 & t24;
  i32[d32 + 3] = t25 ^ ((t25 ^ 0x7fff7fff) & (((t26 << 1) - (t26 >>> 15)) | 0));
  const t27 = i32[n32 + 4];
  const t28 = Math.imul(t5 + t10, 0x10001);
  const t29 = ((t27 & 0x7fff7fff) + t28) | 0;
  const t30 = t29 ^ (t27 & -0x7fff8000);
  const t31 = ~t27 & -0x7fff8000 & t29;
  i32[d32 + 4] = t30 ^ ((t30 ^ 0x7fff7fff) & (((t31 << 1) - (t31 >>> 15)) | 0));
  const t32 = i32[n32 + 5];
  const t33 = ((t32 & 0x7fff7fff) + t28) | 0;
  const t34 = t33 ^ (t32 & -0x7fff8000);
  const t35 = ~t32 & -0x7fff8000 & t33;
  i32[d32 + 5] = t34 ^ ((t34 ^ 0x7fff7fff) & (((t35 << 1) - (t35 >>> 15)) | 0));
  const t36 = i32[n32 + 6];
  const t37 = ((t36 & 0x7fff7fff) + t28) | 0;
  const t38 = t37 ^ (t36 & -0x7fff8000);
  const t39 = ~t36 & -0x7fff8000 & t37;
  i32[d32 + 6] = t38 ^ ((t38 ^ 0x7fff7fff) & (((t39 << 1) - (t39 >>> 15)) | 0));
  const t40 = i32[n32 + 7];
  const t41 = ((t40 & 0x7fff7fff) + t28) | 0;
  const t42 = t41 ^ (t40 & -0x7fff8000);
  const t43 = ~t40 & -0x7fff8000 & t41;
  i32[d32 + 7] = t42 ^ ((t42 ^ 0x7fff7fff) & (((t43 << 1) - (t43 >>> 15)) | 0));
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

/** `uqincp zN.h, pN.h`: VL 256, packed strategy. */
function uqincp_zh_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 21845 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = u16[g16 + 1] & 21845 & 65535;
  const t7 = (t6 & 21845) + ((t6 >> 1) & 21845);
  const t8 = (t7 & 13107) + ((t7 >> 2) & 13107);
  const t9 = (t8 & 3855) + ((t8 >> 4) & 3855);
  const t10 = (t9 & 255) + ((t9 >> 8) & 255);
  const t11 = Math.imul(t5 + t10, 0x10001);
  const t12 = ((t0 & 0x7fff7fff) + (t11 & 0x7fff7fff)) ^ ((t0 ^ t11) & -0x7fff8000);
  const t13 = ((t0 & t11) | ((t0 | t11) & ~t12)) & -0x7fff8000;
  i32[d32] = t12 | (((t13 << 1) - (t13 >>> 15)) | 0);
  const t14 = i32[n32 + 1];
  const t15 = ((t14 & 0x7fff7fff) + (t11 & 0x7fff7fff)) ^ ((t14 ^ t11) & -0x7fff8000);
  const t16 = ((t14 & t11) | ((t14 | t11) & ~t15)) & -0x7fff8000;
  i32[d32 + 1] = t15 | (((t16 << 1) - (t16 >>> 15)) | 0);
  const t17 = i32[n32 + 2];
  const t18 = ((t17 & 0x7fff7fff) + (t11 & 0x7fff7fff)) ^ ((t17 ^ t11) & -0x7fff8000);
  const t19 = ((t17 & t11) | ((t17 | t11) & ~t18)) & -0x7fff8000;
  i32[d32 + 2] = t18 | (((t19 << 1) - (t19 >>> 15)) | 0);
  const t20 = i32[n32 + 3];
  const t21 = ((t20 & 0x7fff7fff) + (t11 & 0x7fff7fff)) ^ ((t20 ^ t11) & -0x7fff8000);
  const t22 = ((t20 & t11) | ((t20 | t11) & ~t21)) & -0x7fff8000;
  i32[d32 + 3] = t21 | (((t22 << 1) - (t22 >>> 15)) | 0);
  const t23 = i32[n32 + 4];
  const t24 = Math.imul(t5 + t10, 0x10001);
  const t25 = ((t23 & 0x7fff7fff) + (t24 & 0x7fff7fff)) ^ ((t23 ^ t24) & -0x7fff8000);
  const t26 = ((t23 & t24) | ((t23 | t24) & ~t25)) & -0x7fff8000;
  i32[d32 + 4] = t25 | (((t26 << 1) - (t26 >>> 15)) | 0);
  const t27 = i32[n32 + 5];
  const t28 = ((t27 & 0x7fff7fff) + (t24 & 0x7fff7fff)) ^ ((t27 ^ t24) & -0x7fff8000);
  const t29 = ((t27 & t24) | ((t27 | t24) & ~t28)) & -0x7fff8000;
  i32[d32 + 5] = t28 | (((t29 << 1) - (t29 >>> 15)) | 0);
  const t30 = i32[n32 + 6];
  const t31 = ((t30 & 0x7fff7fff) + (t24 & 0x7fff7fff)) ^ ((t30 ^ t24) & -0x7fff8000);
  const t32 = ((t30 & t24) | ((t30 | t24) & ~t31)) & -0x7fff8000;
  i32[d32 + 6] = t31 | (((t32 << 1) - (t32 >>> 15)) | 0);
  const t33 = i32[n32 + 7];
  const t34 = ((t33 & 0x7fff7fff) + (t24 & 0x7fff7fff)) ^ ((t33 ^ t24) & -0x7fff8000);
  const t35 = ((t33 & t24) | ((t33 | t24) & ~t34)) & -0x7fff8000;
  i32[d32 + 7] = t34 | (((t35 << 1) - (t35 >>> 15)) | 0);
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

/** `sqdecp zN.h, pN.h`: VL 256, packed strategy. */
function sqdecp_zh_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 21845 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = u16[g16 + 1] & 21845 & 65535;
  const t7 = (t6 & 21845) + ((t6 >> 1) & 21845);
  const t8 = (t7 & 13107) + ((t7 >> 2) & 13107);
  const t9 = (t8 & 3855) + ((t8 >> 4) & 3855);
  const t10 = (t9 & 255) + ((t9 >> 8) & 255);
  const t11 = Math.imul(t5 + t10, 0x10001);
  const t12 = ((t0 | -0x7fff8000) - t11) | 0;
  const t13 = t12 ^ (~t0 & -0x7fff8000);
  const t14 = t0 & -0x7fff8000 & ~t12;
  i32[d32] = t13 ^ ((t13 ^ -0x7fff8000) & (((t14 << 1) - (t14 >>> 15)) | 0));
  const t15 = i32[n32 + 1];
  const t16 = ((t15 | -0x7fff8000) - t11) | 0;
  const t17 = t16 ^ (~t15 & -0x7fff8000);
  const t18 = t15 & -0x7fff8000 & ~t16;
  i32[d32 + 1] = t17 ^ ((t17 ^ -0x7fff8000) & (((t18 << 1) - (t18 >>> 15)) | 0));
  const t19 = i32[n32 + 2];
  const t20 = ((t19 | -0x7fff8000) - t11) | 0;
  const t21 = t20 ^ (~t19 & -0x7fff8000);
  const t22 = t19 & -0x7fff8000 & ~t20;
  i32[d32 + 2] = t21 ^ ((t21 ^ -0x7fff8000) & (((t22 << 1) - (t22 >>> 15)) | 0));
  const t23 = i32[n32 + 3];
  const t24 = ((t23 | -0x7fff8000) - t11) | 0;
  const t25 = t24 ^ (~t23 & -0x7fff8000);
  const t26 = t23 & -0x7fff8000 & ~t24;
  i32[d32 + 3] = t25 ^ ((t25 ^ -0x7fff8000) & (((t26 << 1) - (t26 >>> 15)) | 0));
  const t27 = i32[n32 + 4];
  const t28 = Math.imul(t5 + t10, 0x10001);
  const t29 = ((t27 | -0x7fff8000) - t28) | 0;
  const t30 = t29 ^ (~t27 & -0x7fff8000);
  const t31 = t27 & -0x7fff8000 & ~t29;
  i32[d32 + 4] = t30 ^ ((t30 ^ -0x7fff8000) & (((t31 << 1) - (t31 >>> 15)) | 0));
  const t32 = i32[n32 + 5];
  const t33 = ((t32 | -0x7fff8000) - t28) | 0;
  const t34 = t33 ^ (~t32 & -0x7fff8000);
  const t35 = t32 & -0x7fff8000 & ~t33;
  i32[d32 + 5] = t34 ^ ((t34 ^ -0x7fff8000) & (((t35 << 1) - (t35 >>> 15)) | 0));
  const t36 = i32[n32 + 6];
  const t37 = ((t36 | -0x7fff8000) - t28) | 0;
  const t38 = t37 ^ (~t36 & -0x7fff8000);
  const t39 = t36 & -0x7fff8000 & ~t37;
  i32[d32 + 6] = t38 ^ ((t38 ^ -0x7fff8000) & (((t39 << 1) - (t39 >>> 15)) | 0));
  const t40 = i32[n32 + 7];
  const t41 = ((t40 | -0x7fff8000) - t28) | 0;
  const t42 = t41 ^ (~t40 & -0x7fff8000);
  const t43 = t40 & -0x7fff8000 & ~t41;
  i32[d32 + 7] = t42 ^ ((t42 ^ -0x7fff8000) & (((t43 << 1) - (t43 >>> 15)) | 0));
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

/** `uqdecp zN.h, pN.h`: VL 256, packed strategy. */
function uqdecp_zh_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 21845 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = u16[g16 + 1] & 21845 & 65535;
  const t7 = (t6 & 21845) + ((t6 >> 1) & 21845);
  const t8 = (t7 & 13107) + ((t7 >> 2) & 13107);
  const t9 = (t8 & 3855) + ((t8 >> 4) & 3855);
  const t10 = (t9 & 255) + ((t9 >> 8) & 255);
  const t11 = Math.imul(t5 + t10, 0x10001);
  const t12 = ((t0 | -0x7fff8000) - (t11 & 0x7fff7fff)) ^ (~(t0 ^ t11) & -0x7fff8000);
  const t13 = ~t0;
  const t14 = ((t13 & t11) | ((t13 | t11) & t12)) & -0x7fff8000;
  i32[d32] = t12 & ~(((t14 << 1) - (t14 >>> 15)) | 0);
  const t15 = i32[n32 + 1];
  const t16 = ((t15 | -0x7fff8000) - (t11 & 0x7fff7fff)) ^ (~(t15 ^ t11) & -0x7fff8000);
  const t17 = ~t15;
  const t18 = ((t17 & t11) | ((t17 | t11) & t16)) & -0x7fff8000;
  i32[d32 + 1] = t16 & ~(((t18 << 1) - (t18 >>> 15)) | 0);
  const t19 = i32[n32 + 2];
  const t20 = ((t19 | -0x7fff8000) - (t11 & 0x7fff7fff)) ^ (~(t19 ^ t11) & -0x7fff8000);
  const t21 = ~t19;
  const t22 = ((t21 & t11) | ((t21 | t11) & t20)) & -0x7fff8000;
  i32[d32 + 2] = t20 & ~(((t22 << 1) - (t22 >>> 15)) | 0);
  const t23 = i32[n32 + 3];
  const t24 = ((t23 | -0x7fff8000) - (t11 & 0x7fff7fff)) ^ (~(t23 ^ t11) & -0x7fff8000);
  const t25 = ~t23;
  const t26 = ((t25 & t11) | ((t25 | t11) & t24)) & -0x7fff8000;
  i32[d32 + 3] = t24 & ~(((t26 << 1) - (t26 >>> 15)) | 0);
  const t27 = i32[n32 + 4];
  const t28 = Math.imul(t5 + t10, 0x10001);
  const t29 = ((t27 | -0x7fff8000) - (t28 & 0x7fff7fff)) ^ (~(t27 ^ t28) & -0x7fff8000);
  const t30 = ~t27;
  const t31 = ((t30 & t28) | ((t30 | t28) & t29)) & -0x7fff8000;
  i32[d32 + 4] = t29 & ~(((t31 << 1) - (t31 >>> 15)) | 0);
  const t32 = i32[n32 + 5];
  const t33 = ((t32 | -0x7fff8000) - (t28 & 0x7fff7fff)) ^ (~(t32 ^ t28) & -0x7fff8000);
  const t34 = ~t32;
  const t35 = ((t34 & t28) | ((t34 | t28) & t33)) & -0x7fff8000;
  i32[d32 + 5] = t33 & ~(((t35 << 1) - (t35 >>> 15)) | 0);
  const t36 = i32[n32 + 6];
  const t37 = ((t36 | -0x7fff8000) - (t28 & 0x7fff7fff)) ^ (~(t36 ^ t28) & -0x7fff8000);
  const t38 = ~t36;
  const t39 = ((t38 & t28) | ((t38 | t28) & t37)) & -0x7fff8000;
  i32[d32 + 6] = t37 & ~(((t39 << 1) - (t39 >>> 15)) | 0);
  const t40 = i32[n32 + 7];
  const t41 = ((t40 | -0x7fff8000) - (t28 & 0x7fff7fff)) ^ (~(t40 ^ t28) & -0x7fff8000);
  const t42 = ~t40;
  const t43 = ((t42 & t28) | ((t42 | t28) & t41)) & -0x7fff8000;
  i32[d32 + 7] = t41 & ~(((t43 << 1) - (t43 >>> 15)) | 0);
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

/** `sqadd zN.s, zN.s, zN.s`: VL 256, branch strategy. */
function sqadd_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 4];
  const t18 = (t16 + t17) | 0;
  const t19 = (t16 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t16 ^ t18) & (t17 ^ t18)) < 0 ? t19 : t18;
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = (t20 + t21) | 0;
  const t23 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t20 ^ t22) & (t21 ^ t22)) < 0 ? t23 : t22;
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 6];
  const t26 = (t24 + t25) | 0;
  const t27 = (t24 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t24 ^ t26) & (t25 ^ t26)) < 0 ? t27 : t26;
  const t28 = i32[n32 + 7];
  const t29 = i32[m32 + 7];
  const t30 = (t28 + t29) | 0;
  const t31 = (t28 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t28 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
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

/** `uqadd zN.s, zN.s, zN.s`: VL 256, branch strategy. */
function uqadd_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t12 = i32[n32 + 4];
  const t13 = i32[m32 + 4];
  const t14 = (t12 + t13) | 0;
  i32[d32 + 4] = ((t12 & t13) | ((t12 | t13) & ~t14)) < 0 ? -1 : t14;
  const t15 = i32[n32 + 5];
  const t16 = i32[m32 + 5];
  const t17 = (t15 + t16) | 0;
  i32[d32 + 5] = ((t15 & t16) | ((t15 | t16) & ~t17)) < 0 ? -1 : t17;
  const t18 = i32[n32 + 6];
  const t19 = i32[m32 + 6];
  const t20 = (t18 + t19) | 0;
  i32[d32 + 6] = ((t18 & t19) | ((t18 | t19) & ~t20)) < 0 ? -1 : t20;
  const t21 = i32[n32 + 7];
  const t22 = i32[m32 + 7];
  const t23 = (t21 + t22) | 0;
  i32[d32 + 7] = ((t21 & t22) | ((t21 | t22) & ~t23)) < 0 ? -1 : t23;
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

/** `sqsub zN.s, zN.s, zN.s`: VL 256, branch strategy. */
function sqsub_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 4];
  const t18 = (t16 - t17) | 0;
  const t19 = (t16 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = ((t16 ^ t18) & (t17 ^ t16)) < 0 ? t19 : t18;
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = (t20 - t21) | 0;
  const t23 = (t20 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t20 ^ t22) & (t21 ^ t20)) < 0 ? t23 : t22;
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 6];
  const t26 = (t24 - t25) | 0;
  const t27 = (t24 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = ((t24 ^ t26) & (t25 ^ t24)) < 0 ? t27 : t26;
  const t28 = i32[n32 + 7];
  const t29 = i32[m32 + 7];
  const t30 = (t28 - t29) | 0;
  const t31 = (t28 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t28 ^ t30) & (t29 ^ t28)) < 0 ? t31 : t30;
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

/** `uqsub zN.s, zN.s, zN.s`: VL 256, branch strategy. */
function uqsub_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = ~t16;
  const t18 = i32[m32 + 4];
  const t19 = (t16 - t18) | 0;
  i32[d32 + 4] = ((t17 & t18) | ((t17 | t18) & t19)) < 0 ? 0 : t19;
  const t20 = i32[n32 + 5];
  const t21 = ~t20;
  const t22 = i32[m32 + 5];
  const t23 = (t20 - t22) | 0;
  i32[d32 + 5] = ((t21 & t22) | ((t21 | t22) & t23)) < 0 ? 0 : t23;
  const t24 = i32[n32 + 6];
  const t25 = ~t24;
  const t26 = i32[m32 + 6];
  const t27 = (t24 - t26) | 0;
  i32[d32 + 6] = ((t25 & t26) | ((t25 | t26) & t27)) < 0 ? 0 : t27;
  const t28 = i32[n32 + 7];
  const t29 = ~t28;
  const t30 = i32[m32 + 7];
  const t31 = (t28 - t30) | 0;
  i32[d32 + 7] = ((t29 & t30) | ((t29 | t30) & t31)) < 0 ? 0 : t31;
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

/** `sqadd zN.s, zN.s, #I`: VL 256, branch strategy. */
function sqadd_zs_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t8 = i32[n32 + 4];
  const t9 = (t8 + imm) | 0;
  i32[d32 + 4] = (~t8 & t9) < 0 ? 0x7fffffff : t9;
  const t10 = i32[n32 + 5];
  const t11 = (t10 + imm) | 0;
  i32[d32 + 5] = (~t10 & t11) < 0 ? 0x7fffffff : t11;
  const t12 = i32[n32 + 6];
  const t13 = (t12 + imm) | 0;
  i32[d32 + 6] = (~t12 & t13) < 0 ? 0x7fffffff : t13;
  const t14 = i32[n32 + 7];
  const t15 = (t14 + imm) | 0;
  i32[d32 + 7] = (~t14 & t15) < 0 ? 0x7fffffff : t15;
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

/** `uqadd zN.s, zN.s, #I`: VL 256, branch strategy. */
function uqadd_zs_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t8 = i32[n32 + 4];
  const t9 = (t8 + imm) | 0;
  i32[d32 + 4] = ((t8 & imm) | ((t8 | imm) & ~t9)) < 0 ? -1 : t9;
  const t10 = i32[n32 + 5];
  const t11 = (t10 + imm) | 0;
  i32[d32 + 5] = ((t10 & imm) | ((t10 | imm) & ~t11)) < 0 ? -1 : t11;
  const t12 = i32[n32 + 6];
  const t13 = (t12 + imm) | 0;
  i32[d32 + 6] = ((t12 & imm) | ((t12 | imm) & ~t13)) < 0 ? -1 : t13;
  const t14 = i32[n32 + 7];
  const t15 = (t14 + imm) | 0;
  i32[d32 + 7] = ((t14 & imm) | ((t14 | imm) & ~t15)) < 0 ? -1 : t15;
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

/** `sqsub zN.s, zN.s, #I`: VL 256, branch strategy. */
function sqsub_zs_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t8 = i32[n32 + 4];
  const t9 = (t8 - imm) | 0;
  i32[d32 + 4] = (t8 & ~t9) < 0 ? -0x80000000 : t9;
  const t10 = i32[n32 + 5];
  const t11 = (t10 - imm) | 0;
  i32[d32 + 5] = (t10 & ~t11) < 0 ? -0x80000000 : t11;
  const t12 = i32[n32 + 6];
  const t13 = (t12 - imm) | 0;
  i32[d32 + 6] = (t12 & ~t13) < 0 ? -0x80000000 : t13;
  const t14 = i32[n32 + 7];
  const t15 = (t14 - imm) | 0;
  i32[d32 + 7] = (t14 & ~t15) < 0 ? -0x80000000 : t15;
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

/** `uqsub zN.s, zN.s, #I`: VL 256, branch strategy. */
function uqsub_zs_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t12 = i32[n32 + 4];
  const t13 = ~t12;
  const t14 = (t12 - imm) | 0;
  i32[d32 + 4] = ((t13 & imm) | ((t13 | imm) & t14)) < 0 ? 0 : t14;
  const t15 = i32[n32 + 5];
  const t16 = ~t15;
  const t17 = (t15 - imm) | 0;
  i32[d32 + 5] = ((t16 & imm) | ((t16 | imm) & t17)) < 0 ? 0 : t17;
  const t18 = i32[n32 + 6];
  const t19 = ~t18;
  const t20 = (t18 - imm) | 0;
  i32[d32 + 6] = ((t19 & imm) | ((t19 | imm) & t20)) < 0 ? 0 : t20;
  const t21 = i32[n32 + 7];
  const t22 = ~t21;
  const t23 = (t21 - imm) | 0;
  i32[d32 + 7] = ((t22 & imm) | ((t22 | imm) & t23)) < 0 ? 0 : t23;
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

/** `sqadd zN.s, pN/m, zN.s, zN.s`: VL 256, branch strategy. */
function sqadd_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 4];
  const t19 = i32[m32 + 4];
  const t20 = (t18 + t19) | 0;
  const t21 = (t18 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = t17 & 1 ? (((t18 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20) : t18;
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = (t22 + t23) | 0;
  const t25 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = t17 & 16 ? (((t22 ^ t24) & (t23 ^ t24)) < 0 ? t25 : t24) : t22;
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = (t26 + t27) | 0;
  const t29 = (t26 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = t17 & 256 ? (((t26 ^ t28) & (t27 ^ t28)) < 0 ? t29 : t28) : t26;
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = (t30 + t31) | 0;
  const t33 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = t17 & 4096 ? (((t30 ^ t32) & (t31 ^ t32)) < 0 ? t33 : t32) : t30;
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

/** `uqadd zN.s, pN/m, zN.s, zN.s`: VL 256, branch strategy. */
function uqadd_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t13 = u16[g16 + 1];
  const t14 = i32[n32 + 4];
  const t15 = i32[m32 + 4];
  const t16 = (t14 + t15) | 0;
  i32[d32 + 4] = t13 & 1 ? (((t14 & t15) | ((t14 | t15) & ~t16)) < 0 ? -1 : t16) : t14;
  const t17 = i32[n32 + 5];
  const t18 = i32[m32 + 5];
  const t19 = (t17 + t18) | 0;
  i32[d32 + 5] = t13 & 16 ? (((t17 & t18) | ((t17 | t18) & ~t19)) < 0 ? -1 : t19) : t17;
  const t20 = i32[n32 + 6];
  const t21 = i32[m32 + 6];
  const t22 = (t20 + t21) | 0;
  i32[d32 + 6] = t13 & 256 ? (((t20 & t21) | ((t20 | t21) & ~t22)) < 0 ? -1 : t22) : t20;
  const t23 = i32[n32 + 7];
  const t24 = i32[m32 + 7];
  const t25 = (t23 + t24) | 0;
  i32[d32 + 7] = t13 & 4096 ? (((t23 & t24) | ((t23 | t24) & ~t25)) < 0 ? -1 : t25) : t23;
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

/** `sqsub zN.s, pN/m, zN.s, zN.s`: VL 256, branch strategy. */
function sqsub_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 4];
  const t19 = i32[m32 + 4];
  const t20 = (t18 - t19) | 0;
  const t21 = (t18 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = t17 & 1 ? (((t18 ^ t20) & (t19 ^ t18)) < 0 ? t21 : t20) : t18;
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = (t22 - t23) | 0;
  const t25 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = t17 & 16 ? (((t22 ^ t24) & (t23 ^ t22)) < 0 ? t25 : t24) : t22;
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = (t26 - t27) | 0;
  const t29 = (t26 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = t17 & 256 ? (((t26 ^ t28) & (t27 ^ t26)) < 0 ? t29 : t28) : t26;
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = (t30 - t31) | 0;
  const t33 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = t17 & 4096 ? (((t30 ^ t32) & (t31 ^ t30)) < 0 ? t33 : t32) : t30;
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

/** `uqsub zN.s, pN/m, zN.s, zN.s`: VL 256, branch strategy. */
function uqsub_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 4];
  const t19 = ~t18;
  const t20 = i32[m32 + 4];
  const t21 = (t18 - t20) | 0;
  i32[d32 + 4] = t17 & 1 ? (((t19 & t20) | ((t19 | t20) & t21)) < 0 ? 0 : t21) : t18;
  const t22 = i32[n32 + 5];
  const t23 = ~t22;
  const t24 = i32[m32 + 5];
  const t25 = (t22 - t24) | 0;
  i32[d32 + 5] = t17 & 16 ? (((t23 & t24) | ((t23 | t24) & t25)) < 0 ? 0 : t25) : t22;
  const t26 = i32[n32 + 6];
  const t27 = ~t26;
  const t28 = i32[m32 + 6];
  const t29 = (t26 - t28) | 0;
  i32[d32 + 6] = t17 & 256 ? (((t27 & t28) | ((t27 | t28) & t29)) < 0 ? 0 : t29) : t26;
  const t30 = i32[n32 + 7];
  const t31 = ~t30;
  const t32 = i32[m32 + 7];
  const t33 = (t30 - t32) | 0;
  i32[d32 + 7] = t17 & 4096 ? (((t31 & t32) | ((t31 | t32) & t33)) < 0 ? 0 : t33) : t30;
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

/** `suqadd zN.s, pN/m, zN.s, zN.s`: VL 256, branch strategy. */
function suqadd_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = u16[g16 + 1];
  const t22 = i32[n32 + 4];
  const t23 = t22 ^ -0x80000000;
  const t24 = i32[m32 + 4];
  const t25 = (t23 + t24) | 0;
  const t26 = (((t23 & t24) | ((t23 | t24) & ~t25)) < 0 ? -1 : t25) ^ -0x80000000;
  i32[d32 + 4] = t21 & 1 ? t26 : t22;
  const t27 = i32[n32 + 5];
  const t28 = t27 ^ -0x80000000;
  const t29 = i32[m32 + 5];
  const t30 = (t28 + t29) | 0;
  const t31 = (((t28 & t29) | ((t28 | t29) & ~t30)) < 0 ? -1 : t30) ^ -0x80000000;
  i32[d32 + 5] = t21 & 16 ? t31 : t27;
  const t32 = i32[n32 + 6];
  const t33 = t32 ^ -0x80000000;
  const t34 = i32[m32 + 6];
  const t35 = (t33 + t34) | 0;
  const t36 = (((t33 & t34) | ((t33 | t34) & ~t35)) < 0 ? -1 : t35) ^ -0x80000000;
  i32[d32 + 6] = t21 & 256 ? t36 : t32;
  const t37 = i32[n32 + 7];
  const t38 = t37 ^ -0x80000000;
  const t39 = i32[m32 + 7];
  const t40 = (t38 + t39) | 0;
  const t41 = (((t38 & t39) | ((t38 | t39) & ~t40)) < 0 ? -1 : t40) ^ -0x80000000;
  i32[d32 + 7] = t21 & 4096 ? t41 : t37;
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

/** `usqadd zN.s, pN/m, zN.s, zN.s`: VL 256, branch strategy. */
function usqadd_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t25 = u16[g16 + 1];
  const t26 = i32[n32 + 4];
  const t27 = t26 ^ -0x80000000;
  const t28 = i32[m32 + 4];
  const t29 = (t27 + t28) | 0;
  const t30 = (t27 >> 31) ^ 0x7fffffff;
  const t31 = (((t27 ^ t29) & (t28 ^ t29)) < 0 ? t30 : t29) ^ -0x80000000;
  i32[d32 + 4] = t25 & 1 ? t31 : t26;
  const t32 = i32[n32 + 5];
  const t33 = t32 ^ -0x80000000;
  const t34 = i32[m32 + 5];
  const t35 = (t33 + t34) | 0;
  const t36 = (t33 >> 31) ^ 0x7fffffff;
  const t37 = (((t33 ^ t35) & (t34 ^ t35)) < 0 ? t36 : t35) ^ -0x80000000;
  i32[d32 + 5] = t25 & 16 ? t37 : t32;
  const t38 = i32[n32 + 6];
  const t39 = t38 ^ -0x80000000;
  const t40 = i32[m32 + 6];
  const t41 = (t39 + t40) | 0;
  const t42 = (t39 >> 31) ^ 0x7fffffff;
  const t43 = (((t39 ^ t41) & (t40 ^ t41)) < 0 ? t42 : t41) ^ -0x80000000;
  i32[d32 + 6] = t25 & 256 ? t43 : t38;
  const t44 = i32[n32 + 7];
  const t45 = t44 ^ -0x80000000;
  const t46 = i32[m32 + 7];
  const t47 = (t45 + t46) | 0;
  const t48 = (t45 >> 31) ^ 0x7fffffff;
  const t49 = (((t45 ^ t47) & (t46 ^ t47)) < 0 ? t48 : t47) ^ -0x80000000;
  i32[d32 + 7] = t25 & 4096 ? t49 : t44;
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

/** `sqsubr zN.s, pN/m, zN.s, zN.s`: VL 256, branch strategy. */
function sqsubr_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 4];
  const t19 = i32[m32 + 4];
  const t20 = (t18 - t19) | 0;
  const t21 = (t18 >> 31) ^ 0x7fffffff;
  i32[d32 + 4] = t17 & 1 ? (((t18 ^ t20) & (t19 ^ t18)) < 0 ? t21 : t20) : t19;
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = (t22 - t23) | 0;
  const t25 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = t17 & 16 ? (((t22 ^ t24) & (t23 ^ t22)) < 0 ? t25 : t24) : t23;
  const t26 = i32[n32 + 6];
  const t27 = i32[m32 + 6];
  const t28 = (t26 - t27) | 0;
  const t29 = (t26 >> 31) ^ 0x7fffffff;
  i32[d32 + 6] = t17 & 256 ? (((t26 ^ t28) & (t27 ^ t26)) < 0 ? t29 : t28) : t27;
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = (t30 - t31) | 0;
  const t33 = (t30 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = t17 & 4096 ? (((t30 ^ t32) & (t31 ^ t30)) < 0 ? t33 : t32) : t31;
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

/** `uqsubr zN.s, pN/m, zN.s, zN.s`: VL 256, branch strategy. */
function uqsubr_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 4];
  const t19 = ~t18;
  const t20 = i32[m32 + 4];
  const t21 = (t18 - t20) | 0;
  i32[d32 + 4] = t17 & 1 ? (((t19 & t20) | ((t19 | t20) & t21)) < 0 ? 0 : t21) : t20;
  const t22 = i32[n32 + 5];
  const t23 = ~t22;
  const t24 = i32[m32 + 5];
  const t25 = (t22 - t24) | 0;
  i32[d32 + 5] = t17 & 16 ? (((t23 & t24) | ((t23 | t24) & t25)) < 0 ? 0 : t25) : t24;
  const t26 = i32[n32 + 6];
  const t27 = ~t26;
  const t28 = i32[m32 + 6];
  const t29 = (t26 - t28) | 0;
  i32[d32 + 6] = t17 & 256 ? (((t27 & t28) | ((t27 | t28) & t29)) < 0 ? 0 : t29) : t28;
  const t30 = i32[n32 + 7];
  const t31 = ~t30;
  const t32 = i32[m32 + 7];
  const t33 = (t30 - t32) | 0;
  i32[d32 + 7] = t17 & 4096 ? (((t31 & t32) | ((t31 | t32) & t33)) < 0 ? 0 : t33) : t32;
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

/** `sqcadd zN.s, zN.s, zN.s, #I`: VL 256, rotation 90, branch strategy. */
function sqcadd_zs_rot90_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 5];
  const t18 = (t16 - t17) | 0;
  const t19 = (t16 >> 31) ^ 0x7fffffff;
  const t20 = i32[m32 + 4];
  i32[d32 + 4] = ((t16 ^ t18) & (t17 ^ t16)) < 0 ? t19 : t18;
  const t21 = i32[n32 + 5];
  const t22 = (t21 + t20) | 0;
  const t23 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t21 ^ t22) & (t20 ^ t22)) < 0 ? t23 : t22;
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 7];
  const t26 = (t24 - t25) | 0;
  const t27 = (t24 >> 31) ^ 0x7fffffff;
  const t28 = i32[m32 + 6];
  i32[d32 + 6] = ((t24 ^ t26) & (t25 ^ t24)) < 0 ? t27 : t26;
  const t29 = i32[n32 + 7];
  const t30 = (t29 + t28) | 0;
  const t31 = (t29 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t29 ^ t30) & (t28 ^ t30)) < 0 ? t31 : t30;
  return 0;
}

/** `sqcadd zN.s, zN.s, zN.s, #I`: VL 256, rotation 270, branch strategy. */
function sqcadd_zs_rot270_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 4];
  const t17 = i32[m32 + 5];
  const t18 = (t16 + t17) | 0;
  const t19 = (t16 >> 31) ^ 0x7fffffff;
  const t20 = i32[m32 + 4];
  i32[d32 + 4] = ((t16 ^ t18) & (t17 ^ t18)) < 0 ? t19 : t18;
  const t21 = i32[n32 + 5];
  const t22 = (t21 - t20) | 0;
  const t23 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 5] = ((t21 ^ t22) & (t20 ^ t21)) < 0 ? t23 : t22;
  const t24 = i32[n32 + 6];
  const t25 = i32[m32 + 7];
  const t26 = (t24 + t25) | 0;
  const t27 = (t24 >> 31) ^ 0x7fffffff;
  const t28 = i32[m32 + 6];
  i32[d32 + 6] = ((t24 ^ t26) & (t25 ^ t26)) < 0 ? t27 : t26;
  const t29 = i32[n32 + 7];
  const t30 = (t29 - t28) | 0;
  const t31 = (t29 >> 31) ^ 0x7fffffff;
  i32[d32 + 7] = ((t29 ^ t30) & (t28 ^ t29)) < 0 ? t31 : t30;
  return 0;
}

/** `sqincw zN.s{, pattern{, mul #I}}`: VL 128, branch strategy. */
const sqincw_zs_vl128 = sqadd_zs_immediate_vl128;

/** `sqincw zN.s{, pattern{, mul #I}}`: VL 256, branch strategy. */
const sqincw_zs_vl256 = sqadd_zs_immediate_vl256;

/** `uqincw zN.s{, pattern{, mul #I}}`: VL 128, branch strategy. */
const uqincw_zs_vl128 = uqadd_zs_immediate_vl128;

/** `uqincw zN.s{, pattern{, mul #I}}`: VL 256, branch strategy. */
const uqincw_zs_vl256 = uqadd_zs_immediate_vl256;

/** `sqdecw zN.s{, pattern{, mul #I}}`: VL 128, branch strategy. */
const sqdecw_zs_vl128 = sqsub_zs_immediate_vl128;

/** `sqdecw zN.s{, pattern{, mul #I}}`: VL 256, branch strategy. */
const sqdecw_zs_vl256 = sqsub_zs_immediate_vl256;

/** `uqdecw zN.s{, pattern{, mul #I}}`: VL 128, branch strategy. */
const uqdecw_zs_vl128 = uqsub_zs_immediate_vl128;

/** `uqdecw zN.s{, pattern{, mul #I}}`: VL 256, branch strategy. */
const uqdecw_zs_vl256 = uqsub_zs_immediate_vl256;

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

/** `sqincp zN.s, pN.s`: VL 256, branch strategy. */
function sqincp_zs_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 4369 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = u16[g16 + 1] & 4369 & 65535;
  const t7 = (t6 & 21845) + ((t6 >> 1) & 21845);
  const t8 = (t7 & 13107) + ((t7 >> 2) & 13107);
  const t9 = (t8 & 3855) + ((t8 >> 4) & 3855);
  const t10 = (t9 & 255) + ((t9 >> 8) & 255);
  const t11 = t5 + t10;
  const t12 = (t0 + t11) | 0;
  i32[d32] = (~t0 & t12) < 0 ? 0x7fffffff : t12;
  const t13 = i32[n32 + 1];
  const t14 = (t13 + t11) | 0;
  i32[d32 + 1] = (~t13 & t14) < 0 ? 0x7fffffff : t14;
  const t15 = i32[n32 + 2];
  const t16 = (t15 + t11) | 0;
  i32[d32 + 2] = (~t15 & t16) < 0 ? 0x7fffffff : t16;
  const t17 = i32[n32 + 3];
  const t18 = (t17 + t11) | 0;
  i32[d32 + 3] = (~t17 & t18) < 0 ? 0x7fffffff : t18;
  const t19 = i32[n32 + 4];
  const t20 = t5 + t10;
  const t21 = (t19 + t20) | 0;
  i32[d32 + 4] = (~t19 & t21) < 0 ? 0x7fffffff : t21;
  const t22 = i32[n32 + 5];
  const t23 = (t22 + t20) | 0;
  i32[d32 + 5] = (~t22 & t23) < 0 ? 0x7fffffff : t23;
  const t24 = i32[n32 + 6];
  const t25 = (t24 + t20) | 0;
  i32[d32 + 6] = (~t24 & t25) < 0 ? 0x7fffffff : t25;
  const t26 = i32[n32 + 7];
  const t27 = (t26 + t20) | 0;
  i32[d32 + 7] = (~t26 & t27) < 0 ? 0x7fffffff : t27;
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

/** `uqincp zN.s, pN.s`: VL 256, branch strategy. */
function uqincp_zs_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 4369 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = u16[g16 + 1] & 4369 & 65535;
  const t7 = (t6 & 21845) + ((t6 >> 1) & 21845);
  const t8 = (t7 & 13107) + ((t7 >> 2) & 13107);
  const t9 = (t8 & 3855) + ((t8 >> 4) & 3855);
  const t10 = (t9 & 255) + ((t9 >> 8) & 255);
  const t11 = t5 + t10;
  const t12 = (t0 + t11) | 0;
  i32[d32] = ((t0 & t11) | ((t0 | t11) & ~t12)) < 0 ? -1 : t12;
  const t13 = i32[n32 + 1];
  const t14 = (t13 + t11) | 0;
  i32[d32 + 1] = ((t13 & t11) | ((t13 | t11) & ~t14)) < 0 ? -1 : t14;
  const t15 = i32[n32 + 2];
  const t16 = (t15 + t11) | 0;
  i32[d32 + 2] = ((t15 & t11) | ((t15 | t11) & ~t16)) < 0 ? -1 : t16;
  const t17 = i32[n32 + 3];
  const t18 = (t17 + t11) | 0;
  i32[d32 + 3] = ((t17 & t11) | ((t17 | t11) & ~t18)) < 0 ? -1 : t18;
  const t19 = i32[n32 + 4];
  const t20 = t5 + t10;
  const t21 = (t19 + t20) | 0;
  i32[d32 + 4] = ((t19 & t20) | ((t19 | t20) & ~t21)) < 0 ? -1 : t21;
  const t22 = i32[n32 + 5];
  const t23 = (t22 + t20) | 0;
  i32[d32 + 5] = ((t22 & t20) | ((t22 | t20) & ~t23)) < 0 ? -1 : t23;
  const t24 = i32[n32 + 6];
  const t25 = (t24 + t20) | 0;
  i32[d32 + 6] = ((t24 & t20) | ((t24 | t20) & ~t25)) < 0 ? -1 : t25;
  const t26 = i32[n32 + 7];
  const t27 = (t26 + t20) | 0;
  i32[d32 + 7] = ((t26 & t20) | ((t26 | t20) & ~t27)) < 0 ? -1 : t27;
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

/** `sqdecp zN.s, pN.s`: VL 256, branch strategy. */
function sqdecp_zs_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[n32];
  const t1 = u16[g16] & 4369 & 65535;
  const t2 = (t1 & 21845) + ((t1 >> 1) & 21845);
  const t3 = (t2 & 13107) + ((t2 >> 2) & 13107);
  const t4 = (t3 & 3855) + ((t3 >> 4) & 3855);
  const t5 = (t4 & 255) + ((t4 >> 8) & 255);
  const t6 = u16[g16 + 1] & 4369 & 65535;
  const t7 = (t6 & 21845) + ((t6 >> 1) & 21845);
  const t8 = (t7 & 13107) + ((t7 >> 2) & 13107);
  const t9 = (t8 & 3855) + ((t8 >> 4) & 3855);
  const t10 = (t9 & 255) + ((t9 >> 8) & 255);
  const t11 = t5 + t10;
  const t12 = (t0 - t11) | 0;
  i32[d32] = (t0 & ~t12) < 0 ? -0x80000000 : t12;
  const t13 = i32[n32 + 1];
  const t14 = (t13 - t11) | 0;
  i32[d32 + 1] = (t13 & ~t14) < 0 ? -0x80000000 : t14;
  const t15 = i32[n32 + 2];
  const t16 = (t15 - t11) | 0;
  i32[d32 + 2] = (t15 & ~t16) < 0 ? -0x80000000 : t16;
  const t17 = i32[n32 + 3];
  const t18 = (t17 - t11) | 0;
  i32[d32 + 3] = (t17 & ~t18) < 0 ? -0x80000000 : t18;
  const t19 = i32[n32 + 4];
  const t20 = t5 + t10;
  const t21 = (t19 - t20) | 0;
  i32[d32 + 4] = (t19 & ~t21) < 0 ? -0x80000000 : t21;
  const t22 = i32[n32 + 5];
  const t23 = (t22 - t20) | 0;
  i32[d32 + 5] = (t22 & ~t23) < 0 ? -0x80000000 : t23;
  const t24 = i32[n32 + 6];
  const t25 = (t24 - t20) | 0;
  i32[d32 + 6] = (t24 & ~t25) < 0 ? -0x80000000 : t25;
  const t26 = i32[n32 + 7];
  const t27 = (t26 - t20) | 0;
  i32[d32 + 7] = (t26 & ~t27) < 0 ? -0x80000000 : t27;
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

/** `uqdecp zN.s, pN.s`: VL 256, branch strategy. */
function uqdecp_zs_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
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
  const t7 = u16[g16 + 1] & 4369 & 65535;
  const t8 = (t7 & 21845) + ((t7 >> 1) & 21845);
  const t9 = (t8 & 13107) + ((t8 >> 2) & 13107);
  const t10 = (t9 & 3855) + ((t9 >> 4) & 3855);
  const t11 = (t10 & 255) + ((t10 >> 8) & 255);
  const t12 = t6 + t11;
  const t13 = (t0 - t12) | 0;
  i32[d32] = ((t1 & t12) | ((t1 | t12) & t13)) < 0 ? 0 : t13;
  const t14 = i32[n32 + 1];
  const t15 = ~t14;
  const t16 = (t14 - t12) | 0;
  i32[d32 + 1] = ((t15 & t12) | ((t15 | t12) & t16)) < 0 ? 0 : t16;
  const t17 = i32[n32 + 2];
  const t18 = ~t17;
  const t19 = (t17 - t12) | 0;
  i32[d32 + 2] = ((t18 & t12) | ((t18 | t12) & t19)) < 0 ? 0 : t19;
  const t20 = i32[n32 + 3];
  const t21 = ~t20;
  const t22 = (t20 - t12) | 0;
  i32[d32 + 3] = ((t21 & t12) | ((t21 | t12) & t22)) < 0 ? 0 : t22;
  const t23 = i32[n32 + 4];
  const t24 = ~t23;
  const t25 = t6 + t11;
  const t26 = (t23 - t25) | 0;
  i32[d32 + 4] = ((t24 & t25) | ((t24 | t25) & t26)) < 0 ? 0 : t26;
  const t27 = i32[n32 + 5];
  const t28 = ~t27;
  const t29 = (t27 - t25) | 0;
  i32[d32 + 5] = ((t28 & t25) | ((t28 | t25) & t29)) < 0 ? 0 : t29;
  const t30 = i32[n32 + 6];
  const t31 = ~t30;
  const t32 = (t30 - t25) | 0;
  i32[d32 + 6] = ((t31 & t25) | ((t31 | t25) & t32)) < 0 ? 0 : t32;
  const t33 = i32[n32 + 7];
  const t34 = ~t33;
  const t35 = (t33 - t25) | 0;
  i32[d32 + 7] = ((t34 & t25) | ((t34 | t25) & t35)) < 0 ? 0 : t35;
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

/** `sqadd zN.d, zN.d, zN.d`: VL 256, pairs strategy. */
function sqadd_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t18 = i32[n32 + 5];
  const t19 = i32[m32 + 5];
  const t20 = i32[n32 + 4];
  const t21 = (t20 + i32[m32 + 4]) | 0;
  const t22 = (((t18 + t19) | 0) + +(t21 >>> 0 < t20 >>> 0)) | 0;
  const t23 = (t18 ^ t22) & (t19 ^ t22);
  const t24 = t18 >> 31;
  const t25 = ~t24;
  i32[d32 + 4] = t23 < 0 ? t25 : t21;
  const t26 = t24 ^ 0x7fffffff;
  i32[d32 + 5] = t23 < 0 ? t26 : t22;
  const t27 = i32[n32 + 7];
  const t28 = i32[m32 + 7];
  const t29 = i32[n32 + 6];
  const t30 = (t29 + i32[m32 + 6]) | 0;
  const t31 = (((t27 + t28) | 0) + +(t30 >>> 0 < t29 >>> 0)) | 0;
  const t32 = (t27 ^ t31) & (t28 ^ t31);
  const t33 = t27 >> 31;
  const t34 = ~t33;
  i32[d32 + 6] = t32 < 0 ? t34 : t30;
  const t35 = t33 ^ 0x7fffffff;
  i32[d32 + 7] = t32 < 0 ? t35 : t31;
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

/** `uqadd zN.d, zN.d, zN.d`: VL 256, pairs strategy. */
function uqadd_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t12 = i32[n32 + 5];
  const t13 = i32[m32 + 5];
  const t14 = i32[n32 + 4];
  const t15 = (t14 + i32[m32 + 4]) | 0;
  const t16 = (((t12 + t13) | 0) + +(t15 >>> 0 < t14 >>> 0)) | 0;
  const t17 = (t12 & t13) | ((t12 | t13) & ~t16);
  i32[d32 + 4] = t17 < 0 ? -1 : t15;
  i32[d32 + 5] = t17 < 0 ? -1 : t16;
  const t18 = i32[n32 + 7];
  const t19 = i32[m32 + 7];
  const t20 = i32[n32 + 6];
  const t21 = (t20 + i32[m32 + 6]) | 0;
  const t22 = (((t18 + t19) | 0) + +(t21 >>> 0 < t20 >>> 0)) | 0;
  const t23 = (t18 & t19) | ((t18 | t19) & ~t22);
  i32[d32 + 6] = t23 < 0 ? -1 : t21;
  i32[d32 + 7] = t23 < 0 ? -1 : t22;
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

/** `sqsub zN.d, zN.d, zN.d`: VL 256, pairs strategy. */
function sqsub_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = i32[n32 + 4];
  const t23 = i32[m32 + 4];
  const t24 = (((t20 - t21) | 0) - +(t22 >>> 0 < t23 >>> 0)) | 0;
  const t25 = (t20 ^ t24) & (t21 ^ t20);
  const t26 = t20 >> 31;
  const t27 = ~t26;
  const t28 = (t22 - t23) | 0;
  i32[d32 + 4] = t25 < 0 ? t27 : t28;
  const t29 = t26 ^ 0x7fffffff;
  i32[d32 + 5] = t25 < 0 ? t29 : t24;
  const t30 = i32[n32 + 7];
  const t31 = i32[m32 + 7];
  const t32 = i32[n32 + 6];
  const t33 = i32[m32 + 6];
  const t34 = (((t30 - t31) | 0) - +(t32 >>> 0 < t33 >>> 0)) | 0;
  const t35 = (t30 ^ t34) & (t31 ^ t30);
  const t36 = t30 >> 31;
  const t37 = ~t36;
  const t38 = (t32 - t33) | 0;
  i32[d32 + 6] = t35 < 0 ? t37 : t38;
  const t39 = t36 ^ 0x7fffffff;
  i32[d32 + 7] = t35 < 0 ? t39 : t34;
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

/** `uqsub zN.d, zN.d, zN.d`: VL 256, pairs strategy. */
function uqsub_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t16 = i32[n32 + 5];
  const t17 = ~t16;
  const t18 = i32[m32 + 5];
  const t19 = i32[n32 + 4];
  const t20 = i32[m32 + 4];
  const t21 = (((t16 - t18) | 0) - +(t19 >>> 0 < t20 >>> 0)) | 0;
  const t22 = (t17 & t18) | ((t17 | t18) & t21);
  const t23 = (t19 - t20) | 0;
  i32[d32 + 4] = t22 < 0 ? 0 : t23;
  i32[d32 + 5] = t22 < 0 ? 0 : t21;
  const t24 = i32[n32 + 7];
  const t25 = ~t24;
  const t26 = i32[m32 + 7];
  const t27 = i32[n32 + 6];
  const t28 = i32[m32 + 6];
  const t29 = (((t24 - t26) | 0) - +(t27 >>> 0 < t28 >>> 0)) | 0;
  const t30 = (t25 & t26) | ((t25 | t26) & t29);
  const t31 = (t27 - t28) | 0;
  i32[d32 + 6] = t30 < 0 ? 0 : t31;
  i32[d32 + 7] = t30 < 0 ? 0 : t29;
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

/** `sqadd zN.d, zN.d, #I`: VL 256, pairs strategy. */
function sqadd_zd_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t10 = i32[n32 + 5];
  const t11 = i32[n32 + 4];
  const t12 = (t11 + imm) | 0;
  const t13 = (t10 + +(t12 >>> 0 < t11 >>> 0)) | 0;
  const t14 = ~t10 & t13;
  i32[d32 + 4] = t14 < 0 ? -1 : t12;
  i32[d32 + 5] = t14 < 0 ? 0x7fffffff : t13;
  const t15 = i32[n32 + 7];
  const t16 = i32[n32 + 6];
  const t17 = (t16 + imm) | 0;
  const t18 = (t15 + +(t17 >>> 0 < t16 >>> 0)) | 0;
  const t19 = ~t15 & t18;
  i32[d32 + 6] = t19 < 0 ? -1 : t17;
  i32[d32 + 7] = t19 < 0 ? 0x7fffffff : t18;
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

/** `uqadd zN.d, zN.d, #I`: VL 256, pairs strategy. */
function uqadd_zd_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t10 = i32[n32 + 5];
  const t11 = i32[n32 + 4];
  const t12 = (t11 + imm) | 0;
  const t13 = (t10 + +(t12 >>> 0 < t11 >>> 0)) | 0;
  const t14 = t10 & ~t13;
  i32[d32 + 4] = t14 < 0 ? -1 : t12;
  i32[d32 + 5] = t14 < 0 ? -1 : t13;
  const t15 = i32[n32 + 7];
  const t16 = i32[n32 + 6];
  const t17 = (t16 + imm) | 0;
  const t18 = (t15 + +(t17 >>> 0 < t16 >>> 0)) | 0;
  const t19 = t15 & ~t18;
  i32[d32 + 6] = t19 < 0 ? -1 : t17;
  i32[d32 + 7] = t19 < 0 ? -1 : t18;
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

/** `sqsub zN.d, zN.d, #I`: VL 256, pairs strategy. */
function sqsub_zd_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t10 = i32[n32 + 5];
  const t11 = i32[n32 + 4];
  const t12 = (t10 - +(t11 >>> 0 < imm >>> 0)) | 0;
  const t13 = t10 & ~t12;
  const t14 = (t11 - imm) | 0;
  i32[d32 + 4] = t13 < 0 ? 0 : t14;
  i32[d32 + 5] = t13 < 0 ? -0x80000000 : t12;
  const t15 = i32[n32 + 7];
  const t16 = i32[n32 + 6];
  const t17 = (t15 - +(t16 >>> 0 < imm >>> 0)) | 0;
  const t18 = t15 & ~t17;
  const t19 = (t16 - imm) | 0;
  i32[d32 + 6] = t18 < 0 ? 0 : t19;
  i32[d32 + 7] = t18 < 0 ? -0x80000000 : t17;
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

/** `uqsub zN.d, zN.d, #I`: VL 256, pairs strategy. */
function uqsub_zd_immediate_vl256({ i32 }: Views, d: number, n: number, _m: number, _g: number, imm: number): number {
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
  const t10 = i32[n32 + 5];
  const t11 = i32[n32 + 4];
  const t12 = (t10 - +(t11 >>> 0 < imm >>> 0)) | 0;
  const t13 = ~t10 & t12;
  const t14 = (t11 - imm) | 0;
  i32[d32 + 4] = t13 < 0 ? 0 : t14;
  i32[d32 + 5] = t13 < 0 ? 0 : t12;
  const t15 = i32[n32 + 7];
  const t16 = i32[n32 + 6];
  const t17 = (t15 - +(t16 >>> 0 < imm >>> 0)) | 0;
  const t18 = ~t15 & t17;
  const t19 = (t16 - imm) | 0;
  i32[d32 + 6] = t18 < 0 ? 0 : t19;
  i32[d32 + 7] = t18 < 0 ? 0 : t17;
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

/** `sqadd zN.d, pN/m, zN.d, zN.d`: VL 256, pairs strategy. */
function sqadd_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t19 = u16[g16 + 1];
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 5];
  const t22 = i32[n32 + 4];
  const t23 = (t22 + i32[m32 + 4]) | 0;
  const t24 = (((t20 + t21) | 0) + +(t23 >>> 0 < t22 >>> 0)) | 0;
  const t25 = (t20 ^ t24) & (t21 ^ t24);
  const t26 = t20 >> 31;
  const t27 = ~t26;
  i32[d32 + 4] = t19 & 1 ? (t25 < 0 ? t27 : t23) : t22;
  const t28 = t26 ^ 0x7fffffff;
  i32[d32 + 5] = t19 & 1 ? (t25 < 0 ? t28 : t24) : t20;
  const t29 = i32[n32 + 7];
  const t30 = i32[m32 + 7];
  const t31 = i32[n32 + 6];
  const t32 = (t31 + i32[m32 + 6]) | 0;
  const t33 = (((t29 + t30) | 0) + +(t32 >>> 0 < t31 >>> 0)) | 0;
  const t34 = (t29 ^ t33) & (t30 ^ t33);
  const t35 = t29 >> 31;
  const t36 = ~t35;
  i32[d32 + 6] = t19 & 256 ? (t34 < 0 ? t36 : t32) : t31;
  const t37 = t35 ^ 0x7fffffff;
  i32[d32 + 7] = t19 & 256 ? (t34 < 0 ? t37 : t33) : t29;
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

/** `uqadd zN.d, pN/m, zN.d, zN.d`: VL 256, pairs strategy. */
function uqadd_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t13 = u16[g16 + 1];
  const t14 = i32[n32 + 5];
  const t15 = i32[m32 + 5];
  const t16 = i32[n32 + 4];
  const t17 = (t16 + i32[m32 + 4]) | 0;
  const t18 = (((t14 + t15) | 0) + +(t17 >>> 0 < t16 >>> 0)) | 0;
  const t19 = (t14 & t15) | ((t14 | t15) & ~t18);
  i32[d32 + 4] = t13 & 1 ? (t19 < 0 ? -1 : t17) : t16;
  i32[d32 + 5] = t13 & 1 ? (t19 < 0 ? -1 : t18) : t14;
  const t20 = i32[n32 + 7];
  const t21 = i32[m32 + 7];
  const t22 = i32[n32 + 6];
  const t23 = (t22 + i32[m32 + 6]) | 0;
  const t24 = (((t20 + t21) | 0) + +(t23 >>> 0 < t22 >>> 0)) | 0;
  const t25 = (t20 & t21) | ((t20 | t21) & ~t24);
  i32[d32 + 6] = t13 & 256 ? (t25 < 0 ? -1 : t23) : t22;
  i32[d32 + 7] = t13 & 256 ? (t25 < 0 ? -1 : t24) : t20;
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

/** `sqsub zN.d, pN/m, zN.d, zN.d`: VL 256, pairs strategy. */
function sqsub_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = u16[g16 + 1];
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = i32[n32 + 4];
  const t25 = i32[m32 + 4];
  const t26 = (((t22 - t23) | 0) - +(t24 >>> 0 < t25 >>> 0)) | 0;
  const t27 = (t22 ^ t26) & (t23 ^ t22);
  const t28 = t22 >> 31;
  const t29 = ~t28;
  const t30 = (t24 - t25) | 0;
  i32[d32 + 4] = t21 & 1 ? (t27 < 0 ? t29 : t30) : t24;
  const t31 = t28 ^ 0x7fffffff;
  i32[d32 + 5] = t21 & 1 ? (t27 < 0 ? t31 : t26) : t22;
  const t32 = i32[n32 + 7];
  const t33 = i32[m32 + 7];
  const t34 = i32[n32 + 6];
  const t35 = i32[m32 + 6];
  const t36 = (((t32 - t33) | 0) - +(t34 >>> 0 < t35 >>> 0)) | 0;
  const t37 = (t32 ^ t36) & (t33 ^ t32);
  const t38 = t32 >> 31;
  const t39 = ~t38;
  const t40 = (t34 - t35) | 0;
  i32[d32 + 6] = t21 & 256 ? (t37 < 0 ? t39 : t40) : t34;
  const t41 = t38 ^ 0x7fffffff;
  i32[d32 + 7] = t21 & 256 ? (t37 < 0 ? t41 : t36) : t32;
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

/** `uqsub zN.d, pN/m, zN.d, zN.d`: VL 256, pairs strategy. */
function uqsub_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 5];
  const t19 = ~t18;
  const t20 = i32[m32 + 5];
  const t21 = i32[n32 + 4];
  const t22 = i32[m32 + 4];
  const t23 = (((t18 - t20) | 0) - +(t21 >>> 0 < t22 >>> 0)) | 0;
  const t24 = (t19 & t20) | ((t19 | t20) & t23);
  const t25 = (t21 - t22) | 0;
  i32[d32 + 4] = t17 & 1 ? (t24 < 0 ? 0 : t25) : t21;
  i32[d32 + 5] = t17 & 1 ? (t24 < 0 ? 0 : t23) : t18;
  const t26 = i32[n32 + 7];
  const t27 = ~t26;
  const t28 = i32[m32 + 7];
  const t29 = i32[n32 + 6];
  const t30 = i32[m32 + 6];
  const t31 = (((t26 - t28) | 0) - +(t29 >>> 0 < t30 >>> 0)) | 0;
  const t32 = (t27 & t28) | ((t27 | t28) & t31);
  const t33 = (t29 - t30) | 0;
  i32[d32 + 6] = t17 & 256 ? (t32 < 0 ? 0 : t33) : t29;
  i32[d32 + 7] = t17 & 256 ? (t32 < 0 ? 0 : t31) : t26;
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

/** `suqadd zN.d, pN/m, zN.d, zN.d`: VL 256, pairs strategy. */
function suqadd_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 5];
  const t19 = t18 ^ -0x80000000;
  const t20 = i32[m32 + 5];
  const t21 = i32[n32 + 4];
  const t22 = (t21 + i32[m32 + 4]) | 0;
  const t23 = (((t19 + t20) | 0) + +(t22 >>> 0 < t21 >>> 0)) | 0;
  const t24 = (t19 & t20) | ((t19 | t20) & ~t23);
  i32[d32 + 4] = t17 & 1 ? (t24 < 0 ? -1 : t22) : t21;
  const t25 = (t24 < 0 ? -1 : t23) ^ -0x80000000;
  i32[d32 + 5] = t17 & 1 ? t25 : t18;
  const t26 = i32[n32 + 7];
  const t27 = t26 ^ -0x80000000;
  const t28 = i32[m32 + 7];
  const t29 = i32[n32 + 6];
  const t30 = (t29 + i32[m32 + 6]) | 0;
  const t31 = (((t27 + t28) | 0) + +(t30 >>> 0 < t29 >>> 0)) | 0;
  const t32 = (t27 & t28) | ((t27 | t28) & ~t31);
  i32[d32 + 6] = t17 & 256 ? (t32 < 0 ? -1 : t30) : t29;
  const t33 = (t32 < 0 ? -1 : t31) ^ -0x80000000;
  i32[d32 + 7] = t17 & 256 ? t33 : t26;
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

/** `usqadd zN.d, pN/m, zN.d, zN.d`: VL 256, pairs strategy. */
function usqadd_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t23 = u16[g16 + 1];
  const t24 = i32[n32 + 5];
  const t25 = t24 ^ -0x80000000;
  const t26 = i32[m32 + 5];
  const t27 = i32[n32 + 4];
  const t28 = (t27 + i32[m32 + 4]) | 0;
  const t29 = (((t25 + t26) | 0) + +(t28 >>> 0 < t27 >>> 0)) | 0;
  const t30 = (t25 ^ t29) & (t26 ^ t29);
  const t31 = t25 >> 31;
  const t32 = ~t31;
  i32[d32 + 4] = t23 & 1 ? (t30 < 0 ? t32 : t28) : t27;
  const t33 = t31 ^ 0x7fffffff;
  const t34 = (t30 < 0 ? t33 : t29) ^ -0x80000000;
  i32[d32 + 5] = t23 & 1 ? t34 : t24;
  const t35 = i32[n32 + 7];
  const t36 = t35 ^ -0x80000000;
  const t37 = i32[m32 + 7];
  const t38 = i32[n32 + 6];
  const t39 = (t38 + i32[m32 + 6]) | 0;
  const t40 = (((t36 + t37) | 0) + +(t39 >>> 0 < t38 >>> 0)) | 0;
  const t41 = (t36 ^ t40) & (t37 ^ t40);
  const t42 = t36 >> 31;
  const t43 = ~t42;
  i32[d32 + 6] = t23 & 256 ? (t41 < 0 ? t43 : t39) : t38;
  const t44 = t42 ^ 0x7fffffff;
  const t45 = (t41 < 0 ? t44 : t40) ^ -0x80000000;
  i32[d32 + 7] = t23 & 256 ? t45 : t35;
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

/** `sqsubr zN.d, pN/m, zN.d, zN.d`: VL 256, pairs strategy. */
function sqsubr_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t21 = u16[g16 + 1];
  const t22 = i32[n32 + 5];
  const t23 = i32[m32 + 5];
  const t24 = i32[n32 + 4];
  const t25 = i32[m32 + 4];
  const t26 = (((t22 - t23) | 0) - +(t24 >>> 0 < t25 >>> 0)) | 0;
  const t27 = (t22 ^ t26) & (t23 ^ t22);
  const t28 = t22 >> 31;
  const t29 = ~t28;
  const t30 = (t24 - t25) | 0;
  i32[d32 + 4] = t21 & 1 ? (t27 < 0 ? t29 : t30) : t25;
  const t31 = t28 ^ 0x7fffffff;
  i32[d32 + 5] = t21 & 1 ? (t27 < 0 ? t31 : t26) : t23;
  const t32 = i32[n32 + 7];
  const t33 = i32[m32 + 7];
  const t34 = i32[n32 + 6];
  const t35 = i32[m32 + 6];
  const t36 = (((t32 - t33) | 0) - +(t34 >>> 0 < t35 >>> 0)) | 0;
  const t37 = (t32 ^ t36) & (t33 ^ t32);
  const t38 = t32 >> 31;
  const t39 = ~t38;
  const t40 = (t34 - t35) | 0;
  i32[d32 + 6] = t21 & 256 ? (t37 < 0 ? t39 : t40) : t35;
  const t41 = t38 ^ 0x7fffffff;
  i32[d32 + 7] = t21 & 256 ? (t37 < 0 ? t41 : t36) : t33;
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

/** `uqsubr zN.d, pN/m, zN.d, zN.d`: VL 256, pairs strategy. */
function uqsubr_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, m: number, g: number): number {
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
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 5];
  const t19 = ~t18;
  const t20 = i32[m32 + 5];
  const t21 = i32[n32 + 4];
  const t22 = i32[m32 + 4];
  const t23 = (((t18 - t20) | 0) - +(t21 >>> 0 < t22 >>> 0)) | 0;
  const t24 = (t19 & t20) | ((t19 | t20) & t23);
  const t25 = (t21 - t22) | 0;
  i32[d32 + 4] = t17 & 1 ? (t24 < 0 ? 0 : t25) : t22;
  i32[d32 + 5] = t17 & 1 ? (t24 < 0 ? 0 : t23) : t20;
  const t26 = i32[n32 + 7];
  const t27 = ~t26;
  const t28 = i32[m32 + 7];
  const t29 = i32[n32 + 6];
  const t30 = i32[m32 + 6];
  const t31 = (((t26 - t28) | 0) - +(t29 >>> 0 < t30 >>> 0)) | 0;
  const t32 = (t27 & t28) | ((t27 | t28) & t31);
  const t33 = (t29 - t30) | 0;
  i32[d32 + 6] = t17 & 256 ? (t32 < 0 ? 0 : t33) : t30;
  i32[d32 + 7] = t17 & 256 ? (t32 < 0 ? 0 : t31) : t28;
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

/** `sqcadd zN.d, zN.d, zN.d, #I`: VL 256, rotation 90, pairs strategy. */
function sqcadd_zd_rot90_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t20 = i32[n32 + 5];
  const t21 = i32[m32 + 7];
  const t22 = i32[n32 + 4];
  const t23 = i32[m32 + 6];
  const t24 = (((t20 - t21) | 0) - +(t22 >>> 0 < t23 >>> 0)) | 0;
  const t25 = (t20 ^ t24) & (t21 ^ t20);
  const t26 = t20 >> 31;
  const t27 = ~t26;
  const t28 = (t22 - t23) | 0;
  const t29 = i32[m32 + 4];
  i32[d32 + 4] = t25 < 0 ? t27 : t28;
  const t30 = t26 ^ 0x7fffffff;
  const t31 = i32[m32 + 5];
  i32[d32 + 5] = t25 < 0 ? t30 : t24;
  const t32 = i32[n32 + 7];
  const t33 = i32[n32 + 6];
  const t34 = (t33 + t29) | 0;
  const t35 = (((t32 + t31) | 0) + +(t34 >>> 0 < t33 >>> 0)) | 0;
  const t36 = (t32 ^ t35) & (t31 ^ t35);
  const t37 = t32 >> 31;
  const t38 = ~t37;
  i32[d32 + 6] = t36 < 0 ? t38 : t34;
  const t39 = t37 ^ 0x7fffffff;
  i32[d32 + 7] = t36 < 0 ? t39 : t35;
  return 0;
}

/** `sqcadd zN.d, zN.d, zN.d, #I`: VL 256, rotation 270, pairs strategy. */
function sqcadd_zd_rot270_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t19 = i32[n32 + 5];
  const t20 = i32[m32 + 7];
  const t21 = i32[n32 + 4];
  const t22 = (t21 + i32[m32 + 6]) | 0;
  const t23 = (((t19 + t20) | 0) + +(t22 >>> 0 < t21 >>> 0)) | 0;
  const t24 = (t19 ^ t23) & (t20 ^ t23);
  const t25 = t19 >> 31;
  const t26 = ~t25;
  const t27 = i32[m32 + 4];
  i32[d32 + 4] = t24 < 0 ? t26 : t22;
  const t28 = t25 ^ 0x7fffffff;
  const t29 = i32[m32 + 5];
  i32[d32 + 5] = t24 < 0 ? t28 : t23;
  const t30 = i32[n32 + 7];
  const t31 = i32[n32 + 6];
  const t32 = (((t30 - t29) | 0) - +(t31 >>> 0 < t27 >>> 0)) | 0;
  const t33 = (t30 ^ t32) & (t29 ^ t30);
  const t34 = t30 >> 31;
  const t35 = ~t34;
  const t36 = (t31 - t27) | 0;
  i32[d32 + 6] = t33 < 0 ? t35 : t36;
  const t37 = t34 ^ 0x7fffffff;
  i32[d32 + 7] = t33 < 0 ? t37 : t32;
  return 0;
}

/** `sqincd zN.d{, pattern{, mul #I}}`: VL 128, pairs strategy. */
const sqincd_zd_vl128 = sqadd_zd_immediate_vl128;

/** `sqincd zN.d{, pattern{, mul #I}}`: VL 256, pairs strategy. */
const sqincd_zd_vl256 = sqadd_zd_immediate_vl256;

/** `uqincd zN.d{, pattern{, mul #I}}`: VL 128, pairs strategy. */
const uqincd_zd_vl128 = uqadd_zd_immediate_vl128;

/** `uqincd zN.d{, pattern{, mul #I}}`: VL 256, pairs strategy. */
const uqincd_zd_vl256 = uqadd_zd_immediate_vl256;

/** `sqdecd zN.d{, pattern{, mul #I}}`: VL 128, pairs strategy. */
const sqdecd_zd_vl128 = sqsub_zd_immediate_vl128;

/** `sqdecd zN.d{, pattern{, mul #I}}`: VL 256, pairs strategy. */
const sqdecd_zd_vl256 = sqsub_zd_immediate_vl256;

/** `uqdecd zN.d{, pattern{, mul #I}}`: VL 128, pairs strategy. */
const uqdecd_zd_vl128 = uqsub_zd_immediate_vl128;

/** `uqdecd zN.d{, pattern{, mul #I}}`: VL 256, pairs strategy. */
const uqdecd_zd_vl256 = uqsub_zd_immediate_vl256;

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

/** `sqincp zN.d, pN.d`: VL 256, pairs strategy. */
function sqincp_zd_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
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
  const t7 = u16[g16 + 1] & 257 & 65535;
  const t8 = (t7 & 21845) + ((t7 >> 1) & 21845);
  const t9 = (t8 & 13107) + ((t8 >> 2) & 13107);
  const t10 = (t9 & 3855) + ((t9 >> 4) & 3855);
  const t11 = (t10 & 255) + ((t10 >> 8) & 255);
  const t12 = t6 + t11;
  const t13 = (t1 + t12) | 0;
  const t14 = (t0 + +(t13 >>> 0 < t1 >>> 0)) | 0;
  const t15 = ~t0 & t14;
  i32[d32] = t15 < 0 ? -1 : t13;
  i32[d32 + 1] = t15 < 0 ? 0x7fffffff : t14;
  const t16 = i32[n32 + 3];
  const t17 = i32[n32 + 2];
  const t18 = (t17 + t12) | 0;
  const t19 = (t16 + +(t18 >>> 0 < t17 >>> 0)) | 0;
  const t20 = ~t16 & t19;
  i32[d32 + 2] = t20 < 0 ? -1 : t18;
  i32[d32 + 3] = t20 < 0 ? 0x7fffffff : t19;
  const t21 = i32[n32 + 5];
  const t22 = i32[n32 + 4];
  const t23 = t6 + t11;
  const t24 = (t22 + t23) | 0;
  const t25 = (t21 + +(t24 >>> 0 < t22 >>> 0)) | 0;
  const t26 = ~t21 & t25;
  i32[d32 + 4] = t26 < 0 ? -1 : t24;
  i32[d32 + 5] = t26 < 0 ? 0x7fffffff : t25;
  const t27 = i32[n32 + 7];
  const t28 = i32[n32 + 6];
  const t29 = (t28 + t23) | 0;
  const t30 = (t27 + +(t29 >>> 0 < t28 >>> 0)) | 0;
  const t31 = ~t27 & t30;
  i32[d32 + 6] = t31 < 0 ? -1 : t29;
  i32[d32 + 7] = t31 < 0 ? 0x7fffffff : t30;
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

/** `uqincp zN.d, pN.d`: VL 256, pairs strategy. */
function uqincp_zd_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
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
  const t7 = u16[g16 + 1] & 257 & 65535;
  const t8 = (t7 & 21845) + ((t7 >> 1) & 21845);
  const t9 = (t8 & 13107) + ((t8 >> 2) & 13107);
  const t10 = (t9 & 3855) + ((t9 >> 4) & 3855);
  const t11 = (t10 & 255) + ((t10 >> 8) & 255);
  const t12 = t6 + t11;
  const t13 = (t1 + t12) | 0;
  const t14 = (t0 + +(t13 >>> 0 < t1 >>> 0)) | 0;
  const t15 = t0 & ~t14;
  i32[d32] = t15 < 0 ? -1 : t13;
  i32[d32 + 1] = t15 < 0 ? -1 : t14;
  const t16 = i32[n32 + 3];
  const t17 = i32[n32 + 2];
  const t18 = (t17 + t12) | 0;
  const t19 = (t16 + +(t18 >>> 0 < t17 >>> 0)) | 0;
  const t20 = t16 & ~t19;
  i32[d32 + 2] = t20 < 0 ? -1 : t18;
  i32[d32 + 3] = t20 < 0 ? -1 : t19;
  const t21 = i32[n32 + 5];
  const t22 = i32[n32 + 4];
  const t23 = t6 + t11;
  const t24 = (t22 + t23) | 0;
  const t25 = (t21 + +(t24 >>> 0 < t22 >>> 0)) | 0;
  const t26 = t21 & ~t25;
  i32[d32 + 4] = t26 < 0 ? -1 : t24;
  i32[d32 + 5] = t26 < 0 ? -1 : t25;
  const t27 = i32[n32 + 7];
  const t28 = i32[n32 + 6];
  const t29 = (t28 + t23) | 0;
  const t30 = (t27 + +(t29 >>> 0 < t28 >>> 0)) | 0;
  const t31 = t27 & ~t30;
  i32[d32 + 6] = t31 < 0 ? -1 : t29;
  i32[d32 + 7] = t31 < 0 ? -1 : t30;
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

/** `sqdecp zN.d, pN.d`: VL 256, pairs strategy. */
function sqdecp_zd_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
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
  const t7 = u16[g16 + 1] & 257 & 65535;
  const t8 = (t7 & 21845) + ((t7 >> 1) & 21845);
  const t9 = (t8 & 13107) + ((t8 >> 2) & 13107);
  const t10 = (t9 & 3855) + ((t9 >> 4) & 3855);
  const t11 = (t10 & 255) + ((t10 >> 8) & 255);
  const t12 = t6 + t11;
  const t13 = (t0 - +(t1 >>> 0 < t12 >>> 0)) | 0;
  const t14 = t0 & ~t13;
  const t15 = (t1 - t12) | 0;
  i32[d32] = t14 < 0 ? 0 : t15;
  i32[d32 + 1] = t14 < 0 ? -0x80000000 : t13;
  const t16 = i32[n32 + 3];
  const t17 = i32[n32 + 2];
  const t18 = (t16 - +(t17 >>> 0 < t12 >>> 0)) | 0;
  const t19 = t16 & ~t18;
  const t20 = (t17 - t12) | 0;
  i32[d32 + 2] = t19 < 0 ? 0 : t20;
  i32[d32 + 3] = t19 < 0 ? -0x80000000 : t18;
  const t21 = i32[n32 + 5];
  const t22 = i32[n32 + 4];
  const t23 = t6 + t11;
  const t24 = (t21 - +(t22 >>> 0 < t23 >>> 0)) | 0;
  const t25 = t21 & ~t24;
  const t26 = (t22 - t23) | 0;
  i32[d32 + 4] = t25 < 0 ? 0 : t26;
  i32[d32 + 5] = t25 < 0 ? -0x80000000 : t24;
  const t27 = i32[n32 + 7];
  const t28 = i32[n32 + 6];
  const t29 = (t27 - +(t28 >>> 0 < t23 >>> 0)) | 0;
  const t30 = t27 & ~t29;
  const t31 = (t28 - t23) | 0;
  i32[d32 + 6] = t30 < 0 ? 0 : t31;
  i32[d32 + 7] = t30 < 0 ? -0x80000000 : t29;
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

/** `uqdecp zN.d, pN.d`: VL 256, pairs strategy. */
function uqdecp_zd_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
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
  const t7 = u16[g16 + 1] & 257 & 65535;
  const t8 = (t7 & 21845) + ((t7 >> 1) & 21845);
  const t9 = (t8 & 13107) + ((t8 >> 2) & 13107);
  const t10 = (t9 & 3855) + ((t9 >> 4) & 3855);
  const t11 = (t10 & 255) + ((t10 >> 8) & 255);
  const t12 = t6 + t11;
  const t13 = (t0 - +(t1 >>> 0 < t12 >>> 0)) | 0;
  const t14 = ~t0 & t13;
  const t15 = (t1 - t12) | 0;
  i32[d32] = t14 < 0 ? 0 : t15;
  i32[d32 + 1] = t14 < 0 ? 0 : t13;
  const t16 = i32[n32 + 3];
  const t17 = i32[n32 + 2];
  const t18 = (t16 - +(t17 >>> 0 < t12 >>> 0)) | 0;
  const t19 = ~t16 & t18;
  const t20 = (t17 - t12) | 0;
  i32[d32 + 2] = t19 < 0 ? 0 : t20;
  i32[d32 + 3] = t19 < 0 ? 0 : t18;
  const t21 = i32[n32 + 5];
  const t22 = i32[n32 + 4];
  const t23 = t6 + t11;
  const t24 = (t21 - +(t22 >>> 0 < t23 >>> 0)) | 0;
  const t25 = ~t21 & t24;
  const t26 = (t22 - t23) | 0;
  i32[d32 + 4] = t25 < 0 ? 0 : t26;
  i32[d32 + 5] = t25 < 0 ? 0 : t24;
  const t27 = i32[n32 + 7];
  const t28 = i32[n32 + 6];
  const t29 = (t27 - +(t28 >>> 0 < t23 >>> 0)) | 0;
  const t30 = ~t27 & t29;
  const t31 = (t28 - t23) | 0;
  i32[d32 + 6] = t30 < 0 ? 0 : t31;
  i32[d32 + 7] = t30 < 0 ? 0 : t29;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqadd_zb_vl128,
  sqadd_zb_vl256,
  uqadd_zb_vl128,
  uqadd_zb_vl256,
  sqsub_zb_vl128,
  sqsub_zb_vl256,
  uqsub_zb_vl128,
  uqsub_zb_vl256,
  sqadd_zb_immediate_vl128,
  sqadd_zb_immediate_vl256,
  uqadd_zb_immediate_vl128,
  uqadd_zb_immediate_vl256,
  sqsub_zb_immediate_vl128,
  sqsub_zb_immediate_vl256,
  uqsub_zb_immediate_vl128,
  uqsub_zb_immediate_vl256,
  sqadd_zb_merging_vl128,
  sqadd_zb_merging_vl256,
  uqadd_zb_merging_vl128,
  uqadd_zb_merging_vl256,
  sqsub_zb_merging_vl128,
  sqsub_zb_merging_vl256,
  uqsub_zb_merging_vl128,
  uqsub_zb_merging_vl256,
  suqadd_zb_merging_vl128,
  suqadd_zb_merging_vl256,
  usqadd_zb_merging_vl128,
  usqadd_zb_merging_vl256,
  sqsubr_zb_merging_vl128,
  sqsubr_zb_merging_vl256,
  uqsubr_zb_merging_vl128,
  uqsubr_zb_merging_vl256,
  sqcadd_zb_rot90_vl128,
  sqcadd_zb_rot270_vl128,
  sqcadd_zb_rot90_vl256,
  sqcadd_zb_rot270_vl256,
  sqadd_zh_vl128,
  sqadd_zh_vl256,
  uqadd_zh_vl128,
  uqadd_zh_vl256,
  sqsub_zh_vl128,
  sqsub_zh_vl256,
  uqsub_zh_vl128,
  uqsub_zh_vl256,
  sqadd_zh_immediate_vl128,
  sqadd_zh_immediate_vl256,
  uqadd_zh_immediate_vl128,
  uqadd_zh_immediate_vl256,
  sqsub_zh_immediate_vl128,
  sqsub_zh_immediate_vl256,
  uqsub_zh_immediate_vl128,
  uqsub_zh_immediate_vl256,
  sqadd_zh_merging_vl128,
  sqadd_zh_merging_vl256,
  uqadd_zh_merging_vl128,
  uqadd_zh_merging_vl256,
  sqsub_zh_merging_vl128,
  sqsub_zh_merging_vl256,
  uqsub_zh_merging_vl128,
  uqsub_zh_merging_vl256,
  suqadd_zh_merging_vl128,
  suqadd_zh_merging_vl256,
  usqadd_zh_merging_vl128,
  usqadd_zh_merging_vl256,
  sqsubr_zh_merging_vl128,
  sqsubr_zh_merging_vl256,
  uqsubr_zh_merging_vl128,
  uqsubr_zh_merging_vl256,
  sqcadd_zh_rot90_vl128,
  sqcadd_zh_rot270_vl128,
  sqcadd_zh_rot90_vl256,
  sqcadd_zh_rot270_vl256,
  sqinch_zh_vl128,
  sqinch_zh_vl256,
  uqinch_zh_vl128,
  uqinch_zh_vl256,
  sqdech_zh_vl128,
  sqdech_zh_vl256,
  uqdech_zh_vl128,
  uqdech_zh_vl256,
  sqincp_zh_vl128,
  sqincp_zh_vl256,
  uqincp_zh_vl128,
  uqincp_zh_vl256,
  sqdecp_zh_vl128,
  sqdecp_zh_vl256,
  uqdecp_zh_vl128,
  uqdecp_zh_vl256,
  sqadd_zs_vl128,
  sqadd_zs_vl256,
  uqadd_zs_vl128,
  uqadd_zs_vl256,
  sqsub_zs_vl128,
  sqsub_zs_vl256,
  uqsub_zs_vl128,
  uqsub_zs_vl256,
  sqadd_zs_immediate_vl128,
  sqadd_zs_immediate_vl256,
  uqadd_zs_immediate_vl128,
  uqadd_zs_immediate_vl256,
  sqsub_zs_immediate_vl128,
  sqsub_zs_immediate_vl256,
  uqsub_zs_immediate_vl128,
  uqsub_zs_immediate_vl256,
  sqadd_zs_merging_vl128,
  sqadd_zs_merging_vl256,
  uqadd_zs_merging_vl128,
  uqadd_zs_merging_vl256,
  sqsub_zs_merging_vl128,
  sqsub_zs_merging_vl256,
  uqsub_zs_merging_vl128,
  uqsub_zs_merging_vl256,
  suqadd_zs_merging_vl128,
  suqadd_zs_merging_vl256,
  usqadd_zs_merging_vl128,
  usqadd_zs_merging_vl256,
  sqsubr_zs_merging_vl128,
  sqsubr_zs_merging_vl256,
  uqsubr_zs_merging_vl128,
  uqsubr_zs_merging_vl256,
  sqcadd_zs_rot90_vl128,
  sqcadd_zs_rot270_vl128,
  sqcadd_zs_rot90_vl256,
  sqcadd_zs_rot270_vl256,
  sqincw_zs_vl128,
  sqincw_zs_vl256,
  uqincw_zs_vl128,
  uqincw_zs_vl256,
  sqdecw_zs_vl128,
  sqdecw_zs_vl256,
  uqdecw_zs_vl128,
  uqdecw_zs_vl256,
  sqincp_zs_vl128,
  sqincp_zs_vl256,
  uqincp_zs_vl128,
  uqincp_zs_vl256,
  sqdecp_zs_vl128,
  sqdecp_zs_vl256,
  uqdecp_zs_vl128,
  uqdecp_zs_vl256,
  sqadd_zd_vl128,
  sqadd_zd_vl256,
  uqadd_zd_vl128,
  uqadd_zd_vl256,
  sqsub_zd_vl128,
  sqsub_zd_vl256,
  uqsub_zd_vl128,
  uqsub_zd_vl256,
  sqadd_zd_immediate_vl128,
  sqadd_zd_immediate_vl256,
  uqadd_zd_immediate_vl128,
  uqadd_zd_immediate_vl256,
  sqsub_zd_immediate_vl128,
  sqsub_zd_immediate_vl256,
  uqsub_zd_immediate_vl128,
  uqsub_zd_immediate_vl256,
  sqadd_zd_merging_vl128,
  sqadd_zd_merging_vl256,
  uqadd_zd_merging_vl128,
  uqadd_zd_merging_vl256,
  sqsub_zd_merging_vl128,
  sqsub_zd_merging_vl256,
  uqsub_zd_merging_vl128,
  uqsub_zd_merging_vl256,
  suqadd_zd_merging_vl128,
  suqadd_zd_merging_vl256,
  usqadd_zd_merging_vl128,
  usqadd_zd_merging_vl256,
  sqsubr_zd_merging_vl128,
  sqsubr_zd_merging_vl256,
  uqsubr_zd_merging_vl128,
  uqsubr_zd_merging_vl256,
  sqcadd_zd_rot90_vl128,
  sqcadd_zd_rot270_vl128,
  sqcadd_zd_rot90_vl256,
  sqcadd_zd_rot270_vl256,
  sqincd_zd_vl128,
  sqincd_zd_vl256,
  uqincd_zd_vl128,
  uqincd_zd_vl256,
  sqdecd_zd_vl128,
  sqdecd_zd_vl256,
  uqdecd_zd_vl128,
  uqdecd_zd_vl256,
  sqincp_zd_vl128,
  sqincp_zd_vl256,
  uqincp_zd_vl128,
  uqincp_zd_vl256,
  sqdecp_zd_vl128,
  sqdecp_zd_vl256,
  uqdecp_zd_vl128,
  uqdecp_zd_vl256,
};
