// What only a program has: atomic accesses, the thread's own registers, and the first-fault register.

import { load, loadWord, store, storeAt } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Access, Value } from '../../ir/value.js';
import type { RegisterField } from '../../isa/fields.js';
import { operationOf, type AtomicKind, type AtomicUpdate, type ThreadKind } from '../../isa/operations.js';
import { operandOf } from '../../isa/shapes.js';
import { useOfField } from '../../isa/uses.js';
import { MONITOR_ADDRESS, THREAD_POINTER_ADDRESS } from '../../memory-map.js';
import { CACHE_TYPE, FFR_ADDRESS, ZEROED_BYTES } from '../../register-file.js';
import { countTo, type Frame, type Semantics } from '../frame.js';
import { allLanes, both, setPredicate, type Predicate } from '../predicates.js';
import { reach, type Reached } from '../reach.js';

/** A misaligned access is checked at address 0, and so goes to the reference, which says why it faults. */
function reachAligned(frame: Frame, count: number): [memory: Reached, bytes: number, type: 'i32' | 'i64'] {
  const { bits } = operandOf(frame.form, 'd');
  const bytes = (frame.form.operation.size ?? bits) / 8;
  const address = frame.x('n');
  // Only an exclusive access needs its own alignment. Any other may lie anywhere within 16 aligned bytes.
  const isMisaligned = ['loadExclusive', 'storeExclusive'].includes(frame.form.operation.kind)
    ? s.and(s.wrap(address), count * bytes - 1)
    : s.greater(false, s.and(s.wrap(address), 15), 16 - count * bytes);
  const checked = s.select(isMisaligned, s.i64(0), address);
  return [reach(frame, checked, count * bytes), bytes, bits === 64 ? 'i64' : 'i32'];
}

const transferredFields = ({ form }: Frame): RegisterField[] => (form.fields.a.length > 0 ? ['d', 'a'] : ['d']);

/** As an i64, like all values of an update. */
const loadFrom = (memory: Reached, type: 'i32' | 'i64', start: number, bytes: number): Value =>
  s.extend(false, memory.load(type, start, bytes));

const storeTo = (memory: Reached, start: number, bytes: number, value: Value): void =>
  memory.store(start, bytes, bytes === 8 ? value : s.wrap(value));

function updated(update: AtomicUpdate, bits: number, old: Value, given: Value): Value {
  if (update === 'swp') return given;
  if (update === 'clr') return s.and(old, s.invert(given));
  if (update === 'add' || update === 'eor' || update === 'set')
    return { add: s.add, eor: s.xor, set: s.or }[update](old, given);
  const isSigned = update.startsWith('s');
  return (update.endsWith('max') ? s.max : s.min)(
    isSigned,
    s.extendFrom(bits, isSigned, old),
    s.extendFrom(bits, isSigned, given),
  );
}

export const ATOMICS: Readonly<Record<AtomicKind, Semantics>> = {
  loadExclusive(frame) {
    const fields = transferredFields(frame);
    const [memory, bytes, type] = reachAligned(frame, fields.length);
    storeAt(MONITOR_ADDRESS, frame.x('n'));
    fields.forEach((field, index) => frame.setX(field, loadFrom(memory, type, index * bytes, bytes)));
  },
  storeExclusive(frame) {
    const fields = transferredFields(frame);
    const [memory, bytes, type] = reachAligned(frame, fields.length);
    const fails = s.notEqual(loadWord(MONITOR_ADDRESS, 'i64'), frame.x('n'));
    fields.forEach((field, index) =>
      storeTo(
        memory,
        index * bytes,
        bytes,
        s.select(fails, loadFrom(memory, type, index * bytes, bytes), frame.x(field)),
      ),
    );
    storeAt(MONITOR_ADDRESS, s.i64(0));
    frame.setX('m', s.extend(false, fails));
  },
  compareAndSwap(frame) {
    const steps = countTo(useOfField(frame.form, 'm').count);
    const [memory, bytes, type] = reachAligned(frame, steps.length);
    const old = steps.map((step) => loadFrom(memory, type, step * bytes, bytes));
    const differs = steps
      .map((step) => s.notEqual(old[step], s.extendFrom(8 * bytes, false, frame.x('m', step))))
      .reduce(s.or);
    for (const step of steps) storeTo(memory, step * bytes, bytes, s.select(differs, old[step], frame.x('d', step)));
    for (const step of steps) frame.setX('m', old[step], step);
  },
  atomicUpdate(frame) {
    const [memory, bytes, type] = reachAligned(frame, 1);
    const old = loadFrom(memory, type, 0, bytes);
    storeTo(memory, 0, bytes, updated(operationOf(frame.form, 'atomicUpdate').update, 8 * bytes, old, frame.x('m')));
    frame.setX('d', old);
  },
};

const firstFaultPiece = (segment: number): Access => ({
  space: 'registers',
  offset: FFR_ADDRESS + 2 * segment,
  bytes: 2,
});

export const firstFault = ({ segments }: Frame): Value[] =>
  segments.map((segment) => load('i32', s.i32(0), firstFaultPiece(segment)));

export const setFirstFault = (bits: Predicate): void =>
  bits.forEach((each, segment) => store(s.i32(0), firstFaultPiece(segment), each));

export const THREAD: Readonly<Record<ThreadKind, Semantics>> = {
  readThreadPointer: (frame) => frame.setX('d', loadWord(THREAD_POINTER_ADDRESS, 'i64')),
  writeThreadPointer: (frame) => storeAt(THREAD_POINTER_ADDRESS, frame.x('n')),
  readCacheType: (frame) => frame.setX('d', s.i64(CACHE_TYPE)),
  readZeroedSize: (frame) => frame.setX('d', s.i64(Math.log2(ZEROED_BYTES / 4))),
  signData: (frame) => frame.setX('d', s.i64(0)),
  clearExclusive: () => storeAt(MONITOR_ADDRESS, s.i64(0)),
  storeZeros(frame) {
    const memory = reach(frame, s.and(frame.x('n'), -BigInt(ZEROED_BYTES)), ZEROED_BYTES);
    for (let start = 0; start < ZEROED_BYTES; start += 8) memory.store(start, 8, s.i64(0));
  },
  readFirstFault(frame) {
    const active = frame.form.predication ? frame.wholePredicate('g') : allLanes(frame, 8);
    setPredicate(frame, both(firstFault(frame), active), active);
  },
  writeFirstFault: (frame) => setFirstFault(frame.wholePredicate('n')),
  setFirstFault: (frame) => setFirstFault(allLanes(frame, 8)),
};
