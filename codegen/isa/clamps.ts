// Which of the family's clamps a form is made of. Strategies and proofs go by those.

import { memoize } from '../caches.js';
import { twice } from './lanes.js';
import { isSaturatingKind } from './operations.js';
import { operandOf } from './shapes.js';
import { allForms, saturatingForms } from './table.js';
import type { Form, LaneBits } from './types.js';

/** Such as SQXTNB, or with `rounds` SQRSHRNB. */
const narrowingTo = (bits: LaneBits, isSigned: boolean, resultSigned: boolean, rounds: boolean): Form =>
  saturatingForms().find(
    ({ shape, operation, ...form }) =>
      shape.narrowInto === 'bottom' &&
      form.bits === bits &&
      operation.signed[0] === isSigned &&
      operation.resultSigned === resultSigned &&
      Boolean(operation.rounds) === rounds &&
      shape.sources.length === (rounds ? 2 : 1),
  ) as Form;

/**
 * In the order that they apply. A group of four is narrowed in two steps, after its shift. What the first clamps, the
 * second clamps again, so the second alone changes the sign and counts the lanes.
 */
export const clampsOf = memoize((form: Form): readonly Form[] => {
  const { kind, saturates, signed, resultSigned, rounds = false } = form.operation;
  if (isSaturatingKind(kind)) return [form];
  if (!saturates || (kind !== 'narrowGroup' && kind !== 'packGroup')) return [];
  if (operandOf(form, 'n').count === 2) return [narrowingTo(form.bits, signed[0], resultSigned, rounds)];
  return [
    narrowingTo(twice(form.bits), signed[0], signed[0], false),
    narrowingTo(form.bits, signed[0], resultSigned, false),
  ];
});

/** What SVE2.1 and SME2 add to the saturating family. */
export const saturatingGroupForms = (): Form[] =>
  allForms().filter(({ isRare, operation }) => isRare && operation.saturates);
