// What adds to ZA. Its floats give the default NaN, and raise no flag.
import type { FloatJob } from '../../../float-jobs.js';
import { computeFloat, withFloats } from '../../../ir/float.js';
import { enter, forEachMultiple, jump, phi, usually } from '../../../ir/flow.js';
import { graph, newBlock } from '../../../ir/graph.js';
import { loadWord, storeAt } from '../../../ir/memory.js';
import * as s from '../../../ir/scalar.js';
import type { Value } from '../../../ir/value.js';
import * as v from '../../../ir/vector.js';
import { operationOf } from '../../../isa/operations.js';
import type { MatrixUpdateKind } from '../../../isa/rare-kinds.js';
import { operandOf } from '../../../isa/shapes.js';
import type { Form } from '../../../isa/types.js';
import { FPCR, FPCR_ADDRESS, FPSR_BITS, SEGMENT_BYTES, zAddress } from '../../../register-file.js';
import { countTo, type Frame, type Semantics } from '../../frame.js';
import { hasAll } from '../../predicates.js';
import { pickLanes } from '../../rearrange.js';
import { loadAll, scratch, storeAll, vectorOf } from '../../whole-vectors.js';
import { dotProduct } from '../products.js';
import { membersOf } from './groups.js';
import { chosenRows, rowOfZa } from './matrix.js';

/** A float that is taken away has its sign flipped, before any inactive lane is cleared. */
const withSign = (form: Form, a: Value): Value =>
  form.operation.float && form.operation.subtracts ? v.xor(a, v.minimumOf(operandOf(form, 'n').bits)) : a;

function updatedFloats(form: Form, old: Value, a: Value, b: Value, part: number): Value {
  const { op = 'add', source } = form.operation.float ?? {};
  const to = form.bits === 64 ? 'f64' : 'f32';
  const run = (job: Pick<FloatJob, 'op' | 'from'>, ...operands: Value[]): Value =>
    computeFloat({
      job: { ...job, to, rounding: 'current', laneBits: form.bits as 32 | 64 },
      operands,
      bytes: SEGMENT_BYTES,
    });
  if (op === 'add') return run({ op, from: to }, old, a);
  if (op === 'bfDot') return run({ op, from: 'bf16' }, a, b, old);
  if (op === 'halfDot') return run({ op: 'add', from: to }, old, run({ op, from: 'f16' }, a, b));
  if (operandOf(form, 'n').bits === form.bits) return run({ op, from: to }, a, b, old);
  const halves = [a, b].map((each) => v.widen(32, false, each, 16, part, 2));
  return source === 'bf'
    ? run({ op, from: to }, ...halves.map((each) => v.shiftLeft(32, each, 16)), old)
    : run({ op, from: 'f16' }, ...halves, old);
}

/** One segment of ZA. A product takes the lane numbered `part` among those that lie beside each element. */
function updated(form: Form, old: Value, a: Value, b: Value, part = 0): Value {
  const { term, signed, subtracts, float } = operationOf(form, 'updateTile', 'updateRows');
  if (float) return updatedFloats(form, old, a, b, part);
  const { bits } = form;
  const size = operandOf(form, 'n').bits;
  const join = subtracts ? v.subtract : v.add;
  const widened = (source: Value, index: number): Value =>
    v.widen(bits, signed[index], source, size, part, bits / size);
  switch (term) {
    case 'first':
      return join(bits, old, a);
    case 'second':
      return join(bits, old, b);
    case 'both':
      return join(bits, a, b);
    case 'product':
      return join(bits, old, v.multiply(bits, widened(a, 0), widened(b, 1)));
    case 'matchingBits':
      return join(bits, old, v.countOnes(bits, v.not(v.xor(a, b))));
    default:
      return join(bits, old, dotProduct({ form }, a, b));
  }
}

/** Runs an action with FPCR.DN and every flag of FPSR set, and then puts both back. */
function quietly({ operation: { float } }: Form, action: () => void): void {
  if (!float || float.op === 'bfDot') return action();
  const before = loadWord(FPCR_ADDRESS, 'i64');
  storeAt(FPCR_ADDRESS, s.or(before, (BigInt(FPSR_BITS) << 32n) | BigInt(FPCR.DN)));
  action();
  storeAt(FPCR_ADDRESS, before);
}

/** The floats of a computation that stores nothing are guessed, and one test covers them all. */
function guessed(form: Form, compute: () => Value[]): Value[] {
  const floats = form.operation.float && graph().target.speculate?.(true);
  if (!floats) return compute();
  const guesses = withFloats(floats.guess, compute);
  const joined = newBlock();
  const results = guesses.map(() => phi(joined, 'v128'));
  floats.leaveIfWrong(s.i32(0), () => jump(joined, withFloats(floats.replay, compute)));
  jump(joined, guesses);
  enter(joined);
  return results;
}

