import { expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';

const appending = (digit, section) => `.text\nadd${digit}: adrp x1, digits; ldr x2, [x1, :lo12:digits]; mov x3, ${digit}
  add x2, x3, x2, lsl 4; str x2, [x1, :lo12:digits]; ret\n.section ${section}, "aw"\n.balign 8\n.quad add${digit}\n`;
const READER = '.text\nf: adrp x1, digits; ldr x0, [x1, :lo12:digits]; ret\n.data\n.balign 8\ndigits: .quad 0\n';

test('constructors run once each, by priority, and leave the registers alone', () => {
  const program = load(
    READER + appending(3, '.init_array') + appending(2, '.init_array.00200') + appending(1, '.init_array.00101'),
  );
  program.cpu.x[3] = 9n;
  expect([program.function('f')(), program.function('long f(void)')(), program.cpu.x[3], program.warnings]).toEqual([
    0x123n,
    0x123n,
    9n,
    [],
  ]);
});

test.each([
  ['svc 0', 'system calls'],
  ['b stuck', 'maxSteps'],
])('a constructor that stops at %s is a warning, and the next one runs', (text, reason) => {
  const program = load(
    `${READER}.text\nstuck: ${text}\n.section .init_array.00101\n.quad stuck\n${appending(1, '.init_array')}`,
    { maxSteps: 1000 },
  );
  expect([program.function('f')(), program.warnings]).toEqual([
    1n,
    [expect.stringMatching(`the constructor stuck could not finish.*${reason}`)],
  ]);
});
