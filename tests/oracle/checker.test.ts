// The checker on planted faults, and on other people's sound code.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { archiveOf, callOf, ROUTINES } from '../../bench/functions/routines.js';
import { crossTool, runTool } from '../../bench/qemu/toolchain.js';
import { check, load } from '../../runtime/index.js';
import { compiled, errorsOf } from '../support/checking.js';
import { fixturePath, scratchFolders } from '../support/processes.js';
import { INSPECTION_COLD, INSPECTION_SWITCHING, REFERENCE } from '../support/tiers.js';

const newFolder = scratchFolders();

describe.each([
  ['gcc', '-O2 -g'],
  ['gcc', '-O0 -g'],
  ['gcc', '-O3 -gdwarf-4 -fstack-protector-strong -fomit-frame-pointer'],
  ['clang', '-O2 -g'],
  ['clang', '-O0 -g'],
  ['clang', '-Os -gdwarf-4 -fomit-frame-pointer'],
])('local arrays from %s %s', (compiler, flags) => {
  const source = fixturePath('programs/locals.c');
  const names = [...readFileSync(source, 'utf8').matchAll(/^long (\w+)\(long over\)/gm)].map(([, name]) => name);
  let objects;

  test.each([INSPECTION_COLD, INSPECTION_SWITCHING, REFERENCE])('on %s', (tier) => {
    objects ??= compiled(newFolder(), compiler, [...flags.split(' '), '-march=armv8.2-a+sve'], [source]);
    const program = load(objects, tier({ vl: 256 }));
    const errors = (name, over) => errorsOf(program.inspect(`long ${name}(long)`, over));
    expect(names.flatMap((name) => errors(name, 0))).toEqual([]);
    // An overrun may end the call, and the error then names it.
    const complaint = (name) => {
      try {
        return errors(name, 1).join();
      } catch ({ message }) {
        return message;
      }
    };
    const faulty = names.filter((name) => name.startsWith('bad_'));
    const missed = faulty.filter((name) => !/up to \d+ bytes? (past|before)[a-z ]+ local `hit`/.test(complaint(name)));
    expect([faulty.length, missed]).toEqual([13, []]);
  });
});

test.each(['yuv', 'x264', 'vpx', 'webp'])('check finds no error in the functions of lib%s', (library) => {
  const archive = readFileSync(archiveOf(library));
  const errors = ROUTINES.filter((each) => each.library === library).flatMap((routine) =>
    errorsOf(check(archive, { function: routine.symbol, args: callOf(routine).args, vl: [128, 256] })),
  );
  expect(errors).toEqual([]);
});

describe("glibc's string routines agree with the built-in ones, on text at any offset", () => {
  const libc = readFileSync(runTool(crossTool('gcc'), ['-print-file-name=libc.a']).stdout.trim());
  /** Some letters and a final zero, which end the array. */
  const text = (length, offset, last = 98) =>
    Uint8Array.from({ length: offset + length + 1 }, (_, at) => {
      const place = at - offset;
      return place === length ? 0 : place === length - 1 ? last : 99 + (place % 20);
    }).subarray(offset);
  const shapes = [0, 1, 7, 16, 33, 150].flatMap((length) => [0, 3, 15, 29].map((offset) => [length, offset]));
  const room = (length, offset) => new Uint8Array(offset + length + 1).subarray(offset);
  const sameSign = (a, b) => Math.sign(a) === Math.sign(b);

  test.each([
    ['size_t %(const char *)', ['__strlen_mte', '__strlen_asimd'], 'strlen', (n, at) => [text(n, at)]],
    ['size_t %(const char *, size_t)', ['strnlen'], 'strnlen', (n, at) => [text(n, at), 20]],
    ['char *%(const char *, int)', ['strchr', 'strrchr', 'strchrnul'], undefined, (n, at) => [text(n, at), 98]],
    [
      'void *%(const void *, int, size_t)',
      ['__memchr_generic', '__memchr_nosimd', 'memrchr'],
      undefined,
      (n, at) => [text(n, at), 98, n],
    ],
    ['int %(const char *, const char *)', ['strcmp'], undefined, (n, at) => [text(n, at), text(n, 5, 97)]],
    [
      'int %(const char *, const char *, size_t)',
      ['strncmp', 'memcmp'],
      undefined,
      (n, at) => [text(n, at), text(n, 5, 97), n],
    ],
    ['char *%(char *, const char *)', ['strcpy', 'stpcpy'], undefined, (n, at) => [room(n, 9), text(n, at)]],
    [
      'void *%(void *, const void *, size_t)',
      ['generic', 'simd', 'sve', 'a64fx', 'falkor', 'thunderx', 'thunderx2'].flatMap((kind) => [
        `__memcpy_${kind}`,
        `__memmove_${kind}`,
      ]),
      'memcpy',
      (n, at) => [room(n, 9), text(n, at), n],
    ],
    [
      'void *%(void *, int, size_t)',
      ['generic', 'a64fx', 'emag', 'kunpeng'].map((kind) => `__memset_${kind}`),
      'memset',
      (n, at) => [room(n, at), 7, n],
    ],
  ])('%s', (declaration, names, builtIn, argumentsFor) => {
    for (const name of names) {
      const report = check(libc, {
        function: declaration.replace('%', name),
        against: builtIn,
        cases: shapes.map(([length, offset]) => argumentsFor(length, offset)),
        // This one reads from any offset, where that stays within a page.
        alignedReads: name === '__strlen_asimd' ? 4096 : 32,
        ...(declaration.startsWith('int') && { sameResult: sameSign }),
      });
      expect(errorsOf(report), name).toEqual([]);
    }
  });
});
