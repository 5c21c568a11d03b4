import { memoize, once } from '../caches.js';
import { STREAMING, ZA_ON } from '../register-file.js';
import { CONSTANT_BITS } from './fields.js';
import { ADVSIMD_SATURATING_ROWS } from './rows/advsimd-saturating.js';
import { advsimdRows } from './rows/advsimd.js';
import { atomicRows } from './rows/atomics.js';
import { authenticationRows, controlRows } from './rows/control.js';
import { advsimdFloatRows } from './rows/float-advsimd.js';
import { scalarFloatRows } from './rows/float-scalar.js';
import { sveFloatRows } from './rows/float-sve.js';
import { generalRows } from './rows/general.js';
import { memoryRows } from './rows/memory.js';
import { rareRows } from './rows/rare/index.js';
import { sveCountRows } from './rows/sve-counts.js';
import { sveMemoryRows } from './rows/sve-memory.js';
import { sveMoveRows } from './rows/sve-moves.js';
import { firstFaultRows, svePredicateRows } from './rows/sve-predicates.js';
import { SVE_SATURATING_ROWS } from './rows/sve-saturating.js';
import { sveRows } from './rows/sve.js';
import type { Field, Form, Operand, RegisterOperand, Row, Variant } from './types.js';

/** The family that has committed kernels and saturation strategies. */
export const SATURATING_ROWS: readonly Row[] = [...ADVSIMD_SATURATING_ROWS, ...SVE_SATURATING_ROWS];
/** The other rows. Each group is made when it is first needed, which keeps importing the package quick. */
const groupsOf = (byTopByte: Record<string, () => Row[]>): { topBytes: RegExp; rows: () => Row[] }[] =>
  Object.entries(byTopByte).map(([topBytes, rows]) => ({ topBytes: new RegExp(topBytes), rows: once(rows) }));

const GROUPS = groupsOf({
  // By the top byte of their words.
  '....111.': () => advsimdRows(),
  '...1.0..|....101.': () => generalRows(),
  '...101..|00000000': () => controlRows(),
  '....1.0.': () => memoryRows(),
  '..001000|..011001|..111000': () => atomicRows(),
  '1.011010': () => authenticationRows(),
  '0..0010.': () => [sveRows, sveMoveRows, svePredicateRows, firstFaultRows, sveCountRows].flatMap((rows) => rows()),
  '1..0010.': () => sveMemoryRows(),
});

/** These are looked at last, so that integer code never loads them. */
const FLOAT_GROUPS = groupsOf({
  '.0.1111.': () => scalarFloatRows(),
  '0...111.': () => advsimdFloatRows(),
  '0110010.|00000100': () => sveFloatRows(),
});

const rowsAmong =
  (groups: typeof GROUPS) =>
  (topByte: number): Row[] =>
    groups.filter(({ topBytes }) => topBytes.test(topByte.toString(2).padStart(8, '0'))).flatMap(({ rows }) => rows());

/** Those that a word with this top byte could belong to. */
export const otherRows = rowsAmong(GROUPS);
export const floatRowsOf = rowsAmong(FLOAT_GROUPS);

const integerRows = once(() => SATURATING_ROWS.concat(...GROUPS.map(({ rows }) => rows())));
const commonRows = once(() => integerRows().concat(...FLOAT_GROUPS.map(({ rows }) => rows())));
const allRows = once(() => commonRows().concat(rareRows()));

export const FIELDS = [...'dnmagijkrstc'] as readonly Field[];

export interface BitPattern {
  readonly mask: number;
  readonly value: number;
}

export const matches = (pattern: BitPattern, word: number): boolean => ((word ^ pattern.value) & pattern.mask) === 0;

/** The fixed bits of a pattern. Spaces are only for reading. */
export function fixedBits(pattern: string): BitPattern {
  let mask = 0;
  let value = 0;
  for (let at = 0; at < pattern.length; at++) {
    if (pattern[at] === ' ') continue;
    mask = 2 * mask + Number(pattern[at] === '0' || pattern[at] === '1');
    value = 2 * value + Number(pattern[at] === '1');
  }
  return { mask, value };
}

