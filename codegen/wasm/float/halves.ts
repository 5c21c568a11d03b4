// Fast paths of halves, which WebAssembly lacks. They become singles, whose 24 bits are enough that rounding a product,
// a quotient or a root twice does no harm. A sum may need more, and is rounded to odd first.

import type { FloatOp } from '../../float-jobs.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { narrow } from '../native.js';
import { sumPath } from './arithmetic.js';
import { refusingAlso, type FastOperands, type FastPath } from './fast-path.js';
import { HostFloats } from './host.js';

type PathOf = (request: FastOperands) => FastPath | undefined;

const words = (value: number): Value => v.lanes(32, value);
const singles = (): HostFloats => new HostFloats(32, false);

/** A half's fraction is this much shorter than a single's, and its exponent's bias this much less. */
const SHIFT = 13;
const REBIAS = 112 << 23;
const SMALLEST_NORMAL = 2 ** -14;

/** Of the half at the bottom of each word. */
const isNotFinite = (half: Value): Value => v.equal(32, v.and(half, words(0x7c00)), words(0x7c00));

/** For a finite half. No single here is subnormal, which some processors are slow on. */
export function toSingle(half: Value): Value {
  const host = singles();
  const size = v.shiftLeft(32, v.and(half, words(0x7fff)), SHIFT);
  // Each of these is too large where the other is right.
  const asNormal = v.add(32, size, words(REBIAS));
  const asSubnormal = host.subtract(v.add(32, size, host.constant(SMALLEST_NORMAL)), host.constant(SMALLEST_NORMAL));
  return v.or(v.min(32, true, asNormal, asSubnormal), v.and(v.shiftLeft(32, half, 16), v.minimumOf(32)));
}

/** Adding a power of two whose last place is that of the half makes the host round there. */
export function toHalf(single: Value): FastPath {
  const host = singles();
  const size = host.magnitude(single);
  const binade = v.max(32, true, v.and(size, host.constant(Infinity)), host.constant(SMALLEST_NORMAL));
  const anchor = v.add(32, binade, words(SHIFT << 23));
  const sum = host.add(size, anchor);
  const bits = v.add(
    32,
    v.subtract(32, sum, anchor),
    v.shiftRight(32, false, v.subtract(32, binade, host.constant(SMALLEST_NORMAL)), SHIFT),
  );
  const refused = v.not(host.less(size, host.constant(65520)));
  const isTiny = host.apply('le', size, host.constant(SMALLEST_NORMAL));
  const inexact = (): Value => host.differs(host.subtract(sum, anchor), size);
  return {
    value: v.or(bits, v.shiftRight(32, false, v.xor(single, size), 16)),
    unusual: v.or(refused, v.and(isTiny, size)),
    doubts: () => ({ refused, inexact: inexact(), underflows: v.and(isTiny, inexact()) }),
  };
}

type Compute = (host: HostFloats, a: Value, b: Value, addend: Value) => Value;

/** Singles that round to the right half, and are inexact there just when the true result is. */
export const HALF_ARITHMETIC: Partial<Record<FloatOp, Compute>> = {
  add: (host, a, b) => host.sumToOdd(a, b),
  subtract: (host, a, b) => host.sumToOdd(a, host.negate(b)),
  multiply: (host, a, b) => host.multiply(a, b),
  multiplyExtended: (host, a, b) => host.multiply(a, b),
  divide: (host, a, b) => host.apply('div', a, b),
  squareRoot: (host, a) => host.apply('sqrt', a),
  multiplyAdd: (host, a, b, addend) => host.sumToOdd(host.multiply(a, b), addend),
  reciprocalStep: (host, a, b) => host.sumToOdd(host.multiply(a, b), host.constant(2)),
  rootStep: (host, a, b) => host.multiply(host.sumToOdd(host.multiply(a, b), host.constant(3)), host.constant(0.5)),
  convert: (_, a) => a,
  convertIeee: (_, a) => a,
};

/** With each half at the bottom of a word. */
function inWords(request: FastOperands, pathOf: PathOf): FastPath | undefined {
  const { job } = request;
  const isHalf = (index: number): boolean => (index === 2 ? job.to : job.from) === 'f16';
  const operands = request.operands.map((each, index) => (isHalf(index) ? toSingle(each) : each));
  const special = request.operands.map((each, index) => (isHalf(index) ? isNotFinite(each) : v.zero())).reduce(v.or);
  const [a, b, addend] = operands;
  const arithmetic = HALF_ARITHMETIC[job.op];
  if (job.to === 'f16' && arithmetic) return refusingAlso(special, toHalf(arithmetic(singles(), a, b, addend)));
  if (job.op === 'multiplyAdd') return refusingAlso(special, sumPath(singles(), singles().multiply(a, b), addend));

  const [from, to] = [job.from, job.to].map((type) => (type === 'f16' ? 'f32' : type));
  const path = pathOf({ ...request, job: { ...job, from, to }, operands, known: undefined });
  if (!path || job.to !== 'f16') return path && refusingAlso(special, path);
  const narrowed = toHalf(path.value);
  // An integer that is too long for a single would be rounded twice.
  return job.op === 'fromInteger'
    ? refusingAlso(path.doubts().inexact as Value, narrowed)
    : refusingAlso(special, { ...path, value: narrowed.value });
}

/** Each four lanes go on their own. */
function inHalfwords(request: FastOperands, pathOf: PathOf): FastPath | undefined {
  const { job, operands, bytes } = request;
  const parts = (bytes > 8 ? [0, 4] : [0]).flatMap(
    (first) =>
      inWords(
        {
          ...request,
          job: { ...job, laneBits: 32 },
          operands: operands.map((each) => v.widen(32, false, each, 16, first, 1)),
        },
        pathOf,
      ) ?? [],
  );
  if (parts.length === 0) return undefined;
  // Saturating keeps a mark from becoming zero.
  const packed = (vectors: readonly (Value | undefined)[], isSigned = true): Value | undefined =>
    vectors[0] && narrow(16, isSigned, vectors[0], vectors.at(-1) as Value);
  return {
    value: packed(
      parts.map(({ value }) => value),
      job.to === 'i16',
    ) as Value,
    unusual: packed(parts.map(({ unusual }) => unusual)) as Value,
    isExact: parts[0].isExact,
    doubts() {
      const all = parts.map((part) => part.doubts());
      const [refused, inexact, underflows, invalid] = (['refused', 'inexact', 'underflows', 'invalid'] as const).map(
        (name) => packed(all.map((each) => each[name])),
      );
      return { refused: refused as Value, inexact, underflows, invalid };
    },
  };
}

/** A product of finite halves is an exact single, and two cannot overflow. */
function dotPath({ operands }: FastOperands): FastPath {
  const [low, high] = [0, 16].map((shift) => operands.map((each) => v.shiftRight(32, false, each, shift)));
  const [first, second] = [low, high].map(([a, b]) => singles().multiply(toSingle(a), toSingle(b)));
  const refused = operands
    .map((each) => v.equal(16, v.and(each, v.lanes(16, 0x7c00)), v.lanes(16, 0x7c00)))
    .reduce(v.or);
  return { ...refusingAlso(refused, sumPath(singles(), first, second)), unusual: refused };
}

/** `pathOf` gives the path of a job without halves. */
export function halfPath(request: FastOperands, pathOf: PathOf): FastPath | undefined {
  const { laneBits, op } = request.job;
  if (op === 'halfDot') return dotPath(request);
  return laneBits === 64 || op === 'scale' ? undefined : (laneBits === 16 ? inHalfwords : inWords)(request, pathOf);
}
