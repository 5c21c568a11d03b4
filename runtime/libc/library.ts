// The C library of one program: finds a built-in function by its name, and runs it as a function of the host.

import { once } from '../../codegen/caches.js';
import { BUILT_IN_KERNELS, type BuiltInKernel } from '../../codegen/interpreter/abi.js';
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
import { sortingFunctions } from './sorting.js';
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
        sortingFunctions,
      ].flatMap((family) => Object.entries(family())),
    ),
);

const SAME_KERNEL: Readonly<Record<string, BuiltInKernel>> = {
  memcpy: 'memmove',
  __memcpy_chk: '__memmove_chk',
  bcmp: 'memcmp',
  __memcmpeq: 'memcmp',
  strcoll: 'strcmp',
  index: 'strchr',
};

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

  functionNamed(name: string): HostFunction | undefined {
    const builtIn = lookUpCName(builtIns(), name);
    if (!builtIn) return undefined;
    const { call } = this;
    const convention = builtIns().has(name) ? AAPCS64 : APPLE;
    const run = (): bigint | number | undefined => {
      call.convention = convention;
      call.onward = undefined;
      const result = builtIn(call);
      if (typeof result !== 'object') return this.finish(result);
      const waiting = { steps: result, link: call.x[30], callNumber: call.environment.callNumber() };
      call.x[31] -= FRAME_BYTES;
      this.waiting.set(call.unsigned(31), waiting);
      return this.resume();
    };
    const plain = convention === APPLE ? name.slice(1) : name;
    return Object.assign(run, { kernel: BUILT_IN_KERNELS.find((each) => each === (SAME_KERNEL[plain] ?? plain)) });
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
