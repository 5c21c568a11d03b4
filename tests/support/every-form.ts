// Every form on every tier. The reference must leave the states that QEMU left, and each other tier those of the reference.

import { expect } from 'vitest';
import { isPrefix } from '../../codegen/isa/uses.js';
import { FUEL_ADDRESS, GUEST_ADDRESS } from '../../codegen/memory-map.js';
import { disassemble } from '../../runtime/assembly/disassemble.js';
import { AccessFault } from '../../runtime/backends/faults.js';
import { Process } from '../../runtime/calls/process.js';
import { readInputs } from '../../runtime/link/inputs.js';
import { readLane, writeLane } from '../../runtime/reference/state.js';
import { addTo } from '../../runtime/support/lists.js';
import { CASE_MEMORY_BYTES, randomCases } from '../../runtime/verification/cases.js';
import { captureState, restoreState, zOf } from '../../runtime/verification/state.js';
import { runsAt } from '../../runtime/verification/verify.js';
import { expectSameState, stateAfterWord } from './machines.js';
import { digestWholeStates, fixtureRows, OTHER_EXECUTABLE, otherCases } from './recorded.js';
import { COLD_TIERS, COMPILED_TIERS, FAST_TIERS, INTERPRETER, REFERENCE } from './tiers.js';

/** Runs a case in a program, up to the breakpoint after it, with every register as it says. Its memory is moved to the heap, and its base register with it. */
function programRunner(cases, tier, vl) {
  const text = `first: ${cases.map(({ instruction }) => `.inst ${instruction.word}\nbrk 0`).join('\n')}`;
  const process = new Process(
    () => readInputs(text),
    tier({ vl, svl: cases.find(({ before }) => before.sme)?.before.sme.svl, heapBytes: CASE_MEMORY_BYTES }),
  );
  const { cpu, code, caller } = process;
  const heap = cpu.alloc(Uint8Array, CASE_MEMORY_BYTES);
  const words = new Int32Array(cpu.x.buffer);
  const first = process.start(code.linker.symbols.named('first'));
  return (index) => {
    const { instruction, before } = cases[index];
    const state = { ...before, x: before.x.slice(), z: before.z.slice(), memory: undefined };
    if (before.memory) {
      heap.set(before.memory);
      const moved = BigInt(heap.byteOffset - GUEST_ADDRESS);
      const { base } = instruction.form.operands.at(-1).sve ?? {};
      const lanes = base?.bank === 'z' ? zOf(state, instruction.n) : undefined;
      if (!lanes) state.x[instruction.n] += moved;
      else
        for (let lane = 0; lane < (8 * lanes.length) / base.bits; lane++)
          writeLane(lanes, base.bits, lane, readLane(lanes, base.bits, lane) + moved);
    }
    restoreState(cpu, state);
    words[FUEL_ADDRESS / 4] = 1000;
    let end;
    try {
      end = caller.executor(first + 8 * index);
    } catch (error) {
      if (!(error instanceof AccessFault)) throw error;
      end = error.message;
    }
    return { ...captureState(cpu, 0, before.sme !== undefined), memory: before.memory && heap.slice(), end };
  };
}

/** Each case must also go on at the same address, or fault alike. */
export function expectProgramsAgree(cases, vl, tiers) {
  const [reference, ...others] = [REFERENCE, ...tiers].map((tier) => programRunner(cases, tier, vl));
  cases.forEach(({ instruction: { word } }, index) => {
    const expected = reference(index);
    others.forEach((run, rank) => {
      const actual = run(index);
      const label = () => `${disassemble(word)} in a program on ${tiers[rank]}, at VL ${vl}`;
      expectSameState(actual, expected, label);
      if (actual.end !== expected.end) expect.fail(`${label()} ends with ${actual.end}, not ${expected.end}`);
    });
  });
}

export const casesOfForms = (forms, vl, count) =>
  forms
    .filter((form) => !isPrefix(form) && runsAt(form, vl))
    .flatMap((form) => [...randomCases(form, vl, count, 'programs')]);

/** Compiling is most of the time, and long vectors cost most, so they get fewer turns. */
const LENGTHS_IN_TURN = [128, 256, 128, 384, 128, 512, 256, 128, 640, 128, 256, 2048];

/**
 * The kernels run a form's recorded cases at one length, and the compiled tiers one of those cases, as a block and in a
 * program. The oracle's suites run every length.
 */
export function expectRecorded(forms, casesOf, hashOf, recorded) {
  const compiled = new Map();
  forms.forEach((form, turn) => {
    const cases = [...casesOf(form)];
    const states = cases.map(({ vl, before, instruction }) => stateAfterWord(REFERENCE, vl, before, instruction.word));
    expect(hashOf(states), form.name).toBe(recorded.get(form.name));
    const wanted = LENGTHS_IN_TURN[turn % LENGTHS_IN_TURN.length];
    const { vl } = cases.find((each) => each.vl >= wanted) ?? cases[0];
    const chosen = cases.filter((each) => each.vl === vl);
    for (const each of chosen) {
      const isCompiled = each === chosen[0] && !isPrefix(form);
      if (isCompiled) addTo(compiled, vl, each);
      for (const tier of isCompiled ? FAST_TIERS : COLD_TIERS)
        expectSameState(
          stateAfterWord(tier, vl, each.before, each.instruction.word),
          states[cases.indexOf(each)],
          () => `${form.name} on ${tier} at VL ${vl}`,
        );
    }
  });
  for (const [vl, cases] of compiled) expectProgramsAgree(cases, vl, [INTERPRETER, ...COMPILED_TIERS]);
}

/** For a share of the forms outside the saturating family. Several files share them, so that each core gets some. */
export function expectOthersRecorded(isWanted) {
  const recorded = new Map(fixtureRows('qemu-hashes-other.tsv'));
  expect([...recorded.keys()]).toEqual(OTHER_EXECUTABLE.map(({ name }) => name));
  expectRecorded(
    OTHER_EXECUTABLE.filter(isWanted),
    (form) => otherCases(form, 'recorded', 1),
    digestWholeStates,
    recorded,
  );
}
