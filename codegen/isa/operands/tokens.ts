// Operands as written. The assembler's reader makes these, and each operand kind matches and encodes them.

interface Written {
  readonly text: string;
  /** Where it starts in the text of all the operands. */
  readonly start: number;
}

export interface RegisterToken extends Written {
  readonly kind: 'register';
  readonly letter: string;
  /** 31 for the zero register and for the stack pointer. */
  readonly number: number;
  readonly special?: 'zero' | 'stack';
  /** What follows the number, with its mark: `.8h`, `/m` or nothing. Apple's syntax leaves it open, as `*`. */
  readonly suffix: string;
  readonly index: number | undefined;
}

/** An expression. One that names a symbol has no value yet. */
export interface NumberToken extends Written {
  readonly kind: 'number';
  readonly value: bigint | undefined;
  /** As in `:lo12:table`. */
  readonly part?: string;
}

/** Part of ZA, of ZT0 or of a predicate, such as `za1h.s[w12, 0:1]`, `za.s[w8, 0, vgx2]`, `zt0[8]` or `p1.b[w12, 3]`. */
export interface SelectionToken extends Written {
  readonly kind: 'selection';
  /** All before the bracket, in lower case. */
  readonly name: string;
  readonly register: Token | undefined;
  /** One offset, or the first and the last. */
  readonly offsets: readonly number[];
  readonly group: string | undefined;
}

export type Token =
  | RegisterToken
  | SelectionToken
  | NumberToken
  | (Written &
      (
        | { readonly kind: 'list'; readonly registers: readonly RegisterToken[]; readonly index: number | undefined }
        | { readonly kind: 'modifier'; readonly name: string; readonly amount: number | undefined }
        | { readonly kind: 'address'; readonly parts: readonly Token[]; readonly writesBack: boolean }
        | { readonly kind: 'other' }
      ));

export type TokenOf<Kind extends Token['kind']> = Token & { readonly kind: Kind };

/** A token of the right kind whose value does not fit. */
export class OperandError extends Error {
  constructor(
    readonly token: Token,
    message: string,
  ) {
    super(message);
  }
}

export function check(isValid: boolean, token: Token, message: string): void {
  if (!isValid) throw new OperandError(token, message);
}

export function inRange(token: Token, what: string, value: number, min: number, max: number): number {
  check(value >= min && value <= max, token, `${what} must be ${min} to ${max}`);
  return value;
}

/** The value of a number or the amount of a modifier, or NaN where it has none. */
export const amountOf = (token: Token): number =>
  token.kind === 'number' ? Number(token.value ?? NaN) : token.kind === 'modifier' ? (token.amount ?? NaN) : NaN;

export const isNumber = (token: Token | undefined): token is NumberToken & { value: bigint } =>
  token?.kind === 'number' && token.value !== undefined && token.part === undefined;

export const isModifier = (token: Token | undefined, ...names: readonly string[]): token is TokenOf<'modifier'> =>
  token?.kind === 'modifier' && names.includes(token.name);

export function alternatives(choices: readonly (string | number)[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices[choices.length - 1]}` : choices.join('');
}

/** A number that fits `bits`, signed or not, as an unsigned one. */
export function unsignedValue(token: Token, bits: number): bigint {
  const value = BigInt.asIntN(64, (token as NumberToken).value as bigint);
  check(value >= -(1n << BigInt(bits - 1)) && value < 1n << BigInt(bits), token, `the immediate must fit ${bits} bits`);
  return BigInt.asUintN(bits, value);
}
