// The C types that a declaration may have.

import { FLOAT_FORMATS, type FloatType } from '../../codegen/float-formats.js';

export type CType =
  | { readonly kind: 'void' | 'bool' }
  /** Plain `char` is `text`. An enum may have either sign. */
  | { readonly kind: 'integer'; readonly bits: number; readonly signed: boolean; readonly role?: 'text' | 'enum' }
  | { readonly kind: 'float'; readonly bits: number; readonly float: FloatType }
  | { readonly kind: 'pointer'; readonly to: CType; readonly isToConstant: boolean }
  /** A struct, a vector or the like, and a name that nothing has explained. Only a pointer to one can be passed. */
  | { readonly kind: 'aggregate' | 'unknown'; readonly name: string };

export interface Parameter {
  /** For messages: its name, or else its number. */
  readonly name: string;
  readonly type: CType;
}

export interface Declaration {
  readonly name: string;
  readonly result: CType;
  readonly parameters: readonly Parameter[];
  readonly isVariadic: boolean;
}

export const integerType = (bits: number, signed: boolean): CType => ({ kind: 'integer', bits, signed });
export const floatType = (float: FloatType): CType => ({ kind: 'float', bits: FLOAT_FORMATS[float].bits, float });
export const pointerTo = (to: CType, isToConstant = false): CType => ({ kind: 'pointer', to, isToConstant });

export const bitsOfType = (type: CType): number => ('bits' in type ? type.bits : type.kind === 'bool' ? 8 : 64);

/** The standard typedefs, and those of libraries whose names say what they are, such as `opus_int16` and `uLong`. */
const NAMED: readonly (readonly [RegExp, (match: RegExpExecArray) => CType])[] = [
  [
    /^(?:\w+_|__)?(u?)int(?:_least)?(8|16|32|64)(?:_t)?$|^(?:__)?(?:(u)|[is])(8|16|32|64)$/i,
    ([, u, bits, short, shortBits]) => integerType(Number(bits ?? shortBits), !u && !short),
  ],
  [/^(u?)int_fast(8|16|32|64)_t$/, ([, u, bits]) => integerType(bits === '8' ? 8 : 64, !u)],
  [/^(?:z_)?size_t$|^uint(ptr|max)_t$|^u_?[lL]ongf?$/, () => integerType(64, false)],
  [/^(ssize|ptrdiff|intptr|intmax|off|off64|time)_t$/, () => integerType(64, true)],
  [/^u_?[iI]ntf?$|^(wchar|char32)_t$/, () => integerType(32, false)],
  [/^u_?short$|^char16_t$/, () => integerType(16, false)],
  [/^u_?char$|^Bytef?$|^char8_t$/, () => integerType(8, false)],
  [/^(_Bool|bool)$/, () => ({ kind: 'bool' })],
  [/^(__fp16|_Float16|float16_t)$/, () => floatType('f16')],
  [/^(__bf16|bfloat16_t)$/, () => floatType('bf16')],
  [/^(?:_Float(32|64)|float(32|64)_t)$/, ([, a, b]) => floatType((a ?? b) === '32' ? 'f32' : 'f64')],
  [
    /^sv(bool|b?float\d+|u?int\d+)(x\d)?_t$|^(u?int|b?float|poly)\d+(x\d+)+_t$|^__u?int128(_t)?$|^va_list$/,
    ([name]) => ({ kind: 'aggregate', name }),
  ],
];

export function namedType(name: string): CType | undefined {
  for (const [pattern, typeOf] of NAMED) {
    const match = pattern.exec(name.replace(/^std::/, ''));
    if (match) return typeOf(match);
  }
  return undefined;
}

export const TYPE_KEYWORD = /^(void|char|short|int|long|float|double|signed|unsigned|_Complex|complex|__int128)$/;

/** As on Linux, where plain `char` has no sign. */
export function keywordType(words: readonly string[]): CType {
  const has = (word: string): boolean => words.includes(word);
  if (has('_Complex') || has('complex') || has('__int128') || (has('long') && has('double')))
    return { kind: 'aggregate', name: words.join(' ') };
  if (has('void')) return { kind: 'void' };
  if (has('float') || has('double')) return floatType(has('float') ? 'f32' : 'f64');
  if (has('char') && words.length === 1) return { kind: 'integer', bits: 8, signed: false, role: 'text' };
  return integerType(has('char') ? 8 : has('short') ? 16 : has('long') ? 64 : 32, !has('unsigned'));
}
