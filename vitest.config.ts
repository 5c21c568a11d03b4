import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const project = (name: string, include: string, options = {}) => ({
  test: {
    name,
    include: [include],
    setupFiles: ['tests/support/verify-ir.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    ...options,
  },
});
const globalSetup = 'tests/support/build.ts';
const SLOW = 'tests/**/*.slow.test.ts';

/** Vitest takes a file's size for its duration. These are short but slow, and would end alone on one core. */
const isSlow = ({ moduleId }: TestSpecification): boolean =>
  /\/(table\.slow|program|oracle\/forms)\.test\.ts$/.test(moduleId);

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    return [...sorted.filter(isSlow), ...sorted.filter((file) => !isSlow(file))];
  }
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    sequence: { sequencer: SlowFirst },
    projects: [
      // Files share their modules, since loading the kernels again for each would add a fifth to the time.
      project('unit', 'tests/{codegen,runtime,proofs,lint}/**/*.test.ts', {
        globalSetup,
        isolate: false,
        exclude: [SLOW],
      }),
      project('slow', SLOW, { globalSetup, isolate: false }),
      project('oracle', 'tests/oracle/*.test.ts', { globalSetup, testTimeout: 900_000 }),
      // Packing rebuilds dist/, so these files take turns.
      project('package', 'tests/package/*.test.ts', { globalSetup, fileParallelism: false }),
    ],
  },
});
