// Helpers that all formats share.
import { from } from '../shapes.js';
import type { Format, Isa, LaneSource, Operand, Shape, Variant } from '../types.js';

/** A format whose semantics need no shape. Each variant is a selector and its operands. */
export function listed(
  isa: Isa,
  variants: () => readonly (readonly [string, ...Operand[]])[],
  shape: Shape = from(),
): Format {
  return { isa, shape, variants: () => variants().map(([selector, ...operands]) => ({ selector, operands })) };
}

const smallestLane = ({ operands }: Variant): number =>
  Math.min(...operands.map((operand) => (operand.kind === 'register' ? operand.bits : Infinity)));

/** Only the variants whose smallest lanes have one of these sizes. */
export const sized = (format: Format, ...sizes: readonly number[]): Format => ({
  ...format,
  variants: () => format.variants().filter((variant) => sizes.includes(smallestLane(variant))),
});

export const withSources = (format: Format, ...sources: LaneSource[]): Format => ({
  ...format,
  shape: { ...format.shape, sources },
});

/** These selectors belong to other instructions. */
export const sharing = (format: Format, ...foreign: string[]): Format => ({ ...format, foreign });
