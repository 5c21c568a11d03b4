// Blocks: instructions in a row, repeated, with the loads and stores of a stream around them.
import { finish, repeat } from '../ir/flow.js';
import { buildGraph, type Graph } from '../ir/graph.js';
import { load, loadWord, store, storeAt, type FaultChecks } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Access, Target, Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import { isSaturatingKind } from '../isa/operations.js';
import { countsLanes } from '../isa/shapes.js';
import type { Instruction, Operation } from '../isa/types.js';
import { accessesMemory, isStore, setsQc, vectorsUsed } from '../isa/uses.js';
import { CHECKPOINT_ADDRESS, portAddress } from '../memory-map.js';
import { SEGMENT_BYTES } from '../register-file.js';
import { countTo } from './frame.js';
import { KnownFrame } from './known-frame.js';
import { flushSaturation, Registers, slotsOf, wholeWindow, writtenSlots, type Window } from './registers.js';
import { isSegmentLocal, lift } from './semantics/index.js';

/** Instructions in a row, for one machine. */
export interface StraightCode {
  readonly instructions: readonly Instruction[];
  readonly vl: number;
  readonly guard: FaultChecks;
}

/** A register that a stream loads or stores at each step. */
export interface Port {
  readonly direction: 'input' | 'output';
  readonly bank: 'z' | 'p';
  readonly register: number;
  /** Bytes moved at each step. */
  readonly width: number;
}

export interface BlockPlan extends StraightCode {
  readonly ports: readonly Port[];
  /** The most segments to carry through the loop side by side, so that their latencies overlap. */
  readonly interleave: number;
  /** Each port has an array of its own. Otherwise it starts at the address in `portAddress`. */
  readonly hasArrays?: boolean;
  /** Predicates that are known to have the same 16 bits in every segment, by their number. */
  readonly predicates?: ReadonlyMap<number, number>;
}

/** Moving values out of vectors and back costs about as much as this many instructions gain. */
const SHORTEST_SCALAR_RUN = 4;

const isWrappingShift = ({ kind, saturates }: Operation): boolean => kind === 'shiftByLane' && !saturates;

/** Which instructions lie in runs of saturating AdvSIMD forms with one or two lanes, which a vector only delays. */
export function scalarRuns(instructions: readonly Instruction[]): boolean[] {
  const chosen = instructions.map(() => false);
  let start = 0;
  instructions.forEach(({ form: { isa, lanes, operation } }, index) => {
    if (isa !== 'advsimd' || lanes > 2 || !isSaturatingKind(operation.kind) || isWrappingShift(operation))
      start = index + 1;
    else if (index + 1 - start >= SHORTEST_SCALAR_RUN) chosen.fill(true, start, index + 1);
  });
  return chosen;
}

/**
 * A failed bounds check loses the registers that fused code holds, so kernels go on from the last checkpoint, where the
 * register file was up to date. One must lie before each instruction that makes it wrong to repeat an earlier one.
 */
export function checkpointsOf(instructions: readonly Instruction[]): number[] {
  if (!instructions.some(({ form }) => accessesMemory(form))) return [];
  return instructions.flatMap(({ form }, index) => {
    const { kind } = form.operation;
    const followsRead = instructions.at(index - 1)?.form.operation.kind === 'readStatus';
    return isStore(form) || kind === 'writeStatus' || kind === 'writeControl' || followsRead ? index : [];
  });
}

function liftAll(
  { instructions, guard }: StraightCode,
  registers: Registers,
  checkpoints: readonly number[] = [],
): void {
  const isScalar = scalarRuns(instructions);
  instructions.forEach((instruction, index) => {
    const rank = checkpoints.indexOf(index);
    if (rank >= 0) {
      const previous = checkpoints.at(rank - 1) as number;
      const since =
        rank > 0
          ? instructions.slice(previous, index)
          : [...instructions.slice(previous), ...instructions.slice(0, index)];
      registers.flush(new Set(since.flatMap((each) => writtenSlots(each, registers.window))));
      if (since.some(({ form }) => setsQc(form))) flushSaturation();
      storeAt(CHECKPOINT_ADDRESS, s.i32(index));
    }
    lift(new KnownFrame(instruction, registers, index, guard, isScalar[index]));
  });
}

/** Whether a block can do these loads and stores itself. Others are done around each call, as are all where it may fault. */
export function canFusePorts(instructions: readonly Instruction[], ports: readonly Port[]): boolean {
  const isPlain = ({ bank, direction, register }: Port): boolean =>
    bank === 'z' || (direction === 'input' && !instructions.some(({ form, g }) => countsLanes(form) && g === register));
  return ports.every(isPlain) && !instructions.some(({ form }) => accessesMemory(form));
}

/** Moves the part of a port's piece that lies in the window. */
function transfer({ direction, bank, register, width }: Port, port: number, cursor: Value, registers: Registers): void {
  const { window } = registers;
  const stride = bank === 'z' ? SEGMENT_BYTES : 2;
  slotsOf(bank, register, window).forEach((slot, segment) => {
    const bytes = width === (stride * window.vl) / 128 ? stride : window.isLowest && segment === 0 ? width : 0;
    const access: Access = { space: 'memory', port, offset: stride * segment, bytes };
    if (direction === 'input')
      registers.write(slot, bytes > 0 ? load(bank === 'z' ? 'v128' : 'i32', cursor, access) : v.zero());
    else if (bytes > 0) store(cursor, access, registers.read(slot));
  });
}

