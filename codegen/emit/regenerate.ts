// `npm run generate`. An argument names another root to write under.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtInFiles } from './built-in.js';

const root = process.argv[2] ?? fileURLToPath(new URL('../..', import.meta.url));
const files = await builtInFiles();
rmSync(join(root, 'generated'), { recursive: true, force: true });
for (const [path, text] of files) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}
const peakMegabytes = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
console.log(
  `Wrote ${files.size} files in ${(performance.now() / 1000).toFixed(1)} s, with a peak of ${peakMegabytes} MB.`,
);
