import { describe, expect, test } from 'vitest';
import { assemble } from '../../../runtime/index.js';
import { expectError } from '../../support/machines.js';
import { fixtureRows, fixtureText } from '../../support/recorded.js';

const hex = (words) => Array.from(words, (word) => word.toString(16).padStart(8, '0')).join(' ');
const EXPECTED = Object.fromEntries(fixtureRows('listings/expected.tsv'));
const WHOLE_FILES = ['gcc.s', 'objdump.txt', 'llvm-objdump.txt'];
const LISTINGS = [...WHOLE_FILES, 'gdb.txt', 'llvm-mc-apple.s'];

const SAVED_AS = {
  'it is': (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'non-breaking spaces': (text) => text.replace(/[ \t]/g, '\u00a0'),
  'one space for each run': (text) => text.replace(/[ \t]+/g, ' '),
  'indented, with trailing spaces': (text) => text.replace(/^.*$/gm, '    $&  '),
  'terminal colours': (text) => text.replace(/sq\w+|[vz]\d+/g, '\x1b[1;32m$&\x1b[m'),
  'upper case': (text) => text.toUpperCase().replaceAll('REQUANTIZE', 'requantize'),
  'a byte-order mark in a string': (text) => `\ufeff${text}`,
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe('listings', () => {
  test.each(WHOLE_FILES)('every function of %s', (name) => {
    const text = fixtureText(`listings/${name}`);
    for (const [symbol, words] of Object.entries(EXPECTED)) expect(hex(assemble(text, { symbol }))).toBe(words);
    expectError(() => assemble(text), 'ARGUMENT', 'mix_q15, dot_q31, bias, requantize');
    expectError(() => assemble(text, { symbol: 'mix' }), 'ARGUMENT', 'no function "mix": choose from mix_q15');
  });

  test.each(LISTINGS.flatMap((name) => Object.keys(SAVED_AS).map((way) => [name, way])))(
    '%s saved as %s',
    (name, way) => {
      const source = SAVED_AS[way](fixtureText(`listings/${name}`));
      expect(hex(assemble(source, { symbol: 'requantize' }))).toBe(EXPECTED.requantize);
      if (!WHOLE_FILES.includes(name)) expect(hex(assemble(source))).toBe(EXPECTED.requantize);
    },
  );
});

test.each(fixtureRows('spellings.tsv'))('%s is the word that GNU as gave', (text, word) => {
  expect(hex(assemble(text))).toBe(word);
});

const A = 'movprfx z0, z1';
const B = 'sqsub z0.h, z0.h, #7';

test.each([
  `${A}; ${B}`,
  `${A} ;${B};`,
  `${A}; next: ${B} // note; sqneg b0, b1`,
  `# note\n${A} /* sqneg b0, b1\n still a comment */ \n/* x */ sqsub z0.h, /* y */ z0.h, #7`,
  `; sqneg b0, b1\n${A} ; copy it first\n${B} ; add the bias to it`,
  `.ascii "; // /*"\n.size x, 1\nf: bti c\nhint 34\n${A}\nNOP\n.p2align 4\n1: ${B}\nret\n.word 12345`,
  '.inst 0x0420bc20, 0x2566c0e0\n.inst 0xd65f03c0',
  '.word 0x0420bc20\n.long 0x2566c0e0',
  '0420bc20 d503201f,\n0x2566C0E0 // a list of words',
  '420bc20; 2566c0e0',
  `=> 0x400580 <bias+0>:\t${A}\n   0x400584 <bias+4>:\t${B}`,
  `   0x0000000000000030 <+0>:\t20 bc 20 04\t${A}\n   0x0000000000000034 <+4>:\te0 c0 66 25\t${B}`,
  `.data\ntable: .word 1\n.text\nbias: ${A}\n${B}\nret\n.end\nanything at all`,
])('%j gives both words', (text) => {
  expect(hex(assemble(text))).toBe(EXPECTED.bias);
});

test("symbol ignores other functions, whatever they hold, and finds Apple's underscore", () => {
  expect(hex(assemble(`main:\nbl x\n.byte 1\nret\n_bias:\n${A}\n${B}\nret`, { symbol: 'bias' }))).toBe(EXPECTED.bias);
});

test('a declared function may have a name that looks like a local label', () => {
  expect(hex(assemble(`.globl L1norm\nL1norm: ${A}\n${B}`, { symbol: 'L1norm' }))).toBe(EXPECTED.bias);
});

test.each([
  ['sqsub z0.b, z0.b, #256', 19, 'the immediate must be 0 to 255'],
  ['sqsub z0.h, z0.h, #257', 19, 'multiple of 256'],
  ['sqsub z0.h, z0.h, #-1', 19, '0 to 255'],
  ['sqsub z0.b, z0.b, #1, lsl #8', 23, 'bytes allow only lsl #0'],
  ['sqsub z0.h, z0.h, #1, lsl #4', 23, 'lsl #0 or lsl #8'],
  ['sqsub z0.h, z1.h, #1', 13, 'the destination again, z0'],
  ['sqdmulh z0.h, z1.h, z8.h[0]', 21, 'z0 to z7'],
  ['sqdmulh z0.s, z1.s, z2.s[4]', 21, 'the index must be 0 to 3'],
  ['sqdmulh z0.s, z1.s, z2.s[]', 21, 'the index must be 0 to 3'],
  ['sqadd z0.h, p8/m, z0.h, z1.h', 13, 'p0 to p7'],
  ['sqadd z0.h, p0/z, z0.h, z1.h', 13, 'expected zN.h or pN/m'],
  ['sqadd z32.h, z0.h, z1.h', 7, 'z0 to z31'],
  ['sqadd z0.h, z1.h', 17, 'expected zN.h or a number'],
  ['sqneg b0, b1, b2', 15, 'the end of the instruction'],
  ['sqneg b0, b1,', 14, 'the end of the instruction'],
  ['sqneg v0.1d, v1.1d', 7, 'expected vN.8b'],
  ['sqshl b0, b1, #8', 15, 'the shift must be 0 to 7'],
  ['sqshrn b0, h1, #0', 16, 'the shift must be 1 to 8'],
  ['sqcadd z0.b, z0.b, z1.b, #180', 26, '90 or 270'],
  ['sqinch z0.h, vl9', 14, 'the pattern must be pow2'],
  ['sqinch z0.h, all, mul #17', 19, 'the multiplier must be 1 to 16'],
  ['sqrdmla z0.h, z1.h, z2.h', 1, 'did you mean sqrdmlah'],
  ['sqneg b0, b1; sqn\u0435g b0, b1', 15, 'expected an instruction'],
  ['sqneg b0, b1; sqnge b0, b1', 15, 'did you mean sqneg'],
  ['sqadd.3h v0, v1, v2', 1, 'expected sqadd.8b'],
  ['.isnt 0x44427020', 1, 'the directive ".isnt"'],
  ['.inst 0x144427020', 7, 'a word from 0 to 0xffffffff'],
  ['sqneg b0, b1 /* open', 14, 'never ends'],
  ['0: 44427020 sqrdmlah z0.h, z1.h, z3.h', 13, 'the listing shows 44427020'],
  ['ret; sqneg b0, b1', 6, 'outside the function'],
])('%s is a syntax error at column %i', (text, column, message) => {
  const error = expectError(() => assemble(`abs d0, d1\n${text}`), 'SYNTAX', message);
  expect([error.line, error.column]).toEqual([2, column]);
  expect(error.message).toContain(`\n  ${text}\n  ${' '.repeat(column - 1)}^`);
});

test.each([
  'famax z0.s, p0/m, z0.s, z1.s',
  'ld1roh {z0.h}, p0/z, [x0]',
  'b.ne elsewhere',
  'abs x0, x1',
  'sqneg b0, b1; bl helper',
  '.inst 0x9adf1020',
  '  10:\t9adf1020 \tirg\tx0, x1',
  '.rept 4',
  '#ifdef FAST',
])('%s is never skipped', (text) => {
  expect(expectError(() => assemble(`abs d0, d1\n${text}\nabs d0, d1`), 'UNSUPPORTED', '').line).toBe(2);
});

test('an object file gets the command that disassembles it', () => {
  expectError(() => assemble(Buffer.from('\x7fELF\x02\x01\0\0')), 'ARGUMENT', 'aarch64-linux-gnu-objdump -d');
  expectError(() => assemble('\x7fELF\x02\x01\0\0'), 'ARGUMENT', 'aarch64-linux-gnu-objdump -d');
  expectError(() => assemble(Uint8Array.of(0xcf, 0xfa, 0xed, 0xfe, 12)), 'ARGUMENT', 'llvm-objdump -d');
  expectError(() => assemble(Buffer.from(A, 'utf16le')), 'SYNTAX', 'binary or UTF-16');
});
