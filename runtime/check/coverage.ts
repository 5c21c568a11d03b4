// What a check has looked at, and so all that finding nothing says.

import type { Instruction } from '../../codegen/isa/types.js';
import { changesMode } from '../../codegen/isa/uses.js';
import { frameAt } from '../inspection/locals/events.js';
import { printable } from '../errors/arguments.js';
import { neverRan } from './listing.js';
import type { CallOutcome } from './trial.js';

const MOST_NAMED = 3;

/** Whether local arrays were checked at all, and a sentence on the functions where they were not. */
function localsChecked({ callee }: CallOutcome, ran: ReadonlySet<number>): [isChecked: boolean, note: string] {
  const { code } = callee.process;
  const own = [...ran].filter(
    (address) => !code.linker.image.sectionAt(address)?.file?.isBuiltIn && !code.isTrampoline(address),
  );
  const bare = own.filter((address) => !frameAt(code, address));
  if (bare.length === own.length) return [false, 'Locals were not checked, for want of DWARF.'];
  const names = [...new Set(bare.map((address) => printable(code.locate(address).symbol)))];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const listed = names.slice(0, MOST_NAMED).join(', ') + more;
  return [true, listed && `Locals were not checked in ${listed}, for want of DWARF.`];
}

/** `ran` has the instructions of this call, and of any others like it. */
export function checksMade(run: CallOutcome, ran: ReadonlySet<number>): string {
  const { callee, inspected } = run;
  const [hasLocals, localsNote] = localsChecked(run, ran);
  const checks = [
    'bounds',
    hasLocals && 'local arrays',
    'read-only memory',
    'the stack pointer',
    'saved registers',
    [...ran].some((address) => changesMode((callee.process.code.instructionAt(address) as Instruction).form)) &&
      "SME's modes",
    inspected?.hasTriedJunk &&
      `unset values${callee.declaration ? '' : ' (but not the upper bits of arguments, for want of a declaration)'}`,
  ];
  const listing = callee.process.code.listing(callee.entry);
  const unrun = listing.filter(({ text }, index) =>
    neverRan({ text, runs: Number(ran.has(callee.entry + 4 * index)) }),
  );
  return [
    `Checked on these arguments: ${checks.filter(Boolean).join(', ')}.`,
    localsNote,
    unrun.length > 0 && `${unrun.length} of the function's ${listing.length} instructions never ran.`,
  ]
    .filter(Boolean)
    .join(' ');
}
