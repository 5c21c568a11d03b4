// The two ways in which a module that stands alone holds its code.

import type { FloatUnit } from '../../codegen/float-jobs.js';
import { arraysOf, type Views } from '../../codegen/js/kernel-abi.js';
import { unpack } from '../../codegen/packed-bytes.js';
import { passesProbe } from '../../codegen/wasm/probe.js';
import type { Dispatch } from '../backends/tiers/fuel.js';
import type { Engine } from './instance.js';

/** Only code with floats has one. */
type FloatUnitOf = (buffer: ArrayBuffer) => FloatUnit;

const PAGE_BYTES = 64 * 1024;

function unpacked(text: string, heapBytes?: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  return bytes.subarray(0, unpack(text, bytes, 0, heapBytes));
}

/** The text of a module for this host. Where a piece has two, the second needs a `relaxed_madd` that rounds once. */
export function forThisHost(probe: string, pieces: readonly (readonly string[])[]): string {
  const canFuse = passesProbe(unpacked(probe));
  return pieces.map(([plain, fused = plain]) => (canFuse ? fused : plain)).join('');
}

export function wasmEngine(textOf: () => string, floatUnitOf?: FloatUnitOf): Engine {
  // The bounds checks hold the size of the heap, so instances share their code where that is the same.
  const modules: Record<number, WebAssembly.Module> = {};
  return (bytes, heapBytes, onHost, fail) => {
    const module = (modules[heapBytes] ??= new WebAssembly.Module(unpacked(textOf(), heapBytes)));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    const machine = { memory, onHost, fail, float: floatUnitOf?.(memory.buffer) ?? fail };
    return [memory.buffer, new WebAssembly.Instance(module, { machine }).exports.run as Dispatch];
  };
}

export const jsEngine =
  (
    code: (views: Partial<Views>, onHost: (address: number) => number, heapBytes: number) => Dispatch,
    floatUnitOf?: FloatUnitOf,
  ): Engine =>
  (bytes, heapBytes, onHost, fail) => {
    const buffer = new ArrayBuffer(bytes);
    return [buffer, code({ ...arraysOf(buffer, fail), float: floatUnitOf?.(buffer) }, onHost, heapBytes)];
  };
