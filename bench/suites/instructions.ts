import { saturatingForms } from '../../codegen/isa/table.js';
import type { Form } from '../../codegen/isa/types.js';
import { type ChainTimings, type Engine, isCore, timeChain } from '../chains.js';
import { geometricMean } from '../measure.js';
import { figure, printTable, saveJson, targetRow, withMargin, withProgress } from '../report.js';
import type { Suite, SuiteOptions } from '../suite.js';

interface Group {
  readonly name: string;
  readonly includes: (form: Form) => boolean;
  readonly engines: readonly Engine[];
  readonly lengths: readonly number[];
  /** Speed as a multiple of QEMU's, at the first of `lengths`. */
  readonly targets: Partial<Record<Engine, number>>;
}

const CORE: Group = {
  name: 'core SVE',
  includes: isCore,
  engines: ['qemu', 'wasm', 'exec', 'js', 'reference'],
  lengths: [512, 128, 2048],
  targets: { wasm: 7, exec: 1, js: 1.2 },
};
const WHOLE_FAMILY: readonly Group[] = [
  {
    name: 'all SVE',
    includes: ({ isa }) => isa === 'sve',
    engines: ['qemu', 'wasm'],
    lengths: [512, 128, 2048],
    targets: { wasm: 4.5 },
  },
  {
    name: 'all AdvSIMD',
    includes: ({ isa }) => isa === 'advsimd',
    engines: ['qemu', 'wasm'],
    lengths: [128],
    targets: { wasm: 4 },
  },
];

interface Result {
  readonly group: string;
  readonly vl: number;
  readonly forms: readonly ({ readonly form: string } & ChainTimings)[];
  readonly timesQemu: Partial<Record<Engine, number>>;
}

const speedUp = (timings: ChainTimings, engine: Engine): number =>
  (timings.qemu?.nanoseconds ?? NaN) / (timings[engine]?.nanoseconds ?? NaN);

async function timeGroup(
  group: Group,
  vl: number,
  selected: readonly Form[],
  { qemu, isFiltered }: SuiteOptions,
): Promise<Result> {
  const title = `${group.name}, VL ${vl}`;
  const forms = await withProgress(title, selected, async (form) => ({
    form: form.name,
    ...(await timeChain(form, vl, group.engines, qemu, { rounds: group === CORE ? 20 : 4, time: 6 })),
  }));
  if (group === CORE || isFiltered || !qemu) {
    const rows = forms.map((row) => [row.form, ...group.engines.map((engine) => withMargin(row[engine]))]);
    printTable(`${title}: nanoseconds for each instruction`, [['form', ...group.engines], ...rows]);
  }
  const timesQemu: Result['timesQemu'] = {};
  if (!qemu) return { group: group.name, vl, forms, timesQemu };
  const rows = (Object.keys(group.targets) as Engine[]).map((engine) => {
    const mean = (timesQemu[engine] = geometricMean(forms.map((row) => speedUp(row, engine))));
    const hasTarget = vl === group.lengths[0] && !isFiltered;
    return targetRow(engine, mean, 'x', hasTarget ? ['>=', group.targets[engine] as number] : undefined);
  });
  printTable(`${title}: speed as a multiple of QEMU's, geometric mean of ${forms.length} forms`, rows);
  for (const engine of Object.keys(group.targets) as Engine[]) {
    const slower = forms
      .filter((row) => speedUp(row, engine) < 1)
      .map((row) => `${row.form} ${figure(speedUp(row, engine))}x`);
    console.log(`Slower than QEMU on ${engine}: ${slower.join(', ') || 'none'}`);
  }
  return { group: group.name, vl, forms, timesQemu };
}

export const instructions: Suite = async (options) => {
  const results: Result[] = [];
  for (const group of options.core ? [CORE] : [CORE, ...WHOLE_FAMILY]) {
    const selected = saturatingForms().filter((form) => group.includes(form) && options.selects(form));
    for (const vl of selected.length > 0 ? (options.vl ?? group.lengths) : []) {
      const result = await timeGroup(group, vl, selected, options);
      results.push(result);
      if (vl === group.lengths[0] && result.timesQemu.wasm)
        options.bars.push([`Chains of ${group.name} forms, VL ${vl}`, result.timesQemu.wasm]);
    }
  }
  if (results.length === 0) throw new Error('no form matches the filters: names look like sqadd_zh_merging');
  saveJson(options.out, 'instructions', results);
};
