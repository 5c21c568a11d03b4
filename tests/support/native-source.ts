// Vitest runs a module through its own loader, which turns each use of an import into a call of a getter, and so
// doubles the time of most tests. The source is therefore stripped of its types beforehand, and left to Node.

import { readdirSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const FOLDERS = ['codegen', 'generated', 'runtime'];
const STRIPPED = resolve('.vitest');

export const nativeSource = {
  name: 'native source',
  enforce: 'pre',
  resolveId(source, importer) {
    const path = importer && source.startsWith('.') ? relative('.', resolve(dirname(importer), source)) : '';
    const isSource = FOLDERS.includes(path.split(/[\\/]/)[0]) && path.endsWith('.js');
    return isSource ? join(STRIPPED, path) : undefined;
  },
};

export async function setup() {
  rmSync(STRIPPED, { recursive: true, force: true });
  const entryPoints = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((path) => (path.endsWith('.ts') ? join(folder, path) : [])),
  );
  await build({ entryPoints, outdir: STRIPPED, outbase: '.', format: 'esm', target: 'es2022', sourcemap: true });
}
