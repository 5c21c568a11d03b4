import type { Instruction, RegisterField, RegisterUse } from '../../codegen/isa/types.js';
import type { Status } from '../../codegen/register-file.js';

export interface Thread {
  /** Each is one live doubleword: TPIDR_EL0, and the address that is held for an exclusive store. */
  readonly pointer: BigUint64Array;
  readonly monitor: BigUint64Array;
  readonly ffr: Uint8Array;
  canReach(address: bigint, bytes: number): boolean;
  /** A load that may stop early may do so for any reason. This says after how many of its active lanes it does. */
  mostLanesLoaded?(active: number): number;
}

export interface SmeState {
  readonly svl: number;
  /** As SVCR holds it. */
  mode(): number;
  setMode(mode: number): void;
  /** Live, like the two below. */
  za(row: number): Uint8Array;
  readonly zt0: Uint8Array;
  readonly tpidr2: BigUint64Array;
}

export interface ReferenceState extends Status {
  /** The length in force. */
  readonly vl: number;
  /** Live bytes of a register. */
  z(register: number): Uint8Array;
  p(register: number): Uint8Array;
  /** X0 to X30, then the stack pointer. */
  readonly x: BigUint64Array;

  /** Live bytes of memory. Throws where emulated code may not reach them, or with the `objection` that is given. */
  memory(address: bigint, bytes: number, isWrite: boolean, objection?: string): Uint8Array;
  /** Its memory may have holes anywhere, so it is asked once for each lane, in order, and for nothing else. */
  readonly isSparse?: boolean;
  /** Hears of all the bits that are written to FPCR, of which it keeps only some. */
  onFpcrWrite?(bits: number): void;
  /** Only a program has one. */
  readonly thread?: Thread;
  /** A copy of the registers has none. */
  readonly sme?: SmeState;
}

// These two go up to four bytes at a time, since each operation on a bigint allocates.
export function readLane(bytes: Uint8Array, bits: number, lane: number): bigint {
  const start = (lane * bits) / 8;
  let value = 0n;
  for (let end = start + bits / 8; end > start; end -= 4) {
    const first = Math.max(start, end - 4);
    let word = 0;
    for (let at = end - 1; at >= first; at--) word = 256 * word + bytes[at];
    value = value ? (value << BigInt(8 * (end - first))) | BigInt(word) : BigInt(word);
  }
  return value;
}

export function writeLane(bytes: Uint8Array, bits: number, lane: number, value: bigint): void {
  const end = ((lane + 1) * bits) / 8;
  for (let start = end - bits / 8; start < end; start += 4) {
    let word = Number(BigInt.asIntN(32, value));
    for (let at = start; at < Math.min(end, start + 4); at++, word >>= 8) bytes[at] = word;
    if (bits > 32) value >>= 32n;
  }
}

export function isActive(predicate: Uint8Array, bits: number, lane: number): boolean {
  const bit = (lane * bits) / 8;
  return ((predicate[bit >> 3] >> (bit & 7)) & 1) === 1;
}

/** An instruction on a machine. */
export interface Execution {
  readonly instruction: Instruction;
  readonly state: ReferenceState;
  readonly address: bigint;
}

function isZeroRegister({ instruction }: Execution, field: RegisterField): boolean {
  const isOfField = (use: RegisterUse): boolean => use.field === field && use.bank === 'x';
  return instruction[field] === 31 && instruction.form.operands.some(({ uses }) => uses?.some(isOfField));
}

export function readGeneral(step: Execution, field: RegisterField, bits = 64): bigint {
  return isZeroRegister(step, field) ? 0n : BigInt.asUintN(bits, step.state.x[step.instruction[field]]);
}

export function writeGeneral(step: Execution, field: RegisterField, value: bigint, bits = 64): void {
  if (!isZeroRegister(step, field)) step.state.x[step.instruction[field]] = BigInt.asUintN(bits, value);
}

/** All the bits that a predicate has for one lane. */
export function readGroup(predicate: Uint8Array, bits: number, lane: number): bigint {
  const bit = (lane * bits) / 8;
  return BigInt.asUintN(bits / 8, BigInt(predicate[Math.floor(bit / 8)] >> (bit % 8)));
}

/** Into a predicate whose bits for this lane are clear. */
export function writeGroup(predicate: Uint8Array, bits: number, lane: number, value: bigint): void {
  const bit = (lane * bits) / 8;
  predicate[Math.floor(bit / 8)] |= Number(BigInt.asUintN(bits / 8, value)) << (bit % 8);
}

/** Among the first `lanes`, which by default are all. */
export function activeLanes(predicate: Uint8Array, bits: number, lanes = (64 * predicate.length) / bits): number[] {
  const active: number[] = [];
  for (let lane = 0; lane < lanes; lane++) if (isActive(predicate, bits, lane)) active.push(lane);
  return active;
}

/** N for the first of some lanes, Z for none of them, and C for not the last. */
export function testPredicate(
  state: ReferenceState,
  predicate: Uint8Array,
  bits: number,
  lanes: readonly number[],
): void {
  const set = lanes.map((lane) => isActive(predicate, bits, lane));
  state.nzcv = (set[0] ? 8 : 0) + (set.includes(true) ? 0 : 4) + (set.at(-1) ? 0 : 2);
}
