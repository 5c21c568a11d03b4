// Floats for random cases: mostly at the edges of formats and roundings, or else tame enough for the fast paths.

import { FLOAT_FORMATS, powerOfTwoIn, signBitOf, type FloatFormat } from '../../codegen/float-formats.js';
import { registerOperands } from '../../codegen/isa/shapes.js';
import type { Instruction, RegisterOperand } from '../../codegen/isa/types.js';
import { floatTypeIn, registerNumbers, useOfField } from '../../codegen/isa/uses.js';
import { FPSR, STATUS_REGISTERS } from '../../codegen/register-file.js';
import { writeLane } from '../reference/state.js';
import type { Random } from './random.js';
import { zOf, type State } from './state.js';

/** How the floats of one case are chosen. */
export type Temper = 'wild' | 'tame' | 'whole' | 'oneWild';

const anyBits = (random: Random, count: number): bigint =>
  BigInt.asUintN(count, (BigInt(random.word()) << 32n) | BigInt(random.word()));

/** Few bits, or long runs of ones, make sums and products that lie on or beside a tie. */
function edgeFraction(random: Random, bits: number): bigint {
  const oneBit = (): bigint => 1n << BigInt(random.below(bits));
  const all = (1n << BigInt(bits)) - 1n;
  return random.pick([
    0n,
    0n,
    1n,
    all,
    all - 1n,
    oneBit(),
    oneBit() | oneBit(),
    oneBit() - 1n,
    all ^ (oneBit() - 1n),
    anyBits(random, bits),
    anyBits(random, bits),
  ]);
}

/** Where a format ends, where products and narrower formats do, and where integers do. */
function edgeExponent(random: Random, { bias, fractionBits }: FloatFormat): number {
  const edges = [
    -bias,
    -bias,
    bias + 1,
    bias + 1,
    0,
    0,
    0,
    -bias >> 1,
    bias >> 1,
    -fractionBits,
    fractionBits,
    2 * fractionBits - bias,
    -149,
    -126,
    -24,
    -14,
    15,
    31,
    51,
    63,
    127,
  ];
  const wanted = random.pick(edges) + random.pick([0, 0, 0, 1, -1, 2, -2]);
  return Math.abs(wanted) <= bias + 3 ? Math.max(-bias, Math.min(bias + 1, wanted)) : random.below(2 * bias) - bias;
}

function randomFloat(random: Random, format: FloatFormat, temper: Temper): bigint {
  const { fractionBits } = format;
  const sign = random.below(2) ? signBitOf(format) : 0n;
  if (temper === 'wild' || (temper === 'oneWild' && random.below(8) === 0))
    return sign | powerOfTwoIn(format, edgeExponent(random, format)) | edgeFraction(random, fractionBits);
  if (random.below(6) === 0) return sign;
  if (temper === 'whole')
    return sign | powerOfTwoIn(format, 2 + random.below(2)) | (anyBits(random, 2) << BigInt(fractionBits - 2));
  const exponent = random.below(9) - 4 - (random.below(4) === 0 ? fractionBits >> random.below(2) : 0);
  return (
    sign |
    powerOfTwoIn(format, exponent) |
    (random.below(2) ? edgeFraction(random, fractionBits) : anyBits(random, fractionBits))
  );
}

/** Those of an operand that get values of their own. The later ones of a plain list keep their noise. */
export const filledRegisters = (instruction: Instruction, { field }: RegisterOperand): number[] =>
  instruction.form.isRare ? registerNumbers(instruction, useOfField(instruction.form, field)) : [instruction[field]];

const TEMPERS: readonly Temper[] = ['wild', 'wild', 'tame', 'tame', 'whole', 'oneWild'];

export function randomFloats(
  bytes: Uint8Array,
  format: FloatFormat,
  random: Random,
  temper = random.pick(TEMPERS),
): void {
  for (let lane = 0; lane < (8 * bytes.length) / format.bits; lane++)
    writeLane(bytes, format.bits, lane, randomFloat(random, format, temper));
}

export function withFloatState(state: State, instructions: readonly Instruction[], random: Random): State {
  const temper = random.pick(TEMPERS);
  for (const instruction of instructions) {
    for (const operand of registerOperands(instruction.form)) {
      const type = floatTypeIn(instruction.form, operand);
      if (!type) continue;
      for (const number of filledRegisters(instruction, operand))
        randomFloats(zOf(state, number), FLOAT_FORMATS[type], random, temper);
    }
  }
  const fpcr = random.below(2) ? 0 : random.word() & STATUS_REGISTERS.fpcr.mask;
  return { ...state, fpcr, fpsr: random.pick([0, 0, FPSR.IXC, FPSR.IXC, random.word() & STATUS_REGISTERS.fpsr.mask]) };
}
