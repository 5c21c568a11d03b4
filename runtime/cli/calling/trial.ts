// A program with the arguments of the command line in its heap, ready to be called.
import type { Command } from 'commander';
import type { ProcessOptions } from '../../calls/process.js';
import type { Returns } from '../../calls/results.js';
import { heapBytesFor, WrittenTrial } from '../../check/written-trial.js';
import { parseSetting } from '../../notation/settings.js';
import type { LoadOptions } from '../../program/program.js';
import { linkFiles, type ProgramFiles, type ProgramFlags } from '../files/program-files.js';
import { wholeNumber } from '../flags.js';
import type { MachineFlags } from '../machine-flags.js';
import { ARGUMENT_HELP, type ArrayArgument, type CallArgument } from './arguments.js';

export interface TrialFlags extends ProgramFlags, MachineFlags {
  readonly returns?: Returns;
  readonly maxSteps?: number;
  readonly seed: string;
  readonly raw?: boolean;
  readonly overread?: number;
  readonly alignedReads?: number;
}

export const addTrialOptions = (command: Command): Command =>
  command
    .option('--max-steps <count>', 'stops a call after about this many instructions', wholeNumber)
    .option('--seed <text>', 'chooses other random arrays', '1')
    .option('--raw', 'takes files with a header as raw bytes too')
    .addHelpText('after', ARGUMENT_HELP);

export class CommandTrial extends WrittenTrial<ArrayArgument> {
  constructor(
    files: ProgramFiles,
    args: readonly CallArgument[],
    readonly flags: TrialFlags,
    options: LoadOptions & ProcessOptions,
  ) {
    const { maxSteps, overread, alignedReads, returns, set = [] } = flags;
    super(
      linkFiles(files, {
        print: () => undefined,
        ...options,
        heapBytes: heapBytesFor(args),
        maxSteps,
        overread,
        alignedReads,
      }),
      args,
      set.map(parseSetting),
      returns,
    );
  }
}
