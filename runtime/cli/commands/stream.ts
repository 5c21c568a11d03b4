import type { Command } from 'commander';
import type { Port } from '../../../codegen/layout.js';
import { portOf } from '../../blocks/ports.js';
import type { Machine } from '../../machine/machine.js';
import { printJson, printLines, STANDARD_ERROR, STANDARD_OUTPUT } from '../descriptors.js';
import { printedRegisters, registerRows, stateLines } from '../final-state.js';
import { addCommand, type Binding, bindings, collect } from '../flags.js';
import { valuesByLabel } from '../lanes.js';
import { addMachineOptions, type MachineFlags, machineFromFlags } from '../machine-flags.js';
import { BATCH_BYTES } from '../pipes.js';
import { Progress } from '../progress.js';
import { areAllClosed, type Channel, pump } from '../pump.js';
import { addSourceOptions, blockOf, readSource, sequenceOf, type SourceFlags } from '../source.js';
import { type Input, openInput, openOutputs, type Output, protectSources } from '../stream-files.js';
import { streamWarnings } from '../stream-warnings.js';

interface StreamFlags extends SourceFlags, MachineFlags {
  readonly in: string[];
  readonly out?: string[];
  readonly raw?: boolean;
}

async function openChannels(
  cpu: Machine,
  wanted: Record<Port['direction'], readonly Binding[]>,
  isRaw: boolean,
  sources: readonly string[],
): Promise<[Channel<Input>[], Channel<Output>[]]> {
  const widths = [...wanted.input, ...wanted.output].map(({ name }) => portOf('input', name, cpu.vl).width);
  const batchSteps = Math.floor(BATCH_BYTES / Math.max(...widths));
  const channels = <File>(direction: Port['direction'], files: readonly File[]): Channel<File>[] =>
    wanted[direction].map((binding, place) => {
      const port = portOf(direction, binding.name, cpu.vl);
      return { ...binding, ...port, buffer: cpu.alloc(Uint8Array, batchSteps * port.width), file: files[place] };
    });
  const inputs = await Promise.all(wanted.input.map(({ path }) => openInput(path, isRaw)));
  const paths = wanted.output.map(({ path }) => path);
  await protectSources(paths, sources);
  const outputs = await openOutputs(paths, isRaw);
  return [channels('input', inputs), channels('output', outputs)];
}

async function stream(file: string | undefined, flags: StreamFlags, command: Command): Promise<void> {
  const wanted = { input: bindings(command, '--in', flags.in), output: bindings(command, '--out', flags.out ?? []) };
  if ([file, ...wanted.input.map(({ path }) => path)].filter((path) => path === '-').length > 1) {
    command.error('error: standard input can be read only once: give - for one of the code and the inputs');
  }
  if (!flags.out && !flags.print && !flags.json)
    command.error('error: give --out, or --print for a register that accumulates');
  const source = await readSource(command, file, flags);
  const cpu = await machineFromFlags(flags, (wanted.input.length + wanted.output.length) * BATCH_BYTES);
  const printed = printedRegisters(flags.print ?? []);
  const sequence = sequenceOf(source, cpu);
  const block = blockOf(cpu, source, sequence);
  const [inputs, outputs] = await openChannels(cpu, wanted, flags.raw ?? false, file === undefined ? [] : [file]);
  const warnings = streamWarnings(sequence.instructions, [...inputs, ...outputs], cpu);
  await printLines(
    warnings.map((warning) => `satlane: warning: ${warning}`),
    STANDARD_ERROR,
  );
  const progress = new Progress();
  const steps = await pump(block, inputs, outputs, progress).finally(() => progress.clear());
  for (const input of inputs) input.file.close();
  for (const output of outputs) await output.file.commit();

  if (areAllClosed(outputs)) return;
  const rows = registerRows(cpu, printed, sequence.instructions, flags.format);
  const descriptor = outputs.some((output) => output.file.identity === '-') ? STANDARD_ERROR : STANDARD_OUTPUT;
  if (flags.json)
    await printJson(
      { vl: cpu.vl, backend: cpu.backend, steps, registers: valuesByLabel(rows), qc: cpu.qc },
      descriptor,
    );
  else if (flags.print) await printLines(stateLines(rows, cpu.qc), descriptor);
}

export function addStream(program: Command): void {
  const command = addCommand(
    program,
    'stream',
    'Runs instructions over raw little-endian files or pipes of any size.',
    ['mix.s --set z7.h=23170 --set p0.h=1 --in z0=music.raw --in z1=voice.raw --out z0=mixed.raw'],
  ).argument('[file]', 'assembly, a listing, hex words or a raw binary; - is standard input');
  addMachineOptions(addSourceOptions(command))
    .requiredOption(
      '--in <register=file>',
      'loads zN, pN, vN, dN, sN, hN or bN at each step; - is standard input',
      collect,
    )
    .option('--out <register=file>', 'stores a register at each step; - is standard output', collect)
    .option('--raw', 'takes files with a header as raw bytes too')
    .action(stream);
}
