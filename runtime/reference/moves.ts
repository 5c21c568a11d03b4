// Instructions that copy lanes without changing them.
import { each, type Compute, type Context, type LaneReader, type Semantics } from './vocabulary.js';

export const copy = each((c, e) => c.b.unsigned(e));

/** A lane of the first source, counting on into the second. */
const joined = (c: Context, first: LaneReader, second: LaneReader, lane: number): bigint =>
  lane < c.lanes ? first.unsigned(lane) : second.unsigned(lane - c.lanes);

const permute = (stem: string, source: (e: number, lanes: number, part: number) => number): Record<string, Semantics> =>
  Object.fromEntries(
    [0, 1].map((part) => [stem + (part + 1), each((c, e) => joined(c, c.a, c.b, source(e, c.lanes, part)))]),
  );

const reverse = (size: number): Semantics =>
  each((c, e) => {
    const group = size / Number(c.esize);
    return c.b.unsigned(e - (e % group) + (group - 1 - (e % group)));
  });

const table = (otherwise: Compute): Semantics =>
  each((c, e) => (c.b.unsigned(e) < c.a.lanes ? c.a.unsigned(Number(c.b.unsigned(e))) : otherwise(c, e)));

export const MOVES: Readonly<Record<string, Semantics>> = {
  dup: copy,
  ins: copy,
  umov: copy,
  fmov: copy,
  movi: copy,
  smov: each((c, e) => c.b.signed(e)),
  ...permute('zip', (e, lanes, part) => (e % 2 ? lanes : 0) + Math.floor(e / 2) + (part * lanes) / 2),
  ...permute('uzp', (e, _, part) => 2 * e + part),
  ...permute('trn', (e, lanes, part) => (e % 2 ? lanes + e - 1 : e) + part),
  rev16: reverse(16),
  rev32: reverse(32),
  rev64: reverse(64),
  ext: each((c, e) => joined(c, c.first, c.a, e + Number(c.b.unsigned(e)))),
  tbl: table(() => 0n),
  tbx: table((c, e) => c.old.unsigned(e)),
};
