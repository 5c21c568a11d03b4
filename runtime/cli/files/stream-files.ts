// The files and pipes that samples come from and go to.
import { fstatSync, statSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import { SatlaneError } from '../../errors/error.js';
import { attempt, errorCode } from '../failure.js';
import { refuseContainerName, type Samples } from '../samples/containers.js';
import type { Read } from '../samples/format.js';
import { openSamples } from '../samples/reader.js';
import { inputName, readFully, STANDARD_ERROR, STANDARD_INPUT, STANDARD_OUTPUT, writeFully } from './descriptors.js';
import { isPipe, openToAppend, openToRead, PipeReader, pipeWriter } from './pipes.js';
import { Replacement } from './replacement.js';

export interface Input {
  /** Reads the header, if there is one. That may wait for a pipe's writer. */
  samples(isRaw: boolean): Promise<Samples>;
  close(): void;
}

export interface Output {
  /** The same for two paths to one file. */
  readonly identity: string;
  /** False once a pipe's reader has gone. */
  isOpen(): boolean;
  write(bytes: Uint8Array): Promise<void>;
  /** Only a regular file has this. */
  readonly overwriteStart?: (bytes: Uint8Array) => Promise<unknown>;
  /** The last writes, which may still fail. */
  readonly complete?: () => Promise<void>;
  commit(): Promise<void>;
}

export async function openInput(path: string): Promise<Input> {
  const what = `read ${inputName(path)}`;
  const descriptor = path === '-' ? STANDARD_INPUT : await attempt(what, () => openToRead(path));
  const stats = fstatSync(descriptor);
  const pipe = isPipe(descriptor) ? new PipeReader(descriptor) : undefined;
  const read: Read = (buffer, least) => attempt(what, () => pipe?.read(buffer, least) ?? readFully(descriptor, buffer));
  // Standard input may be a file that is partly read already.
  const size = stats.isFile() && path !== '-' ? stats.size : undefined;
  return { samples: (isRaw) => openSamples(read, size, path, isRaw), close: () => pipe?.close() };
}

function identityOf(file: string | number): string | undefined {
  const stats = typeof file === 'number' ? fstatSync(file) : statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

/** Such a path stands for a file that someone has open, and may be adding to. */
const isOpenAlready = (path: string): boolean =>
  /^\/(dev\/(std|fd\/)|proc\/)/.test(resolve(path)) ||
  [STANDARD_OUTPUT, STANDARD_ERROR].some(
    (descriptor) => identityOf(descriptor) !== undefined && identityOf(descriptor) === identityOf(path),
  );

export const isStandardOutput = (path: string): boolean => path === '-' || path === '/dev/stdout';

/** A regular file is replaced whole at the end. A pipe or device is written as it goes. */
function openOutput(path: string, isRaw: boolean): Promise<Output> {
  const isStandard = isStandardOutput(path);
  const what = `write ${isStandard ? 'standard output' : path}`;
  return attempt(what, async () => {
    if (/[\\/]$/.test(path)) throw new SatlaneError('ARGUMENT', `${path} names a folder: give the name of a file`);
    if (!isRaw) refuseContainerName(path);
    if (isStandard && isatty(STANDARD_OUTPUT))
      throw new SatlaneError('ARGUMENT', 'standard output is a terminal: send the samples to a file or a pipe');
    const isFile = !isStandard && !isOpenAlready(path) && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? true);
    const replacement = isFile ? new Replacement(path) : undefined;
    const descriptor = isStandard ? STANDARD_OUTPUT : (replacement?.descriptor ?? (await openToAppend(path)));
    const write = isPipe(descriptor) ? pipeWriter(descriptor) : (bytes: Uint8Array) => writeFully(descriptor, bytes);
    let isOpen = true;
    return {
      identity: isStandard ? '-' : (replacement?.target ?? resolve(path)),
      isOpen: () => isOpen,
      async write(bytes) {
        try {
          if (isOpen) await attempt(what, () => write(bytes));
        } catch (error) {
          if (errorCode(error) !== 'EPIPE') throw error;
          isOpen = false;
        }
      },
      overwriteStart: replacement && ((bytes) => attempt(what, () => writeSync(descriptor, bytes, 0, bytes.length, 0))),
      commit: () => attempt(what, () => replacement?.commit()),
    };
  });
}

/** `sources` are the files of the code, which no output may replace. */
export async function protectSources(paths: readonly string[], sources: readonly string[]): Promise<void> {
  for (const path of paths) {
    const identity = await attempt(`write ${path}`, () => identityOf(path));
    if (identity && sources.some((source) => source !== '-' && identityOf(source) === identity))
      throw new SatlaneError(
        'ARGUMENT',
        `${path} is the code that runs, so it is left alone: give the output another name`,
      );
  }
}

export async function openOutputs(paths: readonly string[], isRaw: boolean): Promise<Output[]> {
  // Together, since a reader may open its pipes in any order.
  const outputs = await Promise.all(paths.map((path) => openOutput(path, isRaw)));
  if (new Set(outputs.map(({ identity }) => identity)).size < outputs.length)
    throw new SatlaneError('ARGUMENT', 'two outputs go to the same file: give each its own');
  return outputs;
}

export async function commitAll(outputs: readonly Output[]): Promise<void> {
  for (const output of outputs) await output.complete?.();
  for (const output of outputs) await output.commit();
}
