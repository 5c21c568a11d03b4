const FIXED_COUNTS = [1, 2, 3, 4, 5, 6, 7, 8, 16, 32, 64, 128, 256];

export const PATTERN_ALL = 31;

/** The names of SVE's element-count patterns, by encoding. The gaps are valid and count no lanes. */
export const PATTERN_NAMES: ReadonlyMap<number, string> = new Map([
  [0, 'pow2'],
  ...FIXED_COUNTS.map((count, index): [number, string] => [index + 1, `vl${count}`]),
  [29, 'mul4'],
  [30, 'mul3'],
  [PATTERN_ALL, 'all'],
]);

/** How many of a vector's `lanes` a pattern counts. */
export function patternCount(pattern: number, lanes: number): number {
  if (pattern === 0) return 1 << (31 - Math.clz32(lanes));
  if (pattern >= 29) return lanes - (lanes % [4, 3, 1][pattern - 29]);
  const wanted = FIXED_COUNTS[pattern - 1] ?? 0;
  return wanted <= lanes ? wanted : 0;
}
