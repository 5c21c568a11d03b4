// Gathers what an inspected call does, by the address of each instruction.
import { rankOf, type Overrun } from '../../codegen/overrun.js';
import type { CodeLocation } from '../calls/code.js';
import type { Inspection } from './report.js';

const inOrder = <Item>(items: ReadonlyMap<number, Item>): [number, Item][] => [...items].sort(([a], [b]) => a - b);

export class Findings {
  private readonly counts = new Map<number, { lanes: number; saturated: number }>();
  /** By the address, plus 1 for a write: a call of `memcpy` can do both. */
  private readonly overruns = new Map<number, Overrun>();

  count(address: number, lanes: number, saturated: number): void {
    const earlier = this.counts.get(address) ?? { lanes: 0, saturated: 0 };
    this.counts.set(address, { lanes: earlier.lanes + lanes, saturated: earlier.saturated + saturated });
  }

  /** Keeps the worst of each instruction. */
  overrun(address: number, isWrite: boolean, overrun: Overrun | undefined): void {
    const key = address + Number(isWrite);
    const worst = this.overruns.get(key);
    if (overrun && (!worst || rankOf(overrun) > rankOf(worst))) this.overruns.set(key, overrun);
  }

  lists(locationOf: (address: number) => CodeLocation): Pick<Inspection, 'saturation' | 'outOfBounds'> {
    return {
      saturation: inOrder(this.counts).map(([address, counts]) => ({ ...locationOf(address), ...counts })),
      outOfBounds: inOrder(this.overruns).map(([key, { argument, side, distance }]) => ({
        ...locationOf(key & ~1),
        argument,
        access: key & 1 ? 'write' : 'read',
        side,
        distance,
      })),
    };
  }
}
