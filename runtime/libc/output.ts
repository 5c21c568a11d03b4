// The output functions of stdio.h and unistd.h. Code can write to the two standard streams, and can open no file.

import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { STREAMS } from '../link/built-in-object.js';
import { countTo, joinedBytes } from '../support/lists.js';
import { textBytes, byteText } from '../support/text.js';
import { allocate } from './allocation.js';
import { checkRoom, type BuiltIn, type BuiltIns, type CCall, type Stream } from './call.js';
import { format } from './format.js';
import { argumentsAfter, argumentsIn } from './variadic.js';

/** Where glibc's `FILE` has its descriptor. A static executable brings its own streams. */
const DESCRIPTOR_OFFSET = 112n;
const END_OF_FILE = -1;

const LARGEST_INT = 2 ** 31 - 1;
const STREAMS_BY_DESCRIPTOR: Readonly<Record<number, Stream>> = { 1: 'stdout', 2: 'stderr' };

function streamAt(call: CCall, file: bigint): Stream {
  const descriptor =
    file === STREAMS.stdout
      ? 1n
      : file === STREAMS.stderr
        ? 2n
        : file === STREAMS.stdin
          ? 0n
          : call.load(file + DESCRIPTOR_OFFSET, 4);
  const stream = STREAMS_BY_DESCRIPTOR[Number(descriptor)];
  if (stream) return stream;
  throw new SatlaneError('UNSUPPORTED', 'the code writes to a stream that is neither stdout nor stderr');
}

const write = (call: CCall, file: bigint, bytes: Uint8Array): number => call.write(bytes, streamAt(call, file));

/** Each piece is an address and a length. */
function writeToDescriptor(call: CCall, pieces: readonly (readonly bigint[])[]): number {
  const stream = STREAMS_BY_DESCRIPTOR[call.int(0)];
  if (!stream) return call.fail('EBADF', -1);
  return pieces.reduce((sum, [address, length]) => sum + call.write(call.bytes(address, length), stream), 0);
}

const MOST_VECTORS = 1024;

function writeVectors(call: CCall): number {
  const count = call.int(2);
  if (count < 0 || count > MOST_VECTORS) return call.fail('EINVAL', -1);
  const vectorAt = (index: number): bigint[] =>
    [0, 8].map((offset) => call.load(call.x[1] + BigInt(16 * index + offset)));
  return writeToDescriptor(call, countTo(count).map(vectorAt));
}

function putCharacter(call: CCall, file: bigint): number {
  const bytes = Uint8Array.of(call.int(0));
  write(call, file, bytes);
  return bytes[0];
}

/** Takes formatted text piece by piece, and then hears how long it was. */
interface Sink {
  take(piece: string): void;
  end(length: number): void;
}

/** `room` is what a `_chk` form is told of its buffer. */
type Destination = (call: CCall, room: bigint) => Sink;

const FLUSHED_LENGTH = 1 << 16;

function toStream(call: CCall, file: bigint): Sink {
  let waiting = '';
  const end = (): void => {
    write(call, file, textBytes(waiting));
    waiting = '';
  };
  return { take: (piece) => void ((waiting += piece).length > FLUSHED_LENGTH && end()), end };
}

/**
 * Keeps the first `most` bytes until the end, since a source may overlap the buffer. More than the program's memory
 * could never be stored, so the store then faults on less.
 */
function gathering(call: CCall, most: number, store: (text: Uint8Array, length: number) => void): Sink {
  const limit = Math.min(most, call.memory.length);
  const pieces: Uint8Array[] = [];
  let waiting = '';
  let kept = 0;
  return {
    take(piece) {
      waiting += piece.slice(0, Math.max(limit - kept, 0));
      kept += piece.length;
      if (waiting.length < FLUSHED_LENGTH) return;
      pieces.push(textBytes(waiting));
      waiting = '';
    },
    end: (length) =>
      store(pieces.length > 0 ? joinedBytes([...pieces, textBytes(waiting)]) : textBytes(waiting), length),
  };
}

