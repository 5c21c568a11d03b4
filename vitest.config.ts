import { defineConfig } from 'vitest/config';

const project = (name: string, include: string, options = {}) => ({
  test: { name, include: [include], testTimeout: 300_000, hookTimeout: 300_000, ...options },
});
const globalSetup = 'tests/support/build.ts';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('unit', 'tests/*.test.ts', { globalSetup }),
      project('oracle', 'tests/oracle/*.test.ts', { testTimeout: 600_000 }),
      // Packing rebuilds dist/, so these files take turns.
      project('package', 'tests/package/*.test.ts', { globalSetup, fileParallelism: false }),
    ],
  },
});
