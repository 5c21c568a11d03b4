import { expect, test } from 'vitest';
import { sveAssembly, sveCalls } from '../../../bench/functions/own.js';
import { allForms } from '../../../codegen/isa/table.js';
import { load } from '../../../runtime/index.js';
import { randomInstruction, randomState } from '../../../runtime/verification/cases.js';
import { randomSme } from '../../../runtime/verification/sme.js';
import { Random } from '../../../runtime/verification/random.js';
import { restoreState } from '../../../runtime/verification/state.js';
import { C_CALLS, programFixture } from '../../support/compiled.js';
import { INSPECTION_SWITCHING, JS_INSPECTING, REFERENCE, WASM_INSPECTING } from '../../support/tiers.js';

test('compiled C overruns nothing and clobbers nothing, until an array is too short, and all backends say the same', () => {
  const [whole, fast, slow] = [WASM_INSPECTING, INSPECTION_SWITCHING, JS_INSPECTING].map((tier) =>
    load([programFixture('both.a'), ...sveAssembly()], tier({ vl: 384 })),
  );
  let found = 0;
  for (const { symbol, args } of [...C_CALLS.filter(({ args }) => args.at(-1) === 37), ...sveCalls(61)]) {
    const reportOf = (program, length) =>
      program.inspect(symbol, ...args.map((each) => each.slice?.(0, length) ?? each));
    expect(reportOf(whole), symbol).toMatchObject({ outOfBounds: [], clobbered: [] });
    const short = reportOf(fast, 24);
    expect(short).toEqual(reportOf(slow, 24));
    found += Number(short.outOfBounds.length > 0);
  }
  expect(found).toBeGreaterThanOrEqual(24);
});

test("every saturating form has the reference's counts on wasm", () => {
  const random = new Random('counts');
  const forms = allForms().filter(({ operation }) => operation.saturates);
  for (let first = 0; first < forms.length; first += 40) {
    const instructions = forms.slice(first, first + 40).map((form) => randomInstruction(form, random, 4));
    const text = instructions.map(({ word }, index) => `f${index}: .inst ${word}\nret`).join('\n');
    const programs = [WASM_INSPECTING, REFERENCE].map((tier) => load(text, tier({ vl: 256, svl: 256, heapBytes: 0 })));
    instructions.forEach((instruction, index) => {
      for (let turn = 0; turn < 4; turn++) {
        const sme = randomSme(instruction, { vl: 256, svl: 256, mode: instruction.form.needs }, new Random('none'));
        const before = { ...randomState([instruction], 256, random), sme };
        const [actual, expected] = programs.map(
          (program) => (restoreState(program.cpu, before), program.inspect(`f${index}`).saturation),
        );
        expect(actual).toEqual(expected);
        expect(expected).toHaveLength(1);
      }
    });
  }
});
