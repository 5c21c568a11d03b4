// The first call of each of our own functions, on a program that has run nothing.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from '../../runtime/program/program.js';
import { checkResult, millisecondsOf, sameBytes } from '../measure.js';
import { crossTool, inScratchFolder, runTool } from '../qemu/toolchain.js';
import { callInQemu, prepareCall, qemuWith, type Call } from './calls.js';

const assembled = (file: string): Uint8Array =>
  inScratchFolder((folder) => {
    runTool(crossTool('as'), [file, '-o', join(folder, 'code.o')]);
    return readFileSync(join(folder, 'code.o'));
  });

/** The time of `load` and one call of each function of some objects or assembly files, over QEMU's for the calls. */
export async function firstRound(files: readonly string[], calls: readonly Call[], vl: number): Promise<number> {
  const { qemu, addresses } = qemuWith(files);
  const objects = files.map((file) => (file.endsWith('.o') ? readFileSync(file) : assembled(file)));
  const start = performance.now();
  const program = load(objects, { vl, svl: calls[0].svl });
  let ours = performance.now() - start;
  let theirs = 0;
  try {
    for (const call of calls.map((each) => prepareCall(program, each))) {
      const expected = await callInQemu(qemu, addresses.get(call.symbol) as bigint, call);
      call.reset();
      ours += millisecondsOf(call.runVoid);
      theirs += expected.nanoseconds / 1e6;
      checkResult(sameBytes(call.memory, expected.memory), `the first call of ${call.symbol}`);
    }
  } finally {
    qemu.close();
  }
  return ours / theirs;
}
