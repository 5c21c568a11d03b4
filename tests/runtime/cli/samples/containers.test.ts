// WAV and NumPy headers. tests/oracle/files.test.ts checks them against other programs.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { refuseContainer } from '../../../../runtime/cli/samples/containers.js';
import { openSamples } from '../../../../runtime/cli/samples/reader.js';
import { SatlaneError } from '../../../../runtime/errors/error.js';
import { Random } from '../../../../runtime/verification/random.js';
import { satlane, scratchFolders, succeeded } from '../../../support/processes.js';

const newFolder = scratchFolders();
const word = (value) => Buffer.from(Uint32Array.of(value).buffer);
const chunk = (name, body, length = body.length) =>
  Buffer.concat([Buffer.from(name), word(length), body, Buffer.alloc(body.length % 2)]);
const fmt = (tag, channels, bits) =>
  chunk('fmt ', Buffer.from(Uint16Array.of(tag, channels, 8000, 0, 0, 0, (channels * bits) / 8, bits).buffer));
const wav = (...chunks) => chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...chunks]));
const DATA = Buffer.from([1, 0, 2, 0, 3, 0, 4, 0]);
const npy = (descr, shape, order = 'False') => {
  const text = `{'descr': '${descr}', 'fortran_order': ${order}, 'shape': ${shape}, }\n`;
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(text.length)}\0${text}`, 'latin1'), DATA]);
};

/** From version 2 on, the length of the header has four bytes. */
const laterNpy = (version, length = 64) =>
  Buffer.concat([
    Buffer.from(`\x93NUMPY${String.fromCharCode(version)}\0`, 'latin1'),
    word(length),
    Buffer.from("{'descr': '<i2', 'shape': (4,)}".padEnd(length)),
    DATA,
  ]);

/** As from a pipe that gives no more than it must. */
async function read(file) {
  let at = 0;
  const trickle = async (buffer, least) => {
    const piece = file.subarray(at, (at += Math.max(0, least)));
    return (buffer.set(piece), buffer.subarray(0, piece.length));
  };
  const samples = await openSamples(trickle, undefined, 'it', false);
  return { ...samples.format, bytes: Buffer.from(await samples.read(new Uint8Array(4096), 4096)) };
}

test.each([
  [wav(fmt(1, 2, 16), chunk('data', DATA)), { bits: 16, signed: true, rate: 8000, channels: 2 }],
  [
    wav(chunk('JUNK', Buffer.alloc(70_001)), fmt(1, 1, 8), chunk('data', DATA), chunk('LIST', DATA)),
    { bits: 8, signed: false },
  ],
  [wav(fmt(1, 1, 32), chunk('data', DATA, 0xffffffff)), { bits: 32 }],
  [wav(fmt(1, 1, 16), chunk('data', DATA, 0x7ffff000)), { bits: 16 }],
  [npy('<u2', '(2, 2)'), { bits: 16, signed: false, shape: [2, 2] }],
  [npy('<i8', '()'), { bits: 64, signed: true, shape: [] }],
  [npy('|i1', '(8, 1)', 'True'), { bits: 8 }],
  [npy('<f2', '(4,)'), { float: 'f16' }],
  [wav(fmt(3, 1, 32), chunk('data', DATA)), { float: 'f32' }],
  [laterNpy(3, 1 << 16), { bits: 16 }],
])('file %# gives its samples alone', async (file, format) =>
  expect(await read(file)).toMatchObject({ ...format, bytes: DATA }),
);

test.each([
  [wav(fmt(3, 1, 16), chunk('data', DATA)), '16-bit'],
  [wav(fmt(7, 1, 8), chunk('data', DATA)), 'compressed'],
  [wav(fmt(1, 1, 24), chunk('data', DATA)), 'within a sample'],
  [wav(fmt(1, 1, 40), chunk('data', DATA)), '40-bit'],
  [wav(fmt(1, 0, 16), chunk('data', DATA)), 'damaged'],
  [Object.assign(wav(fmt(1, 1, 16), chunk('data', DATA)), { 32: 4 }), 'damaged'],
  [wav(chunk('data', DATA)), 'damaged'],
  [wav(fmt(1, 1, 16), chunk('data', DATA, 9)), '1 of the 9 bytes'],
  [npy('<c8', '(1,)'), 'complex'],
  [npy('<i2', `(${2 ** 53},)`), 'one array of integers'],
  [laterNpy(0), 'one array of integers'],
  [laterNpy(4), 'one array of integers'],
  [laterNpy(2, (1 << 16) + 1), 'one array of integers'],
  [Object.assign(npy('<i2', '(4,)'), { 8: 1 }), 'one array of integers'],

  [npy('<U2', '(1,)'), 'one array of integers'],
  [npy('<i2', '(5,)'), 'cut short'],
])('file %# is refused', (file, message) => expect(read(file)).rejects.toThrow(message));

test.each([
  [npy('>i2', '(4,)'), Int16Array.of(256, 512, 768, 1024)],
  [npy('<i2', '(2, 2)', 'True'), Int16Array.of(1, 3, 2, 4)],
  [npy('|u1', '(2, 2, 2)', 'True'), Uint8Array.of(1, 3, 2, 4, 0, 0, 0, 0)],
  [wav(fmt(1, 1, 24), chunk('data', Buffer.from([1, 2, 3, 4, 5, 0xff]))), Uint32Array.of(0x03020100, 0xff050400)],
])('file %# is read in the order and size of lanes', async (file, lanes) =>
  expect((await read(file)).bytes).toEqual(Buffer.from(lanes.buffer)),
);

test.each([
  ['BM', 'bmp'],
  ['P5\n4 4\n255\n', 'pgm'],
  ['\xff\xfb\x90\x00', 'mp3'],
  ['1,2,3\n', 'csv'],
])('samples that start with %j are refused only under the name .%s', async (start, ending) => {
  const head = Buffer.from(start.padEnd(100, '7'), 'latin1');
  await expect(refuseContainer(head, `a.${ending}`)).rejects.toThrow('--raw');
  for (const name of ['a.raw', 'a.s16', '-', 'take.2'])
    await expect(refuseContainer(head, name)).resolves.toBeUndefined();
});

test('an 8-bit WAV file keeps its silence through signed code and through unsigned', async () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'in.wav'), wav(fmt(1, 1, 8), chunk('data', Buffer.from([128, 129, 255, 0]))));
  for (const [code, bytes, warning] of [
    ['sqadd z0.b, z0.b, z0.b', [128, 130, 255, 0], /128 is subtracted/],
    ['uqadd z0.b, z0.b, 1', [129, 130, 255, 1], /^$/],
  ]) {
    expect(satlane(['stream', '-e', code, '--in', 'z0=in.wav', '--out', 'z0=out.wav'], { cwd }).stderr).toMatch(
      warning,
    );
    expect([...(await read(readFileSync(join(cwd, 'out.wav')))).bytes]).toEqual(bytes);
  }
});

test('a mutated header gives samples or a SatlaneError', async () => {
  const random = new Random('headers');
  let refused = 0;
  for (let turn = 0; turn < 2000; turn++) {
    const file = turn % 2 ? wav(fmt(1, 2, 16), chunk('data', DATA)) : npy('<i2', '(4,)');
    file[6 + random.below(file.length - 6)] = random.below(256);
    await read(file).catch((error) => (refused++, expect(error).toBeInstanceOf(SatlaneError)));
  }
  expect(refused).toBeGreaterThan(200);
});

test('stream and call write the header that a name asks for, and mind the size of lanes', async () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'in.wav'), wav(fmt(1, 2, 16), chunk('data', DATA)));
  writeFileSync(
    join(cwd, 'f.s'),
    'f: ldr d0, [x1]; sshll v0.4s, v0.4h, 0; str q0, [x0]; ret\ng: ldr d0, [x0]; sqabs v0.2s, v0.2s; ret',
  );
  const run = (line, ...rest) => satlane([...line.split(' '), ...rest], { cwd });
  const written = (name) => read(readFileSync(join(cwd, name)));
  const WIDE = Buffer.from(Int32Array.of(1, 2, 3, 4).buffer);
  succeeded(run('stream --in d0=in.wav --out v0=a.wav --out v1=a.npy -e', 'sshll v0.4s, v0.4h, 0; mov v1.16b, v0.16b'));
  expect(await written('a.wav')).toMatchObject({ bits: 32, rate: 8000, channels: 2, bytes: WIDE });
  expect(await written('a.npy')).toMatchObject({ bits: 32, signed: true, shape: [2, 2], bytes: WIDE });
  expect(run('call f.s f out:b.npy:i32 in:in.wav')).toMatchObject({ status: 0, stderr: '' });
  expect(await written('b.npy')).toMatchObject({ bits: 32, shape: [2, 2], bytes: WIDE });
  const MISMATCH = expect.stringContaining('in.wav holds 16-bit samples, but the code reads them as 32-bit lanes');
  expect(run('stream --in z0=in.wav --out z0=c.wav -e', 'sqadd z0.s, z0.s, z0.s')).toMatchObject({
    status: 1,
    stderr: MISMATCH,
  });
  expect(run('call f.s g in:in.wav').stderr).toEqual(MISMATCH);
  expect(run('call f.s f out:c.wav:18 in:in.wav').stderr).toContain('18 bytes are no multiple of 4');
  expect(readdirSync(cwd)).not.toContain('c.wav');
});

test('a 16-bit WAV file keeps its silence through unsigned code and through signed', async () => {
  const cwd = newFolder();
  const bytesOf = (samples) => Buffer.from(Int16Array.from(samples).buffer);
  writeFileSync(join(cwd, 'in.wav'), wav(fmt(1, 1, 16), chunk('data', bytesOf([0, -1, 32767, -32768]))));
  for (const [code, samples, warning] of [
    ['uqadd z0.h, z0.h, 1', [1, 0, 32767, -32767], /32768 is added/],
    ['sqadd z0.h, z0.h, z0.h', [0, -2, 32767, -32768], /^$/],
    ['add z0.h, z0.h, 1', [1, 0, -32768, -32767], /^$/],
  ]) {
    expect(satlane(['stream', '-e', code, '--in', 'z0=in.wav', '--out', 'z0=out.wav'], { cwd }).stderr).toMatch(
      warning,
    );
    expect([...(await read(readFileSync(join(cwd, 'out.wav')))).bytes]).toEqual([...bytesOf(samples)]);
  }
});
