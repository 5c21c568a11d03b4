import { expect } from 'vitest';
import { allForms } from '../../codegen/isa/table.js';
import { SatlaneError } from '../../runtime/index.js';
import { Machine } from '../../runtime/machine/machine.js';
import { CASE_MEMORY_BYTES } from '../../runtime/verification/cases.js';
import { differingRegister, pOf, zOf } from '../../runtime/verification/state.js';
import { stateAfter } from '../../runtime/verification/verify.js';
import { COMPILED_TIERS } from './tiers.js';

export const formNamed = (name) => allForms().find((form) => form.name === name);

const machines = new Map();

/** Shared between tests, which set the whole state first. */
export function machineFor(tier, vl, svl) {
  const key = `${tier} ${vl} ${svl}`;
  const options = tier({ vl, svl, scope: 'all', heapBytes: CASE_MEMORY_BYTES });
  if (!machines.has(key)) machines.set(key, new Machine(options));
  return machines.get(key);
}

/** Runs a word or some text: through `exec` on a cold tier, and else as a block. */
export const runOn = (tier, cpu, code) =>
  COMPILED_TIERS.includes(tier) ? cpu.compile(typeof code === 'number' ? [code] : code).run() : cpu.exec(code);

export const stateAfterWord = (tier, vl, before, word) =>
  stateAfter(machineFor(tier, before.sme?.vl ?? vl, before.sme?.svl), before, (cpu) => runOn(tier, cpu, word));

export { stateAfter } from '../../runtime/verification/verify.js';

/** Much faster than a deep comparison, and names the register. `label` is called only on failure. */
export function expectSameState(actual, expected, label) {
  const register = differingRegister(actual, expected);
  if (register === undefined) return;
  const show = (state) => {
    const number = register === 'sp' ? 31 : Number(register.slice(1));
    if (register === 'svcr' || register === 'tpidr2_el0') return state.sme[register === 'svcr' ? 'mode' : 'tpidr2'];
    const bytes =
      state.sme?.[register] ??
      { z: () => zOf(state, number), p: () => pOf(state, number), m: () => state.memory }[register[0]]?.();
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
