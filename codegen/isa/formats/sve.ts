import { half, LANE_SIZES, shiftField, sizeField, twice } from '../lanes.js';
import { leftShift, pattern, rightShift, rotation, shiftedByte } from '../operands/immediates.js';
import { counted, governing, z, zElement } from '../operands/vector.js';
import { activeCount, from, immediate, lane } from '../shapes.js';
import type { Format, LaneBits, Operand, Pick, RegisterField, Shape, Variant } from '../types.js';

/** The selector of each result size that a format has. */
type Selectors = Partial<Record<LaneBits, string>>;

function format(tag: string, selectors: Selectors, shape: Shape, operands: (bits: LaneBits) => Operand[]): Format {
  const variants = (): Variant[] =>
    LANE_SIZES.flatMap((bits) => {
      const selector = selectors[bits];
      return selector === undefined ? [] : [{ selector, operands: operands(bits) }];
    });
  return { isa: 'sve', tag, shape, variants };
}

const each = (sizes: readonly LaneBits[], selector: (bits: LaneBits) => string): Selectors =>
  Object.fromEntries(sizes.map((bits) => [bits, selector(bits)]));
const ALL = each(LANE_SIZES, sizeField);
const NO_BYTES = each([16, 32, 64], sizeField);

const element = (bits: LaneBits): Operand => zElement('m', bits);
const whole = (field: RegisterField): Operand => z(field, 32, '');
const merging = governing('m');
const zeroing = governing('z');
const anyRotation = rotation(0, 90, 180, 270);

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
export const addImmediate = format(
  'immediate',
  each(LANE_SIZES, (bits) => sizeField(bits) + (bits === 8 ? '0' : 'k')),
  from(lane('d'), immediate),
  (bits) => [z('d', bits), z('d', bits), shiftedByte(bits)],
);

export const shiftLeftMerging = format(
  'immediate_merging',
  each(LANE_SIZES, (bits) => shiftField(bits, 7)),
  from(lane('d'), immediate),
  (bits) => [z('d', bits), merging, z('d', bits), leftShift(bits)],
);

const byPattern = (size: LaneBits): Format =>
  format('', { [size]: '' }, from(lane('d'), immediate), (bits) => [z('d', bits), pattern]);
export const halfwordPattern = byPattern(16);
export const wordPattern = byPattern(32);
export const doublewordPattern = byPattern(64);
export const predicateCount = format('', NO_BYTES, from(lane('d'), activeCount), (bits) => [
  z('d', bits),
  counted(bits),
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

function interleaved(part: 'bottom' | 'top'): Record<'long' | 'longIndexed' | 'narrow' | 'narrowShift', Format> {
  const narrowing = (bits: LaneBits): Operand[] => [z('d', bits), z('n', twice(bits))];
  return {
    long: long(part, part),
    longIndexed: format(
      'indexed',
      { 32: '0iimmmi', 64: '1immmmi' },
      from(lane('n', part), lane('m', 'indexed')),
      (bits) => [z('d', bits), z('n', half(bits)), element(half(bits))],
    ),
    narrow: format('', { 8: '001', 16: '010', 32: '100' }, { ...from(lane('n')), narrowInto: part }, narrowing),
    narrowShift: format(
      'immediate',
      each([8, 16, 32], (bits) => shiftField(bits, 6)),
      { ...from(lane('n'), immediate), narrowInto: part },
      (bits) => [...narrowing(bits), rightShift(bits)],
    ),
  };
}
export const bottom = interleaved('bottom');
export const top = interleaved('top');
