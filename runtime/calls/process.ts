// Puts a program together: its machine, its linker, its C library and its caller. `Program` is its public face.

import { memoize } from '../../codegen/caches.js';
import type { Feature } from '../../codegen/isa/types.js';
import { STACK_ADDRESS } from '../../codegen/memory-map.js';
import type { Backend } from '../backends/backend.js';
import { PROGRAM_KERNELS } from '../backends/interpreter/program-kernels.js';
import { badArgument, checkChoice, checkCount, checkKeys } from '../errors/arguments.js';
import { checkProgramBytes } from '../errors/limits.js';
import { CLibrary } from '../libc/library.js';
import { builtInNamed } from '../libc/names.js';
import { resolverArguments } from '../libc/system.js';
import { isBuiltInSymbol } from '../link/built-in-object.js';
import type { Layout } from '../link/layout.js';
import { Linker } from '../link/linker.js';
import { lookUpCName } from '../link/missing.js';
import type { Definition } from '../link/resolver.js';
import type { HostFunction } from '../link/stubs.js';
import { Core } from '../machine/core.js';
import { Machine } from '../machine/machine.js';
import { MACHINE_OPTIONS, readOptions } from '../machine/options.js';
import { usedEnd, type Heap } from '../memory/heap.js';
import { Caller } from './caller.js';
import { ProgramCode } from './code.js';
import { importedFunction, readImports } from './imports.js';
import { checkLeeway, type Leeway } from './leeway.js';
import { consolePrinter, textOutput, WRITE_BYTES, type Output, type Print } from './printing.js';
import { CONSTRUCTOR_STEPS, startThread, StartUp } from './start-up.js';

const DEFAULT_HEAP_BYTES = 256 << 20;
const DEFAULT_SVL = 512;

/** An option for `satlane compile`: the program is linked, and nothing of it runs, not even a constructor. */
export const AHEAD = Symbol('ahead');

export type ProcessOptions = { readonly [WRITE_BYTES]?: Output['write']; readonly [AHEAD]?: boolean };

/** Calls have used the stack from `stackLow` up, and have stored nothing past `storedEnd` but in the heap's arrays. */
export interface Touched {
  stackLow: number;
  storedEnd: number;
}

export class Process {
  readonly cpu: Machine;
  readonly backend: Backend;
  readonly code: ProgramCode;
  readonly caller: Caller;
  readonly heap: Heap;
  readonly warnings = new Set<string>();
  /** It is made when code first needs it. */
  readonly libc: () => CLibrary;
  /** `inspect` hears of each import before it runs. */
  beforeImport: (() => void) | undefined;
  /** What `getauxval` tells of. A library picks its SME kernels only where the user has asked for SME. */
  readonly advertisedFeatures: readonly Feature[];
  readonly leeway: Leeway;
  readonly startUp: StartUp;
  /** Of a variable of built-in-object.ts. */
  readonly addressOfBuiltIn: (name: string) => number;
  private readonly isAhead: boolean;

