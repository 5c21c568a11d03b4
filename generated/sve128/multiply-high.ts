// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqdmulh zN.b, zN.b, zN.b`: VL 128, branch strategy. */
function sqdmulh_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = Math.imul(i8[n], i8[m]) >> 7;
  i8[d] = t0 > 127 ? 127 : t0;
  const t1 = Math.imul(i8[n + 1], i8[m + 1]) >> 7;
  i8[d + 1] = t1 > 127 ? 127 : t1;
  const t2 = Math.imul(i8[n + 2], i8[m + 2]) >> 7;
  i8[d + 2] = t2 > 127 ? 127 : t2;
  const t3 = Math.imul(i8[n + 3], i8[m + 3]) >> 7;
  i8[d + 3] = t3 > 127 ? 127 : t3;
  const t4 = Math.imul(i8[n + 4], i8[m + 4]) >> 7;
  i8[d + 4] = t4 > 127 ? 127 : t4;
  const t5 = Math.imul(i8[n + 5], i8[m + 5]) >> 7;
  i8[d + 5] = t5 > 127 ? 127 : t5;
  const t6 = Math.imul(i8[n + 6], i8[m + 6]) >> 7;
  i8[d + 6] = t6 > 127 ? 127 : t6;
  const t7 = Math.imul(i8[n + 7], i8[m + 7]) >> 7;
  i8[d + 7] = t7 > 127 ? 127 : t7;
  const t8 = Math.imul(i8[n + 8], i8[m + 8]) >> 7;
  i8[d + 8] = t8 > 127 ? 127 : t8;
  const t9 = Math.imul(i8[n + 9], i8[m + 9]) >> 7;
  i8[d + 9] = t9 > 127 ? 127 : t9;
  const t10 = Math.imul(i8[n + 10], i8[m + 10]) >> 7;
  i8[d + 10] = t10 > 127 ? 127 : t10;
  const t11 = Math.imul(i8[n + 11], i8[m + 11]) >> 7;
  i8[d + 11] = t11 > 127 ? 127 : t11;
  const t12 = Math.imul(i8[n + 12], i8[m + 12]) >> 7;
  i8[d + 12] = t12 > 127 ? 127 : t12;
  const t13 = Math.imul(i8[n + 13], i8[m + 13]) >> 7;
  i8[d + 13] = t13 > 127 ? 127 : t13;
  const t14 = Math.imul(i8[n + 14], i8[m + 14]) >> 7;
  i8[d + 14] = t14 > 127 ? 127 : t14;
  const t15 = Math.imul(i8[n + 15], i8[m + 15]) >> 7;
  i8[d + 15] = t15 > 127 ? 127 : t15;
  return 0;
}

/** `sqdmulh zN.h, zN.h, zN.h`: VL 128, branch strategy. */
function sqdmulh_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = Math.imul(i16[n16], i16[m16]) >> 15;
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t1 = Math.imul(i16[n16 + 1], i16[m16 + 1]) >> 15;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1;
  const t2 = Math.imul(i16[n16 + 2], i16[m16 + 2]) >> 15;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2;
  const t3 = Math.imul(i16[n16 + 3], i16[m16 + 3]) >> 15;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3;
  const t4 = Math.imul(i16[n16 + 4], i16[m16 + 4]) >> 15;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4;
  const t5 = Math.imul(i16[n16 + 5], i16[m16 + 5]) >> 15;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5;
  const t6 = Math.imul(i16[n16 + 6], i16[m16 + 6]) >> 15;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6;
  const t7 = Math.imul(i16[n16 + 7], i16[m16 + 7]) >> 15;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7;
  return 0;
}

/** `sqdmulh zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqdmulh_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = i32[m32 + 1];
  const t11 = t10 >> 16;
  const t12 = t10 & 65535;
  const t13 = t8 & 65535;
  const t14 = Math.imul(t9, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t9, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + (t14 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = t16 >> 16;
  const t18 = i32[m32 + 2];
  const t19 = t18 >> 16;
  const t20 = t18 & 65535;
  const t21 = t16 & 65535;
  const t22 = Math.imul(t17, t20) + (Math.imul(t21, t20) >>> 16);
  const t23 = (((Math.imul(t17, t19) + (t22 >> 16)) << 1) + ((Math.imul(t21, t19) + (t22 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 16;
  const t26 = i32[m32 + 3];
  const t27 = t26 >> 16;
  const t28 = t26 & 65535;
  const t29 = t24 & 65535;
  const t30 = Math.imul(t25, t28) + (Math.imul(t29, t28) >>> 16);
  const t31 = (((Math.imul(t25, t27) + (t30 >> 16)) << 1) + ((Math.imul(t29, t27) + (t30 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  return 0;
}

/** `sqdmulh zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqdmulh_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = t1 >> 10;
  const t6 = i32[m32];
  const t7 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t8 = t0 & 0x1fffff;
  const t9 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t10 =
    t2 * t4 +
    t5 * t7 +
    Math.floor(
      t8 * t4 +
        t2 * t7 +
        t5 * t9 +
        Math.floor(t8 * t7 + t2 * t9 + Math.floor(t8 * t9) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t11 = t5 * t4 * 0x200000 + Math.floor(t10);
  const t12 = ((t10 * 0x200000) & 0x1fffff) | (t11 << 21);
  const t13 = Math.floor(t11 * 0.00048828125) | 0;
  const t14 = t12 | (t13 ^ -0x80000000);
  i32[d32] = t14 ? t12 : -1;
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = i32[n32 + 3];
  const t17 = ((t15 >>> 21) | (t16 << 11)) & 0x1fffff;
  const t18 = i32[m32 + 3];
  const t19 = (t18 >> 10) * 4.76837158203125e-7;
  const t20 = t16 >> 10;
  const t21 = i32[m32 + 2];
  const t22 = (((t21 >>> 21) | (t18 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t23 = t15 & 0x1fffff;
  const t24 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t25 =
    t17 * t19 +
    t20 * t22 +
    Math.floor(
      t23 * t19 +
        t17 * t22 +
        t20 * t24 +
        Math.floor(t23 * t22 + t17 * t24 + Math.floor(t23 * t24) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t26 = t20 * t19 * 0x200000 + Math.floor(t25);
  const t27 = ((t25 * 0x200000) & 0x1fffff) | (t26 << 21);
  const t28 = Math.floor(t26 * 0.00048828125) | 0;
  const t29 = t27 | (t28 ^ -0x80000000);
  i32[d32 + 2] = t29 ? t27 : -1;
  i32[d32 + 3] = t29 ? t28 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.b, zN.b, zN.b`: VL 128, branch strategy. */
function sqrdmulh_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = (Math.imul(i8[n], i8[m]) + 64) >> 7;
  i8[d] = t0 > 127 ? 127 : t0;
  const t1 = (Math.imul(i8[n + 1], i8[m + 1]) + 64) >> 7;
  i8[d + 1] = t1 > 127 ? 127 : t1;
  const t2 = (Math.imul(i8[n + 2], i8[m + 2]) + 64) >> 7;
  i8[d + 2] = t2 > 127 ? 127 : t2;
  const t3 = (Math.imul(i8[n + 3], i8[m + 3]) + 64) >> 7;
  i8[d + 3] = t3 > 127 ? 127 : t3;
  const t4 = (Math.imul(i8[n + 4], i8[m + 4]) + 64) >> 7;
  i8[d + 4] = t4 > 127 ? 127 : t4;
  const t5 = (Math.imul(i8[n + 5], i8[m + 5]) + 64) >> 7;
  i8[d + 5] = t5 > 127 ? 127 : t5;
  const t6 = (Math.imul(i8[n + 6], i8[m + 6]) + 64) >> 7;
  i8[d + 6] = t6 > 127 ? 127 : t6;
  const t7 = (Math.imul(i8[n + 7], i8[m + 7]) + 64) >> 7;
  i8[d + 7] = t7 > 127 ? 127 : t7;
  const t8 = (Math.imul(i8[n + 8], i8[m + 8]) + 64) >> 7;
  i8[d + 8] = t8 > 127 ? 127 : t8;
  const t9 = (Math.imul(i8[n + 9], i8[m + 9]) + 64) >> 7;
  i8[d + 9] = t9 > 127 ? 127 : t9;
  const t10 = (Math.imul(i8[n + 10], i8[m + 10]) + 64) >> 7;
  i8[d + 10] = t10 > 127 ? 127 : t10;
  const t11 = (Math.imul(i8[n + 11], i8[m + 11]) + 64) >> 7;
  i8[d + 11] = t11 > 127 ? 127 : t11;
  const t12 = (Math.imul(i8[n + 12], i8[m + 12]) + 64) >> 7;
  i8[d + 12] = t12 > 127 ? 127 : t12;
  const t13 = (Math.imul(i8[n + 13], i8[m + 13]) + 64) >> 7;
  i8[d + 13] = t13 > 127 ? 127 : t13;
  const t14 = (Math.imul(i8[n + 14], i8[m + 14]) + 64) >> 7;
  i8[d + 14] = t14 > 127 ? 127 : t14;
  const t15 = (Math.imul(i8[n + 15], i8[m + 15]) + 64) >> 7;
  i8[d + 15] = t15 > 127 ? 127 : t15;
  return 0;
}

