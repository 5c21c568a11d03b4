import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Option, type Command } from 'commander';
import type { Feature } from '../../codegen/isa/types.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import { checkKernelModule, type KernelModule } from '../backends/kernel-module.js';
import { FEATURES } from '../decode/executable.js';
import { SatlaneError } from '../errors/error.js';
import { everyPair, type Lengths } from '../machine/lengths.js';
import { Machine } from '../machine/machine.js';
import { BACKEND_NAMES, type MachineOptions } from '../machine/options.js';
import { LANE_FORMATS, type LaneFormat } from '../notation/elements.js';
import { applySettings, parseSetting } from '../notation/settings.js';
import { attempt } from './failure.js';
import { collect, collectList, streamingLengths, vectorLengths } from './flags.js';
import { loadStrategy, strategyOption } from './strategies.js';

export interface MachineFlags {
  readonly vl?: string;
  readonly svl?: string;
  readonly backend?: MachineOptions['backend'];
  readonly features?: string[];
  readonly kernels?: string;
  readonly strategy?: string;
  readonly set?: string[];
  readonly print?: string[];
  readonly format?: LaneFormat;
  readonly json?: boolean;
}

export const featuresOption = (): Option =>
  new Option('--features <list>', `which of ${FEATURES.join(', ')} exist, or none; by default all`).argParser<string[]>(
    collectList,
  );

/** What decides the result. */
export function addStateOptions(command: Command): Command {
  return command
    .option(
      '--vl <bits>',
      'the vector length, a multiple of 128 up to 2048, or a list of them, or all; by default 128, or that of --kernels',
    )
    .option(
      '--svl <bits>',
      "SME's streaming length, a power of two from 128 to 2048, or a list of them, or all; a function has 512 by default",
    )
    .addOption(featuresOption())
    .option(
      '--set <register=values>',
      'sets lanes, as in z1.h=1,-0x20 or v1.h[3]=5, z2.s=0.5,-1, z3.bf16=2, p0.h=1,0, q1=0xff, x2=7, fpcr=0x1000000, qc=1, svcr=3 or za0.s=1; a short list repeats',
      collect,
    );
}

export function addMachineOptions(command: Command): Command {
  return addStateOptions(command)
    .addOption(new Option('--backend <name>', 'by default the fastest').choices([...BACKEND_NAMES, 'auto']))
    .option('--kernels <path>', 'a module written by satlane generate, for the js backend')
    .addOption(strategyOption())
    .option(
      '--print <register>',
      'prints a register at the end, as in z0.h, v0.4s, v0.f32, d1, p0.b or za0.s; may be repeated',
      collectList,
    )
    .addOption(
      new Option('--format <format>', 'how lanes are printed; by default as the instruction reads them').choices(
        LANE_FORMATS,
      ),
    );
}

/** `path` is a folder written by `satlane generate`, or its index.js. */
export async function loadKernels(path: string): Promise<KernelModule> {
  const file = await attempt(`read kernels from ${path}`, () => {
    const found = statSync(path).isDirectory() ? join(path, 'index.js') : path;
    statSync(found);
    return found;
  });
  const module: unknown = await import(pathToFileURL(resolve(file)).href).catch((error: unknown) => {
    throw new SatlaneError('ARGUMENT', `cannot load ${file} (${String(error)}): run \`satlane generate\` again`);
  });
  return checkKernelModule(module);
}

export type CommandOptions = Omit<MachineOptions, 'scope' | 'memory'>;

/** A machine takes a loaded strategy too, which its public types leave out. */
export const strategyAsOption = (strategy: Strategy | undefined): CommandOptions => ({
  strategy: strategy as unknown as string,
});

export async function machineOptions(flags: MachineFlags): Promise<{ lengths: Lengths[]; options: CommandOptions }> {
  const kernels = flags.kernels === undefined ? undefined : await loadKernels(flags.kernels);
  const lengths = everyPair(
    flags.vl === undefined ? [kernels?.vectorLengths[0] ?? 128] : vectorLengths([flags.vl]),
    flags.svl === undefined ? undefined : streamingLengths([flags.svl]),
  );
  const features = flags.features?.filter((name) => name !== 'none') as Feature[] | undefined;
  return {
    lengths,
    options: { backend: flags.backend, features, kernels, ...strategyAsOption(await loadStrategy(flags.strategy)) },
  };
}

/** With the registers that `--set` gives. */
export function machineWith(options: CommandOptions, { set = [] }: MachineFlags): Machine {
  const cpu = new Machine({ ...options, scope: 'all' });
  applySettings(cpu, set.map(parseSetting));
  return cpu;
}
