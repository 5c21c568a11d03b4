import { StructureKind } from 'ts-morph';
import type { Instruction } from '../isa/types.js';
import { FORMAT_VERSION } from '../js/kernel-abi.js';
import type { Strategy } from '../js/strategy.js';
import { kernelName } from '../kernel-call.js';
import { kernelDeclarations, printFile } from './kernel-files.js';
import { kernelType, MODULE_TYPES } from './kernel-types.js';

export interface ModuleRequest {
  readonly vectorLengths: readonly number[];
  /** One or more for each kernel. */
  readonly instructions: readonly Instruction[];
  readonly strategy: Strategy | undefined;
}

export interface StoredModule {
  readonly javascript: string;
  /** The rest of it, which still needs its support code from runtime/standalone. */
  readonly support: string;
  readonly declarations: string;
  readonly kernelCount: number;
}

/** Kernels are printed this many at a time, which bounds the formatter's memory. */
const BATCH = 16;

/** The module that `satlane generate` writes. It imports nothing. */
export async function storedModule(
  { vectorLengths, instructions, strategy }: ModuleRequest,
  onProgress: (fraction: number) => void,
): Promise<StoredModule> {
  // AdvSIMD kernels serve every VL, so their names repeat.
  const byName = new Map(
    vectorLengths
      .flatMap((vl) => instructions.map((instruction) => ({ instruction, vl })))
      .map((each) => [kernelName(each), each]),
  );
  const kernels = kernelDeclarations([...byName.values()], 'js', strategy);
  const pieces: string[] = [];
  for (let first = 0; first < kernels.length; first += BATCH) {
    onProgress(first / kernels.length);
    pieces.push(await printFile(kernels.slice(first, first + BATCH), 'js'));
  }
  const names = [...byName.keys()].join(', ');
  const functions = new Map(
    kernels.flatMap((each) => (each.kind === StructureKind.Function ? [[each.name, each]] : [])),
  );
  const usesFloats = [...functions.values()].some(({ parameters = [] }) => parameters[0].name.includes('float'));
  // A kernel that is another name for an earlier one has its parameters.
  const types = [...byName.values()].map((specialisation, index) => {
    const kernel = kernels[index];
    const name = kernel.kind === StructureKind.Function ? kernel.name : kernel.declarations[0].initializer;
    return kernelType(specialisation, (functions.get(name as string)?.parameters?.length ?? 0) - 1);
  });
  const lengths = `[${vectorLengths.join(', ')}]`;
  const exports = [
    `export { ${names} };`,
    `export const formatVersion = ${FORMAT_VERSION};`,
    `export const vectorLengths = ${lengths};`,
    `export const strategy = '${strategy?.name ?? 'default'}';`,
    `export const kernels = { ${names} };`,
    'export default { formatVersion, vectorLengths, strategy, kernels };',
  ];
  return {
    javascript: [...pieces, await printFile(exports, 'js')].join('\n'),
    support: `export const createRegisters = (vl) => registersFor(vl, ${lengths}${usesFloats ? ', floatUnitOf' : ''});`,
    declarations: [await printFile([MODULE_TYPES], 'ts'), ...types, ''].join('\n'),
    kernelCount: kernels.length,
  };
}
