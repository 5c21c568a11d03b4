import type { Form } from '../isa/types.js';
import { isForAnyLength, KERNEL_PARAMETERS, type Specialisation } from '../kernel-call.js';
import { kernelGraph } from '../lift/kernel.js';
import { functionBody, JS_TARGET } from './function-body.js';
import { type Kernel, VIEWS } from './kernel-abi.js';
import { strategyFor } from './strategies/index.js';
import type { Strategy } from './strategy.js';

/** A kernel as JavaScript text. It returns a number that is not zero when QC must be set. */
export interface KernelSource {
  /** The views that the first parameter is destructured into. */
  readonly views: readonly string[];
  /** The numeric parameters, up to the last one used. Unused ones begin with an underscore. */
  readonly parameters: readonly string[];
  readonly lines: readonly string[];
}

export function kernelSource({ instruction, vl, guard }: Specialisation, wanted?: Strategy): KernelSource {
  const graph = kernelGraph(JS_TARGET, { instruction, vl: isForAnyLength(instruction.form) ? 128 : vl, guard }, true);
  const strategyOf = (form: Form): Strategy => strategyFor(form, wanted);
  const { lines, mentioned } = functionBody(graph, { parameters: KERNEL_PARAMETERS, strategyOf, keepsOrder: false });
  const used = KERNEL_PARAMETERS.slice(0, KERNEL_PARAMETERS.findLastIndex((parameter) => mentioned.has(parameter)) + 1);
  return {
    views: VIEWS.filter((view) => mentioned.has(view)),
    parameters: used.map((parameter) => (mentioned.has(parameter) ? parameter : `_${parameter}`)),
    lines,
  };
}

/** A plain JavaScript function declaration. */
export function kernelText(name: string, { views, parameters, lines }: KernelSource): string {
  const body = lines.map((line) => `  ${line}\n`).join('');
  return `function ${name}({ ${views.join(', ')} }, ${parameters.join(', ')}) {\n${body}}`;
}

/** Needs a host that allows compiling code at run time. */
export function compileKernel(name: string, specialisation: Specialisation, wanted?: Strategy): Kernel {
  return new Function(`return ${kernelText(name, kernelSource(specialisation, wanted))}`)() as Kernel;
}
