import { HEAP_ADDRESS, STAGING_ADDRESS } from '../../codegen/layout.js';
import type { Backend, Compiled, Stepper } from '../backends/backend.js';
import type { StreamPlan } from './ports.js';
import { plainStepper } from './stepper.js';

const CACHE_LINE = 64;
/** The bytes of the widest port in one batch: enough to hide the cost of a call, and few enough to stay in cache. */
const BATCH_BYTES = 32 * 1024;

/** Runs a checked stream of at least one step in constant extra memory. */
export function runStream({ ports, steps }: StreamPlan, compiled: Compiled, backend: Backend): void {
  const memory = new Uint8Array(backend.buffer);
  const plain = plainStepper(ports, compiled, backend);
  const fast = (steps > 1 && compiled.stepper?.(ports)) || plain;
  const share = Math.floor((HEAP_ADDRESS - STAGING_ADDRESS) / ports.length / CACHE_LINE) * CACHE_LINE;
  const batchSteps = Math.floor(Math.min(share, BATCH_BYTES) / Math.max(...ports.map(({ width }) => width)));

  const runBatch = (stepper: Stepper, first: number, count: number, isLast: boolean): void => {
    const addresses = ports.map(({ direction, bytes, width }, place) => {
      if (!isLast && bytes.buffer === memory.buffer) return bytes.byteOffset + first * width;
      const staged = STAGING_ADDRESS + place * share;
      if (isLast) memory.fill(0, staged, staged + width);
      if (direction === 'input') memory.set(bytes.subarray(first * width, (first + count) * width), staged);
      return staged;
    });
    stepper(addresses, count);
    ports.forEach(({ direction, bytes, width }, place) => {
      const address = addresses[place];
      if (direction === 'input' || address >= HEAP_ADDRESS) return;
      const length = Math.min(count * width, bytes.length - first * width);
      bytes.set(memory.subarray(address, address + length), first * width);
    });
  };

  for (let first = 0; first < steps - 1; first += batchSteps) {
    runBatch(fast, first, Math.min(batchSteps, steps - 1 - first), false);
  }
  // The last step may need padding, and must leave streamed predicates in their registers.
  runBatch(plain, steps - 1, 1, true);
}
