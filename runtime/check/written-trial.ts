// A trial whose arguments were written as text, as on the command line and in the playground.

import { Callee } from '../calls/callee.js';
import { checkArgumentCount } from '../calls/declared/call.js';
import { FloatBits } from '../calls/declared/values.js';
import type { Process } from '../calls/process.js';
import type { Returns } from '../calls/results.js';
import { traceCall, type TracedStep } from '../calls/trace.js';
import { bitsOfType, type CType, type Declaration, type Parameter } from '../declarations/types.js';
import { SatlaneError } from '../errors/error.js';
import { badNotation, writtenInteger } from '../notation/arrays.js';
import { elementName, looksLikeFloat } from '../notation/elements.js';
import { applySetting, type Setting } from '../notation/settings.js';
import { floatBitsOf } from '../reference/float/text.js';
import type { Trial, TrialArray } from './trial.js';

/** A number waits for the type of its parameter. */
export type WrittenArgument<Array> = Array | { readonly text: string; readonly bytes?: undefined };

type GivenArray = Pick<TrialArray, 'bytes' | 'element' | 'role' | 'path'>;

/** Room around each array, so that code which works in whole vectors does not reach the next. */
const SLACK_BYTES = 4096;
/** For `malloc`. Memory that is never touched costs nothing. */
const SPARE_HEAP_BYTES = 256 << 20;

export const heapBytesFor = (args: readonly WrittenArgument<GivenArray>[]): number =>
  args.reduce((sum, { bytes }) => sum + (bytes ? bytes.length + 2 * SLACK_BYTES : 0), SPARE_HEAP_BYTES);

/** As a cast would, where the types come from DWARF, since the user may not have looked at their signs. */
function wrapped(value: bigint, type: CType): bigint {
  if (type.kind !== 'integer' || value < -(1n << BigInt(type.bits - 1)) || value >> BigInt(type.bits) > 0n)
    return value;
  return (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, value);
}

function scalarOf(text: string, parameter: Parameter | undefined, isLenient: boolean): unknown {
  if (text.startsWith('text:')) return text.slice('text:'.length);
  if (parameter?.type.kind === 'float') return new FloatBits(floatBitsOf(text, parameter.type.float, parameter.name));
  const value = !parameter && looksLikeFloat(text) ? undefined : writtenInteger(text);
  if (value !== undefined) return parameter && isLenient ? wrapped(value, parameter.type) : value;
  throw badNotation(
    text,
    looksLikeFloat(text)
      ? "is a float, and only a declaration says where that goes: give one in place of the function's name"
      : 'is no number or array',
  );
}

export class WrittenTrial<Array extends GivenArray = GivenArray> implements Trial {
  readonly arrays: readonly (Array & TrialArray)[];
  readonly givenRegisters: readonly string[];
  private readonly inferred = new Set<Declaration>();

  constructor(
    readonly process: Process,
    private readonly args: readonly WrittenArgument<Array>[],
    settings: readonly Setting[],
    readonly returns?: Returns,
  ) {
    const { cpu } = process;
    for (const setting of settings) applySetting(cpu, setting);
    this.givenRegisters = settings.flatMap(({ target }) =>
      typeof target === 'string' ? [] : target.bank === 'nzcv' ? 'nzcv' : target.bank + target.number,
    );
    cpu.alloc(Uint8Array, SLACK_BYTES);
    this.arrays = args.flatMap((argument, argumentNumber) => {
      if (!argument.bytes) return [];
      const now = cpu.alloc(Uint8Array, argument.bytes.length);
      cpu.alloc(Uint8Array, SLACK_BYTES);
      return { ...(argument as Array), argumentNumber, now };
    });
    this.refill();
  }

  /** Puts the arrays back as they were given. */
  refill(): void {
    for (const { bytes, now } of this.arrays) now.set(bytes);
  }

  /**
   * A bare name takes its declaration from the file's DWARF. Where the user's arguments plainly do not fit that
   * declaration, it is left out, and they are passed as integers and arrays.
   */
  callee(name: string, like?: Declaration): Callee {
    return new Callee(this.process, name, (fromDebug) => {
      const declaration = like ?? fromDebug;
      if (!declaration) return undefined;
      const { parameters, isVariadic } = declaration;
      const hasSurplus = this.args.length > parameters.length && !isVariadic;
      const isSetByHand = this.args.length < parameters.length && this.givenRegisters.length > 0;
      const hasArrayForInteger = this.arrays.some(
        ({ argumentNumber }) =>
          bitsOfType(parameters[argumentNumber]?.type ?? declaration.result) === 64 &&
          parameters[argumentNumber]?.type.kind === 'integer',
      );
      if (hasSurplus)
        this.process.warnings.add(
          `${declaration.name} takes ${parameters.length} arguments, not ${this.args.length}, so all were passed as integers`,
        );
      return hasSurplus || isSetByHand || hasArrayForInteger
        ? undefined
        : (this.inferred.add(declaration), declaration);
    });
  }

  argumentsFor({ declaration }: Callee): unknown[] {
    const isLenient = declaration !== undefined && this.inferred.has(declaration);
    if (declaration) checkArgumentCount(declaration, this.args.length);
    return this.args.map((argument, number) => {
      const parameter = declaration?.parameters[number];
      if (!argument.bytes) {
        const { text } = argument as { text: string };
        return declaration && !parameter && looksLikeFloat(text)
          ? new FloatBits(floatBitsOf(text, 'f64', 'an argument'))
          : scalarOf(text, parameter, isLenient);
      }
      const { now, element } = this.arrays.find(({ argumentNumber }) => argumentNumber === number) as TrialArray;
      const to = parameter?.type.kind === 'pointer' ? parameter.type.to : undefined;
      if (
        to &&
        'bits' in to &&
        to.bits > 8 &&
        element &&
        element.bits > 8 &&
        (to.bits !== element.bits || (to.kind === 'float') !== Boolean(element.float))
      ) {
        const complaint = `${parameter?.name} points to ${elementName({ signed: true, ...to })}, and gets an array of ${elementName(element)}`;
        if (!isLenient) throw new SatlaneError('ARGUMENT', complaint);
        this.process.warnings.add(complaint);
      }
      return now;
    });
  }

  /** Up to `limit` steps of a call, which is then given up. A real call will report what stops it sooner. */
  firstSteps(name: string, limit: number, isFirst: (step: TracedStep) => boolean = () => true): TracedStep[] {
    const steps: TracedStep[] = [];
    const keep = (step: TracedStep): boolean => {
      if (steps.length > 0 || isFirst(step)) steps.push(step);
      return steps.length < limit;
    };
    try {
      const callee = this.callee(name);
      traceCall(callee, this.argumentsFor(callee), keep, 'abandon');
    } catch (error) {
      if (!(error instanceof SatlaneError)) throw error;
    }
    return steps;
  }
}
