// Where everything lies in a machine's one buffer. It never grows, since that would detach every view of it.
//
//   0            registers, as register-file.ts describes them
//   9 KiB        the machine's own words: fuel, branch targets, pending flags, bounds
//   10 KiB       small work areas: stream cursors, scratch vectors, float operands
//   16 KiB       staging, through which a stream's ordinary arrays are copied
//   192 KiB      with SME, the array ZA, which staging otherwise takes too
//   256 KiB      a plain machine: its heap, which is its `bounds`, then slack, and on wasm the records of `exec`
//
// A program goes on from there:
//
//   256 KiB      the dispatcher's jump cache      | To the guest these addresses are no memory. They stand
//   768 KiB      the provenances of `inspect`     | for its return address and for functions of the host.
//   1 MiB        the stack, growing down          |
//   9 MiB        the image: code and data         | `bounds`: all that the guest may read and write
//                the heap                         |
//   bounds.end   slack
//                the shadow of `inspect`
//                the records of `exec`            |
//                the counters of `inspect`        | only on wasm
//                the interpreter's decoded blocks |

const KIB = 1024;
const MIB = 1024 * KIB;

/** The addresses that emulated code may read and write. */
export interface Bounds {
  readonly start: number;
  readonly end: number;
}

/** Sixteen bytes that compiled code writes and nothing reads. */
export const ANCHOR_ADDRESS = 9 * KIB;

/** Each of the machine's own words has eight bytes. */
const ownWord = (index: number): number => ANCHOR_ADDRESS + 16 + 8 * index;

/** How many more instructions may run before the code returns to the host, and how many more the call may run then. */
export const FUEL_ADDRESS = ownWord(0);
export const SPARE_FUEL_ADDRESS = ownWord(1);
/** The address of the last instruction that left a block or a region, and where it goes on. */
export const JUMP_SOURCE_ADDRESS = ownWord(2);
export const NEXT_ADDRESS = ownWord(3);
/** All 64 bits of a branch target at which no instruction can lie. `FAR_AWAY` then stands for it. */
export const JUMP_TARGET_ADDRESS = ownWord(4);
/** The operation that last set the flags and its operands, where NZCV is not worked out yet. See lift/flags.ts. */
export const FLAGS_OP_ADDRESS = ownWord(5);
export const FLAGS_OP = { pending: 1, subtracts: 2, onWords: 4 } as const;
export const FLAG_OPERAND_ADDRESSES = [ownWord(6), ownWord(7)] as const;
/** For the interpreter, which serves every machine: its bounds as i64. */
export const BOUNDS_START_ADDRESS = ownWord(8);
export const BOUNDS_END_ADDRESS = ownWord(9);
/** The work that the cold tier has done since its policy last looked. */
export const INTERPRETED_ADDRESS = ownWord(11);
/** TPIDR_EL0, and the address of the last exclusive load, or 0 once that is used up. */
export const THREAD_POINTER_ADDRESS = ownWord(12);
export const MONITOR_ADDRESS = ownWord(13);
/** Every bit that has ever been written to FPCR, for the warning about those that satlane lacks. */
export const FPCR_WRITTEN_ADDRESS = ownWord(14);

/** Not zero where an import of a module that stands alone takes the place of a built-in function. */
export const OVERRIDDEN_ADDRESS = ownWord(16);
/** Never written. It names the label by which a region chooses among the ways into a loop. */
export const LABEL_ADDRESS = ownWord(15);

/** The index of the instruction at which a fused block goes on if a bounds check fails. */
export const CHECKPOINT_ADDRESS = ownWord(10);

/** The bits that the address of an instruction may have. */
export const CODE_ADDRESS_BITS = 2n ** 31n - 4n;
export const FAR_AWAY = -4;
/** Addresses of instructions are multiples of 4. In one that says where to go on, these bits say how. */
export const MUST_INTERPRET = 1;
export const MUST_STOP = 2;

/** Regions wait for their callees on the host's stack, but only this many. */
export const DEEPEST_CALL = 48;

/** One int32 for each array of a stream: the address of its next piece. */
export const portAddress = (port: number): number => 10 * KIB + 4 * port;
/** Room for four Z registers, where an instruction can pick lanes by address. Inactive lanes are accessed here. */
export const SCRATCH_ADDRESS = 12 * KIB;
/** Three vectors for the exact floating-point routine, which leaves its result in place of the first, and room for a fourth. */
export const floatOperandAddress = (operand: number): number => 13 * KIB + 16 * operand;
/** Room for a copy of each predicate, where a loop over segments can index it. */
export const predicateCopyAddress = (register: number): number => 14 * KIB + 32 * register;

