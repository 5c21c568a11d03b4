import { pAddress, STACK_POINTER, xAddress, zAddress } from '../../codegen/layout.js';
import { referenceState } from '../backends/reference-state.js';
import { badArgument, checkKeys } from '../errors/arguments.js';
import type { MachineMemory } from '../memory/machine-memory.js';

/** All registers and flags, as plain data. Registers are in hex, most significant digit first. */
export interface Snapshot {
  readonly vl: number;
  readonly z: readonly string[];
  readonly p: readonly string[];
  readonly x: readonly string[];
  readonly sp: string;
  readonly nzcv: number;
  readonly qc: boolean;
}

type Banks = Record<'z' | 'p' | 'x' | 'sp', Uint8Array[]>;

function banksOf(buffer: ArrayBuffer, vl: number): Banks {
  const bank = (length: number, addressOf: (register: number) => number, bytes: number): Uint8Array[] =>
    Array.from({ length }, (_, register) => new Uint8Array(buffer, addressOf(register), bytes));
  return {
    z: bank(32, zAddress, vl / 8),
    p: bank(16, pAddress, vl / 64),
    x: bank(31, xAddress, 8),
    sp: bank(1, () => xAddress(STACK_POINTER), 8),
  };
}

const hexOf = (bytes: Uint8Array): string =>
  bytes.reduce((higher, byte) => byte.toString(16).padStart(2, '0') + higher, '');

/** @internal */
export function takeSnapshot(memory: MachineMemory): Snapshot {
  const { vl, buffer } = memory;
  const { nzcv, qc } = referenceState(memory);
  const { z, p, x, sp } = banksOf(buffer, vl);
  return { vl, z: z.map(hexOf), p: p.map(hexOf), x: x.map(hexOf), sp: hexOf(sp[0]), nzcv, qc };
}

/** @internal */
export function checkFlags(nzcv: unknown): number {
  if (typeof nzcv === 'number' && (nzcv & 15) === nzcv) return nzcv;
  throw badArgument('nzcv', 'a whole number from 0 to 15', nzcv);
}

/** @internal Checks all of it before it changes anything. */
export function restoreSnapshot(memory: MachineMemory, snapshot: unknown): void {
  const { buffer } = memory;
  const cpu = referenceState(memory);
  const given = checkKeys('the snapshot', snapshot, ['vl', 'z', 'p', 'x', 'sp', 'nzcv', 'qc']);
  if (given.vl !== cpu.vl) throw badArgument("the snapshot's vl", `${cpu.vl}, like this machine's`, given.vl);
  const [nzcv, qc] = [checkFlags(given.nzcv), given.qc];
  if (typeof qc !== 'boolean') throw badArgument("the snapshot's qc", 'true or false', qc);
  const writes = Object.entries(banksOf(buffer, cpu.vl)).flatMap(([name, registers]) => {
    const texts = name === 'sp' ? [given.sp] : given[name];
    if (!Array.isArray(texts) || texts.length !== registers.length)
      throw badArgument(`the snapshot's ${name}`, `an array of ${registers.length}`, texts);
    return registers.map((bytes, register) => {
      const text: unknown = texts[register];
      if (typeof text === 'string' && text.length === 2 * bytes.length && /^[0-9a-f]+$/i.test(text))
        return { bytes, text };
      throw badArgument(
        `the snapshot's ${name === 'sp' ? name : name + register}`,
        `${2 * bytes.length} hex digits`,
        text,
      );
    });
  });
  for (const { bytes, text } of writes)
    bytes.set((text.match(/../g) as string[]).reverse().map((pair) => parseInt(pair, 16)));
  [cpu.nzcv, cpu.qc] = [nzcv, qc];
}
