import { expect, test } from 'vitest';
import { satlane, succeeded } from '../../../support/processes.js';

test('asm warns of a broken pair, and disasm has a line for every word', () => {
  expect(satlane(['asm', '-e', 'movprfx z0, z1; nop; sqadd z0.h, z0.h, #1'])).toMatchObject({
    status: 0,
    stdout: '0420bc20\n2564c020\n',
    stderr: expect.stringMatching(/warning: .*movprfx/),
  });
  expect(succeeded(satlane(['disasm', 'd503201f', '9adf1020', 'd65f03c0', '44427020'])).split('\n')).toEqual([
    'nop',
    expect.stringMatching(/^\.inst 0x9adf1020/),
    'ret',
    'sqrdmlah z0.h, z1.h, z2.h',
    '',
  ]);
});
