// Runs a call to its end: gives the executor fuel, runs host functions, and explains whatever else stops it.
import {
  CODE_ADDRESS_BITS,
  FAR_AWAY,
  FUEL_ADDRESS,
  GUEST_ADDRESS,
  JUMP_SOURCE_ADDRESS,
  JUMP_TARGET_ADDRESS,
  RETURN_ADDRESS,
  STACK_ADDRESS,
  STUBS_END,
} from '../../codegen/memory-map.js';
import { xAddress } from '../../codegen/register-file.js';
import type { Executor, Guest } from '../backends/backend.js';
import { AccessFault } from '../backends/faults.js';
import { addressToGoOn } from '../backends/stepping.js';
import { FEATURES } from '../decode/executable.js';
import { trapReason } from '../decode/modes.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { codeOfMissing } from '../link/missing.js';
import type { HostFunction } from '../link/stubs.js';
import { modeOf } from '../memory/modes.js';
import type { ProgramCode } from './code.js';
import { causeOfFault } from './stops.js';

/** The most that fits the fuel's word, and that every engine holds as a small integer. */
const MOST_FUEL = 2 ** 30 - 1;
const FUEL = FUEL_ADDRESS / 4;
const LINK = xAddress(30) / 4;
const PLAIN_ADDRESS_BITS = Number(CODE_ADDRESS_BITS);

export class Runner {
  readonly guest: Guest;
  private readonly words: Int32Array;
  private readonly view: DataView;
  readonly firstFuel: number;

  constructor(
    private readonly code: ProgramCode,
    private readonly x: BigUint64Array,
    private readonly maxSteps: number,
  ) {
    this.words = new Int32Array(x.buffer, 0, GUEST_ADDRESS / 4);
    this.view = new DataView(x.buffer);
    this.firstFuel = Math.min(maxSteps, MOST_FUEL);
    this.guest = {
      mode: 0,
      isLegal: code.isLegal,
      instructionAt: (address) => code.instructionAt(address),
      wordsFrom: (address, most) => code.wordsFrom(address, most),
      hasEveryFeature: FEATURES.every((feature) => code.architecture.features.includes(feature)),
      returnAddress: RETURN_ADDRESS,
      callHost: (address) => {
        const run = this.hostFunctionAt(address);
        return run && this.callHost(address, run);
      },
      builtInKernelAt: (address) => this.hostFunctionAt(address)?.kernel,
    };
  }

  /** Returns how many instructions ran. */
  run(execute: Executor, entry: number): number {
    try {
      this.words[FUEL] = this.firstFuel;
      return this.finish(execute, execute(entry));
    } catch (error) {
      throw this.explained(error);
    }
  }

  /** Goes on with a call that has used some of its first fuel, and has stopped at an address. */
  finish(execute: Executor, stop: number): number {
    const { words } = this;
    let steps = this.firstFuel - words[FUEL];
    for (let next = stop; next !== RETURN_ADDRESS;) {
      next = this.nextInstruction(next, steps);
      if (next === RETURN_ADDRESS) break;
      const fuel = (words[FUEL] = Math.min(this.maxSteps - steps, MOST_FUEL));
      next = execute(next);
      steps += fuel - words[FUEL];
    }
    return steps;
  }

  /** What an executor threw, as the user should see it. */
  explained(error: unknown): unknown {
    return error instanceof AccessFault ? this.explain(error, error.location, 'it') : error;
  }

  /** Runs host functions until the call returns or comes to an instruction, which `maxSteps` must allow. */
  private nextInstruction(address: number, steps: number): number {
    let next = address;
    while (next !== RETURN_ADDRESS && !this.code.instructionAt(next)) next = this.leaveCode(next);
    const instruction = next === RETURN_ADDRESS ? undefined : this.code.instructionAt(next);
    const trap = instruction && trapReason(instruction, modeOf(this.words), this.code.architecture);
    if (trap) throw this.code.errorAt(next, 'TRAPPED', `it ${trap}`);
    if (instruction && steps > this.maxSteps)
      throw this.code.errorAt(
        next,
        'LIMIT',
        `the call has run more than the ${this.maxSteps} instructions of maxSteps`,
      );
    return next;
  }

  private hostFunctionAt(address: number): HostFunction | undefined {
    return (address & 15) === 0 && address < STUBS_END ? this.code.linker.stubAt(address)?.run : undefined;
  }

  /** Throws the reason why no instruction can run at an address in code. */
  refuse(address: number): never {
    const reason = this.code.fetch(address);
    throw this.code.locatedAt(
      address,
      reason instanceof SatlaneError ? reason : new SatlaneError('FAULT', 'there is no instruction here'),
    );
  }

  /** Runs the host function at an address and gives the one to return to, or throws. */
  private leaveCode(address: number): number {
    const { code } = this;
    if (address >= STACK_ADDRESS && code.fetch(address)) this.refuse(address);
    const run = address >= 0 && this.hostFunctionAt(address);
    if (run) return this.callHost(address, run);
    const source = this.words[JUMP_SOURCE_ADDRESS / 4];
    const branchTarget = address === FAR_AWAY ? this.view.getBigUint64(JUMP_TARGET_ADDRESS, true) : BigInt(address);
    const stub = branchTarget % 16n === 0n ? code.linker.stubAt(Number(branchTarget)) : undefined;
    if (stub)
      throw code.errorAt(this.callerOf(source), codeOfMissing(stub.name), `${describe(stub.name)} ${stub.problem}`);
    throw code.errorAt(
      source,
      'FAULT',
      branchTarget === BigInt(source + 4)
        ? 'the code ends here, with no `ret`'
        : `it goes to 0x${branchTarget.toString(16)}, ${branchTarget === 0n ? 'a null pointer' : 'where there is no code'}`,
    );
  }

  /** Some programs come here millions of times, so the usual way makes no bigint. */
  private callHost(address: number, run: HostFunction): number {
    const { code, words } = this;
    const source = words[JUMP_SOURCE_ADDRESS / 4];
    const back = words[LINK + 1] === 0 ? words[LINK] >>> 0 : this.x[30];
    let onward: bigint | number;
    try {
      onward = run() ?? back;
    } catch (error) {
      if (error instanceof AccessFault) throw this.explain(error, this.callerOf(source), code.nameOf(address));
      throw error instanceof SatlaneError ? code.locatedAt(this.callerOf(source), error) : error;
    }
    const isPlain = typeof onward === 'number' && (onward & PLAIN_ADDRESS_BITS) === onward;
    const next = isPlain ? (onward as number) : addressToGoOn(this.view, BigInt(onward));
    if (next === address)
      throw code.errorAt(source, 'FAULT', `${describe(code.linker.stubAt(address)?.name)} would return to itself`);
    return next;
  }

  /** The call that has led to a function of the host. */
  callerOf(source: number): number {
    const call = Number(this.x[30]) - 4;
    return this.code.isTrampoline(source) && this.code.instructionAt(call) ? call : source;
  }

  private explain({ address, message, objection }: AccessFault, location: number, subject: string): SatlaneError {
    if (objection) return this.code.errorAt(location, 'FAULT', `${subject} ${message}, ${objection}`);
    const stub = this.code.linker.stubAt(Number(address));
    if (stub && address > RETURN_ADDRESS)
      return this.code.errorAt(
        location,
        'UNDEFINED',
        `${subject} ${message}, in or near ${describe(stub.name)}, which ${stub.problem}`,
      );
    return this.code.errorAt(location, 'FAULT', `${subject} ${message}, ${causeOfFault(address)}`);
  }
}
