// Replaces what WebAssembly lacks, and what it does better in one instruction than in the IR's several.
import { isAllOnes } from '../ir/lanewise.js';
import * as s from '../ir/scalar.js';
import { isMask } from '../ir/shuffle.js';
import type { Value, ValueOf } from '../ir/value.js';
import * as v from '../ir/vector.js';
import { half, twice } from '../isa/lanes.js';
import type { LaneBits } from '../isa/types.js';
import * as native from './native.js';
import { inLowLanes, multiplyBytes, sumOfHalves, twoProducts, wideProduct } from './products.js';

/** Spreads a segment's 16 predicate bits over its lanes. */
function laneMask(bits: LaneBits, predicate: Value): Value {
  const [compared, governing] = predicate.args;
  if (predicate.op === 'and' && compared.op === 'bitmask' && compared.bits === bits)
    return v.and(compared.args[0], laneMask(bits, governing));
  const repeated = v.splat(16, predicate);
  const size = bits === 8 ? 8 : 16;
  // Every byte, or every halfword, tests the bit of its lane's first byte.
  const wanted = v.ofLanes(size, (lane) => 1 << (bits === 8 ? lane % 8 : 2 * lane - ((2 * lane) % (bits / 8))));
  return v.equal(size, v.and(bits === 8 ? v.permute(8, repeated, (index) => index >> 3) : repeated, wanted), wanted);
}

function widen({ bits, signed, args: [a], widening }: ValueOf<'widen'>): Value {
  const { from, first, step } = widening;
  // Shifts leave the shuffle unit free, but x86 cannot shift signed 64-bit lanes.
  if (step * from === bits && !(signed && bits === 64)) {
    if (!signed && first === 0) return v.and(a, v.lanes(bits, 2 ** from - 1));
    return v.shiftRight(bits, signed, v.shiftLeft(bits, a, bits - from * (first + 1)), bits - from);
  }
  // Zeros cost a shuffle nothing.
  if (!signed && a.op === 'shuffle' && a.args.length === 1 && !isMask(a))
    return v.permute(from, a, (lane) => (lane % (bits / from) ? undefined : first + (step * lane * from) / bits));
  const isHighHalf = step === 1 && first * from === 64;
  const doubled = native.extendHalf(
    twice(from),
    signed,
    isHighHalf ? 'high' : 'low',
    isHighHalf ? a : inLowLanes(a, widening),
  );
  return v.widen(bits, signed, doubled, twice(from), 0, 1);
}

/** (x OR y) - ((x XOR y) >> 1) */
function average(bits: LaneBits, a: Value, b: Value): Value | undefined {
  const isHalved = b.op === 'shiftRight' && b.bits === bits && !b.signed && b.args[1].constant === 1n;
  const isMatch = bits <= 16 && a.op === 'or' && isHalved && b.args[0] === v.xor(a.args[0], a.args[1]);
  return isMatch ? native.average(bits, a.args[0], a.args[1]) : undefined;
}

function countOnes(bits: LaneBits, a: Value): Value {
  const halves = v.countOnes(half(bits), a);
  return v.add(bits, v.widen(bits, false, halves, half(bits), 0, 2), v.shiftRight(bits, false, halves, bits / 2));
}

/** Once the top set bit is copied into all below it, the zeros that are left are the leading ones. */
function leadingZeros(bits: LaneBits, a: Value): Value {
  for (let count = 1; count < bits; count *= 2) a = v.or(a, v.shiftRight(bits, false, a, count));
  return v.countOnes(bits, v.not(a));
}

function divideScalars(signed: boolean, a: Value, b: Value): Value {
  // Dividing by 0 and by -1, which could trap, is multiplying by them.
  const isSpecial = signed ? s.less(false, s.add(b, 1), 2) : s.equal(b, 0);
  return s.select(isSpecial, s.multiply(a, b), native.divide(signed, a, s.select(isSpecial, 1, b)));
}

function divideLanes(bits: LaneBits, signed: boolean, a: Value, b: Value): Value {
  for (let lane = 0, whole = a; lane < 128 / bits; lane++)
    a = v.insert(
      bits,
      a,
      lane,
      s.divide(signed, v.extract(bits, signed, whole, lane), v.extract(bits, signed, b, lane)),
    );
  return a;
}

function isZero(a: Value): Value {
  if (a.op === 'greater') return native.compare(a.signed ? 'le_s' : 'le_u', ...a.args);
  return a.op === 'equal' ? native.compare('ne', ...a.args) : native.compare('eqz', a);
}

function lowerScalar({ op, bits, signed, args: [a, b] }: Value): Value | undefined {
  if (op === 'equal' && b.constant === 0n) return isZero(a);
  if (op === 'divide') return divideScalars(signed, a, b);
  const kept = op === 'shiftRight' && signed && a.op === 'shiftLeft' && a.args[1] === b ? bits - Number(b.constant) : 0;
  return kept === 8 || kept === 16 ? native.extendSign(kept, a.args[0]) : undefined;
}

const isInverted = ({ op, args }: Value): boolean => op === 'xor' && isAllOnes(args[1]);

export function lower(value: Value): Value | undefined {
  if (value.type !== 'v128') return lowerScalar(value);
  const { op, bits, signed } = value;
  const [a, b, c] = value.args;
  switch (op) {
    case 'merge':
      return v.select(laneMask(bits, a), b, c);
    case 'widen':
      return widen(value);
    case 'and':
      return isInverted(b) ? native.andNot(a, b.args[0]) : isInverted(a) ? native.andNot(b, a.args[0]) : undefined;
    case 'add':
      return sumOfHalves(bits, a, b) ?? twoProducts(value);
    case 'subtract':
      return average(bits, a, b) ?? twoProducts(value);
    case 'multiply':
      return bits === 8 ? multiplyBytes(a, b) : wideProduct(bits, a, b);
    case 'shiftLeft':
      // Processors have no byte shift. Shifting halfwords and masking lets the mask be built outside the loop.
      return bits === 8 && a.constant === undefined
        ? v.and(v.shiftLeft(16, a, s.and(b, 7)), v.shiftLeft(8, v.ones(), b))
        : undefined;
    case 'greater':
      return bits === 64 && !signed
        ? v.greater(64, true, v.xor(a, v.minimumOf(64)), v.xor(b, v.minimumOf(64)))
        : undefined;
    case 'min':
    case 'max':
      return bits === 64
        ? v.select(v.greater(64, signed, a, b), op === 'max' ? a : b, op === 'max' ? b : a)
        : undefined;
    case 'countOnes':
      return bits > 8 ? countOnes(bits, a) : undefined;
    case 'leadingZeros':
      return leadingZeros(bits, a);
    case 'divide':
      return divideLanes(bits, signed, a, b);
    default:
      return undefined;
  }
}
