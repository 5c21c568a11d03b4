// A trial whose arguments were written as text, as on the command line and in the playground.

import { Callee } from '../calls/callee.js';
import { readBits } from '../calls/declared/bits.js';
import { checkArgumentCount } from '../calls/declared/call.js';
import { RawBits } from '../calls/declared/encoding.js';
import { namesOf } from '../calls/declared/signature.js';
import type { Process } from '../calls/process.js';
import type { Returns } from '../calls/results.js';
import { traceCall, type TracedStep } from '../calls/trace.js';
import { forArgumentCount } from '../declarations/completion.js';
import { parseDeclaration } from '../declarations/parse.js';
import { spelling } from '../declarations/spelling.js';
import {
  hasParts,
  isElement,
  isStruct,
  leavesOf,
  sizeOf,
  type CType,
  type Declaration,
  type Parameter,
} from '../declarations/types.js';
import { SatlaneError } from '../errors/error.js';
import { badNotation, writtenInteger } from '../notation/arrays.js';
import { BYTES, elementName, integerOfSize, looksLikeFloat } from '../notation/elements.js';
import { applySettings, type Setting } from '../notation/settings.js';
import { valueFromItems, writtenItems } from '../notation/values.js';
import { floatBitsOf } from '../reference/float/text.js';
import { fittedTo } from './inferred.js';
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

const TEXT = 'text:';
const NEEDS_DECLARATION = "and only a declaration says where that goes: give one in place of the function's name";
const MAIN = 'int main(int argc, char **argv, char **envp)';

const textOf = (argument: WrittenArgument<GivenArray>): string | undefined => {
  const { text } = argument as { text: string };
  return !argument.bytes && text.startsWith(TEXT) ? text.slice(TEXT.length) : undefined;
};

/** As a cast would, where the types come from DWARF, since the user may not have looked at their signs. */
function wrapped(value: bigint, type: CType): bigint {
  if (type.kind !== 'integer' || value < -(1n << BigInt(type.bits - 1)) || value >> BigInt(type.bits) > 0n)
    return value;
  return (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, value);
}

function scalarOf(text: string, parameter: Parameter | undefined, isLenient: boolean): unknown {
  const type = parameter?.type;
  if (parameter?.type.kind === 'float') return new RawBits(floatBitsOf(text, parameter.type.float, parameter.name));
  const value =
    !parameter && looksLikeFloat(text) ? undefined : writtenInteger(text, type && sizeOf(type) === 16 ? 128 : 64);
  if (value !== undefined) return type && isLenient ? wrapped(value, type) : value;
  throw badNotation(
    text,
    looksLikeFloat(text) || text.includes(',')
      ? `is a ${text.includes(',') ? 'list' : 'float'}, ${NEEDS_DECLARATION}`
      : 'is no number or array',
  );
}

/** A vector, a struct or the like, from its numbers as text. */
function writtenValue(text: string, parameter: Parameter, vl: number, isLenient: boolean): unknown {
  const items = writtenItems(text);
  const { name, type } = parameter;
  // One integer for a small struct of several is the register that holds it.
  const isRegister =
    items[0] === text &&
    isStruct(type) &&
    sizeOf(type) <= 8 &&
    leavesOf(type, vl).every((leaf) => leaf.type.kind !== 'float' && leaf.bits < 8 * sizeOf(type));
  if (isRegister) return new RawBits(integerOfSize(text, 8 * sizeOf(type), name));
  return valueFromItems(parameter, vl, items.length, (index, part) =>
    scalarOf(items[index], { name, type: part.type }, isLenient),
  );
}