export const STAGING_ADDRESS = 16 * KIB;
/** ZA is square: it has as many rows as a streaming vector has bytes. They lie end to end. */
export const ZA_ADDRESS = 192 * KIB;
/** Emulated code reaches nothing below this. */
export const GUEST_ADDRESS = 256 * KIB;
export const stagingEnd = (svl: number | undefined): number => (svl ? ZA_ADDRESS : GUEST_ADDRESS);

export const JUMP_CACHE_ADDRESS = GUEST_ADDRESS;
export const JUMP_CACHE_BYTES = 512 * KIB;

/** An int32 for each X register, which names the argument that its value came from. */
export const provenanceAddress = (register: number): number => 768 * KIB + 4 * register;
/** For each array, by the low byte of its provenance: int32 for that provenance, its bounds, and those for reading it. */
export const EXTENTS_ADDRESS = 772 * KIB;
export const EXTENT = { provenance: 0, bounds: 4, readable: 12, bytes: 32 } as const;
/** Two int32 for a pointer that went to memory, by the low bits of its address there: its low word, and its provenance. */
export const SAVED_PROVENANCE_ADDRESS = 780 * KIB;
export const SAVED_PROVENANCE_MASK = 0xfff8;

/** Where a call from the host returns to. The addresses of the host's functions follow it. */
export const RETURN_ADDRESS = GUEST_ADDRESS;
export const STACK_ADDRESS = MIB;
export const STACK_BYTES = 8 * MIB;
/** The addresses just below the stack are left free, to tell its overflow from a function of the host. */
export const STUBS_END = STACK_ADDRESS - 128 * KIB;

/** The buffer goes on this far past its bounds, so that inactive lanes can be read and written back as they are. */
export const SLACK_BYTES = 4 * 256;

/** Only a program's bounds start at its stack. */
const isOfProgram = ({ start }: Bounds): boolean => start === STACK_ADDRESS;

/**
 * The shadow has a byte for each 16 of memory. It says how many bytes from the start of those the inspected code may
 * access without asking the host, up to `reach`. Where it has the bit `watched`, a store must ask anyway.
 */
export const SHADOW = { granuleBits: 4, reach: 127, watched: 128 } as const;
export const shadowAddress = ({ end }: Bounds): number => end + SLACK_BYTES;
export const shadowBytes = (bounds: Bounds): number =>
  isOfProgram(bounds) ? 16 * Math.ceil((shadowAddress(bounds) + 16) / 256) : 0;

/** The interpreter's records of the words that `exec` and cold blocks run. */
export const EXEC_RECORDS_BYTES = MIB;
export const execRecordsAddress = (bounds: Bounds): number => shadowAddress(bounds) + shadowBytes(bounds);

/** Four int64 for each inspected instruction. `farthest` is the rank of its worst overrun, from overrun.ts. */
export const COUNTERS = { farthest: 0, lanes: 8, saturated: 16, runs: 24, bytes: 32 } as const;
export const COUNTER_TABLE_BYTES = 6.5 * MIB;
export const counterTableAddress = (bounds: Bounds): number => execRecordsAddress(bounds) + EXEC_RECORDS_BYTES;

/** Once these are full, every block is decoded again. A program with the default heap has room for 2.5 million instructions. */
export const decodedBytes = ({ end }: Bounds): number => MIB * Math.min(Math.max(Math.floor(end / 2 / MIB), 16), 128);
export const decodedAddress = (bounds: Bounds): number => counterTableAddress(bounds) + COUNTER_TABLE_BYTES;

/** The part for the blocks of one of SME's modes. Little code runs in any but the first. */
export function decodedIn(mode: number, bounds: Bounds): Bounds {
  const share = decodedBytes(bounds) / 16;
  const end = decodedAddress(bounds) + (13 + mode) * share;
  return { start: mode === 0 ? decodedAddress(bounds) : end - share, end };
}

/** The size of the whole buffer. */
export function bufferBytes(bounds: Bounds, isWasm: boolean): number {
  if (!isWasm) return execRecordsAddress(bounds);
  return isOfProgram(bounds) ? decodedAddress(bounds) + decodedBytes(bounds) : counterTableAddress(bounds);
}
