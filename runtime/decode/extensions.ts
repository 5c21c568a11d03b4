// The parts of the architecture that satlane lacks, to name the one that an instruction belongs to.

import { fixedBits, matches } from '../../codegen/isa/table.js';

interface Extension {
  readonly name: string;
  readonly mnemonics: RegExp;
  /** Its words, as far as a mask tells. Those that satlane decodes have been taken out before. */
  readonly patterns: readonly string[];
}

const EXTENSIONS: readonly Extension[] = [
  {
    name: 'SME2.1 or later',
    mnemonics: /^(movaz|\w+mop4[as]|\w+tmopa|fvdot[bt])$/,
    patterns: ['1..0000. ........ ........ ........'],
  },
  {
    name: 'SVE_B16B16',
    mnemonics: /^bf(add|clamp|(max|min)(nm)?|ml[as]|mul|sub|scale)$/,
    patterns: [
      '01100101 00...... ........ ........',
      '01100100 0.1..... 00.010.. ........',
      '01100100 001..... 001001.. ........',
    ],
  },
  { name: 'FP8', mnemonics: /^(b?f[12]cvt|fmlall)/, patterns: [] },
  { name: 'FAMINMAX', mnemonics: /^fam(ax|in)$/, patterns: ['01100101 ..00111. 100..... ........'] },
  { name: 'SVE2.2', mnemonics: /^(expand|firstp|lastp)$/, patterns: [] },
  { name: 'MOPS', mnemonics: /^(cpyf?[pme]|setg?[pme](t?n?)$)/, patterns: ['..011.01 ..0..... ....01.. ........'] },
  {
    name: 'MTE',
    mnemonics: /^(addg|subg|subps?|cmpp|irg|gmi|ldgm?|stz?2?g[mp]?)$/,
    patterns: [
      '11011001 ..1..... ........ ........',
      '1.010001 10...... ........ ........',
      '10.11010 110..... 000.0... ........',
      '0110100. .0...... ........ ........',
    ],
  },
  {
    name: 'CSSC',
    mnemonics: /^ctz$/,
    patterns: [
      '.1011010 11000000 00...... ........',
      '.0011010 110..... 0110.... ........',
      '.0010001 11...... ........ ........',
    ],
  },
  {
    name: 'F64MM',
    mnemonics: /^ld1ro/,
    patterns: [
      '1010010. .01..... 00...... ........',
      '00000101 101..... 000..... ........',
      '01100100 111..... 111001.. ........',
    ],
  },
  { name: 'the system calls', mnemonics: /^(svc|hvc|smc)$/, patterns: ['11010100 000..... ........ ...000..'] },
  {
    name: 'the system registers and operations',
    mnemonics: /^(at|dc|ic|tlbi|sysl?)$/,
    patterns: ['11010101 00...... ........ ........'],
  },
];

export const extensionOfMnemonic = (mnemonic: string): string | undefined =>
  EXTENSIONS.find(({ mnemonics }) => mnemonics.test(mnemonic))?.name;

export const extensionOfWord = (word: number): string | undefined =>
  EXTENSIONS.find(({ patterns }) => patterns.some((pattern) => matches(fixedBits(pattern), word)))?.name;
