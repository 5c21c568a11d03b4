// The memories of wasm machines. A large new one makes the engine collect all garbage, which takes longer than most
// checks of a function. So a check, which needs a machine for each length, hands each memory on to the next.

import type { Bounds } from '../../codegen/memory-map.js';

const PAGE_BYTES = 64 * 1024;
const MOST_SPARE = 4;
/** Clearing more than this takes longer than making a new memory. */
const MOST_CLEARED_BYTES = 64 << 20;

/** Each was last used with bounds that end at `boundsEnd`. The engine may take them when it needs the room. */
const spares: { readonly memory: WeakRef<WebAssembly.Memory>; readonly boundsEnd: number }[] = [];

/** Undefined where the engine has no room. */
export function wasmMemory(bytes: number, boundsEnd: number): WebAssembly.Memory | undefined {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  const index = spares.findLastIndex(
    (each) => each.boundsEnd === boundsEnd && each.memory.deref()?.buffer.byteLength === pages * PAGE_BYTES,
  );
  if (index >= 0) return spares.splice(index, 1)[0].memory.deref();
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return undefined;
  }
}

/** What lies past the bounds needs no clearing, since its users write it before they read it or leave it clear. */
export function recycleMemory(memory: WebAssembly.Memory, changed: readonly Bounds[], boundsEnd: number): void {
  if (changed.some(({ end }) => end > MOST_CLEARED_BYTES)) return;
  for (const { start, end } of changed) new Uint8Array(memory.buffer).fill(0, start, end);
  if (spares.push({ memory: new WeakRef(memory), boundsEnd }) > MOST_SPARE) spares.shift();
}
