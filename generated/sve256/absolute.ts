// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `abs zN.b, pN/m, zN.b`: VL 256, packed strategy. */
function abs_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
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
    const t12 = i32[n32 + 4];
    const t13 = t12 & -0x7f7f7f80;
    const t14 = t12 ^ (((t13 << 1) - (t13 >>> 7)) | 0);
    i32[d32 + 4] = ((t14 & 0x7f7f7f7f) + (t13 >>> 7)) ^ (t14 & -0x7f7f7f80);
    const t15 = i32[n32 + 5];
    const t16 = t15 & -0x7f7f7f80;
    const t17 = t15 ^ (((t16 << 1) - (t16 >>> 7)) | 0);
    i32[d32 + 5] = ((t17 & 0x7f7f7f7f) + (t16 >>> 7)) ^ (t17 & -0x7f7f7f80);
    const t18 = i32[n32 + 6];
    const t19 = t18 & -0x7f7f7f80;
    const t20 = t18 ^ (((t19 << 1) - (t19 >>> 7)) | 0);
    i32[d32 + 6] = ((t20 & 0x7f7f7f7f) + (t19 >>> 7)) ^ (t20 & -0x7f7f7f80);
    const t21 = i32[n32 + 7];
    const t22 = t21 & -0x7f7f7f80;
    const t23 = t21 ^ (((t22 << 1) - (t22 >>> 7)) | 0);
    i32[d32 + 7] = ((t23 & 0x7f7f7f7f) + (t22 >>> 7)) ^ (t23 & -0x7f7f7f80);
  } else {
    const t24 = i32[d32];
    const t25 = i32[n32];
    const t26 = t25 & -0x7f7f7f80;
    const t27 = t25 ^ (((t26 << 1) - (t26 >>> 7)) | 0);
    i32[d32] =
      t24 ^
      ((t24 ^ (((t27 & 0x7f7f7f7f) + (t26 >>> 7)) ^ (t27 & -0x7f7f7f80))) &
        Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
    const t28 = i32[d32 + 1];
    const t29 = i32[n32 + 1];
    const t30 = t29 & -0x7f7f7f80;
    const t31 = t29 ^ (((t30 << 1) - (t30 >>> 7)) | 0);
    i32[d32 + 1] =
      t28 ^
      ((t28 ^ (((t31 & 0x7f7f7f7f) + (t30 >>> 7)) ^ (t31 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t32 = i32[d32 + 2];
    const t33 = i32[n32 + 2];
    const t34 = t33 & -0x7f7f7f80;
    const t35 = t33 ^ (((t34 << 1) - (t34 >>> 7)) | 0);
    i32[d32 + 2] =
      t32 ^
      ((t32 ^ (((t35 & 0x7f7f7f7f) + (t34 >>> 7)) ^ (t35 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t36 = i32[d32 + 3];
    const t37 = i32[n32 + 3];
    const t38 = t37 & -0x7f7f7f80;
    const t39 = t37 ^ (((t38 << 1) - (t38 >>> 7)) | 0);
    i32[d32 + 3] =
      t36 ^
      ((t36 ^ (((t39 & 0x7f7f7f7f) + (t38 >>> 7)) ^ (t39 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
    const t40 = i32[d32 + 4];
    const t41 = i32[n32 + 4];
    const t42 = t41 & -0x7f7f7f80;
    const t43 = t41 ^ (((t42 << 1) - (t42 >>> 7)) | 0);
    i32[d32 + 4] =
      t40 ^
      ((t40 ^ (((t43 & 0x7f7f7f7f) + (t42 >>> 7)) ^ (t43 & -0x7f7f7f80))) &
        Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
    const t44 = i32[d32 + 5];
    const t45 = i32[n32 + 5];
    const t46 = t45 & -0x7f7f7f80;
    const t47 = t45 ^ (((t46 << 1) - (t46 >>> 7)) | 0);
    i32[d32 + 5] =
      t44 ^
      ((t44 ^ (((t47 & 0x7f7f7f7f) + (t46 >>> 7)) ^ (t47 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t48 = i32[d32 + 6];
    const t49 = i32[n32 + 6];
    const t50 = t49 & -0x7f7f7f80;
    const t51 = t49 ^ (((t50 << 1) - (t50 >>> 7)) | 0);
    i32[d32 + 6] =
      t48 ^
      ((t48 ^ (((t51 & 0x7f7f7f7f) + (t50 >>> 7)) ^ (t51 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t52 = i32[d32 + 7];
    const t53 = i32[n32 + 7];
    const t54 = t53 & -0x7f7f7f80;
    const t55 = t53 ^ (((t54 << 1) - (t54 >>> 7)) | 0);
    i32[d32 + 7] =
      t52 ^
      ((t52 ^ (((t55 & 0x7f7f7f7f) + (t54 >>> 7)) ^ (t55 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  }
  return 0;
}

/** `abs zN.h, pN/m, zN.h`: VL 256, packed strategy. */
function abs_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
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
    const t12 = i32[n32 + 4];
    const t13 = t12 & -0x7fff8000;
    const t14 = t12 ^ (((t13 << 1) - (t13 >>> 15)) | 0);
    i32[d32 + 4] = ((t14 & 0x7fff7fff) + (t13 >>> 15)) ^ (t14 & -0x7fff8000);
    const t15 = i32[n32 + 5];
    const t16 = t15 & -0x7fff8000;
    const t17 = t15 ^ (((t16 << 1) - (t16 >>> 15)) | 0);
    i32[d32 + 5] = ((t17 & 0x7fff7fff) + (t16 >>> 15)) ^ (t17 & -0x7fff8000);
    const t18 = i32[n32 + 6];
    const t19 = t18 & -0x7fff8000;
    const t20 = t18 ^ (((t19 << 1) - (t19 >>> 15)) | 0);
    i32[d32 + 6] = ((t20 & 0x7fff7fff) + (t19 >>> 15)) ^ (t20 & -0x7fff8000);
    const t21 = i32[n32 + 7];
    const t22 = t21 & -0x7fff8000;
    const t23 = t21 ^ (((t22 << 1) - (t22 >>> 15)) | 0);
    i32[d32 + 7] = ((t23 & 0x7fff7fff) + (t22 >>> 15)) ^ (t23 & -0x7fff8000);
  } else {
    const t24 = i32[d32];
    const t25 = i32[n32];
    const t26 = t25 & -0x7fff8000;
    const t27 = t25 ^ (((t26 << 1) - (t26 >>> 15)) | 0);
    i32[d32] =
      t24 ^
      ((t24 ^ (((t27 & 0x7fff7fff) + (t26 >>> 15)) ^ (t27 & -0x7fff8000))) &
        Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
    const t28 = i32[d32 + 1];
    const t29 = i32[n32 + 1];
    const t30 = t29 & -0x7fff8000;
    const t31 = t29 ^ (((t30 << 1) - (t30 >>> 15)) | 0);
    i32[d32 + 1] =
      t28 ^
      ((t28 ^ (((t31 & 0x7fff7fff) + (t30 >>> 15)) ^ (t31 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
    const t32 = i32[d32 + 2];
    const t33 = i32[n32 + 2];
    const t34 = t33 & -0x7fff8000;
    const t35 = t33 ^ (((t34 << 1) - (t34 >>> 15)) | 0);
    i32[d32 + 2] =
      t32 ^
      ((t32 ^ (((t35 & 0x7fff7fff) + (t34 >>> 15)) ^ (t35 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
    const t36 = i32[d32 + 3];
    const t37 = i32[n32 + 3];
    const t38 = t37 & -0x7fff8000;
    const t39 = t37 ^ (((t38 << 1) - (t38 >>> 15)) | 0);
    i32[d32 + 3] =
      t36 ^
      ((t36 ^ (((t39 & 0x7fff7fff) + (t38 >>> 15)) ^ (t39 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
    const t40 = i32[d32 + 4];
    const t41 = i32[n32 + 4];
    const t42 = t41 & -0x7fff8000;
    const t43 = t41 ^ (((t42 << 1) - (t42 >>> 15)) | 0);
    i32[d32 + 4] =
      t40 ^
      ((t40 ^ (((t43 & 0x7fff7fff) + (t42 >>> 15)) ^ (t43 & -0x7fff8000))) &
        Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
    const t44 = i32[d32 + 5];
    const t45 = i32[n32 + 5];
    const t46 = t45 & -0x7fff8000;
    const t47 = t45 ^ (((t46 << 1) - (t46 >>> 15)) | 0);
    i32[d32 + 5] =
      t44 ^
      ((t44 ^ (((t47 & 0x7fff7fff) + (t46 >>> 15)) ^ (t47 & -0x7fff8000))) &
        Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
    const t48 = i32[d32 + 6];
    const t49 = i32[n32 + 6];
    const t50 = t49 & -0x7fff8000;
    const t51 = t49 ^ (((t50 << 1) - (t50 >>> 15)) | 0);
    i32[d32 + 6] =
      t48 ^
      ((t48 ^ (((t51 & 0x7fff7fff) + (t50 >>> 15)) ^ (t51 & -0x7fff8000))) &
        Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
    const t52 = i32[d32 + 7];
    const t53 = i32[n32 + 7];
    const t54 = t53 & -0x7fff8000;
    const t55 = t53 ^ (((t54 << 1) - (t54 >>> 15)) | 0);
    i32[d32 + 7] =
      t52 ^
      ((t52 ^ (((t55 & 0x7fff7fff) + (t54 >>> 15)) ^ (t55 & -0x7fff8000))) &
        Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
  }
  return 0;
}

/** `abs zN.s, pN/m, zN.s`: VL 256, branch strategy. */
function abs_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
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
    const t8 = i32[n32 + 4];
    const t9 = t8 >> 31;
    i32[d32 + 4] = ((t8 ^ t9) - t9) | 0;
    const t10 = i32[n32 + 5];
    const t11 = t10 >> 31;
    i32[d32 + 5] = ((t10 ^ t11) - t11) | 0;
    const t12 = i32[n32 + 6];
    const t13 = t12 >> 31;
    i32[d32 + 6] = ((t12 ^ t13) - t13) | 0;
    const t14 = i32[n32 + 7];
    const t15 = t14 >> 31;
    i32[d32 + 7] = ((t14 ^ t15) - t15) | 0;
  } else {
    const t16 = i32[n32];
    const t17 = t16 >> 31;
    const t18 = ((t16 ^ t17) - t17) | 0;
    const t19 = i32[d32];
    i32[d32] = p0 & 1 ? t18 : t19;
    const t20 = i32[n32 + 1];
    const t21 = t20 >> 31;
    const t22 = ((t20 ^ t21) - t21) | 0;
    const t23 = i32[d32 + 1];
    i32[d32 + 1] = p0 & 16 ? t22 : t23;
    const t24 = i32[n32 + 2];
    const t25 = t24 >> 31;
    const t26 = ((t24 ^ t25) - t25) | 0;
    const t27 = i32[d32 + 2];
    i32[d32 + 2] = p0 & 256 ? t26 : t27;
    const t28 = i32[n32 + 3];
    const t29 = t28 >> 31;
    const t30 = ((t28 ^ t29) - t29) | 0;
    const t31 = i32[d32 + 3];
    i32[d32 + 3] = p0 & 4096 ? t30 : t31;
    const t32 = i32[n32 + 4];
    const t33 = t32 >> 31;
    const t34 = ((t32 ^ t33) - t33) | 0;
    const t35 = i32[d32 + 4];
    i32[d32 + 4] = p1 & 1 ? t34 : t35;
    const t36 = i32[n32 + 5];
    const t37 = t36 >> 31;
    const t38 = ((t36 ^ t37) - t37) | 0;
    const t39 = i32[d32 + 5];
    i32[d32 + 5] = p1 & 16 ? t38 : t39;
    const t40 = i32[n32 + 6];
    const t41 = t40 >> 31;
    const t42 = ((t40 ^ t41) - t41) | 0;
    const t43 = i32[d32 + 6];
    i32[d32 + 6] = p1 & 256 ? t42 : t43;
    const t44 = i32[n32 + 7];
    const t45 = t44 >> 31;
    const t46 = ((t44 ^ t45) - t45) | 0;
    const t47 = i32[d32 + 7];
    i32[d32 + 7] = p1 & 4096 ? t46 : t47;
  }
  return 0;
}

/** `abs zN.d, pN/m, zN.d`: VL 256, pairs strategy. */
function abs_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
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
    const t6 = i32[n32 + 5];
    const t7 = t6 >> 31;
    const t8 = i32[n32 + 4] ^ t7;
    i32[d32 + 4] = (t8 - t7) | 0;
    i32[d32 + 5] = ((((t6 ^ t7) - t7) | 0) - +(t8 >>> 0 < t7 >>> 0)) | 0;
    const t9 = i32[n32 + 7];
    const t10 = t9 >> 31;
    const t11 = i32[n32 + 6] ^ t10;
    i32[d32 + 6] = (t11 - t10) | 0;
    i32[d32 + 7] = ((((t9 ^ t10) - t10) | 0) - +(t11 >>> 0 < t10 >>> 0)) | 0;
  } else {
    const t12 = p0 & 1;
    const t13 = i32[n32 + 1];
    const t14 = t13 >> 31;
    const t15 = i32[n32] ^ t14;
    const t16 = (t15 - t14) | 0;
    const t17 = i32[d32];
    i32[d32] = t12 ? t16 : t17;
    const t18 = ((((t13 ^ t14) - t14) | 0) - +(t15 >>> 0 < t14 >>> 0)) | 0;
    const t19 = i32[d32 + 1];
    i32[d32 + 1] = t12 ? t18 : t19;
    const t20 = p0 & 256;
    const t21 = i32[n32 + 3];
    const t22 = t21 >> 31;
    const t23 = i32[n32 + 2] ^ t22;
    const t24 = (t23 - t22) | 0;
    const t25 = i32[d32 + 2];
    i32[d32 + 2] = t20 ? t24 : t25;
    const t26 = ((((t21 ^ t22) - t22) | 0) - +(t23 >>> 0 < t22 >>> 0)) | 0;
    const t27 = i32[d32 + 3];
    i32[d32 + 3] = t20 ? t26 : t27;
    const t28 = p1 & 1;
    const t29 = i32[n32 + 5];
    const t30 = t29 >> 31;
    const t31 = i32[n32 + 4] ^ t30;
    const t32 = (t31 - t30) | 0;
    const t33 = i32[d32 + 4];
    i32[d32 + 4] = t28 ? t32 : t33;
    const t34 = ((((t29 ^ t30) - t30) | 0) - +(t31 >>> 0 < t30 >>> 0)) | 0;
    const t35 = i32[d32 + 5];
    i32[d32 + 5] = t28 ? t34 : t35;
    const t36 = p1 & 256;
    const t37 = i32[n32 + 7];
    const t38 = t37 >> 31;
    const t39 = i32[n32 + 6] ^ t38;
    const t40 = (t39 - t38) | 0;
    const t41 = i32[d32 + 6];
    i32[d32 + 6] = t36 ? t40 : t41;
    const t42 = ((((t37 ^ t38) - t38) | 0) - +(t39 >>> 0 < t38 >>> 0)) | 0;
    const t43 = i32[d32 + 7];
    i32[d32 + 7] = t36 ? t42 : t43;
  }
  return 0;
}

/** `sqabs zN.b, pN/m, zN.b`: VL 256, packed strategy. */
function sqabs_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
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
    const t16 = i32[n32 + 4];
    const t17 = t16 & -0x7f7f7f80;
    const t18 = t16 ^ (((t17 << 1) - (t17 >>> 7)) | 0);
    const t19 = ((t18 & 0x7f7f7f7f) + (t17 >>> 7)) ^ (t18 & -0x7f7f7f80);
    i32[d32 + 4] = (t19 - ((t16 & t19 & -0x7f7f7f80) >>> 7)) | 0;
    const t20 = i32[n32 + 5];
    const t21 = t20 & -0x7f7f7f80;
    const t22 = t20 ^ (((t21 << 1) - (t21 >>> 7)) | 0);
    const t23 = ((t22 & 0x7f7f7f7f) + (t21 >>> 7)) ^ (t22 & -0x7f7f7f80);
    i32[d32 + 5] = (t23 - ((t20 & t23 & -0x7f7f7f80) >>> 7)) | 0;
    const t24 = i32[n32 + 6];
    const t25 = t24 & -0x7f7f7f80;
    const t26 = t24 ^ (((t25 << 1) - (t25 >>> 7)) | 0);
    const t27 = ((t26 & 0x7f7f7f7f) + (t25 >>> 7)) ^ (t26 & -0x7f7f7f80);
    i32[d32 + 6] = (t27 - ((t24 & t27 & -0x7f7f7f80) >>> 7)) | 0;
    const t28 = i32[n32 + 7];
    const t29 = t28 & -0x7f7f7f80;
    const t30 = t28 ^ (((t29 << 1) - (t29 >>> 7)) | 0);
    const t31 = ((t30 & 0x7f7f7f7f) + (t29 >>> 7)) ^ (t30 & -0x7f7f7f80);
    i32[d32 + 7] = (t31 - ((t28 & t31 & -0x7f7f7f80) >>> 7)) | 0;
  } else {
    const t32 = i32[d32];
    const t33 = i32[n32];
    const t34 = t33 & -0x7f7f7f80;
    const t35 = t33 ^ (((t34 << 1) - (t34 >>> 7)) | 0);
    const t36 = ((t35 & 0x7f7f7f7f) + (t34 >>> 7)) ^ (t35 & -0x7f7f7f80);
    i32[d32] =
      t32 ^
      ((t32 ^ ((t36 - ((t33 & t36 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
    const t37 = i32[d32 + 1];
    const t38 = i32[n32 + 1];
    const t39 = t38 & -0x7f7f7f80;
    const t40 = t38 ^ (((t39 << 1) - (t39 >>> 7)) | 0);
    const t41 = ((t40 & 0x7f7f7f7f) + (t39 >>> 7)) ^ (t40 & -0x7f7f7f80);
    i32[d32 + 1] =
      t37 ^
      ((t37 ^ ((t41 - ((t38 & t41 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t42 = i32[d32 + 2];
    const t43 = i32[n32 + 2];
    const t44 = t43 & -0x7f7f7f80;
    const t45 = t43 ^ (((t44 << 1) - (t44 >>> 7)) | 0);
    const t46 = ((t45 & 0x7f7f7f7f) + (t44 >>> 7)) ^ (t45 & -0x7f7f7f80);
    i32[d32 + 2] =
      t42 ^
      ((t42 ^ ((t46 - ((t43 & t46 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t47 = i32[d32 + 3];
    const t48 = i32[n32 + 3];
    const t49 = t48 & -0x7f7f7f80;
    const t50 = t48 ^ (((t49 << 1) - (t49 >>> 7)) | 0);
    const t51 = ((t50 & 0x7f7f7f7f) + (t49 >>> 7)) ^ (t50 & -0x7f7f7f80);
    i32[d32 + 3] =
      t47 ^
      ((t47 ^ ((t51 - ((t48 & t51 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
    const t52 = i32[d32 + 4];
    const t53 = i32[n32 + 4];
    const t54 = t53 & -0x7f7f7f80;
    const t55 = t53 ^ (((t54 << 1) - (t54 >>> 7)) | 0);
    const t56 = ((t55 & 0x7f7f7f7f) + (t54 >>> 7)) ^ (t55 & -0x7f7f7f80);
    i32[d32 + 4] =
      t52 ^
      ((t52 ^ ((t56 - ((t53 & t56 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
    const t57 = i32[d32 + 5];
    const t58 = i32[n32 + 5];
    const t59 = t58 & -0x7f7f7f80;
    const t60 = t58 ^ (((t59 << 1) - (t59 >>> 7)) | 0);
    const t61 = ((t60 & 0x7f7f7f7f) + (t59 >>> 7)) ^ (t60 & -0x7f7f7f80);
    i32[d32 + 5] =
      t57 ^
      ((t57 ^ ((t61 - ((t58 & t61 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t62 = i32[d32 + 6];
    const t63 = i32[n32 + 6];
    const t64 = t63 & -0x7f7f7f80;
    const t65 = t63 ^ (((t64 << 1) - (t64 >>> 7)) | 0);
    const t66 = ((t65 & 0x7f7f7f7f) + (t64 >>> 7)) ^ (t65 & -0x7f7f7f80);
    i32[d32 + 6] =
      t62 ^
      ((t62 ^ ((t66 - ((t63 & t66 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t67 = i32[d32 + 7];
    const t68 = i32[n32 + 7];
    const t69 = t68 & -0x7f7f7f80;
    const t70 = t68 ^ (((t69 << 1) - (t69 >>> 7)) | 0);
    const t71 = ((t70 & 0x7f7f7f7f) + (t69 >>> 7)) ^ (t70 & -0x7f7f7f80);
    i32[d32 + 7] =
      t67 ^
      ((t67 ^ ((t71 - ((t68 & t71 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  }
  return 0;
}

/** `sqabs zN.h, pN/m, zN.h`: VL 256, packed strategy. */
function sqabs_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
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
    const t16 = i32[n32 + 4];
    const t17 = t16 & -0x7fff8000;
    const t18 = t16 ^ (((t17 << 1) - (t17 >>> 15)) | 0);
    const t19 = ((t18 & 0x7fff7fff) + (t17 >>> 15)) ^ (t18 & -0x7fff8000);
    i32[d32 + 4] = (t19 - ((t16 & t19 & -0x7fff8000) >>> 15)) | 0;
    const t20 = i32[n32 + 5];
    const t21 = t20 & -0x7fff8000;
    const t22 = t20 ^ (((t21 << 1) - (t21 >>> 15)) | 0);
    const t23 = ((t22 & 0x7fff7fff) + (t21 >>> 15)) ^ (t22 & -0x7fff8000);
    i32[d32 + 5] = (t23 - ((t20 & t23 & -0x7fff8000) >>> 15)) | 0;
    const t24 = i32[n32 + 6];
    const t25 = t24 & -0x7fff8000;
    const t26 = t24 ^ (((t25 << 1) - (t25 >>> 15)) | 0);
    const t27 = ((t26 & 0x7fff7fff) + (t25 >>> 15)) ^ (t26 & -0x7fff8000);
    i32[d32 + 6] = (t27 - ((t24 & t27 & -0x7fff8000) >>> 15)) | 0;
    const t28 = i32[n32 + 7];
    const t29 = t28 & -0x7fff8000;
    const t30 = t28 ^ (((t29 << 1) - (t29 >>> 15)) | 0);
    const t31 = ((t30 & 0x7fff7fff) + (t29 >>> 15)) ^ (t30 & -0x7fff8000);
    i32[d32 + 7] = (t31 - ((t28 & t31 & -0x7fff8000) >>> 15)) | 0;
  } else {
    const t32 = i32[d32];
    const t33 = i32[n32];
    const t34 = t33 & -0x7fff8000;
    const t35 = t33 ^ (((t34 << 1) - (t34 >>> 15)) | 0);
    const t36 = ((t35 & 0x7fff7fff) + (t34 >>> 15)) ^ (t35 & -0x7fff8000);
    i32[d32] =
      t32 ^
      ((t32 ^ ((t36 - ((t33 & t36 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
    const t37 = i32[d32 + 1];
    const t38 = i32[n32 + 1];
    const t39 = t38 & -0x7fff8000;
    const t40 = t38 ^ (((t39 << 1) - (t39 >>> 15)) | 0);
    const t41 = ((t40 & 0x7fff7fff) + (t39 >>> 15)) ^ (t40 & -0x7fff8000);
    i32[d32 + 1] =
      t37 ^
      ((t37 ^ ((t41 - ((t38 & t41 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
    const t42 = i32[d32 + 2];
    const t43 = i32[n32 + 2];
    const t44 = t43 & -0x7fff8000;
    const t45 = t43 ^ (((t44 << 1) - (t44 >>> 15)) | 0);
    const t46 = ((t45 & 0x7fff7fff) + (t44 >>> 15)) ^ (t45 & -0x7fff8000);
    i32[d32 + 2] =
      t42 ^
      ((t42 ^ ((t46 - ((t43 & t46 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
    const t47 = i32[d32 + 3];
    const t48 = i32[n32 + 3];
    const t49 = t48 & -0x7fff8000;
    const t50 = t48 ^ (((t49 << 1) - (t49 >>> 15)) | 0);
    const t51 = ((t50 & 0x7fff7fff) + (t49 >>> 15)) ^ (t50 & -0x7fff8000);
    i32[d32 + 3] =
      t47 ^
      ((t47 ^ ((t51 - ((t48 & t51 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
    const t52 = i32[d32 + 4];
    const t53 = i32[n32 + 4];
    const t54 = t53 & -0x7fff8000;
    const t55 = t53 ^ (((t54 << 1) - (t54 >>> 15)) | 0);
    const t56 = ((t55 & 0x7fff7fff) + (t54 >>> 15)) ^ (t55 & -0x7fff8000);
    i32[d32 + 4] =
      t52 ^
      ((t52 ^ ((t56 - ((t53 & t56 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
    const t57 = i32[d32 + 5];
    const t58 = i32[n32 + 5];
    const t59 = t58 & -0x7fff8000;
    const t60 = t58 ^ (((t59 << 1) - (t59 >>> 15)) | 0);
    const t61 = ((t60 & 0x7fff7fff) + (t59 >>> 15)) ^ (t60 & -0x7fff8000);
    i32[d32 + 5] =
      t57 ^
      ((t57 ^ ((t61 - ((t58 & t61 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
    const t62 = i32[d32 + 6];
    const t63 = i32[n32 + 6];
    const t64 = t63 & -0x7fff8000;
    const t65 = t63 ^ (((t64 << 1) - (t64 >>> 15)) | 0);
    const t66 = ((t65 & 0x7fff7fff) + (t64 >>> 15)) ^ (t65 & -0x7fff8000);
    i32[d32 + 6] =
      t62 ^
      ((t62 ^ ((t66 - ((t63 & t66 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
    const t67 = i32[d32 + 7];
    const t68 = i32[n32 + 7];
    const t69 = t68 & -0x7fff8000;
    const t70 = t68 ^ (((t69 << 1) - (t69 >>> 15)) | 0);
    const t71 = ((t70 & 0x7fff7fff) + (t69 >>> 15)) ^ (t70 & -0x7fff8000);
    i32[d32 + 7] =
      t67 ^
      ((t67 ^ ((t71 - ((t68 & t71 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
  }
  return 0;
}

/** `sqabs zN.s, pN/m, zN.s`: VL 256, branch strategy. */
function sqabs_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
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
    const t12 = i32[n32 + 4];
    const t13 = t12 >> 31;
    const t14 = ((t12 ^ t13) - t13) | 0;
    i32[d32 + 4] = t14 !== -0x80000000 ? t14 : 0x7fffffff;
    const t15 = i32[n32 + 5];
    const t16 = t15 >> 31;
    const t17 = ((t15 ^ t16) - t16) | 0;
    i32[d32 + 5] = t17 !== -0x80000000 ? t17 : 0x7fffffff;
    const t18 = i32[n32 + 6];
    const t19 = t18 >> 31;
    const t20 = ((t18 ^ t19) - t19) | 0;
    i32[d32 + 6] = t20 !== -0x80000000 ? t20 : 0x7fffffff;
    const t21 = i32[n32 + 7];
    const t22 = t21 >> 31;
    const t23 = ((t21 ^ t22) - t22) | 0;
    i32[d32 + 7] = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  } else {
    const t24 = i32[n32];
    const t25 = t24 >> 31;
    const t26 = ((t24 ^ t25) - t25) | 0;
    const t27 = i32[d32];
    i32[d32] = p0 & 1 ? (t26 !== -0x80000000 ? t26 : 0x7fffffff) : t27;
    const t28 = i32[n32 + 1];
    const t29 = t28 >> 31;
    const t30 = ((t28 ^ t29) - t29) | 0;
    const t31 = i32[d32 + 1];
    i32[d32 + 1] = p0 & 16 ? (t30 !== -0x80000000 ? t30 : 0x7fffffff) : t31;
    const t32 = i32[n32 + 2];
    const t33 = t32 >> 31;
    const t34 = ((t32 ^ t33) - t33) | 0;
    const t35 = i32[d32 + 2];
    i32[d32 + 2] = p0 & 256 ? (t34 !== -0x80000000 ? t34 : 0x7fffffff) : t35;
    const t36 = i32[n32 + 3];
    const t37 = t36 >> 31;
    const t38 = ((t36 ^ t37) - t37) | 0;
    const t39 = i32[d32 + 3];
    i32[d32 + 3] = p0 & 4096 ? (t38 !== -0x80000000 ? t38 : 0x7fffffff) : t39;
    const t40 = i32[n32 + 4];
    const t41 = t40 >> 31;
    const t42 = ((t40 ^ t41) - t41) | 0;
    const t43 = i32[d32 + 4];
    i32[d32 + 4] = p1 & 1 ? (t42 !== -0x80000000 ? t42 : 0x7fffffff) : t43;
    const t44 = i32[n32 + 5];
    const t45 = t44 >> 31;
    const t46 = ((t44 ^ t45) - t45) | 0;
    const t47 = i32[d32 + 5];
    i32[d32 + 5] = p1 & 16 ? (t46 !== -0x80000000 ? t46 : 0x7fffffff) : t47;
    const t48 = i32[n32 + 6];
    const t49 = t48 >> 31;
    const t50 = ((t48 ^ t49) - t49) | 0;
    const t51 = i32[d32 + 6];
    i32[d32 + 6] = p1 & 256 ? (t50 !== -0x80000000 ? t50 : 0x7fffffff) : t51;
    const t52 = i32[n32 + 7];
    const t53 = t52 >> 31;
    const t54 = ((t52 ^ t53) - t53) | 0;
    const t55 = i32[d32 + 7];
    i32[d32 + 7] = p1 & 4096 ? (t54 !== -0x80000000 ? t54 : 0x7fffffff) : t55;
  }
  return 0;
}

/** `sqabs zN.d, pN/m, zN.d`: VL 256, pairs strategy. */
function sqabs_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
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
    const t12 = i32[n32 + 5];
    const t13 = t12 >> 31;
    const t14 = i32[n32 + 4] ^ t13;
    const t15 = (t14 - t13) | 0;
    const t16 = ((((t12 ^ t13) - t13) | 0) - +(t14 >>> 0 < t13 >>> 0)) | 0;
    const t17 = t15 | (t16 ^ -0x80000000);
    i32[d32 + 4] = t17 ? t15 : -1;
    i32[d32 + 5] = t17 ? t16 : 0x7fffffff;
    const t18 = i32[n32 + 7];
    const t19 = t18 >> 31;
    const t20 = i32[n32 + 6] ^ t19;
    const t21 = (t20 - t19) | 0;
    const t22 = ((((t18 ^ t19) - t19) | 0) - +(t20 >>> 0 < t19 >>> 0)) | 0;
    const t23 = t21 | (t22 ^ -0x80000000);
    i32[d32 + 6] = t23 ? t21 : -1;
    i32[d32 + 7] = t23 ? t22 : 0x7fffffff;
  } else {
    const t24 = p0 & 1;
    const t25 = i32[n32 + 1];
    const t26 = t25 >> 31;
    const t27 = i32[n32] ^ t26;
    const t28 = (t27 - t26) | 0;
    const t29 = ((((t25 ^ t26) - t26) | 0) - +(t27 >>> 0 < t26 >>> 0)) | 0;
    const t30 = t28 | (t29 ^ -0x80000000);
    const t31 = i32[d32];
    i32[d32] = t24 ? (t30 ? t28 : -1) : t31;
    const t32 = i32[d32 + 1];
    i32[d32 + 1] = t24 ? (t30 ? t29 : 0x7fffffff) : t32;
    const t33 = p0 & 256;
    const t34 = i32[n32 + 3];
    const t35 = t34 >> 31;
    const t36 = i32[n32 + 2] ^ t35;
    const t37 = (t36 - t35) | 0;
    const t38 = ((((t34 ^ t35) - t35) | 0) - +(t36 >>> 0 < t35 >>> 0)) | 0;
    const t39 = t37 | (t38 ^ -0x80000000);
    const t40 = i32[d32 + 2];
    i32[d32 + 2] = t33 ? (t39 ? t37 : -1) : t40;
    const t41 = i32[d32 + 3];
    i32[d32 + 3] = t33 ? (t39 ? t38 : 0x7fffffff) : t41;
    const t42 = p1 & 1;
    const t43 = i32[n32 + 5];
    const t44 = t43 >> 31;
    const t45 = i32[n32 + 4] ^ t44;
    const t46 = (t45 - t44) | 0;
    const t47 = ((((t43 ^ t44) - t44) | 0) - +(t45 >>> 0 < t44 >>> 0)) | 0;
    const t48 = t46 | (t47 ^ -0x80000000);
    const t49 = i32[d32 + 4];
    i32[d32 + 4] = t42 ? (t48 ? t46 : -1) : t49;
    const t50 = i32[d32 + 5];
    i32[d32 + 5] = t42 ? (t48 ? t47 : 0x7fffffff) : t50;
    const t51 = p1 & 256;
    const t52 = i32[n32 + 7];
    const t53 = t52 >> 31;
    const t54 = i32[n32 + 6] ^ t53;
    const t55 = (t54 - t53) | 0;
    const t56 = ((((t52 ^ t53) - t53) | 0) - +(t54 >>> 0 < t53 >>> 0)) | 0;
    const t57 = t55 | (t56 ^ -0x80000000);
    const t58 = i32[d32 + 6];
    i32[d32 + 6] = t51 ? (t57 ? t55 : -1) : t58;
    const t59 = i32[d32 + 7];
    i32[d32 + 7] = t51 ? (t57 ? t56 : 0x7fffffff) : t59;
  }
  return 0;
}

export const kernels: Record<string, Kernel> = {
  abs_zb_merging_vl256,
  abs_zh_merging_vl256,
  abs_zs_merging_vl256,
  abs_zd_merging_vl256,
  sqabs_zb_merging_vl256,
  sqabs_zh_merging_vl256,
  sqabs_zs_merging_vl256,
  sqabs_zd_merging_vl256,
};
