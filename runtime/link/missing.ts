// Why a name that nothing defines is missing, and what to do about it.

import type { ErrorCode } from '../errors/error.js';

const MATH =
  /^(__)?(c?a?(sin|cos|tan)h?|atan2|sincos|c?exp(2|10|m1)?|c?log(2|10|1p|b)?|ilogb|c?pow|c?sqrt|cbrt|hypot|erfc?|[lt]gamma|fmod|remainder|remquo|frexp|ldexp|scalbl?n|modf|l{0,2}(rint|round)|nearbyint|floor|ceil|trunc|fabs|fdim|fm(a|ax|in)|nextafter|copysign|nan|cabs|carg|[jy][01n])[fl]?(_finite|_r)?$|^fe(get|set|clear|test|raise|hold|update)/;

/** The toolchain's libraries, each with the names that it has. */
const LIBRARIES: readonly (readonly [file: string, names: RegExp])[] = [
  ['libstdc++.a', /^_Z(N?K?S[tsoiab]|NK?9__gnu_cxx|T[VIS]N?(S[tsoi]|10__cxxabi))|^__(cxa_|gxx_|dynamic_cast)/],
  ['libm.a', MATH],
  [
    'libgcc.a',
    /^__(aarch64_|(add|sub|mul|u?div|u?mod|neg|powi|extend|trunc|fix|float|eq|ne|[lg][et]|unord|popcount|parity|clz|ctz|ashl|[al]shr)[a-z]*[hbsdt][fic]\d?$|(init_)?cpu_features)/,
  ],
];

const REFUSED: readonly (readonly [what: string, names: RegExp])[] = [
  [
    'C++ exceptions',
    /^(__cxa_(throw|rethrow|allocate_exception|begin_catch|end_catch)|_Unwind_\w+|_ZSt\d+__throw_\w+)$/,
  ],
  ['threads', /^(pthread_(create|join|detach|cond_(timed)?wait)|thrd_\w+|GOMP_\w+|_ZNSt6thread\w+)$/],
  [
    'system calls',
    /^(syscall|open(at)?(64)?|close|read|write|lseek(64)?|m(un)?map(64)?|mprotect|ioctl|prctl|v?fork|exec[lv][pe]*|system|socket|s?brk|kill|raise|signal|sigaction|time|clock(_gettime)?|gettimeofday|(u|nano)?sleep)$/,
  ],
  ['SME', /^__arm_(sme|tpidr2|za)_\w+$/],
];

const among = (table: typeof LIBRARIES, name: string): string | undefined =>
  table.find(([, names]) => names.test(name))?.[0];

export const toolchainLibraryOf = (name: string): string | undefined => among(LIBRARIES, name);

export const codeOfMissing = (name: string): ErrorCode => (among(REFUSED, name) ? 'UNSUPPORTED' : 'UNDEFINED');

/** The rest of a sentence that starts with the name. */
export function whyMissing(name: string): string {
  const refused = among(REFUSED, name);
  if (refused) return `needs ${refused}, which satlane lacks: give it in \`imports\` to do without`;
  const library = toolchainLibraryOf(name);
  return `is not defined: load ${library ? `${library} too, which \`aarch64-linux-gnu-gcc -print-file-name=${library}\` finds` : 'the object that has it'}, or give it in \`imports\``;
}

/** Apple's tools put an underscore before a C name. */
export const lookUpCName = <Found>(table: ReadonlyMap<string, Found>, name: string): Found | undefined =>
  table.get(name) ?? table.get(name.replace(/^_/, ''));
