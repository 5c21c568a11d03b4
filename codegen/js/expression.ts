export type View = 'i8' | 'u8' | 'i16' | 'u16' | 'i32' | 'i64';
export type Operator = '+' | '-' | '*' | '/' | '&' | '|' | '^' | '<<' | '>>' | '>>>' | '<' | '>' | '!==';
export type Callee =
  | 'Math.imul'
  | 'Math.min'
  | 'Math.max'
  | 'Math.abs'
  | 'Math.floor'
  | 'Math.clz32'
  | 'BigInt'
  | 'BigInt.asIntN'
  | 'Number';

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** Says that a node is one word of `(a * b + bias) >> shift`. The proofs take that on trust, and go on from there. */
export interface ProductPart {
  readonly bias: bigint;
  readonly shift: number;
  readonly word: number;
}

/** A node of a kernel, with the range that its value is known to lie in. */
export type Expr = Range & { readonly args: readonly Expr[]; readonly product?: ProductPart } & (
    | { readonly kind: 'constant'; readonly value: number | bigint }
    | { readonly kind: 'variable'; readonly name: string }
    | { readonly kind: 'load'; readonly view: View; readonly array: string | undefined }
    | { readonly kind: 'unary'; readonly operator: '~' | '+' }
    | { readonly kind: 'binary'; readonly operator: Operator }
    | { readonly kind: 'call'; readonly callee: Callee }
    | { readonly kind: 'choice' }
  );

export type Term = Expr | number;

export function rangeOf(bits: number, signed: boolean): Range {
  return signed ? { min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 } : { min: 0, max: 2 ** bits - 1 };
}

export const INT32 = rangeOf(32, true);
export const UNBOUNDED: Range = { min: -Infinity, max: Infinity };
const BOOLEAN: Range = { min: 0, max: 1 };

export const fits = (value: Range, range: Range): boolean => value.min >= range.min && value.max <= range.max;

export function constant(value: number | bigint): Expr {
  const { min, max } = typeof value === 'number' ? { min: value, max: value } : UNBOUNDED;
  return { kind: 'constant', value, args: [], min, max };
}

export const lift = (value: Term): Expr => (typeof value === 'number' ? constant(value) : value);
export const isConstant = (value: Expr, wanted: number = value.min): boolean =>
  value.min === wanted && value.max === wanted;

export function variable(name: string, { min, max }: Range): Expr {
  return { kind: 'variable', name, args: [], min, max };
}

export function viewOf(bytes: number, signed: boolean): View {
  return `${signed || bytes >= 4 ? 'i' : 'u'}${bytes * 8}` as View;
}

/** An element of a view of the machine, or of an `array`. In `memory`, a value of that type at any byte. */
export function load(view: View, index: Expr, array?: string): Expr {
  const { min, max } = view === 'i64' ? UNBOUNDED : rangeOf(Number(view.slice(1)), view[0] === 'i');
  return { kind: 'load', view, array, args: [index], min, max };
}

/** A node with no folding, except that a range of one value is that constant. */
export function binary(operator: Operator, left: Expr, right: Expr, { min, max }: Range): Expr {
  return min === max ? constant(min) : { kind: 'binary', operator, args: [left, right], min, max };
}

export function unary(operator: '~' | '+', operand: Expr, { min, max }: Range): Expr {
  return min === max ? constant(min) : { kind: 'unary', operator, args: [operand], min, max };
}

export function call(callee: Callee, args: readonly Expr[], { min, max }: Range): Expr {
  return min === max ? constant(min) : { kind: 'call', callee, args, min, max };
}

export function less(left: Term, right: Term): Expr {
  const a = lift(left);
  const b = lift(right);
  return binary('<', a, b, { min: Number(a.max < b.min), max: Number(a.min < b.max) });
}

export function greater(left: Term, right: Term): Expr {
  const a = lift(left);
  const b = lift(right);
  return binary('>', a, b, { min: Number(a.min > b.max), max: Number(a.max > b.min) });
}

export const differs = (a: Expr, b: Expr): Expr => binary('!==', a, b, BOOLEAN);

/** `test ? whenTrue : whenFalse`, where any nonzero number is true. */
export function choice(test: Expr, whenTrue: Term, whenFalse: Term): Expr {
  const a = lift(whenTrue);
  const b = lift(whenFalse);
  if (isConstant(test)) return test.min === 0 ? b : a;
  if (a === b) return a;
  return { kind: 'choice', args: [test, a, b], min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) };
}

/** Counters a range that a derivation proves and interval arithmetic cannot see. */
export function within(value: Expr, range: Range): Expr {
  return fits(value, range) ? value : { ...value, min: range.min, max: range.max };
}
