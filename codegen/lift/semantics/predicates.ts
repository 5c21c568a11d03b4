// Instructions from predicates or counters to a predicate.
import { usually } from '../../ir/flow.js';
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import { operationOf, type PredicateKind } from '../../isa/operations.js';
import type { RegisterField } from '../../isa/types.js';
import type { Frame, Semantics } from '../frame.js';
import {
  allLanes,
  before,
  both,
  firstPosition,
  flagsOfTest,
  governingOf,
  hasLast,
  lastPosition,
  onFrom,
  predicateFlags,
  setPredicate,
  type Predicate,
} from '../predicates.js';
import { logicOf } from './bits.js';
import { readGeneral } from './general.js';

/** `compute` gets the active lanes, and those of them that a source has. */
const governed =
  (compute: (frame: Frame, active: Predicate, source: (field: RegisterField) => Predicate) => Predicate): Semantics =>
  (frame) => {
    const active = governingOf(frame, frame.form.bits);
    setPredicate(
      frame,
      compute(frame, active, (field) => both(frame.wholePredicate(field), active)),
      active,
    );
  };

/** Register d in the lanes that are not active, or another. */
const otherwise = (frame: Frame, field: RegisterField, result: Predicate, active: Predicate): Value[] =>
  result.map((bits, segment) => s.or(bits, s.and(frame.p(field, segment), s.invert(active[segment]))));

const untilBreak = ({ form }: Frame, active: Predicate, breaks: Predicate): Value[] =>
  before(active, s.add(firstPosition(breaks), form.operation.isAfter ? 1 : 0));

const onlyIf = (test: Value, predicate: Predicate): Value[] => predicate.map((bits) => s.select(test, bits, s.i32(0)));
const onlyFirst = (predicate: Predicate): Value[] => before(predicate, s.add(firstPosition(predicate), 1));

/** How many lanes the whole vector has, as an i32. */
const laneCount = ({ form, vectorBytes }: Frame): Value => s.shiftRight(false, vectorBytes, Math.log2(form.bits / 8));

export function flagsOfCount(count: Value, isAll: Value, isDownward: boolean): Value {
  const isAny = s.notEqual(count, 0);
  return isDownward ? predicateFlags(isAll, isAny, isAny) : predicateFlags(isAny, isAny, isAll);
}

/** Makes the lowest `count` lanes active, or else the highest. The count is an i32 that is at most all of them. */
function setCounted(frame: Frame, count: Value, isDownward: boolean): void {
  const { form, vectorBytes, windowStart } = frame;
  const all = allLanes(frame, form.bits);
  const isAll = s.equal(count, laneCount(frame));
  const bytes = s.multiply(count, form.bits / 8);
  const edge = s.subtract(isDownward ? s.subtract(vectorBytes, bytes) : bytes, windowStart);
  const some = (): Value[] => (isDownward ? onFrom : before)(all, edge);
  setPredicate(
    frame,
    usually(isAll, () => all, some),
  );
  frame.setFlags(flagsOfCount(count, isAll, isDownward));
}

/** Whether a WHILE makes its highest lanes active. */
export const countsDown = ({ form: { operation } }: Frame): boolean =>
  operation.test === 'gt' || operation.test === 'ge';

/** How many of some lanes a WHILE makes active. Both are i32. */
export function countOfWhile(frame: Frame, lanes: Value): Value {
  const {
    test,
    signed: [signed],
  } = frame.form.operation;
  const isDownward = countsDown(frame);
  const isInclusive = test === 'le' || test === 'ge';
  const start = readGeneral(frame, 'n');
  const limit = readGeneral(frame, 'm');
  const [low, high] = isDownward ? [limit, start] : [start, limit];
  const extra = Number(isInclusive);
  const holds = isInclusive ? s.not(s.greater(signed, low, high)) : s.less(signed, low, high);
  const most = s.resize(s.bitsOf(limit), false, s.subtract(lanes, extra));
  const count = s.select(holds, s.add(s.wrap(s.min(false, s.subtract(high, low), most)), extra), s.i32(0));
  // A counter wraps before it can pass the last number.
  const least = signed ? 1n << BigInt(s.bitsOf(limit) - 1) : 0n;
  const isEndless = isInclusive ? s.equal(limit, isDownward ? least : least - 1n) : s.i32(0);
  return s.select(isEndless, lanes, count);
}

/** As many lanes as lie between two addresses. With none between them, or the wrong way round, all. */
function whileApart(frame: Frame): void {
  const { bits, operation } = frame.form;
  const a = frame.x('n');
  const b = frame.x('m');
  const backwards = operation.test === 'lt' ? s.i64(0) : s.subtract(a, b);
  const apart = s.shiftRight(false, s.select(s.less(false, a, b), s.subtract(b, a), backwards), Math.log2(bits / 8));
  const lastLane = s.extend(false, s.subtract(laneCount(frame), 1));
  setCounted(frame, s.add(s.wrap(s.min(false, s.subtract(apart, 1), lastLane)), 1), false);
}

export const PREDICATES: Readonly<Record<PredicateKind, Semantics>> = {
  logicPredicate: governed((frame, active) =>
    active.map((lanes, segment) =>
      s.and(
        logicOf(operationOf(frame.form, 'logicPredicate').logic, frame.p('n', segment), frame.p('m', segment)),
        lanes,
      ),
    ),
  ),
  selectPredicate: governed((frame, active, source) => otherwise(frame, 'm', source('n'), active)),
  testPredicate: (frame) => frame.setFlags(flagsOfTest(frame.wholePredicate('n'), governingOf(frame, 8))),
  setPredicate(frame) {
    const { bits } = frame.form;
    const result = before(allLanes(frame, bits), s.subtract(s.multiply(frame.count, bits / 8), frame.windowStart));
    setPredicate(frame, result, result);
  },
  break: governed((frame, active, source) => {
    const result = untilBreak(frame, active, source('n'));
    return frame.form.predication === 'm' ? otherwise(frame, 'd', result, active) : result;
  }),
  breakIfLast: governed((frame, active, source) =>
    onlyIf(hasLast(source('n'), active), untilBreak(frame, active, source('m'))),
  ),
  breakNext(frame) {
    const goesOn = hasLast(frame.wholePredicate('n'), governingOf(frame, 8));
    setPredicate(frame, onlyIf(goesOn, frame.wholePredicate('d')), allLanes(frame, 8));
  },
  firstLane: governed((frame, active) => onlyFirst(active).map((bit, segment) => s.or(bit, frame.p('d', segment)))),
  nextLane: governed((frame, active) => {
    const last = lastPosition(both(frame.wholePredicate('d'), allLanes(frame, frame.form.bits)), -1);
    return onlyFirst(onFrom(active, s.add(last, 1)));
  }),
  while: (frame) => setCounted(frame, countOfWhile(frame, laneCount(frame)), countsDown(frame)),
  whileApart,
};
