// Finds the interpreter's kernel for a word, in the tables that `npm run generate` wrote.
import { memoize, once } from '../../../codegen/caches.js';
import type { KernelGroup, WordLayout } from '../../../codegen/interpreter/abi.js';
import { isWithinLimits } from '../../../codegen/interpreter/quick-decoding.js';
import { FIXED_MODULE } from '../../../generated/interpreter/dispatcher.js';

/** In the order of `GROUP_NAMES`. A form whose group is missing gets its kernel once it has been used enough. */
export type KernelSources = readonly ((() => KernelGroup) | undefined)[];

function bytesOfText(text: string, isPlain: boolean): Uint8Array<ArrayBuffer> {
  if (typeof Buffer === 'function') return new Uint8Array(Buffer.from(text, isPlain ? 'latin1' : 'base64'));
  const letters = isPlain ? text : atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

/** The entries that share a mask. */
interface MaskClass {
  readonly mask: number;
  readonly first: number;
  readonly values: Int32Array;
}

export class LoadedGroup {
  readonly module: WebAssembly.Module;
  private readonly classes: MaskClass[] = [];
  /** By the top byte of a word, the classes in which such words have been found. */
  private readonly likely: MaskClass[][] = [];
  private readonly entries: Uint16Array;
  private readonly layouts: readonly WordLayout[];

  constructor({ module, masks, values, entries, layouts, isPlain = false }: KernelGroup) {
    this.module = new WebAssembly.Module(bytesOfText(module, isPlain));
    this.entries = new Uint16Array(bytesOfText(entries, isPlain).buffer);
    this.layouts = JSON.parse(layouts) as WordLayout[];
    const all = new Int32Array(bytesOfText(values, isPlain).buffer);
    for (let at = 0, first = 0; at < masks.length; first += masks[at + 1], at += 2)
      this.classes.push({ mask: masks[at], first, values: all.subarray(first, first + masks[at + 1]) });
  }

  /** The number of the word's entry, or -1. */
  find(word: number): number {
    const likely = (this.likely[word >>> 24] ??= []);
    for (let at = 0; at < likely.length; at++) {
      const entry = this.findIn(likely[at], word);
      if (entry >= 0) return entry;
    }
    const found = this.classes.find((each) => this.findIn(each, word) >= 0);
    if (found) likely.push(found);
    return found ? this.findIn(found, word) : -1;
  }

  kernelOf(entry: number): number {
    return this.entries[2 * entry];
  }

  layoutOf(entry: number): WordLayout {
    return this.layouts[this.entries[2 * entry + 1]];
  }

  private findIn({ mask, first, values }: MaskClass, word: number): number {
    const index = values.indexOf(word & mask);
    return index >= 0 && isWithinLimits(this.layoutOf(first + index), word) ? first + index : -1;
  }
}

/** All machines share them. */
export const loadedGroup = memoize((source: () => KernelGroup) => new LoadedGroup(source()));

/** The dispatcher, and the other functions of `FIXED_KERNELS`. */
export const fixedModule = once(() => new WebAssembly.Module(bytesOfText(FIXED_MODULE, FIXED_MODULE.startsWith('\0'))));
