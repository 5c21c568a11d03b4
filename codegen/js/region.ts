// A region of a program as JavaScript.

import type { Target } from '../ir/value.js';
import type { Instruction } from '../isa/types.js';
import { segmentsOfWork } from '../lift/regions/bounds.js';
import { findRegion, type BasicBlock } from '../lift/regions/find.js';
import { regionGraph } from '../lift/regions/lift.js';
import type { CompiledRegion, RegionRequest } from '../lift/regions/request.js';
import { functionBody, JS_TARGET, type Body } from './function-body.js';
import { VIEWS } from './kernel-abi.js';
import { fusedStrategy } from './strategies/index.js';
import type { Strategy } from './strategy.js';

/** V8 optimises no function past 60 KB of bytecode, which is about this many operations. */
const LARGEST_BODY = 7000;
/** A first guess at how many lanes of work that is. */
const MOST_LANES = 600;
const MOST_SEGMENTS_IN_LOCALS = 2;

export const REGION_PARAMETERS = ['depth', 'label'];

/** Many lines only move a value, and those count for an engine too. */
const fits = ({ size, lines }: Body): boolean => size + lines.length <= LARGEST_BODY;

const windowOf = ({ vl }: RegionRequest): number => (vl / 128 <= MOST_SEGMENTS_IN_LOCALS ? vl / 128 : 1);

const lanesOf = ({ form }: Instruction, request: RegionRequest): number =>
  form.lanes * (form.bits === 64 ? 2 : 1) * segmentsOfWork(form, request, windowOf(request));

const bodyOf = (target: Target, request: RegionRequest, first: BasicBlock, wanted?: Strategy): Body =>
  functionBody(regionGraph(target, request, first, windowOf(request)), {
    parameters: REGION_PARAMETERS,
    strategyOf: (form) => fusedStrategy(form, wanted),
    keepsOrder: true,
    addsHeap: request.checks !== undefined,
  });

/** All of a unit, or undefined where that is too much. */
export function unitBody(target: Target, request: RegionRequest, wanted?: Strategy): CompiledRegion<Body> | undefined {
  const { first, instructions, summary } = findRegion(request, () => 0);
  const isLeast = request.unit?.isIndivisible;
  if (!isLeast && instructions.reduce((sum, each) => sum + lanesOf(each, request), 0) > 2 * MOST_LANES)
    return undefined;
  const code = bodyOf(target, request, first, wanted);
  return isLeast || fits(code) ? { ...summary, code } : undefined;
}

/** The body of a function of `views` and `dispatch` that returns the region's `run`. */
export const sourceOf = ({ lines }: Body): string =>
  [`const { ${VIEWS.join(', ')} } = views;`, `return function run(${REGION_PARAMETERS.join(', ')}) {`]
    .concat(lines, '};')
    .join('\n');

/** As much of the warm code as fits, or all of a unit. */
export function regionSource(request: RegionRequest, wanted?: Strategy): CompiledRegion<string> | undefined {
  if (request.unit) {
    const whole = unitBody(JS_TARGET, request, wanted);
    return whole && { ...whole, code: sourceOf(whole.code) };
  }
  for (let most = MOST_LANES; ; most /= 2) {
    const { first, summary } = findRegion(request, (instruction) => lanesOf(instruction, request) / most);
    const body = bodyOf(JS_TARGET, request, first, wanted);
    if (fits(body) || most <= MOST_LANES / 8) return { ...summary, code: sourceOf(body) };
  }
}
