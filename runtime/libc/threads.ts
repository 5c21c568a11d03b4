// Locks and initialisers, for one thread. A lock's state lies in the lock, in a word that every platform's static
// initialiser leaves zero.

import { APPLE } from '../support/conventions.js';
import { ERRNO, ROOM, stop, type BuiltIn, type BuiltIns, type CCall } from './call.js';
import type { Callback } from './unfinished.js';

/** How a mutex treats its holder's second try, by glibc's numbers. */
const KIND = { plain: 0, recursive: 1, checking: 2 };
const MUTEX = { countAt: 4n, kindAt: 16n, bytes: 24 };
const READERS_AT = 8n;
const WRITER_AT = 12n;
const APPLE_SIGNATURES: Readonly<Record<number, number>> = { 0x32aaaba1: KIND.checking, 0x32aaaba2: KIND.recursive };
const ANDROID_KIND_SHIFT = 14;
const THREAD_STATUS = { busy: 1, error: 2 };
const ONCE_DONE = 2n;

function kindOf(call: CCall): number {
  const first = call.loadWord(call.x[0]);
  return (
    call.loadWord(call.x[0] + MUTEX.kindAt) & 3 ||
    APPLE_SIGNATURES[first] ||
    (first >> 16 ? KIND.plain : first >> ANDROID_KIND_SHIFT)
  );
}

/** Changes how often a lock is held. If the call then fails, the lock is as it was before. */
function hold(call: CCall, address: bigint, change: 1 | -1): number {
  const count = call.loadWord(address);
  call.storeWord(address, Math.max(count + change, 0));
  call.unfinished.noteLock(Number(address), count, count + change);
  return 0;
}

const waitsForEver = (): never => stop('the code waits for a lock that it holds itself, which would never end');

/** `whenHeld` gives the result where the lock cannot be had. */
const lockingMutex =
  (whenHeld: (kind: number) => number): BuiltIn =>
  (call) => {
    const count = call.x[0] + MUTEX.countAt;
    return call.loadWord(count) > 0 && kindOf(call) !== KIND.recursive ? whenHeld(kindOf(call)) : hold(call, count, 1);
  };

function unlockMutex(call: CCall): number {
  const count = call.x[0] + MUTEX.countAt;
  const kind = kindOf(call);
  const isChecked = kind === KIND.recursive || kind === KIND.checking;
  return isChecked && call.loadWord(count) === 0 ? ERRNO.EPERM : hold(call, count, -1);
}

function initialiseMutex(call: CCall, kind: number): number {
  call.bytes(call.x[0], MUTEX.bytes, true).fill(0);
  call.store(call.x[0] + MUTEX.kindAt, kind, 4);
  return 0;
}

const lockingShared =
  (writes: boolean, waits: boolean): BuiltIn =>
  (call) => {
    const [lock] = call.x;
    if (call.loadWord(lock + WRITER_AT) > 0) return waits ? ERRNO.EDEADLK : ERRNO.EBUSY;
    if (writes && call.loadWord(lock + READERS_AT) > 0) return waits ? waitsForEver() : ERRNO.EBUSY;
    return hold(call, lock + (writes ? WRITER_AT : READERS_AT), 1);
  };

/** The flag is set only afterwards, so an initialiser that fails runs again. */
function* runOnce(call: CCall): Generator<Callback, number, void> {
  const [flag, routine] = call.x;
  if (call.load(flag, 4) === ONCE_DONE) return 0;
  yield [routine];
  call.store(flag, ONCE_DONE, 4);
  call.unfinished.keepExitHandlers();
  return 0;
}

const MOST_KEYS = 200n;
const keySlot = (call: CCall, key: bigint): bigint =>
  key <= MOST_KEYS
    ? BigInt(call.ownRoom(ROOM.threadKeys)) + 8n * key
    : stop(`the code uses more than ${MOST_KEYS} keys for data of its thread`);

export const THREADS: BuiltIns = {
  // With one thread, each of these has nothing to do.
  'pthread_mutexattr_destroy pthread_rwlock_destroy pthread_spin_destroy mtx_destroy': () => 0,
  'pthread_cond_init pthread_cond_destroy pthread_cond_signal pthread_cond_broadcast': () => 0,
  'pthread_key_delete pthread_atfork sched_yield __cxa_thread_atexit __cxa_guard_abort': () => 0,
  'pthread_once call_once': runOnce,
  'pthread_spin_init pthread_mutexattr_init': (call) => (call.store(call.x[0], 0, 4), 0),
  pthread_mutexattr_settype(call) {
    const kind = call.int(1);
    // Apple numbers the two kinds the other way round.
    call.store(call.x[0], call.convention === APPLE && kind > 0 ? 3 - kind : kind, 4);
    return 0;
  },
  pthread_mutex_init: (call) => initialiseMutex(call, call.x[1] ? call.loadWord(call.x[1]) : KIND.plain),
  pthread_mutex_destroy: (call) => (call.loadWord(call.x[0] + MUTEX.countAt) > 0 ? ERRNO.EBUSY : 0),
  pthread_mutex_lock: lockingMutex((kind) => (kind === KIND.checking ? ERRNO.EDEADLK : waitsForEver())),
  pthread_mutex_trylock: lockingMutex(() => ERRNO.EBUSY),
  pthread_mutex_unlock: unlockMutex,
  mtx_init: (call) => initialiseMutex(call, call.int(1) & KIND.recursive),
  mtx_lock: lockingMutex(waitsForEver),
  mtx_trylock: lockingMutex(() => THREAD_STATUS.busy),
  mtx_unlock: (call) => unlockMutex(call) && THREAD_STATUS.error,
  pthread_spin_lock: (call) => (call.loadWord(call.x[0]) > 0 ? waitsForEver() : hold(call, call.x[0], 1)),
  pthread_spin_trylock: (call) => (call.loadWord(call.x[0]) > 0 ? ERRNO.EBUSY : hold(call, call.x[0], 1)),
  pthread_spin_unlock: (call) => hold(call, call.x[0], -1),
  pthread_rwlock_init: (call) => (call.store(call.x[0] + READERS_AT, 0), 0),
  pthread_rwlock_rdlock: lockingShared(false, true),
  pthread_rwlock_wrlock: lockingShared(true, true),
  pthread_rwlock_tryrdlock: lockingShared(false, false),
  pthread_rwlock_trywrlock: lockingShared(true, false),
  pthread_rwlock_unlock: (call) =>
    hold(call, call.x[0] + (call.loadWord(call.x[0] + WRITER_AT) > 0 ? WRITER_AT : READERS_AT), -1),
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
  __cxa_guard_release: (call) => (call.store(call.x[0], 1, 1), call.unfinished.keepExitHandlers()),
};
