// Floating-point instructions, as the jobs of float-jobs.ts. Signs are flipped and cleared here, on the bits.

import {
  defaultNanIn,
  FLOAT_FORMATS,
  floatTypeOf,
  infinityIn,
  powerOfTwoIn,
  signBitOf,
  type FloatFormat,
} from '../../float-formats.js';
import { bitsOfType, type FloatJob, type FloatOp, type NumberType } from '../../float-jobs.js';
import { powerIndexBits, TRIGONOMETRIC_COEFFICIENTS } from '../../float-tables.js';
import { computeFloat } from '../../ir/float.js';
import { repeat } from '../../ir/flow.js';
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import type { LaneBits } from '../../isa/fields.js';
import type { FloatKind, FloatLaneKind, FloatTraits, NumberKind } from '../../isa/operations.js';
import { operandOf, registerOperands, widestLane } from '../../isa/shapes.js';
import type { Form } from '../../isa/types.js';
import { SEGMENT_BYTES, zAddress } from '../../register-file.js';
import { holds } from '../flags.js';
import { countTo, setV, type Frame, type Semantics } from '../frame.js';
import type { Lanes, LaneSemantics } from '../lanes.js';
import { scratch, storeAll, vectorOf } from '../whole-vectors.js';

const traitsOf = ({ operation }: Form): FloatTraits => operation.float as FloatTraits;
const formatOfLanes = (bits: number): FloatFormat => FLOAT_FORMATS[floatTypeOf(bits)];
const signOf = (bits: LaneBits): Value => v.minimumOf(bits);
const magnitudeOf = (bits: LaneBits, a: Value): Value => v.and(a, v.maximumOf(bits));
const typeOf = (kind: NumberKind, bits: number): NumberType =>
  kind === 'bf' ? 'bf16' : (`${kind}${bits}` as NumberType);

/** The lanes that subtract, with their signs flipped. A number of `size` bits lies at the bottom of each. */
function negatedWhere({ bits, subtracts }: Lanes, a: Value, size = bits): Value {
  const [even, odd] = subtracts.map((isNegated) => BigInt(isNegated) << BigInt(size - 1));
  return v.xor(a, v.lanes(bits, even, odd));
}

export function jobOf(form: Form): FloatJob {
  const { op, source, result, rounding = 'current' } = traitsOf(form);
  const registers = registerOperands(form);
  const { bits } = registers.find(({ field }) => field === 'n') ?? registers[0];
  return {
    op: op === 'convert' && form.isa === 'sve' ? 'convertIeee' : (op as FloatOp),
    from: typeOf(source, bits),
    to: typeOf(result, form.bits),
    rounding,
    laneBits: widestLane(form) as FloatJob['laneBits'],
  };
}

export function run(
  { form, bits, governing, count }: Lanes,
  operands: readonly Value[],
  changes: Partial<FloatJob> = {},
): Value {
  const job = { ...jobOf(form), ...changes };
  return computeFloat({
    job,
    operands,
    bytes: (form.lanes * bits) / 8,
    predicate: governing,
    count: traitsOf(form).isFixedPoint ? count : undefined,
  });
}

function signed({ form, bits }: Lanes, result: Value): Value {
  const { negates, absolute } = traitsOf(form);
  return negates === 'result'
    ? v.xor(result, signOf(bits))
    : absolute === 'result'
      ? magnitudeOf(bits, result)
      : result;
}

function floatLanes(lanes: Lanes): Value {
  const { form, bits, a, b, old } = lanes;
  const { negates, isSwapped } = traitsOf(form);
  if (form.operation.accumulates) return run(lanes, [a, b, old]);
  const first = negates === 'first' ? v.xor(a, signOf(bits)) : a;
  return signed(lanes, run(lanes, isSwapped ? [b, a] : [first, b].slice(0, form.shape.sources.length)));
}

