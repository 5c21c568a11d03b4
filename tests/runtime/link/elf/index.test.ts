// Each refusal of the ELF and archive readers and of the linker, beside the nearest file that they take.
import { describe, expect, test } from 'vitest';
import { load } from '../../../../runtime/index.js';

const PROGRAM_BITS = 1;
const SYMBOLS = 2;
const NAMES = 3;
const RELOCATIONS = 4;
const RELATIVE = 19;
const ABSOLUTE_64 = 257;
const GOT_PAGE = 311;
const OBJECT = 1;
const EXECUTABLE = 2;
const SHARED = 3;
const CORE = 4;

/** Little-endian fields, each as its size and its value. */
const fields = (...pairs) =>
  Buffer.concat(pairs.map(([size, value]) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, size)));
const relocation = (offset, type, symbol) => fields([8, offset], [4, type], [4, symbol], [8, 0]);

/** `mov x0, 7` and `ret`, then room for a pointer. */
const CODE = fields([4, 0xd28000e0], [4, 0xd65f03c0], [8, 0]);

/** A file with one function. Its code is its first section and, once it is linked, each of its segments. */
function elf({ type = OBJECT, address = 0, name = 'f', code = {}, symbols = {}, more = [], segments = [{}] } = {}) {
  const symbol = fields([4, 1], [2, 0x12], [2, 1], [8, address], [8, 8]);
  const sections = [
    { type: 0, bytes: Buffer.alloc(0) },
    { type: PROGRAM_BITS, flags: 6, bytes: CODE, ...code },
    { type: SYMBOLS, link: 3, bytes: Buffer.concat([Buffer.alloc(24), symbol]), ...symbols },
    { type: NAMES, bytes: Buffer.from(`\0${name}\0`) },
    ...more,
  ];
  const table = 64 + 56 * segments.length;
  const start = table + 64 * sections.length;
  let next = start;
  const headers = sections.map(({ type, flags = 0, bytes, link = 0, info = 0, alignment = 1, ...given }) => {
    const { offset = next, size = bytes.length } = given;
    next += bytes.length;
    return fields(
      [4, 0],
      [4, type],
      [8, flags],
      [8, address],
      [8, offset],
      [8, size],
      [4, link],
      [4, info],
      [8, alignment],
      [8, 0],
    );
  });
  return Buffer.concat([
    Buffer.from('\x7fELF\x02\x01\x01'.padEnd(16, '\0'), 'latin1'),
    fields([2, type], [2, 183], [4, 1], [8, 0], [8, 64], [8, table], [4, 0], [2, 64]),
    fields([2, 56], [2, type === OBJECT ? 0 : segments.length], [2, 64], [2, sections.length], [2, 0]),
    ...segments.map(({ at = address, size = CODE.length }) =>
      fields([4, 1], [4, 5], [8, start], [8, at], [8, at], [8, CODE.length], [8, size], [8, 0]),
    ),
    ...headers,
    ...sections.map(({ bytes }) => bytes),
  ]);
}

const run = (code) => load(code, { heapBytes: 0 }).function('f')();
const relocated = (type, bytes, table = RELOCATIONS) =>
  elf({ type, more: [{ type: table, flags: type === OBJECT ? 0 : 2, info: 1, bytes }] });
const executableAt = (address) => elf({ type: EXECUTABLE, address });
/** Its last section claims the bytes of the headers, and `extra` more. */
const overlapping = (extra) =>
  elf({ more: [{ type: PROGRAM_BITS, bytes: Buffer.alloc(0), offset: 0, size: 120 + 5 * 64 + extra }] });

describe('ELF files', () => {
  test.each([
    ['no object, executable or shared library', elf({ type: SHARED }), elf({ type: CORE })],
    ['no table of sections', elf(), Object.assign(elf(), { 40: 0, 60: 0 })],
    ['entries of the wrong size', elf(), Object.assign(elf(), { 58: 40 })],
    ['its sections overlap', overlapping(0), overlapping(1)],
    ['smaller than its contents', elf({ type: SHARED }), elf({ type: SHARED, segments: [{ size: 15 }] })],
    ['its segments overlap', ...[16, 15].map((at) => elf({ type: SHARED, segments: [{}, { at }] }))],
    ['its symbols have no names', elf(), elf({ symbols: { link: 4 } })],
    ['an alignment of 536870912', elf({ code: { alignment: 1 << 28 } }), elf({ code: { alignment: 1 << 29 } })],
    ['CREL relocations', relocated(OBJECT, Buffer.alloc(0), 7), relocated(OBJECT, Buffer.alloc(0), 0x40000014)],
    [
      'section of type 0x70000005',
      relocated(OBJECT, Buffer.alloc(0), 0x70000003),
      relocated(OBJECT, Buffer.alloc(0), 0x70000005),
    ],
    ['an alignment of 24', elf({ code: { alignment: 32 } }), elf({ code: { alignment: 24 } })],
    ['without -flto', elf(), elf({ name: '__gnu_lto_slim', code: { bytes: Buffer.alloc(0) } })],
    [
      'names a symbol that it lacks',
      relocated(OBJECT, relocation(8, ABSOLUTE_64, 1)),
      relocated(OBJECT, relocation(8, ABSOLUTE_64, 2)),
    ],
    [
      'lies outside its section',
      relocated(OBJECT, relocation(8, ABSOLUTE_64, 1)),
      relocated(OBJECT, relocation(9, ABSOLUTE_64, 1)),
    ],
    [
      'a relocation lies outside it',
      relocated(SHARED, fields([8, 8]), RELATIVE),
      relocated(SHARED, fields([8, 10]), RELATIVE),
    ],
    [
      'relocations that only an object may have',
      relocated(OBJECT, relocation(8, GOT_PAGE, 0)),
      relocated(SHARED, relocation(8, GOT_PAGE, 0)),
    ],
    ['where the stack is', executableAt(2 << 20), executableAt((2 << 20) - (1 << 16))],
    ['two executables', [executableAt(4 << 20), elf({ name: 'g' })], [executableAt(4 << 20), executableAt(8 << 20)]],
  ])('%s', (message, taken, refused) => {
    expect(run(taken)).toBe(7n);
    expect(() => run(refused)).toThrow(message);
  });
});
