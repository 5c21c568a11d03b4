// The first view: an editor, registers, and the lanes of one step.
import type { TracedStep } from '../runtime/index.js';
import type { Client } from './client.js';
import { byId, element, fillSelect } from './dom.js';
import { Editor } from './editor.js';
import { EXAMPLES, type Setting } from './examples.js';
import { laneTables } from './lane-tables.js';
import type { Reply } from './messages.js';
import { saveState, type Format, type State } from './state.js';

const TYPING_PAUSE = 250;

export class LanesView {
  private readonly editor = new Editor(byId('editor'), (code) => this.edit({ code }));
  private readonly examples = byId<HTMLSelectElement>('examples');
  private readonly format = byId<HTMLSelectElement>('format');
  private readonly slider = byId<HTMLInputElement>('step');
  private steps: readonly TracedStep[] = [];
  private isCut = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly state: State,
    private readonly client: Client,
  ) {
    fillSelect(this.examples, Object.keys(EXAMPLES));
    this.examples.onchange = () => {
      Object.assign(state, EXAMPLES[this.examples.value], { step: 0 });
      this.show();
    };
    this.format.onchange = () => {
      state.format = this.format.value as Format;
      this.goTo(state.step);
    };
    this.slider.oninput = () => this.goTo(this.slider.valueAsNumber);
    byId('back').onclick = () => this.goTo(state.step - 1);
    byId('forward').onclick = () => this.goTo(state.step + 1);
    byId('add-register').onclick = () => this.addRegister(['', '']).focus();
    addEventListener('resize', () => this.showStep());
    addEventListener('keydown', ({ key, target }) => {
      const isTyping = (target as HTMLElement).closest?.('input, select, textarea, #editor');
      const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (move && !isTyping && state.view === 'lanes') this.goTo(state.step + move);
    });
  }

  /** Brings the whole view up to date with the state. */
  show(): void {
    this.editor.setCode(this.state.code);
    this.format.value = this.state.format;
    byId('registers').replaceChildren();
    for (const setting of this.state.registers) this.addRegister(setting);
    this.run();
  }

  private edit(change: Partial<State>): void {
    Object.assign(this.state, change);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.state.view === 'lanes' && this.run(), TYPING_PAUSE);
  }

  private addRegister(setting: Setting): HTMLInputElement {
    const read = (): void => {
      const rows = [...byId('registers').children].map((row) => row.querySelectorAll('input'));
      this.edit({ registers: rows.map(([name, values]) => [name.value, values.value]) });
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

  private run(): void {
    const { vl, code, registers } = this.state;
    this.examples.value = Object.keys(EXAMPLES).find((name) => EXAMPLES[name].code === code) ?? '';
    saveState(this.state);
    this.client.send({ kind: 'trace', vl, code, registers }, (reply) => this.receive(reply));
  }

  private receive({ steps, isCut = false, problem }: Reply): void {
    byId('lanes-message').textContent = problem?.message ?? '';
    this.editor.markProblem(problem);
    if (steps) {
      this.steps = steps;
      this.isCut = isCut;
    }
    // A slip in typing should not lose the place.
    if (this.steps.length > 0) this.goTo(this.state.step);
    else this.showStep();
  }

  private goTo(step: number): void {
    this.state.step = Math.max(0, Math.min(step, this.steps.length - 1));
    saveState(this.state);
    this.showStep();
  }

  private showStep(): void {
    const { steps, state } = this;
    const step = steps.at(state.step);
    Object.assign(this.slider, { max: steps.length - 1, value: state.step, disabled: !step });
    byId<HTMLButtonElement>('back').disabled = !step || state.step === 0;
    byId<HTMLButtonElement>('forward').disabled = state.step >= steps.length - 1;
    byId('position').textContent = step ? `${state.step + 1} of ${this.isCut ? 'the first ' : ''}${steps.length}` : '';
    byId('instruction').textContent = step?.text.replace(/\bplayground_start\b/, 'start') ?? '';
    byId('lanes').replaceChildren(...(step ? laneTables(step, state.format, byId('lanes').clientWidth) : []));
    this.editor.markCurrent(step?.line);
  }
}
