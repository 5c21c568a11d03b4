import { decodeInstruction, encode } from '../codegen/isa/decoder.js';
import { PATTERN_ALL } from '../codegen/isa/patterns.js';
import { allForms } from '../codegen/isa/table.js';
import type { Form, Instruction } from '../codegen/isa/types.js';
import { Random } from '../runtime/checking/random.js';
import { captureState, differingRegister, emptyState, restoreState, type State } from '../runtime/checking/state.js';
import { type BackendName, Machine } from '../runtime/index.js';
import { isPrefix } from '../runtime/movprfx.js';
import { checkResult, type Effort, measure, type Timing } from './measure.js';
import { misreadsTopBit, withUpperBitsMended } from './qemu/faults.js';
import type { Qemu } from './qemu/harness.js';

export const CHAIN_LENGTH = 16;
const RING = 4;

/** The SVE forms of the nine instructions that the speed targets name. */
const CORE =
  /^(sq(neg|add)_z._merging|sqsub_z._immediate|sq(rdmlah|dmlalbt)_z.|sq(rdmlsh|dmulh|dmullb|dmlslb)_z._indexed)$/;
export const isCore = (form: Form): boolean => CORE.test(form.name);

/**
 * 16 instructions on a ring of four registers. Each reads the results of the two before it, as far as it has
 * sources, so every operand changes and nothing can be hoisted. Immediates are small, since large ones would
 * let a compiler prove that the chain saturates and fold it away. A MOVPRFX alternates with an SQADD.
 */
export function chainOf(form: Form): Instruction[] {
  const random = new Random(form.name);
  const prefixed = allForms().find(({ name, bits }) => /^sqadd_z._merging$/.test(name) && bits === form.bits) as Form;
  return Array.from({ length: CHAIN_LENGTH }, (_, place) => {
    const turn = isPrefix(form) ? place >> 1 : place;
    const [d, n, m] = [turn, turn + 3, turn + 2].map((register) => register % RING);
    const fields = { d, n, m, g: d, i: place, k: 1 + random.below(7), r: place, t: PATTERN_ALL };
    return decodeInstruction(encode(isPrefix(form) && place % 2 ? prefixed : form, fields)) as Instruction;
  });
}

export type Engine = 'qemu' | BackendName | 'exec';
export type ChainTimings = Partial<Record<Engine, Timing>>;

const EFFORT: Readonly<Record<Engine, Effort>> = {
  qemu: { warmup: 0, time: 25 },
  wasm: { warmup: 40, time: 25 },
  exec: { warmup: 60, time: 60 },
  js: { warmup: 400, time: 100 },
  reference: { warmup: 10, time: 20 },
};
const REPETITIONS: Readonly<Record<Engine, number>> = { qemu: 10_000, wasm: 4000, exec: 1000, js: 500, reference: 3 };
/** Chains settle on constant values, so states are compared early as well as late. */
const CHECKED_AFTER = [1, 20];

function execEach(cpu: Machine, words: Uint32Array, times: number): void {
  for (let time = 0; time < times; time++) for (let place = 0; place < words.length; place++) cpu.exec(words[place]);
}

/** Nanoseconds for each instruction of a form's chain. Every engine must end as the reference does. */
export async function timeChain(
  form: Form,
  vl: number,
  engines: readonly Engine[],
  qemu: Qemu | undefined,
): Promise<ChainTimings> {
  const chain = chainOf(form);
  const words = chain.map(({ word }) => word);
  const before = emptyState(vl);
  const random = new Random('chain data');
  for (const bank of [before.z, before.p]) random.fill(bank);

  const runner = (
    engine: Exclude<Engine, 'qemu'>,
  ): [run: (times: number) => void, stateAfter: (times: number) => State] => {
    const cpu = new Machine({ vl, backend: engine === 'exec' ? 'auto' : engine });
    const run = engine === 'exec' ? execEach.bind(undefined, cpu, Uint32Array.from(words)) : cpu.compile(words).run;
    restoreState(cpu, before);
    const stateAfter = (times: number): State => {
      restoreState(cpu, before);
      run(times);
      return captureState(cpu);
    };
    return [run, stateAfter];
  };
  const expected = CHECKED_AFTER.map(runner('reference')[1]);

  const timings: ChainTimings = {};
  for (const engine of engines) {
    const times = REPETITIONS[engine];
    const states: State[] = [];
    if (engine !== 'qemu') {
      const [run, stateAfter] = runner(engine);
      timings[engine] = await measure(() => run(times), times * CHAIN_LENGTH, EFFORT[engine]);
      // After the timing, so that the optimised code is what is checked.
      states.push(...CHECKED_AFTER.map(stateAfter));
    } else if (qemu) {
      const timed = async (): Promise<unknown> => ({
        overriddenDuration: (await qemu.run({ words, times, before })).nanoseconds / 1e6,
      });
      timings.qemu = await measure(timed, times * CHAIN_LENGTH, EFFORT.qemu);
      const mended = chain.flatMap(withUpperBitsMended);
      for (const count of CHECKED_AFTER) states.push((await qemu.run({ words: mended, times: count, before })).after);
    }
    // QEMU's fault in UQXTNB and UQXTNT makes its state wrong, though its time still counts.
    if (engine === 'qemu' && misreadsTopBit(form, vl)) continue;
    states.forEach((state, place) =>
      checkResult(!differingRegister(state, expected[place]), `${form.name} on ${engine} at VL ${vl}`),
    );
  }
  return timings;
}
