// Each refusal of the assembler, beside the nearest text that it takes.
import { expect, test } from 'vitest';
import { assemble, load } from '../../../../runtime/index.js';
import { expectError } from '../../../support/machines.js';
import { REFERENCE } from '../../../support/tiers.js';

const ADD = 'sqadd v0.8h, v0.8h, v1.8h';
const ABS = 'sqabs v0.8h, v0.8h';
const FENCE = '```';
const listing = (...lines) => ['0000000000000000 <f>:', ...lines].join('\n');
const ADD_ROW = `   0:\t4e610c00 \t${ADD}`;
const ABS_ROW = `   4:\t4e607800 \t${ABS}`;
const THIRD_ROW = `   8:\t4e607800 \t${ABS}`;

test.each([
  [`1: ${ADD}\nb 1b`, `1: nop\n${ADD}\nb 1b`, 'reaches past a `nop`'],
  [`f: ${ADD}\nb f`, `f: ${ADD}\nb f - 4`, 'reaches past'],
  [`b 1f\n${ADD}\n1: ret`, `b 1f + 4\n${ADD}\n1: ret`, 'reaches past'],
  [`f: ${ADD}\n.inst 0x4e607800`, `f: ${ADD}\n.inst f`, 'expected a word'],
  [`f: ${ADD}\n.word 0x4e607800`, `f: ${ADD}\n.word f`, 'not data that satlane cannot follow'],
  [`${ADD} /* one\ntwo */\n${ABS}`, `${ADD} /* one\ntwo */ ${ABS}`, 'continues the statement before the comment'],
  [`0000: 4e610c00 ${ADD}`, '0000: 4e610c00 4e607800', 'a memory dump'],
  [`f: ${ADD}\nret\n.bss\n.zero 1 << 30`, `f: ${ADD}\nret\n.bss\n.zero 1 << 30\n.zero 1`, '1,073,741,824 bytes'],
  [ADD, '#include "all.h"', '-c '],
  [`f: ${ADD}\nret`, `f: ${ADD}\nret\n.rept 2\n${ABS}\n.endr`, '-c '],
  [`${ADD}\n.rept 2\n.endr`, `${ADD}\n.rept 2`, '-c '],
  ['00 0c 61 4e', '00 0c 61 4e 00 78 60', 'four bytes for each word, not 3'],
  [`${FENCE}\n${ADD}\n${FENCE}`, `${FENCE}\n${ADD}\n${FENCE}\n${FENCE}`, 'a second block of code'],
  [`Try this:\n${FENCE}\n${ADD}\n${FENCE}`, `${ABS}\n${FENCE}\n${ADD}\n${FENCE}`, 'outside the block of code'],
  [`${ADD} ; mix them`, `${ADD} ; mix them ; ${ABS}`, 'may be a comment or code'],
  [listing(ADD, ADD_ROW, ABS_ROW), listing(ADD, ADD_ROW, 'sqneg b0, b1', ABS_ROW), 'may be code or the source'],
  [listing(ADD, ADD_ROW, ABS_ROW), listing(ADD, ADD_ROW, ABS_ROW, THIRD_ROW), 'may be code or the source'],
  [listing('   0:\t4e610c00 \t.inst 0x4e610c00'), listing('   0:\t4e610c00 \t.inst 0x4e610c01'), 'correct one of them'],
])('assemble takes %j and refuses %j', (taken, refused, message) => {
  expect(assemble(taken).length).toBeGreaterThan(0);
  expect(() => assemble(refused)).toThrow(message);
});

