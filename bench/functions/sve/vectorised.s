	.arch armv8.4-a+crc+sve2
	.file	"vectorised.c"
	.text
	.align	2
	.p2align 4,,11
	.global	sum_of_differences
	.type	sum_of_differences, %function
sum_of_differences:
.LFB1:
	.cfi_startproc
	mov	x0, 0
	cmp	x3, 0
	ble	.L1
	whilelo	p0.b, xzr, x3
	mov	z2.b, #0
	mov	z3.b, #1
	ptrue	p1.b, all
	.p2align 3,,7
.L3:
	ld1b	z0.b, p0/z, [x1, x0]
	ld1b	z1.b, p0/z, [x2, x0]
	incb	x0
	sel	z1.b, p0, z1.b, z0.b
	whilelo	p0.b, x0, x3
	uabd	z0.b, p1/m, z0.b, z1.b
	udot	z2.s, z0.b, z3.b
	b.any	.L3
	uaddv	d2, p1, z2.s
	fmov	w0, s2
.L1:
	ret
	.cfi_endproc
.LFE1:
	.size	sum_of_differences, .-sum_of_differences
	.align	2
	.p2align 4,,11
	.global	squared_error
	.type	squared_error, %function
squared_error:
.LFB2:
	.cfi_startproc
	cmp	x3, 0
	ble	.L10
	mov	x0, 0
	whilelo	p0.s, xzr, x3
	mov	z1.b, #0
	ptrue	p2.b, all
	.p2align 3,,7
.L9:
	ld1sh	z2.s, p0/z, [x2, x0, lsl 1]
	punpklo	p1.h, p0.b
	ld1sh	z0.s, p0/z, [x1, x0, lsl 1]
	incw	x0
	sub	z0.s, z0.s, z2.s
	sunpklo	z2.d, z0.s
	sunpkhi	z0.d, z0.s
	mla	z1.d, p1/m, z2.d, z2.d
	punpkhi	p1.h, p0.b
	whilelo	p0.s, x0, x3
	mla	z1.d, p1/m, z0.d, z0.d
	b.any	.L9
	uaddv	d1, p2, z1.d
	fmov	x0, d1
	ret
	.p2align 2,,3
.L10:
	fmov	d1, xzr
	fmov	x0, d1
	ret
	.cfi_endproc
.LFE2:
	.size	squared_error, .-squared_error
	.align	2
	.p2align 4,,11
	.global	yuv_to_rgb
	.type	yuv_to_rgb, %function
yuv_to_rgb:
.LFB3:
	.cfi_startproc
	cmp	x3, 0
	ble	.L13
	mvni	v18.8h, 0xcf
	mov	x4, 0
	mov	w5, 409
	mov	w6, 298
	mov	z7.s, w5
	mov	z16.s, w6
	mov	w5, 516
	whilelo	p1.b, xzr, x3
	dup	z18.q, z18.q[0]
	mov	z6.s, w5
	mov	z17.s, #128
	ptrue	p0.b, all
	mov	z5.h, #255
	.p2align 3,,7
