// Where a branch goes.
import { storeAt } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Value } from '../ir/value.js';
import { CODE_ADDRESS_BITS, FAR_AWAY, JUMP_TARGET_ADDRESS } from '../memory-map.js';
import { holds } from './flags.js';
import type { Frame } from './frame.js';
import { readGeneral } from './semantics/general.js';

/** Whether a conditional branch is taken, as 1 or 0. */
export function branchTest(frame: Frame): Value {
  const { form, c, s: bit } = frame.instruction;
  if (form.operation.readsFlags) return holds(frame.flags(), c);
  const value = readGeneral(frame, 'n');
  const tested = form.fields.s.length > 0 ? s.and(value, 1n << BigInt(bit + form.bits - 32)) : value;
  return (form.operation.test === 'eq' ? s.equal : s.notEqual)(tested, 0);
}

/** A 64-bit target as the i32 that says where to go on. One that no instruction can have is kept whole, for the error. */
export function nextAddress(target: Value): Value {
  const isFar = s.notEqual(s.and(target, ~CODE_ADDRESS_BITS), 0);
  if (isFar.constant !== 0n) storeAt(JUMP_TARGET_ADDRESS, target);
  return s.select(isFar, FAR_AWAY, s.wrap(target));
}
