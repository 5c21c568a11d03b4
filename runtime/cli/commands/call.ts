import { type Command, Option } from 'commander';
import { RETURNS } from '../../program/program.js';
import { type Element, elementsOf, isArray, readArguments } from '../call-arguments.js';
import { printJson, printLines, STANDARD_ERROR, STANDARD_OUTPUT } from '../descriptors.js';
import { printedRegisters, registerRows, stateLines } from '../final-state.js';
import { addCommand } from '../flags.js';
import { valuesByLabel } from '../lanes.js';
import { addMachineOptions, machineOptions } from '../machine-flags.js';
import { addProgramOptions, readProgramFiles } from '../program-files.js';
import { openOutputs, protectSources } from '../stream-files.js';
import { addTrialOptions, Trial, type TrialFlags } from '../trial.js';

async function call(file: string, name: string, texts: string[], flags: TrialFlags): Promise<void> {
  const files = await readProgramFiles(file, flags);
  const args = await readArguments(texts, flags.seed, flags.raw ?? false);
  const paths = args.flatMap((each) => (isArray(each) && each.path) || []);
  await protectSources(paths, files.paths);
  const printed = printedRegisters(flags.print ?? []);
  const { program, placed, arrays: after } = new Trial(files, args, flags, await machineOptions(flags));
  const { cpu } = program;
  const result = program.function(name, { returns: flags.returns ?? 'i64' })(...placed);
  // Only now, since cleaning up after them would keep Ctrl-C from stopping an endless call.
  const outputs = await openOutputs(paths, flags.raw ?? false);
  for (const [place, { now }] of after.filter(({ path }) => path).entries()) await outputs[place].write(now);
  for (const output of outputs) await output.commit();
  const shown = after.filter(
    ({ shown: when, bytes, now }) => when === 'always' || (when && Buffer.compare(bytes, now) !== 0),
  );
  const arrays = shown.map(({ place, now, element }) => ({
    argument: place,
    values: elementsOf(now, element as Element, flags.format),
  }));
  const rows = registerRows(cpu, printed, [], flags.format);
  const descriptor = outputs.some(({ identity }) => identity === '-') ? STANDARD_ERROR : STANDARD_OUTPUT;
  const { vl, backend, qc } = cpu;
  if (flags.json)
    return printJson(
      {
        vl,
        backend,
        result: typeof result === 'bigint' ? String(result) : result,
        arrays,
        registers: valuesByLabel(rows),
        qc,
      },
      descriptor,
    );
  const lines = arrays.map(({ argument, values }) => `argument ${argument}: ${values.join(' ')}`);
  await printLines(
    [...lines, ...(result === undefined ? [] : [`result ${result}`]), ...stateLines(rows, qc)],
    descriptor,
  );
}

export function addCall(program: Command): void {
  const command = addCommand(program, 'call', 'Calls a function on arrays and files.', [
    'dsp.o mix out:i16:4 i16:1,2,3,30000 i16:5,6,7,30000 4',
    'libyuv.a ARGBGrayRow_NEON in:frame.raw out:gray.raw:7680 1920',
  ]);
  addTrialOptions(addMachineOptions(addProgramOptions(command)))
    .argument('<function>', 'its name')
    .argument('[arguments...]', 'see below')
    .addOption(new Option('--returns <type>', 'how to read X0; by default i64').choices(RETURNS))
    .action(call);
}
