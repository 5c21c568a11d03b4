// Options that several commands share.
import { InvalidArgumentError, type Command } from 'commander';
import { STREAMING_LENGTHS, VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { spellingsOf } from '../../codegen/isa/spellings.js';
import { allForms } from '../../codegen/isa/table.js';
import type { Form } from '../../codegen/isa/types.js';
import { didYouMean } from '../assembly/mnemonics.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { checkStreamingLength, checkVectorLength } from '../machine/options.js';

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
/** For an option that takes a list with commas, spaces or repetition. */
export const collectList = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(',').map((item) => item.trim()),
];

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

/** Each text is a length, a list of them with commas, or `all`. */
const lengthsAmong =
  (all: readonly number[], check: (length: unknown) => number) =>
  (texts: readonly string[]): number[] => {
    const items = texts.flatMap((text) => collectList(text));
    const lengths = items.flatMap((item) => (item === 'all' ? all : check(/^\d+$/.test(item) ? Number(item) : item)));
    return [...new Set(lengths)].sort((a, b) => a - b);
  };
export const vectorLengths = lengthsAmong(VECTOR_LENGTHS, checkVectorLength);
export const streamingLengths = lengthsAmong(STREAMING_LENGTHS, checkStreamingLength);

/** The forms of these mnemonics, or of all. */
export function formsNamed(mnemonics: readonly string[] = []): Form[] {
  if (mnemonics.length === 0) return allForms();
  const named = mnemonics.flatMap((written) => {
    const name = written.toLowerCase();
    const forms = [...new Set(spellingsOf(name).map(({ form }) => form))];
    if (forms.length === 0)
      throw new SatlaneError('ARGUMENT', `satlane has no instruction ${describe(name)}${didYouMean(name)}`);
    return forms;
  });
  return [...new Set(named)];
}

/** A subcommand with `--json` and examples in its help. */
export function addCommand(program: Command, name: string, description: string, examples: readonly string[]): Command {
  return program
    .command(name)
    .description(description)
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      `\nExample${examples.length > 1 ? 's' : ''}:\n${examples.map((example) => `  satlane ${name} ${example}`).join('\n')}`,
    );
}

/** Quotes an argument for a POSIX shell, where it needs that. */
export const shellQuoted = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

export interface Binding {
  readonly name: string;
  readonly path: string;
}

export function bindings(command: Command, flag: string, texts: readonly string[]): Binding[] {
  const found = texts.map((text) => {
    const [, name, path] =
      /^(\w+)=(.+)$/s.exec(text) ??
      command.error(`error: ${flag} takes REGISTER=FILE, as in z0=music.raw, not '${text}'`);
    return { name: name.toLowerCase(), path };
  });
  const repeated = found.find(({ name }, index) => found.findIndex((other) => other.name === name) < index);
  if (repeated) command.error(`error: ${flag} names ${repeated.name} twice`);
  return found;
}
