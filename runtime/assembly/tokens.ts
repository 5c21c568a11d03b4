// From the text of operands to tokens.
import type { RegisterToken, Token } from '../../codegen/isa/operands/tokens.js';
import { evaluate, isPlain, type LookUp } from './expression.js';
import { commaPieces } from './span.js';

/** The names that a source has defined. */
export interface Names {
  readonly lookUp: LookUp;
  /** The register that `.req` gave a name to. */
  register(name: string): string | undefined;
}

const REGISTER = /^([\w$]+)(?:\s*([./])\s*(\w+))?(?:\s*\[([^\]]*)\])?$/;
const NUMBERED = /^(?:(pn|[zvpbhsdq])(0|[1-9]\d{0,3})|([xw])([12]?\d|30))$/;
const SELECTION = /^((?:za(?:\d{1,2}[hv])?|zt0|p\d{1,2})(?:\.[bhsdq])?)\s*\[([^[\]]*)\]$/i;
const MODIFIER = /^(lsl|lsr|asr|ror|msl|[su]xt[bhwx]|mul\s+vl$|mul)(?![a-z_.$])(.*)$/i;
const NICKNAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ ip0: 'x16', ip1: 'x17', fp: 'x29', lr: 'x30' }),
);
const NUMBER_31 = /^(?:([xw])zr|(w?)sp)$/;

/** A relocation's name, as in `#:lo12:table`, or `=` for a literal, and the expression. */
export function splitNumber(text: string): [part: string | undefined, expression: string] {
  const [prefix, part, equals] = /^#?\s*(?:(?::(\w+):|(=))\s*)?#?/.exec(text) as RegExpExecArray;
  return [part?.toLowerCase() ?? equals, text.slice(prefix.length).trim()];
}

function plainNumber(text: string, { lookUp }: Names): number {
  const quantity = evaluate(text.trim().replace(/^#/, '').trim(), lookUp);
  return quantity && isPlain(quantity) ? Number(quantity.offset) : NaN;
}

function registerToken(text: string, start: number, names: Names, hasBareVectors: boolean): RegisterToken | undefined {
  const [, written = '', mark = '', qualifier = '', indexText] = REGISTER.exec(text) ?? [];
  const name = names.register(written) ?? NICKNAMES.get(written.toLowerCase()) ?? written.toLowerCase();
  const [, vectorLetter, vectorDigits, letter = vectorLetter, digits = vectorDigits] = NUMBERED.exec(name) ?? [];
  const [isSpecial, zeroLetter, stackLetter] = NUMBER_31.exec(name) ?? [];
  if (letter === undefined && !isSpecial) return undefined;
  return {
    kind: 'register',
    text,
    start,
    letter: letter ?? zeroLetter ?? (stackLetter || 'x'),
    number: isSpecial ? 31 : Number(digits),
    special: isSpecial ? (zeroLetter ? 'zero' : 'stack') : undefined,
    suffix: hasBareVectors && letter === 'v' && mark === '' ? '*' : mark + qualifier.toLowerCase(),
    index: indexText === undefined ? undefined : plainNumber(indexText, names),
  };
}

function listToken(text: string, start: number, names: Names, hasBareVectors: boolean): Token | undefined {
  const [, inside, indexText] = /^\{([^{}]*)\}(?:\s*\[([^\]]*)\])?$/.exec(text) ?? [];
  const registers: RegisterToken[] = [];
  for (const range of inside?.split(',') ?? ['']) {
    const ends = range.split('-').map((end) => registerToken(end.trim(), start, names, hasBareVectors));
    const first = ends[0];
    const last = ends.at(-1);
    if (!first || !last || ends.length > 2 || last.number > 31 || (first.index ?? last.index) !== undefined)
      return undefined;
    const size = first.letter === 'p' ? 16 : 32;
    for (let step = 0; step < (last.number - first.number + size) % size; step++)
      registers.push({ ...first, number: (first.number + step) % size });
    registers.push(last);
  }
  return {
    kind: 'list',
    text,
    start,
    registers,
    index: indexText === undefined ? undefined : plainNumber(indexText, names),
  };
}

function selectionToken(text: string, start: number, names: Names): Token | undefined {
  const bare = text.startsWith('{') && text.endsWith('}') ? text.slice(1, -1).trim() : text;
  const [, name, inside = ''] = SELECTION.exec(bare) ?? [];
  const pieces = inside.split(',').map((piece) => piece.trim());
  if (!name || pieces.length > 3 || (pieces.length === 1) !== (name.toLowerCase() === 'zt0')) return undefined;
  return {
    kind: 'selection',
    text,
    start,
    name: name.toLowerCase(),
    register: pieces.length > 1 ? registerToken(pieces[0], start, names, false) : undefined,
    offsets: (pieces[1] ?? pieces[0]).split(':').map((offset) => plainNumber(offset, names)),
    group: pieces[2]?.toLowerCase(),
  };
}

function tokenOf(text: string, start: number, names: Names, hasBareVectors: boolean): Token | undefined {
  const selection = text.includes(']') ? selectionToken(text, start, names) : undefined;
  if (selection) return selection;
  if (text.startsWith('{')) return listToken(text, start, names, hasBareVectors);
  const [, inside, mark] = /^\[([^[\]]*)\]\s*(!?)$/.exec(text) ?? [];
  if (inside !== undefined)
    return {
      kind: 'address',
      text,
      start,
      parts: tokensOf(inside, names, hasBareVectors, start + 1),
      writesBack: mark === '!',
    };
  const register = registerToken(text, start, names, hasBareVectors);
  if (register) return register;
  const [, modifier, amount] = MODIFIER.exec(text) ?? [];
  if (modifier !== undefined) {
    const name = modifier.toLowerCase().replace(/\s+/, ' ');
    return { kind: 'modifier', text, start, name, amount: amount === '' ? undefined : plainNumber(amount, names) };
  }
  const [part, expression] = splitNumber(text);
  const quantity = evaluate(expression, names.lookUp);
  return quantity && { kind: 'number', text, start, part, value: isPlain(quantity) ? quantity.offset : undefined };
}

export function tokensOf(operands: string, names: Names, hasBareVectors: boolean, offset = 0): Token[] {
  return commaPieces(operands).map(([text, at]) => {
    const start = offset + at;
    return tokenOf(text, start, names, hasBareVectors) ?? { kind: 'other', text, start };
  });
}
