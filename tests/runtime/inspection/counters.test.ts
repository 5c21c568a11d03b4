import { expect, test } from 'vitest';
import { COUNTER_TABLE_BYTES, COUNTERS } from '../../../codegen/memory-map.js';
import { Process } from '../../../runtime/calls/process.js';
import { Counters } from '../../../runtime/inspection/counters.js';
import { readInputs } from '../../../runtime/link/inputs.js';
import { expectError } from '../../support/machines.js';

test('inspection has room for so many instructions, and those keep their places', () => {
  const { probe } = new Counters(new Process(() => readInputs('f: ret'), { heapBytes: 0 }).backend);
  const most = Math.floor(COUNTER_TABLE_BYTES / COUNTERS.bytes);
  const locations = Array.from({ length: most }, (_, index) => probe(4 * index));
  expectError(() => probe(4 * most), 'LIMIT', 'the inspected code');
  expect(probe(4)).toBe(locations[1]);
});
