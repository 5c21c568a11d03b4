// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `movprfx zN, zN`: VL 128, branch strategy. */
function movprfx_z_vl128({ i32 }: Views, d: number, n: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  return 0;
}

/** `movprfx zN.b, pN/m, zN.b`: VL 128, packed strategy. */
function movprfx_zb_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  if (alwaysActive === 65535) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255));
  return 0;
}

/** `movprfx zN.h, pN/m, zN.h`: VL 128, packed strategy. */
function movprfx_zh_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  if (alwaysActive === 21845) return 0;
  i32[d32] = old0 ^ ((old0 ^ i32[d32]) & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535));
  i32[d32 + 1] = old1 ^ ((old1 ^ i32[d32 + 1]) & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 2] = old2 ^ ((old2 ^ i32[d32 + 2]) & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535));
  i32[d32 + 3] = old3 ^ ((old3 ^ i32[d32 + 3]) & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535));
  return 0;
}

/** `movprfx zN.s, pN/m, zN.s`: VL 128, branch strategy. */
function movprfx_zs_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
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

/** `movprfx zN.d, pN/m, zN.d`: VL 128, pairs strategy. */
function movprfx_zd_merging_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  const old0 = i32[d32];
  const old1 = i32[d32 + 1];
  const old2 = i32[d32 + 2];
  const old3 = i32[d32 + 3];
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  if (alwaysActive === 257) return 0;
  const t0 = i32[d32];
  i32[d32] = p0 & 1 ? t0 : old0;
  const t1 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t1 : old1;
  const t2 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t2 : old2;
  const t3 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t3 : old3;
  return 0;
}

/** `movprfx zN.b, pN/z, zN.b`: VL 128, packed strategy. */
function movprfx_zb_zeroing_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 65535;
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  if (alwaysActive === 65535) return 0;
  i32[d32] = i32[d32] & Math.imul(Math.imul(p0 & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 1] = i32[d32 + 1] & Math.imul(Math.imul((p0 >> 4) & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 2] = i32[d32 + 2] & Math.imul(Math.imul((p0 >> 8) & 15, 0x204081) & 0x1010101, 255);
  i32[d32 + 3] = i32[d32 + 3] & Math.imul(Math.imul((p0 >> 12) & 15, 0x204081) & 0x1010101, 255);
  return 0;
}

/** `movprfx zN.h, pN/z, zN.h`: VL 128, packed strategy. */
function movprfx_zh_zeroing_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 21845;
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  if (alwaysActive === 21845) return 0;
  i32[d32] = i32[d32] & Math.imul(Math.imul(p0 & 5, 16385) & 0x10001, 65535);
  i32[d32 + 1] = i32[d32 + 1] & Math.imul(Math.imul((p0 >> 4) & 5, 16385) & 0x10001, 65535);
  i32[d32 + 2] = i32[d32 + 2] & Math.imul(Math.imul((p0 >> 8) & 5, 16385) & 0x10001, 65535);
  i32[d32 + 3] = i32[d32 + 3] & Math.imul(Math.imul((p0 >> 12) & 5, 16385) & 0x10001, 65535);
  return 0;
}

/** `movprfx zN.s, pN/z, zN.s`: VL 128, branch strategy. */
function movprfx_zs_zeroing_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 4369;
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  if (alwaysActive === 4369) return 0;
  const t0 = i32[d32];
  i32[d32] = p0 & 1 ? t0 : 0;
  const t1 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 16 ? t1 : 0;
  const t2 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t2 : 0;
  const t3 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 4096 ? t3 : 0;
  return 0;
}

/** `movprfx zN.d, pN/z, zN.d`: VL 128, pairs strategy. */
function movprfx_zd_zeroing_vl128({ u16, i32 }: Views, d: number, n: number, _m: number, g: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const g16 = g >> 1;
  const p0 = u16[g16];
  const alwaysActive = p0 & 257;
  i32[d32] = i32[n32];
  i32[d32 + 1] = i32[n32 + 1];
  i32[d32 + 2] = i32[n32 + 2];
  i32[d32 + 3] = i32[n32 + 3];
  if (alwaysActive === 257) return 0;
  const t0 = i32[d32];
  i32[d32] = p0 & 1 ? t0 : 0;
  const t1 = i32[d32 + 1];
  i32[d32 + 1] = p0 & 1 ? t1 : 0;
  const t2 = i32[d32 + 2];
  i32[d32 + 2] = p0 & 256 ? t2 : 0;
  const t3 = i32[d32 + 3];
  i32[d32 + 3] = p0 & 256 ? t3 : 0;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  movprfx_z_vl128,
  movprfx_zb_merging_vl128,
  movprfx_zh_merging_vl128,
  movprfx_zs_merging_vl128,
  movprfx_zd_merging_vl128,
  movprfx_zb_zeroing_vl128,
  movprfx_zh_zeroing_vl128,
  movprfx_zs_zeroing_vl128,
  movprfx_zd_zeroing_vl128,
};
