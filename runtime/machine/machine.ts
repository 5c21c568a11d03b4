import { once } from '../../codegen/caches.js';
import type { Feature, Instruction } from '../../codegen/isa/types.js';
import { FPCR_WRITTEN_ADDRESS, STAGING_ADDRESS } from '../../codegen/memory-map.js';
import {
  FPCR_ADDRESS,
  FPSR,
  FPSR_ADDRESS,
  LACKING_FPCR_BITS,
  NZCV_ADDRESS,
  pAddress,
  QC_ADDRESS,
  SEGMENT_BYTES,
  STACK_POINTER,
  STATUS_REGISTERS,
  STREAMING,
  xAddress,
  ZA_ON,
  zAddress,
} from '../../codegen/register-file.js';
import type { AssembleOptions } from '../assembly/assemble.js';
import { runBound, type Backend, type BackendName, type BoundInstruction } from '../backends/backend.js';
import { machineError } from '../backends/faults.js';
import { createBlock, type Block } from '../blocks/block.js';
import { ModalCompiler } from '../blocks/modal.js';
import { checkPrefixes, readSequence, type BlockCode } from '../blocks/sequence.js';
import { checkAccess, type Enabled } from '../decode/access.js';
import { knownInstruction, requireInstruction, type Scope } from '../decode/executable.js';
import { badArgument, checkInteger, checkRegisterWord } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { Heap, TypedArrayClass } from '../memory/heap.js';
import { zeroRegisters } from '../memory/machine-memory.js';
import { modeOf, setMode } from '../memory/modes.js';
import { Core } from './core.js';
import { readOptions, type MachineOptions, type Settings } from './options.js';
import {
  bank,
  PredicateView,
  VectorViews,
  type PredicateNumber,
  type PredicateRegister,
  type RegisterList,
  type VectorNumber,
  type VectorRegister,
} from './registers.js';
import { checkStatus, restoreSnapshot, takeSnapshot, type Snapshot } from './snapshot.js';
import { StepCache } from './step-cache.js';
import { requireSme, streamingViews } from './streaming.js';

/** `exec` remembers this many texts of up to this length. */
const CACHED_TEXTS = 1024;
const CACHED_TEXT_LENGTH = 1024;

function refuseChange(name: string): never {
  throw new SatlaneError('ARGUMENT', `a machine's ${name} cannot change: pass it to a new Machine`);
}

/** The registers of one A64 core, and the means to execute on them. */
export class Machine<Name extends string = string> {
  /** Z0 to Z31, each as long as the vector length. */
  readonly z: RegisterList<VectorRegister, VectorNumber>;
  /** The low 128 bits of each Z register. */
  readonly v: RegisterList<VectorRegister, VectorNumber>;
  /** The predicate registers, P0 to P15. */
  readonly p: RegisterList<PredicateRegister, PredicateNumber>;
  /** Clear a member to make its instructions throw `TRAPPED`, as an operating system can. */
  readonly enabled: Enabled = { advsimd: true, sve: true };

  /** X0 to X30, live. */
  readonly x: BigUint64Array;

  readonly #core: Core;
  readonly #settings: Settings;
  readonly #backend: Backend;
  readonly #code: ModalCompiler;
  readonly #heap: Heap;
  readonly #words: Int32Array;
  readonly #sp: BigUint64Array;

  readonly #streamingViews = once(() => streamingViews(this.#backend));
  readonly #plainSteps = new StepCache();
  /** By SME's mode. */
  readonly #steps = [this.#plainSteps];
  readonly #texts = new Map<string, () => void>();

  /** A machine with every register zero. */
  constructor(options?: MachineOptions<Name>);
  /** @internal */
  constructor(core: Core);
  constructor(given: MachineOptions<Name> | Core = {}) {
    this.#core = given instanceof Core ? given : new Core(readOptions(given));
    const { settings, backend, heap } = this.#core;
    const { vl } = settings;
    this.#settings = settings;
    this.#backend = backend;
    this.#code = new ModalCompiler(backend, settings);

    const { buffer } = this.#backend;
    this.z = bank(32, (number) => new VectorViews(buffer, zAddress(number), vl / 8));
    this.v = bank(32, (number) => new VectorViews(buffer, zAddress(number), SEGMENT_BYTES));
    this.p = bank(16, (number) => new PredicateView(buffer, pAddress(number), vl / 64));
    this.x = new BigUint64Array(buffer, xAddress(0), STACK_POINTER);
    this.#sp = new BigUint64Array(buffer, xAddress(STACK_POINTER), 1);
    this.#heap = heap;
    this.#words = new Int32Array(buffer, 0, STAGING_ADDRESS / 4);
  }

