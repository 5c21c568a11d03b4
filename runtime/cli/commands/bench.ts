import type { Command } from 'commander';
import type { Instruction } from '../../../codegen/isa/types.js';
import { STRATEGIES } from '../../../codegen/js/strategies/index.js';
import { stateNames } from '../../assembly/describe.js';
import { portOf } from '../../blocks/ports.js';
import { captureState, restoreState } from '../../checking/state.js';
import { SatlaneError } from '../../errors/error.js';
import { Machine } from '../../machine/machine.js';
import type { MachineOptions } from '../../machine/options.js';
import { readArguments } from '../calling/arguments.js';
import { addTrialOptions, Trial, type TrialFlags } from '../calling/trial.js';
import { printJson, printLines } from '../files/descriptors.js';
import { addLinkOptions, readProgramFiles } from '../files/program-files.js';
import { addSourceOptions, blockOf, readSource, sequenceOf, type SourceFlags } from '../files/source.js';
import { addCommand, bindings, collect, collectList, wholeNumber } from '../flags.js';
import { addStateOptions, applySettings, machineOptions } from '../machine-flags.js';
import { race, type Work } from '../race.js';
import { readSamples } from '../samples/reader.js';
import { alignedLines } from '../show/table.js';

interface BenchFlags extends SourceFlags, TrialFlags {
  readonly in?: string[];
  readonly out?: string[];
  readonly warmUp: number;
}

/** The same work for a machine with any options. One run is `count` units. */
interface Subject {
  readonly unit: string;
  readonly count: number;
  workOn(options: Omit<MachineOptions, 'scope'>): Work;
}

/** Enough for a clock to measure. */
const REPETITIONS = 1000;

async function functionSubject(file: string, name: string, texts: string[], flags: BenchFlags): Promise<Subject> {
  const files = await readProgramFiles(file, flags);
  const args = await readArguments(texts, flags.seed, flags.raw ?? false);
  return {
    unit: 'call',
    count: 1,
    workOn(options) {
      const trial = new Trial(files, args, flags, options);
      const call = trial.program.function(name, { returns: 'void' });
      const arrays = trial.arrays.map(({ argumentNumber: place, now }) => [`argument ${place}`, now]);
      return {
        reset: () => trial.refill(),
        run: () => call(...trial.placed),
        results: () => ({ ...Object.fromEntries(arrays), x0: trial.program.cpu.x.subarray(0, 1) }),
      };
    },
  };
}

async function blockSubject(
  command: Command,
  file: string | undefined,
  flags: BenchFlags,
  vl: number,
): Promise<Subject> {
  const source = await readSource(command, file, flags);
  const data = await Promise.all(
    bindings(command, '--in', flags.in ?? []).map(async ({ name, path }) => ({
      name,
      bytes: (await readSamples(path, flags.raw ?? false)).bytes,
    })),
  );
  if (flags.out && data.length === 0) command.error('error: --out needs --in');
  if (data.some(({ bytes }) => bytes.length === 0))
    throw new SatlaneError('ARGUMENT', 'an input is empty, so there is nothing to time');
  const widthOf = (name: string): number => portOf('input', name, vl).width;
  const steps = data.length > 0 ? Math.ceil(data[0].bytes.length / widthOf(data[0].name)) : REPETITIONS;
  // Results that nothing stores would not be computed.
  const written = stateNames(sequenceOf(source).instructions.at(-1) as Instruction, 'writes');
  const stored = data.length > 0 ? (flags.out ?? written.filter((name) => /^[zp]/.test(name))) : [];
  const heapBytes = (data.length + stored.length) * steps * (vl / 8);
  return {
    unit: data.length > 0 ? 'step' : 'run',
    count: steps,
    workOn(options) {
      const cpu = new Machine({ ...options, heapBytes, scope: 'all' });
      applySettings(cpu, flags);
      const block = blockOf(cpu, source, sequenceOf(source, cpu));
      const start = captureState(cpu);
      const inputs = Object.fromEntries(data.map(({ name, bytes }) => [name, cpu.alloc(Uint8Array, bytes.length)]));
      for (const { name, bytes } of data) inputs[name].set(bytes);
      const outputs = Object.fromEntries(stored.map((name) => [name, cpu.alloc(Uint8Array, steps * widthOf(name))]));
      return {
        reset: () => restoreState(cpu, start),
        run: () => (data.length > 0 ? block.stream({ inputs, outputs }) : block.run(steps)),
        results: () => ({ ...outputs, 'the registers': Buffer.from(JSON.stringify(cpu.snapshot())) }),
      };
    },
  };
}

async function bench(
  file: string | undefined,
  name: string | undefined,
  texts: string[],
  flags: BenchFlags,
  command: Command,
): Promise<void> {
  if (name !== undefined && (flags.in || flags.out || flags.eval))
    command.error('error: a function takes arguments, and not --in, --out or -e');
  const { vl = 128, features } = await machineOptions(flags);
  const subject = await (file !== undefined && name !== undefined
    ? functionSubject(file, name, texts, flags)
    : blockSubject(command, file, flags, vl));
  const machines: (readonly [string, Omit<MachineOptions, 'scope'>])[] = [
    ['js', { backend: 'js' }],
    ...STRATEGIES.map(({ name: strategy }) => [`js ${strategy}`, { strategy }] as const),
    ...(new Machine().backend === 'wasm' ? [['wasm', { backend: 'wasm' }] as const] : []),
  ];
  const times = race(
    machines.map(([label, options]) => ({ name: label, work: subject.workOn({ ...options, vl, features }) })),
    flags.warmUp,
  );
  const rows = machines.map(([label], index) => ({
    name: label,
    nanoseconds: (1e6 * times[index]) / subject.count,
    speed: times[0] / times[index],
  }));
  rows.sort((a, b) => a.nanoseconds - b.nanoseconds);
  if (flags.json) return printJson({ vl, unit: subject.unit, rows });
  const cells = rows.map((row) => [
    row.name,
    row.nanoseconds.toFixed(row.nanoseconds < 100 ? 2 : 0),
    `${row.speed.toFixed(2)}x`,
  ]);
  await printLines([
    ...alignedLines([[`VL ${vl}`, `ns a ${subject.unit}`, 'beside js'], ...cells]),
    `All ${rows.length} agree. A strategy leaves the forms that it does not cover to the default.`,
  ]);
}

export function addBench(program: Command): void {
  const description = 'Times every strategy and wasm on your code and data, and checks that they agree.';
  const command = addCommand(program, 'bench', description, [
    'mix.s --set z7.h=23170 --set p0.h=1 --in z0=music.raw --in z1=voice.raw',
    'dsp.o mix out:i16:4096 random:i16:4096 random:i16:4096 4096',
  ])
    .argument('[file]', 'instructions as for run, or a program as for call')
    .argument('[function]', 'calls this function of the file')
    .argument('[arguments...]', 'see below')
    .option(
      '--in <register=file>',
      'streams the instructions over a file; otherwise they repeat on the registers',
      collect,
    )
    .option('--out <register>', 'what a stream stores; by default what its last instruction writes', collectList)
    .option(
      '--warm-up <milliseconds>',
      "for each, to outlast the engine's optimiser; timing takes half as long again",
      wholeNumber,
      300,
    );
  addTrialOptions(addStateOptions(addLinkOptions(addSourceOptions(command)))).action(bench);
}
