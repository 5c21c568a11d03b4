// The samples of a file or a pipe, without their header.
import { readWhole } from '../files/program-files.js';
import { HEAD_BYTES, mayStartContainer, refuseContainer, SIGNATURE_BYTES, type Samples } from './containers.js';
import { converted } from './conversions.js';
import { badSamples, type Read, type SampleFormat, type Take } from './format.js';
import { readNpyHeader } from './npy.js';
import { readWavHeader } from './wav.js';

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
  const head = Buffer.alloc(SIGNATURE_BYTES);
  let { length } = await read(head, 1);
  if (length < head.length && mayStartContainer(head[0]))
    length += (await read(head.subarray(length), head.length - length)).length;
  const readHeader = HEADER_READERS.find(([pattern]) => pattern.test(head.toString('latin1', 0, length)))?.[1];
  if (!readHeader) {
    const more = fileSize === undefined ? [] : [await read(new Uint8Array(HEAD_BYTES), HEAD_BYTES)];
    const start = Buffer.concat([head.subarray(0, length), ...more]);
    await refuseContainer(start, path);
    return { format: undefined, size: fileSize, read: readingFirst(start, read) };
  }
  const take: Take = async (count) => {
    const bytes = Buffer.alloc(count);
    if ((await read(bytes, count)).length < count) throw badSamples(path, 'ends within its header');
    length += count;
    return bytes;
  };
  const { format, dataBytes, storage } = await readHeader(head, take, path);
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
  const stored = { format, size, read: readData };
  return storage ? converted(stored, storage, path) : stored;
}

export async function readSamples(
  path: string,
  isRaw: boolean,
): Promise<{ bytes: Uint8Array; format: SampleFormat | undefined }> {
  const whole = await readWhole(path);
  const { format, read } = await openSamples(readingFirst(whole), whole.length, path, isRaw);
  // A 24-bit sample grows by a third.
  const most = Math.ceil((4 * whole.length) / 3) + 1;
  return { format, bytes: await read(new Uint8Array(most), most) };
}
