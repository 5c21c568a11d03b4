import { STREAMING_LENGTHS, VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import type { Feature } from '../../codegen/isa/types.js';
import { allStrategies } from '../../codegen/js/index.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import type { StrategyName } from '../../codegen/strategy-names.js';
import type { BackendName } from '../backends/backend.js';
import type { HostMemory } from '../backends/host-memory/host.js';
import { checkKernelModule, type KernelModule } from '../backends/kernel-module.js';
import { FEATURES, SCOPES, type Scope } from '../decode/executable.js';
import { badArgument, checkChoice, checkCount, checkKeys } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { checkHeapBytes } from '../errors/limits.js';

/** A name that is written out must be one of the strategies. Any other string is checked when the code runs. */
type KnownStrategy<Name extends string> = Name & (string extends Name ? string : StrategyName);

/** What a machine is made with. None of it can change afterwards. */
export interface MachineOptions<Name extends string = string> {
  /** The vector length in bits: a multiple of 128 up to 2048. Default 128. */
  readonly vl?: number;
  /** The streaming vector length in bits: a power of two from 128 to 2048. A machine has SME only with this. */
  readonly svl?: number;
  /** Default `'auto'`: the fastest that the host allows. */
  readonly backend?: BackendName | 'auto';
  /** Default all. */
  readonly features?: readonly Feature[];
  /** A module written by `satlane generate`. It selects the js backend. */
  readonly kernels?: KernelModule;
  /** How the js backend clamps, by a name from `satlane list --strategies`. It selects that backend. */
  readonly strategy?: KnownStrategy<Name>;
  /** Which instructions `exec` and `compile` take. Default `'vector'`, and with an `svl` `'all'`. */
  readonly scope?: Scope;
  /** Room for `alloc`. Default 0. */
  readonly heapBytes?: number;
  /** The host's own memory, which then takes every load and store in place of the heap. */
  readonly memory?: HostMemory;
}

/** @internal */
export type Settings = Required<Omit<MachineOptions, 'svl' | 'kernels' | 'strategy' | 'memory'>> &
  Pick<MachineOptions, 'svl' | 'kernels' | 'memory'> & {
    /** A program has SME unasked, but does not tell its code so. */
    readonly isSvlGiven: boolean;
    readonly strategy?: Strategy;
    readonly hotRuns?: number;
  };

/** @internal An option for tests and for `verify`: how often code runs before it is compiled. */
export const HOT_RUNS = Symbol.for('satlane.hotRuns');

/** @internal */
export const BACKEND_NAMES: readonly BackendName[] = ['wasm', 'js', 'reference'];

/** @internal */
export function checkVectorLength(vl: unknown): number {
  if (VECTOR_LENGTHS.includes(vl as number)) return vl as number;
  throw badArgument('vl', 'a multiple of 128 from 128 to 2048', vl);
}

/** @internal */
export function checkStreamingLength(svl: unknown): number {
  if (STREAMING_LENGTHS.includes(svl as number)) return svl as number;
  throw badArgument('svl', '128, 256, 512, 1024 or 2048', svl);
}

function checkHostMemory(memory: unknown): HostMemory {
  const { read, write } = (memory ?? {}) as Partial<HostMemory>;
  if (typeof read === 'function' && typeof write === 'function') return memory as HostMemory;
  throw badArgument('memory', 'an object with the functions `read` and `write`', memory);
}

/** The command line may give one that it has loaded from the user's file. */
function checkStrategy(name: unknown): Strategy {
  if (typeof (name as Partial<Strategy> | null)?.segment === 'function') return name as Strategy;
  const names = allStrategies().map((each) => each.name);
  return allStrategies()[names.indexOf(checkChoice('strategy', name, names))];
}

/** @internal Those that a program takes too. */
export const MACHINE_OPTIONS = ['vl', 'svl', 'backend', 'features', 'scope', 'kernels', 'strategy', 'heapBytes'];

/** @internal A list of features without `sme2` gets no `defaultSvl`, so that `sme` alone there goes on standing for SVE2. */
export function readOptions(options: unknown, defaultSvl?: number): Settings {
  const given = checkKeys('the options', options, [...MACHINE_OPTIONS, 'memory']);
  const { vl: length = 128, backend: name = 'auto', features = FEATURES, heapBytes: room = 0 } = given;
  const vl = checkVectorLength(length);
  const backend = checkChoice('backend', name, [...BACKEND_NAMES, 'auto']);
  if (!Array.isArray(features)) throw badArgument('features', 'an array', features);
  const isSvlGiven = given.svl !== undefined;
  const svl = isSvlGiven ? checkStreamingLength(given.svl) : features.includes('sme2') ? defaultSvl : undefined;
  if (isSvlGiven && !features.includes('sme'))
    throw new SatlaneError('ARGUMENT', "an svl needs SME: add 'sme' to the features, or leave out svl");
  const heapBytes = checkCount('heapBytes', room);
  checkHeapBytes(heapBytes);
  const kernels = given.kernels === undefined ? undefined : checkKernelModule(given.kernels, vl);
  const strategy = given.strategy === undefined ? undefined : checkStrategy(given.strategy);
  const forJs = kernels ? 'kernels are' : strategy && 'a strategy is';
  if (forJs && backend !== 'js' && backend !== 'auto')
    throw new SatlaneError('ARGUMENT', `${forJs} for the js backend, not ${backend}: leave out one of the two options`);
  if (kernels && strategy)
    throw new SatlaneError(
      'ARGUMENT',
      'kernels have the strategy that they were generated with: leave out one of the two options',
    );
  return {
    vl,
    svl,
    isSvlGiven,
    backend: forJs ? 'js' : backend,
    features: Object.freeze(Array.from(features, (feature) => checkChoice('a feature', feature, FEATURES))),
    scope: checkChoice('scope', given.scope ?? (svl ? 'all' : 'vector'), SCOPES),
    kernels,
    strategy,
    heapBytes,
    memory: given.memory === undefined ? undefined : checkHostMemory(given.memory),
    hotRuns: (given as { [HOT_RUNS]?: number })[HOT_RUNS],
  };
}
