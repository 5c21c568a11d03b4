// What code asks of its system: no environment, fixed bytes for randomness, and the processor's features.

import type { Feature } from '../../codegen/isa/types.js';
import { refusalToCall } from '../link/missing.js';
import { ROOM, type BuiltIns, type CCall } from './call.js';

const AUXILIARY = { pageSize: 6n, capabilities: 16n, moreCapabilities: 26n };
const PAGE_BYTES = 4096;

/** The bits of Linux's two words of capabilities, each with the features that it needs. */
const CAPABILITIES: readonly Readonly<Record<number, readonly Feature[]>>[] = [
  {
    0: [],
    1: [],
    3: ['aes'],
    4: ['pmull'],
    5: ['sha2'],
    6: ['sha2'],
    7: ['crc'],
    8: ['lse'],
    9: ['fp16'],
    10: ['fp16'],
    12: ['rdm'],
    13: ['jscvt'],
    14: ['fcma'],
    15: [],
    17: ['sha3'],
    18: ['sm3'],
    19: ['sm4'],
    20: ['dotprod'],
    21: ['sha512'],
    22: ['sve'],
    23: ['fhm'],
    26: [],
  },
  {
    1: ['sve2'],
    2: ['sve2', 'aes'],
    3: ['sve2', 'aes'],
    4: ['sve2', 'bitperm'],
    6: ['sve2', 'sm4'],
    8: ['frintts'],
    9: ['sve', 'i8mm'],
    10: ['sve', 'f32mm'],
    12: ['sve', 'bf16'],
    13: ['i8mm'],
    14: ['bf16'],
    23: ['sme'],
    24: ['sme', 'sme_i16i64'],
    25: ['sme', 'sme_f64f64'],
    26: ['sme'],
    27: ['sme'],
    28: ['sme'],
    29: ['sme'],
    36: ['sve2p1'],
    37: ['sme', 'sme2'],
    39: ['sme', 'sme2'],
    40: ['sme', 'sme2'],
  },
];

const capabilitiesOf = ({ environment: { features } }: CCall): bigint[] =>
  CAPABILITIES.map((word) =>
    Object.entries(word).reduce(
      (bits, [bit, needed]) => (needed.every((each) => features.includes(each)) ? bits | (1n << BigInt(bit)) : bits),
      0n,
    ),
  );

/** The resolver of an indirect function gets the first word, with a bit that says that a struct of both follows. */
export function resolverArguments(call: CCall): bigint[] {
  const words = capabilitiesOf(call);
  const struct = call.ownRoom(ROOM.capabilities);
  new BigUint64Array(call.memory.buffer, struct, 3).set([24n, ...words]);
  return [words[0] | (1n << 62n), BigInt(struct)];
}

const PROCESS_ID = 1;
const SYSTEM_CALLS = { futex: 98n, getpid: 172n, gettid: 178n, getrandom: 278n };
const FUTEX = { wake: 1, operationMask: 127 };

/** The same bytes in every run of a program, so that it can be repeated and compared. */
function fillWithEntropy(call: CCall, address: bigint, length: bigint): bigint {
  const counter = BigInt(call.ownRoom(ROOM.entropy));
  const first = Number(call.load(counter, 4));
  const bytes = call.bytes(address, length, true);
  for (let at = 0; at < bytes.length; at++) {
    const mixed = Math.imul(first + at + 1, 0x9e3779b1);
    bytes[at] = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 24;
  }
  call.store(counter, first + bytes.length, 4);
  return length;
}

/** Only those that Rust's library makes for itself, and that one thread can answer. */
function systemCall(call: CCall): bigint | number {
  const [number, first, second] = call.x;
  if (number === SYSTEM_CALLS.getrandom) return fillWithEntropy(call, first, second);
  if (number === SYSTEM_CALLS.getpid || number === SYSTEM_CALLS.gettid) return PROCESS_ID;
  if (number === SYSTEM_CALLS.futex && (call.int(2) & FUTEX.operationMask) === FUTEX.wake) return 0;
  throw refusalToCall('syscall');
}

/** glibc's numbers for the size of a page, and for the counts of processors. */
const CONFIGURATION: Readonly<Record<number, number>> = { 30: PAGE_BYTES, 83: 1, 84: 1 };

export const SYSTEM: BuiltIns = {
  'getenv secure_getenv': () => 0,
  'getpid gettid': () => PROCESS_ID,
  getrandom: (call) => fillWithEntropy(call, call.x[0], call.x[1]),
  getentropy: (call) => (fillWithEntropy(call, call.x[0], call.x[1]), 0),
  syscall: systemCall,
  'getauxval __getauxval': (call) => {
    const [type] = call.x;
    if (type === AUXILIARY.pageSize) return PAGE_BYTES;
    return (
      capabilitiesOf(call)[[AUXILIARY.capabilities, AUXILIARY.moreCapabilities].indexOf(type)] ?? call.fail('ENOENT', 0)
    );
  },
  getpagesize: () => PAGE_BYTES,
  sysconf: (call) => CONFIGURATION[call.int(0)] ?? call.fail('EINVAL', -1n),
};
