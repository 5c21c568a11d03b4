import { expect, test } from 'vitest';
import * as library from '../../../runtime/index.js';
import { Random } from '../../../runtime/verification/random.js';
import { expectError } from '../../support/machines.js';

const { Machine } = library;

test('alloc gives zeroed arrays, and freed neighbours join', () => {
  const cpu = new Machine({ heapBytes: 96 });
  const arrays = [0, 1, 2].map((fill) => cpu.alloc(Int16Array, 16).fill(fill + 1));
  expect(arrays.map((array) => [...new Set(array)])).toEqual([[1], [2], [3]]);
  expectError(() => cpu.alloc(Uint8Array, 1), 'LIMIT', 'raise heapBytes');
  cpu.free(cpu.alloc(Uint8Array, 0));
  for (const index of [0, 2, 1]) cpu.free(arrays[index]);
  expectError(() => cpu.free(arrays[0]), 'ARGUMENT', 'only once');
  expect(cpu.alloc(BigInt64Array, 12)).toEqual(new BigInt64Array(12));
  expectError(() => cpu.alloc(Array, 1), 'ARGUMENT', 'a typed array class');
  expectError(() => cpu.alloc(Int8Array, -1), 'ARGUMENT', 'the length');
  expectError(() => new Machine({ heapBytes: 2 ** 32 }), 'LIMIT', 'heapBytes');
});

test('the heap has a limit', () => {
  expect(new Machine({ backend: 'js', heapBytes: 2000 * 2 ** 20 }).alloc(Uint8Array, 3)).toHaveLength(3);
  expectError(() => new Machine({ heapBytes: 2000 * 2 ** 20 + 1 }), 'LIMIT', '2,097,152,000 bytes');
});

test('arrays never overlap, whatever the order of alloc and free, and all room comes back', () => {
  const cpu = new Machine({ heapBytes: 1 << 20 });
  const random = new Random('heap');
  const live = [];
  for (let turn = 1; turn < 20_000; turn++) {
    if (live.length < 500 && random.below(3)) live.push([turn, cpu.alloc(Int32Array, 1 + random.below(99)).fill(turn)]);
    for (const [mark, array] of live.splice(random.below(2 * live.length), 1)) {
      expect(array.every((value) => value === mark)).toBe(true);
      cpu.free(array);
    }
  }
  for (const [, array] of live) cpu.free(array);
  expect(cpu.alloc(Uint8Array, 1 << 20)).toHaveLength(1 << 20);
});
