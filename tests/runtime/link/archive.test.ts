import { expect, test } from 'vitest';
import { archiveMembers } from '../../../runtime/link/archive.js';
import { programFixture } from '../../support/compiled.js';
import { expectError } from '../../support/machines.js';

test('an archive may end with an empty member, but not within a header', () => {
  const header = `${'empty/'.padEnd(48)}${'0'.padEnd(10)}\`\n`;
  const archive = Buffer.concat([programFixture('both.a'), Buffer.from(header)]);
  expect(archiveMembers(archive).at(-1)).toMatchObject({ name: 'empty', bytes: { length: 0 } });
  expectError(() => archiveMembers(archive.subarray(0, -1)), 'ARGUMENT', 'the archive is truncated');
  expectError(() => archiveMembers(programFixture('both.a').subarray(0, -2)), 'ARGUMENT', 'the archive is truncated');
  expectError(() => archiveMembers(archive.fill(' ', archive.length - 2)), 'ARGUMENT', 'the archive is damaged');
});
