// `satlane/compile`: what `satlane compile` does, as a function.

import type { Feature } from '../codegen/isa/types.js';
import { Process } from './calls/process.js';
import type { CompiledModule } from './compiling/compiled-module.js';
import { aheadOptions, compileModule } from './compiling/module.js';
import { badArgument, checkChoice, checkKeys, checkTexts } from './errors/arguments.js';
import { readInputs, type Input } from './link/inputs.js';

export type { CompiledModule };

export interface CompileOptions {
  /** Names or C declarations. */
  readonly functions: readonly string[];
  /** Default 128. */
  readonly vl?: number;
  /** Default 512. */
  readonly svl?: number;
  /** Default all. */
  readonly features?: readonly Feature[];
  /** Default `'wasm'`. */
  readonly backend?: 'wasm' | 'js';
  /** Weak symbols that `instantiate` will get in its `imports`. */
  readonly imports?: readonly string[];
}

/** Writes functions as a module that runs without satlane. */
export async function compile(code: Input | readonly Input[], options: CompileOptions): Promise<CompiledModule> {
  const given = checkKeys('the options', options, ['functions', 'vl', 'svl', 'features', 'backend', 'imports']);
  const { vl, svl, features } = given;
  const functions = checkTexts('functions', given.functions);
  if (functions.length === 0) throw badArgument('functions', 'a list of one or more', functions);
  const imports = checkTexts('imports', given.imports ?? []);
  const backend = checkChoice('backend', given.backend ?? 'wasm', ['wasm', 'js'] as const);
  const process = new Process(() => readInputs(code), { vl, svl, features, ...aheadOptions(imports) });
  return compileModule(process, { functions, backend, imports });
}
