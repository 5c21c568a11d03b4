import {
  BANKS,
  REGISTER_BYTES,
  STATUS_NAMES,
  STATUS_REGISTERS,
  STREAMING,
  TPIDR2_ADDRESS,
  ZA_ON,
  ZT0_ADDRESS,
  ZT0_BYTES,
  type BankName,
  type Status,
  type StatusName,
} from '../../codegen/register-file.js';
import { badArgument, checkKeys } from '../errors/arguments.js';
import { liveStatus, registerViews, zaRows, zeroRegisters, type MachineMemory } from '../memory/machine-memory.js';
import { modeOf, setMode } from '../memory/modes.js';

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
  /** The rest is SME's. A snapshot without it restores both modes off. In streaming mode, Z and P have this length. */
  readonly svl?: number;
  /** PSTATE.SM. */
  readonly streaming?: boolean;
  /** PSTATE.ZA. */
  readonly zaEnabled?: boolean;
  /** The rows of ZA. */
  readonly za?: readonly string[];
  /** SME2's lookup table. */
  readonly zt0?: string;
  /** TPIDR2_EL0. */
  readonly tpidr2?: string;
}

const BANK_NAMES = Object.keys(BANKS) as BankName[];

const hexOf = (bytes: Uint8Array): string =>
  bytes.reduce((higher, byte) => byte.toString(16).padStart(2, '0') + higher, '');

const SME_KEYS = ['svl', 'streaming', 'zaEnabled', 'za', 'zt0', 'tpidr2'];

/** The registers that a snapshot has in hex, by their key. `svl` is left out for one without SME's state. */
function viewsByKey(buffer: ArrayBuffer, length: number, svl: number | undefined): [string, Uint8Array[]][] {
  const plain = BANK_NAMES.map((name): [string, Uint8Array[]] => [name, registerViews(buffer, name, length)]);
  if (!svl) return plain;
  return [
    ...plain,
    ['za', zaRows(buffer, svl)],
    ['zt0', [new Uint8Array(buffer, ZT0_ADDRESS, ZT0_BYTES)]],
    ['tpidr2', [new Uint8Array(buffer, TPIDR2_ADDRESS, 8)]],
  ];
}

/** @internal A program that was given no svl shows SME's state only once it uses that. */
export function takeSnapshot({ vl, svl, buffer }: MachineMemory, isSvlGiven: boolean): Snapshot {
  const words = new Int32Array(buffer, 0, REGISTER_BYTES / 4);
  const mode = modeOf(words);
  const hasSme = isSvlGiven || mode !== 0 || new BigUint64Array(buffer, TPIDR2_ADDRESS, 1)[0] !== 0n;
  const sme = { svl, streaming: (mode & STREAMING) !== 0, zaEnabled: (mode & ZA_ON) !== 0 };
  const banks = viewsByKey(buffer, sme.streaming ? (svl as number) : vl, hasSme ? svl : undefined).map(
    ([name, views]) => [name, views.length > 1 ? views.map(hexOf) : hexOf(views[0])],
  );
  return { vl, ...(hasSme && sme), ...Object.fromEntries(banks), ...liveStatus(buffer) } as Snapshot;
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

function modeIn(given: Record<string, unknown>, svl: number | undefined): number {
  if (!SME_KEYS.some((key) => key in given)) return 0;
  if (given.svl !== svl || !svl)
    throw badArgument(
      "the snapshot's svl",
      svl ? `${svl}, like this machine's` : 'absent: this machine has no SME',
      given.svl,
    );
  const bitOf = (name: string, bit: number): number => {
    if (typeof given[name] !== 'boolean') throw badArgument(`the snapshot's ${name}`, 'true or false', given[name]);
    return given[name] ? bit : 0;
  };
  return bitOf('streaming', STREAMING) | bitOf('zaEnabled', ZA_ON);
}

/** @internal Checks all of it before it changes anything. */
export function restoreSnapshot(memory: MachineMemory, snapshot: unknown): void {
  const { vl, svl, buffer } = memory;
  const keys = checkKeys('the snapshot', snapshot, ['vl', ...BANK_NAMES, ...STATUS_NAMES, ...SME_KEYS]);
  if (keys.vl !== vl) throw badArgument("the snapshot's vl", `${vl}, like this machine's`, keys.vl);
  const mode = modeIn(keys, svl);
  const length = mode & STREAMING ? (svl as number) : vl;
  const given: Record<string, unknown> = { fpcr: 0, fpsr: 0, ffr: '0'.repeat(length / 32), ...keys };
  const status = Object.fromEntries(STATUS_NAMES.map((name) => [name, checkStatus(name, given[name])]));
  const writes = viewsByKey(buffer, length, given.svl as number | undefined).flatMap(([name, views]) => {
    const texts = views.length > 1 ? given[name] : [given[name]];
    if (!Array.isArray(texts) || texts.length !== views.length)
      throw badArgument(`the snapshot's ${name}`, `an array of ${views.length}`, texts);
    return views.map((view, register) => ({
      view,
      bytes: bytesOfHex(views.length > 1 ? name + register : name, texts[register], view.length),
    }));
  });
  zeroRegisters(memory);
  setMode(new Int32Array(buffer, 0, REGISTER_BYTES / 4), mode);
  for (const { view, bytes } of writes) view.set(bytes);
  Object.assign(liveStatus(buffer), status);
}
