import { countsLanes } from '../isa/shapes.js';
import type { Instruction } from '../isa/types.js';
import { type Port, portAddress, SEGMENT_BYTES } from '../layout.js';
import type { Assignment, Statement } from './function-body.js';
import { moduleBytes } from './module.js';
import { I32, i32, type Node, PER_CALL, PER_GROUP, PER_STEP, V128, valueOf, type Variable } from './node.js';
import { scalarRuns } from './scalar/lanes.js';
import { SegmentState } from './segment-state.js';
import { recordSaturation } from './segment.js';
import * as v from './simd.js';

export interface BlockPlan {
  readonly instructions: readonly Instruction[];
  readonly vl: number;
  readonly ports: readonly Port[];
  /** The most segments to carry through the loop side by side, so that their latencies overlap. */
  readonly interleave: number;
}

const TIMES: Variable = { type: I32, parameter: 0 };
const GROUP_OFFSET: Variable = { type: I32 };
const REMAINING: Variable = { type: I32 };
const SATURATED: Variable = { type: V128 };

/** Whether a module can do these loads and stores itself. Others are done around each call. */
export function canFusePorts(instructions: readonly Instruction[], ports: readonly Port[]): boolean {
  return ports.every(
    ({ bank, direction, register }) =>
      bank === 'z' ||
      (direction === 'input' && !instructions.some(({ form, g }) => countsLanes(form) && g === register)),
  );
}

/** Four segments hide most latency. Shifts by lane hold so many values that four would spill registers. */
export function bestInterleave(instructions: readonly Instruction[]): number {
  return instructions.length > 32 ? 1 : instructions.some(({ form }) => form.operation.kind === 'shiftByLane') ? 2 : 4;
}

/** One repetition on a group of segments: loads from the ports, the instructions, then stores to the ports. */
function step(
  plan: BlockPlan,
  segments: readonly SegmentState[],
  cursors: readonly Variable[],
  isFirst: boolean,
): Statement[] {
  const statements: Statement[] = [];
  const eachPiece = (
    direction: Port['direction'],
    visit: (port: Port, state: SegmentState, cursor: Node, offset: number) => void,
  ): void =>
    plan.ports.forEach((port, place) => {
      if (port.direction !== direction) return;
      segments.forEach((state, segment) =>
        visit(port, state, valueOf(cursors[place], PER_STEP), segment * SEGMENT_BYTES),
      );
    });
  const bytesOf = ({ width }: Port, offset: number): number =>
    width === plan.vl / 8 ? SEGMENT_BYTES : isFirst && offset === 0 ? width : 0;

  eachPiece('input', (port, state, cursor, offset) => {
    if (port.bank === 'p') return state.streamPredicate(port.register, [cursor, offset / 8, PER_STEP]);
    const bytes = bytesOf(port, offset);
    const value = bytes > 0 ? v.load(bytes, cursor, offset, PER_STEP) : v.zero();
    state.write(port.register, value);
    statements.push({ kind: 'pin', value });
  });
  let saturation = valueOf(SATURATED, PER_STEP);
  const isScalar = scalarRuns(plan.instructions);
  for (const [place, instruction] of plan.instructions.entries()) {
    for (const state of segments) {
      if (isScalar[place] && isFirst && state === segments[0]) {
        statements.push(...state.executeScalar(instruction));
        continue;
      }
      const { value, saturated } = state.execute(instruction);
      if (value.level === PER_STEP) statements.push({ kind: 'pin', value });
      if (saturated) statements.push({ kind: 'pin', value: (saturation = v.or(saturation, saturated)) });
    }
  }
  eachPiece('output', (port, state, cursor, offset) => {
    const bytes = bytesOf(port, offset);
    if (bytes > 0) statements.push({ kind: 'store', value: v.store(bytes, cursor, offset, state.read(port.register)) });
  });
  const advanced = cursors.map((cursor, place): Assignment => [
    cursor,
    i32.add(valueOf(cursor, PER_STEP), plan.ports[place].width),
  ]);
  const pairs: Assignment[] = [
    ...segments.flatMap((state) => state.carry()),
    ...advanced,
    [SATURATED, saturation],
    [REMAINING, i32.subtract(valueOf(REMAINING, PER_STEP), 1)],
  ];
  return [...statements, { kind: 'assign', pairs }];
}

/** Takes groups of `size` segments, up to byte `end` of the registers, through every repetition in turn. */
function groupLoop(plan: BlockPlan, size: number, end: number, isFirst: boolean): Statement {
  const { instructions, ports, vl } = plan;
  const groupOffset = valueOf(GROUP_OFFSET, PER_GROUP);
  const loaded = ports.filter(({ bank, direction }) => bank === 'z' && direction === 'input');
  const changing = new Set([...instructions.map(({ d }) => d), ...loaded.map(({ register }) => register)]);
  const segments = Array.from(
    { length: size },
    (_, segment) =>
      new SegmentState({
        vl,
        isLowest: isFirst && segment === 0,
        groupOffset,
        offset: segment * SEGMENT_BYTES,
        changing,
        keepsResults: ports.length === 0,
      }),
  );
  const cursors = ports.map((): Variable => ({ type: I32 }));
  const body = step(plan, segments, cursors, isFirst);
  const starts = ports.map(({ bank }, place): Assignment => {
    const start = i32.load(i32.constant(0), portAddress(place), PER_GROUP);
    return [cursors[place], i32.add(start, bank === 'p' ? i32.shiftRight(groupOffset, 3) : groupOffset)];
  });
  // Above bit 127 AdvSIMD only writes zeros, and once is enough for that.
  const repeats =
    isFirst || instructions.some(({ form }) => form.isa === 'sve') || ports.some(({ width }) => width === vl / 8);
  const times = repeats ? valueOf(TIMES, PER_CALL) : i32.constant(1);
  return {
    kind: 'loop',
    body: [
      { kind: 'assign', pairs: [...segments.flatMap(({ entry }) => entry), ...starts, [REMAINING, times]] },
      { kind: 'loop', body, again: valueOf(REMAINING, PER_STEP) },
      ...segments.flatMap((state) => state.exit()),
      { kind: 'assign', pairs: [[GROUP_OFFSET, i32.add(groupOffset, size * SEGMENT_BYTES)]] },
    ],
    again: i32.notEqual(groupOffset, end),
  };
}

/**
 * A module whose `run(times)` repeats a block at least once. No operation crosses a segment, so each group of
 * segments does all its repetitions before the next begins. With ports, each repetition is a step of a stream
 * that starts at the addresses in `portAddress`; it stores only the registers that a further step reads.
 */
export function blockModule(plan: BlockPlan): Uint8Array<ArrayBuffer> {
  const { instructions, ports, vl, interleave } = plan;
  const segments = vl / 128;
  let size = Math.min(interleave, segments);
  while (segments % size !== 0) size--;
  const hasAdvsimd = instructions.some(({ form }) => form.isa === 'advsimd');
  const firstDiffers = hasAdvsimd || ports.some(({ bank, width }) => bank === 'z' && width < vl / 8);
  const statements = firstDiffers ? [groupLoop(plan, size, size * SEGMENT_BYTES, true)] : [];
  if (!firstDiffers || size < segments) statements.push(groupLoop(plan, size, vl / 8, false));
  if (hasAdvsimd) statements.push(recordSaturation(valueOf(SATURATED, PER_STEP)));
  return moduleBytes(1, statements);
}
