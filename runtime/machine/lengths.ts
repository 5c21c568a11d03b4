// The two vector lengths of a machine, for work that is done at several.

export interface Lengths {
  readonly vl: number;
  /** Only where one was asked for. */
  readonly svl?: number;
}

export const everyPair = (vls: readonly number[], svls?: readonly number[]): Lengths[] =>
  vls.flatMap((vl) => svls?.map((svl) => ({ vl, svl })) ?? { vl });

export const lengthsText = ({ vl, svl }: Lengths): string => `VL ${vl}${svl ? ` and SVL ${svl}` : ''}`;

/** Some of all the pairs, in as few words as tell them from the rest. */
export function someLengthsText(some: readonly Lengths[], all: readonly Lengths[]): string {
  const valuesIn = (pairs: readonly Lengths[], key: keyof Lengths): unknown[] => [
    ...new Set(pairs.map((each) => each[key])),
  ];
  if (valuesIn(some, 'vl').length * valuesIn(some, 'svl').length > some.length) return some.map(lengthsText).join(', ');
  return (['vl', 'svl'] as const)
    .filter((key) => valuesIn(some, key).length < valuesIn(all, key).length)
    .map((key) => `${key.toUpperCase()} ${valuesIn(some, key).join(', ')}`)
    .join(' and ');
}
