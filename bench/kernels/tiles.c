// Register-tiled matrix products, as inference libraries write them: 32 rows by DEPTH by 128 columns. Both inputs are
// packed in the order that a tile reads them.
#include <stdint.h>

#define DEPTH 64
#define UNROLLED _Pragma("GCC unroll 16")

#ifdef __ARM_FEATURE_SVE
#include <arm_sve.h>
#define ALL svptrue_b8()
#define WORDS ((int)svcntw())
#define LOAD(suffix, from) svld1(ALL, from)
#define LOAD_SEGMENT(suffix, from) svld1rq(ALL, from)
#define STORE(suffix, to, value) svst1(ALL, to, value)
#define ZERO(suffix) svdup_##suffix(0)
#define SINGLES_BY_LANE svmla_lane
#define BYTES_BY_LANE svdot_lane
#define SINGLES_BY_NUMBER(sum, a, number) svmla_n_f32_x(ALL, sum, a, number)
#define WORDS_BY_NUMBER(sum, a, number) svmla_n_s32_x(ALL, sum, a, number)
typedef svfloat32_t singles;
typedef svint32_t words;
typedef svint8_t bytes;
#else
#include <arm_neon.h>
#define WORDS 4
#define LOAD(suffix, from) vld1q_##suffix(from)
#define LOAD_SEGMENT LOAD
#define STORE(suffix, to, value) vst1q_##suffix(to, value)
#define ZERO(suffix) vdupq_n_##suffix(0)
#define SINGLES_BY_LANE vfmaq_laneq_f32
#define BYTES_BY_LANE vdotq_laneq_s32
#define SINGLES_BY_NUMBER vfmaq_n_f32
#define WORDS_BY_NUMBER vmlaq_n_s32
typedef float32x4_t singles;
typedef int32x4_t words;
typedef int8x16_t bytes;
#endif

#define TWO_ROWS(each, ...) each(0, __VA_ARGS__) each(1, __VA_ARGS__)
#define FOUR_ROWS(each, ...) TWO_ROWS(each, __VA_ARGS__) each(2, __VA_ARGS__) each(3, __VA_ARGS__)
#define EIGHT_ROWS(each, ...) FOUR_ROWS(each, __VA_ARGS__) each(4, __VA_ARGS__) each(5, __VA_ARGS__) each(6, __VA_ARGS__) each(7, __VA_ARGS__)

#define DECLARE(row, type, suffix) type left##row = ZERO(suffix), right##row = ZERO(suffix);
#define KEEP(row, suffix) \
  STORE(suffix, out + 128 * (first + row) + column, left##row); \
  STORE(suffix, out + 128 * (first + row) + column + WORDS, right##row);
#define BY_LANE(row, add) \
  left##row = add(left##row, left, row < 4 ? upper : lower, row & 3); \
  right##row = add(right##row, right, row < 4 ? upper : lower, row & 3);
#define BY_NUMBER(row, add) \
  left##row = add(left##row, left, factors[row]); \
  right##row = add(right##row, right, factors[row]);

// `each` is how many elements lie in a word.
#define TILE(name, rows, ROWS, Sum, sum, sumSuffix, Element, vector, suffix, each, PRODUCTS, add) \
  void name(Sum *out, const Element *a, const Element *b, int64_t unused) { \
    for (int first = 0; first < 32; first += rows) \
      for (int column = 0; column + 2 * WORDS <= 128; column += 2 * WORDS) { \
        const Element *factors = a + each * DEPTH * first, *columns = b + each * DEPTH * column; \
        ROWS(DECLARE, sum, sumSuffix) \
        for (int k = 0; k < DEPTH; k++, factors += each * rows, columns += each * 2 * WORDS) { \
          vector left = LOAD(suffix, columns), right = LOAD(suffix, columns + each * WORDS); \
          vector upper = LOAD_SEGMENT(suffix, factors), lower = LOAD_SEGMENT(suffix, factors + 4 * each); \
          (void)upper, (void)lower; \
          ROWS(PRODUCTS, add) \
        } \
        ROWS(KEEP, sumSuffix) \
      } \
  }

TILE(singles_4_by_lane, 4, FOUR_ROWS, float, singles, f32, float, singles, f32, 1, BY_LANE, SINGLES_BY_LANE)
TILE(singles_8_by_lane, 8, EIGHT_ROWS, float, singles, f32, float, singles, f32, 1, BY_LANE, SINGLES_BY_LANE)
TILE(singles_8_by_number, 8, EIGHT_ROWS, float, singles, f32, float, singles, f32, 1, BY_NUMBER, SINGLES_BY_NUMBER)
TILE(bytes_4_by_lane, 4, FOUR_ROWS, int32_t, words, s32, int8_t, bytes, s8, 4, BY_LANE, BYTES_BY_LANE)
TILE(bytes_8_by_lane, 8, EIGHT_ROWS, int32_t, words, s32, int8_t, bytes, s8, 4, BY_LANE, BYTES_BY_LANE)
TILE(words_8_by_number, 8, EIGHT_ROWS, int32_t, words, s32, int32_t, words, s32, 1, BY_NUMBER, WORDS_BY_NUMBER)
