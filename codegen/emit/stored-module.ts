import type { Instruction } from '../isa/types.js';
import { FORMAT_VERSION } from '../js/kernel-abi.js';
import type { Strategy } from '../js/strategy.js';
import { kernelName } from '../kernel-call.js';
import { kernelDeclarations, printFile } from './kernel-files.js';

export interface ModuleRequest {
  readonly vectorLengths: readonly number[];
  /** One or more for each kernel. */
  readonly instructions: readonly Instruction[];
  readonly strategy: Strategy | undefined;
}

export interface StoredModule {
  readonly javascript: string;
  readonly declarations: string;
  readonly kernelCount: number;
}

const DECLARATIONS = `export declare const formatVersion: number;
export declare const vectorLengths: readonly number[];
export declare const strategy: string;
export declare const kernels: Readonly<Record<string, (...args: never[]) => number>>;
declare const all: { formatVersion: typeof formatVersion; vectorLengths: typeof vectorLengths; strategy: typeof strategy; kernels: typeof kernels };
export default all;`;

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
  const exports = [
    `export const formatVersion = ${FORMAT_VERSION};`,
    `export const vectorLengths = [${vectorLengths.join(', ')}];`,
    `export const strategy = '${strategy?.name ?? 'default'}';`,
    `export const kernels = { ${[...byName.keys()].join(', ')} };`,
    'export default { formatVersion, vectorLengths, strategy, kernels };',
  ];
  return {
    javascript: [...pieces, await printFile(exports, 'js')].join('\n'),
    declarations: await printFile([DECLARATIONS], 'ts'),
    kernelCount: kernels.length,
  };
}
