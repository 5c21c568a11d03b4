import { describe, expect, test } from 'vitest';
import { Callee } from '../../../runtime/calls/callee.js';
import { Process } from '../../../runtime/calls/process.js';
import { load } from '../../../runtime/index.js';
import { inspectCall } from '../../../runtime/inspection/inspect.js';
import { readInputs } from '../../../runtime/link/inputs.js';
import { expectError } from '../../support/machines.js';
import { INSPECTION_COLD, JS_INSPECTING, TIERS, WASM_INSPECTING } from '../../support/tiers.js';

const brief = ({ outOfBounds }) =>
  outOfBounds.map(
    ({ offset, argument, access, side, distance }) => `${offset} ${access} ${distance} ${side} ${argument}`,
  );

// These tables drive both descriptions of provenance: the one in the IR, and the one that watches the reference.
describe.each([INSPECTION_COLD, WASM_INSPECTING, JS_INSPECTING])('on %s', (tier) => {
  const programOf = (text, options = {}) => load(`f:\n${text}\nret`, tier(options));
  /** The arrays lie end to end, so that an overrun of one lands in the next. */
  function overruns(text, options = {}) {
    const program = programOf(text, options);
    return brief(program.inspect('f', ...[32, 32, 32].map((length) => program.cpu.alloc(Uint8Array, length))));
  }

  test('it counts instructions and saturated lanes, and leaves what a plain call leaves', () => {
    const program = programOf(
      '1: ldr q0, [x0]\nsqadd v0.8h, v0.8h, v0.8h\nstr q0, [x0], 16\nsubs x1, x1, 8\nb.gt 1b\nmov x0, 7',
    );
    for (let time = 0; time < 2; time++) {
      const samples = Int16Array.from({ length: 24 }, (_, at) => 1000 * at);
      expect(program.inspect('f', samples, 24)).toEqual({
        result: 7n,
        instructions: 17,
        saturation: [{ symbol: 'f', offset: 4, line: 3, text: 'sqadd v0.8h, v0.8h, v0.8h', lanes: 24, saturated: 7 }],
        outOfBounds: [],
        findings: [],
        clobbered: [],
      });
      expect([samples[16], samples[17], program.cpu.qc]).toEqual([32000, 32767, true]);
    }
  });

  test('it knows how often each instruction ran', () => {
    const process = new Process(() => readInputs('f: mov x1, 0\n1: subs x0, x0, 1\nb.ne 1b\nret'), tier());
    const callee = new Callee(process, 'f');
    const { runs } = inspectCall(callee, [7]);
    expect([0, 4, 8, 12].map((offset) => runs.get(callee.entry + offset))).toEqual([1, 7, 7, 1]);
  });

  test('only active lanes count, and only instructions that ran', () => {
    const text = 'whilelo p0.h, xzr, x0\ndup z0.h, -32768\nsqneg z0.h, p0/m, z0.h\nsqincw x1\nret\nsqabs v0.4s, v0.4s';
    const counts = (...args) =>
      programOf(text, { vl: 384 })
        .inspect('f', ...args)
        .saturation.map(({ lanes, saturated }) => [lanes, saturated]);
    expect(counts(19, 2n ** 63n - 12n)).toEqual([
      [19, 19],
      [1, 1],
    ]);
    expect(counts(0, 2n ** 63n - 13n)).toEqual([
      [0, 0],
      [1, 0],
    ]);
  });

  test.each([
    ['ldr q0, [x1, 16]\nstr q0, [x1]', []],
    ['ldr q0, [x1, 17]\nstr q0, [x1, -1]', ['0 read 1 after 1', '4 write 1 before 1']],
    ['mov x3, 40\n1: strb wzr, [x0], 1\nsubs x3, x3, 1\nb.ne 1b', ['4 write 8 after 0']],
    ['mov x3, 4\nldr x4, [x0, x3, lsl 3]\nmov x3, 32\nldrb w4, [x3, x1]', ['4 read 8 after 0', '12 read 1 after 1']],
    ['sub x3, x1, x0\nmov x4, x3\nldr q0, [x0, x4]\nadd x4, x4, 17\nldr q0, [x0, x4]', ['16 read 1 after 1']],
    ['add x3, x0, 33\nand x3, x3, -16\nldrb w4, [x3]\nand x3, x0, 15\nldrb w4, [x1, x3]', ['8 read 1 after 0']],
    ['cmp x0, x1\ncsel x3, x0, x1, hi\nldrh w4, [x3, 32]', ['8 read 2 after 1']],
    ['mov w3, 8\numaddl x4, w3, w3, x0\nldrb w4, [x4]', ['8 read 33 after 0']],
    ['stp x0, x1, [sp, -16]!\nmov x0, 0\nldp x4, x3, [sp], 16\nstrb wzr, [x3, 32]', ['12 write 1 after 1']],
    ['str x0, [sp, -16]!\nmov w3, w1\nstr x3, [sp]\nldr x4, [sp], 16\nldr q0, [x4]', []],
    ['fmov d0, x1\nfmov x3, d0\nldrb w4, [x3, -2]', ['8 read 2 before 1']],
    [
      'mov x3, 32\nwhilelo p0.b, xzr, x3\nld1b z0.b, p0/z, [x0]\nmov x3, 3\nst1b z0.b, p0, [x0, x3]',
      ['16 write 3 after 0'],
    ],
    [
      'pfalse p0.b\nld1b z0.b, p0/z, [x0, 1, mul vl]\nptrue p0.s, vl3\nindex z0.s, 0, 4\nld1w z0.s, p0/z, [x1, z0.s, uxtw 2]',
      ['16 read 4 after 1'],
    ],
    [
      'mov x9, x30\nmov x2, 33\nbl memcpy\nstrb wzr, [x0, -1]\nret x9',
      ['8 read 1 after 1', '8 write 1 after 0', '12 write 1 before 0'],
    ],
    ['mov x2, 32\nb memset', []],
  ])('%j overruns %j', (text, expected) => expect(overruns(text, { vl: 512 })).toEqual(expected));

  test('a subarray may reach its allocation, and an ordinary array only itself', () => {
    const program = programOf('ldrb w1, [x0, -4]\nldrb w1, [x0, 6]');
    const placed = program.cpu.alloc(Uint8Array, 10);
    const ordinary = new Uint8Array(10);
    expect(
      [placed.subarray(4, 5), [ordinary, 4], [placed, 3], ordinary.subarray(4, 5)].map((each) =>
        brief(program.inspect('f', each)),
      ),
    ).toEqual([
      ['4 read 1 after 0'],
      ['4 read 1 after 0'],
      ['0 read 1 before 0'],
      ['0 read 4 before 0', '4 read 6 after 0'],
    ]);
  });

  test('arguments on the stack are followed too', () => {
    const args = [...new Array(9).fill(0), new Uint8Array(3)];
    expect(brief(programOf('ldr x0, [sp, 8]\nldr w0, [x0]').inspect('f', ...args))).toEqual(['4 read 1 after 9']);
  });

  test.each([
    ['mov x20, 0\nmovi v9.2d, 0\nmov x18, 1\nmovi v16.2d, 0', ['x20', 'd9']],
    ['mov x19, 5\nmov x29, x0\nsub sp, sp, 16', ['x19', 'x29', 'sp']],
    [
      'stp x19, x20, [sp, -32]!\nstr d8, [sp, 16]\nmov x19, 1\ndup z8.h, 1\nldr d8, [sp, 16]\nldp x19, x20, [sp], 32',
      [],
    ],
    ['stp x19, x20, [sp, -16]!\nldp x20, x19, [sp], 16\nins v15.d[1], x0', ['x19', 'x20']],
  ])('%j clobbers %j, even after a plain call has', (text, expected) => {
    const program = programOf(text);
    program.function('f')(0);
    expect(program.inspect('f', 0).clobbered).toEqual(expected);
  });

  test('registers that a function reads or keeps have their own values, after a fault too', () => {
    const program = programOf('add x0, x19, 1\nldr x1, [x1]');
    program.cpu.x.set([41n, 7n], 19);
    expect(program.inspect('f', 0, new BigInt64Array(1)).result).toBe(42n);
    expectError(() => program.inspect('f', 0, null), 'FAULT', 'null pointer');
    expect([...program.cpu.x.subarray(19, 22)]).toEqual([41n, 7n, 0n]);
  });
});

