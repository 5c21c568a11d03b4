import { describe, expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';
import { programFixture } from '../../support/compiled.js';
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
});

test.each(['libyuv.a', './my code/k.o', 'libz.so.1', 'C:\\dsp\\mix.s'])(
  'the path %s is not taken for assembly',
  (path) => {
    expectError(() => load(path), 'ARGUMENT', 'readFileSync');
    expect(load('f: b g.o').symbols).toEqual(['f']);
  },
);
