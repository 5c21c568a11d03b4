// What adds to ZA: outer products to a tile, and products of groups of vectors to groups of rows.
import { merging } from '../../formats/sve.js';
import { SIZE_LETTER } from '../../lanes.js';
import { group, range } from '../../operands/groups.js';
import { rows, tile } from '../../operands/matrix.js';
import { predicate, z, zElement } from '../../operands/vector.js';
import { does, type Operation } from '../../operations.js';
import type { MatrixTerm, MatrixUpdateKind } from '../../rare-kinds.js';
import type { Feature, LaneBits, Operand, Row } from '../../types.js';
import { filled, rowOf } from './templates.js';

/** The start of a mnemonic says how its sources are read, and the rest what it adds or takes away. */
function operationOf(kind: MatrixUpdateKind, mnemonic: string, term: MatrixTerm, isWidening: boolean): Operation {
  const [, reading = 's', stem] = /^(bf|f|su(?!b)|us|s(?!ub)|u|b)?(.*)$/.exec(mnemonic) as RegExpExecArray;
  const signed = [reading[0] === 's', reading.at(-1) === 's'] as const;
  const traits = { signed, resultSigned: reading !== 'u', subtracts: /^(sub|mls|mops)/.test(stem) };
  if (!reading.endsWith('f')) return does(kind, traits, { term });
  const isDot = isWidening && term !== 'product';
  const op = term === 'first' ? 'add' : !isDot ? 'multiplyAdd' : reading === 'bf' ? 'bfDot' : 'halfDot';
  return does(kind, traits, { term, float: { op, source: reading as 'f' | 'bf', result: 'f' } });
}

/** `codes` has a word for each row: its mnemonic, a colon and its `o` bits. */
function updates(
  pattern: string,
  [bits, sourceBits]: Sizes,
  codes: string,
  termOf: (mnemonic: string) => MatrixTerm,
  operands: (count: number, term: MatrixTerm) => Operand[],
  counts?: readonly number[],
): Row[] {
  const kind = pattern.includes('t') ? 'updateTile' : 'updateRows';
  return codes.split(' ').map((entry) => {
    const [mnemonic, code] = entry.split(':');
    const term = termOf(mnemonic);
    const operation = operationOf(kind, mnemonic, term, bits > sourceBits);
    const isOfSme = kind === 'updateTile' && term !== 'matchingBits' && (operation.float || bits !== 2 * sourceBits);
    const feature: Feature = bits === 64 ? (operation.float ? 'sme_f64f64' : 'sme_i16i64') : isOfSme ? 'sme' : 'sme2';
    const template = { pattern: filled(pattern, 'o', code), sizes: { [bits]: '' }, counts, feature };
    return rowOf(mnemonic, { ...template, operands: (_, count) => operands(count, term) }, operation);
  });
}

/** Of an element of ZA, and of a lane of the sources. */
type Sizes = readonly [LaneBits, LaneBits];

const TILE_TERMS: Readonly<Record<string, MatrixTerm>> = {
  addha: 'second',
  addva: 'first',
  bmopa: 'matchingBits',
  bmops: 'matchingBits',
};

const onTile = (pattern: string, sizes: Sizes, codes: string): Row[] =>
  updates(
    pattern,
    sizes,
    codes,
    (mnemonic) => TILE_TERMS[mnemonic] ?? 'dot',
    () => [
      tile(sizes[0]),
      merging,
      predicate('a', sizes[1], '/m'),
      z('n', sizes[1]),
      ...(pattern.includes('m') ? [z('m', sizes[1])] : []),
    ],
  );

/** What stands for the second source: one vector, an element of one, a group, or nothing. */
type Second = 'single' | 'indexed' | 'group' | 'none';

