// What the floating-point mnemonics do, which is the same in their scalar, AdvSIMD and SVE forms.

import type { FloatOp } from '../../float-jobs.js';
import {
  accumulates,
  floating,
  setsFlags,
  subtracts,
  type FloatKind,
  type FloatTraits,
  type Operation,
  type Traits,
} from '../operations.js';
import type { Feature, Format, Row } from '../types.js';

const lanes = (op: FloatOp, float?: Partial<FloatTraits>, traits?: Partial<Traits>): Operation =>
  floating('floatLanes', op, float, traits);
const fused = (float: Partial<FloatTraits>, ...traits: Partial<Traits>[]): Operation =>
  floating('floatMultiplyAdd', 'multiplyAdd', float, Object.assign({}, ...traits) as Partial<Traits>);
const comparison = (op: FloatOp, float?: Partial<FloatTraits>): Operation =>
  floating('floatCompare', op, { result: 'i', ...float });
const negatesAddend = { negates: 'addend' } as const;
const fixedPoint = { isFixedPoint: true };
const makesNan = { makesNan: true };
const fromBfloat = { source: 'bf' } as const;

const ROUNDING_LETTERS = { n: 'nearest', p: 'up', m: 'down', z: 'zero', a: 'away' } as const;
const EXTREMES = {
  max: 'maximum',
  min: 'minimum',
  maxnm: 'maximumNumber',
  minnm: 'minimumNumber',
  add: 'add',
} as const;

const byRounding = Object.entries(ROUNDING_LETTERS).flatMap(([letter, rounding]) => [
  [`frint${letter}`, lanes('roundToIntegral', { rounding })],
  [`fcvt${letter}s`, lanes('toInteger', { ...fixedPoint, rounding, result: 'i' })],
  [`fcvt${letter}u`, lanes('toInteger', { ...fixedPoint, rounding, result: 'u' })],
]);

/** Each by lanes, by pairs and across a vector. */
const joining = Object.entries(EXTREMES).flatMap(([stem, op]) => [
  [`f${stem}`, lanes(op)],
  [`f${stem}p`, lanes(op)],
  [`f${stem}v`, floating('floatReduce', op)],
]);

