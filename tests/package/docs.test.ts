import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { checkExamples, examplesOf, textOf } from '../support/examples.js';
import { ROOT, scratchFolders } from '../support/processes.js';

const newFolder = scratchFolders();
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

// The guide needs a compiler, so oracle/files.test.ts runs it.
test.each(PAGES.filter((page) => examplesOf(page).length > 0 && page !== 'docs/guide.md'))(
  'the examples of %s print what it says',
  (page) => checkExamples(page, newFolder()),
);

test('the README has examples, and every link leads to a file of the package', () => {
  expect(examplesOf('README.md').map(([, language]) => language)).toEqual([
    'console',
    'js',
    'js',
    'console',
    'console',
    'console',
  ]);
  const targets = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\(([^)#]+)/g)].map(([, path]) => join(dirname(page), path)),
  );
  const isShipped = (path) => /^(docs\/|examples\/|README.md$|LICENSE$)/.test(path) && existsSync(join(ROOT, path));
  expect(targets.filter((path) => !isShipped(path))).toEqual([]);
});

test('every link to a section finds its heading', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const anchorsIn = (page) => [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
  const links = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\(([^)#]*)#([^)]+)/g)].map(([, path, anchor]) => [
      path ? join(dirname(page), path) : page,
      anchor,
    ]),
  );
  expect(links.length).toBeGreaterThan(40);
  expect(links.filter(([page, anchor]) => !anchorsIn(page).includes(anchor))).toEqual([]);
});
