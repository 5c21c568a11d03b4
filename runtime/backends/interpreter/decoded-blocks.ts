// Decodes basic blocks into the records that the interpreter runs. codegen/interpreter/abi.ts describes them.

import {
  builtInKernelIndex,
  FIXED_KERNELS,
  groupOf,
  HEADER,
  packedArguments,
  RECORD_WORDS,
  STEP,
  SVE_GROUP,
  type BuiltInKernel,
} from '../../../codegen/interpreter/abi.js';
import { hasDistinctRegisters, writeArguments } from '../../../codegen/interpreter/quick-decoding.js';
import type { Flow } from '../../../codegen/isa/operations.js';
import { kernelArguments } from '../../../codegen/kernel-call.js';
import { decodedIn, JUMP_CACHE_ADDRESS, JUMP_CACHE_BYTES } from '../../../codegen/memory-map.js';
import { STREAMING } from '../../../codegen/register-file.js';
import type { MachineMemory } from '../../memory/machine-memory.js';
import type { Guest } from '../backend.js';
import { LONGEST_BLOCK, NEVER } from '../tiers/policy.js';
import type { Interpreter } from './interpreter.js';

/** With its header, and a step to end it. */
const LARGEST_BLOCK_WORDS = RECORD_WORDS * (2 + LONGEST_BLOCK);

export class DecodedBlocks {
  /** The index of each header among the buffer's int32, by the block's address. */
  readonly headers = new Map<number, number>();
  /** The flow of each block's last instruction, by its header. */
  readonly flows = new Map<number, Flow | null>();
  /** Where no block could start. Code comes again and again to an instruction that changes the mode. */
  private readonly stops = new Set<number>();
  private readonly words: Int32Array;
  private readonly start: number;
  private readonly end: number;
  private readonly vl: number;

  private next: number;

  constructor(
    { buffer, bounds, vl }: MachineMemory,
    private readonly guest: Guest,
    private readonly interpreter: Interpreter,
  ) {
    this.words = new Int32Array(buffer);
    this.vl = vl;
    const { start, end } = decodedIn(guest.mode, bounds);
    this.start = this.next = start / 4;
    this.end = end / 4;
  }

  get isFull(): boolean {
    return this.next + LARGEST_BLOCK_WORDS > this.end;
  }

  clear(): void {
    this.headers.clear();
    this.flows.clear();
    this.words.fill(0, JUMP_CACHE_ADDRESS / 4, (JUMP_CACHE_ADDRESS + JUMP_CACHE_BYTES) / 4);
    this.next = this.start;
  }

  /** Gives its header, or undefined where no instruction can run. */
  decode(address: number, due: number): number | undefined {
    if (this.stops.has(address) && !this.guest.instructionAt(address)) return undefined;
    const code = this.guest.wordsFrom(address, LONGEST_BLOCK);
    const header = this.next;
    this.next += RECORD_WORDS;
    let length = 0;
    let work = 0;
    let flow: Flow | null | undefined = null;
    while (code && length < code.length && flow === null) {
      flow = this.decodeOne(code[length], address + 4 * length);
      if (flow !== undefined) work += groupOf(code[length++]) === SVE_GROUP ? this.vl / 128 : 1;
    }
    if (length === 0 && code) this.stops.add(address);
    if (length === 0) return void (this.next = header);
    if (!flow) this.addStep(FIXED_KERNELS.goOn, 0, address + 4 * (length - 1));
    this.words[header + HEADER.work] = work;
    return this.addHeader(header, address, length, due, flow ?? null);
  }

  /** A block of one step for a built-in function. As on the host, it counts as no instruction. */
  addBuiltIn(address: number, kernel: BuiltInKernel): number {
    const header = this.next;
    this.next += RECORD_WORDS;
    this.addStep(builtInKernelIndex(kernel), 0, address);
    this.words[header + HEADER.work] = 0;
    return this.addHeader(header, address, 0, NEVER, 'return');
  }

  private addHeader(header: number, address: number, length: number, due: number, flow: Flow | null): number {
    const { words } = this;
    words[header + HEADER.address] = address;
    words[header + HEADER.length] = length;
    words[header + HEADER.runs] = 0;
    words[header + HEADER.due] = due;
    words[header + HEADER.region] = 0;
    words[header + HEADER.label] = 0;

    this.headers.set(address, header);
    this.flows.set(header, flow);
    return header;
  }

  /** Gives the instruction's flow, null if it has none, or undefined if it cannot run. */
  private decodeOne(word: number, address: number): Flow | null | undefined {
    const { words, vl, guest } = this;
    const { index = FIXED_KERNELS.onReference, layout } = this.interpreter.find(word, vl) ?? {};
    const start = this.next + STEP.arguments;
    const isQuick =
      layout !== undefined &&
      layout.decoding !== 'full' &&
      !(guest.mode & STREAMING) &&
      (!layout.isOptional || guest.hasEveryFeature) &&
      hasDistinctRegisters(layout, word) &&
      writeArguments(layout, word, words, start);
    if (!isQuick) {
      const instruction = guest.instructionAt(address);
      if (!instruction) return undefined;
      words.set(packedArguments(kernelArguments(instruction, vl)), start);
    }

    this.addStep(index, word, address);
    return layout?.flow ?? null;
  }

  private addStep(kernel: number, word: number, address: number): void {
    const { words, next } = this;
    words[next + STEP.kernel] = kernel;
    words[next + STEP.word] = word;
    words[next + STEP.address] = address;

    this.next += RECORD_WORDS;
  }
}