/** Fills the `x` bits of a row's pattern. */
export function select(pattern: string, selector: string): string {
  let next = 0;
  return pattern.replaceAll(' ', '').replace(/x/g, () => selector[next++]);
}

function fieldPositions(pattern: string, operands: readonly Operand[]): Form['fields'] {
  const fields: Record<Field, number[]> = {
    d: [],
    n: [],
    m: [],
    a: [],
    g: [],
    i: [],
    j: [],
    k: [],
    r: [],
    s: [],
    t: [],
    c: [],
  };
  for (let at = 0; at < 32; at++)
    if (pattern[at] >= 'A' && pattern[at] < 'a') fields[pattern[at].toLowerCase() as Field].push(31 - at);
  for (let at = 0; at < 32; at++) if (pattern[at] >= 'a') fields[pattern[at] as Field].push(31 - at);
  for (const { numbering } of operands) {
    if (!numbering || fields[numbering[0]].length === numbering[1].length) continue;
    const inWord = fields[numbering[0]];
    fields[numbering[0]] = Array.from(numbering[1], (digit) =>
      digit === 'x' ? (inWord.shift() as number) : CONSTANT_BITS[Number(digit)],
    );
  }
  return fields;
}

const nameOf = ({ syntax }: Operand): string =>
  syntax
    .replace('!', 'pre')
    .replace('], ', 'post')
    .replace(/N|\|sp|\W/g, '')
    .toLowerCase();

function expand([mnemonic, rowPattern, format, operation, feature]: Row, { selector, operands }: Variant): Form {
  const pattern = select(rowPattern, selector);
  const first = operands.find((operand) => operand.kind === 'register') as RegisterOperand | undefined;
  const matrix = operands.find((operand) => operand.kind === 'matrix');
  const bits = (matrix === operands[0] ? matrix : first)?.bits ?? 64;
  // A float lies in the low bits of a lane that is as large as any operand's.
  const widest =
    operation.float && first?.bank === 'z'
      ? Math.max(...operands.map((each) => (each.kind === 'register' ? each.bits : 0)))
      : bits;
  const isVector = first?.bank === 'v' || first?.bank === 'z' || first?.bank === 'p';
  const { shape, isa, tag } = format;
  const { mask, value } = fixedBits(pattern);
  const details = tag === undefined ? operands.map(nameOf) : [...operands.slice(0, 1).map(nameOf), tag];
  return {
    mnemonic,
    name: [mnemonic.replace('.', '_'), ...details].filter(Boolean).join('_'),
    isa,
    feature,
    isRare: /^(aes|sha[25]|sm|sve2p1)/.test(feature ?? ''),
    needs: (feature?.startsWith('sme') && !operation.isForEitherMode ? STREAMING : 0) | (matrix ? ZA_ON : 0),
    mask,
    value,
    fields: fieldPositions(pattern, operands),
    operands,
    shape,
    operation,
    bits,
    lanes: matrix ? 128 / bits : !isVector ? 1 : shape.narrowInto ? 64 / bits : (first.lanes ?? 128 / widest),
    predication: operands.find((operand) => operand.kind === 'governing')?.mode,
  };
}

const family = new Set<Form>();

/** Rows are expanded on first use, which keeps importing the package quick. */
export const formsOf = memoize((row: Row): readonly Form[] => {
  const forms = row[2].variants().map((variant) => expand(row, variant));
  if (SATURATING_ROWS.includes(row)) for (const form of forms) family.add(form);
  return forms;
});

export const allForms = (): Form[] => allRows().flatMap(formsOf);
export const saturatingForms = (): Form[] => SATURATING_ROWS.flatMap(formsOf);
export const isInFamily = (form: Form): boolean => family.has(form);
export const allMnemonics = (): string[] => [...new Set(allRows().map(([mnemonic]) => mnemonic))].sort();
export const formsOfMnemonic = (wanted: string): Form[] =>
  (/^(b?f|[su]cvtf)/.test(wanted) ? commonRows() : integerRows()).filter((row) => row[0] === wanted).flatMap(formsOf);
export const rareFormsOfMnemonic = (wanted: string): Form[] =>
  rareRows()
    .filter((row) => row[0] === wanted)
    .flatMap(formsOf);
