// What both workers do with a request: read its code, and answer with a result or with advice that suits the page.

import { SatlaneError, type Input } from 'satlane';
import type { Problem, Reply, Request } from '../messages.js';
import { readFile } from './files.js';

export const reply = (message: Reply): void => postMessage(message);

/** The library advises `imports` and `load`, which the page lacks. */
export function withPageAdvice(message: string, { files }: Request): string {
  const remedy = (library: string | undefined): string =>
    files.length > 0
      ? `choose or drop ${library ?? 'the file that has it'} together with ${files.length > 1 ? 'these files' : 'this file'}`
      : `add it to the code${library ? `, or open your code as a file together with ${library}` : ''}`;
  return message
    .replace(
      /load (?:(lib[\w+]{1,20}\.a) too, [^,]{1,80}|the object that has it), or give it in `imports`/,
      (_, library?: string) => remedy(library),
    )
    .replace(': give it in `imports` to do without', '');
}

function problemOf(error: unknown, request: Request): Problem {
  const { files } = request;
  const message = withPageAdvice((error as Error).message, request);
  if (files.length > 0) {
    const [start = '', number] = /^input (\d+): /.exec(message) ?? [];
    return { message: start ? `${files[Number(number)].name}: ${message.slice(start.length)}` : message };
  }
  if (!(error instanceof SatlaneError) || !error.line) return { message };
  const { line, column } = error;
  return { line, column, message: `Line ${line}: ${message.replace(/^(line \d+, column \d+:|at \S+[,:]) /, '')}` };
}

export function serve(answer: (request: Request, code: Input | Input[]) => Reply | Promise<Reply>): void {
  onmessage = async ({ data: request }: MessageEvent<Request>) => {
    try {
      const files = await Promise.all(request.files.map(readFile));
      reply({ ...(await answer(request, files.length > 0 ? files : request.code)), isDone: true });
    } catch (error) {
      reply({ problem: problemOf(error, request), isDone: true });
    }
  };
}
