// Judges the accesses of one run of an inspected call, and keeps what it needs in order to undo the run.
// Compiled code asks only where the shadow does not allow an access, so the shadow is a cache of the answers.

import type { Instruction } from '../../codegen/isa/types.js';
import { SHADOW, shadowAddress, shadowBytes, STACK_ADDRESS, type Bounds } from '../../codegen/memory-map.js';
import type { Extent } from '../calls/arguments.js';
import { mayRead } from '../calls/leeway.js';
import type { Process } from '../calls/process.js';
import type { AllocationWatcher, HeapBlock } from '../libc/allocator.js';
import { copyOf, discard, overlap, PIECE_BYTES, type MemoryCopy } from './copies.js';
import { countedBytes, overrunText, type Findings } from './findings.js';
import { ownerOf, type Owner } from './owners.js';
import type { Finding } from './report.js';

/** The stack above an inspected call that stands for its caller's frame. */
export const CALLER_FRAME_BYTES = 4096;
const STACK_PAGE_BYTES = 512;

const isPairLoad = (instruction: Instruction | undefined): boolean =>
  instruction?.form.operation.kind === 'load' && instruction.form.fields.a.length > 0;

export interface CallSite {
  readonly process: Process;
  readonly extents: readonly Extent[];
  readonly stackPointer: number;
  /** The end of the arguments on the stack, which the function may change. */
  readonly frameEnd: number;
}

/** Fills memory that nothing has set, and says which kind it is. */
export type UnsetFiller = (kind: 'stack' | 'malloc', bounds: Bounds) => void;

export class MemoryWatch implements AllocationWatcher {
  /** What the run has stored to, as it was before. */
  readonly journal: MemoryCopy[] = [];
  /** The stack is in use from here up. */
  stackLow: number;
  /** False once a freed block had to be used again. */
  canUndo = true;
  private readonly memory: Uint8Array;
  private readonly shadow: Uint8Array;
  private readonly cached = new Map<number, number>();
  /** The ranges that the journal holds already, so that a second store to one copies nothing: each end, by its start. */
  private readonly saved = new Map<number, number>();
  private readonly made = new Set<HeapBlock>();
  private readonly freedBlocks = new Map<number, HeapBlock>();

  constructor(
    private readonly site: CallSite,
    private readonly findings: Findings,
    private readonly fillUnset: UnsetFiller,
  ) {
    const { buffer, bounds } = site.process.backend;
    this.memory = new Uint8Array(buffer);
    this.shadow = new Uint8Array(buffer, shadowAddress(bounds), shadowBytes(bounds));
    this.stackLow = site.stackPointer;
    this.save({ start: site.stackPointer, end: site.frameEnd });
    this.allow(site.stackPointer, site.frameEnd, false);
  }

  /** Whether the shadow vouches for an access, as it would in compiled code. */
  allows(address: number, bytes: number, isWrite: boolean): boolean {
    const allowed = this.shadow[address >> SHADOW.granuleBits];
    return (address & 15) + bytes <= (allowed & SHADOW.reach) && !(isWrite && allowed & SHADOW.watched);
  }

  /** `stackPointer` is undefined where the access cannot lie below it. */
  access(location: number, address: number, bytes: number, isWrite: boolean, stackPointer: number | undefined): void {
    const { process, extents } = this.site;
    if (address < process.code.linker.image.stackTop)
      return this.accessStack(location, address, bytes, isWrite, stackPointer);
    const owner = ownerOf(process, extents, this.freedBlocks, address);
    const { start, end, kind, name } = owner;
    const overrun = {
      side: address < start ? 'before' : 'after',
      distance: address < start ? start - address : address + bytes - end,
    } as const;
    const verb = isWrite ? 'writes' : 'reads';
    const note = (text: string, severity: Finding['severity'] = 'error'): void =>
      this.findings.note(location, {
        kind: 'out-of-bounds',
        severity,
        text,
        access: isWrite ? 'write' : 'read',
        weight: overrun.distance,
      });
    const isGone = kind === 'freed' || kind === 'nothing';
    if (isGone) {
      if (kind === 'freed' || isWrite || !this.isOverread(address, bytes))
        note(kind === 'freed' ? `${verb} ${name} after it was freed` : `${verb} ${name}`);
    } else if (overrun.distance > 0 && (isWrite || !mayRead(owner, process.leeway, address, bytes))) {
      if (kind === 'allocation') note(overrunText(isWrite, overrun, name));
      // A compiler loads neighbouring variables as a pair.
      else if (kind === 'variable' && !isWrite && !isPairLoad(process.code.instructionAt(location)))
        note(overrunText(isWrite, overrun, name), 'warning');
    }
    const first = address - (address % PIECE_BYTES);
    const piece = { start: Math.max(start, first), end: Math.min(end, first + PIECE_BYTES) };
    if (isWrite) this.store(location, owner, piece, { start: address, end: address + bytes });
    if (!isGone && overrun.distance <= 0)
      this.allow(piece.start, piece.end, this.isConstant(owner) || !this.isSaved(piece));
  }

  /** The stack from an address up is about to be used. */
  useStack(address: number): void {
    if (address >= this.stackLow || address < STACK_ADDRESS) return;
    const start = address - (address % STACK_PAGE_BYTES);
    this.fillUnset('stack', { start, end: this.stackLow });
    this.allow(start, this.site.frameEnd, false, this.stackLow);
    this.stackLow = start;
  }

  /** From now on every access to this part of the stack comes here, until it is let go. */
  guardStack({ start, end }: Bounds): void {
    this.useStack(start);
    this.shadow.fill(0, start >> 4, (end + 15) >> 4);
  }

