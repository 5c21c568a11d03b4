// How the register that a function returns becomes a JavaScript value.

import { xAddress, zAddress } from '../../codegen/register-file.js';

/** The JavaScript type of a result, by the name that `returns` takes. */
export interface Results {
  void: undefined;
  bool: boolean;
  i8: number;
  u8: number;
  i16: number;
  u16: number;
  i32: number;
  u32: number;
  i64: bigint;
  u64: bigint;
}

/** How to read X0. */
export type Returns = keyof Results;

/** @internal */
export const RETURNS: readonly Returns[] = ['void', 'bool', 'i8', 'u8', 'i16', 'u16', 'i32', 'u32', 'i64', 'u64'];

/** @internal */
export type RegisterResult = Returns | 'f32' | 'f64';

type Lanes<Lane> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => ArrayLike<Lane>;

function firstLane<Lane>(type: Lanes<Lane>, buffer: ArrayBuffer, address = xAddress(0)): () => Lane {
  const lanes = new type(buffer, address, 1);
  return () => lanes[0];
}

/** @internal Each gives a function that reads the result from a machine's buffer. */
export const RESULT_READERS = {
  void: () => (): undefined => undefined,
  bool: (buffer: ArrayBuffer) => {
    const read = firstLane(Uint8Array, buffer);
    return (): boolean => read() !== 0;
  },
  i8: (buffer: ArrayBuffer) => firstLane(Int8Array, buffer),
  u8: (buffer: ArrayBuffer) => firstLane(Uint8Array, buffer),
  i16: (buffer: ArrayBuffer) => firstLane(Int16Array, buffer),
  u16: (buffer: ArrayBuffer) => firstLane(Uint16Array, buffer),
  i32: (buffer: ArrayBuffer) => firstLane(Int32Array, buffer),
  u32: (buffer: ArrayBuffer) => firstLane(Uint32Array, buffer),
  i64: (buffer: ArrayBuffer) => firstLane(BigInt64Array, buffer),
  u64: (buffer: ArrayBuffer) => firstLane(BigUint64Array, buffer),
  f32: (buffer: ArrayBuffer) => firstLane(Float32Array, buffer, zAddress(0)),
  f64: (buffer: ArrayBuffer) => firstLane(Float64Array, buffer, zAddress(0)),
};

/**
 * A number up to 32 bits and for floats, a bigint for wider integers and pointers, and a string or null for
 * `const char *`. Vectors, tuples and structs have the forms that they have as arguments.
 */
export type DeclaredResult = ScalarResult | CompoundResult;
type ScalarResult = number | bigint | boolean | string | null | undefined;
type CompoundResult = ArrayBufferView | DeclaredResult[] | { [member: string]: DeclaredResult };

type Narrow =
  'int' | 'unsigned' | 'unsigned int' | 'short' | 'char' | 'float' | 'double' | `${'u' | ''}int${8 | 16 | 32}_t`;
type Wide = 'long' | 'unsigned long' | 'long long' | 'size_t' | 'ssize_t' | `${'u' | ''}int64_t`;

/** One of these is in the text of every result that is no scalar, unless only DWARF explains its type. */
type CompoundWord =
  | 'struct '
  | 'union '
  | `${'c' | '_C'}omplex${' ' | '_' | '<'}`
  | 'vector_'
  | `x${1 | 2 | 3 | 4 | 8 | 16}_t`
  | `sv${'int' | 'uint' | 'float' | 'bfloat' | 'bool'}`;

/** The result of a declaration that starts with a plain type. */
export type ResultOf<Text extends string> = Text extends `${infer Head}(${string}`
  ? Head extends `${string};${string}`
    ? Head extends `${string}${CompoundWord}${string}`
      ? DeclaredResult
      : ScalarResult
    : Head extends `const char${' *' | '*'}${infer Rest}`
      ? Rest extends `${string}*${string}`
        ? bigint
        : string | null
      : Head extends `${string}*${string}`
        ? `${Head}` extends `${string}char${string}`
          ? ScalarResult
          : bigint
        : Head extends `${string}${CompoundWord}${string}`
          ? DeclaredResult
          : Head extends `${Wide} ${string}`
            ? bigint
            : Head extends `${Narrow} ${string}`
              ? number
              : Head extends `void ${string}`
                ? undefined
                : Head extends `bool ${string}`
                  ? boolean
                  : ScalarResult
  : ScalarResult;
