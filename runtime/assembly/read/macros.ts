// Macros, repetitions and conditionals are not expanded. This finds which code they could change.
import { describe } from '../../errors/arguments.js';
import type { Layout } from '../layout.js';
import { isA64Mnemonic } from '../mnemonics.js';
import { needsAssembler, type Span } from '../span.js';

const OPENS = /^(\.(macro|rept|irpc?|if\w*)|#\s*if(n?def)?)(?![\w.])/i;
const CLOSES = /^(\.(endm|endr|endif)|#\s*endif)(?![\w.])/i;
const INCLUDES = /^(\.include|\.eqv|\.altmacro|\.purgem|#\s*(include|error))(?![\w.])/i;
/** Directives that change nothing after their own place. */
const PASSING =
  /^(\.(else\w*|exitm|inst|byte|[248]byte|hword|short|word|long|int|quad|xword|ascii|asciz|string|zero|skip|space|fill|cfi_(?!endproc)\w+|loc)|#\s*el(se|if))(?![\w.])/i;
/** Macros that well-known projects define in files of their own. */
const WELL_KNOWN = /^((function|const|movrel)\s+\w|end(func|const)$|(ENTRY|ENDPROC|SYM_FUNC_\w+)\s*\()/;
const NAME = /[\w$]+/g;

const headOf = (text: string): string => /^#?\s*[\w.$]*/.exec(text)?.[0] ?? '';
const withoutLocalLabels = (text: string): string => text.replace(/^(\d+:\s*)+/, '');

export class Macros {
  /** Whether each of the assembler's macros could change what follows its use. */
  private readonly lasting = new Map<string, boolean>();
  /** The same for those of the preprocessor. */
  private readonly defined = new Map<string, boolean>();
  private block: { readonly start: Span; depth: number; lasts: boolean; isEmpty: boolean } | undefined;

  constructor(private readonly layout: Layout) {}

  /** Whether the statement is one of these, or lies in one, so that nothing else should read it. */
  take(span: Span): boolean {
    const text = withoutLocalLabels(span.text);
    const { block } = this;
    if (block) {
      if (OPENS.test(text.replace(/^[\w.$]+:\s*/, ''))) block.depth++;
      if (CLOSES.test(text) && --block.depth === 0) this.finish();
      else {
        block.lasts = block.lasts || this.lasts(text);
        block.isEmpty = block.isEmpty && text === '';
      }
      return true;
    }
    const defined = /^#\s*define\s+([\w$]+)(.*)/.exec(text);
    if (defined)
      this.defined.set(
        defined[1],
        /[;:\\=]|(^|[\s)])\.[a-z]/.test(defined[2]) ||
          this.mentioned(defined[2]).some((name) => this.defined.get(name)),
      );
    else if (OPENS.test(text)) this.block = { start: span, depth: 1, lasts: false, isEmpty: true };
    else if (INCLUDES.test(text)) this.layout.doubt ??= needsAssembler(span, headOf(text));
    else if (!text.startsWith('#')) return this.takeUse(span, text);
    return true;
  }

  /** Ends a block. One that the source never ends could do anything. */
  finish(): void {
    if (!this.block) return;
    const { start, lasts, depth, isEmpty } = this.block;
    const text = withoutLocalLabels(start.text);
    const name = /^\.macro\s+([\w.$]+)/i.exec(text)?.[1];
    this.block = undefined;
    if (name && depth === 0) this.lasting.set(name.toLowerCase(), lasts);
    else if (!isEmpty || depth > 0) this.refuse(start, headOf(text), lasts || depth > 0);
  }

  private mentioned(text: string): string[] {
    return this.defined.size > 0 ? (text.match(NAME) ?? []).filter((name) => this.defined.has(name)) : [];
  }

  private takeUse(span: Span, text: string): boolean {
    const head = headOf(text);
    const [name] = this.mentioned(text);
    if (
      name === undefined &&
      !WELL_KNOWN.test(text) &&
      (!this.lasting.has(head.toLowerCase()) || text[head.length] === ':')
    )
      return false;
    this.refuse(span, `the macro ${describe(name ?? head)}`, this.lasts(text));
    return true;
  }

  private lasts(text: string): boolean {
    if (text === '' || CLOSES.test(text) || (OPENS.test(text) && !/^\.macro/i.test(text))) return false;
    const head = headOf(text).toLowerCase();
    const isKnown =
      PASSING.test(text) || this.lasting.get(head) === false || (!this.lasting.has(head) && isA64Mnemonic(head));
    return (
      !isKnown || /^[\w.$]+\s*([:=]|\.req\b)/.test(text) || this.mentioned(text).some((name) => this.defined.get(name))
    );
  }

  private refuse(span: Span, what: string, lasts: boolean): void {
    const error = needsAssembler(span, what);
    this.layout.fail(span, error);
    if (lasts) this.layout.doubt ??= error;
  }
}
