// `malloc` and its family, on the machine's heap. The records lie outside, where no overrun can damage them.

import type { Bounds } from '../../codegen/layout.js';
import { SatlaneError } from '../errors/error.js';
import type { Heap } from '../memory/heap.js';
import { alignUp } from '../support/numbers.js';
import { alsoNamed, ERRNO, stop, type BuiltIn, type BuiltIns, type CCall } from './call.js';

/** Gaps around each block, in which `inspect` sees an overrun. */
const GAP_BEFORE = 16;
const GAP_AFTER = 32;
const LEAST_ALIGNMENT = 16;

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
    return (
      this.blocks.get(Number(pointer)) ??
      stop(`${caller} gets 0x${pointer.toString(16)}, which was freed already or never came from malloc`)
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

  clear({ start, end }: HeapBlock, value = 0): void {
    this.memory.fill(value, start, end);
  }
}

export function allocate(call: CCall, bytes: bigint | number, alignment = 0n): bigint {
  if (alignment & (alignment - 1n)) return call.fail('EINVAL', 0n);
  return BigInt(
    call.allocator.allocate(Number(bytes), Math.max(Number(alignment), LEAST_ALIGNMENT))?.start ??
      call.fail('ENOMEM', 0),
  );
}

const freeing =
  (name: string): BuiltIn =>
  ({ x: [pointer], allocator }) =>
    void (pointer && allocator.free(allocator.blockAt(pointer, name)));

function resize(call: CCall, bytes: bigint): bigint {
  const { allocator, x } = call;
  const old = x[0] ? allocator.blockAt(x[0], 'realloc') : undefined;
  const pointer = old && bytes === 0n ? 0n : allocate(call, bytes);
  if (old && pointer) call.memory.copyWithin(Number(pointer), old.start, Math.min(old.end, old.start + Number(bytes)));
  if (old && (pointer || bytes === 0n)) allocator.free(old);
  return pointer;
}

const newObject =
  (isAligned: boolean): BuiltIn =>
  (call) => {
    const pointer = allocate(call, call.x[0], isAligned ? call.x[1] : 0n);
    if (pointer) return pointer;
    throw new SatlaneError(
      'UNSUPPORTED',
      `new finds no room for ${call.x[0]} bytes and would throw, and satlane has no C++ exceptions: raise heapBytes`,
    );
  };

/** The names of an operator for objects and for arrays, with each list of parameters. */
const operators = (stems: readonly string[], ...parameters: string[]): string =>
  stems.flatMap((stem) => parameters.map((each) => stem + each)).join(' ');
const NEW = ['_Znwm', '_Znam'];
const ALIGNED = 'St11align_val_t';
const NO_THROW = 'RKSt9nothrow_t';

export const allocationFunctions = (): BuiltIns => ({
  ...alsoNamed(`malloc ${operators(NEW, NO_THROW)}`, (call) => allocate(call, call.x[0])),
  ...alsoNamed('aligned_alloc memalign', (call) => allocate(call, call.x[1], call.x[0])),
  ...alsoNamed(operators(NEW, ''), newObject(false)),
  ...alsoNamed(operators(NEW, ALIGNED), newObject(true)),
  ...alsoNamed(operators(NEW, ALIGNED + NO_THROW), (call) => allocate(call, call.x[0], call.x[1])),
  ...alsoNamed(
    operators(['_ZdlPv', '_ZdaPv'], '', 'm', ALIGNED, `m${ALIGNED}`, NO_THROW, ALIGNED + NO_THROW),
    freeing('delete'),
  ),
  free: freeing('free'),
  valloc: (call) => allocate(call, call.x[0], 4096n),
  calloc(call) {
    const pointer = allocate(call, call.x[0] * call.x[1]);
    if (pointer) call.allocator.clear(call.allocator.blockAt(pointer, 'calloc'));
    return pointer;
  },
  realloc: (call) => resize(call, call.x[1]),
  reallocarray: (call) => resize(call, call.x[1] * call.x[2]),
  posix_memalign(call) {
    const [result, alignment, bytes] = call.x;
    if (alignment < 8n || alignment & (alignment - 1n)) return ERRNO.EINVAL;
    const pointer = allocate(call, bytes, alignment);
    if (pointer) call.store(result, pointer);
    return pointer ? 0 : ERRNO.ENOMEM;
  },
  malloc_usable_size({ x: [pointer], allocator }) {
    return pointer ? allocator.blockAt(pointer, 'malloc_usable_size').end - Number(pointer) : 0;
  },
});
