// `npm run build`: bundles dist/. Browsers get ES modules, and Node gets the parts of node-parts.ts.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { FIXED_MODULE, KERNEL_COUNT } from '../../generated/interpreter/dispatcher.js';
import { moduleSupport } from './module-support.js';
import { buildNodeParts, kernelGroup } from './node-parts.js';
import { buildPlayground } from './playground.js';

const common: BuildOptions = { bundle: true, format: 'esm', target: 'es2022', packages: 'external', outdir: 'dist' };

/** Base64 hides repeats from gzip, and an AudioWorklet has no `atob`. So a browser gets a character for each byte. */
const plain = (base64: string): string => Buffer.from(base64, 'base64').toString('latin1');

async function plainGroup(name: string): Promise<string> {
  const { module, values, entries, ...rest } = await kernelGroup(name);
  const group = { ...rest, module: plain(module), values: plain(values), entries: plain(entries), isPlain: true };
  return `() => (${JSON.stringify(group)})`;
}

const SUPPORT = JSON.stringify(await moduleSupport());

/** The kernels of SVE, of floats and of groups would add half to a page's download. A page builds those that it comes to use. */
const FOR_BROWSERS: Readonly<Record<string, string>> = {
  'dispatcher.ts': `export const FIXED_MODULE = ${JSON.stringify(plain(FIXED_MODULE))}, KERNEL_COUNT = ${KERNEL_COUNT};`,
  'index.ts': 'export const builtInKernel = () => undefined;',
  'support.ts': `export const readSupport = () => (${SUPPORT});`,
  'machine-kernels.ts': 'export const MACHINE_KERNELS = [];',
  'program-kernels.ts': `export const PROGRAM_KERNELS = [${await plainGroup('base')}, ${await plainGroup('advsimd')}];`,
};

const forBrowsers: Plugin = {
  name: 'for browsers',
  setup: (bundler) =>
    bundler.onLoad(
      {
        filter:
          /generated.(interpreter.dispatcher|rare.index)\.ts$|interpreter.\w+-kernels\.ts$|compiling.support\.ts$/,
      },
      ({ path }) => ({
        contents: FOR_BROWSERS[basename(path)],
      }),
    ),
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
writeFileSync('dist/support.json', SUPPORT);
// Each of these gets a file, and what several share gets another. A user's bundler then leaves out whole files.
const APART = [
  'errors/error',
  'assembly/disassemble',
  'assembly/describe',
  'assembly/assemble',
  'machine/machine',
  'program/program',
  'check/check',
  'notation/element-texts',
];
const { metafile } = await build({
  ...common,
  metafile: true,
  entryPoints: [
    ...['index', 'notation', 'compile'].map((name) => ({ in: `runtime/${name}.ts`, out: name })),
    ...APART.map((path) => ({ in: `runtime/${path}.ts`, out: `browser/${basename(path)}` })),
  ],
  splitting: true,
  chunkNames: 'browser/[hash]',
  plugins: [forBrowsers],
  charset: 'utf8',
});
// An entry also imports each file that it takes nothing from, of which a user's bundler would warn.
for (const path of Object.keys(metafile.outputs))
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^import "\.\/[\w/]+\.js";\n/gm, ''));
await build({ ...common, entryPoints: ['runtime/strategy.ts'] });
await buildNodeParts();
await buildPlayground();
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' });
cpSync('dist/types', 'dist/types-cjs', { recursive: true });
writeFileSync('dist/types-cjs/package.json', '{ "type": "commonjs" }\n');