test.each([
  ['.data\n.zero 1, -128', '.data\n.zero 1, -129', 'expected a number up to 255'],
  ['.data\n.zero 1, 255', '.data\n.zero 1, 256', 'expected a number up to 255'],
  ['.data\n.zero 4', '.data\n.zero f', 'that is known here'],
  ['.data\n.ascii "a"', '.data\n.ascii a', 'a string in double quotes'],
  ['.balign 8', '.balign 6', 'a power of two'],
  ['.p2align 0', '.p2align -1', 'a power of two'],
  ['here = 8', '. = 8', 'moving the location counter'],
  ['.data\n.zero 8', '.data\n.org 8', 'gcc -c'],
  ['.data\n.zero 8', '.data\n.incbin "x"', 'gcc -c'],
  ['ldr d0, =1', 'ldr q0, =1', 'a literal of 128 bits'],
  ['b g\n.data\nh:', 'b g - h\n.data\nh:', 'no relocation can put this value here'],
  ['.macro m\n.endm', '.macro m\n.endm\nm', 'macro'],
])('a program runs with %j, and not with %j', (taken, refused, message) => {
  const run = (text) => load(`f: mov x0, 7\n${text}\n.text\ng: ret`, REFERENCE()).function('f')();
  expect(run(taken)).toBe(7n);
  expect(() => run(refused)).toThrow(message);
});

const RET_ROW = '   4:\td65f03c0 \tret';

test.each([
  [listing(ADD_ROW, RET_ROW), '\nDisassembly of section .text:\n'],
  [listing(ADD_ROW, RET_ROW), '\n'],
  [`0000000000000000 <f> ${ADD}\n0000000000000004 <f+0x4> ret`, '\n'],
  [`IN: f\n0x00400078:  4e610c00  ${ADD}\nIN: f\n0x0040007c:  d65f03c0  ret`, '\n'],
])('of two functions with one name, neither is chosen: %j', (once, between) => {
  expect(assemble(once, { symbol: 'f' })).toEqual(Uint32Array.of(0x4e610c00));
  expectError(() => assemble(once + between + once, { symbol: 'f' }), 'ARGUMENT', 'defines "f" more than once');
});

test('a function that a condition may change is not chosen, however short', () => {
  const doubtful = `f: ${ADD}\nret\n#if FAST\n.text\n#endif\ng:`;
  expect(assemble(doubtful, { symbol: 'f' })).toEqual(Uint32Array.of(0x4e610c00));
  expectError(() => assemble(doubtful, { symbol: 'g' }), 'UNSUPPORTED', '-c ');
  expectError(() => load('f: ret\n#include "more.h"'), 'UNSUPPORTED', '-c ');
});

test('a limit stops the whole source, even in a function that is not chosen', () => {
  const choosing = (bytes) => assemble(`f: ${ADD}\nret\ng: ret\n.zero ${bytes}`, { symbol: 'f' });
  expect(choosing(4)).toEqual(Uint32Array.of(0x4e610c00));
  expectError(() => choosing(2 ** 30), 'LIMIT', '1,073,741,824 bytes');
});

test('a short label before a number is no memory dump', () => {
  expect(() => assemble('1000: 00 0c')).toThrow('a memory dump');
  expect(() => assemble('100: 00 0c')).toThrow('line 1, column 6: expected');
});

test('a call does not run through rows that a listing lacks', () => {
  const rows = (last) => listing(ADD_ROW, '...', `   ${last}:\td65f03c0 \tret`);
  expect(load(rows(4)).function('f')(7)).toBe(7n);
  expect(() => load(rows(8)).function('f')()).toThrow('no row for address 0x4');
});

test.each(['ROUND(v0)', 'round_off(v0, MAX(1, 2))', 'again: ROUND (v0)'])(
  '%s after a semicolon is not dropped as a comment',
  (call) => {
    expectError(() => assemble(`sqneg v0.8h, v0.8h; ${call}`), 'SYNTAX', 'a comment or code');
    expect(assemble('sqneg v0.8h, v0.8h; negated (see above)')).toHaveLength(1);
  },
);

test("Compiler Explorer's Rust labels name functions", () => {
  const names = [
    'dsp::mix::h3f2a',
    '<dsp::Q15 as core::ops::Add>::add',
    'core::ptr::drop_in_place<dsp::Q15>',
    'dsp::run::{{closure}}::h01',
  ];
  const program = load(
    `${names.map((name, index) => `${name}:\n  mov x0, ${index}\n  ret\n`).join('')}dsp::last:\n  b ${names[1]}`,
  );
  expect([...names, 'dsp::last'].map((name) => program.function(name)())).toEqual([0n, 1n, 2n, 3n, 1n]);
});
