// The list of examples. It also keeps what the user has typed, so that opening something else loses nothing.

import { fillSelect } from './dom.js';
import { EXAMPLES, type Example } from './examples.js';
import { withDefaults, type State } from './state.js';

/** What a user types. The lengths are settings of the page. */
const typedPart = ({ code, registers, symbol, declaration, args }: Required<Example>): string =>
  JSON.stringify([code, registers, symbol, declaration, args]);

export class Shelf {
  private readonly entries = new Map<string, Example & Partial<Pick<State, 'version'>>>(Object.entries(EXAMPLES));

  constructor(
    private readonly list: HTMLSelectElement,
    onChoice: (chosen: Partial<State>) => void,
  ) {
    fillSelect(list, [...this.entries.keys()]);
    list.onchange = () => onChoice({ version: 2, ...withDefaults(this.entries.get(list.value) as Example) });
  }

  /** Adds it, unless it is there. */
  keep(example: Example, name = 'Your code'): void {
    if (this.nameOf(example)) return;
    let free = name;
    for (let number = 2; this.entries.has(free); number++) free = `${name} ${number}`;
    this.entries.set(free, { ...example });
    fillSelect(this.list, [...this.entries.keys()]);
  }

  /** Shows which entry is open, if any is. */
  select(open: Example | undefined): void {
    this.list.value = (open && this.nameOf(open)) ?? '';
  }

  private nameOf(example: Example): string | undefined {
    const wanted = typedPart(withDefaults(example));
    return [...this.entries].find(([, each]) => typedPart(withDefaults(each)) === wanted)?.[0];
  }
}
