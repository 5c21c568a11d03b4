// The code of runtime/standalone/ and all that it imports, as `npm run build` has written it. A browser gets it inline.

import { createRequire } from 'node:module';

export interface Support {
  /** Of runtime/standalone/index.ts. */
  readonly exports: readonly string[];
  /** By their paths from the package's root, with a slash in front. */
  readonly sources: Readonly<Record<string, string>>;
}

export function readSupport(): Support {
  const require = createRequire(import.meta.url);
  return require(require.resolve('satlane/package.json').replace(/package\.json$/, 'dist/support.json')) as Support;
}
