	.arch armv8.4-a+crc+sve2
	.file	"signals.c"
	.text
	.align	2
	.p2align 4,,11
	.global	alpha_blend
	.type	alpha_blend, %function
alpha_blend:
.LFB0:
	.cfi_startproc
	cmp	x3, 0
	ble	.L2
	mov	x4, 0
	whilelo	p1.b, xzr, x3
	ptrue	p0.b, all
	mov	z7.h, #128
	.p2align 3,,7
.L3:
	lsl	x5, x4, 1
	ld2b	{z2.b - z3.b}, p1/z, [x1, x5]
	uunpklo	z5.h, z3.b
	ld1b	z0.b, p1/z, [x2, x4]
	movprfx	z4, z3
	not	z4.b, p0/m, z3.b
	uunpklo	z1.h, z0.b
	uunpklo	z6.h, z2.b
	uunpklo	z16.h, z4.b
	mad	z6.h, p0/m, z5.h, z7.h
	uunpkhi	z4.h, z4.b
	uunpkhi	z5.h, z2.b
	uunpkhi	z0.h, z0.b
	mad	z1.h, p0/m, z16.h, z6.h
	uunpkhi	z2.h, z3.b
	asr	z1.h, z1.h, #8
	mad	z2.h, p0/m, z5.h, z7.h
	mad	z0.h, p0/m, z4.h, z2.h
	asr	z0.h, z0.h, #8
	uzp1	z0.b, z1.b, z0.b
	st1b	z0.b, p1, [x0, x4]
	incb	x4
	whilelo	p1.b, x4, x3
	b.any	.L3
.L2:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE0:
	.size	alpha_blend, .-alpha_blend
	.align	2
	.p2align 4,,11
	.global	edge_strength
	.type	edge_strength, %function
edge_strength:
.LFB1:
	.cfi_startproc
	cmp	x3, 0
	ble	.L7
	add	x8, x1, 1
	add	x7, x1, 2
	add	x6, x2, 1
	add	x5, x2, 2
	mov	x4, 0
	whilelo	p0.h, xzr, x3
	ptrue	p1.b, all
	.p2align 3,,7
.L8:
	ld1b	z2.h, p0/z, [x7, x4]
	ld1b	z1.h, p0/z, [x8, x4]
	lsl	z1.h, z1.h, #1
	ld1b	z0.h, p0/z, [x1, x4]
	ld1b	z3.h, p0/z, [x2, x4]
	add	z0.h, z0.h, z2.h
	ld1b	z2.h, p0/z, [x5, x4]
	add	z0.h, z0.h, z1.h
	ld1b	z1.h, p0/z, [x6, x4]
	sub	z0.h, z0.h, z3.h
	lsl	z1.h, z1.h, #1
	sub	z0.h, z0.h, z2.h
	sub	z0.h, z0.h, z1.h
	abs	z0.h, p1/m, z0.h
	umin	z0.h, z0.h, #255
	st1b	z0.h, p0, [x0, x4]
	inch	x4
	whilelo	p0.h, x4, x3
	b.any	.L8
.L7:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE1:
	.size	edge_strength, .-edge_strength
	.align	2
	.p2align 4,,11
	.global	mid_and_side
	.type	mid_and_side, %function
mid_and_side:
.LFB2:
	.cfi_startproc
	cmp	x3, 0
	ble	.L11
	mov	x4, 0
	whilelo	p0.h, xzr, x3
	ptrue	p1.b, all
	.p2align 3,,7
.L12:
	ld1h	z3.h, p0/z, [x1, x4, lsl 1]
	ld1h	z2.h, p0/z, [x2, x4, lsl 1]
	sunpklo	z0.s, z3.h
	movprfx	z4, z2
	shadd	z4.h, p1/m, z4.h, z3.h
	sunpkhi	z1.s, z3.h
	sunpklo	z3.s, z2.h
	sunpkhi	z2.s, z2.h
	sub	z0.s, z0.s, z3.s
	sub	z1.s, z1.s, z2.s
	asr	z0.s, z0.s, #1
	asr	z1.s, z1.s, #1
	uzp1	z5.h, z0.h, z1.h
	st2h	{z4.h - z5.h}, p0, [x0]
	inch	x4
	incb	x0, all, mul #2
	whilelo	p0.h, x4, x3
	b.any	.L12
.L11:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE2:
	.size	mid_and_side, .-mid_and_side
	.align	2
	.p2align 4,,11
	.global	peak_level
	.type	peak_level, %function
peak_level:
.LFB3:
	.cfi_startproc
	mov	x0, 0
	cmp	x3, 0
	ble	.L14
	whilelo	p0.s, xzr, x3
	mov	z1.b, #0
	ptrue	p1.b, all
	.p2align 3,,7
.L16:
	ld1h	z0.s, p0/z, [x1, x0, lsl 1]
	incw	x0
	abs	z0.h, p1/m, z0.h
	uxth	z0.s, p1/m, z0.s
	smax	z1.s, p0/m, z1.s, z0.s
	whilelo	p0.s, x0, x3
	b.any	.L16
	smaxv	s1, p1, z1.s
	fmov	w0, s1
	sxtw	x0, w0
.L14:
	ret
	.cfi_endproc
.LFE3:
	.size	peak_level, .-peak_level
	.align	2
	.p2align 4,,11
	.global	zero_crossings
	.type	zero_crossings, %function
zero_crossings:
.LFB4:
	.cfi_startproc
	cmp	x3, 0
	ble	.L22
	add	x2, x1, 2
	mov	x0, 0
	whilelo	p0.h, xzr, x3
	mov	z0.b, #0
	ptrue	p2.b, all
	.p2align 3,,7
