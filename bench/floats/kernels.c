// Floating-point functions that build for AdvSIMD and for SVE. Each takes an output, two inputs and a count that is a
// multiple of 512. The arrays have room for twice that many elements.
#include <stdint.h>

#ifdef __ARM_FEATURE_SVE
#include <arm_sve.h>
#define ALL svptrue_b8()
#define LANES(type) (svcntb() / sizeof(type))
#define LOAD(suffix, from) svld1(ALL, from)
#define STORE(suffix, to, value) svst1(ALL, to, value)
#define SPLAT(suffix, value) svdup_##suffix(value)
#define ADD_PRODUCT(suffix, sum, a, b) svmla_x(ALL, sum, a, b)
#define ACROSS(stem, value) sv##stem##v(ALL, value)
#define BY_LANES(stem, a, b) sv##stem##_x(ALL, a, b)
typedef svfloat16_t halves;
typedef svfloat32_t singles;
typedef svfloat64_t doubles;
#else
#include <arm_neon.h>
#define LANES(type) (16 / sizeof(type))
#define LOAD(suffix, from) vld1q_##suffix(from)
#define STORE(suffix, to, value) vst1q_##suffix(to, value)
#define SPLAT(suffix, value) vdupq_n_##suffix(value)
#define ADD_PRODUCT(suffix, sum, a, b) vfmaq_##suffix(sum, a, b)
#define ACROSS(stem, value) v##stem##vq_f32(value)
#define BY_LANES(stem, a, b) v##stem##q_f32(a, b)
typedef float16x8_t halves;
typedef float32x4_t singles;
typedef float64x2_t doubles;
#endif

// Four rows of a, of n / 256 columns, times as many rows of b, of 256 columns, in tiles of four rows by two vectors.
#define ROW(suffix, row) \
  left##row = ADD_PRODUCT(suffix, left##row, left, SPLAT(suffix, a[4 * k + row])); \
  right##row = ADD_PRODUCT(suffix, right##row, right, SPLAT(suffix, a[4 * k + row]));
