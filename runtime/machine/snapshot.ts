import {
  BANKS,
  STATUS_NAMES,
  STATUS_REGISTERS,
  type BankName,
  type Status,
  type StatusName,
} from '../../codegen/register-file.js';
import { badArgument, checkKeys } from '../errors/arguments.js';
import { liveStatus, registerViews, type MachineMemory } from '../memory/machine-memory.js';

/** All registers and flags, as plain data. Registers are in hex, most significant digit first. */
export interface Snapshot {
  /** The vector length in bits. Only a machine of the same length restores it. */
  readonly vl: number;
  /** Z0 to Z31. */
  readonly z: readonly string[];
  /** P0 to P15. */
  readonly p: readonly string[];
  /** The first-fault register. A snapshot without it restores 0. */
  readonly ffr?: string;
  /** X0 to X30. */
  readonly x: readonly string[];
  /** The stack pointer. */
  readonly sp: string;
  /** N in bit 3, then Z, C and V. */
  readonly nzcv: number;
  /** The saturation flag. */
  readonly qc: boolean;
  /** As `cpu.fpcr`. A snapshot without it restores 0. */
  readonly fpcr?: number;
  /** The flags of `cpu.fpsr` apart from `qc`. A snapshot without it restores 0. */
  readonly fpsr?: number;
}

const BANK_NAMES = Object.keys(BANKS) as BankName[];

const hexOf = (bytes: Uint8Array): string =>
  bytes.reduce((higher, byte) => byte.toString(16).padStart(2, '0') + higher, '');

/** @internal */
export function takeSnapshot({ vl, buffer }: MachineMemory): Snapshot {
  const banks = BANK_NAMES.map((name) => {
    const texts = registerViews(buffer, name, vl).map(hexOf);
    return [name, texts.length > 1 ? texts : texts[0]];
  });
  return { vl, ...Object.fromEntries(banks), ...liveStatus(buffer) } as Snapshot;
}

/** @internal */
export function checkStatus<Name extends StatusName>(name: Name, value: unknown): Status[Name] {
  const { mask } = STATUS_REGISTERS[name];
  if (mask === 'flag' && typeof value !== 'boolean')
    throw badArgument(`the snapshot's ${name}`, 'true or false', value);
  if (mask !== 'flag' && (typeof value !== 'number' || (value & mask) !== value))
    throw badArgument(
      name,
      mask & (mask + 1)
        ? `a whole number with only the bits of 0x${mask.toString(16)}`
        : `a whole number from 0 to ${mask}`,
      value,
    );
  return value as Status[Name];
}

function bytesOfHex(name: string, text: unknown, length: number): number[] {
  if (typeof text !== 'string' || text.length !== 2 * length || !/^[0-9a-f]+$/i.test(text))
    throw badArgument(`the snapshot's ${name}`, `${2 * length} hex digits`, text);
  return Array.from(text.matchAll(/../g), ([pair]) => parseInt(pair, 16)).reverse();
}

/** @internal Checks all of it before it changes anything. */
export function restoreSnapshot({ vl, buffer }: MachineMemory, snapshot: unknown): void {
  const given: Record<string, unknown> = {
    fpcr: 0,
    fpsr: 0,
    ffr: '0'.repeat(vl / 32),
    ...checkKeys('the snapshot', snapshot, ['vl', ...BANK_NAMES, ...STATUS_NAMES]),
  };
  if (given.vl !== vl) throw badArgument("the snapshot's vl", `${vl}, like this machine's`, given.vl);
  const status = Object.fromEntries(STATUS_NAMES.map((name) => [name, checkStatus(name, given[name])]));
  const writes = BANK_NAMES.flatMap((name) => {
    const views = registerViews(buffer, name, vl);
    const texts = views.length > 1 ? given[name] : [given[name]];
    if (!Array.isArray(texts) || texts.length !== views.length)
      throw badArgument(`the snapshot's ${name}`, `an array of ${views.length}`, texts);
    return views.map((view, register) => ({
      view,
      bytes: bytesOfHex(views.length > 1 ? name + register : name, texts[register], view.length),
    }));
  });
  for (const { view, bytes } of writes) view.set(bytes);
  Object.assign(liveStatus(buffer), status);
}
