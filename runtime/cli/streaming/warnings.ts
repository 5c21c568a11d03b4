import { SIZE_LETTER } from '../../../codegen/isa/lanes.js';
import type { Instruction } from '../../../codegen/isa/types.js';
import type { Port } from '../../../codegen/lift/block.js';
import { stateNames } from '../../assembly/describe.js';
import type { Machine } from '../../machine/machine.js';

/** What is allowed, but is most likely a slip in a register's name or a missing `--set`. */
export function streamWarnings(
  instructions: readonly Instruction[],
  ports: readonly (Port & { name: string })[],
  cpu: Machine,
): string[] {
  const [read, written] = (['reads', 'writes'] as const).map(
    (role) => new Set(instructions.flatMap((each) => stateNames(each, role))),
  );
  for (const { direction, bank, register } of ports) (direction === 'input' ? written : read).add(bank + register);
  const unused = ports
    .filter(({ direction, bank, register }) => !(direction === 'input' ? read : written).has(bank + register))
    .map(
      ({ direction, name }) => `the code never ${direction === 'input' ? 'reads' : 'writes'} the ${direction} ${name}`,
    );
  const idle = instructions
    .filter(({ form, g }) => form.operands.some(({ kind }) => kind === 'governing') && !written.has(`p${g}`))
    .filter(({ form, g }) => !cpu.p[g].getLanes(form.bits).includes(true))
    .map(
      ({ form, g }) =>
        `p${g} is all false, so what it governs does nothing: add --set p${g}.${SIZE_LETTER[form.bits]}=1`,
    );
  return [...unused, ...new Set(idle)];
}
