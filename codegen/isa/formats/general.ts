// Formats of general registers. Most have a 32-bit and a 64-bit variant, whose selector is the top bit.
import { target } from '../operands/addresses.js';
import { addend, bitMask, halfword } from '../operands/constants.js';
import { condition, extended, general, shift, used, type GeneralBits } from '../operands/general.js';
import { hex, number } from '../operands/immediates.js';
import type { RegisterToken } from '../operands/tokens.js';
import { encodeRegister } from '../operands/vector.js';
import { R, THREAD_PAGES } from '../relocations.js';
import type { Format, Operand, RegisterField } from '../types.js';
import { listed, sharing } from './format.js';

function format(operands: (bits: GeneralBits) => Operand[], selectors: readonly [string, string] = ['0', '1']): Format {
  return listed('general', () => ([32, 64] as const).map((bits, wide) => [selectors[wide], ...operands(bits)]));
}

export const only = (...operands: Operand[]): Format => listed('general', () => [['', ...operands]]);
const registers = (bits: number, ...fields: RegisterField[]): Operand[] => fields.map((field) => general(field, bits));

export const unary = format((bits) => registers(bits, 'd', 'n'));
export const reverseAll = sharing(
  format((bits) => registers(bits, 'd', 'n'), ['00', '11']),
  '10',
);
export const unary64 = only(...registers(64, 'd', 'n'));
export const binary = format((bits) => registers(bits, 'd', 'n', 'm'));
/** Field k is not read, but should be all ones. */
export const multiplyTop = only(...registers(64, 'd', 'n'), {
  ...general('m', 64),
  encode([token], into) {
    encodeRegister('m', token as RegisterToken, into);
    into.fields.k = 31;
  },
});
export const ternary = format((bits) => registers(bits, 'd', 'n', 'm', 'a'));
export const ternaryLong = only(general('d', 64), ...registers(32, 'n', 'm'), general('a', 64));
export const crc32 = (bits: number): Format => only(...registers(32, 'd', 'n'), general('m', bits));

/** Without flags to set, the destination may be the stack pointer. */
export const addImmediate = (setsFlags: boolean): Format =>
  format((bits) => [general('d', bits, !setsFlags), general('n', bits, true), addend(bits)]);
export const addExtended = (setsFlags: boolean): Format =>
  format((bits) => [general('d', bits, !setsFlags), general('n', bits, true), extended(bits, !setsFlags)]);
export const logicImmediate = (setsFlags: boolean): Format =>
  format((bits) => [general('d', bits, !setsFlags), general('n', bits), bitMask(bits)], ['00', '1k']);
export const addShifted = format((bits) => [...registers(bits, 'd', 'n', 'm'), shift(bits, 3)]);
export const logicShifted = format((bits) => [...registers(bits, 'd', 'n', 'm'), shift(bits, 4)]);

export const wide = (keeps: boolean): Format =>
  format((bits) => [used(keeps ? 'both' : 'written', general('d', bits)), halfword(bits)], ['00', '1s']);
export const bitField = (keeps: boolean): Format =>
  format(
    (bits) => [
      used(keeps ? 'both' : 'written', general('d', bits)),
      general('n', bits),
      number(0, bits - 1, { field: 'r' }),
      number(0, bits - 1, { field: 's' }),
    ],
    ['0000', '11rs'],
  );
export const extract = format((bits) => [...registers(bits, 'd', 'n', 'm'), number(0, bits - 1)], ['000', '11k']);

export const select = format((bits) => [...registers(bits, 'd', 'n', 'm'), condition()]);
export const flagsOtherwise = (): Operand[] => [
  number(0, 15, { what: 'the flags', field: 's', spell: hex }),
  condition(),
];
export const compareRegister = format((bits) => [...registers(bits, 'n', 'm'), ...flagsOtherwise()]);
export const compareImmediate = format((bits) => [
  general('n', bits),
  number(0, 31, { spell: hex }),
  ...flagsOtherwise(),
]);

export const address = only(general('d', 64), target(21, 1, { '': R.ADR }));
export const page = only(
  general('d', 64),
  target(21, 4096, { '': R.PAGE, pg_hi21: R.PAGE, pg_hi21_nc: R.PAGE_NC, got: R.GOT_PAGE, ...THREAD_PAGES }),
);

export const nearTarget = target(19, 4, { '': R.CONDITIONAL });
export const farTarget = (relocation: number): Format => only(target(26, 4, { '': relocation }));
export const testRegister = format((bits) => [general('n', bits), nearTarget]);
/** The top bit of the word is also that of the bit's number, and chooses the register's name. */
const testedBit = (lowest: number): Operand =>
  number(lowest, lowest + 31, {
    what: 'the bit',
    field: 's',
    toField: (bit) => bit - lowest,
    fromField: (field) => field + lowest,
  });
export const testBit = format((bits) => [
  general('n', bits),
  testedBit(bits - 32),
  target(14, 4, { '': R.TEST_BRANCH }),
]);
