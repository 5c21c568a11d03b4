// The one view: code or files and their arguments, then what a run of them does.

import { Client } from './client.js';
import { byId, fillSelect, locationOf } from './dom.js';
import { Editor } from './editor.js';
import { onFiles } from './file-choice.js';
import { Inputs } from './inputs.js';
import type { Outcome, Problem, Reply, Request } from './messages.js';
import { plotElement } from './plots.js';
import { findingElements, listingElement } from './report.js';
import { setUpSharing } from './sharing.js';
import { Shelf } from './shelf.js';
import { LENGTHS, readState, saveState, STREAMING_LENGTHS, type State } from './state.js';
import { Stepper } from './stepper.js';

/** In milliseconds. The last report outlasts a quick run, so that it does not flicker while the user types. */
const TYPING_PAUSE = 250;
const PATIENCE = 1000;
const STILL_RUNNING = { message: 'The code is still running.' };
const FROM_THE_START = { from: '', step: 0 };

const [state] = readState();
const client = new Client('runner.js', (isBusy) => (byId('busy').hidden = !isBusy));
const editor = new Editor(byId('editor'), (code) => {
  mayChoose ||= state.symbol !== '';
  edit({ code });
});
const inputs = new Inputs(state, (change) => {
  if ('symbol' in change) mayChoose = false;
  edit(change);
});
const shelf = new Shelf(byId('examples'), (chosen) => open({ ...chosen, ...FROM_THE_START }));
const stepper = new Stepper(state, (step) => {
  const line = files.length > 0 || step?.file ? undefined : step?.line;
  editor.markCurrent(line);
  if (line && !editor.hasFocus) editor.reveal(line);
  for (const row of byId('listing').querySelectorAll('tr'))
    row.classList.toggle('current-row', step !== undefined && row.dataset.location === locationOf(step));
});
let files: readonly File[] = [];
/** As the page was before the files came. */
let beforeFiles = { ...state };
let mayChoose = false;
let timer: ReturnType<typeof setTimeout> | undefined;
let patience: typeof timer;

const request = (): Request => ({ ...state, files, mayChoose });

function edit(change: Partial<State>): void {
  Object.assign(state, { from: '' }, change);
  saveState(state);
  clearTimeout(timer);
  timer = setTimeout(run, TYPING_PAUSE);
}

function run(): void {
  let hasSteps = false;
  clearTimeout(timer);
  clearTimeout(patience);
  timer = undefined;
  shelf.select(files.length > 0 ? undefined : state);
  saveState(state);
  client.send(request(), (reply) => {
    const { steps, isCut = false, outcome, problem, isDone } = reply;
    // The worker may have taken long to load.
    if (reply.symbols) patience = setTimeout(() => showOutcome(undefined, STILL_RUNNING), PATIENCE);
    showFunctions(reply);
    hasSteps ||= steps !== undefined;
    // While the user types, the last steps stay.
    if (steps || (isDone && !hasSteps && files.length > 0)) stepper.load(steps ?? [], isCut);
    if (isDone) clearTimeout(patience);
    if (isDone) showOutcome(outcome, problem);
  });
}

function showFunctions({ symbols, chosen, knownDeclaration }: Reply): void {
  // What the user has changed since the request comes first.
  if (chosen && timer === undefined) {
    saveState(Object.assign(state, chosen));
    inputs.showChoice();
  }
  if (symbols) inputs.showSymbols(symbols, files.length === 0);
  if (knownDeclaration !== undefined) inputs.showKnownDeclaration(knownDeclaration);
}

function showOutcome(outcome: Outcome | undefined, problem: Problem | undefined): void {
  byId('message').textContent = problem?.message ?? '';
  editor.markProblem(files.length > 0 ? undefined : problem);
  byId('findings').replaceChildren(...(outcome ? findingElements(outcome) : []));
  byId('plots').replaceChildren(...(outcome?.plots.map(plotElement) ?? []));
  byId('listing').replaceChildren(...(outcome ? [listingElement(outcome, stepFrom)] : []));
  stepper.show();
}

function stepFrom(location: string): void {
  byId('stepper').scrollIntoView({ block: 'nearest' });
  if (stepper.seek(location)) return;
  Object.assign(state, { from: location, step: 0 });
  run();
}

/** Shows other code, or files. What was typed goes on the shelf. */
function open(change: Partial<State>, chosen: readonly File[] = []): void {
  if (files.length === 0) shelf.keep((beforeFiles = { ...state }));
  Object.assign(state, change);
  files = chosen;
  mayChoose = files.length > 0;
  byId('editor').hidden = files.length > 0;
  byId('opened').hidden = files.length === 0;
  byId('file-name').textContent = files.map(({ name }) => name).join(', ');
  for (const name of ['vl', 'svl'] as const) byId<HTMLSelectElement>(name).value = String(state[name]);
  editor.setCode(state.code);
  inputs.show();
  run();
}

function openLink(): void {
  const [linked, spare] = readState();
  if (spare) shelf.keep(spare, 'The rest of the link');
  open(linked);
}

for (const [name, lengths] of Object.entries({ vl: LENGTHS, svl: STREAMING_LENGTHS })) {
  const list = byId<HTMLSelectElement>(name);
  fillSelect(list, lengths.map(String));
  list.onchange = () => {
    Object.assign(state, { [name]: Number(list.value) });
    run();
  };
}
onFiles(
  (chosen) => open({ ...FROM_THE_START, ...(files.length === 0 && { registers: [] }) }, chosen),
  (message) => showOutcome(undefined, { message }),
);
setUpSharing(request);
byId('close').onclick = () => open({ ...beforeFiles, vl: state.vl, svl: state.svl });
byId('stop').onclick = () => client.stop('Stopped before the code returned.');
addEventListener('hashchange', openLink);
openLink();
