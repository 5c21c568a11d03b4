// Where everything lies in a machine's one buffer. The strides fit VL 2048, so addresses do not depend on VL.
// Stored kernel modules rely on the places of Z and P.

export const SEGMENT_BYTES = 16;
export const zAddress = (register: number): number => register * 256;
export const pAddress = (register: number): number => zAddress(32) + register * 32;
/** An int32 that is not zero when FPSR.QC is set. */
export const QC_ADDRESS = pAddress(16);
/** An int32 with N in bit 3 and V in bit 0. */
export const NZCV_ADDRESS = QC_ADDRESS + 4;

/** Two int32 for programs: how many more instructions may run, and the address of the last that left a unit. */
export const FUEL_ADDRESS = QC_ADDRESS + 8;
export const JUMP_SOURCE_ADDRESS = QC_ADDRESS + 12;

/** X0 to X30 and then these, so that a kernel needs no test for register 31. */
export const [STACK_POINTER, ALWAYS_ZERO, DISCARDED] = [31, 32, 33];
export const xAddress = (register: number): number => QC_ADDRESS + 16 + 8 * register;
export const REGISTER_BYTES = xAddress(STACK_POINTER + 1);

/** What compiled code leaves before it traps: which check failed, as an int32, and on what 64-bit address. */
export const FAULT_CHECK_ADDRESS = xAddress(DISCARDED + 1);
export const FAULT_BASE_ADDRESS = FAULT_CHECK_ADDRESS + 8;

/** The 64-bit address that a unit left for. One that no int32 holds is returned as `FAR_AWAY`. */
export const JUMP_GOAL_ADDRESS = FAULT_BASE_ADDRESS + 8;
export const FAR_AWAY = -1;

/** Sixteen bytes that compiled code writes and nothing reads. */
export const ANCHOR_ADDRESS = 9 * 1024;

/** One int32 for each array of a stream: the address of its next piece. */
export const portAddress = (port: number): number => 10 * 1024 + 4 * port;
/** Room for two Z registers, where an instruction can pick lanes by address. Inactive lanes are accessed here. */
export const SCRATCH_ADDRESS = 12 * 1024;

/** Arrays from outside the buffer are streamed through this area. */
export const STAGING_ADDRESS = 16 * 1024;
/** Emulated code reaches nothing below this. */
export const GUEST_ADDRESS = 256 * 1024;

/** Half a megabyte where a program's units are listed. Its own memory starts above that. */
export const DIRECTORY_ADDRESS = GUEST_ADDRESS;

/** The buffer goes on this far past its bounds, so that inactive lanes can be read and written back as they are. */
export const SLACK_BYTES = 4 * 256;

/** The addresses that emulated code may read and write. */
export interface Bounds {
  readonly start: number;
  readonly end: number;
}

/** A register that a stream loads or stores at each step. */
export interface Port {
  readonly direction: 'input' | 'output';
  readonly bank: 'z' | 'p';
  readonly register: number;
  /** Bytes moved at each step. */
  readonly width: number;
}
