// The parts of SME's array ZA, its table ZT0, and the one lane of a predicate that is chosen as a slice is.

import { SIZE_LETTER } from '../lanes.js';
import type { Fields, LaneBits } from '../types.js';
import { isGeneral } from './general.js';
import { one, type Encoder, type MatrixOperand, type OperandBase, type RegisterOperand } from './operand.js';
import { check, inRange, type SelectionToken, type Token } from './tokens.js';
import { predicate, useOf } from './vector.js';

/** The size of an element of a tile. */
export type TileBits = LaneBits | 128;

export const suffixOfSize = (size: TileBits): string => (size === 128 ? '.q' : `.${SIZE_LETTER[size]}`);

const part = (
  view: MatrixOperand['view'],
  size: TileBits,
  span = 1,
  group = 1,
): Omit<MatrixOperand, keyof OperandBase> => ({
  kind: 'matrix',
  view,
  bits: size === 128 ? 64 : size,
  suffix: suffixOfSize(size),
  span,
  group,
});

function encodeTile(token: Token, name: string, { fields, widthOf }: Encoder): void {
  fields.t = inRange(token, 'the number of the tile', parseInt(name.slice(2)), 0, 2 ** widthOf('t') - 1);
}

interface Selector {
  /** The first of the four registers that may choose. */
  readonly least: 8 | 12;
  readonly span?: number;
  readonly group?: number;
  /** What comes before the bracket. */
  readonly syntax: string;
  readonly name: RegExp;
  nameOf(fields: Fields): string;
  encodeName?(token: SelectionToken, into: Encoder): void;
}

/** A name, and in brackets a register and an offset. The size of the group may be left out. */
function selection({ least, span = 1, group = 1, ...named }: Selector): OperandBase {
  const brackets = (register: string | number, first: string | number, last: string | number): string =>
    `[w${register}, ${first}${span > 1 ? `:${last}` : ''}${group > 1 ? `, vgx${group}` : ''}]`;
  return {
    syntax: named.syntax + brackets('N', 'I', `I+${span - 1}`),
    uses: useOf('x', 'a'),
    numbering: ['a', least === 8 ? '010xx' : '011xx'],
    match: one(
      (token) =>
        token.kind === 'selection' &&
        named.name.test(token.name) &&
        token.offsets.length === Math.min(span, 2) &&
        (token.group === undefined || (group > 1 && token.group === `vgx${group}`)),
    ),
    encode([written], into) {
      const token = written as SelectionToken;
      const { register, offsets } = token;
      const number = isGeneral(register, 32) ? register.number : NaN;
      check(
        number >= least && number < least + 4,
        token,
        `the register that chooses must be w${least} to w${least + 3}`,
      );
      const first = inRange(token, 'the offset', offsets[0], 0, span * (2 ** into.widthOf('k') - 1));
      const isAligned = first % span === 0 && offsets.at(-1) === first + span - 1;
      check(isAligned, token, `the offsets must be ${span} in a row, from a multiple of ${span}`);
      Object.assign(into.fields, { a: number, k: first / span });
      named.encodeName?.(token, into);
    },
    print: (fields) => named.nameOf(fields) + brackets(fields.a, span * fields.k, span * (fields.k + 1) - 1),
  };
}

export const tile = (size: TileBits): MatrixOperand => ({
  ...part('tile', size),
  syntax: `zaN${suffixOfSize(size)}`,
  match: one(({ text }) => /^za\d+\.\w$/i.test(text) && text.toLowerCase().endsWith(suffixOfSize(size))),
  encode: ([token], into) => encodeTile(token, token.text, into),
  print: ({ t }) => `za${t}${suffixOfSize(size)}`,
});

export function slices(view: 'horizontal' | 'vertical', size: TileBits, span = 1): MatrixOperand {
  const ending = view[0] + suffixOfSize(size);
  return {
    ...part(view, size, span),
    ...selection({
      least: 12,
      span,
      syntax: `zaN${ending}`,
      name: new RegExp(`^za\\d+${ending}$`),
      nameOf: ({ t }) => `za${t}${ending}`,
      encodeName: (token, into) => encodeTile(token, token.name, into),
    }),
  };
}

