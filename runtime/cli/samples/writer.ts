// Gives an output the header that its name asks for.
import type { Command } from 'commander';
import type { ElementType } from '../../notation/elements.js';
import type { Output } from '../files/stream-files.js';
import { wholeNumber } from '../flags.js';
import { withSignFlipped } from './conversions.js';
import { badSamples, channelsOf, type SampleFormat } from './format.js';
import { npyHeader } from './npy.js';
import { wavHeader } from './wav.js';

export interface SampleFlags {
  readonly raw?: boolean;
  readonly rate?: number;
  readonly channels?: number;
}

export const addSampleOptions = (command: Command): Command =>
  command
    .option('--rate <hertz>', 'of a WAV output; by default that of the first WAV input', wholeNumber)
    .option('--channels <count>', 'of a WAV output; by default as in the inputs, or 1', wholeNumber);

/**
 * Undefined for raw bytes. `models` are the formats of the inputs, and standard output follows the first.
 * `element` is undefined where nothing tells it.
 */
export function outputFormat(
  path: string,
  element: ElementType | undefined,
  models: readonly (SampleFormat | undefined)[],
  flags: SampleFlags,
): SampleFormat | undefined {
  const container =
    path === '-'
      ? models[0]?.container
      : (['wav', 'npy'] as const).find((ending) => path.toLowerCase().endsWith(`.${ending}`));
  if (!container || flags.raw) return undefined;
  if (!element) throw badSamples(path, `needs the type of its samples, as in out:${path}:i16:1000`);
  if (element.float === 'bf16' || (element.float === 'f16' && container === 'wav'))
    throw badSamples(path, `cannot hold ${element.float} samples: give it the name of a raw file`);
  const model = models.find((each) => each?.container === container);
  const inputChannels = [model, ...models].map((each) => each && channelsOf(each)).find(Boolean);
  const { rate = model?.rate, channels = inputChannels ?? 1 } = flags;
  if (container === 'wav' && !rate)
    throw badSamples(path, 'needs a sample rate, and no input is a WAV file: add --rate 48000, or --raw for no header');
  if (channels < 1 || channels > 1024) throw badSamples(path, `cannot have ${channels} channels`);
  return {
    ...model,
    bits: element.bits,
    signed: element.signed,
    float: element.float,
    container,
    rate,
    channels,
    speakers: flags.channels ? undefined : model?.speakers,
  };
}

/** `size` is that of the samples, where it is known. A file's header is written again at the end. */
export async function withHeader(
  output: Output,
  path: string,
  format: SampleFormat | undefined,
  size: number | undefined,
): Promise<Output> {
  if (!format) return output;
  const headerFor = (bytes: number | undefined): Buffer =>
    (format.container === 'wav' ? wavHeader : npyHeader)(format, bytes);
  if (format.container === 'npy' && size === undefined && !output.overwriteStart)
    throw badSamples(path, 'is no file, and a NumPy header needs the length first: write to a file');
  await output.write(headerFor(size));
  // A WAV file holds bytes without a sign, and wider samples with one. Other lanes are moved by half their range.
  const isFlipped = format.container === 'wav' && !format.float && format.signed === (format.bits === 8);
  let written = 0;
  return {
    ...output,
    write(bytes) {
      const samples = isFlipped ? withSignFlipped(bytes, format.bits / 8, written) : bytes;
      written += bytes.length;
      return output.write(samples);
    },
    async complete() {
      const frameBytes = ((format.container === 'wav' ? (format.channels ?? 1) : 1) * format.bits) / 8;
      if (written % frameBytes !== 0)
        throw badSamples(path, `would end within a sample: its ${written} bytes are no multiple of ${frameBytes}`);
      if (format.container === 'wav' && written % 2 === 1 && (size !== undefined || output.overwriteStart))
        await output.write(Buffer.alloc(1));
      await output.overwriteStart?.(headerFor(written));
    },
  };
}
