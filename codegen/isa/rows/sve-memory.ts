// SVE's loads, stores and prefetches. `size` is that of an element in memory, and `bits` that of its lane.
import { PREFETCHES } from '../formats/memory.js';
import { each, ONE_BIT, sveFormat, zeroing, type Selectors } from '../formats/sve.js';
import { LANE_SIZES, sizeField } from '../lanes.js';
import { general, named, used } from '../operands/general.js';
import { decimal } from '../operands/immediates.js';
import type { Operand } from '../operands/operand.js';
import { byImmediate, byIndex, generalBase } from '../operands/sve-addresses.js';
import { governing, list, predicate, z } from '../operands/vector.js';
import { does, programOnly, unsigned, type Operation, type SveMemoryKind } from '../operations.js';
import type { Feature, LaneBits, Row } from '../types.js';

const letterOf = (size: LaneBits): string => 'bhwd'[LANE_SIZES.indexOf(size)];
const shiftOf = (size: LaneBits): number => Math.log2(size / 8);
const inverse = (code: string): string => code.replace(/./g, (bit) => (bit === '0' ? '1' : '0'));

/** What comes before the address, for a lane size. */
type Moved = (bits: LaneBits) => Operand[];
const loaded =
  (count = 1): Moved =>
  (bits) => [list(z('d', bits), count), zeroing];
const stored =
  (count = 1): Moved =>
  (bits) => [used('read', list(z('d', bits), count)), governing()];
const HINTS = PREFETCHES.filter((_, code) => code < 8 || code >= 16);
const hinted: Moved = () => [named('d', 'hint', HINTS, true, decimal), governing()];

/** Makes the rows of one mnemonic from a pattern, the selector of each lane size, and an address. */
const rowsOf =
  (mnemonic: string, moved: Moved, operation: Operation) =>
  (pattern: string, selectors: Selectors, address: (bits: LaneBits) => Operand, feature: Feature = 'sve'): Row => [
    mnemonic,
    pattern,
    sveFormat(selectors, (bits) => [...moved(bits), address(bits)]),
    operation,
    feature,
  ];
type RowMaker = ReturnType<typeof rowsOf>;

const byVectors =
  (size: LaneBits, count = 1, width = 4) =>
  (bits: LaneBits): Operand =>
    byImmediate(generalBase, { width, scale: count, isSigned: true }, (16 * size) / bits);
const byRegister = (size: LaneBits) => (): Operand =>
  byIndex({ base: generalBase, index: general('m', 64), shift: shiftOf(size) });
const fromLanes =
  (size: LaneBits) =>
  (bits: LaneBits): Operand =>
    byImmediate(z('n', bits), { width: 5, scale: size / 8, isSigned: false });
const fromLanesByRegister = (bits: LaneBits): Operand => byIndex({ base: z('n', bits), index: general('m', 64) });

/**
 * A base plus each lane of a vector. In the patterns `S` is 1 where lanes count elements, and `E` where a word is
 * signed. The first is for words, and the second for doublewords.
 */
function byLanes(
  row: RowMaker,
  [ofWords, ofDoublewords]: readonly string[],
  selectors: Selectors,
  shifts: readonly number[],
): Row[] {
  return shifts.flatMap((shift) =>
    (['uxtw', 'sxtw', undefined] as const).map((extension, position) =>
      row(
        (extension ? ofWords : ofDoublewords).replace('S', `${Number(shift > 0)}`).replace('E', `${position}`),
        extension ? selectors : { 64: '' },
        (bits) => byIndex({ base: generalBase, index: z('m', bits), extension, shift }),
      ),
    ),
  );
}

const lanesFrom = (least: number): LaneBits[] => LANE_SIZES.filter((bits) => bits >= least);
const scatteredIn = (least: number, selector: (bits: LaneBits) => number): Selectors =>
  each(lanesFrom(Math.max(least, 32)), (bits) => `${selector(bits)}`);
const shiftsFor = (size: LaneBits): number[] => [...new Set([0, shiftOf(size)])];

