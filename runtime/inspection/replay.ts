// Runs one call several times from the same state, with junk in what nothing has set.

import { GUEST_ADDRESS, ZA_ADDRESS, type Bounds } from '../../codegen/memory-map.js';
import { REGISTER_BYTES } from '../../codegen/register-file.js';
import type { Touched } from '../calls/process.js';
import { Runner } from '../calls/runner.js';
import { changed, diagnosticOf } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import { Findings } from './findings.js';
import type { Inspector, Purpose, Search } from './inspector.js';
import { MemoryWatch, type CallSite } from './memory-watch.js';
import { markSavedRegisters, type MarkedRegister } from './saved-registers.js';
import { fillWithJunk, mixJunk, type UnsetSource } from './unset.js';

export interface Run {
  readonly findings: Findings;
  readonly memory: MemoryWatch;
  readonly instructions: number;
  readonly clobbered: string[];
  readonly hasExited: boolean;
  /** It has ended at an instruction that is illegal in its mode. */
  readonly hasTrapped: boolean;
  readonly usedImports: boolean;
}

export interface Junk {
  readonly sources: readonly UnsetSource[];
  /** Of the stack, of blocks from malloc and of ZA, only this much. */
  readonly within?: Bounds;
  /** Each load that may stop early does so. */
  readonly cutsLoads?: boolean;
}

/** Junk may lengthen a loop, or make it endless. */
const stepsAllowed = (real: number): number => 2 * real + 10_000;

export class Replay {
  private readonly registers: Uint8Array;
  private readonly before: Uint8Array;
  readonly memory: Uint8Array;
  readonly words: Int32Array;
  /** Empty while ZA is off. */
  private readonly zaBefore: Uint8Array;
  private readonly restoreExitLists: () => void;
  private realSteps = 0;
  /** What the runs so far have left changed, besides the image and the heap's arrays. */
  readonly touched: Touched = { stackLow: Infinity, storedEnd: 0 };

  constructor(
    private readonly inspector: Inspector,
    readonly site: CallSite,
    private readonly entry: number,
    private readonly saved: readonly MarkedRegister[],
  ) {
    const { process } = site;
    this.memory = new Uint8Array(process.backend.buffer);
    this.words = new Int32Array(process.backend.buffer);
    this.registers = this.memory.subarray(0, REGISTER_BYTES);
    this.before = inspector.spareRegisters;
    this.before.set(this.registers);
    const { zaEnabled, svl = 0 } = process.cpu;
    this.zaBefore = this.memory.slice(ZA_ADDRESS, ZA_ADDRESS + (zaEnabled ? (svl / 8) ** 2 : 0));
    this.restoreExitLists = process.libc().call.unfinished.checkpoint();
  }

  /** The call itself. Its memory is still to be kept or undone, unless it throws. */
  real(purpose: Purpose = {}): Run {
    const run = this.run(this.site.process.caller.runner, purpose);
    this.realSteps = run.instructions;
    return run;
  }

  undo(memory: MemoryWatch): void {
    memory.undo();
    this.registers.set(this.before);
    this.memory.set(this.zaBefore, ZA_ADDRESS);
    this.restoreExitLists();
  }

  /** Runs with junk, lets `look` see how that ends, and leaves no trace. Undefined where the run fails. */
  withJunk<Seen>(junk: Junk, look: (run: Run) => Seen, search?: Search, mostSteps = Infinity): Seen | undefined {
    const { code, cpu } = this.site.process;
    const arrays: [start: number, bytes: Uint8Array][] = [];
    for (const { bytes } of junk.sources)
      if (bytes && bytes.start >= GUEST_ADDRESS) arrays.push([bytes.start, this.memory.slice(bytes.start, bytes.end)]);
    const { cutsLoads } = junk;
    // A loop whose loads are cut short may go on by one byte where it went on by a vector.
    const steps = Math.min(stepsAllowed(this.realSteps * (cutsLoads ? cpu.vl / 4 : 1)), mostSteps);
    const purpose = { search, cutsLoads, watchesLocals: cutsLoads };
    try {
      const run = this.silently(() => this.run(new Runner(code, cpu.x, steps), purpose, junk));
      const seen = look(run);
      this.undo(run.memory);
      return seen;
    } catch (error) {
      if (error instanceof SatlaneError) return undefined;
      throw error;
    } finally {
      for (const [start, bytes] of arrays) this.memory.set(bytes, start);
    }
  }

  /** Leaves all as the real run did, which has been undone. */
  redo(isPlain: boolean): void {
    this.silently(() => (isPlain ? this.site.process.caller.run(this.entry) : this.real().memory.keep()));
  }

  private silently<Result>(action: () => Result): Result {
    const { call } = this.site.process.libc();
    call.isSilent = true;
    try {
      return action();
    } finally {
      call.isSilent = false;
    }
  }

  private run(runner: Runner, purpose: Purpose, junk?: Junk): Run {
    const { inspector, site, entry } = this;
    const { process, extents } = site;
    const { call } = process.libc();
    const findings = new Findings(extents);
    const unmark = markSavedRegisters(process.backend.buffer, this.before, this.saved);
    for (const { bytes, register } of junk?.sources ?? []) {
      if (bytes) mixJunk(this.memory, this.words, bytes);
      // V stays, so that the signed conditions change too.
      else if (register) process.cpu.nzcv ^= 0b1110;
    }
    const fill = (bytes: Bounds): void => {
      const { start, end } = junk?.within ?? bytes;
      fillWithJunk(this.memory, { start: Math.max(start, bytes.start), end: Math.min(end, bytes.end) });
    };
    const memory = new MemoryWatch(site, findings, (kind, { start, end }) => {
      this.memory.fill(0, start, end);
      if (junk?.sources.some((each) => each.memory === kind)) fill({ start, end });
    });
    const unfilled = junk?.sources.flatMap(({ matrix }) => matrix ?? []) ?? [];
    const onZaStart = (): void => unfilled.splice(0).forEach(fill);
    let usedImports = false;
    process.beforeImport = () => {
      if (junk) throw new SatlaneError('FAULT', 'junk has led to an import');
      usedImports = true;
      // What an import calls is not watched.
      call.onAccess = undefined;
    };
    call.allocator.watcher = memory;
    call.hasExited = false;
    try {
      const instructions = inspector.run(runner, entry, extents, { ...purpose, findings, memory, onZaStart });
      return {
        findings,
        memory,
        instructions,
        clobbered: junk ? [] : unmark(),
        hasExited: call.hasExited,
        hasTrapped: inspector.hasTrapped,
        usedImports,
      };
    } catch (error) {
      unmark();
      if (junk) this.undo(memory);
      else memory.keep();
      // An overrun may have spoilt a return address or a pointer.
      const cause = error instanceof SatlaneError && !junk && findings.firstOverwrite(inspector.locationOf);
      throw cause ? changed(error, { reason: `${diagnosticOf(error).reason}. Before that, ${cause}` }) : error;
    } finally {
      this.touched.stackLow = Math.min(this.touched.stackLow, memory.stackLow);
      if (!junk) this.touched.storedEnd = memory.storedEnd;
      process.beforeImport = call.onAccess = call.allocator.watcher = undefined;
    }
  }
}
