// Each workload makes one round of a library's public calls. `out` has four times the room of `in`.
#include <zlib.h>

long round_trip(unsigned char *out, const unsigned char *in, long size) {
  uLongf packed = 2 * size, unpacked = size;
  if (compress2(out + size, &packed, in, size, 6) != Z_OK) return -1;
  if (uncompress(out, &unpacked, out + size, packed) != Z_OK) return -2;
  return packed;
}
