// Writes generated/interpreter: the kernels of every form as WebAssembly, and the tables that find them.

import {
  BUILT_IN_KERNELS,
  FIXED_KERNELS,
  FLOAT_GROUP_STEP,
  GROUP_NAMES,
  groupOf,
  type KernelGroup,
} from '../interpreter/abi.js';
import { fixedKernels, runTimeFields, stepKernel } from '../interpreter/kernels.js';
import { splitOn, tableEntries } from '../interpreter/layouts.js';
import type { Graph } from '../ir/graph.js';
import { instructionOf } from '../isa/decoder.js';
import { allForms } from '../isa/table.js';
import { usesRegisterPair } from '../isa/uses.js';
import { specialisingFields } from '../kernel-call.js';
import { ModuleWriter } from '../wasm/module-writer.js';
import { bodyOf, signatureOf } from '../wasm/module.js';

/** A form that would need more kernels than this is rare in cold code, so they are built when they are needed. */
const MOST_SPECIALISING_BITS = 5;
const LINE_LENGTH = 4000;

const base64 = (array: ArrayBufferView): string =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('base64');

/** Many short lines keep an editor and a diff usable. */
const literal = (text: string): string =>
  (text.match(new RegExp(`.{1,${LINE_LENGTH}}`, 'g')) ?? []).map((line) => `'${line}'`).join(' +\n    ');

function buildGroup(index: number, start: number): { group: KernelGroup; end: number } {
  const writer = new ModuleWriter();
  const kernels = new Map<string, number>();
  const add = (graph: Graph): number => {
    const body = bodyOf(graph, writer);
    const key = body.join();
    if (!kernels.has(key)) kernels.set(key, start + writer.add(body, signatureOf(graph)));
    return kernels.get(key) as number;
  };

  const layouts = new Map<string, number>();
  const entries: { mask: number; value: number; kernel: number; layout: number }[] = [];
  for (const form of allForms().filter(
    ({ value, operation }) => groupOf(value) + (operation.float ? FLOAT_GROUP_STEP : 0) === index,
  )) {
    if (usesRegisterPair(form) || form.isRare) continue;
    const positions = specialisingFields(form).flatMap((field) =>
      runTimeFields(form).includes(field) ? [] : form.fields[field],
    );
    for (const pattern of positions.length > MOST_SPECIALISING_BITS
      ? []
      : splitOn({ mask: form.mask | 0, value: form.value | 0 }, positions)) {
      const instruction = instructionOf(form, pattern.value >>> 0);
      if (!instruction) continue;
      const kernel = add(stepKernel(instruction, 128));
      for (const { mask, value, layout } of tableEntries(form, pattern)) {
        const text = JSON.stringify(layout);
        if (!layouts.has(text)) layouts.set(text, layouts.size);
        entries.push({ mask, value, kernel, layout: layouts.get(text) as number });
      }
    }
  }

  entries.sort((a, b) => a.mask - b.mask);
  const masks = [...new Set(entries.map(({ mask }) => mask))];
  const group = {
    module: base64(writer.finish(start)),
    masks: masks.flatMap((mask) => [mask, entries.filter((entry) => entry.mask === mask).length]),
    values: base64(Int32Array.from(entries, ({ value }) => value)),
    entries: base64(Uint16Array.from(entries.flatMap(({ kernel, layout }) => [kernel, layout]))),
    layouts: `[${[...layouts.keys()].join()}]`,
  };
  return { group, end: start + kernels.size };
}

export function interpreterFiles(header: string): Map<string, string> {
  const files = new Map<string, string>();
  const fixed = new ModuleWriter();
  for (const graph of fixedKernels()) fixed.add(bodyOf(graph, fixed), signatureOf(graph));
  let count = Object.keys(FIXED_KERNELS).length + BUILT_IN_KERNELS.length;
  GROUP_NAMES.forEach((name, index) => {
    const { group, end } = buildGroup(index, count);
    count = end;
    const fields = Object.entries(group).map(
      ([key, value]) => `  ${key}: ${typeof value === 'string' ? literal(value) : `[${value}]`},`,
    );
    const lines = [
      header,
      "import type { KernelGroup } from '../../codegen/interpreter/abi.js';",
      '',
      `export const ${name}Kernels = (): KernelGroup => ({`,
      ...fields,
      '});',
      '',
    ];
    files.set(`generated/interpreter/${name}.ts`, lines.join('\n'));
  });
  const constants = [`KERNEL_COUNT = ${count}`, `FIXED_MODULE =\n    ${literal(base64(fixed.finish(0)))}`];
  const lines = [header, ...constants.map((each) => `export const ${each};`), ''];
  return files.set('generated/interpreter/dispatcher.ts', lines.join('\n'));
}
