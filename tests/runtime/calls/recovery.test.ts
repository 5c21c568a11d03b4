// What a failed call leaves behind must not change the next.

import { describe, expect, test } from 'vitest';
import { load, Machine } from '../../../runtime/index.js';
import { errorOf } from '../../support/machines.js';
import { TIERS } from '../../support/tiers.js';

const FAULTS = 'mov x9, 0\nldr x9, [x9]';
const calling = (name, ...setup) => `stp x19, x30, [sp, -16]!\n${setup.join('\n')}\nbl ${name}\nldp x19, x30, [sp], 16`;
const SOURCE = `
rounds_up: mov x0, 0x400000\nmsr fpcr, x0\n${FAULTS}
mode: mrs x0, fpcr\nret
locks: ${calling('pthread_mutex_lock', 'adr x0, mutex')}\n${FAULTS}
tries: adr x0, mutex\nb pthread_mutex_trylock
initialiser: adr x1, runs\nldr x0, [x1]\nadd x0, x0, 1\nstr x0, [x1]\ncmp x0, 1\nb.ne 1f\n${FAULTS}\n1: ret
once: ${calling('pthread_once', 'adr x0, flag', 'adr x1, initialiser')}\nldr x0, runs\nret
guards: ${calling('__cxa_guard_acquire', 'adr x0, flag')}\n${FAULTS}
acquires: adr x0, flag\nb __cxa_guard_acquire
half_a_letter: ${calling('putchar', 'mov x0, 0xc3')}\n${FAULTS}
letter: mov x0, 65\nb putchar
.data
.balign 8
mutex: .zero 48
flag: .quad 0
runs: .quad 0`;

describe.each(TIERS)('on %s', (tier) => {
  function afterFailing(name, options = {}) {
    const program = load(SOURCE, tier(options));
    expect(errorOf(() => program.function(name)()).code).toBe('FAULT');
    return program;
  }

  test('FPCR shows the fault until the next call, which starts as the failed one did', () => {
    const program = afterFailing('rounds_up');
    expect([program.cpu.fpcr, program.function('mode')()]).toEqual([0x400000, 0n]);
  });

  test('a lock is free again, and one that a call returned with stays held', () => {
    const tries = afterFailing('locks').function('int tries(void)');
    expect([tries(), tries()]).toEqual([0, 16]);
  });

  test('an initialiser runs again, and then no more', () => {
    const once = afterFailing('once').function('once');
    expect([once(), once()]).toEqual([2n, 2n]);
    expect(afterFailing('guards').function('int acquires(void)')()).toBe(1);
  });

  test('part of a letter does not join the next one', () => {
    let printed = '';
    const program = afterFailing('half_a_letter', { print: (text) => (printed += text) });
    const before = printed;
    program.function('letter')();
    expect([before, printed]).toEqual(['\ufffd', '\ufffdA']);
  });

  test.each([
    ['FIZ', 1],
    ['AH', 2],
    ['NEP', 4],
  ])('writing FPCR.%s warns once', (name, bit) => {
    const program = load('f: msr fpcr, x0\nret', tier());
    program.function('f')(0x400000);
    expect(program.warnings).toEqual([]);
    for (let turn = 0; turn < 2; turn++) program.function('f')(bit);
    expect(program.warnings).toEqual([expect.stringContaining(name)]);
  });
});

test('so does setting such a bit from outside', () => {
  const cpu = new Machine();
  cpu.fpcr = 2;
  expect([cpu.fpcr, cpu.warnings]).toEqual([0, [expect.stringContaining('AH')]]);
});
