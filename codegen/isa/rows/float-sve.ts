// SVE and SVE2 floating point, under the headings of Arm's encoding index.

import type { LaneBits, RegisterField } from '../fields.js';
import { listed, sized } from '../formats/format.js';
import { across } from '../formats/sve-moves.js';
import { anyRotation, merging, NO_BYTES, sveFormat, zeroing } from '../formats/sve.js';
import * as sve from '../formats/sve.js';
import { sizeOfLetter } from '../lanes.js';
import { eitherFloat, floatZero } from '../operands/constants.js';
import { number, rotation } from '../operands/immediates.js';
import type { Operand } from '../operands/operand.js';
import { governing, predicate, scalar, z, zElement } from '../operands/vector.js';
import { refusesPrefix } from '../operations.js';
import { from, immediate, lane } from '../shapes.js';
import type { Format, LaneSource, Pick, Row, Shape } from '../types.js';
import { doneAs, floatRows } from './float-operations.js';
import { needing } from './pairs.js';

const d = lane('d');
const n = lane('n');
const m = lane('m');

const floats = (format: Format): Format => sized(format, 16, 32, 64);
const unary = sveFormat(NO_BYTES, (bits) => [z('d', bits), z('n', bits)], n);
const byConstant = (...choices: number[]): Format =>
  sveFormat(NO_BYTES, (bits) => [z('d', bits), merging, z('d', bits), eitherFloat(bits, choices)], d, immediate);
const comparing = (second: (bits: LaneBits) => Operand, ...sources: LaneSource[]): Format =>
  sveFormat(NO_BYTES, (bits) => [predicate('d', bits), zeroing, z('n', bits), second(bits)], ...sources);
const byCoefficient = sveFormat(
  NO_BYTES,
  (bits) => [z('d', bits), z('d', bits), z('m', bits), number(0, 7, { field: 'j' })],
  d,
  m,
);
const inOrder = sveFormat(NO_BYTES, (bits) => [scalar('d', bits), governing(), scalar('d', bits), z('m', bits)]);
const complexAdding = sveFormat(
  NO_BYTES,
  (bits) => [z('d', bits), merging, z('d', bits), z('m', bits), rotation(90, 270)],
  d,
  lane('m', 'complexRotated'),
);
const complexMultiplying = sveFormat(
  NO_BYTES,
  (bits) => [z('d', bits), merging, z('n', bits), z('m', bits), anyRotation],
  lane('n', 'complexPart'),
  lane('m', 'complexRotated'),
);

/** By each selector, the letters of the result's size and the source's. Both lie in lanes of the larger. */
function converting(sizes: Readonly<Record<string, string>>, shape: Shape = from(n)): Format {
  const register = (field: RegisterField, letter: string): Operand => z(field, sizeOfLetter(letter) as LaneBits);
  return listed(
    'sve',
    () =>
      Object.entries(sizes).map(([selector, [to, source]]) => [
        selector,
        register('d', to),
        merging,
        register('n', source),
      ]),
    shape,
  );
}
const intoTop: Shape = { ...from(n), narrowInto: 'top' };

/** Singles from halves or bfloat16. */
const widening = (first: Pick, second: Pick): Format =>
  sveFormat(
    { 32: '' },
    (bits) => [
      z('d', bits),
      z('n', 16),
      second === 'indexed' ? zElement('m', 16) : second === 'group' ? zElement('m', 32, 'i', '.h') : z('m', 16),
    ],
    lane('n', first),
    lane('m', second),
  );

