import { GUEST_ADDRESS } from '../../codegen/memory-map.js';
import { portOf } from '../../runtime/blocks/ports.js';
import { captureState } from '../../runtime/verification/state.js';
import type { Example } from '../examples/example.js';
import { filter } from '../examples/filter.js';
import { mix } from '../examples/mix.js';
import { requantize } from '../examples/requantize.js';
import { checkResult, compare, sameBytes, type Task, type Timing } from '../measure.js';
import { repeating, type Qemu } from '../qemu/harness.js';
import { gnuAssemble } from '../qemu/toolchain.js';
import { printTable, saveJson, withMargin, withProgress } from '../report.js';
import type { Suite } from '../suite.js';
import { prepare } from '../workloads.js';

const SAMPLES = 1 << 20;

/** The example's loop with real loads and stores, on a copy of the memory that holds its arrays. */
function qemuWork(example: Example, qemu: Qemu, expected: Uint8Array): Task['work'] {
  const { cpu, inputs, outputs, output } = prepare(example, 'js', SAMPLES, 'alloc');
  const arrays = [...Object.entries(inputs), ...Object.entries(outputs)];
  const inputCount = Object.keys(inputs).length;
  const setup = arrays.map(([, { byteOffset }], index) => {
    const pointer = `x${index + 2}`;
    return `mov ${pointer}, #${byteOffset & 0xffff}; movk ${pointer}, #${byteOffset >>> 16}, lsl #16`;
  });
  const widths = arrays.map(([name]) => portOf('input', name, cpu.vl).width);
  const moves = arrays.map(([name], index) => {
    const pointer = `x${index + 2}`;
    return `${index < inputCount ? 'ldr' : 'str'} ${name.replace('v', 'q')}, [${pointer}]; add ${pointer}, ${pointer}, #${widths[index]}`;
  });
  const job = repeating(
    gnuAssemble([...moves.slice(0, inputCount), example.source, ...moves.slice(inputCount)].join('\n')).words,
    arrays[0][1].byteLength / widths[0],
    captureState(cpu, output.buffer.byteLength - GUEST_ADDRESS),
    gnuAssemble(setup.join('\n')).words,
  );
  return async () => {
    const { after, nanoseconds } = await qemu.run(job);
    const start = output.byteOffset - GUEST_ADDRESS;
    checkResult(
      sameBytes((after.memory as Uint8Array).subarray(start, start + output.length), expected),
      `${example.name} on QEMU`,
    );
    return { overriddenDuration: nanoseconds / 1e6 };
  };
}

async function timeExample(example: Example, qemu: Qemu | undefined): Promise<Record<string, Timing>> {
  const plain = prepare(example, 'js', SAMPLES, 'ordinary');
  const [js, wasm] = (['js', 'wasm'] as const).map((backend) => prepare(example, backend, SAMPLES, 'alloc'));
  const works = Object.entries({
    'plain loop': plain.plainLoop,
    ...(qemu && { qemu: qemuWork(example, qemu, plain.output) }),
    js: js.stream,
    wasm: wasm.stream,
  });
  const timings = await compare(
    works.map(([, work]) => ({ work, units: SAMPLES, warmup: 200 })),
    { rounds: 6, time: 20 },
  );
  checkResult(sameBytes(js.output, plain.output) && sameBytes(wasm.output, plain.output), example.name);
  return Object.fromEntries(works.map(([name], index) => [name, timings[index]]));
}

export const examples: Suite = async ({ qemu, out }) => {
  const results = await withProgress('examples', [mix, filter, requantize], async (example) => ({
    example: `${example.name}, VL ${example.vl}`,
    timings: await timeExample(example, qemu),
  }));
  const rows = results.map(({ example, timings }) => [example, ...Object.values(timings).map(withMargin)]);
  printTable('Examples: nanoseconds for each sample', [['example', ...Object.keys(results[0].timings)], ...rows]);
  saveJson(out, 'examples', results);
};
