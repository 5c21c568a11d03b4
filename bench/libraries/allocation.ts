// Whether `malloc` and `free` keep their pace and their memory over a long run.

import { load } from '../../runtime/program/program.js';
import { checkResult } from '../measure.js';
import { targetRow } from '../report.js';

/** Keeps 64 blocks of changing sizes alive, and gives the highest address that it got. */
const CHURN = `churn: stp x19, x30, [sp, -32]!
  stp x20, x21, [sp, 16]
  mov x19, x0
  mov x20, x1
  mov x21, 0
1: and x2, x19, 63
  ldr x0, [x20, x2, lsl 3]
  bl free
  mov x0, 40503
  mul x0, x0, x19
  and x0, x0, 1023
  bl malloc
  and x2, x19, 63
  str x0, [x20, x2, lsl 3]
  cmp x0, x21
  csel x21, x0, x21, hi
  subs x19, x19, 1
  b.ne 1b
  mov x0, x21
  ldp x20, x21, [sp, 16]
  ldp x19, x30, [sp], 32
  ret`;

export function allocationRows(): string[][] {
  const program = load(CHURN);
  const table = program.cpu.alloc(BigUint64Array, 64);
  const churn = program.function('churn');
  const run = (pairs: number): { milliseconds: number; heapBytes: number } => {
    const start = performance.now();
    const highest = churn(pairs, table);
    checkResult(table.every(Boolean) && new Set(table).size === table.length, 'the blocks from malloc');
    return { milliseconds: performance.now() - start, heapBytes: Number(highest - program.cpu.addressOf(table)) };
  };
  const [first, few, many] = [1e5, 1e5, 1e6].map(run);
  return [
    targetRow('nanoseconds for a pair, in the first 100,000', 10 * first.milliseconds, ''),
    targetRow('  in a million', many.milliseconds, ''),
    targetRow('the time of a million over that of 100,000', many.milliseconds / few.milliseconds, 'x'),
    targetRow('  and the span of the heap that they use', many.heapBytes / few.heapBytes, 'x'),
  ];
}
