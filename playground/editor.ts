import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { Problem } from './messages.js';

const words = new MatchDecorator({
  regexp: /(?<!\/)\/\/.*|^(\s*(?:[\w.]+:\s*)?)([a-z][\w.]*)(?![\w.:])/gi,
  decorate: (add, from, to, [, label]) =>
    add(from + (label?.length ?? 0), to, Decoration.mark({ class: label === undefined ? 'comment' : 'mnemonic' })),
});

const colouring = ViewPlugin.define(
  (view) => ({
    marks: words.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = words.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export class Editor {
  private readonly view: EditorView;
  private readonly currentLine = new Compartment();

  constructor(parent: HTMLElement, onEdit: (code: string) => void) {
    const extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      colouring,
      this.currentLine.of([]),
      EditorView.contentAttributes.of({ 'aria-label': 'Assembly' }),
      EditorView.updateListener.of(({ transactions, state }) => {
        if (transactions.some((each) => each.docChanged && !each.isUserEvent('load'))) onEdit(state.doc.toString());
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  setCode(code: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: code }, userEvent: 'load' });
  }

  markCurrent(line = 0): void {
    const marks = EditorView.decorations.compute(['doc'], ({ doc }) =>
      Decoration.set(
        line >= 1 && line <= doc.lines ? Decoration.line({ class: 'current-line' }).range(doc.line(line).from) : [],
      ),
    );
    this.view.dispatch({ effects: this.currentLine.reconfigure(marks) });
  }

  /** Scrolls the editor alone, and not the page, which shows the lanes. */
  reveal(line: number): void {
    const { view } = this;
    if (line > view.state.doc.lines) return;
    const { top, bottom } = view.lineBlockAt(view.state.doc.line(line).from);
    const { scrollDOM: scroller } = view;
    const isInView =
      top >= scroller.scrollTop && bottom + view.documentPadding.top <= scroller.scrollTop + scroller.clientHeight;
    if (!isInView) scroller.scrollTop = top - scroller.clientHeight / 2;
  }

  get hasFocus(): boolean {
    return this.view.hasFocus;
  }

  markProblem({ message, line, column = 1 }: Problem = { message: '' }): void {
    const { state } = this.view;
    const found = line ? [state.doc.line(Math.min(line, state.doc.lines))] : [];
    const marks = found.map(({ from, to }) => ({
      from: Math.min(from + column - 1, to),
      to,
      message,
      severity: 'error' as const,
    }));
    this.view.dispatch(setDiagnostics(state, marks));
  }
}
