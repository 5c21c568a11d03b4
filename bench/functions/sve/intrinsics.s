	.arch armv8.4-a+crc+sve2
	.file	"intrinsics.c"
	.text
	.align	2
	.p2align 4,,11
	.global	mix_q15
	.type	mix_q15, %function
mix_q15:
.LFB2:
	.cfi_startproc
	cmp	x3, 0
	ble	.L2
	mov	x4, 0
	adrp	x5, .LC0
	ptrue	p0.b, all
	add	x5, x5, :lo12:.LC0
	ld1rqh	z2.h, p0/z, [x5]
	.p2align 3,,7
.L3:
	whilelt	p0.h, x4, x3
	ld1h	z1.h, p0/z, [x2, x4, lsl 1]
	ld1h	z0.h, p0/z, [x1, x4, lsl 1]
	sqdmulh	z1.h, z1.h, z2.h[0]
	sqadd	z0.h, p0/m, z0.h, z1.h
	st1h	z0.h, p0, [x0, x4, lsl 1]
	inch	x4
	cmp	x3, x4
	bgt	.L3
.L2:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE2:
	.size	mix_q15, .-mix_q15
	.align	2
	.p2align 4,,11
	.global	fir_q15
	.type	fir_q15, %function
fir_q15:
.LFB3:
	.cfi_startproc
	cmp	x3, 0
	ble	.L7
	add	x11, x1, 2
	add	x10, x1, 4
	add	x9, x1, 6
	add	x8, x1, 8
	add	x7, x1, 10
	add	x6, x1, 12
	add	x5, x1, 14
	mov	x4, 0
	ptrue	p1.b, all
	mov	z4.b, #0
	.p2align 3,,7
.L8:
	ld1rh	z3.h, p1/z, [x2]
	whilelt	p0.h, x4, x3
	ld1h	z2.h, p0/z, [x1, x4, lsl 1]
	movprfx	z0, z4
	sqrdmlah	z0.h, z2.h, z3.h
	ld1rh	z3.h, p1/z, [x2, 2]
	ld1h	z1.h, p0/z, [x11, x4, lsl 1]
	sqrdmlah	z0.h, z1.h, z3.h
	ld1rh	z3.h, p1/z, [x2, 4]
	ld1h	z2.h, p0/z, [x10, x4, lsl 1]
	sqrdmlah	z0.h, z2.h, z3.h
	ld1rh	z3.h, p1/z, [x2, 6]
	ld1h	z1.h, p0/z, [x9, x4, lsl 1]
	ld1h	z2.h, p0/z, [x8, x4, lsl 1]
	sqrdmlah	z0.h, z1.h, z3.h
	ld1rh	z3.h, p1/z, [x2, 8]
	ld1h	z1.h, p0/z, [x7, x4, lsl 1]
	sqrdmlah	z0.h, z2.h, z3.h
	ld1h	z2.h, p0/z, [x6, x4, lsl 1]
	ld1rh	z3.h, p1/z, [x2, 10]
	sqrdmlah	z0.h, z1.h, z3.h
	ld1h	z1.h, p0/z, [x5, x4, lsl 1]
	ld1rh	z3.h, p1/z, [x2, 12]
	sqrdmlah	z0.h, z2.h, z3.h
	ld1rh	z2.h, p1/z, [x2, 14]
	sqrdmlah	z0.h, z1.h, z2.h
	st1h	z0.h, p0, [x0, x4, lsl 1]
	inch	x4
	cmp	x3, x4
	bgt	.L8
.L7:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE3:
	.size	fir_q15, .-fir_q15
	.align	2
	.p2align 4,,11
	.global	butterfly_q15
	.type	butterfly_q15, %function
butterfly_q15:
.LFB4:
	.cfi_startproc
	ptrue	p0.b, all
	ld1rqh	z6.h, p0/z, [x2]
	cmp	x3, 0
	ble	.L11
	mov	x5, 0
	mov	x4, 0
	.p2align 3,,7
.L12:
	add	x2, x3, x4
	whilelt	p0.h, x4, x3
	inch	x4
	ld2h	{z0.h - z1.h}, p0/z, [x1, x5, lsl 1]
	lsl	x2, x2, 2
	add	x6, x1, x2
	ld2h	{z4.h - z5.h}, p0/z, [x6]
	add	x2, x0, x2
	sqrdmulh	z2.h, z4.h, z6.h[1]
	sqrdmulh	z3.h, z4.h, z6.h[0]
	sqrdmlah	z2.h, z5.h, z6.h[0]
	sqrdmlsh	z3.h, z5.h, z6.h[1]
	movprfx	z17, z1
	shadd	z17.h, p0/m, z17.h, z2.h
	movprfx	z16, z0
	shadd	z16.h, p0/m, z16.h, z3.h
	movprfx	z4, z0
	shsub	z4.h, p0/m, z4.h, z3.h
	movprfx	z5, z1
	shsub	z5.h, p0/m, z5.h, z2.h
	st2h	{z16.h - z17.h}, p0, [x0, x5, lsl 1]
	st2h	{z4.h - z5.h}, p0, [x2]
	incb	x5
	cmp	x3, x4
	bgt	.L12
