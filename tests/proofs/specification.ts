// What each operation means, in bit-vectors that are too wide to overflow.
import { widestLane } from '../../codegen/isa/shapes.js';
import { between, literal } from './smt.js';

export const widthFor = (form) => Math.max(2 * widestLane(form), 32) + 8;

/** `a`, `b`, `old` and `product` are exact terms. Gives the result and whether it saturated. */
export function specify(form, subtracts, { a, b, old, product }, width = widthFor(form)) {
  const { kind, rounds, accumulates, saturates, resultSigned } = form.operation;
  const { bits } = form;
  const number = (value) => literal(value, width);
  const [min, max] = resultSigned
    ? [-(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n]
    : [0n, 2n ** BigInt(bits) - 1n];
  const within = (term, least, most) =>
    `(ite (bvslt ${term} ${number(least)}) ${number(least)} (ite (bvsgt ${term} ${number(most)}) ${number(most)} ${term}))`;
  const clampings = [];
  const clamp = (term) => {
    clampings.push(`(not ${between(term, min, max, width)})`);
    return saturates ? within(term, min, max) : term;
  };
  const plus = (x, y) => `(${subtracts ? 'bvsub' : 'bvadd'} ${x} ${y})`;
  const down = (term, count) =>
    `(bvashr (bvadd ${term} (bvlshr (bvshl ${number(rounds ? 1 : 0)} ${count}) ${number(1)})) ${count})`;
  const doubled = `(bvshl ${product} ${number(1)})`;
  const exact = {
    add: () => plus(a, b),
    negate: () => `(bvneg ${a})`,
    absolute: () => `(ite (bvslt ${a} ${number(0)}) (bvneg ${a}) ${a})`,
    shiftLeft: () => `(bvshl ${a} ${b})`,
    // Any longer shift gives the same.
    shiftByLane: (count = within(b, -bits - 1, bits + 1)) =>
      `(ite (bvslt ${count} ${number(0)}) ${down(a, `(bvneg ${count})`)} (bvshl ${a} ${count}))`,
    narrow: () => (b ? down(a, b) : a),
    multiplyHigh: () => down(plus(accumulates ? `(bvshl ${old} ${number(bits)})` : number(0), doubled), number(bits)),
    multiplyLong: () => (accumulates ? plus(old, clamp(doubled)) : doubled),
  }[kind]();
  return { value: clamp(exact), saturated: saturates ? `(or false ${clampings.join(' ')})` : undefined };
}
