import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';

/** With the part of Prettier that runs in a browser too. */
export const formatted = (text: string, language: 'ts' | 'js'): Promise<string> =>
  format(text, {
    parser: language === 'ts' ? 'babel-ts' : 'babel',
    plugins: [babel, estree],
    singleQuote: true,
    printWidth: 120,
  });
