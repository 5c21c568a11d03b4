// Gives a module the support code that it names, and no other.

import { readSupport } from './support.js';

const ENTRY = '/module.js';
const NUMBER = /^const [A-Z][\w$]* = -?[\d *<e]+;\n/gm;

/** `source` may use every export of runtime/standalone/index.ts. */
export async function withSupport(source: string): Promise<string> {
  const { rollup } = await import('rollup');
  const { exports, sources } = readSupport();
  const entry = `import { ${exports.join(', ')} } from './runtime/standalone/index.js';\n${source}`;
  const bundle = await rollup({
    input: ENTRY,
    treeshake: 'smallest',
    plugins: [
      {
        name: 'support',
        resolveId: (path, importer = '') => new URL(path, `file://${importer}`).pathname,
        load: (path) => (path === ENTRY ? entry : sources[path]),
      },
    ],
    onwarn: ({ message }) => {
      throw new Error(message);
    },
  });
  const { output } = await bundle.generate({ format: 'es' });
  await bundle.close();
  // A user's minifier folds a constant into its uses only where it stands before all other code.
  const { code } = output[0];
  return [...(code.match(NUMBER) ?? []), code.replace(NUMBER, '')].join('');
}
