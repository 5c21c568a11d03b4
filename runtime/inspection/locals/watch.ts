// Finds overruns of local arrays in one run.
//
// An optimiser reaches one variable from the address of another, merges neighbouring accesses, and lets variables share
// their room. So where a pointer was made proves little, and an access is an overrun only in these cases:
//
//   - it starts in an array and ends past it;
//   - the same instruction reached that array before, through a pointer that was made at the same place;
//   - it is a callee's, whose pointer pointed into the array at the call;
//   - it adds an index to the start of the array, and lands in no variable.

import type { Instruction } from '../../../codegen/isa/types.js';
import { registersUsed } from '../../../codegen/isa/uses.js';
import type { Bounds } from '../../../codegen/memory-map.js';
import { FRAME_POINTER, STACK_POINTER, xAddress } from '../../../codegen/register-file.js';
import { IN_REGISTERS } from '../../calls/arguments.js';
import { mayRead } from '../../calls/leeway.js';
import type { Process } from '../../calls/process.js';
import { printable } from '../../errors/arguments.js';
import { alignUp } from '../../support/numbers.js';
import { overrunText, type Findings } from '../findings.js';
import type { MemoryWatch } from '../memory-watch.js';
import type { StepFacts } from '../step-facts.js';
import { liesIn, type FrameEvent } from './events.js';
import { LiveFrame, type PlacedVariable, type Slot } from './frame.js';

export interface Access extends Bounds {
  /** Of the instruction. */
  readonly location: number;
  readonly isWrite: boolean;
  readonly provenance: number;
}

/** An address in a frame, which a provenance of its own follows. */
interface LocalPointer {
  readonly owner: WatchedFrame;
  readonly provenance: number;
  readonly value: number;
  /** The call that it was passed to, if any. */
  readonly passedAt: number | undefined;
  /** The slot that it first reached: by the address of each of the owner's instructions, and under 0 for all callees. */
  readonly reached: Map<number, Slot>;
}

interface WatchedFrame {
  readonly frame: LiveFrame;
  /** By the instruction that made each, and for an argument by its register too. */
  readonly pointers: Map<number | string, LocalPointer>;
  /** The low words of the X registers at its entry. */
  readonly atEntry: Int32Array;
  /** Its latest call. */
  callAt: number;
}

/** An overrun is seen up to this far above a frame. */
const WATCHED_ABOVE = 256;
const BY_CALLEES = 0;
const FIRST_SAVED = { x: 19, z: 8, p: 4 };

export class LocalWatch {
  private readonly frames: WatchedFrame[] = [];
  private readonly pointers = new Map<number, LocalPointer>();
  private pointersMade = 0;
  private readonly words: Int32Array;

  constructor(
    private readonly process: Pick<Process, 'backend' | 'code' | 'leeway'>,
    private readonly provenances: Int32Array,
    private readonly memory: MemoryWatch,
    private readonly findings: Findings,
  ) {
    this.words = new Int32Array(process.backend.buffer, xAddress(0), 64);
  }

  before({ frame: described, isEntry, isCall }: FrameEvent, location: number): void {
    const stackPointer = this.addressIn(STACK_POINTER);
    this.leaveFramesBelow(stackPointer + Number(isEntry || isCall));
    if (isEntry) {
      const frame = new LiveFrame(described, stackPointer, this.process.backend.vl);
      this.frames.push({ frame, pointers: new Map(), atEntry: this.words.slice(), callAt: location });
    }
    const top = this.frames.at(-1);
    if (!isCall || top?.frame.described !== described) return;
    top.callAt = location;
    for (let register = 0; register < IN_REGISTERS; register++) {
      const value = this.addressIn(register);
      if (value >= top.frame.low && value <= top.frame.entry)
        this.provenances[register] = this.pointerAt(top, `${location} ${register}`, value, location);
    }
  }

