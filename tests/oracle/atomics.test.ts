// The forms that only programs run, beside QEMU.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ARCHITECTURE, crossTool, inScratchFolder, qemuCommand, runTool } from '../../bench/qemu/toolchain.js';
import { encode } from '../../codegen/isa/decoder.js';
import { allForms } from '../../codegen/isa/table.js';
import { disassemble, load } from '../../runtime/index.js';
import { Random } from '../../runtime/verification/random.js';
import { TIERS } from '../support/tiers.js';

/** With these, QEMU's result is its own choice, or depends on the process. */
const LEFT_OUT = /^(pac|aut|xpac|ldra|mrs|msr|dc)/;
const FORMS = allForms().filter(({ operation, mnemonic }) => operation.isProgramOnly && !LEFT_OUT.test(mnemonic));
const SLOT_BYTES = 256;

/** Runs each word on a slot of memory, and stores what it could have changed there. */
function programOf(random, forms) {
  const lines = forms.flatMap((form) => {
    const isGather = form.operands.at(-1)?.sve?.index?.bank === 'z' || form.operands.at(-1)?.sve?.base.bank === 'z';
    // Its base could not hold an address of QEMU's.
    if (isGather && form.operands.at(-1).sve.base.bank === 'z') return [];
    const word = encode(form, { d: 2, a: 3, m: 4, n: 0, g: 1, t: 15, k: form.isa === 'sve' ? 0 : 16 }) >>> 0;
    const isExclusiveStore = form.operation.kind === 'storeExclusive';
    return [
      'ldp x2, x3, [x0, 32]',
      form.isa === 'sve' ? 'mov x4, 1' : `ldp x4, x5, [x0, ${random.pick([0, 48])}]`,
      ...(form.isa === 'sve'
        ? [
            'ldr p0, [x0, 1, mul vl]',
            'ldr p1, [x0]',
            // QEMU 10.2 misreads the predicate of a contiguous load here unless its first active lane lies in the first byte.
            'ptrue p2.b, vl1',
            'sel p1.b, p2, p2.b, p1.b',
            'ptrue p2.b, vl5',
            `index z4.${form.bits === 64 ? 'd' : 's'}, 0, 1`,
            form.mnemonic === 'wrffr' ? 'ptrue p0.b, vl7' : 'setffr',
          ]
        : []),
      ...(isExclusiveStore
        ? [
            random.below(3)
              ? `.inst ${((((word & ~0x1f001f) | 0x5f0006) >>> 0) & ~(form.fields.a.length ? 0x7c00 : 0)) | (form.fields.a.length ? 0x1c00 : 0)}`
              : 'clrex',
          ]
        : []),
      `.inst ${word}`,
      'stp x2, x3, [x0, 64]',
      'stp x4, x5, [x0, 80]',
      ...(form.isa === 'sve'
        ? [
            'mrs x6, nzcv',
            'str z2, [x0, 6, mul vl]',
            'rdffr p3.b',
            'str p2, [x0, 30, mul vl]',
            'str p3, [x0, 31, mul vl]',
            'str w6, [x0, 128]',
          ]
        : []),
      `add x0, x0, ${SLOT_BYTES}`,
    ];
  });
  return `.globl run\n.type run, %function\nrun: mov x5, 0\ncmp x5, 0\ndup z2.b, 0\n${lines.join('\n')}\nret\n`;
}

const MAIN = `#include <stdio.h>
_Alignas(64) char memory[1 << 20];
void run(char *);
int main(int count, char **words) {
  long size = fread(memory, 1, sizeof memory, fopen(words[1], "rb"));
  run(memory);
  return fwrite(memory, 1, size, fopen(words[1], "wb")) != size;
}`;

test.each(['a', 'b', 'c'])(
  "atomics and first-faulting loads leave QEMU's bytes on every tier, with seed %s",
  (seed) => {
    const random = new Random(seed);
    const source = programOf(random, FORMS);
    const initial = random.fill(new Uint8Array(SLOT_BYTES * FORMS.length));
    const expected = inScratchFolder((folder) => {
      for (const [name, contents] of Object.entries({ 'main.c': MAIN, 'run.s': source, memory: initial }))
        writeFileSync(join(folder, name), contents);
      runTool(crossTool('gcc'), [ARCHITECTURE, '-static', 'main.c', 'run.s', '-o', 'main'], '', folder);
      runTool(qemuCommand(), ['-cpu', 'max,sve-default-vector-length=32', 'main', 'memory'], '', folder);
      return readFileSync(join(folder, 'memory'));
    });
    expect(FORMS.length).toBeGreaterThan(300);
    expect(Buffer.compare(expected, initial)).not.toBe(0);
    const words = source
      .split('add x0, x0')
      .map((text) => disassemble(Number([...text.matchAll(/\.inst (\S+)/g)].at(-1)?.[1] ?? 0xd503201f) >>> 0));
    for (const tier of TIERS) {
      const program = load(source, tier({ vl: 256 }));
      const memory = initial.slice();
      program.function('run')(memory);
      const wrong = words.filter(
        (_, slot) =>
          Buffer.compare(
            ...[memory, expected].map((each) => each.subarray(SLOT_BYTES * slot, SLOT_BYTES * (slot + 1))),
          ) !== 0,
      );
      expect(wrong.slice(0, 10), `${tier}`).toEqual([]);
    }
  },
);
