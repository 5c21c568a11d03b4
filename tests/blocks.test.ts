import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { VECTOR_LENGTHS } from '../codegen/isa/lanes.js';
import { randomState } from '../runtime/checking/cases.js';
import { Random } from '../runtime/checking/random.js';
import { captureState } from '../runtime/checking/state.js';
import { disassemble, Machine } from '../runtime/index.js';
import { PLAIN_FORMS, randomBlock, wordsOf } from '../runtime/checking/blocks.js';
import { BACKENDS, expectError, expectSameState, FAST_BACKENDS, machineFor, stateAfter } from './support/machines.js';

const MIXTURES = [
  () => true,
  () => true,
  ({ isa }) => isa === 'sve',
  ({ isa }) => isa === 'advsimd',
  ({ lanes }) => lanes <= 2,
].map((includes) => PLAIN_FORMS.filter(includes));

function checkBlock(block, vl, times, random) {
  const before = randomState(block.slice(0, 16), vl, random);
  const run = (cpu) => cpu.compile(wordsOf(block)).run(times);
  const expected = stateAfter(machineFor('reference', vl), before, run);
  for (const backend of FAST_BACKENDS) {
    const label = () =>
      `${backend}, VL ${vl}, ${times} times: ${wordsOf(block).slice(0, 40).map(disassemble).join('; ')}`;
    expectSameState(stateAfter(machineFor(backend, vl), before, run), expected, label);
  }
}

test('random blocks agree with the reference', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 14 }),
    fc.constantFrom(...VECTOR_LENGTHS),
    fc.integer({ min: 1, max: 3 }),
    fc.nat(),
    (length, vl, times, seed) => {
      const random = new Random(String(seed));
      checkBlock(randomBlock(random, length, random.pick(MIXTURES)), vl, times, random);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 800 });
});

test.each([40, 127, 129, 220, 300, 2000])(
  'a block of about %i instructions, which is cut into parts, agrees',
  (length) => {
    const random = new Random(`long ${length}`);
    for (const vl of [128, 384]) checkBlock(randomBlock(random, length, PLAIN_FORMS, 32), vl, 2, random);
  },
);

test.each(FAST_BACKENDS)('%s repeats exactly as often as asked, however the run is sliced', (backend) => {
  const cpu = new Machine({ backend, vl: 512 });
  const block = cpu.compile('uqadd z0.s, z0.s, #1');
  let total = 0;
  for (const times of [0, 1, 4095, 4096, 4097, 8192, 1_000_003]) {
    block.run(times);
    total += times;
    expect([...cpu.z[0].u32]).toEqual(new Array(16).fill(total));
  }
});

describe.each(BACKENDS)('%s', (backend) => {
  test('a block sees registers and predicates that change between its runs', () => {
    const cpu = new Machine({ backend, vl: 256 });
    const block = cpu.compile('sqadd z0.d, p1/m, z0.d, z1.d\n uqincp z2.d, p1.d');
    cpu.z[1].i64.fill(5n);
    cpu.p[1].setLanes(64, [1, 0]);
    block.run();
    cpu.z[1].i64.fill(100n);
    cpu.p[1].bytes.set([0, 0, 0, 1]);
    block.run();
    expect([...cpu.z[0].i64]).toEqual([5n, 0n, 5n, 100n]);
    expect([...cpu.z[2].i64]).toEqual([3n, 3n, 3n, 3n]);
  });

  test('an empty block changes nothing', () => {
    const cpu = new Machine({ backend });
    const before = randomState([], 128, new Random('empty'));
    expect(stateAfter(cpu, before, () => cpu.compile('nop').run(5))).toEqual(before);
  });
});

describe('MOVPRFX', () => {
  test.each([
    ['movprfx z0, z1', 'last in the block'],
    ['movprfx z0, z1; sqadd z0.h, z1.h, z2.h', 'must accept a prefix'],
    ['movprfx z0, z1; suqadd v0.8h, v2.8h', 'must accept a prefix'],
    ['movprfx z0, z1; sqxtnt z0.b, z2.h', 'must accept a prefix'],
    ['movprfx z0, z1; movprfx z0, z2; sqadd z0.h, z0.h, #1', 'must accept a prefix'],
    ['movprfx z0, z1; sqadd z2.h, z2.h, #1', 'same destination'],
    ['movprfx z0.h, p0/m, z1.h; sqadd z0.h, p1/m, z0.h, z2.h', 'same predicate'],
    ['movprfx z0.s, p0/z, z1.s; sqadd z0.h, p0/m, z0.h, z2.h', 'same element size'],
    ['movprfx z0.h, p0/z, z1.h; sqrdmlah z0.h, z1.h, z2.h', 'must be unpredicated'],
    ['movprfx z0, z1; sqadd z0.h, p0/m, z0.h, z0.h', 'no other source'],
    ['movprfx z0, z1; sqrdmlah z0.h, z1.h, z0.h[1]', 'no other source'],
    ['movprfx z0, z1; sqneg z0.h, p0/m, z0.h', 'no other source'],
  ])('%s is refused: %s', (text, rule) => {
    const cpu = new Machine();
    cpu.z[1].i16.fill(9);
    const before = captureState(cpu);
    expect(expectError(() => cpu.compile(text), 'UNPREDICTABLE', rule).line).toBe(1);
    if (text.includes(';')) expectError(() => cpu.exec(text), 'UNPREDICTABLE', rule);
    expect(captureState(cpu)).toEqual(before);
  });

  test.each(BACKENDS)('on its own in exec it just moves, on %s', (backend) => {
    const cpu = new Machine({ backend });
    cpu.z[1].i32.set([1, 2, 3, 4]);
    cpu.p[0].setLanes(32, [0, 1]);
    cpu.exec('movprfx z0, z1');
    cpu.exec('movprfx z1.s, p0/z, z0.s');
    expect([...cpu.z[0].i32, ...cpu.z[1].i32]).toEqual([1, 2, 3, 4, 0, 2, 0, 4]);
  });
});

test.each(['b', 's'])('a MOVPRFX of .%s lanes cannot come before an instruction of .h', (size) => {
  const pair = (letter) => `movprfx z0.${letter}, p0/m, z1.${letter}; sqadd z0.h, p0/m, z0.h, z2.h`;
  expectError(() => new Machine().compile(pair(size)), 'UNPREDICTABLE', 'the same element size');
  expect(new Machine().compile(pair('h'))).toHaveProperty('run');
});

test('a long block on js counts right while its parts are fused one after another', () => {
  const cpu = new Machine({ backend: 'js', vl: 2048 });
  cpu.compile(Array.from({ length: 600 }, (_, place) => `sqadd z0.d, z0.d, #${1 + (place >> 8)}`).join('\n')).run(200);
  expect([...new Set(cpu.z[0].i64)]).toEqual([200n * (256n + 2n * 256n + 3n * 88n)]);
});
