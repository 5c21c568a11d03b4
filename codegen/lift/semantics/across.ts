// SVE instructions in which a lane may depend on any other, or on its own number.
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { half } from '../../isa/lanes.js';
import { sveAddressOf } from '../../isa/operands/sve-addresses.js';
import { operationOf, type WholeVectorKind } from '../../isa/operations.js';
import { operandOf, registerOperands } from '../../isa/shapes.js';
import { bySegment, countTo, setV, type Frame, type Semantics } from '../frame.js';
import { spread } from '../lanes.js';
import { firstPosition, governingOf, hasAny, hasBit, lastPosition } from '../predicates.js';
import { pickLanes } from '../rearrange.js';
import { laneAt, loadAll, scratch, setVector, sourcesOf, storeAll, vectorOf } from '../whole-vectors.js';

function broadcast(frame: Frame): void {
  const { form, instruction, segments } = frame;
  const group = operandOf(form, 'n').suffix === '.q' ? 2 : 1;
  const first = instruction.j * group;
  const isInside = first < form.lanes * segments.length;
  const value = pickLanes(form.bits, vectorOf(frame, 'n'), (lane) => (isInside ? first + (lane % group) : undefined));
  setVector(
    frame,
    segments.map((segment) =>
      form.predication ? v.merge(form.bits, frame.p('g', segment), value, frame.z('d', segment)) : value,
    ),
  );
}

function sequence(frame: Frame): void {
  const {
    form: { bits, lanes, operands },
    instruction,
    segments,
  } = frame;
  const [start, step] = operands
    .slice(1)
    .map((operand) =>
      v.splat(
        bits,
        operand.kind === 'register'
          ? frame.x(operand.field)
          : operand.specialises
            ? s.i32((instruction.j << 27) >> 27)
            : frame.count,
      ),
    );
  const firstLane = v.splat(bits, s.resize(bits, false, s.shiftRight(false, frame.windowStart, Math.log2(bits / 8))));
  const numbersIn = (segment: number): Value =>
    v.add(
      bits,
      firstLane,
      v.ofLanes(bits, (lane) => segment * lanes + lane),
    );
  setVector(
    frame,
    segments.map((segment) => v.add(bits, start, v.multiply(bits, step, numbersIn(segment)))),
  );
}

function addresses(frame: Frame, segment: number): Value {
  const { bits } = frame.form;
  const { extension, shift = 0 } = sveAddressOf(frame.form);
  const index = frame.z('m', segment);
  const extended = extension ? v.widen(64, extension === 'sxtw', index, 32, 0, 2) : index;
  return v.add(bits, frame.z('n', segment), v.shiftLeft(bits, extended, shift));
}

/** `source` counts the lanes of the whole vector. */
const moved = (
  { form: { bits, lanes }, segments }: Frame,
  from: readonly Value[],
  source: (lane: number) => number,
): Value[] => segments.map((segment) => pickLanes(bits, from, (lane) => source(segment * lanes + lane)));

function shiftIn(frame: Frame): void {
  const { form } = frame;
  const first =
    operandOf(form, 'm').bank === 'general'
      ? v.splat(form.bits, frame.x('m'))
      : spread(form.bits, 128, frame.z('m', 0));
  setVector(
    frame,
    moved(frame, [first, ...vectorOf(frame, 'd')], (lane) => lane + form.lanes - 1),
  );
}

function unpack(frame: Frame): void {
  const {
    form: { bits, lanes },
    segments,
  } = frame;
  const operation = operationOf(frame.form, 'unpack');
  const source = vectorOf(frame, 'n');
  const halves = segments.map((segment) => segment + operation.half * segments.length);
  setVector(
    frame,
    halves.map((index) => v.widen(bits, operation.signed[0], source[index >> 1], half(bits), (index & 1) * lanes, 1)),
  );
}

