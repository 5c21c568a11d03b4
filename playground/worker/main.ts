// All emulated code runs here.

import type { FloatType } from '../../codegen/float-formats.js';
import { locationName } from '../../runtime/calls/code.js';
import { Process } from '../../runtime/calls/process.js';
import type { TracedStep } from '../../runtime/calls/trace.js';
import { runTrial } from '../../runtime/check/trial.js';
import { heapBytesFor, WrittenTrial } from '../../runtime/check/written-trial.js';
import { describe } from '../../runtime/errors/arguments.js';
import { diagnosticOf, changed } from '../../runtime/errors/diagnostic.js';
import { SatlaneError } from '../../runtime/errors/error.js';
import type { Lanes } from '../../runtime/index.js';
import { readInputs } from '../../runtime/link/inputs.js';
import { Program } from '../../runtime/program/program.js';
import { floatText } from '../../runtime/reference/float/text.js';
import type { Problem, Reply, Request, ShownLanes, Step } from '../messages.js';
import { outcomeOf } from './outcome.js';
import { readArguments, readSettings } from './values.js';

const MOST_STEPS = 1000;
const MOST_PRINTED = 20_000;
const ENTRY = 'playground_start';

const reply = (message: Reply): void => postMessage(message);

function problemOf(error: unknown, addedLines: number): Problem {
  const { message } = error as Error;
  if (!(error instanceof SatlaneError) || !error.line) return { message };
  const line = error.line - addedLines;
  // The line number stands in for the outermost location, which may name our own wrapper.
  const [outer, ...locations] = diagnosticOf(error).locations ?? [];
  const subject = outer?.kind === 'instruction' && outer.text ? `\`${outer.text}\`: ` : '';
  return { line, column: error.column, message: `Line ${line}: ${subject}${changed(error, { locations }).message}` };
}

/** With no function chosen, the code becomes one, so that it may have loops and data. */
const isLoose = ({ files, symbol }: Request): boolean => files.length === 0 && symbol === '';

function functionNames(inputs: unknown): string[] {
  try {
    return new Process(() => readInputs(inputs), {
      heapBytes: 0,
      backend: 'reference',
    }).code.linker.symbols.functionNames();
  } catch (error) {
    // The run says what is wrong.
    if (error instanceof SatlaneError) return [];
    throw error;
  }
}

async function run(request: Request): Promise<Reply> {
  const { vl, code, files, symbol, declaration, from } = request;
  const buffers = await Promise.all(files.map((file) => file.arrayBuffer()));
  const given = buffers.length > 1 ? buffers : (buffers[0] ?? code);
  const symbols = functionNames(given);
  const loose = isLoose(request);
  const inputs = loose ? `${ENTRY}:\n${code}\n.text\nret` : given;
  reply({ symbols });
  if (!loose && symbols.length > 0 && !symbols.includes(symbol))
    return {
      problem: {
        message: symbol
          ? `There is no function ${describe(symbol)} here. Choose one, or drop the file that has it.`
          : 'Choose a function.',
      },
    };
  const args = readArguments(request.args);
  const settings = readSettings(request.registers);
  let printed = '';
  const newTrial = (): WrittenTrial => {
    const print = (text: string): void => void (printed = (printed + text).slice(0, MOST_PRINTED));
    printed = '';
    return new WrittenTrial(
      new Process(() => readInputs(inputs), { vl, print, heapBytes: heapBytesFor(args) }),
      args,
      settings,
    );
  };
  const name = loose ? ENTRY : declaration.trim() || symbol;
  const stepped = newTrial();
  const program = new Program(stepped.process);
  if (!loose) reply({ declaration: program.declaration(symbol) ?? '' });
  const lastLine = loose ? code.split('\n').length + 1 : Infinity;
  const steps = stepped
    .firstSteps(name, MOST_STEPS + 1, (step) => !from || locationName(step) === from)
    .filter(({ line = 0 }) => line <= lastLine)
    .map((step) => stepOf(step, files.length > 0 || step.file ? undefined : (step.line ?? 0) - Number(loose)));
  reply({ steps: steps.slice(0, MOST_STEPS), isCut: steps.length > MOST_STEPS });
  const trial = newTrial();
  const outcome = outcomeOf(runTrial(trial, trial.callee(name), loose ? 'quick' : 'full'), !loose);
  return { outcome: { ...outcome, printed } };
}

/** The page has no arithmetic of its own for floats. */
function stepOf(step: TracedStep, line: number | undefined): Step {
  const withTexts = (lanes: Lanes): ShownLanes => ({
    ...lanes,
    floats: lanes.float && lanes.values.map((bits) => floatText(bits, lanes.float as FloatType)),
  });
  return {
    ...step,
    line,
    location: locationName(step),
    sources: step.sources.map(withTexts),
    results: step.results.map(withTexts),
  };
}

onmessage = async ({ data }: MessageEvent<Request>) =>
  reply({
    ...(await run(data).catch((error: unknown) => ({ problem: problemOf(error, Number(isLoose(data))) }))),
    isDone: true,
  });
