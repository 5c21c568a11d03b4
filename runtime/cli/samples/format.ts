// What a file with a header says of its samples.
import { SatlaneError } from '../../errors/error.js';

export interface SampleType {
  readonly bits: number;
  readonly signed: boolean;
}

export interface SampleFormat extends SampleType {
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
}

/** Gives the next bytes of a header, all of them or an error. */
export type Take = (count: number) => Promise<Buffer>;

export const badSamples = (path: string, problem: string): SatlaneError =>
  new SatlaneError('ARGUMENT', `${path} ${problem}`);
