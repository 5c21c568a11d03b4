// What the page shows. It lives in the URL's fragment, which no server sees.
import { EXAMPLE_FUNCTION, EXAMPLES, type Example } from './examples.js';

export const LENGTHS = Array.from({ length: 16 }, (_, index) => 128 * (index + 1));
const FORMATS = ['auto', 'signed', 'unsigned', 'hex'] as const;
export type Format = (typeof FORMATS)[number];

export interface State {
  view: 'lanes' | 'function';
  vl: number;
  code: string;
  registers: Example['registers'];
  step: number;
  format: Format;
  symbol: string;
  args: string;
}

/** Whatever the fragment lacks or has wrong takes its default. */
export function readState(): State {
  const given = new URLSearchParams(location.hash.slice(1));
  const [example] = Object.values(EXAMPLES);
  const settings = given.getAll('set').map((text) => [text.split('=')[0], text.slice(text.indexOf('=') + 1)] as const);
  return {
    view: given.get('view') === 'function' ? 'function' : 'lanes',
    vl: LENGTHS.find((vl) => String(vl) === given.get('vl')) ?? 128,
    code: given.get('code') ?? example.code,
    registers: given.has('code') ? settings : example.registers,
    step: Math.max(0, Math.trunc(Number(given.get('step'))) || 0),
    format: FORMATS.find((format) => format === given.get('format')) ?? 'auto',
    symbol: given.get('symbol') ?? '',
    args: given.get('args') ?? EXAMPLE_FUNCTION.args,
  };
}

export function saveState({ registers, ...rest }: State): void {
  const fields = Object.entries(rest).map(([name, value]) => [name, String(value)]);
  history.replaceState(
    null,
    '',
    `#${new URLSearchParams([...fields, ...registers.map((each) => ['set', each.join('=')])])}`,
  );
}
