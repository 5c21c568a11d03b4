import { joinedBytes } from '../support/lists.js';
import { unfinishedBytes, decodeUtf8 } from '../support/text.js';

/** Takes what the code writes to one of the two standard streams. */
export type Print = (text: string, stream: 'stdout' | 'stderr') => void;

/** @internal An option for the command line, which takes the bytes in place of `print`. */
export const WRITE_BYTES = Symbol('writeBytes');

/** @internal */
export interface Output {
  write(bytes: Uint8Array, stream: 'stdout' | 'stderr'): void;
  /** After a call has failed, so that half a character does not spoil the next call's text. */
  flush?(): void;
}

/** @internal A character may come in several writes. */
export function textOutput(print: Print): Output {
  const waiting = new Map<'stdout' | 'stderr', Uint8Array>();
  return {
    write(bytes, stream) {
      const all = joinedBytes([waiting.get(stream) ?? new Uint8Array(), bytes]);
      const end = all.length - unfinishedBytes(all);
      waiting.set(stream, all.slice(end));
      if (end > 0) print(decodeUtf8(all.subarray(0, end)), stream);
    },
    flush() {
      for (const [stream, rest] of waiting)
        if (waiting.delete(stream) && rest.length > 0) print(decodeUtf8(rest), stream);
    },
  };
}

/** @internal The console takes whole lines. The rest of one follows once the caller yields. */
export function consolePrinter(): Print {
  const pending = { stdout: '', stderr: '' };
  const show = (line: string, stream: keyof typeof pending): void =>
    globalThis.console?.[stream === 'stdout' ? 'log' : 'error']('%s', line);
  return (text, stream) => {
    const lines = (pending[stream] + text).split('\n');
    const wasPending = pending[stream] !== '';
    pending[stream] = lines.pop() as string;
    for (const line of lines) show(line, stream);
    if (wasPending || !pending[stream]) return;
    void Promise.resolve().then(() => {
      if (pending[stream]) show(pending[stream], stream);
      pending[stream] = '';
    });
  };
}
