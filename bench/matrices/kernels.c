// Matrix products for SME2, at any streaming length. Each multiplies m by k with k by n. The operands are packed: a step
// along k holds a few vectors of one, and 32 bits of each of its rows or columns. `steps` counts those along k.
#include <arm_sme.h>
#include <stdint.h>

#define KERNEL(name, Out, Left, Right)                                                                    \
  __arm_new("za", "zt0") __arm_locally_streaming void name(Out *out, const Left *left, const Right *right, \
                                                           long m, long n, long steps)
#define HELPER static inline __attribute__((always_inline))

HELPER void store_words(void *out, svbool_t active, svint32_t words) __arm_streaming { svst1(active, (int32_t *)out, words); }

HELPER void store_clamped(void *out, svbool_t active, svint32_t bits) __arm_streaming {
  svst1(active, (float *)out, svclamp(svreinterpret_f32(bits), svdup_f32(-6), svdup_f32(6)));
}

HELPER void store_halves(void *out, svbool_t active, svint32_t bits) __arm_streaming {
  svst1h(active, (uint16_t *)out, svreinterpret_u32(svcvt_f16_x(active, svreinterpret_f32(bits))));
}

HELPER void store_requantised(void *out, svbool_t active, svint32_t sums) __arm_streaming {
  svint32_t scaled = svrshr_x(active, svqrdmulh(sums, 1518500250), 9);
  svst1b(active, (int8_t *)out, svclamp(scaled, svdup_s32(-128), svdup_s32(127)));
}

// Outer products into two by two tiles. The rows and columns past m and n are inactive.
#define BY_TILES(name, Out, In, suffix, bits, mopa, store)                                       \
  KERNEL(name, Out, In, In) {                                                                    \
    const long side = svcntw(), ways = 32 / bits, pair = 2 * side * ways;                        \
    for (long row = 0; row < m; row += 2 * side)                                                 \
      for (long column = 0; column < n; column += 2 * side) {                                    \
        const In *a = left + row * ways * steps, *b = right + column * ways * steps;             \
        svboolx2_t rows = svwhilelt_b##bits##_x2(row * ways, m * ways);                          \
        svboolx2_t columns = svwhilelt_b##bits##_x2(column * ways, n * ways);                    \
        svzero_za();                                                                             \
        for (long step = 0; step < steps; step++, a += pair, b += pair) {                        \
          __auto_type x = svld1_##suffix##_x2(svptrue_c8(), a);                                  \
          __auto_type y = svld1_##suffix##_x2(svptrue_c8(), b);                                  \
          mopa(0, svget2(rows, 0), svget2(columns, 0), svget2(x, 0), svget2(y, 0));              \
          mopa(1, svget2(rows, 0), svget2(columns, 1), svget2(x, 0), svget2(y, 1));              \
          mopa(2, svget2(rows, 1), svget2(columns, 0), svget2(x, 1), svget2(y, 0));              \
          mopa(3, svget2(rows, 1), svget2(columns, 1), svget2(x, 1), svget2(y, 1));              \
        }                                                                                        \
        svbool_t near = svwhilelt_b32(column, n), far = svwhilelt_b32(column + side, n);         \
        for (long slice = 0; slice < side && row + slice < m; slice++) {                         \
          Out *top = out + (row + slice) * n + column, *bottom = top + side * n;                 \
          store(top, near, svread_hor_za32_m(svundef_s32(), svptrue_b32(), 0, slice));           \
          store(top + side, far, svread_hor_za32_m(svundef_s32(), svptrue_b32(), 1, slice));     \
          if (row + side + slice >= m) continue;                                                 \
          store(bottom, near, svread_hor_za32_m(svundef_s32(), svptrue_b32(), 2, slice));        \
          store(bottom + side, far, svread_hor_za32_m(svundef_s32(), svptrue_b32(), 3, slice));  \
        }                                                                                        \
      }                                                                                          \
  }

BY_TILES(tiles_s8, int8_t, int8_t, s8, 8, svmopa_za32_m, store_requantised)
BY_TILES(tiles_u8, int32_t, uint8_t, u8, 8, svmopa_za32_m, store_words)
BY_TILES(tiles_s16, int32_t, int16_t, s16, 16, svmopa_za32_m, store_words)
BY_TILES(tiles_f16, float16_t, float16_t, f16, 16, svmopa_za32_m, store_halves)
BY_TILES(tiles_bf16, float, bfloat16_t, bf16, 16, svmopa_za32_m, store_clamped)
BY_TILES(tiles_f32, float, float, f32, 32, svmopa_za32_m, store_clamped)

static const int32_t NIBBLES[16] = {-8, -7, -6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7};

