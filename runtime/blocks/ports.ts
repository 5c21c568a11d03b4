import type { Port } from '../../codegen/lift/block.js';
import type { Backend } from '../backends/backend.js';
import { bytesOf, checkKeys, describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { Heap } from '../memory/heap.js';

/** Arrays by register name: `zN`, `pN`, `vN`, `dN`, `sN`, `hN` or `bN`. */
export interface Streams {
  /** Before each step, the next piece of each array is loaded into its register. */
  readonly inputs?: Readonly<Record<string, ArrayBufferView>>;
  /** After each step, each register is stored into the next piece of its array. */
  readonly outputs?: Readonly<Record<string, ArrayBufferView>>;
}

/** @internal */
export interface BoundPort extends Port {
  readonly label: string;
  readonly bytes: Uint8Array;
}

/** @internal Inputs come first. */
export interface StreamPlan {
  readonly ports: readonly BoundPort[];
  readonly steps: number;
}

const FIXED_WIDTHS: Readonly<Record<string, number>> = { v: 16, q: 16, d: 8, s: 4, h: 2, b: 1 };

/** @internal */
export function portOf(direction: Port['direction'], name: string, vl: number): Port {
  const [, letter, digits] = /^([zpvqdshb])(0|[1-9]\d?)$/.exec(name.toLowerCase()) ?? [];
  const register = Number(digits);
  if (!(register < (letter === 'p' ? 16 : 32))) {
    throw new SatlaneError(
      'ARGUMENT',
      `${describe(name)} is not a register to stream: use z0 to z31, p0 to p15, or v, d, s, h or b with 0 to 31`,
    );
  }
  if (letter === 'p') return { direction, bank: 'p', register, width: vl / 64 };
  return { direction, bank: 'z', register, width: FIXED_WIDTHS[letter] ?? vl / 8 };
}

const stepsOf = ({ bytes, width }: BoundPort): number => Math.ceil(bytes.length / width);

/** Pieces are loaded and stored in batches, which equals the plain loop only if no store reaches a later load. */
function checkPair(first: BoundPort, second: BoundPort): void {
  const both = `${first.label} and ${second.label}`;
  if (second.direction === 'input') {
    if (first.bank !== second.bank || first.register !== second.register) return;
    throw new SatlaneError('ARGUMENT', `${both} load the same register: give each input its own`);
  }
  const a = first.bytes;
  const b = second.bytes;
  const overlaps =
    a.buffer === b.buffer && a.byteOffset < b.byteOffset + b.length && b.byteOffset < a.byteOffset + a.length;
  if (!overlaps) return;
  if (first.direction === 'output')
    throw new SatlaneError('ARGUMENT', `${both} overlap: give each output its own array`);
  if (a.byteOffset !== b.byteOffset || a.length !== b.length || (first.width !== second.width && stepsOf(first) > 1)) {
    throw new SatlaneError(
      'ARGUMENT',
      `${both} partly overlap: use separate arrays, or the very same array at the same register width`,
    );
  }
}

/** @internal */
export function readStreams(streams: unknown, { vl, buffer }: Backend, heap: Heap): StreamPlan {
  const { inputs = {}, outputs = {} } = checkKeys('the streams', streams, ['inputs', 'outputs']);
  const bind = (direction: Port['direction'], arrays: unknown): BoundPort[] =>
    Object.entries(checkKeys(`${direction}s`, arrays)).map(([name, array]) => {
      const { bank, register, width } = portOf(direction, name, vl);
      const label = `${direction} ${name}`;
      const bytes = bytesOf(label, array);
      if (bytes.buffer === buffer) heap.addressOf(label, array as ArrayBufferView);
      return { direction, bank, register, width, label, bytes };
    });
  const ports = [...bind('input', inputs), ...bind('output', outputs)];
  if (ports.length === 0) throw new SatlaneError('ARGUMENT', 'a stream needs at least one array in inputs or outputs');
  const steps = stepsOf(ports[0]);
  ports.forEach((port, index) => {
    if (stepsOf(port) !== steps) {
      const needs = (each: BoundPort): string =>
        `${each.label} needs ${stepsOf(each)} (${each.bytes.length} bytes, ${each.width} a step)`;
      throw new SatlaneError(
        'ARGUMENT',
        `all arrays must need the same number of steps, but ${needs(ports[0])} and ${needs(port)}`,
      );
    }
    for (const earlier of ports.slice(0, index)) checkPair(earlier, port);
  });
  return { ports, steps };
}
