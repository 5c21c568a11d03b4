// The report of `inspect`, for reading.
import { locationName, type CodeLocation } from '../../calls/code.js';
import type { Inspection, OutOfBounds, Saturation } from '../../inspection/report.js';
import { alignedLines } from '../show/table.js';

/** A lane is never rounded away, in either direction. */
export function saturatedShare({ lanes, saturated }: Pick<Saturation, 'lanes' | 'saturated'>): string {
  const percent = (100 * saturated) / (lanes || 1);
  if (saturated > 0 && percent < 0.1) return '<0.1%';
  return saturated < lanes && percent > 99.9 ? '>99.9%' : `${percent.toFixed(1)}%`;
}

/** The function's instructions, and then those of its callees that have something to show. */
export function annotatedListing(
  listing: readonly CodeLocation[],
  { saturation, outOfBounds, instructions }: Inspection,
): string[] {
  const keyOf = (location: CodeLocation): string => `${locationName(location)} ${location.text}`;
  const counts = new Map(saturation.map((each) => [keyOf(each), each]));
  const overruns = new Set(outOfBounds.map(keyOf));
  const locations = new Map([...listing, ...saturation, ...outOfBounds].map((location) => [keyOf(location), location]));
  const rows = [...locations].map(([key, location]) => {
    const count = counts.get(key);
    return [
      locationName(location),
      location.text,
      ...(count
        ? [saturatedShare(count), `${count.saturated} of ${count.lanes}`]
        : [overruns.has(key) ? 'overruns' : '']),
    ];
  });
  return [
    ...alignedLines([['place', 'instruction', 'saturated', 'lanes'], ...rows], 2),
    `${instructions} instructions ran.`,
  ];
}

export const overrunLine = ({ access, distance, side, argument, ...location }: OutOfBounds): string =>
  `${locationName(location)}, \`${location.text}\`, ${access}s up to ${distance} byte${distance > 1 ? 's' : ''} ${side === 'after' ? 'past the end' : 'before the start'} of argument ${argument}`;

export function findingLines({ outOfBounds, clobbered }: Inspection): string[] {
  return [
    ...outOfBounds.map(overrunLine),
    ...(clobbered.length > 0 ? [`${clobbered.join(', ')} must be restored, and came back changed`] : []),
  ];
}
