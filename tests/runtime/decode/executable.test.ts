import { describe, expect, test } from 'vitest';
import { assemble, decode, disassemble, Machine } from '../../../runtime/index.js';
import { randomState } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { captureState, restoreState } from '../../../runtime/verification/state.js';
import { expectError, expectSameState } from '../../support/machines.js';
import { TIERS } from '../../support/tiers.js';

const wordOf = (text) => assemble(text, { everyWord: true })[0];
const OUTSIDE = [
  'add x0, x1, x2',
  'ldr q0, [x1]',
  'st1 {v0.8b}, [x1]',
  'dup v0.8h, w1',
  'umov w0, v1.b[0]',
  'nop',
  'mrs x0, fpsr',
];

test.each(OUTSIDE)('a host of the first release is not handed %s', (text) => {
  const word = wordOf(text);
  expect([decode(word), ...[word].map(decode)]).toEqual([undefined, undefined]);
  expect(decode(word, { scope: 'all' }).text).toBe(text);
  for (const use of [(cpu) => cpu.exec(word), (cpu) => cpu.compile([word])])
    expectError(() => use(new Machine()), 'UNSUPPORTED', "scope: 'all'");
});

test.each(['b 8', 'ret', 'adr x0, 4', 'ldr x0, 8', 'cbz x0, 8'])('exec takes no %s in any scope', (text) => {
  expectError(() => new Machine({ scope: 'all' }).exec(wordOf(text)), 'UNSUPPORTED', 'use `load`');
});

test.each([
  ['ldp x1, xzr, [sp, #16]!', ['sp', 'memory'], ['x1', 'sp'], [16]],
  ['st2 {v31.h, v0.h}[3], [x2], x3', ['z31', 'z0', 'x2', 'x3'], ['x2', 'memory'], [3]],
  ['adcs w0, w1, w2', ['x1', 'x2', 'nzcv'], ['x0', 'nzcv'], []],
  ['bl 0x40', ['pc'], ['x30', 'pc'], [64]],
  ['sqshl v0.8h, v1.8h, #3', ['z1'], ['z0', 'qc'], [3]],
  ['movi v0.2d, #0xffffffffffffffff', [], ['z0'], ['18446744073709551615']],
])('decode tells what %s reads and writes', (text, reads, writes, immediates) => {
  expect(JSON.parse(JSON.stringify(decode(wordOf(text), { scope: 'all' })))).toMatchObject({
    text,
    reads,
    writes,
    immediates,
  });
});

test('a PC-relative word disassembles at an address', () => {
  expect([0x17ffffff, 0xb0000000].map((word) => disassemble(word, { address: 0x1234 }))).toEqual([
    'b 0x1230',
    'adrp x0, 0x2000',
  ]);
});

test('a new extension can be left out', () => {
  expectError(
    () => new Machine({ features: ['rdm', 'sve'] }).exec('sdot v0.4s, v1.16b, v2.16b'),
    'UNDEFINED',
    'without dotprod',
  );
});

describe.each(TIERS)('on %s', (tier) => {
  test('a block reaches the heap, and a fault keeps all that came before it', () => {
    const cpu = new Machine(tier({ scope: 'all', heapBytes: 16 }));
    const words = cpu.alloc(Int32Array, 4);
    words.set([1, 2, 3, 4]);
    cpu.x[1] = cpu.addressOf(words);
    const text = 'add x3, x3, 1\nldr w2, [x1], 4\nadds w0, w0, w2';
    expectError(() => cpu.compile(text).run(5), 'FAULT', '`ldr w2, [x1], #4` reads 4 bytes');
    expect([cpu.x[0], cpu.x[3]]).toEqual([10n, 5n]);
    const indices = [text, wordOf('ldr w2, [x1], 4')].map(
      (code) => expectError(() => cpu.exec(code), 'FAULT', 'ldr w2').index,
    );
    expect([indices, cpu.x[0], cpu.x[3]]).toEqual([[1, 0], 10n, 6n]);
  });
});

describe('a snapshot', () => {
  test('survives JSON, and reset clears all of it', () => {
    const cpu = new Machine({ vl: 384 });
    const empty = captureState(cpu);
    const state = {
      ...randomState([], 384, new Random('snapshot')),
      x: new Random('x').fill(new BigUint64Array(32)),
      nzcv: 9,
      qc: true,
    };
    restoreState(cpu, state);
    const snapshot = JSON.parse(JSON.stringify(cpu.snapshot()));
    cpu.reset();
    for (const wrong of [{ vl: 256 }, { nzcv: 16 }, { sp: '1' }, { qc: 1 }, { x: snapshot.x.slice(1) }])
      expectError(() => cpu.restore({ ...snapshot, ...wrong }), 'ARGUMENT', Object.keys(wrong)[0]);
    expectSameState(captureState(cpu), empty, () => 'reset');
    cpu.restore(snapshot);
    expectSameState(captureState(cpu), state, () => 'restored');
  });
});

test.each(['vl', 'backend', 'features', 'scope'])("a machine's %s cannot be assigned", (name) => {
  expectError(() => Reflect.set(new Machine(), name, 512), 'ARGUMENT', 'cannot change');
});
