// The other spellings of the rare extensions.
import { alias, unprinted, type AliasRule } from '../../aliases/rule.js';
import { keyword } from '../../operands/general.js';
import { anyCounter, group } from '../../operands/groups.js';
import { rows } from '../../operands/matrix.js';
import { one } from '../../operands/operand.js';
import { amountOf } from '../../operands/tokens.js';
import { z } from '../../operands/vector.js';
import { operationOf } from '../../operations.js';
import type { Form, LaneBits, Operand } from '../../types.js';

/** A move of whole rows may name any size of element. */
const rowsAt =
  (bits: LaneBits) =>
  ({ operands }: Form): Operand[] | undefined =>
    operands.some((each) => each.kind === 'matrix' && each.view === 'rows')
      ? operands.map((each) =>
          each.kind === 'register'
            ? group(z(each.field, bits), each.count as number)
            : rows(bits, (each as { group: number }).group),
        )
      : undefined;

function asSwitch(form: Form): Operand[] {
  const { switches = 0, isOn } = operationOf(form, 'writeMode');
  const digit = Number(isOn);
  return [
    keyword(`svcr${['sm', 'za', 'smza'][switches - 1]}`),
    { ...keyword(`#${digit}`), match: one((token) => amountOf(token) === digit) },
  ];
}

/** Instructions that only copy predicates take counters too. */
function withCounters({ operands }: Form): Operand[] | undefined {
  const isWhole = (each: Operand): boolean => each.kind === 'register' && each.bank === 'p' && each.field !== 'm';
  const asCounter = (each: Operand): Operand =>
    each.kind === 'register' && isWhole(each) ? anyCounter(each.field, each.bits, each.suffix) : each;
  return isWhole(operands[0]) ? operands.map(asCounter) : undefined;
}

export const rareAliases = (): AliasRule[] => [
  alias('mov', 'mova', ({ operands }) => operands),
  ...['mov', 'mova'].flatMap((name) =>
    ([8, 16, 32] as const).map((bits) => alias(name, 'mova', rowsAt(bits), unprinted)),
  ),
  ...['smstart', 'smstop'].map((name) => alias('msr', name, asSwitch, unprinted)),
  ...['psel', 'pfalse', 'ldr', 'str'].map((name) => alias(name, name, withCounters, unprinted)),
];
