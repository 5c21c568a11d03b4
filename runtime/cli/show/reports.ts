// The output of a command that does its work once for each vector length.

import { lengthsText, type Lengths } from '../../machine/lengths.js';
import { printJson, printLines } from '../files/descriptors.js';

export interface Report {
  readonly json: object;
  readonly lines: readonly string[];
}

/** One length gives its report alone. Several give an array, or a heading for each. */
export async function printEachLength(
  lengths: readonly Lengths[],
  isJson: boolean | undefined,
  reportAt: (pair: Lengths) => Report | Promise<Report>,
): Promise<void> {
  const all: object[] = [];
  for (const pair of lengths) {
    if (!isJson && lengths.length > 1) await printLines([`${pair === lengths[0] ? '' : '\n'}At ${lengthsText(pair)}:`]);
    const { json, lines } = await reportAt(pair);
    if (isJson) all.push(json);
    else await printLines(lines);
  }
  if (isJson) await printJson(lengths.length > 1 ? all : all[0]);
}
