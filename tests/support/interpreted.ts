// Single instructions on the interpreter, which only a program reaches.

import { isPrefix, needsProgram } from '../../codegen/isa/uses.js';
import { FUEL_ADDRESS, GUEST_ADDRESS } from '../../codegen/memory-map.js';
import { disassemble } from '../../runtime/assembly/disassemble.js';
import { Process } from '../../runtime/calls/process.js';
import { readInputs } from '../../runtime/link/inputs.js';
import { HOT_RUNS } from '../../runtime/machine/options.js';
import { readLane, writeLane } from '../../runtime/reference/state.js';
import { CASE_MEMORY_BYTES, randomCases } from '../../runtime/verification/cases.js';
import { captureState, restoreState, zOf } from '../../runtime/verification/state.js';
import { expectSameState } from './machines.js';

export function expectInterpreterAgrees(forms, vl, casesOfEach) {
  const cases = forms
    .filter((form) => !needsProgram(form) && !isPrefix(form))
    .flatMap((form) => [...randomCases(form, vl, casesOfEach, 'interpreter')]);
  const text = cases.map(({ instruction }, index) => `f${index}: .inst ${instruction.word}\nb done`).join('\n');
  const [interpreted, reference] = ['wasm', 'reference'].map((backend) =>
    runnerOfCases(`${text}\ndone: brk 0`, { vl, backend, [HOT_RUNS]: Infinity }),
  );
  cases.forEach(({ instruction, before }, index) =>
    expectSameState(
      interpreted(index, before, instruction),
      reference(index, before, instruction),
      () => `${disassemble(instruction.word)} at VL ${vl}`,
    ),
  );
}

/** Runs a case with every register as it says. Its memory is moved to the heap, and its base register with it. */
function runnerOfCases(text, options) {
  const process = new Process(() => readInputs(text), { ...options, heapBytes: CASE_MEMORY_BYTES });
  const { cpu } = process;
  const heap = cpu.alloc(Uint8Array, CASE_MEMORY_BYTES);
  const words = new Int32Array(cpu.x.buffer);
  const first = process.start(process.code.linker.symbols.named('f0'));
  return (index, before, instruction) => {
    const state = { ...before, x: before.x.slice(), z: before.z.slice(), memory: undefined };
    if (before.memory) {
      heap.set(before.memory);
      const moved = BigInt(heap.byteOffset - GUEST_ADDRESS);
      const { base } = instruction.form.operands.at(-1).sve ?? {};
      const lanes = base?.bank === 'z' ? zOf(state, instruction.n) : undefined;
      if (!lanes) state.x[instruction.n] += moved;
      else
        for (let lane = 0; lane < cpu.vl / base.bits; lane++)
          writeLane(lanes, base.bits, lane, readLane(lanes, base.bits, lane) + moved);
    }
    restoreState(cpu, state);
    words[FUEL_ADDRESS / 4] = 1000;
    process.executor(first + 8 * index);
    return { ...captureState(cpu), memory: before.memory && heap.slice() };
  };
}
