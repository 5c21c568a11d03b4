// Assembly source, as compilers and people write it.
import { describe } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { Layout, type PlacedItem, type TextSection } from '../layout.js';
import { errorAt, needsAssembler, splitAtCommas, splitHead, subSpan, type Span } from '../span.js';
import { align, followDirective, numberIn } from './directives.js';
import { Macros } from './macros.js';
import { Sections } from './sections.js';
import { bareWords, statementsOf } from './statements.js';

const LABEL = /^(?:([a-zA-Z\xc0-\u167f\u1681-\u1fff\u3040-\ud7ff\d_.$]+)|"([^"]+)")\s*:(?!:)/;
/** As Compiler Explorer shows C++. */
const DEMANGLED_LABEL = /^(?:[^()]*\s)?([\w:~]+)(?:<[^()]*>)?\(.*\)[\w ]*:$/;
/** And Rust: a path, which may hold generic arguments and closures. */
const RUST_LABEL = /^((?:[\w$]+|<.*>)::\S.*):$/;
const ASSIGNMENT = /^([\w.$]+)\s*=(?!=)(.*)$/;
const REGISTER_NAME = /^([\w.$]+)\s+\.req\s+(\S+)$/i;
const LITERAL = /^ldr\w*\s+(\w+)\s*,\s*=/i;

class SourceReader {
  readonly layout = new Layout();
  private readonly macros = new Macros(this.layout);
  private readonly sections = new Sections(this.layout);
  /** Literals that wait for their pool. */
  private readonly pools = new Map<TextSection, (() => void)[]>();
  private lastInstructionLine = 0;

  read(statement: Span): void {
    const { layout, macros } = this;
    const demangled =
      statement.text.endsWith(':') &&
      statement.text.length < 1000 &&
      (DEMANGLED_LABEL.exec(statement.text) ?? RUST_LABEL.exec(statement.text));
    if (macros.take(statement)) return;
    if (demangled) return layout.label(demangled[1]);
    let span = statement;
    for (let label = LABEL.exec(span.text); label; label = LABEL.exec(span.text)) {
      layout.label((label[1] ?? label[2]).replace(/^0+(?=(0|[1-9]\d*)$)/, ''));
      span = subSpan(span, label[0].length);
    }
    if (span.text === '' || (span !== statement && macros.take(span))) return;
    try {
      this.readUnlabelled(span);
    } catch (error) {
      if (!(error instanceof SatlaneError) || error.code === 'LIMIT') throw error;
      layout.fail(span, error);
    }
  }

  finish(): void {
    const { layout } = this;
    this.macros.finish();
    for (const section of this.pools.keys()) {
      layout.current = section;
      this.emitPool();
    }
    for (const section of this.sections.continued()) {
      const span = section.items.at(-1)?.span;
      layout.current = section;
      if (span)
        layout.add({ kind: 'end', span, size: 0, error: needsAssembler(span, 'code that runs on into a subsection') });
    }
  }

  private readUnlabelled(span: Span): void {
    const { layout } = this;
    const assigned = ASSIGNMENT.exec(span.text);
    const named = REGISTER_NAME.exec(span.text);
    const words = bareWords(span);
    if (assigned?.[1] === '.') throw needsAssembler(span, 'moving the location counter');
    if (assigned) layout.equate(assigned[1], assigned[2].trim());
    else if (named) layout.nameRegister(named[1], layout.namesHere().register(named[2]) ?? named[2].toLowerCase());
    else if (span.text.startsWith('.')) this.directive(span);
    else if (!words) this.instruction(span);
    else if (span.line === this.lastInstructionLine)
      throw errorAt(
        span,
        'SYNTAX',
        'this may be a comment or a word: put a word on a line of its own, and start a comment with //',
      );
    else for (const each of words) layout.add({ kind: 'word', span: each, size: 4, word: parseInt(each.text, 16) });
  }

  private instruction(span: Span): void {
    const { layout } = this;
    const register = LITERAL.exec(span.text)?.[1];
    align(layout, span, 4);
    this.lastInstructionLine = span.line;
    if (!register) return void layout.add({ kind: 'instruction', span, size: 4 });
    const size = /^[ws]/i.test(layout.namesHere().register(register) ?? register) || /^ldrsw/i.test(span.text) ? 4 : 8;
    if (/^q\d/i.test(register)) throw needsAssembler(span, 'a literal of 128 bits');
    let literal: PlacedItem;
    const { order } = layout.add({
      kind: 'instruction',
      span,
      size: 4,
      branchTarget: () => ({ offset: BigInt(literal.offset), plus: literal.section.number }),
    });
    const pool = this.pools.get(layout.current) ?? [];
    this.pools.set(layout.current, pool);
    pool.push(() => {
      layout.add({ kind: 'end', span, size: 0 });
      align(layout, span, size, 0);
      // Its names mean what they did at the load.
      literal = Object.assign(layout.add({ kind: 'data', span: subSpan(span, span.text.indexOf('=') + 1), size }), {
        order,
      });
    });
  }

  private emitPool(): void {
    for (const emit of this.pools.get(this.layout.current)?.splice(0) ?? []) emit();
  }

  private directive(span: Span): void {
    const { layout } = this;
    const [name, rest] = splitHead(span);
    const operands = splitAtCommas(rest);
    if (
      this.sections.follow(
        name,
        operands.map(({ text }) => text),
        (text) => numberIn(layout, { ...rest, text }),
      )
    )
      return;
    if (name === '.ltorg' || name === '.pool') return this.emitPool();
    if (layout.current.kind === 'ignored' && !/^\.(set|equ|l?comm|globa?l|weak|type|local)$/.test(name)) return;
    if (name === '.incbin' || name === '.org') throw needsAssembler(span, name);
    if (!followDirective(layout, span, name.slice(1), operands))
      throw errorAt(
        span,
        'SYNTAX',
        `expected an instruction or .inst, not the directive ${describe(name)}, which satlane cannot follow`,
      );
  }
}

export function readSourceText(lines: readonly Span[]): Layout {
  const reader = new SourceReader();
  for (const statement of statementsOf(lines)) {
    if (statement.text.toLowerCase() === '.end') break;
    if (statement.text !== '') reader.read(statement);
  }
  reader.finish();
  return reader.layout;
}
