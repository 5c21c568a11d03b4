// What a random case needs for SME, and for predicates-as-counters.
import { FLOAT_FORMATS, floatTypeOf } from '../../codegen/float-formats.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { matrixOf, usesMatrix } from '../../codegen/isa/uses.js';
import { ZA_ON, ZT0_BYTES } from '../../codegen/register-file.js';
import { writeLane } from '../reference/state.js';
import { randomFloats } from './floats.js';
import type { Random } from './random.js';
import type { SmeRegisters, SmeSetting } from './state.js';

/** ZA repeats so many random bytes, which no row or tile is a multiple of. More would take most of a case's time. */
const PERIOD_BYTES = 8 * 67;

export function randomSme({ form }: Instruction, setting: SmeSetting, random: Random): SmeRegisters {
  const isOn = (setting.mode & ZA_ON) !== 0;
  const period = random.fill(new Uint8Array(PERIOD_BYTES));
  if (usesMatrix(form) && form.operation.float)
    randomFloats(period, FLOAT_FORMATS[floatTypeOf(matrixOf(form).bits)], random);
  const za = new Uint8Array(isOn ? (setting.svl / 8) ** 2 : 0);
  for (let at = 0; at < za.length; at += PERIOD_BYTES) za.set(period.subarray(0, za.length - at), at);
  return {
    ...setting,
    za,
    zt0: random.fill(new Uint8Array(isOn ? ZT0_BYTES : 0)),
    tpidr2: BigInt.asUintN(64, random.edgeValue(64)),
  };
}

/** Mostly of the instruction's own lanes, with all, none or some of them active. */
export function fillCounter(bytes: Uint8Array, bits: number, random: Random): void {
  const size = random.pick([bits / 8, bits / 8, bits / 8, 1, 2, 4, 8, 0]);
  const count = random.pick([0, 0, random.below(8), random.below(32 * bytes.length), random.word()]);
  writeLane(bytes, 16, 0, BigInt(((((2 * count + 1) * size) % 0x8000) | (random.below(3) > 0 ? 0x8000 : 0)) >>> 0));
}
