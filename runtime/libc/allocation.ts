// `malloc` and its family, with `new` and `delete`.

import { SatlaneError } from '../errors/error.js';
import { LEAST_ALIGNMENT } from './allocator.js';
import { ERRNO, type BuiltIn, type BuiltIns, type CCall } from './call.js';

export function allocate(call: CCall, bytes: bigint | number, alignment = 0n): bigint {
  if (alignment & (alignment - 1n)) return call.fail('EINVAL', 0n);
  return BigInt(
    call.allocator.allocate(Number(bytes), Math.max(Number(alignment), LEAST_ALIGNMENT))?.start ??
      call.fail('ENOMEM', 0),
  );
}

const freeing =
  (name: string): BuiltIn =>
  ({ x, allocator }) =>
    void (x[0] && allocator.free(allocator.blockAt(x[0], name)));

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

export const ALLOCATION: BuiltIns = {
  // The mangled names are those of `new` and `delete`: for objects and arrays, with a size, an alignment or `nothrow`.
  'malloc _ZnwmRKSt9nothrow_t _ZnamRKSt9nothrow_t': (call) => allocate(call, call.x[0]),
  'aligned_alloc memalign': (call) => allocate(call, call.x[1], call.x[0]),
  '_Znwm _Znam': newObject(false),
  '_ZnwmSt11align_val_t _ZnamSt11align_val_t': newObject(true),
  '_ZnwmSt11align_val_tRKSt9nothrow_t _ZnamSt11align_val_tRKSt9nothrow_t': (call) =>
    allocate(call, call.x[0], call.x[1]),
  '_ZdlPv _ZdaPv _ZdlPvm _ZdaPvm _ZdlPvRKSt9nothrow_t _ZdaPvRKSt9nothrow_t': freeing('delete'),
  '_ZdlPvSt11align_val_t _ZdaPvSt11align_val_t _ZdlPvmSt11align_val_t _ZdaPvmSt11align_val_t': freeing('delete'),
  '_ZdlPvSt11align_val_tRKSt9nothrow_t _ZdaPvSt11align_val_tRKSt9nothrow_t': freeing('delete'),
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
};
