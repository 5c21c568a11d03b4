/** What a machine's compiled code throws where a bounds check fails. Slower code then finds out what faults. */
export class FailedCheck {}

export function throwFailedCheck(): never {
  throw new FailedCheck();
}
