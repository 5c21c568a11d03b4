import { expect, test, vi } from 'vitest';
import { WasmBackend } from '../../../runtime/backends/wasm.js';
import { Machine } from '../../../runtime/machine/machine.js';

test('exec compiles a form only once it has run eight times, and gives the same before and after', () => {
  const cpu = new Machine({ vl: 1152 });
  const compile = vi.spyOn(WasmBackend.prototype, 'kernel');
  const counts = Array.from({ length: 10 }, () => {
    cpu.exec('sqadd z0.h, z0.h, 100');
    return [compile.mock.calls.length, cpu.z[0].i16[71]];
  });
  compile.mockRestore();
  expect(counts.slice(7)).toEqual([
    [0, 800],
    [1, 900],
    [1, 1000],
  ]);
});
