import type { Command } from 'commander';
import { decodeInstruction, rowOf } from '../../../codegen/isa/decoder.js';
import { instructionText } from '../../../codegen/isa/syntax.js';
import { assembleLocated } from '../../assembly/assemble.js';
import { bareWords } from '../../assembly/read/statements.js';
import { prefixErrors } from '../../blocks/sequence.js';
import { hexWord } from '../../decode/executable.js';
import { SatlaneError } from '../../errors/error.js';
import { printJson, printLines, printWarnings } from '../files/descriptors.js';
import {
  addSourceOptions,
  inSource,
  locatedIn,
  readSource,
  sequenceOf,
  type Source,
  type SourceFlags,
} from '../files/source.js';
import { addCommand } from '../flags.js';

interface Flags extends SourceFlags {
  readonly json?: boolean;
  readonly everyWord?: boolean;
}

/** A word that satlane does not know is shown as objdump shows one. */
function print(words: readonly number[], column: 'word' | 'text', { json }: Flags): Promise<void> {
  const rows = words.map((word, index) => {
    const instruction = decodeInstruction(word);
    const unknown = `.inst 0x${hexWord(word)} // ${rowOf(word) ? 'undefined' : 'not executed by satlane'}`;
    return { word: hexWord(word), text: instruction ? instructionText(instruction, BigInt(4 * index)) : unknown };
  });
  return json ? printJson(rows) : printLines(rows.map((row) => row[column]));
}

async function assembleSource(source: Source, flags: Flags): Promise<void> {
  const { name, text, symbol } = source;
  if (flags.everyWord)
    return print(
      inSource(name, () => assembleLocated(text, { symbol, everyWord: true }).words),
      'word',
      flags,
    );
  const sequence = sequenceOf(source);
  await printWarnings(prefixErrors(sequence).map((error) => locatedIn(name, error).message));
  await print(
    sequence.instructions.map(({ word }) => word),
    'word',
    flags,
  );
}

export function addAsm(program: Command): void {
  const command = addCommand(program, 'asm', 'Prints the words of instructions, one in hex on each line.', [
    'dsp.s --symbol mix_q15',
    "-e 'sqneg v0.4h, v1.4h'",
  ]);
  addSourceOptions(command.argument('[file]', 'assembly or a listing; - is standard input'))
    .option('--every-word', 'keeps nop, bti and data, and goes on past ret')
    .action(async (file: string | undefined, flags: Flags) =>
      assembleSource(await readSource(command, file, flags), flags),
    );
}

export function addDisasm(program: Command): void {
  const command = addCommand(program, 'disasm', 'Prints a line for every word, as GNU objdump does.', [
    '44427020 0x4e630c00',
    'code.bin',
  ]);
  addSourceOptions(command.argument('[words...]', 'words in hex, or one file; - is standard input')).action(
    async (given: string[], flags: Flags) => {
      const joined = given.join(' ');
      const areWords =
        given.length > 1 || bareWords({ text: joined, line: 1, column: 1, wholeLine: joined }) !== undefined;
      const { name, text, symbol } =
        areWords && !flags.eval
          ? { name: 'arguments', text: joined, symbol: flags.symbol }
          : await readSource(command, given[0], flags);
      const { words } = inSource(name, () => assembleLocated(text, { symbol, everyWord: true }, true));
      if (words.length === 0) throw new SatlaneError('ARGUMENT', `${name}: there is no word here`);
      await print(words, 'text', flags);
    },
  );
}
