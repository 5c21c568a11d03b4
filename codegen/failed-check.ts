/** What compiled code throws where a bounds check fails. Whoever compiled it knows which accesses that stands for. */
export class FailedCheck {
  constructor(
    readonly number: number,
    /** The address that was checked. */
    readonly base: bigint,
  ) {}
}

export function throwFailedCheck(number: number, base: bigint): never {
  throw new FailedCheck(number, base);
}
