// SME as GCC 15 compiles it.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { callInQemu, memoryAfter, prepareCall, qemuWith } from '../../bench/functions/calls.js';
import { compileMatrixKernels, MATRIX_KERNELS, matrixCalls } from '../../bench/matrices/calls.js';
import { crossTool } from '../../bench/qemu/toolchain.js';
import { check, load } from '../../runtime/index.js';
import { failure, fixturePath, satlane, satlaneJson, scratchFolders, succeeded } from '../support/processes.js';
import { asProgram, MODULE_BACKENDS, standalone } from '../support/standalone.js';
import { INTERPRETER, JS_COMPILED, WASM_COMPILED, WASM_SWITCHING } from '../support/tiers.js';

const newFolder = scratchFolders();

describe.each([
  ['-O2', 512, [21, 32, 75], 'from -1 to 1'],
  ['-O1', 128, [9, 32, 19], 'half NaNs'],
  ['-O3', 2048, [67, 16, 130], 'mostly zeros'],
])('the matrix kernels, with %s at SVL %i', (level, svl, sizes, data) => {
  const path = compileMatrixKernels(newFolder(), level);
  const object = readFileSync(path);
  const calls = matrixCalls(sizes, svl, data);
  const options = { svl, heapBytes: 4 << 20 };

  test("leave QEMU's bytes on each tier, and as modules", async () => {
    const { qemu, addresses } = qemuWith([path]);
    const programs = [INTERPRETER, WASM_COMPILED, WASM_SWITCHING, JS_COMPILED].map((tier) =>
      load(object, tier(options)),
    );
    for (const kind of MODULE_BACKENDS)
      programs.push(asProgram((await standalone(kind, object, MATRIX_KERNELS, { svl })).instantiate()));
    for (const call of calls) {
      const prepared = programs.map((program) => prepareCall(program, call));
      const expected = Buffer.from((await callInQemu(qemu, addresses.get(call.symbol), prepared[0])).memory);
      expect(expected.equals(prepared[0].initial), `${call.symbol} changes nothing`).toBe(false);
      expect(
        prepared.map((each) => expected.equals(memoryAfter(each).memory)),
        call.symbol,
      ).toEqual(programs.map(() => true));
      for (const each of prepared) each.free();
    }
    qemu.close();
  });

  test('have no error for the checker', () => {
    for (const { symbol, args } of calls) {
      const { findings } = check(object, { function: symbol, args, returns: 'void', ...options });
      expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    }
  });
});

const LAZY_SAVE = ['call', fixturePath('programs/lazy-save.c'), 'outer', '5'];

test('call compiles intrinsics, and a tile outlasts a call that needs ZA', () => {
  const expected = (lanes) => 1e6 * (5 * lanes + (lanes * (lanes - 1)) / 2) + 3000 * lanes + 16 + 4 * lanes;
  expect(Number(satlaneJson([...LAZY_SAVE]).result)).toBe(expected(16));
  expect(Number(satlaneJson([...LAZY_SAVE, '--svl', '2048', '--backend', 'js']).result)).toBe(expected(64));
  expect(succeeded(satlane([...LAZY_SAVE, '--inspect']))).toContain('No error.');
});

test('a compiler that does not know them gets the name of one that does', () => {
  expect(satlane([...LAZY_SAVE, '--cc', crossTool('gcc')])).toMatchObject(failure(1, 'SME needs GCC 14 or clang 18'));
});
