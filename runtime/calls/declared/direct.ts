// The short way into a declared call, for numbers and arrays of the heap in registers. It takes only what it is sure
// of. Anything else goes the long way, which also says what is wrong with it.

import type { CType } from '../../declarations/types.js';
import type { Heap } from '../../memory/heap.js';
import type { RegisterResult } from '../results.js';
import { isText } from './decoding.js';
import type { Signature } from './signature.js';

/** How a parameter goes into its register: the numbers that it takes, and for a float its bits. */
export type DirectParameter = readonly [register: number, least: number, most: number, floatBits?: number];

const LARGEST_SINGLE = 3.4028234663852886e38;

const isPlain = (type: CType): boolean =>
  type.kind === 'pointer' ||
  type.kind === 'bool' ||
  (type.kind === 'integer' && type.bits <= 64) ||
  (type.kind === 'float' && type.bits >= 32);

/** An integer must fit its type, and be the same extended from an int32. */
function directParameter(type: CType, register: number): DirectParameter {
  if (type.kind === 'float') {
    const most = type.bits === 32 ? LARGEST_SINGLE : Number.MAX_VALUE;
    return [register, -most, most, type.bits];
  }
  if (type.kind !== 'integer') return [register, 0, type.kind === 'bool' ? 1 : 2 ** 31 - 1];
  const size = 2 ** Math.min(type.bits - Number(type.signed), 31);
  return [register, type.signed ? -size : 0, size - 1];
}

/** Undefined where some argument always needs the long way. */
export function directParameters({ parameters, isVariadic, frame }: Signature): DirectParameter[] | undefined {
  if (isVariadic || frame.bytes > 0 || !parameters.every(({ type }) => isPlain(type))) return undefined;
  return parameters.map(({ type }, number) => directParameter(type, frame.arguments[number].pieces[0].at));
}

/** Undefined where the result takes more than the reading of one register. */
export function directResult(type: CType): RegisterResult | undefined {
  if (type.kind === 'void' || type.kind === 'bool') return type.kind;
  if (!isPlain(type) || isText(type)) return undefined;
  if (type.kind === 'float') return type.float as RegisterResult;
  return type.kind === 'integer' ? (`${type.signed ? 'i' : 'u'}${type.bits}` as RegisterResult) : 'u64';
}

type Call<Result> = (...args: unknown[]) => Result;

export type DirectArguments = readonly [
  /** The value of each argument, once it has been taken. */
  values: Float64Array,
  /** Gives false where an argument cannot go this way. It allocates nothing. */
  take: (number: number, argument: unknown) => boolean,
  /** Gives a long way that also notes the arrays which it has accepted. */
  remembering: <Result>(longWay: Call<Result>) => Call<Result>,
];

export function directArguments(parameters: readonly DirectParameter[], heap: Heap): DirectArguments {
  const values = new Float64Array(parameters.length);
  /** The addresses of the arrays that each parameter has accepted since the last `free`. The latest is quicker to find. */
  let accepted: WeakMap<object, number>[];
  let latest: unknown[];
  let knownSince: Heap['known'] | undefined;
  const take: DirectArguments[1] = (number, argument) => {
    const parameter = parameters[number];
    if (knownSince !== heap.known) return false;
    if (typeof argument === 'object') {
      if (argument !== latest[number])
        values[number] = accepted[number].get((latest[number] = argument as object)) ?? 0;
      return values[number] > 0;
    }
    const value = typeof argument === 'bigint' && !parameter[3] ? Number(argument) : argument;
    latest[number] = 0;
    return (
      typeof value === 'number' &&
      (values[number] = value) >= parameter[1] &&
      value <= parameter[2] &&
      (!!parameter[3] || (value | 0) === value)
    );
  };
  const remembering: DirectArguments[2] =
    (longWay) =>
    (...args) => {
      if (knownSince !== heap.known) accepted = parameters.map(() => new WeakMap());
      knownSince = heap.known;
      latest = [];
      const own = accepted;
      const result = longWay(...args);
      args.forEach(
        (each, number) =>
          ArrayBuffer.isView(each) && each.buffer === heap.buffer && own[number].set(each, each.byteOffset),
      );
      return result;
    };
  return [values, take, remembering];
}
