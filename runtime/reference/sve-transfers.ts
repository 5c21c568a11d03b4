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

function spill(step: Execution, { bank }: RegisterOperand): void {
  const { instruction, state } = step;
  const register = state[bank as 'z' | 'p'](instruction.d);
  const isStore = instruction.form.mnemonic === 'str';
  const memory = state.memory(BigInt.asUintN(64, laneAddress(step, 0, register.length)), register.length, isStore);
  if (isStore) memory.set(register);
  else register.set(memory);
}

export function executeSveTransfer(step: Execution): void {
  const { instruction, state } = step;
  const { mnemonic, operands } = instruction.form;
  const { bits, count } = operands[0] as RegisterOperand;
  if (!count) return spill(step, operands[0] as RegisterOperand);
  const [, direction, repeats, sign, letter] = /^(ld|st)(?:nt|ff|nf)?\d(rq|r|)(s?)([bhwd])$/.exec(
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
  const active = activeLanes(state.p(instruction.g), bits).filter((lane) => lane < lanes);
  if (/^ld[fn]f/.test(mnemonic)) {
    const { ffr, canReach } = state.thread as Thread;
    const lost = active.findIndex((lane) => !canReach(addressOf(lane), laneBytes));
    if (lost >= (mnemonic.startsWith('ldff') ? 1 : 0)) {
      const [firstLost] = active.splice(lost);
      writeLane(ffr, 8 * ffr.length, 0, BigInt.asUintN((firstLost * bits) / 8, readLane(ffr, 8 * ffr.length, 0)));
    }
  }
  // A fault names the whole vector, or else the lane at either end.
  if (isContiguous && active.length === lanes) memoryOf(0, lanes * laneBytes);
  else if (isContiguous) for (const lane of [...active.slice(0, 1), ...active.slice(-1)]) memoryOf(lane);
  const memories = active.map((lane) => memoryOf(lane));
  for (const member of countTo(count)) {
    const register = state.z((instruction.d + member) % 32);
    if (direction === 'ld') register.fill(0);
    active.forEach((lane, index) => {
      const element = readLane(memories[index], size, member);
      if (direction === 'st') writeLane(memories[index], size, member, readLane(register, bits, lane));
      else writeLane(register, bits, lane, sign ? BigInt.asIntN(size, element) : element);
    });
    for (let at = 16; repeats === 'rq' && at < register.length; at += 16) register.copyWithin(at, 0, 16);
  }
}
