// Moves to and from ZA and ZT0, SME's modes, and its system registers.
import { listed } from '../../formats/format.js';
import { only } from '../../formats/general.js';
import { each, merging, NO_DOUBLEWORDS, zeroing } from '../../formats/sve.js';
import { sizeField } from '../../lanes.js';
import { general, keyword, used } from '../../operands/general.js';
import { group } from '../../operands/groups.js';
import { signedNumber } from '../../operands/immediates.js';
import * as za from '../../operands/matrix.js';
import { byImmediate, byIndex, generalBase } from '../../operands/sve-addresses.js';
import { check } from '../../operands/tokens.js';
import { governing, z, zElement } from '../../operands/vector.js';
import { does, unsigned } from '../../operations.js';
import type { Feature, Operand, Operation, RegisterField, RegisterOperand, Row } from '../../types.js';
import { rowOf } from './templates.js';

const eitherMode = { isForEitherMode: true };
const toMatrix = does('moveToMatrix');
const fromMatrix = does('moveFromMatrix');

const row = (
  mnemonic: string,
  pattern: string,
  operands: () => Operand[],
  operation: Operation,
  feature: Feature = 'sme',
): Row => [mnemonic, pattern, listed('sve', () => [['', ...operands()]]), operation, feature];

/** The number of a tile, and then the offset of `count` slices in it, in `width` bits. */
function tileAndOffset(size: za.TileBits, count: number, width: number): string {
  const tileBits = Math.log2(size / 8);
  return ('t'.repeat(tileBits) + 'k'.repeat(Math.max(4 - tileBits - Math.log2(count), 0))).padStart(width, '0');
}

function sliceRows(size: za.TileBits, rank: number, view: 'horizontal' | 'vertical'): Row[] {
  const vector = (field: RegisterField): RegisterOperand => z(field, size === 128 ? 64 : size, za.suffixOfSize(size));
  const sizeBits = sizeField(size === 128 ? 64 : size);
  const isQuad = Number(size === 128);
  const chosen = `${Number(view === 'vertical')}aa`;
  const slice = (count = 1): ReturnType<typeof za.slices> => za.slices(view, size, count);
  const one = tileAndOffset(size, 1, 4);
  const address = (): Operand => byIndex({ base: generalBase, index: general('m', 64), shift: rank }, true);
  // prettier-ignore
  return [
    row('mova', `11000000 ${sizeBits}00001${isQuad} ${chosen}ggg0${one}ddddd`, () => [vector('d'), merging, slice()], fromMatrix),
    row('mova', `11000000 ${sizeBits}00000${isQuad} ${chosen}gggnn nnn0${one}`, () => [slice(), merging, vector('n')], toMatrix),
    ...(isQuad ? [] : [2, 4]).flatMap((count, isFour) => {
      const several = tileAndOffset(size, count, 3);
      return [
        row('mova', `11000000 ${sizeBits}000110 ${chosen}00${isFour}00 ${several}ddd${isFour ? 0 : 'd'}0`, () => [group(vector('d'), count), slice(count)], fromMatrix, 'sme2'),
        row('mova', `11000000 ${sizeBits}000100 ${chosen}00${isFour}nn n${isFour ? 0 : 'n'}000${several}`, () => [slice(count), group(vector('n'), count)], toMatrix, 'sme2'),
      ];
    }),
    ...['ld', 'st'].map((stem, isStore) =>
      row(`${stem}1${'bhwdq'[rank]}`, `1110000${isQuad} ${sizeBits}${isStore}mmmmm ${chosen}gggnn nnn0${one}`,
        () => [za.braced(slice()), isStore ? governing() : zeroing, address()], unsigned(does(isStore ? 'storeSlice' : 'loadSlice')))),
  ];
}

/** One offset counts both rows of ZA and vectors in memory. */
function sharingOffset(): Operand {
  const address = byImmediate(generalBase, { width: 4, scale: 1, isSigned: false }, 16);
  const encode: Operand['encode'] = (tokens, into) => {
    const { k } = into.fields;
    address.encode(tokens, into);
    check(into.fields.k === k, tokens[0], `the offset must be that of the row, ${k}`);
  };
  return { ...address, encode };
}

const bareBase = (): Operand => ({
  ...byImmediate(generalBase, { width: 0, scale: 1, isSigned: false }),
  syntax: '[xN]',
});

