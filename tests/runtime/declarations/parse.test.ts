import { expect, test } from 'vitest';
import { parseDeclaration } from '../../../runtime/declarations/parse.js';
import { load, SatlaneError } from '../../../runtime/index.js';
import { Random } from '../../../runtime/verification/random.js';
import { errorOf } from '../../support/machines.js';

const nameOf = (type) =>
  type.kind === 'pointer'
    ? `${type.isToConstant ? 'const ' : ''}${nameOf(type.to)}*`
    : (type.float ?? (type.kind === 'integer' ? (type.role ?? `${type.signed ? 'i' : 'u'}${type.bits}`) : type.kind));

const LINES = [
  ['void f()', 'void f()'],
  [
    'unsigned long long int f(signed char a, unsigned short, long b[], char const *const *c)',
    'u64 f(i8 u16 i64* const const text**)',
  ],
  [
    'extern "C" static inline float dsp::mix(const float *__restrict in, _Float16 h, __bf16 b, double d = 1) noexcept;',
    'f32 dsp::mix(const f32* f16 bf16 f64)',
  ],
  ['LIB_API int LIB_CALL pack OF((Bytef *to, uLongf *length, /* sic */ uLong size));', 'i32 pack(u8* u64* u64)'],
  ['EXTERN(void) start(struct state *s, enum mode m, bool all) LIB_NONNULL(1);', 'void start(unknown* enum bool)'],
  ['u_int32_t f(u_char a, int complex, float __complex__ z)', 'u32 f(u8 i32 complex)'],
  ['typedef float v4 __attribute__((vector_size(16))); v4 f(int16x8x2_t t, svbool_t p)', 'vector f(tuple scalable)'],
  ['typedef short row[4]; unsigned __int128 f(row r)', 'u128 f(i16*)'],
  [
    '__attribute__((visibility("default"))) lib_int32 size(const Thing &thing, int (*each)(void *, int), ...)',
    'i32 size(const unknown* void*)',
  ],
  [
    'typedef short q15; typedef q15 *row;\nsize_t DCT(row r, q15 block[8][8], uint_fast16_t n);',
    'u64 DCT(i16* i16* u64)',
  ],
];

test.each(LINES)('%s', (text, expected) => {
  const { name, result, parameters } = parseDeclaration(text);
  expect(`${nameOf(result)} ${name}(${parameters.map(({ type }) => nameOf(type)).join(' ')})`).toBe(expected);
});

test.each([
  ['int f(int', 'leaves a `(` open'],
  ['int f(int))', 'stray `)`'],
  ['int f(void); int g(void);', 'of one function'],
  ['int f(int, void)', 'of the type void'],
  ['int f(int,)', 'lacks a type'],
  ['int f(gain_t gain)', '`gain` has the type gain_t'],
  ['struct pair f(void)', 'struct pair'],
  ['long double f(void)', 'long double'],
  ['struct s { long double x; }; int f(struct s v)', 'long double'],
  ['struct s {}; int f(struct s v)', 'empty'],
  ['typedef short v2 __attribute__((vector_size(4))); int f(v2 v)', 'a vector of 4 bytes'],
])('%s is refused', (text, reason) => expect(errorOf(() => load('f: ret').function(text)).message).toContain(reason));

test.each([
  ['enum e { A = -1 }; enum e f(void)', -1],
  ['enum e { A = 0x80000000u }; enum e f(void)', 2 ** 32 - 1],
  ['enum e { A = 1ul << 40 }; enum e f(void)', 2n ** 64n - 1n],
  ['enum e : unsigned char { A }; enum e f(void)', 255],
  ['char f(void)', 255],
  ['int_fast32_t f(void)', -1n],
])('%s reads a register of ones as %s', (text, expected) =>
  expect(load('f: mov x0, -1\nret').function(text)()).toBe(expected),
);

test.each([
  ['char f(void)', -1],
  ['int_fast32_t f(void)', -1],
])("%s reads a register of ones as %s in Apple's code", (text, expected) =>
  expect(load('.build_version macos, 11, 0\n_f: mov x0, -1\nret\n.subsections_via_symbols').function(text)()).toBe(
    expected,
  ),
);

test('a method takes `this` before what it declares, and a function of a namespace does not', () => {
  const call = load('_ZN3Box3getEi: add x0, x0, x1, lsl 8\nret').function('int Box::get(int at)');
  expect([call(1, 2), errorOf(() => call(3)).message]).toEqual([0x201, expect.stringContaining('`this`')]);
  expect(load('_ZN3dsp3getEi: ret').function('int dsp::get(int at)')(3)).toBe(3);
});

test('a declaration may be as long and as deep as the limits, and no more', () => {
  const padded = (length) => 'int f(void)'.padEnd(length);
  const nested = (depth) => `int f(void) A${'('.repeat(depth)}${')'.repeat(depth)}`;
  expect([padded(10_000), nested(19)].map((text) => parseDeclaration(text).name)).toEqual(['f', 'f']);
  expect([padded(10_001), nested(20)].map((text) => errorOf(() => parseDeclaration(text)).code)).toEqual([
    'LIMIT',
    'ARGUMENT',
  ]);
});

test('a mutated declaration gives a result or a SatlaneError', () => {
  const random = new Random('declarations');
  const tokens = LINES.flatMap(([text]) => text.match(/\w+|\S/g));
  let parsed = 0;
  for (let turn = 0; turn < 20_000; turn++) {
    const words = random.pick(LINES)[0].match(/\w+|\S/g);
    for (let count = random.below(4); count >= 0; count--)
      words.splice(
        random.below(words.length),
        random.below(3),
        ...tokens.slice(random.below(tokens.length)).slice(0, random.below(3)),
      );
    try {
      parsed += Number(typeof parseDeclaration(words.join(' ')).name === 'string');
    } catch (error) {
      if (!(error instanceof SatlaneError)) throw error;
    }
  }
  expect(parsed).toBeGreaterThan(1000);
});
