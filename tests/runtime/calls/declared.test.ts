import { expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';
import { errorOf } from '../../support/machines.js';

const declared = (declaration, body, options) => load(`f: ${body}\nret`, options).function(declaration);

test.each([
  ['int8_t', -128, 127],
  ['uint16_t', 0, 65535],
  ['int', -(2 ** 31), 2 ** 31 - 1],
  ['uint64_t', 0n, 2n ** 64n - 1n],
])('%s takes its whole range and nothing beyond', (type, least, most) => {
  const f = declared(`${type} f(${type} level)`, 'nop');
  expect([f(least), f(most)]).toEqual([least, most]);
  for (const value of [BigInt(least) - 1n, BigInt(most) + 1n, 0.5, 'x'])
    expect(errorOf(() => f(value)).message).toContain('`level` must be');
});

test('floats go to V registers, and come back typed', () => {
  expect(declared('unsigned f(int, float x)', 'fmov w0, s0')(1, 6)).toBe(0x40c00000);
  expect(declared('_Float16 f(_Float16 a, _Float16 b)', 'fadd h0, h0, h1')(1.5, 2)).toBe(3.5);
  expect(declared('__fp16 f(__fp16)', 'nop')(65519)).toBe(65504);
  expect(errorOf(() => declared('void f(__fp16 x)', 'nop')(65520)).message).toContain('fits f16');
});

test("arguments past the registers lie in doublewords, or packed for Apple's assembly", () => {
  const declaration = `int f(${'long, '.repeat(8)}char a, short b, int c)`;
  const args = [...new Array(8).fill(0), 1, 20, 300];
  const sum = (b, c) => `ldrb w0, [sp]; ldrh w1, [sp, ${b}]; ldr w2, [sp, ${c}]; add w0, w0, w1; add w0, w0, w2`;
  expect(declared(declaration, sum(8, 16))(...args)).toBe(321);
  expect(declared(declaration, `${sum(2, 4).replaceAll(';', '\n')}\nret\n.subsections_via_symbols`)(...args)).toBe(321);
});

test('an array must fit its pointer, and a const one is not copied back', () => {
  const f = declared('void f(int16_t *out, const int16_t *in)', 'mov w2, 9; strh w2, [x0]; strh w2, [x1]');
  const [out, input] = [new Uint8Array(2), new Int16Array(1)];
  f(out, input);
  expect([out[0], input[0]]).toEqual([9, 0]);
  expect(errorOf(() => f(new Float32Array(1), input)).message).toBe(
    '`out` points to 16-bit integers, and cannot take a Float32Array',
  );
  expect([[out], [out, input, 1]].map((args) => errorOf(() => f(...args)).message)).toEqual([
    'f takes 2 arguments, not 1, so `in` is missing',
    'f takes 2 arguments, not 3',
  ]);
});

test('strings and tables of pointers go in, and a string comes out', () => {
  expect(declared('const char *f(const char *text)', 'add x0, x0, 1')('añb')).toBe('ñb');
  expect(declared('const char *f(void)', 'mov x0, 0')()).toBeNull();
  const rows = [Uint8Array.of(1), Uint8Array.of(2, 3)];
  declared('void f(uint8_t **rows)', 'ldp x1, x2, [x0]; ldrb w3, [x2]; strb w3, [x1]')([rows[0], [rows[1], 1]]);
  expect(rows[0][0]).toBe(3);
});

test('an import reads its arguments, and a variable has an address', () => {
  const heard = [];
  const say = (text, bytes) => void heard.push(program.string(text), [...program.bytes(bytes, 2)]);
  const program = load('f: b say\n.data\n.globl level\nlevel: .word 77', { imports: { say } });
  program.function('void f(char *, void *)')('hello', Uint8Array.of(4, 5));
  expect([heard, program.bytes(program.address('level'), 1)[0]]).toEqual([['hello', [4, 5]], 77]);
  expect(errorOf(() => program.bytes(0, 1)).message).toContain("outside the program's memory");
});

test.each(['int twice<int>(int)', 'twice(int)', 'main.(*T).twice'])('the symbol %s is no declaration', (name) => {
  const program = load(`"${name}": lsl w0, w0, #1\nret`);
  expect(program.function(name)(4)).toBe(8n);
  expect(errorOf(() => program.function(`${name}(`)).message).toContain('the declaration');
});
