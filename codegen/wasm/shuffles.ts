// V8 turns a shuffle into one or two x86 instructions only if it knows the pattern. For any other it builds the
// indices on the stack each time, so those become swizzles, whose indices are made outside the loop.
import { type Value, ZERO_BYTE } from '../ir/value.js';
import * as v from '../ir/vector.js';
import { countTo } from '../lift/frame.js';
import * as native from './native.js';

const patternOf = (bytes: number, source: (lane: number) => number): number[] =>
  countTo(16).map((place) => bytes * source(Math.floor(place / bytes)) + (place % bytes));

const KNOWN_PATTERNS: readonly (readonly number[])[] = [
  ...[8, 4, 2, 1].flatMap((bytes) =>
    [0, 8 / bytes].map((start) => patternOf(bytes, (lane) => start + (lane >> 1) + (lane & 1) * (16 / bytes))),
  ),
  ...countTo(15).map((start) => patternOf(1, (place) => start + 1 + place)),
];

/** Undefined for a byte that nothing needs. */
type Wish = readonly (number | undefined)[];

const grants = (pattern: readonly number[], wish: Wish, swap = 0): boolean =>
  wish.every((from, place) => from === undefined || from === (pattern[place] ^ swap));

/** The pattern that moves whole lanes and grants a wish, if there is one. */
function byLanes(bytes: number, wish: Wish): number[] | undefined {
  const pattern = patternOf(bytes, (lane) => {
    const from = wish.slice(bytes * lane, bytes * (lane + 1)).find((each) => each !== undefined);
    return from === undefined ? lane : Math.floor(Math.max(from, 0) / bytes);
  });
  return grants(pattern, wish) ? pattern : undefined;
}

function ofOne(a: Value, wish: Wish): Value {
  if (grants(countTo(16), wish)) return a;
  if (wish.every((from, place) => from === undefined || from === place || from === ZERO_BYTE))
    return v.and(
      a,
      v.ofLanes(8, (place) => (wish[place] === place ? -1 : 0)),
    );
  const words = byLanes(4, wish);
  return words
    ? native.shuffle(a, a, words)
    : native.swizzle(
        a,
        v.ofLanes(8, (place) => wish[place] ?? ZERO_BYTE),
      );
}

function ofTwo(a: Value, b: Value, wish: Wish): Value {
  for (const pattern of KNOWN_PATTERNS) {
    if (grants(pattern, wish)) return native.shuffle(a, b, pattern);
    if (grants(pattern, wish, 16)) return native.shuffle(b, a, pattern);
  }
  const words = byLanes(4, wish);
  if (words) return native.shuffle(a, b, words);
  const blend = byLanes(
    2,
    wish.map((from, place) => (from === undefined || from < 0 ? from : (from & 16) + place)),
  );
  const [first, second] = [a, b].map((source, side) =>
    ofOne(
      source,
      wish.map((from) => (from === undefined ? from : from >> 4 === side ? from & 15 : blend ? undefined : ZERO_BYTE)),
    ),
  );
  return blend ? native.shuffle(first, second, blend) : v.or(first, second);
}

/** `wanted` has a bit for each byte of the result that anything needs. */
export function selectShuffle({ args: [a, b], pattern = [] }: Value, wanted: number): Value {
  const wish = pattern.map((from, place) => (wanted & (1 << place) ? from : undefined));
  const uses = (side: number): boolean => wish.some((from) => from !== undefined && from >> 4 === side);
  if (!uses(1)) return ofOne(a, wish);
  return uses(0)
    ? ofTwo(a, b, wish)
    : ofOne(
        b,
        wish.map((from) => (from !== undefined && from >= 16 ? from - 16 : from)),
      );
}
