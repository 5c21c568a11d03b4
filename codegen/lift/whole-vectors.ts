// Operands as all their segments. The bits of a predicate become bytes, so that the same semantics move either.
import * as s from '../ir/scalar.js';
import type { Type, Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import { registerOperands } from '../isa/shapes.js';
import type { LaneBits, RegisterField } from '../isa/types.js';
import { useOfField } from '../isa/uses.js';
import { SCRATCH_ADDRESS } from '../memory-map.js';
import { SEGMENT_BYTES } from '../register-file.js';
import { countTo, setV, type Frame } from './frame.js';
import { resultBytes } from './lanes.js';
import { setPredicate } from './predicates.js';
import { reachedAt, type Reached } from './reach.js';

export function vectorOf(frame: Frame, field: RegisterField, step = 0): Value[] {
  const { form, segments } = frame;
  if (form.isa !== 'sve') return [frame.z(field, 0, step)];
  const isPredicate = useOfField(form, field).bank === 'p';
  return segments.map((segment) =>
    isPredicate ? v.laneMask(8, frame.p(field, segment)) : frame.z(field, segment, step),
  );
}

/** Each register after the destination, those of a list too. */
export const sourcesOf = (frame: Frame): Value[][] =>
  registerOperands(frame.form)
    .slice(1)
    .flatMap(({ field, count = 1 }) => countTo(count).map((step) => vectorOf(frame, field, step)));

export function setVector(frame: Frame, segments: readonly Value[]): void {
  const { form } = frame;
  if (form.isa !== 'sve') setV(frame, 'd', v.keepLow(segments[0], resultBytes(form)));
  else if (useOfField(form, 'd').bank === 'p')
    setPredicate(
      frame,
      segments.map((bytes) => v.bitmask(8, bytes)),
    );
  else segments.forEach((value, segment) => frame.setZ('d', segment, value));
}

/** The scratch area from a byte on. */
export const scratch = (start: Value = s.i32(0)): Reached => reachedAt(start, SCRATCH_ADDRESS);

export const storeAll = (memory: Reached, segments: readonly Value[]): void =>
  segments.forEach((value, segment) => memory.store(SEGMENT_BYTES * segment, SEGMENT_BYTES, value));

export const loadAll = (memory: Reached, segments: readonly number[]): Value[] =>
  segments.map((segment) => memory.load('v128', SEGMENT_BYTES * segment, SEGMENT_BYTES));

export const laneAt = (bits: LaneBits, segments: readonly Value[], lane: number): Value =>
  v.extract(bits, false, segments[Math.floor((lane * bits) / 128)], lane % (128 / bits));

/** Segments from a scalar for each lane. */
export const fromScalars = ({ form: { bits, lanes }, segments }: Frame, valueOf: (lane: number) => Value): Value[] =>
  segments.map((segment) =>
    countTo(lanes).reduce((earlier, lane) => v.insert(bits, earlier, lane, valueOf(segment * lanes + lane)), v.zero()),
  );

export const typeOfLane = (bits: number): Type => (bits === 64 ? 'i64' : 'i32');
