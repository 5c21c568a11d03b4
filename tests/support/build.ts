import { execSync } from 'node:child_process';

/** The command line, and hosts with other flags, are tested on what users get. Only the package needs all of dist/. */
export async function setup({ name }) {
  if (process.env.SATLANE_IS_BUILT) return;
  if (name === 'package') execSync('npm run --silent build', { stdio: 'inherit' });
  else await (await import('../../codegen/emit/node-parts.js')).buildNodeParts();
}
