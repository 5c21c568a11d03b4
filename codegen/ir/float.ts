// Floats are bits in vectors. What a back end has no fast path for goes through memory to the exact routine.

import { codeOfJob } from '../float-jobs.js';
import { floatOperandAddress } from '../memory-map.js';
import { call } from './flow.js';
import { graph } from './graph.js';
import { load, store } from './memory.js';
import * as s from './scalar.js';
import type { Access, FloatRequest, Value } from './value.js';

const operandAccess = (operand: number, bytes: number): Access => ({
  space: 'registers',
  offset: floatOperandAddress(operand),
  bytes,
});

export function passFloatOperand({ bytes }: Pick<FloatRequest, 'bytes'>, operand: number, value: Value): void {
  store(s.i32(0), operandAccess(operand, bytes), value);
}

export const passedFloatOperand = ({ bytes }: Pick<FloatRequest, 'bytes'>, operand: number): Value =>
  load('v128', s.i32(0), operandAccess(operand, bytes));

/** Once the operands are passed. */
export function callFloatUnit(request: FloatRequest): Value {
  const { job, bytes, predicate = s.i32(-1), count = s.i32(0) } = request;
  call('float', s.i32(codeOfJob(job)), s.and(predicate, 2 ** bytes - 1), count);
  return passedFloatOperand(request, 0);
}

export function computeFloat(request: FloatRequest): Value {
  const fast = graph().target.float?.(request);
  if (fast) return fast;
  request.operands.forEach((value, operand) => passFloatOperand(request, operand, value));
  return callFloatUnit(request);
}

/** Runs an action whose floats are computed in another way. */
export function withFloats<Result>(float: (request: FloatRequest) => Value, action: () => Result): Result {
  const building = graph();
  const { target } = building;
  building.target = { ...target, float };
  const result = action();
  building.target = target;
  return result;
}
