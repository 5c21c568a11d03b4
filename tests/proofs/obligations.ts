// Listens to the generator while it writes a kernel or a fused block, and states what must hold of the nodes it got.
import { clampsOf } from '../../codegen/isa/clamps.js';
import { encode, instructionOf } from '../../codegen/isa/decoder.js';
import { PATTERN_ALL } from '../../codegen/isa/patterns.js';
import { countsLanes, widestLane } from '../../codegen/isa/shapes.js';
import { blockSource } from '../../codegen/js/block.js';
import { kernelSource } from '../../codegen/js/kernel.js';
import { between, bits, extended, isNonzero, literal, Translation } from './smt.js';
import { specify, widthFor } from './specification.js';

/** What a strategy was asked for the first segment of each clamp, which reads it made, and what it gave. */
function listen(strategy, generate) {
  const heard = new Map();
  const segment = (job) => {
    const reads = [];
    const read = (source, offset, bytes, signed) => {
      const node = job.read(source, offset, bytes, signed);
      return (reads.push({ source, offset, bytes, node }), node);
    };
    const writes = strategy.segment({ ...job, read });
    if (!heard.has(job.form)) heard.set(job.form, { job, reads, writes });
    return writes;
  };
  generate({ ...strategy, segment });
  return [...heard.values()];
}

/** Some bytes, end to end, of the pieces that hold them. */
function bytesOf(translation, pieces, offset, count) {
  const parts = [];
  for (let at = offset; at < offset + count;) {
    const piece = pieces.find((each) => each.offset <= at && at < each.offset + each.bytes);
    if (!piece) return undefined;
    const length = Math.min(piece.offset + piece.bytes, offset + count) - at;
    parts.unshift(bits(translation.termOf(piece.node ?? piece.value), 8 * (at - piece.offset), 8 * length));
    at += length;
  }
  return parts.length > 1 ? `(concat ${parts.join(' ')})` : parts[0];
}

/** For the lanes that share the piece which holds lane `first`. */
function obligationOf({ job, reads, writes }, first) {
  const { form, scalar, subtracts } = job;
  const { signed, resultSigned, kind } = form.operation;
  const size = widestLane(form) / 8;
  const width = widthFor(form);
  const own = writes.filter(({ offset }) => offset >= first * size && offset < (first + 1) * size);
  if (own.length === 0) return undefined;
  const translation = new Translation([scalar], 'product', width);
  const lanes = Array.from({ length: Math.ceil(own[0].bytes / size) }, (_, step) => {
    const offset = (first + step) * size;
    const source = (name, isSigned) => {
      const term = bytesOf(
        translation,
        reads.filter((each) => each.source === name),
        offset,
        size,
      );
      return term && extended(term, 8 * size, width, isSigned);
    };
    const b = scalar ? extended(bits(translation.termOf(scalar), 0, 32), 32, width) : source('b', signed[1]);
    const inputs = { a: source('a', signed[0]), b, old: source('old', resultSigned) };
    const expected = specify(form, subtracts[(first + step) % 2], { ...inputs, product: 'product' });
    const isRight = `(= ${bytesOf(translation, own, offset, form.bits / 8)} ${bits(expected.value, 0, form.bits)})`;
    return { inputs, isRight, saturated: expected.saturated };
  });
  const flags = own.flatMap(({ saturated }) => (saturated ? isNonzero(translation.termOf(saturated)) : []));
  const flagIsRight = lanes[0].saturated
    ? `(= (or false ${flags.join(' ')}) (or ${lanes.map(({ saturated }) => saturated).join(' ')}))`
    : 'true';
  const top = 2n ** BigInt((kind === 'multiplyLong' ? form.bits / 2 : form.bits) - 1);
  const script = [
    `(declare-const product (_ BitVec ${width})) (assert ${between('product', -top * (top - 1n), top * top, width)})`,
    ...translation.lines,
    `(assert (not (and ${[flagIsRight, ...lanes.map(({ isRight }) => isRight), ...translation.claims].join('\n')})))`,
  ];
  return {
    script: script.join('\n'),
    inputs: lanes.map(({ inputs }) => inputs),
    product:
      translation.products.length === 0
        ? undefined
        : translation.products.every(({ callee }) => callee === 'Math.imul')
          ? 'imul'
          : 'composed',
  };
}

/** That a rounding shift as lift/semantics/rare/groups.ts makes it, and then two clamps, narrow as the one clamp of the architecture does. */
export function twoStepsAreOne(form, [first, second]) {
  const { rounds, signed } = form.operation;
  const size = 4 * form.bits;
  const width = widthFor(first);
  const a = extended('a', size, width, signed[0]);
  const one = literal(1, width);
  const doubled = `(bvashr ${a} (bvsub count ${one}))`;
  const shifted = rounds ? `(bvsub ${doubled} (bvashr ${doubled} ${one}))` : a;
  const steps = specify(second, false, { a: specify(first, false, { a: shifted }).value }, width);
  const whole = { bits: form.bits, operation: { ...form.operation, kind: 'narrow' } };
  const expected = specify(whole, false, { a, b: rounds && 'count' }, width);
  return `(declare-const a (_ BitVec ${size})) (declare-const count (_ BitVec ${width}))
    (assert ${between('count', 1, size, width)})
    (assert (not (and (= ${steps.value} ${expected.value}) (= ${steps.saturated} ${expected.saturated}))))`;
}

const FIELDS_OF_PROOFS = { d: 0, n: 1, m: 2, t: PATTERN_ALL };
const FIELDS_OF_GROUPS = { d: 0, n: 4, m: 8 };
/** The longest, where a count of lanes has the widest range. */
export const lengthFor = (form) => (countsLanes(form) || form.fields.t.length > 0 ? 2048 : 128);

/** The instruction of a form for each value of a field. */
export const instructionsOver = (form, field, others = {}) =>
  Array.from({ length: 2 ** form.fields[field].length }, (_, value) =>
    instructionOf(
      form,
      encode(form, { ...(form.isRare ? FIELDS_OF_GROUPS : FIELDS_OF_PROOFS), ...others, [field]: value }),
    ),
  );

/** Those of the form's kernels. In a fused block a shift is a constant, which folds further: `withConstants` adds each. */
export function* obligationsOf(strategy, form, withConstants) {
  const vl = lengthFor(form);
  const guard = { bounds: { start: 0, end: 0 }, checks: [] };
  const isShift = form.fields.k.length > 0 && form.operation.kind !== 'add';
  const generators = [
    ...instructionsOver(form, 'r').map((instruction) => [instruction, (spy) => kernelSource({ instruction, vl }, spy)]),
    ...(withConstants && isShift ? instructionsOver(form, 'k') : []).map((instruction) => [
      instruction,
      (spy) => blockSource({ instructions: [instruction], vl, guard, start: 0 }, spy),
    ]),
  ];
  for (const [instruction, generate] of generators) {
    const clamps = listen(strategy, generate);
    if (clamps.length === 0) throw new Error(`${form.name} does not use the ${strategy.name} strategy`);
    for (const heard of clamps) {
      const [even, odd] = heard.job.subtracts;
      for (const lane of even === odd ? [0] : [0, 1]) {
        const obligation = obligationOf(heard, lane);
        if (obligation) yield { ...obligation, instruction };
      }
    }
  }
  if (clampsOf(form).length > 1)
    yield { script: twoStepsAreOne(form, clampsOf(form)), inputs: [], instruction: generators[0][0] };
}
