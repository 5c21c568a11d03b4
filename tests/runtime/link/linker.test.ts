import { describe, expect, test } from 'vitest';
import { load } from '../../../runtime/index.js';
import { C_CALLS, outcomes, programFixture } from '../../support/compiled.js';
import { expectError } from '../../support/machines.js';
import { fixtureRows } from '../../support/recorded.js';
import { REFERENCE } from '../../support/tiers.js';

const RECORDED = fixtureRows('programs/qemu-results.tsv');

describe('linking', () => {
  const CALLER = '.globl f\nf: stp x29, x30, [sp, -16]!\nbl helper\nadd x0, x0, 1\nldp x29, x30, [sp], 16\nret';
  const helper = (value, binding = 'globl') => `.${binding} helper\nhelper: mov x0, ${value}\nret`;

  test('a definition comes before an import, and a strong one before a weak one', () => {
    const imports = { helper: (a, b) => a * b };
    expect(load(CALLER, { imports }).function('f')(6, 7)).toBe(43n);
    expect(load([CALLER, helper(1, 'weak'), helper(2)], { imports }).function('f')()).toBe(3n);
    expect(load(`.weak helper\n${CALLER}`).function('f')(5)).toBe(6n);
    expectError(
      () => load([CALLER, helper(1), helper(2)]).function('f')(),
      'UNDEFINED',
      'defined by both input1 and input2',
    );
  });

  test('an import may call back, and its own errors pass through', () => {
    const program = load(CALLER, {
      imports: { helper: (depth) => (depth === 0n ? 0 : depth > 9n ? JSON.parse('') : f(depth - 1n)) },
    });
    const f = program.function('f');
    expect(() => f(10)).toThrow(SyntaxError);
    expect(f(3)).toBe(4n);
    expectError(
      () => load(CALLER, { imports: { helper: () => 0.5 } }).function('f')(),
      'ARGUMENT',
      'the result of the import "helper"',
    );
  });

  test('an unknown name suggests near ones, and an ambiguous one says how to choose', () => {
    const program = load(programFixture('both.a'));
    expect(program.symbols).toEqual(expect.arrayContaining(['filter', 'sort_range', 'blend']));
    expectError(() => program.function('Blent'), 'ARGUMENT', 'did you mean blend?');
    expectError(() => program.function('weights'), 'ARGUMENT', 'only another kind of symbol');
    const twice = load([helper(1, 'local'), helper(2, 'local')]);
    expectError(() => twice.function('helper'), 'ARGUMENT', '"input0:helper" or "input1:helper"');
    expect(twice.function('input1:helper')()).toBe(2n);
  });

  test('text has literals, label differences and data of its own', () => {
    const text = `f: ldr x1, =table\nldrsw x2, [x1, 4]\nldr w3, =0x12345678\nadd x0, x2, x3\nret
      .section .rodata\ntable: .byte 1, 2\n.balign 4\n.word (end - table) << 1 | 1\n.ascii "a\\101\\n"\nend:`;
    expect(load(text).function('f')()).toBe(0x12345678n + 23n);
    expectError(() => load('f: b .Lnowhere'), 'SYNTAX', 'the label ".Lnowhere" is not defined');
    expectError(() => load('f: ret\nf: ret'), 'SYNTAX', 'more than once');
    expectError(() => load('f: ret\n.rept 2\nnop\n.endr'), 'UNSUPPORTED', 'aarch64-linux-gnu-gcc -c');
  });

  test('bytes that change after loading do not change the program', () => {
    const bytes = programFixture('both.a');
    const program = load(bytes);
    bytes.fill(0);
    expect(outcomes(program, C_CALLS.slice(0, 1))).toEqual(RECORDED.slice(0, 1));
  });
});

const run = (code) => load(code, REFERENCE({ heapBytes: 0 })).function('f')();

test('a program may name 40,959 symbols that nothing defines', () => {
  const naming = (count) => `f: mov x0, 7\nret\n${Array.from({ length: count }, (_, n) => `.quad s${n}`).join('\n')}`;
  expect(run(naming(40_959))).toBe(7n);
  expectError(() => run(naming(40_960)), 'LIMIT', '40,959 undefined symbols');
});
