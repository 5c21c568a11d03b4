// SVE formats that move lanes, or fill them from an immediate or a scalar.
import { half, LANE_SIZES, sizeAfter } from '../lanes.js';
import { bitMask, smallFloat } from '../operands/constants.js';
import { general } from '../operands/general.js';
import { number, shiftedByte, signedNumber } from '../operands/immediates.js';
import type { Operand } from '../operands/operand.js';
import { byIndex } from '../operands/sve-addresses.js';
import { governing, list, scalar, z, zElement } from '../operands/vector.js';
import { immediate, lane } from '../shapes.js';
import type { Format, LaneBits, LaneSource } from '../types.js';
import { listed } from './format.js';
import { ALL, MAY_SHIFT, merging, NO_BYTES, ONE_BIT, sveFormat, zeroing, type Selectors } from './sve.js';

type Operands = (bits: LaneBits) => Operand[];

/** The destination, then the rest. */
const into = (selectors: Selectors, rest: Operands, ...sources: LaneSource[]): Format =>
  sveFormat(selectors, (bits) => [z('d', bits), ...rest(bits)], ...sources);

const plain = governing();

export const setImmediate = into(MAY_SHIFT, (bits) => [shiftedByte(bits, true)], immediate);
export const setFloat = into(NO_BYTES, (bits) => [smallFloat(bits)], immediate);
export const setMask = into({ 64: '' }, () => [bitMask(64)], immediate);
export const setGeneral = into(ALL, (bits) => [general('n', bits, true)], lane('n'));
export const copyImmediate = (mode: 'm' | 'z'): Format =>
  into(MAY_SHIFT, (bits) => [governing(mode), shiftedByte(bits, true)], immediate);
export const copyFloat = into(NO_BYTES, (bits) => [merging, smallFloat(bits)], immediate);
export const copyGeneral = into(ALL, (bits) => [merging, general('n', bits, true)], lane('n'));
export const copyScalar = into(ALL, (bits) => [merging, scalar('n', bits)]);

export const setElement = listed('sve', () => [
  ...LANE_SIZES.map((bits) => [sizeAfter('j', bits, 7), z('d', bits), zElement('n', bits, 'j')] as const),
  [sizeAfter('j', 128, 7), z('d', 64, '.q'), zElement('n', 64, 'j', '.q')],
]);

/** A start and a step. Of two immediates, the second specialises the kernel. */
export const sequence = (start: 'n' | 'k', step: 'm' | 'k' | 'j'): Format =>
  into(ALL, (bits) =>
    [start, step].map((field) => (field === 'n' || field === 'm' ? general(field, bits) : signedNumber(5, field))),
  );

export const addresses = listed('sve', () =>
  ([[64, 'sxtw'], [64, 'uxtw'], [32], [64]] as const).flatMap(([bits, extension], kind) =>
    [0, 1, 2, 3].map(
      (shift) =>
        [
          (4 * kind + shift).toString(2).padStart(4, '0'),
          z('d', bits),
          byIndex({ base: z('n', bits), index: z('m', bits), extension, shift }),
        ] as const,
    ),
  ),
);

export const unary = into(ALL, (bits) => [z('n', bits)]);
export const unpacking = into(NO_BYTES, (bits) => [z('n', half(bits))]);
export const choosing = into(ALL, (bits) => [plain, z('n', bits), z('m', bits)]);
export const compacting = into(ONE_BIT, (bits) => [plain, z('n', bits)]);
export const counting = into(ONE_BIT, (bits) => [zeroing, z('n', bits), z('m', bits)]);
export const table = (count: number): Format => into(ALL, (bits) => [list(z('n', bits), count), z('m', bits)]);
export const shiftingIn = (source: typeof scalar): Format =>
  sveFormat(ALL, (bits) => [z('d', bits), source('m', bits)]);

// Each of these has two sources: the destination and m, or a list.
const destructive: Operands = (bits) => [z('d', bits), z('m', bits)];
const constructive: Operands = (bits) => [list(z('n', bits), 2)];
const start = number(0, 255, { what: 'the index', field: 'j' });

export const [window, windowOfList] = [destructive, constructive].map((two) =>
  into({ 8: '' }, (bits) => [...two(bits), start]),
);
export const [splice, spliceOfList] = [destructive, constructive].map((two) =>
  into(ALL, (bits) => [plain, ...two(bits)]),
);

/** One value from the active lanes. */
export const across = (result: typeof scalar, selectors = ALL): Format =>
  sveFormat(selectors, (bits) => [result('d', bits), plain, z('n', bits)]);

/** The same, or with no active lane the destination as it was. */
export const acrossOrKept = (result: typeof scalar): Format =>
  sveFormat(ALL, (bits) => [result('d', bits), plain, result('d', bits), z('m', bits)]);
