import { half, LANE_SIZES, shiftField, SIZE_LETTER, sizeField, twice } from '../lanes.js';
import { leftShift, pattern, rightShift, rotation, shiftedByte } from '../operands/immediates.js';
import { counted, governing, z, zElement } from '../operands/vector.js';
import { activeCount, from, immediate, lane } from '../shapes.js';
import type { Format, LaneBits, LaneSource, Operand, Pick, RegisterField, Shape, Variant } from '../types.js';
import { withSources } from './format.js';

/** The selector of each result size that a format has. */
export type Selectors = Partial<Record<LaneBits, string>>;

function format(
  tag: string | undefined,
  selectors: Selectors,
  shape: Shape,
  operands: (bits: LaneBits) => Operand[],
): Format {
  const variants = (): Variant[] =>
    LANE_SIZES.flatMap((bits) => {
      const selector = selectors[bits];
      return selector === undefined ? [] : [{ selector, operands: operands(bits) }];
    });
  return { isa: 'sve', tag, shape, variants };
}

/** One whose forms are named after all their operands. */
export const sveFormat = (
  selectors: Selectors,
  operands: (bits: LaneBits) => Operand[],
  ...sources: LaneSource[]
): Format => format(undefined, selectors, from(...sources), operands);

export const each = (sizes: readonly LaneBits[], selector: (bits: LaneBits) => string): Selectors =>
  Object.fromEntries(sizes.map((bits) => [bits, selector(bits)]));
export const ALL = each(LANE_SIZES, sizeField);
export const NO_BYTES = each([16, 32, 64], sizeField);
export const NO_DOUBLEWORDS = each([8, 16, 32], sizeField);
export const ONE_BIT: Selectors = { 32: '0', 64: '1' };
const BY_SHIFT = each(LANE_SIZES, (bits) => shiftField(bits, 7));

const element = (bits: LaneBits): Operand => zElement('m', bits);
const whole = (field: RegisterField): Operand => z(field, 32, '');
export const merging = governing('m');
export const zeroing = governing('z');
export const anyRotation = rotation(0, 90, 180, 270);

const threeRegisters = (bits: LaneBits): Operand[] => [z('d', bits), z('n', bits), z('m', bits)];
const byElement = (bits: LaneBits): Operand[] => [z('d', bits), z('n', bits), element(bits)];
const destructive = (bits: LaneBits): Operand[] => [z('d', bits), merging, z('d', bits), z('m', bits)];

export const copy = format('', { 32: '' }, from(lane('n')), () => [whole('d'), whole('n')]);
export const unaryMerging = format('merging', ALL, from(lane('n')), (bits) => [z('d', bits), merging, z('n', bits)]);
export const unaryZeroing = format('zeroing', ALL, from(lane('n')), (bits) => [z('d', bits), zeroing, z('n', bits)]);
export const binary = format('', ALL, from(lane('n'), lane('m')), threeRegisters);
export const binaryMerging = format('merging', ALL, from(lane('d'), lane('m')), destructive);
export const reversedMerging = format('merging', ALL, from(lane('m'), lane('d')), destructive);

export const indexed = format(
  'indexed',
  { 16: '0iiimmm', 32: '10iimmm', 64: '11immmm' },
  from(lane('n'), lane('m', 'indexed')),
  byElement,
);

// The third bit asks for LSL #8, which bytes cannot have.
export const MAY_SHIFT = each(LANE_SIZES, (bits) => sizeField(bits) + (bits === 8 ? '0' : 'k'));
export const addImmediate = format('immediate', MAY_SHIFT, from(lane('d'), immediate), (bits) => [
  z('d', bits),
  z('d', bits),
  shiftedByte(bits),
]);

export const shiftLeftMerging = format('immediate_merging', BY_SHIFT, from(lane('d'), immediate), (bits) => [
  z('d', bits),
  merging,
  z('d', bits),
  leftShift(bits),
]);

const byPattern = (size: LaneBits): Format =>
  format('', { [size]: '' }, from(lane('d'), immediate), (bits) => [z('d', bits), pattern(bits)]);
export const halfwordPattern = byPattern(16);
export const wordPattern = byPattern(32);
export const doublewordPattern = byPattern(64);
export const predicateCount = format('', NO_BYTES, from(lane('d'), activeCount), (bits) => [
  z('d', bits),
  counted(bits, true),
]);

export const complexAdd = format('', ALL, from(lane('d'), lane('m', 'complexRotated')), (bits) => [
  z('d', bits),
  z('d', bits),
  z('m', bits),
  rotation(90, 270),
]);
export const complexMultiply = format('', ALL, from(lane('n', 'complexPart'), lane('m', 'complexRotated')), (bits) => [
  ...threeRegisters(bits),
  anyRotation,
]);
export const complexIndexed = format(
  'indexed',
  { 16: '0iimmm', 32: '1immmm' },
  from(lane('n', 'complexPart'), lane('m', 'complexIndexed')),
  (bits) => [...byElement(bits), anyRotation],
);

const long = (first: Pick, second: Pick): Format =>
  format('', NO_BYTES, from(lane('n', first), lane('m', second)), (bits) => [
    z('d', bits),
    z('n', half(bits)),
    z('m', half(bits)),
  ]);
