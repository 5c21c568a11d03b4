import type { Command } from 'commander';
import type { Port } from '../../../codegen/layout.js';
import type { Block } from '../../blocks/block.js';
import { portOf } from '../../blocks/ports.js';
import { captureState } from '../../checking/state.js';
import { SatlaneError } from '../../errors/error.js';
import type { Machine } from '../../machine/machine.js';
import { printJson, printLines, STANDARD_ERROR, STANDARD_OUTPUT } from '../descriptors.js';
import { printedRegisters, registerRows, stateLines } from '../final-state.js';
import { addCommand, collect } from '../flags.js';
import { valuesByLabel } from '../lanes.js';
import { addMachineOptions, type MachineFlags, machineFromFlags } from '../machine-flags.js';
import { Progress } from '../progress.js';
import { addSourceOptions, blockOf, readSource, sequenceOf, type SourceFlags } from '../source.js';
import { type Input, openInput, openOutputs, type Output } from '../stream-files.js';

interface StreamFlags extends SourceFlags, MachineFlags {
  readonly in: string[];
  readonly out?: string[];
  readonly raw?: boolean;
}

interface Binding {
  readonly name: string;
  readonly path: string;
}

interface Channel<File> extends Binding, Port {
  readonly file: File;
  readonly buffer: Uint8Array;
}

/** The most bytes of one file that are in memory at a time. */
const BATCH_BYTES = 512 * 1024;

function bindings(command: Command, flag: string, texts: readonly string[]): Binding[] {
  const found = texts.map((text) => {
    const [, name, path] =
      /^(\w+)=(.+)$/s.exec(text) ??
      command.error(`error: ${flag} takes REGISTER=FILE, as in z0=music.raw, not '${text}'`);
    return { name: name.toLowerCase(), path };
  });
  const repeated = found.find(({ name }, place) => found.findIndex((other) => other.name === name) < place);
  if (repeated) command.error(`error: ${flag} names ${repeated.name} twice`);
  return found;
}

/** The number of steps that inputs of these sizes need, which must be the same for all. */
function stepsFor(inputs: readonly Channel<Input>[], sizes: readonly number[]): number {
  const steps = inputs.map(({ width }, place) => Math.ceil(sizes[place] / width));
  const [shortest, longest] = [Math.min(...steps), Math.max(...steps)].map((count) => steps.indexOf(count));
  if (shortest === longest) return steps[0];
  const message = `${inputs[shortest].path} ends after ${steps[shortest]} steps (${sizes[shortest]} bytes), before ${inputs[longest].path}`;
  throw new SatlaneError('ARGUMENT', `all inputs must need the same number of steps, but ${message}`);
}

/** An output is as much of its last piece as the inputs were of theirs. Predicates round up, so vectors decide. */
function outputLength(inputs: readonly Channel<Input>[], pieces: readonly Uint8Array[], width: number): number {
  const hasVector = inputs.some(({ bank }) => bank === 'z');
  return Math.max(
    ...inputs.map((input, place) =>
      hasVector && input.bank === 'p' ? 0 : Math.ceil((pieces[place].length * width) / input.width),
    ),
  );
}

const areAllClosed = (outputs: readonly Channel<Output>[]): boolean =>
  outputs.length > 0 && outputs.every(({ file }) => !file.isOpen);

/** Returns the number of steps run. */
async function pump(
  block: Block,
  inputs: readonly Channel<Input>[],
  outputs: readonly Channel<Output>[],
  progress: Progress,
): Promise<number> {
  const sizes = inputs.map(() => 0);
  const knownSizes = inputs.flatMap(({ file }) => file.size ?? []);
  const byName = (channels: readonly Binding[], arrays: readonly Uint8Array[]): Record<string, Uint8Array> =>
    Object.fromEntries(channels.map(({ name }, place) => [name, arrays[place]]));
  for (;;) {
    const pieces = await Promise.all(inputs.map(({ file, buffer }) => file.read(buffer)));
    // After the first read, so that a WAV header is named before the sizes that it throws off.
    if (sizes[0] === 0 && knownSizes.length === inputs.length) stepsFor(inputs, knownSizes);
    pieces.forEach(({ length }, place) => (sizes[place] += length));
    const steps = stepsFor(inputs, sizes);
    if (pieces[0].length === 0) return steps;
    const results = outputs.map(({ buffer, width }) => buffer.subarray(0, outputLength(inputs, pieces, width)));
    block.stream({ inputs: byName(inputs, pieces), outputs: byName(outputs, results) });
    await Promise.all(outputs.map(({ file }, place) => file.write(results[place])));
    if (areAllClosed(outputs)) return steps;
    const total = inputs[0].file.size;
    progress.show(total ? Math.min(1, sizes[0] / total) : undefined, `${(sizes[0] / 1e6).toFixed(0)} MB`);
  }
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
  const outputs = await openOutputs(
    wanted.output.map(({ path }) => path),
    isRaw,
    sources,
  );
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
  const progress = new Progress();
  const steps = await pump(block, inputs, outputs, progress).finally(() => progress.clear());
  for (const output of outputs) await output.file.commit();

  if (areAllClosed(outputs)) return;
  const rows = registerRows(captureState(cpu), printed, sequence.instructions, flags.format);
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
    .option('--raw', 'treats WAV files as raw bytes too')
    .action(stream);
}
