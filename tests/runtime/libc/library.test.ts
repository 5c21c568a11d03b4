// What glibc cannot be the oracle for. tests/oracle/c-library.test.ts has the rest.

import { expect, test, vi } from 'vitest';
import { load } from '../../../runtime/index.js';
import { errorOf } from '../../support/machines.js';
import { TIERS } from '../../support/tiers.js';

const NAMES = 'malloc free exit printf getenv getauxval fopen __strcpy_chk expf pthread_create __cxa_throw'.split(' ');
const callsTo = (options) => {
  const program = load(NAMES.map((name) => `call_${name}: b ${name}`).join('\n'), options);
  return { program, ...Object.fromEntries(NAMES.map((name) => [name, program.function(`call_${name}`)])) };
};

test('a full heap gives null, and a freed block makes room', () => {
  const { malloc, free } = callsTo({ heapBytes: 4096 });
  const block = malloc(4048);
  expect([block > 0n, malloc(1)]).toEqual([true, 0n]);
  free(block);
  expect([malloc(4049), malloc(4048)]).toEqual([0n, block]);
});

test('a bad or double free is a fault that names the call', () => {
  const { malloc, free } = callsTo();
  const block = malloc(32);
  const fault = { code: 'FAULT', message: expect.stringMatching(/^at call_free\+0x0, `b free`: free gets 0x/) };
  expect(errorOf(() => free(block + 16n))).toMatchObject(fault);
  free(block);
  expect(errorOf(() => free(block))).toMatchObject(fault);
});

test.each(TIERS)('on %s, exit ends the call from any depth', (tier) => {
  const f = load(
    'f: stp x29, x30, [sp, -16]!\n1: bl g\nb 1b\ng: subs x0, x0, 1\nb.eq 2f\nret\n2: mov x0, 7\nb exit',
    tier(),
  ).function('int f(long)');
  expect([f(100), f(1)]).toEqual([7, 7]);
});

test('a definition and an import win over a built-in function', () => {
  expect(load(['f: b malloc', '.globl malloc\nmalloc: mov x0, 5\nret']).function('f')(1)).toBe(5n);
  expect(callsTo({ imports: { malloc: () => 6 } }).malloc(1)).toBe(6n);
});

test('by default the console gets whole lines, and then the rest', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  callsTo().program.function('int call_printf(const char *, ...)')('%s %d\n%.1f', 'é', -2, 0.25);
  await Promise.resolve();
  expect(log.mock.calls.map(([, line]) => line)).toEqual(['é -2', '0.2']);
  log.mockRestore();
});

test('the host stays out of reach', () => {
  const { program, getenv, fopen } = callsTo();
  expect([getenv(Buffer.from('PATH\0')), fopen(Buffer.from('package.json\0'), Buffer.from('r\0'))]).toEqual([0n, 0n]);
  expect(program.warnings).toEqual([expect.stringContaining('"package.json"')]);
});

test("getauxval gives Linux's bits for the features", () => {
  const SVE = 1n << 22n;
  expect([['sve'], ['rdm']].map((features) => callsTo({ features }).getauxval(16) & (SVE | 3n))).toEqual([
    SVE | 3n,
    3n,
  ]);
});

test('a fortified copy may fill its buffer, and no more', () => {
  const copy = (room) => callsTo().__strcpy_chk(new Uint8Array(8), Buffer.from('abc\0'), room);
  expect(copy(4)).toBeGreaterThan(0n);
  expect(errorOf(() => copy(3)).message).toContain('a buffer of 3 bytes would overflow with 4');
});

test.each([
  ['expf', 'UNDEFINED', 'load libm.a'],
  ['pthread_create', 'UNSUPPORTED', 'threads'],
  ['__cxa_throw', 'UNSUPPORTED', 'C++ exceptions'],
])('%s is %s', (name, code, advice) =>
  expect(errorOf(callsTo()[name])).toMatchObject({ code, message: expect.stringContaining(advice) }),
);
