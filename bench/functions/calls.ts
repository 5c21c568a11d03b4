// One call of a function, set up alike for satlane and for QEMU, with its arrays at the same addresses.
import { memoize } from '../../codegen/caches.js';
import { STACK_POINTER } from '../../codegen/register-file.js';
import type { Program } from '../../runtime/index.js';
import { alignUp } from '../../runtime/support/numbers.js';
import { emptyState } from '../../runtime/verification/state.js';
import { Qemu } from '../qemu/harness.js';
import { gnuAssemble } from '../qemu/toolchain.js';

/** A number, an array, or `[array, offset]` for a pointer into one. */
export type CallValue = number | bigint | Uint8Array | readonly [Uint8Array, number];

export interface Call {
  readonly symbol: string;
  readonly args: readonly CallValue[];
  readonly fpcr?: number;
  /** For code with SME. */
  readonly svl?: number;
}

export interface PreparedCall {
  readonly symbol: string;
  readonly program: Program;
  /** The arrays, end to end, and what they hold at first. */
  readonly memory: Uint8Array;
  readonly initial: Uint8Array;
  readonly values: readonly bigint[];
  readonly fpcr: number;
  readonly svl?: number;
  /** Puts the memory and the registers back as they were at first. */
  reset(): void;
  /** Calls it on the memory as it is, and gives X0. */
  run(): bigint;
  /** The same, without making a bigint. */
  runVoid(): void;
  free(): void;
}

const arrayOf = (value: CallValue): Uint8Array | undefined =>
  typeof value !== 'object' ? undefined : value instanceof Uint8Array ? value : value[0];

export function prepareCall(program: Program, { symbol, args, fpcr = 0, svl }: Call): PreparedCall {
  const { cpu } = program;
  const sizes = args.map((value) => alignUp(arrayOf(value)?.length ?? 0, 64));
  const memory = cpu.alloc(
    Uint8Array,
    sizes.reduce((sum, size) => sum + size, 64),
  );
  let next = 0;
  const passed = args.map((value, index) => {
    // As a user would write it.
    if (typeof value === 'bigint' && BigInt.asIntN(32, value) === value) return Number(value);
    if (typeof value !== 'object') return value;
    memory.set(arrayOf(value) as Uint8Array, next);
    next += sizes[index];
    return memory.subarray(next - sizes[index] + (value instanceof Uint8Array ? 0 : value[1]));
  });
  const callee = program.function(symbol, { returns: 'u64' });
  const initial = memory.slice();
  return {
    symbol,
    program,
    memory,
    initial,
    fpcr,
    svl,
    reset() {
      memory.set(initial);
      cpu.reset();
      cpu.fpcr = fpcr;
    },
    values: passed.map((value) =>
      typeof value === 'object' ? cpu.addressOf(value) : BigInt.asUintN(64, BigInt(value)),
    ),
    run: callee.bind(undefined, ...passed),
    runVoid: program.function(symbol, { returns: 'void' }).bind(undefined, ...passed),
    free: () => cpu.free(memory),
  };
}

/** The memory after one call from the start. */
export function memoryAfter(call: PreparedCall): { memory: Uint8Array; result: bigint } {
  call.reset();
  const result = call.run();
  return { memory: call.memory.slice(), result };
}

const MOST_ARGUMENTS = 16;
const QEMU_STACK_TOP = 1n << 21n;

/** x19 counts the calls, x20 is the function, and x21 points at the arguments. */
const callLoop = (count: number): string => `1:
  ${[0, 2, 4, 6]
    .filter((first) => first < count)
    .map((first) => `ldp x${first}, x${first + 1}, [x21, ${8 * first}]`)
    .join('\n')}
  ${[8, 10, 12, 14]
    .filter((first) => first < count)
    .map((first) => `ldp x9, x10, [x21, ${8 * first}]\n stp x9, x10, [sp, ${8 * first - 64}]`)
    .join('\n')}
  blr x20
  subs x19, x19, 1
  b.ne 1b`;

export const callLoopWords = memoize((count: number) => gnuAssemble(callLoop(count)).words);

export function withArgumentTable({ initial, values }: PreparedCall): Uint8Array {
  const table = new BigUint64Array(MOST_ARGUMENTS);
  table.set(values);
  return Buffer.concat([initial, new Uint8Array(table.buffer)]);
}

/** `address` is that of the function in the harness. */
export async function callInQemu(
  qemu: Qemu,
  address: bigint,
  call: PreparedCall,
  times = 1,
): Promise<{ memory: Uint8Array; result: bigint; nanoseconds: number; qc: boolean; fpsr: number }> {
  const { program, memory, values, svl } = call;
  const { vl } = program.cpu;
  const sme = svl ? { vl, svl, mode: 0, za: new Uint8Array(), zt0: new Uint8Array(), tpidr2: 0n } : undefined;
  const words = callLoopWords(values.length);
  const before = { ...emptyState(vl), sme, fpcr: call.fpcr, memory: withArgumentTable(call) };
  before.x.set([BigInt(times), address, BigInt(memory.byteOffset + memory.length)], 19);
  before.x[STACK_POINTER] = QEMU_STACK_TOP;
  const { after, nanoseconds } = await qemu.run({ words, before, address: memory.byteOffset });
  return {
    memory: (after.memory as Uint8Array).subarray(0, memory.length),
    result: after.x[0],
    nanoseconds,
    qc: after.qc,
    fpsr: after.fpsr,
  };
}

/** A harness that holds the code of these files, and the address of each symbol. */
export function qemuWith(files: readonly string[]): { qemu: Qemu; addresses: Map<string, bigint> } {
  const qemu = new Qemu([
    '-Wl,--whole-archive',
    ...files,
    '-Wl,--no-whole-archive',
    '-lm',
    '-Wl,--unresolved-symbols=ignore-all,--noinhibit-exec',
  ]);
  return { qemu, addresses: qemu.symbols() };
}