/** The same from the elements of an array, or from its bytes where it has no type or another than the value's. */
function valueOfArray({ now, element }: TrialArray, parameter: Parameter, vl: number): unknown {
  const { name, type } = parameter;
  const [{ type: first }] = leavesOf(type, vl);
  const isOfElement = (leaf: CType): boolean =>
    leaf.kind === 'bool' ||
    (isElement(leaf) &&
      leaf.bits === element?.bits &&
      (leaf.kind === 'float' ? leaf.float : undefined) === element.float);
  const bits = element?.bits ?? 8 * sizeOf(first);
  if (
    isStruct(type)
      ? leavesOf(type, vl).every((leaf) => isOfElement(leaf.type)) && now.length <= sizeOf(type)
      : !element || isOfElement(first)
  )
    return valueFromItems(parameter, vl, Math.ceil((8 * now.length) / bits), (index, part) => {
      const lane = readBits(now, index * bits, bits);
      return part.type.kind === 'bool' ? lane !== 0n : new RawBits(lane);
    });
  if (isStruct(type) && now.length >= sizeOf(type)) return new RawBits(readBits(now, 0, 8 * sizeOf(type)));
  throw new SatlaneError(
    'ARGUMENT',
    `${name} is a ${spelling(type)}, and gets ${now.length} bytes of ${elementName(element ?? BYTES)}`,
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
    applySettings(cpu, settings);
    this.givenRegisters = settings.flatMap(({ target }) =>
      typeof target === 'string' ? [] : target.bank === 'nzcv' ? 'nzcv' : target.bank + target.number,
    );
    let slack = cpu.alloc(Uint8Array, SLACK_BYTES);
    this.arrays = args.flatMap((argument, argumentNumber) => {
      if (!argument.bytes) return [];
      const padding = -(slack.byteOffset + SLACK_BYTES) & (process.heap.copyAlignment - 1);
      // An array starts a block of `alignedReads`.
      cpu.alloc(Uint8Array, padding);
      const now = cpu.alloc(Uint8Array, argument.bytes.length);
      slack = cpu.alloc(Uint8Array, SLACK_BYTES);
      return { ...(argument as Array), argumentNumber, now };
    });
    this.refill();
  }

  /** Puts the arrays back as they were given. */
  refill(): void {
    for (const { bytes, now } of this.arrays) now.set(bytes);
  }

  callee(name: string, like?: Declaration, fallback?: () => Declaration | undefined): Callee {
    return new Callee(this.process, name, (fromDebug) => {
      if (this.startsMain(name, fromDebug)) return parseDeclaration(MAIN);
      const found = like ?? fromDebug ?? fallback?.();
      const given = {
        areArrays: this.args.map(({ bytes }) => bytes !== undefined),
        hasSettings: this.givenRegisters.length > 0,
        hasReturns: this.returns !== undefined,
      };
      const declaration = found && fittedTo(found, given, (message) => this.process.warnings.add(message));
      if (declaration) this.inferred.add(declaration);
      return declaration;
    });
  }

  /** Where all arguments of `main` are strings, they are the words of its command line. */
  private startsMain(name: string, declaration: Declaration | undefined): boolean {
    const takesWords = !declaration || declaration.parameters.length > 0;
    return name === 'main' && takesWords && this.args.every((each) => textOf(each) !== undefined);
  }

  argumentsFor(callee: Callee): unknown[] {
    const { vl } = this.process.cpu;
    const declaration = callee.declaration && forArgumentCount(callee.declaration, this.args.length);
    if (declaration && declaration.parameters.length > 1 && this.startsMain(callee.name, declaration)) {
      const words = [callee.definition.file.name, ...this.args.map(textOf)];
      return [words.length, [...words, null], [null]].slice(0, declaration.parameters.length);
    }
    const isLenient = declaration !== undefined && this.inferred.has(declaration);
    if (declaration)
      checkArgumentCount(declaration.name, namesOf(declaration), this.args.length, declaration.isVariadic);
    return this.args.map((argument, number) => {
      const parameter = declaration?.parameters[number];
      const isByValue = parameter !== undefined && hasParts(parameter.type);
      if (!argument.bytes) {
        const { text } = argument as { text: string };
        if (text.startsWith(TEXT) && !declaration) throw badNotation(text, `is a string, ${NEEDS_DECLARATION}`);
        if (text.startsWith(TEXT)) return textOf(argument);
        if (isByValue) return writtenValue(text, parameter, vl, isLenient);
        return declaration && !parameter && looksLikeFloat(text)
          ? new RawBits(floatBitsOf(text, 'f64', 'an argument'))
          : scalarOf(text, parameter, isLenient);
      }
      const array = this.arrays.find(({ argumentNumber }) => argumentNumber === number) as TrialArray;
      if (isByValue) return valueOfArray(array, parameter, vl);
      const { now, element } = array;
      const to = parameter?.type.kind === 'pointer' ? parameter.type.to : undefined;
      if (
        to &&
        isElement(to) &&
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
