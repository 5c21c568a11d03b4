import { expect } from 'vitest';
import { allForms } from '../../codegen/isa/table.js';
import { SatlaneError } from '../../runtime/index.js';
import { differingRegister, pOf, zOf } from '../../runtime/verification/state.js';
import { checkingMachine, stateAfter } from '../../runtime/verification/verify.js';

export const BACKENDS = ['wasm', 'js', 'reference'] as const;
export const FAST_BACKENDS = ['wasm', 'js'] as const;

export const formNamed = (name) => allForms().find((form) => form.name === name);

const machines = new Map();

/** Shared between tests, which set the whole state first. */
export function machineFor(backend, vl) {
  const key = `${backend} ${vl}`;
  if (!machines.has(key)) machines.set(key, checkingMachine({ backend, vl }));
  return machines.get(key);
}

export { stateAfter } from '../../runtime/verification/verify.js';

/** Much faster than a deep comparison, and names the register. `label` is called only on failure. */
export function expectSameState(actual, expected, label) {
  const register = differingRegister(actual, expected);
  if (register === undefined) return;
  const show = (state) => {
    const number = register === 'sp' ? 31 : Number(register.slice(1));
    const bytes = { z: () => zOf(state, number), p: () => pOf(state, number), m: () => state.memory }[register[0]]?.();
    return bytes ? Buffer.from(bytes).toString('hex') : (state[register] ?? state.x[number]).toString(16);
  };
  expect.fail(`${label()}: ${register} is\n${show(actual)}, not\n${show(expected)}`);
}

/** The SatlaneError that an action throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof SatlaneError) return error;
    throw error;
  }
  return expect.fail('nothing was thrown');
}

export function expectError(action, code, message) {
  const error = errorOf(action);
  expect({ code: error.code, message: error.message }).toEqual({ code, message: expect.stringContaining(message) });
  return error;
}

/**
 * The reference must leave the recorded hash. Kernels cost a compilation for each VL, so here they run at one, which
 * `turn` chooses, and `npm run test:oracle` runs them at all.
 */
export function expectRecorded(form, cases, hashOf, recorded, turn) {
  const run = (backend, { instruction, before, vl }) =>
    stateAfter(machineFor(backend, vl), before, (cpu) => cpu.exec(instruction.word));
  const states = cases.map((each) => run('reference', each));
  expect(hashOf(states), form.name).toBe(recorded.get(form.name));
  const lengths = [...new Set(cases.map(({ vl }) => vl))];
  cases.forEach((each, index) => {
    for (const backend of each.vl === lengths[turn % lengths.length] ? FAST_BACKENDS : [])
      expectSameState(run(backend, each), states[index], () => `${form.name} on ${backend} at VL ${each.vl}`);
  });
}
