// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `neg zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function neg_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i32[n32] ^ -1;
  i32[d32] = ((t0 & 0x7f7f7f7f) + 0x1010101) ^ (t0 & -0x7f7f7f80);
  const t1 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] = ((t1 & 0x7f7f7f7f) + 0x1010101) ^ (t1 & -0x7f7f7f80);
  const t2 = i32[n32 + 2] ^ -1;
  i32[d32 + 2] = ((t2 & 0x7f7f7f7f) + 0x1010101) ^ (t2 & -0x7f7f7f80);
  const t3 = i32[n32 + 3] ^ -1;
  i32[d32 + 3] = ((t3 & 0x7f7f7f7f) + 0x1010101) ^ (t3 & -0x7f7f7f80);
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `neg zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function neg_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i32[n32] ^ -1;
  i32[d32] = ((t0 & 0x7fff7fff) + 0x10001) ^ (t0 & -0x7fff8000);
  const t1 = i32[n32 + 1] ^ -1;
  i32[d32 + 1] = ((t1 & 0x7fff7fff) + 0x10001) ^ (t1 & -0x7fff8000);
  const t2 = i32[n32 + 2] ^ -1;
  i32[d32 + 2] = ((t2 & 0x7fff7fff) + 0x10001) ^ (t2 & -0x7fff8000);
  const t3 = i32[n32 + 3] ^ -1;
  i32[d32 + 3] = ((t3 & 0x7fff7fff) + 0x10001) ^ (t3 & -0x7fff8000);
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `neg zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function neg_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  i32[d32] = (0 - i32[n32]) | 0;
  i32[d32 + 1] = (0 - i32[n32 + 1]) | 0;
  i32[d32 + 2] = (0 - i32[n32 + 2]) | 0;
  i32[d32 + 3] = (0 - i32[n32 + 3]) | 0;
  if (alwaysActive === 4369) return 0;
  const t0 = i32[d32];
  i32[d32] = p0 & 1 ? t0 : old0;
  const t1 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t1 : old1;
  const t2 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t2 : old2;
  const t3 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t3 : old3;
  return 0;
}

/** `neg zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function neg_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = i32[n32];
  i32[d32] = (0 - t0) | 0;
  i32[d32 + 1] = (((0 - i32[n32 + 1]) | 0) - +(0 < t0 >>> 0)) | 0;
  const t1 = i32[n32 + 2];
  i32[d32 + 2] = (0 - t1) | 0;
  i32[d32 + 3] = (((0 - i32[n32 + 3]) | 0) - +(0 < t1 >>> 0)) | 0;
  if (alwaysActive === 257) return 0;
  const t2 = i32[d32];
  i32[d32] = p0 & 1 ? t2 : old0;
  const t3 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t3 : old1;
  const t4 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t4 : old2;
  const t5 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t5 : old3;
  return 0;
}

/** `sqneg zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function sqneg_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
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
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `sqneg zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function sqneg_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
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
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `sqneg zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function sqneg_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const t0 = (0 - i32[n32]) | 0;
  i32[d32] = t0 !== -0x80000000 ? t0 : 0x7fffffff;
  const t1 = (0 - i32[n32 + 1]) | 0;
  i32[d32 + 1] = t1 !== -0x80000000 ? t1 : 0x7fffffff;
  const t2 = (0 - i32[n32 + 2]) | 0;
  i32[d32 + 2] = t2 !== -0x80000000 ? t2 : 0x7fffffff;
  const t3 = (0 - i32[n32 + 3]) | 0;
  i32[d32 + 3] = t3 !== -0x80000000 ? t3 : 0x7fffffff;
  if (alwaysActive === 4369) return 0;
  const t4 = i32[d32];
  i32[d32] = p0 & 1 ? t4 : old0;
  const t5 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t5 : old1;
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t6 : old2;
  const t7 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t7 : old3;
  return 0;
}

/** `sqneg zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function sqneg_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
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
  if (alwaysActive === 257) return 0;
  const t8 = i32[d32];
  i32[d32] = p0 & 1 ? t8 : old0;
  const t9 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t9 : old1;
  const t10 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t10 : old2;
  const t11 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t11 : old3;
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
