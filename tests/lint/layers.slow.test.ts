import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function rulesBrokenBy(filePath, specifier) {
  const [{ messages }] = await eslint.lintText(`export type { Any } from '${specifier}';\n`, { filePath });
  return messages.map(({ ruleId }) => ruleId).sort();
}

test.each([
  ['runtime/blocks/new.ts', '../backends/backend.js', []],
  ['runtime/blocks/new.ts', '../machine/machine.js', ['no-restricted-imports']],
  ['runtime/assembly/read/new.ts', '../../backends/backend.js', ['no-restricted-imports']],
  ['runtime/link/new.ts', '../index.js', ['no-restricted-imports']],
  ['codegen/lift/new.ts', '../ir/value.js', []],
  ['codegen/ir/new.ts', '../lift/frame.js', ['no-restricted-imports']],
  ['runtime/backends/backend.ts', './kernel-module.js', []],
  ['runtime/backends/backend.ts', './select.js', ['satlane/no-import-cycle']],
])('%s importing a type from %s breaks %j', async (file, specifier, rules) => {
  expect(await rulesBrokenBy(file, specifier)).toEqual(rules);
});
