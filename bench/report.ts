import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { Progress } from '../runtime/cli/show/progress.js';
import { alignedLines } from '../runtime/cli/show/table.js';
import type { Timing } from './measure.js';

const ENGINE = process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`;
export const HOST = `${ENGINE} on ${cpus().length} x ${cpus()[0]?.model.trim()}`;

export const figure = (value: number): string => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));
export const withMargin = (timing: Timing | undefined): string =>
  timing ? `${figure(timing.nanoseconds)} ±${timing.margin.toFixed(1)}%` : '-';

export function printTable(title: string, rows: readonly (readonly string[])[], textColumns = 1): void {
  console.log(`\n${title}\n${alignedLines(rows, textColumns).join('\n')}`);
}

/** A row of a figure, its target, and whether that was met. */
export function targetRow(
  name: string,
  value: number,
  unit: string,
  target?: readonly ['>=' | '<=', number],
): string[] {
  if (!target) return [name, figure(value) + unit];
  const isMet = target[0] === '>=' ? value >= target[1] : value <= target[1];
  return [name, figure(value) + unit, `${target[0]} ${target[1]}${unit}`, isMet ? 'met' : 'MISSED'];
}

export function saveFile(folder: string, name: string, text: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  console.log(`Wrote ${join(folder, name)}`);
}

export function saveJson(folder: string, name: string, results: unknown): void {
  saveFile(folder, `${name}.json`, `${JSON.stringify({ host: HOST, results }, undefined, 2)}\n`);
}

/** Works through items in turn, with a bar on a terminal and a line at each quarter elsewhere. */
export async function withProgress<Item, Result>(
  title: string,
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const progress = new Progress();
  const results: Result[] = [];
  for (const [done, item] of items.entries()) {
    const label = `${title}: ${done + 1} of ${items.length}`;
    progress.show(done / items.length, label);
    if (!process.stderr.isTTY && done % Math.ceil(items.length / 4) === 0) console.error(label);
    results.push(await work(item));
  }
  progress.clear();
  return results;
}