.L11:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE4:
	.size	butterfly_q15, .-butterfly_q15
	.align	2
	.p2align 4,,11
	.global	complex_product_q15
	.type	complex_product_q15, %function
complex_product_q15:
.LFB5:
	.cfi_startproc
	lsl	x3, x3, 1
	cmp	x3, 0
	ble	.L15
	mov	x4, 0
	mov	z3.b, #0
	.p2align 3,,7
.L16:
	whilelt	p0.h, x4, x3
	ld1h	z1.h, p0/z, [x1, x4, lsl 1]
	ld1h	z2.h, p0/z, [x2, x4, lsl 1]
	movprfx	z0, z3
	sqrdcmlah	z0.h, z1.h, z2.h, #0
	sqrdcmlah	z0.h, z1.h, z2.h, #90
	st1h	z0.h, p0, [x0, x4, lsl 1]
	inch	x4
	cmp	x3, x4
	bgt	.L16
.L15:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE5:
	.size	complex_product_q15, .-complex_product_q15
	.align	2
	.p2align 4,,11
	.global	discriminate_q31
	.type	discriminate_q31, %function
discriminate_q31:
.LFB6:
	.cfi_startproc
	cmp	x3, 0
	ble	.L19
	mov	x4, 0
	adrp	x5, .LC1
	ptrue	p0.b, all
	add	x5, x5, :lo12:.LC1
	ld1rqh	z3.h, p0/z, [x5]
	.p2align 3,,7
.L20:
	whilelt	p0.s, x4, x3
	ld1w	z1.s, p0/z, [x1, x4, lsl 2]
	ld1w	z2.s, p0/z, [x2, x4, lsl 2]
	sqdmullb	z0.s, z1.h, z3.h[0]
	sqdmlslb	z0.s, z2.h, z3.h[1]
	sqdmlalbt	z0.s, z1.h, z2.h
	st1w	z0.s, p0, [x0, x4, lsl 2]
	incw	x4
	cmp	x3, x4
	bgt	.L20
.L19:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE6:
	.size	discriminate_q31, .-discriminate_q31
	.align	2
	.p2align 4,,11
	.global	envelope_q15
	.type	envelope_q15, %function
envelope_q15:
.LFB7:
	.cfi_startproc
	cmp	x3, 0
	ble	.L25
	mov	x2, 0
	mov	z1.b, #0
	.p2align 3,,7
.L24:
	whilelt	p0.h, x2, x3
	ld1h	z0.h, p0/z, [x1, x2, lsl 1]
	cmplt	p1.h, p0/z, z0.h, #0
	sqneg	z0.h, p1/m, z0.h
	sqsub	z0.h, z0.h, #100
	st1h	z0.h, p0, [x0, x2, lsl 1]
	inch	x2
	smax	z1.h, p0/m, z1.h, z0.h
	cmp	x3, x2
	bgt	.L24
	ptrue	p0.b, all
	smaxv	h1, p0, z1.h
	smov	x0, v1.h[0]
	ret
	.p2align 2,,3
.L25:
	ptrue	p0.b, all
	mov	z1.b, #0
	smaxv	h1, p0, z1.h
	smov	x0, v1.h[0]
	ret
	.cfi_endproc
.LFE7:
	.size	envelope_q15, .-envelope_q15
	.align	2
	.p2align 4,,11
	.global	requantise_i8
	.type	requantise_i8, %function
requantise_i8:
.LFB8:
	.cfi_startproc
	cmp	x3, 0
	ble	.L28
	mov	x4, 0
	adrp	x5, .LC2
	ptrue	p0.b, all
	add	x5, x5, :lo12:.LC2
	ld1rw	z2.s, p0/z, [x5]
	.p2align 3,,7
.L29:
	whilelt	p0.s, x4, x3
	ld1w	z0.s, p0/z, [x1, x4, lsl 2]
	ld1w	z1.s, p0/z, [x2, x4, lsl 2]
	sqadd	z0.s, z0.s, z1.s
	sqrdmulh	z0.s, z0.s, z2.s
	srshr	z0.s, p0/m, z0.s, #23
	sub	z0.s, z0.s, #3
	smax	z0.s, z0.s, #-128
	smin	z0.s, z0.s, #127
	st1b	z0.s, p0, [x0, x4]
	incw	x4
	cmp	x3, x4
	bgt	.L29
