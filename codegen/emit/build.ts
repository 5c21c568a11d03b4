// `npm run build`: bundles dist/. A few files import several times faster than a hundred.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { GROUP_NAMES } from '../interpreter/abi.js';

const common: BuildOptions = { bundle: true, format: 'esm', target: 'es2022', packages: 'external', outdir: 'dist' };

const commonJs: BuildOptions = { ...common, format: 'cjs', outExtension: { '.js': '.cjs' } };

/** Leaves some modules out of a bundle, for the one at a path to stand in. */
const importing = (filter: RegExp, path: string): Plugin => ({
  name: 'separate parts',
  setup: (bundler) => bundler.onResolve({ filter }, () => ({ path, external: true })),
});

/** Parsing these takes longer than the rest of an import. CommonJS can put that off until one of their functions runs. */
const LAZY_PARTS = [
  { name: 'kernels', entry: 'generated/index', functions: ['builtInKernel', 'hasBuiltInKernels'] },
  {
    name: 'js',
    entry: 'codegen/js/index',
    functions: ['allStrategies', 'blockSource', 'compileKernel', 'streamSource', 'regionSource'],
  },
  { name: 'reference', entry: 'runtime/reference/execute', functions: ['execute'] },
  {
    name: 'wasm',
    entry: 'codegen/wasm/index',
    functions: ['blockModule', 'canFusePorts', 'kernelModule', 'regionModule'],
  },
  ...GROUP_NAMES.map((group) => ({
    name: group,
    entry: `generated/interpreter/${group}`,
    functions: [`${group}Kernels`],
  })),
];
const LAZY_MODULE = LAZY_PARTS.flatMap(({ name, functions }) => [
  `let ${name};`,
  ...functions.map((each) => `exports.${each} = (...args) => (${name} ??= require('./${name}.cjs')).${each}(...args);`),
]).join('\n');

const KERNELS = /\/generated\/index\.js$/;
const LAZY_ENTRIES = new RegExp(
  `/(${LAZY_PARTS.map(({ entry }) => entry.split('/').slice(-2).join('/')).join('|')})\\.js$`,
);
const forNode: BuildOptions = {
  entryPoints: { node: 'runtime/index.ts' },
  plugins: [importing(LAZY_ENTRIES, './lazy.cjs')],
};

rmSync('dist', { recursive: true, force: true });
// The kernels are most of the package, so they are minified on their own, and the rest stays readable.
await build({ ...common, entryPoints: { kernels: 'generated/index.ts' }, minify: true });
await build({ ...common, entryPoints: { index: 'runtime/index.ts' }, plugins: [importing(KERNELS, './kernels.js')] });
for (const { name, entry } of LAZY_PARTS)
  await build({ ...commonJs, entryPoints: { [name]: `${entry}.ts` }, minify: name === 'kernels' });
writeFileSync('dist/lazy.cjs', `${LAZY_MODULE}\n`);
await build({ ...common, ...forNode });
await build({ ...commonJs, ...forNode });
// Splitting keeps ts-morph and Prettier in a chunk that only `satlane generate` loads.
await build({
  ...common,
  entryPoints: { cli: 'runtime/cli/main.ts' },
  plugins: [importing(LAZY_ENTRIES, './lazy.cjs')],
  splitting: true,
  platform: 'node',
});
const { metafile } = await build({
  ...common,
  entryPoints: { main: 'playground/main.ts', worker: 'playground/worker/main.ts', style: 'playground/style.css' },
  outdir: 'dist/playground',
  packages: 'bundle',
  minify: true,
  metafile: true,
});
cpSync('playground/index.html', 'dist/playground/index.html');
const bundled = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
);
const licences = [...bundled].map(
  (folder) => `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(`${folder}/LICENSE`, 'utf8')}`,
);
writeFileSync('dist/playground/licenses.txt', licences.join('\n\n'));
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' });
cpSync('dist/types', 'dist/types-cjs', { recursive: true });
writeFileSync('dist/types-cjs/package.json', '{ "type": "commonjs" }\n');
