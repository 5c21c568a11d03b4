import { beforeEach, describe, expect, test } from 'vitest';
import { filter } from '../../../bench/examples/filter.js';
import { mix } from '../../../bench/examples/mix.js';
import { requantize } from '../../../bench/examples/requantize.js';
import { prepare } from '../../../bench/workloads.js';
import { Machine } from '../../../runtime/index.js';
import { expectError } from '../../support/machines.js';
import { TIERS, WASM_COMPILED } from '../../support/tiers.js';
test('one block has a loop for each layout of ports', () => {
  const cpu = new Machine(WASM_COMPILED({ vl: 256 }));
  const block = cpu.compile('uqadd z2.b, z0.b, z0.b; uqadd z3.b, z1.b, z0.b');
  const run = (input, output) => {
    const result = new Uint8Array(96);
    cpu.reset();
    block.stream({ inputs: { [input]: new Uint8Array(96).fill(5) }, outputs: { [output]: result } });
    return [...new Set(result)];
  };
  expect([run('z0', 'z2'), run('z0', 'z3'), run('z1', 'z2'), run('v0', 'v2')]).toEqual([[10], [5], [0], [10]]);
});
describe.each(TIERS)('%s', (tier) => {
  const { backend } = tier;
  let cpu;
  let double;
  beforeEach(() => {
    cpu = new Machine(tier({ vl: 256 }));
    double = cpu.compile('sqadd z0.h, z0.h, z0.h');
    double.run();
  });
  const stream = (input, output) => double.stream({ inputs: { z0: input }, outputs: { z0: output } });

  test('takes Buffers, shared memory and subarrays, and writes nothing beside them', () => {
    const samples = Int16Array.from({ length: 37 }, (_, at) => 1000 * at - 20000);
    const input = Buffer.concat([Buffer.of(9), new Uint8Array(samples.buffer)]).subarray(1);
    const shared = new Int16Array(new SharedArrayBuffer(2 * 39)).fill(7);
    stream(input, shared.subarray(1, 38));
    expect([...shared]).toEqual([7, ...samples.map((sample) => Math.max(-32768, 2 * sample)), 7]);
  });

  test('an output may overwrite the predicates that it came with', () => {
    const wide = new Machine(tier({ vl: 1024, heapBytes: 64 }));
    const array = wide.alloc(Uint8Array, 64).fill(255);
    wide.z[2].u8.fill(1);
    wide.compile('uqadd z0.b, p0/m, z0.b, z2.b').stream({ inputs: { p0: array }, outputs: { v1: array } });
    expect([...new Set(wide.z[0].u8)]).toEqual([4]);
  });

  test('predicates that come in and go out keep their own places', () => {
    const [first, second, samples] = [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ].map((values, index) =>
      Uint8Array.from({ length: index < 2 ? 12 : 96 }, (_, at) => values[Math.floor(at / (index < 2 ? 4 : 32))]),
    );
    const outputs = { p2: new Uint8Array(12), p1: new Uint8Array(12), z5: new Uint8Array(96) };
    double.stream({ inputs: { p1: first, p2: second, z5: samples }, outputs });
    expect(outputs).toEqual({ p2: second, p1: first, z5: samples });
  });

  test('empty arrays run no step', () => {
    cpu.z[0].i16.fill(3);
    stream(new Int16Array(0), new Int16Array(0));
    expect(cpu.z[0].i16[0]).toBe(3);
  });

  test.each([mix, filter, requantize])('the example $name equals its plain loop', (example) => {
    const { stream: run, plainLoop, output } = prepare(example, backend, 3001, 'ordinary');
    run();
    const streamed = output.slice();
    plainLoop();
    expect(Buffer.from(streamed).equals(output)).toBe(true);
    expect(new Set(output).size).toBeGreaterThan(200);
  });
});

test('bad streams are refused before anything is written', () => {
  const cpu = new Machine({ vl: 256 });
  const block = cpu.compile('sqadd z0.h, z0.h, #1');
  const array = new Int16Array(64);
  const detached = new Int16Array(64);
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  for (const [streams, message] of [
    [{ inputs: { z0: detached }, outputs: { z0: new Int16Array(0) } }, 'input z0 is detached'],
    [{ inputs: { z0: array.subarray(0, 48) }, outputs: { z0: array.subarray(1, 49) } }, 'partly overlap'],
    [{ inputs: { z0: array.subarray(0, 47) }, outputs: { z0: array.subarray(0, 48) } }, 'partly overlap'],
    [{ inputs: { z0: array.subarray(0, 17) }, outputs: { v0: array.subarray(0, 17) } }, 'same number of steps'],
    [
      { inputs: { z0: array.subarray(0, 20), v1: new Int16Array(10) }, outputs: { z0: array.subarray(19, 39) } },
      'partly overlap',
    ],
    [{ outputs: { z0: array, z1: array } }, 'give each output its own array'],
    [{ inputs: { z0: array, v0: array.subarray(32) } }, 'load the same register'],
    [{ inputs: { z0: array.subarray(16) }, outputs: { z0: array } }, 'input z0 needs 3'],
    [{ inputs: { z0: cpu.z[1].i16 } }, 'a view of registers'],
    [{ inputs: { z32: array } }, '"z32" is not a register'],
    [{ inputs: { p16: array } }, '"p16" is not a register'],
    [{ inputs: { z0: [1, 2] } }, 'a typed array'],
    [{ inputs: new Map() }, 'a plain object'],
    [{ input: { z0: array } }, 'cannot have "input"'],
    [{}, 'at least one array'],
    [undefined, 'a plain object'],
  ]) {
    expectError(() => block.stream(streams), 'ARGUMENT', message);
  }
  expect([...new Set([...array, ...cpu.z[0].i16])]).toEqual([0]);
});

test('one array may be two ports of different widths for one step only', () => {
  const block = new Machine({ vl: 384 }).compile('uqadd z0.b, z0.b, #1');
  const stream = (array) => block.stream({ inputs: { p1: array }, outputs: { d0: array } }) ?? [...array];
  expect(stream(new Uint8Array(6))).toEqual([1, 1, 1, 1, 1, 1]);
  expectError(() => stream(new Uint8Array(12)), 'ARGUMENT', 'at the same register width');
});

test('neighbouring pieces of one buffer do not overlap', () => {
  const array = new Uint8Array(32).fill(1, 0, 16);
  const block = new Machine().compile('uqadd z0.b, z0.b, #1');
  block.stream({ inputs: { z0: array.subarray(0, 16) }, outputs: { z0: array.subarray(16) } });
  block.stream({ inputs: { z0: array.subarray(16) }, outputs: { z0: array.subarray(0, 16) } });
  expect([array[0], array[31]]).toEqual([3, 2]);
});

test('a freed array is refused, also as a subarray, and also once its memory is in use again', () => {
  const cpu = new Machine({ heapBytes: 64 });
  const block = cpu.compile('uqadd z0.b, z0.b, #1');
  const freed = cpu.alloc(Uint8Array, 32);
  const kept = cpu.alloc(Uint8Array, 32);
  cpu.free(freed);
  expectError(() => block.stream({ outputs: { z0: freed.subarray(16) } }), 'ARGUMENT', 'given back');
  const later = cpu.alloc(Uint8Array, 32);
  expectError(() => block.stream({ outputs: { z0: freed } }), 'ARGUMENT', 'given back');
  block.stream({ inputs: { z0: later }, outputs: { z0: kept } });
  expect([later[0], kept[31]]).toEqual([0, 1]);
});
