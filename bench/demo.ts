// `npm start`: mixes two Q15 signals on each backend, and checks the fast ones against the reference.
import { mix } from './examples/mix.js';
import { checkResult, millisecondsOf, sameBytes } from './measure.js';
import { figure, printTable } from './report.js';
import { prepare } from './workloads.js';

const SAMPLES = 4_000_000;

console.log(`Mixing ${SAMPLES.toLocaleString('en-US')} Q15 samples at VL ${mix.vl} with:${mix.source}`);
let expected: Uint8Array | undefined;
const rows = (['reference', 'js', 'wasm'] as const).map((backend) => {
  const { stream, output } = prepare(mix, backend, SAMPLES, 'alloc');
  const passes = Array.from({ length: expected ? 5 : 1 }, () => millisecondsOf(stream));
  if (expected) checkResult(sameBytes(output, expected), `the mix on ${backend}`);
  const verdict = expected ? 'equals the reference' : '';
  expected ??= output;
  return [
    backend,
    ...[passes[0], Math.min(...passes)].map((milliseconds) => figure(SAMPLES / milliseconds / 1000)),
    verdict,
  ];
});
printTable('Millions of samples a second', [['backend', 'first pass', 'best pass', 'output'], ...rows]);
