// Generated sources, on which satlane must give the words of GNU as or an error.
import { expect, test } from 'vitest';
import { gnuAssemble } from '../../bench/qemu/toolchain.js';
import { assemble } from '../../runtime/assembly/assemble.js';
import { SatlaneError } from '../../runtime/errors/error.js';
import { Random } from '../../runtime/verification/random.js';

function randomSource(random) {
  const name = () => random.pick(['one', 'two', 'three']);
  const expression = (depth) =>
    depth === 0
      ? random.pick([`${random.below(9)}`, '0x3', '010', '0b11', "'a'", name()])
      : random.pick([
          () => `(${expression(depth - 1)})`,
          () => random.pick(['-', '~', '!', '+']) + expression(depth - 1),
          ...new Array(4).fill(() =>
            [
              expression(depth - 1),
              random.pick('+ - * / % << >> & | ^ ! == != < > <= >= <> && ||'.split(' ')),
              expression(depth - 1),
            ].join(random.pick(['', ' '])),
          ),
        ])();
  const value = () => expression(random.below(3));
  const vector = () => random.pick(['v1', 'V2', 'left', 'right']);
  const instruction = () =>
    random.pick([
      () => `sqadd ${vector()}.8h, ${vector()}.8h, v${random.below(32)}.8h`,
      () => `sqshl v0.4s, ${vector()}.4s, ${random.pick(['#', ''])}(${value()}) & 31`,
      () => `movz x${random.below(30)}, #(${value()}) & 0xffff`,
      () => `.inst 0x4e610c00 + ((${value()}) & 31)`,
      () => `.${random.pick(['word', 'long', '4byte'])} 0x4e607800 | ((${value()}) & 7), 0x4e607821`,
    ])();
  const inside = () => Array.from({ length: random.below(3) }, instruction);
  const plain = [
    () => [random.pick([`.set ${name()}, ${value()}`, `.equ ${name()}, ${value()}`, `${name()} = ${value()}`])],
    () => ['.unreq left', `left .req v${random.below(32)}`],
    () => [`.pushsection ${random.pick(['.text.cold', '.data', '.text', '.fix,"ax"'])}`, ...inside(), '.popsection'],
    () => [random.pick(['.data', '.section .rodata', '.section .text.hot']), ...inside(), '.previous'],
    () => [random.pick(['.data', '.section .init']), ...inside(), random.pick(['.text', '.section .text'])],
    () => [`${random.pick([random.below(3), `.L${random.word()}`])}: ${instruction()}`],
    () => [`${instruction()} ${random.pick(['// __TEXT; nop', '/* ; */', '// "', '; nop', `; ${instruction()}`])}`],
    () => [`/* ${instruction()}`, `${instruction()} */`],
    () => [random.pick(['.p2align 3', '.balign 16', '.align 2', '# a note', '.cfi_sections .debug_frame'])],
  ];
  const beyond = [
    () => [`.rept ${random.below(3)}`, ...inside(), '.endr'],
    () => [`.if ${value()}`, ...inside(), '.else', `.set ${name()}, 5`, '.endif'],
    () => [`.macro m${random.word()}`, ...inside(), '.endm'],
    () => ['.macro sqadd a, b, c', 'nop', '.endm', instruction(), '.purgem sqadd'],
    () => [`.subsection 1`, ...inside(), '.subsection 0'],
    () => [random.pick(['.p2align 4, 0', '.skip 4', '.fill 2, 4, 0x4e607800', '.hword 0x7800, 0x4e60'])],
  ];
  const pieces = Array.from({ length: 7 }, () =>
    random.below(3) ? random.pick(random.below(8) ? plain : beyond)() : [instruction()],
  );
  return ['one = 1; two = 2', '.set three, 3', 'left .req v4', 'right .req v5', 'f: nop', ...pieces.flat(), 'ret']
    .map((line) => `${line}\n`)
    .join('');
}

test('generated sources give the words of GNU as, or an error', () => {
  const counts = { read: 0, refused: 0, invalid: 0 };
  for (let round = 0; round < 1200; round++) {
    const source = randomSource(new Random(`${process.env.SATLANE_SEED ?? 'source'} ${round}`));
    let expected, words;
    try {
      expected = gnuAssemble(source).words;
    } catch {
      counts.invalid++;
      continue;
    }
    try {
      words = [...assemble(source, { symbol: 'f', everyWord: true })];
    } catch (error) {
      expect(error, source).toBeInstanceOf(SatlaneError);
    }
    counts[words ? 'read' : 'refused']++;
    // GNU as pads the end of a section to its alignment.
    if (words) expect(words, source).toEqual(expected.slice(0, expected.lastIndexOf(0xd65f03c0) + 1));
  }
  console.log(counts);
  expect(counts.read).toBeGreaterThan(600);
});
