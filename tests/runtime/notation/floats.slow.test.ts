import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { countTo } from '../../../codegen/lift/frame.js';
import { FPSR } from '../../../codegen/register-file.js';
import { floatBitsOf, floatText } from '../../../runtime/reference/float/text.js';
import { expectError } from '../../support/machines.js';
import { failure, satlane, satlaneJson, scratchFolders, sets, succeeded } from '../../support/processes.js';

test.each([
  ['0.1', 'f32', 0x3dcccccdn],
  ['-0', 'f16', 0x8000n],
  ['65500', 'f16', 0x7bffn],
  ['6e-8', 'f16', 1n],
  ['3.14', 'bf16', 0x4049n],
  ['5e-324', 'f64', 1n],
  ['-inf', 'f32', 0xff800000n],
  ['nan', 'f64', 0x7ff8000000000000n],
  ['-nan(0x5)', 'f32', 0xffc00005n],
  ['snan(0x1)', 'f16', 0x7c01n],
])('%s in %s reads and prints', (text, type, bits) =>
  expect([floatBitsOf(text, type, 'it'), floatText(bits, type)]).toEqual([bits, text]),
);

test('a decimal is rounded once', () => {
  // Through a double it would become a tie, and then go down to 1.
  expect(floatBitsOf('1.00000005960464477539062500000001', 'f32', 'it')).toBe(0x3f800001n);
  expect(floatBitsOf('65519.9', 'f16', 'it')).toBe(0x7bffn);
});

test.each([
  ['65520', 'does not fit'],
  ['2e-8', 'does not fit'],
  ['nan(0x200)', 'does not fit'],
  ['snan', 'does not fit'],
  ['1,5', 'is no number'],
  ['0x3c00', 'is no number'],
  ['', 'is no number'],
])('the half %j is an error that names it', (text, reason) =>
  expectError(() => floatBitsOf(text, 'f16', 'it'), 'ARGUMENT', `"${text}", ${reason}`),
);

test('halves read back from their text', () => {
  expect(
    countTo(65536 / 16)
      .map((index) => BigInt(index * 16 + (index % 16)))
      .filter((bits) => floatBitsOf(floatText(bits, 'f16'), 'f16', 'it') !== bits),
  ).toEqual([]);
});

const newFolder = scratchFolders();

test('the command line takes and shows floats, and writes them to files', () => {
  const cwd = newFolder();
  const run = satlaneJson([
    'run',
    '-e',
    'fdiv v0.4s, v1.4s, v2.4s',
    ...sets('v1.s=1.0,-1,0,nan(0x7)', 'v2.f32=3,0,0,1'),
  ]);
  expect(run).toMatchObject({
    registers: { 'v0.s': [0.33333334, '-inf', 'nan', 'nan(0x7)'] },
    fpsr: FPSR.IOC | FPSR.DZC | FPSR.IXC,
  });
  writeFileSync(
    join(cwd, 'f.s'),
    'f: ldr d0, [x1]; fcvtl v0.4s, v0.4h; str q0, [x0]; ret\ng: ldr q0, [x1]; str q0, [x0]; ret',
  );
  succeeded(satlane('call f.s f out:a.wav:f32:4 f16:0.5,-2,1e-3,7 --rate 8000'.split(' '), { cwd }));
  succeeded(satlane(['stream', '-e', 'fneg v0.4s, v0.4s', '--in', 'v0=a.wav', '--out', 'v0=b.npy'], { cwd }));
  expect(succeeded(satlane('call f.s g out:f32:4 in:b.npy'.split(' '), { cwd }))).toContain('-0.5 2 -0.0010004044 -7');
  expect(
    satlane(['stream', '-e', 'sqneg v0.4s, v0.4s', '--in', 'v0=a.wav', '--out', 'v0=c.wav'], { cwd }),
  ).toMatchObject(failure(1, 'holds floats'));
});