#define KEEP(suffix, type, row) \
  STORE(suffix, out + 256 * row + column, left##row); \
  STORE(suffix, out + 256 * row + column + LANES(type), right##row);
#define MATRIX_MULTIPLY(suffix, type, vector) \
  void matrix_##suffix(type *out, const type *a, const type *b, int64_t n) { \
    for (int64_t column = 0; column + 2 * LANES(type) <= 256; column += 2 * LANES(type)) { \
      vector left0 = SPLAT(suffix, 0), left1 = left0, left2 = left0, left3 = left0; \
      vector right0 = left0, right1 = left0, right2 = left0, right3 = left0; \
      for (int64_t k = 0; k < n / 256; k++) { \
        vector left = LOAD(suffix, b + 256 * k + column), right = LOAD(suffix, b + 256 * k + column + LANES(type)); \
        ROW(suffix, 0) ROW(suffix, 1) ROW(suffix, 2) ROW(suffix, 3) \
      } \
      KEEP(suffix, type, 0) KEEP(suffix, type, 1) KEEP(suffix, type, 2) KEEP(suffix, type, 3) \
    } \
  }

MATRIX_MULTIPLY(f16, __fp16, halves)
MATRIX_MULTIPLY(f32, float, singles)
MATRIX_MULTIPLY(f64, double, doubles)

void dot_f32(float *out, const float *a, const float *b, int64_t n) {
  singles sum = SPLAT(f32, 0);
  for (int64_t i = 0; i < n; i += LANES(float)) sum = ADD_PRODUCT(f32, sum, LOAD(f32, a + i), LOAD(f32, b + i));
  *out = ACROSS(add, sum);
}

void dot_bf16(float *out, const bfloat16_t *a, const bfloat16_t *b, int64_t n) {
  singles sum = SPLAT(f32, 0);
  for (int64_t i = 0; i < n; i += LANES(bfloat16_t))
#ifdef __ARM_FEATURE_SVE
    sum = svbfdot(sum, LOAD(bf16, a + i), LOAD(bf16, b + i));
#else
    sum = vbfdotq_f32(sum, LOAD(bf16, a + i), LOAD(bf16, b + i));
#endif
  *out = ACROSS(add, sum);
}

static inline void butterflies(float *restrict re0, float *restrict im0, float *restrict re1, float *restrict im1,
                               const float *cosines, const float *sines, int64_t count) {
  for (int64_t i = 0; i < count; i++) {
    float re = re0[i] - re1[i], im = im0[i] - im1[i];
    re0[i] += re1[i];
    im0[i] += im1[i];
    re1[i] = re * cosines[i] - im * sines[i];
    im1[i] = re * sines[i] + im * cosines[i];
  }
}

// 512 points by decimation in frequency, with the real parts first. The twiddles of a stage start at its span.
void fft(float *restrict out, const float *restrict in, const float *twiddles, int64_t n) {
  for (int64_t i = 0; i < 1024; i++) out[i] = in[i];
  for (int64_t span = 256; span > 0; span /= 2)
    for (float *re = out; re < out + 512; re += 2 * span)
      butterflies(re, re + 512, re + span, re + 512 + span, twiddles + span, twiddles + 512 + span, span);
}

void biquad(float *out, const float *in, const void *unused, int64_t n) {
  float first = 0, second = 0;
  for (int64_t i = 0; i < n; i++) {
    float result = 0.2929f * in[i] + first;
    first = 0.5858f * in[i] + 0.3695f * result + second;
    second = 0.2929f * in[i] - 0.1958f * result;
    out[i] = result;
  }
}

void fir_f32(float *restrict out, const float *in, const float *taps, int64_t n) {
  for (int64_t i = 0; i < n; i++) {
    float sum = 0;
    for (int tap = 0; tap < 8; tap++) sum += taps[tap] * in[i + tap];
    out[i] = sum;
  }
}

static inline float greatest(const float *in, int64_t n) {
  singles most = LOAD(f32, in);
  for (int64_t i = 0; i < n; i += LANES(float)) most = BY_LANES(max, most, LOAD(f32, in + i));
  return ACROSS(max, most);
}

static inline float total(const float *in, int64_t n) {
  singles sum = SPLAT(f32, 0);
  for (int64_t i = 0; i < n; i += LANES(float)) sum = BY_LANES(add, sum, LOAD(f32, in + i));
  return ACROSS(add, sum);
}

void softmax(float *restrict out, const float *in, const void *unused, int64_t n) {
  float most = greatest(in, n);
  for (int64_t i = 0; i < n; i++) {
    float power = __builtin_fmaxf(in[i] - most, -80) * 1.442695f, whole = __builtin_rintf(power), part = power - whole;
    union { int32_t bits; float value; } scale = {((int32_t)whole + 127) << 23};
    out[i] = scale.value * (1 + part * (0.693147f + part * (0.240227f + part * (0.055504f + part * 0.009618f))));
  }
  float share = 1 / total(out, n);
  for (int64_t i = 0; i < n; i++) out[i] *= share;
}

void normalise_rms(float *restrict out, const float *in, const float *gains, int64_t n) {
  dot_f32(out, in, in, n);
  float scale = 1 / __builtin_sqrtf(*out / n + 1e-5f);
  for (int64_t i = 0; i < n; i++) out[i] = in[i] * scale * gains[i];
}

void requantise_f32(int8_t *restrict out, const int32_t *sums, const float *scales, int64_t n) {
  for (int64_t i = 0; i < n; i++) {
    int32_t value = (int32_t)__builtin_roundf((sums[i] >> 20) * scales[i]) + 3;
    out[i] = value < -128 ? -128 : value > 127 ? 127 : value;
  }
}

// Blocks of 32 weights of four bits, and of as many bytes, each with a half-precision scale.
void dot_q4(float *out, const uint8_t *packed, const __fp16 *scales, int64_t n) {
  const int8_t *values = (const int8_t *)packed + n;
  float sum = 0;
  for (int64_t block = 0; block < n / 32; block++) {
    int32_t products = 0;
    for (int i = 0; i < 16; i++) {
      uint8_t pair = packed[16 * block + i];
      products += (int8_t)((pair & 15) - 8) * values[32 * block + i] + (int8_t)((pair >> 4) - 8) * values[32 * block + 16 + i];
    }
    sum += products * (float)scales[2 * block] * (float)scales[2 * block + 1];
  }
  *out = sum;
}

void blend_f16(__fp16 *restrict out, const __fp16 *a, const __fp16 *b, int64_t n) {
  for (int64_t i = 0; i < n; i++) out[i] = 0.75f * a[i] + 0.25f * b[i];
}

void complex_product_f32(float *restrict out, const float *a, const float *b, int64_t n) {
  for (int64_t i = 0; i < n; i += 2) {
    out[i] = a[i] * b[i] - a[i + 1] * b[i + 1];
    out[i + 1] = a[i] * b[i + 1] + a[i + 1] * b[i];
  }
}

void cosine_f64(double *restrict out, const double *x, const double *y, int64_t n) {
  for (int64_t i = 0; i < n; i++) out[i] = x[i] / __builtin_sqrt(x[i] * x[i] + y[i] * y[i] + 1);
}
