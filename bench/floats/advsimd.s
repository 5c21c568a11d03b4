	.arch armv8.6-a+crc+fp16
	.file	"kernels.c"
	.text
	.align	2
	.p2align 4,,11
	.global	matrix_f16
	.type	matrix_f16, %function
matrix_f16:
.LFB4350:
	.cfi_startproc
	cmp	x3, 0
	add	x7, x3, 255
	csel	x7, x7, x3, lt
	mov	x8, 0
	asr	x7, x7, 8
	.p2align 3,,7
.L2:
	movi	v2.8h, 0
	cmp	x3, 255
	ble	.L9
	mov	v21.16b, v2.16b
	mov	x4, x1
	mov	v20.16b, v2.16b
	mov	x5, x2
	mov	v19.16b, v2.16b
	mov	x6, 0
	mov	v18.16b, v2.16b
	mov	v17.16b, v2.16b
	mov	v16.16b, v2.16b
	mov	v7.16b, v2.16b
	.p2align 3,,7
.L3:
	ldp	q1, q0, [x5]
	add	x6, x6, 1
	ldr	h6, [x4, 2]
	add	x5, x5, 512
	ldr	h4, [x4, 4]
	ldr	h3, [x4, 6]
	fmla	v16.8h, v1.8h, v6.h[0]
	ld1r	{v5.8h}, [x4]
	fmla	v20.8h, v0.8h, v6.h[0]
	add	x4, x4, 8
	fmla	v17.8h, v1.8h, v4.h[0]
	fmla	v7.8h, v1.8h, v5.8h
	fmla	v19.8h, v0.8h, v5.8h
	fmla	v21.8h, v0.8h, v4.h[0]
	fmla	v18.8h, v1.8h, v3.h[0]
	fmla	v2.8h, v0.8h, v3.h[0]
	cmp	x6, x7
	blt	.L3
.L6:
	add	x8, x8, 16
	stp	q7, q19, [x0]
	add	x2, x2, 32
	stp	q16, q20, [x0, 512]
	add	x0, x0, 32
	str	q17, [x0, 992]
	str	q21, [x0, 1008]
	str	q18, [x0, 1504]
	str	q2, [x0, 1520]
	cmp	x8, 256
	bne	.L2
	ret
	.p2align 2,,3
.L9:
	mov	v21.16b, v2.16b
	mov	v20.16b, v2.16b
	mov	v19.16b, v2.16b
	mov	v18.16b, v2.16b
	mov	v17.16b, v2.16b
	mov	v16.16b, v2.16b
	mov	v7.16b, v2.16b
	b	.L6
	.cfi_endproc
.LFE4350:
	.size	matrix_f16, .-matrix_f16
	.align	2
	.p2align 4,,11
	.global	matrix_f32
	.type	matrix_f32, %function
matrix_f32:
.LFB4351:
	.cfi_startproc
	cmp	x3, 0
	add	x4, x3, 255
	csel	x4, x4, x3, lt
	mov	x7, x3
	mov	x8, x1
	mov	x3, x0
	mov	x6, x2
	asr	x4, x4, 8
	mov	x5, 0
	.p2align 3,,7
.L11:
	movi	v2.4s, 0
	cmp	x7, 255
	ble	.L17
	mov	v21.16b, v2.16b
	mov	x0, x8
	mov	v20.16b, v2.16b
	mov	x1, x6
	mov	v19.16b, v2.16b
	mov	x2, 0
	mov	v18.16b, v2.16b
	mov	v17.16b, v2.16b
	mov	v16.16b, v2.16b
	mov	v7.16b, v2.16b
	.p2align 3,,7
.L12:
	ldp	q1, q0, [x1]
	add	x2, x2, 1
	ldp	s6, s4, [x0, 4]
	add	x1, x1, 1024
	ldr	s3, [x0, 12]
	ld1r	{v5.4s}, [x0]
	add	x0, x0, 16
	fmla	v16.4s, v1.4s, v6.s[0]
	fmla	v20.4s, v0.4s, v6.s[0]
	fmla	v7.4s, v1.4s, v5.4s
	fmla	v19.4s, v0.4s, v5.4s
	fmla	v17.4s, v1.4s, v4.s[0]
	fmla	v21.4s, v0.4s, v4.s[0]
	fmla	v18.4s, v1.4s, v3.s[0]
	fmla	v2.4s, v0.4s, v3.s[0]
	cmp	x2, x4
	blt	.L12
.L15:
	add	x5, x5, 8
	stp	q7, q19, [x3]
	add	x6, x6, 32
	str	q16, [x3, 1024]
	add	x3, x3, 32
	str	q20, [x3, 1008]
	str	q17, [x3, 2016]
	str	q21, [x3, 2032]
	str	q18, [x3, 3040]
	str	q2, [x3, 3056]
	cmp	x5, 256
	bne	.L11
	ret
	.p2align 2,,3
.L17:
	mov	v21.16b, v2.16b
	mov	v20.16b, v2.16b
	mov	v19.16b, v2.16b
	mov	v18.16b, v2.16b
	mov	v17.16b, v2.16b
	mov	v16.16b, v2.16b
	mov	v7.16b, v2.16b
	b	.L15
	.cfi_endproc
.LFE4351:
	.size	matrix_f32, .-matrix_f32
	.align	2
	.p2align 4,,11
	.global	matrix_f64
	.type	matrix_f64, %function
matrix_f64:
.LFB4352:
	.cfi_startproc
	cmp	x3, 0
	add	x4, x3, 255
	csel	x4, x4, x3, lt
	mov	x7, x3
	mov	x8, x1
	mov	x3, x0
	mov	x6, x2
	asr	x4, x4, 8
	mov	x5, 0
	.p2align 3,,7
