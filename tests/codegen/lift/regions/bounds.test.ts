// What is emitted bounds an engine's cost: its baseline compiler takes locals times branches, and its optimiser more
// than the size.

import { expect, test } from 'vitest';
import loadWabt from 'wabt';
import { decodeInstruction } from '../../../../codegen/isa/decoder.js';
import { regionModule } from '../../../../codegen/wasm/module.js';
import { assemble } from '../../../../runtime/index.js';
import { tileText } from '../../../support/tiles.js';

const wabt = await loadWabt();

function emitted(text, vl, probe) {
  const words = assemble(text, { everyWord: true });
  const { code, instructionCount } = regionModule({
    code: { instructionAt: (address) => words[address / 4] && decodeInstruction(words[address / 4]) },
    entry: 0,
    vl,
    bounds: { start: 1 << 20, end: 1 << 24 },
    isWarm: () => true,
    isTaken: () => false,
    floatState: { fpcr: 0, fpsr: 0x10 },
    probe,
  });
  const wat = wabt.readWasm(code, {}).toText({});
  const locals = /\(local ([^)]*)/.exec(wat)[1].split(' ').length;
  return { bytes: code.length, instructionCount, locals, branches: wat.match(/^ *(if|br_if|loop|block)\b/gm).length };
}

test.each([
  ['singles by lane', 128],
  ['governed doubles', 512],
  ['bfloats', 2048],
  ['bytes', 256],
  ['AdvSIMD singles', 2048],
  ['halves', 512, () => 1 << 25],
])('a tile of %s at VL %i is small, and so is one ten times as long', (kind, vl, probe) => {
  for (const steps of [1, 10]) {
    const { bytes, locals, branches } = emitted(tileText({ kind, steps }), vl, probe);
    expect(bytes).toBeLessThan(120_000);
    expect(locals * branches).toBeLessThan(300_000);
  }
});

test('a run of floats has as many branches, however long it is', () => {
  const [short, long] = [10, 100].map((count) =>
    emitted(`f: ${'fmla v0.4s, v1.4s, v2.4s; fmul v1.4s, v0.4s, v3.4s\n'.repeat(count / 2)}ret`, 128),
  );
  expect([long.instructionCount, long.branches]).toEqual([101, short.branches]);
});

test('a graph that is too large is built again from less code', () => {
  const [light, heavy] = [
    'add v0.2d, v1.2d, v0.2d',
    'fmla v0.2d, v0.2d, v2.2d; fcvtn v3.4h, v0.4s; fmla v0.8h, v3.8h, v0.8h',
  ].map((line) => emitted(`f: ${`${line}\n`.repeat(600)}ret`, 128).instructionCount);
  // By their weights alone, 400 floats would fit.
  expect([light, heavy < 300]).toEqual([601, true]);
});
