#include <libyuv.h>

long round_trip(uint8_t *out, const uint8_t *in, long size) {
  int width = 256, height = size / 4 / width, half = width / 2;
  uint8_t *y = out + size, *u = y + width * height, *v = u + half * height / 2;
  if (ARGBToI420(in, 4 * width, y, width, u, half, v, half, width, height)) return -1;
  if (I420ToARGB(y, width, u, half, v, half, out, 4 * width, width, height)) return -2;
  if (ARGBScale(out, 4 * width, width, height, out + 2 * size, 4 * 176, 176, height * 3 / 4, kFilterBilinear)) return -3;
  return height;
}
