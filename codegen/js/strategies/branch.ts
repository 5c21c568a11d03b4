import { widestLane } from '../../isa/shapes.js';
import { choice, differs, greater, isConstant, less, rangeOf } from '../expression.js';
import { laneByLane } from '../lane-by-lane.js';
import type { Clamps, Strategy } from '../strategy.js';

export const branchClamps: Clamps = {
  // The value is exact, so comparing it with each bound decides. A bound that its range cannot reach folds away.
  clamp(exact, bits, signed) {
    const { min, max } = rangeOf(bits, signed);
    return choice(greater(exact, max), max, choice(less(exact, min), min, exact));
  },
  pick({ test, value }, whenTrue, whenFalse) {
    if (test === 'negative') return choice(less(value, 0), whenTrue, whenFalse);
    const comparesConstant = value.kind === 'binary' && value.operator === '^' && isConstant(value.args[1]);
    return choice(comparesConstant ? differs(value.args[0], value.args[1]) : value, whenTrue, whenFalse);
  },
};

export const branch: Strategy = {
  name: 'branch',
  summary: 'compares with each bound and branches',
  covers: (form) => widestLane(form) <= 32,
  segment: laneByLane(branchClamps),
};
