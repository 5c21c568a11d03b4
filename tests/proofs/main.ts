// `npm run prove`: each strategy's clamps against their specification, for all inputs.
import { Command, Option } from 'commander';
import { printTable, withProgress } from '../../bench/report.js';
import { clampsOf } from '../../codegen/isa/clamps.js';
import { allForms } from '../../codegen/isa/table.js';
import { STRATEGIES } from '../../codegen/js/strategies/index.js';
import { hasPartIn } from '../../codegen/js/strategy.js';
import { STRATEGY_NAMES } from '../../codegen/strategy-names.js';
import { wholeNumber } from '../../runtime/cli/flags.js';
import { startProver, VERDICTS } from './prover.js';

const flags = new Command('npm run prove --')
  .addOption(new Option('--strategy <name>', 'only this strategy').choices(STRATEGY_NAMES))
  .option('--filter <pattern>', 'only forms whose name matches, such as sqadd or _zh', (text) => new RegExp(text, 'i'))
  .option('--kernels-only', 'leaves out the constant shifts of fused blocks')
  .option('--seconds <count>', 'for one query', wholeNumber, 60)
  .parse()
  .opts();

const forms = allForms().filter((form) => clampsOf(form).length > 0 && (flags.filter?.test(form.name) ?? true));
const tasks = STRATEGIES.filter(({ name }) => name === (flags.strategy ?? name)).flatMap((strategy) =>
  forms.filter((form) => hasPartIn(strategy, form)).map((form) => ({ strategy, form })),
);
if (tasks.length === 0) throw new Error('no strategy covers a form that matches: names look like sqadd_zh_merging');

const prover = await startProver(flags.seconds);
const results = await withProgress('proving', tasks, async ({ strategy, form }) => {
  const { verdict, command } = await prover.prove(strategy, form, !flags.kernelsOnly);
  if (!command) return { strategy, form, verdict };
  console.log(
    `\nWRONG: ${form.name} with the ${strategy.name} strategy, in its result, its flag or a range. To see it:\n${command}`,
  );
  process.exit(1);
});
await prover.close();

const count = (strategy, verdict) =>
  String(results.filter((each) => each.strategy === strategy && each.verdict === verdict).length);
const rows = [...new Set(tasks.map(({ strategy }) => strategy))].map((strategy) => [
  strategy.name,
  ...Object.keys(VERDICTS).map((verdict) => count(strategy, verdict)),
]);
printTable(`Forms, from ${prover.queries()} different queries in ${(performance.now() / 1000).toFixed(0)} s`, [
  ['strategy', ...Object.keys(VERDICTS)],
  ...rows,
]);
for (const [verdict, explanation] of Object.entries(VERDICTS)) console.log(`${verdict}: ${explanation}`);
for (const { strategy, form } of results.filter(({ verdict }) => verdict === 'unknown'))
  console.log(`Not proved: ${form.name} with ${strategy.name}`);
