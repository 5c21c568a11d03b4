/** The relocations that the assembler makes or the linker applies, by their numbers in ELF for AArch64. */
// prettier-ignore
export const R = {
  NONE: 0, ABS64: 257, ABS32: 258, ABS16: 259, PREL64: 260, PREL32: 261, PREL16: 262,
  MOVW_G0: 263, MOVW_G0_NC: 264, MOVW_G1: 265, MOVW_G1_NC: 266, MOVW_G2: 267, MOVW_G2_NC: 268, MOVW_G3: 269,
  LITERAL: 273, ADR: 274, PAGE: 275, PAGE_NC: 276, ADD_LO12: 277, TEST_BRANCH: 279, CONDITIONAL: 280, JUMP: 282, CALL: 283,
  LO12_8: 278, LO12_16: 284, LO12_32: 285, LO12_64: 286, LO12_128: 299,
  GOT_LITERAL: 309, GOT_PAGE: 311, GOT_LO12: 312, GOT_LO15: 313, PLT32: 314,
  COPY: 1024, GLOB_DAT: 1025, JUMP_SLOT: 1026, RELATIVE: 1027, IRELATIVE: 1032,
  MOVW_G0_S: 270, MOVW_G1_S: 271, MOVW_G2_S: 272, MOVW_PREL_G0: 287, MOVW_GOTOFF_G0: 300,
  GOTREL64: 307, GOTREL32: 308, GOTOFF_LO15: 310, GOT_PREL32: 315,
  TLSGD_ADR: 512, TLSGD_PAGE: 513, TLSGD_ADD: 514, TLSLD_ADR: 517, TLSLD_PAGE: 518, TLSLD_ADD: 519,
  DTPREL_G2: 523, DTPREL_HI12: 528, DTPREL_LO12: 529, DTPREL_LO12_NC: 530, DTPREL_LO12_128: 572,
  TLSIE_PAGE: 541, TLSIE_LO12: 542, TLSIE_LITERAL: 543,
  TPREL_G2: 544, TPREL_HI12: 549, TPREL_LO12: 550, TPREL_LO12_NC: 551, TPREL_LO12_128: 570,
  TLSDESC_LITERAL: 560, TLSDESC_ADR: 561, TLSDESC_PAGE: 562, TLSDESC_LO12: 563, TLSDESC_ADD: 564, TLSDESC_CALL: 569,
  DTPMOD64: 1028, DTPREL64: 1029, TPREL64: 1030, TLSDESC: 1031,
} as const;

/** By the base 2 logarithm of the size of the access. */
export const LOW_BITS: readonly number[] = [R.LO12_8, R.LO12_16, R.LO12_32, R.LO12_64, R.LO12_128];

/** The parts of thread-local addresses, as assembly names them, by the instruction that takes them. */
export const THREAD_PAGES = {
  gottprel: R.TLSIE_PAGE,
  tlsdesc: R.TLSDESC_PAGE,
  tlsgd: R.TLSGD_PAGE,
  tlsldm: R.TLSLD_PAGE,
};
export const THREAD_OFFSETS = { gottprel_lo12: R.TLSIE_LO12, tlsdesc_lo12: R.TLSDESC_LO12 };
export const ADDED_PARTS: ReadonlyMap<string | undefined, number> = new Map(
  Object.entries({
    lo12: R.ADD_LO12,
    tlsdesc_lo12: R.TLSDESC_ADD,
    tlsgd_lo12: R.TLSGD_ADD,
    tlsldm_lo12_nc: R.TLSLD_ADD,
    tprel_hi12: R.TPREL_HI12,
    tprel_lo12: R.TPREL_LO12,
    tprel_lo12_nc: R.TPREL_LO12_NC,
    dtprel_hi12: R.DTPREL_HI12,
    dtprel_lo12: R.DTPREL_LO12,
    dtprel_lo12_nc: R.DTPREL_LO12_NC,
  }),
);
