// `npm run sweep`: all 2^32 pairs of each two-operand 16-bit saturating operation on wasm, against a plain formula.
import { Machine } from '../../runtime/machine/machine.js';

const COUNT = 65536;
const SIGNED = 'Math.max(-32768, Math.min(32767, #))';
const UNSIGNED = 'Math.max(0, Math.min(65535, #))';
/** A longer shift gives the same. */
const shifted = (a, rounding) =>
  `b >= 0 ? ${a} * (1 << Math.min(b, 17)) : (${a} + (${rounding} << (Math.min(-b, 17) - 1))) >> Math.min(-b, 17)`;

/** `a` and `b` are signed, and `x` and `y` the same bits unsigned. */
const FORMULAS = {
  'sqadd z0.h, z0.h, z1.h': [SIGNED, 'a + b'],
  'sqsub z0.h, z0.h, z1.h': [SIGNED, 'a - b'],
  'uqadd z0.h, z0.h, z1.h': [UNSIGNED, 'x + y'],
  'uqsub z0.h, z0.h, z1.h': [UNSIGNED, 'x - y'],
  'suqadd z0.h, p0/m, z0.h, z1.h': [SIGNED, 'a + y'],
  'usqadd z0.h, p0/m, z0.h, z1.h': [UNSIGNED, 'x + b'],
  'sqdmulh z0.h, z0.h, z1.h': [SIGNED, 'Math.imul(a, b) >> 15'],
  'sqrdmulh z0.h, z0.h, z1.h': [SIGNED, '(Math.imul(a, b) + 16384) >> 15'],
  'sqshl z0.h, p0/m, z0.h, z1.h': [SIGNED, shifted('a', 0)],
  'uqshl z0.h, p0/m, z0.h, z1.h': [UNSIGNED, shifted('x', 0)],
  'sqrshl z0.h, p0/m, z0.h, z1.h': [SIGNED, shifted('a', 1)],
  'uqrshl z0.h, p0/m, z0.h, z1.h': [UNSIGNED, shifted('x', 1)],
};
const LONG = 'sqdmullb z0.s, z0.h, z1.h';

const cpu = new Machine({ backend: 'wasm', vl: 256, heapBytes: 32 * COUNT });
cpu.p[0].setLanes(16, true);

function sweep(text, type, formula) {
  const block = cpu.compile(text);
  const values = cpu.alloc(type, 2 * COUNT);
  const results = cpu.alloc(type, COUNT);
  values.set(values.map((_, at) => at));
  const firstWrong = new Function(
    'results',
    'turn',
    `for (let x = 0; x < ${COUNT}; x++) {
    const y = (x + turn) & 0xffff, a = (x << 16) >> 16, b = (y << 16) >> 16;
    if (((results[x] ^ (${formula})) & ${type === Int16Array ? 0xffff : -1}) !== 0) return [a, b];
  }`,
  );
  for (let turn = 0; turn < COUNT; turn++) {
    block.stream({
      inputs: { z0: values.subarray(0, COUNT), z1: values.subarray(turn, turn + COUNT) },
      outputs: { z0: results },
    });
    const wrong = firstWrong(results, turn);
    if (wrong)
      throw new Error(`wrong: satlane run -e '${text}' --set p0.h=1 --set z0.h=${wrong[0]} --set z1.h=${wrong[1]}`);
  }
  for (const array of [values, results]) cpu.free(array);
  console.log(`${text}: all pairs agree, after ${(performance.now() / 1000).toFixed(0)} s`);
}

for (const [text, [clamp, formula]] of Object.entries(FORMULAS)) sweep(text, Int16Array, clamp.replace('#', formula));
sweep(LONG, Int32Array, 'Math.min(2 * a * b, 2 ** 31 - 1)');
