// Registers and arguments, as the user types them.

import type { WrittenArgument } from '../../runtime/check/written-trial.js';
import { writtenArray, type WrittenArray } from '../../runtime/notation/arrays.js';
import { parseSetting, type Setting } from '../../runtime/notation/settings.js';
import type { State } from '../state.js';

const LONGEST_ARRAY_BYTES = 1 << 27;

export const readSettings = (registers: State['registers']): Setting[] =>
  registers
    .filter((each) => each.join('').trim())
    .map(([name, values]) => parseSetting(`${name}=${values.trim().replace(/\s+(,\s*)?|,\s*/g, ',')}`));

/** A link must show the same bytes to everyone, in every release. */
function noise(argumentNumber: number, bytes: Uint8Array): Uint8Array {
  for (let at = 0, seed = Math.imul(argumentNumber + 1, 0x9e3779b1); at < bytes.length; at++)
    bytes[at] = (seed = Math.imul(seed, 1664525) + 1013904223) >>> 24;
  return bytes;
}

export const readArguments = (line: string): WrittenArgument<WrittenArray>[] =>
  (
    line
      .split(',')
      .map((piece) => piece.trim())
      .join(',')
      .match(/\S+/g) ?? []
  ).map((text, number) => writtenArray(text, (bytes) => noise(number, bytes), LONGEST_ARRAY_BYTES) ?? { text });