function onRows(second: Second, pattern: string, sizes: Sizes, codes: string, counts?: readonly number[]): Row[] {
  const [bits, sourceBits] = sizes;
  const termOf = (mnemonic: string): MatrixTerm =>
    second === 'none'
      ? 'first'
      : /^(add|sub)$/.test(mnemonic)
        ? 'both'
        : mnemonic.endsWith('vdot')
          ? 'verticalDot'
          : mnemonic.endsWith('dot')
            ? 'dot'
            : 'product';
  const operands = (count: number, term: MatrixTerm): Operand[] => {
    const isByLane = term === 'product';
    const last = {
      single: () => [z('m', sourceBits)],
      indexed: () => [zElement('m', isByLane ? sourceBits : bits, 'i', `.${SIZE_LETTER[sourceBits]}`)],
      group: () => [group(z('m', sourceBits), count)],
      none: () => [],
    }[second]();
    const first = (second === 'single' ? range : group)(z('n', sourceBits), count);
    return [rows(bits, count, isByLane ? bits / sourceBits : 1), first, ...last];
  };
  return updates(pattern, sizes, codes, termOf, operands, counts);
}

const WORDS: Sizes = [32, 32];
const DOUBLEWORDS: Sizes = [64, 64];
const FROM_BYTES: Sizes = [32, 8];
const FROM_HALFWORDS: Sizes = [32, 16];
const LONG_FROM_HALFWORDS: Sizes = [64, 16];

const INTEGER_OUTER = 'smopa:000 smops:001 sumopa:010 sumops:011 usmopa:100 usmops:101 umopa:110 umops:111';
const TWO_ROWS = 'fmlal:000 fmlsl:001 bfmlal:010 bfmlsl:011 smlal:100 smlsl:101 umlal:110 umlsl:111';
const FOUR_ROWS = 'smlall:000 smlsll:010 umlall:100 umlsll:110';

/** The forms with one vector and with a group for their second source have the same codes, and only one has `ofSingle`. */
const withSingleOrGroup = (bit22: number, rest: string, sizes: Sizes, codes: string, ofSingle = ''): Row[] => [
  ...onRows('single', `11000001 0${bit22}1Gmmmm ${rest.replace('__', 'nn')}`, sizes, codes + ofSingle),
  ...onRows('group', `11000001 1${bit22}1mmmMG ${rest.replace('__', 'N0')}`, sizes, codes),
];
const ONE_ROW = '0aa1oonn n__ookkk';

