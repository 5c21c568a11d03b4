// Times a workload under QEMU. Usage: main INPUT OUTPUT ROUNDS. It prints the result, then each round's milliseconds.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

long round_trip(void *out, const void *in, long size);

static _Alignas(64) char in[1 << 20], out[4 << 20];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(int count, char **words) {
  long size = fread(in, 1, sizeof in, fopen(words[1], "rb"));
  now();
  for (int round = 0; round < atoi(words[3]); round++) {
    double start = now();
    long result = round_trip(out, in, size);
    double took = now() - start;
    if (round == 0) printf("%ld", result);
    printf(" %f", took);
  }
  return fwrite(out, 4, size, fopen(words[2], "wb")) != size;
}
