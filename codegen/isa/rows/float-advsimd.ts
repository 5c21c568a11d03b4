// AdvSIMD floating point, under the headings of Arm's encoding index.

import type { LaneBits, RegisterField } from '../fields.js';
import { arrangements } from '../formats/advsimd-moves.js';
import { listed, withSources } from '../formats/format.js';
import { anyRotation } from '../formats/sve.js';
import { shiftField, sizeField, twice } from '../lanes.js';
import { floatZero } from '../operands/constants.js';
import { rightShift, rotation } from '../operands/immediates.js';
import type { Operand } from '../operands/operand.js';
import { scalar, v, vElement } from '../operands/vector.js';
import { from, lane } from '../shapes.js';
import type { Feature, Format, LaneSource, Pick, Row, Shape } from '../types.js';
import { doneAs, floatRows } from './float-operations.js';
import { needing } from './pairs.js';

type Register = (field: RegisterField) => Operand;
type Codes = Readonly<Record<string, string>>;

const n = lane('n');
const m = lane('m');

/** The Q bit is the first `x` of a vector's pattern. A scalar has it set, and has bit 28 too. */
function sameSize(
  isScalar: boolean,
  bits: LaneBits,
  operands: (register: Register) => Operand[],
  ...sources: LaneSource[]
): Format {
  return listed(
    'advsimd',
    () =>
      isScalar
        ? [['1', ...operands((field) => scalar(field, bits))]]
        : arrangements([bits]).map(({ q, lanes }) => [q, ...operands((field) => v(field, bits, lanes))]),
    from(...sources),
  );
}

const only = (shape: Shape, ...operands: Operand[]): Format => listed('advsimd', () => [['', ...operands]], shape);

// prettier-ignore
const THREE_SAME = {
  both: { fmulx: '00011', fcmeq: '00100', frecps: '00111', frsqrts: '01111', fcmge: '10100', facge: '10101', fabd: '11010', fcmgt: '11100', facgt: '11101' },
  vector: { fmaxnm: '00000', fmla: '00001', fadd: '00010', fmax: '00110', fminnm: '01000', fmls: '01001', fsub: '01010', fmin: '01110', fmul: '10011', fdiv: '10111' },
  pairs: { fmaxnmp: '10000', faddp: '10010', fmaxp: '10110', fminnmp: '11000', fminp: '11110' },
};

// prettier-ignore
const TWO_REGISTERS = {
  both: {
    fcvtns: '0011010', fcvtms: '0011011', fcvtas: '0011100', scvtf: '0011101', fcvtps: '0111010', fcvtzs: '0111011', frecpe: '0111101',
    fcvtnu: '1011010', fcvtmu: '1011011', fcvtau: '1011100', ucvtf: '1011101', fcvtpu: '1111010', fcvtzu: '1111011', frsqrte: '1111101',
  },
  vector: {
    frintn: '0011000', frintm: '0011001', frintp: '0111000', frintz: '0111001', frinta: '1011000', frintx: '1011001', frinti: '1111001',
    fabs: '0101111', fneg: '1101111', fsqrt: '1111111',
  },
  scalar: { frecpx: '0111111' },
  toIntegerSize: { frint32z: '0011110', frint64z: '0011111', frint32x: '1011110', frint64x: '1011111' },
  withZero: { fcmgt: '0101100', fcmeq: '0101101', fcmlt: '0101110', fcmge: '1101100', fcmle: '1101101' },
};

/** The bits that tell a size, in each group of encodings. */
const SIZE_BITS = {
  16: { three: '10mmmmm 00', two: '111100', indexed: '00iimmmm', index: 'I', across: '00' },
  32: { three: '01mmmmm 11', two: '010000', indexed: '10immmmm', index: 'I', across: '10' },
  64: { three: '11mmmmm 11', two: '110000', indexed: '110mmmmm', index: 'i', across: '11' },
} as const;

