// The buttons that take the work elsewhere: as a link, or as a module that stands alone.

import type { CompiledModule } from 'satlane/compile';
import { Client } from './client.js';
import { byId, counted, element, save } from './dom.js';
import type { Request } from './messages.js';

const tell = (...parts: (Node | string)[]): void => byId('notice').replaceChildren(...parts);

async function copyLink(hasFiles: boolean): Promise<void> {
  try {
    await navigator.clipboard.writeText(location.href);
    tell(`The link is copied.${hasFiles ? ' It does not carry your files.' : ''}`);
  } catch {
    tell('The browser does not let this page copy. The link is in the address bar.');
  }
}

function saveModule(name: string, { javascript, declarations, instructionCount, warnings }: CompiledModule): void {
  const stem = name.replace(/[^\w-]/g, '_');
  save(`${stem}.mjs`, [javascript]);
  tell(
    `${stem}.mjs has ${counted(instructionCount)} instructions, and imports nothing. Its `,
    element('code', {}, ['instantiate().functions']),
    ' has the function. ',
    element('button', { onclick: () => save(`${stem}.d.mts`, [declarations]) }, ['Save its types']),
    ...warnings.map((warning) => element('p', { className: 'finding warning' }, [warning])),
  );
}

export function setUpSharing(current: () => Request): void {
  const compiler = new Client('compiler.js', (isBusy) => isBusy && tell('Compiling…'));
  byId('copy').onclick = () => copyLink(current().files.length > 0);
  byId('download').onclick = () => {
    const request = current();
    if (!request.symbol)
      return tell('A module holds a function: give the code a label and a `ret`, and choose it under Function.');
    compiler.send(request, ({ module, problem }) =>
      module ? saveModule(request.symbol, module) : tell(problem?.message ?? ''),
    );
  };
}
