import { afterEach, expect, test, vi } from 'vitest';
import { assemble } from '../../../../runtime/assembly/assemble.js';
import {
  Interpreter,
  MOST_RECORDS,
  SEGMENTS_BEFORE_KERNEL,
} from '../../../../runtime/backends/interpreter/interpreter.js';
import { Machine } from '../../../../runtime/machine/machine.js';
import { load } from '../../../../runtime/program/program.js';
import { INTERPRETER } from '../../../support/tiers.js';

afterEach(() => vi.restoreAllMocks());

const LOOK_UP = 'tbl z0.s, z2.s, z1.s';

test.each([
  ['exec', (program) => () => program.cpu.exec(LOOK_UP)],
  ['a program', (program) => () => program.function('f')()],
])('in %s, a form with no ready kernel runs on the reference until that has done so much work', (_, runnerOf) => {
  const program = load(`f: ${LOOK_UP}\nret`, { vl: 1024 });
  const { cpu } = program;

  const onReference = vi.spyOn(Interpreter.prototype, 'runOnReference');
  const run = runnerOf(program);
  for (let turn = 0; turn < 100; turn++) {
    cpu.z[2].u32[0] = turn;
    run();
    expect(cpu.z[0].u32[31]).toBe(turn);
  }
  expect(onReference).toHaveBeenCalledTimes(SEGMENTS_BEFORE_KERNEL / 8);
});

test('words run rightly before and after the room for their records is used up', () => {
  const cpu = new Machine(INTERPRETER({ scope: 'all' }));
  const [move] = assemble('movz x0, 0');
  const canary = 7;
  const values = Array.from({ length: MOST_RECORDS + 3 }, (_, value) => value);
  for (const turn of [0, 1]) {
    cpu.x[1] = BigInt(canary + turn);
    const wrong = values.filter((value) => (cpu.exec(move + 32 * value), cpu.x[0] !== BigInt(value)));
    expect([wrong, cpu.x[1]]).toEqual([[], BigInt(canary + turn)]);
  }
});

test('a gather has a kernel for every length, which changes nothing if its last lane faults', () => {
  const cpu = new Machine(INTERPRETER({ scope: 'all', vl: 2048 }));
  const onReference = vi.spyOn(Interpreter.prototype, 'runOnReference');
  const bytes = cpu.alloc(Uint8Array, 64).map((_, index) => index);
  const own = cpu.alloc(Uint8Array, 64);
  own.set(bytes);
  cpu.x[0] = cpu.addressOf(own);
  cpu.exec('ptrue p0.s');
  cpu.z[0].u32.set(bytes.toReversed());
  cpu.exec('ld1b z0.s, p0/z, [x0, z0.s, uxtw]');
  expect([[...cpu.z[0].u32], onReference.mock.calls.length]).toEqual([[...bytes.toReversed()], 0]);
  cpu.z[0].u32[63] = 2 ** 31;
  expect(() => cpu.exec('st1b z1.s, p0, [x0, z0.s, uxtw]')).toThrow('outside');
  expect([...own]).toEqual([...bytes]);
});
