// The built-in functions beside glibc's under QEMU, on short arguments, where the cost of a call shows most.

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Random } from '../../runtime/verification/random.js';
import { firstRound } from '../functions/first-round.js';
import { timeCalls } from '../functions/suite.js';
import { speedUp, summaryRows } from '../functions/timing.js';
import { crossTool, runTool } from '../qemu/toolchain.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

const SOURCE = fileURLToPath(new URL('uses.c', import.meta.url));
const USES = 100;

export const builtIns: Suite = async (options) => {
  const random = new Random('letters');
  const text = Uint8Array.from({ length: 64 }, (_, at) => (at < 48 ? 97 + random.below(26) : 0));
  const calls = [...readFileSync(SOURCE, 'utf8').matchAll(/^USE\((\w+)/gm)]
    .map(([, name]) => ({ symbol: `use_${name}`, args: [new Uint8Array(8), text, text, USES] }))
    .filter(({ symbol }) => options.filter?.test(symbol) ?? true);
  if (!options.qemu || calls.length === 0) return;
  const folder = mkdtempSync(join(tmpdir(), 'satlane-built-ins-'));
  try {
    const object = join(folder, 'uses.o');
    runTool(crossTool('gcc'), ['-O2', '-w', '-fno-builtin', '-D__NO_INLINE__', '-c', SOURCE, '-o', object]);
    const first = await firstRound([object], calls, 128);
    const timings = await timeCalls('Built-in functions', [object], calls, options);
    printTable("Built-in functions: speed as a multiple of QEMU's", [
      ...summaryRows('The geometric mean', timings, {}),
      targetRow('  a first call of each', 1 / first, 'x'),
      ...timings.map((each) => targetRow(each.name.replace('use_', ''), speedUp(each), 'x', ['>=', 0.5])),
    ]);
    saveJson(options.out, 'built-ins', timings);
  } finally {
    rmSync(folder, { recursive: true });
  }
};
