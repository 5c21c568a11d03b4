import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import type { Feature } from '../../codegen/isa/types.js';
import { checkKernelModule, type KernelModule } from '../backends/kernel-module.js';
import { badArgument, checkChoice, checkCount, checkKeys } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { checkHeapBytes } from '../errors/limits.js';
import { FEATURES, type Scope, SCOPES } from './executable.js';

export type BackendName = 'wasm' | 'js' | 'reference';

export interface MachineOptions {
  /** The vector length in bits: a multiple of 128 up to 2048. Default 128. */
  readonly vl?: number;
  /** Default `'auto'`: the fastest that the host allows. */
  readonly backend?: BackendName | 'auto';
  /** Default all. */
  readonly features?: readonly Feature[];
  /** A module written by `satlane generate`. It selects the js backend. */
  readonly kernels?: KernelModule;
  /** Which instructions `exec` and `compile` take. Default `'vector'`. */
  readonly scope?: Scope;
  /** Room for `alloc`. Default 0. */
  readonly heapBytes?: number;
}

/** @internal */
export type Settings = Required<Omit<MachineOptions, 'kernels'>> & Pick<MachineOptions, 'kernels'>;

/** @internal */
export const BACKEND_NAMES: readonly BackendName[] = ['wasm', 'js', 'reference'];

/** @internal */
export function checkVectorLength(vl: unknown): number {
  if (VECTOR_LENGTHS.includes(vl as number)) return vl as number;
  throw badArgument('vl', 'a multiple of 128 from 128 to 2048', vl);
}

/** @internal */
export const MACHINE_OPTIONS = ['vl', 'backend', 'features', 'scope', 'kernels', 'heapBytes'];

/** @internal */
export function readOptions(options: unknown): Settings {
  const given = checkKeys('the options', options, MACHINE_OPTIONS);
  const { vl: length = 128, backend: name = 'auto', features = FEATURES, heapBytes: room = 0 } = given;
  const vl = checkVectorLength(length);
  const backend = checkChoice('backend', name, [...BACKEND_NAMES, 'auto']);
  if (!Array.isArray(features)) throw badArgument('features', 'an array', features);
  const heapBytes = checkCount('heapBytes', room);
  checkHeapBytes(heapBytes);
  const kernels = given.kernels === undefined ? undefined : checkKernelModule(given.kernels, vl);
  if (kernels && backend !== 'js' && backend !== 'auto') {
    throw new SatlaneError(
      'ARGUMENT',
      `kernels are for the js backend, not ${backend}: leave out one of the two options`,
    );
  }
  return {
    vl,
    backend: kernels ? 'js' : backend,
    features: Object.freeze(Array.from(features, (feature) => checkChoice('a feature', feature, FEATURES))),
    scope: checkChoice('scope', given.scope ?? 'vector', SCOPES),
    kernels,
    heapBytes,
  };
}
