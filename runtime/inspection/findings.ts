// Gathers what an inspected call does, by the address of each instruction.
import type { Place } from '../calls/code.js';
import type { Inspection } from './report.js';

const inOrder = <Item>(items: ReadonlyMap<number, Item>): [number, Item][] => [...items].sort(([a], [b]) => a - b);

export class Findings {
  private readonly counts = new Map<number, { lanes: number; saturated: number }>();
  /** By the address, plus 1 for a write: a call of `memcpy` can do both. */
  private readonly overruns = new Map<number, number>();

  count(address: number, lanes: number, saturated: number): void {
    const earlier = this.counts.get(address) ?? { lanes: 0, saturated: 0 };
    this.counts.set(address, { lanes: earlier.lanes + lanes, saturated: earlier.saturated + saturated });
  }

  /** `farthest` is as in `RECORD`. */
  overrun(address: number, isWrite: boolean, farthest: number): void {
    const key = address + Number(isWrite);
    if (farthest > (this.overruns.get(key) ?? 0)) this.overruns.set(key, farthest);
  }

  lists(placeOf: (address: number) => Place): Pick<Inspection, 'saturation' | 'outOfBounds'> {
    return {
      saturation: inOrder(this.counts).map(([address, counts]) => ({ ...placeOf(address), ...counts })),
      outOfBounds: inOrder(this.overruns).map(([key, farthest]) => ({
        ...placeOf(key & ~1),
        argument: farthest % 256,
        access: key & 1 ? 'write' : 'read',
        side: farthest % 512 >= 256 ? 'after' : 'before',
        distance: Math.floor(farthest / 512),
      })),
    };
  }
}
