// Demanded-bytes analysis: backward data flow to a fixed point, which finds the bytes of each vector that any effect
// depends on. It then skips the shuffles that change only other bytes, as clearing the upper half of an AdvSIMD result
// mostly does. It assumes a verified graph, and guarantees that every demanded byte keeps its value.
import { afterPass, type Graph } from '../graph.js';
import { isLaneOp } from '../lanewise.js';
import { ZERO_BYTE, type Value, type Widening } from '../value.js';
import { liveValues } from './live.js';

/** One bit for each byte. */
const ALL_BYTES = 0xffff;
const bytesAt = (start: number, count: number): number => ((1 << count) - 1) << start;

/** Every byte of each lane of which one is wanted. */
function wholeLanes(wanted: number, bits: number): number {
  if (bits >= 16) wanted |= ((wanted & 0x5555) << 1) | ((wanted & 0xaaaa) >> 1);
  if (bits >= 32) wanted |= ((wanted & 0x3333) << 2) | ((wanted & 0xcccc) >> 2);
  return bits === 64 ? wanted | ((wanted & 0x0f0f) << 4) | ((wanted & 0xf0f0) >> 4) : wanted;
}

function neededByShuffle(pattern: readonly number[], index: number, wanted: number): number {
  let needed = 0;
  for (let at = 0; at < 16; at++)
    if ((wanted >> at) & 1 && pattern[at] >> 4 === index) needed |= 1 << (pattern[at] & 15);
  return needed;
}

function neededByWidening({ from, first, step }: Widening, bytes: number, wanted: number): number {
  let needed = 0;
  for (let lane = 0; lane < 16 / bytes; lane++)
    if (wanted & bytesAt(lane * bytes, bytes)) needed |= bytesAt(((first + step * lane) * from) / 8, from / 8);
  return needed;
}

/** The bytes of argument `index` that the `wanted` bytes of a value depend on. */
function needs(
  { op, bits, lane, width, pattern, widening, access, instruction }: Value,
  index: number,
  wanted: number,
): number {
  switch (op) {
    case 'and':
    case 'or':
    case 'xor':
    case 'phi':
    case 'select':
    case 'merge':
      return wanted;
    case 'native':
      return instruction.isLanewise ? wholeLanes(wanted, bits) : ALL_BYTES;
    case 'shuffle':
      return neededByShuffle(pattern, index, wanted);
    case 'widen':
      return neededByWidening(widening, bits / 8, wanted);
    case 'store':
      return bytesAt(0, access.bytes);
    case 'call':
    case 'noteSaturation':
      return bytesAt(0, width ?? 16);
    case 'extract':
      return bytesAt((lane * bits) / 8, bits / 8);
    case 'insert':
      return wanted & ~bytesAt((lane * bits) / 8, bits / 8);
    case 'lookUp':
      return index === 1 ? wanted : ALL_BYTES;
    default:
      return wanted !== ALL_BYTES && isLaneOp(op) ? wholeLanes(wanted, bits) : ALL_BYTES;
  }
}

/** The argument of a shuffle that has the needed bytes in place already, or else the value itself. */
function bypass(value: Value, needed: number): Value {
  const { op, pattern, args } = value;
  if (op !== 'shuffle' || needed === ALL_BYTES) return value;
  const isInPlace = (_: Value, index: number): boolean =>
    pattern.every((from, at) => !(needed & (1 << at)) || (from !== ZERO_BYTE && from === 16 * index + at));
  const source = args.find(isInPlace);
  return source ? bypass(source, needed) : value;
}

/** Returns the needed bytes of each vector, by its id. */
export function dropUnseenShuffles(graph: Graph): Uint16Array {
  const wanted = new Uint16Array(graph.valueCount);
  const live = liveValues(graph);
  const shuffleUsers = new Set<Value>();
  for (let changed = true; changed;) {
    changed = false;
    for (let rank = live.length - 1; rank >= 0; rank--) {
      const user = live[rank];
      if (user.type === 'v128' && wanted[user.id] === 0 && user.op !== 'store' && user.op !== 'call') continue;
      for (let index = 0; index < user.args.length; index++) {
        const { id, type, op } = user.args[index];
        if (op === 'shuffle') shuffleUsers.add(user);
        if (type !== 'v128' || wanted[id] === ALL_BYTES) continue;
        const needed = needs(user, index, wanted[user.id]);
        // Only an edge into a phi can reach a value that this round has passed.
        changed ||= user.op === 'phi' && (needed & ~wanted[id]) !== 0;
        wanted[id] |= needed;
      }
    }
  }
  for (const user of shuffleUsers)
    user.args = user.args.map((each, index) =>
      each.op === 'shuffle' ? bypass(each, needs(user, index, wanted[user.id])) : each,
    );
  afterPass('demanded bytes', graph);
  return wanted;
}