.L21:
	ld1h	z2.h, p0/z, [x1, x0, lsl 1]
	ld1h	z1.h, p0/z, [x2, x0, lsl 1]
	eor	z1.d, z1.d, z2.d
	cmplt	p1.h, p2/z, z1.h, #0
	mov	z1.h, p1/z, #1
	punpklo	p1.h, p0.b
	uunpklo	z2.s, z1.h
	inch	x0
	add	z0.s, p1/m, z0.s, z2.s
	uunpkhi	z1.s, z1.h
	punpkhi	p1.h, p0.b
	whilelo	p0.h, x0, x3
	add	z0.s, p1/m, z0.s, z1.s
	b.any	.L21
	uaddv	d0, p2, z0.s
	fmov	w0, s0
	ret
	.p2align 2,,3
.L22:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE4:
	.size	zero_crossings, .-zero_crossings
	.align	2
	.p2align 4,,11
	.global	leaky_relu_i8
	.type	leaky_relu_i8, %function
leaky_relu_i8:
.LFB5:
	.cfi_startproc
	cmp	x3, 0
	ble	.L25
	mov	x4, 0
	whilewr	p0.b, x2, x0
	b.nlast	.L30
	whilelo	p1.b, xzr, x3
	ptrue	p0.b, all
	mov	z5.s, #64
	.p2align 3,,7
.L27:
	ld1b	z4.b, p1/z, [x1, x4]
	cmple	p2.b, p1/z, z4.b, #0
	sunpklo	z1.h, z4.b
	ld1b	z2.b, p2/z, [x2, x4]
	sunpklo	z0.s, z1.h
	sunpklo	z3.h, z2.b
	sunpkhi	z1.s, z1.h
	sunpkhi	z2.h, z2.b
	sunpklo	z6.s, z3.h
	sunpkhi	z3.s, z3.h
	mad	z1.s, p0/m, z3.s, z5.s
	asr	z1.s, z1.s, #7
	smin	z1.s, z1.s, #127
	mad	z0.s, p0/m, z6.s, z5.s
	sunpkhi	z3.s, z2.h
	sunpklo	z6.s, z2.h
	asr	z0.s, z0.s, #7
	smin	z0.s, z0.s, #127
	uzp1	z0.h, z0.h, z1.h
	sunpkhi	z1.h, z4.b
	sunpklo	z2.s, z1.h
	sunpkhi	z1.s, z1.h
	mad	z2.s, p0/m, z6.s, z5.s
	mad	z1.s, p0/m, z3.s, z5.s
	asr	z2.s, z2.s, #7
	asr	z1.s, z1.s, #7
	smin	z2.s, z2.s, #127
	smin	z1.s, z1.s, #127
	uzp1	z1.h, z2.h, z1.h
	uzp1	z0.b, z0.b, z1.b
	sel	z0.b, p2, z0.b, z4.b
	st1b	z0.b, p1, [x0, x4]
	incb	x4
	whilelo	p1.b, x4, x3
	b.any	.L27
.L25:
	mov	x0, 0
	ret
	.p2align 2,,3
.L30:
	mov	w7, 127
.L26:
	ldrsb	w6, [x1, x4]
	cmp	w6, 0
	ble	.L33
.L28:
	strb	w6, [x0, x4]
	add	x4, x4, 1
	cmp	x3, x4
	beq	.L25
	ldrsb	w6, [x1, x4]
	cmp	w6, 0
	bgt	.L28
.L33:
	ldrsb	w5, [x2, x4]
	mul	w5, w5, w6
	add	w5, w5, 64
	asr	w5, w5, 7
	cmp	w5, 127
	csel	w5, w5, w7, le
	strb	w5, [x0, x4]
	add	x4, x4, 1
	cmp	x3, x4
	bne	.L26
	b	.L25
	.cfi_endproc
.LFE5:
	.size	leaky_relu_i8, .-leaky_relu_i8
	.align	2
	.p2align 4,,11
	.global	scale_q31
	.type	scale_q31, %function
scale_q31:
.LFB6:
	.cfi_startproc
	cmp	x3, 0
	ble	.L35
	mov	x4, 0
	whilelo	p0.s, xzr, x3
	ptrue	p1.b, all
	.p2align 3,,7
.L36:
	ld1w	z1.s, p0/z, [x1, x4, lsl 2]
	ld1w	z0.s, p0/z, [x2, x4, lsl 2]
	smulh	z0.s, p1/m, z0.s, z1.s
	st1w	z0.s, p0, [x0, x4, lsl 2]
	incw	x4
	whilelo	p0.s, x4, x3
	b.any	.L36
.L35:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE6:
	.size	scale_q31, .-scale_q31
	.align	2
	.p2align 4,,11
	.global	median_of_three
	.type	median_of_three, %function
median_of_three:
.LFB7:
	.cfi_startproc
	cmp	x3, 0
	ble	.L39
	add	x5, x1, 1
	add	x4, x1, 2
	mov	x2, 0
	whilelo	p0.b, xzr, x3
	ptrue	p1.b, all
	.p2align 3,,7
.L40:
	ld1b	z1.b, p0/z, [x5, x2]
	ld1b	z3.b, p0/z, [x1, x2]
	ld1b	z2.b, p0/z, [x4, x2]
	movprfx	z0, z1
	umin	z0.b, p1/m, z0.b, z3.b
	umax	z1.b, p1/m, z1.b, z3.b
	cmpls	p2.b, p1/z, z0.b, z2.b
	movprfx	z0.b, p2/m, z2.b
	umin	z0.b, p2/m, z0.b, z1.b
	st1b	z0.b, p0, [x0, x2]
	incb	x2
	whilelo	p0.b, x2, x3
	b.any	.L40
.L39:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE7:
	.size	median_of_three, .-median_of_three
	.section	.note.GNU-stack,"",@progbits
