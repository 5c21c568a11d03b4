// Loads and stores of general and AdvSIMD registers.
import type { Form, RegisterOperand } from '../../codegen/isa/types.js';
import { countTo } from '../support/lists.js';
import { extendedRegister } from './general.js';
import { readGeneral, readLane, writeGeneral, writeLane, type Execution } from './state.js';

/** What a form moves between its registers and so many bytes of memory. */
interface Transfer {
  readonly bytes: number;
  move(step: Execution, memory: Uint8Array): void;
}

function ofRegisters(mnemonic: string, registers: readonly RegisterOperand[]): Transfer {
  const [, direction, sign, letter] = /^(ld|st)(?:(?:a|ap|la?|ll|t)?u?r|n?p|ra[ab])(s?)([bhw]?)$/.exec(
    mnemonic,
  ) as RegExpExecArray;
  const { bits, lanes = 1 } = registers[0];
  const size = { b: 8, h: 16, w: 32 }[letter] ?? bits * lanes;
  const move: Transfer['move'] = (step, memory) =>
    registers.forEach(({ bank, field }, index) => {
      const vector = step.state.z(step.instruction[field]);
      const loaded = readLane(memory, size, index);
      if (direction === 'st')
        writeLane(memory, size, index, bank === 'general' ? readGeneral(step, field) : readLane(vector, size, 0));
      else if (bank === 'general') writeGeneral(step, field, sign ? BigInt.asIntN(size, loaded) : loaded, bits);
      else writeLane(vector.fill(0), size, 0, loaded);
    });
  return { bytes: (registers.length * size) / 8, move };
}

function ofStructures(mnemonic: string, { bits, lanes = 0, count = 0, index }: RegisterOperand): Transfer {
  const [, direction, members, repeats] = /^(ld|st)(\d)(r?)$/.exec(mnemonic) as RegExpExecArray;
  const elementOf = (register: number, lane: number): number =>
    index || repeats ? register : members === '1' ? register * lanes + lane : lane * count + register;
  const move: Transfer['move'] = ({ instruction, state }, memory) => {
    for (const register of countTo(count)) {
      const vector = state.z((instruction.d + register) % 32);
      if (direction === 'ld') vector.fill(0, index ? 16 : 0);
      for (const lane of index ? [instruction[index]] : countTo(lanes)) {
        if (direction === 'ld') writeLane(vector, bits, lane, readLane(memory, bits, elementOf(register, lane)));
        else writeLane(memory, bits, elementOf(register, lane), readLane(vector, bits, lane));
      }
    }
  };
  return { bytes: (count * (index || repeats ? 1 : lanes) * bits) / 8, move };
}

const transfers = new Map<Form, Transfer>();

function transferOf(form: Form): Transfer {
  if (!transfers.has(form)) {
    const registers = form.operands.filter((operand) => operand.kind === 'register');
    transfers.set(
      form,
      registers[0].count ? ofStructures(form.mnemonic, registers[0]) : ofRegisters(form.mnemonic, registers),
    );
  }
  return transfers.get(form) as Transfer;
}

/** The bytes at the instruction's address, and where its base moves to, if it does. */
export function reachTransfer(step: Execution): [memory: Uint8Array, moved: bigint | undefined] {
  const { form, immediate } = step.instruction;
  const last = form.operands[form.operands.length - 1];
  const mode = last.kind === 'address' ? last.mode : 'literal';
  const base = mode === 'literal' ? step.address : readGeneral(step, 'n');
  const offset =
    mode === 'indexed' ? extendedRegister(step) : mode === 'postIndexByRegister' ? readGeneral(step, 'm') : immediate;
  const isAfter = mode === 'postIndex' || mode === 'postIndexByRegister';
  const address = BigInt.asUintN(64, isAfter ? base : base + offset);
  const memory = step.state.memory(address, transferOf(form).bytes, form.mnemonic.startsWith('st'));
  return [memory, isAfter || mode === 'preIndex' ? base + offset : undefined];
}

export function executeTransfer(step: Execution): void {
  const [memory, moved] = reachTransfer(step);
  transferOf(step.instruction.form).move(step, memory);
  if (moved !== undefined) writeGeneral(step, 'n', moved);
}
