// More plain C for the compilers to vectorise. The compiler was never tuned on these, so they show how it does on new
// code. Their arguments are as in intrinsics.c.
#include <stdint.h>

#define CLAMP(value, least, most) ((value) < (least) ? (least) : (value) > (most) ? (most) : (value))

uint64_t alpha_blend(uint8_t *restrict out, const uint8_t *over, const uint8_t *under, int64_t n) {
  for (int64_t i = 0; i < n; i++) out[i] = (over[2 * i] * over[2 * i + 1] + under[i] * (255 - over[2 * i + 1]) + 128) >> 8;
  return 0;
}

uint64_t edge_strength(uint8_t *restrict out, const uint8_t *above, const uint8_t *below, int64_t n) {
  for (int64_t i = 0; i < n; i++) {
    int change = above[i] + 2 * above[i + 1] + above[i + 2] - below[i] - 2 * below[i + 1] - below[i + 2];
    out[i] = CLAMP(__builtin_abs(change), 0, 255);
  }
  return 0;
}

uint64_t mid_and_side(int16_t *restrict out, const int16_t *left, const int16_t *right, int64_t n) {
  for (int64_t i = 0; i < n; i++) {
    out[2 * i] = (left[i] + right[i]) >> 1;
    out[2 * i + 1] = (left[i] - right[i]) >> 1;
  }
  return 0;
}

uint64_t peak_level(void *unused, const int16_t *samples, const void *none, int64_t n) {
  int peak = 0;
  for (int64_t i = 0; i < n; i++) peak = __builtin_abs(samples[i]) > peak ? __builtin_abs(samples[i]) : peak;
  return peak;
}

uint64_t zero_crossings(void *unused, const int16_t *samples, const void *none, int64_t n) {
  uint32_t count = 0;
  for (int64_t i = 0; i < n; i++) count += (samples[i] ^ samples[i + 1]) < 0;
  return count;
}

uint64_t leaky_relu_i8(int8_t *restrict out, const int8_t *in, const int8_t *slopes, int64_t n) {
  for (int64_t i = 0; i < n; i++) out[i] = in[i] > 0 ? in[i] : CLAMP((in[i] * slopes[i] + 64) >> 7, -128, 127);
  return 0;
}

uint64_t scale_q31(int32_t *restrict out, const int32_t *samples, const int32_t *gains, int64_t n) {
  for (int64_t i = 0; i < n; i++) out[i] = ((int64_t)samples[i] * gains[i]) >> 32;
  return 0;
}

uint64_t median_of_three(uint8_t *restrict out, const uint8_t *row, const void *unused, int64_t n) {
  for (int64_t i = 0; i < n; i++) {
    uint8_t low = row[i] < row[i + 1] ? row[i] : row[i + 1], high = row[i] < row[i + 1] ? row[i + 1] : row[i];
    out[i] = CLAMP(row[i + 2], low, high);
  }
  return 0;
}
