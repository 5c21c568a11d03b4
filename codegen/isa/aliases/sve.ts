import { decodeMask, maskPeriod } from '../bit-masks.js';
import { merging } from '../formats/sve.js';
import { LANE_SIZES } from '../lanes.js';
import { bitMask, floatZero } from '../operands/constants.js';
import type { Operand, RegisterOperand } from '../operands/operand.js';
import { quadword, scalar, z } from '../operands/vector.js';
import { registerOperands } from '../shapes.js';
import type { Fields, Form, LaneBits } from '../types.js';
import { alias, ending, fixing, has, unprinted, without, type AliasRule } from './rule.js';

type Respell = AliasRule['operands'];

const ofBank =
  (bank: 'z' | 'p', operands: Respell): Respell =>
  (form) =>
    form.isa === 'sve' && registerOperands(form)[0].bank === bank ? operands(form) : undefined;
const same = ofBank('z', ({ operands }) => operands);
const ofRegisters = (operands: Respell): Respell =>
  ofBank('z', (form) => (form.fields.k.length + form.fields.g.length > 0 ? undefined : operands(form)));

/** The same operands, with each Z register in other lanes. */
const inLanes = (bits: LaneBits, operands: readonly Operand[]): Operand[] =>
  operands.map((operand) => (operand.kind === 'register' ? z(operand.field, bits) : operand));

const lanesOfMask = (code: number): number => Math.max(8, maskPeriod(code));

/** MOV stands for DUPM only where no DUP gives the same lanes. */
function needsMask({ k }: Fields): boolean {
  const value = BigInt.asIntN(lanesOfMask(k), decodeMask(k) as bigint);
  const byte = value % 256n === 0n ? value / 256n : value;
  return byte !== BigInt.asIntN(8, byte);
}

/** A bit mask is shown in the lanes that it repeats in. */
const maskAliases = (
  mnemonic: string,
  of: string,
  isPreferred: (fields: Fields) => boolean = () => true,
  isInverted = false,
): AliasRule[] =>
  LANE_SIZES.map((bits) =>
    alias(
      mnemonic,
      of,
      ofBank('z', (form) =>
        form.fields.k.length > 0 ? inLanes(bits, ending(form, 1, bitMask(bits, isInverted))) : undefined,
      ),
      { isPreferred: (fields) => !isInverted && lanesOfMask(fields.k) === bits && isPreferred(fields) },
    ),
  );

const firstElement: Respell = (form) => {
  const { bits, index, suffix } = registerOperands(form).at(-1) as RegisterOperand;
  return index && ending(form, 1, suffix === '.q' ? quadword('n') : scalar('n', bits));
};

const selecting = ({ operands: [d, , n] }: Form): Operand[] => [d, merging, n];

export const sveAliases = (): AliasRule[] => [
  alias(
    'mov',
    'orr',
    ofRegisters((form) => without(form, 'm')),
    { implies: ({ n }) => ({ m: n }) },
  ),
  alias('mov', 'sel', selecting, { implies: ({ d }) => ({ m: d }) }),
  alias('mov', 'dup', ofBank('z', firstElement), fixing({ j: 0 })),
  alias('mov', 'dup', same),
  alias('mov', 'cpy', same),
  ...maskAliases('mov', 'dupm', needsMask),
  alias('fmov', 'fdup', same),
  alias('fmov', 'fcpy', same),
  ...['dup', 'cpy'].map((of) =>
    alias(
      'fmov',
      of,
      ofBank('z', (form) =>
        has(form, 'immediate') && form.bits > 8 && form.predication !== 'z'
          ? ending(form, 1, { ...floatZero, value: undefined })
          : undefined,
      ),
      unprinted,
    ),
  ),
  ...['and', 'orr', 'eor', 'dupm'].flatMap((name) => maskAliases(name, name)),
  ...Object.entries({ bic: 'and', orn: 'orr', eon: 'eor' }).flatMap(([name, of]) =>
    maskAliases(name, of, undefined, true),
  ),
  ...['and', 'orr', 'eor', 'bic', 'eor3', 'bcax', 'bsl', 'bsl1n', 'bsl2n', 'nbsl'].flatMap((name) =>
    ([8, 16, 32] as const).map((bits) =>
      alias(
        name,
        name,
        ofRegisters(({ operands }) => inLanes(bits, operands)),
        unprinted,
      ),
    ),
  ),
  ...['', 's'].flatMap((flags) => [
    alias(
      `mov${flags}`,
      `orr${flags}`,
      ofBank('p', ({ operands: [d, , n] }) => [d, n]),
      { implies: ({ n }) => ({ g: n, m: n }) },
    ),
    alias(
      `mov${flags}`,
      `and${flags}`,
      ofBank('p', (form) => without(form, 'm')),
      { implies: ({ n }) => ({ m: n }) },
    ),
    alias(
      `not${flags}`,
      `eor${flags}`,
      ofBank('p', (form) => without(form, 'm')),
      { implies: ({ g }) => ({ m: g }) },
    ),
  ]),
  ...Object.entries({
    cmple: 'cmpge',
    cmplt: 'cmpgt',
    cmpls: 'cmphs',
    cmplo: 'cmphi',
    fcmle: 'fcmge',
    fcmlt: 'fcmgt',
    facle: 'facge',
    faclt: 'facgt',
  }).map(([name, of]) =>
    alias(
      name,
      of,
      (form) => {
        const [d, g, n, m] = form.operands;
        return form.isa === 'sve' && m.kind === 'register' && m.bits === form.bits ? [d, g, m, n] : undefined;
      },
      unprinted,
    ),
  ),
];
