// The second view: a file, one of its functions, and what a call of that does.
import type { Client } from './client.js';
import { byId, fillSelect } from './dom.js';
import { EXAMPLE_FUNCTION } from './examples.js';
import type { Reply } from './messages.js';
import { plotElement, reportElements } from './report.js';
import { saveState, type State } from './state.js';

export class FunctionView {
  private readonly symbol = byId<HTMLSelectElement>('symbol');
  private readonly args = byId<HTMLTextAreaElement>('arguments');
  private files: readonly (File | string)[] = [EXAMPLE_FUNCTION.file];

  constructor(
    private readonly state: State,
    private readonly client: Client,
  ) {
    const picker = byId<HTMLInputElement>('file');
    picker.onchange = () => this.open(picker.files);
    this.args.oninput = this.symbol.onchange = () =>
      saveState(Object.assign(state, { symbol: this.symbol.value, args: this.args.value }));
    byId('call').onsubmit = (event) => {
      event.preventDefault();
      this.inspect();
    };
  }

  open(files: FileList | null): void {
    if (!files?.length) return;
    this.files = [...files];
    this.show();
  }

  show(): void {
    const { files, state } = this;
    this.args.value = state.args;
    byId('file-name').textContent = files
      .map((file) => (typeof file === 'string' ? 'the example' : file.name))
      .join(', ');
    this.client.send({ kind: 'list', files }, ({ symbols = [], problem }) => {
      fillSelect(this.symbol, symbols);
      this.receive({
        problem: problem ?? (symbols.length > 0 ? undefined : { message: 'This file has no functions.' }),
      });
      const isKnown = symbols.includes(state.symbol);
      if (isKnown) this.symbol.value = state.symbol;
      // The arguments were meant for another function, unless this one is named too.
      if (isKnown || (typeof files[0] === 'string' && !state.symbol)) this.inspect();
    });
  }

  private inspect(): void {
    const { vl, symbol, args } = Object.assign(this.state, { symbol: this.symbol.value });
    saveState(this.state);
    this.receive({});
    this.client.send({ kind: 'inspect', files: this.files, vl, symbol, args }, (reply) => this.receive(reply));
  }

  private receive({ inspected, problem }: Reply): void {
    byId('function-message').textContent = problem?.message ?? '';
    byId('report').replaceChildren(...(inspected ? reportElements(inspected.report, inspected.listing) : []));
    byId('plots').replaceChildren(...(inspected?.plots.map(plotElement) ?? []));
  }
}
