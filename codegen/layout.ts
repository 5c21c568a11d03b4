// Where everything lies in a machine's one buffer, after the registers of register-file.ts.

import { REGISTER_BYTES } from './register-file.js';

/** Two int32 for programs: how many more instructions may run, and the address of the last that left a region. */
export const FUEL_ADDRESS = REGISTER_BYTES;
export const JUMP_SOURCE_ADDRESS = FUEL_ADDRESS + 4;

/** What compiled code leaves before it traps: which check failed, as an int32, and on what 64-bit address. */
export const FAULT_CHECK_ADDRESS = FUEL_ADDRESS + 8;
export const FAULT_BASE_ADDRESS = FAULT_CHECK_ADDRESS + 8;

/** The 64-bit address that a region left for. One that no int32 holds is returned as `FAR_AWAY`. */
export const JUMP_TARGET_ADDRESS = FAULT_BASE_ADDRESS + 8;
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

/** Where a program's regions are listed. Its own memory starts above that, and above the three tables that follow. */
export const JUMP_CACHE_ADDRESS = GUEST_ADDRESS;
export const JUMP_CACHE_BYTES = 512 * 1024;

/** While a call is inspected: an int32 for each X register, which names the argument that its value came from. */
export const provenanceAddress = (register: number): number => 768 * 1024 + 4 * register;
/** Three int32 for each argument, by the low byte of its provenance: that provenance, and the start and end of its array. */
export const EXTENTS_ADDRESS = 772 * 1024;
export const EXTENT_BYTES = 16;
/** Two int32 for a pointer that went to memory, by the low bits of its address there: its low word, and its provenance. */
export const SAVED_PROVENANCE_ADDRESS = 776 * 1024;
export const SAVED_PROVENANCE_MASK = 0xfff8;

/**
 * Three int64 for each inspected instruction. `farthest` is the rank of its worst overrun, from overrun.ts.
 * A saturating instruction has none, and sets `ran` to 1 there.
 */
export const RECORD = { farthest: 0, ran: 0, lanes: 8, saturated: 16, bytes: 24 } as const;

/** The buffer goes on this far past its bounds, so that inactive lanes can be read and written back as they are. */
export const SLACK_BYTES = 4 * 256;

/** After that, a program has room for the jump cache of its inspected regions, and then for their records. */
export const INSPECTION_BYTES = 7 * 1024 * 1024;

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
