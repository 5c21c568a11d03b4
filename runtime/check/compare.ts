// Where two calls on the same arguments first differ.

import { readBits } from '../calls/declared/bits.js';
import type { DeclaredResult } from '../calls/results.js';
import { hasParts, leavesOf } from '../declarations/types.js';
import { printable } from '../errors/arguments.js';
import { BYTES, elementsOf, type ElementType, type LaneFormat } from '../notation/elements.js';
import { shownLeaf } from '../notation/values.js';
import { numberOfFloat } from '../reference/float/text.js';
import { readLane } from '../reference/state.js';
import { elementPointedTo, resultText, type CallOutcome } from './trial.js';

/** With neither, floats must have the same bits. */
export interface Closeness {
  /** Floats may lie this many steps apart. */
  readonly ulps?: number;
  /** Floats may differ by this much, or by this share of the larger where that is above 1. */
  readonly tolerance?: number;
}

export interface Agreement extends Closeness {
  /** Decides whether two results agree, in place of a comparison of their values. */
  sameResult?(a: DeclaredResult, b: DeclaredResult): boolean;
}

/** @internal */
export interface Difference {
  /** Such as `the result` or `argument 0, element 12`. */
  readonly where: string;
  readonly argument?: number;
  /** Of the element, or of the byte where the array has no type. */
  readonly index?: number;
  readonly values: readonly [unknown, unknown];
}

function areClose(a: bigint, b: bigint, { float, bits }: ElementType, { ulps, tolerance }: Closeness): boolean {
  if (!float || (ulps === undefined && tolerance === undefined)) return a === b;
  const x = numberOfFloat(a, float);
  const y = numberOfFloat(b, float);
  if (!Number.isFinite(x) || !Number.isFinite(y)) return Object.is(x, y);
  const rank = (value: bigint): bigint => (value >> BigInt(bits - 1) ? -BigInt.asUintN(bits - 1, value) : value);
  return (
    Math.abs(Number(rank(a) - rank(b))) <= (ulps ?? 0) ||
    Math.abs(x - y) <= (tolerance ?? 0) * Math.max(1, Math.abs(x), Math.abs(y))
  );
}

function firstElementApart(
  a: Uint8Array,
  b: Uint8Array,
  element: ElementType,
  closeness: Closeness,
): number | undefined {
  const size = element.bits / 8;
  for (let at = 0; at < a.length; at++) {
    if (a[at] === b[at]) continue;
    const index = Math.floor(at / size);
    if (
      size * (index + 1) > a.length ||
      !areClose(readLane(a, element.bits, index), readLane(b, element.bits, index), element, closeness)
    )
      return index;
    at = size * (index + 1) - 1;
  }
  return undefined;
}

/** @internal */
export function firstDifference(
  first: CallOutcome,
  second: CallOutcome,
  closeness: Agreement,
  format?: LaneFormat,
): Difference | undefined {
  for (const [rank, { argumentNumber, now, element, row }] of first.trial.arrays.entries()) {
    const other = second.trial.arrays[rank].now;
    const type = element ?? elementPointedTo(first.callee, argumentNumber);
    const index = firstElementApart(now, other, type ?? BYTES, closeness);
    if (index === undefined) continue;
    const size = (type ?? BYTES).bits / 8;
    const [a, b] = [now, other].map(
      (bytes) => elementsOf(bytes.subarray(size * index, size * (index + 1)), type ?? BYTES, format)[0],
    );
    const where = `argument ${argumentNumber}, ${row === undefined ? '' : `row ${row}, `}${type ? 'element' : 'byte'} ${index}`;
    return { where, argument: argumentNumber, index, values: [a, b] };
  }
  const { resultType: type, resultBytes } = first;
  if (type.kind === 'void') return undefined;
  if (closeness.sameResult || (type.kind !== 'float' && !hasParts(type)))
    return (closeness.sameResult ?? Object.is)(first.result, second.result)
      ? undefined
      : { where: 'the result', values: [resultText(first), resultText(second)] };
  const both = [resultBytes, second.resultBytes];
  const leaf = leavesOf(type, first.trial.process.cpu.vl).find(({ type: own, bitOffset, bits }) => {
    const [a, b] = both.map((bytes) => readBits(bytes, bitOffset, bits));
    return !areClose(a, b, { signed: true, ...own, bits }, closeness);
  });
  if (!leaf) return undefined;
  const [a, b] = both.map((bytes) => shownLeaf(leaf, bytes, format));
  return {
    where: leaf.key === '' ? 'the result' : `the result differs: ${printable(`result${leaf.key}`)}`,
    values: [a, b],
  };
}
