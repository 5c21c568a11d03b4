// What each function would need in order to run, as far as its direct branches and calls show.
import { isIndirect } from '../../codegen/isa/uses.js';
import { printable } from '../errors/arguments.js';
import { diagnosticOf } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import { addTo } from '../support/lists.js';
import type { ProgramCode } from './code.js';

export interface Needs {
  readonly needs: string[];
  /** Those that lie only on paths which end in a failed assertion, or the like. */
  readonly needsOnFailure: string[];
}

/** Of one function. Each need and callee maps to whether only a failure reaches it. */
interface Scan {
  readonly needs: Map<string, boolean>;
  readonly callees: Map<number, boolean>;
  readonly alwaysFails: boolean;
}

const FAILS = /^_*(abort|assert(_fail|2|_rtn)?|stack_chk_fail|chk_fail|ZSt\d+__throw_\w+|ZSt9terminatev)$/;
const EXITS = /^_*(exit|longjmp|cxa_throw|Unwind_Resume)$/;

const note = <Key>(found: Map<Key, boolean>, key: Key, isOnFailure: boolean): boolean =>
  found.get(key) !== false && found.get(key) !== isOnFailure && Boolean(found.set(key, isOnFailure));

/** Where a call ends up. In a linked file it goes through a stub, which jumps to the address in a table. */
export function throughPlt(code: ProgramCode, memory: DataView, address: number): number {
  const start = code.instructionAt(address)?.form.mnemonic === 'hint' ? address + 4 : address;
  const [page, entry, , leave] = [0, 4, 8, 12].map((offset) => code.instructionAt(start + offset));
  if (
    page?.form.mnemonic !== 'adrp' ||
    entry?.form.mnemonic !== 'ldr' ||
    leave?.form.mnemonic !== 'br' ||
    leave.n !== entry.d
  )
    return address;
  const slot = start - (start % 4096) + Number(page.immediate + entry.immediate);
  return code.linker.image.sectionAt(slot) ? Number(memory.getBigUint64(slot, true)) : address;
}

/** Whether the function of a name never comes back to its caller. */
export const neverReturns = (name: string): boolean => FAILS.test(name) || EXITS.test(name);

/** What one instruction needs, and where it leads. */
interface Step {
  readonly needs: string[];
  readonly next: number[];
  callee?: number;
  fails?: boolean;
}

class Scanner {
  private readonly scans = new Map<number, Scan>();

  constructor(
    private readonly code: ProgramCode,
    private readonly memory: DataView,
    private readonly entries: ReadonlySet<number>,
  ) {}

  /** A callee that can only fail counts as a failure itself. `depth` says through how many calls to look for that. */
  scan(entry: number, depth = 2): Scan {
    const known = this.scans.get(entry);
    if (known) return known;
    const steps = new Map([[entry, this.stepAt(entry, entry, depth)]]);
    const before = new Map<number, number[]>();
    for (const [address, { next }] of steps) {
      for (const each of next) {
        addTo(before, each, address);
        if (!steps.has(each)) steps.set(each, this.stepAt(each, entry, depth));
      }
    }
    const leadingTo = (isEnd: (step: Step) => boolean | undefined): Set<number> => {
      const reached = new Set([...steps].flatMap(([address, step]) => (isEnd(step) ? address : [])));
      for (const address of reached) for (const each of before.get(address) ?? []) reached.add(each);
      return reached;
    };
    const mayFail = leadingTo(({ fails }) => fails);
    const maySucceed = leadingTo(({ fails, next }) => !fails && next.length === 0);
    const isDoomed = (address: number): boolean => mayFail.has(address) && !maySucceed.has(address);
    const found: Scan = { needs: new Map(), callees: new Map(), alwaysFails: isDoomed(entry) };
    for (const [address, { needs, callee }] of steps) {
      for (const need of needs) note(found.needs, need, isDoomed(address));
      if (callee !== undefined) note(found.callees, callee, isDoomed(address));
    }
    if (depth === 2 || found.alwaysFails) this.scans.set(entry, found);
    return found;
  }

  private stepAt(address: number, entry: number, depth: number): Step {
    const { code, entries } = this;
    const instruction = code.fetch(address);
    const missing = code.linker.missing.get(address);
    const step: Step = { needs: missing ? [printable(missing.name)] : [], next: [] };
    const following = entries.has(address + 4) ? [] : [address + 4];
    if (instruction instanceof SatlaneError) {
      if (instruction.code === 'FAULT') return { ...step, fails: true };
      return {
        needs: [...step.needs, diagnosticOf(instruction).lacks ?? `the instruction at ${code.nameOf(address)}`],
        next: following,
      };
    }
    if (!instruction) return step;
    const { flow } = instruction.form.operation;
    if (!flow || flow === 'conditional') step.next.push(address + 4);
    if (!flow || isIndirect(instruction)) return flow === 'call' ? { ...step, next: following } : step;

    const target = throughPlt(code, this.memory, address + Number(instruction.immediate));
    const stub = code.linker.stubAt(target);
    if (stub && !stub.run) step.needs.push(printable(stub.name));
    if (flow !== 'call' && !stub && (!entries.has(target) || target === entry))
      return { ...step, next: [...step.next, target] };
    const name = code.nameOf(target);
    const fails =
      flow !== 'conditional' &&
      (FAILS.test(name) || (depth > 0 && !stub && this.isShort(target) && this.scan(target, depth - 1).alwaysFails));
    return {
      ...step,
      callee: target,
      fails,
      next: flow === 'call' && !fails && !EXITS.test(name) ? following : step.next,
    };
  }

  /** A helper that reports and aborts is short, and the others need not be scanned twice. */
  private isShort(entry: number): boolean {
    return (this.code.linker.symbols.functionAt(entry)?.symbol.size ?? 0) < 400;
  }
}

/** For each entry. They may lie on paths that a call never takes. */
export function needsOf(code: ProgramCode, buffer: ArrayBuffer, entries: readonly number[]): Needs[] {
  const scanner = new Scanner(code, new DataView(buffer), new Set(entries));
  const pending = new Set(entries);
  const needs = new Map<number, Map<string, boolean>>();
  const callers = new Map<number, [caller: number, isOnFailure: boolean][]>();
  for (const entry of pending) {
    const found = scanner.scan(entry);
    needs.set(entry, new Map(found.needs));
    for (const [callee, isOnFailure] of found.callees) {
      pending.add(callee);
      addTo(callers, callee, [entry, isOnFailure]);
    }
  }
  for (const callee of pending) {
    pending.delete(callee);
    for (const [caller, isCallOnFailure] of callers.get(callee) ?? [])
      for (const [need, isOnFailure] of needs.get(callee) ?? [])
        if (note(needs.get(caller) as Map<string, boolean>, need, isCallOnFailure || isOnFailure)) pending.add(caller);
  }
  return entries.map((entry) => {
    const those = (wanted: boolean): string[] =>
      [...(needs.get(entry) ?? [])].flatMap(([need, isOnFailure]) => (isOnFailure === wanted ? need : []));
    return { needs: those(false), needsOnFailure: those(true) };
  });
}
