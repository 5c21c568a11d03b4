// Samples that a file holds otherwise than a register would.

import { within } from '../../errors/diagnostic.js';
import { checkFileBytes } from '../../errors/limits.js';
import type { Samples } from './containers.js';
import { badSamples, type Read, type SampleFormat, type Storage } from './format.js';

/** Bytes of a file that are converted at a time. */
const PIECE_BYTES = 48 * 1024;

/** Serves the pieces that `next` gives, until it gives an empty one. `next` is told how many bytes are still needed. */
function serving(next: (least: number) => Promise<Uint8Array>): Read {
  let piece: Uint8Array = new Uint8Array();
  return async (buffer, least) => {
    for (let filled = 0; ;) {
      const count = Math.min(piece.length, buffer.length - filled);
      buffer.set(piece.subarray(0, count), filled);
      piece = piece.subarray(count);
      filled += count;
      if (filled >= Math.min(least, buffer.length)) return buffer.subarray(0, filled);
      piece = await next(least - filled);
      if (piece.length === 0) return buffer.subarray(0, filled);
    }
  };
}

/** Little-endian, with a short sample in the top of its lane. */
function inLanes(read: Read, laneBytes: number, { bytes, isBigEndian }: Storage, path: string): Read {
  const stored = new Uint8Array(PIECE_BYTES);
  return serving(async (least) => {
    let { length } = await read(stored, Math.min(bytes * Math.ceil(least / laneBytes), PIECE_BYTES));
    const lacking = (bytes - (length % bytes)) % bytes;
    length += lacking && (await read(stored.subarray(length, length + lacking), lacking)).length;
    if (length % bytes !== 0) throw badSamples(path, 'ends within a sample');
    const lanes = new Uint8Array((length / bytes) * laneBytes);
    for (let from = 0, to = laneBytes - bytes; from < length; from += bytes, to += laneBytes)
      for (let byte = 0; byte < bytes; byte++)
        lanes[to + byte] = stored[from + (isBigEndian ? bytes - 1 - byte : byte)];
    return lanes;
  });
}

/** The last index comes to change fastest, which takes the whole array at once. */
function inRowOrder(read: Read, laneBytes: number, shape: readonly number[], path: string): Read {
  const count = shape.reduce((product, size) => product * size, 1);
  within(path, () => checkFileBytes(count * laneBytes));
  const strides = shape.map((_, axis) => shape.slice(0, axis).reduce((product, size) => product * size, laneBytes));
  let isDone = false;
  return serving(async () => {
    if (isDone) return new Uint8Array();
    isDone = true;
    const columns = await read(new Uint8Array(count * laneBytes), count * laneBytes);
    const rows = new Uint8Array(columns.length);
    for (let index = 0; index < count; index++) {
      let from = 0;
      for (let axis = shape.length - 1, rest = index; axis >= 0; rest = Math.floor(rest / shape[axis--]))
        from += (rest % shape[axis]) * strides[axis];
      for (let byte = 0; byte < laneBytes; byte++) rows[index * laneBytes + byte] = columns[from + byte];
    }
    return rows;
  });
}

export function converted(
  { format, size, read }: Samples & { format: SampleFormat },
  storage: Storage,
  path: string,
): Samples {
  const laneBytes = format.bits / 8;
  const lanes = storage.isBigEndian || storage.bytes < laneBytes ? inLanes(read, laneBytes, storage, path) : read;
  return {
    format,
    size: size === undefined ? undefined : Math.ceil(size / storage.bytes) * laneBytes,
    read: storage.isFortranOrder ? inRowOrder(lanes, laneBytes, format.shape ?? [], path) : lanes,
  };
}

/** Between signed samples and unsigned ones, in either direction. The bytes start so far into the samples. */
export const withSignFlipped = (bytes: Uint8Array, sampleBytes = 1, offset = 0): Uint8Array =>
  bytes.map((byte, at) => ((offset + at + 1) % sampleBytes === 0 ? byte ^ 0x80 : byte));

export function recentred({ format, size, read }: Samples & { format: SampleFormat }): Samples {
  let offset = 0;
  return {
    format: { ...format, signed: !format.signed },
    size,
    async read(buffer, least) {
      const bytes = await read(buffer, least);
      bytes.set(withSignFlipped(bytes, format.bits / 8, offset));
      offset += bytes.length;
      return bytes;
    },
  };
}
