import { afterAll } from 'vitest';
import { withUpperBitsMended } from '../../bench/qemu/faults.js';
import { Qemu } from '../../bench/qemu/harness.js';
import { disassemble } from '../../runtime/index.js';
import { expectSameState, machineFor, stateAfter } from './machines.js';

/** Call at the top of a test file, for a QEMU process that lasts as long. */
export function liveQemu() {
  const qemu = new Qemu();
  afterAll(() => qemu.close());

  async function checkAgainstQemu({ instruction, before, vl }, backends = ['reference']) {
    const { after } = await qemu.run({ words: withUpperBitsMended(instruction), before });
    for (const backend of backends) {
      const actual = stateAfter(machineFor(backend, vl), before, (cpu) => cpu.exec(instruction.word));
      expectSameState(actual, after, () => `${disassemble(instruction.word)} on ${backend} at VL ${vl}`);
    }
    return after;
  }
  return { qemu, checkAgainstQemu };
}
