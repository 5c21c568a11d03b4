import type { Strategy } from '../../codegen/js/strategy.js';
import { bufferBytes, type Bounds } from '../../codegen/memory-map.js';
import { SatlaneError } from '../errors/error.js';
import type { Backend, BackendName } from './backend.js';
import type { KernelSources } from './interpreter/kernel-groups.js';
import { JsBackend } from './js.js';
import type { KernelModule } from './kernel-module.js';
import { ReferenceBackend } from './reference.js';
import { wasmMemory } from './wasm-memory.js';
import { WasmBackend } from './wasm.js';

/** The least module that needs SIMD: the header, and the type of a function that takes a v128. */
const SIMD_PROBE = Uint8Array.of(0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0);

let simdAllowed: boolean | undefined;

/** Fails without WebAssembly, without its SIMD, and under a Content-Security-Policy that forbids it. */
function canRunSimd(): boolean {
  try {
    simdAllowed ??= Boolean(new WebAssembly.Module(SIMD_PROBE));
  } catch {
    simdAllowed = false;
  }
  return simdAllowed;
}

function plainBuffer(bytes: number): ArrayBuffer {
  try {
    return new ArrayBuffer(bytes);
  } catch {
    throw new SatlaneError('LIMIT', `this host cannot allocate ${bytes} bytes for a machine: lower heapBytes`);
  }
}

export interface BackendOptions {
  readonly backend: BackendName | 'auto';
  readonly vl: number;
  readonly svl?: number;
  readonly kernels?: KernelModule;
  readonly strategy?: Strategy;
  readonly hotRuns?: number;
}

export function createBackend(
  { backend, vl, svl, kernels, strategy, hotRuns }: BackendOptions,
  bounds: Bounds,
  readyKernels: KernelSources,
): Backend {
  const bytes = bufferBytes(bounds, false);
  if (backend === 'reference') return new ReferenceBackend(vl, plainBuffer(bytes), bounds, svl);
  const memory = backend !== 'js' && canRunSimd() ? wasmMemory(bufferBytes(bounds, true), bounds.end) : undefined;
  if (memory) return new WasmBackend(vl, memory, bounds, readyKernels, hotRuns, svl);
  if (backend !== 'wasm') return new JsBackend(vl, plainBuffer(bytes), bounds, kernels, strategy, hotRuns, svl);
  const cause = canRunSimd() ? 'is out of WebAssembly memory' : 'does not allow WebAssembly SIMD';
  throw new SatlaneError('UNSUPPORTED', `this host ${cause}: use the backend 'auto' or 'js'`);
}
