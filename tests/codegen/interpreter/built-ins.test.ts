// The kernels of string.h beside the host's own functions, which the reference runs, up to both ends of memory.

import { expect, test, vi } from 'vitest';
import { BUILT_IN_KERNELS } from '../../../codegen/interpreter/abi.js';
import { STACK_ADDRESS } from '../../../codegen/memory-map.js';
import { WasmTiers } from '../../../runtime/backends/tiers/wasm-tiers.js';
import { load } from '../../../runtime/index.js';
import { Random } from '../../../runtime/verification/random.js';
import { INTERPRETER, REFERENCE } from '../../support/tiers.js';

const BYTES = 96;

test.each(BUILT_IN_KERNELS)('%s', (name) => {
  const random = new Random(name);
  const declined = vi.spyOn(WasmTiers.prototype, 'onBuiltIn');
  const programs = [INTERPRETER, REFERENCE].map((tier) =>
    load(`f: mov x19, x30\nbl ${name}\nret x19`, tier({ heapBytes: BYTES })),
  );
  const memories = programs.map(({ cpu }) => cpu.alloc(Uint8Array, BYTES));
  const start = memories[0].byteOffset;
  const pointer = () =>
    random.below(12)
      ? start + random.below(BYTES + 2)
      : random.pick([0, STACK_ADDRESS - 1, STACK_ADDRESS, 2 ** 32 + start]);
  const count = () => (random.below(12) ? random.below(50) : random.pick([0, 2 ** 32, -1]));
  const takesByte = /set|chr/.test(name);
  let faults = 0;
  for (let round = 0; round < 400; round++) {
    const rarity = random.pick([3, 30, 1000]);
    const bytes = Uint8Array.from({ length: BYTES }, () =>
      random.below(rarity) ? 97 : random.pick([0, 64, 65, 90, 91, 98, 200]),
    );
    const args = [
      pointer(),
      takesByte ? random.pick([0, 98, 200, 256 + 98, -56]) : name === 'strnlen' ? count() : pointer(),
      count(),
      count(),
    ];
    const [actual, expected] = programs.map((program, index) => {
      memories[index].set(bytes);
      try {
        return [program.function('f')(...args), memories[index].join()];
      } catch (error) {
        faults += index;
        return [error.message, memories[index].join()];
      }
    });
    expect(actual, `${args}`).toEqual(expected);
  }
  // The host also gets a bad pointer with a length of 0, which is no fault.
  expect([faults > 10, declined.mock.calls.length < faults + 30]).toEqual([true, true]);
  declined.mockRestore();
});
