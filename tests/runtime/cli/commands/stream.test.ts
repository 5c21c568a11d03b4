import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Random } from '../../../../runtime/verification/random.js';
import { CLI, satlane, satlaneJson, scratchFolders, shell, succeeded } from '../../../support/processes.js';

const newFolder = scratchFolders();
const ADD = ['stream', '-e', 'sqadd z0.h, z0.h, z1.h', '--vl', '384'];
const clamp = (value, max) => Math.max(~max, Math.min(max, value));
const bytesOf = (array) => Buffer.from(array.buffer);

/** Two inputs of several batches with a partial last piece, and an output that exists already. */
function prepared() {
  const cwd = newFolder();
  const random = new Random('files');
  const [a, b] = [0, 1].map(() => random.fill(new Int16Array(600_001)));
  for (const [name, content] of Object.entries({ a, b, out: 'old' })) writeFileSync(join(cwd, name), content);
  const read = (name) => readFileSync(join(cwd, name));
  const expectUntouched = () =>
    expect([readdirSync(cwd).filter((name) => name[0] === '.'), String(read('out'))]).toEqual([[], 'old']);
  return { cwd, a, b, read, expectUntouched, sum: bytesOf(a.map((sample, at) => clamp(sample + b[at], 32767))) };
}

test('streams files, pipes, and a file onto itself', () => {
  const { cwd, a, read, sum } = prepared();
  succeeded(satlane([...ADD, '--in', 'z0=a', '--in', 'z1=b', '--out', 'z0=out'], { cwd }));
  const piped = succeeded(
    satlane([...ADD, '--in', 'z0=-', '--in', 'z1=b', '--out', 'z0=-'], { cwd, input: bytesOf(a), encoding: 'buffer' }),
  );
  succeeded(satlane([...ADD, '--in', 'z0=a', '--in', 'z1=b', '--out', 'z0=a'], { cwd }));
  expect([read('out'), piped, read('a')].map((bytes) => bytes.equals(sum))).toEqual([true, true, true]);
});

test('an output of narrower pieces is shorter in proportion, and registers carry across batches', () => {
  const { cwd, a, read } = prepared();
  const flags = ['--in', 'v0=a', '--out', 'd0=out', '--print', 'd5'];
  const result = satlaneJson(['stream', '-e', 'sqxtn v0.8b, v0.8h; uqadd d5, d5, d6', '--set', 'd6=1', ...flags], {
    cwd,
  });
  expect(result).toMatchObject({ steps: 75_001, qc: true, registers: { d5: ['75001'] } });
  expect(read('out').equals(bytesOf(Int8Array.from(a, (sample) => clamp(sample, 127))))).toBe(true);
});

test('an output keeps its mode, and a link to it stays a link', () => {
  const { cwd, read, sum } = prepared();
  chmodSync(join(cwd, 'out'), 0o600);
  symlinkSync('out', join(cwd, 'link'));
  succeeded(satlane([...ADD, '--in', 'z0=a', '--in', 'z1=b', '--out', 'z0=link'], { cwd }));
  expect([
    read('out').equals(sum),
    statSync(join(cwd, 'out')).mode & 0o777,
    lstatSync(join(cwd, 'link')).isSymbolicLink(),
  ]).toEqual([true, 0o600, true]);
});

test('an empty input gives an empty output', () => {
  const { cwd, read } = prepared();
  succeeded(satlane([...ADD, '--in', 'z0=-', '--out', 'z0=out'], { cwd, input: '' }));
  expect(read('out')).toHaveLength(0);
});

test.each([
  [['--in', 'z0=a', '--in', 'z1=-'], Buffer.alloc(1_000_000), 1, 'same number of steps'],
  [['--in', 'z0=a', '--in', 'v1=b'], '', 1, 'same number of steps'],
  [['--in', 'z0=-'], 'RIFF\x24\0\0\0WAVEfmt ', 1, 'ends within its header'],
  [['--in', 'z0=missing'], '', 1, 'cannot read missing'],
  [['--in', 'z0=.'], '', 1, 'cannot read .'],
  [['--in', 'z0=a', '--out', 'z1=nowhere/x'], '', 1, 'cannot write nowhere/x'],
  [['--in', 'z0=a', '--out', 'z1=./out'], '', 1, 'the same file'],
  [['--in', 'z0=a', '--out', 'z1=x.wav'], '', 1, 'needs a sample rate'],
  [['--in', 'x0=a'], '', 1, 'not a register'],
  [['--in', 'a'], '', 2, 'REGISTER=FILE'],
  [['--in', 'z0=a', '--in', 'z0=b'], '', 2, 'z0 twice'],
  [['--in', 'z0=-', '--in', 'z1=-'], '', 2, 'only once'],
])('%j fails and leaves the output as it was', (flags, input, status, message) => {
  const { cwd, expectUntouched } = prepared();
  expect(satlane([...ADD, '--out', 'z0=out', ...flags], { cwd, input })).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expectUntouched();
});

test('--raw takes a WAV header as bytes', () => {
  const input = 'RIFF\x24\0\0\0WAVEfmt ';
  expect(succeeded(satlane([...ADD, '--raw', '--in', 'z0=-', '--out', 'z0=-'], { input }))).toBe(input);
});

test.each(['SIGINT', 'SIGTERM'])('%s leaves the output as it was', async (signal) => {
  const { cwd, expectUntouched } = prepared();
  const child = spawn(process.execPath, [CLI, ...ADD, '--in', 'z0=-', '--out', 'z0=out'], { cwd });
  child.stdin.on('error', () => {}).write(Buffer.alloc(1_000_000));
  const partial = () => readdirSync(cwd).filter((name) => name[0] === '.');
  await vi.waitFor(() => expect(statSync(join(cwd, partial()[0])).size).toBeGreaterThan(0), { timeout: 30_000 });
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expectUntouched();
});

test('a closed pipe ends it quietly, and a file beside the pipe is still completed', () => {
  const { cwd, read, a } = prepared();
  const head = (flags) => shell(`{ satlane stream -e 'sqneg b0, b1' ${flags}; echo $? >&2; } | head -c 3 | wc -c`, cwd);
  for (const flags of ['--in z2=/dev/zero --out z2=-', '--in z2=a --out z2=- --out v2=out']) {
    expect(head(flags)).toMatchObject({ stdout: expect.stringMatching(/^\s*3\n$/), stderr: '0\n' });
  }
  expect(read('out').equals(bytesOf(a))).toBe(true);
});
