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
    name: 'SME',
    mnemonics:
      /^(sms(tart|top)|rdsvl|adds[pv]l|add[hv]a|\w+mop[as]|mov[at]|movaz|zero|luti\d|\w+mlall|\w+mlsll|\w+vdot|[su]unpk|uzp|zip|[su]qcvtu?|[su]qrshru?)$/,
    patterns: [
      '1..0000. ........ ........ ........',
      '11010101 00000011 01000... 01111111',
      '00000100 ..1..... 01011... ........',
    ],
  },
  {
    name: 'SVE2.1',
    mnemonics:
      /^(\w+qv|(dup|ext|tb[lx])q|(zip|uzp)q\d|(ld|st)\dq|bf(add|max|min|ml[as]|mul|sub)|\w+clamp|fdot|p(ext|mov|sel)|revd|[su]qcvtu?n)$/,
    patterns: [
      '01000100 ..0..... 1100.... ........',
      '01000100 ..0..... 111..... ........',
      '00000100 ..0..... 001..... ........',
      '00100101 ..1..... 01...... ........',
      '00000101 00101110 100..... ........',
      '00000101 ..1..... 001..... ........',
      '01000101 .011.... 0....... ........',
      '01100100 ..1..... 001001.. ........',
    ],
  },
  {
    name: 'AES',
    mnemonics: /^aes/,
    patterns: ['01001110 00101000 01..10.. ........', '01000101 001000.0 11100... ........'],
  },
  {
    name: 'SHA-1 or SHA-2',
    mnemonics: /^sha/,
    patterns: [
      '01011110 000..... 0...00.. ........',
      '01011110 00101000 00..10.. ........',
      '11001110 011..... 1000.... ........',
      '11001110 11000000 100000.. ........',
    ],
  },
  {
    name: 'SM3 or SM4',
    mnemonics: /^sm[34]/,
    patterns: ['11001110 ........ ........ ........', '01000101 001..... 111.00.. ........'],
  },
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
