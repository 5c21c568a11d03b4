// The types that the body of a struct, a union or an enum defines, laid out as AAPCS64 says.

import { alignUp } from '../support/numbers.js';
import { alignmentOf, checkedStruct, flawOfMember, integerType, sizeOf, type CType, type Member } from './types.js';

/** What attributes say of a struct or of one member. */
export interface Packing {
  readonly isPacked?: boolean;
  readonly aligned?: number;
}

export interface WrittenMember extends Packing {
  readonly name: string | undefined;
  readonly type: CType;
  /** Of a bit-field. */
  readonly bits?: number;
}

export function structOf(
  kind: 'struct' | 'union',
  name: string,
  written: readonly WrittenMember[],
  whole: Packing,
): CType {
  const flaw = written.map(({ type }) => flawOfMember(type, name)).find(Boolean);
  if (flaw) return flaw;
  const members: Member[] = [];
  let end = 0;
  let memberAlignment = 1;
  for (const { name: own, type, bits, isPacked = whole.isPacked, aligned = 1 } of written) {
    const unit = 8 * sizeOf(type);
    const alignment = Math.max(isPacked && bits !== 0 ? 1 : alignmentOf(type), aligned);
    const first = kind === 'union' ? 0 : end;
    // A bit-field follows the one before, unless it would then cross the end of a unit of its type.
    const staysPut = Boolean(bits) && aligned === 1 && (isPacked || (first % unit) + Number(bits) <= unit);
    const bitOffset = staysPut ? first : alignUp(first, 8 * alignment);
    if (own !== undefined || bits === undefined) members.push({ name: own, type, bitOffset, bits });
    end = Math.max(end, bitOffset + (bits ?? unit));
    memberAlignment = Math.max(memberAlignment, alignment);
  }
  const alignment = Math.max(memberAlignment, whole.aligned ?? 1);
  return checkedStruct({
    kind,
    name,
    members,
    bytes: alignUp(Math.ceil(end / 8), alignment),
    memberAlignment,
    alignment,
  });
}

/** An enum whose values are not known. Nearly all are as large as an `int`. */
export const presumedEnum = (name: string): CType => ({
  ...integerType(32, true),
  role: 'enum',
  name,
  isPresumed: true,
});

/** The narrowest type that holds the values, with a sign only where one is negative. */
export function enumOf(name: string, values: readonly bigint[], { isPacked }: Packing): CType {
  const signed = values.some((value) => value < 0n);
  const holdsAll = (bits: number): boolean =>
    values.every((value) => (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value) === value);
  return { ...integerType([...(isPacked ? [8, 16] : []), 32].find(holdsAll) ?? 64, signed), role: 'enum', name };
}
