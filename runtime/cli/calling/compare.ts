// Where two calls on the same arguments first differ.
import { BYTES, elementsOf } from '../../notation/elements.js';
import type { CallOutcome } from './trial.js';

export interface Difference {
  /** Such as `the result` or `argument 0, element 12`. */
  readonly where: string;
  readonly argument?: number;
  /** Of the element, or of the byte where the array has no type. */
  readonly index?: number;
  readonly values: readonly [unknown, unknown];
}

/** A function with no result leaves anything in X0, so it counts only where it is asked for or is all there is. */
export function comparesResult({ trial }: CallOutcome): boolean {
  const { returns } = trial.flags;
  return returns
    ? returns !== 'void'
    : trial.arrays.every(({ bytes, now, role, path }) => role !== 'out' && !path && Buffer.compare(bytes, now) === 0);
}

export function firstDifference(first: CallOutcome, second: CallOutcome): Difference | undefined {
  for (const [rank, { argumentNumber, now, element }] of first.trial.arrays.entries()) {
    const other = second.trial.arrays[rank].now;
    if (Buffer.compare(now, other) === 0) continue;
    const size = (element?.bits ?? 8) / 8;
    const index = Math.floor(now.findIndex((byte, at) => byte !== other[at]) / size);
    const [a, b] = [now, other].map(
      (bytes) =>
        elementsOf(bytes.subarray(size * index, size * (index + 1)), element ?? BYTES, first.trial.flags.format)[0],
    );
    return {
      where: `argument ${argumentNumber}, ${element ? 'element' : 'byte'} ${index}`,
      argument: argumentNumber,
      index,
      values: [a, b],
    };
  }
  const isSame = !comparesResult(first) || first.result === second.result;
  return isSame ? undefined : { where: 'the result', values: [String(first.result), String(second.result)] };
}
