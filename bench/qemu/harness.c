// Runs A64 code that arrives on standard input, for as long as requests come. See harness.ts for the other end.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <time.h>

#define CODE_BYTES (1 << 20)
#define FPSR_QC (1u << 27)

struct request {
  uint32_t vector_bytes, code_bytes, data_bytes, count, qc;
};

struct reply {
  double nanoseconds, qc;
};

// Loads the registers, calls `code` with x0 = count and x1 = data, stores the registers, and returns FPSR.
uint64_t call_with_registers(uint64_t count, void *data, void *code, void *z, void *p, uint64_t fpsr);
__asm__(
    ".macro each_register op\n"
    "  .irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n"
    "    \\op p\\n, [x20, #\\n, mul vl]\n"
    "  .endr\n"
    "  .irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n"
    "    \\op z\\n, [x19, #\\n, mul vl]\n"
    "  .endr\n"
    ".endm\n"
    ".macro callee_saved op\n"
    "  \\op x19, x20, [sp]\n"
    "  \\op x29, x30, [sp, #16]\n"
    "  \\op d8, d9, [sp, #32]\n"
    "  \\op d10, d11, [sp, #48]\n"
    "  \\op d12, d13, [sp, #64]\n"
    "  \\op d14, d15, [sp, #80]\n"
    ".endm\n"
    ".text\n"
    "call_with_registers:\n"
    "  sub sp, sp, #96\n"
    "  callee_saved stp\n"
    "  mov x19, x3\n"
    "  mov x20, x4\n"
    "  each_register ldr\n"
    "  msr fpsr, x5\n"
    "  blr x2\n"
    "  mrs x0, fpsr\n"
    "  each_register str\n"
    "  callee_saved ldp\n"
    "  add sp, sp, #96\n"
    "  ret\n");

static void fail(const char *reason) {
  fprintf(stderr, "harness: %s\n", reason);
  exit(1);
}

static void receive(void *into, size_t bytes) {
  if (fread(into, 1, bytes, stdin) != bytes) fail("the request is cut short");
}

int main(void) {
  static uint8_t z[32 * 256], p[16 * 32], incoming[CODE_BYTES];
  char *code = mmap(NULL, CODE_BYTES, PROT_READ | PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (code == MAP_FAILED) fail("cannot map memory for code");
  struct request request;
  while (fread(&request, sizeof request, 1, stdin) == 1) {
    size_t z_bytes = 32 * request.vector_bytes, p_bytes = 2 * request.vector_bytes;
    if ((prctl(PR_SVE_SET_VL, request.vector_bytes) & PR_SVE_VL_LEN_MASK) != request.vector_bytes) fail("cannot set VL");
    void *data = malloc(request.data_bytes + 1);
    if (!data || request.code_bytes > CODE_BYTES) fail("the request is too large");
    receive(incoming, request.code_bytes);
    receive(z, z_bytes);
    receive(p, p_bytes);
    receive(data, request.data_bytes);
    // Writing code makes QEMU translate it again, which a repeated timing must not include.
    if (memcmp(code, incoming, request.code_bytes) != 0) {
      memcpy(code, incoming, request.code_bytes);
      __builtin___clear_cache(code, code + request.code_bytes);
    }

    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    uint64_t fpsr = call_with_registers(request.count, data, code, z, p, request.qc ? FPSR_QC : 0);
    clock_gettime(CLOCK_MONOTONIC, &end);

    struct reply reply = {(end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec), (fpsr & FPSR_QC) != 0};
    fwrite(&reply, sizeof reply, 1, stdout);
    fwrite(z, 1, z_bytes, stdout);
    fwrite(p, 1, p_bytes, stdout);
    fwrite(data, 1, request.data_bytes, stdout);
    fflush(stdout);
    free(data);
  }
  return 0;
}
