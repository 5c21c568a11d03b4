// Written by `npm run generate`. Edit codegen/ instead.
import type { Kernel, Views } from '../../codegen/js/kernel-abi.js';

/** `sqdmulh {zN.b-zN+1.b}, {zN.b-zN+1.b}, zN.b`: VL 128, branch strategy. */
function sqdmulh_zbz1b_zbz1b_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[m];
  const t1 = Math.imul(i8[n], t0) >> 7;
  const t2 = ((n + 256) | 0) & 8191;
  const t3 = i8[t2];
  i8[d] = t1 > 127 ? 127 : t1;
  const t4 = i8[m + 1];
  const t5 = Math.imul(i8[n + 1], t4) >> 7;
  const t6 = i8[t2 + 1];
  i8[d + 1] = t5 > 127 ? 127 : t5;
  const t7 = i8[m + 2];
  const t8 = Math.imul(i8[n + 2], t7) >> 7;
  const t9 = i8[t2 + 2];
  i8[d + 2] = t8 > 127 ? 127 : t8;
  const t10 = i8[m + 3];
  const t11 = Math.imul(i8[n + 3], t10) >> 7;
  const t12 = i8[t2 + 3];
  i8[d + 3] = t11 > 127 ? 127 : t11;
  const t13 = i8[m + 4];
  const t14 = Math.imul(i8[n + 4], t13) >> 7;
  const t15 = i8[t2 + 4];
  i8[d + 4] = t14 > 127 ? 127 : t14;
  const t16 = i8[m + 5];
  const t17 = Math.imul(i8[n + 5], t16) >> 7;
  const t18 = i8[t2 + 5];
  i8[d + 5] = t17 > 127 ? 127 : t17;
  const t19 = i8[m + 6];
  const t20 = Math.imul(i8[n + 6], t19) >> 7;
  const t21 = i8[t2 + 6];
  i8[d + 6] = t20 > 127 ? 127 : t20;
  const t22 = i8[m + 7];
  const t23 = Math.imul(i8[n + 7], t22) >> 7;
  const t24 = i8[t2 + 7];
  i8[d + 7] = t23 > 127 ? 127 : t23;
  const t25 = i8[m + 8];
  const t26 = Math.imul(i8[n + 8], t25) >> 7;
  const t27 = i8[t2 + 8];
  i8[d + 8] = t26 > 127 ? 127 : t26;
  const t28 = i8[m + 9];
  const t29 = Math.imul(i8[n + 9], t28) >> 7;
  const t30 = i8[t2 + 9];
  i8[d + 9] = t29 > 127 ? 127 : t29;
  const t31 = i8[m + 10];
  const t32 = Math.imul(i8[n + 10], t31) >> 7;
  const t33 = i8[t2 + 10];
  i8[d + 10] = t32 > 127 ? 127 : t32;
  const t34 = i8[m + 11];
  const t35 = Math.imul(i8[n + 11], t34) >> 7;
  const t36 = i8[t2 + 11];
  i8[d + 11] = t35 > 127 ? 127 : t35;
  const t37 = i8[m + 12];
  const t38 = Math.imul(i8[n + 12], t37) >> 7;
  const t39 = i8[t2 + 12];
  i8[d + 12] = t38 > 127 ? 127 : t38;
  const t40 = i8[m + 13];
  const t41 = Math.imul(i8[n + 13], t40) >> 7;
  const t42 = i8[t2 + 13];
  i8[d + 13] = t41 > 127 ? 127 : t41;
  const t43 = i8[m + 14];
  const t44 = Math.imul(i8[n + 14], t43) >> 7;
  const t45 = i8[t2 + 14];
  i8[d + 14] = t44 > 127 ? 127 : t44;
  const t46 = i8[m + 15];
  const t47 = Math.imul(i8[n + 15], t46) >> 7;
  const t48 = i8[t2 + 15];
  i8[d + 15] = t47 > 127 ? 127 : t47;
  const t49 = Math.imul(t3, t0) >> 7;
  const t50 = ((d + 256) | 0) & 8191;
  i8[t50] = t49 > 127 ? 127 : t49;
  const t51 = Math.imul(t6, t4) >> 7;
  i8[t50 + 1] = t51 > 127 ? 127 : t51;
  const t52 = Math.imul(t9, t7) >> 7;
  i8[t50 + 2] = t52 > 127 ? 127 : t52;
  const t53 = Math.imul(t12, t10) >> 7;
  i8[t50 + 3] = t53 > 127 ? 127 : t53;
  const t54 = Math.imul(t15, t13) >> 7;
  i8[t50 + 4] = t54 > 127 ? 127 : t54;
  const t55 = Math.imul(t18, t16) >> 7;
  i8[t50 + 5] = t55 > 127 ? 127 : t55;
  const t56 = Math.imul(t21, t19) >> 7;
  i8[t50 + 6] = t56 > 127 ? 127 : t56;
  const t57 = Math.imul(t24, t22) >> 7;
  i8[t50 + 7] = t57 > 127 ? 127 : t57;
  const t58 = Math.imul(t27, t25) >> 7;
  i8[t50 + 8] = t58 > 127 ? 127 : t58;
  const t59 = Math.imul(t30, t28) >> 7;
  i8[t50 + 9] = t59 > 127 ? 127 : t59;
  const t60 = Math.imul(t33, t31) >> 7;
  i8[t50 + 10] = t60 > 127 ? 127 : t60;
  const t61 = Math.imul(t36, t34) >> 7;
  i8[t50 + 11] = t61 > 127 ? 127 : t61;
  const t62 = Math.imul(t39, t37) >> 7;
  i8[t50 + 12] = t62 > 127 ? 127 : t62;
  const t63 = Math.imul(t42, t40) >> 7;
  i8[t50 + 13] = t63 > 127 ? 127 : t63;
  const t64 = Math.imul(t45, t43) >> 7;
  i8[t50 + 14] = t64 > 127 ? 127 : t64;
  const t65 = Math.imul(t48, t46) >> 7;
  i8[t50 + 15] = t65 > 127 ? 127 : t65;
  return 0;
}

/** `sqdmulh {zN.b-zN+3.b}, {zN.b-zN+3.b}, zN.b`: VL 128, branch strategy. */
function sqdmulh_zbz3b_zbz3b_zb_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = i8[m];
  const t1 = Math.imul(i8[n], t0) >> 7;
  const t2 = ((n + 256) | 0) & 8191;
  const t3 = i8[t2];
  const t4 = ((n + 512) | 0) & 8191;
  const t5 = i8[t4];
  const t6 = ((n + 768) | 0) & 8191;
  const t7 = i8[t6];
  i8[d] = t1 > 127 ? 127 : t1;
  const t8 = i8[m + 1];
  const t9 = Math.imul(i8[n + 1], t8) >> 7;
  const t10 = i8[t2 + 1];
  const t11 = i8[t4 + 1];
  const t12 = i8[t6 + 1];
  i8[d + 1] = t9 > 127 ? 127 : t9;
  const t13 = i8[m + 2];
  const t14 = Math.imul(i8[n + 2], t13) >> 7;
  const t15 = i8[t2 + 2];
  const t16 = i8[t4 + 2];
  const t17 = i8[t6 + 2];
  i8[d + 2] = t14 > 127 ? 127 : t14;
  const t18 = i8[m + 3];
  const t19 = Math.imul(i8[n + 3], t18) >> 7;
  const t20 = i8[t2 + 3];
  const t21 = i8[t4 + 3];
  const t22 = i8[t6 + 3];
  i8[d + 3] = t19 > 127 ? 127 : t19;
  const t23 = i8[m + 4];
  const t24 = Math.imul(i8[n + 4], t23) >> 7;
  const t25 = i8[t2 + 4];
  const t26 = i8[t4 + 4];
  const t27 = i8[t6 + 4];
  i8[d + 4] = t24 > 127 ? 127 : t24;
  const t28 = i8[m + 5];
  const t29 = Math.imul(i8[n + 5], t28) >> 7;
  const t30 = i8[t2 + 5];
  const t31 = i8[t4 + 5];
  const t32 = i8[t6 + 5];
  i8[d + 5] = t29 > 127 ? 127 : t29;
  const t33 = i8[m + 6];
  const t34 = Math.imul(i8[n + 6], t33) >> 7;
  const t35 = i8[t2 + 6];
  const t36 = i8[t4 + 6];
  const t37 = i8[t6 + 6];
  i8[d + 6] = t34 > 127 ? 127 : t34;
  const t38 = i8[m + 7];
  const t39 = Math.imul(i8[n + 7], t38) >> 7;
  const t40 = i8[t2 + 7];
  const t41 = i8[t4 + 7];
  const t42 = i8[t6 + 7];
  i8[d + 7] = t39 > 127 ? 127 : t39;
  const t43 = i8[m + 8];
  const t44 = Math.imul(i8[n + 8], t43) >> 7;
  const t45 = i8[t2 + 8];
  const t46 = i8[t4 + 8];
  const t47 = i8[t6 + 8];
  i8[d + 8] = t44 > 127 ? 127 : t44;
  const t48 = i8[m + 9];
  const t49 = Math.imul(i8[n + 9], t48) >> 7;
  const t50 = i8[t2 + 9];
  const t51 = i8[t4 + 9];
  const t52 = i8[t6 + 9];
  i8[d + 9] = t49 > 127 ? 127 : t49;
  const t53 = i8[m + 10];
  const t54 = Math.imul(i8[n + 10], t53) >> 7;
  const t55 = i8[t2 + 10];
  const t56 = i8[t4 + 10];
  const t57 = i8[t6 + 10];
  i8[d + 10] = t54 > 127 ? 127 : t54;
  const t58 = i8[m + 11];
  const t59 = Math.imul(i8[n + 11], t58) >> 7;
  const t60 = i8[t2 + 11];
  const t61 = i8[t4 + 11];
  const t62 = i8[t6 + 11];
  i8[d + 11] = t59 > 127 ? 127 : t59;
  const t63 = i8[m + 12];
  const t64 = Math.imul(i8[n + 12], t63) >> 7;
  const t65 = i8[t2 + 12];
  const t66 = i8[t4 + 12];
  const t67 = i8[t6 + 12];
  i8[d + 12] = t64 > 127 ? 127 : t64;
  const t68 = i8[m + 13];
  const t69 = Math.imul(i8[n + 13], t68) >> 7;
  const t70 = i8[t2 + 13];
  const t71 = i8[t4 + 13];
  const t72 = i8[t6 + 13];
  i8[d + 13] = t69 > 127 ? 127 : t69;
  const t73 = i8[m + 14];
  const t74 = Math.imul(i8[n + 14], t73) >> 7;
  const t75 = i8[t2 + 14];
  const t76 = i8[t4 + 14];
  const t77 = i8[t6 + 14];
  i8[d + 14] = t74 > 127 ? 127 : t74;
  const t78 = i8[m + 15];
  const t79 = Math.imul(i8[n + 15], t78) >> 7;
  const t80 = i8[t2 + 15];
  const t81 = i8[t4 + 15];
  const t82 = i8[t6 + 15];
  i8[d + 15] = t79 > 127 ? 127 : t79;
  const t83 = Math.imul(t3, t0) >> 7;
  const t84 = ((d + 256) | 0) & 8191;
  i8[t84] = t83 > 127 ? 127 : t83;
  const t85 = Math.imul(t10, t8) >> 7;
  i8[t84 + 1] = t85 > 127 ? 127 : t85;
  const t86 = Math.imul(t15, t13) >> 7;
  i8[t84 + 2] = t86 > 127 ? 127 : t86;
  const t87 = Math.imul(t20, t18) >> 7;
  i8[t84 + 3] = t87 > 127 ? 127 : t87;
  const t88 = Math.imul(t25, t23) >> 7;
  i8[t84 + 4] = t88 > 127 ? 127 : t88;
  const t89 = Math.imul(t30, t28) >> 7;
  i8[t84 + 5] = t89 > 127 ? 127 : t89;
  const t90 = Math.imul(t35, t33) >> 7;
  i8[t84 + 6] = t90 > 127 ? 127 : t90;
  const t91 = Math.imul(t40, t38) >> 7;
  i8[t84 + 7] = t91 > 127 ? 127 : t91;
  const t92 = Math.imul(t45, t43) >> 7;
  i8[t84 + 8] = t92 > 127 ? 127 : t92;
  const t93 = Math.imul(t50, t48) >> 7;
  i8[t84 + 9] = t93 > 127 ? 127 : t93;
  const t94 = Math.imul(t55, t53) >> 7;
  i8[t84 + 10] = t94 > 127 ? 127 : t94;
  const t95 = Math.imul(t60, t58) >> 7;
  i8[t84 + 11] = t95 > 127 ? 127 : t95;
  const t96 = Math.imul(t65, t63) >> 7;
  i8[t84 + 12] = t96 > 127 ? 127 : t96;
  const t97 = Math.imul(t70, t68) >> 7;
  i8[t84 + 13] = t97 > 127 ? 127 : t97;
  const t98 = Math.imul(t75, t73) >> 7;
  i8[t84 + 14] = t98 > 127 ? 127 : t98;
  const t99 = Math.imul(t80, t78) >> 7;
  i8[t84 + 15] = t99 > 127 ? 127 : t99;
  const t100 = Math.imul(t5, t0) >> 7;
  const t101 = ((d + 512) | 0) & 8191;
  i8[t101] = t100 > 127 ? 127 : t100;
  const t102 = Math.imul(t11, t8) >> 7;
  i8[t101 + 1] = t102 > 127 ? 127 : t102;
  const t103 = Math.imul(t16, t13) >> 7;
  i8[t101 + 2] = t103 > 127 ? 127 : t103;
  const t104 = Math.imul(t21, t18) >> 7;
  i8[t101 + 3] = t104 > 127 ? 127 : t104;
  const t105 = Math.imul(t26, t23) >> 7;
  i8[t101 + 4] = t105 > 127 ? 127 : t105;
  const t106 = Math.imul(t31, t28) >> 7;
  i8[t101 + 5] = t106 > 127 ? 127 : t106;
  const t107 = Math.imul(t36, t33) >> 7;
  i8[t101 + 6] = t107 > 127 ? 127 : t107;
  const t108 = Math.imul(t41, t38) >> 7;
  i8[t101 + 7] = t108 > 127 ? 127 : t108;
  const t109 = Math.imul(t46, t43) >> 7;
  i8[t101 + 8] = t109 > 127 ? 127 : t109;
  const t110 = Math.imul(t51, t48) >> 7;
  i8[t101 + 9] = t110 > 127 ? 127 : t110;
  const t111 = Math.imul(t56, t53) >> 7;
  i8[t101 + 10] = t111 > 127 ? 127 : t111;
  const t112 = Math.imul(t61, t58) >> 7;
  i8[t101 + 11] = t112 > 127 ? 127 : t112;
  const t113 = Math.imul(t66, t63) >> 7;
  i8[t101 + 12] = t113 > 127 ? 127 : t113;
  const t114 = Math.imul(t71, t68) >> 7;
  i8[t101 + 13] = t114 > 127 ? 127 : t114;
  const t115 = Math.imul(t76, t73) >> 7;
  i8[t101 + 14] = t115 > 127 ? 127 : t115;
  const t116 = Math.imul(t81, t78) >> 7;
  i8[t101 + 15] = t116 > 127 ? 127 : t116;
  const t117 = Math.imul(t7, t0) >> 7;
  const t118 = ((d + 768) | 0) & 8191;
  i8[t118] = t117 > 127 ? 127 : t117;
  const t119 = Math.imul(t12, t8) >> 7;
  i8[t118 + 1] = t119 > 127 ? 127 : t119;
  const t120 = Math.imul(t17, t13) >> 7;
  i8[t118 + 2] = t120 > 127 ? 127 : t120;
  const t121 = Math.imul(t22, t18) >> 7;
  i8[t118 + 3] = t121 > 127 ? 127 : t121;
  const t122 = Math.imul(t27, t23) >> 7;
  i8[t118 + 4] = t122 > 127 ? 127 : t122;
  const t123 = Math.imul(t32, t28) >> 7;
  i8[t118 + 5] = t123 > 127 ? 127 : t123;
  const t124 = Math.imul(t37, t33) >> 7;
  i8[t118 + 6] = t124 > 127 ? 127 : t124;
  const t125 = Math.imul(t42, t38) >> 7;
  i8[t118 + 7] = t125 > 127 ? 127 : t125;
  const t126 = Math.imul(t47, t43) >> 7;
  i8[t118 + 8] = t126 > 127 ? 127 : t126;
  const t127 = Math.imul(t52, t48) >> 7;
  i8[t118 + 9] = t127 > 127 ? 127 : t127;
  const t128 = Math.imul(t57, t53) >> 7;
  i8[t118 + 10] = t128 > 127 ? 127 : t128;
  const t129 = Math.imul(t62, t58) >> 7;
  i8[t118 + 11] = t129 > 127 ? 127 : t129;
  const t130 = Math.imul(t67, t63) >> 7;
  i8[t118 + 12] = t130 > 127 ? 127 : t130;
  const t131 = Math.imul(t72, t68) >> 7;
  i8[t118 + 13] = t131 > 127 ? 127 : t131;
  const t132 = Math.imul(t77, t73) >> 7;
  i8[t118 + 14] = t132 > 127 ? 127 : t132;
  const t133 = Math.imul(t82, t78) >> 7;
  i8[t118 + 15] = t133 > 127 ? 127 : t133;
  return 0;
}

/** `sqdmulh {zN.h-zN+1.h}, {zN.h-zN+1.h}, zN.h`: VL 128, branch strategy. */
function sqdmulh_zhz1h_zhz1h_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[m16];
  const t1 = Math.imul(i16[n16], t0) >> 15;
  const t2 = (((n + 256) | 0) & 8191) >> 1;
  const t3 = i16[t2];
  i16[d16] = t1 > 32767 ? 32767 : t1;
  const t4 = i16[m16 + 1];
  const t5 = Math.imul(i16[n16 + 1], t4) >> 15;
  const t6 = i16[t2 + 1];
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5;
  const t7 = i16[m16 + 2];
  const t8 = Math.imul(i16[n16 + 2], t7) >> 15;
  const t9 = i16[t2 + 2];
  i16[d16 + 2] = t8 > 32767 ? 32767 : t8;
  const t10 = i16[m16 + 3];
  const t11 = Math.imul(i16[n16 + 3], t10) >> 15;
  const t12 = i16[t2 + 3];
  i16[d16 + 3] = t11 > 32767 ? 32767 : t11;
  const t13 = i16[m16 + 4];
  const t14 = Math.imul(i16[n16 + 4], t13) >> 15;
  const t15 = i16[t2 + 4];
  i16[d16 + 4] = t14 > 32767 ? 32767 : t14;
  const t16 = i16[m16 + 5];
  const t17 = Math.imul(i16[n16 + 5], t16) >> 15;
  const t18 = i16[t2 + 5];
  i16[d16 + 5] = t17 > 32767 ? 32767 : t17;
  const t19 = i16[m16 + 6];
  const t20 = Math.imul(i16[n16 + 6], t19) >> 15;
  const t21 = i16[t2 + 6];
  i16[d16 + 6] = t20 > 32767 ? 32767 : t20;
  const t22 = i16[m16 + 7];
  const t23 = Math.imul(i16[n16 + 7], t22) >> 15;
  const t24 = i16[t2 + 7];
  i16[d16 + 7] = t23 > 32767 ? 32767 : t23;
  const t25 = Math.imul(t3, t0) >> 15;
  const t26 = (((d + 256) | 0) & 8191) >> 1;
  i16[t26] = t25 > 32767 ? 32767 : t25;
  const t27 = Math.imul(t6, t4) >> 15;
  i16[t26 + 1] = t27 > 32767 ? 32767 : t27;
  const t28 = Math.imul(t9, t7) >> 15;
  i16[t26 + 2] = t28 > 32767 ? 32767 : t28;
  const t29 = Math.imul(t12, t10) >> 15;
  i16[t26 + 3] = t29 > 32767 ? 32767 : t29;
  const t30 = Math.imul(t15, t13) >> 15;
  i16[t26 + 4] = t30 > 32767 ? 32767 : t30;
  const t31 = Math.imul(t18, t16) >> 15;
  i16[t26 + 5] = t31 > 32767 ? 32767 : t31;
  const t32 = Math.imul(t21, t19) >> 15;
  i16[t26 + 6] = t32 > 32767 ? 32767 : t32;
  const t33 = Math.imul(t24, t22) >> 15;
  i16[t26 + 7] = t33 > 32767 ? 32767 : t33;
  return 0;
}

