// SVE2.1 and SME2 on vectors and their groups.
import { floatTypeOf } from '../../../codegen/float-formats.js';
import { countTo } from '../../support/lists.js';
import { fpDotAdd, fpMaxNum, fpMinNum, fpMulAdd, type Arithmetic } from '../float/arithmetic.js';
import { fpConvert, storedPrecision } from '../float/conversions.js';
import { FLOAT_INSTRUCTIONS } from '../float/instructions.js';
import { precisionOf } from '../float/numbers.js';
import { executeLanes } from '../lanes.js';
import { MOVES } from '../moves.js';
import { isActive, readGeneral, writeGeneral, type Execution, type SmeState } from '../state.js';
import { SVE } from '../sve.js';
import { ROUND, S, shifted, U, type Context, type LaneReader, type Sign } from '../vocabulary.js';
import { chunks, eachOf, lanesIn, operandIn, read, registersIn, takingTurns, write, type Whole } from './operands.js';

export const signOf = (letter: string): Sign => (letter === 'u' ? U : S);
const arithmeticOf = ({ state }: Execution, bits: number): Arithmetic => ({
  precision: precisionOf(floatTypeOf(bits)),
  status: state,
});
const lanesInSegment = (step: Execution): number => 128 / operandIn(step, 'd').bits;

const readerOf = (values: readonly bigint[], bits: number): LaneReader => ({
  unsigned: (lane) => values[lane],
  signed: (lane) => BigInt.asIntN(bits, values[lane]),
  bits: BigInt(bits),
  lanes: values.length,
});

/** What the same mnemonic without its Q does to a whole vector, it does to each segment. */
const withinSegments =
  (name: string): Whole =>
  (step) => {
    const { bits } = operandIn(step, 'd');
    const lanes = lanesInSegment(step);
    const fields = name === 'extq' ? (['d', 'd', 'm'] as const) : (['d', 'n', 'm'] as const);
    const segments = fields.map((field) => chunks(read(step, field)[0], lanes));
    const segmentAt = (at: number): bigint[] => {
      const [old, n, m] = segments.map((each) => readerOf(each[at], bits));
      const start = readerOf(
        countTo(lanes).map(() => BigInt(step.instruction.j)),
        64,
      );
      const context = (name === 'extq'
        ? { first: n, a: m, b: start, lanes }
        : { old, a: n, b: m, lanes }) as Partial<Context> as Context;
      return countTo(lanes).map((lane) => MOVES[name.replace('q', '')].compute(context, lane));
    };
    write(step, countTo(segments[0].length).flatMap(segmentAt));
  };

/** Each lane is what the same mnemonic without its Q makes of that lane of every segment. */
const acrossSegments =
  (name: string): Whole =>
  (step) => {
    const { bits } = operandIn(step, 'n');
    const lanes = lanesInSegment(step);
    const segments = chunks(read(step, 'n')[0], lanes);
    const plain = name === 'addqv' ? 'uaddv' : name.replace('qv', 'v');
    const laneAt = (lane: number): bigint => {
      const active = countTo(segments.length).filter((at) =>
        isActive(step.state.p(step.instruction.g), bits, at * lanes + lane),
      );
      const context = {
        b: readerOf(
          segments.map((each) => each[lane]),
          bits,
        ),
        active,
        esize: BigInt(bits),
      } as Partial<Context> as Context;
      return name.startsWith('f')
        ? FLOAT_INSTRUCTIONS[plain](arithmeticOf(step, bits), context, 0)
        : SVE[plain].compute(context, 0);
    };
    write(step, countTo(lanes).map(laneAt));
  };

const clamp =
  (name: string): Whole =>
  (step) => {
    const on = name === 'fclamp' && arithmeticOf(step, operandIn(step, 'd').bits);
    const [values, [least], [most]] = (['d', 'n', 'm'] as const).map((field) =>
      read(step, field, on ? U : signOf(name[0])),
    );
    const clamped = (value: bigint, lane: number): bigint => {
      if (on) return fpMinNum(on, fpMaxNum(on, least[lane], value), most[lane]);
      const raised = value < least[lane] ? least[lane] : value;
      return raised > most[lane] ? most[lane] : raised;
    };
    write(
      step,
      values.flatMap((member) => member.map(clamped)),
    );
  };

/** The lanes of register m as an instruction meets them: with an index, the chosen element in each lane of its segment. */
export function secondSource(step: Execution, bits: number, sign: Sign = U): bigint[][] {
  const { index, bits: chosenBits } = operandIn(step, 'm');
  const lanes = 128 / bits;
  const size = chosenBits / bits;
  return registersIn(step, 'm').map((bytes) =>
    lanesIn(bytes, bits, sign).map((value, lane, all) =>
      index ? all[lane - (lane % lanes) + step.instruction.i * size + (lane % size)] : value,
    ),
  );
}

