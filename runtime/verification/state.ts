import { generalName } from '../../codegen/isa/operands/general.js';
import { GUEST_ADDRESS } from '../../codegen/memory-map.js';
import { CLEAR_STATUS, STACK_POINTER, STATUS_NAMES, statusOf, type Status } from '../../codegen/register-file.js';
import { referenceState } from '../backends/reference-state.js';
import type { Machine } from '../machine/machine.js';
import { liveStatus } from '../memory/machine-memory.js';
import type { ReferenceState } from '../reference/state.js';

/** Every register of a machine, end to end. */
export interface State extends Readonly<Status> {
  readonly z: Uint8Array;
  readonly p: Uint8Array;

  /** X0 to X30, then the stack pointer. */
  readonly x: BigUint64Array;

  /** The start of the heap, for instructions that access it. */
  readonly memory?: Uint8Array;
}

/** One register's bytes in the `z` or `p` of a state. */
export const zOf = ({ z }: State, number: number): Uint8Array =>
  z.subarray((number * z.length) / 32, ((number + 1) * z.length) / 32);
export const pOf = ({ p }: State, number: number): Uint8Array =>
  p.subarray((number * p.length) / 16, ((number + 1) * p.length) / 16);

export const emptyState = (vl: number, qc = false): State => ({
  ...CLEAR_STATUS,
  z: new Uint8Array((32 * vl) / 8),
  p: new Uint8Array((16 * vl) / 64),
  qc,
  x: new BigUint64Array(32),
});

const heapOf = (cpu: Machine, bytes: number): Uint8Array => new Uint8Array(cpu.x.buffer, GUEST_ADDRESS, bytes);

const statusOfMachine = ({ x }: Machine): Status => liveStatus(x.buffer);

export function captureState(cpu: Machine, memoryBytes?: number): State {
  const state = emptyState(cpu.vl);
  cpu.z.forEach(({ u8 }, number) => state.z.set(u8, number * u8.length));
  cpu.p.forEach(({ bytes }, number) => state.p.set(bytes, number * bytes.length));
  state.x.set(cpu.x);
  state.x[STACK_POINTER] = cpu.sp;
  return {
    ...state,
    ...statusOf(statusOfMachine(cpu)),
    memory: memoryBytes ? heapOf(cpu, memoryBytes).slice() : undefined,
  };
}

export function restoreState(cpu: Machine, state: State): void {
  cpu.z.forEach(({ u8 }, number) => u8.set(zOf(state, number)));
  cpu.p.forEach(({ bytes }, number) => bytes.set(pOf(state, number)));
  cpu.x.set(state.x.subarray(0, STACK_POINTER));
  cpu.sp = state.x[STACK_POINTER];
  Object.assign(statusOfMachine(cpu), statusOf(state));
  if (state.memory) heapOf(cpu, state.memory.length).set(state.memory);
}

function firstDifference<Element>(a: ArrayLike<Element> = [], b: ArrayLike<Element> = []): number {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return at;
  return -1;
}

/** The name of the first register in which two states differ, or `memory`. */
export function differingRegister(a: State, b: State): string | undefined {
  for (const [bank, count] of [
    ['z', 32],
    ['p', 16],
    ['x', 32],
  ] as const) {
    const at = firstDifference<number | bigint>(a[bank], b[bank]);
    if (at >= 0)
      return bank === 'x' ? generalName(64, at, true) : `${bank}${Math.floor((at * count) / a[bank].length)}`;
  }
  return firstDifference(a.memory, b.memory) >= 0 ? 'memory' : STATUS_NAMES.find((name) => a[name] !== b[name]);
}

/** For the reference to run on, where it needs no memory. */
export function scratchCopy(state: State): ReferenceState {
  const copy = { ...state, z: state.z.slice(), p: state.p.slice(), x: state.x.slice() };
  return {
    ...copy,
    vl: copy.z.length / 4,
    z: (number) => zOf(copy, number),
    p: (number) => pOf(copy, number),
    memory() {
      throw new Error('a copy of the registers has no memory');
    },
  };
}

/** The reference's view of a machine's own registers, with no memory. */
export const liveState = ({ vl, x }: Machine): ReferenceState =>
  referenceState({ vl, buffer: x.buffer as ArrayBuffer, bounds: { start: GUEST_ADDRESS, end: GUEST_ADDRESS } });