/** `sqrdmulh zN.h, zN.h, zN.h`: VL 128, branch strategy. */
function sqrdmulh_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = (Math.imul(i16[n16], i16[m16]) + 16384) >> 15;
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t1 = (Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15;
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1;
  const t2 = (Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15;
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2;
  const t3 = (Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15;
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3;
  const t4 = (Math.imul(i16[n16 + 4], i16[m16 + 4]) + 16384) >> 15;
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4;
  const t5 = (Math.imul(i16[n16 + 5], i16[m16 + 5]) + 16384) >> 15;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5;
  const t6 = (Math.imul(i16[n16 + 6], i16[m16 + 6]) + 16384) >> 15;
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6;
  const t7 = (Math.imul(i16[n16 + 7], i16[m16 + 7]) + 16384) >> 15;
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7;
  return 0;
}

/** `sqrdmulh zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqrdmulh_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[m32];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = i32[m32 + 1];
  const t11 = t10 >> 16;
  const t12 = t10 & 65535;
  const t13 = t8 & 65535;
  const t14 = Math.imul(t9, t12) + (Math.imul(t13, t12) >>> 16);
  const t15 = (((Math.imul(t9, t11) + (t14 >> 16)) << 1) + ((Math.imul(t13, t11) + 16384 + (t14 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t15 !== -0x80000000 ? t15 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = t16 >> 16;
  const t18 = i32[m32 + 2];
  const t19 = t18 >> 16;
  const t20 = t18 & 65535;
  const t21 = t16 & 65535;
  const t22 = Math.imul(t17, t20) + (Math.imul(t21, t20) >>> 16);
  const t23 = (((Math.imul(t17, t19) + (t22 >> 16)) << 1) + ((Math.imul(t21, t19) + 16384 + (t22 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t23 !== -0x80000000 ? t23 : 0x7fffffff;
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 16;
  const t26 = i32[m32 + 3];
  const t27 = t26 >> 16;
  const t28 = t26 & 65535;
  const t29 = t24 & 65535;
  const t30 = Math.imul(t25, t28) + (Math.imul(t29, t28) >>> 16);
  const t31 = (((Math.imul(t25, t27) + (t30 >> 16)) << 1) + ((Math.imul(t29, t27) + 16384 + (t30 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t31 !== -0x80000000 ? t31 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqrdmulh_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = t1 >> 10;
  const t6 = i32[m32];
  const t7 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t8 = t0 & 0x1fffff;
  const t9 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t10 =
    t2 * t4 +
    t5 * t7 +
    Math.floor(
      t8 * t4 +
        t2 * t7 +
        t5 * t9 +
        0.5 +
        Math.floor(t8 * t7 + t2 * t9 + Math.floor(t8 * t9) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t11 = t5 * t4 * 0x200000 + Math.floor(t10);
  const t12 = ((t10 * 0x200000) & 0x1fffff) | (t11 << 21);
  const t13 = Math.floor(t11 * 0.00048828125) | 0;
  const t14 = t12 | (t13 ^ -0x80000000);
  i32[d32] = t14 ? t12 : -1;
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = i32[n32 + 3];
  const t17 = ((t15 >>> 21) | (t16 << 11)) & 0x1fffff;
  const t18 = i32[m32 + 3];
  const t19 = (t18 >> 10) * 4.76837158203125e-7;
  const t20 = t16 >> 10;
  const t21 = i32[m32 + 2];
  const t22 = (((t21 >>> 21) | (t18 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t23 = t15 & 0x1fffff;
  const t24 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t25 =
    t17 * t19 +
    t20 * t22 +
    Math.floor(
      t23 * t19 +
        t17 * t22 +
        t20 * t24 +
        0.5 +
        Math.floor(t23 * t22 + t17 * t24 + Math.floor(t23 * t24) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t26 = t20 * t19 * 0x200000 + Math.floor(t25);
  const t27 = ((t25 * 0x200000) & 0x1fffff) | (t26 << 21);
  const t28 = Math.floor(t26 * 0.00048828125) | 0;
  const t29 = t27 | (t28 ^ -0x80000000);
  i32[d32 + 2] = t29 ? t27 : -1;
  i32[d32 + 3] = t29 ? t28 : 0x7fffffff;
  return 0;
}

/** `sqrdmlah zN.b, zN.b, zN.b`: VL 128, branch strategy. */
function sqrdmlah_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[d] + ((Math.imul(i8[n], i8[m]) + 64) >> 7);
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i8[d + 1] + ((Math.imul(i8[n + 1], i8[m + 1]) + 64) >> 7);
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 2] + ((Math.imul(i8[n + 2], i8[m + 2]) + 64) >> 7);
  i8[d + 2] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[d + 3] + ((Math.imul(i8[n + 3], i8[m + 3]) + 64) >> 7);
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[d + 4] + ((Math.imul(i8[n + 4], i8[m + 4]) + 64) >> 7);
  i8[d + 4] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 5] + ((Math.imul(i8[n + 5], i8[m + 5]) + 64) >> 7);
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[d + 6] + ((Math.imul(i8[n + 6], i8[m + 6]) + 64) >> 7);
  i8[d + 6] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i8[d + 7] + ((Math.imul(i8[n + 7], i8[m + 7]) + 64) >> 7);
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 8] + ((Math.imul(i8[n + 8], i8[m + 8]) + 64) >> 7);
  i8[d + 8] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[d + 9] + ((Math.imul(i8[n + 9], i8[m + 9]) + 64) >> 7);
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i8[d + 10] + ((Math.imul(i8[n + 10], i8[m + 10]) + 64) >> 7);
  i8[d + 10] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 11] + ((Math.imul(i8[n + 11], i8[m + 11]) + 64) >> 7);
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[d + 12] + ((Math.imul(i8[n + 12], i8[m + 12]) + 64) >> 7);
  i8[d + 12] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i8[d + 13] + ((Math.imul(i8[n + 13], i8[m + 13]) + 64) >> 7);
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 14] + ((Math.imul(i8[n + 14], i8[m + 14]) + 64) >> 7);
  i8[d + 14] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[d + 15] + ((Math.imul(i8[n + 15], i8[m + 15]) + 64) >> 7);
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  return 0;
}

/** `sqrdmlah zN.h, zN.h, zN.h`: VL 128, branch strategy. */
function sqrdmlah_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[d16] + ((Math.imul(i16[n16], i16[m16]) + 16384) >> 15);
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], i16[m16 + 1]) + 16384) >> 15);
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], i16[m16 + 2]) + 16384) >> 15);
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], i16[m16 + 3]) + 16384) >> 15);
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 4] + ((Math.imul(i16[n16 + 4], i16[m16 + 4]) + 16384) >> 15);
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 5] + ((Math.imul(i16[n16 + 5], i16[m16 + 5]) + 16384) >> 15);
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 6] + ((Math.imul(i16[n16 + 6], i16[m16 + 6]) + 16384) >> 15);
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 7] + ((Math.imul(i16[n16 + 7], i16[m16 + 7]) + 16384) >> 15);
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  return 0;
}

/** `sqrdmlah zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqrdmlah_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = i32[m32 + 1];
  const t15 = t14 >> 16;
  const t16 = t14 & 65535;
  const t17 = t12 & 65535;
  const t18 = Math.imul(t13, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t13, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t11 - t19) | 0;
  const t21 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t20) & (t19 ^ t11)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = i32[m32 + 2];
  const t26 = t25 >> 16;
  const t27 = t25 & 65535;
  const t28 = t23 & 65535;
  const t29 = Math.imul(t24, t27) + (Math.imul(t28, t27) >>> 16);
  const t30 =
    (0 - ((((Math.imul(t24, t26) + (t29 >> 16)) << 1) + ((Math.imul(t28, t26) + 16384 + (t29 & 65535)) >> 15)) | 0)) |
    0;
  const t31 = (t22 - t30) | 0;
  const t32 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t31) & (t30 ^ t22)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 3];
  const t34 = i32[n32 + 3];
  const t35 = t34 >> 16;
  const t36 = i32[m32 + 3];
  const t37 = t36 >> 16;
  const t38 = t36 & 65535;
  const t39 = t34 & 65535;
  const t40 = Math.imul(t35, t38) + (Math.imul(t39, t38) >>> 16);
  const t41 =
    (0 - ((((Math.imul(t35, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + 16384 + (t40 & 65535)) >> 15)) | 0)) |
    0;
  const t42 = (t33 - t41) | 0;
  const t43 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t42) & (t41 ^ t33)) < 0 ? t43 : t42;
  return 0;
}

/** `sqrdmlah zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqrdmlah_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  i32[d32] = t18 < 0 ? t20 : t21;
  const t22 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t23 = i32[d32 + 3];
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 10;
  const t26 = i32[m32 + 3];
  const t27 = (t26 >> 10) * 4.76837158203125e-7;
  const t28 = i32[n32 + 2];
  const t29 = ((t28 >>> 21) | (t24 << 11)) & 0x1fffff;
  const t30 = i32[m32 + 2];
  const t31 = (((t30 >>> 21) | (t26 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t32 = t28 & 0x1fffff;
  const t33 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t34 =
    t29 * t27 +
    t25 * t31 +
    Math.floor(
      t32 * t27 +
        t29 * t31 +
        t25 * t33 +
        0.5 +
        Math.floor(t32 * t31 + t29 * t33 + Math.floor(t32 * t33) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t35 = t25 * t27 * 0x200000 + Math.floor(t34);
  const t36 = ((t34 * 0x200000) & 0x1fffff) | (t35 << 21);
  const t37 = (((0 - (Math.floor(t35 * 0.00048828125) | 0)) | 0) - +(0 < t36 >>> 0)) | 0;
  const t38 = i32[d32 + 2];
  const t39 = (0 - t36) | 0;
  const t40 = (((t23 - t37) | 0) - +(t38 >>> 0 < t39 >>> 0)) | 0;
  const t41 = (t23 ^ t40) & (t37 ^ t23);
  const t42 = t23 >> 31;
  const t43 = ~t42;
  const t44 = (t38 - t39) | 0;
  i32[d32 + 2] = t41 < 0 ? t43 : t44;
  const t45 = t42 ^ 0x7fffffff;
  i32[d32 + 3] = t41 < 0 ? t45 : t40;
  return 0;
}

/** `sqrdmlsh zN.b, zN.b, zN.b`: VL 128, branch strategy. */
function sqrdmlsh_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[d] + ((64 - Math.imul(i8[n], i8[m])) >> 7);
  i8[d] = t0 > 127 ? 127 : t0 < -128 ? -128 : t0;
  const t1 = i8[d + 1] + ((64 - Math.imul(i8[n + 1], i8[m + 1])) >> 7);
  i8[d + 1] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 2] + ((64 - Math.imul(i8[n + 2], i8[m + 2])) >> 7);
  i8[d + 2] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[d + 3] + ((64 - Math.imul(i8[n + 3], i8[m + 3])) >> 7);
  i8[d + 3] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[d + 4] + ((64 - Math.imul(i8[n + 4], i8[m + 4])) >> 7);
  i8[d + 4] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 5] + ((64 - Math.imul(i8[n + 5], i8[m + 5])) >> 7);
  i8[d + 5] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[d + 6] + ((64 - Math.imul(i8[n + 6], i8[m + 6])) >> 7);
  i8[d + 6] = t6 > 127 ? 127 : t6 < -128 ? -128 : t6;
  const t7 = i8[d + 7] + ((64 - Math.imul(i8[n + 7], i8[m + 7])) >> 7);
  i8[d + 7] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 8] + ((64 - Math.imul(i8[n + 8], i8[m + 8])) >> 7);
  i8[d + 8] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[d + 9] + ((64 - Math.imul(i8[n + 9], i8[m + 9])) >> 7);
  i8[d + 9] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i8[d + 10] + ((64 - Math.imul(i8[n + 10], i8[m + 10])) >> 7);
  i8[d + 10] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 11] + ((64 - Math.imul(i8[n + 11], i8[m + 11])) >> 7);
  i8[d + 11] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[d + 12] + ((64 - Math.imul(i8[n + 12], i8[m + 12])) >> 7);
  i8[d + 12] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i8[d + 13] + ((64 - Math.imul(i8[n + 13], i8[m + 13])) >> 7);
  i8[d + 13] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 14] + ((64 - Math.imul(i8[n + 14], i8[m + 14])) >> 7);
  i8[d + 14] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[d + 15] + ((64 - Math.imul(i8[n + 15], i8[m + 15])) >> 7);
  i8[d + 15] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  return 0;
}

