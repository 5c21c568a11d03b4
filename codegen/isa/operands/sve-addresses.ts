// The addresses of SVE's loads, stores and prefetches, and of its ADR.
import type { Fields, Form } from '../types.js';
import { scaledField, scaledValue, type Scaled } from './addresses.js';
import { general } from './general.js';
import { atMost, type Operand, type RegisterOperand, type SveAddress } from './operand.js';
import { amountOf, check, isModifier, isNumber, type Token } from './tokens.js';

const partsOf = (token: Token | undefined): readonly Token[] =>
  token?.kind === 'address' && !token.writesBack ? token.parts : [];

export const generalBase = general('n', 64, true);

/** A base plus an immediate. Where that counts whole registers, `segmentBytes` of memory stand for each segment. */
export function byImmediate(base: RegisterOperand, offset: Scaled, segmentBytes?: number): Operand {
  const unit = segmentBytes ? ', mul vl' : '';
  const valueOf = ({ k }: Fields): number => scaledValue(offset, k);
  return {
    kind: 'address',
    mode: 'offset',
    sve: { base },
    syntax: `[${base.syntax.replace('|sp', '')}{, #I${unit}}]`,
    uses: base.uses,
    match(tokens, at) {
      const parts = partsOf(tokens[at]);
      const [, amount, modifier] = parts;
      const hasUnit = segmentBytes && modifier ? parts.length === 3 && isModifier(modifier, 'mul vl') : !modifier;
      return base.match(parts, 0) && (!amount || isNumber(amount)) && hasUnit ? 1 : undefined;
    },
    encode([token], into) {
      const [first, amount, modifier] = partsOf(token);
      base.encode([first], into);
      into.fields.k = amount ? scaledField(offset, amount, 'the offset', amountOf(amount)) : 0;
      check(
        !segmentBytes || into.fields.k === 0 || Boolean(modifier),
        amount,
        'this offset counts vectors: add mul vl',
      );
    },
    print: (fields) => `[${base.print(fields, 0n)}${valueOf(fields) ? `, #${valueOf(fields)}${unit}` : ''}]`,
    value: (fields) => BigInt(valueOf(fields)),
    valueAt: segmentBytes ? (fields, vl) => BigInt((valueOf(fields) * segmentBytes * vl) / 128) : undefined,
  };
}

/** A base plus a register. After a vector, XZR may be left out. After a general register it is mostly reserved. */
export function byIndex(sve: SveAddress & { readonly index: RegisterOperand }, takesZero = false): Operand {
  const { base, index, extension, shift = 0 } = sve;
  const modifierText = shift ? `, ${extension ?? 'lsl'} #${shift}` : extension ? `, ${extension}` : '';
  const isOptional = index.bank === 'general' && (base.bank === 'z' || takesZero);
  const isGeneralPair = index.bank === 'general' && !isOptional;
  return {
    kind: 'address',
    mode: 'indexed',
    sve,
    syntax: `[${base.syntax.replace('|sp', '')}, ${index.syntax}${modifierText}]`,
    uses: [base, index].flatMap(({ uses = [] }) => uses),
    match(tokens, at) {
      const parts = partsOf(tokens[at]);
      const [, , modifier, surplus] = parts;
      const isModified = modifier
        ? isModifier(modifier, extension ?? 'lsl') && (modifier.amount ?? 0) === shift
        : modifierText === '' || (takesZero && parts.length === 1);
      const hasIndex = index.match(parts, 1) || (isOptional && parts.length === 1);
      return base.match(parts, 0) && hasIndex && isModified && !surplus ? 1 : undefined;
    },
    encode([token], into) {
      const [first, second] = partsOf(token);
      base.encode([first], into);
      if (second) index.encode([second], into);
      into.fields.m ??= 31;
      check(!isGeneralPair || into.fields.m !== 31, second, 'the index cannot be xzr');
    },
    print: (fields) => `[${base.print(fields, 0n)}, ${index.print(fields, 0n)}${modifierText}]`,
    ...(isGeneralPair && atMost({ m: 30 })),
  };
}

export const sveAddressOf = ({ operands }: Form): SveAddress =>
  (operands.at(-1) as Operand & { kind: 'address' }).sve as SveAddress;
