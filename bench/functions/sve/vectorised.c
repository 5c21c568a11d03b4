// Fixed-point functions in plain C, for the compilers to vectorise. Their arguments are as in intrinsics.c.
#include <stdint.h>

static inline int clamp(int value, int least, int most) { return value < least ? least : value > most ? most : value; }

uint64_t sum_of_differences(void *unused, const uint8_t *a, const uint8_t *b, int64_t n) {
  uint32_t sum = 0;
  for (int64_t i = 0; i < n; i++) sum += __builtin_abs(a[i] - b[i]);
  return sum;
}

uint64_t squared_error(void *unused, const int16_t *a, const int16_t *b, int64_t n) {
  uint64_t sum = 0;
  for (int64_t i = 0; i < n; i++) sum += (int64_t)(a[i] - b[i]) * (a[i] - b[i]);
  return sum;
}

uint64_t yuv_to_rgb(uint8_t *restrict out, const uint8_t *luma, const uint8_t *chroma, int64_t n) {
  for (int64_t i = 0; i < n; i++) {
    int y = 298 * (luma[i] - 16) + 128, u = chroma[2 * i] - 128, v = chroma[2 * i + 1] - 128;
    out[3 * i] = clamp((y + 409 * v) >> 8, 0, 255);
    out[3 * i + 1] = clamp((y - 100 * u - 208 * v) >> 8, 0, 255);
    out[3 * i + 2] = clamp((y + 516 * u) >> 8, 0, 255);
  }
  return 0;
}

uint64_t half_pixel_filter(uint8_t *restrict out, const uint8_t *row, const void *unused, int64_t n) {
  for (int64_t i = 0; i < n; i++) {
    int sum = row[i] + row[i + 5] - 5 * (row[i + 1] + row[i + 4]) + 20 * (row[i + 2] + row[i + 3]);
    out[i] = clamp((sum + 16) >> 5, 0, 255);
  }
  return 0;
}

// The arrays may overlap, so the compilers test for that first.
uint64_t gain_q12(int16_t *out, const int16_t *samples, const int16_t *gains, int64_t n) {
  for (int64_t i = 0; i < n; i++) out[i] = clamp((samples[i] * gains[i] + 2048) >> 12, -32768, 32767);
  return 0;
}

uint64_t copy_unkeyed(uint8_t *restrict out, const uint8_t *pixels, const uint8_t *alpha, int64_t n) {
  for (int64_t i = 0; i < n; i++)
    if (alpha[i] > 100) out[i] = pixels[i];
  return 0;
}