function loads(size: LaneBits, isSigned: boolean): Row[] {
  const code = sizeField(size);
  const U = Number(!isSigned);
  const least = isSigned ? 2 * size : size;
  const maker = (
    stem: string,
    kind: Exclude<SveMemoryKind, `${string}Whole`>,
    faultsAt?: Operation['faultsAt'],
  ): RowMaker => {
    const operation = does(kind, faultsAt ? { ...programOnly, faultsAt, size } : { size });
    return rowsOf(
      stem + (isSigned ? 's' : '') + letterOf(size),
      loaded(),
      isSigned ? operation : unsigned(operation, true),
    );
  };
  // Where it extends the sign, a contiguous load inverts both its sizes.
  const flip = isSigned ? inverse : String;
  const type = flip(code);
  const sizes = each(lanesFrom(least), (bits) => flip(sizeField(bits)));
  const contiguous = maker('ld1', 'loadActive');
  const gather = maker('ld1', 'loadScattered');
  const speculativeGather = maker('ldff1', 'loadScattered', 'first');
  const hintedGather = maker('ldnt1', 'loadScattered');
  const gathered = scatteredIn(least, (bits) => bits >> 6);
  // prettier-ignore
  return [
    contiguous(`1010010${type}xx0kkkk 101gggnn nnnddddd`, sizes, byVectors(size)),
    contiguous(`1010010${type}xxmmmmm 010gggnn nnnddddd`, sizes, byRegister(size)),
    maker('ld1r', 'loadElement')(`1000010${type}1kkkkkk 1xxgggnn nnnddddd`, sizes, () => byImmediate(generalBase, { width: 6, scale: size / 8, isSigned: false })),
    ...byLanes(gather, [`1x00010${code}ESmmmmm 0${U}0gggnn nnnddddd`, `1100010${code}1Smmmmm 1${U}0gggnn nnnddddd`], gathered, shiftsFor(size)),
    gather(`1x00010${code}01kkkkk 1${U}0gggnn nnnddddd`, gathered, fromLanes(size)),
    maker('ldff1', 'loadActive', 'first')(`1010010${type}xxmmmmm 011gggnn nnnddddd`, sizes, () =>
      byIndex({ base: generalBase, index: general('m', 64), shift: shiftOf(size) }, true)),
    maker('ldnf1', 'loadActive', 'none')(`1010010${type}xx1kkkk 101gggnn nnnddddd`, sizes, byVectors(size)),
    ...byLanes(speculativeGather, [`1x00010${code}ESmmmmm 0${U}1gggnn nnnddddd`, `1100010${code}1Smmmmm 1${U}1gggnn nnnddddd`],
      gathered, shiftsFor(size)),
    speculativeGather(`1x00010${code}01kkkkk 1${U}1gggnn nnnddddd`, gathered, fromLanes(size)),
    hintedGather(`1100010${code}00mmmmm 1${U}0gggnn nnnddddd`, { 64: '' }, fromLanesByRegister, 'sve2'),
    ...(least < 64 ? [hintedGather(`1000010${code}00mmmmm 10${U}gggnn nnnddddd`, { 32: '' }, fromLanesByRegister, 'sve2')] : []),
  ];
}

function stores(size: LaneBits): Row[] {
  const start = `1110010${sizeField(size)}`;
  const maker = (stem: string, kind: Exclude<SveMemoryKind, `${string}Whole`>): RowMaker =>
    rowsOf(stem + letterOf(size), stored(), does(kind, { size }));
  const contiguous = maker('st1', 'storeActive');
  const scatter = maker('st1', 'storeScattered');
  const sizes = each(lanesFrom(size), sizeField);
  const scattered = scatteredIn(size, (bits) => Number(bits === 32));
  // prettier-ignore
  return [
    contiguous(`${start}xx0kkkk 111gggnn nnnddddd`, sizes, byVectors(size)),
    contiguous(`${start}xxmmmmm 010gggnn nnnddddd`, sizes, byRegister(size)),
    ...byLanes(scatter, [`${start}xSmmmmm 1E0gggnn nnnddddd`, `${start}0Smmmmm 101gggnn nnnddddd`], scattered, shiftsFor(size)),
    scatter(`${start}1xkkkkk 101gggnn nnnddddd`, scattered, fromLanes(size)),
    maker('stnt1', 'storeScattered')(`${start}x0mmmmm 001gggnn nnnddddd`, scattered, fromLanesByRegister, 'sve2'),
  ];
}

