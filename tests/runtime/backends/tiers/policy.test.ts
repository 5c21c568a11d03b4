import { afterEach, expect, test, vi } from 'vitest';
import { TierPolicy } from '../../../../runtime/backends/tiers/policy.js';
import { WasmTiers } from '../../../../runtime/backends/tiers/wasm-tiers.js';
import { load } from '../../../../runtime/index.js';
import { JS_BY_COST, WASM_BY_COST, WASM_SWITCHING, wasmAfter } from '../../../support/tiers.js';

afterEach(() => vi.restoreAllMocks());

/** The sizes of the modules that a run compiles. */
function compiledBy(text, options, run) {
  // The modules of the interpreter are compiled once in a process, and must not count.
  load('f: movi v0.8b, 1; ptrue p0.b; ret').function('f')();
  const program = load(text, options);
  const sizes = [];
  const { Module } = WebAssembly;
  vi.spyOn(WebAssembly, 'Module').mockImplementation(function (bytes) {
    sizes.push(bytes.length);
    return new Module(bytes);
  });
  run(program.function('f'));
  vi.restoreAllMocks();
  return sizes;
}

const total = (sizes) => sizes.reduce((sum, size) => sum + size, 0);
const COUNT_DOWN = 'f: add x1, x1, x0; subs x0, x0, 1; b.ne f; ret';

test('a loop is compiled once it has run as often as it must, and only once', () => {
  const modulesAfter = (options) => (turns) => compiledBy(COUNT_DOWN, options, (f) => f(turns)).length;
  expect([100, 101, 1e6].map(modulesAfter(wasmAfter(100)()))).toEqual([0, 1, 1]);
  expect([1000, 5e6].map(modulesAfter(WASM_BY_COST()))).toEqual([0, 1]);
});

test('the js backend compiles no code that runs once', () => {
  const f = load(COUNT_DOWN, JS_BY_COST()).function('f');
  f(1);
  const compile = vi.spyOn(globalThis, 'Function');
  expect([3, 5000].map((turns) => (f(turns), compile.mock.calls.length))).toEqual([0, 1]);
});

test('a path that never ran is left out until it turns hot', () => {
  const text = `f: cbz x2, 1f\n${'madd x1, x1, x1, x0\n'.repeat(50)}1: subs x0, x0, 1; b.ne f; ret`;
  const [first, second, ...others] = compiledBy(text, wasmAfter(64)(), (f) =>
    [0, 1, 0, 1].map((path) => f(1000, 0, path)),
  );
  expect([second > first + 200, others]).toEqual([true, []]);
});

const SHAPES = {
  'conditional calls': [
    (count) =>
      `f: mov x9, x30\n${'tbz x0, 0, 1f; bl g; 1: add x1, x1, 1\n'.repeat(count)}ret x9\ng: ${'eor x2, x2, x1\n'.repeat(70)}ret`,
    40,
    128,
  ],
  'taken branches': [(count) => `f: ${'cbnz x0, 1f; ret; 1: add x1, x1, 1\n'.repeat(count)}ret`, 150, 128],
  'unrolled SVE': [
    (count) => `f: ${'sqadd z0.h, p0/m, z0.h, z1.h; mul z1.h, z0.h, z1.h; rev z2.h, z1.h\n'.repeat(count)}ret`,
    150,
    512,
  ],
  'loads that each need a check': [
    (count) =>
      `f: mov x1, sp; str x1, [x1]\n${'ldr x1, [x1]; add x2, x2, 1; add v1.4s, v1.4s, v2.4s\n'.repeat(count)}ret`.replace(
        'mov x1, sp',
        'sub x1, sp, 16',
      ),
    100,
    128,
  ],
};

test.each(Object.entries(SHAPES))(
  'ten times as many %s compile to about ten times the bytes',
  (_, [textOf, count, vl]) => {
    const [small, large] = [count, 10 * count].map((each) =>
      total(compiledBy(textOf(each), WASM_SWITCHING({ vl }), (f) => Array.from({ length: 8 }, () => f(1)))),
    );
    expect(large / small).toBeGreaterThan(7);
    expect(large / small).toBeLessThan(13);
  },
);

test('a loop that is too long for one region is cut in the same places on every turn', () => {
  const text = `f: ${'add x1, x1, x0\n'.repeat(6000)}subs x0, x0, 1; b.ne f; ret`;
  const [few, many] = [10, 40].map((turns) => compiledBy(text, WASM_SWITCHING(), (f) => f(turns)).length);
  expect([few > 2, many]).toEqual([true, few]);
});

test('once a loop is compiled, the interpreter runs it no more', () => {
  const compile = vi.spyOn(WasmTiers.prototype, 'compile');
  load(COUNT_DOWN, wasmAfter(100)()).function('f')(5000);
  const [[{ entry }]] = compile.mock.calls;
  expect(compile.mock.contexts[0].runsOf(entry)).toBe(100);
});

test('a loop that code falls into waits longer than one that it calls or branches back to', () => {
  const firstCompiled = (from) => {
    const compiled = [];
    const tier = { runsOf: () => 0, compile: ({ entry }) => (compiled.push(entry), { instructionCount: 0 }) };
    const policy = new TierPolicy(tier, { hotRuns: 100, start: 0, perRegion: 0, perInstruction: 0 });
    let runs = 100;
    for (let due = runs; compiled.length === 0; due = policy.onHot(4, runs, { from })) runs = due;
    return runs;
  };
  expect(['callOrBackEdge', 'fallThrough'].map(firstCompiled)).toEqual([100, 300]);
});
