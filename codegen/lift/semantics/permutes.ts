// Instructions whose lanes move: across a V register, or across a whole Z register.
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { twice } from '../../isa/lanes.js';
import { operationOf, type OperationOf, type PermuteKind } from '../../isa/operations.js';
import { operandOf } from '../../isa/shapes.js';
import type { LaneBits } from '../../isa/types.js';
import { setV, type Frame, type Semantics } from '../frame.js';
import { spread } from '../lanes.js';
import { pickLanes } from '../rearrange.js';
import {
  fromScalars,
  laneAt,
  scratch,
  setVector,
  sourcesOf,
  storeAll,
  typeOfLane,
  vectorOf,
} from '../whole-vectors.js';
import { logicOf } from './bits.js';

/** `source` counts on from the `count` lanes of n into those of m. */
const fromTwo =
  (source: (lane: number, count: number, frame: Frame) => number): Semantics =>
  (frame) => {
    const { bits, lanes } = frame.form;
    const [n, m] = sourcesOf(frame);
    const count = lanes * n.length;
    const room = (128 / bits) * n.length;
    const index = (lane: number): number => {
      const from = source(lane % count, count, frame);
      return from < count ? from : from - count + room;
    };
    setVector(
      frame,
      n.map((_, segment) => pickLanes(bits, [...n, ...m], (lane) => index(segment * lanes + lane))),
    );
  };

/** Past this many segments, looking each lane up in memory is quicker than trying each segment. */
const LONGEST_SEARCHED = 4;

function lookUpBytes(entries: readonly Value[], indices: Value): Value {
  return entries
    .map((segment, index) => v.lookUp(segment, v.subtract(8, indices, v.lanes(8, 16 * index))))
    .reduce(v.or);
}

function table(frame: Frame): void {
  const { bits, operation } = frame.form;
  const sources = sourcesOf(frame);
  const entries = sources.slice(0, -1).flat();
  const indices = sources[sources.length - 1];
  const bytes = bits / 8;
  const last = v.lanes(bits, Math.min((entries.length * 128) / bits, 2 ** bits) - 1);
  const offsets = indices.map((each) => v.shiftLeft(bits, v.min(bits, false, each, last), Math.log2(bytes)));
  const isSearched = entries.length <= LONGEST_SEARCHED;
  if (!isSearched) storeAll(scratch(), entries);
  const found = isSearched
    ? offsets.map((each, segment) =>
        lookUpBytes(
          entries,
          bits === 8
            ? indices[segment]
            : v.or(
                spread(8, bits, each),
                v.ofLanes(8, (index) => index % bytes),
              ),
        ),
      )
    : fromScalars(frame, (lane) => scratch(s.wrap(laneAt(bits, offsets, lane))).load(typeOfLane(bits), 0, bytes));
  const results = found.map((value, segment) => {
    const isPastEnd = v.greater(bits, false, indices[segment], last);
    const inside = isSearched && bits === 8 ? value : v.andNot(value, isPastEnd);
    return operation.accumulates ? v.or(inside, v.and(frame.z('d', segment), isPastEnd)) : inside;
  });
  setVector(frame, results);
}

function insertLane(frame: Frame): void {
  const { form, instruction } = frame;
  const old = frame.z('d', 0);
  const count = 128 / form.bits;
  if (operandOf(form, 'n').bank === 'general')
    return setV(frame, 'd', v.insert(form.bits, old, instruction.j, frame.x('n')));
  const element = frame.element('n', 0, form.bits);
  setV(
    frame,
    'd',
    v.shuffle(form.bits, old, element, (lane) => (lane === instruction.j ? count + lane : lane)),
  );
}

function extractLane(frame: Frame): void {
  const { form, instruction } = frame;
  const { bits, index } = operandOf(form, 'n');
  const [signed] = form.operation.signed;
  const value = v.extract(bits, signed, index === 'i' ? frame.element('n', 0, bits) : frame.z('n', 0), instruction.j);
  frame.setX('d', s.extend(signed && form.bits === 64, value));
}

/** What joins two vectors, and the lane that changes nothing. */
export function joiner(
  { by, signed: [signed] }: OperationOf<'reduce' | 'reduceSegments'>,
  size: LaneBits,
): [(bits: LaneBits, a: Value, b: Value) => Value, Value] {
  if (by === 'sum') return [v.add, v.zero()];
  if (by === 'minimum') return [(bits, a, b) => v.min(bits, signed, a, b), signed ? v.maximumOf(size) : v.ones()];
  if (by === 'maximum') return [(bits, a, b) => v.max(bits, signed, a, b), signed ? v.minimumOf(size) : v.zero()];
  return [(_, a, b) => logicOf(by, a, b), by === 'and' ? v.ones() : v.zero()];
}

function reduce(frame: Frame): void {
  const { operation, isa, bits: resultBits } = frame.form;
  const source = operandOf(frame.form, 'n');
  const [join, neutral] = joiner(operationOf(frame.form, 'reduce'), source.bits);
  let bits = source.bits;
  let lanes = source.lanes ?? 128 / source.bits;
  let segments = vectorOf(frame, 'n').map((each, segment) =>
    isa === 'sve' ? v.merge(bits, frame.p('g', segment), each, neutral) : each,
  );
  const joined = (): Value => segments.reduce((a, b) => join(bits, a, b));
  // After one widening, the sum of all segments fits.
  for (; bits < resultBits; lanes /= 2) {
    const narrow = bits;
    const part = (each: Value, parity: number): Value =>
      v.widen(twice(narrow), operation.signed[0], each, narrow, parity, 2);
    bits = twice(bits);
    segments = segments.map((each) => join(bits, part(each, 0), part(each, 1)));
    segments = [joined()];
  }
  let value = joined();
  for (; lanes > 1; lanes /= 2)
    value = join(
      bits,
      value,
      v.permute(bits, value, (lane) => lane ^ (lanes / 2)),
    );
  setV(frame, 'd', v.keepLow(value, bits / 8));
}

export const PERMUTES: Readonly<Record<PermuteKind, Semantics>> = {
  zip: fromTwo(
    (lane, count, { form }) => (lane & 1) * count + (lane >> 1) + (operationOf(form, 'zip').half * count) / 2,
  ),
  unzip: fromTwo((lane, _, { form }) => 2 * lane + operationOf(form, 'unzip').parity),
  transpose: fromTwo(
    (lane, count, { form }) => (lane & 1) * count + (lane & ~1) + operationOf(form, 'transpose').parity,
  ),
  ext: fromTwo((lane, count, { instruction: { j: start } }) => (start < count ? start : 0) + lane),
  table,
  insertLane,
  extractLane,
  reduce,
};
