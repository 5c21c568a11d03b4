import { defineConfig } from 'vitest/config';

const project = (name: string, include: string) => ({
  test: { name, include: [include], testTimeout: 300_000, hookTimeout: 300_000 },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', 'tests/*.test.ts'),
      project('oracle', 'tests/oracle/*.test.ts'),
      project('package', 'tests/package/*.test.ts'),
    ],
  },
});
