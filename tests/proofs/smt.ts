// The generator's expression nodes in SMT-LIB. A JavaScript number or bigint is an exact integer of `WIDTH` bits.

/** Room for a 64-bit lane and a carry. A node's range is proved, so it shows that a number stays exact. */
const WIDTH = 68;

export const literal = (value, width = WIDTH) => `(_ bv${BigInt.asUintN(width, BigInt(value))} ${width})`;
export const bits = (term, low, count) => `((_ extract ${low + count - 1} ${low}) ${term})`;
export const extended = (term, from, to, signed = true) =>
  `((_ ${signed ? 'sign' : 'zero'}_extend ${to - from}) ${term})`;
export const between = (term, min, max, width = WIDTH) =>
  `(and (bvsge ${term} ${literal(min, width)}) (bvsle ${term} ${literal(max, width)}))`;
export const isNonzero = (term) => `(distinct ${term} ${literal(0)})`;

const word = (term) => bits(term, 0, 32);
const fromWord = (term, signed = true) => extended(term, 32, WIDTH, signed);
const truth = (test) => `(ite ${test} ${literal(1)} ${literal(0)})`;

/** A node that the model has no exact meaning for. */
export class Inexact extends Error {}

const isBig = (node) =>
  typeof node.value === 'bigint' ||
  node.view === 'i64' ||
  node.callee?.startsWith('BigInt') ||
  (node.kind === 'binary' && isBig(node.args[0]));

function binary({ operator, args }, [a, b]) {
  const name = {
    '+': 'bvadd',
    '-': 'bvsub',
    '&': 'bvand',
    '|': 'bvor',
    '^': 'bvxor',
    '<<': 'bvshl',
    '>>': 'bvashr',
    '>>>': 'bvlshr',
  }[operator];
  const test = { '<': 'bvslt', '>': 'bvsgt', '!==': 'distinct' }[operator];
  if (test) return truth(`(${test} ${a} ${b})`);
  if (!name || (operator === '<<' && isBig(args[0]))) throw new Inexact(`it uses ${operator}`);
  if (operator === '+' || operator === '-' || isBig(args[0])) return `(${name} ${a} ${b})`;
  const right = name.includes('sh') ? `(bvand ${word(b)} ${literal(31, 32)})` : word(b);
  return fromWord(`(${name} ${word(a)} ${right})`, operator !== '>>>');
}

function call({ callee }, [a, b]) {
  if (callee === 'Math.imul') return fromWord(`(bvmul ${word(a)} ${word(b)})`);
  if (callee === 'Math.min' || callee === 'Math.max')
    return `(ite (${callee === 'Math.min' ? 'bvslt' : 'bvsgt'} ${a} ${b}) ${a} ${b})`;
  if (callee === 'Math.abs') return `(ite (bvslt ${a} ${literal(0)}) (bvneg ${a}) ${a})`;
  if (callee === 'BigInt.asIntN' && a === literal(64)) return extended(bits(b, 0, 64), 64, WIDTH);
  if (callee === 'BigInt' || callee === 'Number') return a;
  throw new Inexact(`it uses ${callee}`);
}

export class Translation {
  lines = [];
  /** That each node lies in the range which the generator folded by. */
  claims = [];
  /** The nodes that were taken to be parts of `product`. */
  products = [];
  #names = new Map();

  /** `inputs` are nodes whose range is given, beside the loads. `product` is a term of `productWidth` bits. */
  constructor(inputs, product, productWidth) {
    Object.assign(this, { inputs, product, productWidth });
  }

  termOf(node) {
    if (node.kind === 'constant') {
      if (typeof node.value === 'number' && !Number.isSafeInteger(node.value)) throw new Inexact('it uses fractions');
      return literal(node.value);
    }
    if (!this.#names.has(node)) this.#names.set(node, this.#define(node));
    return this.#names.get(node);
  }

  #define(node) {
    const isInput = node.kind === 'load' || node.kind === 'variable' || this.inputs.includes(node);
    const term = isInput ? undefined : this.#compose(node);
    const name = `n${this.lines.length}`;
    const [min, max] = isBig(node)
      ? [-(2n ** 65n), 2n ** 65n]
      : [Math.max(node.min, -(2 ** 53)), Math.min(node.max, 2 ** 53)];
    if (isInput) {
      const range = isBig(node) ? between(name, -(2n ** 63n), 2n ** 63n - 1n) : between(name, min, max);
      this.lines.push(`(declare-const ${name} (_ BitVec ${WIDTH})) (assert ${range})`);
    } else {
      this.lines.push(`(define-fun ${name} () (_ BitVec ${WIDTH}) ${term})`);
      this.claims.push(between(name, min, max));
    }
    return name;
  }

  #compose(node) {
    if (node.product) {
      const { bias, shift, word: index } = node.product;
      this.products.push(node);
      return fromWord(bits(`(bvadd ${this.product} ${literal(bias, this.productWidth)})`, shift + 32 * index, 32));
    }
    const args = node.args.map((each) => this.termOf(each));
    if (node.kind === 'choice') return `(ite ${isNonzero(args[0])} ${args[1]} ${args[2]})`;
    if (node.kind === 'unary') return node.operator === '+' ? args[0] : fromWord(`(bvnot ${word(args[0])})`);
    return (node.kind === 'binary' ? binary : call)(node, args);
  }
}
