// SVE's loads and stores.
import type { Operand, RegisterOperand, SveAddress } from '../../codegen/isa/types.js';
import { countTo } from '../support/lists.js';
import { activeLanes, readGeneral, readLane, writeLane, type Execution, type Thread } from './state.js';

const addressOperand = ({ instruction }: Execution): SveAddress =>
  (instruction.form.operands.at(-1) as Operand & { kind: 'address' }).sve as SveAddress;

/** The base plus the index, or plus the immediate in `unit`s. */
export function laneAddress(step: Execution, lane: number, unit = 1): bigint {
  const { instruction, state } = step;
  const { base, index, extension, shift = 0 } = addressOperand(step);
  const read = ({ bank, field, bits }: RegisterOperand): bigint =>
    bank === 'general' ? readGeneral(step, field) : readLane(state.z(instruction[field]), bits, lane);
  if (!index) return read(base) + instruction.immediate * BigInt(unit);
  const offset = extension ? (extension === 'sxtw' ? BigInt.asIntN : BigInt.asUintN)(32, read(index)) : read(index);
  return read(base) + (offset << BigInt(shift));
}

/** The register that LDR or STR moves whole, and its place in memory. */
function spilled(step: Execution): [register: Uint8Array, memory: Uint8Array] {
  const { instruction, state } = step;
  const { mnemonic, operands } = instruction.form;
  const register = state[(operands[0] as RegisterOperand).bank as 'z' | 'p'](instruction.d);
  const address = BigInt.asUintN(64, laneAddress(step, 0, register.length));
  return [register, state.memory(address, register.length, mnemonic === 'str')];
}

/** The lanes that a load or store accesses. */
interface Reached {
  readonly isLoad: boolean;
  readonly isSigned: boolean;
  /** Whether it repeats 128 bits along the vector. */
  readonly repeatsSegment: boolean;
  /** The bits of an element in memory. */
  readonly size: number;
  /** The memory has been asked for all of its lanes at once. */
  readonly isChecked: boolean;
  readonly active: readonly number[];
  memoryOf(lane: number): Uint8Array;
}

/** Faults where a contiguous vector leaves the memory, and cuts FFR where a load stops early. */
function reachLanes(step: Execution): Reached {
  const { instruction, state } = step;
  const { mnemonic, operands } = instruction.form;
  const { bits, count = 1 } = operands[0] as RegisterOperand;
  const [, direction, stops, repeats, sign, letter] = /^(ld|st)(?:nt|(ff|nf))?\d(rq|r|)(s?)([bhwd])$/.exec(
    mnemonic,
  ) as RegExpExecArray;
  const size = 8 << 'bhwd'.indexOf(letter);
  const lanes = (repeats === 'rq' ? 128 : state.vl) / bits;
  const { base, index } = addressOperand(step);
  const isContiguous = base.bank === 'general' && index?.bank !== 'z' && repeats !== 'r';
  const laneBytes = (count * size) / 8;
  const addressOf = (lane: number): bigint => {
    const start = laneAddress(step, lane, isContiguous && !repeats ? (lanes * size) / 8 : 1);
    return BigInt.asUintN(64, start + BigInt(isContiguous ? lane * laneBytes : 0));
  };
  const memoryOf = (lane: number, bytes = laneBytes): Uint8Array =>
    state.memory(addressOf(lane), bytes, direction === 'st');
  const active = activeLanes(state.p(instruction.g), bits, lanes);
  if (stops) {
    const { ffr, canReach, mostLanesLoaded } = state.thread as Thread;
    const most = mostLanesLoaded?.(active.length) ?? Infinity;
    const lost = active.findIndex((lane, rank) => rank >= most || !canReach(addressOf(lane), laneBytes));
    if (lost >= (stops === 'ff' ? 1 : 0)) {
      const [firstLost] = active.splice(lost);
      writeLane(ffr, 8 * ffr.length, 0, BigInt.asUintN((firstLost * bits) / 8, readLane(ffr, 8 * ffr.length, 0)));
    }
  }
  // A fault names the whole vector, or else the lane at either end.
  const isChecked = isContiguous && !state.isSparse;
  if (isChecked && active.length === lanes) memoryOf(0, lanes * laneBytes);
  else if (isChecked) for (const lane of [...active.slice(0, 1), ...active.slice(-1)]) memoryOf(lane);
  const isLoad = direction === 'ld';
  return { isLoad, isSigned: sign !== '', repeatsSegment: repeats === 'rq', size, isChecked, active, memoryOf };
}

const listOf = ({ instruction }: Execution): RegisterOperand => instruction.form.operands[0] as RegisterOperand;

export function reachSveTransfer(step: Execution): void {
  if (!listOf(step).count) return void spilled(step);
  const { isChecked, active, memoryOf } = reachLanes(step);
  if (!isChecked) for (const lane of active) memoryOf(lane);
}

export function executeSveTransfer(step: Execution): void {
  const { instruction, state } = step;
  const { bits, count } = listOf(step);
  if (!count) {
    const [register, memory] = spilled(step);
    return instruction.form.mnemonic === 'str' ? memory.set(register) : register.set(memory);
  }
  const { isLoad, isSigned, repeatsSegment, size, active, memoryOf } = reachLanes(step);
  const memories = active.map((lane) => memoryOf(lane));
  for (const member of countTo(count)) {
    const register = state.z((instruction.d + member) % 32);
    if (isLoad) register.fill(0);
    active.forEach((lane, index) => {
      const element = readLane(memories[index], size, member);
      if (isLoad) writeLane(register, bits, lane, isSigned ? BigInt.asIntN(size, element) : element);
      else writeLane(memories[index], size, member, readLane(register, bits, lane));
    });
    for (let at = 16; repeatsSegment && at < register.length; at += 16) register.copyWithin(at, 0, 16);
  }
}
