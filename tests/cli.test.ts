import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { allForms } from '../codegen/isa/table.js';
import { applySetting, parseSetting } from '../runtime/cli/settings.js';
import { Machine } from '../runtime/machine/machine.js';
import { LISTING_RUNS } from './support/listing-runs.js';
import { BACKENDS, expectError } from './support/machines.js';
import { failure, fixturePath, satlane, satlaneJson, scratchFolders, succeeded } from './support/processes.js';
import { fixtureRows, fixtureText } from './support/recorded.js';

const newFolder = scratchFolders();
const GCC = fixturePath('listings/gcc.s');
const sets = (...settings) => settings.flatMap((setting) => ['--set', setting]);

test.each([
  'call',
  'functions',
  'run',
  'stream',
  'asm',
  'disasm',
  'explain',
  'generate',
  'verify',
  'bench',
  'list',
  'playground',
])('%s has help with an example', (name) => {
  expect(succeeded(satlane([name, '--help']))).toMatch(new RegExp(`Examples?:\n  satlane ${name} `));
});

test.each([
  [[], 2, 'Usage'],
  [['runn'], 2, 'Did you mean run'],
  [['run'], 2, 'give either a file'],
  [['run', '-e', 'sqneg b0, b1', '--format', 'octal'], 2, 'signed, unsigned, hex'],
  [['generate', '--vl', '128', '--strategy', 'fast'], 2, 'branch, minmax'],
  [['run', 'missing.s'], 1, 'cannot read missing.s: no such file'],
  [['run', '-e', 'nop'], 1, 'no instruction'],
  [['run', '-e', 'sqneg b0, b1', '--vl', '100'], 1, 'a multiple of 128'],
  [['run', '-e', 'sqneg b0, b1', ...sets('z1.b=256')], 1, 'from -128 to 255'],
  [['run', '-e', 'sqneg b0, b1', ...sets('z1.d=1,2,3')], 1, 'which holds 2'],
  [['run', '-e', 'sqneg b0, b1', ...sets('z1=1')], 1, 'a register with a lane size'],
  [['run', '-e', 'sqrdmlah h0, h1, h2', '--features', 'sve'], 1, 'without rdm'],
  [['run', '-e', 'movprfx z0, z1'], 1, '-e:1:1: unpredictable movprfx'],
  [['asm', GCC], 1, 'mix_q15, dot_q31, bias, requantize'],
  [['asm', '-e', '0ee0b820'], 1, '[UNDEFINED]'],
  [['list', 'sqad'], 1, 'did you mean sqadd'],
])('%j exits with %i', (args, status, message) => {
  expect(satlane(args)).toMatchObject({ ...failure(status, message), stdout: '' });
});

describe('run', () => {
  test.each(LISTING_RUNS)(
    "$symbol from the compiler's output gives QEMU's results on every backend",
    ({ symbol, vl, settings }) => {
      const [, lanes, qc] = fixtureRows('qemu-listing-results.tsv').find(([name]) => name === symbol);
      for (const backend of BACKENDS) {
        const flags = [
          '--symbol',
          symbol,
          '--vl',
          String(vl),
          '--backend',
          backend,
          '--print',
          'z0.h',
          '--format',
          'signed',
        ];
        const registers = { 'z0.h': lanes.split(',').map(Number) };
        expect(satlaneJson(['run', GCC, ...flags, ...sets(...settings)])).toEqual({
          vl,
          backend,
          registers,
          qc: qc === 'true',
        });
      }
    },
  );

  test('prints the changed registers as a table', () => {
    const args = ['run', '-e', 'uqadd v0.4s, v1.4s, v1.4s', '-e', 'sqneg v2.4s, v3.4s', ...sets('v1.s=1,0x80000000')];
    expect(succeeded(satlane(args))).toBe(
      'lane  0           1  2           3\nv0.s  2  4294967295  2  4294967295\nqc 1\n',
    );
    expect(succeeded(satlane([...args, '--format', 'signed']))).toContain('v0.s  2  -1  2  -1');
    expect(succeeded(satlane([...args, '--format', 'hex']))).toContain('0x00000002  0xffffffff');
  });

  test('JSON has 64-bit lanes as strings', () => {
    const { registers } = satlaneJson(['run', '-', '--times', '3', ...sets('z0.d=9223372036854775800,0')], {
      input: 'sqadd z0.d, z0.d, #3',
    });
    expect(registers).toEqual({ 'z0.d': ['9223372036854775807', '9'] });
  });

  test('a trace marks saturated and inactive lanes, without colour in a pipe', () => {
    const args = [
      'run',
      '-e',
      'sqadd z0.s, p0/m, z0.s, z0.s',
      '--trace',
      ...sets('z0.s=2000000000,5,6,-2000000000', 'p0.s=1,0,1,0'),
    ];
    expect(succeeded(satlane(args))).toMatch(/^-> z0.s +\*2147483647 +\(5\) +12 +\(-2000000000\)$/m);
    expect(satlaneJson(args).trace).toMatchObject([
      { saturated: [0], inactive: [1, 3], sources: { 'p0.s': [1, 0, 1, 0] } },
    ]);
  });
});

