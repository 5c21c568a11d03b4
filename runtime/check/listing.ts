// A function's instructions, with what an inspected call did at each.

import type { Callee } from '../calls/callee.js';
import { locationName, type CodeLocation } from '../calls/code.js';
import type { Inspected } from '../inspection/inspect.js';
import type { Finding, Saturation } from '../inspection/report.js';

export interface ListingRow extends CodeLocation, Partial<Pick<Saturation, 'lanes' | 'saturated'>> {
  readonly runs: number;
  readonly findings: readonly Finding[];
}

/** A lane is never rounded away, in either direction. */
export function saturatedShare({ lanes, saturated }: Pick<Saturation, 'lanes' | 'saturated'>): string {
  const percent = (100 * saturated) / (lanes || 1);
  if (saturated > 0 && percent < 0.1) return '<0.1%';
  return saturated < lanes && percent > 99.9 ? '>99.9%' : `${percent.toFixed(1)}%`;
}

/** The function's instructions, and then those of its callees that have something to show, or with `showsAll` that ran. */
export function listingRows(
  { process: { code }, entry }: Callee,
  { report: { saturation, findings }, runs }: Inspected,
  showsAll = false,
): ListingRow[] {
  const keyOf = (location: CodeLocation): string => `${locationName(location)} ${location.text}`;
  const counts = new Map(saturation.map((each) => [keyOf(each), { lanes: each.lanes, saturated: each.saturated }]));
  const own = code.listing(entry).map((_, index) => entry + 4 * index);
  const noted = new Set([...saturation, ...findings].map(locationName));
  const others = [...runs.keys()].filter(
    (address) =>
      (address < entry || address >= entry + 4 * own.length) &&
      (showsAll || noted.has(locationName(code.locate(address)))),
  );
  return [...own, ...others.sort((a, b) => a - b)].map((address) => {
    const location = code.locationOf(address);
    const key = keyOf(location);
    return {
      ...location,
      ...counts.get(key),
      runs: runs.get(address) ?? 0,
      findings: findings.filter((each) => keyOf(each) === key),
    };
  });
}

/** The nops that align a loop are no untested code. */
export const neverRan = ({ runs, text }: Pick<ListingRow, 'runs' | 'text'>): boolean => runs === 0 && text !== 'nop';
