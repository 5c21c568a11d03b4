// Branches, hints, barriers, and the system registers that satlane has.
import { listed } from '../formats/format.js';
import { farTarget, nearTarget, only, testBit, testRegister } from '../formats/general.js';
import { condition, general, keyword, named, optional, used } from '../operands/general.js';
import { hex, number } from '../operands/immediates.js';
import { does, programOnly, type Flow, type ThreadKind } from '../operations.js';
import { R } from '../relocations.js';
import type { Format, Operand, Operation, Row } from '../types.js';

const BARRIERS = [
  '',
  'oshld',
  'oshst',
  'osh',
  '',
  'nshld',
  'nshst',
  'nsh',
  '',
  'ishld',
  'ishst',
  'ish',
  '',
  'ld',
  'st',
  'sy',
];
const barrier = named(
  't',
  'domain',
  BARRIERS.map((name) => name || undefined),
);
const source = general('n', 64);
const nothing = does('nothing');
const branch = (flow: Flow, options: { readsFlags?: boolean; test?: 'eq' | 'ne' } = {}): Operation =>
  does('branch', { flow, ...options });
const vectorState = (...operands: Operand[]): Format => listed('advsimd', () => [['', ...operands]]);

const inProgram = (kind: 'nothing' | ThreadKind): Operation => does(kind, programOnly);
const systemWord = (name: string, code: string, kind: ThreadKind): Row => [
  'mrs',
  `11010101 00111011 ${code}ddddd`,
  only(general('d', 64), keyword(name)),
  inProgram(kind),
];
const pointer = used('read', general('d', 64));

/** A signature changes no bit of a pointer, so there is nothing to add, check or strip. */
export const authenticationRows = (): Row[] => [
  ...['pacia', 'pacib', 'pacda', 'pacdb', 'autia', 'autib', 'autda', 'autdb'].flatMap((mnemonic, index): Row[] => {
    const code = index.toString(2).padStart(3, '0');
    return [
      [
        mnemonic,
        `11011010 11000001 000${code}nn nnnddddd`,
        only(pointer, general('n', 64, true)),
        inProgram('nothing'),
      ],
      [mnemonic.replace(/.$/, 'z$&'), `11011010 11000001 001${code}11 111ddddd`, only(pointer), inProgram('nothing')],
    ];
  }),
  ...['xpaci', 'xpacd'].map((mnemonic, isData): Row => [
    mnemonic,
    `11011010 11000001 01000${isData}11 111ddddd`,
    only(pointer),
    inProgram('nothing'),
  ]),
  [
    'pacga',
    '10011010 110mmmmm 001100nn nnnddddd',
    only(general('d', 64), source, general('m', 64, true)),
    inProgram('signData'),
  ],
];

const signedBranches = (): Row[] =>
  (['jump', 'call'] as const).flatMap((flow, links) =>
    ['a', 'b'].flatMap((key, keyBit): Row[] => {
      const mnemonic = `${links ? 'blra' : 'bra'}${key}`;
      return [
        [
          mnemonic,
          `11010111 00${links}11111 00001${keyBit}nn nnnmmmmm`,
          only(source, general('m', 64, true)),
          branch(flow),
        ],
        [`${mnemonic}z`, `11010110 00${links}11111 00001${keyBit}nn nnn11111`, only(source), branch(flow)],
      ];
    }),
  );

export const controlRows = (): Row[] => [
  ...signedBranches(),
  systemWord('tpidr_el0', '11010000 010', 'readThreadPointer'),
  systemWord('ctr_el0', '00000000 001', 'readCacheType'),
  systemWord('dczid_el0', '00000000 111', 'readZeroedSize'),
  ['msr', '11010101 00011011 11010000 010nnnnn', only(keyword('tpidr_el0'), source), inProgram('writeThreadPointer')],
  ['dc', '11010101 00001011 01110100 001nnnnn', only(keyword('zva'), source), inProgram('storeZeros')],
  [
    'clrex',
    '11010101 00000011 0011tttt 01011111',
    only(optional(number(0, 15, { field: 't', spell: hex }), 't', 15)),
    inProgram('clearExclusive'),
  ],
  ['b', '000101kk kkkkkkkk kkkkkkkk kkkkkkkk', farTarget(R.JUMP), branch('jump')],
  ['bl', '100101kk kkkkkkkk kkkkkkkk kkkkkkkk', farTarget(R.CALL), branch('call')],
  [
    'b.cond',
    '01010100 kkkkkkkk kkkkkkkk kkk0cccc',
    only(condition(), nearTarget),
    branch('conditional', { readsFlags: true }),
  ],
  ['cbz', 'x0110100 kkkkkkkk kkkkkkkk kkknnnnn', testRegister, branch('conditional', { test: 'eq' })],
  ['cbnz', 'x0110101 kkkkkkkk kkkkkkkk kkknnnnn', testRegister, branch('conditional', { test: 'ne' })],
  ['tbz', 'x0110110 ssssskkk kkkkkkkk kkknnnnn', testBit, branch('conditional', { test: 'eq' })],
  ['tbnz', 'x0110111 ssssskkk kkkkkkkk kkknnnnn', testBit, branch('conditional', { test: 'ne' })],
  ['br', '11010110 00011111 000000nn nnn00000', only(source), branch('jump')],
  ['blr', '11010110 00111111 000000nn nnn00000', only(source), branch('call')],
  ['ret', '11010110 01011111 000000nn nnn00000', only(optional(source, 'n', 30)), branch('return')],
  // Signing a pointer does nothing here, so there is nothing to authenticate.
  ['retaa', '11010110 01011111 00001011 11111111', only(), branch('return')],
  ['retab', '11010110 01011111 00001111 11111111', only(), branch('return')],
  ['brk', '11010100 001kkkkk kkkkkkkk kkk00000', only(number(0, 0xffff, { spell: hex })), branch('trap')],

  ['hint', '11010101 00000011 0010kkkk kkk11111', only(number(0, 127, { spell: hex })), nothing],
  ['dsb', '11010101 00000011 0011tttt 10011111', only(barrier), nothing],
  ['dmb', '11010101 00000011 0011tttt 10111111', only(barrier), nothing],
  [
    'isb',
    '11010101 00000011 0011tttt 11011111',
    only(optional(number(0, 15, { field: 't', spell: hex }), 't', 15)),
    nothing,
  ],
  ['sb', '11010101 00000011 00110000 11111111', only(), nothing],

  [
    'mrs',
    '11010101 00111011 01000010 000ddddd',
    only(general('d', 64), keyword('nzcv')),
    does('readFlags', { readsFlags: true }),
  ],
  [
    'msr',
    '11010101 00011011 01000010 000nnnnn',
    only(keyword('nzcv'), source),
    does('writeFlags', { setsFlags: true }),
  ],
  ['mrs', '11010101 00111011 01000100 001ddddd', vectorState(general('d', 64), keyword('fpsr')), does('readStatus')],
  ['mrs', '11010101 00111011 01000100 000ddddd', vectorState(general('d', 64), keyword('fpcr')), does('readControl')],
  ['msr', '11010101 00011011 01000100 000nnnnn', vectorState(keyword('fpcr'), source), does('writeControl')],
  ['msr', '11010101 00011011 01000100 001nnnnn', vectorState(keyword('fpsr'), source), does('writeStatus')],
];
