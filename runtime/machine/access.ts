import { SatlaneError } from '../errors/error.js';

/** The access checks, which a host emulator sets from its own CPACR and CPTR. */
export interface Enabled {
  advsimd: boolean;
  /** SVE instructions need both. */
  sve: boolean;
}

/** @internal */
export function checkAccess(enabled: Enabled, usesSve: boolean): void {
  if (usesSve && !enabled.sve) throw new SatlaneError('TRAPPED', 'SVE access is off: set cpu.enabled.sve to allow it');
  if (!enabled.advsimd)
    throw new SatlaneError('TRAPPED', 'FP and AdvSIMD access is off: set cpu.enabled.advsimd to allow it');
}