  after({ frame: described, mayLeave, moves, derives }: FrameEvent, location: number): void {
    const top = this.frames.at(-1);
    if (top?.frame.described !== described) return;
    const { frame } = top;
    const stackPointer = this.addressIn(STACK_POINTER);
    if (moves) {
      const x29 = this.addressIn(FRAME_POINTER);
      frame.moveTo(stackPointer, x29 === top.atEntry[2 * FRAME_POINTER] ? undefined : x29);
      this.memory.guardStack({ start: frame.low, end: frame.entry + WATCHED_ABOVE });
    }
    const isOfFrame = derives?.from === STACK_POINTER || this.addressIn(FRAME_POINTER) === frame.framePointer;
    if (derives && isOfFrame && this.provenances[derives.to] === 0)
      this.provenances[derives.to] = this.pointerAt(top, location, this.addressIn(derives.to));
    if (mayLeave && frame.low < frame.entry) this.leaveFramesBelow(stackPointer + 1);
  }

  /** A function of the host has no `facts`. */
  access(access: Access, facts?: StepFacts): void {
    const top = this.frames.at(-1);
    if (!top || access.start >= this.frames[0].frame.entry + WATCHED_ABOVE) return;
    const pointer = this.pointers.get(access.provenance);
    const isOwn = facts && (!pointer || pointer.owner === top) && liesIn(top.frame.described.ranges, access.location);
    if (isOwn)
      this.partsOf(top, access, facts).forEach((part, half) => this.judgeOwn(top.frame, part, half, pointer, facts));
    else if (pointer) this.judgeCallee(access, pointer);
  }

  /** The parts of an access that must each lie in one variable. A pair of registers may serve two. */
  private partsOf({ frame, atEntry }: WatchedFrame, access: Access, facts: StepFacts): Access[] {
    const { instruction, isWrite } = facts;
    const { form, n } = instruction;
    const { kind } = form.operation;
    if (!['load', 'store', 'loadWhole', 'storeWhole'].includes(kind) || isIndexed(instruction)) return [access];
    const moved = registersUsed(instruction, isWrite ? 'reads' : 'writes').filter(({ bank }) => bank !== 'sp');
    const isSaved = ({ bank, number }: (typeof moved)[number]): boolean =>
      number >= FIRST_SAVED[bank as 'x' | 'z' | 'p'] &&
      (bank === 'x' ? !isWrite || this.words[2 * number] === atEntry[2 * number] : number < 16 || form.isa === 'sve');
    // Neighbouring stores of zero are merged into one.
    if (moved.length === 0) return [];
    if (n === STACK_POINTER && moved.every(isSaved)) {
      const isNew = isWrite && moved[0].bank === 'x' && !frame.saves.some(({ start }) => start === access.start);
      if (isNew) frame.saves.push(access);
      return [];
    }
    if (form.fields.a.length === 0) return [access];
    const middle = (access.start + access.end) / 2;
    return [
      { ...access, end: middle },
      { ...access, start: middle },
    ];
  }

  private judgeOwn(
    frame: LiveFrame,
    access: Access,
    half: number,
    pointer: LocalPointer | undefined,
    facts: StepFacts,
  ): void {
    const { location, start, end, isWrite } = access;
    const landed = frame.slotAt(start);
    const key = location + half;
    const indexed = pointer && !landed && isIndexed(facts.instruction) ? frame.slotAt(pointer.value) : undefined;
    const slot = pointer?.reached.get(key) ?? landed ?? (indexed?.start === pointer?.value ? indexed : undefined);
    if (!slot) return;
    pointer?.reached.set(key, slot);
    if (start >= slot.start && end <= slot.end) return;
    if (slot === landed && frame.described.isByGcc) {
      // GCC moves a struct in whole words, and reads whole aligned blocks of its own accord.
      const isStruct = slot.members.some(({ variable }) => variable.kind === 'holder');
      if (isStruct && end - slot.start <= alignUp(slot.end - slot.start, 8)) return;
      const isIntrinsic = this.process.code.askDebug(location, 'line', (debug, file) =>
        debug.isIntrinsic(file, location),
      );
      if (!isWrite && !isIntrinsic && start % (end - start) === 0) return;
    }
    this.report(frame, slot, access, location);
  }

