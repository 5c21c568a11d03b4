// Runs a meaning on each lane of a destination.
import type { Operand, RegisterOperand } from '../../codegen/isa/types.js';
import { isActive, readGeneral, readLane, type ReferenceState, type Step, writeGeneral, writeLane } from './state.js';
import { type Context, countTo, type Semantics, type Source } from './vocabulary.js';

function countByPattern(pattern: number, lanes: number): number {
  const ifItFits = (count: number): number => (count <= lanes ? count : 0);
  if (pattern === 0) return 2 ** Math.floor(Math.log2(lanes));
  if (pattern <= 8) return ifItFits(pattern);
  if (pattern <= 13) return ifItFits(16 << (pattern - 9));
  if (pattern === 29) return 4 * Math.floor(lanes / 4);
  if (pattern === 30) return 3 * Math.floor(lanes / 3);
  return pattern === 31 ? lanes : 0;
}

function immediateValue(operand: Operand, { instruction, state }: Step): bigint {
  const { form, g, t, immediate } = instruction;
  const lanes = state.vl / form.bits;
  if (operand.kind === 'pattern') return BigInt(countByPattern(t, lanes)) * immediate;
  if (operand.specialises?.includes('j')) return BigInt(instruction.j);
  return operand.kind === 'counted'
    ? BigInt(countTo(lanes).filter((lane) => isActive(state.p(g), form.bits, lane)).length)
    : immediate;
}

function laneCount({ bank, bits, lanes }: RegisterOperand, { vl }: ReferenceState): number {
  return bank === 'scalar' || bank === 'general' ? 1 : (lanes ?? (bank === 'v' ? 128 : vl) / bits);
}

function sourceOf(operand: Operand, step: Step, indexGroup: number): Source {
  const { instruction, state } = step;
  if (operand.kind !== 'register') {
    const value = immediateValue(operand, step);
    return { signed: () => value, unsigned: () => value, bits: 64n, lanes: 1 };
  }
  const { bank, bits, index, field, count = 1 } = operand;
  const lanes = laneCount(operand, state);
  // An index counts from the start of the 128-bit segment that holds the lane.
  const position = (lane: number): number =>
    index
      ? (bank === 'z' ? lane - (lane % (128 / bits)) : 0) + instruction[index] * indexGroup + (lane % indexGroup)
      : lane;
  const registers = bank === 'general' ? [] : countTo(count).map((later) => state.z((instruction[field] + later) % 32));
  const unsigned = (lane: number): bigint => {
    if (bank === 'general') return readGeneral(step, field, bits);
    return count > 1
      ? readLane(registers[Math.floor(lane / lanes)], bits, lane % lanes)
      : readLane(registers[0], bits, position(lane));
  };
  return { unsigned, signed: (lane) => BigInt.asIntN(bits, unsigned(lane)), bits: BigInt(bits), lanes: lanes * count };
}

/** Destination lanes, by number. */
export interface Outcome {
  readonly saturated: readonly number[];
  readonly inactive: readonly number[];
}

export function executeLanes(step: Step, { compute, into, indexGroup = 1 }: Semantics): Outcome {
  const { instruction, state } = step;
  const { operands, isa } = instruction.form;
  const destination = operands[0] as RegisterOperand;
  const { bits } = destination;
  const written = laneCount(destination, state);
  const lanes = into ? written / 2 : written;
  const data = operands.filter(({ kind }) => kind !== 'governing' && kind !== 'rotation');
  const [old, first, a, b] = [destination, ...[-3, -2, -1].map((place) => data.at(place) ?? destination)].map(
    (operand) => sourceOf(operand, step, indexGroup),
  );
  const governing = operands.find((operand) => operand.kind === 'governing');
  const predicate = governing && state.p(instruction.g);

  const saturated = new Set<number>();
  const inactive: number[] = [];
  let target = 0;
  const clamp = (min: bigint, max: bigint) => (value: bigint) => {
    if (value >= min && value <= max) return value;
    saturated.add(target);
    return value < min ? min : max;
  };
  const esize = BigInt(bits);
  const context: Context = {
    first,
    a,
    b,
    old,
    esize,
    lanes,
    isAdvsimd: isa === 'advsimd',
    hasImmediate: data[data.length - 1].kind !== 'register',
    rotation: instruction.rotation,
    signedSat: clamp(-(1n << (esize - 1n)), (1n << (esize - 1n)) - 1n),
    unsignedSat: clamp(0n, (1n << esize) - 1n),
  };

  // The result is built apart from the register, starting from zeros, so every source is read unchanged.
  const result = new Uint8Array(state.vl / 8);
  for (let lane = 0; lane < lanes; lane++) {
    target = into ? { upperHalf: lanes + lane, evenLanes: 2 * lane, oddLanes: 2 * lane + 1 }[into] : lane;
    const kept = into === 'upperHalf' ? lane : into === 'oddLanes' ? 2 * lane : undefined;
    if (kept !== undefined) writeLane(result, bits, kept, old.unsigned(kept));
    if (destination.index && lane !== instruction.j)
      writeLane(result, bits, lane, readLane(state.z(instruction.d), bits, lane));
    else if (!predicate || isActive(predicate, bits, lane)) {
      writeLane(result, bits, target, compute(context, lane));
    } else {
      inactive.push(lane);
      if (governing.mode === 'm') writeLane(result, bits, lane, old.unsigned(lane));
    }
  }
  if (destination.bank === 'general') writeGeneral(step, 'd', readLane(result, bits, 0));
  else state.z(instruction.d).set(result);
  if (isa === 'advsimd' && saturated.size > 0) state.qc = true;
  return { saturated: [...saturated], inactive };
}
