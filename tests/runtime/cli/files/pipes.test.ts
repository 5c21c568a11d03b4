// `satlane stream` among pipes, devices and other programs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { mayStartContainer, refuseContainer } from '../../../../runtime/cli/samples/containers.js';
import { pump } from '../../../../runtime/cli/streaming/pump.js';
import { CLI, failure, scratchFolders, shell, succeeded } from '../../../support/processes.js';

const newFolder = scratchFolders();
const ADD_ONE = "satlane stream -e 'uqadd z0.b, z0.b, #1'";

test('five named pipes that one tee feeds, and five that one paste drains', () => {
  const each = (make) => [0, 1, 2, 3, 4].map(make).join(' ');
  const code = 'uqadd z0.b, z0.b, z1.b; uqadd z2.b, z2.b, z3.b; uqadd z0.b, z0.b, z2.b; uqadd z0.b, z0.b, z4.b';
  const script = `mkfifo ${each((n) => `i${n} o${n}`)}
    head -c 3000000 /dev/zero | tr '\\0' '\\2' | tee i4 i3 i2 i1 >i0 &
    ${each((n) => `wc -c <o${4 - n} >count${n} &`)}
    satlane stream -e '${code}' ${each((n) => `--in z${n}=i${n} --out z${n}=o${n}`)} --print b0
    wait; cat count*`;
  expect(succeeded(shell(script, newFolder())).replace(/\s+/g, ' ')).toBe(`lane 0 b0 10 qc 0 ${each(() => 3000000)} `);
});

test.each(['--in z0=pipe --in z1=absent --out z0=out', '--in z0=/dev/zero --out z0=pipe --out z1=absent/out'])(
  'an error ends it while a named pipe is unopened: %s',
  (flags) => {
    expect(shell(`mkfifo pipe; ${ADD_ONE} ${flags}`, newFolder())).toMatchObject(failure(1, 'absent'));
  },
);

test('a live pipe gets each whole step as it comes', async () => {
  const child = spawn(process.execPath, [CLI, 'stream', '-e', 'uqadd z0.b, z0.b, #1', '--in', 'z0=-', '--out', 'z0=-']);
  const reply = async (count, value) => {
    child.stdin.write(Buffer.alloc(count, value));
    return [...(await once(child.stdout, 'data'))[0]];
  };
  expect(await reply(20, 1)).toEqual(new Array(16).fill(2));
  expect(await reply(12, 5)).toEqual([2, 2, 2, 2, ...new Array(12).fill(6)]);
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test.each([
  ['FORM\0\0\0\x2eAIFFCOMM', 'AIFF'],
  ['.snd\0\0\0\x18', 'AU'],
  ['fLaC\0\0\0\x22', 'FLAC'],
  ['caff\0\x01\0\0', 'CAF'],
  ['riff.\x91\xcf\x11\xa5\xd6\x28\xdb', 'Wave64'],
  ['\x1f\x8b\x08\0\0\0\0\0', 'gzip'],
])('the header %j is refused as %s, and samples that only start like it are not', async (header, name) => {
  await expect(refuseContainer(Buffer.from(header, 'latin1'), 'file')).rejects.toThrow(`${name} file`);
  expect(mayStartContainer(header.charCodeAt(0))).toBe(true);
  await expect(
    refuseContainer(Buffer.from(`${header.slice(0, 2)}0123456789`, 'latin1'), 'file'),
  ).resolves.toBeUndefined();
});

test('a log that standard error adds to is added to', () => {
  const script = `echo old >log; printf abc | ${ADD_ONE} --in z0=- --out z0=/dev/stderr 2>>log; cat log`;
  expect(succeeded(shell(script, newFolder()))).toBe('old\nbcd');
});

test.each([
  ['new/', 'names a folder'],
  ['code.s', 'is the code that runs'],
  ['link', 'is the code that runs'],
])('--out z0=%s is refused', (path, message) => {
  const cwd = newFolder();
  const script = `echo 'sqneg b0, b0' >code.s; ln code.s link; satlane stream code.s --in z0=/dev/null --out z0=${path}`;
  expect(shell(script, cwd)).toMatchObject(failure(1, message));
  expect(succeeded(shell('ls; cat code.s', cwd))).toBe('code.s\nlink\nsqneg b0, b0\n');
});

test.runIf(process.geteuid?.() === 0)('a replaced file keeps its owner', () => {
  const script = `echo a >out; chown 12:34 out; ${ADD_ONE} --in z0=out --out z0=out; stat -c %u:%g out; cat out`;
  expect(succeeded(shell(script, newFolder()))).toBe('12:34\nb\v');
});

test('a batch is short however slow a step is, so Ctrl-C is seen', async () => {
  const counts = [];
  const slow = {
    stream({ inputs }) {
      counts.push(inputs.b0.length);
      clock.mockReturnValue(performance.now() + 25 * inputs.b0.length);
    },
  };
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  let left = 30;
  const file = { read: async (buffer) => buffer.subarray(0, [left, (left = 0)][0]) };
  await pump(slow, [{ name: 'b0', bank: 'z', width: 1, file, buffer: new Uint8Array(64) }], [], { show() {} });
  clock.mockRestore();
  expect(counts).toEqual([1, 4, 4, 4, 4, 4, 4, 4, 1, 0]);
});

test('it warns of ports that the code does not use, and of a predicate that is all false', () => {
  const warnings = (flags) =>
    shell(`satlane stream -e 'sqadd z0.h, p1/m, z0.h, z1.h' ${flags}`, newFolder()).stderr.match(/(?<=warning: ).*/g);
  expect(warnings('--in z2=/dev/null --out z3=out --set p1.b=0,1')).toEqual([
    'the code never reads the input z2',
    'the code never writes the output z3',
    'p1 is all false, so what it governs does nothing: add --set p1.h=1',
  ]);
  expect(warnings('--in z1=/dev/null --out z0=out --set p1.h=0,1')).toBeNull();
});

test('--help into a closed pipe or a full device prints no stack', () => {
  expect(shell('mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; satlane --help >&4', newFolder())).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(shell('satlane run --help >/dev/full')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^satlane: cannot write standard output.*\n$/),
  });
});
