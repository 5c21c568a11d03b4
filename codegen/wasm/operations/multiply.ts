import type { LaneResult, Target, Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import * as native from '../native.js';
import { accumulate } from './accumulate.js';
import { mendMinimum } from './add.js';
import {
  highProduct32,
  highProduct64,
  highProduct64Scalar,
  highProduct8,
  negatedHighProduct32,
} from './high-product.js';

const withEarlier = (earlier: Value | undefined, { value, saturated }: LaneResult): LaneResult => ({
  value,
  saturated: earlier && saturated && v.or(earlier, saturated),
});

/** WebAssembly's Q15 multiply rounds ties up, and gives MAX where MIN * MIN is MAX + 1. */
const multiplyHigh16: Target['saturate'] = ({ form: { operation }, subtracts, a, b, old }) => {
  const rounded = native.multiplyQ15(a, b);
  const bothMinimum = v.equal(16, v.max(16, true, a, b), v.minimumOf(16));
  // Rounding added the top bit of the low half of 2ab.
  const dropped = v.multiply(16, a, v.add(16, b, b));
  if (!operation.accumulates)
    return {
      value: operation.rounds ? rounded : v.add(16, rounded, v.isNegative(16, dropped)),
      saturated: bothMinimum,
    };
  if (!subtracts.includes(true) && rounded.depth > old.depth) {
    // The missing 1 can go in first, while the product is on its way: both steps then push the same way.
    const first = accumulate(16, [true, true], old, bothMinimum);
    return withEarlier(first.saturated, accumulate(16, subtracts, first.value, rounded));
  }
  let negated = v.subtract(16, bothMinimum, rounded);
  if (subtracts.includes(true)) {
    // A tie leaves exactly MIN in the low half of 2ab. A doubled value is never 1, so lanes that add see no tie.
    const [even, odd] = subtracts.map((lane) => (lane ? -0x8000 : 1));
    negated = v.subtract(16, negated, v.equal(16, dropped, v.lanes(16, even, odd)));
  }
  return accumulate(
    16,
    subtracts.map((lane) => !lane),
    old,
    negated,
  );
};

/**
 * The high half P of 2ab lies in [MIN + 1, MAX + 1]. It may not fit a lane but -P does, hence
 * acc + P = acc - (-P). Subtracting the product rounds its ties the other way, which takes 1 off the bias.
 */
export const multiplyHigh: Target['saturate'] = (job) => {
  const { form, subtracts, a, b, old } = job;
  const { bits, operation } = form;
  if (bits === 16) return multiplyHigh16(job);
  const [even, odd] = subtracts.map((lane) => (1n << BigInt(bits - 2)) - BigInt(lane));
  // The integer units are as fast as the vector ones here, and using them leaves those free to accumulate.
  const widest = operation.accumulates ? highProduct64Scalar : highProduct64;
  const highProduct = bits === 8 ? highProduct8 : bits === 32 ? highProduct32 : widest;
  const high = highProduct(a, b, operation.rounds ? [even, odd] : undefined);
  // AdvSIMD has no second segment to hide latency, so it finds MIN * MIN from the sources.
  if (!operation.accumulates) return mendMinimum(bits, form.isa === 'sve' ? high : v.max(bits, true, a, b), high);
  return accumulate(
    bits,
    subtracts.map((lane) => !lane),
    old,
    bits === 32 ? negatedHighProduct32(a, b, [even, odd]) : v.subtract(bits, v.zero(), high),
  );
};

/** 2ab leaves the wide lane only for MIN * MIN. It saturates before it is accumulated. */
export const multiplyLong: Target['saturate'] = (job) => {
  const { bits, operation } = job.form;
  const product = v.multiply(bits, job.a, job.b);
  const saturated = v.equal(bits, product, v.lanes(bits, 1n << BigInt(bits - 2)));
  const doubled =
    bits === 16 ? native.addSaturating(16, true, product, product) : v.xor(v.add(bits, product, product), saturated);
  if (!operation.accumulates) return { value: doubled, saturated };
  return withEarlier(saturated, accumulate(bits, job.subtracts, job.old, doubled));
};