// prettier-ignore
function rowsOfSize(bits: keyof typeof SIZE_BITS, isScalar: boolean): Row[] {
  const size = SIZE_BITS[bits];
  const feature = bits === 16 ? 'fp16' : undefined;
  const rows = (pattern: string, format: Format, codes: Codes, own: Feature | undefined = feature): Row[] =>
    floatRows(`0xo${Number(isScalar)}${pattern}nn nnnddddd`, format, codes, own);
  const format = (operands: (register: Register) => Operand[], ...sources: LaneSource[]): Format => sameSize(isScalar, bits, operands, ...sources);
  const unary = format((each) => [each('d'), each('n')], n);
  const binary = format((each) => [each('d'), each('n'), each('m')], n, m);
  const three = `1110 o${size.three}ooo1`;
  const two = `1110 o${size.two}o oooo10`;
  return [
    ...rows(three, binary, { ...THREE_SAME.both, ...(!isScalar && THREE_SAME.vector) }),
    ...rows(three, withSources(binary, lane('n', 'firstOfPair'), lane('m', 'secondOfPair')), isScalar ? {} : THREE_SAME.pairs),
    ...rows(two, unary, { ...TWO_REGISTERS.both, ...TWO_REGISTERS[isScalar ? 'scalar' : 'vector'] }),
    ...rows(two, unary, isScalar || bits === 16 ? {} : TWO_REGISTERS.toIntegerSize, 'frintts'),
    ...rows(two, format((each) => [each('d'), each('n'), floatZero], n), TWO_REGISTERS.withZero),
    ...rows(`1111 ${size.indexed} oo01${size.index}0`, format((each) => [each('d'), each('n'), vElement('m', bits)], n, lane('m', 'indexed')),
      { fmla: '000', fmls: '001', fmul: '010', fmulx: '110' }),
    ...rows(`1111 0${shiftField(bits, 7)} 111oo1`, format((each) => [each('d'), each('n'), rightShift(bits)], n),
      { scvtf: '000', ucvtf: '100', fcvtzs: '011', fcvtzu: '111' }),
  ];
}

// prettier-ignore
function reductionRows(bits: keyof typeof SIZE_BITS): Row[] {
  const [u, size] = SIZE_BITS[bits].across;
  const feature = bits === 16 ? 'fp16' : undefined;
  const across = listed('advsimd', () => arrangements([bits], 4).map(({ q, lanes }) => [q, scalar('d', bits), v('n', bits, lanes)]));
  return [
    ...doneAs('floatReduce', floatRows(`01${u}11110 o${size}110000 11oo10nn nnnddddd`, only(from(), scalar('d', bits), v('n', bits, 2)),
      { fmaxnmp: '000', faddp: '001', fmaxp: '011', fminnmp: '100', fminp: '111' }, feature)),
    ...floatRows(`0x${u}01110 o0110000 11oo10nn nnnddddd`, across, bits === 64 ? {} : { fmaxnmv: '000', fmaxv: '011', fminnmv: '100', fminv: '111' }, feature),
  ];
}

/** The narrow lanes lie in the low half of their register, or for a mnemonic that ends in 2 in the high one. */
// prettier-ignore
function conversionRows(part: 'low' | 'high', q: number): Row[] {
  const named = (stem: string): Codes => ({ [stem + (q ? '2' : '')]: `${q}` });
  const narrow = (field: RegisterField, bits: LaneBits): Operand => v(field, bits, (64 << q) / bits);
  const wide = (field: RegisterField, bits: LaneBits): Operand => v(field, twice(bits), 64 / bits);
  const narrowing = (bits: LaneBits): Format => only({ ...from(n), narrowInto: part }, narrow('d', bits), wide('n', bits));
  return [
    ...([16, 32] as const).flatMap((bits, size) => [
      ...floatRows(`0o001110 0${size}100001 011010nn nnnddddd`, narrowing(bits), named('fcvtn')),
      ...floatRows(`0o001110 0${size}100001 011110nn nnnddddd`, only(from(lane('n', part)), wide('d', bits), narrow('n', bits)), named('fcvtl')),
    ]),
    ...floatRows('0o101110 01100001 011010nn nnnddddd', narrowing(32), named('fcvtxn')),
    ...floatRows('0o001110 10100001 011010nn nnnddddd', narrowing(16), named('bfcvtn'), 'bf16'),
  ];
}

