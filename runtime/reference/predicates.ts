// The instructions that give a predicate. A lane of one is the bits that it has for a lane of a vector.
import { beside, segmentOf } from './sve.js';
import { magnitude, S, U, type Context, type LaneReader, type Semantics, type Sign } from './vocabulary.js';

type Test = (c: Context, lane: number) => boolean;

const isSet = (source: LaneReader, lane: number | undefined): boolean =>
  lane !== undefined && source.unsigned(lane) % 2n === 1n;
const giving = (test: Test, tests?: Semantics['tests']): Semantics => ({
  compute: (c, e) => BigInt(test(c, e)),
  tests,
});

/** A mnemonic, and with an S one that sets the flags. */
const withFlags = (name: string, test: Test, tests: Semantics['tests'] = 'active'): Record<string, Semantics> => ({
  [name]: giving(test),
  [`${name}s`]: giving(test, tests),
});

const logic = (name: string, formula: (a: boolean, b: boolean) => boolean): Record<string, Semantics> =>
  withFlags(name, (c, e) => formula(isSet(c.a, e), isSet(c.b, e)));

export const CONDITIONS: Readonly<Record<string, readonly [Sign, (a: bigint, b: bigint) => boolean]>> = {
  eq: [S, (a, b) => a === b],
  ne: [S, (a, b) => a !== b],
  lt: [S, (a, b) => a < b],
  le: [S, (a, b) => a <= b],
  gt: [S, (a, b) => a > b],
  ge: [S, (a, b) => a >= b],
  lo: [U, (a, b) => a < b],
  ls: [U, (a, b) => a <= b],
  hi: [U, (a, b) => a > b],
  hs: [U, (a, b) => a >= b],
};

/** The counter goes up from the first lane, or down from the last, and wraps. After a failure no lane is active. */
function counting(name: string): Test {
  const [sign, holds] = CONDITIONS[name];
  const isUpward = name.startsWith('l');
  const activeCounts = new WeakMap<Context, number>();
  return (c, e) => {
    const counterAt = (turn: number): bigint =>
      (sign === S ? BigInt.asIntN : BigInt.asUintN)(Number(c.a.bits), c.a[sign](0) + BigInt(isUpward ? turn : -turn));
    let count = activeCounts.get(c) ?? 0;
    while (count < c.lanes && holds(counterAt(count), c.b[sign](0))) count++;
    activeCounts.set(c, count);
    return (isUpward ? e : c.lanes - 1 - e) < count;
  };
}

const apart = (distance: (bytes: bigint) => bigint): Semantics =>
  giving((c, e) => {
    const lanes = distance(c.b.unsigned(0) - c.a.unsigned(0)) / (c.esize / 8n);
    return lanes <= 0n || e < lanes;
  }, 'all');

/** No active lane of b is set, up to this one or else before it. */
const unbroken =
  (isAfter: boolean): Test =>
  (c, e) =>
    e < (c.active.find((lane) => isSet(c.b, lane)) ?? c.lanes) + Number(isAfter);
const lastIsSet = (c: Context): boolean => isSet(c.a, c.active.at(-1));
const isFound: Test = (c, e) => segmentOf(c, e).includes(c.a.unsigned(e));

const isNext: Test = (c, e) => {
  let last = c.lanes - 1;
  while (last >= 0 && !isSet(c.old, last)) last--;
  return e === c.active.find((lane) => lane > last);
};

export const PREDICATE_RESULTS: Readonly<Record<string, Semantics>> = {
  ...Object.fromEntries(
    Object.entries(CONDITIONS).flatMap(([name, [sign, holds]]) => [
      [`cmp${name}`, giving((c, e) => holds(c.a[sign](e), c.b[sign](beside(c, e))), 'active')],
      [`while${name}`, giving(counting(name), 'all')],
    ]),
  ),
  whilewr: apart((bytes) => bytes),
  whilerw: apart(magnitude),
  match: giving(isFound, 'active'),
  nmatch: giving((c, e) => !isFound(c, e), 'active'),
  ...withFlags('ptrue', (c, e) => e < c.b.unsigned(0), 'set'),
  pfalse: giving(() => false),
  pfirst: giving((c, e) => isSet(c.old, e) || e === c.active[0], 'active'),
  pnext: giving(isNext, 'active'),
  ...logic('and', (a, b) => a && b),
  ...logic('bic', (a, b) => a && !b),
  ...logic('eor', (a, b) => a !== b),
  ...logic('orr', (a, b) => a || b),
  ...logic('orn', (a, b) => a || !b),
  ...logic('nor', (a, b) => !a && !b),
  ...logic('nand', (a, b) => !a || !b),
  ...withFlags('brka', unbroken(true)),
  ...withFlags('brkb', unbroken(false)),
  ...withFlags('brkpa', (c, e) => lastIsSet(c) && unbroken(true)(c, e)),
  ...withFlags('brkpb', (c, e) => lastIsSet(c) && unbroken(false)(c, e)),
  // Despite its /z, it keeps or clears all lanes.
  brkn: { ...giving((c, e) => lastIsSet(c) && isSet(c.old, e)), writesAll: true },
  brkns: { ...giving((c, e) => lastIsSet(c) && isSet(c.old, e), 'all'), writesAll: true },
  punpklo: giving((c, e) => isSet(c.b, e)),
  punpkhi: giving((c, e) => isSet(c.b, c.lanes + e)),
};
