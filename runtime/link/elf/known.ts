// The types of section and the dynamic tags that satlane knows. Each is applied, harmless, or refused by name.

import { SatlaneError } from '../../errors/error.js';

// prettier-ignore
export const SECTION_TYPES = {
  none: 0, bits: 1, symbols: 2, names: 3, rela: 4, noBits: 8, rel: 9, dynamicSymbols: 11, initArray: 14,
  finiArray: 15, preinitArray: 16, group: 17, extendedNumbers: 18, relr: 19,
};

type Ranges = readonly (readonly [first: number, last?: number])[];

const within = (ranges: Ranges, value: number): boolean =>
  ranges.some(([first, last = first]) => value >= first && value <= last);

/** Beside those above: tables that the dynamic segment names, notes, finalisers, and what only other tools read. */
// prettier-ignore
const HARMLESS_SECTIONS: Ranges = [
  [5, 7], [15], // Hash, dynamic, note; fini_array.
  [0x60000001, 0x60000002], [0x6fffff00], // Android's packed relocations.
  [0x6fff4700, 0x6fff4cff], // GNU's incremental links and LLVM's notes to itself.
  [0x6ffffff4, 0x6ffffff8], [0x6ffffffd, 0x6fffffff], // SFrame, attributes, GNU's hash, prelinking; versions.
  [0x70000003], [0x70000007, 0x70000008], // Arm's attributes, and memory tags, which no access here checks.
  [0x80000000, 0xffffffff], // The application's own.
];

const REFUSED_SECTIONS: Readonly<Record<number, string>> = {
  20: 'CREL relocations: build it without --crel',
  0x40000014: 'CREL relocations: build it without --crel',
  0x70000004: 'signed RELR relocations: build it without the pointer authentication ABI',
};

const APPLIED_SECTIONS = new Set(Object.values(SECTION_TYPES));

const refusal = (what: string): SatlaneError =>
  new SatlaneError('UNSUPPORTED', `satlane does not read this file's ${what}`);

export function checkSectionType(type: number): void {
  if (!APPLIED_SECTIONS.has(type) && !within(HARMLESS_SECTIONS, type))
    throw refusal(REFUSED_SECTIONS[type] ?? `section of type 0x${type.toString(16)}`);
}

// prettier-ignore
export const TAGS = {
  pltSize: 2, hash: 4, names: 5, symbols: 6, rela: 7, relaSize: 8, namesSize: 10, init: 12, fini: 13, rel: 17, relSize: 18,
  finiArray: 26, finiArraySize: 28,
  pltKind: 20, debug: 21, plt: 23, initArray: 25, initArraySize: 27, preinitArray: 32, preinitArraySize: 33, relrSize: 35, relr: 36,
  androidRel: 0x6000000f, androidRelSize: 0x60000010, androidRela: 0x60000011, androidRelaSize: 0x60000012,
  androidRelr: 0x6fffe000, androidRelrSize: 0x6fffe001, gnuHash: 0x6ffffef5,
  versions: 0x6ffffff0, definedVersions: 0x6ffffffc, neededVersions: 0x6ffffffe,
};

// prettier-ignore
const HARMLESS_TAGS: Ranges = [
  [1], [3], [9], [11], [14, 16], [19], [22], [24], [29, 30], [34], [37], // Paths, flags and the sizes of entries.
  [0x6fffe003], [0x6fffe005], // Android's RELR entry size and count.
  [0x6ffffdf4, 0x6ffffdf9], [0x6ffffef6, 0x6ffffefc], // Prelinking, lazy thread-local descriptors, auditing.
  [0x6ffffff9, 0x6ffffffb], [0x6ffffffd], [0x6fffffff], // Counts and flags.
  [0x70000001], [0x70000003], [0x70000005], // Kinds of PLT.
  [0x70000009, 0x7000000d], [0x7000000f], // Memory tags.
];

const REFUSED_TAGS: Readonly<Record<number, string>> = {
  38: REFUSED_SECTIONS[20],
  0x40000026: REFUSED_SECTIONS[20],
  0x70000011: REFUSED_SECTIONS[0x70000004],
  0x70000012: REFUSED_SECTIONS[0x70000004],
  0x7ffffffd: 'auxiliary filter: load the library that it names',
  0x7fffffff: 'filter: load the library that it names',
};

export function checkTag(tag: number): void {
  if (!Object.values(TAGS).includes(tag) && !within(HARMLESS_TAGS, tag))
    throw refusal(REFUSED_TAGS[tag] ?? `dynamic tag 0x${tag.toString(16)}`);
}
