import { posix } from 'node:path';
import { saturatingGroupForms } from '../isa/clamps.js';
import { saturatingForms } from '../isa/table.js';
import type { Form } from '../isa/types.js';
import { kernelName, specialisations } from '../kernel-call.js';
import { instructionList } from './instruction-list.js';
import { interpreterFiles } from './interpreter.js';
import { kernelDeclarations, printFile } from './kernel-files.js';

const BUILT_IN_LENGTHS = [128, 256];
const HEADER = '// Written by `npm run generate`. Edit codegen/ instead.';

interface Group {
  readonly path: string;
  readonly forms: readonly Form[];
}

/** One file for each operation, in a folder for each instruction set. */
function groupsOf(forms: readonly Form[], folderOf: (form: Form) => string): Group[] {
  const pathOf = (form: Form): string =>
    `${folderOf(form)}/${form.operation.kind.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return [...new Set(forms.map(pathOf))].map((path) => ({
    path,
    forms: forms.filter((form) => pathOf(form) === path),
  }));
}

const groups = (): Group[] => groupsOf(saturatingForms(), ({ isa }) => isa);
const rareGroups = (): Group[] => groupsOf(saturatingGroupForms(), () => 'rare');

/** Kernels that are alike lie together, which makes a compressed download a quarter smaller. */
function groupFile({ forms }: Group): Promise<string> {
  const kernels = forms
    .toSorted((a, b) => a.bits - b.bits)
    .flatMap((form) => (form.isa === 'sve' ? BUILT_IN_LENGTHS : [128]).flatMap((vl) => specialisations([form], vl)));
  return printFile(
    [
      `${HEADER}\nimport type { Kernel, Views } from '../../codegen/js/kernel-abi.js';`,
      ...kernelDeclarations(kernels, 'ts'),
      `\nexport const kernels: Record<string, Kernel> = { ${kernels.map(kernelName).join(', ')} };`,
    ],
    'ts',
  );
}

/** `root` leads from its folder to generated/. */
function indexFile(paths: readonly string[], root: './' | '../'): Promise<string> {
  const binding = (path: string): string => path.replace(/[/-](\w)/g, (_, letter: string) => letter.toUpperCase());
  return printFile(
    [
      `${HEADER}\nimport type { Kernel } from '${posix.join(root, '../codegen/js/kernel-abi.js')}';`,
      ...paths.map((path) => `import { kernels as ${binding(path)} } from '${root}${path}.js';`),
      root === './'
        ? `\nexport const hasBuiltInKernels = (vl: number): boolean => [${BUILT_IN_LENGTHS.join(', ')}].includes(vl);`
        : '',
      `\nconst groups = [${paths.map(binding).join(', ')}];`,
      `\n/** Merging the groups into one object would add several milliseconds to every import. */
      export function builtInKernel(name: string): Kernel | undefined { return groups.find((group) => name in group)?.[name]; }`,
    ],
    'ts',
  );
}

/** Everything that `npm run generate` writes, by path from the project's root. */
export async function builtInFiles(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const pathsOf = (some: readonly Group[]): string[] => some.map(({ path }) => path);
  for (const group of [...groups(), ...rareGroups()]) files.set(`generated/${group.path}.ts`, await groupFile(group));
  files.set('generated/index.ts', await indexFile(pathsOf(groups()), './'));
  files.set('generated/rare/index.ts', await indexFile(pathsOf(rareGroups()), '../'));
  for (const [path, text] of interpreterFiles(HEADER)) files.set(path, text);
  files.set('docs/instructions.md', await instructionList());
  return files;
}
