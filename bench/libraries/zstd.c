#include <zstd.h>

long round_trip(char *out, const char *in, long size) {
  size_t packed = ZSTD_compress(out + size, 2 * size, in, size, 3);
  return ZSTD_decompress(out, size, out + size, packed) == size ? packed : -1;
}
