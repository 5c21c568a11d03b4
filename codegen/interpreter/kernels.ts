// The interpreter's kernels, from the same semantics as compiled code. Each takes the address of its step, and gives
// that of the next step, or 0 at the end of a block.
import { call, finish, leaveIf, usually } from '../ir/flow.js';
import { buildGraph, type Graph } from '../ir/graph.js';
import { loadWord, store, storeAt, type Bailout } from '../ir/memory.js';
import * as s from '../ir/scalar.js';
import type { Value } from '../ir/value.js';
import * as v from '../ir/vector.js';
import type { Field } from '../isa/fields.js';
import type { Form, Instruction } from '../isa/types.js';
import { isIndirect, registerUses, setsQc } from '../isa/uses.js';
import { KERNEL_PARAMETERS } from '../kernel-call.js';
import { branchTest, nextAddress } from '../lift/branches.js';
import { countTo, type Frame, type NumberField } from '../lift/frame.js';
import { along, KernelFrame } from '../lift/kernel.js';
import { flushSaturation } from '../lift/registers.js';
import { LINK } from '../lift/slots.js';
import { BOUNDS_END_ADDRESS, BOUNDS_START_ADDRESS, JUMP_SOURCE_ADDRESS, NEXT_ADDRESS } from '../memory-map.js';
import { SEGMENT_BYTES, VECTOR_BYTES_ADDRESS } from '../register-file.js';
import { WASM_TARGET } from '../wasm/target.js';
import { BUILT_IN_KERNELS, FIXED_KERNELS, RECORD_BYTES, STEP } from './abi.js';
import { builtInKernel } from './built-ins.js';
import { dispatcherGraph, entryGraph } from './dispatcher.js';
import { recordWord } from './records.js';
import { forEachSegment, isScattered, kernelServesAnyLength, liftForAnyLength } from './segments.js';

function argumentsOf(step: Value): Value[] {
  const halves = [0, 1].flatMap((word) => [0, 2].map((start) => recordWord(step, STEP.arguments + word, 2, start)));
  return [...halves, recordWord(step, STEP.arguments + 2), recordWord(step, STEP.arguments + 3)];
}

/**
 * The reference runs an instruction whose check fails, and so it alone says what faults. One that `isBySegments` checks
 * the bytes of all its segments, active or not, so that it leaves before any has had an effect.
 */
const bailoutOf = (step: Value, { operation: { kind } }: Form, isBySegments: boolean): Bailout => ({
  require(address, bytes, isActive) {
    const [start, end] = [BOUNDS_START_ADDRESS, BOUNDS_END_ADDRESS].map((each) => loadWord(each, 'i64'));
    const growsWithLength = isBySegments && kind !== 'loadElement' && kind !== 'loadSegment';
    const times = growsWithLength ? s.shiftRight(false, loadWord(VECTOR_BYTES_ADDRESS), 4) : s.i32(1);
    const last = s.subtract(end, s.extend(false, s.multiply(times, bytes)));
    const isOutside = s.or(s.less(false, address, start), s.greater(false, address, last));
    leaveIf(isBySegments ? isOutside : s.and(isOutside, isActive), () => finish(call('onReference', step)));
  },
});

/** The fields that a kind reads through `Frame.field`, and which therefore need no kernel for each value. */
export const runTimeFields = ({ operation: { kind } }: Form): Field[] =>
  kind === 'bitField' ? ['r', 's'] : kind === 'compareIf' || kind === 'floatOrder' ? ['s'] : [];

class StepFrame extends KernelFrame {
  /** With a `start`, it shows that segment of a vector of any length. */
  constructor(
    instruction: Instruction,
    vl: number,
    private readonly step: Value,
    parameters: readonly Value[],
    private readonly start?: Value,
  ) {
    super(
      instruction,
      vl,
      parameters,
      bailoutOf(step, instruction.form, start !== undefined && !isScattered(instruction.form)),
    );
  }

