// Predicates-as-counters, and SVE2.1's other instructions on predicates.
//
// A counter is the low 16 bits of a predicate. Its lowest 1 gives the size of a lane, and the bits above count how many
// lanes are active from the first. Where bit 15 is set, they count the inactive ones.
import { forEachMultiple } from '../../../ir/flow.js';
import * as s from '../../../ir/scalar.js';
import type { Value } from '../../../ir/value.js';
import * as v from '../../../ir/vector.js';
import { GOVERNING_BITS, LANE_SIZES } from '../../../isa/lanes.js';
import { operationOf } from '../../../isa/operations.js';
import type { CounterKind } from '../../../isa/rare-kinds.js';
import { operandOf } from '../../../isa/shapes.js';
import type { RegisterField } from '../../../isa/types.js';
import { SEGMENT_BYTES } from '../../../register-file.js';
import { countTo, type Frame, type Semantics } from '../../frame.js';
import { before, setPredicate, type Predicate } from '../../predicates.js';
import { setVector, vectorOf } from '../../whole-vectors.js';
import { countOfWhile, countsDown, flagsOfCount } from '../predicates.js';
import { groupOf, membersOf, setGroup } from './groups.js';
import { loadMasked, storeMasked, type MaskedLanes } from './transfers.js';

const INVERTED = 0x8000;

/** All are i32. A position counts the bytes of several vectors, end to end. */
class Counter {
  /** The bytes of its lanes, or 0 where none is active. */
  private readonly size: Value;
  /** The position after the lanes that it counts. */
  private readonly edge: Value;
  private readonly isInverted: Value;

  constructor(frame: Frame, field: RegisterField) {
    const bits = frame.p(field, 0);
    this.size = s.and(s.and(bits, s.negate(bits)), 15);
    this.edge = s.shiftRight(false, s.subtract(s.and(bits, 2 ** Math.ceil(Math.log2(frame.vl)) - 1), this.size), 1);
    this.isInverted = s.and(bits, INVERTED);
  }

  /** The 16 predicate bits from a position on. */
  bitsAt(position: Value): Value {
    const all = LANE_SIZES.reduce(
      (other, bits) => s.select(s.equal(this.size, bits / 8), GOVERNING_BITS[bits], other),
      s.i32(0),
    );
    const [counted] = before([all], s.subtract(this.edge, position));
    return s.select(this.isInverted, s.xor(counted, all), counted);
  }

  /** Among the first `bytes`, the active lanes of some size lie a step apart from a start on, and before an end. */
  activeAmong(bytes: number, laneBytes: number): { start: Value; end: Value; step: Value; isAny: Value } {
    const { size, isInverted } = this;
    const step = s.max(false, size, laneBytes);
    const edge = s.min(false, s.and(s.add(this.edge, s.subtract(step, 1)), s.negate(step)), bytes);
    const start = s.select(isInverted, edge, s.i32(0));
    const end = s.select(isInverted, bytes, edge);
    return { start, end, step, isAny: s.and(s.notEqual(size, 0), s.less(false, start, end)) };
  }
}

function governedGroup(frame: Frame): MaskedLanes {
  const { bits } = frame.form;
  const counter = new Counter(frame, 'g');
  const bytes = (membersOf(frame, 'd').length * frame.vl) / 8;
  const { start, end, step, isAny } = counter.activeAmong(bytes, bits / 8);
  return {
    bytes,
    laneBytes: bits / 8,
    isFull: s.and(isAny, s.and(s.equal(s.subtract(end, start), bytes), s.equal(step, bits / 8))),
    isAny: () => isAny,
    ends: () => [start, s.subtract(end, step)],
    forEachSegment: (body) =>
      forEachMultiple(SEGMENT_BYTES, s.i32(bytes), (offset) => body(offset, v.laneMask(bits, counter.bitsAt(offset)))),
  };
}

const setCounter = (frame: Frame, bits: Value): void =>
  setPredicate(
    frame,
    frame.segments.map((segment) => (segment === 0 ? bits : s.i32(0))),
  );

function setPredicates(frame: Frame, segments: Predicate): void {
  const { length } = frame.segments;
  segments.forEach((bits, at) => frame.setP('d', at % length, bits, Math.floor(at / length)));
}

/** Sets the flags of a WHILE over some vectors. Gives how many of their lanes are active, and how many are not. */
function countWhile(frame: Frame, members: number): [active: Value, inactive: Value] {
  const lanes = s.i32((members * frame.vl) / frame.form.bits);
  const count = countOfWhile(frame, lanes);
  frame.setFlags(flagsOfCount(count, s.equal(count, lanes), countsDown(frame)));
  return [count, s.subtract(lanes, count)];
}

/** Where PMOV keeps a segment's lanes, a bit for each: in which halfword of the vector, and from which bit on. */
function portionOf(
  { instruction, segments }: Frame,
  lanes: number,
  segment: number,
): [halfword: number, shift: number] {
  const position = lanes * (instruction.j * segments.length + segment);
  return [position >> 4, position & 15];
}