/** Singles, from halves or bfloat16 of which the registers have `halves` for each. */
function widening(halves: number, first: Pick, second: Pick, element?: Operand, widths = [2, 4]): Format {
  return listed(
    'advsimd',
    () =>
      widths.map((lanes) => [
        widths.length > 1 ? `${lanes >> 2}` : '',
        v('d', 32, lanes),
        v('n', 16, halves * lanes),
        element ?? v('m', 16, halves * lanes),
      ]),
    from(lane('n', first), lane('m', second)),
  );
}

function complexRows(bits: LaneBits): Row[] {
  const byLanes = (pick: Pick, angles: Operand): Format =>
    sameSize(
      false,
      bits,
      (each) => [each('d'), each('n'), each('m'), angles],
      lane('n', pick),
      lane('m', 'complexRotated'),
    );
  // Half a vector has room for two complex halves, and so has one bit of index.
  const selectors: readonly (readonly [string, number])[] =
    bits === 16
      ? [
          ['0i0', 4],
          ['1iI', 8],
        ]
      : bits === 32
        ? [['10i', 4]]
        : [];
  const indexed = listed(
    'advsimd',
    () =>
      selectors.map(([selector, lanes]) => [
        selector,
        v('d', bits, lanes),
        v('n', bits, lanes),
        vElement('m', bits),
        anyRotation,
      ]),
    from(lane('n', 'complexPart'), lane('m', 'complexIndexed')),
  );
  return needing('fcma', [
    ...floatRows(`0x101110 ${sizeField(bits)}0mmmmm 110rr1nn nnnddddd`, byLanes('complexPart', anyRotation), {
      fcmla: '',
    }),
    ...floatRows(`0x101110 ${sizeField(bits)}0mmmmm 111r01nn nnnddddd`, byLanes('same', rotation(90, 270)), {
      fcadd: '',
    }),
    ...floatRows(`0x101111 ${sizeField(bits)}xmmmmm 0rr1x0nn nnnddddd`, indexed, bits === 64 ? {} : { fcmla: '' }),
  ]);
}

// prettier-ignore
export const advsimdFloatRows = (): Row[] => [
  ...([32, 64, 16] as const).flatMap((bits) => [...rowsOfSize(bits, false), ...rowsOfSize(bits, true), ...reductionRows(bits), ...complexRows(bits)]),
  ...(['low', 'high'] as const).flatMap(conversionRows),
  ...floatRows('01111110 01100001 011010nn nnnddddd', only(from(n), scalar('d', 32), scalar('n', 64)), { fcvtxn: '' }),
  ...needing('fhm', [
    ...floatRows('0x001110 o01mmmmm 111011nn nnnddddd', widening(1, 'low', 'low'), { fmlal: '0', fmlsl: '1' }),
    ...floatRows('0x101110 o01mmmmm 110011nn nnnddddd', widening(1, 'high', 'high'), { fmlal2: '0', fmlsl2: '1' }),
    ...floatRows('0x001111 10iimmmm 0o00I0nn nnnddddd', widening(1, 'low', 'indexed', vElement('m', 16)), { fmlal: '0', fmlsl: '1' }),
    ...floatRows('0x101111 10iimmmm 1o00I0nn nnnddddd', widening(1, 'high', 'indexed', vElement('m', 16)), { fmlal2: '0', fmlsl2: '1' }),
  ]),
  ...needing('bf16', [
    ...floatRows('0x101110 010mmmmm 111111nn nnnddddd', widening(2, 'same', 'same'), { bfdot: '' }),
    ...floatRows('0x001111 01immmmm 1111I0nn nnnddddd', widening(2, 'same', 'group', vElement('m', 32, 'i', '.2h')), { bfdot: '' }),
    ...floatRows('01101110 010mmmmm 111011nn nnnddddd', widening(2, 'same', 'same', undefined, [4]), { bfmmla: '' }),
    ...(['bottom', 'top'] as const).flatMap((part, top) => [
      ...floatRows('0o101110 110mmmmm 111111nn nnnddddd', widening(2, part, part, undefined, [4]), { [`bfmlal${part[0]}`]: `${top}` }),
      ...floatRows('0o001111 11iimmmm 1111I0nn nnnddddd', widening(2, part, 'indexed', vElement('m', 16), [4]), { [`bfmlal${part[0]}`]: `${top}` }),
    ]),
  ]),
];
