// What the commands refuse, beside the nearest that they take. Most needs no process.
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readArguments } from '../../../runtime/cli/calling/arguments.js';
import { CommandTrial } from '../../../runtime/cli/calling/trial.js';
import { compiled } from '../../../runtime/cli/files/compiler.js';
import { readProgramFiles } from '../../../runtime/cli/files/program-files.js';
import { wholeNumber } from '../../../runtime/cli/flags.js';
import { outputFormat, withHeader } from '../../../runtime/cli/samples/writer.js';
import { parseSetting } from '../../../runtime/notation/settings.js';
import { failure, satlane, scratchFolders } from '../../support/processes.js';

const cwd = scratchFolders()();
const FILES = { 'f.s': 'f: ret', 'data.s': '.data\n.byte 1', 'f.c': '', empty: '', in: 'x'.repeat(16) };
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);

const I16 = { bits: 16, signed: true };
const argument = (text) => readArguments([text], 'seed', false);
const wavOf = (channels) => outputFormat('a.wav', I16, [], { rate: 8000, channels });
const npyToPipe = (size) => withHeader({ write: async () => {} }, '-', { ...I16, container: 'npy' }, size);

test.each([
  ['a whole number', wholeNumber, '10', '1e1'],
  ['from -128 to 255', parseSetting, 'z0.b=-128', 'z0.b=-129'],
  ['has no values', parseSetting, 'z0.b=1', 'z0.b'],
  ['a register', parseSetting, 'z0.b=1', '=1'],
  ['536,870,912 bytes', argument, `out:u8:${2 ** 29}`, `out:u8:${2 ** 29 + 1}`],
  ['a number of elements', argument, 'random:u8:10', 'random:u8:1e1'],
  ['needs a type that exists', argument, 'out:a.npy:f32:4', 'out:a.npy:f24'],
  ['needs the type of its samples', (element) => outputFormat('a.npy', element, [], {}), I16, undefined],
  ['cannot have 0 channels', wavOf, 1, 0],
  ['cannot have 1025 channels', wavOf, 1024, 1025],
  ['needs the length first', npyToPipe, 8, undefined],
])('%s', async (message, action, taken, refused) => {
  await action(taken);
  await expect(async () => action(refused)).rejects.toThrow(message);
});

test('a trace keeps no more steps than its limit', async () => {
  writeFileSync(join(cwd, 'three.s'), 'f: mov x0, 1\nmov x1, 2\nret');
  const files = await readProgramFiles(join(cwd, 'three.s'), {});
  const stepsWithin = (limit) => new CommandTrial(files, [], { seed: '1' }, {}).firstSteps('f', limit).length;
  expect([2, 3, 4].map(stepsWithin)).toEqual([2, 3, 3]);
});

test("a compiler's failure or absence is named", async () => {
  const cc = join(cwd, 'cc');
  const compiling = (status) => {
    writeFileSync(cc, `#!/bin/sh\nfor last; do :; done\nprintf made >"$last"\nexit ${status}`);
    chmodSync(cc, 0o755);
    return compiled(join(cwd, 'f.c'), { cc });
  };
  await expect(compiled(join(cwd, 'f.c'), { cc })).rejects.toThrow('there is no compiler');
  expect(String(await compiling(0))).toBe('made');
  await expect(compiling(1)).rejects.toThrow('cannot compile');
});

test.each([
  ['disasm empty', 1, 'there is no word here'],
  ['functions data.s', 1, 'has no functions'],
  ['explain 44427020 44427020', 2, 'takes one instruction'],
  ['run f.s -e 44427020', 2, 'give either a file'],
  ['stream -e 44427020 --in z0=in', 2, 'give --out, or --print'],
  ['stream -e 44427020 --in z0=in --out z0=out.flac', 1, 'no FLAC header'],
  ['stream -e 44427020 --in z0=in --out z0=/dev/full', 1, 'no space left'],
  ['bench -e 44427020 --out z0', 2, '--out needs --in'],
  ['bench -e 44427020 --in z0=empty', 1, 'an input is empty'],
  ['bench f.s f --in z0=in', 2, 'a function takes arguments'],
  ['generate --vl 128 --only ldp --out out', 1, '"ldp" has no such form'],
  ['verify --only sqabs --vl 128 --cases 0', 1, 'nothing was checked'],
  ['playground --port 65536', 1, 'there is no port 65536'],
])('satlane %s exits with %i, and writes nothing', (line, status, message) => {
  expect(satlane(line.split(' '), { cwd })).toMatchObject(failure(status, message));
  expect(readdirSync(cwd).filter((name) => name.includes('out'))).toEqual([]);
});
