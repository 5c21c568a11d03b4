// The output of a command that does its work once for each vector length.

import { printJson, printLines } from '../files/descriptors.js';

export interface Report {
  readonly json: object;
  readonly lines: readonly string[];
}

/** One length gives its report alone. Several give an array, or a heading for each. */
export async function printEachLength(
  lengths: readonly number[],
  isJson: boolean | undefined,
  reportAt: (vl: number) => Report | Promise<Report>,
): Promise<void> {
  const all: object[] = [];
  for (const vl of lengths) {
    if (!isJson && lengths.length > 1) await printLines([`${vl === lengths[0] ? '' : '\n'}At VL ${vl}:`]);
    const { json, lines } = await reportAt(vl);
    if (isJson) all.push(json);
    else await printLines(lines);
  }
  if (isJson) await printJson(lengths.length > 1 ? all : all[0]);
}
