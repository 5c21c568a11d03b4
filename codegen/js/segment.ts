import { SEGMENT_BYTES } from '../layout.js';
import { constant } from './expression.js';
import type { SegmentJob, Strategy, Write } from './strategy.js';

/** Writes that zero a segment from `start` on, in the widest aligned pieces. */
export function zeroFrom(start: number): Write[] {
  const writes: Write[] = [];
  for (let offset = start; offset < SEGMENT_BYTES;) {
    const bytes = offset % 2 ? 1 : offset % 4 ? 2 : 4;
    writes.push({ offset, bytes, value: constant(0) });
    offset += bytes;
  }
  return writes;
}

/** Everything that an instruction writes in one segment. */
export function segmentWrites(job: SegmentJob, strategy: Strategy): Write[] {
  const writes = strategy.segment(job);
  if (job.form.isa === 'sve') return writes;
  return [...writes, ...zeroFrom(Math.max(...writes.map(({ offset, bytes }) => offset + bytes)))];
}
