// The kernels of a wasm machine, one for each form. `exec`, a cold block and a cold program all run on these.

import { BoundedCache } from '../../../codegen/caches.js';
import {
  FIXED_KERNELS,
  FLOAT_GROUP_STEP,
  groupOf,
  packedArguments,
  RECORD_BYTES,
  STEP,
  type WordLayout,
} from '../../../codegen/interpreter/abi.js';
import { stepModule } from '../../../codegen/interpreter/index.js';
import { decodeInstruction } from '../../../codegen/isa/decoder.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import { usesMatrix, usesRegisterPair } from '../../../codegen/isa/uses.js';
import { kernelArguments, kernelName } from '../../../codegen/kernel-call.js';
import {
  BOUNDS_END_ADDRESS,
  BOUNDS_START_ADDRESS,
  EXEC_RECORDS_BYTES,
  execRecordsAddress,
} from '../../../codegen/memory-map.js';
import { VECTOR_BYTES_ADDRESS } from '../../../codegen/register-file.js';
import { KERNEL_COUNT } from '../../../generated/interpreter/dispatcher.js';
import type { MachineMemory } from '../../memory/machine-memory.js';
import { modeOf } from '../../memory/modes.js';
import { execute } from '../../reference/execute.js';
import type { ReferenceState } from '../../reference/state.js';
import { boundTo, KERNEL_CACHE_SIZE, type BoundInstruction, type BoundKernel } from '../backend.js';
import { importsOf } from '../imports.js';
import { referenceState } from '../reference-state.js';
import { fixedModule, loadedGroup, type KernelSources, type LoadedGroup } from './kernel-groups.js';

/**
 * Building a kernel takes as long as the reference needs for this many segments of work. A form with no ready kernel
 * runs on the reference until it has done as much.
 */
export const SEGMENTS_BEFORE_KERNEL = 256;

/** What the dispatcher asks of the host. Each is described in tiers/wasm-tiers.ts. */
export interface DispatcherHost {
  onMiss(next: number): number;
  onHot(header: number, previous: number): number;
  onBuiltIn(address: number): number;
}

/** A word's entry in the tables of generated/. */
export interface ReadyKernel {
  /** Its index in the table, or undefined where it does not serve this vector length. */
  readonly index: number | undefined;
  readonly layout: WordLayout;
}

/** The first record is shared by all further words. */
export const MOST_RECORDS = EXEC_RECORDS_BYTES / RECORD_BYTES - 1;

const builtModules = new BoundedCache<WebAssembly.Module>(KERNEL_CACHE_SIZE);

