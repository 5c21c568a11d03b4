// SVE's loads and stores. `size` is that of an element in memory, and `bits` that of its lane.
import { usually } from '../../ir/flow.js';
import { CHECKED_ALREADY, inBuffer, loadWord } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Value } from '../../ir/value.js';
import * as v from '../../ir/vector.js';
import type { RegisterOperand } from '../../isa/operands/operand.js';
import { sveAddressOf } from '../../isa/operands/sve-addresses.js';
import { operationOf, type SveMemoryKind } from '../../isa/operations.js';
import type { LaneBits } from '../../isa/types.js';
import { useOfField } from '../../isa/uses.js';
import { BOUNDS_END_ADDRESS, BOUNDS_START_ADDRESS, SCRATCH_ADDRESS } from '../../memory-map.js';
import { SEGMENT_BYTES } from '../../register-file.js';
import { countTo, type Frame, type Semantics, type Watch } from '../frame.js';
import {
  allLanes,
  before,
  both,
  firstPosition,
  governingOf,
  hasAll,
  hasAny,
  hasBit,
  lastPosition,
  onFrom,
  setPredicate,
  type Predicate,
} from '../predicates.js';
import { reach, reachedAt, type Reached } from '../reach.js';
import { deinterleave, interleave } from '../rearrange.js';
import { fromScalars, laneAt, loadAll, setVector, typeOfLane, vectorOf } from '../whole-vectors.js';
import { stepsOf } from './memory.js';
import { setFirstFault, firstFault } from './thread.js';

const sizeOf = ({ form }: Frame): LaneBits =>
  operationOf(form, 'loadActive', 'storeActive', 'loadScattered', 'storeScattered', 'loadElement', 'loadSegment').size;

const bytesBeforeWindow = ({ windowStart }: Frame, segmentBytes: number): Value =>
  s.multiply(s.shiftRight(false, windowStart, 4), segmentBytes);

/** Of a lane, where the address has a vector in it. */
export function addressOf(frame: Frame, lane = 0): Value {
  const { base, index, extension, shift = 0 } = sveAddressOf(frame.form);
  const read = ({ bank, field, bits }: RegisterOperand): Value =>
    bank === 'general' ? frame.x(field) : s.extend(false, laneAt(bits, vectorOf(frame, field), lane));
  if (!index) return s.add(read(base), frame.immediate);
  return s.add(read(base), s.shiftLeft(s.extendFrom(extension ? 32 : 64, extension === 'sxtw', read(index)), shift));
}

/** Lanes that lie end to end in memory, of which some are active. Tests give 1 or 0. */
export interface ContiguousLanes {
  readonly bytes: number;
  readonly laneBytes: number;
  readonly isFull: Value;
  isAny(): Value;
  /** How far into the memory the first and the last active lane lie. */
  ends(): Value[];
}

/** `active` has no bits between its lanes, each of which takes `size` bytes of a register. */
export function lanesUnder(
  active: Predicate,
  size: number,
  laneBytes: number,
  bytes: number,
  isFull: Value,
): ContiguousLanes {
  const offsetOf = (position: Value): Value =>
    size === laneBytes ? position : s.multiply(s.shiftRight(false, position, Math.log2(size)), laneBytes);
  const ends = (): Value[] => [firstPosition(active), lastPosition(active, 0)].map(offsetOf);
  return { bytes, laneBytes, isFull, isAny: () => hasAny(active), ends };
}

/** Makes an access of the first and of the last active lane. */
function atEachEnd(
  frame: Frame,
  { ends, laneBytes, isAny }: ContiguousLanes,
  access: (start: Value, bytes: number, isActive: Value) => void,
): void {
  for (const offset of ends()) access(s.add(addressOf(frame), s.extend(false, offset)), laneBytes, isAny());
}

/**
 * Lets `transfer` access every lane, and tells it whether all are known to be active. Memory has no holes, so only the
 * first and last active lane need a check, and the others lie in the buffer whether or not they lie in bounds.
 */
export function reachContiguous(
  frame: Frame,
  lanes: ContiguousLanes,
  transfer: (memory: Reached, areAllActive: boolean) => Value[],
): Value[] {
  const { guard, watch } = frame;
  const { bytes, isFull, isAny } = lanes;
  const address = addressOf(frame);
  if ('require' in guard) {
    // A bailout may be too strict, so one check of all lanes serves every predicate.
    guard.require(address, bytes, s.i32(1));
    const [base, offset] = inBuffer(address, s.i32(1));
    // An exact check lets any address pass where no lane is active.
    const start = guard === CHECKED_ALREADY ? s.select(isAny(), base, s.i32(SCRATCH_ADDRESS - offset)) : base;
    const memory = reachedAt(start, offset);
    // The check comes early in a run, and the version of one that serves any predicate needs no further branch.
    if (guard === CHECKED_ALREADY) return transfer(memory, false);
    const all = (): Value[] => (watch?.access(address, bytes, s.i32(1)), transfer(memory, true));
    return usually(isFull, all, () => {
      if (watch) atEachEnd(frame, lanes, (...access) => watch.access(...access));
      return transfer(memory, false);
    });
  }
  const all = (): Value[] => transfer(reach(frame, address, bytes), true);
  return usually(isFull, all, () => {
    atEachEnd(frame, lanes, (...access) => reach(frame, ...access));
    return transfer(reachedAt(s.select(isAny(), s.wrap(address), s.i32(SCRATCH_ADDRESS)), 0), false);
  });
}

