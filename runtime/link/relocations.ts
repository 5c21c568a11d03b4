// What each relocation does to the bytes at its place.
import { LOW_BITS, R } from '../../codegen/isa/relocations.js';

export interface Addresses {
  /** The symbol plus the addend. */
  readonly target: bigint;
  readonly place: bigint;
  /** The start of the global offset table, and its entry that holds the target. */
  readonly table: bigint;
  entry(): bigint;
}

interface Patch {
  readonly bytes: number;
  /** Undefined where the value does not fit. */
  apply(old: bigint, addresses: Addresses): bigint | undefined;
}

type Compute = (addresses: Addresses) => bigint;
const page = (address: bigint): bigint => address & ~0xfffn;
const absolute: Compute = ({ target }) => target;
const relative: Compute = ({ target, place }) => target - place;
const low12: Compute = ({ target }) => target & 0xfffn;

function data(bytes: number, compute: Compute): Patch {
  const fits = (value: bigint): boolean => bytes === 8 || [0n, -1n].includes(value >> BigInt(8 * bytes));
  return { bytes, apply: (_, addresses) => (fits(compute(addresses)) ? compute(addresses) : undefined) };
}

const inserted = (word: bigint, lowest: number, width: number, value: bigint): bigint =>
  (word & ~(((1n << BigInt(width)) - 1n) << BigInt(lowest))) | (BigInt.asUintN(width, value) << BigInt(lowest));

/** A field of an instruction, which holds a value less its low `dropped` bits. Those must be zero, unless it is a `part`. */
function field(
  lowest: number,
  width: number,
  dropped: number,
  range: 'signed' | 'unsigned' | 'top' | 'part',
  compute: Compute,
): Patch {
  return {
    bytes: 4,
    apply(word, addresses) {
      const whole = compute(addresses);
      const value = whole >> BigInt(dropped);
      const isExact = range === 'top' || value << BigInt(dropped) === whole;
      const fits =
        range === 'part' || (isExact && (range === 'signed' ? BigInt.asIntN : BigInt.asUintN)(width, value) === value);
      return fits ? inserted(word, lowest, width, value) : undefined;
    },
  };
}

/** ADR and ADRP keep their two lowest bits apart. */
const address = (compute: Compute): Patch => ({
  bytes: 4,
  apply(word, addresses) {
    const value = compute(addresses);
    return BigInt.asIntN(21, value) === value ? inserted(inserted(word, 29, 2, value), 5, 19, value >> 2n) : undefined;
  },
});

const pageOfTarget = address(({ target, place }) => (page(target) - page(place)) >> 12n);
const each = (types: readonly number[], patch: (place: number) => Patch): [number, Patch][] =>
  types.map((type, place) => [type, patch(place)]);

export const PATCHES: ReadonlyMap<number, Patch> = new Map([
  ...each([R.ABS64, R.GLOB_DAT, R.JUMP_SLOT, R.RELATIVE, R.IRELATIVE], () => data(8, absolute)),
  ...each([R.ABS32, R.ABS16], (place) => data(4 >> place, absolute)),
  ...each([R.PREL64, R.PREL32, R.PREL16], (place) => data(8 >> place, relative)),
  [R.PLT32, data(4, relative)],
  ...each([R.MOVW_G0, R.MOVW_G1, R.MOVW_G2, R.MOVW_G3], (group) => field(5, 16, 16 * group, 'top', absolute)),
  ...each([R.MOVW_G0_NC, R.MOVW_G1_NC, R.MOVW_G2_NC], (group) => field(5, 16, 16 * group, 'part', absolute)),
  ...each([R.LITERAL, R.CONDITIONAL], () => field(5, 19, 2, 'signed', relative)),
  [R.TEST_BRANCH, field(5, 14, 2, 'signed', relative)],
  ...each([R.JUMP, R.CALL], () => field(0, 26, 2, 'signed', relative)),
  [R.ADR, address(relative)],
  ...each([R.PAGE, R.PAGE_NC], () => pageOfTarget),
  [R.ADD_LO12, field(10, 12, 0, 'unsigned', low12)],
  ...each(LOW_BITS, (size) => field(10, 12, size, 'unsigned', low12)),
  [R.GOT_LITERAL, field(5, 19, 2, 'signed', ({ entry, place }) => entry() - place)],
  [R.GOT_PAGE, address(({ entry, place }) => (page(entry()) - page(place)) >> 12n)],
  [R.GOT_LO12, field(10, 12, 3, 'unsigned', ({ entry }) => entry() & 0xfffn)],
  [R.GOT_LO15, field(10, 12, 3, 'unsigned', ({ entry, table }) => entry() - page(table))],
]);
