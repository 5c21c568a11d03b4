import { twice } from './lanes.js';
import type {
  Form,
  LaneBits,
  LaneSource,
  Pick,
  RegisterField,
  RegisterOperand,
  RegisterSource,
  Shape,
} from './types.js';

export const from = (...sources: LaneSource[]): Shape => ({ sources });
export const lane = (from: RegisterField, pick: Pick = 'same'): LaneSource => ({ from, pick });
export const immediate: LaneSource = { from: 'immediate' };
export const activeCount: LaneSource = { from: 'activeCount' };

export const isRegister = (source: LaneSource): source is RegisterSource => 'pick' in source;

/** The source lane that feeds result `lane` of a segment, before the instruction's index is added. */
export function sourceLane(pick: Pick, lane: number, form: Form, rotation: number): number {
  const swapsParts = (rotation / 90) & 1;
  switch (pick) {
    case 'same':
    case 'lowByte':
    case 'leftCount':
    case 'rightCount':
    case 'low':
      return lane;
    case 'high':
      return lane + form.lanes;
    case 'bottom':
      return 2 * lane;
    case 'top':
      return 2 * lane + 1;
    case 'indexed':
    case 'group':
      return 0;
    case 'firstOfPair':
    case 'secondOfPair': {
      // These count on from the first source into the second. SVE takes a pair from each in turn.
      const count = 128 / form.bits;
      const second = Number(pick === 'secondOfPair');
      if (form.isa === 'sve') return (lane & ~1) + (lane & 1) * count + second;
      return ((2 * lane) % form.lanes) + (lane % form.lanes >= form.lanes / 2 ? count : 0) + second;
    }
    case 'complexPart':
      return (lane & ~1) + swapsParts;
    case 'complexRotated':
      return lane ^ swapsParts;
    case 'complexIndexed':
      return (lane & 1) ^ swapsParts;
  }
}

/** Whether a lane subtracts. Rotating a complex number negates its real (even) or imaginary (odd) part. */
export function laneSubtracts(form: Form, lane: number, rotation: number): boolean {
  const negated = lane % 2 === 0 ? rotation === 90 || rotation === 180 : rotation >= 180;
  return negated !== Boolean(form.operation.subtracts);
}

export function registerOperands(form: Form): RegisterOperand[] {
  return form.operands.filter((operand) => operand.kind === 'register');
}

export function operandOf(form: Form, field: RegisterField): RegisterOperand {
  for (const operand of form.operands) if (operand.kind === 'register' && operand.field === field) return operand;
  throw new Error(`${form.name} has no register field ${field}`);
}

/** The size of the largest lane that a form reads or writes. */
export function widestLane(form: Form): LaneBits {
  if (form.operation.float) return Math.max(...registerOperands(form).map(({ bits }) => bits)) as LaneBits;
  return form.shape.narrowInto ? twice(form.bits) : form.bits;
}

/** Whether a form is one of these operations, and each result lane reads only its own position. */
export function isSameLane(form: Form, kinds: readonly Form['operation']['kind'][]): boolean {
  return (
    kinds.includes(form.operation.kind) && form.shape.sources.every((each) => !isRegister(each) || each.pick === 'same')
  );
}

export const countsLanes = (form: Form): boolean => form.shape.sources.some(({ from }) => from === 'activeCount');
