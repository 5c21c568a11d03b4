import type { Form, Instruction } from '../../codegen/isa/types.js';
import { executeAtomic } from './atomics.js';
import { CONTROL } from './control.js';
import { executeFloat } from './float/execute.js';
import { executeGeneral } from './general.js';
import { executeLanes, type Outcome } from './lanes.js';
import { MOVES } from './moves.js';
import { PREDICATE_RESULTS } from './predicates.js';
import { executeRare } from './rare/index.js';
import { reachRareTransfer } from './rare/transfers.js';
import { SATURATING } from './saturating.js';
import type { Execution, ReferenceState } from './state.js';
import { executeSveTransfer, reachSveTransfer } from './sve-transfers.js';
import { SVE } from './sve.js';
import { executeTransfer, reachTransfer } from './transfers.js';
import type { Semantics } from './vocabulary.js';
import { WRAPPING } from './wrapping.js';

export type { Outcome };

function semanticsOf({ mnemonic, isa, operands: [first] }: Form): Semantics {
  const isPredicate = first.kind === 'register' && first.bank === 'p';
  return (
    (isPredicate && PREDICATE_RESULTS[mnemonic]) ||
    (isa === 'sve' && SVE[mnemonic]) ||
    SATURATING[mnemonic] ||
    WRAPPING[mnemonic] ||
    MOVES[mnemonic]
  );
}

export const NO_LANES: Outcome = { saturated: [], inactive: [], computed: 0 };

/** Asks for the memory that a plain load or store reaches, and does nothing else. Of a contiguous vector, the ends count. */
export function announceAccesses(instruction: Instruction, state: ReferenceState): void {
  const { isRare, isa } = instruction.form;
  (isRare ? reachRareTransfer : isa === 'sve' ? reachSveTransfer : reachTransfer)({ instruction, state, address: 0n });
}

/** Executes an instruction that lies at an address. A branch says where to go next. */
export function execute(
  instruction: Instruction,
  state: ReferenceState,
  address = 0n,
): Outcome & { readonly next?: bigint } {
  const step: Execution = { instruction, state, address };
  // The row only says in which table to look. What the instruction does there goes by its mnemonic.
  const { mnemonic, isa, operation } = instruction.form;
  if (mnemonic in CONTROL) return { saturated: [], inactive: [], computed: 0, next: CONTROL[mnemonic](step) };
  if (instruction.form.isRare) return executeRare(step, execute) ?? NO_LANES;
  if (operation.float) return executeFloat(step) ?? NO_LANES;
  if (operation.isAtomic) executeAtomic(step);
  else if (operation.access) (isa === 'sve' ? executeSveTransfer : executeTransfer)(step);
  else if (isa === 'general') executeGeneral(step);
  else return executeLanes(step, semanticsOf(instruction.form));
  return NO_LANES;
}
