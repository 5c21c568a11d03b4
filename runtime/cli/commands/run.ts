import type { Command } from 'commander';
import type { Machine } from '../../machine/machine.js';
import { captureState } from '../../verification/state.js';
import { printLines, printWarnings } from '../files/descriptors.js';
import { addSourceOptions, blockOf, readSource, sequenceOf, type Source, type SourceFlags } from '../files/source.js';
import { addCommand, wholeNumber } from '../flags.js';
import { addMachineOptions, machineOptions, machineWith, type MachineFlags } from '../machine-flags.js';
import { changedRegisters, printedRegisters, registerRows, stateJson, stateLines } from '../show/final-state.js';
import { MARKS_LEGEND } from '../show/lanes.js';
import { printEachLength, type Report } from '../show/reports.js';
import { traceJson, traceLines, traceStep } from '../show/trace.js';

interface RunFlags extends SourceFlags, MachineFlags {
  readonly times: number;
  readonly trace?: boolean;
  readonly step?: boolean;
}

async function run(file: string | undefined, flags: RunFlags, command: Command): Promise<void> {
  const source = await readSource(command, file, flags);
  const { lengths, options } = await machineOptions(flags);
  await printEachLength(lengths, flags.json, (pair) =>
    runOn(machineWith({ ...options, ...pair }, flags), source, flags),
  );
}

async function runOn(cpu: Machine, source: Source, flags: RunFlags): Promise<Report> {
  const printed = flags.print && printedRegisters(flags.print);
  const sequence = sequenceOf(source, cpu);
  const { instructions } = sequence;

  // Compiling checks the MOVPRFX pairs. As in exec, one stepped instruction needs no partner.
  const isLone = flags.step && instructions.length === 1;
  const block = isLone ? undefined : blockOf(cpu, source, sequence);
  const before = captureState(cpu, 0, Boolean(cpu.svl));
  const trace: object[] = [];

  if (flags.trace || flags.step) {
    if (flags.trace && !flags.json) await printLines([MARKS_LEGEND, '']);
    for (let time = 0; time < flags.times; time++) {
      for (const instruction of instructions) {
        if (!flags.trace) cpu.exec(instruction.word);
        else if (flags.json) trace.push(traceJson(traceStep(cpu, instruction), flags.format));
        else await printLines(traceLines(traceStep(cpu, instruction), flags.format));
      }
    }
  } else {
    block?.run(flags.times);
  }

  await printWarnings(cpu.warnings);
  const after = captureState(cpu, 0, Boolean(cpu.svl));
  const rows = registerRows(cpu, printed ?? changedRegisters(instructions, before, after), instructions, flags.format);
  const { vl, svl, backend } = cpu;
  return {
    json: { vl, svl, backend, ...stateJson(rows, cpu), ...(flags.trace && { trace }) },
    lines: [...(rows.length > 0 || printed ? [] : ['No register changed.']), ...stateLines(rows, cpu)],
  };
}

export function addRun(program: Command): void {
  const command = addCommand(program, 'run', 'Runs instructions and prints the registers that changed.', [
    "-e 'sqrdmlah z0.h, z1.h, z2.h' --vl 256 --set z1.h=20000 --set z2.h=-32768,0x4000 --print z0.h",
    'dsp.s --symbol mix_q15 --trace',
  ]).argument('[file]', 'assembly, a listing, hex words or a raw binary; - is standard input');
  addMachineOptions(addSourceOptions(command))
    .option('--times <count>', 'repeats the instructions', wholeNumber, 1)
    .option('--trace', "shows each instruction's lanes, and marks the saturated and inactive ones")
    .option('--step', 'executes one instruction at a time, as cpu.exec does, and not as a fused block')
    .action(run);
}
