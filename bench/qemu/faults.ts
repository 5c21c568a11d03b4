// QEMU 7.2 departs from the architecture in two places. satlane follows the architecture.
import type { Form, Instruction } from '../../codegen/isa/types.js';

/**
 * Several AdvSIMD SQDMULL, SQDMLAL and SQDMLSL forms leave Z above bit 127 unchanged, where every AdvSIMD write
 * zeroes it. `mov vD.16b, vD.16b` after them mends that.
 */
export function withUpperBitsMended({ word, form, d }: Instruction): number[] {
  const isAffected = form.isa === 'advsimd' && form.operation.kind === 'multiplyLong';
  return isAffected ? [word, 0x4ea01c00 | (d << 16) | (d << 5) | d] : [word];
}

/** Over VL 1024, UQXTNB and UQXTNT from .d give 0 for a source with its top bit set, where 0xffffffff is right. */
export function misreadsTopBit(form: Form, vl: number): boolean {
  return vl > 1024 && form.bits === 32 && ['uqxtnb', 'uqxtnt'].includes(form.mnemonic);
}
