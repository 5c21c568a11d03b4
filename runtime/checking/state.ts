import type { Machine } from '../machine/machine.js';

/** Every register of a machine, end to end. */
export interface State {
  readonly z: Uint8Array;
  readonly p: Uint8Array;
  readonly qc: boolean;
}

/** One register's bytes in the `z` or `p` of a state. */
export const zOf = ({ z }: State, number: number): Uint8Array =>
  z.subarray((number * z.length) / 32, ((number + 1) * z.length) / 32);
export const pOf = ({ p }: State, number: number): Uint8Array =>
  p.subarray((number * p.length) / 16, ((number + 1) * p.length) / 16);

export const emptyState = (vl: number, qc = false): State => ({
  z: new Uint8Array((32 * vl) / 8),
  p: new Uint8Array((16 * vl) / 64),
  qc,
});

export function captureState(cpu: Machine): State {
  const state = emptyState(cpu.vl, cpu.qc);
  cpu.z.forEach(({ u8 }, number) => state.z.set(u8, number * u8.length));
  cpu.p.forEach(({ bytes }, number) => state.p.set(bytes, number * bytes.length));
  return state;
}

export function restoreState(cpu: Machine, state: State): void {
  cpu.z.forEach(({ u8 }, number) => u8.set(zOf(state, number)));
  cpu.p.forEach(({ bytes }, number) => bytes.set(pOf(state, number)));
  cpu.qc = state.qc;
}

function firstDifference(a: Uint8Array, b: Uint8Array): number {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return at;
  return -1;
}

/** The name of the first register in which two states differ. */
export function differingRegister(a: State, b: State): string | undefined {
  for (const [bank, count] of [
    ['z', 32],
    ['p', 16],
  ] as const) {
    const at = firstDifference(a[bank], b[bank]);
    if (at >= 0) return `${bank}${Math.floor((at * count) / a[bank].length)}`;
  }
  return a.qc === b.qc ? undefined : 'qc';
}
