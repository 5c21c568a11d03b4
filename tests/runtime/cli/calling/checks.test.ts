// `satlane call` as a checker.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { satlane, scratchFolders, succeeded } from '../../../support/processes.js';

const newFolder = scratchFolders();
const CODE = `.globl twice, plain, sloppy, lengthy, count
twice: whilelo p0.h, xzr, x2; ld1h z0.h, p0/z, [x1]; sqadd z0.h, p0/m, z0.h, z0.h; st1h z0.h, p0, [x0]; ret
plain: ldrsh w3, [x1], 2; add w3, w3, w3; strh w3, [x0], 2; subs x2, x2, 1; b.ne plain; ret
sloppy: ldr q9, [x1]; str q9, [x0]; ret
lengthy: cnth x3; lsr x3, x3, 5; strh w3, [x0, 2]; ret
count: cntb x0; ret
`;
const cwd = newFolder();
writeFileSync(join(cwd, 'code.s'), CODE);
const call = (line) => satlane(['call', 'code.s', ...line.split(' ')], { cwd });

test('--inspect annotates the listing, and passes clean code at every length', () => {
  const printed = succeeded(call('twice out:i16:4 i16:1,2,3,30000 4 --inspect --vl all --returns void'));
  expect(printed).toMatch(/^twice\+0x8 +sqadd z0.h, p0\/m, z0.h, z0.h +1 +25.0% +1 of 4$/m);
  expect(printed).toContain(
    'argument 0: 2 4 6 32767\nqc 0\nAll 16 lengths agree on the arrays.\nNo error. Checked on these arguments: bounds,',
  );
});

test('an overrun or a clobbered register exits 1, and writes no file', () => {
  const { status, stdout } = call('sloppy out:new.raw:15 random:u8:16 --inspect');
  expect([status, existsSync(join(cwd, 'new.raw'))]).toEqual([1, false]);
  expect(stdout).toContain(
    'writes d9: d9 must be restored, and came back changed\nFAILED: sloppy+0x4, `str q9, [x0]`, writes up to 1 byte past the end of argument 0\n',
  );
  expect(JSON.parse(call('sloppy out:u8:16 random:u8:16 --inspect --json').stdout)).toMatchObject({
    ok: false,
    instructions: 3,
    outOfBounds: [],
    clobbered: ['d9'],
  });
});

test.each([
  ['lengthy out:i16:2 --vl all', 1, 'FAILED: at VL 512, 640, 768, 896: argument 0, element 1 is 1, but 0 at VL 128'],
  ['count --vl all', 1, 'FAILED: at VL 256: the result is 32, but 16 at VL 128'],
  ['twice out:i16:3 i16:1,2,16383 3 --against plain', 0, 'twice and plain agree on the arrays.'],
  [
    'twice out:i16:3 i16:1,2,16384 3 --against plain',
    1,
    'argument 0, element 2 is 32767 from twice, but -32768 from plain',
  ],
  ['twice out:i16:3 i16:1,2,3 3 --against plain --returns u64', 1, 'the result is'],
])('call %s', (line, status, text) =>
  expect(call(line)).toMatchObject({ status, stdout: expect.stringContaining(text) }),
);

test('the closing lines claim only what was compared, and count what never ran', () => {
  writeFileSync(join(cwd, 'idle.s'), '.globl idle\nidle: ldrb w0, [x0]; cbz w0, 1f; ret; 1: mov x0, 1; ret');
  const printed = succeeded(satlane(['call', 'idle.s', 'idle', 'u8:7', '--inspect', '--vl', '128,256'], { cwd }));
  expect(printed).toContain('All 2 lengths agree on X0.\n');
  expect(printed).toMatch(
    /Locals were not checked, for want of DWARF. 2 of the function's 5 instructions never ran.\n$/,
  );
});

test.each([
  ['u8:3 --aligned-reads 16', 0],
  ['u8:3 --aligned-reads 8', 1],
])('a read of 16 bytes from %s exits with %i', (line, status) => {
  writeFileSync(join(cwd, 'block.s'), '.globl block\nblock: ldr q0, [x0]; ret');
  expect(satlane(['call', 'block.s', 'block', '--inspect', ...line.split(' ')], { cwd }).status).toBe(status);
});

test('--trace shows lanes up to its limit, and the steps before a fault', () => {
  const printed = succeeded(call('twice out:i16:2 i16:1,30000 2 --trace --trace-limit 3'));
  expect(printed).toMatch(/-> z0.h +2 +\*32767 +\(0\)[^]*stops after 3 instructions[^]*argument 0: 2 32767/);
  expect(succeeded(call('count --trace --trace-limit 2'))).not.toContain('stops after');
  expect(call('twice out:i16:2 null 2 --trace')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('whilelo'),
  });
});

test('without a compiler, C gets advice and plain assembly still loads', () => {
  for (const name of ['code.c', 'code.S']) writeFileSync(join(cwd, name), CODE);
  const options = { cwd, env: { PATH: cwd } };
  expect(satlane(['call', 'code.c', 'count'], options).stderr).toContain('install clang or the cross GCC');
  expect(succeeded(satlane(['call', 'code.S', 'count'], options))).toContain('result 16');
});
