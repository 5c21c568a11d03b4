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
  /** An argument that is aligned to 16 bytes starts in an even register. */
  readonly alignsRegisterPairs: boolean;
  readonly longDoubleBits: 64 | 128;
  /** Plain `char`, and `wchar_t` with it. */
  readonly isCharSigned: boolean;
  /** `int_fast16_t` and `int_fast32_t` have 64 bits. */
  readonly widensFastIntegers: boolean;
}

/** Arm's own, as on Linux and Android. */
export const AAPCS64: CallingConvention = {
  packsStack: false,
  hasVariadicsOnStack: false,
  extendedBytes: 1,
  redZoneBytes: 0,
  alignsRegisterPairs: true,
  longDoubleBits: 128,
  isCharSigned: false,
  widensFastIntegers: true,
};

export const APPLE: CallingConvention = {
  packsStack: true,
  hasVariadicsOnStack: true,
  extendedBytes: 4,
  redZoneBytes: 128,
  alignsRegisterPairs: false,
  longDoubleBits: 64,
  isCharSigned: true,
  widensFastIntegers: false,
};
