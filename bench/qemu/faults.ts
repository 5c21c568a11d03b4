// Where QEMU departs from the architecture, as docs/architecture.md lists. The cases avoid those places, so that QEMU 7.2
// and 10.2 record the same results.

import { isSaturatingKind } from '../../codegen/isa/operations.js';
import { operandOf } from '../../codegen/isa/shapes.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import { matrixOf, vectorsUsed } from '../../codegen/isa/uses.js';
import { STREAMING } from '../../codegen/register-file.js';

/** SMULH and UMULH have an unused register field. QEMU 10.2 traps unless it is all ones, and 7.2 and satlane do not. */
const withUnusedFieldSet = ({ word, form }: Instruction): number =>
  form.isa === 'general' && /^[su]mulh$/.test(form.mnemonic) ? (word | (31 << 10)) >>> 0 : word;

/**
 * Many AdvSIMD forms leave Z above bit 127 unchanged, where every AdvSIMD write zeroes it. `mov vD.16b, vD.16b`
 * after them mends that.
 */
export function withUpperBitsMended(instruction: Instruction): number[] {
  const { form } = instruction;
  const isAffected =
    form.isa === 'advsimd' && (form.operation.kind === 'multiplyLong' || !isSaturatingKind(form.operation.kind));
  const written = isAffected ? vectorsUsed(instruction, 'writes') : [];
  return [withUnusedFieldSet(instruction), ...written.map((d) => 0x4ea01c00 | (d << 16) | (d << 5) | d)];
}

/** Over VL 1024, UQXTNB and UQXTNT from .d give 0 for a source with its top bit set, where 0xffffffff is right. */
export function misreadsTopBit(form: Form, vl: number): boolean {
  return vl > 1024 && form.bits === 32 && ['uqxtnb', 'uqxtnt'].includes(form.mnemonic);
}

/** For addresses that differ by less than a lane, WHILEWR and WHILERW make no lane active, where all must be. */
export const missesNearAddresses = ({ operation, bits }: Form): boolean => operation.kind === 'whileApart' && bits > 8;

/** UZP1 and UZP2 of predicates misplace bits at the lengths over 512 that are no power of two. */
export const misplacesPredicate = (form: Form, vl: number): boolean =>
  form.operation.kind === 'unzip' && operandOf(form, 'd').bank === 'p' && vl > 512 && (vl & (vl - 1)) !== 0;

/** A load of a vertical slice leaves the lanes after its last active one as they were, where they must become zero. */
export const keepsLastLanes = (form: Form): boolean =>
  form.operation.kind === 'loadSlice' && matrixOf(form).view === 'vertical';

/** RAX1 runs in streaming mode, which only SME2.1 allows. SME2's narrowing shifts run outside it, which nothing allows. */
export const runsInWrongMode = ({ isa, operation, needs }: Form, mode: number): boolean =>
  mode & STREAMING
    ? isa === 'sve' && operation.kind === 'xorRotated'
    : needs > 0 && operation.saturates && Boolean(operation.rounds);

/** At a length that is no power of two, FADDQV and its relatives do not pad the vector, and PSEL masks its index where it must divide. */
export const assumesPowerOfTwo = ({ operation: { kind } }: Form, vl: number): boolean =>
  (kind === 'floatReduceSegments' || kind === 'selectWhole') && (vl & (vl - 1)) !== 0;
