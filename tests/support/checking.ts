import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPILERS } from '../../bench/functions/own.js';
import { runTool } from '../../bench/qemu/toolchain.js';

export const errorsOf = ({ findings }) =>
  findings.flatMap(({ severity, message }) => (severity === 'error' ? message : []));

/** Gives the objects, which are written to an empty folder. */
export function compiled(folder, compiler, flags, sources) {
  const [tool, ...own] = COMPILERS[compiler].filter((each) => each !== '-ffreestanding');
  runTool(tool, [...own, '-I/usr/aarch64-linux-gnu/include', '-w', '-c', ...flags, ...sources], '', folder);
  return readdirSync(folder).map((name) => readFileSync(join(folder, name)));
}
