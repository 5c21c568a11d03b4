// Dynarmic, a native recompiler of A64 without SVE, as a second peer.

import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from '../../codegen/caches.js';
import { sameBytes } from '../measure.js';
import { inScratchFolder } from '../qemu/toolchain.js';
import { callLoopWords, withArgumentTable, type PreparedCall } from './calls.js';

const SUPERVISOR_CALL = 0xd4000001;

const timer = once(() => {
  const program = fileURLToPath(new URL('../../node_modules/.cache/satlane/dynarmic', import.meta.url));
  const source = fileURLToPath(new URL('dynarmic.cpp', import.meta.url));
  mkdirSync(dirname(program), { recursive: true });
  const isBuilt = spawnSync('c++', ['-std=c++20', '-O2', source, '-ldynarmic', '-o', program]).status === 0;
  if (!isBuilt) console.log('Nothing is compared with Dynarmic. On Debian: apt-get install g++ libdynarmic-dev');
  return isBuilt ? program : '';
});

/** Nanoseconds for a call. Undefined where it is missing, lacks an instruction, needs start-up code, or leaves other bytes. */
export function timeOnDynarmic(
  executable: string,
  address: bigint,
  call: PreparedCall,
  times: number,
  expected: Uint8Array,
): number | undefined {
  if (!timer()) return undefined;
  return inScratchFolder((folder) => {
    const { memory, values } = call;
    writeFileSync(join(folder, 'loop'), Uint32Array.of(...callLoopWords(values.length), SUPERVISOR_CALL));
    writeFileSync(join(folder, 'memory'), withArgumentTable(call));
    const numbers = [memory.byteOffset, address, memory.byteOffset + memory.length, times].map(String);
    const { status, stdout } = spawnSync(timer(), [executable, 'loop', 'memory', ...numbers], {
      encoding: 'utf8',
      cwd: folder,
      timeout: 2000,
    });

    return status === 0 && sameBytes(readFileSync(join(folder, 'memory')).subarray(0, memory.length), expected)
      ? Number(stdout)
      : undefined;
  });
}
