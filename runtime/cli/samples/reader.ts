// The samples of a file or a pipe, without their header.
import { readWhole } from '../files/program-files.js';
import { HEAD_BYTES, mayStartContainer, refuseContainer } from './containers.js';
import { badSamples, type SampleFormat, type Take } from './format.js';
import { readNpyHeader } from './npy.js';
import { readWavHeader } from './wav.js';

/** Gives at least `least` bytes, unless the input ends first. */
export type Read = (buffer: Uint8Array, least: number) => Promise<Uint8Array>;

export interface Samples {
  readonly format: SampleFormat | undefined;
  /** In bytes, where that is known. */
  readonly size: number | undefined;
  readonly read: Read;
}

const HEADER_READERS = [
  [/^(RIFF|RF64|BW64).{4}WAVE/s, readWavHeader],
  [/^\x93NUMPY.{6}/s, readNpyHeader],
] as const;

/** Serves some bytes, and then those of `rest`. */
function readingFirst(head: Uint8Array, rest?: Read): Read {
  return async (buffer, least) => {
    const count = Math.min(head.length, buffer.length);
    buffer.set(head.subarray(0, count));
    head = head.subarray(count);
    const more = count < buffer.length ? await rest?.(buffer.subarray(count), least - count) : undefined;
    return buffer.subarray(0, count + (more?.length ?? 0));
  };
}

export async function openSamples(
  read: Read,
  fileSize: number | undefined,
  path: string,
  isRaw: boolean,
): Promise<Samples> {
  if (isRaw) return { format: undefined, size: fileSize, read };
  const head = Buffer.alloc(HEAD_BYTES);
  let { length } = await read(head, 1);
  if (length < HEAD_BYTES && mayStartContainer(head[0]))
    length += (await read(head.subarray(length), HEAD_BYTES - length)).length;
  const readHeader = HEADER_READERS.find(([pattern]) => pattern.test(head.toString('latin1', 0, length)))?.[1];
  if (!readHeader) {
    refuseContainer(head.subarray(0, length), path);
    return { format: undefined, size: fileSize, read: readingFirst(head.subarray(0, length), read) };
  }
  const take: Take = async (count) => {
    const bytes = Buffer.alloc(count);
    if ((await read(bytes, count)).length < count) throw badSamples(path, 'ends within its header');
    length += count;
    return bytes;
  };
  const { format, dataBytes } = await readHeader(head, take, path);
  const size = dataBytes ?? (fileSize === undefined ? undefined : fileSize - length);
  let left = size ?? Infinity;
  const readData: Read = async (buffer, least) => {
    const wanted = Math.min(least, left);
    const bytes = await read(buffer.subarray(0, left), wanted);
    left -= bytes.length;
    if (bytes.length < wanted && size !== undefined)
      throw badSamples(path, `is cut short: ${left} of the ${size} bytes that its header states are missing`);
    return bytes;
  };
  return { format, size, read: readData };
}

export async function readSamples(
  path: string,
  isRaw: boolean,
): Promise<{ bytes: Uint8Array; format: SampleFormat | undefined }> {
  const whole = await readWhole(path);
  const { format, read } = await openSamples(readingFirst(whole), whole.length, path, isRaw);
  return { format, bytes: await read(new Uint8Array(whole.length + 1), whole.length + 1) };
}
