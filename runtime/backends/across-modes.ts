// Each of SME's modes has an executor of its own, with its own decoded blocks and regions. One stops where the mode
// changes, the reference makes the change, and the next goes on.

import { memoize, once } from '../../codegen/caches.js';
import { changesMode } from '../../codegen/isa/uses.js';
import { programsByMode } from '../../codegen/lift/ahead/modes.js';
import { FUEL_ADDRESS, STAGING_ADDRESS } from '../../codegen/memory-map.js';
import { modeOf } from '../memory/modes.js';
import { backendIn, type Backend, type Executor, type Guest, type Stepping } from './backend.js';
import { steppingExecutor } from './stepping.js';

function guestIn(guest: Guest, mode: number): Guest {
  const instructionAt: Guest['instructionAt'] = (address) => {
    const instruction = guest.instructionAt(address);
    return instruction && guest.isLegal(instruction, mode) && !changesMode(instruction.form) ? instruction : undefined;
  };
  return { ...guest, mode, instructionAt };
}

/** Its `direct` entry is for calls with both modes off. `stepping` watches the changes. */
export function acrossModes(
  backend: Backend,
  guest: Guest,
  executorOf: (backend: Backend, guest: Guest) => Executor,
  stepping: Stepping = {},
): Executor {
  const words = new Int32Array(backend.buffer, 0, STAGING_ADDRESS / 4);
  const executorIn = memoize((mode: number) => executorOf(backendIn(backend, mode), guestIn(guest, mode)));
  const change = once(() => steppingExecutor(backend, guest, { ...stepping, stopsAfter: () => true }));
  const execute = (entry: number): number => {
    for (let next = entry; ; next = change()(next)) {
      next = executorIn(modeOf(words))(next);
      const stopper = next === guest.returnAddress ? undefined : guest.instructionAt(next);
      if (!stopper || !changesMode(stopper.form) || words[FUEL_ADDRESS / 4] < 0) return next;
    }
  };
  const { direct, prepare } = executorIn(0);
  const prepareAll: Executor['prepare'] = (code) => {
    for (const [mode, program] of programsByMode(code, modeOf(words), guest.isLegal))
      executorIn(mode).prepare?.(program);
  };
  return Object.assign(execute, { direct, prepare: prepare && prepareAll });
}
