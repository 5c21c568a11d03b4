// A round of a library's public calls as a module, beside QEMU.

import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { libraryPath } from '../../bench/functions/libraries.js';
import { buildWorkload } from '../../bench/libraries/workloads.js';
import { sameBytes } from '../../bench/measure.js';
import { MODULE_BACKENDS, standalone } from './standalone.js';

export const SMALL_WORKLOADS = ['zlib', 'yuv', 'lz4'];
const STRIPPED = { zlib: 'libz.so.1', jpeg: 'libjpeg.so.62', yuv: 'libyuv.so.0' };

export async function expectRoundAgrees(name, folder) {
  const { files, inputPath, runInQemu } = buildWorkload(name, folder);
  const expected = runInQemu(1);
  const input = readFileSync(inputPath);
  const builds = [
    ...MODULE_BACKENDS.map((kind) => [kind, files]),
    ...(STRIPPED[name] ? [['wasm', [files[0], libraryPath(STRIPPED[name])]]] : []),
  ];
  for (const [kind, paths] of builds) {
    const { instantiate } = await standalone(
      kind,
      paths.map((path) => readFileSync(path)),
      ['int round_trip(void *, const void *, long)'],
    );
    const output = new Uint8Array(4 * input.length);
    expect(instantiate().functions.round_trip(output, input, input.length), `${kind} ${paths}`).toBe(expected.result);
    expect(sameBytes(output, expected.output), `${kind} ${paths}`).toBe(true);
  }
}
