import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { checkSourceStatements } from '../errors/limits.js';
import { directiveKind, selectsCode } from './directives.js';
import { parseInteger } from './expression.js';
import { statementSpans } from './lines.js';
import { bareWords, readListingLine } from './listing.js';
import { errorAt, type Span, splitAtCommas, splitHead, subSpan } from './span.js';

export interface Statement {
  readonly span: Span;
  /** `data` is a word that may be an instruction or a constant, and `directive` one that satlane cannot follow. */
  readonly kind: 'instruction' | 'word' | 'data' | 'directive';
  /** The encoding, where the source gives it. */
  readonly word?: number;
}

/** Statements that execute in sequence, and the places where labels enter them. */
interface Run {
  readonly statements: Statement[];
  readonly labels: { readonly name: string; readonly start: number }[];
  returns: boolean;
}

const LABEL = /^(?:([\p{L}\d_.$]+)|"([^"]+)")\s*:/u;
const LOCAL_LABEL = /^(\.L|\$|\d|L(BB|tmp|loh|func|CPI|FB|FE|\d)|l(tmp|CPI|_))/;
const RETURN = /^ret(\s+(x30|lr))?$/i;
const SKIPPED = /^(nop|bti(\s+(c|j|jc))?|hint\s+#?(0|3[2468]|0x2[0246]))$/i;
const RETURN_WORD = 0xd65f03c0;
/** `nop`, then the four forms of `bti`. */
const SKIPPED_WORDS = [0xd503201f, 0xd503241f, 0xd503245f, 0xd503249f, 0xd50324df];

/** Sorts statements into runs. Nothing is assembled here, so other functions may hold any instruction. */
class RunReader {
  readonly runs: Run[] = [];
  private current = this.startRun();
  private readonly declared = new Set<string>();
  private itemCount = 0;
  private inCode = true;
  private inListing = false;

  read(span: Span): void {
    const listing = readListingLine(span, this.inListing);
    if (listing?.kind === 'noise') return;
    if (listing?.kind === 'header') {
      this.inListing = true;
      this.current = this.startRun();
      if (listing.name !== undefined) this.current.labels.push({ name: listing.name, start: 0 });
      return;
    }
    if (listing?.word !== undefined) return this.add({ span: listing.span, kind: 'instruction', word: listing.word });
    let rest = listing?.span ?? span;
    for (let label = LABEL.exec(rest.text); label; label = LABEL.exec(rest.text)) {
      this.label(label[1] ?? label[2]);
      rest = subSpan(rest, label[0].length);
    }
    const words = bareWords(rest);
    if (words) for (const each of words) this.add({ span: each, kind: 'word', word: parseInt(each.text, 16) });
    else if (/^[.#]/.test(rest.text)) this.directive(rest);
    else if (rest.text !== '' && !/^[\w.$@]+\s*=/.test(rest.text)) this.add({ span: rest, kind: 'instruction' });
  }

  private startRun(): Run {
    const run = { statements: [], labels: [], returns: false };
    this.runs.push(run);
    return run;
  }

  private label(name: string): void {
    checkSourceStatements(++this.itemCount);
    if (!this.inCode || (LOCAL_LABEL.test(name) && !this.declared.has(name))) return;
    if (this.declared.has(name) && this.current.statements.length > 0) this.current = this.startRun();
    this.current.labels.push({ name, start: this.current.statements.length });
  }

  private add(statement: Statement): void {
    checkSourceStatements(++this.itemCount);
    const { span, word, kind } = statement;
    if (!this.inCode && kind !== 'instruction' && kind !== 'word') return;
    if (word === undefined ? SKIPPED.test(span.text) : SKIPPED_WORDS.includes(word)) return;
    if (word === undefined ? !RETURN.test(span.text) : word !== RETURN_WORD)
      return void this.current.statements.push(statement);
    this.current.returns = true;
    this.current = this.startRun();
  }

  private directive(span: Span): void {
    checkSourceStatements(++this.itemCount);
    const [name, operands] = splitHead(span);
    const kind = /^#(?!if(n?def)?\b)/.test(name) ? 'ignored' : directiveKind(name);
    if (kind === 'preprocesses') {
      throw errorAt(
        span,
        'UNSUPPORTED',
        `${name} needs a full assembler: assemble the file, and pass the output of \`objdump -d\``,
      );
    }
    if (kind === 'other') this.add({ span, kind: 'directive' });
    else if (kind === 'declares') for (const { text } of splitAtCommas(operands)) this.declared.add(text);
    else if (kind === 'endsFunction') this.current = this.startRun();
    else if (kind === 'section') this.inCode = selectsCode(name, operands.text);
    else if (kind === 'words') {
      for (const each of operands.text === '' ? [operands] : splitAtCommas(operands)) {
        this.add({
          span: each,
          kind: name === '.inst' ? 'word' : 'data',
          word: Number(parseInteger(each.text) ?? NaN),
        });
      }
    }
  }
}

const isCode = ({ kind, word, span }: Statement): boolean =>
  (kind === 'instruction' || kind === 'word') && word !== 0 && !/^udf\b/i.test(span.text);

function nameList(runs: readonly Run[]): string {
  const names = runs.flatMap(({ labels }) => labels.slice(0, 1).map(({ name }) => name.slice(0, 100)));
  return names.slice(0, 50).join(', ') + (names.length > 50 ? ` and ${names.length - 50} more` : '');
}

function named(runs: readonly Run[], functions: readonly Run[], symbol: string): Statement[] {
  // Apple's tools put an underscore before a C name.
  for (const wanted of [symbol, `_${symbol}`]) {
    const found = runs.flatMap(({ labels, statements }) =>
      labels.filter(({ name }) => name === wanted).map(({ start }) => ({ statements, start })),
    );
    if (found.length > 1)
      throw new SatlaneError(
        'ARGUMENT',
        `the source defines ${describe(symbol)} more than once: pass only the one to run`,
      );
    if (found.length === 1) return found[0].statements.slice(found[0].start);
  }
  const names = nameList(functions);
  throw new SatlaneError(
    'ARGUMENT',
    `there is no function ${describe(symbol)}: ${names ? `choose from ${names}` : 'the source has no labels'}`,
  );
}

/** The statements of the chosen function up to its `ret`, without `nop` and `bti`. */
export function functionStatements(source: string, symbol: string | undefined): Statement[] {
  const reader = new RunReader();
  for (const span of statementSpans(source)) {
    if (span.text.toLowerCase() === '.end') break;
    if (span.text !== '') reader.read(span);
  }
  const { runs } = reader;
  const withCode = runs.filter(
    ({ statements, labels, returns }) => statements.some(isCode) || (returns && labels.length > 0),
  );
  const functions = withCode.length > 0 ? withCode : runs.filter(({ statements }) => statements.length > 0);
  if (symbol !== undefined) return named(runs, functions, symbol);
  if (functions.filter(({ labels }) => labels.length > 0).length > 1) {
    throw new SatlaneError(
      'ARGUMENT',
      `the source has several functions: choose one with symbol (--symbol), from ${nameList(functions)}`,
    );
  }
  if (functions.length > 1) {
    const stray = functions.findLast(({ labels }) => labels.length === 0) as Run;
    const message =
      'this code is outside the function, and would never run: remove it, or label both and choose one with symbol (--symbol)';
    throw errorAt(stray.statements[0].span, 'SYNTAX', message);
  }
  return functions[0]?.statements ?? [];
}
