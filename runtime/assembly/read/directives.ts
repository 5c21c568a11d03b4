// Directives that emit data or describe symbols.
import { FLOAT_FORMATS, type FloatType } from '../../../codegen/float-formats.js';
import { locating } from '../../errors/diagnostic.js';
import { LIMITS } from '../../errors/limits.js';
import { floatBitsOf } from '../../reference/float/text.js';
import { APPLE } from '../../support/conventions.js';
import { alignUp } from '../../support/numbers.js';
import { encodeUtf8 } from '../../support/text.js';
import { evaluate, isPlain } from '../expression.js';
import type { Declared, Layout } from '../layout.js';
import { errorAt, subSpan, type Span } from '../span.js';

const IGNORED = [
  /^(arch|arch_extension|cpu|file|ident|loc|loh|cfi_\w+|seh_\w+|cv_\w+|addrsig\w*|symver|(end_)?data_region)$/,
  /^(hidden|protected|internal|extern|zerofill|weak_\w+|def|scl|endef|func)$/,
  /^(no_dead_strip|aeabi_\w+|gnu_attribute|tlsdesccall)$/,
];
// prettier-ignore
const DATA_SIZES: ReadonlyMap<string, number> = new Map(Object.entries({
  byte: 1, hword: 2, short: 2, '2byte': 2, word: 4, long: 4, int: 4, '4byte': 4, inst: 4, quad: 8, xword: 8, dword: 8, '8byte': 8,
}));
const FLOAT_DIRECTIVES = new Map<string, FloatType>([
  ['float', 'f32'],
  ['single', 'f32'],
  ['double', 'f64'],
  ['float16', 'f16'],
  ['bfloat16', 'bf16'],
]);

function floatBytes(span: Span, type: FloatType): number[] {
  // GNU as lets a letter say that a float follows.
  const bits = locating(
    (error) => errorAt(span, 'SYNTAX', error.message),
    () => floatBitsOf(span.text.replace(/^0[fdr]/i, ''), type, 'the number'),
  );
  return [...new Uint8Array(BigUint64Array.of(bits).buffer, 0, FLOAT_FORMATS[type].bits / 8)];
}

const ESCAPES: Readonly<Record<string, number>> = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

export function numberIn(layout: Layout, span: Span, max: number = LIMITS.imageBytes): number {
  const value = evaluate(span.text, layout.namesHere().lookUp);
  if (value && isPlain(value) && value.offset >= -128 && value.offset <= max) return Number(value.offset);
  throw errorAt(span, 'SYNTAX', `expected a number up to ${max} that is known here`);
}

function stringBytes(span: Span): number[] {
  const inside = /^"((?:[^"\\]|\\.)*)"$/.exec(span.text)?.[1];
  if (inside === undefined) throw errorAt(span, 'SYNTAX', 'expected a string in double quotes');
  return [...inside.matchAll(/\\(?:([0-7]{1,3})|x([0-9a-f]+)|(.))|[^\\]+/gi)].flatMap(([text, octal, hex, letter]) =>
    octal || hex
      ? [parseInt(octal ?? hex.slice(-2), octal ? 8 : 16)]
      : (ESCAPES[letter] ?? [...encodeUtf8(letter ?? text)]),
  );
}

export function align(layout: Layout, span: Span, alignment: number, fill?: number, most = Infinity): void {
  const { current } = layout;
  if (alignment < 1 || alignment & (alignment - 1))
    throw errorAt(span, 'SYNTAX', 'the alignment must be a power of two');
  current.alignment = Math.max(current.alignment, alignment);
  const size = alignUp(current.size, alignment) - current.size;
  if (size === 0 || size > most) return;
  if (fill === undefined && current.kind === 'code') layout.add({ kind: 'padding', span, size });
  else layout.add({ kind: 'data', span, size, bytes: Uint8Array.of(fill ?? 0) });
}

function declare(layout: Layout, { text }: Span, as: Declared): void {
  const name = text.replaceAll('"', '');
  layout.declarations.set(name, (layout.declarations.get(name) ?? new Set()).add(as));
}

