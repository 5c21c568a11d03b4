// Fast paths of arithmetic on singles and doubles. A finite result of the host is Arm's, and only its flags are in doubt.

import { FLOAT_FORMATS, powerOfTwoIn } from '../../float-formats.js';
import type { FloatOp } from '../../float-jobs.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import { exactUnless, refusingAlso, type FastOperands, type FastPath } from './fast-path.js';
import { demote, HostFloats, promote } from './host.js';

type Path = (host: HostFloats, request: FastOperands) => FastPath;

/** A subnormal sum is exact, so none underflows. */
export function sumPath(host: HostFloats, a: Value, b: Value, value = host.add(a, b)): FastPath {
  const refused = host.notFinite(value);
  return { value, unusual: refused, doubts: () => ({ refused, inexact: host.sumIsInexact(a, b, value) }) };
}

function productPath(host: HostFloats, a: Value, b: Value): FastPath {
  const value = host.multiply(a, b);
  const unusual = host.isExtreme(value);
  return {
    value,
    unusual,
    doubts: () => ({
      refused: host.notFinite(value),
      inexact: host.productMayBeInexact(a, b),
      underflows: v.and(unusual, host.productIsTiny(a, b)),
    }),
  };
}

/** A quotient or a root is exact when multiplying gives its operand back, exactly. */
const failsToGiveBack = (host: HostFloats, operand: Value, a: Value, b: Value): Value =>
  v.or(host.differs(host.multiply(a, b), operand), host.productMayBeInexact(a, b));

const divide: Path = (host, { operands: [a, b], known: value = host.apply('div', a, b) }) => {
  const unusual = host.isExtreme(value);
  return {
    value,
    unusual,
    doubts: () => ({
      refused: host.notFinite(value),
      inexact: failsToGiveBack(host, a, value, b),
      underflows: v.and(unusual, host.isNonzero(a)),
    }),
  };
};

const squareRoot: Path = (host, { operands: [a], known: value = host.apply('sqrt', a) }) => {
  const refused = host.notFinite(value);
  return { value, unusual: refused, doubts: () => ({ refused, inexact: failsToGiveBack(host, a, value, value) }) };
};

/** Singles go through doubles, where the product is exact. That rounds twice, which matters only on a tie. */
function throughDoubles({ operands, bytes }: FastOperands): { value: Value; isTie: Value; isDoubleInexact(): Value } {
  const doubles = new HostFloats(64, false);
  const halves = (bytes > 8 ? [0, 2] : [0]).map((first) => {
    const [a, b, addend] = operands.map((each) =>
      promote(first === 0 ? each : v.permute(32, each, (lane) => 2 + (lane & 1))),
    );
    const product = doubles.multiply(a, b);
    return { product, addend, sum: doubles.add(product, addend) };
  });
  const joined = (words: readonly number[], vectorOf: (half: (typeof halves)[number]) => Value): Value =>
    v.shuffleWords(vectorOf(halves[0]), vectorOf(halves[halves.length - 1]), words);
  const lowWords = [0, 2, 4, 6];
  return {
    value: halves.length > 1 ? joined([0, 1, 4, 5], ({ sum }) => demote(sum)) : demote(halves[0].sum),
    // A single lacks the last 29 bits of a double.
    isTie: v.equal(
      32,
      v.shiftLeft(
        32,
        joined(lowWords, ({ sum }) => sum),
        3,
      ),
      v.minimumOf(32),
    ),
    isDoubleInexact: () => joined(lowWords, ({ product, addend }) => doubles.sumIsInexact(product, addend)),
  };
}

const multiplyAdd: Path = (host, request) => {
  const {
    operands: [a, b, addend],
    known,
  } = request;
  const inexact = (): Value => v.or(host.productMayBeInexact(a, b), host.sumIsInexact(host.multiply(a, b), addend));
  if (!host.canFuse && host.bits === 64) {
    const value = known ?? host.addKeepingZero(...host.fusedTerms(a, b, addend));
    const refused = v.or(host.notFinite(value), host.productIsTiny(a, b));
    return {
      value,
      unusual: refused,
      roundsTwice: host.productIsTiny(a, b),
      doubts: () => ({ refused, inexact: inexact() }),
    };
  }
  const wide = host.canFuse ? undefined : throughDoubles(request);
  const value = known ?? wide?.value ?? host.apply('relaxed_madd', a, b, addend);
  return {
    value,
    unusual: v.or(host.isExtreme(value), wide?.isTie ?? v.zero()),
    roundsTwice: wide?.isTie,
    doubts() {
      const underflows = v.and(host.isExtreme(value), host.productIsTiny(a, b));
      // Ties between subnormals lie at other bits.
      const roundsTwice = wide ? v.or(underflows, v.and(wide.isTie, wide.isDoubleInexact())) : v.zero();
      return { refused: v.or(host.notFinite(value), roundsTwice), inexact: inexact(), underflows };
    },
  };
};

