import { expect, test, vi } from 'vitest';
import { load } from '../../../runtime/index.js';

test('a loop that is too long for one unit is cut in the same places on every turn', () => {
  const body = 'sqadd v0.16b, v0.16b, v1.16b\n'.repeat(60);
  const program = load(`f: movi v1.16b, 1\n1: ${body}subs x0, x0, 1\nb.ne 1b\nret`, { backend: 'js' });
  const compile = vi.spyOn(globalThis, 'Function');
  const unitsAfter = (turns) => (program.function('f')(turns), compile.mock.calls.length);
  const first = unitsAfter(2);
  const later = unitsAfter(50);
  compile.mockRestore();
  expect([first > 2, later, program.cpu.z[0].i8[0]]).toEqual([true, first, 127]);
});
