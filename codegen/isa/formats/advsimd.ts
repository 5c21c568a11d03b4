import { LANE_SIZES, shiftField, sizeField, twice } from '../lanes.js';
import { implied } from '../operands/constants.js';
import { leftShift, rightShift } from '../operands/immediates.js';
import { scalar as scalarRegister, v, vElement } from '../operands/vector.js';
import { from, immediate, lane } from '../shapes.js';
import type { Format, LaneBits, Operand, RegisterField, Shape, Variant } from '../types.js';
import { sized } from './format.js';

/** How much of a register an encoding uses, and the `Q` bit that selects it where the row leaves `Q` open. */
interface Width {
  readonly q: string;
  readonly dataBits: 64 | 128 | 'scalar';
}

const VECTOR: readonly Width[] = [
  { q: '0', dataBits: 64 },
  { q: '1', dataBits: 128 },
];
const SCALAR: readonly Width[] = [{ q: '', dataBits: 'scalar' }];
const LOWER: readonly Width[] = [{ q: '', dataBits: 64 }];
const UPPER: readonly Width[] = [{ q: '', dataBits: 128 }];

const MULTIPLY_SIZES: readonly LaneBits[] = [16, 32];
const NARROW_SIZES: readonly LaneBits[] = [8, 16, 32];

interface Registers {
  /** A register with lanes of the encoded size. */
  same(field: RegisterField): Operand;
  /** A whole register with lanes of twice that size. */
  wide(field: RegisterField): Operand;
  element: Operand;
  bits: LaneBits;
}

function register(field: RegisterField, bits: LaneBits, dataBits: Width['dataBits']): Operand {
  if (dataBits === 'scalar') return scalarRegister(field, bits);
  return v(field, bits, dataBits / bits);
}

const SELECTORS = {
  plain: sizeField,
  none: () => '',
  // The index takes a bit from the register number for 16-bit elements. Its top bit lies lowest in the word.
  indexed: (bits: LaneBits) => (bits === 16 ? '01iimmmmI' : '10immmmmI'),
  immediate: (bits: LaneBits) => shiftField(bits, 7),
};

function format(
  widths: readonly Width[],
  sizes: readonly LaneBits[],
  coding: keyof typeof SELECTORS,
  shape: Shape,
  operands: (registers: Registers) => Operand[],
): Format {
  const variant = (bits: LaneBits, { q, dataBits }: Width): Variant => ({
    selector: q + SELECTORS[coding](bits),
    operands: operands({
      same: (field) => register(field, bits, dataBits),
      wide: (field) => register(field, twice(bits), dataBits === 'scalar' ? dataBits : 128),
      element: vElement('m', bits),
      bits,
    }),
  });
  // A vector of one lane (1d) is reserved.
  const variants = (): Variant[] =>
    sizes.flatMap((bits) => widths.filter(({ dataBits }) => dataBits !== bits).map((width) => variant(bits, width)));
  // A vector shift with no leading 1 in its size field is the space of MOVI and its relatives.
  const foreign = coding === 'immediate' && widths !== SCALAR ? [(widths === VECTOR ? 'x' : '') + '0000xxx'] : [];
  return { isa: 'advsimd', tag: coding === 'plain' || coding === 'none' ? '' : coding, shape, variants, foreign };
}

type SameSizeFormat =
  | 'unary'
  | 'accumulate'
  | 'binary'
  | 'withZero'
  | 'bitwise'
  | 'bitwiseUnary'
  | 'shift'
  | 'shiftLeft'
  | 'shiftRight'
  | 'multiply'
  | 'multiplyIndexed';
type MixedSizeFormat =
  | 'long'
  | 'anyLong'
  | 'longIndexed'
  | 'longShift'
  | 'longShiftBySize'
  | 'wide'
  | 'narrow'
  | 'narrowBinary'
  | 'narrowShift';

const twoRegisters = ({ same }: Registers): Operand[] => [same('d'), same('n')];
const threeRegisters = ({ same }: Registers): Operand[] => [same('d'), same('n'), same('m')];

