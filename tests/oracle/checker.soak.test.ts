// The checker on the local arrays of other people's sound code.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sourceFolder } from '../../bench/functions/libraries.js';
import { sourceOf } from '../../bench/libraries/workloads.js';
import { runTool } from '../../bench/qemu/toolchain.js';
import { load } from '../../runtime/index.js';
import { compiled, errorsOf } from '../support/checking.js';
import { scratchFolders } from '../support/processes.js';

const newFolder = scratchFolders();

describe.each(['gcc', 'clang'])('no local array is overrun in what %s makes at -O2', (compiler) => {
  test.each([
    ['zlib', 'zlib', '.', /^(?!gz)\w+\.c$/],
    ['bz2', 'bzip2', '.', /^(blocksort|huffman|crctable|randtable|compress|decompress|bzlib)\.c$/],
  ])('of %s', (workload, name, headers, pattern) => {
    const root = sourceFolder(name);
    const files = readdirSync(root).flatMap((file) => (pattern.test(file) ? join(root, file) : []));
    const program = load(
      compiled(newFolder(), compiler, ['-O2', '-g', `-I${join(root, headers)}`], [sourceOf(workload), ...files]),
    );
    const input = readFileSync(join(root, 'README')).subarray(0, 4000);
    const report = program.inspect('round_trip', new Uint8Array(1 << 16), input, input.length);
    expect([report.result > 0n, errorsOf(report)]).toEqual([true, []]);
  });

  test('of random programs', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const folder = newFolder();
      runTool('csmith', ['--seed', String(seed), '--no-argc', '--max-funcs', '5', '-o', 'random.c'], '', folder);
      const objects = compiled(
        newFolder(),
        compiler,
        ['-O2', '-g', '-I/usr/include/csmith'],
        [join(folder, 'random.c')],
      );
      const { findings } = load(objects, { maxSteps: 1e7, print: () => undefined }).inspect('int main(void)');
      expect(
        findings.filter(({ message }) => message.includes('the local')),
        `seed ${seed}`,
      ).toEqual([]);
    }
  });
});
