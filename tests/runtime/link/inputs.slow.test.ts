import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { load, SatlaneError } from '../../../runtime/index.js';
import { C_CALLS, programFixture } from '../../support/compiled.js';
import { REFERENCE } from '../../support/tiers.js';

describe('bad files', () => {
  const changed = (name, changes) => Object.assign(programFixture(name), changes);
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
          ...REFERENCE(),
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
