// The entrants that a user brings to a race: strategies from files, and a module of kernels. Each is checked first.

import type { Instruction } from '../../../codegen/isa/types.js';
import { isVectorOnly } from '../../../codegen/isa/uses.js';
import { isSaturatingKind } from '../../../codegen/isa/operations.js';
import { kernelName } from '../../../codegen/kernel-call.js';
import { SatlaneError } from '../../errors/error.js';
import { checkingMachine, Verifier } from '../../verification/verify.js';
import { loadKernels, strategyAsOption, type CommandOptions } from '../machine-flags.js';
import { mismatchReport } from '../show/mismatch.js';
import type { Report } from '../show/reports.js';
import { loadStrategy } from '../strategies.js';
import type { Strategy } from '../../../codegen/js/strategy.js';

export interface Guest {
  readonly name: string;
  readonly options: CommandOptions;
  /** Those that choose it on the command line. */
  readonly flags: readonly string[];
  serves(instruction: Instruction, vl: number): boolean;
}

const CASES = 200;

export async function loadGuests(strategies: readonly string[], kernelsPath: string | undefined): Promise<Guest[]> {
  const guests: Guest[] = [];
  for (const given of new Set(strategies)) {
    const strategy = (await loadStrategy(given)) as Strategy;
    const name = `js ${strategy.name}`;
    // A built-in one takes part anyway.
    if (strategy.name === given) continue;
    if (guests.some((each) => each.name === name))
      throw new SatlaneError('ARGUMENT', `two strategies are called ${strategy.name}: give one another \`name\``);
    const serves: Guest['serves'] = ({ form }) => isSaturatingKind(form.operation.kind) && strategy.covers(form);
    guests.push({ name, options: strategyAsOption(strategy), flags: ['--strategy', given], serves });
  }
  if (kernelsPath === undefined) return guests;
  const kernels = await loadKernels(kernelsPath);
  const serves: Guest['serves'] = (instruction, vl) =>
    isVectorOnly(instruction.form) && kernelName({ instruction, vl }) in kernels.kernels;
  return [...guests, { name: 'kernels', options: { kernels }, flags: ['--kernels', kernelsPath], serves }];
}

/** On random and edge cases, since the user's data may never reach a wrong bound. Undefined where it is right. */
export function faultOfGuest(guest: Guest, instructions: readonly Instruction[], vl: number): Report | undefined {
  const verifier = new Verifier(checkingMachine({ ...guest.options, vl }), (each) => guest.serves(each, vl));
  for (const form of new Set(instructions.filter((each) => guest.serves(each, vl)).map((each) => each.form))) {
    const mismatch = verifier.firstMismatch(form, CASES, 'bench');
    if (mismatch) return mismatchReport(mismatch, vl, guest.flags);
  }
  return undefined;
}
