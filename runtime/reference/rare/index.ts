// Runs an instruction of the ciphers, SVE2.1, SME or SME2.
import type { Instruction } from '../../../codegen/isa/types.js';
import { countTo } from '../../support/lists.js';
import type { Outcome } from '../lanes.js';
import type { Execution, ReferenceState } from '../state.js';
import { CIPHERS } from './ciphers.js';
import { COUNTERS } from './counters.js';
import { executeMatrix, matrixIn } from './matrix.js';
import { operandIn } from './operands.js';
import { executeRareTransfer } from './transfers.js';
import { VECTORS } from './vectors.js';

type Execute = (instruction: Instruction, state: ReferenceState) => Outcome;

/** The mnemonic's instruction on one vector, for each member of a group. All read the registers as they were before. */
function byMember(step: Execution, executeOne: Execute): Outcome {
  const { instruction, state } = step;
  const operands = instruction.form.operands.map((each) => ({ ...each, count: undefined }));
  const form = { ...instruction.form, operands, isRare: false };
  const before = countTo(32).map((number) => state.z(number).slice());
  const outcomes = countTo(operandIn(step, 'd').count as number).map((member) => {
    const [d, n, m] = (['d', 'n', 'm'] as const).map(
      (field) => instruction[field] + (operandIn(step, field)?.count ? member : 0),
    );
    const z = (number: number): Uint8Array => (number === d ? state.z(d) : before[number]);
    return executeOne({ ...instruction, form, d, n, m }, Object.create(state, { z: { value: z } }) as ReferenceState);
  });
  const saturated = outcomes.flatMap((each, member) => each.saturated.map((lane) => lane + member * each.computed));
  return { saturated, inactive: [], computed: outcomes.length * outcomes[0].computed };
}

export function executeRare(step: Execution, executeOne: Execute): Outcome | void {
  const { mnemonic, operation } = step.instruction.form;
  if (operation.access) return executeRareTransfer(step);
  if (matrixIn(step)) return executeMatrix(step);
  const whole = CIPHERS[mnemonic] ?? COUNTERS[mnemonic] ?? VECTORS[mnemonic];
  return whole ? whole(step) : byMember(step, executeOne);
}
