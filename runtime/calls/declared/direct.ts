// The short way into a declared call, for numbers and arrays of the heap in registers. It takes only what it is sure
// of. Anything else goes the long way, which also says what is wrong with it.

import { zAddress } from '../../../codegen/register-file.js';
import type { CType } from '../../declarations/types.js';
import type { Heap } from '../../memory/heap.js';
import type { RegisterResult } from '../results.js';
import type { Signature } from './call.js';
import { isText } from './decoding.js';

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

export interface DirectArguments {
  /** The value of each argument, once it has been taken. */
  readonly values: Float64Array;
  /** Gives false where an argument cannot go this way. It allocates nothing. */
  take(number: number, argument: unknown): boolean;
  /** For arguments that the long way has accepted, while the heap's known views were these. */
  remember(args: readonly unknown[], known: Heap['known']): void;
}

export function directArguments(
  parameters: readonly DirectParameter[],
  buffer: ArrayBuffer,
  heap: Heap,
): DirectArguments {
  const values = new Float64Array(parameters.length);
  /** The addresses of the arrays that each parameter has accepted. The latest is kept apart, which is quicker. */
  let accepted: WeakMap<object, number>[] = [];
  const latest: unknown[] = [];
  let knownSince: Heap['known'] | undefined;
  return {
    values,
    take(number, argument) {
      if (typeof argument === 'object') {
        if (knownSince !== heap.known) return false;
        if (argument === latest[number]) return true;
        values[number] = accepted[number].get(argument as object) ?? 0;
        latest[number] = values[number] ? argument : undefined;
        return values[number] > 0;
      }
      const parameter = parameters[number];
      const value = typeof argument === 'bigint' && !parameter[3] ? Number(argument) : argument;
      if (typeof value !== 'number' || !(value >= parameter[1] && value <= parameter[2])) return false;
      values[number] = value;
      latest[number] = undefined;
      return parameter[3] !== undefined || (value | 0) === value;
    },
    remember(args, known) {
      if (knownSince !== known) accepted = args.map(() => new WeakMap());
      knownSince = known;
      latest.length = 0;
      args.forEach(
        (each, number) =>
          ArrayBuffer.isView(each) && each.buffer === buffer && accepted[number].set(each, each.byteOffset),
      );
    },
  };
}

/** Writes a float that has been taken, and clears the rest of its register. */
export function putFloat(view: DataView, vl: number, register: number, bits: number, value: number): void {
  const address = zAddress(register);
  for (let offset = 0; offset < vl / 8; offset += 4) view.setInt32(address + offset, 0);
  if (bits === 32) view.setFloat32(address, value, true);
  else view.setFloat64(address, value, true);
}
