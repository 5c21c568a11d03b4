// Plain loops of floats, which the compiler vectorises as it likes. The suite builds them with -ffast-math, which
// brings estimates, reordered sums and complex instructions.
#include <stdint.h>

#define LOOP(name, type, body) \
  void name(type *restrict out, const type *restrict a, const type *restrict b, int64_t n) { \
    for (int64_t i = 0; i < n; i++) body; \
  }
#define REDUCTION(name, type, step) \
  void name(type *out, const type *a, const type *b, int64_t n) { \
    type all = 0; \
    for (int64_t i = 0; i < n; i++) all = step; \
    *out = all; \
  }

LOOP(scaled_sum, float, out[i] = 0.7f * a[i] + b[i])
LOOP(quotient, float, out[i] = a[i] / (2 + b[i]))
LOOP(inverse_length, float, out[i] = 1 / __builtin_sqrtf(1 + a[i] * a[i] + b[i] * b[i]))
LOOP(polynomial, float, out[i] = (((0.1f * a[i] - 0.3f) * a[i] + 0.7f) * a[i] - 0.9f) * a[i] + b[i])
LOOP(leaky_rectifier, float, out[i] = a[i] > 0 ? a[i] : 0.1f * a[i])
LOOP(complex_sum_of_products, float _Complex, out[i] = a[i] * b[i] + a[i])
REDUCTION(sum, float, all + a[i])
REDUCTION(distance, float, all + (a[i] - b[i]) * (a[i] - b[i]))
REDUCTION(peak, float, __builtin_fmaxf(all, __builtin_fabsf(a[i])))
