import type { Command } from 'commander';
import type { Lengths } from '../../machine/lengths.js';
import type { Machine } from '../../machine/machine.js';
import { printJson, printLines, printWarnings, STANDARD_ERROR, STANDARD_OUTPUT } from '../files/descriptors.js';
import { BATCH_BYTES } from '../files/pipes.js';
import { addSourceOptions, blockOf, readSource, sequenceOf, type SourceFlags } from '../files/source.js';
import { protectSources } from '../files/stream-files.js';
import { addCommand, bindings, collect } from '../flags.js';
import { addMachineOptions, machineOptions, machineWith, type MachineFlags } from '../machine-flags.js';
import { addSampleOptions, type SampleFlags } from '../samples/writer.js';
import { printedRegisters, registerRows, stateJson, stateLines } from '../show/final-state.js';
import { Progress } from '../show/progress.js';
import { openChannels } from '../streaming/channels.js';
import { checkLengthsAgree } from '../streaming/lengths.js';
import { areAllClosed, pump } from '../streaming/pump.js';
import { streamWarnings } from '../streaming/warnings.js';

interface StreamFlags extends SourceFlags, MachineFlags, SampleFlags {
  readonly in: string[];
  readonly out?: string[];
}

async function stream(file: string | undefined, flags: StreamFlags, command: Command): Promise<void> {
  const wanted = { input: bindings(command, '--in', flags.in), output: bindings(command, '--out', flags.out ?? []) };
  if ([file, ...wanted.input.map(({ path }) => path)].filter((path) => path === '-').length > 1) {
    command.error('error: standard input can be read only once: give - for one of the code and the inputs');
  }
  if (!flags.out && !flags.print && !flags.json)
    command.error('error: give --out, or --print for a register that accumulates');
  const source = await readSource(command, file, flags);
  const { lengths, options } = await machineOptions(flags);
  const machineAt = (pair: Lengths): Machine =>
    machineWith({ ...options, ...pair, heapBytes: (wanted.input.length + wanted.output.length) * BATCH_BYTES }, flags);
  if (lengths.length > 1) await checkLengthsAgree(lengths.map(machineAt), source, wanted, flags);
  const cpu = machineAt(lengths[0]);
  const printed = printedRegisters(flags.print ?? []);
  const sequence = sequenceOf(source, cpu);
  const block = blockOf(cpu, source, sequence);
  await protectSources(
    wanted.output.map(({ path }) => path),
    file === undefined ? [] : [file],
  );
  const { inputs, outputs, warnings, finish } = await openChannels(cpu, sequence.instructions, wanted, flags);
  await printWarnings([...warnings, ...streamWarnings(sequence.instructions, [...inputs, ...outputs], cpu)]);
  const progress = new Progress();
  const steps = await pump(block, inputs, outputs, progress).finally(() => progress.clear());
  await finish();
  await printWarnings(cpu.warnings);

  if (areAllClosed(outputs)) return;
  const rows = registerRows(cpu, printed, sequence.instructions, flags.format);
  const descriptor = outputs.some((output) => output.file.identity === '-') ? STANDARD_ERROR : STANDARD_OUTPUT;
  if (flags.json) await printJson({ vl: cpu.vl, backend: cpu.backend, steps, ...stateJson(rows, cpu) }, descriptor);
  else if (flags.print) await printLines(stateLines(rows, cpu), descriptor);
}

export function addStream(program: Command): void {
  const command = addCommand(
    program,
    'stream',
    'Runs instructions over raw little-endian, WAV or NumPy files or pipes of any size.',
    ['block.s --set z7.h=23170 --set p0.h=1 --in z0=music.raw --in z1=voice.raw --out z0=mixed.raw'],
  ).argument('[file]', 'assembly, a listing, hex words or a raw binary; - is standard input');
  addSampleOptions(addMachineOptions(addSourceOptions(command)))
    .requiredOption(
      '--in <register=file>',
      'loads zN, pN, vN, dN, sN, hN or bN at each step; - is standard input',
      collect,
    )
    .option('--out <register=file>', 'stores a register at each step; - is standard output', collect)
    .option('--raw', 'takes files with a header as raw bytes too')
    .action(stream);
}
