// Doubles samples with saturation. `boost` has a fault for the checker to find.
#include <arm_sve.h>

void boost(int16_t *out, const int16_t *in, long count) {
  for (long at = 0; at < count; at += svcnth()) {
    svbool_t lanes = svwhilelt_b16(at, count);
    svint16_t samples = svld1(lanes, in + at);
    svst1(svptrue_b16(), out + at, svqadd(samples, samples)); // should be `lanes`
  }
}

void boost_plain(int16_t *out, const int16_t *in, long count) {
  for (long at = 0; at < count; at++) {
    int twice = 2 * in[at];
    out[at] = twice > 32767 ? 32767 : twice < -32768 ? -32768 : twice;
  }
}