.L28:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE8:
	.size	requantise_i8, .-requantise_i8
	.align	2
	.p2align 4,,11
	.global	argb_to_gray
	.type	argb_to_gray, %function
argb_to_gray:
.LFB9:
	.cfi_startproc
	cmp	x3, 0
	ble	.L32
	mov	x2, 0
	mov	z16.b, #29
	mov	z3.b, #-106
	mov	z2.b, #77
	.p2align 3,,7
.L33:
	whilelt	p0.b, x2, x3
	lsl	x4, x2, 2
	ld4b	{z4.b - z7.b}, p0/z, [x1, x4]
	umullb	z0.h, z4.b, z16.b
	umullt	z1.h, z4.b, z16.b
	umlalb	z0.h, z5.b, z3.b
	umlalt	z1.h, z5.b, z3.b
	umlalb	z0.h, z6.b, z2.b
	umlalt	z1.h, z6.b, z2.b
	uqrshrnb	z0.b, z0.h, #8
	uqrshrnt	z0.b, z1.h, #8
	st1b	z0.b, p0, [x0, x2]
	incb	x2
	cmp	x3, x2
	bgt	.L33
.L32:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE9:
	.size	argb_to_gray, .-argb_to_gray
	.align	2
	.p2align 4,,11
	.global	dot_i8
	.type	dot_i8, %function
dot_i8:
.LFB10:
	.cfi_startproc
	cmp	x3, 0
	ble	.L38
	mov	x0, 0
	mov	z0.b, #0
	.p2align 3,,7
.L37:
	whilelt	p0.b, x0, x3
	ld1b	z1.b, p0/z, [x1, x0]
	ld1b	z2.b, p0/z, [x2, x0]
	incb	x0
	sdot	z0.s, z1.b, z2.b
	cmp	x3, x0
	bgt	.L37
	ptrue	p0.b, all
	saddv	d0, p0, z0.s
	fmov	x0, d0
	ret
	.p2align 2,,3
.L38:
	ptrue	p0.b, all
	mov	z0.b, #0
	saddv	d0, p0, z0.s
	fmov	x0, d0
	ret
	.cfi_endproc
.LFE10:
	.size	dot_i8, .-dot_i8
	.align	2
	.p2align 4,,11
	.global	tone_curve
	.type	tone_curve, %function
tone_curve:
.LFB11:
	.cfi_startproc
	cmp	x3, 0
	ble	.L41
	mov	x4, 0
	.p2align 3,,7
.L42:
	whilelt	p0.s, x4, x3
	ld1b	z0.s, p0/z, [x1, x4]
	ld1b	z0.s, p0/z, [x2, z0.s, uxtw]
	st1b	z0.s, p0, [x0, x4]
	incw	x4
	cmp	x3, x4
	bgt	.L42
.L41:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE11:
	.size	tone_curve, .-tone_curve
	.align	2
	.p2align 4,,11
	.global	keep_loud
	.type	keep_loud, %function
keep_loud:
.LFB12:
	.cfi_startproc
	cmp	x3, 0
	ble	.L47
	mov	x2, 0
	mov	x4, 0
	mov	z2.s, #1073741824
	.p2align 3,,7
.L46:
	whilelt	p0.s, x2, x3
	ld1w	z0.s, p0/z, [x1, x2, lsl 2]
	incw	x2
	movprfx	z1, z0
	sqabs	z1.s, p0/m, z0.s
	cmpgt	p1.s, p0/z, z1.s, z2.s
	cntp	x5, p0, p1.s
	compact	z0.s, p1, z0.s
	whilelt	p0.s, xzr, x5
	st1w	z0.s, p0, [x0, x4, lsl 2]
	add	x4, x4, x5
	cmp	x3, x2
	bgt	.L46
	mov	x0, x4
	ret
	.p2align 2,,3
.L47:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE12:
	.size	keep_loud, .-keep_loud
	.section	.rodata.cst16,"aM",@progbits,16
	.align	4
.LC0:
	.hword	23170
	.hword	0
	.hword	0
	.hword	0
	.hword	0
	.hword	0
	.hword	0
	.hword	0
	.align	4
.LC1:
	.hword	-32768
	.hword	11585
	.hword	0
	.hword	0
	.hword	0
	.hword	0
	.hword	0
	.hword	0
	.section	.rodata.cst4,"aM",@progbits,4
	.align	2
.LC2:
	.word	1518500250
	.section	.note.GNU-stack,"",@progbits
