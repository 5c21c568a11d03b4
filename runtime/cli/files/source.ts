import { isUtf8 } from 'node:buffer';
import { Option, type Command } from 'commander';
import { decodeInstruction } from '../../../codegen/isa/decoder.js';
import { isInFamily } from '../../../codegen/isa/table.js';
import { decodeText, refuseObjectFile, utf16Encoding } from '../../assembly/text.js';
import type { Block } from '../../blocks/block.js';
import { checkPrefixes, readSequence, type Sequence } from '../../blocks/sequence.js';
import { hexWord, knownInstruction, requireInstruction, type InstructionSet } from '../../decode/executable.js';
import { SatlaneError } from '../../errors/error.js';
import { checkBlockLength, LIMITS } from '../../errors/limits.js';
import type { Machine } from '../../machine/machine.js';
import { collect, shellQuoted } from '../flags.js';
import { isHighLevelSource } from './compiler.js';
import { inputName, readAtMost } from './descriptors.js';
import { diagnosticOf, located, changed, locating } from '../../errors/diagnostic.js';

export interface SourceFlags {
  readonly eval?: string[];
  readonly symbol?: string;
  readonly inputFormat?: 'text' | 'binary';
}

export interface Source {
  readonly name: string;
  readonly text: string;
  readonly symbol: string | undefined;
}

export function addSourceOptions(command: Command): Command {
  return command
    .option('-e, --eval <text>', 'instructions to use in place of a file; may be repeated', collect)
    .option('--symbol <name>', 'the function to take, where there are several')
    .addOption(
      new Option('--input-format <format>', 'how to read the file; by default its content decides').choices([
        'text',
        'binary',
      ]),
    );
}

function wordsOf(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(4 * index, true));
}

const ESCAPE = 0x1b;
const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 32 && byte !== ESCAPE);

/** Some words consist of printable characters, and some text is not UTF-8, so the first word has a say too. */
function looksBinary(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 4096);
  // Four letters are often a general instruction, but rarely one of the saturating family.
  const isKnown = wordsOf(head)
    .map(decodeInstruction)
    .map((instruction) => instruction !== undefined && isInFamily(instruction.form));
  if (isKnown.length > 0 && bytes.length % 4 === 0 && !isKnown.includes(false)) return true;
  if (utf16Encoding(bytes) || head.every((byte, index) => index % 2 === 0 || byte === 0)) return false;
  return (
    head.some(isControl) ||
    (wordsOf(head).slice(0, 16).every(decodeInstruction) && !isUtf8(bytes)) ||
    (isKnown[0] && !isUtf8(bytes))
  );
}

/** A raw binary becomes one hex word a line, so that a line number in an error counts words. */
function textOf(bytes: Uint8Array, file: string, format: SourceFlags['inputFormat']): string {
  refuseObjectFile(bytes, shellQuoted(file));
  if (format === 'text' || (format === undefined && !looksBinary(bytes))) return decodeText(bytes);
  checkBlockLength(bytes.length >> 2);
  if (bytes.length % 4 !== 0) {
    throw new SatlaneError(
      'ARGUMENT',
      `this looks binary, but its ${bytes.length} bytes are not whole 4-byte words: if it is text, add --input-format text`,
    );
  }
  return wordsOf(bytes).map(hexWord).join('\n');
}

/** The same error in a file, with its position as compilers write it. */
export function locatedIn(file: string, error: SatlaneError): SatlaneError {
  const { position, locations = [] } = diagnosticOf(error);
  if (!position) return located(error, { kind: 'input', name: file });
  const inner = locations[0]?.kind === 'text' ? locations.slice(1) : locations;
  return changed(error, { locations: [{ kind: 'text', file, ...position }, ...inner] });
}

/** Runs an action on a source, and puts the source's name into its errors. */
export function inSource<Result>(name: string, action: () => Result): Result {
  return locating((error) => locatedIn(name, error), action);
}

export async function readSource(command: Command, file: string | undefined, flags: SourceFlags): Promise<Source> {
  const { eval: lines, symbol, inputFormat } = flags;
  if (lines && file === undefined) return { name: '-e', text: lines.join('\n'), symbol };
  if (lines || file === undefined)
    command.error('error: give either a file, - for standard input, or -e with instructions');
  if (isHighLevelSource(file))
    throw new SatlaneError(
      'ARGUMENT',
      `${file} is C or C++, and this command takes instructions: run its functions with \`satlane call\`, or pass the assembly that a compiler makes of it`,
    );
  const name = inputName(file);
  // Room for the longest UTF-16 source and a little more, which is then refused.
  const bytes = await readAtMost(file, 2 * LIMITS.sourceLength + 4);
  return { name, text: inSource(name, () => textOf(bytes, file, inputFormat)), symbol };
}

/** The sequence of a source, which must have some instructions. With a machine, they must be ones that it executes. */
export function sequenceOf({ name, text, symbol }: Source, cpu?: InstructionSet): Sequence {
  return inSource(name, () => {
    const sequence = readSequence(text, { symbol }, cpu ? (word) => requireInstruction(word, cpu) : knownInstruction);
    if (sequence.instructions.length === 0)
      throw new SatlaneError(
        'ARGUMENT',
        'there is no instruction to execute here, once nop, bti and ret are set aside',
      );
    return sequence;
  });
}

export function blockOf(cpu: Machine, { name }: Source, sequence: Sequence): Block {
  return inSource(name, () => {
    // `compile` checks the pairs too, but given words it cannot name the line.
    checkPrefixes(sequence);
    return cpu.compile(sequence.instructions.map(({ word }) => word));
  });
}
