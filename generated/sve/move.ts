// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `movprfx zN.b, pN/m, zN.b`: VL 128. */
function movprfx_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = u16[g16];
  i32[d32] = t0 ^ ((t0 ^ i32[n32]) & Math.imul(Math.imul(t1 & 15, 0x204081) & 0x1010101, 255));
  const t2 = i32[d32 + 1];
  i32[d32 + 1] = t2 ^ ((t2 ^ i32[n32 + 1]) & Math.imul(Math.imul((t1 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t3 = i32[d32 + 2];
  i32[d32 + 2] = t3 ^ ((t3 ^ i32[n32 + 2]) & Math.imul(Math.imul((t1 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t4 = i32[d32 + 3];
  i32[d32 + 3] = t4 ^ ((t4 ^ i32[n32 + 3]) & Math.imul(Math.imul((t1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `movprfx zN.b, pN/m, zN.b`: VL 256. */
function movprfx_zb_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = u16[g16];
  i32[d32] = t0 ^ ((t0 ^ i32[n32]) & Math.imul(Math.imul(t1 & 15, 0x204081) & 0x1010101, 255));
  const t2 = i32[d32 + 1];
  i32[d32 + 1] = t2 ^ ((t2 ^ i32[n32 + 1]) & Math.imul(Math.imul((t1 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t3 = i32[d32 + 2];
  i32[d32 + 2] = t3 ^ ((t3 ^ i32[n32 + 2]) & Math.imul(Math.imul((t1 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t4 = i32[d32 + 3];
  i32[d32 + 3] = t4 ^ ((t4 ^ i32[n32 + 3]) & Math.imul(Math.imul((t1 >> 12) & 15, 0x204081) & 0x1010101, 255));
  const t5 = i32[d32 + 4];
  const t6 = u16[g16 + 1];
  i32[d32 + 4] = t5 ^ ((t5 ^ i32[n32 + 4]) & Math.imul(Math.imul(t6 & 15, 0x204081) & 0x1010101, 255));
  const t7 = i32[d32 + 5];
  i32[d32 + 5] = t7 ^ ((t7 ^ i32[n32 + 5]) & Math.imul(Math.imul((t6 >> 4) & 15, 0x204081) & 0x1010101, 255));
  const t8 = i32[d32 + 6];
  i32[d32 + 6] = t8 ^ ((t8 ^ i32[n32 + 6]) & Math.imul(Math.imul((t6 >> 8) & 15, 0x204081) & 0x1010101, 255));
  const t9 = i32[d32 + 7];
  i32[d32 + 7] = t9 ^ ((t9 ^ i32[n32 + 7]) & Math.imul(Math.imul((t6 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `movprfx zN.b, pN/z, zN.b`: VL 128. */
function movprfx_zb_zeroing_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  i32[d32] = i32[n32] & Math.imul(Math.imul(t0 & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 1] = i32[n32 + 1] & Math.imul(Math.imul((t0 >> 4) & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 2] = i32[n32 + 2] & Math.imul(Math.imul((t0 >> 8) & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 3] = i32[n32 + 3] & Math.imul(Math.imul((t0 >> 12) & 15, 0x204081) & 0x1010101, 255);
  return 0;
}

/** `movprfx zN.b, pN/z, zN.b`: VL 256. */
function movprfx_zb_zeroing_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  i32[d32] = i32[n32] & Math.imul(Math.imul(t0 & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 1] = i32[n32 + 1] & Math.imul(Math.imul((t0 >> 4) & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 2] = i32[n32 + 2] & Math.imul(Math.imul((t0 >> 8) & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 3] = i32[n32 + 3] & Math.imul(Math.imul((t0 >> 12) & 15, 0x204081) & 0x1010101, 255);
  const t1 = u16[g16 + 1];
  i32[d32 + 4] = i32[n32 + 4] & Math.imul(Math.imul(t1 & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 5] = i32[n32 + 5] & Math.imul(Math.imul((t1 >> 4) & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 6] = i32[n32 + 6] & Math.imul(Math.imul((t1 >> 8) & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 7] = i32[n32 + 7] & Math.imul(Math.imul((t1 >> 12) & 15, 0x204081) & 0x1010101, 255);
  return 0;
}

/** `movprfx zN.h, pN/m, zN.h`: VL 128. */
function movprfx_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = u16[g16];
  i32[d32] = t0 ^ ((t0 ^ i32[n32]) & Math.imul(Math.imul(t1 & 5, 16385) & 0x10001, 65535));
  const t2 = i32[d32 + 1];
  i32[d32 + 1] = t2 ^ ((t2 ^ i32[n32 + 1]) & Math.imul(Math.imul((t1 >> 4) & 5, 16385) & 0x10001, 65535));
  const t3 = i32[d32 + 2];
  i32[d32 + 2] = t3 ^ ((t3 ^ i32[n32 + 2]) & Math.imul(Math.imul((t1 >> 8) & 5, 16385) & 0x10001, 65535));
  const t4 = i32[d32 + 3];
  i32[d32 + 3] = t4 ^ ((t4 ^ i32[n32 + 3]) & Math.imul(Math.imul((t1 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `movprfx zN.h, pN/m, zN.h`: VL 256. */
function movprfx_zh_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = i32[d32];
  const t1 = u16[g16];
  i32[d32] = t0 ^ ((t0 ^ i32[n32]) & Math.imul(Math.imul(t1 & 5, 16385) & 0x10001, 65535));
  const t2 = i32[d32 + 1];
  i32[d32 + 1] = t2 ^ ((t2 ^ i32[n32 + 1]) & Math.imul(Math.imul((t1 >> 4) & 5, 16385) & 0x10001, 65535));
  const t3 = i32[d32 + 2];
  i32[d32 + 2] = t3 ^ ((t3 ^ i32[n32 + 2]) & Math.imul(Math.imul((t1 >> 8) & 5, 16385) & 0x10001, 65535));
  const t4 = i32[d32 + 3];
  i32[d32 + 3] = t4 ^ ((t4 ^ i32[n32 + 3]) & Math.imul(Math.imul((t1 >> 12) & 5, 16385) & 0x10001, 65535));
  const t5 = i32[d32 + 4];
  const t6 = u16[g16 + 1];
  i32[d32 + 4] = t5 ^ ((t5 ^ i32[n32 + 4]) & Math.imul(Math.imul(t6 & 5, 16385) & 0x10001, 65535));
  const t7 = i32[d32 + 5];
  i32[d32 + 5] = t7 ^ ((t7 ^ i32[n32 + 5]) & Math.imul(Math.imul((t6 >> 4) & 5, 16385) & 0x10001, 65535));
  const t8 = i32[d32 + 6];
  i32[d32 + 6] = t8 ^ ((t8 ^ i32[n32 + 6]) & Math.imul(Math.imul((t6 >> 8) & 5, 16385) & 0x10001, 65535));
  const t9 = i32[d32 + 7];
  i32[d32 + 7] = t9 ^ ((t9 ^ i32[n32 + 7]) & Math.imul(Math.imul((t6 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `movprfx zN.h, pN/z, zN.h`: VL 128. */
function movprfx_zh_zeroing_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  i32[d32] = i32[n32] & Math.imul(Math.imul(t0 & 5, 16385) & 0x10001, 65535);
  i32[d32 + 1] = i32[n32 + 1] & Math.imul(Math.imul((t0 >> 4) & 5, 16385) & 0x10001, 65535);
  i32[d32 + 2] = i32[n32 + 2] & Math.imul(Math.imul((t0 >> 8) & 5, 16385) & 0x10001, 65535);
  i32[d32 + 3] = i32[n32 + 3] & Math.imul(Math.imul((t0 >> 12) & 5, 16385) & 0x10001, 65535);
  return 0;
}

/** `movprfx zN.h, pN/z, zN.h`: VL 256. */
function movprfx_zh_zeroing_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  i32[d32] = i32[n32] & Math.imul(Math.imul(t0 & 5, 16385) & 0x10001, 65535);
  i32[d32 + 1] = i32[n32 + 1] & Math.imul(Math.imul((t0 >> 4) & 5, 16385) & 0x10001, 65535);
  i32[d32 + 2] = i32[n32 + 2] & Math.imul(Math.imul((t0 >> 8) & 5, 16385) & 0x10001, 65535);
  i32[d32 + 3] = i32[n32 + 3] & Math.imul(Math.imul((t0 >> 12) & 5, 16385) & 0x10001, 65535);
  const t1 = u16[g16 + 1];
  i32[d32 + 4] = i32[n32 + 4] & Math.imul(Math.imul(t1 & 5, 16385) & 0x10001, 65535);
  i32[d32 + 5] = i32[n32 + 5] & Math.imul(Math.imul((t1 >> 4) & 5, 16385) & 0x10001, 65535);
  i32[d32 + 6] = i32[n32 + 6] & Math.imul(Math.imul((t1 >> 8) & 5, 16385) & 0x10001, 65535);
  i32[d32 + 7] = i32[n32 + 7] & Math.imul(Math.imul((t1 >> 12) & 5, 16385) & 0x10001, 65535);
  return 0;
}

/** `movprfx zN, zN`: VL 128. */
function movprfx_z_vl128({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  return 0;
}

/** `movprfx zN, zN`: VL 256. */
function movprfx_z_vl256({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  i32[d32 + 4] = i32[n32 + 4];
  i32[d32 + 5] = i32[n32 + 5];
  i32[d32 + 6] = i32[n32 + 6];
  i32[d32 + 7] = i32[n32 + 7];
  return 0;
}

/** `movprfx zN.s, pN/m, zN.s`: VL 128. */
function movprfx_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = i32[d32];
  i32[d32] = t0 & 1 ? t1 : t2;
  const t3 = i32[n32 + 1];
  const t4 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? t3 : t4;
  const t5 = i32[n32 + 2];
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t5 : t6;
  const t7 = i32[n32 + 3];
  const t8 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? t7 : t8;
  return 0;
}

/** `movprfx zN.s, pN/m, zN.s`: VL 256. */
function movprfx_zs_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = i32[d32];
  i32[d32] = t0 & 1 ? t1 : t2;
  const t3 = i32[n32 + 1];
  const t4 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 16 ? t3 : t4;
  const t5 = i32[n32 + 2];
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t5 : t6;
  const t7 = i32[n32 + 3];
  const t8 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 4096 ? t7 : t8;
  const t9 = u16[g16 + 1];
  const t10 = i32[n32 + 4];
  const t11 = i32[d32 + 4];
  i32[d32 + 4] = t9 & 1 ? t10 : t11;
  const t12 = i32[n32 + 5];
  const t13 = i32[d32 + 5];
  i32[d32 + 5] = t9 & 16 ? t12 : t13;
  const t14 = i32[n32 + 6];
  const t15 = i32[d32 + 6];
  i32[d32 + 6] = t9 & 256 ? t14 : t15;
  const t16 = i32[n32 + 7];
  const t17 = i32[d32 + 7];
  i32[d32 + 7] = t9 & 4096 ? t16 : t17;
  return 0;
}

/** `movprfx zN.s, pN/z, zN.s`: VL 128. */
function movprfx_zs_zeroing_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  i32[d32] = t0 & 1 ? t1 : 0;
  const t2 = i32[n32 + 1];
  i32[d32 + 1] = t0 & 16 ? t2 : 0;
  const t3 = i32[n32 + 2];
  i32[d32 + 2] = t0 & 256 ? t3 : 0;
  const t4 = i32[n32 + 3];
  i32[d32 + 3] = t0 & 4096 ? t4 : 0;
  return 0;
}

/** `movprfx zN.s, pN/z, zN.s`: VL 256. */
function movprfx_zs_zeroing_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  i32[d32] = t0 & 1 ? t1 : 0;
  const t2 = i32[n32 + 1];
  i32[d32 + 1] = t0 & 16 ? t2 : 0;
  const t3 = i32[n32 + 2];
  i32[d32 + 2] = t0 & 256 ? t3 : 0;
  const t4 = i32[n32 + 3];
  i32[d32 + 3] = t0 & 4096 ? t4 : 0;
  const t5 = u16[g16 + 1];
  const t6 = i32[n32 + 4];
  i32[d32 + 4] = t5 & 1 ? t6 : 0;
  const t7 = i32[n32 + 5];
  i32[d32 + 5] = t5 & 16 ? t7 : 0;
  const t8 = i32[n32 + 6];
  i32[d32 + 6] = t5 & 256 ? t8 : 0;
  const t9 = i32[n32 + 7];
  i32[d32 + 7] = t5 & 4096 ? t9 : 0;
  return 0;
}

/** `movprfx zN.d, pN/m, zN.d`: VL 128. */
function movprfx_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = i32[d32];
  i32[d32] = t0 & 1 ? t1 : t2;
  const t3 = i32[n32 + 1];
  const t4 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? t3 : t4;
  const t5 = i32[n32 + 2];
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t5 : t6;
  const t7 = i32[n32 + 3];
  const t8 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? t7 : t8;
  return 0;
}

/** `movprfx zN.d, pN/m, zN.d`: VL 256. */
function movprfx_zd_merging_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  const t2 = i32[d32];
  i32[d32] = t0 & 1 ? t1 : t2;
  const t3 = i32[n32 + 1];
  const t4 = i32[d32 + 1];
  i32[d32 + 1] = t0 & 1 ? t3 : t4;
  const t5 = i32[n32 + 2];
  const t6 = i32[d32 + 2];
  i32[d32 + 2] = t0 & 256 ? t5 : t6;
  const t7 = i32[n32 + 3];
  const t8 = i32[d32 + 3];
  i32[d32 + 3] = t0 & 256 ? t7 : t8;
  const t9 = u16[g16 + 1];
  const t10 = i32[n32 + 4];
  const t11 = i32[d32 + 4];
  i32[d32 + 4] = t9 & 1 ? t10 : t11;
  const t12 = i32[n32 + 5];
  const t13 = i32[d32 + 5];
  i32[d32 + 5] = t9 & 1 ? t12 : t13;
  const t14 = i32[n32 + 6];
  const t15 = i32[d32 + 6];
  i32[d32 + 6] = t9 & 256 ? t14 : t15;
  const t16 = i32[n32 + 7];
  const t17 = i32[d32 + 7];
  i32[d32 + 7] = t9 & 256 ? t16 : t17;
  return 0;
}

/** `movprfx zN.d, pN/z, zN.d`: VL 128. */
function movprfx_zd_zeroing_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  i32[d32] = t0 & 1 ? t1 : 0;
  const t2 = i32[n32 + 1];
  i32[d32 + 1] = t0 & 1 ? t2 : 0;
  const t3 = i32[n32 + 2];
  i32[d32 + 2] = t0 & 256 ? t3 : 0;
  const t4 = i32[n32 + 3];
  i32[d32 + 3] = t0 & 256 ? t4 : 0;
  return 0;
}

/** `movprfx zN.d, pN/z, zN.d`: VL 256. */
function movprfx_zd_zeroing_vl256({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const t0 = u16[g16];
  const t1 = i32[n32];
  i32[d32] = t0 & 1 ? t1 : 0;
  const t2 = i32[n32 + 1];
  i32[d32 + 1] = t0 & 1 ? t2 : 0;
  const t3 = i32[n32 + 2];
  i32[d32 + 2] = t0 & 256 ? t3 : 0;
  const t4 = i32[n32 + 3];
  i32[d32 + 3] = t0 & 256 ? t4 : 0;
  const t5 = u16[g16 + 1];
  const t6 = i32[n32 + 4];
  i32[d32 + 4] = t5 & 1 ? t6 : 0;
  const t7 = i32[n32 + 5];
  i32[d32 + 5] = t5 & 1 ? t7 : 0;
  const t8 = i32[n32 + 6];
  i32[d32 + 6] = t5 & 256 ? t8 : 0;
  const t9 = i32[n32 + 7];
  i32[d32 + 7] = t5 & 256 ? t9 : 0;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  movprfx_zb_merging_vl128,
  movprfx_zb_merging_vl256,
  movprfx_zb_zeroing_vl128,
  movprfx_zb_zeroing_vl256,
  movprfx_zh_merging_vl128,
  movprfx_zh_merging_vl256,
  movprfx_zh_zeroing_vl128,
  movprfx_zh_zeroing_vl256,
  movprfx_z_vl128,
  movprfx_z_vl256,
  movprfx_zs_merging_vl128,
  movprfx_zs_merging_vl256,
  movprfx_zs_zeroing_vl128,
  movprfx_zs_zeroing_vl256,
  movprfx_zd_merging_vl128,
  movprfx_zd_merging_vl256,
  movprfx_zd_zeroing_vl128,
  movprfx_zd_zeroing_vl256,
};