.L19:
	movi	v2.2d, 0
	cmp	x7, 255
	ble	.L25
	mov	v21.16b, v2.16b
	mov	x0, x8
	mov	v20.16b, v2.16b
	mov	x1, x6
	mov	v19.16b, v2.16b
	mov	x2, 0
	mov	v18.16b, v2.16b
	mov	v17.16b, v2.16b
	mov	v16.16b, v2.16b
	mov	v7.16b, v2.16b
	.p2align 3,,7
.L20:
	ldp	q1, q0, [x1]
	add	x2, x2, 1
	ldp	d6, d4, [x0, 8]
	add	x1, x1, 2048
	ldr	d3, [x0, 24]
	ld1r	{v5.2d}, [x0]
	add	x0, x0, 32
	fmla	v16.2d, v1.2d, v6.d[0]
	fmla	v20.2d, v0.2d, v6.d[0]
	fmla	v7.2d, v1.2d, v5.2d
	fmla	v19.2d, v0.2d, v5.2d
	fmla	v17.2d, v1.2d, v4.d[0]
	fmla	v21.2d, v0.2d, v4.d[0]
	fmla	v18.2d, v1.2d, v3.d[0]
	fmla	v2.2d, v0.2d, v3.d[0]
	cmp	x2, x4
	blt	.L20
.L23:
	add	x5, x5, 4
	stp	q7, q19, [x3]
	add	x6, x6, 32
	str	q16, [x3, 2048]
	add	x3, x3, 32
	str	q20, [x3, 2032]
	str	q17, [x3, 4064]
	str	q21, [x3, 4080]
	str	q18, [x3, 6112]
	str	q2, [x3, 6128]
	cmp	x5, 256
	bne	.L19
	ret
	.p2align 2,,3
.L25:
	mov	v21.16b, v2.16b
	mov	v20.16b, v2.16b
	mov	v19.16b, v2.16b
	mov	v18.16b, v2.16b
	mov	v17.16b, v2.16b
	mov	v16.16b, v2.16b
	mov	v7.16b, v2.16b
	b	.L23
	.cfi_endproc
.LFE4352:
	.size	matrix_f64, .-matrix_f64
	.align	2
	.p2align 4,,11
	.global	dot_f32
	.type	dot_f32, %function
dot_f32:
.LFB4353:
	.cfi_startproc
	cmp	x3, 0
	ble	.L29
	movi	v0.4s, 0
	sub	x4, x3, #1
	mov	x3, 0
	lsr	x4, x4, 2
	add	x4, x4, 1
	lsl	x4, x4, 4
	.p2align 3,,7
.L28:
	ldr	q2, [x1, x3]
	ldr	q1, [x2, x3]
	add	x3, x3, 16
	fmla	v0.4s, v2.4s, v1.4s
	cmp	x4, x3
	bne	.L28
	faddp	v0.4s, v0.4s, v0.4s
	faddp	v0.4s, v0.4s, v0.4s
	str	s0, [x0]
	ret
	.p2align 2,,3
.L29:
	movi	v0.2s, #0
	str	s0, [x0]
	ret
	.cfi_endproc
.LFE4353:
	.size	dot_f32, .-dot_f32
	.align	2
	.p2align 4,,11
	.global	dot_bf16
	.type	dot_bf16, %function
dot_bf16:
.LFB4354:
	.cfi_startproc
	cmp	x3, 0
	ble	.L34
	movi	v0.4s, 0
	mov	x4, 0
	mov	x5, 0
	.p2align 3,,7
.L33:
	add	x5, x5, 8
	ldr	q1, [x1, x4]
	ldr	q2, [x2, x4]
	bfdot	v0.4s, v1.8h, v2.8h
	add	x4, x4, 16
	cmp	x3, x5
	bgt	.L33
	faddp	v0.4s, v0.4s, v0.4s
	faddp	v0.4s, v0.4s, v0.4s
	str	s0, [x0]
	ret
	.p2align 2,,3
.L34:
	movi	v0.2s, #0
	str	s0, [x0]
	ret
	.cfi_endproc
.LFE4354:
	.size	dot_bf16, .-dot_bf16
	.align	2
	.p2align 4,,11
	.global	fft
	.type	fft, %function
fft:
.LFB4356:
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
	add	x15, x20, 2048
	mov	w17, 9
	mov	x12, 256
	.p2align 3,,7
.L37:
	lsl	x6, x12, 2
	lsl	x14, x12, 3
	add	x7, x6, 2048
	cbz	x12, .L41
	lsr	x8, x12, 2
	mov	x5, x15
	sub	x16, x12, #1
	add	x11, x19, x6
	lsl	x8, x8, 4
	add	x10, x19, x7
	and	x13, x12, -4
	mov	x1, x20
	.p2align 3,,7
.L40:
	cmp	x16, 2
	bls	.L61
.L39:
	add	x3, x6, x1
	add	x2, x7, x1
	mov	x0, 0
	.p2align 3,,7
.L42:
	ldr	q16, [x1, x0]
	ldr	q2, [x3, x0]
	ldr	q7, [x5, x0]
	ldr	q1, [x2, x0]
	ldr	q0, [x11, x0]
	fsub	v5.4s, v16.4s, v2.4s
	fsub	v6.4s, v7.4s, v1.4s
	ldr	q4, [x10, x0]
	fmul	v3.4s, v5.4s, v0.4s
	fmul	v0.4s, v6.4s, v0.4s
	fadd	v2.4s, v2.4s, v16.4s
	fadd	v1.4s, v1.4s, v7.4s
	fmls	v3.4s, v6.4s, v4.4s
	fmla	v0.4s, v5.4s, v4.4s
	str	q2, [x1, x0]
	str	q1, [x5, x0]
	str	q0, [x2, x0]
	str	q3, [x3, x0]
	add	x0, x0, 16
	cmp	x8, x0
	bne	.L42
	cmp	x12, x13
	beq	.L62
	mov	x0, x13
	mov	x3, x13