// prettier-ignore
export const sveFloatRows = (): Row[] => needing('sve', [
  // Arithmetic
  ...floatRows('01100101 xx0mmmmm 000ooonn nnnddddd', floats(sve.binary), { fadd: '000', fsub: '001', fmul: '010', ftsmul: '011', frecps: '110', frsqrts: '111' }),
  ...floatRows('01100101 xx00oooo 100gggmm mmmddddd', floats(sve.binaryMerging), {
    fadd: '0000', fsub: '0001', fmul: '0010', fsubr: '0011', fmaxnm: '0100', fminnm: '0101', fmax: '0110', fmin: '0111',
    fabd: '1000', fscale: '1001', fmulx: '1010', fdivr: '1100', fdiv: '1101',
  }),
  ...floatRows('01100101 xx0110oo 100ggg00 00kddddd', byConstant(0.5, 1), { fadd: '00', fsub: '01', fsubr: '11' }),
  ...floatRows('01100101 xx011010 100ggg00 00kddddd', byConstant(0.5, 2), { fmul: '' }),
  ...floatRows('01100101 xx0111oo 100ggg00 00kddddd', byConstant(0, 1), { fmaxnm: '00', fminnm: '01', fmax: '10', fmin: '11' }),
  ...floatRows('01100100 xx010ooo 100gggmm mmmddddd', floats(sve.pairsMerging), { faddp: '000', fmaxnmp: '100', fminnmp: '101', fmaxp: '110', fminp: '111' }, 'sve2'),
  ...floatRows('01100100 xx00000r 100gggmm mmmddddd', complexAdding, { fcadd: '' }),

  // Multiply-add
  ...floatRows('01100101 xx1mmmmm 0oogggnn nnnddddd', floats(sve.accumulateMerging), { fmla: '00', fmls: '01', fnmla: '10', fnmls: '11' }),
  ...floatRows('01100101 xx1aaaaa 1oogggmm mmmddddd', floats(sve.multiplyOnto), { fmad: '00', fmsb: '01', fnmad: '10', fnmsb: '11' }),
  ...floatRows('01100100 xx1xxxxx 00o00onn nnnddddd', sve.indexed, { fmla: '00', fmls: '01', fmul: '10' }),
  ...floatRows('01100100 xx0mmmmm 0rrgggnn nnnddddd', complexMultiplying, { fcmla: '' }),
  ...floatRows('01100100 1x1xxxxx 0001rrnn nnnddddd', sve.complexIndexed, { fcmla: '' }),
  ...floatRows('01100100 101mmmmm 111001nn nnnddddd', sve.binaryOf({ 32: '' }), { fmmla: '' }, 'f32mm'),
  ...(['bottom', 'top'] as const).flatMap((part, top) => [
    ...floatRows(`01100100 101mmmmm 10o00${top}nn nnnddddd`, widening(part, part), { [`fmlal${part[0]}`]: '0', [`fmlsl${part[0]}`]: '1' }, 'sve2'),
    ...floatRows(`01100100 101iimmm 01o0i${top}nn nnnddddd`, widening(part, 'indexed'), { [`fmlal${part[0]}`]: '0', [`fmlsl${part[0]}`]: '1' }, 'sve2'),
    ...floatRows(`01100100 111mmmmm 10000${top}nn nnnddddd`, widening(part, part), { [`bfmlal${part[0]}`]: '' }, 'bf16'),
    ...floatRows(`01100100 111iimmm 0100i${top}nn nnnddddd`, widening(part, 'indexed'), { [`bfmlal${part[0]}`]: '' }, 'bf16'),
  ]),
  ...floatRows('01100100 011mmmmm 1oo00onn nnnddddd', widening('same', 'same'), { bfdot: '000', bfmmla: '111' }, 'bf16'),
  ...floatRows('01100100 011iimmm 010000nn nnnddddd', widening('same', 'group'), { bfdot: '' }, 'bf16'),

  // Compare
  ...floatRows('01100101 xx0mmmmm o1ogggnn nnnodddd', comparing((bits) => z('m', bits), n, m), {
    fcmge: '000', fcmgt: '001', fcmeq: '010', fcmne: '011', fcmuo: '100', facge: '101', facgt: '111',
  }),
  ...floatRows('01100101 xx0100oo 001gggnn nnnodddd', comparing(() => floatZero, n), {
    fcmge: '000', fcmgt: '001', fcmlt: '010', fcmle: '011', fcmeq: '100', fcmne: '110',
  }),

  // Reductions
  ...floatRows('01100101 xx000ooo 001gggnn nnnddddd', across(scalar, NO_BYTES), { faddv: '000', fmaxnmv: '100', fminnmv: '101', fmaxv: '110', fminv: '111' }),
  ...floatRows('01100101 xx011000 001gggmm mmmddddd', inOrder, { fadda: '' }),

  // Unary operations
  ...floatRows('00000100 xx01110o 101gggnn nnnddddd', floats(sve.unaryMerging), { fabs: '0', fneg: '1' }),
  ...floatRows('01100101 xx00oooo 101gggnn nnnddddd', floats(sve.unaryMerging), {
    frintn: '0000', frintp: '0001', frintm: '0010', frintz: '0011', frinta: '0100', frintx: '0110', frinti: '0111', frecpx: '1100', fsqrt: '1101',
  }),
  ...floatRows('01100101 00011xx0 101gggnn nnnddddd', floats(sve.unaryMerging), { flogb: '' }, 'sve2'),
  ...floatRows('01100101 xx00111o 001100nn nnnddddd', unary, { frecpe: '0', frsqrte: '1' }),
  ...floatRows('00000100 xx100000 101110nn nnnddddd', unary, { fexpa: '' }),
  ...floatRows('00000100 xx1mmmmm 101100nn nnnddddd', floats(sve.binary), { ftssel: '' }),
  ...floatRows('01100101 xx010jjj 100000mm mmmddddd', byCoefficient, { ftmad: '' }),

  // Conversions
  ...floatRows('01100101 1x0010xx 101gggnn nnnddddd', converting({ '000': 'hs', '001': 'sh', 100: 'hd', 101: 'dh', 110: 'sd', 111: 'ds' }), { fcvt: '' }),
  ...floatRows('01100101 10001010 101gggnn nnnddddd', converting({ '': 'hs' }), { bfcvt: '' }, 'bf16'),
  ...floatRows('01100101 00001010 101gggnn nnnddddd', converting({ '': 'sd' }), { fcvtx: '' }, 'sve2'),
  ...floatRows('01100101 xx010xxo 101gggnn nnnddddd',
    converting({ '0101': 'hh', '0110': 'hs', '0111': 'hd', 1010: 'ss', 1100: 'ds', 1110: 'sd', 1111: 'dd' }), { scvtf: '0', ucvtf: '1' }),
  ...floatRows('01100101 xx011xxo 101gggnn nnnddddd',
    converting({ '0101': 'hh', '0110': 'sh', '0111': 'dh', 1010: 'ss', 1100: 'sd', 1110: 'ds', 1111: 'dd' }), { fcvtzs: '0', fcvtzu: '1' }),
  ...doneAs(undefined, [
    ...floatRows('01100100 1x0010x0 101gggnn nnnddddd', converting({ '00': 'hs', 11: 'sd' }, intoTop), { fcvtnt: '' }, 'sve2'),
    ...floatRows('01100100 1x0010x1 101gggnn nnnddddd', converting({ '00': 'sh', 11: 'ds' }, from(lane('n', 'top'))), { fcvtlt: '' }, 'sve2'),
    ...floatRows('01100100 00001010 101gggnn nnnddddd', converting({ '': 'sd' }, intoTop), { fcvtxnt: '' }, 'sve2'),
    ...floatRows('01100100 10001010 101gggnn nnnddddd', converting({ '': 'hs' }, intoTop), { bfcvtnt: '' }, 'bf16'),
  ], refusesPrefix),
]);
