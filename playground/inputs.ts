// The fields beside the code: the function, its declaration and arguments, and the registers.

import { byId, counted, element, fillSelect } from './dom.js';
import type { Setting } from './examples.js';
import type { State } from './state.js';

const SHORT_LIST = 6;

/** The names that hold each word. The very name comes first, and then those that start with it. */
function searched(names: readonly string[], text: string): string[] {
  const wanted = text.toLowerCase();
  const words = wanted.split(/\s+/);
  const rank = (name: string): number =>
    [name === text, name.toLowerCase() === wanted, name.toLowerCase().startsWith(wanted), true].indexOf(true);
  return names
    .filter((name) => words.every((word) => name.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}

export class Inputs {
  private readonly search = byId<HTMLInputElement>('search');
  private readonly list = byId<HTMLSelectElement>('symbol');
  private readonly declaration = byId<HTMLTextAreaElement>('declaration');
  private readonly args = byId<HTMLTextAreaElement>('arguments');
  private symbols: readonly string[] = [];
  private canBeLoose = true;

  constructor(
    private readonly state: State,
    private readonly edit: (change: Partial<State>) => void,
  ) {
    this.search.oninput = () => this.fillList();
    this.list.onchange = () => edit({ symbol: this.list.value, declaration: (this.declaration.value = ''), step: 0 });
    this.declaration.oninput = () => edit({ declaration: this.declaration.value });
    this.args.oninput = () => edit({ args: this.args.value });
    byId('add-register').onclick = () => this.addRegister(['', '']).focus();
  }

  show(): void {
    const { args, registers } = this.state;
    this.showChoice();
    this.args.value = args;
    this.search.value = '';
    byId('registers').replaceChildren();
    for (const setting of registers) this.addRegister(setting);
  }

  /** The list follows a declaration that is typed, and a choice in the list clears that. */
  showChoice(): void {
    const { symbol, declaration } = this.state;
    if (this.declaration.value !== declaration) this.declaration.value = declaration;
    this.list.value = symbol;
  }

  showSymbols(symbols: readonly string[], canBeLoose: boolean): void {
    this.symbols = [...symbols].sort(new Intl.Collator('en', { numeric: true }).compare);
    this.canBeLoose = canBeLoose;
    this.fillList();
  }

  showKnownDeclaration(text: string): void {
    this.declaration.placeholder = text || 'Optional: int sum(const int16_t *values, int count)';
  }

  private fillList(): void {
    const { list, symbols, state } = this;
    const found = searched(symbols, this.search.value.trim());
    const isLong = symbols.length > SHORT_LIST;
    fillSelect(list, found);
    if (this.canBeLoose) list.prepend(element('option', { value: '' }, ['None: run from the first line']));
    list.size = isLong ? SHORT_LIST : 0;
    list.value = state.symbol;
    this.search.hidden = !isLong;
    this.search.placeholder = `Search ${counted(symbols.length)} functions`;
  }

  private addRegister(setting: Setting): HTMLInputElement {
    const read = (): void => {
      const rows = [...byId('registers').children].map((row) => row.querySelectorAll('input'));
      this.edit({ version: 2, registers: rows.map(([name, values]) => [name.value, values.value]) });
    };
    const inputs = ['Register', 'Values'].map((ariaLabel, index) =>
      element('input', { ariaLabel, value: setting[index], spellcheck: false, oninput: read }),
    );
    const remove = (): void => {
      row.remove();
      read();
    };
    const row = element('div', {}, [...inputs, element('button', { ariaLabel: 'Remove', onclick: remove }, ['×'])]);
    byId('registers').append(row);
    return inputs[0];
  }
}
