import { once } from '../../codegen/caches.js';
import { saturatingForms } from '../../codegen/isa/table.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import { isPrefix } from '../../codegen/isa/uses.js';
import { acceptsPrefix, brokenPrefixRule } from '../blocks/movprfx.js';
import { randomInstruction } from './cases.js';
import type { Random } from './random.js';

// Expanding every row takes 30 ms, which the command line must not pay as it starts.
export const prefixForms = once(() => saturatingForms().filter(isPrefix));
export const plainForms = once(() => saturatingForms().filter((form) => !isPrefix(form)));
const prefixableForms = once(() => plainForms().filter(acceptsPrefix));

/** A MOVPRFX and an instruction that may follow it. */
export function validPair(
  random: Random,
  registers: number,
  prefixes = prefixForms(),
  forms = prefixableForms(),
): Instruction[] {
  for (;;) {
    const pair = [prefixes, forms].map((choices) => randomInstruction(random.pick(choices), random, registers));
    if (brokenPrefixRule(pair[0], pair[1]) === undefined) return pair;
  }
}

/** At least `length` instructions of these forms, with MOVPRFX pairs among them if any form accepts one. */
export function randomBlock(
  random: Random,
  length: number,
  forms: Form[] = plainForms(),
  registers = 4,
): Instruction[] {
  const prefixable = forms.filter(acceptsPrefix);
  const block: Instruction[] = [];
  while (block.length < length) {
    if (prefixable.length > 0 && random.below(6) === 0)
      block.push(...validPair(random, registers, prefixForms(), prefixable));
    else block.push(randomInstruction(random.pick(forms), random, registers));
  }
  return block;
}

export const wordsOf = (instructions: readonly Instruction[]): number[] => instructions.map(({ word }) => word);
