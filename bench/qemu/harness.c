// Runs A64 code that arrives on standard input, for as long as requests come. See harness.ts for the other end.
// It is linked at a high address, so that the code sees memory where satlane has it.
#include <setjmp.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <time.h>

#define CONTEXT_ADDRESS 0x10000
#define CODE_ADDRESS 0x11000
#define CODE_BYTES 0x2f000
#define MAPPED_BYTES (1 << 29)

struct request {
  // Without SME, streaming_bytes is 0.
  uint32_t vector_bytes, streaming_bytes, code_bytes, memory_address, memory_bytes;
};

struct context {
  uint64_t x[32], nzcv;
  uint32_t fpsr, fpcr;
  double nanoseconds;
  void (*leave)(void);
  uint64_t svcr, tpidr2, has_sme, is_illegal;
};

uint8_t z[32 * 256], p[16 * 32];
// ZT0, and then the rows of ZA.
uint8_t matrix[64 + 256 * 256];
uint64_t host[22];

// `enter` loads every register but x30 and jumps to the code, which loads that. The code ends by putting x30 into
// tpidr_el0 and jumping to `leave`, which stores every register and returns from `enter`.
void enter(void), leave(void);
__asm__(
    ".macro vectors op\n"
    "  ldr x0, =p\n"
    "  .irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n"
    "    \\op p\\n, [x0, #\\n, mul vl]\n"
    "  .endr\n"
    "  ldr x0, =z\n"
    "  .irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n"
    "    \\op z\\n, [x0, #\\n, mul vl]\n"
    "  .endr\n"
    ".endm\n"
    ".macro generals op\n"
    "  mov x30, 0x10000\n"
    "  .irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29\n"
    "    \\op x\\n, [x30, #8 * \\n]\n"
    "  .endr\n"
    ".endm\n"
    ".macro host_registers op\n"
    "  ldr x0, =host\n"
    "  .irp name,x1,x2,x19,x20,x21,x22,x23,x24,x25,x26,x27,x28,x29,x30,d8,d9,d10,d11,d12,d13,d14,d15\n"
    "    \\op \\name, [x0], #8\n"
    "  .endr\n"
    ".endm\n"
    ".arch_extension sme\n"
    ".macro matrix op, table_word\n"
    "  mrs x0, svcr\n"
    "  tbz x0, 1, 2f\n"
    "  ldr x0, =matrix\n"
    "  .inst \\table_word\n"
    "  add x0, x0, 64\n"
    "  .inst 0x04bf5821  // rdsvl x1, 1\n"
    "  mov w12, 0\n"
    "1:\\op za[w12, 0], [x0]\n"
    "  add x0, x0, x1\n"
    "  add w12, w12, 1\n"
    "  cmp w12, w1\n"
    "  b.ne 1b\n"
    "2:\n"
    ".endm\n"
    ".text\n"
    ".global enter, leave\n"
    "enter:\n"
    "  mov x1, sp\n"
    "  mrs x2, tpidr_el0\n"
    "  host_registers str\n"
    "  mov x30, 0x10000\n"
    "  ldr x0, [x30, #304]\n"
    "  cbz x0, 3f\n"
    "  ldp x0, x1, [x30, #288]\n"
    "  msr svcr, x0\n"
    "  msr tpidr2_el0, x1\n"
    "  matrix ldr, 0xe11f8000\n"
    "3:vectors ldr\n"
    "  ldp x0, x1, [x30, #248]\n"
    "  ldr w2, [x30, #264]\n"
    "  ldr w3, [x30, #268]\n"
    "  msr fpcr, x3\n"
    "  mov sp, x0\n"
    "  msr nzcv, x1\n"
    "  msr fpsr, x2\n"
    "  generals ldr\n"
    "  add x30, x30, 0x1000\n"
    "  br x30\n"
    "leave:\n"
    "  generals str\n"
    "  mrs x0, tpidr_el0\n"
    "  mov x1, sp\n"
    "  mrs x2, nzcv\n"
    "  mrs x3, fpsr\n"
    "  stp x0, x1, [x30, #240]\n"
    "  str x2, [x30, #256]\n"
    "  mrs x2, fpcr\n"
    "  str w3, [x30, #264]\n"
    "  str w2, [x30, #268]\n"
    "  msr fpcr, xzr\n"
    "  vectors str\n"
    "  ldr x0, [x30, #304]\n"
    "  cbz x0, 3f\n"
    "  mrs x0, svcr\n"
    "  mrs x1, tpidr2_el0\n"
    "  stp x0, x1, [x30, #288]\n"
    "  matrix str, 0xe13f8000\n"
    "  smstop\n"
    "  msr tpidr2_el0, xzr\n"
    "3:host_registers ldr\n"
    "  mov sp, x1\n"
    "  msr tpidr_el0, x2\n"
    "  ret\n"
    ".ltorg\n");

