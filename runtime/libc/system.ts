// What code asks of its system: one thread, no environment, and the processor's features.

import type { Feature } from '../../codegen/isa/types.js';
import { alsoNamed, ROOM, stop, type BuiltIns, type Callback, type CCall } from './call.js';

const AUXILIARY = { pageSize: 6n, capabilities: 16n, moreCapabilities: 26n };
const PAGE_BYTES = 4096;

/** The bits of Linux's two words of capabilities, each with the features that it needs. */
const CAPABILITIES: readonly Readonly<Record<number, readonly Feature[]>>[] = [
  {
    0: [],
    1: [],
    4: ['pmull'],
    7: ['crc'],
    8: ['lse'],
    9: ['fp16'],
    10: ['fp16'],
    12: ['rdm'],
    13: ['jscvt'],
    14: ['fcma'],
    15: [],
    17: ['sha3'],
    20: ['dotprod'],
    22: ['sve'],
    23: ['fhm'],
    26: [],
  },
  {
    1: ['sve2'],
    4: ['sve2', 'bitperm'],
    8: ['frintts'],
    9: ['sve', 'i8mm'],
    10: ['sve', 'f32mm'],
    12: ['sve', 'bf16'],
    13: ['i8mm'],
    14: ['bf16'],
  },
];

const capabilitiesOf = ({ environment: { features } }: CCall): bigint[] =>
  CAPABILITIES.map((word) =>
    Object.entries(word).reduce(
      (bits, [bit, needed]) => (needed.every((each) => features.includes(each)) ? bits | (1n << BigInt(bit)) : bits),
      0n,
    ),
  );

/** The code that chooses an indirect function gets the first word, with a bit that says that a struct of both follows. */
export function resolverArguments(call: CCall): bigint[] {
  const words = capabilitiesOf(call);
  const struct = call.ownRoom(ROOM.capabilities);
  new BigUint64Array(call.memory.buffer, struct, 3).set([24n, ...words]);
  return [words[0] | (1n << 62n), BigInt(struct)];
}

const MOST_KEYS = 200n;
const keySlot = (call: CCall, key: bigint): bigint =>
  key <= MOST_KEYS
    ? BigInt(call.ownRoom(ROOM.threadKeys)) + 8n * key
    : stop(`the code uses more than ${MOST_KEYS} keys for data of its thread`);

function* runOnce(call: CCall): Generator<Callback, number, bigint> {
  const [flag, routine] = call.x;
  if (call.load(flag, 4) !== 0n) return 0;
  call.store(flag, 2, 4);
  yield [routine];
  return 0;
}

/** With one thread, each of these succeeds at once. */
const UNCONTENDED = Object.entries({
  pthread_mutex: 'init destroy lock trylock unlock',
  pthread_mutexattr: 'init destroy settype',
  pthread_rwlock: 'init destroy rdlock wrlock tryrdlock trywrlock unlock',
  pthread_spin: 'init destroy lock trylock unlock',
  pthread_cond: 'init destroy signal broadcast',
  mtx: 'init destroy lock trylock unlock',
}).flatMap(([stem, actions]) => actions.split(' ').map((action) => `${stem}_${action}`));

/** glibc's numbers for the size of a page, and for the counts of processors. */
const CONFIGURATION: Readonly<Record<number, number>> = { 30: PAGE_BYTES, 83: 1, 84: 1 };

export const systemFunctions = (): BuiltIns => ({
  ...alsoNamed(
    `${UNCONTENDED.join(' ')} pthread_key_delete pthread_atfork sched_yield __cxa_thread_atexit __cxa_finalize __cxa_guard_abort`,
    () => 0,
  ),
  ...alsoNamed('getenv secure_getenv', () => 0),
  ...alsoNamed('pthread_once call_once', runOnce),
  ...alsoNamed('__errno_location __errno __error', ({ environment }) => environment.addressOf('errno')),
  ...alsoNamed('getauxval __getauxval', (call) => {
    const [type] = call.x;
    if (type === AUXILIARY.pageSize) return PAGE_BYTES;
    return (
      capabilitiesOf(call)[[AUXILIARY.capabilities, AUXILIARY.moreCapabilities].indexOf(type)] ?? call.fail('ENOENT', 0)
    );
  }),
  getpagesize: () => PAGE_BYTES,
  sysconf: (call) => CONFIGURATION[call.int(0)] ?? call.fail('EINVAL', -1n),
  pthread_self: () => 1,
  pthread_equal: ({ x }) => x[0] === x[1],
  // The slot of key 0 counts the keys.
  pthread_key_create(call) {
    const key = call.load(keySlot(call, 0n)) + 1n;
    call.store(keySlot(call, 0n), key);
    call.store(call.x[0], key, 4);
    return 0;
  },
  pthread_getspecific: (call) => call.load(keySlot(call, BigInt.asUintN(32, call.x[0]))),
  pthread_setspecific: (call) => (call.store(keySlot(call, BigInt.asUintN(32, call.x[0])), call.x[1]), 0),
  __cxa_guard_acquire: (call) => call.load(call.x[0], 1) === 0n,
  __cxa_guard_release: (call) => call.store(call.x[0], 1, 1),
});
