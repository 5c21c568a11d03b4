// The functions of the C library that run on the host.
import type { BulkOperation } from '../backends/backend.js';
import { printable } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { HostFunction } from '../link/stubs.js';
import type { ReferenceState } from '../reference/state.js';

/** @internal */
export type Reach = ReferenceState['memory'];

interface BuiltIn {
  readonly run: (args: BigUint64Array, reach: Reach) => bigint;
  readonly writes?: readonly boolean[];
  readonly bulk?: BulkOperation;
}

function stop(message: string): never {
  throw new SatlaneError('FAULT', message);
}

const bytesAt = (reach: Reach, address: bigint, length: bigint, isWrite: boolean): Uint8Array =>
  length === 0n ? new Uint8Array() : reach(address, Number(length), isWrite);

const move: BuiltIn = {
  writes: [true, false],
  bulk: { kind: 'copy', isFortified: false },
  run([to, from, length], reach) {
    const source = bytesAt(reach, from, length, false);
    bytesAt(reach, to, length, true).set(source);
    return to;
  },
};

const fill: BuiltIn = {
  writes: [true],
  bulk: { kind: 'fill', isFortified: false },
  run([to, value, length], reach) {
    bytesAt(reach, to, length, true).fill(Number(value & 0xffn));
    return to;
  },
};

const compare: BuiltIn = {
  writes: [false, false],
  run([first, second, length], reach) {
    const [a, b] = [first, second].map((address) => bytesAt(reach, address, length, false));
    const at = a.findIndex((byte, index) => byte !== b[index]);
    return at < 0 ? 0n : BigInt.asUintN(32, BigInt(a[at] - b[at]));
  },
};

/** The fourth argument is the size of the destination. */
const fortified = ({ run, writes, bulk }: BuiltIn): BuiltIn => ({
  writes,
  bulk: bulk && { ...bulk, isFortified: true },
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
export const lookUpCName = <Found>(table: ReadonlyMap<string, Found>, name: string): Found | undefined =>
  table.get(name) ?? table.get(name.replace(/^_/, ''));

/** @internal The pointers that a built-in function takes first, each as whether it writes there. X2 is the length. */
export const builtInWrites = (name: string): readonly boolean[] => lookUpCName(BUILT_INS, name)?.writes ?? [];

export function builtInFunction(name: string, x: BigUint64Array, reach: Reach): HostFunction | undefined {
  const builtIn = lookUpCName(BUILT_INS, name);
  return builtIn && Object.assign(() => void (x[0] = builtIn.run(x, reach)), { bulk: builtIn.bulk });
}
