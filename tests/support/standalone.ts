// Modules of `satlane compile`, made in this process.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '../../runtime/compile.js';

export const MODULE_BACKENDS = ['wasm', 'js'];

/** Gives its `instantiate`, its source and its warnings. `kind` is one of `MODULE_BACKENDS`. */
export async function standalone(kind, code, functions, { vl = 128, svl, imports = [] } = {}) {
  const compiled = await compile(code, { functions, vl, svl, imports, ['backend']: kind });
  // A module has one kind of code, so that is what runs.
  if (compiled.javascript.includes('WebAssembly') !== (kind === 'wasm')) throw new Error(`the module is not ${kind}`);
  const folder = mkdtempSync(join(tmpdir(), 'satlane-module-'));
  try {
    writeFileSync(join(folder, 'index.mjs'), compiled.javascript);
    return { ...compiled, instantiate: createRequire(import.meta.url)(join(folder, 'index.mjs')).instantiate };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** An instance in the shape of a program, for helpers that take one. */
export function asProgram(instance, vl = 128) {
  const reset = () => (instance.fpsr = 0);
  return { cpu: Object.assign(instance, { vl, reset }), function: (name) => instance.functions[name] };
}
