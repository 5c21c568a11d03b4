// The package for Node, in parts that are each loaded when something in them is first used. Parsing is most of the
// time of an import, and most programs need few parts. Only CommonJS can put off a load and stay synchronous.

import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, transform, type Plugin } from 'esbuild';
import { GROUP_NAMES, type KernelGroup } from '../interpreter/abi.js';

/** A module belongs to the first part that matches its path. */
const PARTS: readonly (readonly [name: string, paths: RegExp])[] = [
  [
    'float',
    /^codegen\/(softfloat\/|float-(jobs|tables)|isa\/rows\/float)|^runtime\/(reference\/float\/|backends\/float)/,
  ],
  ['core', /^codegen\/(\w[\w-]*|isa\/(lanes|relocations|operands\/tokens|bit-masks))$/],
  [
    'rows',
    /^codegen\/isa\/(rows\/(?!pairs|.*saturating)|aliases\/|provenance|formats\/(general|memory|.*moves)|operands\/(constants|.*addresses))/,
  ],
  ['isa', /^codegen\/isa\//],
  ['compiler', /^codegen\/(ir|lift)\//],
  ['wasm', /^codegen\/wasm\//],
  ['js', /^codegen\/js\/|^runtime\/backends\/js/],
  ['emit', /^codegen\/emit\//],
  ['kernels', /^generated\/(?!interpreter)/],
  [
    'listing',
    /^runtime\/assembly\/(read\/(listing|columns)|describe|functions|other-mnemonics)$|^runtime\/link\/text$/,
  ],
  ['assembly', /^runtime\/assembly\//],
  ['reference', /^runtime\/reference\//],
  ['inspection', /^runtime\/(inspection|check|notation)\//],
  ['debug', /^runtime\/(link\/dwarf|declarations|calls\/declared)\//],
  ['libc', /^runtime\/libc\//],
  [
    'program',
    /^runtime\/(program|calls|link|backends\/tiers)\/|^codegen\/interpreter\/|^generated\/interpreter\/count$/,
  ],
  ['command', /^runtime\/(cli|verification)\//],
  ['core', /^runtime\//],
];

/** These hold data, which loads several times faster as JSON. */
const GROUP_PATH = /^generated\/interpreter\/(?!count)(\w+)$/;

const moduleOf = (path: string): string =>
  relative('.', path)
    .replaceAll('\\', '/')
    .replace(/\.[jt]s$/, '');
const partOf = (module: string): string => (PARTS.find(([, paths]) => paths.test(module)) as (typeof PARTS)[number])[0];

/** Stands for a module until the first use, when the variable that holds it gets the module itself. */
const LAZY = 'const lazily = (load) => new Proxy({}, { get: (_, name) => load()[name] });';
const REQUIRED = /^var (\w+) = (?:__toESM\()?require\("(\.\/[\w.]+)#([\w/-]+)"\)(?:, 1\))?;$/gm;

function withLazyImports(text: string): string {
  return text
    .replace(REQUIRED, (_, name: string, file: string, module: string) => {
      const group = GROUP_PATH.exec(module)?.[1];
      return group
        ? `var ${name} = { ${group}Kernels: () => require("${file}") };`
        : `var ${name} = lazily(() => ${name} = { ...require("${file}")["${module}"] });`;
    })
    .replace(/import\("(\.\/[\w.]+)#([\w/-]+)"\)/g, 'Promise.resolve(require("$1")["$2"])');
}

/** Gives a part's text, and adds the modules that it uses of other parts to `used`. */
async function buildPart(name: string, modules: readonly string[], used: Set<string>): Promise<string> {
  const contents = modules.map((module) => `export * as "${module}" from './${module}.js';`).join('\n');
  const otherParts: Plugin = {
    name: 'other parts',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const module = moduleOf(join(resolveDir, path));
        const group = GROUP_PATH.exec(module)?.[1];
        if (!group && partOf(module) === name) return undefined;
        if (!group) used.add(module);
        return { path: `./${group ? `${group}.json` : `${partOf(module)}.cjs`}#${module}`, external: true };
      }),
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'cjs',
    target: 'node20',
    packages: 'external',
    write: false,
    minify: name === 'kernels',
    plugins: [otherParts],
    define: { 'import.meta.url': 'moduleUrl' },
  });
  const url = outputFiles[0].text.includes('moduleUrl')
    ? "const moduleUrl = require('node:url').pathToFileURL(__filename).href;\n"
    : '';
  const text = `"use strict";\n${LAZY}\n${url}${withLazyImports(outputFiles[0].text)}`;
  // Shorter text parses sooner. The parts that define public classes keep their names, which a user sees.
  const minifyIdentifiers = name !== 'core' && name !== 'program';
  return (await transform(text, { format: 'cjs', minifyWhitespace: true, minifyIdentifiers, lineLimit: 200 })).code;
}

/** What `runtime/index.ts` exports, by the module that has it. */
function publicValues(): [name: string, module: string][] {
  const lines = readFileSync('runtime/index.ts', 'utf8').matchAll(/^export \{([^}]*)\} from '\.(.*)\.js';/gm);
  return [...lines].flatMap(([, names, path]) =>
    names
      .split(',')
      .flatMap((name): [string, string][] => (/^\s*\w+\s*$/.test(name) ? [[name.trim(), `runtime${path}`]] : [])),
  );
}

export async function buildNodeParts(): Promise<void> {
  const values = publicValues();
  const used = new Set([...values.map(([, module]) => module), 'runtime/cli/main']);
  const built = new Map<string, string>();
  // A part is built again when another turns out to use more of it.
  for (let count = 0; count < used.size;) {
    count = used.size;
    for (const name of new Set(PARTS.map(([part]) => part))) {
      const modules = [...used].filter((module) => partOf(module) === name).sort();
      if (modules.length > 0 && built.get(name) !== modules.join())
        writeFileSync(`dist/${name}.cjs`, await buildPart(name, modules, used));
      built.set(name, modules.join());
    }
  }
  for (const name of GROUP_NAMES) writeFileSync(`dist/${name}.json`, JSON.stringify(await kernelGroup(name)));

  const exported = values.map(([name, module]) => {
    const value = `require('./${partOf(module)}.cjs')['${module}'].${name}`;
    return partOf(module) === 'core'
      ? `exports.${name} = ${value};`
      : `let ${name};\nexports.${name} = (...args) => (${name} ??= ${value})(...args);`;
  });
  writeFileSync('dist/node.cjs', `'use strict';\n${exported.join('\n')}\n`);
  writeFileSync('dist/node.js', `export { ${values.map(([name]) => name).join(', ')} } from './node.cjs';\n`);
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
