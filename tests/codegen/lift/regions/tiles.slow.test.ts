import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Random } from '../../../../runtime/verification/random.js';
import { TILE_KINDS, tileText } from '../../../support/tiles.js';

/** It calls the tile until some of it is compiled, and then for long enough to have that optimised. */
const SCRIPT = `import { readFileSync } from 'node:fs';
import { load } from 'satlane';
const [vl, backend, how] = process.argv.slice(1);
let compiled = 0;
const isRegion = (bytes) => !/onReference/.test(Buffer.from(bytes.subarray(0, 400)).toString('latin1')) && bytes.length > 1000;
const counting = (type, counts) => new Proxy(type, { construct: (_, args) => ((compiled += counts(args[0])), new type(...args)) });
WebAssembly.Module = counting(WebAssembly.Module, isRegion);
globalThis.Function = counting(Function, () => true);
const program = load(readFileSync(0, 'utf8'), { vl: Number(vl), backend, heapBytes: 1 << 20 });
const args = [0, 1, 2].map(() => Float32Array.from({ length: 1024 }, (_, at) => Math.sin(at)));
const call = how === 'inspect' ? () => program.inspect('f', ...args, 8) : program.function('f').bind(undefined, ...args, 8);
while (compiled === 0) call();
for (const end = performance.now() + 300; performance.now() < end; ) call();
console.log(process.resourceUsage().maxRSS >> 10);`;

const random = new Random('tiles');
const SHAPES = TILE_KINDS.flatMap((kind) =>
  ['call', 'call', random.pick(['js', 'inspect'])].map((how) => ({
    kind,
    how,
    vl: random.pick(how === 'call' ? [128, 256, 384, 512, 1024, 2048] : [128, 256, 512]),
    rows: 4 + random.below(3),
    columns: 2 + random.below(3),
    steps: how === 'call' ? random.pick([1, 3, 10]) : 1,
    isPartial: random.below(3) === 0,
  })),
);

test.each(SHAPES)('$rows by $columns $kind, $steps steps, at VL $vl, by $how, stays under 300 MiB', (shape) => {
  const command = [
    'timeout',
    '100',
    process.execPath,
    '--input-type=module',
    '-e',
    SCRIPT,
    shape.vl,
    shape.how === 'js' ? 'js' : 'wasm',
    shape.how,
  ];
  const { status, stdout, stderr } = spawnSync(
    'bash',
    ['-c', 'ulimit -d 1000000; exec "$@"', '-', ...command.map(String)],
    {
      input: tileText(shape),
      encoding: 'utf8',
    },
  );
  expect([status, stderr]).toEqual([0, '']);
  expect(Number(stdout)).toBeLessThan(300);
});
