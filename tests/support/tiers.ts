// The ways that code can run. Left to itself, satlane runs a short test on its cold tier, so a test that is meant for
// another would pass without reaching it. A test therefore takes its options from a tier, and fails unless that ran.

import { expect, onTestFinished } from 'vitest';
import { memoize } from '../../codegen/caches.js';
import { JsBackend } from '../../runtime/backends/js.js';
import { ReferenceBackend } from '../../runtime/backends/reference.js';
import { SteppedTiers } from '../../runtime/backends/tiers/stepped-tiers.js';
import { WasmTiers } from '../../runtime/backends/tiers/wasm-tiers.js';
import { WasmBackend } from '../../runtime/backends/wasm.js';
import { Inspector } from '../../runtime/inspection/inspector.js';
import { HOT_RUNS } from '../../runtime/machine/options.js';

/** How often each engine has run, by a machine's `hotRuns` and then by the engine's name. */
const runsAt = memoize(() => ({}));

function count(engine, { hotRuns }) {
  const runs = runsAt(hotRuns);
  runs[engine] = (runs[engine] ?? 0) + 1;
}

/** The default is 256 MiB, for each of which the engine would collect all garbage. */
const HEAP_BYTES = 2 << 20;

function wrap(type, method, change) {
  const original = type.prototype[method];
  type.prototype[method] = function (...args) {
    return change(original.apply(this, args), this);
  };
}

const counted =
  (engine, backend, run) =>
  (...args) => (count(engine, backend), run(...args));
const countedKernel = (engine) => (bound, backend) => ({ ...bound, kernel: counted(engine, backend, bound.kernel) });

wrap(ReferenceBackend, 'bind', countedKernel('reference'));
wrap(WasmBackend, 'bind', countedKernel('interpreter'));
wrap(JsBackend, 'bind', countedKernel('js cold'));
wrap(WasmBackend, 'fuse', (run, backend) => counted('wasm compiled', backend, run));
wrap(JsBackend, 'fuse', (run, backend) => counted('js compiled', backend, run));
wrap(ReferenceBackend, 'executor', (execute, backend) => counted('reference', backend, execute));
wrap(
  Inspector,
  'run',
  (steps, { process: { backend } }) => (backend.probingExecutor || count('reference', backend), steps),
);
// A dispatcher decodes a block, or compiles a region, only when it is about to enter it.
wrap(WasmTiers, 'onMiss', (next, { backend }) => (count('interpreter', backend), next));
wrap(WasmTiers, 'compile', (region, { backend }) => (count('wasm compiled', backend), region));
wrap(SteppedTiers, 'blockAt', (block, { backend }) => (count(`${backend.name} cold`, backend), block));
wrap(SteppedTiers, 'compile', (region, { backend }) => {
  count(backend.name === 'js' ? 'js compiled' : 'wasm inspecting', backend);
  return region;
});

/** Gives a function that adds the tier's options to some others, and has the running test check each of the engines. */
function tier(title, backend, hotRuns, ...engines) {
  const runs = runsAt(hotRuns);
  let isChecked = false;
  const withTier = (options = {}) => {
    if (!isChecked) {
      const before = { ...runs };
      isChecked = true;
      onTestFinished(() => {
        isChecked = false;
        const idle = engines.filter((engine) => runs[engine] === before[engine]);
        expect(idle, `what should have run for "${title}", and did not`).toEqual([]);
      });
    }
    return { heapBytes: HEAP_BYTES, ...options, backend, [HOT_RUNS]: hotRuns };
  };
  return Object.assign(withTier, { backend, toString: () => title });
}

export const REFERENCE = tier('the reference', 'reference', undefined, 'reference');
export const INTERPRETER = tier('the interpreter', 'wasm', Infinity, 'interpreter');
/** Kernels, and for a program the dispatcher in JavaScript with the reference. */
export const JS_COLD = tier('cold js', 'js', Infinity, 'js cold');
export const WASM_COMPILED = tier('compiled wasm', 'wasm', 0, 'wasm compiled');
export const JS_COMPILED = tier('compiled js', 'js', 0, 'js compiled');
export const WASM_INSPECTING = tier('compiled inspection', 'wasm', 0, 'wasm inspecting');

/** `inspect` compiles nothing on js. */
export const JS_INSPECTING = tier('inspection on js', 'js', 1, 'reference');
export const INSPECTION_COLD = tier('cold inspection', 'wasm', Infinity, 'wasm cold');

/** These compile code once it has run so often, so they need a loop or several calls. */
export const wasmAfter = (hotRuns) =>
  tier(`wasm, compiled after ${hotRuns} runs`, 'wasm', hotRuns, 'interpreter', 'wasm compiled');
export const WASM_SWITCHING = wasmAfter(2);
export const JS_SWITCHING = tier('js, compiled after 2 runs', 'js', 2, 'js cold', 'js compiled');
export const INSPECTION_SWITCHING = tier(
  'inspection, compiled after 2 runs',
  'wasm',
  2,
  'wasm cold',
  'wasm inspecting',
);

/** For `prepare`. Left to itself, a program would compile after a few runs. */
export const WASM_PREPARED = tier('prepared wasm', 'wasm', 5, 'wasm compiled');
export const JS_PREPARED = tier('prepared js', 'js', 5, 'js compiled');

/** These leave it to satlane's own costs when to compile, as for a user. */
export const WASM_BY_COST = tier('wasm, compiled by its costs', 'wasm', undefined, 'interpreter', 'wasm compiled');
export const JS_BY_COST = tier('js, compiled by its costs', 'js', undefined, 'js cold', 'js compiled');

export const COLD_TIERS = [INTERPRETER, JS_COLD];
export const COMPILED_TIERS = [WASM_COMPILED, JS_COMPILED];
export const SWITCHING_TIERS = [WASM_SWITCHING, JS_SWITCHING];
export const FAST_TIERS = [...COLD_TIERS, ...COMPILED_TIERS];
export const TIERS = [...FAST_TIERS, REFERENCE];
/** `exec` compiles nothing, so these are all that it has. */
export const EXEC_TIERS = [...COLD_TIERS, REFERENCE];
/** For code that runs often enough to switch. */
export const LOOP_TIERS = [...FAST_TIERS, ...SWITCHING_TIERS, REFERENCE];
