// What the interpreter's WebAssembly and the runtime that feeds it agree on.

import type { Flow } from '../isa/operations.js';
import type { KernelArguments } from '../kernel-call.js';
import { JUMP_CACHE_ADDRESS } from '../memory-map.js';

/** A decoded block is a header, and then a step for each instruction. Both have eight int32. */
export const RECORD_WORDS = 8;
export const RECORD_BYTES = 4 * RECORD_WORDS;

/**
 * By int32. The host hears of a block when its `runs` reach `due`. `region` is an index in the table, or 0. `work` is
 * the `length` with each SVE instruction counted once for each segment. `label` tells the region where to start.
 */
export const HEADER = { address: 0, length: 1, runs: 2, due: 3, region: 4, work: 5, label: 6 } as const;

/** By int32. `kernel` is an index in the table, and four words of `packedArguments` follow it. */
export const STEP = { kernel: 0, arguments: 1, word: 5, address: 6 } as const;

export const packedArguments = ([d, n, m, g, imm, a]: KernelArguments): number[] => [
  d | (n << 16),
  m | (g << 16),
  imm,
  a,
];

/** The first functions of the table, which have a module of their own. */
export const FIXED_KERNELS = {
  dispatcher: 0,
  /** Has the reference run the instruction. */
  onReference: 1,
  /** Ends a block that has no branch. */
  goOn: 2,
  /** Sets the argument registers and dispatches: see `entryGraph`. */
  entry: 3,
  /** Takes the address of a Z register, and zeroes it above bit 127. */
  zeroUpper: 4,
} as const;

/** Built-in functions that need not leave Wasm. Their kernels come next in the table. */
// prettier-ignore
export const BUILT_IN_KERNELS = [
  'memmove', '__memmove_chk', 'memset', '__memset_chk', 'strcpy', 'stpcpy', 'strncpy', 'strrchr', 'strcasecmp',
  'strlen', 'strnlen', 'strchr', 'strchrnul', 'memchr', 'rawmemchr', 'strcmp', 'strncmp', 'memcmp',
] as const;
export type BuiltInKernel = (typeof BUILT_IN_KERNELS)[number];
export const builtInKernelIndex = (name: BuiltInKernel): number =>
  FIXED_KERNELS.zeroUpper + 1 + BUILT_IN_KERNELS.indexOf(name);

/** How many arguments that entry takes, which is as many as AAPCS64 passes in X registers. */
export const ENTRY_ARGUMENTS = 8;

/** An entry of the jump cache has two int32: its key, which is never 0, and the address of the block's header. */
export const JUMP_CACHE_MASK = 0x3fffc;
export const jumpCacheAddress = (address: number): number => JUMP_CACHE_ADDRESS + 2 * (address & JUMP_CACHE_MASK);
/** Code is decoded and compiled apart for each of SME's modes. */
export const jumpCacheKey = (address: number, mode: number): number => address + 1 + mode;

/** The kernels are cut into modules, so that a program instantiates only those that it needs. */
export const GROUP_NAMES = ['base', 'advsimd', 'sve', 'advsimdFloat', 'sveFloat'] as const;

export const SVE_GROUP = 2;

/** The floating-point words of an integer group are in the one that lies this much further on. */
export const FLOAT_GROUP_STEP = 2;

/** The index of an integer group, by the bits that tell Arm's top-level groups apart. */
export const groupOf = (word: number): number =>
  ((word >>> 25) & 7) === 7 ? 1 : ((word >>> 25) & 15) === 2 ? SVE_GROUP : 0;

/** How to get the arguments of a kernel from a word, with no other decoding. Lists are flat. */
export interface WordLayout {
  /** The packed arguments where every field is 0. */
  readonly base: readonly number[];
  /** Fours: argument, shift, mask and weight. Each adds `((word >>> shift) & mask) * weight`. */
  readonly terms: readonly number[];
  /** Threes: argument, shift and what to add if the five bits there are 31, the zero register. */
  readonly zeroRegisters: readonly number[];
  /** Threes: shift, mask and the largest value of that field. Past it the word is not of this form. */
  readonly limits: readonly number[];
  /** Pairs of shifts. Where those two register fields are equal, the full decoder must judge the word. */
  readonly distinct: readonly number[];

  /** `mask` takes its immediate from `decodeMask`, and `full` everything from the full decoder. */
  readonly decoding: 'plain' | 'mask' | 'full';
  readonly isOptional: boolean;
  /** Otherwise the kernel is for VL 128 alone. */
  readonly isForAnyLength: boolean;
  readonly flow: Flow | null;
}

/** One module of kernels, and the table that finds them. */
export interface KernelGroup {
  /** Its strings of bytes have a character for each. Otherwise they are base64. */
  readonly isPlain?: boolean;
  readonly module: string;
  /** Entries are sorted by their mask. Each pair is a mask, and how many entries have it. */
  readonly masks: readonly number[];
  /** For each entry, the int32 that its fixed bits make. */
  readonly values: string;
  /** For each entry, two uint16: its kernel's index in the table, and its layout's in the list. */
  readonly entries: string;
  /** JSON, which parses faster than code. */
  readonly layouts: string;
}
