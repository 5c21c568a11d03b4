// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `abs zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function abs_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  if (alwaysActive === 65535) {
    const t0 = i32[n32];
    const t1 = t0 & -0x7f7f7f80;
    const t2 = t0 ^ (((t1 << 1) - (t1 >>> 7)) | 0);
    i32[d32] = ((t2 & 0x7f7f7f7f) + (t1 >>> 7)) ^ (t2 & -0x7f7f7f80);
    const t3 = i32[n32 + 1];
    const t4 = t3 & -0x7f7f7f80;
    const t5 = t3 ^ (((t4 << 1) - (t4 >>> 7)) | 0);
    i32[d32 + 1] = ((t5 & 0x7f7f7f7f) + (t4 >>> 7)) ^ (t5 & -0x7f7f7f80);
    const t6 = i32[n32 + 2];
    const t7 = t6 & -0x7f7f7f80;
    const t8 = t6 ^ (((t7 << 1) - (t7 >>> 7)) | 0);
    i32[d32 + 2] = ((t8 & 0x7f7f7f7f) + (t7 >>> 7)) ^ (t8 & -0x7f7f7f80);
    const t9 = i32[n32 + 3];
    const t10 = t9 & -0x7f7f7f80;
    const t11 = t9 ^ (((t10 << 1) - (t10 >>> 7)) | 0);
    i32[d32 + 3] = ((t11 & 0x7f7f7f7f) + (t10 >>> 7)) ^ (t11 & -0x7f7f7f80);
  } else {
    const t12 = i32[d32];
    const t13 = i32[n32];
    const t14 = t13 & -0x7f7f7f80;
    const t15 = t13 ^ (((t14 << 1) - (t14 >>> 7)) | 0);
    i32[d32] =
      t12 ^
      ((t12 ^ (((t15 & 0x7f7f7f7f) + (t14 >>> 7)) ^ (t15 & -0x7f7f7f80))) &
        Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
    const t16 = i32[d32 + 1];
    const t17 = i32[n32 + 1];
    const t18 = t17 & -0x7f7f7f80;
    const t19 = t17 ^ (((t18 << 1) - (t18 >>> 7)) | 0);
    i32[d32 + 1] =
      t16 ^
      ((t16 ^ (((t19 & 0x7f7f7f7f) + (t18 >>> 7)) ^ (t19 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t20 = i32[d32 + 2];
    const t21 = i32[n32 + 2];
    const t22 = t21 & -0x7f7f7f80;
    const t23 = t21 ^ (((t22 << 1) - (t22 >>> 7)) | 0);
    i32[d32 + 2] =
      t20 ^
      ((t20 ^ (((t23 & 0x7f7f7f7f) + (t22 >>> 7)) ^ (t23 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t24 = i32[d32 + 3];
    const t25 = i32[n32 + 3];
    const t26 = t25 & -0x7f7f7f80;
    const t27 = t25 ^ (((t26 << 1) - (t26 >>> 7)) | 0);
    i32[d32 + 3] =
      t24 ^
      ((t24 ^ (((t27 & 0x7f7f7f7f) + (t26 >>> 7)) ^ (t27 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  }
  return 0;
}

/** `abs zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function abs_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  if (alwaysActive === 21845) {
    const t0 = i32[n32];
    const t1 = t0 & -0x7fff8000;
    const t2 = t0 ^ (((t1 << 1) - (t1 >>> 15)) | 0);
    i32[d32] = ((t2 & 0x7fff7fff) + (t1 >>> 15)) ^ (t2 & -0x7fff8000);
    const t3 = i32[n32 + 1];
    const t4 = t3 & -0x7fff8000;
    const t5 = t3 ^ (((t4 << 1) - (t4 >>> 15)) | 0);
    i32[d32 + 1] = ((t5 & 0x7fff7fff) + (t4 >>> 15)) ^ (t5 & -0x7fff8000);
    const t6 = i32[n32 + 2];
    const t7 = t6 & -0x7fff8000;
    const t8 = t6 ^ (((t7 << 1) - (t7 >>> 15)) | 0);
    i32[d32 + 2] = ((t8 & 0x7fff7fff) + (t7 >>> 15)) ^ (t8 & -0x7fff8000);
    const t9 = i32[n32 + 3];
    const t10 = t9 & -0x7fff8000;
    const t11 = t9 ^ (((t10 << 1) - (t10 >>> 15)) | 0);
    i32[d32 + 3] = ((t11 & 0x7fff7fff) + (t10 >>> 15)) ^ (t11 & -0x7fff8000);
  } else {
    const t12 = i32[d32];
    const t13 = i32[n32];
    const t14 = t13 & -0x7fff8000;
    const t15 = t13 ^ (((t14 << 1) - (t14 >>> 15)) | 0);
    i32[d32] =
      t12 ^
      ((t12 ^ (((t15 & 0x7fff7fff) + (t14 >>> 15)) ^ (t15 & -0x7fff8000))) &
        Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
    const t16 = i32[d32 + 1];
    const t17 = i32[n32 + 1];
    const t18 = t17 & -0x7fff8000;
    const t19 = t17 ^ (((t18 << 1) - (t18 >>> 15)) | 0);
    i32[d32 + 1] =
      t16 ^
      ((t16 ^ (((t19 & 0x7fff7fff) + (t18 >>> 15)) ^ (t19 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
    const t20 = i32[d32 + 2];
    const t21 = i32[n32 + 2];
    const t22 = t21 & -0x7fff8000;
    const t23 = t21 ^ (((t22 << 1) - (t22 >>> 15)) | 0);
    i32[d32 + 2] =
      t20 ^
      ((t20 ^ (((t23 & 0x7fff7fff) + (t22 >>> 15)) ^ (t23 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
    const t24 = i32[d32 + 3];
    const t25 = i32[n32 + 3];
    const t26 = t25 & -0x7fff8000;
    const t27 = t25 ^ (((t26 << 1) - (t26 >>> 15)) | 0);
    i32[d32 + 3] =
      t24 ^
      ((t24 ^ (((t27 & 0x7fff7fff) + (t26 >>> 15)) ^ (t27 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  }
  return 0;
}

/** `abs zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function abs_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  if (alwaysActive === 4369) {
    const t0 = i32[n32];
    const t1 = t0 >> 31;
    i32[d32] = ((t0 ^ t1) - t1) | 0;
    const t2 = i32[n32 + 1];
    const t3 = t2 >> 31;
    i32[d32 + 1] = ((t2 ^ t3) - t3) | 0;
    const t4 = i32[n32 + 2];
    const t5 = t4 >> 31;
    i32[d32 + 2] = ((t4 ^ t5) - t5) | 0;
    const t6 = i32[n32 + 3];
    const t7 = t6 >> 31;
    i32[d32 + 3] = ((t6 ^ t7) - t7) | 0;
  } else {
    const t8 = i32[n32];
    const t9 = t8 >> 31;
    const t10 = ((t8 ^ t9) - t9) | 0;
    const t11 = i32[d32];
    i32[d32] = p0 & 1 ? t10 : t11;
    const t12 = i32[n32 + 1];
    const t13 = t12 >> 31;
    const t14 = ((t12 ^ t13) - t13) | 0;
    const t15 = i32[d32 + 1];
    i32[d32 + 1] = p0 & 16 ? t14 : t15;
    const t16 = i32[n32 + 2];
    const t17 = t16 >> 31;
    const t18 = ((t16 ^ t17) - t17) | 0;
    const t19 = i32[d32 + 2];
    i32[d32 + 2] = p0 & 256 ? t18 : t19;
    const t20 = i32[n32 + 3];
    const t21 = t20 >> 31;
    const t22 = ((t20 ^ t21) - t21) | 0;
    const t23 = i32[d32 + 3];
    i32[d32 + 3] = p0 & 4096 ? t22 : t23;
  }
  return 0;
}

/** `abs zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function abs_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  if (alwaysActive === 257) {
    const t0 = i32[n32 + 1];
    const t1 = t0 >> 31;
    const t2 = i32[n32] ^ t1;
    i32[d32] = (t2 - t1) | 0;
    i32[d32 + 1] = ((((t0 ^ t1) - t1) | 0) - +(t2 >>> 0 < t1 >>> 0)) | 0;
    const t3 = i32[n32 + 3];
    const t4 = t3 >> 31;
    const t5 = i32[n32 + 2] ^ t4;
    i32[d32 + 2] = (t5 - t4) | 0;
    i32[d32 + 3] = ((((t3 ^ t4) - t4) | 0) - +(t5 >>> 0 < t4 >>> 0)) | 0;
  } else {
    const t6 = p0 & 1;
    const t7 = i32[n32 + 1];
    const t8 = t7 >> 31;
    const t9 = i32[n32] ^ t8;
    const t10 = (t9 - t8) | 0;
    const t11 = i32[d32];
    i32[d32] = t6 ? t10 : t11;
    const t12 = ((((t7 ^ t8) - t8) | 0) - +(t9 >>> 0 < t8 >>> 0)) | 0;
    const t13 = i32[d32 + 1];
    i32[d32 + 1] = t6 ? t12 : t13;
    const t14 = p0 & 256;
    const t15 = i32[n32 + 3];
    const t16 = t15 >> 31;
    const t17 = i32[n32 + 2] ^ t16;
    const t18 = (t17 - t16) | 0;
    const t19 = i32[d32 + 2];
    i32[d32 + 2] = t14 ? t18 : t19;
    const t20 = ((((t15 ^ t16) - t16) | 0) - +(t17 >>> 0 < t16 >>> 0)) | 0;
    const t21 = i32[d32 + 3];
    i32[d32 + 3] = t14 ? t20 : t21;
  }
  return 0;
}

/** `sqabs zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function sqabs_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  if (alwaysActive === 65535) {
    const t0 = i32[n32];
    const t1 = t0 & -0x7f7f7f80;
    const t2 = t0 ^ (((t1 << 1) - (t1 >>> 7)) | 0);
    const t3 = ((t2 & 0x7f7f7f7f) + (t1 >>> 7)) ^ (t2 & -0x7f7f7f80);
    i32[d32] = (t3 - ((t0 & t3 & -0x7f7f7f80) >>> 7)) | 0;
    const t4 = i32[n32 + 1];
    const t5 = t4 & -0x7f7f7f80;
    const t6 = t4 ^ (((t5 << 1) - (t5 >>> 7)) | 0);
    const t7 = ((t6 & 0x7f7f7f7f) + (t5 >>> 7)) ^ (t6 & -0x7f7f7f80);
    i32[d32 + 1] = (t7 - ((t4 & t7 & -0x7f7f7f80) >>> 7)) | 0;
    const t8 = i32[n32 + 2];
    const t9 = t8 & -0x7f7f7f80;
    const t10 = t8 ^ (((t9 << 1) - (t9 >>> 7)) | 0);
    const t11 = ((t10 & 0x7f7f7f7f) + (t9 >>> 7)) ^ (t10 & -0x7f7f7f80);
    i32[d32 + 2] = (t11 - ((t8 & t11 & -0x7f7f7f80) >>> 7)) | 0;
    const t12 = i32[n32 + 3];
    const t13 = t12 & -0x7f7f7f80;
    const t14 = t12 ^ (((t13 << 1) - (t13 >>> 7)) | 0);
    const t15 = ((t14 & 0x7f7f7f7f) + (t13 >>> 7)) ^ (t14 & -0x7f7f7f80);
    i32[d32 + 3] = (t15 - ((t12 & t15 & -0x7f7f7f80) >>> 7)) | 0;
  } else {
    const t16 = i32[d32];
    const t17 = i32[n32];
    const t18 = t17 & -0x7f7f7f80;
    const t19 = t17 ^ (((t18 << 1) - (t18 >>> 7)) | 0);
    const t20 = ((t19 & 0x7f7f7f7f) + (t18 >>> 7)) ^ (t19 & -0x7f7f7f80);
    i32[d32] =
      t16 ^
      ((t16 ^ ((t20 - ((t17 & t20 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
    const t21 = i32[d32 + 1];
    const t22 = i32[n32 + 1];
    const t23 = t22 & -0x7f7f7f80;
    const t24 = t22 ^ (((t23 << 1) - (t23 >>> 7)) | 0);
    const t25 = ((t24 & 0x7f7f7f7f) + (t23 >>> 7)) ^ (t24 & -0x7f7f7f80);
    i32[d32 + 1] =
      t21 ^
      ((t21 ^ ((t25 - ((t22 & t25 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t26 = i32[d32 + 2];
    const t27 = i32[n32 + 2];
    const t28 = t27 & -0x7f7f7f80;
    const t29 = t27 ^ (((t28 << 1) - (t28 >>> 7)) | 0);
    const t30 = ((t29 & 0x7f7f7f7f) + (t28 >>> 7)) ^ (t29 & -0x7f7f7f80);
    i32[d32 + 2] =
      t26 ^
      ((t26 ^ ((t30 - ((t27 & t30 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t31 = i32[d32 + 3];
    const t32 = i32[n32 + 3];
    const t33 = t32 & -0x7f7f7f80;
    const t34 = t32 ^ (((t33 << 1) - (t33 >>> 7)) | 0);
    const t35 = ((t34 & 0x7f7f7f7f) + (t33 >>> 7)) ^ (t34 & -0x7f7f7f80);
    i32[d32 + 3] =
      t31 ^
      ((t31 ^ ((t35 - ((t32 & t35 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  }
  return 0;
}

/** `sqabs zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function sqabs_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  if (alwaysActive === 21845) {
    const t0 = i32[n32];
    const t1 = t0 & -0x7fff8000;
    const t2 = t0 ^ (((t1 << 1) - (t1 >>> 15)) | 0);
    const t3 = ((t2 & 0x7fff7fff) + (t1 >>> 15)) ^ (t2 & -0x7fff8000);
    i32[d32] = (t3 - ((t0 & t3 & -0x7fff8000) >>> 15)) | 0;
    const t4 = i32[n32 + 1];
    const t5 = t4 & -0x7fff8000;
    const t6 = t4 ^ (((t5 << 1) - (t5 >>> 15)) | 0);
    const t7 = ((t6 & 0x7fff7fff) + (t5 >>> 15)) ^ (t6 & -0x7fff8000);
    i32[d32 + 1] = (t7 - ((t4 & t7 & -0x7fff8000) >>> 15)) | 0;
    const t8 = i32[n32 + 2];
    const t9 = t8 & -0x7fff8000;
    const t10 = t8 ^ (((t9 << 1) - (t9 >>> 15)) | 0);
    const t11 = ((t10 & 0x7fff7fff) + (t9 >>> 15)) ^ (t10 & -0x7fff8000);
    i32[d32 + 2] = (t11 - ((t8 & t11 & -0x7fff8000) >>> 15)) | 0;
    const t12 = i32[n32 + 3];
    const t13 = t12 & -0x7fff8000;
    const t14 = t12 ^ (((t13 << 1) - (t13 >>> 15)) | 0);
    const t15 = ((t14 & 0x7fff7fff) + (t13 >>> 15)) ^ (t14 & -0x7fff8000);
    i32[d32 + 3] = (t15 - ((t12 & t15 & -0x7fff8000) >>> 15)) | 0;
  } else {
    const t16 = i32[d32];
    const t17 = i32[n32];
    const t18 = t17 & -0x7fff8000;
    const t19 = t17 ^ (((t18 << 1) - (t18 >>> 15)) | 0);
    const t20 = ((t19 & 0x7fff7fff) + (t18 >>> 15)) ^ (t19 & -0x7fff8000);
    i32[d32] =
      t16 ^
      ((t16 ^ ((t20 - ((t17 & t20 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
    const t21 = i32[d32 + 1];
    const t22 = i32[n32 + 1];
    const t23 = t22 & -0x7fff8000;
    const t24 = t22 ^ (((t23 << 1) - (t23 >>> 15)) | 0);
    const t25 = ((t24 & 0x7fff7fff) + (t23 >>> 15)) ^ (t24 & -0x7fff8000);
    i32[d32 + 1] =
      t21 ^
      ((t21 ^ ((t25 - ((t22 & t25 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
    const t26 = i32[d32 + 2];
    const t27 = i32[n32 + 2];
    const t28 = t27 & -0x7fff8000;
    const t29 = t27 ^ (((t28 << 1) - (t28 >>> 15)) | 0);
    const t30 = ((t29 & 0x7fff7fff) + (t28 >>> 15)) ^ (t29 & -0x7fff8000);
    i32[d32 + 2] =
      t26 ^
      ((t26 ^ ((t30 - ((t27 & t30 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
    const t31 = i32[d32 + 3];
    const t32 = i32[n32 + 3];
    const t33 = t32 & -0x7fff8000;
    const t34 = t32 ^ (((t33 << 1) - (t33 >>> 15)) | 0);
    const t35 = ((t34 & 0x7fff7fff) + (t33 >>> 15)) ^ (t34 & -0x7fff8000);
    i32[d32 + 3] =
      t31 ^
      ((t31 ^ ((t35 - ((t32 & t35 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  }
  return 0;
}

/** `sqabs zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function sqabs_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  if (alwaysActive === 4369) {
    const t0 = i32[n32];
    const t1 = t0 >> 31;
    const t2 = ((t0 ^ t1) - t1) | 0;
    i32[d32] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
    const t3 = i32[n32 + 1];
    const t4 = t3 >> 31;
    const t5 = ((t3 ^ t4) - t4) | 0;
    i32[d32 + 1] = t5 !== -0x80000000 ? t5 : 0x7fffffff;
    const t6 = i32[n32 + 2];
    const t7 = t6 >> 31;
    const t8 = ((t6 ^ t7) - t7) | 0;
    i32[d32 + 2] = t8 !== -0x80000000 ? t8 : 0x7fffffff;
    const t9 = i32[n32 + 3];
    const t10 = t9 >> 31;
    const t11 = ((t9 ^ t10) - t10) | 0;
    i32[d32 + 3] = t11 !== -0x80000000 ? t11 : 0x7fffffff;
  } else {
    const t12 = i32[n32];
    const t13 = t12 >> 31;
    const t14 = ((t12 ^ t13) - t13) | 0;
    const t15 = i32[d32];
    i32[d32] = p0 & 1 ? (t14 !== -0x80000000 ? t14 : 0x7fffffff) : t15;
    const t16 = i32[n32 + 1];
    const t17 = t16 >> 31;
    const t18 = ((t16 ^ t17) - t17) | 0;
    const t19 = i32[d32 + 1];
    i32[d32 + 1] = p0 & 16 ? (t18 !== -0x80000000 ? t18 : 0x7fffffff) : t19;
    const t20 = i32[n32 + 2];
    const t21 = t20 >> 31;
    const t22 = ((t20 ^ t21) - t21) | 0;
    const t23 = i32[d32 + 2];
    i32[d32 + 2] = p0 & 256 ? (t22 !== -0x80000000 ? t22 : 0x7fffffff) : t23;
    const t24 = i32[n32 + 3];
    const t25 = t24 >> 31;
    const t26 = ((t24 ^ t25) - t25) | 0;
    const t27 = i32[d32 + 3];
    i32[d32 + 3] = p0 & 4096 ? (t26 !== -0x80000000 ? t26 : 0x7fffffff) : t27;
  }
  return 0;
}

/** `sqabs zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function sqabs_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  if (alwaysActive === 257) {
    const t0 = i32[n32 + 1];
    const t1 = t0 >> 31;
    const t2 = i32[n32] ^ t1;
    const t3 = (t2 - t1) | 0;
    const t4 = ((((t0 ^ t1) - t1) | 0) - +(t2 >>> 0 < t1 >>> 0)) | 0;
    const t5 = t3 | (t4 ^ -0x80000000);
    i32[d32] = t5 ? t3 : -1;
    i32[d32 + 1] = t5 ? t4 : 0x7fffffff;
    const t6 = i32[n32 + 3];
    const t7 = t6 >> 31;
    const t8 = i32[n32 + 2] ^ t7;
    const t9 = (t8 - t7) | 0;
    const t10 = ((((t6 ^ t7) - t7) | 0) - +(t8 >>> 0 < t7 >>> 0)) | 0;
    const t11 = t9 | (t10 ^ -0x80000000);
    i32[d32 + 2] = t11 ? t9 : -1;
    i32[d32 + 3] = t11 ? t10 : 0x7fffffff;
  } else {
    const t12 = p0 & 1;
    const t13 = i32[n32 + 1];
    const t14 = t13 >> 31;
    const t15 = i32[n32] ^ t14;
    const t16 = (t15 - t14) | 0;
    const t17 = ((((t13 ^ t14) - t14) | 0) - +(t15 >>> 0 < t14 >>> 0)) | 0;
    const t18 = t16 | (t17 ^ -0x80000000);
    const t19 = i32[d32];
    i32[d32] = t12 ? (t18 ? t16 : -1) : t19;
    const t20 = i32[d32 + 1];
    i32[d32 + 1] = t12 ? (t18 ? t17 : 0x7fffffff) : t20;
    const t21 = p0 & 256;
    const t22 = i32[n32 + 3];
    const t23 = t22 >> 31;
    const t24 = i32[n32 + 2] ^ t23;
    const t25 = (t24 - t23) | 0;
    const t26 = ((((t22 ^ t23) - t23) | 0) - +(t24 >>> 0 < t23 >>> 0)) | 0;
    const t27 = t25 | (t26 ^ -0x80000000);
    const t28 = i32[d32 + 2];
    i32[d32 + 2] = t21 ? (t27 ? t25 : -1) : t28;
    const t29 = i32[d32 + 3];
    i32[d32 + 3] = t21 ? (t27 ? t26 : 0x7fffffff) : t29;
  }
  return 0;
}

export const kernels: Record<string, Kernel> = {
  abs_zb_merging_vl128,
  abs_zh_merging_vl128,
  abs_zs_merging_vl128,
  abs_zd_merging_vl128,
  sqabs_zb_merging_vl128,
  sqabs_zh_merging_vl128,
  sqabs_zs_merging_vl128,
  sqabs_zd_merging_vl128,
};
