import type { Port } from '../../codegen/lift/block.js';
import { pAddress, zAddress } from '../../codegen/register-file.js';
import type { Backend, Compiled, Stepper } from '../backends/backend.js';

/** The plain loop: load, run once, store. Where a step faults, `onFault` hears how many came before it. */
export function plainStepper(
  ports: readonly Port[],
  compiled: Compiled,
  { buffer, vl }: Backend,
  onFault: (done: number) => void,
): Stepper {
  const bytes = new Uint8Array(buffer);
  const words = new Int32Array(buffer);
  // Pieces are too short for copyWithin and fill to repay their calls.
  const copy = (to: number, from: number, length: number): void => {
    if ((to | from | length) & 3) for (let at = 0; at < length; at++) bytes[to + at] = bytes[from + at];
    else for (let at = 0; at < length >> 2; at++) words[(to >> 2) + at] = words[(from >> 2) + at];
  };
  const moves = ports.map(({ direction, bank, register, width }, index) => ({
    direction,
    index,
    width,
    home: bank === 'z' ? zAddress(register) : pAddress(register),
    zeroed: bank === 'z' && width < vl / 8 ? vl / 8 : 0,
  }));
  const loads = moves.filter(({ direction }) => direction === 'input');
  const stores = moves.filter(({ direction }) => direction === 'output');
  return (addresses, steps) => {
    for (let step = 0; step < steps; step++) {
      for (const { index, width, home, zeroed } of loads) {
        for (let at = 0; at < zeroed >> 2; at++) words[(home >> 2) + at] = 0;
        copy(home, addresses[index] + step * width, width);
      }
      try {
        compiled.run(1);
      } catch (error) {
        onFault(step);
        throw error;
      }
      for (const { index, width, home } of stores) copy(addresses[index] + step * width, home, width);
    }
  };
}