/** A 2, B or T at the end of a mnemonic chooses only its lanes, and is left out here. */
const OPERATIONS: Readonly<Record<string, Operation>> = {
  ...(Object.fromEntries([...byRounding, ...joining]) as Record<string, Operation>),
  fabs: floating('floatSign', undefined, { absolute: 'result' }),
  fneg: floating('floatSign', undefined, { negates: 'result' }),
  fsub: lanes('subtract'),
  fsubr: lanes('subtract', { isSwapped: true }),
  fabd: lanes('subtract', { absolute: 'result' }),
  fmul: lanes('multiply'),
  fnmul: lanes('multiply', { negates: 'result' }),
  fmulx: lanes('multiplyExtended'),
  fdiv: lanes('divide', makesNan),
  fdivr: lanes('divide', { ...makesNan, isSwapped: true }),
  fsqrt: lanes('squareRoot', makesNan),
  fadda: floating('floatOrderedSum', 'add'),

  fmla: fused({}, accumulates),
  fmls: fused({}, accumulates, subtracts),
  fnmla: fused(negatesAddend, accumulates, subtracts),
  fnmls: fused(negatesAddend, accumulates),
  fmlal: fused({}, accumulates),
  fmlsl: fused({}, accumulates, subtracts),
  bfmlal: fused(fromBfloat, accumulates),
  fmadd: fused({}),
  fmsub: fused({}, subtracts),
  fnmadd: fused(negatesAddend, subtracts),
  fnmsub: fused(negatesAddend),
  fmad: fused({}),
  fmsb: fused({}, subtracts),
  fnmad: fused(negatesAddend, subtracts),
  fnmsb: fused(negatesAddend),
  fcmla: fused({}, accumulates),
  fcadd: floating('floatComplexAdd', 'add'),
  fmmla: floating('floatMatrix', 'multiply', {}, accumulates),
  bfmmla: floating('floatMatrix', 'bfDot', fromBfloat, accumulates),
  bfdot: lanes('bfDot', fromBfloat, accumulates),

  fcmeq: comparison('equal'),
  fcmne: comparison('equal', { isInverted: true }),
  fcmgt: comparison('greater'),
  fcmge: comparison('greaterOrEqual'),
  fcmlt: comparison('greater', { isSwapped: true }),
  fcmle: comparison('greaterOrEqual', { isSwapped: true }),
  fcmuo: comparison('unordered'),
  facgt: comparison('greater', { absolute: 'sources' }),
  facge: comparison('greaterOrEqual', { absolute: 'sources' }),
  fcmp: floating('floatOrder', 'order', { result: 'u' }, setsFlags),
  fcmpe: floating('floatOrder', 'orderSignalling', { result: 'u' }, setsFlags),
  fccmp: floating('floatOrder', 'order', { result: 'u' }, { ...setsFlags, readsFlags: true }),
  fccmpe: floating('floatOrder', 'orderSignalling', { result: 'u' }, { ...setsFlags, readsFlags: true }),
  fcsel: floating('floatSelect', undefined, {}, { readsFlags: true }),

  frinti: lanes('roundToIntegral'),
  frintx: lanes('roundExactly'),
  frint32x: lanes('roundToWord'),
  frint32z: lanes('roundToWord', { rounding: 'zero' }),
  frint64x: lanes('roundToDoubleword'),
  frint64z: lanes('roundToDoubleword', { rounding: 'zero' }),
  fcvt: lanes('convert'),
  fcvtl: lanes('convert'),
  fcvtn: lanes('convert'),
  fcvtx: lanes('convert', { rounding: 'odd' }),
  fcvtxn: lanes('convert', { rounding: 'odd' }),
  bfcvt: lanes('convert', { result: 'bf' }),
  bfcvtn: lanes('convert', { result: 'bf' }),
  scvtf: lanes('fromInteger', { ...fixedPoint, source: 'i' }),
  ucvtf: lanes('fromInteger', { ...fixedPoint, source: 'u' }),
  fjcvtzs: floating('floatToGeneral', 'toJavaScript', { result: 'i' }, setsFlags),

  frecpe: lanes('reciprocalEstimate'),
  frecps: lanes('reciprocalStep', { negates: 'first' }),
  frecpx: lanes('reciprocalExponent'),
  frsqrte: lanes('rootEstimate', makesNan),
  frsqrts: lanes('rootStep', { negates: 'first' }),
  fscale: lanes('scale'),
  flogb: lanes('logarithm', { result: 'i' }),
  fexpa: floating('floatPower', undefined, { source: 'u' }),
  ftsmul: floating('trigSquare', 'multiply'),
  ftmad: floating('trigMultiplyAdd', 'multiplyAdd'),
  ftssel: floating('trigSelect'),
};

export const floatOperation = (mnemonic: string): Operation =>
  OPERATIONS[mnemonic] ?? OPERATIONS[mnemonic.slice(0, -1)];

/** A row for each mnemonic in `codes`, whose code fills the `o` bits of the pattern. */
export function floatRows(
  pattern: string,
  format: Format,
  codes: Readonly<Record<string, string>>,
  feature?: Feature,
): Row[] {
  return Object.entries(codes).map(([mnemonic, code]) => {
    let next = 0;
    return [mnemonic, pattern.replace(/o/g, () => code[next++]), format, floatOperation(mnemonic), feature];
  });
}

/** The same rows with the semantics of another kind, or with further traits. */
export const doneAs = (kind: FloatKind | undefined, rows: readonly Row[], traits: Partial<Traits> = {}): Row[] =>
  rows.map(([mnemonic, pattern, format, operation, feature]) => [
    mnemonic,
    pattern,
    format,
    { ...operation, kind: kind ?? operation.kind, ...traits } as Operation,
    feature,
  ]);
