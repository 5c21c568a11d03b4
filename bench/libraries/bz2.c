#include <bzlib.h>

long round_trip(char *out, char *in, long size) {
  unsigned packed = 2 * size, unpacked = size;
  if (BZ2_bzBuffToBuffCompress(out + size, &packed, in, size, 2, 0, 0) != BZ_OK) return -1;
  if (BZ2_bzBuffToBuffDecompress(out, &unpacked, out + size, packed, 0, 0) != BZ_OK) return -2;
  return packed;
}
