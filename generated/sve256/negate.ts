// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `neg zN.b, pN/m, zN.b`: VL 256, packed strategy. */
function neg_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
  if (alwaysActive === 65535) {
    const t0 = i32[n32] ^ -1;
    i32[d32] = ((t0 & 0x7f7f7f7f) + 0x1010101) ^ (t0 & -0x7f7f7f80);
    const t1 = i32[n32 + 1] ^ -1;
    i32[d32 + 1] = ((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80);
    const t2 = i32[n32 + 2] ^ -1;
    i32[d32 + 2] = ((t2 & 0x7f7f7f7f) + 0x1010101) ^ (t2 & -0x7f7f7f80);
    const t3 = i32[n32 + 3] ^ -1;
    i32[d32 + 3] = ((t3 & 0x7f7f7f7f) + 0x1010101) ^ (t3 & -0x7f7f7f80);
    const t4 = i32[n32 + 4] ^ -1;
    i32[d32 + 4] = ((t4 & 0x7f7f7f7f) + 0x1010101) ^ (t4 & -0x7f7f7f80);
    const t5 = i32[n32 + 5] ^ -1;
    i32[d32 + 5] = ((t5 & 0x7f7f7f7f) + 0x1010101) ^ (t5 & -0x7f7f7f80);
    const t6 = i32[n32 + 6] ^ -1;
    i32[d32 + 6] = ((t6 & 0x7f7f7f7f) + 0x1010101) ^ (t6 & -0x7f7f7f80);
    const t7 = i32[n32 + 7] ^ -1;
    i32[d32 + 7] = ((t7 & 0x7f7f7f7f) + 0x1010101) ^ (t7 & -0x7f7f7f80);
  } else {
    const t8 = i32[d32];
    const t9 = i32[n32] ^ -1;
    i32[d32] =
      t8 ^
      ((t8 ^ (((t9 & 0x7f7f7f7f) + 0x1010101) ^ (t9 & -0x7f7f7f80))) &
        Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
    const t10 = i32[d32 + 1];
    const t11 = i32[n32 + 1] ^ -1;
    i32[d32 + 1] =
      t10 ^
      ((t10 ^ (((t11 & 0x7f7f7f7f) + 0x1010101) ^ (t11 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t12 = i32[d32 + 2];
    const t13 = i32[n32 + 2] ^ -1;
    i32[d32 + 2] =
      t12 ^
      ((t12 ^ (((t13 & 0x7f7f7f7f) + 0x1010101) ^ (t13 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t14 = i32[d32 + 3];
    const t15 = i32[n32 + 3] ^ -1;
    i32[d32 + 3] =
      t14 ^
      ((t14 ^ (((t15 & 0x7f7f7f7f) + 0x1010101) ^ (t15 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
    const t16 = i32[d32 + 4];
    const t17 = i32[n32 + 4] ^ -1;
    i32[d32 + 4] =
      t16 ^
      ((t16 ^ (((t17 & 0x7f7f7f7f) + 0x1010101) ^ (t17 & -0x7f7f7f80))) &
        Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
    const t18 = i32[d32 + 5];
    const t19 = i32[n32 + 5] ^ -1;
    i32[d32 + 5] =
      t18 ^
      ((t18 ^ (((t19 & 0x7f7f7f7f) + 0x1010101) ^ (t19 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t20 = i32[d32 + 6];
    const t21 = i32[n32 + 6] ^ -1;
    i32[d32 + 6] =
      t20 ^
      ((t20 ^ (((t21 & 0x7f7f7f7f) + 0x1010101) ^ (t21 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t22 = i32[d32 + 7];
    const t23 = i32[n32 + 7] ^ -1;
    i32[d32 + 7] =
      t22 ^
      ((t22 ^ (((t23 & 0x7f7f7f7f) + 0x1010101) ^ (t23 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  }
  return 0;
}

/** `neg zN.h, pN/m, zN.h`: VL 256, packed strategy. */
function neg_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
  if (alwaysActive === 21845) {
    const t0 = i32[n32] ^ -1;
    i32[d32] = ((t0 & 0x7fff7fff) + 0x10001) ^ (t0 & -0x7fff8000);
    const t1 = i32[n32 + 1] ^ -1;
    i32[d32 + 1] = ((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000);
    const t2 = i32[n32 + 2] ^ -1;
    i32[d32 + 2] = ((t2 & 0x7fff7fff) + 0x10001) ^ (t2 & -0x7fff8000);
    const t3 = i32[n32 + 3] ^ -1;
    i32[d32 + 3] = ((t3 & 0x7fff7fff) + 0x10001) ^ (t3 & -0x7fff8000);
    const t4 = i32[n32 + 4] ^ -1;
    i32[d32 + 4] = ((t4 & 0x7fff7fff) + 0x10001) ^ (t4 & -0x7fff8000);
    const t5 = i32[n32 + 5] ^ -1;
    i32[d32 + 5] = ((t5 & 0x7fff7fff) + 0x10001) ^ (t5 & -0x7fff8000);
    const t6 = i32[n32 + 6] ^ -1;
    i32[d32 + 6] = ((t6 & 0x7fff7fff) + 0x10001) ^ (t6 & -0x7fff8000);
    const t7 = i32[n32 + 7] ^ -1;
    i32[d32 + 7] = ((t7 & 0x7fff7fff) + 0x10001) ^ (t7 & -0x7fff8000);
  } else {
    const t8 = i32[d32];
    const t9 = i32[n32] ^ -1;
    i32[d32] =
      t8 ^
      ((t8 ^ (((t9 & 0x7fff7fff) + 0x10001) ^ (t9 & -0x7fff8000))) &
        Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
    const t10 = i32[d32 + 1];
    const t11 = i32[n32 + 1] ^ -1;
    i32[d32 + 1] =
      t10 ^
      ((t10 ^ (((t11 & 0x7fff7fff) + 0x10001) ^ (t11 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
    const t12 = i32[d32 + 2];
    const t13 = i32[n32 + 2] ^ -1;
    i32[d32 + 2] =
      t12 ^
      ((t12 ^ (((t13 & 0x7fff7fff) + 0x10001) ^ (t13 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
    const t14 = i32[d32 + 3];
    const t15 = i32[n32 + 3] ^ -1;
    i32[d32 + 3] =
      t14 ^
      ((t14 ^ (((t15 & 0x7fff7fff) + 0x10001) ^ (t15 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
    const t16 = i32[d32 + 4];
    const t17 = i32[n32 + 4] ^ -1;
    i32[d32 + 4] =
      t16 ^
      ((t16 ^ (((t17 & 0x7fff7fff) + 0x10001) ^ (t17 & -0x7fff8000))) &
        Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
    const t18 = i32[d32 + 5];
    const t19 = i32[n32 + 5] ^ -1;
    i32[d32 + 5] =
      t18 ^
      ((t18 ^ (((t19 & 0x7fff7fff) + 0x10001) ^ (t19 & -0x7fff8000))) &
        Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
    const t20 = i32[d32 + 6];
    const t21 = i32[n32 + 6] ^ -1;
    i32[d32 + 6] =
      t20 ^
      ((t20 ^ (((t21 & 0x7fff7fff) + 0x10001) ^ (t21 & -0x7fff8000))) &
        Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
    const t22 = i32[d32 + 7];
    const t23 = i32[n32 + 7] ^ -1;
    i32[d32 + 7] =
      t22 ^
      ((t22 ^ (((t23 & 0x7fff7fff) + 0x10001) ^ (t23 & -0x7fff8000))) &
        Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
  }
  return 0;
}

/** `neg zN.s, pN/m, zN.s`: VL 256, branch strategy. */
function neg_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
  if (alwaysActive === 4369) {
    i32[d32] = (0 - i32[n32]) | 0;
    i32[d32 + 1] = (0 - i32[n32 + 1]) | 0;
    i32[d32 + 2] = (0 - i32[n32 + 2]) | 0;
    i32[d32 + 3] = (0 - i32[n32 + 3]) | 0;
    i32[d32 + 4] = (0 - i32[n32 + 4]) | 0;
    i32[d32 + 5] = (0 - i32[n32 + 5]) | 0;
    i32[d32 + 6] = (0 - i32[n32 + 6]) | 0;
    i32[d32 + 7] = (0 - i32[n32 + 7]) | 0;
  } else {
    const t0 = (0 - i32[n32]) | 0;
    const t1 = i32[d32];
    i32[d32] = p0 & 1 ? t0 : t1;
    const t2 = (0 - i32[n32 + 1]) | 0;
    const t3 = i32[d32 + 1];
    i32[d32 + 1] = p0 & 16 ? t2 : t3;
    const t4 = (0 - i32[n32 + 2]) | 0;
    const t5 = i32[d32 + 2];
    i32[d32 + 2] = p0 & 256 ? t4 : t5;
    const t6 = (0 - i32[n32 + 3]) | 0;
    const t7 = i32[d32 + 3];
    i32[d32 + 3] = p0 & 4096 ? t6 : t7;
    const t8 = (0 - i32[n32 + 4]) | 0;
    const t9 = i32[d32 + 4];
    i32[d32 + 4] = p1 & 1 ? t8 : t9;
    const t10 = (0 - i32[n32 + 5]) | 0;
    const t11 = i32[d32 + 5];
    i32[d32 + 5] = p1 & 16 ? t10 : t11;
    const t12 = (0 - i32[n32 + 6]) | 0;
    const t13 = i32[d32 + 6];
    i32[d32 + 6] = p1 & 256 ? t12 : t13;
    const t14 = (0 - i32[n32 + 7]) | 0;
    const t15 = i32[d32 + 7];
    i32[d32 + 7] = p1 & 4096 ? t14 : t15;
  }
  return 0;
}

/** `neg zN.d, pN/m, zN.d`: VL 256, pairs strategy. */
function neg_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
  if (alwaysActive === 257) {
    const t0 = i32[n32];
    i32[d32] = (0 - t0) | 0;
    i32[d32 + 1] = (((0 - i32[n32 + 1]) | 0) - +(0 < t0 >>> 0)) | 0;
    const t1 = i32[n32 + 2];
    i32[d32 + 2] = (0 - t1) | 0;
    i32[d32 + 3] = (((0 - i32[n32 + 3]) | 0) - +(0 < t1 >>> 0)) | 0;
    const t2 = i32[n32 + 4];
    i32[d32 + 4] = (0 - t2) | 0;
    i32[d32 + 5] = (((0 - i32[n32 + 5]) | 0) - +(0 < t2 >>> 0)) | 0;
    const t3 = i32[n32 + 6];
    i32[d32 + 6] = (0 - t3) | 0;
    i32[d32 + 7] = (((0 - i32[n32 + 7]) | 0) - +(0 < t3 >>> 0)) | 0;
  } else {
    const t4 = p0 & 1;
    const t5 = i32[n32];
    const t6 = (0 - t5) | 0;
    const t7 = i32[d32];
    i32[d32] = t4 ? t6 : t7;
    const t8 = (((0 - i32[n32 + 1]) | 0) - +(0 < t5 >>> 0)) | 0;
    const t9 = i32[d32 + 1];
    i32[d32 + 1] = t4 ? t8 : t9;
    const t10 = p0 & 256;
    const t11 = i32[n32 + 2];
    const t12 = (0 - t11) | 0;
    const t13 = i32[d32 + 2];
    i32[d32 + 2] = t10 ? t12 : t13;
    const t14 = (((0 - i32[n32 + 3]) | 0) - +(0 < t11 >>> 0)) | 0;
    const t15 = i32[d32 + 3];
    i32[d32 + 3] = t10 ? t14 : t15;
    const t16 = p1 & 1;
    const t17 = i32[n32 + 4];
    const t18 = (0 - t17) | 0;
    const t19 = i32[d32 + 4];
    i32[d32 + 4] = t16 ? t18 : t19;
    const t20 = (((0 - i32[n32 + 5]) | 0) - +(0 < t17 >>> 0)) | 0;
    const t21 = i32[d32 + 5];
    i32[d32 + 5] = t16 ? t20 : t21;
    const t22 = p1 & 256;
    const t23 = i32[n32 + 6];
    const t24 = (0 - t23) | 0;
    const t25 = i32[d32 + 6];
    i32[d32 + 6] = t22 ? t24 : t25;
    const t26 = (((0 - i32[n32 + 7]) | 0) - +(0 < t23 >>> 0)) | 0;
    const t27 = i32[d32 + 7];
    i32[d32 + 7] = t22 ? t26 : t27;
  }
  return 0;
}

/** `sqneg zN.b, pN/m, zN.b`: VL 256, packed strategy. */
function sqneg_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 65535;
  if (alwaysActive === 65535) {
    const t0 = i32[n32];
    const t1 = t0 ^ -1;
    const t2 = ((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80);
    i32[d32] = (t2 - ((t0 & t2 & -0x7f7f7f80) >>> 7)) | 0;
    const t3 = i32[n32 + 1];
    const t4 = t3 ^ -1;
    const t5 = ((t4 & 0x7f7f7f7f) + 0x1010101) ^ (t4 & -0x7f7f7f80);
    i32[d32 + 1] = (t5 - ((t3 & t5 & -0x7f7f7f80) >>> 7)) | 0;
    const t6 = i32[n32 + 2];
    const t7 = t6 ^ -1;
    const t8 = ((t7 & 0x7f7f7f7f) + 0x1010101) ^ (t7 & -0x7f7f7f80);
    i32[d32 + 2] = (t8 - ((t6 & t8 & -0x7f7f7f80) >>> 7)) | 0;
    const t9 = i32[n32 + 3];
    const t10 = t9 ^ -1;
    const t11 = ((t10 & 0x7f7f7f7f) + 0x1010101) ^ (t10 & -0x7f7f7f80);
    i32[d32 + 3] = (t11 - ((t9 & t11 & -0x7f7f7f80) >>> 7)) | 0;
    const t12 = i32[n32 + 4];
    const t13 = t12 ^ -1;
    const t14 = ((t13 & 0x7f7f7f7f) + 0x1010101) ^ (t13 & -0x7f7f7f80);
    i32[d32 + 4] = (t14 - ((t12 & t14 & -0x7f7f7f80) >>> 7)) | 0;
    const t15 = i32[n32 + 5];
    const t16 = t15 ^ -1;
    const t17 = ((t16 & 0x7f7f7f7f) + 0x1010101) ^ (t16 & -0x7f7f7f80);
    i32[d32 + 5] = (t17 - ((t15 & t17 & -0x7f7f7f80) >>> 7)) | 0;
    const t18 = i32[n32 + 6];
    const t19 = t18 ^ -1;
    const t20 = ((t19 & 0x7f7f7f7f) + 0x1010101) ^ (t19 & -0x7f7f7f80);
    i32[d32 + 6] = (t20 - ((t18 & t20 & -0x7f7f7f80) >>> 7)) | 0;
    const t21 = i32[n32 + 7];
    const t22 = t21 ^ -1;
    const t23 = ((t22 & 0x7f7f7f7f) + 0x1010101) ^ (t22 & -0x7f7f7f80);
    i32[d32 + 7] = (t23 - ((t21 & t23 & -0x7f7f7f80) >>> 7)) | 0;
  } else {
    const t24 = i32[d32];
    const t25 = i32[n32];
    const t26 = t25 ^ -1;
    const t27 = ((t26 & 0x7f7f7f7f) + 0x1010101) ^ (t26 & -0x7f7f7f80);
    i32[d32] =
      t24 ^
      ((t24 ^ ((t27 - ((t25 & t27 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
    const t28 = i32[d32 + 1];
    const t29 = i32[n32 + 1];
    const t30 = t29 ^ -1;
    const t31 = ((t30 & 0x7f7f7f7f) + 0x1010101) ^ (t30 & -0x7f7f7f80);
    i32[d32 + 1] =
      t28 ^
      ((t28 ^ ((t31 - ((t29 & t31 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t32 = i32[d32 + 2];
    const t33 = i32[n32 + 2];
    const t34 = t33 ^ -1;
    const t35 = ((t34 & 0x7f7f7f7f) + 0x1010101) ^ (t34 & -0x7f7f7f80);
    i32[d32 + 2] =
      t32 ^
      ((t32 ^ ((t35 - ((t33 & t35 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t36 = i32[d32 + 3];
    const t37 = i32[n32 + 3];
    const t38 = t37 ^ -1;
    const t39 = ((t38 & 0x7f7f7f7f) + 0x1010101) ^ (t38 & -0x7f7f7f80);
    i32[d32 + 3] =
      t36 ^
      ((t36 ^ ((t39 - ((t37 & t39 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
    const t40 = i32[d32 + 4];
    const t41 = i32[n32 + 4];
    const t42 = t41 ^ -1;
    const t43 = ((t42 & 0x7f7f7f7f) + 0x1010101) ^ (t42 & -0x7f7f7f80);
    i32[d32 + 4] =
      t40 ^
      ((t40 ^ ((t43 - ((t41 & t43 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
    const t44 = i32[d32 + 5];
    const t45 = i32[n32 + 5];
    const t46 = t45 ^ -1;
    const t47 = ((t46 & 0x7f7f7f7f) + 0x1010101) ^ (t46 & -0x7f7f7f80);
    i32[d32 + 5] =
      t44 ^
      ((t44 ^ ((t47 - ((t45 & t47 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t48 = i32[d32 + 6];
    const t49 = i32[n32 + 6];
    const t50 = t49 ^ -1;
    const t51 = ((t50 & 0x7f7f7f7f) + 0x1010101) ^ (t50 & -0x7f7f7f80);
    i32[d32 + 6] =
      t48 ^
      ((t48 ^ ((t51 - ((t49 & t51 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t52 = i32[d32 + 7];
    const t53 = i32[n32 + 7];
    const t54 = t53 ^ -1;
    const t55 = ((t54 & 0x7f7f7f7f) + 0x1010101) ^ (t54 & -0x7f7f7f80);
    i32[d32 + 7] =
      t52 ^
      ((t52 ^ ((t55 - ((t53 & t55 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  }
  return 0;
}

/** `sqneg zN.h, pN/m, zN.h`: VL 256, packed strategy. */
function sqneg_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 21845;
  if (alwaysActive === 21845) {
    const t0 = i32[n32];
    const t1 = t0 ^ -1;
    const t2 = ((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000);
    i32[d32] = (t2 - ((t0 & t2 & -0x7fff8000) >>> 15)) | 0;
    const t3 = i32[n32 + 1];
    const t4 = t3 ^ -1;
    const t5 = ((t4 & 0x7fff7fff) + 0x10001) ^ (t4 & -0x7fff8000);
    i32[d32 + 1] = (t5 - ((t3 & t5 & -0x7fff8000) >>> 15)) | 0;
    const t6 = i32[n32 + 2];
    const t7 = t6 ^ -1;
    const t8 = ((t7 & 0x7fff7fff) + 0x10001) ^ (t7 & -0x7fff8000);
    i32[d32 + 2] = (t8 - ((t6 & t8 & -0x7fff8000) >>> 15)) | 0;
    const t9 = i32[n32 + 3];
    const t10 = t9 ^ -1;
    const t11 = ((t10 & 0x7fff7fff) + 0x10001) ^ (t10 & -0x7fff8000);
    i32[d32 + 3] = (t11 - ((t9 & t11 & -0x7fff8000) >>> 15)) | 0;
    const t12 = i32[n32 + 4];
    const t13 = t12 ^ -1;
    const t14 = ((t13 & 0x7fff7fff) + 0x10001) ^ (t13 & -0x7fff8000);
    i32[d32 + 4] = (t14 - ((t12 & t14 & -0x7fff8000) >>> 15)) | 0;
    const t15 = i32[n32 + 5];
    const t16 = t15 ^ -1;
    const t17 = ((t16 & 0x7fff7fff) + 0x10001) ^ (t16 & -0x7fff8000);
    i32[d32 + 5] = (t17 - ((t15 & t17 & -0x7fff8000) >>> 15)) | 0;
    const t18 = i32[n32 + 6];
    const t19 = t18 ^ -1;
    const t20 = ((t19 & 0x7fff7fff) + 0x10001) ^ (t19 & -0x7fff8000);
    i32[d32 + 6] = (t20 - ((t18 & t20 & -0x7fff8000) >>> 15)) | 0;
    const t21 = i32[n32 + 7];
    const t22 = t21 ^ -1;
    const t23 = ((t22 & 0x7fff7fff) + 0x10001) ^ (t22 & -0x7fff8000);
    i32[d32 + 7] = (t23 - ((t21 & t23 & -0x7fff8000) >>> 15)) | 0;
  } else {
    const t24 = i32[d32];
    const t25 = i32[n32];
    const t26 = t25 ^ -1;
    const t27 = ((t26 & 0x7fff7fff) + 0x10001) ^ (t26 & -0x7fff8000);
    i32[d32] =
      t24 ^
      ((t24 ^ ((t27 - ((t25 & t27 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
    const t28 = i32[d32 + 1];
    const t29 = i32[n32 + 1];
    const t30 = t29 ^ -1;
    const t31 = ((t30 & 0x7fff7fff) + 0x10001) ^ (t30 & -0x7fff8000);
    i32[d32 + 1] =
      t28 ^
      ((t28 ^ ((t31 - ((t29 & t31 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
    const t32 = i32[d32 + 2];
    const t33 = i32[n32 + 2];
    const t34 = t33 ^ -1;
    const t35 = ((t34 & 0x7fff7fff) + 0x10001) ^ (t34 & -0x7fff8000);
    i32[d32 + 2] =
      t32 ^
      ((t32 ^ ((t35 - ((t33 & t35 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
    const t36 = i32[d32 + 3];
    const t37 = i32[n32 + 3];
    const t38 = t37 ^ -1;
    const t39 = ((t38 & 0x7fff7fff) + 0x10001) ^ (t38 & -0x7fff8000);
    i32[d32 + 3] =
      t36 ^
      ((t36 ^ ((t39 - ((t37 & t39 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
    const t40 = i32[d32 + 4];
    const t41 = i32[n32 + 4];
    const t42 = t41 ^ -1;
    const t43 = ((t42 & 0x7fff7fff) + 0x10001) ^ (t42 & -0x7fff8000);
    i32[d32 + 4] =
      t40 ^
      ((t40 ^ ((t43 - ((t41 & t43 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
    const t44 = i32[d32 + 5];
    const t45 = i32[n32 + 5];
    const t46 = t45 ^ -1;
    const t47 = ((t46 & 0x7fff7fff) + 0x10001) ^ (t46 & -0x7fff8000);
    i32[d32 + 5] =
      t44 ^
      ((t44 ^ ((t47 - ((t45 & t47 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
    const t48 = i32[d32 + 6];
    const t49 = i32[n32 + 6];
    const t50 = t49 ^ -1;
    const t51 = ((t50 & 0x7fff7fff) + 0x10001) ^ (t50 & -0x7fff8000);
    i32[d32 + 6] =
      t48 ^
      ((t48 ^ ((t51 - ((t49 & t51 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
    const t52 = i32[d32 + 7];
    const t53 = i32[n32 + 7];
    const t54 = t53 ^ -1;
    const t55 = ((t54 & 0x7fff7fff) + 0x10001) ^ (t54 & -0x7fff8000);
    i32[d32 + 7] =
      t52 ^
      ((t52 ^ ((t55 - ((t53 & t55 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
  }
  return 0;
}

/** `sqneg zN.s, pN/m, zN.s`: VL 256, branch strategy. */
function sqneg_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 4369;
  if (alwaysActive === 4369) {
    const t0 = (0 - i32[n32]) | 0;
    i32[d32] = t0 !== -0x80000000 ? t0 : 0x7fffffff;
    const t1 = (0 - i32[n32 + 1]) | 0;
    i32[d32 + 1] = t1 !== -0x80000000 ? t1 : 0x7fffffff;
    const t2 = (0 - i32[n32 + 2]) | 0;
    i32[d32 + 2] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
    const t3 = (0 - i32[n32 + 3]) | 0;
    i32[d32 + 3] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
    const t4 = (0 - i32[n32 + 4]) | 0;
    i32[d32 + 4] = t4 !== -0x80000000 ? t4 : 0x7fffffff;
    const t5 = (0 - i32[n32 + 5]) | 0;
    i32[d32 + 5] = t5 !== -0x80000000 ? t5 : 0x7fffffff;
    const t6 = (0 - i32[n32 + 6]) | 0;
    i32[d32 + 6] = t6 !== -0x80000000 ? t6 : 0x7fffffff;
    const t7 = (0 - i32[n32 + 7]) | 0;
    i32[d32 + 7] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  } else {
    const t8 = (0 - i32[n32]) | 0;
    const t9 = i32[d32];
    i32[d32] = p0 & 1 ? (t8 !== -0x80000000 ? t8 : 0x7fffffff) : t9;
    const t10 = (0 - i32[n32 + 1]) | 0;
    const t11 = i32[d32 + 1];
    i32[d32 + 1] = p0 & 16 ? (t10 !== -0x80000000 ? t10 : 0x7fffffff) : t11;
    const t12 = (0 - i32[n32 + 2]) | 0;
    const t13 = i32[d32 + 2];
    i32[d32 + 2] = p0 & 256 ? (t12 !== -0x80000000 ? t12 : 0x7fffffff) : t13;
    const t14 = (0 - i32[n32 + 3]) | 0;
    const t15 = i32[d32 + 3];
    i32[d32 + 3] = p0 & 4096 ? (t14 !== -0x80000000 ? t14 : 0x7fffffff) : t15;
    const t16 = (0 - i32[n32 + 4]) | 0;
    const t17 = i32[d32 + 4];
    i32[d32 + 4] = p1 & 1 ? (t16 !== -0x80000000 ? t16 : 0x7fffffff) : t17;
    const t18 = (0 - i32[n32 + 5]) | 0;
    const t19 = i32[d32 + 5];
    i32[d32 + 5] = p1 & 16 ? (t18 !== -0x80000000 ? t18 : 0x7fffffff) : t19;
    const t20 = (0 - i32[n32 + 6]) | 0;
    const t21 = i32[d32 + 6];
    i32[d32 + 6] = p1 & 256 ? (t20 !== -0x80000000 ? t20 : 0x7fffffff) : t21;
    const t22 = (0 - i32[n32 + 7]) | 0;
    const t23 = i32[d32 + 7];
    i32[d32 + 7] = p1 & 4096 ? (t22 !== -0x80000000 ? t22 : 0x7fffffff) : t23;
  }
  return 0;
}

/** `sqneg zN.d, pN/m, zN.d`: VL 256, pairs strategy. */
function sqneg_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const p1 = u16[g16 + 1];
  const alwaysActive = p0 & p1 & 257;
  if (alwaysActive === 257) {
    const t0 = i32[n32];
    const t1 = (0 - t0) | 0;
    const t2 = (((0 - i32[n32 + 1]) | 0) - +(0 < t0 >>> 0)) | 0;
    const t3 = t1 | (t2 ^ -0x80000000);
    i32[d32] = t3 ? t1 : -1;
    i32[d32 + 1] = t3 ? t2 : 0x7fffffff;
    const t4 = i32[n32 + 2];
    const t5 = (0 - t4) | 0;
    const t6 = (((0 - i32[n32 + 3]) | 0) - +(0 < t4 >>> 0)) | 0;
    const t7 = t5 | (t6 ^ -0x80000000);
    i32[d32 + 2] = t7 ? t5 : -1;
    i32[d32 + 3] = t7 ? t6 : 0x7fffffff;
    const t8 = i32[n32 + 4];
    const t9 = (0 - t8) | 0;
    const t10 = (((0 - i32[n32 + 5]) | 0) - +(0 < t8 >>> 0)) | 0;
    const t11 = t9 | (t10 ^ -0x80000000);
    i32[d32 + 4] = t11 ? t9 : -1;
    i32[d32 + 5] = t11 ? t10 : 0x7fffffff;
    const t12 = i32[n32 + 6];
    const t13 = (0 - t12) | 0;
    const t14 = (((0 - i32[n32 + 7]) | 0) - +(0 < t12 >>> 0)) | 0;
    const t15 = t13 | (t14 ^ -0x80000000);
    i32[d32 + 6] = t15 ? t13 : -1;
    i32[d32 + 7] = t15 ? t14 : 0x7fffffff;
  } else {
    const t16 = p0 & 1;
    const t17 = i32[n32];
    const t18 = (0 - t17) | 0;
    const t19 = (((0 - i32[n32 + 1]) | 0) - +(0 < t17 >>> 0)) | 0;
    const t20 = t18 | (t19 ^ -0x80000000);
    const t21 = i32[d32];
    i32[d32] = t16 ? (t20 ? t18 : -1) : t21;
    const t22 = i32[d32 + 1];
    i32[d32 + 1] = t16 ? (t20 ? t19 : 0x7fffffff) : t22;
    const t23 = p0 & 256;
    const t24 = i32[n32 + 2];
    const t25 = (0 - t24) | 0;
    const t26 = (((0 - i32[n32 + 3]) | 0) - +(0 < t24 >>> 0)) | 0;
    const t27 = t25 | (t26 ^ -0x80000000);
    const t28 = i32[d32 + 2];
    i32[d32 + 2] = t23 ? (t27 ? t25 : -1) : t28;
    const t29 = i32[d32 + 3];
    i32[d32 + 3] = t23 ? (t27 ? t26 : 0x7fffffff) : t29;
    const t30 = p1 & 1;
    const t31 = i32[n32 + 4];
    const t32 = (0 - t31) | 0;
    const t33 = (((0 - i32[n32 + 5]) | 0) - +(0 < t31 >>> 0)) | 0;
    const t34 = t32 | (t33 ^ -0x80000000);
    const t35 = i32[d32 + 4];
    i32[d32 + 4] = t30 ? (t34 ? t32 : -1) : t35;
    const t36 = i32[d32 + 5];
    i32[d32 + 5] = t30 ? (t34 ? t33 : 0x7fffffff) : t36;
    const t37 = p1 & 256;
    const t38 = i32[n32 + 6];
    const t39 = (0 - t38) | 0;
    const t40 = (((0 - i32[n32 + 7]) | 0) - +(0 < t38 >>> 0)) | 0;
    const t41 = t39 | (t40 ^ -0x80000000);
    const t42 = i32[d32 + 6];
    i32[d32 + 6] = t37 ? (t41 ? t39 : -1) : t42;
    const t43 = i32[d32 + 7];
    i32[d32 + 7] = t37 ? (t41 ? t40 : 0x7fffffff) : t43;
  }
  return 0;
}

export const kernels: Record<string, Kernel> = {
  neg_zb_merging_vl256,
  neg_zh_merging_vl256,
  neg_zs_merging_vl256,
  neg_zd_merging_vl256,
  sqneg_zb_merging_vl256,
  sqneg_zh_merging_vl256,
  sqneg_zs_merging_vl256,
  sqneg_zd_merging_vl256,
};
