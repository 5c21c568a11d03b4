// What a loader does before code runs: it sets up the thread, and runs the constructors of the linked files, once each.

import { THREAD_POINTER_ADDRESS } from '../../codegen/memory-map.js';
import { printable } from '../errors/arguments.js';
import { STACK_GUARD } from '../link/built-in-object.js';
import type { Linker } from '../link/linker.js';
import type { ObjectFile } from '../link/object.js';
import type { ProgramCode } from './code.js';

/** Instructions that a constructor may run, where `maxSteps` allows more. */
export const CONSTRUCTOR_STEPS = 500_000_000;

/** Where Android's code reads the stack protector's guard, from the thread pointer. */
const ANDROID_GUARD_OFFSET = 40;

export function startThread(buffer: ArrayBuffer, threadPointer: number): void {
  const view = new DataView(buffer);
  view.setBigUint64(THREAD_POINTER_ADDRESS, BigInt(threadPointer), true);
  view.setBigUint64(threadPointer + ANDROID_GUARD_OFFSET, STACK_GUARD, true);
}

export class StartUp {
  private readonly started = new Set<ObjectFile>();

  constructor(
    private readonly code: ProgramCode,
    private readonly run: (address: number) => void,
    private readonly warn: (message: string) => void,
  ) {}

  /** Shared libraries come first, the last of them before the others, which are likely to need it. */
  catchUp(): void {
    const { linker } = this.code;
    if (linker.included.size === this.started.size) return;
    const files = [...linker.included].filter((file) => !this.started.has(file));
    for (const file of files) this.started.add(file);
    const isLibrary = ({ role }: ObjectFile): boolean => role === 'library';
    const constructorsOf = (file: ObjectFile): ReturnType<Linker['constructorsOf']> =>
      this.attempt(
        () => `the constructors of ${printable(file.name)}`,
        () => linker.constructorsOf(file),
      ) ?? [];
    const constructors = [
      ...files.filter(isLibrary).reverse().flatMap(constructorsOf),
      ...files
        .filter((file) => !isLibrary(file))
        .flatMap(constructorsOf)
        .sort((a, b) => a.priority - b.priority),
    ];
    for (const { address } of constructors)
      this.attempt(
        () => `the constructor ${this.code.nameOf(Number(address))}`,
        () => this.run(Number(address)),
      );
  }

  /** A call may well do without what a constructor would have set up. */
  private attempt<Result>(nameOf: () => string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      return void this.warn(`${nameOf()} could not finish: ${error.message}`);
    }
  }
}
