// A disassembler's listing. Each line is a row, a heading, known noise or an error.
import { needsAddress } from '../../../codegen/isa/uses.js';
import { knownInstruction } from '../../decode/executable.js';
import { printable } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { disagreement } from '../encode.js';
import type { Quantity } from '../expression.js';
import { assembleInstruction } from '../instruction.js';
import { Layout, type PlacedItem } from '../layout.js';
import { errorAt, subSpan, type Span } from '../span.js';
import { RELOCATION, type Row } from './columns.js';
import { looksLikeInstruction } from './lines.js';

const BANNER = /^(\S.{0,500}:\s+file format \S+( \S+)?|In archive .*|Address range .*|-{8,})$/i;
const SECTION =
  /^(Disassembly of section .*|(Contents of )?\(__\w+,__\w+\) section|End of assembler dump\.?|Dump of assembler code from .*)$/i;
const HEADING =
  /^(?:(?:(?:[0-9a-f]+\s+)?<(.+)>(?: \(File Offset: \w+\))?|Dump of assembler code for function (.+)|[\w.+-]+`(.+)):|IN: ?(\S*))$/i;
const PLAIN_LABEL = /^([\w.$]+)(\(.*\))?:$/;
const COMMENT = /^(\/\/|[;#*]|\/\*.*\*\/$|$)/;
/** Rows of IDA that hold no instruction. */
const ANNOTATION = /^((EXPORT|AREA|ALIGN|CODE64|WEAK)\b.*|\w+\s*=.*|)$/;
const LONGEST_GAP = 1 << 20;

type Entry = Row | 'joined' | undefined;
const isRow = (entry: Entry): entry is Row => typeof entry === 'object';
const isHeading = ({ text }: Span): boolean => BANNER.test(text) || SECTION.test(text) || HEADING.test(text);

/** Labels such as `0:` and `4:` make a listing only if they count words, on every line. */
export function isListing(lines: readonly Span[], rows: readonly Entry[]): boolean {
  const found = rows.filter(isRow);
  if (
    found.some(({ isTelling }) => isTelling) ||
    lines.some((line) => SECTION.test(line.text) || (found.length > 0 && isHeading(line)))
  )
    return true;
  const countsWords = found.every(
    ({ address }, index) => address === (found[0].address as bigint) + 4n * BigInt(index),
  );
  return found.length > 1 && countsWords && lines.every(({ text }, index) => rows[index] || COMMENT.test(text));
}

function wordOfText(span: Span): number | undefined {
  try {
    return assembleInstruction(
      subSpan(span, /^([\w.$]+:\s*)*/.exec(span.text)?.[0].length ?? 0, span.text.search(/\/\/|\/\*|$/)),
    );
  } catch (error) {
    if (error instanceof SatlaneError) return undefined;
    throw error;
  }
}

const looksLikeCode = ({ text }: Span): boolean =>
  looksLikeInstruction(text.replace(/^([\w.$]+:\s*)*/, '')) && !/[,(]$|;\s*$/.test(text);

/** Whether the instructions among the other lines are only the source of the rows, as `objdump -S` shows it. */
function areEchoes(strays: readonly Span[], rows: readonly Row[]): boolean {
  const words = new Set(rows.map(({ word, span }) => word ?? wordOfText(span)));
  const assembled = strays.map(wordOfText);
  const unmatched = strays.find(
    (_, index) =>
      assembled[index] !== undefined &&
      !words.has(assembled[index]) &&
      !needsAddress(knownInstruction(assembled[index]).form),
  );
  const echo = strays.find((_, index) => assembled[index] !== undefined && words.has(assembled[index]));
  if (!echo) return false;
  if (!unmatched && 2 * strays.length >= rows.length) return true;
  throw errorAt(
    unmatched ?? echo,
    'SYNTAX',
    'this instruction has no address, and may be code or the source of a row: remove it, or list without source',
  );
}

class ListingReader {
  readonly layout = new Layout(true);
  private readonly located = new Map<bigint, PlacedItem[]>();
  private expected: bigint | undefined;
  /** The first unknown line since the last row. It is noise if the addresses around it show that nothing is missing. */
  private skipped: Span | undefined;
  private names: string[] = [];

  heading(name: string): void {
    if (name && !this.names.includes(name)) this.names.push(name);
  }

  section(): void {
    this.layout.current = this.layout.section('.text', 'code');
    this.expected = undefined;
    this.skipped = undefined;
    this.names = [];
  }

  skip(span: Span): void {
    this.skipped ??= span;
  }

  row(row: Row): void {
    const { layout, expected } = this;
    const { span, address, word } = row;
    const gap = address === undefined || expected === undefined ? 0n : address - expected;
    if (row.name && (gap < 0n || !this.continues(row.name))) this.heading(row.name);
    // A row that was simply deleted is left out, as the text says.
    if (gap < 0n || gap > LONGEST_GAP || (gap > 0n && (this.skipped || this.names.length > 0))) {
      const error = errorAt(
        this.skipped ?? span,
        'SYNTAX',
        `the listing has no row for address 0x${expected?.toString(16)}, so some code is missing or out of order`,
      );
      layout.add({ kind: 'end', span, size: 0, error });
      if (gap < 0n || gap > LONGEST_GAP) layout.current = layout.section('.text', 'code');
      else layout.add({ kind: 'data', span, size: Number(gap), bytes: Uint8Array.of(0), error });
    }
    for (const name of this.names.splice(0)) if (!this.continues(name)) layout.label(name);
    const [, directive, value] = /^\.(word|inst|long)\s+(0x[0-9a-f]{1,8})\b/i.exec(span.text) ?? [];
    const kind = directive && directive.toLowerCase() !== 'inst' ? 'data' : directive ? 'word' : 'instruction';
    if (directive && word !== undefined && word !== Number(value)) throw disagreement(span, Number(value), word);
    const item: PlacedItem = layout.add({
      kind,
      span,
      size: 4,
      word: word ?? (directive ? Number(value) : undefined),
      branchTarget: () => this.targetOf(row, item),
    });
    if (row.relocation && !/^(b|cb|tb)/i.test(span.text))
      Object.assign(item, { error: errorAt(span, 'UNSUPPORTED', lacking(row.relocation)) });
    if (address !== undefined) this.located.set(address, [...(this.located.get(address) ?? []), item]);
    this.expected = address === undefined ? undefined : address + 4n;
    this.skipped = undefined;
  }

  /** Some tools name the function again on every row, or at every block. */
  private continues(name: string): boolean {
    const last = this.layout.labels.at(-1);
    return last?.name === name && last.section === this.layout.current;
  }

  /** An object's listing shows a branch to itself where the linker has yet to put a symbol. */
  private targetOf({ span, address, word, relocation }: Row, item: PlacedItem): Quantity | string {
    const opening = span.text.endsWith('>') ? span.text.indexOf('<') : -1;
    const annotation = opening < 0 ? undefined : span.text.slice(opening + 1, -1);
    const operands = opening < 0 ? span.text : span.text.slice(0, opening).trimEnd();
    const digits = /[\s,#](?:0x|loc(?:ret)?_|LAB_)?([0-9a-f]+)\)?$/i.exec(operands)?.[1];
    const distance = word === undefined ? undefined : knownInstruction(word).immediate;
    const listed = digits ? BigInt(`0x${digits}`) : undefined;
    const branchTarget = distance && address !== undefined ? address + distance : listed;
    const name = (relocation ?? annotation ?? (digits ? '' : /(?<![\w.$])[\w.$]*$/.exec(span.text)?.[0]))?.replace(
      /@plt$/,
      '',
    );
    if (/^adrp/i.test(span.text)) return lacking(name || 'some data');
    if (distance && listed !== undefined && listed !== branchTarget && listed !== distance)
      return 'the word and the text of this row lead to different addresses: correct one of them';
    const isBranch = /^(b|cb|tb)/i.test(span.text);
    const rows = branchTarget === undefined || relocation ? [] : (this.located.get(branchTarget) ?? []);
    const found =
      rows.find(({ section }) => section === item.section) ?? (rows.length === 1 && distance ? rows[0] : undefined);
    const isNamed =
      isBranch &&
      name &&
      /^[\w.$]+$/.test(name) &&
      !this.layout.labels.some(
        (label) => label.name === name && label.section === found?.section && label.offset === found.offset,
      );
    if (isNamed) return this.layout.namesAt(item).lookUp(name) ?? { offset: 0n, plus: name };
    if (distance && address === undefined) return { offset: BigInt(item.offset) + distance, plus: item.section.number };
    return found && found !== item
      ? { offset: BigInt(found.offset), plus: found.section.number }
      : lacking(name || 'its target');
  }
}

const lacking = (what: string): string =>
  `this needs ${printable(what)}, which the listing lacks: load the object itself`;

/** gdb's /m orders the rows of a function by source line. */
function inAddressOrder(lines: readonly Span[], rows: Entry[]): void {
  let positions: number[] | undefined;
  lines.forEach(({ text }, index) => {
    if (/^Dump of assembler code/i.test(text)) positions = [];
    else if (isRow(rows[index])) positions?.push(index);
    if (!positions || !(/^End of assembler dump/i.test(text) || index === lines.length - 1)) return;
    const sorted = positions
      .map((each) => rows[each] as Row)
      .sort((a, b) => Number((a.address ?? 0n) - (b.address ?? 0n)));
    if (lines.slice(positions[0] - 1, index).some((line) => /^\d+(\s|$)/.test(line.text)))
      positions.forEach((each, rank) => (rows[each] = sorted[rank]));
    positions = undefined;
  });
}

export function readListing(lines: readonly Span[], entries: readonly Entry[]): Layout {
  const hasHeadings = lines.some(isHeading);
  const hasNamedHeadings = lines.some(({ text }) => HEADING.test(text));
  // Where other rows have an encoding, one that starts like a label is a line of the source.
  const hasTelling =
    hasHeadings && entries.some((entry) => isRow(entry) && entry.isTelling && entry.word !== undefined);
  const isAmongSource = (row: Row): boolean =>
    hasHeadings && !row.isTelling && (hasTelling || (row.address ?? 0n) % 4n !== 0n);
  const rows = entries.map((entry, index) =>
    isRow(entry) && (isAmongSource(entry) || /^(\w+:\s+)?R_AARCH64/i.test(lines[index].text)) ? undefined : entry,
  );
  inAddressOrder(lines, rows);
  const strays = lines.filter((line, index) => !rows[index] && looksLikeCode(line));
  const isWithSource = strays.length > 0 && areEchoes(strays, rows.filter(isRow));
  const hasProse = hasHeadings || isWithSource || lines.some(({ text }) => /XREF\[|^\*{8}/.test(text));

  const reader = new ListingReader();
  const addressed = new Set(rows.flatMap((row) => (isRow(row) ? (row.address ?? []) : [])));
  lines.forEach((line, index) => {
    const row = rows[index];
    const { text } = line;
    const heading = HEADING.exec(text);
    const label = hasNamedHeadings ? undefined : PLAIN_LABEL.exec(text)?.[1];
    if (
      isRow(row) &&
      row.word === undefined &&
      /^[\w.]+:\w{8}/.test(text) &&
      !looksLikeInstruction(row.span.text) &&
      /^(\w+:?|EXPORT.*)?$/.test(row.span.text.replace(ANNOTATION, ''))
    ) {
      if (!ANNOTATION.test(row.span.text) && !/^loc/.test(row.span.text))
        reader.heading(row.span.text.replace(':', ''));
    } else if (isRow(row)) {
      const relocation = RELOCATION.exec(rows[index + 1] ? '' : (lines[index + 1]?.text ?? ''))?.[1];
      reader.row({ ...row, relocation: row.relocation ?? relocation });
    } else if (SECTION.test(text)) reader.section();
    else if (heading || label) reader.heading(label ?? heading?.slice(1).find(Boolean)?.replace(/\(.*/, '') ?? '');
    else if (row || COMMENT.test(text) || BANNER.test(text) || RELOCATION.test(text)) return;
    else if (text === '...') reader.skip(line);
    else if (!isWithSource && looksLikeCode(line) && !hasHeadings)
      reader.row({ span: line, address: undefined, name: undefined, word: undefined, isTelling: false });
    else if (
      hasProse &&
      (isWithSource || !looksLikeCode(line)) &&
      (addressed.size > 0 || !/^[0-9a-f]{7,9}\s/i.test(text))
    )
      reader.skip(line);
    else
      reader.layout.fail(line, errorAt(line, 'SYNTAX', 'expected a row of the listing, with its address or its word'));
  });
  return reader.layout;
}
