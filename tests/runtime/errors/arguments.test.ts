// Values that the library refuses, beside the nearest that it takes.
import { expect, test } from 'vitest';
import { recovering } from '../../../runtime/backends/faults.js';
import { within } from '../../../runtime/errors/diagnostic.js';
import { assemble, load, Machine } from '../../../runtime/index.js';
import { expectError } from '../../support/machines.js';

const ADD = 'sqadd z0.h, z0.h, z1.h';
const cpu = new Machine({ heapBytes: 4096 });
const program = load('f: ret');
const f = program.function('f');
const MODULE = { formatVersion: 1, vectorLengths: [128], kernels: {} };
const restoring = (changes) => cpu.restore({ ...cpu.snapshot(), ...changes });

test.each([
  ['symbol must be a string', (symbol) => assemble(`f: ${ADD}`, { symbol }), 'f', 1],
  ['everyWord must be true or false', (everyWord) => assemble(ADD, { everyWord }), true, 1],
  ['the source must be text', (source) => assemble(source), ADD, [ADD]],
  ['an array of words or a Uint32Array', (code) => cpu.compile(code), [0x44427020], Int32Array.of(0x44427020)],
  ['a typed array class', (type) => cpu.alloc(type, 1), Int16Array, { BYTES_PER_ELEMENT: 2 }],
  ['a typed array class', (type) => cpu.alloc(type, 1), Int16Array, DataView],
  ['a typed array class', (type) => cpu.alloc(type, 1), Int8Array, Object.assign(class {}, { BYTES_PER_ELEMENT: 0 })],
  ['an array from alloc', (array) => cpu.addressOf(array), cpu.alloc(Int8Array, 1), program.cpu.alloc(Int8Array, 1)],
  ['a predicate lane', (lanes) => cpu.p[0].setLanes(16, lanes), [1, 0], [2, 0]],
  ['give 1 to 8 values, not 0', (lanes) => cpu.p[0].setLanes(16, lanes), [1], []],
  ['nzcv must be', (nzcv) => restoring({ nzcv }), 1, 1n],
  ['an array of 16', (p) => restoring({ p }), Array(16).fill('0000'), '0'.repeat(16)],
  ['an array of 16', (p) => restoring({ p }), Array(16).fill('0000'), Array(17).fill('0000')],
  ['a word or assembly text', (code) => cpu.exec(code), ADD, [0x44427020]],
  ['`satlane generate` wrote', (formatVersion) => new Machine({ kernels: { ...MODULE, formatVersion } }), 1, undefined],
  ['a boolean, null, a typed array', f, new Int8Array(1), new ArrayBuffer(1)],
  ['16 hex digits', (sp) => restoring({ sp }), '0123456789abcdeF', '0123456789abcdeg'],
  ['4 hex digits', (p0) => restoring({ p: Array(16).fill(p0) }), '0000', Object('0000')],
  ['`satlane generate` wrote', (vectorLengths) => new Machine({ kernels: { ...MODULE, vectorLengths } }), [128], '128'],
  ['`satlane generate` wrote', (kernels) => new Machine({ kernels: { ...MODULE, kernels } }), {}, { abs_d: 1 }],
  ['they were generated with', (strategy) => new Machine({ kernels: MODULE, strategy }), undefined, 'mask'],
  ['the import "g" must be a function', (g) => load('f: ret', { imports: { g } }), () => 0, 0],
  ['the name must be a string', (name) => program.function(name), 'f', ['f']],
  ['onStep must be a function', (onStep) => program.trace('f', onStep), () => true, true],
  ['fits 64 bits', f, -(2n ** 63n), -(2n ** 63n) - 1n],
  ['the index of argument 0', (index) => f([new Int16Array(2), index]), 1, 0.5],
])('%s', (message, action, taken, refused) => {
  action(taken);
  expectError(() => action(refused), 'ARGUMENT', message);
});

test('an empty view of a freed array has no bytes to misuse', () => {
  const array = cpu.alloc(Uint8Array, 16);
  const address = cpu.addressOf(array);
  cpu.free(array);
  expect(cpu.addressOf(array.subarray(0, 0))).toBe(address);
  expectError(() => cpu.addressOf(array.subarray(0, 1)), 'ARGUMENT', 'given back with free');
});

test.each([
  ['naming a file', (action) => within('a.o', action)],
  ['recovering from a failed check', (action) => recovering(action, () => undefined)()],
])("%s lets an error of the host's pass as it is", (_, around) => {
  const error = new RangeError('out of memory');
  const failing = () => {
    throw error;
  };
  expect(() => around(failing)).toThrow(expect.toSatisfy((thrown) => thrown === error));
});
