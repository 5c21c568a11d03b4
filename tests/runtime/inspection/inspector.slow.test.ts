import { expect, test } from 'vitest';
import { sveAssembly, sveCalls } from '../../../bench/functions/own.js';
import { load } from '../../../runtime/index.js';
import { C_CALLS, programFixture } from '../../support/compiled.js';
import { INSPECTION_SWITCHING, JS_INSPECTING, WASM_INSPECTING } from '../../support/tiers.js';

test('compiled C overruns nothing and clobbers nothing, until an array is too short, and all backends say the same', () => {
  const [whole, fast, slow] = [WASM_INSPECTING, INSPECTION_SWITCHING, JS_INSPECTING].map((tier) =>
    load([programFixture('both.a'), ...sveAssembly()], tier({ vl: 384 })),
  );
  let found = 0;
  for (const { symbol, args } of [...C_CALLS.filter(({ args }) => args.at(-1) === 37), ...sveCalls(61)]) {
    const reportOf = (program, length) =>
      program.inspect(symbol, ...args.map((each) => each.slice?.(0, length) ?? each));
    expect(reportOf(whole), symbol).toMatchObject({ outOfBounds: [], clobbered: [] });
    const short = reportOf(fast, 24);
    expect(short).toEqual(reportOf(slow, 24));
    found += Number(short.outOfBounds.length > 0);
  }
  expect(found).toBeGreaterThanOrEqual(24);
});
