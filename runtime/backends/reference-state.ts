import { NZCV_ADDRESS, pAddress, QC_ADDRESS, REGISTER_BYTES, xAddress, zAddress } from '../../codegen/layout.js';
import type { MachineMemory } from '../memory/machine-memory.js';
import type { ReferenceState } from '../reference/state.js';
import { AccessFault, isInside } from './faults.js';

export type AccessListener = (address: number, bytes: number) => void;

/** The reference's view of a machine's buffer. `placeOf` names the instruction in a fault. */
export function referenceState(
  { vl, buffer, bounds }: MachineMemory,
  placeOf = (): number => 0,
  onAccess?: AccessListener,
): ReferenceState {
  const words = new Int32Array(buffer, 0, REGISTER_BYTES / 4);
  const [z, p] = [[32, zAddress, vl / 8] as const, [16, pAddress, vl / 64] as const].map(([length, addressOf, bytes]) =>
    Array.from({ length }, (_, register) => new Uint8Array(buffer, addressOf(register), bytes)),
  );
  return {
    vl,
    z: (register) => z[register],
    p: (register) => p[register],
    x: new BigUint64Array(buffer, xAddress(0), 32),
    get nzcv() {
      return words[NZCV_ADDRESS / 4];
    },
    set nzcv(flags) {
      words[NZCV_ADDRESS / 4] = flags;
    },
    get qc() {
      return words[QC_ADDRESS / 4] !== 0;
    },
    set qc(isSet) {
      words[QC_ADDRESS / 4] = Number(isSet);
    },
    memory(address, bytes, isWrite) {
      if (!isInside(bounds, address, bytes)) throw new AccessFault(placeOf(), address, bytes, isWrite);
      onAccess?.(Number(address), bytes);
      return new Uint8Array(buffer, Number(address), bytes);
    },
  };
}