/** The same for the segments in view of an ordinary vector. `transfer` gets the lanes that are active. */
function contiguous(
  frame: Frame,
  predicate: Predicate,
  laneBytes: number,
  transfer: (memory: Reached, lanes: Predicate) => Value[],
): Value[] {
  const { bits, lanes, operation } = frame.form;
  const segmentBytes = laneBytes * lanes;
  const isOneSegment = operation.kind === 'loadSegment';
  const bytes = segmentBytes * (isOneSegment ? 1 : frame.vl / 128);
  const active = both(predicate, allLanes(frame, bits));
  return reachContiguous(
    frame,
    lanesUnder(active, bits / 8, laneBytes, bytes, hasAll(predicate, bits)),
    (memory, areAllActive) =>
      transfer(
        isOneSegment ? memory : memory.from(bytesBeforeWindow(frame, segmentBytes)),
        areAllActive ? allLanes(frame, bits) : active,
      ),
  );
}

const governingInView = (frame: Frame): Value[] => frame.segments.map((segment) => frame.p('g', segment));

function watchFirstLane(frame: Frame, watch: Watch, active: Predicate): void {
  const { bits, operation } = frame.form;
  const bytes = sizeOf(frame) / 8;
  const first = s.shiftRight(false, firstPosition(active), Math.log2(bits / 8));
  const address =
    operation.kind === 'loadScattered'
      ? countTo(frame.vl / bits).reduce(
          (other, lane) => s.select(s.equal(first, lane), addressOf(frame, lane), other),
          s.i64(0),
        )
      : s.add(addressOf(frame), s.extend(false, s.multiply(first, bytes)));
  watch.firstLane(address, bytes, hasAny(active));
}

/**
 * The lanes that a load reads. One that may stop early reads none from the first that lies out of bounds, and clears
 * those in FFR. Code with a bailout leaves that to the reference.
 */
function lanesToLoad(frame: Frame, governing: Predicate): Predicate {
  const { bits, lanes, operation } = frame.form;
  if (!operation.faultsAt) return governing;
  const bytes = sizeOf(frame) / 8;
  const active = both(governing, allLanes(frame, bits));
  if (operation.faultsAt === 'first' && frame.watch) watchFirstLane(frame, frame.watch, active);
  if ('require' in frame.guard) return governing;
  const first = firstPosition(active);
  const start = loadWord(BOUNDS_START_ADDRESS, 'i64');
  const end = loadWord(BOUNDS_END_ADDRESS, 'i64');
  const isOutside = (address: Value): Value =>
    s.or(s.less(false, address, start), s.greater(false, address, s.subtract(end, bytes)));
  const outside = (): Predicate => {
    if (operation.kind === 'loadScattered')
      return frame.segments.map((segment) =>
        countTo(lanes)
          .map((lane) => s.shiftLeft(isOutside(addressOf(frame, segment * lanes + lane)), (lane * bits) / 8))
          .reduce(s.or),
      );
    const address = addressOf(frame);
    const firstAddress = s.add(
      address,
      s.extend(false, s.multiply(s.shiftRight(false, first, Math.log2(bits / 8)), bytes)),
    );
    const fitting = s.min(false, s.shiftRight(false, s.subtract(end, address), Math.log2(bytes)), frame.vl / bits);
    return onFrom(active, s.select(isOutside(firstAddress), s.i32(0), s.multiply(s.wrap(fitting), bits / 8)));
  };
  const lost = firstPosition(both(active, outside()));
  // Where the first lane may fault, it stays, and its check then fails.
  const cut = operation.faultsAt === 'first' ? s.select(s.equal(lost, first), s.i32(frame.vl / 8), lost) : lost;
  setFirstFault(before(firstFault(frame), cut));
  return before(active, cut);
}

/** Gives the members of one segment after another. */
function loadLanes(frame: Frame, active: Predicate): Value[] {
  const { bits, lanes, operation } = frame.form;
  const size = sizeOf(frame);
  const steps = stepsOf(frame);
  const width = (lanes * size) / 8;
  return contiguous(frame, active, (steps.length * size) / 8, (memory, loaded) =>
    active.flatMap((_, segment) => {
      const pieces = steps.map((step) => memory.load('v128', (segment * steps.length + step) * width, width));
      return deinterleave(bits, pieces).map((member) =>
        v.merge(bits, loaded[segment], v.widen(bits, operation.signed[0], member, size, 0, 1), v.zero()),
      );
    }),
  );
}