describe.each(TIERS)('on %s', (tier) => {
  const programOf = (text) => load(`f:\n${text}\nret`, tier());

  test('trace shows steps until it is told to stop, and the call goes on to its end', () => {
    const program = programOf('dup v0.4s, w0\nsqxtn v1.4h, v0.4s\nmov x0, 9');
    const steps = [];
    expect(program.trace('f', (step) => steps.push(step) < 2, 40000)).toBe(9n);
    expect(steps).toHaveLength(2);
    expect(steps[1]).toMatchObject({
      offset: 4,
      sources: [{ name: 'v0.s', bits: 32, signed: true, values: new Array(4).fill(40000n) }],
      results: [{ name: 'v1.h', values: [...new Array(4).fill(32767n), 0n, 0n, 0n, 0n] }],
      saturated: [0, 1, 2, 3],
    });
  });
});

test('a listing ends where its function does', () => {
  const program = load('.globl f, g\nf: cbz x0, 1f\nbl g\n1: ret\ng: nop');
  expect(program.listing('f').map(({ text }) => text)).toEqual(['cbz x0, f+0x8', 'bl g', 'ret']);
});

test('an import may call during an inspection, but not inspect', () => {
  const inspecting = (inner) => {
    const nested = load('f: b back\nleaf: mov x0, 7\nret', { imports: { back: () => inner(nested) } });
    return nested.inspect('f').result;
  };
  expect(inspecting((nested) => nested.function('leaf')())).toBe(7n);
  expectError(() => inspecting((nested) => nested.inspect('leaf').result), 'ARGUMENT', 'while another is inspected');
});
