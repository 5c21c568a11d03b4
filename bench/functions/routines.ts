// Functions of the downloaded libraries, with arguments on which they return.
import { readFileSync } from 'node:fs';
import { Random } from '../../runtime/verification/random.js';
import type { Call } from './calls.js';
import { libraryPath } from './libraries.js';

export interface Routine {
  readonly library: string;
  readonly symbol: string;
  /** `p` points at the middle of an array of random bytes. */
  readonly args: readonly string[];
}

const ARRAY_BYTES = 64 * 1024;

export const ROUTINES: readonly Routine[] = readFileSync(new URL('routines.tsv', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'))
  .map(([library, symbol, args]) => ({ library, symbol, args: args.split(' ') }));

export const LIBRARIES = [...new Set(ROUTINES.map(({ library }) => library))];
export const archiveOf = (library: string): string => libraryPath(`lib${library}.a`);

export function callOf({ symbol, args }: Routine): Call {
  const random = new Random(symbol);
  return {
    symbol,
    args: args.map((text) =>
      text === 'p' ? [random.fill(new Uint8Array(ARRAY_BYTES)), ARRAY_BYTES / 2] : BigInt(text),
    ),
  };
}

/** The row functions of libyuv that take their width last. */
export const fullRows = (): Routine[] =>
  ROUTINES.filter(
    ({ library, symbol, args }) =>
      library === 'yuv' &&
      symbol.includes('Row') &&
      args.at(-1) !== 'p' &&
      !/^(Scale|Interpolate|ARGBShade)/.test(symbol),
  ).map((routine) => ({
    ...routine,
    args: [...routine.args.slice(0, -1), '1920'],
  }));
