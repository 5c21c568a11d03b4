import type { SaturatingKind } from '../isa/operations.js';
import { widestLane } from '../isa/shapes.js';
import { constant } from './expression.js';
import { piecesOfLane } from './lower/vector.js';
import { absolute, add, negate } from './operations/add.js';
import type { Lane, LaneOperation } from './operations/lane.js';
import { multiplyHigh, multiplyLong } from './operations/multiply.js';
import { narrow, shiftByLane, shiftLeft } from './operations/shift.js';
import type { Clamps, SegmentJob, Write } from './strategy.js';

const OPERATIONS: Readonly<Record<SaturatingKind, LaneOperation>> = {
  add,
  negate,
  absolute,
  multiplyHigh,
  multiplyLong,
  shiftLeft,
  shiftByLane,
  narrow,
};

function laneWrites({ form, subtracts, read, scalar }: SegmentJob, clamps: Clamps, lane: number): Write[] {
  const { operation, bits, shape } = form;
  const bytes = widestLane(form) / 8;
  const offset = lane * bytes;
  const readLane = (source: 'a' | 'b' | 'old', signed: boolean): Lane =>
    (bytes === 8 ? [0, 4] : [0]).map((word) => read(source, offset + word, Math.min(bytes, 4), signed));
  const second = (): Lane =>
    !scalar ? readLane('b', operation.signed[1]) : bits === 64 ? [scalar, constant(0)] : [scalar];
  const { value, saturated } = OPERATIONS[operation.kind as SaturatingKind]({
    operation,
    bits,
    clamps,
    subtracts: subtracts[lane % 2],
    a: readLane('a', operation.signed[0]),
    b: shape.sources.length > 1 ? second() : [],
    old: operation.accumulates ? readLane('old', operation.resultSigned) : [],
  });
  return piecesOfLane(bits, offset, value).map((piece, word) => (word === 0 ? { ...piece, saturated } : piece));
}

/** The segment method of a strategy that handles one lane at a time. */
export function laneByLane(clamps: Clamps): (job: SegmentJob) => Write[] {
  return (job) => Array.from({ length: job.form.lanes }, (_, lane) => laneWrites(job, clamps, lane)).flat();
}