/** Short rows go together, so that one test covers so many segments. */
const SEGMENTS_OF_GUESS = 4;

function updateRows(frame: Frame): void {
  const { form, segments } = frame;
  const { bits } = operandOf(form, 'n');
  const steps = membersOf(frame, 'n');
  const firstOf = (member: number, segment: number): Value => {
    if (form.operation.term !== 'verticalDot') return frame.z('n', segment, member);
    const sources = steps.map((step) => frame.z('n', segment, step));
    return pickLanes(bits, sources, (lane) => (lane % steps.length) * (128 / bits - 1) + lane + member);
  };
  const secondOf = (member: number, segment: number): Value => {
    if (form.fields.m.length === 0) return v.zero();
    const { index, bits: size } = operandOf(form, 'm');
    return index ? frame.element('m', segment, size) : frame.z('m', segment, membersOf(frame, 'm')[member] ?? 0);
  };
  const updates = chosenRows(frame).flatMap((rows, member) => rows.map((row, part) => ({ row, part, member })));
  const batch = Math.ceil(SEGMENTS_OF_GUESS / segments.length);
  quietly(form, () => {
    for (let first = 0; first < updates.length; first += batch) {
      const some = updates.slice(first, first + batch);
      const inputs = some.flatMap(({ row, part, member }) =>
        loadAll(row, segments).map((old, at) => ({
          old,
          a: withSign(form, firstOf(member, segments[at])),
          b: secondOf(member, segments[at]),
          part,
        })),
      );
      const results = guessed(form, () => inputs.map(({ old, a, b, part }) => updated(form, old, a, b, part)));
      for (const { row } of some) storeAll(row, results.splice(0, segments.length));
    }
  });
}

/** So many segments of a tile's rows go through the loop together. More would not fit the host's registers. */
const COLUMN_SEGMENTS = 4;

/** The sources lie in the scratch area: that of the rows, that of the columns, and then the masks of both. */
function loopOverTile(frame: Frame, isMasked: boolean): void {
  const { form, vectorBytes } = frame;
  const { bits } = form;
  const window = countTo(Math.min(frame.segments.length, COLUMN_SEGMENTS));
  const tile = rowOfZa(frame.field('t'), vectorBytes);
  forEachMultiple(SEGMENT_BYTES * window.length, vectorBytes, (column) => {
    const [columns, columnMasks] = (isMasked ? [1, 3] : [1]).map((slot) =>
      loadAll(scratch(column).from(s.i32(zAddress(slot))), window),
    );
    forEachMultiple(bits / 8, vectorBytes, (position) => {
      const [a, rowMask] = (isMasked ? [0, 2] : [0]).map((slot) =>
        scratch(position).load('v128', zAddress(slot), bits / 8, 'repeated'),
      );
      const row = tile.from(s.multiply(position, vectorBytes)).from(column);
      const olds = loadAll(row, window);
      const results = guessed(form, () => olds.map((old, at) => updated(form, old, a, columns[at])));
      // An element changes where any of its lanes is active in both sources.
      const isIdle = (at: number): Value => v.equal(bits, v.and(rowMask, columnMasks[at]), v.zero());
      storeAll(row, isMasked ? results.map((result, at) => v.select(isIdle(at), olds[at], result)) : results);
    });
  });
}

function updateTile(frame: Frame): void {
  const { form } = frame;
  const { bits } = operandOf(form, 'n');
  const sources = [
    vectorOf(frame, 'n').map((each) => withSign(form, each)),
    vectorOf(frame, form.fields.m.length > 0 ? 'm' : 'n'),
  ];
  const predicates = [frame.wholePredicate('g'), frame.wholePredicate('a')];
  const version = (isMasked: boolean) => (): Value[] => {
    const masks = isMasked ? predicates.map((predicate) => predicate.map((each) => v.laneMask(bits, each))) : [];
    const active = sources.map((source, index) =>
      source.map((each, at) => v.and(each, masks[index]?.[at] ?? v.ones())),
    );
    [...active, ...masks].forEach((vector, slot) => storeAll(scratch().from(s.i32(zAddress(slot))), vector));
    loopOverTile(frame, isMasked);
    return [];
  };
  quietly(form, () => usually(hasAll(predicates.flat(), bits), version(false), version(true), false));
}

export const MATRIX_UPDATES: Readonly<Record<MatrixUpdateKind, Semantics>> = {
  updateTile,
  updateRows: Object.assign(updateRows, { isSegmentLocal: true }),
};
