// Gathers what an inspected call does, by the address of each instruction.

import { rankOf, type Overrun } from '../../codegen/overrun.js';
import type { Extent } from '../calls/arguments.js';
import { fullLocationName, type CodeLocation } from '../calls/code.js';
import type { Finding, Inspection } from './report.js';

const inOrder = <Item>(items: ReadonlyMap<number, Item>): [number, Item][] => [...items].sort((a, b) => a[0] - b[0]);

export const countedBytes = (count: number): string => `${count} byte${count > 1 ? 's' : ''}`;

export const overrunText = (isWrite: boolean, { side, distance }: Omit<Overrun, 'argument'>, owner: string): string =>
  `${isWrite ? 'writes' : 'reads'} up to ${countedBytes(distance)} ${side === 'after' ? 'past the end' : 'before the start'} of ${owner}`;

/** What a finding says of its instruction. Of several of one sort there, the one with the most `weight` stays. */
export interface Remark extends Pick<Finding, 'kind' | 'severity' | 'access'> {
  readonly text: string;
  readonly sort?: string;
  readonly weight?: number;
}

const findingAt = (location: CodeLocation, { kind, severity, access, text }: Remark): Finding => ({
  kind,
  severity,
  ...(access && { access }),
  message: `${fullLocationName(location)}, \`${location.text}\`, ${text}`,
  ...location,
});

export class Findings {
  /** How often each instruction ran. */
  readonly runs = new Map<number, number>();
  private readonly counts = new Map<number, { lanes: number; saturated: number }>();
  /** By the address, plus 1 for a write: a call of `memcpy` can do both. */
  private readonly overruns = new Map<number, Overrun>();
  private readonly remarks = new Map<string, [address: number, Remark]>();

  /** The `argument` of an overrun counts these extents. */
  constructor(private readonly extents: readonly Extent[]) {}

  get hasErrors(): boolean {
    return [...this.remarks.values()].some(([, { severity }]) => severity === 'error');
  }

  /** The message of the first store that left its array, if there was one. */
  firstOverwrite(locationOf: (address: number) => CodeLocation): string | undefined {
    const found = [...this.remarks.values()].find(([, { access }]) => access === 'write');
    return found && findingAt(locationOf(found[0]), found[1]).message;
  }

  ran(address: number, times: number): void {
    this.runs.set(address, (this.runs.get(address) ?? 0) + times);
  }

  count(address: number, lanes: number, saturated: number): void {
    const earlier = this.counts.get(address) ?? { lanes: 0, saturated: 0 };
    this.counts.set(address, { lanes: earlier.lanes + lanes, saturated: earlier.saturated + saturated });
  }

  /** Keeps the worst of each instruction. */
  overrun(address: number, isWrite: boolean, overrun: Overrun | undefined): void {
    if (!overrun) return;
    const key = address + Number(isWrite);
    const worst = this.overruns.get(key);
    const { name, isIndirect } = this.extents[overrun.argument];
    if (!isIndirect && (!worst || rankOf(overrun) > rankOf(worst))) this.overruns.set(key, overrun);
    // Knowing where the pointer came from outweighs knowing where it points.
    this.note(address, {
      kind: 'out-of-bounds',
      severity: 'error',
      text: overrunText(isWrite, overrun, name),
      access: isWrite ? 'write' : 'read',
      weight: 2 ** 32 + rankOf(overrun),
    });
  }

  /** Takes in the errors of another run of the same call. */
  addErrorsOf(other: Findings): void {
    for (const [key, overrun] of other.overruns) this.overrun(key & ~1, Boolean(key & 1), overrun);
    for (const [address, remark] of other.remarks.values()) if (remark.severity === 'error') this.note(address, remark);
  }

  note(address: number, remark: Remark): void {
    const key = `${address} ${remark.kind} ${remark.sort ?? remark.access}`;
    const earlier = this.remarks.get(key)?.[1];
    if (!earlier || (remark.weight ?? 0) > (earlier.weight ?? 0)) this.remarks.set(key, [address, remark]);
  }

  lists(locationOf: (address: number) => CodeLocation): Pick<Inspection, 'saturation' | 'outOfBounds' | 'findings'> {
    return {
      saturation: inOrder(this.counts).map(([address, counts]) => ({ ...locationOf(address), ...counts })),
      outOfBounds: inOrder(this.overruns).map(([key, { argument, side, distance }]) => ({
        ...locationOf(key & ~1),
        argument: this.extents[argument].argumentNumber,
        access: key & 1 ? 'write' : 'read',
        side,
        distance,
      })),
      findings: [...this.remarks.values()]
        .sort(([a], [b]) => a - b)
        .map(([address, remark]) => findingAt(locationOf(address), remark)),
    };
  }
}
