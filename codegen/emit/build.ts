// `npm run build`: bundles dist/. Browsers get one module and its kernels, and Node gets the parts of node-parts.ts.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { GROUP_NAMES, type KernelGroup } from '../interpreter/abi.js';
import { buildNodeParts, kernelGroup } from './node-parts.js';

const common: BuildOptions = { bundle: true, format: 'esm', target: 'es2022', packages: 'external', outdir: 'dist' };

const KERNELS = /\/generated\/index\.js$/;

const withKernelsApart: Plugin = {
  name: 'kernels apart',
  setup: (bundler) => bundler.onResolve({ filter: KERNELS }, () => ({ path: './kernels.js', external: true })),
};

/** The kernels of SVE and of floats would add half to a page's download. A page builds those that it comes to use. */
const NO_KERNELS: KernelGroup = {
  module: Buffer.from('\0asm\x01\0\0\0').toString('base64'),
  masks: [],
  values: '',
  entries: '',
  layouts: '[]',
};

/** Base64 hides repeats from gzip, so a browser gets a character for each byte instead. */
const withPlainBytes: Plugin = {
  name: 'plain bytes',
  setup: (bundler) =>
    bundler.onLoad(
      { filter: new RegExp(`generated.interpreter.(${GROUP_NAMES.join('|')})\\.ts$`) },
      async ({ path }) => {
        const name = basename(path, '.ts');
        const group = !['base', 'advsimd'].includes(name) ? NO_KERNELS : await kernelGroup(name);
        const [module, values, entries] = [group.module, group.values, group.entries].map((text) =>
          Buffer.from(text, 'base64').toString('latin1'),
        );
        return {
          contents: `export const ${name}Kernels = () => (${JSON.stringify({ ...group, module, values, entries, isPlain: true })});`,
        };
      },
    ),
};

/** The addresses of the memory map are worked out from one another, and no bundler would drop those that are not used. */
const withAddressesWorkedOut: Plugin = {
  name: 'addresses worked out',
  setup: (bundler) =>
    bundler.onLoad({ filter: /codegen.(memory-map|register-file)\.ts$/ }, async ({ path }) => {
      const values = (await import(pathToFileURL(path).href)) as Record<string, unknown>;
      const workedOut = (text: string, name: string): string =>
        typeof values[name] === 'number' ? `export const ${name} = ${values[name]};` : text;
      return { loader: 'ts', contents: readFileSync(path, 'utf8').replace(/^export const (\w+) = .*;$/gm, workedOut) };
    }),
};

rmSync('dist', { recursive: true, force: true });
// The kernels are most of the package, so they are minified on their own, and the rest stays readable.
await build({ ...common, entryPoints: { kernels: 'generated/index.ts' }, minify: true });
await build({
  ...common,
  entryPoints: { index: 'runtime/index.ts' },
  plugins: [withKernelsApart, withPlainBytes],
  charset: 'utf8',
});
await buildNodeParts();

// `satlane compile` bundles its modules' support code from these.
const support = await build({ ...common, entryPoints: ['runtime/standalone/index.ts'], write: false, metafile: true });
await build({
  plugins: [withAddressesWorkedOut],
  entryPoints: Object.keys(support.metafile.inputs),
  format: 'esm',
  target: 'es2022',
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
  outbase: '.',
  outdir: 'dist/modules',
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
