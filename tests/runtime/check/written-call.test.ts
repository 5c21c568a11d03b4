import { expect, test } from 'vitest';
import { compile } from '../../../runtime/compile.js';
import { numbersOf, textsOf, writtenCall } from '../../../runtime/notation.js';
import { expectError } from '../../support/machines.js';

test('text that is no function keeps its own lines and its count of instructions', () => {
  const call = writtenCall('mov x19, 2\nstart: subs x19, x19, 1\nb.ne start');
  const { instructions, listing, findings, checked } = call.inspect();
  expect([instructions, listing.map(({ line, runs }) => `${line} ${runs}`), findings, checked]).toEqual([
    5,
    ['1 1', '2 2', '3 2'],
    [],
    undefined,
  ]);
  expect(call.trace(99).map(({ line }) => line)).toEqual([1, 2, 3, 2, 3]);
  expect(writtenCall('nop\nret').inspect().instructions).toBe(2);
  expect(expectError(() => writtenCall('nop\nadd x0').inspect(), 'SYNTAX', 'line 2, column').line).toBe(2);
  expect(expectError(() => writtenCall('nop\nldr x0, [x0]').inspect(), 'FAULT', 'null pointer').line).toBe(2);
});

test('a call that goes wrong is blamed on its arguments only where it has too few', () => {
  const inspect = (code, args, set) => () => writtenCall(code, { function: 'f', args, set }).inspect();
  const code =
    'f: stp x6, x7, [sp, -16]!; mov x5, 0; cbz x0, 1f; b 2f\n1: ldr x0, [x1, x5]\n2: add x0, x0, x2; add sp, sp, 16; ret';
  expectError(inspect(code, ['0', '0']), 'ARGUMENT', 'f needs 3 arguments, in X0 to X2, and has 2');
  expectError(inspect(code, ['0', '0', '0']), 'FAULT', 'null pointer');
  expectError(inspect(code, ['0', '0'], ['x2=1']), 'FAULT', 'null pointer');
  expectError(inspect(code, ['1']), 'ARGUMENT', 'needs 3 arguments');
  expect(inspect('f: cbz x0, 1f; ldr x0, [x1]\n1: ret', ['0'])().result).toBe('0');
});

test('elements are exact as text, and near as numbers', () => {
  const bytes = new Uint8Array(BigUint64Array.of(2n ** 64n - 1n, 0x3fb999999999999an).buffer);
  expect(textsOf(bytes, { bits: 64, signed: false })[0]).toBe('18446744073709551615');
  expect([...numbersOf(bytes, { bits: 64, signed: true })][0]).toBe(-1);
  expect([...numbersOf(bytes, { bits: 64, signed: true, float: 'f64' })]).toEqual([NaN, 0.1]);
});

test('bad options are refused by name', async () => {
  expectError(() => writtenCall(new Uint8Array(4)), 'ARGUMENT', '`function`');
  expectError(() => writtenCall('ret', { args: [1] }), 'ARGUMENT', 'args must be a list of strings');
  expectError(() => writtenCall('ret', { heapBytes: 1 }), 'ARGUMENT', 'heapBytes');
  expectError(() => writtenCall('ret', { argz: [] }), 'ARGUMENT', 'argz');
  for (const [options, name] of [
    [{}, 'functions'],
    [{ functions: [] }, 'functions'],
    [{ functions: ['f'], svl: 384 }, 'svl'],
    [{ functions: ['f'], out: '.' }, 'out'],
  ])
    await expect(compile('f: ret', options)).rejects.toMatchObject({
      code: 'ARGUMENT',
      message: expect.stringContaining(name),
    });
});
