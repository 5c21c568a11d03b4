import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { callInQemu, memoryAfter, prepareCall, qemuWith } from '../../bench/functions/calls.js';
import { libraryPath } from '../../bench/functions/libraries.js';
import { archiveOf, callOf, LIBRARIES, ROUTINES } from '../../bench/functions/routines.js';
import { sameBytes } from '../../bench/measure.js';
import { load } from '../../runtime/index.js';
import { INSPECTION_SWITCHING, LOOP_TIERS, REFERENCE, WASM_INSPECTING } from '../support/tiers.js';

/** A tier that switches needs several calls, and a library may have only one function, with no loop. */
function routinesOf(library) {
  const own = ROUTINES.filter((routine) => routine.library === library);
  return [...own, own[0], own[0], own[0]];
}

test.each(LIBRARIES)("every listed function of lib%s leaves QEMU's bytes, on every backend", async (library) => {
  const routines = routinesOf(library);
  const { qemu, addresses } = qemuWith([archiveOf(library)]);
  const files = [archiveOf(library), ...(library === 'yuv' ? [libraryPath('libyuv.so.0')] : [])];
  const programs = files.flatMap((file) => LOOP_TIERS.map((tier) => load(readFileSync(file), tier({ maxSteps: 1e8 }))));
  const wrong = [];
  let checked = 0;
  for (const routine of routines) {
    for (const program of programs.filter(({ symbols }) => symbols.includes(routine.symbol))) {
      const call = prepareCall(program, callOf(routine));
      const expected = await callInQemu(qemu, addresses.get(routine.symbol), call);
      expect(sameBytes(expected.memory, call.initial), `${routine.symbol} writes nothing`).toBe(false);
      if (!sameBytes(memoryAfter(call).memory, expected.memory) || program.cpu.qc !== expected.qc)
        wrong.push(`${routine.symbol} on ${LOOP_TIERS[programs.indexOf(program) % LOOP_TIERS.length]}`);
      call.free();
      checked++;
    }
  }
  qemu.close();
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThanOrEqual(routines.length * LOOP_TIERS.length);
});

test.each(LIBRARIES)('inspect finds no fault in lib%s, and says the same on wasm and on the reference', (library) => {
  const programs = [WASM_INSPECTING, INSPECTION_SWITCHING, REFERENCE].map((tier) =>
    load(readFileSync(archiveOf(library)), tier()),
  );
  for (const routine of routinesOf(library)) {
    const [actual, switching, expected] = programs.map((program) =>
      program.inspect(routine.symbol, ...callOf(routine).args),
    );
    expect([actual, switching], routine.symbol).toEqual([expected, expected]);
    expect({ symbol: routine.symbol, outOfBounds: actual.outOfBounds, clobbered: actual.clobbered }).toEqual({
      symbol: routine.symbol,
      outOfBounds: [],
      clobbered: [],
    });
  }
});