  override get windowStart(): Value {
    return this.start ?? super.windowStart;
  }

  override get vectorBytes(): Value {
    return this.start ? loadWord(VECTOR_BYTES_ADDRESS) : super.vectorBytes;
  }

  override get pc(): Value {
    return s.extend(false, recordWord(this.step, STEP.address));
  }

  override field(name: NumberField): Value {
    if (name !== 'r' && name !== 's') return super.field(name);
    const positions = this.form.fields[name];
    return s.and(
      s.shiftRight(false, recordWord(this.step, STEP.word), positions[positions.length - 1]),
      2 ** positions.length - 1,
    );
  }
}

function endBlock(step: Value, next: Value): void {
  storeAt(JUMP_SOURCE_ADDRESS, recordWord(step, STEP.address));
  storeAt(NEXT_ADDRESS, next);
  finish(s.i32(0));
}

function takeBranch(frame: Frame, step: Value): void {
  const { form, pc, immediate } = frame;
  const { flow } = form.operation;
  const following = s.add(pc, 4);
  const target = !isIndirect(frame)
    ? s.add(pc, immediate)
    : form.fields.n.length > 0
      ? frame.x('n')
      : loadWord(LINK.address, 'i64');
  const next = nextAddress(flow === 'conditional' ? s.select(branchTest(frame), target, following) : target);
  if (flow === 'call') storeAt(LINK.address, following);
  endBlock(step, next);
}

const stepGraph = (body: (step: Value) => void): Graph => buildGraph(WASM_TARGET, 1, body);
const goToNextStep = (step: Value): void => finish(s.add(step, RECORD_BYTES));

/** An instruction that writes a V register zeroes the rest of its Z register. */
function zeroUpperBits(form: Form, parameters: readonly Value[]): void {
  const writesV = form.isa === 'advsimd' || form.operation.kind === 'floatOrderedSum';
  const registers = registerUses(form).flatMap(({ bank, field, count, writes }) =>
    writesV && bank === 'z' && writes
      ? countTo(count).map((member) => along(parameters[KERNEL_PARAMETERS.indexOf(field)], member))
      : [],
  );
  const zeroAll = (): Value[] => (registers.forEach((each) => call('table', each, s.i32(FIXED_KERNELS.zeroUpper))), []);
  if (registers.length > 0) usually(s.equal(loadWord(VECTOR_BYTES_ADDRESS), SEGMENT_BYTES), () => [], zeroAll, false);
}

/** `vl` counts only for a form whose kernel cannot serve every length. */
export function stepKernel(instruction: Instruction, vl: number): Graph {
  const { form } = instruction;
  const length = kernelServesAnyLength(instruction) ? 128 : vl;
  return stepGraph((step) => {
    const parameters = argumentsOf(step);
    if (form.operation.flow) return takeBranch(new StepFrame(instruction, length, step, parameters), step);
    liftForAnyLength(instruction, parameters, (moved, start) => new StepFrame(instruction, length, step, moved, start));
    if (setsQc(form)) flushSaturation();
    zeroUpperBits(form, parameters);
    goToNextStep(step);
  });
}

const zeroUpperGraph = (): Graph =>
  buildGraph(WASM_TARGET, 1, (register) => {
    forEachSegment(1, (start) =>
      store(s.add(register, start), { space: 'registers', offset: 0, bytes: SEGMENT_BYTES }, v.zero()),
    );
    finish(register);
  });

/** Those of `FIXED_KERNELS`, in order, and then those of `BUILT_IN_KERNELS`. */
export const fixedKernels = (): Graph[] => [
  dispatcherGraph(),
  stepGraph((step) => finish(call('onReference', step))),
  stepGraph((step) => endBlock(step, s.add(recordWord(step, STEP.address), 4))),
  entryGraph(),
  zeroUpperGraph(),
  ...BUILT_IN_KERNELS.map(builtInKernel),
];
