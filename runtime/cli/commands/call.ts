import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { locationName } from '../../calls/code.js';
import { RETURNS } from '../../calls/results.js';
import { SatlaneError } from '../../errors/error.js';
import type { RegisterName } from '../../machine/register-names.js';
import { BYTES, elementsOf } from '../../notation/elements.js';
import { isArray, readArguments } from '../calling/arguments.js';
import { checkCalls, verdictLines, type CheckFlags } from '../calling/checks.js';
import { annotatedListing } from '../calling/listing.js';
import { addTrialOptions, Trial, type CallOutcome, type TrialFlags } from '../calling/trial.js';
import { printJson, printLines, printWarnings, STANDARD_ERROR, STANDARD_OUTPUT } from '../files/descriptors.js';
import { addProgramOptions, readProgramFiles } from '../files/program-files.js';
import { commitAll, isStandardOutput, openOutputs, protectSources, type Output } from '../files/stream-files.js';
import { addCommand, shellQuoted, wholeNumber } from '../flags.js';
import { addMachineOptions, machineOptions } from '../machine-flags.js';
import { disagreements } from '../samples/agreement.js';
import type { SampleFormat } from '../samples/format.js';
import { isTakenAsSigned, lanesLoaded, sizeMismatch } from '../samples/lane-sizes.js';
import { addSampleOptions, outputFormat, withHeader, type SampleFlags } from '../samples/writer.js';
import { printedRegisters, registerRows, stateJson, stateLines } from '../show/final-state.js';
import { MARKS_LEGEND } from '../show/lanes.js';
import { traceJson, traceLines } from '../show/trace.js';

interface CallFlags extends TrialFlags, CheckFlags, SampleFlags {
  readonly trace?: boolean;
  readonly traceLimit: number;
}

/** Enough to get past a function's start, and into its loop. */
const STEPS_TO_SEE_LANES = 400;

async function warnOfLaneSizes(trial: Trial, name: string): Promise<void> {
  const steps = trial.firstSteps(name, STEPS_TO_SEE_LANES);
  const warnings = trial.arrays.flatMap(({ source = '', format, now: { byteOffset, length } }) => {
    const uses = lanesLoaded(steps, { start: byteOffset, end: byteOffset + length });
    return (
      sizeMismatch(source, format, uses) ??
      (isTakenAsSigned(format, uses)
        ? `${source} holds unsigned samples, with silence at 128, but the code reads them as signed: convert it with \`sox ${shellQuoted(source)} -t raw -e signed samples.raw\``
        : [])
    );
  });
  await printWarnings([
    ...warnings,
    ...disagreements(trial.arrays.flatMap(({ source, format }) => (source ? { path: source, format } : []))),
  ]);
}

/** Only after the call, since cleaning up after them would keep Ctrl-C from stopping an endless one. */
async function writeArrays({ arrays, flags }: Trial, formats: readonly (SampleFormat | undefined)[]): Promise<void> {
  const written = arrays.flatMap(({ path, now }) => (path ? { path, now } : []));
  const bare = await openOutputs(
    written.map(({ path }) => path),
    flags.raw ?? false,
  );
  const outputs: Output[] = [];
  for (const [index, { path, now }] of written.entries()) {
    outputs.push(await withHeader(bare[index], path, formats[index], now.length));
    await outputs[index].write(now);
  }
  await commitAll(outputs);
}

/** As JSON, and as lines. */
function outcomeOf(
  { trial: { arrays: all, program, flags }, result }: CallOutcome,
  printed: readonly RegisterName[],
): [object, string[]] {
  const arrays = all
    .filter(({ role, path, bytes, now }) => !path && (role === 'out' || Buffer.compare(bytes, now) !== 0))
    .map(({ argumentNumber, now, element = BYTES }) => ({
      argument: argumentNumber,
      values: elementsOf(
        flags.json ? now : now.subarray(0, ((LONGEST_WHOLE + 1) * element.bits) / 8),
        element,
        flags.format,
      ),
      count: (8 * now.length) / element.bits,
    }));
  const rows = registerRows(program.cpu, printed, [], flags.format);
  const { vl, backend } = program.cpu;
  return [
    {
      vl,
      backend,
      result: typeof result === 'bigint' ? String(result) : result,
      arrays: arrays.map(({ argument, values }) => ({ argument, values })),
      ...stateJson(rows, program.cpu),
    },
    [
      ...arrays.map(({ argument, values, count }) => `argument ${argument}: ${shortened(values, count)}`),
      ...(result === undefined ? [] : [`result ${result}`]),
      ...stateLines(rows, program.cpu),
    ],
  ];
}

