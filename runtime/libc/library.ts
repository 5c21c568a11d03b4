// The C library of one program, which runs a built-in function as a function of the host.

import { once } from '../../codegen/caches.js';
import type { HostFunction } from '../link/stubs.js';
import type { CallingConvention } from '../support/conventions.js';
import { CCall, stop, type BuiltIn, type Environment, type Returned } from './call.js';
import type { Callback } from './unfinished.js';

/** A built-in function that waits for a function of the program to return. */
interface Waiting {
  readonly steps: Generator<Callback, Returned, void>;
  readonly link: bigint;
  readonly callNumber: number;
}

const FRAME_BYTES = 16n;

export class CLibrary {
  readonly call: CCall;
  /** By the stack pointer of the callback, so that one which a `longjmp` has left is never taken up. */
  private readonly waiting = new Map<number, Waiting>();
  private readonly resumeAddress: () => number;

  constructor(environment: Environment) {
    this.call = new CCall(environment);
    this.resumeAddress = once(() => environment.stubFor('the C library', () => this.resume()));
  }

  hostFunction(builtIn: BuiltIn, convention: CallingConvention): HostFunction {
    const { call } = this;
    return () => {
      call.convention = convention;
      call.onward = undefined;
      const result = builtIn(call);
      if (typeof result !== 'object') return this.finish(result);
      const waiting = { steps: result, link: call.x[30], callNumber: call.environment.callNumber() };
      call.x[31] -= FRAME_BYTES;
      this.waiting.set(call.unsigned(31), waiting);
      return this.resume();
    };
  }

  /** After a call has failed. Those within it have higher numbers. */
  abandon(callNumber: number): void {
    this.call.unfinished.abandon(callNumber);
    for (const [stackPointer, each] of this.waiting)
      if (each.callNumber >= callNumber) this.waiting.delete(stackPointer);
  }

  private finish(result: Returned): bigint | undefined {
    if (result !== undefined) this.call.setRegister(0, typeof result === 'boolean' ? Number(result) : result);
    return this.call.onward;
  }

  /** Runs the function that waits at the stack pointer up to its next callback, or its end. */
  private resume(): bigint | number {
    const { call } = this;
    const stackPointer = call.unsigned(31);
    const waiting =
      this.waiting.get(stackPointer) ?? stop('a function returns to the C library with its stack pointer changed');
    call.onward = undefined;
    const { done, value } = waiting.steps.next();
    if (done) {
      this.waiting.delete(stackPointer);
      call.x[31] += FRAME_BYTES;
      return this.finish(value) ?? (call.x[30] = waiting.link);
    }
    for (let index = 1; index < value.length; index++) call.setRegister(index - 1, value[index]);
    call.setRegister(30, this.resumeAddress());
    return value[0];
  }
}
