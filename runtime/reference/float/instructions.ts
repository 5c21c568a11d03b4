// The floating-point instructions, by mnemonic.

import { defaultNanIn, powerOfTwoIn } from '../../../codegen/float-formats.js';
import { TRIGONOMETRIC_COEFFICIENTS } from '../../../codegen/float-tables.js';
import { countTo } from '../../support/lists.js';
import { EVEN, LOWER, ODD, UPPER, type Context, type Half, type LaneReader } from '../vocabulary.js';
import {
  bfDotAdd,
  fpAbs,
  fpAdd,
  fpCompare,
  fpDiv,
  fpMax,
  fpMaxNum,
  fpMin,
  fpMinNum,
  fpMul,
  fpMulAdd,
  fpMulX,
  fpNeg,
  fpRecipStepFused,
  fpRSqrtStepFused,
  fpScale,
  fpSqrt,
  fpSub,
  infinity,
  type Arithmetic,
  type Order,
} from './arithmetic.js';
import { fpRoundInt, fpRoundIntN } from './conversions.js';
import { fpExpA, fpLogB, fpRecipEstimate, fpRecpX, fpRSqrtEstimate } from './estimates.js';
import { precisionOf, type RoundingMode } from './numbers.js';

/** `on` has the precision of the last source register. */
type FloatCompute = (on: Arithmetic, c: Context, e: number) => bigint;
type Binary = (on: Arithmetic, a: bigint, b: bigint) => bigint;
type Table = Readonly<Record<string, FloatCompute>>;

const unary =
  (operation: (on: Arithmetic, a: bigint) => bigint): FloatCompute =>
  (on, c, e) =>
    operation(on, c.b.unsigned(e));
const binary =
  (operation: Binary): FloatCompute =>
  (on, c, e) =>
    operation(on, c.a.unsigned(e), c.b.unsigned(e));
const swapped = (operation: Binary): FloatCompute => binary((on, a, b) => operation(on, b, a));
const negatedIf = (isNegated: boolean, on: Arithmetic, bits: bigint): bigint => (isNegated ? fpNeg(on, bits) : bits);
const inSingles = (on: Arithmetic): Arithmetic => ({ ...on, precision: precisionOf('f32') });

const holds =
  (signals: boolean, ...orders: Order[]): Binary =>
  (on, a, b) =>
    -BigInt(orders.includes(fpCompare(on, a, b, signals)));
const ofMagnitudes =
  (operation: Binary): Binary =>
  (on, a, b) =>
    operation(on, fpAbs(on, a), fpAbs(on, b));

/** The addend is the destination, or else the last operand. */
const fused =
  (addendIs: 'old' | 'last', negatesProduct: boolean, negatesAddend: boolean): FloatCompute =>
  (on, c, e) => {
    const [addend, a, b] = (addendIs === 'old' ? [c.old, c.a, c.b] : [c.b, c.first, c.a]).map((source) =>
      source.unsigned(e),
    );
    return fpMulAdd(on, negatedIf(negatesAddend, on, addend), negatedIf(negatesProduct, on, a), b);
  };

const fusedLong =
  (half: Half, subtracts: boolean): FloatCompute =>
  (on, c, e) =>
    fpMulAdd(
      inSingles(on),
      c.old.unsigned(e),
      negatedIf(subtracts, on, c.a.unsigned(half(c, e))),
      c.b.unsigned(half(c, e)),
      on.precision,
    );

const bfMultiplyAddLong =
  (half: Half): FloatCompute =>
  (on, c, e) =>
    fpMulAdd(inSingles(on), c.old.unsigned(e), c.a.unsigned(half(c, e)) << 16n, c.b.unsigned(half(c, e)) << 16n);

const pairAt = (source: LaneReader, pair: number): bigint[] =>
  source.bits === 32n
    ? [source.unsigned(pair) & 0xffffn, source.unsigned(pair) >> 16n]
    : [source.unsigned(2 * pair), source.unsigned(2 * pair + 1)];

