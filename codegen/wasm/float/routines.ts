// Compiled code holds only the first step of a floating-point job. The rest is a routine, which has a module of its own
// and which all code shares. Its number says all that it depends on.

import { codeOfJob, jobOfCode } from '../../float-jobs.js';
import { callFloatUnit, passFloatOperand } from '../../ir/float.js';
import { finish } from '../../ir/flow.js';
import { buildGraph, effect, type Graph } from '../../ir/graph.js';
import type { FloatRequest, Target, Type, Value } from '../../ir/value.js';
import { finishIfOnlyQuietNans, passesNansOn } from './quiet-nans.js';
import { inSteps, pathOf } from './stepwise.js';
import { hasVectorRoutine, withVectorRoutine } from './vector-routine.js';

/** Where each part starts in a routine's number, above the code of the job. */
const SHIFTS = { bytes: 19, operands: 24, predicate: 26, count: 27 };

export function callRoutine({ job, operands, bytes, predicate, count }: FloatRequest): Value {
  const isGoverned = predicate !== undefined;
  const number =
    codeOfJob(job) |
    (bytes << SHIFTS.bytes) |
    (operands.length << SHIFTS.operands) |
    (Number(isGoverned) << SHIFTS.predicate) |
    (Number(count !== undefined) << SHIFTS.count);
  const args = [...operands, predicate, count].filter((each) => each !== undefined);
  return effect('call', 'v128', args, { callee: `routine ${number}`, width: bytes });
}

export function routineGraph(target: Target, number: number, canFuse: boolean): Graph {
  const part = (name: keyof typeof SHIFTS, bits: number): number => (number >> SHIFTS[name]) & (2 ** bits - 1);
  const job = jobOfCode(number % 2 ** SHIFTS.bytes);
  const vectors = new Array<Type>(part('operands', 2)).fill('v128');
  const words = new Array<Type>(part('predicate', 1) + part('count', 1)).fill('i32');
  return buildGraph(target, [...vectors, ...words], (...given) => {
    const request: FloatRequest = {
      job,
      bytes: part('bytes', 5),
      operands: given.slice(0, vectors.length),
      predicate: part('predicate', 1) ? given[vectors.length] : undefined,
      count: part('count', 1) ? given.at(-1) : undefined,
    };
    const path = passesNansOn(job) && pathOf({ ...request, canFuse });
    if (path) finishIfOnlyQuietNans(request, path);
    const lastResort = hasVectorRoutine(job) ? () => withVectorRoutine(request, canFuse) : callFloatUnit;
    const stepwise = inSteps(request, canFuse, lastResort);
    if (!stepwise) request.operands.forEach((value, operand) => passFloatOperand(request, operand, value));
    finish(stepwise ?? lastResort(request));
  });
}
