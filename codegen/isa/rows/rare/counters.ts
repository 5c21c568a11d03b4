// Predicates-as-counters, the groups that they govern, and SVE2.1's other instructions on predicates.
import { ALL, each } from '../../formats/sve.js';
import { LANE_SIZES, sizeAfter, sizeField } from '../../lanes.js';
import { general, keyword, used } from '../../operands/general.js';
import { anyCounter, counter, governingCounter, group, portion, range, strided } from '../../operands/groups.js';
import { chosenLane } from '../../operands/matrix.js';
import { byImmediate, byIndex, generalBase } from '../../operands/sve-addresses.js';
import { predicate, z } from '../../operands/vector.js';
import { accumulates, does, refusesPrefix, setsFlags, unsigned, type Comparison } from '../../operations.js';
import type { LaneBits, Operand, Operation, Row } from '../../types.js';
import { alsoOf, rowOf, rowsOf, type Codes, type Template } from './templates.js';

const CONDITIONS = ['ge', 'gt', 'lt', 'le', 'hs', 'hi', 'lo', 'ls'];

const whiles = (operationOf: (test: Comparison) => Operation): Codes =>
  Object.fromEntries(
    CONDITIONS.map((name, code) => {
      const operation = operationOf(CONDITIONS[code % 4] as Comparison);
      return [`while${name}`, [code.toString(2).padStart(3, '0'), code < 4 ? operation : unsigned(operation)]];
    }),
  );

const sized = (pattern: string, operands: Template['operands']): Template => ({ pattern, sizes: ALL, operands });
const limits = (): Operand[] => [general('n', 64), general('m', 64)];

/** `start` is the top byte, and `end` the last five bits, whose `o` is 1 for a non-temporal access. */
const transfers = (start: string, end: string, listOf: typeof group): Row[] =>
  LANE_SIZES.flatMap((size, rank) =>
    ['ld', 'st'].flatMap((stem, isStore) =>
      [`01${isStore}0kkkk`, `00${isStore}mmmmm`].flatMap((offset, isIndexed) => {
        const operands = (bits: LaneBits, count: number): Operand[] => [
          used(isStore ? 'read' : 'written', listOf(z('d', bits), count)),
          governingCounter(isStore ? undefined : 'z'),
          isIndexed
            ? byIndex({ base: generalBase, index: general('m', 64), shift: rank }, true)
            : byImmediate(generalBase, { width: 4, scale: count, isSigned: true }, 16),
        ];
        const pattern = `${start} ${offset} G${sizeField(size)}gggnn nnn${end}`;
        const operation = unsigned(does(isStore ? 'storeGroup' : 'loadGroup'));
        const ending = `1${'bhwd'[rank]}`;
        return rowsOf(
          { pattern, sizes: { [size]: '' }, operands },
          { [stem + ending]: ['0', operation], [`${stem}nt${ending}`]: ['1', operation] },
        );
      }),
    ),
  );

const PORTIONS = { 8: '0001', 16: '001j', 32: '01jj', 64: '1jjj' };

// prettier-ignore
export const counterRows = (): Row[] => [
  ...alsoOf('sme2', [
    ...[2, 4].flatMap((members, isFour) => [
      ...rowsOf(
        sized(`00100101 SS1mmmmm 01${isFour}0oonn nnn1oddd`, (bits) => [counter('d', bits), ...limits(), keyword(`vlx${members}`)]),
        whiles((test) => does('whileCounter', setsFlags, { test, members }))),
      rowOf('cntp',
        sized(`00100101 SS100000 10000${isFour}1n nnnddddd`, (bits) => [general('d', 64), anyCounter('n', bits), keyword(`vlx${members}`)]),
        does('countCounter', { members })),
    ]),
    ...rowsOf(
      sized('00100101 SS1mmmmm 0101oonn nnn1dddo', (bits) => [group(predicate('d', bits), 2), ...limits()]),
      whiles((test) => does('whilePair', setsFlags, { test }))),
    rowOf('ptrue', sized('00100101 SS100000 01111000 00010ddd', (bits) => [counter('d', bits)]), does('setCounter')),
    ...['0ii', '10i'].map((index, isPair) => rowOf('pext',
      sized(`00100101 SS100000 01110${index} nnn1dddd`, (bits) => [range(predicate('d', bits), 1 + isPair), counter('n', 8, '', 'i')]),
      does('expandCounter'))),
    ...transfers('10100000', 'dddDo', group),
  ]),
  ...transfers('10100001', 'doDdd', strided),
  rowOf('sel', sized('11000001 SS1mmmMG 100gggnn nN0dddD0', (bits, count) =>
    [group(z('d', bits), count), governingCounter(), group(z('n', bits), count), group(z('m', bits), count)]), does('selectGroup')),
  ...alsoOf('sme', [rowOf('psel', {
    pattern: '00100101 SS1SSSaa 01nnnn0m mmm0dddd', sizes: each(LANE_SIZES, (bits) => sizeAfter('k', bits)),
    operands: (bits) => [predicate('d', 8, ''), predicate('n', 8, ''), chosenLane(bits)],
  }, does('selectWhole'))]),
  rowOf('pmov', {
    pattern: '00000101 SS101SS0 001110nn nnn0dddd', sizes: PORTIONS, feature: 'sve2p1',
    operands: (bits) => [predicate('d', bits), portion('n')],
  }, does('unpackPredicate')),
  rowOf('pmov', {
    pattern: '00000101 SS101SS1 0011100n nnnddddd', sizes: PORTIONS, feature: 'sve2p1',
    operands: (bits) => [portion('d'), predicate('n', bits)],
  }, does('packPredicate', accumulates, refusesPrefix)),
];
