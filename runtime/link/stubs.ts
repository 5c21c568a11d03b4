// Addresses for what is not in the image. A branch needs one that it can reach, just below the stack. A pointer to an
// undefined symbol gets one far above all memory instead, so that even a large index into it faults, and names it.

import type { BuiltInKernel } from '../../codegen/interpreter/abi.js';
import { RETURN_ADDRESS, STUBS_END } from '../../codegen/memory-map.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';

/** Runs in place of a function that the program lacks. It gives an address to go to, or else returns to its caller. */
export interface HostFunction {
  (): bigint | number | void;
  readonly kernel?: BuiltInKernel;
  /** Where it stands for an indirect function: the code that chooses one, and the pointer that then gets the choice. */
  indirect?: { readonly resolver: number; readonly slot: number | undefined };
}

export interface ImportStub {
  readonly name: string;
  readonly address: number;
  readonly run?: HostFunction;
  /** Why nothing can read it, or without `run` call it. */
  readonly problem: string;
}

const STUB_BITS = 4;
const STUB_BYTES = 1 << STUB_BITS;

/** These lie above 2 GiB, and within the reach of ADRP. */
const FAR_START = 0x8800_0000;
const FAR_STEP = 28 * 1024;
const INDEX_BITS = 16;

/** Counting with the bits reversed keeps the first few symbols as far apart as can be. */
function farAddressOf({ address }: ImportStub): number {
  const digits = ((address - RETURN_ADDRESS) / STUB_BYTES).toString(2).padStart(INDEX_BITS, '0');
  return FAR_START + FAR_STEP * parseInt([...digits].reverse().join(''), 2);
}

export class Stubs {
  private readonly stubs: ImportStub[] = [{ name: 'the caller', address: RETURN_ADDRESS, problem: 'is not in memory' }];
  private readonly byKey = new Map<string, ImportStub>();

  /** The same each time for one key. */
  get(key: string, name: string, problem: string, run?: HostFunction): ImportStub {
    let stub = this.byKey.get(key);
    if (!stub) {
      const address = RETURN_ADDRESS + STUB_BYTES * this.stubs.length;
      if (address >= STUBS_END)
        throw new SatlaneError(
          'LIMIT',
          limitMessage('the code', this.stubs.length - 1, 'undefined symbols', 'load what defines them'),
        );
      this.stubs.push((stub = { name, address, problem, run }));
      this.byKey.set(key, stub);
    }
    return stub;
  }

  get all(): readonly ImportStub[] {
    return this.stubs.slice(1);
  }

  /** What a pointer to it holds. */
  pointerTo(stub: ImportStub): number {
    return stub.run ? stub.address : farAddressOf(stub);
  }

  /** The one that an address stands for, or lies nearest to. */
  at(address: number): ImportStub | undefined {
    if (address < 2 ** 31) return this.stubs[(address - RETURN_ADDRESS) >> STUB_BITS];
    const distance = (stub: ImportStub): number => Math.abs(farAddressOf(stub) - address);
    const far = address < 2 ** 32 ? this.stubs.slice(1).filter(({ run }) => !run) : [];
    return far.length > 0 ? far.reduce((a, b) => (distance(b) < distance(a) ? b : a)) : undefined;
  }
}
