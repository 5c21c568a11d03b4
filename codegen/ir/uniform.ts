// Which vectors are known to hold the same value in each lane.
import { bytesOfConstant } from './bytes.js';
import { isBitwise, isLaneOp } from './lanewise.js';
import type { Value } from './value.js';

const DEEPEST = 6;

function repeats(period: number, length: number, byteAt: (index: number) => number): boolean {
  for (let index = period; index < length; index++) if (byteAt(index) !== byteAt(index - period)) return false;
  return true;
}

/** Whether the low `length` bytes of a vector repeat every `period` bytes. */
export function isUniform(value: Value, period: number, length: number, depth = 0): boolean {
  const { op, bits, args, access, pattern, widening, constant } = value;
  const holdsFor = (each: Value, step = period, bytes = length): boolean =>
    each.type !== 'v128' || (depth < DEEPEST && isUniform(each, step, bytes, depth + 1));
  if (length <= period) return true;
  if (constant !== undefined) return repeats(period, length, (index) => bytesOfConstant(constant)[index]);
  if (op === 'splat' || access?.repeats) return (access?.bytes ?? bits / 8) <= period;
  if (op === 'widen') return bits === 8 * period && widening.from * widening.step === bits && holdsFor(args[0]);
  if (op === 'shuffle') {
    const staysInLane = (index: number): boolean =>
      pattern[index] >= 0 && Math.floor(pattern[index] / period) === Math.floor(index / period);
    const movesAlike = repeats(period, length, (index) => (staysInLane(index) ? pattern[index] % period : NaN));
    return repeats(period, length, (index) => pattern[index]) || (movesAlike && holdsFor(args[0]));
  }
  return isLaneOp(op) && (isBitwise(op) || bits <= 8 * period) && args.every((each) => holdsFor(each));
}
