// The files and pipes at both ends of `satlane stream`.
import { fstatSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import { SatlaneError } from '../errors/error.js';
import { refuseContainer } from './containers.js';
import { openFile, readFully, STANDARD_INPUT, STANDARD_OUTPUT, writeFully } from './descriptors.js';
import { attempt, errorCode } from './failure.js';
import { Replacement } from './replacement.js';

export interface Input {
  /** Undefined for a pipe. */
  readonly size: number | undefined;
  read(buffer: Uint8Array): Promise<Uint8Array>;
}

export interface Output {
  /** The same for two paths to one file. */
  readonly identity: string;
  /** False once a pipe's reader has gone. */
  isOpen: boolean;
  write(bytes: Uint8Array): Promise<void>;
  commit(): Promise<void>;
}

export async function openInput(path: string, isRaw: boolean): Promise<Input> {
  const what = `read ${path === '-' ? 'standard input' : path}`;
  const descriptor = path === '-' ? STANDARD_INPUT : await attempt(what, () => openFile(path, 'r'));
  const stats = fstatSync(descriptor);
  let isChecked = isRaw;
  return {
    // Standard input may be a file that is partly read already.
    size: stats.isFile() && path !== '-' ? stats.size : undefined,
    async read(buffer) {
      const bytes = await attempt(what, () => readFully(descriptor, buffer));
      if (!isChecked) refuseContainer(bytes, path);
      isChecked = true;
      return bytes;
    },
  };
}

/** A regular file is replaced whole at the end. A pipe or device is written as it goes. */
function openOutput(path: string, isRaw: boolean): Promise<Output> {
  const isStandard = path === '-' || path === '/dev/stdout';
  const what = `write ${isStandard ? 'standard output' : path}`;
  return attempt(what, async () => {
    if (!isRaw && /\.wav$/i.test(path)) {
      throw new SatlaneError(
        'ARGUMENT',
        `${path} would hold raw samples with no WAV header: choose another name, or add --raw`,
      );
    }
    if (isStandard && isatty(STANDARD_OUTPUT))
      throw new SatlaneError('ARGUMENT', 'standard output is a terminal: send the samples to a file or a pipe');
    const isFile =
      !isStandard && !path.startsWith('/dev/fd/') && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? true);
    const replacement = isFile ? new Replacement(path) : undefined;
    const descriptor = isStandard ? STANDARD_OUTPUT : (replacement?.descriptor ?? (await openFile(path, 'a')));
    const output: Output = {
      identity: isStandard ? '-' : (replacement?.target ?? resolve(path)),
      isOpen: true,
      async write(bytes) {
        try {
          if (output.isOpen) await attempt(what, () => writeFully(descriptor, bytes));
        } catch (error) {
          if (errorCode(error) !== 'EPIPE') throw error;
          output.isOpen = false;
        }
      },
      commit: () => attempt(what, () => replacement?.commit()),
    };
    return output;
  });
}

/** `sources` are the files of the code, which no output may replace. */
export async function openOutputs(
  paths: readonly string[],
  isRaw: boolean,
  sources: readonly string[],
): Promise<Output[]> {
  const identityOf = (path: string): string | undefined => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  };
  const outputs: Output[] = [];
  for (const path of paths) {
    const identity = await attempt(`write ${path}`, () => identityOf(path));
    if (identity && sources.some((source) => source !== '-' && identityOf(source) === identity))
      throw new SatlaneError(
        'ARGUMENT',
        `${path} is the code that runs, so it is left alone: give the output another name`,
      );
    outputs.push(await openOutput(path, isRaw));
  }
  if (new Set(outputs.map(({ identity }) => identity)).size < outputs.length)
    throw new SatlaneError('ARGUMENT', 'two outputs go to the same file: give each its own');
  return outputs;
}
