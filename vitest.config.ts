import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { nativeSource } from './tests/support/native-source.js';

const project = (name: string, include: string | string[], options = {}) => ({
  plugins: [nativeSource],
  test: {
    name,
    include: [include].flat(),
    server: { deps: { external: [/\/\.vitest\//] } },
    // The tests make much short-lived garbage.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
    setupFiles: ['tests/support/verify-ir.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    ...options,
  },
});
/** Each test of the command line starts a process, which takes as long as hundreds of other tests. */
const SLOW = ['tests/**/*.slow.test.ts', 'tests/runtime/cli/**/*.test.ts'];

/** These take minutes each, for which `.ci/run` has no time. */
const SOAK = 'tests/**/*.soak.test.ts';

const LOADS_MANY_PROGRAMS = /\/(program|inspection|regions)\//;
const IS_LONG = /\/(every-form\/|oracle\/(forms|programs))/;

/**
 * Each program that is loaded brings a full garbage collection nearer, which is cheap only while the heap is small. So
 * those files go first. Then come the long ones, which Vitest takes for short, and which would end alone on one core.
 */
class BestOrder extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      LOADS_MANY_PROGRAMS.test(moduleId) ? 0 : IS_LONG.test(moduleId) ? 1 : 2;
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  plugins: [nativeSource],
  test: {
    maxWorkers: '100%',
    sequence: { sequencer: BestOrder },
    server: { deps: { external: [/\/\.vitest\//] } },
    globalSetup: ['tests/support/native-source.ts', 'tests/support/build.ts'],
    projects: [
      // Files share their modules, since loading the kernels again for each would add a fifth to the time.
      project('unit', 'tests/{codegen,runtime,proofs,lint}/**/*.test.ts', { isolate: false, exclude: [...SLOW, SOAK] }),
      project('slow', SLOW, { isolate: false }),
      project('oracle', 'tests/oracle/!(*.soak).test.ts', { testTimeout: 900_000 }),
      project('soak', SOAK, { testTimeout: 1_800_000 }),
      // Packing rebuilds dist/, so these files take turns.
      project('package', 'tests/package/*.test.ts', { globalSetup: 'tests/support/build.ts', fileParallelism: false }),
    ],
  },
});
