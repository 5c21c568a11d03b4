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
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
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
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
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
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
  i32[d32] = (0 - i32[n32]) | 0;
  i32[d32 + 1] = (0 - i32[n32 + 1]) | 0;
  i32[d32 + 2] = (0 - i32[n32 + 2]) | 0;
  i32[d32 + 3] = (0 - i32[n32 + 3]) | 0;
  i32[d32 + 4] = (0 - i32[n32 + 4]) | 0;
  i32[d32 + 5] = (0 - i32[n32 + 5]) | 0;
  i32[d32 + 6] = (0 - i32[n32 + 6]) | 0;
  i32[d32 + 7] = (0 - i32[n32 + 7]) | 0;
  if (alwaysActive === 4369) return 0;
  const t0 = i32[d32];
  i32[d32] = p0 & 1 ? t0 : old0;
  const t1 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t1 : old1;
  const t2 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t2 : old2;
  const t3 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t3 : old3;
  const t4 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t4 : old4;
  const t5 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 16 ? t5 : old5;
  const t6 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t6 : old6;
  const t7 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 4096 ? t7 : old7;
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
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  if (alwaysActive === 257) return 0;
  const t4 = i32[d32];
  i32[d32] = p0 & 1 ? t4 : old0;
  const t5 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t5 : old1;
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t6 : old2;
  const t7 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t7 : old3;
  const t8 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t8 : old4;
  const t9 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 1 ? t9 : old5;
  const t10 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t10 : old6;
  const t11 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 256 ? t11 : old7;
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
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 15, 0x204081) & 0x1010101, 255));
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
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 4] = old4 ^ ((old4 ^ i32[d32 + 4]) & Math.imul(Math.imul(p1 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 5] = old5 ^ ((old5 ^ i32[d32 + 5]) & Math.imul(Math.imul((p1 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 6] = old6 ^ ((old6 ^ i32[d32 + 6]) & Math.imul(Math.imul((p1 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 7] = old7 ^ ((old7 ^ i32[d32 + 7]) & Math.imul(Math.imul((p1 >> 12) & 5, 16385) & 0x10001, 65535));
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
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  if (alwaysActive === 4369) return 0;
  const t8 = i32[d32];
  i32[d32] = p0 & 1 ? t8 : old0;
  const t9 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t9 : old1;
  const t10 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t10 : old2;
  const t11 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t11 : old3;
  const t12 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t12 : old4;
  const t13 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 16 ? t13 : old5;
  const t14 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t14 : old6;
  const t15 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 4096 ? t15 : old7;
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
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  const old4 = i32[d32 + 4];
  const old5 = i32[d32 + 5];
  const old6 = i32[d32 + 6];
  const old7 = i32[d32 + 7];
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
  if (alwaysActive === 257) return 0;
  const t16 = i32[d32];
  i32[d32] = p0 & 1 ? t16 : old0;
  const t17 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t17 : old1;
  const t18 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t18 : old2;
  const t19 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t19 : old3;
  const t20 = i32[d32 + 4];
  i32[d32 + 4] = p1 & 1 ? t20 : old4;
  const t21 = i32[d32 + 5];
  i32[d32 + 5] = p1 & 1 ? t21 : old5;
  const t22 = i32[d32 + 6];
  i32[d32 + 6] = p1 & 256 ? t22 : old6;
  const t23 = i32[d32 + 7];
  i32[d32 + 7] = p1 & 256 ? t23 : old7;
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
