import { afterAll } from 'vitest';
import { withUpperBitsMended } from '../../bench/qemu/faults.js';
import { Qemu } from '../../bench/qemu/harness.js';
import { isPrefix } from '../../codegen/isa/uses.js';
import { disassemble } from '../../runtime/index.js';
import { expectSameState, stateAfterWord } from './machines.js';
import { EXEC_TIERS, REFERENCE, WASM_COMPILED } from './tiers.js';

/** Compiled js lowers a form as its kernel does. Compiled wasm differs from the interpreter, which goes by segments. */
export const FORM_TIERS = [...EXEC_TIERS, WASM_COMPILED];

/** Call at the top of a test file, for a QEMU process that lasts as long. */
export function liveQemu() {
  const qemu = new Qemu();
  afterAll(() => qemu.close());

  async function checkAgainstQemu({ instruction, before, vl }, tiers = [REFERENCE]) {
    const { after } = await qemu.run({ words: withUpperBitsMended(instruction), before });
    for (const tier of tiers.filter((each) => each !== WASM_COMPILED || !isPrefix(instruction.form)))
      expectSameState(
        stateAfterWord(tier, vl, before, instruction.word),
        after,
        () => `${disassemble(instruction.word)} on ${tier} at VL ${vl}`,
      );
    return after;
  }
  return { qemu, checkAgainstQemu };
}
