// A strategy for `--strategy`. It tests the lower bound before the upper.
import { choice, defineStrategy, greater, less, rangeOf } from 'satlane/strategy';

export default defineStrategy({
  summary: 'tests the lower bound first',
  clamp(exact, bits, signed) {
    const { min, max } = rangeOf(bits, signed);
    return choice(less(exact, min), min, choice(greater(exact, max), max, exact));
  },
});