  letStackGo({ start, end }: Bounds): void {
    const { frameEnd } = this.site;
    if (start < Math.min(end, frameEnd)) this.allow(start, frameEnd, false, Math.min(end, frameEnd));
  }

  /** The end of all that the run has stored outside the stack. */
  get storedEnd(): number {
    return this.journal.reduce((highest, { end }) => Math.max(highest, end), 0);
  }

  allocated(block: HeapBlock): void {
    this.made.add(block);
    this.fillUnset('malloc', block);
  }

  /** Its room is not used again during the call, so that a later access shows. */
  freed(block: HeapBlock): void {
    this.freedBlocks.set(block.start, block);
    this.forget(block.start, block.end);
  }

  makeRoom(): boolean {
    this.canUndo &&= this.freedBlocks.size === 0;
    return this.releaseFreed();
  }

  keep(): void {
    this.releaseFreed();
    this.forgetAll();
  }

  undo(): void {
    for (const { start, bytes } of [...this.journal].reverse()) this.memory.set(bytes, start);
    if (this.made.size + this.freedBlocks.size > 0) {
      const { allocator } = this.site.process.libc().call;
      for (const block of this.freedBlocks.values()) allocator.blocks.set(block.start, block);
      for (const block of [...this.made].reverse()) {
        allocator.blocks.delete(block.start);
        allocator.release(block);
      }
    }
    this.forgetAll();
  }

  private accessStack(
    location: number,
    address: number,
    bytes: number,
    isWrite: boolean,
    stackPointer: number | undefined,
  ): void {
    const { process, frameEnd } = this.site;
    const note = (text: string, weight: number): void =>
      this.findings.note(location, { kind: 'stack', severity: 'error', text, sort: 'place', weight });
    const depth = (stackPointer ?? 0) - address;
    const isOnOwnStack = stackPointer !== undefined && stackPointer <= frameEnd + CALLER_FRAME_BYTES;
    if (isOnOwnStack && depth > process.code.conventionAt(location).redZoneBytes)
      note(
        `${isWrite ? 'writes' : 'reads'} ${countedBytes(depth)} below the stack pointer, where a signal's handler may write at any time`,
        depth,
      );
    this.useStack(address);
    const height = address + bytes - frameEnd;
    if (!isWrite || height <= 0) return;
    this.save({ start: address, end: address + bytes });
    if (address < frameEnd + CALLER_FRAME_BYTES)
      note(`writes up to ${countedBytes(height)} into the frame of its caller`, height);
  }

  private isOverread(address: number, bytes: number): boolean {
    const { extents, process } = this.site;
    return extents.some((extent) => mayRead(extent, process.leeway, address, bytes));
  }

  private isConstant(owner: Owner): boolean {
    return (
      Boolean(owner.isReadOnly) ||
      this.site.extents.some((each) => each.constantPart && overlap(each.constantPart, owner))
    );
  }

  private store(location: number, owner: Owner, piece: Bounds, stored: Bounds): void {
    const reached = this.site.extents.filter((each) => overlap(each, stored));
    if (piece.start < piece.end) this.save(piece);
    if (stored.start < piece.start || stored.end > piece.end) this.save(stored);
    // A call may work in place, with one array for a `const` parameter and for another.
    const constant =
      reached.every(({ constantPart }) => constantPart) &&
      reached.find(({ constantPart }) => overlap(constantPart as Bounds, stored));
    const text = constant
      ? `writes to ${constant.name}, which is declared const`
      : owner.isReadOnly && `writes to ${owner.name}, which is read-only`;
    if (text) this.findings.note(location, { kind: 'read-only', severity: 'error', text });
  }

  private isSaved({ start, end }: Bounds): boolean {
    return (this.saved.get(start) ?? start) >= end;
  }

  private save(bounds: Bounds): void {
    if (this.isSaved(bounds)) return;
    this.saved.set(bounds.start, bounds.end);
    this.journal.push(copyOf(this.memory, bounds));
  }

  /** Lets compiled code access what lies from `start` to `end`. The shadow from `upTo` on says so already. */
  private allow(start: number, end: number, isWatched: boolean, upTo = end): void {
    const flag = isWatched ? SHADOW.watched : 0;
    const first = start >> 4;
    const last = (upTo + 15) >> 4;
    const fromLast = Math.min(end - 16 * first, SHADOW.reach) | flag;
    // An array that is always watched comes here for each store.
    if (this.cached.get(first) === last && this.shadow[first] === fromLast) return;
    const tail = Math.max(first, Math.min(last, (end - SHADOW.reach) >> 4));
    this.shadow.fill(SHADOW.reach | flag, first, tail);
    for (let granule = tail; granule < last; granule++)
      this.shadow[granule] = Math.min(end - 16 * granule, SHADOW.reach) | flag;
    this.cached.set(first, Math.max(last, this.cached.get(first) ?? 0));
  }

  private forget(start: number, end: number): void {
    this.shadow.fill(0, start >> 4, (end + 15) >> 4);
    this.cached.delete(start >> 4);
  }

  private forgetAll(): void {
    this.journal.forEach(discard);
    for (const [first, last] of this.cached) this.shadow.fill(0, first, last);
  }

  private releaseFreed(): boolean {
    const blocks = [...this.freedBlocks.values()];
    for (const block of blocks) {
      this.site.process.libc().call.allocator.release(block);
      this.made.delete(block);
    }
    this.freedBlocks.clear();
    return blocks.length > 0;
  }
}
