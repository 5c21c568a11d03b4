// The blocks of `malloc`, on the machine's heap. Their records lie outside it, where no overrun can damage them.

import type { Bounds } from '../../codegen/memory-map.js';
import { SatlaneError } from '../errors/error.js';
import type { Heap } from '../memory/heap.js';
import { alignUp } from '../support/numbers.js';

/** Gaps around each block, in which `inspect` sees an overrun. */
const GAP_BEFORE = 16;
const GAP_AFTER = 32;
export const LEAST_ALIGNMENT = 16;

export interface HeapBlock extends Bounds {
  /** All that it takes of the heap. */
  readonly room: Bounds;
}

/** While there is one, it decides when the room of a freed block is given back. */
export interface AllocationWatcher {
  allocated(block: HeapBlock): void;
  freed(block: HeapBlock): void;
  /** Whether it could give any back. */
  makeRoom(): boolean;
}

export class Allocator {
  /** By their starts. */
  readonly blocks = new Map<number, HeapBlock>();
  watcher: AllocationWatcher | undefined;

  constructor(
    private readonly heap: Heap,
    private readonly memory: Uint8Array,
  ) {}

  /** Undefined where the heap is full. */
  allocate(bytes: number, alignment: number): HeapBlock | undefined {
    const needed = GAP_BEFORE + bytes + GAP_AFTER + alignment - LEAST_ALIGNMENT;
    const first = this.heap.tryToTake(needed) ?? (this.watcher?.makeRoom() ? this.heap.tryToTake(needed) : undefined);
    if (first === undefined) return undefined;
    const start = alignUp(first + GAP_BEFORE, alignment);
    const block = { start, end: start + bytes, room: { start: first, end: first + needed } };
    this.blocks.set(start, block);
    this.watcher?.allocated(block);
    return block;
  }

  blockAt(pointer: bigint, caller: string): HeapBlock {
    const block = this.blocks.get(Number(pointer));
    if (block) return block;
    throw new SatlaneError(
      'FAULT',
      `${caller} gets 0x${pointer.toString(16)}, which was freed already or never came from malloc`,
    );
  }

  free(block: HeapBlock): void {
    this.blocks.delete(block.start);
    if (this.watcher) this.watcher.freed(block);
    else this.release(block);
  }

  release({ room }: HeapBlock): void {
    this.heap.release(room.start, room.end - room.start);
  }

  clear({ start, end }: HeapBlock): void {
    this.memory.fill(0, start, end);
  }
}
