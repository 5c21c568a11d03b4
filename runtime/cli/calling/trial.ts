// A program with the arguments of the command line in its heap, ready to be called.
import type { Command } from 'commander';
import { resultReaders, type Results, type Returns } from '../../calls/results.js';
import { SatlaneError } from '../../errors/error.js';
import type { Inspection } from '../../inspection/report.js';
import type { MachineOptions } from '../../machine/options.js';
import { Program, type TracedStep } from '../../program/program.js';
import { linkFiles, type ProgramFiles, type ProgramFlags } from '../files/program-files.js';
import { wholeNumber } from '../flags.js';
import { applySettings, type MachineFlags } from '../machine-flags.js';
import { ARGUMENT_HELP, isArray, type ArrayArgument, type CallArgument } from './arguments.js';

export interface TrialFlags extends ProgramFlags, MachineFlags {
  readonly returns?: Returns;
  readonly maxSteps?: number;
  readonly seed: string;
  readonly raw?: boolean;
}

export const addTrialOptions = (command: Command): Command =>
  command
    .option('--max-steps <count>', 'stops a call after about this many instructions', wholeNumber)
    .option('--seed <text>', 'chooses other random arrays', '1')
    .option('--raw', 'takes files with a header as raw bytes too')
    .addHelpText('after', ARGUMENT_HELP);

/** Room after each array, so that code which works in whole vectors does not reach the next. */
const SLACK_BYTES = 4096;
const SPARE_HEAP_BYTES = 1 << 20;

export interface CallOutcome {
  readonly trial: Trial;
  readonly name: string;
  readonly result: Results[Returns];
  readonly inspection: Inspection | undefined;
}

export class Trial {
  readonly program: Program;
  /** What the function gets. */
  readonly placed: readonly (bigint | Uint8Array)[];
  /** The array arguments, each with its bytes in the heap. */
  readonly arrays: readonly (ArrayArgument & { readonly argumentNumber: number; readonly now: Uint8Array })[];

  constructor(
    private readonly files: ProgramFiles,
    private readonly args: readonly CallArgument[],
    readonly flags: TrialFlags,
    private readonly options: Omit<MachineOptions, 'scope'>,
  ) {
    const heapBytes = args
      .filter(isArray)
      .reduce((sum, { bytes }) => sum + bytes.length + 2 * SLACK_BYTES, SPARE_HEAP_BYTES);
    const { cpu } = (this.program = new Program(linkFiles(files, { ...options, heapBytes, maxSteps: flags.maxSteps })));
    applySettings(cpu, flags);
    cpu.alloc(Uint8Array, SLACK_BYTES);
    this.placed = args.map((argument) => {
      if (!isArray(argument)) return argument;
      const array = cpu.alloc(Uint8Array, argument.bytes.length);
      cpu.alloc(Uint8Array, SLACK_BYTES);
      return array;
    });
    this.arrays = args.flatMap((argument, argumentNumber) =>
      isArray(argument) ? [{ ...argument, argumentNumber, now: this.placed[argumentNumber] as Uint8Array }] : [],
    );
    this.refill();
  }

  onFastestBackend(): Trial {
    const { vl, features } = this.options;
    return new Trial(this.files, this.args, this.flags, { vl, features });
  }

  /** Up to `limit` steps of a call, which is then given up. A real call will report what stops it sooner. */
  firstSteps(name: string, limit: number): TracedStep[] {
    const steps: TracedStep[] = [];
    const keep = (step: TracedStep): void => {
      if (steps.length === limit) throw new SatlaneError('LIMIT', 'enough');
      steps.push(step);
    };
    try {
      this.program.trace(name, keep, ...this.placed);
    } catch (error) {
      if (!(error instanceof SatlaneError)) throw error;
    }
    return steps;
  }

  /** Calls a function. */
  run(name: string, isInspected: boolean): CallOutcome {
    const { program, placed } = this;
    const inspection = isInspected ? program.inspect(name, ...placed) : undefined;
    if (!inspection) program.function(name)(...placed);
    return { trial: this, name, inspection, result: resultReaders(program.cpu.x)[this.flags.returns ?? 'i64']() };
  }

  /** Puts the arrays back as they were given. */
  refill(): void {
    for (const { bytes, now } of this.arrays) now.set(bytes);
  }
}
