export type Setting = readonly [register: string, values: string];

export interface Example {
  code: string;
  registers: readonly Setting[];
  /** With no function, the code runs from its first line. */
  symbol?: string;
  declaration?: string;
  args?: string;
  /** The streaming length that shows it best. */
  svl?: number;
}

export const EXAMPLE_FUNCTION = {
  code: `mix:    mov     x4, 0
        mov     w5, 23170
        dup     z7.h, w5
        b       2f
1:      ld1h    z0.h, p0/z, [x1, x4, lsl #1]
        ld1h    z1.h, p0/z, [x2, x4, lsl #1]
        sqrdmulh z1.h, z1.h, z7.h
        sqadd   z0.h, p0/m, z0.h, z1.h
        st1h    z0.h, p0, [x0, x4, lsl #1]
        inch    x4
2:      whilelo p0.h, x4, x3
        b.first 1b
        ret`,
  registers: [],
  symbol: 'mix',
  args: 'out:i16:500 sine:i16:500 sine:i16:500 500',
};

export const EXAMPLES: Readonly<Record<string, Example>> = {
  'Mixing two arrays': EXAMPLE_FUNCTION,
  'A Q15 mix': {
    code: `// Turn the voice down by 3 dB: 23170 is 0.707 in Q15.
sqrdmulh z1.h, z1.h, z7.h
// Add it to the music. Loud sums clip.
sqadd    z2.h, z0.h, z1.h
// A plain ADD wraps round, and clicks.
add      z3.h, z0.h, z1.h`,
    registers: [
      ['z0.h', '0, 12000, 24000, 30000, 9000, -15000, -30000, -100'],
      ['z1.h', '500, 8000, 20000, 3000, -32768, -28000, -9000, 100'],
      ['z7.h', '23170'],
    ],
  },
  'A widening multiply': {
    code: `// Q15 times Q15 is Q31, so even and odd lanes part.
// Only -1 times -1 does not fit.
sqdmullb z2.s, z0.h, z1.h
sqdmullt z3.s, z0.h, z1.h
// Round them, and weave them together again.
sqrshrnb z4.h, z2.s, #16
sqrshrnt z4.h, z3.s, #16`,
    registers: [
      ['z0.h', '-32768, 16384, 32767, -16384, 100, 3, -32768, 1'],
      ['z1.h', '-32768, 16384, 32767, 8192, 20000, -5, 32767, 1'],
    ],
  },
  'A predicated loop tail': {
    code: `// Doubles x1 samples. Try another vector length.
    adrp    x0, samples
    add     x0, x0, :lo12:samples
1:  whilelo p0.h, x2, x1    // lanes that are left
    b.none  2f
    ld1h    z0.h, p0/z, [x0, x2, lsl #1]
    sqadd   z0.h, p0/m, z0.h, z0.h
    st1h    z0.h, p0, [x0, x2, lsl #1]
    inch    x2
    b       1b
2:  ret

.data
samples: .hword 1, 20, 300, 4000, 20000, -20000
         .hword 7, 8, 16383, 16384, -16384`,
    registers: [['x1', '11']],
  },
  'Requantising to bytes, in NEON': {
    code: `// Scale 32-bit sums, and narrow them twice.
sqrdmulh v0.4s, v0.4s, v1.4s
sqrshrn  v0.4h, v0.4s, #4
sqxtun   v0.8b, v0.8h
// QC, bit 27, says only that something clipped.
mrs      x0, fpsr`,
    registers: [
      ['v0.s', '1000, -700, 9000, 3000000'],
      ['v1.s', '0x40000000'],
    ],
  },
  'An outer product, in SME': {
    code: `// Adds each lane of z0 times each of z1 to a tile.
// Try another streaming length.
smstart
ptrue   p0.s
index   z0.s, 1, 1
scvtf   z0.s, p0/m, z0.s
fmul    z1.s, z0.s, z0.s
zero    {za}
fmopa   za0.s, p0/m, p0/m, z0.s, z1.s
// Take away the transposed product, from two rows only.
ptrue   p1.s, vl2
fmops   za0.s, p1/m, p0/m, z1.s, z0.s
// Read a column of the tile.
mov     w12, 0
mov     z2.s, p0/m, za0v.s[w12, 3]
smstop`,
    registers: [],
    svl: 128,
  },
  'A float kernel with a fault': {
    code: `// Sums the squares of floats, four at a time. V1 is never cleared.
energy: ldr     q0, [x0], 16
        fmla    v1.4s, v0.4s, v0.4s
        subs    w1, w1, 4
        b.gt    energy
        faddp   v1.4s, v1.4s, v1.4s
        faddp   s0, v1.2s
        ret`,
    registers: [],
    symbol: 'energy',
    declaration: 'float energy(const float *samples, int count)',
    args: 'sine:f32:30 30',
  },
};
