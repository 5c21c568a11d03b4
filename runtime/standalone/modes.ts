// SME's modes in a module that stands alone. Its code stops where the mode changes, and is entered again in the new one.

import { MODE_BITS, TPIDR2_ADDRESS, xAddress } from '../../codegen/register-file.js';
import { modeOf, setLengths, setMode } from '../memory/modes.js';
import type { Core } from './instance.js';

/** What happens at an address plus a mode: a change to a mode, or to the one in a register, or else why that traps. */
export type ModeStop = number | { readonly register: number } | string;

export function withModes(core: Core, vl: number, svl: number, stops: Readonly<Record<number, ModeStop>>): void {
  const { words, run, leave } = core;
  setLengths(words, vl, svl);
  core.leave = (target, source) => {
    const address = Number(target);
    const stop = address % 4 === 0 ? stops[address + modeOf(words)] : undefined;
    if (stop === undefined) return leave(target, source);
    if (typeof stop === 'string') throw core.errorAt(address, 'TRAPPED', stop);
    setMode(words, typeof stop === 'number' ? stop : words[xAddress(stop.register) / 4] & MODE_BITS);
    return address + 4;
  };
  core.run = (entry, stackPointer) => {
    const mode = modeOf(words);
    try {
      run(entry, stackPointer);
    } catch (error) {
      setMode(words, mode);
      words.fill(0, TPIDR2_ADDRESS / 4, TPIDR2_ADDRESS / 4 + 2);
      throw error;
    }
  };
}