const lookUps = (size: number, code: string): Row[] =>
  [1, 2, 4].map((count) => {
    const index = `${code}${'j'.repeat(5 - Math.log2(size * count))}${count > 1 ? '1'.padEnd(count / 2, '0') : ''}`;
    return rowOf(
      `luti${size}`,
      {
        pattern: `11000000 1${Number(count === 1)}001${index}SS00nn nnn${'0'.repeat(count >> 1).padStart(5, 'd')}`,
        // Four vectors of bytes would need more indices than one vector holds.
        sizes: size * count > 8 ? each([16, 32], sizeField) : NO_DOUBLEWORDS,
        operands: (bits) => [group(z('d', bits), count), za.table('zt0'), zElement('n', 8, 'j', '')],
      },
      unsigned(does('lookUpTable', { size })),
    );
  });

const system = (mnemonic: string, pattern: string, operands: Operand[], operation: Operation): Row => [
  mnemonic,
  `11010101 ${pattern}`,
  only(...operands),
  { ...operation, ...eitherMode },
  'sme',
];

/** `bytes` of a vector or a predicate for each 16 of the streaming length. */
const streamingLengths = (mnemonic: string, pattern: string, bytes: number, ...registers: Operand[]): Row => {
  const count = signedNumber(6);
  const valueAt: Operand['valueAt'] = (fields) => (count.value?.(fields) as bigint) * BigInt(bytes);
  return row(
    mnemonic,
    pattern,
    () => [...registers, { ...count, valueAt }],
    does('addCount', eitherMode, { isOfStreaming: true }),
  );
};

// prettier-ignore
export const matrixMoveRows = (): Row[] => [
  ...([8, 16, 32, 64, 128] as const).flatMap((size, rank) => [...sliceRows(size, rank, 'horizontal'), ...sliceRows(size, rank, 'vertical')]),
  rowOf('mova', { pattern: '11000000 00000110 0aa01G00 kkkdddD0', sizes: { 64: '' }, operands: (bits, count) => [group(z('d', bits), count), za.rows(bits, count)] }, fromMatrix),
  rowOf('mova', { pattern: '11000000 00000100 0aa01Gnn nN000kkk', sizes: { 64: '' }, operands: (bits, count) => [za.rows(bits, count), group(z('n', bits), count)] }, toMatrix),
  ...['ldr', 'str'].flatMap((mnemonic, isStore) => {
    const operation = unsigned(does(isStore ? 'storeMatrix' : 'loadMatrix', eitherMode));
    return [
      row(mnemonic, `11100001 00${isStore}00000 0aa000nn nnn0kkkk`, () => [za.wholeRow, sharingOffset()], operation),
      row(mnemonic, `11100001 00${isStore}11111 100000nn nnn00000`, () => [za.table('zt0'), bareBase()], operation, 'sme2'),
    ];
  }),
  row('zero', '11000000 00001000 00000000 kkkkkkkk', () => [za.tileList], does('zeroMatrix', eitherMode)),
  row('zero', '11000000 01001000 00000000 00000001', () => [za.table('{zt0}')], does('zeroMatrix', eitherMode), 'sme2'),
  row('movt', '11000000 01001100 0kkk0011 111ddddd', () => [general('d', 64), za.tableDoubleword], does('moveFromMatrix', eitherMode), 'sme2'),
  row('movt', '11000000 01001110 0kkk0011 111ddddd', () => [za.tableDoubleword, used('read', general('d', 64))], does('moveToMatrix', eitherMode), 'sme2'),
  ...lookUps(2, '1'),
  ...lookUps(4, '01'),

  streamingLengths('rdsvl', '00000100 10111111 01011kkk kkkddddd', 16, general('d', 64)),
  streamingLengths('addsvl', '00000100 001nnnnn 01011kkk kkkddddd', 16, general('d', 64, true), general('n', 64, true)),
  streamingLengths('addspl', '00000100 011nnnnn 01011kkk kkkddddd', 2, general('d', 64, true), general('n', 64, true)),
  ...['smstop', 'smstart'].flatMap((mnemonic, isOn) => ['sm', 'za', ''].map((name, index) =>
    system(mnemonic, `00000011 01000${(index + 1).toString(2).padStart(2, '0')}${isOn} 01111111`, name ? [keyword(name)] : [],
      does('writeMode', { switches: index + 1, isOn: isOn === 1 })))),
  system('mrs', '00111011 01000010 010ddddd', [general('d', 64), keyword('svcr')], does('readMode')),
  system('msr', '00011011 01000010 010nnnnn', [keyword('svcr'), general('n', 64)], does('writeMode')),
  system('mrs', '00111011 11010000 101ddddd', [general('d', 64), keyword('tpidr2_el0')], does('readTpidr2')),
  system('msr', '00011011 11010000 101nnnnn', [keyword('tpidr2_el0'), general('n', 64)], does('writeTpidr2')),
];
