import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { LANE_SIZES } from '../codegen/isa/lanes.js';
import { widestLane } from '../codegen/isa/shapes.js';
import { STRATEGIES } from '../codegen/js/strategies/index.js';
import { checkVectorLength } from '../runtime/machine/options.js';
import { builtIns } from './built-ins/suite.js';
import { ratioChart } from './charts.js';
import { floats } from './floats/suite.js';
import { firstCalls } from './functions/first-calls.js';
import { functions } from './functions/suite.js';
import { kernels } from './kernels/suite.js';
import { libraries } from './libraries/suite.js';
import { matrices } from './matrices/suite.js';
import { Qemu } from './qemu/harness.js';
import { hasToolchain, INSTALL_HINT, qemuVersion } from './qemu/toolchain.js';
import { HOST, saveFile } from './report.js';
import { strategies } from './strategies/suite.js';
import type { Suite, SuiteOptions } from './suite.js';
import { budgets } from './suites/budgets.js';
import { calls } from './suites/calls.js';
import { changing } from './suites/changing.js';
import { checking } from './suites/checking.js';
import { compiling } from './suites/compiling.js';
import { examples } from './suites/examples.js';
import { hosts } from './suites/hosts.js';
import { inspection } from './suites/inspection.js';
import { instructions } from './suites/instructions.js';
import { jsStreams } from './suites/js-streams.js';
import { modules } from './suites/modules.js';
import { streams } from './suites/streams.js';

/** Compiling comes first, since it is slower in a process that holds thousands of modules. */
const SUITES: Readonly<Record<string, Suite>> = {
  compiling,
  calls,
  hosts,
  libraries,
  modules,
  'first-calls': firstCalls,
  functions,
  floats,
  kernels,
  matrices,
  'built-ins': builtIns,
  inspection,
  checking,
  instructions,
  changing,
  examples,
  streams,
  'js-streams': jsStreams,
  budgets,
  strategies,
};
const USES_QEMU: readonly Suite[] = [
  libraries,
  firstCalls,
  functions,
  floats,
  kernels,
  matrices,
  builtIns,
  instructions,
  changing,
  examples,
];

interface Flags extends Pick<SuiteOptions, 'out' | 'js' | 'core' | 'strategy'> {
  readonly vl?: string[];
  readonly filter?: RegExp;
  readonly bits?: string[];
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text, 'i');
  } catch {
    throw new InvalidArgumentError('It must be a regular expression.');
  }
}

async function runSuites(names: string[], { filter, bits, vl, ...flags }: Flags): Promise<void> {
  const suites =
    names.length > 0
      ? names.map((name) => SUITES[name])
      : Object.values(SUITES).filter((suite) => suite !== strategies);
  const lengths = vl?.map((text) => checkVectorLength(Number(text)));
  const wantsQemu = suites.some((suite) => USES_QEMU.includes(suite));
  const qemu = wantsQemu && hasToolchain() ? new Qemu() : undefined;
  console.log(HOST + (qemu ? `, QEMU ${qemuVersion()}` : ''));
  if (wantsQemu && !qemu)
    console.log(`QEMU or its cross compiler is missing, so nothing is compared with it. ${INSTALL_HINT}`);
  const options: SuiteOptions = {
    ...flags,
    qemu,
    bars: [],
    vl: lengths,
    filter,
    isFiltered: Boolean(filter ?? bits),
    selects: (form) => (filter?.test(form.name) ?? true) && (bits?.includes(String(widestLane(form))) ?? true),
  };
  try {
    for (const suite of suites) await suite(options);
    if (options.bars.length > 0) saveFile(options.out, 'speed.svg', await ratioChart(options.bars));
  } finally {
    qemu?.close();
  }
}

await new Command('npm run bench --')
  .addArgument(
    new Argument('[suites...]', 'what to measure; by default all but strategies').choices(Object.keys(SUITES)),
  )
  .option('--js', 'also times whole functions on the js backend')
  .option('--core', 'only the core SVE forms')
  .option('--filter <pattern>', 'only forms and functions whose name matches, such as sqadd or _zh_', pattern)
  .addOption(
    new Option('--bits <sizes...>', 'only forms whose widest lane has this size').choices(LANE_SIZES.map(String)),
  )
  .addOption(new Option('--strategy <names...>', 'only these strategies').choices(STRATEGIES.map(({ name }) => name)))
  .option('--vl <bits...>', 'vector lengths; strategies uses the first')
  .option('--out <folder>', 'where JSON and charts go', 'bench-results')
  .action(runSuites)
  .parseAsync()
  .catch((error: Error) => {
    console.error(`bench: ${error.message}`);
    process.exitCode = 1;
  });
