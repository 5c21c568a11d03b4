// Arguments and registers, from the page's fields to the notation of `satlane call`.

import type { TracedStep } from 'satlane';
import type { Setting } from '../examples.js';
import type { Request } from '../messages.js';
import { LETTERS, vectorOf, type FloatType } from './floats.js';

const withoutSpacedCommas = (text: string): string =>
  text
    .split(',')
    .map((piece) => piece.trim())
    .join(',');

export const argumentsOf = ({ args }: Request): string[] => withoutSpacedCommas(args).match(/\S+/g) ?? [];

/** Where all the arrays have the same. */
export function floatTypeOfArrays(args: readonly string[]): FloatType | undefined {
  const types = new Set(args.flatMap((text) => /^(?:[a-z]+:)?([a-z]+\d+):/.exec(text)?.[1] ?? []));
  const [type] = types;
  return types.size === 1 && type in LETTERS ? (type as FloatType) : undefined;
}

export const settingsOf = ({ registers }: Request): Setting[] =>
  registers
    .filter((each) => each.join('').trim())
    .map(([name, values]) => [name.trim().toLowerCase(), withoutSpacedCommas(values).replace(/\s+/g, ',')]);

/** As the first instruction that uses it reads it. */
function floatTypeOf(vector: string, steps: readonly TracedStep[]): FloatType | undefined {
  const isIt = ({ name }: { name: string }): boolean => vectorOf(name) === vector;
  return steps.find(({ sources, results }) => sources.some(isIt) || results.some(isIt))?.sources.find(isIt)?.float;
}

/** The bits of the least float that is not subnormal. */
const LEAST_NORMAL = { f16: 2 ** 10, bf16: 2 ** 7, f32: 2 ** 23, f64: 2 ** 52 };

/** A whole number is a float where the code reads it so. Hex gives bits. `steps` is asked only where that matters. */
export function asCodeReads(setting: Setting, steps: () => readonly TracedStep[], { version }: Request): Setting {
  const [name, text] = setting;
  const [, vector, letter] = /^[vz](\d+)\.\d*([hsd])\b/.exec(name.replace(/^([hsd])(\d+)$/, 'v$2.$1')) ?? [];
  const values = text.split(',');
  const float = vector && values.every((each) => /^[+-]?\d+$/.test(each)) && floatTypeOf(vector, steps());
  if (!float || LETTERS[float] !== letter) return setting;
  if (version === 1 && values.some((each) => Math.abs(Number(each)) >= LEAST_NORMAL[float])) return setting;
  return [
    float === 'bf16' ? name.replace(/\.\d*h/, '.bf16').replace(/^h(\d+)$/, 'v$1.bf16[0]') : name,
    `${values.join('.0,')}.0`,
  ];
}