.L38:
	sub	x4, x12, x0
	cmp	x4, 1
	beq	.L43
	add	x2, x12, x0
	lsl	x0, x0, 2
	add	x18, x0, 2048
	lsl	x2, x2, 2
	ldr	d1, [x1, x0]
	add	x9, x2, 2048
	ldr	d2, [x1, x18]
	ldr	d3, [x1, x2]
	ldr	d7, [x1, x9]
	ldr	d0, [x19, x2]
	fsub	v5.2s, v1.2s, v3.2s
	fadd	v1.2s, v1.2s, v3.2s
	fsub	v6.2s, v2.2s, v7.2s
	ldr	d4, [x19, x9]
	fadd	v2.2s, v2.2s, v7.2s
	fmul	v3.2s, v5.2s, v0.2s
	str	d1, [x1, x0]
	fmul	v0.2s, v6.2s, v0.2s
	str	d2, [x1, x18]
	mov	v1.8b, v3.8b
	fmla	v0.2s, v5.2s, v4.2s
	fmls	v1.2s, v6.2s, v4.2s
	str	d0, [x1, x9]
	str	d1, [x1, x2]
	tbz	x4, 0, .L44
	and	x4, x4, -2
	add	x3, x3, x4
.L43:
	lsl	x0, x3, 2
	ldr	s1, [x1, x3, lsl 2]
	add	x2, x7, x0
	add	x4, x0, 2048
	add	x0, x6, x0
	ldr	s2, [x1, x4]
	ldr	s7, [x1, x2]
	ldr	s3, [x1, x0]
	ldr	s4, [x19, x2]
	fsub	s0, s2, s7
	ldr	s6, [x19, x0]
	fsub	s5, s1, s3
	fadd	s1, s1, s3
	fadd	s2, s2, s7
	fmul	s3, s0, s4
	fmul	s0, s0, s6
	fnmsub	s3, s5, s6, s3
	fmadd	s0, s5, s4, s0
	str	s2, [x1, x4]
	str	s1, [x1, x3, lsl 2]
	str	s3, [x1, x0]
	str	s0, [x1, x2]
.L44:
	add	x1, x1, x14
	add	x5, x5, x14
	cmp	x1, x15
	bcc	.L40
.L41:
	asr	x12, x12, 1
	subs	w17, w17, #1
	bne	.L37
.L36:
	ldp	x19, x20, [sp, 16]
	ldp	x29, x30, [sp], 32
	.cfi_remember_state
	.cfi_restore 30
	.cfi_restore 29
	.cfi_restore 19
	.cfi_restore 20
	.cfi_def_cfa_offset 0
	ret
	.p2align 2,,3
.L62:
	.cfi_restore_state
	add	x1, x1, x14
	add	x5, x5, x14
	cmp	x1, x15
	bcc	.L39
	asr	x12, x12, 1
	subs	w17, w17, #1
	bne	.L37
	b	.L36
	.p2align 2,,3
.L61:
	mov	x0, 0
	mov	x3, 0
	b	.L38
	.cfi_endproc
.LFE4356:
	.size	fft, .-fft
	.align	2
	.p2align 4,,11
	.global	biquad
	.type	biquad, %function
biquad:
.LFB4357:
	.cfi_startproc
	cmp	x3, 0
	ble	.L63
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
.L65:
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
	bne	.L65
.L63:
	ret
	.cfi_endproc
.LFE4357:
	.size	biquad, .-biquad
	.align	2
	.p2align 4,,11
	.global	fir_f32
	.type	fir_f32, %function
fir_f32:
.LFB4358:
	.cfi_startproc
	cmp	x3, 0
	ble	.L83
	stp	d8, d9, [sp, -16]!
	.cfi_def_cfa_offset 16
	.cfi_offset 72, -16
	.cfi_offset 73, -8
	sub	x4, x3, #1
	ldp	s22, s21, [x2]
	ldp	s20, s19, [x2, 8]
	ldp	s18, s17, [x2, 16]
	ldp	s16, s7, [x2, 24]
	cmp	x4, 2
	bls	.L74
	mov	x2, x1
	lsr	x5, x3, 2
	ldr	q23, [x1, 4]
	add	x5, x0, x5, lsl 4
	ldr	q9, [x2], 16
	mov	x4, x0
	ldr	q6, [x1, 8]
	ldr	q5, [x1, 12]
	dup	v8.4s, v22.s[0]
	dup	v31.4s, v21.s[0]
	dup	v30.4s, v20.s[0]
	dup	v29.4s, v19.s[0]
	dup	v28.4s, v18.s[0]
	dup	v27.4s, v17.s[0]
	dup	v26.4s, v16.s[0]
	dup	v25.4s, v7.s[0]
	movi	v24.4s, 0
	.p2align 3,,7
.L70:
	mov	v0.16b, v24.16b
	add	x2, x2, 16
	ldr	q4, [x2, -16]
	ldr	q3, [x2, -12]
	fmla	v0.4s, v8.4s, v9.4s
	ldr	q2, [x2, -8]
	ldr	q1, [x2, -4]
	fmla	v0.4s, v31.4s, v23.4s
	mov	v9.16b, v4.16b
	mov	v23.16b, v3.16b
	fmla	v0.4s, v30.4s, v6.4s
	mov	v6.16b, v2.16b
	fmla	v0.4s, v29.4s, v5.4s
	mov	v5.16b, v1.16b
	fmla	v0.4s, v28.4s, v4.4s
	fmla	v0.4s, v3.4s, v27.4s
	fmla	v0.4s, v2.4s, v26.4s
	fmla	v0.4s, v1.4s, v25.4s
	str	q0, [x4], 16
	cmp	x5, x4
	bne	.L70
	and	x2, x3, -4
	mov	x4, x2
	cmp	x2, x3
	beq	.L67
