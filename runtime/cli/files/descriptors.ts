// Reads and writes on file descriptors, into the caller's buffers, so that memory stays constant.
import { open, read, write, writeSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { attempt, errorCode } from '../failure.js';

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

export const openFile = promisify(open);
const readSome = promisify(read);
const writeSome = promisify(write);

/** Another process may have made a pipe or terminal that we share non-blocking. */
async function whenReady<Result>(action: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await action();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      await pause(1);
    }
  }
}

/** Returns the part of the buffer that was filled, which is all of it unless the input ended. */
export async function readFully(descriptor: number, buffer: Uint8Array): Promise<Uint8Array> {
  let filled = 0;
  while (filled < buffer.length) {
    const { bytesRead } = await whenReady(() => readSome(descriptor, buffer, filled, buffer.length - filled, null));
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return buffer.subarray(0, filled);
}

export const inputName = (path: string): string => (path === '-' ? 'standard input' : path);

/** Up to `most` bytes of a file or a pipe. Untouched pages cost nothing, so that may be many. */
export const readAtMost = (path: string, most: number): Promise<Uint8Array> =>
  attempt(`read ${inputName(path)}`, async () =>
    readFully(path === '-' ? STANDARD_INPUT : await openFile(path, 'r'), new Uint8Array(most)),
  );

export async function writeFully(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let written = 0; written < bytes.length;) {
    written += (await whenReady(() => writeSome(descriptor, bytes, written, bytes.length - written))).bytesWritten;
  }
}

/** For text that emulated code prints, which cannot wait for the event loop. */
export function writeNow(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
    }
  }
}

export function printLines(lines: readonly string[], descriptor = STANDARD_OUTPUT): Promise<void> {
  return writeFully(descriptor, Buffer.from(lines.map((line) => `${line}\n`).join('')));
}

export const printJson = (value: unknown, descriptor?: number): Promise<void> =>
  printLines([JSON.stringify(value)], descriptor);

export const printWarnings = (warnings: readonly string[]): Promise<void> =>
  printLines(
    warnings.map((warning) => `satlane: warning: ${warning}`),
    STANDARD_ERROR,
  );
