import { describe, expect, test } from 'vitest';
import { Machine } from '../../../runtime/index.js';
import { captureState } from '../../../runtime/verification/state.js';
import { expectError } from '../../support/machines.js';
import { EXEC_TIERS } from '../../support/tiers.js';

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

  test.each(EXEC_TIERS)('on its own in exec it just moves, on %s', (tier) => {
    const cpu = new Machine(tier());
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
