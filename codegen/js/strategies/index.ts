import type { Form } from '../../isa/types.js';
import type { Strategy } from '../strategy.js';
import { bigint } from './bigint.js';
import { branch } from './branch.js';
import { mask } from './mask.js';
import { minmax } from './minmax.js';
import { packed } from './packed.js';
import { maskedPairs, pairs } from './pairs.js';
import { range } from './range.js';

export const STRATEGIES: readonly Strategy[] = [branch, minmax, mask, range, packed, pairs, maskedPairs, bigint];

/** The measured winners where saturation is rare, as it is in working code: see docs/strategies.md. */
function defaultStrategy(form: Form): Strategy {
  if (packed.covers(form)) return packed;
  // The direction of a shift by lane is as unpredictable as its data, and wide lanes leave that choice to the strategy.
  if (form.operation.kind === 'shiftByLane' && form.bits >= 32) return pairs.covers(form) ? maskedPairs : mask;
  return pairs.covers(form) ? pairs : branch;
}

/** The wanted strategy where it covers the form, and the default elsewhere. */
export function strategyFor(form: Form, wanted?: Strategy): Strategy {
  return wanted?.covers(form) ? wanted : defaultStrategy(form);
}

/** Packing two halfwords only repays itself in loads and stores, which a fused block does not make. */
export function fusedStrategy(form: Form, wanted?: Strategy): Strategy {
  return strategyFor(form, wanted?.covers(form) ? wanted : form.bits === 16 ? branch : undefined);
}

/** For data that saturates often and at random. */
export const branchlessStrategy = (form: Form): Strategy =>
  [form.bits === 8 ? packed : mask, mask].find(({ covers }) => covers(form)) ?? maskedPairs;

export const allStrategies = (): readonly Strategy[] => STRATEGIES;
