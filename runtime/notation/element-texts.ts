// The elements of an array, for plots and for reading.

import { floatText, numberOfFloat } from '../reference/float/text.js';
import { readLane } from '../reference/state.js';
import { countTo } from '../support/lists.js';
import type { ElementType } from './elements.js';

export type { ElementType };

const countIn = (bytes: Uint8Array, { bits }: ElementType): number => Math.floor((8 * bytes.length) / bits);

const integerOf = (lane: bigint, { bits, signed }: ElementType): bigint => (signed ? BigInt.asIntN(bits, lane) : lane);

/** Each is exact, apart from an integer past 2^53. */
export function numbersOf(bytes: Uint8Array, element: ElementType): Float64Array {
  const { bits, float } = element;
  return new Float64Array(countIn(bytes, element)).map((_, index) => {
    const lane = readLane(bytes, bits, index);
    return float ? numberOfFloat(lane, float) : Number(integerOf(lane, element));
  });
}

/** A float has the fewest digits that read back as its bits, and a NaN shows its payload. */
export function textsOf(bytes: Uint8Array, element: ElementType): string[] {
  const { bits, float } = element;
  return countTo(countIn(bytes, element)).map((index) => {
    const lane = readLane(bytes, bits, index);
    return float ? floatText(lane, float) : String(integerOf(lane, element));
  });
}
