#include <lz4.h>

long round_trip(char *out, const char *in, long size) {
  int packed = LZ4_compress_default(in, out + size, size, 2 * size);
  return LZ4_decompress_safe(out + size, out, packed, size) == size ? packed : -1;
}
