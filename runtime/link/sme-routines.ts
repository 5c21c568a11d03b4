// The support routines of SME's calling convention. They are code, and not built-in functions, since they keep more
// registers than a function must, and run in any mode. TPIDR2_EL0 points to a block that says where ZA is to be saved:
// a pointer, a halfword with a count of rows, and six reserved bytes.

const RETURN = 0xd65f03c0;
const ABORT = 0xd4200000;
const READ_TPIDR2 = 0xd53bd0ae; // mrs x14, tpidr2_el0
const STORE_ROW = 0xe1206200; // str za[w15, 0], [x16]
const LOAD_ROW = 0xe1006200; // ldr za[w15, 0], [x16]
const STOP_ZA = 0xd503447f;

/** A conditional branch round some words. */
const skipping = (branch: number, words: readonly number[]): number[] => [branch + ((words.length + 1) << 5), ...words];

/** Between ZA and the memory at X16, for W17 rows. */
const moveRows = (move: number): number[] => [
  0x5280000f, // mov w15, 0
  0x6b1101ff, // 1: cmp w15, w17
  0x540000a2, // b.hs 2f
  move,
  0x04305830, // addsvl x16, x16, 1
  0x110005ef, // add w15, w15, 1
  0x17fffffb, // b 1b; 2:
];

/** As the block at X14 says. */
const moveByBlock = (move: number): number[] => [
  0x794015cf, // ldrh w15, [x14, 10]
  0xb9400dd0, // ldr w16, [x14, 12]
  0x2a1001ef, // orr w15, w15, w16
  ...skipping(0x3400000f, [ABORT]), // cbz w15
  0xf94001d0, // ldr x16, [x14]
  0x794011d1, // ldrh w17, [x14, 8]
  ...skipping(0xb4000010, moveRows(move)), // cbz x16
];

const saveIfAsked = (): number[] => [READ_TPIDR2, ...skipping(0xb400000e, moveByBlock(STORE_ROW))]; // cbz x14

/** The buffer at X0 holds SVCR, room for X15, ZT0 and then ZA. */
const moveWholeState = (moveTable: number, moveRow: number): number[] => [
  0xf900040f, // str x15, [x0, 8]
  0x91004010, // add x16, x0, 16
  moveTable,
  0x91014010, // add x16, x0, 80
  0x04bf5831, // rdsvl x17, 1
  ...moveRows(moveRow),
  0xf940040f, // ldr x15, [x0, 8]
];
const IF_ZA_IS_OFF = 0x36080010; // tbz w16, 1

export const SME_ROUTINES: Readonly<Record<string, readonly number[]>> = {
  __arm_tpidr2_save: [...saveIfAsked(), RETURN],
  __arm_za_disable: [...saveIfAsked(), 0xd51bd0bf, STOP_ZA, RETURN], // msr tpidr2_el0, xzr
  __arm_tpidr2_restore: [
    READ_TPIDR2,
    ...skipping(0xb400000e, [ABORT]), // cbz x14
    0xaa0003ee, // mov x14, x0
    ...moveByBlock(LOAD_ROW),
    RETURN,
  ],
  __arm_sme_state: [0xd53b4240, 0xb2420400, 0xd53bd0a1, RETURN], // mrs x0, svcr; orr x0, x0, 3 << 62; mrs x1, tpidr2_el0
  __arm_get_current_vg: [0x04e0e3e0, RETURN], // cntd x0
  __arm_sme_state_size: [0x04bf5820, 0x9b007c00, 0x91014000, RETURN], // rdsvl x0, 1; mul x0, x0, x0; add x0, x0, 80
  __arm_sme_save: [
    0xd53b4250, // mrs x16, svcr
    0xd53bd0b1, // mrs x17, tpidr2_el0
    0xf100023f, // cmp x17, 0
    0x9a9f0210, // csel x16, x16, xzr, eq: a caller further up looks after a ZA that is dormant
    0xf9000010, // str x16, [x0]
    ...skipping(IF_ZA_IS_OFF, [...moveWholeState(0xe13f8200, STORE_ROW), STOP_ZA]), // str zt0, [x16]
    RETURN,
  ],
  __arm_sme_restore: [
    0xf9400010, // ldr x16, [x0]
    ...skipping(IF_ZA_IS_OFF, [0xd503457f, ...moveWholeState(0xe11f8200, LOAD_ROW)]), // smstart za; ldr zt0, [x16]
    RETURN,
  ],
};