/** Those whose elements are as large as their lanes. With one member, a structure only adds a hint. */
function structures(size: LaneBits): Row[] {
  const code = sizeField(size);
  const only = { [size]: '' };
  const segment = rowsOf(`ld1rq${letterOf(size)}`, loaded(), does('loadSegment', { size }));
  return [
    segment(`1010010${code}000kkkk 001gggnn nnnddddd`, only, () =>
      byImmediate(generalBase, { width: 4, scale: 16, isSigned: true }),
    ),
    segment(`1010010${code}00mmmmm 000gggnn nnnddddd`, only, byRegister(size)),
    ...['nt1', '2', '3', '4'].flatMap((stem, index) => {
      const name = stem + letterOf(size);
      const count = index + 1;
      const members = sizeField(LANE_SIZES[index]);
      const load = rowsOf(`ld${name}`, loaded(count), does('loadActive', { size }));
      const store = rowsOf(`st${name}`, stored(count), does('storeActive', { size }));
      return [
        load(`1010010${code}${members}0kkkk 111gggnn nnnddddd`, only, byVectors(size, count)),
        load(`1010010${code}${members}mmmmm 110gggnn nnnddddd`, only, byRegister(size)),
        store(`1110010${code}${members}1kkkk 111gggnn nnnddddd`, only, byVectors(size, count)),
        store(`1110010${code}${members}mmmmm 011gggnn nnnddddd`, only, byRegister(size)),
      ];
    }),
  ];
}

function prefetches(size: LaneBits): Row[] {
  const code = sizeField(size);
  const row = rowsOf(`prf${letterOf(size)}`, hinted, does('nothing'));
  // prettier-ignore
  return [
    row(`10000101 11kkkkkk 0${code}gggnn nnn0dddd`, { [size]: '' }, byVectors(size, 1, 6)),
    row(`1000010${code}00mmmmm 110gggnn nnn0dddd`, { [size]: '' }, byRegister(size)),
    row(`1x00010${code}00kkkkk 111gggnn nnn0dddd`, ONE_BIT, fromLanes(size)),
    ...byLanes(row, [`1x000100 0E1mmmmm 0${code}gggnn nnn0dddd`, `11000100 011mmmmm 1${code}gggnn nnn0dddd`], ONE_BIT, [shiftOf(size)]),
  ];
}

/** LDR and STR of a Z register or a predicate. */
const spills = (mnemonic: string, start: string, how: 'read' | 'written', kind: 'loadWhole' | 'storeWhole'): Row[] =>
  (
    [
      ['010nnnnn ddddd', z, 16],
      ['000nnnnn 0dddd', predicate, 2],
    ] as const
  ).map(([end, register, bytes]) =>
    rowsOf(mnemonic, () => [used(how, register('d', 8, ''))], does(kind))(
      `${start} 10kkkkkk ${end.slice(0, 3)}kkk${end.slice(3)}`,
      { 8: '' },
      () => byImmediate(generalBase, { width: 9, scale: 1, isSigned: true }, bytes),
    ),
  );

export const sveMemoryRows = (): Row[] => [
  ...spills('ldr', '10000101', 'written', 'loadWhole'),
  ...spills('str', '11100101', 'read', 'storeWhole'),
  ...LANE_SIZES.flatMap((size) => [
    ...loads(size, false),
    ...(size < 64 ? loads(size, true) : []),
    ...stores(size),
    ...structures(size),
    ...prefetches(size),
  ]),
];
