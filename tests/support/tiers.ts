// The ways that a program can run. A test that calls once would otherwise reach only the interpreter.

import { HOT_RUNS } from '../../runtime/machine/options.js';

const tiersOf = (backend) =>
  Object.entries({ 'never compiled': Infinity, 'compiled at once': 0, 'switching in mid-loop': 2 }).map(
    ([name, runs]) => [`${backend}, ${name}`, { backend, [HOT_RUNS]: runs }],
  );

/** Each a name, and options for `load`. */
export const WASM_TIERS = tiersOf('wasm');

/** Cold code of the js backend is the reference. */
export const FAST_TIERS = [...WASM_TIERS, ...tiersOf('js').slice(1)];

export const TIERS = [...FAST_TIERS, ['reference', { backend: 'reference' }]];
