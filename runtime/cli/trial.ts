// A program with the arguments of the command line in its heap, ready to be called.
import type { Command } from 'commander';
import type { MachineOptions } from '../machine/options.js';
import { Program, type Returns } from '../program/program.js';
import { ARGUMENT_HELP, type ArrayArgument, type CallArgument, isArray } from './call-arguments.js';
import { wholeNumber } from './flags.js';
import { applySettings, type MachineFlags } from './machine-flags.js';
import { loadFiles, type ProgramFiles, type ProgramFlags } from './program-files.js';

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

export class Trial {
  readonly program: Program;
  /** What the function gets. */
  readonly placed: readonly (bigint | Uint8Array)[];
  /** The array arguments, each with its bytes in the heap. */
  readonly arrays: readonly (ArrayArgument & { readonly place: number; readonly now: Uint8Array })[];

  constructor(
    files: ProgramFiles,
    args: readonly CallArgument[],
    flags: TrialFlags,
    options: Omit<MachineOptions, 'scope'>,
  ) {
    const heapBytes = args
      .filter(isArray)
      .reduce((sum, { bytes }) => sum + bytes.length + 2 * SLACK_BYTES, SPARE_HEAP_BYTES);
    const { cpu } = (this.program = loadFiles(files, { ...options, heapBytes, maxSteps: flags.maxSteps }));
    applySettings(cpu, flags);
    cpu.alloc(Uint8Array, SLACK_BYTES);
    this.placed = args.map((argument) => {
      if (!isArray(argument)) return argument;
      const array = cpu.alloc(Uint8Array, argument.bytes.length);
      cpu.alloc(Uint8Array, SLACK_BYTES);
      return array;
    });
    this.arrays = args.flatMap((argument, place) =>
      isArray(argument) ? [{ ...argument, place, now: this.placed[place] as Uint8Array }] : [],
    );
    this.refill();
  }

  /** Puts the arrays back as they were given. */
  refill(): void {
    for (const { bytes, now } of this.arrays) now.set(bytes);
  }
}
