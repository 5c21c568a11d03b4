export type DirectiveKind = 'ignored' | 'words' | 'declares' | 'endsFunction' | 'section' | 'preprocesses' | 'other';

const KINDS: readonly (readonly [DirectiveKind, RegExp])[] = [
  ['words', /^(inst|word|long|4byte|int)$/],
  ['declares', /^(globa?l|type|weak|private_extern)$/],
  ['endsFunction', /^(size|cfi_endproc|seh_endproc|endfunc)$/],
  ['section', /^(text|data|bss|rodata|const|cstring|literal\d+|section|pushsection|popsection|previous)$/],
  // These change which instructions there are, so ignoring them would run the wrong code.
  ['preprocesses', /^(macro|rept|irpc?|if\w*|include|incbin)$/],
  // Alignment inside code is filled with nop.
  [
    'ignored',
    /^((p2|b)?align|arch|arch_extension|cpu|file|ident|loc|loh|cfi_\w+|seh_\w+|cv_\w+|variant_pcs|addrsig\w*)$/,
  ],
  [
    'ignored',
    /^(hidden|protected|internal|local|extern|l?comm|zerofill|weak_\w+|set|equ|def|scl|endef|func|ltorg|pool)$/,
  ],
  ['ignored', /^(build_version|\w+_version_min|subsections_via_symbols|no_dead_strip|aeabi_\w+|gnu_attribute)$/],
];

/** `name` is in lower case, with its dot. */
export function directiveKind(name: string): DirectiveKind {
  return KINDS.find(([, names]) => names.test(name.slice(1)))?.[0] ?? 'other';
}

/** Whether a section directive selects code. */
export function selectsCode(name: string, operands: string): boolean {
  if (name.endsWith('section') && name !== '.popsection') return /^"?\.text|__text\b|,\s*"a?w?x/i.test(operands);
  return ['.text', '.popsection', '.previous'].includes(name);
}
