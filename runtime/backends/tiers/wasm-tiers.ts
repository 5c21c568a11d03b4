// Runs a program on the wasm backend: on the interpreter while code is cold, and on compiled regions once it is hot.
import { once } from '../../../codegen/caches.js';
import {
  FIXED_KERNELS,
  HEADER,
  jumpCacheAddress,
  jumpCacheKey,
  type BuiltInKernel,
} from '../../../codegen/interpreter/abi.js';
import { callFromRegion } from '../../../codegen/interpreter/dispatcher.js';
import type { Reachable } from '../../../codegen/lift/ahead/reachable.js';
import type { RegionSummary } from '../../../codegen/lift/regions/request.js';
import { INTERPRETED_ADDRESS, MUST_INTERPRET, MUST_STOP } from '../../../codegen/memory-map.js';
import { FPCR_ADDRESS, FPSR, FPSR_ADDRESS } from '../../../codegen/register-file.js';
import { regionModule } from '../../../codegen/wasm/index.js';
import type { Backend, DirectEntry, Executor, Guest } from '../backend.js';
import { importsOf } from '../imports.js';
import { DecodedBlocks } from '../interpreter/decoded-blocks.js';
import type { DispatcherHost, Interpreter } from '../interpreter/interpreter.js';
import { steppingExecutor } from '../stepping.js';
import { FuelSlices, type Dispatch } from './fuel.js';
import {
  approachFrom,
  NEVER,
  TierPolicy,
  type Approach,
  type RegionShape,
  type Tier,
  type TierCosts,
} from './policy.js';

const COSTS: TierCosts = { hotRuns: 2048, start: 8_000_000, perRegion: 100_000, perInstruction: 5000 };
/** Floats and long vectors compile to far more code than other instructions, so each this many bytes cost as one. */
const BYTES_OF_INSTRUCTION = 64;

/** A Wasm address above 2 GiB arrives as a negative number. */
const wordIndex = (address: number): number => address >>> 2;

export class WasmTiers implements Tier, DispatcherHost {
  readonly execute: Executor;
  private readonly words: Int32Array;
  private readonly table: WebAssembly.Table;
  private readonly imports: WebAssembly.Imports;
  private readonly blocks: DecodedBlocks;
  private readonly policy: TierPolicy;
  private readonly fuel: FuelSlices;

  constructor(
    private readonly backend: Backend,
    memory: WebAssembly.Memory,
    private readonly interpreter: Interpreter,
    private readonly guest: Guest,
  ) {
    this.words = new Int32Array(backend.buffer);
    this.table = interpreter.table;
    this.policy = new TierPolicy(this, COSTS, backend.hotRuns);
    this.fuel = new FuelSlices(backend.buffer);
    this.blocks = new DecodedBlocks(backend, guest, interpreter);
    interpreter.hosts[guest.mode] = this;

    const dispatch = this.table.get(FIXED_KERNELS.dispatcher) as Dispatch;
    this.imports = importsOf(memory, { dispatch, table: this.table });
    const stepping = once(() => steppingExecutor(backend, guest));
    const { fuel } = this;
    const direct: DirectEntry = { fuel, enter: this.table.get(FIXED_KERNELS.entry) as DirectEntry['enter'] };
    this.execute = Object.assign(
      fuel.executor(dispatch, guest, (entry) => stepping()(entry)),
      { direct, prepare: (code: Reachable) => this.prepare(code) },
    );
  }

  runsOf(address: number): number {
    const header = this.blocks.headers.get(address);
    return header === undefined ? 0 : this.words[header + HEADER.runs];
  }

  private prepare(code: Reachable): void {
    // A region leaves for the interpreter now and then, so that must not need to build a kernel either.
    for (const instruction of code.instructions.values()) this.interpreter.prepare(instruction, this.backend.vl);
    this.policy.prepare(code);
  }

  compile(shape: RegionShape): RegionSummary | undefined {
    const {
      words,
      table,
      backend: { vl, bounds },
    } = this;
    // Code that is compiled ahead has not run yet, and nearly all floating point soon raises the inexact flag.
    const floatState = { fpcr: words[FPCR_ADDRESS / 4], fpsr: shape.unit ? FPSR.IXC : words[FPSR_ADDRESS / 4] };
    const region = regionModule({
      code: this.guest,
      ...shape,
      vl,
      bounds,
      floatState,
      callOut: callFromRegion(this.guest.mode),
    });
    if (!region) return undefined;
    const { run } = new WebAssembly.Instance(new WebAssembly.Module(region.code), this.imports).exports;
    const earlier = shape.unit ? 0 : words[(this.blocks.headers.get(shape.entry) as number) + HEADER.region];
    const index = earlier || table.grow(1);
    table.set(index, run);
    for (const address of [shape.entry, ...region.entries]) {
      const header = this.headerOf(address) as number;
      words[header + HEADER.region] = index;
      words[header + HEADER.label] = address === shape.entry ? 0 : address;
    }
    this.fuel.shorten();
    return { ...region, cost: Math.max(region.instructionCount, region.code.length / BYTES_OF_INSTRUCTION) };
  }

  /** The jump cache lacks an address. Decodes its block, or runs the host's function there. Gives where to go on. */
  onMiss(next: number): number {
    const { words } = this;
    const address = next & ~MUST_INTERPRET;
    const kernel = this.guest.builtInKernelAt(address);
    const after = kernel ? undefined : this.fuel.callHost(this.guest, address);
    if (after !== undefined) return after;
    const header = this.headerOf(address, kernel);
    if (header === undefined) return address | MUST_STOP;
    words[jumpCacheAddress(address) / 4] = jumpCacheKey(address, this.guest.mode);
    words[jumpCacheAddress(address) / 4 + 1] = 4 * header;
    return next;
  }

  /** Decodes the block at an address, unless that has been done. */
  private headerOf(address: number, kernel?: BuiltInKernel): number | undefined {
    const { blocks, policy } = this;
    if (blocks.headers.has(address)) return blocks.headers.get(address);
    if (blocks.isFull) {
      blocks.clear();
      policy.forgetAll();
    }
    return kernel ? blocks.addBuiltIn(address, kernel) : blocks.decode(address, policy.hotRuns);
  }

  /** A block has run as often as its header says. `previous` is the header of the one before, plus 1 for a region. */
  onHot(headerAddress: number, previous: number): number {
    const { words, policy } = this;
    const header = wordIndex(headerAddress);
    const address = words[header + HEADER.address];
    // A block that must stay with the interpreter starts its count again.
    if (words[header + HEADER.runs] >= NEVER || words[header + HEADER.length] === 0)
      return (words[header + HEADER.runs] = 0);
    const before = words[wordIndex(previous) + HEADER.address];
    const approach: Approach =
      previous === 0
        ? { from: 'callOrBackEdge' }
        : previous & 1
          ? { from: 'region', entry: before }
          : approachFrom(before, this.blocks.flows.get(wordIndex(previous)), address);
    policy.earn(words[INTERPRETED_ADDRESS / 4] >>> 0);
    words[INTERPRETED_ADDRESS / 4] = 0;
    return (words[header + HEADER.due] = policy.onHot(address, words[header + HEADER.runs], approach));
  }

  /** The kernel of a built-in function could fail, so the host's function runs instead. Gives where to go on. */
  onBuiltIn(address: number): number {
    return this.fuel.callHost(this.guest, address) as number;
  }
}
