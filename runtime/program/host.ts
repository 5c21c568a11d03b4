// Functions that run on the host: a few of the C library, and the user's imports.
import { badArgument, checkInteger, checkKeys, describe, printable } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { ReferenceState } from '../reference/state.js';
import type { HostFunction } from './linker.js';

/** Gets X0 to X7. What it returns goes to X0. */
export type Import = (...args: bigint[]) => number | bigint | boolean | null | void;

/** @internal */
export type Reach = ReferenceState['memory'];

interface BuiltIn {
  readonly run: (args: BigUint64Array, reach: Reach) => bigint;
  readonly writes?: readonly boolean[];
}

function stop(message: string): never {
  throw new SatlaneError('FAULT', message);
}

const bytesAt = (reach: Reach, address: bigint, length: bigint, isWrite: boolean): Uint8Array =>
  length === 0n ? new Uint8Array() : reach(address, Number(length), isWrite);

const move: BuiltIn = {
  writes: [true, false],
  run([to, from, length], reach) {
    const source = bytesAt(reach, from, length, false);
    bytesAt(reach, to, length, true).set(source);
    return to;
  },
};

const fill: BuiltIn = {
  writes: [true],
  run([to, value, length], reach) {
    bytesAt(reach, to, length, true).fill(Number(value & 0xffn));
    return to;
  },
};

const compare: BuiltIn = {
  writes: [false, false],
  run([first, second, length], reach) {
    const [a, b] = [first, second].map((address) => bytesAt(reach, address, length, false));
    const at = a.findIndex((byte, place) => byte !== b[place]);
    return at < 0 ? 0n : BigInt.asUintN(32, BigInt(a[at] - b[at]));
  },
};

/** The fourth argument is the size of the destination. */
const fortified = ({ run, writes }: BuiltIn): BuiltIn => ({
  writes,
  run: (args, reach) =>
    args[2] > args[3] ? stop(`a buffer of ${args[3]} bytes would overflow with ${args[2]}`) : run(args, reach),
});

function stringAt(reach: Reach, address: bigint): string {
  const bytes: number[] = [];
  while (bytes.length < 200 && bytes.at(-1) !== 0) bytes.push(reach(address + BigInt(bytes.length), 1, false)[0]);
  return printable(new TextDecoder().decode(Uint8Array.from(bytes.filter(Boolean))));
}

const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    memcpy: move,
    memmove: move,
    memset: fill,
    memcmp: compare,
    bcmp: compare,
    __memcpy_chk: fortified(move),
    __memmove_chk: fortified(move),
    __memset_chk: fortified(fill),
    __stack_chk_fail: { run: () => stop('the stack protector found that a buffer on the stack has overflowed') },
    abort: { run: () => stop('the code calls abort') },
    __assert_fail: {
      run: ([test, file, line], reach) =>
        stop(
          `the assertion \`${stringAt(reach, test)}\` fails at ${stringAt(reach, file)}:${BigInt.asUintN(32, line)}`,
        ),
    },
  }),
);

/** Apple's tools put an underscore before a C name. */
const named = <Found>(table: ReadonlyMap<string, Found>, name: string): Found | undefined =>
  table.get(name) ?? table.get(name.replace(/^_/, ''));

/** @internal The pointers that a built-in function takes first, each as whether it writes there. X2 is the length. */
export const builtInWrites = (name: string): readonly boolean[] => named(BUILT_INS, name)?.writes ?? [];

/** @internal */
export function readImports(imports: unknown): Map<string, Import> {
  const entries = Object.entries(checkKeys('imports', imports));
  for (const [name, value] of entries)
    if (typeof value !== 'function') throw badArgument(`the import ${describe(name)}`, 'a function', value);
  return new Map(entries as [string, Import][]);
}

/** @internal The user's comes before a built-in one. */
export function hostFunction(
  name: string,
  imports: ReadonlyMap<string, Import>,
  x: BigUint64Array,
  reach: Reach,
): HostFunction | undefined {
  const [imported, builtIn] = [named(imports, name), named(BUILT_INS, name)];
  if (!imported) return builtIn && (() => void (x[0] = builtIn.run(x, reach)));
  return () => {
    const result = imported(...x.subarray(0, 8));
    if (result !== undefined)
      x[0] = checkInteger(
        `the result of the import ${describe(name)}`,
        result === null || typeof result === 'boolean' ? Number(result) : result,
      );
  };
}
