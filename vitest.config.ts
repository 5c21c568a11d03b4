import { defineConfig } from 'vitest/config';

const project = (name: string, include: string, options = {}) => ({
  test: { name, include: [include], testTimeout: 300_000, hookTimeout: 300_000, ...options },
});
const globalSetup = 'tests/support/build.ts';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      // Files share their modules, since loading the kernels again for each would add a fifth to the time.
      project('unit', 'tests/*.test.ts', { globalSetup, isolate: false }),
      project('oracle', 'tests/oracle/*.test.ts', { globalSetup, testTimeout: 600_000 }),
      // Packing rebuilds dist/, so these files take turns.
      project('package', 'tests/package/*.test.ts', { globalSetup, fileParallelism: false }),
    ],
  },
});
