import { ZA_ADDRESS, type Bounds } from '../../codegen/memory-map.js';
import {
  BANKS,
  REGISTER_BYTES,
  registerBytes,
  STREAMING_BYTES_ADDRESS,
  withLiveStatus,
  ZA_ON,
  type Bank,
  type BankName,
  type Status,
} from '../../codegen/register-file.js';
import { modeOf, setLengths } from './modes.js';

/** The one buffer of a machine, which holds its registers and all that emulated code can reach. */
export interface MachineMemory {
  readonly vl: number;
  /** The streaming vector length, where it has SME. */
  readonly svl?: number;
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

/** The live bytes of each row of ZA. */
export const zaRows = (buffer: ArrayBuffer, svl: number): Uint8Array[] =>
  Array.from({ length: svl / 8 }, (_, row) => new Uint8Array(buffer, ZA_ADDRESS + (row * svl) / 8, svl / 8));

/** ZA too. Both of SME's modes are then off. */
export function zeroRegisters({ buffer, vl, svl = 0 }: MachineMemory): void {
  setLengths(new Int32Array(buffer, 0, REGISTER_BYTES / 4).fill(0), vl, svl);
  if (svl) new Uint8Array(buffer, ZA_ADDRESS, (svl / 8) ** 2).fill(0);
}

/** A copy of all registers, and of ZA while that is on. The result puts them back. */
export function keepRegisters(buffer: ArrayBuffer): () => void {
  const bytes = new Uint8Array(buffer);
  const registers = bytes.slice(0, REGISTER_BYTES);
  const words = new Int32Array(registers.buffer);
  const za = modeOf(words) & ZA_ON && bytes.slice(ZA_ADDRESS, ZA_ADDRESS + words[STREAMING_BYTES_ADDRESS / 4] ** 2);
  return () => {
    bytes.set(registers);
    if (za) bytes.set(za, ZA_ADDRESS);
  };
}

export const liveStatus = (buffer: ArrayBufferLike): Status =>
  withLiveStatus({}, new Int32Array(buffer, 0, REGISTER_BYTES / 4));