.L69:
	sub	x5, x3, x4
	cmp	x5, 1
	beq	.L72
	lsl	x3, x4, 2
	movi	v0.2s, 0
	add	x6, x3, 4
	add	x4, x3, 8
	add	x9, x3, 12
	add	x8, x3, 16
	ldr	d2, [x1, x3]
	add	x7, x3, 20
	ldr	d1, [x1, x6]
	add	x6, x3, 24
	ldr	d6, [x1, x4]
	add	x4, x3, 28
	fmla	v0.2s, v2.2s, v22.s[0]
	ldr	d5, [x1, x9]
	ldr	d4, [x1, x8]
	ldr	d3, [x1, x7]
	ldr	d2, [x1, x6]
	fmla	v0.2s, v1.2s, v21.s[0]
	ldr	d1, [x1, x4]
	fmla	v0.2s, v6.2s, v20.s[0]
	fmla	v0.2s, v5.2s, v19.s[0]
	fmla	v0.2s, v4.2s, v18.s[0]
	fmla	v0.2s, v3.2s, v17.s[0]
	fmla	v0.2s, v2.2s, v16.s[0]
	fmla	v0.2s, v1.2s, v7.s[0]
	str	d0, [x0, x3]
	tbz	x5, 0, .L67
	and	x3, x5, -2
	add	x2, x2, x3
.L72:
	movi	v0.2s, #0
	ldr	s1, [x1, x2, lsl 2]
	add	x1, x1, x2, lsl 2
	fmadd	s0, s22, s1, s0
	ldp	s1, s6, [x1, 4]
	ldp	s5, s4, [x1, 12]
	fmadd	s0, s21, s1, s0
	ldr	s1, [x1, 28]
	ldp	s3, s2, [x1, 20]
	fmadd	s0, s20, s6, s0
	fmadd	s0, s19, s5, s0
	fmadd	s0, s18, s4, s0
	fmadd	s0, s17, s3, s0
	fmadd	s0, s16, s2, s0
	fmadd	s0, s7, s1, s0
	str	s0, [x0, x2, lsl 2]
.L67:
	ldp	d8, d9, [sp], 16
	.cfi_restore 73
	.cfi_restore 72
	.cfi_def_cfa_offset 0
	ret
.L83:
	ret
.L74:
	.cfi_def_cfa_offset 16
	.cfi_offset 72, -16
	.cfi_offset 73, -8
	mov	x4, 0
	mov	x2, 0
	b	.L69
	.cfi_endproc
.LFE4358:
	.size	fir_f32, .-fir_f32
	.align	2
	.p2align 4,,11
	.global	softmax
	.type	softmax, %function
softmax:
.LFB4361:
	.cfi_startproc
	ldr	q0, [x1]
	cmp	x3, 0
	ble	.L86
	sub	x6, x3, #1
	add	x4, x1, 16
	mov	x2, x1
	lsr	x7, x6, 2
	lsl	x7, x7, 4
	add	x4, x4, x7
	.p2align 3,,7
