import { expect, test } from 'vitest';
import { failure, fixturePath, satlane, sets, succeeded } from '../../support/processes.js';
const GCC = fixturePath('listings/gcc.s');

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

test.each([
  [['run', '-e', 'sqadd z0.h, z1.h'], 1, { code: 'SYNTAX', line: 1 }],
  [['asm', 'absent.s'], 1, { message: expect.stringContaining('cannot read absent.s') }],
  [['run', '--speed'], 2, { code: 'USAGE' }],
])('with --json the error of %j is JSON', (args, status, error) => {
  const result = satlane([...args, '--json']);
  expect([result.status, JSON.parse(result.stderr)]).toMatchObject([status, { error }]);
});
