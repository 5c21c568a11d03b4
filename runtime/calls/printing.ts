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
  const decoders = new Map<'stdout' | 'stderr', InstanceType<typeof TextDecoder>>();
  return {
    write(bytes, stream) {
      if (!decoders.has(stream)) decoders.set(stream, new TextDecoder('utf-8', { ignoreBOM: true }));
      const text = decoders.get(stream)?.decode(bytes, { stream: true });
      if (text) print(text, stream);
    },
    flush() {
      for (const [stream, decoder] of decoders) {
        const rest = decoder.decode();
        if (rest) print(rest, stream);
      }
    },
  };
}

/** @internal The console takes whole lines. The rest of one follows once the caller yields. */
export function consolePrinter(): Print {
  const pending = { stdout: '', stderr: '' };
  const show = (line: string, stream: keyof typeof pending): void =>
    (stream === 'stdout' ? console.log : console.error)('%s', line);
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