.L14:
	lsl	x5, x4, 1
	ld2b	{z2.b - z3.b}, p1/z, [x2, x5]
	ld1b	z21.b, p1/z, [x1, x4]
	movprfx	z0, z2
	add	z0.b, z0.b, #128
	uunpklo	z24.h, z21.b
	movprfx	z1, z3
	add	z1.b, z1.b, #128
	sub	z24.h, z24.h, #16
	sunpklo	z3.h, z1.b
	sunpklo	z25.s, z24.h
	sunpkhi	z1.h, z1.b
	sunpkhi	z2.s, z3.h
	sunpkhi	z24.s, z24.h
	mad	z24.s, p0/m, z16.s, z17.s
	mad	z2.s, p0/m, z7.s, z24.s
	asr	z2.s, z2.s, #8
	mad	z25.s, p0/m, z16.s, z17.s
	movprfx	z26, z1
	mul	z26.h, p0/m, z26.h, z18.h
	sunpklo	z19.s, z3.h
	sunpklo	z20.s, z1.h
	mul	z3.h, p0/m, z3.h, z18.h
	uunpkhi	z21.h, z21.b
	sunpklo	z4.s, z3.h
	sub	z21.h, z21.h, #16
	sunpkhi	z3.s, z3.h
	sunpklo	z23.s, z21.h
	mad	z19.s, p0/m, z7.s, z25.s
	sunpkhi	z21.s, z21.h
	asr	z19.s, z19.s, #8
	mad	z21.s, p0/m, z16.s, z17.s
	uzp1	z19.h, z19.h, z2.h
	sunpkhi	z2.s, z1.h
	movprfx	z1, z21
	mla	z1.s, p0/m, z2.s, z7.s
	asr	z1.s, z1.s, #8
	mad	z23.s, p0/m, z16.s, z17.s
	sunpklo	z22.h, z0.b
	mad	z20.s, p0/m, z7.s, z23.s
	sunpkhi	z0.h, z0.b
	movprfx	z2, z22
	mul	z2.h, z2.h, #-100
	asr	z20.s, z20.s, #8
	uzp1	z20.h, z20.h, z1.h
	sunpklo	z1.s, z2.h
	sunpkhi	z2.s, z2.h
	add	z1.s, z1.s, z25.s
	add	z2.s, z2.s, z24.s
	add	z1.s, z1.s, z4.s
	add	z2.s, z2.s, z3.s
	movprfx	z3, z0
	mul	z3.h, z3.h, #-100
	asr	z2.s, z2.s, #8
	sunpklo	z4.s, z3.h
	asr	z1.s, z1.s, #8
	uzp1	z1.h, z1.h, z2.h
	add	z2.s, z4.s, z23.s
	sunpkhi	z4.s, z3.h
	sunpklo	z3.s, z26.h
	add	z4.s, z4.s, z21.s
	add	z2.s, z2.s, z3.s
	sunpkhi	z26.s, z26.h
	sunpklo	z3.s, z22.h
	add	z4.s, z4.s, z26.s
	sunpkhi	z22.s, z22.h
	asr	z4.s, z4.s, #8
	mad	z22.s, p0/m, z6.s, z24.s
	asr	z22.s, z22.s, #8
	asr	z2.s, z2.s, #8
	mad	z3.s, p0/m, z6.s, z25.s
	uzp1	z2.h, z2.h, z4.h
	asr	z3.s, z3.s, #8
	sunpklo	z4.s, z0.h
	uzp1	z3.h, z3.h, z22.h
	mad	z4.s, p0/m, z6.s, z23.s
	sunpkhi	z0.s, z0.h
	asr	z4.s, z4.s, #8
	mad	z0.s, p0/m, z6.s, z21.s
	smin	z19.h, p0/m, z19.h, z5.h
	asr	z0.s, z0.s, #8
	smin	z20.h, p0/m, z20.h, z5.h
	uzp1	z0.h, z4.h, z0.h
	smax	z19.h, z19.h, #0
	smax	z20.h, z20.h, #0
	smin	z1.h, p0/m, z1.h, z5.h
	uzp1	z22.b, z19.b, z20.b
	smax	z1.h, z1.h, #0
	smin	z2.h, p0/m, z2.h, z5.h
	smin	z3.h, p0/m, z3.h, z5.h
	smax	z2.h, z2.h, #0
	smax	z3.h, z3.h, #0
	uzp1	z23.b, z1.b, z2.b
	smin	z0.h, p0/m, z0.h, z5.h
	smax	z0.h, z0.h, #0
	uzp1	z24.b, z3.b, z0.b
	st3b	{z22.b - z24.b}, p1, [x0]
	incb	x4
	incb	x0, all, mul #3
	whilelo	p1.b, x4, x3
	b.any	.L14
.L13:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE3:
	.size	yuv_to_rgb, .-yuv_to_rgb
	.align	2
	.p2align 4,,11
	.global	half_pixel_filter
	.type	half_pixel_filter, %function
half_pixel_filter:
.LFB4:
	.cfi_startproc
	cmp	x3, 0
	ble	.L17
	add	x8, x1, 5
	add	x7, x1, 1
	add	x6, x1, 4
	add	x5, x1, 2
	add	x4, x1, 3
	mov	x2, 0
	whilelo	p0.h, xzr, x3
	ptrue	p1.b, all
	mov	z5.h, #-5
	mov	z4.h, #20
	mov	z3.h, #255
	.p2align 3,,7
