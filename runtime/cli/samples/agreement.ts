// What is lost or mixed up when files of different layouts meet.

import { channelsOf, type SampleFormat } from './format.js';
import type { SampleFlags } from './writer.js';

/** Inputs that go through code side by side should hold the same moments. */
export function disagreements(inputs: readonly { path: string; format: SampleFormat | undefined }[]): string[] {
  const differing = (
    valueOf: (format: SampleFormat) => number | undefined,
    unit: (value: number) => string,
  ): string[] => {
    const known = inputs.flatMap(({ path, format }) => {
      const value = format && valueOf(format);
      return value === undefined ? [] : { path, value };
    });
    const other = known.find(({ value }) => value !== known[0].value);
    return other ? [`${known[0].path} has ${unit(known[0].value)}, but ${other.path} has ${unit(other.value)}`] : [];
  };
  const hasSound = inputs.some(({ format }) => format?.container === 'wav');
  return [
    ...differing(
      ({ rate }) => rate,
      (rate) => `a rate of ${rate} Hz`,
    ),
    ...(hasSound ? differing(channelsOf, (count) => `${count} channel${count > 1 ? 's' : ''}`) : []),
  ];
}

/** For a WAV output whose channels nothing tells. */
export function lostShape(
  path: string,
  format: SampleFormat | undefined,
  models: readonly (SampleFormat | undefined)[],
  flags: SampleFlags,
): string[] {
  const given = models.filter((each) => each !== undefined);
  const isLost =
    format?.container === 'wav' &&
    !flags.channels &&
    given.length > 0 &&
    given.every((each) => channelsOf(each) === undefined);
  return isLost
    ? [
        `${path} gets one channel, since an array of shape (${given[0].shape?.join(', ')}) has no row for each frame: transpose it, or give --channels`,
      ]
    : [];
}
