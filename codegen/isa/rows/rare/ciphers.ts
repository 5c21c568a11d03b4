// The rounds of AES, SHA-1, SHA-2, SM3 and SM4.
import { listed } from '../../formats/format.js';
import { quadword, scalar, v, vElement, z } from '../../operands/vector.js';
import { does, refusesPrefix, unsigned } from '../../operations.js';
import type { CipherRound } from '../../rare-kinds.js';
import { from, lane } from '../../shapes.js';
import type { Feature, Format, LaneBits, Operand, RegisterField, Row } from '../../types.js';
import { filled } from './templates.js';

const fieldsOf = (letters: string): RegisterField[] => [...letters] as RegisterField[];
const vectors = (letters: string, bits: LaneBits): Operand[] =>
  fieldsOf(letters).map((field) => v(field, bits, 128 / bits));

const format = (isa: 'advsimd' | 'sve', sources: string, operands: () => Operand[]): Format =>
  listed(isa, () => [['', ...operands()]], from(...fieldsOf(sources).map((field) => lane(field))));
const advsimd = (sources: string, fields: string, bits: LaneBits): Format =>
  format('advsimd', sources, () => vectors(fields, bits));
const sve = (sources: string, fields: string, bits: LaneBits): Format =>
  format('sve', sources, () => fieldsOf(fields).map((field) => z(field, bits)));
const hashing = (state: () => Operand, bits: LaneBits): Format =>
  format('advsimd', 'dnm', () => [quadword('d'), state(), ...vectors('m', bits)]);

const rounds = (
  feature: Feature,
  pattern: string,
  operands: Format,
  codes: { [Round in CipherRound]?: string },
): Row[] =>
  Object.entries(codes).map(([round, code]) => [
    round,
    filled(pattern, 'o', code),
    operands,
    unsigned(does('cipher', refusesPrefix, { round: round as CipherRound })),
    feature,
  ]);

const widePolynomial = (mnemonic: string, half: number): Row => [
  mnemonic,
  `01000101 000mmmmm 01101${half}nn nnnddddd`,
  format('sve', 'nm', () => [z('d', 64, '.q'), z('n', 64), z('m', 64)]),
  unsigned(does('widePolynomial', { half })),
  'aes',
];

// prettier-ignore
export const cipherRows = (): Row[] => [
  ...rounds('aes', '01001110 00101000 010o10nn nnnddddd', advsimd('dn', 'dn', 8), { aese: '0', aesd: '1' }),
  ...rounds('aes', '01001110 00101000 011o10nn nnnddddd', advsimd('n', 'dn', 8), { aesmc: '0', aesimc: '1' }),
  ...rounds('aes', '01000101 00100010 11100omm mmmddddd', sve('dm', 'ddm', 8), { aese: '0', aesd: '1' }),
  ...rounds('aes', '01000101 00100000 11100o00 000ddddd', sve('d', 'dd', 8), { aesmc: '0', aesimc: '1' }),
  widePolynomial('pmullb', 0),
  widePolynomial('pmullt', 1),

  ...rounds('sha2', '01011110 000mmmmm 00oo00nn nnnddddd', hashing(() => scalar('n', 32), 32), { sha1c: '00', sha1p: '01', sha1m: '10' }),
  ...rounds('sha2', '01011110 00101000 000010nn nnnddddd', format('advsimd', 'n', () => [scalar('d', 32), scalar('n', 32)]), { sha1h: '' }),
  ...rounds('sha2', '01011110 000mmmmm 010o00nn nnnddddd', hashing(() => quadword('n'), 32), { sha256h: '0', sha256h2: '1' }),
  ...rounds('sha2', '01011110 000mmmmm 0ooo00nn nnnddddd', advsimd('dnm', 'dnm', 32), { sha1su0: '011', sha256su1: '110' }),
  ...rounds('sha2', '01011110 00101000 00oo10nn nnnddddd', advsimd('dn', 'dn', 32), { sha1su1: '01', sha256su0: '10' }),
  ...rounds('sha512', '11001110 011mmmmm 10000onn nnnddddd', hashing(() => quadword('n'), 64), { sha512h: '0', sha512h2: '1' }),
  ...rounds('sha512', '11001110 11000000 100000nn nnnddddd', advsimd('dn', 'dn', 64), { sha512su0: '' }),
  ...rounds('sha512', '11001110 011mmmmm 100010nn nnnddddd', advsimd('dnm', 'dnm', 64), { sha512su1: '' }),

  ...rounds('sm3', '11001110 011mmmmm 11000onn nnnddddd', advsimd('dnm', 'dnm', 32), { sm3partw1: '0', sm3partw2: '1' }),
  ...rounds('sm3', '11001110 010mmmmm 0aaaaann nnnddddd', advsimd('nma', 'dnma', 32), { sm3ss1: '' }),
  ...rounds('sm3', '11001110 010mmmmm 10jjoonn nnnddddd', format('advsimd', 'dnm', () => [...vectors('dn', 32), vElement('m', 32, 'j')]),
    { sm3tt1a: '00', sm3tt1b: '01', sm3tt2a: '10', sm3tt2b: '11' }),
  ...rounds('sm4', '11001110 11000000 100001nn nnnddddd', advsimd('dn', 'dn', 32), { sm4e: '' }),
  ...rounds('sm4', '11001110 011mmmmm 110010nn nnnddddd', advsimd('nm', 'dnm', 32), { sm4ekey: '' }),
  ...rounds('sm4', '01000101 00100011 111000mm mmmddddd', sve('dm', 'ddm', 32), { sm4e: '' }),
  ...rounds('sm4', '01000101 001mmmmm 111100nn nnnddddd', sve('nm', 'dnm', 32), { sm4ekey: '' }),
];
