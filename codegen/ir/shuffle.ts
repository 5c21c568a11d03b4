// Every rearrangement of bytes is one operation, clearing an upper half included, so that neighbours can join.
import type { LaneBits } from '../isa/types.js';
import { constant, pure } from './graph.js';
import { type Value, ZERO_BYTE } from './value.js';

/** A byte of a vector, or undefined for zero. */
type Origin = readonly [source: Value, place: number] | undefined;

/** Whether a shuffle only clears bytes. */
export const isMask = ({ op, pattern }: Value): boolean =>
  op === 'shuffle' && (pattern as number[]).every((from, place) => from === place || from === ZERO_BYTE);

function lookThrough(origins: readonly Origin[], isTransparent: (source: Value) => boolean): Origin[] {
  const sources = sourcesOf(origins).filter((source) => source.constant === 0n || isTransparent(source));
  return origins.map((origin) => {
    if (!origin || !sources.includes(origin[0])) return origin;
    const from = origin[0].pattern?.[origin[1]] ?? ZERO_BYTE;
    return from === ZERO_BYTE ? undefined : [origin[0].args[from >> 4], from & 15];
  });
}

function sourcesOf(origins: readonly Origin[]): Value[] {
  const sources: Value[] = [];
  for (const origin of origins) if (origin && !sources.includes(origin[0])) sources.push(origin[0]);
  return sources;
}

function fromOrigins(direct: readonly Origin[]): Value {
  // Any shuffle of one vector is one instruction of the host, but one of two may be several.
  const joined = lookThrough(direct, ({ op }) => op === 'shuffle');
  const origins = sourcesOf(joined).length <= 1 ? joined : lookThrough(direct, isMask);
  const sources = sourcesOf(origins);
  if (sources.every((source) => source.constant !== undefined)) {
    const byteOf = (origin: Origin): bigint =>
      origin ? ((origin[0].constant as bigint) >> BigInt(8 * origin[1])) & 0xffn : 0n;
    const whole = origins.reduceRight((higher, origin) => (higher << 8n) | byteOf(origin), 0n);
    return constant('v128', whole);
  }
  const pattern = origins.map((origin) => (origin ? 16 * sources.indexOf(origin[0]) + origin[1] : ZERO_BYTE));
  const [first] = sources;
  const period = first.op === 'splat' ? first.bits / 8 : 16;
  const changesNothing = pattern.every((from, place) => from >= 0 && from < 16 && (from - place) % period === 0);
  return changesNothing ? first : pure('shuffle', 'v128', sources, { pattern });
}

/** Picks lanes by number, counting on from `a` into `b`. A lane that `source` leaves undefined becomes zero. */
export function shuffle(bits: LaneBits, a: Value, b: Value, source: (lane: number) => number | undefined): Value {
  const bytes = bits / 8;
  const origins: Origin[] = [];
  for (let lane = 0; lane < 16 / bytes; lane++) {
    const start = (source(lane) ?? -1) * bytes;
    for (let at = start; at < start + bytes; at++) origins.push(start < 0 ? undefined : [at < 16 ? a : b, at & 15]);
  }
  return fromOrigins(origins);
}

export const permute = (bits: LaneBits, a: Value, source: (lane: number) => number | undefined): Value =>
  shuffle(bits, a, a, source);

/** Clears the bytes from `width` up. */
export function keepLow(a: Value, width: number): Value {
  const isClear = width >= 16 || (a.access && !a.access.repeats && a.access.bytes <= width);
  return isClear ? a : permute(8, a, (place) => (place < width ? place : undefined));
}
