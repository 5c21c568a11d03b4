// The C library of one program: finds a built-in function by its name, and runs it as a function of the host.

import { once } from '../../codegen/caches.js';
import type { BulkOperation } from '../backends/backend.js';
import { lookUpCName } from '../link/missing.js';
import type { HostFunction } from '../link/stubs.js';
import { AAPCS64, APPLE } from '../support/conventions.js';
import { allocationFunctions } from './allocation.js';
import { CCall, stop, type BuiltIn, type Environment, type Returned } from './call.js';
import { characterFunctions } from './characters.js';
import { controlFunctions } from './control.js';
import { errorFunctions } from './errors.js';
import { numberFunctions } from './numbers.js';
import { outputFunctions } from './output.js';
import { randomFunctions } from './random.js';
import { scanFunctions } from './scan.js';
import { stringFunctions } from './strings.js';
import { systemFunctions } from './system.js';
import { threadFunctions } from './threads.js';
import type { Callback } from './unfinished.js';

const builtIns = once(
  (): ReadonlyMap<string, BuiltIn> =>
    new Map(
      [
        allocationFunctions,
        stringFunctions,
        characterFunctions,
        numberFunctions,
        outputFunctions,
        controlFunctions,
        systemFunctions,
        threadFunctions,
        errorFunctions,
        randomFunctions,
        scanFunctions,
      ].flatMap((family) => Object.entries(family())),
    ),
);

/** The interpreter does these itself, so that they never leave Wasm. */
function bulkOperationOf(name: string): BulkOperation | undefined {
  const [, lead, verb] = /^_?(__)?mem(cpy|move|set)(?:_chk)?$/.exec(name) ?? [];
  return verb ? { kind: verb === 'set' ? 'fill' : 'copy', isFortified: lead !== undefined } : undefined;
}

/** A built-in function that waits for a function of the program to return. */
interface Waiting {
  readonly steps: Generator<Callback, Returned, bigint>;
  readonly link: bigint;
  readonly callNumber: number;
}

const FRAME_BYTES = 16n;

export class CLibrary {
  readonly call: CCall;
  /** By the stack pointer of the callback, so that one which a `longjmp` has left is never taken up. */
  private readonly waiting = new Map<bigint, Waiting>();
  private readonly resumeAddress: () => number;

  constructor(environment: Environment) {
    this.call = new CCall(environment);
    this.resumeAddress = once(() => environment.stubFor('the C library', () => this.resume()));
  }

  functionNamed(name: string): HostFunction | undefined {
    const builtIn = lookUpCName(builtIns(), name);
    if (!builtIn) return undefined;
    const { call } = this;
    const convention = builtIns().has(name) ? AAPCS64 : APPLE;
    const run = (): bigint | undefined => {
      call.convention = convention;
      call.onward = undefined;
      const result = builtIn(call);
      return typeof result === 'object'
        ? this.advance({ steps: result, link: call.x[30], callNumber: call.environment.callNumber() })
        : this.finish(result);
    };
    return Object.assign(run, { bulk: bulkOperationOf(name) });
  }

  /** After a call has failed. Those within it have higher numbers. */
  abandon(callNumber: number): void {
    this.call.unfinished.abandon(callNumber);
    for (const [stackPointer, each] of this.waiting)
      if (each.callNumber >= callNumber) this.waiting.delete(stackPointer);
  }

  /** A negative `int` is extended too, since a caller with no declaration reads all of X0. */
  private finish(result: Returned): bigint | undefined {
    if (result !== undefined) this.call.x[0] = BigInt(result);
    return this.call.onward;
  }

  private advance(waiting: Waiting): bigint {
    const { x } = this.call;
    const next = waiting.steps.next(x[0]);
    if (next.done) return this.finish(next.value) ?? (x[30] = waiting.link);
    const [callee, ...args] = next.value;
    x.set(args);
    x[30] = BigInt(this.resumeAddress());
    this.waiting.set((x[31] -= FRAME_BYTES), waiting);
    return callee;
  }

  private resume(): bigint {
    const { x } = this.call;
    const waiting =
      this.waiting.get(x[31]) ?? stop('a function returns to the C library with its stack pointer changed');
    this.waiting.delete(x[31]);
    x[31] += FRAME_BYTES;
    this.call.onward = undefined;
    return this.advance(waiting);
  }
}