/** `sqrdmlsh zN.h, zN.h, zN.h`: VL 128, branch strategy. */
function sqrdmlsh_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[d16] + ((16384 - Math.imul(i16[n16], i16[m16])) >> 15);
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t1 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], i16[m16 + 1])) >> 15);
  i16[d16 + 1] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], i16[m16 + 2])) >> 15);
  i16[d16 + 2] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], i16[m16 + 3])) >> 15);
  i16[d16 + 3] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 4] + ((16384 - Math.imul(i16[n16 + 4], i16[m16 + 4])) >> 15);
  i16[d16 + 4] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 5] + ((16384 - Math.imul(i16[n16 + 5], i16[m16 + 5])) >> 15);
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 6] + ((16384 - Math.imul(i16[n16 + 6], i16[m16 + 6])) >> 15);
  i16[d16 + 6] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 7] + ((16384 - Math.imul(i16[n16 + 7], i16[m16 + 7])) >> 15);
  i16[d16 + 7] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  return 0;
}

/** `sqrdmlsh zN.s, zN.s, zN.s`: VL 128, branch strategy. */
function sqrdmlsh_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = i32[m32 + 1];
  const t15 = t14 >> 16;
  const t16 = t14 & 65535;
  const t17 = t12 & 65535;
  const t18 = Math.imul(t13, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t13, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t11 + t19) | 0;
  const t21 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = i32[m32 + 2];
  const t26 = t25 >> 16;
  const t27 = t25 & 65535;
  const t28 = t23 & 65535;
  const t29 = Math.imul(t24, t27) + ((Math.imul(t28, t27) + 65535) >>> 16);
  const t30 =
    (0 - ((((Math.imul(t24, t26) + (t29 >> 16)) << 1) + ((Math.imul(t28, t26) + 16383 + (t29 & 65535)) >> 15)) | 0)) |
    0;
  const t31 = (t22 + t30) | 0;
  const t32 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t31) & (t30 ^ t31)) < 0 ? t32 : t31;
  const t33 = i32[d32 + 3];
  const t34 = i32[n32 + 3];
  const t35 = t34 >> 16;
  const t36 = i32[m32 + 3];
  const t37 = t36 >> 16;
  const t38 = t36 & 65535;
  const t39 = t34 & 65535;
  const t40 = Math.imul(t35, t38) + ((Math.imul(t39, t38) + 65535) >>> 16);
  const t41 =
    (0 - ((((Math.imul(t35, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + 16383 + (t40 & 65535)) >> 15)) | 0)) |
    0;
  const t42 = (t33 + t41) | 0;
  const t43 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t42) & (t41 ^ t42)) < 0 ? t43 : t42;
  return 0;
}

