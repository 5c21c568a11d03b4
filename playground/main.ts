// The one view: code or files and their arguments, then what a run of them does.

import { Client } from './client.js';
import { byId, fillSelect, withoutWrapper } from './dom.js';
import { Editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { Inputs } from './inputs.js';
import type { Outcome, Problem } from './messages.js';
import { findingElements, listingElement, plotElement } from './report.js';
import { LENGTHS, readState, saveState, withDefaults, type State } from './state.js';
import { Stepper } from './stepper.js';

const TYPING_PAUSE = 250;

const [state] = readState();
const client = new Client((isBusy) => (byId('busy').hidden = !isBusy));
const editor = new Editor(byId('editor'), (code) => edit({ code }));
const inputs = new Inputs(state, edit);
const stepper = new Stepper(state, (step) => {
  editor.markCurrent(step?.line);
  for (const row of byId('listing').querySelectorAll('tr'))
    row.classList.toggle('current-row', step !== undefined && row.dataset.location === step.location);
});
const lengths = byId<HTMLSelectElement>('vl');
const exampleList = byId<HTMLSelectElement>('examples');
let examples = EXAMPLES;
let files: readonly File[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

function edit(change: Partial<State>): void {
  Object.assign(state, { from: '' }, change);
  clearTimeout(timer);
  timer = setTimeout(run, TYPING_PAUSE);
}

function run(): void {
  let hasSteps = false;
  clearTimeout(timer);
  exampleList.value =
    (files.length === 0 && Object.keys(examples).find((name) => examples[name].code === state.code)) || '';
  saveState(state);
  client.send({ ...state, files }, ({ symbols, declaration, steps, isCut = false, outcome, problem, isDone }) => {
    if (symbols) inputs.showSymbols(symbols, files.length === 0);
    if (declaration !== undefined) inputs.showKnownDeclaration(declaration);
    hasSteps ||= steps !== undefined;
    // While the user types, the last steps stay.
    if (steps || (isDone && !hasSteps && files.length > 0)) stepper.load(steps ?? [], isCut);
    if (isDone) showOutcome(outcome, problem);
  });
}

function showOutcome(outcome: Outcome | undefined, problem: Problem | undefined): void {
  byId('message').textContent = withoutWrapper(problem?.message ?? '');
  editor.markProblem(files.length > 0 ? undefined : problem);
  byId('findings').replaceChildren(...(outcome ? findingElements(outcome) : []));
  byId('plots').replaceChildren(...(outcome?.plots.map(plotElement) ?? []));
  byId('listing').replaceChildren(...(outcome ? [listingElement(outcome.rows, stepFrom)] : []));
  stepper.show();
}

function stepFrom(location: string): void {
  byId('stepper').scrollIntoView({ block: 'nearest' });
  if (stepper.seek(location)) return;
  Object.assign(state, { from: location, step: 0 });
  run();
}

function show(change: Partial<State>, chosen: readonly File[] = []): void {
  Object.assign(state, change);
  files = chosen;
  lengths.value = String(state.vl);
  byId('editor').hidden = files.length > 0;
  byId('opened').hidden = files.length === 0;
  byId('file-name').textContent = files.map(({ name }) => name).join(', ');
  editor.setCode(state.code);
  inputs.show();
  run();
}

function showLink(): void {
  const [linked, spare] = readState();
  examples = spare ? { ...EXAMPLES, 'The rest of the link': spare } : EXAMPLES;
  fillSelect(exampleList, Object.keys(examples));
  show(linked);
}

const open = (chosen: FileList | null): void =>
  void (chosen?.length && show({ from: '', step: 0, registers: [] }, [...chosen]));

fillSelect(lengths, LENGTHS.map(String));
lengths.onchange = () => show({ vl: Number(lengths.value) }, files);
exampleList.onchange = () => show({ ...withDefaults(examples[exampleList.value]), from: '', step: 0 });
byId('file').onchange = () => open(byId<HTMLInputElement>('file').files);
byId('close').onclick = () => show({ from: '', step: 0 });
byId('stop').onclick = () => client.stop('Stopped before the code returned.');
addEventListener('hashchange', showLink);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  // The editor takes a file that is dropped on it as text.
  if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
  event.preventDefault();
  open(event.dataTransfer.files);
});
showLink();
