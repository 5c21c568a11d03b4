// Moves lanes between any number of segments.
import type { Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import type { LaneBits } from '../isa/types.js';
import { countTo } from './frame.js';

/** One segment. `source` counts lanes on through `segments`, and gives undefined for zero. */
export function pickLanes(
  bits: LaneBits,
  segments: readonly Value[],
  source: (lane: number) => number | undefined,
): Value {
  const count = 128 / bits;
  const sourceLanes = countTo(count).map(source);
  const segmentOf = (lane: number): number => Math.floor((sourceLanes[lane] ?? NaN) / count);
  const used = [...new Set(countTo(count).map(segmentOf))].filter((segment) => segment >= 0);
  const only = (first: number, second = first): Value =>
    v.shuffle(bits, segments[first], segments[second], (lane) =>
      segmentOf(lane) === first
        ? (sourceLanes[lane] as number) % count
        : segmentOf(lane) === second
          ? ((sourceLanes[lane] as number) % count) + count
          : undefined,
    );
  if (used.length <= 2) return used.length > 0 ? only(used[0], used[1]) : v.zero();
  return used.map((segment) => only(segment)).reduce(v.or);
}

const zip = (bits: number, a: Value, b: Value): Value[] => {
  const count = 128 / bits;
  return [0, count / 2].map((start) =>
    v.shuffle(bits as LaneBits, a, b, (lane) => start + (lane >> 1) + (lane & 1) * count),
  );
};

// Two and four vectors go through zips, which hosts have, where picking lanes would take several times as many steps.

/** The structures that have one member from each vector, in order. */
export function interleave(bits: LaneBits, members: readonly Value[]): Value[] {
  const [a, b, c, d] = members;
  const count = 128 / bits;
  if (members.length === 2) return zip(bits, a, b);
  if (members.length === 4 && bits < 64)
    return zip(bits, a, b).flatMap((front, part) => zip(2 * bits, front, zip(bits, c, d)[part]));
  return members.map((_, segment) =>
    pickLanes(bits, members, (lane) => {
      const index = segment * count + lane;
      return (index % members.length) * count + Math.floor(index / members.length);
    }),
  );
}

/** The reverse of `interleave`. */
export function deinterleave(bits: LaneBits, segments: readonly Value[]): Value[] {
  const size = segments.length;
  const count = 128 / bits;
  if (size % 2 === 1 || size > count)
    return segments.map((_, member) => pickLanes(bits, segments, (lane) => lane * size + member));
  // With the members of each segment side by side, what is left is to transpose a square.
  const each = count / size;
  const [a, b, c, d] = segments.map((segment) =>
    v.permute(bits, segment, (lane) => (lane % each) * size + Math.floor(lane / each)),
  );
  return size === 2 ? zip(64, a, b) : interleave(32, [a, b, c, d]);
}
