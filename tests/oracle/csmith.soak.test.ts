// Random C from Csmith, which computes a checksum of all its variables.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPILERS } from '../../bench/functions/own.js';
import { crossTool, QEMU_FLAGS, qemuCommand, runTool } from '../../bench/qemu/toolchain.js';
import { load } from '../../runtime/program/program.js';
import { scratchFolders } from '../support/processes.js';
import { MODULE_BACKENDS, standalone } from '../support/standalone.js';
import { LOOP_TIERS } from '../support/tiers.js';

const newFolder = scratchFolders();

/** Stands for Csmith's own header, which would print the checksum. */
const HEADER = `#include <stdint.h>
#define STATIC static
#define UNDEFINED(value) (value)
#define LOG_EXEC
#define LOG_INDEX
#define FUNC_NAME(name) (safe_##name)
#define NO_LONGLONG_DEFINED
#include <limits.h>
#include <float.h>
#include <math.h>
#include "/usr/include/csmith/safe_math.h"
uint32_t checksum;
static inline void transparent_crc(uint64_t value) { checksum = checksum * 31 + (value ^ value >> 32); }
#define transparent_crc(value, ...) transparent_crc(value)
#define printf(...) 0
#define platform_main_begin()
#define crc32_gentab()
#define platform_main_end(...) return checksum
#define main run
`;
const MAIN = '#include <stdio.h>\nint run(void);\nint main(void) { printf("%d", run()); }';
const BUILDS = [
  ['gcc', '-O0'],
  ['gcc', '-O3', '-march=armv8.4-a+sve2'],
  ['clang', '-O2'],
  ['gcc', '-Os'],
];
const PROGRAMS = 32;
/** Some random programs never end. */
const MOST_STEPS = 300_000;

test("random C gives QEMU's checksum on every tier, and as a module", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'csmith.h'), HEADER);
  writeFileSync(join(folder, 'main.c'), MAIN);
  const inFolder = (tool, ...args) => runTool(tool, args, '', folder).stdout;
  let compared = 0;
  for (let seed = 1; seed <= PROGRAMS; seed++) {
    const [compiler, ...flags] = BUILDS[seed % BUILDS.length];
    writeFileSync(
      join(folder, 'random.c'),
      inFolder('csmith', '--seed', String(seed), '--no-argc', '--max-funcs', '6'),
    );
    inFolder(...COMPILERS[compiler], ...flags, '-w', '-I/usr/aarch64-linux-gnu/include', '-c', 'random.c');
    const outcomes = LOOP_TIERS.map((tier) => {
      const program = load(readFileSync(join(folder, 'random.o')), tier({ vl: 512, maxSteps: MOST_STEPS }));
      try {
        return program.function('run', { returns: 'i32' })();
      } catch (error) {
        if (error.code !== 'LIMIT') throw error;
        return `${error.message} ${[...program.cpu.x]}`;
      }
    });
    if (typeof outcomes[0] === 'number') {
      for (const kind of MODULE_BACKENDS) {
        const { instantiate } = await standalone(kind, readFileSync(join(folder, 'random.o')), ['int run(void)'], {
          vl: 512,
        });
        outcomes.push(instantiate({ heapBytes: 4096 }).functions.run());
      }
      inFolder(crossTool('gcc'), '-static', 'main.c', 'random.o', '-o', 'random');
      outcomes.push(Number(inFolder(qemuCommand(), ...QEMU_FLAGS, 'random')));
      compared++;
    }
    expect(outcomes, `seed ${seed}`).toEqual(outcomes.map(() => outcomes.at(-1)));
  }
  expect(compared).toBeGreaterThan(PROGRAMS / 2);
});
