import { type Command, Option } from 'commander';
import { captureState } from '../../checking/state.js';
import { Machine } from '../../machine/machine.js';
import { type Returns, RETURNS } from '../../program/program.js';
import {
  ARGUMENT_HELP,
  type ArrayArgument,
  type CallArgument,
  type Element,
  elementsOf,
  readArguments,
} from '../call-arguments.js';
import { printJson, printLines, STANDARD_ERROR, STANDARD_OUTPUT } from '../descriptors.js';
import { printedRegisters, registerRows, stateLines } from '../final-state.js';
import { addCommand, wholeNumber } from '../flags.js';
import { valuesByLabel } from '../lanes.js';
import { addMachineOptions, applySettings, type MachineFlags, machineOptions } from '../machine-flags.js';
import { addProgramOptions, loadFiles, type ProgramFlags, readProgramFiles } from '../program-files.js';
import { openOutputs, protectSources } from '../stream-files.js';

interface CallFlags extends ProgramFlags, MachineFlags {
  readonly returns: Returns;
  readonly maxSteps?: number;
  readonly seed: string;
  readonly raw?: boolean;
}

/** Room after each array, so that code which works in whole vectors does not reach the next. */
const SLACK_BYTES = 4096;
const SPARE_HEAP_BYTES = 1 << 20;

const isArray = (argument: CallArgument): argument is ArrayArgument => typeof argument === 'object';

function placeArguments(cpu: Machine, args: readonly CallArgument[]): (bigint | Uint8Array)[] {
  cpu.alloc(Uint8Array, SLACK_BYTES);
  return args.map((argument) => {
    if (!isArray(argument)) return argument;
    const array = cpu.alloc(Uint8Array, argument.bytes.length);
    array.set(argument.bytes);
    cpu.alloc(Uint8Array, SLACK_BYTES);
    return array;
  });
}

async function call(file: string, name: string, texts: string[], flags: CallFlags): Promise<void> {
  const files = await readProgramFiles(file, flags);
  const args = await readArguments(texts, flags.seed, flags.raw ?? false);
  const paths = args.flatMap((each) => (isArray(each) && each.path) || []);
  await protectSources(paths, files.paths);
  const printed = printedRegisters(flags.print ?? []);
  const heapBytes = args
    .filter(isArray)
    .reduce((sum, { bytes }) => sum + bytes.length + 2 * SLACK_BYTES, SPARE_HEAP_BYTES);
  const program = loadFiles(files, { ...(await machineOptions(flags)), heapBytes, maxSteps: flags.maxSteps });
  const { cpu } = program;
  applySettings(cpu, flags);
  const placed = placeArguments(cpu, args);
  const result = program.function(name, { returns: flags.returns })(...placed);

  const after = args.flatMap((argument, place) =>
    isArray(argument) ? [{ ...argument, place, now: placed[place] as Uint8Array }] : [],
  );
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
  const rows = registerRows(captureState(cpu), printed, [], flags.format);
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
  addMachineOptions(addProgramOptions(command))
    .argument('<function>', 'its name')
    .argument('[arguments...]', 'see below')
    .addOption(new Option('--returns <type>', 'how to read X0').choices(RETURNS).default('i64'))
    .option('--max-steps <count>', 'stops a call after about this many instructions', wholeNumber)
    .option('--seed <text>', 'chooses other random arrays', '1')
    .option('--raw', 'takes files with a header as raw bytes too')
    .addHelpText('after', ARGUMENT_HELP)
    .action(call);
}