const LONGEST_WHOLE = 256;
const SHOWN_OF_LONGER = 8;
const shortened = (values: readonly unknown[], count: number): string =>
  count > LONGEST_WHOLE
    ? `${values.slice(0, SHOWN_OF_LONGER).join(' ')} and ${count - SHOWN_OF_LONGER} more, which --json gives`
    : values.join(' ');

async function call(file: string, name: string, texts: string[], flags: CallFlags): Promise<void> {
  if (/\.\w+$/.test(name) && existsSync(name))
    throw new SatlaneError(
      'ARGUMENT',
      `${name} is a file, where the function's name belongs: add further files as --link ${shellQuoted(name)}`,
    );
  const files = await readProgramFiles(file, flags);
  const args = await readArguments(texts, flags.seed, flags.raw ?? false);
  const arrays = args.filter(isArray);
  const paths = arrays.flatMap(({ path }) => path ?? []);
  await protectSources(paths, files.paths);
  const models = arrays.filter(({ source }) => source).map(({ format }) => format);
  const formats = arrays.flatMap(({ path, source, format, element }) =>
    path ? [source ? format : outputFormat(path, element, models, flags)] : [],
  );
  const printed = printedRegisters(flags.print ?? []);
  const descriptor = paths.some(isStandardOutput) ? STANDARD_ERROR : STANDARD_OUTPUT;
  const { lengths, options } = await machineOptions(flags);
  const trialAt = (vl: number): Trial => new Trial(files, args, flags, { ...options, vl });

  if (models.some(Boolean)) await warnOfLaneSizes(trialAt(lengths[0]), name);
  const steps = flags.trace ? trialAt(lengths[0]).firstSteps(name, flags.traceLimit + 1) : [];
  const shown = steps.slice(0, flags.traceLimit);
  if (shown.length > 0 && !flags.json) {
    const end =
      steps.length > shown.length
        ? [`The trace stops after ${shown.length} instructions: raise --trace-limit for more.`]
        : [];
    await printLines(
      [MARKS_LEGEND, '', ...shown.flatMap((step) => traceLines(step, flags.format, locationName(step))), ...end],
      descriptor,
    );
  }

  const [run, verdicts] = checkCalls(name, lengths, trialAt, flags);
  const ok = verdicts.every(({ problems }) => problems.length === 0);
  await printWarnings([...new Set(verdicts.flatMap(({ warnings }) => warnings))]);
  if (ok) await writeArrays(run.trial, formats);
  else process.exitCode = 1;
  const [json, lines] = outcomeOf(run, printed);
  const trace = flags.trace && shown.map((step) => traceJson(step, flags.format));
  if (flags.json)
    return printJson(
      { ...(flags.inspect && run.inspection), result: undefined, ...json, trace, ok, lengths: verdicts },
      descriptor,
    );
  await printLines(
    [
      ...(flags.inspect && run.inspection
        ? [...annotatedListing(run.trial.program.listing(name), run.inspection), '']
        : []),
      ...lines,
      ...verdictLines(run, verdicts, flags),
      ...(!ok && paths.length > 0 ? ['No file was written.'] : []),
    ],
    descriptor,
  );
}

export function addCall(program: Command): void {
  const command = addCommand(program, 'call', 'Calls a function on arrays and files, and checks it.', [
    'dsp.o mix out:i16:4 i16:1,2,3,30000 i16:5,6,7,30000 4',
    'libyuv.a ARGBGrayRow_NEON in:frame.raw out:gray.raw:7680 1920',
    'dsp.c mix out:mixed.wav in:music.wav in:voice.wav 48000 --inspect --vl all',
    'dsp.c mix out:i16:99 random:i16:99 random:i16:99 99 --against mix_plain',
  ]);
  addSampleOptions(addTrialOptions(addMachineOptions(addProgramOptions(command))))
    .argument('<function>', 'its name')
    .argument('[arguments...]', 'see below')
    .addOption(
      new Option('--returns <type>', 'how to read X0, which is then compared too; by default i64').choices(RETURNS),
    )
    .option('--inspect', 'shows where lanes saturate, and fails on an overrun or a clobbered register')
    .option('--against <function>', 'compares with another function on the same arguments')
    .option('--trace', "shows each instruction's lanes, and marks the saturated and inactive ones")
    .option('--trace-limit <count>', 'of instructions to show', wholeNumber, 100)
    .addHelpText('after', '\nWith several lengths in --vl, it compares their outputs.')
    .action(call);
}
