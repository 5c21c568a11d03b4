// A stream as one JavaScript loop, straight on the user's arrays.
import type { Form } from '../isa/types.js';
import { loopGraph, type BlockPlan } from '../lift/block.js';
import { LARGEST_PART } from './block.js';
import type { View } from './expression.js';
import { functionBody, JS_TARGET } from './function-body.js';
import { VIEWS } from './kernel-abi.js';
import { branchlessStrategy, fusedStrategy } from './strategies/index.js';
import type { Strategy } from './strategy.js';

export interface StreamSource {
  /** The body of a function of `views` and `tally` that returns `run(steps, ...arrays)`. */
  readonly text: string;
  /** Each of those arrays: a port's bytes, seen as these elements. */
  readonly arrays: readonly (readonly [port: number, view: View])[];
  /** How many saturating jobs there are. `tally` counts, for each, the steps in which its first lane saturated. */
  readonly jobs: number;
}

/** Undefined where an engine would not optimise it. Jobs that are `loud` clamp without branches. */
export function streamSource(
  plan: BlockPlan,
  wanted: Strategy | undefined,
  loud: readonly boolean[],
): StreamSource | undefined {
  let jobs = 0;
  const strategyOf = (form: Form, index: number): Strategy => {
    jobs++;
    return fusedStrategy(form, wanted ?? (loud[index] ? branchlessStrategy(form) : undefined));
  };
  const options = { parameters: ['steps'], strategyOf, keepsOrder: false, tallies: !wanted };
  const { lines, mentioned, size } = functionBody(loopGraph(JS_TARGET, plan), options);
  if (size > LARGEST_PART) return undefined;
  const names = [...mentioned].filter((name) => name.startsWith('port'));
  return {
    text: [
      `const { ${VIEWS.join(', ')} } = views;`,
      `return function run(steps, ${names.join(', ')}) {`,
      ...lines,
      '};',
    ].join('\n'),
    arrays: names.map((name) => [parseInt(name.slice('port'.length)), name.split('_')[1] as View]),
    jobs,
  };
}
