import { GUEST_ADDRESS, STAGING_ADDRESS, stagingEnd } from '../../codegen/memory-map.js';
import { REGISTER_BYTES } from '../../codegen/register-file.js';
import type { Backend, Compiled, Stepper } from '../backends/backend.js';
import { LARGEST_BATCH, runSizedBatch } from './batch-size.js';
import type { BoundPort, StreamPlan } from './ports.js';
import { plainStepper } from './stepper.js';

const CACHE_LINE = 64;
/** The most bytes of one array in a batch: enough to hide the cost of a call, and few enough to stay in cache. */
const BATCH_BYTES = 256 * 1024;

/** A staging slot for each port. An output takes over the slot of an input of its width, which is still in cache. */
function stagingSlots(ports: readonly BoundPort[]): number[] {
  const unclaimed: { width: number; slot: number }[] = [];
  let count = 0;
  return ports.map(({ direction, bank, width }) => {
    const reusable = direction === 'output' && bank === 'z' ? unclaimed.findIndex((each) => each.width === width) : -1;
    if (reusable >= 0) return unclaimed.splice(reusable, 1)[0].slot;
    if (direction === 'input' && bank === 'z') unclaimed.push({ width, slot: count });
    return count++;
  });
}

/** Segments may go through a batch one after another, and the first could overwrite the predicate bits of the next. */
const isOverwrittenEarly = ({ bank, direction, bytes }: BoundPort, ports: readonly BoundPort[]): boolean =>
  bank === 'p' &&
  direction === 'input' &&
  ports.some(
    (other) =>
      other.direction === 'output' &&
      other.bytes.buffer === bytes.buffer &&
      other.bytes.byteOffset === bytes.byteOffset,
  );

/** Each segment goes through a batch on its own, so one should stay in the nearest cache. */
const DIRECT_BATCH_BYTES = 16 * 1024;

/** Runs some of the first `steps` on the arrays themselves, where the backend can, and returns how many. */
function runDirectly(ports: readonly BoundPort[], steps: number, compiled: Compiled): number {
  const loop = steps > 0 && !ports.some((port) => isOverwrittenEarly(port, ports)) && compiled.direct?.(ports);
  const batchSteps = Math.floor(DIRECT_BATCH_BYTES / Math.max(...ports.map(({ width }) => width)));
  let done = 0;
  while (loop && done < steps) {
    const count = Math.min(batchSteps, steps - done);
    if (
      !loop.run(
        ports.map(({ bytes, width }) => bytes.subarray(done * width, (done + count) * width)),
        count,
      )
    )
      break;
    done += count;
  }
  return done;
}

/** Runs the first `steps` of a long stream over ordinary arrays in the backend's larger memory, and returns how many. */
function runStaged(ports: readonly BoundPort[], steps: number, compiled: Compiled, { buffer }: Backend): number {
  const widest = Math.max(...ports.map(({ width }) => width));
  const isLong = steps * widest >= LARGEST_BATCH && ports.every(({ bytes }) => bytes.buffer !== buffer);
  const stager = isLong && compiled.stager?.(ports);
  if (!stager) return 0;
  const memory = new Uint8Array(stager.buffer);
  const registers = new Uint8Array(buffer, 0, REGISTER_BYTES);
  const slots = stagingSlots(ports);
  const slotBytes = Math.floor((memory.length - STAGING_ADDRESS) / (Math.max(...slots) + 1) / CACHE_LINE) * CACHE_LINE;
  const addresses = slots.map((slot) => STAGING_ADDRESS + slot * slotBytes);
  memory.set(registers);
  for (let first = 0; first < steps;) {
    runSizedBatch((batchBytes) => {
      const count = Math.min(Math.floor(Math.min(batchBytes, slotBytes) / widest), steps - first);
      ports.forEach(({ direction, bytes, width }, index) => {
        if (direction === 'input') memory.set(bytes.subarray(first * width, (first + count) * width), addresses[index]);
      });
      stager.step(addresses, count);
      ports.forEach(({ direction, bytes, width }, index) => {
        if (direction === 'output')
          bytes.set(memory.subarray(addresses[index], addresses[index] + count * width), first * width);
      });
      first += count;
      return count * widest;
    });
  }
  registers.set(memory.subarray(0, REGISTER_BYTES));
  return steps;
}

/** Runs a checked stream of at least one step in constant extra memory. */
export function runStream({ ports, steps }: StreamPlan, compiled: Compiled, backend: Backend): void {
  const memory = new Uint8Array(backend.buffer);
  let copyOut: (count: number) => void;
  const plain = plainStepper(ports, compiled, backend, (count) => copyOut(count));
  const done = runDirectly(ports, steps - 1, compiled) || runStaged(ports, steps - 1, compiled, backend);
  const fast = (done < steps - 1 && compiled.stepper?.(ports)) || plain;
  const slots = stagingSlots(ports);
  const slotBytes =
    Math.floor((stagingEnd(backend.svl) - STAGING_ADDRESS) / (Math.max(...slots) + 1) / CACHE_LINE) * CACHE_LINE;
  const isInHeap = ports.map((port) => port.bytes.buffer === memory.buffer && !isOverwrittenEarly(port, ports));
  const batchBytes = isInHeap.includes(false) ? slotBytes : BATCH_BYTES;
  const batchSteps = Math.floor(batchBytes / Math.max(...ports.map(({ width }) => width)));

  const runBatch = (stepper: Stepper, first: number, count: number, isLast: boolean): void => {
    const addresses = ports.map(({ direction, bytes, width }, index) => {
      if (!isLast && isInHeap[index]) return bytes.byteOffset + first * width;
      const staged = STAGING_ADDRESS + slots[index] * slotBytes;
      if (direction === 'output') return staged;
      if (isLast) memory.fill(0, staged, staged + width);
      memory.set(bytes.subarray(first * width, (first + count) * width), staged);
      return staged;
    });
    copyOut = (finished) =>
      ports.forEach(({ direction, bytes, width }, index) => {
        const address = addresses[index];
        if (direction === 'input' || address >= GUEST_ADDRESS) return;
        const length = Math.min(finished * width, bytes.length - first * width);
        bytes.set(memory.subarray(address, address + length), first * width);
      });
    stepper(addresses, count);
    copyOut(count);
  };

  for (let first = done; first < steps - 1; first += batchSteps) {
    runBatch(fast, first, Math.min(batchSteps, steps - 1 - first), false);
  }
  // The last step may need padding, and writes the registers that the fused loop left out.
  runBatch(plain, steps - 1, 1, true);
}
