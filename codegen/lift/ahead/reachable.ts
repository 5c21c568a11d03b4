// Finds all the code that some functions can reach, with no run to learn from. It follows branches, and takes any
// address of code that the code builds, or that its data holds, for a place that a pointer may lead to.

import type { Instruction } from '../../isa/types.js';
import { isIndirect } from '../../isa/uses.js';
import type { Bounds } from '../../memory-map.js';
import type { Code } from '../regions/request.js';
import { KnownValues, type KnownValue, type TableEntry, type ValueListener } from './known-values.js';

/** A linked program, as it is before it runs. */
export interface StaticCode extends Code {
  /** Whether an address lies among instructions, even if none can run there. */
  isCode(address: number): boolean;
  /** The function that an address lies in, where a symbol gives its size. */
  functionAround(address: number): Bounds | undefined;
  startsFunction(address: number): boolean;
  /** Whether the call at an address may come back. */
  mayReturn(address: number): boolean;
  /** An integer of the image, or undefined outside it. */
  read(address: number, bytes: number, isSigned: boolean): number | undefined;
  /** The addresses that have come into its data since it was last asked. Fetching code links more data. */
  takePointers(): readonly number[];
}

export interface Reachable {
  readonly instructions: ReadonlyMap<number, Instruction>;
  /** Where each instruction may go on within its function. */
  successorsOf(address: number): readonly number[];
  /** Where the tables of a branch to a register lead. */
  readonly tableTargets: ReadonlyMap<number, readonly number[]>;
  /** The starts of functions. */
  readonly functions: ReadonlySet<number>;
  /** What the host may call, or a pointer may lead to. */
  readonly pointedTo: ReadonlySet<number>;
  /** Every address that the code builds or its data holds. */
  readonly mentioned: ReadonlySet<number>;
  /** Addresses that are reached, and where no instruction can run. */
  readonly stops: ReadonlySet<number>;
}

/** Where no symbol gives a function's size, a branch that cannot be bounded is taken to stay this near. */
const NEAR_BYTES = 2048;
/** And one through a table, this near. */
const TABLE_REACH = 1 << 18;
const LONGEST_TABLE = 1 << 16;

class Search implements Reachable, ValueListener {
  readonly instructions = new Map<number, Instruction>();
  readonly tableTargets = new Map<number, readonly number[]>();
  readonly functions = new Set<number>();
  readonly pointedTo = new Set<number>();
  readonly mentioned = new Set<number>();
  readonly stops = new Set<number>();
  /** What is known at the start of each block, and the blocks that must be gone through again. */
  private readonly known = new Map<number, KnownValues>();
  private readonly pending = new Set<number>();
  /** Tables wait until all else is done, since one with no test of its index ends where the next thing starts. */
  private readonly branches = new Map<number, KnownValues>();

  constructor(private readonly code: StaticCode) {}

  run(roots: readonly number[]): void {
    for (const root of roots) {
      this.pointedTo.add(root);
      this.startFunction(root);
    }
    while (this.pending.size > 0) {
      for (const address of this.pending) {
        this.pending.delete(address);
        this.walk(address, (this.known.get(address) as KnownValues).copy());
      }
      for (const [address, values] of this.branches) this.followRegister(address, values);
      this.branches.clear();
      for (const pointer of this.code.takePointers()) this.mention(pointer, false);
    }
  }

  readonly successorsOf = (address: number): readonly number[] => {
    const instruction = this.instructions.get(address) as Instruction;
    const { flow } = instruction.form.operation;
    if (!flow || flow === 'call') return [address + 4];
    if (isIndirect(instruction)) return this.tableTargets.get(address) ?? [];
    const target = address + Number(instruction.immediate);
    return flow === 'jump' ? [target] : [address + 4, target];
  };

  pointerAt(address: number): number | undefined {
    return this.code.read(address, 8, false);
  }

  mention(address: number, isRead: boolean): void {
    const { code } = this;
    this.mentioned.add(address);
    if (isRead || this.pointedTo.has(address) || !code.isCode(address)) return;
    if (!code.startsFunction(address) && !this.looksLikeCode(address)) return;
    this.pointedTo.add(address);
    this.arrive(address, new KnownValues());
  }

