// Commands that once gave a wrong answer. Each row of a cases.tsv is a bash command, the exit status that it must give,
// and a pattern for its output. It runs in a copy of its folder.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, fixturePath, ROOT, scratchFolders } from '../support/processes.js';
import { fixtureRows } from '../support/recorded.js';

const newFolder = scratchFolders();
const PRELUDE = `set -o pipefail
satlane() { "$SATLANE_NODE" "$SATLANE_CLI" "$@"; }
cc() { aarch64-linux-gnu-gcc -O2 "$@"; }
lld() { clang --target=aarch64-linux-android28 -O2 -fPIC -shared -nostdlib -fuse-ld=lld "$@"; }
`;

describe.each(readdirSync(fixturePath('commands')))('%s', (kind) => {
  test.each(fixtureRows(`commands/${kind}/cases.tsv`))('%s', (command, statuses, pattern = '') => {
    const cwd = newFolder();
    cpSync(fixturePath(`commands/${kind}`), cwd, { recursive: true });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/satlane'));
    const env = { ...process.env, SATLANE_NODE: process.execPath, SATLANE_CLI: CLI };
    const { status, stdout } = spawnSync('bash', ['-c', `${PRELUDE}{ ${command}; } 2>&1`], {
      cwd,
      env,
      encoding: 'utf8',
    });
    expect(statuses.split('|').map(Number), stdout).toContain(status);
    expect(stdout).toMatch(new RegExp(pattern, 'im'));
  });
});
