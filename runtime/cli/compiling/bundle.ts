// Gives a module the support code that it names, and no other.

import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ENTRY = '\0module';
const NUMBER = /^const [A-Z][\w$]* = -?[\d *<e]+;\n/gm;

/** `source` may use every export of runtime/standalone/index.ts. */
export async function withSupport(source: string): Promise<string> {
  const { rollup } = await import('rollup');
  const manifest = createRequire(import.meta.url).resolve('satlane/package.json');
  const support = new URL('dist/modules/runtime/standalone/index.js', pathToFileURL(manifest));
  const names = Object.keys((await import(support.href)) as object);
  const entry = `import { ${names.join(', ')} } from ${JSON.stringify(fileURLToPath(support))};\n${source}`;
  const bundle = await rollup({
    input: ENTRY,
    treeshake: 'smallest',
    plugins: [
      { name: 'entry', resolveId: (id) => (id === ENTRY ? id : null), load: (id) => (id === ENTRY ? entry : null) },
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
