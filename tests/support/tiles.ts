// Register-tiled matrix kernels, whose many live vectors are the hardest code for an engine's compilers.

const upTo = (count) => [...Array(count).keys()];

const PRODUCTS = {
  'singles by lane': (sum, row, lane) => `fmla z${sum}.s, z7.s, z${row}.s[${lane}]`,
  'governed singles': (sum, row) => `fmla z${sum}.s, p0/m, z7.s, z${row}.s`,
  'governed doubles': (sum, row) => `fmla z${sum}.d, p0/m, z7.d, z${row}.d`,
  halves: (sum, row, lane) => `fmla z${sum}.h, z7.h, z${row}.h[${lane}]`,
  bfloats: (sum, row, lane) => `bfdot z${sum}.s, z7.h, z${row}.h[${lane}]`,
  bytes: (sum, row, lane) => `sdot z${sum}.s, z7.b, z${row}.b[${lane}]`,
  'AdvSIMD singles': (sum, row, lane) => `fmla v${sum}.4s, v7.4s, v${row}.s[${lane}]`,
};
export const TILE_KINDS = Object.keys(PRODUCTS);

/** `f(out, left, right, depth)`. The arrays need 4 KiB each. */
export function tileText({ kind, rows = 6, columns = 4, steps = 1, isPartial = false }) {
  const sums = upTo(rows * columns).map((index) => 8 + index);
  const step = [
    ...upTo(rows).map((row) => `ld1rqw z${row}.s, p0/z, [x1, ${16 * row}]`),
    ...upTo(4 * columns).flatMap((index) => [
      `ld1w z7.s, p0/z, [x2, ${index % columns}, mul vl]`,
      ...upTo(rows).map((row) =>
        PRODUCTS[kind](8 + columns * row + (index % columns), row, Math.floor(index / columns)),
      ),
    ]),
  ];
  return [
    `f: ${isPartial ? 'mov x4, 3\nwhilelt p0.s, xzr, x4' : 'ptrue p0.b'}`,
    ...sums.map((sum) => `mov z${sum}.s, 0`),
    '1:',
    ...upTo(steps).flatMap(() => step),
    'subs x3, x3, 1\nb.gt 1b',
    ...sums.map((sum) => `st1w z${sum}.s, p0, [x0, ${sum & 7}, mul vl]`),
    'ret',
  ].join('\n');
}
