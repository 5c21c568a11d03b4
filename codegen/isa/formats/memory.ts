// Formats of loads and stores of general and AdvSIMD registers.
import { LANE_SIZES, sizeField } from '../lanes.js';
import { offsetAddress, structureAddress, target } from '../operands/addresses.js';
import { general, named, used } from '../operands/general.js';
import { list, quadword, scalar, v, vElement } from '../operands/vector.js';
import { R } from '../relocations.js';
import type { Format, Isa, LaneBits, Operand, RegisterField } from '../types.js';
import { arrangements } from './advsimd-moves.js';
import { listed, sharing } from './format.js';

/** A selector, what is moved, and its size in bytes. */
export type Transferred = readonly [selector: string, register: (field: RegisterField) => Operand, bytes: number];

export const generalOf = (selector: string, bits: number, bytes = bits / 8): Transferred => [
  selector,
  (field) => general(field, bits),
  bytes,
];
export const vectorOf = (selector: string, bytes: number): Transferred => [
  selector,
  (field) => (bytes === 16 ? quadword(field) : scalar(field, (8 * bytes) as LaneBits)),
  bytes,
];

export const PREFETCHES = Array.from({ length: 24 }, (_, code) =>
  (code & 6) === 6
    ? undefined
    : `${['pld', 'pli', 'pst'][code >> 3]}l${((code >> 1) & 3) + 1}${code & 1 ? 'strm' : 'keep'}`,
);
export const prefetched: Transferred = ['', (field) => named(field, 'hint', PREFETCHES), 8];

export type Addressing = (bytes: number) => Operand;
const unscaled = { width: 9, scale: 1, isSigned: true };

export const byScaledOffset: Addressing = (scale) => offsetAddress('offset', { width: 12, scale, isSigned: false });
export const byUnscaled =
  (mode: 'offset' | 'preIndex' | 'postIndex'): Addressing =>
  () =>
    offsetAddress(mode, unscaled);
export const byPairOffset =
  (mode: 'offset' | 'preIndex' | 'postIndex'): Addressing =>
  (scale) =>
    offsetAddress(mode, { width: 7, scale, isSigned: true });
export const byLiteral: Addressing = () => target(19, 4, { '': R.LITERAL, '=': R.LITERAL, got: R.GOT_LITERAL });

export function transfer(
  isa: Isa,
  isLoad: boolean,
  sizes: readonly Transferred[],
  addressing: Addressing,
  fields: readonly RegisterField[] = ['d'],
): Format {
  return listed(isa, () =>
    sizes.map(([selector, register, bytes]) => [
      selector,
      ...fields.map((field) => used(isLoad ? 'written' : 'read', register(field))),
      addressing(bytes),
    ]),
  );
}

export type Stepping = 'none' | 'size' | 'register';
const structureOf = (stepping: Stepping, bytes: number): Operand =>
  structureAddress(stepping === 'none' ? undefined : stepping === 'size' ? bytes : stepping);

/** Whole registers. Where it `repeats`, one element fills each. */
export function registerList(
  isLoad: boolean,
  count: number,
  stepping: Stepping,
  leastLanes: number,
  repeats = false,
): Format {
  return listed('advsimd', () =>
    arrangements(LANE_SIZES, leastLanes).map(({ q, bits, lanes }) => [
      q + sizeField(bits),
      used(isLoad ? 'written' : 'read', list(v('d', bits, lanes), count)),
      structureOf(stepping, (count * (repeats ? 1 : lanes) * bits) / 8),
    ]),
  );
}

const LANE_SELECTORS: Readonly<Record<LaneBits, string>> = { 8: '00jjj', 16: '01jj0', 32: '10j00', 64: '10001' };

export function laneList(isLoad: boolean, count: number, stepping: Stepping): Format {
  const variants = listed('advsimd', () =>
    LANE_SIZES.map((bits) => [
      LANE_SELECTORS[bits],
      used(isLoad ? 'both' : 'read', list(vElement('d', bits, 'j'), count)),
      structureOf(stepping, (count * bits) / 8),
    ]),
  );
  return isLoad ? sharing(variants, '110xx') : variants;
}
