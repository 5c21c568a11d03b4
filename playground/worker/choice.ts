// Which function runs.

import { assemble, type Program } from 'satlane';
import type { Reply, Request } from '../messages.js';

type Choice = NonNullable<Reply['chosen']>;

/** The label that text starts with. One further on is more likely that of a loop. */
function firstFunction(program: Program, text: string): string {
  const [name] = program.symbols;
  const line = name && program.listing(name)[0]?.line;
  if (!line) return '';
  try {
    return assemble(text.split('\n', line - 1).join('\n')).length === 0 ? name : '';
  } catch {
    return '';
  }
}

/** `symbol` is empty where there is none. A declaration comes before it. */
export function choiceIn(program: Program, { symbol, declaration, code, files, mayChoose }: Request): Choice {
  const { symbols } = program;
  if (symbols.includes(symbol) || (symbol === '' && (declaration.trim() || !mayChoose))) return { symbol, declaration };
  if (!mayChoose && !declaration.trim())
    throw new Error(`There is no function "${symbol}" here. Choose one, or drop the file that has it.`);
  if (!mayChoose) return { symbol, declaration };
  const only = symbols.length === 1 ? symbols[0] : '';
  return { symbol: files.length > 0 ? only : firstFunction(program, code), declaration: '' };
}
