import { expect, test } from 'vitest';
import { race } from '../../../../runtime/cli/race.js';
import { expectError } from '../../../support/machines.js';

test('bench times nothing that disagrees', () => {
  const entrant = (name, value) => ({
    name,
    work: { reset() {}, run() {}, results: () => ({ z0: Uint8Array.of(1, value) }) },
  });
  expect(race([entrant('a', 1), entrant('b', 1)], 1)).toHaveLength(2);
  expectError(() => race([entrant('a', 1), entrant('b', 2)], 1), 'ARGUMENT', 'b and a disagree on z0');
});
