// void outer(float *out, const float *a, const float *b, long count)
// out[row * count + column] = a[row] * b[column], in one tile. That holds 16 by 16 at a streaming length of 512.
.arch armv9-a+sme
.globl outer
outer:  stp     d8, d9, [sp, -64]!      // smstart and smstop zero these
        stp     d10, d11, [sp, 16]
        stp     d12, d13, [sp, 32]
        stp     d14, d15, [sp, 48]
        smstart
        whilelo p0.s, xzr, x3
        ld1w    z0.s, p0/z, [x1]
        ld1w    z1.s, p0/z, [x2]
        zero    {za}
        fmopa   za0.s, p0/m, p0/m, z0.s, z1.s
        mov     w12, 0
1:      st1w    {za0h.s[w12, 0]}, p0, [x0]
        add     x0, x0, x3, lsl 2
        add     w12, w12, 1
        cmp     x12, x3
        b.lo    1b
        smstop
        ldp     d10, d11, [sp, 16]
        ldp     d12, d13, [sp, 32]
        ldp     d14, d15, [sp, 48]
        ldp     d8, d9, [sp], 64
        ret
