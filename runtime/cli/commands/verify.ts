import { Option, type Command } from 'commander';
import { isInFamily } from '../../../codegen/isa/table.js';
import type { Form, Instruction } from '../../../codegen/isa/types.js';
import { isVectorOnly, needsProgram } from '../../../codegen/isa/uses.js';
import { hasPartIn } from '../../../codegen/js/strategy.js';
import { kernelName, specialisations } from '../../../codegen/kernel-call.js';
import { SatlaneError } from '../../errors/error.js';
import type { Machine } from '../../machine/machine.js';
import { checkingMachine, runsAt, Verifier, type Mismatch } from '../../verification/verify.js';
import { printJson, printLines } from '../files/descriptors.js';
import { addCommand, collectList, formsNamed, vectorLengths, wholeNumber } from '../flags.js';
import { loadKernels, strategyAsOption } from '../machine-flags.js';
import { mismatchReport } from '../show/mismatch.js';
import { Progress } from '../show/progress.js';
import { loadStrategy, strategyOption } from '../strategies.js';

interface VerifyFlags {
  readonly kernels?: string;
  readonly strategy?: string;
  readonly backend?: 'wasm' | 'js' | 'auto';
  readonly vl?: string[];
  readonly only?: string[];
  readonly cases: number;
  readonly seed: string;
  readonly json?: boolean;
}

const DEFAULT_LENGTHS = [128, 256, 512];

function reportMismatch(mismatch: Mismatch, cpu: Machine, { kernels, strategy, json }: VerifyFlags): Promise<void> {
  process.exitCode = 1;
  const machine = kernels ? ['--kernels', kernels] : strategy ? ['--strategy', strategy] : ['--backend', cpu.backend];
  const report = mismatchReport(mismatch, cpu.vl, machine);
  return json ? printJson(report.json) : printLines(report.lines);
}

async function verify(flags: VerifyFlags): Promise<void> {
  const kernels = flags.kernels === undefined ? undefined : await loadKernels(flags.kernels);
  const lengths = flags.vl ? vectorLengths(flags.vl) : (kernels?.vectorLengths ?? DEFAULT_LENGTHS);
  const strategy = await loadStrategy(flags.strategy);
  const machines = lengths.map((vl) =>
    checkingMachine({ vl, kernels, backend: flags.backend, ...strategyAsOption(strategy) }),
  );
  const forms = formsNamed(flags.only)
    .filter((form) => (kernels ? isVectorOnly(form) : !needsProgram(form)))
    .filter((form) => !strategy || hasPartIn(strategy, form));
  const progress = new Progress();
  const verified = new Set<Form>();
  let cases = 0;
  for (const [done, cpu] of machines.entries()) {
    // A module may hold only some kernels, and those that stand in for the rest are not what is being checked.
    const isHeld = (instruction: Instruction): boolean =>
      !kernels || kernelName({ instruction, vl: cpu.vl }) in kernels.kernels;
    const verifier = new Verifier(cpu, isHeld);
    for (const [index, form] of forms.entries()) {
      if (!runsAt(form, cpu.vl)) continue;
      if (kernels && !specialisations([form], cpu.vl).some(({ instruction }) => isHeld(instruction))) continue;
      progress.show((done + index / forms.length) / machines.length, `VL ${cpu.vl}: ${form.name}`);
      const mismatch = verifier.firstMismatch(
        form,
        flags.cases * (isInFamily(form) ? 2 ** form.fields.r.length : 1),
        flags.seed,
      );
      if (mismatch) {
        progress.clear();
        return reportMismatch(mismatch, cpu, flags);
      }
      verified.add(form);
    }
    const mismatch = verifier.firstBlockMismatch([...verified], flags.cases, flags.seed);
    if (mismatch) {
      progress.clear();
      return reportMismatch(mismatch, cpu, flags);
    }
    cases += verifier.checked;
  }
  progress.clear();
  if (cases === 0)
    throw new SatlaneError(
      'ARGUMENT',
      'nothing was checked: --cases must be at least 1, and the kernels or the strategy must have some of the instructions',
    );
  const subject = flags.kernels ?? flags.strategy ?? `the ${machines[0].backend} backend`;
  if (flags.json) return printJson({ ok: true, forms: verified.size, vectorLengths: lengths, cases });
  await printLines([
    `OK: ${subject} agrees with the reference on ${cases} cases of ${verified.size} forms at VL ${lengths.join(', ')}.`,
  ]);
}

export function addVerify(program: Command): void {
  addCommand(
    program,
    'verify',
    'Checks a kernel module, a strategy or a backend against the reference, on every shift, index and rotation, and on random cases, blocks and streams.',
    ['--kernels kernels', '--strategy ./mine.mjs', '--backend js --vl 384 --only sqrshl'],
  )
    .option('--kernels <path>', 'a module written by satlane generate')
    .addOption(strategyOption())
    .addOption(new Option('--backend <name>', 'by default the fastest').choices(['wasm', 'js', 'auto']))
    .option('--vl <bits...>', `by default those of the kernels, or ${DEFAULT_LENGTHS.join(', ')}`, collectList)
    .option('--only <mnemonics...>', 'only these instructions', collectList)
    .option('--cases <count>', 'cases for each kernel and vector length', wholeNumber, 50)
    .option('--seed <text>', 'chooses other cases', '1')
    .action(verify);
}
