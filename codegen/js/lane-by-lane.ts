import { destinationLane, indexStride, isRegister, laneSubtracts, sourceBits, sourceLane } from '../isa/shapes.js';
import type { OperationKind, RegisterField, Source } from '../isa/types.js';
import { constant } from './expression.js';
import { absolute, add, negate } from './operations/add.js';
import type { Lane, LaneOperation } from './operations/lane.js';
import { multiplyHigh, multiplyLong } from './operations/multiply.js';
import { narrow, shiftByLane, shiftLeft } from './operations/shift.js';
import type { Clamps, SegmentJob, Write } from './strategy.js';

const OPERATIONS: Readonly<Record<OperationKind, LaneOperation>> = {
  move: ({ a }) => ({ value: a }),
  add,
  negate,
  absolute,
  multiplyHigh,
  multiplyLong,
  shiftLeft,
  shiftByLane,
  narrow,
};

function readLane(job: SegmentJob, field: RegisterField, lane: number, signed: boolean, lanesPerIndex = 0): Lane {
  const bytes = sourceBits(job.form, field) / 8;
  const words = bytes === 8 ? [0, 4] : [0];
  return words.map((word) => job.read(field, lane * bytes + word, Math.min(bytes, 4), signed, lanesPerIndex * bytes));
}

function readSource(job: SegmentJob, source: Source | undefined, lane: number, signed: boolean): Lane {
  const { form, rotation, scalar } = job;
  if (!source) return [];
  if (!isRegister(source)) return form.bits === 64 ? [scalar, constant(0)] : [scalar];
  if (source.pick === 'lowByte') return [job.read(source.from, (lane * form.bits) / 8, 1, true)];
  return readLane(job, source.from, sourceLane(source.pick, lane, form, rotation), signed, indexStride(source.pick));
}

function laneWrites(job: SegmentJob, clamps: Clamps, lane: number): Write[] {
  const { form, rotation } = job;
  const { operation, bits, shape } = form;
  const target = destinationLane(form, lane);
  const offset = (target * bits) / 8;
  const bytes = Math.min(bits / 8, 4);
  const [a, b] = [0, 1].map((place) => readSource(job, shape.sources[place], lane, operation.signed[place]));
  const old = readLane(job, 'd', target, operation.resultSigned);
  const subtracts = laneSubtracts(form, lane, rotation);
  const { value, saturated } = OPERATIONS[operation.kind]({ operation, bits, subtracts, clamps, a, b, old });
  const writes = value.map((word, place): Write => ({
    offset: offset + 4 * place,
    bytes,
    value: word,
    saturated: place === 0 ? saturated : undefined,
  }));
  if (shape.narrowInto === 'bottom') writes.push({ offset: offset + bytes, bytes, value: constant(0) });
  return writes;
}

/** The segment method of a strategy that handles one lane at a time. */
export function laneByLane(clamps: Clamps): (job: SegmentJob) => Write[] {
  return (job) => Array.from({ length: job.form.lanes }, (_, lane) => laneWrites(job, clamps, lane)).flat();
}
