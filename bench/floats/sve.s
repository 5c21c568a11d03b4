	.arch armv8.6-a+crc+sve2
	.file	"kernels.c"
	.text
	.align	2
	.p2align 4,,11
	.global	matrix_f16
	.type	matrix_f16, %function
matrix_f16:
.LFB2:
	.cfi_startproc
	cntb	x4
	cmp	x4, 256
	bhi	.L1
	cmp	x3, 0
	add	x7, x3, 255
	csel	x7, x7, x3, lt
	addvl	x13, x0, #1
	addvl	x11, x0, #1
	addvl	x9, x0, #1
	mov	x8, x2
	add	x15, x0, x4
	asr	x7, x7, 8
	add	x14, x0, 512
	add	x13, x13, 512
	add	x12, x0, 1024
	add	x11, x11, 1024
	add	x10, x0, 1536
	add	x9, x9, 1536
	mov	x6, 0
	ptrue	p0.b, all
	cmp	x3, 255
	ble	.L9
	.p2align 3,,7
.L5:
	mov	x2, x1
	mov	x4, x8
	mov	x5, 0
	mov	z2.h, #0
	mov	z19.d, z2.d
	mov	z18.d, z2.d
	mov	z17.d, z2.d
	mov	z16.d, z2.d
	mov	z7.d, z2.d
	mov	z6.d, z2.d
	mov	z5.d, z2.d
	.p2align 3,,7
