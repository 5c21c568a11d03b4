import { destinationLane, indexStride, isRegister, sourceBits, sourceLane } from '../../isa/shapes.js';
import type { Form, Instruction, LaneBits, RegisterField, Source } from '../../isa/types.js';
import { i64, type Node } from '../node.js';
import * as v from '../simd.js';
import { SCALAR_OPERATIONS } from './operations.js';

/** Moving values out of vectors and back costs about as much as this many instructions gain. */
const SHORTEST_RUN = 4;

const hasFewLanes = ({ isa, lanes }: Form): boolean => isa === 'advsimd' && lanes <= 2;

/** Which instructions to compute lane by lane: runs of AdvSIMD forms with one or two lanes, which a vector only delays. */
export function scalarRuns(instructions: readonly Instruction[]): boolean[] {
  const chosen = instructions.map(() => false);
  let start = 0;
  instructions.forEach(({ form }, place) => {
    if (!hasFewLanes(form)) start = place + 1;
    else if (place + 1 - start >= SHORTEST_RUN) chosen.fill(true, start, place + 1);
  });
  return chosen;
}

/** A vector that was built from scalars. Later lanes are taken from these, and then the vector is never built. */
interface Parts {
  readonly halves: readonly Node[];
  readonly lanes: ReadonlyMap<string, Node>;
}

const partsOf = new WeakMap<Node, Parts>();
const laneKey = (bits: LaneBits, lane: number, signed: boolean): string => `${bits} ${lane} ${signed}`;
const halfOf = (vector: Node, half: number): Node =>
  partsOf.get(vector)?.halves[half] ?? v.extractDoubleword(vector, half);

function laneOf(vector: Node, bits: LaneBits, lane: number, signed: boolean): Node {
  const known = partsOf.get(vector)?.lanes.get(laneKey(bits, lane, signed));
  const [half, offset] = [(lane * bits) >> 6, (lane * bits) & 63];
  return known ?? i64.extendFrom(bits, signed, i64.shiftRightUnsigned(halfOf(vector, half), BigInt(offset)));
}

/** The destination's new value, and its lanes, which set QC themselves and so must be computed even if unused. */
export function scalarResult(
  instruction: Instruction,
  register: (field: RegisterField) => Node,
): { value: Node; lanes: Node[] } {
  const { form, index, immediate } = instruction;
  const { bits, operation, shape } = form;
  const read = (source: Source | undefined, lane: number, signed: boolean): Node => {
    if (!source || !isRegister(source)) return i64.of(BigInt(immediate));
    const { from, pick } = source;
    if (pick === 'lowByte') return laneOf(register(from), 8, (lane * bits) / 8, true);
    return laneOf(
      register(from),
      sourceBits(form, from),
      sourceLane(pick, lane, form, 0) + index * indexStride(pick),
      signed,
    );
  };
  const halves = [shape.narrowInto === 'high' ? halfOf(register('d'), 0) : i64.of(0n), i64.of(0n)];
  const lanes = new Map<string, Node>();
  for (let lane = 0; lane < form.lanes; lane++) {
    const [a, b] = [0, 1].map((place) => read(shape.sources[place], lane, operation.signed[place]));
    const old = operation.accumulates ? laneOf(register('d'), bits, lane, true) : a;
    const result = SCALAR_OPERATIONS[operation.kind]({ form, a, b, old });
    const target = destinationLane(form, lane);
    const [half, offset] = [(target * bits) >> 6, (target * bits) & 63];
    lanes.set(laneKey(bits, target, operation.resultSigned), result);
    const placed = offset > 0 ? i64.shiftLeft(result, BigInt(offset)) : i64.extendFrom(bits, false, result);
    halves[half] = offset > 0 ? i64.or(halves[half], placed) : placed;
  }
  const value = v.fromDoublewords(halves[0], halves[1]);
  partsOf.set(value, { halves, lanes });
  return { value, lanes: [...lanes.values()] };
}
