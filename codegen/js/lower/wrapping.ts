// The IR's lane operations. A scalar is one lane of 32 or 64 bits.
import type { LaneOp, Value } from '../../ir/value.js';
import {
  add,
  and,
  below,
  countOnes,
  floor,
  imul,
  multiply,
  or,
  shiftRightUnsigned,
  subtract,
  wrap,
  xor,
} from '../arithmetic.js';
import {
  binary,
  call,
  choice,
  constant,
  differs,
  greater,
  INT32,
  unary,
  UNBOUNDED,
  within,
  type Expr,
} from '../expression.js';
import type { Lane } from '../operations/lane.js';
import {
  absoluteWords,
  addWords,
  anyBits,
  shiftWordsLeft,
  shiftWordsRight,
  subtractWords,
  top,
} from '../operations/words.js';
import type { Extension } from './vector.js';

const WORD = 2 ** 32;
const unsigned = (word: Expr): Expr => shiftRightUnsigned(word, 0);
const truth = (test: Expr): Expr => unary('+', test, test);

/** The top word of an unsigned product. A double holds each product of a halfword and a word exactly. */
function highWord(a: Expr, b: Expr): Expr {
  const low = floor(multiply(multiply(and(a, 0xffff), unsigned(b)), 2 ** -16));
  return wrap(floor(multiply(add(multiply(shiftRightUnsigned(a, 16), unsigned(b)), low), 2 ** -16)));
}

function multiplyWords(a: Lane, b: Lane): Lane {
  const low = imul(a[0], b[0]);
  return a.length === 1 ? [low] : [low, wrap(add(add(highWord(a[0], b[0]), imul(a[0], b[1])), imul(a[1], b[0])))];
}

/** 1 or 0. */
function isGreater(a: Lane, b: Lane, signed: boolean): Expr {
  const byTop = signed ? truth(greater(top(a), top(b))) : below(top(b), top(a));
  return a.length === 1 ? byTop : choice(xor(a[1], b[1]), byTop, below(b[0], a[0]));
}

function divideWords(a: Lane, b: Lane, signed: boolean): Lane {
  const exact = (word: Expr): Expr => (signed ? word : unsigned(word));
  // Dividing by zero gives an infinity or NaN, and ToInt32 makes zero of either.
  if (a.length === 1) return [wrap(binary('/', exact(a[0]), exact(b[0]), UNBOUNDED))];
  const big = (value: Expr): Expr => call('BigInt', [value], UNBOUNDED);
  const whole = ([low, high]: Lane): Expr =>
    binary('+', binary('*', big(exact(high)), constant(BigInt(WORD)), UNBOUNDED), big(unsigned(low)), UNBOUNDED);
  const isDivisor = anyBits(b);
  const quotient = binary('/', whole(a), choice(isDivisor, whole(b), constant(1n)), UNBOUNDED);
  return [0n, 32n].map((shift) => {
    const word = call('BigInt.asIntN', [constant(32), binary('>>', quotient, constant(shift), UNBOUNDED)], UNBOUNDED);
    return choice(isDivisor, call('Number', [word], INT32), 0);
  });
}

function leadingZeros(a: Lane, bits: number): Lane {
  const [low, high] = a.map((word) => call('Math.clz32', [word], { min: 0, max: 32 }));
  return high ? [choice(a[1], high, add(low, 32)), constant(0)] : [subtract(low, 32 - bits)];
}

function onesIn(a: Lane, bits: number): Lane {
  const halves = bits <= 16 ? a : a.flatMap((word) => [and(word, 0xffff), shiftRightUnsigned(word, 16)]);
  const sum = within(halves.map(countOnes).reduce(add), { min: 0, max: bits });
  return a.map((_, word) => (word === 0 ? sum : constant(0)));
}

/** How an operation needs lanes of 8 and 16 bits to be extended. */
export function extensionFor({ op, signed }: Value): Extension {
  if (op === 'absolute') return true;
  return op === 'add' || op === 'subtract' || op === 'multiply' || op === 'shiftLeft' ? undefined : signed;
}

/** A comparison gives one word of 1 or 0. */
export function wrapping(op: LaneOp, bits: number, signed: boolean, a: Lane, b: Lane): Lane {
  // Lanes below a word are exact numbers, and JavaScript takes a count modulo 32.
  const isSigned = signed || bits < 32;
  const count = (): Expr => (bits < 32 ? and(b[0], bits - 1) : b[0]);
  const pick = (test: Expr, x: Lane, y: Lane): Lane => x.map((word, index) => choice(test, word, y[index]));
  switch (op) {
    case 'add':
      return addWords(a, b);
    case 'subtract':
      return subtractWords(a, b);
    case 'multiply':
      return multiplyWords(a, b);
    case 'and':
    case 'or':
    case 'xor':
      return a.map((word, index) => ({ and, or, xor })[op](word, b[index]));
    case 'shiftLeft':
      return shiftWordsLeft(a, count());
    case 'shiftRight':
      return shiftWordsRight(a, count(), isSigned);
    case 'equal':
      return [xor(truth(differs(anyBits(a.map((word, index) => xor(word, b[index]))), constant(0))), 1)];
    case 'greater':
      return [isGreater(a, b, isSigned)];
    case 'min':
      return pick(isGreater(a, b, isSigned), b, a);
    case 'max':
      return pick(isGreater(a, b, isSigned), a, b);
    case 'absolute':
      return absoluteWords(a);
    case 'leadingZeros':
      return leadingZeros(a, bits);
    case 'countOnes':
      return onesIn(a, bits);
    case 'divide':
      return divideWords(a, b, signed);
  }
}
