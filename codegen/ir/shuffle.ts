// Every rearrangement of bytes is one operation, clearing an upper half included, so that neighbours can join.
import type { LaneBits } from '../isa/types.js';
import { bytesOfConstant, joinLanes } from './bytes.js';
import { constant, intern } from './graph.js';
import { ZERO_BYTE, type Value } from './value.js';

/** Each byte's index in the sources end to end, or `ZERO_BYTE`. All sources are used, and none twice. */
interface Picks {
  readonly sources: Value[];
  readonly pattern: number[];
}

/** Whether a shuffle only clears bytes. */
export const isMask = ({ op, pattern }: Value): boolean =>
  op === 'shuffle' && pattern.every((from, index) => from === index || from === ZERO_BYTE);

const isShuffle = ({ op }: Value): boolean => op === 'shuffle';

function lookThrough(
  given: readonly Value[],
  picks: readonly number[],
  isTransparent: (source: Value) => boolean,
): Picks {
  const sources = [] as Value[];
  const pattern = [] as number[];
  const opens = given.map(isTransparent);
  for (const index of picks) {
    let from = index;
    let source = given[Math.max(index, 0) >> 4];
    if (from !== ZERO_BYTE && opens[from >> 4] && source.op === 'shuffle') {
      from = source.pattern[from & 15];
      source = source.args[Math.max(from, 0) >> 4];
    }
    const isZero = from === ZERO_BYTE || source.constant === 0n;
    if (!isZero && !sources.includes(source)) sources.push(source);
    pattern.push(isZero ? ZERO_BYTE : 16 * sources.indexOf(source) + (from & 15));
  }
  return { sources, pattern };
}

function ofBytes(given: readonly Value[], picks: readonly number[]): Value {
  // Any shuffle of one vector is one instruction of the host, but one of two may be several.
  const joined = lookThrough(given, picks, isShuffle);
  const { sources, pattern } = joined.sources.length <= 1 ? joined : lookThrough(given, picks, isMask);
  if (sources.every((source) => source.constant !== undefined)) {
    const bytes = sources.flatMap(({ constant: whole = 0n }) => Array.from(bytesOfConstant(whole)));
    return constant(
      'v128',
      joinLanes(8, (index) => bytes[pattern[index]] ?? 0),
    );
  }
  const [first] = sources;
  const period = first.op === 'splat' ? first.bits / 8 : 16;
  const changesNothing = pattern.every((from, index) => from >= 0 && from < 16 && (from - index) % period === 0);
  return changesNothing ? first : intern('shuffle', 'v128', sources, 64, false, { pattern });
}

/** Picks lanes by number, counting on from `a` into `b`. A lane that `source` leaves undefined becomes zero. */
export function shuffle(bits: LaneBits, a: Value, b: Value, source: (lane: number) => number | undefined): Value {
  const bytes = bits / 8;
  const picks: number[] = [];
  for (let lane = 0; lane < 16 / bytes; lane++) {
    const start = (source(lane) ?? -1) * bytes;
    for (let at = start; at < start + bytes; at++) picks.push(start < 0 ? ZERO_BYTE : at < 16 ? at : 16 + (at & 15));
  }
  return ofBytes([a, b], picks);
}

export const permute = (bits: LaneBits, a: Value, source: (lane: number) => number | undefined): Value =>
  shuffle(bits, a, a, source);

/** Clears the bytes from `width` up. */
export function keepLow(a: Value, width: number): Value {
  const isClear = width >= 16 || (a.access && !a.access.repeats && a.access.bytes <= width);
  return isClear ? a : permute(8, a, (index) => (index < width ? index : undefined));
}
