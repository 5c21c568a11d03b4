import { once } from '../../codegen/caches.js';
import {
  FPCR_WRITTEN_ADDRESS,
  GUEST_ADDRESS,
  MONITOR_ADDRESS,
  STAGING_ADDRESS,
  THREAD_POINTER_ADDRESS,
} from '../../codegen/memory-map.js';
import {
  STREAMING,
  TPIDR2_ADDRESS,
  withLiveStatus,
  xAddress,
  ZT0_ADDRESS,
  ZT0_BYTES,
  type StatusName,
} from '../../codegen/register-file.js';
import { registerViews, zaRows, type MachineMemory } from '../memory/machine-memory.js';
import { modeOf, setMode } from '../memory/modes.js';
import type { ReferenceState } from '../reference/state.js';
import type { Stepping } from './backend.js';
import { AccessFault, isInside } from './faults.js';

/** The reference's view of a machine's buffer. `locationOf` names the instruction in a fault. */
export function referenceState(
  { vl, svl = vl, buffer, bounds }: MachineMemory,
  locationOf = (): number => 0,
  { onAccess, mostLanesLoaded }: Pick<Stepping, 'onAccess' | 'mostLanesLoaded'> = {},
): ReferenceState {
  const words = new Int32Array(buffer, 0, STAGING_ADDRESS / 4);
  const viewsAt = (length: number): Record<'z' | 'p', Uint8Array[]> => ({
    z: registerViews(buffer, 'z', length),
    p: registerViews(buffer, 'p', length),
  });
  const plain = viewsAt(vl);
  const streaming = once(() => viewsAt(svl));
  const rows = once(() => zaRows(buffer, svl));
  const isStreaming = (): boolean => (modeOf(words) & STREAMING) !== 0;
  const state: Omit<ReferenceState, StatusName> = {
    get vl() {
      return isStreaming() ? svl : vl;
    },
    z: (register) => (isStreaming() ? streaming() : plain).z[register],
    p: (register) => (isStreaming() ? streaming() : plain).p[register],
    sme: {
      svl,
      mode: () => modeOf(words),
      setMode: (mode) => setMode(words, mode),
      za: (row) => rows()[row],
      zt0: new Uint8Array(buffer, ZT0_ADDRESS, ZT0_BYTES),
      tpidr2: new BigUint64Array(buffer, TPIDR2_ADDRESS, 1),
    },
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

/** The reference's view of a machine's own registers, with no memory. */
export const liveState = ({
  vl,
  svl,
  x,
}: Pick<MachineMemory, 'vl' | 'svl'> & { readonly x: BigUint64Array }): ReferenceState =>
  referenceState({ vl, svl, buffer: x.buffer as ArrayBuffer, bounds: { start: GUEST_ADDRESS, end: GUEST_ADDRESS } });
