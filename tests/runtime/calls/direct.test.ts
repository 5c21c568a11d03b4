// The short way into a declared call takes what the long way does, and refuses the same.

import { expect, test, vi } from 'vitest';
import { Callee } from '../../../runtime/calls/callee.js';
import { load } from '../../../runtime/index.js';
import { errorOf } from '../../support/machines.js';
import { INTERPRETER, REFERENCE } from '../../support/tiers.js';

const attempt = (call) => {
  try {
    return call();
  } catch ({ message }) {
    return message;
  }
};

const EDGES = [7, 8, 15, 16, 31, 32].flatMap((bits) => [2 ** bits - 1, 2 ** bits, -(2 ** bits), -(2 ** bits) - 1]);
const VALUES = [0, -0, 1, 2, -1, 0.5, 1e38, 4e38, 1e-45, NaN, Infinity, true, null, undefined, '1', 1n, ...EDGES];

test.each(['bool', 'char', 'int8_t', 'uint16_t', 'int', 'unsigned', 'long', 'size_t', 'void *', 'float', 'double'])(
  '%s',
  (type) => {
    const longWay = vi.spyOn(Callee.prototype, 'with');
    const [actual, expected] = [INTERPRETER, REFERENCE].map((tier) => {
      const program = load('f: ret', tier({ vl: 256 }));
      const call = program.function(`${type} f(${type} value, float second)`);
      return VALUES.map((value) => {
        program.cpu.z[1].u8.fill(255);
        return [attempt(() => call(value, 3)), JSON.stringify(program.cpu.snapshot()), attempt(() => call(value))];
      });
    });
    expect(actual).toEqual(expected);
    // The reference has only the long way, and a call with too few arguments takes it everywhere.
    expect(longWay.mock.calls.length).toBeLessThan(4 * VALUES.length - 1);
    longWay.mockRestore();
  },
);

test('an array is trusted only in the place where it was checked, and until it is freed', () => {
  const program = load('f: ldr w0, [x0]\nret', INTERPRETER());
  const call = program.function('int f(int *words, float *singles)');
  const [words, singles] = [Int32Array, Float32Array].map((type) => program.cpu.alloc(type, 1).fill(7));
  expect([call(words, singles), call(words, singles)]).toEqual([7, 7]);
  expect(errorOf(() => call(singles, words)).message).toContain('cannot take a Float32Array');
  program.cpu.free(words);
  expect(errorOf(() => call(words, singles)).message).toContain('given back');
});