.L88:
	ldr	q1, [x2], 16
	fmax	v0.4s, v0.4s, v1.4s
	cmp	x2, x4
	bne	.L88
	fmaxv	s3, v0.4s
	cmp	x6, 2
	bls	.L100
	adrp	x5, .LC0
	lsr	x4, x3, 2
	dup	v21.4s, v3.s[0]
	mov	x2, 0
	ldr	q20, [x5, #:lo12:.LC0]
	adrp	x5, .LC1
	fmov	v6.4s, 1.0e+0
	lsl	x4, x4, 4
	ldr	q19, [x5, #:lo12:.LC1]
	adrp	x5, .LC2
	movi	v5.4s, 0x7f
	ldr	q18, [x5, #:lo12:.LC2]
	adrp	x5, .LC3
	ldr	q17, [x5, #:lo12:.LC3]
	adrp	x5, .LC4
	ldr	q16, [x5, #:lo12:.LC4]
	adrp	x5, .LC5
	ldr	q7, [x5, #:lo12:.LC5]
	.p2align 3,,7
.L90:
	ldr	q0, [x1, x2]
	mov	v4.16b, v17.16b
	mov	v2.16b, v16.16b
	fsub	v0.4s, v0.4s, v21.4s
	fmaxnm	v0.4s, v0.4s, v20.4s
	fmul	v0.4s, v0.4s, v19.4s
	frintx	v1.4s, v0.4s
	fsub	v0.4s, v0.4s, v1.4s
	fcvtzs	v1.4s, v1.4s
	fmla	v4.4s, v0.4s, v18.4s
	add	v1.4s, v1.4s, v5.4s
	fmla	v2.4s, v4.4s, v0.4s
	mov	v4.16b, v7.16b
	shl	v1.4s, v1.4s, 23
	fmla	v4.4s, v2.4s, v0.4s
	mov	v2.16b, v6.16b
	fmla	v2.4s, v4.4s, v0.4s
	fmul	v0.4s, v2.4s, v1.4s
	str	q0, [x0, x2]
	add	x2, x2, 16
	cmp	x4, x2
	bne	.L90
	and	x2, x3, -4
	mov	x4, x2
	cmp	x3, x2
	beq	.L91
.L89:
	sub	x5, x3, x4
	cmp	x5, 1
	beq	.L92
	lsl	x4, x4, 2
	dup	v1.2s, v3.s[0]
	adrp	x8, .LC6
	movi	v7.2s, 0x7f
	fmov	v2.2s, 1.0e+0
	ldr	d0, [x1, x4]
	ldr	d18, [x8, #:lo12:.LC6]
	adrp	x8, .LC7
	fsub	v0.2s, v0.2s, v1.2s
	ldr	d17, [x8, #:lo12:.LC7]
	adrp	x8, .LC8
	ldr	d16, [x8, #:lo12:.LC8]
	adrp	x8, .LC9
	fmaxnm	v0.2s, v0.2s, v18.2s
	ldr	d6, [x8, #:lo12:.LC9]
	adrp	x8, .LC10
	ldr	d5, [x8, #:lo12:.LC10]
	adrp	x8, .LC11
	fmul	v0.2s, v0.2s, v17.2s
	ldr	d4, [x8, #:lo12:.LC11]
	frintx	v1.2s, v0.2s
	fsub	v0.2s, v0.2s, v1.2s
	fcvtzs	v1.2s, v1.2s
	fmla	v6.2s, v0.2s, v16.2s
	add	v1.2s, v1.2s, v7.2s
	fmla	v5.2s, v0.2s, v6.2s
	shl	v1.2s, v1.2s, 23
	fmla	v4.2s, v0.2s, v5.2s
	fmla	v2.2s, v0.2s, v4.2s
	fmul	v0.2s, v2.2s, v1.2s
	str	d0, [x0, x4]
	tbz	x5, 0, .L91
	and	x5, x5, -2
	add	x2, x2, x5
.L92:
	ldr	s0, [x1, x2, lsl 2]
	mov	w1, -1029701632
	fmov	s2, w1
	mov	w1, 43579
	movk	w1, 0x3fb8, lsl 16
	fmov	s1, w1
	fsub	s0, s0, s3
	mov	w1, 38097
	movk	w1, 0x3c1d, lsl 16
	fmov	s6, w1
	mov	w1, 22570
	movk	w1, 0x3d63, lsl 16
	fmov	s5, w1
	fmaxnm	s0, s0, s2
	mov	w1, 65041
	movk	w1, 0x3e75, lsl 16
	fmov	s4, w1
	mov	w1, 29205
	fmov	s2, 1.0e+0
	movk	w1, 0x3f31, lsl 16
	fmov	s3, w1
	fmul	s0, s0, s1
	frintx	s1, s0
	fsub	s0, s0, s1
	fcvtzs	w1, s1
	fmadd	s5, s0, s6, s5
	add	w1, w1, 127
	fmov	s1, w1
	shl	v1.2s, v1.2s, 23
	fmadd	s4, s5, s0, s4
	fmadd	s3, s4, s0, s3
	fmadd	s0, s3, s0, s2
	fmul	s0, s0, s1
	str	s0, [x0, x2, lsl 2]
.L91:
	add	x4, x0, 16
	mov	x2, x0
	movi	v0.4s, 0
	add	x4, x4, x7
	mov	x1, x0
	.p2align 3,,7
.L94:
	ldr	q1, [x1], 16
	fadd	v0.4s, v0.4s, v1.4s
	cmp	x4, x1
	bne	.L94
	faddp	v0.4s, v0.4s, v0.4s
	fmov	s2, 1.0e+0
	faddp	v0.4s, v0.4s, v0.4s
	fdiv	s2, s2, s0
	cmp	x6, 2
	bls	.L101
	dup	v1.4s, v2.s[0]
	lsr	x1, x3, 2
	add	x1, x0, x1, lsl 4
	.p2align 3,,7
.L97:
	ldr	q0, [x2]
	fmul	v0.4s, v0.4s, v1.4s
	str	q0, [x2], 16
	cmp	x1, x2
	bne	.L97
	and	x1, x3, -4
	tst	x3, 3
	beq	.L86
.L96:
	ldr	s0, [x0, x1, lsl 2]
	add	x4, x1, 1
	lsl	x2, x1, 2
	fmul	s0, s0, s2
	str	s0, [x0, x1, lsl 2]
	cmp	x3, x4
	ble	.L86
	add	x4, x2, 4
	add	x1, x1, 2
	ldr	s0, [x0, x4]
	fmul	s0, s0, s2
	str	s0, [x0, x4]
	cmp	x3, x1
	ble	.L86
	add	x2, x2, 8
	ldr	s0, [x0, x2]
	fmul	s0, s0, s2
	str	s0, [x0, x2]
.L86:
	ret
.L100:
	mov	x4, 0
	mov	x2, 0
	b	.L89
.L101:
	mov	x1, 0
	b	.L96
	.cfi_endproc
.LFE4361:
	.size	softmax, .-softmax
	.align	2
	.p2align 4,,11
	.global	normalise_rms
	.type	normalise_rms, %function
normalise_rms:
.LFB4362:
	.cfi_startproc
	cmp	x3, 0
	ble	.L113
	sub	x7, x3, #1
	add	x6, x1, 16
	movi	v1.4s, 0
	mov	x4, x1
	lsr	x5, x7, 2
	add	x5, x6, x5, lsl 4
	.p2align 3,,7
.L114:
	ldr	q0, [x4], 16
	fmla	v1.4s, v0.4s, v0.4s
	cmp	x4, x5
	bne	.L114
	faddp	v1.4s, v1.4s, v1.4s
	mov	w4, 50604
	scvtf	s0, x3
	movk	w4, 0x3727, lsl 16
	fmov	s3, w4
	fmov	s2, 1.0e+0
	faddp	v1.4s, v1.4s, v1.4s
	fdiv	s0, s1, s0
	str	s1, [x0]
	fadd	s0, s0, s3
	fsqrt	s0, s0
	fdiv	s2, s2, s0
	cmp	x7, 2
	bls	.L119
	lsr	x5, x3, 2
	mov	x4, 0
	dup	v3.4s, v2.s[0]
	lsl	x5, x5, 4
	.p2align 3,,7
.L116:
	ldr	q0, [x1, x4]
	ldr	q1, [x2, x4]
	fmul	v0.4s, v0.4s, v3.4s
	fmul	v0.4s, v0.4s, v1.4s
	str	q0, [x0, x4]
	add	x4, x4, 16
	cmp	x4, x5
	bne	.L116
	and	x4, x3, -4
	tst	x3, 3
	beq	.L112
.L115:
	ldr	s0, [x1, x4, lsl 2]
	add	x6, x4, 1
	ldr	s1, [x2, x4, lsl 2]
	lsl	x5, x4, 2
	fmul	s0, s2, s0
	fmul	s0, s0, s1
	str	s0, [x0, x4, lsl 2]
	cmp	x3, x6
	ble	.L112
	add	x6, x5, 4
	add	x4, x4, 2
	ldr	s0, [x1, x6]
	ldr	s1, [x2, x6]
	fmul	s0, s2, s0
	fmul	s0, s0, s1
	str	s0, [x0, x6]
	cmp	x3, x4
	ble	.L112
	add	x3, x5, 8
	ldr	s1, [x1, x3]
	ldr	s0, [x2, x3]
	fmul	s2, s2, s1
	fmul	s2, s2, s0
	str	s2, [x0, x3]
.L112:
	ret
	.p2align 2,,3
.L113:
	str	wzr, [x0]
	ret
.L119:
	mov	x4, 0
	b	.L115
	.cfi_endproc
.LFE4362:
	.size	normalise_rms, .-normalise_rms
	.align	2
	.p2align 4,,11
	.global	requantise_f32
	.type	requantise_f32, %function
requantise_f32:
.LFB4363:
	.cfi_startproc
	cmp	x3, 0
	ble	.L125
	sub	x4, x3, #1
	cmp	x4, 14
	bls	.L132
	lsr	x7, x3, 4
	mov	x4, x1
	movi	v6.4s, 0x3
	mov	x5, x2
	movi	v5.4s, 0x7f
	add	x7, x1, x7, lsl 6
	mvni	v4.4s, 0x7f
	mov	x6, x0
	.p2align 3,,7
.L128:
	ldp	q2, q1, [x4, 16]
	ldr	q3, [x4, 48]
	ldr	q0, [x4], 64
	sshr	v2.4s, v2.4s, 20
	sshr	v1.4s, v1.4s, 20
	sshr	v3.4s, v3.4s, 20
	sshr	v0.4s, v0.4s, 20
	ldp	q18, q17, [x5, 16]
	ldr	q16, [x5, 48]
	ldr	q7, [x5], 64
	scvtf	v2.4s, v2.4s
	scvtf	v1.4s, v1.4s
	scvtf	v3.4s, v3.4s
	scvtf	v0.4s, v0.4s
	fmul	v2.4s, v2.4s, v18.4s
	fmul	v1.4s, v1.4s, v17.4s
	fmul	v3.4s, v3.4s, v16.4s
	fmul	v0.4s, v0.4s, v7.4s
	frinta	v2.4s, v2.4s
	frinta	v1.4s, v1.4s
	frinta	v3.4s, v3.4s
	frinta	v0.4s, v0.4s
	fcvtzs	v2.4s, v2.4s
	fcvtzs	v1.4s, v1.4s
	fcvtzs	v3.4s, v3.4s
	fcvtzs	v0.4s, v0.4s
	add	v2.4s, v2.4s, v6.4s
	add	v1.4s, v1.4s, v6.4s
	add	v3.4s, v3.4s, v6.4s
	add	v0.4s, v0.4s, v6.4s
	smin	v2.4s, v2.4s, v5.4s
	smin	v1.4s, v1.4s, v5.4s
	smin	v3.4s, v3.4s, v5.4s
	smin	v0.4s, v0.4s, v5.4s
	smax	v2.4s, v2.4s, v4.4s
	smax	v1.4s, v1.4s, v4.4s
	smax	v3.4s, v3.4s, v4.4s
	smax	v0.4s, v0.4s, v4.4s
	uzp1	v1.8h, v1.8h, v3.8h
	uzp1	v0.8h, v0.8h, v2.8h
	uzp1	v0.16b, v0.16b, v1.16b
	str	q0, [x6], 16
	cmp	x7, x4
	bne	.L128
	and	x4, x3, -16
	mov	x8, x4
	cmp	x4, x3
	beq	.L125
.L127:
	sub	x9, x3, x8
	sub	x5, x9, #1
	cmp	x5, 6
	bls	.L130
	lsl	x5, x8, 2
	movi	v6.2s, 0x3
	add	x7, x1, x5
	add	x6, x2, x5
	movi	v5.2s, 0x7f
	mvni	v4.2s, 0x7f
	ldr	d0, [x1, x5]
	and	x10, x9, -8
	ldp	d3, d1, [x7, 8]
	add	x4, x4, x10
	ldr	d2, [x7, 24]
	sshr	v0.2s, v0.2s, 20
	ldp	d17, d16, [x6, 8]
	sshr	v3.2s, v3.2s, 20
	sshr	v1.2s, v1.2s, 20
	sshr	v2.2s, v2.2s, 20
	scvtf	v0.2s, v0.2s
	ldr	d18, [x2, x5]
	ldr	d7, [x6, 24]
	scvtf	v3.2s, v3.2s
	scvtf	v1.2s, v1.2s
	scvtf	v2.2s, v2.2s
	fmul	v0.2s, v0.2s, v18.2s
	fmul	v3.2s, v3.2s, v17.2s
	fmul	v1.2s, v1.2s, v16.2s
	fmul	v2.2s, v2.2s, v7.2s
	frinta	v0.2s, v0.2s
	frinta	v3.2s, v3.2s
	frinta	v1.2s, v1.2s
	frinta	v2.2s, v2.2s
	fcvtzs	v0.2s, v0.2s
	fcvtzs	v3.2s, v3.2s
	fcvtzs	v1.2s, v1.2s
	fcvtzs	v2.2s, v2.2s
	add	v0.2s, v0.2s, v6.2s
	add	v3.2s, v3.2s, v6.2s
	add	v1.2s, v1.2s, v6.2s
	add	v2.2s, v2.2s, v6.2s
	smin	v0.2s, v0.2s, v5.2s
	smin	v3.2s, v3.2s, v5.2s
	smin	v1.2s, v1.2s, v5.2s
	smin	v2.2s, v2.2s, v5.2s
	smax	v0.2s, v0.2s, v4.2s
	smax	v3.2s, v3.2s, v4.2s
	smax	v1.2s, v1.2s, v4.2s
	smax	v2.2s, v2.2s, v4.2s
	ins	v0.d[1], v3.d[0]
	ins	v1.d[1], v2.d[0]
	uzp1	v0.8h, v0.8h, v1.8h
	xtn	v0.8b, v0.8h
	str	d0, [x0, x8]
	tst	x9, 7
	beq	.L125
.L130:
	ldr	w5, [x1, x4, lsl 2]
	mov	w8, 127
	fmov	s0, w5
	ldr	s1, [x2, x4, lsl 2]
	mov	w7, -128
	add	x10, x4, 1
	sshr	v0.2s, v0.2s, 20
	lsl	x6, x4, 2
	scvtf	s0, s0
	fmul	s0, s0, s1
	fcvtas	w5, s0
	add	w5, w5, 3
	cmp	w5, w8
	csel	w5, w5, w8, le
	cmp	w5, w7
	csel	w5, w5, w7, ge
	strb	w5, [x0, x4]
	cmp	x3, x10
	ble	.L125
	add	x9, x6, 4
	add	x11, x4, 2
	ldr	w5, [x1, x9]
	fmov	s0, w5
	ldr	s1, [x2, x9]
	sshr	v0.2s, v0.2s, 20
	scvtf	s0, s0
	fmul	s0, s0, s1
	fcvtas	w5, s0
	add	w5, w5, 3
	cmp	w5, w8
	csel	w5, w5, w8, le
	cmp	w5, w7
	csel	w5, w5, w7, ge
	strb	w5, [x0, x10]
	cmp	x3, x11
	ble	.L125
	add	x9, x6, 8
	add	x10, x4, 3
	ldr	w5, [x1, x9]
	fmov	s0, w5
	ldr	s1, [x2, x9]
	sshr	v0.2s, v0.2s, 20
	scvtf	s0, s0
	fmul	s0, s0, s1
	fcvtas	w5, s0
	add	w5, w5, 3
	cmp	w5, w8
	csel	w5, w5, w8, le
	cmp	w5, w7
	csel	w5, w5, w7, ge
	strb	w5, [x0, x11]
	cmp	x3, x10
	ble	.L125
	add	x9, x6, 12
	add	x11, x4, 4
	ldr	w5, [x1, x9]
	fmov	s0, w5
	ldr	s1, [x2, x9]
	sshr	v0.2s, v0.2s, 20
	scvtf	s0, s0
	fmul	s0, s0, s1
	fcvtas	w5, s0
	add	w5, w5, 3
	cmp	w5, w8
	csel	w5, w5, w8, le
	cmp	w5, w7
	csel	w5, w5, w7, ge
	strb	w5, [x0, x10]
	cmp	x3, x11
	ble	.L125
	add	x9, x6, 16
	add	x10, x4, 5
	ldr	w5, [x1, x9]
	fmov	s0, w5
	ldr	s1, [x2, x9]
	sshr	v0.2s, v0.2s, 20
	scvtf	s0, s0
	fmul	s0, s0, s1
	fcvtas	w5, s0
	add	w5, w5, 3
	cmp	w5, w8
	csel	w5, w5, w8, le
	cmp	w5, w7
	csel	w5, w5, w7, ge
	strb	w5, [x0, x11]
	cmp	x3, x10
	ble	.L125
	add	x9, x6, 20
	add	x4, x4, 6
	ldr	w5, [x1, x9]
	fmov	s0, w5
	ldr	s1, [x2, x9]
	sshr	v0.2s, v0.2s, 20
	scvtf	s0, s0
	fmul	s0, s0, s1
	fcvtas	w5, s0
	add	w5, w5, 3
	cmp	w5, w8
	csel	w5, w5, w8, le
	cmp	w5, w7
	csel	w5, w5, w7, ge
	strb	w5, [x0, x10]
	cmp	x3, x4
	ble	.L125
	add	x6, x6, 24
	ldr	w1, [x1, x6]
	fmov	s0, w1
	ldr	s1, [x2, x6]
	sshr	v0.2s, v0.2s, 20
	scvtf	s0, s0
	fmul	s0, s0, s1
	fcvtas	w1, s0
	add	w1, w1, 3
	cmp	w1, w8
	csel	w1, w1, w8, le
	cmp	w1, w7
	csel	w1, w1, w7, ge
	strb	w1, [x0, x4]
.L125:
	ret
.L132:
	mov	x8, 0
	mov	x4, 0
	b	.L127
	.cfi_endproc
.LFE4363:
	.size	requantise_f32, .-requantise_f32
	.align	2
	.p2align 4,,11
	.global	dot_q4
	.type	dot_q4, %function
dot_q4:
.LFB4364:
	.cfi_startproc
	cmp	x3, 0
	add	x6, x3, 31
	csel	x6, x6, x3, lt
	movi	v7.2s, #0
	asr	x6, x6, 5
	cmp	x3, 31
	ble	.L138
	movi	v17.16b, 0xf
	add	x3, x1, x3
	movi	v16.16b, 0xfffffffffffffff8
	mov	x4, 0
	.p2align 3,,7
.L139:
	lsl	x5, x4, 4
	ldr	h4, [x2]
	ldp	q1, q6, [x3]
	add	x4, x4, 1
	ldr	q2, [x1, x5]
	fcvt	s4, h4
	mov	v5.16b, v16.16b
	ldr	h3, [x2, 2]
	add	x3, x3, 32
	add	x2, x2, 4
	and	v0.16b, v2.16b, v17.16b
	fcvt	s3, h3
	usra	v5.16b, v2.16b, 4
	add	v0.16b, v0.16b, v16.16b
	smull	v2.8h, v1.8b, v0.8b
	smull2	v1.8h, v1.16b, v0.16b
	smlal	v2.8h, v6.8b, v5.8b
	smlal2	v1.8h, v6.16b, v5.16b
	sxtl	v0.4s, v2.4h
	saddw2	v0.4s, v0.4s, v2.8h
	saddw	v0.4s, v0.4s, v1.4h
	saddw2	v0.4s, v0.4s, v1.8h
	addv	s0, v0.4s
	scvtf	s0, s0
	fmul	s0, s0, s4
	fmadd	s7, s0, s3, s7
	cmp	x4, x6
	blt	.L139
.L138:
	str	s7, [x0]
	ret
	.cfi_endproc
.LFE4364:
	.size	dot_q4, .-dot_q4
	.align	2
	.p2align 4,,11
	.global	blend_f16
	.type	blend_f16, %function
blend_f16:
.LFB4365:
	.cfi_startproc
	cmp	x3, 0
	ble	.L142
	lsl	x4, x3, 1
	fmov	s3, 2.5e-1
	mov	x3, 0
	fmov	s2, 7.5e-1
	.p2align 3,,7
.L144:
	ldr	h0, [x2, x3]
	ldr	h1, [x1, x3]
	fcvt	s0, h0
	fcvt	s1, h1
	fmul	s0, s0, s3
	fmadd	s0, s1, s2, s0
	fcvt	h0, s0
	str	h0, [x0, x3]
	add	x3, x3, 2
	cmp	x4, x3
	bne	.L144
.L142:
	ret
	.cfi_endproc
.LFE4365:
	.size	blend_f16, .-blend_f16
	.align	2
	.p2align 4,,11
	.global	complex_product_f32
	.type	complex_product_f32, %function
complex_product_f32:
.LFB4366:
	.cfi_startproc
	cmp	x3, 0
	ble	.L146
	sub	x3, x3, #1
	lsr	x5, x3, 1
	add	x5, x5, 1
	cmp	x3, 1
	bls	.L151
	lsr	x4, x5, 1
	mov	x3, 0
	movi	v3.4s, 0
	lsl	x4, x4, 4
	.p2align 3,,7
.L149:
	mov	v0.16b, v3.16b
	ldr	q2, [x2, x3]
	ldr	q1, [x1, x3]
	fcmla	v0.4s, v1.4s, v2.4s, #0
	fcmla	v0.4s, v1.4s, v2.4s, #90
	str	q0, [x0, x3]
	add	x3, x3, 16
	cmp	x3, x4
	bne	.L149
	tbz	x5, 0, .L146
	and	x5, x5, -2
.L148:
	movi	v0.2s, 0
	ldr	d2, [x2, x5, lsl 3]
	ldr	d1, [x1, x5, lsl 3]
	fcmla	v0.2s, v1.2s, v2.2s, #0
	fcmla	v0.2s, v1.2s, v2.2s, #90
	str	d0, [x0, x5, lsl 3]
.L146:
	ret
.L151:
	mov	x5, 0
	b	.L148
	.cfi_endproc
.LFE4366:
	.size	complex_product_f32, .-complex_product_f32
	.align	2
	.p2align 4,,11
	.global	cosine_f64
	.type	cosine_f64, %function
cosine_f64:
.LFB4367:
	.cfi_startproc
	cmp	x3, 0
	ble	.L156
	cmp	x3, 1
	beq	.L161
	lsr	x5, x3, 1
	mov	x4, 0
	fmov	v2.2d, 1.0e+0
	lsl	x5, x5, 4
	.p2align 3,,7
.L159:
	ldr	q0, [x2, x4]
	ldr	q1, [x1, x4]
	fmul	v0.2d, v0.2d, v0.2d
	fmla	v0.2d, v1.2d, v1.2d
	fadd	v0.2d, v0.2d, v2.2d
	fsqrt	v0.2d, v0.2d
	fdiv	v1.2d, v1.2d, v0.2d
	str	q1, [x0, x4]
	add	x4, x4, 16
	cmp	x4, x5
	bne	.L159
	tbz	x3, 0, .L156
	and	x3, x3, -2
.L158:
	ldr	d0, [x2, x3, lsl 3]
	fmov	d2, 1.0e+0
	ldr	d1, [x1, x3, lsl 3]
	fmul	d0, d0, d0
	fmadd	d0, d1, d1, d0
	fadd	d0, d0, d2
	fsqrt	d0, d0
	fdiv	d1, d1, d0
	str	d1, [x0, x3, lsl 3]
.L156:
	ret
.L161:
	mov	x3, 0
	b	.L158
	.cfi_endproc
.LFE4367:
	.size	cosine_f64, .-cosine_f64
	.section	.rodata.cst16,"aM",@progbits,16
	.align	4
.LC0:
	.word	-1029701632
	.word	-1029701632
	.word	-1029701632
	.word	-1029701632
	.align	4
.LC1:
	.word	1069066811
	.word	1069066811
	.word	1069066811
	.word	1069066811
	.align	4
.LC2:
	.word	1008571601
	.word	1008571601
	.word	1008571601
	.word	1008571601
	.align	4
.LC3:
	.word	1029920810
	.word	1029920810
	.word	1029920810
	.word	1029920810
	.align	4
.LC4:
	.word	1047920145
	.word	1047920145
	.word	1047920145
	.word	1047920145
	.align	4
.LC5:
	.word	1060205077
	.word	1060205077
	.word	1060205077
	.word	1060205077
	.set	.LC6,.LC0
	.set	.LC7,.LC1
	.set	.LC8,.LC2
	.set	.LC9,.LC3
	.set	.LC10,.LC4
	.set	.LC11,.LC5
	.section	.note.GNU-stack,"",@progbits