function floatMultiplyAdd(lanes: Lanes): Value {
  const { form, bits, a, b, c, old } = lanes;
  const { source, negates } = traitsOf(form);
  const addend = v.xor(form.operation.accumulates ? old : c, negates ? signOf(bits) : v.zero());
  if (source === 'bf')
    return run(lanes, [negatedWhere(lanes, v.shiftLeft(32, a, 16)), v.shiftLeft(32, b, 16), addend], { from: 'f32' });
  // Which factor is negated shows in the sign of a NaN.
  const isComplex = form.fields.r.length > 0;
  return run(
    lanes,
    isComplex ? [a, negatedWhere(lanes, b), addend] : [negatedWhere(lanes, a, bitsOfType(jobOf(form).from)), b, addend],
  );
}

function floatCompare(lanes: Lanes): Value {
  const { form, bits, a, b } = lanes;
  const { isSwapped, isInverted, absolute } = traitsOf(form);
  const mask = run(
    lanes,
    (isSwapped ? [b, a] : [a, b]).map((each) => (absolute ? magnitudeOf(bits, each) : each)),
  );
  return isInverted ? v.not(mask) : mask;
}

/** Each result is a row of two words of a, times a row of b. */
function floatMatrix(lanes: Lanes): Value {
  const { form, a, b, old } = lanes;
  const steps = [0, 1].map((step) => [
    v.permute(32, a, (lane) => (lane & 2) + step),
    v.permute(32, b, (lane) => 2 * (lane & 1) + step),
  ]);
  if (traitsOf(form).op === 'bfDot') return steps.reduce((sum, factors) => run(lanes, [...factors, sum]), old);
  const sum = run(
    lanes,
    steps.map((factors) => run(lanes, factors)),
    { op: 'add' },
  );
  return run(lanes, [old, sum], { op: 'add' });
}

function floatPower(lanes: Lanes): Value {
  const { bits, a } = lanes;
  const indexBits = powerIndexBits(bits);
  const fraction = run(lanes, [v.and(a, v.lanes(bits, 2 ** indexBits - 1))], {
    op: 'powerFraction',
    to: typeOf('u', bits),
  });
  const exponent = v.shiftLeft(bits, v.shiftRight(bits, false, a, indexBits), formatOfLanes(bits).fractionBits);
  return v.or(magnitudeOf(bits, exponent), fraction);
}

function trigSquare(lanes: Lanes): Value {
  const { bits, a, b } = lanes;
  const square = run(lanes, [a, a]);
  const isNan = v.greater(bits, true, magnitudeOf(bits, square), v.lanes(bits, infinityIn(formatOfLanes(bits))));
  return v.or(square, v.andNot(v.shiftLeft(bits, b, bits - 1), isNan));
}

function trigMultiplyAdd(lanes: Lanes): Value {
  const { bits, a, b, instruction } = lanes;
  const [sine, cosine] = TRIGONOMETRIC_COEFFICIENTS[bits].map((series) => v.lanes(bits, series[instruction.j] ?? 0n));
  return run(lanes, [a, magnitudeOf(bits, b), v.select(v.isNegative(bits, b), cosine, sine)]);
}

function trigSelect({ bits, a, b }: Lanes): Value {
  const chosen = v.select(
    v.isNegative(bits, v.shiftLeft(bits, b, bits - 1)),
    v.lanes(bits, powerOfTwoIn(formatOfLanes(bits), 0)),
    a,
  );
  return v.xor(chosen, v.and(v.shiftLeft(bits, b, bits - 2), signOf(bits)));
}

export const FLOAT_LANES: Readonly<Record<FloatLaneKind, LaneSemantics>> = {
  floatLanes,
  floatMultiplyAdd,
  floatComplexAdd: (lanes) => run(lanes, [lanes.a, negatedWhere(lanes, lanes.b)]),
  floatCompare,
  floatSign: (lanes) => signed(lanes, lanes.a),
  floatMatrix,
  floatPower,
  trigSquare,
  trigMultiplyAdd,
  trigSelect,
};

