// Chooses the items of one function. Nothing is assembled here, so other functions may hold anything.
import { describe, printable } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { NOP } from './encode.js';
import { evaluate } from './expression.js';
import type { Label, Layout, PlacedItem, TextSection } from './layout.js';
import { startsWithRegister } from './read/lines.js';
import { errorAt } from './span.js';

/** Items that execute in sequence, and the labels that enter them. */
interface FunctionBody {
  readonly items: PlacedItem[];
  readonly labels: { readonly label: Label; readonly start: number }[];
  readonly section: TextSection;
  returns: boolean;
}

const LOCAL_LABEL = /^(\.L|\$|\d|L(BB|tmp|loh|func|CPI|JTI|FB|FE|\d)|l(tmp|CPI|_))/;
const RETURN = /^ret(\s+(x30|lr))?$/i;
const RETURN_WORD = 0xd65f03c0;
const LEAVES = /^(b|br|ret\w*|brk|udf)(\s|$)/i;

export const isLocalLabel = (layout: Layout, name: string): boolean =>
  LOCAL_LABEL.test(name) && !layout.declarations.has(name);

function isReturn(layout: Layout, item: PlacedItem): boolean {
  if (item.error || item.size !== 4 || item.bytes) return false;
  if (item.kind === 'instruction')
    return item.word === undefined
      ? RETURN.test(item.span.text)
      : item.word === RETURN_WORD && !startsWithRegister(item.span.text.replace(RETURN, ''));
  return (item.word ?? Number(evaluate(item.span.text, layout.namesAt(item).lookUp)?.offset)) === RETURN_WORD;
}

/** With `everyWord` a run goes on past a `ret`, up to the next function. */
function runsOf(layout: Layout, section: TextSection, labels: readonly Label[], everyWord: boolean): FunctionBody[] {
  const runs: FunctionBody[] = [];
  const start = (): number => runs.push({ items: [], labels: [], section, returns: false });
  const pending = [...labels].reverse();
  let hasLeft = false;
  start();
  for (const [index, item] of [...section.items, undefined].entries()) {
    for (let label = pending.at(-1); label?.index === index; label = (pending.pop(), pending.at(-1))) {
      const declared = layout.declarations.get(label.name);
      const isNext = declared?.has('function') || (hasLeft && (layout.isListing || declared));
      if (isNext && runs[runs.length - 1].items.length > 0) start();
      runs[runs.length - 1].labels.push({ label, start: runs[runs.length - 1].items.length });
    }
    const run = runs[runs.length - 1];
    const isLast = item && !everyWord && isReturn(layout, item);
    if (!item || (section.kind !== 'code' && item.kind === 'data' && !run.items.some(isCode))) continue;
    if (item.kind !== 'end' ? !isLast : item.error && item.error !== layout.doubt && !hasLeft && run.items.length > 0)
      run.items.push(item);
    if (item.kind === 'instruction' || item.kind === 'data')
      hasLeft = item.kind === 'data' || LEAVES.test(item.span.text) || (hasLeft && /^nop/i.test(item.span.text));
    run.returns = Boolean(isLast);
    if (isLast || item.kind === 'end') start();
  }
  return runs;
}

const isCode = ({ kind, word, span }: PlacedItem): boolean =>
  (kind === 'instruction' || kind === 'word') && word !== 0 && word !== NOP && !/^(udf|nop)\b/i.test(span.text);

function nameList(runs: readonly FunctionBody[]): string {
  const names = runs.flatMap(({ labels }) =>
    labels.slice(0, 1).map(({ label }) => printable(label.name).slice(0, 100)),
  );
  return names.slice(0, 50).join(', ') + (names.length > 50 ? ` and ${names.length - 50} more` : '');
}

function named(
  layout: Layout,
  runs: readonly FunctionBody[],
  functions: readonly FunctionBody[],
  symbol: string,
): PlacedItem[] {
  // Apple's tools put an underscore before a C name.
  for (const wanted of [symbol, `_${symbol}`]) {
    const found = runs.flatMap(({ labels, items }) =>
      labels.filter(({ label }) => label.name === wanted).map((each) => ({ ...each, items })),
    );
    if (found.length > 1)
      throw new SatlaneError(
        'ARGUMENT',
        `the source defines ${describe(symbol)} more than once: pass only the one to run`,
      );
    if (found[0]?.label.doubt) throw found[0].label.doubt;
    if (found.length === 1) return found[0].items.slice(found[0].start);
  }
  const names = nameList(functions);
  throw (
    layout.doubt ??
    new SatlaneError(
      'ARGUMENT',
      `there is no function ${describe(symbol)}: ${names ? `choose from ${names}` : 'the source has no labels'}`,
    )
  );
}

/** The items of the chosen function up to its `ret`. With `everyWord` and no symbol, those of the only section of code. */
export function functionItems(layout: Layout, symbol: string | undefined, everyWord: boolean): PlacedItem[] {
  const labels = layout.sections.map((): Label[] => []);
  for (const label of layout.labels) if (!isLocalLabel(layout, label.name)) labels[label.section.number].push(label);
  const sections = layout.sections.filter(({ kind, items }) => kind === 'code' || items.some(isCode));
  const runs = sections.flatMap((section) => runsOf(layout, section, labels[section.number], everyWord));
  const withCode = runs.filter(({ items, labels, returns }) => items.some(isCode) || (returns && labels.length > 0));
  const all = withCode.length > 0 ? withCode : runs.filter(({ items }) => items.some(({ kind }) => kind !== 'padding'));
  if (symbol !== undefined) return named(layout, runs, all, symbol);
  // What was not followed may be the function that was meant.
  const failure = runs
    .flatMap(({ items }) => items)
    .find(({ kind, error }) => kind === 'failure' && (error?.code === 'UNSUPPORTED' || layout.isListing));
  if (failure ?? (all.length === 0 && layout.doubt)) throw failure?.error ?? layout.doubt;
  const isMain = ({ section, labels }: FunctionBody): boolean => labels.length > 0 || !section.isAside;
  const functions = all.some(isMain) ? all.filter(isMain) : all;
  if (everyWord && functions.every(({ section }) => section === functions[0].section))
    return functions[0]?.section.items.filter(({ kind, error }) => kind !== 'end' || error) ?? [];
  if (functions.filter((run) => run.labels.length > 0).length > 1)
    throw new SatlaneError(
      'ARGUMENT',
      `the source has several functions: choose one with symbol (--symbol), from ${nameList(functions)}`,
    );
  if (functions.length <= 1) return functions[0]?.items ?? [];
  const broken = functions.flatMap(({ items }) => items).find(({ kind }) => kind === 'end');
  const stray = functions.findLast((run) => run.labels.length === 0) as FunctionBody;
  const message =
    'this code is outside the function, and would never run: remove it, or label both and choose one with symbol (--symbol)';
  throw broken?.error ?? errorAt(stray.items[0].span, 'SYNTAX', message);
}
