// The instructions of a program, and how its errors name them.
import { decodeInstruction } from '../../codegen/isa/decoder.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { isPrefix } from '../../codegen/isa/uses.js';
import type { ModalCode } from '../backends/backend.js';
import { brokenPrefixRule } from '../blocks/movprfx.js';
import { declarationIn } from '../declarations/debug.js';
import type { Declaration } from '../declarations/types.js';
import { checkDefined, hexWord, knownInstruction, type Architecture } from '../decode/executable.js';
import { trapReason } from '../decode/modes.js';
import { printable } from '../errors/arguments.js';
import { located } from '../errors/diagnostic.js';
import { SatlaneError, type ErrorCode } from '../errors/error.js';
import type { DebugInformation } from '../link/dwarf/index.js';
import type { Linker } from '../link/linker.js';
import { isLinked, type ObjectFile, type Section } from '../link/object.js';
import { addressOf, type Definition } from '../link/resolver.js';
import { AAPCS64, type CallingConvention } from '../support/conventions.js';

/** An instruction of a program. */
export interface CodeLocation {
  /** The function that it lies in. */
  readonly symbol: string;
  /** In bytes from the start of that function. */
  readonly offset: number;
  /** Its disassembly, with the names of branch targets. */
  readonly text: string;
  /** Its source, where the code has DWARF. */
  readonly file?: string;
  /** In that file, or else in the text that the code came from. */
  readonly line?: number;
}

/** @internal */
export const locationName = ({ symbol, offset }: Pick<CodeLocation, 'symbol' | 'offset'>): string =>
  `${printable(symbol)}+0x${offset.toString(16)}`;

/** @internal With its line of C, where that is known. */
export const fullLocationName = (location: CodeLocation): string =>
  locationName(location) + (location.file ? ` (${location.file}:${location.line})` : '');

/** @internal */
export class ProgramCode implements ModalCode {
  private readonly instructions = new Map<number, Instruction>();

  constructor(
    readonly linker: Linker,
    readonly architecture: Architecture,
  ) {}

  readonly isLegal = (instruction: Instruction, mode: number): boolean =>
    trapReason(instruction, mode, this.architecture) === undefined;

  /** Up to `most` words. They stop before one that could not be assembled or linked. */
  wordsFrom(address: number, most: number): Int32Array | undefined {
    const { linker } = this;
    const words = linker.wordsFrom(address, most);
    if (!words) return undefined;
    const { failures, address: base } = this.sectionAt(address);
    if (linker.failures.size === 0 && !failures?.size) return words;
    const failed = words.findIndex(
      (_, index) => linker.failures.has(address + 4 * index) || Boolean(failures?.has(address - base + 4 * index)),
    );
    return failed < 0 ? words : words.subarray(0, failed);
  }

  instructionAt(address: number): Instruction | undefined {
    let instruction = this.instructions.get(address);
    if (!instruction) {
      const found = this.fetch(address);
      if (!found || found instanceof SatlaneError) return undefined;
      this.instructions.set(address, (instruction = found));
    }
    return instruction;
  }

  /** Every word of code that is an instruction. Tables among the code may add some that never run. */
  allInstructions(): Instruction[] {
    const found: Instruction[] = [];
    const { image } = this.linker;
    const sections = image.files.flatMap((file) => (file.isBuiltIn ? [] : image.contentsOf(file).sections));
    for (const { address: start, size } of sections.filter(({ kind }) => kind === 'code')) {
      for (let address = start; address < start + size; address += 4) {
        const instruction = decodeInstruction(this.linker.wordAt(address) ?? 0);
        if (instruction) found.push(instruction);
      }
    }
    return found;
  }

  /** The instruction, or the reason why it cannot run. Undefined where there is no code. */
  fetch(address: number): Instruction | SatlaneError | undefined {
    const { linker } = this;
    const word = linker.wordAt(address);
    if (word === undefined) return undefined;
    const section = this.sectionAt(address);
    const failure = section.failures?.get(address - section.address) ?? linker.failures.get(address);
    if (failure) return failure;
    try {
      const instruction = checkDefined(knownInstruction(word), this.architecture);
      if (instruction.form.operation.flow === 'trap')
        return new SatlaneError('FAULT', 'the code stops at a breakpoint');
      const next = isPrefix(instruction.form) ? decodeInstruction(linker.wordAt(address + 4) ?? 0) : undefined;
      // An instruction that satlane lacks fails by itself.
      const rule = next && brokenPrefixRule(instruction, next);
      return rule ? new SatlaneError('UNPREDICTABLE', `unpredictable movprfx: ${rule}`) : instruction;
    } catch (error) {
      if (error instanceof SatlaneError) return error;
      throw error;
    }
  }

