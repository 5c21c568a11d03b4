// A call takes a short way once its arguments are known. Each case calls again, to compare that way with the first.

import { describe, expect, test } from 'vitest';
import { NOT_DIRECT } from '../../../runtime/calls/arguments.js';
import { load } from '../../../runtime/program/program.js';
import { expectError } from '../../support/machines.js';
import { TIERS } from '../../support/tiers.js';

const SUM = 'f: add x0, x0, x1\nadd x0, x0, x7\nret';

test.each([[0], [-1], [2 ** 31 - 1], [-(2 ** 31)], [2 ** 31], [NOT_DIRECT], [5n], [true]])(
  '%s arrives alike in every call',
  (value) => {
    const f = load('f: ret').function('f', { returns: 'i64' });
    expect([f(value), f(value), f(value)]).toEqual(new Array(3).fill(BigInt(value)));
  },
);

test('registers past the arguments keep their values', () => {
  const program = load(SUM);
  const f = program.function('f');
  program.cpu.x[7] = 2n ** 40n;
  expect([f(1, 2), f(1, 2), f(1, 2, 0, 0, 0, 0, 0, 4), f(1, 2)]).toEqual([2n ** 40n + 3n, 2n ** 40n + 3n, 7n, 7n]);
});

test('a known array is still checked', () => {
  const { cpu } = load('f: ret');
  const program = load('f: ret');
  const f = program.function('f');
  const array = program.cpu.alloc(Int32Array, 4);
  const address = program.cpu.addressOf(array);
  expect([f(array), f(array), f([array, 4])]).toEqual([address, address, address + 16n]);
  for (const index of [5, -1, 0.5]) expectError(() => f([array, index]), 'ARGUMENT', 'from 0 to 4');
  expectError(() => f(0.5), 'ARGUMENT', 'whole number');
  program.cpu.free(array);
  expectError(() => f(array), 'ARGUMENT', 'free');
  expect(f(cpu.alloc(Int32Array, 4))).not.toBe(0n);
});

test('a later call faults, stops at maxSteps and traps as the first does', () => {
  const program = load('f: ldr x1, [x0]\nret\ng: subs x0, x0, 1\nb.ne g\ndup z0.b, 1\nret', { maxSteps: 1000 });
  const f = program.function('f');
  const g = program.function('g');
  for (let time = 0; time < 2; time++) {
    expectError(() => f(0), 'FAULT', 'null pointer');
    expect(g(400)).toBe(0n);
    expectError(() => g(600), 'LIMIT', 'maxSteps');
  }
  program.cpu.enabled.sve = false;
  expectError(() => g(1), 'TRAPPED', 'SVE');
});

test('ordinary arrays are copied in and out at every call, and never seen once detached', () => {
  const f = load('f: ldr w2, [x0]\nldr w3, [x1]\nadd w2, w2, w3\nstr w2, [x0]\nret').function('f');
  const sum = Int32Array.of(1);
  const addend = Int32Array.of(2);
  f(sum, addend);
  addend[0] = 10;
  f(sum, addend);
  f(sum, sum);
  expect([...sum, ...addend]).toEqual([26, 10]);
  structuredClone(addend.buffer, { transfer: [addend.buffer] });
  expectError(() => f(sum, addend), 'ARGUMENT', 'detached');
});

describe.each(TIERS)('%s', (tier) => {
  test('memmove and memset reach the last byte of memory, and fault past it', () => {
    const program = load('move: b memmove\nfill: b memset', tier({ heapBytes: 64 }));
    const bytes = program.cpu.alloc(Uint8Array, 64);
    program.function('fill')([bytes, 60], 7, 4);
    program.function('move')([bytes, 58], [bytes, 59], 3);
    expect([...bytes.subarray(57)]).toEqual([0, 0, 7, 7, 7, 7, 7]);
    expectError(() => program.function('fill')([bytes, 60], 9, 5), 'FAULT', 'memset writes 5 bytes');
    expectError(() => program.function('move')(bytes, [bytes, 60], 5), 'FAULT', 'memmove reads 5 bytes');
    expect(bytes[63]).toBe(7);
  });
});
