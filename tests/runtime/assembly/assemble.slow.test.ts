import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble, decode, Machine, SatlaneError } from '../../../runtime/index.js';
import { expectError } from '../../support/machines.js';
import { fixtureRows, fixtureText } from '../../support/recorded.js';
const EXPECTED = Object.fromEntries(fixtureRows('listings/expected.tsv'));
const WHOLE_FILES = ['gcc.s', 'objdump.txt', 'llvm-objdump.txt'];
const LISTINGS = [...WHOLE_FILES, 'gdb.txt', 'llvm-mc-apple.s'];
test('input past a limit is a LIMIT error, and input at it is not', () => {
  expectError(() => assemble('\n'.repeat(32 * 2 ** 20 + 1)), 'LIMIT', '33,554,432 characters');
  expect(expectError(() => assemble(`nop\n//${'x'.repeat(99_999)}`), 'LIMIT', '100,000 characters').line).toBe(2);
  expectError(() => assemble('\n'.repeat(1_000_001)), 'LIMIT', '1,000,000 lines');
  expectError(() => assemble('a:b:\n'.repeat(500_001)), 'LIMIT', '1,000,000 statements');
  expect(assemble(`//${'x'.repeat(99_998)}`)).toHaveLength(0);
  expectError(() => assemble('44427020\n'.repeat(100_001)), 'LIMIT', '100,000 instructions');
  expect(assemble('44427020\n'.repeat(100_000))).toHaveLength(100_000);
  expectError(() => new Machine().compile(new Uint32Array(100_001)), 'LIMIT', '100,000 instructions');
});

test('a mutated listing gives words or a SatlaneError', () => {
  const insertions = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(
      ...'\n;:,#[]"./* \t0z<>',
      '/*',
      '*/',
      'ret\n',
      '.inst ',
      '\nirg x0, x1\n',
      '__proto__',
      'constructor',
    ),
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(2000)), fc.nat(6), insertions), { minLength: 1, maxLength: 6 });
  const outcomes = new Set();
  const property = fc.property(
    fc.constantFrom(...LISTINGS),
    edits,
    fc.constantFrom(undefined, ...Object.keys(EXPECTED)),
    (name, changes, symbol) => {
      let text = fixtureText(`listings/${name}`);
      for (const [at, removed, inserted] of changes)
        text = text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + removed);
      try {
        const isValid = assemble(text, { symbol }).every((word) => decode(word, { scope: 'all' }));
        outcomes.add('words');
        return isValid;
      } catch (error) {
        outcomes.add(error.code);
        return error instanceof SatlaneError;
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 8000 });
  expect([...outcomes]).toEqual(expect.arrayContaining(['words', 'SYNTAX', 'UNSUPPORTED', 'ARGUMENT']));
});