function floatToGeneral(frame: Frame): void {
  const { form } = frame;
  const { setsFlags } = form.operation;
  const job: FloatJob = { ...jobOf(form), ...(setsFlags && { to: 'u64' }) };
  const count = form.fields.k.length > 0 ? frame.count : undefined;
  const lanes = computeFloat({ job, operands: [frame.z('n', 0)], bytes: job.laneBits / 8, count });
  frame.setX('d', s.extend(false, v.extract(form.bits, false, lanes, 0)));
  // The word above the result says whether the conversion was exact, which goes to Z.
  if (setsFlags) frame.setFlags(s.shiftLeft(v.extract(32, false, lanes, 1), 2));
}

function floatOrder(frame: Frame): void {
  const { form, instruction } = frame;
  const isCompared = form.operation.readsFlags ? holds(frame.flags(), instruction.c) : undefined;
  const operands = [frame.z('n', 0), form.fields.m.length > 0 ? frame.z('m', 0) : v.zero()];
  const flags = v.extract(
    16,
    false,
    computeFloat({ job: jobOf(form), operands, bytes: form.bits / 8, predicate: isCompared }),
    0,
  );
  frame.setFlags(isCompared ? s.select(isCompared, flags, frame.field('s')) : flags);
}

function floatSelect(frame: Frame): void {
  const chosen = s.select(holds(frame.flags(), frame.instruction.c), frame.z('n', 0), frame.z('m', 0));
  setV(frame, 'd', v.keepLow(chosen, frame.form.bits / 8));
}

export function identityOf({ op, laneBits }: FloatJob): bigint {
  const format = formatOfLanes(laneBits);
  if (op === 'add') return 0n;
  return op === 'maximum'
    ? infinityIn(format) | signBitOf(format)
    : op === 'minimum'
      ? infinityIn(format)
      : defaultNanIn(format);
}

/** Neighbours are joined until one is left. The identity stands for inactive lanes, and fills the vector to a power of two. */
function floatReduce(frame: Frame): void {
  const { form } = frame;
  const { bits } = form;
  const job = jobOf(form);
  const identity = v.lanes(bits, identityOf(job));
  const joined = (a: Value, b: Value, bytes: number): Value =>
    computeFloat({ job, bytes, operands: [0, 1].map((parity) => v.shuffle(bits, a, b, (lane) => 2 * lane + parity)) });
  const given = vectorOf(frame, 'n').map((each, segment) =>
    form.isa === 'sve' ? v.merge(bits, frame.p('g', segment), each, identity) : each,
  );
  let vectors = countTo(2 ** Math.ceil(Math.log2(given.length))).map((segment) => given[segment] ?? identity);
  while (vectors.length > 1)
    vectors = countTo(vectors.length / 2).map((pair) =>
      joined(vectors[2 * pair], vectors[2 * pair + 1], SEGMENT_BYTES),
    );
  let [result] = vectors;
  for (let lanes = operandOf(form, 'n').lanes ?? 128 / bits; lanes > 1; lanes /= 2)
    result = joined(result, result, (lanes * bits) / 16);
  setV(frame, 'd', v.keepLow(result, bits / 8));
}

/** A loop over the lanes, which lie in the scratch area with a mask of the active ones after them. */
function floatOrderedSum(frame: Frame): void {
  const { form, segments, vl } = frame;
  const bytes = form.bits / 8;
  const masks = zAddress(1);
  storeAll(scratch(), vectorOf(frame, 'm'));
  storeAll(
    scratch(s.i32(masks)),
    segments.map((segment) => v.laneMask(form.bits, frame.p('g', segment))),
  );
  const [, total] = repeat([s.i32(0), frame.z('d', 0)], ([position, sum]) => {
    const isActive = scratch(position).load('i32', masks, 1);
    const added = computeFloat({
      job: jobOf(form),
      operands: [sum, scratch(position).load('v128', 0, bytes)],
      bytes,
      predicate: isActive,
    });
    const next = s.add(position, bytes);
    return { next: [next, s.select(isActive, added, sum)], again: s.notEqual(next, vl / 8) };
  });
  setV(frame, 'd', v.keepLow(total, bytes));
}

export const FLOAT_OTHERS: Readonly<Record<Exclude<FloatKind, FloatLaneKind>, Semantics>> = {
  floatToGeneral,
  floatOrder,
  floatSelect,
  floatReduce,
  floatOrderedSum,
};