.L4:
	ld1rh	z3.h, p0/z, [x2]
	ld1h	z1.h, p0/z, [x4]
	ld1h	z0.h, p0/z, [x4, #1, mul vl]
	fmla	z5.h, p0/m, z1.h, z3.h
	fmla	z17.h, p0/m, z0.h, z3.h
	add	x5, x5, 1
	ld1rh	z3.h, p0/z, [x2, 4]
	ld1rh	z4.h, p0/z, [x2, 2]
	fmla	z7.h, p0/m, z1.h, z3.h
	fmla	z19.h, p0/m, z0.h, z3.h
	add	x4, x4, 512
	ld1rh	z3.h, p0/z, [x2, 6]
	fmla	z6.h, p0/m, z1.h, z4.h
	add	x2, x2, 8
	fmla	z18.h, p0/m, z0.h, z4.h
	fmla	z16.h, p0/m, z1.h, z3.h
	fmla	z2.h, p0/m, z0.h, z3.h
	cmp	x5, x7
	blt	.L4
.L6:
	st1h	z5.h, p0, [x0, x6, lsl 1]
	addvl	x2, x6, #2
	st1h	z17.h, p0, [x15, x6, lsl 1]
	incb	x8, all, mul #2
	st1h	z6.h, p0, [x14, x6, lsl 1]
	addvl	x4, x6, #1
	st1h	z18.h, p0, [x13, x6, lsl 1]
	st1h	z7.h, p0, [x12, x6, lsl 1]
	st1h	z19.h, p0, [x11, x6, lsl 1]
	st1h	z16.h, p0, [x10, x6, lsl 1]
	st1h	z2.h, p0, [x9, x6, lsl 1]
	cmp	x2, 256
	bhi	.L1
	mov	x6, x4
	cmp	x3, 255
	bgt	.L5
.L9:
	mov	z2.h, #0
	mov	z19.d, z2.d
	mov	z18.d, z2.d
	mov	z17.d, z2.d
	mov	z16.d, z2.d
	mov	z7.d, z2.d
	mov	z6.d, z2.d
	mov	z5.d, z2.d
	b	.L6
	.p2align 2,,3
.L1:
	ret
	.cfi_endproc
.LFE2:
	.size	matrix_f16, .-matrix_f16
	.align	2
	.p2align 4,,11
	.global	matrix_f32
	.type	matrix_f32, %function
matrix_f32:
.LFB3:
	.cfi_startproc
	cntb	x4
	lsr	x4, x4, 2
	lsl	x10, x4, 1
	cmp	x4, 128
	bhi	.L10
	cmp	x3, 0
	add	x8, x3, 255
	csel	x8, x8, x3, lt
	addvl	x15, x0, #1
	addvl	x13, x0, #1
	addvl	x11, x0, #1
	addvl	x17, x0, #1
	add	x16, x0, 1024
	asr	x8, x8, 8
	add	x15, x15, 1024
	add	x14, x0, 2048
	add	x13, x13, 2048
	add	x12, x0, 3072
	add	x11, x11, 3072
	mov	x9, x10
	mov	x7, 0
	ptrue	p0.b, all
	.p2align 3,,7
.L12:
	cmp	x3, 255
	ble	.L17
	add	x5, x2, x7, lsl 2
	mov	x4, x1
	mov	x6, 0
	mov	z2.s, #0
	mov	z19.d, z2.d
	mov	z18.d, z2.d
	mov	z17.d, z2.d
	mov	z16.d, z2.d
	mov	z7.d, z2.d
	mov	z6.d, z2.d
	mov	z5.d, z2.d
	.p2align 3,,7
.L13:
	ld1rw	z3.s, p0/z, [x4]
	ld1w	z1.s, p0/z, [x5]
	ld1w	z0.s, p0/z, [x5, #1, mul vl]
	fmla	z5.s, p0/m, z1.s, z3.s
	fmla	z17.s, p0/m, z0.s, z3.s
	add	x6, x6, 1
	ld1rw	z3.s, p0/z, [x4, 8]
	ld1rw	z4.s, p0/z, [x4, 4]
	fmla	z7.s, p0/m, z1.s, z3.s
	fmla	z19.s, p0/m, z0.s, z3.s
	add	x5, x5, 1024
	ld1rw	z3.s, p0/z, [x4, 12]
	fmla	z6.s, p0/m, z1.s, z4.s
	add	x4, x4, 16
	fmla	z18.s, p0/m, z0.s, z4.s
	fmla	z16.s, p0/m, z1.s, z3.s
	fmla	z2.s, p0/m, z0.s, z3.s
	cmp	x6, x8
	blt	.L13
.L15:
	st1w	z5.s, p0, [x0, x7, lsl 2]
	st1w	z17.s, p0, [x17, x7, lsl 2]
	st1w	z6.s, p0, [x16, x7, lsl 2]
	st1w	z18.s, p0, [x15, x7, lsl 2]
	st1w	z7.s, p0, [x14, x7, lsl 2]
	st1w	z19.s, p0, [x13, x7, lsl 2]
	st1w	z16.s, p0, [x12, x7, lsl 2]
	st1w	z2.s, p0, [x11, x7, lsl 2]
	mov	x7, x9
	add	x9, x10, x9
	cmp	x9, 256
	bls	.L12
.L10:
	ret
	.p2align 2,,3
.L17:
	mov	z2.s, #0
	mov	z19.d, z2.d
	mov	z18.d, z2.d
	mov	z17.d, z2.d
	mov	z16.d, z2.d
	mov	z7.d, z2.d
	mov	z6.d, z2.d
	mov	z5.d, z2.d
	b	.L15
	.cfi_endproc
.LFE3:
	.size	matrix_f32, .-matrix_f32
	.align	2
	.p2align 4,,11
	.global	matrix_f64
	.type	matrix_f64, %function
matrix_f64:
.LFB4:
	.cfi_startproc
	cntb	x4
	lsr	x4, x4, 3
	lsl	x10, x4, 1
	cmp	x4, 128
	bhi	.L18
	cmp	x3, 0
	add	x8, x3, 255
	csel	x8, x8, x3, lt
	addvl	x11, x0, #1
	addvl	x15, x0, #1
	addvl	x13, x0, #1
	add	x11, x11, 2048
	mov	x4, 6144
	addvl	x17, x0, #1
	add	x16, x0, 2048
	asr	x8, x8, 8
	add	x15, x15, 2048
	add	x14, x0, 4096
	add	x13, x13, 4096
	add	x12, x0, x4
	add	x11, x11, 4096
	mov	x9, x10
	mov	x7, 0
	ptrue	p0.b, all
	.p2align 3,,7
.L20:
	cmp	x3, 255
	ble	.L25
	add	x5, x2, x7, lsl 3
	mov	x4, x1
	mov	x6, 0
	mov	z2.d, #0
	mov	z19.d, z2.d
	mov	z18.d, z2.d
	mov	z17.d, z2.d
	mov	z16.d, z2.d
	mov	z7.d, z2.d
	mov	z6.d, z2.d
	mov	z5.d, z2.d
	.p2align 3,,7
.L21:
	ld1rd	z3.d, p0/z, [x4]
	ld1d	z1.d, p0/z, [x5]
	ld1d	z0.d, p0/z, [x5, #1, mul vl]
	fmla	z5.d, p0/m, z1.d, z3.d
	fmla	z17.d, p0/m, z0.d, z3.d
	add	x6, x6, 1
	ld1rd	z3.d, p0/z, [x4, 16]
	ld1rd	z4.d, p0/z, [x4, 8]
	fmla	z7.d, p0/m, z1.d, z3.d
	fmla	z19.d, p0/m, z0.d, z3.d
	add	x5, x5, 2048
	ld1rd	z3.d, p0/z, [x4, 24]
	fmla	z6.d, p0/m, z1.d, z4.d
	add	x4, x4, 32
	fmla	z18.d, p0/m, z0.d, z4.d
	fmla	z16.d, p0/m, z1.d, z3.d
	fmla	z2.d, p0/m, z0.d, z3.d
	cmp	x6, x8
	blt	.L21
.L23:
	st1d	z5.d, p0, [x0, x7, lsl 3]
	st1d	z17.d, p0, [x17, x7, lsl 3]
	st1d	z6.d, p0, [x16, x7, lsl 3]
	st1d	z18.d, p0, [x15, x7, lsl 3]
	st1d	z7.d, p0, [x14, x7, lsl 3]
	st1d	z19.d, p0, [x13, x7, lsl 3]
	st1d	z16.d, p0, [x12, x7, lsl 3]
	st1d	z2.d, p0, [x11, x7, lsl 3]
	mov	x7, x9
	add	x9, x10, x9
	cmp	x9, 256
	bls	.L20
.L18:
	ret
	.p2align 2,,3
.L25:
	mov	z2.d, #0
	mov	z19.d, z2.d
	mov	z18.d, z2.d
	mov	z17.d, z2.d
	mov	z16.d, z2.d
	mov	z7.d, z2.d
	mov	z6.d, z2.d
	mov	z5.d, z2.d
	b	.L23
	.cfi_endproc
.LFE4:
	.size	matrix_f64, .-matrix_f64
	.align	2
	.p2align 4,,11
	.global	dot_f32
	.type	dot_f32, %function
dot_f32:
.LFB5:
	.cfi_startproc
	cmp	x3, 0
	ble	.L29
	cntb	x5
	mov	x4, 0
	lsr	x5, x5, 2
	mov	z0.s, #0
	ptrue	p0.b, all
	.p2align 3,,7
.L28:
	ld1w	z1.s, p0/z, [x1, x4, lsl 2]
	ld1w	z2.s, p0/z, [x2, x4, lsl 2]
	add	x4, x5, x4
	fmla	z0.s, p0/m, z1.s, z2.s
	cmp	x3, x4
	bgt	.L28
	ptrue	p0.b, all
	faddv	s0, p0, z0.s
	str	s0, [x0]
	ret
	.p2align 2,,3
.L29:
	ptrue	p0.b, all
	mov	z0.s, #0
	faddv	s0, p0, z0.s
	str	s0, [x0]
	ret
	.cfi_endproc
.LFE5:
	.size	dot_f32, .-dot_f32
	.align	2
	.p2align 4,,11
	.global	dot_bf16
	.type	dot_bf16, %function
dot_bf16:
.LFB6:
	.cfi_startproc
	cmp	x3, 0
	ble	.L34
	cntb	x5
	mov	x4, 0
	lsr	x5, x5, 1
	mov	z0.s, #0
	ptrue	p0.b, all
	.p2align 3,,7
.L33:
	ld1h	z1.h, p0/z, [x1, x4, lsl 1]
	ld1h	z2.h, p0/z, [x2, x4, lsl 1]
	add	x4, x5, x4
	bfdot	z0.s, z1.h, z2.h
	cmp	x3, x4
	bgt	.L33
	ptrue	p0.b, all
	faddv	s0, p0, z0.s
	str	s0, [x0]
	ret
	.p2align 2,,3
.L34:
	ptrue	p0.b, all
	mov	z0.s, #0
	faddv	s0, p0, z0.s
	str	s0, [x0]
	ret
	.cfi_endproc
.LFE6:
	.size	dot_bf16, .-dot_bf16
	.align	2
	.p2align 4,,11
	.global	fft
	.type	fft, %function
fft:
.LFB8:
	.cfi_startproc
	stp	x29, x30, [sp, -32]!
	.cfi_def_cfa_offset 32
	.cfi_offset 29, -32
	.cfi_offset 30, -24
	mov	x29, sp
	stp	x19, x20, [sp, 16]
	.cfi_offset 19, -16
	.cfi_offset 20, -8
	mov	x20, x0
	mov	x19, x2
	mov	x2, 4096
	bl	memcpy
	add	x11, x20, 2048
	mov	w13, 9
	mov	x12, 256
	ptrue	p1.b, all
	.p2align 3,,7
.L37:
	lsl	x8, x12, 3
	cbz	x12, .L40
	lsl	x9, x12, 2
	mov	x2, x11
	add	x10, x9, 2048
	add	x7, x19, x9
	add	x6, x19, x10
	mov	w5, w12
	mov	x1, x20
	whilelo	p2.s, wzr, w12
	.p2align 3,,7
.L39:
	add	x4, x1, x9
	add	x3, x1, x10
	mov	x0, 0
	mov	p0.b, p2.b
	.p2align 3,,7
.L38:
	ld1w	z2.s, p0/z, [x4, x0, lsl 2]
	ld1w	z1.s, p0/z, [x1, x0, lsl 2]
	ld1w	z0.s, p0/z, [x2, x0, lsl 2]
	fadd	z4.s, z1.s, z2.s
	fsub	z1.s, z1.s, z2.s
	ld1w	z2.s, p0/z, [x3, x0, lsl 2]
	fadd	z3.s, z2.s, z0.s
	fsub	z0.s, z0.s, z2.s
	st1w	z4.s, p0, [x1, x0, lsl 2]
	st1w	z3.s, p0, [x2, x0, lsl 2]
	ld1w	z2.s, p0/z, [x6, x0, lsl 2]
	ld1w	z3.s, p0/z, [x7, x0, lsl 2]
	fmul	z4.s, z2.s, z0.s
	fmul	z0.s, z3.s, z0.s
	fnmsb	z3.s, p1/m, z1.s, z4.s
	fmad	z2.s, p1/m, z1.s, z0.s
	st1w	z3.s, p0, [x4, x0, lsl 2]
	st1w	z2.s, p0, [x3, x0, lsl 2]
	incw	x0
	whilelo	p0.s, w0, w5
	b.any	.L38
	add	x1, x1, x8
	add	x2, x2, x8
	cmp	x1, x11
	bcc	.L39
.L40:
	asr	x12, x12, 1
	subs	w13, w13, #1
	bne	.L37
	ldp	x19, x20, [sp, 16]
	ldp	x29, x30, [sp], 32
	.cfi_restore 30
	.cfi_restore 29
	.cfi_restore 19
	.cfi_restore 20
	.cfi_def_cfa_offset 0
	ret
	.cfi_endproc
.LFE8:
	.size	fft, .-fft
	.align	2
	.p2align 4,,11
	.global	biquad
	.type	biquad, %function
biquad:
.LFB9:
	.cfi_startproc
	cmp	x3, 0
	ble	.L50
	movi	v4.2s, #0
	mov	w2, 63229
	movk	w2, 0x3e95, lsl 16
	mov	w4, 12059
	movk	w4, 0x3ebd, lsl 16
	fmov	s3, w2
	mov	w2, 32716
	fmov	s16, w4
	fmov	s0, s4
	movk	w2, 0x3e48, lsl 16
	mov	w4, 63229
	fmov	s6, w2
	movk	w4, 0x3f15, lsl 16
	mov	x2, 0
	fmov	s7, w4
	.p2align 3,,7
.L52:
	ldr	s1, [x1, x2, lsl 2]
	fmadd	s0, s1, s3, s0
	fmul	s2, s0, s16
	fmul	s5, s0, s6
	fmadd	s2, s1, s7, s2
	str	s0, [x0, x2, lsl 2]
	add	x2, x2, 1
	fadd	s0, s2, s4
	fnmsub	s4, s1, s3, s5
	cmp	x3, x2
	bne	.L52
.L50:
	ret
	.cfi_endproc
.LFE9:
	.size	biquad, .-biquad
	.align	2
	.p2align 4,,11
	.global	fir_f32
	.type	fir_f32, %function
fir_f32:
.LFB10:
	.cfi_startproc
	cmp	x3, 0
	ble	.L54
	add	x11, x1, 4
	add	x10, x1, 8
	add	x9, x1, 12
	add	x8, x1, 16
	add	x7, x1, 20
	add	x6, x1, 24
	add	x5, x1, 28
	mov	x4, 0
	ptrue	p1.b, all
	whilelo	p0.s, xzr, x3
	ld1rw	z19.s, p1/z, [x2]
	ld1rw	z18.s, p1/z, [x2, 4]
	ld1rw	z17.s, p1/z, [x2, 8]
	ld1rw	z16.s, p1/z, [x2, 12]
	ld1rw	z7.s, p1/z, [x2, 16]
	ld1rw	z6.s, p1/z, [x2, 20]
	ld1rw	z5.s, p1/z, [x2, 24]
	ld1rw	z4.s, p1/z, [x2, 28]
	mov	z3.s, #0
	.p2align 3,,7
.L56:
	ld1w	z1.s, p0/z, [x1, x4, lsl 2]
	ld1w	z0.s, p0/z, [x11, x4, lsl 2]
	fmad	z1.s, p1/m, z19.s, z3.s
	fmad	z0.s, p1/m, z18.s, z1.s
	ld1w	z2.s, p0/z, [x10, x4, lsl 2]
	ld1w	z1.s, p0/z, [x9, x4, lsl 2]
	fmad	z2.s, p1/m, z17.s, z0.s
	ld1w	z0.s, p0/z, [x8, x4, lsl 2]
	fmad	z1.s, p1/m, z16.s, z2.s
	fmad	z0.s, p1/m, z7.s, z1.s
	ld1w	z2.s, p0/z, [x7, x4, lsl 2]
	ld1w	z1.s, p0/z, [x6, x4, lsl 2]
	fmad	z2.s, p1/m, z6.s, z0.s
	ld1w	z0.s, p0/z, [x5, x4, lsl 2]
	fmad	z1.s, p1/m, z5.s, z2.s
	fmad	z0.s, p1/m, z4.s, z1.s
	st1w	z0.s, p0, [x0, x4, lsl 2]
	incw	x4
	whilelo	p0.s, x4, x3
	b.any	.L56
.L54:
	ret
	.cfi_endproc
.LFE10:
	.size	fir_f32, .-fir_f32
	.align	2
	.p2align 4,,11
	.global	softmax
	.type	softmax, %function
softmax:
.LFB13:
	.cfi_startproc
	ptrue	p0.b, all
	ld1w	z0.s, p0/z, [x1]
	cmp	x3, 0
	ble	.L58
	cntb	x4
	mov	x2, 0
	lsr	x4, x4, 2
	.p2align 3,,7
.L60:
	ld1w	z1.s, p0/z, [x1, x2, lsl 2]
	add	x2, x2, x4
	fmax	z0.s, p0/m, z0.s, z1.s
	cmp	x3, x2
	bgt	.L60
	adrp	x5, .LC0
	add	x5, x5, :lo12:.LC0
	fmaxv	s0, p0, z0.s
	mov	x2, 0
	ptrue	p0.b, all
	ld1rw	z18.s, p0/z, [x5]
	adrp	x5, .LC2
	add	x5, x5, :lo12:.LC2
	adrp	x6, .LC1
	ld1rw	z16.s, p0/z, [x5]
	add	x6, x6, :lo12:.LC1
	adrp	x5, .LC4
	add	x5, x5, :lo12:.LC4
	ld1rw	z17.s, p0/z, [x6]
	whilelo	p1.s, xzr, x3
	adrp	x6, .LC3
	ld1rw	z6.s, p0/z, [x5]
	add	x6, x6, :lo12:.LC3
	mov	w5, -1029701632
	mov	z3.s, s0
	ld1rw	z7.s, p0/z, [x6]
	mov	p2.b, p1.b
	fmov	z5.s, #1.0e+0
	mov	z4.s, w5
	.p2align 3,,7
.L61:
	ld1w	z0.s, p2/z, [x1, x2, lsl 2]
	fsub	z0.s, z0.s, z3.s
	fmaxnm	z0.s, p0/m, z0.s, z4.s
	fmul	z0.s, z0.s, z18.s
	movprfx	z1, z0
	frintx	z1.s, p0/m, z0.s
	fsub	z0.s, z0.s, z1.s
	movprfx	z2, z1
	fcvtzs	z2.s, p0/m, z1.s
	movprfx	z1, z16
	fmla	z1.s, p0/m, z0.s, z17.s
	add	z2.s, z2.s, #127
	fmad	z1.s, p0/m, z0.s, z7.s
	lsl	z2.s, z2.s, #23
	fmad	z1.s, p0/m, z0.s, z6.s
	fmad	z0.s, p0/m, z1.s, z5.s
	fmul	z0.s, z0.s, z2.s
	st1w	z0.s, p2, [x0, x2, lsl 2]
	incw	x2
	whilelo	p2.s, x2, x3
	b.any	.L61
	mov	x1, 0
	mov	z0.s, #0
	ptrue	p0.b, all
	.p2align 3,,7
.L62:
	ld1w	z1.s, p0/z, [x0, x1, lsl 2]
	add	x1, x1, x4
	fadd	z0.s, z0.s, z1.s
	cmp	x3, x1
	bgt	.L62
	fmov	s1, 1.0e+0
	faddv	s0, p0, z0.s
	mov	x1, 0
	fdiv	s1, s1, s0
	mov	z1.s, s1
	.p2align 3,,7
.L64:
	ld1w	z0.s, p1/z, [x0, x1, lsl 2]
	fmul	z0.s, z1.s, z0.s
	st1w	z0.s, p1, [x0, x1, lsl 2]
	incw	x1
	whilelo	p1.s, x1, x3
	b.any	.L64
.L58:
	ret
	.cfi_endproc
.LFE13:
	.size	softmax, .-softmax
	.align	2
	.p2align 4,,11
	.global	normalise_rms
	.type	normalise_rms, %function
normalise_rms:
.LFB14:
	.cfi_startproc
	cmp	x3, 0
	ble	.L70
	cntb	x5
	mov	x4, 0
	lsr	x5, x5, 2
	mov	z1.s, #0
	ptrue	p0.b, all
	.p2align 3,,7
.L71:
	ld1w	z0.s, p0/z, [x1, x4, lsl 2]
	add	x4, x4, x5
	fmla	z1.s, p0/m, z0.s, z0.s
	cmp	x3, x4
	bgt	.L71
	scvtf	s0, x3
	faddv	s1, p0, z1.s
	mov	w4, 50604
	fmov	s2, 1.0e+0
	movk	w4, 0x3727, lsl 16
	fmov	s3, w4
	mov	x4, 0
	whilelo	p0.s, xzr, x3
	fdiv	s0, s1, s0
	str	s1, [x0]
	fadd	s0, s0, s3
	fsqrt	s0, s0
	fdiv	s2, s2, s0
	mov	z2.s, s2
	.p2align 3,,7
.L72:
	ld1w	z1.s, p0/z, [x1, x4, lsl 2]
	ld1w	z0.s, p0/z, [x2, x4, lsl 2]
	fmul	z1.s, z2.s, z1.s
	fmul	z0.s, z0.s, z1.s
	st1w	z0.s, p0, [x0, x4, lsl 2]
	incw	x4
	whilelo	p0.s, x4, x3
	b.any	.L72
	ret
	.p2align 2,,3
.L70:
	ptrue	p0.b, all
	mov	z0.s, #0
	faddv	s0, p0, z0.s
	str	s0, [x0]
	ret
	.cfi_endproc
.LFE14:
	.size	normalise_rms, .-normalise_rms
	.align	2
	.p2align 4,,11
	.global	requantise_f32
	.type	requantise_f32, %function
requantise_f32:
.LFB15:
	.cfi_startproc
	cmp	x3, 0
	ble	.L76
	mov	x4, 0
	whilelo	p1.s, xzr, x3
	ptrue	p0.b, all
	.p2align 3,,7
.L78:
	ld1w	z0.s, p1/z, [x1, x4, lsl 2]
	ld1w	z1.s, p1/z, [x2, x4, lsl 2]
	asr	z0.s, z0.s, #20
	scvtf	z0.s, p0/m, z0.s
	fmul	z0.s, z0.s, z1.s
	frinta	z0.s, p0/m, z0.s
	fcvtzs	z0.s, p0/m, z0.s
	add	z0.s, z0.s, #3
	smin	z0.s, z0.s, #127
	smax	z0.s, z0.s, #-128
	st1b	z0.s, p1, [x0, x4]
	incw	x4
	whilelo	p1.s, x4, x3
	b.any	.L78
.L76:
	ret
	.cfi_endproc
.LFE15:
	.size	requantise_f32, .-requantise_f32
	.align	2
	.p2align 4,,11
	.global	dot_q4
	.type	dot_q4, %function
dot_q4:
.LFB16:
	.cfi_startproc
	cmp	x3, 0
	add	x6, x3, 31
	csel	x6, x6, x3, lt
	movi	v7.2s, #0
	asr	x6, x6, 5
	cmp	x3, 31
	ble	.L81
	movi	v17.16b, 0xf
	add	x3, x1, x3
	movi	v16.16b, 0xfffffffffffffff8
	mov	x4, 0
	.p2align 3,,7
.L82:
	lsl	x5, x4, 4
	ldr	h4, [x2]
	mov	v1.16b, v16.16b
	ldr	h3, [x2, 2]
	ldp	q5, q6, [x3]
	fcvt	s4, h4
	ldr	q2, [x1, x5]
	fcvt	s3, h3
	add	x4, x4, 1
	add	x2, x2, 4
	add	x3, x3, 32
	and	v0.16b, v2.16b, v17.16b
	usra	v1.16b, v2.16b, 4
	add	v0.16b, v0.16b, v16.16b
	smull	v2.8h, v1.8b, v6.8b
	smull2	v1.8h, v1.16b, v6.16b
	smlal	v2.8h, v0.8b, v5.8b
	smlal2	v1.8h, v0.16b, v5.16b
	sxtl	v0.4s, v2.4h
	saddw2	v0.4s, v0.4s, v2.8h
	saddw	v0.4s, v0.4s, v1.4h
	saddw2	v0.4s, v0.4s, v1.8h
	addv	s0, v0.4s
	scvtf	s0, s0
	fmul	s0, s0, s4
	fmadd	s7, s0, s3, s7
	cmp	x4, x6
	blt	.L82
.L81:
	str	s7, [x0]
	ret
	.cfi_endproc
.LFE16:
	.size	dot_q4, .-dot_q4
	.align	2
	.p2align 4,,11
	.global	blend_f16
	.type	blend_f16, %function
blend_f16:
.LFB17:
	.cfi_startproc
	cmp	x3, 0
	ble	.L85
	mov	x4, 0
	whilelo	p1.h, xzr, x3
	ptrue	p0.b, all
	fmov	z5.s, #2.5e-1
	fmov	z4.s, #7.5e-1
	.p2align 3,,7
.L87:
	ld1h	z1.h, p1/z, [x2, x4, lsl 1]
	zip1	z3.h, z1.h, z1.h
	zip2	z1.h, z1.h, z1.h
	fcvt	z1.s, p0/m, z1.h
	fmul	z1.s, z1.s, z5.s
	ld1h	z0.h, p1/z, [x1, x4, lsl 1]
	fcvt	z3.s, p0/m, z3.h
	zip1	z2.h, z0.h, z0.h
	fmul	z3.s, z3.s, z5.s
	zip2	z0.h, z0.h, z0.h
	fcvt	z2.s, p0/m, z2.h
	fcvt	z0.s, p0/m, z0.h
	fmad	z2.s, p0/m, z4.s, z3.s
	fmad	z0.s, p0/m, z4.s, z1.s
	movprfx	z1, z2
	fcvt	z1.h, p0/m, z2.s
	fcvt	z0.h, p0/m, z0.s
	uzp1	z0.h, z1.h, z0.h
	st1h	z0.h, p1, [x0, x4, lsl 1]
	inch	x4
	whilelo	p1.h, x4, x3
	b.any	.L87
.L85:
	ret
	.cfi_endproc
.LFE17:
	.size	blend_f16, .-blend_f16
	.align	2
	.p2align 4,,11
	.global	complex_product_f32
	.type	complex_product_f32, %function
complex_product_f32:
.LFB18:
	.cfi_startproc
	cmp	x3, 0
	ble	.L89
	sub	x4, x3, #1
	mov	x3, 0
	and	x4, x4, -2
	ptrue	p1.b, all
	add	x4, x4, 2
	mov	z3.s, #0
	whilelo	p0.s, xzr, x4
	.p2align 3,,7
.L91:
	ld1w	z2.s, p0/z, [x1, x3, lsl 2]
	ld1w	z1.s, p0/z, [x2, x3, lsl 2]
	movprfx	z0, z3
	fcmla	z0.s, p1/m, z1.s, z2.s, #0
	fcmla	z0.s, p1/m, z1.s, z2.s, #90
	st1w	z0.s, p0, [x0, x3, lsl 2]
	incw	x3
	whilelo	p0.s, x3, x4
	b.any	.L91
.L89:
	ret
	.cfi_endproc
.LFE18:
	.size	complex_product_f32, .-complex_product_f32
	.align	2
	.p2align 4,,11
	.global	cosine_f64
	.type	cosine_f64, %function
cosine_f64:
.LFB19:
	.cfi_startproc
	cmp	x3, 0
	ble	.L93
	mov	x4, 0
	whilelo	p1.d, xzr, x3
	ptrue	p0.b, all
	.p2align 3,,7
.L95:
	ld1d	z1.d, p1/z, [x1, x4, lsl 3]
	ld1d	z0.d, p1/z, [x2, x4, lsl 3]
	fmul	z0.d, z0.d, z0.d
	fmla	z0.d, p0/m, z1.d, z1.d
	fadd	z0.d, p0/m, z0.d, #1.0
	fsqrt	z0.d, p0/m, z0.d
	fdiv	z1.d, p0/m, z1.d, z0.d
	st1d	z1.d, p1, [x0, x4, lsl 3]
	incd	x4
	whilelo	p1.d, x4, x3
	b.any	.L95
.L93:
	ret
	.cfi_endproc
.LFE19:
	.size	cosine_f64, .-cosine_f64
	.section	.rodata.cst4,"aM",@progbits,4
	.align	2
.LC0:
	.word	1069066811
	.align	2
.LC1:
	.word	1008571601
	.align	2
.LC2:
	.word	1029920810
	.align	2
.LC3:
	.word	1047920145
	.align	2
.LC4:
	.word	1060205077
	.section	.note.GNU-stack,"",@progbits
