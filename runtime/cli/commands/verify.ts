import { Option, type Command } from 'commander';
import { instructionText } from '../../../codegen/isa/syntax.js';
import { isInFamily } from '../../../codegen/isa/table.js';
import type { Form, Instruction } from '../../../codegen/isa/types.js';
import { isVectorOnly, needsProgram } from '../../../codegen/isa/uses.js';
import { kernelName, specialisations } from '../../../codegen/kernel-call.js';
import { SatlaneError } from '../../errors/error.js';
import { lanesOf } from '../../machine/lanes.js';
import type { Machine } from '../../machine/machine.js';
import { parseRegisterName, registersOf, type RegisterName } from '../../machine/register-names.js';
import { scratchCopy, type State } from '../../verification/state.js';
import { checkingMachine, Verifier, type Mismatch } from '../../verification/verify.js';
import { printJson, printLines } from '../files/descriptors.js';
import { addCommand, collectList, formsNamed, shellQuoted, vectorLengths, wholeNumber } from '../flags.js';
import { loadKernels } from '../machine-flags.js';
import { stateJson, stateLines } from '../show/final-state.js';
import { laneRow, type LaneRow } from '../show/lanes.js';
import { Progress } from '../show/progress.js';

interface VerifyFlags {
  readonly kernels?: string;
  readonly backend?: 'wasm' | 'js' | 'auto';
  readonly vl?: string[];
  readonly only?: string[];
  readonly cases: number;
  readonly seed: string;
  readonly json?: boolean;
}

const textOf = (instructions: readonly Instruction[]): string =>
  instructions.map((each) => instructionText(each)).join('; ');

const DEFAULT_LENGTHS = [128, 256, 512];

const rowOf = (state: State, register: RegisterName): LaneRow =>
  laneRow(lanesOf(scratchCopy(state), register, true), 'signed');

/** A command that repeats the case, and the lanes that it should print. */
function reproduction(
  { instructions, before, expected, path }: Mismatch,
  cpu: Machine,
  flags: VerifyFlags,
): { command: string; row: LaneRow } {
  const written = instructions.flatMap((each) => registersOf(each, 'writes', true)).reverse();
  const rows = [...written, ...instructions.flatMap((each) => registersOf(each, 'reads', true))].map((register) =>
    rowOf(before, register.bank === 'p' ? parseRegisterName(`p${register.number}.b`) : register),
  );
  const settings = [
    ...new Set(rows.map(({ label, values }) => `${label}=${values.join()}`)),
    ...(['fpcr', 'fpsr'] as const).flatMap((name) => (before[name] ? `${name}=${before[name]}` : [])),
    ...(before.qc ? ['qc=1'] : []),
  ];
  const row = rowOf(expected, written[0] ?? parseRegisterName('nzcv'));
  const words = [
    ...['satlane', 'run', '-e', textOf(instructions), '--vl', String(cpu.vl)],
    ...(flags.kernels === undefined ? ['--backend', cpu.backend] : ['--kernels', flags.kernels]),
    ...(path === 'exec' ? ['--step'] : []),
    ...settings.flatMap((setting) => ['--set', setting]),
    ...['--print', row.label, '--format', 'signed'],
  ];
  return { command: words.map(shellQuoted).join(' '), row };
}

function reportMismatch(mismatch: Mismatch, cpu: Machine, flags: VerifyFlags): Promise<void> {
  process.exitCode = 1;
  const { command, row } = reproduction(mismatch, cpu, flags);
  const { instructions, fault, expected, path } = mismatch;
  const text = textOf(instructions);
  if (flags.json)
    return printJson({
      ok: false,
      text,
      vl: cpu.vl,
      fault,
      command,
      expected: stateJson([row], expected),
    });
  return printLines([
    `FAILED: ${text} at VL ${cpu.vl}: ${fault}. ${path === 'stream' ? 'It fails only as a stream, from this state' : 'To repeat it'}:`,
    command,
    'The reference gives:',
    ...stateLines([row], expected),
  ]);
}

async function verify(flags: VerifyFlags): Promise<void> {
  const kernels = flags.kernels === undefined ? undefined : await loadKernels(flags.kernels);
  const lengths = flags.vl ? vectorLengths(flags.vl) : (kernels?.vectorLengths ?? DEFAULT_LENGTHS);
  const machines = lengths.map((vl) => checkingMachine({ vl, kernels, backend: flags.backend }));
  const forms = formsNamed(flags.only).filter((form) => (kernels ? isVectorOnly(form) : !needsProgram(form)));
  const progress = new Progress();
  const verified = new Set<Form>();
  let cases = 0;
  for (const [done, cpu] of machines.entries()) {
    // A module may hold only some kernels, and those that stand in for the rest are not what is being checked.
    const isHeld = (instruction: Instruction): boolean =>
      !kernels || kernelName({ instruction, vl: cpu.vl }) in kernels.kernels;
    const verifier = new Verifier(cpu, isHeld);
    for (const [index, form] of forms.entries()) {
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
      'nothing was checked: --cases must be at least 1, and the kernels must hold some of the instructions',
    );
  const subject = flags.kernels ?? `the ${machines[0].backend} backend`;
  if (flags.json) return printJson({ ok: true, forms: verified.size, vectorLengths: lengths, cases });
  await printLines([
    `OK: ${subject} agrees with the reference on ${cases} cases of ${verified.size} forms at VL ${lengths.join(', ')}.`,
  ]);
}

export function addVerify(program: Command): void {
  addCommand(
    program,
    'verify',
    'Checks a kernel module or a backend against the reference, on every shift, index and rotation, and on random cases, blocks and streams.',
    ['--kernels kernels', '--backend js --vl 384 --only sqrshl'],
  )
    .option('--kernels <path>', 'a module written by satlane generate')
    .addOption(new Option('--backend <name>', 'by default the fastest').choices(['wasm', 'js', 'auto']))
    .option('--vl <bits...>', `by default those of the kernels, or ${DEFAULT_LENGTHS.join(', ')}`, collectList)
    .option('--only <mnemonics...>', 'only these instructions', collectList)
    .option('--cases <count>', 'cases for each kernel and vector length', wholeNumber, 50)
    .option('--seed <text>', 'chooses other cases', '1')
    .action(verify);
}