export const longBottomTop = long('bottom', 'top');
export const longTopBottom = long('top', 'bottom');

type Interleaved = 'long' | 'longIndexed' | 'longShift' | 'wide' | 'narrow' | 'narrowShift' | 'narrowBinary';

function interleaved(part: 'bottom' | 'top'): Record<Interleaved, Format> {
  const narrowing = (bits: LaneBits): Operand[] => [z('d', bits), z('n', twice(bits))];
  return {
    long: long(part, part),
    longIndexed: format(
      'indexed',
      { 32: '0iimmmi', 64: '1immmmi' },
      from(lane('n', part), lane('m', 'indexed')),
      (bits) => [z('d', bits), z('n', half(bits)), element(half(bits))],
    ),
    longShift: sveFormat(
      each([16, 32, 64], (bits) => shiftField(half(bits), 6)),
      (bits) => [z('d', bits), z('n', half(bits)), leftShift(half(bits))],
      lane('n', part),
      immediate,
    ),
    wide: sveFormat(NO_BYTES, (bits) => [z('d', bits), z('n', bits), z('m', half(bits))], lane('n'), lane('m', part)),
    narrow: format('', { 8: '001', 16: '010', 32: '100' }, { ...from(lane('n')), narrowInto: part }, narrowing),
    narrowShift: format(
      'immediate',
      each([8, 16, 32], (bits) => shiftField(bits, 6)),
      { ...from(lane('n'), immediate), narrowInto: part },
      (bits) => [...narrowing(bits), rightShift(bits)],
    ),
    narrowBinary: format(
      '',
      { 8: '01', 16: '10', 32: '11' },
      { ...from(lane('n'), lane('m')), narrowInto: part },
      (bits) => [...narrowing(bits), z('m', twice(bits))],
    ),
  };
}

export const bottom = interleaved('bottom');
export const top = interleaved('top');

const [d, n, m, a] = (['d', 'n', 'm', 'a'] as const).map((field) => lane(field));

/** Three registers of these sizes. */
export const binaryOf = (selectors: Selectors): Format => sveFormat(selectors, threeRegisters, n, m);
export const ternary = sveFormat(
  { 64: '' },
  (bits) => [z('d', bits), z('d', bits), z('m', bits), z('a', bits)],
  d,
  m,
  a,
);
export const accumulateMerging = sveFormat(ALL, (bits) => [z('d', bits), merging, z('n', bits), z('m', bits)], n, m);
export const multiplyOnto = sveFormat(ALL, (bits) => [z('d', bits), merging, z('m', bits), z('a', bits)], d, m, a);
export const pairsMerging = withSources(binaryMerging, lane('d', 'firstOfPair'), lane('m', 'secondOfPair'));
export const adjacentMerging = sveFormat(
  NO_BYTES,
  (bits) => [z('d', bits), merging, z('n', half(bits))],
  lane('n', 'bottom'),
  lane('n', 'top'),
);

export const withImmediate = (selectors: Selectors, operand: Operand): Format =>
  sveFormat(selectors, (bits) => [z('d', bits), z('d', bits), operand], d, immediate);

export const shiftLeft = sveFormat(BY_SHIFT, (bits) => [z('d', bits), z('n', bits), leftShift(bits)], n, immediate);
export const shiftRight = sveFormat(BY_SHIFT, (bits) => [z('d', bits), z('n', bits), rightShift(bits)], n, immediate);
export const shiftRightMerging = sveFormat(
  BY_SHIFT,
  (bits) => [z('d', bits), merging, z('d', bits), rightShift(bits)],
  d,
  immediate,
);
export const rotated = sveFormat(
  BY_SHIFT,
  (bits) => [z('d', bits), z('d', bits), z('m', bits), rightShift(bits)],
  d,
  m,
);

/** Shifts by the unsigned lanes of a vector, which may be `wide` ones of 64 bits. */
export const shiftsBy = (pick: Pick): Record<'same' | 'reversed' | 'wideMerging' | 'wide', Format> => ({
  same: withSources(binaryMerging, d, lane('m', pick)),
  reversed: withSources(binaryMerging, m, lane('d', pick)),
  wideMerging: sveFormat(
    NO_DOUBLEWORDS,
    (bits) => [z('d', bits), merging, z('d', bits), z('m', 64)],
    d,
    lane('m', pick),
  ),
  wide: sveFormat(NO_DOUBLEWORDS, (bits) => [z('d', bits), z('n', bits), z('m', 64)], n, lane('m', pick)),
});

const quarter = (bits: LaneBits): LaneBits => half(half(bits));

/** Sources of lanes a quarter as wide. `rest` follows them. */
export const dot = (selectors: Selectors, ...rest: Operand[]): Format =>
  sveFormat(selectors, (bits) => [z('d', bits), z('n', quarter(bits)), z('m', quarter(bits)), ...rest], n, m);

export const dotIndexed = (selectors: Selectors, ...rest: Operand[]): Format =>
  sveFormat(
    selectors,
    (bits) => [
      z('d', bits),
      z('n', quarter(bits)),
      zElement('m', bits, 'i', `.${SIZE_LETTER[quarter(bits)]}`),
      ...rest,
    ],
    n,
    lane('m', 'group'),
  );
