import type { Command } from 'commander';
import { saturatingGroupForms } from '../../../codegen/isa/clamps.js';
import { allForms, saturatingForms } from '../../../codegen/isa/table.js';
import type { Form, Instruction } from '../../../codegen/isa/types.js';
import { isVectorOnly } from '../../../codegen/isa/uses.js';
import { FORMAT_VERSION } from '../../../codegen/js/kernel-abi.js';
import { hasPartIn } from '../../../codegen/js/strategy.js';
import { specialisations } from '../../../codegen/kernel-call.js';
import { describe } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { withSupport } from '../../compiling/bundle.js';
import { printJson, printLines } from '../files/descriptors.js';
import { linkFiles, readProgramFiles } from '../files/program-files.js';
import { addCommand, collectList, formsNamed, vectorLengths } from '../flags.js';
import { loadStrategy, strategyOption } from '../strategies.js';
import { Progress } from '../show/progress.js';
import { ModuleFolder } from '../files/module-folder.js';

interface GenerateFlags {
  readonly vl: string[];
  readonly out: string;
  readonly only?: string[];
  readonly all?: boolean;
  readonly for?: string[];
  readonly strategy?: string;
  readonly json?: boolean;
}

function storable(mnemonics: readonly string[]): Form[] {
  const lacking = mnemonics.find((name) => !formsNamed([name]).some(isVectorOnly));
  if (lacking === undefined) return formsNamed(mnemonics).filter(isVectorOnly);
  throw new SatlaneError(
    'ARGUMENT',
    `only instructions that use nothing but vectors and predicates have stored kernels, and ${describe(lacking)} has no such form`,
  );
}

/** The vector instructions in some files. */
async function usedBy([file, ...link]: readonly string[]): Promise<Instruction[]> {
  const { code } = linkFiles(await readProgramFiles(file, { link }), { backend: 'reference', heapBytes: 0 });
  const used = code.allInstructions().filter(({ form }) => isVectorOnly(form));
  if (used.length > 0) return used;
  throw new SatlaneError('ARGUMENT', `${file} has no instruction that uses only vectors, so it needs no kernels`);
}

async function chosenInstructions({ only, all, for: files }: GenerateFlags): Promise<Instruction[]> {
  const forms = all
    ? allForms().filter(isVectorOnly)
    : only
      ? storable(only)
      : files
        ? []
        : [...saturatingForms(), ...saturatingGroupForms()];
  return [...specialisations(forms, 128).map(({ instruction }) => instruction), ...(files ? await usedBy(files) : [])];
}

async function generate(flags: GenerateFlags): Promise<void> {
  const { out } = flags;
  const request = {
    vectorLengths: vectorLengths(flags.vl),
    instructions: await chosenInstructions(flags),
    strategy: await loadStrategy(flags.strategy),
  };
  const folder = await ModuleFolder.open(out, 'generate');
  const { storedModule } = await import('../../../codegen/emit/stored-module.js');
  const progress = new Progress();
  const { javascript, support, declarations, kernelCount } = await storedModule(request, (fraction) =>
    progress.show(fraction, 'generating'),
  );
  progress.clear();

  const paths = await folder.write(`${javascript}\n${await withSupport(support)}`, declarations);
  const { strategy, instructions, vectorLengths: lengths } = request;
  const forms = [...new Set(instructions.map(({ form }) => form))];
  if (flags.json)
    return printJson({ files: paths, kernels: kernelCount, vectorLengths: lengths, formatVersion: FORMAT_VERSION });
  const coverage = strategy
    ? [
        `${strategy.name} covers ${forms.filter((form) => hasPartIn(strategy, form)).length} of the ${forms.length} forms; any others keep their default.`,
      ]
    : [];
  await printLines([`Wrote ${kernelCount} kernels for VL ${lengths.join(', ')} to ${paths[0]}.`, ...coverage]);
}

export function addGenerate(program: Command): void {
  addCommand(
    program,
    'generate',
    'Writes JavaScript kernels, with types, to call by themselves or for hosts that forbid compiling code at run time.',
    [
      '--vl 384 --out kernels',
      '--vl 512,1024 --only sqadd,sqrdmlah --strategy mask --out kernels',
      '--vl 512 --for dsp.o',
    ],
  )
    .requiredOption('--vl <bits...>', 'one or more vector lengths, or all', collectList)
    .option('--out <folder>', 'where index.js and index.d.ts go', 'kernels')
    .option('--only <mnemonics...>', 'these instructions, in place of the saturating family', collectList)
    .option('--for <files...>', 'the instructions that these objects, libraries or sources use')
    .option('--all', 'every vector instruction')
    .addOption(strategyOption())
    .action(generate);
}
