import { widestLane } from '../../codegen/isa/shapes.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { execute } from '../../runtime/reference/execute.js';
import { writeLane } from '../../runtime/reference/state.js';
import { Random } from '../../runtime/verification/random.js';
import { emptyState, scratchCopy } from '../../runtime/verification/state.js';

/** Long arrays for z0, z1 and z2, and what z0 must become. */
export interface LaneData {
  readonly sources: readonly Uint8Array[];
  readonly expected: Uint8Array;
}

/** The bytes of one lane in z0, z1, z2 and the result. */
type Sample = Uint8Array[];

const POOL_SIZE = 500;
const POOL_VL = 2048;

/** Sorts random lanes by whether the reference saturates on them. */
function samplePools(instruction: Instruction, random: Random): [quiet: Sample[], saturating: Sample[]] {
  const { form } = instruction;
  const bits = widestLane(form);
  const pools: [Sample[], Sample[]] = [[], []];
  const allActive = new Uint8Array(POOL_VL / 64).fill(0xff);
  while (pools.some((pool) => pool.length < POOL_SIZE)) {
    const registers = [0, 1, 2].map(() => new Uint8Array(POOL_VL / 8));
    for (const bytes of registers)
      for (let lane = 0; lane < POOL_VL / bits; lane++) writeLane(bytes, bits, lane, random.edgeValue(bits));
    const sources = registers.map((bytes) => bytes.slice());
    const { saturated } = execute(instruction, {
      ...scratchCopy(emptyState(POOL_VL)),
      z: (number) => registers[number],
      p: () => allActive,
    });
    for (let lane = 0; lane < POOL_VL / bits; lane++) {
      const sample = [...sources, registers[0]].map((bytes) =>
        bytes.subarray((lane * bits) / 8, ((lane + 1) * bits) / 8),
      );
      pools[Number(saturated.includes((lane * bits) / form.bits))].push(sample);
    }
  }
  return pools;
}

/** For each rate, lanes of which that fraction saturate, at random places. The instruction must not mix lanes. */
export function laneData(instruction: Instruction, lanes: number, rates: readonly number[]): LaneData[] {
  const random = new Random(instruction.form.name);
  const [quiet, saturating] = samplePools(instruction, random);
  const bytes = widestLane(instruction.form) / 8;
  return rates.map((rate) => {
    const arrays = [0, 1, 2, 3].map(() => new Uint8Array(lanes * bytes));
    for (let lane = 0; lane < lanes; lane++) {
      const sample = random.pick(random.word() < rate * 2 ** 32 ? saturating : quiet);
      arrays.forEach((array, index) => array.set(sample[index], lane * bytes));
    }
    return { sources: arrays.slice(0, 3), expected: arrays[3] };
  });
}
