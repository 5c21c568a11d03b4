// What a file with a header says of its samples.
import { SatlaneError } from '../../errors/error.js';
import type { ElementType } from '../../notation/elements.js';

export interface SampleFormat extends ElementType {
  readonly container: 'wav' | 'npy';
  /** Of a WAV file. Its channels are interleaved. */
  readonly rate?: number;
  readonly channels?: number;
  readonly speakers?: number;
  /** Of a NumPy file. */
  readonly shape?: readonly number[];
}

export interface Header {
  readonly format: SampleFormat;
  /** Undefined where the samples go on to the end of the file. */
  readonly dataBytes: number | undefined;
  /** Where the file holds its samples otherwise than a register would. */
  readonly storage?: Storage;
}

export interface Storage {
  /** Of one sample in the file. A shorter one becomes the top of its lane. */
  readonly bytes: number;
  readonly isBigEndian?: boolean;
  /** The first index changes fastest. */
  readonly isFortranOrder?: boolean;
}

/** Gives at least `least` bytes, unless the input ends first. */
export type Read = (buffer: Uint8Array, least: number) => Promise<Uint8Array>;

const MOST_CHANNELS = 32;

/** Those of a WAV file, or the columns of an array that has a row for each frame. */
export function channelsOf({ channels, shape }: SampleFormat): number | undefined {
  if (!shape) return channels;
  return shape.length < 2
    ? 1
    : shape.length === 2 && shape[1] <= Math.min(shape[0], MOST_CHANNELS)
      ? shape[1]
      : undefined;
}

/** Gives the next bytes of a header, all of them or an error. */
export type Take = (count: number) => Promise<Buffer>;

export const badSamples = (path: string, problem: string): SatlaneError =>
  new SatlaneError('ARGUMENT', `${path} ${problem}`);
