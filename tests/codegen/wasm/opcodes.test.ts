import { expect, test } from 'vitest';
import loadWabt from 'wabt';
import { ModuleWriter } from '../../../codegen/wasm/module-writer.js';
import { OPCODES } from '../../../codegen/wasm/opcodes.js';

const wabt = await loadWabt();

/** Zeros for whatever follows the opcode. Any that are left over read as `unreachable`. */
const AROUND = {
  block: [[], [0x40, 0x0b]],
  loop: [[], [0x40, 0x0b]],
  if: [[], [0x40, 0x0b]],
  else: [[0x04, 0x40], [0x0b]],
  end: [[0x02, 0x40], []],
};

test.each(Object.entries(OPCODES))('wabt reads the opcode of %s', (name, code) => {
  const [before, after] = AROUND[name] ?? [[], Array(20).fill(0)];
  const filler = name === 'else' ? [0x01] : [];
  const writer = new ModuleWriter();
  writer.add([0, ...before, ...code, ...filler, ...after, 0x0b], { parameters: [], results: [] });
  const bytes = writer.finish();
  const text = wabt.readWasm(bytes, { check: false, simd: true, relaxed_simd: true }).toText({});
  expect(text.split(/[\s()]+/).slice(text.split(/[\s()]+/).indexOf('memory'))).toContain(name);
});
