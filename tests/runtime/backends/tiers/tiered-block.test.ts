import { afterEach, expect, test, vi } from 'vitest';
import { JsBackend } from '../../../../runtime/backends/js.js';
import { RUNS_BEFORE_FUSING, WasmBackend } from '../../../../runtime/backends/wasm.js';
import { Machine } from '../../../../runtime/machine/machine.js';
import { JS_BY_COST, WASM_BY_COST } from '../../../support/tiers.js';

afterEach(() => vi.restoreAllMocks());

test('a wasm block is fused once it has run as often as it must, and counts right across that', () => {
  const cpu = new Machine(WASM_BY_COST());
  const fuse = vi.spyOn(WasmBackend.prototype, 'fuse');
  const block = cpu.compile('uqadd z0.s, z0.s, #1');
  const after = (times) => (block.run(times), [fuse.mock.calls.length, cpu.z[0].u32[3] - RUNS_BEFORE_FUSING]);
  expect([RUNS_BEFORE_FUSING, 1, 10_000].map(after)).toEqual([
    [0, 0],
    [1, 1],
    [1, 10_001],
  ]);
});

test('a long block on js counts right while its parts are fused one after another', () => {
  const cpu = new Machine(JS_BY_COST({ vl: 2048 }));
  const fuse = vi.spyOn(JsBackend.prototype, 'fuse');
  const block = cpu.compile(
    Array.from({ length: 600 }, (_, index) => `sqadd z0.d, z0.d, #${1 + (index >> 8)}`).join('\n'),
  );
  expect([60, 10, 130].map((times) => (block.run(times), fuse.mock.calls.length))).toEqual([0, 1, 3]);
  expect([...new Set(cpu.z[0].i64)]).toEqual([200n * (256n + 2n * 256n + 3n * 88n)]);
});
