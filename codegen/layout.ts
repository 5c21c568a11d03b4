// Where everything lies in a machine's one buffer, after the registers of register-file.ts.

import { REGISTER_BYTES } from './register-file.js';

/** What a kernel or a block leaves before it traps: which check failed, as an int32, and on what 64-bit address. */
export const FAULT_CHECK_ADDRESS = REGISTER_BYTES;
export const FAULT_BASE_ADDRESS = REGISTER_BYTES + 8;

/** The address of one of the machine's own words for running programs, each of which has eight bytes. */
const programWord = (index: number): number => 9 * 1024 + 16 + 8 * index;

/** How many more instructions may run before the code returns to the host, and how many more the call may run then. */
export const FUEL_ADDRESS = programWord(0);
export const SPARE_FUEL_ADDRESS = programWord(1);
/** The address of the last instruction that left a block or a region, and where it goes on. */
export const JUMP_SOURCE_ADDRESS = programWord(2);
export const NEXT_ADDRESS = programWord(3);
/** All 64 bits of a branch target at which no instruction can lie. `FAR_AWAY` then stands for it. */
export const JUMP_TARGET_ADDRESS = programWord(4);
export const FAR_AWAY = -4;
/** The bits that the address of an instruction may have. */
export const CODE_ADDRESS_BITS = 2n ** 31n - 4n;
/** Flags that are not yet worked out, as lift/flags.ts describes them. */
export const FLAG_RECIPE_ADDRESS = programWord(5);
export const FLAG_RECIPE = { pending: 1, subtracts: 2, onWords: 4 } as const;
export const FLAG_OPERAND_ADDRESSES = [programWord(6), programWord(7)] as const;
/** For the interpreter, which serves every machine: its bounds as i64, and its vector length in bytes. */
export const BOUNDS_START_ADDRESS = programWord(8);
export const BOUNDS_END_ADDRESS = programWord(9);
export const VECTOR_BYTES_ADDRESS = programWord(10);
/** The `work` of the blocks that the interpreter has run since the host last looked. */
export const INTERPRETED_ADDRESS = programWord(11);

/** TPIDR_EL0, and the address of the last exclusive load, or 0 once that is used up. */
export const THREAD_POINTER_ADDRESS = programWord(12);
export const MONITOR_ADDRESS = programWord(13);

/** Addresses of instructions are multiples of 4. In one that says where to go on, these bits say how. */
export const MUST_INTERPRET = 1;
export const MUST_STOP = 2;

/** Sixteen bytes that compiled code writes and nothing reads. */
export const ANCHOR_ADDRESS = 9 * 1024;

/** One int32 for each array of a stream: the address of its next piece. */
export const portAddress = (port: number): number => 10 * 1024 + 4 * port;
/** Room for two Z registers, where an instruction can pick lanes by address. Inactive lanes are accessed here. */
export const SCRATCH_ADDRESS = 12 * 1024;

/** Three vectors for the exact floating-point routine, which leaves its result in place of the first, and room for a fourth. */
export const floatOperandAddress = (operand: number): number => 13 * 1024 + 16 * operand;

/** Room for a copy of each predicate, where a loop over segments can index it. */
export const predicateCopyAddress = (register: number): number => 14 * 1024 + 32 * register;

/** Arrays from outside the buffer are streamed through this area. */
export const STAGING_ADDRESS = 16 * 1024;
/** Emulated code reaches nothing below this. */
export const GUEST_ADDRESS = 256 * 1024;

/** Where a program's decoded blocks are listed. Its own memory starts above that, and above the three tables that follow. */
export const JUMP_CACHE_ADDRESS = GUEST_ADDRESS;
export const JUMP_CACHE_BYTES = 512 * 1024;

/** While a call is inspected: an int32 for each X register, which names the argument that its value came from. */
export const provenanceAddress = (register: number): number => 768 * 1024 + 4 * register;
/** Three int32 for each array, by the low byte of its provenance: that provenance, and the start and end of its array. */
export const EXTENTS_ADDRESS = 772 * 1024;
export const EXTENT_BYTES = 16;
/** Two int32 for a pointer that went to memory, by the low bits of its address there: its low word, and its provenance. */
export const SAVED_PROVENANCE_ADDRESS = 776 * 1024;
export const SAVED_PROVENANCE_MASK = 0xfff8;

/** Four int64 for each inspected instruction. `farthest` is the rank of its worst overrun, from overrun.ts. */
export const RECORD = { farthest: 0, lanes: 8, saturated: 16, runs: 24, bytes: 32 } as const;

/** The buffer goes on this far past its bounds, so that inactive lanes can be read and written back as they are. */
export const SLACK_BYTES = 4 * 256;

/** After that, a program has room for the records of `inspect`, and then for the interpreter's decoded blocks. */
export const RECORDS_BYTES = 6.5 * 1024 * 1024;
export const DECODED_BYTES = 16 * 1024 * 1024;

/**
 * Last comes the shadow, with a byte for each 16 of memory. It says how many bytes from the start of those the inspected
 * code may access without asking the host, up to `reach`. Where it has the bit `watched`, a store must ask anyway.
 */
export const SHADOW = { granuleBits: 4, reach: 127, watched: 128 } as const;
export const shadowAddress = ({ end }: Bounds): number => end + SLACK_BYTES + RECORDS_BYTES + DECODED_BYTES;
export const shadowBytes = ({ end }: Bounds): number => ((end + SLACK_BYTES) >>> SHADOW.granuleBits) + 1;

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
