// Each function uses one function of the C library `n` times, and leaves a digest of the results.
#define _GNU_SOURCE
#include <ctype.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// `text` and `same` are equal strings of 48 letters. The `asm` keeps a call from being hoisted out of the loop.
#define USE(name, value) \
  void use_##name(long *out, const char *text, const char *same, long n) { \
    char room[256]; \
    long digest = 0; \
    for (long i = 0; i < n; i++) { \
      __asm__ volatile("" : "+r"(text) : : "memory"); \
      digest = 31 * digest + (value); \
    } \
    *out = digest; \
  }

static int order(const void *a, const void *b) { return *(const char *)a - *(const char *)b; }
static pthread_mutex_t mutex;
static int number;

USE(memcpy, (memcpy(room, text, 48), room[i & 31]))
USE(memset, (memset(room, i & 63, 48), room[5]))
USE(memcmp, memcmp(text, same, 48) != 0)
USE(memchr, (char *)memchr(text, 0, 64) - text)
USE(strlen, strlen(text))
USE(strcmp, strcmp(text, same) != 0)
USE(strchrnul, strchrnul(text, '!') - text)
USE(strcpy, (strcpy(room, text), room[i & 31]))
USE(strrchr, strrchr(text, text[3]) - text)
USE(strncpy, (strncpy(room, text, 64), room[i & 63]))
USE(strcasecmp, strcasecmp(text, same) != 0)
USE(strstr, strstr(text, same + 40) - text)
USE(strcspn, strcspn(text, "!?"))
USE(strtol, strtol("-1234567", 0, 10))
USE(strtod, (long)strtod("1234.5678e3", 0))
USE(snprintf, snprintf(room, sizeof room, "%ld %s", i, text))
USE(sscanf, (sscanf("1234", "%d", &number), number))
USE(toupper, (toupper)(text[i & 31]))
USE(malloc, (free(malloc(16 + (i & 255))), 1))
USE(mutex, pthread_mutex_lock(&mutex) + pthread_mutex_unlock(&mutex))
USE(qsort, (memcpy(room, text, 48), qsort(room, 48, 1, order), room[i & 31]))
USE(bsearch, bsearch("q", "abcdefghijklmnopqrstuvwxyz", 26, 1, order) != 0)
