import { execSync } from 'node:child_process';

/** The command line, and hosts with other flags, are tested on what users get. */
export function setup() {
  if (!process.env.SATLANE_IS_BUILT) execSync('npm run --silent build', { stdio: 'inherit' });
}