/** `sqrdmlsh zN.d, zN.d, zN.d`: VL 128, pairs strategy. */
function sqrdmlsh_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  i32[d32] = t18 < 0 ? t20 : t16;
  const t21 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t21 : t17;
  const t22 = i32[d32 + 3];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 10;
  const t25 = i32[m32 + 3];
  const t26 = (t25 >> 10) * 4.76837158203125e-7;
  const t27 = i32[n32 + 2];
  const t28 = ((t27 >>> 21) | (t23 << 11)) & 0x1fffff;
  const t29 = i32[m32 + 2];
  const t30 = (((t29 >>> 21) | (t25 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t31 = t27 & 0x1fffff;
  const t32 = (t29 & 0x1fffff) * 4.76837158203125e-7;
  const t33 =
    t28 * t26 +
    t24 * t30 +
    Math.floor(
      t31 * t26 +
        t28 * t30 +
        t24 * t32 +
        0.5 +
        Math.floor(t31 * t30 + t28 * t32 + Math.floor(t31 * t32 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t34 = t24 * t26 * 0x200000 + Math.floor(t33);
  const t35 = ((t33 * 0x200000) & 0x1fffff) | (t34 << 21);
  const t36 = (((0 - (Math.floor(t34 * 0.00048828125) | 0)) | 0) - +(0 < t35 >>> 0)) | 0;
  const t37 = i32[d32 + 2];
  const t38 = (t37 + ((0 - t35) | 0)) | 0;
  const t39 = (((t22 + t36) | 0) + +(t38 >>> 0 < t37 >>> 0)) | 0;
  const t40 = (t22 ^ t39) & (t36 ^ t39);
  const t41 = t22 >> 31;
  const t42 = ~t41;
  i32[d32 + 2] = t40 < 0 ? t42 : t38;
  const t43 = t41 ^ 0x7fffffff;
  i32[d32 + 3] = t40 < 0 ? t43 : t39;
  return 0;
}

/** `sqdmulh zN.h, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqdmulh_zh_indexed_vl128({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = Math.imul(i16[n16], t0) >> 15;
  i16[d16] = t1 > 32767 ? 32767 : t1;
  const t2 = Math.imul(i16[n16 + 1], t0) >> 15;
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2;
  const t3 = Math.imul(i16[n16 + 2], t0) >> 15;
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3;
  const t4 = Math.imul(i16[n16 + 3], t0) >> 15;
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4;
  const t5 = Math.imul(i16[n16 + 4], t0) >> 15;
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5;
  const t6 = Math.imul(i16[n16 + 5], t0) >> 15;
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6;
  const t7 = Math.imul(i16[n16 + 6], t0) >> 15;
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7;
  const t8 = Math.imul(i16[n16 + 7], t0) >> 15;
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8;
  return 0;
}

/** `sqdmulh zN.s, zN.s, zN.s[I]`: VL 128, branch strategy. */
function sqdmulh_zs_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = t2 >> 16;
  const t11 = t2 & 65535;
  const t12 = t8 & 65535;
  const t13 = Math.imul(t9, t11) + (Math.imul(t12, t11) >>> 16);
  const t14 = (((Math.imul(t9, t10) + (t13 >> 16)) << 1) + ((Math.imul(t12, t10) + (t13 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = t15 >> 16;
  const t17 = t2 >> 16;
  const t18 = t2 & 65535;
  const t19 = t15 & 65535;
  const t20 = Math.imul(t16, t18) + (Math.imul(t19, t18) >>> 16);
  const t21 = (((Math.imul(t16, t17) + (t20 >> 16)) << 1) + ((Math.imul(t19, t17) + (t20 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = t2 >> 16;
  const t25 = t2 & 65535;
  const t26 = t22 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + (t27 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t28 !== -0x80000000 ? t28 : 0x7fffffff;
  return 0;
}

/** `sqdmulh zN.d, zN.d, zN.d[I]`: VL 128, pairs strategy. */
function sqdmulh_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = t1 >> 10;
  const t7 = i32[t3];
  const t8 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t0 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t2 * t5 +
    t6 * t8 +
    Math.floor(
      t9 * t5 +
        t2 * t8 +
        t6 * t10 +
        Math.floor(t9 * t8 + t2 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t6 * t5 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = Math.floor(t12 * 0.00048828125) | 0;
  const t15 = t13 | (t14 ^ -0x80000000);
  i32[d32] = t15 ? t13 : -1;
  i32[d32 + 1] = t15 ? t14 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = i32[n32 + 3];
  const t18 = ((t16 >>> 21) | (t17 << 11)) & 0x1fffff;
  const t19 = (t4 >> 10) * 4.76837158203125e-7;
  const t20 = t17 >> 10;
  const t21 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t22 = t16 & 0x1fffff;
  const t23 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t24 =
    t18 * t19 +
    t20 * t21 +
    Math.floor(
      t22 * t19 +
        t18 * t21 +
        t20 * t23 +
        Math.floor(t22 * t21 + t18 * t23 + Math.floor(t22 * t23) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t25 = t20 * t19 * 0x200000 + Math.floor(t24);
  const t26 = ((t24 * 0x200000) & 0x1fffff) | (t25 << 21);
  const t27 = Math.floor(t25 * 0.00048828125) | 0;
  const t28 = t26 | (t27 ^ -0x80000000);
  i32[d32 + 2] = t28 ? t26 : -1;
  i32[d32 + 3] = t28 ? t27 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.h, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqrdmulh_zh_indexed_vl128({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = (Math.imul(i16[n16], t0) + 16384) >> 15;
  i16[d16] = t1 > 32767 ? 32767 : t1;
  const t2 = (Math.imul(i16[n16 + 1], t0) + 16384) >> 15;
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2;
  const t3 = (Math.imul(i16[n16 + 2], t0) + 16384) >> 15;
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3;
  const t4 = (Math.imul(i16[n16 + 3], t0) + 16384) >> 15;
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4;
  const t5 = (Math.imul(i16[n16 + 4], t0) + 16384) >> 15;
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5;
  const t6 = (Math.imul(i16[n16 + 5], t0) + 16384) >> 15;
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6;
  const t7 = (Math.imul(i16[n16 + 6], t0) + 16384) >> 15;
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7;
  const t8 = (Math.imul(i16[n16 + 7], t0) + 16384) >> 15;
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8;
  return 0;
}

/** `sqrdmulh zN.s, zN.s, zN.s[I]`: VL 128, branch strategy. */
function sqrdmulh_zs_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 >> 16;
  const t2 = i32[((m + (imm << 2)) | 0) >> 2];
  const t3 = t2 >> 16;
  const t4 = t2 & 65535;
  const t5 = t0 & 65535;
  const t6 = Math.imul(t1, t4) + (Math.imul(t5, t4) >>> 16);
  const t7 = (((Math.imul(t1, t3) + (t6 >> 16)) << 1) + ((Math.imul(t5, t3) + 16384 + (t6 & 65535)) >> 15)) | 0;
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t8 = i32[n32 + 1];
  const t9 = t8 >> 16;
  const t10 = t2 >> 16;
  const t11 = t2 & 65535;
  const t12 = t8 & 65535;
  const t13 = Math.imul(t9, t11) + (Math.imul(t12, t11) >>> 16);
  const t14 = (((Math.imul(t9, t10) + (t13 >> 16)) << 1) + ((Math.imul(t12, t10) + 16384 + (t13 & 65535)) >> 15)) | 0;
  i32[d32 + 1] = t14 !== -0x80000000 ? t14 : 0x7fffffff;
  const t15 = i32[n32 + 2];
  const t16 = t15 >> 16;
  const t17 = t2 >> 16;
  const t18 = t2 & 65535;
  const t19 = t15 & 65535;
  const t20 = Math.imul(t16, t18) + (Math.imul(t19, t18) >>> 16);
  const t21 = (((Math.imul(t16, t17) + (t20 >> 16)) << 1) + ((Math.imul(t19, t17) + 16384 + (t20 & 65535)) >> 15)) | 0;
  i32[d32 + 2] = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = t2 >> 16;
  const t25 = t2 & 65535;
  const t26 = t22 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 = (((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + 16384 + (t27 & 65535)) >> 15)) | 0;
  i32[d32 + 3] = t28 !== -0x80000000 ? t28 : 0x7fffffff;
  return 0;
}

/** `sqrdmulh zN.d, zN.d, zN.d[I]`: VL 128, pairs strategy. */
function sqrdmulh_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1];
  const t2 = ((t0 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = t1 >> 10;
  const t7 = i32[t3];
  const t8 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t0 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t2 * t5 +
    t6 * t8 +
    Math.floor(
      t9 * t5 +
        t2 * t8 +
        t6 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t2 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t6 * t5 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = Math.floor(t12 * 0.00048828125) | 0;
  const t15 = t13 | (t14 ^ -0x80000000);
  i32[d32] = t15 ? t13 : -1;
  i32[d32 + 1] = t15 ? t14 : 0x7fffffff;
  const t16 = i32[n32 + 2];
  const t17 = i32[n32 + 3];
  const t18 = ((t16 >>> 21) | (t17 << 11)) & 0x1fffff;
  const t19 = (t4 >> 10) * 4.76837158203125e-7;
  const t20 = t17 >> 10;
  const t21 = (((t7 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t22 = t16 & 0x1fffff;
  const t23 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t24 =
    t18 * t19 +
    t20 * t21 +
    Math.floor(
      t22 * t19 +
        t18 * t21 +
        t20 * t23 +
        0.5 +
        Math.floor(t22 * t21 + t18 * t23 + Math.floor(t22 * t23) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t25 = t20 * t19 * 0x200000 + Math.floor(t24);
  const t26 = ((t24 * 0x200000) & 0x1fffff) | (t25 << 21);
  const t27 = Math.floor(t25 * 0.00048828125) | 0;
  const t28 = t26 | (t27 ^ -0x80000000);
  i32[d32 + 2] = t28 ? t26 : -1;
  i32[d32 + 3] = t28 ? t27 : 0x7fffffff;
  return 0;
}

/** `sqrdmlah zN.h, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqrdmlah_zh_indexed_vl128({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = i16[d16] + ((Math.imul(i16[n16], t0) + 16384) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((Math.imul(i16[n16 + 1], t0) + 16384) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 2] + ((Math.imul(i16[n16 + 2], t0) + 16384) >> 15);
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 3] + ((Math.imul(i16[n16 + 3], t0) + 16384) >> 15);
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 4] + ((Math.imul(i16[n16 + 4], t0) + 16384) >> 15);
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 5] + ((Math.imul(i16[n16 + 5], t0) + 16384) >> 15);
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 6] + ((Math.imul(i16[n16 + 6], t0) + 16384) >> 15);
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 7] + ((Math.imul(i16[n16 + 7], t0) + 16384) >> 15);
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  return 0;
}

/** `sqrdmlah zN.s, zN.s, zN.s[I]`: VL 128, branch strategy. */
function sqrdmlah_zs_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = t3 >> 16;
  const t15 = t3 & 65535;
  const t16 = t12 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16384 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 - t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t11)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = t3 >> 16;
  const t25 = t3 & 65535;
  const t26 = t22 & 65535;
  const t27 = Math.imul(t23, t25) + (Math.imul(t26, t25) >>> 16);
  const t28 =
    (0 - ((((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + 16384 + (t27 & 65535)) >> 15)) | 0)) |
    0;
  const t29 = (t21 - t28) | 0;
  const t30 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t29) & (t28 ^ t21)) < 0 ? t30 : t29;
  const t31 = i32[d32 + 3];
  const t32 = i32[n32 + 3];
  const t33 = t32 >> 16;
  const t34 = t3 >> 16;
  const t35 = t3 & 65535;
  const t36 = t32 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16384 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t31 - t38) | 0;
  const t40 = (t31 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t31 ^ t39) & (t38 ^ t31)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdmlah zN.d, zN.d, zN.d[I]`: VL 128, pairs strategy. */
function sqrdmlah_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = i32[n32];
  const t7 = ((t6 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t8 = i32[t3];
  const t9 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t10 = t6 & 0x1fffff;
  const t11 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t12 =
    t7 * t5 +
    t2 * t9 +
    Math.floor(
      t10 * t5 +
        t7 * t9 +
        t2 * t11 +
        0.5 +
        Math.floor(t10 * t9 + t7 * t11 + Math.floor(t10 * t11) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t13 = t2 * t5 * 0x200000 + Math.floor(t12);
  const t14 = ((t12 * 0x200000) & 0x1fffff) | (t13 << 21);
  const t15 = (((0 - (Math.floor(t13 * 0.00048828125) | 0)) | 0) - +(0 < t14 >>> 0)) | 0;
  const t16 = i32[d32];
  const t17 = (0 - t14) | 0;
  const t18 = (((t0 - t15) | 0) - +(t16 >>> 0 < t17 >>> 0)) | 0;
  const t19 = (t0 ^ t18) & (t15 ^ t0);
  const t20 = t0 >> 31;
  const t21 = ~t20;
  const t22 = (t16 - t17) | 0;
  i32[d32] = t19 < 0 ? t21 : t22;
  const t23 = t20 ^ 0x7fffffff;
  i32[d32 + 1] = t19 < 0 ? t23 : t18;
  const t24 = i32[d32 + 3];
  const t25 = i32[n32 + 3];
  const t26 = t25 >> 10;
  const t27 = (t4 >> 10) * 4.76837158203125e-7;
  const t28 = i32[n32 + 2];
  const t29 = ((t28 >>> 21) | (t25 << 11)) & 0x1fffff;
  const t30 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t31 = t28 & 0x1fffff;
  const t32 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t33 =
    t29 * t27 +
    t26 * t30 +
    Math.floor(
      t31 * t27 +
        t29 * t30 +
        t26 * t32 +
        0.5 +
        Math.floor(t31 * t30 + t29 * t32 + Math.floor(t31 * t32) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t34 = t26 * t27 * 0x200000 + Math.floor(t33);
  const t35 = ((t33 * 0x200000) & 0x1fffff) | (t34 << 21);
  const t36 = (((0 - (Math.floor(t34 * 0.00048828125) | 0)) | 0) - +(0 < t35 >>> 0)) | 0;
  const t37 = i32[d32 + 2];
  const t38 = (0 - t35) | 0;
  const t39 = (((t24 - t36) | 0) - +(t37 >>> 0 < t38 >>> 0)) | 0;
  const t40 = (t24 ^ t39) & (t36 ^ t24);
  const t41 = t24 >> 31;
  const t42 = ~t41;
  const t43 = (t37 - t38) | 0;
  i32[d32 + 2] = t40 < 0 ? t42 : t43;
  const t44 = t41 ^ 0x7fffffff;
  i32[d32 + 3] = t40 < 0 ? t44 : t39;
  return 0;
}

/** `sqrdmlsh zN.h, zN.h, zN.h[I]`: VL 128, branch strategy. */
function sqrdmlsh_zh_indexed_vl128({ i16 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[((m + (imm << 1)) | 0) >> 1];
  const t1 = i16[d16] + ((16384 - Math.imul(i16[n16], t0)) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((16384 - Math.imul(i16[n16 + 1], t0)) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[d16 + 2] + ((16384 - Math.imul(i16[n16 + 2], t0)) >> 15);
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[d16 + 3] + ((16384 - Math.imul(i16[n16 + 3], t0)) >> 15);
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 4] + ((16384 - Math.imul(i16[n16 + 4], t0)) >> 15);
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[d16 + 5] + ((16384 - Math.imul(i16[n16 + 5], t0)) >> 15);
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i16[d16 + 6] + ((16384 - Math.imul(i16[n16 + 6], t0)) >> 15);
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 7] + ((16384 - Math.imul(i16[n16 + 7], t0)) >> 15);
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  return 0;
}

/** `sqrdmlsh zN.s, zN.s, zN.s[I]`: VL 128, branch strategy. */
function sqrdmlsh_zs_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[((m + (imm << 2)) | 0) >> 2];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = t3 >> 16;
  const t15 = t3 & 65535;
  const t16 = t12 & 65535;
  const t17 = Math.imul(t13, t15) + ((Math.imul(t16, t15) + 65535) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16383 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 + t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = t3 >> 16;
  const t25 = t3 & 65535;
  const t26 = t22 & 65535;
  const t27 = Math.imul(t23, t25) + ((Math.imul(t26, t25) + 65535) >>> 16);
  const t28 =
    (0 - ((((Math.imul(t23, t24) + (t27 >> 16)) << 1) + ((Math.imul(t26, t24) + 16383 + (t27 & 65535)) >> 15)) | 0)) |
    0;
  const t29 = (t21 + t28) | 0;
  const t30 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t29) & (t28 ^ t29)) < 0 ? t30 : t29;
  const t31 = i32[d32 + 3];
  const t32 = i32[n32 + 3];
  const t33 = t32 >> 16;
  const t34 = t3 >> 16;
  const t35 = t3 & 65535;
  const t36 = t32 & 65535;
  const t37 = Math.imul(t33, t35) + ((Math.imul(t36, t35) + 65535) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16383 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t31 + t38) | 0;
  const t40 = (t31 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t31 ^ t39) & (t38 ^ t39)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdmlsh zN.d, zN.d, zN.d[I]`: VL 128, pairs strategy. */
function sqrdmlsh_zd_indexed_vl128({ i32 }: Views, d: number, n: number, m: number, _g: number, imm: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = (t4 >> 10) * 4.76837158203125e-7;
  const t6 = i32[n32];
  const t7 = ((t6 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t8 = i32[t3];
  const t9 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t10 = t6 & 0x1fffff;
  const t11 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t12 =
    t7 * t5 +
    t2 * t9 +
    Math.floor(
      t10 * t5 +
        t7 * t9 +
        t2 * t11 +
        0.5 +
        Math.floor(t10 * t9 + t7 * t11 + Math.floor(t10 * t11 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t13 = t2 * t5 * 0x200000 + Math.floor(t12);
  const t14 = ((t12 * 0x200000) & 0x1fffff) | (t13 << 21);
  const t15 = (((0 - (Math.floor(t13 * 0.00048828125) | 0)) | 0) - +(0 < t14 >>> 0)) | 0;
  const t16 = i32[d32];
  const t17 = (t16 + ((0 - t14) | 0)) | 0;
  const t18 = (((t0 + t15) | 0) + +(t17 >>> 0 < t16 >>> 0)) | 0;
  const t19 = (t0 ^ t18) & (t15 ^ t18);
  const t20 = t0 >> 31;
  const t21 = ~t20;
  i32[d32] = t19 < 0 ? t21 : t17;
  const t22 = t20 ^ 0x7fffffff;
  i32[d32 + 1] = t19 < 0 ? t22 : t18;
  const t23 = i32[d32 + 3];
  const t24 = i32[n32 + 3];
  const t25 = t24 >> 10;
  const t26 = (t4 >> 10) * 4.76837158203125e-7;
  const t27 = i32[n32 + 2];
  const t28 = ((t27 >>> 21) | (t24 << 11)) & 0x1fffff;
  const t29 = (((t8 >>> 21) | (t4 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t27 & 0x1fffff;
  const t31 = (t8 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t28 * t26 +
    t25 * t29 +
    Math.floor(
      t30 * t26 +
        t28 * t29 +
        t25 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t28 * t31 + Math.floor(t30 * t31 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t25 * t26 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (t36 + ((0 - t34) | 0)) | 0;
  const t38 = (((t23 + t35) | 0) + +(t37 >>> 0 < t36 >>> 0)) | 0;
  const t39 = (t23 ^ t38) & (t35 ^ t38);
  const t40 = t23 >> 31;
  const t41 = ~t40;
  i32[d32 + 2] = t39 < 0 ? t41 : t37;
  const t42 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t42 : t38;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zb_rot0_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n];
  const t1 = i8[d] + ((Math.imul(t0, i8[m]) + 64) >> 7);
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 1] + ((Math.imul(t0, i8[m + 1]) + 64) >> 7);
  i8[d + 1] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 2];
  const t4 = i8[d + 2] + ((Math.imul(t3, i8[m + 2]) + 64) >> 7);
  i8[d + 2] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 3] + ((Math.imul(t3, i8[m + 3]) + 64) >> 7);
  i8[d + 3] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 4];
  const t7 = i8[d + 4] + ((Math.imul(t6, i8[m + 4]) + 64) >> 7);
  i8[d + 4] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 5] + ((Math.imul(t6, i8[m + 5]) + 64) >> 7);
  i8[d + 5] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 6];
  const t10 = i8[d + 6] + ((Math.imul(t9, i8[m + 6]) + 64) >> 7);
  i8[d + 6] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 7] + ((Math.imul(t9, i8[m + 7]) + 64) >> 7);
  i8[d + 7] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 8];
  const t13 = i8[d + 8] + ((Math.imul(t12, i8[m + 8]) + 64) >> 7);
  i8[d + 8] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 9] + ((Math.imul(t12, i8[m + 9]) + 64) >> 7);
  i8[d + 9] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 10];
  const t16 = i8[d + 10] + ((Math.imul(t15, i8[m + 10]) + 64) >> 7);
  i8[d + 10] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[d + 11] + ((Math.imul(t15, i8[m + 11]) + 64) >> 7);
  i8[d + 11] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 12];
  const t19 = i8[d + 12] + ((Math.imul(t18, i8[m + 12]) + 64) >> 7);
  i8[d + 12] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[d + 13] + ((Math.imul(t18, i8[m + 13]) + 64) >> 7);
  i8[d + 13] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 14];
  const t22 = i8[d + 14] + ((Math.imul(t21, i8[m + 14]) + 64) >> 7);
  i8[d + 14] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[d + 15] + ((Math.imul(t21, i8[m + 15]) + 64) >> 7);
  i8[d + 15] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zb_rot90_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n + 1];
  const t1 = i8[d] + ((64 - Math.imul(t0, i8[m + 1])) >> 7);
  const t2 = i8[m];
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t3 = i8[d + 1] + ((Math.imul(t0, t2) + 64) >> 7);
  i8[d + 1] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[n + 3];
  const t5 = i8[d + 2] + ((64 - Math.imul(t4, i8[m + 3])) >> 7);
  const t6 = i8[m + 2];
  i8[d + 2] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t7 = i8[d + 3] + ((Math.imul(t4, t6) + 64) >> 7);
  i8[d + 3] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[n + 5];
  const t9 = i8[d + 4] + ((64 - Math.imul(t8, i8[m + 5])) >> 7);
  const t10 = i8[m + 4];
  i8[d + 4] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t11 = i8[d + 5] + ((Math.imul(t8, t10) + 64) >> 7);
  i8[d + 5] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 7];
  const t13 = i8[d + 6] + ((64 - Math.imul(t12, i8[m + 7])) >> 7);
  const t14 = i8[m + 6];
  i8[d + 6] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t15 = i8[d + 7] + ((Math.imul(t12, t14) + 64) >> 7);
  i8[d + 7] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i8[n + 9];
  const t17 = i8[d + 8] + ((64 - Math.imul(t16, i8[m + 9])) >> 7);
  const t18 = i8[m + 8];
  i8[d + 8] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t19 = i8[d + 9] + ((Math.imul(t16, t18) + 64) >> 7);
  i8[d + 9] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[n + 11];
  const t21 = i8[d + 10] + ((64 - Math.imul(t20, i8[m + 11])) >> 7);
  const t22 = i8[m + 10];
  i8[d + 10] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t23 = i8[d + 11] + ((Math.imul(t20, t22) + 64) >> 7);
  i8[d + 11] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 13];
  const t25 = i8[d + 12] + ((64 - Math.imul(t24, i8[m + 13])) >> 7);
  const t26 = i8[m + 12];
  i8[d + 12] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t27 = i8[d + 13] + ((Math.imul(t24, t26) + 64) >> 7);
  i8[d + 13] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[n + 15];
  const t29 = i8[d + 14] + ((64 - Math.imul(t28, i8[m + 15])) >> 7);
  const t30 = i8[m + 14];
  i8[d + 14] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t31 = i8[d + 15] + ((Math.imul(t28, t30) + 64) >> 7);
  i8[d + 15] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zb_rot180_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n];
  const t1 = i8[d] + ((64 - Math.imul(t0, i8[m])) >> 7);
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t2 = i8[d + 1] + ((64 - Math.imul(t0, i8[m + 1])) >> 7);
  i8[d + 1] = t2 > 127 ? 127 : t2 < -128 ? -128 : t2;
  const t3 = i8[n + 2];
  const t4 = i8[d + 2] + ((64 - Math.imul(t3, i8[m + 2])) >> 7);
  i8[d + 2] = t4 > 127 ? 127 : t4 < -128 ? -128 : t4;
  const t5 = i8[d + 3] + ((64 - Math.imul(t3, i8[m + 3])) >> 7);
  i8[d + 3] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t6 = i8[n + 4];
  const t7 = i8[d + 4] + ((64 - Math.imul(t6, i8[m + 4])) >> 7);
  i8[d + 4] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[d + 5] + ((64 - Math.imul(t6, i8[m + 5])) >> 7);
  i8[d + 5] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = i8[n + 6];
  const t10 = i8[d + 6] + ((64 - Math.imul(t9, i8[m + 6])) >> 7);
  i8[d + 6] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i8[d + 7] + ((64 - Math.imul(t9, i8[m + 7])) >> 7);
  i8[d + 7] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 8];
  const t13 = i8[d + 8] + ((64 - Math.imul(t12, i8[m + 8])) >> 7);
  i8[d + 8] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = i8[d + 9] + ((64 - Math.imul(t12, i8[m + 9])) >> 7);
  i8[d + 9] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t15 = i8[n + 10];
  const t16 = i8[d + 10] + ((64 - Math.imul(t15, i8[m + 10])) >> 7);
  i8[d + 10] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = i8[d + 11] + ((64 - Math.imul(t15, i8[m + 11])) >> 7);
  i8[d + 11] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = i8[n + 12];
  const t19 = i8[d + 12] + ((64 - Math.imul(t18, i8[m + 12])) >> 7);
  i8[d + 12] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[d + 13] + ((64 - Math.imul(t18, i8[m + 13])) >> 7);
  i8[d + 13] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i8[n + 14];
  const t22 = i8[d + 14] + ((64 - Math.imul(t21, i8[m + 14])) >> 7);
  i8[d + 14] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = i8[d + 15] + ((64 - Math.imul(t21, i8[m + 15])) >> 7);
  i8[d + 15] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  return 0;
}

/** `sqrdcmlah zN.b, zN.b, zN.b, #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zb_rot270_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[n + 1];
  const t1 = i8[d] + ((Math.imul(t0, i8[m + 1]) + 64) >> 7);
  const t2 = i8[m];
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t3 = i8[d + 1] + ((64 - Math.imul(t0, t2)) >> 7);
  i8[d + 1] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t4 = i8[n + 3];
  const t5 = i8[d + 2] + ((Math.imul(t4, i8[m + 3]) + 64) >> 7);
  const t6 = i8[m + 2];
  i8[d + 2] = t5 > 127 ? 127 : t5 < -128 ? -128 : t5;
  const t7 = i8[d + 3] + ((64 - Math.imul(t4, t6)) >> 7);
  i8[d + 3] = t7 > 127 ? 127 : t7 < -128 ? -128 : t7;
  const t8 = i8[n + 5];
  const t9 = i8[d + 4] + ((Math.imul(t8, i8[m + 5]) + 64) >> 7);
  const t10 = i8[m + 4];
  i8[d + 4] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t11 = i8[d + 5] + ((64 - Math.imul(t8, t10)) >> 7);
  i8[d + 5] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i8[n + 7];
  const t13 = i8[d + 6] + ((Math.imul(t12, i8[m + 7]) + 64) >> 7);
  const t14 = i8[m + 6];
  i8[d + 6] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t15 = i8[d + 7] + ((64 - Math.imul(t12, t14)) >> 7);
  i8[d + 7] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i8[n + 9];
  const t17 = i8[d + 8] + ((Math.imul(t16, i8[m + 9]) + 64) >> 7);
  const t18 = i8[m + 8];
  i8[d + 8] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t19 = i8[d + 9] + ((64 - Math.imul(t16, t18)) >> 7);
  i8[d + 9] = t19 > 127 ? 127 : t19 < -128 ? -128 : t19;
  const t20 = i8[n + 11];
  const t21 = i8[d + 10] + ((Math.imul(t20, i8[m + 11]) + 64) >> 7);
  const t22 = i8[m + 10];
  i8[d + 10] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t23 = i8[d + 11] + ((64 - Math.imul(t20, t22)) >> 7);
  i8[d + 11] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t24 = i8[n + 13];
  const t25 = i8[d + 12] + ((Math.imul(t24, i8[m + 13]) + 64) >> 7);
  const t26 = i8[m + 12];
  i8[d + 12] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t27 = i8[d + 13] + ((64 - Math.imul(t24, t26)) >> 7);
  i8[d + 13] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i8[n + 15];
  const t29 = i8[d + 14] + ((Math.imul(t28, i8[m + 15]) + 64) >> 7);
  const t30 = i8[m + 14];
  i8[d + 14] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t31 = i8[d + 15] + ((64 - Math.imul(t28, t30)) >> 7);
  i8[d + 15] = t31 > 127 ? 127 : t31 < -128 ? -128 : t31;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zh_rot0_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16];
  const t1 = i16[d16] + ((Math.imul(t0, i16[m16]) + 16384) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((Math.imul(t0, i16[m16 + 1]) + 16384) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 2];
  const t4 = i16[d16 + 2] + ((Math.imul(t3, i16[m16 + 2]) + 16384) >> 15);
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 3] + ((Math.imul(t3, i16[m16 + 3]) + 16384) >> 15);
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 4];
  const t7 = i16[d16 + 4] + ((Math.imul(t6, i16[m16 + 4]) + 16384) >> 15);
  i16[d16 + 4] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 5] + ((Math.imul(t6, i16[m16 + 5]) + 16384) >> 15);
  i16[d16 + 5] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 6];
  const t10 = i16[d16 + 6] + ((Math.imul(t9, i16[m16 + 6]) + 16384) >> 15);
  i16[d16 + 6] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 7] + ((Math.imul(t9, i16[m16 + 7]) + 16384) >> 15);
  i16[d16 + 7] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zh_rot90_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16 + 1];
  const t1 = i16[d16] + ((16384 - Math.imul(t0, i16[m16 + 1])) >> 15);
  const t2 = i16[m16];
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t3 = i16[d16 + 1] + ((Math.imul(t0, t2) + 16384) >> 15);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[n16 + 3];
  const t5 = i16[d16 + 2] + ((16384 - Math.imul(t4, i16[m16 + 3])) >> 15);
  const t6 = i16[m16 + 2];
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t7 = i16[d16 + 3] + ((Math.imul(t4, t6) + 16384) >> 15);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[n16 + 5];
  const t9 = i16[d16 + 4] + ((16384 - Math.imul(t8, i16[m16 + 5])) >> 15);
  const t10 = i16[m16 + 4];
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t11 = i16[d16 + 5] + ((Math.imul(t8, t10) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, i16[m16 + 7])) >> 15);
  const t14 = i16[m16 + 6];
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t15 = i16[d16 + 7] + ((Math.imul(t12, t14) + 16384) >> 15);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zh_rot180_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16];
  const t1 = i16[d16] + ((16384 - Math.imul(t0, i16[m16])) >> 15);
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t2 = i16[d16 + 1] + ((16384 - Math.imul(t0, i16[m16 + 1])) >> 15);
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i16[n16 + 2];
  const t4 = i16[d16 + 2] + ((16384 - Math.imul(t3, i16[m16 + 2])) >> 15);
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i16[d16 + 3] + ((16384 - Math.imul(t3, i16[m16 + 3])) >> 15);
  i16[d16 + 3] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 4];
  const t7 = i16[d16 + 4] + ((16384 - Math.imul(t6, i16[m16 + 4])) >> 15);
  i16[d16 + 4] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 5] + ((16384 - Math.imul(t6, i16[m16 + 5])) >> 15);
  i16[d16 + 5] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 6];
  const t10 = i16[d16 + 6] + ((16384 - Math.imul(t9, i16[m16 + 6])) >> 15);
  i16[d16 + 6] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 7] + ((16384 - Math.imul(t9, i16[m16 + 7])) >> 15);
  i16[d16 + 7] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h, #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zh_rot270_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[n16 + 1];
  const t1 = i16[d16] + ((Math.imul(t0, i16[m16 + 1]) + 16384) >> 15);
  const t2 = i16[m16];
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t3 = i16[d16 + 1] + ((16384 - Math.imul(t0, t2)) >> 15);
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i16[n16 + 3];
  const t5 = i16[d16 + 2] + ((Math.imul(t4, i16[m16 + 3]) + 16384) >> 15);
  const t6 = i16[m16 + 2];
  i16[d16 + 2] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t7 = i16[d16 + 3] + ((16384 - Math.imul(t4, t6)) >> 15);
  i16[d16 + 3] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[n16 + 5];
  const t9 = i16[d16 + 4] + ((Math.imul(t8, i16[m16 + 5]) + 16384) >> 15);
  const t10 = i16[m16 + 4];
  i16[d16 + 4] = t9 > 32767 ? 32767 : t9 < -32768 ? -32768 : t9;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t8, t10)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, i16[m16 + 7]) + 16384) >> 15);
  const t14 = i16[m16 + 6];
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t15 = i16[d16 + 7] + ((16384 - Math.imul(t12, t14)) >> 15);
  i16[d16 + 7] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zs_rot0_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = t1 >> 16;
  const t13 = i32[m32 + 1];
  const t14 = t13 >> 16;
  const t15 = t13 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t12, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t12, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16384 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 - t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t11)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 2];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 - t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t21)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t22 >> 16;
  const t34 = i32[m32 + 3];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t33, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16384 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t32 - t39) | 0;
  const t41 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t40) & (t39 ^ t32)) < 0 ? t41 : t40;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zs_rot90_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = i32[m32 + 1];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  const t11 = i32[m32];
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t12 = i32[d32 + 1];
  const t13 = t1 >> 16;
  const t14 = t11 >> 16;
  const t15 = t11 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t13, t15) + (Math.imul(t16, t15) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16384 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t12 - t18) | 0;
  const t20 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t12 ^ t19) & (t18 ^ t12)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 3];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 + t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  const t32 = i32[m32 + 2];
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t33 = i32[d32 + 3];
  const t34 = t22 >> 16;
  const t35 = t32 >> 16;
  const t36 = t32 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t34, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t34, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16384 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t33 - t39) | 0;
  const t41 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t40) & (t39 ^ t33)) < 0 ? t41 : t40;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zs_rot180_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = i32[m32];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + ((Math.imul(t6, t5) + 65535) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16383 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 + t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  i32[d32] = ((t0 ^ t9) & (t8 ^ t9)) < 0 ? t10 : t9;
  const t11 = i32[d32 + 1];
  const t12 = t1 >> 16;
  const t13 = i32[m32 + 1];
  const t14 = t13 >> 16;
  const t15 = t13 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t12, t15) + ((Math.imul(t16, t15) + 65535) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t12, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16383 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t11 + t18) | 0;
  const t20 = (t11 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t11 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 2];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 + t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t22 >> 16;
  const t34 = i32[m32 + 3];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t33, t36) + ((Math.imul(t37, t36) + 65535) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16383 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t32 + t39) | 0;
  const t41 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t40) & (t39 ^ t40)) < 0 ? t41 : t40;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s, #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zs_rot270_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = i32[m32 + 1];
  const t4 = t3 >> 16;
  const t5 = t3 & 65535;
  const t6 = t1 & 65535;
  const t7 = Math.imul(t2, t5) + (Math.imul(t6, t5) >>> 16);
  const t8 =
    (0 - ((((Math.imul(t2, t4) + (t7 >> 16)) << 1) + ((Math.imul(t6, t4) + 16384 + (t7 & 65535)) >> 15)) | 0)) | 0;
  const t9 = (t0 - t8) | 0;
  const t10 = (t0 >> 31) ^ 0x7fffffff;
  const t11 = i32[m32];
  i32[d32] = ((t0 ^ t9) & (t8 ^ t0)) < 0 ? t10 : t9;
  const t12 = i32[d32 + 1];
  const t13 = t1 >> 16;
  const t14 = t11 >> 16;
  const t15 = t11 & 65535;
  const t16 = t1 & 65535;
  const t17 = Math.imul(t13, t15) + ((Math.imul(t16, t15) + 65535) >>> 16);
  const t18 =
    (0 - ((((Math.imul(t13, t14) + (t17 >> 16)) << 1) + ((Math.imul(t16, t14) + 16383 + (t17 & 65535)) >> 15)) | 0)) |
    0;
  const t19 = (t12 + t18) | 0;
  const t20 = (t12 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t12 ^ t19) & (t18 ^ t19)) < 0 ? t20 : t19;
  const t21 = i32[d32 + 2];
  const t22 = i32[n32 + 3];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 3];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t21 - t29) | 0;
  const t31 = (t21 >> 31) ^ 0x7fffffff;
  const t32 = i32[m32 + 2];
  i32[d32 + 2] = ((t21 ^ t30) & (t29 ^ t21)) < 0 ? t31 : t30;
  const t33 = i32[d32 + 3];
  const t34 = t22 >> 16;
  const t35 = t32 >> 16;
  const t36 = t32 & 65535;
  const t37 = t22 & 65535;
  const t38 = Math.imul(t34, t36) + ((Math.imul(t37, t36) + 65535) >>> 16);
  const t39 =
    (0 - ((((Math.imul(t34, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + 16383 + (t38 & 65535)) >> 15)) | 0)) |
    0;
  const t40 = (t33 + t39) | 0;
  const t41 = (t33 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t33 ^ t40) & (t39 ^ t40)) < 0 ? t41 : t40;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 128, rotation 0, pairs strategy. */
function sqrdcmlah_zd_rot0_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  i32[d32] = t18 < 0 ? t20 : t21;
  const t22 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t23 = i32[d32 + 3];
  const t24 = t1 >> 10;
  const t25 = i32[m32 + 3];
  const t26 = (t25 >> 10) * 4.76837158203125e-7;
  const t27 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t28 = i32[m32 + 2];
  const t29 = (((t28 >>> 21) | (t25 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t5 & 0x1fffff;
  const t31 = (t28 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t27 * t26 +
    t24 * t29 +
    Math.floor(
      t30 * t26 +
        t27 * t29 +
        t24 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t27 * t31 + Math.floor(t30 * t31) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t24 * t26 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (0 - t34) | 0;
  const t38 = (((t23 - t35) | 0) - +(t36 >>> 0 < t37 >>> 0)) | 0;
  const t39 = (t23 ^ t38) & (t35 ^ t23);
  const t40 = t23 >> 31;
  const t41 = ~t40;
  const t42 = (t36 - t37) | 0;
  i32[d32 + 2] = t39 < 0 ? t41 : t42;
  const t43 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t43 : t38;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 128, rotation 90, pairs strategy. */
function sqrdcmlah_zd_rot90_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 3];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 3];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32 + 2];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32 + 2];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = i32[m32];
  i32[d32] = t18 < 0 ? t20 : t16;
  const t22 = t19 ^ 0x7fffffff;
  const t23 = i32[m32 + 1];
  i32[d32 + 1] = t18 < 0 ? t22 : t17;
  const t24 = i32[d32 + 3];
  const t25 = t1 >> 10;
  const t26 = (t23 >> 10) * 4.76837158203125e-7;
  const t27 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t28 = (((t21 >>> 21) | (t23 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t29 = t5 & 0x1fffff;
  const t30 = (t21 & 0x1fffff) * 4.76837158203125e-7;
  const t31 =
    t27 * t26 +
    t25 * t28 +
    Math.floor(
      t29 * t26 +
        t27 * t28 +
        t25 * t30 +
        0.5 +
        Math.floor(t29 * t28 + t27 * t30 + Math.floor(t29 * t30) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t32 = t25 * t26 * 0x200000 + Math.floor(t31);
  const t33 = ((t31 * 0x200000) & 0x1fffff) | (t32 << 21);
  const t34 = (((0 - (Math.floor(t32 * 0.00048828125) | 0)) | 0) - +(0 < t33 >>> 0)) | 0;
  const t35 = i32[d32 + 2];
  const t36 = (0 - t33) | 0;
  const t37 = (((t24 - t34) | 0) - +(t35 >>> 0 < t36 >>> 0)) | 0;
  const t38 = (t24 ^ t37) & (t34 ^ t24);
  const t39 = t24 >> 31;
  const t40 = ~t39;
  const t41 = (t35 - t36) | 0;
  i32[d32 + 2] = t38 < 0 ? t40 : t41;
  const t42 = t39 ^ 0x7fffffff;
  i32[d32 + 3] = t38 < 0 ? t42 : t37;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 128, rotation 180, pairs strategy. */
function sqrdcmlah_zd_rot180_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 1];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (t15 + ((0 - t13) | 0)) | 0;
  const t17 = (((t0 + t14) | 0) + +(t16 >>> 0 < t15 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t17);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  i32[d32] = t18 < 0 ? t20 : t16;
  const t21 = t19 ^ 0x7fffffff;
  i32[d32 + 1] = t18 < 0 ? t21 : t17;
  const t22 = i32[d32 + 3];
  const t23 = t1 >> 10;
  const t24 = i32[m32 + 3];
  const t25 = (t24 >> 10) * 4.76837158203125e-7;
  const t26 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t27 = i32[m32 + 2];
  const t28 = (((t27 >>> 21) | (t24 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t29 = t5 & 0x1fffff;
  const t30 = (t27 & 0x1fffff) * 4.76837158203125e-7;
  const t31 =
    t26 * t25 +
    t23 * t28 +
    Math.floor(
      t29 * t25 +
        t26 * t28 +
        t23 * t30 +
        0.5 +
        Math.floor(t29 * t28 + t26 * t30 + Math.floor(t29 * t30 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t32 = t23 * t25 * 0x200000 + Math.floor(t31);
  const t33 = ((t31 * 0x200000) & 0x1fffff) | (t32 << 21);
  const t34 = (((0 - (Math.floor(t32 * 0.00048828125) | 0)) | 0) - +(0 < t33 >>> 0)) | 0;
  const t35 = i32[d32 + 2];
  const t36 = (t35 + ((0 - t33) | 0)) | 0;
  const t37 = (((t22 + t34) | 0) + +(t36 >>> 0 < t35 >>> 0)) | 0;
  const t38 = (t22 ^ t37) & (t34 ^ t37);
  const t39 = t22 >> 31;
  const t40 = ~t39;
  i32[d32 + 2] = t38 < 0 ? t40 : t36;
  const t41 = t39 ^ 0x7fffffff;
  i32[d32 + 3] = t38 < 0 ? t41 : t37;
  return 0;
}

/** `sqrdcmlah zN.d, zN.d, zN.d, #I`: VL 128, rotation 270, pairs strategy. */
function sqrdcmlah_zd_rot270_vl128({ i32 }: Views, d: number, n: number, m: number): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const m32 = m >> 2;
  const t0 = i32[d32 + 1];
  const t1 = i32[n32 + 3];
  const t2 = t1 >> 10;
  const t3 = i32[m32 + 3];
  const t4 = (t3 >> 10) * 4.76837158203125e-7;
  const t5 = i32[n32 + 2];
  const t6 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t7 = i32[m32 + 2];
  const t8 = (((t7 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t9 = t5 & 0x1fffff;
  const t10 = (t7 & 0x1fffff) * 4.76837158203125e-7;
  const t11 =
    t6 * t4 +
    t2 * t8 +
    Math.floor(
      t9 * t4 +
        t6 * t8 +
        t2 * t10 +
        0.5 +
        Math.floor(t9 * t8 + t6 * t10 + Math.floor(t9 * t10) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t12 = t2 * t4 * 0x200000 + Math.floor(t11);
  const t13 = ((t11 * 0x200000) & 0x1fffff) | (t12 << 21);
  const t14 = (((0 - (Math.floor(t12 * 0.00048828125) | 0)) | 0) - +(0 < t13 >>> 0)) | 0;
  const t15 = i32[d32];
  const t16 = (0 - t13) | 0;
  const t17 = (((t0 - t14) | 0) - +(t15 >>> 0 < t16 >>> 0)) | 0;
  const t18 = (t0 ^ t17) & (t14 ^ t0);
  const t19 = t0 >> 31;
  const t20 = ~t19;
  const t21 = (t15 - t16) | 0;
  const t22 = i32[m32];
  i32[d32] = t18 < 0 ? t20 : t21;
  const t23 = t19 ^ 0x7fffffff;
  const t24 = i32[m32 + 1];
  i32[d32 + 1] = t18 < 0 ? t23 : t17;
  const t25 = i32[d32 + 3];
  const t26 = t1 >> 10;
  const t27 = (t24 >> 10) * 4.76837158203125e-7;
  const t28 = ((t5 >>> 21) | (t1 << 11)) & 0x1fffff;
  const t29 = (((t22 >>> 21) | (t24 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t30 = t5 & 0x1fffff;
  const t31 = (t22 & 0x1fffff) * 4.76837158203125e-7;
  const t32 =
    t28 * t27 +
    t26 * t29 +
    Math.floor(
      t30 * t27 +
        t28 * t29 +
        t26 * t31 +
        0.5 +
        Math.floor(t30 * t29 + t28 * t31 + Math.floor(t30 * t31 - 4.76837158203125e-7) * 4.76837158203125e-7) *
          4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t33 = t26 * t27 * 0x200000 + Math.floor(t32);
  const t34 = ((t32 * 0x200000) & 0x1fffff) | (t33 << 21);
  const t35 = (((0 - (Math.floor(t33 * 0.00048828125) | 0)) | 0) - +(0 < t34 >>> 0)) | 0;
  const t36 = i32[d32 + 2];
  const t37 = (t36 + ((0 - t34) | 0)) | 0;
  const t38 = (((t25 + t35) | 0) + +(t37 >>> 0 < t36 >>> 0)) | 0;
  const t39 = (t25 ^ t38) & (t35 ^ t38);
  const t40 = t25 >> 31;
  const t41 = ~t40;
  i32[d32 + 2] = t39 < 0 ? t41 : t37;
  const t42 = t40 ^ 0x7fffffff;
  i32[d32 + 3] = t39 < 0 ? t42 : t38;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zh_indexed_rot0_vl128(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = i16[d16] + ((Math.imul(t0, t2) + 16384) >> 15);
  const t4 = i16[t1 + 1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((Math.imul(t0, t4) + 16384) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 2];
  const t7 = i16[d16 + 2] + ((Math.imul(t6, t2) + 16384) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((Math.imul(t6, t4) + 16384) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 4];
  const t10 = i16[d16 + 4] + ((Math.imul(t9, t2) + 16384) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((Math.imul(t9, t4) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 6];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, t2) + 16384) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((Math.imul(t12, t4) + 16384) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zh_indexed_rot90_vl128(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16 + 1];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1 + 1];
  const t3 = i16[d16] + ((16384 - Math.imul(t0, t2)) >> 15);
  const t4 = i16[t1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((Math.imul(t0, t4) + 16384) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 3];
  const t7 = i16[d16 + 2] + ((16384 - Math.imul(t6, t2)) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((Math.imul(t6, t4) + 16384) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 5];
  const t10 = i16[d16 + 4] + ((16384 - Math.imul(t9, t2)) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((Math.imul(t9, t4) + 16384) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, t2)) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((Math.imul(t12, t4) + 16384) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zh_indexed_rot180_vl128(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1];
  const t3 = i16[d16] + ((16384 - Math.imul(t0, t2)) >> 15);
  const t4 = i16[t1 + 1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((16384 - Math.imul(t0, t4)) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 2];
  const t7 = i16[d16 + 2] + ((16384 - Math.imul(t6, t2)) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((16384 - Math.imul(t6, t4)) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 4];
  const t10 = i16[d16 + 4] + ((16384 - Math.imul(t9, t2)) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t9, t4)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 6];
  const t13 = i16[d16 + 6] + ((16384 - Math.imul(t12, t2)) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((16384 - Math.imul(t12, t4)) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  return 0;
}

/** `sqrdcmlah zN.h, zN.h, zN.h[I], #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zh_indexed_rot270_vl128(
  { i16 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const t0 = i16[n16 + 1];
  const t1 = ((m + (imm << 2)) | 0) >> 1;
  const t2 = i16[t1 + 1];
  const t3 = i16[d16] + ((Math.imul(t0, t2) + 16384) >> 15);
  const t4 = i16[t1];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t5 = i16[d16 + 1] + ((16384 - Math.imul(t0, t4)) >> 15);
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i16[n16 + 3];
  const t7 = i16[d16 + 2] + ((Math.imul(t6, t2) + 16384) >> 15);
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t8 = i16[d16 + 3] + ((16384 - Math.imul(t6, t4)) >> 15);
  i16[d16 + 3] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  const t9 = i16[n16 + 5];
  const t10 = i16[d16 + 4] + ((Math.imul(t9, t2) + 16384) >> 15);
  i16[d16 + 4] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i16[d16 + 5] + ((16384 - Math.imul(t9, t4)) >> 15);
  i16[d16 + 5] = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t12 = i16[n16 + 7];
  const t13 = i16[d16 + 6] + ((Math.imul(t12, t2) + 16384) >> 15);
  i16[d16 + 6] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i16[d16 + 7] + ((16384 - Math.imul(t12, t4)) >> 15);
  i16[d16 + 7] = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 128, rotation 0, branch strategy. */
function sqrdcmlah_zs_indexed_rot0_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16384 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 - t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3 + 1];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t0)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 - t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t13)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 - t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t22)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16384 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 - t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t32)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 128, rotation 90, branch strategy. */
function sqrdcmlah_zs_indexed_rot90_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + ((Math.imul(t7, t6) + 65535) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16383 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 + t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16384 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 - t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t13)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 + t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + (Math.imul(t36, t35) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16384 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 - t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t32)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 128, rotation 180, branch strategy. */
function sqrdcmlah_zs_indexed_rot180_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + ((Math.imul(t7, t6) + 65535) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16383 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 + t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3 + 1];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t10)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 + t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 2];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + ((Math.imul(t27, t26) + 65535) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16383 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 + t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t30)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + ((Math.imul(t36, t35) + 65535) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16383 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 + t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t39)) < 0 ? t40 : t39;
  return 0;
}

/** `sqrdcmlah zN.s, zN.s, zN.s[I], #I`: VL 128, rotation 270, branch strategy. */
function sqrdcmlah_zs_indexed_rot270_vl128(
  { i32 }: Views,
  d: number,
  n: number,
  m: number,
  _g: number,
  imm: number,
): number {
  const d32 = d >> 2;
  const n32 = n >> 2;
  const t0 = i32[d32];
  const t1 = i32[n32 + 1];
  const t2 = t1 >> 16;
  const t3 = ((m + (imm << 3)) | 0) >> 2;
  const t4 = i32[t3 + 1];
  const t5 = t4 >> 16;
  const t6 = t4 & 65535;
  const t7 = t1 & 65535;
  const t8 = Math.imul(t2, t6) + (Math.imul(t7, t6) >>> 16);
  const t9 =
    (0 - ((((Math.imul(t2, t5) + (t8 >> 16)) << 1) + ((Math.imul(t7, t5) + 16384 + (t8 & 65535)) >> 15)) | 0)) | 0;
  const t10 = (t0 - t9) | 0;
  const t11 = (t0 >> 31) ^ 0x7fffffff;
  const t12 = i32[t3];
  i32[d32] = ((t0 ^ t10) & (t9 ^ t0)) < 0 ? t11 : t10;
  const t13 = i32[d32 + 1];
  const t14 = t1 >> 16;
  const t15 = t12 >> 16;
  const t16 = t12 & 65535;
  const t17 = t1 & 65535;
  const t18 = Math.imul(t14, t16) + ((Math.imul(t17, t16) + 65535) >>> 16);
  const t19 =
    (0 - ((((Math.imul(t14, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + 16383 + (t18 & 65535)) >> 15)) | 0)) |
    0;
  const t20 = (t13 + t19) | 0;
  const t21 = (t13 >> 31) ^ 0x7fffffff;
  i32[d32 + 1] = ((t13 ^ t20) & (t19 ^ t20)) < 0 ? t21 : t20;
  const t22 = i32[d32 + 2];
  const t23 = i32[n32 + 3];
  const t24 = t23 >> 16;
  const t25 = t4 >> 16;
  const t26 = t4 & 65535;
  const t27 = t23 & 65535;
  const t28 = Math.imul(t24, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 =
    (0 - ((((Math.imul(t24, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + 16384 + (t28 & 65535)) >> 15)) | 0)) |
    0;
  const t30 = (t22 - t29) | 0;
  const t31 = (t22 >> 31) ^ 0x7fffffff;
  i32[d32 + 2] = ((t22 ^ t30) & (t29 ^ t22)) < 0 ? t31 : t30;
  const t32 = i32[d32 + 3];
  const t33 = t23 >> 16;
  const t34 = t12 >> 16;
  const t35 = t12 & 65535;
  const t36 = t23 & 65535;
  const t37 = Math.imul(t33, t35) + ((Math.imul(t36, t35) + 65535) >>> 16);
  const t38 =
    (0 - ((((Math.imul(t33, t34) + (t37 >> 16)) << 1) + ((Math.imul(t36, t34) + 16383 + (t37 & 65535)) >> 15)) | 0)) |
    0;
  const t39 = (t32 + t38) | 0;
  const t40 = (t32 >> 31) ^ 0x7fffffff;
  i32[d32 + 3] = ((t32 ^ t39) & (t38 ^ t39)) < 0 ? t40 : t39;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqdmulh_zb_vl128,
  sqdmulh_zh_vl128,
  sqdmulh_zs_vl128,
  sqdmulh_zd_vl128,
  sqrdmulh_zb_vl128,
  sqrdmulh_zh_vl128,
  sqrdmulh_zs_vl128,
  sqrdmulh_zd_vl128,
  sqrdmlah_zb_vl128,
  sqrdmlah_zh_vl128,
  sqrdmlah_zs_vl128,
  sqrdmlah_zd_vl128,
  sqrdmlsh_zb_vl128,
  sqrdmlsh_zh_vl128,
  sqrdmlsh_zs_vl128,
  sqrdmlsh_zd_vl128,
  sqdmulh_zh_indexed_vl128,
  sqdmulh_zs_indexed_vl128,
  sqdmulh_zd_indexed_vl128,
  sqrdmulh_zh_indexed_vl128,
  sqrdmulh_zs_indexed_vl128,
  sqrdmulh_zd_indexed_vl128,
  sqrdmlah_zh_indexed_vl128,
  sqrdmlah_zs_indexed_vl128,
  sqrdmlah_zd_indexed_vl128,
  sqrdmlsh_zh_indexed_vl128,
  sqrdmlsh_zs_indexed_vl128,
  sqrdmlsh_zd_indexed_vl128,
  sqrdcmlah_zb_rot0_vl128,
  sqrdcmlah_zb_rot90_vl128,
  sqrdcmlah_zb_rot180_vl128,
  sqrdcmlah_zb_rot270_vl128,
  sqrdcmlah_zh_rot0_vl128,
  sqrdcmlah_zh_rot90_vl128,
  sqrdcmlah_zh_rot180_vl128,
  sqrdcmlah_zh_rot270_vl128,
  sqrdcmlah_zs_rot0_vl128,
  sqrdcmlah_zs_rot90_vl128,
  sqrdcmlah_zs_rot180_vl128,
  sqrdcmlah_zs_rot270_vl128,
  sqrdcmlah_zd_rot0_vl128,
  sqrdcmlah_zd_rot90_vl128,
  sqrdcmlah_zd_rot180_vl128,
  sqrdcmlah_zd_rot270_vl128,
  sqrdcmlah_zh_indexed_rot0_vl128,
  sqrdcmlah_zh_indexed_rot90_vl128,
  sqrdcmlah_zh_indexed_rot180_vl128,
  sqrdcmlah_zh_indexed_rot270_vl128,
  sqrdcmlah_zs_indexed_rot0_vl128,
  sqrdcmlah_zs_indexed_rot90_vl128,
  sqrdcmlah_zs_indexed_rot180_vl128,
  sqrdcmlah_zs_indexed_rot270_vl128,
};