const typeIn = (text: string): Declared =>
  /indirect|ifunc/i.test(text) ? 'indirect' : /func/i.test(text) ? 'function' : 'object';

function common(layout: Layout, span: Span, [name, size = span, alignment]: readonly Span[], isLocal: boolean): void {
  const { current } = layout;
  const bytes = numberIn(layout, size);
  const boundary = alignment ? numberIn(layout, alignment, 1 << 16) : 16;
  layout.current = layout.section('.bss', 'data');
  layout.current.alignment = 2 ** Math.ceil(Math.log2(Math.max(boundary, 16)));
  layout.label(name.text);
  layout.add({ kind: 'data', span, size: Math.max(bytes, 0), bytes: Uint8Array.of(0) });
  layout.current = current;
  if (!isLocal && !layout.declarations.get(name.text)?.has('local')) declare(layout, name, 'common');
}

/** Whether `name`, without its dot, is such a directive. */
export function followDirective(layout: Layout, span: Span, name: string, operands: readonly Span[]): boolean {
  const [first = span, second] = operands;
  const optional = (index: number, max?: number): number | undefined =>
    operands[index]?.text ? numberIn(layout, operands[index], max) : undefined;
  const addBytes = (bytes: ArrayLike<number>, size = bytes.length): void =>
    void layout.add({ kind: 'data', span, size: Math.max(size, 0), bytes: Uint8Array.from(bytes) });
  const size = DATA_SIZES.get(name);
  if (name === 'inst') align(layout, span, 4);
  if (size)
    for (const each of operands.length > 0 ? operands : [subSpan(span, span.text.length)])
      layout.add({ kind: name === 'inst' ? 'word' : 'data', span: each, size });
  else if (FLOAT_DIRECTIVES.has(name))
    addBytes(operands.flatMap((each) => floatBytes(each, FLOAT_DIRECTIVES.get(name) as FloatType)));
  else if (/^(ascii|asciz|string)$/.test(name))
    addBytes(operands.flatMap((each) => [...stringBytes(each), ...(name === 'ascii' ? [] : [0])]));
  else if (/^(zero|skip|space)$/.test(name)) addBytes([optional(1, 255) ?? 0], numberIn(layout, first));
  else if (name === 'fill') {
    const each = Math.max(optional(1, 8) ?? 1, 0);
    const value = optional(2, 2 ** 32 - 1) ?? 0;
    addBytes(new Uint8Array(Uint32Array.of(value, 0).buffer, 0, each), numberIn(layout, first) * each);
  } else if (/^(p2|b)?align$/.test(name)) {
    const alignment = name === 'balign' ? numberIn(layout, first, 1 << 16) || 1 : 2 ** numberIn(layout, first, 16);
    align(layout, span, alignment, optional(1, 255), optional(2) || Infinity);
  } else if (/^(globa?l|private_extern|weak|local)$/.test(name))
    for (const each of operands) declare(layout, each, name === 'weak' || name === 'local' ? name : 'global');
  else if (name === 'type')
    declare(
      layout,
      subSpan(first, 0, first.text.search(/\s|$/)),
      typeIn(span.text.slice(first.text.split(/\s/)[0].length + 5)),
    );
  else if (name === 'variant_pcs') declare(layout, first, 'variantPcs');
  else if (/^(build_version|\w+_version_min|subsections_via_symbols)$/.test(name)) layout.convention = APPLE;
  else if (/^(set|equ|equiv)$/.test(name)) layout.equate(first.text, second?.text ?? '');
  else if (name === 'unreq') layout.nameRegister(first.text, undefined);
  else if (name === 'comm' || name === 'lcomm') common(layout, span, operands, name === 'lcomm');
  else if (/^(size|cfi_endproc|seh_endproc|endfunc)$/.test(name)) {
    const bytes = name === 'size' && second && evaluate(second.text, layout.namesHere().lookUp);
    if (bytes && isPlain(bytes)) layout.sizes.set(first.text, Number(bytes.offset));
    layout.add({ kind: 'end', span, size: 0 });
  } else return IGNORED.some((names) => names.test(name));
  return true;
}