static void fail(const char *reason) {
  fprintf(stderr, "harness: %s\n", reason);
  exit(1);
}

static void receive(void *into, size_t bytes) {
  if (fread(into, 1, bytes, stdin) != bytes) fail("the request is cut short");
}

static void send(void *from, size_t bytes) { fwrite(from, 1, bytes, stdout); }

static sigjmp_buf on_illegal;
static void leave_illegal(int number) { siglongjmp(on_illegal, number); }

// The code's own stack pointer may hold anything.
static void catch_illegal_instructions(void) {
  static char stack[1 << 20];
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
  sigaction(SIGILL, &(struct sigaction){.sa_handler = leave_illegal, .sa_flags = SA_ONSTACK | SA_NODEFER}, NULL);
}

// Passes each part of the state to `move`, at the sizes that the context's mode gives them.
static void move_state(void (*move)(void *, size_t), struct request *request, struct context *context) {
  move(context, sizeof *context);
  size_t vector_bytes = context->svcr & 1 ? request->streaming_bytes : request->vector_bytes;
  move(z, 32 * vector_bytes);
  move(p, 2 * vector_bytes);
  move(matrix, context->svcr & 2 ? 64 + request->streaming_bytes * request->streaming_bytes : 0);
  move((void *)(uintptr_t)request->memory_address, request->memory_bytes);
}

int main(void) {
  static uint8_t incoming[CODE_BYTES];
  char *code = (char *)CODE_ADDRESS;
  struct context *context = mmap((void *)CONTEXT_ADDRESS, MAPPED_BYTES, PROT_READ | PROT_WRITE,
                                 MAP_FIXED | MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (context == MAP_FAILED || mprotect(code, CODE_BYTES, PROT_READ | PROT_WRITE | PROT_EXEC)) fail("cannot map memory");
  catch_illegal_instructions();
  static struct request request;
  while (fread(&request, sizeof request, 1, stdin) == 1) {
    if ((prctl(PR_SVE_SET_VL, request.vector_bytes) & PR_SVE_VL_LEN_MASK) != request.vector_bytes) fail("cannot set VL");
    if (request.streaming_bytes && (prctl(PR_SME_SET_VL, request.streaming_bytes) & 0xffff) != request.streaming_bytes)
      fail("cannot set the streaming length");
    if (request.code_bytes > CODE_BYTES) fail("the code is too long");
    receive(incoming, request.code_bytes);
    move_state(receive, &request, context);
    context->leave = leave;
    // Writing code makes QEMU translate it again, which a repeated timing must not include.
    if (memcmp(code, incoming, request.code_bytes) != 0) {
      memcpy(code, incoming, request.code_bytes);
      __builtin___clear_cache(code, code + request.code_bytes);
    }

    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    if (sigsetjmp(on_illegal, 0)) context->is_illegal = 1;
    else enter();
    clock_gettime(CLOCK_MONOTONIC, &end);

    context->nanoseconds = (end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec);
    move_state(send, &request, context);
    fflush(stdout);
  }
  return 0;
}