function sameSizeFormats(widths: readonly Width[]): Record<SameSizeFormat, Format> {
  return {
    unary: format(widths, LANE_SIZES, 'plain', from(lane('n')), twoRegisters),
    accumulate: format(widths, LANE_SIZES, 'plain', from(lane('d'), lane('n')), twoRegisters),
    binary: format(widths, LANE_SIZES, 'plain', from(lane('n'), lane('m')), threeRegisters),
    shift: format(widths, LANE_SIZES, 'plain', from(lane('n'), lane('m', 'lowByte')), threeRegisters),
    shiftLeft: format(widths, LANE_SIZES, 'immediate', from(lane('n'), immediate), (r) => [
      ...twoRegisters(r),
      leftShift(r.bits),
    ]),
    shiftRight: format(widths, LANE_SIZES, 'immediate', from(lane('n'), immediate), (r) => [
      ...twoRegisters(r),
      rightShift(r.bits),
    ]),
    withZero: {
      ...format(widths, LANE_SIZES, 'plain', from(lane('n')), (r) => [...twoRegisters(r), implied(0)]),
      tag: 'zero',
    },
    bitwise: format(widths, [8], 'none', from(lane('n'), lane('m')), threeRegisters),
    bitwiseUnary: format(widths, [8], 'none', from(lane('n')), twoRegisters),
    multiply: format(widths, MULTIPLY_SIZES, 'plain', from(lane('n'), lane('m')), threeRegisters),
    multiplyIndexed: format(widths, MULTIPLY_SIZES, 'indexed', from(lane('n'), lane('m', 'indexed')), (r) => [
      ...twoRegisters(r),
      r.element,
    ]),
  };
}

function mixedSizeFormats(widths: readonly Width[], part: 'low' | 'high'): Record<MixedSizeFormat, Format> {
  const widening = (r: Registers): Operand[] => [r.wide('d'), r.same('n')];
  const narrowing = (r: Registers): Operand[] => [r.same('d'), r.wide('n')];
  const anyLong = format(widths, NARROW_SIZES, 'plain', from(lane('n', part), lane('m', part)), (r) => [
    ...widening(r),
    r.same('m'),
  ]);
  const shifted = from(lane('n', part), immediate);
  return {
    anyLong,
    long: sized(anyLong, ...MULTIPLY_SIZES),
    longShift: format(widths, NARROW_SIZES, 'immediate', shifted, (r) => [...widening(r), leftShift(r.bits)]),
    longShiftBySize: format(widths, NARROW_SIZES, 'plain', shifted, (r) => [...widening(r), implied(r.bits)]),
    wide: format(widths, NARROW_SIZES, 'plain', from(lane('n'), lane('m', part)), (r) => [
      r.wide('d'),
      r.wide('n'),
      r.same('m'),
    ]),
    narrowBinary: format(widths, NARROW_SIZES, 'plain', { sources: [lane('n'), lane('m')], narrowInto: part }, (r) => [
      ...narrowing(r),
      r.wide('m'),
    ]),
    longIndexed: format(widths, MULTIPLY_SIZES, 'indexed', from(lane('n', part), lane('m', 'indexed')), (r) => [
      ...widening(r),
      r.element,
    ]),
    narrow: format(widths, NARROW_SIZES, 'plain', { sources: [lane('n')], narrowInto: part }, narrowing),
    narrowShift: format(
      widths,
      NARROW_SIZES,
      'immediate',
      { sources: [lane('n'), immediate], narrowInto: part },
      (r) => [...narrowing(r), rightShift(r.bits)],
    ),
  };
}

export const vector = sameSizeFormats(VECTOR);
export const lower = mixedSizeFormats(LOWER, 'low');
export const upper = mixedSizeFormats(UPPER, 'high');
export const scalar = {
  ...sameSizeFormats(SCALAR),
  ...mixedSizeFormats(SCALAR, 'low'),
  unary64: format(SCALAR, [64], 'plain', from(lane('n')), twoRegisters),
};
