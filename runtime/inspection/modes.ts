// What SME's calling convention asks of a call.

import type { Instruction } from '../../codegen/isa/types.js';
import { changesMode, usesMatrix } from '../../codegen/isa/uses.js';
import { MODE_BITS, STREAMING, TPIDR2_ADDRESS, ZA_ON } from '../../codegen/register-file.js';
import { modeOf } from '../memory/modes.js';
import type { Findings } from './findings.js';

/** Each instruction that a call has run, after its address. The changes of mode are in the order of their first runs. */
export type Ran = readonly (readonly [number, Instruction])[];

export interface Modes {
  readonly mode: number;
  /** TPIDR2_EL0 is set: a caller has left its tiles in ZA, for whoever needs that to save them. */
  readonly isSaveAsked: boolean;
}

export const modesIn = (words: Int32Array): Modes => ({
  mode: modeOf(words),
  isSaveAsked: (words[TPIDR2_ADDRESS / 4] | words[TPIDR2_ADDRESS / 4 + 1]) !== 0,
});

/** Whether an instruction may change one of the two switches. */
export const switches = ({ form }: Instruction, which: number): boolean =>
  changesMode(form) && ((form.operation.switches ?? MODE_BITS) & which) !== 0;

export function judgeModes(entry: number, findings: Findings, ran: Ran, before: Modes, after: Modes): void {
  const note = (isCause: (instruction: Instruction) => boolean, text: string): void =>
    findings.note(ran.findLast(([, each]) => isCause(each))?.[0] ?? entry, {
      kind: 'mode',
      severity: 'error',
      text,
      sort: text,
    });
  const judge = (which: number, [turnsOff, turnsOn]: readonly string[]): void => {
    const isOn = (after.mode & which) !== 0;
    if ((before.mode ^ after.mode) & which)
      note((each) => switches(each, which) && each.form.operation.isOn !== !isOn, isOn ? turnsOn : turnsOff);
  };
  judge(STREAMING, [
    'leaves streaming mode, and the call returns outside it: its caller expects the mode that it had',
    'enters streaming mode, and the call returns in it: leave it with `smstop` first',
  ]);
  if (!before.isSaveAsked)
    judge(ZA_ON, [
      'turns ZA off, and the call returns so: its caller had ZA in use',
      'turns ZA on, and the call returns so: turn it off with `smstop` first',
    ]);
  if (after.isSaveAsked && !before.isSaveAsked)
    note(
      ({ form }) => form.operation.kind === 'writeTpidr2',
      'writes tpidr2_el0, and the call returns with that still set',
    );
}

/**
 * Whether a call that began with ZA off takes it for zero after SMSTART. A caller may leave ZA on, with tiles to be
 * saved, and SMSTART then zeroes nothing. Code that looks at TPIDR2_EL0, or turns ZA off first, has allowed for that.
 */
export function trustsZaToBeOff(ran: Ran): boolean {
  const firstSwitch = ran.find(([, each]) => switches(each, ZA_ON))?.[1];
  return (
    firstSwitch !== undefined &&
    firstSwitch.form.operation.isOn !== false &&
    ran.some(([, { form }]) => usesMatrix(form)) &&
    !ran.some(([, { form }]) => form.operation.kind === 'readTpidr2')
  );
}
