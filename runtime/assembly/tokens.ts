import type { Span } from './span.js';

/** One operand as written. */
export type Token = { readonly span: Span } & (
  | {
      readonly kind: 'register';
      readonly letter: string;
      readonly number: number;
      /** What follows the dot or the slash, with that mark: `.8h`, `/m` or nothing. */
      readonly suffix: string;
      readonly index: number | undefined;
    }
  | { readonly kind: 'number' | 'lsl' | 'mul'; readonly value: number }
  | { readonly kind: 'other' }
);

const REGISTER = /^([zvpbhsdq])(0|[1-9]\d{0,3})(?:\s*([./])\s*(\w+))?(?:\s*\[([^\]]*)\])?$/;

export function parseNumber(text: string): number | undefined {
  const [, sign, digits] = /^([+-]?)\s*(0x[0-9a-f]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  // As in GNU as, a leading zero means octal.
  const value = /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
  return sign === '-' ? 0 - value : value;
}

const immediate = (text: string): number | undefined => parseNumber(text.trim().replace(/^#/, '').trim());

export function tokenOf(span: Span): Token {
  const text = span.text.toLowerCase();
  const [, letter, digits, mark = '', qualifier = '', indexText] = REGISTER.exec(text) ?? [];
  if (letter !== undefined) {
    const index = indexText === undefined ? undefined : (immediate(indexText) ?? NaN);
    return { span, kind: 'register', letter, number: Number(digits), suffix: mark + qualifier, index };
  }
  const kind = text.startsWith('lsl') ? 'lsl' : /^mul[\s#]/.test(text) ? 'mul' : 'number';
  const value = immediate(kind === 'number' ? text : text.slice(3));
  return value === undefined ? { span, kind: 'other' } : { span, kind, value };
}
