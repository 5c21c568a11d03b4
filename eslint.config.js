import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import tseslint from 'typescript-eslint';
import noImportCycle from './tests/lint/no-import-cycle.js';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const runtime = { regex: '/runtime/', message: 'runtime imports codegen and generated, never the reverse.' };
const packages = { regex: '^[^.]', message: "The library's entry loads no third-party code and nothing from Node." };

/** A folder imports only from the rows below its own. docs/architecture.md says what each holds. */
const RUNTIME_LAYERS = [
  ['cli'],
  ['check', 'compiling'],
  ['notation'],
  ['verification'],
  ['program', 'standalone'],
  ['inspection'],
  ['calls'],
  ['libc', 'declarations'],
  ['link'],
  ['machine'],
  ['blocks'],
  ['assembly', 'backends'],
  ['decode', 'memory', 'reference'],
  ['errors', 'support'],
];
const CODEGEN_LAYERS = [['emit'], ['interpreter'], ['js', 'wasm'], ['lift'], ['ir', 'softfloat'], ['isa']];

/** One configuration for each folder, since a later `no-restricted-imports` would replace an earlier one. */
const layered = (root, layers, othersFor) =>
  layers.flatMap((row, depth) =>
    row.map((folder) => {
      const notBelow = layers
        .slice(0, depth + 1)
        .flat()
        .filter((other) => other !== folder);
      const upward = {
        regex: `^(\\.\\./)+((${notBelow.join('|')})/${root === 'runtime' ? '|index\\.js' : ''})`,
        message: `${root}/${folder} imports only from the layers below it.`,
      };
      return { files: [`${root}/${folder}/**`], rules: forbid(...(depth > 0 ? [upward] : []), ...othersFor(folder)) };
    }),
  );

const onlyTheDecoder = {
  regex: '/codegen/(?!isa/types|register-file|float-formats|float-tables|cipher-tables)',
  message: 'The reference shares only the decoder and constants.',
};

export default defineConfig(
  { ignores: ['dist', '.vitest', 'bench-results', 'tests/fixtures', 'tests/codegen/snapshots'] },
  js.configs.recommended,
  { files: ['examples/**'], languageOptions: { globals: { console: 'readonly' } } },
  tseslint.configs.recommended,
  {
    files: ['{codegen,generated,runtime,playground,bench}/**/*.ts'],
    plugins: { satlane: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'satlane/no-import-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A class that is imported only as a type would otherwise be loaded.
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: "VariableDeclarator[id.type='ArrayPattern'] > ArrayExpression.init:not(:has(> SpreadElement))",
          message: 'Declare one thing in a statement.',
        },
      ],
    },
  },
  {
    // These read users' text, so a pattern must take time in proportion to it.
    files: ['{runtime,playground,codegen/isa}/**/*.ts'],
    plugins: { regexp },
    rules: {
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': ['error', { report: 'potential' }],
    },
  },
  { files: ['{codegen,generated}/**'], rules: forbid(runtime, packages) },
  { files: ['runtime/*.ts'], rules: forbid(packages) },
  layered('codegen', CODEGEN_LAYERS, (folder) => (folder === 'emit' ? [runtime] : [runtime, packages])),
  layered(
    'runtime',
    RUNTIME_LAYERS,
    (folder) => ({ cli: [], compiling: [], reference: [packages, onlyTheDecoder] })[folder] ?? [packages],
  ),
  {
    files: ['tests/{codegen,runtime,oracle,support}/**'],
    // These test the option itself.
    ignores: [
      'tests/support/tiers.ts',
      'tests/runtime/{backends/{select.slow,js-streams},machine/machine,memory/heap}.test.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "ObjectExpression > Property[key.name='backend'], Identifier[name='HOT_RUNS']",
          message: 'Take the options from a tier of tests/support/tiers.ts, which checks that it ran.',
        },
      ],
    },
  },
  {
    files: ['playground/**'],
    rules: forbid({
      regex: '/(codegen|generated|runtime|dist)/',
      message: 'The playground uses only what the package exports.',
    }),
  },
);