  locationOf(address: number): CodeLocation {
    const section = this.sectionAt(address);
    const word = this.linker.wordAt(address) ?? 0;
    const instruction = decodeInstruction(word);
    const line = section.lines?.get(address - section.address);
    // An address in the image would mean nothing to the reader.
    const text = instruction && instructionText(instruction, BigInt(address));
    const isNear =
      instruction?.form.operands.some(({ kind }) => kind === 'target') && instruction.form.mnemonic !== 'adrp';
    const named = isNear ? text?.replace(/0x\w+$/, (branchTarget) => this.nameOf(Number(branchTarget))) : text;
    const source = this.askDebug(address, 'line', (debug, file) => debug.lineAt(file, address));
    return { ...this.locate(address), text: named ?? `.inst 0x${hexWord(word)}`, ...(line && { line }), ...source };
  }

  /** From the DWARF of its file. */
  declarationOf(definition: Definition): Declaration | undefined {
    const { file } = definition;
    return this.linker.layout.debugFor(file, 'info')?.lookUp(file, (tree) => declarationIn(tree, definition));
  }

  /** Asks the DWARF of the file that an address lies in, if that has the section. */
  askDebug<Answer>(
    address: number,
    section: 'line' | 'info',
    ask: (debug: DebugInformation, file: ObjectFile) => Answer,
  ): Answer | undefined {
    const file = this.linker.image.sectionAt(address)?.file;
    const debug = this.linker.layout.debugFor(file, section);
    return debug && ask(debug, file as ObjectFile);
  }

  /** To the end of the function that an address lies in. */
  listing(entry: number): CodeLocation[] {
    const { linker } = this;
    const owner = linker.symbols.functionAt(entry);
    const end = owner?.symbol.size ? addressOf(owner) + owner.symbol.size : Infinity;
    const isOwn = (address: number): boolean =>
      address < end && linker.wordAt(address) !== undefined && linker.symbols.functionAt(address) === owner;
    const locations: CodeLocation[] = [];
    for (let address = entry; isOwn(address); address += 4) locations.push(this.locationOf(address));
    return locations;
  }

  /** Whether a branch only passes a call on: in a veneer, in the PLT, or at a function of glibc that is built in. */
  isTrampoline(address: number): boolean {
    const { image } = this.linker;
    const section = image.sectionAt(address);
    const file = section?.file;
    if (!file) return false;
    if (section === image.placeOf(file).veneers || (file.role === 'executable' && this.locate(address).offset === 0))
      return true;
    return isLinked(file) && this.instructionAt(address)?.form.mnemonic === 'br';
  }

  conventionAt(address: number): CallingConvention {
    return this.linker.image.sectionAt(address)?.file?.convention ?? AAPCS64;
  }

  nameOf(address: number): string {
    const stub = this.linker.stubAt(address);
    if (!this.linker.image.sectionAt(address)) return stub ? printable(stub.name) : `0x${address.toString(16)}`;
    return locationName(this.locate(address)).replace(/\+0x0$/, '');
  }

  /** The same error at an instruction. */
  locatedAt(address: number, error: SatlaneError): SatlaneError {
    const location = this.locationOf(address);
    const position = location.line && !location.file ? { line: location.line, column: 1 } : undefined;
    const text = position && location.text.startsWith('.inst') ? undefined : location.text;
    return located(error, { kind: 'instruction', name: fullLocationName(location), text }, { position });
  }

  errorAt(address: number, code: ErrorCode, reason: string): SatlaneError {
    return this.locatedAt(address, new SatlaneError(code, reason));
  }

  locate(address: number): Pick<CodeLocation, 'symbol' | 'offset'> {
    const file = this.sectionAt(address).file as ObjectFile;
    const owner = this.linker.symbols.functionAt(address);
    return owner
      ? { symbol: owner.symbol.name, offset: address - addressOf(owner) }
      : { symbol: file.name, offset: address - this.linker.image.placeOf(file).base };
  }

  private sectionAt(address: number): Section {
    return this.linker.image.sectionAt(address) as Section;
  }
}
