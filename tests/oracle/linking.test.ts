// Random sets of objects, archives and shared libraries must give what GNU ld and QEMU give, or an error.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crossTool, qemuCommand, runTool } from '../../bench/qemu/toolchain.js';
import { load } from '../../runtime/program/program.js';
import { Random } from '../../runtime/verification/random.js';
import { scratchFolders, succeeded } from '../support/processes.js';

const newFolder = scratchFolders();
const NAMES = ['a', 'b', 'c'];
const SETS = 80;

/** Each gives the assembly for one name in one object, whose own value for it is `value`. */
const ROLES = {
  absent: () => '',
  used: () => '',
  usedWeakly: (name) => `.weak ${name}`,
  strong: (name, value) => `.data\n.globl ${name}\n.type ${name}, %object\n.size ${name}, 4\n${name}: .word ${value}`,
  weak: (name, value) => `.data\n.weak ${name}\n.type ${name}, %object\n.size ${name}, 4\n${name}: .word ${value}`,
  common: (name) => `.comm ${name}, 4, 4`,
  comdat: (name, value) =>
    `.section .data.${name}, "awG", %progbits, ${name}, comdat\n.weak ${name}\n.type ${name}, %object\n.size ${name}, 4\n${name}: .word ${value}`,
};

/** Its function folds the variables that it sees into W0, with 99 for a null address, and goes on to some later object's. */
function objectText(number, count, random) {
  const roles = NAMES.map(() => random.pick(['absent', 'absent', 'weak', 'weak', ...Object.keys(ROLES)]));
  const reads = NAMES.filter((_, index) => roles[index] !== 'absent').map(
    (name) =>
      `adrp x1, :got:${name}; ldr x1, [x1, :got_lo12:${name}]; mov w2, 99; cbz x1, 1f; ldr w2, [x1]; 1: mov w3, 101; madd w0, w0, w3, w2`,
  );
  const next = number + 1 + random.below(2);
  return [
    `.text\n.globl f${number}\n.type f${number}, %function\nf${number}:`,
    ...reads,
    next < count ? `b f${next}` : 'ret',
    ...NAMES.map((name, index) => ROLES[roles[index]](name, 10 * number + index + 1)),
    '',
  ].join('\n');
}

test('weak, common and COMDAT symbols resolve as with GNU ld', () => {
  const folder = newFolder();
  const run = (tool, ...args) => spawnSync(tool, args, { cwd: folder, encoding: 'utf8' });
  writeFileSync(join(folder, 'main.c'), '#include <stdio.h>\nint f0(int);\nint main(void) { printf("%d", f0(0)); }');
  succeeded(run(crossTool('gcc'), '-c', 'main.c'));
  const seen = { compared: 0, refusedByLd: 0 };
  for (let seed = 0; seed < SETS; seed++) {
    const random = new Random(`linking ${seed}`);
    const count = 3 + random.below(3);
    const files = [];
    for (let number = 0; number < count; number++) {
      const object = `${seed}-${number}.o`;
      runTool(crossTool('as'), ['-o', object], objectText(number, count, random), folder);
      const kind = number === 0 ? 'o' : random.pick(['o', 'a', 'a', 'so']);
      const file = kind === 'a' && files.at(-1).endsWith('.a') ? files.pop() : `./${seed}-${number}.${kind}`;
      if (kind === 'a') succeeded(run(crossTool('ar'), 'rcs', file, object));
      if (kind === 'so') succeeded(run(crossTool('ld'), '-shared', object, '-o', file));
      files.push(file);
    }
    const ours = () =>
      load(
        files.map((file) => readFileSync(join(folder, file))),
        { heapBytes: 0 },
      ).function('f0', { returns: 'i32' })(0);
    const linked = run(crossTool('gcc'), '-Wl,--no-as-needed', 'main.o', ...files, '-o', 'main');
    const ran = linked.status === 0 ? run(qemuCommand(), '-L', '/usr/aarch64-linux-gnu', 'main') : undefined;
    if (ran?.status === 0) expect(ours(), `set ${seed}`).toBe(Number(ran.stdout));
    seen[ran?.status === 0 ? 'compared' : 'refusedByLd']++;
  }
  expect(seen.compared).toBeGreaterThan(SETS / 2);
});
