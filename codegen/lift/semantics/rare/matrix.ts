// Where the parts of ZA lie. Row r of tile t, whose elements have n bytes, is row n * r + t of ZA.
import * as s from '../../../ir/scalar.js';
import type { Value } from '../../../ir/value.js';
import { matrixOf } from '../../../isa/uses.js';
import { ZA_ADDRESS } from '../../../memory-map.js';
import { countTo, type Frame } from '../../frame.js';
import { reachedAt, type Reached } from '../../reach.js';

export const rowOfZa = (row: Value, rowBytes: Value): Reached => reachedAt(s.multiply(row, rowBytes), ZA_ADDRESS);

/** The first row or slice that the register and the offset choose, among a `count` that is a power of two. */
export function firstChosen(frame: Frame, count: Value): Value {
  const { span } = matrixOf(frame.form);
  return s.and(s.add(s.wrap(frame.x('a')), s.multiply(frame.field('k'), span)), s.subtract(count, span));
}

/** For each member of a group its neighbouring rows, from the first segment in view on. */
export function chosenRows(frame: Frame): Reached[][] {
  const { group, span } = matrixOf(frame.form);
  const { vectorBytes, windowStart } = frame;
  const apart = s.shiftRight(false, vectorBytes, Math.log2(group));
  const first = rowOfZa(firstChosen(frame, apart), vectorBytes).from(windowStart);
  return countTo(group).map((member) =>
    countTo(span).map((part) => first.from(s.multiply(s.add(s.multiply(apart, member), part), vectorBytes))),
  );
}
