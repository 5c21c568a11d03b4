import { alternatives } from '../../codegen/isa/operands/tokens.js';
import { FORMAT_VERSION } from '../../codegen/js/kernel-abi.js';
import { badArgument, describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';

/** What `satlane generate` writes. */
export interface KernelModule {
  /** The version of the kernels' names and arguments. This release reads version 1. */
  readonly formatVersion: number;
  /** The lengths in bits that it has kernels for. */
  readonly vectorLengths: readonly number[];
  /** One function for each form at each length, for a machine to call. */
  readonly kernels: Readonly<Record<string, (...args: never[]) => number>>;
}

/** @internal */
export const generateCommand = (vl: number): string => `\`satlane generate --vl ${vl} --out kernels\``;

/** @internal Without a `vl`, any of the module's will do. */
export function checkKernelModule(value: unknown, vl?: number): KernelModule {
  const { formatVersion, vectorLengths, kernels } = (value ?? {}) as Partial<KernelModule>;
  if (formatVersion !== undefined && formatVersion !== FORMAT_VERSION) {
    throw new SatlaneError(
      'ARGUMENT',
      `the kernels have format version ${describe(formatVersion)}, and this satlane reads version ${FORMAT_VERSION}: upgrade satlane, or run \`satlane generate\` again`,
    );
  }
  const hasKernels =
    typeof kernels === 'object' &&
    kernels !== null &&
    Object.values(kernels).every((kernel) => typeof kernel === 'function');
  if (formatVersion === undefined || !Array.isArray(vectorLengths) || !hasKernels) {
    throw badArgument('kernels', 'an imported module that `satlane generate` wrote', value);
  }
  if (vl !== undefined && !vectorLengths.includes(vl)) {
    const lengths = alternatives(vectorLengths.map(describe));
    throw new SatlaneError(
      'ARGUMENT',
      `the kernels are for VL ${lengths}, not ${vl}: pass that vl, or run ${generateCommand(vl)}`,
    );
  }
  return { formatVersion, vectorLengths, kernels };
}
