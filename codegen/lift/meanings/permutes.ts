// Instructions whose lanes move: across a V register, or across a whole Z register.
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { twice } from '../../isa/lanes.js';
import type { PermuteKind } from '../../isa/operations.js';
import { operandOf } from '../../isa/shapes.js';
import type { LaneBits, RegisterField } from '../../isa/types.js';
import { countTo, type Frame, type Meaning, setV } from '../frame.js';
import { resultBytes } from '../lanes.js';
import { pickLanes } from '../rearrange.js';

/** The segments that an instruction computes. */
const computed = ({ form, segments }: Frame): readonly number[] => (form.isa === 'sve' ? segments : [0]);
export const vectorOf = (frame: Frame, field: RegisterField, step = 0): Value[] =>
  computed(frame).map((segment) => frame.z(field, segment, step));

export function setVector(frame: Frame, segments: readonly Value[]): void {
  if (frame.form.isa === 'sve') segments.forEach((value, segment) => frame.setZ('d', segment, value));
  else setV(frame, 'd', v.keepLow(segments[0], resultBytes(frame.form)));
}

/** `source` counts on from the `count` lanes of n into those of m. */
const fromTwo =
  (source: (lane: number, count: number, part: number) => number): Meaning =>
  (frame) => {
    const { bits, lanes, operation } = frame.form;
    const [n, m] = [vectorOf(frame, 'n'), vectorOf(frame, 'm')];
    const [count, room] = [lanes * n.length, (128 / bits) * n.length];
    const place = (lane: number): number => {
      const from = source(lane % count, count, operation.part ?? frame.instruction.j);
      return from < count ? from : from - count + room;
    };
    setVector(
      frame,
      n.map((_, segment) => pickLanes(bits, [...n, ...m], (lane) => place(segment * lanes + lane))),
    );
  };

function table(frame: Frame): void {
  const { count = 1 } = operandOf(frame.form, 'n');
  const indices = frame.z('m', 0);
  const found = countTo(count).map((step) =>
    v.lookUp(frame.z('n', 0, step), v.subtract(8, indices, v.lanes(8, 16 * step))),
  );
  const isPastEnd = v.greater(8, false, indices, v.lanes(8, 16 * count - 1));
  const kept = frame.form.operation.accumulates ? v.and(frame.z('d', 0), isPastEnd) : v.zero();
  setVector(frame, [found.reduce(v.or, kept)]);
}

function insertLane(frame: Frame): void {
  const { form, instruction } = frame;
  const [old, count] = [frame.z('d', 0), 128 / form.bits];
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

function reduce(frame: Frame): void {
  const { operation, bits: resultBits } = frame.form;
  const [signed] = operation.signed;
  const source = operandOf(frame.form, 'n');
  const join = (bits: LaneBits, a: Value, b: Value): Value =>
    operation.by === 'sum' ? v.add(bits, a, b) : (operation.by === 'minimum' ? v.min : v.max)(bits, signed, a, b);
  let [bits, lanes, [value]] = [source.bits, source.lanes as number, vectorOf(frame, 'n')];
  for (; bits < resultBits; bits = twice(bits), lanes /= 2)
    value = join(
      twice(bits),
      v.widen(twice(bits), signed, value, bits, 0, 2),
      v.widen(twice(bits), signed, value, bits, 1, 2),
    );
  for (; lanes > 1; lanes /= 2)
    value = join(
      bits,
      value,
      v.permute(bits, value, (lane) => lane ^ (lanes / 2)),
    );
  setV(frame, 'd', v.keepLow(value, bits / 8));
}

export const PERMUTES: Readonly<Record<PermuteKind, Meaning>> = {
  zip: fromTwo((lane, count, part) => (lane & 1) * count + (lane >> 1) + (part * count) / 2),
  unzip: fromTwo((lane, _, part) => 2 * lane + part),
  transpose: fromTwo((lane, count, part) => (lane & 1) * count + (lane & ~1) + part),
  window: fromTwo((lane, _, start) => start + lane),
  table,
  insertLane,
  extractLane,
  reduce,
};
