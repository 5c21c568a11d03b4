// Moves the files of `satlane stream` through a block, a batch of whole steps at a time.
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Port } from '../../../codegen/lift/block.js';
import type { Block } from '../../blocks/block.js';
import { SatlaneError } from '../../errors/error.js';
import { BATCH_BYTES } from '../files/pipes.js';
import type { Output } from '../files/stream-files.js';
import type { Samples } from '../samples/containers.js';
import type { Progress } from '../show/progress.js';

export interface Channel<File> extends Port {
  readonly name: string;
  readonly path: string;
  readonly file: File;
  readonly buffer: Uint8Array;
}

/** Nothing notices Ctrl-C during a batch, so one should take no longer than this. */
const BATCH_MILLISECONDS = 100;

/** The number of steps that inputs of these sizes need, which must be the same for all. */
function stepsFor(inputs: readonly Channel<Samples>[], sizes: readonly number[]): number {
  const steps = inputs.map(({ width }, index) => Math.ceil(sizes[index] / width));
  const [shortest, longest] = [Math.min(...steps), Math.max(...steps)].map((count) => steps.indexOf(count));
  if (shortest === longest) return steps[0];
  const message = `${inputs[shortest].path} ends after ${steps[shortest]} steps (${sizes[shortest]} bytes), before ${inputs[longest].path}`;
  throw new SatlaneError('ARGUMENT', `all inputs must need the same number of steps, but ${message}`);
}

/** An output is as much of its last piece as the inputs were of theirs. Predicates round up, so vectors decide. */
export function outputLength(inputs: readonly Channel<Samples>[], sizes: readonly number[], width: number): number {
  const hasVector = inputs.some(({ bank }) => bank === 'z');
  return Math.max(
    ...inputs.map((input, index) =>
      hasVector && input.bank === 'p' ? 0 : Math.ceil((sizes[index] * width) / input.width),
    ),
  );
}

export const areAllClosed = (outputs: readonly Channel<Output>[]): boolean =>
  outputs.length > 0 && outputs.every(({ file }) => !file.isOpen());

const byName = (channels: readonly Channel<unknown>[], arrays: readonly Uint8Array[]): Record<string, Uint8Array> =>
  Object.fromEntries(channels.map(({ name }, index) => [name, arrays[index]]));

/** Returns the number of steps run. */
export async function pump(
  block: Block,
  inputs: readonly Channel<Samples>[],
  outputs: readonly Channel<Output>[],
  progress: Progress,
): Promise<number> {
  // Of each input, the bytes read so far, and those of them that wait in its buffer.
  const sizes = inputs.map(() => 0);
  const held = inputs.map(() => 0);
  const fill = (surplus: number): Promise<unknown> =>
    Promise.all(
      inputs.map(async ({ file, buffer, width }, index) => {
        const { length } = await file.read(buffer.subarray(held[index]), width + surplus - held[index]);
        sizes[index] += length;
        held[index] += length;
      }),
    );
  const knownSizes = inputs.flatMap(({ file }) => file.size ?? []);
  if (knownSizes.length === inputs.length) stepsFor(inputs, knownSizes);
  for (let done = 0, most = 1; ;) {
    await fill(0);
    const steps = Math.min(most, ...inputs.map(({ width }, index) => Math.floor(held[index] / width)));
    // One input has ended, so all must end within this step.
    if (steps === 0) await fill(1);
    const total = steps === 0 ? stepsFor(inputs, sizes) : undefined;
    const pieces = inputs.map(({ buffer, width }, index) => buffer.subarray(0, steps * width || held[index]));
    const results = outputs.map(({ buffer, width }) =>
      buffer.subarray(
        0,
        outputLength(
          inputs,
          pieces.map(({ length }) => length),
          width,
        ),
      ),
    );
    const start = performance.now();
    block.stream({ inputs: byName(inputs, pieces), outputs: byName(outputs, results) });
    most = Math.ceil(Math.min(4 * most, (steps * BATCH_MILLISECONDS) / (performance.now() - start), BATCH_BYTES));
    await Promise.all([...outputs.map(({ file }, index) => file.write(results[index])), yieldToEvents()]);
    done += steps;
    if (total !== undefined || areAllClosed(outputs)) return total ?? done;
    inputs.forEach(({ buffer }, index) => {
      buffer.copyWithin(0, pieces[index].length, held[index]);
      held[index] -= pieces[index].length;
    });
    const { size } = inputs[0].file;
    progress.show(size ? Math.min(1, sizes[0] / size) : undefined, `${(sizes[0] / 1e6).toFixed(0)} MB`);
  }
}
