// The register file of a module of `satlane generate`, on which its kernels run without satlane.

import type { FloatUnit } from '../../codegen/float-jobs.js';
import { arraysOf } from '../../codegen/js/kernel-abi.js';
import { STAGING_ADDRESS } from '../../codegen/memory-map.js';
import { FPCR_ADDRESS, FPCR_BITS, FPSR_ADDRESS, FPSR_BITS, pAddress, zAddress } from '../../codegen/register-file.js';
import { badArgument, checkRegisterWord } from '../errors/arguments.js';
import { PredicateView, VectorViews } from '../machine/registers.js';

/** Only a module with floats has `floatUnitOf`. */
export function registersFor(
  vl: number,
  vectorLengths: readonly number[],
  floatUnitOf?: (buffer: ArrayBuffer) => FloatUnit,
): object {
  if (!vectorLengths.includes(vl)) throw badArgument('vl', `one of this module's: ${vectorLengths.join(', ')}`, vl);
  const buffer = new ArrayBuffer(STAGING_ADDRESS);
  // No stored kernel accesses memory, so none can fail.
  const views = arraysOf(buffer, () => undefined);
  const { i32 } = views;
  const registers = {
    ...views,
    float: floatUnitOf?.(buffer),
    vl,
    z: Array.from({ length: 32 }, (_, number) => new VectorViews(buffer, zAddress(number), vl / 8)),
    p: Array.from({ length: 16 }, (_, number) => new PredicateView(buffer, pAddress(number), vl / 64)),
    offsetOf(name: string): number {
      const [, bank, number] = /^([zvp])([12]?\d|3[01])$/.exec(name) ?? [];
      if (!bank || (bank === 'p' && Number(number) > 15))
        throw badArgument('the name', 'one of z0 to z31 or p0 to p15', name);
      return (bank === 'p' ? pAddress : zAddress)(Number(number));
    },
  };
  const status = (name: string, address: number, bits: number): PropertyDescriptor => ({
    get: () => i32[address / 4],
    set: (value) => (i32[address / 4] = checkRegisterWord(name, value) & bits),
  });
  return Object.defineProperties(registers, {
    fpcr: status('fpcr', FPCR_ADDRESS, FPCR_BITS),
    fpsr: status('fpsr', FPSR_ADDRESS, FPSR_BITS),
  });
}
