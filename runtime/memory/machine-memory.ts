import type { Bounds } from '../../codegen/memory-map.js';
import {
  BANKS,
  REGISTER_BYTES,
  registerBytes,
  withLiveStatus,
  type Bank,
  type BankName,
  type Status,
} from '../../codegen/register-file.js';

/** The one buffer of a machine, which holds its registers and all that emulated code can reach. */
export interface MachineMemory {
  readonly vl: number;
  /** Laid out as codegen/memory-map.ts says. It never grows, so no view of it goes stale. */
  readonly buffer: ArrayBuffer;
  readonly bounds: Bounds;
}

/** The live bytes of each register of a bank. */
export function registerViews(buffer: ArrayBuffer, name: BankName, vl: number): Uint8Array[] {
  const bank: Bank = BANKS[name];
  return Array.from(
    { length: bank.count },
    (_, register) => new Uint8Array(buffer, bank.addressOf(register), registerBytes(bank, vl)),
  );
}

export const liveStatus = (buffer: ArrayBufferLike): Status =>
  withLiveStatus({}, new Int32Array(buffer, 0, REGISTER_BYTES / 4));
