// What depends on the process, and so has no oracle. tests/oracle/atomics.test.ts has the rest.

import { describe, expect, test } from 'vitest';
import { assemble, decode, load, Machine } from '../../../../runtime/index.js';
import { errorOf } from '../../../support/machines.js';
import { TIERS } from '../../../support/tiers.js';

describe.each(TIERS)('on %s', (tier) => {
  const programOf = (body, options) => load(`f: ${body}\nret`, tier(options));

  test('the thread pointer holds what it is given, and signing changes no bit', () => {
    const f = programOf(
      'msr tpidr_el0, x0; mrs x1, tpidr_el0; pacia x1, sp; xpaci x1; autdzb x1; add x0, x1, 1',
    ).function('f');
    expect(f(2n ** 63n)).toBe(2n ** 63n + 1n);
  });

  test('DC ZVA clears the block that DCZID_EL0 announces', () => {
    const program = programOf('add x0, x0, 100; dc zva, x0; mrs x0, dczid_el0');
    const bytes = program.cpu.alloc(Uint8Array, 256).fill(1);
    expect(4n << program.function('f')(bytes)).toBe(64n);
    expect([bytes.indexOf(0), bytes.lastIndexOf(0)]).toEqual([64, 127]);
  });

  test('an atomic access may not cross 16 bytes, and an exclusive one must be aligned', () => {
    const at = (text, offset) => programOf(text).function('f')([new Uint8Array(32), offset]);
    expect([at('ldadd xzr, x0, [x0]', 7), at('ldxr w0, [x0]', 4)]).toEqual([0n, 0n]);
    for (const [text, offset] of [
      ['ldadd xzr, x0, [x0]', 9],
      ['ldxr w0, [x0]', 2],
    ])
      expect(errorOf(() => at(text, offset)).message).toContain('not aligned');
  });

  test('a first-faulting load ends where memory does, and faults only at its first lane', () => {
    const loaded = (mnemonic, back) => {
      const program = programOf(`ptrue p0.b; setffr; ${mnemonic} z0.b, p0/z, [x0]; rdffr p1.b; cntp x0, p0, p1.b`, {
        heapBytes: 64,
      });
      return program.function('f')([program.cpu.alloc(Uint8Array, 64), 64 - back]);
    };
    expect([loaded('ldff1b', 16), loaded('ldff1b', 15), loaded('ldff1b', 1), loaded('ldnf1b', 0)]).toEqual([
      16n,
      15n,
      1n,
      0n,
    ]);
    expect(errorOf(() => loaded('ldff1b', 0)).code).toBe('FAULT');
  });
});

test.each(['ldar x0, [x1]', 'cas x0, x1, [x2]', 'mrs x0, tpidr_el0', 'setffr'])('a host keeps %s to itself', (text) => {
  const [word] = assemble(text, { everyWord: true });
  expect(decode(word, { scope: 'all' })).toBeUndefined();
  expect(errorOf(() => new Machine({ scope: 'all' }).exec(word)).message).toContain('programs only');
});

test('a snapshot has FFR, and one without it restores zero', () => {
  const program = load('f: setffr; ret');
  program.function('f')();
  const { ffr, ...released } = program.cpu.snapshot();
  program.cpu.restore(released);
  expect([ffr, program.cpu.snapshot().ffr]).toEqual(['ffff', '0000']);
});
