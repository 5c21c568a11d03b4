// libyuv's own 128-bit x86 code, where it is installed, as the limit of what WebAssembly could reach.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Program } from '../../runtime/program/program.js';
import { sameBytes } from '../measure.js';
import { inScratchFolder } from '../qemu/toolchain.js';
import { memoryAfter, prepareCall, type Call } from './calls.js';

const SUFFIXES = ['SSSE3', 'SSE41', 'SSE2'];

/** Nanoseconds for each call that has an x86 version which leaves the same bytes. */
export function nativeTimes(program: Program, calls: readonly Call[]): Map<string, number> {
  return inScratchFolder((folder) => {
    const timer = join(folder, 'native');
    const file = join(folder, 'memory');
    const times = new Map<string, number>();
    const source = fileURLToPath(new URL('native.c', import.meta.url));
    const canRun = process.arch === 'x64' && spawnSync('cc', ['-O1', source, '-ldl', '-o', timer]).status === 0;
    for (const call of canRun ? calls : []) {
      const prepared = prepareCall(program, call);
      const args = prepared.values.map((value, index) =>
        typeof call.args[index] === 'object'
          ? `+${Number(value) - prepared.memory.byteOffset}`
          : String(BigInt.asIntN(64, value)),
      );
      for (const suffix of SUFFIXES) {
        writeFileSync(file, prepared.initial);
        const { status, stdout } = spawnSync(timer, [call.symbol.replace('NEON', suffix), file, ...args], {
          encoding: 'utf8',
          cwd: folder,
        });
        if (status !== 0 || !sameBytes(readFileSync(file), memoryAfter(prepared).memory)) continue;
        times.set(call.symbol, Number(stdout));
        break;
      }
      prepared.free();
    }
    return times;
  });
}
