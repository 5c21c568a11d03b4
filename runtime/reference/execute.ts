import type { Instruction, RegisterOperand } from '../../codegen/isa/types.js';
import { isActive, type ReferenceState, sourceOf, writeLane } from './operands.js';
import { type Context, SEMANTICS } from './semantics.js';

export type { ReferenceState };

/** Destination lanes, by number. */
export interface Outcome {
  readonly saturated: readonly number[];
  readonly inactive: readonly number[];
}

export function execute(instruction: Instruction, state: ReferenceState): Outcome {
  const { mnemonic, operands, isa } = instruction.form;
  const { compute, into, indexGroup = 1 } = SEMANTICS[mnemonic];
  const destination = operands[0] as RegisterOperand;
  const { bits } = destination;
  const written = destination.bank === 'scalar' ? 1 : (destination.lanes ?? state.vl / bits);
  const lanes = into ? written / 2 : written;
  const data = operands.filter(({ kind }) => kind !== 'governing' && kind !== 'rotation');
  const [old, a, b] = [destination, ...data.slice(-2)].map((operand) =>
    sourceOf(operand, instruction, state, indexGroup),
  );
  const governing = operands.find((operand) => operand.kind === 'governing');
  const predicate = governing && state.p(instruction.g);

  const saturated = new Set<number>();
  const inactive: number[] = [];
  let target = 0;
  const clamp = (min: bigint, max: bigint) => (value: bigint) => {
    if (value >= min && value <= max) return value;
    saturated.add(target);
    return value < min ? min : max;
  };
  const esize = BigInt(bits);
  const context: Context = {
    a,
    b,
    old,
    esize,
    lanes,
    isAdvsimd: isa === 'advsimd',
    hasImmediate: data[data.length - 1].kind !== 'register',
    rotation: instruction.rotation,
    signedSat: clamp(-(1n << (esize - 1n)), (1n << (esize - 1n)) - 1n),
    unsignedSat: clamp(0n, (1n << esize) - 1n),
  };

  // The result is built apart from the register, starting from zeros, so every source is read unchanged.
  const result = new Uint8Array(state.vl / 8);
  for (let lane = 0; lane < lanes; lane++) {
    target = into ? { upperHalf: lanes + lane, evenLanes: 2 * lane, oddLanes: 2 * lane + 1 }[into] : lane;
    const kept = into === 'upperHalf' ? lane : into === 'oddLanes' ? 2 * lane : undefined;
    if (kept !== undefined) writeLane(result, bits, kept, old.unsigned(kept));
    if (!predicate || isActive(predicate, bits, lane)) {
      writeLane(result, bits, target, compute(context, lane));
    } else {
      inactive.push(lane);
      if (governing.mode === 'm') writeLane(result, bits, lane, old.unsigned(lane));
    }
  }
  state.z(instruction.d).set(result);
  if (isa === 'advsimd' && saturated.size > 0) state.setQc();
  return { saturated: [...saturated], inactive };
}
