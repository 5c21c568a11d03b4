// Modules of `satlane compile` beside QEMU, on other people's code.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { callInQemu, memoryAfter, prepareCall, qemuWith } from '../../bench/functions/calls.js';
import { COMPILERS } from '../../bench/functions/own.js';
import { archiveOf, callOf, LIBRARIES, ROUTINES } from '../../bench/functions/routines.js';
import { sameBytes } from '../../bench/measure.js';
import { crossTool, QEMU_FLAGS, qemuCommand, runTool } from '../../bench/qemu/toolchain.js';
import { fixturePath, scratchFolders } from '../support/processes.js';
import { expectRoundAgrees, SMALL_WORKLOADS } from '../support/rounds.js';
import { asProgram, MODULE_BACKENDS, standalone } from '../support/standalone.js';

const newFolder = scratchFolders();

test.each(SMALL_WORKLOADS)("a round of %s gives QEMU's bytes", (name) => expectRoundAgrees(name, newFolder()));

test.each(LIBRARIES)("every listed function of lib%s leaves QEMU's bytes", async (library) => {
  const routines = ROUTINES.filter((routine) => routine.library === library);
  const { qemu, addresses } = qemuWith([archiveOf(library)]);
  const wrong = [];
  for (const kind of MODULE_BACKENDS) {
    const { instantiate } = await standalone(kind, readFileSync(archiveOf(library)), [
      ...new Set(routines.map(({ symbol }) => symbol)),
    ]);
    const program = asProgram(instantiate({ heapBytes: 2 << 20 }));
    for (const routine of routines) {
      const call = prepareCall(program, callOf(routine));
      const expected = await callInQemu(qemu, addresses.get(routine.symbol), call);
      if (!sameBytes(memoryAfter(call).memory, expected.memory) || program.cpu.qc !== expected.qc)
        wrong.push(`${routine.symbol} as ${kind}`);
      call.free();
    }
  }
  qemu.close();
  expect(wrong).toEqual([]);
});

describe('every way to reach code', () => {
  const source = fixturePath('programs/reaching.c');
  const MAIN = '#include <stdio.h>\nlong reach(void);\nint main(void) { printf("%ld", reach()); }';

  test.each([
    ['gcc', '-O0', '-c'],
    ['gcc', '-Os', '-c'],
    ['gcc', '-O2', '-c', '-fno-pic', '-mcmodel=large', '-mbranch-protection=standard'],
    ['gcc', '-O2', '-shared', '-fPIC', '-s'],
    ['gcc', '-O2', '-static', 'main.c'],
    ['clang', '-O0', '-c'],
    ['clang', '-O2', '-c', '-fPIC'],
    ['clang', '-Oz', '-shared', '-fPIC', '-s', '-nostdlib', '-fuse-ld=lld'],
  ])('%s %s %s', async (compiler, ...flags) => {
    const folder = newFolder();
    const inFolder = (tool, ...args) => runTool(tool, args, '', folder).stdout;
    writeFileSync(join(folder, 'main.c'), MAIN);
    inFolder(crossTool('gcc'), '-static', 'main.c', source, '-o', 'expected');
    inFolder(...COMPILERS[compiler], '-I/usr/aarch64-linux-gnu/include', ...flags, source, '-o', 'built');
    const expected = BigInt(inFolder(qemuCommand(), ...QEMU_FLAGS, 'expected'));
    for (const kind of MODULE_BACKENDS) {
      const { instantiate } = await standalone(kind, readFileSync(join(folder, 'built')), ['long reach(void)']);
      expect(instantiate().functions.reach(), kind).toBe(expected);
    }
  });
});
