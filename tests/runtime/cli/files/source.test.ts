import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { failure, satlane, satlaneJson, scratchFolders, succeeded } from '../../../support/processes.js';
import { fixtureRows, fixtureText } from '../../../support/recorded.js';

const newFolder = scratchFolders();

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
