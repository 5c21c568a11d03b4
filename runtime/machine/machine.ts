import type { Feature, Instruction } from '../../codegen/isa/types.js';
import { pAddress, QC_ADDRESS, SEGMENT_BYTES, zAddress } from '../../codegen/layout.js';
import type { AssembleOptions } from '../assembly/assemble.js';
import { type Backend, type Step, stepOf } from '../backends/backend.js';
import { createBackend } from '../backends/select.js';
import { type Block, createBlock } from '../blocks/block.js';
import { checkPrefixes, type Code, readSequence } from '../blocks/sequence.js';
import { badArgument } from '../errors/arguments.js';
import { checkAccess, type Enabled } from './access.js';
import { requireInstruction } from './executable.js';
import { Heap, type TypedArrayClass } from './heap.js';
import { type BackendName, type MachineOptions, readOptions } from './options.js';
import { type PredicateRegister, PredicateView, type VectorRegister, VectorViews } from './registers.js';
import { StepCache } from './step-cache.js';

/** `exec` remembers this many texts of up to this length. */
const CACHED_TEXTS = 1024;
const CACHED_TEXT_LENGTH = 1024;

function bank<Register>(length: number, create: (number: number) => Register): readonly Register[] {
  return Object.freeze(Array.from({ length }, (_, number) => create(number)));
}

/** The vector registers of one A64 core, and the means to execute on them. */
export class Machine {
  /** The vector length in bits. */
  readonly vl: number;
  /** The backend in use. */
  readonly backend: BackendName;
  readonly features: readonly Feature[];
  readonly z: readonly VectorRegister[];
  /** The low 128 bits of each Z register. */
  readonly v: readonly VectorRegister[];
  readonly p: readonly PredicateRegister[];
  readonly enabled: Enabled = { advsimd: true, sve: true };

  readonly #backend: Backend;
  readonly #heap: Heap;
  readonly #qc: Int32Array;
  readonly #steps = new StepCache();
  readonly #texts = new Map<string, readonly Step[]>();

  constructor(options: MachineOptions = {}) {
    const settings = readOptions(options);
    const { vl } = settings;
    this.#backend = createBackend(settings);
    const { buffer } = this.#backend;
    this.vl = vl;
    this.backend = this.#backend.name;
    this.features = settings.features;
    this.z = bank(32, (number) => new VectorViews(buffer, zAddress(number), vl / 8));
    this.v = bank(32, (number) => new VectorViews(buffer, zAddress(number), SEGMENT_BYTES));
    this.p = bank(16, (number) => new PredicateView(buffer, pAddress(number), vl / 64));
    this.#heap = new Heap(buffer, settings.heapBytes);
    this.#qc = new Int32Array(buffer, QC_ADDRESS, 1);
  }

  /** FPSR.QC. AdvSIMD instructions set it when they saturate, and none clears it. */
  get qc(): boolean {
    return this.#qc[0] !== 0;
  }

  set qc(value: boolean) {
    this.#qc[0] = value ? 1 : 0;
  }

  /** Executes a word, or assembly text, at once. A word seen before allocates nothing. */
  exec(wordOrText: number | string): void {
    if (typeof wordOrText !== 'number') return this.#execText(wordOrText);
    const step = this.#steps.get(wordOrText) ?? this.#learn(requireInstruction(wordOrText, this.features));
    const { enabled } = this;
    if (enabled.advsimd !== true || enabled.sve !== true) checkAccess(enabled, step.isSve);
    step.kernel(step.d, step.n, step.m, step.g, step.imm, step.a);
  }

  /** Fuses instructions into a block that runs on this machine. */
  compile(code: Code, options?: AssembleOptions): Block {
    const sequence = readSequence(code, options, this.features);
    checkPrefixes(sequence);
    return createBlock(sequence.instructions, this.#backend, this);
  }

  /** A zeroed array in the machine's own memory, which `stream` uses without copying. It needs `heapBytes`. */
  alloc<Instance extends ArrayBufferView>(type: TypedArrayClass<Instance>, length: number): Instance {
    return this.#heap.allocate(type, length);
  }

  /** Gives an array from `alloc` back. Do not use it afterwards: a later array may share its memory. */
  free(array: ArrayBufferView): void {
    this.#heap.free(array);
  }

  #learn(instruction: Instruction): Step {
    const step = stepOf(instruction, this.vl, this.#backend.kernel(instruction));
    this.#steps.add(step);
    return step;
  }

  #execText(text: unknown): void {
    if (typeof text !== 'string') throw badArgument('the instruction', 'a word or assembly text', text);
    const steps = this.#texts.get(text) ?? this.#learnText(text);
    for (const { isSve } of steps) checkAccess(this.enabled, isSve);
    for (const { kernel, d, n, m, g, imm, a } of steps) kernel(d, n, m, g, imm, a);
  }

  #learnText(text: string): readonly Step[] {
    const sequence = readSequence(text, undefined, this.features);
    // A host that steps through code gives a MOVPRFX on its own.
    if (sequence.instructions.length > 1) checkPrefixes(sequence);
    const steps = sequence.instructions.map((each) => this.#steps.get(each.word) ?? this.#learn(each));
    if (this.#texts.size >= CACHED_TEXTS) this.#texts.clear();
    if (text.length <= CACHED_TEXT_LENGTH) this.#texts.set(text, steps);
    return steps;
  }
}
