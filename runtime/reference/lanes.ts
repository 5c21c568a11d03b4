// Runs semantics on each lane of a destination.
import type { Form, Operand, RegisterOperand } from '../../codegen/isa/types.js';
import { countTo } from '../support/lists.js';
import {
  activeLanes,
  isActive,
  readGeneral,
  readGroup,
  readLane,
  testPredicate,
  writeGeneral,
  writeGroup,
  writeLane,
  type Execution,
  type ReferenceState,
} from './state.js';
import { laneAddress } from './sve-transfers.js';
import type { Context, LaneReader, Semantics } from './vocabulary.js';

function countByPattern(pattern: number, lanes: number): number {
  const ifItFits = (count: number): number => (count <= lanes ? count : 0);
  if (pattern === 0) return 2 ** Math.floor(Math.log2(lanes));
  if (pattern <= 8) return ifItFits(pattern);
  if (pattern <= 13) return ifItFits(16 << (pattern - 9));
  if (pattern === 29) return 4 * Math.floor(lanes / 4);
  if (pattern === 30) return 3 * Math.floor(lanes / 3);
  return pattern === 31 ? lanes : 0;
}

function immediateValue(operand: Operand, { instruction, state }: Execution): bigint {
  const { g, t, immediate } = instruction;
  if (operand.kind === 'pattern') return BigInt(countByPattern(t, state.vl / operand.bits)) * immediate;
  if (operand.kind === 'counted') return BigInt(activeLanes(state.p(g), operand.bits).length);
  return operand.specialises?.includes('j') ? BigInt(instruction.j) : immediate;
}

function laneCount({ bank, bits, lanes }: RegisterOperand, { vl }: ReferenceState): number {
  return bank === 'scalar' || bank === 'general' ? 1 : (lanes ?? (bank === 'v' ? 128 : vl) / bits);
}

function sourceOf(operand: Operand, step: Execution, indexGroup: number): LaneReader {
  const { instruction, state } = step;
  if (operand.kind === 'address') {
    const unsigned = (lane: number): bigint => laneAddress(step, lane);
    return { signed: unsigned, unsigned, bits: 64n, lanes: 1 };
  }
  if (operand.kind !== 'register') {
    const value = immediateValue(operand, step);
    return { signed: () => value, unsigned: () => value, bits: 64n, lanes: 1 };
  }
  const { bank, bits, index, field, suffix, count = 1 } = operand;
  const lanes = laneCount(operand, state);
  const group = suffix === '.q' ? 2 : indexGroup;
  // The index i counts from the start of the 128-bit segment that holds the lane.
  const startFor = (lane: number): number => (bank === 'z' && index === 'i' ? lane - (lane % (128 / bits)) : 0);
  const position = (lane: number): number =>
    index ? startFor(lane) + instruction[index] * group + (lane % group) : bank === 'scalar' ? 0 : lane;
  const registers = countTo(count).map((later) => state.z((instruction[field] + later) % 32));
  const unsigned = (lane: number): bigint => {
    if (bank === 'general') return readGeneral(step, field, bits);
    if (bank === 'p') return readGroup(state.p(instruction[field]), bits, lane);
    if (count > 1) return readLane(registers[Math.floor(lane / lanes)], bits, lane % lanes);
    return position(lane) < state.vl / bits ? readLane(registers[0], bits, position(lane)) : 0n;
  };
  return { unsigned, signed: (lane) => BigInt.asIntN(bits, unsigned(lane)), bits: BigInt(bits), lanes: lanes * count };
}

/** Destination lanes, by number. */
export interface Outcome {
  readonly saturated: readonly number[];
  readonly inactive: readonly number[];
  /** How many were computed. */
  readonly computed: number;
}

/** A count comes last. */
function dataOperands({ operands }: Form): Operand[] {
  return operands
    .filter(({ kind }) => kind !== 'governing' && kind !== 'rotation')
    .sort((a, b) => Number(a.kind === 'counted') - Number(b.kind === 'counted'));
}

/** `onSaturation` hears of each value that is clamped. */
function contextOf(step: Execution, lanes: number, indexGroup: number, onSaturation: () => void): Context {
  const {
    instruction: { form, g, rotation },
    state,
  } = step;
  const data = dataOperands(form);
  const destination = data[0] as RegisterOperand;
  const last = data[data.length - 1] as RegisterOperand;
  const [old, first, a, b] = [destination, ...[-3, -2, -1].map((index) => data.at(index) ?? destination)].map(
    (operand) => sourceOf(operand, step, indexGroup),
  );
  const clamp = (min: bigint, max: bigint) => (value: bigint) => {
    if (value >= min && value <= max) return value;
    onSaturation();
    return value < min ? min : max;
  };
  // A general register saturates at the size that it is read in.
  const size = destination.bank === 'general' ? a.bits : old.bits;
  const isGoverned = form.operands.some(({ kind }) => kind === 'governing');
  return {
    first,
    a,
    b,
    old,
    esize: old.bits,
    lanes,
    vl: state.vl,
    active: isGoverned ? activeLanes(state.p(g), (form.predication ? destination : last).bits) : countTo(lanes),
    isAdvsimd: form.isa === 'advsimd',
    hasImmediate: last.kind !== 'register',
    rotation,
    signedSat: clamp(-(1n << (size - 1n)), (1n << (size - 1n)) - 1n),
    unsignedSat: clamp(0n, (1n << size) - 1n),
  };
}

export function executeLanes(step: Execution, { compute, into, tests, writesAll, indexGroup = 1 }: Semantics): Outcome {
  const { instruction, state } = step;
  const { operands, isa, predication } = instruction.form;
  const destination = operands[0] as RegisterOperand;
  const { bank, bits } = destination;
  const lanes = laneCount(destination, state) / (into ? 2 : 1);
  const saturated = new Set<number>();
  const inactive = [] as number[];
  let target = 0;
  const context = contextOf(step, lanes, indexGroup, () => saturated.add(target));
  // The result is built apart from the register, starting from zeros, so every source is read unchanged.
  const result = new Uint8Array(state.vl / (bank === 'p' ? 64 : 8));
  const write = (lane: number, value: bigint): void =>
    (bank === 'p' ? writeGroup : writeLane)(result, bits, lane, value);
  for (let lane = 0; lane < lanes; lane++) {
    target = into ? { upperHalf: lanes + lane, evenLanes: 2 * lane, oddLanes: 2 * lane + 1 }[into] : lane;
    const kept = into === 'upperHalf' ? lane : into === 'oddLanes' ? 2 * lane : undefined;
    if (kept !== undefined) write(kept, context.old.unsigned(kept));
    if (destination.index && lane !== instruction.j) write(lane, readLane(state.z(instruction.d), bits, lane));
    else if (!predication || writesAll || isActive(state.p(instruction.g), bits, lane))
      write(target, compute(context, lane));
    else {
      inactive.push(lane);
      if (predication === 'm') write(lane, context.old.unsigned(lane));
    }
  }
  if (tests)
    testPredicate(
      state,
      result,
      bits,
      { active: context.active, all: countTo(lanes), set: activeLanes(result, bits) }[tests],
    );
  if (bank === 'general') writeGeneral(step, 'd', readLane(result, bits, 0));
  else state[bank === 'p' ? 'p' : 'z'](instruction.d).set(result);
  if (isa === 'advsimd' && saturated.size > 0) state.qc = true;
  return { saturated: [...saturated], inactive, computed: lanes - inactive.length };
}
