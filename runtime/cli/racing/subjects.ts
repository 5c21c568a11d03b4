// What `satlane bench` times: a function, a stream, or instructions that repeat on the registers.

import type { Command } from 'commander';
import type { Instruction } from '../../../codegen/isa/types.js';
import { accessesMemory } from '../../../codegen/isa/uses.js';
import { assemble } from '../../assembly/assemble.js';
import { stateNames } from '../../assembly/describe.js';
import { liveState } from '../../backends/reference-state.js';
import { portOf } from '../../blocks/ports.js';
import { runTrial } from '../../check/trial.js';
import { knownInstruction } from '../../decode/executable.js';
import { SatlaneError } from '../../errors/error.js';
import type { Inspection } from '../../inspection/report.js';
import type { WrittenArray } from '../../notation/arrays.js';
import { parseSetting } from '../../notation/settings.js';
import { execute } from '../../reference/execute.js';
import { countTo } from '../../support/lists.js';
import { captureState, restoreState } from '../../verification/state.js';
import { isArray, readArguments } from '../calling/arguments.js';
import { CommandTrial, type TrialFlags } from '../calling/trial.js';
import { readProgramFiles, withToolchainLibraries } from '../files/program-files.js';
import { blockOf, readSource, sequenceOf, type SourceFlags } from '../files/source.js';
import { bindings } from '../flags.js';
import { machineWith, type CommandOptions } from '../machine-flags.js';
import { lanesRead } from '../samples/lane-sizes.js';
import { readSamples } from '../samples/reader.js';
import { streamWarnings } from '../streaming/warnings.js';
import type { Work } from './race.js';

export interface SubjectFlags extends SourceFlags, TrialFlags {
  readonly in?: string[];
  readonly out?: string[];
  readonly sweep?: boolean;
}

export interface SaturationCount {
  readonly lanes: number;
  readonly saturated: number;
  /** The saturating instructions that ran. */
  readonly instructions: readonly Instruction[];
}

/** The same work for a machine with any options. One run is `count` units. */
export interface Subject {
  readonly unit: 'call' | 'step' | 'run';
  readonly count: number;
  /** The inputs that a sweep may overwrite. Each run starts from what they hold then. */
  readonly samples: readonly Pick<WrittenArray, 'bytes' | 'element'>[];
  readonly warnings: readonly string[];
  saturation(): SaturationCount;
  workOn(options: CommandOptions): Work;
}

/** Enough for a clock to measure. */
const REPETITIONS = 1000;
/** Too many for a processor to learn where they saturate. */
const SWEPT_BYTES = 256 * 1024;
/** The reference counts saturated lanes on about this many bytes of each input, spread over all of it. */
const COUNTED_BYTES = 16 * 1024;

export async function functionSubject(
  file: string,
  name: string,
  texts: string[],
  flags: SubjectFlags,
  common: CommandOptions,
): Promise<Subject> {
  const files = await withToolchainLibraries(await readProgramFiles(file, flags), [name], flags);
  const args = await readArguments(texts, flags.seed, flags.raw ?? false);
  const watched = new CommandTrial(files, args, flags, common);
  const inspect = (): Inspection => (
    watched.refill(),
    runTrial(watched, watched.callee(name), 'quick').inspected?.report as Inspection
  );
  return {
    unit: 'call',
    count: 1,
    samples: args
      .filter(isArray)
      .flatMap(({ bytes, element, role, source }) =>
        element && !element.float && (source || role === 'random' || role === 'sine') ? { bytes, element } : [],
      ),
    warnings: inspect().findings.flatMap(({ kind, message }) => (kind === 'out-of-bounds' ? message : [])),
    saturation() {
      const { saturation } = inspect();
      const total = (key: 'lanes' | 'saturated'): number => saturation.reduce((sum, each) => sum + each[key], 0);
      const instructions = [...new Set(saturation.map(({ text }) => text))].map((text) =>
        knownInstruction(assemble(text)[0]),
      );
      return { lanes: total('lanes'), saturated: total('saturated'), instructions };
    },
    workOn(options) {
      const trial = new CommandTrial(files, args, flags, { ...common, ...options });
      const callee = trial.callee(name);
      const passed = trial.argumentsFor(callee);
      const call = callee.caller('void');
      const arrays = trial.arrays.map(({ argumentNumber, now }) => [`argument ${argumentNumber}`, now]);
      return {
        reset: () => trial.refill(),
        run: () => call(...passed),
        results: () => ({ ...Object.fromEntries(arrays), x0: trial.process.cpu.x.subarray(0, 1) }),
      };
    },
  };
}

