// The constant expressions of a declaration: lengths of arrays, widths of bit-fields and values of enums.

import { isGroup, type Piece } from './pieces.js';

/** A value with its C type, since `~0u` is not `~0`. */
export interface Constant {
  readonly value: bigint;
  readonly bits: number;
  readonly signed: boolean;
}

export interface ConstantScope {
  enumerator(name: string): Constant | undefined;
  sizeOfType(pieces: readonly Piece[]): number | undefined;
}

const typed = (value: bigint, bits: number, signed: boolean): Constant => ({
  value: (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value),
  bits,
  signed,
});

/** As the first of `int`, `unsigned`, `long` and `unsigned long` that holds it, among those allowed. */
export function constantOf(value: bigint, leastBits = 32, signs = [true, false]): Constant | undefined {
  return [32, 64]
    .flatMap((bits) => (bits < leastBits ? [] : signs.map((signed) => typed(value, bits, signed))))
    .find((each) => each.value === value);
}

function literal(token: string): Constant | undefined {
  if (/^'[ -[\]-~]'$/.test(token)) return constantOf(BigInt(token.charCodeAt(1)));
  const [, digits, suffix] = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)([ul]{0,3})$/.exec(token.toLowerCase()) ?? [];
  if (digits === undefined) return undefined;
  const signs = suffix.includes('u') ? [false] : digits[0] === '0' ? [true, false] : [true];
  return constantOf(BigInt(digits.replace(/^0(?=\d)/, '0o')), suffix.includes('l') ? 64 : 32, signs);
}

/** From the loosest to the tightest. Each gives undefined where C leaves its result open. */
const LEVELS: readonly Readonly<Record<string, (a: bigint, b: bigint) => bigint | undefined>>[] = [
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '<<': (a, b) => (b >= 0n && b < 64n ? a << b : undefined) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (b ? a / b : undefined), '%': (a, b) => (b ? a % b : undefined) },
];

function combined(operator: string, level: number, a: Constant, b: Constant): Constant | undefined {
  const { bits, signed } = operator === '<<' || a.bits > b.bits || (a.bits === b.bits && !a.signed) ? a : b;
  const value = LEVELS[level][operator](typed(a.value, bits, signed).value, typed(b.value, bits, signed).value);
  return value === undefined ? undefined : typed(value, bits, signed);
}

/** Undefined for anything but numbers, earlier enumerators, `sizeof` and plain arithmetic. */
export function evaluate(pieces: readonly Piece[], scope: ConstantScope): Constant | undefined {
  let at = 0;
  function operand(): Constant | undefined {
    const signs: Piece[] = [];
    while (pieces[at] === '-' || pieces[at] === '+' || pieces[at] === '~') signs.push(pieces[at++]);
    return signs.reduceRight(
      (inner: Constant | undefined, sign) =>
        inner &&
        typed(sign === '-' ? -inner.value : sign === '~' ? ~inner.value : inner.value, inner.bits, inner.signed),
      primary(),
    );
  }
  function primary(): Constant | undefined {
    const piece = pieces[at++];
    const next = pieces[at];
    if (piece === 'sizeof' && isGroup(next, '(')) {
      at++;
      const size = scope.sizeOfType(next.pieces);
      return size === undefined ? undefined : typed(BigInt(size), 64, false);
    }
    if (isGroup(piece, '(')) return evaluate(piece.pieces, scope);
    return typeof piece === 'string' ? (literal(piece) ?? scope.enumerator(piece)) : undefined;
  }
  function binary(level: number): Constant | undefined {
    if (level === LEVELS.length) return operand();
    let left = binary(level + 1);
    for (
      let operator = pieces[at];
      left && typeof operator === 'string' && Object.hasOwn(LEVELS[level], operator);
      operator = pieces[at]
    ) {
      at++;
      const right = binary(level + 1);
      left = right && combined(operator, level, left, right);
    }
    return left;
  }
  const result = binary(0);
  return at === pieces.length ? result : undefined;
}
