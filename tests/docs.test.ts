import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchFolders, shell, succeeded } from './support/processes.js';

const newFolder = scratchFolders();
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const examplesOf = (page) => [...textOf(page).matchAll(/^```(js|console)\n([^]*?)^```/gm)];

/** What a script logs stands in the comment after each console.log. */
function checkScript(code, cwd) {
  writeFileSync(join(cwd, 'example.mjs'), code);
  const printed = succeeded(
    spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8', env: { NO_COLOR: '1' } }),
  );
  expect(printed).toBe([...code.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line).join(''));
}

function checkTranscript(transcript, cwd) {
  for (const exchange of transcript.split(/^\$ /m).slice(1)) {
    const [command, ...output] = exchange.split('\n');
    expect(succeeded(shell(command.replace(/^npx /, ''), cwd)), command).toBe(output.join('\n'));
  }
}

test.each(PAGES.filter((page) => examplesOf(page).length > 0))('the examples of %s print what it says', (page) => {
  const cwd = newFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/satlane'), 'junction');
  for (const [, language, code] of examplesOf(page)) (language === 'js' ? checkScript : checkTranscript)(code, cwd);
});

test('the README has examples, and every link leads to a file', () => {
  expect(examplesOf('README.md').map(([, language]) => language)).toEqual(['js', 'console']);
  const targets = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\(([^)#]+)/g)].map(([, path]) => join(dirname(page), path)),
  );
  expect(targets.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