// prettier-ignore
export const matrixUpdateRows = (): Row[] => [
  ...onTile('10000000 100mmmmm aaagggnn nnnoo0tt', WORDS, 'fmopa:00 fmops:10 bmopa:01 bmops:11'),
  ...onTile('10000000 110mmmmm aaagggnn nnno0ttt', DOUBLEWORDS, 'fmopa:0 fmops:1'),
  ...onTile('10000001 10ommmmm aaagggnn nnno00tt', FROM_HALFWORDS, 'bfmopa:00 bfmops:01 fmopa:10 fmops:11'),
  ...onTile('1010000o 10ommmmm aaagggnn nnno00tt', FROM_BYTES, INTEGER_OUTER),
  ...onTile('1010000o 11ommmmm aaagggnn nnno0ttt', LONG_FROM_HALFWORDS, INTEGER_OUTER),
  ...onTile('1010000o 100mmmmm aaagggnn nnno10tt', FROM_HALFWORDS, 'smopa:00 smops:01 umopa:10 umops:11'),
  ...onTile('11000000 1001000o aaagggnn nnn000tt', WORDS, 'addha:0 addva:1'),
  ...onTile('11000000 1101000o aaagggnn nnn00ttt', DOUBLEWORDS, 'addha:0 addva:1'),

  ...[WORDS, DOUBLEWORDS].flatMap((sizes, size) => [
    ...onRows('none', `11000001 1${size}10000G 0aa111nn nN0ookkk`, sizes, 'fadd:00 fsub:01 add:10 sub:11'),
    ...withSingleOrGroup(size, ONE_ROW, sizes, 'fmla:1000 fmls:1001 add:1010 sub:1011'),
  ]),
  ...withSingleOrGroup(0, ONE_ROW, FROM_BYTES, 'sdot:0100 usdot:0101 udot:0110', ' sudot:0111'),
  ...withSingleOrGroup(1, ONE_ROW, LONG_FROM_HALFWORDS, 'sdot:0100 udot:0110'),
  ...withSingleOrGroup(1, ONE_ROW, FROM_HALFWORDS, 'sdot:0101 udot:0111'),
  ...withSingleOrGroup(0, ONE_ROW, FROM_HALFWORDS, 'fdot:0000 bfdot:0010'),
  ...onRows('indexed', '11000001 0101mmmm Gaa0iinn nN0o0kkk', WORDS, 'fmla:0 fmls:1'),
  ...onRows('indexed', '11000001 1101mmmm Gaa00inn nN0o0kkk', DOUBLEWORDS, 'fmla:0 fmls:1'),
  ...onRows('indexed', '11000001 0101mmmm Gaa1iinn nN1ookkk', FROM_BYTES, 'sdot:00 usdot:01 udot:10 sudot:11'),
  ...onRows('indexed', '11000001 0101mmmm Gaa1iinn nN0ookkk', FROM_HALFWORDS, 'sdot:00 fdot:01 udot:10 bfdot:11'),
  ...onRows('indexed', '11000001 1101mmmm Gaa00inn nN0o1kkk', LONG_FROM_HALFWORDS, 'sdot:0 udot:1'),
  ...onRows('indexed', '11000001 0101mmmm Gaa0iinn nNoookkk', FROM_HALFWORDS, 'fvdot:001 bfvdot:011 svdot:100 uvdot:110', [2]),
  ...onRows('indexed', '11000001 0101mmmm Gaa0iinn nN1ookkk', FROM_BYTES, 'svdot:00 usvdot:01 uvdot:10 suvdot:11', [4]),
  ...onRows('indexed', '11000001 1101mmmm Gaa01inn nN0o1kkk', LONG_FROM_HALFWORDS, 'svdot:0 uvdot:1', [4]),

  ...onRows('single', '11000001 0o10mmmm 0aa011nn nnnookkk', FROM_HALFWORDS, TWO_ROWS),
  ...onRows('single', '11000001 0o1Gmmmm 0aa010nn nnnoo0kk', FROM_HALFWORDS, TWO_ROWS),
  ...onRows('group', '11000001 1o1mmmMG 0aa010nn nN0oo0kk', FROM_HALFWORDS, TWO_ROWS),
  ...onRows('indexed', '11000001 1o00mmmm iaa1iinn nnnookkk', FROM_HALFWORDS, TWO_ROWS),
  ...onRows('indexed', '11000001 1o01mmmm Gaa1iinn nN0ooikk', FROM_HALFWORDS, TWO_ROWS),

  ...onRows('single', '11000001 0010mmmm 0aa001nn nnnoookk', FROM_BYTES, `${FOUR_ROWS} usmlall:001`),
  ...onRows('single', '11000001 0110mmmm 0aa001nn nnnoookk', LONG_FROM_HALFWORDS, FOUR_ROWS),
  ...withSingleOrGroup(0, '0aa000nn n__ooo0k', FROM_BYTES, `${FOUR_ROWS} usmlall:001`, ' sumlall:101'),
  ...withSingleOrGroup(1, '0aa000nn n__ooo0k', LONG_FROM_HALFWORDS, FOUR_ROWS),
  ...onRows('indexed', '11000001 0000mmmm iaaiiinn nnnoookk', FROM_BYTES, `${FOUR_ROWS} usmlall:001 sumlall:101`),
  ...onRows('indexed', '11000001 1000mmmm iaa0iinn nnnoookk', LONG_FROM_HALFWORDS, FOUR_ROWS),
  ...onRows('indexed', '11000001 0001mmmm Gaa0iinn nNoooiik', FROM_BYTES, 'smlall:000 smlsll:001 umlall:010 umlsll:011 usmlall:100 sumlall:110'),
  ...onRows('indexed', '11000001 1001mmmm Gaa00inn nN0ooiik', LONG_FROM_HALFWORDS, 'smlall:00 smlsll:01 umlall:10 umlsll:11'),
];
