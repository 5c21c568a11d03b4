import { GOVERNING_BITS, twice } from '../isa/lanes.js';
import { isRegister, laneSubtracts, setsQc, sourceBits, sourceLane } from '../isa/shapes.js';
import type { Form, LaneBits, OperationKind, RegisterField, Source } from '../isa/types.js';
import { QC_ADDRESS } from '../layout.js';
import type { Statement } from './function-body.js';
import { i32, type Level, type Node, PER_STEP } from './node.js';
import { absolute, add, negate } from './operations/add.js';
import { multiplyHigh, multiplyLong } from './operations/multiply.js';
import { narrow, shiftByLane, shiftLeft } from './operations/shift.js';
import type { VectorOperation, VectorResult } from './operations/vector.js';
import * as v from './simd.js';

/** Where one instruction finds its operands in one 128-bit segment. */
export interface SegmentOperands {
  register(field: RegisterField): Node;
  /** The indexed element of register m, of this size, in every lane. */
  element(bits: LaneBits): Node;
  /** All ones in the active lanes. */
  activeMask(): Node;
  /** The shift, addend or lane count, as an i32. */
  scalar(): Node;
  /** The most that `scalar` can be. */
  readonly scalarLimit: number;
}

const OPERATIONS: Readonly<Record<OperationKind, VectorOperation>> = {
  move: ({ a }) => ({ value: a }),
  add,
  negate,
  absolute,
  multiplyHigh,
  multiplyLong,
  shiftLeft,
  shiftByLane,
  narrow,
};

/** Spreads a segment's 16 predicate bits over its lanes. */
export function expandPredicate(bits: LaneBits, address: Node, offset: number, level: Level): Node {
  const loaded = v.loadSplat(16, address, offset, level);
  if (bits === 8) {
    const wanted = v.constant(v.bytesOf((place) => 1 << (place % 8)));
    return v.equal(
      8,
      v.and(
        v.permute(8, loaded, (place) => place >> 3),
        wanted,
      ),
      wanted,
    );
  }
  // Every halfword tests the bit of its lane's first byte.
  const wanted = v.constant(v.bytesOf((place) => ((1 << (place - (place % (bits / 8)))) >> (8 * (place % 2))) & 0xff));
  return v.equal(16, v.and(loaded, wanted), wanted);
}

export function countActiveLanes(bits: LaneBits, vl: number, address: Node, offset: number, level: Level): Node {
  return Array.from({ length: vl / 128 }, (_, segment) =>
    i32.countOnes(i32.and(i32.load16(address, offset + 2 * segment, level), GOVERNING_BITS[bits])),
  ).reduce((sum, count) => i32.add(sum, count));
}

/** Sets QC if any bit of the vector is set. */
export function recordSaturation(saturated: Node): Statement {
  const origin = i32.constant(0);
  const flag = i32.or(i32.load(origin, QC_ADDRESS, PER_STEP), v.anyTrue(saturated));
  return { kind: 'store', value: i32.store(origin, QC_ADDRESS, flag) };
}

function gather(form: Form, rotation: number, operands: SegmentOperands, source: Source | undefined): Node {
  if (!source) return v.zero();
  if (!isRegister(source)) return v.splat(form.bits, operands.scalar());
  const { from, pick } = source;
  const bits = sourceBits(form, from);
  const rearranged = (vector: Node): Node => v.permute(bits, vector, (lane) => sourceLane(pick, lane, form, rotation));
  if (pick === 'indexed') return operands.element(bits);
  if (pick === 'complexIndexed') return rearranged(operands.element(twice(bits)));
  const whole = operands.register(from);
  if (pick === 'complexPart' || pick === 'complexRotated') return rearranged(whole);
  // Every operation takes zeros to zero without saturating, so clearing unused source lanes clears the result's.
  const used = form.isa === 'sve' || pick === 'high' ? whole : v.keepLow(whole, (form.lanes * bits) / 8);
  if (pick !== 'lowByte' || bits === 8) return used;
  if (bits === 64) {
    const extended = v.shiftRight(32, true, v.up(32, used, 24), i32.constant(24));
    return v.permute(8, extended, (place) => (place & 8) + Math.min(place & 7, 1));
  }
  return v.shiftRight(bits, true, v.up(bits, used, bits - 8), i32.constant(bits - 8));
}

/** Moves narrowed results from the low halves of their wide lanes to where the shape puts them. */
function placeNarrowed(
  { shape, bits, lanes }: Form,
  { value: wide, packed }: VectorResult,
  operands: SegmentOperands,
): Node {
  const packedFrom = (start: number): Node =>
    packed?.(start === 0) ??
    v.permute(bits, wide, (lane) => (lane >= start && lane < start + lanes ? 2 * (lane - start) : undefined));
  const evenLanes = v.lanes(bits, -1, 0);
  switch (shape.narrowInto) {
    case 'low':
      return packedFrom(0);
    case 'high':
      return v.or(v.keepLow(operands.register('d'), 8), packedFrom(lanes));
    case 'bottom':
      return v.and(wide, evenLanes);
    case 'top':
      return v.or(v.and(operands.register('d'), evenLanes), v.up(twice(bits), wide, bits));
    case undefined:
      return wide;
  }
}

/** Sources for which the operation itself leaves inactive lanes as they were. That is cheaper than merging afterwards. */
function selfMerging(
  { operation, shape, predication }: Form,
  [a, b]: readonly Node[],
  operands: SegmentOperands,
): Node[] | undefined {
  if (predication !== 'm') return undefined;
  const active = operands.activeMask();
  // An active lane becomes 0 - a, and an inactive one old - 0.
  if (operation.kind === 'negate') return [v.and(a, active), v.andNot(operands.register('d'), active)];
  // Adding zero or shifting by zero changes nothing.
  return shape.sources[0].from === 'd' && ['add', 'shiftByLane'].includes(operation.kind)
    ? [a, v.and(b, active)]
    : undefined;
}

/** The new value of the destination's segment. `saturated` is present only where the form sets QC. */
export function segmentResult(form: Form, rotation: number, operands: SegmentOperands): VectorResult {
  const { operation, shape, predication } = form;
  const { sources } = shape;
  const gathered = [0, 1].map((place) => gather(form, rotation, operands, sources[place]));
  const merging = selfMerging(form, gathered, operands);
  const [a, b] = merging ?? gathered;
  const width = shape.narrowInto === 'high' || form.isa === 'sve' ? 16 : (form.lanes * form.bits) / 8;
  const result = OPERATIONS[operation.kind]({
    form,
    subtracts: [laneSubtracts(form, 0, rotation), laneSubtracts(form, 1, rotation)],
    a,
    b,
    picks: sources.map((source) => (isRegister(source) ? source.pick : undefined)),
    count: sources[1]?.from === 'immediate' ? operands.scalar() : undefined,
    isSmall: sources.length > 1 && !isRegister(sources[1]) && operands.scalarLimit < 2 ** (form.bits - 1),
    old: operation.accumulates ? v.keepLow(operands.register('d'), width) : v.zero(),
  });
  let value = placeNarrowed(form, result, operands);
  if (predication === 'z') value = v.and(value, operands.activeMask());
  else if (predication && !merging) value = v.select(operands.activeMask(), value, operands.register('d'));
  if (width < 16) value.width = width;
  return { value, saturated: setsQc(form) ? result.saturated : undefined };
}
