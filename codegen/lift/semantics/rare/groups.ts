// Instructions on groups of two or four vectors.
import { computeFloat } from '../../../ir/float.js';
import { graph } from '../../../ir/graph.js';
import * as s from '../../../ir/scalar.js';
import type { Value } from '../../../ir/value.js';
import * as v from '../../../ir/vector.js';
import { clampsOf } from '../../../isa/clamps.js';
import { half, twice } from '../../../isa/lanes.js';
import { elementBits } from '../../../isa/operands/operand.js';
import type { GroupKind } from '../../../isa/rare-kinds.js';
import { operandOf } from '../../../isa/shapes.js';
import type { Form, LaneBits, RegisterField } from '../../../isa/types.js';
import { useOfField } from '../../../isa/uses.js';
import { SEGMENT_BYTES } from '../../../register-file.js';
import { bySegment, countTo, type Frame, type Semantics } from '../../frame.js';
import { countLanes } from '../../lanes.js';
import { pickLanes } from '../../rearrange.js';
import { setVector, sourcesOf, vectorOf } from '../../whole-vectors.js';
import { jobOf } from '../float.js';

/** How far each register of a group lies from the first. */
export function membersOf({ form }: Frame, field: RegisterField): number[] {
  const { count, stride = 1 } = useOfField(form, field);
  return countTo(count).map((member) => member * stride);
}

/** The segments of a group, end to end. */
export const groupOf = (frame: Frame, field: RegisterField): Value[] =>
  membersOf(frame, field).flatMap((step) => vectorOf(frame, field, step));

export function setGroup(frame: Frame, segments: readonly Value[]): void {
  const { length } = frame.segments;
  const steps = membersOf(frame, 'd');
  segments.forEach((value, at) => frame.setZ('d', at % length, value, steps[Math.floor(at / length)]));
}

/** The semantics of one vector, for each member of a group. A single source may be one of the members, so all are written last. */
export function byMember(semantics: Semantics, count: number): Semantics {
  const lifted = (frame: Frame): void => {
    const results: Value[] = [];
    for (const member of countTo(count)) {
      const own: Partial<Frame> = {
        z: (field, segment) => frame.z(field, segment, membersOf(frame, field)[member] ?? 0),
        setZ: (_, __, value) => results.push(value),
      };
      semantics(Object.assign(Object.create(frame) as Frame, own));
    }
    setGroup(frame, results);
  };
  return Object.assign(lifted, { isSegmentLocal: true });
}

/** `source` gets the number of an element in the whole group, how many there are, and how many registers. */
const permuting =
  (source: (element: number, total: number, members: number) => number): Semantics =>
  (frame) => {
    const { bits, lanes } = frame.form;
    const segments = sourcesOf(frame).flat();
    const size = elementBits(operandOf(frame.form, 'd')) / bits;
    const laneFor = (lane: number): number =>
      size * source(Math.floor(lane / size), (segments.length * lanes) / size, membersOf(frame, 'd').length) +
      (lane % size);
    setGroup(
      frame,
      segments.map((_, at) => pickLanes(bits, segments, (lane) => laneFor(at * lanes + lane))),
    );
  };

/** The low halves of the lanes of two vectors, in turn. `bits` is the size of a half. */
const interleaved = (bits: LaneBits, [even, odd]: readonly Value[]): Value =>
  v.shuffle(bits, even, odd, (lane) => (lane % 2 ? 128 / bits + lane - 1 : lane));

/** Narrows two vectors with one of the family's clamps, after a rounding shift if there is a `count`. */
function saturatedPair(frame: Frame, form: Form, sources: readonly Value[], count?: Value): Value {
  const { bits } = form;
  const known = Number(count?.constant);
  const narrowed = sources.map((a) => {
    const { value, saturated = v.zero() } = graph().target.saturate({
      form,
      a,
      b: count ? v.splat(twice(bits), count) : v.zero(),
      old: v.zero(),
      count,
      countRange: known ? [known, known] : [1, bits],
      subtracts: [false, false],
      active: undefined,
      isInScalarRun: false,
    });
    if (frame.watch && bits === frame.form.bits) countLanes(frame.watch, form, saturated, undefined);
    return value;
  });
  return interleaved(bits, narrowed);
}

/** One segment from two or four, whose narrowed lanes take turns in it. */
function packed(frame: Frame, sources: readonly Value[]): Value {
  const { form, count } = frame;
  const { bits, operation } = form;
  if (operation.float)
    return interleaved(
      bits,
      sources.map((each) => computeFloat({ job: jobOf(form), operands: [each], bytes: SEGMENT_BYTES })),
    );
  const [first, second] = clampsOf(form);
  if (!second) return saturatedPair(frame, first, sources, operation.rounds ? count : undefined);
  const wide = twice(twice(bits));
  const [signed] = operation.signed;
  // Halving last, and upwards, rounds with no sum that could overflow.
  const rounded = (a: Value): Value => {
    const doubled = v.shiftRight(wide, signed, a, s.subtract(count, 1));
    return v.subtract(wide, doubled, v.shiftRight(wide, signed, doubled, 1));
  };
  const [a, b, c, d] = operation.rounds ? sources.map(rounded) : sources;
  return saturatedPair(
    frame,
    second,
    [
      [a, c],
      [b, d],
    ].map((pair) => saturatedPair(frame, first, pair)),
  );
}

function narrowGroup(frame: Frame): void {
  const { bits } = frame.form;
  const sources = groupOf(frame, 'n');
  const { length } = membersOf(frame, 'n');
  const each = 128 / bits / length;
  const segmentAt = (at: number): Value => packed(frame, sources.slice(at * length, (at + 1) * length));
  setVector(
    frame,
    frame.segments.map((at) =>
      v.permute(bits, segmentAt(at), (lane) => (lane % each) * length + Math.floor(lane / each)),
    ),
  );
}

export const GROUPS: Readonly<Record<GroupKind, Semantics>> = {
  zipGroup: permuting(
    (element, total, members) => ((element % members) * total) / members + Math.floor(element / members),
  ),
  unzipGroup: permuting(
    (element, total, members) => ((element * members) % total) + Math.floor((element * members) / total),
  ),
  unpackGroup(frame) {
    const { bits, lanes, operation } = frame.form;
    const halves = (source: Value): Value[] =>
      [0, lanes].map((first) => v.widen(bits, operation.signed[0], source, half(bits), first, 1));
    setGroup(frame, groupOf(frame, 'n').flatMap(halves));
  },
  narrowGroup,
  packGroup: bySegment((frame, segment) =>
    packed(
      frame,
      membersOf(frame, 'n').map((step) => frame.z('n', segment, step)),
    ),
  ),
};
