// Each form on data that keeps changing: a loop of loads, the instruction and a store, over arrays that fit the cache.
import { encode, instructionOf } from '../../codegen/isa/decoder.js';
import { PATTERN_ALL } from '../../codegen/isa/patterns.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Form, Instruction, RegisterField } from '../../codegen/isa/types.js';
import { registerUses } from '../../codegen/isa/uses.js';
import { assemble } from '../../runtime/assembly/assemble.js';
import { load } from '../../runtime/program/program.js';
import { writeLane } from '../../runtime/reference/state.js';
import { plainForms } from '../../runtime/verification/blocks.js';
import { Random } from '../../runtime/verification/random.js';
import { captureState } from '../../runtime/verification/state.js';
import { checkResult, compare, geometricMean, sameBytes } from '../measure.js';
import { misreadsTopBit } from '../qemu/faults.js';
import type { Qemu } from '../qemu/harness.js';
import { figure, printTable, saveJson, withProgress } from '../report.js';
import type { Suite } from '../suite.js';

const ARRAY_BYTES = 4096;
const PASSES = 20;
/** The compiler starts only once millions of instructions have been interpreted, which a short warm-up does not reach. */
const WARMUP_VECTORS = 1_500_000;

/** x0 counts the passes and x1 points at four arrays: three of sources, then one of results. */
function loopText(instruction: Instruction, vl: number): string {
  const [letter, bytes] = instruction.form.isa === 'sve' ? ['z', vl / 8] : ['q', 16];
  const pointers = [0, 1, 2, 3].map((index) => `x${10 + index}`);
  const loads = registerUses(instruction.form).flatMap(({ bank, field, reads }) =>
    bank === 'z' && reads ? `ldr ${letter}${instruction[field]}, [${pointers[instruction[field]]}]` : [],
  );
  return `1: ${pointers.map((pointer, index) => `add ${pointer}, x1, ${index * ARRAY_BYTES}`).join('; ')}
    mov x9, ${Math.floor(ARRAY_BYTES / bytes)}
    2: ${[...loads, instructionText(instruction), `str ${letter}0, [x13]`].join('; ')}
    ${pointers.map((pointer) => `add ${pointer}, ${pointer}, ${bytes}`).join('; ')}
    subs x9, x9, 1; b.ne 2b
    subs x0, x0, 1; b.ne 1b`;
}

async function speedUpOf(form: Form, vl: number, qemu: Qemu): Promise<number> {
  const random = new Random(form.name);
  const fields = { d: 0, n: 1, m: 2, k: 1 + random.below(7), r: 1, t: PATTERN_ALL };
  const instruction = instructionOf(form, encode(form, fields)) as Instruction;
  const text = loopText(instruction, vl);
  const program = load(`loop: ${text}\nret`, { vl, backend: 'wasm', heapBytes: 4 * ARRAY_BYTES });
  const memory = random.fill(program.cpu.alloc(Uint8Array, 4 * ARRAY_BYTES));
  if (form.operation.kind === 'shiftByLane') {
    const counts = memory.subarray(instruction[form.shape.sources[1].from as RegisterField] * ARRAY_BYTES);
    for (let lane = 0; lane < (8 * ARRAY_BYTES) / form.bits; lane++)
      writeLane(counts, form.bits, lane, BigInt(random.below(2 * form.bits) - form.bits));
  }
  random.fill(program.cpu.p[0].bytes);
  const before = { ...captureState(program.cpu), memory: memory.slice() };
  before.x.set([BigInt(PASSES), program.cpu.addressOf(memory)]);
  const job = { words: [...assemble(text, { everyWord: true })], before, address: memory.byteOffset };
  const loop = program.function('loop', { returns: 'void' });
  loop(Math.ceil(WARMUP_VECTORS / (ARRAY_BYTES / (vl / 8))), memory);
  const [byQemu, byWasm] = await compare(
    [
      { work: async () => ({ overriddenDuration: (await qemu.run(job)).nanoseconds / 1e6 }), units: 1, warmup: 0 },
      { work: () => loop(PASSES, memory), units: 1, warmup: 30 },
    ],
    { rounds: 3, time: 5 },
  );
  const { after } = await qemu.run(job);
  checkResult(
    misreadsTopBit(form, vl) || (sameBytes(memory, after.memory as Uint8Array) && program.cpu.qc === after.qc),
    form.name,
  );
  return byQemu.nanoseconds / byWasm.nanoseconds;
}

export const changing: Suite = async ({ qemu, out, selects, vl: [sveLength] = [512] }) => {
  const results: Record<string, number> = {};
  for (const [isa, vl] of qemu
    ? ([
        ['sve', sveLength],
        ['advsimd', 128],
      ] as const)
    : []) {
    const forms = plainForms().filter((form) => form.isa === isa && selects(form));
    const title = `${isa} on changing data, VL ${vl}`;
    await withProgress(title, forms, async (form) => (results[form.name] = await speedUpOf(form, vl, qemu as Qemu)));
    const rowOf = (name: string, some: readonly Form[]): string[] => {
      const ratios = some.map((form) => results[form.name]);
      return [name, String(some.length), `${figure(geometricMean(ratios))}x`, `${figure(Math.min(...ratios))}x`];
    };
    const kinds = [...new Set(forms.map(({ operation }) => operation.kind))];
    const rows = kinds.map((kind) =>
      rowOf(
        kind,
        forms.filter(({ operation }) => operation.kind === kind),
      ),
    );
    if (forms.length > 0)
      printTable(`${title}: speed as a multiple of QEMU's`, [
        ['kind', 'forms', 'mean', 'least'],
        ...rows,
        rowOf('all', forms),
      ]);
  }
  saveJson(out, 'changing', results);
};
