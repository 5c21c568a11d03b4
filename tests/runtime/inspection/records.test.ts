import { expect, test } from 'vitest';
import { RECORD, RECORDS_BYTES } from '../../../codegen/layout.js';
import { Process } from '../../../runtime/calls/process.js';
import { Records } from '../../../runtime/inspection/records.js';
import { readInputs } from '../../../runtime/link/inputs.js';
import { expectError } from '../../support/machines.js';

test('inspection has room for so many instructions, and those keep their places', () => {
  const { probe } = new Records(new Process(() => readInputs('f: ret'), { heapBytes: 0 }).backend);
  const most = Math.floor(RECORDS_BYTES / RECORD.bytes);
  const locations = Array.from({ length: most }, (_, index) => probe(4 * index));
  expectError(() => probe(4 * most), 'LIMIT', 'the inspected code');
  expect(probe(4)).toBe(locations[1]);
});
