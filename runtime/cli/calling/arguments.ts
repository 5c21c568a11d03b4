// The arguments of `satlane call`: numbers, literal arrays and files.
import { Random } from '../../checking/random.js';
import { describe } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { limitMessage, LIMITS } from '../../errors/limits.js';
import { readLane, writeLane } from '../../reference/state.js';
import type { SampleFormat, SampleType } from '../samples/format.js';
import { readSamples } from '../samples/reader.js';
import { integerOfSize } from '../settings.js';
import { shownValue, type LaneFormat } from '../show/lanes.js';

const TYPE = '([iu])(8|16|32|64)';
export const ARGUMENT_HELP = `
Arguments:
  1920  -5  0xff  null   a number
  i16:1,2,3              an array of i8, u8, i16, u16, i32, u32, i64 or u64, which is printed if it changes
  out:i16:4              an array of four zeros, which is printed
  random:i16:1000        an array of seeded random values
  in:FILE                the samples of a raw, WAV or NumPy file; - is standard input
  out:FILE               zeros that go to a file afterwards, like the first input in type and number
  out:FILE:7680          the same, of this many bytes
  out:FILE:i32[:1000]    the same, of another type
  inout:FILE             a file that is read, and replaced afterwards`;

export interface ArrayArgument {
  /** As it was written. */
  readonly text: string;
  /** Before the call. */
  readonly bytes: Uint8Array;
  readonly element?: SampleType;
  readonly shown?: 'always' | 'if changed';
  /** The file that it came from, and what the header of that said. */
  readonly source?: string;
  readonly format?: SampleFormat;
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

function literalArray(text: string, element: SampleType, list: string): ArrayArgument {
  const { bits } = element;
  const values = list.split(',').map((value) => integerOfSize(value, bits, `an element of ${describe(text)}`));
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
  const { bytes, format } = await readSamples(path, isRaw);
  return { text, bytes, format, element: format, source: path, path: role === 'inout' ? path : undefined };
}

function outputArgument(text: string, model: ArrayArgument | undefined): ArrayArgument | undefined {
  const [, path, sign, bits, given] = new RegExp(`^out:(.+?)(?::${TYPE})?(?::(\\d+))?$`, 's').exec(text) ?? [];
  if (path === undefined) return undefined;
  if (/(^|:)b?f\d+$/.test(path)) throw wrong(text, 'asks for floating point, and satlane has only integers');
  const element = sign ? { bits: Number(bits), signed: sign === 'i' } : model?.element;
  const modelCount =
    model && (sign ? model.element && (8 * model.bytes.length) / model.element.bits : model.bytes.length);
  const count = given === undefined ? modelCount : Number(given);
  if (count === undefined) throw wrong(text, `needs a size in ${sign ? 'elements' : 'bytes'}, as in ${text}:1024`);
  return { text, bytes: zeros(text, sign ? (count * Number(bits)) / 8 : count), element, path };
}

const NAMED_NUMBERS: ReadonlyMap<string, bigint> = new Map(Object.entries({ null: 0n, false: 0n, true: 1n }));

function numberArgument(text: string): bigint {
  const word = NAMED_NUMBERS.get(text.toLowerCase());
  if (word === undefined && !/^[+-]?[\d.]/.test(text))
    throw wrong(text, 'is no number, array or file: `satlane call --help` shows how to write those');
  return word ?? integerOfSize(text, 64, 'an argument');
}

export async function readArguments(texts: readonly string[], seed: string, isRaw: boolean): Promise<CallArgument[]> {
  const random = new Random(seed);
  const given: (ArrayArgument | undefined)[] = [];
  for (const text of texts) given.push(typedArgument(text, random) ?? (await inputArgument(text, isRaw)));
  const model = given.find((argument) => argument && argument.shown !== 'always');
  return texts.map((text, index) => given[index] ?? outputArgument(text, model) ?? numberArgument(text));
}

/** Strings for hex and for 64-bit elements, as with lanes. */
export function elementsOf(bytes: Uint8Array, { bits, signed }: SampleType, format?: LaneFormat): (number | string)[] {
  return Array.from({ length: (8 * bytes.length) / bits }, (_, lane) =>
    shownValue(readLane(bytes, bits, lane), bits, format ?? (signed ? 'signed' : 'unsigned')),
  );
}
