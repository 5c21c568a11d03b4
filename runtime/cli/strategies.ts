// The option `--strategy`: a built-in name, or a file of the user's.

import { statSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InvalidArgumentError, Option } from 'commander';
import { widestLane } from '../../codegen/isa/shapes.js';
import { lift, type Expr, type Term } from '../../codegen/js/expression.js';
import { laneByLane } from '../../codegen/js/lane-by-lane.js';
import type { OwnStrategy } from '../../codegen/js/own-strategy.js';
import { branchClamps } from '../../codegen/js/strategies/branch.js';
import { STRATEGIES } from '../../codegen/js/strategies/index.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import { STRATEGY_NAMES } from '../../codegen/strategy-names.js';
import { describe, printable } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { attempt } from './failure.js';

const isBuiltIn = (name: string): boolean => (STRATEGY_NAMES as readonly string[]).includes(name);

export function checkStrategyArgument(text: string): string {
  if (isBuiltIn(text) || /\.[cm]?[jt]s$/.test(text)) return text;
  throw new InvalidArgumentError(`Allowed choices are ${STRATEGY_NAMES.join(', ')}, or a file such as ./mine.mjs.`);
}

export const strategyOption = (): Option =>
  new Option(
    '--strategy <name>',
    `how the js backend clamps, where it covers the form: ${STRATEGY_NAMES.join(', ')} or a file of your own; by default the measured winners`,
  ).argParser(checkStrategyArgument);

function adopted(own: OwnStrategy, path: string): Strategy {
  const refuse = (reason: string): never => {
    throw new SatlaneError('ARGUMENT', `the strategy in ${path} ${reason}`);
  };
  const asked = <Answer>(member: string, ask: () => Answer): Answer => {
    try {
      return ask();
    } catch (error) {
      return refuse(`throws in \`${member}\`: ${String(error)}`);
    }
  };
  const expression = (member: string, build: () => Term): Expr => {
    const built = asked(member, build);
    if (Number.isInteger(built) || Array.isArray((built as Expr | undefined)?.args)) return lift(built);
    return refuse(`gives ${describe(built)} from \`${member}\`: build its result with the helpers of satlane/strategy`);
  };
  if (typeof own?.clamp !== 'function') refuse('needs a default export with a function `clamp`');
  const { name = parse(path).name, summary = `from ${path}`, pick } = own;
  // The name goes into generated code.
  if (typeof name !== 'string' || !/^[\w-]{1,40}$/.test(name) || isBuiltIn(name))
    refuse(`cannot be called ${describe(name)}: give it a \`name\` of its own, in letters, digits, _ and -`);
  return {
    name,
    summary: printable(String(summary)),
    covers: (form) =>
      widestLane(form) <= 32 &&
      (form.bits <= 16 || pick !== undefined) &&
      asked('covers', () => own.covers?.({ mnemonic: form.mnemonic, bits: form.bits }) ?? true),
    segment: laneByLane({
      clamp: (...args) => expression('clamp', () => own.clamp(...args)),
      pick: pick ? (...args) => expression('pick', () => pick.apply(own, args)) : branchClamps.pick,
    }),
  };
}

export async function loadStrategy(given: string | undefined): Promise<Strategy | undefined> {
  if (given === undefined) return undefined;
  if (isBuiltIn(given)) return STRATEGIES.find(({ name }) => name === given);
  await attempt(`read a strategy from ${given}`, () => statSync(given));
  const module = (await import(pathToFileURL(resolve(given)).href).catch((error: unknown) => {
    throw new SatlaneError('ARGUMENT', `cannot load ${given}: ${String(error)}`);
  })) as { default: OwnStrategy };
  return adopted(module.default, given);
}
