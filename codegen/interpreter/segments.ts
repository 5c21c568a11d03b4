// A kernel of the interpreter is built for one 128-bit segment. It serves a longer vector by running once for each
// segment, with the addresses of its registers moved. A form that cannot do so gets a kernel for one length.

import { repeat } from '../ir/flow.js';
import { load, loadWord, store } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Access, Value } from '../ir/value.js';
import { operationOf, type OperationKind } from '../isa/operations.js';
import type { Form, Instruction, RegisterField, RegisterUse } from '../isa/types.js';
import { accessesMemory, needsProgram, registerUses, useOfField } from '../isa/uses.js';
import { KERNEL_PARAMETERS, parametersHolding } from '../kernel-call.js';
import type { Frame } from '../lift/frame.js';
import { governingOf, hasAny } from '../lift/predicates.js';
import { isWindowed, lift } from '../lift/semantics/index.js';
import { scattered } from '../lift/semantics/sve-memory.js';
import { SCRATCH_ADDRESS } from '../memory-map.js';
import { SEGMENT_BYTES, VECTOR_BYTES_ADDRESS } from '../register-file.js';

/** The frame for a segment that starts at a byte of Z, or else for the whole of a 128-bit vector. */
export type FrameAt = (parameters: readonly Value[], start?: Value) => Frame;

/** As in windowed forms, a segment of the result needs no other segment of a source. */
const SEGMENT_BY_SEGMENT: readonly OperationKind[] = [
  'compare',
  'floatCompare',
  'match',
  'transpose',
  'sequence',
  'while',
  'whileApart',
  'logicPredicate',
  'selectPredicate',
  'testPredicate',
  'loadElement',
  'loadWhole',
  'storeWhole',
];

const vectorBytes = (): Value => loadWord(VECTOR_BYTES_ADDRESS);

/** Where a permutation finds the 16 bytes that it takes for a source, in n followed by m. `start` is that of the result. */
type SourceOffset = (start: Value, source: 0 | 1, form: Form) => Value;

const sameHalf: SourceOffset = (start, source, form) => {
  const { half } = operationOf(form, 'zip', 'unpack');
  const inHalves = s.add(start, s.multiply(s.subtract(vectorBytes(), SEGMENT_BYTES), half));
  return s.add(s.shiftRight(false, inHalves, 1), s.multiply(vectorBytes(), source));
};

const PERMUTATIONS: Partial<Record<OperationKind, SourceOffset>> = {
  zip: sameHalf,
  unpack: sameHalf,
  unzip: (start, source) => s.add(s.shiftLeft(start, 1), SEGMENT_BYTES * source),
  rev: (start) => s.subtract(s.subtract(vectorBytes(), SEGMENT_BYTES), start),
};

/** The registers of which only the first segment counts. */
function fieldsThatStay({ form, j }: Instruction): RegisterField[] | undefined {
  const { kind } = form.operation;
  if (kind === 'loadSegment') return ['g'];
  if (kind === 'floatOrderedSum') return ['d'];
  // Later segments read n again, so the element must still be there if n is also the destination.
  return kind === 'broadcast' && j === 0 ? ['n'] : undefined;
}

export const isScattered = ({ operation: { kind, faultsAt } }: Form): boolean =>
  (kind === 'loadScattered' || kind === 'storeScattered') && !faultsAt;

function goesBySegments(instruction: Instruction): boolean {
  const { form } = instruction;
  const { kind, setsFlags } = form.operation;
  const isListed = SEGMENT_BY_SEGMENT.includes(kind) || kind in PERMUTATIONS || (kind === 'setPredicate' && !setsFlags);
  return (
    form.isa === 'sve' &&
    (isWindowed(form) || isListed || isScattered(form) || fieldsThatStay(instruction) !== undefined)
  );
}

export function kernelServesAnyLength(instruction: Instruction): boolean {
  const { form } = instruction;
  const isScalar = registerUses(form).every(({ bank }) => bank === 'x' || bank === 'sp');
  return (
    form.isa !== 'sve' ||
    form.operation.kind === 'nothing' ||
    goesBySegments(instruction) ||
    (isScalar && !needsProgram(form) && !accessesMemory(form))
  );
}

