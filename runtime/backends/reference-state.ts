import {
  FPCR_WRITTEN_ADDRESS,
  MONITOR_ADDRESS,
  STAGING_ADDRESS,
  THREAD_POINTER_ADDRESS,
} from '../../codegen/memory-map.js';
import { withLiveStatus, xAddress, type StatusName } from '../../codegen/register-file.js';
import { registerViews, type MachineMemory } from '../memory/machine-memory.js';
import type { ReferenceState } from '../reference/state.js';
import type { Stepping } from './backend.js';
import { AccessFault, isInside } from './faults.js';

/** The reference's view of a machine's buffer. `locationOf` names the instruction in a fault. */
export function referenceState(
  { vl, buffer, bounds }: MachineMemory,
  locationOf = (): number => 0,
  { onAccess, mostLanesLoaded }: Pick<Stepping, 'onAccess' | 'mostLanesLoaded'> = {},
): ReferenceState {
  const words = new Int32Array(buffer, 0, STAGING_ADDRESS / 4);
  const z = registerViews(buffer, 'z', vl);
  const p = registerViews(buffer, 'p', vl);
  const state: Omit<ReferenceState, StatusName> = {
    vl,
    z: (register) => z[register],
    p: (register) => p[register],
    x: new BigUint64Array(buffer, xAddress(0), 32),
    onFpcrWrite: (bits) => (words[FPCR_WRITTEN_ADDRESS / 4] |= bits),
    thread: {
      pointer: new BigUint64Array(buffer, THREAD_POINTER_ADDRESS, 1),
      monitor: new BigUint64Array(buffer, MONITOR_ADDRESS, 1),
      ffr: registerViews(buffer, 'ffr', vl)[0],
      mostLanesLoaded,
      canReach: (address, bytes) => isInside(bounds, address, bytes),
    },
    memory(address, bytes, isWrite, objection) {
      if (objection || !isInside(bounds, address, bytes))
        throw new AccessFault(locationOf(), address, bytes, isWrite, objection);
      onAccess?.(Number(address), bytes);
      return new Uint8Array(buffer, Number(address), bytes);
    },
  };
  return withLiveStatus(state, words);
}
