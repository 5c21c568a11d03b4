import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { load, SatlaneError } from '../../../runtime/index.js';
import { C_CALLS, programFixture } from '../../support/compiled.js';
import { expectError } from '../../support/machines.js';

describe('bad files', () => {
  const changed = (name, changes) => Object.assign(programFixture(name), changes);

  test.each([
    ['x86-64', changed('neon.o', { 18: 62 })],
    ['32-bit Arm', changed('neon.o', { 4: 1, 18: 40 })],
    ['32-bit (ILP32)', changed('neon.o', { 4: 1 })],
    ['big-endian', changed('neon.o', { 5: 2, 18: 0, 19: 183 })],
    ['a Mach-O object', Uint8Array.of(0xcf, 0xfa, 0xed, 0xfe, 12, 0, 0, 1)],
    ['LLVM bitcode', Uint8Array.of(0x42, 0x43, 0xc0, 0xde, 0x35, 0x14)],
    ['a thin archive', Buffer.from('!<thin>\n')],
    ['truncated', programFixture('neon.o').subarray(0, -1)],
    ['truncated', programFixture('neon.o').subarray(0, 10)],
    ['truncated', programFixture('both.a').subarray(0, -10)],
    ['the bytes of a file', 7],
  ])('%s is named', (cause, bytes) => {
    expectError(() => load(bytes), 'ARGUMENT', cause);
  });

  test('data past the limit is refused before it is allocated', () => {
    expect(load(`f: ret\n.bss\n.zero ${2 ** 30 - 10 * 2 ** 20}`, { heapBytes: 0 }).symbols).toEqual(['f']);
    expectError(() => load(`f: ret\n.bss\n.zero ${2 ** 30}`), 'LIMIT', '1,073,741,824 bytes');
    expectError(() => load(`.bss\n.zero ${2 ** 29}`, { heapBytes: 1600 * 2 ** 20 }), 'LIMIT', 'lower heapBytes');
  });

  test.each(['neon.o', 'both.a', 'both.so'])('a mutated %s gives a result or a SatlaneError', (name) => {
    const { length } = programFixture(name);
    // The tables lie at both ends.
    const index = fc.oneof(
      fc.nat(700),
      fc.nat(2000).map((back) => length - 1 - back),
      fc.nat(length - 1),
    );
    const edits = fc.array(fc.tuple(fc.noBias(index), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff))), {
      minLength: 1,
      maxLength: 4,
    });
    const seen = new Set();
    const property = fc.property(edits, (changes) => {
      try {
        const program = load(changed(name, Object.fromEntries(changes)), {
          backend: 'reference',
          maxSteps: 100,
          heapBytes: 8192,
        });
        for (const symbol of program.symbols.slice(-2)) program.function(symbol)(...C_CALLS[0].args);
        seen.add('result');
      } catch (error) {
        seen.add(error.code);
        if (!(error instanceof SatlaneError)) throw error;
      }
    });
    fc.assert(property, { seed: 8, numRuns: 500 });
    expect([...seen]).toEqual(expect.arrayContaining(['result', 'ARGUMENT']));
  });
});
