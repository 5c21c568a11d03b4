// The arguments of `satlane call`: numbers, literal arrays and files.
import { existsSync } from 'node:fs';
import type { WrittenArgument } from '../../check/written-trial.js';
import { LIMITS } from '../../errors/limits.js';
import {
  badNotation,
  checkArrayBytes,
  writtenArray,
  writtenInteger,
  type WrittenArray,
} from '../../notation/arrays.js';
import { ELEMENT_NAME, elementNamed, looksLikeFloat, type ElementType } from '../../notation/elements.js';
import { writtenItems } from '../../notation/values.js';
import { Random } from '../../verification/random.js';
import { shellQuoted } from '../flags.js';
import type { SampleFormat } from '../samples/format.js';
import { readSamples } from '../samples/reader.js';

export const ARGUMENT_HELP = `
Arguments:
  1920  -5  0xff  null   a number
  1.5  -2e-3  inf  nan   a float, where the function has a declaration
  text:hello             a string, likewise; the strings for main are its argv
  1.5,2  '{{1,2},3}'     a struct, a vector or a complex number by value, likewise; an array serves too
  i16:1,2,3              an array of i8, u8 and so on to u64, or of f16, bf16, f32 or f64
  out:i16:4              an array of four zeros, which is printed
  random:i16:1000        an array of seeded random values; floats lie from -1 to 1
  sine:i16:1000          three periods of a loud sine wave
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
  readonly element?: ElementType;
  readonly role?: WrittenArray['role'];
  /** The file that it came from, and what the header of that said. */
  readonly source?: string;
  readonly format?: SampleFormat;
  /** Where it goes afterwards. */
  readonly path?: string;
}

export type CallArgument = WrittenArgument<ArrayArgument>;

export const isArray = (argument: CallArgument): argument is ArrayArgument => argument.bytes !== undefined;

async function inputArgument(text: string, isRaw: boolean): Promise<ArrayArgument | undefined> {
  const [, role, path] = /^(in|inout):(.+)$/s.exec(text) ?? [];
  if (!role) return undefined;
  const { bytes, format } = await readSamples(path, isRaw);
  return { text, bytes, format, element: format, source: path, path: role === 'inout' ? path : undefined };
}

function outputArgument(text: string, model: ArrayArgument | undefined): ArrayArgument | undefined {
  const [, path, type, given] = new RegExp(`^out:(.+?)(?::${ELEMENT_NAME})?(?::(\\d+))?$`, 's').exec(text) ?? [];
  if (path === undefined) return undefined;
  if (/(^|:)(b?f|[iu])\d+$/.test(path))
    throw badNotation(text, 'needs a type that exists, and a count or a file: as in out:f32:16 or out:samples.raw:f32');
  const element = type ? elementNamed(type) : model?.element;
  const modelCount =
    model && (type ? model.element && (8 * model.bytes.length) / model.element.bits : model.bytes.length);
  const count = given === undefined ? modelCount : Number(given);
  if (count === undefined)
    throw badNotation(text, `needs a size in ${type ? 'elements' : 'bytes'}, as in ${text}:1024`);
  const bytes = type ? (count * elementNamed(type).bits) / 8 : count;
  return { text, bytes: new Uint8Array(checkArrayBytes(text, bytes, LIMITS.fileBytes)), element, path, role: 'out' };
}

function numberArgument(text: string): CallArgument {
  if (text.startsWith('text:')) return { text };
  if (!/^([+-]?\d+|null|true|false)$/.test(text) && existsSync(text))
    throw badNotation(
      text,
      `is a file: write in:${text} to pass its samples, or --link ${shellQuoted(text)} to link it`,
    );
  if (!writtenItems(text).every((item) => looksLikeFloat(item) || writtenInteger(item, 128) !== undefined))
    throw badNotation(text, 'is no number, array or file: `satlane call --help` shows how to write those');
  return { text };
}

export async function readArguments(texts: readonly string[], seed: string, isRaw: boolean): Promise<CallArgument[]> {
  const random = new Random(seed);
  const given: (ArrayArgument | undefined)[] = [];
  for (const text of texts) {
    const written = writtenArray(text, (bytes) => random.fill(bytes), LIMITS.fileBytes);
    given.push(written ? { ...written, text } : await inputArgument(text, isRaw));
  }
  const model = given.find((argument) => argument && argument.role !== 'out');
  return texts.map((text, index) => given[index] ?? outputArgument(text, model) ?? numberArgument(text));
}
