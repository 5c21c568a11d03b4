// Scalar floating point, under the headings of Arm's encoding index. `TT` in a pattern is the type of the float.

import type { RegisterField } from '../fields.js';
import { listed } from '../formats/format.js';
import { flagsOtherwise } from '../formats/general.js';
import { floatZero } from '../operands/constants.js';
import { condition, general } from '../operands/general.js';
import { rightShift } from '../operands/immediates.js';
import type { Operand } from '../operands/operand.js';
import { scalar } from '../operands/vector.js';
import { from, lane } from '../shapes.js';
import type { Feature, Format, Row } from '../types.js';
import { doneAs, floatRows } from './float-operations.js';

const TYPE_FIELDS = { 16: '11', 32: '00', 64: '01' } as const;
type FloatBits = keyof typeof TYPE_FIELDS;
const SIZES: readonly FloatBits[] = [32, 64, 16];

const only = (operands: Operand[], ...sources: RegisterField[]): Format =>
  listed('advsimd', () => [['', ...operands]], from(...sources.map((field) => lane(field))));
const scalars = (bits: FloatBits, ...fields: RegisterField[]): Operand[] => fields.map((field) => scalar(field, bits));
const fromSources = (bits: FloatBits, ...sources: RegisterField[]): Format =>
  only(scalars(bits, 'd', ...sources), ...sources);

/** To or from a W or an X register. The top bit of a W register's count of fraction bits is fixed. */
function withGeneral(bits: FloatBits, generalField: 'd' | 'n', isFixedPoint: boolean): Format {
  const operand = (field: RegisterField, width: number): Operand =>
    field === generalField ? general(field, width) : scalar(field, bits);
  return listed(
    'advsimd',
    () =>
      ([32, 64] as const).map((width, wide) => [
        `${wide}${isFixedPoint ? '1k'[wide] : ''}`,
        operand('d', width),
        operand('n', width),
        ...(isFixedPoint ? [rightShift(width)] : []),
      ]),
    from(lane('n')),
  );
}

// prettier-ignore
function rowsOfSize(bits: FloatBits): Row[] {
  const rows = (pattern: string, format: Format, codes: Record<string, string>, feature?: Feature): Row[] =>
    floatRows(pattern.replace('TT', TYPE_FIELDS[bits]), format, codes, feature ?? (bits === 16 ? 'fp16' : undefined));
  const toGeneral = (...row: Parameters<typeof rows>): Row[] => doneAs('floatToGeneral', rows(...row));
  return [
    // Data-processing with one, two and three sources
    ...rows('00011110 TT100ooo o10000nn nnnddddd', fromSources(bits, 'n'), {
      fabs: '0001', fneg: '0010', fsqrt: '0011',
      frintn: '1000', frintp: '1001', frintm: '1010', frintz: '1011', frinta: '1100', frintx: '1110', frinti: '1111',
    }),
    ...(bits === 16 ? [] : rows('00011110 TT10100o o10000nn nnnddddd', fromSources(bits, 'n'), {
      frint32z: '00', frint32x: '01', frint64z: '10', frint64x: '11',
    }, 'frintts')),
    ...SIZES.flatMap((to) => (to === bits ? [] : floatRows(
      `00011110 ${TYPE_FIELDS[bits]}10001o o10000nn nnnddddd`, only([scalar('d', to), scalar('n', bits)], 'n'), { fcvt: TYPE_FIELDS[to] }))),
    ...rows('00011110 TT1mmmmm oooo10nn nnnddddd', fromSources(bits, 'n', 'm'), {
      fmul: '0000', fdiv: '0001', fadd: '0010', fsub: '0011', fmax: '0100', fmin: '0101', fmaxnm: '0110', fminnm: '0111', fnmul: '1000',
    }),
    ...rows('00011111 TTommmmm oaaaaann nnnddddd', fromSources(bits, 'n', 'm', 'a'), { fmadd: '00', fmsub: '01', fnmadd: '10', fnmsub: '11' }),

    // Compare and select. Beside a zero, field k is not read.
    ...rows('00011110 TT1mmmmm 001000nn nnno0000', only(scalars(bits, 'n', 'm'), 'n', 'm'), { fcmp: '0', fcmpe: '1' }),
    ...rows('00011110 TT1kkkkk 001000nn nnno1000', only([scalar('n', bits), floatZero], 'n'), { fcmp: '0', fcmpe: '1' }),
    ...rows('00011110 TT1mmmmm cccc01nn nnnossss', only([...scalars(bits, 'n', 'm'), ...flagsOtherwise()], 'n', 'm'), { fccmp: '0', fccmpe: '1' }),
    ...rows('00011110 TT1mmmmm cccc11nn nnnddddd', only([...scalars(bits, 'd', 'n', 'm'), condition()], 'n', 'm'), { fcsel: '' }),

    // Conversion to and from integers and fixed point
    ...toGeneral('x0011110 TT1ooooo 000000nn nnnddddd', withGeneral(bits, 'd', false), {
      fcvtns: '00000', fcvtnu: '00001', fcvtas: '00100', fcvtau: '00101', fcvtps: '01000', fcvtpu: '01001',
      fcvtms: '10000', fcvtmu: '10001', fcvtzs: '11000', fcvtzu: '11001',
    }),
    ...rows('x0011110 TT10001o 000000nn nnnddddd', withGeneral(bits, 'n', false), { scvtf: '0', ucvtf: '1' }),
    ...toGeneral('x0011110 TT01100o xkkkkknn nnnddddd', withGeneral(bits, 'd', true), { fcvtzs: '0', fcvtzu: '1' }),
    ...rows('x0011110 TT00001o xkkkkknn nnnddddd', withGeneral(bits, 'n', true), { scvtf: '0', ucvtf: '1' }),
  ];
}

export const scalarFloatRows = (): Row[] => [
  ...SIZES.flatMap(rowsOfSize),
  ...floatRows(
    '00011110 01100011 010000nn nnnddddd',
    only([scalar('d', 16), scalar('n', 32)], 'n'),
    { bfcvt: '' },
    'bf16',
  ),
  ...floatRows(
    '00011110 01111110 000000nn nnnddddd',
    only([general('d', 32), scalar('n', 64)], 'n'),
    { fjcvtzs: '' },
    'jscvt',
  ),
];
