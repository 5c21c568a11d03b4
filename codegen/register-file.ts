// The registers of the emulated core, described once. They lie at the start of a machine's buffer, with strides that
// fit VL 2048, so that no address depends on VL. Stored kernel modules rely on the addresses of Z, P, QC and NZCV.

export const SEGMENT_BYTES = 16;

export const zAddress = (register: number): number => register * 256;
export const pAddress = (register: number): number => zAddress(32) + register * 32;

export const QC_ADDRESS = pAddress(16);
export const NZCV_ADDRESS = QC_ADDRESS + 4;

/** X0 to X30 are followed by these three, so that a kernel needs no test for register 31. */
export const STACK_POINTER = 31;
export const FRAME_POINTER = 29;
export const ALWAYS_ZERO = 32;
export const DISCARDED = 33;
export const xAddress = (register: number): number => QC_ADDRESS + 16 + 8 * register;

/** Room for the registers that have no fixed address. */
const FURTHER_ADDRESS = xAddress(DISCARDED + 1);
export const REGISTER_BYTES = FURTHER_ADDRESS + 128;

/** Side by side, so that compiled code tests both with one load. QC is kept apart from the rest of FPSR. */
export const FPCR_ADDRESS = FURTHER_ADDRESS;
export const FPSR_ADDRESS = FURTHER_ADDRESS + 4;
/** The first-fault register, which is shaped like a predicate. */
export const FFR_ADDRESS = FURTHER_ADDRESS + 32;

/** SME's two switches, as SVCR holds them. A mode is their sum, and so fits below the address of an instruction. */
export const STREAMING = 1;
export const ZA_ON = 2;
export const MODE_BITS = STREAMING | ZA_ON;
export const MODE_ADDRESS = FURTHER_ADDRESS + 8;
/** Lengths in bytes: the one in force, and that outside and inside streaming mode. Only `setLengths` and `setMode` write them. */
export const VECTOR_BYTES_ADDRESS = FURTHER_ADDRESS + 12;
export const PLAIN_BYTES_ADDRESS = FURTHER_ADDRESS + 24;
export const STREAMING_BYTES_ADDRESS = FURTHER_ADDRESS + 28;
export const TPIDR2_ADDRESS = FURTHER_ADDRESS + 16;
/** SME2's lookup table. */
export const ZT0_ADDRESS = FURTHER_ADDRESS + 64;
export const ZT0_BYTES = 64;

/** The alternative format of halves, the default NaN, flushing to zero, the rounding mode, and flushing of halves. */
export const FPCR = { AHP: 1 << 26, DN: 1 << 25, FZ: 1 << 24, RMode: 3 << 22, FZ16: 1 << 19 } as const;
/** The bits of FEAT_AFP, which would change results, and which read as zero here. */
export const LACKING_FPCR_BITS = { FIZ: 1, AH: 2, NEP: 4 } as const;
/** Invalid operation, division by zero, overflow, underflow, inexact, input denormal, and saturation. */
export const FPSR = { IOC: 1, DZC: 2, OFC: 4, UFC: 8, IXC: 16, IDC: 128, QC: 1 << 27 } as const;

export const QC_IN_FPSR = FPSR.QC;
/** Those that each register holds. */
export const FPCR_BITS = FPCR.AHP | FPCR.DN | FPCR.FZ | FPCR.RMode | FPCR.FZ16;
export const FPSR_BITS = FPSR.IOC | FPSR.DZC | FPSR.OFC | FPSR.UFC | FPSR.IXC | FPSR.IDC;

/** CTR_EL0 says that cache lines have 64 bytes, and DC ZVA clears as many. */
export const CACHE_TYPE = 0x8444c004;
export const ZEROED_BYTES = 64;

/** Registers that hold bits, which a snapshot gives in hex. */
export interface Bank {
  readonly count: number;
  addressOf(register: number): number;
  /** The type of one piece in the IR, and its size. */
  readonly type: 'i32' | 'i64' | 'v128';
  readonly pieceBytes: number;
  /** Whether a register has a piece for each 128-bit segment, or else just one. */
  readonly isScalable: boolean;
}

export const BANKS = {
  z: { count: 32, addressOf: zAddress, type: 'v128', pieceBytes: SEGMENT_BYTES, isScalable: true },
  p: { count: 16, addressOf: pAddress, type: 'i32', pieceBytes: 2, isScalable: true },
  ffr: { count: 1, addressOf: () => FFR_ADDRESS, type: 'i32', pieceBytes: 2, isScalable: true },
  x: { count: 31, addressOf: xAddress, type: 'i64', pieceBytes: 8, isScalable: false },
  sp: { count: 1, addressOf: () => xAddress(STACK_POINTER), type: 'i64', pieceBytes: 8, isScalable: false },
} as const satisfies Record<string, Bank>;

export type BankName = keyof typeof BANKS;

export const registerBytes = ({ pieceBytes, isScalable }: Bank, vl: number): number =>
  pieceBytes * (isScalable ? vl / 128 : 1);

/** Registers of status and control, each an int32. A `flag` is set when it is not zero. Any other has the bits of its `mask`. */
export const STATUS_REGISTERS = {
  nzcv: { address: NZCV_ADDRESS, mask: 0xf },
  qc: { address: QC_ADDRESS, mask: 'flag' },
  fpcr: { address: FPCR_ADDRESS, mask: FPCR_BITS },
  fpsr: { address: FPSR_ADDRESS, mask: FPSR_BITS },
} as const;

export type StatusName = keyof typeof STATUS_REGISTERS;
export type Status = {
  [Name in StatusName]: (typeof STATUS_REGISTERS)[Name]['mask'] extends 'flag' ? boolean : number;
};

export const STATUS_NAMES = Object.keys(STATUS_REGISTERS) as readonly StatusName[];

/** Gives an object a live property for each status register. `words` start at the register file. */
export function withLiveStatus<Target extends object>(target: Target, words: Int32Array): Target & Status {
  for (const name of STATUS_NAMES) {
    const { address, mask } = STATUS_REGISTERS[name];
    Object.defineProperty(target, name, {
      enumerable: true,
      get: () => (mask === 'flag' ? words[address / 4] !== 0 : words[address / 4]),
      set: (value: number | boolean) => (words[address / 4] = Number(value)),
    });
  }
  return target as Target & Status;
}

/** A copy of the status registers alone. */
export const statusOf = (from: Status): Status =>
  Object.fromEntries(STATUS_NAMES.map((name) => [name, from[name]])) as Status;

export const CLEAR_STATUS: Readonly<Status> = { nzcv: 0, qc: false, fpcr: 0, fpsr: 0 };
