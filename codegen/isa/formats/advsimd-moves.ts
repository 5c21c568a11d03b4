// AdvSIMD formats that move lanes or immediates, and those of a single instruction or two.
import { LANE_SIZES, sizeAfter, sizeField, twice } from '../lanes.js';
import { byteMask, placedByte, smallFloat } from '../operands/constants.js';
import { general } from '../operands/general.js';
import { number } from '../operands/immediates.js';
import { list, scalar, v, vElement } from '../operands/vector.js';
import { from, immediate, lane } from '../shapes.js';
import type { Format, LaneBits, LaneSource, Operand, Pick, RegisterField } from '../types.js';
import { listed } from './format.js';

const advsimd = (variants: Parameters<typeof listed>[1], ...sources: LaneSource[]): Format =>
  listed('advsimd', variants, from(...sources));

/** Each Q bit with each size, where that makes two lanes or more. */
export function arrangements(sizes: readonly LaneBits[], least = 2): { q: string; bits: LaneBits; lanes: number }[] {
  const all = sizes.flatMap((bits) => [64, 128].map((width, q) => ({ q: String(q), bits, lanes: width / bits })));
  return all.filter(({ lanes }) => lanes >= least);
}

export const duplicateElement = advsimd(
  () =>
    arrangements(LANE_SIZES).map(({ q, bits, lanes }) => [
      q + sizeAfter('i', bits),
      v('d', bits, lanes),
      vElement('n', bits),
    ]),
  lane('n', 'indexed'),
);
export const duplicateGeneral = advsimd(
  () =>
    arrangements(LANE_SIZES).map(({ q, bits, lanes }) => [
      q + sizeAfter('k', bits),
      v('d', bits, lanes),
      general('n', bits),
    ]),
  lane('n'),
);
export const elementToScalar = advsimd(
  () => LANE_SIZES.map((bits) => [sizeAfter('i', bits), scalar('d', bits), vElement('n', bits)]),
  lane('n', 'indexed'),
);
export const insertElement = advsimd(
  () =>
    LANE_SIZES.map((bits) => [
      sizeAfter('j', bits) + 'k'.repeat(Math.log2(bits / 8)).padStart(4, 'i'),
      vElement('d', bits, 'j'),
      vElement('n', bits),
    ]),
  lane('n', 'indexed'),
);
export const insertGeneral = advsimd(
  () => LANE_SIZES.map((bits) => [sizeAfter('j', bits), vElement('d', bits, 'j'), general('n', bits)]),
  lane('n'),
);
export const unsignedToGeneral = advsimd(
  () => LANE_SIZES.map((bits) => [Number(bits === 64) + sizeAfter('i', bits), general('d', bits), vElement('n', bits)]),
  lane('n', 'indexed'),
);
export const signedToGeneral = advsimd(
  () =>
    [32, 64].flatMap((width, q) =>
      LANE_SIZES.filter((bits) => bits < width).map(
        (bits) => [q + sizeAfter('i', bits), general('d', width), vElement('n', bits)] as const,
      ),
    ),
  lane('n', 'indexed'),
);

const byImmediate = (bits: LaneBits, operand: (bits: LaneBits) => Operand, sources = [immediate]): Format =>
  advsimd(
    () =>
      arrangements([bits], 1).map(({ q, lanes }) => [
        q,
        lanes > 1 ? v('d', bits, lanes) : scalar('d', bits),
        operand(bits),
      ]),
    ...sources,
  );
const shifted = (bits: LaneBits): Operand => placedByte(bits, 'lsl');
export const setLanes = (bits: LaneBits): Format => byImmediate(bits, bits === 64 ? () => byteMask : shifted);
export const changeLanes = (bits: LaneBits): Format => byImmediate(bits, shifted, [lane('d'), immediate]);
export const setWithOnes = byImmediate(32, (bits) => placedByte(bits, 'msl'));

// FMOV's moves and immediates are those of integers of the same size.
export const floatLanes = (bits: LaneBits): Format =>
  advsimd(() => arrangements([bits]).map(({ q, lanes }) => [q, v('d', bits, lanes), smallFloat(bits)]), immediate);
