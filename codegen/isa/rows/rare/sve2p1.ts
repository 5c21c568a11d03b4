// SVE2.1's instructions on single vectors: within and across 128-bit segments, clamps, and further products.
import { ALL, each, merging, NO_BYTES, zeroing } from '../../formats/sve.js';
import { LANE_SIZES, sizeAfter } from '../../lanes.js';
import { general, used } from '../../operands/general.js';
import { range } from '../../operands/groups.js';
import { number } from '../../operands/immediates.js';
import { byImmediate, byIndex, generalBase } from '../../operands/sve-addresses.js';
import { governing, list, v, z, zElement } from '../../operands/vector.js';
import { accumulates, does, floating, refusesPrefix, subtracts, unsigned } from '../../operations.js';
import { lane } from '../../shapes.js';
import type { LaneBits, Operand, Pick, RegisterField, RegisterOperand, Row } from '../../types.js';
import { alsoOf, rowOf, rowsOf, type Codes, type Template } from './templates.js';

const [d, n, m] = (['d', 'n', 'm'] as const).map((field) => lane(field));
const quad = (field: RegisterField): RegisterOperand => z(field, 64, '.q');
const feature = 'sve2p1';

const across = (pattern: string, sizes = ALL): Template => ({
  pattern,
  sizes,
  feature,
  operands: (bits) => [v('d', bits, 128 / bits), governing(), z('n', bits)],
});

const threeVectors = (pattern: string, sizes = ALL, sources = [n, m]): Template => ({
  pattern,
  sizes,
  sources,
  feature,
  operands: (bits) => [z('d', bits), z('n', bits), z('m', bits)],
});

/** Words from halfwords. */
function widening(pattern: string, first: Pick, second: Pick): Template {
  const last = (): Operand => (second === first ? z('m', 16) : zElement('m', second === 'group' ? 32 : 16, 'i', '.h'));
  return {
    pattern,
    sizes: { 32: '' },
    sources: [lane('n', first), lane('m', second)],
    operands: () => [z('d', 32), z('n', 16), last()],
  };
}

/** objdump leaves XZR out of these addresses alone. */
const withoutZeroIndex = (address: Operand): Operand => ({
  ...address,
  print: (fields, at) => address.print(fields, at).replace(', xzr', ''),
});

export const CLAMPS = {
  sclamp: does('clamp'),
  uclamp: unsigned(does('clamp')),
  fclamp: floating('floatClamp', 'maximumNumber'),
};

const dot = does('dot', accumulates);
const DOTS: Codes = { sdot: ['0', dot], udot: ['1', unsigned(dot)] };
const halfDot = floating('floatDot', 'halfDot', {}, accumulates);
const bfSubtractLong = floating('floatMultiplyAdd', 'multiplyAdd', { source: 'bf' }, { ...accumulates, ...subtracts });

/** Each register of the list gets `size` bits of memory in each segment. */
function quadwords(
  stem: string,
  count: number,
  size: number,
  patterns: readonly string[],
  address: (index: number) => Operand,
): Row[] {
  return patterns.map((pattern, index) => {
    const isStore = index >= patterns.length / 2;
    const registers = (): Operand => (count > 1 ? range(quad('d'), count) : list(quad('d'), 1));
    const operands = (): Operand[] => [
      ...(isStore ? [used('read', registers()), governing()] : [registers(), zeroing]),
      address(index % (patterns.length / 2)),
    ];
    const operation = unsigned(does(isStore ? 'storeQuadwords' : 'loadQuadwords', { size }));
    return rowOf((isStore ? 'st' : 'ld') + stem, { pattern, sizes: { 64: '' }, feature, operands }, operation);
  });
}

/** The starts of the load's two patterns and of the store's: with an immediate, and with a register. */
const contiguous = (stem: string, count: number, size: number, ...starts: string[]): Row[] =>
  quadwords(
    stem,
    count,
    size,
    starts.map((start) => `${start}gggnn nnnddddd`),
    (isIndexed) =>
      isIndexed
        ? byIndex({ base: generalBase, index: general('m', 64), shift: Math.log2(size / 8) })
        : byImmediate(generalBase, { width: 4, scale: count, isSigned: true }, size / 8),
  );

const reducing = (by: 'sum' | 'minimum' | 'maximum' | 'and' | 'or' | 'xor'): Row[3] => does('reduceSegments', { by });
const joining = (op: 'add' | `${'max' | 'min'}imum${'' | 'Number'}`): Row[3] => floating('floatReduceSegments', op);

