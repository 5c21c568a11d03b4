/** Takes what the code writes to one of the two standard streams. */
export type Print = (text: string, stream: 'stdout' | 'stderr') => void;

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