/** Runs `body` from one segment to the last. Each turn hands values on to the next, and those of the last are the result. */
export function forEachSegment(
  first: number,
  body: (start: Value, carried: Value[]) => Value[] | void,
  initial: readonly Value[] = [],
): Value[] {
  return repeat([s.i32(first * SEGMENT_BYTES), ...initial], ([start, ...carried]) => {
    const handedOn = body(start, carried) ?? [];
    const next = s.add(start, SEGMENT_BYTES);
    return { next: [next, ...handedOn], again: s.less(false, next, vectorBytes()) };
  }).slice(1);
}

/** A predicate has a bit for each byte of Z. */
const offsetIn = (bank: RegisterUse['bank'], bytesOfZ: Value): Value =>
  bank === 'z' ? bytesOfZ : bank === 'p' ? s.shiftRight(false, bytesOfZ, 3) : s.i32(0);

const parameterIndices = (form: Form, field: RegisterField): number[] =>
  parametersHolding(form, field).map((name) => KERNEL_PARAMETERS.indexOf(name));

const sourcesOf = (form: Form): RegisterField[] => (form.fields.m.length > 0 ? ['n', 'm'] : ['n']);

/** Lays n and m side by side in the scratch area, since the destination may be either. */
function copySources(form: Form, parameters: readonly Value[]): void {
  const { bank } = useOfField(form, 'n');
  const [type, bytes] = bank === 'z' ? (['v128', SEGMENT_BYTES] as const) : (['i32', 2] as const);
  const at = (offset: number): Access => ({ space: 'registers', offset, bytes });
  forEachSegment(0, (start) =>
    sourcesOf(form).forEach((field, source) => {
      const piece = load(type, s.add(parameters[parameterIndices(form, field)[0]], offsetIn(bank, start)), at(0));
      store(offsetIn(bank, s.add(start, s.multiply(vectorBytes(), source))), at(SCRATCH_ADDRESS), piece);
    }),
  );
}

/** The same arguments for the segment that starts at a byte of Z. */
function movedOn(instruction: Instruction, parameters: readonly Value[], start: Value): Value[] {
  const { form } = instruction;
  const permutation = PERMUTATIONS[form.operation.kind];
  const moved = [...parameters];
  for (const { bank, field } of registerUses(form)) {
    if (fieldsThatStay(instruction)?.includes(field)) continue;
    for (const index of parameterIndices(form, field))
      moved[index] =
        permutation && field !== 'd'
          ? s.add(offsetIn(bank, permutation(start, field === 'n' ? 0 : 1, form)), SCRATCH_ADDRESS)
          : s.add(parameters[index], offsetIn(bank, start));
  }
  return moved;
}

const N = 0b1000;
const Z = 0b0100;
const C = 0b0010;

/** The flags that test a predicate: N comes from the first segment with an active lane, C from the last, and Z from all. */
function liftAndJoinFlags(frameAt: (start: Value) => Frame): void {
  forEachSegment(
    0,
    (start, [earlier, wasActive]) => {
      const frame = frameAt(start);
      const isActive = hasAny(governingOf(frame, frame.form.bits));
      lift(frame);
      const own = frame.flags();
      const joined = [s.and(s.select(wasActive, earlier, own), N), s.and(s.and(earlier, own), Z), s.and(own, C)];
      const flags = s.select(isActive, joined.reduce(s.or), earlier);
      frame.setFlags(flags);
      return [flags, s.or(wasActive, isActive)];
    },
    [s.i32(Z | C), s.i32(0)],
  );
}

export function liftForAnyLength(instruction: Instruction, parameters: readonly Value[], frameAt: FrameAt): void {
  const { form } = instruction;
  if (!goesBySegments(instruction)) return lift(frameAt(parameters));
  const segmentAt = (start: Value): Frame => frameAt(movedOn(instruction, parameters, start), start);
  if (form.operation.kind in PERMUTATIONS) copySources(form, parameters);
  // Every lane must pass its check before any segment changes.
  if (isScattered(form)) forEachSegment(0, (start) => void scattered(segmentAt(start)));
  if (form.operation.setsFlags && form.fields.g.length > 0) liftAndJoinFlags(segmentAt);
  else forEachSegment(0, (start) => lift(segmentAt(start)));
}
