import { expect, test } from 'vitest';
import loadWabt from 'wabt';
import { stepModule } from '../../codegen/interpreter/index.js';
import { printGraph } from '../../codegen/ir/print.js';
import { decodeInstruction } from '../../codegen/isa/decoder.js';
import { blockSource } from '../../codegen/js/block.js';
import { kernelSource, kernelText } from '../../codegen/js/kernel.js';
import { STRATEGIES } from '../../codegen/js/strategies/index.js';
import { findRegion } from '../../codegen/lift/regions/find.js';
import { regionGraph } from '../../codegen/lift/regions/lift.js';
import { blockModule, regionModule } from '../../codegen/wasm/module.js';
import { WASM_TARGET } from '../../codegen/wasm/target.js';
import { portOf } from '../../runtime/blocks/ports.js';
import { assemble } from '../../runtime/index.js';

// Snapshots show a change in code generation as a diff. Other tests decide whether the code is right.
const instructionsOf = (text) => Array.from(assemble(text), decodeInstruction);
const specialised = (text) => ({ instruction: instructionsOf(text)[0], vl: 128 });
const ALONE = { start: 0, guard: { bounds: { start: 0, end: 0 }, checks: [] } };
const MIX = instructionsOf('sqdmulh z1.s, z1.s, z7.s[0]; sqadd z0.s, p0/m, z0.s, z1.s');

test('snapshot of each strategy', async () => {
  const candidates = ['sqadd v0.4h, v1.4h, v2.4h', 'sqadd d0, d1, d2'].map(specialised);
  const kernels = STRATEGIES.map((strategy) => {
    const specialisation = candidates.find(({ instruction: { form } }) => strategy.covers(form));
    return `// ${strategy.name}\n${kernelText(specialisation.instruction.form.name, kernelSource(specialisation, strategy))}\n`;
  });
  await expect(kernels.join('\n')).toMatchFileSnapshot('snapshots/strategies.js.txt');
});

test('snapshot of a fused JavaScript block', async () => {
  await expect(`${blockSource({ ...ALONE, instructions: MIX, vl: 256 })}\n`).toMatchFileSnapshot(
    'snapshots/block.js.txt',
  );
});

test.each([
  ['sqrdmlah', () => stepModule(specialised('sqrdmlah z0.h, z1.h, z2.h').instruction, 128)],
  ['uqadd', () => stepModule(specialised('uqadd v0.2d, v1.2d, v2.2d').instruction, 128)],
  ['block', () => blockModule({ ...ALONE, instructions: MIX, vl: 256, ports: [], interleave: 1 })],
  [
    'stream',
    () =>
      blockModule({
        ...ALONE,
        instructions: MIX,
        vl: 128,
        ports: [portOf('input', 'z1', 128), portOf('output', 'z0', 128)],
        interleave: 1,
      }),
  ],
])('snapshot of the Wasm for %s', async (name, build) => {
  const text = (await loadWabt()).readWasm(build(), {}).toText({});
  await expect(text).toMatchFileSnapshot(`snapshots/${name}.wat`);
});

test('snapshot of the IR and the Wasm for a function', async () => {
  const words = assemble(
    'f: ld1 {v0.8b}, [x1], 8\nuqadd v0.8b, v0.8b, v1.8b\nst1 {v0.8b}, [x0], 8\nsubs w2, w2, 8\nb.gt f\nret',
    { everyWord: true },
  );
  const code = { instructionAt: (address) => words[address / 4] && decodeInstruction(words[address / 4]) };
  const request = {
    code,
    entry: 0,
    vl: 128,
    bounds: { start: 1 << 20, end: 1 << 24 },
    isWarm: () => true,
    isTaken: () => false,
  };
  const graph = regionGraph(WASM_TARGET, request, findRegion(request, () => 0).first, 1);
  await expect(printGraph(graph)).toMatchFileSnapshot('snapshots/function.ir.txt');
  await expect((await loadWabt()).readWasm(regionModule(request).code, {}).toText({})).toMatchFileSnapshot(
    'snapshots/function.wat',
  );
});