function storeActive(frame: Frame): void {
  const {
    form: { bits, lanes },
    segments,
  } = frame;
  const size = sizeOf(frame);
  const steps = stepsOf(frame);
  const width = (lanes * size) / 8;
  const inMemoryOrder = (members: Value[]): Value[] =>
    interleave(bits, members).map((piece) => v.permute(size, piece, (lane) => (lane % lanes) * (bits / size)));
  const pieces = segments.map((segment) => inMemoryOrder(steps.map((step) => frame.z('d', segment, step))));
  contiguous(frame, governingInView(frame), (steps.length * size) / 8, (memory, stored) => {
    for (const segment of segments) {
      const masks = inMemoryOrder(steps.map(() => v.laneMask(bits, stored[segment])));
      pieces[segment].forEach((piece, step) => {
        const start = (segment * steps.length + step) * width;
        memory.store(start, width, v.select(masks[step], piece, memory.load('v128', start, width)));
      });
    }
    return [];
  });
}

/** Every lane is checked before any is stored. */
export function scattered(frame: Frame, active: Predicate = frame.wholePredicate('g')): Reached[] {
  const { bits } = frame.form;
  return countTo(frame.vl / bits).map((lane) =>
    reach(frame, addressOf(frame, lane), sizeOf(frame) / 8, hasBit(active, (lane * bits) / 8)),
  );
}

const loadScalar = (frame: Frame, memory: Reached): Value =>
  memory.load(typeOfLane(frame.form.bits), 0, sizeOf(frame) / 8, frame.form.operation.signed[0] ? 'signed' : undefined);

const setActive = (frame: Frame, segments: readonly Value[], active: Predicate = governingInView(frame)): void =>
  setVector(
    frame,
    segments.map((value, segment) => v.merge(frame.form.bits, active[segment], value, v.zero())),
  );

/** The bytes that a segment has of the register that is spilled, and the memory for all of it. */
function spill(frame: Frame): [number, Reached] {
  const bytes = useOfField(frame.form, 'd').bank === 'p' ? 2 : SEGMENT_BYTES;
  const skipped = bytesBeforeWindow(frame, bytes);
  return [bytes, reach(frame, addressOf(frame), bytes * frame.segments.length, s.i32(1), skipped)];
}

export const SVE_MEMORY: Readonly<Record<SveMemoryKind, Semantics>> = {
  loadActive(frame) {
    const { length } = stepsOf(frame);
    loadLanes(frame, lanesToLoad(frame, governingInView(frame))).forEach((value, index) =>
      frame.setZ('d', Math.floor(index / length), value, index % length),
    );
  },
  storeActive,
  loadSegment(frame) {
    const [value] = loadLanes(frame, [frame.p('g', 0)]);
    setVector(
      frame,
      frame.segments.map(() => value),
    );
  },
  loadElement(frame) {
    const { bits } = frame.form;
    const value = loadScalar(
      frame,
      reach(frame, addressOf(frame), sizeOf(frame) / 8, hasAny(governingOf(frame, bits))),
    );
    setActive(
      frame,
      frame.segments.map(() => v.splat(bits, value)),
    );
  },
  loadScattered(frame) {
    const active = lanesToLoad(frame, frame.wholePredicate('g'));
    const lanes = scattered(frame, active);
    setActive(
      frame,
      fromScalars(frame, (lane) => loadScalar(frame, lanes[lane])),
      active,
    );
  },
  storeScattered(frame) {
    const source = vectorOf(frame, 'd');
    scattered(frame).forEach((memory, lane) =>
      memory.store(0, sizeOf(frame) / 8, laneAt(frame.form.bits, source, lane)),
    );
  },
  loadWhole(frame) {
    const [bytes, memory] = spill(frame);
    if (bytes === SEGMENT_BYTES) setVector(frame, loadAll(memory, frame.segments));
    else
      setPredicate(
        frame,
        frame.segments.map((segment) => memory.load('i32', bytes * segment, bytes)),
      );
  },
  storeWhole(frame) {
    const [bytes, memory] = spill(frame);
    const segments = bytes === SEGMENT_BYTES ? vectorOf(frame, 'd') : frame.wholePredicate('d');
    segments.forEach((value, segment) => memory.store(bytes * segment, bytes, value));
  },
};

/** The check of a contiguous access on its own, for code that makes it ahead of the instruction. */
export function requireContiguous(frame: Frame): void {
  const laneBytes = (stepsOf(frame).length * sizeOf(frame)) / 8;
  const { bits } = frame.form;
  const active = governingOf(frame, bits);
  if ('require' in frame.guard || hasAll(active, bits).constant)
    reach(frame, addressOf(frame), (laneBytes * frame.vl) / bits);
  else atEachEnd(frame, lanesUnder(active, bits / 8, laneBytes, 0, s.i32(0)), (...access) => reach(frame, ...access));
}
