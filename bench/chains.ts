import { decodeInstruction, encode } from '../codegen/isa/decoder.js';
import { PATTERN_ALL } from '../codegen/isa/patterns.js';
import { saturatingForms } from '../codegen/isa/table.js';
import type { Form, Instruction } from '../codegen/isa/types.js';
import { isPrefix } from '../codegen/isa/uses.js';
import { Machine, type BackendName } from '../runtime/index.js';
import { wordsOf } from '../runtime/verification/blocks.js';
import { Random } from '../runtime/verification/random.js';
import {
  captureState,
  differingRegister,
  emptyState,
  restoreState,
  type State,
} from '../runtime/verification/state.js';
import { checkResult, compare, type Effort, type Task, type Timing } from './measure.js';
import { misreadsTopBit, withUpperBitsMended } from './qemu/faults.js';
import { repeating, type Qemu } from './qemu/harness.js';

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
function chainOf(form: Form): Instruction[] {
  const random = new Random(form.name);
  const prefixed = saturatingForms().find(
    ({ name, bits }) => /^sqadd_z._merging$/.test(name) && bits === form.bits,
  ) as Form;
  return Array.from({ length: CHAIN_LENGTH }, (_, index) => {
    const turn = isPrefix(form) ? index >> 1 : index;
    const [d, n, m] = [turn, turn + 3, turn + 2].map((register) => register % RING);
    const fields = { d, n, m, g: d, i: index, k: 1 + random.below(7), r: index, t: PATTERN_ALL };
    return decodeInstruction(encode(isPrefix(form) && index % 2 ? prefixed : form, fields)) as Instruction;
  });
}

export type Engine = 'qemu' | BackendName | 'exec';
export type ChainTimings = Partial<Record<Engine, Timing>>;

const WARMUP: Readonly<Record<Engine, number>> = { qemu: 0, wasm: 30, exec: 60, js: 400, reference: 10 };
const REPETITIONS: Readonly<Record<Engine, number>> = { qemu: 5000, wasm: 2000, exec: 500, js: 200, reference: 2 };
/** Chains settle on constant values, so states are compared early as well as late. */
const CHECKED_AFTER = [1, 20];

function execEach(cpu: Machine, words: Uint32Array, times: number): void {
  for (let time = 0; time < times; time++) for (let index = 0; index < words.length; index++) cpu.exec(words[index]);
}

interface Runner {
  readonly work: Task['work'];
  stateAfter(times: number): Promise<State>;
}

function satlaneRunner(engine: Exclude<Engine, 'qemu'>, words: number[], vl: number, before: State): Runner {
  const cpu = new Machine({ vl, backend: engine === 'exec' ? 'auto' : engine });
  const run = engine === 'exec' ? execEach.bind(undefined, cpu, Uint32Array.from(words)) : cpu.compile(words).run;
  restoreState(cpu, before);
  return {
    work: () => run(REPETITIONS[engine]),
    async stateAfter(times) {
      restoreState(cpu, before);
      run(times);
      return captureState(cpu);
    },
  };
}

function qemuRunner(qemu: Qemu, chain: readonly Instruction[], before: State): Runner {
  const job = repeating(wordsOf(chain), REPETITIONS.qemu, before);
  return {
    work: async () => ({ overriddenDuration: (await qemu.run(job)).nanoseconds / 1e6 }),
    async stateAfter(times) {
      const { after } = await qemu.run(repeating(chain.flatMap(withUpperBitsMended), times, before));
      // The loop itself changed these.
      return { ...after, x: before.x, nzcv: before.nzcv };
    },
  };
}

/** Nanoseconds for each instruction of a form's chain. Every engine must end as the reference does. */
export async function timeChain(
  form: Form,
  vl: number,
  wanted: readonly Engine[],
  qemu: Qemu | undefined,
  effort: Effort,
): Promise<ChainTimings> {
  const chain = chainOf(form);
  const before = emptyState(vl);
  const random = new Random('chain data');
  for (const bank of [before.z, before.p]) random.fill(bank);
  const engines = wanted.filter((engine) => qemu || engine !== 'qemu');
  const [reference, ...runners] = ['reference' as const, ...engines].map((engine) =>
    engine === 'qemu' ? qemuRunner(qemu as Qemu, chain, before) : satlaneRunner(engine, wordsOf(chain), vl, before),
  );
  const tasks = engines.map((engine, index) => ({
    work: runners[index].work,
    units: REPETITIONS[engine] * CHAIN_LENGTH,
    warmup: WARMUP[engine],
  }));
  const timings = await compare(tasks, effort);

  // Checking after the timing checks the optimised code.
  for (const times of CHECKED_AFTER) {
    const expected = await reference.stateAfter(times);
    for (const [index, engine] of engines.entries()) {
      if (engine === 'qemu' && misreadsTopBit(form, vl)) continue;
      checkResult(
        !differingRegister(await runners[index].stateAfter(times), expected),
        `${form.name} on ${engine} at VL ${vl}`,
      );
    }
  }
  return Object.fromEntries(engines.map((engine, index) => [engine, timings[index]]));
}
