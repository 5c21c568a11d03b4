import { generalName } from '../../codegen/isa/operands/general.js';
import { GUEST_ADDRESS, ZA_ADDRESS } from '../../codegen/memory-map.js';
import {
  BANKS,
  CLEAR_STATUS,
  REGISTER_BYTES,
  STACK_POINTER,
  STATUS_NAMES,
  STREAMING,
  TPIDR2_ADDRESS,
  ZA_ON,
  type Status,
  type StatusName,
} from '../../codegen/register-file.js';
import type { Machine } from '../machine/machine.js';
import { liveStatus } from '../memory/machine-memory.js';
import type { ReferenceState } from '../reference/state.js';

/** A machine with SME, in one of its modes. */
export interface SmeSetting {
  readonly vl: number;
  readonly svl: number;
  readonly mode: number;
}

export const lengthIn = ({ vl, svl, mode }: SmeSetting): number => (mode & STREAMING ? svl : vl);

/** ZA and ZT0 are empty while they are off. */
export interface SmeRegisters extends SmeSetting {
  readonly za: Uint8Array;
  readonly zt0: Uint8Array;
  readonly tpidr2: bigint;
}

/** Every register of a machine, end to end. Z and P have the length in force. */
export interface State extends Readonly<Status> {
  readonly z: Uint8Array;
  readonly p: Uint8Array;

  /** X0 to X30, then the stack pointer. */
  readonly x: BigUint64Array;

  /** The start of the heap, for instructions that access it. */
  readonly memory?: Uint8Array;
  readonly sme?: SmeRegisters;
}

/** One register's bytes in the `z` or `p` of a state. */
export const zOf = ({ z }: State, number: number): Uint8Array =>
  z.subarray((number * z.length) / 32, ((number + 1) * z.length) / 32);
export const pOf = ({ p }: State, number: number): Uint8Array =>
  p.subarray((number * p.length) / 16, ((number + 1) * p.length) / 16);

export function emptyState(vl: number, qc = false): State {
  const buffer = new ArrayBuffer(256 + (32 * vl) / 8 + (16 * vl) / 64);
  const x = new BigUint64Array(buffer, 0, 32);
  const z = new Uint8Array(buffer, x.byteLength, (32 * vl) / 8);
  return { ...CLEAR_STATUS, qc, x, z, p: new Uint8Array(buffer, x.byteLength + z.length) };
}

const NO_BYTES = new Uint8Array();
const heapOf = (cpu: Machine, bytes: number): Uint8Array => new Uint8Array(cpu.x.buffer, GUEST_ADDRESS, bytes);

const views = new WeakMap<Machine, { status: Status; registers: Uint16Array }>();

function viewsOfMachine(cpu: Machine): { status: Status; registers: Uint16Array } {
  const { buffer } = cpu.x;
  const found = views.get(cpu) ?? {
    status: liveStatus(buffer),
    registers: new Uint16Array(buffer, 0, REGISTER_BYTES / 2),
  };
  views.set(cpu, found);
  return found;
}

/** Copies Z and P between a state and a machine. A view for each register would take most of a test's time. */
function copyVectors(state: State, registers: Uint16Array, isToMachine: boolean): void {
  for (const name of ['z', 'p'] as const) {
    const { count, addressOf } = BANKS[name];
    const packed = new Uint16Array(state[name].buffer, state[name].byteOffset, state[name].length / 2);
    const length = packed.length / count;
    for (let register = 0, at = 0; register < count; register++) {
      const start = addressOf(register) / 2;
      if (isToMachine) for (let live = start; live < start + length; live++) registers[live] = packed[at++];
      else for (let live = start; live < start + length; live++) packed[at++] = registers[live];
    }
  }
}

const zaOf = ({ x, svl = 0 }: Machine): Uint8Array => new Uint8Array(x.buffer, ZA_ADDRESS, (svl / 8) ** 2);
const tpidr2Of = ({ x }: Machine): BigUint64Array => new BigUint64Array(x.buffer, TPIDR2_ADDRESS, 1);

function captureSme(cpu: Machine): SmeRegisters {
  const { vl, svl = 0, streaming, zaEnabled } = cpu;
  const [za, zt0] = [zaOf(cpu), cpu.zt0].map((bytes) => (zaEnabled ? bytes.slice() : NO_BYTES));
  return { vl, svl, mode: (streaming ? STREAMING : 0) | (zaEnabled ? ZA_ON : 0), za, zt0, tpidr2: tpidr2Of(cpu)[0] };
}

export function captureState(cpu: Machine, memoryBytes?: number, withSme = false): State {
  const { status, registers } = viewsOfMachine(cpu);
  const sme = withSme ? captureSme(cpu) : undefined;
  const state = {
    ...emptyState(sme ? lengthIn(sme) : cpu.vl),
    memory: memoryBytes ? heapOf(cpu, memoryBytes).slice() : undefined,
    sme,
  };
  copyVectors(state, registers, false);
  state.x.set(cpu.x);
  state.x[STACK_POINTER] = cpu.sp;
  return Object.assign(state, status);
}

export function restoreState(cpu: Machine, state: State): void {
  const { status, registers } = viewsOfMachine(cpu);
  const { sme } = state;
  cpu.streaming = Boolean(sme && sme.mode & STREAMING);
  cpu.zaEnabled = Boolean(sme && sme.mode & ZA_ON);
  if (sme) {
    zaOf(cpu).set(sme.za);
    cpu.zt0.set(sme.zt0);
    tpidr2Of(cpu)[0] = sme.tpidr2;
  }
  copyVectors(state, registers, true);
  cpu.x.set(state.x.subarray(0, STACK_POINTER));
  cpu.sp = state.x[STACK_POINTER];
  for (const name of STATUS_NAMES) (status as Record<StatusName, unknown>)[name] = state[name];
  if (state.memory) heapOf(cpu, state.memory.length).set(state.memory);
}

const asBytes = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

function firstDifference(a: Uint8Array = NO_BYTES, b: Uint8Array = NO_BYTES): number {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return at;
  return -1;
}

/** The name of the first register in which two states differ, or `memory`. */
export function differingRegister(a: State, b: State): string | undefined {
  if (a.sme?.mode !== b.sme?.mode) return 'svcr';
  if (a.sme?.tpidr2 !== b.sme?.tpidr2) return 'tpidr2_el0';
  for (const name of ['za', 'zt0'] as const) if (firstDifference(a.sme?.[name], b.sme?.[name]) >= 0) return name;
  for (const [bank, count] of [
    ['z', 32],
    ['p', 16],
    ['x', 32],
  ] as const) {
    const at = firstDifference(asBytes(a[bank]), asBytes(b[bank]));
    const number = Math.floor((at * count) / a[bank].byteLength);
    if (at >= 0) return bank === 'x' ? generalName(64, number, true) : bank + number;
  }
  return firstDifference(a.memory, b.memory) >= 0 ? 'memory' : STATUS_NAMES.find((name) => a[name] !== b[name]);
}

/** For the reference to run on, where it needs no memory. */
export function scratchCopy(state: State): ReferenceState {
  const copy = { ...state, z: state.z.slice(), p: state.p.slice(), x: state.x.slice() };
  return {
    ...copy,
    sme: undefined,
    vl: copy.z.length / 4,
    z: (number) => zOf(copy, number),
    p: (number) => pOf(copy, number),
    memory() {
      throw new Error('a copy of the registers has no memory');
    },
  };
}
