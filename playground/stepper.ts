// The lanes of one step, and the controls that choose the step.

import type { TracedStep } from 'satlane';
import { byId, locationOf } from './dom.js';
import { laneTables } from './lane-tables.js';
import { saveState, type Format, type State } from './state.js';

export class Stepper {
  private readonly format = byId<HTMLSelectElement>('format');
  private readonly slider = byId<HTMLInputElement>('step');
  private steps: readonly TracedStep[] = [];
  private isCut = false;

  constructor(
    private readonly state: State,
    private readonly onStep: (step: TracedStep | undefined) => void,
  ) {
    this.format.onchange = () => {
      state.format = this.format.value as Format;
      this.goTo(state.step);
    };
    this.slider.oninput = () => this.goTo(this.slider.valueAsNumber);
    byId('back').onclick = () => this.goTo(state.step - 1);
    byId('forward').onclick = () => this.goTo(state.step + 1);
    addEventListener('resize', () => this.show());
    addEventListener('keydown', ({ key, target }) => {
      const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (move && !(target as HTMLElement).closest?.('input, select, textarea, #editor')) this.goTo(state.step + move);
    });
  }

  load(steps: readonly TracedStep[], isCut: boolean): void {
    this.steps = steps;
    this.isCut = isCut;
    // A slip in typing should not lose the place.
    if (steps.length > 0) this.goTo(this.state.step);
    else this.show();
  }

  /** Goes to the next run of an instruction, if that is among the steps. */
  seek(location: string): boolean {
    const runs = this.steps.flatMap((step, index) => (locationOf(step) === location ? index : []));
    if (runs.length > 0) this.goTo(runs.find((index) => index > this.state.step) ?? runs[0]);
    return runs.length > 0;
  }

  show(): void {
    const { steps, state } = this;
    const step = steps.at(state.step);
    this.format.value = state.format;
    Object.assign(this.slider, { max: steps.length - 1, value: state.step, disabled: !step });
    byId<HTMLButtonElement>('back').disabled = !step || state.step === 0;
    byId<HTMLButtonElement>('forward').disabled = state.step >= steps.length - 1;
    byId('position').textContent = step
      ? `${state.step + 1} of ${this.isCut ? 'the first ' : ''}${steps.length}${state.from && ` from ${state.from}`}`
      : '';
    byId('instruction').textContent = step?.text ?? '';
    byId('lanes').replaceChildren(...(step ? laneTables(step, state.format, byId('lanes').clientWidth) : []));
    this.onStep(step);
  }

  private goTo(step: number): void {
    this.state.step = Math.max(0, Math.min(step, this.steps.length - 1));
    saveState(this.state);
    this.show();
  }
}
