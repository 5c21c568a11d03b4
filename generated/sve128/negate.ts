// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `neg zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function neg_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  if (alwaysActive === 65535) {
    const t0 = i32[n32] ^ -1;
    i32[d32] = ((t0 & 0x7f7f7f7f) + 0x1010101) ^ (t0 & -0x7f7f7f80);
    const t1 = i32[n32 + 1] ^ -1;
    i32[d32 + 1] = ((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80);
    const t2 = i32[n32 + 2] ^ -1;
    i32[d32 + 2] = ((t2 & 0x7f7f7f7f) + 0x1010101) ^ (t2 & -0x7f7f7f80);
    const t3 = i32[n32 + 3] ^ -1;
    i32[d32 + 3] = ((t3 & 0x7f7f7f7f) + 0x1010101) ^ (t3 & -0x7f7f7f80);
  } else {
    const t4 = i32[d32];
    const t5 = i32[n32] ^ -1;
    i32[d32] =
      t4 ^
      ((t4 ^ (((t5 & 0x7f7f7f7f) + 0x1010101) ^ (t5 & -0x7f7f7f80))) &
        Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
    const t6 = i32[d32 + 1];
    const t7 = i32[n32 + 1] ^ -1;
    i32[d32 + 1] =
      t6 ^
      ((t6 ^ (((t7 & 0x7f7f7f7f) + 0x1010101) ^ (t7 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t8 = i32[d32 + 2];
    const t9 = i32[n32 + 2] ^ -1;
    i32[d32 + 2] =
      t8 ^
      ((t8 ^ (((t9 & 0x7f7f7f7f) + 0x1010101) ^ (t9 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t10 = i32[d32 + 3];
    const t11 = i32[n32 + 3] ^ -1;
    i32[d32 + 3] =
      t10 ^
      ((t10 ^ (((t11 & 0x7f7f7f7f) + 0x1010101) ^ (t11 & -0x7f7f7f80))) &
        Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  }
  return 0;
}

/** `neg zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function neg_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  if (alwaysActive === 21845) {
    const t0 = i32[n32] ^ -1;
    i32[d32] = ((t0 & 0x7fff7fff) + 0x10001) ^ (t0 & -0x7fff8000);
    const t1 = i32[n32 + 1] ^ -1;
    i32[d32 + 1] = ((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000);
    const t2 = i32[n32 + 2] ^ -1;
    i32[d32 + 2] = ((t2 & 0x7fff7fff) + 0x10001) ^ (t2 & -0x7fff8000);
    const t3 = i32[n32 + 3] ^ -1;
    i32[d32 + 3] = ((t3 & 0x7fff7fff) + 0x10001) ^ (t3 & -0x7fff8000);
  } else {
    const t4 = i32[d32];
    const t5 = i32[n32] ^ -1;
    i32[d32] =
      t4 ^
      ((t4 ^ (((t5 & 0x7fff7fff) + 0x10001) ^ (t5 & -0x7fff8000))) &
        Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
    const t6 = i32[d32 + 1];
    const t7 = i32[n32 + 1] ^ -1;
    i32[d32 + 1] =
      t6 ^
      ((t6 ^ (((t7 & 0x7fff7fff) + 0x10001) ^ (t7 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
    const t8 = i32[d32 + 2];
    const t9 = i32[n32 + 2] ^ -1;
    i32[d32 + 2] =
      t8 ^
      ((t8 ^ (((t9 & 0x7fff7fff) + 0x10001) ^ (t9 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
    const t10 = i32[d32 + 3];
    const t11 = i32[n32 + 3] ^ -1;
    i32[d32 + 3] =
      t10 ^
      ((t10 ^ (((t11 & 0x7fff7fff) + 0x10001) ^ (t11 & -0x7fff8000))) &
        Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  }
  return 0;
}

/** `neg zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function neg_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  if (alwaysActive === 4369) {
    i32[d32] = (0 - i32[n32]) | 0;
    i32[d32 + 1] = (0 - i32[n32 + 1]) | 0;
    i32[d32 + 2] = (0 - i32[n32 + 2]) | 0;
    i32[d32 + 3] = (0 - i32[n32 + 3]) | 0;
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
  }
  return 0;
}

/** `neg zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function neg_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  if (alwaysActive === 257) {
    const t0 = i32[n32];
    i32[d32] = (0 - t0) | 0;
    i32[d32 + 1] = (((0 - i32[n32 + 1]) | 0) - +(0 < t0 >>> 0)) | 0;
    const t1 = i32[n32 + 2];
    i32[d32 + 2] = (0 - t1) | 0;
    i32[d32 + 3] = (((0 - i32[n32 + 3]) | 0) - +(0 < t1 >>> 0)) | 0;
  } else {
    const t2 = p0 & 1;
    const t3 = i32[n32];
    const t4 = (0 - t3) | 0;
    const t5 = i32[d32];
    i32[d32] = t2 ? t4 : t5;
    const t6 = (((0 - i32[n32 + 1]) | 0) - +(0 < t3 >>> 0)) | 0;
    const t7 = i32[d32 + 1];
    i32[d32 + 1] = t2 ? t6 : t7;
    const t8 = p0 & 256;
    const t9 = i32[n32 + 2];
    const t10 = (0 - t9) | 0;
    const t11 = i32[d32 + 2];
    i32[d32 + 2] = t8 ? t10 : t11;
    const t12 = (((0 - i32[n32 + 3]) | 0) - +(0 < t9 >>> 0)) | 0;
    const t13 = i32[d32 + 3];
    i32[d32 + 3] = t8 ? t12 : t13;
  }
  return 0;
}

/** `sqneg zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function sqneg_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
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
  } else {
    const t12 = i32[d32];
    const t13 = i32[n32];
    const t14 = t13 ^ -1;
    const t15 = ((t14 & 0x7f7f7f7f) + 0x1010101) ^ (t14 & -0x7f7f7f80);
    i32[d32] =
      t12 ^
      ((t12 ^ ((t15 - ((t13 & t15 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
    const t16 = i32[d32 + 1];
    const t17 = i32[n32 + 1];
    const t18 = t17 ^ -1;
    const t19 = ((t18 & 0x7f7f7f7f) + 0x1010101) ^ (t18 & -0x7f7f7f80);
    i32[d32 + 1] =
      t16 ^
      ((t16 ^ ((t19 - ((t17 & t19 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
    const t20 = i32[d32 + 2];
    const t21 = i32[n32 + 2];
    const t22 = t21 ^ -1;
    const t23 = ((t22 & 0x7f7f7f7f) + 0x1010101) ^ (t22 & -0x7f7f7f80);
    i32[d32 + 2] =
      t20 ^
      ((t20 ^ ((t23 - ((t21 & t23 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
    const t24 = i32[d32 + 3];
    const t25 = i32[n32 + 3];
    const t26 = t25 ^ -1;
    const t27 = ((t26 & 0x7f7f7f7f) + 0x1010101) ^ (t26 & -0x7f7f7f80);
    i32[d32 + 3] =
      t24 ^
      ((t24 ^ ((t27 - ((t25 & t27 & -0x7f7f7f80) >>> 7)) | 0)) &
        Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  }
  return 0;
}

/** `sqneg zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function sqneg_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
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
  } else {
    const t12 = i32[d32];
    const t13 = i32[n32];
    const t14 = t13 ^ -1;
    const t15 = ((t14 & 0x7fff7fff) + 0x10001) ^ (t14 & -0x7fff8000);
    i32[d32] =
      t12 ^
      ((t12 ^ ((t15 - ((t13 & t15 & -0x7fff8000) >>> 15)) | 0)) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
    const t16 = i32[d32 + 1];
    const t17 = i32[n32 + 1];
    const t18 = t17 ^ -1;
    const t19 = ((t18 & 0x7fff7fff) + 0x10001) ^ (t18 & -0x7fff8000);
    i32[d32 + 1] =
      t16 ^
      ((t16 ^ ((t19 - ((t17 & t19 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
    const t20 = i32[d32 + 2];
    const t21 = i32[n32 + 2];
    const t22 = t21 ^ -1;
    const t23 = ((t22 & 0x7fff7fff) + 0x10001) ^ (t22 & -0x7fff8000);
    i32[d32 + 2] =
      t20 ^
      ((t20 ^ ((t23 - ((t21 & t23 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
    const t24 = i32[d32 + 3];
    const t25 = i32[n32 + 3];
    const t26 = t25 ^ -1;
    const t27 = ((t26 & 0x7fff7fff) + 0x10001) ^ (t26 & -0x7fff8000);
    i32[d32 + 3] =
      t24 ^
      ((t24 ^ ((t27 - ((t25 & t27 & -0x7fff8000) >>> 15)) | 0)) &
        Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  }
  return 0;
}

/** `sqneg zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function sqneg_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  if (alwaysActive === 4369) {
    const t0 = (0 - i32[n32]) | 0;
    i32[d32] = t0 !== -0x80000000 ? t0 : 0x7fffffff;
    const t1 = (0 - i32[n32 + 1]) | 0;
    i32[d32 + 1] = t1 !== -0x80000000 ? t1 : 0x7fffffff;
    const t2 = (0 - i32[n32 + 2]) | 0;
    i32[d32 + 2] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
    const t3 = (0 - i32[n32 + 3]) | 0;
    i32[d32 + 3] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  } else {
    const t4 = (0 - i32[n32]) | 0;
    const t5 = i32[d32];
    i32[d32] = p0 & 1 ? (t4 !== -0x80000000 ? t4 : 0x7fffffff) : t5;
    const t6 = (0 - i32[n32 + 1]) | 0;
    const t7 = i32[d32 + 1];
    i32[d32 + 1] = p0 & 16 ? (t6 !== -0x80000000 ? t6 : 0x7fffffff) : t7;
    const t8 = (0 - i32[n32 + 2]) | 0;
    const t9 = i32[d32 + 2];
    i32[d32 + 2] = p0 & 256 ? (t8 !== -0x80000000 ? t8 : 0x7fffffff) : t9;
    const t10 = (0 - i32[n32 + 3]) | 0;
    const t11 = i32[d32 + 3];
    i32[d32 + 3] = p0 & 4096 ? (t10 !== -0x80000000 ? t10 : 0x7fffffff) : t11;
  }
  return 0;
}

/** `sqneg zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function sqneg_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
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
  } else {
    const t8 = p0 & 1;
    const t9 = i32[n32];
    const t10 = (0 - t9) | 0;
    const t11 = (((0 - i32[n32 + 1]) | 0) - +(0 < t9 >>> 0)) | 0;
    const t12 = t10 | (t11 ^ -0x80000000);
    const t13 = i32[d32];
    i32[d32] = t8 ? (t12 ? t10 : -1) : t13;
    const t14 = i32[d32 + 1];
    i32[d32 + 1] = t8 ? (t12 ? t11 : 0x7fffffff) : t14;
    const t15 = p0 & 256;
    const t16 = i32[n32 + 2];
    const t17 = (0 - t16) | 0;
    const t18 = (((0 - i32[n32 + 3]) | 0) - +(0 < t16 >>> 0)) | 0;
    const t19 = t17 | (t18 ^ -0x80000000);
    const t20 = i32[d32 + 2];
    i32[d32 + 2] = t15 ? (t19 ? t17 : -1) : t20;
    const t21 = i32[d32 + 3];
    i32[d32 + 3] = t15 ? (t19 ? t18 : 0x7fffffff) : t21;
  }
  return 0;
}

export const kernels: Record<string, Kernel> = {
  neg_zb_merging_vl128,
  neg_zh_merging_vl128,
  neg_zs_merging_vl128,
  neg_zd_merging_vl128,
  sqneg_zb_merging_vl128,
  sqneg_zh_merging_vl128,
  sqneg_zs_merging_vl128,
  sqneg_zd_merging_vl128,
};
