// `npm run build`: bundles dist/. Browsers get ES modules, and Node gets the parts of node-parts.ts.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { FIXED_MODULE, KERNEL_COUNT } from '../../generated/interpreter/dispatcher.js';
import { buildNodeParts, kernelGroup } from './node-parts.js';

const common: BuildOptions = { bundle: true, format: 'esm', target: 'es2022', packages: 'external', outdir: 'dist' };

/** Base64 hides repeats from gzip, and an AudioWorklet has no `atob`. So a browser gets a character for each byte. */
const plain = (base64: string): string => Buffer.from(base64, 'base64').toString('latin1');

async function plainGroup(name: string): Promise<string> {
  const { module, values, entries, ...rest } = await kernelGroup(name);
  const group = { ...rest, module: plain(module), values: plain(values), entries: plain(entries), isPlain: true };
  return `() => (${JSON.stringify(group)})`;
}

/** The kernels of SVE, of floats and of groups would add half to a page's download. A page builds those that it comes to use. */
const FOR_BROWSERS: Readonly<Record<string, string>> = {
  'dispatcher.ts': `export const FIXED_MODULE = ${JSON.stringify(plain(FIXED_MODULE))}, KERNEL_COUNT = ${KERNEL_COUNT};`,
  'index.ts': 'export const builtInKernel = () => undefined;',
  'machine-kernels.ts': 'export const MACHINE_KERNELS = [];',
  'program-kernels.ts': `export const PROGRAM_KERNELS = [${await plainGroup('base')}, ${await plainGroup('advsimd')}];`,
};

const withFewerKernels: Plugin = {
  name: 'fewer kernels',
  setup: (bundler) =>
    bundler.onLoad(
      { filter: /generated.(interpreter.dispatcher|rare.index)\.ts$|interpreter.\w+-kernels\.ts$/ },
      ({ path }) => ({
        contents: FOR_BROWSERS[basename(path)],
      }),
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
// Each of these gets a file, and what several share gets another. A user's bundler then leaves out whole files.
const APART = [
  'errors/error',
  'assembly/disassemble',
  'assembly/describe',
  'assembly/assemble',
  'machine/machine',
  'program/program',
  'check/check',
];
await build({
  ...common,
  entryPoints: [
    { in: 'runtime/index.ts', out: 'index' },
    ...APART.map((path) => ({ in: `runtime/${path}.ts`, out: `browser/${basename(path)}` })),
  ],
  splitting: true,
  chunkNames: 'browser/[hash]',
  plugins: [withFewerKernels],
  charset: 'utf8',
});
await build({ ...common, entryPoints: ['runtime/strategy.ts'] });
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