// Weights of four bits, looked up in ZT0, into one by four tiles. The sums are scaled to floats.
KERNEL(tiles_s4, float, int8_t, uint8_t) {
  const long side = svcntw();
  const svbool_t all = svptrue_b8();
  svldr_zt(0, NIBBLES);
  for (long row = 0; row < m; row += side)
    for (long column = 0; column < n; column += 4 * side) {
      const int8_t *a = left + 4 * row * steps;
      const uint8_t *b = right + 2 * column * steps;
      svzero_za();
      for (long step = 0; step < steps; step++, a += 4 * side, b += 8 * side) {
        svint8_t x = svld1(all, a);
        svuint8x2_t packed = svld1_x2(svptrue_c8(), b);
        svint8x2_t near = svluti4_lane_zt_s8_x2(0, svget2(packed, 0), 0);
        svint8x2_t far = svluti4_lane_zt_s8_x2(0, svget2(packed, 1), 0);
        svmopa_za32_m(0, all, all, x, svget2(near, 0));
        svmopa_za32_m(1, all, all, x, svget2(near, 1));
        svmopa_za32_m(2, all, all, x, svget2(far, 0));
        svmopa_za32_m(3, all, all, x, svget2(far, 1));
      }
      for (long slice = 0; slice < side && row + slice < m; slice++) {
        svint32x4_t sums = svreinterpret_s32(svread_hor_za8_s8_vg4(0, 4 * slice));
        svfloat32x4_t values = svclamp(svcvt_f32(sums), svdup_f32(-2e4), svdup_f32(2e4));
        svst1(svwhilelt_c32(column, n, 4), out + (row + slice) * n + column, values);
      }
    }
}

// A row at a time, by groups of four vectors. One segment of the row serves four steps.
#define BY_ROWS(name, Out, In, Weight, bits, weights, weights_apart, accumulate, store)           \
  KERNEL(name, Out, In, Weight) {                                                                 \
    const long side = svcntw(), ways = 32 / bits;                                                 \
    svldr_zt(0, NIBBLES);                                                                         \
    for (long row = 0; row < m; row++)                                                            \
      for (long column = 0; column < n; column += 4 * side) {                                     \
        const In *a = left + row * ways * steps;                                                  \
        const Weight *b = right + column * weights_apart * steps;                                 \
        const long apart = 4 * side * weights_apart;                                              \
        svzero_za();                                                                              \
        for (long step = 0; step < steps; step += 4, a += 4 * ways, b += 4 * apart) {             \
          __auto_type x = svld1rq(svptrue_b8(), a);                                               \
          accumulate(0, weights(b), x, 0);                                                        \
          accumulate(0, weights(b + apart), x, 1);                                                \
          accumulate(0, weights(b + 2 * apart), x, 2);                                            \
          accumulate(0, weights(b + 3 * apart), x, 3);                                            \
        }                                                                                         \
        svint32x4_t sums = svread_za32_s32_vg1x4(0);                                              \
        Out *to = out + row * n + column;                                                         \
        store(to, svwhilelt_b32(column, n), svget4(sums, 0));                                     \
        store(to + side, svwhilelt_b32(column + side, n), svget4(sums, 1));                       \
        store(to + 2 * side, svwhilelt_b32(column + 2 * side, n), svget4(sums, 2));               \
        store(to + 3 * side, svwhilelt_b32(column + 3 * side, n), svget4(sums, 3));               \
      }                                                                                           \
  }

#define FOUR(pointer) svld1_x4(svptrue_c8(), pointer)

HELPER svint8x4_t four_of_nibbles(const uint8_t *from) __arm_streaming __arm_in("zt0") {
  svuint8x2_t packed = svld1_x2(svptrue_c8(), from);
  svint8x2_t near = svluti4_lane_zt_s8_x2(0, svget2(packed, 0), 0);
  svint8x2_t far = svluti4_lane_zt_s8_x2(0, svget2(packed, 1), 0);
  return svcreate4(svget2(near, 0), svget2(near, 1), svget2(far, 0), svget2(far, 1));
}

BY_ROWS(rows_s8, int8_t, int8_t, int8_t, 8, FOUR, 4, svdot_lane_za32_vg1x4, store_requantised)
BY_ROWS(rows_s4, int32_t, int8_t, uint8_t, 8, four_of_nibbles, 2, svdot_lane_za32_vg1x4, store_words)
BY_ROWS(rows_s16, int32_t, int16_t, int16_t, 16, FOUR, 2, svdot_lane_za32_vg1x4, store_words)
BY_ROWS(rows_f16, float16_t, float16_t, float16_t, 16, FOUR, 2, svdot_lane_za32_vg1x4, store_halves)
BY_ROWS(rows_bf16, float, bfloat16_t, bfloat16_t, 16, FOUR, 2, svdot_lane_za32_vg1x4, store_clamped)
BY_ROWS(rows_f32, float, float, float, 32, FOUR, 1, svmla_lane_za32_vg1x4, store_clamped)

// Packs the left operand: rows go into a tile, and come out as its columns.
KERNEL(pack_f32, float, float, float) {
  const long side = svcntw();
  for (long row = 0; row < m; row += side)
    for (long step = 0; step < steps; step += side) {
      svzero_za();
      for (long slice = 0; slice < side && row + slice < m; slice++)
        svld1_hor_za32(0, slice, svwhilelt_b32(step, steps), left + (row + slice) * steps + step);
      for (long slice = 0; slice < side && step + slice < steps; slice++)
        svst1_ver_za32(0, slice, svptrue_b32(), out + row * steps + (step + slice) * side);
    }
}
