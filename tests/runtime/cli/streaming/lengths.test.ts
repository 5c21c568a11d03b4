import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { VECTOR_LENGTHS } from '../../../../codegen/isa/lanes.js';
import { failure, satlane, satlaneJson, scratchFolders } from '../../../support/processes.js';

const newFolder = scratchFolders();

test('stream writes only what all lengths agree on, and run shows each', () => {
  const cwd = newFolder();
  writeFileSync(
    join(cwd, 'in.raw'),
    new Uint8Array(64).map((_, index) => index),
  );
  const stream = (code, out) =>
    satlane(['stream', '-e', code, '--vl', '128,256', '--in', 'z0=in.raw', '--out', `z0=${out}`], { cwd });
  expect(stream('rev z0.b, z0.b', 'a.raw')).toMatchObject(failure(1, 'differs between VL 128 and VL 256'));
  expect(stream('add z0.b, z0.b, 1', 'b.raw')).toMatchObject(failure(0, 'All 2 lengths agree'));
  expect(readdirSync(cwd)).toEqual(['b.raw', 'in.raw']);
  expect(satlaneJson(['run', '-e', 'cntb x0', '--vl', 'all']).map(({ registers }) => Number(registers.x0))).toEqual(
    VECTOR_LENGTHS.map((vl) => vl / 8),
  );
});
