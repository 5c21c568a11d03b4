// WAV headers. The usual libraries want the whole file in memory, and a stream cannot give that.
import { floatTypeOf } from '../../../codegen/float-formats.js';
import { shellQuoted } from '../flags.js';
import { badSamples, type Header, type SampleFormat, type Take } from './format.js';

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
/** What follows the format's tag in the identifier of an extensible header. */
const SUBFORMAT_END = Buffer.from('000000001000800000aa00389b71', 'hex');
const UNKNOWN_LENGTH = 0xffffffff;
const SKIPPED_BYTES = 1 << 16;

/** A program that writes to a pipe cannot go back, so it states a length of about 2 or 4 GiB. */
const isPlaceholder = (length: number): boolean =>
  length >= UNKNOWN_LENGTH - 0x100 || (length >= 0x7ffe0000 && length <= 0x80000000);

function formatOf(chunk: Buffer, path: string): Omit<Header, 'dataBytes'> {
  const convert = (bits: number): string =>
    `convert it with \`sox ${shellQuoted(path)} -e signed -b ${bits} samples.wav\``;
  if (chunk.length < 16) throw badSamples(path, 'has a damaged WAV header');
  const isExtensible = chunk.readUInt16LE(0) === EXTENSIBLE && chunk.subarray(26, 40).equals(SUBFORMAT_END);
  const [tag, channels, frameBytes, stated] = [isExtensible ? 24 : 0, 2, 12, 14].map((at) => chunk.readUInt16LE(at));
  if (tag !== PCM && tag !== FLOAT) throw badSamples(path, `holds compressed samples: ${convert(16)}`);
  const bits = 8 * Math.ceil(stated / 8);
  if (channels === 0 || frameBytes !== (channels * bits) / 8) throw badSamples(path, 'has a damaged WAV header');
  if (!(tag === FLOAT ? [32, 64] : [8, 16, 24, 32, 64]).includes(bits))
    throw badSamples(path, `holds ${bits}-bit samples, which fit no lane: ${convert(32)}`);
  const speakers = isExtensible ? chunk.readUInt32LE(20) : undefined;
  return {
    format: {
      container: 'wav',
      bits: bits === 24 ? 32 : bits,
      signed: bits > 8,
      float: tag === FLOAT ? floatTypeOf(bits) : undefined,
      rate: chunk.readUInt32LE(4),
      channels,
      speakers,
    },
    storage: { bytes: bits / 8 },
  };
}

/** `head` is the first 12 bytes. It reads up to the first sample. */
export async function readWavHeader(head: Buffer, take: Take, path: string): Promise<Header> {
  let format: Omit<Header, 'dataBytes'> | undefined;
  let longLength: number | undefined;
  for (let offset = head.length; ;) {
    const chunk = await take(8);
    const name = chunk.toString('latin1', 0, 4);
    const length = chunk.readUInt32LE(4);
    offset += chunk.length;
    if (name === 'data') {
      if (!format) throw badSamples(path, 'has a damaged WAV header');
      const isUnknown =
        isPlaceholder(length) ||
        (length === 0 && (head.readUInt32LE(4) <= offset || isPlaceholder(head.readUInt32LE(4))));
      return { ...format, dataBytes: isUnknown ? longLength : length };
    }
    const padded = length + (length % 2);
    const body = await take(Math.min(padded, SKIPPED_BYTES));
    for (let left = padded - body.length; left > 0; left -= SKIPPED_BYTES) await take(Math.min(left, SKIPPED_BYTES));
    offset += padded;
    if (name === 'fmt ') format = formatOf(body, path);
    if (name === 'ds64' && length >= 16) longLength = Number(body.readBigUInt64LE(8)) || undefined;
  }
}

function numbers(...fields: (readonly [bytes: number, value: number])[]): Buffer[] {
  return fields.map(([bytes, value]) => {
    const field = Buffer.alloc(bytes);
    field.writeUIntLE(Math.min(value, 256 ** bytes - 1), 0, bytes);
    return field;
  });
}

/** Its length does not depend on that of the data. */
export function wavHeader(
  { bits, float, rate = 0, channels = 1, speakers }: SampleFormat,
  dataBytes = UNKNOWN_LENGTH,
): Buffer {
  const frameBytes = (channels * bits) / 8;
  const tag = float ? FLOAT : PCM;
  const isExtensible = (bits > 16 && !float) || channels > 2 || speakers !== undefined;
  const format = Buffer.concat([
    ...numbers(
      [2, isExtensible ? EXTENSIBLE : tag],
      [2, channels],
      [4, rate],
      [4, rate * frameBytes],
      [2, frameBytes],
      [2, bits],
    ),
    ...(isExtensible
      ? [...numbers([2, 22], [2, bits], [4, speakers ?? 0], [2, tag]), SUBFORMAT_END]
      : float
        ? numbers([2, 0])
        : []),
  ]);
  const chunk = (name: string, length: number): Buffer[] => [Buffer.from(name), ...numbers([4, length])];
  return Buffer.concat([
    ...chunk('RIFF', 20 + format.length + dataBytes + (dataBytes % 2)),
    Buffer.from('WAVE'),
    ...chunk('fmt ', format.length),
    format,
    ...chunk('data', dataBytes),
  ]);
}
