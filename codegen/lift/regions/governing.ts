// The predicates that govern a run. Nearly always they have every lane active, and code that assumes so needs no masks.

import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import type { LaneBits } from '../../isa/fields.js';
import { GOVERNING_BITS } from '../../isa/lanes.js';
import { widestLane } from '../../isa/shapes.js';
import { hasAll } from '../predicates.js';
import { slotsOf, type Registers } from '../registers.js';
import type { Site } from './find.js';

/** The smallest lanes that each predicate governs, by its number. */
export type GovernedLanes = ReadonlyMap<number, LaneBits>;

export function governedLanes(run: readonly Site[]): GovernedLanes {
  const smallest = new Map<number, LaneBits>();
  for (const { form, g } of run.map(({ instruction }) => instruction))
    if (form.fields.g.length > 0) smallest.set(g, Math.min(widestLane(form), smallest.get(g) ?? 64) as LaneBits);
  return smallest;
}

export const predicateIn = (registers: Registers, number: number): Value[] =>
  slotsOf('p', number, registers.window).map((slot) => registers.read(slot));

export const areAllActive = (registers: Registers, lanes: GovernedLanes): Value =>
  [...lanes].reduce((all, [number, bits]) => s.and(all, hasAll(predicateIn(registers, number), bits)), s.i32(1));

/** Gives a function that puts the true predicates back. */
export function assumeAllActive(registers: Registers, lanes: GovernedLanes): () => void {
  const written = new Set(registers.writtenSlots());
  const earlier = [...lanes].flatMap(([number, bits]) =>
    slotsOf('p', number, registers.window).map((slot) => {
      const value = registers.read(slot);
      registers.write(slot, s.i32(GOVERNING_BITS[bits]));
      return { slot, value };
    }),
  );
  return () =>
    earlier.forEach(({ slot, value }) => (written.has(slot) ? registers.write(slot, value) : registers.forget([slot])));
}
