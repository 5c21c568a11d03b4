// Bundles the playground from the package that has just been built, as any user's page would be.

import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const FOLDER = 'dist/playground';

function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}

/** Gives the paths of all that went in. */
async function bundle(entryPoints: Record<string, string>): Promise<string[]> {
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    outdir: FOLDER,
    minify: true,
    metafile: true,
    alias: { rollup: '@rollup/browser' },
    // Only a module of the js backend needs it.
    external: ['ts-morph'],
  });
  return Object.keys(metafile.inputs);
}

export async function buildPlayground(): Promise<void> {
  // Apart, or the page would load the whole of what the workers share.
  const inputs = [
    ...(await bundle({ main: 'playground/main.ts', style: 'playground/style.css' })),
    ...(await bundle({ runner: 'playground/worker/runner.ts', compiler: 'playground/worker/compiler.ts' })),
  ];
  cpSync('playground/index.html', `${FOLDER}/index.html`);
  cpSync('node_modules/@rollup/browser/dist/es/bindings_wasm_bg.wasm', `${FOLDER}/bindings_wasm_bg.wasm`);
  const bundled = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  writeFileSync(`${FOLDER}/licenses.txt`, [...new Set(bundled)].map(licenceOf).join('\n\n'));
}