function packPredicate(frame: Frame): void {
  const { bits } = operandOf(frame.form, 'n');
  const lanes = 128 / bits;
  const result = frame.instruction.j === 0 ? frame.segments.map(v.zero) : vectorOf(frame, 'd');
  frame.wholePredicate('n').forEach((predicate, segment) => {
    const [halfword, shift] = portionOf(frame, lanes, segment);
    const inBytes = v.permute(8, v.laneMask(bits, predicate), (at) => (at < lanes ? (at * bits) / 8 : undefined));
    const kept = s.and(v.extract(16, false, result[halfword >> 3], halfword & 7), ~((2 ** lanes - 1) << shift));
    result[halfword >> 3] = v.insert(
      16,
      result[halfword >> 3],
      halfword & 7,
      s.or(kept, s.shiftLeft(v.bitmask(8, inBytes), shift)),
    );
  });
  setVector(frame, result);
}

function unpackPredicate(frame: Frame): void {
  const { bits, lanes } = frame.form;
  const predicateOf = (segment: number): Value => {
    const [halfword, shift] = portionOf(frame, lanes, segment);
    const inBytes = v.laneMask(
      8,
      s.shiftRight(false, v.extract(16, false, frame.z('n', halfword >> 3), halfword & 7), shift),
    );
    return v.bitmask(
      8,
      v.permute(8, inBytes, (at) => (at % (bits / 8) ? undefined : at / (bits / 8))),
    );
  };
  setPredicate(frame, frame.segments.map(predicateOf));
}

function selectWhole(frame: Frame): void {
  const { bits } = operandOf(frame.form, 'm');
  const lanes = frame.vl / bits;
  const chosen = s.add(s.extendFrom(32, false, frame.x('a')), frame.immediate);
  const lane =
    lanes & (lanes - 1)
      ? s.subtract(chosen, s.multiply(s.divide(false, chosen, s.i64(lanes)), lanes))
      : s.and(chosen, lanes - 1);
  const position = s.multiply(s.wrap(lane), bits / 8);
  const holder = frame
    .wholePredicate('m')
    .reduce((earlier, each, segment) => s.select(s.less(false, position, 16 * segment), earlier, each));
  const isActive = s.and(s.shiftRight(false, holder, s.and(position, 15)), 1);
  setPredicate(
    frame,
    frame.wholePredicate('n').map((each) => s.select(isActive, each, s.i32(0))),
  );
}

export const COUNTERS: Readonly<Record<CounterKind, Semantics>> = {
  setCounter: (frame) => setCounter(frame, s.i32(INVERTED + frame.form.bits / 8)),
  whileCounter(frame) {
    const size = frame.form.bits / 8;
    const [active, inactive] = countWhile(frame, operationOf(frame.form, 'whileCounter').members);
    const encoded = (count: Value): Value => s.add(s.multiply(count, 2 * size), size);
    const inverted = s.or(encoded(inactive), INVERTED);
    setCounter(
      frame,
      s.select(active, countsDown(frame) ? inverted : s.select(inactive, encoded(active), inverted), s.i32(0)),
    );
  },
  whilePair(frame) {
    const { bits } = frame.form;
    const [active, inactive] = countWhile(frame, 2);
    const all = countTo(2 * frame.segments.length).map(() => s.i32(GOVERNING_BITS[bits]));
    const lowest = before(all, s.multiply(countsDown(frame) ? inactive : active, bits / 8));
    setPredicates(frame, countsDown(frame) ? lowest.map((each) => s.xor(each, GOVERNING_BITS[bits])) : lowest);
  },
  countCounter(frame) {
    const bytes = (operationOf(frame.form, 'countCounter').members * frame.vl) / 8;
    const { start, end, step, isAny } = new Counter(frame, 'n').activeAmong(bytes, operandOf(frame.form, 'n').bits / 8);
    frame.setX('d', s.extend(false, s.select(isAny, s.divide(false, s.subtract(end, start), step), s.i32(0))));
  },
  expandCounter(frame) {
    const counter = new Counter(frame, 'n');
    const segments = countTo(membersOf(frame, 'd').length * frame.segments.length);
    const start = s.multiply(frame.count, SEGMENT_BYTES * segments.length);
    setPredicates(
      frame,
      segments.map((at) => s.and(counter.bitsAt(s.add(start, SEGMENT_BYTES * at)), GOVERNING_BITS[frame.form.bits])),
    );
  },
  selectGroup(frame) {
    const counter = new Counter(frame, 'g');
    const others = groupOf(frame, 'm');
    setGroup(
      frame,
      groupOf(frame, 'n').map((each, at) =>
        v.merge(frame.form.bits, counter.bitsAt(s.i32(SEGMENT_BYTES * at)), each, others[at]),
      ),
    );
  },
  loadGroup: (frame) => setGroup(frame, loadMasked(frame, governedGroup(frame))),
  storeGroup: (frame) => storeMasked(frame, governedGroup(frame), groupOf(frame, 'd')),
  selectWhole,
  packPredicate,
  unpackPredicate,
};
