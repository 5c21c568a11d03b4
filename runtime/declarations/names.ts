// The types that C's keywords and well-known typedefs name.

import type { FloatType } from '../../codegen/float-formats.js';
import type { CallingConvention } from '../support/conventions.js';
import { floatType, integerType, isUnpassable, opaqueType, vectorOf, VOID, type CType, type Element } from './types.js';

const elementNamed = (stem: string, bits: string): Element =>
  stem.endsWith('float')
    ? floatType(`${stem[0] === 'b' ? 'b' : ''}f${bits}` as FloatType)
    : integerType(Number(bits), stem === 'int');

const tupleOf = (of: CType, count: string | undefined): CType =>
  count === undefined || isUnpassable(of) ? of : { kind: 'tuple', of, length: Number(count) };

/** Those of arm_neon.h and arm_sve.h, and the compilers' own names for the latter. */
export function vectorNamed(name: string): CType | undefined {
  const lower = name.replace(/^__(clang_)?(?=sv)/i, '').toLowerCase();
  const [, sve, stem, bits, first, second] =
    /^(sv)?(u?int|b?float|poly|bool)(8|16|32|64)?(?:x(\d{1,3}))?(?:x([234]))?_t$/.exec(lower) ?? [];
  const isElementName =
    stem === 'bool' ? !bits : bits && !(stem === 'float' && bits === '8') && !(stem === 'bfloat' && bits !== '16');
  if (!isElementName) return undefined;
  if (sve) {
    const of: CType = stem === 'bool' ? { kind: 'bool' } : elementNamed(stem, bits);
    return second || !/^[234]$/.test(first ?? '2') ? undefined : tupleOf({ kind: 'scalable', of }, first);
  }
  if (!first || stem === 'bool') return undefined;
  return tupleOf(vectorOf(elementNamed(stem, bits), (Number(bits) * Number(first)) / 8), second);
}

type Rule = readonly [RegExp, (match: RegExpExecArray, convention: CallingConvention) => CType | undefined];

const STANDARD: readonly Rule[] = [
  [/^(?:__)?(u_?)?int(?:_least)?(8|16|32|64|128)_t$/, ([, u, bits]) => integerType(Number(bits), !u)],
  [
    /^(u?)int_fast(8|16|32|64)_t$/,
    ([, u, bits], { widensFastIntegers }) => integerType(widensFastIntegers && bits !== '8' ? 64 : Number(bits), !u),
  ],
  [/^size_t$|^uint(?:ptr|max)_t$/, () => integerType(64, false)],
  [/^(?:ssize|ptrdiff|intptr|intmax|off|off64|time)_t$/, () => integerType(64, true)],
  [/^wchar_t$/, (_, { isCharSigned }) => integerType(32, isCharSigned)],
  [/^char(8|16|32)_t$/, ([, bits]) => integerType(Number(bits), false)],
  [/^poly(8|16|64|128)_t$/, ([, bits]) => integerType(Number(bits), false)],
  [/^(?:_Bool|bool)$/, () => ({ kind: 'bool' })],
  [/^(?:__fp16|_Float16|float16_t)$/, () => floatType('f16')],
  [/^(?:__bf16|bfloat16_t)$/, () => floatType('bf16')],
  [/^(?:_Float(32|64)|float(32|64)_t)$/, ([, a, b]) => floatType((a ?? b) === '32' ? 'f32' : 'f64')],
  [/^(?:_Float128|__float128|_Float64x|va_list|__builtin_va_list)$/, ([name]) => opaqueType(name)],
];

/** After these prefixes, a name such as `int8` means a vector of eight, or a pointer. */
const MISLEADING_PREFIX = /^(?:cl|simd|vec|vector|v|p|ptr)_/i;

/** The typedefs of libraries whose names say what they are, such as `opus_int16` and `uLong`. */
const PRESUMED: readonly Rule[] = [
  [
    /(?:^|_)(u_?|unsigned_)?int(?:_least)?(8|16|32|64)(?:_t)?$/i,
    ({ 1: u, 2: bits, input }) => (MISLEADING_PREFIX.test(input) ? undefined : integerType(Number(bits), !u)),
  ],
  [/^(?:__)?([uis])(8|16|32|64)$/i, ([, sign, bits]) => integerType(Number(bits), sign.toLowerCase() !== 'u')],
  [/^z_size_t$|^u_?[lL]ongf?$/, () => integerType(64, false)],
  [/^u_?[iI]ntf?$/, () => integerType(32, false)],
  [/^u_?short$/, () => integerType(16, false)],
  [/^u_?char$|^Bytef?$/, () => integerType(8, false)],
];

export function namedType(given: string, convention: CallingConvention): CType | undefined {
  const name = given.replace(/^std::/, '');
  for (const rule of [...STANDARD, ...PRESUMED]) {
    const match = rule[0].exec(name);
    const type = match && rule[1](match, convention);
    if (type) return PRESUMED.includes(rule) ? { ...type, isPresumed: true } : type;
  }
  return vectorNamed(name);
}

export const TYPE_KEYWORD =
  /^(?:void|char|short|int|long|float|double|signed|unsigned|_Complex|__complex(?:__)?|__signed(?:__)?|__int128)$/;

export function complexOf(part: CType): CType {
  if (part.kind === 'float') return { kind: 'complex', of: part };
  return isUnpassable(part) ? part : opaqueType('a complex integer');
}

/** Of keywords other than those for complex numbers. */
export function keywordType(words: readonly string[], convention: CallingConvention): CType {
  const has = (word: string): boolean => words.includes(word);
  if (has('long') && has('double') && convention.longDoubleBits > 64) return opaqueType('long double');
  if (has('void')) return VOID;
  if (has('float') || has('double')) return floatType(has('float') ? 'f32' : 'f64');
  if (has('char') && words.length === 1) return { ...integerType(8, convention.isCharSigned), role: 'text' };
  return integerType(
    has('char') ? 8 : has('short') ? 16 : has('__int128') ? 128 : has('long') ? 64 : 32,
    !has('unsigned'),
  );
}
