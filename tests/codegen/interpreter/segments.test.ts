import { describe, expect, test } from 'vitest';
import { kernelServesAnyLength } from '../../../codegen/interpreter/segments.js';
import { decodeInstruction } from '../../../codegen/isa/decoder.js';
import { assemble, load } from '../../../runtime/index.js';
import { errorOf } from '../../support/machines.js';
import { INTERPRETER, WASM_COMPILED } from '../../support/tiers.js';

test.each([
  ['whilelo p0.h, x0, x1', true],
  ['ld1h {z0.h}, p0/z, [x0, x1, lsl #1]', true],
  ['sunpkhi z0.s, z0.h', true],
  ['fadda s0, p0, s0, z1.s', true],
  ['mov z0.s, s1', true],
  ['mov z0.s, z1.s[1]', false],
  ['ptrues p0.b', false],
  ['tbl z0.b, {z1.b}, z2.b', false],
])('whether the kernel of `%s` serves any length: %s', (text, serves) =>
  expect(kernelServesAnyLength(decodeInstruction(assemble(text)[0]))).toBe(serves),
);

describe.each([INTERPRETER, WASM_COMPILED])('at the end of memory, on %s', (tier) => {
  test.each([
    ['ld1b {z0.b}, p0/z, [x0]', 64],
    ['ld2h {z0.h, z1.h}, p0/z, [x0]', 128],
    ['ld1rqb {z0.b}, p0/z, [x0]', 16],
    ['ld1rw {z0.s}, p1/z, [x0]', 4],
    ['ldr z0, [x0]', 64],
    ['ldr p0, [x0]', 8],
    ['st1b {z0.s}, p0, [x0]', 16],
    ['str z0, [x0]', 64],
  ])('`%s` may reach the last byte, and past it has no effect', (access, bytes) => {
    // P1 has only the last word active.
    const text = `f: ptrue p0.b\nptrue p1.s, vl1\nrev p1.s, p1.s\nmov z0.b, #7\n${access}\nret`;
    const program = load(text, tier({ vl: 512, heapBytes: 256 }));
    const heap = program.cpu.alloc(Uint8Array, 256);
    const end = heap.byteOffset + heap.length;
    expect(errorOf(() => program.function('f')(end - bytes + 1)).code).toBe('FAULT');
    expect([new Set(heap), new Set(program.cpu.z[0].u8)]).toEqual([new Set([0]), new Set([7])]);
    program.function('f')(end - bytes);
  });
});
