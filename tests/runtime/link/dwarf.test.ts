import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';
import { errorOf } from '../../support/machines.js';
import { fixturePath } from '../../support/processes.js';

const objectOf = (name) => readFileSync(fixturePath(`dwarf/${name}.o`));
const FULL = ['gcc-5', 'gcc-4', 'clang-5', 'clang-4'];

test.each(FULL)('%s gives declarations, and the line of a fault', (name) => {
  const program = load(objectOf(name));
  expect(['first', 'weigh', 'label', 'across'].map((each) => program.declaration(each))).toEqual([
    'int first(const int *values)',
    'double weigh(int16_t a, float b, size_t c, unsigned int d, bool e)',
    'const char *label(const int16_t *const *rows, struct unnamed *done, ...)',
    'int across(struct point p)',
  ]);
  expect(program.function(program.declaration('weigh'))(-3, 0.5, 10, 1, true)).toBe(10.5);
  expect(program.function('double weigh(sample, float, size_t, MODE, bool)')(-3, 0.5, 10, 1, true)).toBe(10.5);
  expect(errorOf(() => program.function('first')(null)).message).toContain('at first+0x0 (types.c:9)');
  expect(program.listing('first')[0]).toMatchObject({ file: 'types.c', line: 9 });
  expect(program.warnings).toEqual([]);
});

test('a file with lines alone has no declaration', () => {
  const program = load(objectOf('gcc-lines'));
  expect([program.declaration('weigh'), program.listing('first')[0].line]).toEqual([undefined, 9]);
});

test('what cannot be read is passed over with a warning, and only once it is asked for', () => {
  const program = load(objectOf('gcc-compressed'));
  expect([program.function('first')(Int32Array.of(7)), program.warnings]).toEqual([7n, []]);
  expect([program.declaration('weigh'), program.warnings]).toEqual([
    undefined,
    [expect.stringContaining('compressed')],
  ]);
});
