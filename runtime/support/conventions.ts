// Where the platforms that satlane reads code for differ in how functions are called.

export interface CallingConvention {
  /** A named argument on the stack takes only its own size, and not a multiple of eight bytes. */
  readonly packsStack: boolean;
  /** Every argument after `...` lies on the stack, and a `va_list` is a plain pointer there. */
  readonly hasVariadicsOnStack: boolean;
  /** The caller extends a narrow integer in a register to this many bytes. The bits above are not set. */
  readonly extendedBytes: number;
  /** A function may use this much below the stack pointer. */
  readonly redZoneBytes: number;
  readonly longDoubleBits: 64 | 128;
}

/** Arm's own, as on Linux and Android. */
export const AAPCS64: CallingConvention = {
  packsStack: false,
  hasVariadicsOnStack: false,
  extendedBytes: 1,
  redZoneBytes: 0,
  longDoubleBits: 128,
};

export const APPLE: CallingConvention = {
  packsStack: true,
  hasVariadicsOnStack: true,
  extendedBytes: 4,
  redZoneBytes: 128,
  longDoubleBits: 64,
};