.L18:
	ld1b	z0.h, p0/z, [x8, x2]
	ld1b	z2.h, p0/z, [x1, x2]
	add	z2.h, z2.h, z0.h
	ld1b	z0.h, p0/z, [x6, x2]
	add	z2.h, z2.h, #16
	ld1b	z1.h, p0/z, [x7, x2]
	add	z1.h, z1.h, z0.h
	ld1b	z0.h, p0/z, [x5, x2]
	mad	z1.h, p1/m, z5.h, z2.h
	ld1b	z2.h, p0/z, [x4, x2]
	add	z0.h, z0.h, z2.h
	mad	z0.h, p1/m, z4.h, z1.h
	asr	z0.h, z0.h, #5
	smin	z0.h, p1/m, z0.h, z3.h
	smax	z0.h, z0.h, #0
	st1b	z0.h, p0, [x0, x2]
	inch	x2
	whilelo	p0.h, x2, x3
	b.any	.L18
.L17:
	mov	x0, 0
	ret
	.cfi_endproc
.LFE4:
	.size	half_pixel_filter, .-half_pixel_filter
	.align	2
	.p2align 4,,11
	.global	gain_q12
	.type	gain_q12, %function
gain_q12:
.LFB5:
	.cfi_startproc
	cmp	x3, 0
	ble	.L21
	add	x4, x2, 2
	add	x5, x1, 2
	sub	x5, x0, x5
	sub	x4, x0, x4
	cmp	x4, x5
	cnth	x6
	csel	x4, x4, x5, ls
	sub	x5, x6, #4
	cmp	x4, x5
	bls	.L22
	mov	x4, 0
	whilelo	p1.s, xzr, x3
	ptrue	p0.b, all
	mov	z4.s, #2048
	mov	z3.s, #32767
	mov	z2.s, #-32768
	.p2align 3,,7
.L23:
	ld1sh	z0.s, p1/z, [x1, x4, lsl 1]
	ld1sh	z1.s, p1/z, [x2, x4, lsl 1]
	mad	z0.s, p0/m, z1.s, z4.s
	asr	z0.s, z0.s, #12
	smin	z0.s, p0/m, z0.s, z3.s
	smax	z0.s, p0/m, z0.s, z2.s
	st1h	z0.s, p1, [x0, x4, lsl 1]
	incw	x4
	whilelo	p1.s, x4, x3
	b.any	.L23
.L21:
	mov	x0, 0
	ret
	.p2align 2,,3
.L22:
	lsl	x4, x3, 1
	mov	x5, 0
	mov	w6, 32767
	mov	w8, -32768
	.p2align 3,,7
.L25:
	ldrsh	w3, [x2, x5]
	ldrsh	w7, [x1, x5]
	mul	w3, w3, w7
	add	w3, w3, 2048
	asr	w3, w3, 12
	cmp	w3, w6
	csel	w3, w3, w6, le
	cmn	w3, #32768
	csel	w3, w3, w8, ge
	strh	w3, [x0, x5]
	add	x5, x5, 2
	cmp	x5, x4
	bne	.L25
	mov	x0, 0
	ret
	.cfi_endproc
.LFE5:
	.size	gain_q12, .-gain_q12
	.align	2
	.p2align 4,,11
	.global	copy_unkeyed
	.type	copy_unkeyed, %function
copy_unkeyed:
.LFB6:
	.cfi_startproc
	cmp	x3, 0
	ble	.L29
	whilewr	p0.b, x2, x0
	cset	w5, last
	whilewr	p0.b, x1, x0
	cset	w4, last
	cmp	w5, 0
	ccmp	w4, 0, 4, ne
	mov	x4, 0
	beq	.L30
	whilelo	p0.b, xzr, x3
	.p2align 3,,7
.L31:
	ld1b	z0.b, p0/z, [x2, x4]
	cmphi	p0.b, p0/z, z0.b, #100
	ld1b	z0.b, p0/z, [x1, x4]
	st1b	z0.b, p0, [x0, x4]
	incb	x4
	whilelo	p0.b, x4, x3
	b.any	.L31
.L29:
	mov	x0, 0
	ret
	.p2align 2,,3
.L30:
	ldrb	w5, [x2, x4]
	cmp	w5, 100
	bls	.L32
	ldrb	w5, [x1, x4]
	strb	w5, [x0, x4]
.L32:
	add	x4, x4, 1
	cmp	x3, x4
	bne	.L30
	mov	x0, 0
	ret
	.cfi_endproc
.LFE6:
	.size	copy_unkeyed, .-copy_unkeyed
	.section	.note.GNU-stack,"",@progbits