  /** The options are checked before the files are read, which takes longer. */
  constructor(readFiles: () => Layout, options: unknown) {
    const given = checkKeys('the options', options, [
      ...MACHINE_OPTIONS,
      'imports',
      'maxSteps',
      'print',
      'overread',
      'alignedReads',
    ]);
    const {
      imports = {},
      print = consolePrinter(),
      overread = 0,
      alignedReads = 1,
      maxSteps,
      heapBytes = DEFAULT_HEAP_BYTES,
      ...rest
    } = given;
    const scope = checkChoice('scope', rest.scope ?? 'all', ['all']);
    const hostFunctions = readImports(imports);
    if (typeof print !== 'function') throw badArgument('print', 'a function', print);
    this.leeway = checkLeeway(overread, alignedReads);
    const limit = maxSteps === undefined || maxSteps === Infinity ? Infinity : checkCount('maxSteps', maxSteps);
    const layout = readFiles();
    const { image } = layout;
    checkProgramBytes(image.end + checkCount('heapBytes', heapBytes));

    const core = new Core(
      readOptions({ ...rest, heapBytes, scope }, DEFAULT_SVL),
      { start: STACK_ADDRESS, end: image.end },
      PROGRAM_KERNELS,
    );
    const { backend, heap } = core;
    heap.copyAlignment = Math.max(heap.copyAlignment, this.leeway.alignedReads);
    const cpu = new Machine(core);
    this.advertisedFeatures = cpu.features.filter((name) => core.settings.isSvlGiven || !name.startsWith('sme'));
    if (core.settings.kernels)
      this.warnings.add(
        'with `kernels` a program runs one instruction at a time, hundreds of times slower: `satlane compile --backend js` writes a fast module that needs no eval either',
      );
    const warn = (message: string): void => void this.warnings.add(message);
    // The user's import comes before a built-in function.
    const functionNamed = (name: string): HostFunction | undefined => {
      const imported = lookUpCName(hostFunctions, name);
      if (imported) return importedFunction(name, (...args) => (this.beforeImport?.(), imported(...args)), cpu.x);
      const named = builtInNamed(name);
      return (
        named && Object.assign(this.libc().hostFunction(named.builtIn, named.convention), { kernel: named.kernel })
      );
    };
    const linker: Linker = new Linker(layout, backend.buffer, {
      functionNamed,
      provides: (name) => isBuiltInSymbol(name) || functionNamed(name) !== undefined,
      callResolver: (address) => this.caller.callAside(address, resolverArguments(this.libc().call)),
    });
    this.isAhead = Boolean((given as ProcessOptions)[AHEAD]);
    this.addressOfBuiltIn = memoize((name: string) => linker.link(linker.symbols.builtIn(name) as Definition));
    const stubFor = (name: string, run: HostFunction): number =>
      linker.stubs.get(name, name, 'is not data', run).address;
    const write = (given as ProcessOptions)[WRITE_BYTES];
    const output: Output = write ? { write } : textOutput(print as Print);
    let libc: CLibrary | undefined;
    this.libc = () =>
      (libc ??= new CLibrary({
        backend,
        heap,
        features: this.advertisedFeatures,
        write: output.write,
        warn,
        addressOf: this.addressOfBuiltIn,
        stubFor,
        callNumber: () => this.caller.callNumber,
        destructors: () => this.startUp.destructors(),
      }));
    const abandon = (callNumber: number): void => {
      libc?.abandon(callNumber);
      output.flush?.();
    };
    startThread(backend.buffer, image);
    this.heap = heap;
    this.cpu = cpu;
    this.backend = backend;
    this.code = new ProgramCode(linker, core.settings);
    this.caller = new Caller(cpu, core, this.code, limit, abandon);
    const runConstructor = (address: number): unknown =>
      this.isAhead || this.caller.callAside(address, [0n, 0n, 0n], CONSTRUCTOR_STEPS);
    this.startUp = new StartUp(this.code, runConstructor, warn);
  }

  /** Its own, and those of its machine. */
  allWarnings(): string[] {
    return [...this.code.linker.layout.warnings, ...this.warnings, ...this.cpu.warnings];
  }

  /** Ends it, and leaves its memory to a later process. It has made one call that `touched` tells of. */
  close({ stackLow, storedEnd }: Touched): void {
    // Nothing has watched a constructor or a resolver.
    const start = this.caller.callNumber > 1 ? STACK_ADDRESS : Math.max(stackLow, STACK_ADDRESS);
    this.backend.recycle?.([
      { start: 0, end: STACK_ADDRESS },
      { start, end: Math.max(storedEnd, usedEnd(this.heap)) },
    ]);
  }

  /** Links a function or a variable, runs the constructors that come with it, and gives its address. */
  start(definition: Definition, wanted?: 'code' | 'pointer'): number {
    const address = this.code.linker.link(definition, this.isAhead ? 'pointer' : wanted);
    this.startUp.catchUp();
    return address;
  }
}