export const floatImmediate = (bits: LaneBits): Format =>
  advsimd(() => [['', scalar('d', bits), smallFloat(bits)]], immediate);
export const floatMove = (bits: LaneBits): Format =>
  advsimd(() => [['', scalar('d', bits), scalar('n', bits)]], lane('n'));
const widthsFor = (bits: LaneBits): number[] => (bits === 16 ? [32, 64] : [bits]);
export const floatFromGeneral = (bits: LaneBits): Format =>
  advsimd(
    () => widthsFor(bits).map((width) => [bits === 16 ? `${width >> 6}` : '', scalar('d', bits), general('n', width)]),
    lane('n'),
  );
export const floatToGeneral = (bits: LaneBits): Format =>
  advsimd(
    () => widthsFor(bits).map((width) => [bits === 16 ? `${width >> 6}` : '', general('d', width), scalar('n', bits)]),
    lane('n'),
  );
const topHalf = (field: RegisterField): Operand => ({ ...vElement(field, 64, 'j'), isValid: ({ j }) => j === 1 });
export const topFromGeneral = advsimd(() => [['', topHalf('d'), general('n', 64)]], lane('n'));
export const topToGeneral = advsimd(() => [['', general('d', 64), topHalf('n')]], lane('n'));

export const extract = advsimd(() =>
  [8, 16].map((lanes, q) => [
    q ? '1j' : '00',
    v('d', 8, lanes),
    v('n', 8, lanes),
    v('m', 8, lanes),
    number(0, lanes - 1, { what: 'the index', field: 'j' }),
  ]),
);
export const table = advsimd(() =>
  [8, 16].flatMap((lanes, q) =>
    [1, 2, 3, 4].map(
      (count) =>
        [
          q + (count - 1).toString(2).padStart(2, '0'),
          v('d', 8, lanes),
          list(v('n', 8, 16), count),
          v('m', 8, lanes),
        ] as const,
    ),
  ),
);

export const across = (resultOf: (bits: LaneBits) => LaneBits): Format =>
  advsimd(() =>
    arrangements([8, 16, 32], 4).map(({ q, bits, lanes }) => [
      q + sizeField(bits),
      scalar('d', resultOf(bits)),
      v('n', bits, lanes),
    ]),
  );
export const acrossPair = advsimd(() => [['11', scalar('d', 64), v('n', 64, 2)]]);
export const adjacent = advsimd(
  () =>
    arrangements([8, 16, 32]).map(({ q, bits, lanes }) => [
      q + sizeField(bits),
      v('d', twice(bits), lanes / 2),
      v('n', bits, lanes),
    ]),
  lane('n', 'bottom'),
  lane('n', 'top'),
);

const ofBytes = (second: (lanes: number) => Operand, pick: Pick): Format =>
  advsimd(
    () => [2, 4].map((lanes, q) => [`${q}`, v('d', 32, lanes), v('n', 8, 4 * lanes), second(4 * lanes)]),
    lane('n'),
    lane('m', pick),
  );
export const dot = ofBytes((lanes) => v('m', 8, lanes), 'same');
export const dotIndexed = ofBytes(() => vElement('m', 32, 'i', '.4b'), 'group');
export const matrix = advsimd(() => [['', v('d', 32, 4), v('n', 8, 16), v('m', 8, 16)]], lane('n'), lane('m'));

const whole = (bits: LaneBits, fields: readonly RegisterField[], ...rest: Operand[]): Format =>
  advsimd(
    () => [['', v('d', bits, 128 / bits), ...fields.map((field) => v(field, bits, 128 / bits)), ...rest]],
    ...fields.map((field) => lane(field)),
  );
export const ternaryBytes = whole(8, ['n', 'm', 'a']);
export const doublewords = whole(64, ['n', 'm']);
export const rotatedDoublewords = whole(64, ['n', 'm'], number(0, 63, { what: 'the rotation' }));
export const polynomialWide = (lanes: number): Format =>
  advsimd(() => [['', v('d', 64, 2, '.1q'), v('n', 64, lanes), v('m', 64, lanes)]], lane('n'), lane('m'));
