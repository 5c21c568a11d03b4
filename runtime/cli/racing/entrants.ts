// Which machines are worth racing: no two with the same code.

import { clampsOf } from '../../../codegen/isa/clamps.js';
import { instructionOf } from '../../../codegen/isa/decoder.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import { kernelSource } from '../../../codegen/js/kernel.js';
import { fusedStrategy, STRATEGIES } from '../../../codegen/js/strategies/index.js';
import type { Strategy } from '../../../codegen/js/strategy.js';
import { Machine } from '../../machine/machine.js';
import type { CommandOptions } from '../machine-flags.js';

export interface Lineup {
  readonly machines: readonly { readonly name: string; readonly options: CommandOptions }[];
  /** For each strategy that is left out, the entrant whose code it would repeat. */
  readonly sameAs: Readonly<Record<string, string>>;
}

/** In a stream the default follows its data, so no strategy that covers an instruction is the same as that. */
export function lineupFor(instructions: readonly Instruction[], isStream: boolean): Lineup {
  const clamped = instructions.flatMap((each) =>
    clampsOf(each.form).map((form) => (form === each.form ? each : (instructionOf(form, form.value) as Instruction))),
  );
  const codeWith = (wanted?: Strategy): string =>
    clamped
      .map((instruction) =>
        isStream && !wanted?.covers(instruction.form)
          ? ''
          : kernelSource({ instruction, vl: 128 }, fusedStrategy(instruction.form, wanted)).lines.join(),
      )
      .join();
  const names = new Map([[codeWith(), 'js']]);
  const machines: Lineup['machines'][number][] = [{ name: 'js', options: { backend: 'js' } }];
  const sameAs: Record<string, string> = {};
  for (const strategy of STRATEGIES) {
    const code = codeWith(strategy);
    const original = names.get(code);
    if (original) sameAs[strategy.name] = original;
    else machines.push({ name: `js ${strategy.name}`, options: { strategy: strategy.name } });
    names.set(code, original ?? `js ${strategy.name}`);
  }
  if (new Machine().backend === 'wasm') machines.push({ name: 'wasm', options: { backend: 'wasm' } });
  return { machines, sameAs };
}
