import type { Instruction, Isa } from '../../codegen/isa/types.js';
import { SatlaneError } from '../errors/error.js';

/** The access checks, which a host emulator sets from its own CPACR and CPTR. */
export interface Enabled {
  advsimd: boolean;
  /** SVE instructions need both. */
  sve: boolean;
}

/** @internal */
export function checkAccess(enabled: Enabled, isa: Isa): void {
  if (isa === 'sve' && !enabled.sve)
    throw new SatlaneError('TRAPPED', 'SVE access is off: set cpu.enabled.sve to allow it');
  if (isa !== 'general' && !enabled.advsimd)
    throw new SatlaneError('TRAPPED', 'FP and AdvSIMD access is off: set cpu.enabled.advsimd to allow it');
}

/** @internal The one whose checks include those of all the instructions. */
export function strictestIsa(instructions: readonly Instruction[]): Isa {
  return (['sve', 'advsimd'] as const).find((isa) => instructions.some(({ form }) => form.isa === isa)) ?? 'general';
}
