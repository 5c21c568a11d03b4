// `npm run build`: bundles dist/. A few files import several times faster than a hundred.
import { rmSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';

const common: BuildOptions = { bundle: true, format: 'esm', target: 'es2022', packages: 'external', outdir: 'dist' };

/** The kernels are most of the package, so they are minified on their own, and the rest stays readable. */
const separateKernels: Plugin = {
  name: 'separate kernels',
  setup(bundler) {
    bundler.onResolve({ filter: /\/generated\/index\.js$/ }, () => ({ path: './kernels.js', external: true }));
  },
};

rmSync('dist', { recursive: true, force: true });
await build({ ...common, entryPoints: { kernels: 'generated/index.ts' }, minify: true });
await build({ ...common, entryPoints: { index: 'runtime/index.ts' }, plugins: [separateKernels] });
// Splitting keeps ts-morph and Prettier in a chunk that only `satlane generate` loads.
await build({
  ...common,
  entryPoints: { cli: 'runtime/cli/main.ts' },
  plugins: [separateKernels],
  splitting: true,
  platform: 'node',
});
