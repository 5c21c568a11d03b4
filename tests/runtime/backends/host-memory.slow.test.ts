import { describe, expect, test } from 'vitest';
import { decodeInstruction } from '../../../codegen/isa/decoder.js';
import { allForms } from '../../../codegen/isa/table.js';
import { accessesMemory, isOfSme, needsProgram } from '../../../codegen/isa/uses.js';
import { GUEST_ADDRESS } from '../../../codegen/memory-map.js';
import { decode, disassemble, load, Machine } from '../../../runtime/index.js';
import { randomCases, randomInstruction } from '../../../runtime/verification/cases.js';
import { Random } from '../../../runtime/verification/random.js';
import { captureState, restoreState } from '../../../runtime/verification/state.js';
import { errorOf, expectError, expectSameState, stateAfterWord } from '../../support/machines.js';
import { EXEC_TIERS, REFERENCE } from '../../support/tiers.js';

const HIGH = 0xffff_8000_0000_0000n;

describe.each(EXEC_TIERS)('on %s', (tier) => {
  test('every load and store does through the host what it does on the heap, and nothing if the host throws', () => {
    let bytes;
    let refuses = false;
    const span = (address, { length }) => {
      if (refuses) throw new RangeError('no');
      return bytes.subarray(Number(address) - GUEST_ADDRESS, Number(address) - GUEST_ADDRESS + length);
    };
    const memory = {
      read: (address, into) => into.set(span(address, into)),
      write: (address, from) => span(address, from).set(from),
    };
    const [plain, withSme] = [{ vl: 384 }, { vl: 256, svl: 256 }].map(
      (lengths) => new Machine(tier({ ...lengths, scope: 'all', memory })),
    );
    for (const form of allForms().filter((each) => accessesMemory(each) && !needsProgram(each))) {
      const cpu = isOfSme(form) ? withSme : plain;
      const capture = () => captureState(cpu, 0, isOfSme(form));
      for (const { instruction, before } of randomCases(form, cpu.vl, 2, 'host')) {
        const label = () => disassemble(instruction.word);
        const registers = { ...before, memory: undefined };
        const expected = stateAfterWord(REFERENCE, cpu.vl, before, instruction.word);
        bytes = before.memory.slice();
        refuses = true;
        restoreState(cpu, registers);
        try {
          // It returns where no lane is active.
          cpu.exec(instruction.word);
        } catch ({ cause }) {
          expect(cause.message).toBe('no');
          expectSameState(capture(), registers, label);
          refuses = false;
          cpu.exec(instruction.word);
        }
        expectSameState({ ...capture(), memory: bytes }, expected, label);
      }
    }
  });

  function logging() {
    const calls = [];
    const log =
      (kind) =>
      (address, { length }) => {
        if (address >= HIGH + 4096n) throw new RangeError('page fault');
        calls.push(`${kind} ${address - HIGH} ${length}`);
      };
    const cpu = new Machine(tier({ vl: 256, scope: 'all', memory: { read: log('read'), write: log('write') } }));
    cpu.x[0] = HIGH;
    cpu.p[0].setLanes(32, [1, 1, 0, 1, 1, 1, 0, 0]);
    cpu.exec('ptrue p1.b');
    cpu.z[1].i32.set([0, 1, 2, 3, 4, 9, 6, 7]);
    return [cpu, calls];
  }

  test.each([
    ['ld1w z0.s, p1/z, [x0, 1, mul vl]', ['read 32 32']],
    ['ld1w z0.s, p0/z, [x0]', ['read 0 8', 'read 12 12']],
    ['st2w {z2.s, z3.s}, p0, [x0]', ['write 0 16', 'write 24 24']],
    ['ld1w z0.s, p2/z, [x0]', []],
    ['ld1w z0.s, p0/z, [x0, z1.s, uxtw 2]', ['read 0 8', 'read 12 8', 'read 36 4']],
    ['ld1rw z0.s, p0/z, [x0, 4]', ['read 4 4']],
    ['stp x0, x1, [x0, 16]', ['write 16 16']],
    ['ld4 {v0.16b-v3.16b}, [x0], 64', ['read 0 64']],
  ])('%s makes one call for each run of lanes', (text, expected) => {
    const [cpu, calls] = logging();
    cpu.exec(text);
    expect(calls).toEqual(expected);
  });

  test('a late repetition faults at its own instruction', () => {
    const [cpu, calls] = logging();
    const error = errorOf(() => cpu.compile('add x1, x1, 1; add x2, x2, 2; str q0, [x0], 64; add x3, x3, 1').run(100));
    expect(error).toMatchObject({ code: 'FAULT', index: 2, address: HIGH + 4096n, cause: { message: 'page fault' } });
    expect([calls.length, ...cpu.x.subarray(0, 4)]).toEqual([64, HIGH + 4096n, 65n, 130n, 64n]);
  });
});

test('the option needs both functions, and a program has its own memory', () => {
  expectError(() => new Machine({ memory: { read() {} } }), 'ARGUMENT', 'memory must be');
  expectError(() => load('f: ret', { memory: { read() {}, write() {} } }), 'ARGUMENT', 'cannot have "memory"');
});

test('exec runs every word that decode accepts, unless it needs a program', () => {
  const random = new Random('hosts');
  const cpu = new Machine(REFERENCE({ svl: 512, memory: { read() {}, write() {} } }));
  // Low fields make registers overlap.
  const words = allForms().flatMap((form) => [form.value, randomInstruction(form, random, 32).word]);
  const seen = { ran: 0, refused: 0, undecoded: 0 };
  for (const word of words) {
    const decoded = decode(word >>> 0, { scope: 'all' });
    const needs = decodeInstruction(word >>> 0)?.form.needs;
    Object.assign(cpu, { streaming: Boolean(needs & 1), zaEnabled: Boolean(needs & 2) });
    if (!decoded) expect(() => cpu.exec(word >>> 0)).toThrow();
    else if (decoded.needsProgram) expectError(() => cpu.exec(word >>> 0), 'UNSUPPORTED', 'program counter');
    else cpu.exec(word >>> 0);
    seen[!decoded ? 'undecoded' : decoded.needsProgram ? 'refused' : 'ran']++;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});
