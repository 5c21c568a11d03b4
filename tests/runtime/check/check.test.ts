import { expect, test } from 'vitest';
import { check, load } from '../../../runtime/index.js';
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
  [{ function: 'same', cases: [] }, 'cases must be'],
  [{ function: 'same', cases: [1] }, 'cases must be'],
  [{ function: 'same', cases: [[]], args: [] }, 'not both'],
  [{ function: 'same', sameResult: true }, 'sameResult must be'],
  [{ function: 'same', against: 1 }, 'the option `against`'],
  [{ function: 'same', agianst: 'next' }, 'cannot have "agianst"'],
])('%o is refused', (options, reason) => expect(errorOf(() => check(CODE, options)).message).toContain(reason));

const TEXT = `.globl length, sign, twice, greedy, spills, count
length: mov x1, x0; 1: ldrb w2, [x1], 1; cbnz w2, 1b; sub x0, x1, x0; sub x0, x0, 1; ret
sign: ldrsb w0, [x0]; ret
twice: ldrsb w0, [x0]; lsl w0, w0, 1; ret
greedy: ldr q0, [x0]; ldrsb w0, [x0]; ret
spills: strb wzr, [x0, 1]; ldrsb w0, [x0]; ret
count: adr x1, calls; ldr x0, [x1]; add x0, x0, 1; str x0, [x1]; ret
.data
calls: .quad 0`;
const SIGN = { function: 'int sign(int8_t *)', cases: [[Int8Array.of(0)], [Int8Array.of(-3)], [Int8Array.of(4)]] };

test('a finding names its case, and sameResult decides what agrees', () => {
  const { findings } = check(TEXT, { ...SIGN, against: 'twice' });
  expect(findings.map((each) => [each.case, each.message])).toEqual([
    [1, 'in case 1, at VL 128: the result is -3 from sign, but -6 from twice'],
    [2, 'in case 2, at VL 128: the result is 4 from sign, but 8 from twice'],
  ]);
  const failing = (sameResult) =>
    check(TEXT, { ...SIGN, against: 'twice', sameResult }).findings.map((each) => each.case);
  expect([failing((a, b) => Math.sign(a) === Math.sign(b)), failing((own, twin) => own < twin)]).toEqual([[], [0, 1]]);
});

test("a twin's over-read is only a warning, and its over-write a finding that says whose it is", () => {
  const greedy = check(TEXT, { ...SIGN, against: 'greedy', vl: [128, 256] });
  expect(greedy).toEqual({ findings: [], warnings: [expect.stringMatching(/^in the twin: greedy.*15 bytes past/)] });
  const brief = (options) => check(TEXT, options).findings.map(({ symbol, inTwin }) => [symbol, inTwin]);
  const args = [Int8Array.of(1)];
  expect(brief({ function: SIGN.function, against: 'spills', args })).toEqual([['spills', true]]);
  expect(brief({ function: 'int spills(int8_t *)', against: 'sign', args })).toEqual([['spills', undefined]]);
});

test('the twin may be a built-in function', () => {
  const messages = (name) =>
    check(TEXT, { function: `long ${name}(const char *)`, against: 'strlen', args: ['hello'] }).findings.map(
      ({ message }) => message,
    );
  expect([messages('length'), messages('sign')]).toEqual([
    [],
    ['at VL 128: the result is 104 from sign, but 5 from strlen'],
  ]);
});

test('each case and length starts from the program as it was loaded', () => {
  const results = [];
  const sameResult = (a, b) => results.push(a, b) > 0;
  check(TEXT, { function: 'long count(void)', against: 'count', cases: [[], []], vl: [128, 256], sameResult });
  expect(results).toEqual(new Array(12).fill(1n));
});

test('a check leaves nothing in the memory that a later program gets', () => {
  const code = `${TEXT}\n.text\n.globl dirty\ndirty: mov x1, -1; stp x1, x1, [sp, -32]!; sub sp, sp, 8, lsl 12; str x1, [sp]
    add sp, sp, 8, lsl 12; add sp, sp, 32; add x0, x0, 16, lsl 12; str x1, [x0]; ret`;
  const options = { heapBytes: 1 << 20 };
  const changed = () => {
    const program = load(code, options);
    const { buffer, byteOffset } = program.cpu.alloc(Uint8Array, 1);
    return new Int32Array(buffer, 1 << 20, (byteOffset - 16) / 4).reduce((sum, word) => sum + Number(word !== 0), 0);
  };
  const expected = changed();
  expect(check(code, { ...options, function: 'dirty', args: [new Uint8Array(8).fill(1)] }).findings).toHaveLength(1);
  expect(changed()).toBe(expected);
});

test('X0 counts only where no array has changed', () => {
  const code = `${CODE}\n.globl moved\nmoved: movi v0.16b, 1; str q0, [x0], 16; ret`;
  const count = (value) =>
    check(code, { function: 'moved', against: 'plain', args: [new Uint8Array(16).fill(value)] }).findings.length;
  expect([count(0), count(1)]).toEqual([0, 1]);
});
