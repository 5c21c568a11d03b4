// All emulated code runs here.

import { load, SatlaneError, type Input, type Program, type TracedStep } from 'satlane';
import { writtenCall, type WrittenCall } from 'satlane/notation';
import type { Setting } from '../examples.js';
import type { Reply, Request } from '../messages.js';
import { choiceIn } from './choice.js';
import { argumentsOf, asCodeReads, floatTypeOfArrays, settingsOf } from './fields.js';
import { withFloatsCarried } from './floats.js';
import { plotOf } from './plots.js';
import { reply, serve, withPageAdvice } from './serve.js';

const MOST_STEPS = 1000;
const MOST_PRINTED = 20_000;

/** Text that is no function may load only once it has been made one. */
function programOf(code: Input | Input[], { symbol, files }: Request): Program | undefined {
  try {
    return load(code, { heapBytes: 0, backend: 'reference' });
  } catch (error) {
    if (error instanceof SatlaneError && symbol === '' && files.length === 0) return undefined;
    throw error;
  }
}

function run(request: Request, code: Input | Input[]): Reply {
  const { vl, svl, files, from } = request;
  const program = programOf(code, request);
  reply({ symbols: program?.symbols ?? [] });
  const { symbol, declaration } = program ? choiceIn(program, request) : request;
  const called = declaration.trim() || symbol || undefined;
  reply({ chosen: { symbol, declaration } });
  if (!called && files.length > 0)
    throw new Error(program?.symbols.length ? 'Choose a function.' : 'There is no function in this file.');

  let printed = '';
  const print = (text: string): void => void (printed = (printed + text).slice(0, MOST_PRINTED));
  const args = argumentsOf(request);
  const callWith = (settings: readonly Setting[]): WrittenCall =>
    writtenCall(code, { function: called, args, set: settings.map((each) => each.join('=')), vl, svl, print });
  const stepsOf = (call: WrittenCall, first?: string): TracedStep[] =>
    withFloatsCarried(call.trace(MOST_STEPS + 1, first), floatTypeOfArrays(args));

  const typed = settingsOf(request);
  let firstSteps: TracedStep[] | undefined;
  const call = callWith(
    typed.map((each) => asCodeReads(each, () => (firstSteps ??= stepsOf(callWith(typed))), request)),
  );
  const { name } = call;
  reply(
    called
      ? { chosen: { symbol: name, declaration }, knownDeclaration: program?.declaration(name) ?? '' }
      : { knownDeclaration: '' },
  );
  const steps = stepsOf(call, from);
  reply({ steps: steps.slice(0, MOST_STEPS), isCut: steps.length > MOST_STEPS });
  const { arrays, warnings, ...report } = call.inspect();
  return {
    outcome: {
      ...report,
      name,
      printed,
      plots: arrays.map(plotOf),
      warnings: warnings.map((each) => withPageAdvice(each, request)),
    },
  };
}

serve(run);
