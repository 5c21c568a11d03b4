// An ESLint rule. The published ones pass over imports of types, which tie two files together just as firmly.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const relativeImports = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName).replace(/\.js$/, '.ts'), pos }));

const importsOnDisk = new Map();

function importsOf(file) {
  if (!importsOnDisk.has(file))
    importsOnDisk.set(file, existsSync(file) ? relativeImports(file, readFileSync(file, 'utf8')) : []);
  return importsOnDisk.get(file);
}

/** The shortest chain of imports from one file to another, by breadth-first search. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const { target } of importsOf(file)) if (!chains.has(target)) chains.set(target, [...chain, target]);
  }
  return undefined;
}

export default {
  meta: { type: 'problem', messages: { cycle: 'This import closes a cycle: {{chain}}.' } },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      for (const { target, pos } of relativeImports(filename, sourceCode.text)) {
        const chain = chainBetween(target, filename)?.map((file) => relative(cwd, file));
        if (chain)
          report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'cycle', data: { chain: chain.join(' > ') } });
      }
    },
  }),
};
