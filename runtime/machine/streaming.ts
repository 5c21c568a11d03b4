// The views of SME's registers. They are made on first use, since most machines have no need of them.

import { ZA_ADDRESS } from '../../codegen/memory-map.js';
import { pAddress, zAddress, ZT0_ADDRESS, ZT0_BYTES } from '../../codegen/register-file.js';
import { SatlaneError } from '../errors/error.js';
import type { MachineMemory } from '../memory/machine-memory.js';
import {
  bank,
  PredicateView,
  VectorViews,
  type PredicateNumber,
  type PredicateRegister,
  type RegisterList,
  type VectorNumber,
  type VectorRegister,
} from './registers.js';

export interface StreamingViews {
  readonly z: RegisterList<VectorRegister, VectorNumber>;
  readonly p: RegisterList<PredicateRegister, PredicateNumber>;
  readonly za: RegisterList<VectorRegister, PredicateNumber>;
  readonly zt0: Uint8Array;
}

export function requireSme({ svl }: MachineMemory): number {
  if (svl) return svl;
  throw new SatlaneError('ARGUMENT', 'this machine has no SME: give it an svl, as with `svl: 512` or `--svl 512`');
}

export function streamingViews(memory: MachineMemory): StreamingViews {
  const { buffer } = memory;
  const bytes = requireSme(memory) / 8;
  return {
    z: bank(32, (number) => new VectorViews(buffer, zAddress(number), bytes)),
    p: bank(16, (number) => new PredicateView(buffer, pAddress(number), bytes / 8)),
    za: bank(bytes, (row) => new VectorViews(buffer, ZA_ADDRESS + row * bytes, bytes)),
    zt0: new Uint8Array(buffer, ZT0_ADDRESS, ZT0_BYTES),
  };
}
