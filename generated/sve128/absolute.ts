// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `abs zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function abs_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `abs zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function abs_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `abs zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function abs_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 4369) return 0;
  const t8 = i32[d32];
  i32[d32] = p0 & 1 ? t8 : old0;
  const t9 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t9 : old1;
  const t10 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t10 : old2;
  const t11 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t11 : old3;
  return 0;
}

/** `abs zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function abs_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 257) return 0;
  const t6 = i32[d32];
  i32[d32] = p0 & 1 ? t6 : old0;
  const t7 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t7 : old1;
  const t8 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t8 : old2;
  const t9 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t9 : old3;
  return 0;
}

/** `sqabs zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function sqabs_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqabs zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function sqabs_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqabs zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function sqabs_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 4369) return 0;
  const t12 = i32[d32];
  i32[d32] = p0 & 1 ? t12 : old0;
  const t13 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t13 : old1;
  const t14 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t14 : old2;
  const t15 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t15 : old3;
  return 0;
}

/** `sqabs zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function sqabs_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 257) return 0;
  const t12 = i32[d32];
  i32[d32] = p0 & 1 ? t12 : old0;
  const t13 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t13 : old1;
  const t14 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t14 : old2;
  const t15 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t15 : old3;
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
