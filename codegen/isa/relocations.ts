/** The relocations that the assembler makes or the linker applies, by their numbers in ELF for AArch64. */
// prettier-ignore
export const R = {
  NONE: 0, ABS64: 257, ABS32: 258, ABS16: 259, PREL64: 260, PREL32: 261, PREL16: 262,
  MOVW_G0: 263, MOVW_G0_NC: 264, MOVW_G1: 265, MOVW_G1_NC: 266, MOVW_G2: 267, MOVW_G2_NC: 268, MOVW_G3: 269,
  LITERAL: 273, ADR: 274, PAGE: 275, PAGE_NC: 276, ADD_LO12: 277, TEST_BRANCH: 279, CONDITIONAL: 280, JUMP: 282, CALL: 283,
  LO12_8: 278, LO12_16: 284, LO12_32: 285, LO12_64: 286, LO12_128: 299,
  GOT_LITERAL: 309, GOT_PAGE: 311, GOT_LO12: 312, GOT_LO15: 313, PLT32: 314,
  COPY: 1024, GLOB_DAT: 1025, JUMP_SLOT: 1026, RELATIVE: 1027, IRELATIVE: 1032,
} as const;

/** By the base 2 logarithm of the size of the access. */
export const LOW_BITS: readonly number[] = [R.LO12_8, R.LO12_16, R.LO12_32, R.LO12_64, R.LO12_128];
