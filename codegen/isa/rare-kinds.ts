// The kinds of operation of the rare extensions: the ciphers, SVE2.1, SME and SME2. A group is two or four registers.

export type CipherRound =
  | `aes${'e' | 'd' | 'mc' | 'imc'}`
  | `sha1${'c' | 'p' | 'm' | 'h' | 'su0' | 'su1'}`
  | `sha${256 | 512}${'h' | 'h2' | 'su0' | 'su1'}`
  | `sm3${'ss1' | `tt${1 | 2}${'a' | 'b'}` | `partw${1 | 2}`}`
  | `sm4e${'' | 'key'}`;

/** Each segment of the result comes from the same segment of the gathered sources. */
export type RareLaneKind =
  'cipher' | 'clamp' | 'floatClamp' | 'floatDot' | `${'zip' | 'unzip' | 'ext' | 'table'}Segment`;

export type QuadwordKind =
  'reduceSegments' | 'floatReduceSegments' | 'swapDoublewords' | `${'load' | 'store'}Quadwords`;

/** `pack` interleaves the narrowed members of a group, and `narrow` puts them end to end. */
export type GroupKind = `${'zip' | 'unzip' | 'unpack' | 'narrow' | 'pack'}Group`;

export type CounterKind =
  | `${'while' | 'set' | 'count' | 'expand'}Counter`
  | `${'select' | 'load' | 'store'}Group`
  | 'whilePair'
  | 'selectWhole'
  | `${'pack' | 'unpack'}Predicate`;

export type MatrixUpdateKind = 'updateTile' | 'updateRows';

/** `loadMatrix` and `storeMatrix` move one row of ZA, or all of ZT0. */
export type MatrixMoveKind =
  | `${'load' | 'store'}${'Slice' | 'Matrix'}`
  | `move${'To' | 'From'}Matrix`
  | 'zeroMatrix'
  | 'lookUpTable'
  | 'readMode'
  | `${'read' | 'write'}Tpidr2`;

export type RareKind = RareLaneKind | QuadwordKind | GroupKind | CounterKind | MatrixUpdateKind | MatrixMoveKind;
export type RareMemoryKind = `${'load' | 'store'}${'Quadwords' | 'Group' | 'Slice' | 'Matrix'}`;

/**
 * What is added to an element of ZA, from sources a and b, whose lanes may be narrower. A `product` takes one lane of
 * each, and a `dot` all that lie beside the element. A `verticalDot` takes those of a from each register of its group.
 * `matchingBits` counts where they agree. With `both`, a and b take the place of the element's old value.
 */
export type MatrixTerm = 'first' | 'second' | 'both' | 'product' | 'dot' | 'verticalDot' | 'matchingBits';
