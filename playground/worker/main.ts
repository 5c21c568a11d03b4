// All emulated code runs here.
import { load, SatlaneError, type Program, type TracedStep } from '../../runtime/index.js';
import type { Plot, Problem, Reply, Request } from '../messages.js';
import { readArgument, setRegister, type IntegerArray } from './values.js';

const MOST_STEPS = 1000;
const PLOT_POINTS = 500;
const ENTRY = 'playground_start';

const reply = (message: Reply): void => postMessage(message);

function problemOf(error: unknown, addedLines = 0): Problem {
  const { message } = error as Error;
  if (!(error instanceof SatlaneError) || addedLines === 0 || !error.line) return { message };
  const line = error.line - addedLines;
  // The line number stands in for the outermost location, which names only our own wrapper.
  const [outer, ...locations] = error.diagnostic.locations ?? [];
  const subject = outer?.kind === 'instruction' && outer.text ? `\`${outer.text}\`: ` : '';
  return { line, column: error.column, message: `Line ${line}: ${subject}${error.with({ locations }).message}` };
}

/** The code becomes a function, so that it may have loops and data. */
function trace({ vl, code, registers }: Request & { kind: 'trace' }): Reply {
  const steps: TracedStep[] = [];
  const lastLine = code.split('\n').length;
  let isCut = false;
  const keep = (step: TracedStep): boolean => {
    const line = (step.line ?? 1) - 1;
    if (line > lastLine) return true;
    isCut = steps.length === MOST_STEPS;
    if (isCut) reply({ steps, isCut });
    else steps.push({ ...step, line });
    return !isCut;
  };
  try {
    const program = load(`${ENTRY}:\n${code}\n.text\nret`, { vl, heapBytes: 0 });
    for (const setting of registers) if (setting.join('').trim()) setRegister(program.cpu, setting);
    program.trace(ENTRY, keep);
    return { steps, isCut };
  } catch (error) {
    return { steps, isCut, problem: problemOf(error, 1) };
  }
}

async function loadFiles(files: readonly (Blob | string)[], vl?: number): Promise<Program> {
  const inputs = await Promise.all(files.map((file) => (typeof file === 'string' ? file : file.arrayBuffer())));
  return load(inputs.length === 1 ? inputs[0] : inputs, { vl });
}

function spansOf(array: IntegerArray): Plot['spans'] {
  const basicBlock = Math.ceil(array.length / PLOT_POINTS) || 1;
  return Array.from({ length: Math.ceil(array.length / basicBlock) }, (_, index) => {
    const values = Array.from<number | bigint, number>(
      array.subarray(index * basicBlock, (index + 1) * basicBlock),
      Number,
    );
    return [Math.min(...values), Math.max(...values)];
  });
}

async function inspect({ files, vl, symbol, args: text }: Request & { kind: 'inspect' }): Promise<Reply> {
  const program = await loadFiles(files, vl);
  const texts = text
    .replace(/\s*,\s*/g, ',')
    .split(/\s+/)
    .filter(Boolean);
  const [before, args] = [0, 1].map(() => texts.map(readArgument));
  const report = program.inspect(symbol, ...args);
  const plots = args.flatMap((after, position): Plot[] => {
    const given = before[position];
    if (typeof after === 'bigint' || typeof given === 'bigint') return [];
    const isOutput = texts[position].startsWith('out:');
    const hasChanged = given.some((value, index) => value !== after[index]);
    return [
      ...(isOutput ? [] : [{ title: `Argument ${position}, input`, isOutput: false, spans: spansOf(given) }]),
      ...(isOutput || hasChanged
        ? [{ title: `Argument ${position}, output`, isOutput: true, spans: spansOf(after) }]
        : []),
    ];
  });
  return { inspected: { report, listing: program.listing(symbol), plots } };
}

async function answer(request: Request): Promise<Reply> {
  if (request.kind === 'trace') return trace(request);
  return request.kind === 'list' ? { symbols: (await loadFiles(request.files)).symbols } : inspect(request);
}

onmessage = async ({ data }: MessageEvent<Request>) =>
  reply({ ...(await answer(data).catch((error: unknown) => ({ problem: problemOf(error) }))), isDone: true });