/** Lane e is a row and a column of the two-by-two matrix in its segment. Each of those starts at a pair of words. */
const rowAndColumn = (e: number): [number, number] => [e & ~1, (e & ~3) + 2 * (e & 1)];

/** Part e of b, as a complex number, times i to the power of rotation / 90. */
function turned(on: Arithmetic, c: Context, e: number): bigint {
  let real = c.b.unsigned(e & ~1);
  let imaginary = c.b.unsigned(e | 1);
  for (let angle = 0; angle < c.rotation; angle += 90) [real, imaginary] = [fpNeg(on, imaginary), real];
  return e % 2 === 0 ? real : imaginary;
}

function treeOf(on: Arithmetic, operation: Binary, values: readonly bigint[]): bigint {
  const half = values.length / 2;
  return half < 1
    ? values[0]
    : operation(on, treeOf(on, operation, values.slice(0, half)), treeOf(on, operation, values.slice(half)));
}

/** By lanes, by neighbours, and across a vector, where the identity stands for inactive lanes and fills it to a power of two. */
function joining(stem: string, operation: Binary, identity: (on: Arithmetic) => bigint): Table {
  const across: FloatCompute = (on, c) =>
    treeOf(
      on,
      operation,
      countTo(2 ** Math.ceil(Math.log2(c.b.lanes))).map((lane) =>
        lane < c.b.lanes && (c.isAdvsimd || c.active.includes(lane)) ? c.b.unsigned(lane) : identity(on),
      ),
    );
  const pairs: FloatCompute = (on, c, e) => {
    if (c.lanes === 1) return across(on, c, e);
    const source = (c.isAdvsimd ? 2 * e < c.lanes : e % 2 === 0) ? c.a : c.b;
    const first = c.isAdvsimd ? (2 * e) % c.lanes : e & ~1;
    return operation(on, source.unsigned(first), source.unsigned(first + 1));
  };
  return { [stem]: binary(operation), [`${stem}p`]: pairs, [`${stem}v`]: across };
}

export const MODES_BY_LETTER: Readonly<Record<string, RoundingMode>> = {
  n: 'tiesToEven',
  p: 'up',
  m: 'down',
  z: 'towardZero',
  a: 'tiesAway',
};

