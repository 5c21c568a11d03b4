import { describe, expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';
import { expectError } from '../../support/machines.js';

describe('arguments', () => {
  const program = load(`
    first: ret
    tenth: ldr x0, [sp, 8]; ret
    distance: sub x0, x1, x0; ret
    before: ldrsh x0, [x0, -2]; ret
    set: strb w1, [x0]; ret`);
  const [first, tenth, distance, before, set] = program.symbols.map((name) => program.function(name));

  test('numbers become 64 bits', () => {
    expect([-1, 2 ** 53 - 1, -(2 ** 31) - 1, 2n ** 64n - 1n, true, null].map((value) => first(value))).toEqual([
      2n ** 64n - 1n,
      2n ** 53n - 1n,
      2n ** 64n - 2n ** 31n - 1n,
      2n ** 64n - 1n,
      1n,
      0n,
    ]);
    expect(tenth(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)).toBe(9n);
  });

  test.each([
    [1.5],
    [NaN],
    [2 ** 53],
    [2n ** 64n],
    [-(2n ** 63n) - 1n],
    [undefined],
    ['1'],
    [[1, 2, 3]],
    [[new Int16Array(2), 3]],
    [[new Int16Array(2), -1]],
    [program.cpu.z[0].u8],
  ])('%s is refused before anything changes', (value) => {
    const state = program.cpu.snapshot();
    expectError(() => first(123456, value), 'ARGUMENT', 'argument 1');
    expect(program.cpu.snapshot()).toEqual(state);
  });

  test('returns reads X0 as a type', () => {
    const read = (returns) => program.function('first', { returns })(0xffff_ffff_8000_8080n);
    expect(['i8', 'u8', 'i16', 'u16', 'i32', 'u32', 'i64', 'bool', 'void'].map(read)).toEqual([
      -128,
      128,
      -32640,
      32896,
      -2147450752,
      2147516544,
      -2147450752n,
      true,
      undefined,
    ]);
    expectError(() => read('f32'), 'ARGUMENT', 'returns must be');
  });

  test('arrays of the heap are not copied, and views that overlap still do', () => {
    const own = program.cpu.alloc(Int16Array, 8);
    const ordinary = Int16Array.of(1, -2, 3, 4);
    expect(first(own.subarray(3))).toBe(program.cpu.addressOf(own) + 6n);
    expect(distance(ordinary.subarray(0, 3), new DataView(ordinary.buffer, 5))).toBe(5n);
    expect(BigInt.asIntN(64, before([ordinary, 2]))).toBe(-2n);
    expect(distance([own, 1], [own, 8])).toBe(14n);
    program.cpu.free(own);
    expectError(() => first(own), 'ARGUMENT', 'given back with free');
  });

  test('only the bytes of a view come back, and its copy is freed', () => {
    const bytes = Buffer.from([1, 2, 3]);
    set(bytes.subarray(1, 2), 9);
    expect([...bytes]).toEqual([1, 9, 3]);
    const small = load('f: ret', { heapBytes: 2048 }).function('f');
    expectError(() => small(new Uint8Array(1000), new Uint8Array(1000)), 'LIMIT', 'raise heapBytes');
    for (let time = 0; time < 3; time++) small(new Uint8Array(1700));
  });
});

test('a call takes 256 arguments', () => {
  const last = load('f: ldr x0, [sp, 8 * (255 - 8)]\nret').function('f');
  expect(last(...Array(256).keys())).toBe(255n);
  expectError(() => last(...Array(257).keys()), 'LIMIT', '256 arguments');
});

test('the arguments of a call from an import must fit on what is left of the stack', () => {
  const callingWith = (count) => {
    const imports = { back: () => deep.function('leaf')(...Array(count).fill(7)) };
    const deep = load('f: mov x1, 0x100000\nadd sp, x1, 16\nb back\nleaf: ret', { imports });
    return deep.function('f')();
  };
  expect(callingWith(10)).toBe(7n);
  expectError(() => callingWith(11), 'FAULT', 'the stack has overflowed');
});
