// Bundles the playground from the package that has just been built, as any user's page would be.

import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const FOLDER = 'dist/playground';

function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

export async function buildPlayground(): Promise<void> {
  const { metafile } = await build({
    entryPoints: {
      main: 'playground/main.ts',
      runner: 'playground/worker/runner.ts',
      compiler: 'playground/worker/compiler.ts',
      style: 'playground/style.css',
    },
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    outdir: FOLDER,
    minify: true,
    metafile: true,
    // The project's own paths would lead to the sources.
    tsconfigRaw: {},
    alias: { rollup: '@rollup/browser' },
    // Only a module of the js backend needs it.
    external: ['ts-morph'],
  });
  cpSync('playground/index.html', `${FOLDER}/index.html`);
  cpSync('node_modules/@rollup/browser/dist/es/bindings_wasm_bg.wasm', `${FOLDER}/bindings_wasm_bg.wasm`);
  const bundled = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  writeFileSync(`${FOLDER}/licenses.txt`, [...new Set(bundled)].map(licenceOf).join('\n\n'));
}