  private judgeCallee(access: Access, { owner, value, passedAt, reached }: LocalPointer): void {
    const { frame } = owner;
    const landed = frame.slotAt(access.start);
    // A pointer to the end of an array is also one to whatever follows, so the first access says which was meant.
    const slot = passedAt === undefined ? landed : (reached.get(BY_CALLEES) ?? landed ?? frame.slotAt(value));
    if (!slot) return;
    reached.set(BY_CALLEES, slot);
    if (access.start < slot.start || access.end > slot.end) this.report(frame, slot, access, passedAt ?? owner.callAt);
  }

  /** `ownerAt` is where the frame's own function was. */
  private report(frame: LiveFrame, slot: Slot, { location, start, end, isWrite }: Access, ownerAt: number): void {
    const isAfter = end > slot.end;
    const [array] = slot.members.filter((each) => this.isLiveArray(each, ownerAt)).sort((a, b) => b.end - a.end);
    // With clang, a temporary cannot share the room of a variable that is in scope at a call.
    const mayBeShared = frame.described.isByGcc || ownerAt === location;
    if (!array || (mayBeShared && frame.isUndescribed(isAfter ? end - 1 : start))) return;
    if (!isWrite && mayRead(slot, this.process.leeway, start, end - start)) return;
    const distance = isAfter ? end - array.end : array.start - start;
    const name = `the local \`${printable(array.variable.name)}\``;
    this.findings.note(location, {
      kind: 'out-of-bounds',
      severity: 'error',
      text: overrunText(isWrite, { side: isAfter ? 'after' : 'before', distance }, name),
      access: isWrite ? 'write' : 'read',
      weight: distance,
    });
  }

  /** Before its declaration, the room of a variable may serve something else. */
  private isLiveArray({ variable: { kind, scope, depth, line } }: PlacedVariable, address: number): boolean {
    if (kind === 'plain' || !liesIn(scope, address)) return false;
    const lines = this.process.code.askDebug(address, 'line', (debug, file) => debug.nestedLinesAt(file, address));
    return (lines?.[depth]?.line ?? 0) >= line;
  }

  /** NaN where a register holds no address. */
  private addressIn(register: number): number {
    return this.words[2 * register + 1] === 0 ? this.words[2 * register] : NaN;
  }

  /** Gives the provenance of a pointer. One that is made again at the same place keeps it, unless it is a new argument. */
  private pointerAt(owner: WatchedFrame, place: number | string, value: number, passedAt?: number): number {
    const earlier = owner.pointers.get(place);
    if (earlier && (passedAt === undefined || earlier.value === value)) return earlier.provenance;
    if (earlier) this.pointers.delete(earlier.provenance);
    // Hashed as those of arguments are, with the last number that an argument could have.
    const serial = ++this.pointersMade;
    const provenance = (Math.imul(Math.imul(serial, 2 * serial + 1), 0x85ebca6b) << 8) | 255;
    const pointer = { owner, provenance, value, passedAt, reached: new Map<number, Slot>() };
    owner.pointers.set(place, pointer);
    this.pointers.set(provenance, pointer);
    return provenance;
  }

  /** Also those that `longjmp` has left. */
  private leaveFramesBelow(address: number): void {
    const { frames } = this;
    for (let top = frames.at(-1); top && top.frame.entry < address; top = frames.at(-1)) {
      frames.pop();
      for (const { provenance } of top.pointers.values()) this.pointers.delete(provenance);
      const end = Math.min(top.frame.entry + WATCHED_ABOVE, frames.at(-1)?.frame.low ?? Infinity);
      this.memory.letStackGo({ start: top.frame.low, end });
    }
  }
}

const isIndexed = ({ form }: Instruction): boolean =>
  form.operands.some((each) => each.kind === 'address' && (each.mode === 'indexed' || form.fields.m.length > 0));
