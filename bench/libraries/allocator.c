// What the workloads need of a C library. Memory is handed out in turn, and comes back when all of it is free.
#include <stddef.h>
#include <string.h>

static _Alignas(64) char arena[32 << 20];
static size_t used, blocks;

void *malloc(size_t size) {
  blocks++;
  used += (size + 63) & -64;
  return arena + used - ((size + 63) & -64);
}
void *calloc(size_t count, size_t size) { return memset(malloc(count * size), 0, count * size); }
void *realloc(void *old, size_t size) { return old ? memmove(malloc(size), old, size) : malloc(size); }
void free(void *block) { used = block && --blocks == 0 ? 0 : used; }
char *getenv(const char *name) { return 0; }
