// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `abs zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function abs_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 & -0x7f7f7f80;
  const t3 = t1 ^ (((t2 << 1) - (t2 >>> 7)) | 0);
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (((t3 & 0x7f7f7f7f) + (t2 >>> 7)) ^ (t3 & -0x7f7f7f80))) &
      Math.imul(Math.imul(t4 & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[d32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = t6 & -0x7f7f7f80;
  const t8 = t6 ^ (((t7 << 1) - (t7 >>> 7)) | 0);
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (((t8 & 0x7f7f7f7f) + (t7 >>> 7)) ^ (t8 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t4 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[d32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = t10 & -0x7f7f7f80;
  const t12 = t10 ^ (((t11 << 1) - (t11 >>> 7)) | 0);
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (((t12 & 0x7f7f7f7f) + (t11 >>> 7)) ^ (t12 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t4 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t13 = i32[d32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = t14 & -0x7f7f7f80;
  const t16 = t14 ^ (((t15 << 1) - (t15 >>> 7)) | 0);
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (((t16 & 0x7f7f7f7f) + (t15 >>> 7)) ^ (t16 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t4 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `abs zN.b, pN/m, zN.b`: VL 256, packed strategy. */
function abs_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 & -0x7f7f7f80;
  const t3 = t1 ^ (((t2 << 1) - (t2 >>> 7)) | 0);
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (((t3 & 0x7f7f7f7f) + (t2 >>> 7)) ^ (t3 & -0x7f7f7f80))) &
      Math.imul(Math.imul(t4 & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[d32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = t6 & -0x7f7f7f80;
  const t8 = t6 ^ (((t7 << 1) - (t7 >>> 7)) | 0);
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (((t8 & 0x7f7f7f7f) + (t7 >>> 7)) ^ (t8 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t4 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[d32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = t10 & -0x7f7f7f80;
  const t12 = t10 ^ (((t11 << 1) - (t11 >>> 7)) | 0);
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (((t12 & 0x7f7f7f7f) + (t11 >>> 7)) ^ (t12 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t4 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t13 = i32[d32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = t14 & -0x7f7f7f80;
  const t16 = t14 ^ (((t15 << 1) - (t15 >>> 7)) | 0);
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (((t16 & 0x7f7f7f7f) + (t15 >>> 7)) ^ (t16 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t4 >> 12) & 15, 0x204081) & 0x1010101, 255));
  const t17 = i32[d32 + 4];
  const t18 = i32[n32 + 4];
  const t19 = t18 & -0x7f7f7f80;
  const t20 = t18 ^ (((t19 << 1) - (t19 >>> 7)) | 0);
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (((t20 & 0x7f7f7f7f) + (t19 >>> 7)) ^ (t20 & -0x7f7f7f80))) &
      Math.imul(Math.imul(t21 & 15, 0x204081) & 0x1010101, 255));
  const t22 = i32[d32 + 5];
  const t23 = i32[n32 + 5];
  const t24 = t23 & -0x7f7f7f80;
  const t25 = t23 ^ (((t24 << 1) - (t24 >>> 7)) | 0);
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (((t25 & 0x7f7f7f7f) + (t24 >>> 7)) ^ (t25 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t21 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t26 = i32[d32 + 6];
  const t27 = i32[n32 + 6];
  const t28 = t27 & -0x7f7f7f80;
  const t29 = t27 ^ (((t28 << 1) - (t28 >>> 7)) | 0);
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (((t29 & 0x7f7f7f7f) + (t28 >>> 7)) ^ (t29 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t21 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t30 = i32[d32 + 7];
  const t31 = i32[n32 + 7];
  const t32 = t31 & -0x7f7f7f80;
  const t33 = t31 ^ (((t32 << 1) - (t32 >>> 7)) | 0);
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (((t33 & 0x7f7f7f7f) + (t32 >>> 7)) ^ (t33 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t21 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqabs zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function sqabs_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 & -0x7f7f7f80;
  const t3 = t1 ^ (((t2 << 1) - (t2 >>> 7)) | 0);
  const t4 = ((t3 & 0x7f7f7f7f) + (t2 >>> 7)) ^ (t3 & -0x7f7f7f80);
  const t5 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ ((t4 - ((t1 & t4 & -0x7f7f7f80) >>> 7)) | 0)) & Math.imul(Math.imul(t5 & 15, 0x204081) & 0x1010101, 255));
  const t6 = i32[d32 + 1];
  const t7 = i32[n32 + 1];
  const t8 = t7 & -0x7f7f7f80;
  const t9 = t7 ^ (((t8 << 1) - (t8 >>> 7)) | 0);
  const t10 = ((t9 & 0x7f7f7f7f) + (t8 >>> 7)) ^ (t9 & -0x7f7f7f80);
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ ((t10 - ((t7 & t10 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t5 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t11 = i32[d32 + 2];
  const t12 = i32[n32 + 2];
  const t13 = t12 & -0x7f7f7f80;
  const t14 = t12 ^ (((t13 << 1) - (t13 >>> 7)) | 0);
  const t15 = ((t14 & 0x7f7f7f7f) + (t13 >>> 7)) ^ (t14 & -0x7f7f7f80);
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ ((t15 - ((t12 & t15 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t5 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t16 = i32[d32 + 3];
  const t17 = i32[n32 + 3];
  const t18 = t17 & -0x7f7f7f80;
  const t19 = t17 ^ (((t18 << 1) - (t18 >>> 7)) | 0);
  const t20 = ((t19 & 0x7f7f7f7f) + (t18 >>> 7)) ^ (t19 & -0x7f7f7f80);
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ ((t20 - ((t17 & t20 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t5 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqabs zN.b, pN/m, zN.b`: VL 256, packed strategy. */
function sqabs_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 & -0x7f7f7f80;
  const t3 = t1 ^ (((t2 << 1) - (t2 >>> 7)) | 0);
  const t4 = ((t3 & 0x7f7f7f7f) + (t2 >>> 7)) ^ (t3 & -0x7f7f7f80);
  const t5 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ ((t4 - ((t1 & t4 & -0x7f7f7f80) >>> 7)) | 0)) & Math.imul(Math.imul(t5 & 15, 0x204081) & 0x1010101, 255));
  const t6 = i32[d32 + 1];
  const t7 = i32[n32 + 1];
  const t8 = t7 & -0x7f7f7f80;
  const t9 = t7 ^ (((t8 << 1) - (t8 >>> 7)) | 0);
  const t10 = ((t9 & 0x7f7f7f7f) + (t8 >>> 7)) ^ (t9 & -0x7f7f7f80);
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ ((t10 - ((t7 & t10 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t5 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t11 = i32[d32 + 2];
  const t12 = i32[n32 + 2];
  const t13 = t12 & -0x7f7f7f80;
  const t14 = t12 ^ (((t13 << 1) - (t13 >>> 7)) | 0);
  const t15 = ((t14 & 0x7f7f7f7f) + (t13 >>> 7)) ^ (t14 & -0x7f7f7f80);
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ ((t15 - ((t12 & t15 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t5 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t16 = i32[d32 + 3];
  const t17 = i32[n32 + 3];
  const t18 = t17 & -0x7f7f7f80;
  const t19 = t17 ^ (((t18 << 1) - (t18 >>> 7)) | 0);
  const t20 = ((t19 & 0x7f7f7f7f) + (t18 >>> 7)) ^ (t19 & -0x7f7f7f80);
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ ((t20 - ((t17 & t20 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t5 >> 12) & 15, 0x204081) & 0x1010101, 255));
  const t21 = i32[d32 + 4];
  const t22 = i32[n32 + 4];
  const t23 = t22 & -0x7f7f7f80;
  const t24 = t22 ^ (((t23 << 1) - (t23 >>> 7)) | 0);
  const t25 = ((t24 & 0x7f7f7f7f) + (t23 >>> 7)) ^ (t24 & -0x7f7f7f80);
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^
    ((t21 ^ ((t25 - ((t22 & t25 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul(t26 & 15, 0x204081) & 0x1010101, 255));
  const t27 = i32[d32 + 5];
  const t28 = i32[n32 + 5];
  const t29 = t28 & -0x7f7f7f80;
  const t30 = t28 ^ (((t29 << 1) - (t29 >>> 7)) | 0);
  const t31 = ((t30 & 0x7f7f7f7f) + (t29 >>> 7)) ^ (t30 & -0x7f7f7f80);
  i32[d32 + 5] =
    t27 ^
    ((t27 ^ ((t31 - ((t28 & t31 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t26 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t32 = i32[d32 + 6];
  const t33 = i32[n32 + 6];
  const t34 = t33 & -0x7f7f7f80;
  const t35 = t33 ^ (((t34 << 1) - (t34 >>> 7)) | 0);
  const t36 = ((t35 & 0x7f7f7f7f) + (t34 >>> 7)) ^ (t35 & -0x7f7f7f80);
  i32[d32 + 6] =
    t32 ^
    ((t32 ^ ((t36 - ((t33 & t36 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t26 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t37 = i32[d32 + 7];
  const t38 = i32[n32 + 7];
  const t39 = t38 & -0x7f7f7f80;
  const t40 = t38 ^ (((t39 << 1) - (t39 >>> 7)) | 0);
  const t41 = ((t40 & 0x7f7f7f7f) + (t39 >>> 7)) ^ (t40 & -0x7f7f7f80);
  i32[d32 + 7] =
    t37 ^
    ((t37 ^ ((t41 - ((t38 & t41 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t26 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `abs zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function abs_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 & -0x7fff8000;
  const t3 = t1 ^ (((t2 << 1) - (t2 >>> 15)) | 0);
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (((t3 & 0x7fff7fff) + (t2 >>> 15)) ^ (t3 & -0x7fff8000))) &
      Math.imul(Math.imul(t4 & 5, 16385) & 0x10001, 65535));
  const t5 = i32[d32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = t6 & -0x7fff8000;
  const t8 = t6 ^ (((t7 << 1) - (t7 >>> 15)) | 0);
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (((t8 & 0x7fff7fff) + (t7 >>> 15)) ^ (t8 & -0x7fff8000))) &
      Math.imul(Math.imul((t4 >> 4) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[d32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = t10 & -0x7fff8000;
  const t12 = t10 ^ (((t11 << 1) - (t11 >>> 15)) | 0);
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (((t12 & 0x7fff7fff) + (t11 >>> 15)) ^ (t12 & -0x7fff8000))) &
      Math.imul(Math.imul((t4 >> 8) & 5, 16385) & 0x10001, 65535));
  const t13 = i32[d32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = t14 & -0x7fff8000;
  const t16 = t14 ^ (((t15 << 1) - (t15 >>> 15)) | 0);
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (((t16 & 0x7fff7fff) + (t15 >>> 15)) ^ (t16 & -0x7fff8000))) &
      Math.imul(Math.imul((t4 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `abs zN.h, pN/m, zN.h`: VL 256, packed strategy. */
function abs_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 & -0x7fff8000;
  const t3 = t1 ^ (((t2 << 1) - (t2 >>> 15)) | 0);
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (((t3 & 0x7fff7fff) + (t2 >>> 15)) ^ (t3 & -0x7fff8000))) &
      Math.imul(Math.imul(t4 & 5, 16385) & 0x10001, 65535));
  const t5 = i32[d32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = t6 & -0x7fff8000;
  const t8 = t6 ^ (((t7 << 1) - (t7 >>> 15)) | 0);
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ (((t8 & 0x7fff7fff) + (t7 >>> 15)) ^ (t8 & -0x7fff8000))) &
      Math.imul(Math.imul((t4 >> 4) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[d32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = t10 & -0x7fff8000;
  const t12 = t10 ^ (((t11 << 1) - (t11 >>> 15)) | 0);
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ (((t12 & 0x7fff7fff) + (t11 >>> 15)) ^ (t12 & -0x7fff8000))) &
      Math.imul(Math.imul((t4 >> 8) & 5, 16385) & 0x10001, 65535));
  const t13 = i32[d32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = t14 & -0x7fff8000;
  const t16 = t14 ^ (((t15 << 1) - (t15 >>> 15)) | 0);
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ (((t16 & 0x7fff7fff) + (t15 >>> 15)) ^ (t16 & -0x7fff8000))) &
      Math.imul(Math.imul((t4 >> 12) & 5, 16385) & 0x10001, 65535));
  const t17 = i32[d32 + 4];
  const t18 = i32[n32 + 4];
  const t19 = t18 & -0x7fff8000;
  const t20 = t18 ^ (((t19 << 1) - (t19 >>> 15)) | 0);
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ (((t20 & 0x7fff7fff) + (t19 >>> 15)) ^ (t20 & -0x7fff8000))) &
      Math.imul(Math.imul(t21 & 5, 16385) & 0x10001, 65535));
  const t22 = i32[d32 + 5];
  const t23 = i32[n32 + 5];
  const t24 = t23 & -0x7fff8000;
  const t25 = t23 ^ (((t24 << 1) - (t24 >>> 15)) | 0);
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ (((t25 & 0x7fff7fff) + (t24 >>> 15)) ^ (t25 & -0x7fff8000))) &
      Math.imul(Math.imul((t21 >> 4) & 5, 16385) & 0x10001, 65535));
  const t26 = i32[d32 + 6];
  const t27 = i32[n32 + 6];
  const t28 = t27 & -0x7fff8000;
  const t29 = t27 ^ (((t28 << 1) - (t28 >>> 15)) | 0);
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ (((t29 & 0x7fff7fff) + (t28 >>> 15)) ^ (t29 & -0x7fff8000))) &
      Math.imul(Math.imul((t21 >> 8) & 5, 16385) & 0x10001, 65535));
  const t30 = i32[d32 + 7];
  const t31 = i32[n32 + 7];
  const t32 = t31 & -0x7fff8000;
  const t33 = t31 ^ (((t32 << 1) - (t32 >>> 15)) | 0);
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ (((t33 & 0x7fff7fff) + (t32 >>> 15)) ^ (t33 & -0x7fff8000))) &
      Math.imul(Math.imul((t21 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqabs zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function sqabs_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 & -0x7fff8000;
  const t3 = t1 ^ (((t2 << 1) - (t2 >>> 15)) | 0);
  const t4 = ((t3 & 0x7fff7fff) + (t2 >>> 15)) ^ (t3 & -0x7fff8000);
  const t5 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ ((t4 - ((t1 & t4 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(t5 & 5, 16385) & 0x10001, 65535));
  const t6 = i32[d32 + 1];
  const t7 = i32[n32 + 1];
  const t8 = t7 & -0x7fff8000;
  const t9 = t7 ^ (((t8 << 1) - (t8 >>> 15)) | 0);
  const t10 = ((t9 & 0x7fff7fff) + (t8 >>> 15)) ^ (t9 & -0x7fff8000);
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ ((t10 - ((t7 & t10 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t5 >> 4) & 5, 16385) & 0x10001, 65535));
  const t11 = i32[d32 + 2];
  const t12 = i32[n32 + 2];
  const t13 = t12 & -0x7fff8000;
  const t14 = t12 ^ (((t13 << 1) - (t13 >>> 15)) | 0);
  const t15 = ((t14 & 0x7fff7fff) + (t13 >>> 15)) ^ (t14 & -0x7fff8000);
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ ((t15 - ((t12 & t15 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t5 >> 8) & 5, 16385) & 0x10001, 65535));
  const t16 = i32[d32 + 3];
  const t17 = i32[n32 + 3];
  const t18 = t17 & -0x7fff8000;
  const t19 = t17 ^ (((t18 << 1) - (t18 >>> 15)) | 0);
  const t20 = ((t19 & 0x7fff7fff) + (t18 >>> 15)) ^ (t19 & -0x7fff8000);
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ ((t20 - ((t17 & t20 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t5 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqabs zN.h, pN/m, zN.h`: VL 256, packed strategy. */
function sqabs_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 & -0x7fff8000;
  const t3 = t1 ^ (((t2 << 1) - (t2 >>> 15)) | 0);
  const t4 = ((t3 & 0x7fff7fff) + (t2 >>> 15)) ^ (t3 & -0x7fff8000);
  const t5 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ ((t4 - ((t1 & t4 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(t5 & 5, 16385) & 0x10001, 65535));
  const t6 = i32[d32 + 1];
  const t7 = i32[n32 + 1];
  const t8 = t7 & -0x7fff8000;
  const t9 = t7 ^ (((t8 << 1) - (t8 >>> 15)) | 0);
  const t10 = ((t9 & 0x7fff7fff) + (t8 >>> 15)) ^ (t9 & -0x7fff8000);
  i32[d32 + 1] =
    t6 ^
    ((t6 ^ ((t10 - ((t7 & t10 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t5 >> 4) & 5, 16385) & 0x10001, 65535));
  const t11 = i32[d32 + 2];
  const t12 = i32[n32 + 2];
  const t13 = t12 & -0x7fff8000;
  const t14 = t12 ^ (((t13 << 1) - (t13 >>> 15)) | 0);
  const t15 = ((t14 & 0x7fff7fff) + (t13 >>> 15)) ^ (t14 & -0x7fff8000);
  i32[d32 + 2] =
    t11 ^
    ((t11 ^ ((t15 - ((t12 & t15 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t5 >> 8) & 5, 16385) & 0x10001, 65535));
  const t16 = i32[d32 + 3];
  const t17 = i32[n32 + 3];
  const t18 = t17 & -0x7fff8000;
  const t19 = t17 ^ (((t18 << 1) - (t18 >>> 15)) | 0);
  const t20 = ((t19 & 0x7fff7fff) + (t18 >>> 15)) ^ (t19 & -0x7fff8000);
  i32[d32 + 3] =
    t16 ^
    ((t16 ^ ((t20 - ((t17 & t20 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t5 >> 12) & 5, 16385) & 0x10001, 65535));
  const t21 = i32[d32 + 4];
  const t22 = i32[n32 + 4];
  const t23 = t22 & -0x7fff8000;
  const t24 = t22 ^ (((t23 << 1) - (t23 >>> 15)) | 0);
  const t25 = ((t24 & 0x7fff7fff) + (t23 >>> 15)) ^ (t24 & -0x7fff8000);
  const t26 = u16[g16 + 1];
  i32[d32 + 4] =
    t21 ^
    ((t21 ^ ((t25 - ((t22 & t25 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(t26 & 5, 16385) & 0x10001, 65535));
  const t27 = i32[d32 + 5];
  const t28 = i32[n32 + 5];
  const t29 = t28 & -0x7fff8000;
  const t30 = t28 ^ (((t29 << 1) - (t29 >>> 15)) | 0);
  const t31 = ((t30 & 0x7fff7fff) + (t29 >>> 15)) ^ (t30 & -0x7fff8000);
  i32[d32 + 5] =
    t27 ^
    ((t27 ^ ((t31 - ((t28 & t31 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t26 >> 4) & 5, 16385) & 0x10001, 65535));
  const t32 = i32[d32 + 6];
  const t33 = i32[n32 + 6];
  const t34 = t33 & -0x7fff8000;
  const t35 = t33 ^ (((t34 << 1) - (t34 >>> 15)) | 0);
  const t36 = ((t35 & 0x7fff7fff) + (t34 >>> 15)) ^ (t35 & -0x7fff8000);
  i32[d32 + 6] =
    t32 ^
    ((t32 ^ ((t36 - ((t33 & t36 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t26 >> 8) & 5, 16385) & 0x10001, 65535));
  const t37 = i32[d32 + 7];
  const t38 = i32[n32 + 7];
  const t39 = t38 & -0x7fff8000;
  const t40 = t38 ^ (((t39 << 1) - (t39 >>> 15)) | 0);
  const t41 = ((t40 & 0x7fff7fff) + (t39 >>> 15)) ^ (t40 & -0x7fff8000);
  i32[d32 + 7] =
    t37 ^
    ((t37 ^ ((t41 - ((t38 & t41 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t26 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `abs zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function abs_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 >> 31;
  const t3 = ((t1 ^ t2) - t2) | 0;
  const t4 = i32[d32];
  i32[d32] = t0 & 1 ? t3 : t4;
  const t5 = i32[n32 + 1];
  const t6 = t5 >> 31;
  const t7 = ((t5 ^ t6) - t6) | 0;
  const t8 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? t7 : t8;
  const t9 = i32[n32 + 2];
  const t10 = t9 >> 31;
  const t11 = ((t9 ^ t10) - t10) | 0;
  const t12 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t11 : t12;
  const t13 = i32[n32 + 3];
  const t14 = t13 >> 31;
  const t15 = ((t13 ^ t14) - t14) | 0;
  const t16 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? t15 : t16;
  return 0;
}

/** `abs zN.s, pN/m, zN.s`: VL 256, branch strategy. */
function abs_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 >> 31;
  const t3 = ((t1 ^ t2) - t2) | 0;
  const t4 = i32[d32];
  i32[d32] = t0 & 1 ? t3 : t4;
  const t5 = i32[n32 + 1];
  const t6 = t5 >> 31;
  const t7 = ((t5 ^ t6) - t6) | 0;
  const t8 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? t7 : t8;
  const t9 = i32[n32 + 2];
  const t10 = t9 >> 31;
  const t11 = ((t9 ^ t10) - t10) | 0;
  const t12 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t11 : t12;
  const t13 = i32[n32 + 3];
  const t14 = t13 >> 31;
  const t15 = ((t13 ^ t14) - t14) | 0;
  const t16 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? t15 : t16;
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 4];
  const t19 = t18 >> 31;
  const t20 = ((t18 ^ t19) - t19) | 0;
  const t21 = i32[d32 + 4];
  i32[d32 + 4] = t17 & 1 ? t20 : t21;
  const t22 = i32[n32 + 5];
  const t23 = t22 >> 31;
  const t24 = ((t22 ^ t23) - t23) | 0;
  const t25 = i32[d32 + 5];
  i32[d32 + 5] = t17 & 16 ? t24 : t25;
  const t26 = i32[n32 + 6];
  const t27 = t26 >> 31;
  const t28 = ((t26 ^ t27) - t27) | 0;
  const t29 = i32[d32 + 6];
  i32[d32 + 6] = t17 & 256 ? t28 : t29;
  const t30 = i32[n32 + 7];
  const t31 = t30 >> 31;
  const t32 = ((t30 ^ t31) - t31) | 0;
  const t33 = i32[d32 + 7];
  i32[d32 + 7] = t17 & 4096 ? t32 : t33;
  return 0;
}

/** `sqabs zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function sqabs_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 >> 31;
  const t3 = ((t1 ^ t2) - t2) | 0;
  const t4 = i32[d32];
  i32[d32] = t0 & 1 ? (t3 !== -0x80000000 ? t3 : 0x7fffffff) : t4;
  const t5 = i32[n32 + 1];
  const t6 = t5 >> 31;
  const t7 = ((t5 ^ t6) - t6) | 0;
  const t8 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? (t7 !== -0x80000000 ? t7 : 0x7fffffff) : t8;
  const t9 = i32[n32 + 2];
  const t10 = t9 >> 31;
  const t11 = ((t9 ^ t10) - t10) | 0;
  const t12 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? (t11 !== -0x80000000 ? t11 : 0x7fffffff) : t12;
  const t13 = i32[n32 + 3];
  const t14 = t13 >> 31;
  const t15 = ((t13 ^ t14) - t14) | 0;
  const t16 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? (t15 !== -0x80000000 ? t15 : 0x7fffffff) : t16;
  return 0;
}

/** `sqabs zN.s, pN/m, zN.s`: VL 256, branch strategy. */
function sqabs_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = t1 >> 31;
  const t3 = ((t1 ^ t2) - t2) | 0;
  const t4 = i32[d32];
  i32[d32] = t0 & 1 ? (t3 !== -0x80000000 ? t3 : 0x7fffffff) : t4;
  const t5 = i32[n32 + 1];
  const t6 = t5 >> 31;
  const t7 = ((t5 ^ t6) - t6) | 0;
  const t8 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? (t7 !== -0x80000000 ? t7 : 0x7fffffff) : t8;
  const t9 = i32[n32 + 2];
  const t10 = t9 >> 31;
  const t11 = ((t9 ^ t10) - t10) | 0;
  const t12 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? (t11 !== -0x80000000 ? t11 : 0x7fffffff) : t12;
  const t13 = i32[n32 + 3];
  const t14 = t13 >> 31;
  const t15 = ((t13 ^ t14) - t14) | 0;
  const t16 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? (t15 !== -0x80000000 ? t15 : 0x7fffffff) : t16;
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 4];
  const t19 = t18 >> 31;
  const t20 = ((t18 ^ t19) - t19) | 0;
  const t21 = i32[d32 + 4];
  i32[d32 + 4] = t17 & 1 ? (t20 !== -0x80000000 ? t20 : 0x7fffffff) : t21;
  const t22 = i32[n32 + 5];
  const t23 = t22 >> 31;
  const t24 = ((t22 ^ t23) - t23) | 0;
  const t25 = i32[d32 + 5];
  i32[d32 + 5] = t17 & 16 ? (t24 !== -0x80000000 ? t24 : 0x7fffffff) : t25;
  const t26 = i32[n32 + 6];
  const t27 = t26 >> 31;
  const t28 = ((t26 ^ t27) - t27) | 0;
  const t29 = i32[d32 + 6];
  i32[d32 + 6] = t17 & 256 ? (t28 !== -0x80000000 ? t28 : 0x7fffffff) : t29;
  const t30 = i32[n32 + 7];
  const t31 = t30 >> 31;
  const t32 = ((t30 ^ t31) - t31) | 0;
  const t33 = i32[d32 + 7];
  i32[d32 + 7] = t17 & 4096 ? (t32 !== -0x80000000 ? t32 : 0x7fffffff) : t33;
  return 0;
}

/** `abs zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function abs_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = i32[n32] ^ t2;
  const t4 = (t3 - t2) | 0;
  const t5 = i32[d32];
  i32[d32] = t0 & 1 ? t4 : t5;
  const t6 = ((((t1 ^ t2) - t2) | 0) - +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t7 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? t6 : t7;
  const t8 = i32[n32 + 3];
  const t9 = t8 >> 31;
  const t10 = i32[n32 + 2] ^ t9;
  const t11 = (t10 - t9) | 0;
  const t12 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t11 : t12;
  const t13 = ((((t8 ^ t9) - t9) | 0) - +(t10 >>> 0 < t9 >>> 0)) | 0;
  const t14 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? t13 : t14;
  return 0;
}

/** `abs zN.d, pN/m, zN.d`: VL 256, pairs strategy. */
function abs_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = i32[n32] ^ t2;
  const t4 = (t3 - t2) | 0;
  const t5 = i32[d32];
  i32[d32] = t0 & 1 ? t4 : t5;
  const t6 = ((((t1 ^ t2) - t2) | 0) - +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t7 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? t6 : t7;
  const t8 = i32[n32 + 3];
  const t9 = t8 >> 31;
  const t10 = i32[n32 + 2] ^ t9;
  const t11 = (t10 - t9) | 0;
  const t12 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t11 : t12;
  const t13 = ((((t8 ^ t9) - t9) | 0) - +(t10 >>> 0 < t9 >>> 0)) | 0;
  const t14 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? t13 : t14;
  const t15 = u16[g16 + 1];
  const t16 = i32[n32 + 5];
  const t17 = t16 >> 31;
  const t18 = i32[n32 + 4] ^ t17;
  const t19 = (t18 - t17) | 0;
  const t20 = i32[d32 + 4];
  i32[d32 + 4] = t15 & 1 ? t19 : t20;
  const t21 = ((((t16 ^ t17) - t17) | 0) - +(t18 >>> 0 < t17 >>> 0)) | 0;
  const t22 = i32[d32 + 5];
  i32[d32 + 5] = t15 & 1 ? t21 : t22;
  const t23 = i32[n32 + 7];
  const t24 = t23 >> 31;
  const t25 = i32[n32 + 6] ^ t24;
  const t26 = (t25 - t24) | 0;
  const t27 = i32[d32 + 6];
  i32[d32 + 6] = t15 & 256 ? t26 : t27;
  const t28 = ((((t23 ^ t24) - t24) | 0) - +(t25 >>> 0 < t24 >>> 0)) | 0;
  const t29 = i32[d32 + 7];
  i32[d32 + 7] = t15 & 256 ? t28 : t29;
  return 0;
}

/** `sqabs zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function sqabs_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = i32[n32] ^ t2;
  const t4 = (t3 - t2) | 0;
  const t5 = ((((t1 ^ t2) - t2) | 0) - +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t6 = t4 | (t5 ^ -0x80000000);
  const t7 = i32[d32];
  i32[d32] = t0 & 1 ? (t6 ? t4 : -1) : t7;
  const t8 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? (t6 ? t5 : 0x7fffffff) : t8;
  const t9 = i32[n32 + 3];
  const t10 = t9 >> 31;
  const t11 = i32[n32 + 2] ^ t10;
  const t12 = (t11 - t10) | 0;
  const t13 = ((((t9 ^ t10) - t10) | 0) - +(t11 >>> 0 < t10 >>> 0)) | 0;
  const t14 = t12 | (t13 ^ -0x80000000);
  const t15 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? (t14 ? t12 : -1) : t15;
  const t16 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? (t14 ? t13 : 0x7fffffff) : t16;
  return 0;
}

/** `sqabs zN.d, pN/m, zN.d`: VL 256, pairs strategy. */
function sqabs_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 31;
  const t3 = i32[n32] ^ t2;
  const t4 = (t3 - t2) | 0;
  const t5 = ((((t1 ^ t2) - t2) | 0) - +(t3 >>> 0 < t2 >>> 0)) | 0;
  const t6 = t4 | (t5 ^ -0x80000000);
  const t7 = i32[d32];
  i32[d32] = t0 & 1 ? (t6 ? t4 : -1) : t7;
  const t8 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? (t6 ? t5 : 0x7fffffff) : t8;
  const t9 = i32[n32 + 3];
  const t10 = t9 >> 31;
  const t11 = i32[n32 + 2] ^ t10;
  const t12 = (t11 - t10) | 0;
  const t13 = ((((t9 ^ t10) - t10) | 0) - +(t11 >>> 0 < t10 >>> 0)) | 0;
  const t14 = t12 | (t13 ^ -0x80000000);
  const t15 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? (t14 ? t12 : -1) : t15;
  const t16 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? (t14 ? t13 : 0x7fffffff) : t16;
  const t17 = u16[g16 + 1];
  const t18 = i32[n32 + 5];
  const t19 = t18 >> 31;
  const t20 = i32[n32 + 4] ^ t19;
  const t21 = (t20 - t19) | 0;
  const t22 = ((((t18 ^ t19) - t19) | 0) - +(t20 >>> 0 < t19 >>> 0)) | 0;
  const t23 = t21 | (t22 ^ -0x80000000);
  const t24 = i32[d32 + 4];
  i32[d32 + 4] = t17 & 1 ? (t23 ? t21 : -1) : t24;
  const t25 = i32[d32 + 5];
  i32[d32 + 5] = t17 & 1 ? (t23 ? t22 : 0x7fffffff) : t25;
  const t26 = i32[n32 + 7];
  const t27 = t26 >> 31;
  const t28 = i32[n32 + 6] ^ t27;
  const t29 = (t28 - t27) | 0;
  const t30 = ((((t26 ^ t27) - t27) | 0) - +(t28 >>> 0 < t27 >>> 0)) | 0;
  const t31 = t29 | (t30 ^ -0x80000000);
  const t32 = i32[d32 + 6];
  i32[d32 + 6] = t17 & 256 ? (t31 ? t29 : -1) : t32;
  const t33 = i32[d32 + 7];
  i32[d32 + 7] = t17 & 256 ? (t31 ? t30 : 0x7fffffff) : t33;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  abs_zb_merging_vl128,
  abs_zb_merging_vl256,
  sqabs_zb_merging_vl128,
  sqabs_zb_merging_vl256,
  abs_zh_merging_vl128,
  abs_zh_merging_vl256,
  sqabs_zh_merging_vl128,
  sqabs_zh_merging_vl256,
  abs_zs_merging_vl128,
  abs_zs_merging_vl256,
  sqabs_zs_merging_vl128,
  sqabs_zs_merging_vl256,
  abs_zd_merging_vl128,
  abs_zd_merging_vl256,
  sqabs_zd_merging_vl128,
  sqabs_zd_merging_vl256,
};
