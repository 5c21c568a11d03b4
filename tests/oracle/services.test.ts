// The C library's services, the advice for a missing name, and the run time of Rust.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crossTool, QEMU_FLAGS, qemuCommand, runTool, toolchainPath } from '../../bench/qemu/toolchain.js';
import { whyMissing } from '../../runtime/link/missing.js';
import { fixturePath, scratchFolders, shell, succeeded } from '../support/processes.js';

const newFolder = scratchFolders();

test('scanning, random numbers, locks and the way out are as with glibc', () => {
  const cwd = newFolder();
  const source = fixturePath('libc/services.c');
  runTool(crossTool('gcc'), ['-w', '-static', source, '-o', join(cwd, 'services')]);
  const expected = spawnSync(qemuCommand(), [...QEMU_FLAGS, join(cwd, 'services')], { encoding: 'utf8' });
  const { stdout, stderr } = shell(`satlane call '${source}' main`, cwd);
  expect(expected.stdout).toMatch(/atexit\ndestructor 202\ndestructor 101\n$/);
  expect(stdout.split('\n')).toEqual(`${expected.stdout}result 7\nqc 0\n`.split('\n'));
  expect(stderr).toBe(expected.stderr);
});

test('an archive that an error names has the symbol', () => {
  const archives = ['libm.a', 'libc.a', 'libgcc.a', 'libstdc++.a'];
  const listing = (archive) => runTool(crossTool('nm'), ['-g', '--defined-only', '--quiet', toolchainPath(archive)]);
  const names = new Map(
    archives.map((archive) => [archive, new Set(listing(archive).stdout.match(/(?<= \w )\S+$/gm))]),
  );
  const advised = [...names.values()]
    .flatMap((each) => [...each])
    .flatMap((name) =>
      archives.filter((archive) => whyMissing(name).includes(` ${archive} `)).map((archive) => [name, archive]),
    );
  expect(advised.length).toBeGreaterThan(4000);
  expect(advised.filter(([name, archive]) => !names.get(archive).has(name))).toEqual([]);
});

test('an ifunc of a shared library has one address', () => {
  const cwd = newFolder();
  writeFileSync(
    join(cwd, 'k.c'),
    `static int real(void) { return 5; }
    static void *resolve(void) { return real; }
    int chosen(void) __attribute__((ifunc("resolve")));
    int (*volatile kept)(void) = chosen;
    int same(void) { return (kept == chosen) + kept() + chosen(); }`,
  );
  expect(
    succeeded(shell("aarch64-linux-gnu-gcc -O2 -fPIC -shared k.c -o k.so && satlane call k.so 'int same(void)'", cwd)),
  ).toBe('result 11\nqc 0\n');
});

test.each(['-gdwarf-4', '-gdwarf-5'])('type units and parameter packs of %s give prototypes', (version) => {
  const cwd = newFolder();
  writeFileSync(
    join(cwd, 'k.cc'),
    `struct Pair { float x, y; };
    template <class... T> double total(T... each) { return (each + ...); }
    template double total(int, float, long);
    Pair swapped(float x, float y) { return { y, x }; }`,
  );
  succeeded(shell(`aarch64-linux-gnu-g++ -std=c++17 -O2 ${version} -fdebug-types-section -c k.cc`, cwd));
  expect(succeeded(shell('satlane call k.o total 1 2.5 4', cwd))).toBe('result 7.5\nqc 0\n');
  expect(succeeded(shell('satlane call k.o swapped 1 2', cwd))).toMatch(/x\W+2\b.*y\W+1\b/);
});

test("a static library of Rust's prints, hashes and panics", () => {
  const cwd = newFolder();
  const target = ['--crate-type', 'staticlib', '--target', 'aarch64-unknown-linux-gnu'];
  runTool('rustc', ['-O', '-g', ...target, fixturePath('rust/kit.rs'), '-o', join(cwd, 'kit.a')]);
  const call = (rest) => shell(`satlane call kit.a ${rest}`, cwd);
  expect(call('hello 5')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^hello 5 1.67\nresult 5\n/),
    stderr: 'err\n',
  });
  // There are nine squares modulo 17.
  expect(succeeded(call('distinct 100'))).toBe('result 9\nqc 0\n');
  expect(succeeded(call('kit::inner::triple 7'))).toBe('result 21\nqc 0\n');
  expect(call('pick 3')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the len is 3 but the index is 3'),
  });
});