/** Neither can be nearly subnormal, so halving is exact. */
const step =
  (constant: number, factor: number): Path =>
  (host, request) => {
    const path = multiplyAdd(host, {
      ...request,
      operands: [...request.operands, host.constant(constant)],
      known: undefined,
    });
    return factor === 1 ? path : { ...path, value: host.multiply(path.value, host.constant(factor)) };
  };

const eitherIsNan = (host: HostFloats, [a, b]: readonly Value[]): Value => v.or(host.isNan(a), host.isNan(b));
const ordered =
  (compute: (host: HostFloats, a: Value, b: Value) => Value): Path =>
  (host, { operands }) =>
    exactUnless(eitherIsNan(host, operands), compute(host, operands[0], operands[1]));

// Of two zeros each order gives another, so their signs can be joined.
export const minimumOf = (host: HostFloats, a: Value, b: Value): Value =>
  v.or(host.apply('pmin', a, b), host.apply('pmin', b, a));
export const maximumOf = (host: HostFloats, a: Value, b: Value): Value =>
  v.and(host.apply('pmax', a, b), host.apply('pmax', b, a));
const minimum = ordered(minimumOf);
const maximum = ordered(maximumOf);

const order = ordered((host, a, b) =>
  (
    [
      [host.less(a, b), 0b1000],
      [host.equal(a, b), 0b0110],
      [host.less(b, a), 0b0010],
    ] as const
  )
    .map(([test, flags]) => v.and(test, v.lanes(host.bits, flags)))
    .reduce(v.or),
);

const scale: Path = (host, { operands: [a, exponents] }) => {
  const {
    bits,
    format: { bias },
  } = host;
  const isFar = v.greater(bits, false, v.add(bits, exponents, v.lanes(bits, bias - 1)), v.lanes(bits, 2 * bias - 1));
  return refusingAlso(isFar, productPath(host, a, host.powerOfTwo(exponents)));
};

/** With all magnitudes zero or moderate, no step flushes or overflows. */
export const bfDot: Path = (host, { operands: [a, b, addend] }) => {
  const isImmoderate = (bits: 16 | 32, vector: Value, binades: number): Value => {
    const format = FLOAT_FORMATS[bits === 16 ? 'bf16' : 'f32'];
    const size = v.and(vector, v.maximumOf(bits));
    const [least, most] = [-binades, binades].map((exponent) => v.lanes(bits, powerOfTwoIn(format, exponent)));
    return v.and(size, v.or(v.greater(bits, true, least, size), v.greater(bits, true, size, most)));
  };
  const low = host.multiply(v.shiftLeft(32, a, 16), v.shiftLeft(32, b, 16));
  const high = host.multiply(v.and(a, v.lanes(32, -65536)), v.and(b, v.lanes(32, -65536)));
  return exactUnless(
    [isImmoderate(16, a, 50), isImmoderate(16, b, 50), isImmoderate(32, addend, 100)].reduce(v.or),
    host.sumToOdd(addend, host.sumToOdd(low, high)),
  );
};

export const ARITHMETIC_PATHS: Partial<Record<FloatOp, Path>> = {
  add: (host, { operands: [a, b] }) => sumPath(host, a, b),
  subtract: (host, { operands: [a, b] }) => sumPath(host, a, host.negate(b), host.subtract(a, b)),
  multiply: (host, { operands: [a, b] }) => productPath(host, a, b),
  multiplyExtended: (host, { operands: [a, b] }) => productPath(host, a, b),
  divide,
  squareRoot,
  multiplyAdd,
  reciprocalStep: step(2, 1),
  rootStep: step(3, 0.5),
  minimum,
  maximum,
  minimumNumber: minimum,
  maximumNumber: maximum,
  equal: ordered((host, a, b) => host.equal(a, b)),
  greater: ordered((host, a, b) => host.less(b, a)),
  greaterOrEqual: ordered((host, a, b) => host.apply('le', b, a)),
  unordered: ordered(() => v.zero()),
  order,
  orderSignalling: order,
  scale,
  bfDot,
};
