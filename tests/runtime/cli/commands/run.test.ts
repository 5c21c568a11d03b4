import { describe, expect, test } from 'vitest';
import { Machine } from '../../../../runtime/machine/machine.js';
import { BACKEND_NAMES } from '../../../../runtime/machine/options.js';
import { applySetting, parseSetting } from '../../../../runtime/notation/settings.js';
import { LISTING_RUNS } from '../../../support/listing-runs.js';
import { expectError } from '../../../support/machines.js';
import { fixturePath, satlane, satlaneJson, sets, succeeded } from '../../../support/processes.js';
import { fixtureRows } from '../../../support/recorded.js';

const GCC = fixturePath('listings/gcc.s');

describe('run', () => {
  test.each(LISTING_RUNS)(
    "$symbol from the compiler's output gives QEMU's results on every backend",
    ({ symbol, vl, settings }) => {
      const [, lanes, qc] = fixtureRows('qemu-listing-results.tsv').find(([name]) => name === symbol);
      for (const backend of BACKEND_NAMES) {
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
          // eslint-disable-next-line no-restricted-syntax -- This is what the command prints.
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
