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

/** `sqdmulh {zN.b-zN+1.b}, {zN.b-zN+1.b}, zN.b`: VL 256, branch strategy. */
function sqdmulh_zbz1b_zbz1b_zb_vl256({ i8 }: Views, d: number, n: number, m: number): number {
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
  const t49 = i8[m + 16];
  const t50 = Math.imul(i8[n + 16], t49) >> 7;
  const t51 = i8[t2 + 16];
  i8[d + 16] = t50 > 127 ? 127 : t50;
  const t52 = i8[m + 17];
  const t53 = Math.imul(i8[n + 17], t52) >> 7;
  const t54 = i8[t2 + 17];
  i8[d + 17] = t53 > 127 ? 127 : t53;
  const t55 = i8[m + 18];
  const t56 = Math.imul(i8[n + 18], t55) >> 7;
  const t57 = i8[t2 + 18];
  i8[d + 18] = t56 > 127 ? 127 : t56;
  const t58 = i8[m + 19];
  const t59 = Math.imul(i8[n + 19], t58) >> 7;
  const t60 = i8[t2 + 19];
  i8[d + 19] = t59 > 127 ? 127 : t59;
  const t61 = i8[m + 20];
  const t62 = Math.imul(i8[n + 20], t61) >> 7;
  const t63 = i8[t2 + 20];
  i8[d + 20] = t62 > 127 ? 127 : t62;
  const t64 = i8[m + 21];
  const t65 = Math.imul(i8[n + 21], t64) >> 7;
  const t66 = i8[t2 + 21];
  i8[d + 21] = t65 > 127 ? 127 : t65;
  const t67 = i8[m + 22];
  const t68 = Math.imul(i8[n + 22], t67) >> 7;
  const t69 = i8[t2 + 22];
  i8[d + 22] = t68 > 127 ? 127 : t68;
  const t70 = i8[m + 23];
  const t71 = Math.imul(i8[n + 23], t70) >> 7;
  const t72 = i8[t2 + 23];
  i8[d + 23] = t71 > 127 ? 127 : t71;
  const t73 = i8[m + 24];
  const t74 = Math.imul(i8[n + 24], t73) >> 7;
  const t75 = i8[t2 + 24];
  i8[d + 24] = t74 > 127 ? 127 : t74;
  const t76 = i8[m + 25];
  const t77 = Math.imul(i8[n + 25], t76) >> 7;
  const t78 = i8[t2 + 25];
  i8[d + 25] = t77 > 127 ? 127 : t77;
  const t79 = i8[m + 26];
  const t80 = Math.imul(i8[n + 26], t79) >> 7;
  const t81 = i8[t2 + 26];
  i8[d + 26] = t80 > 127 ? 127 : t80;
  const t82 = i8[m + 27];
  const t83 = Math.imul(i8[n + 27], t82) >> 7;
  const t84 = i8[t2 + 27];
  i8[d + 27] = t83 > 127 ? 127 : t83;
  const t85 = i8[m + 28];
  const t86 = Math.imul(i8[n + 28], t85) >> 7;
  const t87 = i8[t2 + 28];
  i8[d + 28] = t86 > 127 ? 127 : t86;
  const t88 = i8[m + 29];
  const t89 = Math.imul(i8[n + 29], t88) >> 7;
  const t90 = i8[t2 + 29];
  i8[d + 29] = t89 > 127 ? 127 : t89;
  const t91 = i8[m + 30];
  const t92 = Math.imul(i8[n + 30], t91) >> 7;
  const t93 = i8[t2 + 30];
  i8[d + 30] = t92 > 127 ? 127 : t92;
  const t94 = i8[m + 31];
  const t95 = Math.imul(i8[n + 31], t94) >> 7;
  const t96 = i8[t2 + 31];
  i8[d + 31] = t95 > 127 ? 127 : t95;
  const t97 = Math.imul(t3, t0) >> 7;
  const t98 = ((d + 256) | 0) & 8191;
  i8[t98] = t97 > 127 ? 127 : t97;
  const t99 = Math.imul(t6, t4) >> 7;
  i8[t98 + 1] = t99 > 127 ? 127 : t99;
  const t100 = Math.imul(t9, t7) >> 7;
  i8[t98 + 2] = t100 > 127 ? 127 : t100;
  const t101 = Math.imul(t12, t10) >> 7;
  i8[t98 + 3] = t101 > 127 ? 127 : t101;
  const t102 = Math.imul(t15, t13) >> 7;
  i8[t98 + 4] = t102 > 127 ? 127 : t102;
  const t103 = Math.imul(t18, t16) >> 7;
  i8[t98 + 5] = t103 > 127 ? 127 : t103;
  const t104 = Math.imul(t21, t19) >> 7;
  i8[t98 + 6] = t104 > 127 ? 127 : t104;
  const t105 = Math.imul(t24, t22) >> 7;
  i8[t98 + 7] = t105 > 127 ? 127 : t105;
  const t106 = Math.imul(t27, t25) >> 7;
  i8[t98 + 8] = t106 > 127 ? 127 : t106;
  const t107 = Math.imul(t30, t28) >> 7;
  i8[t98 + 9] = t107 > 127 ? 127 : t107;
  const t108 = Math.imul(t33, t31) >> 7;
  i8[t98 + 10] = t108 > 127 ? 127 : t108;
  const t109 = Math.imul(t36, t34) >> 7;
  i8[t98 + 11] = t109 > 127 ? 127 : t109;
  const t110 = Math.imul(t39, t37) >> 7;
  i8[t98 + 12] = t110 > 127 ? 127 : t110;
  const t111 = Math.imul(t42, t40) >> 7;
  i8[t98 + 13] = t111 > 127 ? 127 : t111;
  const t112 = Math.imul(t45, t43) >> 7;
  i8[t98 + 14] = t112 > 127 ? 127 : t112;
  const t113 = Math.imul(t48, t46) >> 7;
  i8[t98 + 15] = t113 > 127 ? 127 : t113;
  const t114 = Math.imul(t51, t49) >> 7;
  i8[t98 + 16] = t114 > 127 ? 127 : t114;
  const t115 = Math.imul(t54, t52) >> 7;
  i8[t98 + 17] = t115 > 127 ? 127 : t115;
  const t116 = Math.imul(t57, t55) >> 7;
  i8[t98 + 18] = t116 > 127 ? 127 : t116;
  const t117 = Math.imul(t60, t58) >> 7;
  i8[t98 + 19] = t117 > 127 ? 127 : t117;
  const t118 = Math.imul(t63, t61) >> 7;
  i8[t98 + 20] = t118 > 127 ? 127 : t118;
  const t119 = Math.imul(t66, t64) >> 7;
  i8[t98 + 21] = t119 > 127 ? 127 : t119;
  const t120 = Math.imul(t69, t67) >> 7;
  i8[t98 + 22] = t120 > 127 ? 127 : t120;
  const t121 = Math.imul(t72, t70) >> 7;
  i8[t98 + 23] = t121 > 127 ? 127 : t121;
  const t122 = Math.imul(t75, t73) >> 7;
  i8[t98 + 24] = t122 > 127 ? 127 : t122;
  const t123 = Math.imul(t78, t76) >> 7;
  i8[t98 + 25] = t123 > 127 ? 127 : t123;
  const t124 = Math.imul(t81, t79) >> 7;
  i8[t98 + 26] = t124 > 127 ? 127 : t124;
  const t125 = Math.imul(t84, t82) >> 7;
  i8[t98 + 27] = t125 > 127 ? 127 : t125;
  const t126 = Math.imul(t87, t85) >> 7;
  i8[t98 + 28] = t126 > 127 ? 127 : t126;
  const t127 = Math.imul(t90, t88) >> 7;
  i8[t98 + 29] = t127 > 127 ? 127 : t127;
  const t128 = Math.imul(t93, t91) >> 7;
  i8[t98 + 30] = t128 > 127 ? 127 : t128;
  const t129 = Math.imul(t96, t94) >> 7;
  i8[t98 + 31] = t129 > 127 ? 127 : t129;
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

/** `sqdmulh {zN.b-zN+3.b}, {zN.b-zN+3.b}, zN.b`: VL 256, branch strategy. */
function sqdmulh_zbz3b_zbz3b_zb_vl256({ i8 }: Views, d: number, n: number, m: number): number {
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
  const t83 = i8[m + 16];
  const t84 = Math.imul(i8[n + 16], t83) >> 7;
  const t85 = i8[t2 + 16];
  const t86 = i8[t4 + 16];
  const t87 = i8[t6 + 16];
  i8[d + 16] = t84 > 127 ? 127 : t84;
  const t88 = i8[m + 17];
  const t89 = Math.imul(i8[n + 17], t88) >> 7;
  const t90 = i8[t2 + 17];
  const t91 = i8[t4 + 17];
  const t92 = i8[t6 + 17];
  i8[d + 17] = t89 > 127 ? 127 : t89;
  const t93 = i8[m + 18];
  const t94 = Math.imul(i8[n + 18], t93) >> 7;
  const t95 = i8[t2 + 18];
  const t96 = i8[t4 + 18];
  const t97 = i8[t6 + 18];
  i8[d + 18] = t94 > 127 ? 127 : t94;
  const t98 = i8[m + 19];
  const t99 = Math.imul(i8[n + 19], t98) >> 7;
  const t100 = i8[t2 + 19];
  const t101 = i8[t4 + 19];
  const t102 = i8[t6 + 19];
  i8[d + 19] = t99 > 127 ? 127 : t99;
  const t103 = i8[m + 20];
  const t104 = Math.imul(i8[n + 20], t103) >> 7;
  const t105 = i8[t2 + 20];
  const t106 = i8[t4 + 20];
  const t107 = i8[t6 + 20];
  i8[d + 20] = t104 > 127 ? 127 : t104;
  const t108 = i8[m + 21];
  const t109 = Math.imul(i8[n + 21], t108) >> 7;
  const t110 = i8[t2 + 21];
  const t111 = i8[t4 + 21];
  const t112 = i8[t6 + 21];
  i8[d + 21] = t109 > 127 ? 127 : t109;
  const t113 = i8[m + 22];
  const t114 = Math.imul(i8[n + 22], t113) >> 7;
  const t115 = i8[t2 + 22];
  const t116 = i8[t4 + 22];
  const t117 = i8[t6 + 22];
  i8[d + 22] = t114 > 127 ? 127 : t114;
  const t118 = i8[m + 23];
  const t119 = Math.imul(i8[n + 23], t118) >> 7;
  const t120 = i8[t2 + 23];
  const t121 = i8[t4 + 23];
  const t122 = i8[t6 + 23];
  i8[d + 23] = t119 > 127 ? 127 : t119;
  const t123 = i8[m + 24];
  const t124 = Math.imul(i8[n + 24], t123) >> 7;
  const t125 = i8[t2 + 24];
  const t126 = i8[t4 + 24];
  const t127 = i8[t6 + 24];
  i8[d + 24] = t124 > 127 ? 127 : t124;
  const t128 = i8[m + 25];
  const t129 = Math.imul(i8[n + 25], t128) >> 7;
  const t130 = i8[t2 + 25];
  const t131 = i8[t4 + 25];
  const t132 = i8[t6 + 25];
  i8[d + 25] = t129 > 127 ? 127 : t129;
  const t133 = i8[m + 26];
  const t134 = Math.imul(i8[n + 26], t133) >> 7;
  const t135 = i8[t2 + 26];
  const t136 = i8[t4 + 26];
  const t137 = i8[t6 + 26];
  i8[d + 26] = t134 > 127 ? 127 : t134;
  const t138 = i8[m + 27];
  const t139 = Math.imul(i8[n + 27], t138) >> 7;
  const t140 = i8[t2 + 27];
  const t141 = i8[t4 + 27];
  const t142 = i8[t6 + 27];
  i8[d + 27] = t139 > 127 ? 127 : t139;
  const t143 = i8[m + 28];
  const t144 = Math.imul(i8[n + 28], t143) >> 7;
  const t145 = i8[t2 + 28];
  const t146 = i8[t4 + 28];
  const t147 = i8[t6 + 28];
  i8[d + 28] = t144 > 127 ? 127 : t144;
  const t148 = i8[m + 29];
  const t149 = Math.imul(i8[n + 29], t148) >> 7;
  const t150 = i8[t2 + 29];
  const t151 = i8[t4 + 29];
  const t152 = i8[t6 + 29];
  i8[d + 29] = t149 > 127 ? 127 : t149;
  const t153 = i8[m + 30];
  const t154 = Math.imul(i8[n + 30], t153) >> 7;
  const t155 = i8[t2 + 30];
  const t156 = i8[t4 + 30];
  const t157 = i8[t6 + 30];
  i8[d + 30] = t154 > 127 ? 127 : t154;
  const t158 = i8[m + 31];
  const t159 = Math.imul(i8[n + 31], t158) >> 7;
  const t160 = i8[t2 + 31];
  const t161 = i8[t4 + 31];
  const t162 = i8[t6 + 31];
  i8[d + 31] = t159 > 127 ? 127 : t159;
  const t163 = Math.imul(t3, t0) >> 7;
  const t164 = ((d + 256) | 0) & 8191;
  i8[t164] = t163 > 127 ? 127 : t163;
  const t165 = Math.imul(t10, t8) >> 7;
  i8[t164 + 1] = t165 > 127 ? 127 : t165;
  const t166 = Math.imul(t15, t13) >> 7;
  i8[t164 + 2] = t166 > 127 ? 127 : t166;
  const t167 = Math.imul(t20, t18) >> 7;
  i8[t164 + 3] = t167 > 127 ? 127 : t167;
  const t168 = Math.imul(t25, t23) >> 7;
  i8[t164 + 4] = t168 > 127 ? 127 : t168;
  const t169 = Math.imul(t30, t28) >> 7;
  i8[t164 + 5] = t169 > 127 ? 127 : t169;
  const t170 = Math.imul(t35, t33) >> 7;
  i8[t164 + 6] = t170 > 127 ? 127 : t170;
  const t171 = Math.imul(t40, t38) >> 7;
  i8[t164 + 7] = t171 > 127 ? 127 : t171;
  const t172 = Math.imul(t45, t43) >> 7;
  i8[t164 + 8] = t172 > 127 ? 127 : t172;
  const t173 = Math.imul(t50, t48) >> 7;
  i8[t164 + 9] = t173 > 127 ? 127 : t173;
  const t174 = Math.imul(t55, t53) >> 7;
  i8[t164 + 10] = t174 > 127 ? 127 : t174;
  const t175 = Math.imul(t60, t58) >> 7;
  i8[t164 + 11] = t175 > 127 ? 127 : t175;
  const t176 = Math.imul(t65, t63) >> 7;
  i8[t164 + 12] = t176 > 127 ? 127 : t176;
  const t177 = Math.imul(t70, t68) >> 7;
  i8[t164 + 13] = t177 > 127 ? 127 : t177;
  const t178 = Math.imul(t75, t73) >> 7;
  i8[t164 + 14] = t178 > 127 ? 127 : t178;
  const t179 = Math.imul(t80, t78) >> 7;
  i8[t164 + 15] = t179 > 127 ? 127 : t179;
  const t180 = Math.imul(t85, t83) >> 7;
  i8[t164 + 16] = t180 > 127 ? 127 : t180;
  const t181 = Math.imul(t90, t88) >> 7;
  i8[t164 + 17] = t181 > 127 ? 127 : t181;
  const t182 = Math.imul(t95, t93) >> 7;
  i8[t164 + 18] = t182 > 127 ? 127 : t182;
  const t183 = Math.imul(t100, t98) >> 7;
  i8[t164 + 19] = t183 > 127 ? 127 : t183;
  const t184 = Math.imul(t105, t103) >> 7;
  i8[t164 + 20] = t184 > 127 ? 127 : t184;
  const t185 = Math.imul(t110, t108) >> 7;
  i8[t164 + 21] = t185 > 127 ? 127 : t185;
  const t186 = Math.imul(t115, t113) >> 7;
  i8[t164 + 22] = t186 > 127 ? 127 : t186;
  const t187 = Math.imul(t120, t118) >> 7;
  i8[t164 + 23] = t187 > 127 ? 127 : t187;
  const t188 = Math.imul(t125, t123) >> 7;
  i8[t164 + 24] = t188 > 127 ? 127 : t188;
  const t189 = Math.imul(t130, t128) >> 7;
  i8[t164 + 25] = t189 > 127 ? 127 : t189;
  const t190 = Math.imul(t135, t133) >> 7;
  i8[t164 + 26] = t190 > 127 ? 127 : t190;
  const t191 = Math.imul(t140, t138) >> 7;
  i8[t164 + 27] = t191 > 127 ? 127 : t191;
  const t192 = Math.imul(t145, t143) >> 7;
  i8[t164 + 28] = t192 > 127 ? 127 : t192;
  const t193 = Math.imul(t150, t148) >> 7;
  i8[t164 + 29] = t193 > 127 ? 127 : t193;
  const t194 = Math.imul(t155, t153) >> 7;
  i8[t164 + 30] = t194 > 127 ? 127 : t194;
  const t195 = Math.imul(t160, t158) >> 7;
  i8[t164 + 31] = t195 > 127 ? 127 : t195;
  const t196 = Math.imul(t5, t0) >> 7;
  const t197 = ((d + 512) | 0) & 8191;
  i8[t197] = t196 > 127 ? 127 : t196;
  const t198 = Math.imul(t11, t8) >> 7;
  i8[t197 + 1] = t198 > 127 ? 127 : t198;
  const t199 = Math.imul(t16, t13) >> 7;
  i8[t197 + 2] = t199 > 127 ? 127 : t199;
  const t200 = Math.imul(t21, t18) >> 7;
  i8[t197 + 3] = t200 > 127 ? 127 : t200;
  const t201 = Math.imul(t26, t23) >> 7;
  i8[t197 + 4] = t201 > 127 ? 127 : t201;
  const t202 = Math.imul(t31, t28) >> 7;
  i8[t197 + 5] = t202 > 127 ? 127 : t202;
  const t203 = Math.imul(t36, t33) >> 7;
  i8[t197 + 6] = t203 > 127 ? 127 : t203;
  const t204 = Math.imul(t41, t38) >> 7;
  i8[t197 + 7] = t204 > 127 ? 127 : t204;
  const t205 = Math.imul(t46, t43) >> 7;
  i8[t197 + 8] = t205 > 127 ? 127 : t205;
  const t206 = Math.imul(t51, t48) >> 7;
  i8[t197 + 9] = t206 > 127 ? 127 : t206;
  const t207 = Math.imul(t56, t53) >> 7;
  i8[t197 + 10] = t207 > 127 ? 127 : t207;
  const t208 = Math.imul(t61, t58) >> 7;
  i8[t197 + 11] = t208 > 127 ? 127 : t208;
  const t209 = Math.imul(t66, t63) >> 7;
  i8[t197 + 12] = t209 > 127 ? 127 : t209;
  const t210 = Math.imul(t71, t68) >> 7;
  i8[t197 + 13] = t210 > 127 ? 127 : t210;
  const t211 = Math.imul(t76, t73) >> 7;
  i8[t197 + 14] = t211 > 127 ? 127 : t211;
  const t212 = Math.imul(t81, t78) >> 7;
  i8[t197 + 15] = t212 > 127 ? 127 : t212;
  const t213 = Math.imul(t86, t83) >> 7;
  i8[t197 + 16] = t213 > 127 ? 127 : t213;
  const t214 = Math.imul(t91, t88) >> 7;
  i8[t197 + 17] = t214 > 127 ? 127 : t214;
  const t215 = Math.imul(t96, t93) >> 7;
  i8[t197 + 18] = t215 > 127 ? 127 : t215;
  const t216 = Math.imul(t101, t98) >> 7;
  i8[t197 + 19] = t216 > 127 ? 127 : t216;
  const t217 = Math.imul(t106, t103) >> 7;
  i8[t197 + 20] = t217 > 127 ? 127 : t217;
  const t218 = Math.imul(t111, t108) >> 7;
  i8[t197 + 21] = t218 > 127 ? 127 : t218;
  const t219 = Math.imul(t116, t113) >> 7;
  i8[t197 + 22] = t219 > 127 ? 127 : t219;
  const t220 = Math.imul(t121, t118) >> 7;
  i8[t197 + 23] = t220 > 127 ? 127 : t220;
  const t221 = Math.imul(t126, t123) >> 7;
  i8[t197 + 24] = t221 > 127 ? 127 : t221;
  const t222 = Math.imul(t131, t128) >> 7;
  i8[t197 + 25] = t222 > 127 ? 127 : t222;
  const t223 = Math.imul(t136, t133) >> 7;
  i8[t197 + 26] = t223 > 127 ? 127 : t223;
  const t224 = Math.imul(t141, t138) >> 7;
  i8[t197 + 27] = t224 > 127 ? 127 : t224;
  const t225 = Math.imul(t146, t143) >> 7;
  i8[t197 + 28] = t225 > 127 ? 127 : t225;
  const t226 = Math.imul(t151, t148) >> 7;
  i8[t197 + 29] = t226 > 127 ? 127 : t226;
  const t227 = Math.imul(t156, t153) >> 7;
  i8[t197 + 30] = t227 > 127 ? 127 : t227;
  const t228 = Math.imul(t161, t158) >> 7;
  i8[t197 + 31] = t228 > 127 ? 127 : t228;
  const t229 = Math.imul(t7, t0) >> 7;
  const t230 = ((d + 768) | 0) & 8191;
  i8[t230] = t229 > 127 ? 127 : t229;
  const t231 = Math.imul(t12, t8) >> 7;
  i8[t230 + 1] = t231 > 127 ? 127 : t231;
  const t232 = Math.imul(t17, t13) >> 7;
  i8[t230 + 2] = t232 > 127 ? 127 : t232;
  const t233 = Math.imul(t22, t18) >> 7;
  i8[t230 + 3] = t233 > 127 ? 127 : t233;
  const t234 = Math.imul(t27, t23) >> 7;
  i8[t230 + 4] = t234 > 127 ? 127 : t234;
  const t235 = Math.imul(t32, t28) >> 7;
  i8[t230 + 5] = t235 > 127 ? 127 : t235;
  const t236 = Math.imul(t37, t33) >> 7;
  i8[t230 + 6] = t236 > 127 ? 127 : t236;
  const t237 = Math.imul(t42, t38) >> 7;
  i8[t230 + 7] = t237 > 127 ? 127 : t237;
  const t238 = Math.imul(t47, t43) >> 7;
  i8[t230 + 8] = t238 > 127 ? 127 : t238;
  const t239 = Math.imul(t52, t48) >> 7;
  i8[t230 + 9] = t239 > 127 ? 127 : t239;
  const t240 = Math.imul(t57, t53) >> 7;
  i8[t230 + 10] = t240 > 127 ? 127 : t240;
  const t241 = Math.imul(t62, t58) >> 7;
  i8[t230 + 11] = t241 > 127 ? 127 : t241;
  const t242 = Math.imul(t67, t63) >> 7;
  i8[t230 + 12] = t242 > 127 ? 127 : t242;
  const t243 = Math.imul(t72, t68) >> 7;
  i8[t230 + 13] = t243 > 127 ? 127 : t243;
  const t244 = Math.imul(t77, t73) >> 7;
  i8[t230 + 14] = t244 > 127 ? 127 : t244;
  const t245 = Math.imul(t82, t78) >> 7;
  i8[t230 + 15] = t245 > 127 ? 127 : t245;
  const t246 = Math.imul(t87, t83) >> 7;
  i8[t230 + 16] = t246 > 127 ? 127 : t246;
  const t247 = Math.imul(t92, t88) >> 7;
  i8[t230 + 17] = t247 > 127 ? 127 : t247;
  const t248 = Math.imul(t97, t93) >> 7;
  i8[t230 + 18] = t248 > 127 ? 127 : t248;
  const t249 = Math.imul(t102, t98) >> 7;
  i8[t230 + 19] = t249 > 127 ? 127 : t249;
  const t250 = Math.imul(t107, t103) >> 7;
  i8[t230 + 20] = t250 > 127 ? 127 : t250;
  const t251 = Math.imul(t112, t108) >> 7;
  i8[t230 + 21] = t251 > 127 ? 127 : t251;
  const t252 = Math.imul(t117, t113) >> 7;
  i8[t230 + 22] = t252 > 127 ? 127 : t252;
  const t253 = Math.imul(t122, t118) >> 7;
  i8[t230 + 23] = t253 > 127 ? 127 : t253;
  const t254 = Math.imul(t127, t123) >> 7;
  i8[t230 + 24] = t254 > 127 ? 127 : t254;
  const t255 = Math.imul(t132, t128) >> 7;
  i8[t230 + 25] = t255 > 127 ? 127 : t255;
  const t256 = Math.imul(t137, t133) >> 7;
  i8[t230 + 26] = t256 > 127 ? 127 : t256;
  const t257 = Math.imul(t142, t138) >> 7;
  i8[t230 + 27] = t257 > 127 ? 127 : t257;
  const t258 = Math.imul(t147, t143) >> 7;
  i8[t230 + 28] = t258 > 127 ? 127 : t258;
  const t259 = Math.imul(t152, t148) >> 7;
  i8[t230 + 29] = t259 > 127 ? 127 : t259;
  const t260 = Math.imul(t157, t153) >> 7;
  i8[t230 + 30] = t260 > 127 ? 127 : t260;
  const t261 = Math.imul(t162, t158) >> 7;
  i8[t230 + 31] = t261 > 127 ? 127 : t261;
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

/** `sqdmulh {zN.b-zN+1.b}, {zN.b-zN+1.b}, {zN.b-zN+1.b}`: VL 256, branch strategy. */
function sqdmulh_zbz1b_zbz1b_zbz1b_vl256({ i8 }: Views, d: number, n: number, m: number): number {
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
  const t50 = Math.imul(i8[n + 16], i8[m + 16]) >> 7;
  const t51 = i8[t1 + 16];
  const t52 = i8[t3 + 16];
  i8[d + 16] = t50 > 127 ? 127 : t50;
  const t53 = Math.imul(i8[n + 17], i8[m + 17]) >> 7;
  const t54 = i8[t1 + 17];
  const t55 = i8[t3 + 17];
  i8[d + 17] = t53 > 127 ? 127 : t53;
  const t56 = Math.imul(i8[n + 18], i8[m + 18]) >> 7;
  const t57 = i8[t1 + 18];
  const t58 = i8[t3 + 18];
  i8[d + 18] = t56 > 127 ? 127 : t56;
  const t59 = Math.imul(i8[n + 19], i8[m + 19]) >> 7;
  const t60 = i8[t1 + 19];
  const t61 = i8[t3 + 19];
  i8[d + 19] = t59 > 127 ? 127 : t59;
  const t62 = Math.imul(i8[n + 20], i8[m + 20]) >> 7;
  const t63 = i8[t1 + 20];
  const t64 = i8[t3 + 20];
  i8[d + 20] = t62 > 127 ? 127 : t62;
  const t65 = Math.imul(i8[n + 21], i8[m + 21]) >> 7;
  const t66 = i8[t1 + 21];
  const t67 = i8[t3 + 21];
  i8[d + 21] = t65 > 127 ? 127 : t65;
  const t68 = Math.imul(i8[n + 22], i8[m + 22]) >> 7;
  const t69 = i8[t1 + 22];
  const t70 = i8[t3 + 22];
  i8[d + 22] = t68 > 127 ? 127 : t68;
  const t71 = Math.imul(i8[n + 23], i8[m + 23]) >> 7;
  const t72 = i8[t1 + 23];
  const t73 = i8[t3 + 23];
  i8[d + 23] = t71 > 127 ? 127 : t71;
  const t74 = Math.imul(i8[n + 24], i8[m + 24]) >> 7;
  const t75 = i8[t1 + 24];
  const t76 = i8[t3 + 24];
  i8[d + 24] = t74 > 127 ? 127 : t74;
  const t77 = Math.imul(i8[n + 25], i8[m + 25]) >> 7;
  const t78 = i8[t1 + 25];
  const t79 = i8[t3 + 25];
  i8[d + 25] = t77 > 127 ? 127 : t77;
  const t80 = Math.imul(i8[n + 26], i8[m + 26]) >> 7;
  const t81 = i8[t1 + 26];
  const t82 = i8[t3 + 26];
  i8[d + 26] = t80 > 127 ? 127 : t80;
  const t83 = Math.imul(i8[n + 27], i8[m + 27]) >> 7;
  const t84 = i8[t1 + 27];
  const t85 = i8[t3 + 27];
  i8[d + 27] = t83 > 127 ? 127 : t83;
  const t86 = Math.imul(i8[n + 28], i8[m + 28]) >> 7;
  const t87 = i8[t1 + 28];
  const t88 = i8[t3 + 28];
  i8[d + 28] = t86 > 127 ? 127 : t86;
  const t89 = Math.imul(i8[n + 29], i8[m + 29]) >> 7;
  const t90 = i8[t1 + 29];
  const t91 = i8[t3 + 29];
  i8[d + 29] = t89 > 127 ? 127 : t89;
  const t92 = Math.imul(i8[n + 30], i8[m + 30]) >> 7;
  const t93 = i8[t1 + 30];
  const t94 = i8[t3 + 30];
  i8[d + 30] = t92 > 127 ? 127 : t92;
  const t95 = Math.imul(i8[n + 31], i8[m + 31]) >> 7;
  const t96 = i8[t1 + 31];
  const t97 = i8[t3 + 31];
  i8[d + 31] = t95 > 127 ? 127 : t95;
  const t98 = Math.imul(t2, t4) >> 7;
  const t99 = ((d + 256) | 0) & 8191;
  i8[t99] = t98 > 127 ? 127 : t98;
  const t100 = Math.imul(t6, t7) >> 7;
  i8[t99 + 1] = t100 > 127 ? 127 : t100;
  const t101 = Math.imul(t9, t10) >> 7;
  i8[t99 + 2] = t101 > 127 ? 127 : t101;
  const t102 = Math.imul(t12, t13) >> 7;
  i8[t99 + 3] = t102 > 127 ? 127 : t102;
  const t103 = Math.imul(t15, t16) >> 7;
  i8[t99 + 4] = t103 > 127 ? 127 : t103;
  const t104 = Math.imul(t18, t19) >> 7;
  i8[t99 + 5] = t104 > 127 ? 127 : t104;
  const t105 = Math.imul(t21, t22) >> 7;
  i8[t99 + 6] = t105 > 127 ? 127 : t105;
  const t106 = Math.imul(t24, t25) >> 7;
  i8[t99 + 7] = t106 > 127 ? 127 : t106;
  const t107 = Math.imul(t27, t28) >> 7;
  i8[t99 + 8] = t107 > 127 ? 127 : t107;
  const t108 = Math.imul(t30, t31) >> 7;
  i8[t99 + 9] = t108 > 127 ? 127 : t108;
  const t109 = Math.imul(t33, t34) >> 7;
  i8[t99 + 10] = t109 > 127 ? 127 : t109;
  const t110 = Math.imul(t36, t37) >> 7;
  i8[t99 + 11] = t110 > 127 ? 127 : t110;
  const t111 = Math.imul(t39, t40) >> 7;
  i8[t99 + 12] = t111 > 127 ? 127 : t111;
  const t112 = Math.imul(t42, t43) >> 7;
  i8[t99 + 13] = t112 > 127 ? 127 : t112;
  const t113 = Math.imul(t45, t46) >> 7;
  i8[t99 + 14] = t113 > 127 ? 127 : t113;
  const t114 = Math.imul(t48, t49) >> 7;
  i8[t99 + 15] = t114 > 127 ? 127 : t114;
  const t115 = Math.imul(t51, t52) >> 7;
  i8[t99 + 16] = t115 > 127 ? 127 : t115;
  const t116 = Math.imul(t54, t55) >> 7;
  i8[t99 + 17] = t116 > 127 ? 127 : t116;
  const t117 = Math.imul(t57, t58) >> 7;
  i8[t99 + 18] = t117 > 127 ? 127 : t117;
  const t118 = Math.imul(t60, t61) >> 7;
  i8[t99 + 19] = t118 > 127 ? 127 : t118;
  const t119 = Math.imul(t63, t64) >> 7;
  i8[t99 + 20] = t119 > 127 ? 127 : t119;
  const t120 = Math.imul(t66, t67) >> 7;
  i8[t99 + 21] = t120 > 127 ? 127 : t120;
  const t121 = Math.imul(t69, t70) >> 7;
  i8[t99 + 22] = t121 > 127 ? 127 : t121;
  const t122 = Math.imul(t72, t73) >> 7;
  i8[t99 + 23] = t122 > 127 ? 127 : t122;
  const t123 = Math.imul(t75, t76) >> 7;
  i8[t99 + 24] = t123 > 127 ? 127 : t123;
  const t124 = Math.imul(t78, t79) >> 7;
  i8[t99 + 25] = t124 > 127 ? 127 : t124;
  const t125 = Math.imul(t81, t82) >> 7;
  i8[t99 + 26] = t125 > 127 ? 127 : t125;
  const t126 = Math.imul(t84, t85) >> 7;
  i8[t99 + 27] = t126 > 127 ? 127 : t126;
  const t127 = Math.imul(t87, t88) >> 7;
  i8[t99 + 28] = t127 > 127 ? 127 : t127;
  const t128 = Math.imul(t90, t91) >> 7;
  i8[t99 + 29] = t128 > 127 ? 127 : t128;
  const t129 = Math.imul(t93, t94) >> 7;
  i8[t99 + 30] = t129 > 127 ? 127 : t129;
  const t130 = Math.imul(t96, t97) >> 7;
  i8[t99 + 31] = t130 > 127 ? 127 : t130;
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

/** `sqdmulh {zN.b-zN+3.b}, {zN.b-zN+3.b}, {zN.b-zN+3.b}`: VL 256, branch strategy. */
function sqdmulh_zbz3b_zbz3b_zbz3b_vl256({ i8 }: Views, d: number, n: number, m: number): number {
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
  const t118 = Math.imul(i8[n + 16], i8[m + 16]) >> 7;
  const t119 = i8[t1 + 16];
  const t120 = i8[t3 + 16];
  const t121 = i8[t5 + 16];
  const t122 = i8[t7 + 16];
  const t123 = i8[t9 + 16];
  const t124 = i8[t11 + 16];
  i8[d + 16] = t118 > 127 ? 127 : t118;
  const t125 = Math.imul(i8[n + 17], i8[m + 17]) >> 7;
  const t126 = i8[t1 + 17];
  const t127 = i8[t3 + 17];
  const t128 = i8[t5 + 17];
  const t129 = i8[t7 + 17];
  const t130 = i8[t9 + 17];
  const t131 = i8[t11 + 17];
  i8[d + 17] = t125 > 127 ? 127 : t125;
  const t132 = Math.imul(i8[n + 18], i8[m + 18]) >> 7;
  const t133 = i8[t1 + 18];
  const t134 = i8[t3 + 18];
  const t135 = i8[t5 + 18];
  const t136 = i8[t7 + 18];
  const t137 = i8[t9 + 18];
  const t138 = i8[t11 + 18];
  i8[d + 18] = t132 > 127 ? 127 : t132;
  const t139 = Math.imul(i8[n + 19], i8[m + 19]) >> 7;
  const t140 = i8[t1 + 19];
  const t141 = i8[t3 + 19];
  const t142 = i8[t5 + 19];
  const t143 = i8[t7 + 19];
  const t144 = i8[t9 + 19];
  const t145 = i8[t11 + 19];
  i8[d + 19] = t139 > 127 ? 127 : t139;
  const t146 = Math.imul(i8[n + 20], i8[m + 20]) >> 7;
  const t147 = i8[t1 + 20];
  const t148 = i8[t3 + 20];
  const t149 = i8[t5 + 20];
  const t150 = i8[t7 + 20];
  const t151 = i8[t9 + 20];
  const t152 = i8[t11 + 20];
  i8[d + 20] = t146 > 127 ? 127 : t146;
  const t153 = Math.imul(i8[n + 21], i8[m + 21]) >> 7;
  const t154 = i8[t1 + 21];
  const t155 = i8[t3 + 21];
  const t156 = i8[t5 + 21];
  const t157 = i8[t7 + 21];
  const t158 = i8[t9 + 21];
  const t159 = i8[t11 + 21];
  i8[d + 21] = t153 > 127 ? 127 : t153;
  const t160 = Math.imul(i8[n + 22], i8[m + 22]) >> 7;
  const t161 = i8[t1 + 22];
  const t162 = i8[t3 + 22];
  const t163 = i8[t5 + 22];
  const t164 = i8[t7 + 22];
  const t165 = i8[t9 + 22];
  const t166 = i8[t11 + 22];
  i8[d + 22] = t160 > 127 ? 127 : t160;
  const t167 = Math.imul(i8[n + 23], i8[m + 23]) >> 7;
  const t168 = i8[t1 + 23];
  const t169 = i8[t3 + 23];
  const t170 = i8[t5 + 23];
  const t171 = i8[t7 + 23];
  const t172 = i8[t9 + 23];
  const t173 = i8[t11 + 23];
  i8[d + 23] = t167 > 127 ? 127 : t167;
  const t174 = Math.imul(i8[n + 24], i8[m + 24]) >> 7;
  const t175 = i8[t1 + 24];
  const t176 = i8[t3 + 24];
  const t177 = i8[t5 + 24];
  const t178 = i8[t7 + 24];
  const t179 = i8[t9 + 24];
  const t180 = i8[t11 + 24];
  i8[d + 24] = t174 > 127 ? 127 : t174;
  const t181 = Math.imul(i8[n + 25], i8[m + 25]) >> 7;
  const t182 = i8[t1 + 25];
  const t183 = i8[t3 + 25];
  const t184 = i8[t5 + 25];
  const t185 = i8[t7 + 25];
  const t186 = i8[t9 + 25];
  const t187 = i8[t11 + 25];
  i8[d + 25] = t181 > 127 ? 127 : t181;
  const t188 = Math.imul(i8[n + 26], i8[m + 26]) >> 7;
  const t189 = i8[t1 + 26];
  const t190 = i8[t3 + 26];
  const t191 = i8[t5 + 26];
  const t192 = i8[t7 + 26];
  const t193 = i8[t9 + 26];
  const t194 = i8[t11 + 26];
  i8[d + 26] = t188 > 127 ? 127 : t188;
  const t195 = Math.imul(i8[n + 27], i8[m + 27]) >> 7;
  const t196 = i8[t1 + 27];
  const t197 = i8[t3 + 27];
  const t198 = i8[t5 + 27];
  const t199 = i8[t7 + 27];
  const t200 = i8[t9 + 27];
  const t201 = i8[t11 + 27];
  i8[d + 27] = t195 > 127 ? 127 : t195;
  const t202 = Math.imul(i8[n + 28], i8[m + 28]) >> 7;
  const t203 = i8[t1 + 28];
  const t204 = i8[t3 + 28];
  const t205 = i8[t5 + 28];
  const t206 = i8[t7 + 28];
  const t207 = i8[t9 + 28];
  const t208 = i8[t11 + 28];
  i8[d + 28] = t202 > 127 ? 127 : t202;
  const t209 = Math.imul(i8[n + 29], i8[m + 29]) >> 7;
  const t210 = i8[t1 + 29];
  const t211 = i8[t3 + 29];
  const t212 = i8[t5 + 29];
  const t213 = i8[t7 + 29];
  const t214 = i8[t9 + 29];
  const t215 = i8[t11 + 29];
  i8[d + 29] = t209 > 127 ? 127 : t209;
  const t216 = Math.imul(i8[n + 30], i8[m + 30]) >> 7;
  const t217 = i8[t1 + 30];
  const t218 = i8[t3 + 30];
  const t219 = i8[t5 + 30];
  const t220 = i8[t7 + 30];
  const t221 = i8[t9 + 30];
  const t222 = i8[t11 + 30];
  i8[d + 30] = t216 > 127 ? 127 : t216;
  const t223 = Math.imul(i8[n + 31], i8[m + 31]) >> 7;
  const t224 = i8[t1 + 31];
  const t225 = i8[t3 + 31];
  const t226 = i8[t5 + 31];
  const t227 = i8[t7 + 31];
  const t228 = i8[t9 + 31];
  const t229 = i8[t11 + 31];
  i8[d + 31] = t223 > 127 ? 127 : t223;
  const t230 = Math.imul(t2, t4) >> 7;
  const t231 = ((d + 256) | 0) & 8191;
  i8[t231] = t230 > 127 ? 127 : t230;
  const t232 = Math.imul(t14, t15) >> 7;
  i8[t231 + 1] = t232 > 127 ? 127 : t232;
  const t233 = Math.imul(t21, t22) >> 7;
  i8[t231 + 2] = t233 > 127 ? 127 : t233;
  const t234 = Math.imul(t28, t29) >> 7;
  i8[t231 + 3] = t234 > 127 ? 127 : t234;
  const t235 = Math.imul(t35, t36) >> 7;
  i8[t231 + 4] = t235 > 127 ? 127 : t235;
  const t236 = Math.imul(t42, t43) >> 7;
  i8[t231 + 5] = t236 > 127 ? 127 : t236;
  const t237 = Math.imul(t49, t50) >> 7;
  i8[t231 + 6] = t237 > 127 ? 127 : t237;
  const t238 = Math.imul(t56, t57) >> 7;
  i8[t231 + 7] = t238 > 127 ? 127 : t238;
  const t239 = Math.imul(t63, t64) >> 7;
  i8[t231 + 8] = t239 > 127 ? 127 : t239;
  const t240 = Math.imul(t70, t71) >> 7;
  i8[t231 + 9] = t240 > 127 ? 127 : t240;
  const t241 = Math.imul(t77, t78) >> 7;
  i8[t231 + 10] = t241 > 127 ? 127 : t241;
  const t242 = Math.imul(t84, t85) >> 7;
  i8[t231 + 11] = t242 > 127 ? 127 : t242;
  const t243 = Math.imul(t91, t92) >> 7;
  i8[t231 + 12] = t243 > 127 ? 127 : t243;
  const t244 = Math.imul(t98, t99) >> 7;
  i8[t231 + 13] = t244 > 127 ? 127 : t244;
  const t245 = Math.imul(t105, t106) >> 7;
  i8[t231 + 14] = t245 > 127 ? 127 : t245;
  const t246 = Math.imul(t112, t113) >> 7;
  i8[t231 + 15] = t246 > 127 ? 127 : t246;
  const t247 = Math.imul(t119, t120) >> 7;
  i8[t231 + 16] = t247 > 127 ? 127 : t247;
  const t248 = Math.imul(t126, t127) >> 7;
  i8[t231 + 17] = t248 > 127 ? 127 : t248;
  const t249 = Math.imul(t133, t134) >> 7;
  i8[t231 + 18] = t249 > 127 ? 127 : t249;
  const t250 = Math.imul(t140, t141) >> 7;
  i8[t231 + 19] = t250 > 127 ? 127 : t250;
  const t251 = Math.imul(t147, t148) >> 7;
  i8[t231 + 20] = t251 > 127 ? 127 : t251;
  const t252 = Math.imul(t154, t155) >> 7;
  i8[t231 + 21] = t252 > 127 ? 127 : t252;
  const t253 = Math.imul(t161, t162) >> 7;
  i8[t231 + 22] = t253 > 127 ? 127 : t253;
  const t254 = Math.imul(t168, t169) >> 7;
  i8[t231 + 23] = t254 > 127 ? 127 : t254;
  const t255 = Math.imul(t175, t176) >> 7;
  i8[t231 + 24] = t255 > 127 ? 127 : t255;
  const t256 = Math.imul(t182, t183) >> 7;
  i8[t231 + 25] = t256 > 127 ? 127 : t256;
  const t257 = Math.imul(t189, t190) >> 7;
  i8[t231 + 26] = t257 > 127 ? 127 : t257;
  const t258 = Math.imul(t196, t197) >> 7;
  i8[t231 + 27] = t258 > 127 ? 127 : t258;
  const t259 = Math.imul(t203, t204) >> 7;
  i8[t231 + 28] = t259 > 127 ? 127 : t259;
  const t260 = Math.imul(t210, t211) >> 7;
  i8[t231 + 29] = t260 > 127 ? 127 : t260;
  const t261 = Math.imul(t217, t218) >> 7;
  i8[t231 + 30] = t261 > 127 ? 127 : t261;
  const t262 = Math.imul(t224, t225) >> 7;
  i8[t231 + 31] = t262 > 127 ? 127 : t262;
  const t263 = Math.imul(t6, t8) >> 7;
  const t264 = ((d + 512) | 0) & 8191;
  i8[t264] = t263 > 127 ? 127 : t263;
  const t265 = Math.imul(t16, t17) >> 7;
  i8[t264 + 1] = t265 > 127 ? 127 : t265;
  const t266 = Math.imul(t23, t24) >> 7;
  i8[t264 + 2] = t266 > 127 ? 127 : t266;
  const t267 = Math.imul(t30, t31) >> 7;
  i8[t264 + 3] = t267 > 127 ? 127 : t267;
  const t268 = Math.imul(t37, t38) >> 7;
  i8[t264 + 4] = t268 > 127 ? 127 : t268;
  const t269 = Math.imul(t44, t45) >> 7;
  i8[t264 + 5] = t269 > 127 ? 127 : t269;
  const t270 = Math.imul(t51, t52) >> 7;
  i8[t264 + 6] = t270 > 127 ? 127 : t270;
  const t271 = Math.imul(t58, t59) >> 7;
  i8[t264 + 7] = t271 > 127 ? 127 : t271;
  const t272 = Math.imul(t65, t66) >> 7;
  i8[t264 + 8] = t272 > 127 ? 127 : t272;
  const t273 = Math.imul(t72, t73) >> 7;
  i8[t264 + 9] = t273 > 127 ? 127 : t273;
  const t274 = Math.imul(t79, t80) >> 7;
  i8[t264 + 10] = t274 > 127 ? 127 : t274;
  const t275 = Math.imul(t86, t87) >> 7;
  i8[t264 + 11] = t275 > 127 ? 127 : t275;
  const t276 = Math.imul(t93, t94) >> 7;
  i8[t264 + 12] = t276 > 127 ? 127 : t276;
  const t277 = Math.imul(t100, t101) >> 7;
  i8[t264 + 13] = t277 > 127 ? 127 : t277;
  const t278 = Math.imul(t107, t108) >> 7;
  i8[t264 + 14] = t278 > 127 ? 127 : t278;
  const t279 = Math.imul(t114, t115) >> 7;
  i8[t264 + 15] = t279 > 127 ? 127 : t279;
  const t280 = Math.imul(t121, t122) >> 7;
  i8[t264 + 16] = t280 > 127 ? 127 : t280;
  const t281 = Math.imul(t128, t129) >> 7;
  i8[t264 + 17] = t281 > 127 ? 127 : t281;
  const t282 = Math.imul(t135, t136) >> 7;
  i8[t264 + 18] = t282 > 127 ? 127 : t282;
  const t283 = Math.imul(t142, t143) >> 7;
  i8[t264 + 19] = t283 > 127 ? 127 : t283;
  const t284 = Math.imul(t149, t150) >> 7;
  i8[t264 + 20] = t284 > 127 ? 127 : t284;
  const t285 = Math.imul(t156, t157) >> 7;
  i8[t264 + 21] = t285 > 127 ? 127 : t285;
  const t286 = Math.imul(t163, t164) >> 7;
  i8[t264 + 22] = t286 > 127 ? 127 : t286;
  const t287 = Math.imul(t170, t171) >> 7;
  i8[t264 + 23] = t287 > 127 ? 127 : t287;
  const t288 = Math.imul(t177, t178) >> 7;
  i8[t264 + 24] = t288 > 127 ? 127 : t288;
  const t289 = Math.imul(t184, t185) >> 7;
  i8[t264 + 25] = t289 > 127 ? 127 : t289;
  const t290 = Math.imul(t191, t192) >> 7;
  i8[t264 + 26] = t290 > 127 ? 127 : t290;
  const t291 = Math.imul(t198, t199) >> 7;
  i8[t264 + 27] = t291 > 127 ? 127 : t291;
  const t292 = Math.imul(t205, t206) >> 7;
  i8[t264 + 28] = t292 > 127 ? 127 : t292;
  const t293 = Math.imul(t212, t213) >> 7;
  i8[t264 + 29] = t293 > 127 ? 127 : t293;
  const t294 = Math.imul(t219, t220) >> 7;
  i8[t264 + 30] = t294 > 127 ? 127 : t294;
  const t295 = Math.imul(t226, t227) >> 7;
  i8[t264 + 31] = t295 > 127 ? 127 : t295;
  const t296 = Math.imul(t10, t12) >> 7;
  const t297 = ((d + 768) | 0) & 8191;
  i8[t297] = t296 > 127 ? 127 : t296;
  const t298 = Math.imul(t18, t19) >> 7;
  i8[t297 + 1] = t298 > 127 ? 127 : t298;
  const t299 = Math.imul(t25, t26) >> 7;
  i8[t297 + 2] = t299 > 127 ? 127 : t299;
  const t300 = Math.imul(t32, t33) >> 7;
  i8[t297 + 3] = t300 > 127 ? 127 : t300;
  const t301 = Math.imul(t39, t40) >> 7;
  i8[t297 + 4] = t301 > 127 ? 127 : t301;
  const t302 = Math.imul(t46, t47) >> 7;
  i8[t297 + 5] = t302 > 127 ? 127 : t302;
  const t303 = Math.imul(t53, t54) >> 7;
  i8[t297 + 6] = t303 > 127 ? 127 : t303;
  const t304 = Math.imul(t60, t61) >> 7;
  i8[t297 + 7] = t304 > 127 ? 127 : t304;
  const t305 = Math.imul(t67, t68) >> 7;
  i8[t297 + 8] = t305 > 127 ? 127 : t305;
  const t306 = Math.imul(t74, t75) >> 7;
  i8[t297 + 9] = t306 > 127 ? 127 : t306;
  const t307 = Math.imul(t81, t82) >> 7;
  i8[t297 + 10] = t307 > 127 ? 127 : t307;
  const t308 = Math.imul(t88, t89) >> 7;
  i8[t297 + 11] = t308 > 127 ? 127 : t308;
  const t309 = Math.imul(t95, t96) >> 7;
  i8[t297 + 12] = t309 > 127 ? 127 : t309;
  const t310 = Math.imul(t102, t103) >> 7;
  i8[t297 + 13] = t310 > 127 ? 127 : t310;
  const t311 = Math.imul(t109, t110) >> 7;
  i8[t297 + 14] = t311 > 127 ? 127 : t311;
  const t312 = Math.imul(t116, t117) >> 7;
  i8[t297 + 15] = t312 > 127 ? 127 : t312;
  const t313 = Math.imul(t123, t124) >> 7;
  i8[t297 + 16] = t313 > 127 ? 127 : t313;
  const t314 = Math.imul(t130, t131) >> 7;
  i8[t297 + 17] = t314 > 127 ? 127 : t314;
  const t315 = Math.imul(t137, t138) >> 7;
  i8[t297 + 18] = t315 > 127 ? 127 : t315;
  const t316 = Math.imul(t144, t145) >> 7;
  i8[t297 + 19] = t316 > 127 ? 127 : t316;
  const t317 = Math.imul(t151, t152) >> 7;
  i8[t297 + 20] = t317 > 127 ? 127 : t317;
  const t318 = Math.imul(t158, t159) >> 7;
  i8[t297 + 21] = t318 > 127 ? 127 : t318;
  const t319 = Math.imul(t165, t166) >> 7;
  i8[t297 + 22] = t319 > 127 ? 127 : t319;
  const t320 = Math.imul(t172, t173) >> 7;
  i8[t297 + 23] = t320 > 127 ? 127 : t320;
  const t321 = Math.imul(t179, t180) >> 7;
  i8[t297 + 24] = t321 > 127 ? 127 : t321;
  const t322 = Math.imul(t186, t187) >> 7;
  i8[t297 + 25] = t322 > 127 ? 127 : t322;
  const t323 = Math.imul(t193, t194) >> 7;
  i8[t297 + 26] = t323 > 127 ? 127 : t323;
  const t324 = Math.imul(t200, t201) >> 7;
  i8[t297 + 27] = t324 > 127 ? 127 : t324;
  const t325 = Math.imul(t207, t208) >> 7;
  i8[t297 + 28] = t325 > 127 ? 127 : t325;
  const t326 = Math.imul(t214, t215) >> 7;
  i8[t297 + 29] = t326 > 127 ? 127 : t326;
  const t327 = Math.imul(t221, t222) >> 7;
  i8[t297 + 30] = t327 > 127 ? 127 : t327;
  const t328 = Math.imul(t228, t229) >> 7;
  i8[t297 + 31] = t328 > 127 ? 127 : t328;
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

/** `sqdmulh {zN.h-zN+1.h}, {zN.h-zN+1.h}, zN.h`: VL 256, branch strategy. */
function sqdmulh_zhz1h_zhz1h_zh_vl256({ i16 }: Views, d: number, n: number, m: number): number {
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
  const t25 = i16[m16 + 8];
  const t26 = Math.imul(i16[n16 + 8], t25) >> 15;
  const t27 = i16[t2 + 8];
  i16[d16 + 8] = t26 > 32767 ? 32767 : t26;
  const t28 = i16[m16 + 9];
  const t29 = Math.imul(i16[n16 + 9], t28) >> 15;
  const t30 = i16[t2 + 9];
  i16[d16 + 9] = t29 > 32767 ? 32767 : t29;
  const t31 = i16[m16 + 10];
  const t32 = Math.imul(i16[n16 + 10], t31) >> 15;
  const t33 = i16[t2 + 10];
  i16[d16 + 10] = t32 > 32767 ? 32767 : t32;
  const t34 = i16[m16 + 11];
  const t35 = Math.imul(i16[n16 + 11], t34) >> 15;
  const t36 = i16[t2 + 11];
  i16[d16 + 11] = t35 > 32767 ? 32767 : t35;
  const t37 = i16[m16 + 12];
  const t38 = Math.imul(i16[n16 + 12], t37) >> 15;
  const t39 = i16[t2 + 12];
  i16[d16 + 12] = t38 > 32767 ? 32767 : t38;
  const t40 = i16[m16 + 13];
  const t41 = Math.imul(i16[n16 + 13], t40) >> 15;
  const t42 = i16[t2 + 13];
  i16[d16 + 13] = t41 > 32767 ? 32767 : t41;
  const t43 = i16[m16 + 14];
  const t44 = Math.imul(i16[n16 + 14], t43) >> 15;
  const t45 = i16[t2 + 14];
  i16[d16 + 14] = t44 > 32767 ? 32767 : t44;
  const t46 = i16[m16 + 15];
  const t47 = Math.imul(i16[n16 + 15], t46) >> 15;
  const t48 = i16[t2 + 15];
  i16[d16 + 15] = t47 > 32767 ? 32767 : t47;
  const t49 = Math.imul(t3, t0) >> 15;
  const t50 = (((d + 256) | 0) & 8191) >> 1;
  i16[t50] = t49 > 32767 ? 32767 : t49;
  const t51 = Math.imul(t6, t4) >> 15;
  i16[t50 + 1] = t51 > 32767 ? 32767 : t51;
  const t52 = Math.imul(t9, t7) >> 15;
  i16[t50 + 2] = t52 > 32767 ? 32767 : t52;
  const t53 = Math.imul(t12, t10) >> 15;
  i16[t50 + 3] = t53 > 32767 ? 32767 : t53;
  const t54 = Math.imul(t15, t13) >> 15;
  i16[t50 + 4] = t54 > 32767 ? 32767 : t54;
  const t55 = Math.imul(t18, t16) >> 15;
  i16[t50 + 5] = t55 > 32767 ? 32767 : t55;
  const t56 = Math.imul(t21, t19) >> 15;
  i16[t50 + 6] = t56 > 32767 ? 32767 : t56;
  const t57 = Math.imul(t24, t22) >> 15;
  i16[t50 + 7] = t57 > 32767 ? 32767 : t57;
  const t58 = Math.imul(t27, t25) >> 15;
  i16[t50 + 8] = t58 > 32767 ? 32767 : t58;
  const t59 = Math.imul(t30, t28) >> 15;
  i16[t50 + 9] = t59 > 32767 ? 32767 : t59;
  const t60 = Math.imul(t33, t31) >> 15;
  i16[t50 + 10] = t60 > 32767 ? 32767 : t60;
  const t61 = Math.imul(t36, t34) >> 15;
  i16[t50 + 11] = t61 > 32767 ? 32767 : t61;
  const t62 = Math.imul(t39, t37) >> 15;
  i16[t50 + 12] = t62 > 32767 ? 32767 : t62;
  const t63 = Math.imul(t42, t40) >> 15;
  i16[t50 + 13] = t63 > 32767 ? 32767 : t63;
  const t64 = Math.imul(t45, t43) >> 15;
  i16[t50 + 14] = t64 > 32767 ? 32767 : t64;
  const t65 = Math.imul(t48, t46) >> 15;
  i16[t50 + 15] = t65 > 32767 ? 32767 : t65;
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

/** `sqdmulh {zN.h-zN+3.h}, {zN.h-zN+3.h}, zN.h`: VL 256, branch strategy. */
function sqdmulh_zhz3h_zhz3h_zh_vl256({ i16 }: Views, d: number, n: number, m: number): number {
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
  const t43 = i16[m16 + 8];
  const t44 = Math.imul(i16[n16 + 8], t43) >> 15;
  const t45 = i16[t2 + 8];
  const t46 = i16[t4 + 8];
  const t47 = i16[t6 + 8];
  i16[d16 + 8] = t44 > 32767 ? 32767 : t44;
  const t48 = i16[m16 + 9];
  const t49 = Math.imul(i16[n16 + 9], t48) >> 15;
  const t50 = i16[t2 + 9];
  const t51 = i16[t4 + 9];
  const t52 = i16[t6 + 9];
  i16[d16 + 9] = t49 > 32767 ? 32767 : t49;
  const t53 = i16[m16 + 10];
  const t54 = Math.imul(i16[n16 + 10], t53) >> 15;
  const t55 = i16[t2 + 10];
  const t56 = i16[t4 + 10];
  const t57 = i16[t6 + 10];
  i16[d16 + 10] = t54 > 32767 ? 32767 : t54;
  const t58 = i16[m16 + 11];
  const t59 = Math.imul(i16[n16 + 11], t58) >> 15;
  const t60 = i16[t2 + 11];
  const t61 = i16[t4 + 11];
  const t62 = i16[t6 + 11];
  i16[d16 + 11] = t59 > 32767 ? 32767 : t59;
  const t63 = i16[m16 + 12];
  const t64 = Math.imul(i16[n16 + 12], t63) >> 15;
  const t65 = i16[t2 + 12];
  const t66 = i16[t4 + 12];
  const t67 = i16[t6 + 12];
  i16[d16 + 12] = t64 > 32767 ? 32767 : t64;
  const t68 = i16[m16 + 13];
  const t69 = Math.imul(i16[n16 + 13], t68) >> 15;
  const t70 = i16[t2 + 13];
  const t71 = i16[t4 + 13];
  const t72 = i16[t6 + 13];
  i16[d16 + 13] = t69 > 32767 ? 32767 : t69;
  const t73 = i16[m16 + 14];
  const t74 = Math.imul(i16[n16 + 14], t73) >> 15;
  const t75 = i16[t2 + 14];
  const t76 = i16[t4 + 14];
  const t77 = i16[t6 + 14];
  i16[d16 + 14] = t74 > 32767 ? 32767 : t74;
  const t78 = i16[m16 + 15];
  const t79 = Math.imul(i16[n16 + 15], t78) >> 15;
  const t80 = i16[t2 + 15];
  const t81 = i16[t4 + 15];
  const t82 = i16[t6 + 15];
  i16[d16 + 15] = t79 > 32767 ? 32767 : t79;
  const t83 = Math.imul(t3, t0) >> 15;
  const t84 = (((d + 256) | 0) & 8191) >> 1;
  i16[t84] = t83 > 32767 ? 32767 : t83;
  const t85 = Math.imul(t10, t8) >> 15;
  i16[t84 + 1] = t85 > 32767 ? 32767 : t85;
  const t86 = Math.imul(t15, t13) >> 15;
  i16[t84 + 2] = t86 > 32767 ? 32767 : t86;
  const t87 = Math.imul(t20, t18) >> 15;
  i16[t84 + 3] = t87 > 32767 ? 32767 : t87;
  const t88 = Math.imul(t25, t23) >> 15;
  i16[t84 + 4] = t88 > 32767 ? 32767 : t88;
  const t89 = Math.imul(t30, t28) >> 15;
  i16[t84 + 5] = t89 > 32767 ? 32767 : t89;
  const t90 = Math.imul(t35, t33) >> 15;
  i16[t84 + 6] = t90 > 32767 ? 32767 : t90;
  const t91 = Math.imul(t40, t38) >> 15;
  i16[t84 + 7] = t91 > 32767 ? 32767 : t91;
  const t92 = Math.imul(t45, t43) >> 15;
  i16[t84 + 8] = t92 > 32767 ? 32767 : t92;
  const t93 = Math.imul(t50, t48) >> 15;
  i16[t84 + 9] = t93 > 32767 ? 32767 : t93;
  const t94 = Math.imul(t55, t53) >> 15;
  i16[t84 + 10] = t94 > 32767 ? 32767 : t94;
  const t95 = Math.imul(t60, t58) >> 15;
  i16[t84 + 11] = t95 > 32767 ? 32767 : t95;
  const t96 = Math.imul(t65, t63) >> 15;
  i16[t84 + 12] = t96 > 32767 ? 32767 : t96;
  const t97 = Math.imul(t70, t68) >> 15;
  i16[t84 + 13] = t97 > 32767 ? 32767 : t97;
  const t98 = Math.imul(t75, t73) >> 15;
  i16[t84 + 14] = t98 > 32767 ? 32767 : t98;
  const t99 = Math.imul(t80, t78) >> 15;
  i16[t84 + 15] = t99 > 32767 ? 32767 : t99;
  const t100 = Math.imul(t5, t0) >> 15;
  const t101 = (((d + 512) | 0) & 8191) >> 1;
  i16[t101] = t100 > 32767 ? 32767 : t100;
  const t102 = Math.imul(t11, t8) >> 15;
  i16[t101 + 1] = t102 > 32767 ? 32767 : t102;
  const t103 = Math.imul(t16, t13) >> 15;
  i16[t101 + 2] = t103 > 32767 ? 32767 : t103;
  const t104 = Math.imul(t21, t18) >> 15;
  i16[t101 + 3] = t104 > 32767 ? 32767 : t104;
  const t105 = Math.imul(t26, t23) >> 15;
  i16[t101 + 4] = t105 > 32767 ? 32767 : t105;
  const t106 = Math.imul(t31, t28) >> 15;
  i16[t101 + 5] = t106 > 32767 ? 32767 : t106;
  const t107 = Math.imul(t36, t33) >> 15;
  i16[t101 + 6] = t107 > 32767 ? 32767 : t107;
  const t108 = Math.imul(t41, t38) >> 15;
  i16[t101 + 7] = t108 > 32767 ? 32767 : t108;
  const t109 = Math.imul(t46, t43) >> 15;
  i16[t101 + 8] = t109 > 32767 ? 32767 : t109;
  const t110 = Math.imul(t51, t48) >> 15;
  i16[t101 + 9] = t110 > 32767 ? 32767 : t110;
  const t111 = Math.imul(t56, t53) >> 15;
  i16[t101 + 10] = t111 > 32767 ? 32767 : t111;
  const t112 = Math.imul(t61, t58) >> 15;
  i16[t101 + 11] = t112 > 32767 ? 32767 : t112;
  const t113 = Math.imul(t66, t63) >> 15;
  i16[t101 + 12] = t113 > 32767 ? 32767 : t113;
  const t114 = Math.imul(t71, t68) >> 15;
  i16[t101 + 13] = t114 > 32767 ? 32767 : t114;
  const t115 = Math.imul(t76, t73) >> 15;
  i16[t101 + 14] = t115 > 32767 ? 32767 : t115;
  const t116 = Math.imul(t81, t78) >> 15;
  i16[t101 + 15] = t116 > 32767 ? 32767 : t116;
  const t117 = Math.imul(t7, t0) >> 15;
  const t118 = (((d + 768) | 0) & 8191) >> 1;
  i16[t118] = t117 > 32767 ? 32767 : t117;
  const t119 = Math.imul(t12, t8) >> 15;
  i16[t118 + 1] = t119 > 32767 ? 32767 : t119;
  const t120 = Math.imul(t17, t13) >> 15;
  i16[t118 + 2] = t120 > 32767 ? 32767 : t120;
  const t121 = Math.imul(t22, t18) >> 15;
  i16[t118 + 3] = t121 > 32767 ? 32767 : t121;
  const t122 = Math.imul(t27, t23) >> 15;
  i16[t118 + 4] = t122 > 32767 ? 32767 : t122;
  const t123 = Math.imul(t32, t28) >> 15;
  i16[t118 + 5] = t123 > 32767 ? 32767 : t123;
  const t124 = Math.imul(t37, t33) >> 15;
  i16[t118 + 6] = t124 > 32767 ? 32767 : t124;
  const t125 = Math.imul(t42, t38) >> 15;
  i16[t118 + 7] = t125 > 32767 ? 32767 : t125;
  const t126 = Math.imul(t47, t43) >> 15;
  i16[t118 + 8] = t126 > 32767 ? 32767 : t126;
  const t127 = Math.imul(t52, t48) >> 15;
  i16[t118 + 9] = t127 > 32767 ? 32767 : t127;
  const t128 = Math.imul(t57, t53) >> 15;
  i16[t118 + 10] = t128 > 32767 ? 32767 : t128;
  const t129 = Math.imul(t62, t58) >> 15;
  i16[t118 + 11] = t129 > 32767 ? 32767 : t129;
  const t130 = Math.imul(t67, t63) >> 15;
  i16[t118 + 12] = t130 > 32767 ? 32767 : t130;
  const t131 = Math.imul(t72, t68) >> 15;
  i16[t118 + 13] = t131 > 32767 ? 32767 : t131;
  const t132 = Math.imul(t77, t73) >> 15;
  i16[t118 + 14] = t132 > 32767 ? 32767 : t132;
  const t133 = Math.imul(t82, t78) >> 15;
  i16[t118 + 15] = t133 > 32767 ? 32767 : t133;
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

/** `sqdmulh {zN.h-zN+1.h}, {zN.h-zN+1.h}, {zN.h-zN+1.h}`: VL 256, branch strategy. */
function sqdmulh_zhz1h_zhz1h_zhz1h_vl256({ i16 }: Views, d: number, n: number, m: number): number {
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
  const t26 = Math.imul(i16[n16 + 8], i16[m16 + 8]) >> 15;
  const t27 = i16[t1 + 8];
  const t28 = i16[t3 + 8];
  i16[d16 + 8] = t26 > 32767 ? 32767 : t26;
  const t29 = Math.imul(i16[n16 + 9], i16[m16 + 9]) >> 15;
  const t30 = i16[t1 + 9];
  const t31 = i16[t3 + 9];
  i16[d16 + 9] = t29 > 32767 ? 32767 : t29;
  const t32 = Math.imul(i16[n16 + 10], i16[m16 + 10]) >> 15;
  const t33 = i16[t1 + 10];
  const t34 = i16[t3 + 10];
  i16[d16 + 10] = t32 > 32767 ? 32767 : t32;
  const t35 = Math.imul(i16[n16 + 11], i16[m16 + 11]) >> 15;
  const t36 = i16[t1 + 11];
  const t37 = i16[t3 + 11];
  i16[d16 + 11] = t35 > 32767 ? 32767 : t35;
  const t38 = Math.imul(i16[n16 + 12], i16[m16 + 12]) >> 15;
  const t39 = i16[t1 + 12];
  const t40 = i16[t3 + 12];
  i16[d16 + 12] = t38 > 32767 ? 32767 : t38;
  const t41 = Math.imul(i16[n16 + 13], i16[m16 + 13]) >> 15;
  const t42 = i16[t1 + 13];
  const t43 = i16[t3 + 13];
  i16[d16 + 13] = t41 > 32767 ? 32767 : t41;
  const t44 = Math.imul(i16[n16 + 14], i16[m16 + 14]) >> 15;
  const t45 = i16[t1 + 14];
  const t46 = i16[t3 + 14];
  i16[d16 + 14] = t44 > 32767 ? 32767 : t44;
  const t47 = Math.imul(i16[n16 + 15], i16[m16 + 15]) >> 15;
  const t48 = i16[t1 + 15];
  const t49 = i16[t3 + 15];
  i16[d16 + 15] = t47 > 32767 ? 32767 : t47;
  const t50 = Math.imul(t2, t4) >> 15;
  const t51 = (((d + 256) | 0) & 8191) >> 1;
  i16[t51] = t50 > 32767 ? 32767 : t50;
  const t52 = Math.imul(t6, t7) >> 15;
  i16[t51 + 1] = t52 > 32767 ? 32767 : t52;
  const t53 = Math.imul(t9, t10) >> 15;
  i16[t51 + 2] = t53 > 32767 ? 32767 : t53;
  const t54 = Math.imul(t12, t13) >> 15;
  i16[t51 + 3] = t54 > 32767 ? 32767 : t54;
  const t55 = Math.imul(t15, t16) >> 15;
  i16[t51 + 4] = t55 > 32767 ? 32767 : t55;
  const t56 = Math.imul(t18, t19) >> 15;
  i16[t51 + 5] = t56 > 32767 ? 32767 : t56;
  const t57 = Math.imul(t21, t22) >> 15;
  i16[t51 + 6] = t57 > 32767 ? 32767 : t57;
  const t58 = Math.imul(t24, t25) >> 15;
  i16[t51 + 7] = t58 > 32767 ? 32767 : t58;
  const t59 = Math.imul(t27, t28) >> 15;
  i16[t51 + 8] = t59 > 32767 ? 32767 : t59;
  const t60 = Math.imul(t30, t31) >> 15;
  i16[t51 + 9] = t60 > 32767 ? 32767 : t60;
  const t61 = Math.imul(t33, t34) >> 15;
  i16[t51 + 10] = t61 > 32767 ? 32767 : t61;
  const t62 = Math.imul(t36, t37) >> 15;
  i16[t51 + 11] = t62 > 32767 ? 32767 : t62;
  const t63 = Math.imul(t39, t40) >> 15;
  i16[t51 + 12] = t63 > 32767 ? 32767 : t63;
  const t64 = Math.imul(t42, t43) >> 15;
  i16[t51 + 13] = t64 > 32767 ? 32767 : t64;
  const t65 = Math.imul(t45, t46) >> 15;
  i16[t51 + 14] = t65 > 32767 ? 32767 : t65;
  const t66 = Math.imul(t48, t49) >> 15;
  i16[t51 + 15] = t66 > 32767 ? 32767 : t66;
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

/** `sqdmulh {zN.h-zN+3.h}, {zN.h-zN+3.h}, {zN.h-zN+3.h}`: VL 256, branch strategy. */
function sqdmulh_zhz3h_zhz3h_zhz3h_vl256({ i16 }: Views, d: number, n: number, m: number): number {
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
  const t62 = Math.imul(i16[n16 + 8], i16[m16 + 8]) >> 15;
  const t63 = i16[t1 + 8];
  const t64 = i16[t3 + 8];
  const t65 = i16[t5 + 8];
  const t66 = i16[t7 + 8];
  const t67 = i16[t9 + 8];
  const t68 = i16[t11 + 8];
  i16[d16 + 8] = t62 > 32767 ? 32767 : t62;
  const t69 = Math.imul(i16[n16 + 9], i16[m16 + 9]) >> 15;
  const t70 = i16[t1 + 9];
  const t71 = i16[t3 + 9];
  const t72 = i16[t5 + 9];
  const t73 = i16[t7 + 9];
  const t74 = i16[t9 + 9];
  const t75 = i16[t11 + 9];
  i16[d16 + 9] = t69 > 32767 ? 32767 : t69;
  const t76 = Math.imul(i16[n16 + 10], i16[m16 + 10]) >> 15;
  const t77 = i16[t1 + 10];
  const t78 = i16[t3 + 10];
  const t79 = i16[t5 + 10];
  const t80 = i16[t7 + 10];
  const t81 = i16[t9 + 10];
  const t82 = i16[t11 + 10];
  i16[d16 + 10] = t76 > 32767 ? 32767 : t76;
  const t83 = Math.imul(i16[n16 + 11], i16[m16 + 11]) >> 15;
  const t84 = i16[t1 + 11];
  const t85 = i16[t3 + 11];
  const t86 = i16[t5 + 11];
  const t87 = i16[t7 + 11];
  const t88 = i16[t9 + 11];
  const t89 = i16[t11 + 11];
  i16[d16 + 11] = t83 > 32767 ? 32767 : t83;
  const t90 = Math.imul(i16[n16 + 12], i16[m16 + 12]) >> 15;
  const t91 = i16[t1 + 12];
  const t92 = i16[t3 + 12];
  const t93 = i16[t5 + 12];
  const t94 = i16[t7 + 12];
  const t95 = i16[t9 + 12];
  const t96 = i16[t11 + 12];
  i16[d16 + 12] = t90 > 32767 ? 32767 : t90;
  const t97 = Math.imul(i16[n16 + 13], i16[m16 + 13]) >> 15;
  const t98 = i16[t1 + 13];
  const t99 = i16[t3 + 13];
  const t100 = i16[t5 + 13];
  const t101 = i16[t7 + 13];
  const t102 = i16[t9 + 13];
  const t103 = i16[t11 + 13];
  i16[d16 + 13] = t97 > 32767 ? 32767 : t97;
  const t104 = Math.imul(i16[n16 + 14], i16[m16 + 14]) >> 15;
  const t105 = i16[t1 + 14];
  const t106 = i16[t3 + 14];
  const t107 = i16[t5 + 14];
  const t108 = i16[t7 + 14];
  const t109 = i16[t9 + 14];
  const t110 = i16[t11 + 14];
  i16[d16 + 14] = t104 > 32767 ? 32767 : t104;
  const t111 = Math.imul(i16[n16 + 15], i16[m16 + 15]) >> 15;
  const t112 = i16[t1 + 15];
  const t113 = i16[t3 + 15];
  const t114 = i16[t5 + 15];
  const t115 = i16[t7 + 15];
  const t116 = i16[t9 + 15];
  const t117 = i16[t11 + 15];
  i16[d16 + 15] = t111 > 32767 ? 32767 : t111;
  const t118 = Math.imul(t2, t4) >> 15;
  const t119 = (((d + 256) | 0) & 8191) >> 1;
  i16[t119] = t118 > 32767 ? 32767 : t118;
  const t120 = Math.imul(t14, t15) >> 15;
  i16[t119 + 1] = t120 > 32767 ? 32767 : t120;
  const t121 = Math.imul(t21, t22) >> 15;
  i16[t119 + 2] = t121 > 32767 ? 32767 : t121;
  const t122 = Math.imul(t28, t29) >> 15;
  i16[t119 + 3] = t122 > 32767 ? 32767 : t122;
  const t123 = Math.imul(t35, t36) >> 15;
  i16[t119 + 4] = t123 > 32767 ? 32767 : t123;
  const t124 = Math.imul(t42, t43) >> 15;
  i16[t119 + 5] = t124 > 32767 ? 32767 : t124;
  const t125 = Math.imul(t49, t50) >> 15;
  i16[t119 + 6] = t125 > 32767 ? 32767 : t125;
  const t126 = Math.imul(t56, t57) >> 15;
  i16[t119 + 7] = t126 > 32767 ? 32767 : t126;
  const t127 = Math.imul(t63, t64) >> 15;
  i16[t119 + 8] = t127 > 32767 ? 32767 : t127;
  const t128 = Math.imul(t70, t71) >> 15;
  i16[t119 + 9] = t128 > 32767 ? 32767 : t128;
  const t129 = Math.imul(t77, t78) >> 15;
  i16[t119 + 10] = t129 > 32767 ? 32767 : t129;
  const t130 = Math.imul(t84, t85) >> 15;
  i16[t119 + 11] = t130 > 32767 ? 32767 : t130;
  const t131 = Math.imul(t91, t92) >> 15;
  i16[t119 + 12] = t131 > 32767 ? 32767 : t131;
  const t132 = Math.imul(t98, t99) >> 15;
  i16[t119 + 13] = t132 > 32767 ? 32767 : t132;
  const t133 = Math.imul(t105, t106) >> 15;
  i16[t119 + 14] = t133 > 32767 ? 32767 : t133;
  const t134 = Math.imul(t112, t113) >> 15;
  i16[t119 + 15] = t134 > 32767 ? 32767 : t134;
  const t135 = Math.imul(t6, t8) >> 15;
  const t136 = (((d + 512) | 0) & 8191) >> 1;
  i16[t136] = t135 > 32767 ? 32767 : t135;
  const t137 = Math.imul(t16, t17) >> 15;
  i16[t136 + 1] = t137 > 32767 ? 32767 : t137;
  const t138 = Math.imul(t23, t24) >> 15;
  i16[t136 + 2] = t138 > 32767 ? 32767 : t138;
  const t139 = Math.imul(t30, t31) >> 15;
  i16[t136 + 3] = t139 > 32767 ? 32767 : t139;
  const t140 = Math.imul(t37, t38) >> 15;
  i16[t136 + 4] = t140 > 32767 ? 32767 : t140;
  const t141 = Math.imul(t44, t45) >> 15;
  i16[t136 + 5] = t141 > 32767 ? 32767 : t141;
  const t142 = Math.imul(t51, t52) >> 15;
  i16[t136 + 6] = t142 > 32767 ? 32767 : t142;
  const t143 = Math.imul(t58, t59) >> 15;
  i16[t136 + 7] = t143 > 32767 ? 32767 : t143;
  const t144 = Math.imul(t65, t66) >> 15;
  i16[t136 + 8] = t144 > 32767 ? 32767 : t144;
  const t145 = Math.imul(t72, t73) >> 15;
  i16[t136 + 9] = t145 > 32767 ? 32767 : t145;
  const t146 = Math.imul(t79, t80) >> 15;
  i16[t136 + 10] = t146 > 32767 ? 32767 : t146;
  const t147 = Math.imul(t86, t87) >> 15;
  i16[t136 + 11] = t147 > 32767 ? 32767 : t147;
  const t148 = Math.imul(t93, t94) >> 15;
  i16[t136 + 12] = t148 > 32767 ? 32767 : t148;
  const t149 = Math.imul(t100, t101) >> 15;
  i16[t136 + 13] = t149 > 32767 ? 32767 : t149;
  const t150 = Math.imul(t107, t108) >> 15;
  i16[t136 + 14] = t150 > 32767 ? 32767 : t150;
  const t151 = Math.imul(t114, t115) >> 15;
  i16[t136 + 15] = t151 > 32767 ? 32767 : t151;
  const t152 = Math.imul(t10, t12) >> 15;
  const t153 = (((d + 768) | 0) & 8191) >> 1;
  i16[t153] = t152 > 32767 ? 32767 : t152;
  const t154 = Math.imul(t18, t19) >> 15;
  i16[t153 + 1] = t154 > 32767 ? 32767 : t154;
  const t155 = Math.imul(t25, t26) >> 15;
  i16[t153 + 2] = t155 > 32767 ? 32767 : t155;
  const t156 = Math.imul(t32, t33) >> 15;
  i16[t153 + 3] = t156 > 32767 ? 32767 : t156;
  const t157 = Math.imul(t39, t40) >> 15;
  i16[t153 + 4] = t157 > 32767 ? 32767 : t157;
  const t158 = Math.imul(t46, t47) >> 15;
  i16[t153 + 5] = t158 > 32767 ? 32767 : t158;
  const t159 = Math.imul(t53, t54) >> 15;
  i16[t153 + 6] = t159 > 32767 ? 32767 : t159;
  const t160 = Math.imul(t60, t61) >> 15;
  i16[t153 + 7] = t160 > 32767 ? 32767 : t160;
  const t161 = Math.imul(t67, t68) >> 15;
  i16[t153 + 8] = t161 > 32767 ? 32767 : t161;
  const t162 = Math.imul(t74, t75) >> 15;
  i16[t153 + 9] = t162 > 32767 ? 32767 : t162;
  const t163 = Math.imul(t81, t82) >> 15;
  i16[t153 + 10] = t163 > 32767 ? 32767 : t163;
  const t164 = Math.imul(t88, t89) >> 15;
  i16[t153 + 11] = t164 > 32767 ? 32767 : t164;
  const t165 = Math.imul(t95, t96) >> 15;
  i16[t153 + 12] = t165 > 32767 ? 32767 : t165;
  const t166 = Math.imul(t102, t103) >> 15;
  i16[t153 + 13] = t166 > 32767 ? 32767 : t166;
  const t167 = Math.imul(t109, t110) >> 15;
  i16[t153 + 14] = t167 > 32767 ? 32767 : t167;
  const t168 = Math.imul(t116, t117) >> 15;
  i16[t153 + 15] = t168 > 32767 ? 32767 : t168;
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

/** `sqdmulh {zN.s-zN+1.s}, {zN.s-zN+1.s}, zN.s`: VL 256, branch strategy. */
function sqdmulh_zsz1s_zsz1s_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t37 = i32[n32 + 4];
  const t38 = t37 >> 16;
  const t39 = i32[m32 + 4];
  const t40 = t39 >> 16;
  const t41 = t39 & 65535;
  const t42 = t37 & 65535;
  const t43 = Math.imul(t38, t41) + (Math.imul(t42, t41) >>> 16);
  const t44 = (((Math.imul(t38, t40) + (t43 >> 16)) << 1) + ((Math.imul(t42, t40) + (t43 & 65535)) >> 15)) | 0;
  const t45 = i32[t8 + 4];
  i32[d32 + 4] = t44 !== -0x80000000 ? t44 : 0x7fffffff;
  const t46 = i32[n32 + 5];
  const t47 = t46 >> 16;
  const t48 = i32[m32 + 5];
  const t49 = t48 >> 16;
  const t50 = t48 & 65535;
  const t51 = t46 & 65535;
  const t52 = Math.imul(t47, t50) + (Math.imul(t51, t50) >>> 16);
  const t53 = (((Math.imul(t47, t49) + (t52 >> 16)) << 1) + ((Math.imul(t51, t49) + (t52 & 65535)) >> 15)) | 0;
  const t54 = i32[t8 + 5];
  i32[d32 + 5] = t53 !== -0x80000000 ? t53 : 0x7fffffff;
  const t55 = i32[n32 + 6];
  const t56 = t55 >> 16;
  const t57 = i32[m32 + 6];
  const t58 = t57 >> 16;
  const t59 = t57 & 65535;
  const t60 = t55 & 65535;
  const t61 = Math.imul(t56, t59) + (Math.imul(t60, t59) >>> 16);
  const t62 = (((Math.imul(t56, t58) + (t61 >> 16)) << 1) + ((Math.imul(t60, t58) + (t61 & 65535)) >> 15)) | 0;
  const t63 = i32[t8 + 6];
  i32[d32 + 6] = t62 !== -0x80000000 ? t62 : 0x7fffffff;
  const t64 = i32[n32 + 7];
  const t65 = t64 >> 16;
  const t66 = i32[m32 + 7];
  const t67 = t66 >> 16;
  const t68 = t66 & 65535;
  const t69 = t64 & 65535;
  const t70 = Math.imul(t65, t68) + (Math.imul(t69, t68) >>> 16);
  const t71 = (((Math.imul(t65, t67) + (t70 >> 16)) << 1) + ((Math.imul(t69, t67) + (t70 & 65535)) >> 15)) | 0;
  const t72 = i32[t8 + 7];
  i32[d32 + 7] = t71 !== -0x80000000 ? t71 : 0x7fffffff;
  const t73 = t9 >> 16;
  const t74 = t2 >> 16;
  const t75 = t2 & 65535;
  const t76 = t9 & 65535;
  const t77 = Math.imul(t73, t75) + (Math.imul(t76, t75) >>> 16);
  const t78 = (((Math.imul(t73, t74) + (t77 >> 16)) << 1) + ((Math.imul(t76, t74) + (t77 & 65535)) >> 15)) | 0;
  const t79 = (((d + 256) | 0) & 8191) >> 2;
  i32[t79] = t78 !== -0x80000000 ? t78 : 0x7fffffff;
  const t80 = t18 >> 16;
  const t81 = t12 >> 16;
  const t82 = t12 & 65535;
  const t83 = t18 & 65535;
  const t84 = Math.imul(t80, t82) + (Math.imul(t83, t82) >>> 16);
  const t85 = (((Math.imul(t80, t81) + (t84 >> 16)) << 1) + ((Math.imul(t83, t81) + (t84 & 65535)) >> 15)) | 0;
  i32[t79 + 1] = t85 !== -0x80000000 ? t85 : 0x7fffffff;
  const t86 = t27 >> 16;
  const t87 = t21 >> 16;
  const t88 = t21 & 65535;
  const t89 = t27 & 65535;
  const t90 = Math.imul(t86, t88) + (Math.imul(t89, t88) >>> 16);
  const t91 = (((Math.imul(t86, t87) + (t90 >> 16)) << 1) + ((Math.imul(t89, t87) + (t90 & 65535)) >> 15)) | 0;
  i32[t79 + 2] = t91 !== -0x80000000 ? t91 : 0x7fffffff;
  const t92 = t36 >> 16;
  const t93 = t30 >> 16;
  const t94 = t30 & 65535;
  const t95 = t36 & 65535;
  const t96 = Math.imul(t92, t94) + (Math.imul(t95, t94) >>> 16);
  const t97 = (((Math.imul(t92, t93) + (t96 >> 16)) << 1) + ((Math.imul(t95, t93) + (t96 & 65535)) >> 15)) | 0;
  i32[t79 + 3] = t97 !== -0x80000000 ? t97 : 0x7fffffff;
  const t98 = t45 >> 16;
  const t99 = t39 >> 16;
  const t100 = t39 & 65535;
  const t101 = t45 & 65535;
  const t102 = Math.imul(t98, t100) + (Math.imul(t101, t100) >>> 16);
  const t103 = (((Math.imul(t98, t99) + (t102 >> 16)) << 1) + ((Math.imul(t101, t99) + (t102 & 65535)) >> 15)) | 0;
  i32[t79 + 4] = t103 !== -0x80000000 ? t103 : 0x7fffffff;
  const t104 = t54 >> 16;
  const t105 = t48 >> 16;
  const t106 = t48 & 65535;
  const t107 = t54 & 65535;
  const t108 = Math.imul(t104, t106) + (Math.imul(t107, t106) >>> 16);
  const t109 = (((Math.imul(t104, t105) + (t108 >> 16)) << 1) + ((Math.imul(t107, t105) + (t108 & 65535)) >> 15)) | 0;
  i32[t79 + 5] = t109 !== -0x80000000 ? t109 : 0x7fffffff;
  const t110 = t63 >> 16;
  const t111 = t57 >> 16;
  const t112 = t57 & 65535;
  const t113 = t63 & 65535;
  const t114 = Math.imul(t110, t112) + (Math.imul(t113, t112) >>> 16);
  const t115 = (((Math.imul(t110, t111) + (t114 >> 16)) << 1) + ((Math.imul(t113, t111) + (t114 & 65535)) >> 15)) | 0;
  i32[t79 + 6] = t115 !== -0x80000000 ? t115 : 0x7fffffff;
  const t116 = t72 >> 16;
  const t117 = t66 >> 16;
  const t118 = t66 & 65535;
  const t119 = t72 & 65535;
  const t120 = Math.imul(t116, t118) + (Math.imul(t119, t118) >>> 16);
  const t121 = (((Math.imul(t116, t117) + (t120 >> 16)) << 1) + ((Math.imul(t119, t117) + (t120 & 65535)) >> 15)) | 0;
  i32[t79 + 7] = t121 !== -0x80000000 ? t121 : 0x7fffffff;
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

/** `sqdmulh {zN.s-zN+3.s}, {zN.s-zN+3.s}, zN.s`: VL 256, branch strategy. */
function sqdmulh_zsz3s_zsz3s_zs_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t47 = i32[n32 + 4];
  const t48 = t47 >> 16;
  const t49 = i32[m32 + 4];
  const t50 = t49 >> 16;
  const t51 = t49 & 65535;
  const t52 = t47 & 65535;
  const t53 = Math.imul(t48, t51) + (Math.imul(t52, t51) >>> 16);
  const t54 = (((Math.imul(t48, t50) + (t53 >> 16)) << 1) + ((Math.imul(t52, t50) + (t53 & 65535)) >> 15)) | 0;
  const t55 = i32[t8 + 4];
  const t56 = i32[t10 + 4];
  const t57 = i32[t12 + 4];
  i32[d32 + 4] = t54 !== -0x80000000 ? t54 : 0x7fffffff;
  const t58 = i32[n32 + 5];
  const t59 = t58 >> 16;
  const t60 = i32[m32 + 5];
  const t61 = t60 >> 16;
  const t62 = t60 & 65535;
  const t63 = t58 & 65535;
  const t64 = Math.imul(t59, t62) + (Math.imul(t63, t62) >>> 16);
  const t65 = (((Math.imul(t59, t61) + (t64 >> 16)) << 1) + ((Math.imul(t63, t61) + (t64 & 65535)) >> 15)) | 0;
  const t66 = i32[t8 + 5];
  const t67 = i32[t10 + 5];
  const t68 = i32[t12 + 5];
  i32[d32 + 5] = t65 !== -0x80000000 ? t65 : 0x7fffffff;
  const t69 = i32[n32 + 6];
  const t70 = t69 >> 16;
  const t71 = i32[m32 + 6];
  const t72 = t71 >> 16;
  const t73 = t71 & 65535;
  const t74 = t69 & 65535;
  const t75 = Math.imul(t70, t73) + (Math.imul(t74, t73) >>> 16);
  const t76 = (((Math.imul(t70, t72) + (t75 >> 16)) << 1) + ((Math.imul(t74, t72) + (t75 & 65535)) >> 15)) | 0;
  const t77 = i32[t8 + 6];
  const t78 = i32[t10 + 6];
  const t79 = i32[t12 + 6];
  i32[d32 + 6] = t76 !== -0x80000000 ? t76 : 0x7fffffff;
  const t80 = i32[n32 + 7];
  const t81 = t80 >> 16;
  const t82 = i32[m32 + 7];
  const t83 = t82 >> 16;
  const t84 = t82 & 65535;
  const t85 = t80 & 65535;
  const t86 = Math.imul(t81, t84) + (Math.imul(t85, t84) >>> 16);
  const t87 = (((Math.imul(t81, t83) + (t86 >> 16)) << 1) + ((Math.imul(t85, t83) + (t86 & 65535)) >> 15)) | 0;
  const t88 = i32[t8 + 7];
  const t89 = i32[t10 + 7];
  const t90 = i32[t12 + 7];
  i32[d32 + 7] = t87 !== -0x80000000 ? t87 : 0x7fffffff;
  const t91 = t9 >> 16;
  const t92 = t2 >> 16;
  const t93 = t2 & 65535;
  const t94 = t9 & 65535;
  const t95 = Math.imul(t91, t93) + (Math.imul(t94, t93) >>> 16);
  const t96 = (((Math.imul(t91, t92) + (t95 >> 16)) << 1) + ((Math.imul(t94, t92) + (t95 & 65535)) >> 15)) | 0;
  const t97 = (((d + 256) | 0) & 8191) >> 2;
  i32[t97] = t96 !== -0x80000000 ? t96 : 0x7fffffff;
  const t98 = t22 >> 16;
  const t99 = t16 >> 16;
  const t100 = t16 & 65535;
  const t101 = t22 & 65535;
  const t102 = Math.imul(t98, t100) + (Math.imul(t101, t100) >>> 16);
  const t103 = (((Math.imul(t98, t99) + (t102 >> 16)) << 1) + ((Math.imul(t101, t99) + (t102 & 65535)) >> 15)) | 0;
  i32[t97 + 1] = t103 !== -0x80000000 ? t103 : 0x7fffffff;
  const t104 = t33 >> 16;
  const t105 = t27 >> 16;
  const t106 = t27 & 65535;
  const t107 = t33 & 65535;
  const t108 = Math.imul(t104, t106) + (Math.imul(t107, t106) >>> 16);
  const t109 = (((Math.imul(t104, t105) + (t108 >> 16)) << 1) + ((Math.imul(t107, t105) + (t108 & 65535)) >> 15)) | 0;
  i32[t97 + 2] = t109 !== -0x80000000 ? t109 : 0x7fffffff;
  const t110 = t44 >> 16;
  const t111 = t38 >> 16;
  const t112 = t38 & 65535;
  const t113 = t44 & 65535;
  const t114 = Math.imul(t110, t112) + (Math.imul(t113, t112) >>> 16);
  const t115 = (((Math.imul(t110, t111) + (t114 >> 16)) << 1) + ((Math.imul(t113, t111) + (t114 & 65535)) >> 15)) | 0;
  i32[t97 + 3] = t115 !== -0x80000000 ? t115 : 0x7fffffff;
  const t116 = t55 >> 16;
  const t117 = t49 >> 16;
  const t118 = t49 & 65535;
  const t119 = t55 & 65535;
  const t120 = Math.imul(t116, t118) + (Math.imul(t119, t118) >>> 16);
  const t121 = (((Math.imul(t116, t117) + (t120 >> 16)) << 1) + ((Math.imul(t119, t117) + (t120 & 65535)) >> 15)) | 0;
  i32[t97 + 4] = t121 !== -0x80000000 ? t121 : 0x7fffffff;
  const t122 = t66 >> 16;
  const t123 = t60 >> 16;
  const t124 = t60 & 65535;
  const t125 = t66 & 65535;
  const t126 = Math.imul(t122, t124) + (Math.imul(t125, t124) >>> 16);
  const t127 = (((Math.imul(t122, t123) + (t126 >> 16)) << 1) + ((Math.imul(t125, t123) + (t126 & 65535)) >> 15)) | 0;
  i32[t97 + 5] = t127 !== -0x80000000 ? t127 : 0x7fffffff;
  const t128 = t77 >> 16;
  const t129 = t71 >> 16;
  const t130 = t71 & 65535;
  const t131 = t77 & 65535;
  const t132 = Math.imul(t128, t130) + (Math.imul(t131, t130) >>> 16);
  const t133 = (((Math.imul(t128, t129) + (t132 >> 16)) << 1) + ((Math.imul(t131, t129) + (t132 & 65535)) >> 15)) | 0;
  i32[t97 + 6] = t133 !== -0x80000000 ? t133 : 0x7fffffff;
  const t134 = t88 >> 16;
  const t135 = t82 >> 16;
  const t136 = t82 & 65535;
  const t137 = t88 & 65535;
  const t138 = Math.imul(t134, t136) + (Math.imul(t137, t136) >>> 16);
  const t139 = (((Math.imul(t134, t135) + (t138 >> 16)) << 1) + ((Math.imul(t137, t135) + (t138 & 65535)) >> 15)) | 0;
  i32[t97 + 7] = t139 !== -0x80000000 ? t139 : 0x7fffffff;
  const t140 = t11 >> 16;
  const t141 = t2 >> 16;
  const t142 = t2 & 65535;
  const t143 = t11 & 65535;
  const t144 = Math.imul(t140, t142) + (Math.imul(t143, t142) >>> 16);
  const t145 = (((Math.imul(t140, t141) + (t144 >> 16)) << 1) + ((Math.imul(t143, t141) + (t144 & 65535)) >> 15)) | 0;
  const t146 = (((d + 512) | 0) & 8191) >> 2;
  i32[t146] = t145 !== -0x80000000 ? t145 : 0x7fffffff;
  const t147 = t23 >> 16;
  const t148 = t16 >> 16;
  const t149 = t16 & 65535;
  const t150 = t23 & 65535;
  const t151 = Math.imul(t147, t149) + (Math.imul(t150, t149) >>> 16);
  const t152 = (((Math.imul(t147, t148) + (t151 >> 16)) << 1) + ((Math.imul(t150, t148) + (t151 & 65535)) >> 15)) | 0;
  i32[t146 + 1] = t152 !== -0x80000000 ? t152 : 0x7fffffff;
  const t153 = t34 >> 16;
  const t154 = t27 >> 16;
  const t155 = t27 & 65535;
  const t156 = t34 & 65535;
  const t157 = Math.imul(t153, t155) + (Math.imul(t156, t155) >>> 16);
  const t158 = (((Math.imul(t153, t154) + (t157 >> 16)) << 1) + ((Math.imul(t156, t154) + (t157 & 65535)) >> 15)) | 0;
  i32[t146 + 2] = t158 !== -0x80000000 ? t158 : 0x7fffffff;
  const t159 = t45 >> 16;
  const t160 = t38 >> 16;
  const t161 = t38 & 65535;
  const t162 = t45 & 65535;
  const t163 = Math.imul(t159, t161) + (Math.imul(t162, t161) >>> 16);
  const t164 = (((Math.imul(t159, t160) + (t163 >> 16)) << 1) + ((Math.imul(t162, t160) + (t163 & 65535)) >> 15)) | 0;
  i32[t146 + 3] = t164 !== -0x80000000 ? t164 : 0x7fffffff;
  const t165 = t56 >> 16;
  const t166 = t49 >> 16;
  const t167 = t49 & 65535;
  const t168 = t56 & 65535;
  const t169 = Math.imul(t165, t167) + (Math.imul(t168, t167) >>> 16);
  const t170 = (((Math.imul(t165, t166) + (t169 >> 16)) << 1) + ((Math.imul(t168, t166) + (t169 & 65535)) >> 15)) | 0;
  i32[t146 + 4] = t170 !== -0x80000000 ? t170 : 0x7fffffff;
  const t171 = t67 >> 16;
  const t172 = t60 >> 16;
  const t173 = t60 & 65535;
  const t174 = t67 & 65535;
  const t175 = Math.imul(t171, t173) + (Math.imul(t174, t173) >>> 16);
  const t176 = (((Math.imul(t171, t172) + (t175 >> 16)) << 1) + ((Math.imul(t174, t172) + (t175 & 65535)) >> 15)) | 0;
  i32[t146 + 5] = t176 !== -0x80000000 ? t176 : 0x7fffffff;
  const t177 = t78 >> 16;
  const t178 = t71 >> 16;
  const t179 = t71 & 65535;
  const t180 = t78 & 65535;
  const t181 = Math.imul(t177, t179) + (Math.imul(t180, t179) >>> 16);
  const t182 = (((Math.imul(t177, t178) + (t181 >> 16)) << 1) + ((Math.imul(t180, t178) + (t181 & 65535)) >> 15)) | 0;
  i32[t146 + 6] = t182 !== -0x80000000 ? t182 : 0x7fffffff;
  const t183 = t89 >> 16;
  const t184 = t82 >> 16;
  const t185 = t82 & 65535;
  const t186 = t89 & 65535;
  const t187 = Math.imul(t183, t185) + (Math.imul(t186, t185) >>> 16);
  const t188 = (((Math.imul(t183, t184) + (t187 >> 16)) << 1) + ((Math.imul(t186, t184) + (t187 & 65535)) >> 15)) | 0;
  i32[t146 + 7] = t188 !== -0x80000000 ? t188 : 0x7fffffff;
  const t189 = t13 >> 16;
  const t190 = t2 >> 16;
  const t191 = t2 & 65535;
  const t192 = t13 & 65535;
  const t193 = Math.imul(t189, t191) + (Math.imul(t192, t191) >>> 16);
  const t194 = (((Math.imul(t189, t190) + (t193 >> 16)) << 1) + ((Math.imul(t192, t190) + (t193 & 65535)) >> 15)) | 0;
  const t195 = (((d + 768) | 0) & 8191) >> 2;
  i32[t195] = t194 !== -0x80000000 ? t194 : 0x7fffffff;
  const t196 = t24 >> 16;
  const t197 = t16 >> 16;
  const t198 = t16 & 65535;
  const t199 = t24 & 65535;
  const t200 = Math.imul(t196, t198) + (Math.imul(t199, t198) >>> 16);
  const t201 = (((Math.imul(t196, t197) + (t200 >> 16)) << 1) + ((Math.imul(t199, t197) + (t200 & 65535)) >> 15)) | 0;
  i32[t195 + 1] = t201 !== -0x80000000 ? t201 : 0x7fffffff;
  const t202 = t35 >> 16;
  const t203 = t27 >> 16;
  const t204 = t27 & 65535;
  const t205 = t35 & 65535;
  const t206 = Math.imul(t202, t204) + (Math.imul(t205, t204) >>> 16);
  const t207 = (((Math.imul(t202, t203) + (t206 >> 16)) << 1) + ((Math.imul(t205, t203) + (t206 & 65535)) >> 15)) | 0;
  i32[t195 + 2] = t207 !== -0x80000000 ? t207 : 0x7fffffff;
  const t208 = t46 >> 16;
  const t209 = t38 >> 16;
  const t210 = t38 & 65535;
  const t211 = t46 & 65535;
  const t212 = Math.imul(t208, t210) + (Math.imul(t211, t210) >>> 16);
  const t213 = (((Math.imul(t208, t209) + (t212 >> 16)) << 1) + ((Math.imul(t211, t209) + (t212 & 65535)) >> 15)) | 0;
  i32[t195 + 3] = t213 !== -0x80000000 ? t213 : 0x7fffffff;
  const t214 = t57 >> 16;
  const t215 = t49 >> 16;
  const t216 = t49 & 65535;
  const t217 = t57 & 65535;
  const t218 = Math.imul(t214, t216) + (Math.imul(t217, t216) >>> 16);
  const t219 = (((Math.imul(t214, t215) + (t218 >> 16)) << 1) + ((Math.imul(t217, t215) + (t218 & 65535)) >> 15)) | 0;
  i32[t195 + 4] = t219 !== -0x80000000 ? t219 : 0x7fffffff;
  const t220 = t68 >> 16;
  const t221 = t60 >> 16;
  const t222 = t60 & 65535;
  const t223 = t68 & 65535;
  const t224 = Math.imul(t220, t222) + (Math.imul(t223, t222) >>> 16);
  const t225 = (((Math.imul(t220, t221) + (t224 >> 16)) << 1) + ((Math.imul(t223, t221) + (t224 & 65535)) >> 15)) | 0;
  i32[t195 + 5] = t225 !== -0x80000000 ? t225 : 0x7fffffff;
  const t226 = t79 >> 16;
  const t227 = t71 >> 16;
  const t228 = t71 & 65535;
  const t229 = t79 & 65535;
  const t230 = Math.imul(t226, t228) + (Math.imul(t229, t228) >>> 16);
  const t231 = (((Math.imul(t226, t227) + (t230 >> 16)) << 1) + ((Math.imul(t229, t227) + (t230 & 65535)) >> 15)) | 0;
  i32[t195 + 6] = t231 !== -0x80000000 ? t231 : 0x7fffffff;
  const t232 = t90 >> 16;
  const t233 = t82 >> 16;
  const t234 = t82 & 65535;
  const t235 = t90 & 65535;
  const t236 = Math.imul(t232, t234) + (Math.imul(t235, t234) >>> 16);
  const t237 = (((Math.imul(t232, t233) + (t236 >> 16)) << 1) + ((Math.imul(t235, t233) + (t236 & 65535)) >> 15)) | 0;
  i32[t195 + 7] = t237 !== -0x80000000 ? t237 : 0x7fffffff;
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

/** `sqdmulh {zN.s-zN+1.s}, {zN.s-zN+1.s}, {zN.s-zN+1.s}`: VL 256, branch strategy. */
function sqdmulh_zsz1s_zsz1s_zsz1s_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t42 = i32[n32 + 4];
  const t43 = t42 >> 16;
  const t44 = i32[m32 + 4];
  const t45 = t44 >> 16;
  const t46 = t44 & 65535;
  const t47 = t42 & 65535;
  const t48 = Math.imul(t43, t46) + (Math.imul(t47, t46) >>> 16);
  const t49 = (((Math.imul(t43, t45) + (t48 >> 16)) << 1) + ((Math.imul(t47, t45) + (t48 & 65535)) >> 15)) | 0;
  const t50 = i32[t8 + 4];
  const t51 = i32[t10 + 4];
  i32[d32 + 4] = t49 !== -0x80000000 ? t49 : 0x7fffffff;
  const t52 = i32[n32 + 5];
  const t53 = t52 >> 16;
  const t54 = i32[m32 + 5];
  const t55 = t54 >> 16;
  const t56 = t54 & 65535;
  const t57 = t52 & 65535;
  const t58 = Math.imul(t53, t56) + (Math.imul(t57, t56) >>> 16);
  const t59 = (((Math.imul(t53, t55) + (t58 >> 16)) << 1) + ((Math.imul(t57, t55) + (t58 & 65535)) >> 15)) | 0;
  const t60 = i32[t8 + 5];
  const t61 = i32[t10 + 5];
  i32[d32 + 5] = t59 !== -0x80000000 ? t59 : 0x7fffffff;
  const t62 = i32[n32 + 6];
  const t63 = t62 >> 16;
  const t64 = i32[m32 + 6];
  const t65 = t64 >> 16;
  const t66 = t64 & 65535;
  const t67 = t62 & 65535;
  const t68 = Math.imul(t63, t66) + (Math.imul(t67, t66) >>> 16);
  const t69 = (((Math.imul(t63, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + (t68 & 65535)) >> 15)) | 0;
  const t70 = i32[t8 + 6];
  const t71 = i32[t10 + 6];
  i32[d32 + 6] = t69 !== -0x80000000 ? t69 : 0x7fffffff;
  const t72 = i32[n32 + 7];
  const t73 = t72 >> 16;
  const t74 = i32[m32 + 7];
  const t75 = t74 >> 16;
  const t76 = t74 & 65535;
  const t77 = t72 & 65535;
  const t78 = Math.imul(t73, t76) + (Math.imul(t77, t76) >>> 16);
  const t79 = (((Math.imul(t73, t75) + (t78 >> 16)) << 1) + ((Math.imul(t77, t75) + (t78 & 65535)) >> 15)) | 0;
  const t80 = i32[t8 + 7];
  const t81 = i32[t10 + 7];
  i32[d32 + 7] = t79 !== -0x80000000 ? t79 : 0x7fffffff;
  const t82 = t9 >> 16;
  const t83 = t11 >> 16;
  const t84 = t11 & 65535;
  const t85 = t9 & 65535;
  const t86 = Math.imul(t82, t84) + (Math.imul(t85, t84) >>> 16);
  const t87 = (((Math.imul(t82, t83) + (t86 >> 16)) << 1) + ((Math.imul(t85, t83) + (t86 & 65535)) >> 15)) | 0;
  const t88 = (((d + 256) | 0) & 8191) >> 2;
  i32[t88] = t87 !== -0x80000000 ? t87 : 0x7fffffff;
  const t89 = t20 >> 16;
  const t90 = t21 >> 16;
  const t91 = t21 & 65535;
  const t92 = t20 & 65535;
  const t93 = Math.imul(t89, t91) + (Math.imul(t92, t91) >>> 16);
  const t94 = (((Math.imul(t89, t90) + (t93 >> 16)) << 1) + ((Math.imul(t92, t90) + (t93 & 65535)) >> 15)) | 0;
  i32[t88 + 1] = t94 !== -0x80000000 ? t94 : 0x7fffffff;
  const t95 = t30 >> 16;
  const t96 = t31 >> 16;
  const t97 = t31 & 65535;
  const t98 = t30 & 65535;
  const t99 = Math.imul(t95, t97) + (Math.imul(t98, t97) >>> 16);
  const t100 = (((Math.imul(t95, t96) + (t99 >> 16)) << 1) + ((Math.imul(t98, t96) + (t99 & 65535)) >> 15)) | 0;
  i32[t88 + 2] = t100 !== -0x80000000 ? t100 : 0x7fffffff;
  const t101 = t40 >> 16;
  const t102 = t41 >> 16;
  const t103 = t41 & 65535;
  const t104 = t40 & 65535;
  const t105 = Math.imul(t101, t103) + (Math.imul(t104, t103) >>> 16);
  const t106 = (((Math.imul(t101, t102) + (t105 >> 16)) << 1) + ((Math.imul(t104, t102) + (t105 & 65535)) >> 15)) | 0;
  i32[t88 + 3] = t106 !== -0x80000000 ? t106 : 0x7fffffff;
  const t107 = t50 >> 16;
  const t108 = t51 >> 16;
  const t109 = t51 & 65535;
  const t110 = t50 & 65535;
  const t111 = Math.imul(t107, t109) + (Math.imul(t110, t109) >>> 16);
  const t112 = (((Math.imul(t107, t108) + (t111 >> 16)) << 1) + ((Math.imul(t110, t108) + (t111 & 65535)) >> 15)) | 0;
  i32[t88 + 4] = t112 !== -0x80000000 ? t112 : 0x7fffffff;
  const t113 = t60 >> 16;
  const t114 = t61 >> 16;
  const t115 = t61 & 65535;
  const t116 = t60 & 65535;
  const t117 = Math.imul(t113, t115) + (Math.imul(t116, t115) >>> 16);
  const t118 = (((Math.imul(t113, t114) + (t117 >> 16)) << 1) + ((Math.imul(t116, t114) + (t117 & 65535)) >> 15)) | 0;
  i32[t88 + 5] = t118 !== -0x80000000 ? t118 : 0x7fffffff;
  const t119 = t70 >> 16;
  const t120 = t71 >> 16;
  const t121 = t71 & 65535;
  const t122 = t70 & 65535;
  const t123 = Math.imul(t119, t121) + (Math.imul(t122, t121) >>> 16);
  const t124 = (((Math.imul(t119, t120) + (t123 >> 16)) << 1) + ((Math.imul(t122, t120) + (t123 & 65535)) >> 15)) | 0;
  i32[t88 + 6] = t124 !== -0x80000000 ? t124 : 0x7fffffff;
  const t125 = t80 >> 16;
  const t126 = t81 >> 16;
  const t127 = t81 & 65535;
  const t128 = t80 & 65535;
  const t129 = Math.imul(t125, t127) + (Math.imul(t128, t127) >>> 16);
  const t130 = (((Math.imul(t125, t126) + (t129 >> 16)) << 1) + ((Math.imul(t128, t126) + (t129 & 65535)) >> 15)) | 0;
  i32[t88 + 7] = t130 !== -0x80000000 ? t130 : 0x7fffffff;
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

/** `sqdmulh {zN.s-zN+3.s}, {zN.s-zN+3.s}, {zN.s-zN+3.s}`: VL 256, branch strategy. */
function sqdmulh_zsz3s_zsz3s_zsz3s_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t62 = i32[n32 + 4];
  const t63 = t62 >> 16;
  const t64 = i32[m32 + 4];
  const t65 = t64 >> 16;
  const t66 = t64 & 65535;
  const t67 = t62 & 65535;
  const t68 = Math.imul(t63, t66) + (Math.imul(t67, t66) >>> 16);
  const t69 = (((Math.imul(t63, t65) + (t68 >> 16)) << 1) + ((Math.imul(t67, t65) + (t68 & 65535)) >> 15)) | 0;
  const t70 = i32[t8 + 4];
  const t71 = i32[t10 + 4];
  const t72 = i32[t12 + 4];
  const t73 = i32[t14 + 4];
  const t74 = i32[t16 + 4];
  const t75 = i32[t18 + 4];
  i32[d32 + 4] = t69 !== -0x80000000 ? t69 : 0x7fffffff;
  const t76 = i32[n32 + 5];
  const t77 = t76 >> 16;
  const t78 = i32[m32 + 5];
  const t79 = t78 >> 16;
  const t80 = t78 & 65535;
  const t81 = t76 & 65535;
  const t82 = Math.imul(t77, t80) + (Math.imul(t81, t80) >>> 16);
  const t83 = (((Math.imul(t77, t79) + (t82 >> 16)) << 1) + ((Math.imul(t81, t79) + (t82 & 65535)) >> 15)) | 0;
  const t84 = i32[t8 + 5];
  const t85 = i32[t10 + 5];
  const t86 = i32[t12 + 5];
  const t87 = i32[t14 + 5];
  const t88 = i32[t16 + 5];
  const t89 = i32[t18 + 5];
  i32[d32 + 5] = t83 !== -0x80000000 ? t83 : 0x7fffffff;
  const t90 = i32[n32 + 6];
  const t91 = t90 >> 16;
  const t92 = i32[m32 + 6];
  const t93 = t92 >> 16;
  const t94 = t92 & 65535;
  const t95 = t90 & 65535;
  const t96 = Math.imul(t91, t94) + (Math.imul(t95, t94) >>> 16);
  const t97 = (((Math.imul(t91, t93) + (t96 >> 16)) << 1) + ((Math.imul(t95, t93) + (t96 & 65535)) >> 15)) | 0;
  const t98 = i32[t8 + 6];
  const t99 = i32[t10 + 6];
  const t100 = i32[t12 + 6];
  const t101 = i32[t14 + 6];
  const t102 = i32[t16 + 6];
  const t103 = i32[t18 + 6];
  i32[d32 + 6] = t97 !== -0x80000000 ? t97 : 0x7fffffff;
  const t104 = i32[n32 + 7];
  const t105 = t104 >> 16;
  const t106 = i32[m32 + 7];
  const t107 = t106 >> 16;
  const t108 = t106 & 65535;
  const t109 = t104 & 65535;
  const t110 = Math.imul(t105, t108) + (Math.imul(t109, t108) >>> 16);
  const t111 = (((Math.imul(t105, t107) + (t110 >> 16)) << 1) + ((Math.imul(t109, t107) + (t110 & 65535)) >> 15)) | 0;
  const t112 = i32[t8 + 7];
  const t113 = i32[t10 + 7];
  const t114 = i32[t12 + 7];
  const t115 = i32[t14 + 7];
  const t116 = i32[t16 + 7];
  const t117 = i32[t18 + 7];
  i32[d32 + 7] = t111 !== -0x80000000 ? t111 : 0x7fffffff;
  const t118 = t9 >> 16;
  const t119 = t11 >> 16;
  const t120 = t11 & 65535;
  const t121 = t9 & 65535;
  const t122 = Math.imul(t118, t120) + (Math.imul(t121, t120) >>> 16);
  const t123 = (((Math.imul(t118, t119) + (t122 >> 16)) << 1) + ((Math.imul(t121, t119) + (t122 & 65535)) >> 15)) | 0;
  const t124 = (((d + 256) | 0) & 8191) >> 2;
  i32[t124] = t123 !== -0x80000000 ? t123 : 0x7fffffff;
  const t125 = t28 >> 16;
  const t126 = t29 >> 16;
  const t127 = t29 & 65535;
  const t128 = t28 & 65535;
  const t129 = Math.imul(t125, t127) + (Math.imul(t128, t127) >>> 16);
  const t130 = (((Math.imul(t125, t126) + (t129 >> 16)) << 1) + ((Math.imul(t128, t126) + (t129 & 65535)) >> 15)) | 0;
  i32[t124 + 1] = t130 !== -0x80000000 ? t130 : 0x7fffffff;
  const t131 = t42 >> 16;
  const t132 = t43 >> 16;
  const t133 = t43 & 65535;
  const t134 = t42 & 65535;
  const t135 = Math.imul(t131, t133) + (Math.imul(t134, t133) >>> 16);
  const t136 = (((Math.imul(t131, t132) + (t135 >> 16)) << 1) + ((Math.imul(t134, t132) + (t135 & 65535)) >> 15)) | 0;
  i32[t124 + 2] = t136 !== -0x80000000 ? t136 : 0x7fffffff;
  const t137 = t56 >> 16;
  const t138 = t57 >> 16;
  const t139 = t57 & 65535;
  const t140 = t56 & 65535;
  const t141 = Math.imul(t137, t139) + (Math.imul(t140, t139) >>> 16);
  const t142 = (((Math.imul(t137, t138) + (t141 >> 16)) << 1) + ((Math.imul(t140, t138) + (t141 & 65535)) >> 15)) | 0;
  i32[t124 + 3] = t142 !== -0x80000000 ? t142 : 0x7fffffff;
  const t143 = t70 >> 16;
  const t144 = t71 >> 16;
  const t145 = t71 & 65535;
  const t146 = t70 & 65535;
  const t147 = Math.imul(t143, t145) + (Math.imul(t146, t145) >>> 16);
  const t148 = (((Math.imul(t143, t144) + (t147 >> 16)) << 1) + ((Math.imul(t146, t144) + (t147 & 65535)) >> 15)) | 0;
  i32[t124 + 4] = t148 !== -0x80000000 ? t148 : 0x7fffffff;
  const t149 = t84 >> 16;
  const t150 = t85 >> 16;
  const t151 = t85 & 65535;
  const t152 = t84 & 65535;
  const t153 = Math.imul(t149, t151) + (Math.imul(t152, t151) >>> 16);
  const t154 = (((Math.imul(t149, t150) + (t153 >> 16)) << 1) + ((Math.imul(t152, t150) + (t153 & 65535)) >> 15)) | 0;
  i32[t124 + 5] = t154 !== -0x80000000 ? t154 : 0x7fffffff;
  const t155 = t98 >> 16;
  const t156 = t99 >> 16;
  const t157 = t99 & 65535;
  const t158 = t98 & 65535;
  const t159 = Math.imul(t155, t157) + (Math.imul(t158, t157) >>> 16);
  const t160 = (((Math.imul(t155, t156) + (t159 >> 16)) << 1) + ((Math.imul(t158, t156) + (t159 & 65535)) >> 15)) | 0;
  i32[t124 + 6] = t160 !== -0x80000000 ? t160 : 0x7fffffff;
  const t161 = t112 >> 16;
  const t162 = t113 >> 16;
  const t163 = t113 & 65535;
  const t164 = t112 & 65535;
  const t165 = Math.imul(t161, t163) + (Math.imul(t164, t163) >>> 16);
  const t166 = (((Math.imul(t161, t162) + (t165 >> 16)) << 1) + ((Math.imul(t164, t162) + (t165 & 65535)) >> 15)) | 0;
  i32[t124 + 7] = t166 !== -0x80000000 ? t166 : 0x7fffffff;
  const t167 = t13 >> 16;
  const t168 = t15 >> 16;
  const t169 = t15 & 65535;
  const t170 = t13 & 65535;
  const t171 = Math.imul(t167, t169) + (Math.imul(t170, t169) >>> 16);
  const t172 = (((Math.imul(t167, t168) + (t171 >> 16)) << 1) + ((Math.imul(t170, t168) + (t171 & 65535)) >> 15)) | 0;
  const t173 = (((d + 512) | 0) & 8191) >> 2;
  i32[t173] = t172 !== -0x80000000 ? t172 : 0x7fffffff;
  const t174 = t30 >> 16;
  const t175 = t31 >> 16;
  const t176 = t31 & 65535;
  const t177 = t30 & 65535;
  const t178 = Math.imul(t174, t176) + (Math.imul(t177, t176) >>> 16);
  const t179 = (((Math.imul(t174, t175) + (t178 >> 16)) << 1) + ((Math.imul(t177, t175) + (t178 & 65535)) >> 15)) | 0;
  i32[t173 + 1] = t179 !== -0x80000000 ? t179 : 0x7fffffff;
  const t180 = t44 >> 16;
  const t181 = t45 >> 16;
  const t182 = t45 & 65535;
  const t183 = t44 & 65535;
  const t184 = Math.imul(t180, t182) + (Math.imul(t183, t182) >>> 16);
  const t185 = (((Math.imul(t180, t181) + (t184 >> 16)) << 1) + ((Math.imul(t183, t181) + (t184 & 65535)) >> 15)) | 0;
  i32[t173 + 2] = t185 !== -0x80000000 ? t185 : 0x7fffffff;
  const t186 = t58 >> 16;
  const t187 = t59 >> 16;
  const t188 = t59 & 65535;
  const t189 = t58 & 65535;
  const t190 = Math.imul(t186, t188) + (Math.imul(t189, t188) >>> 16);
  const t191 = (((Math.imul(t186, t187) + (t190 >> 16)) << 1) + ((Math.imul(t189, t187) + (t190 & 65535)) >> 15)) | 0;
  i32[t173 + 3] = t191 !== -0x80000000 ? t191 : 0x7fffffff;
  const t192 = t72 >> 16;
  const t193 = t73 >> 16;
  const t194 = t73 & 65535;
  const t195 = t72 & 65535;
  const t196 = Math.imul(t192, t194) + (Math.imul(t195, t194) >>> 16);
  const t197 = (((Math.imul(t192, t193) + (t196 >> 16)) << 1) + ((Math.imul(t195, t193) + (t196 & 65535)) >> 15)) | 0;
  i32[t173 + 4] = t197 !== -0x80000000 ? t197 : 0x7fffffff;
  const t198 = t86 >> 16;
  const t199 = t87 >> 16;
  const t200 = t87 & 65535;
  const t201 = t86 & 65535;
  const t202 = Math.imul(t198, t200) + (Math.imul(t201, t200) >>> 16);
  const t203 = (((Math.imul(t198, t199) + (t202 >> 16)) << 1) + ((Math.imul(t201, t199) + (t202 & 65535)) >> 15)) | 0;
  i32[t173 + 5] = t203 !== -0x80000000 ? t203 : 0x7fffffff;
  const t204 = t100 >> 16;
  const t205 = t101 >> 16;
  const t206 = t101 & 65535;
  const t207 = t100 & 65535;
  const t208 = Math.imul(t204, t206) + (Math.imul(t207, t206) >>> 16);
  const t209 = (((Math.imul(t204, t205) + (t208 >> 16)) << 1) + ((Math.imul(t207, t205) + (t208 & 65535)) >> 15)) | 0;
  i32[t173 + 6] = t209 !== -0x80000000 ? t209 : 0x7fffffff;
  const t210 = t114 >> 16;
  const t211 = t115 >> 16;
  const t212 = t115 & 65535;
  const t213 = t114 & 65535;
  const t214 = Math.imul(t210, t212) + (Math.imul(t213, t212) >>> 16);
  const t215 = (((Math.imul(t210, t211) + (t214 >> 16)) << 1) + ((Math.imul(t213, t211) + (t214 & 65535)) >> 15)) | 0;
  i32[t173 + 7] = t215 !== -0x80000000 ? t215 : 0x7fffffff;
  const t216 = t17 >> 16;
  const t217 = t19 >> 16;
  const t218 = t19 & 65535;
  const t219 = t17 & 65535;
  const t220 = Math.imul(t216, t218) + (Math.imul(t219, t218) >>> 16);
  const t221 = (((Math.imul(t216, t217) + (t220 >> 16)) << 1) + ((Math.imul(t219, t217) + (t220 & 65535)) >> 15)) | 0;
  const t222 = (((d + 768) | 0) & 8191) >> 2;
  i32[t222] = t221 !== -0x80000000 ? t221 : 0x7fffffff;
  const t223 = t32 >> 16;
  const t224 = t33 >> 16;
  const t225 = t33 & 65535;
  const t226 = t32 & 65535;
  const t227 = Math.imul(t223, t225) + (Math.imul(t226, t225) >>> 16);
  const t228 = (((Math.imul(t223, t224) + (t227 >> 16)) << 1) + ((Math.imul(t226, t224) + (t227 & 65535)) >> 15)) | 0;
  i32[t222 + 1] = t228 !== -0x80000000 ? t228 : 0x7fffffff;
  const t229 = t46 >> 16;
  const t230 = t47 >> 16;
  const t231 = t47 & 65535;
  const t232 = t46 & 65535;
  const t233 = Math.imul(t229, t231) + (Math.imul(t232, t231) >>> 16);
  const t234 = (((Math.imul(t229, t230) + (t233 >> 16)) << 1) + ((Math.imul(t232, t230) + (t233 & 65535)) >> 15)) | 0;
  i32[t222 + 2] = t234 !== -0x80000000 ? t234 : 0x7fffffff;
  const t235 = t60 >> 16;
  const t236 = t61 >> 16;
  const t237 = t61 & 65535;
  const t238 = t60 & 65535;
  const t239 = Math.imul(t235, t237) + (Math.imul(t238, t237) >>> 16);
  const t240 = (((Math.imul(t235, t236) + (t239 >> 16)) << 1) + ((Math.imul(t238, t236) + (t239 & 65535)) >> 15)) | 0;
  i32[t222 + 3] = t240 !== -0x80000000 ? t240 : 0x7fffffff;
  const t241 = t74 >> 16;
  const t242 = t75 >> 16;
  const t243 = t75 & 65535;
  const t244 = t74 & 65535;
  const t245 = Math.imul(t241, t243) + (Math.imul(t244, t243) >>> 16);
  const t246 = (((Math.imul(t241, t242) + (t245 >> 16)) << 1) + ((Math.imul(t244, t242) + (t245 & 65535)) >> 15)) | 0;
  i32[t222 + 4] = t246 !== -0x80000000 ? t246 : 0x7fffffff;
  const t247 = t88 >> 16;
  const t248 = t89 >> 16;
  const t249 = t89 & 65535;
  const t250 = t88 & 65535;
  const t251 = Math.imul(t247, t249) + (Math.imul(t250, t249) >>> 16);
  const t252 = (((Math.imul(t247, t248) + (t251 >> 16)) << 1) + ((Math.imul(t250, t248) + (t251 & 65535)) >> 15)) | 0;
  i32[t222 + 5] = t252 !== -0x80000000 ? t252 : 0x7fffffff;
  const t253 = t102 >> 16;
  const t254 = t103 >> 16;
  const t255 = t103 & 65535;
  const t256 = t102 & 65535;
  const t257 = Math.imul(t253, t255) + (Math.imul(t256, t255) >>> 16);
  const t258 = (((Math.imul(t253, t254) + (t257 >> 16)) << 1) + ((Math.imul(t256, t254) + (t257 & 65535)) >> 15)) | 0;
  i32[t222 + 6] = t258 !== -0x80000000 ? t258 : 0x7fffffff;
  const t259 = t116 >> 16;
  const t260 = t117 >> 16;
  const t261 = t117 & 65535;
  const t262 = t116 & 65535;
  const t263 = Math.imul(t259, t261) + (Math.imul(t262, t261) >>> 16);
  const t264 = (((Math.imul(t259, t260) + (t263 >> 16)) << 1) + ((Math.imul(t262, t260) + (t263 & 65535)) >> 15)) | 0;
  i32[t222 + 7] = t264 !== -0x80000000 ? t264 : 0x7fffffff;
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

/** `sqdmulh {zN.d-zN+1.d}, {zN.d-zN+1.d}, zN.d`: VL 256, pairs strategy. */
function sqdmulh_zdz1d_zdz1d_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t35 = i32[n32 + 4];
  const t36 = i32[n32 + 5];
  const t37 = ((t35 >>> 21) | (t36 << 11)) & 0x1fffff;
  const t38 = i32[m32 + 5];
  const t39 = (t38 >> 10) * 4.76837158203125e-7;
  const t40 = t36 >> 10;
  const t41 = i32[m32 + 4];
  const t42 = (((t41 >>> 21) | (t38 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t43 = t35 & 0x1fffff;
  const t44 = (t41 & 0x1fffff) * 4.76837158203125e-7;
  const t45 =
    t37 * t39 +
    t40 * t42 +
    Math.floor(
      t43 * t39 +
        t37 * t42 +
        t40 * t44 +
        Math.floor(t43 * t42 + t37 * t44 + Math.floor(t43 * t44) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t46 = t40 * t39 * 0x200000 + Math.floor(t45);
  const t47 = ((t45 * 0x200000) & 0x1fffff) | (t46 << 21);
  const t48 = Math.floor(t46 * 0.00048828125) | 0;
  const t49 = t47 | (t48 ^ -0x80000000);
  const t50 = i32[t15 + 4];
  i32[d32 + 4] = t49 ? t47 : -1;
  const t51 = i32[t15 + 5];
  i32[d32 + 5] = t49 ? t48 : 0x7fffffff;
  const t52 = i32[n32 + 6];
  const t53 = i32[n32 + 7];
  const t54 = ((t52 >>> 21) | (t53 << 11)) & 0x1fffff;
  const t55 = i32[m32 + 7];
  const t56 = (t55 >> 10) * 4.76837158203125e-7;
  const t57 = t53 >> 10;
  const t58 = i32[m32 + 6];
  const t59 = (((t58 >>> 21) | (t55 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t60 = t52 & 0x1fffff;
  const t61 = (t58 & 0x1fffff) * 4.76837158203125e-7;
  const t62 =
    t54 * t56 +
    t57 * t59 +
    Math.floor(
      t60 * t56 +
        t54 * t59 +
        t57 * t61 +
        Math.floor(t60 * t59 + t54 * t61 + Math.floor(t60 * t61) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t63 = t57 * t56 * 0x200000 + Math.floor(t62);
  const t64 = ((t62 * 0x200000) & 0x1fffff) | (t63 << 21);
  const t65 = Math.floor(t63 * 0.00048828125) | 0;
  const t66 = t64 | (t65 ^ -0x80000000);
  const t67 = i32[t15 + 6];
  i32[d32 + 6] = t66 ? t64 : -1;
  const t68 = i32[t15 + 7];
  i32[d32 + 7] = t66 ? t65 : 0x7fffffff;
  const t69 = ((t16 >>> 21) | (t17 << 11)) & 0x1fffff;
  const t70 = (t3 >> 10) * 4.76837158203125e-7;
  const t71 = t17 >> 10;
  const t72 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t73 = t16 & 0x1fffff;
  const t74 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t75 =
    t69 * t70 +
    t71 * t72 +
    Math.floor(
      t73 * t70 +
        t69 * t72 +
        t71 * t74 +
        Math.floor(t73 * t72 + t69 * t74 + Math.floor(t73 * t74) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t76 = t71 * t70 * 0x200000 + Math.floor(t75);
  const t77 = ((t75 * 0x200000) & 0x1fffff) | (t76 << 21);
  const t78 = Math.floor(t76 * 0.00048828125) | 0;
  const t79 = t77 | (t78 ^ -0x80000000);
  const t80 = (((d + 256) | 0) & 8191) >> 2;
  i32[t80] = t79 ? t77 : -1;
  i32[t80 + 1] = t79 ? t78 : 0x7fffffff;
  const t81 = ((t33 >>> 21) | (t34 << 11)) & 0x1fffff;
  const t82 = (t21 >> 10) * 4.76837158203125e-7;
  const t83 = t34 >> 10;
  const t84 = (((t24 >>> 21) | (t21 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t85 = t33 & 0x1fffff;
  const t86 = (t24 & 0x1fffff) * 4.76837158203125e-7;
  const t87 =
    t81 * t82 +
    t83 * t84 +
    Math.floor(
      t85 * t82 +
        t81 * t84 +
        t83 * t86 +
        Math.floor(t85 * t84 + t81 * t86 + Math.floor(t85 * t86) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t88 = t83 * t82 * 0x200000 + Math.floor(t87);
  const t89 = ((t87 * 0x200000) & 0x1fffff) | (t88 << 21);
  const t90 = Math.floor(t88 * 0.00048828125) | 0;
  const t91 = t89 | (t90 ^ -0x80000000);
  i32[t80 + 2] = t91 ? t89 : -1;
  i32[t80 + 3] = t91 ? t90 : 0x7fffffff;
  const t92 = ((t50 >>> 21) | (t51 << 11)) & 0x1fffff;
  const t93 = (t38 >> 10) * 4.76837158203125e-7;
  const t94 = t51 >> 10;
  const t95 = (((t41 >>> 21) | (t38 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t96 = t50 & 0x1fffff;
  const t97 = (t41 & 0x1fffff) * 4.76837158203125e-7;
  const t98 =
    t92 * t93 +
    t94 * t95 +
    Math.floor(
      t96 * t93 +
        t92 * t95 +
        t94 * t97 +
        Math.floor(t96 * t95 + t92 * t97 + Math.floor(t96 * t97) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t99 = t94 * t93 * 0x200000 + Math.floor(t98);
  const t100 = ((t98 * 0x200000) & 0x1fffff) | (t99 << 21);
  const t101 = Math.floor(t99 * 0.00048828125) | 0;
  const t102 = t100 | (t101 ^ -0x80000000);
  i32[t80 + 4] = t102 ? t100 : -1;
  i32[t80 + 5] = t102 ? t101 : 0x7fffffff;
  const t103 = ((t67 >>> 21) | (t68 << 11)) & 0x1fffff;
  const t104 = (t55 >> 10) * 4.76837158203125e-7;
  const t105 = t68 >> 10;
  const t106 = (((t58 >>> 21) | (t55 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t107 = t67 & 0x1fffff;
  const t108 = (t58 & 0x1fffff) * 4.76837158203125e-7;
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
  i32[t80 + 6] = t113 ? t111 : -1;
  i32[t80 + 7] = t113 ? t112 : 0x7fffffff;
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

/** `sqdmulh {zN.d-zN+3.d}, {zN.d-zN+3.d}, zN.d`: VL 256, pairs strategy. */
function sqdmulh_zdz3d_zdz3d_zd_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t45 = i32[n32 + 4];
  const t46 = i32[n32 + 5];
  const t47 = ((t45 >>> 21) | (t46 << 11)) & 0x1fffff;
  const t48 = i32[m32 + 5];
  const t49 = (t48 >> 10) * 4.76837158203125e-7;
  const t50 = t46 >> 10;
  const t51 = i32[m32 + 4];
  const t52 = (((t51 >>> 21) | (t48 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t53 = t45 & 0x1fffff;
  const t54 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t55 =
    t47 * t49 +
    t50 * t52 +
    Math.floor(
      t53 * t49 +
        t47 * t52 +
        t50 * t54 +
        Math.floor(t53 * t52 + t47 * t54 + Math.floor(t53 * t54) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t56 = t50 * t49 * 0x200000 + Math.floor(t55);
  const t57 = ((t55 * 0x200000) & 0x1fffff) | (t56 << 21);
  const t58 = Math.floor(t56 * 0.00048828125) | 0;
  const t59 = t57 | (t58 ^ -0x80000000);
  const t60 = i32[t15 + 4];
  const t61 = i32[t17 + 4];
  const t62 = i32[t19 + 4];
  i32[d32 + 4] = t59 ? t57 : -1;
  const t63 = i32[t15 + 5];
  const t64 = i32[t17 + 5];
  const t65 = i32[t19 + 5];
  i32[d32 + 5] = t59 ? t58 : 0x7fffffff;
  const t66 = i32[n32 + 6];
  const t67 = i32[n32 + 7];
  const t68 = ((t66 >>> 21) | (t67 << 11)) & 0x1fffff;
  const t69 = i32[m32 + 7];
  const t70 = (t69 >> 10) * 4.76837158203125e-7;
  const t71 = t67 >> 10;
  const t72 = i32[m32 + 6];
  const t73 = (((t72 >>> 21) | (t69 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t74 = t66 & 0x1fffff;
  const t75 = (t72 & 0x1fffff) * 4.76837158203125e-7;
  const t76 =
    t68 * t70 +
    t71 * t73 +
    Math.floor(
      t74 * t70 +
        t68 * t73 +
        t71 * t75 +
        Math.floor(t74 * t73 + t68 * t75 + Math.floor(t74 * t75) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t77 = t71 * t70 * 0x200000 + Math.floor(t76);
  const t78 = ((t76 * 0x200000) & 0x1fffff) | (t77 << 21);
  const t79 = Math.floor(t77 * 0.00048828125) | 0;
  const t80 = t78 | (t79 ^ -0x80000000);
  const t81 = i32[t15 + 6];
  const t82 = i32[t17 + 6];
  const t83 = i32[t19 + 6];
  i32[d32 + 6] = t80 ? t78 : -1;
  const t84 = i32[t15 + 7];
  const t85 = i32[t17 + 7];
  const t86 = i32[t19 + 7];
  i32[d32 + 7] = t80 ? t79 : 0x7fffffff;
  const t87 = ((t16 >>> 21) | (t21 << 11)) & 0x1fffff;
  const t88 = (t3 >> 10) * 4.76837158203125e-7;
  const t89 = t21 >> 10;
  const t90 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t91 = t16 & 0x1fffff;
  const t92 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t93 =
    t87 * t88 +
    t89 * t90 +
    Math.floor(
      t91 * t88 +
        t87 * t90 +
        t89 * t92 +
        Math.floor(t91 * t90 + t87 * t92 + Math.floor(t91 * t92) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t94 = t89 * t88 * 0x200000 + Math.floor(t93);
  const t95 = ((t93 * 0x200000) & 0x1fffff) | (t94 << 21);
  const t96 = Math.floor(t94 * 0.00048828125) | 0;
  const t97 = t95 | (t96 ^ -0x80000000);
  const t98 = (((d + 256) | 0) & 8191) >> 2;
  i32[t98] = t97 ? t95 : -1;
  i32[t98 + 1] = t97 ? t96 : 0x7fffffff;
  const t99 = ((t39 >>> 21) | (t42 << 11)) & 0x1fffff;
  const t100 = (t27 >> 10) * 4.76837158203125e-7;
  const t101 = t42 >> 10;
  const t102 = (((t30 >>> 21) | (t27 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t103 = t39 & 0x1fffff;
  const t104 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t105 =
    t99 * t100 +
    t101 * t102 +
    Math.floor(
      t103 * t100 +
        t99 * t102 +
        t101 * t104 +
        Math.floor(t103 * t102 + t99 * t104 + Math.floor(t103 * t104) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t106 = t101 * t100 * 0x200000 + Math.floor(t105);
  const t107 = ((t105 * 0x200000) & 0x1fffff) | (t106 << 21);
  const t108 = Math.floor(t106 * 0.00048828125) | 0;
  const t109 = t107 | (t108 ^ -0x80000000);
  i32[t98 + 2] = t109 ? t107 : -1;
  i32[t98 + 3] = t109 ? t108 : 0x7fffffff;
  const t110 = ((t60 >>> 21) | (t63 << 11)) & 0x1fffff;
  const t111 = (t48 >> 10) * 4.76837158203125e-7;
  const t112 = t63 >> 10;
  const t113 = (((t51 >>> 21) | (t48 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t114 = t60 & 0x1fffff;
  const t115 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t116 =
    t110 * t111 +
    t112 * t113 +
    Math.floor(
      t114 * t111 +
        t110 * t113 +
        t112 * t115 +
        Math.floor(t114 * t113 + t110 * t115 + Math.floor(t114 * t115) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t117 = t112 * t111 * 0x200000 + Math.floor(t116);
  const t118 = ((t116 * 0x200000) & 0x1fffff) | (t117 << 21);
  const t119 = Math.floor(t117 * 0.00048828125) | 0;
  const t120 = t118 | (t119 ^ -0x80000000);
  i32[t98 + 4] = t120 ? t118 : -1;
  i32[t98 + 5] = t120 ? t119 : 0x7fffffff;
  const t121 = ((t81 >>> 21) | (t84 << 11)) & 0x1fffff;
  const t122 = (t69 >> 10) * 4.76837158203125e-7;
  const t123 = t84 >> 10;
  const t124 = (((t72 >>> 21) | (t69 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t125 = t81 & 0x1fffff;
  const t126 = (t72 & 0x1fffff) * 4.76837158203125e-7;
  const t127 =
    t121 * t122 +
    t123 * t124 +
    Math.floor(
      t125 * t122 +
        t121 * t124 +
        t123 * t126 +
        Math.floor(t125 * t124 + t121 * t126 + Math.floor(t125 * t126) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t128 = t123 * t122 * 0x200000 + Math.floor(t127);
  const t129 = ((t127 * 0x200000) & 0x1fffff) | (t128 << 21);
  const t130 = Math.floor(t128 * 0.00048828125) | 0;
  const t131 = t129 | (t130 ^ -0x80000000);
  i32[t98 + 6] = t131 ? t129 : -1;
  i32[t98 + 7] = t131 ? t130 : 0x7fffffff;
  const t132 = ((t18 >>> 21) | (t22 << 11)) & 0x1fffff;
  const t133 = (t3 >> 10) * 4.76837158203125e-7;
  const t134 = t22 >> 10;
  const t135 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t136 = t18 & 0x1fffff;
  const t137 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t138 =
    t132 * t133 +
    t134 * t135 +
    Math.floor(
      t136 * t133 +
        t132 * t135 +
        t134 * t137 +
        Math.floor(t136 * t135 + t132 * t137 + Math.floor(t136 * t137) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t139 = t134 * t133 * 0x200000 + Math.floor(t138);
  const t140 = ((t138 * 0x200000) & 0x1fffff) | (t139 << 21);
  const t141 = Math.floor(t139 * 0.00048828125) | 0;
  const t142 = t140 | (t141 ^ -0x80000000);
  const t143 = (((d + 512) | 0) & 8191) >> 2;
  i32[t143] = t142 ? t140 : -1;
  i32[t143 + 1] = t142 ? t141 : 0x7fffffff;
  const t144 = ((t40 >>> 21) | (t43 << 11)) & 0x1fffff;
  const t145 = (t27 >> 10) * 4.76837158203125e-7;
  const t146 = t43 >> 10;
  const t147 = (((t30 >>> 21) | (t27 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t148 = t40 & 0x1fffff;
  const t149 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t150 =
    t144 * t145 +
    t146 * t147 +
    Math.floor(
      t148 * t145 +
        t144 * t147 +
        t146 * t149 +
        Math.floor(t148 * t147 + t144 * t149 + Math.floor(t148 * t149) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t151 = t146 * t145 * 0x200000 + Math.floor(t150);
  const t152 = ((t150 * 0x200000) & 0x1fffff) | (t151 << 21);
  const t153 = Math.floor(t151 * 0.00048828125) | 0;
  const t154 = t152 | (t153 ^ -0x80000000);
  i32[t143 + 2] = t154 ? t152 : -1;
  i32[t143 + 3] = t154 ? t153 : 0x7fffffff;
  const t155 = ((t61 >>> 21) | (t64 << 11)) & 0x1fffff;
  const t156 = (t48 >> 10) * 4.76837158203125e-7;
  const t157 = t64 >> 10;
  const t158 = (((t51 >>> 21) | (t48 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t159 = t61 & 0x1fffff;
  const t160 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t161 =
    t155 * t156 +
    t157 * t158 +
    Math.floor(
      t159 * t156 +
        t155 * t158 +
        t157 * t160 +
        Math.floor(t159 * t158 + t155 * t160 + Math.floor(t159 * t160) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t162 = t157 * t156 * 0x200000 + Math.floor(t161);
  const t163 = ((t161 * 0x200000) & 0x1fffff) | (t162 << 21);
  const t164 = Math.floor(t162 * 0.00048828125) | 0;
  const t165 = t163 | (t164 ^ -0x80000000);
  i32[t143 + 4] = t165 ? t163 : -1;
  i32[t143 + 5] = t165 ? t164 : 0x7fffffff;
  const t166 = ((t82 >>> 21) | (t85 << 11)) & 0x1fffff;
  const t167 = (t69 >> 10) * 4.76837158203125e-7;
  const t168 = t85 >> 10;
  const t169 = (((t72 >>> 21) | (t69 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t170 = t82 & 0x1fffff;
  const t171 = (t72 & 0x1fffff) * 4.76837158203125e-7;
  const t172 =
    t166 * t167 +
    t168 * t169 +
    Math.floor(
      t170 * t167 +
        t166 * t169 +
        t168 * t171 +
        Math.floor(t170 * t169 + t166 * t171 + Math.floor(t170 * t171) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t173 = t168 * t167 * 0x200000 + Math.floor(t172);
  const t174 = ((t172 * 0x200000) & 0x1fffff) | (t173 << 21);
  const t175 = Math.floor(t173 * 0.00048828125) | 0;
  const t176 = t174 | (t175 ^ -0x80000000);
  i32[t143 + 6] = t176 ? t174 : -1;
  i32[t143 + 7] = t176 ? t175 : 0x7fffffff;
  const t177 = ((t20 >>> 21) | (t23 << 11)) & 0x1fffff;
  const t178 = (t3 >> 10) * 4.76837158203125e-7;
  const t179 = t23 >> 10;
  const t180 = (((t6 >>> 21) | (t3 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t181 = t20 & 0x1fffff;
  const t182 = (t6 & 0x1fffff) * 4.76837158203125e-7;
  const t183 =
    t177 * t178 +
    t179 * t180 +
    Math.floor(
      t181 * t178 +
        t177 * t180 +
        t179 * t182 +
        Math.floor(t181 * t180 + t177 * t182 + Math.floor(t181 * t182) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t184 = t179 * t178 * 0x200000 + Math.floor(t183);
  const t185 = ((t183 * 0x200000) & 0x1fffff) | (t184 << 21);
  const t186 = Math.floor(t184 * 0.00048828125) | 0;
  const t187 = t185 | (t186 ^ -0x80000000);
  const t188 = (((d + 768) | 0) & 8191) >> 2;
  i32[t188] = t187 ? t185 : -1;
  i32[t188 + 1] = t187 ? t186 : 0x7fffffff;
  const t189 = ((t41 >>> 21) | (t44 << 11)) & 0x1fffff;
  const t190 = (t27 >> 10) * 4.76837158203125e-7;
  const t191 = t44 >> 10;
  const t192 = (((t30 >>> 21) | (t27 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t193 = t41 & 0x1fffff;
  const t194 = (t30 & 0x1fffff) * 4.76837158203125e-7;
  const t195 =
    t189 * t190 +
    t191 * t192 +
    Math.floor(
      t193 * t190 +
        t189 * t192 +
        t191 * t194 +
        Math.floor(t193 * t192 + t189 * t194 + Math.floor(t193 * t194) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t196 = t191 * t190 * 0x200000 + Math.floor(t195);
  const t197 = ((t195 * 0x200000) & 0x1fffff) | (t196 << 21);
  const t198 = Math.floor(t196 * 0.00048828125) | 0;
  const t199 = t197 | (t198 ^ -0x80000000);
  i32[t188 + 2] = t199 ? t197 : -1;
  i32[t188 + 3] = t199 ? t198 : 0x7fffffff;
  const t200 = ((t62 >>> 21) | (t65 << 11)) & 0x1fffff;
  const t201 = (t48 >> 10) * 4.76837158203125e-7;
  const t202 = t65 >> 10;
  const t203 = (((t51 >>> 21) | (t48 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t204 = t62 & 0x1fffff;
  const t205 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t206 =
    t200 * t201 +
    t202 * t203 +
    Math.floor(
      t204 * t201 +
        t200 * t203 +
        t202 * t205 +
        Math.floor(t204 * t203 + t200 * t205 + Math.floor(t204 * t205) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t207 = t202 * t201 * 0x200000 + Math.floor(t206);
  const t208 = ((t206 * 0x200000) & 0x1fffff) | (t207 << 21);
  const t209 = Math.floor(t207 * 0.00048828125) | 0;
  const t210 = t208 | (t209 ^ -0x80000000);
  i32[t188 + 4] = t210 ? t208 : -1;
  i32[t188 + 5] = t210 ? t209 : 0x7fffffff;
  const t211 = ((t83 >>> 21) | (t86 << 11)) & 0x1fffff;
  const t212 = (t69 >> 10) * 4.76837158203125e-7;
  const t213 = t86 >> 10;
  const t214 = (((t72 >>> 21) | (t69 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t215 = t83 & 0x1fffff;
  const t216 = (t72 & 0x1fffff) * 4.76837158203125e-7;
  const t217 =
    t211 * t212 +
    t213 * t214 +
    Math.floor(
      t215 * t212 +
        t211 * t214 +
        t213 * t216 +
        Math.floor(t215 * t214 + t211 * t216 + Math.floor(t215 * t216) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t218 = t213 * t212 * 0x200000 + Math.floor(t217);
  const t219 = ((t217 * 0x200000) & 0x1fffff) | (t218 << 21);
  const t220 = Math.floor(t218 * 0.00048828125) | 0;
  const t221 = t219 | (t220 ^ -0x80000000);
  i32[t188 + 6] = t221 ? t219 : -1;
  i32[t188 + 7] = t221 ? t220 : 0x7fffffff;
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

/** `sqdmulh {zN.d-zN+1.d}, {zN.d-zN+1.d}, {zN.d-zN+1.d}`: VL 256, pairs strategy. */
function sqdmulh_zdz1d_zdz1d_zdz1d_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t40 = i32[n32 + 4];
  const t41 = i32[n32 + 5];
  const t42 = ((t40 >>> 21) | (t41 << 11)) & 0x1fffff;
  const t43 = i32[m32 + 5];
  const t44 = (t43 >> 10) * 4.76837158203125e-7;
  const t45 = t41 >> 10;
  const t46 = i32[m32 + 4];
  const t47 = (((t46 >>> 21) | (t43 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t48 = t40 & 0x1fffff;
  const t49 = (t46 & 0x1fffff) * 4.76837158203125e-7;
  const t50 =
    t42 * t44 +
    t45 * t47 +
    Math.floor(
      t48 * t44 +
        t42 * t47 +
        t45 * t49 +
        Math.floor(t48 * t47 + t42 * t49 + Math.floor(t48 * t49) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t51 = t45 * t44 * 0x200000 + Math.floor(t50);
  const t52 = ((t50 * 0x200000) & 0x1fffff) | (t51 << 21);
  const t53 = Math.floor(t51 * 0.00048828125) | 0;
  const t54 = t52 | (t53 ^ -0x80000000);
  const t55 = i32[t15 + 4];
  const t56 = i32[t17 + 4];
  i32[d32 + 4] = t54 ? t52 : -1;
  const t57 = i32[t15 + 5];
  const t58 = i32[t17 + 5];
  i32[d32 + 5] = t54 ? t53 : 0x7fffffff;
  const t59 = i32[n32 + 6];
  const t60 = i32[n32 + 7];
  const t61 = ((t59 >>> 21) | (t60 << 11)) & 0x1fffff;
  const t62 = i32[m32 + 7];
  const t63 = (t62 >> 10) * 4.76837158203125e-7;
  const t64 = t60 >> 10;
  const t65 = i32[m32 + 6];
  const t66 = (((t65 >>> 21) | (t62 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t67 = t59 & 0x1fffff;
  const t68 = (t65 & 0x1fffff) * 4.76837158203125e-7;
  const t69 =
    t61 * t63 +
    t64 * t66 +
    Math.floor(
      t67 * t63 +
        t61 * t66 +
        t64 * t68 +
        Math.floor(t67 * t66 + t61 * t68 + Math.floor(t67 * t68) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t70 = t64 * t63 * 0x200000 + Math.floor(t69);
  const t71 = ((t69 * 0x200000) & 0x1fffff) | (t70 << 21);
  const t72 = Math.floor(t70 * 0.00048828125) | 0;
  const t73 = t71 | (t72 ^ -0x80000000);
  const t74 = i32[t15 + 6];
  const t75 = i32[t17 + 6];
  i32[d32 + 6] = t73 ? t71 : -1;
  const t76 = i32[t15 + 7];
  const t77 = i32[t17 + 7];
  i32[d32 + 7] = t73 ? t72 : 0x7fffffff;
  const t78 = ((t16 >>> 21) | (t19 << 11)) & 0x1fffff;
  const t79 = (t20 >> 10) * 4.76837158203125e-7;
  const t80 = t19 >> 10;
  const t81 = (((t18 >>> 21) | (t20 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t82 = t16 & 0x1fffff;
  const t83 = (t18 & 0x1fffff) * 4.76837158203125e-7;
  const t84 =
    t78 * t79 +
    t80 * t81 +
    Math.floor(
      t82 * t79 +
        t78 * t81 +
        t80 * t83 +
        Math.floor(t82 * t81 + t78 * t83 + Math.floor(t82 * t83) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t85 = t80 * t79 * 0x200000 + Math.floor(t84);
  const t86 = ((t84 * 0x200000) & 0x1fffff) | (t85 << 21);
  const t87 = Math.floor(t85 * 0.00048828125) | 0;
  const t88 = t86 | (t87 ^ -0x80000000);
  const t89 = (((d + 256) | 0) & 8191) >> 2;
  i32[t89] = t88 ? t86 : -1;
  i32[t89 + 1] = t88 ? t87 : 0x7fffffff;
  const t90 = ((t36 >>> 21) | (t38 << 11)) & 0x1fffff;
  const t91 = (t39 >> 10) * 4.76837158203125e-7;
  const t92 = t38 >> 10;
  const t93 = (((t37 >>> 21) | (t39 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t94 = t36 & 0x1fffff;
  const t95 = (t37 & 0x1fffff) * 4.76837158203125e-7;
  const t96 =
    t90 * t91 +
    t92 * t93 +
    Math.floor(
      t94 * t91 +
        t90 * t93 +
        t92 * t95 +
        Math.floor(t94 * t93 + t90 * t95 + Math.floor(t94 * t95) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t97 = t92 * t91 * 0x200000 + Math.floor(t96);
  const t98 = ((t96 * 0x200000) & 0x1fffff) | (t97 << 21);
  const t99 = Math.floor(t97 * 0.00048828125) | 0;
  const t100 = t98 | (t99 ^ -0x80000000);
  i32[t89 + 2] = t100 ? t98 : -1;
  i32[t89 + 3] = t100 ? t99 : 0x7fffffff;
  const t101 = ((t55 >>> 21) | (t57 << 11)) & 0x1fffff;
  const t102 = (t58 >> 10) * 4.76837158203125e-7;
  const t103 = t57 >> 10;
  const t104 = (((t56 >>> 21) | (t58 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t105 = t55 & 0x1fffff;
  const t106 = (t56 & 0x1fffff) * 4.76837158203125e-7;
  const t107 =
    t101 * t102 +
    t103 * t104 +
    Math.floor(
      t105 * t102 +
        t101 * t104 +
        t103 * t106 +
        Math.floor(t105 * t104 + t101 * t106 + Math.floor(t105 * t106) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t108 = t103 * t102 * 0x200000 + Math.floor(t107);
  const t109 = ((t107 * 0x200000) & 0x1fffff) | (t108 << 21);
  const t110 = Math.floor(t108 * 0.00048828125) | 0;
  const t111 = t109 | (t110 ^ -0x80000000);
  i32[t89 + 4] = t111 ? t109 : -1;
  i32[t89 + 5] = t111 ? t110 : 0x7fffffff;
  const t112 = ((t74 >>> 21) | (t76 << 11)) & 0x1fffff;
  const t113 = (t77 >> 10) * 4.76837158203125e-7;
  const t114 = t76 >> 10;
  const t115 = (((t75 >>> 21) | (t77 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t116 = t74 & 0x1fffff;
  const t117 = (t75 & 0x1fffff) * 4.76837158203125e-7;
  const t118 =
    t112 * t113 +
    t114 * t115 +
    Math.floor(
      t116 * t113 +
        t112 * t115 +
        t114 * t117 +
        Math.floor(t116 * t115 + t112 * t117 + Math.floor(t116 * t117) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t119 = t114 * t113 * 0x200000 + Math.floor(t118);
  const t120 = ((t118 * 0x200000) & 0x1fffff) | (t119 << 21);
  const t121 = Math.floor(t119 * 0.00048828125) | 0;
  const t122 = t120 | (t121 ^ -0x80000000);
  i32[t89 + 6] = t122 ? t120 : -1;
  i32[t89 + 7] = t122 ? t121 : 0x7fffffff;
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

/** `sqdmulh {zN.d-zN+3.d}, {zN.d-zN+3.d}, {zN.d-zN+3.d}`: VL 256, pairs strategy. */
function sqdmulh_zdz3d_zdz3d_zdz3d_vl256({ i32 }: Views, d: number, n: number, m: number): number {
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
  const t60 = i32[n32 + 4];
  const t61 = i32[n32 + 5];
  const t62 = ((t60 >>> 21) | (t61 << 11)) & 0x1fffff;
  const t63 = i32[m32 + 5];
  const t64 = (t63 >> 10) * 4.76837158203125e-7;
  const t65 = t61 >> 10;
  const t66 = i32[m32 + 4];
  const t67 = (((t66 >>> 21) | (t63 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t68 = t60 & 0x1fffff;
  const t69 = (t66 & 0x1fffff) * 4.76837158203125e-7;
  const t70 =
    t62 * t64 +
    t65 * t67 +
    Math.floor(
      t68 * t64 +
        t62 * t67 +
        t65 * t69 +
        Math.floor(t68 * t67 + t62 * t69 + Math.floor(t68 * t69) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t71 = t65 * t64 * 0x200000 + Math.floor(t70);
  const t72 = ((t70 * 0x200000) & 0x1fffff) | (t71 << 21);
  const t73 = Math.floor(t71 * 0.00048828125) | 0;
  const t74 = t72 | (t73 ^ -0x80000000);
  const t75 = i32[t15 + 4];
  const t76 = i32[t17 + 4];
  const t77 = i32[t19 + 4];
  const t78 = i32[t21 + 4];
  const t79 = i32[t23 + 4];
  const t80 = i32[t25 + 4];
  i32[d32 + 4] = t74 ? t72 : -1;
  const t81 = i32[t15 + 5];
  const t82 = i32[t17 + 5];
  const t83 = i32[t19 + 5];
  const t84 = i32[t21 + 5];
  const t85 = i32[t23 + 5];
  const t86 = i32[t25 + 5];
  i32[d32 + 5] = t74 ? t73 : 0x7fffffff;
  const t87 = i32[n32 + 6];
  const t88 = i32[n32 + 7];
  const t89 = ((t87 >>> 21) | (t88 << 11)) & 0x1fffff;
  const t90 = i32[m32 + 7];
  const t91 = (t90 >> 10) * 4.76837158203125e-7;
  const t92 = t88 >> 10;
  const t93 = i32[m32 + 6];
  const t94 = (((t93 >>> 21) | (t90 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t95 = t87 & 0x1fffff;
  const t96 = (t93 & 0x1fffff) * 4.76837158203125e-7;
  const t97 =
    t89 * t91 +
    t92 * t94 +
    Math.floor(
      t95 * t91 +
        t89 * t94 +
        t92 * t96 +
        Math.floor(t95 * t94 + t89 * t96 + Math.floor(t95 * t96) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t98 = t92 * t91 * 0x200000 + Math.floor(t97);
  const t99 = ((t97 * 0x200000) & 0x1fffff) | (t98 << 21);
  const t100 = Math.floor(t98 * 0.00048828125) | 0;
  const t101 = t99 | (t100 ^ -0x80000000);
  const t102 = i32[t15 + 6];
  const t103 = i32[t17 + 6];
  const t104 = i32[t19 + 6];
  const t105 = i32[t21 + 6];
  const t106 = i32[t23 + 6];
  const t107 = i32[t25 + 6];
  i32[d32 + 6] = t101 ? t99 : -1;
  const t108 = i32[t15 + 7];
  const t109 = i32[t17 + 7];
  const t110 = i32[t19 + 7];
  const t111 = i32[t21 + 7];
  const t112 = i32[t23 + 7];
  const t113 = i32[t25 + 7];
  i32[d32 + 7] = t101 ? t100 : 0x7fffffff;
  const t114 = ((t16 >>> 21) | (t27 << 11)) & 0x1fffff;
  const t115 = (t28 >> 10) * 4.76837158203125e-7;
  const t116 = t27 >> 10;
  const t117 = (((t18 >>> 21) | (t28 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t118 = t16 & 0x1fffff;
  const t119 = (t18 & 0x1fffff) * 4.76837158203125e-7;
  const t120 =
    t114 * t115 +
    t116 * t117 +
    Math.floor(
      t118 * t115 +
        t114 * t117 +
        t116 * t119 +
        Math.floor(t118 * t117 + t114 * t119 + Math.floor(t118 * t119) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t121 = t116 * t115 * 0x200000 + Math.floor(t120);
  const t122 = ((t120 * 0x200000) & 0x1fffff) | (t121 << 21);
  const t123 = Math.floor(t121 * 0.00048828125) | 0;
  const t124 = t122 | (t123 ^ -0x80000000);
  const t125 = (((d + 256) | 0) & 8191) >> 2;
  i32[t125] = t124 ? t122 : -1;
  i32[t125 + 1] = t124 ? t123 : 0x7fffffff;
  const t126 = ((t48 >>> 21) | (t54 << 11)) & 0x1fffff;
  const t127 = (t55 >> 10) * 4.76837158203125e-7;
  const t128 = t54 >> 10;
  const t129 = (((t49 >>> 21) | (t55 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t130 = t48 & 0x1fffff;
  const t131 = (t49 & 0x1fffff) * 4.76837158203125e-7;
  const t132 =
    t126 * t127 +
    t128 * t129 +
    Math.floor(
      t130 * t127 +
        t126 * t129 +
        t128 * t131 +
        Math.floor(t130 * t129 + t126 * t131 + Math.floor(t130 * t131) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t133 = t128 * t127 * 0x200000 + Math.floor(t132);
  const t134 = ((t132 * 0x200000) & 0x1fffff) | (t133 << 21);
  const t135 = Math.floor(t133 * 0.00048828125) | 0;
  const t136 = t134 | (t135 ^ -0x80000000);
  i32[t125 + 2] = t136 ? t134 : -1;
  i32[t125 + 3] = t136 ? t135 : 0x7fffffff;
  const t137 = ((t75 >>> 21) | (t81 << 11)) & 0x1fffff;
  const t138 = (t82 >> 10) * 4.76837158203125e-7;
  const t139 = t81 >> 10;
  const t140 = (((t76 >>> 21) | (t82 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t141 = t75 & 0x1fffff;
  const t142 = (t76 & 0x1fffff) * 4.76837158203125e-7;
  const t143 =
    t137 * t138 +
    t139 * t140 +
    Math.floor(
      t141 * t138 +
        t137 * t140 +
        t139 * t142 +
        Math.floor(t141 * t140 + t137 * t142 + Math.floor(t141 * t142) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t144 = t139 * t138 * 0x200000 + Math.floor(t143);
  const t145 = ((t143 * 0x200000) & 0x1fffff) | (t144 << 21);
  const t146 = Math.floor(t144 * 0.00048828125) | 0;
  const t147 = t145 | (t146 ^ -0x80000000);
  i32[t125 + 4] = t147 ? t145 : -1;
  i32[t125 + 5] = t147 ? t146 : 0x7fffffff;
  const t148 = ((t102 >>> 21) | (t108 << 11)) & 0x1fffff;
  const t149 = (t109 >> 10) * 4.76837158203125e-7;
  const t150 = t108 >> 10;
  const t151 = (((t103 >>> 21) | (t109 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t152 = t102 & 0x1fffff;
  const t153 = (t103 & 0x1fffff) * 4.76837158203125e-7;
  const t154 =
    t148 * t149 +
    t150 * t151 +
    Math.floor(
      t152 * t149 +
        t148 * t151 +
        t150 * t153 +
        Math.floor(t152 * t151 + t148 * t153 + Math.floor(t152 * t153) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t155 = t150 * t149 * 0x200000 + Math.floor(t154);
  const t156 = ((t154 * 0x200000) & 0x1fffff) | (t155 << 21);
  const t157 = Math.floor(t155 * 0.00048828125) | 0;
  const t158 = t156 | (t157 ^ -0x80000000);
  i32[t125 + 6] = t158 ? t156 : -1;
  i32[t125 + 7] = t158 ? t157 : 0x7fffffff;
  const t159 = ((t20 >>> 21) | (t29 << 11)) & 0x1fffff;
  const t160 = (t30 >> 10) * 4.76837158203125e-7;
  const t161 = t29 >> 10;
  const t162 = (((t22 >>> 21) | (t30 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t163 = t20 & 0x1fffff;
  const t164 = (t22 & 0x1fffff) * 4.76837158203125e-7;
  const t165 =
    t159 * t160 +
    t161 * t162 +
    Math.floor(
      t163 * t160 +
        t159 * t162 +
        t161 * t164 +
        Math.floor(t163 * t162 + t159 * t164 + Math.floor(t163 * t164) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t166 = t161 * t160 * 0x200000 + Math.floor(t165);
  const t167 = ((t165 * 0x200000) & 0x1fffff) | (t166 << 21);
  const t168 = Math.floor(t166 * 0.00048828125) | 0;
  const t169 = t167 | (t168 ^ -0x80000000);
  const t170 = (((d + 512) | 0) & 8191) >> 2;
  i32[t170] = t169 ? t167 : -1;
  i32[t170 + 1] = t169 ? t168 : 0x7fffffff;
  const t171 = ((t50 >>> 21) | (t56 << 11)) & 0x1fffff;
  const t172 = (t57 >> 10) * 4.76837158203125e-7;
  const t173 = t56 >> 10;
  const t174 = (((t51 >>> 21) | (t57 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t175 = t50 & 0x1fffff;
  const t176 = (t51 & 0x1fffff) * 4.76837158203125e-7;
  const t177 =
    t171 * t172 +
    t173 * t174 +
    Math.floor(
      t175 * t172 +
        t171 * t174 +
        t173 * t176 +
        Math.floor(t175 * t174 + t171 * t176 + Math.floor(t175 * t176) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t178 = t173 * t172 * 0x200000 + Math.floor(t177);
  const t179 = ((t177 * 0x200000) & 0x1fffff) | (t178 << 21);
  const t180 = Math.floor(t178 * 0.00048828125) | 0;
  const t181 = t179 | (t180 ^ -0x80000000);
  i32[t170 + 2] = t181 ? t179 : -1;
  i32[t170 + 3] = t181 ? t180 : 0x7fffffff;
  const t182 = ((t77 >>> 21) | (t83 << 11)) & 0x1fffff;
  const t183 = (t84 >> 10) * 4.76837158203125e-7;
  const t184 = t83 >> 10;
  const t185 = (((t78 >>> 21) | (t84 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t186 = t77 & 0x1fffff;
  const t187 = (t78 & 0x1fffff) * 4.76837158203125e-7;
  const t188 =
    t182 * t183 +
    t184 * t185 +
    Math.floor(
      t186 * t183 +
        t182 * t185 +
        t184 * t187 +
        Math.floor(t186 * t185 + t182 * t187 + Math.floor(t186 * t187) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t189 = t184 * t183 * 0x200000 + Math.floor(t188);
  const t190 = ((t188 * 0x200000) & 0x1fffff) | (t189 << 21);
  const t191 = Math.floor(t189 * 0.00048828125) | 0;
  const t192 = t190 | (t191 ^ -0x80000000);
  i32[t170 + 4] = t192 ? t190 : -1;
  i32[t170 + 5] = t192 ? t191 : 0x7fffffff;
  const t193 = ((t104 >>> 21) | (t110 << 11)) & 0x1fffff;
  const t194 = (t111 >> 10) * 4.76837158203125e-7;
  const t195 = t110 >> 10;
  const t196 = (((t105 >>> 21) | (t111 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t197 = t104 & 0x1fffff;
  const t198 = (t105 & 0x1fffff) * 4.76837158203125e-7;
  const t199 =
    t193 * t194 +
    t195 * t196 +
    Math.floor(
      t197 * t194 +
        t193 * t196 +
        t195 * t198 +
        Math.floor(t197 * t196 + t193 * t198 + Math.floor(t197 * t198) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t200 = t195 * t194 * 0x200000 + Math.floor(t199);
  const t201 = ((t199 * 0x200000) & 0x1fffff) | (t200 << 21);
  const t202 = Math.floor(t200 * 0.00048828125) | 0;
  const t203 = t201 | (t202 ^ -0x80000000);
  i32[t170 + 6] = t203 ? t201 : -1;
  i32[t170 + 7] = t203 ? t202 : 0x7fffffff;
  const t204 = ((t24 >>> 21) | (t31 << 11)) & 0x1fffff;
  const t205 = (t32 >> 10) * 4.76837158203125e-7;
  const t206 = t31 >> 10;
  const t207 = (((t26 >>> 21) | (t32 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t208 = t24 & 0x1fffff;
  const t209 = (t26 & 0x1fffff) * 4.76837158203125e-7;
  const t210 =
    t204 * t205 +
    t206 * t207 +
    Math.floor(
      t208 * t205 +
        t204 * t207 +
        t206 * t209 +
        Math.floor(t208 * t207 + t204 * t209 + Math.floor(t208 * t209) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t211 = t206 * t205 * 0x200000 + Math.floor(t210);
  const t212 = ((t210 * 0x200000) & 0x1fffff) | (t211 << 21);
  const t213 = Math.floor(t211 * 0.00048828125) | 0;
  const t214 = t212 | (t213 ^ -0x80000000);
  const t215 = (((d + 768) | 0) & 8191) >> 2;
  i32[t215] = t214 ? t212 : -1;
  i32[t215 + 1] = t214 ? t213 : 0x7fffffff;
  const t216 = ((t52 >>> 21) | (t58 << 11)) & 0x1fffff;
  const t217 = (t59 >> 10) * 4.76837158203125e-7;
  const t218 = t58 >> 10;
  const t219 = (((t53 >>> 21) | (t59 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t220 = t52 & 0x1fffff;
  const t221 = (t53 & 0x1fffff) * 4.76837158203125e-7;
  const t222 =
    t216 * t217 +
    t218 * t219 +
    Math.floor(
      t220 * t217 +
        t216 * t219 +
        t218 * t221 +
        Math.floor(t220 * t219 + t216 * t221 + Math.floor(t220 * t221) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t223 = t218 * t217 * 0x200000 + Math.floor(t222);
  const t224 = ((t222 * 0x200000) & 0x1fffff) | (t223 << 21);
  const t225 = Math.floor(t223 * 0.00048828125) | 0;
  const t226 = t224 | (t225 ^ -0x80000000);
  i32[t215 + 2] = t226 ? t224 : -1;
  i32[t215 + 3] = t226 ? t225 : 0x7fffffff;
  const t227 = ((t79 >>> 21) | (t85 << 11)) & 0x1fffff;
  const t228 = (t86 >> 10) * 4.76837158203125e-7;
  const t229 = t85 >> 10;
  const t230 = (((t80 >>> 21) | (t86 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t231 = t79 & 0x1fffff;
  const t232 = (t80 & 0x1fffff) * 4.76837158203125e-7;
  const t233 =
    t227 * t228 +
    t229 * t230 +
    Math.floor(
      t231 * t228 +
        t227 * t230 +
        t229 * t232 +
        Math.floor(t231 * t230 + t227 * t232 + Math.floor(t231 * t232) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t234 = t229 * t228 * 0x200000 + Math.floor(t233);
  const t235 = ((t233 * 0x200000) & 0x1fffff) | (t234 << 21);
  const t236 = Math.floor(t234 * 0.00048828125) | 0;
  const t237 = t235 | (t236 ^ -0x80000000);
  i32[t215 + 4] = t237 ? t235 : -1;
  i32[t215 + 5] = t237 ? t236 : 0x7fffffff;
  const t238 = ((t106 >>> 21) | (t112 << 11)) & 0x1fffff;
  const t239 = (t113 >> 10) * 4.76837158203125e-7;
  const t240 = t112 >> 10;
  const t241 = (((t107 >>> 21) | (t113 << 11)) & 0x1fffff) * 4.76837158203125e-7;
  const t242 = t106 & 0x1fffff;
  const t243 = (t107 & 0x1fffff) * 4.76837158203125e-7;
  const t244 =
    t238 * t239 +
    t240 * t241 +
    Math.floor(
      t242 * t239 +
        t238 * t241 +
        t240 * t243 +
        Math.floor(t242 * t241 + t238 * t243 + Math.floor(t242 * t243) * 4.76837158203125e-7) * 4.76837158203125e-7,
    ) *
      4.76837158203125e-7;
  const t245 = t240 * t239 * 0x200000 + Math.floor(t244);
  const t246 = ((t244 * 0x200000) & 0x1fffff) | (t245 << 21);
  const t247 = Math.floor(t245 * 0.00048828125) | 0;
  const t248 = t246 | (t247 ^ -0x80000000);
  i32[t215 + 6] = t248 ? t246 : -1;
  i32[t215 + 7] = t248 ? t247 : 0x7fffffff;
  return 0;
}

export const kernels: Record<string, Kernel> = {
  sqdmulh_zbz1b_zbz1b_zb_vl128,
  sqdmulh_zbz1b_zbz1b_zb_vl256,
  sqdmulh_zbz3b_zbz3b_zb_vl128,
  sqdmulh_zbz3b_zbz3b_zb_vl256,
  sqdmulh_zbz1b_zbz1b_zbz1b_vl128,
  sqdmulh_zbz1b_zbz1b_zbz1b_vl256,
  sqdmulh_zbz3b_zbz3b_zbz3b_vl128,
  sqdmulh_zbz3b_zbz3b_zbz3b_vl256,
  sqdmulh_zhz1h_zhz1h_zh_vl128,
  sqdmulh_zhz1h_zhz1h_zh_vl256,
  sqdmulh_zhz3h_zhz3h_zh_vl128,
  sqdmulh_zhz3h_zhz3h_zh_vl256,
  sqdmulh_zhz1h_zhz1h_zhz1h_vl128,
  sqdmulh_zhz1h_zhz1h_zhz1h_vl256,
  sqdmulh_zhz3h_zhz3h_zhz3h_vl128,
  sqdmulh_zhz3h_zhz3h_zhz3h_vl256,
  sqdmulh_zsz1s_zsz1s_zs_vl128,
  sqdmulh_zsz1s_zsz1s_zs_vl256,
  sqdmulh_zsz3s_zsz3s_zs_vl128,
  sqdmulh_zsz3s_zsz3s_zs_vl256,
  sqdmulh_zsz1s_zsz1s_zsz1s_vl128,
  sqdmulh_zsz1s_zsz1s_zsz1s_vl256,
  sqdmulh_zsz3s_zsz3s_zsz3s_vl128,
  sqdmulh_zsz3s_zsz3s_zsz3s_vl256,
  sqdmulh_zdz1d_zdz1d_zd_vl128,
  sqdmulh_zdz1d_zdz1d_zd_vl256,
  sqdmulh_zdz3d_zdz3d_zd_vl128,
  sqdmulh_zdz3d_zdz3d_zd_vl256,
  sqdmulh_zdz1d_zdz1d_zdz1d_vl128,
  sqdmulh_zdz1d_zdz1d_zdz1d_vl256,
  sqdmulh_zdz3d_zdz3d_zdz3d_vl128,
  sqdmulh_zdz3d_zdz3d_zdz3d_vl256,
};
