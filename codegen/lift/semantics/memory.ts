// Loads and stores of general and AdvSIMD registers.
import * as s from '../../ir/scalar.js';
import * as v from '../../ir/vector.js';
import type { MemoryKind } from '../../isa/operations.js';
import { operandOf, registerOperands } from '../../isa/shapes.js';
import type { RegisterField } from '../../isa/types.js';
import { SEGMENT_BYTES } from '../../register-file.js';
import { countTo, setV, type Frame, type Semantics } from '../frame.js';
import { resultBytes } from '../lanes.js';
import { reach, type Reached } from '../reach.js';
import { deinterleave, interleave } from '../rearrange.js';
import { extendedIndex, readGeneral } from './general.js';

/** Works out the address, lets `transfer` do its work there, and moves the base on. */
function accessing(frame: Frame, bytes: number, transfer: (memory: Reached) => void): void {
  const { operands } = frame.form;
  const last = operands[operands.length - 1];
  const mode = last.kind === 'address' ? last.mode : undefined;
  const base = mode ? frame.x('n') : frame.pc;
  const moved = s.add(
    base,
    mode === 'indexed' ? extendedIndex(frame, 64) : mode === 'postIndexByRegister' ? frame.x('m') : frame.immediate,
  );
  const isAfter = mode === 'postIndex' || mode === 'postIndexByRegister';
  transfer(reach(frame, isAfter ? base : moved, bytes));
  if (isAfter || mode === 'preIndex') frame.setX('n', moved);
}

/** One register or a pair. */
function registers(
  move: (frame: Frame, memory: Reached, field: RegisterField, start: number, bytes: number) => void,
): Semantics {
  return (frame) => {
    const { form } = frame;
    const bytes = (form.operation.size ?? form.bits * form.lanes) / 8;
    const fields = registerOperands(form).map(({ field }) => field);
    accessing(frame, bytes * fields.length, (memory) =>
      fields.forEach((field, index) => move(frame, memory, field, index * bytes, bytes)),
    );
  };
}

const loadRegisters = registers((frame, memory, field, start, bytes) => {
  const { isa, bits, operation } = frame.form;
  if (isa !== 'general') setV(frame, field, memory.load('v128', start, bytes));
  else
    frame.setX(
      field,
      s.extend(
        false,
        memory.load(bits === 64 ? 'i64' : 'i32', start, bytes, operation.signed[0] ? 'signed' : undefined),
      ),
    );
});

const storeRegisters = registers((frame, memory, field, start, bytes) =>
  memory.store(start, bytes, frame.form.isa === 'general' ? readGeneral(frame, field) : frame.z(field, 0)),
);

/** The `step` of each register in the list. */
export const stepsOf = ({ form }: Frame): readonly number[] => countTo(operandOf(form, 'd').count as number);

/** Registers in turn, or else structures that have a member in each. */
function structures(isLoad: boolean): Semantics {
  return (frame) => {
    const { bits, operation } = frame.form;
    const steps = stepsOf(frame);
    const width = resultBytes(frame.form);
    const total = steps.length * width;
    const areWoven = operation.members !== 1;
    const stride = areWoven ? SEGMENT_BYTES : width;
    const sizeAt = (step: number): number => Math.min(stride, total - step * stride);
    accessing(frame, total, (memory) => {
      if (isLoad) {
        const loaded = steps.map((step) =>
          sizeAt(step) > 0 ? memory.load('v128', step * stride, sizeAt(step)) : v.zero(),
        );
        (areWoven ? deinterleave(bits, loaded) : loaded).forEach((value, step) =>
          setV(frame, 'd', v.keepLow(value, width), step),
        );
        return;
      }
      const members = steps.map((step) => frame.z('d', 0, step));
      (areWoven ? interleave(bits, members) : members).forEach(
        (value, step) => sizeAt(step) > 0 && memory.store(step * stride, sizeAt(step), value),
      );
    });
  };
}

/** One element for each register of a list. */
function elements(move: (frame: Frame, memory: Reached, step: number, bytes: number) => void): Semantics {
  return (frame) => {
    const steps = stepsOf(frame);
    const bytes = frame.form.bits / 8;
    accessing(frame, steps.length * bytes, (memory) => steps.forEach((step) => move(frame, memory, step, bytes)));
  };
}

export const MEMORY: Readonly<Record<MemoryKind, Semantics>> = {
  load: loadRegisters,
  store: storeRegisters,
  loadStructures: structures(true),
  storeStructures: structures(false),
  loadLane: elements((frame, memory, step, bytes) => {
    const element = memory.load(bytes === 8 ? 'i64' : 'i32', step * bytes, bytes);
    setV(frame, 'd', v.insert(frame.form.bits, frame.z('d', 0, step), frame.instruction.j, element), step);
  }),
  storeLane: elements((frame, memory, step, bytes) =>
    memory.store(step * bytes, bytes, v.extract(frame.form.bits, false, frame.z('d', 0, step), frame.instruction.j)),
  ),
  loadRepeated: elements((frame, memory, step, bytes) =>
    setV(frame, 'd', v.keepLow(memory.load('v128', step * bytes, bytes, 'repeated'), resultBytes(frame.form)), step),
  ),
};
