// Loads and stores of general and AdvSIMD registers.
import type { RegisterOperand } from '../../codegen/isa/types.js';
import { countTo } from '../support/lists.js';
import { extendedRegister } from './general.js';
import { readGeneral, readLane, writeGeneral, writeLane, type Execution } from './state.js';

/** Gives the bytes at the instruction's address to `transfer`, and then moves the base on. */
function atAddress(step: Execution, bytes: number, transfer: (memory: Uint8Array) => void): void {
  const { form, immediate } = step.instruction;
  const last = form.operands[form.operands.length - 1];
  const mode = last.kind === 'address' ? last.mode : 'literal';
  const base = mode === 'literal' ? step.address : readGeneral(step, 'n');
  const offset =
    mode === 'indexed' ? extendedRegister(step) : mode === 'postIndexByRegister' ? readGeneral(step, 'm') : immediate;
  const address = BigInt.asUintN(64, mode.startsWith('postIndex') ? base : base + offset);
  transfer(step.state.memory(address, bytes, form.mnemonic.startsWith('st')));
  if (mode === 'preIndex' || mode.startsWith('postIndex')) writeGeneral(step, 'n', base + offset);
}

function transferRegisters(step: Execution, registers: readonly RegisterOperand[]): void {
  const { instruction, state } = step;
  const [, direction, sign, letter] = /^(ld|st)(?:(?:a|ap|la?|ll|t)?u?r|n?p|ra[ab])(s?)([bhw]?)$/.exec(
    instruction.form.mnemonic,
  ) as RegExpExecArray;
  const { bits, lanes = 1 } = registers[0];
  const size = { b: 8, h: 16, w: 32 }[letter] ?? bits * lanes;
  atAddress(step, (registers.length * size) / 8, (memory) =>
    registers.forEach(({ bank, field }, index) => {
      const vector = state.z(instruction[field]);
      const loaded = readLane(memory, size, index);
      if (direction === 'st')
        writeLane(memory, size, index, bank === 'general' ? readGeneral(step, field) : readLane(vector, size, 0));
      else if (bank === 'general') writeGeneral(step, field, sign ? BigInt.asIntN(size, loaded) : loaded, bits);
      else writeLane(vector.fill(0), size, 0, loaded);
    }),
  );
}

function transferStructures(step: Execution, { bits, lanes = 0, count = 0, index }: RegisterOperand): void {
  const { instruction, state } = step;
  const [, direction, members, repeats] = /^(ld|st)(\d)(r?)$/.exec(instruction.form.mnemonic) as RegExpExecArray;
  const elementOf = (register: number, lane: number): number =>
    index || repeats ? register : members === '1' ? register * lanes + lane : lane * count + register;
  atAddress(step, (count * (index || repeats ? 1 : lanes) * bits) / 8, (memory) => {
    for (const register of countTo(count)) {
      const vector = state.z((instruction.d + register) % 32);
      if (direction === 'ld') vector.fill(0, index ? 16 : 0);
      for (const lane of index ? [instruction[index]] : countTo(lanes)) {
        if (direction === 'ld') writeLane(vector, bits, lane, readLane(memory, bits, elementOf(register, lane)));
        else writeLane(memory, bits, elementOf(register, lane), readLane(vector, bits, lane));
      }
    }
  });
}

export function executeTransfer(step: Execution): void {
  const registers = step.instruction.form.operands.filter((operand) => operand.kind === 'register');
  if (registers[0].count) transferStructures(step, registers[0]);
  else transferRegisters(step, registers);
}
