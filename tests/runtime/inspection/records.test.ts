import { expect, test } from 'vitest';
import { DIRECTORY_BYTES, INSPECTION_BYTES, RECORD } from '../../../codegen/layout.js';
import { load } from '../../../runtime/index.js';
import { Records } from '../../../runtime/inspection/records.js';
import { internalsOf } from '../../../runtime/machine/machine.js';
import { expectError } from '../../support/machines.js';

test('inspection has room for so many instructions, and those keep their places', () => {
  const { probe } = new Records(internalsOf(load('f: ret', { heapBytes: 0 }).cpu).backend);
  const most = Math.floor((INSPECTION_BYTES - DIRECTORY_BYTES) / RECORD.bytes);
  const places = Array.from({ length: most }, (_, place) => probe(4 * place));
  expectError(() => probe(4 * most), 'LIMIT', 'the inspected code');
  expect(probe(4)).toBe(places[1]);
});
