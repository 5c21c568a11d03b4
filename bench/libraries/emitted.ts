// How much WebAssembly the compiler emits for the guest code that it stands for.

import { readFileSync } from 'node:fs';
import type { CompiledRegion } from '../../codegen/lift/regions/request.js';
import { WasmTiers } from '../../runtime/backends/tiers/wasm-tiers.js';
import { load } from '../../runtime/program/program.js';
import type { Workload } from './workloads.js';

const ROUNDS = 24;

/** In bytes, over all the regions that some rounds compile. An instruction counts for each region that holds it. */
export function emittedBytes({ files, inputPath }: Workload): { wasm: number; guest: number } {
  const total = { wasm: 0, guest: 0 };
  const { compile } = WasmTiers.prototype;
  WasmTiers.prototype.compile = function (this: WasmTiers, shape) {
    const region = compile.call(this, shape) as CompiledRegion<Uint8Array>;
    total.wasm += region.code.length;
    total.guest += 4 * region.instructionCount;
    return region;
  };
  try {
    const round = load(files.map((file) => readFileSync(file))).function('round_trip');
    const input = readFileSync(inputPath);
    for (let turn = 0; turn < ROUNDS; turn++) round(new Uint8Array(4 * input.length), input, input.length);
  } finally {
    WasmTiers.prototype.compile = compile;
  }
  return total;
}
