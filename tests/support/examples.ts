// Runs the examples of a page of the docs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, shell, succeeded } from './processes.js';

export const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
export const examplesOf = (page) => [...textOf(page).matchAll(/^```(js|console|c)\n([^]*?)^```/gm)];

/** What a script logs stands in the comment after each console.log. A test file must pass. */
function checkScript(code, cwd) {
  writeFileSync(join(cwd, 'example.mjs'), code);
  const printed = succeeded(
    spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8', env: { NO_COLOR: '1' } }),
  );
  if (code.includes('node:test')) return expect(printed).toMatch(/ pass [1-9]/);
  expect(printed).toBe([...code.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line).join(''));
}

function checkTranscript(transcript, cwd) {
  for (const exchange of transcript.split(/^\$ /m).slice(1)) {
    const [command, ...output] = exchange.split('\n');
    expect(succeeded(shell(command.replace(/^npx /, ''), cwd)), command).toBe(output.join('\n'));
  }
}

/** A C example names its file in its first line. */
const saveSource = (code, cwd) => writeFileSync(join(cwd, /^\/\/ (\S+)/.exec(code)[1]), code);

export function checkExamples(page, cwd) {
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/satlane'), 'junction');
  for (const [, language, code] of examplesOf(page))
    ({ js: checkScript, console: checkTranscript, c: saveSource })[language](code, cwd);
}