export const FLOAT_INSTRUCTIONS: Table = {
  ...joining('fadd', fpAdd, () => 0n),
  ...joining('fmax', fpMax, (on) => infinity(on, true)),
  ...joining('fmin', fpMin, (on) => infinity(on, false)),
  ...joining('fmaxnm', fpMaxNum, ({ precision }) => defaultNanIn(precision)),
  ...joining('fminnm', fpMinNum, ({ precision }) => defaultNanIn(precision)),
  fadda: (on, c) => c.active.reduce((sum, lane) => fpAdd(on, sum, c.b.unsigned(lane)), c.a.unsigned(0)),
  fabs: unary(fpAbs),
  fneg: unary(fpNeg),
  fsqrt: unary(fpSqrt),
  fsub: binary(fpSub),
  fsubr: swapped(fpSub),
  fabd: binary((on, a, b) => fpAbs(on, fpSub(on, a, b))),
  fmul: binary(fpMul),
  fnmul: binary((on, a, b) => fpNeg(on, fpMul(on, a, b))),
  fmulx: binary(fpMulX),
  fdiv: binary(fpDiv),
  fdivr: swapped(fpDiv),

  fmla: fused('old', false, false),
  fmls: fused('old', true, false),
  fnmla: fused('old', true, true),
  fnmls: fused('old', false, true),
  ...Object.fromEntries(
    ['fmadd fmsub fnmadd fnmsub', 'fmad fmsb fnmad fnmsb'].flatMap((names) =>
      names.split(' ').map((name, index) => [name, fused('last', index === 1 || index === 2, index >= 2)]),
    ),
  ),
  ...Object.fromEntries(
    Object.entries({ '': LOWER, 2: UPPER, b: EVEN, t: ODD }).flatMap(([ending, half]) => [
      [`fmlal${ending}`, fusedLong(half, false)],
      [`fmlsl${ending}`, fusedLong(half, true)],
    ]),
  ),
  bfmlalb: bfMultiplyAddLong(EVEN),
  bfmlalt: bfMultiplyAddLong(ODD),
  bfdot: (_, c, e) => bfDotAdd(c.old.unsigned(e), pairAt(c.a, e), pairAt(c.b, e)),
  bfmmla(_, c, e) {
    const [row, column] = rowAndColumn(e);
    return [0, 1].reduce(
      (sum, step) => bfDotAdd(sum, pairAt(c.a, row + step), pairAt(c.b, column + step)),
      c.old.unsigned(e),
    );
  },
  fmmla(on, c, e) {
    const [row, column] = rowAndColumn(e);
    const [first, second] = [0, 1].map((step) => fpMul(on, c.a.unsigned(row + step), c.b.unsigned(column + step)));
    return fpAdd(on, c.old.unsigned(e), fpAdd(on, first, second));
  },
  fcadd: (on, c, e) => fpAdd(on, c.a.unsigned(e), turned(on, c, e)),
  fcmla: (on, c, e) =>
    fpMulAdd(on, c.old.unsigned(e), c.a.unsigned((e & ~1) + ((c.rotation / 90) % 2)), turned(on, c, e)),

  fcmeq: binary(holds(false, 'equal')),
  fcmne: binary(holds(false, 'less', 'greater', 'unordered')),
  fcmuo: binary(holds(false, 'unordered')),
  fcmgt: binary(holds(true, 'greater')),
  fcmge: binary(holds(true, 'greater', 'equal')),
  fcmlt: binary(holds(true, 'less')),
  fcmle: binary(holds(true, 'less', 'equal')),
  facgt: binary(ofMagnitudes(holds(true, 'greater'))),
  facge: binary(ofMagnitudes(holds(true, 'greater', 'equal'))),

  ...Object.fromEntries(
    [...'npmzai'].map((letter) => [
      `frint${letter}`,
      unary((on, a) => fpRoundInt({ ...on, mode: MODES_BY_LETTER[letter] }, a, false)),
    ]),
  ),
  frintx: unary((on, a) => fpRoundInt(on, a, true)),
  ...Object.fromEntries(
    [32, 64].flatMap((size) =>
      [...'zx'].map((letter) => [
        `frint${size}${letter}`,
        unary((on, a) => fpRoundIntN({ ...on, mode: MODES_BY_LETTER[letter] }, a, size)),
      ]),
    ),
  ),

  frecpe: unary(fpRecipEstimate),
  frecps: binary(fpRecipStepFused),
  frecpx: unary(fpRecpX),
  frsqrte: unary(fpRSqrtEstimate),
  frsqrts: binary(fpRSqrtStepFused),
  fscale: (on, c, e) => fpScale(on, c.a.unsigned(e), c.b.signed(e)),
  flogb: unary(fpLogB),
  fexpa: unary(fpExpA),
  ftsmul: binary((on, a, b) => {
    const square = fpMul(on, a, a);
    return fpAbs(on, square) > infinity(on, false) ? square : negatedIf((b & 1n) === 1n, on, fpAbs(on, square));
  }),
  ftssel: binary((on, a, b) => negatedIf((b & 2n) === 2n, on, b & 1n ? powerOfTwoIn(on.precision, 0) : a)),
  ftmad(on, c, e) {
    const coefficient =
      TRIGONOMETRIC_COEFFICIENTS[on.precision.bits][Number(c.a.signed(e) < 0n)][Number(c.b.unsigned(e))];
    return fpMulAdd(on, coefficient ?? 0n, c.first.unsigned(e), fpAbs(on, c.a.unsigned(e)));
  },
};