export class Interpreter {
  /** Holds the kernels, and a program's compiled regions. */
  readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: KERNEL_COUNT });
  /** By SME's mode. Only a program has any. */
  hosts: DispatcherHost[] = [];
  private readonly words: Int32Array;
  private readonly imports: WebAssembly.Imports;
  /** Where the record of each word lies that has run outside a program. */
  private readonly records = new Map<number, number>();
  private readonly installed = new Set<LoadedGroup>();
  /** The kernels that were not ready, by name: the work that the reference has done for each, and then its index. */
  private readonly missing = new Map<string, { segments: number; index?: number }>();
  private state: ReferenceState | undefined;
  private referenceAddress = 0;
  private machine!: MachineMemory;
  private segmentsBeforeKernel = 0;

  constructor(
    memory: WebAssembly.Memory,
    private readonly sources: KernelSources,
  ) {
    this.words = new Int32Array(memory.buffer);
    this.imports = importsOf(memory, {
      table: this.table,
      onReference: this.onReference,
      onMiss: (next: number) => this.host.onMiss(next),
      onHot: (header: number, previous: number) => this.host.onHot(header, previous),
      onBuiltIn: (address: number) => this.host.onBuiltIn(address),
    });
    new WebAssembly.Instance(fixedModule(), this.imports);
  }

  private get host(): DispatcherHost {
    return this.hosts[modeOf(this.words)];
  }

  /** Starts to work for a machine on its memory, and forgets any earlier one. */
  serve(machine: MachineMemory, segmentsBeforeKernel: number): void {
    const { words } = this;
    words[BOUNDS_START_ADDRESS / 4] = machine.bounds.start;
    words[BOUNDS_END_ADDRESS / 4] = machine.bounds.end;
    this.machine = machine;
    this.segmentsBeforeKernel = segmentsBeforeKernel;
    this.state = undefined;
    this.hosts = [];
    this.records.clear();
  }

  find(word: number, vl: number): ReadyKernel | undefined {
    const integers = groupOf(word);
    return (
      this.findIn(integers, word, vl) ?? (integers > 0 ? this.findIn(integers + FLOAT_GROUP_STEP, word, vl) : undefined)
    );
  }

  private findIn(groupNumber: number, word: number, vl: number): ReadyKernel | undefined {
    const source = this.sources[groupNumber];
    const group = source && loadedGroup(source);
    const entry = group?.find(word) ?? -1;
    if (!group || entry < 0) return undefined;
    if (!this.installed.has(group)) {
      new WebAssembly.Instance(group.module, this.imports);
      this.installed.add(group);
    }
    const layout = group.layoutOf(entry);
    return { index: layout.isForAnyLength || vl === 128 ? group.kernelOf(entry) : undefined, layout };
  }

  /** For an instruction outside any program. Its kernel is called straight from JavaScript, with a record of its own. */
  bind(instruction: Instruction, vl: number): BoundInstruction {
    const { records, table } = this;
    const { word } = instruction;
    const record = [0, ...packedArguments(kernelArguments(instruction, vl)), word | 0];
    const shared = execRecordsAddress(this.machine.bounds);
    let index = this.find(word | 0, vl)?.index;
    // An immediate may count vectors, so the streaming length has records of its own.
    const key = vl === this.machine.vl ? word : -1 - word;
    if (!records.has(key) && records.size < MOST_RECORDS) records.set(key, shared + RECORD_BYTES * (records.size + 1));
    const own = records.get(key);
    if (own !== undefined) this.words.set(record, own / 4);
    if (own !== undefined && index !== undefined)
      return boundTo(instruction, table.get(index) as BoundKernel, [own | 0]);

    // The slower way, for a kernel that is not built yet, or a word that came after the room for records was used up.
    let run: BoundKernel | undefined;
    const runSlowly = (): void => {
      index ??= this.buildIfDue(instruction, vl);
      if (index === undefined) return this.runOnReference(instruction, 0);
      if (own === undefined) this.words.set(record, shared / 4);
      (run ??= table.get(index) as BoundKernel)(own ?? shared);
    };
    return boundTo(instruction, runSlowly, []);
  }

  /** Loads or builds the kernel of an instruction now. */
  prepare(instruction: Instruction, vl: number): void {
    if (this.find(instruction.word | 0, vl)?.index === undefined) this.buildIfDue(instruction, vl, Infinity);
  }

  /** Counts the uses of a kernel that was not ready, and gives its index once it has been built. */
  private buildIfDue(instruction: Instruction, vl: number, uses = 1): number | undefined {
    // A record has no room for the second register of a pair.
    if (usesRegisterPair(instruction.form)) return undefined;
    const name = kernelName({ instruction, vl });
    const kernel = this.missing.get(name) ?? { segments: 0 };
    this.missing.set(name, kernel);
    // One instruction on ZA can be as much work for the reference as all of that.
    kernel.segments += usesMatrix(instruction.form) ? Infinity : (uses * vl) / 128;
    if (kernel.index === undefined && kernel.segments > this.segmentsBeforeKernel) {
      const module = builtModules.get(name, () => new WebAssembly.Module(stepModule(instruction, vl)));
      kernel.index = this.table.grow(1, new WebAssembly.Instance(module, this.imports).exports.run);
    }
    return kernel.index;
  }

  /** For a step that has no kernel yet, or whose bounds check has failed. Gives the step to run next. */
  private readonly onReference = (stepAddress: number): number => {
    const { words } = this;
    const step = stepAddress >>> 2;
    const instruction = decodeInstruction(words[step + STEP.word] >>> 0) as Instruction;
    const vl = 8 * words[VECTOR_BYTES_ADDRESS / 4];
    const built =
      words[step + STEP.kernel] === FIXED_KERNELS.onReference ? this.buildIfDue(instruction, vl) : undefined;
    if (built !== undefined) {
      words[step + STEP.kernel] = built;
      return stepAddress;
    }
    this.runOnReference(instruction, words[step + STEP.address]);
    return stepAddress + RECORD_BYTES;
  };

  private runOnReference(instruction: Instruction, address: number): void {
    this.referenceAddress = address;
    this.state ??= referenceState(this.machine, () => this.referenceAddress);
    execute(instruction, this.state, BigInt(address));
  }
}
