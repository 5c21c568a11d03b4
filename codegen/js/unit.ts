import { type Unit, unitGraph } from '../lift/function.js';
import { functionBody, JS_TARGET } from './function-body.js';
import { VIEWS } from './kernel-abi.js';
import { fusedStrategy } from './strategies/index.js';
import type { Strategy } from './strategy.js';

/** The body of a function of `views` that returns `run()` for a unit of a program. */
export function unitSource(unit: Unit, wanted?: Strategy): string {
  const { lines } = functionBody(unitGraph(JS_TARGET, unit), {
    parameters: [],
    strategyOf: (form) => fusedStrategy(form, wanted),
    keepsOrder: true,
  });
  return [`const { ${VIEWS.join(', ')} } = views;`, 'return function run() {'].concat(lines, '};').join('\n');
}
