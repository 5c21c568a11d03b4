import type { Instruction } from '../isa/types.js';
import { segmentsOfWork } from '../lift/regions/bounds.js';
import { findRegion } from '../lift/regions/find.js';
import { regionGraph } from '../lift/regions/lift.js';
import type { CompiledRegion, RegionRequest } from '../lift/regions/request.js';
import { functionBody, JS_TARGET } from './function-body.js';
import { VIEWS } from './kernel-abi.js';
import { fusedStrategy } from './strategies/index.js';
import type { Strategy } from './strategy.js';

/** V8 optimises no function past 60 KB of bytecode, which is about this many operations. */
const LARGEST_BODY = 7000;
/** A first guess at how many lanes of work that is. */
const MOST_LANES = 600;
const MOST_SEGMENTS_IN_LOCALS = 2;

/** The body of a function of `views` and `dispatch` that returns `run(depth)` for a region of a program. */
export function regionSource(request: RegionRequest, wanted?: Strategy): CompiledRegion<string> {
  const segments = request.vl / 128;
  const window = segments <= MOST_SEGMENTS_IN_LOCALS ? segments : 1;
  const lanesOf = ({ form }: Instruction): number =>
    form.lanes * (form.bits === 64 ? 2 : 1) * segmentsOfWork(form, request, window);
  for (let most = MOST_LANES; ; most /= 2) {
    const { first, summary } = findRegion(request, (instruction) => lanesOf(instruction) / most);
    const { lines, size } = functionBody(regionGraph(JS_TARGET, request, first, window), {
      parameters: ['depth'],
      strategyOf: (form) => fusedStrategy(form, wanted),
      keepsOrder: true,
    });
    if (size > LARGEST_BODY && most > MOST_LANES / 4) continue;
    return {
      ...summary,
      code: [`const { ${VIEWS.join(', ')} } = views;`, 'return function run(depth) {'].concat(lines, '};').join('\n'),
    };
  }
}
