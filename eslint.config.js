import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const runtime = { regex: '/runtime/', message: 'runtime imports codegen and generated, never the reverse.' };
const packages = { regex: '^[^.]', message: "The library's entry loads no third-party code and nothing from Node." };

export default defineConfig(
  { ignores: ['dist', 'bench-results', 'tests/fixtures', 'tests/snapshots'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{codegen,generated,runtime,playground,bench}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A class that is imported only as a type would otherwise be loaded, and make a cycle.
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  { files: ['{codegen,generated}/**'], rules: forbid(runtime, packages) },
  { files: ['codegen/emit/**'], rules: forbid(runtime) },
  { files: ['runtime/**'], ignores: ['runtime/cli/**'], rules: forbid(packages) },
  {
    files: ['playground/**'],
    rules: forbid({
      regex: '/(codegen|generated|runtime(?!/index))/',
      message: 'The playground uses only the public interface.',
    }),
  },
  {
    files: ['runtime/reference/**'],
    rules: forbid(packages, { regex: '/codegen/(?!isa/types)', message: 'The reference shares only the decoder.' }),
  },
);
