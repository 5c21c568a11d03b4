// `npm run build`: bundles dist/. A few files import several times faster than a hundred.
import { execSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';

const common: BuildOptions = { bundle: true, format: 'esm', target: 'es2022', packages: 'external', outdir: 'dist' };

/** The kernels are most of the package, so they are minified on their own, and the rest stays readable. */
const kernelsFrom = (path: string): Plugin => ({
  name: 'separate kernels',
  setup(bundler) {
    bundler.onResolve({ filter: /\/generated\/index\.js$/ }, () => ({ path, external: true }));
  },
});

/** Parsing the kernels takes as long as the rest of an import. CommonJS can put that off until the js backend runs. */
const LAZY_KERNELS = ['builtInKernel', 'hasBuiltInKernels']
  .map((name) => `exports.${name} = (argument) => require('./kernels.cjs').${name}(argument);\n`)
  .join('');

const kernels: BuildOptions = { ...common, entryPoints: { kernels: 'generated/index.ts' }, minify: true };
const forNode: BuildOptions = { ...common, plugins: [kernelsFrom('./lazy-kernels.cjs')] };

rmSync('dist', { recursive: true, force: true });
await build(kernels);
await build({ ...common, entryPoints: { index: 'runtime/index.ts' }, plugins: [kernelsFrom('./kernels.js')] });

await build({ ...kernels, format: 'cjs', outExtension: { '.js': '.cjs' } });
writeFileSync('dist/lazy-kernels.cjs', LAZY_KERNELS);
await build({ ...forNode, entryPoints: { node: 'runtime/index.ts' } });
await build({ ...forNode, entryPoints: { node: 'runtime/index.ts' }, format: 'cjs', outExtension: { '.js': '.cjs' } });
// Splitting keeps ts-morph and Prettier in a chunk that only `satlane generate` loads.
await build({ ...forNode, entryPoints: { cli: 'runtime/cli/main.ts' }, splitting: true, platform: 'node' });

execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' });
cpSync('dist/types', 'dist/types-cjs', { recursive: true });
writeFileSync('dist/types-cjs/package.json', '{ "type": "commonjs" }\n');