// prettier-ignore
export const sve2p1Rows = (): Row[] => [
  ...rowsOf(across('00000100 SS0ooooo 001gggnn nnnddddd'), {
    addqv: ['00101', reducing('sum')],
    smaxqv: ['01100', reducing('maximum')], umaxqv: ['01101', unsigned(reducing('maximum'))],
    sminqv: ['01110', reducing('minimum')], uminqv: ['01111', unsigned(reducing('minimum'))],
    orqv: ['11100', unsigned(reducing('or'))], eorqv: ['11101', unsigned(reducing('xor'))], andqv: ['11110', unsigned(reducing('and'))],
  }),
  ...rowsOf(across('01100100 SS010ooo 101gggnn nnnddddd', NO_BYTES), {
    faddqv: ['000', joining('add')],
    fmaxnmqv: ['100', joining('maximumNumber')], fminnmqv: ['101', joining('minimumNumber')],
    fmaxqv: ['110', joining('maximum')], fminqv: ['111', joining('minimum')],
  }),

  ...rowsOf(threeVectors('01000100 SS0mmmmm 1110oonn nnnddddd'), {
    zipq1: ['00', does('zipSegment', { half: 0 })], zipq2: ['01', does('zipSegment', { half: 1 })],
    uzpq1: ['10', does('unzipSegment', { parity: 0 })], uzpq2: ['11', does('unzipSegment', { parity: 1 })],
  }),
  rowOf('tblq', { ...threeVectors('01000100 SS0mmmmm 111110nn nnnddddd'), operands: (bits) => [z('d', bits), list(z('n', bits), 1), z('m', bits)] }, does('tableSegment')),
  rowOf('tbxq', threeVectors('00000101 SS1mmmmm 001101nn nnnddddd'), does('tableSegment', accumulates, refusesPrefix)),
  rowOf('dupq', {
    pattern: '00000101 001SSSSS 001001nn nnnddddd', sizes: each(LANE_SIZES, (bits) => sizeAfter('i', bits)), feature,
    sources: [lane('n', 'group')], operands: (bits: LaneBits) => [z('d', bits), zElement('n', bits)],
  }, does('move')),
  rowOf('extq', {
    pattern: '00000101 0110jjjj 001001mm mmmddddd', sizes: { 8: '' }, feature,
    sources: [d, m], operands: () => [z('d', 8), z('d', 8), z('m', 8), number(0, 15, { field: 'j' })],
  }, does('extSegment')),

  ...alsoOf('sme', [
    rowOf('revd', { pattern: '00000101 00101110 100gggnn nnnddddd', sizes: { 64: '' }, operands: () => [quad('d'), merging, quad('n')] }, does('swapDoublewords')),
    ...rowsOf(threeVectors('01000100 SS0mmmmm 11000onn nnnddddd', ALL, [d, n, m]), { sclamp: ['0', CLAMPS.sclamp], uclamp: ['1', CLAMPS.uclamp] }),
  ]),
  ...alsoOf('sme2', [
    rowOf('fclamp', threeVectors('01100100 SS1mmmmm 001001nn nnnddddd', NO_BYTES, [d, n, m]), CLAMPS.fclamp),
    ...rowsOf(widening('01000100 000mmmmm 11001onn nnnddddd', 'same', 'same'), DOTS),
    ...rowsOf(widening('01000100 100iimmm 11001onn nnnddddd', 'same', 'group'), DOTS),
    rowOf('fdot', widening('01100100 001mmmmm 100000nn nnnddddd', 'same', 'same'), halfDot),
    rowOf('fdot', widening('01100100 001iimmm 010000nn nnnddddd', 'same', 'group'), halfDot),
    ...(['bottom', 'top'] as const).flatMap((part, top) => [
      rowOf(`bfmlsl${part[0]}`, widening(`01100100 111mmmmm 10100${top}nn nnnddddd`, part, part), bfSubtractLong),
      rowOf(`bfmlsl${part[0]}`, widening(`01100100 111iimmm 0110i${top}nn nnnddddd`, part, 'indexed'), bfSubtractLong),
    ]),
  ]),

  ...contiguous('1w', 1, 32, '10100101 0001kkkk 001', '10100101 000mmmmm 100', '11100101 0000kkkk 111', '11100101 000mmmmm 010'),
  ...contiguous('1d', 1, 64, '10100101 1001kkkk 001', '10100101 100mmmmm 100', '11100101 1100kkkk 111', '11100101 110mmmmm 010'),
  ...contiguous('2q', 2, 128, '10100100 1001kkkk 111', '10100100 101mmmmm 100', '11100100 0100kkkk 000', '11100100 011mmmmm 000'),
  ...contiguous('3q', 3, 128, '10100101 0001kkkk 111', '10100101 001mmmmm 100', '11100100 1000kkkk 000', '11100100 101mmmmm 000'),
  ...contiguous('4q', 4, 128, '10100101 1001kkkk 111', '10100101 101mmmmm 100', '11100100 1100kkkk 000', '11100100 111mmmmm 000'),
  ...quadwords('1q', 1, 128, ['11000100 000mmmmm 101gggnn nnnddddd', '11100100 001mmmmm 001gggnn nnnddddd'], () =>
    withoutZeroIndex(byIndex({ base: z('n', 64), index: general('m', 64) }))),
];
