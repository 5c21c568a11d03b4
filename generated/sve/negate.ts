// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `neg zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function neg_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32] ^ -1;
  const t2 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80))) &
      Math.imul(Math.imul(t2 & 15, 0x204081) & 0x1010101, 255));
  const t3 = i32[d32 + 1];
  const t4 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] =
    t3 ^
    ((t3 ^ (((t4 & 0x7f7f7f7f) + 0x1010101) ^ (t4 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t2 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[d32 + 2];
  const t6 = i32[n32 + 2] ^ -1;
  i32[d32 + 2] =
    t5 ^
    ((t5 ^ (((t6 & 0x7f7f7f7f) + 0x1010101) ^ (t6 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t2 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t7 = i32[d32 + 3];
  const t8 = i32[n32 + 3] ^ -1;
  i32[d32 + 3] =
    t7 ^
    ((t7 ^ (((t8 & 0x7f7f7f7f) + 0x1010101) ^ (t8 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t2 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `neg zN.b, pN/m, zN.b`: VL 256, packed strategy. */
function neg_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32] ^ -1;
  const t2 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80))) &
      Math.imul(Math.imul(t2 & 15, 0x204081) & 0x1010101, 255));
  const t3 = i32[d32 + 1];
  const t4 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] =
    t3 ^
    ((t3 ^ (((t4 & 0x7f7f7f7f) + 0x1010101) ^ (t4 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t2 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[d32 + 2];
  const t6 = i32[n32 + 2] ^ -1;
  i32[d32 + 2] =
    t5 ^
    ((t5 ^ (((t6 & 0x7f7f7f7f) + 0x1010101) ^ (t6 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t2 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t7 = i32[d32 + 3];
  const t8 = i32[n32 + 3] ^ -1;
  i32[d32 + 3] =
    t7 ^
    ((t7 ^ (((t8 & 0x7f7f7f7f) + 0x1010101) ^ (t8 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t2 >> 12) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[d32 + 4];
  const t10 = i32[n32 + 4] ^ -1;
  const t11 = u16[g16 + 1];
  i32[d32 + 4] =
    t9 ^
    ((t9 ^ (((t10 & 0x7f7f7f7f) + 0x1010101) ^ (t10 & -0x7f7f7f80))) &
      Math.imul(Math.imul(t11 & 15, 0x204081) & 0x1010101, 255));
  const t12 = i32[d32 + 5];
  const t13 = i32[n32 + 5] ^ -1;
  i32[d32 + 5] =
    t12 ^
    ((t12 ^ (((t13 & 0x7f7f7f7f) + 0x1010101) ^ (t13 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t11 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t14 = i32[d32 + 6];
  const t15 = i32[n32 + 6] ^ -1;
  i32[d32 + 6] =
    t14 ^
    ((t14 ^ (((t15 & 0x7f7f7f7f) + 0x1010101) ^ (t15 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t11 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t16 = i32[d32 + 7];
  const t17 = i32[n32 + 7] ^ -1;
  i32[d32 + 7] =
    t16 ^
    ((t16 ^ (((t17 & 0x7f7f7f7f) + 0x1010101) ^ (t17 & -0x7f7f7f80))) &
      Math.imul(Math.imul((t11 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqneg zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function sqneg_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 ^ -1;
  const t3 = ((t2 & 0x7f7f7f7f) + 0x1010101) ^ (t2 & -0x7f7f7f80);
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ ((t3 - ((t1 & t3 & -0x7f7f7f80) >>> 7)) | 0)) & Math.imul(Math.imul(t4 & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[d32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -1;
  const t8 = ((t7 & 0x7f7f7f7f) + 0x1010101) ^ (t7 & -0x7f7f7f80);
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ ((t8 - ((t6 & t8 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t4 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[d32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = t10 ^ -1;
  const t12 = ((t11 & 0x7f7f7f7f) + 0x1010101) ^ (t11 & -0x7f7f7f80);
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ ((t12 - ((t10 & t12 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t4 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t13 = i32[d32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = t14 ^ -1;
  const t16 = ((t15 & 0x7f7f7f7f) + 0x1010101) ^ (t15 & -0x7f7f7f80);
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ ((t16 - ((t14 & t16 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t4 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqneg zN.b, pN/m, zN.b`: VL 256, packed strategy. */
function sqneg_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 ^ -1;
  const t3 = ((t2 & 0x7f7f7f7f) + 0x1010101) ^ (t2 & -0x7f7f7f80);
  const t4 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ ((t3 - ((t1 & t3 & -0x7f7f7f80) >>> 7)) | 0)) & Math.imul(Math.imul(t4 & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[d32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -1;
  const t8 = ((t7 & 0x7f7f7f7f) + 0x1010101) ^ (t7 & -0x7f7f7f80);
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ ((t8 - ((t6 & t8 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t4 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[d32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = t10 ^ -1;
  const t12 = ((t11 & 0x7f7f7f7f) + 0x1010101) ^ (t11 & -0x7f7f7f80);
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ ((t12 - ((t10 & t12 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t4 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t13 = i32[d32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = t14 ^ -1;
  const t16 = ((t15 & 0x7f7f7f7f) + 0x1010101) ^ (t15 & -0x7f7f7f80);
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ ((t16 - ((t14 & t16 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t4 >> 12) & 15, 0x204081) & 0x1010101, 255));
  const t17 = i32[d32 + 4];
  const t18 = i32[n32 + 4];
  const t19 = t18 ^ -1;
  const t20 = ((t19 & 0x7f7f7f7f) + 0x1010101) ^ (t19 & -0x7f7f7f80);
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ ((t20 - ((t18 & t20 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul(t21 & 15, 0x204081) & 0x1010101, 255));
  const t22 = i32[d32 + 5];
  const t23 = i32[n32 + 5];
  const t24 = t23 ^ -1;
  const t25 = ((t24 & 0x7f7f7f7f) + 0x1010101) ^ (t24 & -0x7f7f7f80);
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ ((t25 - ((t23 & t25 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t21 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t26 = i32[d32 + 6];
  const t27 = i32[n32 + 6];
  const t28 = t27 ^ -1;
  const t29 = ((t28 & 0x7f7f7f7f) + 0x1010101) ^ (t28 & -0x7f7f7f80);
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ ((t29 - ((t27 & t29 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t21 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t30 = i32[d32 + 7];
  const t31 = i32[n32 + 7];
  const t32 = t31 ^ -1;
  const t33 = ((t32 & 0x7f7f7f7f) + 0x1010101) ^ (t32 & -0x7f7f7f80);
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ ((t33 - ((t31 & t33 & -0x7f7f7f80) >>> 7)) | 0)) &
      Math.imul(Math.imul((t21 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `neg zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function neg_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32] ^ -1;
  const t2 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000))) &
      Math.imul(Math.imul(t2 & 5, 16385) & 0x10001, 65535));
  const t3 = i32[d32 + 1];
  const t4 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] =
    t3 ^
    ((t3 ^ (((t4 & 0x7fff7fff) + 0x10001) ^ (t4 & -0x7fff8000))) &
      Math.imul(Math.imul((t2 >> 4) & 5, 16385) & 0x10001, 65535));
  const t5 = i32[d32 + 2];
  const t6 = i32[n32 + 2] ^ -1;
  i32[d32 + 2] =
    t5 ^
    ((t5 ^ (((t6 & 0x7fff7fff) + 0x10001) ^ (t6 & -0x7fff8000))) &
      Math.imul(Math.imul((t2 >> 8) & 5, 16385) & 0x10001, 65535));
  const t7 = i32[d32 + 3];
  const t8 = i32[n32 + 3] ^ -1;
  i32[d32 + 3] =
    t7 ^
    ((t7 ^ (((t8 & 0x7fff7fff) + 0x10001) ^ (t8 & -0x7fff8000))) &
      Math.imul(Math.imul((t2 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `neg zN.h, pN/m, zN.h`: VL 256, packed strategy. */
function neg_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32] ^ -1;
  const t2 = u16[g16];
  i32[d32] =
    t0 ^
    ((t0 ^ (((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000))) &
      Math.imul(Math.imul(t2 & 5, 16385) & 0x10001, 65535));
  const t3 = i32[d32 + 1];
  const t4 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] =
    t3 ^
    ((t3 ^ (((t4 & 0x7fff7fff) + 0x10001) ^ (t4 & -0x7fff8000))) &
      Math.imul(Math.imul((t2 >> 4) & 5, 16385) & 0x10001, 65535));
  const t5 = i32[d32 + 2];
  const t6 = i32[n32 + 2] ^ -1;
  i32[d32 + 2] =
    t5 ^
    ((t5 ^ (((t6 & 0x7fff7fff) + 0x10001) ^ (t6 & -0x7fff8000))) &
      Math.imul(Math.imul((t2 >> 8) & 5, 16385) & 0x10001, 65535));
  const t7 = i32[d32 + 3];
  const t8 = i32[n32 + 3] ^ -1;
  i32[d32 + 3] =
    t7 ^
    ((t7 ^ (((t8 & 0x7fff7fff) + 0x10001) ^ (t8 & -0x7fff8000))) &
      Math.imul(Math.imul((t2 >> 12) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[d32 + 4];
  const t10 = i32[n32 + 4] ^ -1;
  const t11 = u16[g16 + 1];
  i32[d32 + 4] =
    t9 ^
    ((t9 ^ (((t10 & 0x7fff7fff) + 0x10001) ^ (t10 & -0x7fff8000))) &
      Math.imul(Math.imul(t11 & 5, 16385) & 0x10001, 65535));
  const t12 = i32[d32 + 5];
  const t13 = i32[n32 + 5] ^ -1;
  i32[d32 + 5] =
    t12 ^
    ((t12 ^ (((t13 & 0x7fff7fff) + 0x10001) ^ (t13 & -0x7fff8000))) &
      Math.imul(Math.imul((t11 >> 4) & 5, 16385) & 0x10001, 65535));
  const t14 = i32[d32 + 6];
  const t15 = i32[n32 + 6] ^ -1;
  i32[d32 + 6] =
    t14 ^
    ((t14 ^ (((t15 & 0x7fff7fff) + 0x10001) ^ (t15 & -0x7fff8000))) &
      Math.imul(Math.imul((t11 >> 8) & 5, 16385) & 0x10001, 65535));
  const t16 = i32[d32 + 7];
  const t17 = i32[n32 + 7] ^ -1;
  i32[d32 + 7] =
    t16 ^
    ((t16 ^ (((t17 & 0x7fff7fff) + 0x10001) ^ (t17 & -0x7fff8000))) &
      Math.imul(Math.imul((t11 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqneg zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function sqneg_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 ^ -1;
  const t3 = ((t2 & 0x7fff7fff) + 0x10001) ^ (t2 & -0x7fff8000);
  const t4 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ ((t3 - ((t1 & t3 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(t4 & 5, 16385) & 0x10001, 65535));
  const t5 = i32[d32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -1;
  const t8 = ((t7 & 0x7fff7fff) + 0x10001) ^ (t7 & -0x7fff8000);
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ ((t8 - ((t6 & t8 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t4 >> 4) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[d32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = t10 ^ -1;
  const t12 = ((t11 & 0x7fff7fff) + 0x10001) ^ (t11 & -0x7fff8000);
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ ((t12 - ((t10 & t12 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t4 >> 8) & 5, 16385) & 0x10001, 65535));
  const t13 = i32[d32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = t14 ^ -1;
  const t16 = ((t15 & 0x7fff7fff) + 0x10001) ^ (t15 & -0x7fff8000);
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ ((t16 - ((t14 & t16 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t4 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqneg zN.h, pN/m, zN.h`: VL 256, packed strategy. */
function sqneg_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 ^ -1;
  const t3 = ((t2 & 0x7fff7fff) + 0x10001) ^ (t2 & -0x7fff8000);
  const t4 = u16[g16];
  i32[d32] =
    t0 ^ ((t0 ^ ((t3 - ((t1 & t3 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(t4 & 5, 16385) & 0x10001, 65535));
  const t5 = i32[d32 + 1];
  const t6 = i32[n32 + 1];
  const t7 = t6 ^ -1;
  const t8 = ((t7 & 0x7fff7fff) + 0x10001) ^ (t7 & -0x7fff8000);
  i32[d32 + 1] =
    t5 ^
    ((t5 ^ ((t8 - ((t6 & t8 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t4 >> 4) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[d32 + 2];
  const t10 = i32[n32 + 2];
  const t11 = t10 ^ -1;
  const t12 = ((t11 & 0x7fff7fff) + 0x10001) ^ (t11 & -0x7fff8000);
  i32[d32 + 2] =
    t9 ^
    ((t9 ^ ((t12 - ((t10 & t12 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t4 >> 8) & 5, 16385) & 0x10001, 65535));
  const t13 = i32[d32 + 3];
  const t14 = i32[n32 + 3];
  const t15 = t14 ^ -1;
  const t16 = ((t15 & 0x7fff7fff) + 0x10001) ^ (t15 & -0x7fff8000);
  i32[d32 + 3] =
    t13 ^
    ((t13 ^ ((t16 - ((t14 & t16 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t4 >> 12) & 5, 16385) & 0x10001, 65535));
  const t17 = i32[d32 + 4];
  const t18 = i32[n32 + 4];
  const t19 = t18 ^ -1;
  const t20 = ((t19 & 0x7fff7fff) + 0x10001) ^ (t19 & -0x7fff8000);
  const t21 = u16[g16 + 1];
  i32[d32 + 4] =
    t17 ^
    ((t17 ^ ((t20 - ((t18 & t20 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(t21 & 5, 16385) & 0x10001, 65535));
  const t22 = i32[d32 + 5];
  const t23 = i32[n32 + 5];
  const t24 = t23 ^ -1;
  const t25 = ((t24 & 0x7fff7fff) + 0x10001) ^ (t24 & -0x7fff8000);
  i32[d32 + 5] =
    t22 ^
    ((t22 ^ ((t25 - ((t23 & t25 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t21 >> 4) & 5, 16385) & 0x10001, 65535));
  const t26 = i32[d32 + 6];
  const t27 = i32[n32 + 6];
  const t28 = t27 ^ -1;
  const t29 = ((t28 & 0x7fff7fff) + 0x10001) ^ (t28 & -0x7fff8000);
  i32[d32 + 6] =
    t26 ^
    ((t26 ^ ((t29 - ((t27 & t29 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t21 >> 8) & 5, 16385) & 0x10001, 65535));
  const t30 = i32[d32 + 7];
  const t31 = i32[n32 + 7];
  const t32 = t31 ^ -1;
  const t33 = ((t32 & 0x7fff7fff) + 0x10001) ^ (t32 & -0x7fff8000);
  i32[d32 + 7] =
    t30 ^
    ((t30 ^ ((t33 - ((t31 & t33 & -0x7fff8000) >>> 15)) | 0)) &
      Math.imul(Math.imul((t21 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `neg zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function neg_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = (0 - i32[n32]) | 0;
  const t2 = i32[d32];
  i32[d32] = t0 & 1 ? t1 : t2;
  const t3 = (0 - i32[n32 + 1]) | 0;
  const t4 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? t3 : t4;
  const t5 = (0 - i32[n32 + 2]) | 0;
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t5 : t6;
  const t7 = (0 - i32[n32 + 3]) | 0;
  const t8 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? t7 : t8;
  return 0;
}

/** `neg zN.s, pN/m, zN.s`: VL 256, branch strategy. */
function neg_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = (0 - i32[n32]) | 0;
  const t2 = i32[d32];
  i32[d32] = t0 & 1 ? t1 : t2;
  const t3 = (0 - i32[n32 + 1]) | 0;
  const t4 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? t3 : t4;
  const t5 = (0 - i32[n32 + 2]) | 0;
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t5 : t6;
  const t7 = (0 - i32[n32 + 3]) | 0;
  const t8 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? t7 : t8;
  const t9 = u16[g16 + 1];
  const t10 = (0 - i32[n32 + 4]) | 0;
  const t11 = i32[d32 + 4];
  i32[d32 + 4] = t9 & 1 ? t10 : t11;
  const t12 = (0 - i32[n32 + 5]) | 0;
  const t13 = i32[d32 + 5];
  i32[d32 + 5] = t9 & 16 ? t12 : t13;
  const t14 = (0 - i32[n32 + 6]) | 0;
  const t15 = i32[d32 + 6];
  i32[d32 + 6] = t9 & 256 ? t14 : t15;
  const t16 = (0 - i32[n32 + 7]) | 0;
  const t17 = i32[d32 + 7];
  i32[d32 + 7] = t9 & 4096 ? t16 : t17;
  return 0;
}

/** `sqneg zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function sqneg_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = (0 - i32[n32]) | 0;
  const t2 = i32[d32];
  i32[d32] = t0 & 1 ? (t1 !== -0x80000000 ? t1 : 0x7fffffff) : t2;
  const t3 = (0 - i32[n32 + 1]) | 0;
  const t4 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? (t3 !== -0x80000000 ? t3 : 0x7fffffff) : t4;
  const t5 = (0 - i32[n32 + 2]) | 0;
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? (t5 !== -0x80000000 ? t5 : 0x7fffffff) : t6;
  const t7 = (0 - i32[n32 + 3]) | 0;
  const t8 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? (t7 !== -0x80000000 ? t7 : 0x7fffffff) : t8;
  return 0;
}

/** `sqneg zN.s, pN/m, zN.s`: VL 256, branch strategy. */
function sqneg_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = (0 - i32[n32]) | 0;
  const t2 = i32[d32];
  i32[d32] = t0 & 1 ? (t1 !== -0x80000000 ? t1 : 0x7fffffff) : t2;
  const t3 = (0 - i32[n32 + 1]) | 0;
  const t4 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? (t3 !== -0x80000000 ? t3 : 0x7fffffff) : t4;
  const t5 = (0 - i32[n32 + 2]) | 0;
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? (t5 !== -0x80000000 ? t5 : 0x7fffffff) : t6;
  const t7 = (0 - i32[n32 + 3]) | 0;
  const t8 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? (t7 !== -0x80000000 ? t7 : 0x7fffffff) : t8;
  const t9 = u16[g16 + 1];
  const t10 = (0 - i32[n32 + 4]) | 0;
  const t11 = i32[d32 + 4];
  i32[d32 + 4] = t9 & 1 ? (t10 !== -0x80000000 ? t10 : 0x7fffffff) : t11;
  const t12 = (0 - i32[n32 + 5]) | 0;
  const t13 = i32[d32 + 5];
  i32[d32 + 5] = t9 & 16 ? (t12 !== -0x80000000 ? t12 : 0x7fffffff) : t13;
  const t14 = (0 - i32[n32 + 6]) | 0;
  const t15 = i32[d32 + 6];
  i32[d32 + 6] = t9 & 256 ? (t14 !== -0x80000000 ? t14 : 0x7fffffff) : t15;
  const t16 = (0 - i32[n32 + 7]) | 0;
  const t17 = i32[d32 + 7];
  i32[d32 + 7] = t9 & 4096 ? (t16 !== -0x80000000 ? t16 : 0x7fffffff) : t17;
  return 0;
}

/** `neg zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function neg_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = (0 - t1) | 0;
  const t3 = i32[d32];
  i32[d32] = t0 & 1 ? t2 : t3;
  const t4 = (((0 - i32[n32 + 1]) | 0) - +(0 < t1 >>> 0)) | 0;
  const t5 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? t4 : t5;
  const t6 = i32[n32 + 2];
  const t7 = (0 - t6) | 0;
  const t8 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t7 : t8;
  const t9 = (((0 - i32[n32 + 3]) | 0) - +(0 < t6 >>> 0)) | 0;
  const t10 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? t9 : t10;
  return 0;
}

/** `neg zN.d, pN/m, zN.d`: VL 256, pairs strategy. */
function neg_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = (0 - t1) | 0;
  const t3 = i32[d32];
  i32[d32] = t0 & 1 ? t2 : t3;
  const t4 = (((0 - i32[n32 + 1]) | 0) - +(0 < t1 >>> 0)) | 0;
  const t5 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? t4 : t5;
  const t6 = i32[n32 + 2];
  const t7 = (0 - t6) | 0;
  const t8 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t7 : t8;
  const t9 = (((0 - i32[n32 + 3]) | 0) - +(0 < t6 >>> 0)) | 0;
  const t10 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? t9 : t10;
  const t11 = u16[g16 + 1];
  const t12 = i32[n32 + 4];
  const t13 = (0 - t12) | 0;
  const t14 = i32[d32 + 4];
  i32[d32 + 4] = t11 & 1 ? t13 : t14;
  const t15 = (((0 - i32[n32 + 5]) | 0) - +(0 < t12 >>> 0)) | 0;
  const t16 = i32[d32 + 5];
  i32[d32 + 5] = t11 & 1 ? t15 : t16;
  const t17 = i32[n32 + 6];
  const t18 = (0 - t17) | 0;
  const t19 = i32[d32 + 6];
  i32[d32 + 6] = t11 & 256 ? t18 : t19;
  const t20 = (((0 - i32[n32 + 7]) | 0) - +(0 < t17 >>> 0)) | 0;
  const t21 = i32[d32 + 7];
  i32[d32 + 7] = t11 & 256 ? t20 : t21;
  return 0;
}

/** `sqneg zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function sqneg_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = (0 - t1) | 0;
  const t3 = (((0 - i32[n32 + 1]) | 0) - +(0 < t1 >>> 0)) | 0;
  const t4 = t2 | (t3 ^ -0x80000000);
  const t5 = i32[d32];
  i32[d32] = t0 & 1 ? (t4 ? t2 : -1) : t5;
  const t6 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? (t4 ? t3 : 0x7fffffff) : t6;
  const t7 = i32[n32 + 2];
  const t8 = (0 - t7) | 0;
  const t9 = (((0 - i32[n32 + 3]) | 0) - +(0 < t7 >>> 0)) | 0;
  const t10 = t8 | (t9 ^ -0x80000000);
  const t11 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? (t10 ? t8 : -1) : t11;
  const t12 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? (t10 ? t9 : 0x7fffffff) : t12;
  return 0;
}

/** `sqneg zN.d, pN/m, zN.d`: VL 256, pairs strategy. */
function sqneg_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = (0 - t1) | 0;
  const t3 = (((0 - i32[n32 + 1]) | 0) - +(0 < t1 >>> 0)) | 0;
  const t4 = t2 | (t3 ^ -0x80000000);
  const t5 = i32[d32];
  i32[d32] = t0 & 1 ? (t4 ? t2 : -1) : t5;
  const t6 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? (t4 ? t3 : 0x7fffffff) : t6;
  const t7 = i32[n32 + 2];
  const t8 = (0 - t7) | 0;
  const t9 = (((0 - i32[n32 + 3]) | 0) - +(0 < t7 >>> 0)) | 0;
  const t10 = t8 | (t9 ^ -0x80000000);
  const t11 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? (t10 ? t8 : -1) : t11;
  const t12 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? (t10 ? t9 : 0x7fffffff) : t12;
  const t13 = u16[g16 + 1];
  const t14 = i32[n32 + 4];
  const t15 = (0 - t14) | 0;
  const t16 = (((0 - i32[n32 + 5]) | 0) - +(0 < t14 >>> 0)) | 0;
  const t17 = t15 | (t16 ^ -0x80000000);
  const t18 = i32[d32 + 4];
  i32[d32 + 4] = t13 & 1 ? (t17 ? t15 : -1) : t18;
  const t19 = i32[d32 + 5];
  i32[d32 + 5] = t13 & 1 ? (t17 ? t16 : 0x7fffffff) : t19;
  const t20 = i32[n32 + 6];
  const t21 = (0 - t20) | 0;
  const t22 = (((0 - i32[n32 + 7]) | 0) - +(0 < t20 >>> 0)) | 0;
  const t23 = t21 | (t22 ^ -0x80000000);
  const t24 = i32[d32 + 6];
  i32[d32 + 6] = t13 & 256 ? (t23 ? t21 : -1) : t24;
  const t25 = i32[d32 + 7];
  i32[d32 + 7] = t13 & 256 ? (t23 ? t22 : 0x7fffffff) : t25;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  neg_zb_merging_vl128,
  neg_zb_merging_vl256,
  sqneg_zb_merging_vl128,
  sqneg_zb_merging_vl256,
  neg_zh_merging_vl128,
  neg_zh_merging_vl256,
  sqneg_zh_merging_vl128,
  sqneg_zh_merging_vl256,
  neg_zs_merging_vl128,
  neg_zs_merging_vl256,
  sqneg_zs_merging_vl128,
  sqneg_zs_merging_vl256,
  neg_zd_merging_vl128,
  neg_zd_merging_vl256,
  sqneg_zd_merging_vl128,
  sqneg_zd_merging_vl256,
};
