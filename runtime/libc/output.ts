// The functions of stdio.h. Code can write to the two standard streams, and can open no file.

import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { STREAMS } from '../link/built-in-object.js';
import { allocate } from './allocation.js';
import {
  alsoNamed,
  byteText,
  checkRoom,
  ERRNO,
  ROOM,
  textBytes,
  type BuiltIn,
  type BuiltIns,
  type CCall,
  type Stream,
} from './call.js';
import { formatted } from './format.js';
import { argumentsAfter, argumentsIn } from './variadic.js';

/** Where glibc's `FILE` has its descriptor. A static executable brings its own streams. */
const DESCRIPTOR_OFFSET = 112n;
const END_OF_FILE = -1;

/** A character may come in several writes. */
const decoders = new WeakMap<CCall, Record<Stream, InstanceType<typeof TextDecoder>>>();

function streamAt(call: CCall, file: bigint): Stream {
  const descriptor =
    file === STREAMS.stdout
      ? 1n
      : file === STREAMS.stderr
        ? 2n
        : file === STREAMS.stdin
          ? 0n
          : call.load(file + DESCRIPTOR_OFFSET, 4);
  if (descriptor === 1n || descriptor === 2n) return descriptor === 1n ? 'stdout' : 'stderr';
  throw new SatlaneError('UNSUPPORTED', 'the code writes to a stream that is neither stdout nor stderr');
}

function write(call: CCall, file: bigint, bytes: Uint8Array): number {
  const stream = streamAt(call, file);
  if (call.isSilent) return bytes.length;
  if (!decoders.has(call)) decoders.set(call, { stdout: new TextDecoder(), stderr: new TextDecoder() });
  const text = decoders.get(call)?.[stream].decode(bytes, { stream: true });
  if (text) call.environment.print(text, stream);
  return bytes.length;
}

function putCharacter(call: CCall, file: bigint): number {
  const bytes = Uint8Array.of(call.int(0));
  write(call, file, bytes);
  return bytes[0];
}

/** Takes the text. `room` is what a `_chk` form is told of its buffer. */
type Destination = (call: CCall, text: Uint8Array, room: bigint) => void;

/** Each with the number of arguments before its format, and how many more its `_chk` form has there. */
const PRINTERS: Readonly<Record<string, readonly [Destination, number, number]>> = {
  printf: [(call, text) => write(call, STREAMS.stdout, text), 0, 1],
  fprintf: [(call, text) => write(call, call.x[0], text), 1, 1],
  sprintf: [(call, text, room) => (checkRoom(room, text.length + 1), call.putString(call.x[0], text)), 1, 2],
  snprintf: [
    (call, text, room) => {
      const [buffer, size] = call.x;
      checkRoom(room, size);
      if (size > 0n) call.putString(buffer, text.subarray(0, Number(size) - 1));
    },
    2,
    2,
  ],
  asprintf: [(call, text) => call.store(call.x[0], call.putString(allocate(call, text.length + 1), text)), 1, 1],
};

const printer =
  (send: Destination, formatAt: number, isChecked: boolean, takesList: boolean): BuiltIn =>
  (call) => {
    const args = takesList ? argumentsIn(call, call.x[formatAt + 1]) : argumentsAfter(call, formatAt + 1);
    const text = textBytes(formatted(call, call.x[formatAt], args));
    send(call, text, isChecked ? call.x[formatAt - 1] : 1n << 64n);
    return text.length;
  };

const MESSAGES: ReadonlyMap<number, string> = new Map([
  [0, 'Success'],
  [ERRNO.ENOENT, 'No such file or directory'],
  [ERRNO.EBADF, 'Bad file descriptor'],
  [ERRNO.ENOMEM, 'Cannot allocate memory'],
  [ERRNO.EINVAL, 'Invalid argument'],
  [ERRNO.EDOM, 'Numerical argument out of domain'],
  [ERRNO.ERANGE, 'Numerical result out of range'],
]);
const messageOfError = (code: number): string => MESSAGES.get(code) ?? `Error ${code}`;

function refuseToOpen(call: CCall): number {
  const path = call.quoted(call.x[0]);
  // Libraries look there for the processor's features, and do without.
  if (!/^\/(proc|sys)\//.test(path))
    call.environment.warn(`the code could not open ${describe(path)}, as it reaches no file of the host`);
  return call.fail('ENOENT', 0);
}

export const outputFunctions = (): BuiltIns => ({
  ...Object.fromEntries(
    Object.entries(PRINTERS).flatMap(([name, [send, before, more]]) =>
      ['', 'v'].flatMap((list) => [
        [list + name, printer(send, before, false, list !== '')],
        [`__${list}${name}_chk`, printer(send, before + more, true, list !== '')],
      ]),
    ),
  ),
  ...alsoNamed('fputc putc _IO_putc', (call) => putCharacter(call, call.x[1])),
  ...alsoNamed('fflush setvbuf setbuf ferror', () => 0),
  ...alsoNamed('fopen fopen64', refuseToOpen),
  ...alsoNamed('getchar getc fgetc', () => END_OF_FILE),
  putchar: (call) => putCharacter(call, STREAMS.stdout),
  puts: (call) => write(call, STREAMS.stdout, textBytes(`${byteText(call.string(call.x[0]))}\n`)),
  fputs: (call) => (write(call, call.x[1], call.string(call.x[0])), 1),
  fwrite: (call) => (write(call, call.x[3], call.bytes(call.x[0], call.x[1] * call.x[2])) > 0 ? call.x[2] : 0),
  strerror: (call) =>
    call.putString(
      BigInt(call.ownRoom(ROOM.messages + 64 * (call.int(0) & 31))),
      textBytes(messageOfError(call.int(0))),
    ),
  perror(call) {
    const lead = call.x[0] ? byteText(call.string(call.x[0])) : '';
    const code = Number(call.load(BigInt(call.environment.addressOf('errno')), 4));
    write(call, STREAMS.stderr, textBytes(`${lead && `${lead}: `}${messageOfError(code)}\n`));
  },
});
