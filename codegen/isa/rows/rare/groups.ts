// Arithmetic, conversions and permutations on groups of vectors.
import { ALL, NO_BYTES } from '../../formats/sve.js';
import { half, twice } from '../../lanes.js';
import { group } from '../../operands/groups.js';
import { rightShift } from '../../operands/immediates.js';
import { z } from '../../operands/vector.js';
import * as op from '../../operations.js';
import { lane } from '../../shapes.js';
import type { LaneBits, Operand, Operation, RegisterField, Row } from '../../types.js';
import { floatOperation } from '../float-operations.js';
import { CLAMPS } from './sve2p1.js';
import { alsoOf, rowOf, rowsOf, type Codes, type Template } from './templates.js';

const { does, unsigned } = op;

/** The fields in capitals are groups. */
const vectors =
  (fields: string, suffix?: string): Template['operands'] =>
  (bits, count) =>
    [...fields].map((field) => group(z(field.toLowerCase() as RegisterField, bits, suffix), field < 'a' ? count : 1));

const lanewise = (pattern: string, fields: string, sources: string, sizes = ALL): Template => ({
  pattern,
  sizes,
  operands: vectors(fields),
  sources: [...sources].map((field) => lane(field as RegisterField)),
});

const withOne = (sizes = ALL): Template => lanewise('11000001 SS10mmmm 1010Gooo 00odddDo', 'DDm', 'dm', sizes);
const withOneOrAll = (codes: Codes, sizes = ALL): Row[] => [
  ...rowsOf(withOne(sizes), codes),
  ...rowsOf(lanewise('11000001 SS1mmmM0 1011Gooo 00odddDo', 'DDM', 'dm', sizes), codes),
];

const floats = (codes: Readonly<Record<string, string>>): Codes =>
  Object.fromEntries(Object.entries(codes).map(([mnemonic, code]) => [mnemonic, [code, floatOperation(mnemonic)]]));

/** One vector from a group whose lanes are `count` times as wide. */
const narrowing = (pattern: string, count: 2 | 4, sizes: Template['sizes'] = { 16: '' }): Template => ({
  pattern,
  sizes,
  operands(bits): Operand[] {
    const wide = count === 2 ? twice(bits) : twice(twice(bits));
    const shift = pattern.includes('k') ? [rightShift(count === 2 ? bits : wide)] : [];
    return [z('d', bits), group(z('n', wide), count), ...shift];
  },
});

/** The signed, unsigned and signed-to-unsigned mnemonics of a stem, with those codes. An N at the end interleaves. */
function saturating(stem: 'cvt' | 'rshr', ending: '' | 'n', codes: string): Codes {
  const operations =
    stem === 'cvt'
      ? [op.signedNarrow, op.unsignedNarrow, op.narrowToUnsigned]
      : [op.signedRoundingNarrow, op.unsignedRoundingNarrow, op.roundingNarrowToUnsigned];
  return Object.fromEntries(
    [`sq${stem}`, `uq${stem}`, `sq${stem}u`].map((name, index) => [
      name + ending,
      [codes.split(' ')[index], { ...operations[index], kind: ending ? 'packGroup' : 'narrowGroup' } as Operation],
    ]),
  );
}

// prettier-ignore
const saturatingRows = (): Row[] => [
  ...withOneOrAll({ sqdmulh: ['10000', op.multiplyHigh] }),
  ...rowsOf(narrowing('11000001 0o100011 111000nn nnoddddd', 2), saturating('cvt', '', '00 01 10')),
  ...rowsOf(narrowing('11000001 111okkkk 110101nn nnoddddd', 2), saturating('rshr', '', '00 01 10')),
  ...(['', 'n'] as const).flatMap((ending, bit) => [
    ...rowsOf(narrowing(`11000001 So110011 111000nn n${bit}oddddd`, 4, { 8: '0', 16: '1' }), saturating('cvt', ending, '00 01 10')),
    ...rowsOf(narrowing(`11000001 SS1kkkkk 11011${bit}nn nooddddd`, 4, { 8: '01', 16: '1k' }), saturating('rshr', ending, '00 01 10')),
  ]),
  ...alsoOf('sme2', [
    ...rowsOf(narrowing('01000101 00110001 010oo0nn nn0ddddd', 2), saturating('cvt', 'n', '00 01 10')),
    ...rowsOf(narrowing('01000101 1011kkkk 00oo10nn nn0ddddd', 2), saturating('rshr', 'n', '10 11 00')),
  ]),
];

