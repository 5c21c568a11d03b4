import { SIZE_LETTER } from '../../codegen/isa/lanes.js';
import { registerOperands, widestLane } from '../../codegen/isa/shapes.js';
import { preferredSpelling } from '../../codegen/isa/spellings.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import { accessesMemory, isPrefix, overwritesSource, registerUses } from '../../codegen/isa/uses.js';

/** MOVPRFX exists to give a first operand to SVE instructions that overwrite one of their sources. */
export function acceptsPrefix(form: Form): boolean {
  const { isa, operation, predication } = form;
  const isDestructive = overwritesSource(form) || operation.accumulates || predication;
  const writesVector = isa === 'sve' && registerOperands(form)[0]?.bank === 'z' && !accessesMemory(form) && !form.needs;
  return writesVector && Boolean(isDestructive) && !isPrefix(form) && !operation.refusesPrefix;
}

/** The pairing rule that a MOVPRFX and the instruction after it break, if any. */
export function brokenPrefixRule(prefix: Instruction, next: Instruction | undefined): string | undefined {
  if (!next) return 'it must not be last in the block: add the instruction that it prefixes';
  const { form } = next;
  const name = (): string => preferredSpelling(next).mnemonic;
  if (!acceptsPrefix(form)) {
    return `the next instruction must accept a prefix, and this form of ${name()} does not: only SVE forms that overwrite a source do`;
  }
  if (next.d !== prefix.d)
    return `both must have the same destination, but it writes z${prefix.d} and ${name()} writes z${next.d}`;
  if (prefix.form.predication) {
    if (!form.predication) return `it must be unpredicated, because this form of ${name()} has no merging predicate`;
    if (next.g !== prefix.g)
      return `both must have the same predicate, but it uses p${prefix.g} and ${name()} uses p${next.g}`;
    const size = registerOperands(form)[0].suffix === '.q' ? 'q' : SIZE_LETTER[widestLane(form)];
    if (size !== SIZE_LETTER[prefix.form.bits]) {
      return `both must have the same element size, but it has .${SIZE_LETTER[prefix.form.bits]} and ${name()} has .${size}`;
    }
  }
  const isOtherSource = registerUses(form).some(
    ({ bank, field }) => bank === 'z' && field !== 'd' && next[field] === next.d,
  );
  return isOtherSource ? `the destination must be in no other source, but ${name()} also reads z${next.d}` : undefined;
}