describe('input', () => {
  const expected = fixtureRows('listings/expected.tsv')
    .find(([symbol]) => symbol === 'requantize')[1]
    .split(' ');
  const binary = (words) => new Uint8Array(Uint32Array.from(words, (word) => parseInt(word, 16)).buffer);

  test.each([
    ['gdb', fixtureText('listings/gdb.txt')],
    ['Apple syntax in UTF-16', Buffer.from(`\ufeff${fixtureText('listings/llvm-mc-apple.s')}`, 'utf16le')],
    ['a Latin-1 comment', Buffer.from(`${expected.join(' ')} // d\xe9j\xe0`, 'latin1')],
    ['gdb in colour', fixtureText('listings/gdb.txt').replace(/0x\w+/g, '\x1b[34m$&\x1b[m')],
    ['hex words', `${expected.join('\r\n')}\r\nd65f03c0`],
    ['a raw binary', binary(expected)],
    ['a raw binary with bti, ret and padding', binary(['d503245f', ...expected, 'd65f03c0', 'd503201f'])],
  ])('asm reads %s', (_, input) => {
    expect(succeeded(satlane(['asm', '-'], { input }))).toBe(`${expected.join('\n')}\n`);
  });

  test('disasm reads arguments, and a binary whose bytes are all printable', () => {
    const text = 'sqrdmlah z0.h, z1.h, z2.h';
    expect(succeeded(satlane(['disasm', '44427020', '0x44427020']))).toBe(`${text}\n${text}\n`);
    expect(satlaneJson(['disasm', '-'], { input: binary(['44427020']) })).toEqual([{ word: '44427020', text }]);
  });

  test('an error shows file, line, column and the line', () => {
    const cwd = newFolder();
    writeFileSync(join(cwd, 'a.s'), 'nop\n\tsqdmulh z0.s, z1.s, z2.s[4]\n');
    writeFileSync(join(cwd, 'my dsp.o'), '\x7fELF\x02\x01\x01\0');
    const shown =
      'satlane: a.s:2:22: the index must be 0 to 3 [SYNTAX]\n  \tsqdmulh z0.s, z1.s, z2.s[4]\n  \t                    ^\n';
    expect(satlane(['run', 'a.s'], { cwd })).toMatchObject({ status: 1, stderr: shown });
    expect(satlane(['run', 'my dsp.o'], { cwd })).toMatchObject(failure(1, "objdump -d 'my dsp.o'"));
    expect(satlane(['asm', '-'], { input: binary(expected).subarray(1) })).toMatchObject(
      failure(1, 'not whole 4-byte words'),
    );
  });
});

test('list and explain describe the table', () => {
  expect(satlaneJson(['list'])).toHaveLength(allForms().length);
  expect(succeeded(satlane(['list', 'sqdmlalbt']))).toMatch(
    /^sqdmlalbt zN.h, zN.b, zN.b +sve +sve2 +ffe0fc00 +44400800$/m,
  );
  const explained = succeeded(
    satlane(['explain', 'sqadd z0.d, p0/m, z0.d, z1.d', '--vl', '256', '--strategy', 'bigint']),
  );
  expect(explained).toMatch(
    /word +44d88020\n.*\n.*gggmm mmmddddd\n[^]*function sqadd_zd_merging_vl256[^]*BigInt.asIntN/,
  );
});

test.each([
  [['run', '-e', 'sqadd z0.h, z1.h'], 1, { code: 'SYNTAX', line: 1 }],
  [['asm', 'absent.s'], 1, { message: expect.stringContaining('cannot read absent.s') }],
  [['run', '--speed'], 2, { code: 'USAGE' }],
])('with --json the error of %j is JSON', (args, status, error) => {
  const result = satlane([...args, '--json']);
  expect([result.status, JSON.parse(result.stderr)]).toMatchObject([status, { error }]);
});

test("--set takes a quadword, one lane and gdb's braces", () => {
  const settings = ['q1=0x00080007000600050004000300020001', 'v1.h[3]=-5', 'v2.4s={1, 2, 3}', 'x3=-1'];
  const flags = [...sets(...settings), ...['v1.h', 'v2.s', 'w3'].flatMap((each) => ['--print', each])];
  expect(satlaneJson(['run', '-e', 'sqneg b0, b0', '--format', 'signed', ...flags]).registers).toEqual({
    'v1.h': [1, 2, 3, -5, 5, 6, 7, 8],
    'v2.s': [1, 2, 3, 1],
    w3: [-1],
  });
  expectError(() => parseSetting('v1.h[8]=1'), 'ARGUMENT', 'no lane 8');
  expectError(() => applySetting(new Machine(), parseSetting('z1.h[8]=1')), 'ARGUMENT', 'no z1.h[8] at VL 128');
});

test('asm warns of a broken pair, and disasm has a line for every word', () => {
  expect(satlane(['asm', '-e', 'movprfx z0, z1; nop; sqadd z0.h, z0.h, #1'])).toMatchObject({
    status: 0,
    stdout: '0420bc20\n2564c020\n',
    stderr: expect.stringMatching(/warning: .*movprfx/),
  });
  expect(succeeded(satlane(['disasm', 'd503201f', '1e222820', 'd65f03c0', '44427020'])).split('\n')).toEqual([
    'nop',
    expect.stringMatching(/^\.inst 0x1e222820/),
    'ret',
    'sqrdmlah z0.h, z1.h, z2.h',
    '',
  ]);
});