/** The second source overwrites the first after its last active lane, and the result starts at the first. */
function splice(frame: Frame): void {
  const bytes = frame.form.bits / 8;
  const [first, second] = sourcesOf(frame);
  const active = governingOf(frame, frame.form.bits);
  const end = s.add(lastPosition(active, -bytes), bytes);
  storeAll(scratch(), first);
  storeAll(scratch(end), second);
  setVector(frame, loadAll(scratch(s.min(false, firstPosition(active), end)), frame.segments));
}

/** An inactive lane stores a zero, which the next overwrites. */
function compact(frame: Frame): void {
  const {
    form: { bits },
    segments,
    vl,
  } = frame;
  const bytes = bits / 8;
  const active = governingOf(frame, bits);
  const kept = vectorOf(frame, 'n').map((each, segment) => v.merge(bits, active[segment], each, v.zero()));
  storeAll(scratch(), segments.map(v.zero));
  let next = s.i32(0);
  for (const lane of countTo(vl / bits)) {
    scratch(next).store(0, bytes, laneAt(bits, kept, lane));
    next = s.add(next, s.multiply(hasBit(active, lane * bytes), bytes));
  }
  setVector(frame, loadAll(scratch(), segments));
}

/** The last active lane, or the lane after it. Both wrap round the vector. */
function last(frame: Frame): void {
  const { form, segments, vl } = frame;
  const [{ bank }, ...sources] = registerOperands(form);
  const { field, bits } = sources[sources.length - 1];
  const bytes = bits / 8;
  const active = governingOf(frame, bits);
  const position = s.add(lastPosition(active, vl / 8 - bytes), form.operation.isAfter ? bytes : 0);
  const isFound = sources.length > 1 ? hasAny(active) : s.i32(1);
  storeAll(scratch(), vectorOf(frame, field));
  const lane = scratch(s.select(s.equal(position, vl / 8), 0, position));
  if (bank === 'general') {
    const old = sources.length > 1 ? s.extendFrom(bits, false, frame.x('d')) : s.i64(0);
    return frame.setX('d', s.select(isFound, lane.load('i64', 0, bytes), old));
  }
  const value = lane.load('v128', 0, bytes, 'repeated');
  const results = segments.map((segment) =>
    sources.length > 1 ? s.select(isFound, value, frame.z('d', segment)) : value,
  );
  if (bank === 'z') setVector(frame, results);
  else setV(frame, 'd', v.keepLow(results[0], bytes));
}

/** How many active lanes of m, up to its own, equal each lane of n. */
function histogram(frame: Frame): void {
  const {
    form: { bits, lanes },
    segments,
  } = frame;
  const [n, m] = sourcesOf(frame);
  const masks = segments.map((segment) => v.laneMask(bits, frame.p('g', segment)));
  const counts = segments.map((segment) =>
    countTo((segment + 1) * lanes).reduce((count, other) => {
      const [value, isActive] = [m, masks].map((source) =>
        v.permute(bits, source[Math.floor(other / lanes)], () => other % lanes),
      );
      const isReached = v.ofLanes(bits, (lane) => -Number(other <= segment * lanes + lane));
      return v.subtract(bits, count, v.and(v.and(v.equal(bits, n[segment], value), isActive), isReached));
    }, v.zero()),
  );
  setVector(
    frame,
    counts.map((count, segment) => v.and(count, masks[segment])),
  );
}

export const WHOLE_VECTORS: Readonly<Record<WholeVectorKind, Semantics>> = {
  broadcast,
  selectLanes: bySegment((frame, segment) =>
    v.merge(frame.form.bits, frame.p('g', segment), frame.z('n', segment), frame.z('m', segment)),
  ),
  sequence,
  addresses: bySegment(addresses),
  shiftIn,
  rev: (frame) =>
    setVector(
      frame,
      moved(frame, vectorOf(frame, 'n'), (lane) => frame.vl / frame.form.bits - 1 - lane),
    ),
  unpack,
  splice,
  compact,
  last,
  histogram,
};
