// V8 turns a shuffle into one or two x86 instructions only if it knows the pattern. For any other it builds the
// indices on the stack each time, so those become swizzles, whose indices are made outside the loop.
import { BoundedCache } from '../caches.js';
import { joinLanes } from '../ir/bytes.js';
import { constant } from '../ir/graph.js';
import { ZERO_BYTE, type Value, type ValueOf } from '../ir/value.js';
import * as v from '../ir/vector.js';
import { countTo } from '../lift/frame.js';
import * as native from './native.js';

const patternOf = (bytes: number, source: (lane: number) => number): number[] =>
  countTo(16).map((index) => bytes * source(Math.floor(index / bytes)) + (index % bytes));

const KNOWN_PATTERNS: readonly (readonly number[])[] = [
  ...[8, 4, 2, 1].flatMap((bytes) =>
    [0, 8 / bytes].map((start) => patternOf(bytes, (lane) => start + (lane >> 1) + (lane & 1) * (16 / bytes))),
  ),
  ...countTo(15).map((start) => patternOf(1, (index) => start + 1 + index)),
];

/** Undefined for a byte that nothing needs. */
type Wish = readonly (number | undefined)[];

const grants = (pattern: readonly number[], wish: Wish, swap = 0): boolean =>
  wish.every((from, index) => from === undefined || from === (pattern[index] ^ swap));

/** The pattern that moves whole lanes and grants a wish, if there is one. */
function byLanes(bytes: number, wish: Wish): number[] | undefined {
  const pattern = patternOf(bytes, (lane) => {
    const from = wish.slice(bytes * lane, bytes * (lane + 1)).find((each) => each !== undefined);
    return from === undefined ? lane : Math.floor(Math.max(from, 0) / bytes);
  });
  return grants(pattern, wish) ? pattern : undefined;
}

/** Makes a shuffle of some vectors. */
type Selection = (sources: readonly Value[]) => Value;

const withConstant = (
  make: (a: Value, b: Value) => Value,
  side: number,
  byteAt: (index: number) => number,
): Selection => {
  const whole = joinLanes(8, byteAt);
  return (sources) => make(sources[side], constant('v128', whole));
};

function ofOne(side: number, wish: Wish): Selection {
  if (grants(countTo(16), wish)) return (sources) => sources[side];
  if (wish.every((from, index) => from === undefined || from === index || from === ZERO_BYTE))
    return withConstant(v.and, side, (index) => (wish[index] === index ? -1 : 0));
  const words = byLanes(4, wish);
  if (words) return (sources) => native.shuffle(sources[side], sources[side], words);
  return withConstant(native.swizzle, side, (index) => wish[index] ?? ZERO_BYTE);
}

function ofTwo(wish: Wish): Selection {
  for (const pattern of KNOWN_PATTERNS) {
    if (grants(pattern, wish)) return ([a, b]) => native.shuffle(a, b, pattern);
    if (grants(pattern, wish, 16)) return ([a, b]) => native.shuffle(b, a, pattern);
  }
  const words = byLanes(4, wish);
  if (words) return ([a, b]) => native.shuffle(a, b, words);
  const blend = byLanes(
    2,
    wish.map((from, index) => (from === undefined || from < 0 ? from : (from & 16) + index)),
  );
  const [first, second] = [0, 1].map((side) =>
    ofOne(
      side,
      wish.map((from) => (from === undefined ? from : from >> 4 === side ? from & 15 : blend ? undefined : ZERO_BYTE)),
    ),
  );
  return (sources) =>
    blend ? native.shuffle(first(sources), second(sources), blend) : v.or(first(sources), second(sources));
}

function selectionFor(wish: Wish): Selection {
  const uses = (side: number): boolean => wish.some((from) => from !== undefined && from >> 4 === side);
  if (!uses(1)) return ofOne(0, wish);
  return uses(0)
    ? ofTwo(wish)
    : ofOne(
        1,
        wish.map((from) => (from !== undefined && from >= 16 ? from - 16 : from)),
      );
}

const selections = new BoundedCache<Selection>(1024);

/** `wanted` has a bit for each byte of the result that anything needs. */
export function selectShuffle({ args, pattern }: ValueOf<'shuffle'>, wanted: number): Value {
  const create = (): Selection =>
    selectionFor(pattern.map((from, index) => (wanted & (1 << index) ? from : undefined)));
  return selections.get(String.fromCharCode(wanted, ...pattern), create)(args);
}
