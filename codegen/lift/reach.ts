// The memory that an instruction accesses.
import { checkIf, inBuffer, load, store } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Access, Type, Value } from '../ir/value.js';
import { isStore } from '../isa/uses.js';
import type { Frame } from './frame.js';

/** Bytes that are checked, or are the machine's own. */
export interface Reached {
  load(type: Type, start: number, bytes: number, how?: 'signed' | 'repeated'): Value;
  store(start: number, bytes: number, value: Value): void;
  /** Where they start in the buffer. */
  address(): Value;
  /** The same bytes from a distance on. */
  from(distance: Value): Reached;
}

export function reachedAt(base: Value, offset: number): Reached {
  const at = (start: number, bytes: number, repeats = false): Access => ({
    space: 'memory',
    offset: offset + start,
    bytes,
    repeats,
  });
  return {
    load: (type, start, bytes, how) => load(type, base, at(start, bytes, how === 'repeated'), how === 'signed'),
    store: (start, bytes, value) => store(base, at(start, bytes), value),
    address: () => s.add(base, offset),
    from: (distance) =>
      distance.constant === undefined
        ? reachedAt(s.add(base, distance), offset)
        : reachedAt(base, offset + Number(distance.constant)),
  };
}

/** Faults unless the bytes lie in bounds, or `isActive` is 0. Loads and stores then count from past the `skipped` bytes. */
export function reach(
  { form, guard, watch, address: location }: Frame,
  address: Value,
  bytes: number,
  isActive = s.i32(1),
  skipped = s.i32(0),
): Reached {
  if ('require' in guard) guard.require(address, bytes, isActive);
  else checkIf(isActive, guard, address, { location, bytes, isWrite: isStore(form) });
  watch?.access(address, bytes, isActive);
  const [base, offset] = inBuffer(address, isActive);
  return reachedAt(s.add(base, skipped), offset);
}