/** The vectors that the code reads before it writes them, and that `--set` leaves alone. */
function freeInputs(instructions: readonly Instruction[], { set = [] }: SubjectFlags): string[] {
  const fixed = set
    .map((text) => parseSetting(text).target)
    .flatMap((target) => (typeof target === 'object' && target.bank === 'z' ? target.number : []));
  const letter = instructions.some(({ form }) => form.isa === 'sve') ? 'z' : 'v';
  return countTo(32).flatMap((number) =>
    !fixed.includes(number) && lanesRead(instructions, number).length > 0 ? letter + number : [],
  );
}

export async function blockSubject(
  command: Command,
  file: string | undefined,
  flags: SubjectFlags,
  common: CommandOptions,
): Promise<Subject> {
  const source = await readSource(command, file, flags);
  const { instructions } = sequenceOf(source);
  const data = await Promise.all(
    bindings(command, '--in', flags.in ?? []).map(async ({ name, path }) => ({
      name,
      bytes: (await readSamples(path, flags.raw ?? false)).bytes,
    })),
  );
  if (flags.sweep && data.length === 0)
    data.push(...freeInputs(instructions, flags).map((name) => ({ name, bytes: new Uint8Array(SWEPT_BYTES) })));
  if (flags.out && data.length === 0) command.error('error: --out needs --in');
  if (data.some(({ bytes }) => bytes.length === 0))
    throw new SatlaneError('ARGUMENT', 'an input is empty, so there is nothing to time');

  const { vl } = liveState(machineWith(common, flags));
  const inputs = data.map((each) => ({ ...each, ...portOf('input', each.name, vl) }));
  const steps = inputs.length > 0 ? Math.ceil(inputs[0].bytes.length / inputs[0].width) : REPETITIONS;
  // Results that nothing stores would not be computed.
  const written = stateNames(instructions.at(-1) as Instruction, 'writes').filter((name) => /^[zp]/.test(name));
  const outputs = (inputs.length > 0 ? (flags.out ?? written) : []).map((name) => ({
    name,
    ...portOf('output', name, vl),
  }));
  const heapBytes = (inputs.length + outputs.length) * steps * (vl / 8);

  return {
    unit: inputs.length > 0 ? 'step' : 'run',
    count: steps,
    samples: inputs.flatMap(({ bank, register, bytes }) =>
      bank === 'z'
        ? lanesRead(instructions, register)
            .slice(0, 1)
            .filter(({ float }) => !float)
            .map((element) => ({ bytes, element }))
        : [],
    ),
    warnings: streamWarnings(instructions, [...inputs, ...outputs], machineWith(common, flags)),
    saturation() {
      const state = liveState(machineWith({ ...common, backend: 'reference' }, flags));
      const counts = {
        lanes: 0,
        saturated: 0,
        instructions: instructions.filter(({ form }) => form.operation.saturates),
      };
      for (let step = 0; step < steps; step += Math.ceil((steps * (inputs[0]?.width ?? 0)) / COUNTED_BYTES) || 1) {
        for (const { bank, register, width, bytes } of inputs)
          state[bank](register)
            .fill(0)
            .set(bytes.subarray(step * width, (step + 1) * width));
        for (const instruction of instructions.filter(({ form }) => !accessesMemory(form))) {
          const { computed, saturated } = execute(instruction, state);
          if (instruction.form.operation.saturates) counts.lanes += computed;
          counts.saturated += saturated.length;
        }
      }
      return counts;
    },
    workOn(options) {
      const cpu = machineWith({ ...common, ...options, heapBytes }, flags);
      const block = blockOf(cpu, source, sequenceOf(source, cpu));
      const start = captureState(cpu, 0, Boolean(cpu.svl));
      const streams = {
        inputs: Object.fromEntries(inputs.map(({ name, bytes }) => [name, cpu.alloc(Uint8Array, bytes.length)])),
        outputs: Object.fromEntries(outputs.map(({ name, width }) => [name, cpu.alloc(Uint8Array, steps * width)])),
      };
      return {
        reset() {
          restoreState(cpu, start);
          for (const { name, bytes } of inputs) streams.inputs[name].set(bytes);
        },
        run: () => (inputs.length > 0 ? block.stream(streams) : block.run(steps)),
        results: () => ({ ...streams.outputs, 'the registers': Buffer.from(JSON.stringify(cpu.snapshot())) }),
      };
    },
  };
}
