// What a loader does before code runs: it sets up the thread, and runs the constructors of the linked files, once each.

import { THREAD_POINTER_ADDRESS } from '../../codegen/memory-map.js';
import { printable } from '../errors/arguments.js';
import { STACK_GUARD } from '../link/built-in-object.js';
import type { Image } from '../link/image.js';
import type { Routine } from '../link/linker.js';
import type { Initialiser, ObjectFile } from '../link/object.js';
import type { ProgramCode } from './code.js';

/** Instructions that a constructor may run, where `maxSteps` allows more. */
export const CONSTRUCTOR_STEPS = 500_000_000;

/** Where Android's code reads the stack protector's guard, from the thread pointer. */
const ANDROID_GUARD_OFFSET = 40;

export function startThread(buffer: ArrayBuffer, image: Image): void {
  const view = new DataView(buffer);
  const guard = image.threadPointer + ANDROID_GUARD_OFFSET;
  view.setBigUint64(THREAD_POINTER_ADDRESS, BigInt(image.threadPointer), true);
  // An executable for Linux keeps its own thread-local data there. One for Android leaves the room free.
  if (!image.sectionAt(guard) && !image.sectionAt(guard + 7)) view.setBigUint64(guard, STACK_GUARD, true);
}

export class StartUp {
  /** Those that have been started, in order. */
  readonly constructors: number[] = [];
  private readonly started = new Set<ObjectFile>();

  constructor(
    private readonly code: ProgramCode,
    private readonly run: (address: number) => void,
    private readonly warn: (message: string) => void,
  ) {}

  catchUp(): void {
    const { linker } = this.code;
    if (linker.included.size === this.started.size) return;
    const files = [...linker.included].filter((file) => !this.started.has(file));
    for (const file of files) this.started.add(file);
    for (const { address } of this.inOrder(files, 'start')) {
      this.constructors.push(Number(address));
      this.attempt(
        () => `the constructor ${this.code.nameOf(Number(address))}`,
        () => this.run(Number(address)),
      );
    }
  }

  destructors(): Routine[] {
    return this.inOrder([...this.started], 'exit').reverse();
  }

  /** Shared libraries come first, the last of them before the others, which are likely to need it. */
  private inOrder(files: readonly ObjectFile[], when: Initialiser['when']): Routine[] {
    const isLibrary = ({ role }: ObjectFile): boolean => role === 'library';
    const routinesOf = (file: ObjectFile): Routine[] =>
      this.attempt(
        () => `the ${when === 'start' ? 'constructors' : 'destructors'} of ${printable(file.name)}`,
        () => this.code.linker.routinesOf(file, when),
      ) ?? [];
    const others = files.filter((file) => !isLibrary(file)).flatMap(routinesOf);
    return [
      ...files.filter(isLibrary).reverse().flatMap(routinesOf),
      ...others.sort((a, b) => a.priority - b.priority),
    ];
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
