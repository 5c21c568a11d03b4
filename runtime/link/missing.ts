// Why a name that nothing defines is missing, and what to do about it.

import { once } from '../../codegen/caches.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError, type ErrorCode } from '../errors/error.js';

/** The functions of libm.a that come for each type of float. */
const MATH = [
  'c?a?(?:sin|cos|tan)h? atan2 sincos c?exp exp(?:2|10|m1) c?log(?:10)? log(?:2|1p|b) [il]logb c?pow c?sqrt cbrt hypot erfc?',
  '[lt]gamma fmod remainder remquo scalbln l{0,2}(?:rint|round) roundeven nearbyint floor ceil trunc fabs fdim fma',
  'fm(?:ax|in)(?:mag|imum(?:_mag)?(?:_num)?)? next(?:after|up|down) nan c(?:abs|arg|imag|real|proj) conj [jy][01n]',
  'u?fromfpx? totalorder(?:mag)? canonicalize [gs]etpayload setpayloadsig',
].join(' ');
const FLOAT_SUFFIX = '(?:[fl]|f(?:32|64)x?|f128)?';

/** Words that spaces part, each a pattern. */
const anyOf = (...lists: string[]): RegExp => new RegExp(`^(?:${lists.join(' ').replaceAll(' ', '|')})$`);
const inEachType = (stems: string, suffix = FLOAT_SUFFIX): string => `(?:${stems.replaceAll(' ', '|')})${suffix}`;

/** The toolchain's libraries, each with names that it has. Of libc.a, only what needs neither start-up code nor a system. */
const libraries = once((): readonly (readonly [file: string, names: RegExp])[] => [
  [
    'libstdc++.a',
    anyOf(
      '_Z(?:N?K?S[tsoiab]|NK?9__gnu_cxx|T[VIS]N?(?:S[tsoi]|10__cxxabi)).* __cxa_(?:demangle|bad_cast|bad_typeid|deleted_virtual|vec_\\w+) __gxx_personality_v0 __dynamic_cast',
    ),
  ],
  [
    'libm.a',
    anyOf(
      inEachType(MATH),
      inEachType('drem gamma nexttoward scalb significand __fpclassify __issignaling __iseqsig', '[fl]?'),
      `lgamma${FLOAT_SUFFIX}_r signgam f(?:add|sub|mul|div|sqrt|fma)l?`,
      'fe(?:[gs]et(?:env|round|mode|except(?:flag)?)|(?:clear|test|raise|hold|enable|disable)except|testexceptflag|updateenv)',
    ),
  ],
  [
    'libc.a',
    anyOf(
      inEachType('ldexp frexp modf scalbn copysign'),
      inEachType('(?:__)?(?:finite|isinf|isnan) __(?:ldexp|frexp|modf|scalbn|copysign|signbit)', '[fl]?'),
      '__strto(?:d|f|ld)_nan ffsl{0,2} strverscmp [dejlmn]rand48 srand48 seed48 lcong48 l(?:find|search) t(?:search|find|delete|walk)',
      'wcs(?:n?len|n?cpy|n?cat|n?cmp|r?chr|c?spn|pbrk|str) wmem(?:cpy|move|set|cmp|chr)',
    ),
  ],
  [
    'libgcc.a',
    anyOf(
      '__aarch64_(?:(?:cas|swp|ld(?:add|clr|eor|set))[1248]|cas16)_(?:relax|acq|rel|acq_rel) __aarch64_(?:have_lse_atomics|sync_cache_range) __clear_cache',
      '__(?:add|sub|mul|div)tf3 __(?:neg|eq|ne|[lg][et]|unord)tf2 __(?:mul|div)[hsdt]c3 __powi[sdt]f2 __extend[hsd]ftf2 __trunctf[hsd]f2',
      '__fix(?:uns)?(?:tf[sd]i|[hsdt]fti) __float(?:un)?(?:[sd]itf|ti[hsdt]f) __(?:mul|u?div|u?mod|ashl|[al]shr)ti3 __u?divmodti4 __(?:neg|u?cmp)ti2',
      '__(?:popcount|parity|clz|ctz|ffs|clrsb)[dt]i2 __bswap[sd]i2 __(?:add|sub|mul)v[sdt]i3 __(?:neg|abs)v[sdt]i2',
    ),
  ],
]);

/** The command line looks in these for further names, which some of their releases have. No error promises that. */
const LIKELY_LIBRARIES: typeof REFUSED = [
  ['libgcc.a', /^__(?:aarch64_|init_cpu_features|(?:extend|trunc|float)\w{0,8}bf)/],
  ['libstdc++.a', /^__cxa_/],
];

const REFUSED: readonly (readonly [what: string, names: RegExp])[] = [
  [
    'C++ exceptions',
    /^(__cxa_(throw|rethrow|allocate_exception|free_exception|begin_catch|end_catch)|_Unwind_\w+|_ZSt\d+__throw_\w+)$/,
  ],
  ['threads', /^(pthread_(create|join|detach|cond_(timed)?wait)|thrd_\w+|GOMP_\w+|_ZNSt6thread\w+)$/],
  [
    'system calls',
    /^(syscall|open(at)?(64)?|close|read|lseek(64)?|m(un)?map(64)?|mprotect|ioctl|prctl|v?fork|exec[lv][pe]*|system|socket|s?brk|kill|raise|signal|sigaction|time|clock(_gettime)?|gettimeofday|(u|nano)?sleep)$/,
  ],
];

const among = (table: typeof REFUSED, name: string): string | undefined =>
  table.find(([, names]) => names.test(name))?.[0];

export const toolchainLibraryOf = (name: string): string | undefined =>
  among(libraries(), name) ?? among(LIKELY_LIBRARIES, name);

export const codeOfMissing = (name: string): ErrorCode => (among(REFUSED, name) ? 'UNSUPPORTED' : 'UNDEFINED');

/** A name that each of those libraries has, by which it can be known. */
const MARKERS: Readonly<Record<string, string>> = {
  'libstdc++.a': '__gxx_personality_v0',
  'libm.a': 'fegetround',
  'libc.a': '__libc_start_main',
  'libgcc.a': '__udivmodti4',
};

/** The rest of a sentence that starts with the name. A library that is loaded already has turned out to lack it. */
export function whyMissing(name: string, isInArchive: (name: string) => boolean = () => false): string {
  const refused = among(REFUSED, name);
  if (refused) return `needs ${refused}, which satlane lacks: give it in \`imports\` to do without`;
  const library = among(libraries(), name);
  const advice =
    library && !isInArchive(MARKERS[library])
      ? `${library} too, which \`aarch64-linux-gnu-gcc -print-file-name=${library}\` finds`
      : 'the object that has it';
  return `is not defined: load ${advice}, or give it in \`imports\``;
}

/** For a built-in function that does only part of what its name stands for. */
export const refusalToCall = (name: string): SatlaneError =>
  new SatlaneError('UNSUPPORTED', `${describe(name)} ${whyMissing(name)}`);

/** Apple's tools put an underscore before a C name. */
export const lookUpCName = <Found>(table: ReadonlyMap<string, Found>, name: string): Found | undefined =>
  table.get(name) ?? table.get(name.replace(/^_/, ''));
