import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  failure,
  runModule,
  satlane,
  satlaneJson,
  scratchFolders,
  sets,
  succeeded,
} from '../../../support/processes.js';

const newFolder = scratchFolders();
const PRODUCT = ['-e', 'fmopa za1.s, p0/m, p0/m, z0.s, z1.s', '--svl', '128'];
const OPERANDS = sets('z0.s=1.0,2,3,4', 'z1.s=0.5,1,0,-1', 'p0.s=1', 'svcr=3');

test('run sets the mode first, and shows a changed tile as a matrix', () => {
  const tile = [1, 2, 3, 4].map((row) => [0.5, 1, 0, -1].map((column) => 10 + row * column));
  const args = ['run', ...PRODUCT, ...OPERANDS, ...sets('za1.s=10.0')];
  expect(satlaneJson(args).registers).toEqual({ 'za1.s': tile });
  expect(satlaneJson([...args, '--trace']).trace[0].result).toEqual({ 'za1.s': tile });
  expect(succeeded(satlane([...args, '--trace']))).toMatch(/-> za1\.s row 3 +12(\.0)? +14(\.0)? +10(\.0)? +6(\.0)?\n/);
  expect(satlaneJson([...args, '--print', 'za0.d']).registers['za0.d']).toHaveLength(2);
});

test('run says what SME needs', () => {
  expect(satlane(['run', ...PRODUCT.slice(0, 2)])).toMatchObject(failure(1, '`--svl 512`'));
  expect(satlane(['run', ...PRODUCT])).toMatchObject(failure(1, 'needs streaming mode and ZA'));
  expect(satlane(['run', '-e', 'smstop', '--svl', '128', '--print', 'za0.s'])).toMatchObject(
    failure(1, 'while ZA is off'),
  );
  expect(satlane(['run', ...PRODUCT, '--print', 'za4.s'])).toMatchObject(failure(1, 'is not a register'));
  expect(satlane(['run', '-e', 'smstop', '--svl', '384'])).toMatchObject(failure(1, 'svl must be'));
});

test('run goes through every pair of lengths, and marks the saturated lanes of a group', () => {
  const runs = satlaneJson(['run', '-e', 'cntb x0; smstart; cntb x1', '--vl', '128,384', '--svl', '256,512']);
  expect(runs.map(({ vl, svl, registers }) => `${vl} ${svl} ${registers.x0} ${registers.x1}`)).toEqual([
    '128 256 16 32',
    '128 512 16 64',
    '384 256 48 32',
    '384 512 48 64',
  ]);
  const narrowing = ['-e', 'sqcvt z0.h, {z2.s-z3.s}', '--svl', '128', ...sets('svcr=1', 'z3.s=1,40000')];
  expect(satlaneJson(['run', ...narrowing, '--trace']).trace[0].saturated).toEqual([5, 7]);
});

const FILL = `fill: stp d8, d9, [sp, -64]!; stp d10, d11, [sp, 16]; stp d12, d13, [sp, 32]; stp d14, d15, [sp, 48]
  smstart sm; mov x2, 0; mov z0.s, 7
1: whilelo p0.s, x2, x1; st1w z0.s, p0, [x0, x2, lsl 2]; add x2, x2, 16; cmp x2, x1; b.lo 1b
  smstop sm; ldp d10, d11, [sp, 16]; ldp d12, d13, [sp, 32]; ldp d14, d15, [sp, 48]; ldp d8, d9, [sp], 64; ret`;

function folderWithFill() {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'fill.s'), FILL);
  return cwd;
}

test('call finds the streaming lengths at which a kernel differs', () => {
  const call = (...flags) =>
    satlane(['call', 'fill.s', 'fill', 'out:i32:32', '32', ...flags], { cwd: folderWithFill() });
  expect(succeeded(call('--inspect'))).toContain("saved registers, SME's modes");
  expect(succeeded(call('--svl', '512,1024,2048'))).toContain('All 3 lengths agree');
  expect(call('--svl', 'all', '--vl', '128,256')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/FAILED: at SVL 256, 512, 1024, 2048: .* is 7, but 0 at VL 128 and SVL 128/),
  });
});

test('compile takes a streaming length', () => {
  const cwd = folderWithFill();
  expect(succeeded(satlane(['compile', 'fill.s', '--function', 'fill', '--svl', '256'], { cwd }))).toContain(
    'and SVL 256',
  );
  const source = `import { instantiate } from './compiled/index.js';
    const out = new Int32Array(16); instantiate().functions.fill(out, 16); console.log(JSON.stringify([out[7], out[8]]))`;
  expect(runModule([], source, cwd)).toEqual([7, 0]);
});

test.each([
  ['smstart', 'There is no kernel'],
  ['sqrshr z0.h, {z0.s-z1.s}, 3', 'function sqrshr'],
  ['fmopa za1.s, p0/m, p0/m, z0.s, z1.s', 'function fmopa'],
])('explain shows %s', (text, expected) => {
  expect(succeeded(satlane(['explain', text]))).toContain(expected);
});

test('the strategies serve a group through its clamps', () => {
  const narrowing = 'sqrshrun z0.b, {z4.s-z7.s}, 5';
  const [masked, branching] = ['mask', 'branch'].map(
    (name) => satlaneJson(['explain', narrowing, '--strategy', name]).kernel,
  );
  expect([masked.strategy, masked.source === branching.source]).toEqual(['mask', false]);
  const flags = ['--svl', '128', ...sets('svcr=1', 'z4.s=100000,1'), '--warm-up', '1'];
  expect(succeeded(satlane(['bench', '-e', narrowing, ...flags]))).toMatch(/js mask[^]*12\.5% of lanes saturated/);
});