/** `sqdmulh {zN.h-zN+3.h}, {zN.h-zN+3.h}, zN.h`: VL 128, branch strategy. */
function sqdmulh_zhz3h_zhz3h_zh_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = i16[m16];
  const t1 = Math.imul(i16[n16], t0) >> 15;
  const t2 = (((n + 256) | 0) & 8191) >> 1;
  const t3 = i16[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 1;
  const t5 = i16[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 1;
  const t7 = i16[t6];
  i16[d16] = t1 > 32767 ? 32767 : t1;
  const t8 = i16[m16 + 1];
  const t9 = Math.imul(i16[n16 + 1], t8) >> 15;
  const t10 = i16[t2 + 1];
  const t11 = i16[t4 + 1];
  const t12 = i16[t6 + 1];
  i16[d16 + 1] = t9 > 32767 ? 32767 : t9;
  const t13 = i16[m16 + 2];
  const t14 = Math.imul(i16[n16 + 2], t13) >> 15;
  const t15 = i16[t2 + 2];
  const t16 = i16[t4 + 2];
  const t17 = i16[t6 + 2];
  i16[d16 + 2] = t14 > 32767 ? 32767 : t14;
  const t18 = i16[m16 + 3];
  const t19 = Math.imul(i16[n16 + 3], t18) >> 15;
  const t20 = i16[t2 + 3];
  const t21 = i16[t4 + 3];
  const t22 = i16[t6 + 3];
  i16[d16 + 3] = t19 > 32767 ? 32767 : t19;
  const t23 = i16[m16 + 4];
  const t24 = Math.imul(i16[n16 + 4], t23) >> 15;
  const t25 = i16[t2 + 4];
  const t26 = i16[t4 + 4];
  const t27 = i16[t6 + 4];
  i16[d16 + 4] = t24 > 32767 ? 32767 : t24;
  const t28 = i16[m16 + 5];
  const t29 = Math.imul(i16[n16 + 5], t28) >> 15;
  const t30 = i16[t2 + 5];
  const t31 = i16[t4 + 5];
  const t32 = i16[t6 + 5];
  i16[d16 + 5] = t29 > 32767 ? 32767 : t29;
  const t33 = i16[m16 + 6];
  const t34 = Math.imul(i16[n16 + 6], t33) >> 15;
  const t35 = i16[t2 + 6];
  const t36 = i16[t4 + 6];
  const t37 = i16[t6 + 6];
  i16[d16 + 6] = t34 > 32767 ? 32767 : t34;
  const t38 = i16[m16 + 7];
  const t39 = Math.imul(i16[n16 + 7], t38) >> 15;
  const t40 = i16[t2 + 7];
  const t41 = i16[t4 + 7];
  const t42 = i16[t6 + 7];
  i16[d16 + 7] = t39 > 32767 ? 32767 : t39;
  const t43 = Math.imul(t3, t0) >> 15;
  const t44 = (((d + 256) | 0) & 8191) >> 1;
  i16[t44] = t43 > 32767 ? 32767 : t43;
  const t45 = Math.imul(t10, t8) >> 15;
  i16[t44 + 1] = t45 > 32767 ? 32767 : t45;
  const t46 = Math.imul(t15, t13) >> 15;
  i16[t44 + 2] = t46 > 32767 ? 32767 : t46;
  const t47 = Math.imul(t20, t18) >> 15;
  i16[t44 + 3] = t47 > 32767 ? 32767 : t47;
  const t48 = Math.imul(t25, t23) >> 15;
  i16[t44 + 4] = t48 > 32767 ? 32767 : t48;
  const t49 = Math.imul(t30, t28) >> 15;
  i16[t44 + 5] = t49 > 32767 ? 32767 : t49;
  const t50 = Math.imul(t35, t33) >> 15;
  i16[t44 + 6] = t50 > 32767 ? 32767 : t50;
  const t51 = Math.imul(t40, t38) >> 15;
  i16[t44 + 7] = t51 > 32767 ? 32767 : t51;
  const t52 = Math.imul(t5, t0) >> 15;
  const t53 = (((d + 512) | 0) & 8191) >> 1;
  i16[t53] = t52 > 32767 ? 32767 : t52;
  const t54 = Math.imul(t11, t8) >> 15;
  i16[t53 + 1] = t54 > 32767 ? 32767 : t54;
  const t55 = Math.imul(t16, t13) >> 15;
  i16[t53 + 2] = t55 > 32767 ? 32767 : t55;
  const t56 = Math.imul(t21, t18) >> 15;
  i16[t53 + 3] = t56 > 32767 ? 32767 : t56;
  const t57 = Math.imul(t26, t23) >> 15;
  i16[t53 + 4] = t57 > 32767 ? 32767 : t57;
  const t58 = Math.imul(t31, t28) >> 15;
  i16[t53 + 5] = t58 > 32767 ? 32767 : t58;
  const t59 = Math.imul(t36, t33) >> 15;
  i16[t53 + 6] = t59 > 32767 ? 32767 : t59;
  const t60 = Math.imul(t41, t38) >> 15;
  i16[t53 + 7] = t60 > 32767 ? 32767 : t60;
  const t61 = Math.imul(t7, t0) >> 15;
  const t62 = (((d + 768) | 0) & 8191) >> 1;
  i16[t62] = t61 > 32767 ? 32767 : t61;
  const t63 = Math.imul(t12, t8) >> 15;
  i16[t62 + 1] = t63 > 32767 ? 32767 : t63;
  const t64 = Math.imul(t17, t13) >> 15;
  i16[t62 + 2] = t64 > 32767 ? 32767 : t64;
  const t65 = Math.imul(t22, t18) >> 15;
  i16[t62 + 3] = t65 > 32767 ? 32767 : t65;
  const t66 = Math.imul(t27, t23) >> 15;
  i16[t62 + 4] = t66 > 32767 ? 32767 : t66;
  const t67 = Math.imul(t32, t28) >> 15;
  i16[t62 + 5] = t67 > 32767 ? 32767 : t67;
  const t68 = Math.imul(t37, t33) >> 15;
  i16[t62 + 6] = t68 > 32767 ? 32767 : t68;
  const t69 = Math.imul(t42, t38) >> 15;
  i16[t62 + 7] = t69 > 32767 ? 32767 : t69;
  return 0;
}

/** `sqdmulh {zN.s-zN+1.s}, {zN.s-zN+1.s}, zN.s`: VL 128, branch strategy. */
function sqdmulh_zsz1s_zsz1s_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t8 = (((n + 256) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t10 = i32[n32 + 1];
  const t11 = t10 >> 16;
  const t12 = i32[m32 + 1];
  const t13 = t12 >> 16;
  const t14 = t12 & 65535;
  const t15 = t10 & 65535;
  const t16 = Math.imul(t11, t14) + (Math.imul(t15, t14) >>> 16);
  const t17 = (((Math.imul(t11, t13) + (t16 >> 16)) << 1) + ((Math.imul(t15, t13) + (t16 & 65535)) >> 15)) | 0;
  const t18 = i32[t8 + 1];
  i32[d32 + 1] = t17 !== -0x80000000 ? t17 : 0x7fffffff;
  const t19 = i32[n32 + 2];
  const t20 = t19 >> 16;
  const t21 = i32[m32 + 2];
  const t22 = t21 >> 16;
  const t23 = t21 & 65535;
  const t24 = t19 & 65535;
  const t25 = Math.imul(t20, t23) + (Math.imul(t24, t23) >>> 16);
  const t26 = (((Math.imul(t20, t22) + (t25 >> 16)) << 1) + ((Math.imul(t24, t22) + (t25 & 65535)) >> 15)) | 0;
  const t27 = i32[t8 + 2];
  i32[d32 + 2] = t26 !== -0x80000000 ? t26 : 0x7fffffff;
  const t28 = i32[n32 + 3];
  const t29 = t28 >> 16;
  const t30 = i32[m32 + 3];
  const t31 = t30 >> 16;
  const t32 = t30 & 65535;
  const t33 = t28 & 65535;
  const t34 = Math.imul(t29, t32) + (Math.imul(t33, t32) >>> 16);
  const t35 = (((Math.imul(t29, t31) + (t34 >> 16)) << 1) + ((Math.imul(t33, t31) + (t34 & 65535)) >> 15)) | 0;
  const t36 = i32[t8 + 3];
  i32[d32 + 3] = t35 !== -0x80000000 ? t35 : 0x7fffffff;
  const t37 = t9 >> 16;
  const t38 = t2 >> 16;
  const t39 = t2 & 65535;
  const t40 = t9 & 65535;
  const t41 = Math.imul(t37, t39) + (Math.imul(t40, t39) >>> 16);
  const t42 = (((Math.imul(t37, t38) + (t41 >> 16)) << 1) + ((Math.imul(t40, t38) + (t41 & 65535)) >> 15)) | 0;
  const t43 = (((d + 256) | 0) & 8191) >> 2;
  i32[t43] = t42 !== -0x80000000 ? t42 : 0x7fffffff;
  const t44 = t18 >> 16;
  const t45 = t12 >> 16;
  const t46 = t12 & 65535;
  const t47 = t18 & 65535;
  const t48 = Math.imul(t44, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 = (((Math.imul(t44, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + (t48 & 65535)) >> 15)) | 0;
  i32[t43 + 1] = t49 !== -0x80000000 ? t49 : 0x7fffffff;
  const t50 = t27 >> 16;
  const t51 = t21 >> 16;
  const t52 = t21 & 65535;
  const t53 = t27 & 65535;
  const t54 = Math.imul(t50, t52) + (Math.imul(t53, t52) >>> 16);
  const t55 = (((Math.imul(t50, t51) + (t54 >> 16)) << 1) + ((Math.imul(t53, t51) + (t54 & 65535)) >> 15)) | 0;
  i32[t43 + 2] = t55 !== -0x80000000 ? t55 : 0x7fffffff;
  const t56 = t36 >> 16;
  const t57 = t30 >> 16;
  const t58 = t30 & 65535;
  const t59 = t36 & 65535;
  const t60 = Math.imul(t56, t58) + (Math.imul(t59, t58) >>> 16);
  const t61 = (((Math.imul(t56, t57) + (t60 >> 16)) << 1) + ((Math.imul(t59, t57) + (t60 & 65535)) >> 15)) | 0;
  i32[t43 + 3] = t61 !== -0x80000000 ? t61 : 0x7fffffff;
  return 0;
}

/** `sqdmulh {zN.s-zN+3.s}, {zN.s-zN+3.s}, zN.s`: VL 128, branch strategy. */
function sqdmulh_zsz3s_zsz3s_zs_vl128({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t8 = (((n + 256) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  const t10 = (((n + 512) | 0) & 8191) >> 2;
  const t11 = i32[t10];
  const t12 = (((n + 768) | 0) & 8191) >> 2;
  const t13 = i32[t12];
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t14 = i32[n32 + 1];
  const t15 = t14 >> 16;
  const t16 = i32[m32 + 1];
  const t17 = t16 >> 16;
  const t18 = t16 & 65535;
  const t19 = t14 & 65535;
  const t20 = Math.imul(t15, t18) + (Math.imul(t19, t18) >>> 16);
  const t21 = (((Math.imul(t15, t17) + (t20 >> 16)) << 1) + ((Math.imul(t19, t17) + (t20 & 65535)) >> 15)) | 0;
  const t22 = i32[t8 + 1];
  const t23 = i32[t10 + 1];
  const t24 = i32[t12 + 1];
  i32[d32 + 1] = t21 !== -0x80000000 ? t21 : 0x7fffffff;
  const t25 = i32[n32 + 2];
  const t26 = t25 >> 16;
  const t27 = i32[m32 + 2];
  const t28 = t27 >> 16;
  const t29 = t27 & 65535;
  const t30 = t25 & 65535;
  const t31 = Math.imul(t26, t29) + (Math.imul(t30, t29) >>> 16);
  const t32 = (((Math.imul(t26, t28) + (t31 >> 16)) << 1) + ((Math.imul(t30, t28) + (t31 & 65535)) >> 15)) | 0;
  const t33 = i32[t8 + 2];
  const t34 = i32[t10 + 2];
  const t35 = i32[t12 + 2];
  i32[d32 + 2] = t32 !== -0x80000000 ? t32 : 0x7fffffff;
  const t36 = i32[n32 + 3];
  const t37 = t36 >> 16;
  const t38 = i32[m32 + 3];
  const t39 = t38 >> 16;
  const t40 = t38 & 65535;
  const t41 = t36 & 65535;
  const t42 = Math.imul(t37, t40) + (Math.imul(t41, t40) >>> 16);
  const t43 = (((Math.imul(t37, t39) + (t42 >> 16)) << 1) + ((Math.imul(t41, t39) + (t42 & 65535)) >> 15)) | 0;
  const t44 = i32[t8 + 3];
  const t45 = i32[t10 + 3];
  const t46 = i32[t12 + 3];
  i32[d32 + 3] = t43 !== -0x80000000 ? t43 : 0x7fffffff;
  const t47 = t9 >> 16;
  const t48 = t2 >> 16;
  const t49 = t2 & 65535;
  const t50 = t9 & 65535;
  const t51 = Math.imul(t47, t49) + (Math.imul(t50, t49) >>> 16);
  const t52 = (((Math.imul(t47, t48) + (t51 >> 16)) << 1) + ((Math.imul(t50, t48) + (t51 & 65535)) >> 15)) | 0;
  const t53 = (((d + 256) | 0) & 8191) >> 2;
  i32[t53] = t52 !== -0x80000000 ? t52 : 0x7fffffff;
  const t54 = t22 >> 16;
  const t55 = t16 >> 16;
  const t56 = t16 & 65535;
  const t57 = t22 & 65535;
  const t58 = Math.imul(t54, t56) + (Math.imul(t57, t56) >>> 16);
  const t59 = (((Math.imul(t54, t55) + (t58 >> 16)) << 1) + ((Math.imul(t57, t55) + (t58 & 65535)) >> 15)) | 0;
  i32[t53 + 1] = t59 !== -0x80000000 ? t59 : 0x7fffffff;
  const t60 = t33 >> 16;
  const t61 = t27 >> 16;
  const t62 = t27 & 65535;
  const t63 = t33 & 65535;
  const t64 = Math.imul(t60, t62) + (Math.imul(t63, t62) >>> 16);
  const t65 = (((Math.imul(t60, t61) + (t64 >> 16)) << 1) + ((Math.imul(t63, t61) + (t64 & 65535)) >> 15)) | 0;
  i32[t53 + 2] = t65 !== -0x80000000 ? t65 : 0x7fffffff;
  const t66 = t44 >> 16;
  const t67 = t38 >> 16;
  const t68 = t38 & 65535;
  const t69 = t44 & 65535;
  const t70 = Math.imul(t66, t68) + (Math.imul(t69, t68) >>> 16);
  const t71 = (((Math.imul(t66, t67) + (t70 >> 16)) << 1) + ((Math.imul(t69, t67) + (t70 & 65535)) >> 15)) | 0;
  i32[t53 + 3] = t71 !== -0x80000000 ? t71 : 0x7fffffff;
  const t72 = t11 >> 16;
  const t73 = t2 >> 16;
  const t74 = t2 & 65535;
  const t75 = t11 & 65535;
  const t76 = Math.imul(t72, t74) + (Math.imul(t75, t74) >>> 16);
  const t77 = (((Math.imul(t72, t73) + (t76 >> 16)) << 1) + ((Math.imul(t75, t73) + (t76 & 65535)) >> 15)) | 0;
  const t78 = (((d + 512) | 0) & 8191) >> 2;
  i32[t78] = t77 !== -0x80000000 ? t77 : 0x7fffffff;
  const t79 = t23 >> 16;
  const t80 = t16 >> 16;
  const t81 = t16 & 65535;
  const t82 = t23 & 65535;
  const t83 = Math.imul(t79, t81) + (Math.imul(t82, t81) >>> 16);
  const t84 = (((Math.imul(t79, t80) + (t83 >> 16)) << 1) + ((Math.imul(t82, t80) + (t83 & 65535)) >> 15)) | 0;
  i32[t78 + 1] = t84 !== -0x80000000 ? t84 : 0x7fffffff;
  const t85 = t34 >> 16;
  const t86 = t27 >> 16;
  const t87 = t27 & 65535;
  const t88 = t34 & 65535;
  const t89 = Math.imul(t85, t87) + (Math.imul(t88, t87) >>> 16);
  const t90 = (((Math.imul(t85, t86) + (t89 >> 16)) << 1) + ((Math.imul(t88, t86) + (t89 & 65535)) >> 15)) | 0;
  i32[t78 + 2] = t90 !== -0x80000000 ? t90 : 0x7fffffff;
  const t91 = t45 >> 16;
  const t92 = t38 >> 16;
  const t93 = t38 & 65535;
  const t94 = t45 & 65535;
  const t95 = Math.imul(t91, t93) + (Math.imul(t94, t93) >>> 16);
  const t96 = (((Math.imul(t91, t92) + (t95 >> 16)) << 1) + ((Math.imul(t94, t92) + (t95 & 65535)) >> 15)) | 0;
  i32[t78 + 3] = t96 !== -0x80000000 ? t96 : 0x7fffffff;
  const t97 = t13 >> 16;
  const t98 = t2 >> 16;
  const t99 = t2 & 65535;
  const t100 = t13 & 65535;
  const t101 = Math.imul(t97, t99) + (Math.imul(t100, t99) >>> 16);
  const t102 = (((Math.imul(t97, t98) + (t101 >> 16)) << 1) + ((Math.imul(t100, t98) + (t101 & 65535)) >> 15)) | 0;
  const t103 = (((d + 768) | 0) & 8191) >> 2;
  i32[t103] = t102 !== -0x80000000 ? t102 : 0x7fffffff;
  const t104 = t24 >> 16;
  const t105 = t16 >> 16;
  const t106 = t16 & 65535;
  const t107 = t24 & 65535;
  const t108 = Math.imul(t104, t106) + (Math.imul(t107, t106) >>> 16);
  const t109 = (((Math.imul(t104, t105) + (t108 >> 16)) << 1) + ((Math.imul(t107, t105) + (t108 & 65535)) >> 15)) | 0;
  i32[t103 + 1] = t109 !== -0x80000000 ? t109 : 0x7fffffff;
  const t110 = t35 >> 16;
  const t111 = t27 >> 16;
  const t112 = t27 & 65535;
  const t113 = t35 & 65535;
  const t114 = Math.imul(t110, t112) + (Math.imul(t113, t112) >>> 16);
  const t115 = (((Math.imul(t110, t111) + (t114 >> 16)) << 1) + ((Math.imul(t113, t111) + (t114 & 65535)) >> 15)) | 0;
  i32[t103 + 2] = t115 !== -0x80000000 ? t115 : 0x7fffffff;
  const t116 = t46 >> 16;
  const t117 = t38 >> 16;
  const t118 = t38 & 65535;
  const t119 = t46 & 65535;
  const t120 = Math.imul(t116, t118) + (Math.imul(t119, t118) >>> 16);
  const t121 = (((Math.imul(t116, t117) + (t120 >> 16)) << 1) + ((Math.imul(t119, t117) + (t120 & 65535)) >> 15)) | 0;
  i32[t103 + 3] = t121 !== -0x80000000 ? t121 : 0x7fffffff;
  return 0;
}

/** `sqdmulh {zN.d-zN+1.d}, {zN.d-zN+1.d}, zN.d`: VL 128, pairs strategy. */
function sqdmulh_zdz1d_zdz1d_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t15 = (((n + 256) | 0) & 8191) >> 2;
  const t16 = i32[t15];
  i32[d32] = t14 ? t12 : -1;
  const t17 = i32[t15 + 1];
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t18 = i32[n32 + 2];
  const t19 = i32[n32 + 3];
  const t20 = ((t18 >>> 21) | (t19 << 11)) & 0x1fffff;
  const t21 = i32[m32 + 3];
  const t22 = (t21 >> 10) * 4.76837158203125e-7;
  const t23 = t19 >> 10;
  const t24 = i32[m32 + 2];
  const t25 = (((t24 >>> 21) | (t21 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t26 = t18 & 0x1fffff;
  const t27 = (t24 & 0x1fffff) * 4.76837158203125e-7;
  const t28 =
    t20 * t22 +
    t23 * t25 +
    Math.floor(
      t26 * t22 +
        t20 * t25 +
        t23 * t27 +
        Math.floor(t26 * t25 + t20 * t27 + Math.floor(t26 * t27) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t29 = t23 * t22 * 0x200000 + Math.floor(t28);
  const t30 = ((t28 * 0x200000) & 0x1fffff) | (t29 << 21);
  const t31 = Math.floor(t29 * 0.00048828125) | 0;
  const t32 = t30 | (t31 ^ -0x80000000);
  const t33 = i32[t15 + 2];
  i32[d32 + 2] = t32 ? t30 : -1;
  const t34 = i32[t15 + 3];
  i32[d32 + 3] = t32 ? t31 : 0x7fffffff;
  const t35 = ((t16 >>> 21) | (t17 << 11)) & 0x1fffff;
  const t36 = (t3 >> 10) * 4.76837158203125e-7;
  const t37 = t17 >> 10;
  const t38 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t39 = t16 & 0x1fffff;
  const t40 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t41 =
    t35 * t36 +
    t37 * t38 +
    Math.floor(
      t39 * t36 +
        t35 * t38 +
        t37 * t40 +
        Math.floor(t39 * t38 + t35 * t40 + Math.floor(t39 * t40) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t42 = t37 * t36 * 0x200000 + Math.floor(t41);
  const t43 = ((t41 * 0x200000) & 0x1fffff) | (t42 << 21);
  const t44 = Math.floor(t42 * 0.00048828125) | 0;
  const t45 = t43 | (t44 ^ -0x80000000);
  const t46 = (((d + 256) | 0) & 8191) >> 2;
  i32[t46] = t45 ? t43 : -1;
  i32[t46 + 1] = t45 ? t44 : 0x7fffffff;
  const t47 = ((t33 >>> 21) | (t34 << 11)) & 0x1fffff;
  const t48 = (t21 >> 10) * 4.76837158203125e-7;
  const t49 = t34 >> 10;
  const t50 = (((t24 >>> 21) | (t21 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t51 = t33 & 0x1fffff;
  const t52 = (t24 & 0x1fffff) * 4.76837158203125e-7;
  const t53 =
    t47 * t48 +
    t49 * t50 +
    Math.floor(
      t51 * t48 +
        t47 * t50 +
        t49 * t52 +
        Math.floor(t51 * t50 + t47 * t52 + Math.floor(t51 * t52) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t54 = t49 * t48 * 0x200000 + Math.floor(t53);
  const t55 = ((t53 * 0x200000) & 0x1fffff) | (t54 << 21);
  const t56 = Math.floor(t54 * 0.00048828125) | 0;
  const t57 = t55 | (t56 ^ -0x80000000);
  i32[t46 + 2] = t57 ? t55 : -1;
  i32[t46 + 3] = t57 ? t56 : 0x7fffffff;
  return 0;
}

/** `sqdmulh {zN.d-zN+3.d}, {zN.d-zN+3.d}, zN.d`: VL 128, pairs strategy. */
function sqdmulh_zdz3d_zdz3d_zd_vl128({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t15 = (((n + 256) | 0) & 8191) >> 2;
  const t16 = i32[t15];
  const t17 = (((n + 512) | 0) & 8191) >> 2;
  const t18 = i32[t17];
  const t19 = (((n + 768) | 0) & 8191) >> 2;
  const t20 = i32[t19];
  i32[d32] = t14 ? t12 : -1;
  const t21 = i32[t15 + 1];
  const t22 = i32[t17 + 1];
  const t23 = i32[t19 + 1];
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t24 = i32[n32 + 2];
  const t25 = i32[n32 + 3];
  const t26 = ((t24 >>> 21) | (t25 << 11)) & 0x1fffff;
  const t27 = i32[m32 + 3];
  const t28 = (t27 >> 10) * 4.76837158203125e-7;
  const t29 = t25 >> 10;
  const t30 = i32[m32 + 2];
  const t31 = (((t30 >>> 21) | (t27 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t32 = t24 & 0x1fffff;
  const t33 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t34 =
    t26 * t28 +
    t29 * t31 +
    Math.floor(
      t32 * t28 +
        t26 * t31 +
        t29 * t33 +
        Math.floor(t32 * t31 + t26 * t33 + Math.floor(t32 * t33) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t35 = t29 * t28 * 0x200000 + Math.floor(t34);
  const t36 = ((t34 * 0x200000) & 0x1fffff) | (t35 << 21);
  const t37 = Math.floor(t35 * 0.00048828125) | 0;
  const t38 = t36 | (t37 ^ -0x80000000);
  const t39 = i32[t15 + 2];
  const t40 = i32[t17 + 2];
  const t41 = i32[t19 + 2];
  i32[d32 + 2] = t38 ? t36 : -1;
  const t42 = i32[t15 + 3];
  const t43 = i32[t17 + 3];
  const t44 = i32[t19 + 3];
  i32[d32 + 3] = t38 ? t37 : 0x7fffffff;
  const t45 = ((t16 >>> 21) | (t21 << 11)) & 0x1fffff;
  const t46 = (t3 >> 10) * 4.76837158203125e-7;
  const t47 = t21 >> 10;
  const t48 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t49 = t16 & 0x1fffff;
  const t50 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t51 =
    t45 * t46 +
    t47 * t48 +
    Math.floor(
      t49 * t46 +
        t45 * t48 +
        t47 * t50 +
        Math.floor(t49 * t48 + t45 * t50 + Math.floor(t49 * t50) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t52 = t47 * t46 * 0x200000 + Math.floor(t51);
  const t53 = ((t51 * 0x200000) & 0x1fffff) | (t52 << 21);
  const t54 = Math.floor(t52 * 0.00048828125) | 0;
  const t55 = t53 | (t54 ^ -0x80000000);
  const t56 = (((d + 256) | 0) & 8191) >> 2;
  i32[t56] = t55 ? t53 : -1;
  i32[t56 + 1] = t55 ? t54 : 0x7fffffff;
  const t57 = ((t39 >>> 21) | (t42 << 11)) & 0x1fffff;
  const t58 = (t27 >> 10) * 4.76837158203125e-7;
  const t59 = t42 >> 10;
  const t60 = (((t30 >>> 21) | (t27 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t61 = t39 & 0x1fffff;
  const t62 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t63 =
    t57 * t58 +
    t59 * t60 +
    Math.floor(
      t61 * t58 +
        t57 * t60 +
        t59 * t62 +
        Math.floor(t61 * t60 + t57 * t62 + Math.floor(t61 * t62) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t64 = t59 * t58 * 0x200000 + Math.floor(t63);
  const t65 = ((t63 * 0x200000) & 0x1fffff) | (t64 << 21);
  const t66 = Math.floor(t64 * 0.00048828125) | 0;
  const t67 = t65 | (t66 ^ -0x80000000);
  i32[t56 + 2] = t67 ? t65 : -1;
  i32[t56 + 3] = t67 ? t66 : 0x7fffffff;
  const t68 = ((t18 >>> 21) | (t22 << 11)) & 0x1fffff;
  const t69 = (t3 >> 10) * 4.76837158203125e-7;
  const t70 = t22 >> 10;
  const t71 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t72 = t18 & 0x1fffff;
  const t73 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t74 =
    t68 * t69 +
    t70 * t71 +
    Math.floor(
      t72 * t69 +
        t68 * t71 +
        t70 * t73 +
        Math.floor(t72 * t71 + t68 * t73 + Math.floor(t72 * t73) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t75 = t70 * t69 * 0x200000 + Math.floor(t74);
  const t76 = ((t74 * 0x200000) & 0x1fffff) | (t75 << 21);
  const t77 = Math.floor(t75 * 0.00048828125) | 0;
  const t78 = t76 | (t77 ^ -0x80000000);
  const t79 = (((d + 512) | 0) & 8191) >> 2;
  i32[t79] = t78 ? t76 : -1;
  i32[t79 + 1] = t78 ? t77 : 0x7fffffff;
  const t80 = ((t40 >>> 21) | (t43 << 11)) & 0x1fffff;
  const t81 = (t27 >> 10) * 4.76837158203125e-7;
  const t82 = t43 >> 10;
  const t83 = (((t30 >>> 21) | (t27 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t84 = t40 & 0x1fffff;
  const t85 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t86 =
    t80 * t81 +
    t82 * t83 +
    Math.floor(
      t84 * t81 +
        t80 * t83 +
        t82 * t85 +
        Math.floor(t84 * t83 + t80 * t85 + Math.floor(t84 * t85) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t87 = t82 * t81 * 0x200000 + Math.floor(t86);
  const t88 = ((t86 * 0x200000) & 0x1fffff) | (t87 << 21);
  const t89 = Math.floor(t87 * 0.00048828125) | 0;
  const t90 = t88 | (t89 ^ -0x80000000);
  i32[t79 + 2] = t90 ? t88 : -1;
  i32[t79 + 3] = t90 ? t89 : 0x7fffffff;
  const t91 = ((t20 >>> 21) | (t23 << 11)) & 0x1fffff;
  const t92 = (t3 >> 10) * 4.76837158203125e-7;
  const t93 = t23 >> 10;
  const t94 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t95 = t20 & 0x1fffff;
  const t96 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t97 =
    t91 * t92 +
    t93 * t94 +
    Math.floor(
      t95 * t92 +
        t91 * t94 +
        t93 * t96 +
        Math.floor(t95 * t94 + t91 * t96 + Math.floor(t95 * t96) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t98 = t93 * t92 * 0x200000 + Math.floor(t97);
  const t99 = ((t97 * 0x200000) & 0x1fffff) | (t98 << 21);
  const t100 = Math.floor(t98 * 0.00048828125) | 0;
  const t101 = t99 | (t100 ^ -0x80000000);
  const t102 = (((d + 768) | 0) & 8191) >> 2;
  i32[t102] = t101 ? t99 : -1;
  i32[t102 + 1] = t101 ? t100 : 0x7fffffff;
  const t103 = ((t41 >>> 21) | (t44 << 11)) & 0x1fffff;
  const t104 = (t27 >> 10) * 4.76837158203125e-7;
  const t105 = t44 >> 10;
  const t106 = (((t30 >>> 21) | (t27 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t107 = t41 & 0x1fffff;
  const t108 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t109 =
    t103 * t104 +
    t105 * t106 +
    Math.floor(
      t107 * t104 +
        t103 * t106 +
        t105 * t108 +
        Math.floor(t107 * t106 + t103 * t108 + Math.floor(t107 * t108) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t110 = t105 * t104 * 0x200000 + Math.floor(t109);
  const t111 = ((t109 * 0x200000) & 0x1fffff) | (t110 << 21);
  const t112 = Math.floor(t110 * 0.00048828125) | 0;
  const t113 = t111 | (t112 ^ -0x80000000);
  i32[t102 + 2] = t113 ? t111 : -1;
  i32[t102 + 3] = t113 ? t112 : 0x7fffffff;
  return 0;
}

/** `sqdmulh {zN.b-zN+1.b}, {zN.b-zN+1.b}, {zN.b-zN+1.b}`: VL 128, branch strategy. */
function sqdmulh_zbz1b_zbz1b_zbz1b_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = Math.imul(i8[n], i8[m]) >> 7;
  const t1 = ((n + 256) | 0) & 8191;
  const t2 = i8[t1];
  const t3 = ((m + 256) | 0) & 8191;
  const t4 = i8[t3];
  i8[d] = t0 > 127 ? 127 : t0;
  const t5 = Math.imul(i8[n + 1], i8[m + 1]) >> 7;
  const t6 = i8[t1 + 1];
  const t7 = i8[t3 + 1];
  i8[d + 1] = t5 > 127 ? 127 : t5;
  const t8 = Math.imul(i8[n + 2], i8[m + 2]) >> 7;
  const t9 = i8[t1 + 2];
  const t10 = i8[t3 + 2];
  i8[d + 2] = t8 > 127 ? 127 : t8;
  const t11 = Math.imul(i8[n + 3], i8[m + 3]) >> 7;
  const t12 = i8[t1 + 3];
  const t13 = i8[t3 + 3];
  i8[d + 3] = t11 > 127 ? 127 : t11;
  const t14 = Math.imul(i8[n + 4], i8[m + 4]) >> 7;
  const t15 = i8[t1 + 4];
  const t16 = i8[t3 + 4];
  i8[d + 4] = t14 > 127 ? 127 : t14;
  const t17 = Math.imul(i8[n + 5], i8[m + 5]) >> 7;
  const t18 = i8[t1 + 5];
  const t19 = i8[t3 + 5];
  i8[d + 5] = t17 > 127 ? 127 : t17;
  const t20 = Math.imul(i8[n + 6], i8[m + 6]) >> 7;
  const t21 = i8[t1 + 6];
  const t22 = i8[t3 + 6];
  i8[d + 6] = t20 > 127 ? 127 : t20;
  const t23 = Math.imul(i8[n + 7], i8[m + 7]) >> 7;
  const t24 = i8[t1 + 7];
  const t25 = i8[t3 + 7];
  i8[d + 7] = t23 > 127 ? 127 : t23;
  const t26 = Math.imul(i8[n + 8], i8[m + 8]) >> 7;
  const t27 = i8[t1 + 8];
  const t28 = i8[t3 + 8];
  i8[d + 8] = t26 > 127 ? 127 : t26;
  const t29 = Math.imul(i8[n + 9], i8[m + 9]) >> 7;
  const t30 = i8[t1 + 9];
  const t31 = i8[t3 + 9];
  i8[d + 9] = t29 > 127 ? 127 : t29;
  const t32 = Math.imul(i8[n + 10], i8[m + 10]) >> 7;
  const t33 = i8[t1 + 10];
  const t34 = i8[t3 + 10];
  i8[d + 10] = t32 > 127 ? 127 : t32;
  const t35 = Math.imul(i8[n + 11], i8[m + 11]) >> 7;
  const t36 = i8[t1 + 11];
  const t37 = i8[t3 + 11];
  i8[d + 11] = t35 > 127 ? 127 : t35;
  const t38 = Math.imul(i8[n + 12], i8[m + 12]) >> 7;
  const t39 = i8[t1 + 12];
  const t40 = i8[t3 + 12];
  i8[d + 12] = t38 > 127 ? 127 : t38;
  const t41 = Math.imul(i8[n + 13], i8[m + 13]) >> 7;
  const t42 = i8[t1 + 13];
  const t43 = i8[t3 + 13];
  i8[d + 13] = t41 > 127 ? 127 : t41;
  const t44 = Math.imul(i8[n + 14], i8[m + 14]) >> 7;
  const t45 = i8[t1 + 14];
  const t46 = i8[t3 + 14];
  i8[d + 14] = t44 > 127 ? 127 : t44;
  const t47 = Math.imul(i8[n + 15], i8[m + 15]) >> 7;
  const t48 = i8[t1 + 15];
  const t49 = i8[t3 + 15];
  i8[d + 15] = t47 > 127 ? 127 : t47;
  const t50 = Math.imul(t2, t4) >> 7;
  const t51 = ((d + 256) | 0) & 8191;
  i8[t51] = t50 > 127 ? 127 : t50;
  const t52 = Math.imul(t6, t7) >> 7;
  i8[t51 + 1] = t52 > 127 ? 127 : t52;
  const t53 = Math.imul(t9, t10) >> 7;
  i8[t51 + 2] = t53 > 127 ? 127 : t53;
  const t54 = Math.imul(t12, t13) >> 7;
  i8[t51 + 3] = t54 > 127 ? 127 : t54;
  const t55 = Math.imul(t15, t16) >> 7;
  i8[t51 + 4] = t55 > 127 ? 127 : t55;
  const t56 = Math.imul(t18, t19) >> 7;
  i8[t51 + 5] = t56 > 127 ? 127 : t56;
  const t57 = Math.imul(t21, t22) >> 7;
  i8[t51 + 6] = t57 > 127 ? 127 : t57;
  const t58 = Math.imul(t24, t25) >> 7;
  i8[t51 + 7] = t58 > 127 ? 127 : t58;
  const t59 = Math.imul(t27, t28) >> 7;
  i8[t51 + 8] = t59 > 127 ? 127 : t59;
  const t60 = Math.imul(t30, t31) >> 7;
  i8[t51 + 9] = t60 > 127 ? 127 : t60;
  const t61 = Math.imul(t33, t34) >> 7;
  i8[t51 + 10] = t61 > 127 ? 127 : t61;
  const t62 = Math.imul(t36, t37) >> 7;
  i8[t51 + 11] = t62 > 127 ? 127 : t62;
  const t63 = Math.imul(t39, t40) >> 7;
  i8[t51 + 12] = t63 > 127 ? 127 : t63;
  const t64 = Math.imul(t42, t43) >> 7;
  i8[t51 + 13] = t64 > 127 ? 127 : t64;
  const t65 = Math.imul(t45, t46) >> 7;
  i8[t51 + 14] = t65 > 127 ? 127 : t65;
  const t66 = Math.imul(t48, t49) >> 7;
  i8[t51 + 15] = t66 > 127 ? 127 : t66;
  return 0;
}

/** `sqdmulh {zN.b-zN+3.b}, {zN.b-zN+3.b}, {zN.b-zN+3.b}`: VL 128, branch strategy. */
function sqdmulh_zbz3b_zbz3b_zbz3b_vl128({ i8 }: Views, d: number, n: number, m: number): number {
  const t0 = Math.imul(i8[n], i8[m]) >> 7;
  const t1 = ((n + 256) | 0) & 8191;
  const t2 = i8[t1];
  const t3 = ((m + 256) | 0) & 8191;
  const t4 = i8[t3];
  const t5 = ((n + 512) | 0) & 8191;
  const t6 = i8[t5];
  const t7 = ((m + 512) | 0) & 8191;
  const t8 = i8[t7];
  const t9 = ((n + 768) | 0) & 8191;
  const t10 = i8[t9];
  const t11 = ((m + 768) | 0) & 8191;
  const t12 = i8[t11];
  i8[d] = t0 > 127 ? 127 : t0;
  const t13 = Math.imul(i8[n + 1], i8[m + 1]) >> 7;
  const t14 = i8[t1 + 1];
  const t15 = i8[t3 + 1];
  const t16 = i8[t5 + 1];
  const t17 = i8[t7 + 1];
  const t18 = i8[t9 + 1];
  const t19 = i8[t11 + 1];
  i8[d + 1] = t13 > 127 ? 127 : t13;
  const t20 = Math.imul(i8[n + 2], i8[m + 2]) >> 7;
  const t21 = i8[t1 + 2];
  const t22 = i8[t3 + 2];
  const t23 = i8[t5 + 2];
  const t24 = i8[t7 + 2];
  const t25 = i8[t9 + 2];
  const t26 = i8[t11 + 2];
  i8[d + 2] = t20 > 127 ? 127 : t20;
  const t27 = Math.imul(i8[n + 3], i8[m + 3]) >> 7;
  const t28 = i8[t1 + 3];
  const t29 = i8[t3 + 3];
  const t30 = i8[t5 + 3];
  const t31 = i8[t7 + 3];
  const t32 = i8[t9 + 3];
  const t33 = i8[t11 + 3];
  i8[d + 3] = t27 > 127 ? 127 : t27;
  const t34 = Math.imul(i8[n + 4], i8[m + 4]) >> 7;
  const t35 = i8[t1 + 4];
  const t36 = i8[t3 + 4];
  const t37 = i8[t5 + 4];
  const t38 = i8[t7 + 4];
  const t39 = i8[t9 + 4];
  const t40 = i8[t11 + 4];
  i8[d + 4] = t34 > 127 ? 127 : t34;
  const t41 = Math.imul(i8[n + 5], i8[m + 5]) >> 7;
  const t42 = i8[t1 + 5];
  const t43 = i8[t3 + 5];
  const t44 = i8[t5 + 5];
  const t45 = i8[t7 + 5];
  const t46 = i8[t9 + 5];
  const t47 = i8[t11 + 5];
  i8[d + 5] = t41 > 127 ? 127 : t41;
  const t48 = Math.imul(i8[n + 6], i8[m + 6]) >> 7;
  const t49 = i8[t1 + 6];
  const t50 = i8[t3 + 6];
  const t51 = i8[t5 + 6];
  const t52 = i8[t7 + 6];
  const t53 = i8[t9 + 6];
  const t54 = i8[t11 + 6];
  i8[d + 6] = t48 > 127 ? 127 : t48;
  const t55 = Math.imul(i8[n + 7], i8[m + 7]) >> 7;
  const t56 = i8[t1 + 7];
  const t57 = i8[t3 + 7];
  const t58 = i8[t5 + 7];
  const t59 = i8[t7 + 7];
  const t60 = i8[t9 + 7];
  const t61 = i8[t11 + 7];
  i8[d + 7] = t55 > 127 ? 127 : t55;
  const t62 = Math.imul(i8[n + 8], i8[m + 8]) >> 7;
  const t63 = i8[t1 + 8];
  const t64 = i8[t3 + 8];
  const t65 = i8[t5 + 8];
  const t66 = i8[t7 + 8];
  const t67 = i8[t9 + 8];
  const t68 = i8[t11 + 8];
  i8[d + 8] = t62 > 127 ? 127 : t62;
  const t69 = Math.imul(i8[n + 9], i8[m + 9]) >> 7;
  const t70 = i8[t1 + 9];
  const t71 = i8[t3 + 9];
  const t72 = i8[t5 + 9];
  const t73 = i8[t7 + 9];
  const t74 = i8[t9 + 9];
  const t75 = i8[t11 + 9];
  i8[d + 9] = t69 > 127 ? 127 : t69;
  const t76 = Math.imul(i8[n + 10], i8[m + 10]) >> 7;
  const t77 = i8[t1 + 10];
  const t78 = i8[t3 + 10];
  const t79 = i8[t5 + 10];
  const t80 = i8[t7 + 10];
  const t81 = i8[t9 + 10];
  const t82 = i8[t11 + 10];
  i8[d + 10] = t76 > 127 ? 127 : t76;
  const t83 = Math.imul(i8[n + 11], i8[m + 11]) >> 7;
  const t84 = i8[t1 + 11];
  const t85 = i8[t3 + 11];
  const t86 = i8[t5 + 11];
  const t87 = i8[t7 + 11];
  const t88 = i8[t9 + 11];
  const t89 = i8[t11 + 11];
  i8[d + 11] = t83 > 127 ? 127 : t83;
  const t90 = Math.imul(i8[n + 12], i8[m + 12]) >> 7;
  const t91 = i8[t1 + 12];
  const t92 = i8[t3 + 12];
  const t93 = i8[t5 + 12];
  const t94 = i8[t7 + 12];
  const t95 = i8[t9 + 12];
  const t96 = i8[t11 + 12];
  i8[d + 12] = t90 > 127 ? 127 : t90;
  const t97 = Math.imul(i8[n + 13], i8[m + 13]) >> 7;
  const t98 = i8[t1 + 13];
  const t99 = i8[t3 + 13];
  const t100 = i8[t5 + 13];
  const t101 = i8[t7 + 13];
  const t102 = i8[t9 + 13];
  const t103 = i8[t11 + 13];
  i8[d + 13] = t97 > 127 ? 127 : t97;
  const t104 = Math.imul(i8[n + 14], i8[m + 14]) >> 7;
  const t105 = i8[t1 + 14];
  const t106 = i8[t3 + 14];
  const t107 = i8[t5 + 14];
  const t108 = i8[t7 + 14];
  const t109 = i8[t9 + 14];
  const t110 = i8[t11 + 14];
  i8[d + 14] = t104 > 127 ? 127 : t104;
  const t111 = Math.imul(i8[n + 15], i8[m + 15]) >> 7;
  const t112 = i8[t1 + 15];
  const t113 = i8[t3 + 15];
  const t114 = i8[t5 + 15];
  const t115 = i8[t7 + 15];
  const t116 = i8[t9 + 15];
  const t117 = i8[t11 + 15];
  i8[d + 15] = t111 > 127 ? 127 : t111;
  const t118 = Math.imul(t2, t4) >> 7;
  const t119 = ((d + 256) | 0) & 8191;
  i8[t119] = t118 > 127 ? 127 : t118;
  const t120 = Math.imul(t14, t15) >> 7;
  i8[t119 + 1] = t120 > 127 ? 127 : t120;
  const t121 = Math.imul(t21, t22) >> 7;
  i8[t119 + 2] = t121 > 127 ? 127 : t121;
  const t122 = Math.imul(t28, t29) >> 7;
  i8[t119 + 3] = t122 > 127 ? 127 : t122;
  const t123 = Math.imul(t35, t36) >> 7;
  i8[t119 + 4] = t123 > 127 ? 127 : t123;
  const t124 = Math.imul(t42, t43) >> 7;
  i8[t119 + 5] = t124 > 127 ? 127 : t124;
  const t125 = Math.imul(t49, t50) >> 7;
  i8[t119 + 6] = t125 > 127 ? 127 : t125;
  const t126 = Math.imul(t56, t57) >> 7;
  i8[t119 + 7] = t126 > 127 ? 127 : t126;
  const t127 = Math.imul(t63, t64) >> 7;
  i8[t119 + 8] = t127 > 127 ? 127 : t127;
  const t128 = Math.imul(t70, t71) >> 7;
  i8[t119 + 9] = t128 > 127 ? 127 : t128;
  const t129 = Math.imul(t77, t78) >> 7;
  i8[t119 + 10] = t129 > 127 ? 127 : t129;
  const t130 = Math.imul(t84, t85) >> 7;
  i8[t119 + 11] = t130 > 127 ? 127 : t130;
  const t131 = Math.imul(t91, t92) >> 7;
  i8[t119 + 12] = t131 > 127 ? 127 : t131;
  const t132 = Math.imul(t98, t99) >> 7;
  i8[t119 + 13] = t132 > 127 ? 127 : t132;
  const t133 = Math.imul(t105, t106) >> 7;
  i8[t119 + 14] = t133 > 127 ? 127 : t133;
  const t134 = Math.imul(t112, t113) >> 7;
  i8[t119 + 15] = t134 > 127 ? 127 : t134;
  const t135 = Math.imul(t6, t8) >> 7;
  const t136 = ((d + 512) | 0) & 8191;
  i8[t136] = t135 > 127 ? 127 : t135;
  const t137 = Math.imul(t16, t17) >> 7;
  i8[t136 + 1] = t137 > 127 ? 127 : t137;
  const t138 = Math.imul(t23, t24) >> 7;
  i8[t136 + 2] = t138 > 127 ? 127 : t138;
  const t139 = Math.imul(t30, t31) >> 7;
  i8[t136 + 3] = t139 > 127 ? 127 : t139;
  const t140 = Math.imul(t37, t38) >> 7;
  i8[t136 + 4] = t140 > 127 ? 127 : t140;
  const t141 = Math.imul(t44, t45) >> 7;
  i8[t136 + 5] = t141 > 127 ? 127 : t141;
  const t142 = Math.imul(t51, t52) >> 7;
  i8[t136 + 6] = t142 > 127 ? 127 : t142;
  const t143 = Math.imul(t58, t59) >> 7;
  i8[t136 + 7] = t143 > 127 ? 127 : t143;
  const t144 = Math.imul(t65, t66) >> 7;
  i8[t136 + 8] = t144 > 127 ? 127 : t144;
  const t145 = Math.imul(t72, t73) >> 7;
  i8[t136 + 9] = t145 > 127 ? 127 : t145;
  const t146 = Math.imul(t79, t80) >> 7;
  i8[t136 + 10] = t146 > 127 ? 127 : t146;
  const t147 = Math.imul(t86, t87) >> 7;
  i8[t136 + 11] = t147 > 127 ? 127 : t147;
  const t148 = Math.imul(t93, t94) >> 7;
  i8[t136 + 12] = t148 > 127 ? 127 : t148;
  const t149 = Math.imul(t100, t101) >> 7;
  i8[t136 + 13] = t149 > 127 ? 127 : t149;
  const t150 = Math.imul(t107, t108) >> 7;
  i8[t136 + 14] = t150 > 127 ? 127 : t150;
  const t151 = Math.imul(t114, t115) >> 7;
  i8[t136 + 15] = t151 > 127 ? 127 : t151;
  const t152 = Math.imul(t10, t12) >> 7;
  const t153 = ((d + 768) | 0) & 8191;
  i8[t153] = t152 > 127 ? 127 : t152;
  const t154 = Math.imul(t18, t19) >> 7;
  i8[t153 + 1] = t154 > 127 ? 127 : t154;
  const t155 = Math.imul(t25, t26) >> 7;
  i8[t153 + 2] = t155 > 127 ? 127 : t155;
  const t156 = Math.imul(t32, t33) >> 7;
  i8[t153 + 3] = t156 > 127 ? 127 : t156;
  const t157 = Math.imul(t39, t40) >> 7;
  i8[t153 + 4] = t157 > 127 ? 127 : t157;
  const t158 = Math.imul(t46, t47) >> 7;
  i8[t153 + 5] = t158 > 127 ? 127 : t158;
  const t159 = Math.imul(t53, t54) >> 7;
  i8[t153 + 6] = t159 > 127 ? 127 : t159;
  const t160 = Math.imul(t60, t61) >> 7;
  i8[t153 + 7] = t160 > 127 ? 127 : t160;
  const t161 = Math.imul(t67, t68) >> 7;
  i8[t153 + 8] = t161 > 127 ? 127 : t161;
  const t162 = Math.imul(t74, t75) >> 7;
  i8[t153 + 9] = t162 > 127 ? 127 : t162;
  const t163 = Math.imul(t81, t82) >> 7;
  i8[t153 + 10] = t163 > 127 ? 127 : t163;
  const t164 = Math.imul(t88, t89) >> 7;
  i8[t153 + 11] = t164 > 127 ? 127 : t164;
  const t165 = Math.imul(t95, t96) >> 7;
  i8[t153 + 12] = t165 > 127 ? 127 : t165;
  const t166 = Math.imul(t102, t103) >> 7;
  i8[t153 + 13] = t166 > 127 ? 127 : t166;
  const t167 = Math.imul(t109, t110) >> 7;
  i8[t153 + 14] = t167 > 127 ? 127 : t167;
  const t168 = Math.imul(t116, t117) >> 7;
  i8[t153 + 15] = t168 > 127 ? 127 : t168;
  return 0;
}

/** `sqdmulh {zN.h-zN+1.h}, {zN.h-zN+1.h}, {zN.h-zN+1.h}`: VL 128, branch strategy. */
function sqdmulh_zhz1h_zhz1h_zhz1h_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = Math.imul(i16[n16], i16[m16]) >> 15;
  const t1 = (((n + 256) | 0) & 8191) >> 1;
  const t2 = i16[t1];
  const t3 = (((m + 256) | 0) & 8191) >> 1;
  const t4 = i16[t3];
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t5 = Math.imul(i16[n16 + 1], i16[m16 + 1]) >> 15;
  const t6 = i16[t1 + 1];
  const t7 = i16[t3 + 1];
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5;
  const t8 = Math.imul(i16[n16 + 2], i16[m16 + 2]) >> 15;
  const t9 = i16[t1 + 2];
  const t10 = i16[t3 + 2];
  i16[d16 + 2] = t8 > 32767 ? 32767 : t8;
  const t11 = Math.imul(i16[n16 + 3], i16[m16 + 3]) >> 15;
  const t12 = i16[t1 + 3];
  const t13 = i16[t3 + 3];
  i16[d16 + 3] = t11 > 32767 ? 32767 : t11;
  const t14 = Math.imul(i16[n16 + 4], i16[m16 + 4]) >> 15;
  const t15 = i16[t1 + 4];
  const t16 = i16[t3 + 4];
  i16[d16 + 4] = t14 > 32767 ? 32767 : t14;
  const t17 = Math.imul(i16[n16 + 5], i16[m16 + 5]) >> 15;
  const t18 = i16[t1 + 5];
  const t19 = i16[t3 + 5];
  i16[d16 + 5] = t17 > 32767 ? 32767 : t17;
  const t20 = Math.imul(i16[n16 + 6], i16[m16 + 6]) >> 15;
  const t21 = i16[t1 + 6];
  const t22 = i16[t3 + 6];
  i16[d16 + 6] = t20 > 32767 ? 32767 : t20;
  const t23 = Math.imul(i16[n16 + 7], i16[m16 + 7]) >> 15;
  const t24 = i16[t1 + 7];
  const t25 = i16[t3 + 7];
  i16[d16 + 7] = t23 > 32767 ? 32767 : t23;
  const t26 = Math.imul(t2, t4) >> 15;
  const t27 = (((d + 256) | 0) & 8191) >> 1;
  i16[t27] = t26 > 32767 ? 32767 : t26;
  const t28 = Math.imul(t6, t7) >> 15;
  i16[t27 + 1] = t28 > 32767 ? 32767 : t28;
  const t29 = Math.imul(t9, t10) >> 15;
  i16[t27 + 2] = t29 > 32767 ? 32767 : t29;
  const t30 = Math.imul(t12, t13) >> 15;
  i16[t27 + 3] = t30 > 32767 ? 32767 : t30;
  const t31 = Math.imul(t15, t16) >> 15;
  i16[t27 + 4] = t31 > 32767 ? 32767 : t31;
  const t32 = Math.imul(t18, t19) >> 15;
  i16[t27 + 5] = t32 > 32767 ? 32767 : t32;
  const t33 = Math.imul(t21, t22) >> 15;
  i16[t27 + 6] = t33 > 32767 ? 32767 : t33;
  const t34 = Math.imul(t24, t25) >> 15;
  i16[t27 + 7] = t34 > 32767 ? 32767 : t34;
  return 0;
}

/** `sqdmulh {zN.h-zN+3.h}, {zN.h-zN+3.h}, {zN.h-zN+3.h}`: VL 128, branch strategy. */
function sqdmulh_zhz3h_zhz3h_zhz3h_vl128({ i16 }: Views, d: number, n: number, m: number): number {
  const d16 = d >> 1;
  const n16 = n >> 1;
  const m16 = m >> 1;
  const t0 = Math.imul(i16[n16], i16[m16]) >> 15;
  const t1 = (((n + 256) | 0) & 8191) >> 1;
  const t2 = i16[t1];
  const t3 = (((m + 256) | 0) & 8191) >> 1;
  const t4 = i16[t3];
  const t5 = (((n + 512) | 0) & 8191) >> 1;
  const t6 = i16[t5];
  const t7 = (((m + 512) | 0) & 8191) >> 1;
  const t8 = i16[t7];
  const t9 = (((n + 768) | 0) & 8191) >> 1;
  const t10 = i16[t9];
  const t11 = (((m + 768) | 0) & 8191) >> 1;
  const t12 = i16[t11];
  i16[d16] = t0 > 32767 ? 32767 : t0;
  const t13 = Math.imul(i16[n16 + 1], i16[m16 + 1]) >> 15;
  const t14 = i16[t1 + 1];
  const t15 = i16[t3 + 1];
  const t16 = i16[t5 + 1];
  const t17 = i16[t7 + 1];
  const t18 = i16[t9 + 1];
  const t19 = i16[t11 + 1];
  i16[d16 + 1] = t13 > 32767 ? 32767 : t13;
  const t20 = Math.imul(i16[n16 + 2], i16[m16 + 2]) >> 15;
  const t21 = i16[t1 + 2];
  const t22 = i16[t3 + 2];
  const t23 = i16[t5 + 2];
  const t24 = i16[t7 + 2];
  const t25 = i16[t9 + 2];
  const t26 = i16[t11 + 2];
  i16[d16 + 2] = t20 > 32767 ? 32767 : t20;
  const t27 = Math.imul(i16[n16 + 3], i16[m16 + 3]) >> 15;
  const t28 = i16[t1 + 3];
  const t29 = i16[t3 + 3];
  const t30 = i16[t5 + 3];
  const t31 = i16[t7 + 3];
  const t32 = i16[t9 + 3];
  const t33 = i16[t11 + 3];
  i16[d16 + 3] = t27 > 32767 ? 32767 : t27;
  const t34 = Math.imul(i16[n16 + 4], i16[m16 + 4]) >> 15;
  const t35 = i16[t1 + 4];
  const t36 = i16[t3 + 4];
  const t37 = i16[t5 + 4];
  const t38 = i16[t7 + 4];
  const t39 = i16[t9 + 4];
  const t40 = i16[t11 + 4];
  i16[d16 + 4] = t34 > 32767 ? 32767 : t34;
  const t41 = Math.imul(i16[n16 + 5], i16[m16 + 5]) >> 15;
  const t42 = i16[t1 + 5];
  const t43 = i16[t3 + 5];
  const t44 = i16[t5 + 5];
  const t45 = i16[t7 + 5];
  const t46 = i16[t9 + 5];
  const t47 = i16[t11 + 5];
  i16[d16 + 5] = t41 > 32767 ? 32767 : t41;
  const t48 = Math.imul(i16[n16 + 6], i16[m16 + 6]) >> 15;
  const t49 = i16[t1 + 6];
  const t50 = i16[t3 + 6];
  const t51 = i16[t5 + 6];
  const t52 = i16[t7 + 6];
  const t53 = i16[t9 + 6];
  const t54 = i16[t11 + 6];
  i16[d16 + 6] = t48 > 32767 ? 32767 : t48;
  const t55 = Math.imul(i16[n16 + 7], i16[m16 + 7]) >> 15;
  const t56 = i16[t1 + 7];
  const t57 = i16[t3 + 7];
  const t58 = i16[t5 + 7];
  const t59 = i16[t7 + 7];
  const t60 = i16[t9 + 7];
  const t61 = i16[t11 + 7];
  i16[d16 + 7] = t55 > 32767 ? 32767 : t55;
  const t62 = Math.imul(t2, t4) >> 15;
  const t63 = (((d + 256) | 0) & 8191) >> 1;
  i16[t63] = t62 > 32767 ? 32767 : t62;
  const t64 = Math.imul(t14, t15) >> 15;
  i16[t63 + 1] = t64 > 32767 ? 32767 : t64;
  const t65 = Math.imul(t21, t22) >> 15;
  i16[t63 + 2] = t65 > 32767 ? 32767 : t65;
  const t66 = Math.imul(t28, t29) >> 15;
  i16[t63 + 3] = t66 > 32767 ? 32767 : t66;
  const t67 = Math.imul(t35, t36) >> 15;
  i16[t63 + 4] = t67 > 32767 ? 32767 : t67;
  const t68 = Math.imul(t42, t43) >> 15;
  i16[t63 + 5] = t68 > 32767 ? 32767 : t68;
  const t69 = Math.imul(t49, t50) >> 15;
  i16[t63 + 6] = t69 > 32767 ? 32767 : t69;
  const t70 = Math.imul(t56, t57) >> 15;
  i16[t63 + 7] = t70 > 32767 ? 32767 : t70;
  const t71 = Math.imul(t6, t8) >> 15;
  const t72 = (((d + 512) | 0) & 8191) >> 1;
  i16[t72] = t71 > 32767 ? 32767 : t71;
  const t73 = Math.imul(t16, t17) >> 15;
  i16[t72 + 1] = t73 > 32767 ? 32767 : t73;
  const t74 = Math.imul(t23, t24) >> 15;
  i16[t72 + 2] = t74 > 32767 ? 32767 : t74;
  const t75 = Math.imul(t30, t31) >> 15;
  i16[t72 + 3] = t75 > 32767 ? 32767 : t75;
  const t76 = Math.imul(t37, t38) >> 15;
  i16[t72 + 4] = t76 > 32767 ? 32767 : t76;
  const t77 = Math.imul(t44, t45) >> 15;
  i16[t72 + 5] = t77 > 32767 ? 32767 : t77;
  const t78 = Math.imul(t51, t52) >> 15;
  i16[t72 + 6] = t78 > 32767 ? 32767 : t78;
  const t79 = Math.imul(t58, t59) >> 15;
  i16[t72 + 7] = t79 > 32767 ? 32767 : t79;
  const t80 = Math.imul(t10, t12) >> 15;
  const t81 = (((d + 768) | 0) & 8191) >> 1;
  i16[t81] = t80 > 32767 ? 32767 : t80;
  const t82 = Math.imul(t18, t19) >> 15;
  i16[t81 + 1] = t82 > 32767 ? 32767 : t82;
  const t83 = Math.imul(t25, t26) >> 15;
  i16[t81 + 2] = t83 > 32767 ? 32767 : t83;
  const t84 = Math.imul(t32, t33) >> 15;
  i16[t81 + 3] = t84 > 32767 ? 32767 : t84;
  const t85 = Math.imul(t39, t40) >> 15;
  i16[t81 + 4] = t85 > 32767 ? 32767 : t85;
  const t86 = Math.imul(t46, t47) >> 15;
  i16[t81 + 5] = t86 > 32767 ? 32767 : t86;
  const t87 = Math.imul(t53, t54) >> 15;
  i16[t81 + 6] = t87 > 32767 ? 32767 : t87;
  const t88 = Math.imul(t60, t61) >> 15;
  i16[t81 + 7] = t88 > 32767 ? 32767 : t88;
  return 0;
}

/** `sqdmulh {zN.s-zN+1.s}, {zN.s-zN+1.s}, {zN.s-zN+1.s}`: VL 128, branch strategy. */
function sqdmulh_zsz1s_zsz1s_zsz1s_vl128({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t8 = (((n + 256) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  const t10 = (((m + 256) | 0) & 8191) >> 2;
  const t11 = i32[t10];
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t12 = i32[n32 + 1];
  const t13 = t12 >> 16;
  const t14 = i32[m32 + 1];
  const t15 = t14 >> 16;
  const t16 = t14 & 65535;
  const t17 = t12 & 65535;
  const t18 = Math.imul(t13, t16) + (Math.imul(t17, t16) >>> 16);
  const t19 = (((Math.imul(t13, t15) + (t18 >> 16)) << 1) + ((Math.imul(t17, t15) + (t18 & 65535)) >> 15)) | 0;
  const t20 = i32[t8 + 1];
  const t21 = i32[t10 + 1];
  i32[d32 + 1] = t19 !== -0x80000000 ? t19 : 0x7fffffff;
  const t22 = i32[n32 + 2];
  const t23 = t22 >> 16;
  const t24 = i32[m32 + 2];
  const t25 = t24 >> 16;
  const t26 = t24 & 65535;
  const t27 = t22 & 65535;
  const t28 = Math.imul(t23, t26) + (Math.imul(t27, t26) >>> 16);
  const t29 = (((Math.imul(t23, t25) + (t28 >> 16)) << 1) + ((Math.imul(t27, t25) + (t28 & 65535)) >> 15)) | 0;
  const t30 = i32[t8 + 2];
  const t31 = i32[t10 + 2];
  i32[d32 + 2] = t29 !== -0x80000000 ? t29 : 0x7fffffff;
  const t32 = i32[n32 + 3];
  const t33 = t32 >> 16;
  const t34 = i32[m32 + 3];
  const t35 = t34 >> 16;
  const t36 = t34 & 65535;
  const t37 = t32 & 65535;
  const t38 = Math.imul(t33, t36) + (Math.imul(t37, t36) >>> 16);
  const t39 = (((Math.imul(t33, t35) + (t38 >> 16)) << 1) + ((Math.imul(t37, t35) + (t38 & 65535)) >> 15)) | 0;
  const t40 = i32[t8 + 3];
  const t41 = i32[t10 + 3];
  i32[d32 + 3] = t39 !== -0x80000000 ? t39 : 0x7fffffff;
  const t42 = t9 >> 16;
  const t43 = t11 >> 16;
  const t44 = t11 & 65535;
  const t45 = t9 & 65535;
  const t46 = Math.imul(t42, t44) + (Math.imul(t45, t44) >>> 16);
  const t47 = (((Math.imul(t42, t43) + (t46 >> 16)) << 1) + ((Math.imul(t45, t43) + (t46 & 65535)) >> 15)) | 0;
  const t48 = (((d + 256) | 0) & 8191) >> 2;
  i32[t48] = t47 !== -0x80000000 ? t47 : 0x7fffffff;
  const t49 = t20 >> 16;
  const t50 = t21 >> 16;
  const t51 = t21 & 65535;
  const t52 = t20 & 65535;
  const t53 = Math.imul(t49, t51) + (Math.imul(t52, t51) >>> 16);
  const t54 = (((Math.imul(t49, t50) + (t53 >> 16)) << 1) + ((Math.imul(t52, t50) + (t53 & 65535)) >> 15)) | 0;
  i32[t48 + 1] = t54 !== -0x80000000 ? t54 : 0x7fffffff;
  const t55 = t30 >> 16;
  const t56 = t31 >> 16;
  const t57 = t31 & 65535;
  const t58 = t30 & 65535;
  const t59 = Math.imul(t55, t57) + (Math.imul(t58, t57) >>> 16);
  const t60 = (((Math.imul(t55, t56) + (t59 >> 16)) << 1) + ((Math.imul(t58, t56) + (t59 & 65535)) >> 15)) | 0;
  i32[t48 + 2] = t60 !== -0x80000000 ? t60 : 0x7fffffff;
  const t61 = t40 >> 16;
  const t62 = t41 >> 16;
  const t63 = t41 & 65535;
  const t64 = t40 & 65535;
  const t65 = Math.imul(t61, t63) + (Math.imul(t64, t63) >>> 16);
  const t66 = (((Math.imul(t61, t62) + (t65 >> 16)) << 1) + ((Math.imul(t64, t62) + (t65 & 65535)) >> 15)) | 0;
  i32[t48 + 3] = t66 !== -0x80000000 ? t66 : 0x7fffffff;
  return 0;
}

/** `sqdmulh {zN.s-zN+3.s}, {zN.s-zN+3.s}, {zN.s-zN+3.s}`: VL 128, branch strategy. */
function sqdmulh_zsz3s_zsz3s_zsz3s_vl128({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t8 = (((n + 256) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  const t10 = (((m + 256) | 0) & 8191) >> 2;
  const t11 = i32[t10];
  const t12 = (((n + 512) | 0) & 8191) >> 2;
  const t13 = i32[t12];
  const t14 = (((m + 512) | 0) & 8191) >> 2;
  const t15 = i32[t14];
  const t16 = (((n + 768) | 0) & 8191) >> 2;
  const t17 = i32[t16];
  const t18 = (((m + 768) | 0) & 8191) >> 2;
  const t19 = i32[t18];
  i32[d32] = t7 !== -0x80000000 ? t7 : 0x7fffffff;
  const t20 = i32[n32 + 1];
  const t21 = t20 >> 16;
  const t22 = i32[m32 + 1];
  const t23 = t22 >> 16;
  const t24 = t22 & 65535;
  const t25 = t20 & 65535;
  const t26 = Math.imul(t21, t24) + (Math.imul(t25, t24) >>> 16);
  const t27 = (((Math.imul(t21, t23) + (t26 >> 16)) << 1) + ((Math.imul(t25, t23) + (t26 & 65535)) >> 15)) | 0;
  const t28 = i32[t8 + 1];
  const t29 = i32[t10 + 1];
  const t30 = i32[t12 + 1];
  const t31 = i32[t14 + 1];
  const t32 = i32[t16 + 1];
  const t33 = i32[t18 + 1];
  i32[d32 + 1] = t27 !== -0x80000000 ? t27 : 0x7fffffff;
  const t34 = i32[n32 + 2];
  const t35 = t34 >> 16;
  const t36 = i32[m32 + 2];
  const t37 = t36 >> 16;
  const t38 = t36 & 65535;
  const t39 = t34 & 65535;
  const t40 = Math.imul(t35, t38) + (Math.imul(t39, t38) >>> 16);
  const t41 = (((Math.imul(t35, t37) + (t40 >> 16)) << 1) + ((Math.imul(t39, t37) + (t40 & 65535)) >> 15)) | 0;
  const t42 = i32[t8 + 2];
  const t43 = i32[t10 + 2];
  const t44 = i32[t12 + 2];
  const t45 = i32[t14 + 2];
  const t46 = i32[t16 + 2];
  const t47 = i32[t18 + 2];
  i32[d32 + 2] = t41 !== -0x80000000 ? t41 : 0x7fffffff;
  const t48 = i32[n32 + 3];
  const t49 = t48 >> 16;
  const t50 = i32[m32 + 3];
  const t51 = t50 >> 16;
  const t52 = t50 & 65535;
  const t53 = t48 & 65535;
  const t54 = Math.imul(t49, t52) + (Math.imul(t53, t52) >>> 16);
  const t55 = (((Math.imul(t49, t51) + (t54 >> 16)) << 1) + ((Math.imul(t53, t51) + (t54 & 65535)) >> 15)) | 0;
  const t56 = i32[t8 + 3];
  const t57 = i32[t10 + 3];
  const t58 = i32[t12 + 3];
  const t59 = i32[t14 + 3];
  const t60 = i32[t16 + 3];
  const t61 = i32[t18 + 3];
  i32[d32 + 3] = t55 !== -0x80000000 ? t55 : 0x7fffffff;
  const t62 = t9 >> 16;
  const t63 = t11 >> 16;
  const t64 = t11 & 65535;
  const t65 = t9 & 65535;
  const t66 = Math.imul(t62, t64) + (Math.imul(t65, t64) >>> 16);
  const t67 = (((Math.imul(t62, t63) + (t66 >> 16)) << 1) + ((Math.imul(t65, t63) + (t66 & 65535)) >> 15)) | 0;
  const t68 = (((d + 256) | 0) & 8191) >> 2;
  i32[t68] = t67 !== -0x80000000 ? t67 : 0x7fffffff;
  const t69 = t28 >> 16;
  const t70 = t29 >> 16;
  const t71 = t29 & 65535;
  const t72 = t28 & 65535;
  const t73 = Math.imul(t69, t71) + (Math.imul(t72, t71) >>> 16);
  const t74 = (((Math.imul(t69, t70) + (t73 >> 16)) << 1) + ((Math.imul(t72, t70) + (t73 & 65535)) >> 15)) | 0;
  i32[t68 + 1] = t74 !== -0x80000000 ? t74 : 0x7fffffff;
  const t75 = t42 >> 16;
  const t76 = t43 >> 16;
  const t77 = t43 & 65535;
  const t78 = t42 & 65535;
  const t79 = Math.imul(t75, t77) + (Math.imul(t78, t77) >>> 16);
  const t80 = (((Math.imul(t75, t76) + (t79 >> 16)) << 1) + ((Math.imul(t78, t76) + (t79 & 65535)) >> 15)) | 0;
  i32[t68 + 2] = t80 !== -0x80000000 ? t80 : 0x7fffffff;
  const t81 = t56 >> 16;
  const t82 = t57 >> 16;
  const t83 = t57 & 65535;
  const t84 = t56 & 65535;
  const t85 = Math.imul(t81, t83) + (Math.imul(t84, t83) >>> 16);
  const t86 = (((Math.imul(t81, t82) + (t85 >> 16)) << 1) + ((Math.imul(t84, t82) + (t85 & 65535)) >> 15)) | 0;
  i32[t68 + 3] = t86 !== -0x80000000 ? t86 : 0x7fffffff;
  const t87 = t13 >> 16;
  const t88 = t15 >> 16;
  const t89 = t15 & 65535;
  const t90 = t13 & 65535;
  const t91 = Math.imul(t87, t89) + (Math.imul(t90, t89) >>> 16);
  const t92 = (((Math.imul(t87, t88) + (t91 >> 16)) << 1) + ((Math.imul(t90, t88) + (t91 & 65535)) >> 15)) | 0;
  const t93 = (((d + 512) | 0) & 8191) >> 2;
  i32[t93] = t92 !== -0x80000000 ? t92 : 0x7fffffff;
  const t94 = t30 >> 16;
  const t95 = t31 >> 16;
  const t96 = t31 & 65535;
  const t97 = t30 & 65535;
  const t98 = Math.imul(t94, t96) + (Math.imul(t97, t96) >>> 16);
  const t99 = (((Math.imul(t94, t95) + (t98 >> 16)) << 1) + ((Math.imul(t97, t95) + (t98 & 65535)) >> 15)) | 0;
  i32[t93 + 1] = t99 !== -0x80000000 ? t99 : 0x7fffffff;
  const t100 = t44 >> 16;
  const t101 = t45 >> 16;
  const t102 = t45 & 65535;
  const t103 = t44 & 65535;
  const t104 = Math.imul(t100, t102) + (Math.imul(t103, t102) >>> 16);
  const t105 = (((Math.imul(t100, t101) + (t104 >> 16)) << 1) + ((Math.imul(t103, t101) + (t104 & 65535)) >> 15)) | 0;
  i32[t93 + 2] = t105 !== -0x80000000 ? t105 : 0x7fffffff;
  const t106 = t58 >> 16;
  const t107 = t59 >> 16;
  const t108 = t59 & 65535;
  const t109 = t58 & 65535;
  const t110 = Math.imul(t106, t108) + (Math.imul(t109, t108) >>> 16);
  const t111 = (((Math.imul(t106, t107) + (t110 >> 16)) << 1) + ((Math.imul(t109, t107) + (t110 & 65535)) >> 15)) | 0;
  i32[t93 + 3] = t111 !== -0x80000000 ? t111 : 0x7fffffff;
  const t112 = t17 >> 16;
  const t113 = t19 >> 16;
  const t114 = t19 & 65535;
  const t115 = t17 & 65535;
  const t116 = Math.imul(t112, t114) + (Math.imul(t115, t114) >>> 16);
  const t117 = (((Math.imul(t112, t113) + (t116 >> 16)) << 1) + ((Math.imul(t115, t113) + (t116 & 65535)) >> 15)) | 0;
  const t118 = (((d + 768) | 0) & 8191) >> 2;
  i32[t118] = t117 !== -0x80000000 ? t117 : 0x7fffffff;
  const t119 = t32 >> 16;
  const t120 = t33 >> 16;
  const t121 = t33 & 65535;
  const t122 = t32 & 65535;
  const t123 = Math.imul(t119, t121) + (Math.imul(t122, t121) >>> 16);
  const t124 = (((Math.imul(t119, t120) + (t123 >> 16)) << 1) + ((Math.imul(t122, t120) + (t123 & 65535)) >> 15)) | 0;
  i32[t118 + 1] = t124 !== -0x80000000 ? t124 : 0x7fffffff;
  const t125 = t46 >> 16;
  const t126 = t47 >> 16;
  const t127 = t47 & 65535;
  const t128 = t46 & 65535;
  const t129 = Math.imul(t125, t127) + (Math.imul(t128, t127) >>> 16);
  const t130 = (((Math.imul(t125, t126) + (t129 >> 16)) << 1) + ((Math.imul(t128, t126) + (t129 & 65535)) >> 15)) | 0;
  i32[t118 + 2] = t130 !== -0x80000000 ? t130 : 0x7fffffff;
  const t131 = t60 >> 16;
  const t132 = t61 >> 16;
  const t133 = t61 & 65535;
  const t134 = t60 & 65535;
  const t135 = Math.imul(t131, t133) + (Math.imul(t134, t133) >>> 16);
  const t136 = (((Math.imul(t131, t132) + (t135 >> 16)) << 1) + ((Math.imul(t134, t132) + (t135 & 65535)) >> 15)) | 0;
  i32[t118 + 3] = t136 !== -0x80000000 ? t136 : 0x7fffffff;
  return 0;
}

/** `sqdmulh {zN.d-zN+1.d}, {zN.d-zN+1.d}, {zN.d-zN+1.d}`: VL 128, pairs strategy. */
function sqdmulh_zdz1d_zdz1d_zdz1d_vl128({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t15 = (((n + 256) | 0) & 8191) >> 2;
  const t16 = i32[t15];
  const t17 = (((m + 256) | 0) & 8191) >> 2;
  const t18 = i32[t17];
  i32[d32] = t14 ? t12 : -1;
  const t19 = i32[t15 + 1];
  const t20 = i32[t17 + 1];
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t21 = i32[n32 + 2];
  const t22 = i32[n32 + 3];
  const t23 = ((t21 >>> 21) | (t22 << 11)) & 0x1fffff;
  const t24 = i32[m32 + 3];
  const t25 = (t24 >> 10) * 4.76837158203125e-7;
  const t26 = t22 >> 10;
  const t27 = i32[m32 + 2];
  const t28 = (((t27 >>> 21) | (t24 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t29 = t21 & 0x1fffff;
  const t30 = (t27 & 0x1fffff) * 4.76837158203125e-7;
  const t31 =
    t23 * t25 +
    t26 * t28 +
    Math.floor(
      t29 * t25 +
        t23 * t28 +
        t26 * t30 +
        Math.floor(t29 * t28 + t23 * t30 + Math.floor(t29 * t30) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t32 = t26 * t25 * 0x200000 + Math.floor(t31);
  const t33 = ((t31 * 0x200000) & 0x1fffff) | (t32 << 21);
  const t34 = Math.floor(t32 * 0.00048828125) | 0;
  const t35 = t33 | (t34 ^ -0x80000000);
  const t36 = i32[t15 + 2];
  const t37 = i32[t17 + 2];
  i32[d32 + 2] = t35 ? t33 : -1;
  const t38 = i32[t15 + 3];
  const t39 = i32[t17 + 3];
  i32[d32 + 3] = t35 ? t34 : 0x7fffffff;
  const t40 = ((t16 >>> 21) | (t19 << 11)) & 0x1fffff;
  const t41 = (t20 >> 10) * 4.76837158203125e-7;
  const t42 = t19 >> 10;
  const t43 = (((t18 >>> 21) | (t20 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t44 = t16 & 0x1fffff;
  const t45 = (t18 & 0x1fffff) * 4.76837158203125e-7;
  const t46 =
    t40 * t41 +
    t42 * t43 +
    Math.floor(
      t44 * t41 +
        t40 * t43 +
        t42 * t45 +
        Math.floor(t44 * t43 + t40 * t45 + Math.floor(t44 * t45) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t47 = t42 * t41 * 0x200000 + Math.floor(t46);
  const t48 = ((t46 * 0x200000) & 0x1fffff) | (t47 << 21);
  const t49 = Math.floor(t47 * 0.00048828125) | 0;
  const t50 = t48 | (t49 ^ -0x80000000);
  const t51 = (((d + 256) | 0) & 8191) >> 2;
  i32[t51] = t50 ? t48 : -1;
  i32[t51 + 1] = t50 ? t49 : 0x7fffffff;
  const t52 = ((t36 >>> 21) | (t38 << 11)) & 0x1fffff;
  const t53 = (t39 >> 10) * 4.76837158203125e-7;
  const t54 = t38 >> 10;
  const t55 = (((t37 >>> 21) | (t39 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t56 = t36 & 0x1fffff;
  const t57 = (t37 & 0x1fffff) * 4.76837158203125e-7;
  const t58 =
    t52 * t53 +
    t54 * t55 +
    Math.floor(
      t56 * t53 +
        t52 * t55 +
        t54 * t57 +
        Math.floor(t56 * t55 + t52 * t57 + Math.floor(t56 * t57) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t59 = t54 * t53 * 0x200000 + Math.floor(t58);
  const t60 = ((t58 * 0x200000) & 0x1fffff) | (t59 << 21);
  const t61 = Math.floor(t59 * 0.00048828125) | 0;
  const t62 = t60 | (t61 ^ -0x80000000);
  i32[t51 + 2] = t62 ? t60 : -1;
  i32[t51 + 3] = t62 ? t61 : 0x7fffffff;
  return 0;
}

/** `sqdmulh {zN.d-zN+3.d}, {zN.d-zN+3.d}, {zN.d-zN+3.d}`: VL 128, pairs strategy. */
function sqdmulh_zdz3d_zdz3d_zdz3d_vl128({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t15 = (((n + 256) | 0) & 8191) >> 2;
  const t16 = i32[t15];
  const t17 = (((m + 256) | 0) & 8191) >> 2;
  const t18 = i32[t17];
  const t19 = (((n + 512) | 0) & 8191) >> 2;
  const t20 = i32[t19];
  const t21 = (((m + 512) | 0) & 8191) >> 2;
  const t22 = i32[t21];
  const t23 = (((n + 768) | 0) & 8191) >> 2;
  const t24 = i32[t23];
  const t25 = (((m + 768) | 0) & 8191) >> 2;
  const t26 = i32[t25];
  i32[d32] = t14 ? t12 : -1;
  const t27 = i32[t15 + 1];
  const t28 = i32[t17 + 1];
  const t29 = i32[t19 + 1];
  const t30 = i32[t21 + 1];
  const t31 = i32[t23 + 1];
  const t32 = i32[t25 + 1];
  i32[d32 + 1] = t14 ? t13 : 0x7fffffff;
  const t33 = i32[n32 + 2];
  const t34 = i32[n32 + 3];
  const t35 = ((t33 >>> 21) | (t34 << 11)) & 0x1fffff;
  const t36 = i32[m32 + 3];
  const t37 = (t36 >> 10) * 4.76837158203125e-7;
  const t38 = t34 >> 10;
  const t39 = i32[m32 + 2];
  const t40 = (((t39 >>> 21) | (t36 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t41 = t33 & 0x1fffff;
  const t42 = (t39 & 0x1fffff) * 4.76837158203125e-7;
  const t43 =
    t35 * t37 +
    t38 * t40 +
    Math.floor(
      t41 * t37 +
        t35 * t40 +
        t38 * t42 +
        Math.floor(t41 * t40 + t35 * t42 + Math.floor(t41 * t42) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t44 = t38 * t37 * 0x200000 + Math.floor(t43);
  const t45 = ((t43 * 0x200000) & 0x1fffff) | (t44 << 21);
  const t46 = Math.floor(t44 * 0.00048828125) | 0;
  const t47 = t45 | (t46 ^ -0x80000000);
  const t48 = i32[t15 + 2];
  const t49 = i32[t17 + 2];
  const t50 = i32[t19 + 2];
  const t51 = i32[t21 + 2];
  const t52 = i32[t23 + 2];
  const t53 = i32[t25 + 2];
  i32[d32 + 2] = t47 ? t45 : -1;
  const t54 = i32[t15 + 3];
  const t55 = i32[t17 + 3];
  const t56 = i32[t19 + 3];
  const t57 = i32[t21 + 3];
  const t58 = i32[t23 + 3];
  const t59 = i32[t25 + 3];
  i32[d32 + 3] = t47 ? t46 : 0x7fffffff;
  const t60 = ((t16 >>> 21) | (t27 << 11)) & 0x1fffff;
  const t61 = (t28 >> 10) * 4.76837158203125e-7;
  const t62 = t27 >> 10;
  const t63 = (((t18 >>> 21) | (t28 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t64 = t16 & 0x1fffff;
  const t65 = (t18 & 0x1fffff) * 4.76837158203125e-7;
  const t66 =
    t60 * t61 +
    t62 * t63 +
    Math.floor(
      t64 * t61 +
        t60 * t63 +
        t62 * t65 +
        Math.floor(t64 * t63 + t60 * t65 + Math.floor(t64 * t65) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t67 = t62 * t61 * 0x200000 + Math.floor(t66);
  const t68 = ((t66 * 0x200000) & 0x1fffff) | (t67 << 21);
  const t69 = Math.floor(t67 * 0.00048828125) | 0;
  const t70 = t68 | (t69 ^ -0x80000000);
  const t71 = (((d + 256) | 0) & 8191) >> 2;
  i32[t71] = t70 ? t68 : -1;
  i32[t71 + 1] = t70 ? t69 : 0x7fffffff;
  const t72 = ((t48 >>> 21) | (t54 << 11)) & 0x1fffff;
  const t73 = (t55 >> 10) * 4.76837158203125e-7;
  const t74 = t54 >> 10;
  const t75 = (((t49 >>> 21) | (t55 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t76 = t48 & 0x1fffff;
  const t77 = (t49 & 0x1fffff) * 4.76837158203125e-7;
  const t78 =
    t72 * t73 +
    t74 * t75 +
    Math.floor(
      t76 * t73 +
        t72 * t75 +
        t74 * t77 +
        Math.floor(t76 * t75 + t72 * t77 + Math.floor(t76 * t77) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t79 = t74 * t73 * 0x200000 + Math.floor(t78);
  const t80 = ((t78 * 0x200000) & 0x1fffff) | (t79 << 21);
  const t81 = Math.floor(t79 * 0.00048828125) | 0;
  const t82 = t80 | (t81 ^ -0x80000000);
  i32[t71 + 2] = t82 ? t80 : -1;
  i32[t71 + 3] = t82 ? t81 : 0x7fffffff;
  const t83 = ((t20 >>> 21) | (t29 << 11)) & 0x1fffff;
  const t84 = (t30 >> 10) * 4.76837158203125e-7;
  const t85 = t29 >> 10;
  const t86 = (((t22 >>> 21) | (t30 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t87 = t20 & 0x1fffff;
  const t88 = (t22 & 0x1fffff) * 4.76837158203125e-7;
  const t89 =
    t83 * t84 +
    t85 * t86 +
    Math.floor(
      t87 * t84 +
        t83 * t86 +
        t85 * t88 +
        Math.floor(t87 * t86 + t83 * t88 + Math.floor(t87 * t88) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t90 = t85 * t84 * 0x200000 + Math.floor(t89);
  const t91 = ((t89 * 0x200000) & 0x1fffff) | (t90 << 21);
  const t92 = Math.floor(t90 * 0.00048828125) | 0;
  const t93 = t91 | (t92 ^ -0x80000000);
  const t94 = (((d + 512) | 0) & 8191) >> 2;
  i32[t94] = t93 ? t91 : -1;
  i32[t94 + 1] = t93 ? t92 : 0x7fffffff;
  const t95 = ((t50 >>> 21) | (t56 << 11)) & 0x1fffff;
  const t96 = (t57 >> 10) * 4.76837158203125e-7;
  const t97 = t56 >> 10;
  const t98 = (((t51 >>> 21) | (t57 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t99 = t50 & 0x1fffff;
  const t100 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t101 =
    t95 * t96 +
    t97 * t98 +
    Math.floor(
      t99 * t96 +
        t95 * t98 +
        t97 * t100 +
        Math.floor(t99 * t98 + t95 * t100 + Math.floor(t99 * t100) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t102 = t97 * t96 * 0x200000 + Math.floor(t101);
  const t103 = ((t101 * 0x200000) & 0x1fffff) | (t102 << 21);
  const t104 = Math.floor(t102 * 0.00048828125) | 0;
  const t105 = t103 | (t104 ^ -0x80000000);
  i32[t94 + 2] = t105 ? t103 : -1;
  i32[t94 + 3] = t105 ? t104 : 0x7fffffff;
  const t106 = ((t24 >>> 21) | (t31 << 11)) & 0x1fffff;
  const t107 = (t32 >> 10) * 4.76837158203125e-7;
  const t108 = t31 >> 10;
  const t109 = (((t26 >>> 21) | (t32 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t110 = t24 & 0x1fffff;
  const t111 = (t26 & 0x1fffff) * 4.76837158203125e-7;
  const t112 =
    t106 * t107 +
    t108 * t109 +
    Math.floor(
      t110 * t107 +
        t106 * t109 +
        t108 * t111 +
        Math.floor(t110 * t109 + t106 * t111 + Math.floor(t110 * t111) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t113 = t108 * t107 * 0x200000 + Math.floor(t112);
  const t114 = ((t112 * 0x200000) & 0x1fffff) | (t113 << 21);
  const t115 = Math.floor(t113 * 0.00048828125) | 0;
  const t116 = t114 | (t115 ^ -0x80000000);
  const t117 = (((d + 768) | 0) & 8191) >> 2;
  i32[t117] = t116 ? t114 : -1;
  i32[t117 + 1] = t116 ? t115 : 0x7fffffff;
  const t118 = ((t52 >>> 21) | (t58 << 11)) & 0x1fffff;
  const t119 = (t59 >> 10) * 4.76837158203125e-7;
  const t120 = t58 >> 10;
  const t121 = (((t53 >>> 21) | (t59 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t122 = t52 & 0x1fffff;
  const t123 = (t53 & 0x1fffff) * 4.76837158203125e-7;
  const t124 =
    t118 * t119 +
    t120 * t121 +
    Math.floor(
      t122 * t119 +
        t118 * t121 +
        t120 * t123 +
        Math.floor(t122 * t121 + t118 * t123 + Math.floor(t122 * t123) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t125 = t120 * t119 * 0x200000 + Math.floor(t124);
  const t126 = ((t124 * 0x200000) & 0x1fffff) | (t125 << 21);
  const t127 = Math.floor(t125 * 0.00048828125) | 0;
  const t128 = t126 | (t127 ^ -0x80000000);
  i32[t117 + 2] = t128 ? t126 : -1;
  i32[t117 + 3] = t128 ? t127 : 0x7fffffff;
  return 0;
}

/** `sqcvt zN.h, {zN.s-zN+1.s}`: VL 128. */
function sqcvt_zh_zsz1s_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (((n + 256) | 0) & 8191) >> 2;
  const t2 = i32[t1];
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t3 = i32[n32 + 1];
  i16[d16 + 1] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t4 = i32[n32 + 2];
  const t5 = i32[t1 + 1];
  i16[d16 + 2] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t6 = i32[n32 + 3];
  i16[d16 + 3] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i32[t1 + 2];
  i16[d16 + 4] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  i16[d16 + 5] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t8 = i32[t1 + 3];
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  return 0;
}

/** `uqcvt zN.h, {zN.s-zN+1.s}`: VL 128. */
function uqcvt_zh_zsz1s_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (((n + 256) | 0) & 8191) >> 2;
  const t2 = i32[t1];
  i16[d16] = t0 >>> 16 ? 65535 : t0;
  const t3 = i32[n32 + 1];
  i16[d16 + 1] = t3 >>> 16 ? 65535 : t3;
  const t4 = i32[n32 + 2];
  const t5 = i32[t1 + 1];
  i16[d16 + 2] = t4 >>> 16 ? 65535 : t4;
  const t6 = i32[n32 + 3];
  i16[d16 + 3] = t6 >>> 16 ? 65535 : t6;
  const t7 = i32[t1 + 2];
  i16[d16 + 4] = t2 >>> 16 ? 65535 : t2;
  i16[d16 + 5] = t5 >>> 16 ? 65535 : t5;
  const t8 = i32[t1 + 3];
  i16[d16 + 6] = t7 >>> 16 ? 65535 : t7;
  i16[d16 + 7] = t8 >>> 16 ? 65535 : t8;
  return 0;
}

/** `sqcvtu zN.h, {zN.s-zN+1.s}`: VL 128. */
function sqcvtu_zh_zsz1s_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (((n + 256) | 0) & 8191) >> 2;
  const t2 = i32[t1];
  i16[d16] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  const t3 = i32[n32 + 1];
  i16[d16 + 1] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  const t4 = i32[n32 + 2];
  const t5 = i32[t1 + 1];
  i16[d16 + 2] = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  const t6 = i32[n32 + 3];
  i16[d16 + 3] = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  const t7 = i32[t1 + 2];
  i16[d16 + 4] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  i16[d16 + 5] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  const t8 = i32[t1 + 3];
  i16[d16 + 6] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  i16[d16 + 7] = t8 > 65535 ? 65535 : t8 < 0 ? 0 : t8;
  return 0;
}

/** `sqrshr zN.h, {zN.s-zN+1.s}, #I`: VL 128. */
function sqrshr_zh_zsz1s_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t4 = i32[n32 + 1] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i32[n32 + 2] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  const t8 = i32[t2 + 1];
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t9 = i32[n32 + 3] >> (imm - 1);
  const t10 = (t9 - (t9 >> 1)) | 0;
  i16[d16 + 3] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = t3 >> (imm - 1);
  const t12 = (t11 - (t11 >> 1)) | 0;
  const t13 = i32[t2 + 2];
  i16[d16 + 4] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t14 = t8 >> (imm - 1);
  const t15 = (t14 - (t14 >> 1)) | 0;
  i16[d16 + 5] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t16 = t13 >> (imm - 1);
  const t17 = (t16 - (t16 >> 1)) | 0;
  const t18 = i32[t2 + 3];
  i16[d16 + 6] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t19 = t18 >> (imm - 1);
  const t20 = (t19 - (t19 >> 1)) | 0;
  i16[d16 + 7] = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  return 0;
}

/** `uqrshr zN.h, {zN.s-zN+1.s}, #I`: VL 128. */
function uqrshr_zh_zsz1s_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  i16[d16] = t1 >>> 16 ? 65535 : t1;
  const t4 = (i32[n32 + 1] >>> (imm - 1)) | 0;
  const t5 = (t4 - (t4 >>> 1)) | 0;
  i16[d16 + 1] = t5 >>> 16 ? 65535 : t5;
  const t6 = (i32[n32 + 2] >>> (imm - 1)) | 0;
  const t7 = (t6 - (t6 >>> 1)) | 0;
  const t8 = i32[t2 + 1];
  i16[d16 + 2] = t7 >>> 16 ? 65535 : t7;
  const t9 = (i32[n32 + 3] >>> (imm - 1)) | 0;
  const t10 = (t9 - (t9 >>> 1)) | 0;
  i16[d16 + 3] = t10 >>> 16 ? 65535 : t10;
  const t11 = (t3 >>> (imm - 1)) | 0;
  const t12 = (t11 - (t11 >>> 1)) | 0;
  const t13 = i32[t2 + 2];
  i16[d16 + 4] = t12 >>> 16 ? 65535 : t12;
  const t14 = (t8 >>> (imm - 1)) | 0;
  const t15 = (t14 - (t14 >>> 1)) | 0;
  i16[d16 + 5] = t15 >>> 16 ? 65535 : t15;
  const t16 = (t13 >>> (imm - 1)) | 0;
  const t17 = (t16 - (t16 >>> 1)) | 0;
  const t18 = i32[t2 + 3];
  i16[d16 + 6] = t17 >>> 16 ? 65535 : t17;
  const t19 = (t18 >>> (imm - 1)) | 0;
  const t20 = (t19 - (t19 >>> 1)) | 0;
  i16[d16 + 7] = t20 >>> 16 ? 65535 : t20;
  return 0;
}

/** `sqrshru zN.h, {zN.s-zN+1.s}, #I`: VL 128. */
function sqrshru_zh_zsz1s_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  i16[d16] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t4 = i32[n32 + 1] >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 1] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  const t6 = i32[n32 + 2] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  const t8 = i32[t2 + 1];
  i16[d16 + 2] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  const t9 = i32[n32 + 3] >> (imm - 1);
  const t10 = (t9 - (t9 >> 1)) | 0;
  i16[d16 + 3] = t10 > 65535 ? 65535 : t10 < 0 ? 0 : t10;
  const t11 = t3 >> (imm - 1);
  const t12 = (t11 - (t11 >> 1)) | 0;
  const t13 = i32[t2 + 2];
  i16[d16 + 4] = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
  const t14 = t8 >> (imm - 1);
  const t15 = (t14 - (t14 >> 1)) | 0;
  i16[d16 + 5] = t15 > 65535 ? 65535 : t15 < 0 ? 0 : t15;
  const t16 = t13 >> (imm - 1);
  const t17 = (t16 - (t16 >> 1)) | 0;
  const t18 = i32[t2 + 3];
  i16[d16 + 6] = t17 > 65535 ? 65535 : t17 < 0 ? 0 : t17;
  const t19 = t18 >> (imm - 1);
  const t20 = (t19 - (t19 >> 1)) | 0;
  i16[d16 + 7] = t20 > 65535 ? 65535 : t20 < 0 ? 0 : t20;
  return 0;
}

/** `sqcvt zN.b, {zN.s-zN+3.s}`: VL 128. */
function sqcvt_zb_zsz3s_vl128({ i8, i32 }: Views, d: number, n: number): number {
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t8 = i32[n32 + 1];
  const t9 = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  i8[d + 1] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = i32[n32 + 2];
  const t11 = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  i8[d + 2] = t11 > 127 ? 127 : t11 < -128 ? -128 : t11;
  const t12 = i32[n32 + 3];
  const t13 = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  i8[d + 3] = t13 > 127 ? 127 : t13 < -128 ? -128 : t13;
  const t14 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t15 = i32[t2 + 1];
  const t16 = i32[t4 + 1];
  const t17 = i32[t6 + 1];
  i8[d + 4] = t14 > 127 ? 127 : t14 < -128 ? -128 : t14;
  const t18 = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  i8[d + 5] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t19 = i32[t2 + 2];
  const t20 = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  i8[d + 6] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t21 = i32[t2 + 3];
  const t22 = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  i8[d + 7] = t22 > 127 ? 127 : t22 < -128 ? -128 : t22;
  const t23 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t24 = i32[t4 + 2];
  const t25 = i32[t6 + 2];
  i8[d + 8] = t23 > 127 ? 127 : t23 < -128 ? -128 : t23;
  const t26 = t16 > 32767 ? 32767 : t16 < -32768 ? -32768 : t16;
  i8[d + 9] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = t24 > 32767 ? 32767 : t24 < -32768 ? -32768 : t24;
  i8[d + 10] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i32[t4 + 3];
  const t29 = t28 > 32767 ? 32767 : t28 < -32768 ? -32768 : t28;
  i8[d + 11] = t29 > 127 ? 127 : t29 < -128 ? -128 : t29;
  const t30 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t31 = i32[t6 + 3];
  i8[d + 12] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  const t32 = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  i8[d + 13] = t32 > 127 ? 127 : t32 < -128 ? -128 : t32;
  const t33 = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  i8[d + 14] = t33 > 127 ? 127 : t33 < -128 ? -128 : t33;
  const t34 = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
  i8[d + 15] = t34 > 127 ? 127 : t34 < -128 ? -128 : t34;
  return 0;
}

/** `sqcvt zN.h, {zN.d-zN+3.d}`: VL 128. */
function sqcvt_zh_zdz3d_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  const t3 = t0 ^ (t1 >> 31) ? t2 : t1;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t10 = i32[n32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = (t10 >> 31) ^ 0x7fffffff;
  const t13 = t10 ^ (t11 >> 31) ? t12 : t11;
  i16[d16 + 1] = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  const t14 = i32[t4 + 1];
  const t15 = (t14 >> 31) ^ 0x7fffffff;
  const t16 = t14 ^ (t5 >> 31) ? t15 : t5;
  const t17 = i32[t6 + 1];
  const t18 = i32[t8 + 1];
  i16[d16 + 2] = t16 > 32767 ? 32767 : t16 < -32768 ? -32768 : t16;
  const t19 = i32[t4 + 3];
  const t20 = i32[t4 + 2];
  const t21 = (t19 >> 31) ^ 0x7fffffff;
  const t22 = t19 ^ (t20 >> 31) ? t21 : t20;
  i16[d16 + 3] = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  const t23 = (t17 >> 31) ^ 0x7fffffff;
  const t24 = t17 ^ (t7 >> 31) ? t23 : t7;
  const t25 = i32[t6 + 2];
  const t26 = i32[t8 + 2];
  i16[d16 + 4] = t24 > 32767 ? 32767 : t24 < -32768 ? -32768 : t24;
  const t27 = i32[t6 + 3];
  const t28 = (t27 >> 31) ^ 0x7fffffff;
  const t29 = t27 ^ (t25 >> 31) ? t28 : t25;
  i16[d16 + 5] = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  const t30 = (t18 >> 31) ^ 0x7fffffff;
  const t31 = t18 ^ (t9 >> 31) ? t30 : t9;
  const t32 = i32[t8 + 3];
  i16[d16 + 6] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
  const t33 = (t32 >> 31) ^ 0x7fffffff;
  const t34 = t32 ^ (t26 >> 31) ? t33 : t26;
  i16[d16 + 7] = t34 > 32767 ? 32767 : t34 < -32768 ? -32768 : t34;
  return 0;
}

/** `uqcvt zN.b, {zN.s-zN+3.s}`: VL 128. */
function uqcvt_zb_zsz3s_vl128({ i8, i32 }: Views, d: number, n: number): number {
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (t0 >>> 16 ? 65535 : t0) & 65535;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  i8[d] = t1 > 255 ? 255 : t1;
  const t8 = i32[n32 + 1];
  const t9 = (t8 >>> 16 ? 65535 : t8) & 65535;
  i8[d + 1] = t9 > 255 ? 255 : t9;
  const t10 = i32[n32 + 2];
  const t11 = (t10 >>> 16 ? 65535 : t10) & 65535;
  i8[d + 2] = t11 > 255 ? 255 : t11;
  const t12 = i32[n32 + 3];
  const t13 = (t12 >>> 16 ? 65535 : t12) & 65535;
  i8[d + 3] = t13 > 255 ? 255 : t13;
  const t14 = (t3 >>> 16 ? 65535 : t3) & 65535;
  const t15 = i32[t2 + 1];
  const t16 = i32[t4 + 1];
  const t17 = i32[t6 + 1];
  i8[d + 4] = t14 > 255 ? 255 : t14;
  const t18 = (t15 >>> 16 ? 65535 : t15) & 65535;
  i8[d + 5] = t18 > 255 ? 255 : t18;
  const t19 = i32[t2 + 2];
  const t20 = (t19 >>> 16 ? 65535 : t19) & 65535;
  i8[d + 6] = t20 > 255 ? 255 : t20;
  const t21 = i32[t2 + 3];
  const t22 = (t21 >>> 16 ? 65535 : t21) & 65535;
  i8[d + 7] = t22 > 255 ? 255 : t22;
  const t23 = (t5 >>> 16 ? 65535 : t5) & 65535;
  const t24 = i32[t4 + 2];
  const t25 = i32[t6 + 2];
  i8[d + 8] = t23 > 255 ? 255 : t23;
  const t26 = (t16 >>> 16 ? 65535 : t16) & 65535;
  i8[d + 9] = t26 > 255 ? 255 : t26;
  const t27 = (t24 >>> 16 ? 65535 : t24) & 65535;
  i8[d + 10] = t27 > 255 ? 255 : t27;
  const t28 = i32[t4 + 3];
  const t29 = (t28 >>> 16 ? 65535 : t28) & 65535;
  i8[d + 11] = t29 > 255 ? 255 : t29;
  const t30 = (t7 >>> 16 ? 65535 : t7) & 65535;
  const t31 = i32[t6 + 3];
  i8[d + 12] = t30 > 255 ? 255 : t30;
  const t32 = (t17 >>> 16 ? 65535 : t17) & 65535;
  i8[d + 13] = t32 > 255 ? 255 : t32;
  const t33 = (t25 >>> 16 ? 65535 : t25) & 65535;
  i8[d + 14] = t33 > 255 ? 255 : t33;
  const t34 = (t31 >>> 16 ? 65535 : t31) & 65535;
  i8[d + 15] = t34 > 255 ? 255 : t34;
  return 0;
}

/** `uqcvt zN.h, {zN.d-zN+3.d}`: VL 128. */
function uqcvt_zh_zdz3d_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1] ? -1 : t0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  i16[d16] = t1 >>> 16 ? 65535 : t1;
  const t8 = i32[n32 + 2];
  const t9 = i32[n32 + 3] ? -1 : t8;
  i16[d16 + 1] = t9 >>> 16 ? 65535 : t9;
  const t10 = i32[t2 + 1] ? -1 : t3;
  const t11 = i32[t4 + 1];
  const t12 = i32[t6 + 1];
  i16[d16 + 2] = t10 >>> 16 ? 65535 : t10;
  const t13 = i32[t2 + 2];
  const t14 = i32[t2 + 3] ? -1 : t13;
  i16[d16 + 3] = t14 >>> 16 ? 65535 : t14;
  const t15 = t11 ? -1 : t5;
  const t16 = i32[t4 + 2];
  const t17 = i32[t6 + 2];
  i16[d16 + 4] = t15 >>> 16 ? 65535 : t15;
  const t18 = i32[t4 + 3] ? -1 : t16;
  i16[d16 + 5] = t18 >>> 16 ? 65535 : t18;
  const t19 = t12 ? -1 : t7;
  const t20 = i32[t6 + 3];
  i16[d16 + 6] = t19 >>> 16 ? 65535 : t19;
  const t21 = t20 ? -1 : t17;
  i16[d16 + 7] = t21 >>> 16 ? 65535 : t21;
  return 0;
}

/** `sqcvtu zN.b, {zN.s-zN+3.s}`: VL 128. */
function sqcvtu_zb_zsz3s_vl128({ i8, i32 }: Views, d: number, n: number): number {
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  i8[d] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t8 = i32[n32 + 1];
  const t9 = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  i8[d + 1] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = i32[n32 + 2];
  const t11 = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  i8[d + 2] = t11 > 255 ? 255 : t11 < 0 ? 0 : t11;
  const t12 = i32[n32 + 3];
  const t13 = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  i8[d + 3] = t13 > 255 ? 255 : t13 < 0 ? 0 : t13;
  const t14 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t15 = i32[t2 + 1];
  const t16 = i32[t4 + 1];
  const t17 = i32[t6 + 1];
  i8[d + 4] = t14 > 255 ? 255 : t14 < 0 ? 0 : t14;
  const t18 = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  i8[d + 5] = t18 > 255 ? 255 : t18 < 0 ? 0 : t18;
  const t19 = i32[t2 + 2];
  const t20 = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  i8[d + 6] = t20 > 255 ? 255 : t20 < 0 ? 0 : t20;
  const t21 = i32[t2 + 3];
  const t22 = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  i8[d + 7] = t22 > 255 ? 255 : t22 < 0 ? 0 : t22;
  const t23 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t24 = i32[t4 + 2];
  const t25 = i32[t6 + 2];
  i8[d + 8] = t23 > 255 ? 255 : t23 < 0 ? 0 : t23;
  const t26 = t16 > 32767 ? 32767 : t16 < -32768 ? -32768 : t16;
  i8[d + 9] = t26 > 255 ? 255 : t26 < 0 ? 0 : t26;
  const t27 = t24 > 32767 ? 32767 : t24 < -32768 ? -32768 : t24;
  i8[d + 10] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
  const t28 = i32[t4 + 3];
  const t29 = t28 > 32767 ? 32767 : t28 < -32768 ? -32768 : t28;
  i8[d + 11] = t29 > 255 ? 255 : t29 < 0 ? 0 : t29;
  const t30 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t31 = i32[t6 + 3];
  i8[d + 12] = t30 > 255 ? 255 : t30 < 0 ? 0 : t30;
  const t32 = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  i8[d + 13] = t32 > 255 ? 255 : t32 < 0 ? 0 : t32;
  const t33 = t25 > 32767 ? 32767 : t25 < -32768 ? -32768 : t25;
  i8[d + 14] = t33 > 255 ? 255 : t33 < 0 ? 0 : t33;
  const t34 = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
  i8[d + 15] = t34 > 255 ? 255 : t34 < 0 ? 0 : t34;
  return 0;
}

/** `sqcvtu zN.h, {zN.d-zN+3.d}`: VL 128. */
function sqcvtu_zh_zdz3d_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  const t3 = t0 ^ (t1 >> 31) ? t2 : t1;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i16[d16] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  const t10 = i32[n32 + 3];
  const t11 = i32[n32 + 2];
  const t12 = (t10 >> 31) ^ 0x7fffffff;
  const t13 = t10 ^ (t11 >> 31) ? t12 : t11;
  i16[d16 + 1] = t13 > 65535 ? 65535 : t13 < 0 ? 0 : t13;
  const t14 = i32[t4 + 1];
  const t15 = (t14 >> 31) ^ 0x7fffffff;
  const t16 = t14 ^ (t5 >> 31) ? t15 : t5;
  const t17 = i32[t6 + 1];
  const t18 = i32[t8 + 1];
  i16[d16 + 2] = t16 > 65535 ? 65535 : t16 < 0 ? 0 : t16;
  const t19 = i32[t4 + 3];
  const t20 = i32[t4 + 2];
  const t21 = (t19 >> 31) ^ 0x7fffffff;
  const t22 = t19 ^ (t20 >> 31) ? t21 : t20;
  i16[d16 + 3] = t22 > 65535 ? 65535 : t22 < 0 ? 0 : t22;
  const t23 = (t17 >> 31) ^ 0x7fffffff;
  const t24 = t17 ^ (t7 >> 31) ? t23 : t7;
  const t25 = i32[t6 + 2];
  const t26 = i32[t8 + 2];
  i16[d16 + 4] = t24 > 65535 ? 65535 : t24 < 0 ? 0 : t24;
  const t27 = i32[t6 + 3];
  const t28 = (t27 >> 31) ^ 0x7fffffff;
  const t29 = t27 ^ (t25 >> 31) ? t28 : t25;
  i16[d16 + 5] = t29 > 65535 ? 65535 : t29 < 0 ? 0 : t29;
  const t30 = (t18 >> 31) ^ 0x7fffffff;
  const t31 = t18 ^ (t9 >> 31) ? t30 : t9;
  const t32 = i32[t8 + 3];
  i16[d16 + 6] = t31 > 65535 ? 65535 : t31 < 0 ? 0 : t31;
  const t33 = (t32 >> 31) ^ 0x7fffffff;
  const t34 = t32 ^ (t26 >> 31) ? t33 : t26;
  i16[d16 + 7] = t34 > 65535 ? 65535 : t34 < 0 ? 0 : t34;
  return 0;
}

/** `sqrshr zN.b, {zN.s-zN+3.s}, #I`: VL 128. */
function sqrshr_zb_zsz3s_i_vl128(
  { i8, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = i32[n32] >> t0;
  const t2 = (t1 - (t1 >> 1)) | 0;
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i8[d] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t10 = i32[n32 + 1] >> t0;
  const t11 = (t10 - (t10 >> 1)) | 0;
  const t12 = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  i8[d + 1] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = i32[n32 + 2] >> t0;
  const t14 = (t13 - (t13 >> 1)) | 0;
  const t15 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  i8[d + 2] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = i32[n32 + 3] >> t0;
  const t17 = (t16 - (t16 >> 1)) | 0;
  const t18 = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  i8[d + 3] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t19 = t5 >> t0;
  const t20 = (t19 - (t19 >> 1)) | 0;
  const t21 = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  const t22 = i32[t4 + 1];
  const t23 = i32[t6 + 1];
  const t24 = i32[t8 + 1];
  i8[d + 4] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t25 = t22 >> t0;
  const t26 = (t25 - (t25 >> 1)) | 0;
  const t27 = t26 > 32767 ? 32767 : t26 < -32768 ? -32768 : t26;
  i8[d + 5] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = i32[t4 + 2] >> t0;
  const t29 = (t28 - (t28 >> 1)) | 0;
  const t30 = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  i8[d + 6] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  const t31 = i32[t4 + 3] >> t0;
  const t32 = (t31 - (t31 >> 1)) | 0;
  const t33 = t32 > 32767 ? 32767 : t32 < -32768 ? -32768 : t32;
  i8[d + 7] = t33 > 127 ? 127 : t33 < -128 ? -128 : t33;
  const t34 = t7 >> t0;
  const t35 = (t34 - (t34 >> 1)) | 0;
  const t36 = t35 > 32767 ? 32767 : t35 < -32768 ? -32768 : t35;
  const t37 = i32[t6 + 2];
  const t38 = i32[t8 + 2];
  i8[d + 8] = t36 > 127 ? 127 : t36 < -128 ? -128 : t36;
  const t39 = t23 >> t0;
  const t40 = (t39 - (t39 >> 1)) | 0;
  const t41 = t40 > 32767 ? 32767 : t40 < -32768 ? -32768 : t40;
  i8[d + 9] = t41 > 127 ? 127 : t41 < -128 ? -128 : t41;
  const t42 = t37 >> t0;
  const t43 = (t42 - (t42 >> 1)) | 0;
  const t44 = t43 > 32767 ? 32767 : t43 < -32768 ? -32768 : t43;
  i8[d + 10] = t44 > 127 ? 127 : t44 < -128 ? -128 : t44;
  const t45 = i32[t6 + 3] >> t0;
  const t46 = (t45 - (t45 >> 1)) | 0;
  const t47 = t46 > 32767 ? 32767 : t46 < -32768 ? -32768 : t46;
  i8[d + 11] = t47 > 127 ? 127 : t47 < -128 ? -128 : t47;
  const t48 = t9 >> t0;
  const t49 = (t48 - (t48 >> 1)) | 0;
  const t50 = t49 > 32767 ? 32767 : t49 < -32768 ? -32768 : t49;
  const t51 = i32[t8 + 3];
  i8[d + 12] = t50 > 127 ? 127 : t50 < -128 ? -128 : t50;
  const t52 = t24 >> t0;
  const t53 = (t52 - (t52 >> 1)) | 0;
  const t54 = t53 > 32767 ? 32767 : t53 < -32768 ? -32768 : t53;
  i8[d + 13] = t54 > 127 ? 127 : t54 < -128 ? -128 : t54;
  const t55 = t38 >> t0;
  const t56 = (t55 - (t55 >> 1)) | 0;
  const t57 = t56 > 32767 ? 32767 : t56 < -32768 ? -32768 : t56;
  i8[d + 14] = t57 > 127 ? 127 : t57 < -128 ? -128 : t57;
  const t58 = t51 >> t0;
  const t59 = (t58 - (t58 >> 1)) | 0;
  const t60 = t59 > 32767 ? 32767 : t59 < -32768 ? -32768 : t59;
  i8[d + 15] = t60 > 127 ? 127 : t60 < -128 ? -128 : t60;
  return 0;
}

/** `sqrshr zN.h, {zN.d-zN+3.d}, #I`: VL 128. */
function sqrshr_zh_zdz3d_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t7 - t8) | 0;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  const t12 = t9 ^ (t10 >> 31) ? t11 : t10;
  const t13 = (((n + 256) | 0) & 8191) >> 2;
  const t14 = i32[t13];
  const t15 = (((n + 512) | 0) & 8191) >> 2;
  const t16 = i32[t15];
  const t17 = (((n + 768) | 0) & 8191) >> 2;
  const t18 = i32[t17];
  i16[d16] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t19 = t0 & 32;
  const t20 = i32[n32 + 3];
  const t21 = t20 >> 31;
  const t22 = t20 >> t0;
  const t23 = t19 ? t21 : t22;
  const t24 = (i32[n32 + 2] >>> t0) | ((t20 << 1) << ~t0);
  const t25 = t19 ? t22 : t24;
  const t26 = (t25 >>> 1) | ((t23 << 1) << -2);
  const t27 = (((t23 - (t23 >> 1)) | 0) - +(t25 >>> 0 < t26 >>> 0)) | 0;
  const t28 = (t25 - t26) | 0;
  const t29 = (t27 >> 31) ^ 0x7fffffff;
  const t30 = t27 ^ (t28 >> 31) ? t29 : t28;
  i16[d16 + 1] = t30 > 32767 ? 32767 : t30 < -32768 ? -32768 : t30;
  const t31 = t0 & 32;
  const t32 = i32[t13 + 1];
  const t33 = t32 >> 31;
  const t34 = t32 >> t0;
  const t35 = t31 ? t33 : t34;
  const t36 = (t14 >>> t0) | ((t32 << 1) << ~t0);
  const t37 = t31 ? t34 : t36;
  const t38 = (t37 >>> 1) | ((t35 << 1) << -2);
  const t39 = (((t35 - (t35 >> 1)) | 0) - +(t37 >>> 0 < t38 >>> 0)) | 0;
  const t40 = (t37 - t38) | 0;
  const t41 = (t39 >> 31) ^ 0x7fffffff;
  const t42 = t39 ^ (t40 >> 31) ? t41 : t40;
  const t43 = i32[t15 + 1];
  const t44 = i32[t17 + 1];
  i16[d16 + 2] = t42 > 32767 ? 32767 : t42 < -32768 ? -32768 : t42;
  const t45 = t0 & 32;
  const t46 = i32[t13 + 3];
  const t47 = t46 >> 31;
  const t48 = t46 >> t0;
  const t49 = t45 ? t47 : t48;
  const t50 = (i32[t13 + 2] >>> t0) | ((t46 << 1) << ~t0);
  const t51 = t45 ? t48 : t50;
  const t52 = (t51 >>> 1) | ((t49 << 1) << -2);
  const t53 = (((t49 - (t49 >> 1)) | 0) - +(t51 >>> 0 < t52 >>> 0)) | 0;
  const t54 = (t51 - t52) | 0;
  const t55 = (t53 >> 31) ^ 0x7fffffff;
  const t56 = t53 ^ (t54 >> 31) ? t55 : t54;
  i16[d16 + 3] = t56 > 32767 ? 32767 : t56 < -32768 ? -32768 : t56;
  const t57 = t0 & 32;
  const t58 = t43 >> 31;
  const t59 = t43 >> t0;
  const t60 = t57 ? t58 : t59;
  const t61 = (t16 >>> t0) | ((t43 << 1) << ~t0);
  const t62 = t57 ? t59 : t61;
  const t63 = (t62 >>> 1) | ((t60 << 1) << -2);
  const t64 = (((t60 - (t60 >> 1)) | 0) - +(t62 >>> 0 < t63 >>> 0)) | 0;
  const t65 = (t62 - t63) | 0;
  const t66 = (t64 >> 31) ^ 0x7fffffff;
  const t67 = t64 ^ (t65 >> 31) ? t66 : t65;
  const t68 = i32[t15 + 2];
  const t69 = i32[t17 + 2];
  i16[d16 + 4] = t67 > 32767 ? 32767 : t67 < -32768 ? -32768 : t67;
  const t70 = t0 & 32;
  const t71 = i32[t15 + 3];
  const t72 = t71 >> 31;
  const t73 = t71 >> t0;
  const t74 = t70 ? t72 : t73;
  const t75 = (t68 >>> t0) | ((t71 << 1) << ~t0);
  const t76 = t70 ? t73 : t75;
  const t77 = (t76 >>> 1) | ((t74 << 1) << -2);
  const t78 = (((t74 - (t74 >> 1)) | 0) - +(t76 >>> 0 < t77 >>> 0)) | 0;
  const t79 = (t76 - t77) | 0;
  const t80 = (t78 >> 31) ^ 0x7fffffff;
  const t81 = t78 ^ (t79 >> 31) ? t80 : t79;
  i16[d16 + 5] = t81 > 32767 ? 32767 : t81 < -32768 ? -32768 : t81;
  const t82 = t0 & 32;
  const t83 = t44 >> 31;
  const t84 = t44 >> t0;
  const t85 = t82 ? t83 : t84;
  const t86 = (t18 >>> t0) | ((t44 << 1) << ~t0);
  const t87 = t82 ? t84 : t86;
  const t88 = (t87 >>> 1) | ((t85 << 1) << -2);
  const t89 = (((t85 - (t85 >> 1)) | 0) - +(t87 >>> 0 < t88 >>> 0)) | 0;
  const t90 = (t87 - t88) | 0;
  const t91 = (t89 >> 31) ^ 0x7fffffff;
  const t92 = t89 ^ (t90 >> 31) ? t91 : t90;
  const t93 = i32[t17 + 3];
  i16[d16 + 6] = t92 > 32767 ? 32767 : t92 < -32768 ? -32768 : t92;
  const t94 = t0 & 32;
  const t95 = t93 >> 31;
  const t96 = t93 >> t0;
  const t97 = t94 ? t95 : t96;
  const t98 = (t69 >>> t0) | ((t93 << 1) << ~t0);
  const t99 = t94 ? t96 : t98;
  const t100 = (t99 >>> 1) | ((t97 << 1) << -2);
  const t101 = (((t97 - (t97 >> 1)) | 0) - +(t99 >>> 0 < t100 >>> 0)) | 0;
  const t102 = (t99 - t100) | 0;
  const t103 = (t101 >> 31) ^ 0x7fffffff;
  const t104 = t101 ^ (t102 >> 31) ? t103 : t102;
  i16[d16 + 7] = t104 > 32767 ? 32767 : t104 < -32768 ? -32768 : t104;
  return 0;
}

/** `uqrshr zN.b, {zN.s-zN+3.s}, #I`: VL 128. */
function uqrshr_zb_zsz3s_i_vl128(
  { i8, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = (i32[n32] >>> t0) | 0;
  const t2 = (t1 - (t1 >>> 1)) | 0;
  const t3 = (t2 >>> 16 ? 65535 : t2) & 65535;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i8[d] = t3 > 255 ? 255 : t3;
  const t10 = (i32[n32 + 1] >>> t0) | 0;
  const t11 = (t10 - (t10 >>> 1)) | 0;
  const t12 = (t11 >>> 16 ? 65535 : t11) & 65535;
  i8[d + 1] = t12 > 255 ? 255 : t12;
  const t13 = (i32[n32 + 2] >>> t0) | 0;
  const t14 = (t13 - (t13 >>> 1)) | 0;
  const t15 = (t14 >>> 16 ? 65535 : t14) & 65535;
  i8[d + 2] = t15 > 255 ? 255 : t15;
  const t16 = (i32[n32 + 3] >>> t0) | 0;
  const t17 = (t16 - (t16 >>> 1)) | 0;
  const t18 = (t17 >>> 16 ? 65535 : t17) & 65535;
  i8[d + 3] = t18 > 255 ? 255 : t18;
  const t19 = (t5 >>> t0) | 0;
  const t20 = (t19 - (t19 >>> 1)) | 0;
  const t21 = (t20 >>> 16 ? 65535 : t20) & 65535;
  const t22 = i32[t4 + 1];
  const t23 = i32[t6 + 1];
  const t24 = i32[t8 + 1];
  i8[d + 4] = t21 > 255 ? 255 : t21;
  const t25 = (t22 >>> t0) | 0;
  const t26 = (t25 - (t25 >>> 1)) | 0;
  const t27 = (t26 >>> 16 ? 65535 : t26) & 65535;
  i8[d + 5] = t27 > 255 ? 255 : t27;
  const t28 = (i32[t4 + 2] >>> t0) | 0;
  const t29 = (t28 - (t28 >>> 1)) | 0;
  const t30 = (t29 >>> 16 ? 65535 : t29) & 65535;
  i8[d + 6] = t30 > 255 ? 255 : t30;
  const t31 = (i32[t4 + 3] >>> t0) | 0;
  const t32 = (t31 - (t31 >>> 1)) | 0;
  const t33 = (t32 >>> 16 ? 65535 : t32) & 65535;
  i8[d + 7] = t33 > 255 ? 255 : t33;
  const t34 = (t7 >>> t0) | 0;
  const t35 = (t34 - (t34 >>> 1)) | 0;
  const t36 = (t35 >>> 16 ? 65535 : t35) & 65535;
  const t37 = i32[t6 + 2];
  const t38 = i32[t8 + 2];
  i8[d + 8] = t36 > 255 ? 255 : t36;
  const t39 = (t23 >>> t0) | 0;
  const t40 = (t39 - (t39 >>> 1)) | 0;
  const t41 = (t40 >>> 16 ? 65535 : t40) & 65535;
  i8[d + 9] = t41 > 255 ? 255 : t41;
  const t42 = (t37 >>> t0) | 0;
  const t43 = (t42 - (t42 >>> 1)) | 0;
  const t44 = (t43 >>> 16 ? 65535 : t43) & 65535;
  i8[d + 10] = t44 > 255 ? 255 : t44;
  const t45 = (i32[t6 + 3] >>> t0) | 0;
  const t46 = (t45 - (t45 >>> 1)) | 0;
  const t47 = (t46 >>> 16 ? 65535 : t46) & 65535;
  i8[d + 11] = t47 > 255 ? 255 : t47;
  const t48 = (t9 >>> t0) | 0;
  const t49 = (t48 - (t48 >>> 1)) | 0;
  const t50 = (t49 >>> 16 ? 65535 : t49) & 65535;
  const t51 = i32[t8 + 3];
  i8[d + 12] = t50 > 255 ? 255 : t50;
  const t52 = (t24 >>> t0) | 0;
  const t53 = (t52 - (t52 >>> 1)) | 0;
  const t54 = (t53 >>> 16 ? 65535 : t53) & 65535;
  i8[d + 13] = t54 > 255 ? 255 : t54;
  const t55 = (t38 >>> t0) | 0;
  const t56 = (t55 - (t55 >>> 1)) | 0;
  const t57 = (t56 >>> 16 ? 65535 : t56) & 65535;
  i8[d + 14] = t57 > 255 ? 255 : t57;
  const t58 = (t51 >>> t0) | 0;
  const t59 = (t58 - (t58 >>> 1)) | 0;
  const t60 = (t59 >>> 16 ? 65535 : t59) & 65535;
  i8[d + 15] = t60 > 255 ? 255 : t60;
  return 0;
}

/** `uqrshr zN.h, {zN.d-zN+3.d}, #I`: VL 128. */
function uqrshr_zh_zdz3d_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (t6 - t7) | 0;
  const t9 = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0 ? -1 : t8;
  const t10 = (((n + 256) | 0) & 8191) >> 2;
  const t11 = i32[t10];
  const t12 = (((n + 512) | 0) & 8191) >> 2;
  const t13 = i32[t12];
  const t14 = (((n + 768) | 0) & 8191) >> 2;
  const t15 = i32[t14];
  i16[d16] = t9 >>> 16 ? 65535 : t9;
  const t16 = t0 & 32;
  const t17 = i32[n32 + 3];
  const t18 = (t17 >>> t0) | 0;
  const t19 = t16 ? 0 : t18;
  const t20 = (i32[n32 + 2] >>> t0) | ((t17 << 1) << ~t0);
  const t21 = t16 ? t18 : t20;
  const t22 = (t21 >>> 1) | ((t19 << 1) << -2);
  const t23 = (t21 - t22) | 0;
  const t24 = (((t19 - (t19 >>> 1)) | 0) - +(t21 >>> 0 < t22 >>> 0)) | 0 ? -1 : t23;
  i16[d16 + 1] = t24 >>> 16 ? 65535 : t24;
  const t25 = t0 & 32;
  const t26 = i32[t10 + 1];
  const t27 = (t26 >>> t0) | 0;
  const t28 = t25 ? 0 : t27;
  const t29 = (t11 >>> t0) | ((t26 << 1) << ~t0);
  const t30 = t25 ? t27 : t29;
  const t31 = (t30 >>> 1) | ((t28 << 1) << -2);
  const t32 = (t30 - t31) | 0;
  const t33 = (((t28 - (t28 >>> 1)) | 0) - +(t30 >>> 0 < t31 >>> 0)) | 0 ? -1 : t32;
  const t34 = i32[t12 + 1];
  const t35 = i32[t14 + 1];
  i16[d16 + 2] = t33 >>> 16 ? 65535 : t33;
  const t36 = t0 & 32;
  const t37 = i32[t10 + 3];
  const t38 = (t37 >>> t0) | 0;
  const t39 = t36 ? 0 : t38;
  const t40 = (i32[t10 + 2] >>> t0) | ((t37 << 1) << ~t0);
  const t41 = t36 ? t38 : t40;
  const t42 = (t41 >>> 1) | ((t39 << 1) << -2);
  const t43 = (t41 - t42) | 0;
  const t44 = (((t39 - (t39 >>> 1)) | 0) - +(t41 >>> 0 < t42 >>> 0)) | 0 ? -1 : t43;
  i16[d16 + 3] = t44 >>> 16 ? 65535 : t44;
  const t45 = t0 & 32;
  const t46 = (t34 >>> t0) | 0;
  const t47 = t45 ? 0 : t46;
  const t48 = (t13 >>> t0) | ((t34 << 1) << ~t0);
  const t49 = t45 ? t46 : t48;
  const t50 = (t49 >>> 1) | ((t47 << 1) << -2);
  const t51 = (t49 - t50) | 0;
  const t52 = (((t47 - (t47 >>> 1)) | 0) - +(t49 >>> 0 < t50 >>> 0)) | 0 ? -1 : t51;
  const t53 = i32[t12 + 2];
  const t54 = i32[t14 + 2];
  i16[d16 + 4] = t52 >>> 16 ? 65535 : t52;
  const t55 = t0 & 32;
  const t56 = i32[t12 + 3];
  const t57 = (t56 >>> t0) | 0;
  const t58 = t55 ? 0 : t57;
  const t59 = (t53 >>> t0) | ((t56 << 1) << ~t0);
  const t60 = t55 ? t57 : t59;
  const t61 = (t60 >>> 1) | ((t58 << 1) << -2);
  const t62 = (t60 - t61) | 0;
  const t63 = (((t58 - (t58 >>> 1)) | 0) - +(t60 >>> 0 < t61 >>> 0)) | 0 ? -1 : t62;
  i16[d16 + 5] = t63 >>> 16 ? 65535 : t63;
  const t64 = t0 & 32;
  const t65 = (t35 >>> t0) | 0;
  const t66 = t64 ? 0 : t65;
  const t67 = (t15 >>> t0) | ((t35 << 1) << ~t0);
  const t68 = t64 ? t65 : t67;
  const t69 = (t68 >>> 1) | ((t66 << 1) << -2);
  const t70 = (t68 - t69) | 0;
  const t71 = (((t66 - (t66 >>> 1)) | 0) - +(t68 >>> 0 < t69 >>> 0)) | 0 ? -1 : t70;
  const t72 = i32[t14 + 3];
  i16[d16 + 6] = t71 >>> 16 ? 65535 : t71;
  const t73 = t0 & 32;
  const t74 = (t72 >>> t0) | 0;
  const t75 = t73 ? 0 : t74;
  const t76 = (t54 >>> t0) | ((t72 << 1) << ~t0);
  const t77 = t73 ? t74 : t76;
  const t78 = (t77 >>> 1) | ((t75 << 1) << -2);
  const t79 = (t77 - t78) | 0;
  const t80 = (((t75 - (t75 >>> 1)) | 0) - +(t77 >>> 0 < t78 >>> 0)) | 0 ? -1 : t79;
  i16[d16 + 7] = t80 >>> 16 ? 65535 : t80;
  return 0;
}

/** `sqrshru zN.b, {zN.s-zN+3.s}, #I`: VL 128. */
function sqrshru_zb_zsz3s_i_vl128(
  { i8, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = i32[n32] >> t0;
  const t2 = (t1 - (t1 >> 1)) | 0;
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i8[d] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t10 = i32[n32 + 1] >> t0;
  const t11 = (t10 - (t10 >> 1)) | 0;
  const t12 = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  i8[d + 1] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  const t13 = i32[n32 + 2] >> t0;
  const t14 = (t13 - (t13 >> 1)) | 0;
  const t15 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  i8[d + 2] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  const t16 = i32[n32 + 3] >> t0;
  const t17 = (t16 - (t16 >> 1)) | 0;
  const t18 = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  i8[d + 3] = t18 > 255 ? 255 : t18 < 0 ? 0 : t18;
  const t19 = t5 >> t0;
  const t20 = (t19 - (t19 >> 1)) | 0;
  const t21 = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  const t22 = i32[t4 + 1];
  const t23 = i32[t6 + 1];
  const t24 = i32[t8 + 1];
  i8[d + 4] = t21 > 255 ? 255 : t21 < 0 ? 0 : t21;
  const t25 = t22 >> t0;
  const t26 = (t25 - (t25 >> 1)) | 0;
  const t27 = t26 > 32767 ? 32767 : t26 < -32768 ? -32768 : t26;
  i8[d + 5] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
  const t28 = i32[t4 + 2] >> t0;
  const t29 = (t28 - (t28 >> 1)) | 0;
  const t30 = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  i8[d + 6] = t30 > 255 ? 255 : t30 < 0 ? 0 : t30;
  const t31 = i32[t4 + 3] >> t0;
  const t32 = (t31 - (t31 >> 1)) | 0;
  const t33 = t32 > 32767 ? 32767 : t32 < -32768 ? -32768 : t32;
  i8[d + 7] = t33 > 255 ? 255 : t33 < 0 ? 0 : t33;
  const t34 = t7 >> t0;
  const t35 = (t34 - (t34 >> 1)) | 0;
  const t36 = t35 > 32767 ? 32767 : t35 < -32768 ? -32768 : t35;
  const t37 = i32[t6 + 2];
  const t38 = i32[t8 + 2];
  i8[d + 8] = t36 > 255 ? 255 : t36 < 0 ? 0 : t36;
  const t39 = t23 >> t0;
  const t40 = (t39 - (t39 >> 1)) | 0;
  const t41 = t40 > 32767 ? 32767 : t40 < -32768 ? -32768 : t40;
  i8[d + 9] = t41 > 255 ? 255 : t41 < 0 ? 0 : t41;
  const t42 = t37 >> t0;
  const t43 = (t42 - (t42 >> 1)) | 0;
  const t44 = t43 > 32767 ? 32767 : t43 < -32768 ? -32768 : t43;
  i8[d + 10] = t44 > 255 ? 255 : t44 < 0 ? 0 : t44;
  const t45 = i32[t6 + 3] >> t0;
  const t46 = (t45 - (t45 >> 1)) | 0;
  const t47 = t46 > 32767 ? 32767 : t46 < -32768 ? -32768 : t46;
  i8[d + 11] = t47 > 255 ? 255 : t47 < 0 ? 0 : t47;
  const t48 = t9 >> t0;
  const t49 = (t48 - (t48 >> 1)) | 0;
  const t50 = t49 > 32767 ? 32767 : t49 < -32768 ? -32768 : t49;
  const t51 = i32[t8 + 3];
  i8[d + 12] = t50 > 255 ? 255 : t50 < 0 ? 0 : t50;
  const t52 = t24 >> t0;
  const t53 = (t52 - (t52 >> 1)) | 0;
  const t54 = t53 > 32767 ? 32767 : t53 < -32768 ? -32768 : t53;
  i8[d + 13] = t54 > 255 ? 255 : t54 < 0 ? 0 : t54;
  const t55 = t38 >> t0;
  const t56 = (t55 - (t55 >> 1)) | 0;
  const t57 = t56 > 32767 ? 32767 : t56 < -32768 ? -32768 : t56;
  i8[d + 14] = t57 > 255 ? 255 : t57 < 0 ? 0 : t57;
  const t58 = t51 >> t0;
  const t59 = (t58 - (t58 >> 1)) | 0;
  const t60 = t59 > 32767 ? 32767 : t59 < -32768 ? -32768 : t59;
  i8[d + 15] = t60 > 255 ? 255 : t60 < 0 ? 0 : t60;
  return 0;
}

/** `sqrshru zN.h, {zN.d-zN+3.d}, #I`: VL 128. */
function sqrshru_zh_zdz3d_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t7 - t8) | 0;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  const t12 = t9 ^ (t10 >> 31) ? t11 : t10;
  const t13 = (((n + 256) | 0) & 8191) >> 2;
  const t14 = i32[t13];
  const t15 = (((n + 512) | 0) & 8191) >> 2;
  const t16 = i32[t15];
  const t17 = (((n + 768) | 0) & 8191) >> 2;
  const t18 = i32[t17];
  i16[d16] = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
  const t19 = t0 & 32;
  const t20 = i32[n32 + 3];
  const t21 = t20 >> 31;
  const t22 = t20 >> t0;
  const t23 = t19 ? t21 : t22;
  const t24 = (i32[n32 + 2] >>> t0) | ((t20 << 1) << ~t0);
  const t25 = t19 ? t22 : t24;
  const t26 = (t25 >>> 1) | ((t23 << 1) << -2);
  const t27 = (((t23 - (t23 >> 1)) | 0) - +(t25 >>> 0 < t26 >>> 0)) | 0;
  const t28 = (t25 - t26) | 0;
  const t29 = (t27 >> 31) ^ 0x7fffffff;
  const t30 = t27 ^ (t28 >> 31) ? t29 : t28;
  i16[d16 + 1] = t30 > 65535 ? 65535 : t30 < 0 ? 0 : t30;
  const t31 = t0 & 32;
  const t32 = i32[t13 + 1];
  const t33 = t32 >> 31;
  const t34 = t32 >> t0;
  const t35 = t31 ? t33 : t34;
  const t36 = (t14 >>> t0) | ((t32 << 1) << ~t0);
  const t37 = t31 ? t34 : t36;
  const t38 = (t37 >>> 1) | ((t35 << 1) << -2);
  const t39 = (((t35 - (t35 >> 1)) | 0) - +(t37 >>> 0 < t38 >>> 0)) | 0;
  const t40 = (t37 - t38) | 0;
  const t41 = (t39 >> 31) ^ 0x7fffffff;
  const t42 = t39 ^ (t40 >> 31) ? t41 : t40;
  const t43 = i32[t15 + 1];
  const t44 = i32[t17 + 1];
  i16[d16 + 2] = t42 > 65535 ? 65535 : t42 < 0 ? 0 : t42;
  const t45 = t0 & 32;
  const t46 = i32[t13 + 3];
  const t47 = t46 >> 31;
  const t48 = t46 >> t0;
  const t49 = t45 ? t47 : t48;
  const t50 = (i32[t13 + 2] >>> t0) | ((t46 << 1) << ~t0);
  const t51 = t45 ? t48 : t50;
  const t52 = (t51 >>> 1) | ((t49 << 1) << -2);
  const t53 = (((t49 - (t49 >> 1)) | 0) - +(t51 >>> 0 < t52 >>> 0)) | 0;
  const t54 = (t51 - t52) | 0;
  const t55 = (t53 >> 31) ^ 0x7fffffff;
  const t56 = t53 ^ (t54 >> 31) ? t55 : t54;
  i16[d16 + 3] = t56 > 65535 ? 65535 : t56 < 0 ? 0 : t56;
  const t57 = t0 & 32;
  const t58 = t43 >> 31;
  const t59 = t43 >> t0;
  const t60 = t57 ? t58 : t59;
  const t61 = (t16 >>> t0) | ((t43 << 1) << ~t0);
  const t62 = t57 ? t59 : t61;
  const t63 = (t62 >>> 1) | ((t60 << 1) << -2);
  const t64 = (((t60 - (t60 >> 1)) | 0) - +(t62 >>> 0 < t63 >>> 0)) | 0;
  const t65 = (t62 - t63) | 0;
  const t66 = (t64 >> 31) ^ 0x7fffffff;
  const t67 = t64 ^ (t65 >> 31) ? t66 : t65;
  const t68 = i32[t15 + 2];
  const t69 = i32[t17 + 2];
  i16[d16 + 4] = t67 > 65535 ? 65535 : t67 < 0 ? 0 : t67;
  const t70 = t0 & 32;
  const t71 = i32[t15 + 3];
  const t72 = t71 >> 31;
  const t73 = t71 >> t0;
  const t74 = t70 ? t72 : t73;
  const t75 = (t68 >>> t0) | ((t71 << 1) << ~t0);
  const t76 = t70 ? t73 : t75;
  const t77 = (t76 >>> 1) | ((t74 << 1) << -2);
  const t78 = (((t74 - (t74 >> 1)) | 0) - +(t76 >>> 0 < t77 >>> 0)) | 0;
  const t79 = (t76 - t77) | 0;
  const t80 = (t78 >> 31) ^ 0x7fffffff;
  const t81 = t78 ^ (t79 >> 31) ? t80 : t79;
  i16[d16 + 5] = t81 > 65535 ? 65535 : t81 < 0 ? 0 : t81;
  const t82 = t0 & 32;
  const t83 = t44 >> 31;
  const t84 = t44 >> t0;
  const t85 = t82 ? t83 : t84;
  const t86 = (t18 >>> t0) | ((t44 << 1) << ~t0);
  const t87 = t82 ? t84 : t86;
  const t88 = (t87 >>> 1) | ((t85 << 1) << -2);
  const t89 = (((t85 - (t85 >> 1)) | 0) - +(t87 >>> 0 < t88 >>> 0)) | 0;
  const t90 = (t87 - t88) | 0;
  const t91 = (t89 >> 31) ^ 0x7fffffff;
  const t92 = t89 ^ (t90 >> 31) ? t91 : t90;
  const t93 = i32[t17 + 3];
  i16[d16 + 6] = t92 > 65535 ? 65535 : t92 < 0 ? 0 : t92;
  const t94 = t0 & 32;
  const t95 = t93 >> 31;
  const t96 = t93 >> t0;
  const t97 = t94 ? t95 : t96;
  const t98 = (t69 >>> t0) | ((t93 << 1) << ~t0);
  const t99 = t94 ? t96 : t98;
  const t100 = (t99 >>> 1) | ((t97 << 1) << -2);
  const t101 = (((t97 - (t97 >> 1)) | 0) - +(t99 >>> 0 < t100 >>> 0)) | 0;
  const t102 = (t99 - t100) | 0;
  const t103 = (t101 >> 31) ^ 0x7fffffff;
  const t104 = t101 ^ (t102 >> 31) ? t103 : t102;
  i16[d16 + 7] = t104 > 65535 ? 65535 : t104 < 0 ? 0 : t104;
  return 0;
}

/** `sqcvtn zN.b, {zN.s-zN+3.s}`: VL 128. */
function sqcvtn_zb_zsz3s_vl128({ i8, i32 }: Views, d: number, n: number): number {
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  i8[d] = t1 > 127 ? 127 : t1 < -128 ? -128 : t1;
  const t8 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i8[d + 1] = t8 > 127 ? 127 : t8 < -128 ? -128 : t8;
  const t9 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  i8[d + 2] = t9 > 127 ? 127 : t9 < -128 ? -128 : t9;
  const t10 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  i8[d + 3] = t10 > 127 ? 127 : t10 < -128 ? -128 : t10;
  const t11 = i32[n32 + 1];
  const t12 = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t13 = i32[t2 + 1];
  const t14 = i32[t4 + 1];
  const t15 = i32[t6 + 1];
  i8[d + 4] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t16 = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  i8[d + 5] = t16 > 127 ? 127 : t16 < -128 ? -128 : t16;
  const t17 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  i8[d + 6] = t17 > 127 ? 127 : t17 < -128 ? -128 : t17;
  const t18 = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  i8[d + 7] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t19 = i32[n32 + 2];
  const t20 = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t21 = i32[t2 + 2];
  const t22 = i32[t4 + 2];
  const t23 = i32[t6 + 2];
  i8[d + 8] = t20 > 127 ? 127 : t20 < -128 ? -128 : t20;
  const t24 = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  i8[d + 9] = t24 > 127 ? 127 : t24 < -128 ? -128 : t24;
  const t25 = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  i8[d + 10] = t25 > 127 ? 127 : t25 < -128 ? -128 : t25;
  const t26 = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  i8[d + 11] = t26 > 127 ? 127 : t26 < -128 ? -128 : t26;
  const t27 = i32[n32 + 3];
  const t28 = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t29 = i32[t2 + 3];
  const t30 = i32[t4 + 3];
  const t31 = i32[t6 + 3];
  i8[d + 12] = t28 > 127 ? 127 : t28 < -128 ? -128 : t28;
  const t32 = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  i8[d + 13] = t32 > 127 ? 127 : t32 < -128 ? -128 : t32;
  const t33 = t30 > 32767 ? 32767 : t30 < -32768 ? -32768 : t30;
  i8[d + 14] = t33 > 127 ? 127 : t33 < -128 ? -128 : t33;
  const t34 = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
  i8[d + 15] = t34 > 127 ? 127 : t34 < -128 ? -128 : t34;
  return 0;
}

/** `sqcvtn zN.h, {zN.d-zN+3.d}`: VL 128. */
function sqcvtn_zh_zdz3d_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  const t3 = t0 ^ (t1 >> 31) ? t2 : t1;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i16[d16] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  const t10 = i32[t4 + 1];
  const t11 = (t10 >> 31) ^ 0x7fffffff;
  const t12 = t10 ^ (t5 >> 31) ? t11 : t5;
  i16[d16 + 1] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t13 = i32[t6 + 1];
  const t14 = (t13 >> 31) ^ 0x7fffffff;
  const t15 = t13 ^ (t7 >> 31) ? t14 : t7;
  const t16 = i32[t8 + 1];
  i16[d16 + 2] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t17 = (t16 >> 31) ^ 0x7fffffff;
  const t18 = t16 ^ (t9 >> 31) ? t17 : t9;
  i16[d16 + 3] = t18 > 32767 ? 32767 : t18 < -32768 ? -32768 : t18;
  const t19 = i32[n32 + 3];
  const t20 = i32[n32 + 2];
  const t21 = (t19 >> 31) ^ 0x7fffffff;
  const t22 = t19 ^ (t20 >> 31) ? t21 : t20;
  const t23 = i32[t4 + 2];
  const t24 = i32[t6 + 2];
  const t25 = i32[t8 + 2];
  i16[d16 + 4] = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  const t26 = i32[t4 + 3];
  const t27 = (t26 >> 31) ^ 0x7fffffff;
  const t28 = t26 ^ (t23 >> 31) ? t27 : t23;
  i16[d16 + 5] = t28 > 32767 ? 32767 : t28 < -32768 ? -32768 : t28;
  const t29 = i32[t6 + 3];
  const t30 = (t29 >> 31) ^ 0x7fffffff;
  const t31 = t29 ^ (t24 >> 31) ? t30 : t24;
  const t32 = i32[t8 + 3];
  i16[d16 + 6] = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
  const t33 = (t32 >> 31) ^ 0x7fffffff;
  const t34 = t32 ^ (t25 >> 31) ? t33 : t25;
  i16[d16 + 7] = t34 > 32767 ? 32767 : t34 < -32768 ? -32768 : t34;
  return 0;
}

/** `uqcvtn zN.b, {zN.s-zN+3.s}`: VL 128. */
function uqcvtn_zb_zsz3s_vl128({ i8, i32 }: Views, d: number, n: number): number {
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (t0 >>> 16 ? 65535 : t0) & 65535;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  i8[d] = t1 > 255 ? 255 : t1;
  const t8 = (t3 >>> 16 ? 65535 : t3) & 65535;
  i8[d + 1] = t8 > 255 ? 255 : t8;
  const t9 = (t5 >>> 16 ? 65535 : t5) & 65535;
  i8[d + 2] = t9 > 255 ? 255 : t9;
  const t10 = (t7 >>> 16 ? 65535 : t7) & 65535;
  i8[d + 3] = t10 > 255 ? 255 : t10;
  const t11 = i32[n32 + 1];
  const t12 = (t11 >>> 16 ? 65535 : t11) & 65535;
  const t13 = i32[t2 + 1];
  const t14 = i32[t4 + 1];
  const t15 = i32[t6 + 1];
  i8[d + 4] = t12 > 255 ? 255 : t12;
  const t16 = (t13 >>> 16 ? 65535 : t13) & 65535;
  i8[d + 5] = t16 > 255 ? 255 : t16;
  const t17 = (t14 >>> 16 ? 65535 : t14) & 65535;
  i8[d + 6] = t17 > 255 ? 255 : t17;
  const t18 = (t15 >>> 16 ? 65535 : t15) & 65535;
  i8[d + 7] = t18 > 255 ? 255 : t18;
  const t19 = i32[n32 + 2];
  const t20 = (t19 >>> 16 ? 65535 : t19) & 65535;
  const t21 = i32[t2 + 2];
  const t22 = i32[t4 + 2];
  const t23 = i32[t6 + 2];
  i8[d + 8] = t20 > 255 ? 255 : t20;
  const t24 = (t21 >>> 16 ? 65535 : t21) & 65535;
  i8[d + 9] = t24 > 255 ? 255 : t24;
  const t25 = (t22 >>> 16 ? 65535 : t22) & 65535;
  i8[d + 10] = t25 > 255 ? 255 : t25;
  const t26 = (t23 >>> 16 ? 65535 : t23) & 65535;
  i8[d + 11] = t26 > 255 ? 255 : t26;
  const t27 = i32[n32 + 3];
  const t28 = (t27 >>> 16 ? 65535 : t27) & 65535;
  const t29 = i32[t2 + 3];
  const t30 = i32[t4 + 3];
  const t31 = i32[t6 + 3];
  i8[d + 12] = t28 > 255 ? 255 : t28;
  const t32 = (t29 >>> 16 ? 65535 : t29) & 65535;
  i8[d + 13] = t32 > 255 ? 255 : t32;
  const t33 = (t30 >>> 16 ? 65535 : t30) & 65535;
  i8[d + 14] = t33 > 255 ? 255 : t33;
  const t34 = (t31 >>> 16 ? 65535 : t31) & 65535;
  i8[d + 15] = t34 > 255 ? 255 : t34;
  return 0;
}

/** `uqcvtn zN.h, {zN.d-zN+3.d}`: VL 128. */
function uqcvtn_zh_zdz3d_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = i32[n32 + 1] ? -1 : t0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  i16[d16] = t1 >>> 16 ? 65535 : t1;
  const t8 = i32[t2 + 1] ? -1 : t3;
  i16[d16 + 1] = t8 >>> 16 ? 65535 : t8;
  const t9 = i32[t4 + 1] ? -1 : t5;
  const t10 = i32[t6 + 1];
  i16[d16 + 2] = t9 >>> 16 ? 65535 : t9;
  const t11 = t10 ? -1 : t7;
  i16[d16 + 3] = t11 >>> 16 ? 65535 : t11;
  const t12 = i32[n32 + 2];
  const t13 = i32[n32 + 3] ? -1 : t12;
  const t14 = i32[t2 + 2];
  const t15 = i32[t4 + 2];
  const t16 = i32[t6 + 2];
  i16[d16 + 4] = t13 >>> 16 ? 65535 : t13;
  const t17 = i32[t2 + 3] ? -1 : t14;
  i16[d16 + 5] = t17 >>> 16 ? 65535 : t17;
  const t18 = i32[t4 + 3] ? -1 : t15;
  const t19 = i32[t6 + 3];
  i16[d16 + 6] = t18 >>> 16 ? 65535 : t18;
  const t20 = t19 ? -1 : t16;
  i16[d16 + 7] = t20 >>> 16 ? 65535 : t20;
  return 0;
}

/** `sqcvtun zN.b, {zN.s-zN+3.s}`: VL 128. */
function sqcvtun_zb_zsz3s_vl128({ i8, i32 }: Views, d: number, n: number): number {
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  const t4 = (((n + 512) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 768) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  i8[d] = t1 > 255 ? 255 : t1 < 0 ? 0 : t1;
  const t8 = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i8[d + 1] = t8 > 255 ? 255 : t8 < 0 ? 0 : t8;
  const t9 = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  i8[d + 2] = t9 > 255 ? 255 : t9 < 0 ? 0 : t9;
  const t10 = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  i8[d + 3] = t10 > 255 ? 255 : t10 < 0 ? 0 : t10;
  const t11 = i32[n32 + 1];
  const t12 = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  const t13 = i32[t2 + 1];
  const t14 = i32[t4 + 1];
  const t15 = i32[t6 + 1];
  i8[d + 4] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  const t16 = t13 > 32767 ? 32767 : t13 < -32768 ? -32768 : t13;
  i8[d + 5] = t16 > 255 ? 255 : t16 < 0 ? 0 : t16;
  const t17 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  i8[d + 6] = t17 > 255 ? 255 : t17 < 0 ? 0 : t17;
  const t18 = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  i8[d + 7] = t18 > 255 ? 255 : t18 < 0 ? 0 : t18;
  const t19 = i32[n32 + 2];
  const t20 = t19 > 32767 ? 32767 : t19 < -32768 ? -32768 : t19;
  const t21 = i32[t2 + 2];
  const t22 = i32[t4 + 2];
  const t23 = i32[t6 + 2];
  i8[d + 8] = t20 > 255 ? 255 : t20 < 0 ? 0 : t20;
  const t24 = t21 > 32767 ? 32767 : t21 < -32768 ? -32768 : t21;
  i8[d + 9] = t24 > 255 ? 255 : t24 < 0 ? 0 : t24;
  const t25 = t22 > 32767 ? 32767 : t22 < -32768 ? -32768 : t22;
  i8[d + 10] = t25 > 255 ? 255 : t25 < 0 ? 0 : t25;
  const t26 = t23 > 32767 ? 32767 : t23 < -32768 ? -32768 : t23;
  i8[d + 11] = t26 > 255 ? 255 : t26 < 0 ? 0 : t26;
  const t27 = i32[n32 + 3];
  const t28 = t27 > 32767 ? 32767 : t27 < -32768 ? -32768 : t27;
  const t29 = i32[t2 + 3];
  const t30 = i32[t4 + 3];
  const t31 = i32[t6 + 3];
  i8[d + 12] = t28 > 255 ? 255 : t28 < 0 ? 0 : t28;
  const t32 = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  i8[d + 13] = t32 > 255 ? 255 : t32 < 0 ? 0 : t32;
  const t33 = t30 > 32767 ? 32767 : t30 < -32768 ? -32768 : t30;
  i8[d + 14] = t33 > 255 ? 255 : t33 < 0 ? 0 : t33;
  const t34 = t31 > 32767 ? 32767 : t31 < -32768 ? -32768 : t31;
  i8[d + 15] = t34 > 255 ? 255 : t34 < 0 ? 0 : t34;
  return 0;
}

/** `sqcvtun zN.h, {zN.d-zN+3.d}`: VL 128. */
function sqcvtun_zh_zdz3d_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32 + 1];
  const t1 = i32[n32];
  const t2 = (t0 >> 31) ^ 0x7fffffff;
  const t3 = t0 ^ (t1 >> 31) ? t2 : t1;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i16[d16] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  const t10 = i32[t4 + 1];
  const t11 = (t10 >> 31) ^ 0x7fffffff;
  const t12 = t10 ^ (t5 >> 31) ? t11 : t5;
  i16[d16 + 1] = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
  const t13 = i32[t6 + 1];
  const t14 = (t13 >> 31) ^ 0x7fffffff;
  const t15 = t13 ^ (t7 >> 31) ? t14 : t7;
  const t16 = i32[t8 + 1];
  i16[d16 + 2] = t15 > 65535 ? 65535 : t15 < 0 ? 0 : t15;
  const t17 = (t16 >> 31) ^ 0x7fffffff;
  const t18 = t16 ^ (t9 >> 31) ? t17 : t9;
  i16[d16 + 3] = t18 > 65535 ? 65535 : t18 < 0 ? 0 : t18;
  const t19 = i32[n32 + 3];
  const t20 = i32[n32 + 2];
  const t21 = (t19 >> 31) ^ 0x7fffffff;
  const t22 = t19 ^ (t20 >> 31) ? t21 : t20;
  const t23 = i32[t4 + 2];
  const t24 = i32[t6 + 2];
  const t25 = i32[t8 + 2];
  i16[d16 + 4] = t22 > 65535 ? 65535 : t22 < 0 ? 0 : t22;
  const t26 = i32[t4 + 3];
  const t27 = (t26 >> 31) ^ 0x7fffffff;
  const t28 = t26 ^ (t23 >> 31) ? t27 : t23;
  i16[d16 + 5] = t28 > 65535 ? 65535 : t28 < 0 ? 0 : t28;
  const t29 = i32[t6 + 3];
  const t30 = (t29 >> 31) ^ 0x7fffffff;
  const t31 = t29 ^ (t24 >> 31) ? t30 : t24;
  const t32 = i32[t8 + 3];
  i16[d16 + 6] = t31 > 65535 ? 65535 : t31 < 0 ? 0 : t31;
  const t33 = (t32 >> 31) ^ 0x7fffffff;
  const t34 = t32 ^ (t25 >> 31) ? t33 : t25;
  i16[d16 + 7] = t34 > 65535 ? 65535 : t34 < 0 ? 0 : t34;
  return 0;
}

/** `sqrshrn zN.b, {zN.s-zN+3.s}, #I`: VL 128. */
function sqrshrn_zb_zsz3s_i_vl128(
  { i8, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = i32[n32] >> t0;
  const t2 = (t1 - (t1 >> 1)) | 0;
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i8[d] = t3 > 127 ? 127 : t3 < -128 ? -128 : t3;
  const t10 = t5 >> t0;
  const t11 = (t10 - (t10 >> 1)) | 0;
  const t12 = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  i8[d + 1] = t12 > 127 ? 127 : t12 < -128 ? -128 : t12;
  const t13 = t7 >> t0;
  const t14 = (t13 - (t13 >> 1)) | 0;
  const t15 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  i8[d + 2] = t15 > 127 ? 127 : t15 < -128 ? -128 : t15;
  const t16 = t9 >> t0;
  const t17 = (t16 - (t16 >> 1)) | 0;
  const t18 = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  i8[d + 3] = t18 > 127 ? 127 : t18 < -128 ? -128 : t18;
  const t19 = i32[n32 + 1] >> t0;
  const t20 = (t19 - (t19 >> 1)) | 0;
  const t21 = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  const t22 = i32[t4 + 1];
  const t23 = i32[t6 + 1];
  const t24 = i32[t8 + 1];
  i8[d + 4] = t21 > 127 ? 127 : t21 < -128 ? -128 : t21;
  const t25 = t22 >> t0;
  const t26 = (t25 - (t25 >> 1)) | 0;
  const t27 = t26 > 32767 ? 32767 : t26 < -32768 ? -32768 : t26;
  i8[d + 5] = t27 > 127 ? 127 : t27 < -128 ? -128 : t27;
  const t28 = t23 >> t0;
  const t29 = (t28 - (t28 >> 1)) | 0;
  const t30 = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  i8[d + 6] = t30 > 127 ? 127 : t30 < -128 ? -128 : t30;
  const t31 = t24 >> t0;
  const t32 = (t31 - (t31 >> 1)) | 0;
  const t33 = t32 > 32767 ? 32767 : t32 < -32768 ? -32768 : t32;
  i8[d + 7] = t33 > 127 ? 127 : t33 < -128 ? -128 : t33;
  const t34 = i32[n32 + 2] >> t0;
  const t35 = (t34 - (t34 >> 1)) | 0;
  const t36 = t35 > 32767 ? 32767 : t35 < -32768 ? -32768 : t35;
  const t37 = i32[t4 + 2];
  const t38 = i32[t6 + 2];
  const t39 = i32[t8 + 2];
  i8[d + 8] = t36 > 127 ? 127 : t36 < -128 ? -128 : t36;
  const t40 = t37 >> t0;
  const t41 = (t40 - (t40 >> 1)) | 0;
  const t42 = t41 > 32767 ? 32767 : t41 < -32768 ? -32768 : t41;
  i8[d + 9] = t42 > 127 ? 127 : t42 < -128 ? -128 : t42;
  const t43 = t38 >> t0;
  const t44 = (t43 - (t43 >> 1)) | 0;
  const t45 = t44 > 32767 ? 32767 : t44 < -32768 ? -32768 : t44;
  i8[d + 10] = t45 > 127 ? 127 : t45 < -128 ? -128 : t45;
  const t46 = t39 >> t0;
  const t47 = (t46 - (t46 >> 1)) | 0;
  const t48 = t47 > 32767 ? 32767 : t47 < -32768 ? -32768 : t47;
  i8[d + 11] = t48 > 127 ? 127 : t48 < -128 ? -128 : t48;
  const t49 = i32[n32 + 3] >> t0;
  const t50 = (t49 - (t49 >> 1)) | 0;
  const t51 = t50 > 32767 ? 32767 : t50 < -32768 ? -32768 : t50;
  const t52 = i32[t4 + 3];
  const t53 = i32[t6 + 3];
  const t54 = i32[t8 + 3];
  i8[d + 12] = t51 > 127 ? 127 : t51 < -128 ? -128 : t51;
  const t55 = t52 >> t0;
  const t56 = (t55 - (t55 >> 1)) | 0;
  const t57 = t56 > 32767 ? 32767 : t56 < -32768 ? -32768 : t56;
  i8[d + 13] = t57 > 127 ? 127 : t57 < -128 ? -128 : t57;
  const t58 = t53 >> t0;
  const t59 = (t58 - (t58 >> 1)) | 0;
  const t60 = t59 > 32767 ? 32767 : t59 < -32768 ? -32768 : t59;
  i8[d + 14] = t60 > 127 ? 127 : t60 < -128 ? -128 : t60;
  const t61 = t54 >> t0;
  const t62 = (t61 - (t61 >> 1)) | 0;
  const t63 = t62 > 32767 ? 32767 : t62 < -32768 ? -32768 : t62;
  i8[d + 15] = t63 > 127 ? 127 : t63 < -128 ? -128 : t63;
  return 0;
}

/** `sqrshrn zN.h, {zN.d-zN+3.d}, #I`: VL 128. */
function sqrshrn_zh_zdz3d_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t7 - t8) | 0;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  const t12 = t9 ^ (t10 >> 31) ? t11 : t10;
  const t13 = (((n + 256) | 0) & 8191) >> 2;
  const t14 = i32[t13];
  const t15 = (((n + 512) | 0) & 8191) >> 2;
  const t16 = i32[t15];
  const t17 = (((n + 768) | 0) & 8191) >> 2;
  const t18 = i32[t17];
  i16[d16] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t19 = t0 & 32;
  const t20 = i32[t13 + 1];
  const t21 = t20 >> 31;
  const t22 = t20 >> t0;
  const t23 = t19 ? t21 : t22;
  const t24 = (t14 >>> t0) | ((t20 << 1) << ~t0);
  const t25 = t19 ? t22 : t24;
  const t26 = (t25 >>> 1) | ((t23 << 1) << -2);
  const t27 = (((t23 - (t23 >> 1)) | 0) - +(t25 >>> 0 < t26 >>> 0)) | 0;
  const t28 = (t25 - t26) | 0;
  const t29 = (t27 >> 31) ^ 0x7fffffff;
  const t30 = t27 ^ (t28 >> 31) ? t29 : t28;
  i16[d16 + 1] = t30 > 32767 ? 32767 : t30 < -32768 ? -32768 : t30;
  const t31 = t0 & 32;
  const t32 = i32[t15 + 1];
  const t33 = t32 >> 31;
  const t34 = t32 >> t0;
  const t35 = t31 ? t33 : t34;
  const t36 = (t16 >>> t0) | ((t32 << 1) << ~t0);
  const t37 = t31 ? t34 : t36;
  const t38 = (t37 >>> 1) | ((t35 << 1) << -2);
  const t39 = (((t35 - (t35 >> 1)) | 0) - +(t37 >>> 0 < t38 >>> 0)) | 0;
  const t40 = (t37 - t38) | 0;
  const t41 = (t39 >> 31) ^ 0x7fffffff;
  const t42 = t39 ^ (t40 >> 31) ? t41 : t40;
  const t43 = i32[t17 + 1];
  i16[d16 + 2] = t42 > 32767 ? 32767 : t42 < -32768 ? -32768 : t42;
  const t44 = t0 & 32;
  const t45 = t43 >> 31;
  const t46 = t43 >> t0;
  const t47 = t44 ? t45 : t46;
  const t48 = (t18 >>> t0) | ((t43 << 1) << ~t0);
  const t49 = t44 ? t46 : t48;
  const t50 = (t49 >>> 1) | ((t47 << 1) << -2);
  const t51 = (((t47 - (t47 >> 1)) | 0) - +(t49 >>> 0 < t50 >>> 0)) | 0;
  const t52 = (t49 - t50) | 0;
  const t53 = (t51 >> 31) ^ 0x7fffffff;
  const t54 = t51 ^ (t52 >> 31) ? t53 : t52;
  i16[d16 + 3] = t54 > 32767 ? 32767 : t54 < -32768 ? -32768 : t54;
  const t55 = t0 & 32;
  const t56 = i32[n32 + 3];
  const t57 = t56 >> 31;
  const t58 = t56 >> t0;
  const t59 = t55 ? t57 : t58;
  const t60 = (i32[n32 + 2] >>> t0) | ((t56 << 1) << ~t0);
  const t61 = t55 ? t58 : t60;
  const t62 = (t61 >>> 1) | ((t59 << 1) << -2);
  const t63 = (((t59 - (t59 >> 1)) | 0) - +(t61 >>> 0 < t62 >>> 0)) | 0;
  const t64 = (t61 - t62) | 0;
  const t65 = (t63 >> 31) ^ 0x7fffffff;
  const t66 = t63 ^ (t64 >> 31) ? t65 : t64;
  const t67 = i32[t13 + 2];
  const t68 = i32[t15 + 2];
  const t69 = i32[t17 + 2];
  i16[d16 + 4] = t66 > 32767 ? 32767 : t66 < -32768 ? -32768 : t66;
  const t70 = t0 & 32;
  const t71 = i32[t13 + 3];
  const t72 = t71 >> 31;
  const t73 = t71 >> t0;
  const t74 = t70 ? t72 : t73;
  const t75 = (t67 >>> t0) | ((t71 << 1) << ~t0);
  const t76 = t70 ? t73 : t75;
  const t77 = (t76 >>> 1) | ((t74 << 1) << -2);
  const t78 = (((t74 - (t74 >> 1)) | 0) - +(t76 >>> 0 < t77 >>> 0)) | 0;
  const t79 = (t76 - t77) | 0;
  const t80 = (t78 >> 31) ^ 0x7fffffff;
  const t81 = t78 ^ (t79 >> 31) ? t80 : t79;
  i16[d16 + 5] = t81 > 32767 ? 32767 : t81 < -32768 ? -32768 : t81;
  const t82 = t0 & 32;
  const t83 = i32[t15 + 3];
  const t84 = t83 >> 31;
  const t85 = t83 >> t0;
  const t86 = t82 ? t84 : t85;
  const t87 = (t68 >>> t0) | ((t83 << 1) << ~t0);
  const t88 = t82 ? t85 : t87;
  const t89 = (t88 >>> 1) | ((t86 << 1) << -2);
  const t90 = (((t86 - (t86 >> 1)) | 0) - +(t88 >>> 0 < t89 >>> 0)) | 0;
  const t91 = (t88 - t89) | 0;
  const t92 = (t90 >> 31) ^ 0x7fffffff;
  const t93 = t90 ^ (t91 >> 31) ? t92 : t91;
  const t94 = i32[t17 + 3];
  i16[d16 + 6] = t93 > 32767 ? 32767 : t93 < -32768 ? -32768 : t93;
  const t95 = t0 & 32;
  const t96 = t94 >> 31;
  const t97 = t94 >> t0;
  const t98 = t95 ? t96 : t97;
  const t99 = (t69 >>> t0) | ((t94 << 1) << ~t0);
  const t100 = t95 ? t97 : t99;
  const t101 = (t100 >>> 1) | ((t98 << 1) << -2);
  const t102 = (((t98 - (t98 >> 1)) | 0) - +(t100 >>> 0 < t101 >>> 0)) | 0;
  const t103 = (t100 - t101) | 0;
  const t104 = (t102 >> 31) ^ 0x7fffffff;
  const t105 = t102 ^ (t103 >> 31) ? t104 : t103;
  i16[d16 + 7] = t105 > 32767 ? 32767 : t105 < -32768 ? -32768 : t105;
  return 0;
}

/** `uqrshrn zN.b, {zN.s-zN+3.s}, #I`: VL 128. */
function uqrshrn_zb_zsz3s_i_vl128(
  { i8, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = (i32[n32] >>> t0) | 0;
  const t2 = (t1 - (t1 >>> 1)) | 0;
  const t3 = (t2 >>> 16 ? 65535 : t2) & 65535;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i8[d] = t3 > 255 ? 255 : t3;
  const t10 = (t5 >>> t0) | 0;
  const t11 = (t10 - (t10 >>> 1)) | 0;
  const t12 = (t11 >>> 16 ? 65535 : t11) & 65535;
  i8[d + 1] = t12 > 255 ? 255 : t12;
  const t13 = (t7 >>> t0) | 0;
  const t14 = (t13 - (t13 >>> 1)) | 0;
  const t15 = (t14 >>> 16 ? 65535 : t14) & 65535;
  i8[d + 2] = t15 > 255 ? 255 : t15;
  const t16 = (t9 >>> t0) | 0;
  const t17 = (t16 - (t16 >>> 1)) | 0;
  const t18 = (t17 >>> 16 ? 65535 : t17) & 65535;
  i8[d + 3] = t18 > 255 ? 255 : t18;
  const t19 = (i32[n32 + 1] >>> t0) | 0;
  const t20 = (t19 - (t19 >>> 1)) | 0;
  const t21 = (t20 >>> 16 ? 65535 : t20) & 65535;
  const t22 = i32[t4 + 1];
  const t23 = i32[t6 + 1];
  const t24 = i32[t8 + 1];
  i8[d + 4] = t21 > 255 ? 255 : t21;
  const t25 = (t22 >>> t0) | 0;
  const t26 = (t25 - (t25 >>> 1)) | 0;
  const t27 = (t26 >>> 16 ? 65535 : t26) & 65535;
  i8[d + 5] = t27 > 255 ? 255 : t27;
  const t28 = (t23 >>> t0) | 0;
  const t29 = (t28 - (t28 >>> 1)) | 0;
  const t30 = (t29 >>> 16 ? 65535 : t29) & 65535;
  i8[d + 6] = t30 > 255 ? 255 : t30;
  const t31 = (t24 >>> t0) | 0;
  const t32 = (t31 - (t31 >>> 1)) | 0;
  const t33 = (t32 >>> 16 ? 65535 : t32) & 65535;
  i8[d + 7] = t33 > 255 ? 255 : t33;
  const t34 = (i32[n32 + 2] >>> t0) | 0;
  const t35 = (t34 - (t34 >>> 1)) | 0;
  const t36 = (t35 >>> 16 ? 65535 : t35) & 65535;
  const t37 = i32[t4 + 2];
  const t38 = i32[t6 + 2];
  const t39 = i32[t8 + 2];
  i8[d + 8] = t36 > 255 ? 255 : t36;
  const t40 = (t37 >>> t0) | 0;
  const t41 = (t40 - (t40 >>> 1)) | 0;
  const t42 = (t41 >>> 16 ? 65535 : t41) & 65535;
  i8[d + 9] = t42 > 255 ? 255 : t42;
  const t43 = (t38 >>> t0) | 0;
  const t44 = (t43 - (t43 >>> 1)) | 0;
  const t45 = (t44 >>> 16 ? 65535 : t44) & 65535;
  i8[d + 10] = t45 > 255 ? 255 : t45;
  const t46 = (t39 >>> t0) | 0;
  const t47 = (t46 - (t46 >>> 1)) | 0;
  const t48 = (t47 >>> 16 ? 65535 : t47) & 65535;
  i8[d + 11] = t48 > 255 ? 255 : t48;
  const t49 = (i32[n32 + 3] >>> t0) | 0;
  const t50 = (t49 - (t49 >>> 1)) | 0;
  const t51 = (t50 >>> 16 ? 65535 : t50) & 65535;
  const t52 = i32[t4 + 3];
  const t53 = i32[t6 + 3];
  const t54 = i32[t8 + 3];
  i8[d + 12] = t51 > 255 ? 255 : t51;
  const t55 = (t52 >>> t0) | 0;
  const t56 = (t55 - (t55 >>> 1)) | 0;
  const t57 = (t56 >>> 16 ? 65535 : t56) & 65535;
  i8[d + 13] = t57 > 255 ? 255 : t57;
  const t58 = (t53 >>> t0) | 0;
  const t59 = (t58 - (t58 >>> 1)) | 0;
  const t60 = (t59 >>> 16 ? 65535 : t59) & 65535;
  i8[d + 14] = t60 > 255 ? 255 : t60;
  const t61 = (t54 >>> t0) | 0;
  const t62 = (t61 - (t61 >>> 1)) | 0;
  const t63 = (t62 >>> 16 ? 65535 : t62) & 65535;
  i8[d + 15] = t63 > 255 ? 255 : t63;
  return 0;
}

/** `uqrshrn zN.h, {zN.d-zN+3.d}, #I`: VL 128. */
function uqrshrn_zh_zdz3d_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = (t2 >>> t0) | 0;
  const t4 = t1 ? 0 : t3;
  const t5 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t6 = t1 ? t3 : t5;
  const t7 = (t6 >>> 1) | ((t4 << 1) << -2);
  const t8 = (t6 - t7) | 0;
  const t9 = (((t4 - (t4 >>> 1)) | 0) - +(t6 >>> 0 < t7 >>> 0)) | 0 ? -1 : t8;
  const t10 = (((n + 256) | 0) & 8191) >> 2;
  const t11 = i32[t10];
  const t12 = (((n + 512) | 0) & 8191) >> 2;
  const t13 = i32[t12];
  const t14 = (((n + 768) | 0) & 8191) >> 2;
  const t15 = i32[t14];
  i16[d16] = t9 >>> 16 ? 65535 : t9;
  const t16 = t0 & 32;
  const t17 = i32[t10 + 1];
  const t18 = (t17 >>> t0) | 0;
  const t19 = t16 ? 0 : t18;
  const t20 = (t11 >>> t0) | ((t17 << 1) << ~t0);
  const t21 = t16 ? t18 : t20;
  const t22 = (t21 >>> 1) | ((t19 << 1) << -2);
  const t23 = (t21 - t22) | 0;
  const t24 = (((t19 - (t19 >>> 1)) | 0) - +(t21 >>> 0 < t22 >>> 0)) | 0 ? -1 : t23;
  i16[d16 + 1] = t24 >>> 16 ? 65535 : t24;
  const t25 = t0 & 32;
  const t26 = i32[t12 + 1];
  const t27 = (t26 >>> t0) | 0;
  const t28 = t25 ? 0 : t27;
  const t29 = (t13 >>> t0) | ((t26 << 1) << ~t0);
  const t30 = t25 ? t27 : t29;
  const t31 = (t30 >>> 1) | ((t28 << 1) << -2);
  const t32 = (t30 - t31) | 0;
  const t33 = (((t28 - (t28 >>> 1)) | 0) - +(t30 >>> 0 < t31 >>> 0)) | 0 ? -1 : t32;
  const t34 = i32[t14 + 1];
  i16[d16 + 2] = t33 >>> 16 ? 65535 : t33;
  const t35 = t0 & 32;
  const t36 = (t34 >>> t0) | 0;
  const t37 = t35 ? 0 : t36;
  const t38 = (t15 >>> t0) | ((t34 << 1) << ~t0);
  const t39 = t35 ? t36 : t38;
  const t40 = (t39 >>> 1) | ((t37 << 1) << -2);
  const t41 = (t39 - t40) | 0;
  const t42 = (((t37 - (t37 >>> 1)) | 0) - +(t39 >>> 0 < t40 >>> 0)) | 0 ? -1 : t41;
  i16[d16 + 3] = t42 >>> 16 ? 65535 : t42;
  const t43 = t0 & 32;
  const t44 = i32[n32 + 3];
  const t45 = (t44 >>> t0) | 0;
  const t46 = t43 ? 0 : t45;
  const t47 = (i32[n32 + 2] >>> t0) | ((t44 << 1) << ~t0);
  const t48 = t43 ? t45 : t47;
  const t49 = (t48 >>> 1) | ((t46 << 1) << -2);
  const t50 = (t48 - t49) | 0;
  const t51 = (((t46 - (t46 >>> 1)) | 0) - +(t48 >>> 0 < t49 >>> 0)) | 0 ? -1 : t50;
  const t52 = i32[t10 + 2];
  const t53 = i32[t12 + 2];
  const t54 = i32[t14 + 2];
  i16[d16 + 4] = t51 >>> 16 ? 65535 : t51;
  const t55 = t0 & 32;
  const t56 = i32[t10 + 3];
  const t57 = (t56 >>> t0) | 0;
  const t58 = t55 ? 0 : t57;
  const t59 = (t52 >>> t0) | ((t56 << 1) << ~t0);
  const t60 = t55 ? t57 : t59;
  const t61 = (t60 >>> 1) | ((t58 << 1) << -2);
  const t62 = (t60 - t61) | 0;
  const t63 = (((t58 - (t58 >>> 1)) | 0) - +(t60 >>> 0 < t61 >>> 0)) | 0 ? -1 : t62;
  i16[d16 + 5] = t63 >>> 16 ? 65535 : t63;
  const t64 = t0 & 32;
  const t65 = i32[t12 + 3];
  const t66 = (t65 >>> t0) | 0;
  const t67 = t64 ? 0 : t66;
  const t68 = (t53 >>> t0) | ((t65 << 1) << ~t0);
  const t69 = t64 ? t66 : t68;
  const t70 = (t69 >>> 1) | ((t67 << 1) << -2);
  const t71 = (t69 - t70) | 0;
  const t72 = (((t67 - (t67 >>> 1)) | 0) - +(t69 >>> 0 < t70 >>> 0)) | 0 ? -1 : t71;
  const t73 = i32[t14 + 3];
  i16[d16 + 6] = t72 >>> 16 ? 65535 : t72;
  const t74 = t0 & 32;
  const t75 = (t73 >>> t0) | 0;
  const t76 = t74 ? 0 : t75;
  const t77 = (t54 >>> t0) | ((t73 << 1) << ~t0);
  const t78 = t74 ? t75 : t77;
  const t79 = (t78 >>> 1) | ((t76 << 1) << -2);
  const t80 = (t78 - t79) | 0;
  const t81 = (((t76 - (t76 >>> 1)) | 0) - +(t78 >>> 0 < t79 >>> 0)) | 0 ? -1 : t80;
  i16[d16 + 7] = t81 >>> 16 ? 65535 : t81;
  return 0;
}

/** `sqrshrun zN.b, {zN.s-zN+3.s}, #I`: VL 128. */
function sqrshrun_zb_zsz3s_i_vl128(
  { i8, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = i32[n32] >> t0;
  const t2 = (t1 - (t1 >> 1)) | 0;
  const t3 = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t4 = (((n + 256) | 0) & 8191) >> 2;
  const t5 = i32[t4];
  const t6 = (((n + 512) | 0) & 8191) >> 2;
  const t7 = i32[t6];
  const t8 = (((n + 768) | 0) & 8191) >> 2;
  const t9 = i32[t8];
  i8[d] = t3 > 255 ? 255 : t3 < 0 ? 0 : t3;
  const t10 = t5 >> t0;
  const t11 = (t10 - (t10 >> 1)) | 0;
  const t12 = t11 > 32767 ? 32767 : t11 < -32768 ? -32768 : t11;
  i8[d + 1] = t12 > 255 ? 255 : t12 < 0 ? 0 : t12;
  const t13 = t7 >> t0;
  const t14 = (t13 - (t13 >> 1)) | 0;
  const t15 = t14 > 32767 ? 32767 : t14 < -32768 ? -32768 : t14;
  i8[d + 2] = t15 > 255 ? 255 : t15 < 0 ? 0 : t15;
  const t16 = t9 >> t0;
  const t17 = (t16 - (t16 >> 1)) | 0;
  const t18 = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  i8[d + 3] = t18 > 255 ? 255 : t18 < 0 ? 0 : t18;
  const t19 = i32[n32 + 1] >> t0;
  const t20 = (t19 - (t19 >> 1)) | 0;
  const t21 = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  const t22 = i32[t4 + 1];
  const t23 = i32[t6 + 1];
  const t24 = i32[t8 + 1];
  i8[d + 4] = t21 > 255 ? 255 : t21 < 0 ? 0 : t21;
  const t25 = t22 >> t0;
  const t26 = (t25 - (t25 >> 1)) | 0;
  const t27 = t26 > 32767 ? 32767 : t26 < -32768 ? -32768 : t26;
  i8[d + 5] = t27 > 255 ? 255 : t27 < 0 ? 0 : t27;
  const t28 = t23 >> t0;
  const t29 = (t28 - (t28 >> 1)) | 0;
  const t30 = t29 > 32767 ? 32767 : t29 < -32768 ? -32768 : t29;
  i8[d + 6] = t30 > 255 ? 255 : t30 < 0 ? 0 : t30;
  const t31 = t24 >> t0;
  const t32 = (t31 - (t31 >> 1)) | 0;
  const t33 = t32 > 32767 ? 32767 : t32 < -32768 ? -32768 : t32;
  i8[d + 7] = t33 > 255 ? 255 : t33 < 0 ? 0 : t33;
  const t34 = i32[n32 + 2] >> t0;
  const t35 = (t34 - (t34 >> 1)) | 0;
  const t36 = t35 > 32767 ? 32767 : t35 < -32768 ? -32768 : t35;
  const t37 = i32[t4 + 2];
  const t38 = i32[t6 + 2];
  const t39 = i32[t8 + 2];
  i8[d + 8] = t36 > 255 ? 255 : t36 < 0 ? 0 : t36;
  const t40 = t37 >> t0;
  const t41 = (t40 - (t40 >> 1)) | 0;
  const t42 = t41 > 32767 ? 32767 : t41 < -32768 ? -32768 : t41;
  i8[d + 9] = t42 > 255 ? 255 : t42 < 0 ? 0 : t42;
  const t43 = t38 >> t0;
  const t44 = (t43 - (t43 >> 1)) | 0;
  const t45 = t44 > 32767 ? 32767 : t44 < -32768 ? -32768 : t44;
  i8[d + 10] = t45 > 255 ? 255 : t45 < 0 ? 0 : t45;
  const t46 = t39 >> t0;
  const t47 = (t46 - (t46 >> 1)) | 0;
  const t48 = t47 > 32767 ? 32767 : t47 < -32768 ? -32768 : t47;
  i8[d + 11] = t48 > 255 ? 255 : t48 < 0 ? 0 : t48;
  const t49 = i32[n32 + 3] >> t0;
  const t50 = (t49 - (t49 >> 1)) | 0;
  const t51 = t50 > 32767 ? 32767 : t50 < -32768 ? -32768 : t50;
  const t52 = i32[t4 + 3];
  const t53 = i32[t6 + 3];
  const t54 = i32[t8 + 3];
  i8[d + 12] = t51 > 255 ? 255 : t51 < 0 ? 0 : t51;
  const t55 = t52 >> t0;
  const t56 = (t55 - (t55 >> 1)) | 0;
  const t57 = t56 > 32767 ? 32767 : t56 < -32768 ? -32768 : t56;
  i8[d + 13] = t57 > 255 ? 255 : t57 < 0 ? 0 : t57;
  const t58 = t53 >> t0;
  const t59 = (t58 - (t58 >> 1)) | 0;
  const t60 = t59 > 32767 ? 32767 : t59 < -32768 ? -32768 : t59;
  i8[d + 14] = t60 > 255 ? 255 : t60 < 0 ? 0 : t60;
  const t61 = t54 >> t0;
  const t62 = (t61 - (t61 >> 1)) | 0;
  const t63 = t62 > 32767 ? 32767 : t62 < -32768 ? -32768 : t62;
  i8[d + 15] = t63 > 255 ? 255 : t63 < 0 ? 0 : t63;
  return 0;
}

/** `sqrshrun zN.h, {zN.d-zN+3.d}, #I`: VL 128. */
function sqrshrun_zh_zdz3d_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (imm + -1) | 0;
  const t1 = t0 & 32;
  const t2 = i32[n32 + 1];
  const t3 = t2 >> 31;
  const t4 = t2 >> t0;
  const t5 = t1 ? t3 : t4;
  const t6 = (i32[n32] >>> t0) | ((t2 << 1) << ~t0);
  const t7 = t1 ? t4 : t6;
  const t8 = (t7 >>> 1) | ((t5 << 1) << -2);
  const t9 = (((t5 - (t5 >> 1)) | 0) - +(t7 >>> 0 < t8 >>> 0)) | 0;
  const t10 = (t7 - t8) | 0;
  const t11 = (t9 >> 31) ^ 0x7fffffff;
  const t12 = t9 ^ (t10 >> 31) ? t11 : t10;
  const t13 = (((n + 256) | 0) & 8191) >> 2;
  const t14 = i32[t13];
  const t15 = (((n + 512) | 0) & 8191) >> 2;
  const t16 = i32[t15];
  const t17 = (((n + 768) | 0) & 8191) >> 2;
  const t18 = i32[t17];
  i16[d16] = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
  const t19 = t0 & 32;
  const t20 = i32[t13 + 1];
  const t21 = t20 >> 31;
  const t22 = t20 >> t0;
  const t23 = t19 ? t21 : t22;
  const t24 = (t14 >>> t0) | ((t20 << 1) << ~t0);
  const t25 = t19 ? t22 : t24;
  const t26 = (t25 >>> 1) | ((t23 << 1) << -2);
  const t27 = (((t23 - (t23 >> 1)) | 0) - +(t25 >>> 0 < t26 >>> 0)) | 0;
  const t28 = (t25 - t26) | 0;
  const t29 = (t27 >> 31) ^ 0x7fffffff;
  const t30 = t27 ^ (t28 >> 31) ? t29 : t28;
  i16[d16 + 1] = t30 > 65535 ? 65535 : t30 < 0 ? 0 : t30;
  const t31 = t0 & 32;
  const t32 = i32[t15 + 1];
  const t33 = t32 >> 31;
  const t34 = t32 >> t0;
  const t35 = t31 ? t33 : t34;
  const t36 = (t16 >>> t0) | ((t32 << 1) << ~t0);
  const t37 = t31 ? t34 : t36;
  const t38 = (t37 >>> 1) | ((t35 << 1) << -2);
  const t39 = (((t35 - (t35 >> 1)) | 0) - +(t37 >>> 0 < t38 >>> 0)) | 0;
  const t40 = (t37 - t38) | 0;
  const t41 = (t39 >> 31) ^ 0x7fffffff;
  const t42 = t39 ^ (t40 >> 31) ? t41 : t40;
  const t43 = i32[t17 + 1];
  i16[d16 + 2] = t42 > 65535 ? 65535 : t42 < 0 ? 0 : t42;
  const t44 = t0 & 32;
  const t45 = t43 >> 31;
  const t46 = t43 >> t0;
  const t47 = t44 ? t45 : t46;
  const t48 = (t18 >>> t0) | ((t43 << 1) << ~t0);
  const t49 = t44 ? t46 : t48;
  const t50 = (t49 >>> 1) | ((t47 << 1) << -2);
  const t51 = (((t47 - (t47 >> 1)) | 0) - +(t49 >>> 0 < t50 >>> 0)) | 0;
  const t52 = (t49 - t50) | 0;
  const t53 = (t51 >> 31) ^ 0x7fffffff;
  const t54 = t51 ^ (t52 >> 31) ? t53 : t52;
  i16[d16 + 3] = t54 > 65535 ? 65535 : t54 < 0 ? 0 : t54;
  const t55 = t0 & 32;
  const t56 = i32[n32 + 3];
  const t57 = t56 >> 31;
  const t58 = t56 >> t0;
  const t59 = t55 ? t57 : t58;
  const t60 = (i32[n32 + 2] >>> t0) | ((t56 << 1) << ~t0);
  const t61 = t55 ? t58 : t60;
  const t62 = (t61 >>> 1) | ((t59 << 1) << -2);
  const t63 = (((t59 - (t59 >> 1)) | 0) - +(t61 >>> 0 < t62 >>> 0)) | 0;
  const t64 = (t61 - t62) | 0;
  const t65 = (t63 >> 31) ^ 0x7fffffff;
  const t66 = t63 ^ (t64 >> 31) ? t65 : t64;
  const t67 = i32[t13 + 2];
  const t68 = i32[t15 + 2];
  const t69 = i32[t17 + 2];
  i16[d16 + 4] = t66 > 65535 ? 65535 : t66 < 0 ? 0 : t66;
  const t70 = t0 & 32;
  const t71 = i32[t13 + 3];
  const t72 = t71 >> 31;
  const t73 = t71 >> t0;
  const t74 = t70 ? t72 : t73;
  const t75 = (t67 >>> t0) | ((t71 << 1) << ~t0);
  const t76 = t70 ? t73 : t75;
  const t77 = (t76 >>> 1) | ((t74 << 1) << -2);
  const t78 = (((t74 - (t74 >> 1)) | 0) - +(t76 >>> 0 < t77 >>> 0)) | 0;
  const t79 = (t76 - t77) | 0;
  const t80 = (t78 >> 31) ^ 0x7fffffff;
  const t81 = t78 ^ (t79 >> 31) ? t80 : t79;
  i16[d16 + 5] = t81 > 65535 ? 65535 : t81 < 0 ? 0 : t81;
  const t82 = t0 & 32;
  const t83 = i32[t15 + 3];
  const t84 = t83 >> 31;
  const t85 = t83 >> t0;
  const t86 = t82 ? t84 : t85;
  const t87 = (t68 >>> t0) | ((t83 << 1) << ~t0);
  const t88 = t82 ? t85 : t87;
  const t89 = (t88 >>> 1) | ((t86 << 1) << -2);
  const t90 = (((t86 - (t86 >> 1)) | 0) - +(t88 >>> 0 < t89 >>> 0)) | 0;
  const t91 = (t88 - t89) | 0;
  const t92 = (t90 >> 31) ^ 0x7fffffff;
  const t93 = t90 ^ (t91 >> 31) ? t92 : t91;
  const t94 = i32[t17 + 3];
  i16[d16 + 6] = t93 > 65535 ? 65535 : t93 < 0 ? 0 : t93;
  const t95 = t0 & 32;
  const t96 = t94 >> 31;
  const t97 = t94 >> t0;
  const t98 = t95 ? t96 : t97;
  const t99 = (t69 >>> t0) | ((t94 << 1) << ~t0);
  const t100 = t95 ? t97 : t99;
  const t101 = (t100 >>> 1) | ((t98 << 1) << -2);
  const t102 = (((t98 - (t98 >> 1)) | 0) - +(t100 >>> 0 < t101 >>> 0)) | 0;
  const t103 = (t100 - t101) | 0;
  const t104 = (t102 >> 31) ^ 0x7fffffff;
  const t105 = t102 ^ (t103 >> 31) ? t104 : t103;
  i16[d16 + 7] = t105 > 65535 ? 65535 : t105 < 0 ? 0 : t105;
  return 0;
}

/** `sqcvtn zN.h, {zN.s-zN+1.s}`: VL 128. */
function sqcvtn_zh_zsz1s_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (((n + 256) | 0) & 8191) >> 2;
  const t2 = i32[t1];
  i16[d16] = t0 > 32767 ? 32767 : t0 < -32768 ? -32768 : t0;
  i16[d16 + 1] = t2 > 32767 ? 32767 : t2 < -32768 ? -32768 : t2;
  const t3 = i32[n32 + 1];
  const t4 = i32[t1 + 1];
  i16[d16 + 2] = t3 > 32767 ? 32767 : t3 < -32768 ? -32768 : t3;
  i16[d16 + 3] = t4 > 32767 ? 32767 : t4 < -32768 ? -32768 : t4;
  const t5 = i32[n32 + 2];
  const t6 = i32[t1 + 2];
  i16[d16 + 4] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  i16[d16 + 5] = t6 > 32767 ? 32767 : t6 < -32768 ? -32768 : t6;
  const t7 = i32[n32 + 3];
  const t8 = i32[t1 + 3];
  i16[d16 + 6] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  i16[d16 + 7] = t8 > 32767 ? 32767 : t8 < -32768 ? -32768 : t8;
  return 0;
}

/** `uqcvtn zN.h, {zN.s-zN+1.s}`: VL 128. */
function uqcvtn_zh_zsz1s_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (((n + 256) | 0) & 8191) >> 2;
  const t2 = i32[t1];
  i16[d16] = t0 >>> 16 ? 65535 : t0;
  i16[d16 + 1] = t2 >>> 16 ? 65535 : t2;
  const t3 = i32[n32 + 1];
  const t4 = i32[t1 + 1];
  i16[d16 + 2] = t3 >>> 16 ? 65535 : t3;
  i16[d16 + 3] = t4 >>> 16 ? 65535 : t4;
  const t5 = i32[n32 + 2];
  const t6 = i32[t1 + 2];
  i16[d16 + 4] = t5 >>> 16 ? 65535 : t5;
  i16[d16 + 5] = t6 >>> 16 ? 65535 : t6;
  const t7 = i32[n32 + 3];
  const t8 = i32[t1 + 3];
  i16[d16 + 6] = t7 >>> 16 ? 65535 : t7;
  i16[d16 + 7] = t8 >>> 16 ? 65535 : t8;
  return 0;
}

/** `sqcvtun zN.h, {zN.s-zN+1.s}`: VL 128. */
function sqcvtun_zh_zsz1s_vl128({ i16, i32 }: Views, d: number, n: number): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32];
  const t1 = (((n + 256) | 0) & 8191) >> 2;
  const t2 = i32[t1];
  i16[d16] = t0 > 65535 ? 65535 : t0 < 0 ? 0 : t0;
  i16[d16 + 1] = t2 > 65535 ? 65535 : t2 < 0 ? 0 : t2;
  const t3 = i32[n32 + 1];
  const t4 = i32[t1 + 1];
  i16[d16 + 2] = t3 > 65535 ? 65535 : t3 < 0 ? 0 : t3;
  i16[d16 + 3] = t4 > 65535 ? 65535 : t4 < 0 ? 0 : t4;
  const t5 = i32[n32 + 2];
  const t6 = i32[t1 + 2];
  i16[d16 + 4] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  i16[d16 + 5] = t6 > 65535 ? 65535 : t6 < 0 ? 0 : t6;
  const t7 = i32[n32 + 3];
  const t8 = i32[t1 + 3];
  i16[d16 + 6] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  i16[d16 + 7] = t8 > 65535 ? 65535 : t8 < 0 ? 0 : t8;
  return 0;
}

/** `sqrshrn zN.h, {zN.s-zN+1.s}, #I`: VL 128. */
function sqrshrn_zh_zsz1s_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  i16[d16] = t1 > 32767 ? 32767 : t1 < -32768 ? -32768 : t1;
  const t4 = t3 >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 1] = t5 > 32767 ? 32767 : t5 < -32768 ? -32768 : t5;
  const t6 = i32[n32 + 1] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  const t8 = i32[t2 + 1];
  i16[d16 + 2] = t7 > 32767 ? 32767 : t7 < -32768 ? -32768 : t7;
  const t9 = t8 >> (imm - 1);
  const t10 = (t9 - (t9 >> 1)) | 0;
  i16[d16 + 3] = t10 > 32767 ? 32767 : t10 < -32768 ? -32768 : t10;
  const t11 = i32[n32 + 2] >> (imm - 1);
  const t12 = (t11 - (t11 >> 1)) | 0;
  const t13 = i32[t2 + 2];
  i16[d16 + 4] = t12 > 32767 ? 32767 : t12 < -32768 ? -32768 : t12;
  const t14 = t13 >> (imm - 1);
  const t15 = (t14 - (t14 >> 1)) | 0;
  i16[d16 + 5] = t15 > 32767 ? 32767 : t15 < -32768 ? -32768 : t15;
  const t16 = i32[n32 + 3] >> (imm - 1);
  const t17 = (t16 - (t16 >> 1)) | 0;
  const t18 = i32[t2 + 3];
  i16[d16 + 6] = t17 > 32767 ? 32767 : t17 < -32768 ? -32768 : t17;
  const t19 = t18 >> (imm - 1);
  const t20 = (t19 - (t19 >> 1)) | 0;
  i16[d16 + 7] = t20 > 32767 ? 32767 : t20 < -32768 ? -32768 : t20;
  return 0;
}

/** `uqrshrn zN.h, {zN.s-zN+1.s}, #I`: VL 128. */
function uqrshrn_zh_zsz1s_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = (i32[n32] >>> (imm - 1)) | 0;
  const t1 = (t0 - (t0 >>> 1)) | 0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  i16[d16] = t1 >>> 16 ? 65535 : t1;
  const t4 = (t3 >>> (imm - 1)) | 0;
  const t5 = (t4 - (t4 >>> 1)) | 0;
  i16[d16 + 1] = t5 >>> 16 ? 65535 : t5;
  const t6 = (i32[n32 + 1] >>> (imm - 1)) | 0;
  const t7 = (t6 - (t6 >>> 1)) | 0;
  const t8 = i32[t2 + 1];
  i16[d16 + 2] = t7 >>> 16 ? 65535 : t7;
  const t9 = (t8 >>> (imm - 1)) | 0;
  const t10 = (t9 - (t9 >>> 1)) | 0;
  i16[d16 + 3] = t10 >>> 16 ? 65535 : t10;
  const t11 = (i32[n32 + 2] >>> (imm - 1)) | 0;
  const t12 = (t11 - (t11 >>> 1)) | 0;
  const t13 = i32[t2 + 2];
  i16[d16 + 4] = t12 >>> 16 ? 65535 : t12;
  const t14 = (t13 >>> (imm - 1)) | 0;
  const t15 = (t14 - (t14 >>> 1)) | 0;
  i16[d16 + 5] = t15 >>> 16 ? 65535 : t15;
  const t16 = (i32[n32 + 3] >>> (imm - 1)) | 0;
  const t17 = (t16 - (t16 >>> 1)) | 0;
  const t18 = i32[t2 + 3];
  i16[d16 + 6] = t17 >>> 16 ? 65535 : t17;
  const t19 = (t18 >>> (imm - 1)) | 0;
  const t20 = (t19 - (t19 >>> 1)) | 0;
  i16[d16 + 7] = t20 >>> 16 ? 65535 : t20;
  return 0;
}

/** `sqrshrun zN.h, {zN.s-zN+1.s}, #I`: VL 128. */
function sqrshrun_zh_zsz1s_i_vl128(
  { i16, i32 }: Views,
  d: number,
  n: number,
  _m: number,
  _g: number,
  imm: number,
): number {
  const d16 = d >> 1;
  const n32 = n >> 2;
  const t0 = i32[n32] >> (imm - 1);
  const t1 = (t0 - (t0 >> 1)) | 0;
  const t2 = (((n + 256) | 0) & 8191) >> 2;
  const t3 = i32[t2];
  i16[d16] = t1 > 65535 ? 65535 : t1 < 0 ? 0 : t1;
  const t4 = t3 >> (imm - 1);
  const t5 = (t4 - (t4 >> 1)) | 0;
  i16[d16 + 1] = t5 > 65535 ? 65535 : t5 < 0 ? 0 : t5;
  const t6 = i32[n32 + 1] >> (imm - 1);
  const t7 = (t6 - (t6 >> 1)) | 0;
  const t8 = i32[t2 + 1];
  i16[d16 + 2] = t7 > 65535 ? 65535 : t7 < 0 ? 0 : t7;
  const t9 = t8 >> (imm - 1);
  const t10 = (t9 - (t9 >> 1)) | 0;
  i16[d16 + 3] = t10 > 65535 ? 65535 : t10 < 0 ? 0 : t10;
  const t11 = i32[n32 + 2] >> (imm - 1);
  const t12 = (t11 - (t11 >> 1)) | 0;
  const t13 = i32[t2 + 2];
  i16[d16 + 4] = t12 > 65535 ? 65535 : t12 < 0 ? 0 : t12;
  const t14 = t13 >> (imm - 1);
  const t15 = (t14 - (t14 >> 1)) | 0;
  i16[d16 + 5] = t15 > 65535 ? 65535 : t15 < 0 ? 0 : t15;
  const t16 = i32[n32 + 3] >> (imm - 1);
  const t17 = (t16 - (t16 >> 1)) | 0;
  const t18 = i32[t2 + 3];
  i16[d16 + 6] = t17 > 65535 ? 65535 : t17 < 0 ? 0 : t17;
  const t19 = t18 >> (imm - 1);
  const t20 = (t19 - (t19 >> 1)) | 0;
  i16[d16 + 7] = t20 > 65535 ? 65535 : t20 < 0 ? 0 : t20;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqdmulh_zbz1b_zbz1b_zb_vl128,
  sqdmulh_zbz3b_zbz3b_zb_vl128,
  sqdmulh_zhz1h_zhz1h_zh_vl128,
  sqdmulh_zhz3h_zhz3h_zh_vl128,
  sqdmulh_zsz1s_zsz1s_zs_vl128,
  sqdmulh_zsz3s_zsz3s_zs_vl128,
  sqdmulh_zdz1d_zdz1d_zd_vl128,
  sqdmulh_zdz3d_zdz3d_zd_vl128,
  sqdmulh_zbz1b_zbz1b_zbz1b_vl128,
  sqdmulh_zbz3b_zbz3b_zbz3b_vl128,
  sqdmulh_zhz1h_zhz1h_zhz1h_vl128,
  sqdmulh_zhz3h_zhz3h_zhz3h_vl128,
  sqdmulh_zsz1s_zsz1s_zsz1s_vl128,
  sqdmulh_zsz3s_zsz3s_zsz3s_vl128,
  sqdmulh_zdz1d_zdz1d_zdz1d_vl128,
  sqdmulh_zdz3d_zdz3d_zdz3d_vl128,
  sqcvt_zh_zsz1s_vl128,
  uqcvt_zh_zsz1s_vl128,
  sqcvtu_zh_zsz1s_vl128,
  sqrshr_zh_zsz1s_i_vl128,
  uqrshr_zh_zsz1s_i_vl128,
  sqrshru_zh_zsz1s_i_vl128,
  sqcvt_zb_zsz3s_vl128,
  sqcvt_zh_zdz3d_vl128,
  uqcvt_zb_zsz3s_vl128,
  uqcvt_zh_zdz3d_vl128,
  sqcvtu_zb_zsz3s_vl128,
  sqcvtu_zh_zdz3d_vl128,
  sqrshr_zb_zsz3s_i_vl128,
  sqrshr_zh_zdz3d_i_vl128,
  uqrshr_zb_zsz3s_i_vl128,
  uqrshr_zh_zdz3d_i_vl128,
  sqrshru_zb_zsz3s_i_vl128,
  sqrshru_zh_zdz3d_i_vl128,
  sqcvtn_zb_zsz3s_vl128,
  sqcvtn_zh_zdz3d_vl128,
  uqcvtn_zb_zsz3s_vl128,
  uqcvtn_zh_zdz3d_vl128,
  sqcvtun_zb_zsz3s_vl128,
  sqcvtun_zh_zdz3d_vl128,
  sqrshrn_zb_zsz3s_i_vl128,
  sqrshrn_zh_zdz3d_i_vl128,
  uqrshrn_zb_zsz3s_i_vl128,
  uqrshrn_zh_zdz3d_i_vl128,
  sqrshrun_zb_zsz3s_i_vl128,
  sqrshrun_zh_zdz3d_i_vl128,
  sqcvtn_zh_zsz1s_vl128,
  uqcvtn_zh_zsz1s_vl128,
  sqcvtun_zh_zsz1s_vl128,
  sqrshrn_zh_zsz1s_i_vl128,
  uqrshrn_zh_zsz1s_i_vl128,
  sqrshrun_zh_zsz1s_i_vl128,
};
