// Gives a module the support code that it names, and no other.

import { fileURLToPath } from 'node:url';

const ENTRY = '\0module';

/** `source` may use every export of runtime/standalone/index.ts. */
export async function withSupport(source: string): Promise<string> {
  const { rollup } = await import('rollup');
  const support = new URL('modules/runtime/standalone/index.js', import.meta.url);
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
  return output[0].code;
}