const toOutput: Destination = (call) => toStream(call, STREAMS.stdout);
const toFile: Destination = (call) => toStream(call, call.x[0]);
const toBuffer: Destination = (call, room) =>
  gathering(call, Number(room), (text, length) => (checkRoom(room, length + 1), call.putString(call.x[0], text)));
const toBoundedBuffer: Destination = (call, room) => {
  const [buffer, size] = call.x;
  checkRoom(room, size);
  return gathering(call, Number(size) - 1, (text) => size > 0n && call.putString(buffer, text));
};
const toNewBuffer: Destination = (call) =>
  gathering(call, Infinity, (text, length) => call.store(call.x[0], call.putString(allocate(call, length + 1), text)));

/** `formatAt` is the number of the argument. A `_chk` form has its room just before that. */
const printer =
  (destination: Destination, formatAt: number, { isChecked = false, takesList = false } = {}): BuiltIn =>
  (call) => {
    const args = takesList ? argumentsIn(call, call.x[formatAt + 1]) : argumentsAfter(call, formatAt + 1);
    const sink = destination(call, isChecked ? call.x[formatAt - 1] : 1n << 64n);
    const length = format(call, call.x[formatAt], args, sink.take);
    sink.end(length);
    return length > LARGEST_INT ? call.fail('EOVERFLOW', -1) : length;
  };

function refuseToOpen(call: CCall): number {
  const path = call.quoted(call.x[0]);
  // Libraries look there for the processor's features, and do without.
  if (!/^\/(proc|sys)\//.test(path))
    call.environment.warn(`the code could not open ${describe(path)}, as it reaches no file of the host`);
  return call.fail('ENOENT', 0);
}

export const OUTPUT: BuiltIns = {
  printf: printer(toOutput, 0),
  fprintf: printer(toFile, 1),
  sprintf: printer(toBuffer, 1),
  snprintf: printer(toBoundedBuffer, 2),
  asprintf: printer(toNewBuffer, 1),
  vprintf: printer(toOutput, 0, { takesList: true }),
  vfprintf: printer(toFile, 1, { takesList: true }),
  vsprintf: printer(toBuffer, 1, { takesList: true }),
  vsnprintf: printer(toBoundedBuffer, 2, { takesList: true }),
  vasprintf: printer(toNewBuffer, 1, { takesList: true }),
  __printf_chk: printer(toOutput, 1),
  __fprintf_chk: printer(toFile, 2),
  __sprintf_chk: printer(toBuffer, 3, { isChecked: true }),
  __snprintf_chk: printer(toBoundedBuffer, 4, { isChecked: true }),
  __asprintf_chk: printer(toNewBuffer, 2),
  __vprintf_chk: printer(toOutput, 1, { takesList: true }),
  __vfprintf_chk: printer(toFile, 2, { takesList: true }),
  __vsprintf_chk: printer(toBuffer, 3, { isChecked: true, takesList: true }),
  __vsnprintf_chk: printer(toBoundedBuffer, 4, { isChecked: true, takesList: true }),
  __vasprintf_chk: printer(toNewBuffer, 2, { takesList: true }),
  'fputc putc _IO_putc': (call) => putCharacter(call, call.x[1]),
  'fflush setvbuf setbuf ferror': () => 0,
  'fopen fopen64': refuseToOpen,
  'getchar getc fgetc': () => END_OF_FILE,
  putchar: (call) => putCharacter(call, STREAMS.stdout),
  puts: (call) => write(call, STREAMS.stdout, textBytes(`${byteText(call.string(call.x[0]))}\n`)),
  fputs: (call) => (write(call, call.x[1], call.string(call.x[0])), 1),
  fwrite: (call) => (write(call, call.x[3], call.bytes(call.x[0], call.x[1] * call.x[2])) > 0 ? call.x[2] : 0),
  write: (call) => writeToDescriptor(call, [[call.x[1], call.x[2]]]),
  writev: writeVectors,
};
