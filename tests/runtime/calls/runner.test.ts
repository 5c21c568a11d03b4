import { expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';
import { expectError } from '../../support/machines.js';

test('a host function that would return to itself is stopped', () => {
  const looping = load('f: adrp x30, memset\nadd x30, x30, :lo12:memset\nmov x2, 0\nbr x30');
  expectError(() => looping.function('f')(new Uint8Array(1)), 'FAULT', '"memset" would return to itself');
});

test('maxSteps allows that many instructions before a call of the host', () => {
  const limited = (maxSteps) =>
    load('f: mov x9, x30\nbl seven\nret x9', { maxSteps, imports: { seven: () => 7 } }).function('f')();
  expect(limited(2)).toBe(7n);
  expectError(() => limited(1), 'LIMIT', 'maxSteps');
});
