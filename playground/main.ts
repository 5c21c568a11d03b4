import { Client } from './client.js';
import { byId, fillSelect } from './dom.js';
import { FunctionView } from './function-view.js';
import { LanesView } from './lanes-view.js';
import { LENGTHS, readState, saveState, type State } from './state.js';

const state = readState();
const client = new Client((isBusy) => (byId('busy').hidden = !isBusy));
const views = { lanes: new LanesView(state, client), function: new FunctionView(state, client) };
const lengths = byId<HTMLSelectElement>('vl');

function show(change: Partial<State> = {}): void {
  saveState(Object.assign(state, change));
  lengths.value = String(state.vl);
  for (const name of Object.keys(views)) {
    byId(`${name}-view`).hidden = name !== state.view;
    byId(`show-${name}`).setAttribute('aria-pressed', String(name === state.view));
  }
  views[state.view].show();
}

fillSelect(lengths, LENGTHS.map(String));
lengths.onchange = () => show({ vl: Number(lengths.value) });
for (const view of ['lanes', 'function'] as const) byId(`show-${view}`).onclick = () => show({ view });
byId('stop').onclick = () => client.stop('Stopped before the code returned.');
addEventListener('hashchange', () => show(readState()));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  // The editor takes a file that is dropped on it as text.
  if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
  event.preventDefault();
  show({ view: 'function' });
  views.function.open(event.dataTransfer.files);
});
show();
