import type { Command } from 'commander';
import { instructionText } from '../../../codegen/isa/syntax.js';
import { bareWords } from '../../assembly/listing.js';
import type { Sequence } from '../../blocks/sequence.js';
import { hexWord } from '../../machine/executable.js';
import { printJson, printLines } from '../descriptors.js';
import { addCommand } from '../flags.js';
import { addSourceOptions, readSource, sequenceOf, type SourceFlags } from '../source.js';

interface Flags extends SourceFlags {
  readonly json?: boolean;
}

function print({ instructions }: Sequence, column: 'word' | 'text', { json }: Flags): Promise<void> {
  const rows = instructions.map((each) => ({ word: hexWord(each.word), text: instructionText(each) }));
  return json ? printJson(rows) : printLines(rows.map((row) => row[column]));
}

export function addAsm(program: Command): void {
  const command = addCommand(program, 'asm', 'Prints the words of instructions, one in hex on each line.', [
    'dsp.s --symbol mix_q15',
    "-e 'sqneg v0.4h, v1.4h'",
  ]);
  addSourceOptions(command.argument('[file]', 'assembly or a listing; - is standard input')).action(
    async (file: string | undefined, flags: Flags) =>
      print(sequenceOf(await readSource(command, file, flags)), 'word', flags),
  );
}

export function addDisasm(program: Command): void {
  const command = addCommand(program, 'disasm', 'Prints words as GNU objdump does.', [
    '44427020 0x4e630c00',
    'code.bin',
  ]);
  addSourceOptions(command.argument('[words...]', 'words in hex, or one file; - is standard input')).action(
    async (words: string[], flags: Flags) => {
      const text = words.join(' ');
      const areWords = words.length > 1 || bareWords({ text, line: 1, column: 1, wholeLine: text }) !== undefined;
      const source =
        areWords && !flags.eval
          ? { name: 'arguments', text, symbol: flags.symbol }
          : await readSource(command, words[0], flags);
      await print(sequenceOf(source), 'text', flags);
    },
  );
}
