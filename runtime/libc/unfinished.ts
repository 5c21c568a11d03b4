// What calls have begun and not ended: the locks that they hold, and the work that they have left for `exit`.
// Each is stamped with the number of its call, so that a call which fails can take back just its own.

/** A function of the program that a built-in one calls, and its arguments. It gets X0 back. */
export type Callback = readonly [callee: bigint | number, ...args: (bigint | number)[]];

export interface Destructor {
  readonly slot: number;
  readonly address: bigint;
}

/** A list that shares its tail, so that keeping a copy costs nothing. */
interface ExitHandler {
  readonly callback: Callback;
  readonly callNumber: number;
  readonly earlier: ExitHandler | undefined;
  /** An initialiser finished after this one, and will not register it or any earlier one again. */
  isKept?: boolean;
}

export class Unfinished {
  private handlers: ExitHandler | undefined;
  /** The destructors that `exit` has run, each as the address of its entry in a table. */
  private destructed: readonly number[] = [];
  /** By the address of a lock's count: what that was before the call that last changed it. */
  private readonly locks = new Map<number, { readonly count: number; readonly callNumber: number }>();

  constructor(
    private readonly memory: DataView,
    private readonly callNumber: () => number,
  ) {}

  noteLock(address: number, before: number, after: number): void {
    const earlier = this.locks.get(address);
    if (after <= 0) this.locks.delete(address);
    else if (earlier?.callNumber !== this.callNumber())
      this.locks.set(address, { count: before, callNumber: this.callNumber() });
  }

  addExitHandler(callback: Callback): void {
    this.handlers = { callback, callNumber: this.callNumber(), earlier: this.handlers };
  }

  keepExitHandlers(): void {
    if (this.handlers) this.handlers.isKept = true;
  }

  /** What `exit` runs next: a handler, the newest first, and then each destructor once. */
  takeNext(destructors: readonly Destructor[]): Callback | undefined {
    const { handlers } = this;
    this.handlers = handlers?.earlier;
    if (handlers) return handlers.callback;
    const next = destructors.find(({ slot }) => !this.destructed.includes(slot));
    if (next) this.destructed = [...this.destructed, next.slot];
    return next && [next.address];
  }

  /** Lets go of the locks that a call, and those within it, took. */
  releaseLocks(firstCall: number): void {
    for (const [address, { count, callNumber }] of this.locks) {
      if (callNumber < firstCall) continue;
      this.memory.setUint32(address, Math.min(count, this.memory.getUint32(address, true)), true);
      this.locks.delete(address);
    }
  }

  /** After a call has failed. */
  abandon(firstCall: number): void {
    this.releaseLocks(firstCall);
    while (this.handlers && this.handlers.callNumber >= firstCall && !this.handlers.isKept)
      this.handlers = this.handlers.earlier;
  }

  /** For `inspect`, which undoes a run. Gives what puts the lists back as they are now. */
  checkpoint(): () => void {
    const { handlers, destructed } = this;
    return () => Object.assign(this, { handlers, destructed });
  }
}
