// What a bounds check demands, as a range for a sum of values. Seeing sums lets neighbouring accesses share checks.
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import type { Bounds } from '../../memory-map.js';

type Term = readonly [value: Value, factor: number];

/** The sum of the terms must lie between two numbers, which are included. */
export interface SumRange {
  /** By the ids of their values. */
  readonly terms: readonly Term[];
  /** The same for equal terms. */
  readonly key: string;
  lowest: number;
  highest: number;
}

/** Constants up to this size are taken apart from the values. Their sums then stay exact. */
const LARGEST_CONSTANT = 2n ** 20n;
const MOST_TERMS = 3;

const smallConstant = ({ constant }: Value): number | undefined => {
  const signed = constant === undefined ? undefined : BigInt.asIntN(64, constant);
  return signed !== undefined && signed < LARGEST_CONSTANT && signed > -LARGEST_CONSTANT ? Number(signed) : undefined;
};

interface Sum {
  readonly terms: readonly Term[];
  readonly offset: number;
}

function plus(a: Sum, b: Sum, factor: number): Sum | undefined {
  const factors = new Map(a.terms);
  for (const [value, own] of b.terms) factors.set(value, (factors.get(value) ?? 0) + factor * own);
  const terms = [...factors].filter(([, each]) => each !== 0).sort(([x], [y]) => x.id - y.id);
  const offset = a.offset + factor * b.offset;
  const isSmall = [offset, ...terms.map(([, each]) => each)].every((each) => Math.abs(each) < LARGEST_CONSTANT);
  return terms.length <= MOST_TERMS && isSmall ? { terms, offset } : undefined;
}

const NOTHING: Sum = { terms: [], offset: 0 };
const DEEPEST = 8;

export class Ranges {
  private readonly sums = new Map<Value, Sum>();

  constructor(private readonly bounds: Bounds) {}

  /** For some bytes at a 64-bit address. */
  of(address: Value, bytes: number): SumRange {
    const { terms, offset } = this.sumOf(address, 0);
    return { terms, key: keyOf(terms), lowest: this.bounds.start - offset, highest: this.bounds.end - offset - bytes };
  }

  private sumOf(value: Value, depth: number): Sum {
    let sum = this.sums.get(value);
    if (!sum)
      this.sums.set(
        value,
        (sum = (depth < DEEPEST && this.split(value, depth + 1)) || { terms: [[value, 1]], offset: 0 }),
      );
    return sum;
  }

  private split(value: Value, depth: number): Sum | undefined {
    const {
      op,
      args: [a, b],
    } = value;
    const offset = smallConstant(value);
    if (offset !== undefined) return { terms: [], offset };
    if (op === 'add' || op === 'subtract')
      return plus(this.sumOf(a, depth), this.sumOf(b, depth), op === 'add' ? 1 : -1);
    const second = op === 'shiftLeft' || op === 'multiply' ? smallConstant(b) : undefined;
    return second === undefined
      ? undefined
      : plus(NOTHING, this.sumOf(a, depth), op === 'multiply' ? second : 2 ** (second & 63));
  }
}

const keyOf = (terms: readonly Term[]): string => terms.map(([{ id }, factor]) => `${factor}*${id}`).join();

export function narrowTo(range: SumRange, { lowest, highest }: SumRange): void {
  range.lowest = Math.max(range.lowest, lowest);
  range.highest = Math.min(range.highest, highest);
}

/**
 * Rows of an image lie at p + k × stride. If two neighbours are in bounds the stride is small, so that no sum wraps,
 * and then the first and the last row being in bounds puts all the others there.
 */
export function withoutInnerRows(ranges: readonly SumRange[]): readonly SumRange[] {
  const families = new Map<string, { others: Term[]; stride: Value; members: [SumRange, number][] }>();
  for (const range of ranges) {
    for (const [stride, factor] of range.terms) {
      const others = range.terms.filter(([value]) => value !== stride);
      const key = `${keyOf(others)} ${stride.id}`;
      if (!families.has(key)) {
        const firstRow = ranges.find((each) => each.key === keyOf(others));
        families.set(key, { others, stride, members: firstRow ? [[firstRow, 0]] : [] });
      }
      families.get(key)?.members.push([range, factor]);
    }
  }
  const kept = new Set(ranges);
  for (const { others, stride, members } of families.values()) {
    if (members.length <= 3 || !members.every(([range]) => kept.has(range))) continue;
    const factors = members.map(([, factor]) => factor);
    const shared = { ...members[0][0] };
    for (const [range] of members) {
      narrowTo(shared, range);
      kept.delete(range);
    }
    for (const factor of [Math.min(...factors), Math.min(...factors) + 1, Math.max(...factors)])
      kept.add({ ...shared, terms: [...others, [stride, factor]] });
  }
  return [...kept];
}

/** 1 where the sum lies outside. `valueOf` may give other values for those of the terms. */
export function isOutside({ terms, lowest, highest }: SumRange, valueOf: (value: Value) => Value): Value {
  if (highest < lowest) return s.i32(1);
  const sum = terms.reduce(
    (earlier, [value, factor]) => s.add(earlier, factor === 1 ? valueOf(value) : s.multiply(valueOf(value), factor)),
    s.i64(0),
  );
  return s.greater(false, s.subtract(sum, lowest), highest - lowest);
}
