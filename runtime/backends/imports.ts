// What a machine gives a module to import.

import { memoize, once } from '../../codegen/caches.js';
import { throwFailedCheck } from '../../codegen/failed-check.js';
import { INTERPRETED_ADDRESS } from '../../codegen/memory-map.js';
import { floatUnitOf } from '../../codegen/softfloat/unit.js';
import { routineModule } from '../../codegen/wasm/index.js';

/** A call of it takes as long as interpreting this many instructions, and so earns as much credit for compiling. */
const WORK_OF_EXACT_ROUTINE = 100;

const compiledRoutine = memoize((number: number) => new WebAssembly.Module(routineModule(number)));
const floatImports = new WeakMap<WebAssembly.Memory, (name: string) => WebAssembly.ImportValue>();

/** Each is made when a module first imports it, and the exact routine is loaded when it is first called. */
function floatImportsOf(memory: WebAssembly.Memory): (name: string) => WebAssembly.ImportValue {
  const unit = once(() => floatUnitOf(memory.buffer));
  const interpreted = new Int32Array(memory.buffer, INTERPRETED_ADDRESS, 1);
  const float = (job: number, active: number, count: number): number => {
    interpreted[0] += WORK_OF_EXACT_ROUTINE;
    return unit()(job, active, count);
  };
  return memoize((name: string) =>
    name === 'float'
      ? float
      : new WebAssembly.Instance(compiledRoutine(Number(name.split(' ')[1])), { machine: { memory, float } }).exports
          .run,
  );
}

export function importsOf(memory: WebAssembly.Memory, others: WebAssembly.ModuleImports = {}): WebAssembly.Imports {
  const floats = floatImports.get(memory) ?? floatImportsOf(memory);
  floatImports.set(memory, floats);
  const given: WebAssembly.ModuleImports = { ...others, memory, fail: throwFailedCheck };
  return { machine: new Proxy(given, { get: (_, name: string) => given[name] ?? floats(name) }) };
}
