// Lazy flags. NZCV is one value, but a condition is tested on the operands that set it, so NZCV is rarely computed.
import * as s from '../ir/scalar.js';
import type { Value } from '../ir/value.js';
import { FLAGS_OP } from '../memory-map.js';

/** The conditions with even codes. Each odd code is the opposite of the one before. */
const BASIC = ['eq', 'cs', 'mi', 'vs', 'hi', 'ge', 'gt'] as const;
type Conditions = Readonly<Record<(typeof BASIC)[number], () => Value>>;
type Given = Pick<Conditions, 'eq' | 'cs' | 'mi' | 'vs'> & Partial<Conditions>;

const shortcuts = new WeakMap<Value, Conditions>();

function completed(given: Given): Conditions {
  const ge = given.ge ?? (() => s.equal(given.mi(), given.vs()));
  return { hi: () => s.and(given.cs(), s.not(given.eq())), gt: () => s.and(ge(), s.not(given.eq())), ...given, ge };
}

function conditionsOf(flags: Value): Conditions {
  const bit = (index: number) => (): Value => s.and(s.shiftRight(false, flags, index), 1);
  return shortcuts.get(flags) ?? completed({ mi: bit(3), eq: bit(2), cs: bit(1), vs: bit(0) });
}

function withShortcuts(flags: Value, conditions: Conditions): Value {
  if (flags.constant === undefined) shortcuts.set(flags, conditions);
  return flags;
}

/** Each test gives 1 or 0. */
export function flagsFrom(given: Given): Value {
  const flags = [given.vs, given.cs, given.eq, given.mi].map((test, index) => s.shiftLeft(test(), index)).reduce(s.or);
  return withShortcuts(flags, completed(given));
}

/** 1 or 0. */
export function holds(flags: Value, code: number): Value {
  if (code >= 14) return s.i32(1);
  const basic = conditionsOf(flags)[BASIC[code >> 1]]();
  return code & 1 ? s.not(basic) : basic;
}

export const carryOf = (flags: Value): Value => conditionsOf(flags).cs();

function selectFlags(test: Value, whenTrue: Value, whenFalse: Value): Value {
  const flags = s.select(test, whenTrue, whenFalse);
  if (flags.op !== 'select' || flags === whenTrue) return flags;
  const chosen = (name: keyof Conditions) => (): Value =>
    s.select(test, conditionsOf(whenTrue)[name](), conditionsOf(whenFalse)[name]());
  return withShortcuts(flags, Object.fromEntries(BASIC.map((name) => [name, chosen(name)])) as Conditions);
}

const flagsOfResult = (result: Value): Given => ({
  eq: () => s.equal(result, 0),
  mi: () => s.isNegative(result),
  cs: () => s.i32(0),
  vs: () => s.i32(0),
});

/** Of `sum`, which is a + b + carry. */
export const flagsOfSum = (a: Value, b: Value, sum: Value, carry: Value = s.i32(0)): Given => ({
  ...flagsOfResult(sum),
  cs: () => s.select(carry, s.not(s.greater(false, sum, a)), s.less(false, sum, a)),
  vs: () => s.isNegative(s.and(s.xor(a, sum), s.xor(b, sum))),
});

const flagsOfDifference = (a: Value, b: Value): Given => ({
  ...flagsOfSum(a, s.invert(b), s.subtract(a, b)),
  eq: () => s.equal(a, b),
  cs: () => s.not(s.less(false, a, b)),
  hi: () => s.greater(false, a, b),
  ge: () => s.not(s.less(true, a, b)),
  gt: () => s.greater(true, a, b),
});

/**
 * Flags as the sum or difference that sets them. A region stores this when it leaves, since NZCV takes a dozen
 * operations and is seldom read afterwards. With an `op` of 0 the operands mean nothing, and `bits` is NZCV.
 */
export interface LazyFlags {
  readonly op: Value;
  readonly operands: readonly Value[];
  /** Left out where the op is never 0. */
  readonly bits?: Value;
}

export type SetFlags = readonly [flags: Value, lazy: LazyFlags];

/** Those of a + b or a - b. A logical instruction sets those of its result plus 0. */
export function arithmeticFlags(subtracts: boolean, a: Value, b: Value): SetFlags {
  const op = FLAGS_OP.pending | (subtracts ? FLAGS_OP.subtracts : 0) | (a.type === 'i32' ? FLAGS_OP.onWords : 0);
  const given = subtracts
    ? flagsOfDifference(a, b)
    : b.constant === 0n
      ? flagsOfResult(a)
      : flagsOfSum(a, b, s.add(a, b));
  return [flagsFrom(given), { op: s.i32(op), operands: [s.extend(false, a), s.extend(false, b)] }];
}

export const conditionalFlags = (test: Value, [flags, { op, operands }]: SetFlags, bits: Value): SetFlags => [
  selectFlags(test, flags, bits),
  { op: s.select(test, op, s.i32(0)), operands, bits },
];

export function settledFlags({ op, operands, bits }: Required<LazyFlags>): Value {
  if (op.constant === 0n) return bits;
  const subtracts = s.and(op, FLAGS_OP.subtracts);
  const onWords = s.and(op, FLAGS_OP.onWords);
  // Words at the top of a doubleword set the same flags.
  const [a, b] = operands.map((each) =>
    onWords.constant ? s.wrap(each) : s.shiftLeft(each, s.multiply(onWords, 32 / FLAGS_OP.onWords)),
  );
  return selectFlags(op, selectFlags(subtracts, arithmeticFlags(true, a, b)[0], arithmeticFlags(false, a, b)[0]), bits);
}
