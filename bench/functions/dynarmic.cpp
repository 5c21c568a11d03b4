// Times a function of a static A64 executable on Dynarmic. See dynarmic.ts for the other end.
// Usage: dynarmic EXECUTABLE LOOP_FILE MEMORY_FILE MEMORY_ADDRESS FUNCTION TABLE_ADDRESS TIMES
// It prints the nanoseconds of a warm call. The memory file gets what one call leaves.
#include <dynarmic/interface/A64/a64.h>
#include <elf.h>
#include <sys/mman.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <sstream>
#include <string>

using namespace Dynarmic::A64;

constexpr uint64_t LOOP_ADDRESS = 0x11000, STACK_TOP = 1 << 21;
constexpr int ADDRESS_BITS = 32, ROUNDS = 60;

struct Guest : UserCallbacks {
  char *memory = (char *)mmap(0, 1ul << ADDRESS_BITS, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  Jit *jit = nullptr;

  template <class Value> Value &at(VAddr address) { return *(Value *)(memory + (uint32_t)address); }
  uint8_t MemoryRead8(VAddr address) override { return at<uint8_t>(address); }
  uint16_t MemoryRead16(VAddr address) override { return at<uint16_t>(address); }
  uint32_t MemoryRead32(VAddr address) override { return at<uint32_t>(address); }
  uint64_t MemoryRead64(VAddr address) override { return at<uint64_t>(address); }
  Vector MemoryRead128(VAddr address) override { return at<Vector>(address); }
  void MemoryWrite8(VAddr address, uint8_t value) override { at<uint8_t>(address) = value; }
  void MemoryWrite16(VAddr address, uint16_t value) override { at<uint16_t>(address) = value; }
  void MemoryWrite32(VAddr address, uint32_t value) override { at<uint32_t>(address) = value; }
  void MemoryWrite64(VAddr address, uint64_t value) override { at<uint64_t>(address) = value; }
  void MemoryWrite128(VAddr address, Vector value) override { at<Vector>(address) = value; }
  void InterpreterFallback(VAddr, size_t) override { exit(2); }
  void ExceptionRaised(VAddr, Exception) override { exit(2); }
  void CallSVC(uint32_t) override { jit->HaltExecution(); }
  void AddTicks(uint64_t) override {}
  uint64_t GetTicksRemaining() override { return 0; }
  uint64_t GetCNTPCT() override { return 0; }
};

static std::string contents(const char *path) {
  std::stringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

int main(int, char **words) {
  Guest guest;
  std::string executable = contents(words[1]), loop = contents(words[2]), initial = contents(words[3]);
  auto *header = (Elf64_Ehdr *)executable.data();
  for (int index = 0; index < header->e_phnum; index++) {
    auto *segment = (Elf64_Phdr *)(executable.data() + header->e_phoff) + index;
    if (segment->p_type == PT_LOAD) memcpy(guest.memory + segment->p_vaddr, executable.data() + segment->p_offset, segment->p_filesz);
  }
  memcpy(guest.memory + LOOP_ADDRESS, loop.data(), loop.size());

  UserConfig config;
  config.callbacks = &guest;
  config.fastmem_pointer = guest.memory;
  config.fastmem_address_space_bits = ADDRESS_BITS;
  config.enable_cycle_counting = false;
  Jit jit(config);
  guest.jit = &jit;

  char *arrays = guest.memory + atol(words[4]);
  auto nanosecondsEach = [&](long times) {
    memcpy(arrays, initial.data(), initial.size());
    jit.SetRegister(19, times);
    jit.SetRegister(20, atol(words[5]));
    jit.SetRegister(21, atol(words[6]));
    jit.SetSP(STACK_TOP);
    jit.SetPC(LOOP_ADDRESS);
    jit.ClearHalt();
    auto start = std::chrono::steady_clock::now();
    jit.Run();
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / times;
  };
  nanosecondsEach(1);
  double rounds[ROUNDS];
  std::ofstream(words[3], std::ios::binary).write(arrays, initial.size());
  for (double &round : rounds) round = nanosecondsEach(atol(words[7]));
  // As for the others: the median of the fastest of three runs.
  double warm = 1e30;
  for (double *run = rounds; run < rounds + ROUNDS; run += ROUNDS / 3) {
    std::sort(run, run + ROUNDS / 3);
    warm = std::min(warm, run[ROUNDS / 6]);
  }
  printf("%f\n", warm);
}
