import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { isSaturatingKind } from '../../../codegen/isa/operations.js';
import { allForms, saturatingForms } from '../../../codegen/isa/table.js';
import type { Form, Instruction } from '../../../codegen/isa/types.js';
import { isVectorOnly } from '../../../codegen/isa/uses.js';
import { FORMAT_VERSION } from '../../../codegen/js/kernel-abi.js';
import { specialisations } from '../../../codegen/kernel-call.js';
import { describe } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { attempt } from '../failure.js';
import { printJson, printLines, writeFully } from '../files/descriptors.js';
import { linkFiles, readProgramFiles } from '../files/program-files.js';
import { Replacement } from '../files/replacement.js';
import { addCommand, collectList, formsNamed, strategyNamed, strategyOption, vectorLengths } from '../flags.js';
import { Progress } from '../show/progress.js';

interface GenerateFlags {
  readonly vl: string[];
  readonly out: string;
  readonly only?: string[];
  readonly all?: boolean;
  readonly for?: string[];
  readonly strategy?: string;
  readonly json?: boolean;
}

/** The first line of every file of code that this command writes. Stored modules have it, so it must never change. */
const MARKER = '// Written by `satlane generate`, which overwrites this file.';
const CODE_FILES = ['index.js', 'index.d.ts'];

function refuseForeignFiles(folder: string): void {
  for (const path of CODE_FILES.map((name) => join(folder, name)).filter((each) => existsSync(each))) {
    if (statSync(path).isFile() && readFileSync(path, 'utf8').trimStart().startsWith(MARKER)) continue;
    throw new SatlaneError(
      'ARGUMENT',
      `${path} was not written by satlane generate, so it is left alone: choose another --out, or remove it`,
    );
  }
}

function isModuleScope(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) !== folder && isModuleScope(dirname(folder));
}

/** Node reads index.js as an ES module only under such a package.json. One is added where it affects no other file. */
function needsManifest(folder: string): boolean {
  if (!existsSync(folder) || readdirSync(folder).every((name) => CODE_FILES.includes(name) || name.startsWith('.')))
    return true;
  if (isModuleScope(resolve(folder))) return false;
  throw new SatlaneError(
    'ARGUMENT',
    `${folder} holds other files and is not in a package of "type": "module", so the kernels would not import: give --out a folder of its own`,
  );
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
  const forms = all ? allForms().filter(isVectorOnly) : only ? storable(only) : files ? [] : saturatingForms();
  return [...specialisations(forms, 128).map(({ instruction }) => instruction), ...(files ? await usedBy(files) : [])];
}

async function generate(flags: GenerateFlags): Promise<void> {
  const { out } = flags;
  const request = {
    vectorLengths: vectorLengths(flags.vl),
    instructions: await chosenInstructions(flags),
    strategy: strategyNamed(flags.strategy),
  };
  const writesManifest = await attempt(`write to ${out}`, () => {
    refuseForeignFiles(out);
    return needsManifest(out);
  });
  const { storedModule } = await import('../../../codegen/emit/stored-module.js');
  const progress = new Progress();
  const { javascript, declarations, kernelCount } = await storedModule(request, (fraction) =>
    progress.show(fraction, 'generating'),
  );
  progress.clear();

  const files = new Map([javascript, declarations].map((text, index) => [CODE_FILES[index], `${MARKER}\n\n${text}`]));
  if (writesManifest) files.set('package.json', '{ "type": "module" }\n');
  await attempt(`write to ${out}`, async () => {
    mkdirSync(out, { recursive: true });
    const replacements: Replacement[] = [];
    for (const [name, text] of files) {
      const replacement = new Replacement(join(out, name));
      replacements.push(replacement);
      await writeFully(replacement.descriptor, Buffer.from(text));
    }
    for (const replacement of replacements) replacement.commit();
  });

  const paths = [...files.keys()].map((name) => join(out, name));
  const { strategy, instructions, vectorLengths: lengths } = request;
  const forms = [...new Set(instructions.map(({ form }) => form))];
  if (flags.json)
    return printJson({ files: paths, kernels: kernelCount, vectorLengths: lengths, formatVersion: FORMAT_VERSION });
  const coverage = strategy
    ? [
        `${strategy.name} covers ${forms.filter((form) => isSaturatingKind(form.operation.kind) && strategy.covers(form)).length} of the ${forms.length} forms; any others keep their default.`,
      ]
    : [];
  await printLines([`Wrote ${kernelCount} kernels for VL ${lengths.join(', ')} to ${paths[0]}.`, ...coverage]);
}

export function addGenerate(program: Command): void {
  addCommand(
    program,
    'generate',
    'Writes JavaScript kernels, with types, for hosts that forbid compiling code at run time.',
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
