import { Machine, type BackendName } from '../runtime/index.js';
import { Random } from '../runtime/verification/random.js';
import { ordinaryArray, type Example, type Workload } from './examples/example.js';

/** An example that is ready to run on random samples, the same ones each time. */
export interface Prepared extends Workload {
  readonly cpu: Machine;
  readonly output: Uint8Array;
  stream(): void;
}

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

/** The most that any example needs for each sample. */
const HEAP_BYTES_PER_SAMPLE = 6;

export function prepare(
  example: Example,
  backend: BackendName,
  samples: number,
  arrays: 'alloc' | 'ordinary',
): Prepared {
  const cpu = new Machine({
    vl: example.vl,
    backend,
    heapBytes: arrays === 'alloc' ? HEAP_BYTES_PER_SAMPLE * samples + 1024 : 0,
  });
  example.prepare(cpu);
  const workload = example.workload(samples, arrays === 'alloc' ? cpu.alloc.bind(cpu) : ordinaryArray);
  const { inputs, outputs } = workload;
  const random = new Random('samples');
  for (const input of Object.values(inputs)) random.fill(input);
  const block = cpu.compile(example.source);
  // Writing the output once maps its pages, so that no timing pays for that.
  const output = bytesOf(Object.values(outputs)[0]).fill(1);
  return { ...workload, cpu, output, stream: () => block.stream({ inputs, outputs }) };
}
