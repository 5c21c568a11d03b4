// Pure values of the IR as expressions.
import { widthOf } from '../../ir/graph.js';
import { isBitwise, isLaneOp, laneOfConstant } from '../../ir/lanewise.js';
import type { Value, ValueOf } from '../../ir/value.js';
import type { Form } from '../../isa/types.js';
import { countTo } from '../../lift/frame.js';
import { and, or, shiftLeft, shiftRight, sign, subtract } from '../arithmetic.js';
import { choice, constant, greater, within, type Expr } from '../expression.js';
import type { Lane } from '../operations/lane.js';
import { merge } from '../predicates.js';
import type { Strategy, Write } from '../strategy.js';
import { cuts, laneOf, piecesOfLane, type Vector } from './vector.js';
import { extensionFor, wrapping } from './wrapping.js';

export interface Sources {
  words(value: Value): Lane;
  vector(value: Value): Vector;
}

export function scalarWords(value: Value, { words, vector }: Sources): Lane {
  const { op, type, bits, signed, lane, args } = value;
  if (isLaneOp(op)) return wrapping(op, bits, signed, words(args[0]), args[1] ? words(args[1]) : []);
  switch (op) {
    case 'constant':
      return countTo(widthOf(type) / 32).map((word) =>
        constant(Number(laneOfConstant(value.constant, 32, word, true))),
      );
    case 'select':
      return words(args[1]).map((word, index) => choice(words(args[0])[0], word, words(args[2])[index]));
    case 'wrap':
      return words(args[0]).slice(0, 1);
    case 'extend':
      return [...words(args[0]), signed ? sign(words(args[0])[0]) : constant(0)];
    case 'extract':
      return laneOf(vector(args[0]), bits, lane, signed);
    case 'bitmask':
      return [
        countTo(16)
          .map((at) => shiftLeft(shiftRight(vector(args[0]).read(at, 1, false), 7), at))
          .reduce(or),
      ];
    default:
      throw new Error(`JavaScript has no scalar ${op}`);
  }
}

function lookUp(table: Vector, index: Expr): Expr {
  const [low, high] = [0, 8].map((at) => choice(and(index, 4), table.read(at + 4, 4), table.read(at, 4)));
  return choice(greater(index, 15), 0, shiftRight(choice(and(index, 8), high, low), shiftLeft(index, 3)));
}

function laneValue(value: Value, lane: number, { words, vector }: Sources): Lane {
  const { op, bits, signed, args, widening } = value;
  if (op === 'splat') return words(args[0]);
  if (op === 'insert') return lane === value.lane ? words(args[1]) : laneOf(vector(args[0]), bits, lane);
  if (op === 'lookUp') return [lookUp(vector(args[0]), vector(args[1]).read(lane, 1, false))];
  if (op === 'widen') {
    const { from, first, step } = widening;
    const [word] = laneOf(vector(args[0]), from, first + step * lane, signed);
    return bits < 64 ? [word] : [word, signed ? sign(word) : constant(0)];
  }
  if (!isLaneOp(op)) throw new Error(`JavaScript has no ${op} on lanes`);
  const [a, b = []] = args.map((each) =>
    each.type === 'v128' ? laneOf(vector(each), bits, lane, extensionFor(value)) : words(each),
  );
  const result = wrapping(op, bits, signed, a, b);
  if (op !== 'equal' && op !== 'greater') return result;
  const mask = subtract(0, result[0]);
  return a.map(() => mask);
}

/** The pieces that hold the `wanted` bytes of a vector, one bit for each. */
export function vectorPieces(value: Value, wanted: number, sources: Sources): Write[] {
  const { op, bits, args } = value;
  if (!isBitwise(op) && op !== 'select' && op !== 'merge') {
    const bytes = bits / 8;
    const lanes = countTo(128 / bits).filter((lane) => (wanted >> (lane * bytes)) & ((1 << bytes) - 1));
    return lanes.flatMap((lane) => piecesOfLane(bits, lane * bytes, laneValue(value, lane, sources)));
  }
  // These have no lanes of their own, so they work on whatever pieces come.
  const [a, b] = args.slice(-2).map(sources.vector);
  return cuts(op === 'merge' ? [a] : [a, b], wanted).map(({ offset, bytes }) => {
    const x = a.read(offset, bytes);
    const y = b.read(offset, bytes);
    if (isBitwise(op)) return { offset, bytes, value: wrapping(op, 32, false, [x], [y])[0] };
    const [test] = sources.words(args[0]);
    return {
      offset,
      bytes,
      value: op === 'merge' ? merge(test, bits, { offset, bytes, value: x }, y) : choice(test, x, y),
    };
  });
}

/** With the flag of each lane that was clamped. */
export function saturatedPieces(
  { job, args }: ValueOf<'saturate'>,
  strategyOf: (form: Form) => Strategy,
  sources: Sources,
): Write[] {
  const {
    form,
    subtracts,
    countRange: [min, max],
  } = job;
  const [a, b, old] = args.slice(0, 3).map(sources.vector);
  return strategyOf(form).segment({
    form,
    subtracts,
    read: (source, offset, bytes, signed) => ({ a, b, old })[source].read(offset, bytes, signed),
    scalar: args[3] && within(sources.words(args[3])[0], { min, max }),
  });
}
