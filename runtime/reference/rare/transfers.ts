// The loads and stores of groups, of 128-bit lanes, and of ZA and ZT0.
import type { Operand, SveAddress } from '../../../codegen/isa/types.js';
import { countTo } from '../../support/lists.js';
import { isActive, readGeneral, type Execution, type SmeState } from '../state.js';
import { laneAddress } from '../sve-transfers.js';
import { counted } from './counters.js';
import { matrixIn, vectorsOfMatrix } from './matrix.js';
import { operandIn, registersIn, sizeOf, takingTurns } from './operands.js';

/** The live bytes of an element in a register, and whether it is active. They are listed in the order of memory. */
type Element = readonly [bytes: Uint8Array, isActive: boolean];

function elementsOf(step: Execution): Element[] {
  const { instruction, state } = step;
  const { mnemonic, operands } = instruction.form;
  const governing = state.p(instruction.g);
  if (operands[0].kind === 'matrix') {
    const [elements] = vectorsOfMatrix(step);
    return elements.map((bytes, index) => [
      bytes,
      mnemonic.endsWith('r') || isActive(governing, 8 * bytes.length, index),
    ]);
  }
  const bits = sizeOf(operandIn(step, 'd'));
  const members = registersIn(step, 'd').map((bytes) =>
    countTo(state.vl / bits).map((lane) => bytes.subarray((lane * bits) / 8, ((lane + 1) * bits) / 8)),
  );
  if (bits === 128)
    return takingTurns(
      members.map((lanes) => lanes.map((bytes, lane): Element => [bytes, isActive(governing, bits, lane)])),
    );
  const active = counted(step, 'g', bits);
  return members.flat().map((bytes, lane) => [bytes, active[lane]]);
}

/** Each element, with its memory if it is active. Every fault comes before anything has changed. */
function reachElements(step: Execution): [register: Uint8Array, memory: Uint8Array | undefined][] {
  const { instruction, state } = step;
  const { mnemonic, operands } = instruction.form;
  const elements = elementsOf(step);
  const size = { w: 4, d: 8 }[mnemonic.slice(-1)] ?? elements[0][0].length;
  const isScattered = ((operands.at(-1) as Operand & { kind: 'address' }).sve as SveAddress).base.bank === 'z';
  const registerBytes = matrixIn(step)
    ? (state.sme as SmeState).svl / 8
    : (size * state.vl) / (8 * elements[0][0].length);
  const start = matrixIn(step)?.view === 'table' ? readGeneral(step, 'n') : laneAddress(step, 0, registerBytes);
  const memoryOf = (index: number, bytes = size): Uint8Array =>
    state.memory(
      BigInt.asUintN(64, isScattered ? laneAddress(step, 2 * index) : start + BigInt(index * size)),
      bytes,
      mnemonic.startsWith('st'),
    );
  const active = countTo(elements.length).filter((index) => elements[index][1]);
  if (!isScattered && !state.isSparse && active.length === elements.length) {
    // A fault names all of it.
    const whole = memoryOf(0, size * elements.length);
    return elements.map(([bytes], index) => [bytes, whole.subarray(index * size, (index + 1) * size)]);
  }
  return elements.map(([bytes, isWanted], index) => [bytes, isWanted ? memoryOf(index) : undefined]);
}

export const reachRareTransfer = (step: Execution): void => void reachElements(step);

export function executeRareTransfer(step: Execution): void {
  const isLoad = step.instruction.form.mnemonic.startsWith('ld');
  for (const [register, memory] of reachElements(step)) {
    if (isLoad) register.fill(0).set(memory ?? []);
    else memory?.set(register.subarray(0, memory.length));
  }
}
