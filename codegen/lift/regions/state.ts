// The registers at one point of a region. A slot that is not written here is up to date in the register file.
import { enter, jump, phi } from '../../ir/flow.js';
import { effect, newBlock } from '../../ir/graph.js';
import { initial, load, store } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Access, Block, Value } from '../../ir/value.js';
import type { Instruction } from '../../isa/types.js';
import { FLAG_OPERAND_ADDRESSES, FLAGS_OP_ADDRESS, FUEL_ADDRESS, LABEL_ADDRESS } from '../../memory-map.js';
import { settledFlags, type LazyFlags } from '../flags.js';
import { Registers, writtenSlots, type Window } from '../registers.js';
import { FLAGS, wordSlot, type Slot } from '../slots.js';

export const FUEL = wordSlot(FUEL_ADDRESS);
export const LABEL = wordSlot(LABEL_ADDRESS);
const PENDING_OP = wordSlot(FLAGS_OP_ADDRESS);
const FLAG_OPERANDS = FLAG_OPERAND_ADDRESSES.map((address) => wordSlot(address, 'i64'));

export const isOfFlags = (slot: Slot): boolean => slot === FLAGS || slot === PENDING_OP || FLAG_OPERANDS.includes(slot);

export const accessOf = ({ address, bytes }: Slot): Access => ({ space: 'registers', offset: address, bytes });

export class RegionState extends Registers {
  /** NZCV, where the instruction that set it is known. */
  knownFlags: Value | undefined;
  /** The last point at which something else may have changed the register file. */
  epoch: Value | undefined;
  /** What the present instruction has loaded from vectors that stay in the register file. */
  private readonly loaded = new Map<Slot, Value>();

  constructor(
    window: Window,
    readonly keepsVectorsInFile: boolean,
    written?: Map<Slot, Value>,
  ) {
    super(window, written);
  }

  copy(): RegionState {
    const copied = new RegionState(this.window, this.keepsVectorsInFile, new Map(this.written));
    copied.knownFlags = this.knownFlags;
    copied.epoch = this.epoch;
    return copied;
  }

  startInstruction(): void {
    if (this.loaded.size > 0) this.loaded.clear();
  }

  override write(slot: Slot, value: Value): void {
    if (this.staysInFile(slot)) store(s.i32(0), accessOf(slot), value);
    else this.written.set(slot, value);
  }

  override flags(): Value {
    const operands = FLAG_OPERANDS.map((slot) => this.read(slot));
    return (this.knownFlags ??= settledFlags({ op: this.read(PENDING_OP), operands, bits: this.read(FLAGS) }));
  }

  override setFlags(
    flags: Value,
    { op, operands, bits }: LazyFlags = { op: s.i32(0), operands: [], bits: flags },
  ): void {
    this.knownFlags = flags;
    this.write(PENDING_OP, op);
    operands.forEach((each, index) => this.write(FLAG_OPERANDS[index], each));
    if (bits) this.write(FLAGS, bits);
  }

  /** Those that an instruction leaves written here. */
  slotsWrittenBy(instruction: Instruction): Slot[] {
    const slots = writtenSlots(instruction, this.window).filter((slot) => slot !== FLAGS && !this.staysInFile(slot));
    const { kind, setsFlags, readsFlags } = instruction.form.operation;
    if (!setsFlags) return slots;
    const isLazy = (kind === 'addGeneral' && !readsFlags) || kind === 'logicGeneral';
    return [...slots, PENDING_OP, ...(isLazy || kind === 'compareIf' ? FLAG_OPERANDS : []), ...(isLazy ? [] : [FLAGS])];
  }

  /** From here on, the register file says what is not written. */
  startEpoch(): void {
    this.epoch = effect('epoch', 'i32', []);
  }

  /** Stores every written slot but some, whose values the caller keeps. */
  flushAllBut(kept: readonly Slot[] = []): void {
    this.forget(kept);
    this.flush();
    this.written.clear();
    this.knownFlags = undefined;
  }

  protected override onEntry(slot: Slot): Value {
    if (!this.staysInFile(slot)) return initial(slot.type, s.i32(0), slot.address, slot.bytes, this.epoch);
    const value = this.loaded.get(slot) ?? load('v128', s.i32(0), accessOf(slot));
    this.loaded.set(slot, value);
    return value;
  }

  private staysInFile({ type }: Slot): boolean {
    return this.keepsVectorsInFile && type === 'v128';
  }
}

/** A block that still has to jump, and the registers at its end. */
export interface Arrival {
  readonly block: Block;
  readonly state: RegionState;
}

/** Joins some paths in a new block, which becomes the current one. */
export function merge(arrivals: readonly Arrival[]): RegionState {
  const [{ block, state }] = arrivals;
  enter(block);
  if (arrivals.length === 1) return state;

  const slots = [...new Set(arrivals.flatMap((each) => each.state.writtenSlots()))];
  const differing = slots.filter((slot) => arrivals.some((each) => each.state.read(slot) !== state.read(slot)));
  const joined = newBlock(false);
  const phis = differing.map(({ type }) => phi(joined, type));
  for (const each of arrivals) {
    enter(each.block);
    jump(
      joined,
      differing.map((slot) => each.state.read(slot)),
    );
  }
  enter(joined);
  // A slot with one value on all paths may still be unstored on some.
  for (const slot of slots) state.write(slot, state.read(slot));
  differing.forEach((slot, index) => state.write(slot, phis[index]));
  if (arrivals.some((each) => each.state.knownFlags !== state.knownFlags)) state.knownFlags = undefined;
  if (arrivals.some((each) => each.state.epoch !== state.epoch)) state.startEpoch();
  return state;
}
