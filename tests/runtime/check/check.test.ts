import { expect, test } from 'vitest';
import { check } from '../../../runtime/index.js';
import { errorOf } from '../../support/machines.js';

const CODE = `.globl fill, plain, next, same
fill: ptrue p0.b; dup z0.b, 1; st1b z0.b, p0, [x0]; ret
plain: movi v0.16b, 1; str q0, [x0]; ret
next: ldr w1, [x0]; add w1, w1, 2; str w1, [x0]; ret
same: ret`;

test('findings name their length, and the arrays stay as they were', () => {
  const args = [new Uint8Array(32)];
  expect(check(CODE, { function: 'fill', against: 'plain', args }).findings).toEqual([]);
  const { findings } = check(CODE, { function: 'fill', args, vl: [128, 256, 384] });
  expect(findings.map(({ vl, kind }) => `${vl} ${kind}`)).toEqual([
    '256 mismatch',
    '384 out-of-bounds',
    '384 mismatch',
  ]);
  expect([findings[0].message, args[0]]).toEqual([
    'at VL 256: argument 0, element 16 is 1, but 0 at VL 128',
    new Uint8Array(32),
  ]);
});

test.each([
  [{}, 1],
  [{ ulps: 1 }, 1],
  [{ ulps: 2 }, 0],
  [{ tolerance: 2.3e-7 }, 1],
  [{ tolerance: 2.4e-7 }, 0],
])('floats two steps apart, with %o', (closeness, count) => {
  const { findings } = check(CODE, {
    function: 'void next(float *)',
    against: 'same',
    args: [Float32Array.of(1)],
    ...closeness,
  });
  expect(findings.map(({ message }) => message)).toEqual(
    new Array(count).fill('at VL 128: argument 0, element 0 is 1.0000002 from next, but 1 from same'),
  );
});

test.each([
  [{}, 'the option `function`'],
  [{ function: 'same', vl: [] }, 'vl must be'],
  [{ function: 'same', ulps: -1 }, 'ulps must be'],
  [{ function: 'same', tolerance: NaN }, 'tolerance must be'],
  [{ function: 'same', agianst: 'next' }, 'cannot have "agianst"'],
])('%o is refused', (options, reason) => expect(errorOf(() => check(CODE, options)).message).toContain(reason));
