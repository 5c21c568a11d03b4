import { existsSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { locationName } from '../../calls/code.js';
import { WRITE_BYTES } from '../../calls/printing.js';
import type { ProcessOptions } from '../../calls/process.js';
import { RETURNS } from '../../calls/results.js';
import { elementPointedTo, resultText, type CallOutcome } from '../../check/trial.js';
import { checkCalls, inputsForTwin, type Checked } from '../../check/verdicts.js';
import { hasParts } from '../../declarations/types.js';
import { SatlaneError } from '../../errors/error.js';
import { lengthsText, type Lengths } from '../../machine/lengths.js';
import type { RegisterName } from '../../machine/register-names.js';
import { BYTES, elementsOf } from '../../notation/elements.js';
import { shownResult } from '../../notation/values.js';
import { isArray, readArguments } from '../calling/arguments.js';
import { findingLines, messagesOf, verdictLines, type CheckFlags } from '../calling/checks.js';
import { annotatedListing } from '../calling/listing.js';
import { addTrialOptions, CommandTrial, type TrialFlags } from '../calling/trial.js';
import {
  printJson,
  printLines,
  printWarnings,
  STANDARD_ERROR,
  STANDARD_OUTPUT,
  writeNow,
} from '../files/descriptors.js';
import { addProgramOptions, readProgramFiles, withToolchainLibraries } from '../files/program-files.js';
import { commitAll, isStandardOutput, openOutputs, protectSources, type Output } from '../files/stream-files.js';
import { addCommand, shellQuoted, wholeNumber } from '../flags.js';
import { addMachineOptions, machineOptions } from '../machine-flags.js';
import { disagreements } from '../samples/agreement.js';
import type { SampleFormat } from '../samples/format.js';
import { lanesLoaded, signMismatch, sizeMismatch } from '../samples/lane-sizes.js';
import { addSampleOptions, outputFormat, withHeader, type SampleFlags } from '../samples/writer.js';
import { printedRegisters, registerRows, stateJson, stateLines } from '../show/final-state.js';
import { MARKS_LEGEND } from '../show/lanes.js';
import { Progress } from '../show/progress.js';
import { traceJson, traceLines } from '../show/trace.js';

interface CallFlags extends TrialFlags, CheckFlags, SampleFlags {
  readonly trace?: boolean;
  readonly traceLimit: number;
}

/** Enough to get past a function's start, and into its loop. */
const STEPS_TO_SEE_LANES = 400;

async function warnOfLaneSizes(trial: CommandTrial, name: string): Promise<void> {
  const steps = trial.firstSteps(name, STEPS_TO_SEE_LANES);
  const warnings = trial.arrays.flatMap(({ source = '', format, now: { byteOffset, length } }) => {
    const uses = lanesLoaded(steps, { start: byteOffset, end: byteOffset + length });
    const mismatch = signMismatch(source, format, uses);
    const conversion = `sox ${shellQuoted(source)} -t raw -e ${format?.signed ? 'unsigned' : 'signed'} samples.raw`;
    return sizeMismatch(source, format, uses) ?? (mismatch ? `${mismatch}: convert it with \`${conversion}\`` : []);
  });
  await printWarnings([
    ...warnings,
    ...disagreements(trial.arrays.flatMap(({ source, format }) => (source ? { path: source, format } : []))),
  ]);
}

/** Only after the call, since cleaning up after them would keep Ctrl-C from stopping an endless one. */
async function writeArrays(
  { arrays, flags }: CommandTrial,
  formats: readonly (SampleFormat | undefined)[],
): Promise<void> {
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
function outcomeOf(run: CallOutcome<CommandTrial>, printed: readonly RegisterName[]): [object, string[]] {
  const {
    trial: { arrays: all, process: program, flags },
    result,
  } = run;
  const arrays = all
    .filter(({ role, path, bytes, now }) => !path && (role === 'out' || Buffer.compare(bytes, now) !== 0))
    .map(({ argumentNumber, now, element = elementPointedTo(run.callee, argumentNumber) ?? BYTES }) => ({
      argument: argumentNumber,
      values: elementsOf(
        flags.json ? now : now.subarray(0, ((LONGEST_WHOLE + 1) * element.bits) / 8),
        element,
        flags.format,
      ),
      count: (8 * now.length) / element.bits,
    }));
  const rows = registerRows(program.cpu, printed, [], flags.format);
  const { vl, svl, backend } = program.cpu;
  return [
    {
      vl,
      ...(flags.svl !== undefined && { svl }),
      backend,
      result: hasParts(run.resultType)
        ? shownResult(run.resultType, run.resultBytes, vl, flags.format)
        : typeof result === 'bigint' || (typeof result === 'number' && !Number.isFinite(result))
          ? resultText(run)
          : result,
      arrays: arrays.map(({ argument, values }) => ({ argument, values })),
      ...stateJson(rows, program.cpu),
    },
    [
      ...arrays.map(({ argument, values, count }) => `argument ${argument}: ${shortened(values, count)}`),
      ...(result === undefined
        ? []
        : [`result ${resultText(run, flags.format)}${run.resultPlace ? ` (${run.resultPlace})` : ''}`]),
      ...stateLines(rows, program.cpu),
    ],
  ];
}

/** Work that is done sooner shows no progress. */
const QUIET_MILLISECONDS = 500;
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
  const files = await withToolchainLibraries(
    await readProgramFiles(file, flags, inputsForTwin(flags.against)),
    [name, ...(flags.against === undefined ? [] : [flags.against])],
    flags,
  );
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
  // What the code prints must not mix with samples or with JSON.
  const write: ProcessOptions[typeof WRITE_BYTES] = (bytes, stream) =>
    writeNow(stream === 'stdout' && !flags.json ? descriptor : STANDARD_ERROR, bytes);
  const trialAt = (pair: Lengths, purpose = 'further'): CommandTrial =>
    new CommandTrial(
      files,
      args,
      flags,
      purpose === 'fastest'
        ? { features: options.features, ...pair }
        : { ...options, ...pair, ...(purpose === 'first' && { [WRITE_BYTES]: write }) },
    );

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

  const progress = new Progress();
  const start = performance.now();
  const onProgress = (done: number, pair: Lengths): void => {
    if (performance.now() - start > QUIET_MILLISECONDS) progress.show(done / lengths.length, lengthsText(pair));
  };
  let checked: Checked<CommandTrial>;
  try {
    checked = checkCalls({ ...flags, name, lengths, trialAt, onProgress });
  } finally {
    progress.clear();
  }
  const { first: run, verdicts } = checked;
  const ok = findingLines(verdicts, 'error').length === 0;
  await printWarnings([
    ...run.trial.process.allWarnings(),
    ...(flags.inspect ? [] : findingLines(verdicts, 'warning')),
  ]);
  const inspected = flags.inspect ? run.inspected : undefined;
  const verdictsAsJson = verdicts.map((each) => ({
    ...each,
    problems: messagesOf(each, 'error'),
    warnings: messagesOf(each, 'warning'),
  }));
  if (ok) await writeArrays(run.trial, formats);
  else process.exitCode = 1;
  const [json, lines] = outcomeOf(run, printed);
  const trace = flags.trace && shown.map((step) => traceJson(step, flags.format));
  if (flags.json)
    return printJson(
      { ...inspected?.report, result: undefined, ...json, trace, ok, lengths: verdictsAsJson },
      descriptor,
    );
  await printLines(
    [
      ...(inspected ? [...annotatedListing(run.callee, inspected), ''] : []),
      ...lines,
      ...verdictLines(checked, flags),
      ...(!ok && paths.length > 0 ? ['No file was written.'] : []),
    ],
    descriptor,
  );
}

function amountFrom(text: string): number {
  if (text.trim() !== '' && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 up, such as 1e-6.');
}

export function addCall(program: Command): void {
  const command = addCommand(program, 'call', 'Calls a function on arrays and files, and checks it.', [
    'dsp.o mix out:i16:4 i16:1,2,3,30000 i16:5,6,7,30000 4',
    'libyuv.a ARGBGrayRow_NEON in:frame.raw out:gray.raw:7680 1920',
    'dsp.c mix out:mixed.wav in:music.wav in:voice.wav 48000 --inspect --vl all',
    'dsp.c mix out:i16:99 random:i16:99 random:i16:99 99 --against mix_plain',
  ]);
  addSampleOptions(addTrialOptions(addMachineOptions(addProgramOptions(command))))
    .argument('<function>', 'its name, or its C declaration')
    .argument('[arguments...]', 'see below')
    .addOption(
      new Option(
        '--returns <type>',
        'how to read X0, which is then compared too; by default as declared, or i64',
      ).choices(RETURNS),
    )
    .option('--inspect', 'shows what ran and where lanes saturate, and fails on a fault that it finds')
    .option('--overread <bytes>', 'allows reads this far past the end of an array', wholeNumber)
    .option(
      '--aligned-reads <bytes>',
      'allows reads within each aligned block of this size that holds part of an array',
      wholeNumber,
    )
    .option('--ulps <count>', 'lets compared floats lie this many steps apart', wholeNumber)
    .option('--tolerance <amount>', 'lets them differ by this much, or this share of a value above 1', amountFrom)
    .option('--against <function>', 'compares with another function, or a built-in one, on the same arguments')
    .option('--trace', "shows each instruction's lanes, and marks the saturated and inactive ones")
    .option('--trace-limit <count>', 'of instructions to show', wholeNumber, 100)
    .addHelpText('after', '\nWith several lengths in --vl or --svl, it compares their outputs.')
    .action(call);
}
