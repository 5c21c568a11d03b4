// The package for Node, in parts that are each loaded when something in them is first used. Parsing is most of the
// time of an import, and most programs need few parts. Only CommonJS can put off a load and stay synchronous, and the
// bundler splits only ES modules, so each part is an entry point of its own.

import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { GROUP_NAMES, type KernelGroup } from '../interpreter/abi.js';

/** A module belongs to the first part that matches its path. */
const PARTS: readonly (readonly [name: string, paths: RegExp])[] = [
  ['rare-rows', /^codegen\/isa\/(rows\/rare\/|operands\/(groups|matrix))/],
  ['rare', /\/rare\/|^codegen\/cipher-tables/],
  [
    'float',
    /^codegen\/(softfloat\/|float-(jobs|tables)|isa\/rows\/float)|^runtime\/(reference\/float\/|backends\/float)/,
  ],
  ['core', /^codegen\/(\w[\w-]*|isa\/(lanes|relocations|operands\/tokens|bit-masks))$/],
  ['core', /^codegen\/interpreter\/(abi|quick-decoding)$|^generated\/interpreter\/|^runtime\/backends\/tiers\/tiered/],
  [
    'rows',
    /^codegen\/isa\/(rows\/(?!pairs|.*saturating)|aliases\/|provenance|formats\/(general|memory|.*moves)|operands\/(constants|.*addresses))/,
  ],
  ['isa', /^codegen\/isa\//],
  ['compiler', /^codegen\/(ir|lift)\//],
  ['wasm', /^codegen\/(wasm|interpreter)\//],
  ['js', /^codegen\/js\/|^runtime\/backends\/js/],
  ['emit', /^codegen\/emit\//],
  ['kernels', /^generated\//],
  [
    'listing',
    /^runtime\/assembly\/(read\/(listing|columns)|describe|functions|other-mnemonics)$|^runtime\/link\/text$/,
  ],
  ['assembly', /^runtime\/assembly\//],
  ['reference', /^runtime\/(reference\/|machine\/(lanes|tiles))/],
  ['inspection', /^runtime\/((inspection|check)\/|notation)/],
  ['debug', /^runtime\/(link\/dwarf|declarations|calls\/declared)\//],
  [
    'extras',
    /^runtime\/(blocks\/(stream|ports|batch)|machine\/(snapshot|streaming|register-names|lengths)|calls\/(static|needs|trace))/,
  ],
  ['extras', /^runtime\/(backends\/(host-memory\/|kernel-module)|decode\/extensions|errors\/suggestions)/],
  ['libc', /^runtime\/libc\//],
  [
    'program',
    /^runtime\/(program|calls|link|standalone|backends\/tiers)\/|^runtime\/backends\/(interpreter\/decoded|across)/,
  ],
  ['compiling', /^runtime\/compil(ing\/|e$)/],
  ['command', /^runtime\/(cli|verification)\//],
  ['core', /^runtime\//],
];

/** Each entry point of the library, by the name of its file for Node. */
const LIBRARIES = { node: 'runtime/index', 'node-notation': 'runtime/notation', 'node-compile': 'runtime/compile' };
const COMMAND = 'runtime/cli/main';
const COMMON: BuildOptions = { bundle: true, platform: 'node', target: 'node20', packages: 'external', outdir: 'dist' };

const moduleOf = (path: string): string =>
  relative('.', path)
    .replaceAll('\\', '/')
    .replace(/\.[jt]s$/, '');
const partOf = (module: string): string => (PARTS.find(([, paths]) => paths.test(module)) as (typeof PARTS)[number])[0];
const groupIn = (module: string): string | undefined =>
  GROUP_NAMES.find((name) => module === `generated/interpreter/${name}`);

/**
 * What an import from another part gets. The bundler gives each importer an object with this prototype, so the first
 * use of a name loads the part and copies that export there. Later uses read a plain property. Copying all at once would
 * turn the object into a hash table.
 */
const LAZY = `const lazily = (load) => Object.create(new Proxy({}, {
  get: (_, name, importer) => name === '__esModule' ? undefined : Object.defineProperty(importer, name, { value: load()[name] })[name],
}));`;

/** The interpreter's kernels are data, which loads several times faster as JSON. */
function standInFor(module: string): string {
  const group = groupIn(module);
  return group
    ? `export const ${group}Kernels = () => require('./${group}.json');`
    : `module.exports = lazily(() => require('./${partOf(module)}.cjs')['${module}']);`;
}

const otherPartsApart = (part: string): Plugin => ({
  name: 'other parts apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, namespace }) => {
      if (namespace === 'part') return { path, external: true };
      const module = moduleOf(join(resolveDir, path));
      return partOf(module) === part && !groupIn(module) ? undefined : { path: module, namespace: 'part' };
    });
    bundler.onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({ contents: standInFor(path) }));
  },
});

/** The modules that a part other than their own imports. */
function sharedModules({ inputs }: Metafile): string[] {
  const shared = Object.entries(inputs).flatMap(([importer, { imports }]) =>
    imports
      .flatMap(({ path, external }) => (external ? [] : moduleOf(path)))
      .filter((module) => partOf(module) !== partOf(moduleOf(importer))),
  );
  return [...new Set([...Object.values(LIBRARIES), COMMAND, ...shared])].filter((module) => !groupIn(module)).sort();
}

async function buildPart(part: string, modules: readonly string[]): Promise<void> {
  const url = ['command', 'compiling'].includes(part)
    ? "const moduleUrl = require('node:url').pathToFileURL(__filename).href;"
    : '';
  await build({
    ...COMMON,
    stdin: {
      contents: modules.map((module) => `export * as "${module}" from './${module}.js';`).join('\n'),
      resolveDir: '.',
    },
    outdir: undefined,
    outfile: `dist/${part}.cjs`,
    platform: 'neutral',
    format: 'cjs',
    plugins: [otherPartsApart(part)],
    banner: { js: `'use strict';\n${LAZY}\n${url}` },
    define: { 'import.meta.url': 'moduleUrl' },
    // Shorter text parses sooner. The parts that define public classes keep their names, which a user sees.
    minifyWhitespace: true,
    minifyIdentifiers: part !== 'core' && part !== 'program',
    minifySyntax: part === 'kernels',
    lineLimit: 200,
  });
}

/** An ES module reads every export at once, so the functions are wrapped. The classes are in the core anyway. */
function writeEntry(file: string, module: string, names: readonly string[]): void {
  const exported = names.map((name) =>
    /^[A-Z]/.test(name)
      ? `exports.${name} = library.${name};`
      : `let ${name};\nexports.${name} = (...args) => (${name} ??= library.${name})(...args);`,
  );
  const head = `'use strict';\nconst library = require('./${partOf(module)}.cjs')['${module}'];`;
  writeFileSync(`dist/${file}.cjs`, `${head}\n${exported.join('\n')}\n`);
  writeFileSync(`dist/${file}.js`, `export { ${names.join(', ')} } from './${file}.cjs';\n`);
}

export async function buildNodeParts(): Promise<void> {
  const entryPoints = Object.entries({ ...LIBRARIES, command: COMMAND }).map(([out, module]) => ({
    in: `${module}.ts`,
    out,
  }));
  const { metafile } = await build({ ...COMMON, entryPoints, format: 'esm', write: false, metafile: true });
  const shared = sharedModules(metafile);
  await Promise.all(
    [...new Set(shared.map(partOf))].map((part) =>
      buildPart(
        part,
        shared.filter((module) => partOf(module) === part),
      ),
    ),
  );
  for (const name of GROUP_NAMES) writeFileSync(`dist/${name}.json`, JSON.stringify(await kernelGroup(name)));

  for (const [name, module] of Object.entries(LIBRARIES))
    writeEntry(name, module, metafile.outputs[`dist/${name}.js`].exports);
  const launcher = [
    '#!/usr/bin/env node',
    "import module from 'node:module';",
    'module.enableCompileCache?.();',
    "module.createRequire(import.meta.url)('./command.cjs');",
    '',
  ];
  writeFileSync('dist/cli.js', launcher.join('\n'), { mode: 0o755 });
}

export async function kernelGroup(name: string): Promise<KernelGroup> {
  const exports = (await import(`../../generated/interpreter/${name}.js`)) as Record<string, () => KernelGroup>;
  return exports[`${name}Kernels`]();
}
