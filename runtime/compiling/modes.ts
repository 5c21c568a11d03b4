// The source of a module's changes of mode, from runtime/standalone/modes.ts.

import { modeAfter } from '../../codegen/isa/modes.js';
import { changesMode, isOfSme } from '../../codegen/isa/uses.js';
import type { Reachable } from '../../codegen/lift/ahead/reachable.js';
import { ALWAYS_ZERO, MODE_BITS } from '../../codegen/register-file.js';
import { locationName } from '../calls/code.js';
import type { Process } from '../calls/process.js';
import { trapReason } from '../decode/modes.js';
import type { ModeStop } from '../standalone/modes.js';
import { literal } from './literals.js';

export interface ModesSource {
  /** Undefined where the code has nothing to do with SME. */
  readonly setUp: string | undefined;
  /** Of the instructions that trap in every mode in which they are reached. */
  readonly warnings: readonly string[];
}

export function modesSource(
  { code, backend }: Process,
  program: Reachable,
  modes: ReadonlyMap<number, Reachable>,
): ModesSource {
  const stops = new Map<number, ModeStop>();
  for (const [mode, own] of modes) {
    for (const address of own.stops) {
      const instruction = program.instructions.get(address);
      if (!instruction) continue;
      const { form, n } = instruction;
      stops.set(
        address + mode,
        changesMode(form)
          ? (modeAfter(form, mode) ?? { register: n === 31 ? ALWAYS_ZERO : n })
          : `it ${trapReason(instruction, mode, code.architecture)}`,
      );
    }
  }
  const warnings = [...stops].flatMap(([location, stop]) => {
    const address = location & ~MODE_BITS;
    const canRun = [...modes.values()].some(({ instructions }) => instructions.has(address));
    return typeof stop === 'string' && !canRun ? `at ${locationName(code.locate(address))}: ${stop}` : [];
  });
  const isNeeded = stops.size > 0 || [...program.instructions.values()].some(({ form }) => isOfSme(form));
  return {
    setUp: isNeeded
      ? `withModes(core, ${backend.vl}, ${backend.svl}, ${literal(Object.fromEntries(stops))})`
      : undefined,
    warnings: [...new Set(warnings)],
  };
}
