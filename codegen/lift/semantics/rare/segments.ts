// SVE2.1 on single vectors: within each 128-bit segment, across the segments, and with a segment as one lane.
import { computeFloat } from '../../../ir/float.js';
import * as s from '../../../ir/scalar.js';
import type { Value } from '../../../ir/value.js';
import * as v from '../../../ir/vector.js';
import { sveAddressOf } from '../../../isa/operands/sve-addresses.js';
import { operationOf } from '../../../isa/operations.js';
import type { QuadwordKind, RareLaneKind } from '../../../isa/rare-kinds.js';
import { SEGMENT_BYTES } from '../../../register-file.js';
import { bySegment, setV, type Frame, type Semantics } from '../../frame.js';
import { spread, type Lanes, type LaneSemantics } from '../../lanes.js';
import { reach, type Reached } from '../../reach.js';
import { vectorOf } from '../../whole-vectors.js';
import { identityOf, jobOf, run } from '../float.js';
import { stepsOf } from '../memory.js';
import { joiner } from '../permutes.js';
import { addressOf } from '../sve-memory.js';

function tableSegment({ bits, a, b, old, operation }: Lanes): Value {
  const isPastEnd = v.greater(bits, false, b, v.lanes(bits, 128 / bits - 1));
  const starts = spread(8, bits, v.shiftLeft(bits, b, Math.log2(bits / 8)));
  const found = v.lookUp(
    a,
    v.or(
      starts,
      v.ofLanes(8, (at) => at % (bits / 8)),
    ),
  );
  return v.select(isPastEnd, operation.accumulates ? old : v.zero(), found);
}

export const SEGMENT_LANES: Readonly<Record<Exclude<RareLaneKind, 'cipher'>, LaneSemantics>> = {
  clamp: ({ bits, signed, a, b, c }) => v.min(bits, signed, v.max(bits, signed, b, a), c),
  floatClamp: (lanes) => run(lanes, [run(lanes, [lanes.b, lanes.a]), lanes.c], { op: 'minimumNumber' }),
  floatDot: (lanes) => run(lanes, [lanes.old, run(lanes, [lanes.a, lanes.b])], { op: 'add', from: 'f32' }),
  zipSegment: ({ form, bits, a, b }) =>
    v.shuffle(bits, a, b, (lane) => form.lanes * ((lane & 1) + operationOf(form, 'zipSegment').half / 2) + (lane >> 1)),
  unzipSegment: ({ form, bits, a, b }) =>
    v.shuffle(bits, a, b, (lane) => 2 * lane + operationOf(form, 'unzipSegment').parity),
  extSegment: ({ a, b, instruction }) => v.shuffle(8, a, b, (lane) => lane + instruction.j),
  tableSegment,
};

/** A lane of 128 bits is active when the lowest predicate bit of its segment is set. */
export const isQuadwordActive = (frame: Frame, segment: number): Value => s.and(frame.p('g', segment), 1);

/** The segments of the source, with `neutral` in its inactive lanes. */
const activeSegments = (frame: Frame, neutral: Value): Value[] =>
  vectorOf(frame, 'n').map((each, segment) => v.merge(frame.form.bits, frame.p('g', segment), each, neutral));

function floatReduceSegments(frame: Frame): void {
  const job = jobOf(frame.form);
  const identity = v.lanes(frame.form.bits, identityOf(job));
  const given = activeSegments(frame, identity);
  const joined = (first: number, count: number): Value =>
    count === 1
      ? (given[first] ?? identity)
      : computeFloat({
          job,
          bytes: SEGMENT_BYTES,
          operands: [0, count / 2].map((at) => joined(first + at, count / 2)),
        });
  setV(frame, 'd', joined(0, 2 ** Math.ceil(Math.log2(given.length))));
}

/** The memory of each segment, which holds an element for each register. All are checked before any is used. */
function quadwordMemories(frame: Frame): [memories: Reached[], elementBytes: number] {
  const bytes = operationOf(frame.form, 'loadQuadwords', 'storeQuadwords').size / 8;
  const stride = bytes * stepsOf(frame).length;
  const isScattered = sveAddressOf(frame.form).base.bank === 'z';
  const addresses = frame.segments.map((segment) =>
    isScattered ? addressOf(frame, 2 * segment) : s.add(addressOf(frame), segment * stride),
  );
  return [addresses.map((address, segment) => reach(frame, address, stride, isQuadwordActive(frame, segment))), bytes];
}

export const QUADWORDS: Readonly<Record<QuadwordKind, Semantics>> = {
  reduceSegments(frame) {
    const { form } = frame;
    const [join, neutral] = joiner(operationOf(form, 'reduceSegments'), form.bits);
    setV(
      frame,
      'd',
      activeSegments(frame, neutral).reduce((a, b) => join(form.bits, a, b)),
    );
  },
  floatReduceSegments,
  swapDoublewords: bySegment((frame, segment) =>
    s.select(
      isQuadwordActive(frame, segment),
      v.permute(64, frame.z('n', segment), (lane) => 1 - lane),
      frame.z('d', segment),
    ),
  ),
  loadQuadwords(frame) {
    const [memories, bytes] = quadwordMemories(frame);
    memories.forEach((memory, segment) => {
      for (const step of stepsOf(frame))
        frame.setZ(
          'd',
          segment,
          s.select(isQuadwordActive(frame, segment), memory.load('v128', step * bytes, bytes), v.zero()),
          step,
        );
    });
  },
  storeQuadwords(frame) {
    const [memories, bytes] = quadwordMemories(frame);
    memories.forEach((memory, segment) => {
      for (const step of stepsOf(frame)) memory.store(step * bytes, bytes, frame.z('d', segment, step));
    });
  },
};
