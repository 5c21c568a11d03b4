// Integer expressions, with the operators and precedences of GNU as.

/** What an address is counted from until it is linked: the name of an outside symbol, or a section by number. */
export type Base = string | number;

/** `offset + plus - minus` */
export interface Quantity {
  readonly offset: bigint;
  readonly plus?: Base;
  readonly minus?: Base;
}

/** Gives undefined for a name that the source does not define. */
export type LookUp = (name: string) => Quantity | undefined;

export const isPlain = ({ plus, minus }: Quantity): boolean => plus === undefined && minus === undefined;

function parseInteger(text: string): bigint | undefined {
  if (!/^(0x[0-9a-f]{1,40}|0b[01]{1,160}|0[0-7]{0,60}|[1-9]\d{0,50})$/i.test(text)) return undefined;
  // A leading zero means octal.
  return BigInt(text.replace(/^0(?=\d)/, '0o'));
}

type Operate = (a: bigint, b: bigint) => bigint | undefined;
const truth = (holds: boolean): bigint => (holds ? -1n : 0n);
const shiftBy = (count: bigint, shift: () => bigint): bigint | undefined =>
  count >= 0n && count < 64n ? shift() : undefined;

/** Loosest first. */
const LEVELS: readonly Readonly<Record<string, Operate>>[] = [
  { '||': (a, b) => BigInt(a !== 0n || b !== 0n) },
  { '&&': (a, b) => BigInt(a !== 0n && b !== 0n) },
  {
    ...{ '==': (a, b) => truth(a === b), '!=': (a, b) => truth(a !== b), '<>': (a, b) => truth(a !== b) },
    ...{
      '<': (a, b) => truth(a < b),
      '>': (a, b) => truth(a > b),
      '<=': (a, b) => truth(a <= b),
      '>=': (a, b) => truth(a >= b),
    },
  },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '|': (a, b) => a | b, '&': (a, b) => a & b, '^': (a, b) => a ^ b, '!': (a, b) => a | ~b },
  {
    '*': (a, b) => a * b,
    '/': (a, b) => (b === 0n ? undefined : a / b),
    '%': (a, b) => (b === 0n ? undefined : a % b),
    '<<': (a, b) => shiftBy(b, () => a << b),
    '>>': (a, b) => shiftBy(b, () => BigInt.asUintN(64, a) >> b),
  },
];

const PIECE = /\s*(?:[a-zA-Z\xc0-\u1fff\u3040-\ud7ff\d_.$]+|"[^"]*"|'[^\\]'?|<<|>>|<=|>=|<>|==|!=|&&|\|\||\S)/gy;
const DEEPEST = 100;

function sum(a: Quantity, b: Quantity, offset: bigint): Quantity | undefined {
  const [added, taken] = [
    [a.plus, b.plus],
    [a.minus, b.minus],
  ].map((list) => list.filter((each) => each !== undefined));
  for (const base of [...added]) {
    if (!taken.includes(base)) continue;
    for (const list of [added, taken]) list.splice(list.indexOf(base), 1);
  }
  return added.length > 1 || taken.length > 1 ? undefined : { offset, plus: added[0], minus: taken[0] };
}

function combine(operator: string, operate: Operate, a: Quantity, b: Quantity): Quantity | undefined {
  const result = operate(BigInt.asIntN(64, a.offset), BigInt.asIntN(64, b.offset));
  if (result === undefined) return undefined;
  const offset = BigInt.asIntN(64, result);
  if (operator === '+' || operator === '-')
    return sum(a, operator === '+' ? b : { offset, plus: b.minus, minus: b.plus }, offset);
  return isPlain(a) && isPlain(b) ? { offset } : undefined;
}

/** Undefined for text that is no expression, and for one that no linker could work out. */
export function evaluate(text: string, lookUp: LookUp): Quantity | undefined {
  const literal = parseInteger(text);
  if (literal !== undefined) return { offset: literal };
  // A path of Rust or C++, as Compiler Explorer shows it.
  if (/^([\w$]+|<.*>)::\S/.test(text)) return lookUp(text) ?? { offset: 0n, plus: text };
  const pieces = (text.match(PIECE) ?? []).map((piece) => piece.trimStart());
  let at = 0;

  function operand(depth: number): Quantity | undefined {
    const piece = pieces[at++] ?? '';
    if (depth > DEEPEST) return undefined;
    if (piece === '(') {
      const inner = level(0, depth + 1);
      return pieces[at++] === ')' ? inner : undefined;
    }
    if (/^[-+~!]$/.test(piece)) {
      const inner = operand(depth + 1);
      if (!inner || piece === '+') return inner;
      if (piece === '-') return { offset: -inner.offset, plus: inner.minus, minus: inner.plus };
      return isPlain(inner) ? { offset: piece === '~' ? ~inner.offset : BigInt(inner.offset === 0n) } : undefined;
    }
    if (/^'[ -~]/.test(piece)) return { offset: BigInt(piece.charCodeAt(1)) };
    if (/^\d+[bf]$/.test(piece)) return lookUp(piece);
    if (/^[a-zA-Z\xc0-\u1fff\u3040-\ud7ff_.$"]./.test(`${piece} `) && piece !== '"') {
      const name = piece.replaceAll('"', '');
      return lookUp(name) ?? { offset: 0n, plus: name };
    }
    const value = parseInteger(piece);
    return value === undefined || value >> 64n ? undefined : { offset: value };
  }

  function level(rank: number, depth: number): Quantity | undefined {
    if (rank === LEVELS.length) return operand(depth);
    let left = level(rank + 1, depth);
    while (left && Object.hasOwn(LEVELS[rank], pieces[at])) {
      const operator = pieces[at++];
      // GNU as reads `a ! !b` as an old spelling of XOR, and LLVM does not.
      if (operator === '!' && pieces[at] === '!') return undefined;
      const right = level(rank + 1, depth);
      left = right && combine(operator, LEVELS[rank][operator], left, right);
    }
    return left;
  }

  const result = level(0, 0);
  return at === pieces.length ? result : undefined;
}
