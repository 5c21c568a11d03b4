// What the page shows. It lives in the URL's fragment, which no server sees.
import { EXAMPLE_FUNCTION, EXAMPLES, type Example } from './examples.js';

export const LENGTHS = Array.from({ length: 16 }, (_, index) => 128 * (index + 1));
export const STREAMING_LENGTHS = [128, 256, 512, 1024, 2048];
const FORMATS = ['auto', 'signed', 'unsigned', 'hex'] as const;
export type Format = (typeof FORMATS)[number];

export interface State extends Required<Example> {
  vl: number;
  /** In a link of version 1, which has no number, a register's large whole numbers are bits even where the code reads floats. */
  version: 1 | 2;
  /** The instruction that stepping starts at, or else the first. */
  from: string;
  step: number;
  format: Format;
}

export const withDefaults = (example: Example): Required<Example> => ({
  symbol: '',
  declaration: '',
  args: '',
  svl: 512,
  ...example,
});

/**
 * Whatever the fragment lacks or has wrong takes its default. A link with a `view` holds both loose code and a call,
 * and shows one of them. The other is the `spare`.
 */
export function readState(): [state: State, spare: Example | undefined] {
  const given = new URLSearchParams(location.hash.slice(1));
  const view = given.get('view');
  const registers = given.getAll('set').map((text) => [text.split('=')[0], text.slice(text.indexOf('=') + 1)] as const);
  const code = given.get('code');
  const loose = code === null ? Object.values(EXAMPLES)[view ? 1 : 0] : { code, registers };
  const [symbol, declaration, args] = ['symbol', 'declaration', 'args'].map((name) => given.get(name) ?? undefined);
  const call = {
    code: EXAMPLE_FUNCTION.code,
    registers: [],
    symbol: symbol || 'mix',
    args: args ?? EXAMPLE_FUNCTION.args,
  };
  const [shown, spare] =
    view === 'function'
      ? [call, loose]
      : view
        ? [loose, call]
        : [
            {
              ...loose,
              ...(code !== null && { symbol: symbol ?? '', declaration: declaration ?? '', args: args ?? '' }),
            },
          ];
  const state: State = {
    ...withDefaults(shown),
    vl: LENGTHS.find((vl) => String(vl) === given.get('vl')) ?? 128,
    svl: STREAMING_LENGTHS.find((svl) => String(svl) === given.get('svl')) ?? 512,
    version: code === null || given.get('version') === '2' ? 2 : 1,
    from: given.get('from')?.replace(/^playground_start(?=\+)/, 'start') ?? '',
    step: view === 'function' ? 0 : Math.max(0, Math.trunc(Number(given.get('step'))) || 0),
    format: FORMATS.find((format) => format === given.get('format')) ?? 'auto',
  };
  return [state, spare];
}

export function saveState({ registers, ...rest }: State): void {
  const fields = Object.entries(rest).map(([name, value]) => [name, String(value)]);
  history.replaceState(
    null,
    '',
    `#${new URLSearchParams([...fields, ...registers.map((each) => ['set', each.join('=')])])}`,
  );
}
