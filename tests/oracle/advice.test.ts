// A message that names a command must name one that works.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gnuAssemble, newCrossTool } from '../../bench/qemu/toolchain.js';
import { load } from '../../runtime/program/program.js';
import { expectError } from '../support/machines.js';
import { scratchFolders, shell, succeeded } from '../support/processes.js';

const newFolder = scratchFolders();
const commandIn = ({ stderr }, start = '') => new RegExp(`\`(${start}[^\`]+)\``).exec(stderr)[1];
const TONE = 'ffmpeg -v error -f lavfi -i sine=frequency=440:duration=0.2';
const PICTURE = 'ffmpeg -v error -f lavfi -i testsrc=size=32x32 -frames 1';
const STREAM = "satlane stream -e 'orr z0.d, z0.d, z0.d' --out z0=out.raw --in z0=";

test.each([
  ...['mp3', 'm4a', 'aac', 'flac', 'ogg', 'aiff', 'au', 'caf', 'w64'].map((ending) => [ending, `${TONE} FILE`]),
  ['mp3', `${TONE} -id3v2_version 0 -write_xing 0 FILE`],
  ['wav', `${TONE} -c:a pcm_mulaw FILE`],
  ...['jpg', 'bmp', 'png', 'pgm', 'ppm', 'tiff'].map((ending) => [ending, `${PICTURE} FILE`]),
  ['y4m', `${PICTURE} -pix_fmt yuv420p FILE`],
  ['npz', `python3 -c 'import numpy, sys; numpy.savez(sys.argv[1], samples=numpy.arange(9))' FILE`],
  ['gz', 'echo samples | gzip > FILE'],
  ['csv', "printf 'left,right\\r\\n1,-2\\r\\n3,4\\r\\n' > FILE"],
  ['csv', "printf '\\357\\273\\2771;2\\n' > FILE"],
  ['txt', "printf '1 2 3\\n' > FILE"],
])('the command for a refused .%s file gives one that is read', (ending, make) => {
  const cwd = newFolder();
  const run = (script) => shell(`PATH=/usr/bin:$PATH; ${script}`, cwd);
  const file = `'my file.${ending}'`;
  succeeded(run(make.replace('FILE', file)));
  const refused = run(STREAM + file);
  expect(refused.status).toBe(1);
  succeeded(run(`${commandIn(refused)} </dev/null; ${STREAM}$(ls samples.*); test -s out.raw`));
});

test('the commands for a Mach-O object give code that runs', () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'k.c'), '#include <arm_neon.h>\nint16x8_t twice(int16x8_t a) { return vqaddq_s16(a, a); }');
  succeeded(shell('clang --target=arm64-apple-macos11 -ffreestanding -O2 -c k.c', cwd));
  const twice = (command) => expect(succeeded(shell(`${command} --set v0.h=21 --print v0.h`, cwd))).toContain('42');
  twice(`${commandIn(shell('satlane run k.o', cwd))} | satlane run -`);
  const builds = [...shell('satlane call k.o twice', cwd).stderr.matchAll(/`(clang[^`]+)`/g)];
  expect(builds).toHaveLength(2);
  for (const [, build] of builds) twice(`${build.replace('FILE', 'k')} -o built && satlane call built twice`);
});

test('the command for an ELF object gives code that runs', () => {
  const cwd = newFolder();
  succeeded(shell("echo 'f: sqadd v0.8h, v0.8h, v0.8h; ret' | aarch64-linux-gnu-as -o k.o", cwd));
  expect(
    succeeded(shell(`${commandIn(shell('satlane run k.o', cwd), 'aarch64')} | satlane run - --set v0.h=21`, cwd)),
  ).toContain('42');
});

test.each([
  ['SME2.1', ['movaz z0.s, za0h.s[w12, 0]', 'fmopa za0.h, p0/m, p0/m, z0.h, z1.h']],
  ['SVE_B16B16', ['bfadd z0.h, z1.h, z2.h', 'bfclamp z0.h, z1.h, z2.h']],
  ['FAMINMAX', ['famax z0.s, p0/m, z0.s, z1.s']],
  ['MOPS', ['cpyfp [x0]!, [x1]!, x2!', 'setp [x0]!, x1!, x2']],
  ['MTE', ['irg x0, x1', 'stg x0, [x1]', 'addg x0, x1, 16, 1']],
  ['CSSC', ['ctz x0, x1', 'smax x0, x1, x2', 'abs x0, x1']],
  ['system calls', ['svc 0']],
])('an instruction of %s is named so, as text and as a word', (name, texts) => {
  for (const text of texts) {
    const [word] = gnuAssemble(
      `.arch armv9.4-a+sme2p1+sme-f16f16+sve-b16b16+faminmax+memtag\n${text}`,
      newCrossTool,
    ).words;
    for (const code of [text, `.inst ${word}`])
      expectError(() => load(`f: ${code}`).function('f')(), 'UNSUPPORTED', name);
  }
});
