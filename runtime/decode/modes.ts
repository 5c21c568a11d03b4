// Why an instruction traps in one of SME's modes.

import { wrongSwitches } from '../../codegen/isa/modes.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { STREAMING, ZA_ON } from '../../codegen/register-file.js';
import { SatlaneError } from '../errors/error.js';
import type { Architecture } from './executable.js';

/** On a core that has SME and lacks SVE or SVE2.1, as some do, SME's share of those runs in streaming mode alone. */
function isOnlyForStreaming(
  { form: { isa, feature, operation } }: Instruction,
  { features, svl }: Architecture,
): boolean {
  if (isa !== 'sve' || !svl || operation.isForEitherMode) return false;
  return feature === 'sve2p1' ? !features.includes(feature) : !features.some((each) => each.startsWith('sve'));
}

/** What follows the instruction in a message. Undefined where it is legal. */
export function trapReason(instruction: Instruction, mode: number, architecture: Architecture): string | undefined {
  const wrong = wrongSwitches(instruction, mode);
  if (mode & wrong & STREAMING)
    return 'is illegal in streaming mode, since there is no FA64: leave that with `smstop sm`';
  if (wrong === (STREAMING | ZA_ON))
    return 'needs streaming mode and ZA, which are both off: turn them on with `smstart`';
  if (wrong & ZA_ON) return 'needs ZA, which is off: turn it on with `smstart za`';
  const needsStreaming = wrong !== 0 || (!(mode & STREAMING) && isOnlyForStreaming(instruction, architecture));
  return needsStreaming ? 'needs streaming mode, which is off: enter it with `smstart sm`' : undefined;
}

export function checkMode(instruction: Instruction, mode: number, architecture: Architecture): Instruction {
  const reason = trapReason(instruction, mode, architecture);
  if (reason) throw new SatlaneError('TRAPPED', `\`${instructionText(instruction)}\` ${reason}`);
  return instruction;
}
