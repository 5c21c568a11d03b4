// Fixed-point functions written with SVE2's intrinsics. Each gets three arrays and a count, and uses at most eight
// bytes of an array for each step of the count, and 256 more.
#include <arm_sve.h>

// Adds 0.707 of a voice to some music.
uint64_t mix_q15(int16_t *out, const int16_t *music, const int16_t *voice, int64_t n) {
  svint16_t gains = svdupq_n_s16(23170, 0, 0, 0, 0, 0, 0, 0);
  for (int64_t i = 0; i < n; i += svcnth()) {
    svbool_t lanes = svwhilelt_b16(i, n);
    svint16_t scaled = svqdmulh_lane(svld1(lanes, voice + i), gains, 0);
    svst1(lanes, out + i, svqadd_m(lanes, svld1(lanes, music + i), scaled));
  }
  return 0;
}

uint64_t fir_q15(int16_t *out, const int16_t *samples, const int16_t *taps, int64_t n) {
  for (int64_t i = 0; i < n; i += svcnth()) {
    svbool_t lanes = svwhilelt_b16(i, n);
    svint16_t sum = svdup_s16(0);
    for (int tap = 0; tap < 8; tap++) sum = svqrdmlah(sum, svld1(lanes, samples + i + tap), svdup_s16(taps[tap]));
    svst1(lanes, out + i, sum);
  }
  return 0;
}

// One radix-2 stage on complex numbers, with a twiddle of its own for the whole stage, halved against overflow.
uint64_t butterfly_q15(int16_t *out, const int16_t *in, const int16_t *twiddle, int64_t n) {
  svint16_t turn = svld1rq(svptrue_b16(), twiddle);
  for (int64_t i = 0; i < n; i += svcnth()) {
    svbool_t lanes = svwhilelt_b16(i, n);
    svint16x2_t a = svld2(lanes, in + 2 * i), b = svld2(lanes, in + 2 * (n + i));
    svint16_t re = svqrdmlsh_lane(svqrdmulh_lane(svget2(b, 0), turn, 0), svget2(b, 1), turn, 1);
    svint16_t im = svqrdmlah_lane(svqrdmulh_lane(svget2(b, 0), turn, 1), svget2(b, 1), turn, 0);
    svst2(lanes, out + 2 * i, svcreate2(svhadd_x(lanes, svget2(a, 0), re), svhadd_x(lanes, svget2(a, 1), im)));
    svst2(lanes, out + 2 * (n + i), svcreate2(svhsub_x(lanes, svget2(a, 0), re), svhsub_x(lanes, svget2(a, 1), im)));
  }
  return 0;
}

uint64_t complex_product_q15(int16_t *out, const int16_t *a, const int16_t *b, int64_t count) {
  int64_t n = 2 * count;
  for (int64_t i = 0; i < n; i += svcnth()) {
    svbool_t lanes = svwhilelt_b16(i, n);
    svint16_t x = svld1(lanes, a + i), y = svld1(lanes, b + i);
    svst1(lanes, out + i, svqrdcmlah(svqrdcmlah(svdup_s16(0), x, y, 0), x, y, 90));
  }
  return 0;
}

// For two complex Q15 signals: a gain times the real part of one, less the same of the other, plus a cross term.
uint64_t discriminate_q31(int32_t *out, const int16_t *a, const int16_t *b, int64_t n) {
  svint16_t gains = svdupq_n_s16(-32768, 11585, 0, 0, 0, 0, 0, 0);
  for (int64_t i = 0; i < n; i += svcntw()) {
    svbool_t lanes = svwhilelt_b32(i, n);
    svint16_t x = svreinterpret_s16(svld1(lanes, (const int32_t *)a + i));
    svint16_t y = svreinterpret_s16(svld1(lanes, (const int32_t *)b + i));
    svst1(lanes, out + i, svqdmlalbt(svqdmlslb_lane(svqdmullb_lane(x, gains, 0), y, gains, 1), x, y));
  }
  return 0;
}

// Rectifies, takes off a noise floor, and gives the peak.
uint64_t envelope_q15(int16_t *out, const int16_t *samples, const void *unused, int64_t n) {
  svint16_t peak = svdup_s16(0);
  for (int64_t i = 0; i < n; i += svcnth()) {
    svbool_t lanes = svwhilelt_b16(i, n);
    svint16_t x = svld1(lanes, samples + i);
    x = svqsub_n_s16(svqneg_m(x, svcmplt(lanes, x, 0), x), 100);
    peak = svmax_m(lanes, peak, x);
    svst1(lanes, out + i, x);
  }
  return svmaxv(svptrue_b16(), peak);
}

uint64_t requantise_i8(int8_t *out, const int32_t *sums, const int32_t *bias, int64_t n) {
  for (int64_t i = 0; i < n; i += svcntw()) {
    svbool_t lanes = svwhilelt_b32(i, n);
    svint32_t x = svqrdmulh(svqadd(svld1(lanes, sums + i), svld1(lanes, bias + i)), 1518500250);
    x = svadd_x(lanes, svrshr_x(lanes, x, 23), -3);
    svst1b(lanes, out + i, svmin_x(lanes, svmax_x(lanes, x, -128), 127));
  }
  return 0;
}

uint64_t argb_to_gray(uint8_t *out, const uint8_t *pixels, const void *unused, int64_t n) {
  for (int64_t i = 0; i < n; i += svcntb()) {
    svbool_t lanes = svwhilelt_b8(i, n);
    svuint8x4_t pixel = svld4(lanes, pixels + 4 * i);
    svuint8_t blue = svget4(pixel, 0), green = svget4(pixel, 1), red = svget4(pixel, 2);
    svuint16_t even = svmlalb(svmlalb(svmullb(blue, 29), green, 150), red, 77);
    svuint16_t odd = svmlalt(svmlalt(svmullt(blue, 29), green, 150), red, 77);
    svst1(lanes, out + i, svqrshrnt(svqrshrnb(even, 8), odd, 8));
  }
  return 0;
}

uint64_t dot_i8(void *unused, const int8_t *a, const int8_t *b, int64_t n) {
  svint32_t sums = svdup_s32(0);
  for (int64_t i = 0; i < n; i += svcntb()) {
    svbool_t lanes = svwhilelt_b8(i, n);
    sums = svdot(sums, svld1(lanes, a + i), svld1(lanes, b + i));
  }
  return svaddv(svptrue_b32(), sums);
}

uint64_t tone_curve(uint8_t *out, const uint8_t *pixels, const uint8_t *curve, int64_t n) {
  for (int64_t i = 0; i < n; i += svcntw()) {
    svbool_t lanes = svwhilelt_b32(i, n);
    svst1b(lanes, out + i, svld1ub_gather_offset_u32(lanes, curve, svld1ub_u32(lanes, pixels + i)));
  }
  return 0;
}

// Keeps the samples above half of full scale, and gives their number.
uint64_t keep_loud(int32_t *out, const int32_t *samples, const void *unused, int64_t n) {
  int64_t kept = 0;
  for (int64_t i = 0; i < n; i += svcntw()) {
    svbool_t lanes = svwhilelt_b32(i, n);
    svint32_t x = svld1(lanes, samples + i);
    svbool_t loud = svcmpgt(lanes, svqabs_x(lanes, x), 1 << 30);
    int64_t count = svcntp_b32(lanes, loud);
    svst1(svwhilelt_b32((int64_t)0, count), out + kept, svcompact(loud, x));
    kept += count;
  }
  return kept;
}
