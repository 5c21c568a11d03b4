// Finds which bytes of each vector anything depends on, and skips the shuffles that only change others.
// Most of those clear the upper half of an AdvSIMD result.
import type { Graph } from '../graph.js';
import { isBitwise, isLaneOp } from '../lanewise.js';
import { type Value, ZERO_BYTE } from '../value.js';
import { liveValues } from './live.js';

/** One bit for each byte. */
export const ALL_BYTES = 0xffff;
const bytesAt = (start: number, count: number): number => ((1 << count) - 1) << start;

/** The `detail` of a `native` value holds this where each result lane needs only the same lane of its arguments. */
export const LANE_BY_LANE = 1 << 16;

function fromLanes(wanted: number, bits: number, needs: (lane: number) => number): number {
  let needed = 0;
  for (let lane = 0; lane < 128 / bits; lane++)
    if (wanted & bytesAt((lane * bits) / 8, bits / 8)) needed |= needs(lane);
  return needed;
}

/** The bytes of argument `place` that the `wanted` bytes of a value depend on. */
function needs(value: Value, place: number, wanted: number): number {
  const { op, bits, detail, pattern = [] } = value;
  const bytes = bits / 8;
  if (op === 'store') return bytesAt(0, value.access?.bytes ?? 16);
  if (op === 'noteSaturation') return bytesAt(0, detail);
  if (op === 'extract') return bytesAt(detail * bytes, bytes);
  if (op === 'insert') return wanted & ~bytesAt(detail * bytes, bytes);
  if (op === 'shuffle') return fromLanes(wanted, 8, (at) => (pattern[at] >> 4 === place ? 1 << (pattern[at] & 15) : 0));
  if (op === 'widen') {
    const [from, first, step] = pattern;
    return fromLanes(wanted, bits, (lane) => bytesAt(((first + step * lane) * from) / 8, from / 8));
  }
  if (isBitwise(op) || op === 'phi' || op === 'choose' || op === 'merge' || (op === 'lookUp' && place === 1))
    return wanted;
  const isLaneByLane = isLaneOp(op) || (op === 'native' && detail >= LANE_BY_LANE);
  return isLaneByLane && wanted !== ALL_BYTES
    ? fromLanes(wanted, bits, (lane) => bytesAt(lane * bytes, bytes))
    : ALL_BYTES;
}

/** The argument of a shuffle that has the needed bytes in place already, or else the value itself. */
function bypass(value: Value, needed: number): Value {
  const { op, pattern = [], args } = value;
  if (op !== 'shuffle' || needed === ALL_BYTES) return value;
  const isInPlace = (_: Value, place: number): boolean =>
    pattern.every((from, at) => !(needed & (1 << at)) || (from !== ZERO_BYTE && from === 16 * place + at));
  const source = args.find(isInPlace);
  return source ? bypass(source, needed) : value;
}

/** Returns the needed bytes of each vector, by its id. */
export function dropUnseenShuffles(graph: Graph): Uint16Array {
  const wanted = new Uint16Array(graph.valueCount);
  const usersFirst = liveValues(graph).reverse();
  const eachEdge = (visit: (user: Value, place: number, needed: number) => void): void => {
    for (const user of usersFirst) {
      const isDead = user.type === 'v128' && wanted[user.id] === 0 && user.op !== 'store';
      for (let place = 0; !isDead && place < user.args.length; place++)
        if (user.args[place].type === 'v128') visit(user, place, needs(user, place, wanted[user.id]));
    }
  };
  for (let changed = true; changed;) {
    changed = false;
    eachEdge((user, place, needed) => {
      const { id } = user.args[place];
      // Only an edge into a phi can reach a value that this round has passed.
      changed ||= user.op === 'phi' && (needed & ~wanted[id]) !== 0;
      wanted[id] |= needed;
    });
  }
  eachEdge((user, place, needed) => void (user.args[place] = bypass(user.args[place], needed)));
  return wanted;
}
