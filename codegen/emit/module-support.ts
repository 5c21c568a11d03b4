// The sources from which `satlane compile` bundles the support code of its modules.

import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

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

/** As `Support` in runtime/compiling/support.ts. */
export async function moduleSupport(): Promise<{ exports: string[]; sources: Record<string, string> }> {
  const common = { format: 'esm', target: 'es2022', outdir: '.', outbase: '.', write: false } as const;
  const { metafile } = await build({
    ...common,
    entryPoints: ['runtime/standalone/index.ts'],
    bundle: true,
    metafile: true,
  });
  const { outputFiles } = await build({
    ...common,
    plugins: [withAddressesWorkedOut],
    entryPoints: Object.keys(metafile.inputs),
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
  });
  return {
    exports: Object.values(metafile.outputs)[0].exports,
    sources: Object.fromEntries(
      outputFiles.map(({ path, text }) => [`/${relative('.', path).replaceAll('\\', '/')}`, text]),
    ),
  };
}
