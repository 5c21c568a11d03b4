import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import * as library from '../../../runtime/index.js';
import { expectError } from '../../support/machines.js';

const { Machine } = library;

test('predicate lanes are set and read by size', () => {
  const [predicate] = new Machine({ vl: 256 }).p;
  predicate.setLanes(8, true);
  predicate.setLanes(32, [1, 0, true]);
  expect([...predicate.bytes]).toEqual([0x01, 0x11, 0x10, 0x01]);
  expect(predicate.getLanes(64)).toEqual([true, true, false, true]);
  expectError(() => predicate.setLanes(12, true), 'ARGUMENT', '8, 16, 32 or 64');
  expectError(() => predicate.setLanes(64, [1, 1, 1, 1, 1]), 'ARGUMENT', '1 to 4 values');
  expectError(() => predicate.setLanes(64, [1, 2]), 'ARGUMENT', 'not 2');
  expect([...predicate.bytes]).toEqual([0x01, 0x11, 0x10, 0x01]);
});

test('console.log shows the lanes of a register', () => {
  const cpu = new Machine();
  cpu.z[0].i32.set([1, -2, 3, -4]);
  expect(inspect(cpu.z[0])).toContain('i32: Int32Array(4) [ 1, -2, 3, -4 ]');
});
