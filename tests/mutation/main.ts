// `npm run mutate -- [WORDS]`: breaks one place at a time in a copy of the project, and fails unless `npm test` then does.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { MUTANT_GROUPS } from './mutants.js';

const LEFT_OUT = ['node_modules', '.git', 'dist', '.vitest', 'bench-results'];
/** A mutant may loop for ever, which counts as caught. The whole suite needs far less. */
const MOST_SECONDS = 240;

const copy = mkdtempSync(join(tmpdir(), 'satlane-mutants-'));
const copyIn = (name: string): void => cpSync(name, join(copy, name), { recursive: true });
for (const name of readdirSync('.').filter((each) => !LEFT_OUT.includes(each))) copyIn(name);
symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));

// The tests that catch mutants read the source, so dist/ is built only once.
const env = { ...process.env, SATLANE_IS_BUILT: '1' };
// `timeout` ends the test workers too, where the option of spawnSync would end npm alone.
const succeeds = (...args: string[]): boolean =>
  spawnSync('timeout', ['--signal=KILL', String(MOST_SECONDS), 'npm', ...args], { cwd: copy, env }).status === 0;
const testsPass = (files: readonly string[]): boolean => succeeds('test', '--', '--bail', '1', ...files);

let caught = 0;
let survived = 0;
try {
  if (!succeeds('run', 'build')) throw new Error('The project does not build.');
  for (const { name, likely, regenerates, mutants } of MUTANT_GROUPS) {
    const chosen = mutants.filter((mutant) => `${name} ${mutant.join(' ')}`.includes(process.argv[2] ?? ''));
    if (chosen.length > 0 && !testsPass(likely)) throw new Error(`The tests of ${name} fail with no mutant.`);
    for (const [file, from, to] of chosen) {
      const text = readFileSync(file, 'utf8');
      writeFileSync(join(copy, file), text.replace(from, to));
      if (regenerates && !succeeds('run', 'generate')) throw new Error(`${file} cannot generate without \`${from}\`.`);
      const isCaught = !testsPass(likely) || !testsPass([]);
      if (isCaught) caught++;
      else survived++;
      console.log(`${isCaught ? 'caught  ' : 'SURVIVED'} ${name}: ${file}, \`${from.split('\n')[0]}\``);
      copyIn(file);
    }
    copyIn('generated');
  }
} finally {
  rmSync(copy, { recursive: true });
}
console.log(`${caught} caught, ${survived} survived`);
process.exitCode = survived > 0 || caught === 0 ? 1 : 0;