const PERMUTATIONS: Codes = { zip: ['0', does('zipGroup')], uzp: ['1', does('unzipGroup')] };
const WORDS = { 32: '' };
const wrapping = (operation: Operation): Operation => ({ ...operation, saturates: false });
const converting = (kind: 'narrowGroup' | 'packGroup', result: 'f' | 'bf'): Operation =>
  op.floating(kind, 'convert', { result });

// prettier-ignore
export const groupRows = (): Row[] => [
  ...saturatingRows(),
  ...rowsOf(withOne(), { add: ['01100', does('sum')] }),
  ...withOneOrAll({
    smax: ['00000', does('maximum')], umax: ['00001', unsigned(does('maximum'))],
    smin: ['00010', does('minimum')], umin: ['00011', unsigned(does('minimum'))],
    srshl: ['01010', wrapping(op.signedRoundingShift)], urshl: ['01011', wrapping(op.unsignedRoundingShift)],
  }),
  ...withOneOrAll(floats({ fmax: '00100', fmin: '00101', fmaxnm: '00110', fminnm: '00111' }), NO_BYTES),
  ...rowsOf(lanewise('11000001 SS1mmmmm 1100G1nn nnndddDo', 'Dnm', 'dnm'), { sclamp: ['0', CLAMPS.sclamp], uclamp: ['1', CLAMPS.uclamp] }),
  rowOf('fclamp', lanewise('11000001 SS1mmmmm 1100G0nn nnndddD0', 'Dnm', 'dnm', NO_BYTES), CLAMPS.fclamp),
  ...rowsOf(lanewise('11000001 001G00oo 111000nn nNodddD0', 'DN', 'n', WORDS), floats({ fcvtzs: '010', fcvtzu: '011', scvtf: '100', ucvtf: '101' })),
  ...rowsOf(lanewise('11000001 101G1ooo 111000nn nN0dddD0', 'DN', 'n', WORDS), floats({ frintn: '000', frintp: '001', frintm: '010', frinta: '100' })),
  ...rowsOf(narrowing('11000001 0o100000 111000nn nnoddddd', 2), {
    fcvt: ['00', converting('narrowGroup', 'f')], fcvtn: ['01', converting('packGroup', 'f')],
    bfcvt: ['10', converting('narrowGroup', 'bf')], bfcvtn: ['11', converting('packGroup', 'bf')],
  }),
  ...rowsOf({
    pattern: '11000001 SS1G0101 111000nn nnNdddDo', sizes: NO_BYTES,
    operands: (bits: LaneBits, count) => [group(z('d', bits), count), group(z('n', half(bits)), count / 2)],
  }, { sunpk: ['0', does('unpackGroup')], uunpk: ['1', unsigned(does('unpackGroup'))] }),
  ...[undefined, '.q'].flatMap((suffix, isQuad) => {
    const sizes = isQuad ? { 64: '00' } : ALL;
    return [
      ...rowsOf({ pattern: `11000001 SS1mmmmm 11010${isQuad}nn nnnddddo`, sizes, counts: [2], operands: vectors('Dnm', suffix) }, PERMUTATIONS),
      ...rowsOf({ pattern: `11000001 SS11011${isQuad} 111000nn n00dddo0`, sizes, counts: [4], operands: vectors('DN', suffix) }, PERMUTATIONS),
    ];
  }),
];
