// Pipes go through the event loop. A blocking call would hold one of Node's four threads, and then the exit too.
import { constants, fstatSync, statSync } from 'node:fs';
import { Socket } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { openFile } from './descriptors.js';
import { errorCode } from '../failure.js';

/** The most bytes of one file that are in memory at a time. */
export const BATCH_BYTES = 512 * 1024;

export function isPipe(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return process.platform !== 'win32' && (stats.isFIFO() || stats.isSocket());
}

const isNamedPipe = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFIFO() ?? false;

export const openToRead = (path: string): Promise<number> =>
  openFile(path, constants.O_RDONLY | (isNamedPipe(path) ? constants.O_NONBLOCK : 0));

/** A named pipe opens once it has a reader. */
export async function openToAppend(path: string): Promise<number> {
  for (; isNamedPipe(path); await pause(10)) {
    try {
      return await openFile(path, constants.O_WRONLY | constants.O_NONBLOCK);
    } catch (error) {
      if (errorCode(error) !== 'ENXIO') throw error;
    }
  }
  return openFile(path, 'a');
}

/** Reads ahead, so that one writer can feed several pipes. */
export class PipeReader {
  private readonly socket: Socket;
  private readonly ahead = new Uint8Array(BATCH_BYTES);
  private length = 0;
  private hasEnded = false;
  private error: Error | undefined;
  private wake = (): void => undefined;

  constructor(descriptor: number) {
    const buffer = new Uint8Array(BATCH_BYTES / 8);
    const callback = (count: number): boolean => {
      this.ahead.set(buffer.subarray(0, count), this.length);
      this.length += count;
      this.wake();
      return this.length + buffer.length <= this.ahead.length;
    };
    const options = { fd: descriptor, readable: true, writable: false, onread: { buffer, callback } };
    this.socket = new Socket(options).on('error', (error) => (this.error = error));
    this.socket.on('close', () => {
      this.hasEnded = true;
      this.wake();
    });
  }

  /** Waits for `least` bytes or the end, and gives as many as have come. */
  async read(buffer: Uint8Array, least: number): Promise<Uint8Array> {
    while (this.length < least && !this.hasEnded) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.error) throw this.error;
    const count = Math.min(this.length, buffer.length);
    buffer.set(this.ahead.subarray(0, count));
    this.ahead.copyWithin(0, count, this.length);
    this.length -= count;
    if (this.length <= BATCH_BYTES / 2) this.socket.resume();
    return buffer.subarray(0, count);
  }

  close(): void {
    this.socket.destroy();
  }
}

export function pipeWriter(descriptor: number): (bytes: Uint8Array) => Promise<void> {
  // The callback of the write gets the error too.
  const socket = new Socket({ fd: descriptor, readable: false, writable: true }).on('error', () => undefined);
  return (bytes) =>
    new Promise((resolve, reject) => socket.write(bytes, (error) => (error ? reject(error) : resolve())));
}
