// Comparisons of lanes, which give all ones where they hold.
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { operationOf, type Comparison, type ComparisonKind } from '../../isa/operations.js';
import { operandOf } from '../../isa/shapes.js';
import type { LaneBits } from '../../isa/types.js';
import { countTo } from '../frame.js';
import { spread, type Lanes, type LaneSemantics } from '../lanes.js';

function comparison(test: Comparison, bits: LaneBits, signed: boolean, a: Value, b: Value): Value {
  if (test === 'overlaps') return comparison('ne', bits, signed, v.and(a, b), v.zero());
  if (test === 'eq' || test === 'ne') return test === 'eq' ? v.equal(bits, a, b) : v.not(v.equal(bits, a, b));
  const [x, y] = test === 'gt' || test === 'le' ? [a, b] : [b, a];
  return test === 'gt' || test === 'lt' ? v.greater(bits, signed, x, y) : v.not(v.greater(bits, signed, x, y));
}

/** A doubleword that does not fit the lanes compares with all of them as it does with zero. */
function compare({ form, bits, signed, a, b }: Lanes): Value {
  const { test } = operationOf(form, 'compare');
  if (form.fields.m.length === 0 || operandOf(form, 'm').bits === bits) return comparison(test, bits, signed, a, b);
  const fits = v.equal(64, v.widen(64, signed, b, bits, 0, 64 / bits), b);
  return v.select(
    fits,
    comparison(test, bits, signed, a, spread(bits, 64, b)),
    comparison(test, 64, signed, v.zero(), b),
  );
}

/** Each lane of a against each lane of b in the same segment. */
const matches = ({ bits, a, b }: Lanes): Value[] =>
  countTo(128 / bits).map((lane) =>
    v.equal(
      bits,
      a,
      v.permute(bits, b, () => lane),
    ),
  );

export const COMPARISONS: Readonly<Record<ComparisonKind, LaneSemantics>> = {
  compare,
  match(lanes) {
    const isFound = matches(lanes).reduce(v.or);
    return lanes.operation.test === 'eq' ? isFound : v.not(isFound);
  },
  countMatches: (lanes) => matches(lanes).reduce((count, isEqual) => v.subtract(8, count, isEqual), v.zero()),
};
