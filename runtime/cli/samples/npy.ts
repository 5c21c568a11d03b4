// The headers of NumPy's .npy files.
import { elementNamed } from '../../notation/elements.js';
import { alignUp } from '../../support/numbers.js';
import { badSamples, type Header, type SampleFormat, type Take } from './format.js';

const MAGIC = '\x93NUMPY';
const LONGEST_HEADER = 1 << 16;
/** Room for the digits of any count, so that a header can be written again in place. */
const COUNT_DIGITS = 20;
const ALIGNMENT = 64;

const countOf = (shape: readonly number[]): number => shape.reduce((product, size) => product * size, 1);

/** `head` is the first 12 bytes. It reads up to the first element. */
export async function readNpyHeader(head: Buffer, take: Take, path: string): Promise<Header> {
  const [version] = head.subarray(MAGIC.length);
  const [start, length] = version === 1 ? [10, head.readUInt16LE(8)] : [12, head.readUInt32LE(8)];
  const damaged = badSamples(
    path,
    'has a NumPy header that satlane cannot read: it must hold one array of integers or floats',
  );
  if (version < 1 || version > 3 || length < 2 || length > LONGEST_HEADER) throw damaged;
  const text = Buffer.concat([head.subarray(start), await take(start + length - head.length)]).toString('latin1');
  const [, order, kind, size] = /['"]descr['"]\s*:\s*['"]([<>|=]?)([a-zA-Z])(\d+)['"]/.exec(text) ?? [];
  const shape = /['"]shape['"]\s*:\s*\(([\d\s,L]*)\)/
    .exec(text)?.[1]
    .split(',')
    .filter((each) => each.trim())
    .map((each) => parseInt(each));
  if (kind === 'c')
    throw badSamples(path, 'holds complex numbers: save their parts side by side, as `array.view(array.real.dtype)`');
  if (!shape || !Number.isSafeInteger(countOf(shape)) || !/^([iub][1248]|f[248])$/.test(kind + size)) throw damaged;
  const storage = {
    bytes: Number(size),
    isBigEndian: order === '>',
    isFortranOrder: /fortran_order['"]\s*:\s*True/.test(text) && shape.filter((each) => each > 1).length > 1,
  };
  return {
    format: { container: 'npy', ...elementNamed(kind + 8 * Number(size)), shape },
    storage,
    dataBytes: Number(size) * countOf(shape),
  };
}

/** It has the format's shape if that fits the data, or a row for each frame of its channels, or one dimension. Its length does not depend on which. */
export function npyHeader(
  { bits, signed, float, channels = 1, shape = channels > 1 ? [0, channels] : [0] }: SampleFormat,
  dataBytes = 0,
): Buffer {
  const count = (8 * dataBytes) / bits;
  const textFor = (sizes: readonly number[]): string =>
    `{'descr': '${bits > 8 ? '<' : '|'}${float ? 'f' : signed ? 'i' : 'u'}${bits / 8}', 'fortran_order': False, 'shape': (${sizes.map((size) => `${size},`).join(' ')}), }`;
  const length = alignUp(10 + textFor(shape).length + COUNT_DIGITS, ALIGNMENT) - 10;
  const text = `${textFor(countOf(shape) === count ? shape : shape.length > 1 && channels > 1 && count % channels === 0 ? [count / channels, channels] : [count]).padEnd(length - 1)}\n`;
  return Buffer.from(`${MAGIC}\x01\0${String.fromCharCode(length & 255, length >> 8)}${text}`, 'latin1');
}
