import type { Instruction } from '../isa/types.js';
import { accessesMemory } from '../isa/uses.js';
import { regionGraph, type Region } from '../lift/function.js';
import { functionBody, JS_TARGET } from './function-body.js';
import { VIEWS } from './kernel-abi.js';
import { fusedStrategy } from './strategies/index.js';
import type { Strategy } from './strategy.js';

/** V8 optimises no function past 60 KB of bytecode, which is about this many lanes of work. */
const MOST_LANES = 400;

function lanesOfWork({ form }: Instruction, vl: number): number {
  const words = form.lanes * (form.bits === 64 ? 2 : 1);
  // An SVE access has a second path, for when some lanes are inactive.
  return form.isa === 'sve' ? words * (vl / 128) * (accessesMemory(form) ? 3 : 1) : words;
}

/** The body of a function of `views` that returns `run()` for a region of a program. */
export function regionSource(region: Region, wanted?: Strategy): string {
  const weightOf = (instruction: Instruction): number => lanesOfWork(instruction, region.vl) / MOST_LANES;
  const { lines } = functionBody(regionGraph(JS_TARGET, { ...region, weightOf }), {
    parameters: [],
    strategyOf: (form) => fusedStrategy(form, wanted),
    keepsOrder: true,
  });
  return [`const { ${VIEWS.join(', ')} } = views;`, 'return function run() {'].concat(lines, '};').join('\n');
}