/** A load or a store has braces round its slice. */
export const braced = (operand: MatrixOperand): MatrixOperand => ({
  ...operand,
  syntax: `{${operand.syntax}}`,
  print: (fields, address) => `{${operand.print(fields, address)}}`,
});

export function rows(size: LaneBits, group: number, span = 1): MatrixOperand {
  const syntax = `za${suffixOfSize(size)}`;
  const name = new RegExp(`^${syntax}$`);
  return {
    ...part('rows', size, span, group),
    ...selection({ least: 8, span, group, syntax, name, nameOf: () => syntax }),
  };
}

/** The one row that LDR and STR move. */
export const wholeRow: MatrixOperand = {
  ...part('rows', 8),
  ...selection({ least: 12, syntax: 'za', name: /^za$/, nameOf: () => 'za' }),
};

export const chosenLane = (bits: LaneBits): RegisterOperand => {
  const whole = predicate('m', bits);
  const chosen = selection({
    least: 12,
    syntax: whole.syntax,
    name: new RegExp(`^p\\d+${whole.suffix}$`),
    nameOf: (fields) => whole.print(fields, 0n),
    encodeName: (token, { fields }) =>
      (fields.m = inRange(token, 'the predicate', parseInt(token.name.slice(1)), 0, 15)),
  });
  return { ...whole, ...chosen, uses: [...useOf('p', 'm'), ...useOf('x', 'a')], value: ({ k }) => BigInt(k) };
};

/** Each tile with the tiles of doublewords that it covers, from the largest down. */
const TILE_MASKS: readonly (readonly [name: string, mask: number])[] = [
  ['za', 0xff],
  ...[0x55, 0x11, 0x01].flatMap((mask, rank) =>
    Array.from({ length: 2 << rank }, (_, number) => [`za${number}.${'hsd'[rank]}`, mask << number] as const),
  ),
  ['za0.b', 0xff],
];

const namesIn = ({ text }: Token): string[] =>
  text
    .slice(1, -1)
    .split(',')
    .map((name) => name.trim().toLowerCase())
    .filter((name, _, all) => name !== '' || all.length > 1);

export const tileList: MatrixOperand = {
  ...part('tiles', 64),
  syntax: '{tiles}',
  match: one((token) => /^\{.*\}$/.test(token.text) && namesIn(token).every((name) => name.startsWith('za'))),
  encode([token], { fields }) {
    fields.k = 0;
    for (const name of namesIn(token)) {
      const mask = TILE_MASKS.find(([each]) => each === name)?.[1] ?? 0;
      check(mask > 0, token, 'each tile must be za, or one of bytes, halfwords, words or doublewords, such as za3.s');
      fields.k |= mask;
    }
  },
  print({ k }) {
    let rest = k;
    const names = TILE_MASKS.flatMap(([name, mask]) => ((rest & mask) === mask ? ((rest ^= mask), name) : []));
    return `{${names.join(', ')}}`;
  },
};

/** ZT0, as the text spells it. */
export const table = (text: 'zt0' | '{zt0}'): MatrixOperand => ({
  ...part('table', 32),
  syntax: text,
  match: one((token) => token.text.replace(/\s/g, '').toLowerCase() === text),
  encode: () => undefined,
  print: () => text,
});

export const tableDoubleword: MatrixOperand = {
  ...part('table', 64),
  syntax: 'zt0[I]',
  match: one((token) => token.kind === 'selection' && token.name === 'zt0' && token.offsets.length === 1),
  encode([token], { fields }) {
    fields.k = inRange(token, 'the offset', (token as SelectionToken).offsets[0], 0, 56) / 8;
    check(Number.isInteger(fields.k), token, 'the offset must be a multiple of 8');
  },
  print: ({ k }) => `zt0[${8 * k}]`,
};
