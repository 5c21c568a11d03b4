import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FLOAT_FLAGS, FLOAT_TARGETS, floatPath } from '../../bench/floats/calls.js';
import { callInQemu, prepareCall, qemuWith } from '../../bench/functions/calls.js';
import { COMPILERS } from '../../bench/functions/own.js';
import { runTool } from '../../bench/qemu/toolchain.js';
import { allForms } from '../../codegen/isa/table.js';
import { load } from '../../runtime/program/program.js';
import { randomCases } from '../../runtime/verification/cases.js';
import { FLOAT_CALLS, floatOutcome, floatOutcomes } from '../support/floats.js';
import { fixturePath, scratchFolders } from '../support/processes.js';
import { FORM_TIERS, liveQemu } from '../support/qemu.js';
import { SWITCHING_TIERS, WASM_COMPILED } from '../support/tiers.js';

const newFolder = scratchFolders();
const { checkAgainstQemu } = liveQemu();
const TARGETS = [
  ['advsimd', 128],
  ['sve', 512],
];

async function qemuOutcomes(file, vl) {
  const { qemu, addresses } = qemuWith([file]);
  const program = load('f: ret', { vl });
  const outcomes = [];
  for (const call of FLOAT_CALLS) {
    const prepared = prepareCall(program, { ...call, symbol: 'f' });
    const { memory, fpsr } = await callInQemu(qemu, addresses.get(call.symbol), prepared);
    outcomes.push(floatOutcome(call, memory, fpsr));
    prepared.free();
  }
  qemu.close();
  return outcomes;
}

test.each(TARGETS)("the recorded results of the %s functions are QEMU's", async (name, vl) => {
  const rows = [
    'function\thash of the memory that QEMU leaves\tfpsr',
    ...(await qemuOutcomes(floatPath(`${name}.s`), vl)),
  ];
  await expect(`${rows.join('\n')}\n`).toMatchFileSnapshot(fixturePath(`programs/qemu-float-${name}.tsv`));
});

describe.each(Object.keys(COMPILERS))('from %s', (compiler) => {
  test.each([...TARGETS, ['sve', 2048]])(
    "the %s functions leave QEMU's bytes and flags at VL %i, as objects and as text",
    async (name, vl) => {
      const [tool, ...flags] = COMPILERS[compiler];
      const folder = newFolder();
      const [object, text] = [
        ['-c', 'kernels.o'],
        ['-S', 'kernels.s'],
      ].map(([stage, file]) => {
        runTool(tool, [
          ...flags,
          ...FLOAT_FLAGS,
          FLOAT_TARGETS[name],
          stage,
          floatPath('kernels.c'),
          '-o',
          join(folder, file),
        ]);
        return join(folder, file);
      });
      const expected = await qemuOutcomes(object, vl);
      expect(floatOutcomes(load(readFileSync(text), { vl }))).toEqual(expected);
      for (const tier of [WASM_COMPILED, ...SWITCHING_TIERS])
        expect(floatOutcomes(load(readFileSync(object), tier({ vl }))), `${tier}`).toEqual(expected);
    },
  );
});

test('every form agrees with QEMU on further cases, under random FPCR', async () => {
  for (const form of allForms().filter(({ operation }) => operation.float))
    for (const each of randomCases(form, 128, 24, process.env.SATLANE_SEED ?? 'floats'))
      await checkAgainstQemu({ ...each, vl: 128 }, FORM_TIERS);
});
