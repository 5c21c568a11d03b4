import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { STRATEGIES } from '../../../../codegen/js/strategies/index.js';
import { satlane, satlaneJson, scratchFolders, succeeded, withSmallProgram } from '../../../support/processes.js';

const newFolder = scratchFolders();
const folderWithCode = () => withSmallProgram(newFolder());

test('call takes literal arrays, and prints the result and those that changed', () => {
  const cwd = folderWithCode();
  expect(succeeded(satlane(['call', 'add.s', 'add', 'out:i16:3', 'i16:1,-2,0x4000', '3'], { cwd }))).toBe(
    'argument 0: 2 -4 -32768\nresult -1\nqc 0\n',
  );
  expect(satlaneJson(['call', 'add.s', 'add', 'u8:0,0,7', 'i16:-1', '1', '--returns', 'u8'], { cwd })).toMatchObject({
    result: 255,
    arrays: [{ argument: 0, values: [254, 255, 7] }],
  });
});

test('call reads and writes raw files, and a failed call leaves them alone', () => {
  const cwd = folderWithCode();
  const samples = (name) => [...new Int16Array(new Uint8Array(readFileSync(join(cwd, name))).buffer)];
  succeeded(satlane(['call', 'add.s', 'add', 'out:out.raw:8', 'in:in.raw', '3'], { cwd }));
  succeeded(satlane(['call', 'add.s', 'add', 'inout:in.raw', 'in:out.raw', '2'], { cwd }));
  const failed = satlane(['call', 'add.s', 'add', 'out:out.raw', 'null', '3', 'in:in.raw'], { cwd });
  expect([failed.status, failed.stderr]).toEqual([1, expect.stringContaining('null pointer')]);
  expect([samples('out.raw'), samples('in.raw'), readdirSync(cwd)]).toEqual([
    [2, -4, 600, 0],
    [4, -8, 300],
    ['add.s', 'in.raw', 'out.raw'],
  ]);
});

test.each([
  [['add', '1.5'], 'only a declaration says'],
  [['add', 'i8:256'], 'from -128 to 255'],
  [['add', 'in.raw'], 'write in:in.raw'],
  [['add', 'nothing'], 'no number, array or file'],
  [['add', 'in:absent.raw'], 'cannot read absent.raw'],
  [['add', 'out:new.raw'], 'needs a size'],
  [['add', 'out:add.s:4'], 'is the code that runs'],
  [['adf'], 'did you mean add?'],
  [['add', 'out:i16:1', 'i16:1', '0', '--max-steps', '100'], '[LIMIT]'],
])('call %j fails', (args, message) => {
  expect(satlane(['call', 'add.s', ...args], { cwd: folderWithCode() })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ['step', ['-e', 'sqadd z0.h, z0.h, z0.h', '--in', 'z0=in.raw']],
  ['call', ['add.s', 'add', 'out:i16:3', 'in:in.raw', '3']],
])('bench times each %s on wasm, and times or sets aside every strategy', (unit, args) => {
  const { rows, sameAs, ...rest } = satlaneJson(['bench', ...args, '--warm-up', '1'], { cwd: folderWithCode() });
  expect(rest).toMatchObject({ vl: 128, unit });
  expect([...rows.map(({ name }) => name), ...Object.keys(sameAs).map((name) => `js ${name}`)].sort()).toEqual(
    ['js', ...STRATEGIES.map(({ name }) => `js ${name}`), 'wasm'].sort(),
  );
  expect(rows.find(({ name }) => name === 'js').speed).toBe(1);
});
