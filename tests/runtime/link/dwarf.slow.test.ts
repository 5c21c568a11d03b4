import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load, SatlaneError } from '../../../runtime/index.js';
import { readElf } from '../../../runtime/link/elf/index.js';
import { Random } from '../../../runtime/verification/random.js';
import { fixturePath } from '../../support/processes.js';

const objectOf = (name) => readFileSync(fixturePath(`dwarf/${name}.o`));
const FULL = ['gcc-5', 'gcc-4', 'clang-5', 'clang-4'];
test.each(FULL)('damage to the DWARF of %s gives a result or a SatlaneError', (name) => {
  const random = new Random(name);
  const original = new Uint8Array(objectOf(name));
  const contents = readElf(name, original, 'object').contents();
  const sections = ['info', 'abbrev', 'line', 'str_offsets'].flatMap((each) =>
    contents.debugSections(`.debug_${each}`).map(({ bytes }) => bytes),
  );
  let warned = 0;
  for (let turn = 0; turn < 150; turn++) {
    const bytes = original.slice();
    for (let count = 1 + random.below(3); count > 0; count--) {
      const { byteOffset, length } = random.pick(sections);
      bytes[byteOffset + random.below(length)] = random.pick([0, 0xff, 0x80, random.below(256)]);
    }
    const program = load(bytes, { heapBytes: 0 });
    try {
      program.listing('weigh');
      program.function(program.declaration('weigh') ?? 'weigh');
    } catch (error) {
      expect(error).toBeInstanceOf(SatlaneError);
    }
    warned += Math.min(program.warnings.length, 1);
  }
  expect(warned).toBeGreaterThan(10);
});
