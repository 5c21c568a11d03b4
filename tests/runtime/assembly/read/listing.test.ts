// Texts that a reader which guesses line by line would take for other code.
import { expect, test } from 'vitest';
import { assemble } from '../../../../runtime/assembly/assemble.js';
import { hexWord } from '../../../../runtime/decode/executable.js';
import { SatlaneError } from '../../../../runtime/errors/error.js';
import { Machine } from '../../../../runtime/machine/machine.js';
import { expectError } from '../../../support/machines.js';
import { fixtureRows, fixtureText } from '../../../support/recorded.js';

const hex = (words) => Array.from(words, hexWord).join(' ');

/** The words, or `refused`. */
function outcome(text, symbol) {
  try {
    return hex(assemble(text, { symbol }));
  } catch (error) {
    if (error instanceof SatlaneError) return 'refused';
    throw error;
  }
}

test.each(fixtureRows('listings/hard/expected.tsv'))('%s, symbol %s: %s', (file, symbol, must, words) => {
  const allowed = { read: [words], refuse: ['refused'], 'read or refuse': [words, 'refused'] }[must];
  const text = fixtureText(`listings/hard/${file}`);
  for (const saved of [text, text.replaceAll('\n', '\r\n'), text.replaceAll('\t', '    '), `\ufeff${text.trimEnd()}`])
    expect(allowed).toContain(outcome(saved, symbol === '-' ? undefined : symbol));
});

const ADD = 'sqadd v0.8h, v0.8h, v1.8h';
const NEGATE = 'sqabs v0.8h, v0.8h';

test.each([
  ["QEMU's in_asm", `----------------\nIN: f\n0x00400078:  4e610c00  ${ADD}\n0x0040007c:  4e607800  ${NEGATE}\n`],
  [
    'objdump --prefix-addresses',
    `Disassembly of section .text:\n0000000000000000 <f> ${ADD}\n0000000000000004 <f+0x4> ${NEGATE}\n`,
  ],
  ['objdump -F', `0000000000000000 <f> (File Offset: 0x40):\n   0:\t4e610c00 \t${ADD}\n   4:\t4e607800 \t${NEGATE}\n`],
  [
    'gdb /s',
    `Dump of assembler code for function f:\nf.c:\n3\t  a = vqaddq_s16(a, b);\n   0x0000000000000000 <+0>:\t${ADD}\n\n4\t  return vqabsq_s16(a);\n=> 0x0000000000000004 <+4>:\t${NEGATE}\nEnd of assembler dump.\n`,
  ],
  [
    'gdb /m, which orders rows by source line',
    `Dump of assembler code for function f:\n3\t  return vqabsq_s16(\n   0x0000000000000004 <+4>:\t${NEGATE}\n\n4\t  vqaddq_s16(a, b));\n   0x0000000000000000 <+0>:\t${ADD}\nEnd of assembler dump.\n`,
  ],
  ['a pasted prompt', `user@host:~/dsp$ cat f.s\n${ADD}\n${NEGATE}\nuser@host:~/dsp$ `],
  ["llvm-mc's bytes", '[0x00,0x0c,0x61,0x4e]\n[0x00,0x78,0x60,0x4e]'],
  ['a macro that the function does not use', `.macro twice a\n\\a\n\\a\n.endm\nf: ${ADD}\n${NEGATE}\nret`],
  ['a directive after a semicolon', `${ADD} ; .4byte 0x4e607800`],
  ['.previous', `f: ${ADD}\n.section .text.other\nsqneg b0, b1\n.previous\n${NEGATE}\nret`],
])('%s is read', (_, text) => {
  expect(outcome(text, /^f:/m.test(text) ? 'f' : undefined)).toBe('4e610c00 4e607800');
});

test.each([
  ['movaz z0.s, za0h.s[w12, 0]', 'UNSUPPORTED', 'satlane does not execute "movaz"'],
  ['vqadd.s16 q0, q1, q2', 'UNSUPPORTED', 'AArch32'],
  ['20704244', 'UNSUPPORTED', 'With its bytes swapped it is 0x44427020'],
  [`#include "macros.h"\n${ADD}`, 'UNSUPPORTED', '-c '],
  [`.rept 2\n${ADD}\n.endr`, 'UNSUPPORTED', '-c '],
  ['movprfx z0, z1\nnop\nsqadd z0.h, p0/m, z0.h, z2.h', 'UNPREDICTABLE', 'nop'],
])('%j names its cause', (text, code, message) => {
  expectError(() => new Machine().compile(text), code, message);
});
