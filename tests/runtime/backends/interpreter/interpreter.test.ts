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

const GATHER = 'ld1b z0.s, p0/z, [x0, z1.s, uxtw]';

test.each([
  ['exec', (program) => () => program.cpu.exec(GATHER)],
  ['a program', (program) => () => program.function('f')(program.cpu.x[0])],
])('in %s, a form with no ready kernel runs on the reference until that has done so much work', (_, runnerOf) => {
  const program = load(`f: ${GATHER}\nret`, { vl: 1024 });
  const { cpu } = program;
  const bytes = cpu.alloc(Uint8Array, 1);
  cpu.x[0] = cpu.addressOf(bytes);
  cpu.p[0].setLanes(32, true);
  const onReference = vi.spyOn(Interpreter.prototype, 'runOnReference');
  const run = runnerOf(program);
  for (let turn = 0; turn < 100; turn++) {
    bytes[0] = turn;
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
