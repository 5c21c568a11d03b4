import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');
export const fixturePath = (name) => join(ROOT, 'tests/fixtures', name);

/** Call at the top of a test file. The result makes a new empty folder each time. */
export function scratchFolders() {
  const parent = mkdtempSync(join(tmpdir(), 'satlane-test-'));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
  return () => mkdtempSync(join(parent, 'case-'));
}

const ADD =
  '.globl add\nadd: ldrsh w3, [x1], 2\nadd w3, w3, w3\nstrh w3, [x0], 2\nsubs x2, x2, 1\nb.ne add\nmov x0, -1\nret\nother: irg x0, x1\nbl other_log\nret\n';

/** Writes add.s and in.raw into a folder, and gives that. */
export function withSmallProgram(cwd) {
  writeFileSync(join(cwd, 'add.s'), ADD);
  writeFileSync(join(cwd, 'in.raw'), Int16Array.of(1, -2, 300));
  return cwd;
}

export const satlane = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 1 << 28, ...options });

export const failure = (status, message) => ({ status, stderr: expect.stringContaining(message) });

export function succeeded({ status, stdout, stderr }) {
  expect(status, `${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const satlaneJson = (args, options = {}) => JSON.parse(succeeded(satlane([...args, '--json'], options)));

/** Runs an ES module in a new Node, where it can import 'satlane', and returns the JSON that it prints. */
export function runModule(flags, source, cwd = ROOT, variables = {}) {
  const options = { encoding: 'utf8', cwd, env: { ...process.env, ...variables } };
  return JSON.parse(succeeded(spawnSync(process.execPath, [...flags, '--input-type=module', '-e', source], options)));
}

/** A shell in which `satlane` is the built command. */
export function shell(script, cwd) {
  const env = { ...process.env, SATLANE_NODE: process.execPath, SATLANE_CLI: CLI };
  return spawnSync('sh', ['-ec', `satlane() { "$SATLANE_NODE" "$SATLANE_CLI" "$@"; }\n${script}`], {
    encoding: 'utf8',
    cwd,
    env,
  });
}

/** The flags that set registers. */
export const sets = (...settings) => settings.flatMap((setting) => ['--set', setting]);