  /** Tables lie among code too, and seldom decode as far as a branch. */
  private looksLikeCode(start: number): boolean {
    for (let address = start; ; address += 4) {
      const instruction = this.code.instructionAt(address);
      if (!instruction) return false;
      if (instruction.form.operation.flow || this.instructions.has(address)) return true;
    }
  }

  private startFunction(address: number): void {
    this.functions.add(address);
    this.arrive(address, new KnownValues());
  }

  private arrive(address: number, values: KnownValues): void {
    const earlier = this.known.get(address);
    if (!earlier && this.code.startsFunction(address)) this.functions.add(address);
    if (!earlier) this.known.set(address, values.copy());
    if (!earlier || earlier.join(values)) this.pending.add(address);
  }

  private walk(start: number, values: KnownValues): void {
    for (let address = start; ; address += 4) {
      if (address !== start && this.known.has(address)) return this.arrive(address, values);
      const instruction = this.code.instructionAt(address);
      if (!instruction) return void this.stops.add(address);
      this.instructions.set(address, instruction);
      const { flow } = instruction.form.operation;
      const target = address + Number(instruction.immediate);
      if (flow && isIndirect(instruction)) {
        if (flow !== 'return' || instruction.n !== 30) this.branches.set(address, values.copy());
        if (flow !== 'call') return;
      } else if (flow === 'call') this.startFunction(target);
      else if (flow === 'jump')
        return this.arrive(target, this.code.startsFunction(target) ? new KnownValues() : values);
      else if (flow) {
        this.arrive(address + 4, values.onEdge(instruction, false));
        return this.arrive(target, values.onEdge(instruction, true));
      }
      if (flow === 'call' && !this.code.mayReturn(address)) return;
      values.step(instruction, address, this);
    }
  }

  private followRegister(address: number, values: KnownValues): void {
    const { form, n } = this.instructions.get(address) as Instruction;
    const own = this.code.functionAround(address);
    const targets = new Set(this.tableTargets.get(address));
    for (const value of form.fields.n.length > 0 ? values.in(n) : []) {
      if (!value.entry && !value.isOpen) this.mention(value.constant, false);
      const isJump = form.operation.flow === 'jump';
      for (const target of this.targetsOf(value, address, isJump ? own : undefined)) {
        const isOwn = isJump && !this.code.startsFunction(target);
        if (isOwn) targets.add(target);
        else this.mention(target, false);
      }
    }
    if (targets.size > 0) this.tableTargets.set(address, [...targets]);
    for (const target of targets) this.arrive(target, values);
  }

  private targetsOf({ constant, entry, isOpen }: KnownValue, address: number, own: Bounds | undefined): number[] {
    if (entry && !isOpen)
      return this.entriesOf(constant, entry, own ?? { start: address - TABLE_REACH, end: address + TABLE_REACH });
    if (!isOpen || !this.code.isCode(constant)) return [];
    // Nothing bounds what was added, so any instruction around may be meant.
    const { start, end } = this.code.functionAround(constant) ?? {
      start: constant - NEAR_BYTES,
      end: constant + NEAR_BYTES,
    };
    const all = Array.from({ length: (end - start) / 4 }, (_, index) => start + 4 * index);
    return all.filter((each) => this.code.instructionAt(each));
  }

  private entriesOf(base: number, { start, bytes, isSigned, scale, count }: TableEntry, near: Bounds): number[] {
    const targets: number[] = [];
    for (let index = 0; index < Math.min(count ?? Infinity, LONGEST_TABLE); index++) {
      const place = start + index * bytes;
      const entry = this.code.read(place, bytes, isSigned);
      if (entry === undefined) break;
      const target = base + scale * entry;
      const isNear = target >= near.start && target < near.end;
      const fits = this.code.isCode(target) && (isNear || count !== undefined || this.code.startsFunction(target));
      if (count === undefined && index > 0 && (!fits || this.mentioned.has(place))) break;
      if (fits) targets.push(target);
    }
    return targets;
  }
}

export function reachableFrom(code: StaticCode, roots: readonly number[]): Reachable {
  const search = new Search(code);
  search.run(roots);
  return search;
}
