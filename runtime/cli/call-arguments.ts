// The arguments of `satlane call`: numbers, literal arrays and files.
import { Random } from '../checking/random.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage, LIMITS } from '../errors/limits.js';
import { readLane, writeLane } from '../reference/state.js';
import { readSamples } from './containers.js';
import { type LaneFormat, shownValue } from './lanes.js';
import { integerIn } from './settings.js';

const TYPE = '([iu])(8|16|32|64)';
export const ARGUMENT_HELP = `
Arguments:
  1920  -5  0xff  null   a number
  i16:1,2,3              an array of i8, u8, i16, u16, i32, u32, i64 or u64, which is printed if it changes
  out:i16:4              an array of four zeros, which is printed
  random:i16:1000        an array of seeded random values
  in:FILE                the samples of a file; - is standard input
  out:FILE[:BYTES]       zeros that go to a file afterwards; by default as many as the first input has
  inout:FILE             a file that is read, and replaced afterwards`;

export interface Element {
  readonly bits: number;
  readonly signed: boolean;
}

export interface ArrayArgument {
  /** As it was written. */
  readonly text: string;
  /** Before the call. */
  readonly bytes: Uint8Array;
  readonly element?: Element;
  readonly shown?: 'always' | 'if changed';
  /** Where it goes afterwards. */
  readonly path?: string;
}

export type CallArgument = bigint | ArrayArgument;

export const isArray = (argument: CallArgument): argument is ArrayArgument => typeof argument === 'object';

const wrong = (text: string, reason: string): SatlaneError =>
  new SatlaneError('ARGUMENT', `the argument ${describe(text)} ${reason}`);

function zeros(text: string, bytes: number): Uint8Array {
  if (bytes <= LIMITS.fileBytes) return new Uint8Array(bytes);
  throw new SatlaneError(
    'LIMIT',
    limitMessage(`the argument ${describe(text)}`, LIMITS.fileBytes, 'bytes', 'call it on smaller pieces'),
  );
}

function literalArray(text: string, element: Element, list: string): ArrayArgument {
  const { bits } = element;
  const values = list
    .split(',')
    .map((value) =>
      integerIn(value, -(1n << BigInt(bits - 1)), (1n << BigInt(bits)) - 1n, `an element of ${describe(text)}`),
    );
  const bytes = new Uint8Array((values.length * bits) / 8);
  values.forEach((value, lane) => writeLane(bytes, bits, lane, value));
  return { text, bytes, element, shown: 'if changed' };
}

function typedArgument(text: string, random: Random): ArrayArgument | undefined {
  const [, role, sign, size, rest] = new RegExp(`^(?:(out|random):)?${TYPE}:(.*)$`, 's').exec(text) ?? [];
  if (rest === undefined) return undefined;
  const element = { bits: Number(size), signed: sign === 'i' };
  if (!role) return literalArray(text, element, rest);
  if (!/^\d+$/.test(rest)) throw wrong(text, `must end with a number of elements, as in ${role}:${sign}${size}:16`);
  const bytes = zeros(text, (Number(rest) * element.bits) / 8);
  return role === 'out' ? { text, bytes, element, shown: 'always' } : { text, bytes: random.fill(bytes), element };
}

async function inputArgument(text: string, isRaw: boolean): Promise<ArrayArgument | undefined> {
  const [, role, path] = /^(in|inout):(.+)$/s.exec(text) ?? [];
  if (!role) return undefined;
  const { bytes } = await readSamples(path, isRaw);
  return { text, bytes, path: role === 'inout' ? path : undefined };
}

function outputArgument(text: string, model: ArrayArgument | undefined): ArrayArgument | undefined {
  const [, path, size] = /^out:(.+?)(?::(\d+))?$/s.exec(text) ?? [];
  if (path === undefined) return undefined;
  if (/^(f|bf)\d+$/.test(path)) throw wrong(text, 'asks for floating point, and satlane has only integers');
  if (size === undefined && !model) throw wrong(text, `needs a size in bytes, as in out:${path}:1024`);
  return { text, bytes: zeros(text, Number(size ?? model?.bytes.length)), path };
}

function numberArgument(text: string): bigint {
  const word = { null: 0n, false: 0n, true: 1n }[text.toLowerCase().replace(/^(?!(null|true|false)$).*/s, '')];
  if (word === undefined && !/^[+-]?[\d.]/.test(text))
    throw wrong(text, 'is no number, array or file: `satlane call --help` shows how to write those');
  return word ?? integerIn(text, -(2n ** 63n), 2n ** 64n - 1n, 'an argument');
}

export async function readArguments(texts: readonly string[], seed: string, isRaw: boolean): Promise<CallArgument[]> {
  const random = new Random(seed);
  const given: (ArrayArgument | undefined)[] = [];
  for (const text of texts) given.push(typedArgument(text, random) ?? (await inputArgument(text, isRaw)));
  const model = given.find((argument) => argument && argument.shown !== 'always');
  return texts.map((text, place) => given[place] ?? outputArgument(text, model) ?? numberArgument(text));
}

/** Strings for hex and for 64-bit elements, as with lanes. */
export function elementsOf(bytes: Uint8Array, { bits, signed }: Element, format?: LaneFormat): (number | string)[] {
  return Array.from({ length: (8 * bytes.length) / bits }, (_, lane) =>
    shownValue(readLane(bytes, bits, lane), bits, format ?? (signed ? 'signed' : 'unsigned')),
  );
}
