// Times a function of this machine's own libyuv. Usage: native SYMBOL MEMORY_FILE ARGUMENT...
// An argument is a number, or +OFFSET for a pointer into the memory. The file is replaced by what one call leaves.
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MOST_BYTES = 1 << 20, ROUNDS = 200, CALLS = 50 };
static _Alignas(64) char memory[MOST_BYTES];

int main(int count, char **texts) {
  void *library = dlopen("libyuv.so.0", RTLD_NOW);
  void (*function)(long, long, long, long, long, long, long, long) = library ? dlsym(library, texts[1]) : 0;
  FILE *file = fopen(texts[2], "r+b");
  if (!function || !file || count > 11) return 1;
  size_t bytes = fread(memory, 1, MOST_BYTES, file);
  long a[8] = {0};
  for (int index = 3; index < count; index++) a[index - 3] = atol(texts[index]) + (*texts[index] == '+' ? (long)memory : 0);

  function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
  rewind(file);
  fwrite(memory, 1, bytes, file);
  double best = 1e30;
  for (int round = 0; round < ROUNDS; round++) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int call = 0; call < CALLS; call++) function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
    clock_gettime(CLOCK_MONOTONIC, &end);
    double took = (end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec);
    if (took < best) best = took;
  }
  printf("%f\n", best / CALLS);
  return fclose(file);
}
