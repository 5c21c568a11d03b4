// The entrants that a user brings to a race: strategies from files, and a module of kernels. Each is checked first.

import type { Instruction } from '../../../codegen/isa/types.js';
import { isVectorOnly } from '../../../codegen/isa/uses.js';
import { kernelName } from '../../../codegen/kernel-call.js';
import { SatlaneError } from '../../errors/error.js';
import { checkingMachine, Verifier } from '../../verification/verify.js';
import { loadKernels, strategyAsOption, type CommandOptions } from '../machine-flags.js';
import { mismatchReport } from '../show/mismatch.js';
import type { Report } from '../show/reports.js';
import { loadStrategy } from '../strategies.js';
import { hasPartIn, type Strategy } from '../../../codegen/js/strategy.js';

export interface Challenger {
  readonly name: string;
  readonly options: CommandOptions;
  /** Those that choose it on the command line. */
  readonly flags: readonly string[];
  serves(instruction: Instruction, vl: number): boolean;
}

const CASES = 200;

export async function loadChallengers(
  strategies: readonly string[],
  kernelsPath: string | undefined,
): Promise<Challenger[]> {
  const challengers: Challenger[] = [];
  for (const given of new Set(strategies)) {
    const strategy = (await loadStrategy(given)) as Strategy;
    const name = `js ${strategy.name}`;
    // A built-in one takes part anyway.
    if (strategy.name === given) continue;
    if (challengers.some((each) => each.name === name))
      throw new SatlaneError('ARGUMENT', `two strategies are called ${strategy.name}: give one another \`name\``);
    const serves: Challenger['serves'] = ({ form }) => hasPartIn(strategy, form);
    challengers.push({ name, options: strategyAsOption(strategy), flags: ['--strategy', given], serves });
  }
  if (kernelsPath === undefined) return challengers;
  const kernels = await loadKernels(kernelsPath);
  const serves: Challenger['serves'] = (instruction, vl) =>
    isVectorOnly(instruction.form) && kernelName({ instruction, vl }) in kernels.kernels;
  return [...challengers, { name: 'kernels', options: { kernels }, flags: ['--kernels', kernelsPath], serves }];
}

/** On random and edge cases, since the user's data may never reach a wrong bound. Undefined where it is right. */
export function faultOfChallenger(
  challenger: Challenger,
  instructions: readonly Instruction[],
  vl: number,
): Report | undefined {
  const verifier = new Verifier(checkingMachine({ ...challenger.options, vl }), (each) => challenger.serves(each, vl));
  for (const form of new Set(instructions.filter((each) => challenger.serves(each, vl)).map((each) => each.form))) {
    const mismatch = verifier.firstMismatch(form, CASES, 'bench');
    if (mismatch) return mismatchReport(mismatch, vl, challenger.flags);
  }
  return undefined;
}
