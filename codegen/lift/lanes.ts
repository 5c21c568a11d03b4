// What all lane-by-lane instructions share: gathering sources, placing narrowed results, and predication.
import { effect } from '../ir/graph.js';
import * as s from '../ir/scalar.js';
import type { LaneResult, SaturatingJob, Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import { GOVERNING_BITS, twice } from '../isa/lanes.js';
import { countsLanes, isRegister, laneSubtracts, operandOf, sourceLane, widestLane } from '../isa/shapes.js';
import type { Form, Instruction, LaneBits, LaneSource, Operation, Pick, RegisterSource } from '../isa/types.js';
import { setsQc, useOfField, writesPredicate } from '../isa/uses.js';
import { SEGMENT_BYTES } from '../register-file.js';
import { setV, type Frame, type Semantics, type Watch } from './frame.js';
import { both, countActive, governingOf, setPredicate } from './predicates.js';

/** One segment of an instruction, with its sources in the lanes that it works in. */
export interface Lanes extends SaturatingJob {
  /** The size of those lanes: that of the source, where the instruction narrows. */
  readonly bits: LaneBits;
  readonly operation: Operation;
  /** The third source. */
  readonly c: Value;
  /** Whether the first source is signed. */
  readonly signed: boolean;
  readonly rotation: number;
  readonly instruction: Instruction;
  /** The predicate bits, whether it merges or zeroes. */
  readonly governing: Value | undefined;
}

export type LaneSemantics = (lanes: Lanes) => Value | LaneResult;

export function countedLanes(frame: Frame): Value {
  const { bits } = frame.form.operands.find(({ kind }) => kind === 'counted') as { bits: LaneBits };
  return countActive(governingOf(frame, bits));
}

/** The lowest lane of each group of `size` bits, in all lanes of the group. */
export const spread = (bits: LaneBits, size: number, a: Value): Value =>
  v.permute(bits, a, (lane) => lane - (lane % (size / bits)));

function rangeOfCount({ form, vl, count }: Frame): readonly [number, number] {
  if (countsLanes(form)) return [0, vl / form.bits];
  if (count.constant !== undefined) return [Number(count.constant) | 0, Number(count.constant) | 0];
  const last = form.operands[form.operands.length - 1];
  return (last.kind === 'immediate' && last.range) || [0, 0xff00];
}

function gather(frame: Frame, segment: number, index: number, count: Value): Value {
  const { form, instruction } = frame;
  const { sources } = form.shape;
  const source = sources[index] as LaneSource | undefined;
  const bits = widestLane(form);
  if (!source) return v.zero();
  if (!isRegister(source)) return v.splat(bits, bits === 64 && source.from === 'immediate' ? frame.immediate : count);
  const { from, pick } = source;
  if (operandOf(form, from).bank === 'general') return v.splat(bits, frame.x(from));
  const size = operandOf(form, from).bits;
  const signed = form.operation.signed[index];
  const picked = (lane: number, how = pick): number => sourceLane(how, lane, form, instruction.rotation);
  const widened = (vector: Value, how: Pick): Value =>
    v.widen(bits, signed, vector, size, picked(0, how), picked(1, how) - picked(0, how));
  switch (pick) {
    case 'same':
      return frame.z(from, segment);
    case 'lowByte':
      return v.widen(bits, true, frame.z(from, segment), 8, 0, bits / 8);
    case 'leftCount':
    case 'rightCount': {
      const distance = spread(bits, size, v.min(size, false, frame.z(from, segment), v.lanes(size, bits)));
      return pick === 'leftCount' ? distance : v.negate(bits, distance);
    }
    case 'indexed':
      // The element fills every lane. Widening the same lanes as the first source lets the host multiply both at once.
      return widened(frame.element(from, segment, size), (sources[0] as RegisterSource).pick);
    case 'group':
      return frame.element(from, segment, bits);
    case 'firstOfPair':
    case 'secondOfPair': {
      const [first, second] = sources.filter(isRegister).map((each) => frame.z(each.from, segment));
      return v.shuffle(bits, first, second, picked);
    }
    case 'complexIndexed':
      return v.permute(size, frame.element(from, segment, twice(size)), picked);
    case 'complexPart':
    case 'complexRotated':
      return v.permute(size, frame.z(from, segment), picked);
    default:
      return widened(frame.z(from, segment), pick);
  }
}

/** Moves narrowed results from the low halves of their wide lanes to where the shape puts them. */
function placeNarrowed({ shape, bits }: Form, { value, packed, isZeroExtended }: LaneResult, old: Value): Value {
  const count = 128 / bits;
  const evenLanes = (of: Value): Value => v.permute(bits, of, (lane) => (2 * lane) % count);
  const sideBySide = (): Value => packed ?? evenLanes(value);
  switch (shape.narrowInto) {
    case 'low':
      return sideBySide();
    case 'high':
      return v.shuffle(64, old, sideBySide(), (half) => 2 * half);
    case 'bottom':
      if (isZeroExtended) return value;
      return v.permute(bits, packed ?? value, (lane) => (lane % 2 ? undefined : packed ? lane / 2 : lane));
    case 'top':
      if (packed) return v.shuffle(bits, evenLanes(old), packed, (lane) => (lane >> 1) + count * (lane % 2));
      return v.shuffle(bits, old, value, (lane) => (lane % 2 ? count + lane - 1 : lane));
    case undefined:
      return value;
  }
}

export function countLanes(watch: Watch, form: Form, saturated: Value, active: Value | undefined): void {
  const bits = widestLane(form);
  const computed = s.and(active ?? s.i32(-1), GOVERNING_BITS[bits] & (2 ** ((form.lanes * bits) / 8) - 1));
  const exact = v.bitmask(bits, v.equal(bits, saturated, v.zero()));
  watch.lanes(s.countOnes(computed), s.countOnes(s.and(s.invert(exact), computed)));
}

function segmentResult(frame: Frame, segment: number, semantics: LaneSemantics, count: Value): Value {
  const { form, instruction, isInScalarRun } = frame;
  const { operation, predication, shape } = form;
  const bits = widestLane(form);
  const a = gather(frame, segment, 0, count);
  const b = gather(frame, segment, 1, count);
  const old = useOfField(form, 'd').reads ? frame.z('d', segment) : v.zero();
  const active = predication && frame.p('g', segment);
  const computed = semantics({
    form,
    operation,
    bits,
    signed: operation.signed[0],
    rotation: instruction.rotation,
    instruction,
    governing: active,
    a,
    b,
    c: gather(frame, segment, 2, count),
    old,
    isInScalarRun,
    subtracts: [laneSubtracts(form, 0, instruction.rotation), laneSubtracts(form, 1, instruction.rotation)],
    count: form.fields.k.length > 0 || !shape.sources.every(isRegister) ? count : undefined,
    countRange: rangeOfCount(frame),
    active: predication === 'm' ? active : undefined,
  });
  const result = 'op' in computed ? { value: computed } : computed;
  if (result.saturated && setsQc(form))
    effect('noteSaturation', 'i32', [result.saturated], { width: (form.lanes * bits) / 8 });
  if (operation.saturates && frame.watch) countLanes(frame.watch, form, result.saturated ?? v.zero(), active);
  const value = placeNarrowed(form, result, old);
  return active && !result.isMerged && !writesPredicate(form)
    ? v.merge(bits, active, value, predication === 'm' ? old : v.zero())
    : value;
}

/** How many bytes of its destination an AdvSIMD form computes. */
export const resultBytes = ({ shape, lanes, bits }: Form): number =>
  shape.narrowInto === 'high' ? SEGMENT_BYTES : (lanes * bits) / 8;

/** Where the destination is a predicate, each lane is a test. */
export function byLane(semantics: LaneSemantics): Semantics {
  const lifted = (frame: Frame): void => {
    const { form, segments, isLowest } = frame;
    const count = countsLanes(form) ? countedLanes(frame) : frame.count;
    if (writesPredicate(form)) {
      const active = governingOf(frame, form.bits);
      const tests = segments.map((segment) => v.bitmask(form.bits, segmentResult(frame, segment, semantics, count)));
      setPredicate(frame, both(tests, active), active);
    } else if (form.isa === 'sve')
      for (const segment of segments) frame.setZ('d', segment, segmentResult(frame, segment, semantics, count));
    else
      setV(frame, 'd', isLowest ? v.keepLow(segmentResult(frame, 0, semantics, count), resultBytes(form)) : v.zero());
  };
  return Object.assign(lifted, { isSegmentLocal: true });
}

export const plusOrMinus = ({ bits, subtracts: [even, odd] }: Lanes, a: Value, b: Value): Value => {
  if (even === odd) return (even ? v.subtract : v.add)(bits, a, b);
  // Negating is inverting and adding 1.
  const negated = v.lanes(bits, -Number(even), -Number(odd));
  return v.add(bits, a, v.subtract(bits, v.xor(b, negated), negated));
};

/** Where the operation accumulates, the result is added to the destination or taken from it. */
export const accumulating =
  (compute: (lanes: Lanes) => Value): LaneSemantics =>
  (lanes) =>
    lanes.operation.accumulates ? plusOrMinus(lanes, lanes.old, compute(lanes)) : compute(lanes);
