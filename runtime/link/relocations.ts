// What each relocation does to the bytes at its place.
import { LOW_BITS, R } from '../../codegen/isa/relocations.js';

export interface Addresses {
  /** The symbol plus the addend. */
  readonly target: bigint;
  readonly place: bigint;
  /** The start of the global offset table, and its entry that holds these words. */
  readonly table: bigint;
  entry(...held: bigint[]): bigint;
  /** For thread-local data: the target from the thread pointer, and likewise the start of its module's block. */
  threadOffset(): bigint;
  moduleOffset(): bigint;
  descriptorFunction(): bigint;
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
/** MOVZ for a value that is not negative, and else MOVN of its inverse. */
const signedMove = (group: number, compute: Compute): Patch => ({
  bytes: 4,
  apply(word, addresses) {
    const value = compute(addresses);
    const kept = (value < 0n ? ~value : value) >> BigInt(16 * group);
    return kept > 0xffffn ? undefined : inserted(inserted(word, 29, 2, value < 0n ? 0n : 2n), 5, 16, kept);
  },
});

/** Consecutive types for the halfwords from `first` on, which are in turn checked and not. */
const moves = (type: number, groups: readonly number[], compute: Compute): [number, Patch][] =>
  groups.map((group, index) => [
    type + index,
    groups[index - 1] === group ? field(5, 16, 16 * group, 'part', compute) : signedMove(group, compute),
  ]);

/** What reaches an entry of the global offset table: by a literal, by its page, and by the rest of its address. */
const throughTable = (entry: Compute): Record<'literal' | 'near' | 'page' | 'load' | 'add', Patch> => ({
  literal: field(5, 19, 2, 'signed', (all) => entry(all) - all.place),
  near: address((all) => entry(all) - all.place),
  page: address((all) => (page(entry(all)) - page(all.place)) >> 12n),
  load: field(10, 12, 3, 'unsigned', (all) => entry(all) & 0xfffn),
  add: field(10, 12, 0, 'unsigned', (all) => entry(all) & 0xfffn),
});

const threadOffset: Compute = (all) => all.threadOffset();
const moduleRelative: Compute = (all) => all.threadOffset() - all.moduleOffset();
const pointer = throughTable(({ entry, target }) => entry(target));
const initialExec = throughTable((all) => all.entry(all.threadOffset()));
const generalDynamic = throughTable((all) => all.entry(all.moduleOffset(), moduleRelative(all)));
const localDynamic = throughTable((all) => all.entry(all.moduleOffset(), 0n));
const descriptor = throughTable((all) => all.entry(all.descriptorFunction(), all.threadOffset()));

/** The sixteen consecutive types that put an offset of thread-local data into instructions, and two more for 128 bits. */
function offsets(first: number, quadword: number, compute: Compute): [number, Patch][] {
  const low = (type: number, size: number): [number, Patch][] => [
    [type, field(10, 12, size, 'unsigned', (all) => (compute(all) >> 12n ? -1n : compute(all)))],
    [type + 1, field(10, 12, size, 'unsigned', (all) => compute(all) & 0xfffn)],
  ];
  return [
    ...moves(first, [2, 1, 1, 0, 0], compute),
    [first + 5, field(10, 12, 12, 'top', compute)],
    ...[0, 0, 1, 2, 3].flatMap((size, index) => low(first + 6 + 2 * index, size)),
    ...low(quadword, 4),
  ];
}

/** Any other relocation of an object is one of data. */
export const isOfInstruction = (type: number): boolean =>
  type >= R.MOVW_G0 &&
  type < R.COPY &&
  type !== R.PLT32 &&
  type !== R.GOT_PREL32 &&
  type !== R.GOTREL64 &&
  type !== R.GOTREL32;

const each = (types: readonly number[], patch: (place: number) => Patch): [number, Patch][] =>
  types.map((type, index) => [type, patch(index)]);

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
  ...each([R.MOVW_G0_S, R.MOVW_G1_S, R.MOVW_G2_S], (group) => signedMove(group, absolute)),
  ...moves(R.MOVW_PREL_G0, [0, 0, 1, 1, 2, 2, 3], relative),
  ...moves(R.MOVW_GOTOFF_G0, [0, 0, 1, 1, 2, 2, 3], ({ entry, target, table }) => entry(target) - table),
  ...each([R.GOTREL64, R.GOTREL32], (index) => data(8 >> index, ({ target, table }) => target - table)),
  [R.GOT_PREL32, data(4, ({ entry, target, place }) => entry(target) - place)],
  [R.GOT_LITERAL, pointer.literal],
  [R.GOT_PAGE, pointer.page],
  [R.GOT_LO12, pointer.load],
  [R.GOTOFF_LO15, field(10, 12, 3, 'unsigned', ({ entry, target, table }) => entry(target) - table)],
  [R.GOT_LO15, field(10, 12, 3, 'unsigned', ({ entry, target, table }) => entry(target) - page(table))],

  ...each(
    [R.TLSGD_ADR, R.TLSGD_PAGE, R.TLSGD_ADD],
    (index) => [generalDynamic.near, generalDynamic.page, generalDynamic.add][index],
  ),
  ...each(
    [R.TLSLD_ADR, R.TLSLD_PAGE, R.TLSLD_ADD],
    (index) => [localDynamic.near, localDynamic.page, localDynamic.add][index],
  ),
  ...offsets(R.DTPREL_G2, R.DTPREL_LO12_128, moduleRelative),
  ...each(
    [R.TLSIE_PAGE, R.TLSIE_LO12, R.TLSIE_LITERAL],
    (index) => [initialExec.page, initialExec.load, initialExec.literal][index],
  ),
  ...offsets(R.TPREL_G2, R.TPREL_LO12_128, threadOffset),
  [R.TLSDESC_LITERAL, descriptor.literal],
  [R.TLSDESC_ADR, descriptor.near],
  [R.TLSDESC_PAGE, descriptor.page],
  [R.TLSDESC_LO12, descriptor.load],
  [R.TLSDESC_ADD, descriptor.add],
  // It only marks the call, for a linker that would shorten the sequence.
  [R.TLSDESC_CALL, { bytes: 4, apply: (word) => word }],
  [R.DTPMOD64, data(8, (all) => all.moduleOffset())],
  [R.DTPREL64, data(8, moduleRelative)],
  [R.TPREL64, data(8, threadOffset)],
  [R.TLSDESC, { bytes: 16, apply: (_, all) => all.descriptorFunction() | (all.threadOffset() << 64n) }],
]);