/** Each word from the two halfwords beside it in both sources. */
const fromHalfwords =
  (sign: Sign, compute: (old: bigint, a: bigint[], b: bigint[], on: Arithmetic) => bigint): Whole =>
  (step) => {
    const [a, b] = [read(step, 'n', sign), secondSource(step, 16, sign)].map(([lanes]) => chunks(lanes, 2));
    write(
      step,
      read(step, 'd')[0].map((old, lane) => compute(old, a[lane], b[lane], arithmeticOf(step, 32))),
    );
  };

const narrowing =
  (name: string): Whole =>
  (step) => {
    const bits = BigInt(operandIn(step, 'd').bits);
    const isSigned = name.startsWith('s') && !/un?$/.test(name);
    const [least, most] = isSigned ? [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n] : [0n, (1n << bits) - 1n];
    const exact = inOrderOf(name, read(step, 'n', signOf(name[0]))).map((value) =>
      shifted(value, -step.instruction.immediate, ROUND),
    );
    const clamped = exact.map((value) => (value < least ? least : value > most ? most : value));
    write(step, clamped);
    return {
      saturated: countTo(exact.length).filter((lane) => clamped[lane] !== exact[lane]),
      inactive: [],
      computed: exact.length,
    };
  };

const inOrderOf = (name: string, members: bigint[][]): bigint[] =>
  name.endsWith('n') ? takingTurns(members) : members.flat();

const converting =
  (name: string): Whole =>
  (step) => {
    const on = { precision: storedPrecision(name.startsWith('bf') ? 'bf16' : 'f16', false), status: step.state };
    write(
      step,
      inOrderOf(name, read(step, 'n')).map((value) => fpConvert(on, value, storedPrecision('f32', false))),
    );
  };

const permuted = (step: Execution): bigint[][] => [
  ...read(step, 'n'),
  ...(operandIn(step, 'm') ? read(step, 'm') : []),
];

const widePolynomial =
  (name: string): Whole =>
  (step) => {
    const [a, b] = (['n', 'm'] as const).map((field) =>
      chunks(read(step, field)[0], 2).map((pair) => pair[Number(name === 'pmullt')]),
    );
    write(
      step,
      a.map((factor, lane) => countTo(64).reduce((sum, bit) => sum ^ (factor * (b[lane] & (1n << BigInt(bit)))), 0n)),
    );
  };

const streamingLengths =
  (name: string): Whole =>
  (step) => {
    const unit = (step.state.sme as SmeState).svl / (name === 'addspl' ? 64 : 8);
    writeGeneral(
      step,
      'd',
      (name === 'rdsvl' ? 0n : readGeneral(step, 'n')) + step.instruction.immediate * BigInt(unit),
    );
  };

export const VECTORS: Readonly<Record<string, Whole>> = {
  ...eachOf('zipq1 zipq2 uzpq1 uzpq2 tblq tbxq extq', withinSegments),
  ...eachOf(
    'addqv smaxqv umaxqv sminqv uminqv orqv eorqv andqv faddqv fmaxqv fminqv fmaxnmqv fminnmqv',
    acrossSegments,
  ),
  ...eachOf('sclamp uclamp fclamp', clamp),
  ...eachOf('sdot udot', (name) => fromHalfwords(signOf(name[0]), (old, a, b) => old + a[0] * b[0] + a[1] * b[1])),
  fdot: fromHalfwords(U, (old, a, b, on) => fpDotAdd(on, old, a, b)),
  ...eachOf('bfmlslb bfmlslt', (name) => {
    const part = Number(name.endsWith('t'));
    return fromHalfwords(U, (old, a, b, on) => fpMulAdd(on, old, (a[part] ^ 0x8000n) << 16n, b[part] << 16n));
  }),
  ...eachOf('sqcvt uqcvt sqcvtu sqcvtn uqcvtn sqcvtun sqrshr uqrshr sqrshru sqrshrn uqrshrn sqrshrun', narrowing),
  ...eachOf('fcvt fcvtn bfcvt bfcvtn', converting),
  ...eachOf('sunpk uunpk', (name) => (step) => write(step, read(step, 'n', signOf(name[0])).flat())),
  ...eachOf('pmullb pmullt', widePolynomial),
  ...eachOf('rdsvl addsvl addspl', streamingLengths),
  zip: (step) => write(step, takingTurns(permuted(step))),
  uzp: (step) => write(step, takingTurns(chunks(permuted(step).flat(), permuted(step).length))),
  dupq: (step) => executeLanes(step, MOVES.dup),
  revd(step) {
    const [old] = read(step, 'd');
    const [given] = read(step, 'n');
    const isSwapped = (lane: number): boolean => isActive(step.state.p(step.instruction.g), 128, lane);
    write(
      step,
      given.map((value, lane) => (isSwapped(lane) ? (value >> 64n) | (value << 64n) : old[lane])),
    );
  },
};