/** The Z registers that each step of a stream writes before it reads them. Only the last step need store those. */
function scratchRegisters({ instructions, ports }: BlockPlan): number[] {
  const isScratch = new Map(
    ports.flatMap(({ direction, bank, register }) => (direction === 'input' && bank === 'z' ? [[register, true]] : [])),
  );
  for (const instruction of instructions)
    for (const role of ['reads', 'writes'] as const)
      for (const number of vectorsUsed(instruction, role))
        if (!isScratch.has(number)) isScratch.set(number, role === 'writes');
  return [...isScratch.keys()].filter((number) => isScratch.get(number));
}

/** Takes one window of the registers through every repetition. */
function repeatOn(window: Window, plan: BlockPlan, times: Value): void {
  const { instructions, ports } = plan;
  const registers = new Registers(window);
  const inputs = ports.filter(({ direction }) => direction === 'input');
  const slots = [
    ...new Set([
      ...instructions.flatMap((instruction) => writtenSlots(instruction, window)),
      ...inputs.flatMap(({ bank, register }) => slotsOf(bank, register, window)),
    ]),
  ];
  const starts = ports.map((_, index) => (plan.hasArrays ? s.i32(0) : loadWord(portAddress(index))));
  // Ports that move alike share one offset.
  const leaderOf = ({ bank, width }: Port): Port =>
    ports.find((port) => port.bank === bank && port.width === width) as Port;
  const leaders = [...new Set(ports.map(leaderOf))];
  const firstOffsets = leaders.map(({ bank }) => s.shiftRight(false, window.base, bank === 'p' ? 3 : 0));
  const current = (): Value[] => slots.map((slot) => registers.read(slot));
  repeat([times, ...firstOffsets, ...current()], ([remaining, ...carried]) => {
    const offsets = carried.splice(0, leaders.length);
    const cursors = ports.map((port, index) => s.add(offsets[leaders.indexOf(leaderOf(port))], starts[index]));
    slots.forEach((slot, index) => registers.write(slot, carried[index]));
    inputs.forEach((port, index) => transfer(port, index, cursors[index], registers));
    for (const [number, bits] of plan.predicates ?? [])
      for (const slot of slotsOf('p', number, window)) registers.write(slot, s.i32(bits));
    liftAll(plan, registers, checkpointsOf(instructions));
    ports.forEach((port, index) => port.direction === 'output' && transfer(port, index, cursors[index], registers));
    const again = s.subtract(remaining, 1);
    return {
      next: [again, ...offsets.map((offset, index) => s.add(offset, leaders[index].width)), ...current()],
      again,
    };
  });
  for (const number of ports.length > 0 ? scratchRegisters(plan) : []) registers.forget(slotsOf('z', number, window));
  for (const [number] of plan.predicates ?? []) registers.forget(slotsOf('p', number, window));
  registers.flush();
}

/** How many segments go through the loop together. All must, unless every instruction is segment-local. */
function windowSize({ instructions, vl, interleave }: BlockPlan): number {
  const segments = vl / 128;
  let size = instructions.every(({ form }) => isSegmentLocal(form)) ? Math.min(interleave, segments) : segments;
  while (segments % size !== 0) size--;
  return size;
}

function leave(instructions: readonly Instruction[]): void {
  if (instructions.some(({ form }) => setsQc(form))) flushSaturation();
  finish();
}

/**
 * `run(times)`, which repeats a block at least once. With ports, each repetition is a step of a stream.
 * Each window does all its repetitions before the next begins.
 * A stream leaves out registers that its next step would overwrite, so a plain step must follow it.
 */
export function loopGraph(target: Target, plan: BlockPlan): Graph {
  const { instructions, ports, vl } = plan;
  const segments = countTo(windowSize(plan));
  const windowBytes = segments.length * SEGMENT_BYTES;
  const end = vl / 8;
  const isNarrow = ({ bank, width }: Port): boolean => bank === 'z' && width < end;
  const firstDiffers =
    windowBytes === end || instructions.some(({ form }) => form.isa !== 'sve') || ports.some(isNarrow);
  // Above bit 127 AdvSIMD only writes zeros, and once is enough for that.
  const upperRepeats = instructions.some(({ form }) => form.isa === 'sve') || !ports.every(isNarrow);
  return buildGraph(target, 1, (times) => {
    if (firstDiffers) repeatOn({ vl, base: s.i32(0), segments, isLowest: true }, plan, times);
    if (windowBytes < end) {
      repeat([s.i32(firstDiffers ? windowBytes : 0)], ([base]) => {
        repeatOn({ vl, base, segments, isLowest: false }, plan, upperRepeats ? times : s.i32(1));
        const next = s.add(base, windowBytes);
        return { next: [next], again: s.notEqual(next, end) };
      });
    }
    leave(instructions);
  });
}

/** All of the registers, bits 0 to 127 of them, or the segment that a parameter numbers, where AdvSIMD writes zeros. */
export type Reach = 'whole' | 'lowest' | 'segment';

/** `run(segment)`, which goes through the instructions once. */
export function passGraph(target: Target, run: StraightCode, reach: Reach): Graph {
  const { instructions, vl } = run;
  return buildGraph(target, 1, (segment) => {
    // The mask lets an engine prove that every index is in bounds.
    const base = reach === 'segment' ? s.shiftLeft(s.and(segment, 15), 4) : s.i32(0);
    const registers = new Registers(
      reach === 'whole' ? wholeWindow(vl) : { vl, base, segments: [0], isLowest: reach === 'lowest' },
    );
    liftAll(run, registers);
    registers.flush();
    leave(reach === 'segment' ? [] : instructions);
  });
}
