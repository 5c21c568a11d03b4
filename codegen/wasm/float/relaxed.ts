// `relaxed_madd` is missing from some engines, and rounds twice on some processors, so it is tried before it is used.

import { once } from '../../caches.js';
import { FLOAT_FORMATS, floatTypeOf, powerOfTwoIn, signBitOf } from '../../float-formats.js';
import { joinLanes } from '../../ir/bytes.js';
import { constantCode } from '../encoding.js';
import { ModuleWriter } from '../module-writer.js';
import { OPCODES } from '../opcodes.js';
import { passesProbe } from '../probe.js';

/** The bits of a number that is a little over 1, and of its square as rounded. Only a fused operation sees them differ. */
function probe(bits: 32 | 64): number[] {
  const format = FLOAT_FORMATS[floatTypeOf(bits)];
  const one = powerOfTwoIn(format, 0);
  const [factor, addend] = [one + 1n, signBitOf(format) | (one + 2n)].map((lane) =>
    constantCode(
      'v128',
      joinLanes(bits, () => lane),
    ),
  );
  return [
    ...factor,
    ...factor,
    ...addend,
    ...OPCODES[bits === 32 ? 'f32x4.relaxed_madd' : 'f64x2.relaxed_madd'],
    ...OPCODES['v128.any_true'],
  ];
}

/** A module whose `run` gives 1 where the operation rounds once. */
export function fusingProbe(): Uint8Array<ArrayBuffer> {
  const writer = new ModuleWriter();
  writer.add([0, ...probe(32), ...probe(64), ...OPCODES['i32.and'], ...OPCODES.end], {
    parameters: [],
    results: ['i32'],
  });
  return writer.finish();
}

export const hostFusesMultiplyAdd = once(() => passesProbe(fusingProbe()));