  /** The vector length in bits. */
  get vl(): number {
    return this.#settings.vl;
  }

  /** @internal */
  set vl(_: number) {
    refuseChange('vl');
  }

  /** The streaming vector length in bits, where it has SME. */
  get svl(): number | undefined {
    return this.#settings.svl;
  }

  /** @internal */
  set svl(_: number | undefined) {
    refuseChange('svl');
  }

  /** PSTATE.SM. Changing it acts as `smstart sm` or `smstop sm` does: Z and P become zero. */
  get streaming(): boolean {
    return (modeOf(this.#words) & STREAMING) !== 0;
  }

  set streaming(isOn: boolean) {
    this.#switch(STREAMING, 'streaming', isOn);
  }

  /** PSTATE.ZA. Turning it on acts as `smstart za` does: ZA and ZT0 become zero. */
  get zaEnabled(): boolean {
    return (modeOf(this.#words) & ZA_ON) !== 0;
  }

  set zaEnabled(isOn: boolean) {
    this.#switch(ZA_ON, 'zaEnabled', isOn);
  }

  /** The same registers as `z`, at the streaming length. */
  get streamingZ(): RegisterList<VectorRegister, VectorNumber> {
    return this.#streamingViews().z;
  }

  /** The same registers as `p`, at the streaming length. */
  get streamingP(): RegisterList<PredicateRegister, PredicateNumber> {
    return this.#streamingViews().p;
  }

  /** The rows of ZA, live. There are as many as one has bytes. Row r of tile t of words is number 4r + t. */
  get za(): RegisterList<VectorRegister, PredicateNumber> {
    return this.#streamingViews().za;
  }

  /** The 64 bytes of SME2's lookup table, live. */
  get zt0(): Uint8Array {
    return this.#streamingViews().zt0;
  }

  /** The backend in use. */
  get backend(): BackendName {
    return this.#backend.name;
  }

  /** @internal */
  set backend(_: BackendName) {
    refuseChange('backend');
  }

  /** The optional parts of the architecture that it has. Instructions of any other are `UNDEFINED`. */
  get features(): readonly Feature[] {
    return this.#settings.features;
  }

  /** @internal */
  set features(_: readonly Feature[]) {
    refuseChange('features');
  }

  /** Which instructions `exec` and `compile` take. */
  get scope(): Scope {
    return this.#settings.scope;
  }

  /** @internal */
  set scope(_: Scope) {
    refuseChange('scope');
  }

  /** The stack pointer. */
  get sp(): bigint {
    return this.#sp[0];
  }

  set sp(value: bigint) {
    this.#sp[0] = checkInteger('sp', value);
  }

  /** N in bit 3, then Z, C and V. */
  get nzcv(): number {
    return this.#words[NZCV_ADDRESS / 4];
  }

  set nzcv(value: number) {
    this.#words[NZCV_ADDRESS / 4] = checkStatus('nzcv', value);
  }

  /** FPSR.QC. AdvSIMD instructions set it when they saturate, and none clears it. */
  get qc(): boolean {
    return this.#words[QC_ADDRESS / 4] !== 0;
  }

  set qc(value: boolean) {
    this.#words[QC_ADDRESS / 4] = value ? 1 : 0;
  }

  /** In Arm's layout. RMode, FZ, FZ16, DN and AHP take effect. The other bits read as zero, so no exception traps. */
  get fpcr(): number {
    return this.#words[FPCR_ADDRESS / 4];
  }

  set fpcr(value: number) {
    this.#words[FPCR_ADDRESS / 4] = checkRegisterWord('fpcr', value) & STATUS_REGISTERS.fpcr.mask;
    this.#words[FPCR_WRITTEN_ADDRESS / 4] |= value;
    this.#core.fpcrToRestore = undefined;
  }

  /** What a user should know, and did not stop the code: a bit of FPCR that was set, and that satlane lacks. */
  get warnings(): readonly string[] {
    return Object.entries(LACKING_FPCR_BITS).flatMap(([name, bit]) =>
      this.#words[FPCR_WRITTEN_ADDRESS / 4] & bit
        ? `FPCR.${name} was set, and is ignored: floats behave as on a core without FEAT_AFP`
        : [],
    );
  }

  /** The cumulative flags of floating point in Arm's layout, and `qc` in bit 27. */
  get fpsr(): number {
    return this.#words[FPSR_ADDRESS / 4] | (this.qc ? FPSR.QC : 0);
  }

  set fpsr(value: number) {
    this.#words[FPSR_ADDRESS / 4] = checkRegisterWord('fpsr', value) & STATUS_REGISTERS.fpsr.mask;
    this.qc = (value & FPSR.QC) !== 0;
  }

  /** Executes a word, or assembly text, at once. A word that has run before allocates nothing. */
  exec(wordOrText: number | string): void {
    if (typeof wordOrText !== 'number') return this.#execText(wordOrText);
    const steps = this.svl === undefined ? this.#plainSteps : this.#steps[modeOf(this.#words)];
    const step = steps?.get(wordOrText) ?? this.#learn(requireInstruction(wordOrText, this));
    const { enabled } = this;
    if (enabled.advsimd !== true || enabled.sve !== true) checkAccess(enabled, step.isa);
    try {
      runBound(step);
    } catch (error) {
      throw machineError(error, [knownInstruction(wordOrText)]);
    }
  }

  /** Fuses instructions into a block that runs on this machine. */
  compile(code: BlockCode, options?: AssembleOptions): Block {
    const sequence = readSequence(code, options, (word) => requireInstruction(word, this));
    checkPrefixes(sequence);
    return createBlock(sequence.instructions, this.#code.compile(sequence.instructions, true), this.#heap, this);
  }

  /** A zeroed array in the machine's own memory, which `stream` uses without copying. It needs `heapBytes`. */
  alloc<Instance extends ArrayBufferView>(type: TypedArrayClass<Instance>, length: number): Instance {
    return this.#heap.allocate(type, length);
  }

  /** Gives an array from `alloc` back. Do not use it afterwards: a later array may share its memory. */
  free(array: ArrayBufferView): void {
    this.#heap.free(array);
  }

  /** Where emulated code finds an array from `alloc`, or a subarray of one. */
  addressOf(array: ArrayBufferView): bigint {
    return this.#heap.pointerTo(array);
  }

  /** Every register and flag as data that survives JSON. The heap is not in it. */
  snapshot(): Snapshot {
    return takeSnapshot(this.#backend, this.#settings.isSvlGiven);
  }

  /** Sets every register and flag from a snapshot of the same vector length. A bad one changes nothing. */
  restore(snapshot: Snapshot): void {
    restoreSnapshot(this.#backend, snapshot);
    this.#core.fpcrToRestore = this.#core.modeToRestore = undefined;
  }

  /** Zeroes all registers and flags, and turns both of SME's modes off. */
  reset(): void {
    zeroRegisters(this.#backend);
    this.#core.fpcrToRestore = this.#core.modeToRestore = undefined;
  }

  #switch(bit: number, name: string, isOn: unknown): void {
    if (typeof isOn !== 'boolean') throw badArgument(name, 'true or false', isOn);
    if (isOn) requireSme(this.#backend);
    setMode(this.#words, (modeOf(this.#words) & ~bit) | (isOn ? bit : 0));
    this.#core.modeToRestore = undefined;
  }

  #learn(instruction: Instruction): BoundInstruction {
    const mode = modeOf(this.#words);
    const step = this.#code.bind(instruction, mode);
    (this.#steps[mode] ??= new StepCache()).add(step);
    return step;
  }

  #execText(text: unknown): void {
    if (typeof text !== 'string') throw badArgument('the instruction', 'a word or assembly text', text);
    (this.#texts.get(text) ?? this.#learnText(text))();
  }

  #learnText(text: string): () => void {
    const sequence = readSequence(text, undefined, (word) => requireInstruction(word, this));
    const { instructions } = sequence;
    // A host that steps through code gives a MOVPRFX on its own.
    if (instructions.length > 1) checkPrefixes(sequence);

    const { run } = createBlock(instructions, this.#code.compile(instructions, false), this.#heap, this);
    if (this.#texts.size >= CACHED_TEXTS) this.#texts.clear();
    if (text.length <= CACHED_TEXT_LENGTH) this.#texts.set(text, run);
    return run;
  }
}
